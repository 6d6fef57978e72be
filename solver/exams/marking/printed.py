"""The table of answers that was written with the papers, against which a marking run checks its own numbers."""

import math
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path

from solver.common.messages import LocatedText, Message, ProblemError, listed, message_at
from solver.common.records import Record
from solver.exams.answer_table import COLUMNS
from solver.exams.marking.options import plain
from solver.explain.solution import AnswerValue
from solver.files.names import composed
from solver.files.tables.responses import rows_under
from solver.files.tables.roster import Student
from solver.report.csv_output import cell

PrintedRow = dict[str, LocatedText]
_NEEDED = ("version", "code", "problem", "file", "answer", "value", "unit", "option")
# A spreadsheet that saves the table again keeps only the figures that it shows.
_AGREEMENT = 1e-5


class PrintedAnswers(Record, frozen=True):
    """The table of answers as it was printed: the rows of each version, by its number."""

    path: Path
    versions: dict[int, list[PrintedRow]]

    def student(self, number: int) -> Student | None:
        first = self.versions.get(number, [{}])[0]
        student = Student(str(first.get("student", "")), str(first.get("id", "")))
        return student if student.name or student.id else None

    @property
    def students(self) -> list[Student | None]:
        return [self.student(number) for number in range(1, max(self.versions, default=0) + 1)]


def read_printed(path: Path, encoding: str) -> PrintedAnswers:
    names, header, rows, _ = rows_under(path, encoding, None, ("version",))
    if missing := [f"`{each}`" for each in _NEEDED if each not in names]:
        text = f"it has no column {listed(missing)}, so it cannot show what was printed."
        raise ProblemError(message_at(header[0], f"{text} Put back the one that `solver exam` wrote, or move it away."))
    versions: dict[int, list[PrintedRow]] = {}
    for row in (dict(zip(names, row, strict=True)) for row in rows):
        if row["version"].isdecimal():
            versions.setdefault(int(row["version"]), []).append(row)
    return PrintedAnswers(path, versions)


def rows_where(
    holds: Callable[[Mapping[str, str]], bool], printed: list[PrintedRow], now: list[tuple[AnswerValue | int, ...]]
) -> tuple[list[PrintedRow], list[tuple[AnswerValue | int, ...]]]:
    """Those of the printed rows and of the present ones that meet a condition."""
    own = [row for row, written in zip(now, _as_written(now), strict=True) if holds(written)]
    return [row for row in printed if holds(row)], own


def changes_since(printed: list[PrintedRow], now: list[tuple[AnswerValue | int, ...]]) -> Message | None:
    """The first difference that bears on what is right. Points and tolerances may change."""
    advice = "Marking needs the exam and its problems as they were when the papers were printed."
    rows, version = _as_written(now), printed[0]["version"]
    before, after = ({(each["problem"], each["answer"]): each for each in own} for own in (printed, rows))
    files = [{each["problem"]: composed(each["file"]) for each in own} for own in (printed, rows)]
    for number in {**files[0], **files[1]}:
        if (old := files[0].get(number, "missing")) != (new := files[1].get(number, "missing")):
            text = f"the exam has changed: problem {number} of version {version} was {old}, and is now {new}."
            return message_at(printed[0]["code"], f"{text} {advice}")
    for key in {**before, **after}:
        old_row, new_row = before.get(key), after.get(key)
        if not old_row or not new_row or not _is_same(old_row, new_row):
            where = f"in version {version}, {key[1]} was {_shown(old_row)}, and is now {_shown(new_row)}"
            text = f"problem {key[0]}, {files[1][key[0]]}, has changed: {where}. {advice}"
            return message_at((old_row or printed[0])["code"], text)
    return None


def moved_letters(printed: list[PrintedRow], now: list[tuple[AnswerValue | int, ...]]) -> dict[tuple[int, str], str]:
    """The printed letter of each number whose options are now drawn otherwise, by its problem and its answer."""
    letters = {
        (row["problem"], row["answer"]): row["option"] for row in _as_written(now) if _is_a_choice_of_numbers(row)
    }
    return {
        (int(row["problem"]), row["answer"]): row["option"].strip().upper()
        for row in printed
        if plain(row["option"]) != plain(letters.get((row["problem"], row["answer"]), row["option"]))
    }


def moved_values(printed: list[PrintedRow], now: list[tuple[AnswerValue | int, ...]]) -> dict[tuple[int, str], float]:
    """The printed value of each number that has moved within its tolerance, by its problem and its answer."""
    rows = {(row["problem"], row["answer"]): row for row in _as_written(now)}
    return {
        (int(old["problem"]), old["answer"]): _number(old["value"])
        for old in printed
        if _has_drifted(old, rows[old["problem"], old["answer"]])
    }


def _number(text: str) -> float:
    return float(text.replace(",", "."))


def _has_drifted(old: Mapping[str, str], new: Mapping[str, str]) -> bool:
    """A rounded given that has become a result moves an answer by less than a student may be out."""
    with suppress(ValueError):
        is_near = abs(_number(old["value"]) - float(new["value"])) <= _number(old.get("tolerance", ""))
        return is_near and not _is_same_value(old["value"], new["value"])
    return False


def _as_written(rows: list[tuple[AnswerValue | int, ...]]) -> list[dict[str, str]]:
    return [dict(zip(COLUMNS, (cell(each, ".").removeprefix("'") for each in row), strict=True)) for row in rows]


def _is_a_choice_of_numbers(row: Mapping[str, str]) -> bool:
    return bool(row["tolerance"] and row["option"])


def _is_same(old: Mapping[str, str], new: Mapping[str, str]) -> bool:
    has_own_letter = _is_a_choice_of_numbers(new) and old["option"]
    is_other_option = plain(old["option"]) != plain(new["option"]) and not has_own_letter
    if is_other_option or plain(old["unit"]) != plain(new["unit"]):
        return False
    if _has_drifted(old, new):
        return True
    cells = old["value"].split(";"), new["value"].split(";")
    # An answer that is only a formula may be written in another way.
    is_formula = not new["tolerance"] and any(sign in new["value"] for sign in "*/^(")
    return is_formula or (len(cells[0]) == len(cells[1]) and all(map(_is_same_value, *cells)))


def _is_same_value(old: str, new: str) -> bool:
    try:
        return math.isclose(_number(old), float(new), rel_tol=_AGREEMENT, abs_tol=1e-12)
    except ValueError:
        return plain(old) == plain(new)


def _shown(row: Mapping[str, str] | None) -> str:
    if not row:
        return "not asked"
    return f"{row['value']} {row['unit']}".strip() + (f" (option {row['option']})" if row["option"] else "")
