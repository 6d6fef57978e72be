"""A straight member, with its results and figures: a beam, shaft, bar, column or cylinder, uniform or in steps."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import partial

from solver.common.records import replace
from solver.expressions.simplify import added, larger, over, resultant
from solver.expressions.tree import ZERO, Call, Expr, Name, Position, at_position, negative
from solver.library.recipe import Drawing, OfferedQuestion
from solver.library.sketches import Cycle, DrawnReaction, MemberSketch
from solver.mechanics.members.coverage import AS_COUPLE
from solver.mechanics.members.lengthwise import Lengthwise
from solver.mechanics.members.segments import TERMS, Segment
from solver.mechanics.members.sketches import loaded_line, member_sketches, plane_title
from solver.mechanics.members.stresses import MemberStresses
from solver.mechanics.members.vessels import Cylinder
from solver.mechanics.sections.sections import HORIZONTAL, VERTICAL
from solver.mechanics.sites.component import merged
from solver.mechanics.sketches import features
from solver.mechanics.statics.loads import MAX, in_state
from solver.mechanics.statics.macaulay import DEFLECTION, SLOPE, LoadedBeam
from solver.wiring.instance import Results
from solver.wiring.owner import Input, Owner
from solver.wiring.wiring import Missing

_SHAPES = {"theta": (SLOPE, "Slope", "rad"), "delta": (DEFLECTION, "Deflection", "m")}
# Each change of a size across the member has that size's slot.
_STRAINS = {"eps_ax": "", "eps_lat": "", "delta_d": "diameter", "delta_b": "width", "delta_h": "depth"}


class Member(MemberStresses):
    """A straight member: a beam, shaft, bar, column or cylinder."""

    sketch = "beam"

    def loaded_results(self, state: str) -> Results:
        found = self._extremes(state, None)
        found.values |= {
            "x_M": lambda: self.peak("M", state) or ZERO,
            "x_V": lambda: self.peak("V", state) or ZERO,
            "x_delta": lambda: self._greatest_deflection(state)[0],
            "delta_max": lambda: self.owner_for("M", state, None).define(
                "delta_max", lambda: self._greatest_deflection(state)[1], "Greatest deflection", "m"
            ),
        }
        found.values |= {"omega": self.mounts.speed} if self.mounts.all else {}
        keys = ("supports", "stations", "hinges", "mounts", "notches")
        labels = (label for key in keys for label in self.slots.labelled(key))
        own = {label: partial(self._at_place, label, state) for label in labels}
        section = self.slots.group("section")
        inner = [*section.labelled("parts"), *section.labelled("sides")]
        inner += [*self.slots.labelled("points"), *self.slots.labelled("joints")]
        taken = (*own, *self.slots.labelled("segments"))
        for label in (each for each in inner if inner.count(each) > 1 or each in taken):
            raise self.slots.refusal(None, f"the label {label} names two things. Rename one.")
        found.places |= own
        for label in self.slots.labelled("segments"):
            found.places[label] = partial(lambda label: self._extremes(state, self._segment(label)), label)
        return found

    def _extremes(self, state: str, segment: Segment | None) -> Results:
        """The results of one segment, or of all."""
        found = self.stresses_in(state, segment)
        found.values |= {terms.change: partial(self._summed, symbol, state, segment) for symbol, terms in TERMS.items()}
        found.values |= {name: partial(self._strain, name, state, segment) for name in _STRAINS}
        if "eps_t" in found.values and (self.loads.bending or self.loads.carried["P"] or self.loads.heatings):
            found.values["eps_t"] = partial(self._hoop_strain, state, segment)
        for stated, others in (("M_max", ("V_max", "tau_V")), ("V_max", ("M_max", "sigma_b"))):
            if stated in self.slots and others[0] not in self.slots:
                found.values |= {name: partial(self._from_loads, found.values[name]) for name in others}
        return found

    def _from_loads(self, result: Callable[[], Expr | OfferedQuestion]) -> Expr | OfferedQuestion:
        self._require_loads()
        return result()

    def _summed(self, symbol: str, state: str, only: Segment | None) -> Expr:
        """The twist or the change of length, of one segment or of all."""
        self.owner.wiring.deformed.add(self.name)
        statics, terms = self.loads.lengthwise(symbol, state), TERMS[symbol]
        changes = [statics.change(stretch) for stretch in statics.stretches if not only or stretch.segment is only]
        owner = self.owner_for(symbol, state, only).in_stage("twist")
        return owner.define(terms.change, added(*changes), f"Whole {terms.changed}", terms.moved_unit)

    def _strain(self, symbol: str, state: str, only: Segment | None) -> Expr:
        """Along or across a length that the axial load and the heating strain evenly."""
        self.owner.wiring.deformed.add(self.name)
        statics, owner = self.loads.lengthwise("P", state), self.owner_for("P", state, only).in_stage("strain")
        section, material = (own := only.section if only else self.section), own.material
        uneven = bool(self.loads.pressures or section.tapers or any(each.is_spread for each in statics.applied))
        stretches = [stretch for stretch in statics.stretches if not only or stretch.segment is only]
        if uneven or stretches[1:]:
            raise self.slots.refusal(
                None, f"{symbol} needs one axial stress all along, and no pressure. Ask of a segment."
            )
        stress = section.stress(owner.in_stage("stress"), "sigma_ax", statics.load(stretches[0]))
        heating = statics.heating(stretches[0])
        inputs: dict[str, Input] = {"sigma": stress, "Delta_T": heating, **material.lazy("E")}
        inputs["alpha"] = material["alpha"] if heating != ZERO else ZERO
        if symbol == "eps_ax":
            return owner.formula("deformation/axial strain", **inputs)
        lateral = owner.formula("deformation/lateral strain", nu=material["nu"], **inputs)
        if symbol == "eps_lat":
            return lateral
        size = section.diameters[0] if symbol == "delta_d" else section.size(_STRAINS[symbol])
        return owner.formula("deformation/lateral change", symbol, eps=lateral, d=size)

    def _hoop_strain(self, state: str, only: Segment | None) -> Expr:
        """That of a thin wall, with what an axial force and heat add to the pressure's."""
        loads, section = self.loads, only.section if only else self.section
        if loads.bending:
            text = "bending makes the hoop strain vary round the tube. Put the stresses of one point into an `element`."
            raise self.slots.refusal("loads", text)
        force, heating = self._even_force_and_heating(state, only)
        cylinder = Cylinder(self.loaded.at(section.owner.subscript), section, loads)
        if cylinder.is_thick:
            text = "a thick wall has eps_t only under pressure alone. Put the stresses of one point into an `element`."
            raise self.slots.refusal("loads", text)
        wall = {name: cylinder.of_wall(cylinder.wall(state), name) for name in ("sigma_t", "sigma_l")}
        stress = section.stress(self.owner_for("P", state, only).in_stage("stress"), "sigma_ax", force)
        inputs: dict[str, Input] = {"sigma_t": wall["sigma_t"], "sigma_l": wall["sigma_l"], "sigma": stress}
        inputs |= {"Delta_T": heating, "alpha": section.material["alpha"] if heating != ZERO else ZERO}
        owner = self.owner_for("Pp", state, only).in_stage("strain")
        return owner.formula("deformation/hoop strain", **inputs, **section.material.lazy("E", "nu"))

    def _even_force_and_heating(self, state: str, only: Segment | None) -> tuple[Expr, Expr]:
        """The axial force and the rise in temperature. If they are the same all along, no length is needed."""
        loads = self.loads
        if loads.is_uniform and not any("from" in each.slots or "to" in each.slots for each in loads.heatings):
            heating = added(*(loads.amount(each, state) for each in loads.heatings))
            return loads.internal(None, False, "P", state, VERTICAL), heating
        statics = loads.lengthwise("P", state)
        stretches = [stretch for stretch in statics.stretches if not only or stretch.segment is only]
        if stretches[1:] or any(each.is_spread for each in statics.applied):
            raise self.slots.refusal(
                None, "eps_t needs one axial stress and one temperature all along. Ask of a segment."
            )
        return statics.load(stretches[0]), statics.heating(stretches[0])

    def _bent(self, kind: int, x: Expr, state: str, plane: str, right: bool = False) -> Expr:
        """The deflection in the sense of a positive load, or the slope."""
        self.owner.wiring.deformed.add(self.name)
        beam = self.loads.beam(plane, state, deflects=True)
        return negative(over(beam.curve(kind, x, right), self.loads.rigidity(plane))) if beam else ZERO

    def _greatest_deflection(self, state: str) -> tuple[Expr, Expr]:
        """Its place and its size."""
        loads, owner = self.loads, self.owner_for("M", state, None)
        curves = [each for plane in loads.planes if (each := self._bent(DEFLECTION, Position(), state, plane)) != ZERO]
        if not curves:
            return ZERO, ZERO
        curve = resultant(*curves) if curves[1:] else curves[0]
        beam = loads.beam(loads.planes[0], state)
        # Without the rigidity, the place is found even while the section is still unknown.
        shape = beam.curve(DEFLECTION, Position()) if beam and len(loads.planes) == 1 else curve
        peak = loads.peak("delta", state, shape)
        x = owner.define("x_delta", peak, "Place of the greatest deflection", "m")
        if len(loads.planes) > 1:
            deflection = partial(self._bent, DEFLECTION, x, state)
            return x, self._in_planes(owner, "delta", deflection, "Deflection", "m")
        return x, over(Call("abs", (at_position(shape, x),)), loads.rigidity(loads.planes[0]))

    def _in_plane(
        self, owner: Owner, symbol: str, value: Callable[[str], Expr], why: str, unit: str, plane: str
    ) -> Expr:
        own = owner.at(plane[0], f"{plane} plane") if len(self.loads.planes) > 1 else owner
        return own.define(symbol, value(plane), why, unit) if plane in self.loads.planes else ZERO

    def _in_planes(self, owner: Owner, symbol: str, value: Callable[[str], Expr], why: str, unit: str) -> Expr:
        """The value with its sign in one plane, or the resultant of two."""
        parts = [self._in_plane(owner, symbol, value, why, unit, plane) for plane in self.loads.planes]
        return owner.define(symbol, resultant(*parts), f"Resultant {why.lower()}", unit) if parts[1:] else parts[0]

    def _at_place(self, label: str, state: str) -> Results:
        place, loads = self.places[label], self.loads
        owner = in_state(self.loaded.at(label, f"at {label}"), state, "M" in loads.fluctuating)
        planar: dict[str, tuple[Callable[[str], Expr], str, str]] = {
            symbol: (partial(self._bent, kind, place.x or ZERO, state), why, unit)
            for symbol, (kind, why, unit) in _SHAPES.items()
        }
        if self.slots.labelled("hinges"):
            left, right = (partial(self._bent, SLOPE, place.x or ZERO, state, right=side) for side in (False, True))
            planar["theta"] = (lambda plane: larger(left(plane), right(plane)), "Slope", "rad")
            planar["theta_left"] = (left, "Slope on the left", "rad")
            planar["theta_right"] = (right, "Slope on the right", "rad")
        for side, is_right in (("left", False), ("right", True)):
            for symbol, words, unit in (("V", "Shear force", "N"), ("M", "Bending moment", "N*m")):
                carried = partial(self._on_side, place.x, is_right, symbol, state)
                planar[f"{symbol}_{side}"] = (carried, f"{words} on the {side}", unit)
        if label in loads.supports:
            planar["R"] = (partial(self._reaction, label, state, False), "Reaction", "N")
        if label in loads.supports and loads.supports[label][1] == "fixed":
            planar["M_R"] = (partial(self._reaction, label, state, True), "Reaction moment", "N*m")
        found = Results({symbol: partial(self._in_planes, owner, symbol, *rest) for symbol, rest in planar.items()})
        for plane in (VERTICAL, HORIZONTAL):
            for symbol, rest in planar.items():
                found.values[f"{symbol}_{plane[0]}"] = partial(self._in_plane, owner, symbol, *rest, plane)
        if label in loads.supports and loads.supports[label][1] == "prop":
            found.values["delta_free"] = partial(loads.deflection_without_prop, label, state)
        return merged(merged(found, self._lengthwise_at(label, state)), self.stresses_at(place, state, owner))

    def _lengthwise_at(self, label: str, state: str) -> Results:
        loads, x = self.loads, self.places[label].x

        def moved(symbol: str, free: bool = False) -> Expr:
            if x is None:
                named = self.slots.labelled("notches") | self.slots.labelled("stations")
                raise named[label].missing("at")
            self.owner.wiring.deformed.add(self.name)
            statics = loads.lengthwise(symbol, state)
            return (statics.without_stop() if free else statics).movement(x, label)

        def reaction(symbol: str) -> Expr:
            if any(not each.is_applied for each in loads.carried[symbol]):
                text = "a load that it carries does not say what its supports hold."
                raise self.slots.refusal("loads", f"{text} Say where the load enters, with `at`.")
            return loads.lengthwise(symbol, state).reactions.get(label, ZERO)

        found = Results({terms.movement: partial(moved, symbol) for symbol, terms in TERMS.items()})
        if label in loads.supports:
            found.values |= {terms.reaction: partial(reaction, symbol) for symbol, terms in TERMS.items()}
            found.values |= {"u_free": partial(moved, "P", True)} if loads.supports[label][1] == "stop" else {}
        return found

    def _require_loads(self) -> None:
        """A greatest value that is stated says nothing of any one place, nor of the other internal load."""
        if ("M_max" in self.slots or "V_max" in self.slots) and not (self.loads.bending or self.loads.sheared):
            raise self.slots.missing("loads")

    def _on_side(self, x: Expr | None, right: bool, symbol: str, state: str, plane: str) -> Expr:
        self._require_loads()
        return self.loads.internal(x, right, symbol, state, plane)

    def _reaction(self, label: str, state: str, is_moment: bool, plane: str) -> Expr:
        loads = self.loads
        for load in (each for each in loads.carried["M" if is_moment else "V"] if each.plane == plane):
            advice = AS_COUPLE if load.key != load.kind else "Give the forces and couples that cause it, with `at`."
            raise load.slots.refusal(None, f"a load that the member carries does not say what {label} holds. {advice}")
        self._require_loads()
        beam = self.loads.beam(plane, state)
        return (beam.moments if is_moment else beam.forces | beam.props).get(label, ZERO) if beam else ZERO

    def own_sketches(self) -> Iterator[Drawing]:
        return member_sketches(self.kind, self.loads)

    def drawings(self, kind: str) -> Iterable[Drawing]:
        if kind == "section":
            points = features(self.slots, "points", ("y", "z", "height"))
            return [self.section.drawing(), *(Drawing(kind, "place", sketch=point) for point in points)]
        if kind == "free_body":
            return self.of_each_block(Member._free_bodies)
        return self._diagrams() if kind == "beam_diagrams" else super().drawings(kind)

    def _free_bodies(self) -> Iterator[Drawing]:
        """One for each plane whose reactions have been wired. They go by the names that the working has for them."""
        loads = self.loads
        for plane in loads.planes:
            beams, others = loads.wired_beams(plane), loads.wired_lengthwise() if plane == loads.planes[-1] else []
            if beams or others:
                reactions = _reactions(beams[0] if beams else None, others)
                if beams[1:] or len({other.state for other in others}) > 1:
                    reactions = tuple(replace(each, size=Name(f"{each.kind}_{each.label}")) for each in reactions)
                line = replace(loaded_line(loads, plane), stance=self.slots.word("drawn"))
                free = replace(line, reactions=reactions)
                yield Drawing("free_body", sketch=free, essential=line, title=plane_title(loads, plane))

    def _diagrams(self) -> Iterator[Drawing]:
        if self.blocks:
            raise self.slots.refusal("blocks", "a member with blocks has no one set of loads to draw.")
        loads = self.loads
        for plane in loads.planes:
            beam, length = loads.beam(plane, MAX), loads.length
            reactions = _reactions(beam, (loads.lengthwise(term, MAX) for term in TERMS if plane == loads.planes[-1]))
            line = loaded_line(loads, plane)
            at_max = (
                replace(load, size=Cycle(load.size.max), last=load.last and Cycle(load.last.max)) for load in line.loads
            )
            yield Drawing(
                "beam_diagrams",
                sketch=replace(line, loads=tuple(at_max), reactions=reactions),
                essential=MemberSketch(length, reactions=reactions),
                curves=self._curves(plane),
                breaks=loads.breaks,
                title=plane_title(loads, plane),
            )

    def _curves(self, plane: str) -> dict[str, Expr]:
        loads = self.loads
        curves = {symbol: loads.internal(Position(), False, symbol, MAX, plane) for symbol in "VM"}
        with suppress(Missing):
            curves["delta"] = self._bent(DEFLECTION, Position(), MAX, plane)
        if plane == loads.planes[-1]:
            curves |= {symbol: loads.internal(Position(), False, symbol, MAX, plane) for symbol in "TP"}
        return {symbol: curve for symbol, curve in curves.items() if curve != ZERO}


def _reactions(beam: LoadedBeam | None, statics: Iterable[Lengthwise]) -> tuple[DrawnReaction[Expr], ...]:
    """Those across the member, then those along and about its axis."""
    by_symbol = {"R": beam.forces | beam.props, "M_R": beam.moments} if beam else {}
    for each in statics:
        by_symbol[each.terms.reaction] = by_symbol.get(each.terms.reaction, {}) | each.reactions
    return tuple(DrawnReaction(symbol, label, size) for symbol, own in by_symbol.items() for label, size in own.items())
