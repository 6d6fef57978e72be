"""The destination of a call's documents, and the names of their files."""

import os
import pickle
import re
import sys
import tempfile
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain, islice
from pathlib import Path
from typing import Any

import click

from solver.cli.output import write_file, writing
from solver.cli.own_files import refuse_others_data, refuse_others_document
from solver.cli.tasks import Task, TaskOutput
from solver.common.messages import ProblemError
from solver.files.atomic import file_stem
from solver.files.names import utf8
from solver.files.text import LARGEST_FILE, file_has_top_key, is_yaml, read_bytes
from solver.report.documents import DATA_FORMATS, ENDINGS, document_bytes, document_source, figure_folder, style_for
from solver.report.style import Style


def is_folder(output: str) -> bool:
    path = Path(output)
    return output.endswith(("/", os.sep)) or path.is_dir() or (not path.suffix and not path.exists())


def format_of(format: str | None, output: str | None) -> str:
    if format or not output or is_folder(output):
        return format or "text"
    by_ending = {ending: format for format, ending in ENDINGS.items()} | {".markdown": "md", ".htm": "html", "": "text"}
    if (ending := Path(output).suffix.lower()) not in by_ending:
        raise click.UsageError(f"the ending of {output} names no format. Add --format, or end it in .pdf, .md or .tex.")
    return by_ending[ending]


def refuse_inputs(target: Path, inputs: Iterable[Path]) -> None:
    is_source = is_yaml(target.resolve())
    if target.exists() and (is_source or any(path.exists() and target.samefile(path) for path in inputs)):
        raise click.UsageError(f"{target} is an input, and would be overwritten. Choose another name with -o.")


def _is_named_beside(target: Path, problem: Path) -> bool:
    """Whether a problem that could not be read, or a method file beside it, may mean to read the target."""
    if not target.is_file() or not problem.is_file():
        return False
    methods = (each for each in problem.parent.iterdir() if is_yaml(each) and file_has_top_key(each, "methods"))
    name = re.compile(rb"(?<![\w.-])" + re.escape(utf8(target.name)) + rb"(?![\w.-])")
    try:
        texts = [re.sub(rb"(?m)(^|\s)#.*", b"", read_bytes(each, LARGEST_FILE)) for each in (problem, *methods)]
    except ProblemError:
        return False
    return any(map(name.search, texts))


class Spool:
    """A list kept on disk, so that memory does not grow with the number of problems. It is filled, then read."""

    def __init__(self) -> None:
        self.file, self.count = tempfile.SpooledTemporaryFile(4_000_000), 0  # noqa: SIM115

    def append(self, item: object) -> None:
        pickle.dump(item, self.file)
        self.count += 1

    def __len__(self) -> int:
        return self.count

    def __iter__(self) -> Iterator[Any]:
        self.file.seek(0)
        return (pickle.load(self.file) for _ in range(self.count))


def write_pictures(folder: Path, pictures: Mapping[str, bytes]) -> None:
    for name, content in pictures.items():
        # A picture's name comes from its content, so one that is there already is the same.
        if not (folder / name).exists():
            write_file(folder / name, content)


class Destination:
    """The place where documents go: standard output, one file, or a folder with a file for each problem."""

    def __init__(
        self, output: str | None, format: str, style: Style, files: Sequence[Path], inputs: Sequence[Path]
    ) -> None:
        self.folder = Path(output) if output and is_folder(output) else None
        self.file = Path(output) if output and not self.folder else None
        self.format = format
        self.inputs = {*inputs, *(file for file in files if not is_yaml(file))}
        figures = figure_folder(self.file) if self.file else "figures" if self.folder else None
        self.style = style_for(format, style, figures)
        self.texts, self.summary, self.pictures = Spool(), Spool(), dict[str, bytes]()
        self.stems, self.used = _distinct_stems(files), set[str]()
        if self.file:
            refuse_inputs(self.file, self.inputs)
            refuse_others_data(self.file, format)
        elif not self.folder and format in ("pdf", "docx") and sys.stdout.isatty():
            raise click.UsageError(f"a {format} file cannot be shown in a terminal. Name it with -o.")

    def add(self, written: TaskOutput) -> None:
        """A reader's document tells of a problem that failed only if it is the one key for all of them."""
        self.inputs.update(written.opened)
        if written.errors and self.file and _is_named_beside(self.file, written.task.path):
            self.inputs.add(self.file)
        piece = written.piece
        if not piece or (written.errors and self.format not in DATA_FORMATS and not self.file):
            return
        if self.format == "pdf":
            self.pictures |= piece.pictures
        elif piece.pictures:
            write_pictures(self.folder or (self.file or Path()).parent, piece.pictures)
        if self.folder:
            target = self.folder / (self._stem(written.task) + ENDINGS[self.format])
            refuse_inputs(target, self.inputs)
            refuse_others_data(target, self.format)
            refuse_others_document(target, self.format, written.document)
            write_file(target, written.document)
        else:
            self.texts.append(piece.text)
            self.summary.append(piece.summary)

    def _stem(self, task: Task) -> str:
        suffix = file_stem(task.case) if task.case else "" if task.variant is None else f"{task.variant:03}"
        stem = base = "-".join(filter(None, (self.stems[task.path], suffix)))
        count = 1
        while stem.casefold() in self.used:
            stem = f"{base}-{(count := count + 1)}"
        self.used.add(stem.casefold())
        return stem

    def finish(self, any_solved: bool) -> None:
        """A document in which nothing is solved is not written, so that it does not replace a good one."""
        if self.folder or not (any_solved or self.format in DATA_FORMATS):
            return
        summary = self.summary if self.file and len(self.summary) > 1 and self.style.detail == "full" else ()
        title = self.file.stem if self.file else ""
        source = document_source(self.texts, self.format, self.style, summary=summary, title=title)
        content = document_bytes(source, self.format, self.style, self.pictures)
        if self.file:
            refuse_inputs(self.file, self.inputs)
            start = list(islice(content, 100))
            refuse_others_document(self.file, self.format, b"".join(start))
            with writing(self.file) as stream:
                stream.writelines(chain(start, content))
        else:
            sys.stdout.buffer.writelines(content)
            sys.stdout.buffer.flush()


def _distinct_stems(files: Sequence[Path]) -> dict[Path, str]:
    """A file's own name, with its folder's before it where two files share a name."""
    counts = Counter(file.stem.casefold() for file in files)
    return {
        file: file.stem if counts[file.stem.casefold()] == 1 else f"{file.absolute().parent.name}-{file.stem}"
        for file in files
    }
