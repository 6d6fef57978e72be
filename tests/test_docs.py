import re
import shlex
from pathlib import Path

import pytest

import solver
from tests.helpers import ROOT, table_in, text_of

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", ROOT / "CHANGELOG.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)


@pytest.mark.parametrize(
    "text",
    [text for page in PAGES for text in blocks(page, "yaml") if "\nfind:" in text or "\nparts:" in text],
    ids=lambda text: text.splitlines()[0],
)
def test_the_problems_in_the_docs_hold(text):
    solution = solver.loads(text).solve()
    assert solution.answers and not solution.check() and not solution.warnings


def test_the_readme_shows_the_real_solution():
    [problem], [shown] = blocks(PAGES[0], "yaml"), blocks(PAGES[0], "text")
    assert " ".join(shown.split()) in " ".join(str(solver.loads(problem).solve()).split())


def test_the_method_in_the_docs_works(tmp_path):
    (tmp_path / "mine.yaml").write_text(blocks(ROOT / "docs/methods.md", "yaml")[-1])
    text = "title: T\ncomponents: {s: {is: spring.rate, d: 2 mm, D: 20 mm, N_a: 10, G: 80 GPa}}\nfind: {k: N/mm}"
    assert solver.loads(text, allow=[tmp_path]).solve().answers["k"].value == pytest.approx(2)


def test_the_tutorial_runs_from_an_empty_folder(run):
    steps = r"Save this as `(.*?)`:\n\n```\w+\n(.*?)^```|^```sh\n(.*?)^```"
    for name, content, commands in re.findall(steps, (ROOT / "docs/tutorial.md").read_text("utf-8"), re.M | re.S):
        if name:
            Path(name).write_text(content, "utf-8")
        for command in commands.splitlines():
            result = run(*shlex.split(command)[1:])
            assert result.exit_code == 0, result.stderr
    assert "Student Three" in text_of("quiz/papers.pdf") and "12 points" in text_of("quiz/papers.pdf")
    assert len(list(Path("quiz/key").iterdir())) == 4 and Path("quiz/moodle.xml").exists()
    outcomes = [row["outcome"] for row in table_in("quiz/marks/marks.csv")]
    assert outcomes[4:8] == ["right", "wrong", "follows", "right"]
    totals = {row["id"]: row["total"] for row in table_in("quiz/marks/totals.csv") if row["total"]}
    assert totals == {"1001": "12", "1002": "9.5", "1004": "10"}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\(([\w./-]*)(?:#([\w-]+))?\)", page.read_text("utf-8")):
        headings = re.findall(r"^#+ (.*)", (page.parent / (file or page.name)).read_text("utf-8"), re.M)
        assert not anchor or anchor in [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings]


def test_the_gallery_has_every_problem():
    listed = set(re.findall(r"\]\(\.\./(problems/\S+?\.yaml)\)", (ROOT / "docs" / "gallery.md").read_text("utf-8")))
    problems = (path for path in (ROOT / "problems").rglob("*.yaml") if "\nproblems:" not in path.read_text("utf-8"))
    assert listed == {path.relative_to(ROOT).as_posix() for path in problems}, "run `make generate`"
