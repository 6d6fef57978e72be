"""The judging of one student's responses to one problem."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from string import ascii_uppercase

import msgspec

from solver.assembly.system import Choice, Find, Question
from solver.common.characters import plain_name
from solver.common.messages import InputError, ProblemError, quoted
from solver.common.records import Record, replace
from solver.exams.marking.asked import AskedAnswer, is_column, is_ranking
from solver.exams.marking.following.checkpoints import namesakes
from solver.exams.marking.following.follow_through import FollowThrough, StudentValue
from solver.exams.marking.options import how_to_enter, plain, read_options, right_options, spellings_of
from solver.exams.marking.slips import Slip, slip_in
from solver.exams.marking.typed_numbers import Response, read_response
from solver.explain.answers.tolerances import direction_tolerance
from solver.explain.solution import Step, WorkedProblem
from solver.explain.steps.tables import PartResult
from solver.expressions.arithmetic import Undefined, evaluate
from solver.expressions.prose import Prose, say
from solver.expressions.tree import Amount, Name
from solver.report.words import words
from solver.units.quantities import looks_numeric, rounded

BLANK, UNREAD, RIGHT, FOLLOWS, MISTAKE, WRONG = ("blank", "unread", "right", "follows", "mistake", "wrong")
# By the grader: with a mark of their own where the response is unread, or by ticking a rubric.
MARKED = "marked"
_NOTHING = ("", "-", "–", "—")


class Judgement(Record, frozen=True):
    """The outcome of a response. `note` says why; `fault` is the typical mistake or the slip, if it has one.

    `number` or `chosen` is the response as it was read. The working went `astray` in one of those steps.
    A `share` of the points stands in place of what the outcome earns, for the reason in `credit`.
    """

    outcome: str
    note: Prose = msgspec.field(default_factory=Prose)
    fault: Prose = msgspec.field(default_factory=Prose)
    number: Response | None = None
    chosen: tuple[int, ...] | None = None
    astray: tuple[Step, ...] = ()
    slip: Slip | None = None
    share: float | None = None
    credit: Prose = msgspec.field(default_factory=Prose)

    @property
    def whole_note(self) -> Prose:
        """The note, with the reason for any credit."""
        between = ". " if self.outcome == MISTAKE else " "
        return self.note + Prose(between if self.note and self.credit else "") + self.credit


@dataclass
class Judge:
    """A judge of the responses to one problem of one script. `has_decimal_commas` is what the whole table shows."""

    worked: WorkedProblem
    follow: FollowThrough
    has_decimal_commas: bool | None = None

    def judge(self, responses: list[tuple[AskedAnswer, str]], checkpoints: list[StudentValue]) -> list[Judgement]:
        """All are read before any is followed through, since one may rest on another that is asked after it."""
        first = [self._read(asked, text) for asked, text in responses]
        pairs = [(asked, judgement) for (asked, _), judgement in zip(responses, first, strict=True)]
        values = [*checkpoints, *(value for pair in pairs for value in self._carried(*pair))]
        return [
            self._explained(asked, judgement, values) if judgement.outcome == WRONG else judgement
            for asked, judgement in pairs
        ]

    def _question(self, asked: AskedAnswer) -> Question:
        return self.follow.orders[asked.section.label].result.checked.system.asked[asked.position]

    def _read(self, asked: AskedAnswer, text: str) -> Judgement:
        """Blank, unread, right, or wrong so far."""
        if asked.answer and text.strip() in _NOTHING:
            return Judgement(BLANK, say("{}", ""))
        if asked.needs_a_grader:
            return Judgement(UNREAD, say("{}", words("for_the_grader")))
        try:
            judgement = self._as_read(asked, text)
        except InputError as fault:
            return Judgement(UNREAD, say("{}", str(fault)))
        is_right = judgement.outcome == WRONG and self._is_right(asked, judgement)
        return replace(judgement, outcome=RIGHT) if is_right else judgement

    def _as_read(self, asked: AskedAnswer, text: str) -> Judgement:
        question, options, unit = self._question(asked), asked.options, asked.marking.unit
        if asked.number is not None:
            if options and not looks_numeric(text):
                with suppress(InputError):
                    chosen = read_options(text, len(options.options), {})
                    if asked.printed_letter:
                        is_right = chosen == [ascii_uppercase.index(asked.printed_letter)]
                        chosen = list(options.right) if is_right else []
                    if len(chosen) != 1:
                        return Judgement(WRONG, chosen=tuple(chosen))
                    text = repr(options.values[chosen[0]]) + " " + str(unit)
                    return Judgement(WRONG, number=read_response(text, unit, asked.number))
            number = read_response(text, unit, asked.number, self.has_decimal_commas, asked.marking.sense)
            return Judgement(WRONG, number=number)
        if options:
            spellings = spellings_of(options, question, self.worked)
            try:
                chosen = read_options(text, len(options.options) if asked.is_lettered else 0, spellings)
            except InputError as fault:
                raise InputError(f"{fault} {how_to_enter(options, question, self.worked, asked.is_lettered)}") from None
            return Judgement(WRONG, chosen=tuple(chosen))
        assert asked.answer is not None
        if is_column(question, asked.answer):
            return Judgement(RIGHT if self._is_the_column(asked, text) else WRONG)
        if plain(text) != plain(str(asked.answer.value)):
            raise InputError(f"{quoted(text)} is not the key's wording, and may mean the same.")
        return Judgement(RIGHT)

    def _is_the_column(self, asked: AskedAnswer, text: str) -> bool:
        column, cells = asked.answer and asked.answer.value, text.split(";")
        assert isinstance(column, list)
        if len(cells) != len(column):
            raise InputError(f"it needs {len(column)} values, with `;` between them.")

        def agrees(cell: str, right: float | str) -> bool:
            if isinstance(right, str):
                return plain(cell) == plain(right)
            response = read_response(cell, asked.marking.unit, right, self.has_decimal_commas)
            return response.fits and _agrees(asked, response.value, right)

        return sum(map(agrees, cells, column)) == len(column)

    def _is_right(self, asked: AskedAnswer, judgement: Judgement) -> bool:
        if judgement.number:
            return judgement.number.fits and _agrees(asked, judgement.number.value, asked.number or 0)
        if judgement.chosen is None or not asked.options:
            return False
        question, true = self._question(asked), self.follow.orders[asked.section.label].result
        right = right_options(question, asked.options, true) if is_ranking(question) else list(asked.options.right)
        return _picks(question, asked, judgement.chosen, right)

    def _carried(self, asked: AskedAnswer, judgement: Judgement) -> Iterator[StudentValue]:
        """The value that the student goes on from, if the response states one."""
        if judgement.outcome not in (RIGHT, WRONG):
            return
        question, label = self._question(asked), asked.section.label
        value = partial(StudentValue, label, position=asked.position, is_right=judgement.outcome == RIGHT)
        if judgement.number:
            yield value(question.name, asked.marking.unit.to_si(judgement.number.value))
        elif asked.options and judgement.chosen and len(judgement.chosen) == 1 and asked.number is None:
            if isinstance(question, Find):
                yield value(question.name, str(asked.options.options[judgement.chosen[0]].holes[0]))
            elif isinstance(question, Choice) and isinstance(question.nearest, Name) and judgement.outcome == WRONG:
                option = question.options[asked.options.as_written[judgement.chosen[0]]]
                if option.value:
                    yield value(question.nearest.name, evaluate(option.value, self.follow.orders[label].values))

    def _explained(self, asked: AskedAnswer, judgement: Judgement, values: list[StudentValue]) -> Judgement:
        """Whether a response that is not right follows from earlier ones, or is a typical mistake."""
        question, unit, number = self._question(asked), asked.marking.unit, judgement.number
        expected: list[float] = []
        can_follow = number or (judgement.chosen is not None and asked.number is None)
        for result in self._continuations(asked, values) if can_follow else ():
            if number and (value := result.outcome.values.get(question.name)) is not None:
                expected.append(unit.from_si(value))
                is_idle_zero = not number.value and expected[-1]
                if number.fits and not is_idle_zero and _agrees(asked, number.value, expected[-1]):
                    return replace(judgement, outcome=FOLLOWS, note=say("{}", words("follows")))
            elif not number and _follows(question, asked, judgement.chosen or (), result):
                return replace(judgement, outcome=FOLLOWS, note=say("{}", words("follows")))
        judgement = replace(judgement, astray=self._astray(asked, values))
        if not number:
            return judgement
        slipped = slip_in(number, unit, [asked.number or 0, *expected], partial(_agrees, asked))
        judgement = replace(judgement, slip=slipped)
        for slip in asked.marking.slips if number.fits else ():
            if abs(number.value - slip.value) <= slip.tolerance:
                return replace(judgement, outcome=MISTAKE, note=slip.why, fault=slip.why)
        note = fault = say("{}", slipped.text) if slipped else Prose()
        if expected and math.isfinite(expected[0]) and not _agrees(asked, expected[0], asked.number or 0):
            own = say("{}", Amount(rounded(unit.to_si(expected[0]), unit, 3)))
            note += Prose(" " if note else "") + say("{} ", words("would_follow")) + own + Prose(".")
        return replace(judgement, note=note, fault=fault)

    def _continuations(self, asked: AskedAnswer, values: list[StudentValue]) -> Iterator[PartResult]:
        """Where a step of the key prints two values under one symbol, the student's may stand for either."""
        label, question = asked.section.label, self._question(asked)
        yield from self.follow.results(label, question, values)
        true = self.follow.orders[label].values
        others = [
            replace(each, name=name, is_right=False)
            for each in self.follow.before(label, question, values)
            if each.label == label and each.name in true
            for name in namesakes(asked.section, true[each.name], true, plain_name(each.name))
        ]
        if others:
            yield from self.follow.results(label, question, [*values, *others])

    def _astray(self, asked: AskedAnswer, values: list[StudentValue]) -> tuple[Step, ...]:
        """The steps between the student's last known values and this answer."""
        label, question = asked.section.label, self._question(asked)
        known = self.follow.pins(label, self.follow.before(label, question, values))
        names = self.follow.orders[label].upstream(question.names, stop_at=known) - known.keys()
        steps = asked.section.steps
        return tuple(step for step in steps if any(names.intersection(line.gives) for line in step.traced))


def _agrees(asked: AskedAnswer, value: float, right: float) -> bool:
    if math.isinf(right):
        return value == right
    if (period := asked.marking.period) and math.isfinite(value) and (turns := round((value - right) / period)):
        same = right + turns * period
        return abs(same) < 4 * period and abs(value - same) <= direction_tolerance(
            asked.marking.tolerance_at(right), same
        )
    rights = [right, asked.printed_value] if asked.printed_value is not None and right == asked.number else [right]
    return any(abs(value - each) <= asked.marking.tolerance_at(each) * (1 + 1e-9) for each in rights)


def _picks(question: Question, asked: AskedAnswer, chosen: tuple[int, ...], right: list[int]) -> bool:
    """Where one option is asked for, any of those that tie will do."""
    if is_ranking(question):
        return list(chosen) == right
    if asked.options and asked.options.select_all:
        return set(chosen) == set(right)
    return bool(chosen) and set(chosen) <= set(right)


def _follows(question: Question, asked: AskedAnswer, chosen: tuple[int, ...], result: PartResult) -> bool:
    assert asked.options is not None
    try:
        return _picks(question, asked, chosen, right_options(question, asked.options, result))
    except (ProblemError, Undefined, KeyError):
        return False


def credit(outcome: str, shares: Mapping[str, float]) -> float | None:
    """The share of the points that it earns. What is unread waits for the grader."""
    return None if outcome == UNREAD else 1.0 if outcome == RIGHT else shares.get(outcome, 0.0)
