"""A number as a student writes it. It is only read, and never worked out."""

import math
import re
from contextlib import suppress

from solver.common.characters import tidy
from solver.common.messages import InputError, quoted
from solver.common.records import Record, replace
from solver.exams.marking.typed_senses import split_sense, with_sense
from solver.units.quantities import Quantity, read_quantity
from solver.units.units import Unit, read_unit

_LEAD = re.compile(r"^(?:[^\W\d][\w,.'′{}]* ?[=≈] ?|[≈~] ?|(?:about|approx\.?|ca\.?) )", re.I)
_INFINITE = re.compile(r"(∞|inf|infinity|infinite)( life| cycles)?", re.I)
_COUNTED = re.compile(r" ?(cycles|turns|times|teeth|bolts|coils)$", re.I)
_TEMPERATURE = read_unit("K").dimension


class Response(Record, frozen=True):
    """A student's number, in the answer's unit. If the `written` unit does not fit that, `value` is the bare number."""

    value: float
    written: Quantity
    fits: bool = True


def read_response(
    text: str, unit: Unit, right: float, has_decimal_commas: bool | None = None, positive: str = ""
) -> Response:
    """A bare number is in `unit`. Raises `InputError` if the text is not one number.

    `has_decimal_commas` is None where the table does not tell. The answer is `positive` in that sense, if it has one.
    """
    body = _LEAD.sub("", tidy(text[:300])).strip()
    if _INFINITE.fullmatch(body):
        return Response(math.inf, Quantity(math.inf, unit, "∞"))
    body, sense = split_sense(body, unit.dimension == _TEMPERATURE)
    body = body if unit.powers else _COUNTED.sub("", body)
    written = read_quantity(_ungrouped(body, has_decimal_commas), "us", unit)
    if sense:
        written = replace(written, number=with_sense(written.number, sense, positive, right))
    responses = _in_unit(written, unit)
    with suppress(ValueError, ZeroDivisionError):
        responses.sort(key=lambda each: abs(math.log(abs(each.value / right))))
    if responses[0].fits and not _counts_alike(responses[0].written.unit, unit):
        raise InputError(f"{quoted(text)} could count revolutions or radians. Write it in {unit or 'plain numbers'}.")
    return responses[0]


def _ungrouped(body: str, has_decimal_commas: bool | None) -> str:
    """`1,250` can be read in two ways, a thousandfold apart, and so can `1.250` among decimal commas."""
    grouped = re.match(r"[-+]? ?([1-9]\d{0,2})([,.])(\d{3})(?![\d.,])", body)
    if not grouped:
        return body
    whole, mark, rest = grouped.groups()
    if mark == "," and has_decimal_commas is None:
        raise InputError(
            f"the comma in {quoted(body)} is ambiguous, and the other responses do not show whether commas are "
            f"decimal. Write {whole}{rest} or {whole}.{rest}0."
        )
    # No one groups the digits before a power of ten.
    is_decimal = (mark == ",") == bool(has_decimal_commas) or re.match(
        r" ?([eE][-+]?\d|[x×*·] ?10)", body[grouped.end() :]
    )
    return body.replace(mark, "." if is_decimal else "", 1)


def with_unit(text: str, unit: str) -> str:
    """The response with the unit that its table states for it, if it is a number that has none."""
    body, sense = split_sense(tidy(text).strip(), is_temperature=bool(re.search("deg[CF]|°[CF]|^K$", unit)))
    try:
        is_bare = unit and not read_quantity(_LEAD.sub("", body), "us").unit.powers
    except InputError:
        is_bare = False
    return text if not is_bare else f"{body} {unit} ({sense})" if sense else f"{text} {unit}"


def _in_unit(written: Quantity, unit: Unit) -> list[Response]:
    if written.unit == unit or written.unit.dimension != unit.dimension:
        return [Response(written.number, written, written.unit == unit)]
    # For an answer in K, 20 °C may be a reading or a rise.
    ways = [written.unit] if unit.offset or unit.has("K", "degR") else []
    if not unit.offset:
        ways.append(written.unit.as_difference())
    return [Response(unit.from_si(way.to_si(written.number)), written) for way in ways]


def _counts_alike(written: Unit, unit: Unit) -> bool:
    """Hz and rpm have one dimension, but only one of them holds 2π."""
    return written.angle == unit.angle or (not unit.powers and written.has("rad", "deg"))
