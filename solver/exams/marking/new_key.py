"""A corrected problem's key, fitted to the paper that the student had: its points, its units and its letters."""

from string import ascii_uppercase

from solver.common.messages import InputError, ProblemError, error_at, listed, located
from solver.common.records import replace
from solver.exams.exam import ExamQuestion
from solver.exams.marking.amendments import Amendment, Amendments
from solver.exams.marking.asked import AskedAnswer
from solver.exams.marking.marks import Mark
from solver.explain.solution import WorkedProblem
from solver.expressions.parser import read_name
from solver.files.tables.responses import Entry
from solver.pipeline.problem import ProblemFiles
from solver.report.documents import dialect_for
from solver.report.style import Style

_WAY_ON = "or amend it with `full marks` or `drop`"


def changed_givens(printed: ExamQuestion, corrected: ExamQuestion, problems: ProblemFiles) -> list[str]:
    """Those that are not drawn, and have another value now.

    Raises `InputError` if a drawn value has lost its given, since the new key would be for other numbers.
    """
    before, now = (_givens(each, problems) for each in (printed, corrected))
    drawn = list(map(read_name, printed.changes.values))
    if lost := [name for name in drawn if name not in now]:
        name = corrected.item.path.name
        raise InputError(f"{name} no longer has the given {listed(lost)}, which was drawn. Put it back, {_WAY_ON}.")
    return [name for name in before if name not in drawn and now.get(name, before[name]) != before[name]]


def _givens(question: ExamQuestion, problems: ProblemFiles) -> dict[str, str | None]:
    entry = problems.load(question.item.path, question.allowed).file.entry
    bodies = {"": entry, **entry.parts}
    return {
        read_name(f"{label}.{name}".lstrip(".")): given.value
        for label, body in bodies.items()
        for name, given in body.given.items()
    }


def fit_to_paper(
    asked: dict[str, AskedAnswer],
    responses: dict[str, Entry],
    worked: WorkedProblem,
    printed: list[Mark],
    amendments: Amendments,
) -> None:
    """Changes what the new key has `asked`, and the `responses`, by the marks that the `printed` key gave.

    Raises `ProblemError` where the paper allows no right answer.
    """
    for mark in printed:
        key, amendment = mark.asked.key, amendments.covering(mark.name, mark.asked.key)
        amendment = amendment if amendment and amendment.needs_the_file else None
        if key not in asked:
            if amendment:
                raise _refusal(amendment, f"{mark.name} no longer asks for {key}. Put it back")
            continue
        if amendment and _rubric(mark.asked, mark.worked) != _rubric(asked[key], worked):
            raise _refusal(amendment, f"the rubric of {mark.name} is not the one that was ticked. Put it back")
        asked[key] = replace(asked[key], points=mark.asked.points)
        if amendment and mark.asked.is_lettered:
            asked[key] = _with_printed_options(asked[key], worked, mark, amendment)
        number, unit = mark.judgement.number, mark.asked.marking.unit
        # A letter, or a number without a unit, means what it meant on the paper.
        if number and number.fits and (mark.asked.options or unit != asked[key].marking.unit):
            entry = responses[key]
            text = located(f"{number.value:.12e} {unit}".strip(), entry.answer.line, entry.answer.file)
            responses[key] = replace(entry, response=text, unit="")


def _with_printed_options(new: AskedAnswer, worked: WorkedProblem, mark: Mark, amendment: Amendment) -> AskedAnswer:
    old, where = mark.asked, f"{mark.asked.key} of {mark.name}"
    assert old.options is not None
    if old.number is None or new.number is None:
        if not new.options or _texts(old, mark.worked) != _texts(new, worked):
            raise _refusal(amendment, f"the options of {where} are not those printed. Change only which is right")
        return new
    if old.printed_letter:
        text = f"the printed options of {where} cannot be drawn again. Put the exam's `tolerance` back as it was"
        raise _refusal(amendment, text)
    values = (new.marking.unit.from_si(old.marking.unit.to_si(value)) for value in old.options.values)
    tolerance = new.marking.tolerance_at(new.number)
    right = [index for index, value in enumerate(values) if abs(value - new.number) <= tolerance]
    if not right:
        raise _refusal(amendment, f"by the new key, no printed option of {where} is right. Check the file")
    return new.printed_as(ascii_uppercase[right[0]]) if new.options else new


def _texts(asked: AskedAnswer, worked: WorkedProblem) -> list[str]:
    return list(map(dialect_for("text", Style(), worked).inline, asked.options.options if asked.options else ()))


def _rubric(asked: AskedAnswer, worked: WorkedProblem) -> list[str]:
    """A tick is a letter, which means another thing once the items change."""
    return [dialect_for("text", Style(), worked).inline(item.text) for item in asked.rubric]


def _refusal(amendment: Amendment, text: str) -> ProblemError:
    return error_at(amendment.place, f"{text}, {_WAY_ON}.")
