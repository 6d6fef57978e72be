"""The problem files that a call names."""

import re
from collections.abc import Iterable
from pathlib import Path

import click

from solver.files.names import as_stored, composed
from solver.files.text import file_has_top_key, is_yaml


def problem_files(paths: Iterable[Path]) -> list[Path]:
    """In the order given; a folder's in the order of their names, with 2 before 10."""
    files: list[Path] = []
    for path in map(as_stored, paths):
        if not path.is_dir():
            files.append(path)
            continue
        found = list(filter(_is_problem, yaml_files(path)))
        if not found:
            raise click.UsageError(f"{path} holds no problem files (.yaml or .yml).")
        files += found
    return list(dict.fromkeys(files))


def yaml_files(folder: Path) -> list[Path]:
    """All within the folder that are not hidden, nor copies in the record of a printed exam."""
    found = [file for file in folder.rglob("*") if is_yaml(file) and file.is_file()]
    visible = [file for file in found if not any(part[0] in ".~" for part in file.relative_to(folder).parts)]
    records = [path.parent for path in folder.rglob("record/record.json")]
    visible = [file for file in visible if not any(map(file.is_relative_to, records))]
    return sorted(visible, key=_natural_order)


def _natural_order(path: Path) -> list[str]:
    parts = map(composed, path.parts)
    return [re.sub(r"\d+", lambda digits: digits[0].zfill(20), part.lower()) + "\0" + part for part in parts]


def _is_problem(path: Path) -> bool:
    return not (file_has_top_key(path, "problems") or file_has_top_key(path, "methods"))
