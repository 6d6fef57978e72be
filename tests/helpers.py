"""Short ways to write a problem in a test."""

import csv
import re
import zipfile
from html import unescape
from pathlib import Path
from xml.etree import ElementTree

import pytest
import yaml
from pypdf import PdfReader

import solver
from solver.explain.solution import chains_in
from solver.expressions.arithmetic import constant_value
from solver.expressions.prose import Prose
from solver.expressions.tree import Amount, Filled, names_in
from solver.report.documents import dialect_for
from solver.report.style import Style

ROOT = Path(__file__).parent.parent
PROBLEMS = ROOT / "problems"


def problem_text(given, equations=(), find=None, **more):
    body = {"title": "Test", "given": given, "equations": list(equations), "find": find or {}, **more}
    return yaml.safe_dump(body, sort_keys=False, allow_unicode=True, width=10_000)


def method(name, links="", /, **slots):
    """A method as a component. Each of the `links` fills the slot of its own symbol: `"M section.I"` fills M and I."""
    return {"is": name, **{link.rpartition(".")[2]: link for link in links.split()}, **slots}


def named_in(given, *entries):
    """Those of some shared givens that these entries name."""
    return {name: value for name, value in given.items() if re.search(rf"\b{name}\b", repr(entries))}


def said_of(given, equations=(), find=None, **more):
    """The problem's refusal, or else its warnings and remarks."""
    try:
        solution = solved(given, equations, find, **more)
        return warnings_of(solution) + remarks_of(solution)
    except solver.ProblemError as fault:
        return str(fault)


def solved(given, equations=(), find=None, **more):
    return solver.loads(problem_text(given, equations, find, **more)).solve()


def values(solution):
    return {name: answer.value for name, answer in solution.answers.items()}


def answer(given, equations, name, unit=None, **more):
    return solved(given, equations, {name: unit}, **more).answers[name].value


def refusal(given, equations=(), find=None, **more):
    return refusal_of(problem_text(given, equations, find, **more))


def refusal_of(text, **changes):
    with pytest.raises(solver.ProblemError) as caught:
        solver.loads(text).solve(**changes)
    return str(caught.value)


def warnings_of(solution):
    return " ".join(warning.message for warning in solution.warnings)


def remarks_of(solution):
    """What the key says of the ranges that its values leave."""
    paragraphs = (item for step in steps_of(solution) for item in step.content if isinstance(item, Prose))
    sentences = (" ".join(dialect_for("text", Style(), solution._worked).inline(each).split()) for each in paragraphs)
    return " ".join(each for each in sentences if re.match(r"Note that |Here .*: ", each))


def flat(solution):
    """The text of a solution on one line."""
    return " ".join(str(solution).split())


def worked_problems():
    return [path for path in sorted(PROBLEMS.glob("*.yaml")) if "\nproblems:" not in path.read_text("utf-8")]


def course_problems():
    """Those in a course's folder. Each is solved once for all that is asked of it, which keeps the suite short."""
    return [path for path in sorted(PROBLEMS.glob("*/*.yaml")) if "\nproblems:" not in path.read_text("utf-8")]


def steps_of(solution):
    return [step for section in solution._worked.sections for step in section.steps]


def assert_printed_lines_hold(solution):
    """A reader with a calculator gets each printed result from its printed line."""
    for line in chains_in(item for step in steps_of(solution) for item in step.content):
        members = [each.tree if isinstance(each, Filled) else each for each in line.operands]
        if set(line.operators) == {"="} and isinstance(members[-1], Amount):
            for member in (each for each in members[:-1] if not names_in(each)):
                assert constant_value(member) == pytest.approx(members[-1].quantity.si, rel=2e-3, abs=1e-9), line


def text_of(path):
    """What a reader sees in a document, on one line."""
    path = Path(path)
    if path.suffix == ".pdf":
        text = " ".join(page.extract_text() for page in PdfReader(path).pages)
    elif path.suffix == ".docx":
        text = "".join(ElementTree.fromstring(zipfile.ZipFile(path).read("word/document.xml")).itertext())
    elif path.suffix == ".html":
        text = unescape(re.sub(r"<[^>]*>", "", path.read_text("utf-8")))
    else:
        text = path.read_text("utf-8")
    return " ".join(text.split())


def table_in(path):
    with open(path, newline="", encoding="utf-8-sig") as stream:
        return list(csv.DictReader(stream))
