"""A flat plate in tension or compression, with a hole, a crack or a pair of fillets."""

from collections.abc import Callable, Iterator
from functools import cached_property, partial

from solver.expressions.simplify import added, either, times
from solver.expressions.tree import TWO, ZERO, Comparison, Expr, negative, number
from solver.library.recipe import Drawing
from solver.library.sketches import DrawnLoad, PlateSketch
from solver.library.staging import SETUP
from solver.mechanics.sites.component import Component, Site, merged
from solver.mechanics.sketches import cycle, sizes
from solver.mechanics.statics.loads import in_state, level
from solver.mechanics.stress.notches import Notch
from solver.mechanics.stress.stresses import AXIAL, Point, without_zeros
from solver.wiring.instance import Results
from solver.wiring.owner import AppliedMethod, Input, Owner

# As in the textbooks, a crack across no more than this share of the width is left out of the section.
_NEGLIGIBLE = number(0.01)


class Hole(Notch):
    """A central hole, whose factor is for the stress on the net section."""

    has_shape = True

    def geometry(self, owner: Owner, load: str) -> AppliedMethod:
        assert self.diameters is not None
        diameter, width = self.diameters()
        return owner.apply("concentration.hole", d=diameter, w=width)

    def radius(self) -> Expr:
        return self.owner.formula("plates/hole radius", d=self.owner.value("diameter"))


class Fillet(Hole):
    """Two opposite shoulders, whose factor is for the stress in the narrow part."""

    def geometry(self, owner: Owner, load: str) -> AppliedMethod:
        assert self.diameters is not None
        narrow, wide = self.diameters()
        return owner.apply("plates/fillet", d=narrow, D=wide, r=self.radius)

    def radius(self) -> Expr:
        return self.owner.value("radius")


class Plate(Component):
    """A flat plate under axial load, with any hole, crack or fillets."""

    sketch = "plate"

    @property
    def causes(self) -> set[str]:
        return {AXIAL} if self.load_slots else set()

    @property
    def fluctuates(self) -> bool:
        return any(each.min != each.max for slots in self.load_slots for each in slots.filled.values())

    def require_possible(self) -> None:
        hole, fillet, crack = (self.slots.group(key).filled for key in ("hole", "fillet", "crack"))
        cracked = crack.get("length")
        if cracked and crack.get("is") == "double-edge":
            cracked = times(TWO, cracked)
        for size, why in (
            (hole.get("diameter"), "the hole must be narrower than it"),
            (fillet.get("to"), "the fillets must lead `to` less than its `width`"),
            (cracked, "the crack must be shorter than it is wide"),
        ):
            if size and "width" in self.slots:
                self.owner.require(Comparison((size, self.slots.get("width")), ("<",)), why)

    def _sum(self, key: str, state: str) -> Expr:
        symbol = "sigma" if key == "stress" else "P"
        return added(*(level(slot.get(key), state, self.loaded, symbol) for slot in self.load_slots if key in slot))

    def _owner(self, state: str) -> Owner:
        return in_state(self.loaded, state, self.fluctuates)

    def _pull(self, state: str) -> Expr:
        return added(self._sum("tension", state), negative(self._sum("compression", state)))

    def force(self, state: str) -> Expr:
        return self._owner(state).in_stage(SETUP).define("P", self._pull(state), "Axial force", "N")

    def gross(self, state: str) -> Expr:
        """The stress far from the hole and the crack."""
        if not self.load_slots:
            raise self.slots.missing("loads")
        force, stress, owner = self.force(state), self._sum("stress", state), self._owner(state)
        if force == ZERO:
            return owner.define("sigma", stress, "Stress on the gross section", "Pa")
        return owner.formula("plates/gross stress", P=force, stress=stress, **self.sizes("w", "t"))

    def sizes(self, *symbols: str) -> dict[str, Input]:
        return {symbol: partial(self.owner.value, {"w": "width", "t": "thickness"}[symbol]) for symbol in symbols}

    @cached_property
    def hole(self) -> Hole:
        owner = self.owner.at(slots=self.slots.group("hole"))
        return Hole(owner, self.material, lambda: (owner.value("diameter"), self.owner.value("width")))

    def at_hole(self, state: str) -> AppliedMethod:
        owner, diameter = self._owner(state), self.hole.owner.value("diameter")
        inputs = self.sizes("w", "t") | {"d": diameter, "K_t": partial(self.hole.theoretical, "axial")}
        if self._sum("stress", state) == ZERO and self.load_slots:
            inputs["P"] = self.force(state)
        else:
            inputs["sigma"] = lambda: owner.formula(
                "plates/net stress", sigma=self.gross(state), d=diameter, **self.sizes("w")
            )
        hole = owner.apply("concentration.hole", None, **inputs)
        hole.called = {"sigma": "sigma_net"}
        owner.require(Comparison((diameter, self.owner.value("width")), ("<",)), "the hole must be narrower than it")
        return hole

    @cached_property
    def fillet(self) -> Fillet:
        owner = self.owner.at("f" if "hole" in self.slots else "", "at the fillet", self.slots.group("fillet"))
        return Fillet(owner, self.material, lambda: (owner.value("to"), self.owner.value("width")))

    def at_fillet(self, name: str, state: str) -> Expr:
        """The stress in the narrow part, or its peak."""
        owner = self._owner(state).at(self.fillet.owner.subscript, "at the fillet")
        narrow, wide = self.fillet.owner.value("to"), self.owner.value("width")
        owner.require(Comparison((narrow, wide), ("<",)), "the fillets must lead `to` less than its `width`")
        nominal = owner.formula("plates/narrow stress", sigma=self.gross(state), w=wide, d=narrow)
        if name == "sigma":
            return nominal
        return owner.formula("plates/notch stress", K_t=self.fillet.theoretical("axial"), sigma=nominal)

    @property
    def crack(self) -> str:
        """Where the crack is."""
        return str(self.slots.get("crack").get("is"))

    def crack_size(self) -> Expr:
        owner = self.owner.at(slots=self.slots.get("crack"))
        return self.size_of_crack(owner, owner.value("length"))

    def size_of_crack(self, owner: Owner, length: Expr) -> Expr:
        """Half the length of a centre crack, or the depth of an edge crack."""
        return owner.formula("plates/half crack", length=length) if self.crack == "centre" else length

    def own_sites(self) -> Iterator[Site]:
        def site(labels: tuple[str, ...], owner: Owner, stress: Callable[[str], Expr], notch: Notch | None) -> Site:
            point = Point(lambda state: without_zeros({AXIAL: {"sigma_x": stress(state)}}))
            return Site(self, self.material, lambda _: [point], labels, owner.subscript, owner.where, notch=notch)

        if "hole" in self.slots:
            owner = self.loaded.at("hole", "at the hole") if "fillet" in self.slots else self.loaded
            yield site(("hole",), owner, lambda state: self.at_hole(state)["sigma"], self.hole)
        if "fillet" in self.slots:
            owner = self.loaded.at("fillet", "at the fillet")
            yield site(("fillet",), owner, partial(self.at_fillet, "sigma"), self.fillet)
        if "crack" in self.slots and "width" in self.slots:
            owner = self.loaded.at("crack", "beside the crack") if "hole" in self.slots else self.loaded
            yield site(("crack",), owner, self._beside_crack, None)
        elif "hole" not in self.slots and "fillet" not in self.slots:
            yield site((), self.loaded, self.gross, None)

    def _beside_crack(self, state: str) -> Expr:
        """What is left of the section carries the whole load."""
        cracked = self.owner.at(slots=self.slots.get("crack")).value("length")
        cracked = times(TWO, cracked) if self.crack == "double-edge" else cracked
        owner, width = self._owner(state).at("crack" if "hole" in self.slots else ""), self.owner.value("width")
        owner.require(Comparison((cracked, width), ("<",)), "the crack must be shorter than it is wide")
        net = owner.formula("plates/net stress", sigma=self.gross(state), d=cracked, w=width)
        return either(Comparison((cracked, times(_NEGLIGIBLE, width)), ("<=",)), self.gross(state), net)

    def fixed_results(self) -> Results:
        own = Results()
        if "hole" in self.slots:
            factors = self.hole.results("axial")
            own.places["hole"] = lambda: Results({name: factors[name] for name in ("K_t", "q", "K_f")})
        if "fillet" in self.slots:
            at_fillet = self.fillet.results("axial")
            own.places["fillet"] = lambda: Results({name: at_fillet[name] for name in ("K_t", "q", "K_f")})
        if "crack" in self.slots:
            own.places["crack"] = lambda: Results({"a": self.crack_size})
        return merged(super().fixed_results(), own)

    def loaded_results(self, state: str) -> Results:
        found = Results({"sigma": partial(self.gross, state)})
        if "hole" in self.slots:
            at_hole = {name: partial(lambda name: self.at_hole(state)[name], name) for name in ("sigma", "sigma_max")}
            found.places["hole"] = lambda: Results(dict(at_hole))
        if "fillet" in self.slots:
            at_fillet = {name: partial(self.at_fillet, name, state) for name in ("sigma", "sigma_max")}
            found.places["fillet"] = lambda: Results(dict(at_fillet))
        return found

    def own_sketches(self) -> Iterator[Drawing]:
        slots, crack = self.slots, self.slots.group("crack")
        sketch = PlateSketch(
            width=slots.filled.get("width"),
            thickness=slots.filled.get("thickness"),
            loads=tuple(DrawnLoad(key, cycle(size)) for load in self.load_slots for key, size in load.filled.items()),
            hole=slots.group("hole").get("diameter") if "hole" in slots else None,
            fillet=sizes(slots.group("fillet"), ("to", "radius")),
            crack=crack.filled.get("length"),
        )
        yield Drawing("plate", crack.word("is") or "", sketch=sketch)
