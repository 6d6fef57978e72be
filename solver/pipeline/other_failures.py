"""The test, once a problem is solved, whether another failure comes before what it asks about."""

import math
from collections.abc import Iterator, Mapping, Sequence

from solver.assembly.system import FailureLimit
from solver.common.messages import FailsFirst, fails_first
from solver.common.records import replace
from solver.engine.checked import CheckedSystem
from solver.engine.evaluation import Outcome
from solver.explain.steps.tables import PartResult
from solver.expressions.arithmetic import Undefined, holds

# A part that is sized to just reach a limit has not passed it.
_ROUNDING = 1e-6


def failures_first(trials: Sequence[Mapping[str, PartResult]]) -> list[FailsFirst]:
    """The first limit of each word that each part passes. One whose values rest on a symbol is not tested."""
    found: dict[tuple[str, str], FailsFirst] = {}
    for label, result in trials[0].items():
        if result.checked.is_idle:
            continue
        for row, checked, outcomes in _cases([trial[label] for trial in trials]):
            for limit in (each for each in checked.system.failure_limits if _is_passed(each, checked, outcomes)):
                found.setdefault((label, limit.word), _refusal(limit, checked, outcomes[0], row))
    return list(found.values())


def _cases(results: list[PartResult]) -> Iterator[tuple[str, CheckedSystem, list[Outcome]]]:
    """Each set of values that gives an answer, with its outcome in each trial."""
    first = results[0]
    if not first.sweep or first.sweep.rows.selects:
        yield "", first.checked, [result.outcome for result in results]
        return
    for index, system in enumerate(first.sweep.systems):
        outcomes = [result.sweep.outcomes[index] for result in results if result.sweep]
        yield f"in row {first.sweep.rows.table.label(index)}: ", replace(first.checked, system=system), outcomes


def _is_passed(limit: FailureLimit, checked: CheckedSystem, outcomes: list[Outcome]) -> bool:
    values = outcomes[0].values
    try:
        ratios = [each.values[limit.demand] / each.values[limit.capacity] for each in outcomes]
        if ratios[0] <= limit.share * (1 + _ROUNDING) or not all(math.isclose(each, ratios[0]) for each in ratios):
            return False
        if any(holds(condition, values) for condition in limit.unless):
            return False
    except (KeyError, ZeroDivisionError, Undefined):
        return False
    return not any(check.name in limit.checks and outcomes[0].fails(check) for check in checked.system.checks)


def _refusal(limit: FailureLimit, checked: CheckedSystem, outcome: Outcome, row: str) -> FailsFirst:
    label, text = checked.system.label, limit.text
    for role, name in (("demand", limit.demand), ("capacity", limit.capacity)):
        text = text.replace(f"{{{role}}}", checked.display.text(name, outcome.values[name]))
    return fails_first(limit, f"{row}{text}. {limit.remedy}", limit.word, label)
