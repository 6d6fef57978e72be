"""A queue of tasks that Pebble's worker processes carry out, each within a time limit."""

import multiprocessing
import os
import signal
import sys
import threading
import time
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, Future
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from itertools import islice
from typing import Any, Generic, TypeVar

import pebble

from solver.common.recursion import deep_recursion
from solver.pipeline.watchdog import too_long

Task = TypeVar("Task")
Result = TypeVar("Result")

# Pebble takes up to two of these steps to stop, and its own are 0.1 s.
pebble.CONSTS.sleep_unit = 0.02
_SECONDS_BETWEEN_LOOKS = 0.25
_SECONDS_TO_START = 120
# To send a task costs as much as to solve a variant, so quick ones go in batches.
_SECONDS_FOR_A_BATCH = 0.03
_LARGEST_BATCH = 32
# For each job. It keeps the others busy behind a slow task, and bounds the memory.
_BATCHES_AHEAD = 16


@dataclass
class _Batch(Generic[Task, Result]):
    """Tasks that go to a worker together. Its `future` gives the results, and the seconds that they took."""

    tasks: list[Task]
    future: Future[tuple[list[Result], float]]

    @property
    def has_succeeded(self) -> bool:
        return self.future.done() and self.future.exception() is None


class Processes(Generic[Task, Result]):
    """A set of worker processes, with their queue of tasks.

    `failed` makes the result of a task that takes too long or ends its process, from the reason.
    """

    def __init__(
        self, work: Callable[[Task], Result], failed: Callable[[Task, str], Result], jobs: int, seconds: float
    ) -> None:
        self.work, self.failed, self.jobs, self.seconds = work, failed, jobs, seconds
        self._pool: Any = None
        self._queue: deque[_Batch[Task, Result]] = deque()
        self._batch_size = 1

    def results(self, tasks: Iterator[Task]) -> Iterator[Result]:
        """In the order of the tasks."""
        try:
            while batch := list(islice(tasks, self._batch_size)):
                self._start()
                self._queue.append(self._scheduled(batch))
                while self._queue and (self._queue[0].has_succeeded or len(self._queue) >= self.jobs * _BATCHES_AHEAD):
                    yield from self._oldest()
            while self._queue:
                yield from self._oldest()
        finally:
            self._stop()

    def _oldest(self) -> list[Result]:
        """The results of the oldest batch. If it fails, its tasks go back one by one, to find the one at fault."""
        self._start()
        batch = self._queue.popleft()
        try:
            self._wait_for(batch.future)
            results, seconds = batch.future.result(0)
        except TimeoutError:
            reason = too_long(self.seconds)
        except (pebble.ProcessExpired, BrokenExecutor):
            reason = "ended its process, perhaps for lack of memory"
        else:
            fitting = int(len(results) * _SECONDS_FOR_A_BATCH / max(seconds, 1e-6))
            self._batch_size = max(1, min(fitting, _LARGEST_BATCH))
            return results
        # The lost worker may hold the lock on the pipe that all share, so the later tasks get new ones.
        self._stop()
        if len(batch.tasks) == 1:
            return [self.failed(batch.tasks[0], reason)]
        self._queue.extendleft(_Batch([task], Future()) for task in reversed(batch.tasks))
        return []

    def _stop(self) -> None:
        if pool := self._pool:
            self._pool = None
            pool.stop()
            pool.join()

    def _start(self) -> None:
        """Unless the workers are running. They take up whatever earlier ones left undone."""
        if self._pool:
            return
        # Typst's threads are not copied by a fork, and the copy would wait for them for ever.
        forks = sys.platform == "linux" and "typst" not in sys.modules
        context: Any = multiprocessing.get_context("fork" if forks else "spawn")
        with _ignoring_ctrl_c():
            self._pool = pebble.ProcessPool(
                self.jobs, initializer=_prepare_worker, initargs=[self.work], context=context
            )
            # Asking starts the workers.
            _ = self._pool.active
        self._queue = deque(each if each.has_succeeded else self._scheduled(each.tasks) for each in self._queue)

    def _scheduled(self, tasks: list[Task]) -> _Batch[Task, Result]:
        try:
            future = self._pool.schedule(_work_through, [tasks], timeout=self.seconds or None)
        except RuntimeError:
            future = Future()
            future.set_exception(BrokenExecutor())
        return _Batch(tasks, future)

    def _wait_for(self, future: Future[Any]) -> None:
        """In short waits, since on Windows Ctrl-C does not end one.

        Pebble times only a task that a worker has reported as begun, so one that was lost before that is timed here.
        """
        waited = 0.0
        while not future.done() and (not self.seconds or waited < self.seconds + _SECONDS_TO_START):
            with suppress(TimeoutError):
                future.exception(_SECONDS_BETWEEN_LOOKS)
            waited += _SECONDS_BETWEEN_LOOKS
            if not (future.done() or self._pool.active):
                raise BrokenExecutor


@deep_recursion()
def _work_through(tasks: list[Any]) -> tuple[list[Any], float]:
    start, work = time.perf_counter(), vars(multiprocessing.current_process())["work"]
    return list(map(work, tasks)), time.perf_counter() - start


@contextmanager
def _ignoring_ctrl_c() -> Iterator[None]:
    """A process that starts meanwhile inherits this, and so prints no traceback if Ctrl-C comes while it loads."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, handler)


def _prepare_worker(work: Callable[[Task], Result]) -> None:
    # Pebble's handler would have to wait for compiled code to return.
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    # The work arrives once, so it keeps the problems that it loads, and nothing is imported while holding the pipe.
    vars(multiprocessing.current_process())["work"] = work


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
