"""What the limits that are tested on a solution have in common."""

from collections.abc import Mapping
from typing import Any

from solver.expressions.tree import Expr, names_in
from solver.library.failures import FailureLimit
from solver.library.recipe import OfferedQuestion
from solver.mechanics.sites.check import Check
from solver.wiring.instance import Instance
from solver.wiring.owner import Owner

# The results that a problem names, by their owner and the rest of their address.
Asked = Mapping[str, Mapping[str, Expr | OfferedQuestion]]


def limit_of(part: Instance, word: str, demand: Expr, capacity: Expr, unit: str | None, **terms: Any) -> FailureLimit:
    """The limit with a variable for each of its two values. `terms` are its other fields."""
    owner = Owner(part.slots.unstated())
    working = owner.define("working", demand, "At the working load", unit, always=True)
    bearable = owner.define("bearable", capacity, "At the limit", unit, always=True)
    return FailureLimit(word, part.name, names_in(working)[0], names_in(bearable)[0], part.slots.place, **terms)


def is_asked(check: Check, asked: Asked) -> bool:
    return check.name in asked or "factor" in check.slots
