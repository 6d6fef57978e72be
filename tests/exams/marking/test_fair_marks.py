"""Marks that an instructor would give: what is carried, how near is right, and how a response is read."""

import io
import re
import zipfile
from pathlib import Path

import pytest
from openpyxl import Workbook

from solver.common.messages import ProblemError
from solver.exams import lettering
from solver.files.tables.responses import read_responses
from solver.files.tables.roster import Student, read_roster
from tests.helpers import table_in

# sigma = 1250 MPa, eps = 0.00625, delta = 12.5 mm.
WIRE = """\
given: {F: 5 kN, A: 4 mm^2, E: 200 GPa, L: 2 m}
equations: [sigma = F/A, eps = sigma/E, delta = eps*L]
find: {sigma: MPa, eps: , delta: mm}
"""
# R_A = 6 kN, and M_max = 6 kN m under the load.
POINT_LOAD = """\
components: {beam: {supports: {A: 0, B: 4 m}, loads: [{force: 8 kN, at: 1 m}]}}
find: {beam.A.R: kN, M_max: kN*m}
"""
# R_A = 4.5 kN, and M_max = R_A^2/(2 w) = 5.06 kN m where the shear is zero.
PART_SPAN = POINT_LOAD.replace("force: 8 kN, at: 1 m", "distributed: 2 kN/m, from: 0, to: 3 m").replace("4 m", "6 m")
# R_A = -2 kN. The moment jumps from -2 to 6 kN m at the couple.
COUPLE = POINT_LOAD.replace("force: 8 kN", "moment: 8 kN*m")
# A 3-4-5 triangle: -10 kN in the rafters and 8 kN in the tie.
ROOF = """\
components:
  roof:
    is: truss
    joints: {A: [0, 0], B: [8 m, 0], C: [4 m, 3 m]}
    bars: [AB, AC, BC]
    supports: {A: pin, B: roller}
    loads: [{at: C, down: 12 kN}]
find: {roof.AC.N: kN, roof.AB.N: kN, roof.A.R_y: kN}
"""
# The wall pushes up with 2 kN, and turns anticlockwise with 6 kN m.
CANTILEVER = """\
components: {beam: {supports: {A: {at: 0, type: fixed}}, loads: [{force: 2 kN, at: 3 m}]}}
find: {beam.A.R: kN, beam.A.M_R: kN*m, M_max: kN*m}
"""
OWN_BARS = "given: {F: 3 kN}\nequations: [N_1 = -2*F, N_2 = -N_1/2]\nfind: {N_1: kN, N_2: kN}\n"
RIVETS = "given: {F: 299 kN, P: 2 kN}\nequations: [N = ceil(F/P)]\nfind: {N: }\n"
LIMIT = "given: {d: 60 mm, es: 0.03 mm}\nequations: [d_max = d - es]\nfind: {d_max: {unit: mm, digits: 4}}\n"
# IT7 is 25 µm at 40 mm.
FIT = "components: {fit: {is: fit.iso, fit: H7/g6, D: D}}\ngiven: {D: 40 mm}\nfind: {D_min: mm, D_max: in}\n"
# The terms that cancel are strains of 0.0002.
NO_STRAIN = "given: {a: 40 MPa, b: 160 MPa, E: 200 GPa}\nequations: [eps = (a - 0.25*b)/E]\nfind: {eps: }\n"
# tan(2 theta) = 60/60, so 22.5 degrees.
AXIS = "components: {element: {sigma_x: 70 MPa, sigma_y: 10 MPa, tau_xy: 30 MPa}}\nfind: {theta_p: deg}\n"
TRUTH = "find: {ductile: {why: Glass is brittle., options: [{text: 'True'}, {text: 'False', correct: true}]}}\n"


def write(problem):
    Path("p.yaml").write_text(f"title: P\npoints: 6\n{problem}", "utf-8")
    Path("exam.yaml").write_text("title: T\nproblems: [p.yaml]\n")


@pytest.mark.parametrize(
    ("problem", "script"),
    [
        (WIRE, {"sigma": "0 wrong", "eps": "0 wrong", "delta": "0 wrong"}),
        (WIRE, {"sigma": "inf wrong", "eps": "inf wrong", "delta": "inf wrong"}),
        (WIRE, {"sigma": "1e-40 wrong", "eps": "5e-46 wrong"}),
        (WIRE, {"sigma": "1000 wrong", "eps": "0 wrong", "delta": "10 follows"}),
        (POINT_LOAD, {"beam.A.R": "2 wrong", "M_max": "2 follows"}),
        (POINT_LOAD, {"beam.A.R": "2 wrong", "M_max": "16 wrong"}),
        (PART_SPAN, {"beam.A.R": "2 wrong", "M_max": "1 follows"}),
        (COUPLE, {"beam.A.R": "-5 wrong", "M_max": "3 follows"}),
        (RIVETS, {"N": "150 right"}),
        (RIVETS, {"N": "149 wrong"}),
        (LIMIT, {"d_max": "59.97 right"}),
        (LIMIT, {"d_max": "60 wrong"}),
        (FIT, {"D_min": "40 right", "D_max": "1.5758 right"}),
        (FIT, {"D_min": "40.025 wrong", "D_max": "1.5748 wrong"}),
        (NO_STRAIN, {"eps": "1e-6 right"}),
        (NO_STRAIN, {"eps": "0.0002 wrong"}),
        (AXIS, {"theta_p": "-157.5 right"}),
        (AXIS, {"theta_p": "203 right"}),
        (AXIS, {"theta_p": "112.5 wrong"}),
        (AXIS, {"theta_p": "22.5° cw wrong"}),
        (ROOF, {"roof.AC.N": "10 kN (C) right", "roof.AB.N": "8 T right", "roof.A.R_y": "6 kN ↑ right"}),
        (ROOF, {"roof.AC.N": "-10 compression right", "roof.AB.N": "8 (c) wrong", "roof.A.R_y": "6 cw unread"}),
        (ROOF, {"roof.AC.N": "-10 (T) unread", "roof.AB.N": "8000 N in tension right"}),
        (CANTILEVER, {"beam.A.R": "2 up right", "beam.A.M_R": "6 kN m ccw right", "M_max": "6 hogging right"}),
        (CANTILEVER, {"beam.A.R": "2 down wrong", "beam.A.M_R": "6 clockwise wrong"}),
        (OWN_BARS, {"N_1": "6 (C) right", "N_2": "3 (C) wrong"}),
        (OWN_BARS, {"N_1": "6 down unread"}),
        (TRUTH, {"ductile": "F right"}),
        (TRUTH, {"ductile": "t wrong"}),
        (WIRE, {"sigma": "1,250 right", "delta": "12.5 mm down right"}),
        (WIRE, {"sigma": "1,250 wrong", "delta": "12,5 right"}),
        (WIRE, {"sigma": "1.250 right", "delta": "12,5 right"}),
        (WIRE, {"sigma": "1,250 unread"}),
        (WIRE, {"sigma": "1,250 unread", "eps": "0,00625 right", "delta": "12.5 right"}),
    ],
    ids=lambda each: "" if isinstance(each, str) else " ".join(each.values()),
)
def test_outcomes(grade, problem, script):
    write(problem)
    result = grade([(1, 1, key, text.rpartition(" ")[0]) for key, text in script.items()])
    assert result.exit_code == 0, result.stderr
    outcomes = {row["answer"]: row["outcome"] for row in result.marks if row["answer"] in script}
    assert outcomes == {key: text.split()[-1] for key, text in script.items()}


def test_either_of_two_values_that_the_key_prints_under_one_symbol_is_carried(grade):
    # 63.66 MPa of tension and 12.73 of bending: 87.63 MPa with the load factor, 76.39 without.
    write(
        "components: {bar: {material: {S_ut: 700 MPa, S_y: 500 MPa}, section: {shape: round, diameter: 20 mm},\n"
        "  loads: [{tension: {min: -10 kN, max: 30 kN}}, {bending: {min: -10 N*m, max: 10 N*m}}]}}\n"
        "checks: {fatigue: {S_e: 220 MPa}}\nfind: {sigma_a: MPa, n_y: }\n"
    )
    result = grade([(1, 1, "sigma_a", "87.6"), (1, 1, "n_y", f"{500 / (87.6 + 31.83):.3g}")])
    assert [row["outcome"] for row in result.marks] == ["right", "follows"]


def test_the_exports_and_the_sheet_follow_the_kind_of_answer(run):
    def exported(problem, format):
        write(problem)
        folder = Path(f"{format}{len(problem)}")
        assert run("exam", "exam.yaml", "--versions", 1, "--jobs", 1, "--format", format, "-o", folder).exit_code == 0
        return folder

    assert float(table_in(exported(RIVETS, "csv") / "answers.csv")[0]["tolerance"]) == 0
    assert "<tolerance>0</tolerance>" in next(exported(RIVETS, "moodle").glob("*.xml")).read_text("utf-8")
    moodle = next(exported(AXIS, "moodle").glob("*.xml")).read_text("utf-8")
    right = re.findall(r'fraction="100">\s*<text>(.*?)<', moodle)
    assert sorted(map(float, right)) == [-337.5, -157.5, 22.5, 202.5]
    with zipfile.ZipFile(next(exported(AXIS, "qti").glob("*.zip"))) as package:
        assert any(b">202.5</varequal>" in package.read(name) for name in package.namelist())
    assert "multiple of" in (exported(AXIS, "md") / "marking.md").read_text("utf-8")


def test_a_unit_column_counts_and_is_kept_in_the_marks(grade):
    write(WIRE)
    rows = [(1, 1, "sigma", "1250", "kPa"), (2, 1, "sigma", "1.25 (T)", "GPa"), (3, 1, "sigma", "1250 MPa", "kPa")]
    marks = [row for row in grade(rows, header="version,problem,answer,response,unit").marks if row["response"]]
    assert [row["outcome"] for row in marks] == ["wrong", "right", "right"]
    assert marks[0]["response"] == "1250 kPa"


def test_a_missing_column_or_an_empty_table_gives_no_totals(grade):
    write(WIRE)
    result = grade([(1, 1250, 12.5), (2, 1250, "")], header="version,1: sigma,1: delta")
    assert result.exit_code == 1 and result.stderr.count("no column `1: eps`") == 1
    result = grade([(1, "", "", "")], header="version,1: sigma,1: eps,1: delta")
    assert result.exit_code == 1 and "no response or mark is filled in" in result.stderr
    assert not Path("out/totals.csv").exists()


def test_only_an_absent_student_has_no_total(grade, run):
    write(WIRE)
    rows = [(1, 1, "sigma", "1250", ""), (2, 1, "sigma", "", ""), (3, 1, "sigma", "-", ""), (4, 1, "sigma", "", "0")]
    grade(rows, header="version,problem,answer,response,mark")
    assert [row["total"] for row in table_in("out/totals.csv")] == ["2", "", "0", "0"]
    run("grade", "exam.yaml", "out/marks.csv", "-o", "again", "--jobs", 1, "--format", "csv")
    assert [row["total"] for row in table_in("again/totals.csv")] == ["2", "", "0", "0"]


def roster(tmp_path, text):
    (tmp_path / "class.csv").write_text(text, "utf-8")
    return read_roster(tmp_path / "class.csv")[0]


@pytest.mark.parametrize(
    "text", ["name,id\nIda Ek,7\nJo Li,8\nIda Ek,07\n", "name\nIda Ek\nIda Ek\n", "name,id\nIda Ek,7\nJo Li,7\n"]
)
def test_a_student_twice_is_refused_by_name(tmp_path, text):
    with pytest.raises(ProblemError, match="Ida Ek"):
        roster(tmp_path, text)


@pytest.mark.parametrize("table", ["name,id\nIda Ek,7\nJo Li,8\n", "Name\nIda Ek\nJo Li\n"])
def test_a_long_preamble_holds_no_students(tmp_path, table):
    preamble = "".join(f"Rule {'x' * count} of the course\n" for count in range(1, 60))
    assert [student.name for student in roster(tmp_path, preamble + table)] == ["Ida Ek", "Jo Li"]


def test_an_id_is_not_an_amount(tmp_path):
    students = roster(tmp_path, "name;id\nIda Ek;200,456\nIda Ek;200 457\nJo Li;200458.0\n")
    assert [student.id for student in students] == ["200456", "200457", "200458"]


def test_advice_on_workbooks(tmp_path):
    book, stream, path = Workbook(), io.BytesIO(), tmp_path / "scripts.xlsx"
    for sheet in (book.active, book.create_sheet("Evening")):
        sheet.append(["version", "1: x"])
        sheet.append([1, 5])
    book.save(stream)
    path.write_bytes(stream.getvalue())
    assert "--responses-sheet" in read_responses(path).doubts[0].message
    usual, strict = b"schemas.openxmlformats.org/spreadsheetml/2006/main", b"purl.oclc.org/ooxml/spreadsheetml/main"
    with zipfile.ZipFile(stream) as source, zipfile.ZipFile(path, "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(usual, strict))
    with pytest.raises(ProblemError, match="Strict Open XML"):
        read_responses(path)


def test_a_name_without_a_font_is_remarked_on():
    # Unicode has no letter at this place, so no font has one.
    (warning,) = lettering.names_without_a_font([Student("Zoë Ψ"), Student("Al \U00050000")], "class.csv")
    assert "Al " in warning.message and "Zoë" not in warning.message
