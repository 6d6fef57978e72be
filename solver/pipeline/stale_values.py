"""The test whether a value that the problem states suits all of its parts."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress

from solver.assembly.system import Given, Relation
from solver.common.characters import plain_name
from solver.common.messages import Findings
from solver.common.records import Record
from solver.explain.steps.tables import PartResult
from solver.expressions.arithmetic import Undefined
from solver.expressions.source import source
from solver.expressions.tree import Name
from solver.library.recipe import renamed
from solver.wiring.specs import ROUNDING


class _Stated(Record, frozen=True):
    """A stated value in one part, with the formula whose place it takes and the `value` of that."""

    given: Given
    relation: Relation
    value: float

    @property
    def formula(self) -> str:
        return source(renamed(self.relation.right, plain_name))


def compare_parts(results: Mapping[str, PartResult], findings: Findings) -> None:
    """A value that is stated for one case, such as one kind of load, is stale where another formula applies.

    Where only the inputs of one formula differ, the plan's own comparison decides.
    """
    first: dict[tuple[str, str, float], _Stated] = {}
    for label, result in results.items():
        for own in _stated_in(result):
            name = own.given.name
            before = first.setdefault((own.relation.method, own.given.typed, result.outcome.values[name]), own)
            if name in result.checked.system.overrides.changed:
                continue
            if math.isclose(own.value, before.value, rel_tol=ROUNDING) or own.formula == before.formula:
                continue
            old, new = (result.checked.display.text(name, each.value) for each in (before, own))
            text = f"{plain_name(name)} stays as it is stated in part {label}, where {own.relation.method} gives {new}"
            text += f" in place of {old}. State it anew there, set it to `null`"
            findings.fails_first(own.given, text, "mismatch", label, is_doubt=True)


def _stated_in(result: PartResult) -> Iterator[_Stated]:
    checked = result.checked
    for relation in checked.plan.comparisons if not checked.is_idle else ():
        name = relation.left.name if isinstance(relation.left, Name) else ""
        if name in checked.plan.needed and (given := checked.system.givens.get(name)):
            with suppress(KeyError, Undefined):
                yield _Stated(given, relation, relation.sides[1](result.outcome.values))
