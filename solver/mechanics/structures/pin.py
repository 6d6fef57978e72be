"""Pins, bolts or rivets that share a force equally, and the plates that they pass through."""

from collections.abc import Iterator
from functools import partial

from solver.expressions.simplify import magnitude, times
from solver.expressions.tree import ONE, TWO, ZERO, Call, Comparison, Expr, negative
from solver.library.recipe import Drawing
from solver.library.sketches import PinSketch
from solver.mechanics.materials import Material
from solver.mechanics.sites.component import Component, Site
from solver.mechanics.sketches import cycle, features
from solver.mechanics.statics.loads import in_state, level
from solver.mechanics.stress.stresses import AXIAL, TORSION, Point, Stress, without_zeros
from solver.wiring.instance import Results
from solver.wiring.owner import Input, Owner
from solver.wiring.slots import Extremes

# Each way in which a plate fails: its formula, and the slot that it needs.
_MODES = {
    "sigma_br": ("pins/bearing stress", "thickness"),
    "sigma_net": ("pins/tearing stress", "width"),
    "tau_out": ("pins/shear-out stress", "edge"),
}


class Pin(Component):
    """A joint of pins, bolts or rivets that share a force equally."""

    sketch = "pin"
    causes = frozenset({AXIAL, TORSION})

    @property
    def fluctuates(self) -> bool:
        force: Extremes | None = self.slots.filled.get("force")
        return force is not None and force.min != force.max

    def require_possible(self) -> None:
        for plate in self.slots.labelled("plates").values():
            if "width" in plate and "diameter" in self.slots:
                taken = times(self.slots.filled.get("across", ONE), self.slots.get("diameter"))
                Owner(plate).require(
                    Comparison((taken, plate.get("width")), ("<",)), "the holes must leave some of its width"
                )

    def _owner(self, state: str, plate: str = "") -> Owner:
        where = f"in {plate}" if plate else ""
        return in_state(self.owner, state, self.fluctuates).at(plate, where).in_stage("connection")

    def _component(self, state: str, function: str) -> Expr:
        force = level(self.slots.get("force"), state, self.owner, "F")
        if "angle" not in self.slots:
            return force if function == "cos" else ZERO
        symbol, why = ("V", "Force across the pins") if function == "cos" else ("P", "Force along the pins")
        return self._owner(state).define(symbol, times(force, Call(function, (self.owner.value("angle"),))), why, "N")

    def _shared(self, state: str) -> dict[str, Input]:
        count = self.slots.filled.get("count", ONE)
        return {"F": magnitude(self._component(state, "cos")), "N": count, "d": partial(self.owner.value, "diameter")}

    def _area(self) -> Expr:
        return self.owner.in_stage("connection").formula("pins/pin area", d=self.owner.value("diameter"))

    def _shear(self, state: str) -> Expr:
        planes = TWO if self.slots.get("shear") == "double" else ONE
        return self._owner(state).formula("pins/pin shear", **self._shared(state), m=planes, A=self._area())

    def _tension(self, state: str) -> Expr:
        force, count = self._component(state, "sin"), self.slots.filled.get("count", ONE)
        return self._owner(state).formula("pins/pin tension", P=force, N=count, A=self._area())

    def _in_plate(self, label: str, symbol: str, state: str) -> Expr:
        slots, (formula, _) = self.slots.labelled("plates")[label], _MODES[symbol]
        plies = slots.filled.get("plies", ONE)
        inputs = self._shared(state) | {"m": plies, "t": slots.value("thickness", label)}
        if symbol != "sigma_br":
            if "count" in self.slots and "across" not in self.slots:
                raise self.slots.missing("across", ", since there may be several")
            diameter, inputs["k"] = self.owner.value("diameter"), self.slots.filled.get("across", ONE)
            inputs["w"] = size = slots.value(_MODES[symbol][1], label)
            taken = times(inputs["k"], diameter) if symbol == "sigma_net" else ZERO  # type: ignore[arg-type]
            Owner(slots).require(Comparison((taken, size), ("<",)), "the holes must leave some of its width")
        return self._owner(state, label).formula(formula, **inputs)

    def loaded_results(self, state: str) -> Results:
        found = Results({"tau": partial(self._shear, state), "sigma": partial(self._tension, state), "A": self._area})
        for label in self.slots.labelled("plates"):
            found.places[label] = partial(
                Results, {mode: partial(self._in_plate, label, mode, state) for mode in _MODES}
            )
        return found

    def own_sites(self) -> Iterator[Site]:
        def in_pin(state: str) -> dict[str, Stress]:
            return without_zeros({TORSION: {"tau_xy": self._shear(state)}, AXIAL: {"sigma_x": self._tension(state)}})

        def in_plate(label: str, symbol: str, state: str) -> dict[str, Stress]:
            stress = self._in_plate(label, symbol, state)
            if symbol == "tau_out":
                return without_zeros({TORSION: {"tau_xy": stress}})
            return without_zeros({AXIAL: {"sigma_x": negative(stress) if symbol == "sigma_br" else stress}})

        yield Site(self, self.material, lambda _: [Point(in_pin)], ("pin",), where="in the pin")
        for label, slots in self.slots.labelled("plates").items():
            owner = self.owner.at(label, f"of {label}", slots.group("material"))
            material, points = Material(owner) if "material" in slots else self.material, []
            for symbol, (words, _) in (pair for pair in _MODES.items() if pair[1][1] in slots):
                nominal = partial(in_plate, label, symbol)
                points.append(Point(nominal, symbol, symbol.partition("_")[2], f"for the {words.partition('/')[2]}"))
            yield Site(self, material, partial(lambda own, _: own, points), (label,), label, f"in {label}")

    def rotates(self) -> bool:
        raise self.slots.refusal(
            None, "its stresses are means, which do not tell its life in fatigue. Use a `plate` with a hole."
        )

    def own_sketches(self) -> Iterator[Drawing]:
        force, shear = cycle(self.slots.get("force")), self.slots.word("shear") or "single"
        diameter, count, angle = map(self.slots.filled.get, ("diameter", "count", "angle"))
        plates = features(self.slots, "plates", ("thickness", "plies", "width", "edge"))
        yield Drawing("pin", sketch=PinSketch(force, diameter, count, angle, plates, shear))
