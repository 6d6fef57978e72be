"""The entries that problems and methods share: equations, tables and questions."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from solver.files.validation import Model, Several, Text


def names_as_mapping(value: Any) -> Any:
    names = [value] if isinstance(value, str) else value
    if isinstance(names, list) and all(isinstance(name, str) for name in names):
        return dict.fromkeys(names)
    return value


def _count_given(*fields: object) -> int:
    return len([field for field in fields if field])


When = dict[Text, dict[Text, Several[Text]] | Several[Text]]


class RangeCheckEntry(Model):
    """The range in which an equation is valid."""

    condition: Text | None = Field(None, alias="if")
    """Without it, the equation is out of range whenever `when` applies."""
    why: Text
    """What is wrong when the condition fails."""
    refuse: bool = False
    """Refuse to solve outside the range, instead of warning."""
    neglect: Literal["buckling", "yielding", "range"] | None = None
    """Refuse to solve outside the range, unless the problem has this word under `neglect`."""
    remark: bool = False
    """The answer stands outside the range, and the solution says `why` in place of a warning."""
    doubt: bool = False
    """It doubts how the problem is put together, not its values, so it rejects no variant."""
    stated: Text = ""
    """An assumption that the solution checks and states, such as `the wall is thin`."""
    when: When = {}


class CaseEntry(Model):
    """One case of a conditional equation. The first whose `if` holds applies."""

    condition: Text | None = Field(None, alias="if")
    equation: Text | None = None
    infinite: Text | None = None
    """The name that is infinite in this case."""
    refuse: Text | None = None
    """Why there is no value in this case."""
    why: Text = ""
    conclusion: Text = ""
    """A sentence to print with the answer."""
    when: When = {}

    @model_validator(mode="after")
    def _has_one_outcome(self) -> Self:
        if [self.equation, self.infinite, self.refuse].count(None) != 2:
            raise ValueError("needs exactly one of `equation`, `infinite` and `refuse`")
        return self


class ChartEntry(Model):
    """The chart or table that an equation stands for. The solution reads it off, and does not work it out."""

    source: Text
    at: Several[Text] = []
    """What the chart is entered with."""


class StageEntry(Model):
    """The heading and the sentence of one stage of the solution."""

    shorthand = "why"
    title: Text = ""
    why: Text | None = None
    """One sentence of physical reason."""


class EquationEntry(Model):
    """A relation between quantities: an equation, cases, or values read from a table."""

    shorthand = "equation"
    equation: Text | None = None
    cases: list[CaseEntry] = []
    look_up: Text | None = None
    """The table to take a row from."""
    where: dict[Text, Text] = {}
    """Columns, and the values that the row must have in them."""
    at_least: dict[Text, Text] = {}
    """A column and a value: take the smallest row that reaches it."""
    interpolate: Text | None = None
    """The table to interpolate in."""
    at: dict[Text, Text] = {}
    """A column, and the value to interpolate at."""
    across: Text | None = None
    """For a table whose other headings are numbers: the value to interpolate at between those."""
    log: bool = False
    """Interpolate against the logarithms of `at` and `across`."""
    get: Annotated[
        dict[Text, Text | None],
        BeforeValidator(names_as_mapping, json_schema_input_type=dict[Text, Text | None] | list[Text] | Text),
    ] = {}
    """The columns to read, or a mapping of names to columns."""
    why: Text = ""
    """The reason that heads its step."""
    stage: Text = ""
    """The stage that it belongs to: a title, a key under `stages`, or one of the library's."""
    fold: Text = ""
    """`true` puts it into the formulas that use it, without a line of its own. A stage's name does so only there."""
    chart: ChartEntry | None = None
    at_most: Text | None = None
    """A cap on the value. The solution says when it applies."""
    valid: Several[RangeCheckEntry] = []
    fallback: bool = False
    """It is used only where the other equations leave something open, and is never checked against them."""
    fit: bool = False
    """In a method: it is empirical, so a stated value stands, with a notice only if it is far off."""
    exact: bool = False
    """With `look_up`: the table is a standard's. Any other counts as a fit."""
    when: When = {}
    """In a method: the options under which it applies."""

    @model_validator(mode="after")
    def _is_one_kind(self) -> Self:
        if _count_given(self.equation, self.cases, self.look_up, self.interpolate) != 1:
            raise ValueError("needs exactly one of `equation`, `cases`, `look_up` and `interpolate`")
        if self.look_up and not (self.get and (self.where or self.at_least)):
            raise ValueError("needs `get`, and `where` or `at_least`")
        if self.interpolate and not (self.get and len(self.at) == 1):
            raise ValueError("needs `get`, and one column under `at`")
        return self

    @property
    def place(self) -> object:
        case = self.cases[0] if self.cases else None
        return self.equation or self.look_up or self.interpolate or (case and (case.condition or case.equation))


class TableEntry(Model):
    """A table: its columns and rows, or the name of a CSV or .xlsx file."""

    shorthand = "file"
    file: Text | None = None
    sheet: Text | None = None
    """Which sheet of a workbook to read, if it has several."""
    columns: list[Text] = []
    """Headings such as `D [mm]`."""
    rows: list[list[Text | None]] = []
    about: Text = ""
    """How a solution names the table."""

    @model_validator(mode="after")
    def _has_one_source(self) -> Self:
        if bool(self.file) == bool(self.columns and self.rows):
            raise ValueError("needs either `file`, or `columns` and `rows`")
        return self


class TabulateEntry(Model):
    """Results set out as a table in the solution."""

    title: Text
    columns: list[Text]
    rows: dict[Text, list[Text]]
    """The label of each row, and the name that stands in each of its columns."""
    mark: Literal["greatest", "least"] | None = None
    """Mark the row whose last column is the greatest or the least."""
    when: When = {}

    @model_validator(mode="after")
    def _is_rectangular(self) -> Self:
        if not self.columns or not self.rows or any(len(row) != len(self.columns) for row in self.rows.values()):
            raise ValueError("needs one name in each row for each of its columns")
        return self


class FigureEntry(Model):
    """A figure: one that a method offers, a plot, or an image file."""

    shorthand = "draw"
    draw: Text | None = None
    """The name of a figure that a kind or method offers, or of a component to sketch."""
    image: Text | None = None
    """A PNG or JPEG file."""
    plot: Several[Text] = []
    """The results to plot."""
    against: Text | None = None
    """The given to sweep, or a column under `for_each`."""
    start: Text | None = Field(None, alias="from")
    to: Text | None = None
    log: Literal["x", "y", "both"] | None = None
    group: Text | None = None
    """A column of words. Each word gets its own marker."""
    points: dict[Text, Annotated[list[Text], Field(min_length=2, max_length=2)]] = {}
    """Points to mark: a label, and `[x, y]`."""
    asked: bool = False
    """The question asks for this diagram, so a paper prints blank axes for it."""
    caption: Text = ""
    alt: Text = ""
    """What it shows, for a reader who cannot see it."""
    width: float | None = Field(None, ge=0.05, le=1)
    """For an image: its share of the line's width."""

    @model_validator(mode="after")
    def _is_one_kind(self) -> Self:
        if _count_given(self.draw, self.image, self.plot) != 1:
            raise ValueError("needs exactly one of `draw`, `image` and `plot`")
        if bool(self.plot) != bool(self.against) or bool(self.start) != bool(self.to):
            raise ValueError("is a plot, so it needs `plot` and `against`, and both or neither of `from` and `to`")
        return self


class MistakeEntry(Model):
    """A typical mistake. The problem is solved again with it, to get the wrong answers that follow."""

    why: Text
    """What the student did, as in `used the whole crack length`."""
    equation: Several[Text] = []
    """`name = ...` replaces that name's equation or value. On the right, the name stands for its true value."""
    given: dict[Text, Text] = {}
    """Wrong values for givens."""
    when: When = {}

    @model_validator(mode="after")
    def _changes_something(self) -> Self:
        if not self.equation and not self.given:
            raise ValueError("needs the wrong `equation`, or a wrong value under `given`")
        return self


class OptionEntry(Model):
    """One option of a choice question."""

    shorthand = "text"
    text: Text
    condition: Text | None = Field(None, alias="if")
    """It is right when this holds."""
    value: Text | None = None
    """What `pick` compares."""
    correct: bool = False
    """It is right in the author's judgement."""
    otherwise: bool = False
    """It is right when no other is."""
    why: Text = ""
    when: When = {}


class FindEntry(Model):
    """An answer to give: its unit, or a mapping. With `if` it is a verdict, and with `options` a choice."""

    shorthand = "unit"
    unit: Text | None = None
    expect: Several[Text] = []
    """The answer that `solver check` compares with. It is never used in solving."""
    digits: int = Field(3, ge=1, le=15)
    """Significant figures of the printed answer."""
    tolerance: Text | None = None
    """How far `expect`, or a student's answer, may be from it: a share (`1 %`) or an amount (`0.1 mm`)."""
    choices: int | None = Field(None, ge=2, le=10)
    """Put it as a choice among this many numbers, with typical mistakes for wrong ones."""
    points: float | None = Field(None, ge=0, le=10_000)
    """Its share of the question's points. The answers without one share the rest equally."""
    about: Text = ""
    """What the answer is."""
    of: Text | None = None
    """The quantity or column to give, if the answer has another name."""
    condition: Text | None = Field(None, alias="if")
    """The inequality that decides a verdict."""
    then: Text = ""
    """The verdict's sentence when the inequality holds."""
    otherwise: Text = Field("", alias="else")
    """The verdict's sentence when it does not."""
    options: list[OptionEntry] = Field([], max_length=26)
    nearest: Text | None = None
    """Pick the option that is nearest to this value."""
    pick: Literal["one", "all", "least", "greatest", "ascending", "descending"] = "one"
    """`all` makes a select-all question. The last four compare the options' values."""
    listed: bool = True
    """Print the options with the question."""
    true_if: Text | None = None
    """A true-or-false question that this inequality decides."""
    truth: bool | None = Field(None, alias="is")
    """A true-or-false question that the author decides."""
    why: Text = ""
    """The reason for a choice, or a remark to print after any other answer."""

    @model_validator(mode="after")
    def _is_one_kind(self) -> Self:
        if len({bool(self.condition), bool(self.then), bool(self.otherwise)}) > 1:
            raise ValueError("is a verdict, so it needs `if` (an inequality), `then` and `else` (a sentence each)")
        if _count_given(self.condition, self.options, self.true_if, self.truth is not None, self.of) > 1:
            raise ValueError("can have only one of `if`, `options`, `true_if`, `is` and `of`")
        if self.choices and (self.condition or self.options or self.true_if or self.truth is not None):
            raise ValueError("has `choices`, which is for a number. Remove it")
        if (self.nearest or self.pick != "one" or self.options) and len(self.options) < 2:
            raise ValueError("is a choice, so it needs two or more `options`")
        return self


Finds = Annotated[
    dict[Text, FindEntry],
    BeforeValidator(names_as_mapping, json_schema_input_type=dict[Text, FindEntry] | list[Text] | Text),
]
