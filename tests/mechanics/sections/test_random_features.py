"""Seeded sections that combine features at random, against sectionproperties. Values are in N and mm."""

import random
from dataclasses import dataclass
from math import cos, pi, radians, sin, sqrt

import numpy as np
import shapely
from sectionproperties.analysis import Section
from sectionproperties.pre import CompoundGeometry, Geometry, Material

from tests.random_runs import Tally, seeds

MODULUS, OTHER_MODULUS, YIELD, CRUSH = 200e3, 70e3, 300, 450
SIDES_OF_A_CIRCLE = 64


@dataclass
class Case:
    """A section's slots, and the area of each solid part by its label."""

    slots: dict
    areas: dict
    other_material: str = ""
    is_curved: bool = False


def in_mm(**sizes):
    return {key: f"{size} mm" for key, size in sizes.items()}


def board(width, depth, left, bottom):
    return shapely.box(left, bottom, left + width, bottom + depth)


def disc(diameter, across=0, up=0):
    """A polygon with the area of the circle."""
    step = 2 * pi / SIDES_OF_A_CIRCLE
    return shapely.Point(across, up).buffer(diameter / 2 * sqrt(step / sin(step)), SIDES_OF_A_CIRCLE // 4)


def standard_shape(chance):
    shape = chance.choice(["round", "tube", "rectangle", "I", "I", "tee", "tee", "channel", "channel", "angle", "box"])
    b, h, flange, web = chance.randint(40, 120), chance.randint(40, 160), chance.randint(3, 15), chance.randint(3, 15)
    if shape == "round":
        return Case({"shape": shape} | in_mm(diameter=h), {"": disc(h)}, is_curved=True)
    if shape == "tube":
        return Case({"shape": shape} | in_mm(outside=h, wall=web), {"": disc(h) - disc(h - 2 * web)}, is_curved=True)
    slots, area = {"shape": shape} | in_mm(width=b, depth=h), board(b, h, -b / 2, 0)
    if shape == "rectangle":
        return Case(slots, {"": area})
    slots |= in_mm(flange=flange, web=web)
    stem = board(web, h, -web / 2, 0)
    if shape == "I":
        lower = (chance.randint(20, 140), chance.randint(3, 15)) if chance.random() < 0.5 else (b, flange)
        slots |= in_mm(bottom_width=lower[0], bottom_flange=lower[1]) if lower != (b, flange) else {}
        area = stem | board(b, flange, -b / 2, h - flange) | board(*lower, -lower[0] / 2, 0)
    elif shape == "tee":
        slots["stem"] = chance.choice(["up", "down"])
        area = stem | board(b, flange, -b / 2, 0 if slots["stem"] == "up" else h - flange)
    elif shape == "box":
        area -= board(b - 2 * web, h - 2 * flange, web - b / 2, flange)
    elif shape == "angle":
        area = board(web, h, 0, 0) | board(b, flange, 0, 0)
    else:
        slots["opening"] = chance.choice(["right", "up", "down"])
        if slots["opening"] == "right":
            area = board(b, h, 0, 0) - board(b, h - 2 * flange, web, flange)
        else:
            area -= board(b - 2 * flange, h, flange - b / 2, web if slots["opening"] == "up" else -web)
    return Case(slots, {"": area})


def random_hole(chance, width, depth, left, bottom):
    """Along each axis it lies inside or reaches an edge, and along one it may reach both."""
    if chance.random() < 0.25:
        size = chance.randint(2, min(width, depth) - 6)
        across, up = left + chance.randint(1, width - size - 1), bottom + chance.randint(1, depth - size - 1)
        return in_mm(diameter=size, left=across, bottom=up), disc(size, across + size / 2, up + size / 2)
    spans, through = [], chance.choice([0, 1, *[None] * 8])
    for axis, (start, length) in enumerate(((left, width), (bottom, depth))):
        size = length if axis == through else chance.randint(2, length // 2)
        inside = chance.randint(0, length - size)
        spans.append((size, start + chance.choice([0, length - size, inside, inside])))
    (b, across), (h, up) = spans
    return in_mm(width=b, depth=h, left=across, bottom=up), board(b, h, across, up)


def built_up(chance):
    case, top, is_symmetric = Case({"parts": {}}, {}), 0, chance.random() < 0.4
    labels = ["p", "q", "r"][: chance.randint(1, 3)]
    case.other_material = chance.choice(labels) if labels[1:] and chance.random() < 0.3 else ""
    for label in labels:
        own = {"material": {"E": f"{OTHER_MODULUS} MPa"}} if label == case.other_material else {}
        of_a_hole = own or ({"material": {"E": f"{MODULUS} MPa"}} if case.other_material else {})
        width, depth = 2 * chance.randint(6, 50), 2 * chance.randint(6, 40)
        left = -width // 2 + (0 if is_symmetric else chance.randint(-10, 10))
        if chance.random() < 0.1:
            # It stands clear, since a mesh cannot hold parts that touch at a point.
            case.slots["parts"][label] = in_mm(diameter=depth, offset=left + width / 2, bottom=top + 1) | own
            case.areas[label], case.is_curved = disc(depth, left + width / 2, top + 1 + depth / 2), True
            top += depth + 2
            continue
        case.slots["parts"][label] = in_mm(width=width, depth=depth, left=left, bottom=top) | own
        case.areas[label], holes = board(width, depth, left, top), []
        for index in range(chance.choice([0, 0, 1, 1, 2])):
            slots, hole = random_hole(chance, width, depth, left, top)
            left_over = case.areas[label] - hole
            if not any(hole.envelope.intersection(each).area for each in holes) and left_over.area > 20:
                case.slots["parts"][f"{label}{index}"] = slots | {"hole": True} | of_a_hole
                case.areas[label], case.is_curved = left_over, case.is_curved or "diameter" in slots
                holes.append(hole.envelope)
        top += depth
    return case


def random_loads(chance):
    """The loads, and their axial force, vertical moment and horizontal moment."""
    loads, force, moments = [], 0, np.zeros(2)
    for way in chance.sample(["vertical", "vertical", "horizontal", "tilted"], chance.randint(1, 2)):
        size, tilt = chance.choice([-1, 1]) * chance.randint(100, 900), chance.randint(-170, 170)
        loads.append({"bending": f"{size} N*m"} | ({"tilt": f"{tilt} deg"} if way == "tilted" else {"plane": way}))
        angle = radians({"vertical": 0, "horizontal": 90, "tilted": tilt}[way])
        moments += 1e3 * size * np.array([cos(angle), sin(angle)])
    if chance.random() < 0.6:
        force, arm, axis = chance.choice([-1, 1]) * chance.randint(5, 60) * 1e3, chance.randint(-30, 30), 0
        loads.append({"tension" if force > 0 else "compression": f"{abs(force)} N"})
        if chance.random() < 0.5:
            axis = chance.randint(0, 1)
            loads[-1] |= in_mm(eccentricity=arm) | {"plane": ["vertical", "horizontal"][axis]}
            moments[axis] -= force * arm
    return loads, force, moments


def meshed(case):
    pieces = []
    for label, area in case.areas.items():
        material = Material(label, OTHER_MODULUS if label and label == case.other_material else MODULUS, 0.3, 1, 1, "w")
        pieces += [Geometry(each, material) for each in shapely.get_parts(area)]
    geometry = CompoundGeometry(pieces)
    # The stress is linear, so the coarsest mesh gives it exactly.
    section = Section(geometry.create_mesh(0, coarse=True))
    section.calculate_geometric_properties()
    return section


def normal_stresses(section, force, moments):
    """At the nodes of each material, by the label of its part."""
    found = section.calculate_stress(n=force, mxx=-moments[0], myy=moments[1]).material_groups
    return {
        group.material.name: group.stress_result.sig_zz[[node for each in group.elements for node in each.node_ids]]
        for group in found
    }


def compare_properties(tally, seed, case, section, beam, share):
    upright, sideways, skew = (each / MODULUS for each in section.get_eic())
    greatest, least = (each / MODULUS for each in section.get_eip())
    groups = {
        "mm^2": {"A": section.get_ea() / MODULUS},
        "mm^4": {"I": upright, "I_h": sideways, "I_min": least},
    }
    if case.slots.get("shape") not in ("round", "tube", "rectangle"):
        groups["mm^4"] |= {"I_yz": skew, "I_max": greatest}
        groups["mm"] = dict(zip(("z_c", "y_c"), section.get_c(), strict=True))
        groups["deg"] = {"theta_I": section.get_phi()} if greatest > 1.1 * least else {}
    find = {f"beam.{name}": unit for unit, group in groups.items() for name in group}
    found = tally.answers(find, components={"beam": beam})
    for unit, group in groups.items() if found else ():
        expected = {f"beam.{name}": value for name, value in group.items()}
        if unit == "deg":
            # An axis is the same after half a turn.
            expected = {name: value + 180 * round((found[name] - value) / 180) for name, value in expected.items()}
        tally.compare(seed, found, expected, share * max([90, *map(abs, group.values())]))


def compare_stresses(tally, seed, case, section, beam, share, force, moments):
    by_part = normal_stresses(section, force, moments)
    every = np.concatenate(list(by_part.values()))
    within, problem = share * abs(every).max(), {"components": {"beam": beam}, "neglect": ["buckling"]}
    expected = {}
    for prefix, own in {"": every, **{f"{label}.": each for label, each in by_part.items() if label}}.items():
        expected[f"beam.{prefix}sigma_tension"] = max(own.max(), 0)
        expected[f"beam.{prefix}sigma_compression"] = max(-own.min(), 0)
    tally.compare(seed, tally.answers(dict.fromkeys(expected, "MPa"), **problem), expected, within)
    if case.other_material:
        return
    bending = max(abs(each).max() for each in normal_stresses(section, 0, moments).values())
    tally.compare(seed, tally.answers({"beam.sigma_b": "MPa"}, **problem), {"beam.sigma_b": bending}, share * bending)
    factor = 1 / max(every.max() / YIELD, -every.min() / (CRUSH if "S_yc" in beam["material"] else YIELD))
    found = tally.answers(["static.n"], checks={"static": {"transverse_shear": False}}, **problem)
    tally.compare(seed, found, {"static.n": factor}, 2 * share * factor)


def test_random_sections():
    tally = Tally()
    for seed in seeds(8):
        chance = random.Random(seed)
        case = chance.choice([standard_shape, built_up])(chance)
        loads, force, moments = random_loads(chance)
        material = {"E": f"{MODULUS} MPa", "S_y": f"{YIELD} MPa"} | chance.choice([{}, {"S_yc": f"{CRUSH} MPa"}])
        beam = {"section": case.slots, "material": material, "loads": loads}
        section, share = meshed(case), 2e-3 if case.is_curved else 1e-7
        compare_properties(tally, seed, case, section, beam, share)
        compare_stresses(tally, seed, case, section, beam, share, force, moments)
    tally.conclude(least_share=0.8)
