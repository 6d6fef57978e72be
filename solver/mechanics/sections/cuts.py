"""The candidate points of a section, and their nominal stresses under its internal loads."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from solver.common.records import Record, replace
from solver.expressions.simplify import added, magnitude, over, resultant, simplified, times
from solver.expressions.tree import ONE, ZERO, Call, Expr, Peak, Position, negative
from solver.mechanics.sections.built_up import BuiltUp, Fibre
from solver.mechanics.sections.sections import AXES, HORIZONTAL, VERTICAL, Section
from solver.mechanics.sections.shapes import UP
from solver.mechanics.statics.loads import AMPLITUDE, MAX, MEAN, MIN, in_state
from solver.mechanics.stress.stresses import (
    AXIAL,
    BENDING,
    DIRECT,
    PRESSURE,
    TORSION,
    TRANSVERSE,
    Point,
    Stress,
    without_zeros,
)
from solver.wiring.owner import Owner
from solver.wiring.wiring import Lazy

LOADS = {
    "P": ("Axial force", "N", "sigma_ax"),
    "V": ("Shear force", "N", "tau_V"),
    "T": ("Torque", "N*m", "tau_T"),
    "M": ("Bending moment", "N*m", "sigma_b"),
}
SHEARED_IN_TWO_PLANES = (
    "tau_V of loads in two planes is known only for a round section or a tube. Load one plane at a time."
)
_RECTANGLE = "Corners and the middles of the faces are rated, with the greatest shear of torsion on every face."
# An internal load by its symbol, in one state of the loads and, for `V` and `M`, in one plane.
Internal = Callable[[str, str, str], Expr]


def _at(name: str) -> str:
    return f"at {name.replace('_', ' ')}"


class Surface(Record, frozen=True):
    """The outside or the bore of a vessel. `radius` is None for the outer fibre."""

    pressure: Callable[[str], Stress] = lambda state: {}
    radius: Lazy | None = None
    name: str = ""


@dataclass(frozen=True, eq=False)
class Cut:
    """A section with the loads that it carries. The loads in `fluctuating` have a cycle; the others are steady.

    The moment is `signed` if it keeps the sign convention of its plane, and is else only a magnitude. At a step, it
    is on the side of one `segment`, and the other side has the loads `beyond`.
    """

    owner: Owner
    section: Section
    internal: Internal
    fluctuating: frozenset[str]
    planes: tuple[str, ...] = (VERTICAL,)
    signed: bool = True
    rotating: bool = False
    surfaces: tuple[Surface, ...] = (Surface(),)
    segment: str = ""
    beyond: Internal | None = None

    def _owner(self, symbol: str, state: str, plane: str | None = None, is_shared: bool = False) -> Owner:
        """What is not shared by the two sides of a step is named after its segment."""
        owner = self.owner
        if self.segment and not is_shared:
            owner = owner.at(self.segment, f"in {self.segment}").as_site()
        owner = in_state(owner, state, symbol in self.fluctuating)
        return owner.at(plane[0], f"{plane} plane") if plane and len(self.planes) > 1 else owner

    def load(self, symbol: str, state: str, plane: str | None = None) -> Expr:
        """With its sign; in two planes the resultant, unless one plane is named."""
        why, unit, _ = LOADS[symbol]
        planes = (plane,) if plane else self.planes[: 1 if symbol in "PT" else 2]
        is_shared = not (beyond := self.beyond) or all(
            beyond(symbol, state, plane) == self.internal(symbol, state, plane) for plane in planes
        )
        owner = self._owner(symbol, state, plane, is_shared)
        if plane or symbol in "PT" or len(self.planes) < 2:
            return owner.define(symbol, self.internal(symbol, state, plane or self.planes[0]), why, unit)
        parts = (self.load(symbol, state, plane) for plane in self.planes)
        return owner.define(symbol, resultant(*parts), f"Resultant {why.lower()}", unit)

    def size(self, symbol: str, state: str, plane: str | None = None) -> Expr:
        if self.rotating and symbol in "VM" and state in (AMPLITUDE, MEAN):
            if symbol in self.fluctuating:
                self.owner.wiring.note("The shaft turns, so its greatest bending moment counts as fully reversed.")
            extremes = Call("max", (self.size(symbol, MAX, plane), self.size(symbol, MIN, plane)))
            return simplified(extremes) if state == AMPLITUDE else ZERO
        is_resultant = symbol in "VM" and (not self.signed or (not plane and len(self.planes) > 1))
        return self.load(symbol, state, plane) if is_resultant else magnitude(self.load(symbol, state, plane))

    def stress(self, symbol: str, state: str, plane: str | None = None, surface: Surface | None = None) -> Expr:
        """The greatest nominal stress that one load causes. Only the axial one has a sign."""
        if (
            symbol == "M"
            and not plane
            and not self.section.is_mixed
            and self.section.bends_about_both_axes(self.planes)
        ):
            return self._greatest_bending(state)
        if symbol == "V" and not plane and self.planes[1:] and self.section.shape not in ("round", "tube"):
            raise self.section.slots.refusal("shape", SHEARED_IN_TWO_PLANES)
        load = self.load(symbol, state) if symbol == "P" else self.size(symbol, state, plane)
        owner, fibre = self._owner(symbol, state, plane), surface.radius if surface else None
        owner = owner.at(surface.name[0], f"at the {surface.name}") if surface and fibre and symbol in "MT" else owner
        return self.section.stress(owner, LOADS[symbol][2], load, plane or self.planes[0], fibre)

    def _greatest_bending(self, state: str) -> Expr:
        """That of the worst corner, where it bends about both axes."""
        owner = self._owner("M", state).in_stage("stress")
        if isinstance(self.section, BuiltUp):
            corners = (magnitude(self._bending_of(fibre, state)) for fibre in self.section.fibres(self.planes))
            value = simplified(Call("max", tuple(corners)))
        else:
            value = added(*(self.stress("M", state, plane) for plane in self.planes))
        return owner.define("sigma_b", value, "Greatest bending stress, at a corner", "Pa")

    def _bending_of(self, fibre: Fibre, state: str) -> Expr:
        owner = self._owner("M", state).at(fibre.name, _at(fibre.name))
        return owner.define("sigma_b", self.bending_on(fibre, state), "Bending stress", "Pa")

    def bending_on(self, fibre: Fibre, state: str) -> Expr:
        """The bending stress of a fibre, with its sign."""
        stress = self.bending_at(state, fibre.y, fibre.z)
        if fibre.reach == ZERO:
            return stress
        if state in (AMPLITUDE, MEAN):
            text = "it bends about both axes, so for fatigue its solid parts must be rectangles."
            raise self.section.slots.refusal("parts", text)
        rates = (self.bending_at(state, *unit) for unit in ((ONE, ZERO), (ZERO, ONE)))
        return added(stress, times(fibre.reach, resultant(*rates)))

    def bending_at(self, state: str, y: Expr, z: Expr) -> Expr:
        """The bending stress with its sign, at a place from the centroid."""
        vertical, horizontal = (
            self.load("M", state, plane) if plane in self.planes else ZERO for plane in (VERTICAL, HORIZONTAL)
        )
        return self.section.bending_at((vertical, horizontal), y, z)

    def _at_fibre(self, fibre: Fibre | None, shear: Callable[[str], Expr] | None, state: str) -> dict[str, Stress]:
        causes = {
            DIRECT: {"sigma_x": self._bending_of(fibre, state) if fibre else ZERO},
            AXIAL: {"sigma_x": self.stress("P", state)},
            TORSION: {"tau_xy": self.stress("T", state)},
            TRANSVERSE: {"tau_xy": shear(state) if shear else ZERO},
        }
        return without_zeros(causes)

    def points_at_level(self, name: str, level: Expr, plane: str) -> list[Point]:
        """Those of a built-up section at a level, with the shear stress of that plane."""
        section = self.section
        assert isinstance(section, BuiltUp)

        def shear(state: str) -> Expr:
            force, owner = self.size("V", state, plane), self._owner("V", state, plane).at(name, _at(name))
            return ZERO if force == ZERO else section.shear_stress(owner, "tau_V", force, level, plane)

        fibres = section.fibres_at(name, level, plane, len(self.planes) > 1)
        return [Point(partial(self._at_fibre, each, shear), each.name, each.name, _at(each.name)) for each in fibres]

    def points_between_levels(self, owner: Owner, least_factor: Callable[[list[Point]], Expr]) -> list[Point]:
        """Those of a built-up section at the level that a search finds worst, for the shear of each plane.

        Beside an axial force or a round edge, or by a theory that tells tension from compression, it may lie in a web.
        """
        properties, points = self.section.properties, []
        for plane in self.planes:
            axis, name = AXES[plane], f"worst_{plane}_level" if self.planes[1:] else "worst_level"
            severity = over(ONE, least_factor(self.points_at_level(name, Position(), plane)))
            peak = Peak(owner.wiring.profile(severity), None, properties.breaks(axis), curved=True)
            why = "Level at which the normal and the shear stress together are worst"
            level = owner.in_stage("stress").define("y_w" if axis == UP else "z_w", peak, why, "m")
            points += self.points_at_level(name, level, plane)
        return points

    def _built_up_points(self, section: BuiltUp, transverse_shear: bool) -> list[Point]:
        """Its fibres differ, so each has its own stress, with its sign."""
        if section.is_mixed:
            text = "a check is for one material. Limit each part's `sigma_tension` and `sigma_compression` instead."
            raise section.slots.refusal("parts", text)

        nominal = self._at_fibre
        points = [
            Point(partial(nominal, each, None), each.name, each.name, _at(each.name))
            for each in section.fibres(self.planes)
        ]
        properties, in_two_planes = section.properties, len(self.planes) > 1
        for plane in self.planes if transverse_shear else ():
            name, axis = f"side_{plane[0]}" if in_two_planes else "side", AXES[plane]
            greatest = partial(self.stress, "V", plane=plane)
            if section.shape != "parts" and properties.is_symmetric_along(axis) and axis == UP and not in_two_planes:
                # The shear is greatest on the neutral axis.
                points.append(Point(partial(nominal, None, greatest), "side", name, "where the shear is greatest"))
            else:
                for fibre in section.fibres_at(name, properties.worst_in_shear(axis), plane, in_two_planes):
                    where = "where the shear is greatest"
                    points.append(Point(partial(nominal, fibre, greatest), "side", fibre.name, where))
            # Where a web meets a flange, most of the bending stress and most of the shear stress act together.
            for name, level in properties.levels(axis).items():
                points += self.points_at_level(name, level, plane)
        return points

    def points(self, transverse_shear: bool) -> list[Point]:
        if self.rotating and self.section.shape not in ("round", "tube"):
            raise self.section.slots.refusal("shape", "only a round section or a tube can be `rotating`.")
        if isinstance(self.section, BuiltUp):
            return self._built_up_points(self.section, transverse_shear)
        faces: list[tuple[str, tuple[str | None, ...], str | bool | None]] = [("", (None,), False), ("side", (), None)]
        if len(self.planes) > 1 and self.section.shape not in ("round", "tube"):
            faces = [
                ("corner", self.planes, False),
                ("face", (VERTICAL,), HORIZONTAL),
                ("side", (HORIZONTAL,), VERTICAL),
            ]
        points = []
        for surface in self.surfaces:
            for name, bent, sheared in faces:
                shear = sheared if transverse_shear else False
                points.append(self._point(name, surface, bent, shear, 1))
                points += [self._point("far_side", surface, bent, shear, -1)] if name == "side" else []
        return points

    def _point(
        self, name: str, surface: Surface, bent: tuple[str | None, ...], sheared: str | bool | None, sense: int
    ) -> Point:
        """`bent` are the planes whose bending reaches it, and `sheared` the plane whose shear does, or False."""

        def nominal(state: str) -> dict[str, Stress]:
            shear = ZERO if isinstance(sheared, bool) else self.stress("V", state, sheared)
            causes = {
                BENDING: {"sigma_x": added(*(self.stress("M", state, plane, surface) for plane in bent))},
                AXIAL: {"sigma_x": self.stress("P", state)},
                PRESSURE: surface.pressure(state),
                TORSION: {"tau_xy": ZERO if name == "corner" else self.stress("T", state, None, surface)},
                TRANSVERSE: {"tau_xy": shear if sense > 0 else negative(shear)},
            }
            stresses = without_zeros(causes)
            if TORSION in stresses and len(stresses) > 1:
                self.owner.borrow_mistakes("stress.combined", tau_T=stresses[TORSION]["tau_xy"])
            if self.section.shape == "rectangle" and TORSION in stresses and stresses.keys() & {BENDING, TRANSVERSE}:
                self.owner.wiring.note(_RECTANGLE)
            elif TORSION in stresses and TRANSVERSE in stresses:
                self.owner.wiring.note("The points that are rated are the outer fibres and those on the neutral axis.")
            return stresses

        words = {"side": "on the neutral axis", "far_side": "on the far side", "corner": "at a corner"}
        where = words.get(name, "") if len(bent) != 1 or not name else f"in the middle of the {name.replace('_', ' ')}"
        labels = [each for each in (name, surface.name) if each]
        where = ", ".join(filter(None, (where, surface.name and f"at the {surface.name}")))
        point = Point(nominal, "_".join(labels), "_".join(label.partition("_")[0] for label in labels), where)
        has_sign = bent and self.signed and len(self.planes) == 1 and not self.rotating
        is_spare = sense < 0 or (not bent and isinstance(sheared, bool))
        signed = partial(self._signed, surface) if has_sign else None
        if bent and self.signed and not self.rotating:
            planes = tuple(filter(None, bent)) or self.planes
            radius = partial(self.section.get, "c") if self.section.shape in ("round", "tube") else None
            point = replace(point, bending=partial(self._in_planes, surface, planes), radius=radius)
        return replace(point, signed=signed, spare=is_spare, in_two_planes=len(self.planes) > 1)

    def _in_planes(self, surface: Surface, planes: tuple[str, ...], state: str) -> dict[str, Expr]:
        """The bending stress of each plane that has a moment at either extreme of the loads."""
        bent = (plane for plane in planes if any(self.internal("M", each, plane) != ZERO for each in (MAX, MIN)))
        return {
            plane: self.section.stress(
                self._owner("M", state, plane), "sigma_b", self.load("M", state, plane), plane, surface.radius
            )
            for plane in bent
        }

    def _signed(self, surface: Surface, state: str) -> Expr:
        load = self.load("M", state)
        return self.section.stress(self._owner("M", state), "sigma_b", load, self.planes[0], surface.radius)
