"""Checks of a cracked plate: against fast fracture, and for the life that the crack's growth leaves."""

import itertools
import math
from collections.abc import Mapping
from functools import cached_property, partial

from solver.expressions.simplify import added, over, simplified, times
from solver.expressions.tree import ONE, TWO, Call, Comparison, Expr, Logic, number
from solver.library.recipe import Range
from solver.mechanics.parts.plate import Plate
from solver.mechanics.sites.check import Check
from solver.mechanics.statics.loads import MAX, MIN
from solver.wiring.instance import Instance, Results
from solver.wiring.owner import AppliedMethod, Input, Owner, short_formula
from solver.wiring.slots import Slots

# Gauss's five-point rule on 0 to 1: each share of the way, with its weight.
_GAUSS = sorted(
    [(0.5, 64 / 225)]
    + [
        (0.5 + side * math.sqrt(5 + ring * 2 * math.sqrt(10 / 7)) / 6, (322 - ring * 13 * math.sqrt(70)) / 1800)
        for side in (1, -1)
        for ring in (1, -1)
    ]
)


class CrackCheck(Check):
    """A check of a plate that has a crack."""

    def __init__(self, kind: str, slots: Slots, components: Mapping[str, Instance]) -> None:
        super().__init__(kind, slots, components)
        part = self.component
        if not isinstance(part, Plate) or "crack" not in part.slots or self.labels not in ([], ["crack"]):
            named = slots.word("of") or part.name
            raise slots.refusal("of", f"it is for a plate that has a `crack`, which {named} is not.")
        self.plate = part
        # The geometry factor is the crack's, so one that a check states holds for the others too.
        others = slots.wiring.crack_checks.setdefault(part.name, [])
        for other, key in itertools.product(others, ("beta", "beta_c")):
            if (key in slots) != (key in other):
                source, target = (slots, other) if key in slots else (other, slots)
                target.filled[key], target.places[key] = source.filled[key], source.places[key]
        others.append(slots)
        self.options = {"geometry": self.plate.crack}
        self.width = self.plate.sizes("w") if "width" in self.plate.slots else {}

    def extreme(self, function: str) -> Expr:
        """The greatest or the least stress far from the crack."""
        plates = self.plate.load_cases
        stresses = tuple(plate.gross(state) for plate in plates for state in plate.extremes)
        symbol, word = ("sigma_high", "Greatest") if function == "max" else ("sigma_low", "Least")
        why = f"{word} stress on the gross section"
        return self.owner.in_stage("stress").define(symbol, simplified(Call(function, stresses)), why, "Pa")

    @cached_property
    def critical(self) -> AppliedMethod:
        material = self.plate.material
        inputs: dict[str, Input] = {"a": self.plate.crack_size, "sigma": self._opening, **self.width}
        inputs |= self.plate.sizes("t") | material.lazy("K_Ic") | material.known("S_y")
        critical = self.owner.apply("fracture.critical", self.options, **inputs)
        critical.stated = tuple(each for each in ("beta", "beta_c") if each in self.slots)
        return critical

    def net_stress(self, size: Expr, stress: Expr) -> Expr:
        """That on what a crack of that size leaves of the width, under that gross stress."""
        if not self.width:
            return stress
        cracked = size if self.plate.crack == "edge" else times(TWO, size)
        return short_formula("plates/net stress", sigma=stress, d=cracked, w=self.plate.owner.value("width"))

    def _opening(self) -> Expr:
        stress = self.extreme("max")
        self.owner.require_positive(stress, "a crack opens only under tension")
        return stress


class Fracture(CrackCheck):
    """The check of a cracked plate against fast fracture."""

    def _is_elastic(self, size: Expr, stress: Expr) -> Comparison:
        return Comparison((self.net_stress(size, stress), self.plate.material["S_y"]), ("<=",))

    def _at_fracture(self, name: str) -> Expr:
        """The critical crack or stress, with a remark if what is left of the width yields before it is reached."""
        value, critical = self.critical[name], self.critical
        if self.width and self.plate.material.has("S_y"):
            size, stress = (value, critical["sigma"]) if name == "a_c" else (critical["a"], value)
            why = "the section beside the crack yields before the crack runs"
            self.owner.wiring.limit(value, (Range(self._is_elastic(size, stress), why, is_remark=True),))
        return value

    def _safety(self) -> Expr:
        """The factor against fracture, which means nothing once the section beside the crack has yielded."""
        critical, plate = self.critical, self.plate
        safety, is_checked = critical["n"], ("static", plate.name) in self.owner.wiring.checks
        if plate.material.has("S_y") and plate.load_slots and not is_checked:
            # A crack that runs at this load fails the check in any case.
            runs = Comparison((safety, ONE), ("<",))
            is_rated = Logic("or", (self._is_elastic(critical["a"], critical["sigma"]), runs))
            why = "the section beside the crack yields first. Lower the load, or add a `static` check"
            self.owner.wiring.limit(safety, (Range(is_rated, why, refuses=True),))
        return safety

    def results(self) -> Results:
        def whole() -> Expr:
            size = self._at_fracture("a_c")
            return self.owner.formula("fracture/whole crack", a=size) if self.plate.crack == "centre" else size

        def transition() -> Expr:
            properties = self.plate.material.lazy("K_Ic", "S_y")
            return self.owner.apply("fracture.transition_length", None, **properties)["a_t"]

        def load() -> Expr:
            self.plate.owner.value("width")
            self._at_fracture("sigma_c")
            return self.critical["P_c"]

        values = {name: self.critical.lazy(name) for name in ("K", "beta")}
        values |= {name: partial(self._at_fracture, name) for name in ("a_c", "sigma_c")}
        return Results({**values, "n": self._safety, "P_c": load, "length_c": whole, "a_t": transition})


class CrackGrowth(CrackCheck):
    """The check of the life that a growing crack leaves, by Paris's law."""

    def final(self) -> Expr:
        if "final" not in self.slots:
            return self.critical["a_c"]
        return self.plate.size_of_crack(self.owner.at("f"), self.owner.value("final"))

    def _paris(self, owner: Owner, size: Expr) -> AppliedMethod:
        """The law at one length of the crack."""
        plate = self.plate
        if plate.blocks or not plate.fluctuates:
            raise self.slots.refusal(
                None, f"it needs one cycle of load. Give the loads of {plate.name} as {{min: …, max: …}}."
            )
        extremes = {f"sigma_{end}": self.extreme(end) for end in (MAX, MIN)}
        inputs: dict[str, Input] = {key: partial(self.owner.value, key) for key in ("C", "m", "K_ref")}
        inputs["Delta_sigma"] = self.owner.apply("fracture.paris", None, **extremes)["Delta_sigma"]
        inputs["beta"] = owner.apply("fracture.geometry_factor", self.options, a=size, **self.width).lazy("beta")
        return owner.apply("fracture.paris", None, a_i=size, a_f=self.final, **inputs)

    def _life(self) -> Expr:
        life = self._cycles()
        if "final" in self.slots and self.plate.material.has("K_Ic"):
            why = "the plate breaks before its crack reaches `final`. Shorten that, or remove it"
            whole = Comparison((self.final(), self.critical["a_c"]), ("<=",))
            self.owner.wiring.limit(life, (Range(whole, why, True),))
        return life

    def _cycles(self) -> Expr:
        first = self.plate.crack_size()
        if not self.width or "beta" in self.slots:
            return self._paris(self.owner, first)["N"]
        final, terms = self.final(), []
        for index, (share, weight) in enumerate(_GAUSS, 1):
            owner = self.owner.at(str(index))
            size = owner.formula("fracture/crack station", a_i=first, a_f=final, share=number(round(share, 6)))
            paris = self._paris(owner, size)
            paris.reasons = {"Delta_K": "Range of stress intensity there", "rate": "Growth per cycle there"}
            terms.append(over(times(number(round(weight, 6)), size), paris["rate"]))
        self.owner.require(Comparison((first, final), ("<",)), "the crack is already as long as it can grow")
        return self.owner.formula("fracture/growth life", a_i=first, a_f=final, weighted=added(*terms))

    def results(self) -> Results:
        def at_start(name: str) -> Expr:
            return self._paris(self.owner, self.plate.crack_size())[name]

        def margin() -> Expr:
            return self.owner.formula("fracture/life factor", N=self._life(), life=self.owner.value("life"))

        values = {name: partial(at_start, name) for name in ("Delta_K", "rate")}
        return Results({**values, "N": self._life, "a_f": self.final, "n": margin})
