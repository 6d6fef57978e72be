"""The choices that format 1 made for the author, and that a file must now state."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from solver.assembly.givens import Changes
from solver.common.messages import Message, ProblemError
from solver.common.records import Record, replace
from solver.pipeline.problem import LoadedProblem
from solver.pipeline.run import trials_of
from solver.upgrade.neglect import OWN_MASS, add_neglect, sampled_variants, slots_of
from solver.upgrade.texts import copied


class Reading(Record, frozen=True):
    """The `value` that format 1 took for a `slot`, with the `refusal` that now asks for it.

    The refusal names the component and, where the slot is in a `group` of it, the label there.
    """

    refusal: str
    slot: str
    value: str
    group: str = ""


_READINGS = (
    Reading(r"([^\s:]+): (\S+) would (?:push|pull)\b.*\. Give it `carries: both`", "carries", "both", "rods"),
    Reading(r"([^\s.]+)\.(\S+): its loads do not tell which way this gap acts", "direction", "along", "supports"),
    Reading(r"([^\s.]+)\.(\S+): its loads do not tell which way this spring acts", "direction", "across", "supports"),
    Reading(r"(\S+) needs `direction` .*no `height` to fall from", "direction", "down"),
)
_MASS_REFUSED = "`neglect: [own mass]`"
_MASS_COUNTED = "omega_Ds"


def with_old_readings(data: Any, errors: Iterable[Message], as_before: bool, notes: list[str]) -> Any:
    """The data with each choice that these errors ask for. Only the author knows if it was meant: see `as_before`."""
    data, doubts = copied(data), dict[str, Message]()
    for error in errors:
        for written in _answer(data, error.message):
            advice = f"Or add --as-before to have {written}, which keeps the answers."
            doubts.setdefault(written, replace(error, message=f"{error.message} {advice}"))
    if doubts and not as_before:
        raise ProblemError(*doubts.values())
    notes += [f"Check: it has {written}, as the earlier release read it." for written in doubts]
    return data


def _answer(data: Any, refusal: str) -> Iterator[str]:
    """Write what the refusal asks for, and give the words for that."""
    if _MASS_REFUSED in refusal and add_neglect(data, OWN_MASS):
        yield f"{_MASS_REFUSED} added"
    for reading in _READINGS:
        if not (named := re.search(reading.refusal, refusal)):
            continue
        for slots in slots_of(data, named[1]):
            own = _labelled(slots, reading.group, named[2]) if reading.group else slots
            if isinstance(own, dict) and reading.slot not in own and _is_concerned(own, reading):
                own[reading.slot] = reading.value
                yield f"`{reading.slot}: {reading.value}` added to {'.'.join(named.groups())}"


def _labelled(slots: dict[str, Any], group: str, label: str) -> Any:
    """The slots of that label. One that only stands in a list, or has no slots yet, gets a mapping."""
    if isinstance(slots.get(group), list):
        slots[group] = {each: {} for each in slots[group]}
    members = slots.get(group)
    if not isinstance(members, dict) or label not in members:
        return None
    if members[label] is None and group == "rods":
        members[label] = {}
    return members[label]


def _is_concerned(slots: dict[str, Any], reading: Reading) -> bool:
    """A support of the same label may be of another kind in another part, and a body there may have a height."""
    if reading.value == "down":
        return "height" not in slots
    return reading.group != "supports" or slots.get("gap" if reading.value == "along" else "stiffness") is not None


def refusals_of_variants(problem: LoadedProblem, data: Any) -> Iterator[Message]:
    """A rod may push only in some variants, which a seed would now pass over."""
    if not any("rods" in slots for slots in slots_of(data)):
        return
    try:
        is_varied = bool(problem.prepared(Changes()).axes)
    except ProblemError:
        return
    for changes in sampled_variants(problem) if is_varied else ():
        try:
            trials_of(problem.prepared(changes))
        except ProblemError as fault:
            yield from (replace(error, message=f"in some variants, {error.message}") for error in fault.errors)


def without_own_mass(data: Any, problem: LoadedProblem, as_before: bool, notes: list[str]) -> Any:
    """The data with `neglect: [own mass]` if a margin now counts that mass, and if the old answer is to be kept."""
    data = copied(data)
    for checked in problem.prepared(Changes()).parts.values():
        margins = (each for each in checked.system.relations if each.why.startswith("Margin over the running speed"))
        if not any(name.startswith(_MASS_COUNTED) for margin in margins for name in margin.names):
            continue
        if not as_before:
            notes.append(
                "Check: the margin over the critical speed counts the shaft's own mass, which the earlier release "
                f"left out. To keep its answer, write {_MASS_REFUSED}, or add --as-before."
            )
            break
        if add_neglect(data, OWN_MASS):
            notes.append(f"Check: it has {_MASS_REFUSED} added, as the earlier release read it.")
    return data
