"""The limits that are tested once a problem is solved: another failure that comes first, or a worse phase."""

from solver.common.records import Record, replace
from solver.expressions.tree import Condition, names_in
from solver.library.recipe import Renaming, renamed

PHASE = "phase"


class FailureLimit(Record, frozen=True):
    """A limit of a `component`, which is passed once the variable `demand` is over this `share` of the `capacity`.

    It is tested on the solution, so it never chooses a root. Passing it is refused with the `text` and the `remedy`,
    except where the answers show a failure: one of the `checks` fails, or one of `unless` holds. The key then has the
    `sentence`. A limit without a `text` only has its sentence said. Both texts have places for the two values.
    """

    word: str
    component: str
    demand: str
    capacity: str
    place: object
    text: str = ""
    remedy: str = ""
    sentence: str = ""
    share: float = 1
    checks: tuple[str, ...] = ()
    unless: tuple[Condition, ...] = ()

    @property
    def names(self) -> tuple[str, ...]:
        return (self.demand, self.capacity, *(name for condition in self.unless for name in names_in(condition)))

    def renamed(self, rename: Renaming) -> "FailureLimit":
        unless = tuple(renamed(condition, rename) for condition in self.unless)
        return replace(self, demand=rename(self.demand), capacity=rename(self.capacity), unless=unless)
