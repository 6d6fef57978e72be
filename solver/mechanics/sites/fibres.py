"""The fibres round a section, where bending stresses of several states or blocks must be those of one fibre."""

import itertools
from collections.abc import Callable, Mapping, Sequence

from solver.common.records import replace
from solver.expressions.simplify import added, over, times
from solver.expressions.tree import ONE, PI, ZERO, Call, Expr, Peak, Position, negative, number
from solver.mechanics.sections.sections import HORIZONTAL, VERTICAL
from solver.mechanics.statics.loads import MAX, MIN
from solver.mechanics.stress.stresses import BENDING, DIRECT, Point, Stress, without_zeros
from solver.wiring.owner import Owner

# A search along a member cannot hold a second search, so it tries this many fibres. The worst is within 0.2 % of one.
_TRIED = 48


def planes_of(points: Sequence[Point]) -> list[str]:
    """Those in which any of the points is bent."""
    return list(dict.fromkeys(plane for each in points if each.bending for plane in each.bending(MAX)))


def on_fibre(point: Point, shares: Mapping[str, Expr], subscript: str = "", where: str = "") -> Point:
    """The fibre that has these shares of the greatest bending stress of each plane. Its stress keeps its sign."""

    def nominal(state: str) -> dict[str, Stress]:
        stresses = point.bending(state) if point.bending else {}
        bending = added(*(times(each, shares[plane]) for plane, each in stresses.items()))
        return without_zeros({DIRECT: {"sigma_x": bending}, **point.nominal(state), BENDING: {}})

    subscript, where = "_".join(filter(None, (point.subscript, subscript))), where or point.where
    return replace(point, nominal=nominal, subscript=subscript, where=where, signed=None, bending=None)


def fibres(owner: Owner, points: Sequence[Point], severity: Callable[[list[Point]], Expr]) -> list[list[Point]]:
    """The candidates for the worst fibre. `points` are one point under several loadings, and so is each candidate."""
    planes, radius = planes_of(points), next((each.radius for each in points if each.radius), None)
    if radius and planes[1:]:
        return _round_the_surface(owner, points, severity, radius())
    found = []
    for index, senses in enumerate(itertools.product((ONE, negative(ONE)), repeat=len(planes))):
        subscript = "" if not index else str(index + 1) if planes[1:] else "c"
        where = "" if not index else "at another corner" if planes[1:] else "on the opposite fibre"
        found.append([on_fibre(each, dict(zip(planes, senses, strict=True)), subscript, where) for each in points])
    return found


def _round_the_surface(
    owner: Owner, points: Sequence[Point], severity: Callable[[list[Point]], Expr], radius: Expr
) -> list[list[Point]]:
    def at(angle: Expr) -> list[Point]:
        shares = {VERTICAL: Call("cos", (angle,)), HORIZONTAL: Call("sin", (angle,))}
        return [on_fibre(each, shares) for each in points]

    stresses = (each for point in points for state in (MAX, MIN) for each in point.nominal(state).values())
    if any(owner.wiring.moves(each) for stress in stresses for each in stress.values()):
        return [at(over(times(number(step), PI), number(_TRIED // 2))) for step in range(_TRIED)]
    breaks = (ZERO, *(over(times(number(quarter), PI, radius), number(2)) for quarter in (1, 2, 3, 4)))
    peak = Peak(owner.wiring.profile(severity(at(over(Position(), radius)))), None, breaks, curved=True)
    owner = replace(owner, slots=owner.slots.unstated()).in_stage("cycle")
    why = f"Arc to the worst fibre, from the one that {points[0].datum} stretches"
    arc = owner.define("s", peak, why, "m")
    return [at(owner.formula("bending/fibre angle", s=arc, c=radius))]
