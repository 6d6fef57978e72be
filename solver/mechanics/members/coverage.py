"""The table of what each analysis of a straight member does with each of its features.

A feature is a slot that is filled, a type of support, or one of the `combination`s that `_combinations` finds. One that
is not in the table refuses every analysis.
"""

from collections.abc import Iterator
from enum import Enum
from functools import cached_property

from solver.common.records import Record
from solver.mechanics.members.load_list import LoadList
from solver.mechanics.members.segments import Load
from solver.wiring.slots import Slots


class Analysis(Enum):
    """The columns of the table in their order, each with what a refusal calls it."""

    STATICS = "the equations of statics"
    DEFLECTION = "deflections and redundant reactions"
    LENGTHWISE = "axial reactions and changes of length"
    TWIST = "twists and reactions to torque"
    BUCKLING = "the formulas for a column"
    STRESSES = "stresses and greatest values"


MODELLED, NO_EFFECT, REFUSED = "M", "-", "x"


class Row(Record, frozen=True):
    """Features that are treated alike, with a mark for each analysis.

    A refusal names the feature by its slot, unless there is a `what` for it, and ends with the `way_on`.
    """

    marks: str
    group: str
    features: str
    way_on: str = ""
    what: str = ""


AS_COUPLE = "Leave `eccentricity` out, and add the load's couple where it enters, as in `{moment: F*e, at: a}`."
_AS_FORCES = "Give the forces and couples that cause it, with `at`, and the supports."
_APART = "Check its compression as a component of its own."

# Statics, deflection, lengthwise, twist, buckling, stresses. Deflections are small, so no load changes a stiffness, and
# `checks/other_failures.py` refuses a compression that would. Buckling is the critical load; the check has its own
# conditions for a safety factor.
TABLE = (
    Row("M M M M M M", "member", "length supports loads mounts blocks turns phase"),
    Row("- M M M M M", "member", "material section A I I_min J c Z Z_t k_V EI GJ"),
    Row("- M M M x M", "member", "segments", "They are for one section all along."),
    Row("M M - - x M", "member", "hinges", "Check each span apart."),
    Row("- - M - - M", "member", "walls ends"),
    Row("- - - - - M", "member", "stations points joints notches radius rotating M_max V_max delta_max"),
    Row("- - - - - -", "member", "speed drawn"),
    Row("M M M M M M", "support", "at type direction gap"),
    Row("M M M M M M", "support type", "pin roller fixed"),
    Row("M M M - x M", "support", "stiffness", "Remove it, and state a `K_e` that allows for it.", "this spring"),
    Row("M M - - - M", "support", "sinks"),
    Row("- - M - M M", "support", "moved"),
    Row("- - - M - M", "support", "turned"),
    Row("M M M M M M", "load", "at from to along"),
    Row("M M - - - M", "load", "force moment distributed rising_to tilt"),
    Row("M M - - M M", "load", "plane"),
    Row("M x - - - M", "load", "shear bending", _AS_FORCES),
    Row("M x - - M M", "load", "eccentricity", AS_COUPLE),
    Row("- - - M - M", "load", "torque power speed torque_per_length"),
    Row("- - M - M M", "load", "tension compression axial heating"),
    Row("- - M - x M", "load", "axial_per_length", "They are for a compression that is the same all along."),
    Row("- - M - x M", "load", "pressure outside_pressure", _APART),
    Row("- M M M M M", "section", "shape diameter outside inside wall width depth flange web bottom_width"),
    Row("- M M M M M", "section", "bottom_flange stem opening enclosed perimeter sides parts"),
    Row("- M M M M M", "section", "A I I_h I_min J c Z Z_t k_V"),
    Row("- M - - M M", "section", "braced"),
    Row("- M M M x M", "section", "tapers_to", "They are for one section all along."),
    Row("- M M M M M", "segment", "to section material"),
    Row(
        "x x x x x x",
        "combination",
        "section_of_no_segment",
        "Remove it, or theirs.",
        "a `section` beside segments that all have their own",
    ),
    Row(
        "x x - - - x",
        "combination",
        "eccentric_and_redundant",
        AS_COUPLE,
        "supports that resist the bending of this eccentric load",
    ),
    Row("x x - - - x", "combination", "eccentric_and_hinge", AS_COUPLE, "an eccentric load beside a hinge"),
    Row("x x - - - x", "combination", "bending_and_hinge", _AS_FORCES, "a `bending` load beside a hinge"),
    Row(
        "- x x - - x",
        "combination",
        "heat_and_materials",
        "For parts side by side that stay straight, use `rods`.",
        "heat on a section of several materials, which bends and stresses it",
    ),
    Row(
        "- - x - - M",
        "combination",
        "carried_and_stop",
        "Say where it enters, as in `{axial: F, at: a}`.",
        "the share of this load that the support beyond the gap may take",
    ),
    Row(
        "- - - x - M",
        "combination",
        "carried_and_walls",
        "Say where it enters, as in `{torque: T, at: a}`.",
        "a torque that is carried between two fixed supports",
    ),
    Row("M M - - x M", "combination", "prop", "Remove the `gap` or the support.", "a gap across the member"),
    Row("- - - - x M", "combination", "groove", "Leave it out, or use its section all along.", "a `smaller` diameter"),
    Row("- x - - - M", "combination", "moment_alone", _AS_FORCES, "a greatest value that is stated without loads"),
    Row(
        "- x - - - -", "combination", "EI_and_steps", "Give each segment its `I` and `E`.", "one `EI` for all segments"
    ),
    Row(
        "- - - x - -", "combination", "GJ_and_steps", "Give each segment its `J` and `G`.", "one `GJ` for all segments"
    ),
    Row(
        "- x - - - x",
        "combination",
        "rotating_and_sided",
        "Only a round section or a tube can be `rotating`. For one position, write `rotating: false`.",
        "the turning of this section under its bending",
    ),
)
ROWS = {(row.group, feature): row for row in TABLE for feature in row.features.split()}


class Feature(Record, frozen=True):
    """One feature of a member, which is written at the `key` of these `slots`."""

    group: str
    name: str
    slots: Slots
    key: str


class Coverage:
    """The features of a member under one set of loads."""

    def __init__(self, loads: LoadList) -> None:
        self.loads = loads
        self._admitted: set[Analysis] = set()

    def admit(self, analysis: Analysis) -> None:
        """Refuse the analysis, unless it models each feature or is not affected by it."""
        if analysis in self._admitted:
            return
        column = list(Analysis).index(analysis)
        for feature in self._features:
            row = ROWS.get((feature.group, feature.name))
            if row is None or row.marks.split()[column] not in (MODELLED, NO_EFFECT):
                what, way_on = (row.what, row.way_on) if row else ("", "Leave it out.")
                text = f"{analysis.value} cannot allow for {what or f'`{feature.name}`'}. {way_on}"
                raise feature.slots.refusal(feature.key, text)
        self._admitted.add(analysis)

    @cached_property
    def _features(self) -> list[Feature]:
        member = self.loads.slots
        supports, segments = (list(member.labelled(key).values()) for key in ("supports", "segments"))
        sections = [slots.group("section") for slots in (member, *segments) if "section" in slots]
        groups = {
            "member": [member],
            "support": supports,
            "load": self.loads.written,
            "section": sections,
            "segment": segments,
        }
        found = [Feature("combination", *each) for each in _combinations(self.loads, sections, segments)]
        found += [Feature("support type", slots.get("type"), slots, "type") for slots in supports if "type" in slots]
        for group, members in groups.items():
            found += [Feature(group, key, slots, key) for slots in members for key in slots.filled]
        return found


def _combinations(loads: LoadList, sections: list[Slots], segments: list[Slots]) -> Iterator[tuple[str, Slots, str]]:
    """Features that are more than their slots, each with the slots and the key at which to report it."""
    member, kinds = loads.slots, [kind for _, kind in loads.supports.values()]
    hinges = len(member.labelled("hinges"))
    holding = [kind for kind in kinds if kind not in ("stop", "spring")]

    def at_loads(name: str, own: list[Load]) -> Iterator[tuple[str, Slots, str]]:
        return ((name, load.slots, load.key) for load in own)

    for load in loads.carried["M"]:
        is_eccentric = "eccentricity" in load.slots
        if is_eccentric and len(holding) + holding.count("fixed") > 2 + hinges:
            yield "eccentric_and_redundant", load.slots, "eccentricity"
        if hinges:
            yield "eccentric_and_hinge" if is_eccentric else "bending_and_hinge", load.slots, load.key
    if any("material" in part for section in sections for part in section.labelled("parts").values()):
        yield from at_loads("heat_and_materials", loads.heatings)
    if "stop" in kinds:
        yield from at_loads("carried_and_stop", [load for load in loads.carried["P"] if not load.is_applied])
    if kinds.count("fixed") > 1:
        yield from at_loads("carried_and_walls", [load for load in loads.carried["T"] if not load.is_applied])
    for support, kind in zip(member.labelled("supports").values(), kinds, strict=True):
        if kind == "prop":
            yield "prop", support, "gap"
    yield from (("groove", notch, "smaller") for notch in member.labelled("notches").values() if "smaller" in notch)
    if "section" in member and segments and all("section" in segment for segment in segments):
        yield "section_of_no_segment", member, "section"
    if not loads.across:
        yield from (("moment_alone", member, key) for key in ("M_max", "V_max") if key in member)
    if segments[1:] and any("section" in segment or "material" in segment for segment in segments):
        yield from ((f"{key}_and_steps", member, key) for key in ("EI", "GJ") if key in member)
    is_rotating = member.flag("rotating") if "rotating" in member else "mounts" in member
    for section in sections if is_rotating and loads.bending else ():
        if "parts" in section or section.word("shape") not in (None, "round", "tube"):
            yield "rotating_and_sided", section, "shape"
