"""Miner's rule for a component with blocks of cycles. Damage adds at one point, and the worst point is taken last."""

from collections.abc import Callable, Iterator
from functools import partial

from solver.common.records import replace
from solver.expressions.simplify import added, either, over, simplified, times
from solver.expressions.tree import INFINITY, ONE, Call, Comparison, Expr, Position, negative
from solver.library.catalogue import built_in_method
from solver.mechanics.sites.check import PointCheck, at_least
from solver.mechanics.sites.component import Inspection, Site
from solver.mechanics.sites.fibres import fibres, planes_of
from solver.mechanics.statics.loads import AMPLITUDE, MEAN
from solver.mechanics.stress.stresses import BENDING, TRANSVERSE, Point, has_other_normal
from solver.wiring.owner import AppliedMethod, Input, Owner


class Damage:
    """One `result` of Miner's rule, from the rated lives that are called `life`.

    A place is a list of sites, and a spot a list of points, with one for each block.
    """

    def __init__(self, check: PointCheck, result: str, life: str = "N") -> None:
        self.check, self.result, self.life = check, result, life
        self.blocks = check.component.slots.labelled("blocks")
        self.last = list(self.blocks)[-1]
        self.is_open = "cycles" not in self.blocks[self.last]
        self.owner = check.owner if life == "N" else check.owner.at("d", "with the design factor")

    def value(self) -> Expr:
        if self.result != "damage" and (self.result == "remaining") != self.is_open:
            text = "`remaining` is for a last block without `cycles`, and `repeats` for blocks that all have them."
            raise self.check.slots.refusal(None, text)
        self.owner.slots.take("miner")
        self.owner.wiring.note("Damage is taken to leave the S-N line and the endurance limit as they are.")
        sites = self.check.examined(self.check.sites)
        by_block = [[site for site in sites if site.labels[0] == label] for label in self.blocks]
        if len({len(each) for each in by_block}) > 1:
            raise self.check.slots.refusal("of", "Miner's rule needs every block. Name a place, and not a block.")
        found = []
        for place in map(list, zip(*by_block, strict=True)):
            label = next(filter(None, place[0].labels[1:]), "") if by_block[0][1:] else ""
            owner = self.owner.at(label, label and f"at {label}")
            found += [(owner, self._lives(place, spot)) for spot in self._spots(owner, place)]
        if not found:
            raise self.check.slots.refusal(None, f"nothing loads {self.check.component.name}. Give it `loads`.")
        candidates = [(partial(negative, self._severity(lives)), self._sum(owner, lives)) for owner, lives in found]
        return at_least(self.owner, self._symbol, candidates, "at the worst point")

    @property
    def _symbol(self) -> str:
        return f"n_{self.last}" if self.result == "remaining" else self.result

    def _cycles(self) -> dict[str, Expr]:
        counted = list(self.blocks)[:-1] if self.is_open else self.blocks
        return {label: self.blocks[label].value("cycles", label) for label in counted}

    def _sum(self, owner: Owner, lives: dict[str, Expr]) -> Expr:
        inputs: dict[str, Input] = {f"N_{label}": each for label, each in lives.items()}
        inputs |= {f"n_{label}": each for label, each in self._cycles().items()}
        structure = {"blocks": list(self.blocks), "remaining": self.last if self.is_open else None}
        return AppliedMethod(owner, built_in_method("fatigue.miner"), {}, inputs, structure)[self._symbol]

    def _severity(self, lives: dict[str, Expr]) -> Expr:
        """A number that is greatest where the result is worst."""
        damage = added(*(over(cycles, lives[label]) for label, cycles in self._cycles().items()))
        if self.result != "remaining":
            return damage
        left = times(added(ONE, negative(damage)), lives[self.last])
        return either(Comparison((damage, ONE), ("<",)), over(ONE, added(ONE, left)), added(ONE, damage))

    def _lives(self, place: list[Site], spot: list[Point]) -> dict[str, Expr]:
        lives = {}
        for label, site, point in zip(self.blocks, place, spot, strict=True):
            own = [each.values[self.life] for each in self.check.rated(site, [point])]
            candidates = [(each, each()) for each in own]
            owner = self.check.owner_at(site)
            lives[label] = at_least(owner, "N", candidates, "at the worst point") if own else INFINITY
        return lives

    def _spots(self, owner: Owner, place: list[Site]) -> list[list[Point]]:
        """Those of a notch, or of the section of a segment at which all blocks together are worst."""
        check, sheared = self.check, bool(self.check.slots.flag("transverse_shear"))

        def severity(spot: list[Point]) -> Expr:
            return self._severity(self._lives(place, spot))

        def points(site: Site, x: Expr | None) -> list[Point]:
            least = partial(check.least_factor, site, self.life)
            inspection = Inspection(check.owner_at(site), least, True, sheared)
            return site.stretch.points(inspection, x) if site.stretch and x else site.points(inspection)

        def at(x: Expr | None) -> list[list[Point]]:
            matched = self._matched([points(site, x) for site in place])
            return [each for spot in matched for each in self._on_fibres(owner, place, spot, severity)]

        stretches = [site.stretch for site in place if site.stretch]
        if all(each.is_uniform for each in stretches):
            return at(None)
        curve = owner.wiring.profile(simplified(Call("max", tuple(map(severity, at(Position()))))))
        peaks = [each.peak(curve) for each in stretches if not each.is_uniform]
        breaks = tuple(dict.fromkeys(each for peak in peaks for each in peak.breaks))
        # A life leaps at the endurance limit, so the worst section may lie between two loads.
        peak = replace(peaks[0], breaks=breaks, curved=True)
        return at(owner.in_stage("statics").define("x", peak, "Section at which all blocks together are worst", "m"))

    def _matched(self, by_block: list[list[Point]]) -> Iterator[list[Point]]:
        """A name comes twice where the loads differ on the two sides of a place."""
        names = [list(dict.fromkeys(point.name for point in points)) for points in by_block]
        if any(each != names[0] for each in names):
            text = "the blocks bend it in different planes, so their damage cannot be added at one point."
            raise self.check.slots.refusal(None, f"{text} Give each block a load in both planes, even one of zero.")
        for name in names[0]:
            named = [[point for point in points if point.name == name] for points in by_block]
            for side in range(max(map(len, named))):
                spot = [points[min(side, len(points) - 1)] for points in named]
                if not all(point.spare for point in spot):
                    yield spot

    def _on_fibres(
        self, owner: Owner, place: list[Site], spot: list[Point], severity: Callable[[list[Point]], Expr]
    ) -> list[list[Point]]:
        cycles = [(point.nominal(AMPLITUDE), point.nominal(MEAN)) for point in spot]
        bent = [point for point, cycle in zip(spot, cycles, strict=True) if any(BENDING in each for each in cycle)]
        if place[0].component.rotates():
            return [spot]
        if any(TRANSVERSE in each for cycle in cycles for each in cycle) and any(each.in_two_planes for each in spot):
            self.owner.slots.take("blocks at one point")
            owner.wiring.note("The shear of all blocks is taken to peak at the same point, which is safe.")
        if not all(point.bending for point in bent):
            self.owner.slots.take("blocks at one point")
            owner.wiring.note("The bending of all blocks is taken to load the same fibre, which is safe.")
            return [spot]
        differ = any(BENDING in mean or (BENDING in each and has_other_normal(each)) for each, mean in cycles)
        return fibres(owner, spot, severity) if differ or planes_of(spot)[1:] else [spot]
