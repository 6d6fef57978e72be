"""The totals as a table that the platform which gave the roster can take back."""

import re
from collections.abc import Sequence

from solver.common.messages import Message, listed
from solver.exams.marking.marks import Marked
from solver.exams.marking.scripts import same_id
from solver.files.tables.roster import Student
from solver.files.tables.roster_headings import IDS, NAMES, plain_words, role_of
from solver.report.csv_output import csv_rows

GRADEBOOK = "gradebook.csv"
# The headings, and then the rows.
RosterTable = Sequence[Sequence[str]]
# What follows an assignment's name in Canvas, and in Blackboard.
_PLATFORMS_TAG = re.compile(r"\s*(\(\d+\)|(\[[^\[\]]*\])?\s*\|\d+)$")


def gradebook_table(
    marked: Sequence[Marked], roster_table: RosterTable | None, decimal: str, title: str = "Total"
) -> str:
    """The roster's columns that say who a student is, and a column of totals for the assignment called `title`.

    The roster's other marks are left out, since uploading them would undo any change made since it was saved.
    """
    if not roster_table:
        named = ((each.script.student, each.script.version.number, each) for each in marked if each.script)
        plain = [(who.name, who.id, number, _total(each)) for who, number, each in named]
        return csv_rows([("Name", "ID", "Version", title), *plain], decimal)
    header, rows = roster_table[0], _padded(roster_table)
    scripts = _scripts_by_row(marked, header, rows)
    columns, ids = _student_columns(header, rows, scripts), _id_columns(header)
    lines: list[list[str | float | None]] = [[*(header[at] for at in columns), _assignment(header, title)]]
    if _canvas_columns(header) and marked:
        points = _number(max(each.points for each in marked))
        lines.append(["    Points Possible", *[""] * (len(columns) - 1), points])
    for index, row in enumerate(rows):
        if index in scripts or any(row[at] for at in ids):
            lines.append([*(row[at] for at in columns), _total(scripts[index]) if index in scripts else None])
    return csv_rows(lines, decimal)


def left_out(marked: Sequence[Marked], roster_table: RosterTable | None) -> list[Message]:
    """A warning of the totals that have no row of their own in the roster, and so none in the gradebook."""
    if not roster_table:
        return []
    placed = {id(each) for each in _scripts_by_row(marked, roster_table[0], _padded(roster_table)).values()}
    missing = (each.script for each in marked if id(each) not in placed and not each.is_blank)
    names = [each.student.name or each.student.id or f"version {each.version.number}" for each in missing if each]
    text = f"{GRADEBOOK} has no mark for {listed(names)}, whom no single row of the roster names."
    return [Message(f"{text} Enter it by hand, from the totals.")] if names else []


def _total(marked: Marked) -> float | None:
    return None if marked.is_blank else _number(marked.total)


def _number(points: float) -> float:
    """As in the table of totals."""
    return int(short) if (short := round(points, 4)) % 1 == 0 else short


def _padded(table: RosterTable) -> list[list[str]]:
    width = len(table[0])
    return [[*row, *[""] * width][:width] for row in table[1:]]


def _id_columns(header: Sequence[str]) -> list[int]:
    return [index for index, heading in enumerate(header) if role_of(heading) in IDS]


def _canvas_columns(header: Sequence[str]) -> int:
    """How many columns describe a student, if the roster is from Canvas; else 0."""
    is_canvas = list(header[:2]) == ["Student", "ID"] or list(header[:3]) == ["LastName", "FirstName", "ID"]
    return header.index("Section") + 1 if is_canvas and "Section" in header else 0


def _student_columns(header: Sequence[str], rows: list[list[str]], scripts: dict[int, Marked]) -> list[int]:
    """Under a heading that says nothing, a column counts if it holds the students' IDs or a part of their names."""
    if count := _canvas_columns(header):
        return list(range(count))
    students = [(rows[index], each.script.student) for index, each in scripts.items() if each.script]

    def names_them(at: int) -> bool:
        fitting = [row for row, who in students if _is_id(row[at], who) or _is_in_name(row[at], who)]
        return 2 * len(fitting) > len(students)

    return [at for at, heading in enumerate(header) if role_of(heading) in (*NAMES, *IDS) or names_them(at)]


def _assignment(header: Sequence[str], title: str) -> str:
    """The roster's own heading for it has the platform's number, without which a second assignment may be made."""
    tagged = (heading for heading in header if _PLATFORMS_TAG.search(heading))
    own = [heading for heading in tagged if plain_words(_PLATFORMS_TAG.sub("", heading)) == plain_words(title)]
    return own[0] if len(own) == 1 else title


def _words(text: str) -> set[str]:
    return set(plain_words(text).split())


def _is_id(cell: str, student: Student) -> bool:
    return bool(cell and student.id) and same_id(cell, student.id)


def _is_in_name(cell: str, student: Student) -> bool:
    return bool(_words(cell)) and _words(cell) <= _words(student.name)


def _has_name(row: list[str], student: Student) -> bool:
    """The name may be spread over several cells."""
    return {word for cell in row if _is_in_name(cell, student) for word in _words(cell)} == _words(student.name)


def _scripts_by_row(marked: Sequence[Marked], header: Sequence[str], rows: list[list[str]]) -> dict[int, Marked]:
    """A script that fits several rows gets none, and nor do several that fit one: a mark must not go astray."""
    ids, claims = _id_columns(header), dict[int, list[Marked]]()
    for each, student in ((each, each.script.student) for each in marked if each.script):
        having = [at for at, row in enumerate(rows) if not student.id or any(_is_id(cell, student) for cell in row)]
        fitting = [at for at in having if _has_name(rows[at], student)]
        # A name may have been corrected since the papers were printed.
        fitting = fitting or [at for at in having if student.id and student.id in (rows[at][own] for own in ids)]
        if len(fitting) == 1:
            claims.setdefault(fitting[0], []).append(each)
    return {index: own[0] for index, own in claims.items() if len(own) == 1}
