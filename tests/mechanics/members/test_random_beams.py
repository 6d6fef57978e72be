"""Random beams against the stiffness method. Positions lie on a coarse grid, so that they often coincide."""

import itertools

import numpy
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import solver
from tests.helpers import problem_text, refusal, solved, values

LENGTH, RIGIDITY = 4, 2000
places = st.integers(0, LENGTH)
sizes = st.integers(-9, 9).filter(bool)
spans = st.lists(places, min_size=2, max_size=2, unique=True).map(sorted)
supports = st.dictionaries(places, st.sampled_from(["pin", "fixed"]), min_size=1, max_size=3).filter(
    lambda each: len(each) > 1 or "fixed" in each.values()
)
loads = st.lists(
    st.tuples(st.sampled_from(["force", "moment"]), sizes, places) | st.tuples(st.just("distributed"), sizes, spans),
    min_size=1,
    max_size=4,
)


def by_stiffness(supports, loads):
    """In kN and m, with deflection downward and rotation clockwise. Each element is 1 m long."""
    element = RIGIDITY * numpy.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
    shares = numpy.array([1 / 2, 1 / 12, 1 / 2, -1 / 12])
    stiffness, forces, spread = numpy.zeros((2 * LENGTH + 2,) * 2), numpy.zeros(2 * LENGTH + 2), numpy.zeros(LENGTH)
    for kind, size, at in loads:
        if kind == "distributed":
            spread[at[0] : at[1]] += size
        else:
            forces[2 * at + (kind == "moment")] += size
    for index in range(LENGTH):
        stiffness[2 * index : 2 * index + 4, 2 * index : 2 * index + 4] += element
        forces[2 * index : 2 * index + 4] += spread[index] * shares
    held = [2 * at + turn for at, kind in supports.items() for turn in range(1 + (kind == "fixed"))]
    free = [index for index in range(len(forces)) if index not in held]
    moved = numpy.zeros(len(forces))
    moved[free] = numpy.linalg.solve(stiffness[numpy.ix_(free, free)], forces[free])
    found = {f"beam.S{at}.R": (forces - stiffness @ moved)[2 * at] for at in supports}
    x, curves = numpy.linspace(0, 1, 2001), []
    for index, w in enumerate(spread):
        own = moved[2 * index : 2 * index + 4]
        down, moment = (element @ own - w * shares)[:2]
        sag = own[0] + own[1] * x - (moment * x**2 / 2 - down * x**3 / 6 - w * x**4 / 24) / RIGIDITY
        curves.append((-down - w * x, moment - down * x - w * x**2 / 2, sag))
    return found | dict(zip(("V_max", "M_max", "delta_max"), abs(numpy.array(curves)).max(axis=(0, 2)), strict=True))


@settings(max_examples=40)
@given(supports, loads, st.lists(st.booleans(), min_size=3, max_size=3))
@example({0: "pin", 4: "pin"}, [("force", 9, 0), ("force", 2, 1)], [False, False, True])
@example({0: "fixed"}, [("moment", 9, 0), ("force", 1, 4)], [True, False, False])
def test_a_random_beam(supports, loads, named):
    givens, choices = {"L": f"{LENGTH} m", "EI": f"{RIGIDITY} kN*m^2"}, itertools.cycle(named)

    def place(at):
        if not next(choices):
            return f"{at} m"
        givens[name := f"x{len(givens)}"] = f"{at} m"
        return name

    units = {"force": "kN", "moment": "kN*m", "distributed": "kN/m"}
    beam = {
        "length": "L",
        "EI": "EI",
        "supports": {f"S{at}": {"at": place(at), "type": kind} for at, kind in supports.items()},
        "loads": [
            {kind: f"{size} {units[kind]}"}
            | ({"from": place(at[0]), "to": place(at[1])} if kind == "distributed" else {"at": place(at)})
            for kind, size, at in loads
        ],
    }
    expected = by_stiffness(supports, loads)
    find = {name: {"M_max": "kN*m", "delta_max": "m"}.get(name, "kN") for name in expected}
    found = values(solved(givens, find=find, components={"beam": beam}))
    assert found == pytest.approx(expected, rel=1e-5, abs=1e-9)


def simple(loads, **more):
    return {"beam": {"supports": {"A": 0, "B": "L"}, "loads": loads, **more}}


def test_a_variant_may_move_a_load_onto_the_left_support():
    givens = {"L": "4 m", "c": {"value": "1 m", "vary": ["0 m", "1 m"]}}
    components = simple([{"force": "20 kN", "at": "c"}, {"force": "2 kN", "at": "L/2"}])
    variants = solver.loads(problem_text(givens, find={"V_max": "kN"}, components=components)).variants(2)
    assert sorted(each.answers["V_max"].value for each in variants) == pytest.approx([1, 16])


def test_a_beam_takes_two_hundred_loads():
    loads = [{"force": "1 kN", "at": f"{index + 0.5} m"} for index in range(200)]
    assert values(solved({"L": "200 m"}, find={"M_max": "kN*m"}, components=simple(loads))) == {
        "M_max": pytest.approx(5000)
    }
    assert "`loads`: it has more than 200" in refusal(
        {"L": "200 m"}, find=["beam.A.R"], components=simple([*loads, loads[0]])
    )


@pytest.mark.parametrize(
    ("givens", "components", "name", "words"),
    [
        ({}, simple([{"force": "1 kN", "at": 2}]), "beam.A.R", "load 1: `at` must be a length"),
        ({"w": "2 kN"}, simple([{"distributed": "w"}]), "beam.A.R", "load 1: `distributed` must be a force per length"),
        ({}, simple([{"force": "1 kN", "at": "1 m"}]), "beam.C.M", "beam has no place C"),
        ({}, simple([{"force": "1 kN", "at": "L"}], supports={"A": 0}), "beam.A.R", "falls over"),
        ({"w": "2 kN/m"}, simple([{"distributed": "w*x/L"}]), "beam.A.R", "Give x"),
        (
            {},
            {"frame": {"points": {"O": [0, 0, 0], "A": [2, 0, 0]}, "loads": [{"at": "A", "force": [0, "1 N", 0]}]}},
            "frame.OA.M",
            "frame.A: `at` must be a length",
        ),
    ],
)
def test_a_fault_in_a_structure_is_said_once(givens, components, name, words):
    text = refusal({"L": "4 m"} | givens, find=[name], components=components)
    assert words in text and "\n" not in text


@pytest.mark.parametrize(("name", "more"), [("s", {"stations": {"C": "s"}}), ("x", {})])
def test_a_load_that_is_written_in_a_position_is_refused(name, more):
    components = simple([{"distributed": f"w*{name}/L"}], **more)
    said = refusal({"L": "4 m", name: "1 m", "w": "2 kN/m"}, find=["beam.A.R"], components=components)
    assert f"cannot vary with {name}" in said


def test_a_load_that_is_spread_over_a_named_length_is_not():
    components = simple([{"distributed": "W/s", "to": "s"}], stations={"C": "s"})
    solution = solved({"L": "4 m", "s": "1 m", "W": "8 kN"}, find={"beam.A.R": "kN"}, components=components)
    assert values(solution) == {"beam.A.R": pytest.approx(7)} and not solution.warnings
