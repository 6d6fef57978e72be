"""The kinds of number that a share of the value would judge badly: counts, limits of size, zeros and directions."""

import math
import re
from collections.abc import Iterator
from contextlib import suppress

from solver.common.characters import plain_name
from solver.explain.steps.tables import PartResult
from solver.expressions.arithmetic import Undefined, evaluate, extent
from solver.expressions.branches import resolve
from solver.expressions.tree import Amount, Call, Expr, Name, Number, Product, Sum, names_in, walk
from solver.units.units import read_unit

_COUNTED = re.compile(r"^(\w+ )?teeth\b|\bnumber of (teeth|bolts|rivets|screws|belts|balls|planets|links|pins)\b", re.I)
_LIMITING = re.compile(r"\b(smallest|largest|least|greatest|limit)\b", re.I)
_LIMIT = re.compile("[Dd]_(min|max)")
_LENGTH = read_unit("m").dimension
# A deviation from a basic size is smaller than this share of it.
_DEVIATION = 0.02
_NOISE = 1e-12


class AnswerKinds:
    """What the formulas of one solved part tell of its answers. All values are in SI."""

    def __init__(self, result: PartResult) -> None:
        self.system, self.values = result.checked.system, result.outcome.values
        self.dimensions = result.checked.display.dimensions
        blocks = (each.root.block for each in result.outcome.solved)
        self.relations = {block.unknowns[0]: block.relations[0] for block in blocks if len(block.unknowns) == 1}

    def formula(self, name: str) -> Expr | None:
        """The formula that gave it its value, through the branches taken and through any other names for it."""
        formula = self.relations[name].formula_for(name) if name in self.relations else None
        try:
            formula = formula and resolve(formula, self.values, [])
        except (Undefined, KeyError):
            return None
        return (self.formula(formula.name) or formula) if isinstance(formula, Name) else formula

    def is_count(self, name: str, about: str = "") -> bool:
        """A whole number that rounding made, that must be whole, or that counts teeth or the like."""
        value, meaning = self.values[name], self.system.presentation.meanings.get(name)
        if not math.isfinite(value) or abs(value - round(value)) > 1e-9:
            return False
        if _COUNTED.search(about) or (meaning and _COUNTED.search(meaning.about)):
            return True
        if any(each.names == (name,) and each.wants_whole_number for each in self.system.assumptions):
            return True
        return self._is_rounded(self.formula(name))

    def _is_rounded(self, node: Expr | None) -> bool:
        match node:
            case Call("floor" | "ceil" | "round", _):
                return True
            case Sum(parts) | Product(parts):
                return any(power > 0 and self._is_rounded(part) for power, part in parts)
            case Call("max" | "min", arguments):
                return any(map(self._is_rounded, arguments))
            case Name(name) if not isinstance(formula := self.formula(name), Name):
                return self._is_rounded(formula)
        return False

    def inexact_part(self, name: str, asks_for_digits: bool) -> float | None:
        """For a limit of size, how much of it is calculated, and not just added up. None for any other number."""
        meaning, formula, size = self.system.presentation.meanings.get(name), self.formula(name), abs(self.values[name])
        if self.dimensions[name] != _LENGTH:
            return None
        # A limit that is the basic size itself has only the basic size's meaning.
        is_basic = (
            isinstance(formula, Name) and formula.name in self.system.givens and _LIMIT.fullmatch(plain_name(name))
        )
        if is_basic or (meaning and meaning.exact and _LIMITING.search(meaning.about)):
            return 0.0
        try:
            if not formula or (inexact := self._inexact(formula)) > _DEVIATION * size:
                return None
            terms = [abs(evaluate(term, self.values)) for _, term in formula.terms] if isinstance(formula, Sum) else []
        except (Undefined, KeyError):
            return None
        return inexact if asks_for_digits or any(term < _DEVIATION * size for term in terms) else None

    def _inexact(self, node: Expr) -> float:
        match node:
            case Number() | Amount():
                return 0.0
            case Sum(terms):
                return sum(self._inexact(term) for _, term in terms)
            case Name(name):
                meaning = self.system.presentation.meanings.get(name)
                if name in self.system.givens or (meaning and meaning.exact):
                    return 0.0
                if formula := self.formula(name):
                    return self._inexact(formula)
        return abs(evaluate(node, self.values))

    def scale_of_zero(self, name: str) -> float | None:
        """For an answer of zero, the size of its neighbours, or 0 if it has none. None for any other number.

        The nearest are the terms that cancelled, then its namesakes, then the other answers of its kind.
        """
        formula, cancelled = self.formula(name), 0.0
        with suppress(Undefined, KeyError, ArithmeticError):
            cancelled = extent(formula, self.values) if formula else 0.0
        cancelled = cancelled if math.isfinite(cancelled) else 0.0
        if abs(self.values[name]) > _NOISE * cancelled:
            return None
        return next(filter(None, (cancelled / 2, *self._neighbours(name))), 0.0)

    def _neighbours(self, name: str) -> Iterator[float]:
        alike = {
            other: abs(value)
            for other, value in self.values.items()
            if self.dimensions.get(other) == self.dimensions[name] and 0 < abs(value) < math.inf
        }
        stem = plain_name(name).partition("_")[0]
        yield min((size for other, size in alike.items() if plain_name(other).partition("_")[0] == stem), default=0)
        # A strain is no neighbour of a safety factor, nor a deflection of a span.
        if self.dimensions[name] not in (_LENGTH, read_unit("").dimension):
            yield min((size for other, size in alike.items() if other in self.system.finds), default=0)
            yield min(alike.values(), default=0)

    def period(self, name: str) -> float:
        """Half a turn for the direction of an axis, a turn for that of a vector, and 0 for any other number."""
        return self._period(self.formula(name))

    def _period(self, node: Expr | None) -> float:
        match node:
            case Call("atan2", sides):
                # The angle between magnitudes is acute, and no direction.
                is_acute = all(any(_is_abs(each) for each in walk(side)) for side in sides)
                return 0.0 if is_acute else 2 * math.pi
            case Product(factors):
                angles = [part for _, part in factors if names_in(part)]
                if len(angles) == 1 and isinstance(call := angles[0], Call) and call.function in ("atan", "atan2"):
                    share = math.prod(evaluate(part, {}) ** power for power, part in factors if part is not call)
                    return math.pi if abs(share) == 0.5 else 0.0
            case Sum(terms) if len(varying := [term for _, term in terms if names_in(term)]) == 1:
                return self._period(varying[0])
            case Name(name) if not isinstance(formula := self.formula(name), Name):
                return self._period(formula)
        return 0.0


def _is_abs(node: object) -> bool:
    return isinstance(node, Call) and node.function == "abs"


def half_digit(value: float, digits: int) -> float:
    """Half of the last place, where the value is written to so many figures."""
    return 10.0 ** (math.floor(math.log10(abs(value))) - digits + 1) / 2 if value else 0.0


def same_directions(value: float, period: float, turn: float) -> tuple[float, ...]:
    """The other angles within one `turn` either way that name this direction."""
    others = (value + count * period for count in range(-4, 5) if count) if period else ()
    return tuple(float(f"{each:.15g}") for each in others if abs(each) <= turn * (1 + 1e-9))


def direction_tolerance(tolerance: float, angle: float) -> float:
    """Another angle for the same direction may be larger, and must still pass when it is written to three figures."""
    return max(tolerance, half_digit(angle, 3))
