"""What each analysis of a straight member models, and what it refuses."""

import math

import pytest
import yaml

import solver
from solver.mechanics.members import coverage
from solver.wiring.specs import group_spec, kind_names, kind_spec
from tests.helpers import refusal_of, values

PLAIN = """
material: {E: 200 GPa, G: 80 GPa, nu: 0.3, alpha: 1e-5 /K}
section: {shape: round, diameter: 40 mm}
supports: {A: 0, B: 2 m}
"""
FORCE = "loads: [{force: 1 kN, at: 1 m}]"
PROPPED = "supports: {A: {at: 0, type: fixed}, B: 2 m}"
TWO_METALS = "section: {parts: {a: {width: 2 cm, depth: 2 cm}, b: {width: 2 cm, depth: 2 cm, material: {E: 70 GPa}}}}"
STEPS = "segments: {a: {to: 1 m}, b: {to: 2 m, section: {shape: round, diameter: 20 mm}}}"
BUCKLING = {"buckling": {"ends": "pinned"}}


def problem(slots, find, checks=None):
    member = yaml.safe_load(PLAIN) | yaml.safe_load(f"{{{slots}}}")
    checks = checks or (BUCKLING if find == "P_cr" else {})
    body = {"title": "Test", "components": {"beam": member}, "checks": checks, "find": [find]}
    return yaml.safe_dump(body | {"neglect": ["buckling", "yielding"]}, sort_keys=False)


def answer(slots, find, unit, checks=None):
    return values(solver.loads(problem(slots, find, checks)).solve(find={find: unit}))[find]


def test_each_slot_is_in_the_table_once():
    kinds = [kind_spec(name) for name in kind_names() if kind_spec(name).code == "members.member.Member"]
    slots = {("member", key) for kind in kinds for key in kind.slots}
    slots |= {(group, key) for group in ("support", "load", "section", "segment") for key in group_spec(group).slots}
    slots |= {("support type", word) for word in group_spec("support").slots["type"].spellings.values()}
    assert {feature for feature in coverage.ROWS if feature[0] != "combination"} == slots
    assert len(coverage.ROWS) == sum(len(row.features.split()) for row in coverage.TABLE)


def test_each_row_has_a_mark_for_each_analysis_and_a_way_on():
    for row in coverage.TABLE:
        marks = row.marks.split()
        assert len(marks) == len(coverage.Analysis)
        assert set(marks) <= {coverage.MODELLED, coverage.NO_EFFECT, coverage.REFUSED}
        assert bool(row.way_on) == (coverage.REFUSED in marks)


@pytest.mark.parametrize(
    "find",
    ["beam.A.R", "beam.B.M", "beam.B.theta", "delta_L", "beam.A.R_x", "phi", "P_cr", "M_max", "T_max", "sigma_ax"],
)
def test_a_feature_that_is_not_in_the_table_refuses_each_analysis(find, monkeypatch):
    text = problem(f"drawn: level, {FORCE}", find)
    solver.loads(text).solve()
    monkeypatch.delitem(coverage.ROWS, ("member", "drawn"))
    with pytest.raises(solver.ProblemError) as caught:
        solver.loads(text).solve()
    assert "cannot allow for `drawn`. Leave it out." in caught.value.errors[0].message
    assert "drawn: level" in caught.value.errors[0].source


@pytest.mark.parametrize(
    ("slots", "find", "words"),
    [
        ("loads: [{shear: 1 kN}]", "delta_max", "cannot allow for `shear`"),
        (f"{PROPPED}, loads: [{{force: 1 kN, at: 1 m}}, {{bending: 1 kN*m}}]", "beam.B.R", "for `bending`"),
        (f"{PROPPED}, loads: [{{tension: 1 kN, eccentricity: 1 mm}}]", "V_max", "supports that resist"),
        (f"{PROPPED}, hinges: {{C: 1 m}}, loads: [{{tension: 1 kN, eccentricity: 1 mm}}]", "beam.B.R", "a hinge"),
        (f"{PROPPED}, hinges: {{C: 1 m}}, loads: [{{bending: 1 kN*m}}]", "beam.C.M", "beside a hinge"),
        (f"{TWO_METALS}, loads: [{{heating: 50 K}}]", "delta_max", "several materials"),
        (f"{TWO_METALS}, loads: [{{heating: 50 K}}]", "delta_L", "use `rods`"),
        (f"{TWO_METALS}, loads: [{{heating: 50 K}}]", "beam.a.sigma_tension", "several materials"),
        ("M_max: 1 kN*m", "delta_max", "stated without loads"),
        ("M_max: 1 kN*m", "beam.A.R", "needs `loads`"),
        ("M_max: 1 kN*m", "tau_V", "needs `loads`"),
        ("V_max: 1 kN", "M_max", "needs `loads`"),
        ("V_max: 1 kN", "beam.A.V_right", "needs `loads`"),
        (f"{STEPS}, EI: 25133 N*m^2, {FORCE}", "delta_max", "one `EI` for all segments"),
        (f"{STEPS}, GJ: 20106 N*m^2, loads: [{{torque: 1 N*m}}]", "phi", "one `GJ` for all segments"),
        ("supports: {A: 0, B: {at: 2 m, gap: 0.01 mm}}, loads: [{tension: 90 kN}]", "delta_L", "beyond the gap"),
        (
            "supports: {A: {at: 0, type: fixed}, B: {at: 2 m, type: fixed}}, loads: [{torque: 1 N*m}]",
            "phi",
            "between two fixed supports",
        ),
        (f"section: {{shape: rectangle, width: 1 cm, depth: 4 cm}}, rotating: true, {FORCE}", "sigma_b", "turning"),
        ("loads: [{axial_per_length: -1 kN/m}]", "P_cr", "`axial_per_length`"),
        ("loads: [{axial: -1 kN, at: 1 m}]", "P_cr", "the same all along"),
        ("section: {A: 1 cm^2, I: 1 cm^4, tapers_to: {A: 2 cm^2}}", "P_cr", "`tapers_to`"),
        ("supports: {A: 0, B: {at: 2 m, gap: 5 mm, direction: across}}", "P_cr", "a gap across"),
        ("notches: {G: {at: 1 m, smaller: 10 mm}}", "P_cr", "`smaller`"),
        ("section: {shape: angle, width: 5 cm, depth: 5 cm, wall: 5 mm, braced: true}", "P_cr", "needs `plane`"),
        (
            f"supports: {{A: 0, B: {{at: 1 m, type: fixed}}, C: 2 m}}, hinges: {{H: 100 cm}}, {FORCE}",
            "M_max",
            "which side is clamped",
        ),
    ],
)
def test_what_is_not_modelled_is_refused(slots, find, words):
    assert words in refusal_of(problem(slots, find))


def test_a_refusal_is_only_of_the_analysis_that_the_feature_affects():
    assert answer(f"{STEPS}, EI: 25133 N*m^2, {FORCE}", "M_max", "N*m") == pytest.approx(500)
    euler = math.pi**2 * 200e9 * (math.pi * 0.04**4 / 64) / 2**2
    assert answer("loads: [{axial: -1 kN, at: 2 m}]", "P_cr", "N") == pytest.approx(euler)


def test_a_settled_support_does_not_change_a_critical_speed():
    checks = {"critical_speed": {"weights": {"G": {"at": "1 m", "mass": "10 kg"}}}}
    stiffness = 48 * 200e9 * (math.pi * 0.04**4 / 64) / 2**3
    found = answer("supports: {A: 0, B: {at: 2 m, sinks: 2 mm}}", "omega_R", "rad/s", checks)
    assert found == pytest.approx(math.sqrt(stiffness / 10))


def test_a_varying_load_may_end_within_a_taper():
    """The width is in proportion to 2 - x, and the tip's deflection is the integral of M (1 - x)/(E I)."""
    slots = (
        "section: {shape: rectangle, width: 40 mm, depth: 30 mm, tapers_to: {width: 20 mm}}, "
        "supports: {A: {at: 0, type: fixed}}, stations: {B: 1 m}, "
        "loads: [{distributed: '[6 kN/m^2]*x', along: x, to: 0.5 m}]"
    )
    places = [(index + 0.5) / 4000 for index in range(2000)]
    curvatures = [(250 - 750 * x + 1000 * x**3) / (200e9 * 0.02 * (2 - x) * 0.03**3 / 12) for x in places]
    tip = sum(curvature * (1 - x) for curvature, x in zip(curvatures, places, strict=True)) / 4000
    assert answer(slots, "beam.B.delta", "m") == pytest.approx(tip, rel=1e-5)
