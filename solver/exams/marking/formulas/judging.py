"""The judging of formulas by their values at the seeded trial points at which the problem itself was solved."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property

from solver.assembly.system import Find, Question
from solver.common.characters import plain_name
from solver.common.messages import InputError
from solver.common.records import replace
from solver.engine.checked import CheckedProblem
from solver.exams.marking.asked import AskedAnswer
from solver.exams.marking.following.follow_through import FollowThrough, StudentValue
from solver.exams.marking.formulas.typed import read_formula
from solver.exams.marking.outcomes import FOLLOWS, RIGHT, UNREAD, WRONG, Judgement
from solver.exams.marking.slips import SIGN, Slip
from solver.expressions.arithmetic import CIRCULAR, evaluate, extent
from solver.expressions.prose import say
from solver.expressions.tree import PI, Amount, Call, Expr, Node, Number, names_in, walk
from solver.pipeline.run import trials_of
from solver.report.words import words
from solver.units.dimensions import NONE

# A coefficient may be rounded, as in `w L^4/(185 E I)`. A wider band would let a wrong term through.
_TOLERANCE = 0.01


class FormulaJudge:
    """A judge of the formulas in one problem of one script. It takes them in the order in which they are asked."""

    def __init__(self, problem: CheckedProblem) -> None:
        self.problem, self.trials = problem, trials_of(problem)
        # Each wrong formula so far, with its value at each trial point.
        self.errors: list[list[StudentValue]] = []
        self.has_unread = False

    def judge(self, asked: AskedAnswer, text: str) -> Judgement:
        try:
            return self._judged(asked, self._readings(asked, text))
        except InputError as fault:
            self.has_unread = True
            return Judgement(UNREAD, say("{}", str(fault)))

    def _question(self, asked: AskedAnswer) -> Question:
        return self.trials[0][asked.section.label].checked.system.asked[asked.position]

    def _points(self, asked: AskedAnswer) -> list[dict[str, float]]:
        return [trial[asked.section.label].outcome.values for trial in self.trials]

    def _readings(self, asked: AskedAnswer, text: str) -> list[Expr]:
        """Only givens may stand in it, or else the answer's own symbol would be a right answer."""
        system, values = self.trials[0][asked.section.label].checked.system, self._points(asked)[0]
        symbols = [name for name in system.known() if name in values and name == plain_name(name)]
        others = set(map(plain_name, values)) if _key_has_units(asked) else None
        return read_formula(text, symbols, others)

    def _judged(self, asked: AskedAnswer, readings: list[Expr]) -> Judgement:
        question, points = self._question(asked), self._points(asked)
        assert isinstance(question, Find)
        right = [point[question.name] for point in points]
        ways = [own for tree in readings for own in self._values(asked, tree)]
        if any(_agree(own, right) for own in ways):
            return Judgement(RIGHT)
        follows = bool(self.errors) and any(self._follows(asked, own) for own in ways)
        if not follows:
            self._refuse_doubtful(asked, readings, right)
        # Zero and infinity carry nothing. Of two readings, the one more like the key is meant.
        if usable := [own for own in ways if all(0 < abs(each) < math.inf for each in own)]:
            meant = min(usable, key=lambda own: _distance(own, right))
            self.errors.append(
                [StudentValue(asked.section.label, question.name, each, asked.position) for each in meant]
            )
        if follows:
            return Judgement(FOLLOWS, say("{}", words("follows")))
        if any(_agree([-each for each in own], right) for own in ways):
            note = say("{}", words("slip_sign"))
            return Judgement(WRONG, note, note, slip=Slip(words("slip_sign"), SIGN))
        return Judgement(WRONG, astray=tuple(asked.section.steps))

    def _values(self, asked: AskedAnswer, tree: Expr) -> Iterator[list[float]]:
        """In SI. A formula of plain numbers, for an answer that has a unit, may be in the unit of the key."""
        points, name = self._points(asked), self._question(asked).name
        yield (values := [_value(tree, point) for point in points])
        display = self.trials[0][asked.section.label].checked.display
        is_plain = not _has_units(tree) and all(display.dimensions[each] == NONE for each in names_in(tree))
        if is_plain and _key_has_units(asked):
            unit = asked.marking.unit if asked.marking.unit.powers else display.unit_for_name(name, points[0][name])
            yield list(map(unit.to_si, values))

    @cached_property
    def _follow_throughs(self) -> list[FollowThrough]:
        return [FollowThrough(replace(self.problem, trials=[trial])) for trial in self.trials]

    def _follows(self, asked: AskedAnswer, own: list[float]) -> bool:
        label, question = asked.section.label, self._question(asked)
        for index, follow in enumerate(self._follow_throughs):
            results = follow.results(label, question, [error[index] for error in self.errors])
            if not any(_agree([own[index]], [each.outcome.values.get(question.name, math.nan)]) for each in results):
                return False
        return True

    def _refuse_doubtful(self, asked: AskedAnswer, readings: list[Expr], right: list[float]) -> None:
        """A formula that differs from the key's is left to the grader, wherever the values cannot show it wrong."""
        nodes = [node for tree in readings for node in walk(tree)]
        has_numbers = any(isinstance(node, Number) for node in nodes)
        if _key_has_units(asked) and has_numbers and not _has_units(readings[0]):
            raise InputError("its numbers may stand for quantities. Add their units, as in [700 MPa], or enter a mark.")
        if any(isinstance(node, Call) and node.function in CIRCULAR and _may_be_degrees(node) for node in nodes):
            raise InputError("an angle in it may be in degrees. Write it as in sin([30 deg]), or enter a mark.")
        if any(_is_rounded(tree) and _is_near(tree, self._points(asked), right) for tree in readings):
            raise InputError("it may differ from the key only by its rounding. Enter a mark.")
        if self.has_unread:
            raise InputError("it may follow from an earlier formula, which is unread. Enter a mark.")


def _value(tree: Expr, point: dict[str, float]) -> float:
    try:
        return evaluate(tree, point)
    except (ArithmeticError, ValueError):
        return math.nan


def _agree(values: Sequence[float], right: Sequence[float]) -> bool:
    return all(abs(own - each) <= _TOLERANCE * abs(each) < math.inf for own, each in zip(values, right, strict=True))


def _distance(values: Sequence[float], right: Sequence[float]) -> float:
    return sum(abs(math.log(abs(own)) - math.log(abs(each))) for own, each in zip(values, right, strict=True) if each)


def _has_units(node: Node) -> bool:
    return any(isinstance(each, Amount) and each.quantity.unit.dimension != NONE for each in walk(node))


def _key_has_units(asked: AskedAnswer) -> bool:
    holes = asked.answer.in_a_line.holes if asked.answer else ()
    return any(not isinstance(hole, str) and _has_units(hole) for hole in holes)


def _may_be_degrees(call: Call) -> bool:
    """A bare number above 2π, as in `sin(30)` or `cos(90 - theta)`, is hardly in radians."""
    return any(isinstance(node, Number) and node.value > 2 * math.pi for node in walk(call))


def _is_rounded(tree: Expr) -> bool:
    numbers = (node for node in walk(tree) if node != PI)
    return any(isinstance(node, Amount) or (isinstance(node, Number) and node.value % 1) for node in numbers)


def _is_near(tree: Expr, points: list[dict[str, float]], right: list[float]) -> bool:
    """Where terms nearly cancel, a rounded coefficient moves the value by far more than its own error."""
    with suppress(ArithmeticError, ValueError):
        pairs = zip(points, right, strict=True)
        return all(abs(evaluate(tree, point) - each) <= _TOLERANCE * extent(tree, point) for point, each in pairs)
    return False
