"""The sense in which a signed answer is positive, such as tension, upward or clockwise."""

import re
from collections.abc import Mapping

from solver.common.characters import plain_name
from solver.engine.checked import CheckedProblem
from solver.explain.answers.tolerances import AnswerKinds
from solver.expressions.tree import Call

TENSION, COMPRESSION, UP, DOWN, RIGHT, LEFT = "tension", "compression", "up", "down", "right", "left"
CLOCKWISE, ANTICLOCKWISE, SAGGING, HOGGING = "clockwise", "anticlockwise", "sagging", "hogging"
# The answer has a sign, but nothing says what that stands for.
UNSTATED = "unstated"
_PAIRS = {TENSION: COMPRESSION, UP: DOWN, RIGHT: LEFT, CLOCKWISE: ANTICLOCKWISE, SAGGING: HOGGING}
OPPOSITE = _PAIRS | {second: first for first, second in _PAIRS.items()}

_STRESSES = r"(sigma|eps)(_([xyz123ABntrlio]|ax|avg|top|bottom))?"
_AXES = {r"[RFu]_x": RIGHT, r"[RFu]_y": UP}
# The patterns of the symbols of each kind's signed results. The `about` of the kind's file states the same.
_OF_A_MEMBER = {
    r"R(_v)?": UP,
    r"delta(_v|_free)?": DOWN,
    r"M_R(_v)?|theta(_left|_right)?(_v)?": CLOCKWISE,
    r"M(_left|_right)?(_v)?": SAGGING,
    r"P|delta_L": TENSION,
    "u": RIGHT,
    "R_x": LEFT,
}
_OF_A_STRUCTURE = {"N|delta_L": TENSION, "delta": DOWN, "M_R|theta": ANTICLOCKWISE, **_AXES}
_BY_KIND: Mapping[str, Mapping[str, str]] = {
    **dict.fromkeys(("beam", "bar", "shaft", "column", "vessel"), _OF_A_MEMBER),
    **dict.fromkeys(("structure", "truss"), _OF_A_STRUCTURE),
    "rods": {"N|delta_L": TENSION, "delta": DOWN, "theta": CLOCKWISE, "R": UP},
    "frame": {"P": TENSION},
    **{kind: {"theta_[pAB]": ANTICLOCKWISE} for kind in ("element", "rosette")},
    **{kind: {} for kind in ("curved_bar", "press_fit")},
}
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


def positive_sense(problem: CheckedProblem, kinds: AnswerKinds, name: str) -> str:
    """A key of `OPPOSITE`. It is `UNSTATED` or, for what may be a magnitude, empty."""
    system, formula = kinds.system, kinds.formula(name)
    meaning, find = system.presentation.meanings.get(name), system.finds.get(name)
    is_magnitude = (meaning and meaning.sign) or (isinstance(formula, Call) and formula.function in ("abs", "sqrt"))
    address = next((address for address, own in system.addresses.items() if own == name), "")
    owners = (each.method for each in system.relations if each.method and name in each.names)
    owner = kinds.relations[name].method if name in kinds.relations else next(owners, "")
    kind = _kind_of(problem, system.label, address.partition(".")[0] or owner)
    if kind in _BY_KIND and not is_magnitude:
        symbol = address.rpartition(".")[2] or plain_name(name)
        for pattern, sense in {**_BY_KIND[kind], _STRESSES: TENSION}.items():
            if re.fullmatch(pattern, symbol):
                return sense
    if stated := _stated(find.about if find else "") or _stated(meaning.about if meaning else ""):
        return stated
    # Where one bar's force is negative, the others have signs too.
    stem, dimension = plain_name(name).partition("_")[0], kinds.dimensions.get(name)
    alike = (each for each in system.finds if kinds.dimensions.get(each) == dimension)
    signs = (kinds.values.get(each, 0) < 0 for each in alike if plain_name(each).partition("_")[0] == stem)
    return UNSTATED if not is_magnitude and any(signs) else ""


def _kind_of(problem: CheckedProblem, label: str, component: str) -> str:
    bodies = (problem.entry.parts.get(label), problem.entry)
    entries = (body.components.get(component) for body in bodies if body)
    kind = next((each["is"] for each in entries if isinstance(each, Mapping) and each.get("is")), component)
    return re.sub("[ -]", "_", str(kind).strip())


def _stated(about: str) -> str:
    """As in `upward reaction at A` or `force in AB, tension positive`, but not in `reaction to the downward load`."""
    for form in (r"\b({0})( is| as)? positive\b|\bpositive (in |if |when )?({0})\b", r"^(the )?(greatest )?({0}) \w"):
        if found := [sense for sense, words in _WORDS.items() if re.search(form.format(words), about, re.I)]:
            return found[-1]
    return ""
