"""Failures that come before what is asked. The limits are worked out beside each problem."""

import math
from textwrap import dedent

import pytest
from click.testing import CliRunner

import solver
from solver.cli.main import main
from tests.helpers import refusal_of

# I = 30 * 10^3 / 12 = 2500 mm^4 about the weak axis, so pinned ends buckle at pi^2 * 175 / 1^2 = 1727 N.
STRUT = """
title: Strut
given: {F: %s}
components:
  bar:
    material: {E: 70 GPa, S_y: 200 MPa}
    section: {shape: rectangle, width: 10 mm, depth: 30 mm}
    length: 1 m
    loads: [{compression: F}]
    %s
"""
STRESS = "find: {sigma_ax: MPa}\n"
# A = 100 mm^2, so it yields at 30 kN.
TIE = """
title: Tie
given: {F: %s}
components:
  bar: {material: {E: 200 GPa, S_y: 300 MPa, S_ut: 500 MPa}, section: {A: 100 mm^2}, length: 2 m, loads: [%s]}
"""
STRETCH = "find: {delta_L: mm}\n"


def answer_of(text, name):
    return solver.loads(text).solve().answers[name].value


def run(*arguments):
    result = CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return result.output


def written(path, *options):
    run("solve", path, *options, "-o", path.with_suffix(".md"))
    return path.with_suffix(".md").read_text()


def test_a_strut_is_refused_only_above_eulers_load():
    assert answer_of(STRUT % ("1700 N", "") + STRESS, "sigma_ax") == pytest.approx(-1700 / 300)
    said = refusal_of(STRUT % ("1800 N", "") + STRESS)
    assert all(words in said for words in ("1800 N", "1727", "`neglect: [buckling]`", "`solver upgrade`"))


@pytest.mark.parametrize(
    ("supports", "factor"),
    [
        ("{A: {at: 0, type: fixed}}", 2),
        ("{A: 0, B: 1 m}", 1),
        ("{A: {at: 0, type: fixed}, B: 1 m}", 0.699),
        ("{A: 0, C: 1 m, B: 0.6 m}", 0.6),
    ],
)
def test_the_supports_set_the_buckling_load(supports, factor):
    euler = math.pi**2 * 175 / factor**2
    assert answer_of(STRUT % (f"{0.98 * euler:.0f} N", f"supports: {supports}") + STRESS, "sigma_ax") < 0
    assert "buckle" in refusal_of(STRUT % (f"{1.02 * euler:.0f} N", f"supports: {supports}") + STRESS)


def test_a_check_that_fails_is_an_answer():
    strut = STRUT % ("3 kN", "")
    assert answer_of(strut + "checks: {buckling: {ends: pinned}}\nfind: [n]", "n") == pytest.approx(0.5757, rel=1e-3)
    assert answer_of(strut + "checks: {static: {factor: 25}}\nfind: [static.holds]", "static.holds") is False


def test_a_beam_column_is_refused_where_its_deflection_adds_moment():
    # In the vertical plane I = 22500 mm^4, so Euler's load is 15.5 kN, and 5 % of that is 777 N.
    beam = (STRUT + "find: {M_max: N*m}").replace("[{compression: F}]", "[{compression: F}, {force: 40 N, at: 0.5 m}]")
    assert answer_of(beam % ("750 N", "supports: {A: 0, B: 1 m}"), "M_max") == pytest.approx(10)
    assert "deflection adds" in refusal_of(beam % ("800 N", "supports: {A: 0, B: 1 m}"))


def test_a_tube_is_refused_above_its_collapse_pressure():
    # 2 * 70000 / (1 - 0.33^2) * (2/200)^3 = 0.1571 MPa.
    tube = dedent("""
        title: Tube
        components:
          vessel:
            material: {E: 70 GPa, nu: 0.33}
            walls: thick
            section: {shape: tube, outside: 202 mm, wall: 2 mm}
            loads: [{outside_pressure: %s MPa}]
        find: {sigma_t: MPa}
    """)
    assert answer_of(tube % 0.15, "sigma_t") < 0
    assert "collapses at" in refusal_of(tube % 0.16)


def test_a_limit_without_its_inputs_is_a_stated_assumption(tmp_path):
    (path := tmp_path / "strut.yaml").write_text((STRUT % ("9 kN", "")).replace("length: 1 m", "") + STRESS)
    assert "assumed that bar does not buckle" in written(path)


def test_an_elastic_stretch_is_refused_past_yield_but_a_stress_is_not():
    assert answer_of(TIE % ("30 kN", "{tension: F}") + STRETCH, "delta_L") == pytest.approx(3)
    tie = TIE % ("40 kN", "{tension: F}")
    assert answer_of(tie + STRESS, "sigma_ax") == pytest.approx(400)
    assert all(words in refusal_of(tie + STRETCH) for words in ("400", "300", "`neglect: [yielding]`"))
    assert answer_of(tie + STRETCH + "neglect: yielding", "delta_L") == pytest.approx(4)
    assert "yielding" in refusal_of(tie + STRETCH + "neglect: [buckling]")


def test_a_fatigue_factor_is_refused_past_yield_unless_the_answers_show_a_failure():
    def tie(low, find):
        load = f"{{tension: {{min: {low} kN, max: F}}}}"
        return TIE % ("36 kN", load) + f"checks: {{fatigue: {{S_e: 150 MPa}}}}\nfind: {find}"

    assert "yield strength" in refusal_of(tie(34, "[n]"))
    assert answer_of(tie(34, "[n, n_y]"), "n_y") == pytest.approx(300 / 360)
    assert answer_of(tie(0, "[n]"), "n") == pytest.approx(1 / (180 / 150 + 180 / 500))


def test_a_part_neglects_only_for_itself():
    parts = "parts:\n  a: {neglect: [buckling], find: {sigma_ax: MPa}}\n  b: {find: {delta_L: mm}}"
    said = refusal_of(STRUT % ("3 kN", "") + parts)
    assert "in part b" in said
    assert "in part a" not in said


@pytest.mark.parametrize(
    "rest",
    [
        STRESS + "neglect: [buckling]",
        "parts: {a: {neglect: [buckling], find: {sigma_ax: MPa}}}",
        "parts: {a: {neglect: [buckling], ask: Find the stress., find: {sigma_ax: MPa}}}",
    ],
)
def test_the_paper_and_the_key_say_what_is_neglected(tmp_path, rest):
    (path := tmp_path / "strut.yaml").write_text(STRUT % ("3 kN", "") + rest)
    assert written(path).count("Neglect buckling.") == 1
    assert written(path, "--detail", "statement").count("Neglect buckling.") == 1


def test_a_limit_changes_neither_the_key_nor_the_options_of_a_multiple_choice(tmp_path):
    text = STRUT % ("1 kN", "") + "parts: {a: {find: {sigma_ax: MPa}}, b: {find: {delta_L: {unit: mm, choices: 5}}}}\n"
    (path := tmp_path / "strut.yaml").write_text(text)
    tested = written(path).split()
    path.write_text(text + "neglect: [buckling, yielding]")
    assert written(path).replace("Neglect buckling and yielding.", "").split() == tested


def test_upgrade_adds_what_only_a_range_needs_and_then_leaves_the_file_alone(tmp_path):
    text = STRUT % ("{value: 1 kN, vary: [1 kN, 1.5 kN, 2 kN]}", "") + STRESS
    (path := tmp_path / "strut.yaml").write_text(text)
    assert "only 2 distinct" in CliRunner().invoke(main, ["solve", str(path), "--variants", "3"]).output
    assert "neglect: [buckling]" in run("upgrade", path)
    upgraded = path.read_text()
    assert "3 solved" in run("solve", path, "--variants", "3")
    run("upgrade", path)
    assert path.read_text() == upgraded


def test_upgrade_passes_over_variants_that_were_never_drawn(tmp_path):
    text = STRUT % ("{value: 1 kN, vary: [1 kN, 2 kN]}", "") + STRESS + "require: F < [1.5 kN]\n"
    (path := tmp_path / "strut.yaml").write_text(text)
    run("upgrade", path)
    assert path.read_text() == text


def key_of(text):
    return " ".join(solver.render(solver.loads(text).solve(), "text").split())


def test_a_check_of_which_nothing_is_asked_shows_no_failure():
    tie = TIE % ("40 kN", "{tension: F}") + "checks: {static: {}}\n"
    assert "yield strength" in refusal_of(tie + STRETCH)
    assert "bar yields: it is stressed to 400 MPa" in key_of(tie + "find: {delta_L: mm, n: }")
    assert "yields:" not in key_of(tie.replace("40 kN", "20 kN") + "find: {delta_L: mm, n: }")
    # Fixed ends buckle at 4 * 1727 N.
    strut = STRUT + "checks: {buckling: {ends: fixed-fixed}}\n"
    assert answer_of(strut % ("6 kN", "") + STRESS, "sigma_ax") == pytest.approx(-20)
    assert "6.909 kN" in refusal_of(strut % ("8 kN", "") + STRESS)
    assert "bar buckles" in key_of(strut % ("8 kN", "") + "find: [P_cr]")


# AC carries 4/3 of the load. I = pi * 20^4 / 64 = 7854 mm^4, so it buckles at pi^2 * 1570.8 / 2^2 = 3876 N.
TRUSS = """
title: Bracket
components:
  truss:
    material: {E: 200 GPa}
    section: {shape: round, diameter: 20 mm}
    joints: {A: [0, 0], B: [0, 1.5 m], C: [2 m, 0]}
    bars: [AC, BC]
    supports: {A: pin, B: pin}
    loads: [{at: C, down: %s}]
"""
FORCE = "find: {truss.AC.N: N}\n"


def test_a_bar_of_a_truss_buckles():
    assert answer_of(TRUSS % "2850 N" + FORCE, "truss.AC.N") == pytest.approx(-3800)
    assert all(words in refusal_of(TRUSS % "3 kN" + FORCE) for words in ("AC carries", "4000 N", "3876 N"))
    assert answer_of(TRUSS % "3 kN" + FORCE + "neglect: buckling", "truss.AC.N") == pytest.approx(-4000)
    column = """  column: {material: {E: 200 GPa}, section: {shape: round, diameter: 20 mm}, length: 2 m,
    loads: [{compression: -truss.AC.N}]}
checks: {buckling: {of: column, ends: pinned}}
find: [n]
"""
    assert answer_of(TRUSS % "3 kN" + column, "n") == pytest.approx(3876 / 4000, rel=1e-3)


def test_bars_of_unknown_shape_are_assumed_not_to_buckle():
    truss = TRUSS.replace("shape: round, diameter: 20 mm", "A: 300 mm^2")
    assert "assumed that no bar of truss buckles" in key_of(truss % "3 kN" + FORCE)
    assert "assumed" not in key_of(truss.replace("down: %s", "force: [1 kN, 0]") + FORCE)


def test_posts_buckle_but_a_sleeve_on_its_bolt_does_not():
    # Each post is the truss's bar AC.
    posts = """
title: Posts
components:
  rods:
    material: {E: 200 GPa}
    section: {shape: round, diameter: 20 mm}
    length: 2 m
    rods: {a: {is: post}, b: {is: post}}
    loads: [{force: %s}]
find: {rods.a.N: N}
"""
    assert answer_of(posts % "7600 N", "rods.a.N") == pytest.approx(-3800)
    assert "3876 N" in refusal_of(posts % "7800 N")
    sleeve = """
title: Bolt
components:
  rods:
    material: {E: 200 GPa}
    length: 2 m
    rods:
      bolt: {section: {shape: round, diameter: 8 mm}, misfit: -1 mm}
      sleeve: {section: {shape: tube, outside: 12 mm, inside: 9 mm}}
find: {rods.sleeve.N: N}
"""
    assert answer_of(sleeve, "rods.sleeve.N") == pytest.approx(-100 / (1 / (16 * math.pi) + 1 / (15.75 * math.pi)))


# With one end free it buckles at 3876 N. Z = 785.4 mm^3, so it yields under 196 N across its top.
POST = """
title: Post
components:
  frame:
    material: {E: 200 GPa, G: 80 GPa, S_y: 250 MPa}
    section: {shape: round, diameter: 20 mm}
    points: {O: [0, 0, 0], A: [0, 0, 1 m]}
    loads: [{at: A, force: [%s, 0, %s]}]
find: [%s]
"""


def test_a_frame_buckles_and_yields():
    assert solver.loads(POST % (0, "-3800 N", "frame.OA.P")).solve()
    assert "3876 N" in refusal_of(POST % (0, "-4 kN", "frame.OA.P"))
    assert solver.loads(POST % (0, "4 kN", "frame.OA.P")).solve()
    assert "deflection adds" in refusal_of(POST % ("10 N", "-300 N", "frame.OA.M"))
    assert solver.loads(POST % ("190 N", 0, "frame.A.delta_x")).solve()
    assert "yield strength" in refusal_of(POST % ("200 N", 0, "frame.A.delta_x"))
    assert solver.loads(POST % ("200 N", 0, "frame.OA.M")).solve()


def test_the_deflection_of_an_arc_is_refused_past_yield():
    # M = 0.5 m * F and Z = 166.7 mm^3, so it yields near 83 N.
    arc = """
title: Arc
components:
  curved_bar: {material: {E: 200 GPa, S_y: 250 MPa}, section: {shape: rectangle, width: 10 mm, depth: 10 mm},
    radius: 0.5 m, angle: 90 deg, loads: [{radial: %s}]}
find: [curved_bar.radial.delta]
"""
    assert solver.loads(arc % "78 N").solve()
    assert "yield strength" in refusal_of(arc % "88 N")


def test_redundant_reactions_are_refused_past_yield():
    # The wall's moment is w L^2 / 8, and Z = 10000 mm^3, so it yields under 5 kN/m.
    beam = """
title: Propped
components:
  beam:
    material: {S_y: 250 MPa}
    section: {shape: rectangle, width: 24 mm, depth: 50 mm}
    supports: {A: {at: 0, type: %s}, B: 2 m}
    loads: [{distributed: %s kN/m}]
find: {beam.B.R: kN}
"""
    assert answer_of(beam % ("fixed", 4.8), "beam.B.R") == pytest.approx(3.6)
    assert "260 MPa" in refusal_of(beam % ("fixed", 5.2))
    assert answer_of(beam % ("pin", 8), "beam.B.R") == pytest.approx(8)
    # The stress is E alpha dT = 2.4 MPa for each degree.
    heated = """
title: Heated
components:
  bar: {material: {E: 200 GPa, alpha: 12e-6 1/K, S_y: 240 MPa}, section: {A: 100 mm^2},
    supports: {A: {at: 0, type: fixed}, B: {at: 1 m, type: fixed}}, loads: [{heating: %s K}]}
find: {sigma_ax: MPa}
"""
    assert answer_of(heated % 90, "sigma_ax") == pytest.approx(-216)
    assert "264 MPa" in refusal_of(heated % 110)
    # The short rod takes two thirds of the load.
    rods = """
title: Rods
components:
  rods: {material: {E: 200 GPa, S_y: 250 MPa}, section: {A: 100 mm^2}, rods: {a: {length: 1 m}, b: {length: 2 m}},
    loads: [{force: %s kN}]}
find: {rods.a.N: kN}
"""
    assert answer_of(rods % 36, "rods.a.N") == pytest.approx(24)
    assert "260 MPa" in refusal_of(rods % 39)


def test_an_impact_is_refused_past_yield():
    # At rest 10 MPa and 0.1 mm. A fall of 22 mm gives K = 1 + sqrt(441) = 22, and one of 48 mm gives 32.
    blow = (
        TIE % ("1 kN", "{tension: F}")
    ) + "  impact: {weight: F, height: %s, static_deflection: bar.delta_L}\nfind: [K]\n"
    assert answer_of(blow % "22 mm", "K") == pytest.approx(22)
    assert "320 MPa by the impact" in refusal_of(blow % "48 mm")
    assert answer_of(blow % "48 mm" + "neglect: yielding", "K") == pytest.approx(32)


def test_a_shafts_own_mass_can_be_neglected(tmp_path):
    (path := tmp_path / "shaft.yaml").write_text("""
title: Shaft
components:
  shaft: {material: {E: 200 GPa, rho: 7800 kg/m^3}, section: {shape: round, diameter: 20 mm}, supports: {A: 0, B: 1 m}}
checks: {critical_speed: {weights: {disk: {at: 0.5 m, mass: 3 kg}}, speed: 100 rad/s}}
find: [n]
neglect: [own mass]
""")
    assert solver.solve(path).answers["n"].value == pytest.approx(math.sqrt(48 * 1570.8 / 3) / 100, rel=1e-4)
    assert "Neglect own mass." in written(path, "--detail", "statement")
