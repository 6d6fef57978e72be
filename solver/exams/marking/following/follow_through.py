"""The follow-through of a student's errors: what an answer comes to, given that student's own earlier values."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import product

from solver.assembly.system import Assumption, Find, Governing, Question, System
from solver.common.memo import altered
from solver.common.messages import ProblemError
from solver.common.records import Record, replace
from solver.engine.checked import CheckedProblem
from solver.engine.faults import Unsolved
from solver.engine.roots.search import Allowance
from solver.exams.marking.following.peaks import HeldPeaks, held_peaks, with_peaks
from solver.exams.marking.following.pinning import as_givens, is_in_a_loop, pinned
from solver.exams.marking.following.solving_order import SolvingOrder
from solver.explain.steps.tables import PartResult
from solver.expressions.arithmetic import Undefined
from solver.pipeline.run import evaluate_system, trials_of

_PLANS_KEPT = 500
# A slip of units can reach 10^12, between m^4 and mm^4. A value that is farther out stands for zero or infinity.
_FARTHEST_SLIP = 1e14


class StudentValue(Record, frozen=True):
    """A student's value for one variable of a part: a number in SI, or the word that names a table's row.

    `position` is that of its question in the part. A checkpoint comes before them all.
    """

    label: str
    name: str
    value: float | str
    position: int = -1
    is_right: bool = False


class _Continuation(Record, frozen=True):
    """One way in which the student may have gone on."""

    values: tuple[StudentValue, ...]
    by_value: bool
    as_trials: bool
    moves_peaks: bool


class FollowThrough:
    """A solver that works one solved problem again from a student's own values."""

    def __init__(self, problem: CheckedProblem) -> None:
        self.problem = problem
        self.orders = {label: SolvingOrder(result) for label, result in trials_of(problem)[0].items()}
        self._evaluated: dict[object, PartResult | None] = {}

    def results(self, label: str, question: Question, values: Sequence[StudentValue]) -> Iterator[PartResult]:
        """The part worked out for the question, in each way that the student's other values may have entered it.

        Those that are right may have been carried unrounded. A way that meets an impossible value gives nothing.
        """
        earlier = self.before(label, question, values)
        wrong = tuple(each for each in earlier if not each.is_right)
        unrounded = tuple(map(self._unrounded, earlier)) if wrong else ()
        system, seen = self.orders[label].result.checked.system, [self.orders[label].result]
        is_governing = isinstance(question, Governing)
        names = tuple(name for each in (system.checks if is_governing else [question]) for name in each.names)
        # A wrong load can move a peak in earnest. A wrong reaction cannot.
        both = (False, True)
        moves = (False,) if all(map(self._is_a_reaction, wrong)) else both
        for own, *ways in product(filter(None, dict.fromkeys((unrounded, earlier))), both, both, moves):
            with suppress(ProblemError, Undefined, ArithmeticError):
                result = self._part(label, names, _Continuation(own, *ways), is_governing)
                if all(result is not each for each in seen):
                    seen.append(result)
                    yield result

    def _is_a_reaction(self, value: StudentValue) -> bool:
        meaning = self.orders[value.label].result.checked.system.presentation.meanings.get(value.name)
        return bool(meaning and "reaction" in meaning.about)

    def _is_trivial(self, value: StudentValue) -> bool:
        """Zero and infinity make the rest trivial, unless they are the true value."""
        true = self.orders[value.label].values.get(value.name)
        if isinstance(value.value, str) or true is None or value.value == true:
            return False
        size = abs(value.value)
        if 0 < abs(true) < math.inf and not value.is_right:
            return not 1 / _FARTHEST_SLIP < size / abs(true) < _FARTHEST_SLIP
        return not 0 < size < math.inf

    def _unrounded(self, value: StudentValue) -> StudentValue:
        true = self.orders[value.label].values.get(value.name)
        return replace(value, value=true) if value.is_right and isinstance(value.value, float) and true else value

    def before(self, label: str, question: Question, values: Sequence[StudentValue]) -> tuple[StudentValue, ...]:
        """Those of the values that the student had on coming to the question, and that can be carried."""
        return tuple(each for each in values if self._precedes(each, label, question) and not self._is_trivial(each))

    def _precedes(self, value: StudentValue, label: str, question: Question) -> bool:
        """A value that is asked for later counts too, if it had to be worked out first."""
        labels, order = list(self.orders), self.orders[label]
        if value.label != label:
            return labels.index(value.label) < labels.index(label)
        position = next(index for index, each in enumerate(order.result.checked.system.asked) if each is question)
        if value.position <= position:
            return value.position < position
        if not isinstance(question, Find):
            return not isinstance(question, Governing) or not order.is_sized(value.name)
        if value.name not in order.block_of:
            return question.name in order.block_of
        return order.upstream(order.copies(value.name)).isdisjoint(order.copies(question.name))

    def pins(self, label: str, values: Sequence[StudentValue], by_value: bool = False) -> dict[str, float]:
        """The variables of a part that the student's values stand for. A value's own variable comes first."""
        order, labels = self.orders[label], list(self.orders)
        pins: dict[str, float] = {}
        for value in (value for value in values if labels.index(value.label) <= labels.index(label)):
            source = self.orders[value.label]
            if isinstance(value.value, float) and value.name in source.block_of:
                for name in order.counterparts(source, value.name, by_value):
                    pins[name] = value.value * math.copysign(1, order.values[name] * source.values[value.name] or 1)
        own = (value for value in values if value.label == label and value.name in pins)
        return pins | {each.name: each.value for each in own if isinstance(each.value, float)}

    def _part(self, label: str, names: tuple[str, ...], way: _Continuation, with_checks: bool = False) -> PartResult:
        order, pins = self.orders[label], self.pins(label, way.values, way.by_value)
        sweep = order.result.sweep
        if sweep and sweep.rows.selects and (index := self._row(label, pins, way)) != sweep.chosen()[0]:
            order = SolvingOrder(PartResult(self.problem.parts[label].rows[index], sweep.outcomes[index]))
        return self._evaluate(order, names, pins, way, with_checks)

    def _row(self, label: str, pins: Mapping[str, float], way: _Continuation) -> int:
        """The row that the student chose, or else the one that the student's values lead to."""
        sweep, rows = self.orders[label].result.sweep, self.problem.parts[label].rows
        assert sweep is not None
        cells = [value for value in way.values if value.label == label and _is_a_cell(sweep.systems[0], value.name)]
        if cells:
            fitting = (index for index in (*sweep.chosen(), *range(len(rows))) if _has(sweep.systems[index], cells))
            if (index := next(fitting, None)) is None:
                raise Undefined("no row has the student's values")
            return index
        common = shared_by_rows(self.orders[label], pins)
        outcomes, failed = list(sweep.outcomes), set(sweep.failed)
        for index in (each for each in range(len(rows)) if each not in sweep.failed):
            row = SolvingOrder(PartResult(rows[index], outcomes[index]))
            try:
                outcomes[index] = self._evaluate(row, sweep.rows.names, common, way).outcome
            except (Unsolved, Undefined):
                failed.add(index)
        return replace(sweep, outcomes=outcomes, failed=frozenset(failed)).chosen()[0]

    def _evaluate(
        self,
        order: SolvingOrder,
        names: tuple[str, ...],
        pins: Mapping[str, float],
        way: _Continuation,
        with_checks: bool = False,
    ) -> PartResult:
        checked, bearing = order.result.checked, order.bearing_on(names)
        # A value reaches the answer only where no later one of the student's stands between.
        reached = order.bearing_on(names, stop_at=[name for name in pins if not is_in_a_loop(order, [name])])
        pins = {name: value for name, value in pins.items() if name in reached and name in order.block_of}
        imported = {}
        for name in (each for each in checked.imports if each in bearing):
            part, _, own = name.rpartition(".")
            imported[name] = self._part(part, (own,), way).outcome.values[own]
        if not pins and all(value == order.values[name] for name, value in imported.items()):
            return order.result
        as_trials = way.as_trials and is_in_a_loop(order, pins)
        peaks = () if way.moves_peaks else held_peaks(order, pins)
        key = (id(checked), names, *pins.items(), *imported.items(), as_trials, bool(peaks))
        if key not in self._evaluated:
            self._evaluated[key] = None
            self._evaluated[key] = _solved(order, names, pins, imported, as_trials, with_checks, peaks)
        if (result := self._evaluated[key]) is None:
            raise Undefined("a value is impossible")
        return result


def shared_by_rows(order: SolvingOrder, pins: Mapping[str, float]) -> dict[str, float]:
    """The pins whose true values are the same in every row."""
    sweep = order.result.sweep
    assert sweep is not None
    outcomes = [outcome for index, outcome in enumerate(sweep.outcomes) if index not in sweep.failed]
    same = (name for name in pins if all(outcome.values.get(name) == order.values[name] for outcome in outcomes))
    return {name: pins[name] for name in same}


def _is_a_cell(system: System, name: str) -> bool:
    return name in system.givens and system.givens[name].in_row


def _has(row: System, cells: Sequence[StudentValue]) -> bool:
    def agrees(cell: StudentValue) -> bool:
        own = row.givens[cell.name].value if cell.name in row.givens else None
        if isinstance(cell.value, str):
            return own == cell.value
        return math.isclose(getattr(own, "si", math.nan), cell.value, rel_tol=0.005)

    return all(map(agrees, cells))


def _solved(
    order: SolvingOrder,
    names: tuple[str, ...],
    pins: Mapping[str, float],
    imported: Mapping[str, float],
    as_trials: bool,
    with_checks: bool,
    peaks: HeldPeaks,
) -> PartResult:
    """An assumption may pick a root. But one that fails elsewhere in the part must not stop this answer."""
    checked, givens = order.result.checked, as_givens(order, pins)
    system, bearing = checked.system, order.bearing_on(names) | checked.system.known()
    symbols = (name for name, given in system.givens.items() if given.symbol is not None)
    others = {name: order.values[name] for name in (*symbols, *checked.imports)} | dict(imported)
    near = tuple(each for each in system.assumptions if bearing.issuperset(each.names) or pins.keys() & each.names)
    governing = tuple(sizing.governing[0] for sizing in order.result.outcome.sizings)
    checks = tuple(check for check in system.checks if with_checks or check.sizes in bearing)

    def attempt(assumptions: tuple[Assumption, ...]) -> PartResult:
        key = (names, *pins, None, as_trials, with_checks, governing, assumptions, peaks)
        if not (planned := checked.pinned_plans.get(key)):
            asked = replace(system, questions=(), exports=names, drawn=(), checks=checks, assumptions=assumptions)
            planned = pinned(order, with_peaks(asked, peaks), givens, as_trials)
            checked.pinned_plans.update({key: planned} if len(checked.pinned_plans) < _PLANS_KEPT else {})
        own = altered(planned, system=altered(planned.system, givens={**system.givens, **givens}))
        return PartResult(own, evaluate_system(own, others, Allowance()))

    try:
        return attempt(system.assumptions)
    except Unsolved:
        if near == system.assumptions:
            raise
    return attempt(near)
