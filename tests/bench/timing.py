"""Timing whole processes."""

import math
import os
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

SOLVER = str(Path(sys.executable).with_name("solver"))
CORES = sorted(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else []


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float


def once(command, cores):
    """Memory is the peak of the largest process."""
    pin = (lambda: os.sched_setaffinity(0, CORES[:cores])) if CORES else None
    start = time.perf_counter()
    process = subprocess.Popen(
        list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, preexec_fn=pin
    )
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"failed: {' '.join(map(str, command))}")
    return Run(time.perf_counter() - start, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))


def seconds(command, repeats=3, cores=1):
    """The best of several runs, which is the one that other work disturbed least."""
    return min(once(command, cores).seconds for _ in range(repeats))


def one_more(jobs, repeats=3):
    """For each name, the cost of one more item, without that of starting. `jobs` holds `(command_for, few, many)`.

    They run in rotation, so that a slow spell of the machine falls on all alike.
    """
    best = {}
    for _ in range(repeats):
        for name, (command_for, *counts) in jobs.items():
            for count in counts:
                best[name, count] = min(best.get((name, count), math.inf), seconds(command_for(count), 1))
    return {name: (best[name, many] - best[name, few]) / (many - few) for name, (_, few, many) in jobs.items()}
