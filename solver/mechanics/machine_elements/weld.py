"""Fillet welds, taken as lines."""

from functools import cached_property, partial

from solver.common.records import replace
from solver.expressions.linear import distance
from solver.expressions.simplify import added, over, resultant, times
from solver.expressions.tree import ONE, TWO, ZERO, Expr, Peak, Position, number
from solver.library.sketches import SchematicSketch
from solver.mechanics.machine_elements.shear_joint import Point, ShearJoint, greatest, squared
from solver.mechanics.statics.loads import AMPLITUDE, MAX, MEAN, MIN, in_state
from solver.wiring.owner import Input
from solver.wiring.slots import Slots


class Weld(ShearJoint):
    """A pattern of fillet welds, taken as lines."""

    SHARE = ("f", "N/m")

    def __init__(self, kind: str, slots: Slots) -> None:
        super().__init__(kind, slots)
        self.lines: list[tuple[Point, Point]] = [
            (tuple(each.get("from")), tuple(each.get("to"))) for each in slots.listed("lines")
        ]
        ends = dict.fromkeys(end for line in self.lines for end in line)
        self.points = {chr(ord("A") + at) if len(ends) <= 26 else str(at + 1): end for at, end in enumerate(ends)}

    def schematic(self) -> SchematicSketch[Expr]:
        labels = {point: label for label, point in self.points.items()}
        return replace(super().schematic(), welds=tuple((labels[start], labels[end]) for start, end in self.lines))

    @cached_property
    def weighted(self) -> list[tuple[Expr, Point]]:  # type: ignore[override]
        found = []
        for index, (start, end) in enumerate(self.lines, 1):
            owner = self.shape.at(str(index), f"of weld {index}")
            length = owner.define("L", resultant(*map(distance, start, end)), "Length", "m")
            self.owner.require_positive(length, f"the ends of weld {index} must differ")
            x, y = (
                one if one == other else over(added(one, other), TWO) for one, other in zip(start, end, strict=True)
            )
            found.append((length, (x, y)))
        return found

    @cached_property
    def size(self) -> Expr:
        return self.shape.define("L", added(*(each for each, _ in self.weighted)), "Length of all the welds", "m")

    def _second(self, first: int, other: int) -> Expr:
        """The second moment as lines, in these two coordinates."""
        terms = []
        for (length, middle), line in zip(self.weighted, self.lines, strict=True):
            pairs = [(each[first], each[other]) for each in (self.arm(middle), tuple(map(distance, *line)))]
            centre, own = (squared(one) if one == two else times(one, two) for one, two in pairs)
            terms.append(times(length, added(centre, over(own, number(12)))))
        return added(*terms)

    def _moment(self, symbol: str) -> Expr:
        axes, why = {
            "I_x": ((1, 1), "Second moment about x"),
            "I_y": ((0, 0), "Second moment about y"),
            "I_xy": ((0, 1), "Product of inertia"),
        }[symbol]
        return self.shape.define(symbol, self._second(*axes), f"{why}, as lines", "m^3")

    def _polar(self) -> Expr:
        polar = added(self._moment("I_x"), self._moment("I_y"))
        return self.shape.define("J_u", polar, "Polar moment, as lines", "m^3")

    def properties(self, label: str, loads: dict[str, Expr]) -> tuple[dict[str, Input], str]:
        found: dict[str, Input] = {"a": ONE, "J": ONE if loads["M"] == ZERO else self._polar, "I_x": ONE, "I_y": ONE}
        bent = [symbol for symbol in ("x", "y") if loads[f"M_{symbol}"] != ZERO]
        if not bent:
            return found, "none"
        about_x, about_y, product = self._second(1, 1), self._second(0, 0), self._second(0, 1)
        whole = added(about_x, about_y)
        is_skew = not self.is_nil(product, whole)
        stiffnesses = [about_x if axis == "x" else about_y for axis in bent]
        if is_skew:
            stiffnesses = [over(distance(squared(product), times(about_x, about_y)), whole)]
        if any(self.is_nil(each, whole) for each in stiffnesses):
            raise self.slots.refusal("lines", "welds along one line cannot hold a moment about it. Add a second weld.")
        needed = ("I_x", "I_y", "I_xy") if is_skew else [f"I_{axis}" for axis in bent]
        return found | {each: self._moment(each) for each in needed}, "some" if is_skew else "none"

    def _ring(self, state: str) -> Expr:
        """The greatest force per length on a circle."""
        loads, diameter = self.resultants(state), self.owner.value("circle")
        owner = in_state(self.owner, state, self.fluctuates)
        if any(set(map(loads.get, each)) == {ZERO} for each in (("F_x", "F_y"), ("M",), ("M_x", "M_y"))):
            return owner.apply(self.method("ring"), None, D=diameter, **loads)["f"]
        # Shear with twist peaks at one point and bending at another, so the worst point is searched for.
        length, polar, second = map(self.value, ("L", "J_u", "I_u"))
        owner = owner.at(slots=self.slots.unstated()).in_stage("group_shear")

        def share_at(arc: Expr) -> Expr:
            point = owner.apply(self.method("ring_point"), None, s=arc, D=diameter)
            shape = {"x": point["x"], "y": point["y"], "S": length, "J": polar, "I_x": second, "I_y": second}
            return owner.apply(self.method("share"), {"product": "none"}, a=ONE, **shape, **loads)["f"]

        breaks = tuple(times(number(step / 8), length) for step in range(9))
        peak = Peak(owner.wiring.profile(share_at(Position())), None, breaks, curved=True)
        return share_at(owner.define("s", peak, "Arc to the worst point, anticlockwise from the x axis", "m"))

    def _intensity(self, state: str) -> Expr:
        if state in (AMPLITUDE, MEAN) and not self.fluctuates:
            raise self.slots.refusal("loads", "fatigue needs a load that fluctuates, as in {min: …, max: …}.")
        if state == MEAN and self.loads[1:]:
            self.slots.take("one point")
            self.owner.wiring.note(
                "The greatest amplitude and the greatest mean are taken to be at one point, which is safe."
            )
        return self.worst(state) if self.lines else self._ring(state)

    def _greatest(self) -> Expr:
        extremes = greatest(map(self._intensity, (MAX, MIN) if self.fluctuates else (MAX,)))
        return self.owner.in_stage("group_shear").define("f", extremes, "At the worse extreme of the loads", "N/m")

    def inputs(self) -> dict[str, Input]:
        found: dict[str, Input] = {"f": self._greatest, "M": lambda: self.resultants(MAX)["M"]}
        found |= {"f_a": partial(self._intensity, AMPLITUDE), "f_m": partial(self._intensity, MEAN)}
        found |= {"x_c": lambda: self.centroid[0], "y_c": lambda: self.centroid[1]}
        if self.lines:
            return found | {"L": lambda: self.size, "J_u": self._polar, "I_u": partial(self._moment, "I_x")}
        ring = self.owner.apply(self.method("ring"), None, D=self.owner.value("circle"))
        return found | {each: ring.lazy(each) for each in ("L", "J_u", "I_u")}
