"""A method with its options chosen, and with the methods that it builds on written in."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import nullcontext
from functools import lru_cache
from importlib import import_module
from typing import Any

from solver.common.characters import NAME, tidy
from solver.common.messages import Findings, InputError, did_you_mean, error_at, listed, quoted
from solver.common.records import Record, replace
from solver.expressions.parser import parse_condition, parse_equation, parse_expression, read_name
from solver.expressions.prose import literal
from solver.expressions.tree import Cases, Name, names_in
from solver.files.access import Access
from solver.files.entries import EquationEntry, When
from solver.files.method import MethodOptionEntry, QuantityEntry
from solver.files.validation import Model
from solver.library.catalogue import Catalogue, Method, glossary_entry, named_table
from solver.library.equations import EquationReader, read_tabulation
from solver.library.mistakes import read_mistake
from solver.library.recipe import Drawing, Formula, OfferedQuestion, Recipe, Renaming, SkippedEquation, by_mapping
from solver.library.staging import StagePlacement
from solver.library.tables import loose

_DEEPEST = 12
_MOST_FORMULAS = 2000


class OptionMissing(InputError):
    """The fault that an option without a default is not set."""


class MethodContext(Record, frozen=True):
    """The context of a method: what it may ask about the component that applies it, in its own names.

    `stated`: the quantity has a slot or an equation. `known`: it has a value. `word`: what an option is set to.
    `fresh` makes a name that nothing else has.
    """

    system: str
    stated: Callable[[str], bool]
    known: Callable[[str], bool]
    word: Callable[[str], str | None]
    fresh: Callable[[str], str]
    structure: Mapping[str, Any]


def uses_in(items: list[Any]) -> Iterator[tuple[str, dict[str, Any]]]:
    """The entries under `use`, as names with their settings."""
    for item in items:
        for name, settings in item.items() if isinstance(item, dict) else [(item, None)]:
            if not isinstance(name, str) or not isinstance(settings, dict | None):
                place = name if isinstance(name, str) else item
                raise error_at(place, "write a method as `- name`, or as `- name: {quantity: yours, option: word}`.")
            yield name, settings or {}


def builder_of(method: Method) -> Any:
    return import_module(f"solver.library.builders.{method.entry.builder}") if method.entry.builder else None


def structure_model(method: Method) -> type[Model] | None:
    """The slots that its builder reads as they are written, such as a list of labels."""
    return getattr(builder_of(method), "STRUCTURE", None)


def structure_keys(method: Method) -> list[str]:
    model = structure_model(method)
    return model.keys() if model else []


def family_of(method: Method, catalogue: Catalogue) -> list[Method]:
    """The method and all that it may build on."""
    pending = [method]
    for current in pending:
        for name, _ in uses_in(current.entry.use):
            inner = catalogue.method(name, current)
            if inner not in pending:
                pending.append(inner)
    return pending


@lru_cache(maxsize=256)
def names_written(method: Method) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """All the names in a method under any options, and those of them that it can define."""
    entry, texts = method.entry, []
    for equation in entry.equations:
        texts += [equation.equation, *(f"{name} =" for name in equation.get), equation.across]
        texts += [*equation.at.values(), *equation.at_least.values(), *equation.where.values()]
        texts += [f"{case.infinite} =" if case.infinite else case.equation for case in equation.cases]
        texts += [f"({case.condition})" for case in equation.cases if case.condition]
        texts += [f"({each.condition})" for each in equation.valid if each.condition]
    texts += [f"({each.condition})" for each in entry.valid if each.condition]
    for _, settings in uses_in(entry.use):
        texts += [value for key, value in settings.items() if isinstance(value, str) and glossary_entry(key)]
    plain = [re.sub(r"\[.*?\]", " ", tidy(text)) for text in texts if text]
    names = [read_name(name) for text in plain for name in re.findall(rf"(?<![\w.])(?>{NAME})(?! ?\()", text)]
    defined = [read_name(match[1]) for text in plain if (match := re.match(rf"({NAME}) ?=", text))]
    for rename in entry.rename:
        names += rename.names.values()
        defined += [new for old, new in rename.names.items() if old in defined]
    wanted = (name for name in (*names, *entry.quantities) if name not in ("pi", "and", "or", *entry.options))
    return tuple(dict.fromkeys(wanted)), tuple(dict.fromkeys(defined))


def options_of(method: Method, catalogue: Catalogue) -> dict[str, MethodOptionEntry]:
    family = family_of(method, catalogue)
    return {name: option for each in reversed(family) for name, option in each.entry.options.items()}


def spellings(option: MethodOptionEntry) -> dict[str, str]:
    """Each accepted spelling, and the choice that it stands for."""
    return {word.strip(): choice.split("|")[0].strip() for choice in option.choices for word in choice.split("|")}


def meaning(method: Method, name: str) -> QuantityEntry | None:
    own, common = method.entry.quantities.get(name), None if method.is_for_kinds else glossary_entry(name)
    if own and common and own.unit is None:
        return common.model_copy(update=own.model_dump(exclude_unset=True))
    return own or common


def quantities_of(method: Method, catalogue: Catalogue) -> dict[str, QuantityEntry]:
    """Every quantity that can be a slot, under any options."""
    found: dict[str, QuantityEntry] = {}
    for each in family_of(method, catalogue):
        for name in names_written(each)[0]:
            found.setdefault(name, meaning(each, name) or QuantityEntry(about=""))
    return {name: entry for name, entry in found.items() if not entry.local}


def _skipped(entry: EquationEntry, reason: str) -> SkippedEquation:
    sides = [parse_equation(text) for text in (entry.equation, *(case.equation for case in entry.cases)) if text]
    results = [*(left.name for left, _ in sides if isinstance(left, Name)), *map(read_name, entry.get)]
    conditions = (parse_condition(case.condition) for case in entry.cases if case.condition)
    return SkippedEquation(tuple(dict.fromkeys(results)), names_in(*(right for _, right in sides), *conditions), reason)


class Expansion:
    """The expansion of one method into its recipe, for one context."""

    def __init__(self, method: Method, setting: MethodContext, catalogue: Catalogue, depth: int = 0) -> None:
        self.method, self.entry, self.catalogue, self.depth = method, method.entry, catalogue, depth
        self.setting = setting
        self.rename: Renaming = str
        self.options = options_of(method, catalogue)
        self._consulted: list[str] = []

    def option(self, name: str) -> str:
        if name == "units":
            return self.setting.system
        if name not in self.options:
            raise InputError(f"it has no option {name}.{did_you_mean(name, self.options)}")
        option = self.options[name]
        self._consulted.append(name)
        word, accepted = self.setting.word(name) or option.default, spellings(option)
        choices = listed(dict.fromkeys(accepted.values()), "or", 30) or "its value"
        if word is None:
            raise OptionMissing(f"it needs the option `{name}` ({option.about or 'a word'}). Set it to {choices}.")
        choice = next((choice for spelt, choice in accepted.items() if loose(spelt) == loose(word)), None)
        if accepted and choice is None:
            raise InputError(f"`{name}` cannot be {quoted(word)}.{did_you_mean(word, accepted)} It is {choices}.")
        return choice or word

    def applies(self, when: When) -> bool:
        for key, values in when.items():
            values = [values] if isinstance(values, str) else values
            if isinstance(values, dict):
                if key != "not":
                    raise InputError(f"under `when`, {key} takes a word or a list. Only `not` takes a mapping.")
                if self.applies(dict(values)):
                    return False
            elif key in ("stated", "unstated", "known", "unknown"):
                test = self.setting.stated if key.endswith("stated") else self.setting.known
                if any(test(self.rename(name)) for name in values) == key.startswith("un"):
                    return False
            elif key == "chosen" and key not in self.options:
                if not any(map(self.setting.word, values)):
                    return False
            elif loose(self.option(key)) not in map(loose, values):
                return False
        return True

    def applies_if_set(self, when: When) -> bool:
        """For what only accompanies the equations, and can wait to see whether they need the option."""
        try:
            return self.applies(when)
        except OptionMissing:
            return False

    def recipe(self) -> Recipe:
        """An equation whose option is not set is skipped, which is a fault only if an answer needs it."""
        entry, recipe = self.entry, Recipe()
        if self.depth > _DEEPEST:
            raise InputError("its methods build on each other in a circle. Check their `use`.")
        names = {old: new for each in entry.rename if self.applies_if_set(each.when) for old, new in each.names.items()}
        names |= {
            name: self.setting.fresh(names.get(name, name))
            for name, quantity in entry.quantities.items()
            if quantity.local
        }
        self.rename = by_mapping(names)
        for name, settings in uses_in(entry.use):
            self._consulted = []
            if self.applies(settings.get("when") or {}):
                inner = self.included(name, settings)
                inner.formulas = self._chosen(inner.formulas)
                recipe.include(inner)
            if len(recipe.formulas) > _MOST_FORMULAS:
                raise InputError(f"it comes to more than {_MOST_FORMULAS} equations, the limit.")
        own = self.own_recipe(recipe.names())
        redescribed = [name for name in entry.quantities if name in recipe.quantities]
        for name in [*own.defined(), *entry.quantities] if entry.builder else (*own.names(), *redescribed):
            # Renamed to another symbol of the glossary, a quantity takes that one's meaning.
            described = (name in names and glossary_entry(names[name])) or meaning(self.method, name)
            if described and name not in own.quantities:
                own.quantities[name] = described
        own = own.renamed(self.rename) if names else own
        recipe.include(own)
        recipe.quantities |= own.quantities
        recipe.defaults = {name: value for name, value in recipe.defaults.items() if name in recipe.names()}
        return recipe

    def own_recipe(self, inherited: tuple[str, ...]) -> Recipe:
        entry, findings, setting = self.entry, Findings(), self.setting
        self._consulted = []
        recipe = builder_of(self.method).build(self) if entry.builder else Recipe()
        recipe.formulas = self._chosen(recipe.formulas)
        reader = EquationReader(
            lambda name: named_table(name, entry.tables, self.method.access or Access(), setting.system),
            lambda name: self.option(name) if name in self.options else None,
            setting.fresh,
            self.applies,
        )
        for equation in entry.equations:
            with findings.at(equation.place) if self.method.access else nullcontext():
                try:
                    self._consulted = []
                    recipe.formulas += self._chosen([*map(self.with_options, reader.formulas(equation))])
                except OptionMissing as fault:
                    recipe.skipped.append(_skipped(equation, str(fault)))
        findings.raise_errors()
        ranges = tuple(replace(each, is_general=True) for each in reader.ranges(entry.valid))
        recipe.formulas = [
            replace(
                formula,
                ranges=formula.ranges + ranges,
                source=formula.source or entry.source,
                staging=self.staged(formula.staging),
            )
            for formula in recipe.formulas
        ]
        recipe.tabulations += [read_tabulation(each) for each in entry.tabulate if self.applies(each.when)]
        for name, answer in entry.answers.items():
            options = [option for option in answer.options if self.applies(option.when)]
            recipe.offers[read_name(name)] = OfferedQuestion(answer.model_copy(update={"options": options}))
        for kind, figure in entry.figures.items():
            if self.applies_if_set(figure.when) and self.has_style(figure.style):
                needs, shows = (
                    {str(name): Name(read_name(name)) for name in names} for names in (figure.needs, figure.shows)
                )
                style = self.option(figure.style) if figure.style in self.options else str(figure.style)
                recipe.drawings.append(Drawing(str(kind), style, needs, shows))
        for written in (each for each in entry.mistakes if self.applies_if_set(each.when)):
            mistake = read_mistake(written, setting.system)
            # Under these options the method may lack a quantity that the mistake names.
            if {*recipe.names(), *inherited}.issuperset(mistake.names):
                recipe.mistakes.append(mistake)
        recipe.defaults |= {read_name(name): value for name, value in entry.defaults.items()}
        recipe.provides = entry.provides | recipe.provides
        return recipe

    def _chosen(self, formulas: list[Formula]) -> list[Formula]:
        """The formulas, each with the options that have just been consulted for it."""
        if not self._consulted:
            return formulas
        return [replace(each, options=tuple(dict.fromkeys((*each.options, *self._consulted)))) for each in formulas]

    def staged(self, staging: StagePlacement) -> StagePlacement:
        """An equation is of its method's stage, unless it names another."""
        if staging.stage not in ("", self.entry.stage):
            return staging
        return replace(staging, stage=str(self.entry.stage), reason=str(self.entry.reason))

    def has_style(self, style: str) -> bool:
        return style not in self.options or self.applies_if_set({"not": {style: []}})

    def with_options(self, formula: Formula) -> Formula:
        """A reason can print an option, as in `Surface factor, {{ finish }}`."""

        def fill(text: str) -> str:
            def one(match: re.Match[str]) -> str:
                return literal(self.option(match[1])) if match[1] in self.options else match[0]

            return re.sub(r"\{\{ *(\w+) *\}\}", one, text)

        right = formula.right
        if isinstance(right, Cases):
            right = replace(right, branches=tuple(replace(branch, why=fill(branch.why)) for branch in right.branches))
        ranges = tuple(replace(each, why=fill(each.why)) for each in formula.ranges)
        return replace(formula, right=right, why=fill(formula.why), ranges=ranges)

    def included(self, name: str, settings: dict[str, Any]) -> Recipe:
        method, outer = self.catalogue.method(name, self.method), self.setting
        options = options_of(method, self.catalogue)
        names, formulas = {}, []
        for key, value in settings.items() if not method.entry.builder else ():
            if key != "when" and key not in options:
                expression = parse_expression(str(value))
                names[key] = expression.name if isinstance(expression, Name) else outer.fresh(key)
                formulas += [] if isinstance(expression, Name) else [Formula(Name(names[key]), expression)]

        def rename(own: str) -> str:
            return self.rename(names[own]) if own in names else own

        def word(option: str) -> str | None:
            if option in settings:
                return str(settings[option])
            default = self.entry.options[option].default if option in self.entry.options else None
            return outer.word(option) or default

        bound = {formula.left for formula in formulas}
        setting = replace(
            outer,
            stated=lambda own: Name(names.get(own, "")) in bound or outer.stated(rename(own)),
            known=lambda own: outer.known(rename(own)),
            word=word,
            structure={key: value for key, value in settings.items() if key != "when"},
        )
        inner = Expansion(method, setting, self.catalogue, self.depth + 1).recipe().renamed(rename)
        inner.quantities |= {self.rename(new): entry for new in names.values() if (entry := meaning(self.method, new))}
        inner.formulas += [formula.renamed(self.rename) for formula in formulas]
        return inner
