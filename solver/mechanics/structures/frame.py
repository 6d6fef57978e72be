"""A cantilever of straight segments in three dimensions."""

import itertools
from collections.abc import Iterable, Iterator
from functools import cached_property, partial

from solver.common.messages import InputError, did_you_mean, listed
from solver.common.records import replace
from solver.expressions.linear import linear, tree_of
from solver.expressions.simplify import simplified
from solver.expressions.tree import TWO, ZERO, Call, Comparison, Expr, Name, Power, number, product, total
from solver.library.recipe import Drawing, OfferedQuestion
from solver.library.sketches import Cycle, DrawnAction, DrawnPoint, FrameSketch
from solver.mechanics.sections.cuts import LOADS, Cut
from solver.mechanics.sections.sections import AXES, SECTION_RESULTS, Section
from solver.mechanics.sites.combined import combined_stresses
from solver.mechanics.sites.component import Component, Inspection, Site, merged
from solver.mechanics.sketches import cycle, section_sizes
from solver.mechanics.statics.loads import AMPLITUDE, MAX, MIN, in_state, is_nothing, level
from solver.mechanics.statics.vectors import SegmentAxes, Vector, moment_about, size_of, vector_sum
from solver.mechanics.stress.notches import Notch
from solver.mechanics.stress.stresses import AXIAL, BENDING, DIRECT, TORSION, TRANSVERSE, Point
from solver.mechanics.structures.frame_deflection import movement
from solver.wiring.instance import Results, offered
from solver.wiring.slots import Extremes, Slots

_NONE = [Extremes(ZERO, ZERO)] * 3
_CARRIED = {"P": "axial force", "V": "shear", "T": "torsion", "M": "bending"}


class Frame(Component):
    """A bent cantilever of straight segments in three dimensions."""

    sketch = "frame"

    @cached_property
    def points(self) -> dict[str, Vector]:
        points: dict[str, Vector] = {
            label: [linear(part) for part in each.get("at")] for label, each in self.slots.labelled("points").items()
        }
        if len(points) < 2:
            raise self.slots.missing("points", ", two or more")
        return points

    @cached_property
    def segments(self) -> dict[str, tuple[str, str]]:
        return {near + far: (near, far) for near, far in itertools.pairwise(self.points)}

    @cached_property
    def section(self) -> Section:
        slots = self.slots.group("section")
        is_plain = slots.word("shape") in (None, "round", "tube", "rectangle")
        if not is_plain or "parts" in slots or "tapers_to" in slots:
            raise slots.refusal("shape", "a frame does not say which way such a section faces. Use a `beam`.")
        return Section(self.owner, slots, self.material)

    def _point_of(self, slots: Slots) -> str:
        label = str(slots.get("at"))
        if label not in self.points:
            hint = did_you_mean(label, self.points, f"Write {listed(self.points, 'or')}.")
            raise slots.refusal("at", f"{label} is not one of the `points`.{hint}")
        return label

    def _loads(self, state: str, only_acting: bool = False) -> list[tuple[str, Vector, Vector]]:
        """`only_acting` leaves out the components whose value is zero."""

        def vector(slots: Slots, key: str, symbol: str) -> Vector:
            parts = slots.get(key) if key in slots else _NONE
            if only_acting:
                parts = [_NONE[0] if is_nothing(self.owner.wiring, part) else part for part in parts]
            return [
                linear(level(part, state, self.loaded, f"{symbol}_{axis}"))
                for part, axis in zip(parts, "xyz", strict=True)
            ]

        return [
            (self._point_of(slot), vector(slot, "force", "F"), vector(slot, "moment", "C")) for slot in self.load_slots
        ]

    def _axes(self, name: str) -> SegmentAxes:
        (near, far), owner = self.segments[name], self.owner.at(name)
        try:
            span = vector_sum((1, self.points[far]), (-1, self.points[near]))
            segment = SegmentAxes(name, span, lambda size: owner.define("l", size, f"Length of {name}", "m"))
        except InputError as fault:
            raise self.slots.refusal("points", str(fault)) from None
        for each in segment.ranges:
            assert isinstance(each.condition, Comparison)
            if (owner.wiring.peek(each.condition.operands[0], decides=False) or 0) < 0:
                # The coordinates run against the sense in which they are written.
                segment.length = owner.define("l", size_of(span), f"Length of {name}", "m")
            else:
                owner.require(each.condition, each.why)
        return segment

    def _resultant(self, name: str, end: str, symbol: str, state: str, only_acting: bool = False) -> Vector:
        """The force or the moment of the loads beyond a segment, of which that internal load is a part."""
        (near, far), order, loads = self.segments[name], list(self.points), self._loads(state, only_acting)
        beyond = [
            (self.points[at], force, couple) for at, force, couple in loads if order.index(at) > order.index(near)
        ]
        if symbol in "PV":
            return vector_sum(*((1, force) for _, force, _ in beyond))
        return moment_about(self.points[end if symbol == "M" else far], beyond)

    def _internal(self, name: str, end: str, symbol: str, state: str, only_acting: bool = False) -> Expr:
        segment, vector = self._axes(name), self._resultant(name, end, symbol, state, only_acting)
        return segment.across(vector) if symbol in "VM" else segment.along(vector, symbol == "P")

    def _across(self, name: str, end: str, symbol: str, state: str) -> dict[str, Expr]:
        """The two components of the shear force or of the bending moment, with their signs."""
        segment = self._axes(name)
        sizes = [self.owner.wiring.peek(tree_of(each), decides=False) for each in segment.span]
        # Any axis but the segment's own will do, and the one that it follows least stays clear of that in variants.
        reference = min(
            range(3), key=lambda axis: (bool(segment.span[axis]), sizes[axis] is None, abs(sizes[axis] or 0))
        )
        return segment.components_across(self._resultant(name, end, symbol, state), reference)

    @cached_property
    def fluctuating(self) -> frozenset[str]:
        return frozenset(symbol for symbol in LOADS if self._carries(symbol, AMPLITUDE))

    def _carries(self, symbol: str, state: str, only_acting: bool = False) -> bool:
        ends = ((name, end) for name, both in self.segments.items() for end in both)
        return any(self._internal(name, end, symbol, state, only_acting) != ZERO for name, end in ends)

    @property
    def fluctuates(self) -> bool:
        parts = (
            part for slot in self.load_slots for key in ("force", "moment") if key in slot for part in slot.get(key)
        )
        return any(part.min != part.max for part in parts)

    @property
    def causes(self) -> set[str]:
        symbols = {BENDING: "M", TORSION: "T", AXIAL: "P"}
        return {cause for cause, symbol in symbols.items() if self._carries(symbol, MAX) or self._carries(symbol, MIN)}

    @cached_property
    def idle_causes(self) -> set[str]:
        symbols = {BENDING: "M", DIRECT: "M", TRANSVERSE: "V", TORSION: "T", AXIAL: "P"}
        acting = {each for each in LOADS if any(self._carries(each, state, only_acting=True) for state in (MAX, MIN))}
        return {cause for cause, symbol in symbols.items() if symbol not in acting}

    def _cut(self, name: str, end: str) -> Cut:
        """Only the moment differs between the ends of a segment."""
        in_segment = self.loaded.at(name, f"in {name}").as_site()

        def internal(symbol: str, state: str, plane: str) -> Expr:
            owner = in_segment.at(end, f"at {end}") if symbol == "M" else in_segment
            why, unit, _ = LOADS[symbol]
            load = self._internal(name, end, symbol, state)
            owner = in_state(owner, state, symbol in self.fluctuating).in_stage("statics", "frame")
            return owner.define(symbol, load, why, unit)

        return Cut(in_segment, self.section, internal, self.fluctuating, signed=False)

    def _points_of(self, ends: list[tuple[str, str]], inspection: Inspection) -> list[Point]:
        if self.section.shape == "rectangle":
            text = "a frame does not say which way a rectangle faces. Check the segment as a `bar` with its loads."
            raise self.section.slots.refusal("shape", text)
        points = [(point, end) for end in ends for point in self._cut(*end).points(inspection.transverse_shear)]
        return [self._with_signs(point, *end) if inspection.paired else point for point, end in points]

    def _with_signs(self, point: Point, name: str, end: str) -> Point:
        """The point with the signed bending stress about each axis, so that a cycle is that of one fibre."""

        def loaded_axes(symbol: str) -> set[str]:
            both = (self._across(name, end, symbol, state) for state in (MAX, MIN))
            return {axis for each in both for axis, load in each.items() if load != ZERO}

        if point.name:
            return replace(point, in_two_planes=len(loaded_axes("V")) > 1)
        bent, planes = loaded_axes("M"), dict(zip(self._across(name, end, "M", MAX), AXES, strict=True))
        at_end = self.loaded.at(name, f"in {name}").as_site().at(end, f"at {end}")

        def bending(state: str) -> dict[str, Expr]:
            stresses = {}
            for axis, moment in self._across(name, end, "M", state).items():
                if axis in bent:
                    owner = in_state(at_end, state, "M" in self.fluctuating).at(axis, _about(axis, name))
                    load = owner.in_stage("statics", "frame").define("M", moment, "Bending moment", "N*m")
                    stresses[planes[axis]] = self.section.stress(owner, "sigma_b", load)
            return stresses

        signed = (lambda state: next(iter(bending(state).values()))) if len(bent) == 1 else None
        radius, datum = partial(self.section.get, "c"), f"a positive moment {_about(next(iter(planes)), name)}"
        return replace(point, signed=signed, in_two_planes=len(bent) > 1, bending=bending, radius=radius, datum=datum)

    def _notch(self, label: str) -> Notch:
        owner = self.owner.at(label, f"at {label}", self.slots.labelled("notches")[label]).as_site()

        def diameters() -> tuple[Expr, Expr]:
            smaller = self.section.diameters[0]
            return smaller, smaller if owner.slots.word("is") == "keyseat" else owner.value("larger")

        return Notch(owner, self.material, diameters, True)

    def own_sites(self) -> Iterator[Site]:
        def site(label: str, word: str, ends: list[tuple[str, str]], notch: Notch | None, spare: bool) -> Site:
            owner, points = self.loaded.at(label, f"{word} {label}"), partial(self._points_of, ends)
            return Site(self, self.material, points, (label,), owner.subscript, owner.where, self.section, notch, spare)

        def beside(point: str) -> list[tuple[str, str]]:
            return [(name, point) for name, both in self.segments.items() if point in both]

        notches = self.slots.labelled("notches")
        for label, notch in notches.items():
            yield site(label, "at", beside(self._point_of(notch)), self._notch(label), False)
        for name, both in self.segments.items():
            yield site(name, "in", [(name, end) for end in both], None, False)
        yield from (site(point, "at", beside(point), None, True) for point in self.points if point not in notches)

    def fixed_results(self) -> Results:
        own = Results({name: partial(self.section.result, name) for name in SECTION_RESULTS})
        for label in self.slots.labelled("notches"):
            own.places[label] = partial(lambda label: Results(dict(self._notch(label).results("bending"))), label)
        return merged(super().fixed_results(), own)

    def loaded_results(self, state: str) -> Results:
        def moments() -> dict[str, Expr]:
            return {name: self._equivalent(name, state) for name in self.segments}

        def greatest() -> Expr:
            value, why = simplified(Call("max", tuple(moments().values()))), "Equivalent moment at the critical section"
            return in_state(self.loaded, state, self.fluctuates).define("M_e", value, why, "N*m")

        def critical() -> OfferedQuestion:
            if len(self.segments) < 2:
                raise self.slots.refusal("points", "it has just one segment, so there is none to choose.")
            options = [{"text": name, "value": f"M_{index}"} for index, name in enumerate(self.segments)]
            about = "critical segment of a uniform round bar"
            entry = {"about": about, "pick": "greatest", "options": options, "listed": False}
            return offered(entry, **{f"M_{index}": each for index, each in enumerate(moments().values())})

        found = Results({"M_e": greatest, "critical_segment": critical})
        found.places = {name: partial(self._of_segment, name, state) for name in self.segments}
        found.places |= {label: partial(self._of_point, label, state) for label in self.points}
        return merged(found, combined_stresses(self, state))

    def _of_point(self, label: str, state: str) -> Results:
        def moved(symbol: str) -> Expr:
            self.owner.wiring.deformed.add(self.name)
            owner = in_state(self.loaded, state, self.fluctuates)
            return movement(owner, self.section, self.points, self._loads(state), label, symbol)

        symbols = (f"{stem}_{axis}" for stem in ("delta", "theta") for axis in "xyz")
        return Results({symbol: partial(moved, symbol) for symbol in symbols})

    def _equivalent(self, name: str, state: str) -> Expr:
        cuts = [self._cut(name, end) for end in self.segments[name]]
        bending = simplified(Call("max", tuple(cut.load("M", state) for cut in cuts)))
        value = simplified(_equivalent_moment(bending, cuts[0].load("T", state)))
        owner = in_state(cuts[0].owner, state, self.fluctuates)
        return owner.define("M_e", value, "Equivalent moment, by distortion energy", "N*m", always=True)

    def _of_segment(self, name: str, state: str) -> Results:
        cuts = {end: self._cut(name, end) for end in self.segments[name]}
        first = next(iter(cuts.values()))

        def load(symbol: str) -> Expr:
            why, unit, _ = LOADS[symbol]
            values = tuple(cut.load(symbol, state) for cut in cuts.values())
            why = "Bending moment at the critical section" if symbol == "M" else why
            owner = in_state(first.owner, state, symbol in self.fluctuating)
            return owner.define(symbol, simplified(Call("max", values)), why, unit)

        def stress(symbol: str) -> Expr:
            owner = in_state(first.owner, state, symbol in self.fluctuating)
            return self.section.stress(owner, LOADS[symbol][2], load(symbol))

        def named(symbol: str, value: Expr, end: str = "") -> Expr:
            why, unit, _ = LOADS[symbol]
            owner = first.owner.at(end)
            return value if isinstance(value, Name) else owner.define(symbol, value, why, unit, always=True)

        def carried() -> OfferedQuestion:
            options = [{"text": words, "if": f"{symbol} != 0"} for symbol, words in _CARRIED.items()]
            entry = {"about": f"internal loads that {name} carries", "pick": "all", "options": options}
            return offered(entry, **{symbol: named(symbol, load(symbol)) for symbol in _CARRIED})

        def critical() -> OfferedQuestion:
            options = [{"text": f"at {end}", "value": f"M_{index}"} for index, end in enumerate(cuts)]
            entry = {"about": f"critical section of {name}", "pick": "greatest", "options": options, "listed": False}
            moments = (named("M", cut.load("M", state), end) for end, cut in cuts.items())
            return offered(entry, **{f"M_{index}": moment for index, moment in enumerate(moments)})

        found = Results({"loads": carried, "critical": critical, "M_e": partial(self._equivalent, name, state)})
        found.values |= {symbol: partial(load, symbol) for symbol in LOADS}
        found.values |= {own: partial(stress, symbol) for symbol, (_, _, own) in LOADS.items()}
        found.values |= combined_stresses(self, state, name).values
        found.places = {end: partial(Results, {"M": partial(cut.load, "M", state)}) for end, cut in cuts.items()}
        return found

    def _drawn(self) -> FrameSketch[Expr]:
        high, low = (
            {
                (index, label, kind, axis): part
                for index, (label, force, couple) in enumerate(self._loads(state))
                for (kind, axis), part in _components(force, couple).items()
            }
            for state in (MAX, MIN)
        )
        sizes = {key: cycle(Extremes(low.get(key, ZERO), high.get(key, ZERO))) for key in high | low}
        spans = (vector_sum((1, far), (-1, near)) for near, far in itertools.pairwise(self.points.values()))
        return FrameSketch(
            tuple(DrawnPoint(label, tuple(map(tree_of, point))) for label, point in self.points.items()),
            tuple(map(size_of, spans)),
            tuple(DrawnAction(kind, size, (label,), axis) for (_, label, kind, axis), size in sizes.items()),
        )

    def own_sketches(self) -> Iterator[Drawing]:
        notches = {self._point_of(each): each.word("is") or "notch" for each in self.slots.labelled("notches").values()}
        section = section_sizes(self.slots.group("section"))
        yield Drawing("frame", sketch=replace(self._drawn(), section=section, notches=notches))

    def _free_body(self) -> Iterator[Drawing]:
        """The wall's force and couple are those at the maximum, but for components that only the minimum has."""
        held: dict[tuple[str, str], Expr] = {}
        for state in (MIN, MAX):
            loads = [(self.points[at], force, couple) for at, force, couple in self._loads(state)]
            moment = moment_about(next(iter(self.points.values())), loads)
            held |= _components(vector_sum(*((-1, force) for _, force, _ in loads)), vector_sum((-1, moment)))
        reactions = tuple(DrawnAction(kind, Cycle(size), direction=axis) for (kind, axis), size in held.items())
        yield Drawing("free_body", sketch=replace(self._drawn(), reactions=reactions))

    def drawings(self, kind: str) -> Iterable[Drawing]:
        if kind == "section":
            return [self.section.drawing()]
        return self.of_each_block(Frame._free_body) if kind == "free_body" else super().drawings(kind)


def _about(axis: str, segment: str) -> str:
    return f"about {axis}" if axis in "xyz" else f"about the axis {axis} across {segment}"


def _components(force: Vector, couple: Vector) -> dict[tuple[str, str], Expr]:
    """Those that are not zero, by their kind and their axis."""
    both = (("force", force), ("couple", couple))
    return {(kind, axis): tree_of(part) for kind, own in both for axis, part in zip("xyz", own, strict=True) if part}


def _equivalent_moment(bending: Expr, torque: Expr) -> Expr:
    """The bending moment that alone gives a round bar the same von Mises stress."""
    twisting = product([(1, number(3)), (1, Power(torque, TWO)), (-1, number(4))])
    return Call("sqrt", (total([(1, Power(bending, TWO)), (1, twisting)]),))
