"""A problem's components and checks, merged for each part and wired into its draft."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import takewhile
from typing import Any

from solver.assembly.components.addresses import Addresses, texts_in
from solver.assembly.components.part import PartWiring
from solver.assembly.components.sizing import settle_sizes
from solver.assembly.components.stated import StatedValues
from solver.assembly.draft import Draft
from solver.assembly.formulas import PrivateNames
from solver.assembly.givens import Changes
from solver.assembly.questions import names_asked
from solver.assembly.system import word_of
from solver.common.messages import Findings, Message, did_you_mean, listed
from solver.common.records import replace
from solver.expressions.source import source
from solver.expressions.tree import Amount, names_in
from solver.files.problem import BodyEntry, ProblemEntry
from solver.library.catalogue import Catalogue
from solver.mechanics.checks.other_failures import other_failures
from solver.mechanics.checks.phase import phase_limits
from solver.mechanics.checks.theory_limits import theory_limits
from solver.wiring.registry import word_names
from solver.wiring.slots import as_name
from solver.wiring.wiring import CutOff, Missing

MOST_COMPONENTS = 100


def _merged(base: Any, own: Any) -> Any:
    """Mappings merge, anything else replaces, and `null` removes."""
    if not isinstance(base, dict) or not isinstance(own, dict):
        return own
    result = dict(base)
    for key, value in own.items():
        if value is None and key in base:
            del result[key]
        else:
            result[key] = _merged(base.get(key), value)
    return result


def _removed(base: Any, own: Any) -> Iterator[str]:
    for key, value in own.items() if isinstance(base, dict) and isinstance(own, dict) else ():
        yield from [key] if value is None and key in base else _removed(base.get(key), value)


def _replacing(base: Any, own: Any) -> Iterator[str]:
    """The texts of a part that take the place of the problem's."""
    if not isinstance(base, dict) or not isinstance(own, dict):
        yield from texts_in(own) if own != base else ()
        return
    for key in own.keys() & base.keys():
        yield from _replacing(base[key], own[key])


def supports_left_out(whole: Any, own: Any) -> Iterator[tuple[str, list[str]]]:
    """Each component for which a part lists supports, with those of the problem that it neither repeats nor removes."""
    for name, slots in own.items() if isinstance(own, dict) and isinstance(whole, dict) else ():
        old, new = (each.get("supports") if isinstance(each, dict) else None for each in (whole.get(name), slots))
        if not isinstance(old, dict) or not isinstance(new, dict):
            continue
        # A part that removes one, or only adds a settlement or the like, shows that it counts on the others.
        placed = [each for each in new.values() if not isinstance(each, dict) or each.keys() & {"at", "type"}]
        if placed and None not in placed and (labels := [label for label in old if label not in new]):
            yield name, labels


class LoadCase:
    """A file's components and checks. `owners` are all their names."""

    def __init__(
        self, entry: ProblemEntry, changes: Changes, catalogue: Catalogue, tags: PrivateNames, unit_system: str
    ) -> None:
        self.entry, self.changes, self.unit_system = entry, changes, unit_system
        self.catalogue, self.tags = catalogue, tags
        self.bodies: Mapping[str, BodyEntry] = {"": entry, **entry.parts}
        self.owners = {name for body in self.bodies.values() for name in (*body.components, *body.checks)}
        self.addresses = Addresses(entry, changes, self.owners, tags) if self.owners else None
        self._public: dict[str, dict[str, str]] = {}
        self._stated = StatedValues()

    def _seen_by(self, label: str) -> tuple[dict[str, Any], dict[str, Any]]:
        whole, own = self.entry, self.bodies[label]
        if not label:
            return whole.components, whole.checks
        return _merged(whole.components, own.components), _merged(whole.checks, own.checks)

    def words(self) -> set[str]:
        """The givens that a slot takes as a word."""
        seen = (enumerate(self._seen_by(label)) for label in self.bodies if self.owners)
        entries = ((*each, bool(is_check)) for both in seen for is_check, own in both for each in own.items())
        return {word for entry in entries for word in word_names(*entry, self.catalogue)}

    def _with_removals(self, error: Message, label: str) -> Message:
        """What a part removes may be missed at a line where nothing looks wrong."""
        whole, own = self.entry, self.bodies[label]
        removed = [*_removed(whole.components, own.components), *_removed(whole.checks, own.checks)] if label else []
        where = listed(f"`{key}` on line {getattr(key, 'line', None)}" for key in removed)
        return replace(error, message=f"{error.message} Part {label} removes {where}.") if removed else error

    def _doubt_cut_off(self, slots: list[CutOff], label: str, findings: Findings) -> None:
        """A part may state a value in place of the one that the problem works out."""
        body = self.bodies[label]
        own = {id(text) for text in texts_in([body.components, body.checks])}
        for each in slots:
            is_own, is_stated_here = id(each.place) in own, id(each.stated_place) in own
            if is_stated_here and not is_own:
                continue
            text = f"{each.address}: `{each.slot}` has no effect, since `{each.stated}` is stated."
            is_inherited = is_own and not is_stated_here
            advice = f"Write `{each.stated}: null` beside it." if is_inherited else "Remove one of the two."
            findings.cut_off(each.place, f"{text} {advice}", each.slot)

    def _note_changes(self, part: PartWiring) -> None:
        """The slots that a part replaces have changed just as its givens have, and may leave a stated value stale."""
        draft, wiring, whole = part.draft, part.wiring, self.entry
        if not draft.label:
            return
        own = self.bodies[draft.label]
        replacing = {*map(id, (*_replacing(whole.components, own.components), *_replacing(whole.checks, own.checks)))}
        written = {id(text) for text in texts_in([own.components, own.checks])}
        values = [each.value for each in wiring.entered if id(each.place) in replacing]
        changed = {*names_in(*values), *(source(value) for value in values if isinstance(value, Amount))}
        changed |= {name for name, each in wiring.typed.items() if id(each.place) in replacing}
        for name, slots in ((name, instance.slots) for name, instance in part.instances.items()):
            if any(isinstance(slots.filled[key], str) and id(slots.places[key]) in replacing for key in slots.filled):
                changed.add(word_of(name))
        # A value that the part itself states is not left over from the problem.
        stated = (each.formula.left for each in wiring.equations.values() if each.compares)
        typed = wiring.typed.keys() & set(names_in(*stated))
        changed |= {name for name in typed if id(wiring.typed[name].place) in written}
        draft.overrides = replace(draft.overrides, changed=draft.overrides.changed | changed)

    def _refuse_unknown_owners(self, draft: Draft, findings: Findings) -> None:
        for name, place in draft.mentions() if draft.asked else ():
            owner, dot, _ = name.partition(".")
            if dot and owner not in self.bodies and owner not in self.owners:
                known = [*sorted(self.owners), *self.entry.parts]
                hint = did_you_mean(owner, known, f"Write {listed(known, 'or')} before the dot.")
                findings.error(place, f"{name}: there is no component, check or part {owner}.{hint}")

    def wire(self, draft: Draft, requested: set[str], added: set[str], findings: Findings) -> None:
        """The caller has `requested` some names, and has `added` values that the file does not give."""
        if not self.addresses:
            return
        label, before = draft.label, len(findings.errors)
        components, checks = self._seen_by(label)
        for name in (*components, *checks):
            if name in self.entry.parts or (name in components and name in checks):
                findings.error(name, f"{name} names two things, of parts, components and checks. Rename one.")
        for name, labels in supports_left_out(self.entry.components, self.bodies[label].components):
            text = f"part {label} lists supports of {name}, but not {listed(labels)}."
            advice = f"Repeat each one that stays, and write `{labels[0]}: null` for one that goes."
            findings.error(name, f"{text} {advice} For an older file, `solver upgrade` repeats them.")
        if len(components) + len(checks) > MOST_COMPONENTS:
            extra = [*components, *checks][MOST_COMPONENTS]
            findings.error(extra, f"{extra} is beyond the limit of {MOST_COMPONENTS} components and checks. Use fewer.")
            return
        neglected = frozenset({*self.entry.neglect, *self.bodies[label].neglect})
        part = PartWiring(draft, self.addresses, self.catalogue, self.tags, self.unit_system, findings, neglected)
        part.build(components, checks)
        self._doubt_cut_off(part.wiring.cut_off, label, findings)
        if len(findings.errors) == before:
            body = self.bodies[label]
            plotted = (as_name(name) for each in body.figures for name in (*each.plot, each.against) if name)
            part.resolve_names(requested | set(filter(None, plotted)), added, self.owners)
            # A figure of the deflection is no answer.
            deformed = set(part.wiring.deformed)
            part.draw([each.draw for each in (*body.sketch, *body.figures) if each.draw], bool(self.changes.find))
            if len(findings.errors) == before:
                comparisons = list(part.wiring.comparisons)
                other_failures(part.instances.values(), part.asked, deformed)
                theory_limits(part.instances.values(), part.asked, deformed)
                phase_limits(part.instances.values(), part.asked)
                for compare in comparisons:
                    with suppress(Missing):
                        compare()
        self._stated.doubt_stale(part, findings)
        self._note_changes(part)
        earlier = takewhile(lambda each: each != label, self.bodies)
        part.finish({variable: name for each in earlier for variable, name in self._public.get(each, {}).items()})
        self._public.setdefault(label, part.public)
        if len(findings.errors) > before:
            findings.errors[before:] = [self._with_removals(error, label) for error in findings.errors[before:]]
            draft.checks = []
            return
        self._refuse_unknown_owners(draft, findings)
        assumed = (name for assumption in draft.assumptions if not assumption.why for name in assumption.names)
        named = {*draft.finds, *requested, *assumed, *names_asked(self.entry)}
        elsewhere = {name for body in self.bodies.values() for name in names_asked(body)}
        settle_sizes(draft, part.in_slots, named, elsewhere, Findings() if self.changes.find else findings)
