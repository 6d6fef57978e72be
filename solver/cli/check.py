"""The command `solver check`."""

from collections.abc import Iterable
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path

import click

from solver.cli.inputs import problem_files
from solver.cli.output import report
from solver.cli.tasks import Task, attempt, given_up
from solver.common.messages import Findings, Message
from solver.common.records import Record, replace
from solver.exams.stress_test import stress_test
from solver.explain.answers.grading import Grading
from solver.pipeline.problem import ProblemFiles
from solver.pipeline.watchdog import SECONDS_ALLOWED
from solver.pipeline.workers import Pool, cores
from solver.report.figures.pictures import check_figures


@dataclass
class CheckReport:
    """The result of checking one file. `lines` report on its variants."""

    remark: str
    errors: list[Message]
    warnings: list[Message]
    lines: list[str] = field(default_factory=list)


class Checker(Record, frozen=True):
    """The worker of `solver check`, which checks one file at a time."""

    variants: int
    seed: int
    problems: ProblemFiles

    def check(self, task: Task) -> CheckReport:
        worked = attempt(task, self.problems)
        compared, differences = worked.compare()
        findings = Findings(differences)
        with findings.at(None):
            check_figures(worked)
        errors = worked.errors + [replace(message, file=str(task.path)) for message in findings.errors]
        remark = f"{compared} of {len(worked.answers)} answers compared with `expect`"
        checked = CheckReport(remark, errors, worked.warnings)
        if self.variants and not worked.errors:
            test = stress_test(self.problems.load(task.path, task.allowed), self.variants, self.seed)
            checked.lines, checked.errors = test.lines, errors + test.errors
            lines = {warning.line for warning in checked.warnings}
            checked.warnings += [warning for warning in test.warnings if warning.line not in lines]
        return checked

    def give_up(self, task: Task, reason: str) -> CheckReport:
        return CheckReport("", given_up(task, reason).errors, [])


def check_paths(paths: Iterable[Path], allowed: tuple[Path, ...], encoding: str, variants: int, seed: int) -> int:
    files, failed, checker = problem_files(paths), 0, Checker(variants, seed, ProblemFiles(encoding))
    pool = Pool(checker.check, checker.give_up, cores(), SECONDS_ALLOWED + 2 * variants)
    tasks = (Task(file, allowed=allowed, grading=Grading(own_only=True)) for file in files)
    with closing(pool.results(tasks)) as results:
        for file, checked in zip(files, results, strict=True):
            report(checked.errors, checked.warnings)
            if checked.errors:
                failed += 1
            click.echo(f"FAILED  {file}" if checked.errors else f"ok      {file}: {checked.remark}")
            for line in checked.lines:
                click.echo(f"          {line}")
    click.echo(f"{len(files) - failed} of {len(files)} problems hold")
    return 1 if failed else 0
