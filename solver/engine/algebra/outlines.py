"""A form as a tree, with its coefficients set apart. Variants differ only in those, so they share the rest."""

import itertools
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from solver.engine.algebra.forms import Form
from solver.language.dimensions import NONE, Dimension, as_fraction
from solver.language.tree import (
    ONE,
    ZERO,
    Call,
    Coefficient,
    Expr,
    Name,
    Power,
    Product,
    Sum,
    number,
    size,
    slot_name,
    substitute,
    with_children,
)

# A form as nested tuples, in which only the sign of each coefficient is left, and whether it is 1.
_Skeleton = tuple[Any, ...]


@dataclass(frozen=True, eq=False)
class Shape:
    """A tree with a `slot_name` for each coefficient. Equal trees share one shape, which makes it a quick key."""

    tree: Expr
    size: int


@lru_cache(maxsize=1024)
def shape_of(tree: Expr) -> Shape:
    return Shape(tree, size(tree))


class Outline(NamedTuple):
    """A shape, and the value and dimension of the coefficient in each of its slots."""

    shape: Shape
    values: Sequence[float] = ()
    dimensions: Sequence[Dimension] = ()

    def with_slots(self, fill: Callable[[int], Expr]) -> Expr:
        return substitute(self.shape.tree, {slot_name(index): fill(index) for index in range(len(self.values))})

    @property
    def tree(self) -> Expr:
        return self.with_slots(lambda index: Coefficient(self.values[index], self.dimensions[index]))


@lru_cache(maxsize=1024)
def outline_of_name(name: str) -> Outline:
    return Outline(shape_of(Name(name)))


def outline_of_tree(tree: Expr) -> Outline:
    found: list[Coefficient] = []

    def slotted(node: Expr) -> Expr:
        if isinstance(node, Coefficient):
            found.append(node)
            return Name(slot_name(len(found) - 1))
        return with_children(node, slotted)

    return Outline(shape_of(slotted(tree)), [each.value for each in found], [each.dimension for each in found])


def outline_of(form: Form) -> Outline:
    numbers: list[float] = []
    shape, places, dimensions = _built(_skeleton(form, numbers))
    return Outline(shape, [numbers[place] for place in places], dimensions)


def _skeleton(form: Form, numbers: list[float]) -> _Skeleton:
    """Adds to `numbers` each term's coefficient, and then each of its atoms' exponent and parts."""
    terms = []
    for monomial, value in form.terms:
        numbers.append(magnitude := abs(value))
        atoms = []
        for (kind, dimension, parts), exponent in monomial:
            numbers.append(exponent)
            inner = tuple([_skeleton(part, numbers) for part in parts]) if parts else ()
            atoms.append((kind, dimension, inner, exponent))
        terms.append((1 if value > 0 else -1, abs(magnitude - 1) <= 1e-12, tuple(atoms)))
    return form.dimension, tuple(terms)


@lru_cache(maxsize=1024)
def _built(skeleton: _Skeleton) -> tuple[Shape, list[int], list[Dimension]]:
    builder = _Builder()
    return shape_of(builder.sum(*skeleton)), builder.places, builder.dimensions


class _Builder:
    """Makes a skeleton's tree. `places` says which of the skeleton's numbers fills each slot."""

    def __init__(self) -> None:
        self.counter = itertools.count()
        self.places: list[int] = []
        self.dimensions: list[Dimension] = []

    def slot(self, place: int, dimension: Dimension) -> Expr:
        self.places.append(place)
        self.dimensions.append(dimension)
        return Name(slot_name(len(self.places) - 1))

    def sum(self, dimension: Dimension, terms: _Skeleton) -> Expr:
        trees = [(sign, self.term(is_one, atoms, dimension)) for sign, is_one, atoms in terms]
        if len(trees) == 1 and trees[0][0] > 0:
            return trees[0][1]
        return Sum(tuple(trees)) if trees else ZERO

    def term(self, is_one: bool, atoms: _Skeleton, dimension: Dimension) -> Expr:
        place = next(self.counter)
        above: list[tuple[int, Expr]] = []
        below: list[tuple[int, Expr]] = []
        for kind, own, parts, exponent in atoms:
            dimension /= own**exponent
            if exponent < 0 and (exponent * 12).is_integer():
                below.append((-1, self.raised(kind, parts, -exponent)))
            else:
                above.append((1, self.raised(kind, parts, exponent)))
        if dimension != NONE or not is_one:
            above.insert(0, (1, self.slot(place, dimension)))
        factors = (above or [(1, ONE)]) + below
        return factors[0][1] if len(factors) == 1 else Product(tuple(factors))

    def raised(self, kind: str, parts: _Skeleton, exponent: float) -> Expr:
        place = next(self.counter)
        trees = tuple(self.sum(*part) for part in parts)
        if not trees:
            base: Expr = Name(kind)
        else:
            base = trees[0] if kind == "(" else Power(*trees) if kind == "^" else Call(kind, trees)
        if exponent == 0.5:
            return Call("sqrt", (base,))
        if exponent == 1:
            return base
        index = exponent_tree(exponent)
        return Power(base, self.slot(place, NONE) if isinstance(index, Coefficient) else index)


def exponent_tree(exponent: float) -> Expr:
    """An exponent as typed or as a small fraction, so that it is never rounded; one that was computed may be."""
    if float(f"{exponent:.6g}") == exponent:
        return number(exponent)
    fraction = as_fraction(exponent)
    if fraction.denominator <= 12:
        return Product(((1, number(fraction.numerator)), (-1, number(fraction.denominator))))
    return Coefficient(exponent, NONE)
