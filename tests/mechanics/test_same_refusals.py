"""Any one result, asked alone, meets the same refusals as all of them together, and otherwise has the same value."""

import random
import re

import pytest

from tests.mechanics.filled_kinds import filled_problems, is_same
from tests.random_runs import FIRST_SEED, seeds

PROBLEMS = filled_problems()
CASES = len(seeds(len(PROBLEMS)))
ASKED_ALONE = 3

# By kind, the refusals that rightly stop only the results which rest on their subject.
# Any other refusal says that the component is impossible, and must stop every result.
PARTICULAR = {
    "any": [
        # A slot that only some results need.
        r" needs `\w+` \(",
        # A table or a fit that only some results read.
        "table|catalogue|outside the (fit|chart)|Neuber's constant",
        # A quantity that has no value here, such as the torque of a power at no speed.
        "divides by zero|no real value of (T|R_)",
        # What a check makes of a part leaves the part's own results standing.
        "the mean stress alone breaks|stronger in compression|a crack opens only|`neglect",
    ],
    "extension_spring": ["Zimmerli", "preferred range"],
    "compression_spring": ["Zimmerli"],
    # The verdict on each of these is itself a result, and must be able to say no.
    "band_brake": ["locks itself"],
    "block_brake": ["locks itself"],
    "shoe_brake": ["locks itself", "reactions are those of internal shoes"],
    "flat_belt": ["slips before"],
    "planetary": ["planets collide"],
    "bolted_joint": ["the joint opens"],
    "weld": ["endurance limit of so strong a steel"],
    "gears": ["interferes with every gear"],
    "power_screw": ["no torque raises"],
    "riveted_joint": ["shearing out is worked out for one row"],
    # The results that are left do not rest on the bent shape, the final crack or the S-N line.
    "buckling": ["has buckled"],
    "crack_growth": ["breaks before its crack"],
    "fatigue": ["below the strength at 1000 cycles"],
    # Only what takes Poisson's ratio from the two moduli needs the material to be isotropic.
    "rosette": ["Poisson's ratio would be"],
    # Only the loads within a segment take its direction from how its ends are written.
    "frame": ["needs a positive length"],
    # A place is tested by the results that rest on it. A section's properties, or another place's results, do not.
    "beam": [
        "on the member|(off|on) the beam|off its ends|outside the section|must lie in the wall|`larger` must exceed",
        "has no material there",
    ],
}


def pushed(slot, rng):
    """Zero, the opposite sign, or from a hundredth to a hundred times as much."""
    draw = rng.random()
    factor = (
        0 if draw < 0.1 else -1 if draw < 0.2 else 10 ** (rng.uniform(-2, 2) if draw < 0.7 else rng.uniform(-0.5, 0.5))
    )
    number = slot.number * factor
    return slot.with_number(round(number) if slot.spec.whole and rng.random() < 0.8 else number)


def is_particular(kind, refusal):
    patterns = PARTICULAR["any"] + PARTICULAR.get(kind, [])
    return all(any(re.search(pattern, error.message) for pattern in patterns) for error in refusal.errors)


def random_case(seed):
    """The problems take turns, and one or two of their numbers are pushed."""
    rng, problem = random.Random(seed), PROBLEMS[seed % len(PROBLEMS)]
    numeric = [slot for slot in problem.slots if slot.number is not None]
    slots = rng.sample(numeric, min(len(numeric), rng.choice((1, 1, 2))))
    alone = rng.sample(problem.results, min(len(problem.results), ASKED_ALONE))
    return problem, {slot.name: pushed(slot, rng) for slot in slots}, alone


@pytest.mark.parametrize("seed", range(FIRST_SEED, FIRST_SEED + CASES))
def test_one_result_meets_the_same_refusals_as_all(seed):
    problem, changes, alone = random_case(seed)
    together = problem.solve(problem.results, changes)
    for name in alone:
        answer, case = problem.solve([name], changes), f"{name} of {problem.name}, with {changes}"
        if isinstance(together, dict) and not isinstance(answer, dict):
            # With its safety factor among the answers, a part that yields is an answer and no refusal.
            assert "`neglect: [yielding]`" in str(answer), f"{case} is refused only when it is asked alone: {answer}"
        elif isinstance(together, dict):
            assert is_same(answer[name], together[name]), case
        elif isinstance(answer, dict):
            assert is_particular(problem.kind, together), f"{case} escapes this refusal: {together}"
