"""A component's material: the properties that are stated, and those of its name in the tables."""

from functools import cached_property

from solver.common.records import replace
from solver.expressions.arithmetic import holds
from solver.expressions.parser import parse_condition, parse_expression
from solver.expressions.simplify import times
from solver.expressions.tree import Comparison, Expr, Name, names_in
from solver.files.method import QuantityEntry
from solver.library.catalogue import glossary_entry
from solver.library.recipe import Formula, Recipe
from solver.wiring.owner import Owner
from solver.wiring.wiring import Lazy

PROPERTIES = ("E", "G", "nu", "rho", "alpha", "S_y", "S_yc", "S_ut", "S_uc", "eps_f", "K_Ic")


class Material:
    """The material of a component, with its properties as stated or from the tables."""

    def __init__(self, owner: Owner) -> None:
        self.owner, self.slots = owner, owner.slots
        name = self.slots.word("name")
        self.tables = owner.apply("material", {"material": name}).recipe if name else Recipe()

    def has(self, symbol: str) -> bool:
        return symbol in self.slots or symbol in self.tables.defined()

    def __getitem__(self, symbol: str) -> Expr:
        if symbol == "G" and not self.has("G") and self.has("E") and self.has("nu"):
            return self.owner.apply("stress.hooke", E=self["E"], nu=self["nu"])["G"]
        if symbol == "nu" and not self.has("nu") and self.has("E") and self.has("G"):
            is_possible = Comparison((self["E"], times(parse_expression("3"), self["G"])), ("<=",))
            self.owner.require(is_possible, "Poisson's ratio would be over 0.5, so `E` must be at most 3 times `G`")
            return self.owner.formula("material/Poisson's ratio", E=self["E"], G=self["G"])

        def from_table() -> Formula:
            for formula in self.tables.formulas:
                if formula.left == Name(symbol):
                    return replace(formula, fit=True)
            name = self.slots.word("name")
            raise self.slots.missing(symbol, f", which the tables do not have for {name}" if name else "")

        return self.owner.derive(symbol, from_table, glossary_entry(symbol) or QuantityEntry(about=""))

    def lazy(self, *symbols: str) -> dict[str, Lazy]:
        return {symbol: lambda symbol=symbol: self[symbol] for symbol in symbols}  # type: ignore[misc]

    def known(self, *symbols: str) -> dict[str, Lazy]:
        """Those of these properties that it has."""
        return self.lazy(*filter(self.has, symbols))

    @property
    def stated_family(self) -> str | None:
        return self.slots.word("family") or self.tables.provides.get("family")

    @property
    def family(self) -> str:
        """The fits for fatigue depend on it."""
        if self.stated_family:
            return self.stated_family
        if self.has("S_uc"):
            raise self.slots.missing("family", ", since a compressive strength suggests that it is no steel")
        self.slots.take("family", "steel")
        self.owner.wiring.note("The material is taken to be a steel.")
        return "steel"

    @property
    def is_known_brittle(self) -> bool:
        """A steel in fatigue is often given by `S_ut` alone, so the lack of a yield strength does not tell."""
        tells = "ductile" in self.slots or self.has("S_uc") or self.has("eps_f") or self.stated_family == "iron"
        return tells and not self.is_ductile

    @cached_property
    def is_ductile(self) -> bool:
        if (stated := self.slots.flag("ductile")) is not None:
            return stated
        if not self.has("eps_f") and not (self.has("S_y") and self.has("S_uc")):
            return self.has("S_y")
        rule = self.owner.apply("failure.by_material", **self.known("eps_f", "S_y", "S_uc", "S_ut"))
        condition = parse_condition(rule.recipe.offers["theory"].entry.options[0].condition or "")
        values = {name: self.owner.wiring.peek(self[name]) for name in names_in(condition)}
        if None in values.values():
            raise self.slots.missing("ductile", ", since the strengths that would tell are not given")
        return holds(condition, {name: value or 0.0 for name, value in values.items()})
