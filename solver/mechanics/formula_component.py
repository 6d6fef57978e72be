"""A kind that needs no code of its own: its slots feed the method of its name in `library/formulas/`."""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import TypeVar

from solver.common.messages import listed
from solver.common.records import replace
from solver.expressions.parser import parse_condition, parse_expression, parse_value
from solver.expressions.simplify import simplified
from solver.expressions.tree import ONE, ZERO, Comparison, Expr, Name, names_in, substitute
from solver.files.method import QuantityEntry
from solver.library.catalogue import built_in_method
from solver.library.recipe import Drawing, Formula, OfferedQuestion
from solver.library.sketches import Cycle, SchematicSketch
from solver.mechanics.materials import PROPERTIES, Material
from solver.mechanics.sketches import cycle
from solver.wiring.instance import Instance, Results, offered
from solver.wiring.owner import AppliedMethod, Input, Owner
from solver.wiring.slots import Extremes, Slots, with_subscript
from solver.wiring.specs import kind_spec
from solver.wiring.wiring import Bound, Missing


@dataclass(eq=False)
class SlottedMethod(AppliedMethod):
    """A method whose inputs are slots. `sources` has the slot of each symbol, filled or not."""

    sources: Mapping[str, tuple[Slots, str]] = field(default_factory=dict)
    # Results whose limits are still to be wired.
    _unlimited: list[tuple[Expr, Formula]] = field(default_factory=list)

    def __getitem__(self, name: str) -> Expr:
        value = super().__getitem__(name)
        while self._unlimited and not self._pending:
            super()._limit(*self._unlimited.pop())
        return value

    def _limit(self, value: Expr, formula: Formula) -> None:
        """A limit of the whole component may name a result that is being worked out, so it waits for that."""
        self._unlimited.append((value, formula))

    def result(self, name: str) -> Expr:
        """A result that the author asks for, which meets the limits of the whole component.

        A formula carries them itself. A result that repeats a slot, is zero or comes from code has no such formula.
        """
        value, wiring = self[name], self.owner.wiring
        wired = wiring.equations.get(value.name) if isinstance(value, Name) else None
        if not wired or not any(each.is_general for each in wired.formula.ranges):
            self.require_limits()
        return value

    def require_limits(self) -> None:
        """Test the limits of the whole component, whichever formulas are used."""
        slots = self.owner.slots
        ranges = (each for formula in self.recipe.formulas for each in formula.ranges)
        limits = tuple(dict.fromkeys(each for each in ranges if each.is_general and each.refuses))
        for limit in self._ranges(Formula(ZERO, ZERO, "", ranges=limits)):
            slots.wiring.bounds.append(Bound(limit.condition, limit.why, slots.place, is_general=True))

    def _implicit(self, name: str, meaning: QuantityEntry) -> Expr | None:
        """An empty slot takes its default or is missed. It never becomes an unknown that nobody named."""
        balances = (formula.left for formula in self.recipe.formulas if not isinstance(formula.left, Name))
        if name not in self.sources or name in names_in(*balances):
            return super()._implicit(name, meaning)
        slots, key = self.sources[name]
        spec = slots.spec.slots[key]
        if spec.default:
            slots.take(key)
        if spec.default and spec.assumed:
            slots.wiring.note(spec.assumed)
        return ONE if spec.default == "1" else parse_value(spec.default, "si") if spec.default else None

    def _work_out(self, name: str) -> Expr:
        """A factor of one that folds is left out of the formulas."""
        if name not in self.inputs:
            own = (formula for formula in self.recipe.formulas if formula.left == Name(name))
            if neutral := next((each for each in own if each.right == ONE and each.staging.folds), None):
                self._take_defaults(neutral, ONE)
                return ONE
        value = super()._work_out(name)
        if name in self.sources and name not in self.inputs:
            slots, key = self.sources[name]
            spec = slots.spec.slots[key]
            # This is for a default that is a formula, as the torque factor is where nothing is said of the finish.
            if not spec.default and not any(other in slots for other in spec.cuts_off):
                slots.take(key, through=value)
        return value

    def compare_stated(self) -> None:
        """Compare each filled slot with its formula, if that is exact or a fit. Any other is only a default."""
        for formula in self.recipe.formulas:
            name = formula.left.name if isinstance(formula.left, Name) else ""
            if name not in self.inputs or name not in self.sources:
                continue
            slots, key = self.sources[name]
            if (leeway := slots.leeway(key)) or formula.fit:
                with suppress(Missing):
                    with self.owner.wiring.unseen():
                        stated, right = self[name], simplified(self._filled(formula.right))
                    self.owner.compare(stated, replace(formula, right=right), leeway)

    def _missing(self, name: str, meaning: QuantityEntry) -> Missing:
        skipped = next((each.reason for each in self.recipe.skipped if name in each.results), "")
        slots, key = self.sources.get(name, (self.owner.slots, ""))
        if option := re.search(r"option `(\w+)`", skipped):
            holder = next((own for own, each in self.sources.values() if each == option[1]), slots)
            return holder.missing(option[1], f", or else `{key}`" if key else "")
        if not key:
            return slots.refusal(None, f"with these slots it has no {name}.")
        if key in slots:
            return slots.refusal(key, f"this needs a `{key}` that fluctuates, as in {{min: …, max: …}}.")
        others = [each for keys in slots.spec.alternatives if key in keys for each in keys if each != key]
        return slots.missing(key, "".join(f", or `{other}`" for other in others))


def slotted(
    owner: Owner, method: str, inputs: Mapping[str, Input], words: Mapping[str, str] | None = None
) -> SlottedMethod:
    """The method, fed by the owner's slots and by these further inputs and words."""
    sources = dict(_sources(owner.slots, ""))
    options = {key: slots.word(key) for slots, key in sources.values() if _is_word(slots, key)}
    connected = {**inputs, **dict(_inputs(owner, sources))}
    applied = SlottedMethod(owner, built_in_method(method), options | dict(words or {}), connected, sources=sources)
    owner.wiring.comparisons.append(applied.compare_stated)
    return applied


def _is_word(slots: Slots, key: str) -> bool:
    return bool(slots.spec.slots[key].choices or slots.spec.slots[key].word)


def _sources(slots: Slots, subscript: str) -> Iterator[tuple[str, tuple[Slots, str]]]:
    """The symbols of a group that has a symbol take it as their subscript."""
    taken = {spec.symbol for spec in slots.spec.slots.values()}
    for key, spec in slots.spec.slots.items():
        if spec.group == "material":
            yield from ((with_subscript(each, subscript), (slots, key)) for each in PROPERTIES if each not in taken)
        elif spec.group and spec.symbol:
            yield from _sources(slots.group(key), spec.symbol)
        elif not spec.group:
            yield with_subscript(spec.symbol or key, subscript), (slots, key)
            if spec.cyclic:
                yield f"{spec.symbol}_min", (slots, key)


def _inputs(owner: Owner, sources: Mapping[str, tuple[Slots, str]]) -> Iterator[tuple[str, Input]]:
    for symbol, (slots, key) in sources.items():
        spec, value = slots.spec.slots[key], slots.peek(key)
        if spec.group:
            name = max((each for each in PROPERTIES if f"{symbol}_".startswith(f"{each}_")), key=len)
            yield symbol, partial(_property, owner, slots.group(key), name, symbol[len(name) + 1 :])
        elif isinstance(value, Extremes):
            ends = {spec.symbol: (value.max, "max"), f"{spec.symbol}_min": (value.min, "min")}
            if value.min != value.max:
                yield symbol, partial(slots.symbolic, key, *ends[symbol])
            elif symbol == spec.symbol:
                yield symbol, partial(slots.symbolic, key, value.max)
        elif value is not None and spec.symbol:
            yield symbol, partial(slots.value, key, symbol[len(spec.symbol) + 1 :] or owner.subscript)


def _property(owner: Owner, slots: Slots, name: str, subscript: str) -> Expr:
    return Material(owner.at(subscript, slots=slots))[name]


class FormulaComponent(Instance):
    """A component whose slots feed one method. A subclass may add `inputs` and `words` that no one slot holds."""

    sketch = "machine_element"

    def __init__(self, kind: str, slots: Slots) -> None:
        super().__init__(kind, slots)
        slots.wiring.checked[self.name] = f"every {kind}"

    def inputs(self) -> dict[str, Input]:
        return {}

    def words(self) -> dict[str, str]:
        return {}

    def method(self, name: str = "") -> str:
        return f"{kind_spec(self.kind).formulas[0]}/{name or self.kind}"

    @cached_property
    def values(self) -> SlottedMethod:
        for load in (each for each in self.slots.filled.values() if isinstance(each, Extremes)):
            if load.min != load.max:
                ordered = Comparison((ZERO, load.min, load.max), ("<=", "<="))
                self.owner.require(ordered, "its load must run from a `min` of zero or more up to its `max`")
        return slotted(self.owner, self.method(), self.inputs(), self.words())

    def value(self, name: str) -> Expr:
        return self.values[name]

    def evaluated(self, formula: str) -> Expr:
        """A formula in the symbols of its method."""
        tree = parse_expression(formula)
        return simplified(substitute(tree, {name: self.value(name) for name in names_in(tree)}))

    def _verdict(self, name: str) -> OfferedQuestion:
        entry = self.values.recipe.offers[name].entry
        names = names_in(parse_condition(entry.condition or ""))
        values = {name: self.value(name) for name in names}
        named = {
            symbol: value if isinstance(value, Name) else self.owner.define(symbol, value, "Value", None, always=True)
            for symbol, value in values.items()
        }
        return offered(entry.model_dump(by_alias=True, exclude_unset=True), **named)

    def results(self) -> Results:
        verdicts = built_in_method(self.method()).entry.answers
        names = (name for heads in kind_spec(self.kind).results for name in heads.split(", "))
        return Results({name: partial(self._verdict if name in verdicts else self._result, name) for name in names})

    def _result(self, name: str) -> Expr:
        return self.values.result(name)

    def schematic(self) -> SchematicSketch[Expr]:
        """What its sketch can show: its words, and each slot that holds a value and is no result."""
        values: dict[str, Cycle[Expr]] = {}
        for symbol, (slots, key) in _sources(self.slots, ""):
            spec, value = slots.spec.slots[key], slots.peek(key)
            name = key if slots is self.slots else symbol
            if isinstance(value, Extremes):
                values[name] = cycle(value)
            elif value is not None and spec.symbol and not spec.group:
                values[name] = Cycle(value)
        words = {key: self.slots.word(key) or "" for key in self.slots.spec.slots if _is_word(self.slots, key)}
        return SchematicSketch(values, words)

    def drawings(self, kind: str) -> Iterable[Drawing]:
        return [Drawing(kind, self.kind, sketch=self.schematic())] if kind == self.sketch else []


Checked = TypeVar("Checked", bound=Instance)


class FormulaCheck(FormulaComponent):
    """A check with formulas of its own. With a `factor`, its result `n` must reach that."""

    sketch = ""

    def __init__(self, kind: str, slots: Slots, components: Mapping[str, Instance]) -> None:
        super().__init__(kind, slots)

    def checked(
        self, components: Mapping[str, Instance], of_class: type[Checked], what: str, kinds: tuple[str, ...] = ()
    ) -> Checked:
        """The component that `of` names, or the only one that it could."""
        parts = {
            name: component
            for name, component in components.items()
            if isinstance(component, of_class) and (not kinds or component.kind in kinds)
        }
        name = self.slots.word("of") or (next(iter(parts)) if len(parts) == 1 else "")
        if name not in parts:
            advice = f"Set `of` to {listed(parts, 'or')}." if parts else f"Describe the {what} under `components`."
            raise self.slots.refusal("of", f"it needs to know which {what} to check. {advice}")
        self.owner.wiring.checked[self.name] = self.owner.wiring.checked.get(name, name)
        self.checked_slots = parts[name].slots
        return parts[name]

    def requirement(self) -> Comparison | None:
        return Comparison((self.value("n"), self.slots.get("factor")), (">=",)) if "factor" in self.slots else None
