"""When a given that overrides a method is worked out afresh, and what the question then prints."""

import math

import pytest
from helpers import flat, problem_text, values

import solver

BAR = {"d": {"value": "20 mm", "vary": ["20 mm", "30 mm", "40 mm"]}, "M": "100 N*m", "I": "7900 mm^4"}
USE = ["section.round", "stress.nominal"]


def stress(d, second_moment=None):
    return pytest.approx(100e3 * d / 2 / (second_moment or math.pi * d**4 / 64))


def test_setting_the_files_own_value_changes_nothing():
    problem = solver.loads(problem_text(BAR, find={"sigma_b": "MPa"}, use=USE))
    for d, expected in [(30, stress(30)), (20, stress(20, 7900)), (40, stress(40)), (20.0, stress(20, 7900))]:
        assert values(problem.solve(set={"d": f"{d} mm"})) == {"sigma_b": expected}
    assert values(problem.solve(set={"d": "2 cm"})) == {"sigma_b": stress(20, 7900)}
    assert values(problem.solve(set={"d": "30 mm", "I": "7900 mm^4"})) == {"sigma_b": stress(30, 7900)}


@pytest.mark.parametrize("in_part", [False, True])
def test_the_statement_prints_the_value_that_the_key_uses(in_part):
    asked = {"find": {"sigma_b": "MPa"}, "use": USE}
    body = {"parts": {"a": asked}} if in_part else asked
    text = flat(solver.loads(problem_text(BAR, statement="Take {{ I }}.", **body)).solve(set={"d": "30 mm"}))
    assert "Take 39760 mm⁴." in text and "7900" not in text


@pytest.mark.parametrize(("own", "expected"), [("7900 mm^4", stress(30)), ("20000 mm^4", stress(30, 20000))])
def test_a_parts_given_stands_unless_it_is_the_methods_value_rounded(own, expected):
    parts = {"b": {"given": {"I": own}, "find": {"sigma_b": "MPa"}}}
    problem = solver.loads(problem_text({"d": "20 mm", "M": "100 N*m"}, use=USE, parts=parts))
    problem.solve(set={"d": "25 mm"})
    assert values(problem.solve(set={"d": "30 mm"})) == {"b.sigma_b": expected}


def test_a_given_can_be_a_multiple_of_an_earlier_answer():
    parts = {"a": {"find": ["y"]}, "b": {"given": {"x": "2*a.y"}, "find": ["y"]}}
    assert values(solver.loads(problem_text({"x": "3 N.m"}, ["y = 5*x"], parts=parts)).solve()) == {
        "a.y": 15,
        "b.y": 150,
    }
