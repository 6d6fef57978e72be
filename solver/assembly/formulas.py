"""The library's formulas as relations of a system."""

from solver.assembly.questions import place_of
from solver.assembly.system import Limit, Relation
from solver.common.characters import plain_name
from solver.library.recipe import Formula


def relation_of(formula: Formula, part: str, place: object, method: str = "") -> Relation:
    at = place_of(place)
    limits = (
        Limit(
            each.condition,
            each.why,
            refuses=each.refuses,
            is_doubt=each.is_doubt,
            only_screens=each.only_screens,
            word=each.word,
            is_remark=each.is_remark,
            stated=each.stated,
            source=formula.source,
            **at,
        )
        for each in formula.ranges
    )
    return Relation(
        formula.left,
        formula.right,
        formula.why,
        part,
        method,
        formula.fit,
        formula.words,
        tuple(limits),
        formula.is_fallback,
        staging=formula.staging,
        leeway=formula.leeway,
        **at,
    )


class PrivateNames:
    """A source of names that no author writes. They print without their tag."""

    def __init__(self) -> None:
        self.names: dict[tuple[str, object], str] = {}

    def name(self, name: str, owner: object) -> str:
        return self.names.setdefault((name, owner), f"{plain_name(name)}__{len(self.names) + 1}")
