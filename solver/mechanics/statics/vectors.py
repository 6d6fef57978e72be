"""Forces and moments in three dimensions, as sums of the author's own terms."""

from collections.abc import Callable, Sequence

from solver.common.messages import InputError
from solver.expressions.linear import Linear, combined, tree_of
from solver.expressions.simplify import over, times
from solver.expressions.tree import (
    ONE,
    TWO,
    ZERO,
    Amount,
    Branch,
    Call,
    Cases,
    Comparison,
    Expr,
    Power,
    negative,
    product,
    total,
)
from solver.library.recipe import Range

Vector = Sequence[Linear]


def vector_sum(*signed: tuple[float, Vector]) -> Vector:
    return [combined((share, vector[axis]) for share, vector in signed) for axis in range(3)]


def _times(first: Linear, second: Linear) -> Linear:
    return combined((x * y, {product([(1, b), (1, a)]): 1.0}) for a, x in first.items() for b, y in second.items())


def _dot(first: Vector, second: Vector) -> Expr:
    return tree_of(combined((1, _times(a, b)) for a, b in zip(first, second, strict=True)))


def cross(arm: Vector, force: Vector) -> Vector:
    pairs = ((1, 2), (2, 0), (0, 1))
    return [combined([(1, _times(arm[i], force[j])), (-1, _times(arm[j], force[i]))]) for i, j in pairs]


def size_of(components: Vector) -> Expr:
    """The magnitude of a vector."""
    parts = [combined([(-1 if max(part.values()) < 0 else 1, part)]) for part in components if part]
    if len(parts) > 1:
        return Call("sqrt", (total([(1, Power(tree_of(part), TWO)) for part in parts]),))
    if not parts or min(parts[0].values()) < 0:
        return Call("abs", (tree_of(parts[0]),)) if parts else ZERO
    # A plain product prints without bars, unless one of its values turns out negative.
    size = tree_of(parts[0])
    return Cases((Branch(Comparison((size, ZERO), (">=",)), size), Branch(None, negative(size))), quiet=True)


class SegmentAxes:
    """The axes of a frame's segment, which split a vector into its parts along and across it."""

    def __init__(self, name: str, span: Vector, named_length: Callable[[Expr], Expr]) -> None:
        self.span, self.axes = span, [axis for axis in range(3) if span[axis]]
        if not self.axes:
            raise InputError(f"the segment {name} has no length. Check its points.")
        self.ranges: list[Range] = []
        along = span[self.axes[0]]
        self.sense = -1 if max(along.values()) < 0 else 1
        if len(self.axes) == 1 and all(not isinstance(term, Amount) for term in along):
            forward = Comparison((tree_of(combined([(self.sense, along)])), ZERO), (">",))
            self.ranges.append(Range(forward, f"the segment {name} needs a positive length", refuses=True))
            self.length: Expr | None = None
        else:
            self.length = named_length(size_of(span))

    def along(self, vector: Vector, signed: bool) -> Expr:
        if self.length is None:
            part = combined([(self.sense, vector[self.axes[0]])])
            return tree_of(part) if signed else size_of([part])
        dot = combined((1, _times(self.span[axis], vector[axis])) for axis in range(3))
        return product([(1, tree_of(dot) if signed else size_of([dot])), (-1, self.length)])

    def across(self, vector: Vector) -> Expr:
        if len(self.axes) == 1:
            return size_of([part for axis, part in enumerate(vector) if axis not in self.axes])
        assert self.length is not None
        return product([(1, size_of(cross(self.span, vector))), (-1, self.length)])

    def components_across(self, vector: Vector, reference: int) -> dict[str, Expr]:
        """With their signs, along two axes that are square to the segment and to each other, by name.

        For a segment that slants, `u` is square to the `reference` axis too, and `v` lies in their plane.
        """
        if len(self.axes) == 1:
            return {"xyz"[axis]: tree_of(part) for axis, part in enumerate(vector) if axis not in self.axes}
        assert self.length is not None
        u = cross(self.span, [{ONE: 1.0} if axis == reference else {} for axis in range(3)])
        if reference not in self.axes:
            return {"u": over(_dot(vector, u), self.length), "xyz"[reference]: tree_of(vector[reference])}
        along_v = over(_dot(vector, cross(self.span, u)), times(size_of(u), self.length))
        return {"u": over(_dot(vector, u), size_of(u)), "v": along_v}


def moment_about(point: Vector, loads: Sequence[tuple[Vector, Vector, Vector]]) -> Vector:
    """Each load is its place, its force and its couple."""
    arms = (cross(vector_sum((1, at), (-1, point)), force) for at, force, _ in loads)
    return vector_sum(*((1, arm) for arm in arms), *((1, couple) for _, _, couple in loads))
