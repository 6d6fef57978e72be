"""A fact in a teacher's words, and the cue by which a text is seen to have said it."""

import re

from solver.expressions.prose import Prose, joined, literal, say
from solver.expressions.tree import Expr
from solver.library.facts import Fact, wording, wording_of

# These run on from the name of their item. Anything else follows it in brackets.
PLACES = ("at", "from", "to", "rising_to")
_NOUNS = {"notches": "notch", "meshes": "mesh", "bodies": "body", "loads": "load"}


def phrase_and_cue(fact: Fact, word: str) -> tuple[str, str]:
    """For one choice of the fact's slot. The phrase is empty for what goes without saying."""
    if fact.is_taken and not fact.word:
        entry = wording_of("defaults", fact) or wording("idealisations").get(fact.key)
        return (entry[0], entry[1]) if isinstance(entry, list) else ("", "")
    table = wording_of("words", fact) or {}
    entry = table.get(word, table.get("{}", fact.key.replace("_", " ") + ": {}"))
    if isinstance(entry, list):
        return entry[0].replace("{}", word), entry[1].replace("{}", re.escape(word))
    spellings = next((choice.split("|") for choice in fact.choices if choice.split("|")[0].strip() == word), [word])
    # A text may have a bare number or a "yes" for any reason.
    telling = [each.strip() for each in spellings if not re.fullmatch(r"[\d.]+|true|false|yes|no", each.strip())]
    cues = (r"\b" + r"\W?".join(map(re.escape, re.split("[ -]", each))) + r"(?!\w|\.\d)" for each in telling)
    return entry.replace("{}", word), "|".join(cues) or "(?!)"


def _point(values: tuple[Expr, ...]) -> Prose:
    pieces = [say("{}", value) for value in values]
    return Prose("(") + joined(pieces, "; ", "; ") + Prose(")") if values[1:] else pieces[0]


def filled(pattern: str, *pieces: Prose) -> Prose:
    first, *rest = pattern.split("{}")
    prose = Prose(literal(first))
    for piece, after in zip(pieces, rest, strict=True):
        prose += piece + Prose(literal(after))
    return prose


def phrase_of(fact: Fact) -> Prose:
    """A slot's word or values. Without either it is only named, as a force is whose size has to be worked out."""
    pattern = wording_of("values", fact) or fact.about.replace("{}", "") + " {}"
    if fact.is_label:
        return filled(pattern, say("{}", fact.word.replace(".", " ")))
    if fact.word or fact.is_taken:
        return say("{}", phrase_and_cue(fact, fact.word)[0])
    if not fact.values:
        return say("{}", " ".join(pattern.replace("{}", "").split()))
    value = _point(fact.values)
    return filled(pattern, filled(wording("phrases")["cycle"], _point(fact.least), value) if fact.least else value)


def noun_of(key: str) -> str:
    """What one item of that slot is called."""
    return _NOUNS.get(key, key.removesuffix("s")).replace("_", " ")


def item_phrase(name: Prose, places: list[Prose], others: list[Prose]) -> Prose:
    """As in `support A at 0 (fixed)`."""
    phrase = joined([piece for piece in (name, *places) if piece], " ", " ")
    return phrase + Prose(" (") + joined(others, ", ") + Prose(")") if others else phrase
