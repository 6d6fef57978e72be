"""The command `solver grade`."""

from collections import Counter
from dataclasses import dataclass
from pathlib import Path

import click

from solver.cli.class_call import ClassCall
from solver.cli.destination import refuse_inputs
from solver.cli.exam import in_pool, table_bytes
from solver.cli.output import report
from solver.common.messages import Findings, Message, ProblemError, counted, error_at, listed
from solver.common.records import replace
from solver.exams.exam import Exam, Version, code_of
from solver.exams.marking.class_report import class_report
from solver.exams.marking.gradebook import GRADEBOOK, gradebook_table, left_out
from solver.exams.marking.marker import ScriptMarker
from solver.exams.marking.marks import Marked, marks_table, totals_table
from solver.exams.marking.other_keys import matches_with_other_keys
from solver.exams.marking.pages import page_of
from solver.exams.marking.printed import PrintedAnswers, read_printed
from solver.exams.marking.scripts import Script, code_in, gather, version_number
from solver.exams.runs.folder import ANSWERS, put_marks_in_place, staged
from solver.files.atomic import file_stem
from solver.files.folder_update import FolderUpdate
from solver.files.tables.responses import Responses, ScriptIdentity, read_responses
from solver.files.tables.roster import Student
from solver.files.tables.roster_table import read_roster_table
from solver.report.documents import ENDINGS
from solver.report.style import Style

MARKS, TOTALS, FEEDBACK, REPORT = "marks.csv", "totals.csv", "feedback", "report"
_MOST_LISTED = 30


@dataclass
class GradeCall(ClassCall):
    """One call of `solver grade`, with its options."""

    responses: Path
    responses_sheet: str | None

    def run(self) -> int:
        self.refuse_columns_without_roster("Name it with --roster, or a sheet of the responses with --responses-sheet.")
        self.folder = self.output or self.responses.parent / "marks"
        self.inputs = [self.responses, *filter(None, [self.roster])]
        for name in (MARKS, TOTALS, GRADEBOOK):
            refuse_inputs(self.folder / name, self.inputs)
        try:
            self.grade(*self.format_and_style())
        except ProblemError as fault:
            report(fault.errors)
            return 1
        return 0

    def grade(self, format: str, style: Style) -> None:
        table = read_responses(self.responses, self.responses_sheet, self.encoding)
        students, doubts = self.students()
        beside = self.responses.with_name(ANSWERS)
        printed = read_printed(beside, self.encoding) if beside.is_file() else None
        report(warnings=(*table.doubts, *doubts))
        exam, scripts = self.scripts(table, students, printed)
        names = [item.name for item in exam.items]
        rules = (exam.credit, exam.tolerance, frozenset(names), table.has_decimal_commas)
        marker = ScriptMarker(str(exam.entry.title), *rules, format, style, exam.problems)
        tasks = ((script, printed.versions[script.version.number] if printed else None) for script in scripts)
        marked: list[Marked] = []
        findings = Findings()
        with staged(self.folder) as staging:
            for each in in_pool(marker.mark, Marked, tasks, len(scripts), self.jobs, "marking a script"):
                if each.is_out_of_date:
                    raise ProblemError(*each.errors)
                for error in each.errors:
                    findings.error(error, error.message)
                if each.page and each.script:
                    self.add(staging, f"{FEEDBACK}/{each.script.stem}{ENDINGS[format]}", each.page)
                marked.append(replace(each, page=b""))
            findings.raise_errors()
            self.add(staging, MARKS, table_bytes(marks_table(marked, style.decimal)))
            self.add(staging, TOTALS, table_bytes(totals_table(marked, style.decimal)))
            described = (self.name_columns, self.id_column, self.sheet, self.encoding)
            roster = read_roster_table(self.roster, *described) if self.roster else None
            self.add(staging, GRADEBOOK, table_bytes(gradebook_table(marked, roster, style.decimal, marker.title)))
            matches = list(matches_with_other_keys(marked, printed.versions if printed else {}))
            report(warnings=[*left_out(marked, roster), *map(Message, matches)])
            if format != "csv":
                content, pictures = page_of(class_report(marker.title, marked, names, matches), format, style)
                for name, own in (*pictures.items(), (REPORT + ENDINGS[format], content)):
                    self.add(staging, name, own)
            report(warnings=put_marks_in_place(staging, self.inputs))
        self.sum_up(marked)

    def add(self, staging: FolderUpdate, name: str, content: bytes) -> None:
        refuse_inputs(self.folder / name, self.inputs)
        staging.add(name, content)

    def scripts(
        self, table: Responses, students: list[Student], printed: PrintedAnswers | None
    ) -> tuple[Exam, list[Script]]:
        """The exam with as many versions as the table needs, and its scripts in the order of the versions."""
        count, findings = len(students) or (printed and max(printed.versions, default=0)) or None, Findings()
        if printed:
            printed.check_roster(students)
        numbers: dict[ScriptIdentity, int] = {}
        for who in dict.fromkeys(entry.who for entry in table.entries):
            with findings.at(who.place):
                numbers[who] = version_number(who, students, count)
        findings.raise_errors()
        self.check_seed(numbers, printed)
        exam = self.exam(max(numbers.values()))
        scripts, stems = gather(table.entries, numbers, list(exam.versions(students)), findings), Counter[str]()
        findings.raise_errors()
        for script in scripts:
            if printed and script.student == Student(""):
                script.student = printed.student(script.version.number) or script.student
            stem = _stem(script.version, script.student)
            stems[stem.casefold()] += 1
            script.stem = f"{stem}-{stems[stem.casefold()]}" if stems[stem.casefold()] > 1 else stem
        marked = {script.version.number for script in scripts}
        if absent := [student.name for number, student in enumerate(students, 1) if number not in marked]:
            report(warnings=[Message(f"there are no responses of {listed(absent)}.", file=str(self.responses))])
        return exam, scripts

    def check_seed(self, numbers: dict[ScriptIdentity, int], printed: PrintedAnswers | None) -> None:
        codes = [(who.place, number, code_in(who)) for who, number in numbers.items() if code_in(who)]
        for number in sorted(set(numbers.values())) if printed else ():
            assert printed is not None
            if number not in printed.versions:
                text = f"it has no version {number}, so it is of another run. Put the right one beside the responses."
                raise ProblemError(Message(text, file=str(printed.path)))
            code = printed.versions[number][0]["code"]
            codes.append((code, number, code.rpartition("-")[2].upper()))
        wrong = [code for code in codes if not code_of(self.seed, code[1]).endswith(code[2])]
        for place, number, letters in wrong[:1]:
            own = code_of(self.seed, number)
            text = f"version {number} has the code {number:03}-{letters}, but seed {self.seed} gives it {own}."
            advice = "Give the --seed that printed the papers"
            if len(wrong) < len(codes):
                advice += ", or correct this code"
            raise error_at(place, f"{text} {advice}.")
        if not printed:
            what = "the problems are" if codes else "the seed and the problems are"
            text = f"nothing shows that {what} those that were printed. Keep {ANSWERS} beside the responses."
            report(warnings=[Message(text, file=str(self.responses))])

    def sum_up(self, marked: list[Marked]) -> None:
        waiting = [row.waiting for each in marked for row in each.rows if row.waiting]
        report(warnings=waiting[:_MOST_LISTED])
        text = f"{counted(len(marked), 'script')} marked, and written to {self.folder}"
        if unread := sum(each.unread for each in marked):
            text += f". Unread, and counted as 0 until you enter a mark: {unread}"
        click.echo(text, err=True)


def _stem(version: Version, student: Student) -> str:
    name = student.name or student.id
    return f"{FEEDBACK}-{version.number:03}" + (f"-{file_stem(name)}" if name else "")
