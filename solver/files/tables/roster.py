"""A class list, as spreadsheets and learning platforms save it."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path

from solver.common.messages import Findings, Message, ProblemError, error_at, listed, located, quoted
from solver.common.records import Record
from solver.files.tables.grid import Row, read_grid, refuse_uncalculated
from solver.files.tables.roster_headings import IDS, NAMES, find_headings, has_headings, plain_words, role_of

_LETTER = re.compile(r"[^\W\d_]")
_MARK = re.compile(
    r"[-+]?\d{1,3}([.,]\d+)?[-+]? ?(%|/ ?\d+|pts?\.?|points)?|(?i:pass(ed)?|fail(ed)?|(nicht )?bestanden|sehr gut"
    r"|befriedigend|ausreichend|mangelhaft|admise?|ajournée?|aprobad[oa]|suspenso|notable|sobresaliente)"
)
_LETTER_GRADE = re.compile(r"[A-F][-+−]?")
_TEST_STUDENT = re.compile(r"student test|test student|test ?(student|teilnehmer)(in)?")
_SUMMARY = re.compile(
    r"((grand )?totals?|(overall |class )?average|summe|(ins)?gesamt|mittelwert|durchschnitt|moyenne|promedio)"
    r"( (\d+|students?))*|\d+ students"
)
_ROUNDED_ID = re.compile(r"\d[.,]\d+E\+\d+")
_NAME_IT = "Name it with --name-column, twice if the first and last names are apart."


class Student(Record, frozen=True):
    """One student of a roster."""

    name: str
    id: str = ""


def read_roster(
    path: Path,
    name_columns: Sequence[str] = (),
    id_column: str | None = None,
    sheet: str | None = None,
    encoding: str = "utf-8",
) -> tuple[list[Student], list[Message]]:
    """The students in the order of their rows, and any doubts about the file.

    The columns are named by heading or by number, where the headings do not settle them.
    """
    grid, findings = read_grid(path, encoding, sheet, has_headings), Findings()
    try:
        header, rows, delimiter = find_headings(grid.readings, [*name_columns, *filter(None, [id_column])])
        if not header:
            advice = "no heading such as `name` or `id` is found, so every row counts as a student."
            findings.warn(located("", 1, str(path)), f"{advice} Add a row of headings to be sure.")
        elif name_columns and all(map(str.isdecimal, name_columns)) and not any(map(role_of, header)):
            findings.warn(header[0], "this row is taken for headings. If it is a student, add headings above it.")
        if len(header) > 1 or (rows and (name_columns or id_column) and not header):
            students = _Columns(header, rows, findings).students(name_columns, id_column)
        else:
            # Under a single heading, the comma of `Doe, Jane` parts no cells.
            _refuse_marks_in_text([] if header else rows)
            students = _plain_list(rows, ", " if header and delimiter == "," else " ", findings)
        _refuse_repeats(students)
        if not students:
            text = "the roster has no students. Write a heading `name`, and one to a row."
            raise ProblemError(Message(text, 1, str(path)))
    except ProblemError as fault:
        raise ProblemError(*fault.errors, *grid.doubts) from None
    return [student for student, _ in students], [*grid.doubts, *findings.warnings]


def plain_id(text: str) -> str:
    """Without what a spreadsheet adds where it takes an ID for an amount, as in `100,123` or `100123.0`."""
    if grouped := re.fullmatch(r"[1-9]\d{0,2}([,. ])\d{3}(\1\d{3})*", text):
        return text.replace(grouped[1], "")
    return re.sub(r"^(\d{4,})[.,]00?$", r"\1", text)


def _refuse_repeats(students: list[tuple[Student, Row]]) -> None:
    """A student is known by the ID, or else by the name."""
    findings, seen = Findings(), dict[tuple[str, str], tuple[Student, Row]]()
    for student, row in students:
        # An ID that a spreadsheet has rounded tells no one apart.
        has_id = student.id and not _ROUNDED_ID.fullmatch(student.id)
        key = (student.id.casefold().lstrip("0"), "") if has_id else ("", student.name.casefold())
        other, first = seen.setdefault(key, (student, row))
        if first is row:
            continue
        who, line = quoted(student.name or student.id), first[0].line
        if other.name.casefold() != student.name.casefold():
            text = f"{who} has the ID {quoted(student.id)}, as {quoted(other.name)} has on line {line}."
            findings.error(row[0], f"{text} Correct it, or delete one row.")
        else:
            advice = "" if has_id else " If they are two students, give each an ID, under the heading `id`."
            findings.error(row[0], f"{who} is on line {line} too. Delete one of the rows.{advice}")
    findings.raise_errors()


def _joined(cells: Iterable[str], joiner: str = " ") -> str:
    return " ".join(unicodedata.normalize("NFC", joiner.join(filter(None, cells))).split())


def _refuse_marks_in_text(rows: list[Row]) -> None:
    """Columns that only spaces keep apart cannot be told from a name."""
    for row in rows:
        if found := re.search(r"[^\s,;] +(\d{1,3}[.,]\d\d?|\d+ ?%)(?![^\s,])", ",".join(row)):
            advice = "Put it in a column of its own; or, if it is part of the name, add the heading `name`."
            raise error_at(row[0], f"{quoted(found[1])} looks like a mark. {advice}")


def _refuse_run_on(cells: Iterable[str]) -> None:
    """A quotation mark that is not closed, or a row with another delimiter, draws the marks into a name."""
    for cell in cells:
        if re.search(r"[;\t|] ?\d|,\d", cell) and _LETTER.search(cell):
            advice = "Check its quotation marks, and part the cells of all rows in the same way."
            raise error_at(cell, f"{quoted(cell, 40)} is several cells run together. {advice}")


def _plain_list(rows: list[Row], joiner: str, findings: Findings) -> list[tuple[Student, Row]]:
    """A row is a name, less any cell that could be a mark."""
    last = [cells[-1] for row in rows if len(cells := list(filter(None, row))) > 1]
    has_grades = 2 * sum(1 for cell in last if _LETTER_GRADE.fullmatch(cell)) > len(last)
    students, marks = [], []
    for row in rows:
        refuse_uncalculated(row)
        cells = list(filter(None, row))
        own = [cell for cell in cells if _MARK.fullmatch(cell) or (has_grades and _LETTER_GRADE.fullmatch(cell))]
        # A whole number that stands alone, or before a mark, is a candidate's number.
        kept = [cell for cell in cells if cell not in own] or [cell for cell in cells[:1] if cell.isalnum()]
        marks += [cell for cell in cells if cell not in kept]
        _refuse_run_on(kept)
        if re.search(r"\w", name := _joined(kept, joiner)) and not _is_summary(name, row, findings):
            students.append((Student(name), row))
    if marks:
        text = f"cells such as {quoted(marks[0])} could be marks, so they are left off the papers."
        findings.warn(marks[0], f"{text} If they are IDs, give the columns the headings `name` and `id`.")
    return students


def _is_summary(name: str, row: Row, findings: Findings) -> bool:
    words = plain_words(name)
    if found := re.fullmatch(_SUMMARY, words):
        findings.warn(row[0], f"the row {quoted(name)} is no student, and gets no paper.")
    return bool(found) or words == "points possible"


class _Columns:
    """A list with several columns. Only the name and the ID are ever taken from a row."""

    def __init__(self, header: Row, rows: list[Row], findings: Findings) -> None:
        self.header, self.findings, self.place = header, findings, (header or rows[0])[0]
        self.roles = [role_of(cell) for cell in header]
        self.words = [plain_words(cell) for cell in header]
        self.width = len(header) or max(map(len, rows))
        blank = [located("", row[0].line, row[0].file) for row in rows]
        padded = (row + [empty] * (self.width - len(row)) for row, empty in zip(rows, blank, strict=True))
        self.rows = [row for row in padded if row != header and not self.is_platforms_own(row)]

    def is_platforms_own(self, row: Row) -> bool:
        """Canvas adds rows for the points, the posting policy and a test student; Blackboard, a preview user."""
        cells = dict(zip(self.words, row, strict=False))
        name = plain_words(" ".join(cell for cell, role in zip(row, self.roles, strict=False) if role in NAMES))
        if "sis login id" in cells and not cells.get("sis user id"):
            is_made_up = re.fullmatch(r"[0-9a-f]{16,}", cells["sis login id"]) and re.search("test|prueba", name)
            if is_made_up or _TEST_STUDENT.fullmatch(name) or not (name or cells.get("id")):
                return True
        return name == "points possible" or any(cell.casefold().endswith("_previewuser") for cell in row)

    def cells(self, index: int) -> list[str]:
        return [row[index] for row in self.rows if row[index]]

    def having(self, *roles: str) -> list[int]:
        """The columns of these roles that are not empty, in the order of the roles."""
        return [at for role in roles for at, own in enumerate(self.roles) if own == role and self.cells(at)]

    def refusal(self, fault: str, advice: str) -> ProblemError:
        headings = listed((quoted(cell, 30) for cell in self.header if cell), most=20)
        known = f"The headings are {headings}." if headings else f"There are {self.width} columns, and no headings."
        return error_at(self.place, f"{fault} {known} {advice}")

    def named(self, typed: str) -> int:
        found = [index for index, words in enumerate(self.words) if words and words == plain_words(typed)]
        if not found and typed.isdecimal() and 0 < int(typed) <= self.width:
            found = [int(typed) - 1]
        if len(found) != 1:
            fault = f"there is {'more than one' if found else 'no'} column {quoted(typed)}."
            raise self.refusal(fault, "Give a heading, or a column's number, counted from 1.")
        if found[0] in self.having("mark"):
            raise self.refusal(f"the column {quoted(typed)} holds marks, which no paper may show.", "Name another.")
        return found[0]

    def name_columns(self) -> list[int]:
        first, last, whole = self.having("first")[:1], self.having("last")[:1], self.having("name")
        last += self.having("second last")[:1]
        whole = [index for index in whole if any(map(_LETTER.search, self.cells(index)))] or whole
        if first and last:
            return first + last
        if any(self.share(whole[0], other) < 0.5 for other in whole[1:]):
            raise self.refusal("more than one column could hold the students' names.", _NAME_IT)
        # Beside `Vorname`, `Name` is the surname, unless it is seen to hold the first name too.
        parts = [part for part in first + last if not whole or not self.is_within(part, whole[0])]
        columns = [index for index in (*first, *whole[:1], *last) if index in parts or index in whole]
        filled = [index for index in range(self.width) if self.cells(index)]
        if not columns and set(filled) <= set(self.having(*IDS)):
            return filled
        if not columns:
            raise self.refusal("it is not clear which column holds the students' names.", _NAME_IT)
        if len(columns) == 1:
            self.check_whole_names(columns[0], [index for index in filled if not self.roles[index]])
        return columns

    def pairs(self, one: int, other: int) -> list[tuple[set[str], set[str]]]:
        rows = (row for row in self.rows if row[one] and row[other])
        return [(set(plain_words(row[one]).split()), set(plain_words(row[other]).split())) for row in rows]

    def share(self, one: int, other: int) -> float:
        """The share of rows in which two columns have a word in common."""
        pairs = self.pairs(one, other)
        return sum(1 for own, others in pairs if own & others) / len(pairs) if pairs else 0.0

    def is_within(self, part: int, whole: int) -> bool:
        return all(own < others for own, others in self.pairs(part, whole))

    def check_whole_names(self, index: int, unknown: list[int]) -> None:
        """Single words beside an unknown column of words may be half of each name."""
        names = self.cells(index)
        wordy = [at for at in unknown if all(re.fullmatch(r"[^\d@]{2,}", cell) for cell in self.cells(at))]
        if wordy and 2 * sum(1 for name in names if " " not in name) > len(names):
            fault = f"the column {quoted(self.header[index])} may hold only a part of each name."
            if max(Counter(names).values()) > 1 and not self.having(*IDS):
                raise self.refusal(fault, _NAME_IT)
            self.findings.warn(self.place, self.refusal(fault, _NAME_IT).errors[0].message)

    def id_columns(self) -> list[int]:
        """The best kind of ID, and then what stands in where a student lacks it. A row's number is no ID."""

        def counts_rows(index: int) -> bool:
            numbers = [cell.rstrip(".") for cell in self.cells(index)]
            return all(number.isdecimal() and len(number) < 4 for number in numbers) and "1" in numbers

        found = [index for index in self.having(*IDS) if self.roles[index] != "number" or not counts_rows(index)]
        # Of a number and a login that are equally plain, the one on the left is taken.
        plain = [index for index in found if self.roles[index] in ("id", "login", "number")]
        if found and found[0] in plain and self.roles[found[0]] != "id":
            found.insert(0, min(plain))
        return found[:1] + [index for index in found[1:] if self.roles[index] in ("login", "email")]

    def students(self, name_columns: Sequence[str], id_column: str | None) -> list[tuple[Student, Row]]:
        if not self.rows:
            return []
        names = [self.named(column) for column in name_columns] or self.name_columns()
        ids = [self.named(id_column)] if id_column else [index for index in self.id_columns() if index not in names]
        students, has_names = [], all(any(map(_LETTER.search, self.cells(index))) for index in names)
        for row in self.rows:
            parts = [row[index] for index in names]
            if not name_columns and not all(parts):
                parts = self.whole_name(row, names) or parts
            number = next((row[index] for index in ids if re.search(r"\w", row[index])), located("", None))
            refuse_uncalculated([*parts, number])
            name = _joined(parts) if any(re.search(r"\w", part) for part in parts) else ""
            if _is_summary(name or _joined(row[:1]), row, self.findings):
                continue
            self.check_row(row, parts, number, has_names)
            if name or number:
                students.append((Student(name, plain_id(_joined([number]))), row))
            if not name:
                result = "its paper has only the ID" if number else "it gets no paper"
                self.findings.warn(row[0], f"this row has no name, so {result}.")
        return students

    def whole_name(self, row: Row, names: list[int]) -> Row:
        """The cell with the whole name, for a student who lacks a first or a last one."""
        whole = [row[at] for at, role in enumerate(self.roles) if role == "name" and at not in names and row[at]]
        return whole[:1]

    def check_row(self, row: Row, parts: Row, number: str, has_names: bool) -> None:
        """Cells that have slipped into the next column could bring a mark with them."""
        advice = "Check that its cells stand under their headings, and quote any that holds a comma."
        _refuse_run_on([*parts, number])
        is_long = any(row[self.width :])
        # Whole numbers are fair IDs, and stand for names in an anonymous exam.
        marks = [cell for cell in (*parts, number) if _MARK.fullmatch(cell) and re.search(r"\d[.,]\d\d?$|%", cell)]
        marks += [cell for cell in parts if cell.isdecimal() and len(cell) < 4 and has_names]
        if marks:
            raise error_at(row[0], f"{quoted(marks[0])} looks like a mark, not a name or an ID. {advice}")
        if is_long and number and not re.search(r"[\d@]", number):
            raise error_at(row[0], f"this row has more cells than there are headings. {advice}")
        if _ROUNDED_ID.fullmatch(number):
            text = f"a spreadsheet has rounded the ID to {quoted(number)}. Export the list again, or use the .xlsx."
            self.findings.warn(row[0], text)
        if is_long:
            self.findings.warn(row[0], f"this row has more cells than there are headings. {advice}")
