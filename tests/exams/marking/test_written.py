"""Model answers and rubrics: where they stand, what they are worth, and how they are ticked."""

from pathlib import Path

import pytest

from tests.helpers import table_in

POST = """\
title: Post
statement: A post of {{ A }} carries {{ F }}.
given: {F: 8 kN, A: 50 mm^2}
equations: [sigma = F/A]
parts:
  a:
    ask: Find the stress, and say what else could fail.
    points: 5
    find: {sigma: MPa}
    model_answer: At {{ sigma }} a slender post may buckle sideways.
    rubric:
      Names buckling: 1
      Mentions slenderness: 2
  b:
    ask: Sketch the shape.
    model_answer: Half a sine wave, under {{ a.sigma }}.
    rubric: {Shows one bow: 0.5, Keeps the ends in line: 1.5, Marks the load: 1}
"""
ESSAY = (
    "title: Why\nstatement: Why are fillets used?\nmodel_answer: They ease the flow.\nrubric: {Flow: 1, Fatigue: 3}\n"
)
WITH_MARKS = "version,problem,answer,response,mark"


@pytest.fixture
def post(folder):
    Path("post.yaml").write_text(POST)
    Path("essay.yaml").write_text(ESSAY)


@pytest.mark.parametrize("format", ["md", "tex", "html"])
def test_they_stand_in_the_key_and_on_the_sheet_and_never_on_the_paper(post, exam, format):
    result = exam(["post.yaml", "essay.yaml"], "--format", format)
    assert result.exit_code == 0 and "points" not in result.stderr, result.stderr
    paper, key, sheet = (
        Path(f"exam/{name}-001.{format}").read_text("utf-8") for name in ("papers/paper", "key/key", "marking/sheet")
    )
    for words in ("buckle sideways", "Names buckling", "sine wave", "Marks the load", "ease the flow", "Fatigue"):
        assert words in key and words in sheet and words not in paper
    assert list(table_in("exam/responses.csv")[0])[4:] == ["1: a.sigma [MPa]", "1: a", "1: b", "2: working"]


def test_a_model_answer_prints_results_and_the_rubric_is_scaled(post, exam):
    exam([{"file": "post.yaml", "points": 16}], "--format", "md")
    key = Path("exam/key/key-001.md").read_text("utf-8")
    assert "At $160" in key and "under $160" in key and "Mentions slenderness (4 points)" in key


@pytest.mark.parametrize(
    ("ticks", "outcome", "mark"),
    [
        ("a, C", "marked", "1.5"),
        ("B", "marked", "1.5"),
        ("all", "marked", "3"),
        ("None", "marked", "0"),
        ("-", "blank", "0"),
        *((unclear, "unread", "") for unclear in ("", "2", "AD", "AA", ".")),
    ],
)
def test_ticks_earn_their_items(post, exam, grade, ticks, outcome, mark):
    exam(["post.yaml"], "--format", "csv")
    marks = grade([(1, 1, "sigma", "160"), (1, 1, "a", "B"), (1, 1, "b", ticks)]).marks
    rows = [(row["answer"], row["outcome"], row["mark"], row["points"]) for row in marks]
    assert rows == [("a.sigma", "right", "2", "2"), ("a", "marked", "2", "3"), ("b", outcome, mark, "3")]


@pytest.mark.parametrize(("points", "mark"), [(None, "3"), (10, "7.5")])
def test_a_problem_that_is_only_written_is_worth_its_rubric(post, exam, grade, points, mark):
    exam([{"file": "essay.yaml", "points": points}], "--format", "csv")
    assert [row["mark"] for row in grade([(1, 1, "working", "B")]).marks] == [mark]


def test_a_rubric_shares_the_points_of_a_whole_problem(post, exam, grade, edit):
    edit("post.yaml", "    points: 5\n", "")
    exam([{"file": "post.yaml", "points": 10}], "--format", "csv")
    assert [row["points"] for row in grade([(1, 1, "sigma", "1")]).marks] == ["4", "3", "3"]


def test_what_the_grader_has_marked_is_not_unread(post, exam, grade):
    exam(["post.yaml"], "--format", "csv")
    rows = [(1, 1, "sigma", "see the back", "0"), (1, 1, "a", "", "0"), (1, 1, "b", "none", "")]
    result = grade(rows, header=WITH_MARKS)
    assert [(row["outcome"], row["note"]) for row in result.marks] == [("marked", "")] * 3
    assert "nread" not in result.stderr and table_in("out/gradebook.csv")[0]["Midterm"] == "0"


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("points: 5", "points: 2", "has 2 points, but its rubric has 3"),
        ("ask: Sketch the shape.", "ask: Sketch.\n    points: 4", "post.yaml:18: error: part (b) has 4 points, but"),
        ("    ask: Sketch the shape.\n", "", "Add `ask`"),
        ("{{ sigma }}", "{{ sigmma }}", "names no quantity"),
        ("Names buckling: 1", "Names buckling: -1", "post.yaml:12"),
    ],
)
def test_a_faulty_rubric_is_refused(post, exam, edit, old, new, said):
    edit("post.yaml", old, new)
    result = exam(["post.yaml"], "--format", "csv")
    assert result.exit_code == 1 and said in result.stderr
