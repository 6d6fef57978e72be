"""A page of marking as a document. It is written like a problem that has only a statement, tables and figures."""

from collections.abc import Iterable

from solver.common.records import replace
from solver.explain.solution import Figure, PrintedTable, SolutionSection, WorkedProblem
from solver.expressions.prose import Prose, say
from solver.report.documents import RenderedProblem, document_bytes, document_source, piece_of
from solver.report.style import Style


def page(
    heading: str,
    text: Prose,
    tables: list[tuple[Prose, PrintedTable]],
    about: Iterable[WorkedProblem] = (),
    figures: Iterable[Figure] = (),
    working: Iterable[SolutionSection] = (),
) -> WorkedProblem:
    """Its symbols print as in the problems that it is `about`. Any `working` follows its tables."""
    symbols = {name: latex for each in reversed([*about]) for name, latex in each.symbols.items()}
    section = SolutionSection("", Prose(), tables=tables, sketches=[*figures])
    return WorkedProblem(
        None, heading, say("{}", heading), statement=text, symbols=symbols, sections=[section, *working]
    )


def piece_for(worked: WorkedProblem, format: str, style: Style) -> RenderedProblem:
    detail = "full" if any(section.steps for section in worked.sections) else "statement"
    return piece_of(worked, format, replace(style, detail=detail, room=False, templates=None))


def document_of(pieces: list[RenderedProblem], title: str, format: str, style: Style) -> bytes:
    pictures = {name: content for piece in pieces for name, content in piece.pictures.items()}
    source = document_source([piece.text for piece in pieces], format, style, title=title, pages_apart=True)
    return b"".join(document_bytes(source, format, style, pictures))


def page_of(worked: WorkedProblem, format: str, style: Style) -> tuple[bytes, dict[str, bytes]]:
    """The document, and the pictures that go beside it."""
    piece = piece_for(worked, format, style)
    return document_of([piece], worked.title or "", format, style), {} if format == "pdf" else dict(piece.pictures)
