"""The points of a problem in an exam, and their shares among its parts and answers."""

from fractions import Fraction

from solver.common.messages import Message, ProblemError, error_at
from solver.common.records import Record, replace
from solver.explain.solution import SolutionSection, WorkedProblem


class Score(Record, frozen=True):
    """The points of a problem. A rubric, or a part with no answer, counts in `total` and not in `answers`."""

    total: float
    answers: dict[str, Fraction]


def _exact(points: float) -> Fraction:
    return Fraction(f"{points:.10g}")


def share_points(worked: WorkedProblem, wanted: float | None) -> Score:
    """Scales the points of the sections to the total that is `wanted`, and leaves them only where they count."""
    whole, *parts = worked.sections
    if any(part.points is not None for part in parts) or (parts and whole.points is None and wanted is None):
        groups = [[each] for each in worked.sections if _is_marked(each)]
    else:
        groups = [worked.sections]
    for group in groups:
        if group[0].points is None and _rubric_points(group) and not any(each.answers for each in group):
            group[0].points = float(_rubric_points(group))
    if groups and groups[0] is worked.sections and whole.points is None:
        whole.points = wanted
    if any(group[0].points is None for group in groups):
        text = "a question without `points` counts 1 point. Add them here, or beside the file in the exam."
        worked.warnings.append(Message(text, file=worked.file))
    worth = [1 + _rubric_points(group) if group[0].points is None else _exact(group[0].points) for group in groups]
    total = sum(worth, Fraction(0))
    if not any(group[0] is whole for group in groups):
        if whole.points is not None and _exact(whole.points) != total:
            text = f"the problem has {whole.points:g} points, but its parts add up to {float(total):g}."
            raise ProblemError(Message(f"{text} Remove or correct its `points`."))
        whole.points = None
    scale = _exact(wanted) / total if wanted and total else Fraction(1)
    answers: dict[str, Fraction] = {}
    for group, points in zip(groups, worth, strict=True):
        group[0].points = round(float(points * scale), 6)
        answers |= {key: share * scale for key, share in _shares(group, points).items()}
        for section in group:
            _scale_rubric(section, scale)
    return Score(round(float(total * scale), 6), answers)


def _is_marked(section: SolutionSection) -> bool:
    return bool(section.answers or section.rubric or (section.label and section.points is not None))


def _rubric_points(sections: list[SolutionSection]) -> Fraction:
    return sum((_exact(item.points) for section in sections for item in section.rubric), Fraction(0))


def _scale_rubric(section: SolutionSection, scale: Fraction) -> None:
    if section.written:
        rubric = tuple(replace(item, points=float(_exact(item.points) * scale)) for item in section.rubric)
        section.written = replace(section.written, rubric=rubric)


def _shares(sections: list[SolutionSection], points: Fraction) -> dict[str, Fraction]:
    stated = {key: marking.points for section in sections for key, marking in section.marking.items()}
    own = {key: _exact(each) for key, each in stated.items() if each is not None}
    rest, others = points - sum(own.values()), len(stated) - len(own)
    where = f"part ({sections[0].label})" if sections[0].label else "the problem"
    if in_rubric := _rubric_points(sections):
        rest -= in_rubric
        if rest < 0 or (rest > 0 and not others):
            place = next(each.written.place for each in sections if each.written and each.rubric)
            text = f"{where} has {float(points):g} points, but its rubric and answers have {float(points - rest):g}."
            raise error_at(place, f"{text} Correct `points`, or the rubric.")
    if rest < 0:
        raise ProblemError(
            Message(f"the answers of {where} have more than its {float(points):g} points. Lower theirs.")
        )
    return {key: own[key] if key in own else rest / others for key in stated}
