"""Each slot of each kind is changed in turn. A result then moves, or is declared independent of that slot."""

import math
import random

import pytest

from solver.wiring.specs import group_spec, kind_names, kind_spec
from tests.mechanics.filled_kinds import filled_problems, is_same
from tests.random_runs import FIRST_SEED, seeds

PROBLEMS = filled_problems()
# A case is one change of one slot. Each round changes them all.
ROUNDS = math.ceil(len(seeds(1)) / sum(len(problem.slots) for problem in PROBLEMS))
KINDS = [name for name in kind_names() if not kind_spec(name).like]
OTHER_WORDS = {"M12": "M14", "AISI 1050 CD": "AISI 1020 HR", "shaft.A": "shaft.B", "gears.pinion": "gears.gear"}


def changed(slot, seed):
    """The next choice, one more of a count, or 3 to 4 % more of anything else."""
    if slot.spec.choices:
        choices = list(dict.fromkeys(slot.spec.spellings.values()))
        return choices[(choices.index(slot.text) + 1) % len(choices)]
    if slot.spec.word:
        return OTHER_WORDS.get(slot.text, "nowhere")
    if slot.spec.whole:
        return slot.with_number(slot.number + 1)
    return slot.with_number(slot.number * random.Random(f"{seed} {slot.name}").uniform(1.03, 1.04))


def declared(text, results):
    """The results that a slot moves, from `a b`, `all`, `all but a b` or `none`."""
    names = set(text.split()) - {"all", "but", "none"}
    assert names <= set(results)
    return set(results) - names if text.startswith("all") else names


def declaration(moved, results):
    """The shorter way to write which results move."""
    still = [name for name in results if name not in moved]
    if not moved or not still:
        return "all" if moved else "none"
    return " ".join(["all but", *still] if len(still) + 1 < len(moved) else [name for name in results if name in moved])


def movements(problem, seed=FIRST_SEED):
    """The numeric results, and those that each slot moves. A slot whose change is refused has been noticed."""
    before = problem.solve(problem.results, {})
    assert isinstance(before, dict), before
    # A verdict moves only at its limit.
    results = [name for name, value in before.items() if not isinstance(value, bool)]
    moves = {}
    for slot in problem.slots:
        after = problem.solve(problem.results, {slot.name: changed(slot, seed)})
        if isinstance(after, dict):
            moves[slot.name] = {name for name in results if not is_same(before[name], after[name])}
    return results, moves


@pytest.mark.parametrize("seed", range(FIRST_SEED, FIRST_SEED + ROUNDS))
@pytest.mark.parametrize("problem", PROBLEMS, ids=lambda problem: problem.name)
def test_a_result_moves_with_a_slot_or_is_declared_independent(problem, seed):
    results, moves = movements(problem, seed)
    written = {slot: text for slots, text in problem.entry["moves"].items() for slot in slots.split()}
    assert written.keys() <= {slot.name for slot in problem.slots}
    undeclared = {
        slot: declaration(moved, results)
        for slot, moved in moves.items()
        if slot not in written or moved != declared(written[slot], results)
    }
    assert not undeclared, "these slots move these results. If physics agrees, write that under `moves`"


@pytest.mark.parametrize("kind", KINDS)
def test_every_slot_of_a_kind_is_filled_in_some_problem(kind):
    own = [problem for problem in PROBLEMS if problem.kind == kind]
    assert kind_spec(kind).slots.keys() - {slot.path[0] for problem in own for slot in problem.slots} == set()


def slots_within(group, name):
    """The values and words of a group and of its inner groups, each as its name and its specification."""
    for key, spec in group.slots.items():
        yield from slots_within(group_spec(spec.group), spec.group) if spec.group else [(f"{name}: {key}", spec)]


def test_every_slot_of_a_group_is_filled_in_some_problem():
    """A group that several kinds share, such as a section, need be filled for only one of them."""
    filled = {repr(slot.spec) for problem in PROBLEMS for slot in problem.slots}
    every = (slot for kind in KINDS for slot in slots_within(kind_spec(kind), kind))
    assert sorted({name for name, spec in every if repr(spec) not in filled}) == []
