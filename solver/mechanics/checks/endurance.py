"""The strengths that a check in fatigue uses at one site: the endurance limit, and the S-N line."""

from functools import cached_property

from solver.expressions.tree import ONE, Expr
from solver.mechanics.sites.component import Site
from solver.mechanics.stress.stresses import AXIAL, BENDING, PRESSURE, TORSION
from solver.wiring.owner import AppliedMethod, Input, Owner, value_of

OF_THE_LIMIT = ("S_e_prime", "k_a", "k_b", "k_c", "k_d", "k_e", "d_e")
OF_THE_LINE = ("f", "S_1000", "a_SN", "b_SN")
# The segments of a stepped shaft share these, if they share their material.
_OF_ANY_SIZE = ("S_e_prime", "k_a", "k_c", "k_d", "k_e", "z_a")
_LIMITS = ("S_e", "S_se", "S_e_prime")
_WITH_A_SIZE_RULE = ("round", "tube", "rectangle")
WITHOUT_A_LIMIT = ("aluminium", "copper")
_ALONE = {BENDING: "bending", AXIAL: "axial", PRESSURE: "axial", TORSION: "torsion"}


class Endurance:
    """The endurance limit and the S-N line of the material at one site."""

    def __init__(self, owner: Owner, site: Site) -> None:
        self.site, self.material, self.slots = site, site.material, owner.slots
        local = (site.section or site.material).owner
        self.owner = owner.at(local.subscript, local.where)
        self.of_material = owner.at(site.material.owner.subscript, site.material.owner.where)
        causes = site.component.causes
        idle = site.component.idle_causes if len(causes) > 1 else set()
        # A load of zero does not make the loading mixed.
        self.idle = idle if causes - idle else set()
        loads = {_ALONE.get(cause, "combined") for cause in causes - self.idle}
        self.load = "combined" if len(loads) > 1 else next(iter(loads), "bending")
        self.edition = self.slots.word("edition")
        # Norton compares von Mises stresses even in torsion.
        self.in_shear = self.load == "torsion" and self.edition != "norton"
        self.options = {"edition": self.edition, "load": self.load, "stress": "shear" if self.in_shear else "normal"}
        # Blocks in torsion and blocks in bending each need their own limit.
        if site.component.block and "S_e" in self.slots and "S_se" in self.slots:
            return
        both = " With blocks of both kinds, state both." if site.component.block else ""
        if self.in_shear and "S_e" in self.slots:
            advice = f"State that limit as `S_se`, in place of `S_e`.{both}"
            raise self.slots.refusal("S_e", f"in torsion alone the check works in shear. {advice}")
        if not self.in_shear and "S_se" in self.slots:
            advice = f"Here state the normal stress `S_e`.{both}"
            raise self.slots.refusal("S_se", f"`S_se` is for torsion alone, by Shigley. {advice}")

    @cached_property
    def marin(self) -> AppliedMethod:
        owner, slots, section = self.owner, self.slots, self.site.section
        is_round = bool(section and section.shape in ("round", "tube"))
        rotates = self.site.component.rotates()
        stated = {"T_op": "temperature", "R": "reliability"}
        inputs: dict[str, Input] = {symbol: slots.value(key) for symbol, key in stated.items() if key in slots}
        inputs |= self.material.lazy("S_ut")
        if section:
            inputs |= {"c": lambda: section.get("c"), "A": lambda: section.get("A")}
        if section and is_round and (rotates or self.load == "torsion") and "d_e" not in slots:
            inputs["d_e"] = lambda: section.diameters[0]
        is_estimated = not any(map(slots.states, _LIMITS))
        if not self.site.component.causes and not any(map(slots.states, ("S_e", "k_c"))):
            slots.take("as in bending")
            owner.wiring.note(
                f"The {self.site.component.name} has no loads, so its endurance limit is that for bending."
            )
        options = self.options | {
            "finish": slots.word("finish"),
            "rotating": str(rotates).lower(),
            "shape": section.shape if section and section.shape in _WITH_A_SIZE_RULE else "other",
            "family": self.material.family if is_estimated else self.material.stated_family,
        }
        marin = owner.apply("fatigue.endurance_limit", options, **inputs)
        marin.called = {"S_e": "S_se"} if self.in_shear else {}
        marin.owners = dict.fromkeys(_OF_ANY_SIZE, self.of_material)
        return marin

    def limit(self) -> Expr:
        return self.marin["S_e"]

    @cached_property
    def strengths(self) -> dict[str, Input]:
        """The static ones that a mean-stress line runs to."""
        own: dict[str, Input] = dict(self.material.lazy("S_ut", "S_y"))
        if self.in_shear:
            shear = self.owner.apply("fatigue.shear_strengths", None, **own)
            own |= {name: shear.lazy(name) for name in ("S_su", "S_sy")}
            own |= {"S_su": self._stated_shear_strength} if self.material.is_known_brittle else {}
        return own

    def _stated_shear_strength(self) -> Expr:
        if "S_su" not in self.slots:
            raise self.slots.missing("S_su", ", since its estimate is for steel and this material is brittle")
        return self.owner.value("S_su")

    @cached_property
    def line(self) -> dict[str, Input]:
        if self.material.stated_family in WITHOUT_A_LIMIT and not any(map(self.slots.states, _LIMITS)):
            text = f"{self.material.stated_family} has no endurance limit at which the S-N line could end."
            advice = "For a safety factor, state the strength at the life that is asked as `S_f`."
            advice += " For a life under 10⁶ cycles, state the strength at 10⁶ as `S_e`."
            raise self.slots.refusal(None, f"{text} {advice}")
        inputs = self.strengths | {"S_e": self.limit}
        line = self.owner.apply("fatigue.sn_line", self.options, **inputs)
        return inputs | {name: line.lazy(name) for name in OF_THE_LINE}

    @cached_property
    def at_life(self) -> AppliedMethod:
        life = self.owner.apply("fatigue.life", self.options, N=self.slots.value("life"), **self.line)
        life.called = {"sigma_ar": "S_f"}
        if "S_f" not in self.slots:
            self.owner.borrow_mistakes("fatigue.finite_life", self.options, S_f=life["sigma_ar"], S_e=self.limit())
        return life

    def strength(self) -> Expr:
        """The endurance limit, or the strength at the life that is asked for."""
        has_line = "life" in self.slots and self.material.stated_family not in WITHOUT_A_LIMIT
        if "S_f" in self.slots and not has_line:
            return self.owner.value("S_f")
        return self.at_life["sigma_ar"] if "life" in self.slots else self.limit()

    def axial_divisor(self) -> Expr:
        """Under mixed loads the limit is that for bending, so an axial amplitude counts for more."""
        if self.load != "combined":
            return ONE
        owner = Owner(self.slots.unstated(), "ax")
        return owner.apply("fatigue.load", {"edition": self.edition, "load": "axial"})["k_c"]

    def result(self, symbol: str) -> Expr:
        if symbol in ("S_e", "S_se"):
            if (symbol == "S_se") != self.in_shear:
                other = "in torsion alone its limit is the shear stress S_se" if self.in_shear else "its limit is S_e"
                raise self.slots.refusal(None, f"{other}. Ask for that.")
            return self.limit()
        if symbol == "S_f":
            return self.strength() if "S_f" in self.slots else self.at_life["sigma_ar"]
        if symbol in ("S_su", "S_sy"):
            return self.owner.apply("fatigue.shear_strengths", None, **self.material.lazy("S_ut", "S_y"))[symbol]
        return value_of(self.line[symbol]) if symbol in OF_THE_LINE else self.marin[symbol]
