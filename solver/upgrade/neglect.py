"""The limits that format 1 did not test or only warned of, and that a file's values or ranges reach."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice, product
from typing import Any

from solver.assembly.givens import Changes
from solver.common.messages import FailsFirst, ProblemError
from solver.engine.checked import CheckedProblem
from solver.exams.variants import Variants
from solver.explain.seeded_random import SeededRandom
from solver.pipeline.answered import work_out_regardless
from solver.pipeline.other_failures import failures_first
from solver.pipeline.problem import LoadedProblem
from solver.pipeline.run import trials_of
from solver.pipeline.screening import screen
from solver.upgrade.problem import bodies_in
from solver.upgrade.texts import copied

_MOST_CORNERS, _MOST_DRAWS = 128, 200
_FAULTS = {"range": "a formula is outside its range", "mismatch": "a stated value disagrees with the others"}


def with_neglect(data: Any, problem: LoadedProblem, as_before: bool, notes: list[str]) -> Any:
    """The data with `neglect` wherever its own values, or a variant that used to be drawn, would now be refused.

    What is probably a slip is neglected only `as_before`.
    """
    data = copied(data)
    for refusal, is_own in _needed(problem):
        if refusal.is_doubt and not as_before:
            continue
        label, word = refusal.part, refusal.word
        body = bodies_in(data)[label]
        before = body.get("neglect") or []
        body["neglect"] = [*([before] if isinstance(before, str) else before), word]
        where, cause = f" in part {label}" if label else "", "its own values" if is_own else "some of its variants"
        fault = _FAULTS.get(word, f"{word} comes first")
        notes.append(f"Check: {fault} with {cause}, so `neglect: [{word}]` is added{where}.")
    return data


def _needed(problem: LoadedProblem) -> list[tuple[FailsFirst, bool]]:
    """A refusal for each part and word, with whether the file's own values meet it."""
    try:
        prepared = problem.prepared(Changes())
    except ProblemError:
        return []
    needed = {(each.part, each.word): (each, True) for each in _refusals(prepared)}
    for changes in _variants(problem) if prepared.axes else ():
        with suppress(ProblemError):
            variant = problem.prepared(changes)
            if isinstance(screen(variant).objection, FailsFirst | None):
                for each in _refusals(variant):
                    needed.setdefault((each.part, each.word), (each, False))
    # The parts inherit the problem's words.
    return [found for (label, word), found in needed.items() if not label or ("", word) not in needed]


def _refusals(prepared: CheckedProblem) -> list[FailsFirst]:
    found: list[FailsFirst] = []
    with suppress(ProblemError):
        found += failures_first(trials_of(prepared))
        found += work_out_regardless(prepared, None).refusals
    return found


def _variants(problem: LoadedProblem) -> Iterator[Changes]:
    """The corners of the ranges, where a limit is passed first, and then a sample, or all if they are few."""
    variants = Variants(problem, 0, Changes())
    ends = [dict.fromkeys((axis[0], axis[len(axis) - 1])) for axis in variants.axes.values()]
    for corner in islice(product(*ends), _MOST_CORNERS):
        yield Changes(dict(zip(variants.axes, corner, strict=True)))
    yield from map(variants.combination, islice(SeededRandom(0).permutation(variants.size), _MOST_DRAWS))
