"""The greatest combined stresses of a member or a frame, which need no material and no check."""

from collections.abc import Callable, Iterator
from functools import partial

from solver.expressions.simplify import over, simplified
from solver.expressions.tree import ONE, ZERO, Call, Expr, negative
from solver.mechanics.sites.check import at_least
from solver.mechanics.sites.component import Component, Inspection, Site
from solver.mechanics.statics.loads import in_state
from solver.mechanics.stress.stresses import BENDING, Point, StressState, has_other_normal, superposed
from solver.wiring.instance import Results
from solver.wiring.owner import Owner

_COMBINED = ("sigma_1", "sigma_3", "tau_max", "tau_p", "sigma_prime")


def combined_stresses(component: Component, state: str, label: str = "") -> Results:
    """Each nominal stress where it is farthest from zero, in the whole component or at the place of that label."""
    values = {symbol: partial(_greatest, component, symbol, state, label) for symbol in _COMBINED}
    return Results(dict(values), fallback=frozenset(values))


def _greatest(component: Component, symbol: str, state: str, label: str) -> Expr:
    if not component.causes:
        raise component.slots.missing("loads")
    if symbol == "tau_max" and component.causes == {BENDING}:
        advice = "Ask for tau_V, the transverse shear stress, or for tau_p, the greatest radius of Mohr's circle."
        raise component.slots.refusal(None, f"in bending alone, tau_max may mean two things. {advice}")
    sites = [site for site in component.sites if not label or label in site.labels]
    if not sites:
        raise component.slots.refusal("segments", f"the positions of its steps and of {label} must be given.")
    if any(site.notch for site in sites):
        component.slots.take("nominal")
        component.owner.wiring.note(f"The combined stresses of {component.name} are nominal, without notch factors.")
    severity: Callable[[Expr], Expr] = negative if symbol == "sigma_3" else lambda stress: stress
    owner = Owner(component.slots.unstated())
    stresses = [
        stress
        for site in [site for site in sites if not site.spare] or sites
        for stress in _at_site(site, owner.at(site.subscript, site.where), symbol, state, severity)
    ]
    candidates = [(partial(negative, severity(each)), each) for each in stresses or [ZERO]]
    return at_least(component.loaded.at(label), symbol, candidates, "at the worst point")


def greatest_von_mises(sites: list[Site], state: str) -> Expr:
    """The greatest nominal von Mises stress of these sites."""
    stresses = [ZERO]
    for site in [site for site in sites if not site.spare] or sites:
        owner = Owner(site.component.slots.unstated()).at(site.subscript, site.where)
        stresses += _at_site(site, owner, "sigma_prime", state, lambda stress: stress)
    return simplified(Call("max", tuple(stresses[1:] or stresses)))


def _at_site(site: Site, owner: Owner, symbol: str, state: str, severity: Callable[[Expr], Expr]) -> list[Expr]:
    def at_points(points: list[Point]) -> Iterator[Expr]:
        for point in (point for point in points if not point.spare):
            nominal = dict(point.nominal(state))
            own = in_state(owner.at(point.subscript, point.where), state, site.component.fluctuates)
            fibres = [(own, nominal)] if nominal else []
            if BENDING in nominal and (symbol in ("sigma_1", "sigma_3") or has_other_normal(nominal)):
                opposite = nominal | {BENDING: {"sigma_x": negative(nominal[BENDING]["sigma_x"])}}
                fibres.append((own.at("c", "on the fibre that bending compresses"), opposite))
            for fibre, causes in fibres:
                yield StressState(fibre, superposed(causes, lambda _: ONE)).results()[symbol]()

    def margin(points: list[Point]) -> Expr:
        return over(ONE, simplified(Call("max", (ZERO, *map(severity, at_points(points))))))

    return list(at_points(site.points(Inspection(owner, margin, False, True))))
