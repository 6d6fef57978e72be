"""An exam, and which variant of which problem each of its versions gets."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import cycle, islice
from pathlib import Path

from solver.assembly.givens import Changes
from solver.common.messages import Findings, InputError, Message, ProblemError, listed, quoted
from solver.common.records import Record
from solver.exams.answer_boxes import box_labels, boxes_by_position
from solver.exams.points import Score, share_points
from solver.exams.variants import Variants
from solver.explain.answers.grading import Grading
from solver.explain.seeded_random import SeededRandom
from solver.explain.solution import WorkedProblem
from solver.files.exam import ExamEntry, ItemEntry, read_exam, with_rules
from solver.files.names import as_stored, composed
from solver.files.tables.roster import Student
from solver.files.text import is_yaml, read_text
from solver.pipeline.problem import ProblemFiles
from solver.units.dimensions import LENGTH
from solver.units.quantities import read_quantity

# Without the letters that are taken for digits, and without vowels, which would make words.
_CODE_LETTERS = "CDFHJKMNPRTVWX"
_MOST_ROOM = 20.0


class ExamItem(Record, frozen=True):
    """One use of a problem file. `room` is in centimetres."""

    path: Path
    copy: int
    points: float | None
    room: float | None
    choices: int | None

    @property
    def name(self) -> str:
        return composed(self.path.stem) + (f"-{self.copy}" if self.copy > 1 else "")

    @property
    def label(self) -> str:
        """What the record calls it. Unlike `name`, this cannot be that of another file."""
        return composed(self.path.name) + (f" ({self.copy})" if self.copy > 1 else "")


class ExamQuestion(Record, frozen=True):
    """One variant of a problem, with all that another process needs to solve it."""

    item: ExamItem
    changes: Changes
    grading: Grading
    allowed: tuple[Path, ...]
    language: str = "en"

    def solved(self, problems: ProblemFiles) -> tuple[WorkedProblem, Score]:
        problem = problems.load(self.item.path, self.allowed)
        worked = problem.solve(self.changes, self.grading)
        worked.language = worked.language or self.language
        with problem.placing_errors():
            return worked, share_points(worked, self.item.points)


class Version(Record, frozen=True):
    """One version of an exam: its questions, the code printed on it, and any student that it is for."""

    number: int
    code: str
    student: Student | None
    questions: tuple[ExamQuestion, ...]
    # How many answer boxes each position on the paper has. All versions agree.
    boxes: tuple[int, ...] = ()

    @property
    def identity(self) -> tuple[int, str, str, str]:
        """Its number and code, and the student's name and ID, with which a row of a table starts."""
        student = self.student or Student("")
        return self.number, self.code, student.name, student.id


class _ProblemPool(Record, frozen=True):
    """An entry of the exam's problems, of whose `items` each version gets `count`."""

    items: tuple[ExamItem, ...]
    count: int
    place: object


@dataclass
class Exam:
    """An exam file with its drawn variants. Raises `ProblemError` with all faults; `notices` need no action.

    The first versions keep the values that were `drawn` for them. `rules` take the place of its rules of marking.
    """

    path: Path
    seed: int
    count: int
    allowed: tuple[Path, ...] = ()
    seconds: float = 0
    notices: list[Message] = field(default_factory=list)
    variants: dict[ExamItem, list[Changes]] = field(default_factory=dict)
    problems: ProblemFiles = field(default_factory=ProblemFiles)
    drawn: Sequence[Mapping[str, Mapping[str, str]]] = ()
    rules: ExamEntry | None = None

    def __post_init__(self) -> None:
        text, findings = read_text(self.path, self.problems.encoding), Findings()
        self.entry: ExamEntry = read_exam(text, str(self.path), findings)
        self.entry = with_rules(self.entry, self.rules) if self.rules else self.entry
        self.notices += findings.warnings
        self.tolerance, self.copies = 0.01, Counter[str]()
        with findings.at(self.entry.tolerance, "tolerance"):
            self.tolerance = _share(self.entry.tolerance)
        self.credit: dict[str, float] = {}
        for outcome, share in self.entry.credit:
            with findings.at(share, f"the credit for `{outcome}`"):
                self.credit[outcome] = _credit(share)
        self.groups = [self._group(entry, findings) for entry in self.entry.problems]
        findings.raise_errors()
        totals: dict[ExamItem, float] = {}
        boxes: dict[ExamItem, int] = {}
        for item in self.items:
            with findings.at(None):
                self._draw(item)
                worked, score = self.question(item, 1).solved(self.problems)
                totals[item], boxes[item] = score.total, len(list(box_labels(worked, score)))
        findings.raise_errors()
        pools = [([boxes[item] for item in group.items], group.count) for group in self.groups]
        self.boxes = boxes_by_position(pools, "problems" in self.entry.shuffle)
        for group in self.groups:
            if group.count < len(group.items) and len(worth := {f"{totals[item]:g}" for item in group.items}) > 1:
                fault = f"the problems of this draw are worth {listed(sorted(worth))} points, so versions would differ."
                findings.error(group.place, f"{fault} Add `points` beside `draw`.")
        findings.raise_errors()
        if self.count > 1 and (fixed := [item.name for item in self.items if not self.variants[item][0].values]):
            notice = f"every version has the same {listed(fixed)}, since no given there has `vary`."
            self.notices.append(Message(notice, file=str(self.path)))

    @property
    def items(self) -> list[ExamItem]:
        return [item for group in self.groups for item in group.items]

    @property
    def draws(self) -> bool:
        return any(group.count < len(group.items) for group in self.groups)

    def _group(self, entry: ItemEntry, findings: Findings) -> _ProblemPool:
        members, items = entry.pool or [entry], []
        for member in members:
            with findings.at(member.file):
                path = self._path_of(member.file or "")
                stem = composed(path.stem)
                self.copies[stem] += 1
                room = member.room or entry.room
                points, choices = member.points or entry.points, member.choices or entry.choices
                items.append(ExamItem(path, self.copies[stem], points, _room(room) if room else None, choices))
        return _ProblemPool(tuple(items), entry.draw or 1, members[0].file)

    def _path_of(self, name: str) -> Path:
        path = as_stored(self.path.parent / name.replace("\\", "/"))
        with suppress(OSError, ValueError):
            if is_yaml(path) and path.is_file():
                return path
        raise InputError(f"there is no problem file {quoted(name)}. Its path starts from the exam's folder.")

    def _draw(self, item: ExamItem) -> None:
        if any(item.label not in values for values in self.drawn):
            text = f"the record has no values of {item.label}. Put it back as `solver exam` wrote it."
            raise ProblemError(Message(text, file=str(self.path)))
        kept = [Changes(values[item.label]) for values in self.drawn]
        if len(kept) >= self.count:
            self.variants[item] = kept
            return
        variants = Variants(self.problems.load(item.path, self.allowed), self.seed, Changes(), item.copy, self.seconds)
        self.variants[item] = list(islice(variants, self.count))
        if not variants.found:
            raise ProblemError(variants.shortage(self.count))
        if variants.found < self.count and variants.axes:
            self.notices.append(variants.shortage(self.count, "They are reused. "))
        self.notices += variants.warnings()
        found = self.variants[item]
        # A later release may reject other variants than the one that printed the first papers.
        if kept != list(islice(cycle(found), len(kept))):
            unused = [each for each in found if each not in kept]
            self.variants[item] = kept + list(islice(cycle(unused or found), self.count - len(kept)))

    def question(self, item: ExamItem, number: int) -> ExamQuestion:
        order = f"{self.seed} {item.name} {number}" if "options" in self.entry.shuffle else ""
        variants, grading = self.variants[item], Grading(True, item.choices, self.tolerance, order)
        return ExamQuestion(item, variants[(number - 1) % len(variants)], grading, self.allowed, self.entry.language)

    def _ranked(self, items: tuple[ExamItem, ...] | list[ExamItem], purpose: str, number: int) -> list[ExamItem]:
        """Each problem draws its own rank, so that adding one leaves the others in the same order."""
        return sorted(items, key=lambda item: SeededRandom(self.seed, purpose, number, item.name).below(2**64))

    def versions(self, students: Sequence[Student | None]) -> Iterator[Version]:
        for number in range(1, self.count + 1):
            drawn = {item for group in self.groups for item in self._ranked(group.items, "draw", number)[: group.count]}
            items = [item for item in self.items if item in drawn]
            items = self._ranked(items, "order", number) if "problems" in self.entry.shuffle else items
            questions = tuple(self.question(item, number) for item in items)
            student = students[number - 1] if students else None
            yield Version(number, code_of(self.seed, number), student, questions, self.boxes)


def code_of(seed: int, number: int) -> str:
    """What a version has printed on it. The letters depend on the seed."""
    random = SeededRandom(seed, "code", number)
    return f"{number:03}-" + "".join(_CODE_LETTERS[random.below(len(_CODE_LETTERS))] for _ in range(3))


def _credit(text: str) -> float:
    share = read_quantity(text)
    if (share.unit.powers and not share.unit.has("%")) or not 0 <= share.si <= 1:
        raise InputError("it must be a share of the points, from 0 to 100 %. Write it as `50 %`.")
    return share.si


def _share(text: str) -> float:
    tolerance = read_quantity(text)
    if (tolerance.unit.powers and not tolerance.unit.has("%")) or not 0 < tolerance.si <= 0.25:
        raise InputError("it must be a share of up to 25 %. Write it as `1 %`.")
    return tolerance.si


def _room(text: str) -> float:
    height = read_quantity(text)
    if (height.number and height.unit.dimension != LENGTH) or not 0 <= 100 * height.si <= _MOST_ROOM:
        raise InputError(f"`room` is a height of up to {_MOST_ROOM:g} cm, such as `8 cm`.")
    return round(100 * height.si, 2)
