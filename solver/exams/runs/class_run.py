"""What printing and marking share: the options, the workers, and the way to tell the caller how it goes."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import TypeVar

from solver.common.messages import Message, ProblemError, own_fault
from solver.exams.exam import Exam
from solver.exams.marking.marks import Marked
from solver.exams.papers import PrintedVersion
from solver.exams.platforms.bank import BankVariant
from solver.exams.record.record import ExamRecord, RosterFile
from solver.files.tables.roster import Student
from solver.pipeline.problem import ProblemFiles
from solver.pipeline.watchdog import SECONDS_ALLOWED
from solver.pipeline.workers import Pool
from solver.report.documents import style_for
from solver.report.style import Style

Task = TypeVar("Task")
Result = TypeVar("Result", PrintedVersion, BankVariant, Marked)
_SECONDS_FOR_A_VERSION = 300


@dataclass(kw_only=True)
class ClassRun:
    """A run that names an exam, its class, and how documents look. Without `jobs`, it stays in this process."""

    path: Path
    roster: RosterFile | None
    seed: int | None
    format: str | None
    style: Style
    jobs: int | None
    allow: tuple[Path, ...]
    encoding: str
    on_warning: Callable[[Message], object] | None = None
    on_progress: Callable[[int, int], object] | None = None
    warnings: dict[Message, None] = field(default_factory=dict)

    def warn(self, messages: Iterable[Message]) -> None:
        for message in messages:
            if message not in self.warnings and self.on_warning:
                self.on_warning(message)
            self.warnings[message] = None

    def students(self) -> list[Student]:
        students, doubts = self.roster.students() if self.roster else ([], [])
        self.warn(doubts)
        return students

    def exam(self, seed: int, count: int, record: ExamRecord | None = None) -> Exam:
        """From the files as they are now, with any values that the `record` has."""
        drawn = [version.values for version in record.versions] if record else []
        problems = ProblemFiles(self.encoding)
        return Exam(self.path, seed, count, self.allow, SECONDS_ALLOWED, problems=problems, drawn=drawn)

    def settle_format(self, needs_pdf: bool = False) -> str:
        """By default PDF, or Markdown where the tools for PDF are not installed."""
        try:
            format, self.style = self.format or "pdf", style_for(self.format or "pdf", self.style, "figures")
        except ProblemError as fault:
            if self.format or needs_pdf:
                raise
            self.warn([Message(f"the documents are in Markdown, since {fault}")])
            format, self.style = "md", style_for("md", self.style, "figures")
        return format

    def in_pool(
        self, work: Callable[[Task], Result], empty: Callable[..., Result], tasks: Iterable[Task], count: int, job: str
    ) -> Iterator[Result]:
        """The results in order, with their warnings passed on. `empty` makes one that has only errors."""
        guarded, give_up = partial(_guarded, work, empty, job), partial(_given_up, empty, job)
        if self.jobs:
            pool = Pool(guarded, give_up, self.jobs, _SECONDS_FOR_A_VERSION)
        else:
            pool = Pool(guarded, give_up, 1, _SECONDS_FOR_A_VERSION, isolated=False)
        seen: set[tuple[object, ...]] = set()
        with closing(pool.results(tasks)) as results:
            for done, result in enumerate(results, 1):
                self.warn([each for each in result.warnings if _kind_of(each) not in seen])
                seen.update(map(_kind_of, result.warnings))
                if self.on_progress:
                    self.on_progress(done, count)
                yield result


def _kind_of(warning: Message) -> tuple[object, ...]:
    """Versions meet the same notice with other numbers."""
    return warning.file, warning.line, re.sub(r"[-+]?\d[\d.,e+-]*", "", warning.message)


def _guarded(work: Callable[[Task], Result], empty: Callable[..., Result], job: str, task: Task) -> Result:
    try:
        return work(task)
    except ProblemError as fault:
        return empty(errors=list(fault.errors))
    except Exception as fault:
        return _given_up(empty, job, task, own_fault(fault))


def _given_up(empty: Callable[..., Result], job: str, _: object, reason: str) -> Result:
    return empty(errors=[Message(f"{job} {reason}.")])
