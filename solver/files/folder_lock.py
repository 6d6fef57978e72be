"""A lock that keeps two runs from sharing a folder."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from solver.common.messages import Message, ProblemError

LOCK = ".solver.lock"


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Raises `ProblemError` if another run has the folder. The system frees the lock of a run that is killed."""
    # Imported here, since it would slow the start of every command.
    import filelock

    made = [each for each in (folder, *folder.parents) if not each.exists()]
    folder.mkdir(parents=True, exist_ok=True)
    lock = filelock.FileLock(folder / LOCK, timeout=0)
    try:
        lock.acquire()
    except filelock.Timeout:
        text = "another run of the solver is using this folder. Wait until it ends, or choose another with -o."
        raise ProblemError(Message(text, file=str(folder))) from None
    try:
        yield
    finally:
        # While it is held, so that no other run's lock is deleted. Windows refuses that, and filelock does it there.
        with suppress(OSError):
            (folder / LOCK).unlink()
        lock.release()
        for each in made:
            with suppress(OSError):
                each.rmdir()
