"""A method as a plain function of numbers, through the public API."""

import csv
from pathlib import Path

import pytest

import solver
from tests.helpers import method, problem_text, remarks_of

FINE, WARNED, REFUSED = "fine", "warned", "refused"
STRESS, LENGTH = {"us": "kpsi", "si": "MPa"}, {"us": "in", "si": "mm"}


def published(name):
    """The rows of a table in published/, whose first lines name its source."""
    lines = (Path(__file__).parent / "published" / f"{name}.csv").read_text("utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


def exactly(expected):
    """Close enough to tell a change in the last place of the smallest coefficient."""
    return pytest.approx(expected, rel=1e-9, abs=1e-12)


def polynomial(coefficients, x):
    return sum(float(coefficient) * x**power for power, coefficient in enumerate(coefficients))


def around(limit):
    """Just below a limit and just above it."""
    step = 1e-7 * (abs(limit) or 1)
    return limit - step, limit + step


def _units(names):
    """`"F kN, n"` as {"F": "kN", "n": ""}. A unit after a colon is that of several names: `"a b: mm"`."""
    units = {}
    for item in filter(None, names.split(", ")):
        several, _, unit = item.partition(": " if ": " in item else " ")
        units |= dict.fromkeys(several.split(), unit)
    return units


class Calculator:
    """`Calculator("section.round", "d mm", "A mm^2")(20)` is the area. The problem is loaded only once.

    Each name that it takes fills that slot, and other keywords are the method's options. In place of the method's name
    there can be a problem's whole `components`.
    """

    def __init__(self, components, takes, gives, *, units="si", **options):
        self.takes, self.gives = _units(takes), _units(gives)
        if isinstance(components, str):
            components = {"part": method(components, " ".join(self.takes), **options)}
        self.components = components
        self.units, self.problem = units, None

    def solve(self, *numbers):
        given = {
            name: f"{number} {unit}".strip() for (name, unit), number in zip(self.takes.items(), numbers, strict=True)
        }
        if self.problem is None:
            find = {name: unit or None for name, unit in self.gives.items()}
            # What is neglected is remarked on, so both the value and the limit can be tested.
            more = {"components": self.components, "units": self.units, "neglect": ["range", "yielding", "buckling"]}
            self.problem = solver.loads(problem_text(given, [], find, **more))
        return self.problem.solve(set=given)

    def __call__(self, *numbers):
        answers = self.solve(*numbers).answers
        values = [answers[name].value for name in self.gives]
        return values if len(values) > 1 else values[0]

    def outcome(self, *numbers):
        try:
            solution = self.solve(*numbers)
            return WARNED if solution.warnings or remarks_of(solution) else FINE
        except solver.ProblemError:
            return REFUSED

    def across(self, *numbers):
        """The outcomes on either side of a limit, which is the one argument in a list: `across(50, [0.9])`."""
        (limit,) = (number[0] for number in numbers if isinstance(number, list))
        return tuple(
            self.outcome(*(side if isinstance(number, list) else number for number in numbers))
            for side in around(limit)
        )
