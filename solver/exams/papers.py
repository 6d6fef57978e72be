"""One version of an exam as its paper, its key, its marking sheet and its rows of the table of answers."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from solver.common.messages import Message
from solver.common.records import Record, replace
from solver.exams.answer_boxes import box_labels, long_prompts
from solver.exams.answer_table import answer_rows
from solver.exams.data_sheet import charts_left_out, data_sheet
from solver.exams.exam import ExamItem, Version
from solver.exams.marking.blank_table import Blank, blanks_of
from solver.exams.marking.pages import document_of, piece_for
from solver.exams.marking.sheet import marking_sheet
from solver.exams.points import Score
from solver.exams.room import room_for
from solver.explain.solution import SolutionSection, WorkedProblem
from solver.expressions.prose import Prose, say, without_holes
from solver.expressions.tree import Name, bare_unit
from solver.files.atomic import file_stem
from solver.files.exam import ExamEntry
from solver.pipeline.problem import ProblemFiles
from solver.report.csv_output import csv_rows
from solver.report.documents import (
    DATA_FORMATS,
    ENDINGS,
    RenderedProblem,
    dialect_for,
    document_bytes,
    document_source,
    piece_of,
)
from solver.report.language import label_in
from solver.report.pandoc import prepare_maths
from solver.report.style import Style
from solver.report.words import words, words_in
from solver.units.units import read_unit

PAPERS, KEYS, SHEETS = "papers", "key", "marking"
FILE_NAMES = {PAPERS: "paper", KEYS: "key", SHEETS: "sheet"}
_HEADING = ("title", "institution", "course", "term", "instructor", "date", "duration")


@dataclass
class PrintedVersion:
    """One version's `files`, by path within the exam's folder, and its `blanks` in the table of responses."""

    files: dict[str, bytes] = field(default_factory=dict)
    rows: str = ""
    sheet: RenderedProblem = field(default_factory=lambda: RenderedProblem(""))
    blanks: list[Blank] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)
    errors: list[Message] = field(default_factory=list)


class Printer(Record, frozen=True):
    """A writer of each version's paper, key and marking sheet in one format."""

    entry: ExamEntry
    format: str
    style: Style
    problems: ProblemFiles

    def print(self, version: Version) -> PrintedVersion:
        solved = [question.solved(self.problems) for question in version.questions]
        printed = PrintedVersion(rows=csv_rows(answer_rows(version, solved), self.style.decimal))
        if self.format not in DATA_FORMATS:
            printed.blanks = list(blanks_of(version, solved))
            printed.sheet = piece_for(marking_sheet(self.entry.title, version, solved), self.format, self.style)
        for number, (question, (worked, score)) in enumerate(zip(version.questions, solved, strict=True), 1):
            self._for_exam(worked, number, score, question.item)
            worked.variant = version.number
            printed.warnings += worked.warnings
            printed.warnings += charts_left_out(worked) if self.entry.data_sheet else []
        if self.format == "tex" and not _in_halves(solved):
            text = "exam.cls adds up only whole and half points, so its \\numpoints and \\gradetable are switched off."
            printed.warnings.append(Message(text))
        folders = {"csv": (), "json": (KEYS,)}.get(self.format, (PAPERS, KEYS))
        drafts = {folder: self._draft(version, solved, folder == KEYS) for folder in folders}
        if self.format in ("pdf", "html"):
            texts = [text for source, _ in drafts.values() for text in source] + [printed.sheet.text]
            prepare_maths(texts, "typst" if self.format == "pdf" else "html")
        for folder, (source, pictures) in drafts.items():
            name = f"{folder}/{file_name(version, folder)}{ENDINGS[self.format]}"
            printed.files[name] = b"".join(document_bytes(source, self.format, self.style, pictures))
            printed.files |= {f"{folder}/{name}": picture for name, picture in pictures.items() if self.format != "pdf"}
        if printed.sheet.text:
            name, title = f"{SHEETS}/{file_name(version, SHEETS)}", words("sheet_name", title=self.entry.title)
            printed.files[name + ENDINGS[self.format]] = document_of([printed.sheet], title, self.format, self.style)
        return printed

    @property
    def _has_boxes(self) -> bool:
        """Only a PDF has fixed places. A user's template that prints no boxes keeps the blanks."""
        own = self.style.templates / "exam.typ.j2" if self.style.templates else None
        return self.format == "pdf" and not (own and own.is_file() and b"exam.boxes" not in own.read_bytes())

    def _boxes(self, version: Version, solved: list[tuple[WorkedProblem, Score]]) -> Iterator[tuple[int, str]]:
        """Each box with its problem's number. One that this version does not use has no label."""
        for number, (worked, score) in enumerate(solved, 1):
            worded = (label_in(label, worked.language) for label in box_labels(worked, score))
            labels = dialect_for(self.format, self.style, worked).each(worded)
            spare = version.boxes[number - 1] - len(labels) if version.boxes else 0
            yield from ((number, label) for label in [*labels, *[""] * spare])

    def _for_exam(self, worked: WorkedProblem, number: int, score: Score, item: ExamItem) -> None:
        whole, points = worked.sections[0], dialect_for("text", replace(self.style, language=worked.language)).points
        for section in worked.sections:
            asks = section.answers or section.written or (section.label and section.ask)
            section.blanks = list((long_prompts if self._has_boxes else _blanks)(section, score))
            section.room = 0 if not asks else room_for(section, score) if item.room is None else item.room
        if self.format != "tex":
            worked.heading = say("{}. ", str(number)) + worked.heading + say(" ({})", points(score.total))
            if whole.points is not None and whole.points != score.total:
                whole.ask = (whole.ask or whole.sought) + say(" ({})", points(whole.points))

    def _draft(
        self, version: Version, solved: list[tuple[WorkedProblem, Score]], is_key: bool
    ) -> tuple[list[str], dict[str, bytes]]:
        style = replace(self.style, detail="full" if is_key else "statement", room=not is_key)
        style = style if is_key else replace(style, language=self.entry.language)
        layout, in_halves = "question" if self.format == "tex" else "problem", _in_halves(solved)
        pieces = [
            piece_of(worked, self.format, style, is_key, layout=layout, in_halves=in_halves) for worked, _ in solved
        ]
        texts = [piece.text for piece in pieces]
        pictures = {name: content for piece in pieces for name, content in piece.pictures.items()}
        if self.format in DATA_FORMATS:
            return list(document_source(texts, self.format, style)), pictures
        if self.entry.data_sheet and (sheet := data_sheet([worked for worked, _ in solved], version.code)):
            sheet.heading = sheet.heading if is_key else say("{}", words_in(style.language, "data_sheet"))
            texts.append(piece_of(sheet, self.format, replace(style, detail="statement", room=False)).text)
        write, student = dialect_for(self.format, style), version.student
        heading = {name: write.inline(without_holes(getattr(self.entry, name))) for name in _HEADING}
        # Where a paper has its instructions, the key has all answers at a glance.
        labels = (write.strong(write.words("numbered_problem", number=index + 1)) for index in range(len(pieces)))
        answers = [write.paragraph(f"{label} {piece.summary[1]}") for label, piece in zip(labels, pieces, strict=True)]
        instructions = without_holes(self.entry.instructions.strip())
        heading["preface"] = "\n\n".join(answers) if is_key else write.blocks(instructions)
        heading["student"] = write.text(student.name if student else "")
        heading["id"] = write.text(student.id if student else "")
        exam = {
            **heading,
            "code": version.code,
            "is_key": is_key,
            "in_halves": in_halves,
            "boxes": list(self._boxes(version, solved)) if self._has_boxes and not is_key else [],
            "points": [score.total for _, score in solved],
            "total": round(sum(score.total for _, score in solved), 6),
        }
        title = words_in(
            style.language, "key_name" if is_key else "paper_name", title=self.entry.title, code=version.code
        )
        source = document_source(
            texts, self.format, style, "exam", exam=exam, title=title, also_printed=heading.values()
        )
        return list(source), pictures


def file_name(version: Version, folder: str) -> str:
    """The number keeps apart two students of the same name."""
    name = f"{FILE_NAMES[folder]}-{version.number:03}"
    return f"{name}-{file_stem(version.student.name)}" if version.student else name


def _in_halves(solved: list[tuple[WorkedProblem, Score]]) -> bool:
    return all((section.points or 0) % 0.5 == 0 for worked, _ in solved for section in worked.sections)


def _blanks(section: SolutionSection, score: Score) -> Iterator[Prose]:
    """A student must be told of each answer that earns points, and of the unit that the key has a number in."""
    lettered, line = {choice.key for choice in section.choices}, "_" * 14
    for key, marking in section.marking.items():
        if not score.answers[key] or key in lettered:
            continue
        if marking.options:
            # A verdict's prompt is its inequality, which would give the method away.
            label = say("{}", words("conclusion")) if marking.is_verdict else marking.prompt
            yield (label or say("{}", words("answer"))) + say(": {}", line)
        elif marking.name:
            unit, blank = read_unit(section.answers[key].unit), say("{} = {}", Name(marking.name), line)
            yield blank + say(" {}", bare_unit(unit)) if unit.powers else blank
