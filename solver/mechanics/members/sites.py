"""The sites of a straight member: its segments, its named places, and the worst section between them."""

from collections.abc import Callable, Iterator
from functools import cached_property, partial, reduce

from solver.common.records import replace
from solver.expressions.arithmetic import compare
from solver.expressions.linear import distance
from solver.expressions.simplify import larger, magnitude, over, resultant
from solver.expressions.tree import ONE, ZERO, Call, Comparison, Expr, Peak, Position, at_position, total
from solver.mechanics.materials import Material
from solver.mechanics.members.coverage import Analysis
from solver.mechanics.members.internal_loads import MemberLoads
from solver.mechanics.members.mounts import Mounts
from solver.mechanics.members.segments import TERMS, Load, Place, Segment
from solver.mechanics.members.vessels import Cylinder
from solver.mechanics.sections.built_up import BuiltUp, section_of
from solver.mechanics.sections.cuts import LOADS, Cut, Surface
from solver.mechanics.sections.sections import Section
from solver.mechanics.sites.component import Component, Inspection, SearchedLength, Site
from solver.mechanics.statics.loads import in_state, is_nothing
from solver.mechanics.statics.phase import load_name
from solver.mechanics.stress.notches import Notch
from solver.mechanics.stress.stresses import AXIAL, BENDING, DIRECT, PRESSURE, TORSION, TRANSVERSE, Point
from solver.wiring.owner import Owner
from solver.wiring.slots import Slots


def _points_of(cut: Cut, inspection: Inspection, sheared: bool) -> list[Point]:
    """Fatigue keeps to the fixed levels, since its blocks must all load the same point."""
    points = cut.points(sheared)
    if sheared and isinstance(cut.section, BuiltUp) and not inspection.paired:
        points += cut.points_between_levels(inspection.owner, inspection.least_factor)
    return points


class MemberSites(Component):
    """The part of a member that checks use."""

    @cached_property
    def mounts(self) -> Mounts:
        return Mounts(self.owner)

    @cached_property
    def loads(self) -> MemberLoads:
        return self.under(self.loaded, [*self.load_slots, *self.mounts.loads()])

    def under(self, owner: Owner, loads: list[Slots]) -> MemberLoads:
        """The statics of the member under any loads."""
        keys = ("stations", "points", "notches", "mounts")
        named = (each for key in keys for each in self.slots.labelled(key).values())
        positions = [each.value("at") for each in named if "at" in each]
        positions += [each.value("to") for each in self.slots.labelled("segments").values() if "to" in each]
        return MemberLoads(owner, loads, positions, self._steps, lambda: self.segments, self.pressure_strain)

    def pressure_strain(self, section: Section, state: str) -> Expr:
        """The strain along the axis that the pressure alone causes."""
        return Cylinder(self.loaded.at(section.owner.subscript), section, self.loads).lengthwise_strain(state)

    @cached_property
    def segments(self) -> list[Segment]:
        own = self.slots.labelled("segments")

        def whole() -> Expr:
            return over(Position(), self.loads.length)

        if not own:
            return [Segment("", section_of(self.owner, self.slots.group("section"), self.material, whole))]
        segments, start = [], ZERO
        for index, (label, slots) in enumerate(own.items(), 1):
            owner = self.owner.at(label, f"in {label}")
            end = self.loads.length if index == len(own) and "to" not in slots else slots.value("to")
            Owner(slots).require(Comparison((start, end), ("<",)), "it must end beyond its start")
            material = Material(owner.at(slots=slots.group("material"))) if "material" in slots else self.material
            section = (slots if "section" in slots else self.slots).group("section")
            taper = partial(over, distance(start, Position()), distance(start, end)) if "section" in slots else whole
            segments.append(Segment(label, section_of(owner, section, material, taper), (start, end)))
            start = end
        if start != self.loads.length:
            self.owner.require(Comparison((start, self.loads.length), ("=",)), "its last segment must reach its end")
        return segments

    def _steps(self, plane: str) -> list[tuple[Expr, Expr]]:
        if len(self.segments) < 2:
            return []
        first, *others = self.segments
        ratios: list[Expr] = [ONE]
        for segment in others:
            sections = (first.section, segment.section)
            is_alike = first.section.material is segment.section.material
            is_alike = is_alike and not any(isinstance(section, BuiltUp) for section in sections)
            stiff = [section.get("I", plane) if is_alike else section.rigidity("EI", plane) for section in sections]
            initial = plane[0] if len(self.loads.planes) > 1 else ""
            owner = self.owner.at(segment.label, f"of {segment.label}").at(initial)
            why = f"Rigidity of {first.label} over that"
            ratios.append(ONE if stiff[0] == stiff[1] else owner.define("k", over(*stiff), why, "1"))
        return [(other.span[0], total([(1, ratios[at + 1]), (-1, ratios[at])])) for at, other in enumerate(others)]

    @property
    def section(self) -> Section:
        if len(self.segments) > 1:
            raise self.slots.refusal(
                "segments", f"its section changes, so name one, as in {self.name}.{self.segments[0].label}."
            )
        return self.segments[0].section

    @cached_property
    def places(self) -> dict[str, Place]:
        """A label may stand under several slots, at one position."""
        places: dict[str, Place] = {}
        for key in ("supports", "stations", "hinges", "mounts", "notches"):
            for label, slots in self.slots.labelled(key).items():
                earlier = places.get(label)
                x = slots.value("at") if "at" in slots else earlier.x if earlier else None
                if (earlier and earlier.x != x) or label in self.slots.labelled("segments"):
                    raise slots.refusal(None, f"the label {label} already names another place. Choose another.")
                if x is None and key in ("supports", "hinges"):
                    raise slots.missing("at")
                if x is None and (not self.loads.is_uniform or len(self.segments) > 1):
                    raise slots.missing("at", ", since the member is not the same everywhere")
                if x is not None and x != ZERO and key != "supports":
                    inside = Comparison((ZERO, x, self.loads.length), ("<=", "<="))
                    Owner(slots).require(inside, "it must be on the member")
                places[label] = Place(label, x, slots if key == "notches" else None)
        return places

    @property
    def causes(self) -> set[str]:
        loads = self.loads
        own = {
            BENDING: loads.bending,
            TORSION: loads.carried["T"],
            AXIAL: loads.carried["P"],
            PRESSURE: loads.pressures,
        }
        return {cause for cause, each in own.items() if each} | ({BENDING} if "M_max" in self.slots else set())

    @property
    def idle_causes(self) -> set[str]:
        loads, wiring = self.loads, self.owner.wiring

        def is_idle(load: Load) -> bool:
            if load.share != ONE and load.kind == "bending" and wiring.peek(load.share) == 0:
                return True
            amounts = (load.slots.get(key) for key in (load.key, "rising_to") if key in load.slots)
            return "along" not in load.slots and is_nothing(wiring, *amounts)

        own = {
            BENDING: loads.bending,
            DIRECT: loads.bending,
            TRANSVERSE: loads.sheared,
            TORSION: loads.carried["T"],
            AXIAL: loads.carried["P"],
            PRESSURE: loads.pressures,
        }
        return {cause for cause, each in own.items() if each and all(map(is_idle, each))}

    @property
    def fluctuates(self) -> bool:
        return bool(self.loads.fluctuating)

    @property
    def tied_loads(self) -> list[set[str]]:
        kinds = {kind for _, kind in self.loads.supports.values()}
        free = [symbol for symbol, terms in TERMS.items() if kinds.isdisjoint(terms.holders)]
        cases = [case.loads for case in self.blocks.values()] or [self.loads]
        applied = ([load for load in loads.carried[symbol] if load.is_applied] for loads in cases for symbol in free)
        return [{load_name(load.slots) for load in loads if not load.is_strain} for loads in applied]

    def rotates(self) -> bool:
        if not self.mounts.all and "rotating" not in self.slots and self.kind == "shaft" and BENDING in self.causes:
            raise self.slots.missing("rotating", ", since steady bending is reversed only if the shaft turns")
        return self._is_rotating

    @property
    def _is_rotating(self) -> bool:
        return bool(self.slots.flag("rotating") if "rotating" in self.slots else self.mounts.all)

    def cut(self, owner: Owner, section: Section, x: Expr | None, right: bool = False) -> Cut:
        self.loads.admit(Analysis.STRESSES)
        loads, section = self.loads, section.at(owner, x)
        if isinstance(section, BuiltUp) and loads.pressures:
            section.wall()
        wall = self.loaded.at(section.owner.subscript)
        surfaces = Cylinder(wall, section, loads).surfaces if loads.pressures else (Surface(),)
        internal, rotating = partial(loads.internal, x, right), self._is_rotating
        return Cut(owner, section, internal, loads.fluctuating, loads.planes, rotating=rotating, surfaces=surfaces)

    def peak(self, symbol: str, state: str, segment: Segment | None = None) -> Expr | None:
        """Where an internal load is greatest; None if it is the same everywhere."""
        self.loads.admit(Analysis.STRESSES)
        loads, planes = self.loads, self.loads.planes if symbol in "VM" else self.loads.planes[:1]
        if not (loads.across and symbol in "VM") and all(each.is_everywhere for each in loads.carried.get(symbol, ())):
            return None
        curves = [loads.internal(Position(), False, symbol, state, plane) for plane in planes]
        if set(curves) == {ZERO}:
            return None
        curve = resultant(*curves) if ZERO not in curves and curves[1:] else total([(1, curve) for curve in curves])
        peak, words = loads.peak(symbol, state, curve, segment.span if segment else ()), LOADS[symbol][0].lower()
        why = f"Place of the greatest {words}"
        return self.owner_for(symbol, state, segment).define(f"x_{symbol}", peak, why, "m")

    def owner_for(self, symbol: str, state: str, segment: Segment | None) -> Owner:
        owner = self.loaded.at(segment.label, f"in {segment.label}") if segment and segment.label else self.loaded
        return in_state(owner, state, not self.loads.fluctuating.isdisjoint(symbol))

    def in_stretches(self, symbol: str, state: str, segment: Segment | None) -> Expr | None:
        """The axial force or the torque that is farthest from zero, if loads at points make it level between them."""
        self.loads.admit(Analysis.STRESSES)
        own = self.loads.carried.get(symbol, [])
        if not any(each.is_applied for each in own) or any(each.is_spread for each in own):
            return None
        statics = self.loads.lengthwise(symbol, state)
        stretches = (stretch for stretch in statics.stretches if not segment or stretch.segment.label == segment.label)
        return reduce(larger, map(statics.load, stretches))

    def _peak_along(self, segment: Segment, curve: Expr) -> Peak:
        breaks = tuple(dict.fromkeys((*self.loads.breaks, *segment.span)))
        return Peak(curve, None, breaks, segment.span, self.loads.is_spread or segment.section.tapers)

    def worst_cut(self, owner: Owner, segment: Segment, value: Callable[[Cut], Expr]) -> Cut:
        """The section of a segment at which that value is farthest from zero."""
        loads, section = self.loads, segment.section
        if loads.is_uniform and not section.tapers:
            return self.cut(owner, section, None)
        peak = self._peak_along(segment, owner.wiring.profile(value(self.cut(owner, section, Position()))))
        x = owner.in_stage("statics").define("x", peak, "Section at which the stress is greatest", "m")
        return self.cut(owner, section, x)

    def greatest(self, symbol: str, state: str, segment: Segment | None = None) -> Expr:
        """The greatest magnitude of an internal load, in the whole member or in one segment."""
        loads, (words, unit, _) = self.loads, LOADS[symbol]

        def value() -> Expr:
            if self.slots.states(f"{symbol}_max") and not loads.bending:
                raise self.slots.missing("loads")
            if (level := self.in_stretches(symbol, state, segment)) is not None:
                return magnitude(level)
            x = self.peak(symbol, state, segment)
            if len(loads.planes) > 1 and symbol in "VM":
                cut = self.cut(self.loaded.at(segment.label if segment else ""), self.segments[0].section, x)
                return resultant(*(cut.load(symbol, state, plane) for plane in loads.planes))
            load = loads.internal(x and Position(), False, symbol, state, loads.planes[0])
            if x:
                return Call("abs", (at_position(load, x),))
            return magnitude(load) if not loads.across or symbol in "PT" else ZERO

        is_varied = bool(loads.bending or loads.carried["T"] or loads.carried["P"]) and not self._peaks_suffice(False)
        if self.slots.states(f"{symbol}_max") and (self.fluctuates or is_varied or self.blocks):
            text = f"`{symbol}_max` cannot be stated where the loads fluctuate, or where others vary along the member."
            raise self.slots.refusal(f"{symbol}_max", text)
        return self.owner_for(symbol, state, segment).define(f"{symbol}_max", value, f"Greatest {words.lower()}", unit)

    def _peaks_suffice(self, paired: bool) -> bool:
        """Whether the fibres are worst where the moment is greatest, and the neutral axis where the shear is."""
        loads = self.loads
        is_round = all(segment.section.shape in ("round", "tube") for segment in self.segments)
        if any(isinstance(segment.section, BuiltUp) or segment.section.tapers for segment in self.segments):
            return False
        if not all(load.is_everywhere for load in loads.carried["T"] + loads.carried["P"]):
            return False
        if paired and "M" in loads.fluctuating and not self.slots.flag("rotating"):
            alone = len(loads.bending) == 1 and "rising_to" not in loads.bending[0].slots
            return alone and loads.fluctuating.isdisjoint("Pp")
        return is_round or len(loads.planes) == 1

    def _worst_points(self, segment: Segment, inspection: Inspection) -> list[Point]:
        loads, section = self.loads, segment.section
        owner = self.loaded.at(segment.label, f"in {segment.label}" if segment.label else "")
        owner = owner.as_site(inspection.owner.site)
        sheared = inspection.transverse_shear and (bool(loads.sheared) or "V_max" in self.slots)
        is_stated = "M_max" in self.slots or "V_max" in self.slots
        if is_stated and (isinstance(section, BuiltUp) or section.tapers):
            raise self.slots.refusal(None, "a check of this section needs its `loads`, and not a stated greatest one.")
        if loads.is_uniform and not is_stated and not section.tapers:
            sheared = inspection.transverse_shear and bool(loads.carried["V"])
            return _points_of(self.cut(owner, section, None), inspection, sheared)
        if is_stated or self._peaks_suffice(inspection.paired):

            def internal(symbol: str, state: str, plane: str) -> Expr:
                if symbol not in "VM":
                    return loads.internal(None, False, symbol, state, plane)
                return ZERO if state == "amplitude" and is_stated else self.greatest(symbol, state, segment)

            at_peaks = replace(self.cut(owner, section, None), internal=internal, planes=loads.planes[:1], signed=False)
            return at_peaks.points(sheared)
        anywhere = self.cut(owner, section, Position()).points(sheared)
        severity = owner.wiring.profile(over(ONE, inspection.least_factor(anywhere)))
        peak = self._peak_along(segment, severity)
        x = inspection.owner.define("x", peak, "Section at which the loads together are worst", "m")
        return _points_of(self.cut(owner.at(where="at the critical section"), section, x), inspection, sheared)

    def sides(self, place: Place) -> list[tuple[Segment, bool]]:
        """The segment on each side of a place, with whether that is the right side."""
        if len(self.segments) == 1:
            return [(self.segments[0], right) for right in (False, True)[: 1 if self.loads.is_uniform else 2]]
        assert place.x is not None
        ends = [segment.span[1] for segment in self.segments[:-1]]
        if place.x in ends:
            before = ends.index(place.x)
            return [(self.segments[before], False), (self.segments[before + 1], True)]
        x, *steps = map(self.owner.wiring.peek, (place.x, *ends))
        if x is None or None in steps:
            raise self.slots.refusal("segments", f"the positions of its steps and of {place.label} must be given.")
        passed = (len([step for step in steps if compare(x, sign, step or 0)]) for sign in (">", ">="))
        return [(self.segments[index], right) for index, right in zip(passed, (False, True), strict=True)]

    def cuts(self, place: Place) -> list[Cut]:
        """The section at a place, on each side."""
        owner, cuts = self.loaded.at(place.label, f"at {place.label}").as_site(), []
        sides = self.sides(place)
        for segment, right in sides:
            section = segment.section
            if place.notch and "smaller" in place.notch:
                at_notch = self.owner.at(place.label, f"at {place.label}", place.notch)
                section = section.turned_down(at_notch, at_notch.value("smaller"))
            cut = self.cut(owner, section, place.x, right)
            if sides[0][0] is not sides[-1][0] and section is segment.section:
                cut = replace(cut, segment=segment.label, beyond=partial(self.loads.internal, place.x, not right))
            cuts.append(cut)
        return cuts

    def turned_down_cuts(self, segment: Segment | None) -> list[Cut]:
        """The sections that notches make smaller, in one segment or in all."""
        places = [place for place in self.places.values() if place.notch and "smaller" in place.notch]
        if places and "M_max" in self.slots:
            raise self.slots.refusal("M_max", "a stated `M_max` does not tell the moment at a notch. Use `bending`.")
        sides = (pair for place in places for pair in zip(self.sides(place), self.cuts(place), strict=True))
        return [cut for (own, _), cut in sides if not segment or own.label == segment.label]

    def notch(self, place: Place, material: Material) -> Notch | None:
        if not (slots := place.notch):
            return None
        owner = self.owner.at(place.label, f"at {place.label}", slots).as_site()

        def diameters() -> tuple[Expr, Expr]:
            if "K_t" not in slots and any(each.section.shape == "tube" for each, _ in self.sides(place)):
                owner.wiring.take(owner.source.name, "solid factors")
                owner.wiring.note(f"The factors at {place.label} are those for a solid shaft.")
            sizes = tuple(dict.fromkeys(segment.section.diameters[0] for segment, _ in self.sides(place)))
            smaller = owner.value("smaller") if "smaller" in slots else sizes[0]
            if sizes[1:] and "smaller" not in slots:
                smaller = owner.define("d", Call("min", sizes), "Smaller diameter", "m")
            if "larger" in slots or (not sizes[1:] and "smaller" not in slots):
                return smaller, owner.value("larger") if slots.word("is") != "keyseat" else smaller
            return smaller, owner.define("D", Call("max", sizes), "Larger diameter", "m") if sizes[1:] else sizes[0]

        return Notch(owner, material, diameters, BENDING in self.causes)

    def own_sites(self) -> Iterator[Site]:
        block = self.loaded.subscript
        for place in self.places.values():
            if "M_max" in self.slots and place.notch:
                raise self.slots.refusal(
                    "M_max", "a stated `M_max` does not tell the moment at a notch. Use `bending`."
                )
            sides = self.sides(place) if place.notch or len(self.segments) == 1 else self._sides_if_known(place)
            if place.notch and sides[0][0] is not sides[-1][0] and not self.loads.is_uniform:
                self.owner.wiring.note(f"At {place.label}, each segment carries the loads on its own side of the step.")
            for segment in dict.fromkeys(each for each, _ in sides):
                yield self._site_at(place, segment, [each is segment for each, _ in sides])
        for segment in self.segments:
            label, section = segment.label, segment.section
            plain = "plain" if any(place.notch for place in self.places.values()) else ""
            where = ", ".join(filter(None, (plain and "without a notch", label and f"in {label}", self.loaded.where)))
            subscript = "_".join(filter(None, (block, label or plain)))
            points = partial(self._worst_points, segment)
            is_uniform = self.loads.is_uniform and not section.tapers
            stretch = SearchedLength(partial(self._points_at, segment), partial(self._peak_along, segment), is_uniform)
            yield Site(self, section.material, points, (label,), subscript, where, section, stretch=stretch)

    def _points_at(self, segment: Segment, inspection: Inspection, x: Expr) -> list[Point]:
        owner = self.loaded.at(segment.label, f"in {segment.label}" if segment.label else "")
        cut = self.cut(owner.as_site(inspection.owner.site), segment.section, x)
        return cut.points(inspection.transverse_shear and bool(self.loads.sheared))

    def _sides_if_known(self, place: Place) -> list[tuple[Segment, bool]]:
        """A station is never the worst site, so one that cannot be placed is only not offered."""
        ends = [segment.span[1] for segment in self.segments[:-1]]
        assert place.x is not None
        is_known = place.x in ends or None not in map(self.owner.wiring.peek, (place.x, *ends))
        return self.sides(place) if is_known else []

    def _site_at(self, place: Place, segment: Segment, own: list[bool]) -> Site:
        def cuts() -> list[Cut]:
            return [cut for cut, is_own in zip(self.cuts(place), own, strict=True) if is_own]

        def points(inspection: Inspection) -> list[Point]:
            sheared = inspection.transverse_shear and bool(self.loads.sheared)
            return [point for cut in cuts() for point in _points_of(cut, inspection, sheared)]

        owner, material = self.loaded.at(place.label, f"at {place.label}"), segment.section.material
        section = cuts()[0].section if place.notch else segment.section
        if place.notch and "smaller" not in place.notch and not all(own):
            owner = owner.at(segment.label, f"in {segment.label}")
        labels, notch = (place.label, segment.label), self.notch(place, material)
        return Site(self, material, points, labels, owner.subscript, owner.where, section, notch, spare=not notch)
