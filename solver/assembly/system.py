"""A problem as the engine sees it: frozen systems of givens, relations, assumptions and questions."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from solver.common.characters import plain_name
from solver.common.messages import quoted
from solver.common.records import Record, replace
from solver.expressions.arithmetic import Compiled, Undefined, Values, compile_condition, compile_expression, extent
from solver.expressions.prose import literal, placeholders
from solver.expressions.source import source
from solver.expressions.tree import (
    Call,
    Cases,
    Comparison,
    Condition,
    Expr,
    Name,
    Node,
    Peak,
    names_in,
    walk,
    with_children,
)
from solver.files.entries import StageEntry
from solver.files.method import QuantityEntry
from solver.library.facts import Fact, Sense
from solver.library.failures import FailureLimit
from solver.library.recipe import Drawing, Mistake, SlotValue, Tabulation
from solver.library.staging import SOLVE, UNSTAGED, StagePlacement
from solver.library.tables import Table
from solver.units.quantities import Quantity
from solver.units.units import NO_UNIT, Unit


@dataclass(frozen=True, kw_only=True, eq=False)
class InFile:
    """Anything that has a place in a file."""

    line: int | None = None
    file: str | None = None


@dataclass(frozen=True, eq=False)
class Given(InFile):
    """A number, a symbol of known dimension, or a word such as the name of a material."""

    name: str
    typed: str
    value: Quantity | Unit | str
    about: str = ""
    part: str = ""
    in_row: bool = False
    varies: bool = False
    # Only the test for another failure needs it.
    is_hidden: bool = False

    @property
    def unit(self) -> Unit:
        return self.value.unit if isinstance(self.value, Quantity) else self.symbol or NO_UNIT

    @property
    def symbol(self) -> Unit | None:
        return self.value if isinstance(self.value, Unit) else None


@dataclass(frozen=True, eq=False)
class Assumption(InFile):
    """A condition that every root must meet. `why` is set where it comes from the library, not from the author.

    What one that `is_firm` needs is worked out for it, once the problem uses any of its names. It is also tested
    if all of them are given, or if it `is_general`, as a limit of a whole component is.
    """

    condition: Condition
    why: str = ""
    part: str = ""
    is_firm: bool = field(default=False, kw_only=True)
    is_general: bool = field(default=False, kw_only=True)

    @cached_property
    def names(self) -> tuple[str, ...]:
        return names_in(self.condition)

    @property
    def wants_whole_number(self) -> bool:
        return self.is_firm and any(
            isinstance(node, Call) and node.function == "round" for node in walk(self.condition)
        )

    @cached_property
    def holds(self) -> Callable[[Values], bool]:
        return compile_condition(self.condition)


@dataclass(frozen=True, eq=False)
class Limit(Assumption):
    """The range in which a relation is valid. Outside it the solution is refused, or carries a warning."""

    refuses: bool = False
    is_doubt: bool = False
    only_screens: bool = False
    word: str = ""
    is_remark: bool = False
    stated: str = ""
    source: str = ""


@dataclass(frozen=True, eq=False)
class Relation(InFile):
    """An equation of the author's, or of the component that `method` names. A `fit` is empirical.

    No part replaces one that `is_firm`: a value for its result is a condition to meet. One that `only_compares` has
    been replaced by a stated value, and determines nothing. `words` are the givens by which a look-up chose its row.
    Where a derivative or a sum has been worked out, `written` is the right side as it was typed.
    """

    left: Expr
    right: Expr
    why: str = ""
    part: str = ""
    method: str = ""
    fit: bool = False
    words: tuple[str, ...] = ()
    limits: tuple[Limit, ...] = ()
    is_fallback: bool = False
    is_firm: bool = False
    only_compares: bool = False
    # One of the library's kinds wrote it, and knows where revolutions count and where radians do.
    is_of_a_kind: bool = False
    staging: StagePlacement = UNSTAGED
    written: Expr | None = None
    # How far a stated value may be from it, if it is exact.
    leeway: float | None = None

    @cached_property
    def names(self) -> tuple[str, ...]:
        return names_in(self.left, self.right)

    @cached_property
    def defines(self) -> str | None:
        """The name that stands alone on one side and not on the other."""
        return next((side.name for side in self.lone_sides), None)

    @cached_property
    def lone_sides(self) -> tuple[Name, ...]:
        pairs = ((self.left, self.right), (self.right, self.left))
        return tuple(side for side, other in pairs if isinstance(side, Name) and side.name not in names_in(other))

    @cached_property
    def nodes(self) -> tuple[Node, ...]:
        return (*walk(self.left), *walk(self.right))

    @cached_property
    def is_conditional(self) -> bool:
        return any(isinstance(part, Cases | Peak) for part in self.nodes)

    def formula_for(self, name: str) -> Expr | None:
        if Name(name) not in self.lone_sides:
            return None
        return self.right if self.left == Name(name) else self.left

    @cached_property
    def sides(self) -> tuple[Compiled, Compiled]:
        return compile_expression(self.left), compile_expression(self.right)

    def holds(self, values: Values, tolerance: float = 1e-9) -> bool:
        left, right = self.sides[0](values), self.sides[1](values)
        if left == right or abs(left - right) <= tolerance * min(abs(left), abs(right)):
            return True
        # Cancellation excuses a larger error, but not one that swamps a side which has a value of its own.
        noises = 1e-11 * extent(self.left, values), 1e-11 * extent(self.right, values)
        both_zero = abs(left) <= noises[0] and abs(right) <= noises[1]
        return both_zero or abs(left - right) < min(sum(noises), 1e-5 * abs(left))

    def overridden_value(self, values: Values, tolerance: float) -> float | None:
        """What it gives for the name that it defines, if the name's value differs from that."""
        name = self.defines or ""
        try:
            own, computed = values[name], self.sides[1 if self.left == Name(name) else 0](values)
        except (KeyError, Undefined):
            return None
        return computed if abs(own - computed) > tolerance * abs(computed) and not self.holds(values) else None

    def __str__(self) -> str:
        if self.method and self.defines and self.is_conditional:
            return f"the equation for {plain_name(self.defines)}"
        return quoted(f"{source(self.left)} = {source(self.right)}", 90)


@dataclass(frozen=True, eq=False, kw_only=True)
class DesignCheck(Assumption):
    """An inequality that the part should meet. It may be one of those that set the unknown which it `sizes`."""

    name: str
    sizes: str = ""

    @cached_property
    def just_met(self) -> Relation:
        assert isinstance(self.condition, Comparison)
        left, right = self.condition.operands
        why = f"The {literal(self.name)} check is just met"
        relation = Relation(left, right, why, self.part, self.name, is_firm=True, staging=StagePlacement(SOLVE))
        return replace(relation, line=self.line, file=self.file)


@dataclass(frozen=True, eq=False)
class Question(InFile):
    """Something that `find` asks for."""

    name: str
    typed: str
    about: str = ""
    expect: tuple[str, ...] = ()
    points: float | None = None

    def nodes(self) -> tuple[Node, ...]:
        """The expressions whose values answer it."""
        raise NotImplementedError

    def texts(self) -> tuple[str, ...]:
        return ()

    def rewritten(self, change: Callable[[Expr], Expr]) -> "Question":
        """A copy with `change` applied to its expressions."""
        return self

    @cached_property
    def names(self) -> tuple[str, ...]:
        printed = (name for text in self.texts() for name in placeholders(text))
        return tuple(dict.fromkeys((*names_in(*self.nodes()), *printed)))


@dataclass(frozen=True, eq=False)
class Find(Question):
    """A question whose answer is the value of one quantity."""

    unit: Unit | None = None
    digits: int = 3
    choices: int | None = None
    tolerance: str | None = None
    why: str = ""
    is_alias: bool = False

    def nodes(self) -> tuple[Node, ...]:
        return (Name(self.name),)

    def texts(self) -> tuple[str, ...]:
        return (self.why,)


@dataclass(frozen=True, eq=False, kw_only=True)
class Verdict(Question):
    """A question whose answer is one of two sentences, as its condition holds or not."""

    condition: Condition
    then: str
    otherwise: str

    def nodes(self) -> tuple[Node, ...]:
        return (self.condition,)

    def texts(self) -> tuple[str, ...]:
        return (self.then, self.otherwise)

    def rewritten(self, change: Callable[[Expr], Expr]) -> "Question":
        return replace(self, condition=with_children(self.condition, change))


@dataclass(frozen=True, eq=False)
class Governing(Question):
    """The question which check sets the size or, where nothing is sized, is nearest to failing."""

    def nodes(self) -> tuple[Node, ...]:
        return ()


class Option(Record, frozen=True):
    """One option of a choice."""

    text: str
    condition: Condition | None = None
    value: Expr | None = None
    correct: bool = False
    otherwise: bool = False
    why: str = ""


@dataclass(frozen=True, eq=False, kw_only=True)
class Choice(Question):
    """A question with options, decided by the value `nearest`, their own values or conditions, or the author."""

    options: tuple[Option, ...]
    pick: str = "one"
    nearest: Expr | None = None
    tolerance: str | None = None
    why: str = ""
    listed: bool = True

    def nodes(self) -> tuple[Node, ...]:
        values = tuple(filter(None, (self.nearest, *(option.value for option in self.options))))
        alike = [Comparison(values, ("=",) * (len(values) - 1))] if values else []
        return (*alike, *(option.condition for option in self.options if option.condition))

    def texts(self) -> tuple[str, ...]:
        return (self.why, *(option.why for option in self.options))

    def rewritten(self, change: Callable[[Expr], Expr]) -> "Question":
        options = (
            replace(
                option,
                condition=option.condition and with_children(option.condition, change),
                value=option.value and change(option.value),
            )
            for option in self.options
        )
        return replace(self, options=tuple(options), nearest=self.nearest and change(self.nearest))


@dataclass(frozen=True, eq=False, kw_only=True)
class Rows(Question):
    """The calculation is done for each row. `where` and `best` choose one, which is the least unless `sense` is -1."""

    table: Table
    show: tuple[str, ...] = ()
    where: Condition | None = None
    best: Expr | None = None
    sense: int = 1

    @property
    def selects(self) -> bool:
        return bool(self.where or self.best)

    def nodes(self) -> tuple[Node, ...]:
        return (*map(Name, self.show), *filter(None, (self.where, self.best)))

    def rewritten(self, change: Callable[[Expr], Expr]) -> "Question":
        where = self.where and with_children(self.where, change)
        return replace(self, where=where, best=self.best and change(self.best))


def word_of(component: str) -> str:
    """The entry among `Overrides.changed` for a component of which a part has replaced a word."""
    return f"a word of {component}"


class Overrides(Record, frozen=True):
    """The departures of a system from the givens as the file has them."""

    # Givens that are asked for, and so are unknown here.
    freed: Mapping[str, Given] = {}
    # The problem's givens for which a part or a table's row has its own.
    replaced: frozenset[str] = frozenset()
    # Those, and the givens that the caller sets or asks for.
    changed: frozenset[str] = frozenset()


class Presentation(Record, frozen=True):
    """The things that a reader is told about a system besides its equations."""

    ask: str
    points: float | None
    meanings: Mapping[str, QuantityEntry]
    tabulations: tuple[Tabulation, ...]
    drawings: tuple[Drawing, ...]
    tables: tuple[Table, ...]
    notes: tuple[str, ...]
    # The author's titles and sentences for stages, and whether an unknown is carried through the numbers.
    stages: Mapping[str, StageEntry]
    carries_numbers: bool
    # The values of the results that the question's text prints, once those are known.
    printed: Mapping[str, Quantity] = {}
    # What each component and check says, and the sense in which each signed result is positive.
    facts: tuple[Fact, ...] = ()
    senses: Mapping[str, Sense] = {}


class SystemBase:
    """The common base of a finished `System` and of a draft of one."""

    label: str
    givens: Mapping[str, Given]
    relations: Sequence[Relation]
    assumptions: Sequence[Assumption]
    checks: Sequence[DesignCheck]
    questions: Sequence[Question]

    def sizings(self) -> dict[str, list[DesignCheck]]:
        """Each unknown that checks size, with those checks."""
        unknowns = dict.fromkeys(check.sizes for check in self.checks if check.sizes)
        return {name: [check for check in self.checks if check.sizes == name] for name in unknowns}

    def equations(self) -> list[Relation]:
        """The relations, and for each sized unknown the first of its checks, just met."""
        return [*self.relations, *(checks[0].just_met for checks in self.sizings().values())]

    @property
    def rows(self) -> Rows | None:
        return next((question for question in self.questions if isinstance(question, Rows)), None)

    @property
    def asked(self) -> list[Question]:
        """The questions that have an answer of their own."""
        return [question for question in self.questions if not isinstance(question, Rows)]

    @property
    def finds(self) -> dict[str, Find]:
        """The question that sets each name's unit. Further answers may give the same quantity in other units."""
        finds: dict[str, Find] = {}
        for find in (question for question in self.questions if isinstance(question, Find)):
            if find.name not in finds or not find.is_alias:
                finds[find.name] = find
        return finds

    def mentions(self) -> Iterator[tuple[str, InFile]]:
        """Each name that the system computes with, and where."""
        limits = [limit for relation in self.relations for limit in relation.limits]
        users: list[Relation | Assumption | Question] = [*self.relations, *self.assumptions, *limits, *self.questions]
        users += self.checks
        return ((name, user) for user in users for name in user.names)

    def trees(self) -> list[tuple[InFile, Node]]:
        """Every equation, condition and expression, with its place."""
        trees: list[tuple[InFile, Node]] = [
            (relation, Comparison((relation.left, relation.right), ("=",))) for relation in self.relations
        ]
        trees += [(each, each.condition) for each in (*self.assumptions, *self.checks)]
        trees += [(limit, limit.condition) for relation in self.relations for limit in relation.limits]
        return trees + [(question, node) for question in self.questions for node in question.nodes()]

    def imports(self) -> list[str]:
        """The quantities of earlier parts that it uses, such as `a.F`."""
        return list(dict.fromkeys(name for name, _ in self.mentions() if "." in name))

    def word(self, name: str) -> str | None:
        """The value of a given that is a word and not a number."""
        value = self.givens[name].value if name in self.givens else None
        return value if isinstance(value, str) else None

    def known(self) -> set[str]:
        return {*self.givens, *self.imports()}

    def key(self, name: str) -> str:
        return f"{self.label}.{name}" if self.label else name


@dataclass(frozen=True)
class System(SystemBase):
    """A system of equations with its givens and questions: all that one part sees.

    The problem as a whole has the empty label. Nothing changes a system: a later stage makes a copy.
    """

    label: str
    givens: Mapping[str, Given]
    relations: tuple[Relation, ...]
    assumptions: tuple[Assumption, ...]
    checks: tuple[DesignCheck, ...]
    questions: tuple[Question, ...]
    # Names that later parts and tabulations use.
    exports: tuple[str, ...]
    # Names that are worked out for figures and for `require`, though no answer needs them.
    drawn: tuple[str, ...]
    # The library's questions, which `find` may name.
    offers: Mapping[str, Question]
    mistakes: tuple[Mistake, ...]
    # Values written in slots, each with the dimension that it must have.
    entered: tuple[SlotValue, ...]
    # Results that the library cannot supply here, each with the reason.
    lacking: Mapping[str, str]
    # Givens whose words chose equations.
    words_used: frozenset[str]
    # The variable of each dotted result that the file names.
    addresses: Mapping[str, str]
    overrides: Overrides
    presentation: Presentation
    failure_limits: tuple[FailureLimit, ...] = ()
    _finds: dict[str, Find] = field(init=False, repr=False)

    def __post_init__(self) -> None:
        # Nothing changes them, and each variant asks for them many times.
        object.__setattr__(self, "_finds", super().finds)

    @property
    def finds(self) -> dict[str, Find]:
        return self._finds

    def targets(self) -> list[str]:
        """The names that must get a value: for the questions, for later parts, and for the checks."""
        asked = (name for question in self.questions for name in question.names)
        return list(dict.fromkeys([*asked, *self.exports, *(name for check in self.checks for name in check.names)]))

    def used(self) -> set[str]:
        tabulated = (name for tabulation in self.presentation.tabulations for name in tabulation.names)
        names = (*(name for name, _ in self.mentions()), *names_in(*(each.value for each in self.entered)))
        return {*(name.rpartition(".")[2] for name in names), *self.words_used, *tabulated}

    def variable(self, name: str) -> str:
        """The name under which the system knows one that the author wrote."""
        return self.addresses.get(name, name)

    def written(self, name: str) -> str:
        """A variable's name as the author would write it."""
        return next((address for address, own in self.addresses.items() if own == name), plain_name(name))

    def drawing(self, names: Iterable[str]) -> "System":
        """A copy that also works out these names."""
        return replace(self, drawn=(*self.drawn, *names))

    @cached_property
    def counts(self) -> frozenset[str]:
        """The names that stand for a number of whole things, such as bolts."""
        return frozenset(each.value.name for each in self.entered if each.is_whole and isinstance(each.value, Name))
