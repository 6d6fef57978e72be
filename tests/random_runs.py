"""The seeds of the random tests, and a count of how their cases end."""

import os
import re
from collections import Counter

import solver
from tests.helpers import solved, values

FIRST_SEED = int(os.environ.get("SOLVER_RANDOM_SEED", "0"))


def seeds(default):
    """SOLVER_RANDOM_CASES of them, from SOLVER_RANDOM_SEED on."""
    return range(FIRST_SEED, FIRST_SEED + int(os.environ.get("SOLVER_RANDOM_CASES", default)))


class Tally:
    """The questions that were solved, refused, and answered otherwise than by the other solver."""

    def __init__(self):
        self.solved, self.refused, self.disagreements = 0, Counter(), []

    def answers(self, find, **problem):
        """The values by name, or None after a refusal."""
        try:
            found = values(solved({}, [], find, **problem))
        except solver.ProblemError as fault:
            self.refused[re.sub(r"-?\d[\d.]*", "#", fault.errors[0].message)[:100]] += 1
            return None
        self.solved += 1
        return found

    def compare(self, seed, found, expected, within):
        for name, value in expected.items() if found else ():
            if not abs(found[name] - value) <= within:
                self.disagreements.append(f"seed {seed}: {name} is {found[name]:.8g}, not {value:.8g}")

    def conclude(self, least_share):
        """`pytest -s` shows the counts."""
        print(f"\n{self.solved} solved, {self.refused.total()} refused, {len(self.disagreements)} disagreements")
        for reason, count in self.refused.most_common():
            print(f"{count:6} {reason}")
        assert not self.disagreements, "\n".join(self.disagreements)
        assert self.solved >= least_share * (self.solved + self.refused.total())
