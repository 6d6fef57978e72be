"""The failures that may come before what a problem asks about: buckling and yielding at the working load."""

import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from itertools import pairwise
from typing import Any

from solver.common.records import replace
from solver.expressions.simplify import added, simplified, times
from solver.expressions.tree import ONE, TWO, ZERO, Call, Comparison, Condition, Expr, Name, names_in, negative, number
from solver.library.failures import FailureLimit
from solver.library.recipe import OfferedQuestion
from solver.mechanics.checks.buckling import Buckling
from solver.mechanics.checks.fatigue import Fatigue
from solver.mechanics.checks.fracture import CrackGrowth, Fracture
from solver.mechanics.checks.static import Static
from solver.mechanics.materials import Material
from solver.mechanics.members.member import Member
from solver.mechanics.members.segments import Segment
from solver.mechanics.parts.impact import Impact
from solver.mechanics.sections.sections import VERTICAL, Section
from solver.mechanics.sites.check import Check
from solver.mechanics.sites.combined import greatest_von_mises
from solver.mechanics.sites.component import Component
from solver.mechanics.statics.vectors import size_of, vector_sum
from solver.mechanics.structures.axial_bar import AxialBar
from solver.mechanics.structures.frame import Frame
from solver.mechanics.structures.rods import Rods
from solver.mechanics.structures.structure import Structure
from solver.wiring.instance import Instance
from solver.wiring.owner import Owner, short_formula
from solver.wiring.wiring import Missing

# The results that a problem names, by their owner and the rest of their address.
Asked = Mapping[str, Mapping[str, Expr | OfferedQuestion]]

# A force of less than this share of the greatest counts as none.
_ROUNDING = 1e-9
# A compression of this share of Euler's load adds about as much to the moments and deflections.
_NEGLIGIBLE_SHARE = 0.05
# The theoretical effective-length factor of a span, by the number of its fixed ends.
_SPAN_FACTORS = (1, 0.699, 0.5)
# How the symbols of the results begin that a bending moment moves.
_OF_BENDING = re.compile(r"M|theta|delta(?!_L)|tau_(max|p)|sigma_(b|[123]|prime|top|bottom|tension|compression)")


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
                        limits += _instability(loaded, all_checks, asked, blows)
                    except Missing:
                        is_assumed_stable = is_assumed_stable or (isinstance(loaded, Member) and _is_pushed(loaded))
                if "yielding" not in wiring.problem.neglected:
                    with suppress(Missing):
                        limits += _yielding(loaded, checks, asked, is_elastic)
                        for factor in blows:
                            # A part is checked under a blow as a second component, which has the peak force.
                            limits += _yielding(loaded, all_checks, asked, True, factor)
            if "yielding" not in wiring.problem.neglected:
                with suppress(Missing):
                    limits += _ligament(checks, asked)
        wiring.failure_limits += limits
        if is_assumed_stable:
            wiring.note(f"It is assumed that {component.name} does not buckle.")


def limit_of(part: Instance, word: str, demand: Expr, capacity: Expr, unit: str | None, **terms: Any) -> FailureLimit:
    """The limit with a variable for each of its two values. `terms` are its other fields."""
    owner = Owner(part.slots.unstated())
    working = owner.define("working", demand, "At the working load", unit, always=True)
    bearable = owner.define("bearable", capacity, "At the limit", unit, always=True)
    return FailureLimit(word, part.name, names_in(working)[0], names_in(bearable)[0], part.slots.place, **terms)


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


def _instability(
    component: Component, all_checks: list[Check], asked: Asked, blows: list[Expr]
) -> Iterator[FailureLimit]:
    checks = [check for check in all_checks if check.component.name == component.name]
    columns = [check for check in all_checks if isinstance(check, Buckling) and _is_asked(check, asked)]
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


def _is_asked(check: Check, asked: Asked) -> bool:
    return check.name in asked or "factor" in check.slots


def _is_pushed(member: Member) -> bool:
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
    is_checked = any(_is_asked(check, asked) for check in columns)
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
            remedy = "Make it stiffer" if loads.across else "Ask only for the results of a `buckling` check"
            euler = _euler(section.rigidity("EI", plane), length)
            yield _too_slender(member, force, euler, f"its compression of {{demand}}{when}", ends, remedy)


def _leaves_out_the_deflection(member: Member, checks: list[Check], asked: Asked) -> bool:
    """Whether an answer rests on the moment of the straight member, and not on the secant formula."""
    results = (path.rpartition(".")[2] for path in asked.get(member.name, ()))
    others = (check for check in checks if not isinstance(check, Buckling))
    return any(map(_OF_BENDING.match, results)) or any(_is_asked(check, asked) for check in others)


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


def _strength(material: Material) -> tuple[str, Expr] | None:
    """The stress beyond which it is elastic neither in tension nor in compression, with its name."""
    for name, symbols in (("yield strength", ("S_y", "S_yc")), ("ultimate strength", ("S_ut", "S_uc"))):
        if material.has(symbols[0]):
            return name, simplified(Call("max", tuple(material[each] for each in symbols if material.has(each))))
    return None


def _factors(check: Check, asked: Asked) -> list[Expr]:
    """The safety factors of a check that the answers rest on."""
    if isinstance(check, Fatigue):
        return [check.asked[symbol] for symbol in ("n", "n_y") if symbol in check.asked]
    named = (value for path, value in asked.get(check.name, {}).items() if path.rpartition(".")[2] == "n")
    return [value for value in named if not isinstance(value, OfferedQuestion)]


def _lost_rating(checks: list[Check], asked: Asked) -> str:
    """The words for a rating that holds only below yield, if one is needed."""
    if any(isinstance(check, Fatigue) and check.asked.keys() & {"n", "N", "N_d"} for check in checks):
        return "its rating in fatigue"
    # Without a `static` check, a `fracture` check tests the section beside its crack itself.
    is_cracked = any(
        isinstance(check, Fracture) and ("factor" in check.slots or _factors(check, asked)) for check in checks
    )
    return "its rating against fracture" if is_cracked and any(isinstance(each, Static) for each in checks) else ""


def _yielding(
    component: Component, checks: list[Check], asked: Asked, is_elastic: bool, blow: Expr = ONE
) -> Iterator[FailureLimit]:
    """Only nominal stresses count, since a notch that yields leaves the rest of the part elastic."""
    if not (lost := "its elastic analysis" if is_elastic else _lost_rating(checks, asked)):
        return
    rating = [check for check in checks if isinstance(check, Static | Fatigue | Fracture)]
    unless = tuple(Comparison((factor, ONE), ("<",)) for check in rating for factor in _factors(check, asked))
    own_sites = list(component.own_sites())
    for material in dict.fromkeys(site.material for site in own_sites):
        if not (strength := _strength(material)):
            continue
        sites = [site for site in own_sites if site.material is material]
        when = "" if blow == ONE else " by the impact"
        values = f"is stressed to {{demand}}{when}, past its {strength[0]} of {{capacity}}"
        verb = "yields" if material.has("S_y") else "breaks"
        sentence = f"Note that {component.name} {verb}: it {values}. The elastic results are therefore only nominal."
        is_rated = (material.has("S_y") or material.has("S_uc")) and blow == ONE
        terms = {
            "text": f"{values}, so {lost} does not hold",
            "remedy": "Add a `static` check with a `factor`, ask for the `n` of one" if is_rated else "Lower the load",
            "sentence": sentence if is_elastic else "",
            "checks": tuple(check.name for check in rating),
            "unless": unless,
        }
        for state in component.extremes:
            stress = times(blow, greatest_von_mises(sites, state))
            yield limit_of(component, "yielding", stress, strength[1], "Pa", **terms)


def _ligament(checks: list[Check], asked: Asked) -> Iterator[FailureLimit]:
    """A crack stops growing by Paris's law once the section beside it yields."""
    for check in (each for each in checks if isinstance(each, CrackGrowth)):
        is_grown = "factor" in check.slots or set(asked.get(check.name, ())) - {"Delta_K", "rate"}
        size = check.final() if is_grown else check.plate.crack_size()
        if _is_asked(check, asked) and check.plate.material.has("S_y"):
            stress, strength = check.net_stress(size, check.extreme("max")), check.plate.material["S_y"]
            text = "yields first: the section beside the crack reaches {demand}, and its yield strength is {capacity}"
            remedy = "Lower the load, give the check a `final` length that is shorter"
            yield limit_of(check.plate, "yielding", stress, strength, "Pa", text=text, remedy=remedy)
