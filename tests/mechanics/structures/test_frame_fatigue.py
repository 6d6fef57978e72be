"""Frames and curved bars in fatigue, against scans round the section and by hand. Values are in N and mm."""

from math import log10, pi

import numpy as np
import pytest

import solver
from tests.helpers import assert_printed_lines_hold, problem_text, solved, values

BAR = {"material": {"S_ut": "700 MPa"}, "section": {"shape": "round", "diameter": "30 mm"}}
AREA, MODULUS, LINE = pi * 225, pi * 30**3 / 32, {"S_e": "220 MPa", "f": 0.85, "transverse_shear": False}
ANGLES = np.linspace(0, 2 * pi, 7200)


def cycle(low, high):
    return {"min": f"{low} N", "max": f"{high} N"} if low != high else f"{low} N"


def frame_of(tip, **slots):
    return BAR | {"points": {"O": [0, 0, 0], "A": [f"{each} mm" for each in tip]}} | slots


def at_the_tip(low, high):
    return [{"at": "A", "force": list(map(cycle, low, high))}]


def round_the_root(tip, force):
    """The bending stress of each fibre at the fixed end, and the axial stress."""
    _, _, (along, first, second) = np.linalg.svd([tip])
    fibres = np.outer(np.cos(ANGLES), first) + np.outer(np.sin(ANGLES), second)
    direction = along * np.sign(along @ tip)
    return fibres @ np.cross(direction, np.cross(tip, force)) / MODULUS, direction @ force / AREA


def result(frame, name):
    solution = solved({}, find=[name], components={"frame": frame}, checks={"fatigue": LINE}, neglect=["buckling"])
    if name == "n":
        assert_printed_lines_hold(solution)
    return values(solution)[name]


@pytest.mark.parametrize("tip", [(400, 0, 0), (0, 0, -400), (300, 200, 0), (200, -100, 300)])
@pytest.mark.parametrize(
    ("low", "high"),
    [((0, -500, 900), (0, 500, 900)), ((700, -200, 0), (-300, 600, 0)), ((0, 0, 0), (300, 400, 500))],
)
def test_the_amplitude_and_the_mean_are_those_of_one_fibre(tip, low, high):
    amplitude, pull = round_the_root(tip, np.subtract(high, low) / 2)
    mean = sum(round_the_root(tip, np.add(high, low) / 2))
    worst = (abs(amplitude + pull / 0.85) / 220 + np.maximum(mean, 0) / 700).max()
    assert result(frame_of(tip, loads=at_the_tip(low, high)), "n") == pytest.approx(1 / worst, rel=1e-5)


@pytest.mark.parametrize(
    "cycles",
    [
        [((0, -2200, 0), (0, 2200, 0)), ((0, 0, -2000), (0, 0, 2000))],
        [((0, 0, 0), (0, 3400, 0)), ((0, -3200, 0), (0, 0, 0))],
    ],
)
def test_the_damage_of_blocks_adds_on_one_fibre(cycles):
    tip, damage = (400, 0, 0), 0
    for low, high in cycles:
        amplitude, mean = (round_the_root(tip, each(high, low) / 2)[0] for each in (np.subtract, np.add))
        stress = np.maximum(abs(amplitude) / (1 - np.maximum(mean, 0) / 700), 1)
        damage += np.where(stress > 220, 1000 / 10 ** (3 + 3 * np.log10(595 / stress) / log10(595 / 220)), 0)
    blocks = {label: {"cycles": 1000, "loads": at_the_tip(*each)} for label, each in zip("ab", cycles, strict=True)}
    assert result(frame_of(tip, blocks=blocks), "damage") == pytest.approx(damage.max(), rel=1e-3)


def test_a_frame_with_a_couple_of_zero_is_in_tension_alone():
    frame = frame_of((400, 0, 0), loads=[{"at": "A", "force": [cycle(-50e3, 50e3), 0, 0], "moment": ["T", 0, 0]}])
    text = problem_text({"T": "90 N*m"}, find=["n"], components={"frame": frame}, checks={"fatigue": LINE})
    problem, stress = solver.loads(text), 50e3 / AREA
    mixed = 1 / (stress / 0.85 / 220 + 3**0.5 * 45e3 / MODULUS / 700)
    for torque, factor in (("90 N*m", mixed), ("0 N*m", 220 / stress), ("90 N*m", mixed)):
        assert values(problem.solve(set={"T": torque}))["n"] == pytest.approx(factor)


def test_a_frame_with_a_force_of_zero_is_in_torsion_alone():
    loads = [{"at": "A", "force": [0, "F", 0], "moment": [{"min": "-200 N*m", "max": "200 N*m"}, 0, 0]}]
    parts, checks = {"frame": frame_of((400, 0, 0), loads=loads)}, {"fatigue": {"S_se": "120 MPa"}}
    found = solved({"F": "0 N"}, find=["n"], components=parts, checks=checks)
    assert values(found)["n"] == pytest.approx(120 / (100e3 / MODULUS))


@pytest.mark.parametrize("others", [[], [{"bending": "M"}]])
def test_a_curved_bar_without_a_moment_is_in_tension_alone(others):
    bar = BAR | {"radius": "100 mm", "loads": [{"tension": cycle(-50e3, 50e3)}, *others]}
    given = {"M": "0 N*m"} if others else {}
    found = solved(given, find=["n"], components={"curved_bar": bar}, checks={"fatigue": LINE})
    assert values(found)["n"] == pytest.approx(220 / (50e3 / AREA))
