"""Trains of gears, and the checks that rate each wheel of a pair."""

from collections.abc import Mapping
from functools import cached_property, partial

from solver.common.records import replace
from solver.expressions.simplify import over, simplified, times
from solver.expressions.tree import ONE, Call, Expr, negative
from solver.library.sketches import DrawnFeature, SchematicSketch
from solver.mechanics.formula_component import FormulaCheck, FormulaComponent, SlottedMethod, slotted
from solver.mechanics.materials import Material
from solver.mechanics.sketches import sizes
from solver.wiring.instance import Instance, Results
from solver.wiring.owner import Input
from solver.wiring.slots import Slots

_WHEELS = {"pinion": "P", "gear": "G"}


def _refuse_three_speeds(slots: Slots, *keys: str) -> None:
    if all(key in slots for key in keys):
        raise slots.refusal(keys[-1], "two speeds fix the third. Remove one.")


class GearTrain(FormulaComponent):
    """A train of gears, as a list of meshes."""

    def _train_value(self) -> Expr:
        meshes = self.slots.get("meshes")
        value = over(*(times(*(each.get(key) for each in meshes)) for key in ("driver", "driven")))
        is_reversed = len([each for each in meshes if not each.flag("internal")]) % 2 == 1
        why = "Train value: driving teeth over driven teeth, reversed by each external mesh"
        return self.owner.in_stage("train").define("e", negative(value) if is_reversed else value, why, "1")

    def inputs(self) -> dict[str, Input]:
        _refuse_three_speeds(self.slots, "speed", "last_speed", "arm")
        if all(key in self.slots for key in ("speed", "last_speed", "efficiency")):
            text = (
                "`speed` and `last_speed` together make it epicyclic, where one `efficiency` does not give the torques."
            )
            raise self.slots.refusal("efficiency", f"{text} Remove one of the three.")
        return {"e": self._train_value}

    def schematic(self) -> SchematicSketch[Expr]:
        meshes = (
            DrawnFeature("", sizes(mesh, ("driver", "driven")), "internal" if mesh.flag("internal") else "external")
            for mesh in self.slots.listed("meshes")
        )
        return replace(super().schematic(), parts=tuple(meshes))


class Planetary(FormulaComponent):
    """A planetary train, of whose three speeds any two fix the third."""

    def inputs(self) -> dict[str, Input]:
        _refuse_three_speeds(self.slots, "sun_speed", "ring_speed", "arm_speed")
        return {}


class _Rating(FormulaCheck):
    """A check that rates each wheel of a pair of gears.

    Each wheel is worked out by the method `<kind>_wheel`, from what the pair and the check share.
    """

    SHARED: tuple[str, ...] = ()
    OF_A_WHEEL: tuple[str, ...] = ()

    def __init__(self, kind: str, slots: Slots, components: Mapping[str, Instance]) -> None:
        super().__init__(kind, slots, components)
        self.pair = self.checked(components, FormulaComponent, "gears", kinds=("gears",))
        if "helix" in self.pair.slots:
            raise slots.refusal(None, f"it rates spur gears, and {self.pair.name} has a `helix`.")

    def _of_pair(self) -> dict[str, Input]:
        return {each: partial(self.pair.value, each) for each in ("V", "W_t", "F", "m", "phi", "d_P", "m_G", "n_P")}

    def of_wheel(self, label: str) -> dict[str, Input]:
        return {}

    @cached_property
    def wheels(self) -> dict[str, SlottedMethod]:
        words: dict[str, str] = {
            key: self.slots.word(key) or "" for key in ("service", "crowned") if key in self.slots.spec.slots
        }
        words["depth"] = self.pair.slots.word("depth") or ""
        shared = self._of_pair() | {each: partial(self.value, each) for each in self.SHARED}
        return {
            label: slotted(
                self.owner.at(mark, f"of the {label}", self.slots.group(label)),
                self.method(f"{self.kind}_wheel"),
                shared | {"N": partial(self.pair.value, f"N_{mark}")} | self.of_wheel(label),
                words,
            )
            for label, mark in _WHEELS.items()
        }

    def rated(self) -> list[str]:
        return list(_WHEELS)

    def _least(self) -> Expr:
        least = simplified(Call("min", tuple(self.wheels[label]["n"] for label in self.rated())))
        return self.owner.in_stage("verdict").define("n", least, "Safety factor of the weaker wheel", "1")

    def inputs(self) -> dict[str, Input]:
        return self._of_pair() | {"n": self._least}

    def results(self) -> Results:
        def of_wheel(label: str) -> Results:
            return Results({name: self.wheels[label].lazy(name) for name in self.OF_A_WHEEL})

        return Results(super().results().values, {label: partial(of_wheel, label) for label in _WHEELS})


class Lewis(_Rating):
    """The rating of gear teeth in bending, by the Lewis equation."""

    SHARED = ("K_v",)
    OF_A_WHEEL = ("Y", "sigma", "n", "F_min", "H_max")

    def of_wheel(self, label: str) -> dict[str, Input]:
        return {"n_d": self.slots.filled.get("factor", ONE)}

    def rated(self) -> list[str]:
        return ["pinion", "gear"] if "strength" in self.slots.group("gear") else ["pinion"]


class Agma(_Rating):
    """The rating of gear teeth in bending and in pitting, by the AGMA equations."""

    SHARED = ("K_o", "K_v", "K_m", "K_T", "K_R", "C_p", "C_f", "I")
    OF_A_WHEEL = ("sigma", "sigma_c", "S_F", "S_H", "n", "Y", "K_s", "K_B", "S_t", "S_c", "Y_N", "Z_N")

    def of_wheel(self, label: str) -> dict[str, Input]:
        cycles = partial(self.value, f"L_{_WHEELS[label]}")
        return {"L": cycles, "C_H": self._hardness_factor if label == "gear" else ONE}

    def _hardness_factor(self) -> Expr:
        """Only a through-hardened gear is work-hardened, and the fit is for a pinion of that kind."""
        pinion, gear = (self.slots.group(wheel).word("treatment") == "through-hardened" for wheel in _WHEELS)
        if gear and not pinion and "C_H" not in self.slots:
            raise self.slots.missing("C_H", ", since the pinion is surface-hardened")
        return self.value("C_H") if gear or "C_H" in self.slots else ONE

    def inputs(self) -> dict[str, Input]:
        found = super().inputs()
        for label, mark in _WHEELS.items():
            slots = self.slots.group(label)
            material = Material(self.owner.at(mark, f"of the {label}", slots.group("material")))
            found |= {f"{name}_{mark}": each for name, each in material.lazy("E", "nu").items()}
            found[f"HB_{mark}"] = partial(slots.value, "hardness", mark)
        return found
