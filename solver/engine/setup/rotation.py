"""Warnings where revolutions and radians are mixed up, which puts a result out by 2π.

Inside the solver an angle is in radians, so a speed in rpm is an angular speed and one in Hz is not.
"""

import math
import re
from collections.abc import Callable, Iterator, Mapping

from solver.engine.model import Placed, Relation, Scope
from solver.language.arithmetic import CIRCULAR, FUNCTIONS, INVERSE_CIRCULAR, constant_value
from solver.language.dimensions import LENGTH, MASS, MOMENT, NONE, TIME, Dimension
from solver.language.messages import Findings
from solver.language.quantities import Quantity
from solver.language.tree import (
    PI,
    Amount,
    Call,
    Cases,
    Comparison,
    Expr,
    Name,
    Node,
    Number,
    Power,
    Product,
    Sum,
    children,
    names_in,
    walk,
)
from solver.language.units import Unit, read_unit

_RATE = TIME**-1
_FREQUENCY_NAME = re.compile(r"f(_.*|\d*)|freq.*")
_ANGULAR_NAME = re.compile(r"(?i)(omega|theta|phi|psi|alpha|beta|angle)(_.*|\d*)")
_COUNTING_NAME = re.compile(r"[nN](_.*|\d*)")
_FULL_TURN = 6.3
_RADIUS_NAME = re.compile(r"(?i)[rdeac](_.*|\d*|[iomp])|.*(rad|dia|arm|ecc|rho).*")


def _degree(node: Expr, of_leaf: Callable[[Expr], float]) -> float:
    """The power to which an expression holds the leaves that `of_leaf` counts."""
    match node:
        case Sum(terms):
            return next(filter(None, (_degree(term, of_leaf) for _, term in terms)), 0.0)
        case Product(factors):
            return sum(power * _degree(factor, of_leaf) for power, factor in factors)
        case Power(base, exponent):
            return _degree(base, of_leaf) * (constant_value(exponent) or 1.0)
        case Call(function, arguments) if function not in INVERSE_CIRCULAR:
            return _degree(arguments[0], of_leaf) * (FUNCTIONS[function].dimension or 0.0)
        case Cases(branches):
            return next(filter(None, (_degree(branch.value, of_leaf) for branch in branches if branch.value)), 0.0)
    return of_leaf(node)


def _is(wanted: Expr) -> Callable[[Expr], float]:
    return lambda leaf: float(leaf == wanted)


def _net(relation: Relation, of_leaf: Callable[[Expr], float]) -> float:
    return _degree(relation.left, of_leaf) - _degree(relation.right, of_leaf)


def _counts_cycles(unit: Unit) -> bool:
    return unit.dimension == _RATE and not unit.angle and (unit.has("Hz", "kHz", "cycles", "min", "h"))


class Rotation:
    """Which names are angles or angular speeds (`angular`), and which are cycles per time (`cyclic`)."""

    def __init__(self, scope: Scope, dimensions: Mapping[str, Dimension]) -> None:
        self.scope, self.dimensions = scope, dimensions
        self.units = {
            name: read_unit(each.unit) for name, each in scope.meanings.items() if each.unit in ("deg", "rpm")
        }
        self.units |= {name: find.unit for name, find in scope.finds.items() if find.unit}
        self.units |= {name: given.unit for name, given in scope.givens.items()}
        self.angular = {name: float(unit.angle) for name, unit in self.units.items() if unit.angle}
        self.cyclic = {name for name, unit in self.units.items() if _counts_cycles(unit)}
        # Beside a speed with a unit, a rate without one is what its name suggests.
        rates = [name for name, dimension in dimensions.items() if dimension == _RATE and name not in self.units]
        rates = rates if any(map(self._is_speed, self.units)) else []
        self.cyclic |= set(filter(_FREQUENCY_NAME.fullmatch, rates))
        self.angular |= dict.fromkeys(filter(_ANGULAR_NAME.fullmatch, rates), 1.0)
        self.by_name = set(rates) & {*self.cyclic, *self.angular}
        sides = (side for relation in scope.relations for side in (relation.left, relation.right))
        calls = (part for side in sides for part in walk(side) if isinstance(part, Call))
        self.circular = [call.arguments[0] for call in calls if call.function in CIRCULAR]
        in_circular = names_in(*self.circular)
        for _ in range(4):
            for relation in scope.relations:
                self._spread(relation, in_circular)

    def _angle(self, leaf: Expr) -> float:
        if isinstance(leaf, Amount):
            return float(leaf.quantity.unit.angle)
        return self.angular.get(leaf.name, 0.0) if isinstance(leaf, Name) else float(isinstance(leaf, Call))

    def _cycles(self, leaf: Expr) -> float:
        return float(isinstance(leaf, Name) and leaf.name in self.cyclic)

    def _is_kinematic(self, relation: Relation) -> bool:
        dimensions = [self.dimensions[name] for name in relation.names]
        dimensions += [node.quantity.unit.dimension for node in _nodes(relation) if isinstance(node, Amount)]
        return all(dimension == TIME ** dimension.of("time") for dimension in dimensions)

    def _spread(self, relation: Relation, in_circular: tuple[str, ...]) -> None:
        """Pass what is known of one speed or angle to the other one in the equation."""
        new = [name for name in relation.names if name not in self.angular and name not in self.cyclic]
        angle, cycles = _net(relation, self._angle), _net(relation, self._cycles)
        rates = [name for name in new if self.dimensions[name] == _RATE]
        if not (angle or cycles):
            return
        if len(rates) == 1 and any(self.dimensions[name] == _RATE for name in relation.names if name not in new):
            pi = _net(relation, _is(PI)) if self._is_kinematic(relation) else 0
            if (angle and angle * pi >= 0) or cycles * pi > 0:
                self.angular[rates[0]] = 1.0
            else:
                self.cyclic.add(rates[0])
        elif (
            relation.defines in new and self.dimensions[relation.defines] == NONE and relation.defines not in self.units
        ):
            formula = relation.formula_for(relation.defines)
            counted = any(self._is_speed(name) for name in relation.names) and relation.defines not in in_circular
            counted = counted and not _ANGULAR_NAME.fullmatch(relation.defines)
            # The involute function, tan(x) - x, is a plain number.
            terms = formula.terms if isinstance(formula, Sum) else ()
            counted = counted or any(isinstance(term, Call) and term.function in CIRCULAR for _, term in terms)
            if formula and _degree(formula, self._angle) == 1 and not counted and not _degree(formula, _is(PI)):
                self.angular[relation.defines] = 1.0

    def _is_speed(self, name: str) -> bool:
        turns = name in self.units and self.units[name].has("rev")
        return name in self.cyclic or (name in self.angular and (self.dimensions[name] == _RATE or turns))

    def _loose_angles(self, relation: Relation) -> Iterator[Expr]:
        """The parts in which an angle counts as a plain number: beside one in a sum, or inside exp or the like."""
        for node in _nodes(relation):
            if isinstance(node, Sum) and len({_degree(term, self._angle) for _, term in node.terms}) > 1:
                yield node
            elif (
                isinstance(node, Call) and node.function not in CIRCULAR and FUNCTIONS[node.function].dimension is None
            ):
                yield from (each for each in node.arguments if _degree(each, self._angle))

    def in_radians(self) -> list[str]:
        """The angles and speeds that a reader must take in radians, because nothing cancels their unit."""
        mixed = {
            name
            for each in self.scope.relations
            if _net(each, self._angle)
            for name in _outside_circular(each.left, each.right)
        }
        for relation in self.scope.relations:
            if loose := list(self._loose_angles(relation)):
                mixed.update(_outside_circular(*loose), [relation.defines or ""])
            if any(self.units[name].has("rad") for name in relation.names if name in self.units):
                mixed.update(_outside_circular(relation.left, relation.right))
        # A ratio of two speeds needs both in one unit.
        for relation in (*self.scope.relations, *reversed(self.scope.relations)):
            formula = relation.formula_for(relation.defines) if relation.defines else None
            names = _outside_circular(formula) if formula else _outside_circular(relation.left, relation.right)
            mixed.update(names if any(name in mixed and name in self.angular for name in names) else ())
        stated = (name for name, unit in self.units.items() if unit.angle == 1 and not unit.has("rad", "mrad"))
        # An angle without a unit of its own is shown in degrees.
        others = (name for name in self.angular if name not in self.units)
        return [name for name in (*stated, *others) if name in mixed and self.dimensions[name] in (NONE, _RATE)]

    def warn(self, findings: Findings) -> None:
        for relation in self.scope.relations:
            speeds = [name for name in relation.names if self._is_speed(name)]
            if self.by_name.issuperset(speeds) or self._says_its_units(relation):
                continue
            if self._is_suspect(relation) or self._counts_turns(relation):
                findings.warn(relation, f"{relation} may be out by a factor of 2π. {self._cause(relation, speeds)}")
        for argument in self.circular:
            given = self.scope.givens.get(argument.name) if isinstance(argument, Name) else None
            bare = given.value.number if given and isinstance(given.value, Quantity) and not given.unit.powers else None
            angle = bare or (constant_value(argument) if not _degree(argument, self._angle) else None)
            if angle and abs(angle) > _FULL_TURN and angle == round(angle, 2):
                user = given or next(each for each in self.scope.relations if argument in _nodes(each))
                findings.warn(user, f"the angle {angle:g} has no unit, so it is in radians. Write deg for degrees.")
        for place, bare_number in self._numbers_beside_angles():
            text = f"the angle {bare_number.digits} has no unit, so it is in radians."
            findings.warn(place, f"{text} Write [{bare_number.digits} deg] for degrees.")

    def _numbers_beside_angles(self) -> Iterator[tuple[Placed, Number]]:
        """Each large bare number that is added to an angle, or compared with one."""
        scope = self.scope
        trees: list[tuple[Placed, Node]] = [
            (each, Comparison((each.left, each.right), ("=",))) for each in scope.relations
        ]
        trees += [(each, each.condition) for each in scope.assumptions]
        trees += [(limit, limit.condition) for each in scope.relations for limit in each.limits]
        trees += [(each, node) for each in scope.questions for node in each.nodes()]
        for place, node in ((place, node) for place, tree in trees for node in walk(tree)):
            members = (
                node.operands
                if isinstance(node, Comparison)
                else [t for _, t in node.terms]
                if isinstance(node, Sum)
                else ()
            )
            if any(_degree(member, self._angle) == 1 for member in members):
                numbers = (member for member in members if isinstance(member, Number))
                yield from ((place, each) for each in numbers if _FULL_TURN < each.value < math.inf)

    def _says_its_units(self, relation: Relation) -> bool:
        """Whether a `[rev]` or the like cancels the angles, so that any 2π that is left is meant."""
        says = any(
            isinstance(node, Amount) and not node.quantity.digits and node.quantity.unit.angle
            for node in _nodes(relation)
        )
        return says and not _net(relation, self._angle) and not _net(relation, self._cycles)

    def _counts_turns(self, relation: Relation) -> bool:
        """Whether revolutions enter as radians where the formula most likely counts them."""
        angle, loose = _net(relation, self._angle), list(self._loose_angles(relation))
        exposed = _outside_circular(relation.left, relation.right) if angle else _outside_circular(*loose)
        units = {name: self.units[name] for name in exposed if name in self.units}
        turns = [name for name, unit in units.items() if unit.has("rev") and unit.dimension != _RATE]
        nodes = _nodes(relation)
        # Work is a torque times an angle, and a given that is named as an angle is one.
        is_work = MOMENT in map(self.dimensions.get, relation.names) and not any(
            isinstance(each, Number) for each in nodes
        )
        is_angle = PI not in nodes and all(
            name in self.scope.givens and _ANGULAR_NAME.fullmatch(name) for name in turns
        )
        if turns and not is_work and not is_angle:
            return True
        sums = (node for node in loose if isinstance(node, Sum))
        if any(_degree(term, self._cycles) and not _degree(term, _is(PI)) for each in sums for _, term in each.terms):
            return True
        # Books write N or n for revolutions per time in a dimensionless group, such as Sommerfeld's.
        result = relation.defines or ""
        is_group = bool(angle) and self.dimensions.get(result) == NONE and result not in self.angular
        return is_group and any(
            _COUNTING_NAME.fullmatch(name) and unit.has("rpm", "rps", "rev") for name, unit in units.items()
        )

    def _cause(self, relation: Relation, speeds: list[str]) -> str:
        angular, cyclic = ([name for name in speeds if name in kind] for kind in (self.angular, self.cyclic))
        name = (angular or speeds)[0]
        if angular and cyclic and PI not in _nodes(relation):
            return f"{cyclic[0]} counts revolutions or cycles, and {name} radians. Write 2*pi*{cyclic[0]}."
        if len(angular) > 1 and self._is_kinematic(relation) and not _net(relation, self._angle):
            return "A speed in rpm is already an angular speed, so leave out the 2*pi."
        if name in self.cyclic:
            return (
                f"{name} counts revolutions or cycles, not radians. If the formula means that, write {name}/[cycles] "
                f"to say so. If it is for an angular speed, write 2*pi*{name}, or state {name} in rpm or rad/s."
            )
        turns, radians = (
            f"{name}/[{unit}]" if self.angular[name] > 0 else f"{name}*[{unit}]" for unit in ("rev", "rad")
        )
        return (
            f"{name} is angular: a value in rpm or rev enters as radians, 2π to a revolution. If the formula counts "
            f"revolutions, write {turns}. If it means radians, write {radians}."
        )

    def _is_suspect(self, relation: Relation) -> bool:
        angle, cycles = _net(relation, self._angle), _net(relation, self._cycles)
        pi = _net(relation, _is(PI))
        dimensions = {self.dimensions[name] for name in relation.names}
        if self._is_kinematic(relation):
            return pi != -angle
        lengths = [name for name in relation.names if self.dimensions[name] == LENGTH]
        powers = [_net(relation, _is(Name(name))) for name in lengths]
        # Beside d³ or a density, pi belongs to the shape of a section and not to the turning.
        if any(power * pi >= 3 for power in powers) or MASS / LENGTH**3 in dimensions:
            pi = 0
        if not angle:
            return bool(cycles) and not pi and not any(_is_revolution(node) for node in _nodes(relation))
        if angle * pi > 0 or (LENGTH**3 / TIME in dimensions and angle * pi >= 0):
            return True
        # A speed times a lead or a stroke counts revolutions; times a radius it does not.
        feeds = LENGTH / TIME in dimensions and bool(lengths) and not any(map(_RADIUS_NAME.fullmatch, lengths))
        return feeds and not pi


def _outside_circular(*nodes: Node) -> list[str]:
    """The names, without those that stand only in a sine or the like, which takes any unit."""
    names = [node.name for node in nodes if isinstance(node, Name)]
    inner = (node for node in nodes if not (isinstance(node, Call) and node.function in CIRCULAR))
    return names + [name for node in inner for name in _outside_circular(*children(node))]


def _nodes(relation: Relation) -> list[Node]:
    return [*walk(relation.left), *walk(relation.right)]


def _is_revolution(node: object) -> bool:
    return isinstance(node, Amount) and node.quantity.unit.has("rev", "cycles")
