"""Sections that are made of parts, and closed thin-walled tubes."""

from collections.abc import Iterator
from functools import cached_property, partial

from solver.common.records import Record
from solver.expressions.simplify import added, over, simplified, times
from solver.expressions.tree import ONE, ZERO, Call, Comparison, Expr, Name, number
from solver.library.recipe import Range
from solver.mechanics.materials import Material
from solver.mechanics.sections.area_properties import AreaProperties
from solver.mechanics.sections.outline import SIDES
from solver.mechanics.sections.sections import AXES, HORIZONTAL, VERTICAL, Section
from solver.mechanics.sections.shapes import ACROSS, BUILT_UP, UP, SectionPart, listed_parts, mixed, standard_parts
from solver.wiring.owner import Owner, short_formula
from solver.wiring.slots import Slots
from solver.wiring.wiring import Lazy

_WORDS = {
    "A": ("Area of the section", "m^2"),
    "I": ("Second moment of area", "m^4"),
    "I_h": ("Second moment of area for horizontal bending", "m^4"),
    "I_yz": ("Product of area", "m^4"),
}
# A wall counts as thin up to this share of the root of the area that its middle line encloses.
_THIN = number(0.25)


def section_of(owner: Owner, slots: Slots, material: Material, taper: Lazy | None = None) -> Section:
    if "parts" in slots and "shape" in slots:
        raise slots.refusal("shape", "a section has a `shape`, or else `parts`.")
    shape = "parts" if "parts" in slots else slots.word("shape")
    made = BuiltUp if shape in BUILT_UP else ThinTube if shape == "thin tube" else Section
    return made(owner, slots, material, shape or "", taper)


class Fibre(Record, frozen=True):
    """A place in the section, from the centroid, with the modular ratio of its material.

    With a `reach`, it lies that far from the place in the direction in which the bending stress rises.
    """

    name: str
    y: Expr
    z: Expr = ZERO
    ratio: Expr = ONE
    reach: Expr = ZERO


class ThinTube(Section):
    """A closed wall of any shape, in torsion."""

    @property
    def _middle_line(self) -> tuple[Expr, list[tuple[Expr, Expr]]]:
        """The area that it encloses, and the length and the thickness of each side."""
        sides = self.slots.labelled("sides") or {"": self.slots}
        lengths = (side.value("length" if label else "perimeter", label) for label, side in sides.items())
        walls = (side.value("wall", label) for label, side in sides.items())
        return self.own.value("enclosed"), list(zip(lengths, walls, strict=True))

    def enclosed(self) -> Expr:
        return self.own.value("enclosed")

    def walls(self) -> dict[str, Expr]:
        sides = self.slots.labelled("sides") or {"": self.slots}
        return {label: side.value("wall", label) for label, side in sides.items()}

    def get(self, symbol: str, plane: str = VERTICAL) -> Expr:
        owner = self.own if self.slots.states(symbol) else self.owner
        if symbol == "J":
            around: Lazy = lambda: added(*(over(*side) for side in self._middle_line[1]))  # noqa: E731
            return self._thin(owner.formula("torsion/thin tube constant", A_m=self.enclosed, around=around))
        if symbol in ("I", "I_min") and self.slots.states("I_h"):
            return super().get(symbol, plane)
        if plane == HORIZONTAL and symbol in ("I", "c", "Z"):
            text = f"a thin tube's stated `{symbol}` is for the vertical plane. Describe it as a `box` or by `parts`."
            raise self.slots.refusal("shape", text)
        if symbol == "Z" or self.states(symbol):
            return super().get(symbol, plane) if symbol == "Z" else owner.value(symbol)
        raise self.slots.missing(symbol, ", since a thin tube's shape is known only for torsion")

    def _thin(self, variable: Expr) -> Expr:
        """Give the variable's equation the range of the theory."""
        if isinstance(variable, Name) and variable.name in self.owner.wiring.equations:
            thickest = simplified(Call("max", tuple(self.walls().values())))
            thin = Comparison((thickest, times(_THIN, Call("sqrt", (self.enclosed(),)))), ("<=",))
            why = "the wall is too thick for the theory of thin tubes"
            self.owner.wiring.limit(variable, (Range(thin, why, word="range"),))
        return variable

    def torsion_stress(self, owner: Owner, torque: Expr, side: str = "") -> Expr:
        walls = self.walls()
        wall = walls[side] if side else simplified(Call("min", tuple(walls.values())))
        return self._thin(owner.formula("torsion/thin tube stress", T=torque, A_m=self.enclosed(), t=wall))

    def stress(self, owner: Owner, symbol: str, load: Expr, plane: str = VERTICAL, fibre: Lazy | None = None) -> Expr:
        if symbol == "tau_T" and load != ZERO:
            return self.torsion_stress(owner, load)
        return super().stress(owner, symbol, load, plane, fibre)


class BuiltUp(ThinTube):
    """A section that is made of parts. Of these only a box is a thin tube."""

    @cached_property
    def properties(self) -> AreaProperties:
        parts = listed_parts(self.own) if self.shape == "parts" else standard_parts(self.shape, self.own, self.size)
        return AreaProperties(self.owner, parts, self.ratio)

    @cached_property
    def _materials(self) -> dict[str, Material]:
        own = ((label, each) for label, each in self.slots.labelled("parts").items() if "material" in each)
        return {label: Material(self.owner.at(label, f"of {label}", each.group("material"))) for label, each in own}

    @property
    def is_mixed(self) -> bool:
        return bool(self._materials)

    def modulus(self) -> Expr:
        """That of the material into which the section is transformed."""
        is_own = not self.is_mixed or self.material.has("E")
        return (self.material if is_own else next(iter(self._materials.values())))["E"]

    def ratio(self, part: SectionPart) -> Expr:
        if not self.is_mixed:
            return ONE
        if part.is_hole and part.label not in self._materials and part.slots:
            raise part.slots.missing("material", ", that of the part which it is cut from")
        own, owner = self._materials.get(part.label, self.material)["E"], self.properties.owner
        if own == self.modulus():
            return ONE
        return owner.at(part.label, f"of {part.label}").formula("built-up/modular ratio", E=own, E_0=self.modulus())

    def _define(self, symbol: str, value: Lazy) -> Expr:
        why, unit = _WORDS[symbol]
        owner = (self.own if self.slots.states(symbol) else self.owner).in_stage("parts")
        return owner.define(symbol, value, f"{why}, transformed" if self.is_mixed else why, unit)

    def product_of_area(self) -> Expr:
        return self._define("I_yz", self.properties.product_of_area)

    def skew(self) -> Expr:
        return ZERO if self.slots.flag("braced") else self.product_of_area()

    def reach(self, axis: int, side: int) -> Expr:
        """From the centroid to the outer fibre on that side."""
        properties, name = self.properties, SIDES[axis][side]
        gap = mixed((side, properties.from_centroid(properties.edge(axis, side), axis)))
        return properties.owner.define(f"c_{name}", gap, f"Distance to the {name} fibre", "m")

    def get(self, symbol: str, plane: str = VERTICAL) -> Expr:
        properties, axis = self.properties, AXES[plane]
        owner = self.own if self.slots.states(symbol) else self.owner
        if symbol in ("A", "I"):
            name = "I_h" if (symbol, plane) == ("I", HORIZONTAL) else symbol
            return self._define(name, properties.area if symbol == "A" else lambda: properties.second_moment(axis))
        owner = (owner if plane == VERTICAL else properties.owner.at("h", "for horizontal bending")).in_stage("parts")
        if symbol == "c":
            gaps = (mixed((side, properties.from_centroid(properties.edge(axis, side), axis))) for side in (1, -1))
            return owner.define("c", simplified(Call("max", tuple(gaps))), "Distance to the farther outer fibre", "m")
        if symbol == "Z":
            second_moment, reach = partial(self.get, "I", plane), partial(self.get, "c", plane)
            return owner.formula("section/section modulus", I=second_moment, c=reach)
        if symbol == "I_min":
            return self.principal(owner, "I_min")
        if self.states(symbol) or (symbol == "J" and self.shape == "box"):
            return super().get(symbol, plane)
        raise self.slots.missing(symbol, ", which the library does not have for this shape")

    def principal(self, owner: Owner, symbol: str) -> Expr:
        both = {"I": self.get("I"), "I_h": self.get("I", HORIZONTAL)}
        if self.properties.is_symmetric and symbol != "theta_I":
            why = f"{'Least' if symbol == 'I_min' else 'Greatest'} second moment of area"
            return owner.define(symbol, Call(symbol[2:], tuple(both.values())), why, "m^4")
        return owner.formula(f"built-up/principal {symbol}", "", **both, I_yz=self.product_of_area())

    def result(self, symbol: str) -> Expr:
        stem, _, side = symbol.partition("_")
        if side in ("top", "bottom"):
            reach, owner = self.reach(UP, 1 if side == "top" else -1), self.properties.owner
            return reach if stem == "c" else owner.formula("section/section modulus", symbol, I=self.get("I"), c=reach)
        if symbol in ("y_c", "z_c"):
            return self.properties.centroid(UP if stem == "y" else ACROSS)
        if symbol in ("I_max", "theta_I"):
            return self.principal(self.properties.owner, symbol)
        return self.product_of_area() if symbol == "I_yz" else super().result(symbol)

    def _require_no_skew(self, what: str, plane: str = VERTICAL) -> None:
        """A condition is tested only if an answer uses one of its names, so it has the second moment of that plane."""
        if (skew := self.skew()) != ZERO:
            small = Comparison((Call("abs", (skew,)), times(number(1e-9), self.get("I", plane))), ("<=",))
            advice = "Add `braced: true` if it is held in line; its normal stresses can be had without that"
            why = f"it has no axis of symmetry, so it bends sideways too, and has no {what}."
            self.own.require(small, f"{why} {advice}")

    def rigidity(self, symbol: str, plane: str = VERTICAL) -> Expr:
        if symbol == "EI":
            self._require_no_skew("deflection here", plane)
        elif self.is_mixed:
            raise self.slots.refusal("parts", "the twist of a section of several materials is not known.")
        return super().rigidity(symbol, plane)

    @property
    def _middle_line(self) -> tuple[Expr, list[tuple[Expr, Expr]]]:
        flange, web = self.walls().values()
        width, depth = mixed((1, self.size("width")), (-1, web)), mixed((1, self.size("depth")), (-1, flange))
        area = self.properties.owner.formula("torsion/enclosed area", b=width, h=depth)
        if flange == web:
            return area, [(mixed((2, width), (2, depth)), web)]
        return area, [(times(number(2), width), flange), (times(number(2), depth), web)]

    def enclosed(self) -> Expr:
        if self.shape != "box":
            raise self.slots.refusal("shape", "only a `box` or a `thin tube` has a shear flow in torsion.")
        return self._middle_line[0]

    def walls(self) -> dict[str, Expr]:
        return {key: self.size("wall" if "wall" in self.slots else key) for key in ("flange", "web")}

    def stress(self, owner: Owner, symbol: str, load: Expr, plane: str = VERTICAL, fibre: Lazy | None = None) -> Expr:
        if load == ZERO:
            return ZERO
        if symbol == "tau_V":
            self._require_joined(AXES[plane])
            return self.shear_stress(owner, "tau_V", load, self.properties.worst_in_shear(AXES[plane]), plane)
        if self.is_mixed:
            part = next(iter(self._materials))
            raise self.slots.refusal("parts", f"it has several materials. Ask of a part, as in `{part}.sigma_tension`.")
        if symbol == "tau_T" and (self.shape != "box" or self.states("Z_t")):
            return owner.formula("torsion/torsion by modulus", T=load, Z_t=self.get("Z_t"))
        if symbol == "sigma_b":
            self._require_no_skew("one bending stress", plane)
        return super().stress(owner, symbol, load, plane, fibre)

    def shear_stress(self, owner: Owner, symbol: str, force: Expr, level: Expr, plane: str = VERTICAL) -> Expr:
        self._require_no_skew("shear stress here", plane)
        # A circle touches its neighbour at one point. That leaves no greatest stress, but one at any other level.
        if all(solid.shape != "round" for solid in self.properties.solids):
            self._require_joined(AXES[plane])
        return super().shear_stress(owner, symbol, force, level, plane)

    def _require_joined(self, axis: int) -> None:
        """Shear must be able to pass every level. In a standard shape it always can."""
        properties, shapes = self.properties, {part.shape for part in self.properties.parts}
        if self.shape != "parts" or "rolled" in shapes:
            return
        may_be_staggered = shapes == {"rectangle"} and len({part.centre[1 - axis] for part in properties.parts}) > 1
        advice = "Add the part that joins them, or give a check `transverse_shear: false`"
        for name, level in properties.levels(axis).items():
            why = f"its parts are not joined at {name.replace('_', ' ')}"
            self.own.require(properties.is_joined(level, axis), f"{why}, so no shear can pass there. {advice}")
            if may_be_staggered:
                why += " over the whole width of the narrower side, so the shear stress there is not known"
                self.own.require(properties.is_fully_joined(level, axis), f"{why}. {advice}")

    def fibres_at(self, name: str, level: Expr, plane: str, in_two_planes: bool) -> list[Fibre]:
        """The places at a level where the normal stress may be worst. In two planes they are the ends of its width."""
        properties, axis = self.properties, AXES[plane]
        ends = {name: ZERO}
        if in_two_planes and any(solid.shape == "round" for solid in properties.solids):
            text = "the shear stress of a round part is not known for loads in two planes."
            raise self.slots.refusal("parts", f"{text} Give a `static` check `transverse_shear: false`.")
        if in_two_planes:
            places = {word: properties.end_of_width(level, axis, end) for end, word in SIDES[1 - axis].items()}
            ends = {f"{name}_{word}_end": properties.from_centroid(at, 1 - axis) for word, at in places.items()}
        arm = properties.from_centroid(level, axis)
        return [Fibre(own, *((arm, end) if axis == UP else (end, arm))) for own, end in ends.items()]

    def joint_moment(self, parts: list[SectionPart]) -> Expr:
        self._require_no_skew("shear flow here")
        return self.properties.moment_of(parts)

    def fibres(self, planes: tuple[str, ...], only: str = "") -> Iterator[Fibre]:
        """The places among which the normal stress is greatest and least, in all parts or in `only` one."""
        properties = self.properties
        is_skew, axis = bool(planes[1:]) or self.skew() != ZERO, AXES[planes[0]]
        if not is_skew and not only and not self.is_mixed:
            for side, name in SIDES[axis].items():
                gap = mixed((side, self.reach(axis, side)))
                yield Fibre(name, *((gap, ZERO) if axis == UP else (ZERO, gap)))
            return
        for part in (solid for solid in properties.solids if solid.label == only or not only):
            if is_skew and part.shape == "round":
                y, z = (properties.from_centroid(part.centre[own], own) for own in (UP, ACROSS))
                for name, share in (("most_stretched", 0.5), ("least_stretched", -0.5)):
                    yield Fibre(f"{part.label}_{name}", y, z, self.ratio(part), mixed((share, part.size[UP])))
                continue
            if is_skew and part in properties.cut_corners:
                for name, corner in properties.cut_corners[part].items():
                    y, z = (properties.from_centroid(corner[own], own) for own in (UP, ACROSS))
                    yield Fibre(name, y, z, self.ratio(part))
                continue
            spots = [
                [
                    (name, properties.from_centroid(properties.edge(own, side, part), own))
                    for side, name in SIDES[own].items()
                ]
                if is_skew or own == axis
                else [("", ZERO)]
                for own in (UP, ACROSS)
            ]
            for (level, y), (edge, z) in ((first, second) for first in spots[UP] for second in spots[ACROSS]):
                yield Fibre("_".join(filter(None, (part.label, level, edge))), y, z, self.ratio(part))

    def bending_at(self, moments: tuple[Expr, Expr], y: Expr, z: Expr) -> Expr:
        if self.skew() == ZERO:
            return super().bending_at(moments, y, z)
        inputs = {"I": self.get("I"), "I_h": self.get("I", HORIZONTAL), "I_yz": self.skew(), "y": y, "z": z}
        return short_formula("bending/skew bending", M_v=moments[0], M_h=moments[1], **inputs)
