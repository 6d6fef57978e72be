"""The results of a straight member that are about its sections, its internal loads and its stresses."""

from collections.abc import Callable
from functools import partial, reduce

from solver.expressions.simplify import added, larger, simplified, times
from solver.expressions.tree import ZERO, Call, Expr, negative
from solver.mechanics.members.fibres import Fibres
from solver.mechanics.members.segments import Place, Segment
from solver.mechanics.members.sites import MemberSites
from solver.mechanics.members.vessels import Cylinder
from solver.mechanics.sections.cuts import LOADS, SHEARED_IN_TWO_PLANES, Cut
from solver.mechanics.sections.sections import FURTHER_RESULTS, HORIZONTAL, SECTION_RESULTS, VERTICAL
from solver.mechanics.sites.combined import combined_stresses
from solver.mechanics.sites.component import merged
from solver.mechanics.stress.stresses import BENDING
from solver.wiring.instance import Results
from solver.wiring.owner import Owner
from solver.wiring.wiring import Lazy

_OF_A_SECTION = (*SECTION_RESULTS, *FURTHER_RESULTS)


class MemberStresses(MemberSites):
    """The part of a member that gives its section properties, internal loads and stresses."""

    def fixed_results(self) -> Results:
        own = Results({name: partial(lambda name: self.section.result(name), name) for name in _OF_A_SECTION})
        own.values["length"] = lambda: self.loads.length
        for label in self.slots.labelled("segments"):
            own.places[label] = partial(self._of_section, label)
        for label in self.slots.labelled("notches"):
            own.places[label] = partial(self._of_notch, label)
        return merged(super().fixed_results(), own)

    def _segment(self, label: str) -> Segment:
        return next(segment for segment in self.segments if segment.label == label)

    def _of_section(self, label: str) -> Results:
        return Results({name: partial(self._segment(label).section.result, name) for name in _OF_A_SECTION})

    def _of_notch(self, label: str) -> Results:
        place = self.places[label]
        notch = self.notch(place, self.sides(place)[0][0].section.material)
        assert notch is not None
        causes = set().union(*(block.causes for block in self.blocks.values())) or self.causes
        return Results(dict(notch.results("axial" if "axial" in causes and BENDING not in causes else "bending")))

    def stresses_in(self, state: str, segment: Segment | None) -> Results:
        """The greatest loads and nominal stresses of one segment or of all."""

        def stress(symbol: str, segment: Segment | None = segment, named: Owner | None = None) -> Expr:
            owner = named or self.owner_for(symbol, state, segment)
            if not segment and self.segments[1:]:
                worst = reduce(larger, (stress(symbol, segment) for segment in self.segments))
                return owner.define(LOADS[symbol][2], worst, "In the worst segment", "Pa")
            section = segment.section if segment else self.section
            if symbol == "V" and self.loads.planes[1:] and section.shape not in ("round", "tube"):
                raise self.slots.refusal("loads", SHEARED_IN_TWO_PLANES)
            at_corners = symbol == "M" and not section.tapers and section.bends_about_both_axes(self.loads.planes)
            if at_corners and "M_max" in self.slots:
                text = "it bends about both axes, so a stated `M_max` does not tell its stress. Give `bending` loads."
                raise self.slots.refusal("M_max", text)
            if section.tapers or at_corners:
                worst_cut = self.worst_cut(owner, segment or self.segments[0], lambda cut: cut.stress(symbol, state))
                return worst_cut.stress(symbol, state)
            load = self.signed_axial(state, segment) if symbol == "P" else self.greatest(symbol, state, segment)
            return section.stress(owner, LOADS[symbol][2], load, self.loads.planes[0])

        def with_grooves(symbol: str) -> Expr:
            """The greatest of the plain sections and of those that a notch makes smaller."""
            cuts = self.turned_down_cuts(segment)
            if not cuts:
                return stress(symbol)
            plain = self.owner_for(symbol, state, segment).at("plain", "without a notch")
            stresses = [stress(symbol, segment, plain), *(cut.stress(symbol, state) for cut in cuts)]
            owner = self.owner_for(symbol, state, segment)
            # Only the axial stress has a sign.
            worst = reduce(larger, stresses) if symbol == "P" else simplified(Call("max", tuple(stresses)))
            return owner.define(LOADS[symbol][2], worst, "At the worst section", "Pa")

        found = Results({f"{symbol}_max": partial(self.greatest, symbol, state, segment) for symbol in LOADS})
        found.values |= {name: partial(with_grooves, symbol) for symbol, (_, _, name) in LOADS.items()}
        if self.loads.pressures and (segment or not self.slots.labelled("segments")):
            section = (segment or self.segments[0]).section
            found.values |= Cylinder(self.loaded.at(section.owner.subscript), section, self.loads).results(state).values
        found = merged(found, Fibres(self, state).results(segment))
        return merged(found, combined_stresses(self, state, segment.label if segment else ""))

    def signed_axial(self, state: str, segment: Segment | None) -> Expr:
        load = self.in_stretches("P", state, segment)
        if load is None:
            load = self.loads.internal(self.peak("P", state, segment), False, "P", state, VERTICAL)
        return self.owner_for("P", state, segment).define("P", load, "Axial force", "N")

    def stresses_at(self, place: Place, state: str, owner: Owner) -> Results:
        """The internal loads and the stresses at a support, station or notch."""
        found, loads, label = Results(), self.loads, place.label
        for plane in (VERTICAL, HORIZONTAL):
            for symbol in "VM":
                load = partial(self._load_at, place, symbol, state, plane)
                found.values[f"{symbol}_{plane[0]}"] = load if plane in loads.planes else lambda: ZERO
        for symbol, (_, _, stress) in LOADS.items():
            found.values[symbol] = partial(self._load_at, place, symbol, state, None)
            at_cut = partial(Cut.stress, symbol=symbol, state=state)
            found.values[stress] = partial(self._worse_side, place, stress, at_cut)
        found.values |= self._peak_stresses(place, state, owner) if place.notch else {}
        found.values |= {} if place.notch else combined_stresses(self, state, label).values
        return found

    def _load_at(self, place: Place, symbol: str, state: str, plane: str | None) -> Expr:
        if symbol in "VM" and f"{symbol}_max" in self.slots and not self.loads.bending:
            raise self.slots.missing("loads")
        return self._worse_side(place, symbol, lambda cut: cut.load(symbol, state, plane))

    def _worse_side(self, place: Place, symbol: str, value: Callable[[Cut], Expr]) -> Expr:
        cuts = self.cuts(place)
        return cuts[0].owner.define(symbol, reduce(larger, map(value, cuts)), "On the worse side", None)

    def _peak_stresses(self, place: Place, state: str, owner: Owner) -> dict[str, Lazy]:
        def at_root(cut: Cut, symbols: dict[str, str]) -> Expr:
            notch = self.notch(place, cut.section.material)
            assert notch is not None
            stresses = {load: cut.stress(symbol, state) for symbol, load in symbols.items()}
            terms = [times(notch.theoretical(load), stress) for load, stress in stresses.items() if stress != ZERO]
            return larger(added(*terms), added(negative(terms[0]), terms[1])) if terms[1:] else added(*terms)

        def peak(symbol: str, why: str, symbols: dict[str, str]) -> Lazy:
            sides = lambda: reduce(larger, (at_root(cut, symbols) for cut in self.cuts(place)))  # noqa: E731
            return partial(owner.define, symbol, sides, why, "Pa")

        return {
            "sigma_max": peak("sigma_max", "Normal stress at the root of the notch", {"M": "bending", "P": "axial"}),
            "tau_max": peak("tau_max", "Shear stress at the root of the notch", {"T": "torsion"}),
        }
