"""The command `solver exam`."""

from dataclasses import dataclass

import click

from solver.cli.class_call import ClassCall
from solver.common.messages import counted
from solver.exam_api import print_exam


@dataclass
class ExamCall(ClassCall):
    """One call of `solver exam`, with its options."""

    versions: int | None
    merge: bool

    def run(self) -> int:
        if self.roster and self.versions:
            raise click.UsageError("give --versions or --roster, not both: a roster has a version for each student.")
        self.refuse_columns_without_roster("Name it with --roster.")
        if self.merge and self.format not in (None, "pdf"):
            raise click.UsageError("--merge joins PDF papers. Leave it out, or use --format pdf.")
        if not (printed := self.call(print_exam)):
            return 1
        is_bank = self.format in ("moodle", "qti")
        written = counted(printed.problems, "problem") if is_bank else counted(printed.versions, "version")
        click.echo(f"{written} written to {printed.path}", err=True)
        return 0
