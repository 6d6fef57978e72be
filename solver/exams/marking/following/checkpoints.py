"""The result of each step of a solution, against which a grader can check a student's working."""

from collections.abc import Mapping

from solver.common.characters import plain_name
from solver.common.records import Record
from solver.explain.chains import chain
from solver.explain.solution import LineTrace, SolutionSection, Step
from solver.expressions.tree import Amount, Comparison, Name, Number

_MOST_OF_A_STEP = 6


class Checkpoint(Record, frozen=True):
    """A line of the `step`. The solution prints its `variable` as the `symbol`. What `is_outcome` sums the step up."""

    step: Step
    variable: str
    symbol: str
    shown: Comparison
    is_outcome: bool


def checkpoints(section: SolutionSection) -> list[Checkpoint]:
    """Every line that works a value out. The outcomes of a step are those that an answer or a later step uses.

    A line that is a formula in an unknown shows its value at the root instead, if that root was found numerically.
    """
    traced = [line for step in section.steps for line in step.traced]
    at_root = {name: value for line in traced for name, value in zip(line.gives, line.at_root, strict=False)}
    found, answers = [], {marking.name for marking in section.marking.values()}
    for index, step in enumerate(section.steps):
        later = {name for other in section.steps[index + 1 :] for line in other.traced for name in line.uses}
        lines = [line for line in step.traced if line.gives and line.result and len(line.result.operands) == 2]
        later |= {name for line in step.traced if answers.intersection(line.gives) for name in line.uses}
        used = [line for line in lines if later.intersection(line.gives)] or lines[-1:]
        outcomes = [line for line in used if answers.isdisjoint(line.gives) and not _is_trivial(line)]
        del outcomes[:-_MOST_OF_A_STEP]
        for line in lines:
            if line.result and isinstance(symbol := line.result.operands[0], Name):
                value = at_root.get(line.gives[0])
                shown = chain(symbol, value) if value else line.result
                found.append(Checkpoint(step, line.gives[0], plain_name(symbol.name), shown, line in outcomes))
    return found


def namesakes(section: SolutionSection, value: float, values: Mapping[str, float], symbol: str) -> list[str]:
    """The variables with another value that one step prints under the same `symbol` as a line with this `value`."""
    lines = [line for line in checkpoints(section) if line.symbol == symbol and line.variable in values]
    steps = {line.step.number for line in lines if values[line.variable] == value}
    return [line.variable for line in lines if line.step.number in steps and values[line.variable] != value]


def _is_trivial(line: LineTrace) -> bool:
    value = line.result and line.result.operands[-1]
    digits = value.quantity.digits if isinstance(value, Amount) else value.digits if isinstance(value, Number) else ""
    return digits in ("0", "1")
