"""The ways in which several loads that fluctuate can be out of phase with each other."""

from collections.abc import Collection, Iterator
from copy import copy
from itertools import combinations
from typing import Any

from solver.wiring.slots import Extremes, Slots

# Each load more doubles the number of combinations.
MOST_LOADS = 6


def load_name(slots: Slots, key: str = "") -> str:
    """The words for the load that a slot belongs to. Each stress of an element is a load of its own."""
    place = slots.address.removeprefix(slots.source.name).lstrip("., ")
    if key.startswith(("sigma", "tau")):
        return f"the {slots.spec.slots[key].about}" + (f" in {place}" if place else "")
    block, _, load = place.rpartition(", ")
    return f"the settlement of {place}" if key == "sinks" else f"{load} of {block}" if block else load


def _fluctuating(slots: Slots) -> Iterator[str]:
    """The name of each such load, but for those in blocks."""
    for key, value in slots.filled.items():
        items = value.values() if isinstance(value, dict) else value if isinstance(value, list) else [value]
        for item in items if key != "blocks" else ():
            if isinstance(item, Slots):
                yield from _fluctuating(item)
            elif isinstance(item, Extremes) and item.min != item.max:
                yield load_name(slots, key)


def loads_acting_together(slots: Slots) -> list[list[str]]:
    """The loads that fluctuate, in each block or in a component without blocks, wherever there are several."""
    own = list(_fluctuating(slots))
    blocks = [[*own, *_fluctuating(block)] for block in slots.labelled("blocks").values()] or [own]
    return [loads for block in blocks if len(loads := list(dict.fromkeys(block))) > 1]


def reversals(slots: Slots, tied: Collection[set[str]] = ()) -> list[tuple[str, ...]]:
    """Each set of loads that can be at one extreme while the rest are at the other. Those `tied` move as one.

    Of more than `MOST_LOADS`, each is reversed only by itself.
    """
    found: list[tuple[str, ...]] = []
    for loads in loads_acting_together(slots):
        if len(loads) > MOST_LOADS:
            choices: list[tuple[str, ...]] = [(load,) for load in loads]
        else:
            # Reversing the other loads instead gives the same two extremes, so the first one can stay.
            choices = [choice for count in range(1, len(loads)) for choice in combinations(loads[1:], count)]
        groups = [group.intersection(loads) for group in tied]
        found += [each for each in choices if all(group.isdisjoint(each) or group <= set(each) for group in groups)]
    return list(dict.fromkeys(found))


def with_reversed(slots: Slots, loads: Collection[str]) -> Slots:
    """A copy of the slots in which these loads have `min` and `max` exchanged, and the phase is settled."""

    def changed(key: str, value: Any) -> Any:
        if isinstance(value, Slots):
            return with_reversed(value, loads)
        if isinstance(value, dict):
            return {label: changed(key, item) for label, item in value.items()}
        if isinstance(value, list):
            return [changed(key, item) for item in value]
        is_reversed = isinstance(value, Extremes) and load_name(slots, key) in loads
        return Extremes(value.max, value.min) if is_reversed else value

    other = copy(slots)
    other.filled = {key: changed(key, value) for key, value in slots.filled.items() if key != "phase"}
    return other
