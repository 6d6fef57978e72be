import csv
import json
import math
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from pypdf import PdfReader

from tests.helpers import PROBLEMS, text_of

BOTH = ["bar.yaml", "spring.yaml"]


def answers(folder="exam", **where):
    with Path(folder, "answers.csv").open(encoding="utf-8-sig", newline="") as stream:
        return [row for row in csv.DictReader(stream) if where.items() <= row.items()]


def pages_of(path):
    return [page.extract_text() for page in PdfReader(path).pages]


def numbers(folder, file):
    return [(row["version"], row["answer"], row["value"]) for row in answers(folder, file=file)]


def test_the_table_of_answers_matches_each_paper(exam):
    assert exam(BOTH, "--versions", 5, "--format", "text").exit_code == 0
    for row in answers(answer="sigma"):
        paper = text_of(f"exam/papers/paper-00{row['version']}.txt")
        d, force = map(float, re.search(r"diameter (\S+) mm carries (\S+) kN", paper).groups())
        assert float(row["value"]) == pytest.approx(4000 * force / (math.pi * d * d))
        assert float(row["tolerance"]) == pytest.approx(float(row["value"]) / 100, rel=1e-5)
        assert (row["unit"], row["points"]) == ("MPa", "4.0") and row["code"] in paper
    assert len({row["value"] for row in answers(answer="sigma")}) == 5


@pytest.mark.parametrize(
    ("format", "ending"), [("text", "txt"), *((each, each) for each in ("md", "tex", "html", "pdf", "docx"))]
)
def test_a_paper_has_its_heading_and_no_answer_while_the_key_has_all(exam, format, ending):
    heading = {"course": "ME 3 & more", "date": "1 May", "instructions": "Show *all* work."}
    assert exam(BOTH, "--format", format, **heading).exit_code == 0
    paper, key = text_of(f"exam/papers/paper-001.{ending}"), text_of(f"exam/key/key-001.{ending}")
    for words in ("Midterm", "ME 3", "1 May", "work.", "Name:", "9.5 points", answers()[0]["code"], "Find the energy"):
        assert words in paper
    source = paper + (
        Path(f"exam/papers/paper-001.{ending}").read_text("utf-8") if format not in ("pdf", "docx") else ""
    )
    for row in answers():
        printed = f"{float(row['value']):#.4g}".rstrip(".")
        assert printed in key and printed not in source
    assert "used the diameter" in key and "used the diameter" not in source


def test_other_problems_and_more_students_change_no_numbers(exam):
    exam(BOTH, "--versions", 4, "--format", "csv", "-o", "before", "--seed", 3)
    exam(
        ["quiz.yaml", *BOTH[::-1]], "--versions", 6, "--format", "csv", "-o", "after", "--seed", 3, shuffle=["problems"]
    )
    exam(BOTH, "--versions", 4, "--format", "csv", "-o", "other", "--seed", 4)
    for file in BOTH:
        before = numbers("before", file)
        assert before == numbers("after", file)[: len(before)] != numbers("other", file)


def test_a_problem_used_twice_gets_other_numbers(exam):
    exam(["bar.yaml", "bar.yaml"], "--format", "csv")
    assert len({row["value"] for row in answers()}) == 2


def test_too_few_variants_are_reused_with_a_notice(exam, edit):
    edit("bar.yaml", "find:", "require: F > [39.7 kN]\nfind:")
    result = exam(["bar.yaml"], "--versions", 7, "--format", "csv")
    assert result.exit_code == 0 and "only 3 distinct variants exist, not 7. They are reused" in result.stderr
    found = [row["value"] for row in answers()]
    assert found == (found[:3] * 3)[:7] and len(set(found)) == 3


def test_shuffled_options_keep_their_letters_right(exam):
    exam(["quiz.yaml", "bar.yaml"], "--versions", 8, "--format", "text", shuffle=["options", "problems"])
    for row in answers(answer="metals"):
        options = dict(re.findall(r"\(([A-E])\) (\w+)", text_of(f"exam/papers/paper-00{row['version']}.txt")))
        assert {options[letter] for letter in row["option"].split()} == {"steel", "brass", "lead"}
        assert (
            f"({row['option'][0]}) {options[row['option'][0]]}"
            in text_of(f"exam/key/key-00{row['version']}.txt").partition("┌")[2]
        )
    assert len({row["option"] for row in answers(answer="metals")}) > 2
    assert {row["problem"] for row in answers(answer="metals")} == {"1", "2"}


def test_drawing_some_of_several_problems(exam):
    group = {"draw": 2, "from": [*BOTH, "quiz.yaml"]}
    assert "are worth 2, 4 and 5.5 points" in exam([group]).stderr
    assert exam([group | {"points": 11}], "--versions", 12, "--format", "csv").exit_code == 0
    versions = [answers(version=str(number)) for number in range(1, 13)]
    assert {sum(float(row["points"]) for row in rows) for rows in versions} == {22}
    assert len({frozenset(row["file"] for row in rows) for rows in versions}) == 3
    assert {row["points"] for row in answers(file="spring.yaml")} == {"5.0", "6.0"}


def test_a_roster_with_accents_repeated_names_and_a_slash(exam):
    Path("class.csv").write_text('name,id\nJosé Núñez,1\nAnn Lee,2\nAnn Lee,3\n../A/B,4\n"=1+1, 李",5\n', "utf-8")
    assert exam(BOTH, "--roster", "class.csv", "--format", "md").exit_code == 0
    papers = sorted(Path("exam/papers").iterdir())
    assert [path.stem[6:] for path in papers] == [
        "001-José-Núñez",
        "002-Ann-Lee",
        "003-Ann-Lee",
        "004-A-B",
        "005-1+1-李",
    ]
    assert "Name: ../A/B" in text_of(papers[3])
    rows = answers(answer="sigma")
    assert [row["student"] for row in rows] == ["José Núñez", "Ann Lee", "Ann Lee", "../A/B", "'=1+1, 李"]
    assert len({row["value"] for row in rows}) == 5


def test_the_merged_pdf_starts_each_paper_on_a_new_sheet(exam):
    assert exam(["bar.yaml"], "--versions", 3, "--merge").exit_code == 0
    pages = pages_of("exam/papers.pdf")
    assert [re.findall(r"Version (\d+)", text)[:1] for text in pages] == [["001"], [], ["002"], [], ["003"]]


def test_a_question_stays_on_one_page_unless_it_is_too_long_for_one(exam):
    for name, count in (("a", 25), ("b", 25), ("c", 90), ("d", 25)):
        lines = "\n\n".join(f"Remark {name}{index}." for index in range(count))
        Path(f"{name}.yaml").write_text(Path("quiz.yaml").read_text() + f"statement: {json.dumps(lines)}\n")
    assert exam([f"{name}.yaml" for name in "abcd"]).exit_code == 0
    pages = [re.findall(r"Remark (\w)\d+", text) for text in pages_of("exam/papers/paper-001.pdf")]
    spread = {name: [page.count(name) for page in pages if name in page] for name in "abcd"}
    assert spread["a"] == spread["b"] == spread["d"] == [25]
    assert sum(spread["c"]) == 90 and max(spread["c"]) < 60


def test_each_page_of_a_pdf_names_its_own_version_and_student(exam):
    Path("class.csv").write_text("name\nAnn Lee\nBo Chan\n")
    assert exam([{"file": "quiz.yaml", "room": "12 cm"}] * 2, "--roster", "class.csv").exit_code == 0
    for number, name in (("001", "Ann Lee"), ("002", "Bo Chan")):
        pages = pages_of(f"exam/papers/paper-{number}-{name.replace(' ', '-')}.pdf")
        footers = [re.search(r"Version (\d+)-\w+\s+(.*?)\s+Page (\d) of 2", text).groups() for text in pages]
        assert footers == [(number, name, "1"), (number, name, "2")]


def test_latex_keeps_clear_of_the_traps_of_the_exam_class(exam, edit):
    edit("spring.yaml", "ask: Find the extension.", "ask: '[Easy] Find σ.'")
    edit("spring.yaml", "given:", "points: 5.5\ngiven:")
    exam([*BOTH, str(PROBLEMS / "keyseat-location.yaml")], "--format", "tex")
    paper, key = (Path("exam", name).read_text("utf-8") for name in ("papers/paper-001.tex", "key/key-001.tex"))
    for source in (paper, key):
        assert re.findall(r"\\(?:question|part)(\[.*?\])?\\relax", source) == [
            "[4]",
            "",
            r"[2\half]",
            "[3]",
            r"[2\half]",
        ]
        assert "addpoints" in source and source.count(r"\begin{questions}") == 1
        assert not re.search(r"\\begin\{(figure|equation|align)\}|fancyhdr|σ|\\begin\{solution\}(?!\\relax)", source)
    assert r"\begin{solution}" not in paper and ",answers]" in key
    assert len(list(Path("exam/papers/figures").iterdir())) == 1
    for folder, name in (("papers", "paper-001"), ("key", "key-001")) if shutil.which("pdflatex") else ():
        log = subprocess.check_output(
            ["pdflatex", "-halt-on-error", name], cwd=f"exam/{folder}", stdin=subprocess.DEVNULL
        )
        assert b"total of 12 points" in log and "[Easy]" in text_of(f"exam/{folder}/{name}.pdf")


def test_points_that_the_exam_class_cannot_add_are_reported(exam):
    result = exam([{"file": "bar.yaml", "points": 2.4}], "--format", "tex")
    assert "only whole and half points" in result.stderr
    assert "addpoints" not in (source := text_of("exam/papers/paper-001.tex")) and r"\question[2.4]" in source


@pytest.mark.parametrize(
    ("problems", "more", "words"),
    [
        ([], {}, "exam.yaml:1: error: an exam needs"),
        (["nope.yaml"], {}, "exam.yaml:2: error: there is no problem file `nope.yaml`"),
        ([{"draw": 2, "from": ["bar.yaml"]}], {}, "at least that many"),
        ([{"file": "bar.yaml", "room": "3 kg"}], {}, "`room` is a height"),
        (BOTH, {"tolerance": 2}, "Write it as `1 %`"),
        (BOTH, {"corse": "x"}, "Did you mean `course`?"),
    ],
)
def test_a_bad_exam_is_refused_before_anything_is_written(exam, problems, more, words):
    result = exam(problems, **more)
    assert result.exit_code == 1 and words in result.stderr and not Path("exam").exists()


def test_points_that_do_not_add_up_are_refused(exam, edit):
    edit("spring.yaml", "given:", "points: 6\ngiven:")
    assert "has 6 points, but its parts add up to 5.5" in exam(BOTH).stderr


def test_the_example_exam_has_a_hundred_points(run):
    assert run("exam", PROBLEMS / "example-exam.yaml", "-o", "exam").exit_code == 0
    assert sum(float(row["points"]) for row in answers()) == pytest.approx(100)
    assert "100 points" in (paper := text_of("exam/papers/paper-001.pdf")) and "13. Grooved shaft" in paper


def test_a_paper_has_a_blank_for_each_number_that_earns_points(exam, edit):
    edit("bar.yaml", "{sigma: MPa}", "{sigma: MPa, A: {points: 0}}")
    exam(["bar.yaml"], "--format", "text")
    assert re.findall(r"(\S+) = _+ (\S+)", text_of("exam/papers/paper-001.txt")) == [("σ", "MPa")]
