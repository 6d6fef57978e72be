"""Methods that are each sound, put together in a way that would give a wrong number."""

import math

import pytest

import solver
from tests.helpers import answer, flat, method, problem_text, refusal, said_of, solved, values, warnings_of

ROUND = {"section": method("section.round", "d")}
ALLOY = {"alloy": method("material", "material")}
CYCLE = {"S_ut": "600 MPa", "S_e": "200 MPa", "sigma_min": "0 MPa"}
PLATE = {"w": "25 mm", "t": "10 mm", "d": "6 mm", "P": "12 kN", "K_f": 2.2}
SHAFT = {"d": "30 mm", "S_ut": "700 MPa", "S_e": "200 MPa", "M_a": "9 N*m"}
TUBE = {"D": "200 mm", "t": "5 mm", "p": "4 MPa", "T": "20 kN*m"}
CRACK = {"a": "20 mm", "sigma": "60 MPa", "K_Ic": "60 MPa√m", "geometry": "edge"}
CRITICAL = {"crack": method("fracture.critical", "a sigma K_Ic geometry S_y")}
GROWTH = {"a_i": "1 mm", "C": "7e-12 m", "m": 3, "K_ref": "1 MPa√m", "Delta_sigma": "80 MPa", "w": "60 mm"}
PARIS = {
    "crack": method("fracture.geometry_factor", "w", geometry="edge", a="a_i"),
    "growth": method("fracture.paris", "a_i a_f C m K_ref Delta_sigma w crack.beta"),
}
LIFE = {"S_ut": "600 MPa", "sigma_ar": "250 MPa", "d_e": "20 mm", "finish": "machined", "load": "torsion"}
WARM = ALLOY | {"heat": method("fatigue.temperature", "T_op alloy.family")}
THICK = {"p": "60 MPa", "r_i": "20 mm", "r_o": "40 mm", "S_y": "400 MPa"}
PULLED_SHAFT = ROUND | {
    "pull": method("stress.nominal", "P section.A"),
    "shaft": method("fatigue.shaft_stresses", "M_a section.c section.I section.J pull.sigma_ax"),
    "line": method("fatigue.goodman", "S_e S_ut shaft.sigma_a shaft.sigma_m"),
}


def holed_plate(peak):
    return {
        "hole": method("concentration.hole", "w t d P"),
        "cycle": method("fatigue.cycle", "sigma_min K_f hole.K_t hole.sigma", sigma_max=peak),
        "line": method("fatigue.goodman", "S_e S_ut cycle.sigma_a cycle.sigma_m"),
    }


def life(**options):
    return {
        "limit": method("fatigue.endurance_limit", "S_ut d_e finish load"),
        "life": method("fatigue.life", "S_ut sigma_ar load limit.S_e", **options),
    }


def twisted_tube(**radius):
    of_wall = "wall.sigma_t wall.sigma_l wall.sigma_r"
    return {
        "tube": method("section.tube", "D t"),
        "wall": method("pressure.thick_cylinder", "p", r_i="tube.d_i/2", r_o="tube.c", **radius),
        "points": method("stress.combined", f"T tube.shape tube.A tube.I tube.J tube.c tube.k_V {of_wall}"),
    }


def at_the_bore(theory, **stresses):
    plane = {"sigma_x": "wall.sigma_t", "sigma_y": "wall.sigma_l", "tau_xy": 0, "sigma_r": "wall.sigma_r"}
    return {
        "wall": method("pressure.thick_cylinder", "p r_i r_o"),
        "rating": method(theory, "S_y", **plane | stresses),
    }


# What is asked, the words of the warning, the doubtful problem, and the one that follows the warning's advice.
CASES = {
    "an axial stress is left out": (
        "n_f",
        "leave out the axial stress",
        (SHAFT | {"P": "9 kN"}, PULLED_SHAFT),
        (SHAFT | {"P": "0 kN"}, PULLED_SHAFT),
    ),
    "a notch is counted twice": (
        "n_f",
        "counted twice",
        (CYCLE | PLATE, holed_plate("hole.sigma_max")),
        (CYCLE | PLATE, holed_plate("hole.sigma")),
    ),
    "a life in torsion starts from the tensile strength": (
        "N",
        "set `stress` to shear",
        (LIFE, life()),
        (LIFE, life(stress="shear")),
    ),
    "steel's temperature factor is used for iron": (
        "k_d",
        "for steel, not iron",
        ({"material": "class 30 gray iron", "T_op": "300 °C"}, WARM),
        ({"material": "1050 CD", "T_op": "300 °C"}, WARM),
    ),
    "the bore's radial stress is dropped": (
        "sigma_prime",
        "no radial stress",
        (TUBE, twisted_tube()),
        (TUBE, twisted_tube(r="tube.c")),
    ),
    "a plate yields before it cracks": (
        "sigma_c",
        "yields before",
        (CRACK | {"S_y": "200 MPa"}, CRITICAL),
        (CRACK | {"S_y": "400 MPa"}, CRITICAL),
    ),
    "a crack outgrows its plate": (
        "N",
        "grows too long",
        (GROWTH | {"a_f": "90 mm"}, PARIS),
        (GROWTH | {"a_f": "9 mm"}, PARIS),
    ),
    "plane stress is taken at a thick cylinder's bore": (
        "n",
        "leaves out the radial stress",
        (THICK, at_the_bore("yield.max_shear")),
        (THICK, at_the_bore("yield.max_shear", sigma_r=None, sigma_z="wall.sigma_r", tau_yz=0, tau_xz=0)),
    ),
    "von Mises is taken in plane stress at the bore": (
        "n",
        "leaves out the radial stress",
        (THICK, at_the_bore("yield.distortion_energy")),
        (THICK, at_the_bore("yield.distortion_energy", sigma_y="wall.sigma_r")),
    ),
}


@pytest.mark.parametrize(("name", "words", "doubtful", "sound"), CASES.values(), ids=CASES)
def test_a_doubtful_chain_is_objected_to_and_a_sound_one_is_not(name, words, doubtful, sound):
    assert words in said_of(doubtful[0], find=[name], components=doubtful[1])
    assert not said_of(sound[0], find=[name], components=sound[1])


def test_tresca_counts_the_shear_stress_beside_a_pressure():
    given = {"p": "2 MPa", "r": "500 mm", "t": "10 mm", "tau_xy": "60 MPa", "S_y": "300 MPa"}
    components = {
        "wall": method("pressure.thin_cylinder", "p r t"),
        "rating": method("yield.max_shear", "tau_xy S_y", sigma_x="wall.sigma_l", sigma_y="wall.sigma_t"),
    }
    assert answer(given, [], "n", components=components) == pytest.approx(300 / (75 + math.hypot(25, 60)))


def test_a_parts_section_takes_the_place_of_the_problems():
    size = method("fatigue.size", "section.shape section.c", load="bending")
    own = {"section": method("section.rectangle", "b h", d=None), "size": size | {"c": None, "A": "section.A"}}
    parts = {"a": {"find": ["d_e"]}, "b": {"components": own, "given": {"b": "10 mm", "h": "30 mm"}, "find": ["d_e"]}}
    solution = solved({"d": "30 mm"}, components=ROUND | {"size": size}, parts=parts)
    assert values(solution) == pytest.approx({"a.d_e": 30, "b.d_e": 0.808 * math.sqrt(300)})


def test_a_property_that_the_tables_lack_is_named():
    said = refusal({"material": "7075-T6", "V": "1 L"}, ["m = alloy.rho*V"], ["m"], components=ALLOY)
    assert "alloy has no result rho" in said


def test_limits_of_size_print_with_all_their_figures():
    pair = {"pair": method("fit.iso", "D", fit="H7/g6")}
    text = flat(solved({"D": "50 mm"}, find=["D_max", "d_min"], components=pair))
    assert "│ D_max = 50.025 mm │" in text and "│ d_min = 49.975 mm │" in text


@pytest.mark.parametrize("material", ["2024-T4", "class 30 gray iron"])
def test_a_range_that_no_value_can_meet_rejects_no_variant(material):
    given = {"material": material, "T_op": "200 °C", "d_e": {"value": "20 mm", "vary": ["20 mm", "30 mm"]}}
    limit = method("fatigue.endurance_limit", "T_op d_e alloy.S_ut alloy.family", load="bending", finish="machined")
    text = problem_text(given, find=["S_e"], components=ALLOY | {"limit": limit}, neglect="range")
    assert len(list(solver.loads(text).variants(2))) == 2


def test_setting_a_column_of_a_table_draws_a_warning():
    tube = {"tube": method("section.tube", "D t")}
    text = problem_text({}, find=["size", "tube.Z"], components=tube, for_each="tubes", select={"least": "A"})
    assert "replaces that column" in warnings_of(solver.loads(text).solve(set={"t": "2 mm"}))


def test_a_vessels_pressure_from_measured_strains():
    given = {"eps": 3e-4, "E": "200 GPa", "nu": 0.3, "r": "500 mm", "t": "5 mm"}
    components = {
        "wall": method("pressure.thin_sphere", "p r t"),
        "gauge": method("stress.hooke", "E nu", sigma_x="wall.sigma_t", sigma_y="wall.sigma_t"),
    }
    found = answer(given, ["gauge.eps_x = eps"], "p", "MPa", components=components)
    assert found == pytest.approx(60 / 0.7 * 2 * 5 / 500)
