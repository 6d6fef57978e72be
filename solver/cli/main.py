"""The commands and their options. Each imports its machinery only when it runs, so that `--help` is quick."""

import atexit
import errno
import gc
import glob
import os
import signal
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import click

from solver.common.recursion import deep_recursion

FORMATS = ("text", "md", "tex", "html", "pdf", "docx", "json", "csv")
_INPUT_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)
_INPUT_FOLDER = click.Path(exists=True, file_okay=False, path_type=Path)
_OUTPUT_FOLDER = click.Path(file_okay=False, path_type=Path)
_PATHS = click.argument("paths", nargs=-1, required=True, type=click.Path(path_type=Path), metavar="PATH...")


_ALLOW = click.option(
    "--allow",
    multiple=True,
    type=_INPUT_FOLDER,
    metavar="FOLDER",
    help="A folder from which problems may also read tables, methods and images.",
)


def _known_encoding(_: click.Context, option: click.Parameter, name: str) -> str:
    from solver.files.text import encoding_named

    try:
        encoding_named(name)
    except ValueError as fault:
        raise click.BadParameter(str(fault)) from None
    return name


encoding_option = click.option(
    "--encoding",
    default="utf-8",
    metavar="NAME",
    callback=_known_encoding,
    help="The encoding of those files that are not UTF-8, such as cp1252.",
)


_SEED = click.option("--seed", type=int, default=0, show_default=True, help="The same seed draws the same variants.")


_PRINTED_SEED = click.option(
    "--seed", type=int, help="The same seed draws the same variants.  [default: that of the printed papers, or 0]"
)


_SHEET = click.option("--sheet", metavar="NAME", help="Which sheet of the workbook to read, if it has several.")


def _document_options(command: Callable[..., None]) -> Callable[..., None]:
    options = (
        click.option(
            "--paper", type=click.Choice(("letter", "a4"), case_sensitive=False), default="letter", show_default=True
        ),
        click.option(
            "--decimal-comma",
            is_flag=True,
            help="Print 2,5 for 2.5. Moodle and Canvas read 2,5 only in a language that has it.",
        ),
        click.option("--templates", type=_INPUT_FOLDER, help="Your own templates."),
        click.option("--github", is_flag=True, help="Write Markdown maths with GitHub's own delimiters."),
        click.option(
            "--jobs", type=click.IntRange(min=1), metavar="N", help="Processes to use.  [default: one for each core]"
        ),
        _ALLOW,
        encoding_option,
    )
    for option in reversed(options):
        command = option(command)
    return command


def _roster_options(command: Callable[..., None]) -> Callable[..., None]:
    options = (
        click.option(
            "--roster", type=_INPUT_FILE, help="A CSV or .xlsx file of the students, each of whom has a version."
        ),
        click.option(
            "--name-column",
            "name_columns",
            multiple=True,
            metavar="HEADING",
            help="The roster's column of names, by heading or number. Repeat it to join several.",
        ),
        click.option("--id-column", metavar="HEADING", help="The roster's column of IDs, by heading or number."),
        _SHEET,
    )
    for option in reversed(options):
        command = option(command)
    return command


def _assignments(_: click.Context, option: click.Parameter, items: tuple[str, ...]) -> dict[str, str | None]:
    pairs = [item.partition("=") for item in items]
    for name, _equals, value in pairs:
        if not name.strip() or (option.name != "find" and not value.strip()):
            raise click.BadParameter(f"write {option.metavar}, and put it in quotes if it holds a space.")
    return {name.strip(): value.strip() or None for name, _equals, value in pairs}


class _Commands(click.Group):
    """The commands, with Windows's patterns expanded and a failure of standard output put in words."""

    def main(self, args: Sequence[str] | None = None, *rest: Any, **options: Any) -> Any:
        if args is None and sys.platform == "win32":
            args = [each for argument in sys.argv[1:] for each in expanded(argument)]
        try:
            return super().main(args, *rest, **options)
        except OSError as fault:
            if fault.errno not in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EIO):
                raise
            text = f"cannot write {fault.filename or 'the output'}: {fault.strerror}."
            click.echo(f"error: {text} Make room, or write it elsewhere.", err=True)
            # Python would try to write the rest as it ends, and fail again.
            with suppress(OSError):
                sys.stdout.close()
            sys.exit(1)


def expanded(argument: str) -> list[str]:
    """An argument as a shell would pass it, which Windows's do not. Brackets are part of a name, as in `hw[1].yaml`."""
    argument = os.path.expanduser(argument)
    is_pattern = "*" in argument or "?" in argument
    return (is_pattern and sorted(glob.glob(argument.replace("[", "[[]"), recursive=True))) or [argument]


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(package_name="loadcase-solver")
def main() -> None:
    """Solve machine-design problems for any unknown, and write the worked solution."""
    click.get_current_context().with_resource(deep_recursion())
    # Nearly all that is made is freed at once or kept for good, so looking for cycles often only costs time.
    gc.set_threshold(250_000)
    # Nor need Python take it all apart at the end, which would be a fifth of a short run.
    atexit.register(gc.freeze)
    # Pydantic would search every installed package for plugins.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    # Leaving by an exception, as Ctrl-C does, removes unfinished files and stops the workers.
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))


@main.command()
@_PATHS
@click.option("--format", type=click.Choice(FORMATS), help="By default the ending of -o, or else text.")
@click.option("-o", "--output", metavar="FILE_OR_FOLDER", help="One document for all, or a folder with one for each.")
@click.option("--set", "settings", multiple=True, metavar="NAME=VALUE", callback=_assignments, help="Change a given.")
@click.option("--find", multiple=True, metavar="NAME[=UNIT]", callback=_assignments, help="Ask for this instead.")
@click.option(
    "--student", multiple=True, metavar="NAME=VALUE", callback=_assignments, help="Go on from a student's own result."
)
@click.option("--cases", type=_INPUT_FILE, metavar="TABLE", help="Solve once for each row of a CSV or .xlsx file.")
@_SHEET
@click.option("--variants", type=click.IntRange(min=1), metavar="N", help="Solve N distinct random variants.")
@_SEED
@click.option("--mistakes", is_flag=True, help="Add the wrong answers that typical mistakes give.")
@click.option("--detail", type=click.Choice(("full", "answers", "statement")), default="full", show_default=True)
@click.option("--watch", is_flag=True, help="Write again at each save, until Ctrl-C.")
@_document_options
def solve(**options: object) -> None:
    """Solve problem files, or all the problems in folders."""
    from solver.cli.solve import SolveCall

    sys.exit(SolveCall(**options).run())  # type: ignore[arg-type]


@main.command()
@_PATHS
@click.option("--variants", type=click.IntRange(min=1), metavar="N", help="Try N variants, and report on the ranges.")
@_SEED
@_ALLOW
@encoding_option
def check(paths: tuple[Path, ...], variants: int | None, seed: int, allow: tuple[Path, ...], encoding: str) -> None:
    """Validate and solve problems, and compare their answers with `expect`."""
    from solver.cli.check import check_paths

    sys.exit(check_paths(paths, allow, encoding, variants or 0, seed))


@main.command()
@click.argument("path", type=click.Path(dir_okay=False, path_type=Path), metavar="EXAM.yaml")
@click.option("--versions", type=click.IntRange(min=1), metavar="N", help="How many versions to write.  [default: 1]")
@_roster_options
@_PRINTED_SEED
@click.option("-o", "--output", type=_OUTPUT_FOLDER, metavar="FOLDER", help="By default the exam's name.")
@click.option("--format", type=click.Choice((*FORMATS, "moodle", "qti")), help="By default pdf.")
@click.option("--merge", is_flag=True, help="Also write all papers as one PDF, for two-sided printing.")
@_document_options
def exam(**options: object) -> None:
    """Write a different paper for every student, each with its worked key."""
    from solver.cli.exam import ExamCall

    sys.exit(ExamCall(**options).run())  # type: ignore[arg-type]


@main.command()
@click.argument("path", type=click.Path(dir_okay=False, path_type=Path), metavar="EXAM.yaml")
@click.argument("responses", type=_INPUT_FILE)
@click.option("--responses-sheet", metavar="NAME", help="Which sheet of RESPONSES to read, if it has several.")
@_roster_options
@_PRINTED_SEED
@click.option("-o", "--output", type=_OUTPUT_FOLDER, metavar="FOLDER", help="By default `marks`, beside the responses.")
@click.option(
    "--format",
    type=click.Choice([each for each in FORMATS if each != "json"]),
    help="Of the feedback and the report; by default pdf. With csv there are only the tables.",
)
@_document_options
def grade(**options: object) -> None:
    """Mark a table of responses, with errors carried forward, and write feedback and a class report."""
    from solver.cli.grade import GradeCall

    sys.exit(GradeCall(**options).run())  # type: ignore[arg-type]


@main.command()
@click.argument("name", required=False)
@_ALLOW
@encoding_option
def methods(name: str | None, allow: tuple[Path, ...], encoding: str) -> None:
    """List the kinds of components and checks, and the methods with any of your own, or explain one."""
    from solver.cli.browse import show_methods

    sys.exit(show_methods(name, allow, encoding))


@main.command()
@click.argument("file", required=False, type=click.Path(dir_okay=False, path_type=Path))
@click.option("--from", "source", metavar="NAME", help="The worked problem, kind or method to start from.")
def new(file: Path | None, source: str | None) -> None:
    """Start FILE from a worked problem. With no arguments, list them."""
    from solver.cli.browse import start_file

    start_file(file, source)


@main.command()
@click.option("-o", "--output", type=_OUTPUT_FOLDER, default="schemas", show_default=True)
def schema(output: Path) -> None:
    """Write the JSON Schemas that let an editor check and complete files."""
    from solver.cli.browse import shipped_folder
    from solver.cli.output import write_file

    for path in sorted(shipped_folder("schemas").glob("*.json")):
        write_file(output / path.name, path.read_bytes())
        click.echo(output / path.name)


@main.command()
@_PATHS
@click.option("--as-before", is_flag=True, help="Where the earlier release doubted a number, write what it read.")
@_ALLOW
@encoding_option
def upgrade(paths: tuple[Path, ...], as_before: bool, allow: tuple[Path, ...], encoding: str) -> None:
    """Rewrite files of an earlier release in place, and keep each original as NAME.yaml.bak."""
    from solver.cli.upgrade import upgrade_files

    sys.exit(upgrade_files(paths, allow, encoding, as_before))
