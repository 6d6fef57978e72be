"""Values that an author states for one design, and that cannot stay when the design changes."""

from collections.abc import Iterator
from typing import Any

from solver.assembly.components.part import PartWiring
from solver.common.messages import Findings
from solver.expressions.tree import Expr, Name
from solver.wiring.slots import Slots, as_name


def _inside(content: Any) -> Iterator[Any]:
    """What a slot holds, and all that its groups hold."""
    if isinstance(content, Slots):
        yield content
        yield from _inside([content.peek(key) for key in content.filled])
    elif isinstance(content, dict | list):
        for each in content.values() if isinstance(content, dict) else content:
            yield from _inside(each)
    else:
        yield content


def _values(slots: Slots, key: str) -> list[Any]:
    return [each for each in _inside(slots.peek(key)) if not isinstance(each, Slots)]


class StatedValues:
    """What each stated value was first stated for, such as the life of an `S_f` or the `K_t` of a `K_f`."""

    def __init__(self) -> None:
        self._first: dict[tuple[str, str, str], tuple[list[Any], list[Any]]] = {}
        self._places: dict[tuple[str, str], object] = {}

    def doubt_stale(self, part: PartWiring, findings: Findings) -> None:
        """A part, a variant or the caller may have changed a slot without the value that is stated for it."""
        for instance in part.instances.values():
            for slots in (each for each in _inside(instance.slots) if isinstance(each, Slots)):
                self._doubt_group(part, slots, instance.checked_slots, findings)

    def _doubt_group(self, part: PartWiring, slots: Slots, checked: Slots, findings: Findings) -> None:
        for key in slots.filled:
            stale = [each for each in slots.spec.slots[key].is_for if self._is_stale(part, slots, key, each, checked)]
            if stale and key in slots.read:
                other = stale[0].removeprefix("of.")
                text = f"{slots.address}: `{key}` is stated for another `{other}`. Change it too, set it to `null`"
                findings.fails_first(slots.places[key], text, "mismatch", part.draft.label, is_doubt=True)

    def _is_stale(self, part: PartWiring, slots: Slots, key: str, other: str, checked: Slots) -> bool:
        def has_changed(now: list[Any], first: list[Any]) -> bool:
            names = part.wiring.names_written(*(each for each in now if isinstance(each, Expr)))
            return now != first or not names.isdisjoint(part.draft.overrides.changed)

        stated = _values(slots, key)
        home, slot = checked if other.startswith("of.") else slots, other.removeprefix("of.")
        cause = _values(home, slot)
        # A word's slot holds the word itself, and not the given that stands for it.
        if isinstance(cause[0] if cause else None, str):
            cause.append(Name(as_name(str(home.places[slot]))))
        # A slot that each part fills for itself has not changed by being empty in the problem.
        if cause == [None] and key not in slots.read:
            return False
        first_stated, first_cause = self._first.setdefault((slots.address, key, other), (stated, cause))
        # A part that repeats the value means it to stay.
        is_repeated = slots.places[key] is not self._places.setdefault((slots.address, key), slots.places[key])
        return has_changed(cause, first_cause) and not has_changed(stated, first_stated) and not is_repeated
