import errno
import itertools
import os
from pathlib import Path

import pytest

from solver.common.messages import Message, ProblemError
from solver.exams.runs.printing import PrintRun


def contents():
    return {path.as_posix()[5:]: path.is_file() and path.read_bytes() for path in Path("exam").rglob("*")}


def names(folder):
    return sorted(path.name for path in Path("exam", folder).iterdir())


@pytest.fixture
def write(exam):
    def write(versions, seed=0, format="md"):
        return exam(["bar.yaml"], "--versions", versions, "--seed", seed, "--format", format)

    return write


@pytest.mark.parametrize("locked", ["answers.csv", "paper-002.md", "key-003.md"])
def test_a_locked_file_leaves_the_folder_as_it_was(write, monkeypatch, locked):
    def replace(source, target, replace=os.replace):
        if locked in (Path(source).name, Path(target).name):
            raise PermissionError(errno.EACCES, "Permission denied")
        replace(source, target)

    write(3)
    before = contents()
    monkeypatch.setattr(os, "replace", replace)
    result = write(2, seed=1)
    assert result.exit_code == 1 and f"{locked}: Permission denied. If it is open" in result.stderr
    assert contents() == before


def test_ctrl_c_after_any_move_leaves_the_folder_as_it_was(write, monkeypatch):
    def replace(source, target, replace=os.replace):
        replace(source, target)
        if next(moves) == stop:
            raise KeyboardInterrupt

    write(2)
    Path("exam/papers/paper-002.md").write_text("edited")
    before = contents()
    monkeypatch.setattr(os, "replace", replace)
    for stop in itertools.count():
        moves = itertools.count()
        if write(1, seed=1).exit_code == 0:
            break
        assert contents() == before, stop
    assert stop >= 10


def test_a_version_that_fails_writes_nothing(write, monkeypatch):
    def results(self, work, empty, versions, count):
        yield from map(work, itertools.islice(versions, 2))
        if count > 2:
            raise ProblemError(Message("version 3 fails."))

    monkeypatch.setattr(PrintRun, "results", results)
    assert write(3).exit_code == 1 and not Path("exam").exists()
    write(2)
    before = contents()
    assert write(3, seed=1).exit_code == 1 and contents() == before


def test_a_folder_in_the_place_of_a_file_is_kept(write):
    Path("exam/answers.csv/mine").mkdir(parents=True)
    assert write(1).exit_code == 1 and set(contents()) == {"answers.csv", "answers.csv/mine"}


def test_an_earlier_run_goes_but_nobodys_work_is_lost(write):
    write(4)
    for name in (
        "papers/notes.md",
        "papers/paper-001-large.md",
        "papers/paper-003.pdf",
        "key/key-004.md",
        "answers.csv",
    ):
        Path("exam", name).write_text("mine")
    said = write(1, seed=1).stderr
    assert names("papers") == ["notes.md", "paper-001-large.md", "paper-001.md"] and names("key") == ["key-001.md"]
    moved = {name[10:] for name, content in contents().items() if name.startswith("earlier-1/") and content == b"mine"}
    assert moved == {"papers/paper-003.pdf", "key/key-004.md", "answers.csv"}
    assert "are moved here" in said and "did not write papers/paper-001-large.md" in said


def test_without_a_record_old_papers_are_moved_not_deleted(write):
    write(2)
    Path("exam/.solver-files.json").unlink()
    write(1)
    assert names("papers") == ["paper-001.md"] and names("earlier-1/papers") == ["paper-002.md"]


def test_papers_in_another_format_stay_only_while_the_answers_do(write):
    write(1)
    write(1, format="text")
    assert names("papers") == ["paper-001.md", "paper-001.txt"]
    assert "warning" not in write(1, seed=1, format="csv").stderr and not names("papers")


def test_the_columns_of_a_roster_are_named_on_the_command_line(exam):
    Path("class.csv").write_text("Nimi;Tunnus;Arvosana\nJane Doe;420017;4,75\n")
    call = (["bar.yaml"], "--roster", "class.csv", "--format", "text")
    assert exam(*call).exit_code == 1 and not Path("exam").exists()
    assert exam(*call, "--name-column", "Nimi", "--id-column", "Tunnus").exit_code == 0
    paper = Path("exam/papers/paper-001-Jane-Doe.txt").read_text("utf-8")
    assert "420017" in paper and "4,75" not in paper
