"""A pool of workers, in which a task that is stuck or crashes never costs the others."""

import os
from collections.abc import Callable, Generator, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import chain, islice
from typing import Generic, TypeVar

from solver.pipeline.watchdog import SECONDS_ALLOWED, Stuck, Watchdog, too_long

Task = TypeVar("Task")
Result = TypeVar("Result")
# Making a task may take as long as doing it, and each goes quicker when it follows its like.
_MADE_AT_ONCE = 32


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@dataclass
class Pool(Generic[Task, Result]):
    """A pool that runs tasks in other processes.

    `failed` makes the result of a task that had to be given up, from the reason.

    A single task runs in this process. So do tasks that need not be `isolated`, if there is only one job.
    """

    work: Callable[[Task], Result]
    failed: Callable[[Task, str], Result]
    jobs: int
    seconds: float = SECONDS_ALLOWED
    isolated: bool = True

    def results(self, tasks: Iterable[Task]) -> Generator[Result, None, None]:
        """In the order of the tasks, whatever the number of jobs."""
        rest = iter(tasks)
        first = list(islice(rest, max(self.jobs, 2)))
        if len(first) < 2 or (self.jobs == 1 and not self.isolated):
            yield from self._here(chain(first, rest))
        else:
            # Importing Pebble would slow the start of a single problem.
            from solver.pipeline.processes import Processes

            processes = Processes(self.work, self.failed, min(self.jobs, len(first)), self.seconds)
            yield from processes.results(chain(first, rest))

    def _here(self, tasks: Iterator[Task]) -> Iterator[Result]:
        watchdog = Watchdog(self.seconds)
        while batch := list(islice(tasks, _MADE_AT_ONCE)):
            for task in batch:
                try:
                    result = watchdog.run(partial(self.work, task))
                except Stuck:
                    result = self.failed(task, too_long(self.seconds))
                yield result
