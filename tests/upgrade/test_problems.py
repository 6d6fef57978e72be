"""Problems with `use`, which must give the answers worked here by hand once they are upgraded."""

import shutil
from math import cos, hypot, pi, sqrt
from pathlib import Path

import pytest

import solver
from tests.helpers import refusal_of, table_in, values

Z_20, Z_30 = pi * 20**3 / 32, pi * 30**3 / 32
SPAN = "supports: {A: 0, B: L}"
CASES = {
    "a given result is a condition": (
        """given: {M: 300 N*m, T: 200 N*m, S_y: 350 MPa, n: 2}
use: [section.round, stress.nominal, yield.distortion_energy: {sigma_x: sigma_b, sigma_y: 0, tau_xy: tau_T}]
find: {d: mm}""",
        {"d": (32 * sqrt(300e3**2 + 0.75 * 200e3**2) / (pi * 175)) ** (1 / 3)},
    ),
    "a given result overrides": (
        "given: {d: 20 mm, I: 7850 mm^4, M: 100 N*m}\nuse: [section.round, stress.nominal]\nfind: {sigma_b: MPa}",
        {"sigma_b": 1e6 / 7850},
    ),
    "a method used twice": (
        """given: {F: 10 kN, d_1: 20 mm, d_2: 30 mm}
use: [section.round: {as: [1, 2]}, stress.nominal: {as: [1, 2], P: F}]
find: {A_1: mm^2, sigma_ax_2: MPa}""",
        {"A_1": 100 * pi, "sigma_ax_2": 1e4 / (225 * pi)},
    ),
    "each use has its own unknown": (
        """given: {H_1: 4 kW, H_2: 9 kW, omega_1: 20 rad/s, omega_2: 30 rad/s}
use: [shaft.power: {as: [1, 2]}]
equations: [ratio = T_2/T_1]
find: [ratio]""",
        {"ratio": 1.5},
    ),
    "a computed torque comes before a default": (
        """given: {H: 4 kW, omega: 20 rad/s, d: 20 mm}
use: [shaft.power, section.round, stress.combined]
find: {sigma_prime: MPa}""",
        {"sigma_prime": sqrt(3) * 200e3 / (2 * Z_20)},
    ),
    "plane strain": (
        """given: {sigma_x: 100 MPa, sigma_y: 0 MPa, eps_z: 0, E: 200 GPa, nu: 0.25}
use: [stress.hooke]
find: {eps_x: , sigma_z: MPa}""",
        {"eps_x": (100 - 0.25 * 25) / 200e3, "sigma_z": 25},
    ),
    "a part asks for a given": (
        """given: {d: 30 mm, M: 200 N*m, I: 39761 mm^4, sigma_b: 40 MPa}
use: [section.round, stress.nominal]
parts: {b: {find: {d: mm}}}""",
        {"b.d": (32 * 200e3 / (pi * 40)) ** (1 / 3)},
    ),
    "parts have their own sections": (
        """given: {L: 2 m, rho: 1000 kg/m^3, d: 20 mm, b: 10 mm, h: 30 mm}
equations: [m = rho*A*L]
parts:
  a: {use: [section.round], find: {m: kg}}
  b: {use: [section.rectangle], find: {m: kg}}
  c: {equations: [ratio = a.A/b.A], find: [ratio]}""",
        {"a.m": 0.2 * pi, "b.m": 0.6, "c.ratio": pi / 3},
    ),
    "a station has the shear and moment on the left of a load": (
        f"""given: {{L: 4 m}}
use:
  - statics.beam: {{{SPAN}, loads: [{{force: 8 kN, at: 3 m}}, {{moment: 4 kN*m, at: 3 m}}], stations: {{C: 3 m}}}}
find: {{V_C: kN, M_C: kN*m, R_B: kN}}""",
        {"V_C": 1, "M_C": 3, "R_B": 7},
    ),
    "a part has another beam": (
        f"""given: {{L: 4 m, w: 2 kN/m, EI: 1000 kN*m^2}}
use: [statics.beam: {{{SPAN}, loads: [{{distributed: w}}]}}]
find: {{delta_max: mm}}
parts:
  b:
    use: [statics.beam: {{supports: {{A: {{at: 0, type: fixed}}}}, loads: [{{distributed: w}}]}}]
    find: {{M_max: kN*m}}""",
        {"delta_max": 5 * 2 * 4**4 / 384, "b.M_max": 16},
    ),
    "a frame": (
        """given: {F: 1 kN, L: 0.4 m, a: 0.3 m, d: 30 mm}
use:
  - statics.bent_cantilever: {points: {O: [0, 0, 0], A: [L, 0, 0], B: [L, a, 0]}, loads: [{at: B, force: [0, 0, -F]}]}
  - section.round
  - stress.nominal: {M: M_OA_O, T: T_OA}
equations: [tau = sqrt((sigma_b/2)^2 + tau_T^2)]
find: {tau: MPa, critical_OA: }""",
        {"tau": hypot(400e3, 300e3) / (2 * Z_30), "critical_OA": "at O"},
    ),
    "the old beam as a component": (
        f"""given: {{span: 4 m}}
components: {{b: {{is: statics.beam, {SPAN}, loads: [{{force: F, at: L/4}}], F: 8 kN, L: span}}}}
equations: [twice = 2*b.R_B]
find: {{R_A: kN, twice: kN}}""",
        {"R_A": 6, "twice": 4},
    ),
    "use beside components": (
        f"""given: {{L: 1 m, d: 20 mm}}
components: {{beam: {{{SPAN}, loads: [{{force: 400 N, at: L/2}}]}}}}
use: [section.round, stress.nominal: {{M: beam.M_max}}]
find: {{sigma_b: MPa}}""",
        {"sigma_b": 100e3 / Z_20},
    ),
    "values under use do not choose the units": (
        """given: {d: 20 mm}
use: [section.round, stress.nominal: {P: 1000 lbf, M: 10 lbf*in}]
find: [sigma_ax]""",
        {"sigma_ax": 4448.2216 / (100 * pi)},
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_the_answers_keep_their_names_and_values(upgrade, name):
    text, answers = CASES[name]
    text = f"title: T\n{text}\n"
    assert "solver upgrade" in refusal_of(text)
    upgrade(text)
    assert values(solver.solve("p.yaml")) == {
        name: value if isinstance(value, str) else pytest.approx(value, rel=1e-7) for name, value in answers.items()
    }


ROUNDED = """title: T
statement: A bar has {{ d }} and {{ I }}.
given:
  d: {value: 20 mm, vary: [20 mm, 30 mm, 40 mm]}
  I: 7850 mm^4
  M: 100 N*m
use: [section.round, stress.nominal]
find: {sigma_b: MPa}
"""


def test_a_rounded_given_becomes_a_printed_result_in_every_variant(upgrade):
    assert "I = 7850 mm^4 becomes the result section.I" in upgrade(ROUNDED).stdout
    for variant in solver.load("p.yaml").variants(3):
        d = variant.to_dict()["given"]["d"]["value"]
        assert variant.answers["sigma_b"].value == pytest.approx(32e5 / (pi * d**3))
    assert "39760 mm⁴" in str(solver.solve("p.yaml", set={"d": "30 mm"})).partition("Given")[0]


def test_a_part_that_changes_the_size_works_the_rounded_given_out(upgrade):
    parts = "parts:\n  b: {given: {d: 30 mm}, find: {sigma_b: MPa}}\n"
    upgrade(ROUNDED.replace(", vary: [20 mm, 30 mm, 40 mm]", "") + parts)
    assert values(solver.solve("p.yaml")) == pytest.approx({"sigma_b": 1e6 / 7850, "b.sigma_b": 1e5 / Z_30})


def test_a_stated_value_that_is_no_rounding_is_left_to_the_author(upgrade):
    text = ROUNDED.replace("7850", "9000")
    said = upgrade(text, status=1).stderr
    assert "p.yaml:5" in said and "vary: [9000 mm^4]" in said and "7854" in said
    assert Path("p.yaml").read_text() == text and not Path("p.yaml.bak").exists()
    upgrade(text, "--as-before")
    assert values(solver.solve("p.yaml")) == pytest.approx({"sigma_b": 1e5 / Z_20})


def test_a_material_that_varies_takes_its_family_along(upgrade):
    upgrade("""title: T
given: {material: {value: AISI 1020 HR, vary: [AISI 1020 HR, ASTM class 30 gray iron]}}
use: [material, fatigue.specimen]
equations: [ratio = S_e_prime/S_ut]
find: [ratio]
""")
    assert sorted(values(each)["ratio"] for each in solver.load("p.yaml").variants(2)) == pytest.approx([0.4, 0.5])


def test_a_question_that_names_a_result_does_not_come_to_print_its_value(upgrade):
    upgrade("title: T\nask: Find {{ A }}.\ngiven: {d: 20 mm}\nuse: [section.round]\nfind: {A: mm^2}\n")
    solution = solver.solve("p.yaml")
    assert "Find A." in str(solution) and values(solution) == pytest.approx({"A": 100 * pi})


def test_each_link_by_spelling_is_listed_with_its_meaning(upgrade):
    said = upgrade("""title: T
given: {F: 2 kN, a: 400 mm, b: 600 mm, h: 40 mm}
equations: [M = F*a*b/(a + b)]
use: [section.rectangle, stress.nominal]
find: {sigma_b: MPa}
""").stdout
    assert "b is the width of the section" in said and "M is the bending moment" in said


@pytest.mark.parametrize(
    ("given", "equation", "spellings", "answer"),
    [
        ("d: 2 m, n: 60 rpm", "v = pi*d*n", ("n/[rev]", "n/[rad]"), 4 * pi**2),
        ("d: 2 m, n: 1 Hz", "v = d*n*60", ("Remove it", "[60]"), 120),
        ("d: 2 m/s", "v = d*sin(33)", ("[33 deg]", "[33 rad]"), 2 * 0.9999118601),
    ],
)
def test_a_doubted_number_is_left_alone_or_written_as_it_was_read(upgrade, given, equation, spellings, answer):
    text = f"title: T\ngiven: {{{given}}}\nequations:\n  - {equation}\nfind: {{v: m/s}}\n"
    said = upgrade(text, status=1).stderr
    assert "p.yaml:4" in said and all(each in said for each in spellings) and Path("p.yaml").read_text() == text
    upgrade(text, "--as-before")
    solution = solver.solve("p.yaml")
    assert values(solution) == pytest.approx({"v": answer}) and not solution.warnings


def test_a_printed_letter_is_marked_though_the_other_options_have_changed(run):
    Path("p.yaml").write_text("title: T\npoints: 2\ngiven: {a: 3 m}\nequations: [b = 2*a]\nfind: {b: {choices: 4}}\n")
    Path("e.yaml").write_text("title: E\nproblems: [p.yaml]\n")
    run("exam", "e.yaml", "--format", "text", "-o", "out")
    table = Path("out/answers.csv").read_text("utf-8")
    *start, drawn, points = table.rstrip().split(",")
    printed = "A" if drawn != "A" else "B"
    Path("out/answers.csv").write_text(",".join([*start, printed, points]), "utf-8")
    Path("out/given.csv").write_text(f"version,student,problem,answer,response\n1,X,1,b,{printed}\n1,Y,1,b,{drawn}\n")
    assert "printed letter" in run("grade", "e.yaml", "out/given.csv", "--format", "csv").stderr
    assert [row["total"] for row in table_in("out/marks/totals.csv")] == ["2", "0"]


def test_an_answer_that_has_moved_since_printing_is_right_around_both_values(run):
    problem = "title: T\npoints: 2\ngiven: {a: 50 m}\nequations: [b = 2*a]\nfind: {b: m}\n"
    Path("p.yaml").write_text(problem)
    Path("e.yaml").write_text("title: E\nproblems: [p.yaml]\n")
    run("exam", "e.yaml", "--format", "text", "-o", "out")
    # The first release kept no record.
    shutil.rmtree("out/record")
    Path("p.yaml").write_text(problem.replace("2*a", "2.016*a"))
    rows = "".join(f"1,{name},1,b,{value}\n" for name, value in zip("WXYZ", (98.9, 99.1, 101.7, 101.9), strict=True))
    Path("out/given.csv").write_text(f"version,student,problem,answer,response\n{rows}")
    run("grade", "e.yaml", "out/given.csv", "--format", "csv")
    assert [row["total"] for row in table_in("out/marks/totals.csv")] == ["0", "2", "2", "0"]


def test_a_size_that_is_set_cannot_leave_a_rounded_given_stale(upgrade):
    upgrade(ROUNDED.replace(", vary: [20 mm, 30 mm, 40 mm]", ""))
    with pytest.raises(solver.ProblemError, match=r"I is given as 7850 mm\^4, but section gives 39760"):
        solver.solve("p.yaml", set={"d": "30 mm"})
    both = solver.solve("p.yaml", set={"d": "30 mm", "I": "39760 mm^4"})
    assert values(both) == pytest.approx({"sigma_b": 15e5 / 39760})


def test_a_value_that_is_set_for_an_empty_slot_is_refused(upgrade):
    upgrade("title: T\ngiven: {d: 20 mm, M: 100 N*m}\nuse: [section.round, stress.combined]\nfind: [sigma_prime]\n")
    with pytest.raises(solver.ProblemError, match="write `T: T` in combined"):
        solver.solve("p.yaml", set={"T": "150 N*m"})


def test_each_word_that_a_given_varies_over_gets_its_slots(upgrade):
    upgrade("""title: T
given:
  material: {value: AISI 1020 HR, vary: [AISI 1020 HR, ASTM class 30 gray iron]}
  sigma_x: 10 kpsi
  sigma_y: 0 kpsi
  tau_xy: 0 kpsi
use: [material, failure.by_material]
find: [n]
""")
    # The steel yields at 30 kpsi, and the iron breaks at 31.
    assert sorted(values(each)["n"] for each in solver.load("p.yaml").variants(2)) == pytest.approx([3.0, 3.1])


def test_a_check_stays_with_its_component_when_a_beam_joins_it(upgrade):
    upgrade("""title: T
given: {d: 20 mm, L: 100 mm, F: 1 kN}
components:
  bar: {material: {S_y: 300 MPa}, section: {shape: round, diameter: d}, loads: [{bending: M_max}]}
checks: {static: {theory: distortion energy}}
use: [statics.beam: {supports: {A: {at: 0, type: fixed}}, loads: [{force: F, at: L}]}]
find: [static.n]
""")
    assert values(solver.solve("p.yaml")) == pytest.approx({"static.n": 300 * Z_20 / 1e5})


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("given: {x: 250 mPa}\nequations: [y = x]\nfind: {y: Pa}", 0.25),
        ("given: {n: 60 rpm}\nequations: [y = 2*pi*n]\nfind: {y: rad/s}", 4 * pi**2),
        ("given: {f: 3 Hz}\nequations: [y = f]\nfind: {y: rad/s}", 3),
        ("given: {T: 20 degC}\nequations:\n- y = T + [273 K]\nfind: {y: K}", 566.15),
        (
            "components:\n  element: {sigma_x: 2 MPa, sigma_y: 0, tau_xy: 0, angle: 2}\n"
            "find: {y: {of: element.sigma_n}}",
            2 * cos(2) ** 2,
        ),
    ],
)
def test_a_doubt_that_is_now_refused_can_be_written_as_it_was_read(upgrade, body, expected):
    text = f"title: T\n{body}\n"
    assert "solver upgrade --as-before" in refusal_of(text)
    upgrade(text, status=1)
    upgrade(text, "--as-before")
    assert values(solver.solve("p.yaml")) == {"y": pytest.approx(expected)}


def test_a_given_that_nothing_uses_is_marked_and_listed(upgrade):
    text = "title: T\ngiven:\n  a: 2 m\n  b: 3 m  # to distract\nequations: [y = 2*a]\nfind: [y]\n"
    assert "nothing uses b" in upgrade(text).stdout
    assert values(solver.solve("p.yaml")) == {"y": 4} and "# to distract" in Path("p.yaml").read_text()


def test_a_part_is_refused_until_it_repeats_the_supports_that_it_kept(upgrade):
    text = """title: T
components:
  beam: {supports: {A: 0, B: 2 m}, loads: [{force: 16 kN, at: 1 m}]}
parts:
  b: {components: {beam: {supports: {A: {at: 0, type: fixed}}}}, find: {beam.B.R: kN}}
"""
    assert "lists supports of beam, but not B" in refusal_of(text)
    assert "keeps the support B" in upgrade(text).stdout
    assert list(values(solver.solve("p.yaml")).values()) == [pytest.approx(5)]


NOTCHED = """title: T
components:
  bar:
    material: {S_ut: 500 MPa}
    section: {shape: round, diameter: 20 mm}
    loads: [{bending: {min: -50 N*m, max: 50 N*m}}]
    notches: {S: {K_t: 2, q: 0.5}}
checks:
  fatigue: {S_e: 150 MPa}
find: [n]
"""


def test_a_slot_that_a_stated_value_cuts_off_is_refused_or_removed(upgrade):
    text = NOTCHED.replace("S_e: 150 MPa", "S_e: 150 MPa, reliability: 99 %")
    assert "`reliability` has no effect, since `S_e` is stated" in refusal_of(text)
    upgrade(text, status=1)
    upgrade(text, "--as-before")
    assert values(solver.solve("p.yaml")) == pytest.approx({"n": 150 * Z_20 / 75e3})


def test_a_part_may_state_what_the_problem_works_out_but_not_the_reverse():
    part = "parts:\n  b: {components: {bar: {notches: {S: {SLOTS}}}}, find: [n]}\n"
    stated = solver.loads(NOTCHED + part.replace("SLOTS", "K_f: 1.5")).solve()
    assert values(stated)["b.n"] == pytest.approx(150 * Z_20 / 75e3)
    reverse = NOTCHED.replace("K_t: 2, q: 0.5", "K_f: 1.5") + part.replace("SLOTS", "K_t: 2, q: 0.9")
    assert "Write `K_f: null`" in refusal_of(reverse)
