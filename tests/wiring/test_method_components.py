"""A method of the library as a component: its slots, stated results, defaults and options, and what it prints."""

import math

import pytest

import solver
from solver.report.figures.drawing.shapes import Line
from tests.helpers import answer, flat, method, problem_text, refusal, solved, values, warnings_of
from tests.report.figures.figure_helpers import scenes, shapes

ROUND = {"section": method("section.round", "d")}
BENT = {"stress": method("stress.nominal", "M section.c section.I")}
TUBE = {"D": "40 mm", "t": "5 mm", "M": "500 N*m"}
COMBINED = "section.shape section.A section.I section.J section.c"


def alone(name, given, **slots):
    """The method as the only component, with a slot for each given."""
    return {"part": method(name, " ".join(given), **slots)}


def tube(**stated):
    components = {"section": method("section.tube", " ".join(["D t", *stated]))} | BENT
    return solver.loads(problem_text(TUBE | stated, [], {"sigma_b": "MPa"}, components=components))


def test_a_stated_result_stands_in_place_of_the_methods_value():
    problem = tube(I="8.6 cm^4")
    assert values(problem.solve()) == {"sigma_b": pytest.approx(500e3 * 20 / 86000)}
    assert problem.solve().warnings == ()
    assert values(problem.solve(set={"M": "1 kN*m"})) == {"sigma_b": pytest.approx(1e6 * 20 / 86000)}
    assert values(problem.solve(set={"D": "50 mm", "I": "18 cm^4"})) == {"sigma_b": pytest.approx(500e3 * 25 / 180000)}


def test_a_stated_result_that_differs_is_refused():
    with pytest.raises(solver.ProblemError, match=r"I is given as 8\.8 cm\^4, but section gives 8\.590 cm\^4"):
        tube(I="8.8 cm^4").solve()


def test_a_stated_result_is_refused_when_a_size_changes():
    """π (50⁴ − 40⁴)/64 is 18.11 cm⁴."""
    with pytest.raises(solver.ProblemError, match=r"18\.11 cm\^4"):
        tube(I="8.6 cm^4").solve(set={"D": "50 mm"})


@pytest.mark.parametrize(("stated", "warns"), [(3.1, False), (3.2, True)])
def test_a_fit_may_differ_by_a_quarter(stated, warns):
    given = {"w": "50 mm", "d": "10 mm", "K_t": stated}
    solution = solved(given, ["s = 2*part.K_t"], ["s"], components=alone("concentration.hole", given))
    assert values(solution) == {"s": 2 * stated} and bool(solution.warnings) == warns


def test_a_stated_property_stands_in_place_of_the_tables():
    bar = {"material": {"name": "1020 CD", "S_y": "400 MPa"}, "section": {"shape": "round", "diameter": "20 mm"}}
    assert answer({}, [], "S_y", "MPa", components={"bar": bar}) == 400


def test_a_stated_result_stands_where_the_method_refuses_the_material():
    notch = method("concentration.notch_sensitivity", "r K_t q alloy.S_ut alloy.family", load="bending")
    components = {"alloy": method("material", "material"), "notch": notch}
    solution = solved({"material": "2024-T4", "r": "3 mm", "K_t": 2, "q": 0.8}, find=["K_f"], components=components)
    assert values(solution) == {"K_f": pytest.approx(1.8)} and not solution.warnings


@pytest.mark.parametrize(
    ("given", "name", "asked", "unit", "value"),
    [
        ({"S_ut": "400 MPa", "k_a": 1, "k_b": 0.9, "k_c": 1}, "fatigue.endurance_limit", "S_e", "MPa", 180),
        ({"q": 0.5, "K_t": 3}, "concentration.notch_sensitivity", "K_f", None, 2),
        ({"beta": 2, "sigma": "10 MPa", "K_Ic": "20 MPa√m"}, "fracture.critical", "a_c", "m", 1 / math.pi),
    ],
)
def test_a_stated_fit_needs_no_options(given, name, asked, unit, value):
    solution = solved(given, find={asked: unit}, components=alone(name, given))
    assert values(solution) == {asked: pytest.approx(value)} and not solution.warnings


def test_a_fit_that_is_not_stated_still_needs_its_option():
    given = {"S_ut": "400 MPa", "k_a": 1, "k_b": 0.9}
    assert "needs `load`" in refusal(given, find=["S_e"], components=alone("fatigue.endurance_limit", given))


@pytest.mark.parametrize(("stated", "limit"), [({"k_b": 0.9, "k_a": 0.8}, 0.72 * 250), ({"S_e": "170 MPa"}, 170)])
def test_the_loads_set_a_size_and_not_a_stated_fit(stated, limit):
    options = {"finish": "machined", "load": "bending"}
    components = ROUND | {
        "limit": method("fatigue.endurance_limit", "S_ut section.shape section.c", **options, **stated),
        "shaft": method("fatigue.shaft_stresses", "M_a section.c section.I section.J"),
        "line": method("fatigue.goodman", "S_ut limit.S_e shaft.sigma_a shaft.sigma_m"),
    }
    found = answer({"M_a": "300 N*m", "S_ut": "500 MPa"}, ["line.n_f = 2"], "d", "mm", components=components)
    assert found == pytest.approx((32 * 2 * 300e3 / (math.pi * limit)) ** (1 / 3))


def test_a_fit_is_inverted_by_an_equation_and_never_by_a_stated_result():
    surface = method("fatigue.surface", "S_ut", finish="machined")
    found = answer({}, ["surface.k_a = 0.8"], "S_ut", "MPa", components={"surface": surface}, units="si")
    assert found == pytest.approx((0.8 / 3.04) ** (-1 / 0.217))
    components = {"surface": surface | {"k_a": 0.8}, "specimen": method("fatigue.specimen", "S_ut")}
    assert "Give S_ut" in refusal({}, find=["S_e_prime"], components=components)


@pytest.mark.parametrize(
    ("given", "name", "asked", "words"),
    [
        ({}, "section.rund", "A", "Did you mean section.round"),
        ({}, "goodman", "n_f", "Did you mean fatigue.goodman"),
        ({"z": "1 mm^3"}, "section.round", "A", "Did you mean Z"),
        ({"S_ut": "600 MPa"}, "fatigue.surface", "k_a", "needs `finish`"),
        ({"S_ut": "600 MPa", "finish": "machine"}, "fatigue.surface", "k_a", "Did you mean machined"),
        ({"material": "1050"}, "material", "S_y", "AISI 1050 HR or AISI 1050 CD"),
        ({"material": "AISI 1051 CD"}, "material", "S_y", "Did you mean AISI 10"),
        ({"T": "20 degC", "c": "1 mm", "J": "1 mm^4"}, "stress.nominal", "tau_T", "`T` must be a"),
        ({"d": "-2 mm"}, "section.round", "A", "must be positive"),
        ({"D": "10 mm", "t": "6 mm"}, "section.tube", "A", "bore must be positive"),
        ({"D": "10 mm"}, "section.tube", "A", "(wall thickness)"),
        ({"a": "5 mm", "geometry": "edge"}, "fracture.geometry_factor", "beta", "does not use `a`"),
    ],
)
def test_a_fault_in_a_slot(given, name, asked, words):
    assert words in refusal(given, [], [asked], components=alone(name, given))


@pytest.mark.parametrize("also", [[], ["source.T"], ["tau_T"]])
@pytest.mark.parametrize(
    ("source", "equations"),
    [
        (method("shaft.power", H="4 kW", omega="20 rad/s"), []),
        (
            method("shaft.twist", "T section.J", L="1 mm", G="80 GPa"),
            [f"source.phi = [{200e3 / (80e3 * math.pi * 25**4 / 32)} rad]"],
        ),
    ],
)
def test_a_torque_that_follows_from_another_method_beats_the_default(source, equations, also):
    torque = "T" if "T" in source else "source.T"
    components = ROUND | {"source": source, "bar": method("stress.combined", COMBINED, T=torque)}
    find = {"sigma_prime": "MPa"} | dict.fromkeys(torque if each == "source.T" else each for each in also)
    solution = solved({"d": "25 mm"}, equations, find, components=components)
    assert values(solution)["sigma_prime"] == pytest.approx(3**0.5 * 200e3 / (math.pi * 25**3 / 16))


PLATE = {"sigma_x": "100 MPa", "sigma_y": "0 MPa", "E": "200 GPa", "nu": 0.25}


@pytest.mark.parametrize("find", [["eps_x"], ["eps_x", "sigma_z"], ["sigma_z", "eps_x"]])
def test_plane_strain_beats_the_default_of_plane_stress(find):
    expected = {"eps_x": 5e-4 * (1 - 0.25**2), "sigma_z": 0.25 * 100}
    solution = solved(PLATE, find=find, components=alone("stress.hooke", PLATE, eps_z=0))
    assert values(solution) == pytest.approx({name: expected[name] for name in find})
    assert not solution.warnings and "is taken as" not in flat(solution)


def test_a_default_is_noted_only_when_it_is_taken():
    plane = solved(PLATE, find=["eps_x"], components=alone("stress.hooke", PLATE))
    assert values(plane) == {"eps_x": pytest.approx(5e-4)}
    assert flat(plane).count("stress along z is not given, and is taken as 0.") == 1
    full = solved(PLATE, find=["eps_x"], components=alone("stress.hooke", PLATE, sigma_z="40 MPa"))
    assert values(full) == {"eps_x": pytest.approx(4.5e-4)} and "is taken as" not in flat(full)


@pytest.mark.parametrize(("second_moment", "value"), [("section.I_min", 2500), ("section.I", 22500)])
def test_a_column_buckles_about_the_axis_that_it_is_given(second_moment, value):
    strut = method("column.euler", "L E", ends="pinned", I=second_moment)
    components = {"section": method("section.rectangle", b="10 mm", h="30 mm"), "strut": strut}
    solution = solved({"L": "2 m", "E": "200 GPa"}, find={"P_cr": "N"}, components=components)
    assert values(solution) == {"P_cr": pytest.approx(math.pi**2 * 200e3 * value / 2000**2)} and not solution.warnings


@pytest.mark.parametrize(
    ("given", "name", "asked", "unit", "value"),
    [
        ({"GJ": "2 kN*m^2", "T": "100 N*m", "L": "2 m"}, "shaft.twist", "phi", "rad", 0.1),
        ({"EI": "2 kN*m^2", "ends": "pinned", "L": "2 m"}, "column.euler", "P_cr", "kN", math.pi**2 / 2),
    ],
)
def test_a_rigidity_may_be_one_slot(given, name, asked, unit, value):
    assert answer(given, [], asked, unit, components=alone(name, given)) == pytest.approx(value)


def test_a_slot_follows_the_word_that_a_part_gives():
    given = {"EI": "2 kN*m^2", "ends": "pinned", "L": "2 m"}
    parts = {"a": {"find": {"P_cr": "kN"}}, "b": {"given": {"ends": "fixed-free"}, "find": {"P_cr": "kN"}}}
    solution = solved(given, components=alone("column.euler", given), parts=parts)
    assert values(solution) == pytest.approx({"a.P_cr": math.pi**2 / 2, "b.P_cr": math.pi**2 / 8})


def test_a_part_solves_for_a_given_from_a_methods_result():
    parts = {"b": {"equations": ["stress.sigma_b = [40 MPa]"], "find": {"d": "mm"}}}
    solution = solved({"d": "30 mm", "M": "200 N*m"}, components=ROUND | BENT, parts=parts)
    assert values(solution) == {"b.d": pytest.approx((32 * 200e3 / (math.pi * 40)) ** (1 / 3))}


def test_slots_that_no_longer_agree_are_refused_where_none_is_the_result():
    given = {"H": "10 kW", "omega": "1000 rpm", "T": "95.5 N*m"}
    problem = solver.loads(problem_text(given, ["U = 2*T"], ["U"], components=alone("shaft.power", given)))
    assert not problem.solve(set={"omega": "500 rpm", "T": "191 N*m"}).warnings
    with pytest.raises(solver.ProblemError, match=r"H is given as 10 kW, but part gives 5\.000 kW"):
        problem.solve(set={"omega": "500 rpm"})


def test_an_equation_gives_the_one_slot_whose_name_is_unknown():
    components = {"drive": method("shaft.power", "T", H="4 kW", omega="20 rad/s")}
    assert answer({}, [], "T", "N*m", components=components) == pytest.approx(200)


def test_a_branch_not_taken_has_no_step_and_no_range_when_solving_backwards():
    components = ROUND | {"strut": method("column.buckling", "E S_y L section.A section.I", ends="pinned")}
    given = {"d": "20 mm", "E": "200 GPa", "S_y": "400 MPa", "P": "100 kN"}
    solution = solved(given, ["strut.P_cr = P"], {"L": "mm"}, components=components)
    slenderness = math.sqrt((400 - 1000 / math.pi) * 200e3) * 2 * math.pi / 400
    assert values(solution)["L"] == pytest.approx(5 * slenderness) and not solution.warnings
    assert "Euler's buckling load" not in flat(solution)


RODS = {"rods": {"columns": ["size", "d [mm]"], "rows": [["R20", 20], ["R30", 30], ["R40", 40]]}}
BAR = {"d": "20 mm", "M": "100 N*m"}


def bending(d):
    return pytest.approx(32 * 100e3 / (math.pi * d**3))


@pytest.mark.parametrize("setting", [{}, {"d": "20 mm"}, {"d": "25 mm"}])
def test_a_tables_rows_stand_in_place_of_a_given(setting):
    choose = {"for_each": "rods", "select": {"where": "stress.sigma_b <= [50 MPa]", "least": "d"}}
    parts = {"b": choose | {"find": {"size": None, "sigma_b": "MPa"}}}
    solution = solver.loads(problem_text(BAR, components=ROUND | BENT, tables=RODS, parts=parts)).solve(set=setting)
    assert values(solution) == {"b.size": "R30", "b.sigma_b": bending(30)}


def test_a_value_that_is_addressed_to_the_part_overrules_its_table_with_a_warning():
    parts = {"b": {"for_each": "rods", "find": {"c": "mm"}}}
    problem = solver.loads(problem_text({"d": "20 mm"}, components=ROUND, tables=RODS, parts=parts))
    solution = problem.solve(set={"b.d": "50 mm"})
    assert values(solution) == {"b.c": [25, 25, 25]} and "replaces that column" in warnings_of(solution)


def test_a_size_from_an_earlier_part_reaches_the_slot():
    parts = {"a": {"find": ["c"]}, "b": {"given": {"d": "2*a.d"}, "find": {"sigma_b": "MPa"}}}
    assert values(solved(BAR, components=ROUND | BENT, parts=parts))["b.sigma_b"] == bending(40)


def test_the_family_follows_a_material_that_varies():
    """A specimen's limit is half the tensile strength for steel, and 0.4 of it for iron."""
    given = {"material": {"value": "1050 CD", "vary": ["1050 CD", "class 30 gray iron"]}}
    components = {
        "material": {"material": "material"},
        "specimen": method("fatigue.specimen", S_ut="material.S_ut", family="material.family"),
    }
    text = problem_text(given, ["share = specimen.S_e_prime/material.S_ut"], ["share"], components=components)
    drawn = {each.to_dict()["given"]["material"]["value"]: values(each) for each in solver.loads(text).variants(2)}
    assert drawn == {"1050 CD": {"share": pytest.approx(0.5)}, "class 30 gray iron": {"share": pytest.approx(0.4)}}


@pytest.mark.parametrize("typed", ["50 psia", "4 bar(a)"])
def test_an_absolute_pressure_that_is_typed_in_a_gauge_slot_is_refused(typed):
    wall = method("pressure.thin_sphere", r="10 in", t="0.5 in")
    assert "needs the gauge pressure" in refusal({}, find=["sigma_t"], components={"wall": wall | {"p": typed}})
    assert answer({}, [], "sigma_t", "psi", components={"wall": wall | {"p": "50 psig"}}) == pytest.approx(500)


def test_a_methods_table_is_printed():
    """The bar has 10 MPa of tension, 30 of bending, 20 of torsion and 4 of transverse shear."""
    loads = {"P": "1 kN", "V": "300 N", "M": "6 N*m", "T": "8 N*m"}
    section = {"shape": "round", "A": "100 mm^2", "I": "1000 mm^4", "J": "2000 mm^4", "c": "5 mm"}
    text = flat(solved(loads, find={"sigma_prime": "MPa"}, components=alone("stress.combined", loads, **section)))
    table = text.partition("Stresses at the four candidate points")[2]
    rows = {"Top": (40, 20), "Bottom": (-20, 20), "Side": (10, 24), "Far side": (10, 16)}
    for point, (normal, shear) in rows.items():
        cells = table.partition(point)[2].replace("−", "-").replace("MPa", "").split()[:3]
        assert list(map(float, cells)) == pytest.approx([normal, shear, math.hypot(normal, 3**0.5 * shear)], rel=1e-3)


def test_two_theories_share_one_envelope():
    given = {"sigma_A": "80 MPa", "sigma_B": "-40 MPa", "S_y": "300 MPa"}
    components = {name: method(f"yield.{name}", " ".join(given)) for name in ("max_shear", "distortion_energy")}
    solution = solved(given, find=["max_shear.n", "distortion_energy.n"], components=components, figures=["envelope"])
    assert list(values(solution).values()) == pytest.approx([300 / 120, 300 / math.sqrt(6400 + 3200 + 1600)])
    [scene] = scenes(solution, "envelope")
    [hexagon], [ellipse] = shapes(scene, Line, "Maximum shear"), shapes(scene, Line, "Distortion energy")
    assert all(max(abs(a), abs(b), abs(a - b)) == pytest.approx(300) for a, b in hexagon.points)
    assert all(math.sqrt(a * a - a * b + b * b) == pytest.approx(300) for a, b in ellipse.points)


@pytest.mark.parametrize(
    "body",
    [
        {"use": ["section.round"], "find": ["A"]},
        {"parts": {"a": {"use": ["section.round"], "find": ["A"]}}},
        {"components": {"span": method("statics.beam", supports={"A": 0, "B": "d"})}, "find": ["M_max"]},
        {"components": {"arm": method("statics.bent_cantilever", points={"O": [0, 0, 0]})}, "find": ["M_e"]},
    ],
    ids=["problem", "part", "beam", "frame"],
)
def test_a_problem_of_an_earlier_release_is_sent_to_the_upgrade(body):
    assert "`solver upgrade`" in refusal({"d": "20 mm"}, **body)
