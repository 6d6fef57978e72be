"""The test, once a problem is solved, whether another failure comes before what it asks about."""

import math
from collections.abc import Iterator, Mapping, Sequence

from solver.common.messages import FailsFirst, fails_first, message_at
from solver.common.records import replace
from solver.engine.checked import CheckedSystem
from solver.engine.evaluation import Outcome
from solver.explain.steps.tables import PartResult
from solver.expressions.arithmetic import Undefined, holds
from solver.expressions.prose import Prose, literal
from solver.expressions.tree import Condition
from solver.library.failures import PHASE, FailureLimit

# A part that is sized to just reach a limit has not passed it.
_ROUNDING = 1e-6


def failures_first(trials: Sequence[Mapping[str, PartResult]]) -> list[FailsFirst]:
    """The worst limit of each word that each part passes, and each component whose phase it needs."""
    found: dict[tuple[str, str, str], FailsFirst] = {}
    for label in trials[0]:
        for row, limit, checked, outcome in _passed([trial[label] for trial in trials]):
            if _is_refused(limit, checked, outcome):
                key = (label, limit.word, limit.component if limit.word == PHASE else "")
                if trials[1:] and limit.word == PHASE:
                    # The values that stand in for symbols mean nothing to the author.
                    limit = replace(limit, text=limit.text.partition(":")[0])
                found.setdefault(key, _refusal(limit, checked, outcome, row))
    return list(found.values())


def failures_shown(results: Sequence[PartResult]) -> list[Prose]:
    """The sentences of a key for the limits that a part passes without being refused. It has a result in each trial."""
    found: dict[tuple[str, str, bool], str] = {}
    for row, limit, checked, outcome in _passed(results):
        has_values = "{" in limit.sentence
        # The values that stand in for symbols mean nothing to a reader.
        if limit.sentence and not (has_values and results[1:]):
            sentence = _filled(limit.sentence, limit, checked, outcome)
            sentence = f"In row {row}: {sentence}" if row and has_values else sentence
            found.setdefault((limit.word, limit.component, has_values), sentence)
    return [Prose(literal(sentence)) for sentence in found.values()]


def _passed(results: Sequence[PartResult]) -> Iterator[tuple[str, FailureLimit, CheckedSystem, Outcome]]:
    """Each limit that is passed, with its row. The worst of a row comes first."""
    if results[0].checked.is_idle or not results[0].checked.system.failure_limits:
        return
    for row, checked, outcomes in _cases(results):
        excesses = [(_excess(limit, outcomes), limit) for limit in checked.system.failure_limits]
        for excess, limit in sorted(excesses, key=lambda pair: -pair[0]):
            if excess > 1 + _ROUNDING:
                yield row, limit, checked, outcomes[0]


def _cases(results: Sequence[PartResult]) -> Iterator[tuple[str, CheckedSystem, list[Outcome]]]:
    """Each set of values that gives an answer, with its row and its outcome in each trial."""
    first = results[0]
    if not first.sweep or first.sweep.rows.selects:
        yield "", first.checked, [result.outcome for result in results]
        return
    for index, system in enumerate(first.sweep.systems):
        outcomes = [result.sweep.outcomes[index] for result in results if result.sweep]
        yield first.sweep.rows.table.label(index), replace(first.checked, system=system), outcomes


def _excess(limit: FailureLimit, outcomes: list[Outcome]) -> float:
    """The demand over what the limit allows. It is zero if that is not known, or a failure rests on a symbol."""
    ratios = []
    for outcome in outcomes:
        demand, capacity = (outcome.values.get(name) for name in (limit.demand, limit.capacity))
        if demand is None or capacity is None or demand <= 0 or capacity == math.inf:
            ratios.append(0.0)
        else:
            ratios.append(demand / (limit.share * capacity) if capacity else math.inf)
    if limit.word == PHASE or not limit.text:
        # A formula must hold for any values of its symbols, and an assumption is needed if some values need it.
        return max(ratios)
    return ratios[0] if all(math.isclose(ratio, ratios[0]) for ratio in ratios) else 0


def _is_refused(limit: FailureLimit, checked: CheckedSystem, outcome: Outcome) -> bool:
    def is_met(condition: Condition) -> bool:
        try:
            return holds(condition, outcome.values)
        except (KeyError, Undefined):
            return False

    if not limit.text or any(map(is_met, limit.unless)):
        return False
    return not any(check.name in limit.checks and outcome.fails(check) for check in checked.system.checks)


def _filled(text: str, limit: FailureLimit, checked: CheckedSystem, outcome: Outcome) -> str:
    for role, name in (("demand", limit.demand), ("capacity", limit.capacity)):
        if f"{{{role}}}" in text:
            value = outcome.values[name]
            text = text.replace(f"{{{role}}}", "infinite" if value == math.inf else checked.display.text(name, value))
    return text


def _refusal(limit: FailureLimit, checked: CheckedSystem, outcome: Outcome, row: str) -> FailsFirst:
    label, text = checked.system.label, _filled(limit.text, limit, checked, outcome)
    text = f"{f'in row {row}: ' if row else ''}{limit.component} {text}. {limit.remedy}"
    if limit.word != PHASE:
        return fails_first(limit.place, text, limit.word, label)
    said = message_at(limit.place, f"{text}. For an older file, `solver upgrade` adds the first.")
    return FailsFirst(said.message, said.line, said.file, word=PHASE, part=label, component=limit.component)
