"""A run that marks a table of responses against the exam as it was printed."""

from collections import Counter
from contextlib import ExitStack
from dataclasses import dataclass
from os import W_OK, access
from pathlib import Path

from solver.common.messages import Findings, Message, ProblemError, error_at, listed, message_at, quoted
from solver.common.records import replace
from solver.exams.exam import Exam, Version, code_of
from solver.exams.marking.amendments import Amendments, read_amendments
from solver.exams.marking.class_report import class_report
from solver.exams.marking.gradebook import GRADEBOOK, gradebook_table, left_out
from solver.exams.marking.marker import ScriptMarker
from solver.exams.marking.marks import Marked, marks_table, totals_table
from solver.exams.marking.new_key import changed_givens
from solver.exams.marking.other_keys import matches_with_other_keys
from solver.exams.marking.pages import page_of
from solver.exams.marking.printed import PrintedAnswers, read_printed
from solver.exams.marking.scripts import Script, code_in, fits, gather, version_number
from solver.exams.record.more_responses import has_responses
from solver.exams.record.record import RECORD_FILE, ExamRecord, RosterFile, Seat, read_record
from solver.exams.record.seating import seated
from solver.exams.record.sources import edited_since, exam_as_printed, files_read
from solver.exams.runs.class_run import ClassRun
from solver.exams.runs.folder import (
    ANSWERS,
    RESPONSES,
    held,
    is_as_written,
    put_marks_in_place,
    refuse_inputs,
    table_bytes,
    written_files,
)
from solver.files.atomic import file_stem
from solver.files.exam import read_exam
from solver.files.folder_update import FolderUpdate
from solver.files.names import as_stored
from solver.files.tables.responses import Responses, ScriptIdentity, read_responses
from solver.files.tables.roster import Student
from solver.files.tables.roster_table import read_roster_table
from solver.files.text import read_text
from solver.report.documents import ENDINGS

MARKS, TOTALS, FEEDBACK, REPORT = "marks.csv", "totals.csv", "feedback", "report"
_MOST_LISTED = 30


@dataclass(kw_only=True)
class GradeRun(ClassRun):
    """One marking of a class, whose marks go into `folder`."""

    responses: Path
    responses_sheet: str | None
    folder: Path
    record: ExamRecord | None = None

    @property
    def home(self) -> Path:
        """The exam's folder, if the responses lie in it or in its folder of marks."""
        folder = self.responses.parent
        above = folder.parent if folder.name not in ("", "..") else folder / ".."
        is_marks = self.responses.name == MARKS and not (folder / RECORD_FILE).is_file()
        return above if is_marks and (above / RECORD_FILE).is_file() else folder

    @property
    def latest_roster(self) -> RosterFile | None:
        """The roster that is given, or else the record's copy of the last one that printed papers."""
        return self.roster or (self.record.roster_in(self.home) if self.record else None)

    def grade(self) -> list[Marked]:
        """Raises `ProblemError`, and then leaves the folder as it was."""
        inputs = [self.path, self.responses, *([Path(self.roster.file)] if self.roster else [])]
        refuse_inputs(self.folder, (MARKS, TOTALS, GRADEBOOK), inputs)
        format = self.settle_format()
        with ExitStack() as stack:
            is_shared = (self.home / RECORD_FILE).is_file() and access(self.home, W_OK)
            if is_shared and self.home.resolve() != self.folder.resolve():
                stack.enter_context(held(self.home))
            stack.enter_context(held(self.folder))
            marked = self._mark(stack.enter_context(FolderUpdate(self.folder)), format, inputs)
        self.warn([row.waiting for each in marked for row in each.rows if row.waiting][:_MOST_LISTED])
        return marked

    def _mark(self, staging: FolderUpdate, format: str, inputs: list[Path]) -> list[Marked]:
        style = self.style
        table = read_responses(self.responses, self.responses_sheet, self.encoding)
        self.warn(table.doubts)
        self.record, beside = read_record(self.home), self.home / ANSWERS
        self._point_out_other_table()
        printed = read_printed(beside, self.encoding) if beside.is_file() else None
        exam, scripts = self._scripts(table, printed)
        names, amendments = [item.name for item in exam.items], self._amendments(exam)
        rules = (exam.credit, exam.tolerance, frozenset(names), table.has_decimal_commas)
        marker = ScriptMarker(str(exam.entry.title), *rules, format, style, exam.problems, amendments=amendments)
        tasks = ((script, printed.versions.get(script.version.number) if printed else None) for script in scripts)
        marked: list[Marked] = []
        findings = Findings()
        for each in self.in_pool(marker.mark, Marked, tasks, len(scripts), "marking a script"):
            if each.is_out_of_date:
                raise ProblemError(*each.errors)
            for error in (error for error in each.errors if error not in findings.errors):
                findings.error(error, error.message)
            if each.page and each.script:
                staging.add(f"{FEEDBACK}/{each.script.stem}{ENDINGS[format]}", each.page)
            marked.append(replace(each, page=b""))
        findings.raise_errors()
        staging.add(MARKS, table_bytes(marks_table(marked, style.decimal)))
        staging.add(TOTALS, table_bytes(totals_table(marked, style.decimal)))
        roster = read_roster_table(*self.latest_roster.arguments) if self.latest_roster else None
        staging.add(GRADEBOOK, table_bytes(gradebook_table(marked, roster, style.decimal, marker.title)))
        matches = list(matches_with_other_keys(marked, printed.versions if printed else {}))
        self.warn([*left_out(marked, roster), *map(Message, matches)])
        if format != "csv":
            report = class_report(marker.title, marked, names, matches)
            report.statement += amendments.for_class()
            content, pictures = page_of(report, format, style)
            for name, own in (*pictures.items(), (REPORT + ENDINGS[format], content)):
                staging.add(name, own)
        copies = self.record.sources.copies.values() if self.record else ()
        inputs = [*inputs, *files_read(exam), *(self.path.parent / copy.original for copy in copies)]
        self.warn(put_marks_in_place(staging, [path for path in inputs if path.exists()]))
        return marked

    def _point_out_other_table(self) -> None:
        """An exam's folder has its table twice, and graders may have typed in both."""
        others = [self.responses.with_name(name) for name in RESPONSES if name != self.responses.name]
        for path in others if self.responses.name in RESPONSES else ():
            is_edited = path.is_file() and not is_as_written(path, written_files(self.home).get(path.name))
            if is_edited and has_responses(path, self.encoding):
                text = f"it holds responses too, but only {self.responses.name} is marked."
                self.warn([Message(text, file=str(path))])

    def _scripts(self, table: Responses, printed: PrintedAnswers | None) -> tuple[Exam, list[Script]]:
        """The exam as it was printed, and its scripts in the order of the versions."""
        seats, findings = self._seats(printed), Findings()
        students = [seat.student for seat in seats]
        current = {who: _as_now(who, seats) for who in dict.fromkeys(entry.who for entry in table.entries)}
        entries = [replace(entry, who=current[entry.who]) for entry in table.entries]
        numbers: dict[ScriptIdentity, int] = {}
        for who in current.values():
            with findings.at(who.place):
                numbers[who] = version_number(who, students, len(students) or None, is_strict=bool(self.roster))
        findings.raise_errors()
        seed = self._seed(numbers, printed)
        exam = self._exam(seed, max(len(students), *numbers.values()))
        # Without --roster, a row may name a student who wrote on another's paper.
        versions = list(exam.versions(students if self.roster else []))
        scripts, stems = gather(entries, numbers, versions, findings), Counter[str]()
        findings.raise_errors()
        for script in scripts:
            script.student = self._writer_of(script, students)
            stem = _stem(script.version, script.student)
            stems[stem.casefold()] += 1
            script.stem = f"{stem}-{stems[stem.casefold()]}" if stems[stem.casefold()] > 1 else stem
        present = {script.student for script in scripts}
        if absent := [each.name or each.id for each in students if each and each not in present]:
            self.warn([Message(f"there are no responses of {listed(absent)}.", file=str(self.responses))])
        return exam, scripts

    def _seats(self, printed: PrintedAnswers | None) -> list[Seat]:
        """Who has each version. The order of a roster counts only where nothing else says that."""
        seats = self.record.seats if self.record else list(map(Seat, printed.students)) if printed else []
        students, findings = self.students(), Findings()
        if not self.roster:
            return seats
        if not any(seat.student for seat in seats):
            return [*map(Seat, students), *seats[len(students) :]][: len(seats) or None]
        with findings.at(None, self.roster.file):
            seating = seated(seats, students)
        findings.raise_errors()
        if names := [each.name or each.id for each in seating.newcomers]:
            text = f"no paper was printed for {listed(names)}. `solver exam` with this roster adds them."
            self.warn([Message(text, file=self.roster.file)])
        return seating.seats[: len(seats)]

    def _writer_of(self, script: Script, students: list[Student | None]) -> Student:
        """The student as the record has them. One who wrote on another's paper is pointed out."""
        number, named = script.version.number, script.student
        own = students[number - 1] if number <= len(students) else None
        who = ScriptIdentity("", "", named.name, named.id, script.entries[0].who.place)
        if own and fits(who, own):
            return own
        if own:
            text = f"version {number} was printed for {own.name or own.id}, not {quoted(named.name or named.id)}."
            self.warn([message_at(who.place, f"{text} It is marked as version {number}. Check this row.")])
        others = [each for each in students if each and (named.name or named.id) and fits(who, each)]
        return others[0] if len(others) == 1 else named

    def _seed(self, numbers: dict[ScriptIdentity, int], printed: PrintedAnswers | None) -> int:
        seed = self.record.seed if self.record else self.seed or 0
        if self.seed not in (None, seed):
            text = f"the papers were printed with seed {seed}, not {self.seed}. Leave out --seed."
            raise ProblemError(Message(text, file=str(self.home / RECORD_FILE)))
        codes = [(who.place, number, code_in(who)) for who, number in numbers.items() if code_in(who)]
        for number in sorted(set(numbers.values())) if printed else ():
            assert printed is not None
            if self.record and not printed.versions:
                # An exam of written answers alone has no rows.
                continue
            if number not in printed.versions:
                text = f"it has no version {number}, so it is of another run. Put the right one beside the responses."
                raise ProblemError(Message(text, file=str(printed.path)))
            code = printed.versions[number][0]["code"]
            codes.append((code, number, code.rpartition("-")[2].upper()))
        wrong = [code for code in codes if not code_of(seed, code[1]).endswith(code[2])]
        for place, number, letters in wrong[:1]:
            own = code_of(seed, number)
            text = f"version {number} has the code {number:03}-{letters}, but seed {seed} gives it {own}."
            advice = "Give the --seed that printed the papers"
            if self.record:
                advice = "Put the responses in the folder that printed their papers"
            if len(wrong) < len(codes):
                advice += ", or correct this code"
            raise error_at(place, f"{text} {advice}.")
        if not printed and self.record:
            text = f"{ANSWERS} is missing, so nothing shows that this solver finds the answers that were printed."
            self.warn([Message(text, file=str(self.home))])
        elif not printed:
            what = "the problems are" if codes else "the seed and the problems are"
            text = f"nothing shows that {what} those that were printed. Keep the responses in the exam's folder."
            self.warn([Message(text, file=str(self.responses))])
        return seed

    def _exam(self, seed: int, count: int) -> Exam:
        if not self.record:
            return self.exam(seed, count)
        now = read_exam(read_text(self.path, self.encoding), str(self.path), Findings())
        kept = as_stored(self.home / self.record.sources.exam)
        printed = read_exam(read_text(kept, self.record.sources.encoding), str(kept), Findings())
        if (printed.layout, printed.shuffle) != (now.layout, now.shuffle):
            if printed.title != now.title and kept.name != self.path.name:
                text = f"the responses lie in the folder of another exam, {kept.name}. Name that, or move them."
                raise ProblemError(Message(text, file=str(self.path)))
            text = f"its problems have been edited since printing. They are marked as printed, as in {kept}."
            self.warn([Message(text, file=str(self.path))])
        return exam_as_printed(self.home, self.record, count, now)

    def _amendments(self, exam: Exam) -> Amendments:
        findings, record = Findings(), self.record
        each = read_amendments(exam.entry.amendments, exam, findings)
        copies = record.sources.copies if record else {}
        originals = {as_stored(self.home / name).resolve(): copy.original for name, copy in copies.items()}
        edited = list(edited_since(self.home, record.sources, self.path).values()) if record else []
        items, files = {item.name: item for item in exam.items}, dict[str, Path]()
        for amendment in (amendment for amendment in each if amendment.needs_the_file):
            item = items[amendment.name]
            if not record:
                text = (
                    "a new key needs the record of what was printed, and there is none beside the responses. For an "
                    f"older folder, put {item.path.name} back as printed, run `solver exam` again with its --seed, "
                    "and then correct it."
                )
                findings.error(amendment.place, text)
                continue
            files[item.name] = as_stored(self.path.parent / originals[item.path.resolve()])
            if not any(item.label in copy.read_by for copy in edited):
                findings.warn(amendment.place, f"{item.path.name} is as it was printed, so the key is the same.")
        amendments = Amendments(each, files, self.allow)
        for amendment in each:
            with findings.at(amendment.place):
                question = exam.question(items[amendment.name], 1)
                corrected = amendments.corrected(question)
                if corrected and (givens := changed_givens(question, corrected, exam.problems)):
                    text = f"the new key of {amendment.name} has another value of {listed(givens)} than the papers."
                    findings.warn(amendment.place, f"{text} Unless the class was told, put that back.")
        findings.raise_errors()
        amended = {items[amendment.name].label for amendment in each}
        for copy in (copy for copy in edited if not amended.issuperset(copy.read_by)):
            names = listed(item.name for item in exam.items if item.label in set(copy.read_by) - amended)
            text = f"it has changed since printing, and {names} is marked as printed. `amendments` can give a new key."
            findings.warnings.append(Message(text, file=str(self.path.parent / copy.original)))
        self.warn(findings.warnings)
        return amendments


def _as_now(who: ScriptIdentity, seats: list[Seat]) -> ScriptIdentity:
    """A row may have a name or an ID that a later roster has corrected."""
    if not (who.student or who.id) or any(fits(who, seat.student) for seat in seats):
        return who
    own = [seat.student for seat in seats if seat.student and any(fits(who, each) for each in seat.formerly)]
    return replace(who, student=own[0].name, id=own[0].id) if len(own) == 1 else who


def _stem(version: Version, student: Student) -> str:
    name = student.name or student.id
    return f"{FEEDBACK}-{version.number:03}" + (f"-{file_stem(name)}" if name else "")
