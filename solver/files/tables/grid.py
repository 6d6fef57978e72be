"""The rows and cells of a table's file, whether it is CSV or a workbook."""

import csv
import io
import re
from collections.abc import Callable, Iterable
from pathlib import Path

from solver.common.characters import printable
from solver.common.messages import LocatedText, Message, ProblemError, error_at, located
from solver.common.records import Record
from solver.files.tables.workbook import Uncalculated, is_workbook, read_workbook
from solver.files.text import read_text

Row = list[LocatedText]
UNSPLIT = "\0"


class Grid(Record, frozen=True):
    """The cells of a table's file, before its delimiter is chosen.

    `readings` are the rows that each possible delimiter gives. A workbook has one reading, under "".
    """

    readings: dict[str, list[Row]]
    doubts: tuple[Message, ...]
    text: str = ""


def read_grid(
    path: Path,
    encoding: str,
    sheet: str | None,
    suits: Callable[[list[Row]], bool],
    fill_merged: bool = False,
    sheet_advice: str = "Choose one with --sheet, or with `sheet` in a problem.",
) -> Grid:
    """`encoding` is for CSV. What follows it is for a workbook; see `read_workbook`."""
    if is_workbook(path):
        rows, doubts = read_workbook(path, sheet, suits, fill_merged, sheet_advice)
        return Grid({"": rows}, tuple(doubts))
    if sheet is not None:
        raise ProblemError(Message("this is not a workbook, so it has no sheets. Name none.", file=str(path)))
    text = read_text(path, encoding)
    if "\x1b" in text:
        line = text.count("\n", 0, text.index("\x1b")) + 1
        raise ProblemError(Message("this line holds a terminal's colour codes. Delete them.", line, str(path)))
    declared = re.match(r'"?sep=(.)"?[,;\t]*(?=\n)', text)
    text, marks = (text[declared.end() :], declared[1]) if declared else (text, "\t;,|")
    return Grid({mark: rows_in(text, mark, str(path)) for mark in marks}, (), text)


def rows_in(text: str, delimiter: str, file: str) -> list[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    try:
        rows = [[located(_plain(cell), reader.line_num, file) for cell in row] for row in reader]
    except csv.Error:
        raise ProblemError(
            Message("the table cannot be read. Check its quotation marks.", reader.line_num, file)
        ) from None
    return [row for row in rows if any(row) and not row[0].startswith("# ")]


def _plain(cell: str) -> str:
    """Exports write `="007"`, so that Excel keeps the zeros."""
    text = printable(cell).replace("\xa0", " ").strip()
    return text[2:-1] if re.fullmatch(r'="[^"]*"', text) else text


def width(row: Row) -> int:
    return len([cell for cell in row if cell])


def refuse_uncalculated(cells: Iterable[LocatedText]) -> None:
    for cell in cells:
        if isinstance(cell, Uncalculated):
            advice = "Open the workbook in a spreadsheet, let it calculate, and save it again."
            raise error_at(cell, f"the cell {cell} holds a formula, but not its result. {advice}")
