"""Rolling bearings, on a shaft or under a cycle of loads, and journal bearings with their charts."""

from contextlib import suppress
from functools import cached_property, partial

from solver.expressions.arithmetic import compare
from solver.expressions.simplify import added, magnitude, over, times
from solver.expressions.tree import ONE, ZERO, Comparison, Expr, Name, Power
from solver.files.method import QuantityEntry
from solver.library.recipe import OfferedQuestion
from solver.mechanics.formula_component import FormulaComponent
from solver.mechanics.machine_elements.seats import diameter_at, seat
from solver.mechanics.statics.ordering import arbitrary
from solver.wiring.owner import Input
from solver.wiring.wiring import Missing

_TABULATED = {"1": 1.0, "half": 0.5, "quarter": 0.25}
_READINGS = ("r_h", "phi", "f_v", "Q_v", "q_s", "r_p")


class Bearing(FormulaComponent):
    """A rolling bearing, whose load may come from a shaft or from a duty cycle."""

    def inputs(self) -> dict[str, Input]:
        found = self._on_shaft() if "at" in self.slots else self._duty() if "duty" in self.slots else {}
        if "F_a" not in found and "thrust" not in self.slots:
            return found | ({"d": self._unnamed} if "rating" in self.slots else {})
        if self.slots.filled.keys().isdisjoint(("bore", "rating", "static_rating")):
            advice = "State its `bore`, or try each bore with `for_each` and `select`."
            raise self.slots.refusal(None, f"under thrust its factors depend on which bearing it is. {advice}")
        return found | ({} if "bore" in self.slots else {"d": self._unnamed})

    def _unnamed(self) -> Expr:
        raise self.slots.refusal(None, "it is not from the catalogue, so state its `rating` and its `static_rating`.")

    def _on_shaft(self) -> dict[str, Input]:
        shaft, label = seat(self.slots, "supports")
        if shaft.blocks or not shaft.loads.fluctuating.isdisjoint("VP"):
            raise self.slots.refusal("at", "the shaft's loads vary, so give the bearing a `duty`.")

        def reaction(symbol: str) -> Expr:
            value = shaft.results().places[label]().values[symbol]()
            assert not isinstance(value, OfferedQuestion)
            return value if symbol == "R" and shaft.loads.planes[1:] else magnitude(value)

        found: dict[str, Input] = {"F_r": partial(reaction, "R"), "omega": shaft.mounts.speed}
        if "speed" in self.slots:
            with suppress(Missing):
                is_same = Comparison((self.owner.value("speed"), magnitude(shaft.mounts.speed())), ("=",))
                self.owner.require(is_same, "its `speed` must be that of its shaft, or be left out")
        if shaft.loads.carried["P"] and (thrust := reaction("R_x")) != ZERO:
            if "thrust" in self.slots:
                raise self.slots.refusal(
                    "thrust", "its shaft already gives it a thrust. Add this one to the shaft's `loads`."
                )
            found["F_a"] = thrust
        with suppress(Missing):
            found["d_s"] = diameter_at(shaft, label)
        return found

    def _duty(self) -> dict[str, Input]:
        stages = self.slots.listed("duty")
        if len({frozenset(stage.filled) for stage in stages}) > 1:
            raise self.slots.refusal("duty", "every stage must have the same slots.")
        has_speeds, owner = "speed" in stages[0], self.owner.in_stage("bearing_load")
        if has_speeds and "speed" in self.slots:
            raise self.slots.refusal("speed", "its stages have their own speeds. Remove this one.")

        if "share" in stages[0]:
            whole = added(*(stage.get("share") for stage in stages))
            owner.require(Comparison((whole, ONE), ("=",)), "the shares of its stages must add up to 1")

        def values(key: str) -> list[Expr]:
            return [stage.value(key, stage.mark) for stage in stages]

        def load() -> Expr:
            shares = values("share" if "share" in stages[0] else "time")
            shares = list(map(times, shares, values("speed"))) if has_speeds else shares
            exponent = next(formula.right for formula in self.values.recipe.formulas if formula.left == Name("a"))
            powers = (Power(radial, exponent) for radial in values("radial"))
            damage = added(*map(times, shares, powers))
            mean = damage if "share" in stages[0] else over(damage, added(*shares))
            return owner.define("F_eq", Power(mean, over(ONE, exponent)), "Steady load that does the same damage", "N")

        def speed() -> Expr:
            mean = over(added(*map(times, values("time"), values("speed"))), added(*values("time")))
            return owner.define("omega", mean, "Mean speed", "rpm")

        return {"F_r": load, "omega": speed} if has_speeds else {"F_r": load}


class Journal(FormulaComponent):
    """A journal bearing, whose performance is read from charts."""

    @cached_property
    def ratio(self) -> str:
        """Which table is for its length, if one is."""
        if "length" not in self.slots or "diameter" not in self.slots:
            return "other"
        ratio = self.owner.wiring.peek(over(*map(self.slots.get, ("length", "diameter"))), stand_in=arbitrary)
        return next((name for name, each in _TABULATED.items() if compare(ratio or 0.0, "=", each)), "other")

    def words(self) -> dict[str, str]:
        if self.ratio == "other" and self.slots.word("rise") == "fit":
            raise self.slots.refusal("rise", "the fits are for a length of 1, 1/2 or 1/4 diameters. Use the `chart`.")
        return {"ratio": self.ratio}

    def _reading(self, symbol: str) -> Expr:
        def read(ratio: str, mark: str = "") -> Expr:
            return self.owner.at(mark).apply(self.method("journal_chart"), {"ratio": ratio}, S=self.value("S"))[symbol]

        if self.slots.word("theory") == "petroff":
            raise self.slots.refusal("theory", "Petroff's journal is concentric, and gives only the friction.")
        if self.ratio != "other":
            return read(self.ratio)
        readings = {f"y_{each}": read(each, each) for each in (*_TABULATED, "long")}
        owner = self.owner.in_stage("film")
        ratio = owner.define("L", over(self.value("l"), self.value("d")), "Length in diameters", "1")
        blend = self.owner.apply(self.method("journal_blend"), None, L=ratio, **readings)
        blend.called = {"y": symbol}
        unit = "deg" if symbol == "phi" else "1"
        blend.recipe.quantities["y"] = QuantityEntry(about="reading between the tables", unit=unit)
        return blend["y"]

    def inputs(self) -> dict[str, Input]:
        return {symbol: partial(self._reading, symbol) for symbol in _READINGS}
