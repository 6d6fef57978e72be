"""The places of a key's greatest moments and deflections, held while a student's values go through its formulas."""

from collections.abc import Collection

from solver.assembly.system import Relation, System
from solver.common.records import replace
from solver.exams.marking.following.solving_order import SolvingOrder
from solver.expressions.arithmetic import evaluate
from solver.expressions.branches import named_places
from solver.expressions.forks import AT_A_PLACE
from solver.expressions.tree import Peak, Position, number, product, total

HeldPeaks = tuple[tuple[Relation, Peak], ...]


def held_peaks(order: SolvingOrder, pins: Collection[str]) -> HeldPeaks:
    """Each search for a peak that the pinned values bear on, with one that keeps to the key's place.

    A wrong reaction leaves a beam out of balance, and a new search would end at a place that no student looks at.
    """
    found = []
    for name, block in order.block_of.items():
        relation = block.relations[0]
        is_search = isinstance(relation.right, Peak) and len(block.unknowns) == 1 and name not in pins
        if is_search and not order.upstream([name]).isdisjoint(pins):
            assert isinstance(relation.right, Peak)
            found.append((relation, _held(relation.right, order.values[name], order.values)))
    return tuple(found)


def _held(peak: Peak, place: float, values: dict[str, float]) -> Peak:
    """At a break it stays on its side of that. Between two, it is the crest between those."""
    breaks = sorted(((evaluate(each, values), each) for each in peak.breaks), key=lambda pair: pair[0])
    before = [each for value, each in breaks if value < place]
    after = [each for value, each in breaks if value >= place]
    if named := next(named_places(peak, values), None):
        is_past = before and place - evaluate(before[-1], values) <= AT_A_PLACE * breaks[-1][0]
        if not is_past or not after:
            return Peak(peak.curve, None, (named,))
        # The far side of a jump is found only as the start of a stretch, so that is made very short.
        end = total([(1, named), (1, product([(1, number(AT_A_PLACE / 2)), (1, breaks[-1][1])]))])
        return Peak(peak.curve, None, peak.breaks, (named, end))
    if not before or not after:
        return peak
    low, high = before[-1], after[0]
    if peak.curved or not peak.slope:
        return replace(peak, span=(low, high))
    # With the curve pressed to zero at both ends, only a point of zero slope can win.
    ends = (total([(1, Position()), (-1, low)]), total([(1, high), (-1, Position())]))
    return replace(peak, curve=product([(1, each) for each in (peak.curve, *ends)]), span=(low, high))


def with_peaks(system: System, peaks: HeldPeaks) -> System:
    held = dict(peaks)
    relations = (replace(each, right=held[each]) if each in held else each for each in system.relations)
    return replace(system, relations=tuple(relations))
