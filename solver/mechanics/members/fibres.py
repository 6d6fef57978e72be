"""Stresses with their signs at places in a member's section, and the shear flow in the joints between its parts."""

from collections.abc import Callable, Iterable
from functools import partial

from solver.common.messages import did_you_mean, listed
from solver.common.records import replace
from solver.expressions.linear import distance
from solver.expressions.simplify import added, larger, magnitude, over, simplified, times
from solver.expressions.tree import ONE, ZERO, Call, Comparison, Expr, Position, at_position, negative
from solver.mechanics.members.segments import Place, Segment
from solver.mechanics.members.sites import MemberSites
from solver.mechanics.sections.built_up import BuiltUp, Fibre, ThinTube
from solver.mechanics.sections.cuts import Cut
from solver.mechanics.sections.sections import AXES, HORIZONTAL, VERTICAL
from solver.mechanics.sections.shapes import ACROSS, UP
from solver.wiring.instance import Results
from solver.wiring.owner import Owner
from solver.wiring.slots import Slots

_SENSES = {"sigma_tension": (1, "Greatest tensile stress"), "sigma_compression": (-1, "Greatest compressive stress")}


def _greatest(*values: Expr) -> Expr:
    return simplified(Call("max", values))


def _at_level(point: Slots, cut: Cut) -> Owner:
    """A cut that is the same all along the member is shared by all points, and is not named after one."""
    return cut.owner if "at" in point else cut.owner.at(point.mark, f"at {point.mark}")


class Fibres:
    """The signed stresses across a member's section, in one state of its loads."""

    def __init__(self, member: MemberSites, state: str) -> None:
        self.member, self.loads, self.state = member, member.loads, state

    def _owner(self, segment: Segment | None) -> Owner:
        owner = self.member.owner_for("MP", self.state, segment)
        return owner.at(slots=owner.slots.unstated())

    def results(self, segment: Segment | None) -> Results:
        slots = self.member.slots
        found = Results({name: partial(self._extreme, name, segment) for name in _SENSES})
        found.values |= {"M_sag": partial(self._moment, 1, segment), "M_hog": partial(self._moment, -1, segment)}
        found.values |= {"alpha_n": partial(self._neutral_axis, segment), "q_T": partial(self._torsion, "", segment)}
        if segment:
            return found
        section = slots.group("section")
        found.places |= {label: partial(self._of_part, label) for label in section.labelled("parts")}
        found.places |= {label: partial(self._of_side, label) for label in section.labelled("sides")}
        found.places |= {label: partial(self._at_point, label) for label in slots.labelled("points")}
        found.places |= {label: partial(self._of_joint, label) for label in slots.labelled("joints")}
        return found

    def _only(self, segment: Segment | None) -> Segment:
        return segment or replace(self.member.segments[0], section=self.member.section)

    def _signed_moment(self, sense: int, segment: Segment | None) -> Expr:
        """The bending moment where it goes farthest in that sense."""
        loads, owner = self.loads, self._owner(segment).in_stage("statics")
        if loads.planes[1:] or "M_max" in self.member.slots:
            raise self.member.slots.refusal("loads", "sagging and hogging are told apart only for loads in one plane.")
        if not loads.across and all(each.is_everywhere for each in loads.carried["M"]):
            moment = loads.internal(None, False, "M", self.state, loads.planes[0])
            return owner.define("M", moment, "Bending moment", "N*m")
        function, word, symbol = ("max", "sag", "M_pos") if sense > 0 else ("min", "hog", "M_neg")
        curve = loads.internal(Position(), False, "M", self.state, loads.planes[0])
        peak = loads.peak("M", self.state, Call(function, (curve, ZERO)), segment.span if segment else ())
        x = owner.define(f"x_{word}", peak, f"Place of the greatest {word}ging moment", "m")
        return owner.define(symbol, at_position(curve, x), f"Greatest {word}ging moment", "N*m")

    def _moment(self, sense: int, segment: Segment | None) -> Expr:
        moment = self._signed_moment(sense, segment)
        symbol, why = ("M_sag", "sagging") if sense > 0 else ("M_hog", "hogging")
        value = _greatest(moment if sense > 0 else negative(moment), ZERO)
        owner = self._owner(segment).in_stage("statics")
        return owner.define(symbol, value, f"Size of the greatest {why} moment", "N*m")

    def _extreme(self, symbol: str, segment: Segment | None, part: str = "") -> Expr:
        """The greatest normal stress of that sense as a magnitude, or zero if there is none."""
        member, loads, (sense, why) = self.member, self.loads, _SENSES[symbol]
        owner = self._owner(segment).at(part, f"in {part}" if part else "").in_stage("stress")
        if loads.pressures or "M_max" in member.slots:
            terms = "sigma_b, sigma_ax and sigma_l" if loads.pressures else "sigma_b and sigma_ax"
            raise member.slots.refusal("loads", f"{symbol} is not known here. Add up {terms} in an equation.")
        if not segment and member.segments[1:]:
            in_segments = (self._extreme(symbol, segment) for segment in member.segments)
            return owner.define(symbol, _greatest(*in_segments), why, "Pa")
        own, base = self._only(segment), self._owner(segment)
        at_notches = member.turned_down_cuts(segment)
        base = base.at("plain", "without a notch") if at_notches else base
        if not loads.planes[1:] and not own.section.tapers and all(each.is_everywhere for each in loads.carried["P"]):
            cuts = self._at_extreme_moments(base, own)
        else:
            value = partial(self._farthest, sense, part)
            cuts = [member.worst_cut(owner.at(symbol[6]), own, lambda cut: _greatest(ZERO, *value(cut)))]
        cuts += at_notches
        stresses = [stress for cut in cuts for stress in self._farthest(sense, part, cut)]
        is_bent_alone = not loads.carried["P"] and not part and stresses
        return owner.define(symbol, _greatest(*stresses, *([] if is_bent_alone else [ZERO])), why, "Pa")

    def _at_extreme_moments(self, owner: Owner, segment: Segment) -> list[Cut]:
        loads, cut = self.loads, self.member.cut(owner, segment.section, None)
        own = segment if segment.label else None
        if not isinstance(segment.section, BuiltUp):
            moments = {"": self.member.greatest("M", self.state, own)}
        else:
            moments = {word: self._signed_moment(sense, own) for word, sense in (("pos", 1), ("neg", -1))}
            moments = moments if moments["pos"] != moments["neg"] else {"": moments["pos"]}

        def internal(moment: Expr, symbol: str, state: str, plane: str) -> Expr:
            return moment if symbol == "M" else loads.internal(None, False, symbol, state, plane)

        wheres = {"pos": "where it sags most", "neg": "where it hogs most", "": ""}
        return [
            replace(cut, owner=owner.at(word, wheres[word]), internal=partial(internal, moment), rotating=False)
            for word, moment in moments.items()
        ]

    def _farthest(self, sense: int, part: str, cut: Cut) -> list[Expr]:
        """The candidates at one section, positive in that sense."""
        section, planes = cut.section, cut.planes
        if isinstance(section, BuiltUp):
            stresses = [self._normal(cut, fibre) for fibre in section.fibres(planes, part)]
            return stresses if sense > 0 else list(map(negative, stresses))
        is_round, axial = section.shape in ("round", "tube"), cut.stress("P", self.state)
        bending = [cut.stress("M", self.state, plane) for plane in ((None,) if is_round or not planes[1:] else planes)]
        return [added(*bending, axial if sense > 0 else negative(axial))]

    def _normal(self, cut: Cut, fibre: Fibre) -> Expr:
        force = cut.load("P", self.state)
        axial = ZERO if force == ZERO else cut.section.axial_stress(force)
        value = times(fibre.ratio, added(axial, cut.bending_on(fibre, self.state)))
        where = f"at {fibre.name.replace('_', ' ')}" if fibre.name else ""
        owner = cut.owner.at(fibre.name, where).in_stage("stress")
        return owner.define("sigma", value, "Normal stress", "Pa")

    def _at_greatest_moment(self, segment: Segment | None) -> Cut:
        own = self._only(segment)
        if "M_max" in self.member.slots or not all(each.is_everywhere for each in self.loads.carried["P"]):
            raise self.member.slots.refusal(
                "loads", "no one section has its greatest moment here. Name one under `points`."
            )
        return self.member.cut(self._owner(segment), own.section, self.member.peak("M", self.state, segment))

    def _of_part(self, label: str) -> Results:
        def at_edge(side: int) -> Expr:
            cut = self._at_greatest_moment(None)
            assert isinstance(cut.section, BuiltUp)
            fibres = list(cut.section.fibres(cut.planes, label))
            if len(fibres) != 2 or fibres[0].reach != ZERO or cut.planes != (VERTICAL,):
                raise self.member.slots.refusal(
                    "loads", f"the stress varies across {label}. Name a place under `points`."
                )
            return self._normal(cut, fibres[1] if side < 0 else fibres[0])

        found = Results({name: partial(self._extreme, name, None, label) for name in _SENSES})
        return Results(found.values | {"sigma_top": partial(at_edge, 1), "sigma_bottom": partial(at_edge, -1)})

    def _neutral_axis(self, segment: Segment | None) -> Expr:
        """The ratio of the stress's gradients up and across the section."""
        cut = self._at_greatest_moment(segment)
        up, across = (magnitude(cut.bending_at(self.state, *unit)) for unit in ((ONE, ZERO), (ZERO, ONE)))
        angle = Call("atan2", (simplified(across), simplified(up)))
        owner = cut.owner.in_stage("stress")
        return owner.define("alpha_n", angle, "Angle of the neutral axis to the horizontal", "deg")

    def _at_point(self, label: str) -> Results:
        slots = self.member.slots.labelled("points")[label]

        def cuts() -> list[Cut]:
            if "at" in slots:
                return self.member.cuts(Place(label, slots.value("at")))
            if not self.loads.is_uniform or self.member.segments[1:] or "M_max" in self.member.slots:
                raise slots.missing("at", ", since the member is not the same everywhere")
            return [self.member.cut(self._owner(None), self.member.section, None)]

        def either_side(symbol: str, value: Callable[[Slots, Cut], Expr]) -> Expr:
            first, *others = cuts()
            both = larger(value(slots, first), value(slots, others[0])) if others else value(slots, first)
            return first.owner.define(symbol, both, "On the worse side", None)

        values = {"sigma": self._stress_at, "tau": self._shear_at, "Q": self._moment_at}
        return Results({symbol: partial(either_side, symbol, value) for symbol, value in values.items()})

    def _level(self, slots: Slots, cut: Cut, varying: Iterable[int] = (UP,)) -> tuple[Expr, Expr]:
        """A point's height in the section's own terms, and from the centroid.

        A coordinate that is left out stands for the whole level, unless the result is `varying` along that axis.
        """
        if "height" in slots and "y" in slots:
            raise slots.refusal("y", "a point has `y`, from the centroid, or else `height`, from the base.")
        y: Expr = slots.filled.get("y", ZERO)
        if cut.section.shape == "other" and "height" not in slots:
            if cut.section.states("c") and y != ZERO:
                # A condition is tested only if an answer uses one of its names, and every stress here uses I.
                arms = (Call("abs", (y,)), cut.section.get("c"))
                within = Comparison(tuple(over(arm, cut.section.get("I")) for arm in arms), ("<=",))
                Owner(slots).require(within, "it lies outside the section")
            return y, y
        properties = cut.section.properties
        if "height" in slots:
            level = added(properties.edge(UP, -1), slots.get("height"))
        else:
            level = added(properties.centroid(UP), y)
        across = added(properties.centroid(ACROSS), slots.filled.get("z", ZERO))
        for axis, at in ((UP, level), (ACROSS, across)):
            inside = Comparison((properties.edge(axis, -1), at, properties.edge(axis, 1)), ("<=", "<="))
            Owner(slots).require(inside, "it lies outside the section")
        stated = {axis for axis, keys in ((UP, ("y", "height")), (ACROSS, ("z",))) for key in keys if key in slots}
        place = {axis: at for axis, at in ((UP, level), (ACROSS, across)) if axis in {*stated, *varying}}
        if len(place) > 1 or (place and cut.section.shape == "parts"):
            why = "the section has no material there. Its `y` and `z` are from the centroid, and 0 if left out"
            Owner(slots).require(properties.has_material(place), why)
        return level, distance(properties.centroid(UP), level)

    def _stress_at(self, slots: Slots, cut: Cut) -> Expr:
        if cut.section.is_mixed or self.loads.pressures:
            raise slots.refusal(None, "the stress at a point is for one material, and for no pressure.")
        is_skew = not cut.planes[1:] and cut.section.bends_about_both_axes(cut.planes)
        _, y = self._level(slots, cut, (UP, ACROSS) if is_skew else [AXES[plane] for plane in cut.planes])
        return self._normal(cut, Fibre("" if "at" in slots else slots.mark, y, slots.filled.get("z", ZERO)))

    def _shear_at(self, slots: Slots, cut: Cut) -> Expr:
        if cut.planes != (VERTICAL,):
            raise slots.refusal(None, "the shear stress at a point is for loads in the vertical plane alone.")
        owner = _at_level(slots, cut).in_stage("stress")
        return cut.section.shear_stress(owner, "tau", cut.size("V", self.state), self._level(slots, cut)[0])

    def _moment_at(self, slots: Slots, cut: Cut) -> Expr:
        return cut.section.first_moment(_at_level(slots, cut), self._level(slots, cut)[0], VERTICAL)

    def _of_joint(self, label: str) -> Results:
        member, slots = self.member, self.member.slots.labelled("joints")[label]
        owner = self._owner(None).at(label, f"at {label}", slots.unstated()).in_stage("shear_flow")

        def moment() -> Expr:
            section = member.section
            if not isinstance(section, BuiltUp) or HORIZONTAL in self.loads.planes:
                raise slots.refusal(None, "a joint is between the parts of a section, under vertical loads.")
            parts = {part.label: part for part in section.properties.parts}
            held = list(dict.fromkeys(str(each.get("part")) for each in slots.get("holds")))
            for name in (each for each in held if each not in parts):
                hint = did_you_mean(name, parts, f"It has {listed(parts)}.")
                raise slots.refusal("holds", f"there is no part {name}.{hint}")
            value = magnitude(section.joint_moment([parts[each] for each in held]))
            return owner.define("Q", value, "First moment of the area that the joint holds", "m^3")

        def flow() -> Expr:
            if not self.loads.sheared and "V_max" not in member.slots:
                raise member.slots.missing("loads", ", with a shear force")
            shear = member.greatest("V", self.state)
            return owner.formula("built-up/shear flow", V=shear, Q=moment(), I=member.section.get("I"))

        def fastened(formula: str, **keys: str) -> Expr:
            inputs = {symbol: slots.value(key) for symbol, key in keys.items()}
            return owner.formula(formula, "", q=flow(), N=slots.filled.get("fasteners", ONE), **inputs)

        found = Results({"Q": moment, "q": flow, "tau": partial(fastened, "built-up/glue stress", b="width")})
        found.values["s"] = partial(fastened, "built-up/fastener spacing", F="capacity")
        found.values["F"] = partial(fastened, "built-up/fastener force", s="spacing")
        return found

    def _torsion(self, side: str, segment: Segment | None) -> Expr:
        """The shear flow round a thin tube, or the stress in one of its sides."""
        section, owner = self._only(segment).section, self._owner(segment)
        if not isinstance(section, ThinTube):
            raise section.slots.refusal("shape", "only a `box` or a `thin tube` has a shear flow in torsion.")
        torque = self.member.greatest("T", self.state, segment)
        if side:
            return section.torsion_stress(owner.at(side, f"in {side}"), torque, side)
        return owner.formula("torsion/thin tube flow", T=torque, A_m=section.enclosed())

    def _of_side(self, label: str) -> Results:
        return Results({"tau_T": partial(self._torsion, label, None)})
