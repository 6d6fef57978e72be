"""Impossible components are refused whatever is asked, and slots that a result would ignore are modelled or refused."""

from math import inf, pi, sin

import pytest
import yaml

import solver
from tests.helpers import flat, refusal_of


def problem(components, find, checks="{}", given="{}"):
    return f"title: Test\ngiven: {given}\ncomponents: {{{components}}}\nchecks: {checks}\nfind: {find}\n"


def solved(*entries, **more):
    return solver.loads(problem(*entries, **more)).solve()


def value(components, name, unit="", **more):
    return solved(components, f"{{{name}: {unit}}}", **more).answers[name].value


# Each has a result, and a slot in place of X with a value that is possible and one that is not.
LIMITS = yaml.safe_load("""
- ["gears: {pinion: X, gear: 40, module: 2 mm}", d_G, 20, 20.5, whole number]
- ["gears: {pinion: X, gear: 40}", N_max, 6, 5, interferes with every gear]
- ["bolted_joint: {thread: M10, count: X, load: 9 kN}", d, 3, 2.5, whole number]
- ["bolted_joint: {thread: M10, grip: 20 mm, length: X}", A_t, 45 mm, 47 mm, does not reach the grip]
- ["bolted_joint: {diameter: 10 mm, pitch: X}", d, 8.1 mm, 8.2 mm, no core]
- ["bolted_joint: {diameter: 10 mm, A_t: X}", d, 78 mm^2, 79 mm^2, that of the shank]
- ["bolt_group: {bolts: {A: [0, 0], B: [12 mm, 16 mm]}, loads: {force: 1 kN}, diameter: X}", x_c, 19.9 mm, 20.1 mm,
    overlap]
- ["riveted_joint: {count: 2, across: X, diameter: 9 mm, shear: 90 MPa}", F_s, 2, 3, at most the number]
- ["riveted_joint: {count: X, across: 2, diameter: 9 mm, thickness: 5 mm, edge: 20 mm, plate_shear: 90 MPa}", F_e,
    2, 3, one row]
- ["power_screw: {diameter: 30 mm, pitch: 4 mm, d_m: X}", l, 26.1 mm, 25.9 mm, above the root]
- ["power_screw: {collar_diameter: 50 mm, collar: X, pitch: 4 mm}", l, uniform wear, uniform pressure, collar_outside]
- ["planetary: {planet: X, ring: 60}", N_P, 29, 30, no room for the sun]
- ["worm_gears: {starts: 4, gear: 40, module: 5 mm, diameter: 20 mm, pressure_angle: 20 deg, friction: X}", m_G,
    0.93, 0.95, so steep]
- ["bevel_gears: {pinion: 20, gear: 40, module: 4 mm, d_mP: X}", m_G, 79.9 mm, 80.1 mm, mean diameter]
- ["bevel_gears: {pinion: 20, gear: 40, module: 4 mm, d_mP: X}", m_G, 40.1 mm, 39.9 mm, mean diameter]
- ["v_belt: {small: 100 mm, large: 300 mm, length: X, speed: 9 rpm}", V, 1079 mm, 1078 mm, overlap]
- ["flat_belt: {small: X, large: 300 mm, speed: 9 rpm}", V, 300 mm, 301 mm, must not be the smaller]
- ["chain: {pitch: 10 mm, small: 20, large: 20, centres: X}", d, 64 mm, 63.9 mm, overlap]
- ["chain: {pitch: 10 mm, small: 20, large: 80, links: X}", d, 90, 76, too short]
- ["clutch: {outside: 200 mm, inside: X, pressure: 1 MPa}", r_e, 1 mm, 0 mm, without a hole]
- ["clutch: {outside: 200 mm, inside: 99 mm, sector: X}", r_e, 360 deg, 361 deg, at most 360]
- ["pivoted_shoe: {span: X, force: 1 kN}", N, 180 deg, 181 deg, more than 180]
- ["shoe_brake: {shoes: energizing, radius: 150 mm, width: 30 mm, hinge: X, from: 0, to: 120 deg, friction: 0.3,
    arm: 0.2 m,
    force: 1 kN, tilt: 0 deg}", R_1, 149 mm, 151 mm, internal shoes]
- ["journal: {diameter: 40 mm, clearance: X}", h_min, 19.9 mm, 20.1 mm, clearance]
- ["bearing: {type: ball, duty: [{radial: 1 kN, share: 0.5}, {radial: 2 kN, share: X}]}", x_R, 0.5, 0.6, add up to 1]
- ["shaft: {supports: {A: 0, B: 1 m}, loads: [{force: 1 kN, at: 0.5 m}], speed: 90 rpm}, bearing: {at: shaft.A,
    speed: X}",
   F_r, 90 rpm, 80 rpm, that of its shaft]
- ["contact: {seat: X, first: {diameter: 9 mm}, second: {diameter: 20 mm}, depth: 1 mm}", z, convex, flat, no diameter]
- ["contact: {shape: spheres, seat: flat, load: X, first: {diameter: 10 mm, material: {E: 1 MPa, nu: 0}},
    second: {material: {E: 1 MPa, nu: 0}}}", a, 16.6 N, 16.7 N, wider than the body]
- ["extension_spring: {index: X}", tau_high, 28.9, 29.1, preferred range]
- ["compression_spring: {S_ut: X}", S_se, 570 MPa, 560 MPa, Zimmerli]
- ["compression_spring: {diameter: 1 mm, S_sy: X, load: 100 N, overrun: 0, factor: 1}", S_sy, 1005 MPa, 1000 MPa,
    thicker wire]
- ["element: {sigma_x: 9 MPa, material: {nu: X}}", sigma_1, 0.5, 0.51, at most 0.5]
- ["element: {sigma_x: 9 MPa, material: {E: 210 GPa, G: X}}", nu, 71 GPa, 69 GPa, 3 times]
- ["element: {sigma_x: 9 MPa, material: {S_y: X, S_ut: 400 MPa}}", sigma_1, 400 MPa, 401 MPa, tensile strength]
- ["element: {sigma_x: 9 MPa, notch: {K_t: X}}", sigma_1, 1, 0.9, at least 1]
- ["plate: {width: 50 mm, loads: [{stress: 9 MPa}], crack: {is: double-edge, length: X}}", sigma, 24 mm, 26 mm, crack]
- ["press_fit: {diameter: 50 mm, hub: {outside: X}, p: 9 MPa}", p, 51 mm, 49 mm, must lie between]
- ["pin: {force: 1 kN, diameter: X, shear: single, plates: {eye: {width: 20 mm}}}", tau, 19 mm, 21 mm,
    some of its width]
""")


@pytest.mark.parametrize(("components", "name", "possible", "impossible", "words"), LIMITS)
def test_a_limit_from_both_sides(components, name, possible, impossible, words):
    solved(components.replace("X", str(possible)), f"[{name}]")
    assert words in refusal_of(problem(components.replace("X", str(impossible)), f"[{name}]"))


def test_a_given_that_no_answer_uses_must_be_possible_too():
    text = problem(
        "band_brake: {radius: 0.1 m, width: b, tension: 1 kN, wrap: 3 rad, friction: 0.3}", "[T]", given="{b: -5 mm}"
    )
    assert "must be positive" in refusal_of(text)


def test_a_count_that_is_solved_for_may_be_a_fraction():
    joint = "riveted_joint: {count: N, diameter: 10 mm, shear: 100 MPa}"
    text = problem(joint, "[N]") + "equations: ['riveted_joint.F_s = [20 kN]']"
    assert solver.loads(text).solve().answers["N"].value == pytest.approx(20e3 / (25 * pi * 100))


def test_a_plot_against_a_count_passes_between_the_whole_numbers(tmp_path):
    text = problem("gears: {pinion: z, gear: 60, module: 2 mm}", "[d_P]", given="{z: 20}")
    solution = solver.loads(text + "figures: [{plot: d_P, against: z, from: 18.01, to: 18.99}]").solve()
    solver.save(solution, tmp_path / "key.html")


@pytest.mark.parametrize("name", ["n_A", "n_P", "T_R", "e"])
def test_planets_that_collide_have_no_speeds_or_torques(name):
    train = "planetary: {{sun: 18, planet: 24, planets: {}, sun_speed: 700 rpm, ring_speed: 0, torque: 9 N*m}}".format
    most = max(count for count in range(2, 9) if 42 * sin(pi / count) > 26)
    solved(train(most), f"[{name}]")
    assert "planets collide" in refusal_of(problem(train(most + 1), f"[{name}]"))
    assert value(train(most + 1), "assembles") is False


def test_an_epicyclic_train_takes_no_efficiency():
    train = "gear_train: {meshes: [{driver: 20, driven: 30}], speed: 90 rpm, last_speed: 9 rpm, efficiency: 0.9}"
    assert "epicyclic" in refusal_of(problem(train, "[n_A]"))


def test_a_stated_thrust_does_not_replace_that_of_the_shaft():
    shaft = "shaft: {supports: {A: 0, B: 1 m}, loads: [{force: 1 kN, at: 0.5 m}, {axial: 2 kN, at: 0.5 m}]}"
    bearing = "bearing: {type: ball, at: shaft.A, bore: 50 mm, thrust: 1 kN}"
    assert "already gives it a thrust" in refusal_of(problem(f"{shaft}, {bearing}", "[F_e]"))


@pytest.mark.parametrize(("shoes", "locks"), [("energizing", True), ("de-energizing", False)])
def test_only_a_shoe_that_friction_helps_locks_itself(shoes, locks):
    brake = "radius: 150 mm, width: 30 mm, hinge: 60 mm, from: 0, to: 120 deg, friction: 0.6"
    assert value(f"shoe_brake: {{shoes: {shoes}, {brake}}}", "locks") is locks


@pytest.mark.parametrize(("preload", "opens_first"), [(27, True), (29, False)])
def test_the_load_factor_says_when_the_joint_opens_first(preload, opens_first):
    # It opens at F_i/0.7, and the bolt of a closed joint reaches 40 kN at (40 kN - F_i)/0.3. They meet at 28 kN.
    joint = f"bolted_joint: {{A_t: 100 mm^2, S_p: 400 MPa, C: 0.3, F_i: {preload} kN, load: 10 kN}}"
    solution = solved(joint, "[n_L]")
    assert solution.answers["n_L"].value == pytest.approx((40 - preload) / 3)
    assert ("opens first" in flat(solution)) is opens_first
    assert not solution.warnings


@pytest.mark.parametrize(("least", "factor"), [(-40, 200 / (-40 + 0.25 * 200)), (-60, inf)])
def test_a_brittle_material_under_pressure_from_all_sides(least, factor):
    material = "{S_ut: 200 MPa, S_uc: 700 MPa, nu: 0.25}"
    element = f"element: {{sigma_x: -100 MPa, sigma_y: -100 MPa, sigma_z: {least} MPa, material: {material}}}"
    found = value(element, "n", checks="{static: {theory: maximum strain}}")
    assert (inf if found == "infinite" else found) == pytest.approx(factor)


def test_the_greatest_shear_in_a_sphere_under_suction_is_a_magnitude():
    sphere = "sphere: {radius: 400 mm, wall: 8 mm, pressure: -0.08 MPa}"
    solution = solver.loads(problem(sphere, "{tau_max: MPa}") + "neglect: buckling").solve()
    assert solution.answers["tau_max"].value == pytest.approx(1)


def test_the_movement_of_rods_that_share_a_load_can_be_asked_alone():
    rods = "{a: {stiffness: 3 kN/mm}, b: {stiffness: 5 kN/mm}}"
    assert value(f"rods: {{rods: {rods}, loads: [{{force: 4 kN}}]}}", "delta", "mm") == pytest.approx(0.5)


def test_a_bore_of_zero_is_a_solid_shaft():
    fit = "press_fit: {diameter: 50 mm, p: 60 MPa, hub: {outside: 90 mm}, shaft: {inside: b}, material: {S_y: 300 MPa}}"
    assert value(fit, "static.shaft.n", checks="{static: {}}", given="{b: 0 mm}") == pytest.approx(5)
