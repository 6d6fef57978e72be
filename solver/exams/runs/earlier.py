"""What an earlier run has left in an exam's folder."""

from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from solver.common.messages import ProblemError
from solver.exams.exam import code_of
from solver.exams.marking.printed import PrintedAnswers, read_printed
from solver.exams.record.more_responses import has_responses
from solver.exams.record.record import ExamRecord, Seat, read_record
from solver.exams.runs.folder import ANSWERS, RESPONSES, is_as_written, written_files


@dataclass
class EarlierRun:
    """An exam's folder as it is found. One that the first release printed has `answers`, but no `record`."""

    folder: Path
    encoding: str

    def __post_init__(self) -> None:
        self.record: ExamRecord | None = read_record(self.folder)
        self.checksums = written_files(self.folder)

    @cached_property
    def answers(self) -> PrintedAnswers | None:
        with suppress(ProblemError):
            printed = read_printed(self.folder / ANSWERS, self.encoding)
            return printed if printed.versions else None
        return None

    @cached_property
    def seats(self) -> list[Seat]:
        if self.record:
            return self.record.seats
        return list(map(Seat, self.answers.students)) if self.answers else []

    def had_seed(self, seed: int) -> bool:
        if self.record:
            return seed == self.record.seed
        versions = self.answers.versions if self.answers else {}
        return all(rows[0]["code"].upper() == code_of(seed, number) for number, rows in versions.items())

    @cached_property
    def edited_tables(self) -> list[str]:
        """Those of the two tables of responses that are no longer as the solver left them."""
        present = (name for name in RESPONSES if self.seats and (self.folder / name).is_file())
        return [name for name in present if not is_as_written(self.folder / name, self.checksums.get(name))]

    @cached_property
    def filled(self) -> str | None:
        """The name of a table in the folder that holds responses. One of the solver's that cannot be read may."""
        if not self.seats:
            return None
        for name in self.edited_tables:
            if has_responses(self.folder / name, self.encoding) is not False:
                return name
        tables = (path for path in sorted(self.folder.iterdir()) if path.suffix.lower() in (".csv", ".tsv", ".xlsx"))
        others = (path for path in tables if path.name not in (ANSWERS, *RESPONSES) and path.is_file())
        return next((path.name for path in others if has_responses(path, self.encoding)), None)
