"""Solving one machine element from slots in SI, and comparing its results with an independent calculation."""

import math
import re

import pytest
import yaml

import solver
from solver.units.quantities import read_quantity
from solver.wiring.specs import group_spec, kind_spec
from tests.helpers import remarks_of, warnings_of

IN, LBF, RPM, DEG = 0.0254, 4.4482216152605, math.pi / 30, math.pi / 180
PSI, FPM, HP = LBF / IN**2, 12 * IN / 60, 550 * 12 * IN * LBF
KPSI, G = 1000 * PSI, 9.80665
_IN_SI = {"rpm": "rad/s", "deg": "rad", "h": "s", "degC": "K"}


def _written(spec, slots):
    """A plain number gets the SI unit of its slot."""

    def one(slot, value):
        if slot.group and slot.several == "labelled":
            return {label: _written(group_spec(slot.group), each) for label, each in value.items()}
        if slot.group:
            own = group_spec(slot.group)
            return [_written(own, each) for each in value] if isinstance(value, list) else _written(own, value)
        if isinstance(value, dict):
            return {end: one(slot, each) for end, each in value.items()}
        if isinstance(value, list):
            return [one(slot, each) for each in value]
        has_unit = slot.unit not in (None, "1") and not isinstance(value, str)
        return f"{value:.15g} {_IN_SI.get(slot.unit, slot.unit)}" if has_unit else value

    if not isinstance(slots, dict):
        return one(spec.slots[spec.short], slots)
    return {key: one(spec.slots[key], each) if key != "is" else each for key, each in slots.items() if each is not None}


def solved(parts, names, units="si"):
    """`parts` maps each name to its slots. A result without a dot is of the last of them."""
    problem = {"title": "Test", "units": units, "components": {}, "checks": {}}
    for name, slots in parts.items():
        spec = kind_spec(slots.get("is", name))
        problem["checks" if spec.is_check else "components"][name] = _written(spec, slots)
    addresses = (
        name if name.partition(".")[0] in parts and "." in name else f"{list(parts)[-1]}.{name}" for name in names
    )
    problem["find"] = dict.fromkeys(addresses)
    return solver.loads(yaml.safe_dump(problem, sort_keys=False, width=10_000)).solve()


def _in_si(answer):
    value = answer.value
    value = math.inf if value == "infinite" else value
    return value if isinstance(value, bool) or math.isinf(value) else read_quantity(f"{value!r} {answer.unit or ''}").si


def holds(parts, units="si", rel=1e-8, **expected):
    """`a__b` stands for the address a.b."""
    solution = solved(parts, [name.replace("__", ".") for name in expected], units)
    found = dict(zip(expected, map(_in_si, solution.answers.values()), strict=True))
    assert found == {name: pytest.approx(each, rel=rel, abs=1e-15) for name, each in expected.items()}
    # Round numbers stand in for the readings of charts.
    assert not [each for each in solution.warnings if "The first is used" not in each.message]


def objection(parts, name, units="si"):
    """The error, warnings or remarks that asking for this result draws."""
    try:
        solution = solved(parts, [name], units)
        return warnings_of(solution) + remarks_of(solution)
    except solver.ProblemError as error:
        return str(error)


def objects(parts, name, pattern, units="si"):
    assert re.search(pattern, objection(parts, name, units))


def is_limit(parts_at, limit, name, pattern, above=True, units="si"):
    """Just on one side of the limit the objection is made, and just on the other it is not."""
    inside, outside = (limit * (1 + 2e-5 * side) for side in ((-1, 1) if above else (1, -1)))
    assert not re.search(pattern, objection(parts_at(inside), name, units))
    objects(parts_at(outside), name, pattern, units)


def is_whole_limit(parts_at, limit, name, pattern, above=True):
    """The same for a count, at the whole numbers on either side of the limit."""
    inside, outside = (math.floor(limit), math.ceil(limit))[:: 1 if above else -1]
    assert not re.search(pattern, objection(parts_at(inside), name))
    objects(parts_at(outside), name, pattern)


def around(*limits):
    return [limit * (1 + 2e-5 * side) for limit in limits for side in (-1, 1)]


def root(function, low, high):
    """By bisection."""
    for _ in range(200):
        middle = (low + high) / 2
        low, high = (middle, high) if (function(middle) > 0) == (function(low) > 0) else (low, middle)
    return low


def integral(function, start, end, steps=400):
    """By Simpson's rule."""
    width = (end - start) / steps
    weights = [1, *[4, 2] * (steps // 2 - 1), 4, 1]
    return width / 3 * sum(weight * function(start + width * at) for at, weight in enumerate(weights))


def gerber(amplitude, mean, limit, strength):
    return root(lambda n: n * amplitude / limit + (n * mean / strength) ** 2 - 1, 0, 1e3)
