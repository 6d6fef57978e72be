"""The properties of an area that is made of parts. With several materials it is transformed into one of them."""

import itertools
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache, cached_property

from solver.expressions.arithmetic import constant_value
from solver.expressions.linear import distance, linear
from solver.expressions.simplify import either, over, resultant, simplified, times
from solver.expressions.tree import (
    ONE,
    ZERO,
    Branch,
    Call,
    Cases,
    Comparison,
    Condition,
    Expr,
    Logic,
    Peak,
    Position,
    total,
)
from solver.mechanics.sections.outline import SIDES, coincide, corners_left
from solver.mechanics.sections.shapes import ACROSS, UP, Pair, SectionPart, mixed
from solver.wiring.owner import Owner, short_formula

_LETTERS = {UP: "y", ACROSS: "z"}
# A place may miss the material by this share of the section's size, since one on a circle has rounded coordinates.
_NEAR = 1e-3


def _covers(part: SectionPart, place: Mapping[int, Expr]) -> Condition:
    if part.shape == "round":
        reach = resultant(*(distance(part.centre[axis], at) for axis, at in place.items()))
        return Comparison((reach, mixed((0.5, part.size[UP]))), ("<",))
    spans = ((part.edge(axis, -1), at, part.edge(axis, 1)) for axis, at in place.items())
    return Logic("and", tuple(Comparison(span, ("<=", "<")) for span in spans))


class AreaProperties:
    """The properties of an area made of parts. `ratio` gives a part's elastic modulus over that of the section."""

    def __init__(
        self, owner: Owner, parts: Sequence[SectionPart], ratio: Callable[[SectionPart], Expr] = lambda _: ONE
    ) -> None:
        self.owner, self.parts, self.ratio = owner.at(slots=owner.slots.unstated()).in_stage("parts"), parts, ratio
        self.solids = [part for part in parts if not part.is_hole]
        # Every fibre asks for these, and each compares all pairs of parts.
        self._middle, self.edge = cache(self._line_of_symmetry), cache(self._outer_edge)

    def _of(self, part: SectionPart) -> Owner:
        return self.owner.at(part.label, f"of {part.label}", part.slots)

    def _summed(self, term: Callable[[SectionPart], Expr], parts: Iterable[SectionPart] | None = None) -> Expr:
        return total([(-1 if each.is_hole else 1, term(each)) for each in parts or self.parts])

    def part_area(self, part: SectionPart) -> Expr:
        depth, width = part.size
        if part.shape == "rolled":
            stated = times(self.ratio(part), self._of(part).value("A"))
            return self._of(part).at(slots=self.owner.slots).define("A", stated, "Area", "m^2")
        return self._of(part).formula(f"built-up/{part.shape} area", n=self.ratio(part), b=width, h=depth)

    def area(self) -> Expr:
        return self._summed(self.part_area)

    def _place(self, part: SectionPart, axis: int) -> Expr:
        why = "Height of the centre" if axis == UP else "Place across the section of the centre"
        return self._of(part).define(_LETTERS[axis], part.centre[axis], why, "m")

    def _line_of_symmetry(self, axis: int) -> Expr | None:
        """The place of a line of symmetry, where the way that the parts are written shows one."""
        middle = mixed(*((1 / len(self.parts), part.centre[axis]) for part in self.parts))

        def mirrors(part: SectionPart, other: SectionPart) -> bool:
            is_alike = (part.shape, part.size, part.is_hole) == (other.shape, other.size, other.is_hole)
            is_plain = not any(each.slots and each.slots.filled.keys() & {"material", "A"} for each in (part, other))
            beside = distance(part.centre[1 - axis], other.centre[1 - axis]) == ZERO
            opposite = mixed((1, part.centre[axis]), (1, other.centre[axis]), (-2, middle)) == ZERO
            return opposite and (part is other or (is_alike and is_plain and beside))

        return middle if all(any(mirrors(part, other) for other in self.parts) for part in self.parts) else None

    def centroid(self, axis: int) -> Expr:
        symbol, middle = f"{_LETTERS[axis]}_c", self._middle(axis)
        if middle is not None:
            return self.owner.define(symbol, middle, "Centroid, by symmetry", "m")
        moment = self._summed(lambda part: times(self.part_area(part), self._place(part, axis)))
        found = self.owner.define(symbol, over(moment, self.area()), "Centroid, from the moments of the areas", "m")
        halfway = mixed((0.5, self.edge(axis, 1)), (0.5, self.edge(axis, -1)))
        self.owner.mistake(found, halfway, "centroid at the middle")
        return found

    def _arm(self, part: SectionPart, axis: int) -> Expr:
        if (middle := self._middle(axis)) is not None:
            why = "Distance from the centroid to the centre"
            return self._of(part).define(f"d_{_LETTERS[axis]}", distance(middle, part.centre[axis]), why, "m")
        return distance(self.centroid(axis), self._place(part, axis))

    def second_moment(self, axis: int) -> Expr:
        """For bending in the plane of that axis."""

        def share(part: SectionPart) -> Expr:
            symbol, owner = "I" if axis == UP else "I_h", self._of(part)
            inputs = {"n": self.ratio(part), "b": part.size[1 - axis], "h": part.size[axis], "d": self._arm(part, axis)}
            inputs |= {"I_own": owner.at("own").value(symbol)} if part.shape == "rolled" else {}
            owner = owner.at(slots=self.owner.slots)
            return owner.formula(f"built-up/{part.shape} second moment", symbol, A=self.part_area(part), **inputs)

        return self._summed(share)

    def is_symmetric_along(self, axis: int) -> bool:
        return self._middle(axis) is not None

    @property
    def is_symmetric(self) -> bool:
        return self.is_symmetric_along(UP) or self.is_symmetric_along(ACROSS)

    def product_of_area(self) -> Expr:
        if self.is_symmetric:
            return ZERO
        return self._summed(lambda part: times(self.part_area(part), self._arm(part, UP), self._arm(part, ACROSS)))

    @cached_property
    def _sizes(self) -> set[Expr]:
        return {size for part in self.parts for size in part.size}

    def _is_positive(self, gap: Expr) -> bool:
        """For any values that the sizes may have."""
        terms = linear(gap).items()
        return any(gap == mixed((share, size)) for size in self._sizes for share in (0.5, 1)) or all(
            share > 0 and (term in self._sizes or (constant_value(term) or 0) > 0) for term, share in terms
        )

    @cached_property
    def cut_corners(self) -> dict[SectionPart, dict[str, Pair]]:
        """The corners that are left of each solid part whose outline a hole changes."""
        found = {solid: corners_left(self.owner.wiring, solid, self.parts) for solid in self.solids}
        return {solid: corners for solid, corners in found.items() if corners}

    def _edges_of(self, solid: SectionPart, axis: int, side: int) -> list[Expr]:
        if solid not in self.cut_corners:
            return [solid.edge(axis, side)]
        places = [corner[axis] for corner in self.cut_corners[solid].values()]
        is_kept = any(coincide(self.owner.wiring, place, solid.edge(axis, side)) for place in places)
        return [solid.edge(axis, side)] if is_kept else places

    def _outer_edge(self, axis: int, side: int, only: SectionPart | None = None) -> Expr:
        """The farthest that its material reaches on that side, or that of `only` one solid part."""
        solids = [only] if only else self.solids
        edges = list(dict.fromkeys(edge for solid in solids for edge in self._edges_of(solid, axis, side)))
        outer = [
            edge
            for edge in edges
            if not any(self._is_positive(mixed((side, other), (-side, edge))) for other in edges if other != edge)
        ]
        return Call("max" if side > 0 else "min", tuple(outer)) if outer[1:] else outer[0]

    def from_centroid(self, level: Expr, axis: int) -> Expr:
        middle = self._middle(axis)
        return distance(self.centroid(axis) if middle is None else middle, level)

    def moment_of(self, parts: Sequence[SectionPart]) -> Expr:
        """The first moment of whole parts about the centroid."""
        return self._summed(lambda part: times(self.part_area(part), self._arm(part, UP)), parts)

    def _refuse_rolled(self) -> None:
        if part := next((part for part in self.parts if part.shape == "rolled"), None):
            assert part.slots is not None
            raise part.slots.refusal(None, "its shape is not known, so neither is a shear stress that cuts through it.")

    def first_moment(self, level: Expr, axis: int) -> Expr:
        """Of the area beyond that level, about the centroid."""
        self._refuse_rolled()

        def beyond(part: SectionPart) -> Expr:
            low, high = part.edge(axis, -1), part.edge(axis, 1)
            inputs = {"n": self.ratio(part), "b": part.size[1 - axis], "y_c": self.centroid(axis)}
            inputs |= {"rest": distance(level, high), "middle": mixed((0.5, level), (0.5, high))}
            inputs |= {"u": distance(part.centre[axis], level), "y": part.centre[axis]}
            cut = short_formula(f"built-up/{part.shape} cut", **inputs)
            whole = times(self.part_area(part), self._arm(part, axis))
            inside = either(Comparison((level, high), ("<",)), cut, ZERO)
            return either(Comparison((level, low), ("<=",)), whole, inside)

        return self._summed(beyond)

    def _width_beside(self, level: Expr, axis: int, side: int) -> Expr:
        def share(part: SectionPart) -> Expr:
            ends = (part.edge(axis, -1), level, part.edge(axis, 1))
            chord = short_formula("built-up/round chord", b=part.size[UP], u=distance(part.centre[axis], level))
            signs = ("<", "<") if part.shape == "round" else ("<", "<=") if side < 0 else ("<=", "<")
            return either(Comparison(ends, signs), chord if part.shape == "round" else part.size[1 - axis], ZERO)

        return self._summed(share)

    def width(self, level: Expr, axis: int) -> Expr:
        """Of the material at that level. Where it changes, it is the narrower one."""
        self._refuse_rolled()
        return self._on_narrower_side(level, axis, lambda side: self._width_beside(level, axis, side))

    def _on_narrower_side(self, level: Expr, axis: int, value: Callable[[int], Expr]) -> Expr:
        below, above = (self._width_beside(level, axis, side) for side in (-1, 1))
        is_narrower = Logic("or", (Comparison((ZERO, below, above), ("<", "<=")), Comparison((above, ZERO), ("=",))))
        return either(is_narrower, value(-1), value(1))

    def end_of_width(self, level: Expr, axis: int, end: int) -> Expr:
        """The place, along the other axis, at which the `width` at that level ends on one side."""
        other = 1 - axis
        rectangles = [part for part in self.parts if part.shape == "rectangle"]

        def beside(side: int) -> Expr:
            def covers(part: SectionPart, place: Expr) -> Logic:
                pairs = ((axis, level, side), (other, place, -end))
                spans = (
                    Comparison((part.edge(own, -1), at, part.edge(own, 1)), ("<", "<=") if way < 0 else ("<=", "<"))
                    for own, at, way in pairs
                )
                return Logic("and", tuple(spans))

            def if_material(place: Expr) -> Expr:
                count = self._summed(lambda part: either(covers(part, place), ONE, ZERO), rectangles)
                return either(Comparison((count, ZERO), (">",)), place, self.edge(other, -end))

            places = dict.fromkeys(part.edge(other, -end if part.is_hole else end) for part in rectangles)
            return simplified(Call("max" if end > 0 else "min", tuple(map(if_material, places))))

        return self._on_narrower_side(level, axis, beside)

    def levels(self, axis: int) -> dict[str, Expr]:
        """The levels inside it at which the width may jump, or is least beside a round hole, by name."""
        found: dict[Expr, str] = {}
        # A level is named after the web, which is the part that is rated there.
        for part in sorted(self.parts, key=lambda each: each.label != "web"):
            if part.shape == "round" and part.is_hole:
                found.setdefault(part.centre[axis], f"{part.label}_centre")
            else:
                for side, name in SIDES[axis].items():
                    found.setdefault(part.edge(axis, side), f"{part.label}_{name}")
        inner, seen = {}, [self.edge(axis, 1), self.edge(axis, -1)]
        # Listed parts may write one level in two ways.
        is_listed = any(part.slots for part in self.parts)
        for level, name in found.items():
            if level not in seen and not (is_listed and any(coincide(self.owner.wiring, level, each) for each in seen)):
                inner[name] = level
                seen.append(level)
        return inner

    def is_fully_joined(self, level: Expr, axis: int) -> Comparison:
        """The condition that rectangles touch over the whole of the narrower width at a level."""
        other = 1 - axis

        def reaches(part: SectionPart, signs: tuple[str, str]) -> Comparison:
            return Comparison((part.edge(axis, -1), level, part.edge(axis, 1)), signs)

        def overlap(below: SectionPart, above: SectionPart) -> Expr:
            start = Call("max", (below.edge(other, -1), above.edge(other, -1)))
            end = Call("min", (below.edge(other, 1), above.edge(other, 1)))
            touch = Logic("and", (reaches(below, ("<", "<=")), reaches(above, ("<=", "<"))))
            return either(touch, Call("max", (distance(start, end), ZERO)), ZERO)

        contact = self._summed(lambda below: self._summed(lambda above: overlap(below, above)))
        narrower = Call("min", tuple(self._width_beside(level, axis, side) for side in (-1, 1)))
        return Comparison((contact, mixed((1 - 1e-9, narrower))), (">=",))

    def is_joined(self, level: Expr, axis: int) -> Logic:
        """The condition that a level has material on both sides, unless it lies outside."""
        bottom, top = self.edge(axis, -1), self.edge(axis, 1)
        # Where a hole is as wide as its part, rounding may leave a trace of width.
        trace = mixed((1e-9, top), (-1e-9, bottom))
        widths = tuple(Comparison((self._width_beside(level, axis, side), trace), (">",)) for side in (-1, 1))
        return Logic(
            "or", (Comparison((level, bottom), ("<=",)), Comparison((level, top), (">=",)), Logic("and", widths))
        )

    def has_material(self, place: Mapping[int, Expr]) -> Logic:
        """The condition that there is material at a place, by axis, or anywhere on a level if it has one axis."""
        sizes = {axis: distance(self.edge(axis, -1), self.edge(axis, 1)) for axis in place}
        beside = ([mixed((1, at), (side * _NEAR, sizes[axis])) for side in (-1, 1)] for axis, at in place.items())
        if len(place) == 1:
            ((axis, size),) = sizes.items()
            widths = (self._width_beside(level, axis, 1) for level in next(beside))
            return Logic("or", tuple(Comparison((width, mixed((1e-9, size))), (">",)) for width in widths))

        def layers(spot: tuple[Expr, ...]) -> Expr:
            at = dict(zip(place, spot, strict=True))
            return self._summed(lambda part: either(_covers(part, at), ONE, ZERO))

        return Logic("or", tuple(Comparison((layers(spot), ZERO), (">",)) for spot in itertools.product(*beside)))

    def is_inside(self, level: Expr, axis: int) -> Comparison:
        return Comparison((self.edge(axis, -1), level, self.edge(axis, 1)), ("<", "<"))

    def breaks(self, axis: int) -> tuple[Expr, ...]:
        """The centroid, and the levels between which the width is smooth."""
        edges = (part.edge(axis, side) for part in self.parts for side in (-1, 1))
        return tuple(dict.fromkeys((self.centroid(axis), *edges)))

    def worst_in_shear(self, axis: int) -> Expr:
        """The level at which the first moment over the width is greatest."""
        level = Position()
        ratio = over(self.first_moment(level, axis), self.width(level, axis))
        curve = Cases((Branch(self.is_inside(level, axis), ratio), Branch(None, ZERO)), quiet=True)
        is_curved = any(part.shape == "round" for part in self.parts)
        peak = Peak(curve, None, self.breaks(axis), curved=is_curved)
        owner = self.owner.in_stage("stress")
        return owner.define(f"{_LETTERS[axis]}_V", peak, "Level of the greatest shear stress", "m")
