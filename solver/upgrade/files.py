"""Upgrading files in place: method files first, then problems, each with a copy of what it was."""

import codecs
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from difflib import get_close_matches
from itertools import count
from pathlib import Path
from typing import Any

from solver.assembly.givens import Changes
from solver.common.messages import FailsFirst, Findings, InputError, Message, NumberDoubt, ProblemError, own_fault
from solver.common.records import replace
from solver.files.access import Access
from solver.files.atomic import replacing
from solver.files.exam import read_exam
from solver.files.text import LARGEST_FILE, file_has_top_key, is_yaml, read_bytes, read_text
from solver.files.yaml_reader import read_yaml
from solver.pipeline.prepare import prepare
from solver.pipeline.problem import LoadedProblem
from solver.upgrade.conversion import Converter
from solver.upgrade.cut_off import without_cut_off_slots
from solver.upgrade.doubts import settled_doubts
from solver.upgrade.methods import BindingHints, examples_in, without_binding_keys
from solver.upgrade.neglect import with_neglect
from solver.upgrade.round_trip import rewritten
from solver.upgrade.texts import copied, texts_at
from solver.upgrade.unsaid import refusals_of_variants, with_old_readings, without_own_mass
from solver.upgrade.unused import with_unused_marked

_MOST_DOUBTS = 20


@dataclass
class Upgraded:
    """What became of one file. It has a `backup` if it was changed."""

    path: Path
    backup: Path | None = None
    notes: list[str] = field(default_factory=list)
    errors: list[Message] = field(default_factory=list)


class Upgrader:
    """One run of `solver upgrade`. A file brings along those that it needs: problems, method files and tables."""

    def __init__(self, allowed: tuple[Path, ...], encoding: str, as_before: bool) -> None:
        self.allowed, self.encoding, self.as_before = allowed, encoding, as_before
        self.files: dict[Path, Upgraded] = {}
        self._hints: dict[Path, BindingHints] = {}
        self._searched: set[Path] = set()
        self._as_choices: set[Path] = set()

    def upgrade(self, path: Path) -> None:
        if path.resolve() in self.files:
            return
        if not is_yaml(path):
            self._attempt(path, self._table)
        elif file_has_top_key(path, "methods"):
            self._methods_beside(path.parent, [path])
        else:
            self._attempt(path, self._exam if file_has_top_key(path, "problems") else self._problem)

    def _attempt(self, path: Path, work: Callable[[Upgraded], None]) -> None:
        file = self.files.setdefault(path.resolve(), Upgraded(path))
        try:
            work(file)
        except ProblemError as fault:
            file.errors += [error if error.file else replace(error, file=str(path)) for error in fault.errors]
        except InputError as fault:
            file.errors.append(Message(str(fault), file=str(path)))
        except OSError as fault:
            file.errors.append(Message(f"cannot write the file: {fault.strerror}.", file=str(path)))
        except Exception as fault:
            # One odd file must not keep the others from being upgraded.
            file.errors.append(Message(f"upgrading it {own_fault(fault)}.", file=str(path)))

    def _read(self, path: Path) -> str:
        # Format 1 let a file's first line name its encoding.
        declared = re.match(rb"#[^\r\n]*?coding[:=] *([-\w]+)", read_bytes(path, 200))
        return read_text(path, declared[1].decode() if declared else self.encoding)

    def _save(self, file: Upgraded, before: str, text: str) -> None:
        """A file that reads as it is, and would read the same, is not touched."""
        with suppress(ProblemError):
            if text == before == read_text(file.path):
                return
        content = read_bytes(file.path, LARGEST_FILE)
        if not file.backup:
            names = (f"{file.path.name}{f'.{number}' if number > 1 else ''}.bak" for number in count(1))
            backup = next(path for path in map(file.path.with_name, names) if not path.exists())
            with replacing(backup) as stream:
                stream.write(content)
            file.backup = backup
        if text == before:
            file.notes.append("It is saved as UTF-8.")
        text = text.replace("\n", "\r\n") if b"\r\n" in content else text
        # Excel takes a table for UTF-8 only by its byte-order mark.
        has_mark = content.startswith(codecs.BOM_UTF8) or not is_yaml(file.path)
        with replacing(file.path) as stream:
            stream.write(text.encode("utf-8-sig" if has_mark else "utf-8"))

    def _table(self, file: Upgraded) -> None:
        if file.path.suffix.lower() != ".xlsx":
            text = self._read(file.path)
            self._save(file, text, text)

    def _access(self, path: Path) -> Access:
        return Access(path.parent, self.allowed)

    def _bring_along(self, path: Path, names: Iterable[str]) -> None:
        for name in names:
            # A file that is missing is reported when the problem is solved.
            with suppress(InputError):
                self.upgrade(self._access(path).path_of(name))

    def _exam(self, file: Upgraded) -> None:
        text = self._read(file.path)
        self._save(file, text, text)
        self._bring_along(file.path, self._items_of(file.path))

    def _methods_beside(self, folder: Path, named: Iterable[Path] = ()) -> BindingHints:
        """Upgrade the method files that a problem in this folder can use. Returns what they said of binding."""
        if folder.resolve() not in self._hints:
            beside = (path for root in (folder, *self.allowed) if root.is_dir() for path in sorted(root.iterdir()))
            paths = [path for path in beside if is_yaml(path) and path.name[0] not in ".~"]
            paths = list(dict.fromkeys(path for path in (*named, *paths) if file_has_top_key(path, "methods")))
            hints = self._hints[folder.resolve()] = BindingHints(self._as_first_written(paths))
            new = [path for path in paths if path.resolve() not in self.files]
            for path in new:
                self._attempt(path, self._method_keys)
            for path in (path for path in new if not self.files[path.resolve()].errors):
                self._attempt(path, lambda file: self._method_examples(file, hints))
        return self._hints[folder.resolve()]

    def _as_first_written(self, paths: Iterable[Path]) -> Iterator[Any]:
        for path in paths:
            backup = path.with_name(f"{path.name}.bak")
            for version in (path, backup) if backup.exists() else (path,):
                with suppress(ProblemError):
                    yield read_yaml(self._read(version), None, Findings())

    def _method_keys(self, file: Upgraded) -> None:
        text = self._read(file.path)
        old = _data_of(text)
        new = without_binding_keys(old, file.notes)
        self._save(file, text, text if new == old else rewritten(text, old, new))
        self._bring_along(file.path, texts_at(old, ("methods.*.tables.*", "methods.*.tables.*.file")))

    def _method_examples(self, file: Upgraded, hints: BindingHints) -> None:
        text = self._read(file.path)
        old = _data_of(text)
        new, converter = copied(old), Converter(self._access(file.path), hints, as_before=True)
        for name, example in examples_in(new):
            about = {key: example.pop(key) for key in ("source", "reverse") if key in example}
            given = {"given": example["given"]} if "given" in example else {}
            problem = converter.converted({"title": name, **given, "use": name, **example})
            example.clear()
            example.update(about | {key: value for key, value in problem.items() if key != "title"})
        if new != old:
            self._save(file, text, rewritten(text, old, new))

    def _problem(self, file: Upgraded) -> None:
        before = text = self._read(file.path)
        old = _data_of(text)
        self._bring_along(file.path, texts_at(old, ("tables.*", "tables.*.file")))
        has_methods = re.search(r"\b(use|components)\b", text)
        hints = self._methods_beside(file.path.parent) if has_methods else BindingHints([])
        converter = Converter(self._access(file.path), hints, self.as_before)
        if (new := converter.converted(old, self._is_put_as_choices(file.path))) != old:
            text = rewritten(text, old, new)
        notes = list(dict.fromkeys(converter.notes))
        errors, warnings = self._solved(text, file.path)
        for _ in range(_MOST_DOUBTS):
            old = _data_of(text)
            try:
                new = without_cut_off_slots(old, warnings, self.as_before, notes)
                new = with_unused_marked(settled_doubts(new, warnings, self.as_before, notes), warnings, notes)
                new = with_old_readings(new, [*errors, *self._in_variants(text, file.path, old)], self.as_before, notes)
            except ProblemError as fault:
                raise ProblemError(*(_in_original(error, text, before) for error in fault.errors)) from None
            if new == old:
                break
            text = rewritten(text, old, new)
            errors, warnings = self._solved(text, file.path)
        with suppress(ProblemError):
            old = _data_of(text)
            problem = LoadedProblem(text, file.path, self.allowed)
            new = with_neglect(old, problem, self.as_before, notes)
            if (new := without_own_mass(new, problem, self.as_before, notes)) != old:
                text = rewritten(text, old, new)
                errors, warnings = self._solved(text, file.path)
        self._save(file, before, text)
        file.notes += notes
        if text != before:
            file.errors += [replace(error, message=f"it is upgraded, but {error.message}") for error in errors]
        else:
            file.errors += [error for error in errors if isinstance(error, NumberDoubt | FailsFirst)]

    def _in_variants(self, text: str, path: Path, data: Any) -> list[Message]:
        """The errors that only other values would meet."""
        try:
            return list(refusals_of_variants(LoadedProblem(text, path, self.allowed), data))
        except ProblemError:
            return []

    def _is_put_as_choices(self, path: Path) -> bool:
        """Whether an exam of this run, or one in its folder or the one above, makes a multiple choice of it."""
        folders = {path.parent.resolve(), path.resolve().parent.parent} - self._searched
        self._searched |= folders
        for exam in (
            each for folder in folders for each in folder.glob("*.y*ml") if file_has_top_key(each, "problems")
        ):
            with suppress(ProblemError):
                self._items_of(exam)
        return path.resolve() in self._as_choices

    def _items_of(self, exam: Path) -> list[str]:
        """The names of its problem files."""
        items = read_exam(self._read(exam), str(exam), Findings()).problems
        files = [
            (each.file, each.choices or item.choices) for item in items for each in (item, *item.pool) if each.file
        ]
        self._as_choices.update((exam.parent / name).resolve() for name, choices in files if choices)
        return [name for name, _ in files]

    def _solved(self, text: str, path: Path) -> tuple[Iterable[Message], Iterable[Message]]:
        """Its errors, and the warnings that need no numbers."""
        warnings: list[Message] = []
        try:
            problem = LoadedProblem(text, path, self.allowed)
            warnings = prepare(problem.file, problem.access, Changes()).warnings
            problem.answer(Changes())
        except ProblemError as fault:
            return [replace(error, file=error.file or str(path)) for error in fault.errors], warnings
        return (), warnings


def _data_of(text: str) -> dict[str, Any]:
    findings = Findings()
    data = read_yaml(text, None, findings)
    findings.raise_errors()
    if not isinstance(data, dict):
        raise ProblemError(Message("the file is no problem, method file or exam.", 1))
    return data


def _in_original(error: Message, text: str, original: str) -> Message:
    """The file is left as it was, so the message must name the line that it has there."""
    line = text.split("\n")[(error.line or 1) - 1].strip()
    lines = [each.strip() for each in original.split("\n")]
    alike = get_close_matches(line, lines, 1, 0)[0]
    return replace(error, line=lines.index(alike) + 1, source=alike)
