"""A loaded problem, which goes from its text to its solution with every fault placed in its file."""

import re
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path

from solver.assembly.givens import Changes
from solver.common.messages import Doubt, Message, ProblemError, error_at
from solver.common.records import replace
from solver.engine.checked import CheckedProblem
from solver.explain.answers.grading import Grading, MarkingWriter
from solver.explain.solution import WorkedProblem
from solver.files.access import Access
from solver.files.problem import read_problem
from solver.files.text import read_text
from solver.pipeline.answered import Answered, work_out
from solver.pipeline.mistaken import with_methods_mistake
from solver.pipeline.prepare import prepare
from solver.pipeline.reuse import with_other_values
from solver.pipeline.run import mistaken_values, trials_of
from solver.units.quantities import is_value

# The ending that keeps variables apart, which means nothing to the author.
_TAG = re.compile(r"(?<=[^\W_])__\d+\b")
_PLANS_KEPT = 40
_FILES_KEPT = 512
# A variant is solved when it is screened, which may be some way ahead of writing it.
_SCREENED_KEPT = 128


class LoadedProblem:
    """A problem file that has been read, with the plans that have been made for it."""

    def __init__(self, text: str, path: Path | None, allowed: tuple[Path, ...] = (), encoding: str = "utf-8") -> None:
        self.access = Access(path and path.parent, allowed, encoding=encoding)
        self.name, self.lines = None if path is None else str(path), text.split("\n")
        self._prepared: dict[tuple[object, ...], list[CheckedProblem]] = {}
        self._recent = deque[CheckedProblem](maxlen=_SCREENED_KEPT)
        with self.placing_errors():
            self.file = read_problem(text, path)

    def placed(self, message: Message) -> Message:
        """The message with this file's name and the text of its line, unless it is about another file."""
        message = replace(message, message=_TAG.sub("", message.message))
        if message.file is not None:
            return message
        line = self.lines[message.line - 1].strip()[:200] if message.line and message.line <= len(self.lines) else None
        return replace(message, file=self.name, source=line)

    @contextmanager
    def placing_errors(self) -> Iterator[None]:
        try:
            yield
        except ProblemError as fault:
            raise ProblemError(*map(self.placed, fault.errors), *self.access.doubts) from None

    def given_names(self) -> tuple[set[str], set[str]]:
        """The file's givens as they are typed, and those of them that are words."""
        bodies = (self.file.entry, *self.file.entry.parts.values())
        values = {name: given.value or "0" for body in bodies for name, given in body.given.items()}
        return set(values), {name for name, text in values.items() if not is_value(text)}

    def prepared(self, changes: Changes) -> CheckedProblem:
        """Checking and planning are done once for each kind of change, however many values follow."""
        for prepared in self._recent:
            if prepared.changes is changes:
                return prepared
        self._recent.appendleft(self._prepare(changes))
        return self._recent[0]

    def _prepare(self, changes: Changes, correct: CheckedProblem | None = None) -> CheckedProblem:
        """A method's mistake can start from the `correct` preparation."""
        earlier = self._prepared.setdefault((changes.mistake, *changes.values, *changes.find.items()), [])
        for prepared in earlier:
            if reused := with_other_values(prepared, changes):
                return reused
        plan = with_methods_mistake(correct, changes) if correct else prepare(self.file, self.access, changes)
        # A typical mistake may lose its 2π on purpose.
        if not changes.mistake:
            _refuse_doubts(plan.warnings)
        earlier.insert(0, plan)
        del earlier[_PLANS_KEPT:]
        return earlier[0]

    def solve(self, changes: Changes, grading: Grading | None = None) -> WorkedProblem:
        return self.answer(changes, grading).explained()

    def answer(self, changes: Changes, grading: Grading | None = None) -> Answered:
        with self.placing_errors():
            prepared = self.prepared(changes)
            answered = work_out(prepared, self.name, grading.order if grading else "")
            if grading or prepared.has_multiple_choice:
                grading = grading or Grading()
                wrong = self._wrong_values(prepared, grading.own_only and not prepared.has_multiple_choice)
                MarkingWriter(prepared, grading, dict(wrong), trials_of(prepared)[0]).mark(answered.explained())
        return self.with_placed_warnings(answered)

    def with_placed_warnings(self, answered: Answered) -> Answered:
        answered.brief.warnings = [*self.access.doubts, *map(self.placed, answered.brief.warnings)]
        return answered

    def _wrong_values(
        self, prepared: CheckedProblem, own_only: bool
    ) -> Iterator[tuple[str, dict[str, dict[str, float]]]]:
        """Solve again with each mistake. A method's that does not fit the problem is passed over."""
        mistakes = {mistake.why: mistake for checked in prepared.parts.values() for mistake in checked.system.mistakes}
        for why, mistake in sorted(mistakes.items(), key=lambda pair: not pair[1].place):
            if own_only and not mistake.place:
                return
            changes = replace(prepared.changes, values={**prepared.changes.values, **dict(mistake.words)}, mistake=why)
            try:
                mistaken = self._prepare(changes, None if mistake.place else prepared)
            except ProblemError as fault:
                if mistake.place and not changes.find:
                    raise error_at(mistake.place, f"with this mistake, {fault.errors[0].message}") from None
                continue
            yield why, mistaken_values(mistaken, prepared)


def _refuse_doubts(warnings: list[Message]) -> None:
    if doubts := [each for each in warnings if isinstance(each, Doubt)]:
        raise ProblemError(*(replace(each, message=f"{each.message} {each.upgrade}".rstrip()) for each in doubts))


class ProblemFiles:
    """The problems that one run has loaded. Each is read and planned once, however many tasks use it."""

    def __init__(self, encoding: str = "utf-8") -> None:
        self.encoding = encoding
        self.load = lru_cache(_FILES_KEPT)(self._load)

    def __reduce__(self) -> tuple[type["ProblemFiles"], tuple[str]]:
        """A plan cannot be pickled, so a new process starts with none."""
        return ProblemFiles, (self.encoding,)

    def _load(self, path: Path, allowed: tuple[Path, ...]) -> LoadedProblem:
        return LoadedProblem(read_text(path, self.encoding), path, allowed, self.encoding)
