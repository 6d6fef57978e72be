"""Columns, the points of a section that are rated, cut outlines and thick walls, each against its own calculation."""

from math import cos, pi, sqrt

import numpy as np
import pytest
import yaml

import solver
from tests.helpers import assert_printed_lines_hold, flat, refusal, refusal_of, solved, values

STEEL = {"E": "200 GPa", "S_y": "300 MPa"}
TEE = {"shape": "tee", "width": "80 mm", "depth": "100 mm", "flange": "10 mm", "web": "10 mm"}
ROUND = {"shape": "round", "diameter": "30 mm"}


def text(kind, slots, find, **more):
    return yaml.safe_dump({"title": "Test", "components": {kind: slots}, "find": find, **more}, sort_keys=False)


def results(problem):
    solution = solver.loads(problem).solve()
    assert_printed_lines_hold(solution)
    return list(values(solution).values())


def column(find, eccentricity=None, **slots):
    load = {"compression": "20 kN"} | ({"eccentricity": f"{eccentricity} mm"} if eccentricity else {})
    slots = {"material": STEEL, "section": ROUND, "length": "2 m", "loads": [load]} | slots
    return text("column", slots, find, checks={"buckling": {"ends": "pinned"}})


def block(width, depth, left, bottom, **more):
    sizes = {"width": width, "depth": depth, "left": left, "bottom": bottom}
    return {key: f"{size} mm" for key, size in sizes.items()} | more


def cells(*rectangles):
    """The centres of the square millimetres of a section, from its centroid. Each rectangle adds or removes them."""
    filled = np.zeros((400, 400), bool)
    for width, depth, left, bottom, is_solid in rectangles:
        filled[bottom : bottom + depth, left : left + width] = is_solid
    y, z = np.nonzero(filled)
    return y - y.mean(), z - z.mean()


def second_moment(arms):
    return (arms**2 + 1 / 12).sum()


@pytest.mark.parametrize(("upright", "sideways"), [(2e5, 9e5), (9e5, 2e5)])
def test_a_column_buckles_about_the_weaker_of_two_stated_axes(upright, sideways):
    section = {"A": "900 mm^2", "I": f"{upright} mm^4", "I_h": f"{sideways} mm^4"}
    assert results(column({"P_cr": "N"}, section=section)) == pytest.approx([pi**2 * 2e5 * 2e5 / 2000**2])


def test_a_stated_rigidity_is_scaled_to_the_weak_axis():
    section = {"shape": "rectangle", "width": "20 mm", "depth": "40 mm"}
    problem = column({"P_cr": "N"}, section=section, material={"S_y": "300 MPa"}, EI="20000 N*m^2")
    assert results(problem) == pytest.approx([pi**2 * 5000 / 4])


@pytest.mark.parametrize("eccentricity", [15, -15, 150])
def test_the_secant_formula_rates_both_fibres_of_a_tee(eccentricity):
    y, _ = cells((10, 90, 35, 0, True), (80, 10, 0, 90, True))
    moment = second_moment(y)

    def stresses(load):
        bending = load * eccentricity / cos(1000 * sqrt(load / (2e5 * moment))) / moment
        return [load / len(y) + bending * arm for arm in (y.max() + 0.5, y.min() - 0.5)]

    greatest, yielding = results(column({"buckling.sigma_max": "MPa", "P_y": "N"}, eccentricity, section=TEE))
    assert greatest == pytest.approx(max(stresses(20e3)))
    assert max(map(abs, stresses(yielding))) == pytest.approx(300)


def test_a_column_yields_at_its_compressive_strength():
    area, material = pi * 225, STEEL | {"S_yc": "150 MPa"}
    johnson = area * (150 - (150 * 40 / (2 * pi)) ** 2 / 2e5)
    assert results(column({"P_cr": "N"}, material=material, length="300 mm")) == pytest.approx([johnson])
    (load,) = results(column({"P_y": "N"}, 5, material=material))
    moment = pi * 30**4 / 64
    assert load / area + load * 5 * 15 / moment / cos(1000 * sqrt(load / (2e5 * moment))) == pytest.approx(150)


def test_a_short_column_without_a_yield_strength_is_refused():
    iron = {"E": "100 GPa", "S_ut": "200 MPa", "S_uc": "600 MPa"}
    # Euler's stress is half of S_uc at a length of 430 mm.
    assert "too short for Euler" in refusal_of(column(["n"], material=iron, length="425 mm"))
    euler = pi**3 * 1e5 * 30**4 / 64 / 435**2
    assert results(column({"P_cr": "N"}, material=iron, length="435 mm")) == pytest.approx([euler])


def test_a_column_on_a_spring_is_refused():
    supports = {"A": 0, "B": {"at": "2 m", "stiffness": "3 N/mm"}}
    assert "B: the formulas for a column cannot allow for this spring" in refusal_of(column(["n"], supports=supports))


WIDE_FLANGE = {"shape": "I", "width": "120 mm", "depth": "200 mm", "flange": "10 mm", "web": "6 mm"}
BOARDS = {"parts": {"a": block(120, 10, 0, 0), "b": block(6, 180, 57, 10), "c": block(120, 10, 0, 190)}}
NOTCHED = {
    "parts": {
        "a": block(120, 200, 0, 0),
        "b": block(57, 180, 0, 10, hole=True),
        "c": block(57, 180, 63, 10, hole=True),
    }
}


@pytest.mark.parametrize("section", [WIDE_FLANGE, BOARDS, NOTCHED])
@pytest.mark.parametrize("sideways", [0, 200])
def test_the_web_is_rated_where_it_meets_a_flange(section, sideways):
    y, z = cells((120, 200, 0, 0, True), (57, 180, 0, 10, False), (57, 180, 63, 10, False))
    normal = 100e3 * 300 * 90 / second_moment(y) + sideways * 300 * 3 / second_moment(z)
    shear = 100e3 * y[y > 90].sum() / second_moment(y) / 6
    loads = [{"force": "100 kN", "at": "300 mm"}]
    loads += [{"force": f"{sideways} N", "at": "300 mm", "plane": "horizontal"}] if sideways else []
    beam = {"material": STEEL, "section": section, "supports": {"A": {"at": 0, "type": "fixed"}}, "loads": loads}
    problem = text("beam", beam, ["n"], checks={"static": {}})
    assert results(problem) == pytest.approx([300 / sqrt(normal**2 + 3 * shear**2)])


@pytest.mark.parametrize(
    "holes",
    [
        [(30, 70, 10, 10)],
        [(40, 15, 0, 65)],
        [(40, 15, 0, 0)],
        [(25, 15, 0, 65), (15, 25, 25, 55)],
        [(10, 80, 0, 0), (10, 10, 30, 0)],
    ],
)
def test_only_the_material_that_holes_leave_is_stressed(holes):
    y, z = cells((40, 80, 0, 0, True), *((*hole, False) for hole in holes))
    product = (y * z).sum()
    up, across = np.linalg.solve([[second_moment(y), product], [product, second_moment(z)]], [-1e6, 0])
    stresses, to_corner = up * y + across * z, (abs(up) + abs(across)) / 2
    parts = {"bar": block(40, 80, 0, 0)} | {f"cut{n}": block(*hole, hole=True) for n, hole in enumerate(holes)}
    beam = {"section": {"parts": parts}, "loads": [{"bending": "1 kN*m"}]}
    found = results(text("beam", beam, {"sigma_tension": "MPa", "sigma_compression": "MPa"}))
    assert found == pytest.approx([stresses.max() + to_corner, to_corner - stresses.min()])


@pytest.mark.parametrize(
    "parts",
    [
        {"a": block(30, 10, 0, 0), "b": block(30, 10, 0, 25)},
        {"a": block(30, 60, 0, 0), "b": block(30, 10, 0, 25, hole=True)},
        {"a": block(30, 10, 20, 0), "b": block(25, 30, 0, 10), "c": block(25, 30, 45, 10)},
    ],
)
def test_no_shear_passes_between_parts_that_are_apart(parts):
    beam = {"section": {"parts": parts}, "loads": [{"shear": "2 kN"}]}
    assert "not joined" in refusal_of(text("beam", beam, ["tau_V"]))


def vessel(wall, find, more=None, **slots):
    section = {"shape": "tube", "inside": "200 mm", "wall": wall}
    slots = {"material": STEEL | {"nu": 0.3}, "section": section, "loads": [{"pressure": "50 MPa"}]} | slots
    return text("vessel", slots, find, **(more or {}))


@pytest.mark.parametrize(
    ("wall", "slots", "hoop"),
    [
        (10, {}, 500),
        (11, {}, 50 * (111**2 + 100**2) / (111**2 - 100**2)),
        (50, {"walls": "thin"}, 100),
        (5, {"walls": "thick"}, 50 * (105**2 + 100**2) / (105**2 - 100**2)),
    ],
)
def test_the_sizes_choose_the_formulas_of_a_wall_unless_it_is_stated(wall, slots, hoop):
    assert results(vessel(f"{wall} mm", {"sigma_t": "MPa"}, **slots)) == pytest.approx([hoop])


def test_a_thick_wall_has_a_hoop_strain():
    problem = vessel("50 mm", {"eps_t": None})
    assert results(problem) == pytest.approx([(130 - 0.3 * (40 - 50)) / 2e5])
    assert "counts as thick" in flat(solver.loads(problem).solve())


def test_a_wall_that_is_sized_as_thin_must_come_out_thin():
    assert "`walls: thick`" in refusal_of(vessel("t", {"t": "mm"}, {"checks": {"static": {"factor": 2}}}))


def test_a_thick_sphere_is_rated_at_its_inner_surface():
    # The radial stress a - 2 b/r^3 is -p inside and zero outside.
    a, b = np.linalg.solve([[1, -2 / 60**3], [1, -2 / 80**3]], [-40, 0])
    sphere = {"material": STEEL, "radius": "60 mm", "wall": "20 mm", "pressure": "40 MPa"}
    found = results(text("sphere", sphere, {"sigma_t": "MPa", "n": None}, checks={"static": {}}))
    assert found == pytest.approx([a + b / 60**3, 300 / (a + b / 60**3 + 40)])


def test_the_hoop_strain_of_a_thick_wall_is_refused_beside_an_axial_force():
    section, material = {"shape": "tube", "outside": "80 mm", "inside": "40 mm"}, {"E": "200 GPa", "nu": 0.3}
    vessel = {"section": section, "material": material, "loads": [{"pressure": "9 MPa"}, {"tension": "5 kN"}]}
    assert "only under pressure alone" in refusal({}, find=["eps_t"], components={"vessel": vessel})


def test_an_i_beam_is_rated_in_fatigue_with_a_stated_limit():
    section = {"shape": "I", "depth": "100 mm", "width": "60 mm", "flange": "10 mm", "web": "6 mm"}
    beam = {"section": section, "material": {"S_ut": "500 MPa"}, "loads": [{"bending": {"min": 0, "max": "8 kN*m"}}]}
    solution = solved({}, find=["n"], components={"beam": beam}, checks={"fatigue": {"S_e": "200 MPa"}})
    stress = 4e6 * 50 / ((60 * 100**3 - 54 * 80**3) / 12)
    assert values(solution) == pytest.approx({"n": 1 / (stress / 200 + stress / 500)})
