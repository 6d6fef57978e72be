"""The copies of an exam's files that its record keeps, and what has been edited since they were made."""

import hashlib
import os
from collections.abc import Iterable
from pathlib import Path

from solver.common.messages import Findings, ProblemError
from solver.exams.exam import Exam, ExamItem
from solver.exams.record.record import RECORD_FOLDER, Copy, ExamRecord, Sources
from solver.files.exam import ExamEntry
from solver.files.names import as_stored, composed
from solver.files.text import is_yaml, read_text
from solver.files.yaml_reader import read_yaml
from solver.pipeline.problem import ProblemFiles
from solver.pipeline.watchdog import SECONDS_ALLOWED

_FILES = f"{RECORD_FOLDER}/files"


def files_read(exam: Exam) -> dict[Path, list[ExamItem]]:
    """The exam file, its problems, and their tables, methods and images, each with the problems that read it."""
    readers: dict[Path, list[ExamItem]] = {_absolute(exam.path): []}
    for item in exam.items:
        for path in (item.path, *sorted(exam.problems.load(item.path, exam.allowed).access.opened)):
            readers.setdefault(_absolute(path), []).append(item)
    return readers


def copy_sources(exam: Exam) -> tuple[Sources, dict[str, bytes]]:
    """With the content of each copy. The copies lie as the originals do, so that their paths to each other hold."""
    readers, home = files_read(exam), _absolute(exam.path).parent
    allowed = [each for each in map(_absolute, exam.allowed) if any(path.is_relative_to(each) for path in readers)]
    folders = [*allowed, *(path.parent for path in readers)]
    names = {path: _name_of(path, folders) for path in readers}
    copies, contents = {}, {}
    for path, items in readers.items():
        content = path.read_bytes()
        read_by = tuple(item.label for item in items)
        copies[names[path]] = Copy(composed(_relative(path, home)), _checksum(content), read_by)
        contents[names[path]] = _with_relative_paths(content, path, names) if is_yaml(path) else content
    within = tuple(_name_of(each, folders) for each in allowed)
    return Sources(names[_absolute(exam.path)], within, exam.problems.encoding, copies), contents


def exam_as_printed(folder: Path, record: ExamRecord, count: int, rules: ExamEntry | None = None) -> Exam:
    """The exam from the record's copies. The `rules` of marking may be those of the exam file as it is now."""
    sources = record.sources
    allowed = tuple(as_stored(folder / each) for each in sources.allowed)
    return Exam(
        as_stored(folder / sources.exam),
        record.seed,
        count,
        allowed,
        SECONDS_ALLOWED,
        problems=ProblemFiles(sources.encoding),
        drawn=[version.values for version in record.versions],
        rules=rules,
    )


def edited_since(folder: Path, sources: Sources, exam_path: Path) -> dict[str, Copy]:
    """The copies whose originals now say something else, or are gone. The exam file itself is not among them."""
    return {
        name: copy
        for name, copy in sources.copies.items()
        if name != sources.exam
        and not _says_the_same(as_stored(exam_path.parent / copy.original), as_stored(folder / name), copy, sources)
    }


def _says_the_same(original: Path, kept: Path, copy: Copy, sources: Sources) -> bool:
    """Comments and line endings do not count."""
    try:
        if not original.is_file():
            return False
        if _checksum(original.read_bytes()) == copy.checksum:
            return True
        texts = [read_text(path, sources.encoding) for path in (original, kept)]
        if is_yaml(original):
            # Unlike a comparison of mappings, this sees the order of parts and answers.
            texts = [repr(read_yaml(text, None, Findings())) for text in texts]
    except (OSError, ValueError, ProblemError):
        return False
    return texts[0] == texts[1]


def _with_relative_paths(content: bytes, path: Path, names: dict[Path, str]) -> bytes:
    """A whole path would lead out of the record, to a file that may have been edited."""
    for other in sorted(names, key=lambda each: -len(str(each))):
        relative = _relative(Path(names[other]), Path(names[path]).parent)
        for spelling in (other.as_posix(), str(other), str(other).replace("\\", "\\\\")):
            content = content.replace(os.fsencode(spelling), os.fsencode(relative))
    return content


def _name_of(path: Path, folders: Iterable[Path]) -> str:
    try:
        parts = path.relative_to(os.path.commonpath([*folders])).parts
    except ValueError:
        # They are on several of Windows's drives.
        parts = ("".join(filter(str.isalnum, path.anchor)), *path.parts[1:])
    return composed("/".join((_FILES, *parts)))


def _relative(path: Path, start: Path) -> str:
    try:
        return Path(os.path.relpath(path, start)).as_posix()
    except ValueError:
        return path.as_posix()


def _absolute(path: Path) -> Path:
    return Path(os.path.abspath(path))


def _checksum(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
