"""The base of the checks: the component that they are of, and the search for the worst of its points."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

from solver.common.messages import did_you_mean, listed
from solver.common.records import replace
from solver.expressions.prose import capitalised
from solver.expressions.simplify import simplified
from solver.expressions.tree import ZERO, Branch, Call, Cases, Comparison, Condition, Expr, Name
from solver.files.method import QuantityEntry
from solver.library.recipe import Formula, OfferedQuestion
from solver.library.staging import SETUP, StagePlacement
from solver.mechanics.sites.component import Component, Inspection, Site
from solver.mechanics.stress.stresses import Point
from solver.wiring.instance import Instance, Results, offered
from solver.wiring.owner import Owner
from solver.wiring.slots import Slots
from solver.wiring.wiring import Lazy

_POINTS = ("tension", "compression", "side", "far_side")


class Check(Instance):
    """A check of one component against one way of failing."""

    def __init__(self, kind: str, slots: Slots, components: Mapping[str, Instance]) -> None:
        super().__init__(kind, slots)
        parts = {name: component for name, component in components.items() if isinstance(component, Component)}
        if "of" not in slots and (len(parts) > 1 or not components):
            choices = f": it is one of {listed(parts, 'or')}" if parts else ", so describe the part under `components`"
            raise slots.missing("of", choices)
        name, *self.labels = str(slots.get("of")).split(".") if "of" in slots else [next(iter(parts or components))]
        if name in components and name not in parts:
            advice = f"Ask for a result of {name}, or limit one by an inequality."
            raise slots.refusal(None, f"it cannot check a {components[name].kind}. {advice}")
        if name not in parts:
            advice = did_you_mean(name, parts, f"It can be of {listed(parts, 'or')}." if parts else "")
            raise slots.refusal("of", f"there is no component {name} that has stresses.{advice}")
        for blow in (each for each in components.values() if name in each.struck):
            advice = f"Check a copy of {name} that carries `{blow.name}.F`, or limit `{blow.name}.sigma`."
            raise slots.refusal(None, f"{name} carries only the weight at rest, and not the blow. {advice}")
        self.component, slots.wiring.checked[self.name] = parts[name], name
        slots.wiring.checks.add((kind, name))

    def requirement(self) -> Condition | None:
        if "factor" not in self.slots:
            return None
        safety = self.results().values["n"]()
        assert not isinstance(safety, OfferedQuestion)
        return Comparison((safety, self.slots.get("factor")), (">=",))


@dataclass(frozen=True, eq=False)
class Rating:
    """One point of one site in one state, with the results that a check has for it, and its `working` for figures.

    A value such as `search N` stands in for a result that has flat stretches, when a member is searched for its least.
    """

    values: Mapping[str, Lazy]
    name: str = ""
    spare: bool = False
    working: tuple[Callable[[], Any], ...] = ()


def at_least(
    owner: Owner, symbol: str, candidates: Sequence[tuple[Lazy, Expr]], why: str, visible: bool = False
) -> Expr:
    """The value of the candidate whose merit is least. A solution shows only that one, unless all are `visible`."""
    if len({value for _, value in candidates}) == 1:
        return candidates[0][1]
    distinct = list({merit(): value for merit, value in candidates}.items())
    if len(distinct) == 1:
        return distinct[0][1]
    branches = []
    for index, (merit, value) in enumerate(distinct[:-1]):
        least_of_the_rest = simplified(Call("min", tuple(each for each, _ in distinct[index + 1 :])))
        branches.append(Branch(Comparison((merit, least_of_the_rest), ("<=",)), value))
    chosen: Expr = Cases((*branches, Branch(None, distinct[-1][1])), quiet=True)
    chosen = Call("min", tuple(value for _, value in distinct)) if visible else chosen
    meanings = (owner.wiring.meanings.get(value.name) for _, value in distinct if isinstance(value, Name))
    meaning = next(filter(None, meanings), QuantityEntry(about=symbol))
    equations = (owner.wiring.equations.get(value.name) for _, value in distinct if isinstance(value, Name))
    stage = next((equation.formula.staging.stage for equation in equations if equation), SETUP)
    formula = Formula(ZERO, chosen, f"{capitalised(meaning.about)}, {why}", staging=StagePlacement(stage))
    return replace(owner, slots=owner.slots.unstated(), where="").derive(symbol, lambda: formula, meaning)


class PointCheck(Check):
    """A check that rates each candidate point of each site, and reports on the worst.

    Its results are `OF_A_POINT`, or else `OF_A_SITE`. Those in `LEAST` are taken where they themselves are least, and
    the others where `n` is.
    """

    OF_A_POINT: tuple[str, ...] = ()
    OF_A_SITE: tuple[str, ...] = ()
    LEAST: tuple[str, ...] = ("n",)
    PAIRED = False

    def __init__(self, kind: str, slots: Slots, components: Mapping[str, Instance]) -> None:
        super().__init__(kind, slots, components)
        self._ratings: dict[tuple[Site, str], list[Rating]] = {}
        # The points of each site that has been rated.
        self.points: dict[Site, list[Point]] = {}

    def rate(self, site: Site, owner: Owner, point: Point) -> Iterable[Rating]:
        raise NotImplementedError

    def of_site(self, site: Site, symbol: str) -> Expr:
        raise NotImplementedError

    @property
    def merit(self) -> str:
        """The value of a rating that is least at the worst point."""
        return "n"

    def examined(self, sites: list[Site]) -> list[Site]:
        return [site for site in sites if not site.spare] or sites

    @cached_property
    def sites(self) -> list[Site]:
        """Those that `of` leaves."""
        sites = self.component.sites
        for label in self.labels:
            known = [label for site in sites for label in site.labels if label]
            if label not in known:
                advice = did_you_mean(label, known, f"It has {listed(dict.fromkeys(known))}." if known else "")
                raise self.slots.refusal("of", f"{self.component.name} has no place {label}.{advice}")
            sites = [site for site in sites if label in site.labels]
        return sites

    def owner_at(self, site: Site) -> Owner:
        return self.owner.at(site.subscript, site.where).as_site()

    def rated(self, site: Site, points: list[Point]) -> list[Rating]:
        owner = self.owner_at(site)
        return [each for point in points for each in self.rate(site, owner.at(point.subscript, point.where), point)]

    def ratings(self, site: Site, merit: str = "") -> list[Rating]:
        """Those of its points. Along a member they are at the section where that merit is least."""
        merit = merit or self.merit
        if (site, merit) not in self._ratings:
            sheared, least = bool(self.slots.flag("transverse_shear")), partial(self.least_factor, site, merit)
            points = site.points(Inspection(self.owner_at(site), least, self.PAIRED, sheared))
            self.points.setdefault(site, points)
            self._ratings[site, merit] = self.rated(site, self.on_fibres(site, merit, points))
        return self._ratings[site, merit]

    def on_fibres(self, site: Site, merit: str, points: list[Point]) -> list[Point]:
        """The points, with single fibres in the place of any whose greatest stresses do not meet on one."""
        return points

    def least_factor(self, site: Site, merit: str, points: list[Point]) -> Expr:
        ratings = [each for each in self.rated(site, self.on_fibres(site, merit, points)) if not each.spare]
        merits = (rating.values.get(f"search {merit}", rating.values[merit])() for rating in ratings)
        return simplified(Call("min", tuple(merits)))

    def _chosen(self, site: Site, name: str, merit: str = "") -> list[Rating]:
        return [each for each in self.ratings(site, merit) if (each.name == name if name else not each.spare)]

    def value(self, symbol: str, sites: list[Site], point: str = "", merit: str = "") -> Expr:
        """A result at the worst of these sites, and there at the worst point or at the one that is named."""
        merit = merit or (symbol if symbol in self.LEAST else self.merit)

        def of_site(site: Site, symbol: str) -> Expr:
            if symbol in self.OF_A_SITE:
                return self.of_site(site, symbol)
            candidates = [(each.values[merit], each.values[symbol]()) for each in self._chosen(site, point, merit)]
            return at_least(self.owner_at(site), symbol, candidates, "at the worst point")

        sites = self.examined(sites)
        if symbol not in self.OF_A_SITE and not (sites := [site for site in sites if self._chosen(site, point, merit)]):
            raise self.slots.refusal(None, f"nothing loads {self.component.name} there. Give it `loads`.")
        candidates = [(partial(of_site, site, merit), of_site(site, symbol)) for site in sites]
        visible = symbol == merit and len({site.labels for site in sites if site.notch}) > 1
        common = sites[0].subscript if len({site.subscript for site in sites}) == 1 else ""
        owner = self.owner.at(common).as_site(sites[0].where if common else "")
        return at_least(owner, symbol, candidates, "at the worst place", visible)

    def variable(self, symbol: str, unit: str = "Pa", merit: str = "") -> Expr:
        """A result for a figure, which needs even a zero to have a unit."""
        value = self.value(symbol, self.sites, merit=merit)
        return self.owner.define(symbol, value, "At the worst point", unit, always=not isinstance(value, Name))

    def results(self) -> Results:
        return self._results_at(self.sites)

    def _results_at(self, sites: list[Site], point: str = "") -> Results:
        found = Results({name: partial(self.value, name, sites, point) for name in self.OF_A_POINT + self.OF_A_SITE})
        if not point:
            found.values["critical_place"] = partial(self._critical_place, sites)
            found.values["critical_point"] = partial(self._critical_point, sites)
            found.places = {name: partial(self._results_at, sites, name) for name in _POINTS}
            for label in dict.fromkeys(label for site in sites for label in site.labels if label):
                found.places[label] = partial(self._results_at, [site for site in sites if label in site.labels])
        return found

    def _critical_place(self, sites: list[Site]) -> OfferedQuestion:
        places: dict[str, list[Site]] = {}
        for site in (each for each in self.examined(sites) if self._chosen(each, "")):
            labels = site.labels[1:] if site.component.block else site.labels
            place = next(filter(None, labels), "elsewhere")
            places.setdefault(place, []).append(site)
        return self._weakest("place", {place: self.value("n", own) for place, own in places.items()})

    def _critical_point(self, sites: list[Site]) -> OfferedQuestion:
        names = dict.fromkeys(each.name for site in self.examined(sites) for each in self._chosen(site, ""))
        if not names.keys() <= set(_POINTS):
            raise self.slots.refusal(None, "`critical_point` is for two fibres and a neutral axis, without pressure.")
        return self._weakest("point", {name: self.value("n", sites, name) for name in names})

    def _weakest(self, what: str, factors: Mapping[str, Expr]) -> OfferedQuestion:
        """The choice of whichever has the least safety factor."""
        if len(factors) < 2:
            raise self.slots.refusal(None, f"it has just one {what} to examine, so there is none to choose.")
        options = [{"text": text, "value": f"n_{index}"} for index, text in enumerate(factors)]
        entry = {"about": f"critical {what}", "pick": "least", "options": options, "listed": False}
        named = (
            self.owner.define("n", factor, "Safety factor", "1", always=not isinstance(factor, Name))
            for factor in factors.values()
        )
        return offered(entry, **{f"n_{index}": each for index, each in enumerate(named)})
