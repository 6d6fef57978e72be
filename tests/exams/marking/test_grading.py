"""`solver grade`: its tables, its refusals and what it writes."""

import re
import shutil
from pathlib import Path

import openpyxl
import pytest

from tests.helpers import table_in, text_of

DRAWING = """\
title: Drawing
given: {F: 2 kN, L: 3 m}
equations: [M = F*L]
parts:
  a: {ask: Draw the free body., points: 3}
  b: {points: 2, find: {M: kN*m}}
"""
HOSTILE = "=1+1 <b>$x$ \\input{a} #panic() | *y*"


@pytest.fixture
def printed(exam):
    """Prints an exam for three students into the folder `exam`, and gives its answers."""

    def write(problems=("bar.yaml", "spring.yaml", "quiz.yaml"), format="md", **entries):
        Path("class.csv").write_text("name,id\nAnn One,001\nBen Two,002\n=Cy Three,003\n")
        result = exam(list(problems), "--roster", "class.csv", "--seed", 5, "--format", format, **entries)
        assert result.exit_code == 0, result.stderr
        return table_in("exam/answers.csv")

    return write


def right(answers):
    return [(row["version"], row["problem"], row["answer"], row["option"] or row["value"]) for row in answers]


def beside(grade, rows, *options, **named):
    return grade(rows, "--seed", 5, *options, name="exam/long.csv", **named)


def test_the_blank_workbook_is_filled_in_and_marked(printed, run):
    answers = printed(shuffle=["problems", "options"])
    book = openpyxl.load_workbook("exam/responses.xlsx")
    headings = [cell.value for cell in book.active[1]]
    assert headings[4:] == ["bar: sigma [MPa]", "spring: a.x [mm]", "spring: b.U [J]", "quiz: metals"]
    assert headings == list(table_in("exam/responses.csv")[0]) and book.active["C4"].data_type == "s"
    for row in (each for each in answers if each["version"] != "3"):
        column = next(index for index, each in enumerate(headings, 1) if f": {row['answer']}" in each)
        book.active.cell(int(row["version"]) + 1, column, row["option"] or float(row["value"]))
    book.save("exam/responses.xlsx")
    before = Path("exam/responses.xlsx").read_bytes()
    options = ("--seed", 5, "--roster", "class.csv", "--format", "md", "--jobs", 1)
    result = run("grade", "exam.yaml", "exam/responses.xlsx", *options)
    assert result.exit_code == 0 and "warning" not in result.stderr, result.stderr
    totals = [(row["student"], row["id"], row["total"], row["points"]) for row in table_in("exam/marks/totals.csv")]
    assert totals == [
        ("Ann One", "001", "11.5", "11.5"),
        ("Ben Two", "002", "11.5", "11.5"),
        ("'=Cy Three", "003", "", "11.5"),
    ]
    assert Path("exam/responses.xlsx").read_bytes() == before
    assert "Scripts marked: 2. Mean $11.5$" in Path("exam/marks/report.md").read_text("utf-8")


def test_a_graders_mark_stands_and_the_marks_can_be_read_again(printed, grade, run):
    Path("drawing.yaml").write_text(DRAWING)
    printed(["drawing.yaml"])
    assert list(table_in("exam/responses.csv")[0])[4:] == ["1: a mark", "1: b.M [kN*m]"]
    rows = [(1, 1, "a", "", "50 %"), (1, 1, "b.M", "6", "0,5"), (2, "drawing", "M", "-6", "")]
    result = beside(grade, rows, header="version,problem,answer,response,mark")
    expected = [("marked", "1.5"), ("right", "0.5"), ("unread", ""), ("wrong", "0")]
    assert [(row["outcome"], row["mark"]) for row in result.marks] == expected
    assert [(row["total"], row["unread"]) for row in table_in("out/totals.csv")] == [("2", "0"), ("0", "1")]
    options = ("grade", "exam.yaml", "out/marks.csv", "--seed", 5, "--format", "csv", "--jobs", 1)
    assert "is an input" in run(*options, "-o", "out").stderr
    assert run(*options).exit_code == 0 and table_in("out/marks/marks.csv") == result.marks


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (("bar.yaml", "sigma = F/A", "sigma = 2*F/A"), "problem 1, bar.yaml, has changed"),
        (("spring.yaml", "to: 900 N", "to: 800 N"), "problem 2, spring.yaml, has changed"),
        (("quiz.yaml", "wood, glass", "{text: wood, correct: true}, glass"), "problem 3, quiz.yaml, has changed"),
        (
            ("exam.yaml", "- bar.yaml\n- spring.yaml", "- spring.yaml\n- bar.yaml"),
            "was bar.yaml, and is now spring.yaml",
        ),
    ],
)
def test_a_change_since_printing_is_refused_only_without_a_record(printed, grade, edit, change, said):
    answers = printed()
    edit(*change)
    result = beside(grade, right(answers), "--roster", "class.csv")
    assert {row["outcome"] for row in result.marks} == {"right"} and "marked as printed" in result.stderr
    shutil.rmtree("exam/record")
    shutil.rmtree("out")
    result = beside(grade, right(answers), "--roster", "class.csv")
    assert result.exit_code == 1 and said in result.stderr and not Path("out").exists()


def test_points_may_change_after_printing(printed, grade, edit):
    answers = printed()
    edit("exam.yaml", "- bar.yaml", "- {file: bar.yaml, points: 6}")
    assert {(row["outcome"], row["mark"]) for row in beside(grade, right(answers)).marks[::4]} == {("right", "6")}


def test_another_seed_is_refused_by_the_answers_or_by_a_code(printed, grade):
    answers = printed()
    assert "printed with seed 5, not 6" in grade(right(answers), "--seed", 6, name="exam/long.csv").stderr
    shutil.rmtree("exam/record")
    coded = [(row["code"], 1, "sigma", "1") for row in answers[::4]]
    for result in (grade(right(answers), name="exam/long.csv"), grade(coded)):
        assert result.exit_code == 1 and "but seed 0 gives it" in result.stderr
    assert "nothing shows that the problems" in grade(coded, "--seed", 5).stderr


@pytest.mark.parametrize(
    ("header", "rows", "said"),
    [
        ("version,problem,answer", [(1, 1, "sigma")], "1: error: the table has no column `response`"),
        ("problem,answer,response", [(1, "sigma", 3)], "1: error: the table has no column `version`"),
        ("", [(1, 1, "sigma", 3), (1, 1, "σ", 4)], "3: error: sigma of problem 1 is entered on line 2 too"),
        ("", [(4, 1, "sigma", 3)], "2: error: there is no version 4"),
        ("", [("x", 1, "sigma", 3)], "2: error: `x` is no version"),
        ("", [(1, 4, "sigma", 3)], "2: error: this version has no problem `4`"),
        ("", [(1, 1, "sigmma", 3)], "2: error: problem 1 has no answer `sigmma`. Did you mean sigma?"),
        ("", [(1, 1, "sigma", 3, 4)], "2: error: the cell `4` has no heading"),
        ("student,1: sigma", [("Ann Uno", 3)], "2: error: the roster has no student `Ann Uno`"),
        ("version,student,1: sigma", [(1, "Two, Ben", 3)], "2: error: the roster has `Two, Ben` at version 2"),
        ("version,1: sigma", [(1, 3), (1, 4)], "3: error: sigma of problem 1 is entered on line 2 too"),
        ("version,1: sigma mark", [(1, 5)], "2: error: the mark `5` is beyond the 4 points"),
    ],
)
def test_a_faulty_table_is_refused_at_its_line(printed, grade, header, rows, said):
    printed(format="csv")
    result = beside(grade, rows, "--roster", "class.csv", header=header or "version,problem,answer,response")
    assert result.exit_code == 1 and f"long.csv:{said}" in result.stderr.replace("\\", "/")


def test_students_may_share_a_version(exam, grade):
    exam(["quiz.yaml"], "--format", "csv")
    result = grade([(1, "Ann", "A B C"), (1, "Ben", "A B")], header="version,student,1: metals")
    assert [(row["student"], row["outcome"]) for row in result.marks] == [("Ann", "right"), ("Ben", "wrong")]


@pytest.mark.parametrize(
    ("format", "ending", "escaped"),
    [
        ("md", "md", r"\<b\><span>\$</span>x"),
        ("tex", "tex", r"\textbackslash"),
        ("html", "html", "&lt;b&gt;"),
        ("pdf", "pdf", "#panic()"),
    ],
)
def test_a_students_text_stays_text(printed, grade, format, ending, escaped):
    printed(format="csv")
    result = beside(grade, [(3, 1, "sigma", HOSTILE)], "--format", format)
    page = Path(f"out/feedback/feedback-003-Cy-Three.{ending}")
    assert escaped in (text_of(page) if format == "pdf" else page.read_text("utf-8"))
    assert (
        result.marks[0]["response"] == f"'{HOSTILE}"
        and "long.csv:2: warning: sigma of problem 1 is unread" in result.stderr
    )


def test_feedback_says_where_the_working_went_astray(printed, grade):
    answers = {row["answer"]: float(row["value"]) for row in printed()[:3]}
    rows = [(1, 1, "sigma", answers["sigma"] / 4), (1, 2, "a.x", answers["a.x"]), (1, 2, "b.U", 2.5 * answers["b.U"])]
    beside(grade, rows, "--format", "md")
    page = Path("out/feedback/feedback-001-Ann-One.md").read_text("utf-8")
    assert "A typical mistake: used the diameter for the radius." in page and "Look again at step 2 (Find $U$)." in page
    assert "used the diameter for the radius (1)" in Path("out/report.md").read_text("utf-8")


def test_a_sheet_has_tolerances_checkpoints_and_mistakes(exam):
    Path("bar.yaml").write_text(re.sub(r", vary: .*", "}", Path("bar.yaml").read_text()))
    exam(["bar.yaml"], "--format", "text", "--versions", 2)
    sheet = " ".join(Path("exam/marking/sheet-002.txt").read_text("utf-8").split())
    assert all(each in sheet for each in ("A = 314.2 mm²", "31.8 MPa ± 0.32 MPa", "7.96: used the diameter"))
    assert Path("exam/marking.txt").read_text("utf-8").count("marking sheet") == 2


def test_filled_responses_and_edited_marks_are_never_lost(printed, exam, grade):
    answers = printed()
    Path("exam/responses.csv").write_text("filled in")
    printed()
    assert Path("exam/responses.csv").read_text() == "filled in"
    beside(grade, right(answers))
    Path("out/marks.csv").write_text("edited")
    assert beside(grade, right(answers)).exit_code == 0 and Path("out/earlier-1/marks.csv").read_text() == "edited"
    assert exam(["bar.yaml"], "--format", "md").exit_code == 1
    assert Path("exam/responses.csv").read_text() == "filled in" and table_in("exam/answers.csv") == answers


PICK = """\
title: Joist
points: 4
given: {least: 150 cm^2}
tables: {joists: {columns: [size, "A [cm^2]"], rows: [[50x200, 100], [75x250, 187.5]]}}
for_each: joists
select: A >= least
find:
  size:
  tight: {if: "A < [160 cm^2]", then: It has little to spare., else: It has plenty to spare.}
"""


def test_a_size_and_a_verdict_have_blanks_and_the_grader_is_told_what_to_enter(printed, grade):
    Path("pick.yaml").write_text(PICK)
    printed(["pick.yaml"], "text")
    paper, sheet = (" ".join(text_of(next(Path("exam", each).iterdir())).split()) for each in ("papers", "marking"))
    assert "Size: ___" in paper and "Conclusion: ___" in paper and "to spare" not in paper
    assert "Enter “no” for this conclusion" in sheet
    rows = [(1, 1, "size", "75 × 250"), (1, 1, "tight", "no"), (2, 1, "size", "big"), (2, 1, "tight", "plenty")]
    result = beside(grade, rows, "--roster", "class.csv")
    assert [row["outcome"] for row in result.marks] == ["right", "right", "unread", "unread"]
    assert "They are 50x200 and 75x250" in result.stderr and "Enter `yes` or `no`" in result.stderr
