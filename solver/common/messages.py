"""Errors and warnings, addressed to the author of a file."""

import difflib
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

MOST_MESSAGES = 100
_SYMBOL = re.compile(r"([A-Za-z]{1,2}|sigma|tau|eps|delta|theta|phi|psi|gamma|omega|lambda)_\w+")
_AS_BEFORE = "For an older file, `solver upgrade --as-before` keeps its answers."
UPGRADE_ADVICE = "Run `solver upgrade` on the file, which rewrites it and keeps a copy."


@dataclass(frozen=True)
class Message:
    """An error or warning: what is wrong and what to do about it. `file` and `line` say where, if anywhere."""

    message: str
    line: int | None = None
    file: str | None = None
    source: str | None = None

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line) if part is not None)
        return f"{place}: {self.message}" if place else self.message


@dataclass(frozen=True, kw_only=True)
class Doubt(Message):
    """A sign that an answer may be wrong. It waits among the warnings, and refuses an otherwise sound problem."""

    # What `solver upgrade` can do about it.
    upgrade: str = ""


@dataclass(frozen=True, kw_only=True)
class UnusedGiven(Doubt):
    """A given of that `part` which reaches no slot, equation or condition."""

    part: str
    name: str


@dataclass(frozen=True, kw_only=True)
class CutOffSlot(Doubt):
    """A filled slot that has no effect, since the result that it leads to is stated."""

    slot: str


@dataclass(frozen=True, kw_only=True)
class NumberDoubt(Doubt):
    """A number that may not mean what it says.

    Written as `literal`, what was `typed` is beyond doubt. Both are empty where only the author can reword it.
    """

    typed: str
    literal: str


@dataclass(frozen=True, kw_only=True)
class FailsFirst(Message):
    """A reason to refuse that `part`, such as another failure that comes first, unless its `word` is neglected.

    The word `phase` stands for loads of that `component` which are worse out of phase.
    """

    word: str
    part: str
    component: str = ""
    # It is probably a slip, and no idealisation.
    is_doubt: bool = False


def fails_first(place: object, text: str, word: str, part: str, is_doubt: bool = False) -> FailsFirst:
    """The `text` ends in the first ways on, to which `neglect` is added."""
    where = f" in part {part}" if part else ""
    upgrade = _AS_BEFORE if is_doubt else "For an older file, `solver upgrade` adds that."
    at = message_at(place, f"{text}, or write `neglect: [{word}]`{where}. {upgrade}")
    return FailsFirst(at.message, at.line, at.file, word=word, part=part, is_doubt=is_doubt)


class ProblemError(Exception):
    """The failure to read or solve a problem. `errors` holds every fault found."""

    def __init__(self, *errors: Message) -> None:
        super().__init__(*errors)
        self.errors = tuple(dict.fromkeys(errors))

    def __str__(self) -> str:
        return "\n".join(map(str, self.errors))


class InputError(ValueError):
    """A fault in a piece of text, raised by code that does not know where the text stands."""


class LocatedText(str):
    """Text that remembers the line it was read from."""

    line: int | None = None
    file: str | None = None


def located(text: str, line: int | None, file: str | None = None) -> LocatedText:
    result = LocatedText(text)
    result.line, result.file = line, file
    return result


def message_at(place: object, text: str) -> Message:
    """A message about anything that has a `line`."""
    return Message(text, getattr(place, "line", None), getattr(place, "file", None))


def error_at(place: object, text: str) -> ProblemError:
    return ProblemError(message_at(place, text))


class Findings:
    """The errors and warnings gathered so far, so that one run reports all of a file's faults."""

    def __init__(self, errors: Iterable[Message] = ()) -> None:
        self.errors = list(errors)
        self.warnings: list[Message] = []

    def error(self, place: object, text: str) -> None:
        self.errors.append(message_at(place, text))
        if len(self.errors) > MOST_MESSAGES:
            self.raise_errors()

    def warn(self, place: object, text: str) -> None:
        self._add(message_at(place, text))

    def doubt(self, place: object, text: str, typed: str = "", literal: str = "") -> None:
        at = message_at(place, text)
        upgrade = _AS_BEFORE if literal else ""
        self._add(NumberDoubt(text, at.line, at.file, upgrade=upgrade, typed=typed, literal=literal))

    def cut_off(self, place: object, text: str, slot: str) -> None:
        at = message_at(place, text)
        self._add(CutOffSlot(text, at.line, at.file, upgrade=_AS_BEFORE, slot=slot))

    def unused(self, place: object, text: str, part: str, name: str) -> None:
        at, upgrade = message_at(place, text), "For an older file, `solver upgrade` does that."
        self._add(UnusedGiven(text, at.line, at.file, upgrade=upgrade, part=part, name=name))

    def fails_first(self, place: object, text: str, word: str, part: str, is_doubt: bool = False) -> None:
        self._add(fails_first(place, text, word, part, is_doubt))

    def _add(self, warning: Message) -> None:
        has_room = len(self.warnings) < MOST_MESSAGES * (2 if isinstance(warning, Doubt | FailsFirst) else 1)
        if has_room and warning not in self.warnings:
            self.warnings.append(warning)

    def include(self, other: "Findings") -> None:
        self.errors += [error for error in other.errors if error not in self.errors]
        for warning in other.warnings:
            self._add(warning)

    @contextmanager
    def at(self, place: object, subject: str = "") -> Iterator[None]:
        """Record a fault raised in the block, and carry on after it."""
        try:
            yield
        except InputError as fault:
            self.error(place, f"{subject}: {fault}" if subject else str(fault))
        except ProblemError as fault:
            self.errors = list(dict.fromkeys((*self.errors, *fault.errors)))
            if len(self.errors) > MOST_MESSAGES:
                self.raise_errors()

    def raise_errors(self) -> None:
        if self.errors:
            raise ProblemError(*sorted(self.errors, key=lambda error: (error.file or "", error.line or 0)))


def closest(word: str, choices: Iterable[str], cutoff: float = 0.72) -> str | None:
    """The choice that `word` is most likely a slip for."""
    ordered = sorted(choices) if isinstance(choices, set | frozenset) else [*choices]
    by_spelling = {choice.lower().replace("_", ""): choice for choice in reversed(ordered) if choice != word}
    matches = difflib.get_close_matches(word[:80].lower().replace("_", ""), by_spelling, 1, cutoff)
    return by_spelling[matches[0]] if matches else None


def alike(word: str, choices: Iterable[str]) -> list[str]:
    """The choices that may be the same quantity. One other letter makes another, as `sigma_1` is to `sigma_b`."""
    return sorted(choice for choice in choices if not _SYMBOL.fullmatch(word) or _is_same_symbol(word, choice))


def _is_same_symbol(word: str, choice: str) -> bool:
    if sorted(word.lower().replace("_", "")) == sorted(choice.lower().replace("_", "")):
        return True
    pieces, others = (re.sub(r"(.)\1", r"\1", each.lower()).split("_") for each in (word, choice))
    return len(pieces) == len(others) and all(
        piece == other or (len(piece) > 3 and difflib.get_close_matches(piece, [other], cutoff=0.8))
        for piece, other in zip(pieces, others, strict=True)
    )


def did_you_mean(word: str, choices: Iterable[str], otherwise: str = "") -> str:
    match = closest(word, choices)
    if match:
        return f" Did you mean {match}?"
    return f" {otherwise}" if otherwise else ""


def listed(words: Iterable[str], joiner: str = "and", most: int = 12) -> str:
    items = list(words)
    if len(items) > most:
        items = [*items[:most], f"{len(items) - most} more"]
    return f"{', '.join(items[:-1])} {joiner} {items[-1]}" if len(items) > 1 else "".join(items)


def counted(count: int, noun: str) -> str:
    return f"1 {noun}" if count == 1 else f"{count} {noun}s"


def quoted(text: str, most: int = 70) -> str:
    line = " ".join(text.split())
    return f"`{line}`" if len(line) <= most else f"`{line[:most]}…`"


def own_fault(fault: Exception) -> str:
    kind = type(fault).__name__.removesuffix("Error").lower()
    return f"met a fault in the solver itself ({kind}: {fault}), which is worth reporting"
