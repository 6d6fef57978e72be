"""The components and checks that one part sees, and the results that it asks of them."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import suppress
from functools import partial
from typing import Any

from solver.assembly.components.addresses import Addresses, as_subscript
from solver.assembly.components.mistakes import at_their_sources
from solver.assembly.components.renaming import rename_all
from solver.assembly.draft import Draft
from solver.assembly.formulas import PrivateNames, relation_of
from solver.assembly.questions import as_offered, offered_question, place_of
from solver.assembly.system import (
    Assumption,
    DesignCheck,
    Given,
    Governing,
    Question,
    Relation,
    Rows,
    Verdict,
)
from solver.common.characters import plain_name
from solver.common.messages import Findings, InputError, alike, did_you_mean, listed
from solver.common.records import replace
from solver.expressions.arithmetic import constant_value
from solver.expressions.parser import HOLDS, parse_condition
from solver.expressions.prose import literal
from solver.expressions.simplify import either
from solver.expressions.tree import ONE, ZERO, Comparison, Condition, Expr, Logic, Name, names_in, size
from solver.library.catalogue import Catalogue
from solver.library.facts import Sense
from solver.library.figures import figure_kinds
from solver.library.recipe import Mistake, OfferedQuestion, SlotValue
from solver.library.staging import SETUP, StagePlacement
from solver.mechanics.sites.component import Component
from solver.units.quantities import Quantity
from solver.units.units import Unit, read_unit
from solver.wiring.facts import facts_of, sense_at
from solver.wiring.instance import Instance, Results
from solver.wiring.method_component import MethodComponent
from solver.wiring.registry import build, is_inequality
from solver.wiring.slots import with_subscript
from solver.wiring.wiring import Missing, ProblemContext, Wiring

GOVERNING = "governing"
_DEEPEST_DEFINITIONS, _LONGEST_DEFINITION = 3, 30


class PartWiring:
    """The wiring of one part's components and checks into its draft.

    `public` maps the variable of each result that the author names to the name that it takes. `aliases` holds the
    address for which each answer with `of` stands. `asked` holds the results that are named, by their owner and the
    rest of their address.
    """

    def __init__(
        self,
        draft: Draft,
        addresses: Addresses,
        catalogue: Catalogue,
        tags: PrivateNames,
        unit_system: str,
        findings: Findings,
        neglected: frozenset[str] = frozenset(),
    ) -> None:
        self.draft, self.addresses, self.tags, self.findings = draft, addresses, tags, findings
        varying = frozenset(name for name, given in draft.givens.items() if given.varies)
        lookups = (self._word, self._number, tags.name, self._unit, self._is_unknown)
        context = ProblemContext(unit_system, catalogue, *lookups, varying)
        self.wiring = Wiring(replace(context, neglected=neglected))
        self.instances: dict[str, Instance] = {}
        self.conditions: dict[str, Condition] = {}
        self.results: dict[str, Results] = {}
        self.asked: dict[str, dict[str, Expr | OfferedQuestion]] = {}
        self.public: dict[str, str] = {}
        self.aliases: dict[str, str] = {}
        self.owner_of: dict[str, str] = {}
        self.authors: set[str] = set()
        self.only_tabulated: set[str] = set()
        self.in_slots: dict[str, object] = {}
        self._senses: dict[str, Sense] = {}

    def _word(self, name: str) -> str | None:
        """That of a given, or one that an earlier method provides, as `material.family`."""
        owner, _, option = name.partition(".")
        if isinstance(method := self.instances.get(owner), MethodComponent) and option:
            return method.applied.recipe.provides.get(option)
        if word := self.draft.word(name):
            self.draft.words_used.add(name)
        return word

    def _number(self, name: str, decides: bool, depth: int = _DEEPEST_DEFINITIONS) -> float | None:
        """That of a given, or of a name that the author defines in terms of givens."""
        given = self.draft.givens.get(name)
        if decides:
            self.draft.words_used.add(name)
        if given or not depth:
            return given.value.si if given and isinstance(given.value, Quantity) else None
        own = [each.right for each in self.draft.relations if each.left == Name(name) and not each.method]
        if len(own) != 1 or size(own[0]) > _LONGEST_DEFINITION:
            return None
        values = {name: self._number(name, decides, depth - 1) for name in names_in(own[0])}
        return constant_value(own[0], {each: value for each, value in values.items() if value is not None})

    def _unit(self, name: str) -> Unit | None:
        return given.unit if (given := self.draft.givens.get(name)) else None

    def _is_unknown(self, name: str) -> bool:
        is_defined = any(relation.left == Name(name) for relation in self.draft.relations)
        return name == plain_name(name) and "." not in name and name not in self.draft.givens and not is_defined

    def _is_open(self, name: str) -> bool:
        is_related = any(name in relation.names for relation in self.draft.relations)
        return name == plain_name(name) and "." not in name and name not in self.draft.givens and not is_related

    def build(self, components: Mapping[str, Any], checks: Mapping[str, Any]) -> None:
        findings = self.findings
        for name, data in components.items():
            with findings.at(name, name):
                if instance := build(name, self._without_lacking(data), self.wiring, findings):
                    self.instances[name] = self.wiring.parts[name] = instance
        parts, is_whole = dict(self.instances), len(self.instances) == len(components)
        for name, data in checks.items():
            with findings.at(data if isinstance(data, str) else name, name):
                condition = parse_condition(data) if is_inequality(name, data) else None
                if not condition and is_whole and (instance := build(name, data, self.wiring, findings, parts)):
                    condition = instance.limit_on(self._is_open) or instance.requirement()
                    self.instances[name] = instance
                if condition:
                    self.conditions[name] = condition
                    self.draft.checks.append(DesignCheck(condition, name=name, part=self.draft.label, **place_of(name)))
        self.in_slots = {name: each.place for each in self.wiring.entered for name in names_in(each.value)}
        for entered in (each for each in self.wiring.entered if not names_in(each.value)):
            self._check_unit(entered)

    def _without_lacking(self, data: Any) -> Any:
        """A method's slot stays empty if it names a property that a varying material lacks, as iron does `S_y`."""
        if not isinstance(data, dict) or "." not in str(data.get("is")):
            return data
        methods = {name: each for name, each in self.instances.items() if isinstance(each, MethodComponent)}
        lacking = [f"{name}.{symbol}" for name, each in methods.items() for symbol in each.lacking()]
        return {key: value for key, value in data.items() if value not in lacking}

    def _check_unit(self, entered: SlotValue) -> None:
        """`2N` is two newtons, which is a trap where N is also a given force."""
        typed = re.fullmatch(r"(-?[\d.]+)([^\W\d]+)", str(entered.place))
        given = self.draft.givens.get(typed[2]) if typed else None
        if typed and given and given.unit.dimension == read_unit(entered.unit).dimension:
            advice = f"Write `{typed[1]}*{typed[2]}` for the given, or `{typed[1]} {typed[2]}` for the unit."
            text = f"{entered.what}: {typed[2]} could be a given or a unit. {advice}"
            self.findings.doubt(entered.place, text, typed[0], f"{typed[1]} {typed[2]}")

    def _results(self, owner: str) -> Results:
        if owner not in self.results:
            found = self.instances[owner].results() if owner in self.instances else Results()
            if condition := self.conditions.get(owner):
                found.values[HOLDS] = lambda: either(condition, ONE, ZERO)
            self.results[owner] = found
        return self.results[owner]

    def _look_up(self, address: str) -> Expr | OfferedQuestion:
        owner, *places, symbol = address.split(".")
        if owner not in self.instances and owner not in self.conditions:
            scope = "in this part" if self.draft.label else "outside the parts"
            raise InputError(f"there is no component or check {owner} {scope}.")
        found = self._results(owner)
        for index, label in enumerate(places):
            if label not in found.places:
                hint = did_you_mean(label, found.places, f"It has {listed(found.places)}." if found.places else "")
                raise InputError(f"{'.'.join([owner, *places[:index]])} has no place {label}.{hint}")
            found = found.places[label]()
        where = address.rpartition(".")[0]
        if symbol == HOLDS and symbol not in found.values:
            raise InputError(f"{where} has no verdict. A check has one if it has a `factor`.")
        if symbol not in found.values:
            inner = [f"{label}.{symbol}" for label, place in found.places.items() if symbol in place().values]
            known = f"It has {listed(inner, 'and', 4)}." if inner else f"It has {listed(found.values, most=40)}."
            hint = did_you_mean(symbol, () if inner else alike(symbol, found.values), known)
            raise InputError(f"{where} has no result {symbol}.{hint}")
        if symbol in found.fluctuates and address in self.in_slots:
            low, high = (f"{owner}.{end}.{address.partition('.')[2]}" for end in ("min", "max"))
            advice = f"For its cycle write {{min: {low}, max: {high}}}, or else name one of them."
            raise InputError(f"{address} fluctuates. {advice}")
        value = found.values[symbol]()
        if owner in self.instances and (sense := sense_at(self.instances[owner], found, address)):
            self._senses[address] = sense
        self.asked.setdefault(owner, {})[address.partition(".")[2]] = value
        return value

    def _publish(self, address: str, name: str) -> None:
        """Let the result go by that name."""
        value, draft, owner = self._look_up(address), self.draft, address.partition(".")[0]
        self.owner_of[name] = owner
        if address in self._senses:
            draft.senses[name] = self._senses[address]
        if isinstance(value, OfferedQuestion):
            draft.offers[name] = offered_question(name, value, self.wiring.problem.system)
            return
        if address == f"{owner}.{HOLDS}" and owner in self.conditions:
            then, otherwise = (f"The check {literal(owner)} {verb}." for verb in ("holds", "fails"))
            draft.offers[name] = Verdict(name, name, condition=self.conditions[owner], then=then, otherwise=otherwise)
        is_free = isinstance(value, Name) and value.name in self.wiring.owners and value.name not in self.public
        # A table's cell may be any stress that happens to equal it, which keeps its own symbol.
        if is_free and isinstance(value, Name) and address not in self.only_tabulated:
            self.public[value.name] = name
            return
        place = place_of(self.instances[owner].slots.place if owner in self.instances else None)
        draft.relations.append(
            Relation(Name(name), value, method=owner, is_firm=True, staging=StagePlacement(SETUP), **place)
        )
        if isinstance(value, Name) and value.name in self.wiring.meanings:
            self.wiring.meanings[name] = self.wiring.meanings[value.name]

    def _candidates(self, symbol: str) -> list[str]:
        results = {owner: self._results(owner) for owner in (*self.instances, *self.conditions)}
        owners = [owner for owner, result in results.items() if symbol in result.values.keys() - result.repeated]
        owners = [owner for owner in owners if symbol not in results[owner].fallback] or owners
        return [f"{owner}.{symbol}" for owner in owners]

    def _mentions(self) -> Iterator[tuple[str, object]]:
        draft = self.draft
        yield from draft.mentions()
        yield from self.in_slots.items()
        yield from ((name, tabulation.title) for tabulation in draft.tabulations for name in tabulation.names)
        yield from ((name, mistake.place) for mistake in draft.mistakes if mistake.place for name in mistake.names)
        yield from draft.givens.items()

    def resolve_names(self, requested: set[str], added: set[str], owners: Collection[str]) -> None:
        """Work out each result that is named, by a bare symbol or with dots."""
        draft, findings = self.draft, self.findings
        in_equations = {name for relation in draft.relations for name in relation.names}
        used = {*(name for name, _ in draft.mentions()), *(name for each in draft.mistakes for name in each.names)}
        self.only_tabulated = {name for tabulation in draft.tabulations for name in tabulation.names} - used - requested
        stated = {*draft.givens, *draft.overrides.freed}
        self.authors = (stated - added) | in_equations | self.in_slots.keys()
        for name in sorted(added & draft.givens.keys() - self.authors):
            self._refuse_setting_a_slot(name)
        if self.conditions and GOVERNING not in self.authors:
            draft.offers[GOVERNING] = Governing(GOVERNING, GOVERNING)
        bare: dict[str, object] = {name: question for question in draft.questions for name in question.names}
        bare |= {name: draft.givens[name] for name in added if name in draft.givens}
        bare |= {name: each.place for each in draft.mistakes if each.place for name in each.names if name not in bare}
        aliases = self.addresses.aliases[""] | self.addresses.aliases[draft.label]
        self.aliases = {
            name: address
            for name, address in aliases.items()
            if name not in self.authors and address in self.addresses.variables
        }
        for name in (*bare, *sorted(requested - bare.keys())):
            if "." not in name and name not in draft.offers:
                self._attempt(name, bare.get(name), name in bare, partial(self._take_bare, name))
        mentioned = {
            name: place for name, place in self._mentions() if "." in name and name.partition(".")[0] in owners
        }
        for address in dict.fromkeys((*mentioned, *self.addresses.wanted[""], *self.addresses.wanted[draft.label])):
            name = self.addresses.variables[address]
            self._attempt(name, mentioned.get(address), address in mentioned, partial(self._publish, address, name))
        for find in (find for find in draft.finds.values() if find.name in draft.givens and find.name not in added):
            if (others := self._candidates(find.name)) and not draft.givens[find.name].in_row:
                text = f"{find.typed} is a given, which the answer would only repeat."
                findings.error(find, f"{text} For the result, ask for {listed(others, 'or')}.")
        defined = {relation.defines for relation in draft.relations}
        needed = {name for name, _ in draft.mentions()}
        for name in needed - stated - defined - self.in_slots.keys() - self.owner_of.keys():
            if "." not in name and name == plain_name(name) and (others := self._candidates(name)):
                draft.lacking.setdefault(name, f"nothing defines {name}. For the result, write {listed(others, 'or')}")

    def _refuse_setting_a_slot(self, name: str) -> None:
        """A value that the caller adds under the name of a slot would not reach that slot."""
        owners = [
            key for key, each in self.instances.items() if isinstance(each, MethodComponent) and each.ignores(name)
        ]
        if owners and all(address.partition(".")[0] in owners for address in self._candidates(name)):
            advice = f"Add it to `given`, and write `{name}: {name}` in {listed(owners)}."
            self.findings.error(self.instances[owners[0]].slots.place, f"{name} is set, but no slot takes it. {advice}")

    def _attempt(self, name: str, place: object, is_needed: bool, work: Callable[[], None]) -> None:
        """A result that this part may do without is only noted as lacking, with the reason."""
        own = self.findings if is_needed else Findings()
        with own.at(place):
            work()
        if not is_needed and own.errors:
            self.draft.lacking[name] = own.errors[0].message.rstrip(".")

    def _take_bare(self, name: str) -> None:
        if name in self.authors or name in self.aliases:
            return
        candidates = self._candidates(name)
        if len(candidates) > 1:
            raise InputError(f"{name} could be {listed(candidates, 'or')}. Write the one that is meant.")
        if candidates:
            self._publish(candidates[0], name)
            return
        inner = [
            f"{owner}.{label}.{name}"
            for owner in self.instances
            for label, place in self._results(owner).places.items()
            if label not in ("min", "max") and name in place().values
        ]
        if inner:
            self.draft.lacking[name] = f"it is a result at a place. Write {listed(inner, 'or', 6)}"

    def draw(self, figures: list[str], lenient: bool) -> None:
        """With `lenient`, a figure that can no longer be drawn is left out."""
        for figure in figures:
            owner, _, kind = figure.rpartition(".")
            faults, drawn = Findings(), set[Instance]()
            for name, instance in self.instances.items():
                # A check does not draw again what its component has drawn.
                if owner == name or (not owner and getattr(instance, "component", None) not in drawn):
                    is_named = figure in (name, instance.kind) and figure not in figure_kinds()
                    with faults.at(figure):
                        if self._add_drawings(name, instance.sketch_kind() if is_named else kind):
                            drawn.add(instance)
            if not drawn and not lenient:
                self.findings.errors += faults.errors[:1]
        # A method's own free body would wire all of its results.
        for name in (name for name, instance in self.instances.items() if isinstance(instance, Component)):
            with suppress(Missing):
                self._add_drawings(name, "free_body")

    def _add_drawings(self, name: str, kind: str) -> bool:
        instance = self.instances[name]
        drawings = list(instance.drawings(kind))
        # Methods each have a share of one picture, as two theories do of one envelope.
        picture = "" if isinstance(instance, MethodComponent) else name
        for each in drawings:
            called = (name, instance.kind) if kind == instance.sketch_kind() else ()
            drawing = replace(each, suffix=name, picture=each.picture or picture, called=called)
            if drawing not in self.draft.drawings:
                self.draft.drawings.append(drawing)
        return bool(drawings)

    def finish(self, earlier: Mapping[str, str]) -> None:
        """Add all that has been wired to the draft. `earlier` is the `public` of the parts before this one."""
        draft, wiring = self.draft, self.wiring
        for method in self.instances.values():
            if isinstance(method, MethodComponent) and method.is_used:
                draft.tabulations += method.tabulations()
                draft.notes += method.notes()
        for mistakes in wiring.mistakes:
            with suppress(Missing):
                draft.mistakes += mistakes()
        draft.mistakes += [Mistake(why, tuple(own.items())) for (_, why), own in wiring.slips.items()]
        for wired in wiring.equations.values():
            component = "" if wired.written else wired.source.name
            relation = relation_of(wiring.with_remarks(wired), "", wired.written or wired.source.place, component)
            is_of_a_kind = not wired.written and not isinstance(self.instances.get(component), MethodComponent)
            relation = replace(relation, is_firm=True, only_compares=wired.compares, is_of_a_kind=is_of_a_kind)
            draft.relations.append(relation)
        for name, typed in wiring.typed.items():
            about = wiring.meanings[name].about
            given = Given(name, typed.address, typed.quantity, about, **place_of(typed.place))
            draft.givens[name] = replace(given, is_hidden=name in wiring.hidden)
        bounds = {bound.condition: bound for bound in reversed(wiring.bounds)}.values()
        draft.assumptions += [
            Assumption(bound.condition, bound.why, is_firm=True, is_general=bound.is_general, **place_of(bound.place))
            for bound in bounds
        ]
        draft.failure_limits += wiring.failure_limits
        draft.meanings = wiring.meanings | draft.meanings
        draft.entered += wiring.entered
        draft.notes += wiring.notes
        draft.facts += map(facts_of, self.instances.values())
        variables = self.addresses.variables
        draft.addresses = variables | {name: variables[address] for name, address in self.aliases.items()}
        draft.questions = [self._with_verdicts(question) for question in draft.questions]
        names = {**draft.addresses, **self._private_names(), **self._inherited(earlier), **self.public}
        rename_all(draft, lambda name: names.get(name, name))
        draft.mistakes = at_their_sources(draft)
        draft.questions = [as_offered(question, draft.offers) for question in draft.questions]
        draft.drawn += [variables[each] for each in self.addresses.wanted[""] + self.addresses.wanted[draft.label]]

    def _inherited(self, earlier: Mapping[str, str]) -> dict[str, str]:
        """An earlier part's answer keeps its name where that is free, so that the solution does not repeat it."""
        taken = {*self.authors, *self.owner_of, *self.aliases, *self.draft.givens, *dict(self._mentions())}
        own = {name: variable for variable, name in earlier.items() if variable in self.wiring.owners}
        return {variable: name for name, variable in own.items() if name not in taken}

    def _private_names(self) -> dict[str, str]:
        """A symbol that the author or another component has too gets its owner's name as a subscript."""
        owners: dict[str, set[str]] = {name: {""} for name in self.authors}
        seen = {name: owner for name, owner in self.wiring.owners.items() if name not in self.wiring.hidden}
        for name, owner in (*seen.items(), *self.owner_of.items()):
            owners.setdefault(plain_name(name), set()).add(owner)
        shared = ((name, owner) for name, owner in seen.items() if len(owners[plain_name(name)]) > 1)
        return {
            name: self.tags.name(with_subscript(plain_name(name), as_subscript(owner)), name) for name, owner in shared
        }

    def _with_verdicts(self, question: Question) -> Question:
        """A check's verdict reads as its inequality. A selection that names no condition takes a row that passes."""

        def spelt_out(condition: Condition) -> Condition:
            if isinstance(condition, Logic):
                return replace(condition, conditions=tuple(map(spelt_out, condition.conditions)))
            verdicts = {
                Comparison((Name(f"{name}.{HOLDS}"), ONE), ("=",)): each for name, each in self.conditions.items()
            }
            return verdicts.get(condition, condition)

        if isinstance(question, Verdict):
            return replace(question, condition=spelt_out(question.condition))
        if isinstance(question, Rows) and question.where:
            return replace(question, where=spelt_out(question.where))
        if isinstance(question, Rows) and question.best and (every := tuple(self.conditions.values())):
            return replace(question, where=Logic("and", every) if every[1:] else every[0])
        return question
