"""All solutions of one block, each put back into the original equations."""

import itertools
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from solver.assembly.system import Assumption, Relation
from solver.common.memo import kept_by_owner
from solver.engine.algebra.collapse import Collapser
from solver.engine.algebra.forms import Form, TooIntricate, add
from solver.engine.planning.blocks import Block
from solver.engine.roots.bounds import Bounded, Ranges, Unbounded, compared, compile_bounds, compile_truth
from solver.engine.roots.powers import positive_roots, powers_of, without_brackets
from solver.engine.roots.scan import ResidualCurve, RootCandidates, Sample, difference, edges_of, scan
from solver.engine.roots.systems import Singular, Vector, eliminate, newton_roots
from solver.expressions.arithmetic import Compiled, Undefined, Values, compile_expression
from solver.expressions.tree import ZERO, Comparison, Expr, Name, Sum, comparisons, names_in
from solver.units.dimensions import Dimension

_WORK_ALLOWED = 25_000_000
# How far from a root, as a share of it, another value is tried.
_BESIDE = 1e-3
# Typical sizes of a length, a mass, a time and a temperature in SI, to start Newton's method from.
_TYPICAL = (0.1, 10.0, 0.03, 300.0)


class AllowanceSpent(Exception):
    """The signal that a search has used up its allowance."""


class Allowance:
    """A count of the work done. Unlike a clock, it runs out at the same point on every machine."""

    def __init__(self) -> None:
        self.left = _WORK_ALLOWED

    def spend(self, work: int) -> None:
        self.left -= work
        if self.left < 0:
            raise AllowanceSpent


@dataclass(slots=True)
class Root:
    """One solution of a block: its unknowns' values, and which of each substitution's `formulas` gave them."""

    block: Block
    values: dict[str, float]
    formulas: tuple[int, ...]

    @property
    def is_positive(self) -> bool:
        return all(self.values[name] > 0 for name in self.block.free)


@dataclass
class Roots:
    """The roots of a block. `more`: too many to list. `flat`: a whole range holds. `partial`: one may be missed."""

    found: list[Root] = field(default_factory=list)
    more: bool = False
    flat: tuple[float, float] | None = None
    singular: Singular | None = None
    partial: bool = False
    undefined: str = ""


@kept_by_owner
def _terms(relation: Relation) -> list[tuple[int, Compiled]]:
    sides = ((1, relation.left), (-1, relation.right))
    terms = [(side * sign, term) for side, node in sides for sign, term in _as_terms(node)]
    return [(sign, compile_expression(term)) for sign, term in terms]


def _as_terms(node: Expr) -> tuple[tuple[int, Expr], ...]:
    return node.terms if isinstance(node, Sum) else ((1, node),)


@kept_by_owner
def _marks(block: Block, assumptions: tuple[Assumption, ...]) -> tuple[list[Compiled], int]:
    bounds = [difference(left, right) for each in assumptions for left, _, right in comparisons(each.condition)]
    nodes = [node for sub in block.substitutions for node in sub.formulas]
    nodes += [side for relation in block.closing for side in (relation.left, relation.right)]
    unknowns = set(block.unknowns)
    edges = dict.fromkeys(edge for node in nodes for edge in edges_of(node) if unknowns & set(names_in(edge)))
    return [compile_expression(node) for node in (*bounds, *edges)], len(bounds)


@kept_by_owner
def _bounded(
    block: Block, formulas: tuple[int, ...], assumptions: tuple[Assumption, ...]
) -> tuple[list[tuple[str, Bounded]], list[Bounded], list[Callable[[Ranges], bool | None]]]:
    """The substitutions, the two sides of the closing equation and the assumptions, over ranges."""
    varying, closing = set(block.unknowns), block.closing[0]
    substitutions = [
        (sub.name, compile_bounds(sub.formulas[index], varying))
        for sub, index in zip(block.substitutions, formulas, strict=True)
    ]
    sides = [compile_bounds(side, varying) for side in (closing.left, closing.right)]
    return substitutions, sides, [compile_truth(assumption.condition, varying) for assumption in assumptions]


def _sign_assumed(block: Block, assumptions: tuple[Assumption, ...]) -> Assumption | None:
    positive = [Comparison((Name(block.carried[0]), ZERO), (operator,)) for operator in (">", ">=")]
    return next((assumption for assumption in assumptions if assumption.condition in positive), None)


class RootSearch:
    """The search for the roots of one block, from the values known so far. A missing input raises `KeyError`."""

    def __init__(
        self,
        block: Block,
        known: Values,
        assumptions: Sequence[Assumption],
        dimensions: Mapping[str, Dimension],
        allowance: Allowance,
    ) -> None:
        self.block, self.known, self.dimensions, self.allowance = block, known, dimensions, allowance
        self.assumptions = tuple(assumptions)
        names = (*block.inputs, *(name for assumption in assumptions for name in assumption.names))
        self.inputs = {name: known[name] for name in names if name in known}
        self.formulas: tuple[int, ...] = ()
        self.substitutions: list[tuple[str, Compiled]] = []
        self.result = Roots()

    def run(self) -> Roots:
        block = self.block
        for self.formulas in itertools.product(*(range(len(sub.formulas)) for sub in block.substitutions)):
            self.substitutions = [
                (sub.name, sub.compiled[at]) for sub, at in zip(block.substitutions, self.formulas, strict=True)
            ]
            for point in self.points():
                self.try_point(point)
        rearranged = [sub.name for sub in block.substitutions if sub.rearranged]
        # Rearranging may have divided by a quantity that is zero at another root.
        lossy = any(root.values[name] == 0 for root in self.result.found for name in rearranged)
        may_miss = rearranged and (lossy or not self.result.found) and not self.result.flat
        if may_miss and (len(block.unknowns) <= 6 or block.is_linear):
            self.block, self.formulas, self.substitutions = block.all_at_once, (), []
            for point in self.points():
                self.try_point(point)
        self.result.flat = self.result.flat or self.level_stretch()
        return self.result

    def level_stretch(self) -> tuple[float, float] | None:
        """A root on a branch that holds all along, as a wall's force is zero until its gap closes, is no one answer."""
        block = self.block
        if len(block.carried) > 1 or not any(relation.is_conditional for relation in block.relations):
            return None
        name = block.carried[0]
        for root in (each for each in self.result.found if each.block is block):
            self.substitutions = [
                (sub.name, sub.compiled[at]) for sub, at in zip(block.substitutions, root.formulas, strict=True)
            ]
            value = root.values[name]
            step = _BESIDE * (abs(value) or min(self.scales(name)))
            for beside in (value - step, value + step):
                with suppress(Undefined):
                    values = self.values_at([beside])
                    is_allowed = not any(broken(each, values) for each in self.assumptions)
                    if is_allowed and all(relation.holds(values, 1e-12) for relation in block.relations):
                        return -math.inf, math.inf
        return None

    def points(self) -> Iterator[Vector]:
        if len(self.block.carried) > 1:
            yield from self.system_points()
            return
        roots = self.by_rearranging() or self.by_powers()
        if roots is None:
            found = self.by_scanning()
            roots = found.roots
            self.result.more = self.result.more or found.more
            self.result.flat = self.result.flat or found.flat or self.step_through(roots)
        yield from ([root] for root in roots)

    def step_through(self, roots: Sequence[float]) -> tuple[float, float] | None:
        """A rounded value is level over a step, which may be too narrow for the scan to see as a range."""
        for root in roots if self.block.rounds else ():
            for beside in (root * (1 - 1e-5), root * (1 + 1e-5)):
                errors = self.errors_at([root]), self.errors_at([beside])
                if root and all(error and abs(error[0][0]) <= 1e-12 * error[1][0] for error in errors):
                    return root, beside
        return None

    def try_point(self, point: Vector) -> None:
        try:
            values = self.values_at(point)
            if not all(relation.holds(values) for relation in self.block.to_verify):
                return
        except Undefined as fault:
            self.result.undefined = self.result.undefined or (str(fault) if any(point) else "")
            return
        own = {name: values[name] + 0.0 for name in self.block.unknowns}
        for earlier in self.result.found:
            if all(math.isclose(own[name], earlier.values[name], rel_tol=1e-6) for name in own):
                return
        self.result.found.append(Root(self.block, own, self.formulas))

    def values_at(self, point: Vector, values: dict[str, float] | None = None) -> dict[str, float]:
        """Fills `values` as far as it gets, so that a caller can use those even if a later one is undefined."""
        self.allowance.spend(self.block.size)
        values = dict(self.inputs) if values is None else values
        values.update(zip(self.block.carried, point, strict=True))
        for name, formula in self.substitutions:
            values[name] = formula(values)
        return values

    def by_rearranging(self) -> list[float] | None:
        roots = []
        for formula in self.block.inverse.compiled if self.block.inverse else ():
            try:
                roots.append(formula(self.inputs))
            except Undefined:
                continue
        return roots or None

    def signs(self) -> tuple[int, ...]:
        return (1,) if _sign_assumed(self.block, self.assumptions) else (1, -1)

    def residual_forms(self, collapser: Collapser) -> list[Form]:
        self.allowance.spend(20 * self.block.size)
        for sub, index in zip(self.block.substitutions, self.formulas, strict=True):
            collapser.forms[sub.name] = collapser.shared(sub.formulas[index])
        sides = [(collapser.shared(each.left), collapser.shared(each.right)) for each in self.block.closing]
        return [add([(1, left), (-1, right)]) for left, right in sides]

    def by_powers(self) -> list[float] | None:
        """The roots, if on each side of zero the equation comes down to a sum of powers of the unknown."""
        name, roots = self.block.carried[0], [0.0]
        assumed = _sign_assumed(self.block, self.assumptions)
        # A negative root that the author rules out is still found, so that the solution can mention it.
        for sign in (1,) if assumed and assumed.why else (1, -1):
            # Turning a beam's load round says nothing new, and the search for its greatest moment is slow.
            if assumed and roots[1:] and self.block.has_a_peak:
                return roots[1:] if broken(assumed, {name: 0.0}) else roots
            collapser = Collapser(self.inputs, self.dimensions)
            collapser.carry(name, 1, times=sign)
            try:
                powers = powers_of(without_brackets(self.residual_forms(collapser)[0], collapser))
                if not powers:
                    raise TooIntricate
                roots += [sign * root for root in positive_roots(powers)]
            except Undefined as fault:
                self.result.undefined = self.result.undefined or (str(fault) if sign > 0 else "")
            except (TooIntricate, OverflowError):
                if sign in self.signs():
                    return None
        return roots

    def errors(self, values: Values) -> tuple[Vector, Vector]:
        terms = [[sign * term(values) for sign, term in _terms(relation)] for relation in self.block.closing]
        errors, sizes = [sum(term) for term in terms], [sum(map(abs, term)) for term in terms]
        if not all(map(math.isfinite, sizes)):
            raise Undefined("a value in it is infinite")
        return errors, sizes

    def errors_at(self, point: Vector) -> tuple[Vector, Vector] | None:
        try:
            return self.errors(self.values_at(point))
        except Undefined:
            return None

    def by_scanning(self) -> RootCandidates:
        marks, bounds = _marks(self.block, self.assumptions)
        unknown, substitutions, terms = self.block.carried[0], self.substitutions, _terms(self.block.closing[0])
        scratch = dict(self.inputs)

        def reach(x: float) -> dict[str, float]:
            values = dict(self.inputs)
            try:
                return self.values_at([x], values)
            except Undefined:
                return values

        def mark(index: int, values: Values) -> float | None:
            try:
                return marks[index](values)
            except (Undefined, KeyError):
                return None

        def sample(x: float) -> Sample:
            values = reach(x)
            self.allowance.spend(5 * len(marks))
            marked = tuple([mark(index, values) for index in range(len(marks))])
            if any(broken(assumption, values) for assumption in self.assumptions):
                return Sample(None, 0.0, marked, allowed=False)
            try:
                if self.block.unknowns[-1] in values:
                    errors, sizes = self.errors(values)
                    return Sample(errors[0], sizes[0], marked)
            except Undefined:
                pass
            return Sample(None, 0.0, marked)

        def residual(x: float) -> float | None:
            self.allowance.spend(self.block.size)
            scratch[unknown], error = x, 0.0
            try:
                for name, formula in substitutions:
                    scratch[name] = formula(scratch)
                for sign, term in terms:
                    error += sign * term(scratch)
            except Undefined:
                return None
            return error if math.isfinite(error) else None

        curve = ResidualCurve(sample, residual, lambda index, x: mark(index, reach(x)), bounds, self.sign_between)
        return scan(curve, self.scales(unknown), self.signs())

    def sign_between(self, low: float, high: float) -> int | None:
        self.allowance.spend(3 * self.block.size)
        substitutions, sides, conditions = _bounded(self.block, self.formulas, self.assumptions)
        ranges: Ranges = self.inputs | {self.block.carried[0]: (low, high)}
        try:
            for name, bounds in substitutions:
                ranges[name] = bounds(ranges)
            left, right = sides[0](ranges), sides[1](ranges)
            if (above := compared(left, ">", right)) is not None:
                return 1 if above else -1
        except Undefined:
            return 0
        except Unbounded:
            pass
        return 0 if any(condition(ranges) is False for condition in conditions) else None

    def scales(self, name: str) -> list[float]:
        dimension = self.dimensions[name]
        alike = [abs(value) for other, value in self.inputs.items() if self.dimensions[other] == dimension]
        typical = math.prod(size ** float(power) for size, power in zip(_TYPICAL, dimension.exponents, strict=False))
        return [value for value in alike if 0 < value < math.inf] or [typical]

    def system_points(self) -> list[Vector]:
        carried = self.block.carried
        collapser = Collapser(self.inputs, self.dimensions)
        for name in carried:
            collapser.carry(name)
        try:
            try:
                rows = [linear_row(form, carried) for form in self.residual_forms(collapser)]
                self.allowance.spend(len(rows) ** 3 // 3)
                return [eliminate(rows)]
            except TooIntricate:
                self.result.partial = True
                self.allowance.spend(80 * 10 * len(carried) ** 3)
                return newton_roots(self.errors_at, [max(self.scales(name)) for name in carried])
        except Singular as fault:
            self.result.singular = fault
        except Undefined as fault:
            self.result.undefined = str(fault)
        return []


def linear_row(form: Form, unknowns: Sequence[str]) -> Vector:
    coefficients = {}
    for monomial, value in form.terms:
        if len(monomial) > 1 or any(atom.parts or exponent != 1 for atom, exponent in monomial):
            raise TooIntricate
        coefficients[monomial[0][0].kind if monomial else ""] = value
    return [*(coefficients.get(name, 0.0) for name in unknowns), -coefficients.get("", 0.0)]


def broken(assumption: Assumption, values: Values) -> bool:
    """Whether the assumption is known to fail."""
    try:
        return not assumption.holds(values)
    except (KeyError, Undefined):
        return False
