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
from solver.library.failures import PHASE
from solver.pipeline.answered import work_out_regardless
from solver.pipeline.other_failures import failures_first
from solver.pipeline.problem import LoadedProblem
from solver.pipeline.run import trials_of
from solver.pipeline.screening import screen
from solver.upgrade.problem import bodies_in
from solver.upgrade.texts import copied

OWN_MASS = "own mass"
_MOST_CORNERS, _MOST_DRAWS = 128, 200
_FAULTS = {"range": "a formula is outside its range", "mismatch": "a stated value disagrees with the others"}


def with_neglect(data: Any, problem: LoadedProblem, as_before: bool, notes: list[str]) -> Any:
    """The data with `neglect` or `phase` wherever its own values, or a variant that was drawn, would now be refused.

    What is probably a slip is neglected only `as_before`.
    """
    data = copied(data)
    for refusal, is_own in _needed(problem):
        label, word, component = refusal.part, refusal.word, refusal.component
        where, cause = f" in part {label}" if label else "", "its own values" if is_own else "some of its variants"
        if refusal.is_doubt and not as_before:
            continue
        if word != PHASE:
            add_neglect(data, word, label)
            fault = _FAULTS.get(word, f"{word} comes first")
            notes.append(f"Check: {fault} with {cause}, so `neglect: [{word}]` is added{where}.")
            continue
        # The problem's component has the slot for all of its parts.
        bodies = bodies_in(data)
        slots = next(
            own[component] for each in ("", label) if component in (own := bodies[each].get("components") or {})
        )
        if PHASE not in slots:
            slots[PHASE] = "together"
            notes.append(
                f"Check: the loads on {component} are worse out of phase with {cause}. They were taken to be in "
                "phase, so `phase: together` is added."
            )
    return data


def add_neglect(data: Any, word: str, part: str = "") -> bool:
    """Add the word to the problem or to one part. Returns whether it was lacking."""
    body = bodies_in(data)[part]
    before = body.get("neglect") or []
    words = [before] if isinstance(before, str) else before
    if word not in words:
        body["neglect"] = [*words, word]
    return word not in words


def slots_of(data: Any, name: str = "") -> Iterator[dict[str, Any]]:
    """Those of each component, or of those of that name, in the problem and then in its parts."""
    for components in (body.get("components") for body in bodies_in(data).values()):
        named = components.items() if isinstance(components, dict) else ()
        yield from (slots for own, slots in named if isinstance(slots, dict) and name in ("", own))


def _needed(problem: LoadedProblem) -> list[tuple[FailsFirst, bool]]:
    """A refusal for each part, word and component, with whether the file's own values meet it."""
    try:
        prepared = problem.prepared(Changes())
    except ProblemError:
        return []
    needed = {(each.part, each.word, each.component): (each, True) for each in _refusals(prepared)}
    for changes in sampled_variants(problem) if prepared.axes else ():
        with suppress(ProblemError):
            variant = problem.prepared(changes)
            if isinstance(screen(variant).objection, FailsFirst | None):
                for each in _refusals(variant):
                    needed.setdefault((each.part, each.word, each.component), (each, False))
    # The parts inherit the problem's words.
    return [found for (label, *cause), found in needed.items() if not label or ("", *cause) not in needed]


def _refusals(prepared: CheckedProblem) -> list[FailsFirst]:
    found: list[FailsFirst] = []
    with suppress(ProblemError):
        found += failures_first(trials_of(prepared))
        found += work_out_regardless(prepared, None).refusals
    return found


def sampled_variants(problem: LoadedProblem) -> Iterator[Changes]:
    """The corners of the ranges, where a limit is passed first, and then a sample, or all if they are few."""
    variants = Variants(problem, 0, Changes())
    ends = [dict.fromkeys((axis[0], axis[len(axis) - 1])) for axis in variants.axes.values()]
    for corner in islice(product(*ends), _MOST_CORNERS):
        yield Changes(dict(zip(variants.axes, corner, strict=True)))
    yield from map(variants.combination, islice(SeededRandom(0).permutation(variants.size), _MOST_DRAWS))
