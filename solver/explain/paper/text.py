"""The author's words, read for what they already tell a student."""

import re
from collections.abc import Iterable

from solver.common.characters import GREEK
from solver.expressions.prose import placeholders
from solver.units.quantities import Quantity

_PLACEHOLDER = re.compile(r"\{\{[^{}]*\}\}")
_MATHS = re.compile(r"\$([^$]+)\$")
_TEX = re.compile(r"\\(?:text|mathrm|cdot)\b|\\[,;! ]|[${}~]")
_NUMBER = re.compile(r"(?<![\w.,])([-−]?\d+(?:\.\d+)?) ?([^\s,;.)]*)")
_LETTERS = re.compile(r"[^\W_]+")
_RAISED = str.maketrans("²³⁴", "234")


def _letters(text: str) -> str:
    """What a unit or a symbol and its typeset form have in common."""
    return "".join(GREEK.get(each, each) for each in _LETTERS.findall(text.translate(_RAISED).replace("°", "deg")))


class QuestionText:
    """Some of a question's texts, as one."""

    def __init__(self, texts: Iterable[str]) -> None:
        self.source = " ".join(" ".join(texts).split())
        self.printed = {name.rpartition(".")[2] for name in placeholders(self.source)}
        self.words = _PLACEHOLDER.sub("…", self.source)

    def says(self, cue: str) -> bool:
        return bool(re.search(cue, self.words, re.I))

    def says_besides(self, cue: str, other: str) -> bool:
        """Whether it matches the cue outside of what matches the other, as `squared` may in `squared and ground`."""
        return bool(re.search(cue, re.sub(other, "…", self.words, flags=re.I), re.I))

    def has_label(self, label: str) -> bool:
        return bool(re.search(rf"(?<!\w){re.escape(label)}(?!\w)", self.words))

    def names(self, name: str) -> bool:
        """Whether it prints that given, or has its symbol."""
        pieces = (piece for maths in _MATHS.findall(self.words) for piece in re.split("[=<>]", maths))
        return name in self.printed or _letters(name) in map(_letters, pieces)

    def introduces(self, name: str) -> bool:
        """Whether the given's value stands there with a symbol, as in `$L$ = {{ L }}`."""
        return bool(re.search(rf"=[\s$]*\{{\{{ *{re.escape(name)} *\}}\}}", self.source))

    def times_spelt(self, quantity: Quantity) -> int:
        """How often it spells out the value, with its sign and its unit."""
        unit = _letters(str(quantity.unit))
        found = _NUMBER.findall(_TEX.sub("", self.words))
        same = [after for number, after in found if float(number.replace("−", "-")) == quantity.number]
        return sum(1 for after in same if not unit or _letters(after) == unit)

    def gives_sense(self, cue: str) -> bool:
        clauses = re.split(r"[.;,?]| and ", self.words)
        return any("positive" in clause.lower() and re.search(cue, clause, re.I) for clause in clauses)
