"""Faults that the random load cases found, each on the smallest part that shows it."""

from math import log10, pi

import pytest

from tests.helpers import flat, named_in, solved, values

STEEL = {"S_y": "400 MPa", "S_ut": "600 MPa"}
ROUND = {"shape": "round", "diameter": "20 mm"}
AREA, Z = pi * 20**2 / 4, pi * 20**3 / 32


def cycle(low, high):
    return {"min": low, "max": high}


def in_fatigue(part, find, given=None, **check):
    components = {"part": {"is": "beam", "material": STEEL, "section": ROUND, **part}}
    checks = {"fatigue": {"S_e": "100 MPa", **check}}
    return solved(given or {}, find={f"fatigue.{name}": None for name in find}, components=components, checks=checks)


def two_halves(left, right):
    return {"length": "1 m", "loads": [{"bending": left, "to": "0.5 m"}, {"bending": right, "from": "0.5 m"}]}


def test_yield_on_the_first_cycle_has_its_own_worst_section():
    found = values(in_fatigue(two_halves(cycle("-60 N*m", "60 N*m"), "200 N*m"), ["n", "n_y"]))
    assert found == pytest.approx({"fatigue.n": 100 * Z / 60e3, "fatigue.n_y": 400 * Z / 200e3})


def test_the_life_has_its_own_worst_section():
    part = two_halves(cycle("-160 N*m", "160 N*m"), cycle("200 N*m", "400 N*m"))
    found = values(in_fatigue(part | {"material": STEEL | {"S_y": "550 MPa"}}, ["n", "N"], f=0.9))
    reversed_stress = 100e3 / Z / (1 - 300e3 / Z / 600)
    life = 1e3 * (reversed_stress / 540) ** (3 / log10(100 / 540))
    assert found == pytest.approx({"fatigue.n": 100 * Z / 160e3, "fatigue.N": life})


def test_a_compressive_mean_does_no_harm_where_the_mean_shear_comes_to_zero():
    loads = [{"compression": "20 kN"}, {"torque": cycle("T_1", "T_2")}]
    found = values(in_fatigue({"loads": loads}, ["n"], {"T_1": "-50 N*m", "T_2": "50 N*m"}))
    assert found["fatigue.n"] == pytest.approx(100 / (3**0.5 * 50e3 / (2 * Z)))


def test_a_frame_may_have_a_negative_coordinate():
    frame = {"points": {"O": [0, 0, 0], "A": ["a", 0, 0]}, "loads": [{"at": "A", "force": ["1 kN", "2 kN", 0]}]}
    found = solved({"a": "-0.2 m"}, find={"frame.OA.P": "kN", "frame.OA.M": "N*m"}, components={"frame": frame})
    assert values(found) == pytest.approx({"frame.OA.P": -1, "frame.OA.M": 400})


CRANK = {"is": "frame", "points": {"O": [0, 0, 0], "A": ["0.1 m", 0, 0]}}
TWISTED = {"torque": cycle(0, "50 N*m")}
HELD = {"supports": {"A": {"at": 0, "type": "fixed"}}}


@pytest.mark.parametrize(
    ("part", "words"),
    [
        (CRANK | {"loads": [{"at": "A", "force": [0, "1 kN", cycle("-1 kN", "1 kN")]}]}, "peak at the same point"),
        (HELD | {"loads": [{"force": cycle("-3 kN", "1 kN"), "at": "5 mm"}, TWISTED]}, "peak at the same point"),
    ],
)
def test_a_check_says_where_it_is_on_the_safe_side(part, words):
    assert f"{words}, which is safe." in flat(in_fatigue(part, ["n"]))


def test_a_mean_compression_with_shear_prints():
    solution = in_fatigue({"loads": [{"compression": "20 kN"}, TWISTED]}, ["n"])
    tau = 25e3 / (2 * Z)
    assert f"{1 / (3**0.5 * tau / 100 + ((20e3 / AREA) ** 2 + 3 * tau**2) ** 0.5 / 600):.2f}" in flat(solution)


@pytest.mark.parametrize("zero", ["0*L", "L - a - b", "a + b - L"])
def test_a_force_on_the_first_support_shears_nothing_however_its_zero_is_written(zero):
    loads = [{"force": "5 kN", "at": zero}, {"force": "1 kN", "at": "L/2"}]
    given, beam = {"L": "0.3 m", "a": "0.1 m", "b": "0.2 m"}, {"supports": {"A": 0, "B": "L"}, "loads": loads}
    solution = solved(named_in(given, beam), find={"V_max": "N"}, components={"beam": beam})
    assert values(solution) == pytest.approx({"V_max": 500})


def test_a_compressive_mean_does_no_harm_where_another_mean_stress_comes_to_zero():
    element = {"material": STEEL, "sigma_x": cycle("s_1", "s_2"), "sigma_y": "-20 MPa"}
    problem = {"components": {"element": element}, "checks": {"fatigue": {"S_e": "100 MPa"}}}
    assert values(solved({"s_1": "-50 MPa", "s_2": "50 MPa"}, find={"n": None}, **problem)) == pytest.approx({"n": 2})
