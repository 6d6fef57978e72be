"""Keys and pins, which take the torque at their place, and a shaft's critical speed."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import cached_property

from solver.expressions.linear import distance
from solver.expressions.simplify import added, over, times
from solver.expressions.tree import TWO, ZERO, Amount, Comparison, Expr, Power, negative, walk
from solver.mechanics.formula_component import FormulaCheck, FormulaComponent
from solver.mechanics.machine_elements.seats import diameter_at, seat
from solver.mechanics.members.member import Member
from solver.mechanics.sections.sections import VERTICAL
from solver.mechanics.statics.loads import MAX
from solver.mechanics.statics.macaulay import DEFLECTION
from solver.mechanics.statics.ordering import sign_of
from solver.units.units import Unit
from solver.wiring.instance import Instance
from solver.wiring.owner import Input, value_of
from solver.wiring.slots import Extremes, Slots
from solver.wiring.wiring import Missing


class CrossPin(FormulaComponent):
    """A pin through a hub and its shaft, which takes the torque at its place."""

    SHAFT = "D"

    def inputs(self) -> dict[str, Input]:
        if "at" not in self.slots:
            return {}
        shaft, label = seat(self.slots, "mounts")
        return {"T": lambda: shaft.mounts.size_of_torque(label), self.SHAFT: lambda: diameter_at(shaft, label)}


class Key(CrossPin):
    """A key between a hub and its shaft, which takes the torque at its place."""

    SHAFT = "d"

    def _shaft_system(self) -> str:
        """The system of units in which the shaft's diameter was typed, or else that of the problem."""
        wiring = self.owner.wiring
        try:
            diameter = value_of(self.inputs()["d"]) if "at" in self.slots else self.slots.get("diameter")
        except Missing:
            return wiring.problem.system
        units: list[Unit | None] = [node.quantity.unit for node in walk(diameter) if isinstance(node, Amount)]
        for name in wiring.names_written(diameter):
            units.append(wiring.typed[name].quantity.unit if name in wiring.typed else wiring.problem.unit(name))
        systems = {unit.system for unit in units if unit and unit.system}
        return systems.pop() if len(systems) == 1 else wiring.problem.system

    def words(self) -> dict[str, str]:
        standard = self.slots.word("standard") or ("inch" if self._shaft_system() == "us" else "metric")
        is_oblong = standard == "metric" and "width" not in self.slots
        shape = self.slots.word("shape") or ("rectangular" if is_oblong else "square")
        if "height" not in self.slots:
            self.slots.take("shape", shape)
        return {"standard": standard, "shape": shape}


class CriticalSpeed(FormulaCheck):
    """The check of a shaft's first critical speed."""

    def __init__(self, kind: str, slots: Slots, components: Mapping[str, Instance]) -> None:
        super().__init__(kind, slots, components)
        self.shaft = self.checked(components, Member, "shaft")

    @cached_property
    def weights(self) -> dict[str, tuple[Expr, Expr]]:
        """The size and the place of each."""
        found = {}
        for label, slots in self.slots.get("weights").items():
            named = self.shaft.places.get(label)
            at = named.x if "at" not in slots and named and named.x else slots.value("at")
            inside = Comparison((ZERO, at, self.shaft.loads.length), ("<=", "<="))
            self.owner.require(inside, f"{label} must be on the shaft. For an overhang, give the shaft its `length`")
            size = slots.value("weight" if "weight" in slots else "mass", label)
            owner = self.owner.at(label, f"of {label}")
            weight = size if "weight" in slots else owner.define("W", times(size, self.value("g")), "Weight", "N")
            found[label] = weight, at
        return found

    @cached_property
    def span(self) -> Expr | None:
        """That of a uniform shaft with a plain support at each end."""
        loads, slots = self.shaft.loads, self.shaft.slots
        is_plain = all(each.filled.keys() <= {"at", "type"} for each in slots.labelled("supports").values())
        ends = {at for at, kind in loads.supports.values() if kind in ("pin", "roller")}
        is_uniform = not self.shaft.segments[1:] and "hinges" not in slots and not self.shaft.segments[0].section.tapers
        if not (is_plain and is_uniform and len(loads.supports) == len(ends) == 2 and ZERO in ends):
            return None
        (far,) = ends - {ZERO}
        return far if sign_of(self.owner, distance(far, loads.length)) == 0 else None

    def _rigidity(self) -> Expr:
        return self.shaft.loads.rigidity(VERTICAL)

    def _deflection(self, label: str, under: Iterable[str]) -> Expr:
        x, under = self.weights[label][1], list(under)
        if self.span:
            return added(*(times(self.weights[each][0], self._influence(label, each)) for each in under))
        own = (self.weights[each] for each in under)
        forces = [self.slots.made("load", force=Extremes(size, size), at=at) for size, at in own]
        mark = under[0] if not under[1:] else "W"
        owner = self.shaft.owner.at(mark, f"under {'the weights' if under[1:] else mark + ' alone'}")
        loads = self.shaft.under(owner, forces)
        # A support that has settled changes the shaft's line, but not its stiffness.
        loads.across = [load for load in loads.across if load.kind != "sinks"]
        if any(kind == "prop" for _, kind in loads.supports.values()):
            raise self.slots.refusal(None, "a shaft with a gap at a support has no one stiffness. Leave the gap out.")
        beam = loads.beam(VERTICAL, MAX, deflects=True)
        assert beam is not None
        return negative(over(beam.curve(DEFLECTION, x), self._rigidity()))

    def _influence(self, *labels: str) -> Expr:
        order = sign_of(self.owner, distance(*(self.weights[label][1] for label in labels)))
        if order is None:
            raise self.slots.refusal("weights", "the order of the weights along the shaft must be known.")
        first, last = labels if order >= 0 else labels[::-1]
        inputs = {"x_i": self.weights[first][1], "x_j": self.weights[last][1], "l": self.span or ZERO}
        return self.owner.at(f"{first}_{last}").apply(self.method("influence"), EI=self._rigidity, **inputs)["a"]

    def _sum(self, power: int) -> Expr:
        """Of each weight times its deflection under all, or times that squared."""
        places = [at for at, _ in self.shaft.loads.supports.values()]
        terms = []
        for label, (size, at) in self.weights.items():
            if len(self.weights) > 1 and not self.span:
                sides = {sign_of(self.owner, distance(at, place)) for place in places}
                if len(places) > 2 or (places[1:] and not {1, -1} <= sides):
                    text = "Rayleigh's estimate needs every weight between two supports. Ask for omega_D."
                    raise self.slots.refusal("weights", text)
            owner = self.owner.at(label, f"at {label}").in_stage("flexibility")
            y = owner.define("y", self._deflection(label, self.weights), "Deflection", "m")
            terms.append(times(size, y if power == 1 else Power(y, TWO)))
        return added(*terms)

    def _alone(self) -> Expr:
        own = added(*(self._deflection(label, [label]) for label in self.weights))
        why = "Sum of the deflections, each under its own weight"
        return self.owner.in_stage("flexibility").define("y_0", own, why, "m")

    def _bare_span(self) -> Expr:
        if not self.span:
            raise self.slots.refusal(None, "the bare shaft's formula needs a uniform shaft with a support at each end.")
        return self.span

    def _critical(self) -> Expr:
        """The speed that the margin rests on, which has the shaft's own mass if that is known and not neglected."""
        material = self.shaft.material
        if "own mass" in self.owner.wiring.problem.neglected:
            return self.value("omega_D")
        is_stated = "unit_weight" in self.slots or "rho" in material.slots
        if is_stated and not self.span:
            text = (
                "the shaft's own mass lowers its critical speed, and is modelled only for a uniform shaft with a "
                "support at each end. Lump it among the `weights` in place of its `rho` or `unit_weight`, or write "
                "`neglect: [own mass]`."
            )
            raise self.slots.refusal(None, text)
        if is_stated:
            return self.value("omega_Ds")
        if self.span and material.has("rho"):
            with suppress(Missing):
                return self.value("omega_Ds")
        self.slots.take("own mass")
        self.owner.wiring.note("The shaft's own mass is neglected.")
        return self.value("omega_D")

    def inputs(self) -> dict[str, Input]:
        shaft = self.shaft
        found: dict[str, Input] = {"Wy": lambda: self._sum(1), "Wyy": lambda: self._sum(2), "y_0": self._alone}
        found |= {"l": self._bare_span, "EI": self._rigidity, "A": lambda: shaft.section.result("A")}
        found["omega_c"] = self._critical
        return found | shaft.material.lazy("rho") | ({"omega": shaft.mounts.speed} if shaft.mounts.wheels else {})
