"""Papers in Spanish, and their responses."""

from pathlib import Path

import pytest

from tests.helpers import text_of

VIGA = """\
title: Voladizo
statement: Una viga soporta una carga.
neglect: [buckling]
components:
  beam: {supports: {A: 0, B: 3 m}, loads: [{force: 9 kN, at: 1 m}]}
parts:
  a: {points: 2, find: {beam.A.R: kN}}
  b: {ask: ¿Es isostática?, points: 1, find: {iso: {is: true, why: Hay dos reacciones.}}}
"""


def test_an_exam_words_its_papers(exam):
    Path("viga.yaml").write_text(VIGA, "utf-8")
    assert exam(["viga.yaml"], "--format", "md", language="es").exit_code == 0
    paper = text_of("exam/papers/paper-001.md")
    for words in ("Nombre:", "3 puntos", "Datos", "apoyo B en", "Calcule", "hacia arriba", "Verdadero", "el pandeo"):
        assert words in paper
    assert not any(words in paper for words in ("Given", "True", "Find", "Part", "points", "positive", "Name", "force"))


def test_the_nearest_language_wins(exam, edit):
    Path("viga.yaml").write_text(VIGA + "language: es\n", "utf-8")
    assert exam(["viga.yaml", "spring.yaml"], "--format", "md").exit_code == 0
    paper = text_of("exam/papers/paper-001.md")
    assert "Name:" in paper and "Apartado (a)" in paper and "Part (a)" in paper
    edit("viga.yaml", "language: es", "language: en")
    assert exam(["viga.yaml"], "--format", "md", "-o", "other", language="es").exit_code == 0
    assert "Nombre:" in (paper := text_of("other/papers/paper-001.md")) and "Given" in paper


def test_moodle_has_the_same_words(exam):
    Path("viga.yaml").write_text(VIGA, "utf-8")
    assert exam(["viga.yaml"], "--format", "moodle", language="es").exit_code == 0
    bank = text_of(next(Path("exam").glob("*.xml")))
    assert "Verdadero" in bank and "Datos" in bank


@pytest.mark.parametrize(("response", "points"), [("Verdadero", 1), ("V", 1), ("true", 1), ("falso", 0)])
def test_responses_in_those_words_are_read(exam, grade, response, points):
    Path("viga.yaml").write_text(VIGA, "utf-8")
    assert exam(["viga.yaml"], "--format", "csv", language="es").exit_code == 0
    [mark] = [row for row in grade([(1, 1, "b.iso", response)]).marks if row["answer"] == "b.iso"]
    assert (mark["outcome"], float(mark["mark"])) == ("right" if points else "wrong", points)


def test_an_unknown_language_is_refused(exam):
    result = exam(["bar.yaml"], "--format", "md", language="xx")
    assert result.exit_code and "language" in result.output
