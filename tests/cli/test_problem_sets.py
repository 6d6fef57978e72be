import csv
import io
import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from solver.pipeline.workers import Pool
from tests.helpers import PROBLEMS, problem_text

ROD = problem_text({"F": "2 kN", "A": "100 mm^2"}, ["s = F/A"], {"s": "MPa"})


def write(files):
    for name, text in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text, "utf-8")


def test_a_folder_is_solved_in_order_and_other_kinds_of_file_are_passed_over(run):
    write(
        {
            "set/p10.yaml": ROD,
            "set/p2.YML": ROD,
            "set/sub/p1.yaml": ROD,
            "set/bad.yaml": "title: [",
            "set/.hidden.yaml": "[",
        }
    )
    write({"set/exam.yaml": "title: E\nproblems: [p10.yaml]", "set/own.yaml": "methods: {}", "set/notes.txt": "["})
    result = run("solve", "set", "--format", "json")
    assert [Path(each["file"]).stem for each in json.loads(result.stdout)["problems"]] == ["bad", "p2", "p10", "p1"]
    assert result.exit_code == 1 and result.stderr.endswith("3 solved, 1 failed\n")


@pytest.mark.parametrize("format", ["md", "json"])
def test_the_output_does_not_depend_on_jobs(run, format):
    files = sorted(PROBLEMS.glob("[h-l]*.yaml"))
    outputs = {run("solve", *files, "--format", format, "--jobs", jobs).stdout for jobs in (1, 3)}
    assert len(outputs) == 1 and "Hollow rotating shaft" in outputs.pop()


def test_one_key_has_a_summary_that_admits_what_failed(run):
    write({"a.yaml": ROD, "b.yaml": ROD.replace("F/A", "F/")})
    run("solve", "a.yaml", "b.yaml", "-o", "key.md")
    key = Path("key.md").read_text("utf-8")
    assert key.startswith("# Answers") and r"| Test | $s = 20.0\ \mathrm{MPa}$ |" in key and "| Not solved. |" in key


def test_a_folder_gets_a_document_for_each_problem_without_clashes(run):
    write({"one/p.yaml": ROD, "two/p.yaml": ROD, "two/P.yml": ROD, "q.yaml": ROD})
    run("solve", "one", "two", "q.yaml", "-o", "out", "--format", "md")
    assert sorted(path.name.lower() for path in Path("out").iterdir()) == ["one-p.md", "q.md", "two-p-2.md", "two-p.md"]


def test_an_input_is_never_overwritten(run):
    table = "d [mm]\n1\n"
    write(
        {
            "a.yaml": ROD,
            "t.csv": table,
            "t.yaml": problem_text({}, ["y = d"], {"y": None}, tables={"t": "t.csv"}, for_each="t"),
        }
    )
    Path("link.md").symlink_to("a.yaml")
    for call in (["a.yaml", "--format", "md", "-o", "a.yaml"], ["a.yaml", "-o", "link.md"], ["t.yaml", "-o", "t.csv"]):
        assert run("solve", *call).exit_code == 2
    assert run("solve", "t.yaml", "-o", ".", "--format", "csv").exit_code == 2
    assert run("solve", "a.yaml", "--cases", "t.csv", "-o", "t.csv").exit_code == 2
    assert (Path("a.yaml").read_text(), Path("t.csv").read_text()) == (ROD, table)


def test_a_failure_leaves_the_last_good_document(run):
    write({"a.yaml": "title: [", "key.md": "good"})
    assert run("solve", "a.yaml", "-o", "key.md").exit_code == 1
    assert Path("key.md").read_text() == "good"


def test_cases_as_csv(run):
    write({"a.yaml": ROD, "cases.csv": "Loads\nstudent;F [kN];A\n=1+1;2,5;\nZoë;-4;2 cm^2\nBo;x;\n"})
    result = run("solve", "a.yaml", "--cases", "cases.csv", "--format", "csv")
    rows = [(row["variant"], row["status"], row["value"]) for row in csv.DictReader(io.StringIO(result.stdout))]
    assert rows == [("'=1+1", "solved", "25.0"), ("Zoë", "solved", "-20.0"), ("Bo", "failed", "")]
    assert result.exit_code == 1 and "cases.csv:5: error: Bo:" in result.stderr


def test_cases_renew_stale_givens_and_change_materials(run):
    write({"cases.csv": "D [in],material\n2.2,AISI 1050 CD\n2.4,1040 CD\n2.3,1040 CD\n"})
    shaft = PROBLEMS / "hollow-rotating-shaft.yaml"
    problems = json.loads(run("solve", shaft, "--cases", "cases.csv", "--format", "json", "--jobs", 1).stdout)[
        "problems"
    ]
    alone = json.loads(run("solve", shaft, "--set", "D=2.3 in", "--set", "material=1040 CD", "--format", "json").stdout)
    assert [each["answers"]["a.S_e_prime"]["value"] for each in problems] == [50, 42.5, 42.5]
    assert problems[2] == alone["problems"][0] | {"variant": 3} and "I" not in problems[2]["given"]


def misbehave(task):
    if task == "stuck":
        time.sleep(600)
    if task == "crash":
        os._exit(1)
    return task


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_stuck_or_crashing_task_never_costs_the_others(jobs):
    pool = Pool(misbehave, lambda task, reason: f"{task} failed", jobs, seconds=2)
    assert list(pool.results(["a", "stuck", "b", "crash", "c"])) == ["a", "stuck failed", "b", "crash failed", "c"]


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_interrupting_leaves_no_partial_file_and_no_process(tmp_path, number):
    (tmp_path / "a.yaml").write_text(ROD)
    (tmp_path / "cases.csv").write_text("F [kN]\nx\n" + "1\n" * 100_000)
    script = "import signal, solver.cli.main as m; signal.signal(2, signal.default_int_handler); m.main()"
    command = [sys.executable, "-c", script, "solve", "a.yaml", "--cases", "cases.csv", "-o", "key.md", "--jobs", "2"]
    with subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.PIPE, start_new_session=True) as process:
        assert b"error" in process.stderr.readline()
        process.send_signal(number)
        assert b"Traceback" not in process.stderr.read() and process.wait() != 0
    with pytest.raises(ProcessLookupError):
        os.killpg(process.pid, 0)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a.yaml", "cases.csv"]
