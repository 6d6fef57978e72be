"""What a run of `solver exam` prints, given what its folder already holds."""

from dataclasses import dataclass

from solver.common.messages import Findings, Message, ProblemError, listed
from solver.exams.answer_table import COLUMNS, answer_rows
from solver.exams.exam import Exam, Version
from solver.exams.marking.amendments import read_amendments
from solver.exams.marking.printed import PrintedRow, changes_since, moved_letters, moved_values
from solver.exams.record.record import ExamRecord, Seat
from solver.exams.record.seating import seated
from solver.exams.record.sources import edited_since, exam_as_printed
from solver.exams.runs.class_run import ClassRun
from solver.exams.runs.earlier import EarlierRun
from solver.explain.solution import AnswerValue
from solver.files.exam import ExamEntry, read_exam
from solver.files.text import read_text
from solver.report.csv_output import AsWritten, as_text, csv_rows

_ELSEWHERE = "print a new exam into another folder with -o"


@dataclass
class Reprint:
    """The plan of a run. The first `kept` versions were printed before.

    Once the exam has been sat, `sat` says what shows that, and no printed version may change.
    """

    run: ClassRun
    earlier: EarlierRun
    wanted: int | None

    def __post_init__(self) -> None:
        run, earlier = self.run, self.earlier
        self.entry: ExamEntry = read_exam(read_text(run.path, run.encoding), str(run.path), Findings())
        self.sat = f"{earlier.filled} holds responses" if earlier.filled else ""
        if earlier.seats and self.entry.amendments and not self.sat:
            self.sat = f"{run.path.name} has amendments"
        self.seed = self._seed()
        # Another seed starts afresh.
        before = earlier.seats if earlier.had_seed(self.seed) else []
        self.seats = self._seats(before)
        self.kept = min(len(before), len(self.seats))
        self.record: ExamRecord | None = earlier.record if before else None
        self.is_as_recorded = False
        self.exam = self._exam()

    def _refusal(self, change: str, advice: str) -> ProblemError:
        text = f"{change}, which would change the printed versions, and {self.sat}. {advice}"
        return ProblemError(Message(text, file=str(self.earlier.folder)))

    def _seed(self) -> int:
        seed, record = self.run.seed, self.earlier.record
        if seed is None and record:
            return record.seed
        if self.earlier.had_seed(seed or 0):
            return seed or 0
        if seed is None:
            text = f"its papers have a seed that is not on record. Give the --seed that printed them, or {_ELSEWHERE}."
            raise ProblemError(Message(text, file=str(self.earlier.folder)))
        if self.sat:
            advice = f"Leave out --seed, which was {record.seed}" if record else "Give the --seed that printed them"
            raise self._refusal(f"seed {seed} is not that of the papers", f"{advice}, or {_ELSEWHERE}.")
        return seed

    def _seats(self, before: list[Seat]) -> list[Seat]:
        students, is_named = self.run.students(), any(seat.student for seat in before)
        if not self.run.roster:
            count = self.wanted or len(before) or 1
            if count < len(before) and (is_named or self.sat):
                self._warn(f"all {len(before)} printed versions are kept. For fewer, choose another folder with -o.")
                return before
            return (before + [Seat()] * count)[:count]
        if before and not is_named:
            if self.sat:
                advice = f"Add papers with --versions, or {_ELSEWHERE}."
                raise self._refusal("the roster would put names on papers that had none", advice)
            before = []
        findings = Findings()
        with findings.at(None, self.run.roster.file):
            seating = seated(before, students)
        findings.raise_errors()
        self.run.warn(Message(text, file=self.run.roster.file) for text in seating.remarks)
        return seating.seats

    def _warn(self, text: str) -> None:
        self.run.warn([Message(text, file=str(self.earlier.folder))])

    def _exam(self) -> Exam:
        run, record, folder, count = self.run, self.record, self.earlier.folder, len(self.seats)
        if not record:
            return run.exam(self.seed, count)
        kept = folder / record.sources.exam
        printed = read_exam(read_text(kept, record.sources.encoding), str(kept), Findings())
        edited = edited_since(folder, record.sources, run.path)
        is_same_exam = printed.on_paper == self.entry.on_paper
        if not self.sat:
            return run.exam(self.seed, count, record if is_same_exam and not edited else None)
        if not is_same_exam:
            advice = f"Put it back as in {kept}, or {_ELSEWHERE}. `amendments` can change the marking."
            raise self._refusal(f"{run.path.name} has been edited", advice)
        self.is_as_recorded = True
        if not edited and printed == self.entry:
            return run.exam(self.seed, count, record)
        findings = Findings()
        exam = exam_as_printed(folder, record, count)
        # The numbers in the amendments are those on the papers that were sat.
        sat = exam_as_printed(folder, record, self.kept) if count > self.kept and self.entry.amendments else exam
        names = {amendment.name for amendment in read_amendments(self.entry.amendments, sat, findings)}
        findings.raise_errors()
        amended = {item.label for item in exam.items if item.name in names}
        for name, copy in edited.items():
            if not amended.intersection(copy.read_by):
                advice = (
                    f"To correct its key, add `amendments: [{{problem: {copy.read_by[0].partition(' (')[0]}, do: new "
                    f"key}}]` to {run.path.name}. Or put it back as in {folder / name}, or {_ELSEWHERE}."
                )
                raise self._refusal(f"{copy.original} has been edited", advice)
        if edited:
            files = listed(copy.original for copy in edited.values())
            self._warn(f"the papers and keys have {files} as first printed. `solver grade` applies the amendments.")
        return exam

    def _rows(self, version: Version) -> tuple[list[PrintedRow], list[tuple[AnswerValue | int, ...]]]:
        """Its rows of `answers.csv` as printed, and as they are now."""
        printed = self.earlier.answers.versions.get(version.number, []) if self.earlier.answers else []
        solved = [question.solved(self.exam.problems) for question in version.questions]
        return printed, list(answer_rows(version, solved))

    def has_same_answers(self, version: Version) -> bool:
        """Whatever has become of their points and tolerances, or of the student's name."""
        printed, now = self._rows(version)
        return bool(printed) and not (
            changes_since(printed, now) or moved_letters(printed, now) or moved_values(printed, now)
        )

    def rows_to_keep(self, version: Version, decimal: str) -> str | None:
        """The printed rows of a version whose options or last figures come out otherwise now, since solver changed.

        Raises `ProblemError` if an answer has changed.
        """
        printed, now = self._rows(version)
        if not printed:
            return None
        if change := changes_since(printed, now):
            raise ProblemError(change, *self._refusal("an answer differs", f"Put it back, or {_ELSEWHERE}.").errors)
        if not moved_letters(printed, now) and not moved_values(printed, now):
            return None
        return csv_rows(([_as_read(row.get(name, "")) for name in COLUMNS] for row in printed), decimal)


def _as_read(cell: str) -> str:
    return AsWritten(cell if cell[1:2].isdecimal() and not cell.strip("0123456789.,e+-") else as_text(cell))
