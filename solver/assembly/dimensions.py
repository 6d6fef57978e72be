"""The dimension check of a whole system."""

import heapq
from collections.abc import Iterator, Mapping, Sequence

from solver.assembly.givens import is_bare_zero
from solver.assembly.system import Find, InFile, Question, Relation, System
from solver.assembly.weights import check_weights
from solver.common.messages import Findings, InputError, quoted
from solver.expressions.dimension_check import DimensionSystem, fit_hint, has_odd_powers, weight_hint
from solver.expressions.source import source
from solver.expressions.tree import Comparison, Logic, Name, bare_unit, names_in
from solver.library.recipe import SlotValue
from solver.units.dimensions import NONE, Dimension, in_words
from solver.units.quantities import Quantity
from solver.units.units import read_unit


def check_dimensions(
    system: System, imported: Mapping[str, Dimension], findings: Findings, readable: bool
) -> DimensionSystem:
    """Faults in a method's inner equations are told only if nothing that the author wrote explains them."""

    def supposing(others: Mapping[str, Dimension]) -> DimensionSystem | None:
        attempt = Findings()
        supposed = _checked(system, imported, others, attempt, readable)
        return None if attempt.errors else supposed

    own = Findings()
    dimension_system = _checked(system, imported, {}, own, readable)
    # A mass that stands for its weight is one slip, however many equations it upsets.
    if not check_weights(system, None if own.errors else dimension_system, supposing, findings):
        findings.include(own)
    return dimension_system


def _checked(
    system: System,
    imported: Mapping[str, Dimension],
    supposed: Mapping[str, Dimension],
    findings: Findings,
    readable: bool,
) -> DimensionSystem:
    """`supposed` are dimensions to try in place of those of some givens."""
    known, exponents = dict(imported), {}
    meanings = system.presentation.meanings
    known |= {name: read_unit(meaning.unit).dimension for name, meaning in meanings.items() if meaning.unit}
    for name, given in system.givens.items():
        if not isinstance(given.value, str) and not is_bare_zero(given.value):
            known[name] = supposed.get(name, given.unit.dimension)
        if isinstance(given.value, Quantity) and given.unit.dimension == NONE:
            exponents[name] = given.value.si
    for name, user in system.mentions():
        word = system.givens.get(name)
        if word and isinstance(word.value, str) and (user not in system.questions or _computes_with(user, name)):
            advice = "Write a number and its unit, or put a formula under `equations`."
            findings.error(word, f"the given {name}: {quoted(word.value)} is not a value. {advice}")
    dimension_system = DimensionSystem(known, exponents)
    early = [each for each in system.entered if known.keys() >= set(names_in(each.value))]
    _check_entered(early, dimension_system, findings)
    inner, is_explained = Findings(), not readable or bool(findings.errors)
    for relation in _best_known_first(system.relations, set(known)):
        if not (relation.method and is_explained):
            with (inner if relation.method else findings).at(relation, f"in {relation}"):
                dimension_system.equate(relation.left, relation.right)
    if inner.errors:
        late = Findings()
        _check_entered(system.entered, dimension_system, late)
        findings.errors += late.errors or {error.line: error for error in reversed(inner.errors)}.values()
    faults_in_equations = len(findings.errors)
    for find in (question for question in system.questions if isinstance(question, Find)):
        name = find.name
        if find.unit is not None and (found := dimension_system.declare(name, find.unit.dimension)):
            hint = fit_hint(found) or weight_hint(found, find.unit.dimension)
            findings.error(
                find,
                f"{name} is {in_words(found)} by its equations, but the unit asked for, {str(find.unit) or 1}, is "
                f"{in_words(find.unit.dimension)}. {hint or 'Check the unit and the equations.'}",
            )
    is_sound = readable and not faults_in_equations
    conditions = [(user, user.condition) for user in system.assumptions if is_sound or not user.why]
    conditions += [(check, check.condition) for check in system.checks if is_sound]
    limits = (limit for relation in system.relations if is_sound or not relation.method for limit in relation.limits)
    conditions += {limit.condition: (limit, limit.condition) for limit in limits}.values()
    for place, node in [*conditions, *((question, node) for question in system.questions for node in question.nodes())]:
        with findings.at(place, f"in {quoted(source(node))}"):
            if isinstance(node, Comparison | Logic):
                dimension_system.compare(node)
            else:
                dimension_system.dimension_of(node)
    if len(findings.errors) == faults_in_equations and not any(map(has_odd_powers, known.values())):
        _refuse_unitless_fits(system, dimension_system, findings)
    return dimension_system


def _check_entered(entered: Sequence[SlotValue], dimension_system: DimensionSystem, findings: Findings) -> None:
    for each in dict.fromkeys(each for each in entered if each.unit):
        unit = read_unit(each.unit)
        with findings.at(each.place, each.what):
            found = dimension_system.dimension_of(each.value)
            try:
                dimension_system.equate(each.value, bare_unit(unit))
            except InputError:
                remedy = f"Give it a unit, such as {unit}." if found == NONE else "Check its unit."
                typed = quoted(str(each.place))
                text = f"{each.what} must be {in_words(unit.dimension)}, but {typed} is {in_words(found)}. {remedy}"
                findings.error(each.place, text)


def _computes_with(question: InFile, name: str) -> bool:
    nodes = question.nodes() if isinstance(question, Question) else ()
    return name in names_in(*(node for node in nodes if not isinstance(node, Name)))


def _refuse_unitless_fits(system: System, dimension_system: DimensionSystem, findings: Findings) -> None:
    for relation in system.relations:
        for name in relation.names:
            dimension, find = dimension_system.dimension(name), system.finds.get(name)
            if dimension and has_odd_powers(dimension) and not (find and find.unit):
                findings.error(relation, f"{name} comes out as {in_words(dimension)}. {fit_hint(dimension)}")
                return


def _best_known_first(relations: Sequence[Relation], known: set[str]) -> Iterator[Relation]:
    """An order in which a fault is met at the equation that causes it, with both sides known."""
    users: dict[str, list[int]] = {}
    for index, relation in enumerate(relations):
        for name in relation.names:
            users.setdefault(name, []).append(index)
    unknown = [set(relation.names) - known for relation in relations]

    def urgency(index: int) -> tuple[int, bool, int]:
        return len(unknown[index]), unknown[index] != {relations[index].defines}, index

    queue, done = sorted(map(urgency, range(len(relations)))), set()
    while queue:
        *_, index = heapq.heappop(queue)
        if index in done:
            continue
        done.add(index)
        yield relations[index]
        for name in sorted(unknown[index]):
            for user in users[name]:
                unknown[user].discard(name)
                heapq.heappush(queue, urgency(user))
