"""States of stress and strain, against the eigenvalues and invariants of the tensor."""

import math

import numpy as np
import pytest

from tests.helpers import method
from tests.library.coefficients.support import FINE, REFUSED, Calculator, around, exactly

PLANE, FULL = "sigma_x sigma_y tau_xy", "sigma_x sigma_y tau_xy sigma_z tau_yz tau_xz"
PLANE_STATES = [(90, 35, 40), (-90, -35, 40), (-25, 70, -45)]

FULL_STATES = [(20, 11, 30, -23, 80, -14), (-70, 45, -18, 130, 26, 52), (40, 40, 0, 40, 0, 0)]


def tensor(x, y, xy, z=0, yz=0, xz=0):
    return np.array([[x, xy, xz], [xy, y, yz], [xz, yz, z]], dtype=float)


def principal(*state):
    return list(np.linalg.eigvalsh(tensor(*state))[::-1])


def von_mises(*state):
    deviator = tensor(*state) - np.trace(tensor(*state)) / 3 * np.eye(3)
    return math.sqrt(1.5 * np.sum(deviator**2))


@pytest.mark.parametrize(("components", "states"), [(PLANE, PLANE_STATES), (FULL, FULL_STATES)])
def test_principal_and_von_mises_stresses(components, states):
    gives = "sigma_1 sigma_2 sigma_3 tau_max sigma_prime: MPa"
    both = {name: method(f"stress.{name}", components) for name in ("principal", "von_mises")}
    stresses = Calculator(both, f"{components}: MPa", gives)
    for state in states:
        values = principal(*state)
        assert stresses(*state) == exactly([*values, np.ptp(values) / 2, von_mises(*state)])


def test_two_equal_principal_stresses():
    """The cubic's cosine is then ±1, and under a large mean stress rounding takes it beyond."""
    stresses = Calculator("stress.principal", f"{FULL}: MPa", "sigma_1 sigma_2 sigma_3: MPa")
    for shear in (1.3, 2.9, 30, -1.3, -2.9, -30):
        for normal in (11, 170.3, 411.7, 733.1):
            state = (normal, normal, shear, normal, shear, shear)
            assert stresses(*state) == pytest.approx(principal(*state), abs=0.01)


def test_the_principal_direction_is_an_eigenvector():
    circle = Calculator("stress.principal", f"{PLANE}: MPa", "sigma_A sigma_B: MPa, theta_p rad")
    for state in PLANE_STATES:
        greater, lesser, angle = circle(*state)
        direction, plane = np.array([math.cos(angle), math.sin(angle)]), tensor(*state)[:2, :2]
        assert [lesser, greater] == exactly(list(np.linalg.eigvalsh(plane)))
        assert plane @ direction == exactly(greater * direction)


def test_from_principal_stresses():
    in_plane = Calculator("stress.von_mises", "sigma_A sigma_B: MPa", "sigma_prime MPa")
    assert in_plane(80, -35) == exactly(von_mises(80, -35, 0))
    takes = "sigma_1 sigma_2 sigma_3: MPa"
    assert Calculator("stress.von_mises", takes, "sigma_prime MPa")(80, 15, -35) == exactly(von_mises(80, 15, 0, -35))
    shear = Calculator("stress.principal", takes, "tau_max MPa")
    assert shear.across(80, [80], -35) == (FINE, REFUSED)
    assert shear.across(80, [-35], -35) == (REFUSED, FINE)


@pytest.mark.parametrize("z", [None, -55])
def test_the_strains_give_back_the_stresses_by_lames_constants(z):
    takes = f"E MPa, nu, {PLANE}{' sigma_z' * bool(z)}: MPa"
    strains = Calculator("stress.hooke", takes, "eps_x, eps_y, eps_z, gamma_xy")
    state = (90, 35, 40, z) if z else (90, 35, 40)
    x, y, across, gamma = strains(7e4, 0.33, *state)
    strain = tensor(x, y, gamma / 2, across)
    first, second = 7e4 * 0.33 / (1.33 * 0.34), 7e4 / 2.66
    assert first * np.trace(strain) * np.eye(3) + 2 * second * strain == pytest.approx(tensor(*state), abs=1e-8)
    assert strains.across(7e4, [0.5], *state) == (FINE, REFUSED)
    assert Calculator("stress.hooke", takes, "eps_x").across(7e4, [-1], *state) == (REFUSED, FINE)


def test_bilinear_curve():
    takes = "sigma_0 sigma_h: MPa, eps_0, eps_h, eps"
    curve = Calculator("stress.bilinear", takes, "sigma sigma_i: MPa, slope_ratio")
    slope, intercept = np.polyfit([0.002, 0.03], [400, 470], 1)
    for strain in (0.0005, *around(0.002), 0.017):
        stress = np.interp(strain, [0, 0.002, 0.03], [0, 400, 470])
        assert curve(400, 470, 0.002, 0.03, strain) == exactly([stress, intercept, slope / 200e3])
    assert [each == REFUSED for each in curve.across(400, 470, 0.002, 0.03, [0])] == [True, False]
    assert curve.outcome(400, 470, 0.002, 0.001, 0.0005) == REFUSED


POINTS = ["top", "bottom", "side", "far side"]
AT_POINTS = "sigma_top_prime sigma_bottom_prime sigma_side_prime sigma_far_prime sigma_prime: MPa, critical_point"


def round_bar(loads):
    stresses = method("stress.combined", f"{loads} section.shape section.A section.I section.J section.c")
    return {"section": method("section.round", "d"), "bar": stresses}


def at_four_points(P=0, V=0, M=0, T=0, hoop=0, along=0):
    """The von Mises stresses of a round bar of 20 mm, in N and mm."""
    area, modulus = 100 * math.pi, 250 * math.pi
    axial, bending, torsion, shear = P / area + along, M / modulus, T / (2 * modulus), V / (0.75 * area)
    states = [
        (axial + bending, torsion),
        (axial - bending, torsion),
        (axial, torsion + shear),
        (axial, torsion - shear),
    ]
    return [von_mises(normal, hoop, tangential) for normal, tangential in states]


@pytest.mark.parametrize("wall", [(), (45, 17)])
def test_each_of_the_four_points_can_be_critical(wall):
    takes = "d mm, P V: N, M T: N*mm" + ", sigma_t sigma_l: MPa" * bool(wall)
    bar = Calculator(round_bar("P V M T" + " sigma_t sigma_l" * bool(wall)), takes, AT_POINTS)
    loads = [(9e3, 500, 6e4, 4e4), (-19e3, 500, 6e4, 4e4), (9e3, 8e3, 5e3, 4e4), (9e3, 8e3, 5e3, -4e4)]
    for point, load in zip(POINTS, loads, strict=True):
        *stresses, critical = bar(20, *load, *wall)
        expected = at_four_points(*load, *wall)
        assert stresses == exactly([*expected, max(expected)])
        assert critical == point == POINTS[np.argmax(expected)]


def test_transverse_shear_adds_to_the_torsion_on_one_side_and_opposes_it_on_the_other():
    sides = Calculator(round_bar("V T"), "d mm, V N, T N*mm", "tau_side tau_far: MPa")
    assert sides(20, 75 * math.pi * 3, 500 * math.pi * 10) == exactly([10 + 3, 10 - 3])


@pytest.mark.parametrize(("takes", "loads"), [("P V: N", {"P": 9e3, "V": 500}), ("M T: N*mm", {"M": 6e4, "T": 4e4})])
def test_a_load_that_is_left_out_is_zero(takes, loads):
    bar = Calculator(round_bar(" ".join(loads)), f"d mm, {takes}", AT_POINTS.split(",")[0])
    assert bar(20, *loads.values())[:4] == exactly(at_four_points(**loads))
