"""A system while it is being put together. No draft leaves `assembly`."""

from dataclasses import dataclass, field

from solver.assembly.system import (
    Assumption,
    DesignCheck,
    Given,
    Overrides,
    Presentation,
    Question,
    Relation,
    System,
    SystemBase,
)
from solver.files.entries import StageEntry
from solver.files.method import QuantityEntry
from solver.library.facts import Fact, Sense
from solver.library.failures import FailureLimit
from solver.library.recipe import Drawing, Mistake, SlotValue, Tabulation
from solver.library.tables import Table


@dataclass
class Draft(SystemBase):
    """A system that is still being filled: first with what the author wrote, then with what the components add.

    The fields are those of `System` and its `Presentation`, which say what they hold.
    """

    label: str
    ask: str = ""
    points: float | None = None
    givens: dict[str, Given] = field(default_factory=dict)
    relations: list[Relation] = field(default_factory=list)
    assumptions: list[Assumption] = field(default_factory=list)
    checks: list[DesignCheck] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)
    exports: list[str] = field(default_factory=list)
    drawn: list[str] = field(default_factory=list)
    offers: dict[str, Question] = field(default_factory=dict)
    mistakes: list[Mistake] = field(default_factory=list)
    entered: list[SlotValue] = field(default_factory=list)
    lacking: dict[str, str] = field(default_factory=dict)
    words_used: set[str] = field(default_factory=set)
    addresses: dict[str, str] = field(default_factory=dict)
    overrides: Overrides = field(default_factory=Overrides)
    meanings: dict[str, QuantityEntry] = field(default_factory=dict)
    tabulations: list[Tabulation] = field(default_factory=list)
    drawings: list[Drawing] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    stages: dict[str, StageEntry] = field(default_factory=dict)
    carries_numbers: bool = False
    failure_limits: list[FailureLimit] = field(default_factory=list)
    facts: list[Fact] = field(default_factory=list)
    senses: dict[str, Sense] = field(default_factory=dict)

    def finished(self) -> System:
        return System(
            label=self.label,
            givens=dict(self.givens),
            relations=tuple(self.relations),
            assumptions=tuple(self.assumptions),
            checks=tuple(self.checks),
            questions=tuple(self.questions),
            exports=tuple(self.exports),
            drawn=tuple(self.drawn),
            offers=dict(self.offers),
            mistakes=tuple(self.mistakes),
            entered=tuple(self.entered),
            lacking=dict(self.lacking),
            words_used=frozenset(self.words_used),
            addresses=dict(self.addresses),
            overrides=self.overrides,
            failure_limits=tuple(self.failure_limits),
            presentation=Presentation(
                ask=self.ask,
                points=self.points,
                meanings=dict(self.meanings),
                tabulations=tuple(self.tabulations),
                drawings=tuple(self.drawings),
                tables=tuple(self.tables),
                notes=tuple(self.notes),
                stages=dict(self.stages),
                carries_numbers=self.carries_numbers,
                facts=tuple(self.facts),
                senses=dict(self.senses),
            ),
        )
