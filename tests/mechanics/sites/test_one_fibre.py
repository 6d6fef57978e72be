"""Checks rate real points on the strength that suits them. Expected values are from scans, or by hand."""

from math import cos, hypot, log10, pi, sin

import pytest

import solver
from tests.helpers import flat, problem_text, refusal, remarks_of, solved, values

STEEL, IRON = {"S_ut": "700 MPa"}, {"S_ut": "200 MPa", "S_uc": "750 MPa", "family": "iron"}
ROUND, Z = {"shape": "round", "diameter": "30 mm"}, pi * 30**3 / 32e3
SPAN = {"material": STEEL, "section": ROUND, "supports": {"A": 0, "B": "1 m"}}
LINE = {"S_e": "220 MPa", "f": 0.85}
ANGLES = [pi * step / 720 for step in range(1440)]


def cycle(low, high, unit):
    return {"min": f"{low} {unit}", "max": f"{high} {unit}"}


def checked(part, find, check=LINE, kind="fatigue", given=None, name="beam", **more):
    return solved(given or {}, find=find, components={name: part}, checks={kind: check}, **more)


def life(amplitude, mean=0.0):
    stress = abs(amplitude) / (1 - max(mean, 0) / 700)
    return 10 ** (3 + 3 * log10(595 / stress) / log10(595 / 220)) if stress > 220 else float("inf")


def bending(force, at, x):
    return force * min(x * (1 - at), at * (1 - x)) / Z


def test_damage_adds_at_one_section_and_one_fibre():
    blocks = {
        "down": {"cycles": 20000, "loads": [{"force": cycle(0, 6500, "N"), "at": "0.4 m"}]},
        "up": {"cycles": 30000, "loads": [{"force": cycle(-6000, 2000, "N"), "at": "0.55 m"}]},
    }

    def damage(x, side):
        first, second = bending(3250, 0.4, x), bending(2000, 0.55, x)
        return 20000 / life(first, side * first) + 30000 / life(2 * second, -side * second)

    worst = max(damage(step / 1000, side) for step in range(1001) for side in (1, -1))
    found = checked(SPAN | {"blocks": blocks}, ["damage", "repeats"])
    assert values(found) == pytest.approx({"damage": worst, "repeats": 1 / worst})


def test_the_cycles_that_remain_are_those_of_the_worst_point():
    blocks = {
        "first": {"cycles": 20000, "loads": [{"force": cycle(-5000, 5000, "N"), "at": "0.2 m"}]},
        "then": {"loads": [{"force": cycle(-4000, 4000, "N"), "at": "0.7 m"}]},
    }
    remaining = values(checked(SPAN | {"blocks": blocks}, ["remaining"]))["remaining"]
    assert remaining == pytest.approx(life(bending(4000, 0.7, 0.7)))


def test_blocks_in_different_planes_damage_different_fibres():
    blocks = {
        plane: {"cycles": 1000, "loads": [{"bending": cycle(-900, 900, "N*m"), "plane": plane}]}
        for plane in ("vertical", "horizontal")
    }
    worst = max(1000 / life(900 / Z * cos(each)) + 1000 / life(900 / Z * sin(each)) for each in ANGLES)
    found = checked({"material": STEEL, "section": ROUND, "blocks": blocks}, ["damage"])
    assert values(found)["damage"] == pytest.approx(worst, rel=1e-3)


@pytest.mark.parametrize(("share", "factor", "holds"), [(0.45, 1, True), (0.55, 1, False), (0.45, 1.1, False)])
def test_the_verdict_follows_the_damage(share, factor, holds):
    blocks = {
        f"b{each}": {"sigma_x": cycle(-each, each, "MPa"), "cycles": round(share * life(each))} for each in (300, 280)
    }
    found = checked({"material": STEEL, "blocks": blocks}, ["fatigue.holds"], LINE | {"factor": factor}, name="element")
    assert ("The check fatigue fails" not in flat(found)) == holds


def test_a_size_follows_the_damage():
    blocks = {f"b{each}": {"loads": [{"bending": cycle(-each, each, "N*m")}], "cycles": 40000} for each in (900, 800)}
    part = {"material": STEEL, "section": {"shape": "round", "diameter": "d"}, "blocks": blocks}
    modulus = pi * values(checked(part, {"d": "mm"}, LINE | {"factor": 1.2}))["d"] ** 3 / 32e3
    assert sum(40000 / life(1.2 * each / modulus) for each in (900, 800)) == pytest.approx(1)


def test_amplitude_and_mean_in_two_planes_meet_on_one_fibre():
    loads = [{"bending": cycle(-200, 200, "N*m"), "plane": "horizontal"}, {"bending": "500 N*m"}, {"torque": "150 N*m"}]
    worst = max(abs(200 / Z * sin(t)) / 220 + hypot(500 / Z * cos(t), 3**0.5 * 75 / Z) / 700 for t in ANGLES)
    found = checked({"material": STEEL, "section": ROUND, "loads": loads}, ["n"])
    assert values(found)["n"] == pytest.approx(1 / worst, rel=1e-5)


def test_the_corners_of_a_rectangle_keep_their_signs():
    loads = [{"bending": cycle(0, 200, "N*m")}, {"bending": cycle(-300, -100, "N*m"), "plane": "horizontal"}]
    section = {"shape": "rectangle", "width": "20 mm", "depth": "20 mm"}
    corners = [(abs(75 * a + 75 * b), 75 * a - 150 * b) for a in (1, -1) for b in (1, -1)]
    worst = max(amplitude / 220 + max(mean, 0) / 700 for amplitude, mean in corners)
    found = checked({"material": STEEL, "section": section, "loads": loads, "phase": "together"}, ["n"])
    assert values(found)["n"] == pytest.approx(1 / worst)


def test_a_load_that_changes_to_or_from_zero():
    part = {"material": STEEL, "section": ROUND, "loads": [{"tension": cycle(-50, 50, "kN")}, {"torque": "T"}]}
    text = problem_text({"T": "90 N*m"}, find=["n"], components={"bar": part}, checks={"fatigue": LINE})
    problem, stress = solver.loads(text), 50e3 / (pi * 225)
    mixed = 1 / (stress / 0.85 / 220 + 3**0.5 * 45 / Z / 700)
    for torque, factor in (("90 N*m", mixed), ("0 N*m", 220 / stress), ("90 N*m", mixed)):
        assert values(problem.solve(set={"T": torque}))["n"] == pytest.approx(factor)


def test_torsion_beside_a_normal_stress_of_zero_is_torsion_alone():
    part = {"material": STEEL, "sigma_x": "s", "tau_xy": cycle(-40, 40, "MPa")}
    found = checked(part, ["n"], {"S_se": "120 MPa"}, given={"s": "0 MPa"}, name="element")
    assert values(found)["n"] == pytest.approx(3)


@pytest.mark.parametrize(("more", "factor"), [({}, 260 / 135), ({"S_yc": "390 MPa"}, 260 / 90)])
def test_maximum_strain_of_a_ductile_material_counts_shortening(more, factor):
    part = {"material": {"S_y": "260 MPa", "nu": 0.3} | more, "sigma_x": "50 MPa", "sigma_y": "-120 MPa"}
    found = checked(part, ["n"], {"theory": "maximum strain"}, "static", name="element", figures=["envelope"])
    assert values(found)["n"] == pytest.approx(factor)


@pytest.mark.parametrize(("low", "high"), [(10, 50), (-60, 20), (-60, 0)])
def test_a_brittle_part_fails_on_smith_and_dolans_line(low, high):
    part = {"material": IRON, "sigma_x": cycle(low, high, "MPa"), "notch": {"K_t": 2}}
    found = checked(part, ["n"], {"S_e": "80 MPa"}, name="element", figures=["fatigue_diagram"])
    amplitude, mean = (1.2 * values(found)["n"] * each / 2 for each in (high - low, high + low))
    allowed = 80 * (200 - mean) / (200 + mean) if mean > 0 else 80 + (80 / 200 - 1) * mean
    assert amplitude == pytest.approx(allowed)


def test_a_brittle_part_in_compression_alone_is_refused():
    parts = {"element": {"material": IRON, "sigma_x": cycle(-90, -40, "MPa")}}
    assert "all compression" in refusal({}, find=["n"], components=parts, checks={"fatigue": {"S_e": "80 MPa"}})


@pytest.mark.parametrize("result", ["n", "N"])
@pytest.mark.parametrize(("strength", "yields"), [(260, False), (240, True)])
def test_yield_is_said_only_if_the_peak_reaches_it(result, strength, yields):
    # The peak's von Mises stress is 250 MPa, and Langer's sum 350 MPa.
    part = {"material": STEEL | {"S_y": f"{strength} MPa"}, "sigma_x": cycle(-150, 150, "MPa"), "tau_xy": "115.47 MPa"}
    assert ("yields" in remarks_of(checked(part, [result], name="element", neglect=["yielding"]))) == yields


def test_a_load_of_zero_in_a_later_row_is_no_load():
    part = {"material": STEEL, "section": ROUND, "loads": [{"tension": cycle(-50, 50, "kN")}, {"torque": "T"}]}
    tables = {"torques": {"columns": ["T [N*m]"], "rows": [[90], [0]]}}
    found = checked(part, ["n"], name="bar", tables=tables, for_each="torques")
    assert flat(found).endswith(f"0 {220 / (50e3 / (pi * 225)):.2f}")
