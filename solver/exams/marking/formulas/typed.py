"""A formula as a student writes it, put into the grammar of problem files. It is only parsed, and never run."""

import re
from collections.abc import Collection, Iterator
from contextlib import suppress

from solver.common.characters import NAME, tidy
from solver.common.messages import InputError, listed, quoted
from solver.expressions.arithmetic import FUNCTIONS
from solver.expressions.parser import parse_expression, read_name
from solver.expressions.tree import Expr, names_in
from solver.units.units import read_unit

LONGEST_FORMULA = 300
# The most letters that are tried as a product of symbols, as `PL` is.
_LONGEST_RUN = 16
_TOKEN = re.compile(rf"(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|(?P<name>{NAME})|\[[^\[\]]*\]|\*\*|\S")
_UNWRITTEN = " * "


def read_formula(text: str, symbols: Collection[str], others: Collection[str] | None = None) -> list[Expr]:
    """Its readings in the `symbols`: two where `a/b c` leaves open what is under the bar. Raises `InputError`.

    If `others` is given, a word may be a unit, unless it is one of those names.
    """
    if len(text) > LONGEST_FORMULA:
        raise InputError(f"it is longer than the limit of {LONGEST_FORMULA} characters for a formula.")
    body = re.sub(r"^[^=<>]*[=≈]", "", tidy(text))
    with suppress(InputError):
        if set(names_in(tree := parse_expression(body))) <= set(symbols):
            return [tree]
    tokens = list(_with_products(list(_tokens(body, symbols, others))))
    return [parse_expression(each) for each in dict.fromkeys(("".join(_under_bars(tokens)), "".join(tokens)))]


def _tokens(body: str, symbols: Collection[str], others: Collection[str] | None) -> Iterator[str]:
    spellings = {name.replace("_", ""): name for name in symbols} | {name: name for name in (*symbols, "pi")}
    # A paper prints `eps` as ε.
    spellings = {re.sub(r"\beps(?![a-z])", "epsilon", name): name for name in symbols} | spellings
    for match in _TOKEN.finditer(body):
        word = match[0]
        if not match["name"] or word in FUNCTIONS:
            yield "^" if word == "**" else word
        elif factors := _factors(word, spellings):
            yield from factors
        elif others is not None and word not in others and _is_a_unit(word):
            yield f"[{word}]"
        else:
            raise InputError(f"{quoted(word)} is none of the givens, which are {listed(sorted(symbols))}.")


def _factors(word: str, spellings: dict[str, str]) -> list[str]:
    """The symbols that are run together in it, the longest first; none if it is not made of them."""
    if len(word) <= _LONGEST_RUN:
        for end in range(len(word), 0, -1):
            head, tail = _symbol(word[:end], spellings), word[end:]
            if head and (not tail or tail in FUNCTIONS):
                return [head, tail] if tail else [head]
            if head and (rest := _factors(tail, spellings)):
                return [head, *rest]
    return list(filter(None, [_symbol(word, spellings)]))


def _symbol(word: str, spellings: dict[str, str]) -> str | None:
    try:
        return spellings.get(read_name(word))
    except InputError:
        return None


def _is_a_unit(word: str) -> bool:
    try:
        return bool(read_unit(word).powers)
    except InputError:
        return False


def _with_products(tokens: list[str]) -> Iterator[str]:
    """Two numbers side by side stay apart, since `1 1/2` is no product."""
    for before, token in zip(["(", *tokens], tokens, strict=False):
        ends = before not in FUNCTIONS and re.search(r"[\w.)\]]$", before)
        are_numbers = re.match(r"[\d.]", before) and re.match(r"[\d.]", token)
        if ends and re.match(r"[\w.(\[√∛]", token):
            yield " " if are_numbers else _UNWRITTEN
        elif before in FUNCTIONS:
            yield " "
        yield token


def _under_bars(tokens: list[str]) -> Iterator[str]:
    """With brackets round each product that follows a `/` unwritten, as in `P L^3/3 E I`."""
    # For each depth of brackets, whether one of ours is open there.
    is_open = [False]
    for before, token in zip(["(", *tokens], tokens, strict=False):
        is_operator = token in ("*", "·", "×", "/", ",", ")") or (token in ("+", "-") and before not in ("^", "/"))
        if is_operator and is_open[-1]:
            is_open[-1] = False
            yield ")"
        yield token
        if token == "/":
            is_open[-1] = True
            yield "("
        elif token == "(":
            is_open.append(False)
        elif token == ")" and len(is_open) > 1:
            is_open.pop()
    yield ")" if is_open[-1] else ""
