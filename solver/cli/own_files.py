"""The marks by which a file is known as one that the solver wrote, and so may be replaced."""

import codecs
import re
import zipfile
from contextlib import suppress
from pathlib import Path

import click

from solver.files.text import read_bytes
from solver.report.documents import DATA_FORMATS

_MOST_BYTES = 50_000_000
_OWN_DATA = re.compile(rb'\{\s*"problems":|"?file"?[,;]"?title"?[,;]"?variant')
# What the built-in templates write, and other programs do not. PDF and Word files have fixed dates.
_OWN_DOCUMENT = re.compile(
    r"\n(═)+\r?\n|\$ &emsp; |\*\*Given\*\* \$|\\IfFontExistsTF\{DejaVu Serif\}|default-src 'none'; img-src data:"
    r"|/ModDate ?\(D:20000101000000Z\)|1970-01-01T00:00:00Z</dcterms:modified>".encode()
)


def _searchable(path: Path) -> bytes:
    with suppress(zipfile.BadZipFile, KeyError, OSError), zipfile.ZipFile(path) as archive:
        return archive.open("docProps/core.xml").read(_MOST_BYTES)
    return read_bytes(path, _MOST_BYTES).removeprefix(codecs.BOM_UTF8)


def refuse_others_data(target: Path, format: str) -> None:
    """A table of answers replaces only an earlier one, since a problem that fails cannot say which tables it reads."""
    if format not in DATA_FORMATS or not target.is_file():
        return
    start = read_bytes(target, 200).removeprefix(codecs.BOM_UTF8)
    if start.strip() and not _OWN_DATA.match(start):
        raise _refusal(target, "a file of answers")


def refuse_others_document(target: Path, format: str, start: bytes) -> None:
    """A document from the user's own templates has no mark, but opens as the new one does, which has this `start`."""
    if format in DATA_FORMATS or not target.is_file():
        return
    old = _searchable(target)
    # The first lines of other formats are the same in anyone's file.
    lines = 1 if format in ("md", "text") else 8
    opens_alike = old.splitlines()[:lines] == start.splitlines()[:lines]
    if old.strip() and not opens_alike and not _OWN_DOCUMENT.search(old):
        raise _refusal(target, "a document")


def _refusal(target: Path, what: str) -> click.UsageError:
    return click.UsageError(f"{target} is not {what} that the solver wrote. Delete it, or choose another name with -o.")
