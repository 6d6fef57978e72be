"""A component as a check sees it: the sites to examine, each with its material and candidate points."""

from collections.abc import Callable, Iterable, Sequence, Set
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import Self

from solver.common.messages import listed
from solver.common.records import Record, replace
from solver.expressions.simplify import larger, simplified
from solver.expressions.tree import Call, Expr, Peak
from solver.library.recipe import Drawing, OfferedQuestion
from solver.mechanics.materials import PROPERTIES, Material
from solver.mechanics.sections.sections import Section
from solver.mechanics.statics.loads import MAX, MIN
from solver.mechanics.statics.phase import MOST_LOADS, loads_acting_together, reversals, with_reversed
from solver.mechanics.stress.notches import Notch
from solver.mechanics.stress.stresses import Point
from solver.wiring.instance import Instance, Results
from solver.wiring.owner import Owner
from solver.wiring.slots import Slots

# A place or a direction has no worse extreme, and principal stresses taken from two extremes are no state.
_OF_ONE_STATE = (
    *("x_M", "x_V", "x_delta", "theta_p", "theta_A", "theta_B", "alpha_n"),
    *("sigma_1", "sigma_2", "sigma_3", "sigma_A", "sigma_B", "eps_A", "eps_B"),
)


class Inspection(Record, frozen=True):
    """The way in which a check looks at a site.

    `least_factor` rates any points, so that a member can search its length for the worst. With `paired`, the
    amplitude and the mean count together, and must be those of one place.
    """

    owner: Owner
    least_factor: Callable[[list[Point]], Expr]
    paired: bool
    transverse_shear: bool


class SearchedLength(Record, frozen=True):
    """A length of a member, with its `points` at any position, and the `peak` of a curve along it."""

    points: Callable[[Inspection, Expr], list[Point]]
    peak: Callable[[Expr], Peak]
    is_uniform: bool


@dataclass(frozen=True, eq=False)
class Site:
    """A place that a check examines. An address finds it by any of its `labels`.

    A `spare` site is never worse than another, and is examined only if it is named.
    """

    component: "Component"
    material: Material
    points: Callable[[Inspection], list[Point]]
    labels: tuple[str, ...] = ()
    subscript: str = ""
    where: str = ""
    section: Section | None = None
    notch: Notch | None = None
    spare: bool = False
    stretch: SearchedLength | None = None


class Component(Instance):
    """A part that has stresses. With `blocks`, each block is a copy that has the block's loads besides its own.

    `owner` makes what does not depend on the loads, and `loaded` what does.
    """

    def __init__(self, kind: str, slots: Slots, block: tuple[str, Slots] | None = None) -> None:
        super().__init__(kind, slots)
        self.block = block
        self.loaded = self.owner.at(block[0], f"in block {block[0]}").as_site() if block else self.owner
        if not block:
            self.require_possible()

    def require_possible(self) -> None:
        """Refuse sizes that cannot go together, whatever is asked."""

    @cached_property
    def material(self) -> Material:
        return Material(self.owner.at(slots=self.slots.group("material")))

    @cached_property
    def blocks(self) -> dict[str, Self]:
        own = {} if self.block else self.slots.labelled("blocks")
        return {label: type(self)(self.kind, self.slots, (label, slots)) for label, slots in own.items()}

    @property
    def tied_loads(self) -> list[set[str]]:
        """The names of each set of loads that must balance each other, and so can only fluctuate together."""
        return []

    @cached_property
    def out_of_phase(self) -> list[Self]:
        """With independent loads, a copy for each way in which some can be at one extreme and the rest at the other."""
        if self.slots.filled.get("phase") != "independent" or not (acting := loads_acting_together(self.slots)):
            return []
        if "blocks" in self.slots or len(acting[0]) > MOST_LOADS:
            text = f"independent loads are modelled for up to {MOST_LOADS} that fluctuate, and not in `blocks`."
            raise self.slots.refusal("phase", f"{text} Write the worst combination, with `phase: together`.")
        if any(len(tied.intersection(acting[0])) > 2 for tied in self.tied_loads):
            text = "loads that must balance each other cannot be independent."
            raise self.slots.refusal("phase", f"{text} Put a `fixed` support in the place of one of them.")
        copies = []
        for number, loads in enumerate(reversals(self.slots, self.tied_loads), 2):
            other = type(self)(self.kind, with_reversed(self.slots, loads))
            other.material = self.material
            other.loaded = other.owner.at(f"case{number}", f"with {listed(loads)} out of phase")
            copies.append(other)
        return copies

    @property
    def load_cases(self) -> list[Self]:
        """The component under each cycle of loads that it must bear: in each block, or in each phase."""
        others = self.out_of_phase
        return list(self.blocks.values()) or [self, *others]

    @property
    def load_slots(self) -> list[Slots]:
        return self.slots.listed("loads") + (self.block[1].listed("loads") if self.block else [])

    @property
    def causes(self) -> Set[str]:
        """The causes of stress among its loads."""
        raise NotImplementedError

    @property
    def idle_causes(self) -> Set[str]:
        """Those whose loads all have the value zero."""
        return frozenset()

    @property
    def fluctuates(self) -> bool:
        return False

    @property
    def extremes(self) -> tuple[str, ...]:
        return (MAX, MIN) if self.fluctuates else (MAX,)

    def rotates(self) -> bool:
        return False

    def own_sites(self) -> Iterable[Site]:
        raise NotImplementedError

    @cached_property
    def sites(self) -> list[Site]:
        if not self.blocks:
            # A key drops the words of its only site from every line, but the statics of each case must keep its own.
            return list(self.own_sites()) + [
                replace(site, where=site.where.replace(case.loaded.where, f"in the case {case.loaded.where}"))
                for case in self.out_of_phase
                for site in case.own_sites()
            ]
        return [
            replace(site, labels=(label, *site.labels)) for label, block in self.blocks.items() for site in block.sites
        ]

    def own_sketches(self) -> Iterable[Drawing]:
        """With its own loads, and those of the block that it is."""
        return ()

    def drawings(self, kind: str) -> Iterable[Drawing]:
        return self.of_each_block(lambda each: each.own_sketches()) if kind == self.sketch else ()

    def of_each_block(self, draw: Callable[[Self], Iterable[Drawing]]) -> list[Drawing]:
        return [
            replace(drawing, title=", ".join(filter(None, (label and f"block {label}", drawing.title))))
            for label, each in (self.blocks or {"": self}).items()
            for drawing in draw(each)
        ]

    def fixed_results(self) -> Results:
        """Those that do not depend on the loads."""
        values = {name: lambda name=name: self.material[name] for name in PROPERTIES}
        return Results(dict(values))

    def loaded_results(self, state: str) -> Results:
        """Those at one extreme of the loads."""
        raise NotImplementedError

    def _worse(self, symbol: str, extremes: Sequence[Expr | OfferedQuestion]) -> Expr:
        values = [value for value in extremes if not isinstance(value, OfferedQuestion)]
        if len(values) < len(extremes):
            text = f"its loads fluctuate, so ask for {symbol} under {self.name}.max or {self.name}.min."
            raise self.slots.refusal(None, text)
        if symbol in _OF_ONE_STATE and len(set(values)) > 1:
            text = f"its loads fluctuate, so ask for {self.name}.max.{symbol} or {self.name}.min.{symbol}."
            raise self.slots.refusal(None, text)
        why = "In the worst combination of the loads" if values[2:] else "At the worse extreme of the loads"
        return Owner(self.slots.unstated()).define(symbol, _farthest(values), why, None)

    def results(self) -> Results:
        fixed = self.fixed_results()
        others = [case.loaded_results(state) for case in self.out_of_phase for state in (MAX, MIN)]
        if self.blocks:
            return replace(fixed, places=fixed.places | {label: block.results for label, block in self.blocks.items()})
        high, low = self.loaded_results(MAX), self.loaded_results(MIN if self.fluctuates else MAX)
        found = merged(fixed, at_worse_extreme([high, low, *others], self._worse) if self.fluctuates else high)
        found.places = {MAX: lambda: high, MIN: lambda: low} | found.places
        return found


def merged(first: Results, second: Results) -> Results:
    """The results of both, also at the places that they share."""

    def both(label: str) -> Callable[[], Results]:
        return lambda: merged(first.places[label](), second.places[label]())

    places = first.places | second.places | {label: both(label) for label in first.places.keys() & second.places.keys()}
    fluctuates, fallback = first.fluctuates | second.fluctuates, first.fallback | second.fallback
    return Results(first.values | second.values, places, fluctuates, fallback=fallback)


def _farthest(values: Sequence[Expr]) -> Expr:
    """Whichever is farthest from zero, with its sign."""
    if len(values) <= 2:
        return reduce(larger, values)
    distinct = tuple(dict.fromkeys(values))
    return larger(*(simplified(Call(end, distinct)) for end in ("max", "min")))


def at_worse_extreme(
    extremes: Sequence[Results], worse: Callable[[str, Sequence[Expr | OfferedQuestion]], Expr]
) -> Results:
    """Each result at whichever extreme of the loads makes it larger."""

    def value(name: str) -> Callable[[], Expr | OfferedQuestion]:
        return lambda: worse(name, [extreme.values[name]() for extreme in extremes])

    def place(label: str) -> Callable[[], Results]:
        return lambda: at_worse_extreme([extreme.places[label]() for extreme in extremes], worse)

    high = extremes[0]
    places = {label: place(label) for label in high.places}
    return Results({name: value(name) for name in high.values}, places, frozenset(high.values), fallback=high.fallback)
