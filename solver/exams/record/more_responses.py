"""A table of responses that is in use, extended with the rows of newcomers."""

import csv
import io
import re
import warnings
import zipfile
from copy import copy
from pathlib import Path

from solver.common.messages import InputError, ProblemError
from solver.common.records import Record
from solver.files.names import utf8
from solver.files.tables.responses import WHO, rows_under
from solver.files.tables.workbook import is_workbook
from solver.files.text import read_text
from solver.report.csv_output import as_text


class Extension(Record, frozen=True):
    """The `rows` to add under `WHO`, the headings to be `renamed`, and those to be `added`."""

    rows: list[list[str]]
    renamed: dict[str, str]
    added: list[str]


class Extended(Record, frozen=True):
    """The new content of a table. It `is_whole` unless saving has lost a formula's result or a picture."""

    content: bytes
    is_whole: bool = True


def extension_of(before: list[list[str]], after: list[list[str]], first_version: list[str]) -> Extension:
    """From one blank table to a longer one. `first_version` has the names of that version's problems.

    A newcomer may have the problems in another order, or in another unit, and then a heading must say less.
    """

    def column(heading: str) -> tuple[str, str]:
        problem, _, answer = heading.partition(": ")
        is_number = problem not in first_version and problem.isdecimal() and 0 < int(problem) <= len(first_version)
        return first_version[int(problem) - 1] if is_number else problem, re.sub(r" \[.*\]$", "", answer)

    old, new = ({column(each): each for each in table[0][len(WHO) :]} for table in (before, after))
    renamed = {old[key]: new[key] for key in old if key in new and old[key] != new[key]}
    rows = [row[: len(WHO)] for row in after[len(before) :]]
    return Extension(rows, renamed, [new[key] for key in new if key not in old])


def has_responses(path: Path, encoding: str) -> bool | None:
    """Whether a response or a mark has been entered. None if it cannot be read as a table of responses."""
    try:
        names, _, rows, _ = rows_under(path, encoding, None, WHO)
    except ProblemError:
        return None
    columns = [index for index, name in enumerate(names) if ":" in name or name in ("response", "mark")]
    return any(row[index] for row in rows for index in columns) if columns else None


def extended(path: Path, extension: Extension, encoding: str) -> Extended:
    """Every cell that is there stays. Raises `InputError` if the table has no row for each student."""
    try:
        names, header, body, _ = rows_under(path, encoding, None, WHO)
    except ProblemError:
        raise InputError("it cannot be read as a table of responses") from None
    if "response" in names:
        raise InputError("it has a row for each response")
    present = {row[names.index("version")] for row in body} if "version" in names else set()
    headings = [extension.renamed.get(each, str(each)) for each in header]
    headings += [each for each in extension.added if each not in headings]
    names += [""] * (len(headings) - len(names))
    whos = (dict(zip(WHO, row, strict=True)) for row in extension.rows if row[0] not in present)
    rows = [[who.get(name, "") for name in names] for who in whos]
    old = list(map(str, header))
    if is_workbook(path):
        return _workbook(path.read_bytes(), header[0].line or 1, old, headings, rows)
    return _text(read_text(path, encoding), header[0].line or 1, old, headings, rows)


def _text(text: str, line: int, old: list[str], headings: list[str], rows: list[list[str]]) -> Extended:
    lines = text.rstrip("\n").split("\n")
    delimiter = max(",;\t|", key=lambda mark: len(next(csv.reader([lines[line - 1]], delimiter=mark))) == len(old))

    def written(row: list[str]) -> str:
        stream = io.StringIO()
        csv.writer(stream, delimiter=delimiter, lineterminator="").writerow(map(as_text, row))
        return stream.getvalue()

    if headings != old:
        lines[line - 1] = written(headings)
    text = "\r\n".join([*lines, *map(written, rows), ""])
    return Extended(utf8(text if text.isascii() else "\ufeff" + text))


def _workbook(content: bytes, line: int, old: list[str], headings: list[str], rows: list[list[str]]) -> Extended:
    from openpyxl import load_workbook

    with warnings.catch_warnings(action="ignore"):
        book, stream = load_workbook(io.BytesIO(content)), io.BytesIO()
    first = next(filter(None, old))
    places = (
        (sheet, (cell.column or 1) - old.index(first))
        for sheet in book.worksheets
        for row in sheet.iter_rows(min_row=line, max_row=line)
        for cell in row
        if sheet.sheet_state == "visible" and str(cell.value).strip() == first
    )
    if not (place := next(places, None)):
        raise InputError("its headings are not found")
    sheet, start = place
    last = max(cell.row for row in sheet.iter_rows() for cell in row if cell.value is not None)
    for index, heading in enumerate(headings):
        if heading not in old[index : index + 1]:
            cell = sheet.cell(line, start + index, heading)
            cell.data_type, cell.font = "s", copy(sheet.cell(line, start).font)  # type: ignore[assignment]
    for number, row in enumerate(rows, last + 1):
        for column, text in enumerate(row, start):
            cell = sheet.cell(number, column, text or None)
            cell.number_format, cell.data_type = "@", "s" if text else "n"
    book.save(stream)
    cells = (cell for each in book.worksheets for row in each.iter_rows() for cell in row)
    has_formulas = any(cell.data_type == "f" for cell in cells)
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        has_pictures = any(name.startswith("xl/drawings/") for name in archive.namelist())
    return Extended(stream.getvalue(), not has_formulas and not has_pictures)
