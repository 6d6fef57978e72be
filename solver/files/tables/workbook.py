"""The cells of an Excel workbook, as text."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from itertools import islice
from pathlib import Path
from typing import Any

from solver.common.characters import printable
from solver.common.messages import InputError, LocatedText, Message, ProblemError, listed, quoted
from solver.files.text import LARGEST_FILE, read_bytes
from solver.units.quantities import is_value

Rows = list[list[LocatedText]]
LARGEST_WORKBOOK = 10 * 1024 * 1024
LARGEST_UNPACKED = 20 * 1024 * 1024
# Empty cells count too, up to the last one of each row.
MOST_CELLS = 2_000_000
SAVE_AS = "Save it as an Excel workbook (.xlsx) or as CSV."
_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|\[[^\]]*\]|[_*].')


class StoredNumber(LocatedText):
    """A number that the workbook holds as one, so that its point is surely a decimal point."""


class StoredDate(LocatedText):
    """A date or a time, which may be what Excel made of `1/2`."""


class Uncalculated(LocatedText):
    """A formula whose result is not in the file."""


def is_workbook(path: Path) -> bool:
    """By its content, since Blackboard calls a text file `.xls`. Spreadsheets of other kinds are refused."""
    start = read_bytes(path, 200)
    if start.startswith(_OLD_OFFICE):
        text = f"this is an old Excel file (.xls), or has a password. {SAVE_AS} Set no password."
    elif re.match(rb"(?i)(\xef\xbb\xbf)?\s*(<(\?xml|!doctype|html|table|meta|head)|%PDF|\{\\rtf)", start):
        text = f"this is a web page or a document, not a table. Open it in a spreadsheet. {SAVE_AS}"
    else:
        return start.startswith(_ZIP)
    raise ProblemError(Message(text, file=str(path)))


def read_workbook(
    path: Path, sheet: str | None, suits: Callable[[Rows], bool], fill_merged: bool, sheet_advice: str
) -> tuple[Rows, list[Message]]:
    """The rows of the named sheet, or else of the first that `suits`; and any doubts. A line is a row's number.

    With `fill_merged`, a cell that spans several rows counts in each.
    """
    content, file = read_bytes(path, LARGEST_WORKBOOK + 1), str(path)
    try:
        with warnings.catch_warnings():
            # openpyxl warns of each feature that it would lose on saving.
            warnings.simplefilter("ignore")
            return _Workbook(content, file).read(sheet, suits, fill_merged, sheet_advice)
    except InputError as fault:
        raise ProblemError(Message(str(fault), file=file)) from None
    except Exception:
        # A damaged file can fail in any way, deep in the libraries for zip and XML.
        raise ProblemError(Message(f"the workbook is damaged, and cannot be read. {SAVE_AS}", file=file)) from None


def _too_large(limit: str) -> InputError:
    return InputError(f"the workbook is larger than the limit of {limit}. Copy the table alone into a new one.")


class _Workbook:
    """An open workbook, with both its values and its formulas."""

    def __init__(self, content: bytes, file: str) -> None:
        from openpyxl import load_workbook

        if len(content) > LARGEST_WORKBOOK:
            raise _too_large("10 MB")
        self.archive, self.file, self.cells = zipfile.ZipFile(io.BytesIO(content)), file, 0
        if "xl/workbook.xml" not in self.archive.namelist():
            raise InputError(f"this is not an .xlsx file; those of LibreOffice and Numbers are not read. {SAVE_AS}")
        parts = self.archive.infolist()
        # zipfile never unpacks more of a part than the size that it declares.
        if sum(part.file_size for part in parts) > LARGEST_UNPACKED:
            raise _too_large("20 MB unpacked")
        # openpyxl finds no sheets in that dialect, and says nothing.
        if b"purl.oclc.org/ooxml/" in self.archive.read("xl/workbook.xml"):
            raise InputError(f'this is a "Strict Open XML Spreadsheet", which is not read. {SAVE_AS}')
        self.values, self.formulas = (
            load_workbook(io.BytesIO(content), read_only=True, data_only=results, keep_links=False)
            for results in (True, False)
        )
        # A program that cannot calculate stores 0 for each formula, and asks Excel to do it on opening.
        self.awaits_calculation = bool(re.search(rb'fullCalcOnLoad="(1|true)"', self.archive.read("xl/workbook.xml")))

    def read(
        self, name: str | None, suits: Callable[[Rows], bool], fill_merged: bool, advice: str
    ) -> tuple[Rows, list[Message]]:
        sheets: list[Any] = self.values.worksheets
        if name is None:
            chosen = [sheet for sheet in sheets if sheet.sheet_state == "visible" and next(self.rows(sheet), None)]
        elif not (chosen := [sheet for sheet in sheets if sheet.title.strip().casefold() == name.strip().casefold()]):
            raise InputError(f"there is no sheet {quoted(name)}. It has {_titles(sheets)}.")
        if not chosen:
            return [], []
        if chosen[1:]:
            # The first may be a cover, or notes.
            best = next((sheet for sheet in chosen if suits(list(islice(self.rows(sheet), 200)))), chosen[0])
            chosen.sort(key=lambda sheet: sheet is not best)
        doubts, rows = [], list(self.rows(chosen[0]))
        if chosen[1:]:
            text = f"the sheet {_titles(chosen[:1])} is read, and not {_titles(chosen[1:])}."
            doubts.append(Message(f"{text} {advice}", file=self.file))
        width = max(map(len, rows), default=0)
        if width * len(rows) > MOST_CELLS:
            raise _too_large(f"{MOST_CELLS:,} cells")
        for row in rows:
            row += [self.placed(LocatedText(), row[0].line)] * (width - len(row))
        # Reading row by row, which bounds the memory, openpyxl tells nothing of merged cells and hidden rows.
        source = self.archive.read(chosen[0]._worksheet_path).decode("utf-8", "replace")
        by_line = {row[0].line or 0: row for row in rows}
        if fill_merged:
            self.fill_merged(by_line, source)
        tags = (tag for tag in re.findall(r"<(?:\w+:)?row [^<>]*", source) if re.search('hidden="(1|true)"', tag))
        if hidden := [line for tag in tags for line in re.findall(r' r="(\d+)"', tag) if int(line) in by_line]:
            text = f"hidden rows are read too: {listed(hidden)}. Delete those that are not meant."
            doubts.append(Message(text, int(hidden[0]), self.file))
        return rows, doubts

    def fill_merged(self, rows: dict[int, list[LocatedText]], source: str) -> None:
        from openpyxl.utils import column_index_from_string

        for letters, top, bottom in re.findall(r'mergeCell ref="([A-Z]+)(\d+):[A-Z]+(\d+)"', source):
            index, lines = column_index_from_string(letters) - 1, range(int(top) + 1, int(bottom) + 1)
            self.count(len(lines))
            for cell in rows.get(int(top), [])[index : index + 1]:
                for line in filter(rows.__contains__, lines):
                    rows[line][index] = cell

    def count(self, cells: int) -> None:
        self.cells += cells
        if self.cells > MOST_CELLS:
            raise _too_large(f"{MOST_CELLS:,} cells")

    def placed(self, text: LocatedText, line: int | None) -> LocatedText:
        text.line, text.file = line, self.file
        return text

    def rows(self, sheet: Any) -> Iterator[list[LocatedText]]:
        typed: Any = self.formulas[sheet.title]
        # Some programs state a wrong size, which would cut the table short.
        sheet.reset_dimensions()
        typed.reset_dimensions()
        characters = 0
        for line, (values, formulas) in enumerate(zip(sheet.rows, typed.rows, strict=True), 1):
            self.count(len(values) or 1)
            row: list[LocatedText] = []
            for index, (cell, formula) in enumerate(zip(values, formulas, strict=True)):
                if formula.value is not None and (text := self.text_of(cell, formula)):
                    row += [self.placed(LocatedText(), line)] * (index - len(row))
                    row.append(self.placed(text, line))
                    characters += len(text) + 1
                    if characters > LARGEST_FILE:
                        raise _too_large("1 MB of text in a sheet")
            if row and not row[0].startswith("# "):
                yield row

    def text_of(self, cell: Any, formula: Any) -> LocatedText:
        value = cell.value
        is_missing = cell.data_type != "str" if value is None else self.awaits_calculation and value == 0
        if formula.data_type == "f" and is_missing:
            return Uncalculated(formula.coordinate)
        if isinstance(value, bool):
            return LocatedText(str(value).upper())
        if isinstance(value, int | float):
            return StoredNumber(_number_text(value, cell.number_format or ""))
        if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
            return StoredDate(str(value).removesuffix(" 00:00:00"))
        return LocatedText(printable(value or "").strip())


def _titles(sheets: list[Any]) -> str:
    return listed(quoted(sheet.title) for sheet in sheets)


def _number_text(number: float, format: str) -> str:
    """With all its digits, and with the zeros, per-cent sign or unit that the cell's format shows."""
    format = format.partition(";")[0]
    pattern = _LITERAL.sub("", format).strip()
    if re.fullmatch(r"0[-0]*0", mask := format.replace("\\", "")) and number >= 0 and number == int(number):
        digits = f"{int(number):0{mask.count('0')}}"
        return mask.replace("0", "{}").format(*digits) if len(digits) == mask.count("0") else digits
    text = f"{number * 100 if '%' in pattern else number:.15g}"
    if (places := re.search(r"\.(0+)%?$", pattern)) and re.fullmatch(rf"-?\d+(\.\d{{1,{len(places[1])}}})?", text):
        text = f"{float(text):.{len(places[1])}f}"
    if "%" in pattern:
        return f"{text} %"
    # A comma after the digits shows thousands, so the unit that follows is not that of the stored number.
    unit = "" if pattern.endswith(",") else "".join(map("".join, _LITERAL.findall(format))).strip()
    return f"{text} {unit}" if re.match(r"[^\W\d]|[%°]", unit) and _ends_in_unit(format, unit) else text


def _ends_in_unit(format: str, unit: str) -> bool:
    return not format.startswith(('"', "\\")) and is_value(f"1 {unit}")
