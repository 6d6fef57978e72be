"""Bolts or rivets under an eccentric load in their plane."""

from collections import Counter
from functools import cached_property, partial
from itertools import combinations

from solver.expressions.linear import distance
from solver.expressions.simplify import added, over, times
from solver.expressions.tree import ONE, TWO, ZERO, Comparison, Expr, number
from solver.mechanics.machine_elements.shear_joint import Point, ShearJoint, greatest, squared
from solver.mechanics.statics.loads import MAX
from solver.wiring.instance import Results
from solver.wiring.owner import Input
from solver.wiring.slots import Slots


class BoltGroup(ShearJoint):
    """A group of bolts or rivets under an eccentric load."""

    def __init__(self, kind: str, slots: Slots) -> None:
        super().__init__(kind, slots)
        self.bolts: dict[str, Slots] = slots.get("bolts")
        self.points = {label: tuple(bolt.get("at")) for label, bolt in self.bolts.items()}
        for load, key in self.loads:
            if key in ("pull", "bending") or "standoff" in load or self.fluctuates:
                raise load.refusal(None, "a group of bolts takes steady forces and moments in its own plane.")
        self._require_apart()

    def _require_apart(self) -> None:
        diameters = {
            label: diameter
            for label, bolt in self.bolts.items()
            if (diameter := bolt.filled.get("diameter", self.slots.filled.get("diameter")))
        }
        for one, other in combinations(diameters, 2):
            apart = added(*map(squared, map(distance, self.points[one], self.points[other])))
            touching = squared(over(added(diameters[one], diameters[other]), TWO))
            self.owner.require(Comparison((apart, touching), (">=",)), f"the bolts {one} and {other} must not overlap")

    def _relative(self, label: str) -> Expr:
        """Its diameter over that of the group."""
        own = self.bolts[label]
        return over(own.value("diameter", label), self.owner.value("diameter")) if "diameter" in own else ONE

    def _area(self, label: str) -> Expr:
        return ONE if self._relative(label) == ONE else squared(self._relative(label))

    @cached_property
    def weighted(self) -> list[tuple[Expr, Point]]:  # type: ignore[override]
        return [(self._area(label), point) for label, point in self.points.items()]

    @cached_property
    def size(self) -> Expr:
        areas = [each for each, _ in self.weighted]
        return (
            number(len(areas)) if set(areas) == {ONE} else self.shape.define("N", added(*areas), "Bolts, by area", "1")
        )

    def _polar(self) -> Expr:
        alike = Counter(times(area, added(*map(squared, self.arm(point)))) for area, point in self.weighted)
        terms = (times(number(count), term) for term, count in alike.items())
        polar = self.shape.define("J", added(*terms), "Sum of the squared distances from the centroid", "m^2")
        self.owner.require_positive(polar, "bolts at one point cannot hold a moment")
        return polar

    def properties(self, label: str, loads: dict[str, Expr]) -> tuple[dict[str, Input], str]:
        return {"a": self._area(label), "J": ONE if loads["M"] == ZERO else self._polar, "I_x": ONE, "I_y": ONE}, "none"

    def inputs(self) -> dict[str, Input]:
        def scaled(by: str) -> Expr:
            if all(each == ONE for each, _ in self.weighted):
                return self.worst()
            sizes = self._area if by == "area" else self._relative
            return greatest(over(self.share(label)["f"], sizes(label)) for label in self.points)

        found: dict[str, Input] = {"F_1": partial(scaled, "area"), "F_2": partial(scaled, "diameter"), "F": self.worst}
        found |= {"x_c": lambda: self.centroid[0], "y_c": lambda: self.centroid[1]}
        return found | {"J": self._polar, "M": lambda: self.resultants(MAX)["M"]}

    def results(self) -> Results:
        def of_bolt(label: str) -> Results:
            return Results({f"F{end}": self.share(label).lazy(f"f{end}") for end in ("", "_x", "_y", "_d", "_M")})

        return Results(super().results().values, {label: partial(of_bolt, label) for label in self.points})
