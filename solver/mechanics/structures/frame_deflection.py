"""The movement of a point of a bent cantilever, by Castigliano's theorem."""

import itertools
from collections.abc import Iterator, Mapping, Sequence

from solver.expressions.linear import Linear, tree_of
from solver.expressions.simplify import added, cancelled, over, times
from solver.expressions.tree import ONE, ZERO, Dummy, Expr, Integral, number
from solver.mechanics.sections.sections import Section
from solver.mechanics.sections.shapes import mixed
from solver.mechanics.statics.ordering import sign_of
from solver.mechanics.statics.vectors import Vector, cross, moment_about, size_of, vector_sum
from solver.wiring.owner import Owner

Loads = Sequence[tuple[Vector, Vector, Vector]]
# From the far end of a segment towards the fixed end.
_ALONG = Dummy("s")


def _dot(first: Sequence[Expr], second: Sequence[Expr]) -> Expr:
    return added(*(times(a, b) for a, b in zip(first, second, strict=True)))


def _line(owner: Owner, span: Vector) -> tuple[float | None, Expr, list[Expr]]:
    """A segment's sense if it runs along an axis, its length, and its direction cosines."""
    axes = [axis for axis in range(3) if span[axis]]
    sign = None if axes[1:] else sign_of(owner, tree_of(span[axes[0]]))
    length = owner.define("l", mixed((sign, tree_of(span[axes[0]]))) if sign else size_of(span), "Length", "m")
    direction = [ZERO if not each else number(sign) if sign else over(tree_of(each), length) for each in span]
    return sign, length, direction


def _axial_work(owner: Owner, near: Vector, far: Vector, both: tuple[Loads, Loads]) -> Expr:
    """The product of one segment's length and its real and unit axial forces."""
    _, length, direction = _line(owner, vector_sum((1, far), (-1, near)))
    sums = (vector_sum(*((1, force) for _, force, _ in loads)) for loads in both)
    return times(*(_dot(list(map(tree_of, each)), direction) for each in sums), length)


def _energies(
    owner: Owner, section: Section, near: Vector, far: Vector, both: tuple[Loads, Loads], symbol: str
) -> Iterator[Expr]:
    """The shares of bending and of torsion in one segment. `both` are the real loads beyond it, and the unit one."""
    span = vector_sum((1, far), (-1, near))
    sign, length, direction = _line(owner, span)
    unit: list[Linear] = [{} if each == ZERO else {ONE: sign} if sign else {each: 1} for each in direction]
    moments, torques, unit_of = [], [], "rad" if symbol.startswith("theta") else "m"
    for loads in both:
        at_end = list(map(tree_of, moment_about(far, loads)))
        rates = map(tree_of, cross(unit, vector_sum(*((1, force) for _, force, _ in loads))))
        torque = _dot(at_end, direction)
        across = (mixed((1, each), (-1, times(torque, own))) for each, own in zip(at_end, direction, strict=True))
        moments.append([added(each, times(rate, _ALONG)) for each, rate in zip(across, rates, strict=True)])
        torques.append(torque)
    if (bending := _dot(*moments)) != ZERO:
        integral = Integral(cancelled(over(bending, section.rigidity("EI"))), _ALONG, ZERO, length)
        yield owner.define(f"{symbol}_M", integral, "Share of bending", unit_of)
    if ZERO not in torques:
        twist = over(times(*torques, length), section.torsional_rigidity())
        yield owner.define(f"{symbol}_T", twist, "Share of torsion", unit_of)


def movement(
    owner: Owner,
    section: Section,
    points: Mapping[str, Vector],
    loads: Sequence[tuple[str, Vector, Vector]],
    label: str,
    symbol: str,
) -> Expr:
    """Along an axis for a symbol such as `delta_x`, and about it for `theta_x`."""
    if section.shape == "rectangle":
        raise section.slots.refusal("shape", "a frame does not say which way a rectangle faces. State its `I` instead.")
    order, is_turn, none = list(points), symbol.startswith("theta"), [Linear(), Linear(), Linear()]
    unit: Vector = [{ONE: 1.0} if axis == symbol[-1] else {} for axis in "xyz"]
    dummy = (points[label], none, unit) if is_turn else (points[label], unit, none)
    owner, shares = owner.at(label, f"of {label}").in_stage("energy"), list[Expr]()
    axial: list[tuple[Owner, Expr]] = []
    for index, (near, far) in enumerate(itertools.pairwise(order[: order.index(label) + 1])):
        beyond = [(points[at], force, couple) for at, force, couple in loads if order.index(at) > index]
        own = Owner(owner.slots, near + far, f"in {near}{far}").in_stage("energy")
        shares += _energies(own, section, points[near], points[far], (beyond, [dummy]), symbol)
        if not is_turn and (work := _axial_work(own, points[near], points[far], (beyond, [dummy]))) != ZERO:
            axial.append((own, work))
    has_area = section.shape in ("round", "tube") or section.slots.states("A")
    # Where nothing bends or twists, the stretch is the whole movement, so the area must be given.
    if axial and (not shares or (has_area and section.material.has("E"))):
        for own, work in axial:
            shares.append(own.define(f"{symbol}_P", over(work, section.axial_rigidity()), "Share of axial force", "m"))
    elif axial:
        owner.slots.take("inextensible")
        owner.wiring.note(f"The segments of {owner.source.name} are taken to keep their lengths.")
    owner.slots.take("no shear energy")
    owner.wiring.note(f"The energy of transverse shear is left out of the deflection of {owner.source.name}.")
    why = f"{'Rotation about' if is_turn else 'Movement along'} {symbol[-1]}"
    return owner.define(symbol, added(*shares), why, "rad" if is_turn else "m")
