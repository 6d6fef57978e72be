"""A student's page of feedback: each mark with its reason, and the steps at which the working went astray."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from solver.common.records import replace
from solver.exams.marking.marks import Mark, Marked
from solver.exams.marking.outcomes import BLANK, FOLLOWS, MARKED, MISTAKE, RIGHT, UNREAD
from solver.exams.marking.pages import page
from solver.exams.marking.sheet import in_a_cell, model_answer, points_of, text, whose
from solver.explain.solution import Content, PrintedTable, SolutionSection, Step, WorkedProblem, WorkingWithFigures
from solver.expressions.prose import Prose, joined, say
from solver.expressions.tree import Name
from solver.report.words import words

_WIDTHS = (0.13, 0.14, 0.26, 0.1, 0.37)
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
    heading, about = words("feedback_name", title=title), (mark.worked for mark in marks)
    return page(heading, lead, [(Prose(), table)], about, working=_working(marks))


def _out_of(mark: float | None, points: float) -> Prose:
    return (Prose("?") if mark is None else points_of(mark)) + Prose("/") + points_of(points)


def _row(mark: Mark) -> tuple[Prose, ...]:
    asked = mark.asked
    right = asked.answer.in_a_line if asked.answer else model_answer(asked)
    return _label(mark), _response(mark), right, _out_of(mark.mark, asked.points), _comment(mark)


def _label(mark: Mark) -> Prose:
    """As the paper has it. The key of an answer is the author's own name for it, which no student has seen."""
    part, name = mark.asked.section.label, mark.asked.marking.name
    label = say("**{}**", str(mark.problem)) + (say(" ({})", part) if part else Prose())
    return label + say(" {}", Name(name)) if name else label


def _response(mark: Mark) -> Prose:
    """Ticks, and a verdict's `yes` or `no`, are the grader's shorthand and not what the student wrote."""
    if mark.asked.answer is None:
        return Prose()
    if mark.asked.marking.is_verdict and mark.judgement.chosen:
        return text("same_conclusion" if mark.judgement.outcome == RIGHT else "opposite_conclusion")
    response = " ".join(mark.response.split())
    return say("{}", response if len(response) <= _LONGEST_RESPONSE else f"{response[:_LONGEST_RESPONSE]}…")


def _comment(mark: Mark) -> Prose:
    """The note on an unread response is advice for the grader, so it is left out."""
    judgement = mark.judgement
    if judgement.outcome == UNREAD:
        return text("for_the_grader")
    said = {BLANK: [text("no_response")], RIGHT: [text("right")], FOLLOWS: [judgement.note]}.get(judgement.outcome)
    if judgement.outcome == MARKED:
        said = list(_rubric(mark))
    elif said is None:
        is_typical = judgement.outcome == MISTAKE
        said = [text("typical") + Prose(" ") + judgement.note + Prose(".") if is_typical else judgement.note]
        if steps := [say("{} (", str(step.number)) + step.heading + Prose(")") for step in _astray(mark)]:
            said.append(text("astray") + Prose(" ") + joined(steps, " or ") + Prose("."))
        said = said if any(said) else [text("not_right")]
    said.append(text("by_the_grader") if mark.is_graders else judgement.credit)
    return joined([each for each in said if each], " ", " ")


def _rubric(mark: Mark) -> Iterator[Prose]:
    ticked = mark.judgement.chosen
    for key, is_earned in (("rubric_earned", True), ("rubric_missed", False)) if ticked is not None else ():
        own = (item for index, item in enumerate(mark.asked.rubric) if (index in (ticked or ())) == is_earned)
        if items := [in_a_cell(replace(item.text, markdown=item.text.markdown.rstrip("."))) for item in own]:
            yield say("**{}** ", words(key)) + joined(items, "; ", "; ") + Prose(".")


def _astray(mark: Mark) -> tuple[Step, ...]:
    """None where a slip of sign or unit says it all, or where the grader gave full marks."""
    judgement = mark.judgement
    is_explained = bool(judgement.fault) and judgement.outcome != MISTAKE
    is_forgiven = mark.is_graders and mark.mark == mark.asked.points
    return () if is_explained or is_forgiven else judgement.astray[-_MOST_STEPS:]


def _working(marks: list[Mark]) -> Iterator[SolutionSection]:
    """The key's steps that the comments name, each once, with this version's numbers."""
    for number, own in groupby(marks, lambda mark: mark.problem):
        steps = {step.number: step for mark in own for step in _astray(mark)}
        shown = [replace(steps[at], content=tuple(_without_figures(steps[at].content))) for at in sorted(steps)]
        if shown:
            yield SolutionSection("", say("**{}**", words("steps_astray", number=number)), steps=shown)


def _without_figures(content: Iterable[Content]) -> Iterator[Content]:
    """A page of feedback is one file, in every format."""
    for item in content:
        yield from _without_figures(item.working) if isinstance(item, WorkingWithFigures) else [item]
