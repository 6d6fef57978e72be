"""The folders of a printed exam and of its marks, whose files always come from one run."""

import hashlib
import json
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from itertools import count
from pathlib import Path, PurePosixPath

from solver.common.messages import Message, ProblemError, listed
from solver.exams.papers import FILE_NAMES, SHEETS
from solver.exams.record.record import RECORD_FOLDER
from solver.files.folder_lock import locked
from solver.files.folder_update import FolderUpdate, clear_drafts
from solver.files.names import utf8
from solver.report.documents import ENDINGS

ANSWERS, MERGED = "answers.csv", "papers.pdf"
RESPONSES = ("responses.csv", "responses.xlsx")
# The checksum of each file that the solver wrote. No other file is ever deleted.
CHECKSUMS, MARKS_CHECKSUMS, EXPORTS_CHECKSUMS = ".solver-files.json", ".solver-marks.json", ".solver-exports.json"
_NUMBERED = "|".join(f"{folder}/{name}" for folder, name in FILE_NAMES.items())
_PAPER_OR_KEY = re.compile(rf"papers|{SHEETS}|({_NUMBERED})-\d{{3,}}(-[\w.+-]+)?")


@contextmanager
def held(folder: Path) -> Iterator[None]:
    """Keeps other runs out of the folder, and clears away what a killed one has left there."""
    with _naming_the_file(folder), locked(folder):
        clear_drafts(folder)
        yield


@contextmanager
def _naming_the_file(folder: Path) -> Iterator[None]:
    try:
        yield
    except OSError as fault:
        if not fault.filename:
            raise
        text = (
            f"cannot write {fault.filename}: {fault.strerror}. If it is open in another program, close it; or choose "
            f"another place with -o. Nothing in {folder} has changed."
        )
        raise ProblemError(Message(text)) from None


def table_bytes(table: str) -> bytes:
    """Without the mark at its start, Excel garbles accents."""
    return utf8(table if table.isascii() else "\ufeff" + table)


def refuse_inputs(folder: Path, names: Iterable[str], inputs: Iterable[Path]) -> None:
    read = [path for path in inputs if path.exists()]
    for target in (folder / name for name in names):
        if target.exists() and any(map(target.samefile, read)):
            text = "this file is an input, and would be overwritten. Choose another folder with -o."
            raise ProblemError(Message(text, file=str(target)))


def written_files(folder: Path) -> dict[str, str]:
    """The checksum of each file that `solver exam` wrote there."""
    return _read_record(folder / CHECKSUMS)


def is_as_written(path: Path, checksum: str | None) -> bool:
    return path.is_file() and _checksum(path) == checksum


def put_in_place(
    staging: FolderUpdate, inputs: list[Path], *, was_printed: bool, same_answers: bool, in_use: Mapping[str, bool]
) -> list[Message]:
    """Replaces the earlier run. Those of its files that may hold someone's work are moved aside, with a warning.

    With the `same_answers` in the earlier versions, papers in another format still hold, and so do the tables of
    responses that are `in_use`. Each of those says whether its draft, if it has one, keeps all that was in it.
    """
    folder, record = staging.folder, written_files(staging.folder)
    new = {name: _checksum(draft) for name, draft in staging.drafts.items()}
    present = {*_files_in(folder), *(name for name in new if (folder / name).is_file())}
    present |= {name for name in record if _is_in_record(folder, name)}
    old = {name: _checksum(folder / name) for name in sorted(present)}
    changed = [name for name in new if name in old and old[name] != new[name]]
    refuse_inputs(folder, changed, inputs)
    # A printed folder that has lost its checksums shows only by their names which files are the solver's.
    others = [name for name in changed if name not in record and not (was_printed and name in RESPONSES)]
    if others and (record or not was_printed):
        text = f"the solver did not write {listed(others, most=3)}, which would be overwritten."
        raise ProblemError(Message(f"{text} Move that away, or choose another folder with -o.", file=str(folder)))
    read = [name for name in old if name not in new and any(map((folder / name).samefile, inputs))]
    for name in (*read, *(name for name in in_use if in_use[name] or name not in new)):
        old.pop(name, None)
    # What someone has filled in never counts as the solver's own again.
    new |= {name: "" for name in in_use if name in new}
    filled = [name for name in RESPONSES if name in old and old[name] not in (record.get(name), new.get(name))]
    endings = {Path(name).suffix for name in new if _is_paper_or_key(name)}
    left = [name for name in old if name not in new]
    stale = [name for name in left if not same_answers or (_is_paper_or_key(name) and Path(name).suffix in endings)]
    stale += [name for name in left if name not in stale and name.startswith(f"{RECORD_FOLDER}/")]
    remove = [name for name in stale if record.get(name) == old[name]]
    # A PDF that someone made from a paper's LaTeX is as stale as its source.
    stems = {_stem(name) for name in record}
    aside = [
        name for name in stale if name not in remove and _is_paper_or_key(name) and (not record or _stem(name) in stems)
    ]
    aside += [name for name in changed if name in old and old[name] != record.get(name)]
    if filled and was_printed and not same_answers:
        aside = list(dict.fromkeys([*(name for name in (*filled, ANSWERS) if name in old), *aside]))
    known = record or {name: "" for name in left if _is_paper_or_key(name)}
    kept = {name: known[name] for name in left if name in known and name not in stale}
    staging.add(CHECKSUMS, json.dumps(kept | new, indent=1, sort_keys=True).encode())
    warnings = _commit(staging, remove, aside)
    if others := [name for name in stale if _is_paper_or_key(name) and name not in (*remove, *aside)]:
        text = f"the solver did not write {listed(others, most=3)}, which may not match {ANSWERS}."
        warnings.append(Message(f"{text} Move or delete what is out of date.", file=str(folder)))
    return warnings


def put_marks_in_place(staging: FolderUpdate, inputs: list[Path]) -> list[Message]:
    """Replaces the earlier marks. A file that has been edited is moved aside, and none of the `inputs` is touched."""
    folder, record = staging.folder, _read_record(staging.folder / MARKS_CHECKSUMS)
    refuse_inputs(folder, staging.drafts, inputs)
    new = {name: _checksum(draft) for name, draft in staging.drafts.items()}
    paths = {name: folder / name for name in {**record, **new} if (folder / name).is_file()}
    own = (name for name, path in paths.items() if path.resolve().is_relative_to(folder.resolve()))
    old = {name: _checksum(paths[name]) for name in own if not any(map(paths[name].samefile, inputs))}
    aside = [name for name in old if old[name] not in (record.get(name), new.get(name))]
    staging.add(MARKS_CHECKSUMS, json.dumps(new, indent=1, sort_keys=True).encode())
    return _commit(staging, [name for name in old if name not in new and name not in aside], aside)


def put_export_in_place(staging: FolderUpdate, inputs: list[Path]) -> list[Message]:
    """A file of the same name is moved aside, unless it is an export that nobody has edited."""
    folder, record = staging.folder, _read_record(staging.folder / EXPORTS_CHECKSUMS)
    refuse_inputs(folder, staging.drafts, inputs)
    new = {name: _checksum(draft) for name, draft in staging.drafts.items()}
    old = {name: _checksum(folder / name) for name in new if (folder / name).is_file()}
    staging.add(EXPORTS_CHECKSUMS, json.dumps(record | new, indent=1, sort_keys=True).encode())
    return _commit(staging, [], [name for name in old if old[name] not in (record.get(name), new[name])])


def _is_in_record(folder: Path, name: str) -> bool:
    path = folder / name
    return path.is_file() and path.resolve().is_relative_to(folder.resolve() / RECORD_FOLDER)


def _commit(staging: FolderUpdate, remove: list[str], aside: list[str]) -> list[Message]:
    earlier = next(name for number in count(1) if not (staging.folder / (name := f"earlier-{number}")).exists())
    staging.commit(remove, {name: f"{earlier}/{name}" for name in aside})
    if not aside:
        return []
    text = f"files of an earlier run that may have been edited are moved here: {listed(aside, most=3)}."
    return [Message(f"{text} Do not hand them out with the new ones.", file=str(staging.folder / earlier))]


def _files_in(folder: Path) -> list[str]:
    inside = (f"{each}/{inner}*" for each in FILE_NAMES for inner in ("", "figures/"))
    patterns = (ANSWERS, MERGED, *RESPONSES, f"{SHEETS}.*", *inside)
    found = (path for pattern in patterns for path in folder.glob(pattern) if path.is_file())
    return sorted(path.relative_to(folder).as_posix() for path in found)


def _stem(name: str) -> str:
    return str(PurePosixPath(name).with_suffix(""))


def _is_paper_or_key(name: str) -> bool:
    return Path(name).suffix in ENDINGS.values() and bool(_PAPER_OR_KEY.fullmatch(_stem(name)))


def _checksum(path: Path) -> str:
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def _read_record(path: Path) -> dict[str, str]:
    try:
        record = json.loads(path.read_bytes())
    except (OSError, ValueError):
        return {}
    return {name: each for name, each in record.items() if Path(name).name} if isinstance(record, dict) else {}
