"""Each outcome of marking, against values worked by hand."""

from pathlib import Path

import pytest

import solver

# A = 314.16 mm^2, sigma = 63.66 MPa, n = 3.927.
CHAIN = """\
title: Chain
points: 8
given: {F: 20 kN, d: 20 mm, S_y: 250 MPa, L: 1 m}
equations: [A = pi*d^2/4, sigma = F/A, n = S_y/sigma, k = F/L]
assume: [A > 0]
mistakes: [{why: used the diameter for the radius, equation: A = pi*d^2}]
find: {A: mm^2, sigma: MPa, n: , k: kN/m}
"""
# s = 100, so Euler's 197.4 MPa. Below s = 80, Johnson's line.
BRANCH = """\
title: Branch
points: 3
given: {L: 1 m, r: 10 mm, E: 200 GPa, S_y: 600 MPa}
equations:
  - s = L/r
  - cases:
      - {if: s >= 80, equation: S = pi^2*E/s^2}
      - {equation: S = S_y - (S_y*s/(2*pi))^2/E}
find:
  s:
  S: MPa
  safe: {if: "S > [300 MPa]", then: "yes", else: "no"}
"""
# S_e = 200 MPa, d = (32 M n/(pi S_e))^(1/3) = 34.41 mm; in part c, A = 929.7 mm^2.
INVERSE = """\
title: Inverse
given: {S_ut: 800 MPa, k: 0.5, M: 400 N*m, n: 2}
equations: [S_e = k*S_ut/2, sigma = 32*M/(pi*d^3), n = S_e/sigma]
assume: [d > 0]
parts:
  a: {points: 1, find: {S_e: MPa}}
  b: {points: 2, find: {d: mm}}
  c: {points: 1, equations: [A = pi*b.d^2/4], find: {A: mm^2}}
  d: {points: 1, given: {k: 0.6}, find: {d: mm}}
"""
CHOICE = """\
title: Choice
points: 3
given: {F: 10 kN, A: 100 mm^2, S_y: 200 MPa}
equations: [sigma = F/A, n = S_y/sigma]
find:
  sigma: MPa
  factor: {nearest: n, options: [1, 2, 4, 8]}
  state: {options: [{text: it yields, if: n < 1}, {text: it holds, if: n >= 1}]}
"""
# Z = 12 kN m/150 MPa = 80 cm^3, so B, with a stress of 133.3 MPa.
STOCK = """\
title: Stock
points: 3
given: {w: 6 kN/m, L: 4 m, S: 150 MPa}
equations: [M = w*L^2/8, sigma = M/Z]
tables:
  shapes: {columns: [size, "mass [kg/m]", "Z [cm^3]"], rows: [[A, 10, 50], [B, 15, 90], [C, 20, 200]]}
for_each: shapes
select: {where: sigma <= S, least: mass}
find: {M: kN*m, size: , sigma: MPa}
"""
# T = 500 N m. Strength needs (16 T/(pi 75 MPa))^(1/3) = 32.38 mm, and twist (32 T L/(pi G phi))^(1/4) = 30.72 mm.
SIZED = """\
title: Sized
given: {P: 50 kW, omega: 100 rad/s, S_ut: 400 MPa}
equations: [T = P/omega, S_y = 0.75*S_ut]
components:
  shaft: {material: {G: 80 GPa, S_y: S_y}, section: {shape: round, diameter: d}, length: 1 m, loads: [{torque: T}]}
checks:
  static: {theory: maximum shear, factor: 2}
  twist: "abs(shaft.phi) <= [0.0715 rad]"
parts:
  a: {points: 2, find: {T: N*m, S_y: MPa}}
  b: {points: 3, find: {d: mm, governing: , shaft.phi: rad}}
"""
# F_1 = 4 kN and F_2 = 8 kN.
TOGETHER = """\
title: Together
points: 2
given: {F: 12 kN}
equations: [F_1 + F_2 = F, F_2 - 2*F_1 = 0]
find: {F_1: kN, F_2: kN}
"""


@pytest.fixture
def marks(grade):
    def mark(problem, responses, exam=""):
        Path("p.yaml").write_text(problem, "utf-8")
        Path("exam.yaml").write_text(f"title: T\nproblems: [p.yaml]\n{exam}")
        result = grade([(1, 1, key, text) for key, text in responses.items()])
        assert result.exit_code == 0, result.stderr
        return {row["answer"]: row for row in result.marks}

    return mark


@pytest.mark.parametrize(
    ("problem", "script"),
    [
        (CHAIN, {"A": "314 right", "sigma": "63.7 right", "n": "3.93 right", "k": " blank"}),
        (CHAIN, {"A": "400 wrong", "sigma": "50 follows", "n": "5 follows", "k": "20 right"}),
        (CHAIN, {"A": "400 wrong", "sigma": "40 wrong", "n": "6.25 follows"}),
        (CHAIN, {"A": "400 wrong", "sigma": "40 wrong", "n": "5 wrong"}),
        (CHAIN, {"A": "400 wrong", "sigma": " blank", "n": "5 follows"}),
        (CHAIN, {"A": "400 wrong", "sigma": "63.7 right", "n": "5 wrong"}),
        (CHAIN, {"A": "1257 mistake", "sigma": "15.9 follows", "n": "15.7 follows"}),
        (CHAIN, {"A": " blank", "sigma": "15.9 mistake", "n": "15.7 follows"}),
        (CHAIN, {"A": "pi*100 unread", "sigma": "50 wrong", "n": "5 follows"}),
        # An impossible area earns nothing further, and the other answers go on.
        (CHAIN, {"A": "-400 wrong", "sigma": "-50 wrong", "n": " blank", "k": "20 right"}),
        (CHAIN, {"A": "0 wrong", "sigma": "50 wrong", "n": "5 follows"}),
        (
            CHAIN.replace("{A: mm^2, sigma: MPa, n: ,", "{n: , A: mm^2, sigma: MPa,"),
            {"n": "5 follows", "sigma": "50 wrong"},
        ),
        (BRANCH, {"s": "100 right", "S": "197 right", "safe": "no right"}),
        (BRANCH, {"s": "50 wrong", "S": "486 follows", "safe": "yes follows"}),
        (BRANCH, {"s": "50 wrong", "S": "790 wrong", "safe": "true follows"}),
        (BRANCH, {"s": "100 right", "S": "197 right", "safe": "yes wrong"}),
        (INVERSE, {"a.S_e": "400 wrong", "b.d": "27.3 follows", "c.A": "585 follows", "d.d": "32.4 right"}),
        (INVERSE, {"a.S_e": "400 wrong", "b.d": "30 wrong", "c.A": "707 follows", "d.d": "27.3 wrong"}),
        (INVERSE, {"a.S_e": "400 wrong", "b.d": " blank", "c.A": "585 follows"}),
        (INVERSE, {"a.S_e": "-200 wrong", "b.d": "-34.4 wrong", "c.A": "930 right"}),
        (CHOICE, {"sigma": "100 right", "factor": "b right", "state": "(B) right"}),
        (CHOICE, {"sigma": "50 wrong", "factor": "C follows", "state": "A wrong"}),
        (CHOICE, {"sigma": "250 wrong", "factor": " blank", "state": "it yields follows"}),
        (CHOICE, {"sigma": "100 right", "factor": "A B wrong", "state": "E unread"}),
        (STOCK, {"M": "12 right", "size": "B right", "sigma": "133 right"}),
        (STOCK, {"M": "24 wrong", "size": "C follows", "sigma": "120 follows"}),
        (STOCK, {"M": "12 right", "size": "C wrong", "sigma": "60 follows"}),
        (STOCK, {"M": "6 wrong", "size": " blank", "sigma": "120 follows"}),
        (STOCK, {"M": "99 wrong", "size": "C wrong", "sigma": "495 follows"}),
        (SIZED, {"a.T": "500 right", "a.S_y": "600 wrong", "b.d": "30.7 follows", "b.governing": "twist follows"}),
        (SIZED, {"a.T": "4000 wrong", "b.d": "64.8 follows", "b.governing": "twist wrong"}),
        (SIZED, {"b.d": "40 wrong", "b.governing": "static right", "b.shaft.phi": "0.02487 follows"}),
        # Neither of two that are found together may excuse the other in turn.
        (TOGETHER, {"F_1": "5 wrong", "F_2": "7 follows"}),
        (TOGETHER, {"F_1": "5 wrong", "F_2": "10 follows"}),
        (TOGETHER, {"F_1": "5 wrong", "F_2": "9 wrong"}),
    ],
    ids=lambda each: each.split()[1] if isinstance(each, str) else "",
)
def test_outcomes(marks, problem, script):
    rows = marks(problem, {key: text.rpartition(" ")[0] for key, text in script.items()})
    assert {key: rows[key]["outcome"] for key in script} == {key: text.split()[-1] for key, text in script.items()}


@pytest.mark.parametrize(
    ("response", "outcome", "note"),
    [
        *(
            (each, "right", "")
            for each in ("63,7", "σ = 63.7 MPa", "≈ 9.23 ksi", "6.37×10^7 Pa", "63.7 N/mm²", "63,662.0 kPa")
        ),
        *(
            (each, "unread", "")
            for each in ("20000/314.16 MPa * 1", "sqrt(4053)", "60 to 70", "63.7 Mpq", "=63.7", "?")
        ),
        ("-63.7", "wrong", "sign"),
        ("6370", "wrong", "1e2 times"),
        ("63.7 kPa", "wrong", "its unit is MPa, not kPa"),
        ("63.7 N", "wrong", "its unit is MPa, not N"),
        ("9.23", "wrong", "right for the unit kpsi"),
        ("15.9", "mistake", "used the diameter for the radius"),
    ],
)
def test_a_response_is_read_as_written(marks, response, outcome, note):
    row = marks(CHAIN, {"sigma": response})["sigma"]
    assert row["outcome"] == outcome and note in row["note"]


def test_the_exam_sets_the_shares(marks):
    rows = marks(CHAIN, {"A": "1257", "sigma": "15.9", "n": "?", "k": "3"}, "credit: {follows: 75 %, mistake: 0.25}")
    assert [row["mark"] for row in rows.values()] == ["0.5", "1.5", "", "0"]
    assert [row["mark"] for row in marks(CHAIN, {"A": "1257", "sigma": "15.9"}).values()] == ["0", "2", "0", "0"]


def test_a_checkpoint_is_followed_through(marks):
    assert marks(INVERSE, {"b.d": "25.4"})["b.d"]["outcome"] == "wrong"
    rows = marks(INVERSE, {"a.S_e": "200", "b.sigma": "250 MPa", "b.d": "25.4"})
    assert rows["b.d"]["outcome"] == "follows" and "b.sigma" not in rows


def test_a_letter_stands_for_its_number(marks):
    offered = CHAIN.replace("A: mm^2", "A: {unit: mm^2, choices: 2}")
    rows = {letter: marks(offered, {"A": letter})["A"]["outcome"] for letter in "AB"}
    assert sorted(rows.values()) in (["mistake", "right"], ["right", "wrong"])
    wrong = next(letter for letter in rows if rows[letter] != "right")
    area = float(str(solver.loads(offered).solve()).split(f"({wrong})")[1].split()[0])
    assert marks(offered, {"A": wrong, "sigma": f"{20000 / area:.4g}"})["sigma"]["outcome"] == "follows"


def test_a_key_goes_on_from_a_students_value(run):
    Path("p.yaml").write_text(INVERSE)
    result = run("solve", "p.yaml", "--student", "S_e=0.4 GPa")
    assert "the right value is 200 MPa" in " ".join(result.stdout.split()) and "d = 27.3 mm" in result.stdout
    values = {key: each.value for key, each in solver.solve("p.yaml", student={"b.d": 30}).answers.items()}
    assert values == pytest.approx({"a.S_e": 200, "b.d": 30, "c.A": 706.86, "d.d": 32.378}, rel=1e-4)
    assert solver.loads(STOCK).solve(student={"M": 24}).answers["size"].value == "C"


def test_a_students_size_is_checked_and_not_assumed_to_hold():
    solution = solver.loads(SIZED).solve(student={"d": "31.5 mm"})
    assert "The check static fails" in " ".join(str(solution).split())


@pytest.mark.parametrize(
    ("value", "said"),
    [
        ("F=3 kN", "use --set"),
        ("sigm=3", "Did you mean sigma"),
        ("A=3 kg", "wrong kind of unit"),
        ("A=-3", "student's values"),
    ],
)
def test_a_students_value_that_cannot_be_used_is_refused(run, value, said):
    Path("p.yaml").write_text(CHAIN)
    result = run("solve", "p.yaml", "--student", value)
    assert result.exit_code == 1 and said in result.stderr
