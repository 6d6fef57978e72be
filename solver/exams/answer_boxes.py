"""The boxes of a paper's answer sheet, which stand in the same places in every version."""

from collections.abc import Iterator, Sequence

from solver.exams.points import Score
from solver.explain.solution import Answer, Marking, SolutionSection, WorkedProblem
from solver.expressions.prose import Prose, say
from solver.expressions.tree import Name, bare_unit
from solver.report.dialects.phrases import length_of
from solver.report.words import words
from solver.units.units import read_unit

# In characters. A longer prompt would not fit over its box.
_LONGEST_PROMPT = 56


def box_labels(worked: WorkedProblem, score: Score) -> Iterator[Prose]:
    """One for each answer that earns points. A drawing or an argument has a box for its mark."""
    for section in worked.sections:
        part = say("({}) ", section.label) if section.label else Prose()
        lettered = [choice.key for choice in section.choices]
        for key, marking in section.marking.items():
            if score.answers[key] and key in lettered:
                # Several choices are told apart by the order in which they are put.
                place = f" {lettered.index(key) + 1}" if lettered[1:] else ""
                yield part + say("{}", words("box_choice") + place)
            elif score.answers[key]:
                yield part + _label(marking, section.answers[key])
        if section.label and not section.answers and section.points:
            yield part + say("{}", words("box_for_the_grader"))


def _label(marking: Marking, answer: Answer) -> Prose:
    if isinstance(answer.value, list) and not marking.options:
        return say("{}", words("box_for_the_grader"))
    if marking.is_verdict:
        # Its prompt is its inequality, which would give the method away.
        return say("{}", words("conclusion"))
    if marking.name and not marking.options:
        unit = read_unit(answer.unit)
        return say("{} ({})", Name(marking.name), bare_unit(unit)) if unit.powers else say("{}", Name(marking.name))
    return marking.prompt if marking.prompt and not _is_long(marking.prompt) else say("{}", words("answer"))


def _is_long(prompt: Prose) -> bool:
    return length_of(prompt) > _LONGEST_PROMPT


def long_prompts(section: SolutionSection, score: Score) -> Iterator[Prose]:
    """The questions that are too long for their boxes, and so stay with their problem."""
    for key, marking in section.marking.items():
        is_put_there = marking.options and marking.options not in section.choices and not marking.is_verdict
        if score.answers[key] and is_put_there and _is_long(marking.prompt):
            yield marking.prompt


def boxes_by_position(pools: Sequence[tuple[Sequence[int], int]], is_shuffled: bool) -> tuple[int, ...]:
    """The most boxes that the problem at each position of a paper can need.

    Each pool has the needs of its problems, in their order, and the number of them that a version draws.
    """
    most = [max(needs[place : len(needs) - count + place + 1]) for needs, count in pools for place in range(count)]
    return tuple([max(most)] * len(most) if is_shuffled else most)
