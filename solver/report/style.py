"""The choices that shape a document."""

from pathlib import Path
from typing import Any

from solver.common.records import Record, replace
from solver.explain.solution import SolutionSection, WorkedProblem
from solver.expressions.prose import Prose

EMBEDDED = "embedded"


class Style(Record, frozen=True):
    """The options of one document. `templates` is a folder whose files replace the built-in ones of the same name.

    `pictures` is the folder of the figures' files as the document names it, or `EMBEDDED`, or None for no files.
    `detail` is full, answers or statement. With `room`, a statement leaves space to work in.
    """

    templates: Path | None = None
    github: bool = False
    decimal: str = "."
    detail: str = "full"
    paper: str = "letter"
    pictures: str | None = None
    room: bool = False
    # Of a paper. A problem's own goes before it.
    language: str = "en"


def trimmed(worked: WorkedProblem, detail: str, has_pictures: bool = True) -> WorkedProblem:
    """What a level of detail leaves out is removed here, so that no template can let it into a document's source."""
    worked = replace(worked, warnings=[]) if worked.warnings else worked
    if detail == "statement":
        return replace(worked, sections=[_question(section, has_pictures) for section in worked.sections])
    if detail == "answers":
        sections = [
            SolutionSection(section.label, Prose(), section.points, answers=section.answers)
            for section in worked.sections
            if section.answers
        ]
        return replace(worked, statement=Prose(), sections=sections)
    return worked


def _question(section: SolutionSection, has_pictures: bool) -> SolutionSection:
    unsaid = section.unsaid(has_pictures)
    givens = [
        replace(given, in_statement=False, about=Prose()) if given.in_statement else given
        for given in section.givens
        if given.value is not None and (not given.in_statement or given.name.rpartition(".")[2] in unsaid.cited)
    ]
    givens += unsaid.givens
    choices = [replace(choice, right=(), feedback=(), as_written=(), values=()) for choice in section.choices]
    ask = section.ask or section.sought
    if unsaid.senses:
        ask += Prose("\n\n" if "\n" in ask.markdown else " " if ask else "") + unsaid.senses
    shown: dict[str, Any] = {"tables": section.tables, "sketches": section.sketches, "choices": choices}
    # A user's template of a part prints `notes` and `figures` where a key has its solution.
    shown |= {"axes": section.axes, "notes": section.blanks, "figures": section.axes}
    return SolutionSection(
        section.label, ask, section.points, givens, room=section.room, blanks=section.blanks, **shown
    )
