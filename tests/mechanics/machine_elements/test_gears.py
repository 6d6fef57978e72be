"""Gears, their trains and their ratings."""

from math import asin, atan, cos, exp, hypot, inf, log, pi, sin, sqrt, tan

import pytest

import solver
from tests.mechanics.machine_elements.element_helpers import (
    DEG,
    FPM,
    IN,
    KPSI,
    PSI,
    around,
    holds,
    is_limit,
    is_whole_limit,
    objects,
    root,
)

PAIR = {"pinion": 18, "gear": 45, "module": 0.004, "face": 0.04, "power": 5e3, "speed": 100}


def clears(pinion, gear, angle, addendum):
    """Whether the gear's tip circle stays within the point of tangency. Sizes are in transverse modules."""
    return gear / 2 + addendum <= hypot(gear / 2 * cos(angle), (pinion + gear) / 2 * sin(angle))


@pytest.mark.parametrize(("helix", "depth", "addendum", "dedendum"), [(None, "full", 1, 1.25), (0.4, "stub", 0.8, 1)])
def test_geometry_and_forces(helix, depth, addendum, dedendum):
    psi = helix or 0
    module, angle, force = 0.004 / cos(psi), atan(tan(20 * DEG) / cos(psi)), 50 / (0.036 / cos(psi))
    radii = (9 * module, 22.5 * module)
    path = sum(sqrt((r + addendum * 0.004) ** 2 - (r * cos(angle)) ** 2) - r * sin(angle) for r in radii)
    gears = {"gears": PAIR | {"helix": helix, "depth": depth}}
    holds(
        gears,
        C=sum(radii),
        m_c=path / (pi * module * cos(angle)),
        b=dedendum * 0.004,
        n_G=40,
        T_G=125,
        interferes=False,
    )
    holds(gears, W_r=force * tan(angle), W_a=force * tan(psi), W=force / (cos(20 * DEG) * cos(psi)), V=100 * radii[0])
    for ratio in (1, 2, 3, 4, 7):
        fewest = next(teeth for teeth in range(3, 99) if clears(teeth, ratio * teeth, angle, addendum * cos(psi)))
        holds({"gears": gears["gears"] | {"gear": 18 * ratio}}, N_min=fewest)


def test_what_a_small_pinion_can_drive():
    for teeth, most in zip(range(13, 19), (16, 26, 45, 101, 1309, inf), strict=True):
        holds({"gears": PAIR | {"pinion": teeth}}, N_max=most, interferes=teeth < 15)
    for angle, teeth in ((14.5, 32), (20, 18), (25, 12)):
        holds({"gears": PAIR | {"pressure_angle": angle * DEG}}, N_rack=teeth)
    # At a slight angle the counts are large enough to show every term.
    slight = PAIR | {"pressure_angle": 0.02, "helix": 0.3, "depth": "stub"}
    angle, addendum = atan(tan(0.02) / cos(0.3)), 0.8 * cos(0.3)
    holds(
        {"gears": slight},
        N_min=next(n for n in range(9999) if clears(n, 2.5 * n, angle, addendum)),
        p_x=0.004 * pi / sin(0.3),
    )
    limit = (15**2 * sin(20 * DEG) ** 2 - 4) / (4 - 30 * sin(20 * DEG) ** 2)
    is_whole_limit(lambda teeth: {"gears": PAIR | {"pinion": 15, "gear": teeth}}, limit, "m_c", "interfere")


def test_the_pinion_that_just_clears():
    holds({"gears": PAIR}, N_req=root(lambda teeth: clears(teeth, 2.5 * teeth, 20 * DEG, 1) - 0.5, 1, 99))


def test_the_most_teeth_for_a_stub_pinion():
    most = next(teeth for teeth in range(9999) if not clears(13, teeth + 1, 20 * DEG, 0.8))
    holds({"gears": PAIR | {"pinion": 13, "depth": "stub"}}, N_max=most)
    most = next(teeth for teeth in range(99999) if not clears(160, teeth + 1, 0.1, 0.8))
    holds({"gears": PAIR | {"pinion": 160, "depth": "stub", "pressure_angle": 0.1}}, N_max=most)
    holds({"gears": PAIR | {"pinion": 17, "pressure_angle": asin((2 / 16.999) ** 0.5)}}, N_max=inf)


def test_any_speed_and_torque_will_do():
    own = PAIR | {"power": None, "speed": None, "gear_speed": 40, "module": None, "pitch": 250}
    holds({"gears": own | {"gear_torque": 125}}, H=5e3, W_t=50 / 0.036)


@pytest.mark.parametrize(("where", "face"), [("mean", 0.04), ("large end", 0)])
def test_bevel_gears(where, face):
    cone = hypot(18, 45)
    radius = 0.036 - face / 2 * 18 / cone
    apart = 50 / radius * tan(20 * DEG)
    forces = {"W_rP": apart * 45 / cone, "W_aG": apart * 45 / cone, "W_rG": apart * 18 / cone}
    holds(
        {"bevel_gears": PAIR | {"forces_at": where}},
        Gamma=atan(2.5),
        d_G=0.18,
        d_mG=5 * radius,
        V=100 * radius,
        **forces,
    )


WORM = {"starts": 2, "gear": 40, "module": 0.004, "centres": 0.1, "pressure_angle": 0.3, "power": 1e3, "speed": 100}


def test_a_worm_as_a_wedge():
    lead, friction = atan(0.2), atan(0.05 / cos(0.3))
    output = 500 / tan(lead + friction)
    efficiencies = {"eta": tan(lead) / tan(lead + friction), "eta_G": tan(lead - friction) / tan(lead)}
    apart = hypot(500, output) * cos(friction) * tan(0.3)
    holds(
        {"worm_gears": WORM | {"friction": 0.05}},
        T_G=0.08 * output,
        H_G=0.4 * output,
        V_G=0.4,
        W_r=apart,
        locks=False,
        **efficiencies,
    )
    own = WORM | {
        "module": None,
        "pitch": 250,
        "centres": None,
        "diameter": 0.04,
        "power": None,
        "torque": 10,
        "friction": 0.2,
    }
    holds({"worm_gears": own}, C=0.1, H_G=1e3 * 0.2 / tan(lead + atan(0.2 / cos(0.3))), locks=True)
    is_limit(lambda centres: {"worm_gears": WORM | {"centres": centres}}, 0.08, "d_W", "no room", above=False)


@pytest.mark.parametrize("sliding", [3, *around(10), 1419])
def test_the_friction_of_a_worm(sliding):
    fit = 0.103 * exp(-0.11 * sliding**0.45) + 0.012 if sliding > 10 else 0.124 * exp(-0.074 * sliding**0.645)
    holds({"worm_gears": WORM | {"speed": sliding * FPM / hypot(0.02, 0.004)}}, f=fit)


def test_trains():
    meshes = [{"driver": 20, "driven": 30}, {"driver": 30, "driven": 80, "internal": True}]
    holds({"gear_train": {"meshes": meshes, "speed": -100, "power": 500, "efficiency": 0.9}}, n_L=25, T_L=18)
    holds({"gear_train": {"meshes": meshes, "last_speed": 25}}, n_F=-100)
    is_limit(lambda own: {"gear_train": {"meshes": meshes, "torque": 5, "efficiency": own}}, 1, "T_L", "at most 1")
    # The planet's centre moves at the mean of the speeds of its two pitch points.
    sun, ring = 70, -15
    arm, planet = (sun * 20 + ring * 80) / 100, (ring * 80 - sun * 20) / 60
    train, simple = (
        {"speed": sun, "last_speed": ring, "arm": arm},
        {"sun_speed": sun, "ring_speed": ring, "arm_speed": arm},
    )
    for slot, name in zip(train, ("n_F", "n_L", "n_A"), strict=True):
        holds({"gear_train": train | {"meshes": meshes, slot: None}}, **{name: train[slot]})
    teeth = {"sun": 20, "planet": 30, "ring": 80}
    for speed, count, names in zip(simple, teeth, (("n_S", "N_S"), ("n_R", "N_P"), ("n_A", "N_R")), strict=True):
        slots = simple | teeth | {speed: None, count: None, "torque": 7, "planets": 4}
        holds(
            {"planetary": slots},
            n_P=planet,
            T_R=28,
            T_A=-35,
            assembles=True,
            **{names[0]: simple[speed], names[1]: teeth[count]},
        )
    holds({"planetary": teeth | {"planets": 3}}, assembles=False)
    objects({"planetary": simple | teeth}, "n_P", "two speeds")
    objects({"planetary": teeth | {"ring": 82}}, "e", "twice a planet")
    objects({"planetary": {"sun": 20, "ring": 81}}, "N_P", "even number")
    objects({"planetary": {"sun": 80, "ring": 20}}, "e", "more teeth")


@pytest.mark.parametrize(
    ("cut", "us", "si"),
    [
        ("cast", 1600 / 600, 8.13 / 3.05),
        ("cut", 2200 / 1200, 11.18 / 6.1),
        ("hobbed", 1 + sqrt(1000) / 50, 1 + sqrt(5.08) / 3.56),
        ("ground", sqrt(1 + sqrt(1000) / 78), sqrt(1 + sqrt(5.08) / 5.56)),
    ],
)
def test_lewis(cut, us, si):
    parts = {"gears": PAIR | {"speed": 5.08 / 0.036}, "lewis": {"cut": cut, "pinion": {"strength": 2e8}, "factor": 1.5}}
    holds(parts, "us", K_v=us)
    factor = 2e8 * 0.04 * 0.004 * 0.309 / (si * 5e3 / 5.08)
    holds(parts, n=factor, pinion__F_min=0.06 / factor, pinion__H_max=5e3 * factor / 1.5)


def test_a_rating_refuses_teeth_that_its_table_is_not_for():
    for slots, words in (
        ({"pressure_angle": 25 * DEG}, "20°"),
        ({"depth": "stub"}, "full-depth"),
        ({"helix": 0.3}, "spur"),
    ):
        objects({"gears": PAIR | slots, "lewis": {"cut": "cut"}}, "pinion.sigma", words)


STEEL = {"J": 0.3, "hardness": 300, "material": {"E": 2e11, "nu": 0.3}}
AGMA = {"quality": 7, "enclosure": "open", "cycles": 1e9, "pinion": STEEL, "gear": STEEL | {"J": 0.4, "hardness": 200}}


def rated(gears=None, pinion=None, **slots):
    return {"gears": PAIR | (gears or {}), "agma": AGMA | {"pinion": STEEL | (pinion or {})} | slots}


@pytest.mark.parametrize("crowned", [False, True])
def test_a_whole_agma_rating(crowned):
    gear = {"J": 0.4, "hardness": 200, "material": {"E": 1.5e11, "nu": 0.25}, "idler": True, "rim": 1.0}
    slots = {
        "source": "light shock",
        "driven": "moderate shock",
        "crowned": crowned,
        "adjusted": True,
        "centred": False,
    }
    slots |= {
        "gear": gear,
        "reliability": 0.95,
        "temperature_factor": 1.1,
        "surface_factor": 1.2,
        "cycles": None,
        "life": 1e7,
    }
    face, power = 0.04 / IN, 5 ** (2 / 3) / 4
    base = 106 - 56 * power
    spread = 1 + (0.8 if crowned else 1) * (
        1.1 * (4 / 72 - 0.0375 + 0.0125 * face) + 0.8 * (0.247 + 0.0167 * face - 0.765e-4 * face**2)
    )
    size = 1.192 * (face * sqrt(0.397 + 0.012 * 2 / 7) * 0.004 / IN) ** 0.0535
    load = 50 / 0.036 * 1.5 * (1 + sqrt(720) / base) ** power * size * spread
    # Hertz's pressure between the cylinders that touch at the pitch point.
    curvature, modulus = (1 / 0.036 + 1 / 0.09) / sin(20 * DEG), 1 / (0.91 / 2e11 + 0.9375 / 1.5e11)
    contact, cycles = sqrt(1.2 * load / cos(20 * DEG) / 0.04 * curvature * modulus / pi), 1e7 * 40 / (2 * pi)
    derating = 1.1 * (0.658 - 0.0759 * log(0.05))
    bending = 0.7 * 194.9e6 * 1.3558 * cycles**-0.0178 / derating / (load * 1.6 * log(2.242) / (0.04 * 0.004 * 0.4))
    pitting = 644e6 * 1.4488 * cycles**-0.023 * (1 + (8.98e-3 * 1.5 - 8.29e-3) * 1.5) / derating / contact
    least = min(bending, pitting ** (2 + crowned))
    holds(rated(**slots | {"gear": gear | {"idler": False}}), gear__S_F=bending / 0.7)
    holds(rated(**slots), gear__S_F=bending, gear__S_H=pitting, gear__n=least, n=least)


def test_the_factors_of_speed_and_alignment():
    base = 106 - 14 * 5 ** (2 / 3)
    holds(rated(), "us", K_v=(1 + sqrt(3.6 / FPM) / base) ** (5 ** (2 / 3) / 4), K_R=1, pinion__K_B=1)
    holds(rated({"module": 0.0005, "face": 0.005}), pinion__K_s=1)
    for units in ("si", "us"):
        is_limit(lambda speed: rated({"speed": speed / 0.036}), (base + 4) ** 2 * FPM, "K_v", "too high", units=units)
    is_limit(lambda quality: rated(quality=quality), 3, "K_v", "from 3 to 12", above=False)
    is_limit(lambda quality: rated(quality=quality), 12, "K_v", "from 3 to 12")
    is_limit(lambda face: rated({"face": face}), 0.144, "K_m", "twice the pinion")
    for face in (*around(1, 17), 39.999):
        more = (
            -0.025 if face < 1 else 0.0125 * face - 0.0375 if face < 17 else 0.0207 * face - 0.000228 * face**2 - 0.1109
        )
        holds(rated({"face": face * IN, "module": 2 * IN}), C_pf=max(face / 360, 0.05) + more)
    is_limit(lambda face: rated({"face": face, "module": 0.1}), 40 * IN, "C_pf", "ends at")
    for enclosure, value in (("commercial", 0.127 + 0.0316 - 3.72e-4), ("precision", 0.0675 + 0.0256 - 3.704e-4)):
        holds(rated({"face": 2 * IN}, enclosure=enclosure), C_ma=value, K_m=1 + 0.0508 / 0.72 - 0.0125 + value)
    for rim in around(1.2):
        holds(rated(pinion={"rim": rim}), pinion__K_B=1.6 * log(2.242 / rim) if rim < 1.2 else 1)


def test_the_factors_of_reliability_and_hardness():
    for reliability, factor in (
        (0.5, 0.7),
        (0.9, 0.85),
        (0.99, 1),
        (0.999, 1.25),
        (0.9999, 1.5),
        (0.9901, 0.5 - 0.109 * log(0.0099)),
    ):
        holds(rated(reliability=reliability), K_R=factor)
    for reliability in (0.4999, 0.99991):
        objects(rated(reliability=reliability), "K_R", "must be from")
    for ratio in around(1.2, 1.7):
        slope = 0 if ratio < 1.2 else 8.98e-3 * ratio - 8.29e-3 if ratio < 1.7 else 0.00698
        holds(rated(pinion={"hardness": 200 * ratio}), C_H=1 + 1.5 * slope)
    objects(rated(pinion={"treatment": "carburized"}), "gear.S_H", "`C_H`")


@pytest.mark.parametrize(
    ("units", "grade", "bending", "contact"),
    [
        ("us", 1, 35990 * PSI, 125700 * PSI),
        ("us", 2, 47000 * PSI, 139000 * PSI),
        ("si", 1, 248.2e6, 866e6),
        ("si", 2, 323.9e6, 960e6),
    ],
)
def test_the_strengths_of_through_hardened_steel(units, grade, bending, contact):
    holds(rated(pinion={"grade": grade}), units, pinion__S_t=bending, pinion__S_c=contact)
    for name in ("pinion.S_t", "pinion.S_c"):
        for limit in (180, 400):
            is_limit(
                lambda own: rated(pinion={"grade": grade, "hardness": own}), limit, name, "180 to", limit == 400, units
            )


def test_the_life_factors():
    hard = {"treatment": "carburized", "grade": 2}
    holds(rated(pinion=hard), pinion__S_t=65 * KPSI, pinion__S_c=225 * KPSI)
    for cycles in around(3e6, 1e7):
        general = 1.3558 * cycles**-0.0178 if cycles > 3e6 else 6.1514 * cycles**-0.1192
        critical, pitting = 1.6831 * cycles**-0.0323 if cycles > 3e6 else general, 2.466 * cycles**-0.056
        holds(
            rated(pinion=hard, cycles=cycles),
            pinion__Y_N=general,
            pinion__Z_N=1.4488 * cycles**-0.023 if cycles > 1e7 else pitting,
        )
        holds(rated(pinion=hard, cycles=cycles, service="critical"), pinion__Y_N=critical, pinion__Z_N=pitting)
    for hardness, factor, power in ((160, 2.3194, 0.0538), (250, 4.9404, 0.1045), (400, 9.4518, 0.148)):
        holds(rated(pinion={"hardness": hardness}, cycles=1e5), pinion__Y_N=factor / 1e5**power)
    objects(rated(cycles=1e5), "pinion.Y_N", "no curve")
    for name, limit in (("Y_N", 1e3), ("Y_N", 1e10), ("Z_N", 1e4), ("Z_N", 1e10)):
        is_limit(lambda cycles: rated(pinion=hard, cycles=cycles), limit, f"pinion.{name}", "chart runs", limit > 1e9)


def test_a_rounded_count_does_not_fix_an_unknown():
    text = "title: T\ncomponents: {gears: {pinion: z, gear: 64}}\nequations: [gears.N_min = 16]\nfind: [z]"
    with pytest.raises(solver.ProblemError, match="before rounding"):
        solver.loads(text).solve()
