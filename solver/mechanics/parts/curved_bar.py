"""A bar that is curved in the plane of its loads: Winkler's stresses, and an arc's deflection by Castigliano."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cached_property, partial

from solver.expressions.linear import distance
from solver.expressions.simplify import added, cancelled, over, times
from solver.expressions.tree import ONE, ZERO, Comparison, Dummy, Expr, Integral, Peak, Position, negative, total
from solver.library.recipe import Drawing
from solver.library.sketches import CurvedBarSketch, DrawnLoad
from solver.mechanics.sections.built_up import section_of
from solver.mechanics.sections.sections import Section
from solver.mechanics.sections.shapes import UP, SectionPart, mixed
from solver.mechanics.sites.component import Component, Inspection, Site
from solver.mechanics.sketches import cycle, section_sizes, sizes
from solver.mechanics.statics.loads import in_state, is_nothing, level
from solver.mechanics.stress.stresses import AXIAL, BENDING, DIRECT, Point, Stress, without_zeros
from solver.wiring.instance import Results
from solver.wiring.owner import Owner, short_formula
from solver.wiring.slots import with_subscript
from solver.wiring.wiring import Missing

# The loads at the free end of an arc, each with the words for the movement along it.
_AT_THE_END = {"tangential": "along the tangent", "radial": "along the radius", "moment": "as a rotation"}
_SYMBOLS = {"tangential": "P", "radial": "Q", "moment": "C"}
_FIBRES = {"i": "inner", "o": "outer"}
_ENERGIES = {"M": "bending", "N": "the axial force", "V": "shear"}
_ANGLE = Dummy("theta")


class CurvedBar(Component):
    """A bar that is curved in the plane of its loads, such as a hook or a ring."""

    sketch = "curved_bar"

    @property
    def causes(self) -> set[str]:
        return {BENDING, AXIAL} if any("bending" not in slot for slot in self.load_slots) else {BENDING}

    @property
    def idle_causes(self) -> set[str]:
        amounts = ((key, slot.get(key)) for slot in self.load_slots for key in slot.spec.one_of if key in slot)
        acting = {key for key, amount in amounts if not is_nothing(self.owner.wiring, amount)}
        idle = {AXIAL} if acting <= {"bending", "moment"} else set()
        return idle | ({BENDING, DIRECT} if acting <= {"tension", "compression"} else set())

    @property
    def fluctuates(self) -> bool:
        amounts = (slot.get(key) for slot in self.load_slots for key in slot.spec.one_of if key in slot)
        return any(amount.min != amount.max for amount in amounts)

    @cached_property
    def section(self) -> Section:
        section = section_of(self.owner, self.slots.group("section"), self.material)
        if section.is_mixed or ("outer_width" in self.slots and section.shape != "rectangle"):
            raise self.slots.refusal(
                "section", "it is of one material, and only a rectangle can have an `outer_width`."
            )
        if section.skew() != ZERO:
            raise self.slots.refusal("section", "its section must be symmetric about the plane of the curve.")
        return section

    @property
    def _geometry(self) -> Owner:
        return self.owner.in_stage("curved")

    def _trapezium(self, formula: str, **others: Expr) -> Expr:
        inner, outer, depth = self.section.size("width"), self.owner.value("outer_width"), self.section.size("depth")
        return self._geometry.formula(f"curved-bars/trapezium {formula}", b_i=inner, b_o=outer, h=depth, **others)

    def _property(self, symbol: str) -> Expr:
        return self._trapezium(symbol) if "outer_width" in self.slots else self.section.get(symbol)

    def _inside(self) -> Expr:
        """From the inner fibre to the centroid."""
        if "outer_width" in self.slots:
            return self._trapezium("centroid")
        return mixed((-1, self.section.properties.from_centroid(self.section.properties.edge(UP, -1), UP)))

    def radius(self, which: str) -> Expr:
        """That of the inner fibre, the centroid or the outer fibre: `i`, `c` or `o`."""
        owner, is_inner = self._geometry, "inner_radius" in self.slots
        given = self.owner.value("inner_radius" if is_inner else "radius")
        if which == "o":
            depth = distance(*(self.section.properties.edge(UP, side) for side in (-1, 1)))
            return owner.define("r_o", added(self.radius("i"), depth), "Outer radius", "m")
        if which == "c" and not is_inner:
            with suppress(Missing):
                owner.require(Comparison((self._inside(), given), ("<",)), "its section is too deep for its radius")
        if (which == "i") == is_inner:
            return given
        if which == "c":
            return owner.define("r_c", added(given, self._inside()), "Radius of the centroid", "m")
        inner = owner.define("r_i", distance(self._inside(), given), "Inner radius", "m")
        owner.require_positive(inner, "its section is too deep for its radius")
        return inner

    def _over_radius(self, part: SectionPart) -> Expr:
        """The integral of the part's area over the radius."""
        if part.shape == "rolled":
            raise self.section.slots.refusal("parts", "the shape of each part must be known.")
        properties = self.section.properties
        base, top = (properties.edge(UP, side) for side in (-1, 1))

        def radius(height: Expr) -> Expr:
            return self.radius("o") if height == top else added(self.radius("i"), distance(base, height))

        if part.shape == "round":
            is_central = properties.from_centroid(part.centre[UP], UP) == ZERO
            centre = self.radius("c") if is_central else radius(part.centre[UP])
            return short_formula("curved-bars/curved round", r=centre, d=part.size[UP])
        inner, outer = radius(part.edge(UP, -1)), radius(part.edge(UP, 1))
        return short_formula("curved-bars/curved rectangle", b=part.size[1], r_1=inner, r_2=outer)

    def _neutral_radius(self) -> Expr:
        def value() -> Expr:
            area = self._property("A")
            if "outer_width" in self.slots:
                return over(area, self._trapezium("over radius", r_i=self.radius("i"), r_o=self.radius("o")))
            parts = self.section.properties.parts
            return over(area, total([(-1 if part.is_hole else 1, self._over_radius(part)) for part in parts]))

        return self._geometry.define("r_n", value, "Radius of the neutral axis", "m")

    def _shift(self) -> Expr:
        centroid, neutral = self.radius("c"), self._neutral_radius()
        return self._geometry.formula("curved-bars/shift of the neutral axis", r_c=centroid, r_n=neutral)

    def _load(self, key: str, state: str) -> Expr:
        symbol = _SYMBOLS.get(key, "M" if key == "bending" else "F")
        return added(*(level(slot.get(key), state, self.loaded, symbol) for slot in self.load_slots if key in slot))

    @property
    def _is_arc(self) -> bool:
        at_end = {not slot.filled.keys().isdisjoint(_AT_THE_END) for slot in self.load_slots}
        if len(at_end) != 1:
            raise self.slots.refusal("loads", "give the loads on one section, or else those at the free end of an arc.")
        return at_end.pop()

    def _in_arc(self, symbol: str, angle: Expr, loads: dict[str, Expr]) -> Expr:
        every_load = dict.fromkeys("PQC", ZERO) | loads
        return short_formula(f"curved-bars/arc {symbol}", R=self.radius("c"), theta=angle, **every_load)

    def _end_loads(self, state: str) -> dict[str, Expr]:
        return {symbol: self._load(key, state) for key, symbol in _SYMBOLS.items()}

    def _internal(self, state: str, along: Expr) -> tuple[Expr, Expr]:
        """The tension and the moment that opens the curve. In an arc they are at that length from the free end."""
        owner = in_state(self.loaded, state, self.fluctuates).in_stage("statics")
        if self._is_arc:
            force, moment = (self._in_arc(each, over(along, self.radius("c")), self._end_loads(state)) for each in "NM")
        else:
            forces = (slot for slot in self.load_slots if "force" in slot)
            pulls = [(level(slot.get("force"), state, self.loaded, "F"), slot) for slot in forces]
            tension, compression = self._load("tension", state), self._load("compression", state)
            force = added(tension, negative(compression), *(size for size, _ in pulls))
            arms = (times(size, added(slots.value("offset"), self.radius("c"))) for size, slots in pulls)
            moment = added(self._load("bending", state), *arms)
        axial = owner.define("N", force, "Axial force", "N")
        return axial, owner.define("M", moment, "Moment about the centroid", "N*m")

    def _stresses(self, fibre: str, state: str, along: Expr) -> tuple[Expr, Expr]:
        """The direct stress, and that of bending at a fibre."""
        area, radii = self._property("A"), {"r_n": self._neutral_radius(), "e": self._shift(), "r": self.radius(fibre)}
        force, moment = self._internal(state, along)
        owner = in_state(self.loaded, state, self.fluctuates)
        direct = owner.define("sigma_ax", over(force, area), "Direct stress", "Pa")
        if moment == ZERO:
            return direct, ZERO
        owner = owner.at(fibre, f"at the {_FIBRES[fibre]} fibre")
        bending = owner.formula("curved-bars/curved bending", M=moment, A=area, **radii)
        arm = distance(self.radius("c"), radii["r"])
        straight = short_formula("bending/fibre stress", M=moment, y=arm, I=self._property("I"))
        owner.mistake(bending, straight, "straight beam")
        return direct, bending

    def _worst_place(self, owner: Owner, value: Callable[[Expr], Expr]) -> Expr:
        if not self._is_arc:
            return ZERO
        length = times(self.radius("c"), self._sweep())
        breaks = tuple(mixed((share / 4, length)) for share in range(5))
        peak = Peak(owner.wiring.profile(value(Position())), None, breaks, curved=True)
        return owner.in_stage("statics").define("s", peak, "Length of arc from the free end to the worst section", "m")

    def _stress(self, fibre: str, state: str) -> Expr:
        owner = in_state(self.loaded, state, self.fluctuates).in_stage("stress")
        along = self._worst_place(owner.at(fibre), lambda at: added(*self._stresses(fibre, state, at)))
        why = f"Stress at the {_FIBRES[fibre]} fibre"
        return owner.define(f"sigma_{fibre}", added(*self._stresses(fibre, state, along)), why, "Pa")

    def _sweep(self) -> Expr:
        sweep = self.owner.value("angle")
        turn = short_formula("curved-bars/full turn")
        self.owner.require(Comparison((sweep, turn), ("<=",)), "its `angle` can be a full turn at most")
        return sweep

    def _shear_factor(self) -> Expr:
        is_stated, is_trapezium = "shear_factor" in self.slots, "outer_width" in self.slots
        if is_stated or is_trapezium or self.section.shape not in ("rectangle", "round"):
            return self.owner.value("shear_factor")
        return self.owner.formula(f"curved-bars/shear factor of a {self.section.shape}")

    def _movement(self, key: str, cause: str, state: str) -> Expr:
        """Along one of the loads at the end, from the energy of one cause or of all that count."""
        if not self._is_arc:
            raise self.slots.refusal("loads", "a deflection needs the loads at its free end, and its `angle`.")
        self.owner.wiring.deformed.add(self.name)
        owner = in_state(self.loaded, state, self.fluctuates)
        owner = owner.at("" if key == "moment" else key[0], _AT_THE_END[key]).in_stage("energy")
        symbol, unit = ("theta", "rad") if key == "moment" else ("delta", "m")
        if not cause:
            counted = _ENERGIES if self.slots.word("energy") == "all" else "M"
            if len(counted) == 1:
                self.slots.take("energy", "bending")
                owner.wiring.note(f"Only the energy of bending counts in the deflection of {self.name}.")
            shares = (self._movement(key, each, state) for each in counted)
            return owner.define(symbol, added(*shares), "Whole movement", unit)
        real, rate = (self._in_arc(cause, _ANGLE, each) for each in (self._end_loads(state), {_SYMBOLS[key]: ONE}))
        if ZERO in (real, rate):
            return ZERO
        rigidity = times(self.material["G" if cause == "V" else "E"], self._property("I" if cause == "M" else "A"))
        integrand = over(times(self._shear_factor() if cause == "V" else ONE, real, rate, self.radius("c")), rigidity)
        why = f"Movement from {_ENERGIES[cause]}"
        return owner.define(f"{symbol}_{cause}", Integral(cancelled(integrand), _ANGLE, ZERO, self._sweep()), why, unit)

    def fixed_results(self) -> Results:
        found = super().fixed_results()
        found.values |= {f"r_{which}": partial(self.radius, which) for which in "ico"}
        found.values |= {"r_n": self._neutral_radius, "e": self._shift}
        found.values |= {symbol: partial(self._property, symbol) for symbol in "AI"}
        return found

    def loaded_results(self, state: str) -> Results:
        found = Results({f"sigma_{fibre}": partial(self._stress, fibre, state) for fibre in _FIBRES})
        for key in _AT_THE_END:
            stem = "theta" if key == "moment" else "delta"
            values = {
                with_subscript(stem, cause): partial(self._movement, key, cause, state) for cause in ("", *_ENERGIES)
            }
            found.places[key] = partial(Results, dict(values))
        return found

    def own_sites(self) -> Iterator[Site]:
        def nominal(fibre: str, along: Expr, state: str) -> dict[str, Stress]:
            direct, bending = self._stresses(fibre, state, along)
            return without_zeros({DIRECT: {"sigma_x": bending}, AXIAL: {"sigma_x": direct}})

        def at(along: Expr) -> list[Point]:
            fibres = _FIBRES.items()
            return [Point(partial(nominal, key, along), name, key, f"at the {name} fibre") for key, name in fibres]

        def points(inspection: Inspection) -> list[Point]:
            return at(self._worst_place(inspection.owner, lambda along: over(ONE, inspection.least_factor(at(along)))))

        yield Site(self, self.material, points, section=None if "outer_width" in self.slots else self.section)

    def own_sketches(self) -> Iterator[Drawing]:
        loads = []
        for load in self.load_slots:
            key = next(each for each in load.spec.one_of if each in load)
            loads.append(DrawnLoad(key, cycle(load.get(key)), eccentricity=load.filled.get("offset")))
        own = sizes(self.slots, ("inner_radius", "radius", "angle", "outer_width"))
        section = section_sizes(self.slots.group("section"))
        yield Drawing("curved_bar", sketch=CurvedBarSketch(own, tuple(loads), section))

    def drawings(self, kind: str) -> list[Drawing]:
        return [self.section.drawing()] if kind == "section" else list(super().drawings(kind))
