"""Warnings where revolutions or degrees are mixed up with radians, which puts a result out by 2π or more."""

import math
import re
from collections.abc import Iterator

from solver.engine.model import Placed, Relation
from solver.engine.setup.rotation import (
    ANGULAR_NAME,
    RATE,
    Rotation,
    degree_of,
    is_leaf,
    net_degree,
    outside_circular,
)
from solver.language.arithmetic import constant_value
from solver.language.dimensions import LENGTH, MASS, MOMENT, NONE, TIME
from solver.language.messages import Findings
from solver.language.quantities import Quantity
from solver.language.tree import (
    PI,
    Amount,
    Comparison,
    Name,
    Number,
    Sum,
    children,
    walk,
)

_COUNTING_NAME = re.compile(r"[nN](_.*|\d*)")
_FULL_TURN = 6.3
_RADIUS_NAME = re.compile(r"(?i)[rdeac](_.*|\d*|[iomp])|.*(rad|dia|arm|ecc|rho).*")


class AngleSlips:
    def __init__(self, rotation: Rotation) -> None:
        self.rotation, self.scope, self.dimensions = rotation, rotation.scope, rotation.dimensions

    def warn(self, findings: Findings) -> None:
        for relation in self.scope.relations:
            speeds = [name for name in relation.names if self.rotation.is_speed(name)]
            if self.rotation.by_name.issuperset(speeds) or self._says_its_units(relation):
                continue
            if self._is_suspect(relation) or self._counts_turns(relation):
                findings.warn(relation, f"{relation} may be out by a factor of 2π. {self._cause(relation, speeds)}")
        for argument in self.rotation.circular:
            given = self.scope.givens.get(argument.name) if isinstance(argument, Name) else None
            bare = given.value.number if given and isinstance(given.value, Quantity) and not given.unit.powers else None
            angle = bare or (constant_value(argument) if not degree_of(argument, self.rotation.angle) else None)
            if angle and abs(angle) > _FULL_TURN and angle == round(angle, 2):
                user = given or next(each for each in self.scope.relations if argument in each.nodes)
                findings.warn(user, f"the angle {angle:g} has no unit, so it is in radians. Write deg for degrees.")
        for place, bare_number in self._numbers_beside_angles():
            text = f"the angle {bare_number.digits} has no unit, so it is in radians."
            findings.warn(place, f"{text} Write [{bare_number.digits} deg] for degrees.")

    def _numbers_beside_angles(self) -> Iterator[tuple[Placed, Number]]:
        """Each large bare number that is added to an angle, or compared with one."""
        for place, node in ((place, node) for place, tree in self.scope.trees() for node in walk(tree)):
            members = children(node) if isinstance(node, Comparison | Sum) else ()
            if any(degree_of(member, self.rotation.angle) == 1 for member in members):
                numbers = (member for member in members if isinstance(member, Number))
                yield from ((place, each) for each in numbers if _FULL_TURN < each.value < math.inf)

    def _says_its_units(self, relation: Relation) -> bool:
        """Whether a `[rev]` or the like cancels the angles, so that any 2π that is left is meant."""
        says = any(
            isinstance(node, Amount) and not node.quantity.digits and node.quantity.unit.angle
            for node in relation.nodes
        )
        return says and not net_degree(relation, self.rotation.angle) and not net_degree(relation, self.rotation.cycles)

    def _counts_turns(self, relation: Relation) -> bool:
        """Whether revolutions enter as radians where the formula most likely counts them."""
        angle, loose = net_degree(relation, self.rotation.angle), list(self.rotation.loose_angles(relation))
        exposed = outside_circular(relation.left, relation.right) if angle else outside_circular(*loose)
        units = {name: self.rotation.units[name] for name in exposed if name in self.rotation.units}
        turns = [name for name, unit in units.items() if unit.has("rev") and unit.dimension != RATE]
        nodes = relation.nodes
        # Work is a torque times an angle, and a given that is named as an angle is one.
        is_work = MOMENT in map(self.dimensions.get, relation.names) and not any(
            isinstance(each, Number) for each in nodes
        )
        is_angle = PI not in nodes and all(name in self.scope.givens and ANGULAR_NAME.fullmatch(name) for name in turns)
        if turns and not is_work and not is_angle:
            return True
        sums = (node for node in loose if isinstance(node, Sum))
        if any(
            degree_of(term, self.rotation.cycles) and not degree_of(term, is_leaf(PI))
            for each in sums
            for _, term in each.terms
        ):
            return True
        # Books write N or n for revolutions per time in a dimensionless group, such as Sommerfeld's.
        result = relation.defines or ""
        is_group = bool(angle) and self.dimensions.get(result) == NONE and result not in self.rotation.angular
        return is_group and any(
            _COUNTING_NAME.fullmatch(name) and unit.has("rpm", "rps", "rev") for name, unit in units.items()
        )

    def _cause(self, relation: Relation, speeds: list[str]) -> str:
        angular, cyclic = (
            [name for name in speeds if name in kind] for kind in (self.rotation.angular, self.rotation.cyclic)
        )
        name = (angular or speeds)[0]
        if angular and cyclic and PI not in relation.nodes:
            return f"{cyclic[0]} counts revolutions or cycles, and {name} radians. Write 2*pi*{cyclic[0]}."
        if len(angular) > 1 and self.rotation.is_kinematic(relation) and not net_degree(relation, self.rotation.angle):
            return "A speed in rpm is already an angular speed, so leave out the 2*pi."
        if name in self.rotation.cyclic:
            return (
                f"{name} counts revolutions or cycles, not radians. If the formula means that, write {name}/[cycles] "
                f"to say so. If it is for an angular speed, write 2*pi*{name}, or state {name} in rpm or rad/s."
            )
        turns, radians = (
            f"{name}/[{unit}]" if self.rotation.angular[name] > 0 else f"{name}*[{unit}]" for unit in ("rev", "rad")
        )
        return (
            f"{name} is angular: a value in rpm or rev enters as radians, 2π to a revolution. If the formula counts "
            f"revolutions, write {turns}. If it means radians, write {radians}."
        )

    def _is_suspect(self, relation: Relation) -> bool:
        angle, cycles = net_degree(relation, self.rotation.angle), net_degree(relation, self.rotation.cycles)
        pi = net_degree(relation, is_leaf(PI))
        dimensions = {self.dimensions[name] for name in relation.names}
        if self.rotation.is_kinematic(relation):
            return pi != -angle
        lengths = [name for name in relation.names if self.dimensions[name] == LENGTH]
        powers = [net_degree(relation, is_leaf(Name(name))) for name in lengths]
        # Beside d³ or a density, pi belongs to the shape of a section and not to the turning.
        if any(power * pi >= 3 for power in powers) or MASS / LENGTH**3 in dimensions:
            pi = 0
        if not angle:
            return bool(cycles) and not pi and not any(_is_revolution(node) for node in relation.nodes)
        if angle * pi > 0 or (LENGTH**3 / TIME in dimensions and angle * pi >= 0):
            return True
        # A speed times a lead or a stroke counts revolutions; times a radius it does not.
        feeds = LENGTH / TIME in dimensions and bool(lengths) and not any(map(_RADIUS_NAME.fullmatch, lengths))
        return feeds and not pi


def _is_revolution(node: object) -> bool:
    return isinstance(node, Amount) and node.quantity.unit.has("rev", "cycles")
