"""The command's output: messages, a progress bar, and files."""

import re
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, BinaryIO

import click

from solver.common.messages import Message
from solver.files.atomic import replacing


def report(errors: Iterable[Message] = (), warnings: Iterable[Message] = ()) -> None:
    for kind, colour, messages in (("error", "red", errors), ("warning", "yellow", warnings)):
        for message in messages:
            place = ":".join(str(part) for part in (message.file, message.line) if part is not None)
            label = click.style(kind, fg=colour, bold=True)
            click.echo(f"{place}: {label}: {message.message}" if place else f"{label}: {message.message}", err=True)
            if message.source:
                click.echo(f"    {message.source}", err=True)


class Progress:
    """A progress bar, shown if standard error is a terminal. It reports each result's messages, each only once."""

    def __init__(self, total: int) -> None:
        self.shown = total > 1 and sys.stderr.isatty()
        self.bar: Any = click.progressbar(
            length=total, label="Solving", show_pos=True, file=sys.stderr, hidden=not self.shown
        )
        self.seen: set[tuple[str | None, int | None, str]] = set()

    def __enter__(self) -> "Progress":
        self.bar.__enter__()
        return self

    def __exit__(self, *details: object) -> None:
        self.bar.__exit__(*details)

    def advance(self, errors: list[Message], warnings: list[Message]) -> None:
        # Variants meet the same notice with other numbers.
        kinds = [(each.file, each.line, re.sub(r"[-+]?\d[\d.,e+-]*", "", each.message)) for each in warnings]
        warnings = [warning for warning, kind in zip(warnings, kinds, strict=True) if kind not in self.seen]
        self.seen.update(kinds if len(self.seen) < 10_000 else ())
        if self.shown and (errors or warnings):
            click.echo("\r\033[K", nl=False, err=True)
        report(errors, warnings)
        self.bar.update(1)


@contextmanager
def writing(path: Path) -> Iterator[BinaryIO]:
    try:
        with replacing(path) as stream:
            yield stream
    except OSError as fault:
        raise click.ClickException(f"cannot write {path}: {fault.strerror}. Choose another place with -o.") from None


def write_file(path: Path, content: bytes) -> None:
    with writing(path) as stream:
        stream.write(content)
