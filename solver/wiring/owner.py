"""The owners of variables, and the library's methods as an owner applies them."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from solver.common.messages import InputError
from solver.common.records import Record, replace
from solver.expressions.arithmetic import holds
from solver.expressions.parser import parse_equation, parse_expression, parse_value
from solver.expressions.prose import replace_placeholders
from solver.expressions.simplify import infinite_if_unloaded, simplified
from solver.expressions.tree import (
    ZERO,
    AnyNode,
    Cases,
    Comparison,
    Condition,
    Expr,
    Name,
    Position,
    substitute,
    walk,
    with_children,
)
from solver.files.method import QuantityEntry
from solver.library.catalogue import Catalogue, Method, built_in_data, built_in_method, named_equation
from solver.library.expansion import Expansion, MethodContext
from solver.library.recipe import Drawing, Formula, Mistake, Range, Recipe
from solver.library.staging import SETUP, StagePlacement, built_in_stages, stage_of_symbol
from solver.wiring.slots import DefaultWord, Slots, with_subscript
from solver.wiring.specs import ROUNDING
from solver.wiring.wiring import Bound, Lazy, Missing, Origin, Wiring

Input = Expr | Lazy


def value_of(value: Input) -> Expr:
    return value() if callable(value) else value


def short_formula(name: str, /, **inputs: Expr) -> Expr:
    """The right side of one of the library's named equations, for a term that needs no line of its own."""
    return simplified(substitute(parse_equation(named_equation(name).equation or "")[1], inputs))


class Owner(Record, frozen=True):
    """A component or check, or one place on it, which owns a set of variables.

    Its variables print with the `subscript`, and their reasons end in `where`. `slots` may state any of them. Those of
    one of several `site`s have the `inner` subscript besides the site's. A `staging` is that of all of them.
    """

    slots: Slots
    subscript: str = ""
    where: str = ""
    site: str = ""
    inner: str = ""
    staging: StagePlacement | None = None

    @property
    def wiring(self) -> Wiring:
        return self.slots.wiring

    @property
    def source(self) -> Origin:
        return self.slots.source

    def at(self, subscript: str = "", where: str = "", slots: Slots | None = None) -> "Owner":
        subscripts, inner = ("_".join(filter(None, (own, subscript))) for own in (self.subscript, self.inner))
        places = ", ".join(filter(None, (where, self.where)))
        return Owner(slots or self.slots, subscripts, places, self.site, inner, self.staging)

    def as_site(self, site: str | None = None) -> "Owner":
        """One of several places that are worked alike."""
        return replace(self, site=self.where if site is None else site, inner="")

    def in_stage(self, stage: str, reason: str = "") -> "Owner":
        """`reason` picks one of that stage's sentences."""
        return replace(self, staging=StagePlacement(stage, built_in_stages()[stage].reasons[reason] if reason else ""))

    def value(self, key: str) -> Expr:
        return self.slots.value(key, self.subscript)

    def reason(self, why: str) -> str:
        gap = " " if self.where.startswith("of ") else ", "
        return f"{why}{gap}{self.where}" if why and self.where else why

    def define(self, symbol: str, value: Input, why: str, unit: str | None, always: bool = False) -> Expr:
        """A variable for the value. A zero or a lone name needs none, unless it must `always` have one."""
        meaning = QuantityEntry(about=why[:1].lower() + why[1:], unit=unit)
        staging = StagePlacement(stage_of_symbol(symbol))
        return self.derive(symbol, lambda: Formula(ZERO, value_of(value), why, staging=staging), meaning, always)

    def derive(self, symbol: str, formula: Callable[[], Formula], meaning: QuantityEntry, always: bool = False) -> Expr:
        if self.slots.states(symbol):
            stated = self.value(symbol)
            with suppress(Missing):
                if not (replaced := formula()).is_fallback:
                    self.compare(stated, replaced, self.slots.leeway(symbol))
            return stated
        own = formula()
        if not always and (own.right == ZERO or (isinstance(own.right, Name) and not own.ranges)):
            return own.right
        staging = replace(own.staging, site=self.site, symbol=with_subscript(symbol, self.inner))
        if self.staging:
            staging = replace(staging, stage=self.staging.stage, reason=self.staging.reason)
        own = replace(own, why=self.reason(own.why), ranges=(), staging=staging)
        return self.wiring.define(self.source, with_subscript(symbol, self.subscript), own, meaning)

    def compare(self, stated: Expr, formula: Formula, leeway: float | None) -> None:
        """Have a stated value compared with the formula whose place it takes."""
        self.wiring.add(self.source, replace(formula, left=stated, ranges=(), leeway=leeway), compares=True)

    def unknown(self, symbol: str, key: object, about: str, unit: str | None) -> Name:
        """A variable that equations of any form will determine."""
        meaning = QuantityEntry(about=about, unit=unit, role="result")
        return self.wiring.variable(self.source, with_subscript(symbol, self.subscript), key, meaning)

    def equate(self, left: Expr, right: Expr, why: str, ranges: tuple[Range, ...], staging: StagePlacement) -> None:
        self.wiring.add(self.source, Formula(left, right, self.reason(why), ranges=ranges, staging=staging))

    def require(self, condition: Condition, why: str) -> None:
        self.wiring.bounds.append(Bound(condition, f"{self.slots.address}: {why}", self.slots.place))

    def require_positive(self, value: Expr, why: str) -> None:
        self.require(Comparison((value, ZERO), (">",)), why)

    def formula(self, name: str, symbol: str = "", /, **inputs: Input) -> Expr:
        """The result of one of the library's named equations."""
        entry = named_equation(name)
        left, right = parse_equation(entry.equation or "")
        assert isinstance(left, Name)
        why, staging = str(entry.why), StagePlacement(str(entry.stage or SETUP), folds=str(entry.fold))
        values: dict[str, Expr] = {}

        def filled() -> Formula:
            values.update({key: value_of(value) for key, value in inputs.items()})
            return Formula(ZERO, simplified(substitute(right, values)), why, staging=staging)

        meaning = QuantityEntry(about=why[:1].lower() + why[1:], unit=entry.unit)
        found = self.derive(symbol or left.name, filled, meaning)
        for slip, text in entry.mistakes.items() if values else ():
            self.mistake(found, simplified(substitute(parse_expression(text), values)), slip)
        return found

    def mistake(self, variable: Expr, wrong: Expr, slip: str) -> None:
        """A typical mistake, by its key in data/mistakes.yaml. It is made wherever it applies in one component."""
        wired = self.wiring.equations.get(variable.name) if isinstance(variable, Name) else None
        if wired and isinstance(variable, Name) and wrong != wired.formula.right and not self.wiring.moves(wrong):
            why = str(built_in_data("data/mistakes.yaml")[slip])
            self.wiring.slips.setdefault((self.source.name, why), {})[variable.name] = wrong

    def apply(
        self, method: str, options: Mapping[str, str | None] | None = None, /, **inputs: Input
    ) -> "AppliedMethod":
        return AppliedMethod(self, built_in_method(method), options or {}, inputs)

    def borrow_mistakes(self, method: str, options: Mapping[str, str | None] | None = None, /, **values: Expr) -> None:
        """Let a method's typical mistakes change these values, which were worked out without it."""
        self.apply(method, options, **values).values.update(values)


@dataclass(eq=False)
class AppliedMethod:
    """A method with its inputs connected. Its results are `called` by other symbols where that mapping says so.

    The `factors` among them are infinite where there is no stress. It is told of the results that are `stated`.
    A result in `owners` belongs to another owner than the rest.
    """

    owner: Owner
    method: Method
    options: Mapping[str, str | None]
    inputs: Mapping[str, Input]
    structure: Mapping[str, Any] = field(default_factory=dict)
    called: Mapping[str, str] = field(default_factory=dict)
    factors: tuple[str, ...] = ()
    stated: tuple[str, ...] = ()
    reasons: Mapping[str, str] = field(default_factory=dict)
    owners: Mapping[str, Owner] = field(default_factory=dict)
    values: dict[str, Expr] = field(default_factory=dict)
    defaulted: set[str] = field(default_factory=set)
    # The names that are being worked out, each with the unknown that stands for it if its own formula needs it.
    _pending: dict[str, Name | None] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.owner.wiring.mistakes.append(self._mistakes)

    @property
    def recipe(self) -> Recipe:
        wiring = self.owner.wiring
        key = (self.method, *self.options.items(), *self.inputs, *self.stated, repr(self.structure))
        if key not in wiring.recipes:
            try:
                wiring.recipes[key] = self._expanded(wiring.problem.system, wiring.problem.catalogue)
            except InputError as fault:
                raise self.owner.slots.refusal(None, str(fault)) from None
        return wiring.recipes[key]

    def _expanded(self, system: str, catalogue: Catalogue) -> Recipe:
        made: list[str] = []

        def fresh(name: str) -> str:
            made.append(name)
            return f"{name}__{len(made)}"

        connected = {*self.inputs, *self.stated}.__contains__
        setting = MethodContext(system, connected, connected, self.options.get, fresh, self.structure)
        return Expansion(self.method, setting, catalogue).recipe()

    def __getitem__(self, name: str) -> Expr:
        if name in self.values:
            return self.values[name]
        if name in self._pending:
            return self._in_a_loop(name)
        self._pending[name] = None
        try:
            value = self.values[name] = self._work_out(name)
        finally:
            unknown = self._pending.pop(name)
        if unknown:
            why = "The value that was assumed must come out again"
            self.owner.equate(unknown, value, why, (), StagePlacement(SETUP))
        return value

    def _in_a_loop(self, name: str) -> Name:
        """The unknown for a quantity that its own formula rests on, as a size does through its size factor."""
        meaning = self.recipe.quantities.get(name) or QuantityEntry(about="")
        key = (self.method.name, self.owner.slots.address, name)
        unknown = self._pending[name] = self.owner.unknown(name, key, meaning.about, meaning.unit)
        return unknown

    def lazy(self, name: str) -> Lazy:
        return lambda: self[name]

    def drawings(self, kind: str, without: str | None = None, **others: Expr) -> list[Drawing]:
        """Its shares of a figure, `without` those of one style. `others` take the place of its own values."""

        def value(node: Expr) -> Expr:
            return others.get(node.name) or self[node.name] if isinstance(node, Name) else node

        found = []
        for drawing in (each for each in self.recipe.drawings if each.kind == kind and each.style != without):
            shown = {role: node for role, node in drawing.shows.items() if role in self.inputs}
            roles = {role: value(node) for role, node in {**drawing.needs, **shown}.items()}
            found.append(Drawing(kind, drawing.style, roles))
        return found

    def _work_out(self, name: str) -> Expr:
        symbol, slots = self.called.get(name, name), self.owner.slots
        if name in self.inputs:
            return value_of(self.inputs[name])
        meaning = self.recipe.quantities.get(name) or QuantityEntry(about="")
        formula = next((formula for formula in self.recipe.formulas if formula.left == Name(name)), None)
        if not formula and not slots.states(symbol) and (unknown := self._implicit(name, meaning)):
            return unknown

        def filled() -> Formula:
            if not formula:
                raise self._missing(name, meaning)
            right = simplified(self._filled(formula.right))
            right = infinite_if_unloaded(right) if name in self.factors else right
            why = self.reasons.get(name) or self._text(formula.why)
            return replace(formula, right=right, why=why, staging=formula.staging.changed(self._filled))

        stem = symbol.partition("__")[0]
        owner = self.owners.get(stem, self.owner)
        meaning = meaning.model_copy(update={"latex": meaning.latex if not owner.subscript else None})
        # A doubt needs an equation to stand on, even where the result is zero.
        is_doubted = bool(formula and any(each.is_doubt for each in formula.ranges))
        value = self.values[name] = owner.derive(stem, filled, meaning, always=is_doubted)
        if formula and not slots.states(symbol):
            self._limit(value, formula)
            self._take_defaults(formula, value)
        return value

    def _take_defaults(self, formula: Formula, value: Expr) -> None:
        """Record the options that chose the formula without the author's word."""
        slots = self.owner.slots
        for option in formula.options:
            word = self.options.get(option)
            if isinstance(word, DefaultWord):
                slots.wiring.take(word.address, word.key, str(word), value)
            elif word is None and not self.method.is_for_kinds and option in slots.spec.slots:
                slots.take(option, through=value)

    def _limit(self, value: Expr, formula: Formula) -> None:
        self.owner.wiring.limit(value, tuple(self._ranges(formula)))

    def _implicit(self, name: str, meaning: QuantityEntry) -> Expr | None:
        """A quantity that no equation defines, but that one of them fixes, as a power fixes a torque."""
        balances = [formula for formula in self.recipe.formulas if self.recipe.is_balance(formula, self.inputs)]
        first = next((balance for balance in balances if name in balance.names), None)
        unfilled = set(first.names if first else ()) - {*self.inputs, *self.recipe.defined()}
        # A default gives way to an equation that has no other unknown, as no stress along z does to plane strain.
        if name in self.recipe.defaults and unfilled != {name}:
            self.defaulted.add(name)
            return parse_value(self.recipe.defaults[name], self.owner.wiring.problem.system)
        if not first:
            return None
        # Equations that share an unknown hold together.
        unknowns = {name, *(unfilled - self.recipe.defaults.keys())}
        together = [each for each in balances if not unknowns.isdisjoint(each.names)]
        unknown = self._solved_from(name, meaning, together)
        for balance in together:
            self._take_defaults(balance, unknown)
        return unknown

    def hold_filled_balances(self) -> None:
        """An equation with a slot filled for each of its names gives no result to ask for, but it must still hold.

        Values that are all given may be rounded, so they are compared as a stated result is.
        """
        wiring = self.owner.wiring
        for each in self.recipe.formulas:
            if not self.recipe.is_balance(each, self.inputs) or any(name not in self.inputs for name in each.names):
                continue
            left, right = (simplified(self._filled(side)) for side in (each.left, each.right))
            are_given = all(wiring.peek(side, decides=False) is not None for side in (left, right))
            filled = Formula(left, right, self._text(each.why), ranges=tuple(self._ranges(each)), staging=each.staging)
            filled = replace(filled, leeway=ROUNDING)
            wiring.add(self.owner.source, filled, compares=are_given and isinstance(left, Name))

    def _solved_from(self, name: str, meaning: QuantityEntry, formulas: list[Formula]) -> Expr:
        owner, before = self.owner, dict(self.values)
        connected = (value for key, value in self.inputs.items() if not callable(value))
        key = (self.method.name, owner.slots.address, name, *connected)
        variable = self.values[name] = owner.unknown(self.called.get(name, name), key, meaning.about, meaning.unit)
        try:
            for formula in formulas:
                left, right = (simplified(self._filled(side)) for side in (formula.left, formula.right))
                owner.equate(left, right, self._text(formula.why), tuple(self._ranges(formula)), formula.staging)
        except Missing:
            self.values = before
            raise
        if meaning.sign == "positive":
            owner.require_positive(variable, f"the {meaning.about} must be positive")
        return variable

    def _missing(self, name: str, meaning: QuantityEntry) -> Missing:
        slots = self.owner.slots
        if skipped := next((each for each in self.recipe.skipped if name in each.results), None):
            text = skipped.reason.replace("it needs the option", "needs")
            advice = f" Or state `{name}`." if name in slots.spec.slots else ""
            return Missing(slots.place, f"{slots.address} {text}{advice}")
        if name in slots.spec.slots:
            return slots.missing(name)
        if self.structure:
            return slots.refusal(None, f"{self.method.name} needs {name}, so add the slot `{name}` with its value.")
        return slots.refusal(None, f"{self.method.name} has no {name} ({meaning.about}) for this case.")

    def _filled(self, node: AnyNode) -> AnyNode:
        if isinstance(node, Name):
            return self[node.name]  # type: ignore[return-value]
        if isinstance(node, Cases):
            return self._filled_cases(node)  # type: ignore[return-value]
        return with_children(node, self._filled)

    def _filled_cases(self, node: Cases) -> Cases:
        """A case that the connections rule out needs none of its inputs."""
        branches = []
        for branch in node.branches:
            condition = branch.condition and self._filled(branch.condition)
            is_open = condition and any(isinstance(node, Name | Position) for node in walk(condition))
            truth = None if is_open else not condition or holds(condition, {})
            if truth is not False:
                value = branch.value and self._filled(branch.value)
                why, conclusion = self._text(branch.why), self._text(branch.conclusion)
                branches.append(replace(branch, condition=condition, value=value, why=why, conclusion=conclusion))
            if truth:
                break
        return replace(node, branches=tuple(branches))

    def _text(self, text: str) -> str:
        def placeholder(name: str) -> str:
            value = self.values.get(name)
            return f"{{{{ {value.name if isinstance(value, Name) else self.called.get(name, name) + '__0'} }}}}"

        return replace_placeholders(text, placeholder)

    def _ranges(self, formula: Formula) -> Iterator[Range]:
        for each in formula.ranges:
            try:
                condition = self._filled(each.condition)
            except Missing:
                if each.stated:
                    self.owner.wiring.note(f"It is assumed that {self._text(each.stated)}.")
                continue
            yield replace(each, condition=condition, why=self._text(each.why), stated=self._text(each.stated))

    def _mistakes(self) -> list[Mistake]:
        """The method's typical mistakes, where they change something that has been worked out."""
        found = []
        for mistake in self.recipe.mistakes if self.values else ():
            changes = []
            for name, wrong in mistake.changes:
                variable, moving = self.values.get(name), self.owner.wiring.moving
                if isinstance(variable, Name) and variable.name not in moving:
                    with suppress(Missing):
                        changes.append((variable.name, simplified(self._filled(wrong))))
            of_factor = any(name in self.factors for name, _ in mistake.changes)
            found += [replace(mistake, changes=tuple(changes), of_factor=of_factor)] if changes else []
        return found
