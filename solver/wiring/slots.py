"""The slots of one component or check, read and checked against what its kind takes."""

from collections.abc import Iterator, Mapping
from typing import Any

from solver.common.messages import Findings, InputError, alike, did_you_mean, listed, quoted
from solver.common.records import Record
from solver.expressions.linear import linear
from solver.expressions.parser import parse_expression, parse_value, read_name
from solver.expressions.prose import capitalised
from solver.expressions.tree import (
    ZERO,
    Amount,
    Call,
    Comparison,
    Expr,
    Name,
    Position,
    Product,
    substitute,
    with_children,
)
from solver.files.method import QuantityEntry
from solver.library.builders.common import labels
from solver.library.recipe import Formula, SlotValue
from solver.library.staging import SETUP, StagePlacement
from solver.library.tables import loose
from solver.wiring.specs import GroupSpec, SlotSpec, group_spec
from solver.wiring.wiring import Bound, CutOff, Missing, Origin, TypedValue, Wiring

MOST_ITEMS = 200


class Extremes(Record, frozen=True):
    """The two ends of a load's cycle. They are the same for a steady load."""

    min: Expr
    max: Expr


class DefaultWord(str):
    """The word of an empty slot, which knows its slot, so that a paper can name it where a formula rests on it."""

    address: str
    key: str


class _Filled(dict[str, Any]):
    """The contents of slots, which remember the keys that have been `read`."""

    def __init__(self, read: set[str]) -> None:
        self.read = read

    def __getitem__(self, key: str) -> Any:
        self.read.add(key)
        return super().__getitem__(key)

    def get(self, key: str, default: Any = None) -> Any:
        self.read.add(key)
        return super().get(key, default)


class Slots:
    """The slots of a component, a check or a group, as the author filled them.

    `address` is how messages name these slots, such as `shaft.section`. `mark` tells one of several apart.
    """

    def __init__(
        self,
        spec: GroupSpec,
        data: Any,
        address: str,
        place: object,
        source: Origin,
        wiring: Wiring,
        findings: Findings,
        mark: str = "",
    ) -> None:
        self.spec, self.address, self.place, self.source, self.wiring = spec, address, place, source, wiring
        self.mark, self.along, self.is_made = mark, "", False
        self.read: set[str] = set()
        self.filled: dict[str, Any] = _Filled(self.read)
        self.places: dict[str, object] = {}
        data = {spec.short: data} if spec.short and isinstance(data, str | list) else {} if data is None else data
        if not isinstance(data, dict):
            findings.error(place, f"{address} takes a mapping of slots. {_as_mapping(spec, data)}")
            return
        before = len(findings.errors)
        self.along = as_name(data["along"]) if isinstance(data.get("along"), str) else ""
        for key, value in data.items():
            self.places[key] = next((each for each in (value, key) if getattr(each, "line", None)), place)
            with findings.at(self.places[key], f"{address}: `{key}`"):
                if key not in spec.slots:
                    self._refuse_key(key, findings)
                elif value is not None:
                    self.filled[key] = self._read(key, spec.slots[key], value, findings)
        if len(findings.errors) == before:
            self._check_together(findings)
        self.read.clear()

    def _refuse_key(self, key: str, findings: Findings) -> None:
        slots = self.spec.slots
        known = f"Its slots are {listed(slots, most=40)}."
        advice = self.spec.instead.get(key) or did_you_mean(key, alike(key, slots), known)
        findings.error(key, f"{self.address} has no slot {quoted(key)}. {advice.strip()}")

    def _check_together(self, findings: Findings) -> None:
        one_of = self.spec.one_of
        if one_of and len(self.filled.keys() & one_of) != 1:
            findings.error(self.place, f"{self.address} needs exactly one of {listed(map(quoted, one_of), 'or')}.")
            return
        for both in (own for keys in self.spec.alternatives if (own := [key for key in keys if key in self])[1:]):
            text = f"{self.address}: {listed(map(quoted, both))} would each fix the same thing. Keep one."
            findings.error(self.places[both[1]], text)
        for key in self.filled:
            spec, needs = self.spec.slots[key], ""
            self._bound(key)
            for other in filter(self.filled.__contains__, spec.cuts_off):
                self.wiring.cut_off.append(CutOff(self.address, other, key, self.places[other], self.places[key]))
            if spec.beside and self.filled.keys().isdisjoint(spec.beside):
                needs = listed(map(quoted, spec.beside), "or")
            for other, words in spec.only.items():
                if self.word(other) not in words:
                    needs = listed((f"`{other}: {word}`" for word in words), "or")
            if needs:
                is_chosen = spec.beside or all(other in self.filled for other in spec.only)
                advice = "Change or remove it" if is_chosen else "Add that"
                advice = spec.otherwise or advice
                findings.error(self.places[key], f"{self.address}: `{key}` goes only with {needs}. {advice}.")

    def _read(self, key: str, spec: SlotSpec, data: Any, findings: Findings) -> Any:
        if spec.group:
            return self._groups(key, spec, data, findings)
        if spec.pair:
            if not isinstance(data, list) or len(data) != 2:
                raise InputError(f"it takes two {'labels, as in [A, B]' if spec.word else 'values, as in [x, y]'}.")
            both = zip(data, "xy", strict=True)
            return [self._word(spec, each) if spec.word else self._value(key, spec, each, axis) for each, axis in both]
        if spec.choices or spec.word:
            return self._word(spec, data)
        if not spec.triple:
            return self._extremes(key, spec, data) if spec.cyclic else self._value(key, spec, data)
        if spec.cyclic and isinstance(data, dict) and data.keys() == {"min", "max"}:
            ends = [_triple(data[end]) for end in ("min", "max")]
            data = [{"min": low, "max": high} for low, high in zip(*ends, strict=True)]
        read = self._extremes if spec.cyclic else self._value
        return [read(key, spec, each, axis) for each, axis in zip(_triple(data), "xyz", strict=True)]

    def _groups(self, key: str, spec: SlotSpec, data: Any, findings: Findings) -> Any:
        def group(item: Any, address: str, fallback: object, mark: str = "") -> Slots:
            first = (next(iter(item), None) if isinstance(item, dict | list) else item) if spec.several else None
            place = fallback if spec.several == "labelled" or not getattr(first, "line", None) else first
            return Slots(group_spec(spec.group or ""), item, address, place, self.source, self.wiring, findings, mark)

        if spec.several == "labelled":
            if spec.listable and isinstance(data, list) and all(isinstance(each, str) for each in data):
                if len(set(data)) < len(data):
                    raise InputError("a label stands in it twice. Remove one.")
                data = dict.fromkeys(data)
            if not isinstance(data, dict):
                raise InputError("it takes a mapping of labels, as in {A: …, B: …}.")
            if len(data) > spec.most:
                raise InputError(f"it has more than {spec.most} labels, the limit.")
            for label in data:
                with findings.at(label, f"{self.address}: `{key}`"):
                    if labels([label])[0] in ("min", "max"):
                        raise InputError(f"the label {label} names an extreme of the loads. Choose another.")
            return {str(label): group(item, f"{self.address}.{label}", label, label) for label, item in data.items()}
        if spec.several:
            items = data if isinstance(data, list) else [data]
            if len(items) > MOST_ITEMS:
                raise InputError(f"it has more than {MOST_ITEMS}, the limit.")
            address = f"{self.address}, {key.removesuffix('s')}"
            return [
                group(item, f"{address} {index}", self.places[key], str(index) if len(items) > 1 else "")
                for index, item in enumerate(items, 1)
            ]
        return group(data, f"{self.address}.{key}", self.places[key])

    def _word(self, spec: SlotSpec, data: Any) -> str:
        word = (not spec.label and self.wiring.problem.word(as_name(_text(data)))) or _text(data).strip()
        choice = next((choice for spelt, choice in spec.spellings.items() if loose(spelt) == loose(word)), None)
        if spec.choices and not choice:
            choices = listed(dict.fromkeys(spec.spellings.values()), "or", 30)
            raise InputError(f"it cannot be {quoted(word)}.{did_you_mean(word, spec.spellings)} It is {choices}.")
        return str(choice or word)

    def _extremes(self, key: str, spec: SlotSpec, data: Any, mark: str = "") -> Extremes:
        if isinstance(data, list):
            raise InputError("it takes one value, not a list. Write a load that fluctuates as {min: …, max: …}.")
        if not isinstance(data, dict):
            return Extremes(*[self._value(key, spec, data, mark)] * 2)
        if data.keys() != {"min", "max"}:
            raise InputError("a load that fluctuates has `min` and `max`, as in {min: F_m - F_a, max: F_m + F_a}.")
        return Extremes(
            *(self._value(key, spec, data[end], with_subscript(mark, end).lstrip("_")) for end in ("min", "max"))
        )

    def _value(self, key: str, spec: SlotSpec, data: Any, mark: str = "") -> Expr:
        wiring = self.wiring
        value = parse_value(_text(data), wiring.problem.system)
        value = self._counted(value) if spec.count else value
        if spec.varies and self.along:
            value = substitute(value, {self.along: Position()})
            if not wiring.moves(value) and value != ZERO:
                raise InputError(f"it does not vary with {self.along}. Write its formula here, or remove `along`.")
        wiring.entered.append(
            SlotValue(value, spec.unit or "", f"{self.address}: `{key}`", data, spec.symbol or key, spec.whole)
        )
        if wiring.moves(value):
            return value
        if not (spec.symbol or spec.result) and not all(isinstance(term, Name | Amount) for term in linear(value)):
            subscript = "_".join(filter(None, (self.mark, mark)))
            value = self._named(with_subscript(spec.letter, subscript), spec, value, data)
        if isinstance(value, Name):
            wiring.meanings.setdefault(value.name, QuantityEntry(about=spec.meaning, unit=spec.unit, gauge=spec.gauge))
        if spec.sign:
            sign, words = (">", "positive") if spec.sign == "positive" else (">=", "zero or more")
            why = f"the {spec.meaning} (`{key}` of {self.address}) must be {words}"
            wiring.bounds.append(Bound(Comparison((value, ZERO), (sign,)), why, data))
        # A count that is solved for may come out as a fraction, and its answer then gives the next whole number.
        if spec.whole and not any(map(wiring.problem.is_unknown, wiring.names_written(value))):
            why = f"the {spec.meaning} (`{key}` of {self.address}) must be a whole number"
            if wiring.peek(value, decides=False) is None:
                why += ", which `ceil(…)` in the slot makes of a result"
            wiring.bounds.append(Bound(Comparison((value, Call("round", (value,))), ("=",)), why, data))
        return value

    def _bound(self, key: str) -> None:
        """Keep a value within the limits of its slot, each of which is a constant or another slot."""
        spec = self.spec.slots[key]
        limits = (("<", "under", spec.under), ("<=", "at most", spec.at_most), (">=", "at least", spec.at_least))
        for sign, words, limit in limits:
            is_slot = limit in self.spec.slots
            if not limit or (is_slot and limit not in self):
                continue
            other = self.filled[limit] if is_slot else parse_value(limit, "si")
            name = f"the {self.spec.slots[limit].meaning} (`{limit}`)" if is_slot else limit
            why = f"the {spec.meaning} (`{key}` of {self.address}) must be {words} {name}"
            self.wiring.bounds.append(Bound(Comparison((self.filled[key], other), (sign,)), why, self.places[key]))

    def _counted(self, node: Expr) -> Expr:
        """A turn is an angle of 2π, which would pass for so many coils or cycles."""
        if not isinstance(node, Name | Amount):
            return with_children(node, self._counted)
        unit = self.wiring.problem.unit(node.name) if isinstance(node, Name) else node.quantity.unit
        return Product(((1, node), (-1, parse_expression("[rev]")))) if unit and unit.angle else node

    def _named(self, symbol: str, spec: SlotSpec, value: Expr, place: object) -> Name:
        meaning = QuantityEntry(about=spec.meaning, unit=spec.unit)
        formula = Formula(ZERO, value, capitalised(spec.meaning), staging=StagePlacement(SETUP))
        return self.wiring.define(self.source, symbol, formula, meaning, place)

    def __contains__(self, key: str) -> bool:
        return key in self.filled

    def states(self, symbol: str) -> bool:
        """Whether a result's equation is replaced by a value."""
        return symbol in self.filled and self.spec.slots[symbol].result

    def leeway(self, key: str) -> float | None:
        """The share by which the slot's value may differ from the library's, if that is exact."""
        for entry in (entry for entry in self.spec.exact if key in entry.slots):
            if all(other in self and self.word(other) in words for other, words in entry.only.items()):
                return entry.within
        return None

    def missing(self, key: str, otherwise: str = "") -> Missing:
        spec = self.spec.slots[key]
        choices = f" It is {listed(dict.fromkeys(spec.spellings.values()), 'or')}." if spec.choices else ""
        return Missing(self.place, f"{self.address} needs `{key}` ({spec.about}){otherwise}.{choices}")

    def refusal(self, key: str | None, text: str) -> Missing:
        return Missing(self.places.get(key or "", self.place), f"{self.address}: {text}")

    def get(self, key: str) -> Any:
        if key not in self.filled:
            raise self.missing(key)
        return self.filled[key]

    def value(self, key: str, subscript: str = "") -> Expr:
        """A value that the author has not named gets the slot's own symbol, if it has one."""
        return self.symbolic(key, self.get(key), subscript)

    def symbolic(self, key: str, value: Expr, subscript: str = "") -> Expr:
        """The same for one of the values in a slot, such as an end of a cycle."""
        spec = self.spec.slots[key]
        self.read.add(key)
        symbol = spec.symbol or (key if spec.result else None)
        if not symbol or isinstance(value, Name) or (value == ZERO and not spec.result):
            return value
        symbol = with_subscript(symbol, subscript)
        meaning = QuantityEntry(about=spec.meaning, unit=spec.unit, gauge=spec.gauge)
        if not isinstance(value, Amount):
            return self._named(symbol, spec, value, self.places[key])
        variable = self.wiring.variable(self.source, symbol, (self.address, key, value), meaning)
        self.wiring.typed[variable.name] = TypedValue(value.quantity, f"{self.address}.{key}", self.places[key])
        return variable

    def word(self, key: str) -> str | None:
        word: str | None = self.filled.get(key)
        if word or not (default := self.spec.slots[key].default):
            return word
        word = DefaultWord(default)
        word.address, word.key = self.address, key
        return word

    def peek(self, key: str) -> Any:
        """What is in the slot, if anything, without counting it as read."""
        return dict.get(self.filled, key)

    def take(self, key: str, word: str = "", through: Expr | None = None) -> None:
        """Record a default for an empty slot, or one of the idealisations in data/paper.yaml."""
        self.wiring.take(self.address, key, word, through)

    def flag(self, key: str) -> bool | None:
        word = self.word(key)
        return None if word is None else word == "true"

    def group(self, key: str) -> "Slots":
        """A group that is left out is empty, so that what it lacks is named when it is needed."""
        if key in self.filled:
            group: Slots = self.filled[key]
            return group
        spec = group_spec(self.spec.slots[key].group or "").model_copy(update={"one_of": []})
        return Slots(spec, {}, f"{self.address}.{key}", self.place, self.source, self.wiring, Findings())

    def made(self, group: str, **filled: Any) -> "Slots":
        """A group that a kind fills in for the author, and whose faults are reported here."""
        slots = self.unstated()
        slots.spec, slots.filled, slots.places = group_spec(group), filled, dict.fromkeys(filled, self.place)
        slots.is_made = True
        return slots

    def unstated(self) -> "Slots":
        """The same place, for results that no slot replaces."""
        return Slots(GroupSpec(slots={}), {}, self.address, self.place, self.source, self.wiring, Findings())

    def listed(self, key: str) -> list["Slots"]:
        return list(self.filled.get(key, ()))

    def labelled(self, key: str) -> dict[str, "Slots"]:
        return dict(self.filled.get(key, {}))


def with_subscript(symbol: str, subscript: str) -> str:
    """A prime stays last."""
    stem = symbol.removesuffix("_prime")
    return f"{stem}_{subscript}{symbol[len(stem) :]}" if subscript else symbol


def _as_mapping(spec: GroupSpec, data: Any) -> str:
    """What to write in place of a lone value or a list."""
    meant = (key for key, slot in spec.slots.items() if isinstance(data, str) and data in slot.spellings)
    key = next(meant, None)
    return f"Write {{{key}: {data}, …}}." if key else f"They are {listed(spec.slots, most=30)}."


def _text(data: Any) -> str:
    if not isinstance(data, str):
        raise InputError("it takes one value, not a list or a mapping. Put quotes around text with a comma or [ ].")
    return data


def _triple(data: Any) -> list[Any]:
    if not isinstance(data, list) or len(data) != 3:
        raise InputError("it takes three values, as in [x, y, z].")
    return data


def as_name(text: str) -> str:
    """The name that the text spells. It is empty if the text is no name."""
    try:
        return read_name(text)
    except InputError:
        return ""


def words_in(spec: GroupSpec, data: Any) -> Iterator[str]:
    """The names that may stand for words here, so that a given such as `1050 CD` is not read as a number."""
    data = {spec.short: data} if isinstance(data, str) else data
    for key, value in data.items() if isinstance(data, Mapping) else ():
        slot = spec.slots.get(key)
        if not slot:
            continue
        if slot.group:
            items = value.values() if slot.several == "labelled" and isinstance(value, dict) else [value]
            for item in value if isinstance(value, list) else items:
                yield from words_in(group_spec(slot.group), item)
        elif (slot.word or slot.choices) and not slot.label and isinstance(value, str) and value not in slot.spellings:
            yield as_name(value)
