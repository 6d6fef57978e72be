"""The blank table of responses, with a row for each version, as CSV and as a workbook."""

import datetime
import io
import re
import zipfile
from collections.abc import Iterator

from solver.common.records import Record
from solver.exams.exam import Version
from solver.exams.marking.asked import asked_in
from solver.exams.points import Score
from solver.explain.solution import WorkedProblem
from solver.files.tables.responses import WHO, wide_heading

# So that the same exam gives the same bytes.
_DATE = datetime.datetime(2000, 1, 1)


class Blank(Record, frozen=True):
    """A cell that one version needs, for problem `number`, which the exam calls `name`."""

    number: int
    name: str
    answer: str
    unit: str
    is_mark: bool


def blanks_of(version: Version, solved: list[tuple[WorkedProblem, Score]]) -> Iterator[Blank]:
    for number, (question, pair) in enumerate(zip(version.questions, solved, strict=True), 1):
        for asked in (each for each in asked_in(*pair) if each.points):
            unit = asked.answer.unit if asked.answer and not asked.options else ""
            yield Blank(number, question.item.name, asked.key, unit, asked.takes_only_a_mark)


def blank_rows(versions: list[Version], blanks: set[tuple[int, Blank]], order: list[str]) -> list[list[str]]:
    """`blanks` has each with its place in its version, and `order` the names of the exam's problems.

    A heading has a problem's number, and a unit, only if all versions agree on them.
    """
    numbers = {(each.number, each.name) for _, each in blanks}
    is_numbered = len(numbers) == len({name for _, name in numbers}) == len({number for number, _ in numbers})
    columns: dict[tuple[str, str, bool], set[str]] = {}
    for _, each in sorted(blanks, key=lambda pair: (order.index(pair[1].name), pair[0])):
        problem = str(each.number) if is_numbered else each.name
        columns.setdefault((problem, each.answer, each.is_mark), set()).add(each.unit)
    headings = [
        wide_heading(problem, answer, "".join(units) if len(units) == 1 else "", is_mark)
        for (problem, answer, is_mark), units in columns.items()
    ]
    rows = ([*map(str, version.identity), *[""] * len(headings)] for version in versions)
    return [[*WHO, *headings], *rows]


def workbook_of(rows: list[list[str]]) -> bytes:
    """Every cell is text, so that a name is never run as a formula, nor `1/2` made a date."""
    from openpyxl import Workbook
    from openpyxl.styles import Font

    book, stream = Workbook(), io.BytesIO()
    sheet = book.worksheets[0]
    sheet.title, sheet.freeze_panes = "responses", "E2"
    for line, row in enumerate(rows, 1):
        for column, text in enumerate(row, 1):
            cell = sheet.cell(line, column, text or None)
            cell.number_format, cell.data_type = "@", "s" if text else "n"
    for heading, *cells in sheet.columns:
        heading.font = Font(bold=True)
        width = max(len(str(each.value or "")) for each in (heading, *cells))
        sheet.column_dimensions[heading.coordinate[:-1]].width = min(max(width + 2, 9), 40)
    book.save(stream)
    return _undated(stream)


def _undated(stream: io.BytesIO) -> bytes:
    result, stamp = io.BytesIO(), f"{_DATE.isoformat()}Z".encode()
    with zipfile.ZipFile(stream) as source, zipfile.ZipFile(result, "w") as target:
        for name in source.namelist():
            content = source.read(name)
            content = re.sub(rb"[\d-]{10}T[\d:]{8}Z", stamp, content) if name == "docProps/core.xml" else content
            target.writestr(zipfile.ZipInfo(name, _DATE.timetuple()[:6]), content, zipfile.ZIP_DEFLATED)
    return result.getvalue()
