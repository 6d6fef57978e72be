"""The check against fatigue: amplitude and mean at each point, a mean-stress line, lives, and Miner's rule."""

import itertools
from collections.abc import Callable, Iterator, Mapping
from functools import cache, partial

from solver.expressions.simplify import added, either, infinite_if_unloaded, magnitude, over, simplified, times
from solver.expressions.tree import ONE, ZERO, Call, Comparison, Condition, Expr, Logic, Name, negative
from solver.library.recipe import Drawing, Range
from solver.mechanics.checks.damage import Damage
from solver.mechanics.checks.endurance import OF_THE_LIMIT, OF_THE_LINE, Endurance
from solver.mechanics.sites.check import PointCheck, Rating
from solver.mechanics.sites.component import Site
from solver.mechanics.sites.fibres import fibres
from solver.mechanics.statics.loads import AMPLITUDE, MEAN, in_state
from solver.mechanics.stress.stresses import (
    AXIAL,
    BENDING,
    TORSION,
    TRANSVERSE,
    Point,
    Stress,
    StressState,
    has_other_normal,
    superposed,
    without_zeros,
)
from solver.wiring.instance import Instance, Results
from solver.wiring.owner import AppliedMethod, Input, Owner, value_of
from solver.wiring.slots import Slots
from solver.wiring.wiring import Lazy

Causes = Mapping[str, Stress]


class Fatigue(PointCheck):
    """The check of each point against fatigue, for a safety factor or a life."""

    OF_A_POINT = ("n", "n_y", "N", "sigma_a", "sigma_m", "tau_a", "tau_m", "sigma_ar")
    OF_A_SITE = ("S_e", "S_se", "S_f", "S_su", "S_sy", *OF_THE_LIMIT, *OF_THE_LINE)
    LEAST = ("n", "n_y", "N")
    PAIRED = True

    def __init__(self, kind: str, slots: Slots, components: Mapping[str, Instance]) -> None:
        super().__init__(kind, slots, components)
        self.endurance = cache(partial(Endurance, self.owner))
        # The results that have been needed so far.
        self.asked: dict[str, Expr] = {}

    def of_site(self, site: Site, symbol: str) -> Expr:
        return self.endurance(site).result(symbol)

    def ratings(self, site: Site, merit: str = "") -> list[Rating]:
        component = self.component
        if "crack" in component.slots and "hole" not in self.labels:
            raise self.slots.refusal(
                None, f"{component.name} is already cracked, so its life is a `crack_growth` check."
            )
        loaded = component.blocks.values() or [component]
        turns = [each.rotates() and BENDING in each.causes for each in loaded]
        if not any(turns) and not any(each.fluctuates for each in loaded):
            advice = "Give a load as {min: …, max: …}, or use a static check."
            raise self.slots.refusal(None, f"no stress in {component.name} fluctuates. {advice}")
        return super().ratings(site, merit)

    def on_fibres(self, site: Site, merit: str, points: list[Point]) -> list[Point]:
        """In two planes, the amplitude and the mean of bending peak on different fibres."""

        def severity(spot: list[Point]) -> Expr:
            return over(ONE, self.least_factor(site, merit, spot))

        found = []
        for point in points:
            is_open = point.bending and point.in_two_planes
            if is_open and all(BENDING in point.nominal(state) for state in (AMPLITUDE, MEAN)):
                found += [each for (each,) in fibres(self.owner_at(site), [point], severity)]
            else:
                found.append(point)
        return found

    def rate(self, site: Site, owner: Owner, point: Point) -> Iterator[Rating]:
        idle = self.endurance(site).idle
        amplitude, mean = (
            {cause: each for cause, each in point.nominal(state).items() if cause not in idle}
            for state in (AMPLITUDE, MEAN)
        )
        if not amplitude and not mean:
            return
        both = [BENDING in each and has_other_normal(each) for each in (amplitude, mean)]
        senses = list(itertools.product(*((1, -1) if each else (1,) for each in both)))
        if both[0] and point.signed:
            # The two amplitudes are in phase, so their signs decide on which fibre they add.
            amplitude[BENDING], mean[BENDING] = ({"sigma_x": point.signed(state)} for state in (AMPLITUDE, MEAN))
            senses = [(1, 1), (-1, -1)]
        elif BENDING in amplitude and BENDING in mean and point.in_two_planes:
            self.slots.take("one point")
            owner.wiring.note("The amplitude and the mean of bending are taken to load the same fibre, which is safe.")
        if all(TRANSVERSE in each and (TORSION in each or point.in_two_planes) for each in (amplitude, mean)):
            self.slots.take("one point")
            owner.wiring.note("The amplitude and the mean of shear are taken to peak at the same point, which is safe.")
        for index, pair in enumerate(senses):
            varying, steady = _on_fibre(amplitude, pair[0]), _on_fibre(mean, pair[1])
            own = owner.at("c", "on the opposite fibre") if index else owner
            name = point.name or ("compression" if index else "tension")
            yield self._rating(site, own, varying, steady, name, point.spare)

    def _combined(self, site: Site, owner: Owner, causes: Causes, state: str, axial: Expr = ONE) -> Expr:
        """One stress for the amplitude or for the mean. An axial one is divided by `axial`."""

        def factor(cause: str) -> Expr:
            own = site.notch.factor(cause, True) if site.notch else ONE
            return over(own, axial) if cause == AXIAL else own

        stress, turns = superposed(causes, factor), site.component.rotates() and BENDING in site.component.causes
        owner = owner.in_stage("cycle", "rotating" if turns else "")
        acting = [key for key, each in stress.items() if each != ZERO]
        words, ending = ("Amplitude of the stress", "a") if state == AMPLITUDE else ("Mean stress", "m")
        if acting[1:] or (acting and acting[0].startswith("tau") and not self.endurance(site).in_shear):
            if self.endurance(site).in_shear:
                raise self.slots.refusal(
                    None, "several shear stresses fluctuate, so state `edition: norton` and `S_e`."
                )
            combined = StressState(in_state(owner, state), stress)
            normal = [combined.stress[key] for key in acting if key.startswith("sigma")]
            may_push = normal and not causes.keys() <= {BENDING, TORSION, TRANSVERSE}
            if state == AMPLITUDE or not may_push or (normal[1:] and not combined.is_plane):
                return combined.von_mises()
            # A compression acts alone wherever the other stresses come to zero, as beyond the end of a torque.
            is_alone = Comparison((combined.von_mises(), negative(added(*normal))), ("=",))
            return owner.define("sigma_m", either(is_alone, added(*normal), combined.von_mises()), words, "Pa")
        value = stress[acting[0]] if acting else ZERO
        keeps_sign = state == MEAN and not self.endurance(site).in_shear
        symbol = f"{'tau' if self.endurance(site).in_shear else 'sigma'}_{ending}"
        return owner.define(symbol, value if keeps_sign else magnitude(value), words, "Pa")

    def _criterion(self, site: Site) -> str:
        if stated := self.slots.word("criterion"):
            return stated
        if not site.material.is_known_brittle:
            self.slots.take("criterion", "goodman")
            return "goodman"
        self.slots.take("criterion", "smith-dolan")
        self.owner.wiring.note("The material is brittle, so Smith and Dolan's line suits it.")
        return "smith-dolan"

    def _peak(self, site: Site, owner: Owner, amplitude: Causes, mean: Causes) -> Expr | None:
        """The greatest von Mises stress of the cycle, or None if that is the amplitude plus the mean."""

        def factor(cause: str) -> Expr:
            return site.notch.factor(cause, True) if site.notch else ONE

        varying, steady = superposed(amplitude, factor), superposed(mean, factor)
        acting = [key for key in varying if (varying[key], steady[key]) != (ZERO, ZERO)]
        if not acting[1:] and (AXIAL not in amplitude or self.endurance(site).load != "combined"):
            return None
        ends = (
            (owner.at("p", "at one end of the cycle"), varying),
            (owner.at("q", "at the other end of the cycle"), {key: negative(each) for key, each in varying.items()}),
        )
        peaks = (StressState(own, {key: added(steady[key], by[key]) for key in by}).von_mises() for own, by in ends)
        return owner.define("sigma_peak", simplified(Call("max", tuple(peaks))), "Greatest von Mises stress", "Pa")

    def _rating(self, site: Site, owner: Owner, amplitude: Causes, mean: Causes, name: str, spare: bool) -> Rating:
        endurance = self.endurance(site)
        stem, criterion = "tau" if endurance.in_shear else "sigma", self._criterion(site)
        options = {"stress": endurance.options["stress"], "criterion": criterion}

        def divisor() -> Expr:
            return endurance.axial_divisor() if AXIAL in amplitude else ONE

        def alternating() -> Expr:
            value = self._combined(site, owner, amplitude, AMPLITUDE, divisor())
            if not site.component.rotates():
                owner.borrow_mistakes("fatigue.cycle", {"stress": "normal"}, sigma_a=value)
            return value

        cycle: dict[str, Lazy] = {
            f"{stem}_a": cache(alternating),
            f"{stem}_m": cache(lambda: self._combined(site, owner, mean, MEAN)),
        }

        def factor(method: str, symbol: str, **others: Input) -> AppliedMethod:
            line = owner.apply(method, options, **(cycle | endurance.strengths | others))
            line.factors, line.called = (symbol,), {"n_f": "n"}
            return line

        against_fatigue = cache(lambda: factor(f"fatigue.{criterion.replace('-', '_')}", "n_f", S_e=endurance.strength))
        actual = {f"{stem}_a": lambda: self._combined(site, owner, amplitude, AMPLITUDE)}
        against_yield = cache(lambda: factor("fatigue.first_cycle_yield", "n_y", **actual))

        peak = cache(lambda: self._peak(site, owner, amplitude, mean))
        yields = "the notch yields" if site.notch else "the part yields"

        def stays_elastic() -> Comparison:
            """Langer's line adds two von Mises stresses, which overstates the peak of combined ones."""
            if greatest := peak():
                return Comparison((greatest, site.material["S_y"]), ("<=",))
            return inside_langer()

        def inside_langer() -> Comparison:
            return Comparison((against_yield()["n_y"], ONE), (">=",))

        def in_variants(condition: Condition) -> Range:
            """Students test yield by Langer's line, so variants keep inside it."""
            return Range(condition, "Langer's line against yield", only_screens=True)

        @cache
        def reversed_stress() -> Expr:
            is_combined = site.material.has("S_y") and peak() is not None
            lacks = () if site.material.has("S_y") or criterion in ("soderberg", "asme-elliptic") else ("S_y", "S_sy")
            strengths = {key: strength for key, strength in endurance.strengths.items() if key not in lacks}
            line = options | {"yield_test": "false" if is_combined else "true"}
            stress = owner.apply("fatigue.equivalent_stress", line, **cycle, **strengths)["sigma_ar"]
            if is_combined:
                why = f"{yields} on the first cycle, so a life from elastic stresses is only a guide"
                owner.wiring.limit(stress, (Range(stays_elastic(), why, word="yielding"), in_variants(inside_langer())))
            return stress

        life = cache(lambda: owner.apply("fatigue.life", endurance.options, sigma_ar=reversed_stress, **endurance.line))

        @cache
        def allowed_life() -> Expr:
            own, margin = owner.at("d", "with the design factor"), self.slots.value("factor")
            scaled = {key: times(margin, each()) for key, each in cycle.items()}
            needed = ("S_y", "S_sy") if criterion in ("soderberg", "asme-elliptic") else ()
            strengths = {key: each for key, each in endurance.strengths.items() if key in ("S_ut", "S_su", *needed)}
            stress = own.apply("fatigue.equivalent_stress", options, **scaled, **strengths)["sigma_ar"]
            return own.apply("fatigue.life", endurance.options, sigma_ar=stress, **endurance.line)["N"]

        def safety() -> Expr:
            lasting = against_fatigue()["n_f"]
            if site.material.has("S_y") and criterion != "soderberg":
                fails = Comparison((lasting, ONE), ("<",))
                why = f"{yields} on its first cycle, which the factor against fatigue does not count"
                ranges = [Range(Logic("or", (stays_elastic(), fails)), owner.reason(why), word="yielding")]
                if peak():
                    ranges.append(in_variants(Logic("or", (inside_langer(), fails))))
                owner.wiring.limit(lasting, tuple(ranges))
            return lasting

        def safety_against_yield() -> Expr:
            owner.wiring.rated.add((self.name, "yielding"))
            return against_yield()["n_y"]

        def other_stress() -> Expr:
            raise self.slots.refusal(None, f"it works with {stem}_a and {stem}_m here. Ask for those.")

        values: dict[str, Lazy] = dict.fromkeys(self.OF_A_POINT, other_stress) | cycle
        values |= {"n": safety, "n_y": safety_against_yield}
        values |= {"sigma_ar": reversed_stress, "N": lambda: life()["N"], "N_d": allowed_life}
        values["search N"] = lambda: infinite_if_unloaded(over(ONE, reversed_stress()))
        return Rating(values, name, spare, (against_fatigue, against_yield, life))

    def value(self, symbol: str, sites: list[Site], point: str = "", merit: str = "") -> Expr:
        if symbol == "N" and self.component.blocks and len({site.component for site in sites}) > 1:
            first = next(iter(self.component.blocks))
            text = f"each block has a life of its own, such as {self.name}.{first}.N. Together they give `damage`."
            raise self.slots.refusal(None, text)
        found = super().value(symbol, sites, point, merit or ("N" if symbol == "sigma_ar" else ""))
        self.asked.setdefault(symbol, found)
        if symbol == "n" and any(self._criterion(site) == "smith-dolan" for site in sites):
            self._require_tension(found, sites, point)
        return found

    def _require_tension(self, safety: Expr, sites: list[Site], point: str) -> None:
        """Smith and Dolan's line ends before a cycle without tension, so such a point must not be the worst."""
        if not any(self.endurance(site).in_shear for site in sites):
            amplitude, mean = (self.value(symbol, sites, point) for symbol in ("sigma_a", "sigma_m"))
            why = "Smith and Dolan's line does not reach a cycle that is all compression, so use a `static` check"
            reaches = Comparison((amplitude, negative(mean)), (">=",))
            self.owner.wiring.limit(safety, (Range(reaches, why, refuses=True),))

    def limit_on(self, is_open: Callable[[str], bool]) -> Comparison | None:
        """The S-N line ends level, so the life that a factor allows may be infinite."""
        life = self.slots.get("life") if "life" in self.slots and "factor" in self.slots else None
        if not isinstance(life, Name) or not is_open(life.name) or "S_f" in self.slots:
            return None
        return Comparison((life, self.value("N_d", self.sites, merit="N_d")), ("<=",))

    def results(self) -> Results:
        found = super().results()
        if self.component.blocks:
            found.values |= {name: partial(self._by_miner, name) for name in ("damage", "repeats", "remaining")}
        return found

    def _by_miner(self, result: str) -> Expr:
        return Damage(self, result).value()

    def requirement(self) -> Condition | None:
        """Counted cycles must leave the damage at 1 or less. A `life` or a block without end must be met as well."""
        blocks = self.component.slots.labelled("blocks") if self.component.blocks else {}
        counted = ["cycles" in each for each in blocks.values()]
        has_life = "life" in self.slots or "S_f" in self.slots
        is_of_one_block = not blocks.keys().isdisjoint(self.labels)
        if "factor" not in self.slots or not any(counted) or is_of_one_block or not (all(counted) or has_life):
            return super().requirement()
        is_plain = self.owner.wiring.peek(self.slots.get("factor")) == 1
        lasts = Comparison((Damage(self, "damage", "N" if is_plain else "N_d").value(), ONE), ("<=",))
        scaled = "" if is_plain else ", with every stress times the design factor,"
        self.owner.wiring.note(f"The damage of all blocks{scaled} must not pass 1.")
        at_life = super().requirement() if has_life else None
        return Logic("and", (at_life, lasts)) if at_life else lasts

    def drawings(self, kind: str) -> Iterator[Drawing]:
        if kind not in ("fatigue_diagram", "sn_line"):
            return
        site = self.examined(self.sites)[0]
        endurance = self.endurance(site)
        if kind == "sn_line":
            yield from self._lines(endurance)
            return
        if len({site.material for site in self.sites}) > 1:
            raise self.slots.refusal("of", "the diagram is for one material. Name a place under `of`.")
        stem = "tau" if endurance.in_shear else "sigma"
        worst = {f"{stem}_{ending}": self.variable(f"{stem}_{ending}") for ending in "am"}
        limit = "S_f" if "life" in self.slots or "S_f" in self.slots else "S_se" if endurance.in_shear else "S_e"
        against_fatigue, against_yield, _ = next(each for each in self.ratings(site) if not each.spare).working
        yield from against_fatigue().drawings(kind, S_e=self.variable(limit), **worst)
        yield from against_yield().drawings(kind, **worst) if site.material.has("S_y") else ()

    def _lines(self, endurance: Endurance) -> Iterator[Drawing]:
        """The S-N line with the life that is asked for, or else with the life of each block."""
        limit, strength = ("S_se", "S_su") if endurance.in_shear else ("S_e", "S_ut")
        groups = [[site for site in self.sites if site.component is block] for block in self.component.blocks.values()]
        for sites in [self.sites] if "life" in self.slots or not groups else groups:
            symbols = {"S_1000": "S_1000", "S_e": limit}
            symbols |= {"sigma_ar": "S_f"} if "life" in self.slots else {"sigma_ar": "sigma_ar", "N": "N"}
            roles = {role: self.value(symbol, sites) for role, symbol in symbols.items()}
            roles |= {"N": self.slots.value("life")} if "life" in self.slots else {}
            yield Drawing("sn_line", "", roles | {"S_ut": value_of(endurance.strengths[strength])})


def _on_fibre(causes: Causes, sense: int) -> Causes:
    opposite = {BENDING: {"sigma_x": negative(causes[BENDING]["sigma_x"])}} if sense < 0 and BENDING in causes else {}
    return without_zeros({**causes, **opposite})
