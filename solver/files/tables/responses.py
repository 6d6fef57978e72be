"""The table of students' responses: a row for each student, or a row for each response."""

import re
from collections.abc import Iterator
from pathlib import Path

from solver.common.messages import Findings, LocatedText, Message, ProblemError, error_at, listed, located, quoted
from solver.common.records import Record
from solver.files.tables.grid import Row, read_grid
from solver.files.tables.workbook import StoredDate, StoredNumber, Uncalculated

WHO = ("version", "code", "student", "id")
_LONG = ("problem", "answer", "response")
_OTHER_NAMES = {"name": "student", "marks": "mark", "responses": "response", "student id": "id", "units": "unit"}
_DECIMAL_COMMA = re.compile(r"(?<![\w.,])(0,\d+|\d{4,},\d+|\d[\d.]*,(\d\d?|\d{4,})|\d+(\.\d{3})+,\d{3})(?![\d,.])")
_DECIMAL_POINT = re.compile(
    r"(?<![\w.,])(0?\.\d+|\d{4,}\.\d+|\d[\d,]*\.(\d\d?|\d{4,})|\d+(,\d{3})+[.,]\d{3})(?![\d,.])"
)
# A few students may write otherwise than their class.
_CLEAR_MAJORITY = 4
_SHEET_ADVICE = "Choose one with --responses-sheet."
# `12: a.S_e [kpsi]`, or `12: a.S_e mark`.
_HEADING = re.compile(r"(?P<problem>.+?) ?: ?(?P<answer>[^:\[]+?)(?: ?\[(?P<unit>.*)\]| (?P<mark>mark))?", re.I)


class ScriptIdentity(Record, frozen=True):
    """The cells of a row that say whose script it is. Any of them may be empty."""

    version: str
    code: str
    student: str
    id: str
    place: LocatedText


class Entry(Record, frozen=True):
    """A `response`, or a grader's own `mark`, or both. A bare number is in the `unit` of its heading or row.

    In a table with a column for each answer, `heading` is the first heading.
    """

    who: ScriptIdentity
    problem: str
    answer: LocatedText
    response: LocatedText | None
    mark: LocatedText | None
    unit: str = ""
    heading: LocatedText | None = None


class Responses(Record, frozen=True):
    """A table of responses as read, with any `doubts` about it. `has_decimal_commas` is None if it does not tell."""

    entries: list[Entry]
    has_decimal_commas: bool | None
    doubts: list[Message]


def wide_heading(problem: str, answer: str, unit: str = "", is_mark: bool = False) -> str:
    if is_mark:
        return f"{problem}: {answer} mark"
    return f"{problem}: {answer} [{unit}]" if unit else f"{problem}: {answer}"


def is_not_as_typed(cell: str) -> bool:
    """A spreadsheet has made a date of it, or holds a formula without its result."""
    return isinstance(cell, StoredDate | Uncalculated)


def as_typed(cell: str) -> str:
    """A number that a workbook holds gets a fourth place, so that its point cannot be taken to group thousands."""
    return (
        re.sub(r"^(-?[1-9]\d{0,2}\.\d{3})(?![\de])", r"\g<1>0", cell) if isinstance(cell, StoredNumber) else str(cell)
    )


def rows_under(
    path: Path, encoding: str, sheet: str | None, first: tuple[str, ...]
) -> tuple[list[str], Row, list[Row], list[Message]]:
    """The names of the columns, their headings as typed, the rows below, and any doubts.

    The headings are the first row that names one of the columns in `first`. Raises `ProblemError`.
    """

    def start(rows: list[Row]) -> int | None:
        found = [index for index, row in enumerate(rows) if set(first) & set(map(_column, row))]
        # A title may have a line such as `Version`, which is not as wide as the headings.
        return max(found, key=lambda index: sum(map(_is_known, rows[index])), default=None)

    grid = read_grid(path, encoding, sheet, lambda rows: start(rows) is not None, sheet_advice=_SHEET_ADVICE)
    tables = [rows[index:] for rows in grid.readings.values() if (index := start(rows)) is not None]
    if not tables:
        text = f"the table has no column {listed((f'`{each}`' for each in first), 'or')}."
        raise ProblemError(Message(f"{text} Keep the headings that `solver exam` wrote.", 1, str(path)), *grid.doubts)
    header, *body = max(tables, key=lambda rows: len(rows[0]))
    rows = []
    for row in (each for each in body if each != header):
        if stray := next((cell for index, cell in enumerate(row) if cell and not any(header[index : index + 1])), None):
            advice = "Add one, or put quotes round a response that holds a comma."
            raise error_at(stray, f"the cell {quoted(stray)} has no heading. {advice}")
        padding = [located("", row[0].line, str(path))] * (len(header) - len(row))
        rows.append([*map(_unescaped, row[: len(header)]), *padding])
    return list(map(_column, header)), header, rows, list(grid.doubts)


def _column(heading: str) -> str:
    name = " ".join(heading.casefold().split())
    return _OTHER_NAMES.get(name, name)


def _is_known(heading: str) -> bool:
    return _column(heading) in (*WHO, *_LONG, "mark") or bool(_HEADING.fullmatch(heading))


def _unescaped(cell: LocatedText) -> LocatedText:
    """An apostrophe keeps a spreadsheet from running text as a formula."""
    return located(cell[1:], cell.line, cell.file) if re.match(r"'\s*[=+\-@]", cell) else cell


def read_responses(path: Path, sheet: str | None = None, encoding: str = "utf-8") -> Responses:
    """Raises `ProblemError`. The file is only read."""
    names, header, rows, doubts = rows_under(path, encoding, sheet, WHO)
    findings = Findings()
    for index, name in enumerate(names):
        if name and name in names[:index] and (name in (*WHO, *_LONG, "mark", "unit") or _HEADING.fullmatch(name)):
            findings.error(header[index], f"there are two columns {quoted(header[index])}. Keep one.")
    wide = {index: match for index, heading in enumerate(header) if (match := _HEADING.fullmatch(heading))}
    is_long = bool(set(_LONG) & set(names)) or not wide
    if is_long and (missing := [f"`{each}`" for each in _LONG if each not in names]):
        advice = "It needs version, problem, answer and response; or else the headings that `solver exam` wrote."
        findings.error(header[0], f"the table has no column {listed(missing, 'and no')}. {advice}")
    if not is_long and "unit" in names:
        advice = "Put each unit in its response, or in its heading, as in `1: sigma [MPa]`."
        findings.error(
            header[names.index("unit")], f"one `unit` column cannot serve a row of several answers. {advice}"
        )
    if not rows:
        findings.error(header[0], "the table has no responses. Add rows under these headings.")
    findings.raise_errors()
    entries: list[Entry] = []
    for row in rows:
        cells = dict(zip(names, row, strict=True))
        who = ScriptIdentity(*(str(cells.get(name, "")) for name in WHO), place=row[0])  # type: ignore[misc,arg-type]
        if is_long:
            own = (cells["answer"], cells["response"], cells.get("mark"), cells.get("unit", "").strip("[]-–—"))
            entries.append(Entry(who, cells["problem"], *own))
        else:
            entries += _in_wide_row(who, row, wide, header[0])
    if not any(entry.response or entry.mark for entry in entries):
        raise error_at(
            header[0],
            "no response or mark is filled in. Check that this is the table that you filled, and that it is saved.",
        )
    others = [header[index] for index, name in enumerate(names) if index not in wide and name not in (*WHO, "")]
    if others and not is_long:
        doubts.append(Message(f"these columns are passed over: {listed(map(quoted, others))}.", 1, str(path)))
    return Responses(entries, _has_decimal_commas(entries), doubts)


def _has_decimal_commas(entries: list[Entry]) -> bool | None:
    typed = [
        entry.response[:300] for entry in entries if entry.response and not isinstance(entry.response, StoredNumber)
    ]
    commas, points = (sum(1 for each in typed if mark.search(each)) for mark in (_DECIMAL_COMMA, _DECIMAL_POINT))
    is_clear = max(commas, points) >= max(1, _CLEAR_MAJORITY * min(commas, points))
    return commas > points if is_clear else None


def _in_wide_row(
    who: ScriptIdentity, row: Row, headings: dict[int, re.Match[str]], first: LocatedText
) -> Iterator[Entry]:
    for index, heading in headings.items():
        cell = row[index]
        answer = located(heading["answer"], cell.line, cell.file)
        response, mark = (None, cell) if heading["mark"] else (cell, None)
        yield Entry(who, heading["problem"], answer, response, mark, heading["unit"] or "", first)
