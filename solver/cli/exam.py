"""The command `solver exam`."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TypeVar

import click

from solver.cli.class_call import ClassCall
from solver.cli.destination import refuse_inputs
from solver.cli.output import Progress, report, write_file
from solver.common.messages import Message, ProblemError, counted, own_fault
from solver.common.records import replace
from solver.exams.answer_table import COLUMNS
from solver.exams.exam import Exam
from solver.exams.lettering import names_without_a_font
from solver.exams.marking.blank_table import Blank, blank_rows, workbook_of
from solver.exams.marking.marks import Marked
from solver.exams.marking.pages import document_of
from solver.exams.papers import PAPERS, SHEETS, PrintedVersion, Printer
from solver.exams.platforms import moodle, qti
from solver.exams.platforms.bank import DECIMAL_COMMA_NOTICE, Bank, BankVariant, bank_variant, with_none_of_these
from solver.exams.runs.folder import ANSWERS, MERGED, RESPONSES, put_in_place, staged
from solver.expressions.prose import without_holes
from solver.files.folder_update import FolderUpdate
from solver.files.names import utf8
from solver.files.tables.roster import Student
from solver.pipeline.workers import Pool, cores
from solver.report.csv_output import csv_rows
from solver.report.documents import DATA_FORMATS, ENDINGS, RenderedProblem, dialect_for
from solver.report.words import words

Task = TypeVar("Task")
Result = TypeVar("Result", PrintedVersion, BankVariant, Marked)
_SECONDS_FOR_A_VERSION = 300


def _guarded(work: Callable[[Task], Result], empty: Callable[..., Result], job: str, task: Task) -> Result:
    try:
        return work(task)
    except ProblemError as fault:
        return empty(errors=list(fault.errors))
    except Exception as fault:
        return _given_up(empty, job, task, own_fault(fault))


def _given_up(empty: Callable[..., Result], job: str, _: object, reason: str) -> Result:
    return empty(errors=[Message(f"{job} {reason}.")])


def in_pool(
    work: Callable[[Task], Result],
    empty: Callable[..., Result],
    tasks: Iterable[Task],
    count: int,
    jobs: int | None,
    job: str,
) -> Iterator[Result]:
    """The results in order, with their warnings reported. `empty` makes one that has only errors."""
    guarded, give_up = partial(_guarded, work, empty, job), partial(_given_up, empty, job)
    pool = Pool(guarded, give_up, jobs or cores(), _SECONDS_FOR_A_VERSION)
    with Progress(count) as progress, closing(pool.results(tasks)) as results:
        for result in results:
            progress.advance([], result.warnings)
            yield result


def table_bytes(table: str) -> bytes:
    """Without the mark at its start, Excel garbles accents."""
    return utf8(table if table.isascii() else "\ufeff" + table)


@dataclass
class ExamCall(ClassCall):
    """One call of `solver exam`, with its options."""

    versions: int | None
    merge: bool

    def run(self) -> int:
        if self.roster and self.versions:
            raise click.UsageError("give --versions or --roster, not both: a roster has a version for each student.")
        self.refuse_columns_without_roster("Name it with --roster.")
        if self.merge and self.format not in (None, "pdf"):
            raise click.UsageError("--merge joins PDF papers. Leave it out, or use --format pdf.")
        self.folder = self.output or Path(self.path.stem)
        try:
            format, self.style = self.format_and_style(needs_pdf=self.merge)
            students, doubts = self.students()
            exam = self.exam(len(students) or self.versions or 1)
            report(warnings=dict.fromkeys((*doubts, *exam.notices)))
            report(warnings=names_without_a_font(students if format == "pdf" else (), str(self.roster)))
            if format in ("moodle", "qti"):
                self.export(exam, format)
            else:
                self.print(exam, students, format)
        except ProblemError as fault:
            report(fault.errors)
            return 1
        return 0

    def results(
        self, work: Callable[[Task], Result], empty: Callable[..., Result], tasks: Iterable[Task], count: int
    ) -> Iterator[Result]:
        for result in in_pool(work, empty, tasks, count, self.jobs, "writing a version"):
            if result.errors:
                raise ProblemError(*result.errors)
            yield result

    def write(self, name: str, content: bytes) -> Path:
        refuse_inputs(self.folder / name, filter(None, [self.roster]))
        write_file(self.folder / name, content)
        return self.folder / name

    def print(self, exam: Exam, students: list[Student], format: str) -> None:
        printer = Printer(exam.entry, format, self.style, exam.problems)
        rows = [csv_rows([COLUMNS], self.style.decimal)]
        refuse_inputs(self.folder / ANSWERS, filter(None, [self.roster]))
        versions, blanks, sheets = list(exam.versions(students)), set[tuple[int, Blank]](), list[RenderedProblem]()
        with staged(self.folder) as staging:
            for printed in self.results(printer.print, PrintedVersion, versions, exam.count):
                rows.append(printed.rows)
                blanks.update(enumerate(printed.blanks))
                if format != "pdf":
                    sheets.append(printed.sheet)
                for name in [name for name in printed.files if name not in staging.drafts]:
                    refuse_inputs(self.folder / name, filter(None, [self.roster]))
                    staging.add(name, printed.files[name])
            if self.merge:
                staging.add(MERGED, _merged(staging, PAPERS))
            if format not in DATA_FORMATS:
                title = words("sheet_name", title=exam.entry.title)
                merged = _merged(staging, SHEETS) if format == "pdf" else document_of(sheets, title, format, self.style)
                staging.add(SHEETS + ENDINGS[format], merged)
                table = blank_rows(versions, blanks, [item.name for item in exam.items])
                tables = (table_bytes(csv_rows(table, self.style.decimal)), workbook_of(table))
                for name, content in zip(RESPONSES, tables, strict=True):
                    refuse_inputs(self.folder / name, filter(None, [self.roster]))
                    staging.add(name, content)
            staging.add(ANSWERS, table_bytes("".join(rows)))
            report(warnings=put_in_place(staging))
        click.echo(f"{counted(exam.count, 'version')} written to {self.folder}", err=True)

    def export(self, exam: Exam, format: str) -> None:
        style, notices = replace(self.style, pictures=(moodle if format == "moodle" else qti).PICTURES), list[str]()
        questions = [exam.question(item, index + 1) for item in exam.items for index in range(len(exam.variants[item]))]
        bank: Bank = {}
        solved = self.results(
            partial(bank_variant, style=style, problems=exam.problems), BankVariant, questions, len(questions)
        )
        for question, variant in zip(questions, solved, strict=True):
            bank.setdefault(question.item.name, []).append(variant)
            notices += [
                f"{question.item.name}: {format} has no field for {what}. It is left out." for what in variant.left_out
            ]
        bank = {name: with_none_of_these(own) for name, own in bank.items() if any(each.fields for each in own)}
        lost = {
            "drawing some of several problems": exam.draws,
            "the order of the problems": "problems" in exam.entry.shuffle,
            "the instructions": format == "moodle" and exam.entry.instructions,
            "which student gets which variant": self.roster,
        }
        notices += [f"the file cannot hold {what}. Set that in the quiz." for what, used in lost.items() if used]
        if self.decimal_comma:
            notices.append(DECIMAL_COMMA_NOTICE)
        title = dialect_for("text", style).inline(without_holes(exam.entry.title))
        if format == "moodle":
            name, content = "moodle.xml", moodle.moodle_xml(title, bank, notices.append)
        else:
            instructions = dialect_for("platform", style).blocks(without_holes(exam.entry.instructions))
            name, content = "qti.zip", qti.qti_package(title, instructions, bank, notices.append)
        report(warnings=[Message(text, file=str(self.path)) for text in dict.fromkeys(notices)])
        if not bank:
            raise ProblemError(Message(f"no answer of this exam fits {format}. Print it instead.", file=str(self.path)))
        click.echo(f"{counted(len(bank), 'problem')} written to {self.write(name, content)}", err=True)


def _merged(staging: FolderUpdate, folder: str) -> bytes:
    from solver.report.publish import merged_for_printing

    return merged_for_printing(path for name, path in staging.drafts.items() if name.startswith(f"{folder}/"))
