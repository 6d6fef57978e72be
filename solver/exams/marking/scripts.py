"""The scripts in a table of responses, each with its version, its student and its entries."""

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field

from solver.common.characters import tidy
from solver.common.messages import Findings, InputError, did_you_mean, quoted
from solver.exams.exam import Version
from solver.exams.marking.asked import AskedAnswer
from solver.files.tables.responses import Entry, ScriptIdentity, wide_heading
from solver.files.tables.roster import Student, plain_id

MOST_VERSIONS = 10_000
_VERSION = re.compile(r"(\d{1,9})(?:[.,]0+)?(?: ?- ?([A-Za-z]{3}))?")


@dataclass
class Script:
    """The responses that one student handed in. Its `stem` is in the name of its page of feedback."""

    version: Version
    student: Student
    entries: list[Entry] = field(default_factory=list)
    stem: str = ""

    @property
    def is_blank(self) -> bool:
        """Whether the student was absent: the table has neither a response nor a mark."""
        return not any(entry.response or entry.mark for entry in self.entries)


def require_columns(
    script: Script, number: int, asked: Iterable[AskedAnswer], entered: Collection[str], findings: Findings
) -> None:
    """A table with a column for each answer must have them all, or the whole class would lose those points."""
    heading = next((entry.heading for entry in script.entries if entry.heading), None)
    for each in asked if heading else ():
        if each.points and each.key not in entered:
            unit = each.answer.unit if each.answer and not each.options else ""
            column = quoted(wide_heading(str(number), each.key, unit, each.needs_a_grader))
            findings.error(heading, f"the table has no column {column}. Put it back, even if it stays empty.")


def same_name(first: str, second: str) -> bool:
    """In any order, so that `Doe, Jane` is `Jane Doe`."""
    return _words(first) == _words(second)


def _words(name: str) -> list[str]:
    return sorted(re.findall(r"\w+", tidy(name).casefold()))


def same_id(first: str, second: str) -> bool:
    """A spreadsheet drops the zeros in front."""
    return plain_id(first).casefold().lstrip("0") == plain_id(second).casefold().lstrip("0")


def fits(who: ScriptIdentity, student: Student | None) -> bool:
    if student is None:
        return False
    if who.id and student.id and not same_id(who.id, student.id):
        return False
    return same_name(who.student, student.name) if who.student else not who.id or bool(student.id)


def _named(who: ScriptIdentity) -> str:
    return quoted(" ".join(filter(None, (who.student, who.id))))


def version_number(who: ScriptIdentity, students: Sequence[Student | None], count: int | None, is_strict: bool) -> int:
    """From its number or its code, or else from the student. Raises `InputError`.

    `students` has the one of each version. Where it `is_strict`, nobody may have written another's paper.
    """
    matches = [_VERSION.fullmatch(tidy(text)) for text in (who.version, who.code) if text]
    numbers = {int(match[1]) if match else 0 for match in matches}
    if 0 in numbers or len(numbers) > 1:
        shown = " with the code ".join(map(quoted, filter(None, (who.version, who.code))))
        raise InputError(f"{shown} is no version. Write the number or the code on the paper, such as 7 or 007-KTW.")
    if not numbers:
        if not any(students) or not (who.student or who.id):
            raise InputError("this row has no version. Fill it in, or name the student and give --roster.")
        numbers = {number for number, student in enumerate(students, 1) if fits(who, student)}
        if len(numbers) > 1:
            raise InputError(f"the roster has several students {_named(who)}. Fill in the version.")
    number = next(iter(numbers), 0)
    if number > (count or MOST_VERSIONS):
        known = f"The exam has {count}." if count else f"The limit is {MOST_VERSIONS}."
        raise InputError(f"there is no version {number}. {known} Check this row.")
    is_spare = 0 < number <= len(students) and not students[number - 1]
    if (
        (is_strict or not number)
        and any(students)
        and not is_spare
        and not (number and fits(who, students[number - 1]))
    ):
        if own := next((index for index, student in enumerate(students, 1) if fits(who, student)), None):
            advice = "Correct this row, or leave out --roster if papers were swapped."
            raise InputError(f"the roster has {_named(who)} at version {own}, and not {number}. {advice}")
        hint = did_you_mean(who.student, [each.name for each in students if each], "Check this row, and the roster.")
        raise InputError(f"the roster has no student {_named(who)}.{hint}")
    return number


def code_in(who: ScriptIdentity) -> str:
    """The letters of the version's code, if the row has them."""
    matches = (_VERSION.fullmatch(tidy(text)) for text in (who.code, who.version))
    return next((match[2].upper() for match in matches if match and match[2]), "")


def gather(
    entries: list[Entry], numbers: dict[ScriptIdentity, int], versions: list[Version], findings: Findings
) -> list[Script]:
    """Several students may share a version, if their rows name them."""
    scripts: dict[int, list[Script]] = {}
    found: dict[ScriptIdentity, Script] = {}
    for who, number in sorted(numbers.items(), key=lambda pair: not (pair[0].student or pair[0].id)):
        version, own = versions[number - 1], scripts.setdefault(number, [])
        fitting = [each for each in own if version.student or fits(who, each.student)]
        if len(fitting) > 1:
            findings.error(who.place, f"several students have version {number}. Fill in the name and ID in this row.")
        if not fitting:
            own.append(Script(version, version.student or Student(who.student, who.id)))
        found[who] = (fitting or own)[-1]
    for entry in entries:
        found[entry.who].entries.append(entry)
    return [script for number in sorted(scripts) for script in scripts[number]]
