"""A plane structure of pinned bars and rigid bodies. Its movements and redundant forces are by virtual work."""

import itertools
from collections.abc import Iterator, Mapping
from functools import cached_property, partial

from solver.common.records import replace
from solver.expressions.linear import distance
from solver.expressions.simplify import added, magnitude, resultant, times
from solver.expressions.tree import ONE, ZERO, Expr, negative
from solver.library.recipe import Drawing
from solver.library.sketches import Cycle, DrawnAction, DrawnDimension, DrawnPoint, DrawnReaction, StructureSketch
from solver.library.staging import StagePlacement
from solver.mechanics.sites.component import Site
from solver.mechanics.sketches import features
from solver.mechanics.statics.plane_statics import Action, Unknown
from solver.mechanics.structures.axial_bar import greatest_stress, has_sign
from solver.mechanics.structures.structure_layout import AXES, StructureLayout, scaled
from solver.wiring.instance import Results
from solver.wiring.slots import Slots

MOST_REDUNDANTS = 8


class Structure(StructureLayout):
    """A plane structure of pinned bars and rigid bodies, with its forces and movements."""

    sketch = "structure"

    def _refuse_mechanism(self) -> None:
        text = f"it is a mechanism: {self.statics.loose[0]} can move without straining anything."
        raise self.slots.refusal(None, f"{text} Add a bar or a support, or check for joints in a line.")

    @cached_property
    def forces(self) -> dict[Unknown, Expr]:
        statics, owner = self.statics, self.owner
        sizes = (each for load in self.loads for each in (*load.force, load.couple))
        # A lever or a linkage stands still only if a load is left open to balance the others.
        if statics.loose and (statics.redundants or all(owner.wiring.peek(size, False) is not None for size in sizes)):
            self._refuse_mechanism()
        if len(statics.redundants) > MOST_REDUNDANTS:
            text = f"it has {len(statics.redundants)} redundant forces, and the limit is {MOST_REDUNDANTS}."
            raise self.slots.refusal(None, f"{text} Use fewer bars or supports.")
        extra = {
            each: owner.unknown(f"{each.symbol}_{each.label}", ("", ""), each.about, "N*m" if each.is_couple else "N")
            for each in statics.redundants
        }
        forces = statics.solve(owner, self.loads, extra)
        for index, released in enumerate(statics.redundants, 1):
            unit = {each: ONE if each is released else ZERO for each in extra}
            own = owner.at(str(index) if len(statics.redundants) > 1 else "", f"for a unit {released.about}")
            work = self._work(statics.solve(own, [], unit, "compatibility"), forces, "compatibility")
            if work == ZERO:
                raise self.slots.refusal(
                    None, f"rigid parts alone would share the {released.about}. Release a support or a pin."
                )
            owner.equate(work, ZERO, f"No gap opens along the {released.about}", (), StagePlacement("compatibility"))
        self._require_one_way(forces)
        return forces

    def _require_one_way(self, forces: Mapping[Unknown, Expr]) -> None:
        in_bars = {each.label: force for each, force in forces.items() if each.symbol == "N"}
        for label, bar in self.bars.items():
            if bar.only_sign:
                why = f"{label} would go slack, so leave it out of `bars`. It carries only {bar.carries}"
                self.owner.require(has_sign(self.owner, in_bars[label], bar.only_sign, in_bars.values()), why)

    def _work(self, virtual: Mapping[Unknown, Expr], forces: Mapping[Unknown, Expr], stage: str) -> Expr:
        """That of the virtual bar forces on the real changes of length."""
        used = [each for each in virtual if each.symbol == "N" and virtual[each] != ZERO]
        used.sort(key=self.statics.unknowns.index)
        return added(*(times(virtual[each], self.bars[each.label].change(forces[each], stage)) for each in used))

    @property
    def _stage(self) -> str:
        return "compatibility" if self.statics.redundants else "twist"

    def _by_unit_load(self, load: Action, symbol: str, label: str, why: str) -> Expr:
        forces, statics = self.forces, self.statics
        if statics.loose:
            self._refuse_mechanism()
        owner = self.owner.at(label + symbol.partition("_")[2])
        virtual = statics.solve(owner, [load], dict.fromkeys(statics.redundants, ZERO), "unit_load")
        work, unit = self._work(virtual, forces, self._stage), "rad" if load.couple != ZERO else "m"
        return self.owner.at(label, f"of {label}").in_stage("unit_load").define(symbol, work, why, unit)

    def _movement(self, joint: str, symbol: str) -> Expr:
        if symbol == "u":
            both = resultant(*(self._movement(joint, f"u_{axis}") for axis in AXES))
            return self.owner.at(joint, f"of {joint}").in_stage("unit_load").define("u", both, "Whole movement", "m")
        words = {"u_x": "Movement to the right", "u_y": "Upward movement", "delta": "Downward movement"}[symbol]
        direction = scaled(negative(ONE), AXES["y"]) if symbol == "delta" else AXES[symbol[-1]]
        return self._by_unit_load(self.action(joint, direction), symbol, joint, words)

    def _rotation(self, body: str) -> Expr:
        couple = self.action(self.bodies[body][0], (ZERO, ZERO), ONE, body)
        return self._by_unit_load(couple, "theta", body, "Anticlockwise rotation")

    def force(self, bar: str) -> Expr:
        return next(value for each, value in self.forces.items() if (each.symbol, each.label) == ("N", bar))

    def _components(self, stem: str, label: str, why: str, actions: Iterator[tuple[Expr, Action]], symbol: str) -> Expr:
        """One component of the sum of those forces, or its size."""
        owner, pairs = self.owner.at(label, f"at {label.partition('_')[0]}").in_stage("statics"), list(actions)

        def component(axis: int) -> Expr:
            value = added(*(times(size, each.force[axis]) for size, each in pairs))
            return owner.define(f"{stem}_{'xy'[axis]}", value, f"{('Horizontal', 'Vertical')[axis]} {why}", "N")

        if symbol != stem:
            return component("xy".index(symbol[-1]))
        size = magnitude(pairs[0][0]) if len(pairs) == 1 and stem == "R" else resultant(component(0), component(1))
        return owner.define(stem, size, f"Whole {why}", "N")

    def _reaction(self, joint: str, symbol: str) -> Expr:
        own = {each: value for each, value in self.forces.items() if each.outer and each.label == joint}
        if symbol == "M_R":
            return next((value for each, value in own.items() if each.is_couple), ZERO)
        forces = ((own[each], each.actions[0]) for each in own if not each.is_couple)
        return self._components("R", joint, "reaction", forces, symbol)

    def _on_body(self, body: str, joint: str, symbol: str) -> Expr:
        """All that the joint puts on the body."""
        forces = self.forces
        pairs = [(forces[each], action) for each, action in self.statics.actions_on(body, forces) if not each.is_couple]
        pairs += [(ONE, load) for load in self.loads if load.body == body]
        at_joint = (pair for pair in pairs if pair[1].joint == joint)
        return self._components("F", f"{joint}_{body}", f"force on {body}", at_joint, symbol)

    def own_sites(self) -> Iterator[Site]:
        if not self.bars:
            raise self.slots.refusal(None, "a check is of its bars, and it has none. Describe a body as a `beam` too.")
        self.owner.wiring.note(f"The check of {self.name} is of the direct stress in its bars, and not of buckling.")
        return (bar.site(partial(self.force, label)) for label, bar in self.bars.items() if bar.has_stress)

    def _at_joint(self, joint: str) -> Results:
        found = Results({name: partial(self._movement, joint, name) for name in ("u_x", "u_y", "u", "delta")})
        if joint in self.slots.labelled("supports"):
            found.values |= {name: partial(self._reaction, joint, name) for name in ("R_x", "R_y", "R", "M_R")}
        return found

    def _of_body(self, body: str) -> Results:
        def at(joint: str) -> Results:
            return Results({name: partial(self._on_body, body, joint, name) for name in ("F_x", "F_y", "F")})

        joints = self.bodies[body]
        return Results({"theta": partial(self._rotation, body)}, {joint: partial(at, joint) for joint in joints})

    def loaded_results(self, state: str) -> Results:
        found = Results({"sigma_max": lambda: greatest_stress(self.owner, self.bars, self.force)})
        places = [(label, partial(self._at_joint, label)) for label in self.slots.labelled("joints")]
        places += [(label, partial(self._of_body, label)) for label in self.slots.labelled("bodies")]
        places += [
            (label, partial(bar.results, partial(self.force, label), lambda: self._stage))
            for label, bar in self.bars.items()
        ]
        for label, results in places:
            if found.places.setdefault(label, results) is not results:
                raise self.slots.refusal(None, f"the label {label} names two things. Rename one.")
        return found

    def _drawn(self, body: str = "") -> StructureSketch[Expr]:
        """The whole structure with its loads, or one body."""
        joints = self.bodies[body] if body else list(self.joints)
        loads: list[DrawnAction[Expr]] = []
        for load in self.load_slots:
            ends = tuple(self.joint(load, key, load.get(key)) for key in ("at", "from", "to") if key in load)
            if not body or (set(ends) <= set(joints) and (len(ends) > 1 or self.carrier(ends[0]) == body)):
                loads += _drawn_load(load, ends)
        points = tuple(DrawnPoint(label, self.joints[label]) for label in dict.fromkeys(joints))
        bodies = tuple(tuple(own) for label, own in self.bodies.items() if body in ("", label))
        return StructureSketch(points, bodies, () if body else tuple(self.ends.values()), tuple(loads))

    def _dimensions(self, axis: int) -> tuple[DrawnDimension[Expr], ...]:
        first_at = {round(self.statics.number(at[axis]), 9): at[axis] for at in reversed(self.joints.values())}
        steps = itertools.pairwise(first_at[each] for each in sorted(first_at))
        return tuple(DrawnDimension(start, end, distance(start, end)) for start, end in steps)

    def own_sketches(self) -> Iterator[Drawing]:
        supports = features(self.slots, "supports", ("angle",), "type")
        dimensions = tuple(map(self._dimensions, (0, 1)))
        yield Drawing("structure", sketch=replace(self._drawn(), supports=supports, dimensions=dimensions))

    def _free_body(self, body: str) -> Drawing:
        """Each force points the way that the working takes as positive."""
        outer = ((unknown, unknown.actions[0]) for unknown in self.statics.unknowns if unknown.outer)
        reactions = tuple(
            DrawnReaction(each.symbol, action.joint, self.forces[each], () if each.is_couple else action.force)
            for each, action in (self.statics.actions_on(body, self.forces) if body else outer)
        )
        loaded, title = self._drawn(body), body if len(self.bodies) > 1 else ""
        return Drawing("free_body", sketch=replace(loaded, reactions=reactions), essential=loaded, title=title)

    def drawings(self, kind: str) -> list[Drawing]:
        if kind == "free_body" and "forces" in vars(self):
            return [self._free_body(body) for body in self.bodies or [""]]
        return list(super().drawings(kind))


def _drawn_load(load: Slots, joints: tuple[str, ...]) -> Iterator[DrawnAction[Expr]]:
    """A force that has two components is drawn as two."""
    last = Cycle(load.get("rising_to")) if "rising_to" in load else None
    for key in (key for key in ("down", "pull", "moment", "distributed") if key in load):
        direction = "down" if key == "down" else "right"
        yield DrawnAction(key, Cycle(load.get(key)), joints, direction, load.filled.get("angle"), last)
    for direction, size in zip(("right", "up"), load.filled.get("force", ()), strict=False):
        if size != ZERO:
            yield DrawnAction("force", Cycle(size), joints, direction)
