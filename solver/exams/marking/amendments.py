"""An exam's amendments: which answers each one covers, and what it does to their marks."""

from collections.abc import Iterator, Mapping
from pathlib import Path, PurePosixPath

from solver.common.messages import Findings, InputError, did_you_mean, listed, quoted
from solver.common.records import Record, replace
from solver.exams.exam import Exam, ExamItem, ExamQuestion, Version
from solver.exams.marking.asked import asked_in
from solver.exams.marking.marks import Mark, MarkRow
from solver.expressions.parser import read_name
from solver.expressions.prose import Prose, say
from solver.files.exam import AmendmentEntry
from solver.files.names import composed
from solver.report.words import words

NEW_KEY, EITHER_KEY, FULL_MARKS, DROP = "new key", "either key", "full marks", "drop"


class Amendment(Record, frozen=True):
    """An amendment of the problem that the exam calls `name`. Without an `answer`, it covers the whole problem."""

    name: str
    answer: str
    action: str
    place: object

    @property
    def needs_the_file(self) -> bool:
        return self.action in (NEW_KEY, EITHER_KEY)

    @property
    def sentence(self) -> str:
        return words("amended_" + self.action.replace(" ", "_"))

    def said_of(self, problem: str) -> Prose:
        subject = f"{problem}, {self.answer}" if self.answer else problem
        return say(" {}", words("amended", subject=subject, sentence=self.sentence))


class Amendments(Record, frozen=True):
    """All of an exam's amendments. `files` has each problem's file as it is now, which may read those `allowed`."""

    each: tuple[Amendment, ...] = ()
    files: dict[str, Path] = {}
    allowed: tuple[Path, ...] = ()

    def covering(self, name: str, answer: str) -> Amendment | None:
        """That of one answer goes before that of its problem."""
        own = {each.answer: each for each in self.each if each.name == name}
        return own.get(answer) or own.get("")

    def needs_printed_key(self, version: Version, row: Mapping[str, str]) -> bool:
        """Whether that row of `answers.csv` must still hold. A new key reads a letter by the printed options."""
        number = int(row["problem"]) if row["problem"].isdecimal() else 0
        if not 0 < number <= len(version.questions):
            return True
        amendment = self.covering(version.questions[number - 1].item.name, row["answer"])
        return not amendment or amendment.action == EITHER_KEY or (amendment.action == NEW_KEY and bool(row["option"]))

    def corrected(self, question: ExamQuestion) -> ExamQuestion | None:
        """The question from its file as it is now, with the same drawn values, if an amendment needs that."""
        if (path := self.files.get(question.item.name)) is None:
            return None
        return replace(question, item=replace(question.item, path=path), allowed=self.allowed)

    def applied(self, marks: list[Mark], by_new_key: list[Mark]) -> list[Mark]:
        """A script with nothing in it is an absent student's, and gets no full marks."""
        anew = {(mark.problem, mark.asked.key): mark for mark in by_new_key}
        is_present = any(mark.response.strip() or (mark.is_graders and mark.mark) for mark in marks)
        result = []
        for mark in marks:
            amendment = self.covering(mark.name, mark.asked.key)
            action, new = amendment and amendment.action, anew.get((mark.problem, mark.asked.key), mark)
            if action == NEW_KEY or (action == EITHER_KEY and _worth(new) > _worth(mark)):
                mark = new
            elif action == FULL_MARKS and is_present:
                mark = replace(mark, mark=mark.asked.points)
            elif action == DROP:
                mark = replace(mark, asked=replace(mark.asked, points=0.0), mark=0.0)
            result.append(mark)
        return result

    def points_dropped(self, marks: list[Mark]) -> float:
        """From the marks before they are amended."""
        amended = ((mark, self.covering(mark.name, mark.asked.key)) for mark in marks)
        return sum(mark.asked.points for mark, amendment in amended if amendment and amendment.action == DROP)

    def noted(self, row: MarkRow) -> MarkRow:
        amendment = self.covering(row.name, row.answer)
        return replace(row, note=f"{amendment.sentence} {row.note}".strip()) if amendment else row

    def for_student(self, version: Version) -> Prose:
        """Their sentences, with each problem's number on this paper."""
        said = Prose()
        for number, question in enumerate(version.questions, 1):
            for amendment in (each for each in self.each if each.name == question.item.name):
                said += amendment.said_of(str(number))
        return said

    def for_class(self) -> Prose:
        return sum((each.said_of(each.name) for each in self.each), Prose())


def _worth(mark: Mark) -> float:
    """What waits for the grader may yet earn more than anything but full marks."""
    return mark.asked.points - 1e-9 if mark.mark is None else mark.mark


def read_amendments(entries: list[AmendmentEntry], exam: Exam, findings: Findings) -> tuple[Amendment, ...]:
    """`exam` is as it was printed."""
    found: dict[tuple[str, str], Amendment] = {}
    versions = list(exam.versions([])) if entries else []
    for entry in entries:
        with findings.at(entry.problem):
            for item in _items_named(entry.problem, exam, versions):
                answer = _answer_named(entry.answer, item, exam) if entry.answer else ""
                if (item.name, answer) in found:
                    raise InputError(f"{f'{answer} of ' if answer else ''}{item.name} is amended twice. Keep one.")
                found[item.name, answer] = Amendment(item.name, answer, entry.do, entry.problem)
                if entry.do == DROP and any(item not in [each.item for each in own.questions] for own in versions):
                    text = f"not every version has {item.name}, so the totals are now out of different points."
                    findings.warn(entry.problem, f"{text} `full marks` would keep them alike.")
    return tuple(found.values())


def _items_named(typed: str, exam: Exam, versions: list[Version]) -> list[ExamItem]:
    name, count = composed(typed.strip().replace("\\", "/")), len(versions[0].questions)
    if name.isdecimal() and 0 < int(name) <= count:
        items = list(dict.fromkeys(version.questions[int(name) - 1].item for version in versions))
        if len(items) > 1:
            several = listed((item.name for item in items), "or")
            advice = f"Name the one that is meant, as in `problem: {items[0].name}`."
            raise InputError(f"problem {name} is {several}, depending on the version. {advice}")
        return items
    items = [item for item in exam.items if item.name == name] or list(_with_file(name, exam))
    if len({item.path for item in items}) > 1:
        raise InputError(f"several files are called {name}. Write {listed((item.name for item in items), 'or')}.")
    if not items:
        names = [item.name for item in exam.items]
        hint = did_you_mean(name, names, f"Write its number, from 1 to {count}, or {listed(names, 'or')}.")
        raise InputError(f"the exam as printed has no problem {quoted(name)}.{hint}")
    return items


def _with_file(name: str, exam: Exam) -> Iterator[ExamItem]:
    parts = PurePosixPath(name).parts
    return (item for item in exam.items if parts and tuple(map(composed, item.path.parts[-len(parts) :])) == parts)


def _answer_named(typed: str, item: ExamItem, exam: Exam) -> str:
    """Without its part, a name will do where just one answer has it."""
    keys = [asked.key for asked in asked_in(*exam.question(item, 1).solved(exam.problems))]
    if typed in keys:
        return str(typed)
    name = _canonical(typed)
    own = [key for key in keys if name in (_canonical(key), _canonical(key.partition(".")[2]))]
    if len(own) != 1:
        raise InputError(f"{item.name} has no single answer {quoted(typed)}. It asks for {listed(keys)}.")
    return str(own[0])


def _canonical(name: str) -> str:
    try:
        return read_name(name)
    except InputError:
        return name
