"""Timing whole processes."""

import os
import statistics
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


def in_rotation(commands, rounds):
    """The mean time of each command, by its key. They take turns, so that a slow spell falls on all alike."""
    times = [{key: once(command, 1).seconds for key, command in commands.items()} for _ in range(rounds)]
    return {key: statistics.mean(each[key] for each in times) for key in commands}


def one_more(jobs, rounds, beside=None):
    """For each name, the cost of one more item, without that of starting. `jobs` holds `(command_for, few, many)`.

    The commands `beside` them are timed whole, in the same rotation.
    """
    commands = {(name, count): command_for(count) for name, (command_for, *counts) in jobs.items() for count in counts}
    times = in_rotation(commands | (beside or {}), rounds)
    extra = {name: (times[name, many] - times[name, few]) / (many - few) for name, (_, few, many) in jobs.items()}
    return extra | {name: times[name] for name in beside or ()}
