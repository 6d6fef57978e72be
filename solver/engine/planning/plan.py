"""The order in which blocks are solved, and when each assumption and spare equation can be checked."""

import heapq
import math
from collections.abc import Collection, Iterable, Iterator, Mapping

from solver.assembly.matching import Matching, match
from solver.assembly.system import Assumption, Relation, System, word_of
from solver.common.records import Record
from solver.engine.planning.blocks import Block, Substitution, build_block
from solver.expressions.source import source
from solver.expressions.tree import Amount, Name, names_in
from solver.library.recipe import Tabulation
from solver.units.dimensions import NONE, TEMPERATURE, Dimension

# How far a stated value may be from the library's once what it rests on has changed, if it is exact or a reading.
_STALE, _STALE_READING = 0.02, 0.05
_FAR_OFF = 0.25


class Agreement(Record, frozen=True):
    """How near a stated value must be to the library's. Beyond that is a notice, or if it `is_firm` an error."""

    tolerance: float
    is_firm: bool


class PlanStep(Record, frozen=True):
    """A block, with what can be checked once it is solved. The first step has no block, and checks the givens."""

    block: Block | None
    assumptions: list[Assumption]
    checks: list[Relation]


class Plan(Record, frozen=True):
    """The steps that solve a system, in order. The `targets` rest on the `needed` names.

    `comparisons` are equations of the library whose place a stated value has taken. The `sought` names are the
    unknowns that the author wrote in slots, such as a load or a size.
    """

    steps: list[PlanStep]
    targets: list[str]
    comparisons: dict[Relation, Agreement]
    has_spares: bool
    needed: Collection[str]
    sought: tuple[str, ...]


def make_plan(system: System, dimensions: Mapping[str, Dimension], avoided: Collection[Relation] = ()) -> Plan:
    matching, targets = match(system, avoided), system.targets()
    needed = matching.upstream(targets)
    loose = _undetermined(matching)

    def determined(names: Iterable[str]) -> bool:
        return all(name in matching.known or (name in matching.relation_for and name not in loose) for name in names)

    # The library's signs speak only of quantities that the problem uses.
    assumptions = [each for each in system.assumptions if not each.why or _bears(each, needed, matching.known)]
    assumptions = [assumption for assumption in assumptions if determined(assumption.names)]
    spare = [relation for relation in matching.spare if determined(relation.names)]
    used = [matching.relation_for[name] for name in needed if name in matching.relation_for]
    limits = [limit for each in used for limit in each.limits if determined(limit.names)]
    tabulations = [tabulation for tabulation in system.presentation.tabulations if determined(tabulation.names)]
    watchers: list[Assumption | Relation | Tabulation] = [*assumptions, *spare, *limits, *tabulations]
    tested = (name for limit in system.failure_limits for name in limit.names)
    drawn = [name for name in (*system.drawn, *tested) if determined([name])]
    wanted = matching.upstream([*targets, *drawn, *(name for watcher in watchers for name in watcher.names)])
    relation_for = {name: matching.relation_for[name] for name in wanted if name in matching.relation_for}
    order = {relation: index for index, relation in enumerate(system.equations())}
    groups = _strongly_connected(relation_for)
    blocks = [build_block({name: relation_for[name] for name in group}, order, targets) for group in groups]
    blocks = _in_authors_order(_carry_loads(blocks, order, dimensions, targets), order)

    steps = [PlanStep(block, [], []) for block in (None, *blocks)]
    position = {name: index for index, block in enumerate(blocks, 1) for name in block.unknowns}

    def stage_of(names: Iterable[str]) -> PlanStep:
        return steps[max((position.get(name, 0) for name in names), default=0)]

    for assumption in assumptions:
        stage_of(assumption.names).assumptions.append(assumption)
    for relation in spare:
        if not relation.only_compares:
            stage_of(relation.names).checks.append(relation)
    comparisons = {each: _agreement(each, matching, needed, system) for each in spare if each.only_compares}
    results = {relation.left for relation in system.relations if relation.method and not relation.only_compares}
    in_slots = names_in(*(each.value for each in system.entered))
    sought = tuple(name for name in in_slots if name in position and Name(name) not in results)
    return Plan(steps, targets, comparisons, bool(spare), needed, sought)


def _agreement(relation: Relation, matching: Matching, needed: Collection[str], system: System) -> Agreement:
    """A stated value is stale if something that it rests on has changed, and it has not."""
    changed = system.overrides.changed
    may_be_stale = relation.defines in needed and relation.defines not in changed
    exact, behind = _behind(relation, matching, past_fits=False), _behind(relation, matching, past_fits=True)
    if may_be_stale and not changed.isdisjoint(_inputs(exact)):
        return Agreement(_STALE, is_firm=True)
    if any(each.fit for each in behind):
        is_stale = may_be_stale and not changed.isdisjoint(_inputs(behind))
        # A variant's paper states the reading for its own numbers. A part would inherit one that was for others.
        return Agreement(_STALE_READING if is_stale else _FAR_OFF, is_firm=is_stale and bool(system.label))
    # A formula without inputs is a convention, such as a factor for the kind of load.
    if relation.leeway and relation.leeway < math.inf and (relation.names[1:] or relation.staging.look_up):
        return Agreement(relation.leeway, is_firm=True)
    return Agreement(_FAR_OFF, is_firm=False)


def _behind(relation: Relation, matching: Matching, past_fits: bool) -> list[Relation]:
    """The relation and those that lead to it. Short of `past_fits`, a fit and what leads to that are left out."""
    found = [relation] if past_fits or not relation.fit else []
    for each in found:
        earlier = (matching.relation_for.get(name) for name in each.names if name != relation.defines)
        found += [other for other in earlier if other and other not in found and (past_fits or not other.fit)]
    return found


def _inputs(relations: list[Relation]) -> set[str]:
    """Their names, words and typed values. A table's row may follow from any word of its component."""
    names = {name for each in relations for name in (*each.names, *each.words)}
    names |= {source(node) for each in relations for node in each.nodes if isinstance(node, Amount)}
    return names | {word_of(each.method) for each in relations if each.staging.look_up}


def _bears(assumption: Assumption, needed: Collection[str], known: Collection[str]) -> bool:
    used = [name in needed for name in assumption.names]
    is_given = all(name in known for name in assumption.names)
    return all(used) or assumption.is_general or (assumption.is_firm and (any(used) or is_given))


def _undetermined(matching: Matching) -> set[str]:
    """The matched names that depend on a name that nothing determines."""
    loose: set[str] = set()
    for group in _strongly_connected(matching.relation_for):
        inputs = (name for member in group for name in matching.relation_for[member].names)
        if any(name in loose or (name not in matching.known and name not in matching.relation_for) for name in inputs):
            loose.update(group)
    return loose


def _strongly_connected(relation_for: Mapping[str, Relation]) -> Iterator[list[str]]:
    """Tarjan's algorithm, without recursion. A group comes after all that it depends on."""
    reached: dict[str, int] = {}
    lowest: dict[str, int] = {}
    open_names: list[str] = []
    for start in relation_for:
        path = [] if start in reached else [(start, iter(relation_for[start].names))]
        while path:
            name, inputs = path[-1]
            if name not in reached:
                reached[name] = lowest[name] = len(reached)
                open_names.append(name)
            for other in inputs:
                if other in relation_for and other not in reached:
                    path.append((other, iter(relation_for[other].names)))
                    break
                lowest[name] = min(lowest[name], lowest.get(other, lowest[name]))
            else:
                path.pop()
                if lowest[name] < reached[name]:
                    lowest[path[-1][0]] = min(lowest[path[-1][0]], lowest[name])
                    continue
                group = []
                while name in lowest:
                    group.append(open_names.pop())
                    del lowest[group[-1]]
                yield group


def _carry_loads(
    blocks: list[Block], order: Mapping[Relation, int], dimensions: Mapping[str, Dimension], asked: Collection[str]
) -> list[Block]:
    """Carry an unknown load or size forward through its definitions, instead of undoing them one by one."""
    block_of = {name: block for block in blocks for name in block.unknowns}

    def depends_on(names: Iterable[str], source: Block) -> bool:
        pending, seen = [block_of[name] for name in names if name in block_of], set()
        while pending and source not in seen:
            if (block := pending.pop()) not in seen:
                seen.add(block)
                pending += [block_of[name] for name in block.inputs if name in block_of]
        return source in seen

    for block in reversed(blocks):
        if block_of[block.unknowns[0]] is not block or len(block.carried) != 1:
            continue
        while dimensions[block.carried[0]] not in (NONE, TEMPERATURE) and len(block.substitutions) < 40:
            (closing,) = block.closing
            name = closing.defines or ""
            earlier, formula = block_of.get(name), closing.formula_for(name)
            if not formula or not earlier or earlier is block or len(earlier.relations) > 1:
                break
            if earlier.substitutions and (name in asked or order[earlier.relations[0]] < order[closing]):
                break
            if any(name in sub.relation.names for sub in block.substitutions):
                break
            if depends_on((other for other in block.inputs if other != name), earlier):
                break
            substitutions = (*block.substitutions, Substitution(name, closing, (formula,)))
            block = Block(block.carried, substitutions, earlier.relations)
            block_of.update(dict.fromkeys(block.unknowns, block))
            if earlier.substitutions:
                break
    return list(dict.fromkeys(block_of.values()))


def _in_authors_order(blocks: list[Block], order: Mapping[Relation, int]) -> list[Block]:
    index_of = {name: index for index, block in enumerate(blocks) for name in block.unknowns}
    waiting = [{index_of[name] for name in block.inputs if name in index_of} for block in blocks]
    users: list[list[int]] = [[] for _ in blocks]
    for index, needs in enumerate(waiting):
        for need in needs:
            users[need].append(index)
    rank = [(max(order[relation] for relation in block.relations), index) for index, block in enumerate(blocks)]
    ready = sorted(rank[index] for index, needs in enumerate(waiting) if not needs)
    ordered = []
    while ready:
        _, index = heapq.heappop(ready)
        ordered.append(blocks[index])
        for user in users[index]:
            waiting[user].discard(index)
            if not waiting[user]:
                heapq.heappush(ready, rank[user])
    return ordered
