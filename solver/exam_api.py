"""The public Python API for exams: printing one, and marking a class."""

import os
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, TypedDict, Unpack

from solver.common.messages import Message
from solver.common.recursion import deep_recursion
from solver.exams.record.record import RosterFile
from solver.exams.runs.exporting import PLATFORMS, export
from solver.exams.runs.grading import GradeRun
from solver.exams.runs.printing import PrintRun
from solver.report.documents import ENDINGS
from solver.report.style import Style

__all__ = ["GradedExam", "PrintedExam", "Total", "grade", "print_exam"]

PathLike = str | os.PathLike[str]


class ClassOptions(TypedDict, total=False):
    """The options of both `print_exam` and `grade`. All but the last two act as the flags of the same names do."""

    roster: PathLike | None
    name_columns: Iterable[str]
    id_column: str | None
    sheet: str | None
    seed: int | None
    output: PathLike | None
    format: str | None
    paper: Literal["letter", "a4"]
    decimal_comma: bool
    templates: PathLike | None
    github: bool
    jobs: int | None
    allow: Iterable[PathLike]
    encoding: str
    on_warning: Callable[[Message], object] | None
    on_progress: Callable[[int, int], object] | None


@dataclass(frozen=True)
class PrintedExam:
    """An exam that has been written to `path`: its folder, or the file for a platform."""

    path: Path
    versions: int
    problems: int
    warnings: tuple[Message, ...]


@dataclass(frozen=True)
class Total:
    """One script's `total` out of its `points`, which is None for an absent student. `unread` responses count 0."""

    student: str
    id: str
    version: int
    total: float | None
    points: float
    unread: int


@dataclass(frozen=True)
class GradedExam:
    """A class whose marks have been written to the folder `path`."""

    path: Path
    totals: tuple[Total, ...]
    warnings: tuple[Message, ...]


@deep_recursion()
def print_exam(
    exam: PathLike, *, versions: int | None = None, merge: bool = False, **options: Unpack[ClassOptions]
) -> PrintedExam:
    """Write an exam's papers, keys and record, as `solver exam` does. Raises `ProblemError`."""
    if versions is not None and (versions < 1 or options.get("roster")):
        raise ValueError("versions must be 1 or more, and does not go with a roster")
    if merge and options.get("format") not in (None, "pdf"):
        raise ValueError("merge joins PDF papers, so the format must be pdf")
    folder = Path(options.get("output") or Path(exam).stem)
    run = PrintRun(folder=folder, versions=versions, merge=merge, **_shared(exam, options, [*ENDINGS, *PLATFORMS]))
    if run.format in PLATFORMS:
        file, problems, count = export(run)
        return PrintedExam(file, count, problems, tuple(run.warnings))
    printed = run.print()
    return PrintedExam(folder, len(printed), len(printed[0].questions), tuple(run.warnings))


@deep_recursion()
def grade(
    exam: PathLike, responses: PathLike, *, responses_sheet: str | None = None, **options: Unpack[ClassOptions]
) -> GradedExam:
    """Mark a table of responses, as `solver grade` does. Raises `ProblemError`."""
    folder = Path(options.get("output") or Path(responses).parent / "marks")
    shared = _shared(exam, options, [each for each in ENDINGS if each != "json"])
    run = GradeRun(responses=Path(responses), responses_sheet=responses_sheet, folder=folder, **shared)
    totals = tuple(
        Total(
            each.script.student.name,
            each.script.student.id,
            each.script.version.number,
            None if each.is_blank else each.total,
            each.points,
            each.unread,
        )
        for each in run.grade()
        if each.script
    )
    return GradedExam(folder, totals, tuple(run.warnings))


def _shared(exam: PathLike, options: ClassOptions, formats: list[str]) -> dict[str, Any]:
    """The fields of a `ClassRun`."""
    if unknown := sorted(options.keys() - ClassOptions.__annotations__.keys()):
        raise TypeError(f"there is no option {unknown[0]!r}")
    format, paper, encoding = options.get("format"), options.get("paper", "letter"), options.get("encoding", "utf-8")
    if format not in (None, *formats) or paper not in ("letter", "a4"):
        raise ValueError(f"format must be one of {', '.join(formats)}, and paper must be letter or a4")
    names, roster, templates = options.get("name_columns", ()), options.get("roster"), options.get("templates")
    columns = (names,) if isinstance(names, str) else tuple(names)
    id_column, sheet = options.get("id_column"), options.get("sheet")
    if not roster and (columns or id_column or sheet):
        raise ValueError("name_columns, id_column and sheet describe a roster, so one must be given")
    decimal = "," if options.get("decimal_comma") else "."
    return {
        "path": Path(exam),
        "roster": RosterFile(os.fspath(roster), columns, id_column, sheet, encoding) if roster else None,
        "seed": options.get("seed"),
        "format": format,
        "style": Style(Path(templates) if templates else None, options.get("github", False), decimal, paper=paper),
        "jobs": options.get("jobs"),
        "allow": tuple(map(Path, options.get("allow", ()))),
        "encoding": encoding,
        "on_warning": options.get("on_warning"),
        "on_progress": options.get("on_progress"),
    }
