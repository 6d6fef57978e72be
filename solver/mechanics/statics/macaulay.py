"""The statics of a straight beam in one plane, by equilibrium and Macaulay's method.

Loads and deflections are positive downward, reactions upward, couples clockwise, and a sagging moment is positive.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence

from solver.common.records import Record
from solver.expressions.arithmetic import constant_value
from solver.expressions.linear import distance, linear
from solver.expressions.simplify import either
from solver.expressions.tree import (
    ONE,
    TWO,
    ZERO,
    Branch,
    Call,
    Cases,
    Comparison,
    Condition,
    Dummy,
    Expr,
    Integral,
    Logic,
    Position,
    Power,
    at_position,
    names_in,
    negative,
    number,
    product,
    total,
)
from solver.library.recipe import Range

SHEAR, MOMENT, SLOPE, DEFLECTION = range(-1, 3)
# The position within a load that varies.
ALONG = Dummy("xi")
# The position of a section, within an integral along a tapered beam.
SECTION = Dummy("s")
# Makes an unknown from its symbol, the label of its support if it has one, what it is, and its unit.
Unknown = Callable[[str, str, str, str], Expr]
Equation = tuple[Expr, Expr, str]


class Term(Record, frozen=True):
    """A singularity function, which adds `size ⟨x - at⟩^order / order!` to the bending moment."""

    size: Expr
    at: Expr
    order: int


def _moment_of(term: Term, power: int, arm: Expr) -> Expr:
    reach = ONE if not power else arm if power == 1 or arm == ZERO else Power(arm, number(power))
    return product([(1, term.size), (1, reach), (-1, number(math.factorial(power)))])


def support_kinds(types: Sequence[str | None]) -> list[str]:
    """Pins and rollers carry the same loads here. As in a textbook, only one support holds the beam lengthwise."""
    is_held = "pin" in types or "fixed" in types
    first = next((index for index, each in enumerate(types) if each not in ("prop", "spring")), 0)
    return [each or ("pin" if index == first and not is_held else "roller") for index, each in enumerate(types)]


def where_reached(value: Expr, x: Expr, at: Expr, length: Expr, jumps: bool, right: bool = False) -> Expr:
    """The value to the right of `at`, and else zero.

    If it `jumps`, then at that very place it is the value on the left, or on the `right`. An end has only one side.
    """
    at = at if any(linear(at).values()) else ZERO
    past = _is_past(x, at, length)
    reached: Condition = Comparison((x, at), (">",))
    if jumps and not past and at != length:
        at_the_load: list[Condition] = []
        if not constant_value(at) and list(linear(at)) != list(linear(length)):
            at_the_load.append(Comparison((at, ZERO), ("=",)))
        if right and (past is None or x == at or constant_value(distance(at, x)) == 0):
            at_the_load.append(Comparison((at, x, length), ("=", "<")))
        past, reached = (None, Logic("or", (reached, *at_the_load))) if at_the_load else (past, reached)
    if past is None:
        return Cases((Branch(reached, value), Branch(None, ZERO)), quiet=True)
    return value if past else ZERO


def _is_past(x: Expr, at: Expr, length: Expr) -> bool | None:
    """Whether x lies to the right of a load, where that does not depend on the numbers."""
    if at in (ZERO, length) or x in (ZERO, at):
        return at == ZERO
    gap = linear(distance(at, x))
    if list(gap) == [length] and not names_in(length)[1:]:
        return gap[length] > 0
    fixed = None if isinstance(x, Position) else constant_value(distance(at, x))
    return None if fixed is None else fixed > 0


def _later(first: Expr, second: Expr) -> Expr:
    return either(Comparison((first, second), (">",)), first, second)


class LoadedBeam:
    """A straight beam with its loads in one plane. `supports` maps each label to a position and a kind.

    Each of the `steps` is a place where the section changes, with the change there in the ratio of the first
    rigidity to the local one. `sunk` holds the first rigidity times the sinking of a support.
    """

    def __init__(self, length: Expr, supports: Mapping[str, tuple[Expr, str]], unknown: Unknown) -> None:
        self.length, self.supports, self.unknown = length, supports, unknown
        self.terms: list[Term] = []
        self.steps: list[tuple[Expr, Expr]] = []
        # Gives a name to the slope or the deflection of the loads at a place, which a stepped beam uses many times.
        self.named: Callable[[int, Expr, Expr], Expr] = lambda kind, x, value: value
        # If it tapers: each segment's start and end, with the first rigidity over the local one at `SECTION`.
        self.tapers: list[tuple[Expr, Expr, Expr]] = []
        self.named_integral: Callable[[int, Expr, Expr], Expr] = lambda kind, x, value: value
        self.hinges: dict[str, Expr] = {}
        self.sunk: dict[str, Expr] = {}
        self.varying: list[tuple[Expr, Expr, Expr]] = []
        self.resultants: list[tuple[Expr, Expr]] = []
        self.couples: list[Expr] = []
        self.ranges: list[Range] = []
        self.forces: dict[str, Expr] = {}
        self.moments: dict[str, Expr] = {}
        self.props: dict[str, Expr] = {}
        for label, (at, kind) in supports.items():
            self._on_beam(at, f"the support {label}")
            self.forces[label] = unknown("R", label, f"upward reaction at {label}", "N")
            self.terms.append(Term(self.forces[label], at, 1))
            if kind == "fixed":
                self.moments[label] = unknown("M_R", label, f"clockwise reaction moment at {label}", "N*m")
                self.terms.append(Term(self.moments[label], at, 0))

    @property
    def is_determinate(self) -> bool:
        return len(self.forces) + len(self.moments) == 2 + len(self.hinges)

    @property
    def stage_of_shape(self) -> str:
        """The stage of a solution in which the conditions on its shape belong."""
        return "deflection" if self.is_determinate else "statics"

    def _on_beam(self, at: Expr, what: str) -> None:
        if at not in (ZERO, self.length):
            inside = Comparison((ZERO, at, self.length), ("<=", "<="))
            self.ranges.append(Range(inside, f"{what} is off the beam", True))

    def add_force(self, size: Expr, at: Expr) -> None:
        self._on_beam(at, "a load")
        self.terms.append(Term(negative(size), at, 1))
        self.resultants.append((size, at))

    def add_prop(self, label: str, force: Expr, at: Expr) -> None:
        """A support whose upward force is already known."""
        self.props[label] = force
        self.add_force(negative(force), at)

    def add_couple(self, size: Expr, at: Expr) -> None:
        self._on_beam(at, "a load")
        self.terms.append(Term(size, at, 0))
        self.couples.append(size)

    def add_spread(self, first: Expr, last: Expr, start: Expr, end: Expr) -> None:
        """A load whose intensity runs in a straight line from `first` to `last`."""
        span = distance(start, end)
        inside = Comparison((ZERO, start, end, self.length), ("<=", "<", "<="))
        self.ranges.append(Range(inside, "a distributed load must run from left to right, on the beam", True))
        self.terms += [Term(negative(first), start, 2), Term(last, end, 2)]
        middle = distance(negative(start), product([(1, span), (-1, TWO)]))
        self.resultants.append((product([(1, first), (1, span)]), middle))
        if last != first:
            rise = distance(first, last)
            gradient = product([(1, rise), (-1, span)])
            self.terms += [Term(negative(gradient), start, 3), Term(gradient, end, 3)]
            centroid = distance(negative(start), product([(1, TWO), (1, span), (-1, number(3))]))
            self.resultants.append((product([(1, rise), (1, span), (-1, TWO)]), centroid))

    def add_hinge(self, label: str, at: Expr) -> None:
        inside = Comparison((ZERO, at, self.length), ("<", "<"))
        self.ranges.append(Range(inside, "a hinge must lie between the ends", True))
        self.hinges[label] = at

    def add_varying(self, intensity: Expr, start: Expr, end: Expr, whole: Expr, moment: Expr) -> None:
        """A load whose intensity is a formula in the position. It comes to `whole`, with that `moment` about x = 0."""
        inside = Comparison((ZERO, start, end, self.length), ("<=", "<", "<="))
        self.ranges.append(Range(inside, "a distributed load must run from left to right, on the beam", True))
        self.varying.append((intensity, start, end))
        self.resultants.append((whole, ZERO))
        self.couples.append(moment)

    def _of_varying(self, kind: int, x: Expr) -> Iterator[Expr]:
        """Each is the sum of the point loads that make it up."""
        power = kind - SHEAR
        for intensity, start, end in self.varying:
            inside = Comparison((x, end), ("<=",))
            if power < 0:
                own: Expr = Cases((Branch(inside, at_position(intensity, x)), Branch(None, ZERO)), quiet=True)
            else:
                term = _moment_of(Term(at_position(intensity, ALONG), ALONG, 1), power, total([(1, x), (-1, ALONG)]))
                upto = x if end == self.length else Cases((Branch(inside, x), Branch(None, end)), quiet=True)
                own = Integral(term, ALONG, start, upto)
            yield ZERO if x == ZERO and power >= 0 else where_reached(own, x, start, self.length, False)

    def _of_the_loads(self, kind: int, x: Expr, right: bool = False) -> Expr:
        terms = []
        for term in self.terms:
            power = term.order + kind - MOMENT
            if power >= 0 and term.size != ZERO:
                value = _moment_of(term, power, distance(term.at, x))
                terms.append((1, where_reached(value, x, term.at, self.length, not power, right)))
        return total([*terms, *((-1, each) for each in self._of_varying(kind, x))])

    def _over_tapers(self, kind: int, x: Expr) -> Expr:
        """The integral of the curvature. Each size stays outside its own integral, so the reactions are linear."""
        arm = distance(SECTION, x) if kind == DEFLECTION else ONE
        moments = [
            (term.size, term.at, _moment_of(Term(ONE, term.at, term.order), term.order, distance(term.at, SECTION)))
            for term in self.terms
            if term.size != ZERO
        ]
        for intensity, start, end in self.varying:
            lever = product([(1, at_position(intensity, ALONG)), (1, distance(ALONG, SECTION))])
            # No branch can be chosen inside an integral.
            upto = SECTION if end == self.length else Call("min", (SECTION, end))
            moments.append((negative(ONE), start, Integral(lever, ALONG, start, upto)))
        terms = []
        for size, at, moment in moments:
            pieces = []
            for start, end, ratio in self.tapers:
                low = start if at in (ZERO, start) else at if start == ZERO else _later(at, start)
                high = self._nearer(x, end)
                piece = Integral(product([(1, moment), (1, arm), (1, ratio)]), SECTION, low, high)
                if at not in (end, x) and x not in (ZERO, start):
                    pieces.append((1, where_reached(piece, high, low, self.length, False)))
            whole = total(pieces)
            whole = whole if isinstance(x, Position) else self.named_integral(kind, x, whole)
            terms.append((1, product([(1, size), (1, whole)])))
        return total(terms)

    def _nearer(self, x: Expr, end: Expr) -> Expr:
        """Whichever of two places on the beam comes first."""
        return x if end == self.length else end if x == self.length else either(Comparison((x, end), ("<",)), x, end)

    def curve(self, kind: int, x: Expr, right: bool = False) -> Expr:
        """The shear or moment at x, or the first EI times the upward slope or deflection.

        At a load it is the value on the left, or on the `right`.
        """
        own = self._of_the_loads(kind, x, right)
        if kind < SLOPE:
            return own
        own = self._over_tapers(kind, x) if self.tapers else own
        own = self.named(kind, x, own) if self.steps and not isinstance(x, Position) else own
        terms = [(1, own)]
        for at, change in self.steps:
            before = {each: self.named(each, at, self._of_the_loads(each, at)) for each in (SLOPE, kind)}
            since = [(1, own), (-1, before[kind])]
            if kind == DEFLECTION:
                since.append((-1, product([(1, before[SLOPE]), (1, distance(at, x))])))
            terms.append((1, where_reached(product([(1, change), (1, total(since))]), x, at, self.length, False)))
        for label, at in self.hinges.items():
            kink = self.unknown("C", label, f"rigidity times the jump in slope at {label}", "N*m^2")
            turned = kink if kind == SLOPE else product([(1, kink), (1, distance(at, x))])
            terms.append((1, ZERO if x == ZERO else where_reached(turned, x, at, self.length, kind == SLOPE, right)))
        slope = self.unknown("C_theta", "", "constant of integration for the slope", "N*m^2")
        terms.append((1, product([(1, slope), (1, x if kind == DEFLECTION else ONE)])))
        if kind == DEFLECTION:
            terms.append((1, self.unknown("C_y", "", "constant of integration for the deflection", "N*m^3")))
        return total(terms)

    def equilibrium(self) -> Iterator[Equation]:
        (first, (pivot, _)), *others = self.supports.items()
        holding = [(1, product([(1, self.forces[label]), (1, distance(pivot, at))])) for label, (at, _) in others]
        holding += [(-1, moment) for moment in self.moments.values()]
        turning = [(1, product([(1, size), (1, distance(pivot, at))])) for size, at in self.resultants]
        turning += [(1, couple) for couple in self.couples]
        yield total(holding), total(turning), f"Moments about {first} balance"
        lifting = total([(1, force) for force in self.forces.values()])
        yield lifting, total([(1, size) for size, _ in self.resultants]), "Vertical forces balance"
        for label, at in self.hinges.items():
            yield self._at_hinge(at), ZERO, f"The hinge {label} carries no moment"

    def _at_hinge(self, x: Expr) -> Expr:
        """The moment there, from whichever side has fewer reactions."""
        left, terms = self.curve(MOMENT, x), []
        for term in (term for term in self.terms if term.size != ZERO):
            value, is_past = _moment_of(term, term.order, distance(x, term.at)), _is_past(x, term.at, self.length)
            beyond = Cases((Branch(Comparison((x, term.at), (">",)), ZERO), Branch(None, value)), quiet=True)
            terms.append(((-1) ** (term.order + 1), beyond if is_past is None else ZERO if is_past else value))
        reactions = set(names_in(*self.forces.values(), *self.moments.values()))
        sides = [left] if self.varying else [left, total(terms)]
        return min(sides, key=lambda side: len(reactions.intersection(names_in(side))))

    def compatibility(self) -> Iterator[Equation]:
        for label, (at, kind) in self.supports.items():
            does = "sinks with its support" if label in self.sunk else "does not deflect at"
            why = f"The beam {does} {label}"
            yield self.curve(DEFLECTION, at), negative(self.sunk.get(label, ZERO)), why
            if kind == "fixed":
                yield self.curve(SLOPE, at), ZERO, f"The beam does not turn at {label}"

    @property
    def breaks(self) -> tuple[Expr, ...]:
        places = (*(term.at for term in self.terms), *(at for at, _ in self.steps), *self.hinges.values())
        places += tuple(start for start, _, _ in self.tapers)
        return tuple(dict.fromkeys((ZERO, self.length, *places, *(at for each in self.varying for at in each[1:]))))

    def is_curved(self, kind: int) -> bool:
        """Whether that curve can have a peak between the breaks."""
        return bool(self.varying) or max(term.order for term in self.terms) + kind - MOMENT > 1
