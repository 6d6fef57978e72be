import math

import pytest

import solver
from solver.report.figures.drawing.scene import plain
from solver.report.figures.drawing.shapes import Circle, Line, Markers
from tests.helpers import PROBLEMS, refusal, solved, worked_problems
from tests.report.figures.figure_helpers import assert_legible, labels, scenes, shapes


def worked(name, **settings):
    return solver.solve(PROBLEMS / f"{name}.yaml", set=settings)


@pytest.mark.parametrize(("sigma", "tau"), [(60, 30), (80, -45)])
def test_mohrs_circle_follows_the_givens(sigma, tau):
    [scene] = scenes(worked("surface-point-two-materials", sigma_x=f"{sigma} MPa", tau_xy=f"{tau} MPa"), "mohr")
    largest = max(shapes(scene, Circle), key=lambda circle: circle.radius)
    assert largest.centre == pytest.approx((sigma / 2, 0))
    assert largest.radius == pytest.approx(math.hypot(sigma / 2, tau))
    assert "(MPa)" in scene.panels[0].x.title


def test_ductile_envelopes_are_the_hexagon_and_the_ellipse():
    [scene] = scenes(worked("ductile-theories-compared"))
    [hexagon], [ellipse] = shapes(scene, Line, "Maximum shear"), shapes(scene, Line, "Distortion energy")
    assert {(round(a), round(b)) for a, b in hexagon.points} == {
        (45, 0),
        (45, 45),
        (0, 45),
        (-45, 0),
        (-45, -45),
        (0, -45),
    }
    assert all(math.sqrt(a * a - a * b + b * b) == pytest.approx(45) for a, b in ellipse.points)
    x, y = shapes(scene, Line, "Load line")[0].points[-1]
    assert y / x == pytest.approx(-0.5)


def test_modified_mohr_turns_where_compression_equals_the_tensile_strength():
    [scene] = scenes(worked("brittle-theories-compared"))
    corners = {(round(a), round(b)) for a, b in shapes(scene, Line, "Modified Mohr")[0].points}
    assert corners == {(30, 30), (30, -30), (0, -100), (-100, -100), (-100, 0), (-30, 30)}


def test_fatigue_diagram_has_its_intercepts_and_three_zones():
    [scene] = scenes(worked("grooved-shaft-torque"), "fatigue_diagram")
    for name, amplitude, mean in (("Goodman", 170, 0.67 * 700), ("Yield line", 0.577 * 590, 0.577 * 590)):
        assert all(
            x / mean + y / amplitude == pytest.approx(1) for x, y in shapes(scene, Line, name)[0].points if x >= 0
        )
    [(x, y)] = shapes(scene, Markers)[0].points
    assert (y / x, x / 469 + y / 170) == pytest.approx((0.5, 0.5))
    names = {getattr(shape, "name", "") for shape in scene.panels[0].shapes}
    assert {"Infinite life", "Finite life", "First-cycle yield"} <= names


def test_sn_line_runs_from_f_times_the_strength_to_the_endurance_limit():
    [scene] = scenes(worked("two-block-miner"), "sn_line")
    start, knee, end = shapes(scene, Line)[0].points
    assert (*start, *knee, end[1]) == pytest.approx((1e3, 0.9 * 420, 1e6, 175, 175))
    assert scene.panels[0].x.log


def test_beam_diagrams_match_the_textbook_formulas():
    beam = {"supports": {"A": 0, "B": "L"}, "loads": [{"force": "F", "at": "L/2"}]}
    beam |= {"material": {"E": "E"}, "section": {"I": "I"}}
    given = {"F": "4 kN", "L": "2 m", "E": "200 GPa", "I": "1e6 mm^4"}
    find = {"M_max": "kN*m", "delta_max": "mm"}
    [scene] = scenes(solved(given, find=find, components={"beam": beam}, figures="beam_diagrams"))
    shear, moment, deflection = ([y for _, y in shapes(scene, Line, panel=panel)[1].points] for panel in (1, 2, 3))
    assert (min(shear), max(shear), max(moment)) == pytest.approx((-2, 2, 2))
    assert "(mm)" in scene.panels[3].y.title
    assert max(map(abs, deflection)) == pytest.approx(4e3 * 2000**3 / (48 * 200e3 * 1e6))


@pytest.mark.parametrize(("find", "curves"), [("M_max", "VM"), ("sigma_b", "VM"), ("delta_max", "VMδ")])
def test_beam_diagrams_have_a_deflection_curve_only_if_one_is_worked_out(find, curves):
    beam = {"supports": {"A": 0, "B": "2 m"}, "loads": [{"force": "F", "at": "1 m"}], "material": {"E": "200 GPa"}}
    beam["section"] = {"shape": "round", "diameter": "50 mm"}
    [scene] = scenes(solved({"F": "4 kN"}, find=[find], components={"beam": beam}, figures="beam_diagrams"))
    assert "".join(plain(panel.y.title)[0] for panel in scene.panels[1:]) == curves


def test_a_plot_sweeps_a_given():
    plot = {"plot": "y", "against": "x", "from": "1 mm", "to": "100 mm", "log": "both"}
    [scene] = scenes(solved({"x": "2 mm"}, ["y = x^2"], {"y": "mm^2"}, figures=[plot]))
    points = shapes(scene, Line)[0].points
    assert all(y == pytest.approx(x * x) for x, y in points)
    assert (points[0][0], points[-1][0]) == pytest.approx((1, 100))
    assert scene.panels[0].x.log and scene.panels[0].y.log


def test_a_plot_of_a_table_groups_its_markers():
    [scene] = scenes(worked("transition-crack-survey"))
    groups = shapes(scene, Markers)
    assert {each.name: len(each.points) for each in groups} == {"steel": 8, "aluminium": 5, "titanium": 1}
    assert len({each.shape for each in groups}) == 3
    assert groups[2].points[0] == pytest.approx((925, 1000 * (66 / 925) ** 2 / math.pi))


def test_a_sketch_shows_the_givens_and_never_an_answer():
    solution = worked("hollow-rotating-shaft")
    [sketch], [diagrams] = scenes(solution, sketch=True), scenes(solution, "beam_diagrams")
    assert {"W", "L = 10 in"} <= set(labels(sketch))
    assert "11.5" not in " ".join([*labels(sketch), sketch.alt])
    assert "W = 11.5 kip" in labels(diagrams)


def test_a_figure_that_no_method_offers_is_refused():
    assert "mohr" in refusal({"x": "2 mm"}, ["y = x"], ["y"], figures="mohr")


@pytest.mark.parametrize("path", worked_problems(), ids=lambda path: path.stem)
def test_no_two_labels_overlap_and_every_figure_has_words(path):
    solution = solver.solve(path)
    for scene in (*scenes(solution), *scenes(solution, sketch=True)):
        assert_legible(scene)
