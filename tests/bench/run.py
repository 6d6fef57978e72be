"""Times the solver against handcalcs and efficalc, and prints a table. `make bench` runs it."""

import compileall
import json
import math
import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress
from functools import partial
from importlib.metadata import version
from itertools import pairwise
from pathlib import Path

from scripts import scripts_for
from timing import CORES, SOLVER, in_rotation, once, one_more, seconds

import solver

HERE = Path(__file__).resolve().parent
FORWARD, PROBLEMS = HERE / "forward.yaml", HERE.parent.parent / "problems"
SHAFT, GLASS = PROBLEMS / "hollow-rotating-shaft.yaml", PROBLEMS / "cracked-glass-sheet.yaml"
# With the number of variants in each one's long run.
PEERS = {"handcalcs": 11, "efficalc": 81}


def variants(count):
    return [SOLVER, "solve", FORWARD, "--variants", count, "--jobs", 1, "-o", "out.md"]


def solved(count):
    command = [SOLVER, "solve", FORWARD, "--variants", str(count), "--format", "json"]
    problems = json.loads(subprocess.check_output(command, stderr=subprocess.DEVNULL))["problems"]
    return [
        {name: each["value"] for name, each in (problem["given"] | problem["answers"]).items()} for problem in problems
    ]


def peer(name, cases):
    file = Path(f"cases-{len(cases)}.json")
    file.write_text(json.dumps(cases))
    return [sys.executable, HERE / f"with_{name}.py", file]


def check_agreement(cases):
    """The peers must get the solver's load."""
    for name in PEERS:
        loads = [json.loads(line)[0] for line in subprocess.check_output(peer(name, cases)).splitlines()]
        if not all(math.isclose(load, case["W"], rel_tol=1e-9) for load, case in zip(loads, cases, strict=True)):
            sys.exit(f"{name} and the solver disagree")


def many_files(count):
    """No two have the same equations or values."""
    folder, text = Path(f"files-{count}"), FORWARD.read_text("utf-8")
    folder.mkdir(exist_ok=True)
    for index in range(count):
        own = text.replace("100000", str(50000 + index)).replace("k_", f"k{index}_").replace("S_f", f"S_f{index}")
        (folder / f"{index}.yaml").write_text(own.replace("4*S", f"{4 + index / 1e4}*S"), "utf-8")
    return [SOLVER, "solve", folder, "-o", "out.md"]


def many_equations(count):
    equations = "".join(f"  - x_{index + 1} = 1.001*x_{index} + c\n" for index in range(count))
    file = Path(f"chain-{count}.yaml")
    file.write_text(f"title: Chain\ngiven: {{x_0: 1 mm, c: 2 mm}}\nequations:\n{equations}find: [x_{count}]\n")
    return [SOLVER, "solve", file, "-o", "out.md"]


def truss(bars):
    """A zigzag of triangles, asked for every force and for its sag. With a wall at one end any even number will do."""
    joints = {f"J{at}": [f"{max(at - 1, 0)} m", f"{at % 2} m"] for at in range(bars // 2 + 2)}
    labels = [f"J{at - back}J{at}" for at in range(2, len(joints)) for back in (1, 2)]
    slots = {"joints": joints, "bars": labels, "supports": {"J0": "pin", "J1": "pin"}}
    slots |= {
        "loads": [{"at": [*joints][-1], "down": "1 kN"}],
        "section": {"A": "4 cm^2"},
        "material": {"E": "200 GPa"},
    }
    find = [*(f"truss.{each}.N" for each in labels), f"truss.{[*joints][-1]}.delta"]
    file = Path(f"truss-{bars}.yaml")
    file.write_text(json.dumps({"title": "Truss", "components": {"truss": slots}, "find": find}))
    return [SOLVER, "solve", file, "--format", "md"]


def row(measure, own, ratio, target, met):
    print(f"| {measure} | {own} | {ratio} | {target} | {'yes' if met else 'NO'} |", flush=True)


def slowest_shipped():
    """Most have too few variants for a long run, so each is timed inside Python, by the median of its later ones."""
    found = {}
    for path in sorted(path for path in PROBLEMS.rglob("*.yaml") if "vary:" in path.read_text("utf-8")):
        ends = []
        with suppress(solver.ProblemError):
            for solution in solver.load(path).variants(12):
                solver.render(solution, "md")
                ends.append(time.perf_counter())
        if later := [end - start for start, end in pairwise(ends[2:])]:
            found[path.stem] = statistics.median(later)
    return max(found.items(), key=lambda each: each[1]), statistics.median(found.values())


def each_variant(cases):
    def shaft(format, count):
        return [SOLVER, "solve", SHAFT, "--variants", count, "--jobs", 1, "--format", format]

    jobs = {name: (lambda count, name=name: peer(name, cases[:count]), 1, many) for name, many in PEERS.items()}
    jobs |= {format: (partial(shaft, format), 200, 1200) for format in ("md", "json", "csv")}
    return one_more(jobs | {"forward": (variants, 200, 2200)}, 8)


def against_peers(cases):
    processes = {name: peer(name, cases[:1]) for name in PEERS}
    processes |= {path: [SOLVER, "solve", path, "--format", "md"] for path in (GLASS, SHAFT)}
    whole, each = in_rotation(processes, 12), each_variant(cases)
    for name in PEERS:
        print(f"{name} {version(name)}: {whole[name]:.2f} s a process, {1000 * each[name]:.0f} ms a variant.")
    # In another process, since a child would inherit this one's peak of memory.
    with ProcessPoolExecutor(1) as apart:
        (slowest, longest), median = apart.submit(slowest_shipped).result()
    print("\n| Measure | solver | Ratio | Target | Met |\n|---|---|---|---|---|")
    for measure, own, least in (
        ("the hollow shaft, Markdown", each["md"], 10),
        ("the hollow shaft, JSON", each["json"], 10),
        ("the hollow shaft, CSV", each["csv"], 10),
        (f"the slowest shipped problem, {slowest}", longest, 1),
        ("the median shipped problem", median, 1),
        ("the peers' own calculation", each["forward"], 30),
    ):
        ratio = each["efficalc"] / own
        row(
            f"One more variant of {measure}",
            f"{1000 * own:.1f} ms",
            f"{ratio:.1f} times as fast as efficalc",
            least,
            ratio >= least,
        )
    exam = [SOLVER, "exam", PROBLEMS / "example-exam.yaml", "--format", "pdf", "--jobs", 1]
    versions = (lambda count: [*exam, "--versions", count, "-o", f"exam-{count}"], 10, 30)
    # A version takes long, so the peer is timed again, several times in each round.
    again = {("handcalcs", turn): processes["handcalcs"] for turn in range(5)}
    version_times = one_more({"exam": versions}, 6, again)
    for measure, own, peers, most in (
        ("The glass sheet, whole process", whole[GLASS], whole["handcalcs"], 0.7),
        ("The hollow shaft with its closed form, whole process", whole[SHAFT], whole["handcalcs"], 2),
        (
            "One more version of the example exam, PDF paper and key",
            version_times["exam"],
            statistics.mean(version_times[key] for key in again),
            0.6,
        ),
    ):
        row(measure, f"{own:.2f} s", f"{own / peers:.2f} of handcalcs' process", most, own / peers <= most)


def marking():
    exam = [PROBLEMS / "example-exam.yaml", "--format", "md"]
    papers = seconds([SOLVER, "exam", *exam, "--versions", 300, "-o", "class"], 1, 2)
    own = seconds([SOLVER, "grade", exam[0], scripts_for(Path("class"), 300), *exam[1:]], 1, 2)
    ratio = f"{own / papers:.2f} of writing them as Markdown"
    row("Marking 300 scripts on two cores", f"{own:.0f} s", ratio, "1", own < papers)


def scaling():
    files = many_files(1000)
    one, two = (seconds([*files, "--jobs", jobs], 2, jobs) for jobs in (1, 2))
    row(
        "1,000 different files on two cores",
        f"{two:.1f} s",
        f"{one / two:.2f} times as fast as on one",
        "1.6",
        one / two >= 1.6,
    )
    small, large = once(variants(1000), 1), once(variants(10_000), 1)
    pairs = {
        "files (100 to 1,000)": (seconds([*many_files(100), "--jobs", 1]), one),
        "variants (1,000 to 10,000)": (small.seconds, large.seconds),
        "equations (200 to 2,000)": (seconds(many_equations(200)), seconds(many_equations(2000))),
    }
    for what, (few, many) in pairs.items():
        row(f"Ten times the {what}", f"{many:.1f} s", f"{many / few:.1f} times the time", "12", many <= 12 * few)
    few, many = (seconds(truss(bars), 3) for bars in (6, 60))
    row(
        "Ten times the bars of a truss (6 to 60)",
        f"{many:.1f} s",
        f"{many / few:.1f} times the time",
        "15",
        many <= 15 * few,
    )
    text = f"{large.megabytes / small.megabytes:.2f} of that for 1,000"
    row("Memory for 10,000 variants", f"{large.megabytes:.0f} MB", text, "300 MB", large.megabytes < 300)


def main(scratch):
    os.chdir(scratch)
    print(f"Python {platform.python_version()} on {platform.system()} {platform.machine()}, {len(CORES)} cores.")
    # An installed package has its bytecode, as the peers do.
    compileall.compile_dir(HERE.parent.parent / "solver", quiet=1)
    drawn = solved(max(PEERS.values()))
    check_agreement(drawn[:5])
    against_peers(drawn)
    marking()
    scaling()
    os.chdir(HERE)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(folder)
