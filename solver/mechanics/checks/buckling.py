"""The check of a straight column against buckling."""

from collections.abc import Mapping
from contextlib import suppress
from functools import cached_property, partial

from solver.expressions.simplify import either, magnitude, over, simplified, times
from solver.expressions.tree import ONE, ZERO, Call, Comparison, Expr, negative, number
from solver.library.recipe import Range
from solver.library.staging import StagePlacement
from solver.mechanics.members.coverage import Analysis
from solver.mechanics.members.member import Member
from solver.mechanics.members.segments import Load
from solver.mechanics.sections.built_up import BuiltUp
from solver.mechanics.sections.sections import AXES, HORIZONTAL, VERTICAL
from solver.mechanics.sites.check import Check
from solver.mechanics.statics.loads import MAX
from solver.mechanics.stress.stresses import AXIAL, BENDING
from solver.wiring.instance import Instance, Results
from solver.wiring.owner import AppliedMethod, Input, Owner, short_formula
from solver.wiring.slots import Slots
from solver.wiring.wiring import Missing

# By the number of fixed supports, and of all supports.
_ENDS = {(0, 2): "pinned-pinned", (1, 1): "fixed-free", (1, 2): "fixed-pinned", (2, 2): "fixed-fixed"}


def _forces(column: Member) -> list[Load]:
    return [load for load in column.loads.carried["P"] if not load.is_strain]


class Buckling(Check):
    """The check of a straight column against buckling, under a central or an eccentric load."""

    def __init__(self, kind: str, slots: Slots, components: Mapping[str, Instance]) -> None:
        super().__init__(kind, slots, components)
        if not isinstance(self.component, Member) or self.labels or self.component.slots.labelled("segments"):
            raise slots.refusal("of", "it is for a whole straight member of one section, in compression alone.")
        self.column = self.component

    def load(self) -> Expr:
        column = self.column
        loaded = column.load_cases
        if not any(each.causes for each in loaded):
            raise column.slots.missing("loads")
        for each in loaded:
            is_eccentric = self._eccentric is not None and each.loads.bending == [self._eccentric]
            if other := sorted(each.causes - ({AXIAL, BENDING} if is_eccentric else {AXIAL})):
                text = f"{column.name} also carries {other[0]}, which the formulas for a column leave out."
                raise self.slots.refusal(None, f"{text} Check its compression as a component of its own.")
        forces = (self._force(each, state) for each in loaded for state in each.extremes)
        compression = simplified(Call("max", tuple(map(negative, forces))))
        load = self.owner.in_stage("buckling").define("P", compression, "Compressive load", "N")
        self.owner.require_positive(load, "only a member in compression buckles, not one in tension")
        return load

    def _length(self) -> Expr:
        loads = self.column.loads
        for loaded in self.column.blocks.values() or [self.column]:
            loaded.loads.admit(Analysis.BUCKLING)
            # The critical load is that of a compression from end to end, even if no safety factor is asked for.
            if any(load.slots.filled.keys() & {"at", "from", "to"} for load in _forces(loaded)):
                self._force(loaded, MAX)
        if any(at not in (ZERO, loads.length) for at, _ in loads.supports.values()):
            text = f"{self.column.name} has a support between its ends, so its spans buckle together."
            advice = "Describe it without `supports`, and state the effective-length factor `K_e` of the whole."
            raise self.slots.refusal(None, f"{text} {advice}")
        held, ends = self._held(), self.slots.word("ends")
        # Pins say nothing of the other plane, in which the ends may be held otherwise.
        is_free = "K_e" in self.slots or (held == "pinned-pinned" and self.slots.word("plane") == HORIZONTAL)
        if held and ends and ends != held and not is_free:
            raise self.slots.refusal(
                "ends", f"the `supports` of {self.column.name} make it {held}. Change one of them."
            )
        return loads.length

    def _held(self) -> str | None:
        """The ends that its supports give it, if it has any."""
        kinds = [kind for _, kind in self.column.loads.supports.values()]
        return _ENDS.get((kinds.count("fixed"), len(kinds)))

    @property
    def _ends(self) -> str | None:
        return self.slots.word("ends") or (None if "K_e" in self.slots else self._held())

    def _force(self, column: Member, state: str) -> Expr:
        loads = column.loads
        if loads.is_uniform:
            return loads.internal(None, False, "P", state, VERTICAL)
        statics = loads.lengthwise("P", state)
        forces = set(map(statics.load, statics.stretches))
        if len(forces) > 1 or loads.is_spread:
            raise self.slots.refusal(None, f"the compression in {self.column.name} must be the same all along it.")
        return forces.pop()

    @cached_property
    def _eccentric(self) -> Load | None:
        """The moment of the column's only load, if that is off its axis."""
        loads = self.column.loads
        own = [each for each in loads.bending if each.key == "compression"]
        return own[0] if len(own) == len(loads.carried["P"]) == 1 and not self.column.blocks else None

    @property
    def _yield_symbol(self) -> str:
        """The symbol of the strength at which the material yields in compression."""
        return "S_yc" if self.column.material.has("S_yc") else "S_y"

    def _require_one_material(self) -> None:
        if self.column.section.is_mixed:
            text = f"{self.column.name} has several materials, and a column's stresses and strength are known for one."
            raise self.slots.refusal(
                None, f"{text} Euler's load can be had for a central load, with no strength stated."
            )

    @cached_property
    def theory(self) -> AppliedMethod:
        if self._eccentric:
            return self._concentric(self.owner.in_stage("secant"), self._eccentric.plane)
        return self._concentric(self.owner, self.slots.word("plane"))

    def _concentric(self, owner: Owner, plane: str | None) -> AppliedMethod:
        """Without a yield strength, only Euler's formula can be had."""
        section = self.column.section
        material = self.column.material
        if len(self.column.loads.supports) > 2:
            # No word for the ends would help, so that is not asked for first.
            self._length()
        inputs: dict[str, Input] = {"P": self.load, "L": self._length, "A": partial(section.get, "A")}
        inputs["I"] = partial(section.get, "I", plane) if plane else self._weak_axis
        if self.column.slots.states("EI") and not material.has("E") and plane != HORIZONTAL:
            inputs["EI"] = partial(section.rigidity, "EI") if plane else self._weak_rigidity
        else:
            inputs |= material.lazy("E")
        if material.has(self._yield_symbol):
            self._require_one_material()
        inputs["S_y"] = lambda: material[self._yield_symbol]
        method = "column.buckling" if material.has(self._yield_symbol) and "E" in inputs else "column.euler"
        return owner.apply(method, {"ends": self._ends}, **inputs)

    def _central(self, theory: AppliedMethod, name: str) -> Expr:
        """`P_cr` or `n` under a central load. Where only Euler's formula can be had, it must still apply."""
        material = self.column.material
        strength = next(filter(material.has, ("S_yc", "S_y", "S_uc", "S_ut")), None)
        if strength and theory.method.name == "column.euler":
            # Euler's curve ends at half the compressive strength. A tensile strength is only a rough bound on that.
            share, words = (1, "") if strength == "S_ut" else (0.5, "half of ")
            needed = "`E`" if material.has(self._yield_symbol) else "`S_y` or `S_yc`"
            why = (
                f"the column is too short for Euler's formula, whose stress is over {words}{strength}. "
                f"Give the material's {needed} for Johnson's formula"
            )
            load = theory["P_cr"]
            with suppress(Missing):
                most = times(number(share), material[strength], self.column.section.get("A"))
                self.owner.wiring.limit(load, (Range(Comparison((load, most), ("<=",)), why, refuses=True),))
        return theory[name]

    def _weak_axis(self) -> Expr:
        section = self.column.section
        if section.slots.flag("braced"):
            raise self.slots.missing("plane", f", since {self.column.name} is `braced`")
        has_one_axis = section.shape == "other" and not section.states("I_min") and not section.states("I_h")
        return section.get("I" if has_one_axis else "I_min")

    def _weak_rigidity(self) -> Expr:
        """The rigidity about the weak axis, from a stated `EI`, which is for the vertical plane."""
        section = self.column.section
        rigidity = section.rigidity("EI")
        is_known = section.shape not in ("other", "thin tube") or section.states("I_min") or section.states("I_h")
        if not is_known or section.shape in ("round", "tube"):
            return rigidity
        least = over(times(rigidity, section.get("I_min")), section.get("I"))
        return self.owner.in_stage("buckling").define("EI_min", least, "Rigidity about the weak axis", "N*m^2")

    def _is_lopsided(self, load: Load) -> bool:
        """Whether the two outer fibres in the plane of the load may lie at different distances from the centroid."""
        section = self.column.section
        return isinstance(section, BuiltUp) and not section.properties.is_symmetric_along(AXES[load.plane])

    def _section_modulus(self, owner: Owner, load: Load, side: int) -> Expr:
        """The modulus of the fibre on the side of the load (1), or of the opposite one (-1)."""
        section, axis = self.column.section, AXES[load.plane]
        if not isinstance(section, BuiltUp) or not self._is_lopsided(load):
            return section.get("Z", load.plane)
        reach = either(Comparison((load.share, ZERO), (">=",)), section.reach(axis, side), section.reach(axis, -side))
        own = owner.at("near", "on the side of the load") if side > 0 else owner.at("far", "on the far side")
        return own.formula("section/section modulus", I=section.get("I", load.plane), c=reach)

    def _secant(self, name: str) -> Expr:
        """`sigma_max`, `delta_max` or `P_y`, in the plane of the eccentricity."""
        load, section = self._eccentric, self.column.section
        if not load:
            raise self.slots.refusal(None, f"{name} is for one `compression` that has an `eccentricity`.")
        if self.slots.word("plane") not in (None, load.plane):
            raise self.slots.refusal("plane", f"the load is eccentric in the {load.plane} plane, so it bends in that.")
        if self._ends not in (None, "pinned-pinned", "fixed-free"):
            raise self.slots.refusal("ends", "the secant formula is for pinned ends, or for one fixed and one free.")
        owner, force = self.owner.at(slots=self.slots.unstated()).in_stage("secant"), self.load()
        rigidity = section.rigidity("EI", load.plane)
        euler = owner.formula("column/Euler load", rigidity=rigidity, K_e=self.theory["K_e"], L=self._length())
        inputs = {"P_E": euler, "e": magnitude(load.share)}
        if name != "delta_max":
            self._require_one_material()
            inputs |= {"A": section.get("A"), "Z": self._section_modulus(owner, load, 1)}
        if name != "P_y":
            found = owner.formula(f"column/secant {name}", P=force, **inputs)
            below = Range(Comparison((force, euler), ("<",)), "the column has buckled under this load", refuses=True)
            owner.wiring.limit(found, (below,))
            return found
        yielding = owner.unknown("P_y", (self.name, *inputs.values()), "load at which the column starts to yield", "N")
        stress = short_formula("column/secant sigma_max", P=yielding, **inputs)
        strength, stage = section.material[self._yield_symbol], StagePlacement("secant")
        if self._is_lopsided(load) or self._yield_symbol == "S_yc":
            inputs["Z"] = self._section_modulus(owner, load, -1)
            tension = short_formula("column/secant tension", P=yielding, **inputs)
            worst = Call("max", (over(stress, strength), over(tension, section.material["S_y"])))
            owner.equate(ONE, worst, "Yield starts in compression or in tension, whichever comes first", (), stage)
        else:
            owner.equate(strength, stress, "Yield starts at the worst fibre", (), stage)
        owner.require(Comparison((ZERO, yielding, euler), ("<", "<")), "it yields below Euler's load")
        return yielding

    def _critical(self, name: str) -> Expr:
        """Under an eccentric load it yields, unless it first buckles in the other plane."""
        if not self._eccentric:
            return self._central(self.theory, name)
        owner = self.owner.in_stage("secant")
        if name == "n":
            return owner.formula("column/factor on the load", P_cr=self._critical("P_cr"), P=self.load())

        def least() -> Expr:
            loads, section = [self._secant("P_y")], self.column.section
            if "plane" not in self.slots and section.shape not in ("round", "tube"):
                other = HORIZONTAL if self._eccentric and self._eccentric.plane == VERTICAL else VERTICAL
                if section.shape == "other" and not section.states("I_h"):
                    raise self.slots.missing("plane", " if it is braced in the other, or else the section's `I_h`")
                sideways = self._concentric(self.owner.at(other[0], f"{other} plane"), other)
                loads.append(self._central(sideways, "P_cr"))
            return simplified(Call("min", tuple(loads)))

        return owner.define("P_cr", least, "Load at which it fails", "N")

    def results(self) -> Results:
        names = ("K_e", "r_g", "lambda", "lambda_t")
        found = Results({name: partial(self._critical, name) for name in ("P_cr", "n")})
        found.values |= {name: partial(lambda name: self.theory[name], name) for name in names}
        found.values |= {f"P_{name}": partial(self._by_formula, name) for name in ("Euler", "Johnson")}
        found.values |= {name: partial(self._secant, name) for name in ("sigma_max", "delta_max", "P_y")}
        found.fallback = frozenset(() if self._eccentric else ("sigma_max", "delta_max"))
        return found

    def _by_formula(self, name: str) -> Expr:
        """The load of one formula, whether or not it is the one that applies."""
        theory = self.theory
        if theory.method.name == "column.buckling":
            return theory[f"P_{name}"]
        if name == "Johnson":
            raise self.column.material.slots.missing("E" if self.column.material.has(self._yield_symbol) else "S_y")
        return theory["P_cr"]
