"""Faults where revolutions or degrees are mixed up with radians, which puts a result out by 2π or more."""

import math
import re
from collections.abc import Iterator

from solver.assembly.rotation import RATE, Rotation, counts_cycles, degree_of, is_leaf, net_degree, outside_circular
from solver.assembly.system import Find, Given, InFile, Relation, System
from solver.common.characters import plain_name
from solver.common.messages import Findings
from solver.expressions.arithmetic import constant_value
from solver.expressions.tree import PI, TWO, Amount, Comparison, Name, Number, Optimum, Sum, children, names_in, walk
from solver.library.angular_forms import is_angular_form, pi_is_of_a_section
from solver.units.dimensions import LENGTH, NONE
from solver.units.quantities import Quantity
from solver.units.units import Unit

_FULL_TURN = 6.3
_IN_RPM = "For revolutions, write rpm or rev/s."


def check_angles(rotation: Rotation, findings: Findings) -> None:
    if not _refuse_plain_rates(rotation, findings):
        for relation in (relation for relation in rotation.system.relations if not relation.is_of_a_kind):
            _check_revolutions(relation, rotation, findings)
    for place, digits in (*_bare_angles_in_slots(rotation.system), *_bare_angles(rotation)):
        degrees = f"[{digits} deg]" if isinstance(place, InFile) and not isinstance(place, Given) else f"{digits} deg"
        radians = degrees.replace("deg", "rad")
        findings.doubt(
            place, f"the angle {digits} has no unit. Write {degrees}, or {radians} for radians.", digits, radians
        )


def _refuse_plain_rates(rotation: Rotation, findings: Findings) -> bool:
    """One quantity that is both angular and a count per time, by its method, its given or its answers."""
    system, before = rotation.system, len(findings.errors)
    stated: list[tuple[str, Unit, InFile]] = [(given.name, given.unit, given) for given in system.givens.values()]
    stated += [(each.name, each.unit, each) for each in system.questions if isinstance(each, Find) and each.unit]
    angular = {name for name, unit, _ in stated if unit.angle}
    angular |= {name for name, meaning in system.presentation.meanings.items() if meaning.unit in ("rpm", "rev")}
    for name, unit, place in stated:
        meant = meaning.unit if (meaning := system.presentation.meanings.get(name)) else None
        if meant == "rev" and not unit.angle and unit.dimension == NONE:
            findings.error(place, f"{plain_name(name)} is a number of revolutions. Give it the unit rev.")
        if meant == "Hz" and unit.angle:
            findings.error(place, f"{plain_name(name)} counts cycles, not an angle. Give it the unit Hz or 1/min.")
        if name in angular and counts_cycles(unit):
            findings.error(place, f"{plain_name(name)} is an angular speed, but {unit} is a plain rate. {_IN_RPM}")
    return len(findings.errors) > before


def _check_revolutions(relation: Relation, rotation: Rotation, findings: Findings) -> None:
    speeds = [name for name in relation.names if rotation.is_speed(name)]
    # A search for the best value is no formula, and has no factor to lose.
    if isinstance(relation.right, Optimum):
        return
    if rotation.by_name.issuperset(speeds) or _says_its_units(relation, rotation):
        return
    if not _loses_revolutions(relation, speeds, rotation):
        return
    angular, cyclic = ([name for name in speeds if name in kind] for kind in (rotation.angular, rotation.cyclic))
    per_minute = [name for name in cyclic if name in rotation.units and rotation.units[name].has("min")]
    name, lead = (angular or cyclic)[0], f"{relation} may be out by a factor of 2π."
    if angular and per_minute:
        text = f"{per_minute[0]} is a plain rate, but in {relation} it meets the angular {name}."
        findings.error(rotation.system.givens.get(per_minute[0]) or relation, f"{text} {_IN_RPM}")
    elif angular and cyclic and PI not in relation.nodes:
        text = f"{cyclic[0]} counts revolutions or cycles, and {name} radians."
        findings.doubt(relation, f"{lead} {text} Write 2*pi*{cyclic[0]}.", cyclic[0], f"({cyclic[0]}*[rad]/[cycles])")
    elif not angular:
        findings.doubt(
            relation,
            f"{lead} {name} counts revolutions or cycles, not radians. If the formula means that, write "
            f"{name}/[cycles] to say so. If it is for an angular speed, write 2*pi*{name}, or state it in rpm.",
            name,
            f"({name}/[cycles])",
        )
    elif len(angular) > 1 and rotation.is_kinematic(relation) and not net_degree(relation, rotation.angle):
        text = "A speed in rpm is already an angular speed, so leave out the 2*pi."
        findings.doubt(relation, f"{lead} {text}", name, f"({name}*[rad]/[rad])")
    else:
        sign = "/" if rotation.angular[name] > 0 else "*"
        findings.doubt(
            relation,
            f"{lead} {name} is angular: a value in rpm or rev enters as radians, 2π to a revolution. If the formula "
            f"counts revolutions, write {name}{sign}[rev]. If it means radians, write {name}{sign}[rad].",
            name,
            f"({name}{sign}[rad])",
        )


def _says_its_units(relation: Relation, rotation: Rotation) -> bool:
    """Whether a `[rev]` or the like cancels the angles, so that any 2π that is left is meant."""
    units = (node.quantity.unit for node in relation.nodes if isinstance(node, Amount) and not node.quantity.digits)
    cancelled = not net_degree(relation, rotation.angle) and not net_degree(relation, rotation.cycles)
    return cancelled and any(unit.angle for unit in units)


def _loses_revolutions(relation: Relation, speeds: list[str], rotation: Rotation) -> bool:
    angle, pi = net_degree(relation, rotation.angle), net_degree(relation, is_leaf(PI))
    loose = list(rotation.loose_angles(relation))
    exposed = outside_circular(relation.left, relation.right) if angle else outside_circular(*loose)
    if rotation.is_kinematic(relation):
        mixed = (term for each in loose if isinstance(each, Sum) for _, term in each.terms)
        if pi != -angle or any(degree_of(each, rotation.cycles) and not degree_of(each, is_leaf(PI)) for each in mixed):
            return True
        return not angle and any(rotation.dimensions[name] == NONE for name in speeds if name in exposed)
    amounts = [node.quantity.unit for node in relation.nodes if isinstance(node, Amount)]
    lengths = [name for name in relation.names if rotation.dimensions[name] == LENGTH]
    if pi_is_of_a_section(pi, (net_degree(relation, is_leaf(Name(name))) for name in lengths)):
        pi = 0
    turning = [name for name in speeds if name in rotation.angular and name in exposed]
    if not turning:
        says_turns = any(amount.has("rev", "cycles") for amount in amounts)
        return bool(net_degree(relation, rotation.cycles)) and not pi and not says_turns
    kinds = {*(rotation.dimensions[name] for name in relation.names), *(amount.dimension for amount in amounts)}
    is_halved = angle * net_degree(relation, is_leaf(TWO)) < 0
    is_plain = not any(isinstance(node, Number) for node in relation.nodes)
    in_radians = all(name in rotation.radian for name in turning)
    is_known = in_radians or is_angular_form(kinds - {NONE, RATE}, lengths, is_halved, is_plain)
    return not is_known or (angle * pi > 0 and abs(pi) >= abs(angle))


def _bare_angles_in_slots(system: System) -> Iterator[tuple[object, str]]:
    """Each plain number, or given without a unit, that fills a slot for an angle."""
    for slot in (slot for slot in system.entered if slot.unit in ("deg", "rad")):
        names = [system.givens.get(name) for name in names_in(slot.value)]
        if len(names) == 1 and (given := names[0]) and str(slot.place).lstrip("-") == given.typed:
            if isinstance(given.value, Quantity) and given.value.number and not given.unit.powers:
                yield given, str(given.value)
        elif re.fullmatch(r"[-+]?[\d.]+", str(slot.place)) and constant_value(slot.value):
            yield slot.place, str(slot.place)


def _bare_angles(rotation: Rotation) -> Iterator[tuple[InFile, str]]:
    """Each large or whole plain number in a sine or the like, and each large one that meets an angle."""
    system = rotation.system
    for argument in rotation.circular:
        given = system.givens.get(argument.name) if isinstance(argument, Name) else None
        bare = given.value.number if given and isinstance(given.value, Quantity) and not given.unit.powers else None
        angle = bare or (constant_value(argument) if not degree_of(argument, rotation.angle) else None)
        is_whole = bool(bare and abs(bare) > 1 and bare == round(bare))
        if angle and (is_whole or (abs(angle) > _FULL_TURN and angle == round(angle, 2))):
            yield given or next(relation for relation in system.relations if argument in relation.nodes), f"{angle:g}"
    for place, node in ((place, node) for place, tree in system.trees() for node in walk(tree)):
        members = children(node) if isinstance(node, Comparison | Sum) else ()
        if any(degree_of(member, rotation.angle) == 1 for member in members):
            numbers = (member for member in members if isinstance(member, Number))
            yield from ((place, number.digits) for number in numbers if _FULL_TURN < number.value < math.inf)
