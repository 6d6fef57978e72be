"""The slips that any answer can have: of its sign, of a power of ten, and of its unit."""

import math
from collections.abc import Callable
from functools import partial

from solver.common.records import Record
from solver.exams.marking.typed_numbers import Response
from solver.report.words import words
from solver.units.units import Unit, read_unit

_USUAL_UNITS = (
    "mm m in ft mm^2 m^2 in^2 mm^3 in^3 mm^4 in^4 N kN lbf kip Pa kPa MPa GPa psi kpsi N*mm N*m kN*m lbf*in lbf*ft "
    "kip*in kip*ft N/mm lbf/in W kW hp m/s ft/s ft/min s min h kg lbm rad deg rev rad/s rpm rev/s degC degF K"
)
_MOST_POWERS = 12
SIGN, UNIT = "sign", "unit"


class Slip(Record, frozen=True):
    """A slip in words. Its `kind` is a key under `credit`, if it has one. It `is_carried` if it follows an error."""

    text: str
    kind: str = ""
    is_carried: bool = False


def slip_in(
    response: Response, unit: Unit, expected: list[float], agrees: Callable[[float, float], bool]
) -> Slip | None:
    """What alone keeps the response from one of the `expected` values, which are in `unit`. The first is the key's."""
    value, written = response.value, response.written
    if not response.fits:
        if near := [each for each in expected if agrees(value, each)]:
            return Slip(
                words("slip_unit_alone", written=written.unit, unit=unit or "none"), UNIT, near[0] != expected[0]
            )
        return Slip(words("slip_unit_unfit", written=written.unit, unit=unit or "none"))
    for right in (each for each in expected if 0 < abs(each) < math.inf and 0 < abs(value) < math.inf):
        slip = partial(Slip, is_carried=right != expected[0])
        if agrees(-value, right):
            return slip(words("slip_sign"), SIGN)
        if written.unit != unit and agrees(written.number, right):
            return slip(words("slip_unit_alone", written=written.unit, unit=unit or "none"), UNIT)
        power = round(math.log10(abs(value / right)))
        if 0 < abs(power) <= _MOST_POWERS and agrees(abs(value) / 10**power, abs(right)):
            if value * right < 0:
                return slip(words("slip_power_and_sign", power=power))
            # Prefixes lie a thousandfold apart.
            return slip(words("slip_power", power=power), UNIT if unit.powers and power % 3 == 0 else "")
        for other in map(read_unit, _USUAL_UNITS.split()):
            is_alike = other.dimension == unit.dimension and other.angle == unit.angle and other != written.unit
            if is_alike and agrees(unit.from_si(other.to_si(written.number)), right):
                return slip(words("slip_other_unit", other=other, written=written.unit), UNIT)
    return None
