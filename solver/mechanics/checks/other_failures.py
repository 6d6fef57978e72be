"""The failures that may come before what a problem asks about: buckling and yielding at the working load."""

from collections.abc import Collection, Iterator
from contextlib import suppress

from solver.expressions.tree import Expr
from solver.library.failures import FailureLimit
from solver.mechanics.checks.buckling_limits import instability, is_pushed
from solver.mechanics.checks.limits import Asked
from solver.mechanics.checks.yield_limits import element_yielding, ligament, yielding
from solver.mechanics.formula_component import FormulaComponent
from solver.mechanics.members.member import Member
from solver.mechanics.parts.impact import Impact
from solver.mechanics.sites.check import Check
from solver.mechanics.sites.component import Component
from solver.wiring.instance import Instance
from solver.wiring.wiring import Missing


def other_failures(instances: Collection[Instance], asked: Asked, deformed: Collection[str]) -> None:
    """Wire the limits that are not neglected. The answers rest on the deformation of the `deformed` components."""
    all_checks = [each for each in instances if isinstance(each, Check)]
    for component in (each for each in instances if isinstance(each, Component)):
        checks = [each for each in all_checks if each.component is component]
        wiring, limits, is_assumed_stable = component.owner.wiring, list[FailureLimit](), False
        with wiring.unseen():
            cases = _load_cases(component)
            is_elastic = component.name in deformed or any(map(_has_redundant_reactions, cases))
            blows = list(_impact_factors(component, instances, asked))
            for loaded in cases:
                if "buckling" not in wiring.problem.neglected:
                    try:
                        limits += instability(loaded, all_checks, asked, blows)
                    except Missing:
                        is_assumed_stable = is_assumed_stable or (isinstance(loaded, Member) and is_pushed(loaded))
                if "yielding" not in wiring.problem.neglected:
                    with suppress(Missing):
                        limits += yielding(loaded, checks, asked, is_elastic)
                        for factor in blows:
                            # A part is checked under a blow as a second component, which has the peak force.
                            limits += yielding(loaded, all_checks, asked, True, factor)
            if "yielding" not in wiring.problem.neglected:
                with suppress(Missing):
                    limits += ligament(checks, asked)
        wiring.failure_limits += limits
        if is_assumed_stable:
            wiring.note(f"It is assumed that {component.name} does not buckle.")
    for element in (each for each in instances if isinstance(each, FormulaComponent)):
        wiring, limits = element.owner.wiring, []
        if "yielding" not in wiring.problem.neglected:
            with wiring.unseen(), suppress(Missing):
                limits += element_yielding(element, asked)
        wiring.failure_limits += limits


def _load_cases(component: Component) -> list[Component]:
    """There are none if its phase is refused, which any result that needs the loads will report."""
    try:
        return component.load_cases
    except Missing:
        return []


def _has_redundant_reactions(component: Component) -> bool:
    """Whether reactions have been needed that statics alone does not give."""
    if not isinstance(component, Member) or "loads" not in vars(component):
        return False
    loads = component.loads
    beams = [beam for plane in loads.planes for beam in loads.wired_beams(plane)]
    is_propped = any(beam.props or not beam.is_determinate for beam in beams)
    return is_propped or any(len(statics.reactions) > 1 for statics in loads.wired_lengthwise())


def _impact_factors(component: Component, instances: Collection[Instance], asked: Asked) -> Iterator[Expr]:
    """That of each impact that strikes this component, if the answers rest on it."""
    for impact in (each for each in instances if isinstance(each, Impact)):
        if component.name in impact.struck and set(asked.get(impact.name, ())) - {"delta_st"}:
            yield impact.factor()
