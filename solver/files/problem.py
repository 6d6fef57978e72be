"""The problem file."""

from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import Discriminator, Field, Tag, model_validator

from solver.common.messages import Findings, Message, ProblemError
from solver.common.records import Record
from solver.files.entries import EquationEntry, FigureEntry, Finds, MistakeEntry, StageEntry, TableEntry, TabulateEntry
from solver.files.grouped_digits import check_grouping
from solver.files.validation import Free, Model, Several, Text, validate
from solver.files.yaml_reader import read_yaml


class RangeEntry(Model):
    """Evenly stepped values."""

    start: Text = Field(alias="from")
    to: Text
    step: Text


Vary = Annotated[
    Annotated[list[Text], Tag("listed")] | Annotated[RangeEntry, Tag("stepped")],
    Discriminator(lambda value: "stepped" if isinstance(value, dict | RangeEntry) else "listed"),
]


class GivenEntry(Model):
    """A known quantity: its value, or a mapping that says more about it."""

    shorthand = "value"
    value: Text | None = None
    """A number with its unit, such as `20 mm`."""
    symbol: Text | None = None
    """Keep the quantity as a symbol with the dimension of this unit; 1 for none."""
    about: Text = ""
    """What the quantity is, for the list of givens."""
    latex: Text | None = None
    """How the name prints in maths."""
    vary: Vary | None = None
    """The values that it may take in a variant."""
    unused: bool = False
    """It is there to distract, and no answer rests on it."""

    @model_validator(mode="after")
    def _has_one_value(self) -> Self:
        if self.value is None and self.symbol is None:
            raise ValueError("has no value. Write one with its unit, such as 20 mm, or move the name to `find`")
        if self.value is not None and self.symbol is not None:
            raise ValueError("has both `value` and `symbol`. Keep one")
        return self


class SelectEntry(Model):
    """The row to choose: the first, or the best, that meets a condition."""

    shorthand = "where"
    where: Text | None = None
    least: Text | None = None
    greatest: Text | None = None

    @model_validator(mode="after")
    def _has_a_rule(self) -> Self:
        if (self.least and self.greatest) or not (self.where or self.least or self.greatest):
            raise ValueError("needs `where`, or one of `least` and `greatest`, or both")
        return self


class BodyEntry(Model):
    """The entries that the problem as a whole and each of its parts may hold."""

    upgraded = ("use",)
    given: dict[Text, GivenEntry] = {}
    """The known quantities."""
    equations: Several[EquationEntry] = []
    """The relations that hold, in any order."""
    assume: Several[Text] = []
    """Inequalities that pick the physical root."""
    neglect: Several[Literal["buckling", "yielding", "own mass", "range", "mismatch"]] = []
    """The failures, effects and limits that are left out on purpose. The paper and the key say so."""
    components: dict[Text, Free] = {}
    """The things that exist, by name. Each has a kind (`is`, by default its name) and slots."""
    checks: dict[Text, Free] = {}
    """What they must withstand, by name: a kind with its slots, or an inequality."""
    for_each: Text | None = None
    """A table. The calculation is done for each row, with its columns as givens."""
    select: SelectEntry | None = None
    show: Several[Text] = []
    """More results to list for each row."""
    tabulate: Several[TabulateEntry] = []
    sketch: Several[FigureEntry] = []
    """Figures for the statement. They never show an answer."""
    figures: Several[FigureEntry] = []
    """Figures for the solution."""
    mistakes: Several[MistakeEntry] = []
    """Typical mistakes, besides those that the methods know."""
    stages: dict[Text, StageEntry] = {}
    """The title and the sentence of a stage of the solution, your own or the library's."""
    working: Literal["symbols", "numbers"] | None = None
    """Whether an unknown is solved for in symbols, as by default, or carried through the numbers."""
    find: Finds = {}
    """The answers to give."""
    ask: Text = ""
    """The question, in Markdown."""
    points: float | None = Field(None, ge=0, le=10_000)
    """What the question is worth."""
    model_answer: Text = ""
    """What a good answer in words says, or a good sketch shows. It is never on a paper."""
    rubric: dict[Text, Annotated[float, Field(gt=0, le=10_000)]] = Field({}, max_length=26)
    """Each thing that earns points in a written answer or a sketch, with its points."""

    @model_validator(mode="after")
    def _has_points_for_its_rubric(self) -> Self:
        if self.points is not None and (total := sum(self.rubric.values())) > self.points + 1e-9:
            raise ValueError(f"has {self.points:g} points, but its rubric has {total:g}. Correct one of them")
        return self


class PartEntry(BodyEntry):
    """One part. It sees the problem's givens and relations, and may add or replace its own."""

    @model_validator(mode="after")
    def _asks_for_what_is_written(self) -> Self:
        if (self.model_answer or self.rubric) and not self.ask:
            raise ValueError("has a written answer, but no question. Add `ask`")
        return self


class ProblemEntry(BodyEntry):
    """A problem for solver."""

    title: Text
    units: Literal["us", "si"] | None = None
    """The system of units shown. By default it follows the givens."""
    language: Literal["en", "es"] | None = None
    """The language of the words that a paper adds. By default it is the exam's, or English."""
    statement: Text = ""
    """The problem in Markdown with $maths$. `{{ name }}` prints a given."""
    require: Several[Text] = []
    """Inequalities that every random variant must meet."""
    choices_seed: list[Text] | None = None
    """What the wrong options of `choices` are drawn from, besides the givens. By default it is the values in slots."""
    tables: dict[Text, TableEntry] = {}
    parts: dict[Text, PartEntry] = {}

    def neglected(self, label: str) -> set[str]:
        """The words under `neglect` that hold in that part."""
        return {*self.neglect, *self.parts.get(label, self).neglect}


class ProblemFile(Record, frozen=True):
    """A problem as read. `errors` holds the faults met so far; their entries are missing from `entry`."""

    entry: ProblemEntry
    path: Path | None
    errors: tuple[Message, ...]
    warnings: tuple[Message, ...]


def read_problem(text: str, path: Path | None) -> ProblemFile:
    findings = Findings()
    data = read_yaml(text, None, findings)
    if not isinstance(data, dict):
        found = "is empty" if data is None else "is not a mapping of keys"
        raise ProblemError(Message(f"the file {found}. A problem has `title:`, `given:`, `equations:` and `find:`.", 1))
    check_grouping(data, findings)
    entry = validate(ProblemEntry, data, findings)
    return ProblemFile(entry, path, tuple(findings.errors), tuple(findings.warnings))
