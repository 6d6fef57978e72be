"""The reactions of a straight member, and the internal loads along it."""

from collections.abc import Callable, Iterator

from solver.common.records import replace
from solver.expressions.linear import distance
from solver.expressions.parser import parse_value
from solver.expressions.simplify import added, over, times
from solver.expressions.tree import (
    ONE,
    ZERO,
    Branch,
    Call,
    Cases,
    Comparison,
    Expr,
    Integral,
    Peak,
    Position,
    at_position,
    negative,
)
from solver.library.recipe import NEVER, Range
from solver.library.staging import StagePlacement
from solver.mechanics.members.coverage import Analysis, Coverage
from solver.mechanics.members.lengthwise import Lengthwise, PressureStrain
from solver.mechanics.members.load_list import LoadList
from solver.mechanics.members.segments import TERMS, Load, Segment
from solver.mechanics.sections.built_up import BuiltUp
from solver.mechanics.sections.sections import VERTICAL, Section
from solver.mechanics.statics.independence import rank
from solver.mechanics.statics.loads import in_state
from solver.mechanics.statics.macaulay import (
    ALONG,
    DEFLECTION,
    MOMENT,
    SECTION,
    SHEAR,
    SLOPE,
    Equation,
    LoadedBeam,
    where_reached,
)
from solver.wiring.owner import Owner
from solver.wiring.slots import Slots

CURVES = {"V": SHEAR, "M": MOMENT, "delta": DEFLECTION}
# For one plane: each place where the section changes, with the change there in the ratio of rigidities.
Steps = Callable[[str], list[tuple[Expr, Expr]]]


class MemberLoads(LoadList):
    """The loads of a straight member, with its reactions and internal loads."""

    def __init__(
        self,
        owner: Owner,
        loads: list[Slots],
        positions: list[Expr],
        steps: Steps,
        segments: Callable[[], list[Segment]],
        pressure_strain: PressureStrain,
    ) -> None:
        super().__init__(owner, loads, positions, segments)
        self.steps, self.pressure_strain = steps, pressure_strain
        self.admit = Coverage(self).admit
        self._beams: dict[tuple[object, ...], LoadedBeam] = {}
        self._equations: dict[object, list[tuple[Equation, str]]] = {}
        self._lengthwise: dict[tuple[str, str], Lengthwise] = {}

    def lengthwise(self, symbol: str, state: str) -> Lengthwise:
        """The statics of the axial forces or of the torques in one state."""
        self._refuse_shared(symbol)
        self.admit(Analysis.LENGTHWISE if symbol == "P" else Analysis.TWIST)
        found = self._lengthwise.setdefault((symbol, state), Lengthwise(self, symbol, state, self.pressure_strain))
        found.wire()
        return found

    def wired_lengthwise(self) -> list[Lengthwise]:
        return [each for each in self._lengthwise.values() if each.reactions]

    def beam(self, plane: str, state: str, deflects: bool = False, free: bool = False) -> LoadedBeam | None:
        """The statics of one plane in one state; None if nothing loads it.

        If it `deflects`, its shape is fixed too. If it is `free`, the prop beyond a gap is left out.
        """
        self.admit(Analysis.DEFLECTION if deflects else Analysis.STATICS)
        loads = {index: load for index, load in enumerate(self.across) if load.plane == plane}
        keys = {index: (load.key, "rising_to" if "rising_to" in load.slots else "") for index, load in loads.items()}
        sizes = {index: tuple(self.amount(loads[index], state, key) for key in own) for index, own in keys.items()}
        sizes = {index: own for index, own in sizes.items() if set(own) != {ZERO}}
        if not sizes:
            return None
        owner = in_state(self.owner, state, any(load.fluctuates for load in loads.values()))
        owner = owner.at(plane[0], f"{plane} plane") if len(self.planes) > 1 else owner
        owner = owner.at("free", "without the prop", owner.slots.unstated()) if free else owner
        key = ("free" if free else plane, owner.subscript, *sizes.items())
        if key not in self._beams:
            sized = {index: (loads[index], own) for index, own in sizes.items()}
            loaded = self._loaded(owner, key, sized, self._holding_across(plane, free))
            for label in (label for label, (_, kind) in self.supports.items() if kind == "prop" and not free):
                loaded.add_prop(label, self._force_of_prop(label, state), self.supports[label][0])
            self._beams[key] = loaded
        beam = self._beams[key]
        if is_shaped := deflects or not beam.is_determinate:
            self._shape(beam, plane, state)
        if (key, is_shaped) not in self._equations:
            shape = [(each, beam.stage_of_shape) for each in (beam.compatibility() if is_shaped else ())]
            self._equations[key, is_shaped] = [*((each, "statics") for each in beam.equilibrium()), *shape]
        for (left, right, why), stage in self._equations[key, is_shaped]:
            why = why.replace("Vertical", plane.capitalize())
            owner.equate(left, right, why, tuple(beam.ranges), StagePlacement(stage))
        return beam

    def _shape(self, beam: LoadedBeam, plane: str, state: str | None) -> None:
        """Tell it how its rigidity changes and how its supports give. Without a state, none of them settles."""
        self.admit(Analysis.DEFLECTION)
        beam.tapers = self._tapers(plane)
        beam.steps, beam.sunk = [] if beam.tapers else self.steps(plane), dict(self._sunk(beam, plane, state))

    def _sunk(self, beam: LoadedBeam, plane: str, state: str | None) -> Iterator[tuple[str, Expr]]:
        for label, slots in self.slots.labelled("supports").items():
            settled = (each for each in self.across if each.slots is slots and each.plane == plane)
            own = [self.amount(each, state) for each in settled] if state else []
            if label not in beam.supports:
                continue
            if "stiffness" in slots and not self.acts_along(slots):
                own.append(over(beam.forces[label], slots.value("stiffness", label)))
            if own:
                yield label, times(self.rigidity(plane), added(*own))

    def deflection_without_prop(self, label: str, state: str) -> Expr:
        """How far the beam would deflect at that prop, if the prop were not there."""
        beam = self.beam(VERTICAL, state, deflects=True, free=True)
        if not beam:
            return ZERO
        value = negative(over(beam.curve(DEFLECTION, self.supports[label][0]), self.rigidity(VERTICAL)))
        owner = self.owner.at(label, f"at {label}").in_stage("gap")
        return owner.define("delta_free", value, "Deflection without the prop", "m")

    def _stiffness_at_prop(self, label: str) -> Expr:
        """That of the beam without the prop, from a trial load there."""
        at, system = self.supports[label][0], self.owner.wiring.problem.system
        size = parse_value("1 kip" if system == "us" else "1 kN", system)
        owner = self.owner.at("trial", f"under a trial load at {label}", self.slots.unstated())
        beam = self._loaded(owner, "trial", {}, self._holding_across(VERTICAL, free=True))
        beam.add_force(size, at)
        self._shape(beam, VERTICAL, None)
        for left, right, why in (*beam.equilibrium(), *beam.compatibility()):
            owner.equate(left, right, why, tuple(beam.ranges), StagePlacement("gap"))
        value = negative(over(beam.curve(DEFLECTION, at), self.rigidity(VERTICAL)))
        deflection = owner.in_stage("gap").define("delta", value, "Deflection", "m")
        owner = self.owner.at(label, f"at {label}").in_stage("gap")
        return owner.define("k", over(size, deflection), "Stiffness of the beam", "N/m")

    def _force_of_prop(self, label: str, state: str) -> Expr:
        """It pushes the beam back by as much as the beam would pass it."""
        free, gap = self.deflection_without_prop(label, state), self.slots.labelled("supports")[label].value("gap")
        force = times(self._stiffness_at_prop(label), added(free, negative(gap)))
        self.owner.wiring.note(f"The prop {label} lies below the {self.slots.source.name}, and can only push.")
        closes = Branch(Comparison((free, gap), (">",)), force, "the gap closes")
        reached = Cases((closes, Branch(None, ZERO, "the gap stays open")))
        return self.owner.at(label, f"at {label}").in_stage("gap").define("R", reached, "Force of the prop", "N")

    def _holding_across(self, plane: str, free: bool) -> dict[str, tuple[Expr, str]]:
        """The supports that always hold the member against loads across it."""
        firm = {label: each for label, each in self.supports.items() if each[1] not in ("stop", "spring", "prop")}
        props = [label for label, (_, kind) in self.supports.items() if kind == "prop"]
        if free or not props:
            return firm
        slots = self.slots.labelled("supports")[props[-1]]
        if props[1:] or plane != VERTICAL or any(load.fluctuates for load in self.across):
            raise slots.refusal("gap", "a beam can have one gap below it, and only under steady vertical loads.")
        if len(firm) + [kind for _, kind in firm.values()].count("fixed") < 2 + len(self.slots.labelled("hinges")):
            text = "the other supports cannot hold the beam while this gap is open."
            raise slots.refusal("gap", f"{text} If it rests here from the start, write `sinks` for `gap`.")
        return firm

    def _first_section(self) -> Section:
        section = self.segments()[0].section
        return section.at(section.owner.at("0", "at x = 0"), ZERO)

    def rigidity(self, plane: str) -> Expr:
        """That at the left end, which multiplies the slope and the deflection in a beam's equations."""
        return self._first_section().rigidity("EI", plane)

    def _tapers(self, plane: str) -> list[tuple[Expr, Expr, Expr]]:
        """Each segment's start and end, with the first rigidity over the local one. Empty if none tapers."""
        if not any(segment.section.tapers for segment in self.segments()):
            return []
        found, first = [], self._first_section()
        for segment in self.segments():
            pair = (first, segment.section.at(segment.section.owner, Position()))
            is_alike = pair[0].material is pair[1].material and not any(isinstance(each, BuiltUp) for each in pair)
            stiff = [each.get("I", plane) if is_alike else each.rigidity("EI", plane) for each in pair]
            ratio = ONE if stiff[0] == stiff[1] else self.owner.wiring.spelt_out(over(*stiff))
            start, end = segment.span or (ZERO, self.length)
            found.append((start, end, at_position(ratio, SECTION)))
        name = self.slots.source.name
        self.owner.wiring.note(f"Since {name} tapers, its curvature is integrated with the rigidity of each section.")
        return found

    def wired_beams(self, plane: str) -> list[LoadedBeam]:
        """The statics of that plane in each state that has been asked for so far."""
        return [beam for key, beam in self._beams.items() if key[0] == plane]

    def _loaded(
        self,
        owner: Owner,
        key: object,
        loads: dict[int, tuple[Load, tuple[Expr, ...]]],
        supports: dict[str, tuple[Expr, str]],
    ) -> LoadedBeam:
        if not supports:
            raise self.slots.missing("supports", ", to hold its forces and couples")
        if len(supports) < 2 and all(kind != "fixed" for _, kind in supports.values()):
            raise self.slots.refusal(
                "supports", "a beam on one pin falls over. Add a support, or make it `type: fixed`."
            )

        def unknown(symbol: str, label: str, about: str, unit: str) -> Expr:
            return owner.unknown(f"{symbol}_{label}" if label else symbol, key, about, unit)

        names = self.labels()

        def named(kind: int, x: Expr, value: Expr) -> Expr:
            label = names.setdefault(x, str(1 + len([name for name in names.values() if name.isdigit()])))
            symbol, why, unit = ("S", "once", "N*m^2") if kind == SLOPE else ("Y", "twice", "N*m^3")
            where = f"up to place {label}" if label.isdigit() else f"up to {label}"
            own = owner.at(label, where).in_stage(beam.stage_of_shape)
            return own.define(symbol, value, f"The moment integrated {why}", unit)

        integrals: dict[Expr, int] = {}

        def named_integral(kind: int, x: Expr, value: Expr) -> Expr:
            if value == ZERO:
                return value
            own = owner.at(str(integrals.setdefault(value, len(integrals) + 1))).in_stage(beam.stage_of_shape)
            shape, place = "slope" if kind == SLOPE else "deflection", f" at {names[x]}" if x in names else ""
            return own.define("j", value, f"Integral along the taper, for one load's share of the {shape}{place}", None)

        beam = LoadedBeam(self.length, supports, unknown)
        beam.named, beam.named_integral = named, named_integral
        for label, hinge in self.slots.labelled("hinges").items():
            beam.add_hinge(label, hinge.value("at"))
            self._refuse_hinge_at_wall(beam, hinge)
        self._refuse_mechanism(beam)
        for load, (first, last) in loads.values():
            if load.varies:
                self._add_varying(beam, owner.at(load.slots.mark).in_stage("statics"), first, *self.span(load))
            elif load.kind == "distributed":
                beam.add_spread(first, last, *self.span(load))
                beam.ranges += self._doubts_of_uniform(load)
            elif load.kind != "sinks":
                (beam.add_force if load.kind == "force" else beam.add_couple)(first, load.slots.value("at"))
        return beam

    def _doubts_of_uniform(self, load: Load) -> Iterator[Range]:
        """An intensity that is written in x, or in a station's position, was meant to vary along the member."""
        wiring, intensity = self.owner.wiring, load.slots.get(load.key)
        stations = (each.get("at") for each in self.slots.labelled("stations").values())
        fixed = wiring.names_written(self.slots.filled.get("length", ZERO), *self._places())
        positions = {"x", *wiring.names_written(*stations)} - fixed
        for name in sorted(positions & wiring.names_written(intensity.min, intensity.max)):
            why = f"a distributed load has one value all along, and cannot vary with {name} without `along: {name}`"
            yield Range(NEVER, why, is_doubt=True, word="range")

    def _add_varying(self, beam: LoadedBeam, owner: Owner, intensity: Expr, start: Expr, end: Expr) -> None:
        intensity = owner.wiring.spelt_out(intensity)
        inner = at_position(intensity, ALONG)
        whole = owner.define("W", Integral(inner, ALONG, start, end), "Resultant of the distributed load", "N")
        moment = Integral(times(inner, ALONG), ALONG, start, end)
        beam.add_varying(intensity, start, end, whole, owner.define("M_W", moment, "Its moment about x = 0", "N*m"))

    def _refuse_hinge_at_wall(self, beam: LoadedBeam, hinge: Slots) -> None:
        """Nothing says which side of such a hinge the support would clamp."""
        for label in beam.moments:
            gap = distance(beam.supports[label][0], hinge.value("at"))
            why = f"a hinge at the fixed support {label} does not say which side is clamped. Move it, or use a pin"
            if gap == ZERO or self.owner.wiring.peek(gap, decides=False) == 0:
                raise hinge.refusal("at", f"{why}.")
            beam.ranges.append(Range(Comparison((Call("abs", (gap,)), ZERO), (">",)), why, refuses=True))

    def _refuse_mechanism(self, beam: LoadedBeam) -> None:
        """Without bending it can rise, tilt, and kink at each hinge. The supports must stop all of that."""
        hinges = {label: self.owner.wiring.peek(at, decides=False) for label, at in beam.hinges.items()}
        places = [self.owner.wiring.peek(at, decides=False) for at, _ in beam.supports.values()]
        is_loose = len(beam.forces) + len(beam.moments) < 2 + len(hinges)
        if hinges and None not in (*hinges.values(), *places):
            rows: list[dict[str, float]] = []
            for x, (_, kind) in zip(places, beam.supports.values(), strict=True):
                arms = {label: (x or 0) - (at or 0) for label, at in hinges.items()}
                rows.append({"_rise": 1.0, "_tilt": x or 0.0} | {label: arm for label, arm in arms.items() if arm > 0})
                if kind == "fixed":
                    rows.append({"_tilt": 1.0} | {label: 1.0 for label, arm in arms.items() if arm > 0})
            is_loose = rank(rows) < 2 + len(hinges)
        if is_loose:
            raise self.slots.refusal(
                "hinges", "it is a mechanism: it folds without bending. Add a support, or remove a hinge."
            )

    def internal(self, x: Expr | None, right: bool, symbol: str, state: str, plane: str) -> Expr:
        """The load that the member carries at x, on the left of a jump or on its `right`."""
        beam = self.beam(plane, state) if symbol in "VM" else None
        terms = [beam.curve(CURVES[symbol], x, right)] if beam and x else []
        if symbol in "TP":
            self._refuse_shared(symbol)
            if x and any(load.is_applied for load in self.carried[symbol]):
                terms.append(self.lengthwise(symbol, state).carried(x, right))
        for load in (each for each in self.carried.get(symbol, ()) if not each.is_applied):
            if symbol == "M" and load.key == "compression":
                self.slots.take("first order")
                self.owner.wiring.note("The member's own stresses leave out the moment that its deflection adds.")
            if (symbol in "TP" or load.plane == plane) and (size := self.amount(load, state)) != ZERO:
                terms.append(size if load.is_everywhere or not x else self._between(size, load, x, right))
        return added(*terms)

    def _refuse_shared(self, symbol: str) -> None:
        """Two walls share a torque or a force that enters between them, which a load that is carried does not say."""
        own = self.carried[symbol]
        is_loaded = any(load.is_applied for load in own)
        holders = [
            "fixed",
            *(["stop", "spring"] if symbol == "P" else []),
            *(TERMS[symbol].holders if is_loaded else []),
        ]
        local = next((load for load in own if not load.is_applied and (is_loaded or not load.is_everywhere)), None)
        if local and len([kind for _, kind in self.supports.values() if kind in holders]) > 1:
            example = "{torque: T, at: a}" if symbol == "T" else "{axial: F, at: a}"
            text = f"two fixed supports would share this {local.kind}. Say where it enters, as in `{example}`."
            raise local.slots.refusal(None, text)

    def _between(self, size: Expr, load: Load, x: Expr, right: bool) -> Expr:
        start, end = self.span(load)
        inside = Comparison((ZERO, start, end, self.length), ("<=", "<", "<="))
        Owner(load.slots).require(inside, "it must run from left to right, on the member")
        beyond = where_reached(size, x, end, self.length, True, right)
        begun = where_reached(size, x, start, self.length, True, right)
        if isinstance(beyond, Cases) and beyond.quiet and beyond.branches[0].value is size:
            return Cases((replace(beyond.branches[0], value=ZERO), Branch(None, begun)), quiet=True)
        return begun if beyond == ZERO else ZERO

    def peak(self, symbol: str, state: str, curve: Expr, span: tuple[Expr, ...] = ()) -> Peak:
        """Where that internal load, or the deflection, is greatest. `curve` is its value along the member."""
        kind = CURVES.get(symbol)
        beams = [each for plane in self.planes if kind is not None and (each := self.beam(plane, state))]
        is_curved = kind is not None and any(beam.is_curved(kind) for beam in beams)
        breaks = tuple(dict.fromkeys((*self.breaks, *span, *(at for beam in beams for at in beam.breaks))))
        is_curved = is_curved or (kind is None and any(load.is_spread for load in self.carried[symbol]))
        if kind is not None and is_curved and len(self.planes) == 1:
            return Peak(curve, beams[0].curve(kind - 1, Position()), breaks, span)
        return Peak(curve, None, breaks, span, is_curved)
