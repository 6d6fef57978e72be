"""A run that prints an exam into its folder, with the record of what was printed."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from solver.common.messages import InputError, Message, ProblemError, listed
from solver.common.records import replace
from solver.exams.answer_table import COLUMNS
from solver.exams.exam import Version
from solver.exams.lettering import names_without_a_font
from solver.exams.marking.blank_table import Blank, blank_rows, blanks_of, workbook_of
from solver.exams.marking.pages import document_of
from solver.exams.papers import PAPERS, SHEETS, PrintedVersion, Printer
from solver.exams.record.more_responses import extended, extension_of
from solver.exams.record.record import FORMAT, RECORD_FILE, RECORD_FOLDER, ExamRecord, RecordedVersion
from solver.exams.record.sources import copy_sources, files_read
from solver.exams.runs.class_run import ClassRun, Result, Task
from solver.exams.runs.earlier import EarlierRun
from solver.exams.runs.folder import ANSWERS, MERGED, RESPONSES, held, is_as_written, put_in_place, table_bytes
from solver.exams.runs.reprint import Reprint
from solver.files.folder_update import FolderUpdate
from solver.files.names import as_stored, utf8
from solver.files.tables.workbook import is_workbook
from solver.report.csv_output import csv_rows
from solver.report.documents import DATA_FORMATS, ENDINGS, RenderedProblem
from solver.report.words import words


@dataclass(kw_only=True)
class PrintRun(ClassRun):
    """One printing of an exam into `folder`."""

    folder: Path
    versions: int | None
    merge: bool

    def results(
        self, work: Callable[[Task], Result], empty: Callable[..., Result], tasks: Iterable[Task], count: int
    ) -> Iterator[Result]:
        for result in self.in_pool(work, empty, tasks, count, "writing a version"):
            if result.errors:
                raise ProblemError(*result.errors)
            yield result

    def print(self) -> list[Version]:
        """Raises `ProblemError`, and then leaves the folder as it was."""
        format = self.settle_format(needs_pdf=self.merge)
        with held(self.folder), FolderUpdate(self.folder) as staging:
            plan = Reprint(self, EarlierRun(self.folder, self.encoding), self.versions)
            self.warn(plan.exam.notices)
            if format == "pdf" and self.roster:
                students = [seat.student for seat in plan.seats if seat.student]
                self.warn(names_without_a_font(students, self.roster.file))
            versions = list(plan.exam.versions([seat.student for seat in plan.seats]))
            blanks, same_answers = self._add_versions(staging, plan, versions, format)
            in_use = self._add_tables(staging, plan, versions, blanks, same_answers)
            self._add_record(staging, plan, versions)
            inputs = [*files_read(plan.exam), self.path, *([Path(self.roster.file)] if self.roster else [])]
            was_printed = bool(plan.earlier.seats)
            self.warn(put_in_place(staging, inputs, was_printed=was_printed, same_answers=same_answers, in_use=in_use))
        return versions

    def _add_versions(
        self, staging: FolderUpdate, plan: Reprint, versions: list[Version], format: str
    ) -> tuple[list[list[Blank]], bool]:
        """Gives each version's blanks, and whether those that were printed before have the same answers."""
        exam, earlier, decimal = plan.exam, plan.earlier, self.style.decimal
        printer = Printer(exam.entry, format, self.style, exam.problems)
        rows, blanks, sheets = [csv_rows([COLUMNS], decimal)], list[list[Blank]](), list[RenderedProblem]()
        before = (self.folder / ANSWERS).read_bytes() if plan.kept and (self.folder / ANSWERS).is_file() else b""
        same_answers, end = plan.kept > 0 and plan.kept == len(earlier.seats), 0
        has_newcomers, has_moved = len(versions) > plan.kept, False
        for printed in self.results(printer.print, PrintedVersion, versions, exam.count):
            version = versions[len(blanks)]
            found = before.find(utf8(printed.rows), end)
            end = max(found, end)
            if version.number <= plan.kept and found < 0:
                if plan.sat and (kept := plan.rows_to_keep(version, decimal)):
                    printed.rows, printed.files = kept, self._as_printed(printed.files, earlier)
                same_answers = same_answers and bool(plan.sat)
                has_moved = has_moved or (not plan.sat and has_newcomers and not plan.has_same_answers(version))
            rows.append(printed.rows)
            blanks.append(printed.blanks)
            if format != "pdf":
                sheets.append(printed.sheet)
            for name in [name for name in printed.files if name not in staging.drafts]:
                staging.add(name, printed.files[name])
        if has_moved:
            text = "the versions that were printed before have changed too. Print all the papers again."
            self.warn([Message(text, file=str(self.folder))])
        if self.merge:
            staging.add(MERGED, _merged(staging, PAPERS))
        if format not in DATA_FORMATS:
            title = words("sheet_name", title=exam.entry.title)
            merged = _merged(staging, SHEETS) if format == "pdf" else document_of(sheets, title, format, self.style)
            staging.add(SHEETS + ENDINGS[format], merged)
        staging.add(ANSWERS, table_bytes("".join(rows)))
        return blanks, same_answers

    def _as_printed(self, files: dict[str, bytes], earlier: EarlierRun) -> dict[str, bytes]:
        own = (name for name in files if is_as_written(self.folder / name, earlier.checksums.get(name)))
        return files | {name: (self.folder / name).read_bytes() for name in own}

    def _add_tables(
        self, staging: FolderUpdate, plan: Reprint, versions: list[Version], blanks: list[list[Blank]], same: bool
    ) -> dict[str, bool]:
        """The tables of responses. Gives those that are in use, as `put_in_place` takes them."""
        in_use = dict.fromkeys(plan.earlier.edited_tables if same else (), True)
        names, has_newcomers = list(RESPONSES), len(versions) > plan.kept
        if self.format in DATA_FORMATS:
            # These formats bring no tables, but keep those that are there up to date.
            names = [name for name in names if same and has_newcomers and (self.folder / name).is_file()]
            if not names:
                return in_use
            problems = plan.exam.problems
            blanks = [list(blanks_of(each, [one.solved(problems) for one in each.questions])) for each in versions]

        def table_of(count: int) -> list[list[str]]:
            cells = {pair for own in blanks[:count] for pair in enumerate(own)}
            return blank_rows(versions[:count], cells, [item.name for item in plan.exam.items])

        table = table_of(len(versions))
        for name in (name for name in names if name not in in_use):
            is_text = name.endswith(".csv")
            staging.add(name, table_bytes(csv_rows(table, self.style.decimal)) if is_text else workbook_of(table))
        for name in in_use if has_newcomers else ():
            first = [question.item.name for question in versions[0].questions]
            extension, path = extension_of(table_of(plan.kept), table, first), self.folder / name
            try:
                longer = extended(path, extension, self.encoding)
            except InputError as fault:
                numbers = listed(row[0] for row in extension.rows)
                text = f"it is left as it is, since {fault}. Add the new versions yourself: {numbers}."
                self.warn([Message(text, file=str(path))])
                continue
            staging.add(name, longer.content)
            in_use[name] = longer.is_whole
            if not longer.is_whole:
                text = "it has new rows, but lacks its pictures and the results of its formulas."
                self.warn([Message(f"{text} Open it in a spreadsheet, and save it again.", file=str(path))])
        return in_use

    def _add_record(self, staging: FolderUpdate, plan: Reprint, versions: list[Version]) -> None:
        exam, before = plan.exam, plan.record
        if before and plan.is_as_recorded:
            sources = before.sources
            contents = {name: as_stored(self.folder / name).read_bytes() for name in sources.copies}
        else:
            sources, contents = copy_sources(exam)
        roster = self.roster or (before.roster_in(self.folder) if before else None)
        if roster:
            name = f"{RECORD_FOLDER}/roster" + (".xlsx" if is_workbook(Path(roster.file)) else ".csv")
            contents[name], roster = Path(roster.file).read_bytes(), replace(roster, file=name)
        recorded = []
        for version, seat in zip(versions, plan.seats, strict=True):
            drawn = {item.label: exam.question(item, version.number).changes.values for item in exam.items}
            values = {label: {str(name): str(own[name]) for name in own} for label, own in drawn.items()}
            recorded.append(RecordedVersion(version.code, seat, values))
        contents[RECORD_FILE] = ExamRecord(FORMAT, plan.seed, sources, roster, recorded).as_bytes()
        for name, content in contents.items():
            staging.add(name, content)


def _merged(staging: FolderUpdate, folder: str) -> bytes:
    from solver.report.publish import merged_for_printing

    return merged_for_printing(path for name, path in staging.drafts.items() if name.startswith(f"{folder}/"))
