"""A student's page of feedback."""

from pathlib import Path

PIN = """\
title: Tie
given: {F: 20 kN, d: 16 mm, S_y: 300 MPa}
components:
  bar: {material: {S_y: S_y}, section: {shape: round, diameter: d}, loads: [{tension: F}]}
checks: {static: {}}
mistakes: [{why: halved the load, given: {F: 10 kN}}]
parts:
  a: {ask: Find the safety factor., points: 2, find: [static.n]}
  b:
    ask: Will it do, and why?
    points: 4
    find: {my_verdict: {if: static.n > 2, then: It will do., else: It will not do.}}
    model_answer: The margin is ample.
    rubric: {Compares with the target: 1, Names the margin: 1}
"""


def page(exam, grade, rows):
    Path("tie.yaml").write_text(PIN)
    assert exam(["tie.yaml"], "--format", "csv").exit_code == 0
    result = grade([(1, 1, *row) for row in rows], "--format", "md")
    assert result.exit_code == 0, result.stderr
    return Path("out/feedback/feedback-001.md").read_text("utf-8")


def test_it_prints_the_steps_in_the_papers_symbols(exam, grade):
    text = page(exam, grade, [("a.static.n", "4.4"), ("my_verdict", "no"), ("b", "A")])
    # 20 kN on π (16 mm)²/4 is 99.47 MPa.
    assert "**1** (a) $n$" in text and "99.47" in text.partition("the steps to look at again")[2]
    assert "**Earned:** Compares with the target. **Missing:** Names the margin." in text
    assert "The opposite conclusion" in text and "The margin is ample." in text
    for inner in ("static", "verdict", "__", "halved the load", "graders", "Enter"):
        assert inner not in text


def test_it_has_no_steps_for_right_answers_and_no_advice_for_the_grader(exam, grade):
    text = page(exam, grade, [("a.static.n", "3.02"), ("my_verdict", "perhaps"), ("b", "7")])
    assert "look at again" not in text and "Enter" not in text and text.count("left for the grader") == 2
