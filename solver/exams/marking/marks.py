"""The marks of a script, and the tables of marks and of totals."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from solver.common.messages import Message, message_at
from solver.common.records import Record
from solver.exams.marking.asked import AskedAnswer
from solver.exams.marking.outcomes import WRONG, Judgement
from solver.exams.marking.scripts import Script
from solver.explain.solution import WorkedProblem
from solver.report.csv_output import AsWritten, csv_rows
from solver.report.documents import dialect_for
from solver.report.style import Style

_MARKS = ("version", "code", "student", "id", "problem", "answer", "response", "outcome", "mark", "points", "note")
_TOTALS = ("student", "id", "version", "total", "points", "unread")


class MarkRow(Record, frozen=True):
    """A mark as plain text and numbers. `name` is that of the problem in the exam, and `fault` is what went wrong."""

    problem: int
    name: str
    answer: str
    response: str
    outcome: str
    mark: float | None
    points: float
    note: str
    fault: str
    waiting: Message | None
    # A wrong number that was worked out, and that no earlier error, typical mistake or slip accounts for.
    unexplained: float | None = None


class Mark(Record, frozen=True):
    """One response with its outcome. It has no `mark` while it waits for the grader."""

    problem: int
    name: str
    worked: WorkedProblem
    asked: AskedAnswer
    response: str
    judgement: Judgement
    mark: float | None = None
    is_graders: bool = False
    place: object = None

    def row(self, style: Style) -> MarkRow:
        write = dialect_for("text", Style(decimal=style.decimal), self.worked)
        judgement, key = self.judgement, self.asked.key
        note, fault = write.inline(judgement.whole_note), write.inline(judgement.fault)
        if not fault and judgement.chosen is not None and judgement.outcome == "wrong" and self.asked.options:
            chosen = (write.inline(self.asked.options.options[index]) for index in judgement.chosen)
            fault = "chose " + (", ".join(chosen) or "none")
        is_waiting = self.mark is None and self.asked.points and self.response
        waiting = message_at(self.place, f"{key} of problem {self.problem} is unread: {note}") if is_waiting else None
        marks = (self.mark, self.asked.points)
        is_unexplained = judgement.outcome == WRONG and not judgement.fault and not self.asked.options
        number = judgement.number.value if judgement.number and is_unexplained else None
        response = (self.response, judgement.outcome, *marks)
        return MarkRow(self.problem, self.name, key, *response, note, fault, waiting, number)


@dataclass
class Marked:
    """A marked script, with its `page` of feedback. It `is_out_of_date` if its problems changed after printing."""

    script: Script | None = None
    rows: list[MarkRow] = field(default_factory=list)
    total: float = 0.0
    points: float = 0.0
    page: bytes = b""
    errors: list[Message] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)
    is_out_of_date: bool = False
    # The student was absent, and has no total.
    is_blank: bool = False

    @property
    def unread(self) -> int:
        return sum(1 for row in self.rows if row.mark is None and row.points > 0 and not self.is_blank)


def _rounded(points: float | None) -> float | int | None:
    return None if points is None else int(whole) if (whole := round(points, 4)) % 1 == 0 else whole


def _scripts(marked: Iterable[Marked]) -> Iterator[tuple[Marked, Script]]:
    return ((each, each.script) for each in marked if each.script)


def marks_table(marked: Iterable[Marked], decimal: str) -> str:
    """It can be read again as a table of responses, in which every mark is then the grader's own."""
    lines = [csv_rows([_MARKS], decimal)]
    for own, script in _scripts(marked):
        who = (script.version.number, script.version.code, script.student.name, script.student.id)
        for row in own.rows:
            response = AsWritten(row.response) if re.fullmatch(r"-[\d.,]+", row.response) else row.response
            marks = (row.outcome, None if own.is_blank else _rounded(row.mark), _rounded(row.points), row.note)
            lines.append(csv_rows([(*who, row.problem, row.answer, response, *marks)], decimal))
    return "".join(lines)


def totals_table(marked: Iterable[Marked], decimal: str) -> str:
    lines = [csv_rows([_TOTALS], decimal)]
    for own, script in _scripts(marked):
        who = (script.student.name, script.student.id, script.version.number)
        total = None if own.is_blank else _rounded(own.total)
        lines.append(csv_rows([(*who, total, _rounded(own.points), own.unread)], decimal))
    return "".join(lines)
