"""The marking sheet of one version: each answer with its tolerance and points, checkpoints and typical mistakes."""

from collections.abc import Iterator

from solver.common.records import replace
from solver.exams.exam import Version
from solver.exams.marking.asked import AskedAnswer, asked_in
from solver.exams.marking.following.checkpoints import checkpoints
from solver.exams.marking.pages import page
from solver.exams.points import Score
from solver.explain.solution import PrintedTable, SolutionSection, WorkedProblem
from solver.expressions.prose import Prose, joined, say
from solver.expressions.tree import Amount
from solver.report.words import words
from solver.units.quantities import rounded
from solver.units.units import NO_UNIT

_WIDTHS = (0.15, 0.28, 0.07, 0.5)
Row = tuple[Prose, ...]


def text(key: str, **fillings: object) -> Prose:
    return say("{}", words(key, **fillings))


def points_of(points: float) -> Prose:
    return say("{}", Amount(rounded(round(points, 2), NO_UNIT, 5, trim=True)))


def whose(version: Version, name: str = "", id: str = "") -> str:
    return ", ".join(filter(None, (words("version", code=version.code), name, id)))


def marking_sheet(title: str, version: Version, solved: list[tuple[WorkedProblem, Score]]) -> WorkedProblem:
    rows = [row for number, pair in enumerate(solved, 1) for row in _rows(number, *pair)]
    header = tuple(map(text, ("problem", "answer", "points_row", "sheet_notes")))
    student = (version.student.name, version.student.id) if version.student else ()
    total = points_of(sum(score.total for _, score in solved))
    lead = say("{}. {}: ", whose(version, *student), words("total")) + total + Prose(".")
    table = PrintedTable(header, tuple(rows), widths=_WIDTHS)
    return page(words("sheet_name", title=title), lead, [(Prose(), table)], (each for each, _ in solved))


def _rows(number: int, worked: WorkedProblem, score: Score) -> Iterator[Row]:
    """An answer that earns no points is a checkpoint too."""
    asked = list(asked_in(worked, score))
    for section in worked.sections:
        own = [each for each in asked if each.section is section]
        known = _checkpoints(section) + [each.answer.in_a_line for each in own if each.answer and not each.points]
        if known:
            yield say("**{}** {}", str(number), section.label), text("checkpoints"), Prose(), joined(known, "; ", "; ")
        for each in (each for each in own if each.points):
            if each.rubric:
                yield from _rubric_rows(number, each)
                continue
            yield _label(number, each), _answer(each), points_of(each.points), joined([*_notes(each)], "; ", "; ")


def _rubric_rows(number: int, asked: AskedAnswer) -> Iterator[Row]:
    yield _label(number, asked), text("enter_ticks"), points_of(asked.points), model_answer(asked)
    for item in asked.rubric:
        yield (
            Prose(),
            say("**{}** ", item.letter) + in_a_cell(item.text),
            Prose("(") + points_of(item.points) + Prose(")"),
            Prose(),
        )


def model_answer(asked: AskedAnswer) -> Prose:
    written = asked.section.written
    return in_a_cell(written.model) if written and not asked.answer else Prose()


def in_a_cell(prose: Prose) -> Prose:
    """A cell of a table holds one paragraph."""
    return Prose(" ".join(prose.markdown.replace("$$", "$").split()), prose.holes)


def _label(number: int, asked: AskedAnswer) -> Prose:
    return say("**{}** {}", str(number), asked.key)


def _checkpoints(section: SolutionSection) -> list[Prose]:
    steps: dict[int, list[Prose]] = {}
    for each in (each for each in checkpoints(section) if each.is_outcome):
        steps.setdefault(each.step.number, []).append(say("{}", each.shown))
    return [say("{}: ", words("step", number=number)) + joined(shown, ", ") for number, shown in steps.items()]


def _answer(asked: AskedAnswer) -> Prose:
    if not asked.answer:
        return model_answer(asked) or text("see_the_key")
    marking = asked.marking
    if marking.tolerance is None or marking.options:
        return asked.answer.in_a_line
    if not marking.tolerance:
        return asked.answer.in_a_line + Prose(" ") + text("exactly")
    tolerance = replace(rounded(marking.tolerance, NO_UNIT, 2, trim=True), unit=marking.unit)
    return asked.answer.in_a_line + say(" ± {}", Amount(tolerance))


def _notes(asked: AskedAnswer) -> Iterator[Prose]:
    """A verdict's `yes` need not be a yes to the question as the author worded it."""
    if period := asked.marking.period:
        yield text("same_direction") + say(
            " {}", Amount(replace(rounded(period, NO_UNIT, 4, trim=True), unit=asked.marking.unit))
        )
    if asked.answer and asked.marking.is_verdict:
        right, wrong = ("yes", "no") if asked.answer.value else ("no", "yes")
        yield text("enter_verdict", right=right, wrong=wrong)
    for slip in asked.marking.slips:
        yield say("{}: ", Amount(rounded(slip.value, NO_UNIT, 3))) + slip.why
