"""What format 1 took for granted, and a file must now say."""

import math
from pathlib import Path

import pytest

import solver

# About the pivot, equal rods at 1 m and -1 m each carry half the load, and b pushes.
RODS = """title: Rods
given: {x: %s}
components:
  rods:
    material: {E: 200 GPa}
    section: {A: 100 mm^2}
    length: 1 m
    pivot: 0
    rods: {a: {at: 1 m}, b: {at: x}}
    loads: [{force: 2 kN, at: 1 m}]
find: {N: {of: rods.a.N, unit: kN}}
"""
IMPACT = """title: Blow
components:
  impact: {weight: 100 N, speed: 0 m/s, stiffness: 10 N/mm}
find: {N: {of: impact.F, unit: N}}
"""
GAP = """title: Gap
components:
  bar:
    material: {E: 200 GPa}
    section: {shape: rectangle, width: 100 mm, depth: 100 mm}
    supports: {A: {at: 0, type: fixed}, B: {at: 1 m, gap: 1 mm}}
    loads: [{axial: 5 kN, at: 0.5 m}, {force: 100 N, at: 1 m}]
find: {N: {of: bar.A.R, unit: N}}
"""
SPRING = """title: Spring
components:
  bar:
    material: {E: 200 GPa, alpha: 12e-6 1/K}
    section: {shape: rectangle, width: 100 mm, depth: 100 mm}
    supports: {A: 0, B: {at: 1 m, stiffness: 100 N/mm}}
    loads: [{heating: 20 K}, {force: 100 N, at: 0.5 m}]
find: {N: {of: bar.B.R, unit: N}}
"""
SHAFT = """title: Shaft
components:
  shaft:
    material: {E: 200 GPa, rho: 7800 kg/m^3}
    section: {shape: round, diameter: 20 mm}
    length: 1 m
    supports: %s
checks: {critical_speed: {weights: {disk: {at: 0.5 m, mass: 3 kg}}, speed: 100 rad/s}}
find: {N: {of: critical_speed.n}}
"""


def answer():
    return solver.solve("p.yaml").answers["N"].value


@pytest.mark.parametrize(
    ("text", "written", "value"),
    [
        (RODS % "-1 m", "carries: both", 1),
        (RODS % "{value: 1 m, vary: [1 m, -1 m]}", "carries: both", 1),
        (IMPACT, "direction: down", 200),
        (GAP, "direction: along", 100),
        (SPRING, "direction: across", 50),
        (SHAFT % "{A: {at: 0, type: fixed}}", "neglect: [own mass]", math.sqrt(1570.8 / 0.125) / 100),
    ],
)
def test_the_old_reading_is_written_only_on_request(upgrade, text, written, value):
    said = upgrade(text, status=1).stderr
    assert written in said
    assert "--as-before" in said
    assert Path("p.yaml").read_text() == text
    assert written in upgrade(text, "--as-before").output
    assert answer() == pytest.approx(value, rel=1e-4)
    upgraded = Path("p.yaml").read_text()
    upgrade(upgraded, "--as-before")
    assert Path("p.yaml").read_text() == upgraded


def test_a_margin_is_corrected_for_the_shafts_mass_unless_the_old_one_is_wanted(upgrade):
    text, massless = SHAFT % "{A: 0, B: 1 m}", math.sqrt(48 * 1570.8 / 3) / 100
    upgrade(text)
    assert answer() < 0.9 * massless
    upgrade(text, "--as-before")
    assert answer() == pytest.approx(massless, rel=1e-4)


@pytest.mark.parametrize("push", ["2 kN", "{value: -2 kN, vary: [-2 kN, 2 kN]}"])
def test_loads_stay_in_phase(upgrade, push):
    text = f"""title: Bar
given: {{P: {push}}}
components:
  bar: {{loads: [{{tension: {{min: 0, max: 5 kN}}}}, {{compression: {{min: 0, max: P}}}}]}}
parts:
  a: {{find: {{P_max: kN}}}}
  b: {{find: {{P_max: N}}}}
"""
    assert "`phase: together` is added" in upgrade(text).output
    assert Path("p.yaml").read_text().count("phase: together") == 1
    assert solver.solve("p.yaml").answers["a.P_max"].value == pytest.approx(3 if push == "2 kN" else 7)
