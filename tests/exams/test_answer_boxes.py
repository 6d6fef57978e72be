"""The answer boxes of PDF papers, as a scanner's template would find them."""

from pathlib import Path

import pytest
from pypdf import PdfReader

from solver.exams.answer_boxes import boxes_by_position

# 1.45 cm, in points.
HEIGHT = 41.1


def boxes_in(path):
    """The page and the corner of each rectangle of a box's height."""
    found = []
    for number, page in enumerate(PdfReader(path).pages):
        points = []

        def visit(operator, operands, matrix, _, number=number, points=points):
            if operator in (b"m", b"l"):
                points.append(float(operands[1]))
            elif operator == b"re":
                points += [float(operands[1]), float(operands[1] + operands[3])]
            elif operator in (b"S", b"s", b"f", b"B", b"n"):
                if points and max(points) - min(points) == pytest.approx(HEIGHT, abs=0.1):
                    found.append((number, round(matrix[4], 1), round(matrix[5], 1)))
                points.clear()

        page.extract_text(visitor_operand_before=visit)
    return found


def papers():
    return sorted(Path("exam/papers").glob("*.pdf"))


def test_the_boxes_stay_whatever_the_names_and_the_order(exam):
    names = ["Al Bo", "Maximiliana " + "Wolfeschlegelsteinhausen " * 4, "Jo Ågren", "Cy Dee"]
    Path("class.csv").write_text("name,id\n" + "".join(f"{name},{id}\n" for id, name in enumerate(names, 70)), "utf-8")
    assert exam(["bar.yaml", "spring.yaml", "quiz.yaml"], "--roster", "class.csv", shuffle=["problems"]).exit_code == 0
    first, *others = map(boxes_in, papers())
    # The spring has two answers, and may stand at any of the three positions.
    assert len(set(first)) == 6 and others == [first] * 3
    texts = [PdfReader(path).pages[0].extract_text() for path in papers()]
    assert len({text.partition("its problem.")[2][:12] for text in texts}) > 1
    assert all("MPa" in text and "Letter of choice" in text and "____" not in text for text in texts)
    assert not boxes_in(next(Path("exam/key").glob("*.pdf")))


def test_a_drawn_problem_leaves_room_for_the_longest_of_its_pool(exam):
    drawn = {"draw": 1, "from": ["bar.yaml", "spring.yaml"], "points": 5}
    assert exam([drawn, "quiz.yaml"], "--versions", 4).exit_code == 0
    first, *others = map(boxes_in, papers())
    assert len(first) == 3 and others == [first] * 3


def test_each_position_has_what_any_problem_there_needs():
    # Two of three in their order: the first is never the last of the pool, nor the second its first.
    assert boxes_by_position([([5, 1, 2], 2), ([3], 1)], False) == (5, 2, 3)
    assert boxes_by_position([([5, 1, 2], 2), ([3], 1)], True) == (5, 5, 5)


def test_a_template_without_boxes_keeps_the_blanks(exam):
    Path("own").mkdir()
    Path("own/exam.typ.j2").write_text('{% include "preamble.typ.j2" %}\n{{ problems | join }}')
    assert exam(["bar.yaml"], "--templates", "own").exit_code == 0
    assert "____" in PdfReader(papers()[0]).pages[0].extract_text()
