"""A student's page of feedback, which says where the working went astray."""

from solver.exams.marking.marks import Mark, Marked
from solver.exams.marking.outcomes import BLANK, FOLLOWS, MISTAKE, RIGHT, UNREAD
from solver.exams.marking.pages import page
from solver.exams.marking.sheet import label_of, points_of, text, whose
from solver.explain.solution import PrintedTable, WorkedProblem
from solver.expressions.prose import Prose, joined, say
from solver.report.words import words

_WIDTHS = (0.17, 0.14, 0.22, 0.1, 0.37)
_MOST_STEPS = 4
_LONGEST_RESPONSE = 60


def feedback_page(title: str, marked: Marked, marks: list[Mark]) -> WorkedProblem:
    script = marked.script
    assert script is not None
    header = tuple(map(text, ("problem", "your_response", "answer", "mark", "comment")))
    lead = say("{}. **{}: ", whose(script.version, script.student.name, script.student.id), words("total"))
    lead += _out_of(marked.total, marked.points) + Prose(".**")
    lead += Prose(" ") + text("still_to_mark", count=marked.unread) if marked.unread else Prose()
    table = PrintedTable(header, tuple(map(_row, marks)), widths=_WIDTHS)
    return page(words("feedback_name", title=title), lead, [(Prose(), table)], (mark.worked for mark in marks))


def _out_of(mark: float | None, points: float) -> Prose:
    return (Prose("?") if mark is None else points_of(mark)) + Prose("/") + points_of(points)


def _row(mark: Mark) -> tuple[Prose, ...]:
    asked, response = mark.asked, " ".join(mark.response.split())
    response = response if len(response) <= _LONGEST_RESPONSE else f"{response[:_LONGEST_RESPONSE]}…"
    right = asked.answer.in_a_line if asked.answer else Prose()
    return label_of(mark.problem, asked), say("{}", response), right, _out_of(mark.mark, asked.points), _comment(mark)


def _comment(mark: Mark) -> Prose:
    judgement = mark.judgement
    if judgement.outcome == UNREAD:
        return text("by_the_grader" if mark.is_graders else "for_the_grader")
    said = {BLANK: [text("no_response")], RIGHT: [text("right")], FOLLOWS: [judgement.note]}.get(judgement.outcome)
    if said is None:
        is_typical = judgement.outcome == MISTAKE
        said = [text("typical") + Prose(" ") + judgement.note + Prose(".") if is_typical else judgement.note]
        steps = [say("{} (", str(step.number)) + step.heading + Prose(")") for step in judgement.astray[-_MOST_STEPS:]]
        if steps and (is_typical or not judgement.fault):
            said.append(text("astray") + Prose(" ") + joined(steps, " or ") + Prose("."))
    said.append(judgement.credit)
    return joined([each for each in said if each], " ", " ") or text("not_right")
