"""Worker processes and time limits, as they are on macOS and Windows: small pipes, no fork and no alarm signal."""

import os
import signal
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from itertools import count, islice
from pathlib import Path

import pytest

from solver.assembly.givens import Changes
from solver.common.messages import ProblemError
from solver.exams import variants
from solver.pipeline.problem import LoadedProblem
from solver.pipeline.workers import Pool
from tests.helpers import PROBLEMS, problem_text

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="It shrinks pipes and signals processes as Linux does.")

SMALL_PIPES = """
import fcntl, multiprocessing, os, signal, socket

def small_pipe(pipe=os.pipe):
    ends = pipe()
    fcntl.fcntl(ends[1], fcntl.F_SETPIPE_SZ, 4096)
    return ends

def small_sockets(*arguments, socketpair=socket.socketpair):
    ends = socketpair(*arguments)
    for end in ends:
        end.setsockopt(socket.SOL_SOCKET, socket.SO_SNDBUF, 4096)
    return ends

os.pipe, socket.socketpair = small_pipe, small_sockets
spawn = multiprocessing.get_context("spawn")
multiprocessing.get_context = lambda method=None: spawn
signal.signal(signal.SIGINT, signal.default_int_handler)
del signal.SIGALRM
"""
BUSY_WORKERS = """
import sys
from solver.pipeline.workers import Pool

try:
    list(Pool(exec, print, 2, 600).results(["import os, time; os.write(1, b'busy\\\\n'); time.sleep(600)"] * 500))
except KeyboardInterrupt:
    sys.exit(3)
"""


@contextmanager
def started(script, *arguments):
    """Whatever the test does, the script and its workers end with it."""
    command = [sys.executable, "-c", SMALL_PIPES + script, *map(str, arguments)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, start_new_session=True) as process:
        try:
            yield process
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)


@on_linux
def test_an_exam_is_written_through_small_pipes(tmp_path):
    options = ["--versions", 2, "--jobs", 2, "--format", "md", "-o", tmp_path]
    with started("import solver.cli.main as m; m.main()", "exam", PROBLEMS / "example-exam.yaml", *options) as process:
        _, said = process.communicate(timeout=180)
    assert process.returncode == 0, said
    assert len(list(tmp_path.glob("papers/*.md"))) == len(list(tmp_path.glob("key/*.md"))) == 2


@on_linux
def test_tasks_and_results_may_both_be_larger_than_a_pipe():
    script = """
from solver.pipeline.workers import Pool
print(*(each.count(b"A") for each in Pool(bytes.upper, print, 2).results(b"a" * 100_000 * n for n in range(8))))
"""
    with started(script) as process:
        printed, _ = process.communicate(timeout=60)
    assert list(map(int, printed.split())) == [100_000 * n for n in range(8)]


@on_linux
@pytest.mark.parametrize(("send", "number", "status"), [("killpg", "SIGINT", 3), ("kill", "SIGKILL", -9)])
def test_busy_workers_end_with_their_parent(send, number, status):
    with started("signal.alarm(60)" + BUSY_WORKERS) as process:
        assert process.stdout.readline() == b"busy\n"
        getattr(os, send)(process.pid, getattr(signal, number))
        # The workers share its output, which ends only when all of them have.
        _, said = process.communicate(timeout=60)
    assert process.returncode == status and b"Traceback" not in said


def spin(task):
    end = time.monotonic() + 60
    while task != "quick" and time.monotonic() < end:
        pass
    return task


@pytest.fixture
def no_alarm(monkeypatch):
    for name in ("SIGALRM", "setitimer", "alarm"):
        monkeypatch.delattr(signal, name, raising=False)


@pytest.mark.parametrize("tasks", [["stuck"], ["quick", "stuck", "quick"]])
def test_the_time_limit_holds_in_this_process(no_alarm, tasks):
    pool = Pool(spin, lambda task, reason: reason, 1, seconds=0.3, isolated=False)
    expected = {"quick": "quick", "stuck": "took more than 0.3 seconds, the limit"}
    assert list(pool.results(tasks)) == [expected[task] for task in tasks]


def test_the_time_limit_holds_while_variants_are_drawn(no_alarm, monkeypatch):
    monkeypatch.setattr(variants, "screen", spin)
    problem = LoadedProblem(problem_text({"a": "2"}, ["b = 2*a"], {"b": None}), Path("a.yaml"))
    with pytest.raises(ProblemError, match=r"a variant took more than 0\.1 seconds"):
        list(variants.Variants(problem, 0, Changes(), seconds=0.1))


def test_tasks_are_read_only_a_little_ahead_of_the_results():
    tasks = count()
    results = Pool(abs, print, 2).results(islice(tasks, 100_000))
    assert list(islice(results, 300)) == list(range(300))
    results.close()
    assert next(tasks) < 2000


def crash_at_150(task):
    return os._exit(1) if task == 150 else task


def test_a_crash_among_many_quick_tasks_costs_only_its_own():
    results = Pool(crash_at_150, lambda task, reason: reason, 2).results(range(400))
    assert list(results) == [*range(150), "ended its process, perhaps for lack of memory", *range(151, 400)]
