"""A body that strikes an elastic part."""

from collections.abc import Iterator
from contextlib import suppress

from solver.expressions.simplify import times
from solver.expressions.tree import ZERO, Comparison, Expr, Name
from solver.library.recipe import Range
from solver.mechanics.formula_component import FormulaComponent
from solver.wiring.instance import Instance, Results
from solver.wiring.wiring import Missing


class Impact(Instance):
    """The blow of a falling or moving body on an elastic part."""

    @property
    def struck(self) -> set[str]:
        """The components whose results are its static deflection or stress."""
        static = (self.slots.get(key) for key in ("static_deflection", "static_stress") if key in self.slots)
        return {name.rpartition(".")[0].partition(".")[0] for name in self.owner.wiring.names_written(*static)}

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
        factor = owner.formula(formula, delta_st=self._static(), h=height, v=speed)
        for spring in self._springs():
            with suppress(Missing):
                stroke = Comparison((times(factor, self._static()), spring.evaluated("L_0 - L_s")), ("<=",))
                why = f"{spring.name} closes solid before it has stopped the body. Lengthen it, or soften the blow"
                owner.wiring.limit(factor, (Range(stroke, why, refuses=True),))
        return factor

    def _springs(self) -> Iterator[FormulaComponent]:
        """The compression spring that takes the blow alone, if it has a free length."""
        for key, result in (("stiffness", "k"), ("static_deflection", "y")):
            written = self.slots.filled.get(key)
            name, _, symbol = written.name.partition(".") if isinstance(written, Name) else ("", "", "")
            spring = self.owner.wiring.parts.get(name)
            if symbol == result and isinstance(spring, FormulaComponent) and "free_length" in spring.slots:
                yield spring

    def results(self) -> Results:
        def peak(formula: str, static: Expr) -> Expr:
            return self.owner.formula(formula, K=self.factor(), static=static)

        found = Results({"K": self.factor, "delta_st": self._static})
        found.values["F"] = lambda: peak("impact/peak force", self._weight())
        found.values["delta"] = lambda: peak("impact/peak deflection", self._static())
        found.values["sigma"] = lambda: peak("impact/peak stress", self.owner.value("static_stress"))
        return found
