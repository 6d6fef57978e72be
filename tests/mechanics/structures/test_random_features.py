"""Seeded frames, trusses and structures that combine features at random, against PyNiteFEA. Values are in SI."""

import itertools
import random
from math import cos, dist, hypot, pi, radians, sin

import numpy as np
from Pynite import FEModel3D

from tests.random_runs import Tally, seeds

MODULUS, SHEAR_MODULUS, EXPANSION, YIELD = 200e9, 80e9, 12e-6, 900e6
# A rigid part is this many times as stiff as a bar.
STIFFER = 1e8
COMBINATION = "Combo 1"


def with_unit(numbers, unit):
    return [f"{each} {unit}" for each in numbers]


def compare(tally, seed, groups, share, **problem):
    """Each group has one unit. Its values are compared on the scale of the largest, or of its least scale."""
    found = tally.answers({name: unit for (unit, _), group in groups.items() for name in group}, **problem)
    for (_, least), group in groups.items():
        tally.compare(seed, found, group, share * max([least, *map(abs, group.values())]))


def random_points(chance):
    """Segments run along an axis, in a plane, or anyhow."""
    points = [(0, 0, 0)]
    for _ in range(chance.randint(1, 4)):
        axes = chance.sample(range(3), chance.choice([1, 1, 1, 2, 3]))
        step = [chance.choice([-1, 1]) * chance.randint(1, 6) * 50 * (axis in axes) for axis in range(3)]
        if (point := tuple(np.add(points[-1], step).tolist())) not in points:
            points.append(point)
    return dict(zip("OABCD", points, strict=False))


def add_beam(model, name, near, far, section):
    model.add_member(name, near, far, "steel", section)
    # Otherwise it would be joined to any node that it passes through.
    member = model.members[name]
    member.descritize = lambda: only_between_its_ends(model, member)


def only_between_its_ends(model, member):
    nodes, model.nodes = model.nodes, {each.name: each for each in (member.i_node, member.j_node)}
    type(member).descritize(member)
    model.nodes = nodes


def random_frame(chance):
    points, outside, inside = random_points(chance), chance.randint(30, 50), chance.choice([0, 0, 20])
    tube = {"shape": "tube", "outside": f"{outside} mm", "inside": f"{inside} mm"}
    frame = {
        "points": {label: with_unit(at, "mm") for label, at in points.items()},
        "section": tube if inside else {"shape": "round", "diameter": f"{outside} mm"},
        "material": {"E": f"{MODULUS} Pa", "G": f"{SHEAR_MODULUS} Pa", "S_y": f"{YIELD} Pa"},
        "loads": [],
    }
    model, second = FEModel3D(), pi * (outside**4 - inside**4) / 64e12
    model.add_material("steel", MODULUS, SHEAR_MODULUS, 0.25, 0)
    model.add_section("bar", pi * (outside**2 - inside**2) / 4e6, second, second, 2 * second)
    for label, at in points.items():
        model.add_node(label, *(each / 1000 for each in at))
    for near, far in itertools.pairwise(points):
        add_beam(model, near + far, near, far, "bar")
    model.def_support("O", *[True] * 6)
    for label in [list(points)[-1], *chance.choices(list(points), k=chance.randint(0, 2))]:
        load = {"at": label}
        for key in chance.choice([["force"], ["force"], ["moment"], ["force", "moment"]]):
            axes, step = chance.sample(range(3), chance.randint(1, 3)), 40 if key == "force" else 10
            sizes = [chance.choice([-1, 1]) * chance.randint(1, 9) * step * (axis in axes) for axis in range(3)]
            load[key] = with_unit(sizes, "N" if key == "force" else "N*m")
            for axis, size in zip("XYZ", sizes, strict=True):
                model.add_node_load(label, key[0].upper() + axis, size)
        frame["loads"].append(load)
    model.analyze_linear(check_stability=False, sparse=False)
    return frame, model, outside / 2000


def test_random_frames():
    tally = Tally()
    for seed in seeds(15):
        chance = random.Random(seed)
        frame, model, radius = random_frame(chance)
        forces, moments, stresses, section = {}, {}, [], model.sections["bar"]
        for name, member in model.members.items():
            ends = member.f(COMBINATION).reshape(2, 6)
            bending = [hypot(*end[4:]) for end in ends]
            forces |= {f"frame.{name}.P": ends[1, 0], f"frame.{name}.V": hypot(*ends[1, 1:3])}
            moments |= {f"frame.{name}.T": abs(ends[1, 3]), f"frame.{name}.M": max(bending)}
            moments |= {f"frame.{name}.{end}.M": each for end, each in zip(name, bending, strict=True)}
            normal = abs(ends[1, 0]) / section.A + max(bending) * radius / section.Iz
            stresses.append(hypot(normal, 3**0.5 * ends[1, 3] * radius / section.J))
        problem = {"components": {"frame": frame}, "neglect": ["buckling"]}
        compare(tally, seed, {("N", 1): forces, ("N*m", 1): moments}, 1e-6, **problem)
        node = model.nodes[chance.choice(list(model.nodes)[1:])]
        movements = {
            (unit, 1e-5): {
                f"frame.{node.name}.{symbol}_{axis.lower()}": getattr(node, letter + axis)[COMBINATION]
                for axis in "XYZ"
            }
            for unit, symbol, letter in (("m", "delta", "D"), ("rad", "theta", "R"))
        }
        compare(tally, seed, movements, 1e-6, **problem)
        checks = {"static": {"transverse_shear": False}}
        compare(tally, seed, {(None, 0): {"static.n": YIELD / max(stresses)}}, 1e-6, checks=checks, **problem)
    tally.conclude(least_share=0.9)


def random_layout(chance):
    """Each joint beyond the first body or bar hangs on two links. A link may be a second body."""
    while True:
        spots = chance.sample(list(itertools.product(range(7), range(5))), chance.randint(4, 7))
        if all(
            (b[0] - a[0]) * (c[1] - a[1]) != (b[1] - a[1]) * (c[0] - a[0])
            for a, b, c in itertools.combinations(spots, 3)
        ):
            break
    joints = dict(zip("ABCDEFG", spots, strict=False))
    labels, bodies = list(joints), {"boom": ["A", "C", "B"]} if chance.random() < 0.5 else {}
    bars = [] if bodies else [("A", "B")]
    bars += [
        (old, labels[at]) for at in range(3 if bodies else 2, len(labels)) for old in chance.sample(labels[:at], 2)
    ]
    spare = [pair for pair in itertools.combinations(labels, 2) if pair not in bars and pair[1] > "C"]
    if bodies and chance.random() < 0.5:
        bodies["link"] = list(bars.pop())
    return joints, bodies, bars + chance.sample(spare, min(chance.choice([0, 1, 1, 2]), len(spare)))


class PlaneModel:
    """A structure's slots, and the same structure in PyNiteFEA."""

    def __init__(self, chance):
        self.chance, (self.joints, self.bodies, bars) = chance, random_layout(chance)
        self.heating = chance.choice([0, 0, 20])
        self.slots = {
            "joints": {label: with_unit(at, "m") for label, at in self.joints.items()},
            "material": {"E": f"{MODULUS} Pa", "alpha": f"{EXPANSION} /K"},
            "section": {"A": "5 cm^2"},
            "bars": {},
            "supports": {},
            "loads": [],
        }
        self.slots |= {"bodies": self.bodies} if self.bodies else {}
        self.slots |= {"heating": f"{self.heating} K"} if self.heating else {}
        self.model, self.locked_in, self.rollers = FEModel3D(), {}, {}
        self.model.add_material("steel", MODULUS, SHEAR_MODULUS, 0.25, 0)
        self.model.add_section("rigid", *[5e-4 * STIFFER] * 4)
        for label, at in self.joints.items():
            self.model.add_node(label, *at, 0)
            self.hold(label, False, False, False)
        for label, own in self.bodies.items():
            for near, far in itertools.pairwise(own):
                add_beam(self.model, near + far, near, far, "rigid")
                self.model.def_releases(near + far, Rzi=self.body_at(near) != label, Rzj=self.body_at(far) != label)
        for ends in bars:
            self.add_bar(*ends)
        self.add_supports()
        for _ in range(chance.randint(1, 3)):
            self.add_load()

    def body_at(self, joint):
        return next((label for label, own in self.bodies.items() if joint in own), None)

    def hold(self, joint, along_x, along_y, turning):
        self.model.def_support(joint, along_x, along_y, True, True, True, turning or not self.body_at(joint))

    def push(self, joint, force):
        for axis, size in zip(("FX", "FY"), force, strict=True):
            self.model.add_node_load(joint, axis, size)

    def add_bar(self, near, far):
        """Heat and a misfit enter as the forces that would keep the bar at its length."""
        chance, slots, length = self.chance, {}, dist(self.joints[near], self.joints[far])
        stiffness, grown = MODULUS * 5e-4 / length, EXPANSION * self.heating * length
        feature = chance.choice(["", "", "section", "material", "heating", "stiffness"])
        if feature == "section":
            slots["section"], stiffness = {"shape": "round", "diameter": "2 cm"}, MODULUS * pi * 1e-4 / length
        elif feature == "material":
            slots["material"] = {"E": f"{MODULUS / 2} Pa", "alpha": f"{2 * EXPANSION} /K"}
            stiffness, grown = stiffness / 2, 2 * grown
        elif feature == "heating":
            slots["heating"], grown = "-30 K", -30 * EXPANSION * length
        elif feature == "stiffness" and not self.heating:
            slots["stiffness"], stiffness = "8e6 N/m", 8e6
        if chance.random() < 0.2:
            misfit = chance.choice([-0.5, 0.3, 1])
            slots["misfit"], grown = f"{misfit} mm", grown + misfit / 1000
        self.slots["bars"][near + far], self.locked_in[near + far] = slots, stiffness * grown
        self.model.add_spring(near + far, near, far, stiffness)
        force = stiffness * grown * np.subtract(self.joints[far], self.joints[near]) / length
        self.push(far, force)
        self.push(near, -force)

    def add_supports(self):
        """A roller is a stiff link to the ground. A body has no more supports than statics can find."""
        chance, last = self.chance, list(self.joints)[-1]
        is_fixed = bool(self.bodies) and chance.random() < 0.25
        kinds = {"A": "fixed" if is_fixed else "pin"}
        if not is_fixed:
            kinds["B"] = "roller" if self.bodies else chance.choice(["pin", "roller"])
        if chance.random() < 0.4 and not self.body_at(last):
            kinds[last] = chance.choice(["pin", "roller"])
        for joint, kind in kinds.items():
            self.slots["supports"][joint] = {"type": kind}
            if kind != "roller":
                self.hold(joint, True, True, kind == "fixed")
                continue
            angle = chance.choice([90, 90, 0, 30, 120])
            self.slots["supports"][joint] |= {"angle": f"{angle} deg"} if angle != 90 else {}
            self.rollers[joint] = np.array([cos(radians(angle)), sin(radians(angle))])
            self.model.add_node(f"under {joint}", *(self.joints[joint] - self.rollers[joint]), 0)
            self.model.def_support(f"under {joint}", *[True] * 6)
            self.model.add_spring(f"roller {joint}", f"under {joint}", joint, MODULUS * 5e-4 * STIFFER)

    def add_load(self):
        chance, joint = self.chance, self.chance.choice(list(self.joints))
        size, other = (chance.choice([-1, 1]) * chance.randint(1, 9) * 1000 for _ in range(2))
        kind = chance.choice(["force", "down", "pull", *(["moment", "distributed"] if self.bodies else [])])
        if kind == "distributed":
            near, far = chance.choice(["AC", "CB"])
            last = chance.choice([size, other])
            load = {"distributed": f"{size} N/m", "rising_to": f"{last} N/m", "from": near, "to": far}
            self.model.add_member_dist_load(near + far, "FY", -size, -last)
        elif kind == "moment":
            load = {"at": chance.choice(chance.choice(list(self.bodies.values()))), "moment": f"{size} N*m"}
            self.model.add_node_load(load["at"], "MZ", size)
        elif kind == "pull":
            angle = chance.randrange(0, 360, 15)
            load = {"at": joint, "pull": f"{size} N", "angle": f"{angle} deg"}
            self.push(joint, (size * cos(radians(angle)), size * sin(radians(angle))))
        else:
            load = {"at": joint, kind: f"{size} N" if kind == "down" else with_unit((size, other), "N")}
            self.push(joint, (0, -size) if kind == "down" else (size, other))
        self.slots["loads"].append(load)

    def is_a_mechanism(self):
        """Whether the roller at B points at the pin, with no other support."""
        arm, way = np.subtract(self.joints["B"], self.joints["A"]), self.rollers.get("B")
        return way is not None and abs(arm[0] * way[1] - arm[1] * way[0]) < 0.3 and len(self.slots["supports"]) == 2

    def results(self):
        """The forces, and the movements."""
        model, chance = self.model, self.chance
        model.analyze_linear(check_stability=False, sparse=False)
        forces = {f"{bar}.N": -model.springs[bar].axial(COMBINATION) - own for bar, own in self.locked_in.items()}
        for joint in self.slots["supports"]:
            node = model.nodes[f"under {joint}" if joint in self.rollers else joint]
            forces |= {f"{joint}.R_x": node.RxnFX[COMBINATION], f"{joint}.R_y": node.RxnFY[COMBINATION]}
        couples = (
            {"A.M_R": model.nodes["A"].RxnMZ[COMBINATION]} if self.slots["supports"]["A"]["type"] == "fixed" else {}
        )
        movements = {}
        for node in (model.nodes[label] for label in chance.sample(list(self.joints), 2)):
            movements |= {f"{node.name}.u_x": node.DX[COMBINATION], f"{node.name}.u_y": node.DY[COMBINATION]}
        turns = {f"{label}.theta": model.nodes[own[-1]].RZ[COMBINATION] for label, own in self.bodies.items()}
        return {("N", 1e3): forces, ("N*m", 1e3): couples}, {("m", 1e-3): movements, ("rad", 1e-3): turns}


def test_random_trusses_and_structures():
    tally = Tally()
    for seed in seeds(15):
        chance = random.Random(seed)
        while (plane := PlaneModel(chance)).is_a_mechanism():
            pass
        kind = "structure" if plane.bodies else "truss"
        for groups in plane.results():
            named = {unit: {f"{kind}.{name}": each for name, each in own.items()} for unit, own in groups.items()}
            compare(tally, seed, named, 2e-4, components={kind: plane.slots}, neglect=["buckling", "yielding"])
    tally.conclude(least_share=0.8)
