"""Credit for checkpoints, for part of a select-all question, and for a slip of sign or unit."""

from pathlib import Path

import pytest

# A = 40 mm², sigma = 150 MPa and n = 2; the moment is 12 kN·m.
STRAP = """\
title: Strap
points: 10
given: {F: 6 kN, b: 10 mm, t: 4 mm, S: 300 MPa}
equations:
  - {equation: A = b*t, stage: Area}
  - {equation: sigma = F/A, stage: Stress}
  - {equation: n = S/sigma, stage: Safety}
find: {A: {unit: mm^2, points: 0}, n: {}}
"""
ARM = """\
title: Arm
given: {F: 6 kN, L: 2 m}
equations: [M = F*L, W = 3*M]
mistakes: [{why: took the other sense, equation: M = -F*L}]
parts: {a: {points: 10, find: {M: kN*m}}, b: {points: 10, find: {W: kN*m}}}
"""
CREDIT = {"sign": "40 %", "unit": "70 %", "select_all": "100 %", "checkpoints": "60 %", "follows": "50 %"}


@pytest.fixture
def marks(exam, grade):
    def of(problem, responses, credit=CREDIT):
        Path("strap.yaml").write_text(STRAP)
        Path("arm.yaml").write_text(ARM)
        assert exam([f"{problem}.yaml"], "--format", "csv", credit=credit).exit_code == 0
        result = grade([(1, 1, *pair) for pair in responses.items()])
        assert result.exit_code == 0, result.stderr
        return [float(row["mark"]) for row in result.marks if row["points"] != "0"]

    return of


@pytest.mark.parametrize(
    ("response", "mark"),
    [("-12", 4), ("12 N*m", 7), ("12000", 7), ("12 kN", 7), ("120", 0), ("-12000", 0), ("13 kN", 0), ("0", 0)],
)
def test_one_slip_earns_its_share_and_nothing_by_default(marks, response, mark):
    assert marks("arm", {"M": response})[0] == mark
    assert marks("arm", {"M": response}, {})[0] == 0


def test_a_slip_after_an_error_earns_less_than_following_it(marks):
    assert marks("arm", {"M": "7", "W": "21"}) == [0, 5]
    assert marks("arm", {"M": "7", "W": "-21"}) == [0, 2]


@pytest.mark.parametrize(("chosen", "share"), [("ABC", 1), ("AB", 2 / 3), ("ABCD", 1 / 2), ("ABCDE", 0), ("AD", 0)])
def test_part_of_a_select_all_question(marks, chosen, share):
    assert marks("quiz", {"metals": chosen}) == [pytest.approx(2 * share, abs=1e-4)]
    assert marks("quiz", {"metals": chosen}, {}) == [2 if share == 1 else 0]


@pytest.mark.parametrize(
    ("responses", "mark"),
    [
        ({"A": "40", "sigma": "150", "n": "0.5"}, 6),
        ({"A": "40", "sigma": "150"}, 6),
        ({"A": "40", "sigma": "170", "n": "7"}, 3),
        ({"A": "44", "n": "7"}, 0),
        ({"A": "40", "sigma": "150", "n": "2"}, 10),
    ],
)
def test_right_checkpoints_earn_in_proportion(marks, responses, mark):
    assert marks("strap", responses) == [mark]
    assert marks("strap", responses, {}) == [10 if mark == 10 else 0]
