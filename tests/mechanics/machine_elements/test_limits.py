"""Elements that cannot exist, and those whose usual formula stops short of the case."""

from math import acos, cos, exp, pi, radians, sin, sqrt

import pytest

import solver
from tests.helpers import flat, refusal, solved, values
from tests.helpers import solved as solved_problem
from tests.mechanics.machine_elements.element_helpers import IN, gerber, holds, is_limit, objects

BOLT = {"diameter": 0.01, "A_t": 6e-5, "S_p": 6e8, "C": 0.3, "load": 1e4}
COIL = {"wire": "music", "diameter": 0.003, "mean": 0.024, "G": 8e10, "E": 2e11}
PRESSED = COIL | {"active": 6, "ends": "squared and ground", "free_length": 0.05}
TWISTED = COIL | {"turns": 4, "friction": False, "moment": 2}
WOUND = 0.024 * 4 / (4 + 2 * pi * 0.024 * 4 / (2e11 * pi * 0.003**4 / 64) / (2 * pi))
BELT = {"small": 0.2, "large": 0.4, "centres": 1, "speed": 100, "power": 5e3, "friction": 0.35}


@pytest.mark.parametrize(
    ("kind", "slots", "slot", "limit", "above", "names", "pattern"),
    [
        ("bolted_joint", BOLT, "F_i", 36e3, True, "F_p F_b n_0 T", "above the proof"),
        ("bolted_joint", BOLT | {"F_i": 2e4, "count": 20}, "circle", 0.2 / pi, False, "P", "overlap"),
        ("bolted_joint", BOLT | {"F_i": 2e4}, "washer_face", 0.01, False, "P", "washer face"),
        ("bolted_joint", BOLT | {"load": {"min": 0, "max": 1e4}}, "F_i", 7e3, False, "sigma_a sigma_m", "opens"),
        # Two bolts meet the load factor, and each then takes 50 kN.
        ("bolted_joint", BOLT | {"C": 0.1, "load": 1e5, "factor": 1, "S_p": 9e8}, "F_i", 45e3, False, "N", "opens"),
        ("compression_spring", PRESSED, "load", 0.026 * 8e10 * 0.003 / (8 * 8**3 * 6), True, "k y n", "solid"),
        ("torsion_spring", TWISTED, "pin", WOUND - 0.003, True, "sigma Delta", "onto its pin"),
        ("flat_belt", BELT, "tension", 500, False, "L V H_max", "no tension left"),
        ("flat_belt", BELT, "tension", 500 / (1 - exp(-0.35 * 2 * acos(0.1))), False, "F_2 F_i F_s", "slips"),
        ("flat_belt", BELT, "centres", 0.3, False, "V", "overlap"),
        ("key", {"diameter": 0.03, "torque": 50}, "width", 0.03, True, "F", "narrower"),
        ("key", {"diameter": 0.03, "torque": 50}, "height", 0.03, True, "F", "centre of the shaft"),
        ("cross_pin", {"shaft": 0.02, "torque": 5}, "diameter", 0.02, True, "tau", "thinner"),
        ("bevel_gears", {"pinion": 30, "gear": 40, "module": 0.002}, "face", 0.05, True, "d_G", "apex"),
    ],
)
def test_a_limit_is_met_whatever_is_asked(kind, slots, slot, limit, above, names, pattern):
    for name in names.split():
        is_limit(lambda value: {kind: slots | {slot: value}}, limit, name, pattern, above)


def test_a_bolt_needs_thread_for_its_nut():
    joint = {"thread": "M10", "grade": 8.8, "grip": 0.03}
    objects({"bolted_joint": joint | {"length": 0.03}}, "F_p", "nut")
    holds({"bolted_joint": joint | {"length": 0.04}}, l_t=0.016)


@pytest.mark.parametrize(("least", "most"), [(50, 90), (10, 90), (10, 30)])
def test_the_body_of_a_spring_keeps_its_initial_tension(least, most):
    slots = {"initial_tension": 40, "load": {"min": least, "max": most}, "bend_radius": 0.006}
    spring = {"extension_spring": COIL | slots | {"S_ut": 1.5e9, "S_se": 3e8}}
    nominal = 0.012 * 0.0015 / (pi * 0.003**4 / 32)
    low, high = (34 / 29 * nominal * max(each, 40) for each in (least, most))
    hook = 15 / 12 * nominal / 2
    holds(spring, tau=high, tau_a=(high - low) / 2, tau_m=(high + low) / 2)
    holds(spring, n_f=gerber((high - low) / 2, (high + low) / 2, 3e8, 1.005e9))
    holds(spring, n_fB=gerber(hook * (most - least), hook * (most + least), 3e8, 1.005e9))


@pytest.mark.parametrize(("planets", "fits"), [(1, True), (3, True), (4, True), (5, False), (6, False)])
def test_planets_must_clear_each_other(planets, fits):
    # The planets are 26 modules across, on a circle of 48: six are 24 apart. Five clear, but do not divide 96.
    holds({"planetary": {"sun": 24, "ring": 72, "planets": planets}}, assembles=fits)


@pytest.mark.parametrize("small", [14, 15, 16])
def test_interference_does_not_depend_on_which_wheel_is_the_pinion(small):
    angle = radians(20)
    cuts_in = sqrt((23 * cos(angle)) ** 2 + ((46 + small) / 2 * sin(angle)) ** 2) < 46 / 2 + 1
    for pinion, gear in ((small, 46), (46, small)):
        pair = {"gears": {"pinion": pinion, "gear": gear, "module": 0.002}}
        holds(pair, interferes=cuts_in)
        if cuts_in:
            objects(pair, "m_c", "interfere")


def test_a_key_is_of_the_standard_of_its_shaft():
    holds({"key": {"diameter": "2 in"}}, w=0.5 * IN)
    holds({"key": {"diameter": "50 mm"}}, units="us", w=0.014)
    holds({"key": {"diameter": "2 in", "standard": "metric"}}, w=0.016)
    text = """
title: Test
units: si
given: {d: 2 in}
components:
  gears: {pinion: 20, gear: 60, module: 3 mm, power: 6 kW, speed: 1500 rpm}
  shaft:
    section: {shape: round, diameter: d}
    supports: {A: 0, B: 1 m}
    turns: clockwise
    mounts: {G: {at: 0.25 m, part: gears.gear, mate: above}, C: 0.5 m}
  key: {at: shaft.C}
find: {key.w: in}
"""
    (width,) = solver.loads(text).solve().answers.values()
    assert width.value == pytest.approx(0.5)


def test_a_cone_has_one_face():
    cone = {"outside": 0.22, "inside": 0.18, "cone": pi / 6, "friction": 0.25, "force": 1e3}
    holds({"clutch": cone}, T=0.25 * 2e3 * 0.1)
    holds({"clutch": cone | {"faces": 2}}, T=2 * 0.25 * 2e3 * 0.1)


@pytest.mark.parametrize(
    ("thread", "own", "other"), [("M10", "58 mm^2", "84.3 mm^2"), ("1/2-13 UNC", "0.1419 in^2", "0.16 in^2")]
)
def test_a_stated_stress_area_must_be_that_of_the_thread(thread, own, other):
    def joint(area):
        return {"joint": {"is": "bolted_joint", "thread": thread, "A_t": area, "S_p": "600 MPa"}}

    assert solved({}, find=["F_p"], components=joint(own)).answers["F_p"].value > 0
    assert "not that of this thread" in refusal({}, find=["F_p"], components=joint(other))


def test_a_count_that_is_solved_for_comes_with_the_next_whole_number():
    """One face carries 0.25 × 2 kN × 50 mm = 25 N·m, so 100.1 N·m needs 4.004, which prints as 4.00."""
    clutch = {"outside": "120 mm", "inside": "80 mm", "friction": 0.25, "force": "2 kN", "faces": "z"}
    solution = solved_problem({}, find=["z"], components={"clutch": clutch}, checks={"grip": "clutch.T >= [100.1 N*m]"})
    assert values(solution) == {"z": pytest.approx(4.004)}
    assert "the next whole number is 5" in flat(solution)


def test_a_slow_bearing_is_chosen_for_its_static_rating():
    """In the catalogue, the 25 mm bore has 6.95 kN and the 30 mm bore 10 kN."""
    bearing = {"type": "deep groove", "radial": 9e3, "revolutions": 1e4}
    holds({"bearing": bearing}, d=0.03, C_0=1e4)
    objects({"bearing": bearing | {"bore": 0.025}}, "n", "over the static rating")
