"""A hub pressed or shrunk on a shaft."""

from collections.abc import Callable, Iterator
from functools import cached_property, partial
from itertools import pairwise

from solver.expressions.tree import ZERO, Comparison, Expr, negative
from solver.library.recipe import Drawing
from solver.mechanics.materials import Material
from solver.mechanics.sites.component import Component, Site
from solver.mechanics.sketches import sizes
from solver.mechanics.statics.loads import AMPLITUDE
from solver.mechanics.stress.stresses import PRESSURE, Point, Stress
from solver.wiring.instance import Results
from solver.wiring.owner import AppliedMethod, Input


class PressFit(Component):
    """A hub on a shaft, with interference between them."""

    sketch = "press_fit"
    causes = frozenset({PRESSURE})

    def require_possible(self) -> None:
        bore, outside = self.slots.group("shaft").filled.get("inside"), self.slots.group("hub").filled.get("outside")
        diameters = [each for each in (bore, self.slots.filled.get("diameter"), outside) if each]
        for pair in pairwise(diameters):
            self.owner.require(
                Comparison(pair, ("<",)), "the joint must lie between the shaft's bore and the hub's outside"
            )

    def own_sketches(self) -> Iterator[Drawing]:
        needs = sizes(self.slots, ("diameter", "interference", "length"))
        needs |= sizes(self.slots.group("hub"), ("outside",))
        yield Drawing("press_fit", "", needs | sizes(self.slots.group("shaft"), ("inside",)))

    def _material(self, part: str) -> Material:
        slots = self.slots.group(part)
        if "material" not in slots:
            return self.material
        return Material(self.owner.at(part, f"of the {part}", slots.group("material")))

    def _size(self, part: str, key: str) -> Expr:
        return self.slots.group(part).value(key)

    @cached_property
    def joint(self) -> AppliedMethod:
        owner, (hub, shaft) = self.owner, map(self._material, ("hub", "shaft"))
        slots = {"d": "diameter", "delta": "interference", "L": "length", "mu": "friction"}
        inputs: dict[str, Input] = {symbol: partial(owner.value, key) for symbol, key in slots.items()}
        inputs |= {"D": partial(self._size, "hub", "outside"), "d_i": self._bore}
        if "interference" in self.slots:
            # The pressure follows from how far the two parts stretch.
            owner.wiring.deformed.add(self.name)
        if hub is shaft:
            inputs |= hub.lazy("E")
        else:
            for end, material in (("o", hub), ("i", shaft)):
                inputs |= {f"{symbol}_{end}": value for symbol, value in material.lazy("E", "nu").items()}
        return owner.apply("pressure.press_fit", None, **inputs)

    def _bore(self) -> Expr:
        return self._size("shaft", "inside") if "inside" in self.slots.group("shaft") else ZERO

    def _is_solid(self) -> bool:
        """Only a bore of zero changes the equations, so any other leaves the plan fit for other values."""
        peek = self.owner.wiring.peek
        return peek(self._bore(), decides=False) == 0 and peek(self._bore()) == 0

    def _at_shafts_bore(self) -> Stress:
        owner = self.owner.at("bore", "in the shaft")
        inner = owner.formula("section/inner radius", d=self._bore())
        outer = owner.formula("section/outer radius", d=self.joint["d"])
        wall = owner.apply("pressure.thick_cylinder", None, p=ZERO, p_o=self.joint["p"], r_i=inner, r_o=outer)
        return {"sigma_x": wall["sigma_t"]}

    def own_sites(self) -> Iterator[Site]:
        def at_joint(hoop: str) -> Stress:
            return {"sigma_x": self.joint[hoop], "sigma_y": negative(self.joint["p"])}

        def point(stress: Callable[[], Stress], name: str = "") -> Point:
            where = f"at the {name}" if name else ""
            return Point(lambda state: {} if state == AMPLITUDE else {PRESSURE: stress()}, name, name, where)

        in_shaft = [point(partial(at_joint, "sigma_i"))]
        if not self._is_solid():
            in_shaft.append(point(self._at_shafts_bore, "bore"))
        for part, points in (("hub", [point(partial(at_joint, "sigma_o"))]), ("shaft", in_shaft)):
            yield Site(self, self._material(part), partial(lambda own, _: own, points), (part,), part, f"in the {part}")

    def loaded_results(self, state: str) -> Results:
        return Results({name: self.joint.lazy(name) for name in ("p", "sigma_o", "sigma_i", "F", "T")})
