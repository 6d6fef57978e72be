"""An update of several files in a folder, in which all change or none."""

import errno
import os
import secrets
import shutil
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from solver.common.messages import Message, ProblemError

_ARRIVING = "arriving"


def clear_drafts(folder: Path) -> None:
    """Removes what killed runs have left, after settling a `commit` that was under way. The folder must be locked."""
    for hidden in folder.glob(".draft-" + "[0-9a-f]" * 8):
        if hidden.is_symlink() or not hidden.is_dir():
            continue
        wanted = hidden / ("new" if (hidden / _ARRIVING).exists() else "old")
        for path in [each for each in wanted.rglob("*") if each.is_file()]:
            if not os.path.lexists(place := folder / path.relative_to(wanted)):
                place.parent.mkdir(parents=True, exist_ok=True)
                shutil.move(path, place)
        shutil.rmtree(hidden)


class FolderUpdate:
    """A set of new files, which wait in a hidden folder until `commit`. Leaving `with` before that changes nothing.

    Files are named by their paths within `folder`. A failure is an `OSError` with the file's final path.
    """

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        # Not `mkdtemp`: on Windows its files stay private to their owner after they are moved.
        self._hidden = folder / f".draft-{secrets.token_hex(4)}"
        self.drafts: dict[str, Path] = {}
        self._moves: list[tuple[Path, Path]] = []
        self._made: list[Path] = []

    def __enter__(self) -> "FolderUpdate":
        return self

    def __exit__(self, *details: object) -> None:
        # The hidden folder may hold the only copy of an old file, so it goes only once all are back.
        self._roll_back()
        shutil.rmtree(self._hidden, ignore_errors=True)
        for folder in reversed(self._made):
            with suppress(OSError):
                folder.rmdir()

    def add(self, name: str, content: bytes) -> None:
        draft = self._hidden / "new" / name
        try:
            self._make(draft.parent)
            draft.write_bytes(content)
        except OSError as fault:
            raise OSError(fault.errno, fault.strerror, str(self.folder / name)) from None
        self.drafts[name] = draft

    def commit(self, remove: Iterable[str], rename: Mapping[str, str]) -> None:
        """All old files leave before a new one arrives, so that not even a power cut leaves them side by side."""
        places = {name: self._place(name) for name in self.drafts}
        for name, new_name in rename.items():
            self._move(self._place(name), self.folder / new_name, name)
        for name in (*remove, *reversed(places)):
            if (place := self._place(name)).exists():
                self._move(place, self._hidden / "old" / name, name)
        # From here on, what a killed run leaves is finished rather than undone.
        (self._hidden / _ARRIVING).touch()
        for name, draft in self.drafts.items():
            self._move(draft, places[name], name)
        self._moves = []

    def _place(self, name: str) -> Path:
        path = self.folder / name
        if path.exists() and not path.is_file():
            raise OSError(errno.EEXIST, "it is not an ordinary file", str(path))
        return path.resolve() if name in self.drafts and path.is_symlink() else path

    def _make(self, folder: Path) -> None:
        self._made += reversed([each for each in (folder, *folder.parents) if not each.exists()])
        folder.mkdir(parents=True, exist_ok=True)

    def _move(self, source: Path, target: Path, name: str) -> None:
        # Noted first, since Ctrl-C can come between any two lines.
        self._moves.append((source, target))
        try:
            self._make(target.parent)
            try:
                os.replace(source, target)
            except OSError as fault:
                if fault.errno != errno.EXDEV:
                    raise
                shutil.move(source, target)
        except OSError as fault:
            raise OSError(fault.errno, fault.strerror, str(self.folder / name)) from None

    def _roll_back(self) -> None:
        with suppress(OSError):
            (self._hidden / _ARRIVING).unlink()
        for source, target in reversed(self._moves):
            try:
                if os.path.lexists(target) and not os.path.lexists(source):
                    shutil.move(target, source)
            except OSError as fault:
                text = (
                    f"the earlier files could not be put back ({fault.strerror}), and are in {self._hidden / 'old'}. "
                    "Do not use this folder. Close its files, and write it again."
                )
                raise ProblemError(Message(text, file=str(self.folder))) from None
