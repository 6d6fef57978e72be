"""A recipe, which is a method with its options chosen, and its parts: formulas, ranges, drawings and mistakes."""

from collections.abc import Callable, Container, Mapping
from dataclasses import dataclass, field

from solver.common.records import Record, replace
from solver.expressions.prose import replace_placeholders
from solver.expressions.tree import (
    ONE,
    ZERO,
    AnyNode,
    Cases,
    Comparison,
    Condition,
    Expr,
    Name,
    names_in,
    with_children,
)
from solver.files.entries import FindEntry
from solver.files.method import QuantityEntry
from solver.library.sketches import Sketch
from solver.library.staging import UNSTAGED, StagePlacement

NEVER = Comparison((ZERO, ONE), ("=",))

Renaming = Callable[[str], str]


def renamed_text(text: str, rename: Renaming) -> str:
    return replace_placeholders(text, lambda name: f"{{{{ {rename(name)} }}}}")


def renamed(node: AnyNode, rename: Renaming) -> AnyNode:
    if isinstance(node, Name):
        return Name(rename(node.name))  # type: ignore[return-value]
    result = with_children(node, lambda child: renamed(child, rename))
    if isinstance(result, Cases):
        branches = (
            replace(branch, why=renamed_text(branch.why, rename), conclusion=renamed_text(branch.conclusion, rename))
            for branch in result.branches
        )
        return replace(result, branches=tuple(branches))
    return result


class Range(Record, frozen=True):
    """The range in which a formula holds. Outside it there is a warning, or no answer if it `refuses`.

    One with a `word` refuses unless the problem neglects that word. One that `is_remark` is a sentence of the solution.
    One that `only_screens` says nothing. Variants stay inside all but a doubt. One that `is_general` belongs to the
    whole entry, and stands on each of its formulas.
    """

    condition: Condition
    why: str
    refuses: bool = False
    stated: str = ""
    is_doubt: bool = False
    only_screens: bool = False
    word: str = ""
    is_remark: bool = False
    is_general: bool = False

    def renamed(self, rename: Renaming) -> "Range":
        why, stated = renamed_text(self.why, rename), renamed_text(self.stated, rename)
        return replace(self, condition=renamed(self.condition, rename), why=why, stated=stated)


class Formula(Record, frozen=True):
    """One equation of the library, with its reason and its ranges. A `fit` is empirical.

    `words` are the givens by which a look-up chose its row. An exact result has a `leeway`: the share by which a
    stated value may differ from it.
    """

    left: Expr
    right: Expr
    why: str = ""
    fit: bool = False
    ranges: tuple[Range, ...] = ()
    source: str = ""
    words: tuple[str, ...] = ()
    is_fallback: bool = False
    staging: StagePlacement = UNSTAGED
    leeway: float | None = None
    # The options that chose it.
    options: tuple[str, ...] = ()

    @property
    def names(self) -> tuple[str, ...]:
        return names_in(self.left, self.right)

    def renamed(self, rename: Renaming) -> "Formula":
        return replace(
            self,
            staging=self.staging.changed(lambda node: renamed(node, rename)),
            left=renamed(self.left, rename),
            right=renamed(self.right, rename),
            why=renamed_text(self.why, rename),
            ranges=tuple(each.renamed(rename) for each in self.ranges),
        )


class SlotValue(Record, frozen=True):
    """A value that the author wrote in a slot. It is `what`, so it has the dimension of `unit`."""

    value: Expr
    unit: str
    what: str
    place: object
    symbol: str = ""
    is_whole: bool = False


class Tabulation(Record, frozen=True):
    """A table of results in a solution. Each row is a label and the names of its values."""

    title: str
    columns: tuple[str, ...]
    rows: tuple[tuple[str, tuple[str, ...]], ...]
    mark: str | None = None

    @property
    def names(self) -> list[str]:
        return [name for _, names in self.rows for name in names]

    def renamed(self, rename: Renaming) -> "Tabulation":
        rows = tuple((label, tuple(map(rename, names))) for label, names in self.rows)
        return replace(self, title=renamed_text(self.title, rename), rows=rows)


class OfferedQuestion(Record, frozen=True):
    """A question that a method offers, with the way its names have been changed."""

    entry: FindEntry
    rename: Renaming = str


class Drawing(Record, frozen=True):
    """A method's or a component's share of a figure: values by their symbols, or a `sketch`.

    It can do without what it `shows`, and without the rest of the sketch if that has an `essential` part.
    `curves` are functions of the position along a length, and are smooth between the `breaks`.
    """

    kind: str
    style: str = ""
    needs: Mapping[str, Expr] = {}
    shows: Mapping[str, Expr] = {}
    curves: Mapping[str, Expr] = {}
    breaks: tuple[Expr, ...] = ()
    suffix: str = ""
    # Shares of one kind are drawn together, unless they name different pictures.
    picture: str = ""
    # What tells its picture from the others of one component, such as a plane or a block.
    title: str = ""
    # Names that ask for it, besides that of its kind.
    called: tuple[str, ...] = ()
    sketch: Sketch[Expr] | None = None
    essential: Sketch[Expr] | None = None

    @property
    def required(self) -> list[Expr]:
        sketch = self.essential or self.sketch
        return [*self.needs.values(), *(sketch.values() if sketch else ())]

    @property
    def optional(self) -> list[Expr]:
        rest = self.sketch.values() if self.sketch and self.essential else ()
        return [*self.shows.values(), *rest, *self.curves.values()]

    def renamed(self, rename: Renaming) -> "Drawing":
        def change(node: Expr) -> Expr:
            return renamed(node, rename)

        needs, shows, curves = (
            {symbol: change(node) for symbol, node in each.items()} for each in (self.needs, self.shows, self.curves)
        )
        sketch, essential = (each.mapped(change) if each else None for each in (self.sketch, self.essential))
        breaks = tuple(map(change, self.breaks))
        return replace(self, needs=needs, shows=shows, curves=curves, breaks=breaks, sketch=sketch, essential=essential)


class Mistake(Record, frozen=True):
    """A typical mistake of a student.

    Each of the `changes` is a name and what the student takes for it. `words` are wrong words for givens.
    The `misread` names were written under `given`. Only an author's own mistake has a `place`. One that is
    `of_factor` gets a safety factor wrong, by which a check also finds its worst point.
    """

    why: str
    changes: tuple[tuple[str, Expr], ...]
    words: tuple[tuple[str, str], ...] = ()
    misread: tuple[str, ...] = ()
    place: object = None
    of_factor: bool = False

    @property
    def names(self) -> tuple[str, ...]:
        return names_in(*(node for name, value in self.changes for node in (Name(name), value)))

    def renamed(self, rename: Renaming) -> "Mistake":
        changes = tuple((rename(name), renamed(value, rename)) for name, value in self.changes)
        return replace(self, changes=changes, misread=tuple(map(rename, self.misread)))


class SkippedEquation(Record, frozen=True):
    """An equation that could not be chosen for want of an option. It would give `results` from `inputs`."""

    results: tuple[str, ...]
    inputs: tuple[str, ...]
    reason: str


@dataclass
class Recipe:
    """A method with its options chosen: its equations, and all that goes with them."""

    formulas: list[Formula] = field(default_factory=list)
    quantities: dict[str, QuantityEntry] = field(default_factory=dict)
    defaults: dict[str, str] = field(default_factory=dict)
    tabulations: list[Tabulation] = field(default_factory=list)
    offers: dict[str, OfferedQuestion] = field(default_factory=dict)
    provides: dict[str, str] = field(default_factory=dict)
    drawings: list[Drawing] = field(default_factory=list)
    mistakes: list[Mistake] = field(default_factory=list)
    # Quantities that it often gives but here cannot.
    lacking: list[str] = field(default_factory=list)
    skipped: list[SkippedEquation] = field(default_factory=list)

    def defined(self) -> list[str]:
        return [formula.left.name for formula in self.formulas if isinstance(formula.left, Name)]

    def is_balance(self, formula: Formula, inputs: Container[str]) -> bool:
        """Whether the equation gives something other than the name on its left, once those `inputs` are filled."""
        if not isinstance(formula.left, Name):
            return True
        name = formula.left.name
        is_input = name in inputs and name in self.quantities and self.quantities[name].role == "input"
        return is_input or next(each for each in self.formulas if each.left == formula.left) is not formula

    def names(self) -> tuple[str, ...]:
        sides = (side for formula in self.formulas for side in (formula.left, formula.right))
        return names_in(*sides, *(each.condition for formula in self.formulas for each in formula.ranges))

    def renamed(self, rename: Renaming) -> "Recipe":
        def after(first: Renaming) -> Renaming:
            return lambda name: rename(first(name))

        return Recipe(
            [formula.renamed(rename) for formula in self.formulas],
            {rename(name): entry for name, entry in self.quantities.items()},
            {rename(name): value for name, value in self.defaults.items()},
            [tabulation.renamed(rename) for tabulation in self.tabulations],
            {rename(name): OfferedQuestion(offer.entry, after(offer.rename)) for name, offer in self.offers.items()},
            self.provides,
            [drawing.renamed(rename) for drawing in self.drawings],
            [mistake.renamed(rename) for mistake in self.mistakes],
            [rename(name) for name in self.lacking],
            [
                SkippedEquation((*map(rename, each.results),), (*map(rename, each.inputs),), each.reason)
                for each in self.skipped
            ],
        )

    def include(self, other: "Recipe") -> None:
        self.formulas += [formula for formula in other.formulas if formula not in self.formulas]
        self.tabulations += other.tabulations
        self.quantities = other.quantities | self.quantities
        self.defaults = other.defaults | self.defaults
        self.offers |= other.offers
        self.provides = other.provides | self.provides
        self.drawings += other.drawings
        self.mistakes += other.mistakes
        self.lacking += other.lacking
        self.skipped += other.skipped


def by_mapping(names: Mapping[str, str]) -> Renaming:
    return lambda name: names.get(name, name)
