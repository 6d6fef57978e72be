"""The options that `solver exam` and `solver grade` share, and how they show a run's progress."""

from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

import click

from solver.cli.output import Progress, report
from solver.common.messages import Message, ProblemError
from solver.pipeline.workers import cores

Outcome = TypeVar("Outcome")


@dataclass
class ClassCall:
    """A call that names an exam, its class, and how documents look."""

    path: Path
    roster: Path | None
    name_columns: tuple[str, ...]
    id_column: str | None
    sheet: str | None
    seed: int | None
    output: Path | None
    format: str | None
    jobs: int | None
    templates: Path | None
    github: bool
    allow: tuple[Path, ...]
    encoding: str
    paper: str
    decimal_comma: bool

    def refuse_columns_without_roster(self, advice: str) -> None:
        if not self.roster and (self.name_columns or self.id_column or self.sheet):
            raise click.UsageError(f"--name-column, --id-column and --sheet describe a roster. {advice}")

    def call(self, function: Callable[..., Outcome]) -> Outcome | None:
        """Calls the API with these options, and reports what it says. None if it fails."""
        options: dict[str, Any] = vars(self) | {"jobs": self.jobs or cores()}
        try:
            with _Display() as display:
                return function(options.pop("path"), on_warning=display.warn, on_progress=display.advance, **options)
        except ProblemError as fault:
            report(fault.errors)
            return None


class _Display(ExitStack):
    """A progress bar that starts with the first result, and the warnings above it."""

    progress: Progress | None = None

    def advance(self, _: int, count: int) -> None:
        self.progress = self.progress or self.enter_context(Progress(count))
        self.progress.advance([], [])

    def warn(self, message: Message) -> None:
        if self.progress and self.progress.shown:
            click.echo("\r\033[K", nl=False, err=True)
        report(warnings=[message])
