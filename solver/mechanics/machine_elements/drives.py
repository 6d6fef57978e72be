"""Flywheels, V-belts and chains, so far as they need more than their formulas."""

from solver.mechanics.formula_component import FormulaComponent
from solver.wiring.owner import Input


class OpenDrive(FormulaComponent):
    """A V-belt or chain drive, which is never crossed."""

    def words(self) -> dict[str, str]:
        return {"crossed": "false"}


class Flywheel(FormulaComponent):
    """A flywheel, of whose energy, speed fluctuation and inertia any two fix the third."""

    def inputs(self) -> dict[str, Input]:
        groups = (("energy", "work"), ("fluctuation", "highest"), ("inertia",))
        if all(any(key in self.slots for key in keys) for keys in groups):
            text = "the energy and the fluctuation fix the inertia. Remove one of the three."
            advice = f"To solve for a speed, name it in its slot, and give the inertia as `{self.name}.I = …`."
            raise self.slots.refusal("inertia", f"{text} {advice}")
        return {}
