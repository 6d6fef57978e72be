"""The names that no font of this machine can print."""

import re
import unicodedata
from collections.abc import Iterable, Iterator

from solver.common.messages import Message, listed, quoted
from solver.files.tables.roster import Student

# Latin, Greek and Cyrillic come with the typesetter.
_OTHER_SCRIPTS = re.compile("[\u0530-\u1cff\u2c00-\U0010ffff]")


def names_without_a_font(students: Iterable[Student], roster: str | None) -> Iterator[Message]:
    """A warning, if a PDF would show empty boxes in the place of some names."""
    if names := [
        student.name for student in students if not all(map(_has_a_font, _OTHER_SCRIPTS.findall(student.name)))
    ]:
        text = f"no font here has the letters of {listed(map(quoted, names))}, so they print as empty boxes."
        yield Message(f"{text} Install a font for that script, such as Noto, or use --format html.", file=roster)


def _has_a_font(character: str) -> bool:
    from solver.report.figures.drawing.lettering import has_glyph

    return unicodedata.category(character) in ("Cf", "Zs") or has_glyph(character)
