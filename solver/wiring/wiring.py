"""The variables and equations that a problem's components and checks have needed so far.

Nothing is written down until a result is asked for, so a slot is missing only if some answer needs it.
"""

from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from solver.common.characters import plain_name
from solver.common.messages import ProblemError, message_at
from solver.common.records import Record, replace
from solver.expressions.arithmetic import constant_value
from solver.expressions.tree import Condition, Expr, Name, Peak, Position, Profile, children, names_in, substitute
from solver.files.method import QuantityEntry
from solver.library.catalogue import Catalogue
from solver.library.failures import FailureLimit
from solver.library.recipe import Formula, Mistake, Range, Recipe, SlotValue
from solver.units.quantities import Quantity
from solver.units.units import Unit

Lazy = Callable[[], Expr]

# Hidden variables are numbered apart, since the names of the others seed the wrong options of a multiple choice.
_FIRST_HIDDEN_TAG = 1_000_000


class Missing(ProblemError):
    """A result cannot be had with the slots that are filled."""

    def __init__(self, place: object, text: str) -> None:
        super().__init__(message_at(place, text))


class ProblemContext(Record, frozen=True):
    """The problem around a kind, as far as the kind may know it.

    `word` gives the word that a given stands for. `number` gives a given's value, for the few decisions that change
    which equations there are. `tag` makes a private name. `unit` gives the unit in which a given was typed.
    The `varying` givens have other values in other variants. `neglected` are the words under `neglect`.
    """

    system: str
    catalogue: Catalogue
    word: Callable[[str], str | None]
    number: Callable[[str, bool], float | None]
    tag: Callable[[str, Hashable], str]
    unit: Callable[[str], Unit | None]
    # Whether the author neither gives nor defines that name.
    is_unknown: Callable[[str], bool]
    varying: frozenset[str] = frozenset()
    neglected: frozenset[str] = frozenset()


class Origin(Record, frozen=True):
    """The component or check that something belongs to, and where the author wrote it."""

    name: str
    place: object


class WiredEquation(Record, frozen=True):
    """An equation of one component or check. One that `compares` has been replaced by a stated value.

    An expression that the author wrote in a slot has the place where it is `written`.
    """

    formula: Formula
    source: Origin
    compares: bool = False
    written: object = None


class TypedValue(Record, frozen=True):
    """A value that the author typed into the slot at this `address`."""

    quantity: Quantity
    address: str
    place: object


class Bound(Record, frozen=True):
    """A condition that the values must meet to make sense, such as a positive diameter.

    One that `is_general` is a limit of the whole component, and is tested even if no answer uses its values.
    """

    condition: Condition
    why: str
    place: object
    is_general: bool = False


class CutOff(Record, frozen=True):
    """A filled `slot` that has no effect beside the `stated` one, with the places of their values."""

    address: str
    slot: str
    stated: str
    place: object
    stated_place: object


class Taken(Record, frozen=True):
    """A default or an idealisation of the slots at this `address`, with any variable that it acts `through`."""

    address: str
    key: str
    word: str
    through: str


@dataclass
class Wiring:
    """The variables and equations of one part's components and checks."""

    problem: ProblemContext
    equations: dict[Hashable, WiredEquation] = field(default_factory=dict)
    # Each component by its name, for one that is mounted on another.
    parts: dict[str, object] = field(default_factory=dict)
    owners: dict[str, str] = field(default_factory=dict)
    # The component of each check, or the kind of a machine element. Those with the same entry share what they work
    # out alike, so a solution says it once.
    checked: dict[str, str] = field(default_factory=dict)
    # The kind of each check, with the name of its component.
    checks: set[tuple[str, str]] = field(default_factory=set)
    meanings: dict[str, QuantityEntry] = field(default_factory=dict)
    typed: dict[str, TypedValue] = field(default_factory=dict)
    entered: list[SlotValue] = field(default_factory=list)
    bounds: list[Bound] = field(default_factory=list)
    failure_limits: list[FailureLimit] = field(default_factory=list)
    # The components whose elastic deformation has been asked for.
    deformed: set[str] = field(default_factory=set)
    # The checks that also rate another failure, with its word, so that it is an answer and no reason to refuse.
    rated: set[tuple[str, str]] = field(default_factory=set)
    # The slots of the checks of each cracked plate.
    crack_checks: dict[str, list[Any]] = field(default_factory=dict)
    # Each has the stated slots of one method compared with their formulas, once the answers are wired.
    comparisons: list[Callable[[], None]] = field(default_factory=list)
    cut_off: list[CutOff] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    taken: list[Taken] = field(default_factory=list)
    mistakes: list[Callable[[], list[Mistake]]] = field(default_factory=list)
    # By component and reason, what each variable is wrongly taken to be.
    slips: dict[tuple[str, str], dict[str, Expr]] = field(default_factory=dict)
    recipes: dict[Hashable, Recipe] = field(default_factory=dict)
    # Variables that depend on the position along a member. They exist only inside a search for the worst place.
    moving: dict[str, Expr] = field(default_factory=dict)
    # Variables that only the test for another failure needs.
    hidden: set[str] = field(default_factory=set)
    _names: dict[Hashable, str] = field(default_factory=dict)
    _is_unseen: bool = False

    def variable(self, source: Origin, symbol: str, key: Hashable, meaning: QuantityEntry) -> Name:
        identity = (symbol, (self.checked.get(source.name, source.name), key))
        if identity not in self._names and self._is_unseen:
            self._names[identity] = f"{symbol}__{_FIRST_HIDDEN_TAG + len(self.hidden)}"
            self.hidden.add(self._names[identity])
        elif identity not in self._names:
            self._names[identity] = self.problem.tag(*identity)
        name = self._names[identity]
        self.owners.setdefault(name, source.name)
        self.meanings.setdefault(name, meaning)
        return Name(name)

    def define(
        self, source: Origin, symbol: str, formula: Formula, meaning: QuantityEntry, written: object = None
    ) -> Name:
        """The variable for the formula's right side. The same symbol and formula are always the same variable."""
        variable = self.variable(source, symbol, formula.right, meaning)
        if self.moves(formula.right):
            self.moving[variable.name] = formula.right
        else:
            wired = WiredEquation(replace(formula, left=variable), source, written=written)
            self.equations.setdefault(variable.name, wired)
        return variable

    def add(self, source: Origin, formula: Formula, compares: bool = False) -> None:
        if not self.moves(formula.right):
            self.equations.setdefault((formula.left, formula.right), WiredEquation(formula, source, compares))

    def limit(self, variable: Expr, ranges: tuple[Range, ...]) -> None:
        """Give a variable's equation the ranges in which it holds."""
        if isinstance(variable, Name) and (wired := self.equations.get(variable.name)):
            fixed = (each for each in ranges if self.moving.keys().isdisjoint(names_in(each.condition)))
            together = tuple(dict.fromkeys((*wired.formula.ranges, *fixed)))
            self.equations[variable.name] = replace(wired, formula=replace(wired.formula, ranges=together))

    @contextmanager
    def unseen(self) -> Iterator[None]:
        """What is wired meanwhile adds no note, bound, range, comparison or mistake, since no answer rests on it."""
        kept = (
            list(self.notes),
            list(self.bounds),
            list(self.mistakes),
            {key: dict(own) for key, own in self.slips.items()},
        )
        equations, self._is_unseen = dict(self.equations), True
        try:
            yield
        finally:
            self._is_unseen = False
            self.equations = equations | {
                key: each for key, each in self.equations.items() if key not in equations and not each.compares
            }
            self.notes, self.bounds, self.mistakes, self.slips = kept

    def with_remarks(self, wired: WiredEquation) -> Formula:
        """Its formula, in which a range whose failure a check rates is only remarked on."""
        name = wired.source.name
        words = {word for check, word in self.rated if check == name}
        if ("static", self.checked.get(name, name)) in self.checks:
            words.add("yielding")
        if not any(each.word in words for each in wired.formula.ranges):
            return wired.formula
        ranges = (replace(each, is_remark=True) if each.word in words else each for each in wired.formula.ranges)
        return replace(wired.formula, ranges=tuple(ranges))

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def take(self, address: str, key: str, word: str = "", through: Expr | None = None) -> None:
        """Record what the author left unsaid, for a paper to print if a marked answer rests on it."""
        name = through.name if isinstance(through, Name) and through.name not in self.moving else ""
        if name or not self._is_unseen:
            self.taken.append(Taken(address, key, word, name))

    def moves(self, node: Expr | Condition) -> bool:
        """Whether it depends on the position along a member."""
        if isinstance(node, Name):
            return node.name in self.moving
        return not isinstance(node, Peak) and (isinstance(node, Position) or any(map(self.moves, children(node))))

    def names_written(self, *values: Expr) -> set[str]:
        """The names in these values of slots as the author wrote them, before an expression was given a variable."""
        written = {
            name: each.formula.right
            for name in names_in(*values)
            if (each := self.equations.get(name)) and each.written
        }
        return set(names_in(*(substitute(value, written) for value in values)))

    def spelt_out(self, node: Expr) -> Expr:
        """With the formula of each variable that depends on the position."""
        inner = {name: self.spelt_out(self.moving[name]) for name in names_in(node) if name in self.moving}
        return substitute(node, inner) if inner else node

    def profile(self, value: Expr) -> Profile:
        """The value as a function of the position, with the steps that lead to it."""
        needed = set(names_in(value))
        steps = []
        for name, formula in reversed(self.moving.items()):
            if name in needed:
                steps.append((name, formula))
                needed.update(names_in(formula))
        inputs = sorted(needed - self.moving.keys())
        return Profile((*reversed(steps), ("", value)), tuple(inputs), tuple(map(Name, inputs)))

    def peek(self, node: Expr, decides: bool = True, stand_in: Callable[[str], float] | None = None) -> float | None:
        """The value of an expression, if it follows from the givens at once.

        Where it `decides` something, other values of those givens need a new wiring. `stand_in` gives a value to a
        name that has none.
        """
        values = {}
        for name in names_in(node):
            if name in self.typed:
                value: float | None = self.typed[name].quantity.si
            elif name in self.equations:
                value = self.peek(self.equations[name].formula.right, decides, stand_in)
            else:
                value = self.problem.number(name, decides) if name == plain_name(name) else None
            value = stand_in(name) if value is None and stand_in else value
            if value is None:
                return None
            values[name] = value
        return constant_value(node, values)
