"""The description of a kind of component or check, for `solver methods` and for the reference of kinds."""

from collections import Counter
from collections.abc import Iterable, Iterator

from solver.common.messages import listed
from solver.expressions.parser import HOLDS
from solver.reference.examples import problem_file
from solver.wiring.specs import GroupSpec, SlotSpec, group_spec, kind_names, kind_spec

LEGEND = (
    "A slot takes a value, a given or a formula, in any unit of the kind shown in brackets. A slot that takes a word "
    "may name a given that holds it. One marked (result) is worked out unless you state it, and one marked (cyclic) "
    "may be `{min: …, max: …}`."
)


def kinds_by_role() -> dict[str, list[str]]:
    return {
        role: [name for name in kind_names() if kind_spec(name).is_check == is_check]
        for role, is_check in (("Components", False), ("Checks", True))
    }


def kind_example(name: str) -> str:
    """The kind's example, as a problem file."""
    return problem_file(kind_spec(name).title, kind_spec(name).example)


def slot_summary(slot: SlotSpec) -> str:
    """What a slot holds and when it applies, without its choices."""
    marks = [mark for mark, holds in (("result", slot.result), ("cyclic", slot.cyclic)) if holds]
    text = slot.about
    if slot.triple:
        text += ", as [x, y, z]"
    if slot.pair:
        text += ", as [A, B]" if slot.word else ", as [x, y]"
    if slot.symbol and not slot.group:
        text += f", {slot.symbol}"
    if slot.unit not in (None, "1"):
        text += f" [{slot.unit}]"
    text += "".join(f" ({mark})" for mark in marks)
    limits = (("at least", slot.at_least), ("at most", slot.at_most), ("under", slot.under))
    text += "; a whole number" if slot.whole else ""
    text += "".join(f"; {words} {f'`{limit}`' if limit.isidentifier() else limit}" for words, limit in limits if limit)
    if slot.default and not slot.choices:
        text += f"; by default {slot.default}"
    needs = [*slot.beside, *(f"{other}: {word}" for other, words in slot.only.items() for word in words)]
    return text + (f"; with {_names(needs, 'or')}" if needs else "")


def _names(names: Iterable[str], joiner: str = "and") -> str:
    return listed((f"`{name}`" for name in names), joiner, most=100)


def _own_slots(spec: GroupSpec) -> dict[str, SlotSpec]:
    borrowed = {key for name in spec.also for key in group_spec(name).slots}
    return {key: slot for key, slot in spec.slots.items() if key not in borrowed}


def _groups_in(spec: GroupSpec) -> list[str]:
    return [*(slot.group for slot in _own_slots(spec).values() if slot.group), *spec.also]


def shared_groups(specs: Iterable[GroupSpec]) -> list[str]:
    """The groups that would otherwise be spelt out more than once, unless that takes only a line or two."""
    uses: Counter[str] = Counter()
    pending = list(specs)
    for spec in pending:
        for name in _groups_in(spec):
            pending += [] if uses[name] else [group_spec(name)]
            uses[name] += 1
    return [name for name, count in uses.items() if count > 1 and len(group_spec(name).slots) > 2]


def _rules(spec: GroupSpec) -> str:
    short = f" A lone value is its `{spec.short}`." if spec.short else ""
    short += "".join(f" It has at most one of {_names(keys, 'or')}." for keys in spec.alternatives)
    return short + (f" It has one of {_names(spec.one_of, 'or')}." if spec.one_of else "")


def _slot_lines(spec: GroupSpec, links: dict[str, str]) -> Iterator[str]:
    """A group that has no entry in `links` is spelt out in place."""
    for key, slot in _own_slots(spec).items():
        line = f"- `{key}`: {slot_summary(slot)}{', as a list' if slot.several == 'list' else ''}."
        if slot.choices:
            spellings = (choice.split(" | ") for choice in slot.choices)
            words = (f"`{first}` ({', '.join(others)})" if others else f"`{first}`" for first, *others in spellings)
            default = f"; by default `{slot.default}`" if slot.default else ""
            line += f" It is {listed(words, 'or', most=100)}{default}."
        if slot.group in links:
            yield f"{line} See {links[slot.group]}."
        elif slot.group:
            yield line + _rules(group_spec(slot.group))
            yield from (f"  {inner}" for inner in _slot_lines(group_spec(slot.group), links))
        else:
            yield line
    for name in spec.also:
        yield from [f"- The slots of {links[name]}."] if name in links else _slot_lines(group_spec(name), links)


def kind_blocks(name: str, links: dict[str, str]) -> Iterator[str]:
    spec = kind_spec(name)
    yield from (f"Slots:{_rules(spec)}", "\n".join(_slot_lines(spec, links)))
    yield "Results:"
    yield "\n".join(f"- {_names(names.split(', '))}: {text.strip()}." for names, text in spec.results.items())
    if spec.is_check:
        yield f"With a `factor`, `{name}.{HOLDS}` is its verdict."
    if spec.places:
        yield from ("Results at places:", "\n".join(f"- {at}: {text.strip()}." for at, text in spec.places.items()))
    if spec.wheels:
        yield f"A shaft can mount its {_names(spec.wheels)}."
    if spec.figures:
        yield f"Figures: {_names(spec.figures)}."


def group_blocks(name: str, links: dict[str, str]) -> Iterator[str]:
    if rules := _rules(group_spec(name)):
        yield rules.strip()
    yield "\n".join(_slot_lines(group_spec(name), links))


def opening(name: str) -> str:
    return f"{kind_spec(name).title}. {kind_spec(name).about}".strip()


def describe_kind(name: str) -> str:
    """One kind with all that it refers to, for a terminal."""
    spec = kind_spec(name)
    links = {group: f"'{group}' below" for group in shared_groups([spec])}
    blocks = [f"## {name}", opening(name), *([kind_spec(spec.like).about.strip()] if spec.like else []), LEGEND]
    blocks += kind_blocks(name, links)
    for group in links:
        blocks += [f"Slots of '{group}':", *group_blocks(group, links)]
    return "\n\n".join([*blocks, f"```yaml\n{kind_example(name)}```"]) + "\n"
