"""The word with which a student gives a number its sense, as in `50 kN (C)` or `3 mm down`."""

import re

from solver.common.messages import InputError
from solver.explain.answers import senses

_WORDS = {
    senses.TENSION: r"(?-i:T)|tension|tensile|tens\.?|elongation|extension|zug|traction|tracci[oó]n",
    senses.COMPRESSION: r"(?-i:C)|compression|compressive|compr?\.?|shortening|contraction|druck|compresi[oó]n",
    senses.UP: r"up|upwards?",
    senses.DOWN: r"down|downwards?",
    senses.RIGHT: r"(to the )?right|rightwards?",
    senses.LEFT: r"(to the )?left|leftwards?",
    senses.CLOCKWISE: r"cw|clockwise",
    senses.ANTICLOCKWISE: r"ccw|acw|(anti|counter)[- ]?clockwise",
    senses.SAGGING: r"sagging",
    senses.HOGGING: r"hogging",
}
_SIGNS = {
    **{"↑": senses.UP, "↓": senses.DOWN, "→": senses.RIGHT, "←": senses.LEFT},
    **dict.fromkeys("↻⟳↷", senses.CLOCKWISE),
    **dict.fromkeys("↺⟲↶", senses.ANTICLOCKWISE),
    **{"t": senses.TENSION, "c": senses.COMPRESSION},
}
_ANY = "|".join(_WORDS.values())
_ENDING = re.compile(
    rf"(?:[(\[] ?(?:in )?({_ANY}|[tc]) ?[)\]]|(?<= )(?:in (?=ten|com))?({_ANY})|([↑↓→←↻⟳↷↺⟲↶]))$", re.I
)


def split_sense(text: str, is_temperature: bool = False) -> tuple[str, str]:
    """The text without the word at its end, and the sense that this names, if there is one."""
    found = None if is_temperature else _ENDING.search(text)
    if not found:
        return text, ""
    word, rest = next(filter(None, found.groups())), text[: found.start()].rstrip(" ,")
    return rest, _SIGNS.get(word) or next(sense for sense, own in _WORDS.items() if re.fullmatch(own, word, re.I))


def with_sense(number: float, sense: str, positive: str, right: float) -> float:
    """The number with the sign that `sense` gives it, in an answer that is `positive` in that one.

    If that is not known, any sense agrees with a `right` value that may be a magnitude. Raises `InputError`.
    """
    is_axial = sense in (senses.TENSION, senses.COMPRESSION)
    if is_axial and (positive == senses.UNSTATED or (right < 0 and positive in ("", senses.COMPRESSION))):
        positive = senses.TENSION
    if not number:
        return number
    if sense == senses.OPPOSITE.get(positive):
        # In `-50 kN (C)` the sign and the word say the same.
        return -abs(number)
    if positive not in ("", sense) or (not positive and right < 0):
        known = (
            f"is positive as `{positive}`"
            if positive in senses.OPPOSITE
            else "has a sign whose sense the problem does not state"
        )
        raise InputError(f"`{sense}` cannot be turned into a sign, since this answer {known}. Enter it with its sign.")
    if number < 0 and (positive or sense == senses.TENSION):
        raise InputError(f"the minus sign and `{sense}` may contradict each other. Enter it with only one of them.")
    return abs(number)
