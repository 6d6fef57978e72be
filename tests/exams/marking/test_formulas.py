"""Formulas as responses."""

from pathlib import Path

import pytest

from tests.helpers import table_in

# y = F L³/(3 E I), and U = F² L³/(6 E I).
TIP = """\
title: Tip
given: {F: {symbol: N}, L: {symbol: m}, E: {symbol: GPa}, I: {symbol: mm^4}}
equations: [k = 3*E*I/L^3, y = F/k, U = F*y/2]
parts: {a: {points: 2, find: [y]}, b: {points: 2, find: [U]}}
"""
LINE = """\
title: Line
points: 1
given: {s_0: 200 MPa, H: 1500 MPa, eps: {symbol: 1}}
equations: [s = s_0 + H*eps]
find: {s: MPa}
"""
AXLE = """\
title: Axle
points: 1
given: {M: {symbol: N*m}, T: {symbol: N*m}, S_y: {symbol: MPa}}
equations: [d = (32*sqrt(M^2 + 3*T^2/4)/(pi*S_y))^(1/3)]
find: [d]
"""


@pytest.fixture
def outcomes(exam, grade):
    def of(problem, responses):
        Path("p.yaml").write_text(problem)
        assert exam(["p.yaml"], "--format", "md").exit_code == 0
        result = grade([(1, 1, *pair) for pair in responses.items()])
        assert result.exit_code == 0, result.stderr
        return [row["outcome"] for row in result.marks]

    return of


@pytest.mark.parametrize(
    ("response", "outcome"),
    [
        *((each, "right") for each in ("F*L^3/(3*E*I)", "y = FL³/3EI", "1/3 F L**3/(E I)", "0.333*L*L^2*F/E/I")),
        *((each, "wrong") for each in ("F*L^3/(48*E*I)", "FL^2/3EI", "F*L^3/3*E*I", "-FL^3/3EI", "0", "F/(L-L)")),
        *((each, "wrong") for each in ("9^9^9^9", "sqrt(-F)", "0.34*F*L^3/(E*I)")),
        *((each, "unread") for each in ("y", "F/k", "__import__('os')", "F*(", "F+" * 200 + "F", "(" * 140 + "F")),
        ("F*L^3*sin(90)/(3*E*I)", "unread"),
        ("-", "blank"),
    ],
)
def test_a_formula_is_marked_by_its_values(outcomes, response, outcome):
    assert outcomes(TIP, {"y": response})[0] == outcome


def test_the_blank_table_asks_for_the_formula(outcomes):
    outcomes(TIP, {"y": "F"})
    assert list(table_in("exam/responses.csv")[0])[4:] == ["1: a.y", "1: b.U"]


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ("FL^3/8EI", "F^2 L^3/16EI", ["wrong", "follows"]),
        ("FL^3/8EI", "F^2 L^3/6EI", ["wrong", "right"]),
        ("FL^3/8EI", "F^2 L^3/5EI", ["wrong", "wrong"]),
        ("0", "0", ["wrong", "wrong"]),
        ("see the back", "F^2 L^3/16EI", ["unread", "unread"]),
    ],
)
def test_a_wrong_formula_is_carried_forward(outcomes, first, second, expected):
    assert outcomes(TIP, {"y": first, "U": second}) == expected


@pytest.mark.parametrize(
    ("response", "outcome"),
    [
        *((each, "right") for each in ("s_0 + H eps", "(1500 MPa) ε + 200 MPa", "200 + 1500*eps")),
        ("[0.2 GPa] + [1.5 GPa]*eps", "right"),
        ("1500 MPa eps + 300 MPa", "wrong"),
        ("0.2 + 1.5 eps", "unread"),
    ],
)
def test_a_formula_with_quantities(outcomes, response, outcome):
    assert outcomes(LINE, {"s": response}) == [outcome]


def test_one_wrong_term_under_a_root_is_found(outcomes):
    assert outcomes(AXLE, {"d": "∛(16√(4M² + 3T²)/πSy)"}) == ["right"]
    assert outcomes(AXLE, {"d": "(32 sqrt(M^2 + T^2)/(pi S_y))^(1/3)"}) == ["wrong"]
