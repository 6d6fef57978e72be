"""Sections that bend about both axes, and named points in them. Expected values are by hand, in N and mm."""

from math import pi

import numpy as np
import pytest

from tests.helpers import assert_printed_lines_hold, refusal, solved, values

RECTANGLE = {"shape": "rectangle", "width": "30 mm", "depth": "60 mm"}
BOX = {"shape": "box", "width": "60 mm", "depth": "100 mm", "wall": "10 mm"}
TUBE = {"shape": "tube", "outside": "50 mm", "inside": "40 mm"}
ANGLE = {"shape": "angle", "width": "60 mm", "depth": "60 mm", "wall": "10 mm"}
BOARD = {"width": "40 mm", "depth": "20 mm"}
APART = {"parts": {"low": BOARD, "high": BOARD | {"bottom": "60 mm"}}}
DRILLED = {"parts": {"bar": BOARD, "bore": {"diameter": "10 mm", "centre": "10 mm", "hole": True}}}
UPRIGHT, SIDEWAYS = {"bending": "1 kN*m"}, {"bending": "400 N*m", "plane": "horizontal"}
SPAN = {
    "supports": {"A": 0, "B": "1 m"},
    "stations": {"C": "0.2 m"},
    "loads": [{"force": "5 kN", "at": "0.2 m"}, {"force": "2 kN", "at": "0.7 m", "plane": "horizontal"}],
}


def stresses(beam, *names):
    solution = solved({}, find={f"beam.{name}": "MPa" for name in names}, components={"beam": beam})
    assert_printed_lines_hold(solution)
    return list(values(solution).values())


def refused(beam, name):
    return refusal({}, find=[f"beam.{name}"], components={"beam": beam})


def test_the_bending_stress_in_two_planes_is_that_of_the_worst_corner_and_section():
    at_c, farther = 800e3 / 18e3 + 120e3 / 9e3, 300e3 / 18e3 + 420e3 / 9e3
    assert stresses(SPAN | {"section": RECTANGLE}, "sigma_b", "C.sigma_b") == pytest.approx([farther, at_c])


@pytest.mark.parametrize(("load", "moments"), [(UPRIGHT, [1e6, 0]), (SIDEWAYS, [0, 4e5])])
def test_an_angle_bends_about_both_axes_under_one_moment(load, moments):
    centroid = (600 * 30 + 500 * 5) / 1100
    second = (10 * 60**3 + 50 * 10**3) / 3 - 1100 * centroid**2
    skew = 600 * 30 * 5 + 500 * 5 * 35 - 1100 * centroid**2
    corners = np.array([(0, 0), (60, 0), (60, 10), (10, 60), (0, 60)]) - centroid
    greatest = abs(corners @ np.linalg.solve([[second, skew], [skew, second]], moments)).max()
    assert stresses({"section": ANGLE, "loads": [load]}, "sigma_b") == pytest.approx([greatest])


def test_an_angle_has_no_deflection_in_the_horizontal_plane_either():
    beam = SPAN | {"section": ANGLE, "material": {"E": "200 GPa"}, "loads": SPAN["loads"][1:]}
    assert "no axis of symmetry" in refused(beam, "delta_max")


@pytest.mark.parametrize("name", ["tau_V", "C.tau_V"])
def test_the_shear_stress_of_a_box_in_two_planes_is_refused(name):
    assert "only for a round section" in refused(SPAN | {"section": BOX}, name)


def test_the_stated_properties_of_a_thin_tube_are_not_used_sideways():
    section = {"shape": "thin tube", "I": "1e6 mm^4", "c": "40 mm"}
    assert "for the vertical plane" in refused({"section": section, "loads": [UPRIGHT, SIDEWAYS]}, "sigma_b")


def with_point(section, loads, **place):
    return {"section": section, "loads": loads, "points": {"K": {key: f"{at} mm" for key, at in place.items()}}}


@pytest.mark.parametrize(
    "beam",
    [
        with_point(BOX, [UPRIGHT], y=20, z=5),
        with_point(BOX, [UPRIGHT, SIDEWAYS], y=20),
        with_point(TUBE, [UPRIGHT], y=10, z=10),
        with_point(TUBE, [UPRIGHT], y=20, z=20),
        with_point(ANGLE, [UPRIGHT], y=30),
        with_point(APART, [UPRIGHT], height=30),
        with_point(DRILLED, [UPRIGHT], y=3, z=3),
    ],
)
def test_a_point_without_material_is_refused(beam):
    assert "no material there" in refused(beam, "K.sigma")


def test_a_point_beyond_a_stated_outer_fibre_is_refused():
    assert "outside the section" in refused(with_point({"I": "1e6 mm^4", "c": "40 mm"}, [UPRIGHT], y=41), "K.sigma")


@pytest.mark.parametrize(
    ("section", "second", "place"),
    [
        (BOX, (60 * 100**3 - 40 * 80**3) / 12, {"y": 20}),
        (BOX, (60 * 100**3 - 40 * 80**3) / 12, {"y": 40, "z": 20}),
        (BOX, (60 * 100**3 - 40 * 80**3) / 12, {"y": -50, "z": 30}),
        (TUBE, pi * (50**4 - 40**4) / 64, {"y": 17.7, "z": -17.7}),
        (TUBE, pi * (50**4 - 40**4) / 64, {"y": 25, "z": 0}),
        (APART, 40 * (80**3 - 40**3) / 12, {"y": 20}),
        (DRILLED, 40 * 20**3 / 12 - pi * 10**4 / 64, {"y": 4, "z": 4}),
    ],
)
def test_a_point_on_the_outline_or_a_whole_level_has_its_stress(section, second, place):
    assert stresses(with_point(section, [UPRIGHT], **place), "K.sigma") == pytest.approx([-1e6 * place["y"] / second])


def test_round_parts_bend_about_both_axes():
    rods = {label: {"diameter": "20 mm", "centre": f"{at} mm"} for label, at in (("low", 10), ("high", 50))}
    up, across = 1e6 / (2 * (pi * 20**4 / 64 + pi * 100 * 20**2)), 4e5 / (2 * pi * 20**4 / 64)
    beam, greatest = {"section": {"parts": rods}, "loads": [UPRIGHT, SIDEWAYS]}, 20 * up + 10 * np.hypot(up, across)
    found = stresses(beam, "sigma_b", "low.sigma_tension", "low.sigma_compression")
    assert found == pytest.approx([greatest, greatest, greatest - 40 * up])
