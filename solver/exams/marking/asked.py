"""The answers that one problem of one version asks for, as the grader sees them."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from solver.assembly.system import Choice, Find, Question
from solver.common.records import replace
from solver.exams.points import Score
from solver.explain.solution import Answer, Marking, Options, RubricItem, SolutionSection, WorkedProblem
from solver.expressions.prose import Prose, say

# The key of what a problem without parts asks, if that is no answer.
WORKING = "working"


@dataclass(frozen=True)
class AskedAnswer:
    """An answer under its `key` in `answers.csv`, at that `position` in its section.

    What a part earns besides, as by words or a drawing, has the part's label for a key and no `answer`.
    """

    key: str
    section: SolutionSection
    points: float
    position: int = 0
    answer: Answer | None = None
    # The letter of the right number on the paper, where the paper's other options are no longer known.
    printed_letter: str = ""
    # The number in the printed key, where the answer has moved since.
    printed_value: float | None = None

    def printed_as(self, letter: str) -> "AskedAnswer":
        assert self.answer and self.options
        shown = say("({}) ", letter) + self.options.options[self.options.right[0]]
        return replace(self, answer=replace(self.answer, shown=shown), printed_letter=letter)

    @cached_property
    def marking(self) -> Marking:
        return self.section.marking.get(self.key) or Marking(Prose(), None)

    @property
    def options(self) -> Options | None:
        return self.marking.options

    @property
    def is_lettered(self) -> bool:
        """Whether the paper prints its options."""
        return any(choice.key == self.key for choice in self.section.choices)

    @property
    def number(self) -> float | None:
        """The right value, in the unit of its marking, if it is a number."""
        value = self.answer and self.answer.value
        return math.inf if value == "infinite" else value if isinstance(value, float) else None

    @property
    def rubric(self) -> tuple[RubricItem, ...]:
        return () if self.answer else self.section.rubric

    @property
    def is_formula(self) -> bool:
        return self.answer is not None and self.answer.value is None

    @property
    def takes_only_a_mark(self) -> bool:
        """Whether no response to it can be read."""
        return self.answer is None and not self.rubric

    @property
    def needs_a_grader(self) -> bool:
        """Words, a drawing or a formula, which have no value to compare."""
        return self.answer is None or self.answer.value is None


def asked_in(worked: WorkedProblem, score: Score) -> Iterator[AskedAnswer]:
    for section in worked.sections:
        for position, (key, answer) in enumerate(section.answers.items()):
            yield AskedAnswer(key, section, float(score.answers[key]), position, answer)
        # The points of a whole problem are those of its parts' answers.
        shared = worked.sections if not section.label and section.points is not None else [section]
        shared = shared if all(each.points is None for each in shared[1:]) else [section]
        rest = (section.points or 0) - float(sum(score.answers[key] for each in shared for key in each.answers))
        # Beside a rubric, no points are left over.
        if any(each.rubric for each in shared):
            rest = sum(item.points for item in section.rubric)
        if rest > 1e-5:
            yield AskedAnswer(section.label or WORKING, section, rest)


def is_ranking(question: Question) -> bool:
    return isinstance(question, Choice) and question.pick.endswith("scending")


def is_column(question: Question, answer: Answer) -> bool:
    """Whether it has a value for each row of a table."""
    return isinstance(question, Find) and isinstance(answer.value, list)
