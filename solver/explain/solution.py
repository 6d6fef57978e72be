"""A worked solution as typed data. Renderers read this and nothing else of the engine."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import NamedTuple, TypeVar, cast, get_origin

import msgspec

from solver.common.messages import Message
from solver.common.records import Record
from solver.common.recursion import deep_recursion
from solver.expressions.prose import Prose, say
from solver.expressions.tree import Comparison, Condition, Expr
from solver.library.sketches import Sketch
from solver.library.tables import Table
from solver.units.units import NO_UNIT, Unit

AnswerValue = float | bool | str | list[float | str | bool] | None
Pictured = TypeVar("Pictured")


class PrintedTable(Record, frozen=True):
    """A table as it is printed. One of running text has the `widths` of its columns, as shares of the line."""

    header: tuple[Prose, ...]
    rows: tuple[tuple[Prose, ...], ...]
    marked: tuple[int, ...] = ()
    widths: tuple[float, ...] = ()


class WorkingLine(Record, frozen=True):
    """One line of working, or several short ones side by side, with a `note` that says what it is or why it holds."""

    chains: tuple[Comparison, ...]
    note: Prose = msgspec.field(default_factory=Prose)


class FactorTable(Record, frozen=True):
    """A table of like lines, each with its note, its working and its value."""

    lines: tuple[WorkingLine, ...]


@dataclass(frozen=True, eq=False)
class WorkingWithFigures:
    """Lines of working with the figures that they use, which stand beside them where they fit and else below."""

    working: tuple["Content", ...]
    figures: tuple["Figure", ...]


Shown = Comparison | Prose | PrintedTable
Content = Shown | WorkingLine | FactorTable | WorkingWithFigures


def chains_in(content: Iterable[Content]) -> Iterator[Comparison]:
    """Every line of maths, however it is set out."""
    for item in content:
        if isinstance(item, Comparison):
            yield item
        elif isinstance(item, WorkingLine):
            yield from item.chains
        elif isinstance(item, FactorTable | WorkingWithFigures):
            yield from chains_in(item.lines if isinstance(item, FactorTable) else item.working)


class LineTrace(NamedTuple):
    """The variables that one line of a step `gives` and `uses`, and its `result` as it is printed."""

    gives: tuple[str, ...]
    uses: tuple[str, ...]
    result: Comparison | None
    # Where it checks a root that was found numerically, the value there of each name that it gives.
    at_root: tuple[Expr, ...] = ()


@dataclass(frozen=True)
class Step:
    """A numbered stage of the argument: a heading, any sentence of physical `reason`, then maths and remarks.

    `result` is what a later part quotes in place of the step.
    """

    heading: Prose
    # Its heading nearly always tells a step from the others, and is far quicker to hash.
    content: tuple[Content, ...] = field(hash=False)
    result: Comparison | None = field(default=None, hash=False)
    number: int = field(default=0, compare=False)
    reason: Prose = field(default_factory=Prose)
    # The keys of the library's stages that it holds.
    stages: tuple[str, ...] = ()
    traced: tuple[LineTrace, ...] = field(default=(), compare=False, repr=False)


@dataclass(frozen=True)
class Answer:
    """The answer to one question. `value` has full precision and is in `unit`; it is None for a mere formula."""

    value: AnswerValue
    unit: str = ""
    shown: Shown = field(default_factory=Prose, repr=False)
    remark: Prose = field(default_factory=Prose, repr=False)
    derive: Callable[[], str | None] = field(default=lambda: None, repr=False, compare=False)

    @property
    def in_a_line(self) -> Prose:
        if isinstance(self.shown, PrintedTable):
            return Prose("see the table")
        return self.shown if isinstance(self.shown, Prose) else say("{}", self.shown)

    @cached_property
    def formula(self) -> str | None:
        """The answer in terms of the givens, in the expression language, if it has a useful closed form."""
        with deep_recursion():
            return self.derive()


class ShownGiven(Record, frozen=True):
    """A given as it is listed. `shown` is an equation, or a lone symbol or words where there is no number.

    `local` is the inner name of a value that belongs to one use of a method. What is `in_statement`, or goes without
    saying, is not listed on a paper.
    """

    name: str
    value: float | str | None
    unit: str
    shown: Prose
    about: Prose
    local: str | None = None
    in_statement: bool = False


class Unsaid(Record, frozen=True):
    """What a paper adds to a question: further `givens`, and a sentence on the `senses` of its signed answers.

    The givens that are `cited` by their symbols are listed even if the question prints their values.
    """

    givens: tuple[ShownGiven, ...] = ()
    cited: frozenset[str] = frozenset()
    senses: Prose = msgspec.field(default_factory=Prose)


class Options(Record, frozen=True):
    """A choice question as it is put. `right` holds the indices of the options that earn the marks.

    `feedback` names, for each option, the mistake that leads to it. `as_written` is where the author has each, and
    `values` are those of options that were made for a number.
    """

    key: str
    prompt: Prose
    options: tuple[Prose, ...]
    right: tuple[int, ...]
    select_all: bool = False
    feedback: tuple[Prose, ...] = ()
    as_written: tuple[int, ...] = ()
    values: tuple[float, ...] = ()


class WrongAnswer(Record, frozen=True):
    """The wrong answer that a typical mistake gives, in the unit of the right one."""

    value: float
    tolerance: float
    why: Prose


@dataclass(frozen=True)
class Marking:
    """The rules for asking and grading one answer. Only a number has a `name`, and a `tolerance` in its `unit`.

    `tolerance_at` gives that for any other value. A direction has a `period`, and `same_directions` within a turn are
    right too. `sense` is that in which a signed number is positive, where it is known.
    """

    prompt: Prose
    points: float | None
    tolerance: float | None = None
    slips: tuple[WrongAnswer, ...] = ()
    options: Options | None = None
    name: str = ""
    unit: Unit = NO_UNIT
    tolerance_at: Callable[[float], float] = field(default=lambda _: 0.0, compare=False, repr=False)
    is_verdict: bool = False
    period: float = 0.0
    same_directions: tuple[float, ...] = ()
    sense: str = ""


class RubricItem(Record, frozen=True):
    """One thing that earns points in a written answer. A grader ticks it by its `letter`."""

    letter: str
    text: Prose
    points: float


class WrittenAnswer(Record, frozen=True):
    """The `model` of an answer in words or of a sketch, and its `rubric`, which stands at `place` in the file."""

    model: Prose
    rubric: tuple[RubricItem, ...]
    place: object = None


class Datum(Record, frozen=True):
    """A value for a figure, in SI. `label` is its symbol; `shown` is its number, unless the figure must not show it."""

    value: float
    label: Expr
    shown: Expr | None
    unit: Unit
    about: str = ""


class Curve(Record, frozen=True):
    """A curve of points in SI. A `y` that is not a number leaves a gap. Points that are not `joined` are markers."""

    name: Expr | str
    points: tuple[tuple[float, float], ...]
    units: tuple[Unit, Unit]
    joined: bool = True


class Layer(Record, frozen=True):
    """One share of a figure, as `data` by symbol or as a `sketch`; or a whole plot, with its named `points`."""

    style: str
    data: Mapping[str, Datum]
    curves: Mapping[str, Curve] = {}
    words: Mapping[str, str] = {}
    sketch: Sketch[Datum] | None = None
    points: Mapping[str, tuple[Datum, Datum]] = {}

    def sketch_as(self, kind: type[Pictured]) -> Pictured:
        """Its sketch, which must be of this class, as in `PinSketch[Datum]`."""
        if not isinstance(self.sketch, get_origin(kind) or kind):
            raise ValueError(f"the layer has no {kind}")
        return cast(Pictured, self.sketch)


class Figure(Record, frozen=True):
    """A sketch, diagram, plot or image. `layers` works out its data only when it is drawn; an image has `content`.

    Its `bare_layers` lack the dimensions and the points of curves, which a description in words does not need.
    One that `is_optional` was not asked for, and is left out of a format that has no pictures.
    """

    kind: str
    caption: Prose
    alt: str
    layers: Callable[[], list[Layer]] = list
    content: bytes = b""
    width: float | None = None
    place: object = None
    is_optional: bool = False
    bare_layers: Callable[[], list[Layer]] = list


class TableLookup(Record, frozen=True):
    """A reading from a table or a chart, kept for a data sheet. `source` is how the solution cites it.

    Of a `table` it read these `rows` and `columns`, or may need any if none are named.
    A chart has only the `reading`, which says where it was entered.
    It `is_answer` if the value, or what it was entered with, is not known to the student beforehand.
    """

    source: str
    table: Table | None
    rows: tuple[int, ...]
    columns: tuple[str, ...]
    reading: Prose
    is_answer: bool
    # Of a table that is read both ways: what its cells hold, what runs down it, and what across.
    legend: tuple[Expr, ...] = ()


@dataclass
class SolutionSection:
    """The problem as a whole (with an empty label), or one part.

    `sketches` belong to the question and `figures` to the solution. `sought` stands in for a missing `ask` on a paper,
    which leaves `room` centimetres to work in, and has `blanks` for the answers.
    A paper does not print the `unlisted` options. It alone prints the blank `axes`, for diagrams that it asks for.
    """

    label: str
    ask: Prose
    points: float | None = None
    givens: list[ShownGiven] = field(default_factory=list)
    assumptions: list[Condition] = field(default_factory=list)
    sought: Prose = field(default_factory=Prose)
    tables: list[tuple[Prose, PrintedTable]] = field(default_factory=list)
    sketches: list[Figure] = field(default_factory=list)
    figures: list[Figure] = field(default_factory=list)
    axes: list[Figure] = field(default_factory=list)
    for_graders: list[Prose] = field(default_factory=list)
    blanks: list[Prose] = field(default_factory=list)
    room: float = 0.0
    choices: list[Options] = field(default_factory=list)
    unlisted: list[Options] = field(default_factory=list)
    marking: dict[str, Marking] = field(default_factory=dict)
    looked_up: Callable[[], Iterable[TableLookup]] = list
    notes: list[Prose] = field(default_factory=list)
    recalled: list[Step] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)
    answers: dict[str, Answer] = field(default_factory=dict)
    # It takes whether the paper has pictures, since a sketch that is only told in words shows less.
    unsaid: Callable[[bool], Unsaid] = lambda _: Unsaid()
    written: WrittenAnswer | None = None

    @property
    def rubric(self) -> tuple[RubricItem, ...]:
        return self.written.rubric if self.written else ()

    @property
    def every_figure(self) -> list[Figure]:
        """The sketches, then the figures of the steps, then the others."""
        pictured = (each for step in self.steps for each in step.content if isinstance(each, WorkingWithFigures))
        return [*self.sketches, *(figure for each in pictured for figure in each.figures), *self.figures]


@dataclass
class WorkedProblem:
    """One problem, solved or failed. `symbols` holds the LaTeX that the author chose for names.

    It has `opened` other files. `compare` counts the answers that have an `expect`, and lists those that differ.
    """

    file: str | None
    title: str | None = None
    heading: Prose = field(default_factory=Prose)
    variant: int | None = None
    case: str = ""
    statement: Prose = field(default_factory=Prose)
    symbols: Mapping[str, str] = field(default_factory=dict)
    sections: list[SolutionSection] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)
    errors: list[Message] = field(default_factory=list)
    opened: tuple[Path, ...] = ()
    # Of its paper, if the problem or its exam names one.
    language: str = ""
    compare: Callable[[], tuple[int, list[Message]]] = lambda: (0, [])

    @property
    def answers(self) -> dict[str, Answer]:
        return {key: answer for section in self.sections for key, answer in section.answers.items()}
