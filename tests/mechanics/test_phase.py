"""Several loads that fluctuate. The expected values are from statics, beside each problem."""

import itertools
import math

import pytest

import solver
from tests.helpers import refusal_of

# A load at mid-span sags the beam, and one on the overhang relieves it. Z = 20 * 60^2 / 6 = 12000 mm^3.
# At mid-span M is 1500 N*m under the first alone, -400 N*m under the second, and 1100 N*m under both.
OVERHANG = """
title: Overhang
components:
  beam:
    material: {S_y: 250 MPa, S_ut: 400 MPa}
    section: {shape: rectangle, width: 20 mm, depth: 60 mm}
    supports: {A: 0, B: 2 m}
    loads: [{force: {min: 0, max: 3 kN}, at: 1 m}, {force: {min: 0, max: 1 kN}, at: %s}]
    %s
checks: {static: {}, fatigue: {S_e: 120 MPa}}
find: %s
"""
ELEMENT = """
title: Element
components:
  element: {material: {S_y: 300 MPa}, sigma_x: {min: 0, max: 100 MPa}, sigma_y: {min: -40 MPa, max: 90 MPa},
    tau_xy: {min: -50 MPa, max: 10 MPa}, %s}
checks: {static: {}}
find: [n]
"""


def values_of(text):
    return {name: answer.value for name, answer in solver.loads(text).solve().answers.items()}


def key_of(text):
    return " ".join(solver.render(solver.loads(text).solve(), "text").split())


@pytest.mark.parametrize("find", ["[static.n]", "[fatigue.n]", "[M_max]", "[beam.A.R]", "[static.sigma_prime]"])
def test_loads_that_oppose_each_other_need_a_phase(find):
    said = refusal_of(OVERHANG % ("2.8 m", "", find))
    assert all(words in said for words in ("`phase: together`", "`phase: independent`", "load 2"))


def test_a_result_to_which_they_all_add_needs_none():
    assert values_of(OVERHANG % ("2.8 m", "", "{beam.B.R: N}"))["beam.B.R"] == pytest.approx(1500 + 1400)
    assert values_of(OVERHANG % ("2.8 m", "", "{beam.max.M_max: N*m}"))["beam.max.M_max"] == pytest.approx(1100)
    inside = OVERHANG % ("1.5 m", "", "[static.n, fatigue.n]")
    assert values_of(inside)["static.n"] == pytest.approx(250 / (1750 / 12))
    assert "fluctuate in phase" in key_of(inside)


@pytest.mark.parametrize(
    ("phase", "moment", "amplitude", "reaction"), [("together", 1100, 550, 1100), ("independent", 1500, 950, 1500)]
)
def test_each_phase(phase, moment, amplitude, reaction):
    found = values_of(OVERHANG % ("2.8 m", f"phase: {phase}", "{static.n: , fatigue.n: , M_max: N*m, beam.A.R: N}"))
    lasting = 1 / (amplitude / 12 / 120 + 550 / 12 / 400)
    expected = {"static.n": 250 * 12 / moment, "fatigue.n": lasting, "M_max": moment, "beam.A.R": reaction}
    assert found == pytest.approx(expected, rel=1e-4)


def test_independent_stresses_take_the_worst_corner():
    corners = itertools.product((0, 100), (-40, 90), (-50, 10))
    worst = max(math.sqrt(x * x - x * y + y * y + 3 * tau * tau) for x, y, tau in corners)
    assert values_of(ELEMENT % "phase: independent")["n"] == pytest.approx(300 / worst)
    assert "phase" in refusal_of(ELEMENT % "")


def test_a_moment_with_a_torque_needs_no_phase():
    found = values_of("""
title: Shaft
components:
  bar:
    material: {S_y: 400 MPa, S_ut: 600 MPa}
    section: {shape: round, diameter: 30 mm}
    loads: [{bending: {min: 100 N*m, max: 300 N*m}}, {torque: {min: 0, max: 200 N*m}}]
checks: {static: {}, fatigue: {S_e: 200 MPa}}
find: [static.n, fatigue.n]
""")
    modulus = math.pi * 27 / 32
    amplitude, mean, peak = (math.sqrt(M**2 + 0.75 * T**2) / modulus for M, T in ((100, 100), (200, 100), (300, 200)))
    assert found == pytest.approx({"static.n": 400 / peak, "fatigue.n": 1 / (amplitude / 200 + mean / 600)})


def test_torques_that_balance_each_other_move_as_one():
    found = values_of("""
title: Shaft
components:
  shaft:
    loads: [{torque: {min: 0, max: 300 N*m}, at: 0}, {torque: {min: 0, max: -100 N*m}, at: 1 m},
      {torque: {min: 0, max: -200 N*m}, at: 2 m}]
find: {T_max: N*m}
""")
    assert found["T_max"] == pytest.approx(300)


def test_loads_that_cancel_in_phase():
    bar = """
title: Bar
components:
  bar: {section: {A: 100 mm^2}, loads: [{tension: {min: 0, max: 5 kN}}, {compression: {min: 0, max: %s}}], %s}
find: {sigma_ax: MPa}
"""
    assert "phase" in refusal_of(bar % ("5 kN", ""))
    assert values_of(bar % ("6 kN", "phase: independent"))["sigma_ax"] == pytest.approx(-60)


def test_a_formula_needs_the_phase_too():
    beam = """
title: Symbols
given: {F: {symbol: N}, G: {symbol: N}, L: {symbol: m}}
components:
  beam: {supports: {A: 0, B: L}, loads: [{force: {min: 0, max: F}, at: L/2}, {force: {min: 0, max: G}, at: 2*L}]}
find: [%s]
"""
    assert "phase changes the answer. Give" in refusal_of(beam % "beam.A.R")
    assert solver.loads(beam % "beam.B.R").solve().answers["beam.B.R"].formula


def test_a_check_sizes_for_the_worst_combination():
    text = (OVERHANG % ("2.8 m", "phase: independent", "{b: mm}")).replace("20 mm", "b")
    text = text.replace("{static: {}, fatigue: {S_e: 120 MPa}}", "{static: {factor: 2}}")
    assert values_of(text)["b"] == pytest.approx(20, rel=1e-4)
    assert "phase" in refusal_of(text.replace("phase: independent", ""))


def test_a_crack_and_a_weld_under_opposed_loads():
    plate = """
title: Plate
components:
  plate: {material: {K_Ic: 50 MPa*m^0.5}, crack: {is: centre, length: 20 mm}, %s
    loads: [{stress: {min: 0, max: 100 MPa}}, {stress: {min: 0, max: -40 MPa}}]}
checks: {fracture: {}}
find: [n]
"""
    assert "phase" in refusal_of(plate % "")
    assert values_of(plate % "phase: independent,")["n"] == pytest.approx(0.5 / math.sqrt(math.pi * 0.01))
    weld = """
title: Weld
components:
  weld: {lines: [{from: [0, 0], to: [0, 100 mm]}], %s
    loads: [{force: {min: 0, max: 5 kN}}, {force: {min: 0, max: 2 kN}, direction: up}]}
find: {f: N/mm}
"""
    assert "phase" in refusal_of(weld % "")
    assert values_of(weld % "phase: together,")["f"] == pytest.approx(30)


def test_blocks_are_tested_but_cannot_be_independent():
    text = """
title: Blocks
components:
  element:
    material: {S_ut: 600 MPa}
    %s
    blocks:
      high: {sigma_x: {min: -350 MPa, max: 350 MPa}, sigma_y: {min: -100 MPa, max: 100 MPa}, cycles: 2000}
      low: {sigma_x: {min: -300 MPa, max: 300 MPa}, cycles: 5000}
checks: {fatigue: {S_e: 200 MPa, f: 0.9}}
find: [damage]
"""
    assert "write the worst combination" in refusal_of(text % "")
    assert "not in `blocks`" in refusal_of(text % "phase: independent")
    assert values_of(text % "phase: together")["damage"] > 0


def test_a_frame_and_a_curved_bar():
    frame = """
title: Crank
components:
  frame:
    points: {O: [0, 0, 0], A: [1 m, 0, 0], B: [2 m, 0, 0]}
    loads: [{at: A, force: [0, {min: 0, max: 300 N}, 0]}, {at: B, force: [0, {min: 0, max: -100 N}, 0]}]
    %s
find: {frame.OA.O.M: N*m}
"""
    assert "phase" in refusal_of(frame % "")
    assert values_of(frame % "phase: independent")["frame.OA.O.M"] == pytest.approx(300)
    hook = """
title: Hook
components:
  curved_bar: {section: {shape: rectangle, width: 10 mm, depth: 20 mm}, inner_radius: 30 mm, %s
    loads: [{tension: {min: 0, max: 4 kN}}, {compression: {min: 0, max: 1 kN}}]}
find: {sigma_i: MPa}
"""
    assert "phase" in refusal_of(hook % "")
    assert values_of(hook % "phase: independent,")["sigma_i"] == pytest.approx(20)
