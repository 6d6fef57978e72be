"""The cases in which a textbook's method stops being good enough, which are refused under the word `range`."""

import math
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from functools import partial

from solver.expressions.simplify import added, magnitude, over, simplified, times
from solver.expressions.tree import ZERO, Call, Expr, negative, number
from solver.library.failures import FailureLimit
from solver.mechanics.checks.endurance import WITHOUT_A_LIMIT
from solver.mechanics.checks.fatigue import Fatigue
from solver.mechanics.checks.limits import Asked, limit_of
from solver.mechanics.checks.static import Static
from solver.mechanics.parts.curved_bar import CurvedBar
from solver.mechanics.sites.component import Site
from solver.mechanics.stress.stresses import AXIAL, BENDING, TORSION, TRANSVERSE, Stress
from solver.wiring.instance import Instance
from solver.wiring.owner import short_formula
from solver.wiring.wiring import Missing

# A point between the textbook's may be this much more stressed than they are.
_UNRATED = 1.02
_ANGLES, _SHARES_OF_A_FACE = (25, 50, 70), (0.3, 0.5, 0.7)
# The depth over the radius up to which the books take the energies of a straight bar.
_DEEPEST = 0.5


def theory_limits(instances: Collection[Instance], asked: Asked, deformed: Collection[str]) -> None:
    for instance in instances:
        wiring, limits = instance.owner.wiring, list[FailureLimit]()
        if "range" in wiring.problem.neglected or not isinstance(instance, Static | Fatigue | CurvedBar):
            continue
        with wiring.unseen(), suppress(Missing):
            if isinstance(instance, CurvedBar):
                limits += [_deep_arc(instance)] if instance.name in deformed else []
            elif isinstance(instance, Fatigue):
                limits += _beyond_the_line(instance)
            elif "factor" in instance.slots or "n" in asked.get(instance.name, ()):
                limits += _between_points(instance)
        wiring.failure_limits += limits


def _deep_arc(bar: CurvedBar) -> FailureLimit:
    depth = added(bar.radius("o"), negative(bar.radius("i")))
    text = "is {demand} deep at a radius of {capacity}, and its deflection is known only for a slender arc"
    return limit_of(bar, "range", depth, bar.radius("c"), "m", text=text, remedy="Widen the arc", share=_DEEPEST)


def _beyond_the_line(check: Fatigue) -> Iterator[FailureLimit]:
    """A metal without an endurance limit goes on weakening where the S-N line is taken to level off."""
    if all(site.material.stated_family not in WITHOUT_A_LIMIT for site in check.sites):
        return
    text = "has no endurance limit, and this life lies beyond {capacity} cycles, where its S-N line ends"
    lives = [(check.asked[name], "Raise the stress") for name in ("N", "N_d") if name in check.asked]
    if "life" in check.slots and "S_f" not in check.slots:
        lives.append((check.slots.value("life"), "State the strength at that life as `S_f`"))
    for life, remedy in lives:
        yield limit_of(check.component, "range", life, number(1e6), "1", text=text, remedy=remedy)


def _between_points(check: Static) -> Iterator[FailureLimit]:
    """Under a torque, a point between the outer fibre and the neutral axis has much of every stress."""
    rated: list[Expr] = []
    between: list[Expr] = []
    for site, points in check.points.items():
        for state in site.component.extremes:
            stresses = {point.name: point.nominal(state) for point in points if not point.spare}
            between += _on_the_outline(site, stresses)
            rated += (_von_mises(_normal(each), _shear(each)) for each in stresses.values())
    if between:
        text = "has {demand} at a point between those that the textbooks rate, where the most is {capacity}"
        demand, capacity = (simplified(Call("max", tuple(each))) for each in (between, rated))
        remedy = "Rate that point as an `element`"
        yield limit_of(check.component, "range", demand, capacity, "Pa", text=text, remedy=remedy, share=_UNRATED)


def _on_the_outline(site: Site, stresses: Mapping[str, Mapping[str, Stress]]) -> Iterator[Expr]:
    """The von Mises stress at a few further points of a circle, or of a rectangle that bends in two planes."""
    section, side = site.section, stresses.get("side", {})
    if not section or TORSION not in side:
        return
    if section.shape in ("round", "tube") and TRANSVERSE in side and BENDING in stresses.get("", {}):
        for angle in map(math.radians, _ANGLES):
            bending = times(number(math.cos(angle)), _part(stresses[""], BENDING))
            shear = times(number(math.sin(angle)), _part(side, TRANSVERSE))
            yield _von_mises(added(_part(side, AXIAL), bending), added(_part(side, TORSION), shear))
    elif section.shape == "rectangle" and "face" in stresses:
        depth, width, face = section.size("depth"), section.size("width"), stresses["face"]
        for own, other, aspect in ((side, face, over(depth, width)), (face, side, over(width, depth))):
            shear_at = partial(short_formula, "torsion/shear along a face", k=times(number(math.pi / 2), aspect))
            for share in map(number, _SHARES_OF_A_FACE):
                left = over(shear_at(x=share), shear_at(x=ZERO))
                yield _von_mises(added(_normal(own), times(share, _part(other, BENDING))), times(left, _shear(own)))


def _part(stresses: Mapping[str, Stress], cause: str) -> Expr:
    """The size of the one stress that this cause gives."""
    return magnitude(next(iter(stresses[cause].values()))) if cause in stresses else ZERO


def _normal(stresses: Mapping[str, Stress]) -> Expr:
    return added(_part(stresses, AXIAL), _part(stresses, BENDING))


def _shear(stresses: Mapping[str, Stress]) -> Expr:
    return added(_part(stresses, TORSION), _part(stresses, TRANSVERSE))


def _von_mises(normal: Expr, shear: Expr) -> Expr:
    return short_formula("stress/von Mises of a bar", sigma=normal, tau=shear)
