"""The command `solver solve`."""

from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path

import click

from solver.assembly.givens import Changes, system_of
from solver.cli.cases import CaseTable
from solver.cli.destination import Destination, format_of
from solver.cli.inputs import problem_files
from solver.cli.output import Progress, report
from solver.cli.tasks import Task, Writer
from solver.cli.watch import watch
from solver.common.messages import ProblemError
from solver.common.records import replace
from solver.explain.answers.grading import Grading
from solver.pipeline.problem import LoadedProblem, ProblemFiles
from solver.pipeline.watchdog import SECONDS_ALLOWED
from solver.pipeline.workers import Pool, cores
from solver.report.style import Style


@dataclass
class SolveCall:
    """One call of `solver solve`, with its options and the files that it has `opened`."""

    paths: tuple[Path, ...]
    format: str | None
    output: str | None
    settings: dict[str, str]
    find: dict[str, str | None]
    student: dict[str, str]
    cases: Path | None
    sheet: str | None
    jobs: int | None
    templates: Path | None
    github: bool
    allow: tuple[Path, ...]
    encoding: str
    detail: str
    paper: str
    decimal_comma: bool
    watch: bool
    variants: int | None
    seed: int
    mistakes: bool
    opened: set[Path] = field(default_factory=set)

    def run(self) -> int:
        if self.variants and self.cases:
            raise click.UsageError("give --variants or --cases, not both.")
        if self.student and self.mistakes:
            raise click.UsageError("give --student or --mistakes, not both.")
        if self.sheet and not self.cases:
            raise click.UsageError("--sheet is for a workbook of cases. Name it with --cases.")
        if not self.watch:
            return self.run_once()
        watch(self.run_once, self.files_read)
        return 0

    def files_read(self) -> Iterator[Path]:
        """Also what is not read yet, but may be meant: a table that is missing, or a new method file."""
        for path in (*self.paths, *self.allow, *filter(None, [self.templates])):
            nearby = path.rglob("*") if path.is_dir() else [path, *path.parent.iterdir()]
            yield from filter(self.may_be_read, nearby)
        yield from (*(path for path in self.paths if not path.is_dir()), *self.opened, *filter(None, [self.cases]))

    def may_be_read(self, file: Path) -> bool:
        is_output = self.output and file.resolve().is_relative_to(Path(self.output).resolve()) and file.suffix == ".csv"
        return file.suffix.lower() in (".yaml", ".yml", ".csv", ".xlsx", ".j2") and not is_output

    def run_once(self) -> int:
        try:
            return self.solve_all()
        except ProblemError as fault:
            report(fault.errors)
            return 1

    def solve_all(self) -> int:
        files, format = problem_files(self.paths), format_of(self.format, self.output)
        style = Style(self.templates, self.github, "," if self.decimal_comma else ".", self.detail, self.paper)
        inputs = [*filter(None, [self.cases]), *(self.templates.rglob("*.j2") if self.templates else ())]
        destination = Destination(self.output, format, style, files, inputs)
        summarise, each_alone = bool(destination.file), bool(destination.folder)
        writer = Writer(format, destination.style, ProblemFiles(self.encoding), summarise, each_alone)
        # A variant has been solved here already, to see that it is fair.
        pool = Pool(writer.solve, writer.give_up, self.jobs or cores(), isolated=not self.variants)
        solved = failed = warned = 0
        cases = CaseTable(self.cases, self.sheet, self.encoding) if self.cases else None
        report(warnings=cases.doubts if cases else ())
        tasks = (task for file in files for task in self.tasks(file, cases, writer.problems))
        with (
            Progress(len(files) * (self.variants or len(cases or [None]))) as progress,
            closing(pool.results(tasks)) as results,
        ):
            for written in results:
                progress.advance(written.errors, written.warnings)
                destination.add(written)
                self.opened.update(written.opened)
                if written.errors:
                    failed += 1
                else:
                    solved += 1
                if written.warnings:
                    warned += 1
        destination.finish(any_solved=solved > 0)
        if solved + failed > 1:
            remark = f" ({warned} with warnings)" if warned else ""
            click.echo(f"{solved} solved{remark}, {failed} failed", err=True)
        return 1 if failed else 0

    def tasks(self, file: Path, cases: CaseTable | None, problems: ProblemFiles) -> Iterator[Task]:
        grading = Grading(notes=True) if self.mistakes else None
        task = Task(file, Changes(self.settings, self.find), allowed=self.allow, grading=grading, student=self.student)
        if not cases and not self.variants:
            yield task
            return
        try:
            problem = problems.load(file, self.allow)
        except ProblemError:
            yield task
            return
        if not cases:
            yield from self.drawn(task, problem, self.variants or 1)
            return
        report(warnings=cases.without_effect(problem, self.find))
        for number, case in enumerate(cases.for_problem(*problem.given_names(), system_of(problem.file.entry)), 1):
            changes = Changes(self.settings | case.values, self.find)
            yield replace(task, changes=changes, variant=number, case=case.label, errors=case.errors)

    def drawn(self, task: Task, problem: LoadedProblem, count: int) -> Iterator[Task]:
        from solver.exams.variants import Variants

        try:
            variants = Variants(problem, self.seed, task.changes, seconds=SECONDS_ALLOWED)
            for number, changes in enumerate(islice(variants, count), 1):
                yield replace(task, changes=changes, variant=number)
            report(warnings=variants.warnings())
            if variants.found < count:
                raise ProblemError(variants.shortage(count))
        except ProblemError as fault:
            yield replace(task, errors=fault.errors)
