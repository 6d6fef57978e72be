"""Rolling and journal bearings, and Hertz contact."""

from math import atan, exp, log, pi, sqrt

import pytest

import solver
from tests.mechanics.machine_elements.element_helpers import (
    DEG,
    IN,
    LBF,
    PSI,
    RPM,
    around,
    holds,
    is_limit,
    objects,
    root,
)

BALL = {"type": "deep groove", "radial": 1900, "application": 1.2, "life": 30000 * 3600, "speed": 300 * RPM}


def ball(**slots):
    return {"bearing": BALL | slots}


@pytest.mark.parametrize(
    ("model", "reliability", "factor"),
    [("shigley", 0.9, 0.9933), ("shigley", 0.999, 0.0621), ("approximate", 0.95, 0.6088), ("timken", 0.98, 0.3323)],
)
def test_the_published_life_factors(model, reliability, factor):
    x_0, theta, b = (0, 4.48, 1.5) if model == "timken" else (0.02, 4.459, 1.483)
    exact = x_0 + (theta - x_0) * (1 - reliability if model == "approximate" else -log(reliability)) ** (1 / b)
    assert exact == pytest.approx(factor, abs=5e-5)
    holds(ball(model=model, reliability=reliability), x_R=exact, C_req=2280 * (540 / exact) ** (1 / 3))
    is_limit(lambda own: ball(model=model, reliability=own), 1, "x_R", "under 1")


def test_life_and_reliability_of_a_chosen_bearing():
    lives = (19500 / 2280) ** 3
    reliability = exp(-(((540 / lives - 0.02) / 4.439) ** 1.483))
    holds(ball(), d=0.03, C_10=19500, L=2e6 * pi * lives, t=2e5 * lives, R=reliability, n=(lives / 540) ** (1 / 3))
    holds(ball(bore=0.095), R=1)
    holds(ball(type="roller 03", ring="outer"), C_req=2736 * 540**0.3)
    is_limit(lambda own: ball(model="approximate", reliability=own), 0.9, "x_R", "0.9 or more", above=False)
    objects(ball(rating_life=9e7), "d", "State the `rating`")
    objects(ball(rating_life=9e7, bore=0.03), "C_10", "State the `rating`")


def test_thrust():
    own = {"radial": 500 * LBF, "thrust": 400 * LBF, "static_rating": 4450 * LBF}
    holds(ball(**own), rel=4e-4, e=0.2845, Y=1.527, F_e=890.8 * LBF)
    for thrust in around(0.19 * 1.2 * 500):
        load = 0.56 * 600 + 2.3 * thrust if thrust > 114 else 600
        holds(ball(radial=500, thrust=thrust, bore=0.06, ring="outer"), F_e=load)
    holds(ball(thrust=141, bore=0.03), Y=2.3 - 0.15 / 70)
    holds(ball(thrust=5600, bore=0.03), Y=1, e=0.44)
    is_limit(lambda thrust: ball(thrust=thrust, bore=0.03), 5600, "F_e", "beyond the table")
    objects(ball(thrust=100), "d", "depend on which bearing")
    objects(ball(thrust=100, type="roller", static_rating=1e4), "F_e", "no thrust")


def test_a_duty_cycle_weighs_revolutions_and_not_time():
    stages = [(3e3, 1440, 0.25), (4e3, 1080, 0.5), (5e3, 720, 0.25)]
    duty = [{"radial": load, "speed": speed * RPM, "time": time} for load, speed, time in stages]
    holds(ball(radial=None, speed=None, duty=duty), rel=1e-4, F_e=3954, x_D=1080 * 60 * 0.03)
    objects(ball(radial=None, duty=[{"radial": 1, "share": 0.5}, {"radial": 2, "share": 0.4}]), "F_e", "add up to 1")


@pytest.mark.parametrize("life", ["5e6", "5e6 rev", "5e6 cycles"])
def test_revolutions_count_however_they_are_written(life):
    text = f"title: T\ncomponents: {{bearing: {{type: ball, radial: 1 kN, rating: 2 kN, revolutions: {life}}}}}\nfind: "
    assert solver.loads(text + "[x_D]").solve().answers["x_D"].value == pytest.approx(5)
    with pytest.raises(solver.ProblemError, match="unit rev"):
        solver.loads(text + "{L: cycles}").solve()


def journal(sommerfeld, ratio=1.0, **slots):
    """Its mean pressure is 1 MPa, and it turns 20 times a second."""
    own = {"diameter": 0.05, "length": 0.05 * ratio, "clearance": 5e-5, "load": 2500 * ratio, "speed": 40 * pi}
    return {"journal": own | {"viscosity": sommerfeld / 5} | slots}


@pytest.mark.parametrize(
    ("ratio", "row", "fit"),
    [
        (1, (0.264, 63.1, 5.79, 3.99, 0.497, 0.484), (0.349109, 6.00940, 0.047467)),
        (0.5, (0.779, 61.45, 17, 4.29, 0.552, 0.441), (0.394552, 6.392527, -0.036013)),
        (0.25, (2.83, 60.86, 61.1, 4.37, 0.567, 0.415), (0.933828, 6.437512, -0.011048)),
    ],
)
def test_a_row_of_raimondi_and_boyd(ratio, row, fit):
    number, attitude, friction, flow, side, pressure = row
    torque, whole = friction / 500 * 2500 * ratio * 0.025, flow * 0.025 * 5e-5 * 20 * 0.05 * ratio
    film = {"h_0": 3e-5, "epsilon": 0.4, "phi": attitude * DEG, "p_max": 1e6 / pressure, "h_min": 0.0002 * IN + 2e-6}
    heat = friction / (1 - side / 2) / flow
    holds(
        journal(number, ratio), T=torque, H=40 * pi * torque, Q_s=side * whole, Delta_T=heat / 0.12, thick=True, **film
    )
    heat = sum(each * number**power for power, each in enumerate(fit))
    holds(journal(number, ratio, rise="fit"), "us", rel=1e-10, Delta_T=heat * 1e6 / PSI / 9.7 / 1.8)


def test_between_the_tables():
    holds(journal(0.135), rel=2e-3, h_0=0.420 * 5e-5)
    films = {0: 0.8 - 0.2 * 0.002 / 0.0604, 1: 0.4, 2: 0.2 + 0.2 * 0.0287 / 0.2267, 4: 0.1 + 0.1 * 0.0474 / 0.1874}
    # A cubic in d/l through the four tables.
    film = 0
    for own, value in films.items():
        for other in films.keys() - {own}:
            value *= (1.25 - other) / (own - other)
        film += value
    holds(journal(0.121, 0.8), h_0=film * 5e-5)
    is_limit(lambda ratio: journal(0.121, ratio), 0.25, "h_0", "a quarter", above=False)


def test_petroff():
    drag = 0.04 * 40 * pi * 0.025 / 5e-5 * pi * 0.05**2
    holds(journal(0.2, theory="petroff"), f=drag / 2500)


def test_the_temperature_of_the_film_is_solved_for():
    def viscosity(kelvin):
        return 0.0136e-6 * PSI * exp(1271.6 / (1.8 * kelvin - 459.67 + 95))

    def rise(kelvin):
        return (0.349109 + 6.0094 * 5 * viscosity(kelvin) + 0.047467 * (5 * viscosity(kelvin)) ** 2) / 0.12

    film = root(lambda kelvin: 313 + rise(kelvin) / 2 - kelvin, 313, 400)
    holds(
        journal(0, viscosity=None, oil="SAE 20", inlet=313, rise="fit"),
        T_f=film,
        T_2=313 + rise(film),
        mu=viscosity(film),
    )


BODIES = {"first": {"diameter": 0.03, "material": {"E": 2e11, "nu": 0.3}}, "load": 900}
MODULUS = 1 / (0.91 / 2e11 + 0.96 / 1e11)


def touching(shape, seat, diameter=0.05, **slots):
    second = {"diameter": None if seat == "flat" else diameter, "material": {"E": 1e11, "nu": 0.2}}
    return {"contact": BODIES | {"shape": shape, "seat": seat, "second": second} | slots}


@pytest.mark.parametrize(("seat", "curvature"), [("convex", 40), ("flat", 0), ("concave", -40)])
def test_contact_by_the_reduced_radius_and_modulus(seat, curvature):
    radius = 1 / (1 / 0.015 + curvature)
    a = (3 * 900 * radius / (4 * MODULUS)) ** (1 / 3)
    peak, t = 1.5 * 900 / (pi * a**2), 0.48
    along, across = -peak / (1 + t**2), -peak * (1.3 * (1 - t * atan(1 / t)) - 0.5 / (1 + t**2))
    assert (across - along) / 2 / peak == pytest.approx(0.31, abs=1e-4)
    holds(
        touching("spheres", seat),
        a=a,
        delta=a**2 / radius,
        sigma_y=across,
        tau=(across - along) / 2,
        tau_max=0.3 * peak,
    )
    peak, t = sqrt(900 / 0.02 * MODULUS / (pi * radius)), 0.786
    s = sqrt(1 + t**2)
    stresses = {"sigma_z": -peak / s, "sigma_x": -0.6 * peak * (s - t), "sigma_y": -peak * (s - t) ** 2 / s}
    holds(touching("cylinders", seat, length=0.02), p_max=peak, tau=peak * t * (1 - t / s), **stresses)


def test_a_socket_is_larger_than_its_ball():
    is_limit(lambda diameter: touching("spheres", "concave", diameter), 0.03, "a", "must be larger", above=False)
