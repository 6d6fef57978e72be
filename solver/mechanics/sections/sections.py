"""A member's cross-section: its properties, and the nominal stresses that internal loads cause in it."""

from functools import cached_property
from typing import Self

from solver.expressions.simplify import added, either, over, times
from solver.expressions.tree import ZERO, Call, Comparison, Expr, at_position
from solver.library.recipe import Drawing
from solver.library.sketches import BuiltUpSketch, DrawnPart
from solver.mechanics.materials import Material
from solver.mechanics.sections.area_properties import AreaProperties
from solver.mechanics.sections.shapes import ACROSS, UP, SectionPart, mixed
from solver.wiring.owner import AppliedMethod, Input, Owner, short_formula
from solver.wiring.slots import Slots
from solver.wiring.wiring import Lazy

VERTICAL, HORIZONTAL = "vertical", "horizontal"
AXES = {VERTICAL: UP, HORIZONTAL: ACROSS}
_PROPERTIES = ("A", "I", "J", "c", "Z", "Z_t", "I_min", "k_V")
SECTION_RESULTS = (*_PROPERTIES, "EI", "GJ")
# Those that only a straight member offers. The ones after the first three are of a built-up section.
FURTHER_RESULTS = (
    "I_h",
    "Z_h",
    "Q",
    "y_c",
    "z_c",
    "c_top",
    "c_bottom",
    "Z_top",
    "Z_bottom",
    "I_yz",
    "I_max",
    "theta_I",
)


class Section:
    """A member's cross-section.

    A property may be stated in the section's own slots, or in those of the member, which is the `owner`. One that
    tapers has sizes only `at` a position. `taper` gives the share of the way along it, in terms of that.
    """

    def __init__(
        self, owner: Owner, slots: Slots, material: Material, shape: str = "", taper: Lazy | None = None
    ) -> None:
        self.owner, self.slots, self.material, self.taper = owner, slots, material, taper
        self.share: Expr | None = None
        self.own = owner.at(slots=slots)
        self.shape = shape or slots.word("shape") or "other"

    @property
    def is_mixed(self) -> bool:
        """Whether it is of several materials."""
        return False

    @property
    def tapers(self) -> bool:
        return "tapers_to" in self.slots

    def at(self, owner: Owner, x: Expr | None) -> Self:
        """The section at a position, whose variables go by the owner's subscript."""
        if not self.tapers or x is None or not self.taper or self.share is not None:
            return self
        ends = self.slots.group("tapers_to")
        stated = [result for result in SECTION_RESULTS if self.states(result) and result not in ends]
        for key in (each for each in ends.filled if each not in self.slots):
            raise self.slots.missing(key, ", at the start of the taper")
        if stated or ("A" in ends and self.shape != "other"):
            raise self.slots.refusal("tapers_to", "a section tapers by its dimensions, or else has only an area `A`.")
        section = type(self)(owner.at(slots=self.slots.unstated()), self.slots, self.material, self.shape, self.taper)
        section.own = self.own
        section.share = at_position(self.taper(), x)
        return section

    def size(self, key: str) -> Expr:
        first, ends = self.own.value(key), self.slots.group("tapers_to") if self.tapers else None
        if not ends or key not in ends:
            return first
        if self.share is None:
            raise self.slots.refusal("tapers_to", "it tapers, so it has no one section for this. Ask at a station.")
        spec = self.slots.spec.slots[key]
        value = added(first, times(mixed((1, ends.value(key, "end")), (-1, first)), self.share))
        return self.owner.in_stage("section").define(f"{spec.symbol or key}_x", value, f"Local {spec.about}", spec.unit)

    def turned_down(self, owner: Owner, diameter: Expr) -> "Section":
        """The round section that is left at the root of a notch."""
        inside, slots = self.diameters[1], owner.slots.unstated()
        section = Section(owner.at(slots=slots), slots, self.material, self.shape)
        section.diameters = diameter, inside
        owner.require(Comparison((inside, diameter, self.diameters[0]), ("<", "<=")), "`smaller` must lie in the wall")
        return section

    def states(self, symbol: str) -> bool:
        return self.slots.states(symbol) or self.owner.slots.states(symbol)

    @cached_property
    def diameters(self) -> tuple[Expr, Expr]:
        """The outside and the inside one."""
        own = self.own
        if self.shape == "round":
            return self.size("diameter"), ZERO
        if self.shape != "tube":
            raise self.slots.refusal("shape", "this needs a section whose `shape` is round or tube.")
        sizes = {key: self.size(key) for key in ("outside", "inside", "wall") if key in self.slots}
        if len(sizes) != 2:
            raise self.slots.refusal("shape", "a tube takes just two of `outside`, `inside` and `wall`.")
        outside = sizes.get("outside") or own.formula("section/outside diameter", d_i=sizes["inside"], t=sizes["wall"])
        inside = sizes.get("inside") or own.formula("section/bore", D=outside, t=sizes["wall"])
        if not own.wiring.moves(added(inside, outside)):
            own.require(Comparison((ZERO, inside, outside), ("<=", "<")), "the bore must lie between 0 and the outside")
        return outside, inside

    def wall(self) -> Expr:
        if self.shape != "tube":
            raise self.slots.refusal("shape", "a pressure needs a section whose `shape` is tube.")
        outside, inside = self.diameters
        return self.size("wall") if "wall" in self.slots else self.own.formula("section/wall", D=outside, d_i=inside)

    def _geometry(self, owner: Owner, plane: str) -> AppliedMethod:
        if self.shape == "other":
            reason = "" if plane == VERTICAL else ", since stated properties are for the vertical plane"
            raise self.slots.missing("shape", reason)
        if self.shape == "rectangle":
            sides = [self.size(key) for key in ("width", "depth")][:: 1 if plane == VERTICAL else -1]
            return owner.apply("section.rectangle", b=sides[0], h=sides[1])
        outside, inside = self.diameters
        if self.shape == "round":
            return owner.apply("section.round", d=outside)
        return owner.apply("section.tube", D=outside, d_i=inside)

    def get(self, symbol: str, plane: str = VERTICAL) -> Expr:
        """A property for bending in that plane."""
        owner = self.own if self.slots.states(symbol) else self.owner
        is_round = self.shape in ("round", "tube")
        if (symbol, plane) == ("I", HORIZONTAL) and self.slots.states("I_h"):
            return self.own.value("I_h")
        if plane == HORIZONTAL and not is_round and symbol in ("I", "c", "Z"):
            sideways = Owner(self.slots.unstated(), self.owner.subscript).at("h", "for horizontal bending")
            return self._geometry(sideways, plane)[symbol]
        if symbol == "I_min" and is_round and not self.states(symbol):
            return self.get("I")
        if symbol == "I_min" and self.shape in ("other", "thin tube") and self.slots.states("I_h"):
            if self.states(symbol):
                return owner.value(symbol)
            least = Call("min", (self.get("I"), self.get("I", HORIZONTAL)))
            return owner.in_stage("section").define(symbol, least, "Second moment of area about the weak axis", "m^4")
        if symbol == "Z":
            return owner.formula("section/section modulus", I=lambda: self.get("I"), c=lambda: self.get("c"))
        if self.shape == "other":
            if not self.states(symbol):
                raise self.slots.missing("shape", f", or else `{symbol}`")
            return self.size(symbol) if self.tapers else owner.value(symbol)
        return self._geometry(owner, VERTICAL)[symbol]

    def rigidity(self, symbol: str, plane: str = VERTICAL) -> Expr:
        """`EI` or `GJ`. It has a symbol of its own only where it is stated."""
        if self.owner.slots.states(symbol) and (plane == VERTICAL or self.shape in ("round", "tube")):
            return self.named_rigidity(symbol)
        return times(self.modulus() if symbol == "EI" else self.material["G"], self.get(symbol[1], plane))

    def skew(self) -> Expr:
        """Its product of area, unless something keeps it from bending sideways."""
        return ZERO

    def bends_about_both_axes(self, planes: tuple[str, ...]) -> bool:
        """Whether loads in these planes do that, so that no one section modulus gives its stress."""
        if planes[1:]:
            return self.shape not in ("round", "tube")
        if (skew := self.skew()) == ZERO:
            return False
        # Parts may be symmetric in a way that only their values show. Each formula for one axis tests that again.
        product, area = (self.owner.wiring.peek(each, decides=False) for each in (skew, self.get("A")))
        return product is None or area is None or abs(product) > 1e-12 * area**2

    def modulus(self) -> Expr:
        return self.material["E"]

    def axial_rigidity(self) -> Expr:
        return times(self.modulus(), self.get("A"))

    def torsional_rigidity(self) -> Expr:
        if self.shape == "rectangle" and not self.states("J") and not self.owner.slots.states("GJ"):
            raise self.slots.refusal("shape", "the twist is known only for a round section or a tube. State its `J`.")
        return self.rigidity("GJ")

    def named_rigidity(self, symbol: str) -> Expr:
        why, unit = "Flexural rigidity" if symbol == "EI" else "Torsional rigidity", "N*m^2"
        modulus = self.modulus if symbol == "EI" else lambda: self.material["G"]
        return self.owner.define(symbol, lambda: times(modulus(), self.get(symbol[1])), why, unit)

    def stress(self, owner: Owner, symbol: str, load: Expr, plane: str = VERTICAL, fibre: Lazy | None = None) -> Expr:
        """The nominal stress of that symbol under its load, at the outer `fibre` or at another."""
        if load == ZERO:
            return ZERO
        if symbol == "sigma_b" and self.states("Z") and plane == VERTICAL and not fibre:
            return owner.formula("bending/bending stress", M=load, Z=self.get("Z"))
        inputs: dict[str, Input] = {name: lambda name=name: self.get(name, plane) for name in _PROPERTIES}  # type: ignore[misc]
        del inputs["I_min"]
        inputs |= dict.fromkeys("PMTV", load) | ({"c": fibre} if fibre else {})
        is_plain = self.shape in ("round", "tube", "rectangle") and not (symbol == "tau_V" and self.states("k_V"))
        shape = self.shape if is_plain else "other"
        return owner.apply("stress.nominal", {"shape": shape}, **inputs)[symbol]

    def axial_stress(self, force: Expr) -> Expr:
        return over(force, self.get("A"))

    def bending_at(self, moments: tuple[Expr, Expr], y: Expr, z: Expr) -> Expr:
        """The stress with its sign at a place, from the centroid, under the vertical and the horizontal moment."""
        terms = zip(moments, (y, z), AXES, strict=True)
        bent = [(moment, arm, self.get("I", plane)) for moment, arm, plane in terms if ZERO not in (moment, arm)]
        stresses = (short_formula("bending/fibre stress", M=moment, y=arm, I=second) for moment, arm, second in bent)
        return added(*stresses)

    @cached_property
    def properties(self) -> AreaProperties:
        if self.shape == "rectangle":
            return AreaProperties(self.owner, [SectionPart("", "rectangle", (self.size("depth"), self.size("width")))])
        outside, inside = self.diameters
        bore = [SectionPart("bore", "round", (inside, inside), is_hole=True)] if inside != ZERO else []
        return AreaProperties(self.owner, [SectionPart("", "round", (outside, outside)), *bore])

    def first_moment(self, owner: Owner, level: Expr, plane: str) -> Expr:
        why = "First moment of the area beyond that level"
        return owner.in_stage("stress").define("Q", self.properties.first_moment(level, AXES[plane]), why, "m^3")

    def shear_stress(self, owner: Owner, symbol: str, force: Expr, level: Expr, plane: str = VERTICAL) -> Expr:
        """The mean across the section at a level."""
        owner, properties = owner.at(slots=self.slots.unstated()).in_stage("stress"), self.properties
        width = owner.define("t", properties.width(level, AXES[plane]), "Width at that level", "m")
        moment = self.first_moment(owner, level, plane)
        stress = short_formula("bending/shear stress", V=force, Q=moment, I=self.get("I", plane), t=width)
        value = either(properties.is_inside(level, AXES[plane]), stress, ZERO)
        found = owner.define(symbol, value, "Transverse shear stress", "Pa")
        owner.mistake(found, over(force, self.get("A")), "mean shear stress")
        return found

    def result(self, symbol: str) -> Expr:
        if symbol in ("I_h", "Z_h"):
            return self.get(symbol[0], HORIZONTAL)
        if symbol == "Q":
            return self.first_moment(self.properties.owner, self.properties.centroid(UP), VERTICAL)
        if symbol in FURTHER_RESULTS:
            raise self.slots.refusal(
                "shape", f"{symbol} is of a built-up section. This one's centroid is at its middle."
            )
        return self.get(symbol) if symbol in _PROPERTIES else self.named_rigidity(symbol)

    def drawing(self) -> Drawing:
        if self.shape not in ("round", "tube", "rectangle", "other"):
            return self._drawn_parts()
        geometry = self._geometry(self.owner, VERTICAL)
        roles = dict(geometry.inputs) | ({"t": self.own.value("wall")} if "wall" in self.slots else {})
        return Drawing("section", self.shape, {role: each for role, each in roles.items() if not callable(each)})

    def _drawn_parts(self) -> Drawing:
        if self.shape == "thin tube":
            raise self.slots.refusal("shape", "a thin tube's shape is not known, so it cannot be drawn.")
        parts = (
            DrawnPart(part.label, part.shape, part.is_hole, *part.size, *part.centre) for part in self.properties.parts
        )
        sizes = {key: size for key, size in self.slots.filled.items() if self.slots.spec.slots[key].unit == "m"}
        return Drawing("section", "parts", sketch=BuiltUpSketch(self.shape, tuple(parts), sizes))
