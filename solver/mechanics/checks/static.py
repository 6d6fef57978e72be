"""The check against yield or fracture under a steady load."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache, partial

from solver.common.records import replace
from solver.expressions.simplify import over
from solver.expressions.tree import ONE, Expr, negative
from solver.library.recipe import Drawing, OfferedQuestion
from solver.mechanics.materials import Material
from solver.mechanics.sites.check import PointCheck, Rating
from solver.mechanics.sites.component import Site
from solver.mechanics.statics.loads import in_state
from solver.mechanics.stress.stresses import (
    BENDING,
    COMPONENTS,
    IN_PLANE,
    PRINCIPAL,
    Point,
    Stress,
    StressState,
    has_other_normal,
    stress_drawing,
    superposed,
)
from solver.wiring.instance import Results, offered
from solver.wiring.owner import AppliedMethod, Input, Owner
from solver.wiring.wiring import Lazy

_SAME_IN_COMPRESSION = ("distortion energy", "maximum shear")
_WORDS = {"modified mohr": "modified Mohr", "coulomb-mohr": "Coulomb-Mohr"}


class Static(PointCheck):
    """The check of each point against yield or fracture, by one theory of failure."""

    OF_A_POINT = ("n", "sigma_prime", "sigma_eff", *PRINCIPAL, *COMPONENTS, *IN_PLANE)

    def theory(self, material: Material) -> str:
        if stated := self.slots.word("theory"):
            return stated
        if not material.has("S_y") and not material.has("S_uc"):
            raise material.slots.missing("S_y", " if it is ductile, or `S_ut` and `S_uc` if it is brittle")
        if not material.is_ductile:
            return "modified mohr"
        return "coulomb-mohr" if material.has("S_yc") else "distortion energy"

    @property
    def merit(self) -> str:
        """In one material of unknown strength, these theories can still tell the worst point by its stress."""
        materials = {site.material for site in self.sites}
        is_unknown = len(materials) == 1 and not any(map(materials.pop().has, ("S_y", "S_ut", "S_uc")))
        return "ease" if is_unknown and self.slots.word("theory") in _SAME_IN_COMPRESSION else "n"

    def _reason(self, material: Material) -> str:
        theory = self.theory(material)
        nature = "ductile" if material.is_ductile else "brittle"
        where = f" {material.owner.where}" if material.owner.where else ""
        return f"The material{where} is {nature}, so {_WORDS.get(theory, theory)} suits it."

    def examined(self, sites: list[Site]) -> list[Site]:
        """A notch that leaves the section whole does not weaken a ductile part."""
        sites = super().examined(sites)
        whole = [site.section for site in sites if not site.notch and site.section]
        kept = [site for site in sites if not (site.notch and site.section in whole and site.material.is_ductile)]
        if any(site.notch and site.material.is_ductile for site in sites):
            self.owner.wiring.note(
                "A ductile material yields locally at a notch, so its static check uses nominal stress."
            )
        if "crack" in self.component.slots:
            self.owner.wiring.note(
                "The static check leaves out the crack's tip. It counts the section that is lost, if that is over 1 %."
            )
        return kept

    def _criterion(self, owner: Owner, material: Material, state: Callable[[], StressState]) -> AppliedMethod:
        theory = self.theory(material)
        if "theory" not in self.slots:
            self.slots.take("theory", theory)
            owner.wiring.note(self._reason(material))
        inputs: dict[str, Input] = {name: partial(lambda name: state().principal[name], name) for name in PRINCIPAL}
        if theory == "distortion energy":
            method = "yield.distortion_energy"
            inputs = {"sigma_prime": lambda: state().von_mises(), **material.lazy("S_y")}
        elif theory == "maximum shear":
            method, inputs = "yield.max_shear", inputs | material.lazy("S_y")
        elif theory == "coulomb-mohr" and material.is_ductile:
            method, inputs = "yield.coulomb_mohr", inputs | material.lazy("S_y", "S_yc")
        elif theory == "maximum normal" and material.is_ductile:
            strengths = {"S_ut": material["S_y"], "S_uc": material["S_yc" if material.has("S_yc") else "S_y"]}
            method, inputs = "brittle.max_normal_stress", inputs | strengths
        elif theory == "maximum normal":
            method, inputs = "brittle.max_normal_stress", inputs | material.lazy("S_ut") | material.known("S_uc")
        elif theory == "maximum strain" and material.is_ductile:
            method, inputs = "yield.max_normal_strain", inputs | material.lazy("S_y", "nu") | material.known("S_yc")
        elif theory == "maximum strain":
            method, inputs = "brittle.max_normal_strain", inputs | material.lazy("S_ut", "nu")
        else:
            method = "brittle.coulomb_mohr" if theory == "coulomb-mohr" else "brittle.modified_mohr"
            inputs |= material.lazy("S_ut", "S_uc")
        criterion = owner.apply(method, None, **inputs)
        criterion.factors = ("n",)
        return criterion

    def rate(self, site: Site, owner: Owner, point: Point) -> Iterator[Rating]:
        for state in site.component.extremes:
            nominal, own = dict(point.nominal(state)), in_state(owner, state, site.component.fluctuates)
            if nominal:
                yield self._rating(site, own, nominal, point.name or "tension", point.spare)
            if BENDING not in nominal:
                continue
            is_even = not has_other_normal(nominal) and self.theory(site.material) in _SAME_IN_COMPRESSION
            opposite = nominal | {BENDING: {"sigma_x": negative(nominal[BENDING]["sigma_x"])}}
            own = own.at("c", "on the fibre that bending compresses")
            yield self._rating(site, own, opposite, "" if point.name else "compression", point.spare or is_even)

    def _rating(self, site: Site, owner: Owner, nominal: dict[str, Stress], name: str, spare: bool) -> Rating:
        def factor(cause: str) -> Expr:
            return site.notch.factor(cause, False) if site.notch and not site.material.is_ductile else ONE

        state = cache(lambda: StressState(owner, superposed(nominal, factor)))
        criterion = cache(lambda: self._criterion(owner, site.material, state))

        def effective() -> Expr:
            if self.theory(site.material) == "maximum strain":
                return criterion()["sigma_eff"]
            inputs = {name: state().principal[name] for name in PRINCIPAL[:3]} | site.material.lazy("S_ut", "S_uc")
            return owner.apply("brittle.dowling_stress", None, **inputs)["sigma_eff"]

        values: dict[str, Lazy] = {
            name: partial(lambda name: state().results()[name](), name) for name in self.OF_A_POINT
        }
        stress = "tau_max" if self.slots.word("theory") == "maximum shear" else "sigma_prime"
        values["ease"] = lambda: over(ONE, values[stress]())
        return Rating(values | {"n": lambda: criterion()["n"], "sigma_eff": effective}, name, spare, (state, criterion))

    def results(self) -> Results:
        found = super().results()
        found.values["theory"] = self._theory_question
        own = self.component.results()
        found.repeated = frozenset(found.values.keys() & own.values.keys() - own.fallback)
        return found

    def _theory_question(self) -> OfferedQuestion:
        material = self.sites[0].material
        theory = _WORDS.get(self.theory(material), self.theory(material))
        why = "It is the one that the problem names." if "theory" in self.slots else self._reason(material)
        options = [
            {"text": each, "correct": True, "why": why} if each == theory else {"text": each}
            for each in sorted({theory, "distortion energy", "modified Mohr"})
        ]
        return offered({"about": "failure theory", "listed": False, "options": options})

    def drawings(self, kind: str) -> Iterable[Drawing]:
        if kind not in ("element", "mohr", "envelope"):
            return ()
        ratings = [each for site in self.examined(self.sites) for each in self.ratings(site) if not each.spare]
        found = stress_drawing(kind, self.variable, all(rating.working[0]().is_plane for rating in ratings))
        if kind == "envelope":
            if len({site.material for site in self.sites}) > 1:
                raise self.slots.refusal("of", "an envelope is for one material. Name a place under `of`.")
            # Checks of one place share an envelope, so that theories can be compared.
            found += ratings[0].working[1]().drawings(kind, "stress")
            return [replace(each, picture=".".join([self.component.name, *self.labels])) for each in found]
        return found
