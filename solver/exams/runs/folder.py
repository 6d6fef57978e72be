"""The folders of a printed exam and of its marks, whose files always come from one run."""

import hashlib
import json
import re
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path, PurePosixPath

import click

from solver.common.messages import Message, listed
from solver.exams.papers import FILE_NAMES, SHEETS
from solver.files.folder_update import FolderUpdate
from solver.report.documents import ENDINGS

ANSWERS, MERGED = "answers.csv", "papers.pdf"
RESPONSES = ("responses.csv", "responses.xlsx")
# The checksum of each file that the solver wrote. No other file is ever deleted.
RECORD, MARKS_RECORD = ".solver-files.json", ".solver-marks.json"
_NUMBERED = "|".join(f"{folder}/{name}" for folder, name in FILE_NAMES.items())
_PAPER_OR_KEY = re.compile(rf"papers|{SHEETS}|({_NUMBERED})-\d{{3,}}(-[\w.+-]+)?")


@contextmanager
def staged(folder: Path) -> Iterator[FolderUpdate]:
    try:
        with FolderUpdate(folder) as staging:
            yield staging
    except OSError as fault:
        if not fault.filename:
            raise
        raise click.ClickException(
            f"cannot write {fault.filename}: {fault.strerror}. If it is open in another program, close it; or choose "
            f"another place with -o. Nothing in {folder} has changed."
        ) from None


def put_in_place(staging: FolderUpdate) -> list[Message]:
    """Replaces the earlier run. Those of its files that may hold someone's work are moved aside, with a warning."""
    folder, record = staging.folder, _read_record(staging.folder / RECORD)
    new = {name: _checksum(draft) for name, draft in staging.drafts.items()}
    old = {name: _checksum(folder / name) for name in _files_in(folder)}
    # Papers in another format still hold while the answers are the same.
    same_answers = new[ANSWERS] == record.get(ANSWERS, old.get(ANSWERS))
    # A table of responses that has been filled in stays, or else leaves with the answers that it goes with.
    filled = [name for name in RESPONSES if name in old and old[name] not in (record.get(name), new.get(name))]
    for name in filled if same_answers else ():
        staging.drafts.pop(name, None)
        del old[name]
        new.pop(name, None)
    endings = {Path(name).suffix for name in new if _is_paper_or_key(name)}
    left = [name for name in old if name not in new]
    stale = [name for name in left if not same_answers or (_is_paper_or_key(name) and Path(name).suffix in endings)]
    remove = [name for name in stale if record.get(name) == old[name]]
    # A PDF that someone made from a paper's LaTeX is as stale as its source.
    stems = {_stem(name) for name in record}
    aside = [
        name for name in stale if name not in remove and _is_paper_or_key(name) and (not record or _stem(name) in stems)
    ]
    aside += [name for name in new if name in old and name in record and old[name] not in (record[name], new[name])]
    if filled and not same_answers:
        aside = list(dict.fromkeys([*(name for name in (*filled, ANSWERS) if name in old), *aside]))
    # A folder that has no record shows only by their names which files are the solver's.
    known = record or {name: "" for name in left if _is_paper_or_key(name)}
    kept = {name: known[name] for name in left if name in known and name not in stale}
    staging.add(RECORD, json.dumps(kept | new, indent=1, sort_keys=True).encode())
    warnings = _commit(staging, remove, aside)
    if others := [name for name in stale if _is_paper_or_key(name) and name not in (*remove, *aside)]:
        text = f"the solver did not write {listed(others, most=3)}, which may not match {ANSWERS}."
        warnings.append(Message(f"{text} Move or delete what is out of date.", file=str(folder)))
    return warnings


def put_marks_in_place(staging: FolderUpdate, inputs: list[Path]) -> list[Message]:
    """Replaces the earlier marks. A file that has been edited is moved aside, and none of the `inputs` is touched."""
    folder, record = staging.folder, _read_record(staging.folder / MARKS_RECORD)
    new = {name: _checksum(draft) for name, draft in staging.drafts.items()}
    paths = {name: folder / name for name in {**record, **new} if (folder / name).is_file()}
    own = (name for name, path in paths.items() if path.resolve().is_relative_to(folder.resolve()))
    old = {name: _checksum(paths[name]) for name in own if not any(map(paths[name].samefile, inputs))}
    aside = [name for name in old if old[name] not in (record.get(name), new.get(name))]
    staging.add(MARKS_RECORD, json.dumps(new, indent=1, sort_keys=True).encode())
    return _commit(staging, [name for name in old if name not in new and name not in aside], aside)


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
