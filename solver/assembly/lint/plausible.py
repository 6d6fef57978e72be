"""Doubts about givens that are valid but probably slips."""

from functools import lru_cache

from solver.assembly.system import System
from solver.common.characters import plain_name
from solver.common.messages import Findings
from solver.expressions.tree import Name
from solver.library.plausible import implausible
from solver.units.dimensions import STRESS
from solver.units.quantities import Quantity


def check_plausible(system: System, findings: Findings) -> None:
    """A slot tells what its value is, so a slip there is refused. A given's name only suggests it."""
    in_slots = {each.value.name: each.symbol for each in system.entered if isinstance(each.value, Name)}
    for given in system.givens.values():
        if not isinstance(given.value, Quantity):
            continue
        doubt = _doubt(in_slots.get(given.name, given.name), given.value)
        text = f"{given.typed} = {given.value} looks like a slip: {doubt}" if doubt else ""
        if text and given.name in in_slots:
            findings.fails_first(given, text, "range", system.label, is_doubt=True)
        elif text and given.part == system.label:
            findings.warn(given, f"{text}.")


def check_millipascals(system: System, findings: Findings) -> None:
    for given in system.givens.values():
        if isinstance(given.value, Quantity) and given.unit.has("mPa") and given.unit.dimension == STRESS:
            typed, literal = str(given.value), f"{given.value.si:g} Pa"
            findings.doubt(given, f"mPa is millipascals. Write MPa for megapascals, or else {literal}.", typed, literal)


@lru_cache(maxsize=1024)
def _doubt(name: str, quantity: Quantity) -> str | None:
    unit, value = quantity.unit, quantity.si
    if unit.offset and value < 0:
        return "it is below absolute zero. Check the number"
    return implausible(plain_name(name), quantity)
