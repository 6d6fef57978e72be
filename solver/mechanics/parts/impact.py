"""A body that strikes an elastic part."""

from solver.expressions.tree import ZERO, Expr
from solver.wiring.instance import Instance, Results


class Impact(Instance):
    """The blow of a falling or moving body on an elastic part."""

    def _weight(self) -> Expr:
        if ("weight" in self.slots) == ("mass" in self.slots):
            raise self.slots.refusal(None, "it needs exactly one of `weight` and `mass`.")
        if "weight" in self.slots:
            return self.owner.value("weight")
        return self.owner.formula("impact/weight", m=self.owner.value("mass"))

    def _static(self) -> Expr:
        if "static_deflection" in self.slots:
            return self.owner.value("static_deflection")
        return self.owner.formula("impact/static deflection", W=self._weight(), k=self.owner.value("stiffness"))

    def factor(self) -> Expr:
        owner, slots = self.owner, self.slots
        is_level = slots.word("direction") == "level"
        if is_level and "speed" not in slots:
            raise slots.missing("speed")
        if "speed" not in slots and "height" not in slots:
            raise slots.missing("height", ", which is 0 for a load that is applied suddenly")
        if "height" not in slots and "direction" not in slots:
            raise slots.missing("direction", ", since it has no `height` to fall from")
        height, speed = (owner.value(key) if key in slots else ZERO for key in ("height", "speed"))
        formula = "impact/level impact" if is_level else "impact/falling impact"
        return owner.formula(formula, delta_st=self._static(), h=height, v=speed)

    def results(self) -> Results:
        def peak(formula: str, static: Expr) -> Expr:
            return self.owner.formula(formula, K=self.factor(), static=static)

        found = Results({"K": self.factor, "delta_st": self._static})
        found.values["F"] = lambda: peak("impact/peak force", self._weight())
        found.values["delta"] = lambda: peak("impact/peak deflection", self._static())
        found.values["sigma"] = lambda: peak("impact/peak stress", self.owner.value("static_stress"))
        return found
