"""Coefficients against the check values published with them, and what happens outside their ranges."""

import math

import pytest

import solver
from tests.helpers import answer, flat, method, refusal, remarks_of, solved, values, warnings_of


def alone(name, options, given):
    return {"part": method(name, " ".join(given), **options)}


def result(name, options, given, asked, unit=None):
    return solved(given, [], {asked: unit}, components=alone(name, options, given))


def number(*arguments):
    return next(iter(values(result(*arguments)).values()))


@pytest.mark.parametrize(
    ("edition", "finish", "us", "si"),
    [
        ("shigley10", "ground", 0.9060, 0.9065),
        ("shigley10", "machined", 0.7968, 0.7979),
        ("norton", "hot-rolled", 0.5277, 0.5286),
        ("norton", "as-forged", 0.4083, 0.4076),
        ("shigley11", "ground", 0.8888, 0.8906),
        ("shigley11", "cold drawn", 0.7363, 0.7361),
        ("shigley11", "hot-rolled", 0.5513, 0.5515),
        ("shigley11", "as-forged", 0.3871, 0.3872),
    ],
)
def test_surface_factor(edition, finish, us, si):
    options = {"edition": edition, "finish": finish}
    found = [number("fatigue.surface", options, {"S_ut": strength}, "k_a") for strength in ("100 kpsi", "689.5 MPa")]
    assert found == pytest.approx([us, si], abs=6e-5)


@pytest.mark.parametrize(
    ("method_name", "edition", "given", "name", "value"),
    [
        ("size", "shigley11", {"d_e": "2 in"}, "k_b", 0.8162),
        ("size", "shigley11", {"d_e": "4 in"}, "k_b", 0.7320),
        ("size", "shigley10", {"d_e": "100 mm"}, "k_b", 0.7328),
        ("size", "shigley11", {"d_e": "5 mm"}, "k_b", 1),
        ("size", "norton", {"d_e": "1 in"}, "k_b", 0.869),
        ("size", "norton", {"d_e": "25.4 mm"}, "k_b", 0.8688),
        ("size", "norton", {"d_e": "300 mm"}, "k_b", 0.6),
        ("temperature", "shigley10", {"T_op": "450 °F"}, "k_d", 1.0069),
        ("temperature", "shigley10", {"T_op": "1000 °F"}, "k_d", 0.7020),
        ("temperature", "shigley11", {"T_op": "392 °F"}, "k_d", 1.0204),
        ("temperature", "shigley11", {"T_op": "473.15 K"}, "k_d", 1.0240),
        ("temperature", "norton", {"T_op": "500 °C"}, "k_d", 0.710),
        ("temperature", "norton", {"T_op": "932 °F"}, "k_d", 0.7056),
        ("sn_line", "shigley11", {"S_ut": "200 kpsi"}, "f", 0.7760),
        ("sn_line", "shigley11", {"S_ut": "1400 MPa"}, "f", 0.7800),
        ("sn_line", "shigley11", {"S_ut": "400 MPa"}, "f", 0.9),
    ],
)
def test_marin_factor(method_name, edition, given, name, value):
    options = {"edition": edition} | ({"load": "bending"} if method_name == "size" else {})
    solution = result(f"fatigue.{method_name}", options, given, name)
    assert values(solution) == {name: pytest.approx(value, abs=6e-5)}
    assert solution.warnings == ()


def test_a_tube_takes_its_size_from_the_outside_and_a_fixed_bar_from_its_equivalent_diameter():
    components = {
        "tube": method("section.tube", "D d_i"),
        "size": method("fatigue.size", "tube.shape tube.c", load="bending", rotating="no"),
    }
    assert answer({"D": "100 mm", "d_i": "80 mm"}, [], "d_e", "mm", components=components) == pytest.approx(37)


@pytest.mark.parametrize(
    ("method_name", "options", "given", "name", "words"),
    [
        ("fatigue.size", {"load": "bending"}, {"d_e": "12 in"}, "k_b", ["d_e = 12 in", "[10 in]"]),
        ("fatigue.temperature", {}, {"T_op": "600 °C"}, "k_d", ["T_op = 600", "[500 degC]"]),
        ("pressure.thin_sphere", {}, {"p": "1 MPa", "r": "50 mm", "t": "10 mm"}, "sigma_t", ["too thick"]),
        ("fatigue.life", {}, {"S_ut": "400 MPa", "S_e": "150 MPa", "sigma_ar": "380 MPa"}, "N", ["unreliable"]),
    ],
)
def test_far_outside_its_range_a_formula_is_refused_unless_that_is_neglected(method_name, options, given, name, words):
    components = alone(method_name, options, given)
    said = refusal(given, find=[name], components=components)
    assert all(word in said for word in [*words, "`neglect: [range]`"])
    solution = solved(given, find=[name], components=components, neglect="range")
    assert "Use each formula even outside its range." in flat(solution)
    assert remarks_of(solution) and not solution.warnings


def test_just_outside_its_range_a_fit_draws_a_notice_that_no_key_prints():
    solution = result("fatigue.size", {"load": "bending"}, {"d_e": "10.5 in"}, "k_b")
    assert "above the range" in warnings_of(solution) and "Shigley" in warnings_of(solution)
    for form in ("md", "tex", "html"):
        assert "above the range" not in solver.render(solution, form)


def test_a_key_says_that_aluminium_has_no_endurance_limit():
    solution = result("fatigue.specimen", {"family": "aluminium"}, {"S_ut": "300 MPa"}, "S_e_prime")
    assert "no endurance limit" in remarks_of(solution) and not solution.warnings


@pytest.mark.parametrize(
    ("method_name", "options", "given", "name", "words"),
    [
        ("concentration.notch_sensitivity", {"load": "bending"}, {"S_ut": "280 kpsi", "r": "1 in"}, "q", "negative"),
        ("concentration.shoulder", {"load": "torsion"}, {"D": "30 mm", "d": "20 mm", "r": "0.4 mm"}, "K_ts", "outside"),
        (
            "concentration.flat_groove",
            {"load": "torsion"},
            {"r": "3 mm", "t": "10 mm", "a": "20 mm"},
            "K_ts",
            "0.03 to 0.2",
        ),
        ("concentration.flat_groove", {"load": "axial"}, {"r": "4 mm", "t": "10 mm", "a": "7 mm"}, "K_t", "no values"),
        ("fracture.geometry_factor", {"geometry": "centre"}, {"a": "21 mm", "w": "10 mm"}, "beta", "shorter than"),
        ("fatigue.reliability", {}, {"R": 90}, "k_e", "90 %"),
        (
            "fatigue.equivalent_stress",
            {},
            {"sigma_a": "1 MPa", "sigma_m": "5 MPa", "S_ut": "4 MPa"},
            "sigma_ar",
            "breaks",
        ),
        ("size.round_up", {}, {"d": "400 mm"}, "d_pref", "above the largest"),
        ("fit.iso", {"fit": "H7/g6"}, {"D": "500 mm"}, "c_min", "ends at 400"),
    ],
)
def test_a_meaningless_value_is_refused(method_name, options, given, name, words):
    assert words in refusal(given, [], {name: None}, components=alone(method_name, options, given))


@pytest.mark.parametrize(("r", "a", "value"), [(4, 10, 4.09), (2, 5, 4.93), (0.3, 60, 7.18), (4, 60, 3.03)])
def test_the_edges_of_the_groove_chart(r, a, value):
    given = {"r": f"{r} mm", "t": "10 mm", "a": f"{a} mm"}
    assert number("concentration.flat_groove", {"load": "axial"}, given, "K_t") == pytest.approx(value)


def test_a_cap_is_said():
    solution = result("fatigue.surface", {"finish": "hot-rolled"}, {"S_ut": "30 kpsi"}, "k_a")
    assert values(solution) == {"k_a": 1} and "capped" in flat(solution)


@pytest.mark.parametrize(
    ("fit", "hole", "low", "high", "kind"),
    [
        ("H11/c11", 160, -290, -130, "clearance"),
        ("free running", 62, -142, -80, "clearance"),
        ("H8/f7", 39, -50, -25, "clearance"),
        ("H7/h6", 25, -16, 0, "clearance"),
        ("H7/k6", 25, 2, 18, "transition"),
        ("H7/p6", 25, 26, 42, "interference"),
        ("force fit", 25, 70, 86, "interference"),
    ],
)
def test_iso_fits_at_50_mm(fit, hole, low, high, kind):
    find = {"D_max": "mm", "d_min": "mm", "d_max": "mm", "fit_kind": None}
    found = list(
        values(solved({"D": "50 mm", "fit": fit}, [], find, components={"pair": method("fit.iso", "D fit")})).values()
    )
    assert [1000 * (size - 50) for size in found[:3]] == pytest.approx([hole, low, high], abs=1e-6)
    assert found[3] == kind


def test_a_preferred_size_prints_whole():
    assert "d_pref = 11/16 in │" in flat(result("size.round_up", {}, {"d": "0.63 in"}, "d_pref", "in"))


@pytest.mark.parametrize("ratio", [1, 1.5, 2, 3, 5, 10, 100])
def test_torsion_of_a_rectangle_against_saint_venants_series(ratio):
    odd = range(1, 200, 2)
    stiffness = (1 - 192 / math.pi**5 / ratio * sum(math.tanh(n * math.pi * ratio / 2) / n**5 for n in odd)) / 3
    stress = 1 - 8 / math.pi**2 * sum(1 / (n**2 * math.cosh(min(n * math.pi * ratio / 2, 700))) for n in odd)
    found = number("section.rectangle", {}, {"b": f"{ratio} m", "h": "1 m"}, "Z_t", "m^3")
    assert found == pytest.approx(ratio * stiffness / stress, rel=0.045)
