"""The record in an exam's folder: the seed, each student's version, the drawn values, and where the copies lie."""

import json
from pathlib import Path, PurePosixPath, PureWindowsPath
from typing import Annotated

import msgspec

from solver.common.messages import Message, ProblemError
from solver.common.records import Record
from solver.files.access import Access
from solver.files.names import as_stored, utf8
from solver.files.tables.roster import Student, read_roster
from solver.files.text import read_bytes

FORMAT = 1
RECORD_FOLDER = "record"
RECORD_FILE = f"{RECORD_FOLDER}/record.json"
_LARGEST = 200 * 1024 * 1024


class RosterFile(Record, frozen=True):
    """A roster's file, with the options that say how it is read."""

    file: str
    name_columns: tuple[str, ...] = ()
    id_column: str | None = None
    sheet: str | None = None
    encoding: str = "utf-8"

    @property
    def arguments(self) -> tuple[Path, tuple[str, ...], str | None, str | None, str]:
        """As `read_roster` takes them."""
        return Path(self.file), self.name_columns, self.id_column, self.sheet, self.encoding

    def students(self) -> tuple[list[Student], list[Message]]:
        """With any doubts about the roster."""
        return read_roster(*self.arguments)


class Seat(Record, frozen=True):
    """The student who has a version, if any, and what earlier rosters called them."""

    student: Student | None = None
    formerly: tuple[Student, ...] = ()


class RecordedVersion(Record, frozen=True):
    """One printed version. Its drawn `values` are by the problem, and then by the given."""

    code: str
    seat: Seat
    values: dict[str, dict[str, str]]


class Copy(Record, frozen=True):
    """A copy of a file that was read. The `original` is named from the exam file's folder."""

    original: str
    checksum: str
    read_by: tuple[str, ...]


class Sources(Record, frozen=True):
    """The copies of the exam file and of all that it reads, by their paths within the exam's folder."""

    exam: str
    allowed: tuple[str, ...]
    encoding: str
    copies: dict[str, Copy]


class ExamRecord(Record, frozen=True):
    """What was printed. Its paths start from the exam's folder."""

    format: int
    seed: int
    sources: Sources
    roster: RosterFile | None
    versions: Annotated[list[RecordedVersion], msgspec.Meta(min_length=1)]

    @property
    def seats(self) -> list[Seat]:
        return [version.seat for version in self.versions]

    def roster_in(self, folder: Path) -> RosterFile | None:
        """The copy of the latest roster."""
        return self.roster and msgspec.structs.replace(self.roster, file=str(folder / self.roster.file))

    def as_bytes(self) -> bytes:
        """msgspec's own JSON cannot hold a file name that is not Unicode, as Linux allows."""
        return utf8(json.dumps(msgspec.to_builtins(self), indent=1, ensure_ascii=False) + "\n")


class _Header(Record, frozen=True):
    """What every format of the record starts with."""

    format: int


def read_record(folder: Path) -> ExamRecord | None:
    """None if the folder has no record. Raises `ProblemError` if it has one that cannot be used."""
    path = folder / RECORD_FILE
    if not path.is_file():
        return None
    content = read_bytes(path, _LARGEST)
    advice = f"Put `{RECORD_FOLDER}` back as `solver exam` wrote it; or move it away, and give --seed and --roster."
    try:
        data = json.loads(content)
        if (format := msgspec.convert(data, _Header).format) > FORMAT:
            text = f"this record has format {format}, which a later release wrote. Update solver."
            raise ProblemError(Message(text, file=str(path)))
        record = msgspec.convert(data, ExamRecord)
    except (msgspec.ValidationError, ValueError, RecursionError) as fault:
        raise ProblemError(Message(f"the record is damaged: {fault}. {advice}", file=str(path))) from None
    files = [record.sources.exam, *record.sources.copies, *([record.roster.file] if record.roster else [])]
    inside = Access(folder / RECORD_FOLDER)
    for name in (*files, *record.sources.allowed):
        if not _is_plain(name) or not inside.permits(folder / name):
            raise ProblemError(Message(f"the record names {name}, which is outside it. {advice}", file=str(path)))
    if missing := next((name for name in files if not as_stored(folder / name).is_file()), None):
        raise ProblemError(Message(f"the record lacks {missing}. {advice}", file=str(path)))
    return record


def _is_plain(name: str) -> bool:
    return "\0" not in name and not PureWindowsPath(name).anchor and ".." not in PurePosixPath(name).parts
