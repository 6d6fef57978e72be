"""Rods that share a load through a rigid block, or through a rigid bar that may turn."""

from collections.abc import Iterator
from functools import cached_property, partial

from solver.common.records import replace
from solver.expressions.linear import distance
from solver.expressions.simplify import added, times
from solver.expressions.tree import ONE, ZERO, Call, Comparison, Condition, Expr, Logic, negative
from solver.library.recipe import Drawing
from solver.library.sketches import Cycle, DrawnLoad, DrawnPlace, DrawnReaction, DrawnRod, RodsSketch
from solver.library.staging import StagePlacement
from solver.mechanics.sections.shapes import mixed
from solver.mechanics.sites.component import Site
from solver.mechanics.sketches import section_sizes
from solver.mechanics.statics.ordering import farthest
from solver.mechanics.structures.axial_bar import AxialBar, BarAssembly, greatest_stress, has_sign
from solver.mechanics.structures.slack import RodValues, slack_rods
from solver.wiring.instance import Results
from solver.wiring.slots import Slots


class Rods(BarAssembly):
    """A set of rods that share a load through a rigid block or bar."""

    sketch = "rods"

    @cached_property
    def rods(self) -> dict[str, AxialBar]:
        def length(label: str) -> Expr:
            own = self.slots.get("rods")[label]
            is_shared = "length" in self.slots and "length" not in own
            return self.owner.value("length") if is_shared else own.value("length", label)

        listed = self.slots.get("rods").items()
        return {label: AxialBar(self, label, own, partial(length, label)) for label, own in listed}

    @cached_property
    def turns(self) -> bool:
        """Whether the rods stand along a bar. Then each thing needs its place."""
        placed = [*(rod.slots for rod in self.rods.values()), *self.load_slots]
        turns = "pivot" in self.slots or any(each.filled.keys() & {"at", "moment", "distributed"} for each in placed)
        for each in (each for each in placed if turns and not each.filled.keys() & {"at", "distributed"}):
            raise each.missing("at", ", since the rods stand along a bar")
        return turns

    @property
    def _freedoms(self) -> int:
        return 2 if self.turns and "pivot" not in self.slots else 1

    @property
    def _stage(self) -> str:
        return "compatibility" if len(self.rods) > self._freedoms else "twist"

    def _place(self, label: str) -> Expr:
        return self.rods[label].slots.get("at") if self.turns else ZERO

    @property
    def _origin(self) -> Expr:
        return self.slots.get("pivot") if "pivot" in self.slots else self._place(next(iter(self.rods)))

    def _sense(self, label: str) -> Expr:
        """A positive movement stretches a hanger and shortens a post."""
        return negative(ONE) if self.rods[label].slots.word("is") == "post" else ONE

    def _unknown(self, symbol: str, about: str, unit: str) -> Expr:
        return self.owner.unknown(symbol, (self.name, symbol), about, unit)

    def _rotation(self) -> Expr:
        return self._unknown("theta", "clockwise rotation of the rigid bar", "rad")

    def _movement(self, x: Expr) -> Expr:
        """Of the rigid part at that place, in the sense of the loads."""
        turned = times(self._rotation(), distance(self._origin, x)) if self.turns else ZERO
        if "pivot" in self.slots:
            return turned
        where = f" at {next(iter(self.rods))}" if self.turns else ""
        shift = self._unknown("delta_0" if self.turns else "delta", f"movement of the rigid part{where}", "m")
        return added(shift, turned)

    def _stretch(self, label: str) -> Expr:
        """How far the rigid part's movement lengthens that rod."""
        return times(self._sense(label), self._movement(self._place(label)))

    def _loads(self) -> Iterator[tuple[Expr, Expr]]:
        """Each as a force, and its clockwise moment about the origin."""
        for load in self.load_slots:
            if "moment" in load:
                yield ZERO, load.get("moment")
                continue
            force, at = load.filled.get("force", ZERO), load.filled.get("at", ZERO)
            if "distributed" in load:
                start, end = load.get("from"), load.get("to")
                self.owner.require(Comparison((start, end), ("<",)), "a distributed load must run from left to right")
                force, at = times(load.get("distributed"), distance(start, end)), mixed((0.5, start), (0.5, end))
            yield force, times(force, distance(self._origin, at))

    def _lift(self, label: str, force: Expr) -> Expr:
        return times(self.rods[label].slots.filled.get("count", ONE), self._sense(label), force)

    @cached_property
    def forces(self) -> dict[str, Expr]:
        """In one of each, with tension positive."""
        owner, forces, is_shared = self.owner, {}, self._stage == "compatibility"
        if len(self.rods) < self._freedoms:
            raise self.slots.refusal("rods", "a bar on one rod is a mechanism. Add a rod, or a `pivot`.")
        if self.turns:
            reach = added(*(Call("abs", (distance(self._origin, self._place(rod)),)) for rod in self.rods))
            owner.require_positive(reach, "it is a mechanism, since all that holds the bar is at one place")
        for label, rod in self.rods.items():
            if label in self._slack:
                state = "cannot push, and goes slack" if rod.only_sign > 0 else "cannot pull, and is out of contact"
                own, why = replace(rod.owner, where=""), f"Rod {label} {state}"
                owner.wiring.note(f"{why}.")
                forces[label] = own.in_stage("compatibility").define("N", ZERO, why, "N", always=True)
            elif is_shared:
                owner.wiring.deformed.add(self.name)
                stretch = added(self._stretch(label), negative(rod.free_change()))
                force = times(rod.stiffness(), stretch)
                forces[label] = rod.owner.in_stage("compatibility").define("N", force, "Force, from the stretch", "N")
            else:
                forces[label] = self._unknown(f"N_{label}", f"force in {label}", "N")
        loads, stage = list(self._loads()), StagePlacement("compatibility" if is_shared else "statics")
        if self.turns:
            held = (
                times(self._lift(each, force), distance(self._origin, self._place(each)))
                for each, force in forces.items()
            )
            about = "the pivot" if "pivot" in self.slots else next(iter(self.rods))
            owner.equate(added(*held), added(*(each for _, each in loads)), f"Moments about {about} balance", (), stage)
        if "pivot" not in self.slots:
            lifted = added(*(self._lift(label, force) for label, force in forces.items()))
            owner.equate(lifted, added(*(each for each, _ in loads)), "The forces balance", (), stage)
        for label, rod in self.rods.items():
            if rod.only_sign:
                self._require_one_way(label, forces)
            elif is_shared and not rod.carries and rod.has_stress:
                self._require_usual_sign(label, forces)
        return forces

    @cached_property
    def _slack(self) -> list[str]:
        """The rods that drop out. They can be found only if the loads and the rods are given."""
        if self._stage != "compatibility" or not any(rod.only_sign for rod in self.rods.values()):
            return []
        peek, loads, values = self.owner.wiring.peek, list(self._loads()), {}
        force, moment = (peek(added(*(load[index] for load in loads))) for index in (0, 1 if self.turns else 0))
        for label, rod in self.rods.items():
            sense = -1 if rod.slots.word("is") == "post" else 1
            stiffness = peek(times(rod.slots.filled.get("count", ONE), rod.stiffness()))
            place, free = peek(distance(self._origin, self._place(label))), peek(rod.free_change())
            if stiffness is None or place is None or free is None:
                return []
            values[label] = RodValues(stiffness, place, sense * free, sense * rod.only_sign)
        if force is None or moment is None:
            return []
        return slack_rods(values, force, moment, "pivot" not in self.slots, self.turns)

    def _require_one_way(self, label: str, forces: dict[str, Expr]) -> None:
        rod = self.rods[label]
        if label in self._slack:
            sign = "<=" if rod.only_sign > 0 else ">="
            is_loose = Comparison((self._stretch(label), rod.free_change()), (sign,))
            self.owner.require(is_loose, f"{label} was taken to carry nothing")
            return
        why = f"{label} would go slack. Leave it out of `rods` if the others can hold the load. "
        why += f"It carries only {rod.carries}"
        self.owner.require(has_sign(self.owner, forces[label], rod.only_sign, forces.values()), why)

    def _require_usual_sign(self, label: str, forces: dict[str, Expr]) -> None:
        """Refuse a hanger that pushes or a post that pulls, since the forces depend on whether it can."""
        rod, is_post = self.rods[label], self.rods[label].slots.word("is") == "post"
        usual: Condition = has_sign(self.owner, forces[label], -1 if is_post else 1, forces.values())
        if not self.turns and "is" not in rod.slots:
            # A core or a sleeve may push. A tightened bolt, or a rod from which a load hangs, is in doubt.
            is_bolted = len(self.rods) == 2 and any("misfit" in each.slots for each in self.rods.values())
            is_sleeve = is_bolted and "misfit" not in rod.slots
            signs = [] if is_sleeve else [(added(*(each for each, _ in self._loads())), "<=")]
            signs += [(rod.slots.value("misfit", label), ">=")] if "misfit" in rod.slots else []
            tests = [Comparison((value, ZERO), (sign,)) for value, sign in signs if value != ZERO]
            if not tests:
                return
            usual = Logic("or", (usual, Logic("and", tuple(tests)) if tests[1:] else tests[0]))
        verb, only, result = ("pull", "compression", "loses contact") if is_post else ("push", "tension", "goes slack")
        why = f"{label} would {verb}. Give it `carries: both` if it can, or `carries: {only}` if it {result}. "
        self.owner.require(usual, f"{why}Without that it must be in {only}")

    def _fit(self) -> None:
        """Where statics gives the forces, the rods' changes of length give the movement."""
        # Otherwise the balance of the forces gives it, so they are wired in either case.
        forces = self.forces
        for label, force in forces.items() if self._stage == "twist" else ():
            moved, why = self._stretch(label), f"The rigid part moves with {label}"
            self.owner.equate(moved, self.rods[label].change(force, "twist"), why, (), StagePlacement("twist"))

    def _moved(self, label: str = "") -> Expr:
        if self.turns != bool(label):
            raise self.slots.refusal(None, "a bar that turns has its `delta` at `stations`, and a block has just one.")
        self._fit()
        x = self.slots.labelled("stations")[label].get("at") if label else ZERO
        owner = self.owner.at(label, f"at {label}").in_stage(self._stage)
        return owner.define("delta", self._movement(x), "Movement", "m")

    def _turned(self) -> Expr:
        self._fit()
        return self._rotation() if self.turns else ZERO

    def _reaction(self) -> Expr:
        self.slots.get("pivot")
        lifted = (negative(self._lift(label, force)) for label, force in self.forces.items())
        reaction = added(*(each for each, _ in self._loads()), *lifted)
        return self.owner.define("R", reaction, "Upward reaction at the pivot", "N")

    def own_sites(self) -> Iterator[Site]:
        return (rod.site(partial(self.force, label)) for label, rod in self.rods.items() if rod.has_stress)

    def force(self, label: str) -> Expr:
        return self.forces[label]

    def loaded_results(self, state: str) -> Results:
        found = Results({"delta": self._moved, "theta": self._turned, "R": self._reaction})
        found.values["sigma_max"] = lambda: greatest_stress(self.owner, self.rods, self.force)
        for label in self.slots.labelled("stations"):
            found.places[label] = partial(lambda label: Results({"delta": partial(self._moved, label)}), label)
        for label in self.slots.labelled("rods"):
            if label in found.places:
                raise self.slots.refusal("stations", f"the label {label} names two things. Rename one.")
            found.places[label] = partial(self.rods[label].results, partial(self.force, label), lambda: self._stage)
        return found

    def _drawn_rod(self, label: str, rod: Slots) -> DrawnRod[Expr]:
        length = rod.filled.get("length", self.slots.filled.get("length"))
        section = section_sizes((rod if "section" in rod else self.slots).group("section"))
        return DrawnRod(label, rod.word("is") == "post", rod.filled.get("at"), length, rod.filled.get("count"), section)

    def _drawn(self) -> RodsSketch[Expr]:
        sketch: RodsSketch[Expr] = RodsSketch(
            DrawnPlace("O", self.slots.get("pivot")) if "pivot" in self.slots else None,
            tuple(DrawnPlace(label, each.get("at")) for label, each in self.slots.labelled("stations").items()),
            tuple(map(_drawn_load, self.load_slots)),
            tuple(self._drawn_rod(label, rod.slots) for label, rod in self.rods.items()),
        )
        places = sketch.positions
        return replace(sketch, length=farthest(places)) if any(place != ZERO for place in places) else sketch

    def own_sketches(self) -> Iterator[Drawing]:
        yield Drawing("rods", sketch=self._drawn())

    def drawings(self, kind: str) -> list[Drawing]:
        if kind == "free_body" and "forces" in vars(self):
            loaded, forces = self._drawn(), (DrawnReaction("N", label, force) for label, force in self.forces.items())
            return [Drawing(kind, sketch=replace(loaded, reactions=tuple(forces)), essential=loaded)]
        return list(super().drawings(kind))


def _drawn_load(load: Slots) -> DrawnLoad[Expr]:
    if "distributed" in load:
        size = Cycle(load.get("distributed"))
        return DrawnLoad("spread", size, last=size, at=load.get("from"), end=load.get("to"))
    kind, key = ("force", "force") if "force" in load else ("couple", "moment")
    return DrawnLoad(kind, Cycle(load.get(key)), at=load.filled.get("at"))
