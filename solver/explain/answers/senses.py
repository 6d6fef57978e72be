"""The sense in which a signed answer is positive, such as tension, upward or clockwise."""

import re

from solver.common.characters import plain_name
from solver.explain.answers.tolerances import AnswerKinds
from solver.expressions.tree import Call

TENSION, COMPRESSION, UP, DOWN, RIGHT, LEFT = "tension", "compression", "up", "down", "right", "left"
CLOCKWISE, ANTICLOCKWISE, SAGGING, HOGGING = "clockwise", "anticlockwise", "sagging", "hogging"
# The answer has a sign, but nothing says what that stands for.
UNSTATED = "unstated"
_PAIRS = {TENSION: COMPRESSION, UP: DOWN, RIGHT: LEFT, CLOCKWISE: ANTICLOCKWISE, SAGGING: HOGGING}
OPPOSITE = _PAIRS | {second: first for first, second in _PAIRS.items()}

_STRESSES = r"(sigma|eps)(_([xyz123ABntrlio]|ax|avg|top|bottom))?"
_WORDS = {
    TENSION: "tension|tensile",
    COMPRESSION: "compression|compressive",
    UP: "upwards?",
    DOWN: "downwards?",
    RIGHT: "rightwards?",
    LEFT: "leftwards?",
    CLOCKWISE: "clockwise",
    ANTICLOCKWISE: "(anti|counter)-?clockwise",
    SAGGING: "sagging",
    HOGGING: "hogging",
}


def positive_sense(kinds: AnswerKinds, name: str) -> str:
    """A key of `OPPOSITE`. It is `UNSTATED` or, for what may be a magnitude, empty."""
    system, formula = kinds.system, kinds.formula(name)
    meaning, find = system.presentation.meanings.get(name), system.finds.get(name)
    is_magnitude = (meaning and meaning.sign) or (isinstance(formula, Call) and formula.function in ("abs", "sqrt"))
    # The paper prints the same sense.
    if sense := system.presentation.senses.get(name):
        if sense.positive == "any":
            return ""
        return TENSION if sense.positive == "growth" else sense.positive if sense.positive in OPPOSITE else UNSTATED
    address = next((address for address, own in system.addresses.items() if own == name), "")
    is_of_a_kind = name in kinds.relations and kinds.relations[name].is_of_a_kind
    if is_of_a_kind and not is_magnitude and re.fullmatch(_STRESSES, address.rpartition(".")[2] or plain_name(name)):
        return TENSION
    if stated := stated_sense(find.about if find else "") or stated_sense(meaning.about if meaning else ""):
        return stated
    # Where one bar's force is negative, the others have signs too.
    stem, dimension = plain_name(name).partition("_")[0], kinds.dimensions.get(name)
    alike = (each for each in system.finds if kinds.dimensions.get(each) == dimension)
    signs = (kinds.values.get(each, 0) < 0 for each in alike if plain_name(each).partition("_")[0] == stem)
    return UNSTATED if not is_magnitude and any(signs) else ""


def stated_sense(about: str) -> str:
    """As in `upward reaction at A` or `force in AB, tension positive`, but not in `reaction to the downward load`."""
    for form in (r"\b({0})( is| as)? positive\b|\bpositive (in |if |when )?({0})\b", r"^(the )?(greatest )?({0}) \w"):
        if found := [sense for sense, words in _WORDS.items() if re.search(form.format(words), about, re.I)]:
            return found[-1]
    return ""
