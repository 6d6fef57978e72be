"""A straight member pulled or twisted at points: its reactions, what each stretch carries, and how far it moves.

The two cases are alike. `P` stands for axial force, with stretch, and `T` for torque, with twist.
"""

import itertools
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

from solver.common.messages import listed
from solver.expressions.linear import distance, linear
from solver.expressions.simplify import added, either, over, times
from solver.expressions.tree import (
    ZERO,
    Branch,
    Cases,
    Comparison,
    Dummy,
    Expr,
    Integral,
    Position,
    at_position,
    negative,
    total,
)
from solver.library.staging import StagePlacement
from solver.mechanics.members.load_list import LoadList
from solver.mechanics.members.segments import TERMS, Load, Segment
from solver.mechanics.sections.sections import Section
from solver.mechanics.statics.loads import AMPLITUDE, in_state
from solver.mechanics.statics.macaulay import ALONG, where_reached
from solver.mechanics.statics.ordering import in_order
from solver.wiring.owner import Owner, short_formula

# The strain along the axis that pressure alone gives a section, in one state.
PressureStrain = Callable[[Section, str], Expr]


@dataclass(frozen=True, eq=False)
class Stretch:
    """A length of one section, with no load or support inside it. The places in `behind` are at or before its start."""

    name: str
    start: Expr
    end: Expr
    behind: frozenset[Expr]
    segment: Segment


class Lengthwise:
    """A member's axial or torsional statics in one load state. If it is `free`, the stop beyond a gap is left out."""

    def __init__(
        self, loads: LoadList, symbol: str, state: str, pressure_strain: PressureStrain, free: bool = False
    ) -> None:
        self.pressure_strain = pressure_strain
        self.loads, self.symbol, self.state, self.terms, self.is_free = loads, symbol, state, TERMS[symbol], free
        owner = loads.owner.at(slots=loads.slots.unstated())
        subscript, where = ("free", "without the stop") if free else ("", "")
        self.owner = in_state(owner, state, symbol in loads.fluctuating).at(subscript, where)
        self.applied = [each for each in loads.carried[symbol] if each.is_applied]
        self._first_with: dict[Expr, Stretch] = {}
        held = loads.supports.items() if self.applied else ()
        self.holders = {label: at for label, (at, kind) in held if kind in self.terms.holders}
        self.stop = next((label for label, (_, kind) in held if kind == "stop" and symbol == "P" and not free), None)

    @cached_property
    def reactions(self) -> dict[str, Expr]:
        """Each is positive against a positive load."""
        terms, labels = self.terms, [*self.holders, *filter(None, [self.stop])]
        key = (self.symbol, self.owner.subscript, *self._resultants())
        about = f"reaction to the {terms.load} at"
        if len(labels) == 1:
            owner = self.owner.at(labels[0], f"at {labels[0]}").in_stage("statics")
            return {labels[0]: owner.define(terms.reaction, added(*self._resultants()), "Reaction", terms.unit)}
        return {
            each: self.owner.unknown(f"{terms.reaction}_{each}", key, f"{about} {each}", terms.unit) for each in labels
        }

    def wire(self) -> None:
        """Add the equations that fix the reactions."""
        owner, loads, terms = self.owner, self.loads, self.terms
        if not self.applied:
            return
        if self.stop and not self.holders:
            raise loads.slots.refusal("supports", f"{self.stop} has a gap, so another support must hold the member.")
        if not self.holders:
            self._require_balance()
        elif len(self.reactions) == 1 < len(loads.supports) and self.symbol == "P" and not self.is_free:
            owner.wiring.note(f"Only {listed(self.holders)} holds {loads.slots.source.name} lengthwise.")
        if len(self.reactions) < 2:
            return
        why, staging = f"The {terms.load}s balance", StagePlacement("compatibility")
        owner.equate(added(*self.reactions.values()), added(*self._resultants()), why, (), staging)
        first, *others = self.holders
        for label in others:
            why = f"The {terms.changed} between {first} and {label} must fit the supports"
            gap = distance(self._offset(first), self._offset(label))
            owner.equate(self.between(self.holders[first], self.holders[label]), gap, why, (), staging)
        if self.stop:
            self._close_gap(self.stop)

    def _require_balance(self) -> None:
        speeds = {each.slots.filled.get("speed") for each in self.applied}
        are_powers = len(speeds) == 1 and all(each.kind == "power" for each in self.applied)
        sizes = [self.loads.level(each, self.state) for each in self.applied] if are_powers else self._resultants()
        whole, words = added(*sizes), "powers" if are_powers else f"{self.terms.load}s"
        if not linear(whole):
            return
        # What is mounted brings its own torque, so a balance of those alone says nothing about any unknown.
        are_mounted = all(each.slots.is_made for each in self.applied)
        if self.owner.wiring.peek(whole, decides=False) is None and not are_mounted:
            self.owner.equate(whole, ZERO, f"The {words} balance", (), StagePlacement("statics"))
            return
        support = "a `fixed` support" if self.symbol == "T" else "a support"
        why = f"nothing holds it, so the {words} at points must add up to zero. Add {support}, or make one an unknown"
        if are_mounted and self.symbol == "T":
            why = "the torques of its mounts must balance. Check their powers and which wheels drive, or add a coupling"
            self.owner.require(Comparison((sizes[0], negative(added(*sizes[1:]))), ("=",)), why)
            return
        self.owner.require(Comparison((whole, ZERO), ("=",)), why)

    def _close_gap(self, label: str) -> None:
        loads, slots = self.loads, self.loads.slots.labelled("supports")[label]
        at, gap = loads.supports[label][0], slots.value("gap")
        if "P" in loads.fluctuating or [kind for _, kind in loads.supports.values()].count("stop") > 1:
            raise slots.refusal("gap", "a member can have one gap, and only under steady axial loads.")
        if at != ZERO:
            Owner(slots).require(Comparison((at, loads.length), ("=",)), "a support with a gap must be at an end")
        free = self.without_stop().movement(at, label)
        closing, limit = (negative(free), negative(gap)) if at == ZERO else (free, gap)
        closes = Branch(Comparison((closing, gap), (">",)), limit, "the gap closes")
        reached = Cases((closes, Branch(None, free, "the gap stays open")))
        owner = self.owner.at(label, f"at {label}").in_stage("compatibility")
        moved = owner.define("u", ZERO if self.state == AMPLITUDE else reached, "Movement", "m")
        why = f"The changes of length add up to the movement at {label}"
        self.owner.equate(self._moved(at), moved, why, (), StagePlacement("compatibility"))

    def without_stop(self) -> "Lengthwise":
        free = Lengthwise(self.loads, self.symbol, self.state, self.pressure_strain, free=True)
        free.wire()
        return free

    def _offset(self, label: str) -> Expr:
        slots = self.loads.slots.labelled("supports")[label]
        is_moved = self.terms.offset in slots and self.state != AMPLITUDE
        offset = slots.value(self.terms.offset, label) if is_moved else ZERO
        if self.symbol == "P" and label in self.reactions and "stiffness" in slots and self.loads.acts_along(slots):
            return added(offset, over(self.reactions[label], slots.value("stiffness", label)))
        return offset

    def _spread(self, load: Load, end: Expr) -> Expr:
        """What a load per length comes to, from its start to that end."""
        start, intensity = self.loads.span(load)[0], self.loads.amount(load, self.state)
        if load.varies:
            return Integral(at_position(intensity, ALONG), ALONG, start, end)
        return times(intensity, distance(start, end))

    def _resultants(self) -> list[Expr]:
        pushing = (each for each in self.applied if not each.is_strain)
        return [
            self._spread(each, self.loads.span(each)[1]) if each.is_spread else self.loads.amount(each, self.state)
            for each in pushing
        ]

    def _at_points(self) -> Iterator[tuple[Expr, Expr]]:
        """Each place, with what it adds to the load that the member carries beyond it."""
        yield from ((self.loads.supports[label][0], reaction) for label, reaction in self.reactions.items())
        for load in (each for each in self.applied if "at" in each.slots and not each.is_strain):
            yield load.slots.value("at"), negative(self.loads.amount(load, self.state))

    def carried(self, x: Expr, right: bool) -> Expr:
        """What the applied loads and their reactions make the member carry at x."""
        length = self.loads.length
        terms = [where_reached(size, x, at, length, True, right) for at, size in self._at_points()]
        for load in (each for each in self.applied if each.is_spread):
            start, end = self.loads.span(load)
            reached = x if end == length else either(Comparison((x, end), ("<",)), x, end)
            terms.append(where_reached(negative(self._spread(load, reached)), x, start, length, False))
        return added(*terms)

    def _breaks(self) -> list[Expr]:
        loads = self.loads
        places = [loads.supports[label][0] for label in (*self.holders, *filter(None, [self.stop]))]
        places += [end for segment in loads.segments() for end in segment.span]
        for load in (*loads.carried[self.symbol], *(loads.heatings if self.symbol == "P" else ())):
            places += [load.slots.value(key) for key in ("at", "from", "to") if key in load.slots]
        return places

    @cached_property
    def stretches(self) -> list[Stretch]:
        loads = self.loads
        groups, labels = in_order(self.owner, self._breaks(), loads.length), loads.labels()
        names = [next((labels[each] for each in group if each in labels), "") for group in groups]
        found, behind = [], frozenset[Expr]()
        for index, (first, second) in enumerate(itertools.pairwise(groups)):
            behind |= frozenset(first)
            segment = next((each for each in loads.segments() if not each.span or each.span[1] not in behind), None)
            if not segment:
                raise self.owner.slots.refusal(
                    "segments", "a support or a load lies beyond its last segment. Check their places."
                )
            is_whole = bool(segment.span) and segment.span[0] in first and segment.span[1] in second
            name = "".join(names[index : index + 2]) if all(names[index : index + 2]) else str(index + 1)
            name = segment.label if is_whole else name if len(groups) > 2 else ""
            found.append(Stretch(name, first[0], second[0], behind, segment))
        return found

    def _of(self, stretch: Stretch) -> Owner:
        where = f"in stretch {stretch.name}" if stretch.name.isdigit() else f"in {stretch.name}" if stretch.name else ""
        return self.owner.at(stretch.name, where)

    def _covers(self, load: Load, stretch: Stretch) -> bool:
        start, end = self.loads.span(load)
        return start in stretch.behind and end not in stretch.behind

    def load(self, stretch: Stretch) -> Expr:
        """It depends on the position under a load per length."""
        loads, terms = self.loads, [size for at, size in self._at_points() if at in stretch.behind]
        for each in (each for each in loads.carried[self.symbol] if not each.is_strain):
            if each.is_spread and loads.span(each)[0] in stretch.behind:
                end = Position() if self._covers(each, stretch) else loads.span(each)[1]
                terms.append(negative(self._spread(each, end)))
            elif not each.is_applied and self._covers(each, stretch):
                terms.append(loads.amount(each, self.state))
        load, reactions = added(*terms), list(self.reactions.values())
        is_held_before = any(at in stretch.behind for at in self.holders.values())
        is_past_only_support = len(reactions) == 1 and is_held_before
        if is_past_only_support and distance(added(*self._resultants()), distance(load, reactions[0])) == ZERO:
            return ZERO
        # A change of section does not change the load, which then keeps its name.
        first = self._first_with.setdefault(load, stretch)
        owner = self._of(first).in_stage("compatibility" if reactions[1:] else "statics")
        return owner.define(self.symbol, load, self.terms.load.capitalize(), self.terms.unit)

    def heating(self, stretch: Stretch) -> Expr:
        own = [heating for heating in self.loads.heatings if self.symbol == "P" and self._covers(heating, stretch)]
        rise = added(*(self.loads.amount(each, self.state) for each in own))
        owner = self.owner if len(self.loads.heatings) < 2 else self._of(stretch)
        return owner.define("Delta_T", rise, "Rise in temperature", "delta_degC")

    def change(self, stretch: Stretch, upto: Expr | None = None, label: str = "") -> Expr:
        """The change of length or the twist of a stretch, or of its part `upto` the place of that label."""
        stage, end = "compatibility" if len(self.reactions) > 1 else "twist", upto or stretch.end
        owner = (self._of(stretch).at(label, f"up to {label}") if upto else self._of(stretch)).in_stage(stage)
        wiring, load, heating = owner.wiring, self.load(stretch), self.heating(stretch)
        section, length = stretch.segment.section.at(owner, Position()), distance(stretch.start, end)
        rigidity = section.axial_rigidity if self.symbol == "P" else section.torsional_rigidity
        stiffness = ZERO if load == ZERO else rigidity()
        elastic = short_formula("deformation/deformation", P=load, L=length, rigidity=stiffness)
        if wiring.moves(elastic):
            rate = wiring.spelt_out(short_formula("deformation/deformation rate", P=load, rigidity=stiffness))
            elastic = Integral(at_position(rate, Dummy("x")), Dummy("x"), stretch.start, end)
        thermal = ZERO
        if heating != ZERO:
            thermal = short_formula("deformation/expansion", alpha=section.material["alpha"], Delta_T=heating, L=length)
        of_pressure = ZERO
        if self.symbol == "P" and self.loads.pressures:
            strain = self.pressure_strain(section, self.state)
            of_pressure = times(strain, length)
            if wiring.moves(strain):
                of_pressure = Integral(
                    at_position(wiring.spelt_out(strain), Dummy("x")), Dummy("x"), stretch.start, end
                )
        terms, whole = self.terms, added(elastic, thermal, of_pressure)
        found = owner.define(terms.change, whole, terms.changed.capitalize(), terms.moved_unit)
        if self.symbol == "T" and section.shape in ("round", "tube") and elastic != ZERO:
            owner.mistake(found, added(elastic, elastic), "second moment for polar moment")
        return found

    def _changes_before(self, place: Expr, label: str) -> list[Expr]:
        """Those of all that lies to the left of the place."""
        groups = in_order(self.owner, [*self._breaks(), place], self.loads.length)
        index = next(index for index, group in enumerate(groups) if place in group)
        passed = {each for group in groups[: index + 1] for each in group}
        begun = [each for each in self.stretches if each.start in passed and each.start not in groups[index]]
        return [self.change(each) if each.end in passed else self.change(each, place, label) for each in begun]

    def between(self, start: Expr, end: Expr, label: str = "") -> Expr:
        """How far the end moves or turns beyond the start."""
        before, upto = self._changes_before(start, ""), self._changes_before(end, label)
        for each in list(before):
            if each in upto:
                before.remove(each)
                upto.remove(each)
        return total([*((1, each) for each in upto), *((-1, each) for each in before)])

    def _moved(self, place: Expr, label: str = "") -> Expr:
        held = {name: at for name, (at, kind) in self.loads.supports.items() if kind in self.terms.holders}
        datum = next(iter(held), None)
        if datum and "stiffness" in (slots := self.loads.slots.labelled("supports")[datum]):
            is_carried = any(not each.is_applied for each in self.loads.carried[self.symbol])
            if self.symbol == "P" and is_carried and self.loads.acts_along(slots):
                text = "a load that the member carries does not say what this spring holds."
                raise slots.refusal("stiffness", f"{text} Say where it enters, as in `{{axial: F, at: a}}`.")
        return added(self._offset(datum) if datum else ZERO, self.between(held[datum] if datum else ZERO, place, label))

    def movement(self, place: Expr, label: str) -> Expr:
        """From where it was. If nothing holds the member, it is measured from the left end."""
        owner, terms = self.owner.at(label, f"at {label}").in_stage("twist"), self.terms
        return owner.define(terms.movement, self._moved(place, label), terms.moved.capitalize(), terms.moved_unit)
