"""Clutches, brakes, flywheels, belts and chains, against integrals over the lining and plain geometry."""

from math import acos, cos, exp, hypot, log, pi, sin, sqrt, tan

import pytest

from tests.mechanics.machine_elements.element_helpers import (
    DEG,
    FPM,
    HP,
    IN,
    LBF,
    RPM,
    G,
    around,
    holds,
    integral,
    is_limit,
    is_whole_limit,
    objects,
    root,
)

CLUTCH = {"outside": 0.3, "inside": 0.2, "faces": 2, "friction": 0.3, "speed": 30}


@pytest.mark.parametrize("model", ["uniform wear", "uniform pressure"])
@pytest.mark.parametrize(
    ("slots", "share", "wedge"), [({}, 1, 1), ({"cone": 0.2}, 1, sin(0.2)), ({"sector": 2}, 1 / pi, 1)]
)
def test_a_clutch(model, slots, share, wedge):
    def ring(r):
        return share * 2 * pi * r * 1e5 * (0.1 / r if model == "uniform wear" else 1)

    force, torque = integral(ring, 0.1, 0.15), 0.6 / wedge * integral(lambda r: r * ring(r), 0.1, 0.15)
    for known in ({"pressure": 1e5}, {"force": force}, {"torque": torque}, {"power": 30 * torque}):
        holds({"clutch": CLUTCH | slots | known | {"model": model}}, F=force, T=torque, p_a=1e5, H=30 * torque)
    is_limit(lambda d: {"clutch": CLUTCH | {"model": model, "inside": d}}, 0.3, "r_e", "must be above")


def test_engaging():
    own = CLUTCH | {"torque": 40, "inertia": 3, "mass": 5, "specific_heat": 500}
    holds({"clutch": own}, E=1350, t=2.25, Delta_T=0.54)
    common = 6 * 30 / 9
    holds({"clutch": own | {"other_inertia": 6}}, E=6 * 30**2 / 2 - 9 * common**2 / 2, t=3 * common / 40)


def test_a_band_brake():
    brake = {
        "radius": 0.2,
        "width": 0.06,
        "wrap": 4,
        "friction": 0.25,
        "slack_arm": 0.15,
        "tight_arm": 0.03,
        "arm": 0.7,
        "speed": 9,
    }
    torque = integral(lambda angle: 0.25 * 6e3 * exp(-0.25 * angle) * 0.2, 0, 4)
    force = (6e3 / exp(1) * 0.15 - 180) / 0.7
    for known in ({"pressure": 5e5}, {"tension": 6e3}, {"torque": torque}, {"force": force}):
        holds(
            {"band_brake": brake | known}, p_a=5e5, T=torque, F=force, H=9 * torque, s_lock=0.15 / exp(1), locks=False
        )
    is_limit(lambda arm: {"band_brake": brake | {"force": 9, "tight_arm": arm}}, 0.15 / exp(1), "T", "locks itself")


@pytest.mark.parametrize(("action", "sign"), [("energizing", -1), ("de-energizing", 1)])
def test_a_block_brake(action, sign):
    brake = {"radius": 0.125, "friction": 0.35, "action": action, "normal_arm": 0.2, "friction_arm": 0.05, "arm": 0.45}
    for span, friction in ((None, 0.35), (1.4, 0.35 * integral(cos, 0, 0.7) / integral(lambda t: cos(t) ** 2, 0, 0.7))):
        torque = friction * 0.125 * 315 / (0.2 + sign * friction * 0.05)
        holds({"block_brake": brake | {"span": span, "force": 700}}, T=torque, locks=False)
        holds({"block_brake": brake | {"span": span, "torque": torque}}, F=700)
    locking = brake | {"action": "energizing", "force": 700}
    is_limit(lambda arm: {"block_brake": locking | {"friction_arm": arm}}, 0.2 / 0.35, "T", "locks itself")


SHOES = {"radius": 0.15, "width": 0.03, "hinge": 0.12, "friction": 0.3, "arm": 0.2, "tilt": 0.4, "shoes": "one of each"}


@pytest.mark.parametrize(
    ("start", "end"), [(0.2, 2.2), (0.1, 89.9 * DEG), (0.1, 90.5 * DEG), (90.5 * DEG, 2.9), (89.9 * DEG, 3)]
)
def test_long_shoes(start, end):
    peak = 1 if start < pi / 2 < end else max(sin(start), sin(end))

    def whole(effect):
        return integral(lambda t: sin(t) / peak * 0.03 * 0.15 * effect(t), start, end)

    normal, friction = whole(lambda t: 0.12 * sin(t)), whole(lambda t: 0.3 * (0.15 - 0.12 * cos(t)))
    first, second, torque = 400 / (normal - friction), 400 / (normal + friction), whole(lambda _: 0.3 * 0.15)
    reactions = {}
    for mark, pressure, sign in ((1, first, 1), (2, second, -1)):
        x = pressure * whole(lambda t, sign=sign: cos(t) - sign * 0.3 * sin(t)) - 2e3 * sin(0.4)
        y = pressure * whole(lambda t, sign=sign: sin(t) + sign * 0.3 * cos(t)) - 2e3 * cos(0.4)
        reactions |= {f"R_x{mark}": x, f"R_{mark}": hypot(x, y)}
    brake = SHOES | {"from": start, "to": end}
    moments = {"M_N": first * normal, "M_f": first * friction}
    holds({"shoe_brake": brake | {"force": 2e3}}, T=(first + second) * torque, locks=False, **moments, **reactions)
    holds({"shoe_brake": brake | {"pressure": first, "shoes": "two energizing"}}, F=2e3, T=2 * first * torque)
    holds({"shoe_brake": brake | {"pressure": second, "shoes": "de-energizing"}}, F=2e3, T=second * torque)


def test_shoes_that_cannot_work():
    brake = SHOES | {"from": 0, "to": 2}
    is_limit(lambda end: {"shoe_brake": brake | {"to": end, "force": 9}}, pi, "T", "within 180")
    objects({"shoe_brake": brake | {"from": 2.1, "force": 9}}, "T", "within 180")
    objects({"shoe_brake": brake | {"friction": 2, "force": 9}}, "T", "locks itself")
    objects({"shoe_brake": brake | {"friction": 2, "pressure": 9}}, "F", "locks itself")


def test_a_pivoted_shoe():
    def whole(effect):
        return integral(lambda t: 1e6 * cos(t) * 0.04 * 0.1 * effect(t), -0.9, 0.9)

    shoe, pivot = {"radius": 0.1, "width": 0.04, "span": 1.8, "friction": 0.3}, whole(lambda _: 0.1) / whole(cos)
    for known in ({"pressure": 1e6}, {"force": whole(cos)}):
        holds({"pivoted_shoe": shoe | known}, a=pivot, N=whole(cos), p_a=1e6, T=whole(lambda _: 0.03))
    is_limit(lambda span: {"pivoted_shoe": shoe | {"span": span}}, pi, "a", "more than 180")


def test_a_flywheel():
    energy, steel = 3 * (52**2 - 48**2) / 2, {"rho": 7800, "nu": 0.3}
    own = {"highest": 52, "lowest": 48, "radius": 0.5, "material": steel}
    holds({"flywheel": own | {"energy": energy, "shape": "rim"}}, I=3, m=12, sigma=7800 * 26**2)
    holds({"flywheel": own | {"inertia": 3, "shape": "disk"}}, E=energy, m=24, sigma=0.4125 * 7800 * 26**2)
    holds({"flywheel": {"energy": energy, "inertia": 3, "speed": 50}}, omega_1=52, omega_2=48)
    press = {"work": 1e3, "strokes": "30 rpm", "stroke_time": 0.2}
    holds({"flywheel": press}, H=500, E=900)
    is_limit(lambda time: {"flywheel": press | {"stroke_time": time}}, 2, "E", "shorter than")
    is_limit(lambda lowest: {"flywheel": own | {"lowest": lowest}}, 52, "C_s", "above the lowest")
    objects({"flywheel": own | {"energy": 1, "inertia": 3}}, "m", "Remove one")


PULLEYS = {"small": 0.2, "large": 0.5, "centres": 1.5, "speed": 150, "power": 6e3, "service": 1.2, "factor": 1.1}
FLAT = PULLEYS | {"friction": 0.4, "width": 0.08, "thickness": 0.004, "unit_weight": 1100 * G}
CARRIED, FLUNG = 7920 / 15, 1100 * 0.004 * 0.08 * 15**2


@pytest.mark.parametrize(("crossed", "offset"), [(False, 0.15), (True, -0.35)])
def test_a_flat_belt(crossed, offset):
    wrap = 2 * acos(offset / 1.5)
    strand, slack = sqrt(1.5**2 - offset**2), CARRIED / (exp(0.4 * wrap) - 1)
    length = 2 * strand + 0.1 * wrap + 0.25 * (wrap if crossed else 2 * pi - wrap)
    pulls = {"F_1": slack + CARRIED + FLUNG, "F_i": slack + CARRIED / 2, "F_s": (2 * slack + CARRIED) * strand / 1.5}
    holds({"flat_belt": FLAT | {"crossed": crossed}}, L=length, n_2=60, H_max=7920, f_used=0.4, **pulls)
    is_limit(lambda own: {"flat_belt": FLAT | {"crossed": crossed, "centres": own}}, 0.35, "L", "overlap", above=False)


def test_the_width_of_a_flat_belt():
    belt = FLAT | {"allowable": 2e4, "pulley_factor": 0.7, "speed_factor": 0.9}
    spare, wrap = 12600 - FLUNG / 0.08, 2 * acos(0.1)
    least = root(lambda width: log(spare * width / (spare * width - CARRIED)) - 0.4 * wrap, 0.046, 1)
    for width in around(least):
        holds({"flat_belt": belt | {"width": width}}, b_min=least, slips=width < least)
    is_limit(lambda width: {"flat_belt": belt | {"width": width}}, least, "F_s", "slips", above=False)
    is_limit(lambda width: {"flat_belt": belt | {"width": width}}, CARRIED / spare, "f_used", "no tension", above=False)
    is_limit(lambda width: {"flat_belt": belt | {"width": width}}, CARRIED / spare, "F_i", "no tension", above=False)
    is_limit(lambda own: {"flat_belt": belt | {"allowable": own}}, FLUNG / 0.08 / 0.63, "b_min", "alone", above=False)
    is_limit(lambda small: {"flat_belt": belt | {"small": small}}, 0.5, "L", "not be the smaller")


def test_v_belts():
    belt, wrap = PULLEYS | {"section": "B", "rating": 3e3, "length_factor": 1.05}, 2 * acos(0.1)
    each = (0.143543 + 0.007468 * wrap / DEG - 0.000015052 * (wrap / DEG) ** 2) * 3150
    slack, flung, length = CARRIED / 3 / (exp(0.5123 * wrap) - 1), 0.965 * LBF * (0.015 / FPM) ** 2, 3.015 + 0.35 * pi
    holds({"v_belt": belt}, L=length, N_req=7920 / each, N=3, n=3 * each / 7200, F_2=slack + flung)
    grooved = belt | {"centres": None, "inside_length": length - 1.8 * IN, "friction": 0.2, "groove": 0.6, "mass": 0.2}
    holds({"v_belt": grooved}, C=1.5, F_2=CARRIED / 3 / (exp(0.2 / sin(0.3) * wrap) - 1) + 45)
    is_limit(lambda small: {"v_belt": belt | {"small": small}}, 5.4 * IN, "N", "too small", above=False)


@pytest.mark.parametrize(("speed", "weaker"), [(300, 0), (3000, 1)])
def test_a_chain(speed, weaker):
    chain = {
        "chain": 60,
        "small": 17,
        "large": 40,
        "centres": 0.6,
        "strands": 2,
        "speed": speed * RPM,
        "power": 4e3,
        "service": 1.3,
    }
    pitch = 0.75 * IN
    ratings = 0.004 * 17**1.08 * speed**0.9 * 0.75**2.9475 * HP, 17e3 * 17**1.5 * 0.75**0.8 / speed**1.5 * HP

    def pitches(centres):
        return 2 * centres / pitch + 28.5 + 23**2 / (4 * pi**2 * centres / pitch)

    sizes = {"d": pitch / sin(pi / 17), "D": pitch / sin(pi / 40), "u": pi / 17 * tan(pi / 34), "L_0": pitches(0.6)}
    running = {"F_1": 4e3 / (17 * pitch * speed / 60), "n_2": speed * RPM * 17 / 40, "n": 1.7 * ratings[weaker] / 5200}
    holds({"chain": chain}, N_L=92, C=root(lambda own: pitches(own) - 92, 0.3, 1), **sizes, **running)
    holds({"chain": chain | {"centres": root(lambda own: pitches(own) - 92.1, 0.3, 1)}}, N_L=94)
    tight = pitches((sizes["d"] + sizes["D"]) / 2)
    is_whole_limit(
        lambda links: {"chain": chain | {"centres": None, "links": links}}, tight, "C", "overlap", above=False
    )
