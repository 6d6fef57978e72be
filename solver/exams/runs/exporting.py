"""A run that writes an exam as a question bank for a learning platform."""

from functools import partial
from pathlib import Path

from solver.common.messages import Message, ProblemError
from solver.common.records import replace
from solver.exams.platforms import moodle, qti
from solver.exams.platforms.bank import DECIMAL_COMMA_NOTICE, Bank, BankVariant, bank_variant, with_none_of_these
from solver.exams.record.sources import files_read
from solver.exams.runs.folder import held, put_export_in_place
from solver.exams.runs.printing import PrintRun
from solver.expressions.prose import without_holes
from solver.files.folder_update import FolderUpdate
from solver.report.documents import dialect_for

PLATFORMS = ("moodle", "qti")


def export(run: PrintRun) -> tuple[Path, int, int]:
    """Gives the file, and its numbers of problems and of versions. Raises `ProblemError`."""
    format = run.settle_format()
    exam = run.exam(run.seed or 0, len(run.students()) or run.versions or 1)
    run.warn(exam.notices)
    style, notices = replace(run.style, pictures=(moodle if format == "moodle" else qti).PICTURES), list[str]()
    questions = [exam.question(item, index + 1) for item in exam.items for index in range(len(exam.variants[item]))]
    bank: Bank = {}
    solved = run.results(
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
        "which student gets which variant": run.roster,
    }
    notices += [f"the file cannot hold {what}. Set that in the quiz." for what, used in lost.items() if used]
    if run.style.decimal == ",":
        notices.append(DECIMAL_COMMA_NOTICE)
    title = dialect_for("text", style).inline(without_holes(exam.entry.title))
    if format == "moodle":
        name, content = "moodle.xml", moodle.moodle_xml(title, bank, notices.append)
    else:
        instructions = dialect_for("platform", style).blocks(without_holes(exam.entry.instructions))
        name, content = "qti.zip", qti.qti_package(title, instructions, bank, notices.append)
    run.warn([Message(text, file=str(run.path)) for text in dict.fromkeys(notices)])
    if not bank:
        raise ProblemError(Message(f"no answer of this exam fits {format}. Print it instead.", file=str(run.path)))
    with held(run.folder), FolderUpdate(run.folder) as staging:
        staging.add(name, content)
        run.warn(put_export_in_place(staging, [*files_read(exam), *([Path(run.roster.file)] if run.roster else [])]))
    return run.folder / name, len(bank), exam.count
