"""Quick ways with immutable objects, for the work that is done once for every variant."""

from collections.abc import Callable
from typing import TypeVar

Argument = TypeVar("Argument")
Result = TypeVar("Result")


def by_identity(function: Callable[[Argument], Result], most: int = 4000) -> Callable[[Argument], Result]:
    """Remembers results without hashing a whole tree. Each entry keeps its object, so no other can take the id.

    What is asked for again is kept apart, where the objects of a single variant cannot crowd it out.
    """
    once: dict[int, tuple[Result, Argument]] = {}
    again: dict[int, tuple[Result, Argument]] = {}

    def remembered(argument: Argument) -> Result:
        entry = again.get(id(argument))
        if entry is None:
            entry = once.pop(id(argument), None)
            known = once if entry is None else again
            if len(known) >= most:
                known.clear()
            entry = known[id(argument)] = entry or (function(argument), argument)
        return entry[0]

    return remembered


def altered(original: Argument, **changes: object) -> Argument:
    """Like `dataclasses.replace`, at a fifth of the cost. It is not for a class with a `cached_property`."""
    copy = object.__new__(type(original))
    object.__setattr__(copy, "__dict__", original.__dict__ | changes)
    return copy
