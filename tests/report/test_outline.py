import shutil
from pathlib import Path

import pytest
from pypdf import PdfReader

from solver.report.templating import TEMPLATES
from tests.helpers import PROBLEMS, text_of

BAR = """\
title: Bar
statement: A bar with $d$ = {{ d }} carries {{ F }}.
given:
  d: {value: 20 mm, about: diameter}
  F: {value: 10 kN, about: pull}
  K: {value: 1.5, about: shock factor}
equations: [A = pi*d^2/4, sigma = K*F/A]
parts:
  a: {ask: Find the area., points: 2, find: {A: mm^2}}
  b: {ask: "- Find the stress.\\n- Round it.", points: 4, find: {sigma: MPa}}
"""
ENDINGS = ("txt", "md", "tex", "html")


@pytest.fixture
def bar(run):
    Path("bar.yaml").write_text(BAR)
    return "bar.yaml"


def test_a_given_is_listed_only_for_what_the_statement_leaves_unsaid(run, bar):
    assert "Given F = 10 kN, K = 1.5 (shock factor).\n" in run("solve", bar).stdout


def test_a_label_runs_into_a_paragraph_but_not_into_a_list(run, bar):
    text = run("solve", bar).stdout
    assert "Part (a), 2 points. Find the area." in text and "Part (b), 4 points.\n\n- Find the stress." in text


@pytest.mark.parametrize("ending", ENDINGS)
def test_every_format_has_the_same_order(run, bar, ending):
    run("solve", bar, "-o", f"a.{ending}")
    text = Path(f"a.{ending}").read_text("utf-8")
    places = [text.index(words) for words in ("A bar", "Given", "Part (a)", "314.2", "Part (b)", "From step", "47.75")]
    assert places == sorted(places)


def test_one_outline_of_a_users_own_serves_every_format(run, bar):
    Path("own").mkdir()
    Path("own/outline.j2").write_text("Only {{ write.inline(problem.heading) }}")
    for ending in ENDINGS:
        run("solve", bar, "-o", f"a.{ending}", "--templates", "own")
        assert "Only Bar" in Path(f"a.{ending}").read_text("utf-8")


@pytest.mark.parametrize("format", ["text", "md", "tex", "html", "pdf"])
def test_a_copy_of_the_templates_prints_all_of_a_paper_and_its_key(run, format):
    shutil.copytree(TEMPLATES, "own")
    shutil.copy(PROBLEMS / "hollow-rotating-shaft.yaml", "shaft.yaml")
    Path("exam.yaml").write_text("title: Test\nproblems: [shaft.yaml]\ndata_sheet: true")
    result = run("exam", "exam.yaml", "--format", format, "--templates", "own")
    assert result.exit_code == 0, result.stderr
    paper, key = (text_of(next(Path("exam", folder).glob("*-001.*"))) for folder in ("papers", "key"))
    assert all(key.count(words) == 1 for words in ("A hollow shaft", "bending is fully reversed", "Find the largest"))
    assert "Find the largest" in paper
    assert (
        "in its box" in paper if format == "pdf" else "__" in paper.replace("\\", "").partition("Find the largest")[2]
    )


@pytest.mark.parametrize(
    ("name", "source", "words"),
    [
        ("problem.md.j2", b"\n{% for step in problem.sections[1].steps %}{% endfor %}", "without their reasons"),
        ("problem.md.j2", b"\n{{ problem.gone }}", "has no attribute 'gone'"),
        ("outline.j2", b"\n{{ write.inline() }}", "missing 1 required"),
        ("look.md.j2", b"\n{% if %}", "Expected an expression"),
        ("document.md.j2", b"\n{{ 1 / 0 }}", "division by zero"),
        ("document.md.j2", b"\n{% include 'logo.j2' %}", "there is no template logo.j2"),
        ("document.md.j2", b"\nL\xf6sung", "Save it as UTF-8"),
    ],
)
def test_a_template_that_does_not_fit_is_refused_at_its_line(run, bar, name, source, words):
    Path("own").mkdir()
    Path("own", name).write_bytes(source)
    result = run("solve", bar, "-o", "a.md", "--templates", "own")
    assert result.exit_code == 1 and not Path("a.md").exists()
    assert result.stderr.startswith(f"{Path('own', name)}:2: error: ") and words in result.stderr


def test_small_parts_share_a_page_of_a_paper(run, bar):
    Path("exam.yaml").write_text("title: Test\nproblems: [bar.yaml, bar.yaml, bar.yaml]")
    run("exam", "exam.yaml", "--format", "pdf", "--jobs", 1)
    pages = [page.extract_text() for page in PdfReader("exam/papers/paper-001.pdf").pages]
    assert len(pages) == 2 and all(page.count("Part (") > 1 for page in pages)
