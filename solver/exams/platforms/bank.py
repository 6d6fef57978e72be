"""A solved variant as a learning platform needs it: HTML for its texts, and a field for each answer."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from string import ascii_uppercase
from xml.etree import ElementTree

from solver.common.messages import Message
from solver.common.records import Record, replace
from solver.exams.exam import ExamQuestion
from solver.exams.platforms.abridging import FeedbackLength, abridged
from solver.explain.answers.tolerances import direction_tolerance
from solver.explain.solution import Answer, Marking, SolutionSection, WorkedProblem
from solver.expressions.prose import Prose, capitalised, say
from solver.expressions.tree import bare_unit
from solver.pipeline.problem import ProblemFiles
from solver.report.dialects.base import Dialect
from solver.report.documents import dialect_for, piece_of
from solver.report.language import option_in
from solver.report.style import Style
from solver.report.words import words, words_in
from solver.units.units import read_unit

DECIMAL_COMMA_NOTICE = (
    "the questions print decimal commas, but a student's own language setting decides how an answer is read. In "
    "English, Moodle takes 33,3 as invalid. Force the course's language, or tell students to type a point there."
)
# The platforms have none of our styles, and their own mean something else by these classes.
_STYLED = re.compile(r'<div class="\w+" data-custom-style="\w+">(.*?)</div>', re.S)
# Only its words tell that a question asks for a drawing: a part may show a figure that it does not ask for.
_DRAWING = re.compile(
    r"(?:^|[.?!:;,)]|\b(?:and|then|also|und|et|puis|y))[\s*_-]*\b"
    r"(draw|sketch|plot|graph|zeichne|zeichnen|skizziere|skizzieren|trace[rz]|dessine[rz]|dibuj[ae]r?|grafique)\b",
    re.I | re.M,
)


class NumberField(Record, frozen=True):
    """A field for a number. `slips` are wrong values, each with its tolerance and its feedback.

    `also` are other values that are right, with their tolerances, as they name the same direction.
    """

    value: float
    tolerance: float
    unit: str
    slips: tuple[tuple[float, float, str], ...]
    also: tuple[tuple[float, float], ...] = ()


class ChoiceField(Record, frozen=True):
    """A field with options to pick from. It is `lettered` if the solution names its options by letter."""

    options: tuple[str, ...]
    right: tuple[int, ...]
    select_all: bool
    feedback: tuple[str, ...]
    lettered: bool

    @property
    def labelled(self) -> tuple[str, ...]:
        """The options for a place where the platform adds no letters."""
        letters = (f"({letter}) " for letter in ascii_uppercase if self.lettered)
        return tuple(next(letters, "") + option for option in self.options)


class AnswerField(Record, frozen=True):
    """One answer that a platform asks for, with its prompt and points."""

    key: str
    prompt: str
    points: Fraction
    answer: NumberField | ChoiceField


class BankPart(Record, frozen=True):
    """One part of a variant in HTML: its question, its solution at each length, and its fields."""

    question: str
    solutions: Mapping[FeedbackLength, str]
    fields: tuple[AnswerField, ...]


@dataclass
class BankVariant:
    """One variant for a question bank. `left_out` is what has no field, and `drawings` where it asks for one."""

    title: str = ""
    parts: list[BankPart] = field(default_factory=list)
    pictures: dict[str, bytes] = field(default_factory=dict)
    left_out: list[str] = field(default_factory=list)
    drawings: list[str] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)
    errors: list[Message] = field(default_factory=list)

    @property
    def fields(self) -> list[AnswerField]:
        return [field for part in self.parts for field in part.fields]


Bank = dict[str, list[BankVariant]]


def bank_variant(question: ExamQuestion, style: Style, problems: ProblemFiles) -> BankVariant:
    worked, score = question.solved(problems)
    write = dialect_for("platform", style, worked)
    variant = BankVariant(dialect_for("text", style, worked).inline(worked.heading), warnings=worked.warnings)

    your_answer = Prose(words_in(worked.language, "your_answer"))

    def html(statement: Prose, section: SolutionSection, detail: str) -> str:
        alone = WorkedProblem(
            None, statement=statement, symbols=worked.symbols, sections=[section], language=worked.language
        )
        piece = piece_of(alone, "platform", replace(style, detail=detail))
        variant.pictures |= piece.pictures
        return _STYLED.sub(r"\1", piece.text)

    for section in worked.sections:
        fields, statement = [], Prose() if section.label else worked.statement
        for key, answer in section.answers.items():
            marking, points = section.marking[key], score.answers[key]
            if points and (form := _form(answer, marking, write, marking.options in section.choices, worked.language)):
                prompt = marking.prompt or (_named(key) if len(worked.answers) > 1 else your_answer)
                fields.append(AnswerField(key, write.inline(prompt), points, form))
            elif points:
                variant.left_out.append(f"{key} ({write.points(float(points))}), which is {_kind(answer)}")
        if section.label and not section.answers and section.points:
            variant.left_out.append(f"part ({section.label}) ({write.points(section.points)}), which has no `find`")
        elif section.rubric:
            points_left = write.points(round(sum(item.points for item in section.rubric), 2))
            whose = f"the rubric of part ({section.label})" if section.label else "its rubric"
            variant.left_out.append(f"{whose} ({points_left}), which needs a grader")
        elif verb := _DRAWING.search(f"{statement.markdown}\n{section.ask.markdown}"):
            variant.drawings.append(f"{f'part ({section.label})' if section.label else 'it'} says `{verb[1]}`")
        # The platform prints the points and the options itself.
        asked = replace(section, points=None, choices=[], for_graders=[], axes=[])
        solved = replace(asked, ask=Prose(), sketches=[], tables=[], figures=[])
        put = html(statement, asked, "statement")
        pictured = SolutionSection("", Prose(), figures=section.figures)
        figures = html(Prose(), pictured, "full") if section.figures else ""
        solutions = {length: html(Prose(), abridged(solved, length), "full") + figures for length in FeedbackLength}
        variant.parts.append(BankPart(put, solutions, tuple(fields)))
    return variant


def _named(key: str) -> Prose:
    """Among several answers, a choice without `about` is told apart by its name under `find`."""
    label, _, name = key.rpartition(".")
    name = name.replace("_", " ")
    return say("{}", words("answer_of_part", label=label, name=name) if label else capitalised(name))


def tell_of_drawings(name: str, variants: list[BankVariant], tell: Callable[[str], None]) -> None:
    for place in dict.fromkeys(place for variant in variants for place in variant.drawings):
        tell(f"{name}: {place}, but students have nowhere to draw. Reword it, or collect the drawing on paper.")


def _form(
    answer: Answer, marking: Marking, write: Dialect, lettered: bool, language: str
) -> NumberField | ChoiceField | None:
    def feedback(why: Prose) -> str:
        sentence = words("typical_mistake", why=why.markdown.rstrip("."))
        return write.inline(replace(why, markdown=sentence)) if why else ""

    if (options := marking.options) and (options.right or options.select_all):
        remarks = tuple(map(feedback, options.feedback)) or ("",) * len(options.options)
        texts = tuple(write.inline(option_in(option, language)) for option in options.options)
        return ChoiceField(texts, options.right, options.select_all, remarks, lettered)
    if isinstance(answer.value, float) and marking.tolerance is not None:
        unit = write.maths(bare_unit(read_unit(answer.unit))) if answer.unit else ""
        slips = tuple((slip.value, slip.tolerance, feedback(slip.why)) for slip in marking.slips)
        also = tuple((each, direction_tolerance(marking.tolerance, each)) for each in marking.same_directions)
        return NumberField(answer.value, marking.tolerance, unit, slips, also)
    return None


def _kind(answer: Answer) -> str:
    if isinstance(answer.value, list):
        return "a column or an order"
    return "a formula" if answer.value is None else "infinite" if answer.value == "infinite" else "a word"


def with_none_of_these(variants: list[BankVariant]) -> list[BankVariant]:
    """A platform needs a right option. If one variant has none, all get the extra one, so that it is no clue."""
    fields = (field for variant in variants for field in variant.fields)
    empty = {field.key for field in fields if isinstance(field.answer, ChoiceField) and not field.answer.right}

    def completed(own: AnswerField) -> AnswerField:
        if own.key not in empty or not isinstance(pick := own.answer, ChoiceField):
            return own
        options, right = (*pick.options, words("none_of_these")), pick.right or (len(pick.options),)
        return replace(own, answer=replace(pick, options=options, right=right, feedback=(*pick.feedback, "")))

    return [
        replace(variant, parts=[replace(part, fields=tuple(map(completed, part.fields))) for part in variant.parts])
        for variant in variants
    ]


def decimal(number: float, figures: int = 10) -> Decimal:
    return Decimal(f"{number:.{figures}g}")


def plain(number: Decimal) -> str:
    """With a point and no exponent, which every importer reads alike."""
    return f"{number.normalize() + 0:f}"


def add(parent: ElementTree.Element, path: str, text: str | None = None, /, **attributes: str) -> ElementTree.Element:
    """Adds an element for each step of a path such as `name/text`: the first with attributes, the last with text."""
    for tag in path.split("/"):
        parent, attributes = ElementTree.SubElement(parent, tag, attributes), {}
    parent.text = text
    return parent


def xml_bytes(root: ElementTree.Element) -> bytes:
    ElementTree.indent(root, " ")
    text = re.sub("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]", "", ElementTree.tostring(root, "unicode"))
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{text}\n'.encode()
