"""The facts of a component or check: its slots as they were filled, and the defaults that its results took."""

from collections.abc import Iterator
from typing import Any

from solver.common.records import replace
from solver.expressions.parser import parse_expression, parse_value
from solver.expressions.tree import ZERO, Amount, Dummy, Expr, Product, at_position, names_in, substitute
from solver.library.expansion import options_of
from solver.library.facts import Fact, Sense, sense_of
from solver.wiring.instance import Instance, Results
from solver.wiring.method_component import MethodComponent
from solver.wiring.slots import Extremes, Slots, as_name
from solver.wiring.specs import kind_names, kind_spec
from solver.wiring.wiring import Taken

# Where such a slot is empty, its default still belongs to the description of its item.
_PART_OF_AN_ITEM = (
    ("joint load", "direction"),
    ("rods rod", "is"),
    ("structure support", "type"),
    ("section", "stem"),
    ("section", "opening"),
)


def facts_of(instance: Instance) -> Fact:
    """Call it once everything is wired, since only then is it known what was read."""
    slots = instance.slots
    inside = list(_facts(slots, instance.kind))
    if isinstance(instance, MethodComponent):
        options = options_of(instance.method, slots.wiring.problem.catalogue)
        for index, fact in enumerate(inside):
            if fact.is_taken and fact.key in options:
                inside[index] = replace(fact, word=str(options[fact.key].default or ""))
        for name in sorted(instance.applied.defaulted) if instance.is_used else ():
            recipe = instance.applied.recipe
            value = parse_value(recipe.defaults[name], slots.wiring.problem.system)
            about = recipe.quantities[name].about if name in recipe.quantities else name
            # That a load which is not mentioned is absent goes without saying.
            inside += [Fact(instance.kind, name, about, values=(value,))] if value != ZERO else []
    return Fact(instance.kind, instance.name, inside=tuple(inside))


def sense_at(instance: Instance, found: Results, address: str) -> Sense | None:
    """The sense of the result at that address, which is among those `found` at its place."""
    _, *places, symbol = address.split(".")
    kind = (kind_spec(instance.kind).like if instance.kind in kind_names() else None) or instance.kind
    is_resultant = f"{symbol}_h" in found.values and len(getattr(getattr(instance, "loads", None), "planes", ())) > 1
    stance = instance.slots.peek("drawn") or ("standing" if instance.kind == "column" else "level")
    is_at_a_place = any(place not in ("min", "max") for place in places)
    return None if is_resultant else sense_of(kind, symbol, is_at_a_place, stance)


def _facts(slots: Slots, holder: str) -> Iterator[Fact]:
    for key, spec in slots.spec.slots.items():
        value = slots.peek(key)
        if spec.group and value is not None:
            yield from _groups(holder, key, spec.group, value)
        elif spec.group:
            yield from _groups(holder, key, spec.group, slots.group(key)) if _has_taken(slots, key) else ()
        elif value is not None:
            yield from _filled(slots, holder, key, value)
        elif (holder, key) in _PART_OF_AN_ITEM and _applies(slots, key):
            yield replace(_plain(slots, holder, key), word=str(spec.default))
    taken: dict[tuple[str, str], list[Taken]] = {}
    for each in slots.wiring.taken:
        if each.address == slots.address and each.key not in slots:
            taken.setdefault((each.key, each.word), []).append(each)
    for (key, word), uses in taken.items():
        names = [use.through for use in uses]
        fact = _plain(slots, holder, key) if key in slots.spec.slots else Fact(holder, key)
        yield replace(fact, word=word, is_taken=True, through=tuple(dict.fromkeys(names)) if all(names) else ())


def _has_taken(slots: Slots, key: str) -> bool:
    return any(each.address == f"{slots.address}.{key}" for each in slots.wiring.taken)


def _applies(slots: Slots, key: str) -> bool:
    rivals = [other for keys in slots.spec.alternatives if key in keys for other in keys]
    beside = slots.spec.slots[key].beside
    if any(slots.peek(other) not in words for other, words in slots.spec.slots[key].only.items()):
        return False
    return not any(other in slots for other in rivals) and (not beside or any(other in slots for other in beside))


def _groups(holder: str, key: str, group: str, value: Any) -> Iterator[Fact]:
    if isinstance(value, Slots):
        yield Fact(holder, str(key), inside=tuple(_facts(value, group)))
        return
    items = value.items() if isinstance(value, dict) else (("", item) for item in value)
    facts = (Fact(holder, "", label=label, is_item=True, inside=tuple(_facts(item, group))) for label, item in items)
    yield Fact(holder, str(key), inside=tuple(facts))


def _plain(slots: Slots, holder: str, key: str) -> Fact:
    spec = slots.spec.slots[key]
    is_subject = key in slots.spec.one_of and holder.endswith("load")
    return Fact(holder, str(key), spec.meaning, choices=tuple(spec.choices), is_label=spec.label, is_subject=is_subject)


def _filled(slots: Slots, holder: str, key: str, value: Any) -> Iterator[Fact]:
    spec, fact, wiring = slots.spec.slots[key], _plain(slots, holder, key), slots.wiring
    if spec.word or spec.choices:
        written = str(slots.places.get(key, ""))
        # A word that a given or a method supplies is printed as that given, or is looked up.
        is_supplied = not spec.label and as_name(written) and wiring.problem.word(as_name(written))
        if key != "along" and not is_supplied:
            yield replace(fact, word=", ".join(value) if isinstance(value, list) else value)
        return
    if (spec.symbol or spec.result) and key not in slots.read:
        return
    cycles = [each if isinstance(each, Extremes) else Extremes(each, each) for each in _as_list(value)]
    most, least = (tuple(_as_written(slots, getattr(each, end)) for each in cycles) for end in ("max", "min"))
    typed = [each.quantity for each in wiring.typed.values() if each.address == f"{slots.address}.{key}"]
    # A solution leaves a zero out of its working, and so out of its givens.
    is_listed = all(isinstance(each, Amount) and each.quantity.si and each.quantity in typed for each in most + least)
    yield replace(fact, values=most, least=() if least == most else least, is_listed=is_listed)


def _as_list(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def _as_written(slots: Slots, value: Expr) -> Expr:
    """Without the variable that a formula in a slot is given."""
    equations = slots.wiring.equations
    named = (name for name in names_in(value) if name in equations and equations[name].written)
    value = substitute(value, {name: equations[name].formula.right for name in named})
    if isinstance(value, Product) and value.factors[1:] == ((-1, parse_expression("[rev]")),):
        # A count of revolutions has only been freed of its unit.
        return value.factors[0][1]
    return at_position(value, Dummy(slots.along)) if slots.along else value
