"""What a problem's components and checks say besides their equations, and the words that a paper has for it."""

from functools import cache
from typing import Any

from solver.common.records import Record, replace
from solver.expressions.tree import Expr
from solver.library.catalogue import built_in_data
from solver.library.recipe import Renaming


class Fact(Record, frozen=True):
    """A slot that an answer may rest on, or a component, check or group with the facts `inside` it.

    `key` is a slot of the kind or group `holder`. It has a `word`, or `values`, which are the coordinates of a point
    unless it has the `least` of a cycle too. One of several `is_item`, and may have a `label`. One that the author did
    not write `is_taken`, and matters only to answers that rest on a variable that it acts `through`, if it names any.
    """

    holder: str
    key: str
    about: str = ""
    word: str = ""
    choices: tuple[str, ...] = ()
    values: tuple[Expr, ...] = ()
    least: tuple[Expr, ...] = ()
    inside: tuple["Fact", ...] = ()
    label: str = ""
    is_item: bool = False
    # Its word names something of the file's own, such as a joint.
    is_label: bool = False
    # It says what an item is, as `force` does of a load.
    is_subject: bool = False
    # Its value is among the givens, under the slot's own symbol.
    is_listed: bool = False
    is_taken: bool = False
    through: tuple[str, ...] = ()

    def renamed(self, rename: Renaming) -> "Fact":
        """Its values are in the author's names, which stay."""
        inside = tuple(fact.renamed(rename) for fact in self.inside)
        return replace(self, inside=inside, through=tuple(map(rename, self.through)))


class Sense(Record, frozen=True):
    """The direction in which a result is `positive`, and `what` a paper calls such results."""

    positive: str
    what: str


@cache
def sense_of(kind: str, symbol: str, is_at_a_place: bool, stance: str = "level") -> Sense | None:
    """None for a magnitude."""
    table = built_in_data("data/senses.yaml")
    for entry in table.get(kind, ()):
        if symbol in entry.get("places" if is_at_a_place else "results", ()):
            return Sense(
                str(table["stances"].get(stance, {}).get(entry["positive"], entry["positive"])), str(entry["what"])
            )
    return None


def wording(topic: str) -> Any:
    """One table of data/paper.yaml."""
    return built_in_data("data/paper.yaml")[topic]


def wording_of(topic: str, fact: Fact) -> Any:
    """The fact's entry in that table, if it has one."""
    table = wording(topic)
    return table.get(f"{fact.holder}.{fact.key}", table.get(fact.key))
