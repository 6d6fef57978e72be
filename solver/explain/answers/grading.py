"""The data that grading needs beside a solution: tolerances, the answers of typical mistakes, and multiple choice."""

import math
from collections.abc import Mapping
from string import ascii_uppercase

from solver.assembly.system import Choice, Find, Question, Verdict
from solver.common.characters import plain_name
from solver.common.messages import Findings, InputError
from solver.common.records import Record, replace
from solver.engine.checked import CheckedProblem
from solver.explain.answers.answers import ANSWER_FIGURES, without_noise
from solver.explain.answers.distractors import numbers_offered
from solver.explain.answers.expectations import tolerance_of
from solver.explain.answers.senses import positive_sense
from solver.explain.answers.tolerances import AnswerKinds, half_digit, same_directions
from solver.explain.chains import chain
from solver.explain.sections import statement_of
from solver.explain.seeded_random import SeededRandom
from solver.explain.solution import Answer, Marking, Options, SolutionSection, WorkedProblem, WrongAnswer
from solver.explain.steps.tables import PartResult
from solver.expressions.prose import Prose, capitalised, fill, joined, literal, say
from solver.expressions.tree import Amount, Comparison, Name
from solver.units.quantities import rounded, significant
from solver.units.units import Unit, read_unit

_FLOOR_AT_ZERO = 0.001
# Limits of size are stated to a micrometre, or to a ten-thousandth of an inch.
_HALF_A_STEP = {"si": 0.5e-6, "us": 1.27e-6}
# For each mistake, the values of each part, in SI.
WrongValues = Mapping[str, Mapping[str, Mapping[str, float]]]


class Grading(Record, frozen=True):
    """The settings for grading. `notes` asks for the notes for graders.

    `choices` and `tolerance` hold for the answers without their own. Options are shuffled by the key `order`, if there
    is one. With `own_only`, the methods' mistakes are tried only where a multiple choice needs them.
    """

    notes: bool = False
    choices: int | None = None
    tolerance: float = 0.01
    order: str = ""
    own_only: bool = False


class _NumericAnswer(Record, frozen=True):
    """One numeric answer. All its values are in `unit`."""

    find: Find
    value: float
    unit: Unit
    grading: Grading
    unit_system: str

    # The tolerance that its kind sets, if it is a count, a limit of size or zero.
    of_its_kind: float | None = None
    is_count: bool = False

    def tolerance(self, value: float) -> float:
        """A value that follows from an error is judged as the right one is, while it is of the same kind."""
        if not value and self.value and self.of_its_kind is None and math.isfinite(self.value):
            return self.spread(self.value)
        if self.of_its_kind is None or (self.is_count and value != round(value)):
            return self.spread(value)
        return self.of_its_kind if self.value or not value else max(self.of_its_kind, self.spread(value))

    def spread(self, value: float) -> float:
        """The tolerance of an ordinary number. It also keeps options apart, whatever their kind."""
        if self.find.tolerance is not None:
            return tolerance_of(self.find, value, self.unit, self.unit_system) or (0.0 if value else _FLOOR_AT_ZERO)
        if not value:
            return _FLOOR_AT_ZERO
        # The answer as the key prints it must pass.
        return max(self.grading.tolerance * abs(value), half_digit(value, self.find.digits))

    def apart(self, first: float, second: float) -> bool:
        printed = [float(significant(each, self.find.digits)) for each in (first, second)]
        return all(abs(a - b) > self.spread(a) + self.spread(b) for a, b in ((first, second), printed))

    def shown(self, value: float) -> Amount:
        return Amount(rounded(self.unit.to_si(value), self.unit, self.find.digits))

    def mistaken(self, wrong: WrongValues, label: str) -> dict[str, float]:
        values = {why: parts.get(label, {}).get(self.find.name, math.inf) for why, parts in wrong.items()}
        values = {why: without_noise(self.unit.from_si(value)) for why, value in values.items() if math.isfinite(value)}
        return {why: value for why, value in values.items() if self.apart(value, self.value)}

    def slips(self, mistaken: Mapping[str, float]) -> list[WrongAnswer]:
        """Mistakes that give much the same number count as one."""
        groups: dict[float, list[str]] = {}
        for why, value in mistaken.items():
            groups.setdefault(next((group for group in groups if not self.apart(group, value)), value), []).append(why)
        return [
            WrongAnswer(value, self.tolerance(value), fill(", or ".join(whys), Name)) for value, whys in groups.items()
        ]


def _of_its_kind(number: _NumericAnswer, answer: Answer, kinds: AnswerKinds) -> _NumericAnswer:
    """The author's own tolerance comes first, unless it is a share of zero."""
    find, unit, share = number.find, number.unit, number.grading.tolerance
    if find.name not in kinds.values or unit.offset:
        return number
    if not unit.powers and find.tolerance is None and kinds.is_count(find.name, find.about):
        return replace(number, of_its_kind=_rounding_in(answer), is_count=True)
    if (scale := kinds.scale_of_zero(find.name)) is not None:
        own = tolerance_of(find, 0.0, unit, number.unit_system)
        tolerance = own or float(f"{share * unit.from_si(scale):.1e}")
        return replace(number, value=0.0, of_its_kind=tolerance + 2 * abs(number.value))
    if find.tolerance is None and (inexact := kinds.inexact_part(find.name, find.digits > ANSWER_FIGURES)) is not None:
        tolerance = half_digit(number.value, find.digits)
        if _rounding_in(answer) <= (step := unit.from_si(_HALF_A_STEP[unit.system or "si"])):
            tolerance = min(tolerance, step)
        return replace(number, of_its_kind=without_noise(max(tolerance, share * unit.from_si(inexact))))
    return number


def _rounding_in(answer: Answer) -> float:
    """How far the number that the key prints is from the value. It must pass."""
    shown = answer.shown.operands[-1] if isinstance(answer.shown, Comparison) else None
    assert isinstance(answer.value, float)
    gap = abs(shown.quantity.number - answer.value) if isinstance(shown, Amount) else 0.0
    return gap if gap > 1e-12 * abs(answer.value) else 0.0


class MarkingWriter:
    """A writer of the `Marking` of each answer of a worked problem, and of its notes for graders."""

    def __init__(
        self, problem: CheckedProblem, grading: Grading, wrong: WrongValues, results: Mapping[str, PartResult]
    ) -> None:
        self.kinds = {label: AnswerKinds(result) for label, result in results.items()}
        self.problem, self.grading, self.wrong = problem, grading, wrong
        self.systems = {label: checked.system for label, checked in problem.parts.items()}

    def mark(self, worked: WorkedProblem) -> None:
        findings = Findings()
        for section in worked.sections:
            notes: dict[str, list[Prose]] = {why: [] for why in self.wrong}
            for question, key in zip(self.systems[section.label].asked, list(section.answers), strict=True):
                with findings.at(question, question.typed):
                    section.marking[key] = self.marking(question, key, section, notes)
            lines = (joined(values, ", ") + Prose(": ") + fill(why, Name) for why, values in notes.items() if values)
            section.for_graders = list(lines) if self.grading.notes else []
        findings.raise_errors()

    def marking(self, question: Question, key: str, section: SolutionSection, notes: dict[str, list[Prose]]) -> Marking:
        answer, meanings = section.answers[key], self.systems[section.label].presentation.meanings
        prompt = statement_of(capitalised(question.about), self.systems, section.label)
        options = next((each for each in (*section.choices, *section.unlisted) if each.key == key), None)
        if isinstance(question, Verdict):
            prompt = say("Does {} hold?", question.condition)
            options = Options(key, prompt, (Prose("Yes"), Prose("No")), (0 if answer.value else 1,))
            return Marking(prompt, question.points, options=options, is_verdict=True)
        if isinstance(question, Choice) and question.nearest and not prompt:
            target = question.nearest
            meaning = meanings.get(target.name) if isinstance(target, Name) else None
            prompt = say("Which is nearest to {}{}?", f"the {meaning.about}, " if meaning else "", target)
        other = Marking(prompt or (options.prompt if options else Prose()), question.points, options=options)
        if not isinstance(question, Find):
            return other
        unit = read_unit(answer.unit)
        if unit.offset and question.name not in self.problem.parts[section.label].temperatures.readings:
            unit = unit.as_difference()
        value = answer.value if isinstance(answer.value, float) else math.nan
        number = _NumericAnswer(question, value, unit, self.grading, self.problem.unit_system)
        if not isinstance(answer.value, float):
            return replace(other, unit=unit, tolerance_at=number.tolerance)
        kinds, count = self.kinds[section.label], question.choices or (question.points != 0 and self.grading.choices)
        # Options are told apart by the ordinary tolerance.
        number = number if count else _of_its_kind(number, answer, kinds)
        mistaken = number.mistaken(self.wrong, section.label)
        for why, value in mistaken.items():
            notes[why].append(say("{}", chain(Name(question.name), number.shown(value))))
        meaning = meanings.get(question.name)
        about = prompt or (Prose(literal(capitalised(meaning.about))) if meaning else Prose())
        prompt = (about + Prose(", ") if about else Prose()) + say("{}", Name(question.name))
        slips = number.slips(mistaken)
        if count:
            options = self.multiple_choice(number, key, prompt, slips, count)
            section.choices.append(options)
            letter = ascii_uppercase[options.right[0]]
            section.answers[key] = replace(answer, shown=say("({}) ", letter) + answer.in_a_line)
        grading = (question.points, number.tolerance(number.value), tuple(slips), options)
        marking = Marking(prompt, *grading, question.name, number.unit, number.tolerance)
        period = 0.0 if count or question.name not in kinds.values else unit.from_si(kinds.period(question.name))
        if period and (unit.has("deg", "rad") or not unit.powers):
            others = same_directions(number.value, period, unit.from_si(2 * math.pi))
            marking = replace(marking, period=without_noise(period), same_directions=others)
        return replace(marking, sense=positive_sense(kinds, question.name))

    def multiple_choice(
        self, number: _NumericAnswer, key: str, prompt: Prose, slips: list[WrongAnswer], count: int
    ) -> Options:
        seed = self.problem.entry.choices_seed
        givens = [pair for system in self.systems.values() for pair in system.givens.items() if not pair[1].is_hidden]
        texts = [f"{name}={given.value}" for name, given in givens if seed is None or name == plain_name(name)]
        random = SeededRandom(key, self.grading.order, *sorted([*texts, *(seed or ())]))
        reasons = {slip.value: slip.why for slip in slips}
        try:
            values = numbers_offered(number.value, list(reasons), count, number.apart, random)
        except OverflowError:
            raise InputError(f"{count} options cannot lie a tolerance apart. Ask for fewer, or lower it.") from None
        shown = tuple(say("{}", number.shown(value)) for value in values)
        feedback = tuple(reasons.get(value, Prose()) for value in values)
        return Options(key, prompt, shown, (values.index(number.value),), feedback=feedback, values=tuple(values))
