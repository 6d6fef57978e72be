"""The stresses of pressure in a cylinder's wall, and a sphere."""

from collections.abc import Iterable
from functools import cached_property, partial

from solver.expressions.arithmetic import compare
from solver.expressions.simplify import added, over
from solver.expressions.tree import ZERO, Comparison, Expr, negative, number
from solver.library.recipe import Drawing, Range
from solver.library.sketches import Cycle, SchematicSketch
from solver.mechanics.members.coverage import Analysis
from solver.mechanics.members.internal_loads import MemberLoads
from solver.mechanics.sections.cuts import Surface
from solver.mechanics.sections.sections import Section
from solver.mechanics.sections.shapes import mixed
from solver.mechanics.sites.component import Component, Site
from solver.mechanics.sketches import cycle, sizes
from solver.mechanics.statics.loads import in_state, level
from solver.mechanics.stress.stresses import PRESSURE, Point, Stress, without_zeros
from solver.wiring.instance import Results
from solver.wiring.owner import AppliedMethod, Owner
from solver.wiring.slots import Extremes, Slots

_OF_THE_WALL = ("sigma_t", "sigma_l")
# A wall is thin if the inner radius is at least this many times its thickness.
_THIN = 10
# A thick wall reaches the formulas for a thin one only where `walls: thin` says so.
_AS_TOLD = {"thick": "allowed"}


def _is_thick(slots: Slots, radius: Expr | None, wall: Expr | None) -> bool:
    """Whether the formulas for a thick wall apply: as `walls` says, or else by the sizes if they are given."""
    if "walls" in slots:
        return slots.word("walls") == "thick"
    slots.take("walls", "by size")
    ratio = slots.wiring.peek(over(radius, wall)) if radius and wall else None
    return ratio is not None and ratio > 0 and compare(ratio, "<", _THIN)


def _note_thick(slots: Slots) -> None:
    if "walls" not in slots:
        slots.wiring.note(f"A wall counts as thick where the inner radius is less than {_THIN} times its thickness.")


def _keep_out_of_variants(slots: Slots, stress: Expr, radius: Expr, wall: Expr) -> None:
    """A class should not be split between two methods, so variants have thick walls only where `walls` says so."""
    if "walls" not in slots:
        why = "the rule that a variant's wall is thin, unless `walls: thick` is written"
        slots.wiring.limit(stress, (Range(_is_thin(radius, wall), why, only_screens=True),))


def _is_thin(radius: Expr, wall: Expr) -> Comparison:
    return Comparison((over(radius, wall), number(_THIN)), (">=",))


def _require_thin(slots: Slots, wall: AppliedMethod, stress: str) -> None:
    """Refuse a wall that was taken as thin for want of its sizes, and turns out to be thick."""
    if "walls" in slots:
        return
    is_thin = _is_thin(wall["r"], wall["t"])
    why = "the wall comes out too thick for the thin-wall formula. Write `walls: thick`, or `walls: thin` to keep it"
    slots.wiring.limit(wall[stress], (Range(is_thin, why, refuses=True),))


class Cylinder:
    """A tube under the pressures among its member's loads."""

    def __init__(self, owner: Owner, section: Section, loads: MemberLoads) -> None:
        self.owner, self.slots, self.section, self.loads = owner, owner.slots, section, loads

    @cached_property
    def is_thick(self) -> bool:
        sizes = {} if self.section.tapers else self.section.slots.filled
        outside, inside, wall = (sizes.get(key) for key in ("outside", "inside", "wall"))
        if outside and wall:
            inside = mixed((1, outside), (-2, wall))
        elif outside and inside:
            wall = mixed((0.5, outside), (-0.5, inside))
        return _is_thick(self.slots, inside and mixed((0.5, inside)), wall)

    def _pressure(self, kind: str, state: str) -> Expr:
        return added(*(self.loads.amount(load, state) for load in self.loads.pressures if load.kind == kind))

    def _radius(self, is_outer: bool) -> Expr:
        self.section.wall()
        outside, inside = self.section.diameters
        side, diameter = ("outer", outside) if is_outer else ("inner", inside)
        return self.section.owner.formula(f"section/{side} radius", d=diameter)

    def wall(self, state: str, radius: Expr | None = None, name: str = "") -> AppliedMethod:
        """The formulas for a thin wall, or for a thick one at that radius or else at its bore."""
        self.loads.admit(Analysis.STRESSES)
        owner = in_state(self.owner, state, "p" in self.loads.fluctuating)
        owner = owner.at(name[:1], f"at the {name}") if name else owner
        inside, outside = (self._pressure(kind, state) for kind in ("pressure", "outside_pressure"))
        options = {"ends": self.slots.word("ends")}
        owner.wiring.note(f"The ends of the {self.slots.source.name} are {options['ends']}.")
        elastic = self.section.material.lazy("E", "nu")
        if self.is_thick:
            radii = {"r_i": self._radius(False), "r_o": self._radius(True)} | ({"r": radius} if radius else {})
            _note_thick(self.slots)
            return owner.apply("pressure.thick_cylinder", options, p=inside, p_o=outside, **radii, **elastic)
        if outside != ZERO:
            raise self.slots.refusal(
                "loads", "the stresses of an outside pressure are Lamé's, for any wall. Write `walls: thick`."
            )
        wall = {"r": self._radius(False), "t": self.section.wall()}
        if "radius" in self.slots:
            raise self.slots.refusal("radius", "the stresses vary with the radius only by `walls: thick`. Add that.")
        return owner.apply("pressure.thin_cylinder", options | _AS_TOLD, p=inside, **wall, **elastic)

    def of_wall(self, wall: AppliedMethod, name: str) -> Expr:
        if not self.is_thick:
            _require_thin(self.slots, wall, "sigma_t" if name == "eps_t" else name)
        elif "walls" not in self.slots:
            _keep_out_of_variants(self.slots, wall[name], wall["r_i"], mixed((1, wall["r_o"]), (-1, wall["r_i"])))
        return wall[name]

    def _stress(self, is_outside: bool, state: str) -> Stress:
        at_bore = self.wall(state)
        if not self.is_thick:
            return {"sigma_x": self.of_wall(at_bore, "sigma_l"), "sigma_y": self.of_wall(at_bore, "sigma_t")}
        if not is_outside:
            return {
                "sigma_x": at_bore["sigma_l"],
                "sigma_y": self.of_wall(at_bore, "sigma_t"),
                "sigma_z": at_bore["sigma_r"],
            }
        hoop = self.wall(state, self._radius(True), "outside")["sigma_t"]
        radial = negative(self._pressure("outside_pressure", state))
        return {"sigma_x": at_bore["sigma_l"], "sigma_y": hoop, "sigma_z": radial}

    @property
    def surfaces(self) -> tuple[Surface, ...]:
        if not self.is_thick:
            return (Surface(partial(self._stress, True)),)
        bore = Surface(partial(self._stress, False), partial(self._radius, False), "bore")
        return bore, Surface(partial(self._stress, True), name="outside")

    def lengthwise_strain(self, state: str) -> Expr:
        """That of the pressure alone. In a thick wall it is the same at every radius, so the bore stands for all."""
        stress, material = self._stress(False, state), self.section.material
        across = added(stress["sigma_y"], stress.get("sigma_z", ZERO))
        if stress["sigma_x"] == across == ZERO:
            return ZERO
        owner = in_state(self.owner, state, "p" in self.loads.fluctuating).in_stage("strain")
        inputs = {"sigma_l": stress["sigma_x"], "sigma_across": across}
        return owner.formula("deformation/strain of pressure", **inputs, **material.lazy("E", "nu"))

    def results(self, state: str) -> Results:
        def wall() -> AppliedMethod:
            if "radius" in self.slots:
                return self.wall(state, self.owner.value("radius"), "radius asked for")
            return self.wall(state)

        names = (*_OF_THE_WALL, "eps_t", *(["sigma_r"] if self.is_thick else []))
        return Results({name: partial(lambda name: self.of_wall(wall(), name), name) for name in names})


class Sphere(Component):
    """A sphere under internal pressure."""

    sketch = "sphere"
    causes = frozenset({PRESSURE})

    def own_sketches(self) -> Iterable[Drawing]:
        slots = {key: Cycle(size) for key, size in sizes(self.slots, ("radius", "inside", "wall")).items()}
        pressure = {"pressure": cycle(self.pressure)} if "pressure" in self.slots else {}
        return [Drawing("sphere", sketch=SchematicSketch(slots | pressure))]

    @property
    def pressure(self) -> Extremes:
        extremes: Extremes = self.slots.get("pressure")
        return extremes

    @property
    def fluctuates(self) -> bool:
        return self.pressure.min != self.pressure.max

    def _wall(self, state: str) -> AppliedMethod:
        owner = self.owner
        if "inside" in self.slots and "radius" in self.slots:
            raise self.slots.refusal("inside", "give `radius` or `inside`, not both.")
        if "inside" in self.slots:
            radius = owner.formula("section/inner radius", d=owner.value("inside"))
        else:
            radius = owner.value("radius")
        inputs = {"p": level(self.pressure, state, owner, "p"), "r": radius, "t": owner.value("wall")}
        wall = in_state(owner, state, self.fluctuates)
        elastic = self.material.lazy("E", "nu")
        if _is_thick(self.slots, radius, inputs["t"]):
            _note_thick(self.slots)
            thick = wall.apply("pressure.thick_sphere", None, **inputs, **elastic)
            _keep_out_of_variants(self.slots, thick["sigma_t"], radius, inputs["t"])
            return thick
        thin = wall.apply("pressure.thin_sphere", _AS_TOLD, **inputs, **elastic)
        _require_thin(self.slots, thin, "sigma_t")
        return thin

    def own_sites(self) -> Iterable[Site]:
        def nominal(state: str) -> dict[str, Stress]:
            wall = self._wall(state)
            radial = wall["sigma_r"] if wall.method.name == "pressure.thick_sphere" else ZERO
            return without_zeros(
                {PRESSURE: {"sigma_x": wall["sigma_t"], "sigma_y": wall["sigma_t"], "sigma_z": radial}}
            )

        return [Site(self, self.material, lambda _: [Point(nominal)])]

    def loaded_results(self, state: str) -> Results:
        names = ("sigma_t", "tau_max", "eps_t")
        return Results({name: partial(lambda name: self._wall(state)[name], name) for name in names})
