"""The matching of each unknown with the equation that determines it."""

from collections import deque
from collections.abc import Collection, Iterable

from solver.assembly.system import InFile, Relation, System, SystemBase
from solver.common.characters import plain_name
from solver.common.messages import Message, alike, closest, listed, message_at
from solver.common.records import Record
from solver.expressions.tree import names_in


class Matching(Record, frozen=True):
    """A pairing of each unknown with the equation that gives it. The `spare` equations are left over, as checks."""

    known: frozenset[str]
    relation_for: dict[str, Relation]
    spare: list[Relation]

    def upstream(self, names: Iterable[str]) -> dict[str, None]:
        """These names and all that they depend on, as an ordered set."""
        found = dict.fromkeys(names)
        pending = deque(found)
        while pending:
            relation = self.relation_for.get(pending.popleft())
            for name in relation.names if relation else ():
                if name not in found:
                    found[name] = None
                    pending.append(name)
        return found

    def missing(self, names: Iterable[str]) -> list[str]:
        return [name for name in self.upstream(names) if name not in self.known and name not in self.relation_for]


def match(system: SystemBase, avoided: Collection[Relation] = ()) -> Matching:
    """Pair equations with unknowns, preferring the name that an equation defines.

    One that a part has replaced, or that is a fallback, comes late, and so is used only if the problem needs it.
    """
    by_part = {relation.defines for relation in system.relations if relation.part}
    by_part |= {name for name, given in system.givens.items() if given.part}
    relations = [relation for relation in system.equations() if not relation.only_compares]
    replaced = {
        relation
        for relation in relations
        if not relation.is_firm
        and (relation.is_fallback or (relation.defines and not relation.part and relation.defines in by_part))
    }
    preferred = [relation for relation in relations if relation not in avoided]
    tiers = (
        [relation for relation in preferred if relation not in replaced],
        [relation for relation in preferred if relation in replaced],
        [relation for relation in relations if relation in avoided],
    )
    known, relation_for = frozenset(system.known()), dict[str, Relation]()
    spare = [relation for tier in tiers for relation in pair_up(tier, relation_for, known) if relation not in replaced]
    return Matching(known, relation_for, spare + [relation for relation in system.relations if relation.only_compares])


def pair_up(relations: Iterable[Relation], relation_for: dict[str, Relation], known: frozenset[str]) -> list[Relation]:
    """Add these equations to a pairing. Returns those for which no unknown is left."""
    waiting = []
    for relation in relations:
        if relation.defines and relation.defines not in known and relation.defines not in relation_for:
            relation_for[relation.defines] = relation
        else:
            waiting.append(relation)
    return [relation for relation in waiting if not _make_room(relation, relation_for, known)]


def _make_room(relation: Relation, relation_for: dict[str, Relation], known: frozenset[str]) -> bool:
    """Find the equation an unknown, moving others along the shortest augmenting path."""
    reached_from: dict[str, tuple[Relation, str | None]] = {}
    pending: deque[tuple[Relation, str | None]] = deque([(relation, None)])
    while pending:
        current, held = pending.popleft()
        for name in current.names:
            if name in known or name in reached_from:
                continue
            reached_from[name] = (current, held)
            if name in relation_for:
                pending.append((relation_for[name], name))
                continue
            freed: str | None = name
            while freed is not None:
                relation_for[freed], freed = reached_from[freed]
            return True
    return False


def undetermined(system: System, matching: Matching, target: str, asked_at: InFile | None) -> Message | None:
    """Why the target has no value and what would give it one; None if it has one."""
    missing = matching.missing([target])
    if not missing:
        return None
    part = f" in part {system.label}" if system.label else ""
    shown = system.written
    defined = {relation.defines for relation in system.relations if not relation.only_compares}
    unlisted = system.lacking.keys() - system.givens.keys() - defined
    if absent := next((name for name in matching.upstream([target]) if name in unlisted), None):
        needs = "" if absent == target else f"it needs {shown(absent)}, and "
        reason = system.lacking[absent]
        return message_at(asked_at, f"{shown(target)} is not determined{part}: {needs}{reason}.")
    everything = {*system.givens, *(name for relation in system.relations for name in relation.names)}
    if target not in everything:
        slip = closest(target, alike(target, (name for name in everything if name == plain_name(name))))
        advice = f"Did you mean {slip}?" if slip else "Add an equation for it, or give its value."
        if slot := next((each for each in system.entered if target in names_in(each.value)), None):
            text = f"{target} is not determined: it fills {slot.what}, and no result that is used rests on that slot."
            advice = "To solve for it, leave another slot out, and give that value in an equation for its result."
            return message_at(asked_at, f"{text} {advice}")
        return message_at(asked_at, f"{target} is not determined: no equation mentions it. {advice}")
    loose = loose_with(missing, matching)
    others = [name for name in loose if name not in system.finds and name != target]
    upstream = matching.upstream([target])
    results = {each.defines for each in system.relations if not each.method or each.left in each.lone_sides}
    inputs = [name for name in others if name not in results]
    # A beam's reactions would do, but its load is what was forgotten.
    meanings = system.presentation.meanings
    solved = {name for name, meaning in meanings.items() if meaning.role == "result"}
    inputs = [name for name in inputs if name not in solved] or inputs
    inputs = [name for name in inputs if name == plain_name(name)] or inputs
    inputs = ([name for name in inputs if name in upstream] if target not in missing else []) or inputs or others
    inputs = inputs or [name for name in loose if name != target] or [target]
    described = [f"{plain_name(name)} ({meanings[name].about})" if name in meanings else name for name in inputs]
    if len(inputs) <= len(missing):
        equations = "an equation for it" if len(inputs) == 1 else "equations for them"
        advice = f"Give {listed(described)}, or add {equations}."
    else:
        advice = f"Give {'one' if len(missing) == 1 else len(missing)} of {listed(described)}, or add an equation."
    place = asked_at
    spellings = [*system.givens, *sorted(name for name in defined if name and name == plain_name(name))]
    for name in inputs[:12]:
        if name == plain_name(name) and (slip := closest(name, spellings, 0.8)):
            advice += f" Did you mean {slip} where you wrote {name}?"
            place = next((each for each in system.relations if name in each.names and not each.method), place)
    slot = next((each for each in system.entered if inputs == [*names_in(each.value)]), None)
    stated = (each.defines for each in system.relations if each.only_compares and each.defines in system.givens)
    if inputs == [target] and (result := next(stated, None)):
        where = system.givens[result].typed
        advice = f"To solve for it from {where}, give that as an equation for the result, and not in its slot."
    if slot and (line := getattr(slot.place, "line", None)):
        advice += f" It is written on line {line}, in {slot.what}."
    return message_at(place, f"{shown(target)} is not determined{part}. {advice}")


def loose_with(missing: list[str], matching: Matching) -> dict[str, None]:
    """Every name that could be the one left over in place of these: all that an alternating path reaches."""
    users: dict[str, list[str]] = {}
    for solved, relation in matching.relation_for.items():
        for name in relation.names:
            users.setdefault(name, []).append(solved)
    loose, pending = dict.fromkeys(missing), deque(missing)
    while pending:
        for name in users.get(pending.popleft(), ()):
            if name not in loose:
                loose[name] = None
                pending.append(name)
    return loose
