"""The limits at which a member, a bar, a frame or a tube buckles under its working load."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import pairwise

from solver.common.records import replace
from solver.expressions.simplify import added, simplified, times
from solver.expressions.tree import ONE, TWO, ZERO, Call, Comparison, Condition, Expr, Name, negative, number
from solver.library.failures import FailureLimit
from solver.library.recipe import OfferedQuestion
from solver.mechanics.checks.buckling import Buckling
from solver.mechanics.checks.limits import Asked, is_asked, limit_of
from solver.mechanics.members.member import Member
from solver.mechanics.members.segments import Segment
from solver.mechanics.sections.sections import VERTICAL, Section
from solver.mechanics.sites.check import Check
from solver.mechanics.sites.component import Component
from solver.mechanics.statics.vectors import size_of, vector_sum
from solver.mechanics.structures.axial_bar import AxialBar
from solver.mechanics.structures.frame import Frame
from solver.mechanics.structures.rods import Rods
from solver.mechanics.structures.structure import Structure
from solver.wiring.owner import short_formula
from solver.wiring.wiring import Missing

# A force of less than this share of the greatest counts as none.
_ROUNDING = 1e-9
# A compression of this share of Euler's load adds about as much to the moments and deflections.
_NEGLIGIBLE_SHARE = 0.05
# The theoretical effective-length factor of a span, by the number of its fixed ends.
_SPAN_FACTORS = (1, 0.699, 0.5)
# How the symbols of the results begin that a bending moment moves.
_OF_BENDING = re.compile(r"M|theta|delta(?!_L)|tau_(max|p)|sigma_(b|[123]|prime|top|bottom|tension|compression)")


def instability(
    component: Component, all_checks: list[Check], asked: Asked, blows: list[Expr]
) -> Iterator[FailureLimit]:
    checks = [check for check in all_checks if check.component.name == component.name]
    columns = [check for check in all_checks if isinstance(check, Buckling) and is_asked(check, asked)]
    if isinstance(component, Member):
        yield from _collapse(component, checks)
        yield from _buckling(component, checks, asked)
        for factor in blows:
            for limit in _buckling(component, [], asked, factor):
                yield _unless_checked(limit, Name(limit.demand), columns)
    elif isinstance(component, Frame):
        yield from _frame_buckling(component, checks, columns)
    elif isinstance(component, Structure | Rods) and "forces" in vars(component):
        yield from _bars_buckling(component, checks, columns)


def is_pushed(member: Member) -> bool:
    loads = [*member.loads.carried["P"], *member.loads.pressures]
    return any(load.kind in ("compression", "outside_pressure") for load in loads)


def _effective_length(member: Member) -> Expr:
    """The longest of its spans and overhangs, each times its factor. Without supports its ends count as pinned."""
    loads, wiring = member.loads, member.owner.wiring
    held = [(at, kind) for at, kind in loads.supports.values() if kind not in ("spring", "prop")]
    if not held or (len(held) == 1 and held[0][1] != "fixed"):
        return loads.length
    held.sort(key=lambda support: wiring.peek(support[0], False, lambda _: 1.0) or 0.0)
    overhangs = (held[0][0], added(loads.length, negative(held[-1][0])))
    lengths = [times(number(2), overhang) for overhang in overhangs if overhang != ZERO]
    for (start, first), (end, second) in pairwise(held):
        factor = _SPAN_FACTORS[[first, second].count("fixed")]
        lengths.append(times(number(factor), Call("abs", (added(end, negative(start)),))))
    return simplified(Call("max", tuple(lengths))) if lengths else loads.length


def _compression(member: Member, segment: Segment) -> Expr:
    """The greatest in that segment. It is negative where there is only tension."""
    loads, forces = member.loads, []
    for state in member.extremes:
        if loads.is_uniform:
            forces.append(loads.internal(None, False, "P", state, VERTICAL))
            continue
        statics = loads.lengthwise("P", state)
        own = [statics.load(stretch) for stretch in statics.stretches if stretch.segment is segment]
        is_spread = not own or any(map(member.owner.wiring.moves, own))
        forces += [member.signed_axial(state, segment if member.segments[1:] else None)] if is_spread else own
    return simplified(Call("max", tuple(map(negative, forces))))


def _least_rigidity(section: Section) -> Expr:
    if section.states("EI") and not section.material.has("E"):
        return section.rigidity("EI")
    has_one_axis = section.shape in ("other", "thin tube") and not section.states("I_min") and not section.states("I_h")
    return times(section.modulus(), section.get("I" if has_one_axis else "I_min"))


def _euler(rigidity: Expr, length: Expr, factor: Expr = ONE) -> Expr:
    return short_formula("column/Euler load", rigidity=rigidity, K_e=factor, L=length)


def _buckling(member: Member, checks: list[Check], asked: Asked, blow: Expr = ONE) -> Iterator[FailureLimit]:
    """A stepped member is rated as if each segment's section and force ran all along it."""
    loads = member.loads
    if all(
        load.kind == "tension" and _is_positive(member, load.slots.get(load.key).min) for load in loads.carried["P"]
    ):
        return
    columns = [check for check in checks if isinstance(check, Buckling)]
    is_checked = any(is_asked(check, asked) for check in columns)
    rated = list(_by_own_checks(member, columns, checks, is_checked))
    yield from rated
    if is_checked and not loads.across and not _leaves_out_the_deflection(member, checks, asked):
        return
    length, ends = _effective_length(member), "on its supports" if loads.supports else "with pinned ends"
    for check in columns if not loads.supports else ():
        with suppress(Missing):
            length, ends = times(check.theory["K_e"], loads.length), f"with the ends of {check.name}"
    when = "" if blow == ONE else " under the impact"
    for segment in member.segments:
        section, force = segment.section, times(blow, _compression(member, segment))
        if not is_checked and not rated:
            values = f"it carries a compression of {{demand}}{when}, and Euler's load {ends} is {{capacity}}"
            is_column = not loads.across and not member.segments[1:] and blow == ONE
            remedy = "Ask for the `n` of a `buckling` check" if is_column else "Make it stiffer"
            yield _may_buckle(member, force, _euler(_least_rigidity(section), length), values, remedy, checks)
        for plane in loads.planes if loads.bending else ():
            remedy = "Make it stiffer" if loads.across else "Ask for `n` or `sigma_max` of a `buckling` check instead"
            euler = _euler(section.rigidity("EI", plane), length)
            yield _too_slender(member, force, euler, f"its compression of {{demand}}{when}", ends, remedy)


def _leaves_out_the_deflection(member: Member, checks: list[Check], asked: Asked) -> bool:
    """Whether an answer rests on the moment of the straight member, and not on the secant formula."""
    results = (path.rpartition(".")[2] for path in asked.get(member.name, ()))
    others = (check for check in checks if not isinstance(check, Buckling))
    return any(map(_OF_BENDING.match, results)) or any(is_asked(check, asked) for check in others)


def _by_own_checks(
    member: Member, columns: list[Buckling], checks: list[Check], is_checked: bool
) -> Iterator[FailureLimit]:
    """A `buckling` check knows the ends and the formula. If the answers have one, the key only says what it shows."""
    values = "it carries a compression of {demand}, and its critical load is {capacity}"
    for check in columns:
        with suppress(Missing):
            remedy = f"Ask for {check.name}.n"
            limit = _may_buckle(member, check.load(), check.theory["P_cr"], values, remedy, checks)
            sentence = f"By the check {check.name}, {member.name} buckles: {values}."
            yield replace(limit, text="" if is_checked else limit.text, sentence=sentence)


def _may_buckle(
    component: Component, force: Expr, critical: Expr, values: str, remedy: str, checks: list[Check]
) -> FailureLimit:
    text, sentence = f"may buckle first: {values}", f"Note that {component.name} may buckle: {values}."
    names = tuple(check.name for check in checks)
    return limit_of(
        component, "buckling", force, critical, "N", text=text, remedy=remedy, sentence=sentence, checks=names
    )


def _too_slender(component: Component, force: Expr, euler: Expr, subject: str, ends: str, remedy: str) -> FailureLimit:
    text = (
        f"is too slender to leave out the moment that its deflection adds: {subject} is "
        f"over {100 * _NEGLIGIBLE_SHARE:g} % of the buckling load {ends}, {{capacity}}"
    )
    return limit_of(component, "buckling", force, euler, "N", text=text, remedy=remedy, share=_NEGLIGIBLE_SHARE)


def _unless_checked(limit: FailureLimit, force: Expr, columns: list[Buckling]) -> FailureLimit:
    """A `column` that carries the same force stands for the bar. Its own check knows the ends, and so decides."""
    unless: list[Condition] = []
    for check in columns:
        with suppress(Missing):
            unless.append(Comparison((check.load(), force), ("=",)))
    return replace(limit, unless=tuple(unless), sentence="" if unless else limit.sentence)


def _assumed_stable(component: Component, pushes: list[Expr], forces: list[Expr], what: str) -> FailureLimit:
    """The assumption is stated only if one of the compressions that cannot be tested comes out positive."""
    greatest = simplified(Call("max", tuple(Call("abs", (force,)) for force in forces)))
    sentence = f"It is assumed that no {what} of {component.name} buckles."
    push = simplified(Call("max", tuple(pushes)))
    return limit_of(component, "buckling", push, greatest, "N", sentence=sentence, share=_ROUNDING)


def _bars_buckling(assembly: Structure | Rods, checks: list[Check], columns: list[Buckling]) -> Iterator[FailureLimit]:
    """Each bar is a column with pinned ends."""
    bars: Mapping[str, AxialBar] = assembly.rods if isinstance(assembly, Rods) else assembly.bars
    forces = {label: assembly.force(label) for label in bars}
    # A problem of statics alone gives its bars no section.
    struts = {
        label: bar
        for label, bar in bars.items()
        if bar.has_stress and bar.only_sign <= 0 and forces[label] != ZERO
        if "section" in bar.slots or "section" in assembly.slots
    }
    eulers: dict[str, Expr] = {}
    for label, bar in struts.items():
        with suppress(Missing):
            eulers[label] = _euler(_least_rigidity(bar.section), bar.length())
    is_nested = isinstance(assembly, Rods) and _may_be_nested(assembly, struts)
    if untested := [label for label in struts if is_nested or label not in eulers]:
        pushes = [negative(forces[label]) for label in untested]
        yield _assumed_stable(assembly, pushes, list(forces.values()), "rod" if isinstance(assembly, Rods) else "bar")
    if is_nested and eulers.keys() == bars.keys():
        counts = {label: bar.slots.filled.get("count", ONE) for label, bar in bars.items()}
        force, euler = (added(*(times(counts[label], own[label]) for label in bars)) for own in (forces, eulers))
        values = "its rods carry a compression of {demand}, and their Euler loads with pinned ends add up to {capacity}"
        yield _may_buckle(assembly, negative(force), euler, values, "Make them stiffer", checks)
    for label, euler in eulers.items() if not is_nested else ():
        values = f"{label} carries a compression of {{demand}}, and Euler's load with pinned ends is {{capacity}}"
        remedy = (
            f"Give a `column` the load `{{compression: -{assembly.name}.{label}.N}}` and ask for its `buckling` check"
        )
        push = negative(forces[label])
        yield _unless_checked(_may_buckle(assembly, push, euler, values, remedy, checks), push, columns)


def _may_be_nested(rods: Rods, struts: Mapping[str, AxialBar]) -> bool:
    """Whether one may lie inside another and be braced by it, as a core in a sleeve or steel in concrete."""
    return not rods.turns and len(rods.rods) > 1 and any(bar.section.shape != "round" for bar in struts.values())


def _carried(frame: Frame, segment: str, symbol: str, state: str) -> Expr:
    load = frame.loaded_results(state).places[segment]().values[symbol]()
    assert not isinstance(load, OfferedQuestion)
    return load


def _frame_buckling(frame: Frame, checks: list[Check], columns: list[Buckling]) -> Iterator[FailureLimit]:
    """Nothing holds the far end of a segment sideways, so at best it is a column with one end fixed and one free."""
    ends, untested = "with one end free", list[Expr]()
    for name, (near, far) in frame.segments.items():
        pushes = [negative(_carried(frame, name, "P", state)) for state in frame.extremes]
        if (push := simplified(Call("max", tuple(pushes)))) == ZERO:
            continue
        try:
            length = size_of(vector_sum((1, frame.points[far]), (-1, frame.points[near])))
            euler = _euler(_least_rigidity(frame.section), length, TWO)
        except Missing:
            untested += [push] if "section" in frame.slots else []
            continue
        if any(_carried(frame, name, "M", state) != ZERO for state in frame.extremes):
            yield _too_slender(frame, push, euler, f"the compression of {{demand}} in {name}", ends, "Make it stiffer")
        else:
            values = f"{name} carries a compression of {{demand}}, and Euler's load {ends} is {{capacity}}"
            remedy = (
                f"Give a `column` the load `{{compression: -{frame.name}.{name}.P}}` and ask for its `buckling` check"
            )
            yield _unless_checked(_may_buckle(frame, push, euler, values, remedy, checks), push, columns)
    if untested:
        yield _assumed_stable(frame, untested, untested, "segment")


def _is_positive(member: Member, value: Expr) -> bool:
    """Whether it is known to be so in every variant."""
    wiring = member.owner.wiring
    return not wiring.names_written(value) & wiring.problem.varying and (wiring.peek(value, False) or 0) > 0


def _collapse(member: Member, checks: list[Check]) -> Iterator[FailureLimit]:
    loads = member.loads
    if not any(load.kind == "outside_pressure" for load in loads.pressures):
        return
    net = []
    for state in member.extremes:
        amounts = ((load.kind, loads.amount(load, state)) for load in loads.pressures)
        net.append(added(*(size if kind == "outside_pressure" else negative(size) for kind, size in amounts)))
    for section in (segment.section for segment in member.segments):
        material = section.material
        # Poisson's ratio adds only a tenth, so a tube without one is still rated.
        nu = material["nu"] if material.has("nu") else ZERO
        sizes = {"t": section.wall(), "D": section.diameters[0]}
        collapse = short_formula("column/collapse pressure", E=material["E"], nu=nu, **sizes)
        text = "may buckle first: the net outside pressure is {demand}, and a long tube collapses at {capacity}"
        terms = {"text": text, "remedy": "Thicken the wall", "checks": tuple(check.name for check in checks)}
        yield limit_of(member, "buckling", simplified(Call("max", tuple(net))), collapse, "Pa", **terms)
