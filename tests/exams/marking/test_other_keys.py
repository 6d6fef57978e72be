"""Responses that match another version's key."""

import random
from pathlib import Path

import pytest

from tests.helpers import table_in

SIGN = "are right for version"


@pytest.fixture
def keys(exam):
    def of(versions):
        assert exam(["bar.yaml", "spring.yaml"], "--versions", versions, "--format", "csv").exit_code == 0
        rows = table_in("exam/answers.csv")
        return [
            [(row["problem"], row["answer"], float(row["value"])) for row in rows[at : at + 3]]
            for at in range(0, len(rows), 3)
        ]

    return of


def script(version, answers):
    return [(version, problem, answer, f"{value:.3g}") for problem, answer, value in answers]


def test_only_the_instructor_is_told_and_no_mark_changes(keys, grade):
    key = keys(6)
    result = grade(script(1, key[3]) + script(2, key[1]), "--format", "md", name="exam/long.csv")
    assert result.stderr.count(SIGN) == 1 and f"version 1: 3 wrong numbers {SIGN} 4." in result.stderr
    assert [path.name for path in Path("out").rglob("*.*") if SIGN in path.read_text("utf-8")] == ["report.md"]
    # Without the table of answers beside them, nothing is compared.
    alone = grade(script(1, key[3]) + script(2, key[1]))
    assert SIGN not in alone.stderr and alone.marks == result.marks


def test_one_match_is_no_sign(keys, grade):
    key = keys(6)
    for answers in ([key[3][0], *key[0][1:]], [key[3][0], key[4][1], key[5][2]]):
        assert SIGN not in grade(script(1, answers), name="exam/long.csv").stderr


def test_a_class_that_errs_by_itself_raises_no_alarm(keys, grade):
    draw, rows = random.Random(3), []
    for version, key in enumerate(keys(60), 1):
        # One misread rate puts both answers on the spring out by the same factor.
        bar, spring = draw.uniform(0.5, 2), draw.uniform(0.5, 2)
        rows += script(version, [(at, name, value * (bar if at == "1" else spring)) for at, name, value in key])
    result = grade(rows, name="exam/long.csv")
    assert result.exit_code == 0 and SIGN not in result.stderr
