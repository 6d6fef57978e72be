"""The command `solver grade`."""

from dataclasses import dataclass
from pathlib import Path

import click

from solver.cli.class_call import ClassCall
from solver.common.messages import counted
from solver.exam_api import grade


@dataclass
class GradeCall(ClassCall):
    """One call of `solver grade`, with its options."""

    responses: Path
    responses_sheet: str | None

    def run(self) -> int:
        self.refuse_columns_without_roster("Name it with --roster, or a sheet of the responses with --responses-sheet.")
        if not (graded := self.call(grade)):
            return 1
        present = sum(each.total is not None for each in graded.totals)
        text = f"{counted(present, 'script')} marked, and written to {graded.path}"
        if unread := sum(each.unread for each in graded.totals):
            text += f". Unread, and counted as 0 until you enter a mark: {unread}"
        click.echo(text, err=True)
        return 0
