"""The base of every component and check: results by name, at places, and figures."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field

from solver.expressions.tree import Condition, Expr, Name
from solver.files.entries import FindEntry
from solver.library.recipe import Drawing, OfferedQuestion, by_mapping
from solver.wiring.owner import Owner
from solver.wiring.slots import Slots


@dataclass
class Results:
    """The results of a component, a check or a place, by symbol.

    Each is worked out when it is called. Those in `fluctuates` are the worse extreme of a cycle. The `repeated` ones
    are a component's too, so a bare symbol means the component's. It means a `fallback` one only if nothing else has
    that result.
    """

    values: dict[str, Callable[[], Expr | OfferedQuestion]] = field(default_factory=dict)
    places: dict[str, Callable[[], "Results"]] = field(default_factory=dict)
    fluctuates: frozenset[str] = frozenset()
    repeated: frozenset[str] = frozenset()
    fallback: frozenset[str] = frozenset()


class Instance:
    """One component or check of a problem. `sketch` is the kind of figure that pictures it."""

    sketch = ""

    def __init__(self, kind: str, slots: Slots) -> None:
        self.kind, self.slots, self.owner, self.name = kind, slots, Owner(slots), slots.source.name
        # A check replaces these with the slots of the component that it checks.
        self.checked_slots = slots

    @property
    def struck(self) -> set[str]:
        """The components that it strikes, whose own loads are therefore only those at rest."""
        return set()

    def results(self) -> Results:
        raise NotImplementedError

    def sketch_kind(self) -> str:
        return self.sketch

    def drawings(self, kind: str) -> Iterable[Drawing]:
        """Its share of the figure of that kind."""
        return ()

    def requirement(self) -> Condition | None:
        """The inequality that it asks to hold."""
        return None

    def limit_on(self, is_open: Callable[[str], bool]) -> Condition | None:
        """The same inequality, solved for a slot that is left open, where a root might not exist."""
        return None


def offered(entry: Mapping[str, object], **variables: Expr) -> OfferedQuestion:
    """A verdict or a choice, written as under `find` in names that stand for these variables."""
    names = {name: value.name for name, value in variables.items() if isinstance(value, Name)}
    assert len(names) == len(variables)
    return OfferedQuestion(FindEntry.model_validate(entry), by_mapping(names))
