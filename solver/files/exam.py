"""The exam file."""

from pathlib import PureWindowsPath
from typing import Literal, Self

from pydantic import Field, model_validator

from solver.common.messages import Findings, Message, ProblemError
from solver.files.validation import Model, Several, Text, validate
from solver.files.yaml_reader import read_yaml

_RULES = ("tolerance", "credit", "amendments")


class ItemEntry(Model):
    """A problem of the exam, or a group to draw some from."""

    shorthand = "file"
    file: Text | None = None
    """A problem file. Its path starts from the exam's folder."""
    draw: int | None = Field(None, ge=1)
    """How many of the problems under `from` each version gets."""
    pool: list["ItemEntry"] = Field([], alias="from")
    points: float | None = Field(None, gt=0, le=10_000)
    """What it is worth here. The points of its parts are scaled to this."""
    room: Text | None = None
    """The least height of the space to work in after each part, such as `8 cm`."""
    choices: int | None = Field(None, ge=2, le=10)
    """Put each of its numeric answers as a choice among this many numbers."""

    @model_validator(mode="after")
    def _is_one_kind(self) -> Self:
        if bool(self.file) == bool(self.draw or self.pool) or bool(self.draw) != bool(self.pool):
            raise ValueError("needs either `file`, or `draw` and `from`")
        if self.draw and (self.draw > len(self.pool) or any(each.draw for each in self.pool)):
            raise ValueError(f"draws {self.draw}, so it needs at least that many problem files under `from`")
        return self


class CreditEntry(Model):
    """The share of an answer's points that `solver grade` gives where it is not right."""

    follows: Text = "100 %"
    """It is right, given the student's own earlier answers."""
    mistake: Text = "0 %"
    """It is what a typical mistake gives."""
    sign: Text = "0 %"
    """Only its sign is wrong."""
    unit: Text = "0 %"
    """Only its unit is wrong, or the unit's prefix."""
    select_all: Text = "0 %"
    """Some options of a select-all question are right. It earns this share in proportion."""
    checkpoints: Text = "0 %"
    """The checkpoints on the way to it are right. Where only some are, it earns this share in proportion."""


class AmendmentEntry(Model):
    """A change to the marking, made after the papers were printed."""

    problem: Text
    """Its number on the papers, or the name of its file."""
    answer: Text = ""
    """One answer, as in `answers.csv`. By default the whole problem."""
    do: Literal["new key", "either key", "full marks", "drop"]
    """Mark by the problem file as it is now, by the better of both keys, give all the points, or leave it out."""


class ExamEntry(Model):
    """An exam for solver."""

    title: Text
    institution: Text = ""
    course: Text = ""
    term: Text = ""
    instructor: Text = ""
    date: Text = ""
    duration: Text = ""
    instructions: Text = ""
    """Markdown with $maths$, printed before the first problem."""
    language: Literal["en", "es"] = "en"
    """The language of the words that a paper adds. A problem's own goes before it."""
    problems: list[ItemEntry] = Field(min_length=1, max_length=500)
    shuffle: Several[Literal["problems", "options"]] = []
    """What each version has in another order."""
    tolerance: Text = "1 %"
    """How far a student's answer may be out, where the problem does not say."""
    credit: CreditEntry = CreditEntry()
    data_sheet: bool = False
    """End each paper with the table rows and chart values that its problems look up."""
    amendments: Several[AmendmentEntry] = []
    """Changes to the marking, made after the papers were printed."""

    @property
    def layout(self) -> list[object]:
        """Its problems, less their points, which may change after printing."""
        return [_without_points(each) for each in self.problems]

    @property
    def on_paper(self) -> dict[str, object]:
        """All but the rules of marking."""
        return {key: value for key, value in self if key not in _RULES} | {"problems": self.layout}


def _without_points(entry: ItemEntry) -> object:
    # The record names a file by a relative path, where the exam may have a whole one.
    file = PureWindowsPath(entry.file or "").name
    return file, entry.draw, entry.room, entry.choices, [_without_points(each) for each in entry.pool]


def read_exam(text: str, file: str, findings: Findings) -> ExamEntry:
    """Raises `ProblemError` for its faults, and leaves its warnings in `findings`."""
    data = read_yaml(text, file, findings)
    if not isinstance(data, dict) or not data.get("problems"):
        raise ProblemError(Message("an exam needs `title:`, and a list of problem files under `problems:`.", 1, file))
    if data.get("shuffle") in ("true", "yes", "false", "no"):
        data["shuffle"] = ["problems", "options"] if data["shuffle"] in ("true", "yes") else []
    entry = validate(ExamEntry, data, findings)
    findings.raise_errors()
    return entry


def with_rules(printed: ExamEntry, now: ExamEntry) -> ExamEntry:
    """The problems and their order as `printed`, with the rules of marking and the points as they are `now`."""
    problems = printed.problems
    if printed.layout == now.layout:
        problems = list(map(_with_points, printed.problems, now.problems))
    return now.model_copy(update={"problems": problems, "shuffle": printed.shuffle})


def _with_points(printed: ItemEntry, now: ItemEntry) -> ItemEntry:
    return printed.model_copy(update={"points": now.points, "pool": list(map(_with_points, printed.pool, now.pool))})
