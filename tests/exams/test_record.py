"""An exam's life after printing: its record, late students, amendments, and the files that must not be lost."""

import csv
import json
import math
import os
import random
import shutil
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest

import solver
from solver.cli.main import expanded
from solver.files.folder_lock import locked
from tests.helpers import ROOT, table_in

# Its key has the area of a square, where the statement has a circle.
POST = """\
title: Post
statement: A round post of diameter {{ d }} carries {{ F }}.
points: 4
given:
  F: {value: 10 kN, vary: {from: 5 kN, to: 90 kN, step: 1 kN}}
  d: {value: 20 mm, vary: [16 mm, 20 mm, 25 mm]}
equations: [A = d^2, sigma = F/A]
mistakes: [{why: took another shape, equation: A = pi*d^2/4}]
find: {sigma: MPa}
"""
CORRECTED = POST.replace("[A = d^2,", "[A = pi*d^2/4,").replace("equation: A = pi*d^2/4", "equation: A = pi*d^2")
LOOK_UP = "title: T\ngiven: {F: 3 kN}\ntables: {s: %s}\nfor_each: s\nequations: [p = F/b^2]\nfind: {p: MPa}\n"
PEOPLE = [(f"{name} Roe", f"{700 + 3 * at}") for at, name in enumerate(["Al", "Bo", "Çe", "Di", "Ed", "Flo", "Gus"])]


def write_roster(people, header="name,id"):
    Path("class.csv").write_text("\n".join([header, *map(",".join, people)]), "utf-8")


def write_exam(problems="[post.yaml, spring.yaml]", rest=""):
    Path("exam.yaml").write_text(f"title: Final\nproblems: {problems}\n{rest}\n")


def record():
    return json.loads(Path("exam/record/record.json").read_bytes())


def drawn(version, file):
    return {name: float(text.split()[0]) for name, text in record()["versions"][version - 1]["values"][file].items()}


def stress(version, is_round):
    given = drawn(version, "post.yaml")
    return 1000 * given["F"] / given["d"] ** 2 / (math.pi / 4 if is_round else 1)


def contents(folder="exam"):
    return {path: path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()}


def rows_of(name):
    if name.endswith(".csv"):
        with open(name, encoding="utf-8-sig", newline="") as stream:
            return list(csv.reader(stream))
    return [[cell or "" for cell in row] for row in openpyxl.load_workbook(name).active.values]


def fill(name, version, answer, text):
    rows = rows_of(name)
    column = next(index for index, heading in enumerate(rows[0]) if f": {answer}" in heading)
    if name.endswith(".csv"):
        rows[version] += [""] * (len(rows[0]) - len(rows[version]))
        rows[version][column] = text
        with open(name, "w", encoding="utf-8", newline="") as stream:
            csv.writer(stream).writerows(rows)
    else:
        book = openpyxl.load_workbook(name)
        book.active.cell(version + 1, column + 1, text)
        book.save(name)


def reprint(**options):
    return solver.print_exam("exam.yaml", **{"roster": "class.csv", "format": "md"} | options)


def totals(name="exam/responses.csv", format="csv"):
    return [(each.total, each.points) for each in solver.grade("exam.yaml", name, format=format).totals]


@pytest.fixture
def sat(folder):
    """Of three students, the first found the true stress, the second that of the key, and the third was absent."""
    Path("post.yaml").write_text(POST)
    write_exam()
    write_roster(PEOPLE[:3])
    reprint(seed=11)
    for version in (1, 2):
        spring = drawn(version, "spring.yaml")
        fill("exam/responses.csv", version, "sigma", f"{stress(version, version == 1):.2f}")
        fill("exam/responses.csv", version, "a.x", f"{spring['P'] / spring['k']:.2f}")


def test_marking_needs_only_the_folder(sat, run):
    for name in ("post.yaml", "spring.yaml", "class.csv"):
        Path(name).unlink()
    assert totals() == [(2.5, 9.5), (6.5, 9.5), (None, 9.5)] and record()["format"] == 1
    Path("exam/named.csv").write_text(f"student,1: sigma,2: a.x,2: b.U\nRoe Bo,{stress(2, False)},,\n")
    assert run("grade", "exam.yaml", "exam/named.csv", "--format", "csv").exit_code == 0
    assert [(row["id"], row["total"]) for row in table_in("exam/marks/totals.csv") if row["total"]] == [("703", "4")]


@pytest.mark.parametrize(
    ("amendments", "expected", "said"),
    [
        ("", [(2.5, 9.5), (6.5, 9.5)], ""),
        ("{problem: 1, do: new key}", [(6.5, 9.5), (2.5, 9.5)], "a corrected key"),
        ("{problem: post.yaml, do: either key}", [(6.5, 9.5), (6.5, 9.5)], "the better mark"),
        ("{problem: 2, answer: b.U, do: full marks}", [(5.5, 9.5), (9.5, 9.5)], "full marks"),
        ("{problem: post, do: drop}", [(2.5, 5.5), (2.5, 5.5)], "dropped"),
        ("{problem: 2, do: drop}, {problem: 2, answer: U, do: full marks}", [(3, 7), (7, 7)], "dropped"),
    ],
)
def test_an_amendment_changes_the_marks_and_is_told(sat, amendments, expected, said):
    Path("post.yaml").write_text(CORRECTED.replace("sigma: MPa", "sigma: GPa"))
    write_exam(rest=f"amendments: [{amendments}]")
    assert totals(format="md") == [*expected, (None, expected[0][1])]
    for name in ("report.md", "feedback/feedback-001-Al-Roe.md", "marks.csv"):
        assert said in Path("exam/marks", name).read_text("utf-8")


@pytest.mark.parametrize(
    ("amendments", "post", "said"),
    [
        ("{problem: 3, do: drop}", POST, "has no problem `3`"),
        ("{problem: 2, answer: c.x, do: drop}", POST, "It asks for a.x and b.U"),
        ("{problem: 1, do: drop}, {problem: post, do: new key}", POST, "amended twice"),
        ("{problem: 1, do: new key}", POST.replace("F", "P"), "no longer has the given F"),
        ("{problem: 1, do: new key}", POST.replace("sigma", "p"), "no longer asks for sigma"),
    ],
)
def test_a_faulty_amendment_is_refused_at_its_line(sat, amendments, post, said):
    Path("post.yaml").write_text(post)
    write_exam(rest=f"amendments: [{amendments}]")
    with pytest.raises(solver.ProblemError, match=rf"exam\.yaml:3: .*{said}"):
        totals()


def test_a_new_key_for_other_givens_than_the_papers_is_pointed_out(folder):
    Path("post.yaml").write_text(POST.replace(", vary: [16 mm, 20 mm, 25 mm]", ""))
    write_exam("[post.yaml]", "amendments: {problem: 1, do: new key}")
    solver.print_exam("exam.yaml", format="md")
    fill("exam/responses.csv", 1, "sigma", "1")
    Path("post.yaml").write_text(Path("post.yaml").read_text().replace("20 mm", "22 mm"))
    assert "another value of d" in str(solver.grade("exam.yaml", "exam/responses.csv", format="csv").warnings)


def test_a_number_names_no_problem_where_they_are_shuffled(folder):
    write_exam("[bar.yaml, spring.yaml]", "shuffle: problems\namendments: [{problem: 1, do: drop}]")
    solver.print_exam("exam.yaml", versions=8, format="md")
    fill("exam/responses.csv", 1, "sigma", "1")
    with pytest.raises(solver.ProblemError, match="depending on the version"):
        totals()


def test_a_new_key_reads_a_letter_as_the_paper_had_it(folder):
    Path("post.yaml").write_text(POST.replace("vary: [16 mm, 20 mm, 25 mm]", "vary: [20 mm]"))
    write_exam("[{file: post.yaml, choices: 4}]")
    solver.print_exam("exam.yaml", versions=6, seed=2, format="text")
    Path("post.yaml").write_text(CORRECTED)
    write_exam("[{file: post.yaml, choices: 4}]", "amendments: [{problem: 1, do: new key}]")
    outcomes = set()
    for version in range(1, 7):
        words = Path(f"exam/papers/paper-00{version}.txt").read_text("utf-8").split()
        options = {each: float(words[words.index(f"({each})") + 1]) for each in "ABCD"}
        right = [each for each in options if math.isclose(options[each], stress(version, True), rel_tol=0.01)]
        Path("exam/t.csv").write_text("version,student,1: sigma\n" + "".join(f"{version},{a},{a}\n" for a in options))
        outcomes.add(bool(right))
        if right:
            assert [total for total, _ in totals("exam/t.csv")] == [4 * (each in right) for each in options]
        else:
            with pytest.raises(solver.ProblemError, match="no printed option"):
                totals("exam/t.csv")
    assert True in outcomes


def test_a_new_key_may_change_which_option_is_right(folder, edit):
    write_exam("[quiz.yaml]")
    solver.print_exam("exam.yaml", versions=2, format="md")
    fill("exam/responses.csv", 1, "metals", "A B")
    fill("exam/responses.csv", 2, "metals", "A B C")
    write_exam("[quiz.yaml]", "amendments: {problem: 1, do: new key}")
    edit("quiz.yaml", "{text: lead, correct: true}", "lead")
    assert totals()[0] == (2, 2) and totals()[1][0] < 2
    edit("quiz.yaml", "wood, glass", "glass, wood")
    with pytest.raises(solver.ProblemError, match="not those printed"):
        totals()


def test_a_late_student_changes_nothing_for_the_others(sat):
    before, papers = totals(), contents("exam/papers")
    write_roster([PEOPLE[3], ("Bo Married", "0703"), PEOPLE[0]])
    assert "no longer has Çe Roe" in str(reprint().warnings)
    assert totals() == [*before, (None, 9.5)]
    assert [row["student"] for row in table_in("exam/marks/totals.csv")][:2] == ["Al Roe", "Bo Married"]
    assert all(path.read_bytes() == papers[path] for path in papers if "Bo" not in path.name)
    for name in ("exam/responses.csv", "exam/responses.xlsx"):
        assert rows_of(name)[4][::2][:2] == ["4", "Di Roe"]
    assert Path("exam/record/roster.csv").read_bytes() == Path("class.csv").read_bytes()


@pytest.mark.parametrize(
    ("change", "options", "said"),
    [
        (("post.yaml", "round post", "square post"), {}, "do: new key"),
        (("exam.yaml", "post.yaml, ", ""), {}, "exam.yaml has been edited"),
        (("exam.yaml", "", ""), {"seed": 12}, "Leave out --seed, which was 11"),
    ],
)
def test_a_printed_version_cannot_change_once_it_is_sat(sat, edit, change, options, said):
    before = contents()
    edit(*change)
    with pytest.raises(solver.ProblemError, match=said):
        reprint(**options)
    assert contents() == before


def test_comments_and_rules_of_marking_are_no_change(sat):
    before = contents()
    Path("post.yaml").write_text(f"# Reuse next year.\n{POST}")
    write_exam(rest="credit: {mistake: 50 %}")
    assert not reprint().warnings
    assert [path.name for path in before if path.read_bytes() != before[path]] == [".solver-files.json"]
    assert totals()[0] == (4.5, 9.5)


def test_namesakes_are_kept_apart_by_their_ids(folder):
    write_exam("[bar.yaml]")
    write_roster([("Jo Li", "41"), ("Jo Li", "52")])
    reprint()
    write_roster([("Jo Li", "63"), ("Jo Li", "52"), ("Jo Li", "41")])
    reprint()
    assert [row["id"] for row in table_in("exam/answers.csv")] == ["41", "52", "63"]
    write_roster([("Jo Li",)], "name")
    with pytest.raises(solver.ProblemError, match="in doubt"):
        reprint()


@pytest.mark.parametrize("is_whole_path", [False, True])
def test_the_record_keeps_the_tables_that_a_problem_reads(folder, run, is_whole_path):
    Path("data").mkdir()
    Path("sets").mkdir()
    table = Path("data/sizes.csv")
    table.write_text("size,b [mm]\nS,10\nM,20\n")
    Path("sets/pad.yaml").write_text(LOOK_UP % (table.absolute().as_posix() if is_whole_path else "../data/sizes.csv"))
    write_exam("[{file: sets/pad.yaml, points: 2}]")
    solver.print_exam("exam.yaml", allow=["data"], format="md")
    fill("exam/responses.csv", 1, "p", "30; 7.5")
    table.write_text("size,b [mm]\nS,12\nM,24\n")
    assert totals() == [(2, 2)]
    assert "holds no problem files" in run("check", "exam").stderr


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ('"format": 1', '"format": 2', "a later release"),
        ('"seed": 11', '"seed": "x"', "damaged"),
        ('"exam": "record/files/', '"exam": "record/../../', "outside it"),
        ('"exam": "record/files/', '"exam": "record/', "lacks"),
    ],
)
def test_a_faulty_record_is_refused(sat, edit, old, new, said):
    edit("exam/record/record.json", old, new)
    with pytest.raises(solver.ProblemError, match=said):
        totals()


def test_a_folder_of_the_release_is_extended(run):
    shutil.copytree(ROOT / "tests/released/format-1", ".", dirs_exist_ok=True)
    assert run("upgrade", "problems/example-exam.yaml").exit_code == 0
    exam, before = "problems/example-exam.yaml", rows_of("printed/responses.csv")
    marks = solver.grade(exam, "printed/responses.csv", seed=2027, format="csv").totals
    write_roster([PEOPLE[0], *((f'"{each.student}"', each.id) for each in reversed(marks))])
    options = {"roster": "class.csv", "output": "printed", "format": "text"}
    with pytest.raises(solver.ProblemError, match="Give the --seed"):
        solver.print_exam(exam, **options)
    solver.print_exam(exam, seed=2027, **options)
    assert rows_of("printed/responses.csv")[1:4] == before[1:]
    after = solver.grade(exam, "printed/responses.csv", format="csv").totals
    assert after[:3] == marks and (after[3].student, after[3].version) == ("Al Roe", 4)


def test_a_workbook_with_formulas_is_kept_beside_the_extended_one(sat):
    fill("exam/responses.xlsx", 1, "sigma", "=6*7")
    before = Path("exam/responses.xlsx").read_bytes()
    write_roster(PEOPLE[:4])
    assert "save it again" in str(reprint(format="csv").warnings)
    assert Path("exam/earlier-1/responses.xlsx").read_bytes() == before and len(rows_of("exam/responses.xlsx")) == 5


@pytest.mark.parametrize("seed", range(8))
def test_no_order_of_events_loses_a_response_or_moves_a_version(folder, seed):
    chance, name = random.Random(seed), f"exam/responses.{'xlsx' if seed % 2 else 'csv'}"
    problems = ["[post.yaml, spring.yaml]", "[post.yaml, {draw: 1, from: [spring.yaml, quiz.yaml], points: 5}]"]
    problems, rest = problems[seed // 2 % 2], "shuffle: problems\n" if seed >= 4 else ""
    Path("post.yaml").write_text(POST)
    write_exam(problems, rest)
    write_roster(PEOPLE[:1])
    reprint(seed=seed)
    versions, papers, entered, action, known = {}, {}, {}, "", 1
    for event in ["respond", *chance.choices(["reprint", "add", "add", "respond", "amend", "mark"], k=12), "mark"]:
        if event in ("reprint", "add"):
            known = min(known + (event == "add"), len(PEOPLE))
            people = [PEOPLE[known - 1], *(each for each in PEOPLE[: known - 1] if chance.random() < 0.8)]
            write_roster(chance.sample(people, len(people)))
            reprint(format=chance.choice(["md", "md", "csv"]))
        elif event == "respond":
            version, is_round = chance.randint(1, known), chance.random() < 0.5
            entered[version] = is_round
            fill(name, version, "sigma", f"{stress(version, is_round):.2f}")
        elif event == "amend":
            action = chance.choice(["new key", "either key", "full marks", "drop"])
            Path("post.yaml").write_text(CORRECTED)
            write_exam(problems, f"{rest}amendments: [{{problem: post.yaml, do: {action}}}]")
        else:
            earns = {"": [False], "new key": [True], "drop": []}.get(action, [True, False])
            expected = [4 * (entered[at] in earns) if at in entered else None for at in range(1, known + 1)]
            assert [total for total, _ in totals(name)] == expected
        for row in table_in("exam/answers.csv"):
            now = (row["version"], row["problem"], row["value"])
            assert versions.setdefault((row["id"], row["file"], row["answer"]), now) == now
        for path, content in contents("exam/papers").items():
            assert papers.setdefault(path, content) == content
        rows = rows_of(name)
        assert [row[3] for row in rows[1:]] == [id for _, id in PEOPLE[:known]]
        assert all(f"{stress(at, is_round):.2f}" in rows[at] for at, is_round in entered.items())


@pytest.mark.parametrize("name", ["answers.csv", "marking.md", "responses.csv", "record/files/bar.yaml"])
def test_a_file_of_the_users_own_is_not_overwritten(exam, name):
    Path("exam", name).parent.mkdir(parents=True)
    Path("exam", name).write_text("mine")
    result = exam(["bar.yaml"], "--format", "md")
    assert f"did not write {name}" in result.stderr and contents() == {Path("exam", name): b"mine"}


@pytest.mark.parametrize(("name", "command"), [("answers.csv", ["exam"]), ("totals.csv", ["grade", "given.csv"])])
def test_a_table_that_a_problem_reads_is_not_overwritten(run, name, command):
    Path(name).write_text("size,b [mm]\nS,10\n")
    Path("pad.yaml").write_text(LOOK_UP % name)
    Path("given.csv").write_text("version,1: p\n1,30\n")
    write_exam("[pad.yaml]")
    before = contents(".")
    result = run(command[0], "exam.yaml", *command[1:], "--format", "csv", "-o", ".")
    assert result.exit_code == 1 and "is an input" in result.stderr and contents(".") == before


@pytest.mark.parametrize("name", ["sizes.csv", "sizes.txt"])
def test_solve_keeps_the_table_of_a_problem_that_it_cannot_read(folder, run, name):
    Path(name).write_text("size,b [mm]\nS,10\n")
    Path("pad.yaml").write_text(LOOK_UP % name + "find: [")
    assert run("solve", "pad.yaml", "bar.yaml", "-o", name).exit_code == 2
    assert Path(name).read_text() == "size,b [mm]\nS,10\n"
    assert [run("solve", "bar.yaml", "-o", "own.csv").exit_code for _ in range(2)] == [0, 0]


def test_an_export_replaces_only_an_export(exam):
    exam(["bar.yaml"], "--format", "moodle")
    assert "moved" not in exam(["spring.yaml"], "--format", "moodle").stderr
    Path("exam/moodle.xml").write_text("mine")
    exam(["bar.yaml"], "--format", "moodle")
    assert Path("exam/earlier-1/moodle.xml").read_text() == "mine"


def test_two_runs_cannot_share_a_folder(sat):
    with locked(Path("exam")):
        for action in (reprint, totals):
            with pytest.raises(solver.ProblemError, match="another run"):
                action()
    assert reprint().versions == 3


@pytest.mark.parametrize("moves", [0, 12, 30])
def test_the_next_run_clears_up_after_a_killed_one(sat, moves):
    before = totals()
    write_roster(PEOPLE[:4])
    script = f"""
import itertools, os, solver
count, replace = itertools.count(), os.replace
os.replace = lambda *paths: os._exit(9) if next(count) == {moves} else replace(*paths)
solver.print_exam("exam.yaml", roster="class.csv", format="md")"""
    killed = subprocess.run([sys.executable, "-c", script], env=os.environ | {"PYTHONPATH": str(ROOT)})
    assert killed.returncode == 9 and list(Path("exam").glob(".draft-*"))
    reprint()
    assert totals()[:3] == before and not list(Path("exam").glob(".draft-*"))


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_disk_under_standard_output_gives_a_message(folder):
    with open("/dev/full", "wb") as full:
        command, environment = [sys.executable, "-m", "solver", "solve", "bar.yaml"], {"PYTHONPATH": str(ROOT)}
        result = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, text=True, env=os.environ | environment)
    assert result.returncode == 1 and result.stderr.count("\n") == 1 and "cannot write the output" in result.stderr


def test_brackets_are_part_of_a_name_on_windows(run):
    for name in ("hw1.yaml", "hw[1].yaml"):
        Path(name).touch()
    assert expanded("hw[1].yaml") == expanded("hw[1].*") == ["hw[1].yaml"]
    assert expanded("hw*.yaml") == ["hw1.yaml", "hw[1].yaml"] and expanded("x=2*y") == ["x=2*y"]


def test_responses_in_the_other_table_are_pointed_out(sat):
    assert "responses too" not in str(solver.grade("exam.yaml", "exam/responses.csv", format="csv").warnings)
    fill("exam/responses.xlsx", 3, "sigma", "12")
    assert "responses too" in str(solver.grade("exam.yaml", "exam/responses.csv", format="csv").warnings)


def test_a_new_key_cannot_change_what_a_tick_means(folder, edit):
    Path("post.yaml").write_text("title: Why\nstatement: Why?\nmodel_answer: So.\nrubric: {Flow: 1, Fatigue: 3}\n")
    write_exam("[post.yaml]", "amendments: {problem: 1, do: new key}")
    solver.print_exam("exam.yaml", format="md")
    fill("exam/responses.csv", 1, "working", "a")
    assert totals() == [(1, 4)]
    edit("post.yaml", "Flow: 1, Fatigue: 3", "Fatigue: 3, Flow: 1")
    with pytest.raises(solver.ProblemError, match="not the one that was ticked"):
        totals()
