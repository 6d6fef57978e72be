"""A method as a component: its quantities and options are the slots, and its equations give the results."""

from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property, partial

from solver.common.records import replace
from solver.expressions.parser import read_name
from solver.expressions.prose import literal
from solver.expressions.tree import Name
from solver.files.method import QuantityEntry
from solver.library.catalogue import Catalogue, Method
from solver.library.expansion import family_of, names_written, options_of, quantities_of, structure_keys
from solver.library.figures import sketch_kinds
from solver.library.recipe import Drawing, OfferedQuestion, Tabulation
from solver.wiring.instance import Instance, Results
from solver.wiring.owner import AppliedMethod
from solver.wiring.slots import Slots, as_name
from solver.wiring.specs import ExactSpec, GroupSpec, SlotSpec
from solver.wiring.wiring import Missing


def method_slots(method: Method, catalogue: Catalogue, written: object) -> GroupSpec:
    """A method with a structure names its quantities after its labels, so it takes any that are `written`."""
    defined = {name for each in family_of(method, catalogue) for name in names_written(each)[1]}
    slots = {
        name: SlotSpec(
            about=each.about,
            unit=each.unit,
            sign=each.sign,
            gauge=each.gauge,
            symbol=name,
            result=name in defined and each.role != "input",
        )
        for name, each in quantities_of(method, catalogue).items()
    }
    for name, option in options_of(method, catalogue).items():
        slots[name] = SlotSpec(about=option.about, choices=option.choices, word=not option.choices)
    if method.entry.builder and isinstance(written, dict):
        slots = {key: SlotSpec(about=key, symbol=key) for key in written} | slots
    slots = {key: slot for key, slot in slots.items() if key not in structure_keys(method)}
    # An instructor's method may not say which of its equations are empirical.
    return GroupSpec(slots=slots, exact=[] if method.access else [ExactSpec(slots=list(slots))])


class MethodComponent(Instance):
    """A component that is one method, of the library or of an instructor."""

    def __init__(self, method: Method, slots: Slots, structure: dict[str, object]) -> None:
        super().__init__(method.name, slots)
        self.method, self.structure = method, structure

    @cached_property
    def applied(self) -> AppliedMethod:
        slots, specs = self.slots, self.slots.spec.slots
        words = {key: slots.word(key) for key in slots.filled if specs[key].choices or specs[key].word}
        keys = [key for key in slots.filled if key not in words and not specs[key].result]
        inputs = {key: partial(slots.value, key) for key in keys}
        applied = AppliedMethod(self.owner, self.method, words, inputs, self.structure)
        applied.stated = tuple(key for key in slots.filled if specs[key].result)
        names = (*applied.recipe.names(), *(name for each in applied.recipe.skipped for name in each.inputs))
        # Another word may need the slot, in the next variant.
        if (unused := next((key for key in keys if key not in names), None)) and not self._follows_a_word():
            raise slots.refusal(unused, f"{self.method.name} does not use `{unused}` with these slots. Remove it.")
        return applied

    @property
    def _has_varying_words(self) -> bool:
        slots, specs = self.slots, self.slots.spec.slots
        written = (str(slots.places[key]) for key in slots.filled if specs[key].choices or specs[key].word)
        return any(as_name(text) in slots.wiring.problem.varying for text in written)

    def _follows_a_word(self) -> bool:
        """Whether a word that varies chooses its equations, or the properties that fill its slots."""
        owners = {each.name.partition(".")[0] for each in self.slots.filled.values() if isinstance(each, Name)}
        sources = (each for name, each in self.slots.wiring.parts.items() if name in owners and each is not self)
        return self._has_varying_words or any(isinstance(each, MethodComponent) and each.lacking() for each in sources)

    def lacking(self) -> list[str]:
        """The properties that another of a given's words may have, and this one has not."""
        with suppress(Missing):
            return self.applied.recipe.lacking if self._has_varying_words else []
        return []

    def ignores(self, name: str) -> bool:
        """Whether it has a slot of that name, and does without a value that only shares the name."""
        spec = self.slots.spec.slots.get(name)
        if not spec or spec.result:
            return False
        recipe = self.applied.recipe
        return name in self.slots or name in recipe.defaults or name not in recipe.names()

    def _variable(self, name: str) -> str:
        value = self.applied[name]
        meaning = self.applied.recipe.quantities.get(name) or QuantityEntry(about="")
        named = self.owner.define(name, value, meaning.about, meaning.unit, always=not isinstance(value, Name))
        assert isinstance(named, Name)
        return named.name

    def results(self) -> Results:
        applied = self.applied
        # One that lacks an option is offered too, so that asking for it names the option.
        skipped = (name for each in applied.recipe.skipped for name in each.results)
        names = (*applied.recipe.names(), *skipped)
        found = Results({name: applied.lazy(name) for name in names if name not in applied.inputs and "__" not in name})
        for name, offer in applied.recipe.offers.items():
            found.values[read_name(name)] = partial(OfferedQuestion, offer.entry, partial(self._renamed, offer))
        return found

    def _renamed(self, offer: OfferedQuestion, name: str) -> str:
        return self._variable(offer.rename(name))

    def notes(self) -> Iterator[str]:
        """What a solution says of the method, once it has been used: the defaults taken, and an instructor's source."""
        entry, recipe = self.method.entry, self.applied.recipe
        for name, value in recipe.defaults.items():
            if name in self.applied.defaulted:
                about = recipe.quantities[name].about if name in recipe.quantities else name
                yield f"The {about} is not given, and is taken as {literal(value)}."
        if self.method.access and entry.source:
            yield f"{literal(entry.title)} follows {literal(entry.source)}."

    def tabulations(self) -> Iterator[Tabulation]:
        """Those that its slots suffice for."""
        for tabulation in self.applied.recipe.tabulations:
            with suppress(Missing):
                yield tabulation.renamed(self._variable)

    @property
    def is_used(self) -> bool:
        return "applied" in vars(self) and bool(self.applied.values)

    def _has(self, name: str) -> bool:
        try:
            self.applied[name]
        except Missing:
            return False
        return True

    def sketch_kind(self) -> str:
        return next((drawing.kind for drawing in self.applied.recipe.drawings if drawing.kind in sketch_kinds()), "")

    def drawings(self, kind: str) -> Iterator[Drawing]:
        for drawing in (drawing for drawing in self.applied.recipe.drawings if drawing.kind == kind):
            shows = {role: node for role, node in drawing.shows.items() if self._has(role)}
            yield replace(drawing, shows=shows).renamed(self._variable)
