"""Solutions as documents, through Jinja2 templates that a user can override."""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from importlib import import_module
from pathlib import Path
from typing import Any

from solver.common.memo import altered
from solver.common.records import Record, replace
from solver.explain.solution import WorkedProblem
from solver.files.names import utf8
from solver.report.csv_output import document_csv, problem_csv
from solver.report.dialects.base import Dialect
from solver.report.glyphs import beyond_pdflatex
from solver.report.json_output import document_json, problem_json
from solver.report.language import in_language
from solver.report.outline import without_repeats
from solver.report.style import EMBEDDED, Style, trimmed
from solver.report.words import words

ENDINGS = {
    "text": ".txt",
    "md": ".md",
    "tex": ".tex",
    "html": ".html",
    "pdf": ".pdf",
    "docx": ".docx",
    "json": ".json",
    "csv": ".csv",
}
_BLANK_LINES = re.compile(r"\n *\n(?: *\n)+")
DATA_FORMATS = ("json", "csv")
# For each format: the module and class of its dialect, and the ending of its templates.
_DIALECTS = {
    "text": ("text", "PlainText", "text"),
    "md": ("markdown", "Markdown", "md"),
    "tex": ("latex", "Latex", "tex"),
    "html": ("html", "Html", "html"),
    "docx": ("html", "WordHtml", "html"),
    "platform": ("html", "PlatformHtml", "html"),
    "pdf": ("typst", "Typst", "typ"),
}


class RenderedProblem(Record, frozen=True):
    """One problem as it stands in a document, with its row of the summary and the image files that it names."""

    text: str
    summary: tuple[str, str] = ("", "")
    pictures: Mapping[str, bytes] = {}


def style_for(format: str, style: Style, folder: str | None) -> Style:
    """Markdown and LaTeX keep their figures in `folder`, beside the document. The other formats hold their own."""
    if format in ("html", "docx", "pdf"):
        from solver.report.pandoc import require_tools

        require_tools(format)
    return replace(style, pictures={"html": EMBEDDED, "docx": EMBEDDED, "pdf": "figures"}.get(format, folder))


def dialect_for(format: str, style: Style, worked: WorkedProblem | None = None) -> Dialect:
    module, kind, _ = _DIALECTS[format]
    kind = "GitHubMarkdown" if format == "md" and style.github else kind
    return altered(_dialect(module, kind, tuple(worked.symbols.items()) if worked else (), style), pictures={})


@lru_cache(maxsize=64)
def _dialect(module: str, kind: str, latex: tuple[tuple[str, str], ...], style: Style) -> Dialect:
    """Variants share one, since it remembers what it has written."""
    dialect: Dialect = getattr(import_module(f"solver.report.dialects.{module}"), kind)(dict(latex), style)
    return dialect


def piece_of(
    worked: WorkedProblem, format: str, style: Style, summarise: bool = False, layout: str = "problem", **context: Any
) -> RenderedProblem:
    if format in DATA_FORMATS:
        return RenderedProblem(problem_json(worked) if format == "json" else problem_csv(worked, style.decimal))
    from solver.report.templating import template

    if style.detail == "statement":
        style = replace(style, language=worked.language) if worked.language else style
        worked = in_language(worked, style.language)
    write = dialect_for(format, style, worked)
    ending, has_pictures = _DIALECTS[format][2], write.style.pictures is not None
    problem = without_repeats(trimmed(worked, style.detail, has_pictures))
    own_problem, own_section = (_users_own(f"{name}.{ending}.j2", style) for name in (layout, "section"))
    context |= {"format": format, "ending": ending, "layout": layout, "own_section": own_section}
    with template(own_problem or "outline.j2", style.templates) as outline:
        text = outline.render(problem=problem, write=write, style=style, **context)
    # Jinja's macros refer to each other, and would keep this copy of the solution until the next search for cycles.
    problem.sections.clear()
    text = _BLANK_LINES.sub("\n\n", text).strip("\n") + "\n"
    return RenderedProblem(text, _summary(worked, write) if summarise else ("", ""), write.pictures)


def _users_own(name: str, style: Style) -> str | None:
    return name if style.templates and (style.templates / name).is_file() else None


def _summary(worked: WorkedProblem, write: Dialect) -> tuple[str, str]:
    answers = []
    for section in worked.sections:
        for index, answer in enumerate(section.answers.values()):
            label = write.text(f"({section.label}) ") if section.label and not index else ""
            answers.append(label + write.inline(answer.in_a_line))
    remark = words("summary_not_solved") if worked.errors else ""
    return write.inline(worked.heading), write.text("; ").join(answers) + write.text(remark)


def document_source(
    texts: Iterable[str], format: str, style: Style, layout: str = "document", title: str = "", **context: Any
) -> Iterator[str]:
    """A document's text bit by bit, so that one of any length needs little memory. `texts` may be read twice."""
    if format in DATA_FORMATS:
        yield from document_json(texts) if format == "json" else document_csv(texts, style.decimal)
        return
    from solver.report.templating import template

    odd = beyond_pdflatex([*context.get("also_printed", ()), *beyond_pdflatex(texts)]) if format == "tex" else []
    context = {"summary": (), "pages_apart": False, "title": title, "write": dialect_for(format, style)} | context
    with template(f"{layout}.{_DIALECTS[format][2]}.j2", style.templates) as own:
        yield from own.generate(style=style, format=format, problems=texts, beyond_pdflatex=odd, **context)


def document_bytes(source: Iterable[str], format: str, style: Style, pictures: Mapping[str, bytes]) -> Iterator[bytes]:
    if format == "pdf":
        yield import_module("solver.report.publish").pdf_of("".join(source), pictures)
    elif format == "docx":
        yield import_module("solver.report.publish").docx_of("".join(source), style.paper)
    else:
        texts = _with_mathml(source) if format == "html" else source
        yield from map(utf8, texts)


def _with_mathml(source: Iterable[str]) -> Iterator[str]:
    from solver.report.pandoc import typeset

    waiting, length = [], 0
    for text in source:
        waiting.append(text)
        length += len(text)
        if length > 4_000_000:
            yield typeset("".join(waiting), "html")
            waiting, length = [], 0
    yield typeset("".join(waiting), "html")


def figure_folder(document: Path) -> str:
    """The folder for a document's figures, in a spelling that both LaTeX and Markdown can take as it is."""
    return (re.sub(r"[^A-Za-z0-9]+", "-", document.stem).strip("-") or "document") + "-figures"
