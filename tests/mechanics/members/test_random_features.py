"""Members with a seeded random mix of features, against PyNiteFEA. All values are in SI.

SOLVER_RANDOM_CASES sets the number of cases, and SOLVER_RANDOM_SEED the first seed. With `-s`, the counts are printed.
"""

import itertools
import math
import random
import re
import time
from collections import Counter

import numpy as np
from Pynite import FEModel3D

import solver
from tests.helpers import solved, values
from tests.random_runs import FIRST_SEED, seeds

CASES = len(seeds(30))

# Everything stands at a whole number of metres, so that features often meet at one place.
LENGTH = 6
PLACES = range(LENGTH + 1)
NU = 0.3
SAMPLES = 48
# Each plane's initial, Pynite's axes of its forces and couples, and the sign there of a clockwise couple.
PLANES = {"vertical": ("v", "Y", "Z", -1), "horizontal": ("h", "Z", "Y", 1)}
UNITS = {
    "N": "force axial compression tension R R_x V_left V_right V_max P P_max",
    "N*m": "moment torque M_R R_T M_left M_right M_max M_sag M_hog T T_max",
    "m": "gap sinks moved eccentricity diameter outside inside width depth delta delta_max u delta_L",
    "N/m": "distributed rising_to axial_per_length stiffness",
    "N*m/m": "torque_per_length",
    "rad": "turned tilt theta theta_right psi phi",
    "Pa": "E G pressure sigma_b sigma_ax tau_T",
    "K": "heating",
    "/K": "alpha",
}
UNIT_OF = {name: unit for unit, names in UNITS.items() for name in names.split()}
CYCLIC = ("force", "moment", "distributed", "axial", "torque", "heating", "pressure", "sinks")
# Differences below these are rounding, where all results in the unit are zero.
NOISE = {"N": 1e-3, "N*m": 1e-3, "m": 1e-11, "rad": 1e-11, "Pa": 10}


def random_section(chance, shape):
    def sizes():
        size = chance.choice([0.08, 0.09, 0.1, 0.12])
        if shape == "rectangle":
            return {"width": chance.choice([0.05, 0.07]), "depth": size}
        return {"diameter": size} if shape == "round" else {"outside": size, "inside": round(size - 0.006, 3)}

    return {"shape": shape, **sizes()} | ({"tapers_to": sizes()} if chance.random() < 0.12 else {})


def random_material(chance):
    modulus = chance.choice([70e9, 200e9])
    return {"E": modulus, "G": modulus / 2.6, "nu": NU, "alpha": chance.choice([1.2e-5, 2.3e-5])}


def random_supports(chance):
    places = chance.sample(PLACES, chance.randint(1, 4))
    supports = [{"at": at, "type": chance.choice(["pin", "roller", "roller", "fixed"])} for at in places]
    if len(supports) == 1 or all(support["type"] == "roller" for support in supports):
        supports[0]["type"] = "fixed"
    for support in supports:
        holds = support["type"] != "roller"
        if chance.random() < 0.2:
            direction = chance.choice(["across", "along"]) if holds else "across"
            support |= {"stiffness": 2e5 if direction == "across" else 5e7, "direction": direction}
        for key, is_possible in (("sinks", True), ("moved", holds), ("turned", support["type"] == "fixed")):
            if is_possible and chance.random() < 0.15:
                support[key] = chance.choice([-1, 2]) * (1e-4 if key == "moved" else 2e-3)
    free = [at for at in PLACES if at not in places]
    ends = [at for at in free if at in (0, LENGTH)]
    if ends and chance.random() < 0.2:
        free.remove(end := chance.choice(ends))
        supports.append({"at": end, "gap": chance.choice([1e-6, 2e-4]), "direction": "along"})
        if chance.random() < 0.3 and (inner := free[1:-1]):
            supports.append({"at": chance.choice(inner), "stiffness": 5e7, "direction": "along"})
    elif chance.random() < 0.2:
        supports.append({"at": chance.choice(free), "gap": chance.choice([1e-4, 3e-3]), "direction": "across"})
    return supports


def holds_lengthwise(support):
    return support.get("type") in ("pin", "fixed") or ("stiffness" in support and support["direction"] == "along")


def random_loads(chance, shape, supports, redundant):
    def size(scale):
        return chance.randint(1, 9) * chance.choice([scale, scale, -scale])

    def point():
        return {"at": chance.choice(PLACES)}

    def span():
        return dict(zip(("from", "to"), sorted(chance.sample(PLACES, 2)), strict=True)) if chance.random() < 0.7 else {}

    has_prop = any("gap" in support and support["direction"] == "across" for support in supports)
    planes = [{}, {}, {"plane": "horizontal"}, {"tilt": 0.6}] if chance.random() < 0.4 and not has_prop else [{}]
    loads = []
    for _ in range(chance.choice([0, 1, 1, 2, 2, 3])):
        choices = [
            {"force": size(1e3), **point()},
            {"moment": size(1e3), **point()},
            {"distributed": size(500), **span()},
            {"distributed": chance.choice([0, size(500)]), "rising_to": size(500), **span()},
        ]
        loads.append(chance.choice(choices) | chance.choice(planes))
    is_statically_held = sum(holds_lengthwise(support) or "gap" in support for support in supports) == 1
    if is_statically_held and not redundant and chance.random() < 0.5:
        eccentric = {chance.choice(["tension", "compression"]): abs(size(1e4)), "eccentricity": size(0.01)}
        loads.append(eccentric | span() | chance.choice([{}, {"plane": "horizontal"}]))
    options = [{"axial": size(1e4), **point()}, {"axial_per_length": size(2e3), **span()}]
    options += [{"heating": size(2), **span()}, *([{"pressure": abs(size(1e6))}] * 2 if shape == "tube" else [])]
    if shape != "rectangle" and any(support.get("type") == "fixed" for support in supports):
        options += [{"torque": size(200), **point()}, {"torque_per_length": size(50), **span()}]
    elif shape != "rectangle" and chance.random() < 0.4:
        loads += [{"torque": torque, **point()} for torque in (300, 500, -800)]
    return loads + [load for load in options if chance.random() < 0.35] or [{"force": 1e3, **point()}]


def random_member(chance):
    """The slots of a member, with plain numbers, and with lists for its supports, hinges and segments."""
    shape, supports = chance.choice(["round", "tube", "rectangle"]), random_supports(chance)
    for support in supports if shape == "rectangle" else ():
        support.pop("turned", None)
    redundant = sum({"fixed": 2, None: 0}.get(support.get("type"), 1) for support in supports) - 2
    firm = [support["at"] for support in supports if "type" in support]
    between = range(min(firm) + 1, max(firm))
    hinges = chance.sample(between, min(redundant, len(between), chance.choice([0, 0, 0, 1, 1, 2])))
    ends = [*sorted(chance.sample(PLACES[1:-1], chance.choice([0, 0, 1, 2]))), LENGTH]
    segments = [{"to": end, "section": random_section(chance, shape)} for end in ends]
    for segment in segments[1:]:
        segment |= {"material": random_material(chance)} if chance.random() < 0.3 else {}
    has_prop = any("gap" in support and support["direction"] == "across" for support in supports)
    loads = random_loads(chance, shape, supports, redundant - len(hinges) + has_prop)
    member = {"material": random_material(chance), "segments": segments, "supports": supports, "hinges": hinges}
    if any("pressure" in load for load in loads):
        member |= {"walls": chance.choice(["thin", "thick"]), "ends": chance.choice(["open", "closed"])}
    return member | {"loads": loads, "stations": chance.sample(PLACES, 2)}


def written(member, chance, fluctuates):
    """The givens and the slots as an author writes them. Places are numbers, shares of the length, or givens.

    If it `fluctuates`, the member's loads are the `min` of their cycles.
    """
    given, style = {"L": f"{LENGTH} m"}, chance.choice(["numbers", "shares", "names", "own names"])

    def place(at):
        if style == "numbers" or at == 0:
            return f"{at} m"
        if style == "shares" or at == LENGTH:
            return "L" if at == LENGTH else f"{at}*L/{LENGTH}"
        name = f"a_{at if style == 'names' else len(given)}"
        given[name] = f"{at} m"
        return name

    def spelt(key, value):
        if isinstance(value, dict):
            return {name: spelt(name, own) for name, own in value.items()}
        if key in ("at", "from", "to"):
            return place(value)
        if fluctuates and key in CYCLIC and chance.random() < 0.6:
            return {"min": f"{value} {UNIT_OF[key]}", "max": f"{value + abs(value) / 2} {UNIT_OF[key]}"}
        return f"{value} {UNIT_OF[key]}" if key in UNIT_OF else value

    def spelt_load(load):
        if "rising_to" not in load or chance.random() < 0.7:
            return spelt("", load)
        start, end, first = load.get("from", 0), load.get("to", LENGTH), load["distributed"]
        formula = f"[{first} N/m] + [{load['rising_to'] - first} N/m]*(x - [{start} m])/[{end - start} m]"
        rest = {key: value for key, value in load.items() if key not in ("distributed", "rising_to")}
        return {"distributed": formula, "along": "x", **spelt("", rest)}

    slots = {key: spelt(key, member[key]) for key in ("material", "walls", "ends") if key in member}
    slots["loads"] = [spelt_load(load) for load in member["loads"]]
    if style == "numbers" or LENGTH not in member["stations"]:
        slots["length"] = "L"
    slots["supports"] = {f"S{support['at']}": spelt("", support) for support in member["supports"]}
    slots["stations"] = {f"X{at}": place(at) for at in member["stations"]}
    if member["hinges"]:
        slots["hinges"] = {f"H{at}": place(at) for at in member["hinges"]}
    if member["segments"][1:]:
        slots["segments"] = {f"Z{segment['to']}": spelt("", segment) for segment in member["segments"]}
    else:
        slots["section"] = spelt("", member["segments"][0]["section"])
    return given, slots


def properties(member, metre, x):
    """Those of the section at x, which lies in that metre of the member."""
    starts = [0, *(segment["to"] for segment in member["segments"])]
    start, segment = next(pair for pair in zip(starts, member["segments"], strict=False) if metre < pair[1]["to"])
    section, share = segment["section"], (x - start) / (segment["to"] - start)
    ends = section.get("tapers_to", section)
    size = {key: section[key] + share * (ends[key] - section[key]) for key in ends if key != "shape"}
    own = dict(segment.get("material", member["material"]))
    if section["shape"] == "rectangle":
        b, h = size["width"], size["depth"]
        return own | {"A": b * h, "I_v": b * h**3 / 12, "I_h": h * b**3 / 12, "J": 1e-6, "c_v": h / 2, "c_h": b / 2}
    outer, inner = size.get("outside", size.get("diameter")) / 2, size.get("inside", 0) / 2
    second = math.pi * (outer**4 - inner**4) / 4
    own |= {"A": math.pi * (outer**2 - inner**2), "I_v": second, "I_h": second, "J": 2 * second}
    return own | {"c_v": outer, "c_h": outer, "bore": inner}


def covers(load, metre):
    return load.get("from", 0) <= metre < load.get("to", LENGTH)


def free_strain(member, metre, section):
    """What heat and pressure would stretch the member by, if nothing held it."""
    loads = [load for load in member["loads"] if covers(load, metre)]
    strain = section["alpha"] * sum(load.get("heating", 0) for load in loads)
    if pressure := sum(load.get("pressure", 0) for load in loads):
        outer, inner = section["c_v"], section["bore"]
        # The sum of the hoop and the radial stress. Closed ends give half of it along the axis.
        across = inner / (outer - inner) if member["walls"] == "thin" else 2 * inner**2 / (outer**2 - inner**2)
        strain += pressure * across * ((member["ends"] == "closed") / 2 - NU) / section["E"]
    return strain


def shares(load):
    if "tilt" in load:
        return {"vertical": math.cos(load["tilt"]), "horizontal": math.sin(load["tilt"])}
    return {load.get("plane", "vertical"): 1}


def add_supports(model, member, per_metre, closed):
    """A gap holds only if it is `closed`. The base of a spring moves by a force on its node."""
    for support in member["supports"]:
        node, kind = f"N{support['at'] * per_metre}", support.get("type")
        held = {"DX"} if holds_lengthwise(support) else set()
        held |= {"DY", "DZ"} if kind else set()
        held |= {"RX", "RY", "RZ"} if kind == "fixed" else set()
        moved = {"DX": support.get("moved", 0), "DY": -support.get("sinks", 0), "RX": support.get("turned", 0)}
        if "gap" in support and closed:
            way = "DX" if support["direction"] == "along" else "DY"
            held, moved = {way}, {way: support["gap"] * (1 if way == "DX" and support["at"] else -1)}
        for way in {"along": ["DX"], "across": ["DY", "DZ"]}[support["direction"]] if "stiffness" in support else ():
            held.remove(way)
            model.def_support_spring(node, way, support["stiffness"])
            model.add_node_load(node, f"F{way[1]}", support["stiffness"] * moved.pop(way, 0))
        model.def_support(node, **{f"support_{way}": True for way in held})
        for way in (way for way in moved if moved[way]):
            model.def_node_disp(node, way, moved[way])
    if not any(support.get("type") == "fixed" for support in member["supports"]):
        model.nodes["N0"].support_RX = True


def add_load(model, load, per_metre):
    start, end = load.get("from", 0) * per_metre, load.get("to", LENGTH) * per_metre
    node = f"N{load.get('at', 0) * per_metre}"
    for key, way in (("axial", "FX"), ("torque", "MX")):
        if key in load:
            model.add_node_load(node, way, load[key])
    for index in range(start, end):
        if "axial_per_length" in load:
            model.add_member_dist_load(f"E{index}", "FX", *[load["axial_per_length"]] * 2)
        for own in (index, index + 1) if "torque_per_length" in load else ():
            model.add_node_load(f"N{own}", "MX", load["torque_per_length"] / per_metre / 2)
    for plane, share in shares(load).items():
        _, across, about, clockwise = PLANES[plane]
        if "force" in load:
            model.add_node_load(node, f"F{across}", -share * load["force"])
        if "moment" in load:
            model.add_node_load(node, f"M{about}", clockwise * share * load["moment"])
        if "distributed" in load:
            levels = np.linspace(load["distributed"], load.get("rising_to", load["distributed"]), end - start + 1)
            for index, pair in enumerate(itertools.pairwise(-share * levels), start):
                model.add_member_dist_load(f"E{index}", f"F{across}", *pair)
        for index, side in ((start, 1), (end, -1)) if "eccentricity" in load else ():
            push = side * (load.get("compression", 0) - load.get("tension", 0))
            model.add_node_load(f"N{index}", "FX", push)
            model.add_node_load(f"N{index}", f"M{about}", clockwise * push * load["eccentricity"])


def analysed(member, per_metre, closed):
    """The results at the nodes, and the curves with a row of samples for each metre."""
    model, count, restraints = FEModel3D(), LENGTH * per_metre, []
    for index in range(count + 1):
        model.add_node(f"N{index}", index / per_metre, 0, 0)
    for index in range(count):
        name, own = f"E{index}", properties(member, index // per_metre, (index + 0.5) / per_metre)
        model.add_material(name, own["E"], own["G"], NU, 0)
        model.add_section(name, own["A"], own["I_h"], own["I_v"], own["J"])
        model.add_member(name, f"N{index}", f"N{index + 1}", name, name)
        if (index + 1) / per_metre in member["hinges"]:
            model.def_releases(name, Ryj=True, Rzj=True)
        restraints.append(own["E"] * own["A"] * free_strain(member, index // per_metre, own))
        model.add_node_load(f"N{index}", "FX", -restraints[-1])
        model.add_node_load(f"N{index + 1}", "FX", restraints[-1])
    add_supports(model, member, per_metre, closed)
    for load in member["loads"]:
        add_load(model, load, per_metre)
    model.analyze_linear(check_stability=False, sparse=False)

    nodes = [model.nodes[f"N{at * per_metre}"] for at in PLACES]
    ways = {"u": "DX", "psi": "RX", "R_x": "-RxnFX", "R_T": "-RxnMX"}
    ways |= {"delta_v": "-DY", "theta_v": "-RZ", "R_v": "RxnFY", "M_R_v": "-RxnMZ"}
    ways |= {"delta_h": "-DZ", "theta_h": "RY", "R_h": "RxnFZ", "M_R_h": "RxnMY"}
    found = {
        name: np.array([getattr(node, way.lstrip("-"))["Combo 1"] for node in nodes]) * (-1 if "-" in way else 1)
        for name, way in ways.items()
    }
    for support in (support for support in member["supports"] if "stiffness" in support):
        is_along, at = support["direction"] == "along", support["at"]
        name, key = ("R_x", "moved") if is_along else ("R_v", "sinks")
        found[name][at] -= support["stiffness"] * support.get(key, 0)
    rows = [curves(model, member, index, per_metre, restraints[index]) for index in range(count)]
    return found | {name: np.array([row[name] for row in rows]).reshape(LENGTH, per_metre, -1) for name in rows[0]}


def curves(model, member, index, per_metre, restraint):
    """Those along one element. Pynite has no torque per length, which stood on the nodes."""
    (element,) = model.members[f"E{index}"].sub_members.values()
    x = np.linspace(0, element.L(), SAMPLES // per_metre + 1)
    spread = sum(load.get("torque_per_length", 0) for load in member["loads"] if covers(load, index // per_metre))
    found = {"P": -element.axial_array(0, x_array=x)[1] - restraint}
    found["T"] = -element.torque(0) - spread * (x - element.L() / 2)
    for initial, across, about, _ in PLANES.values():
        found[f"V_{initial}"] = element.shear_array(f"F{across.lower()}", 0, x_array=x)[1]
        found[f"M_{initial}"] = -element.moment_array(f"M{about.lower()}", 0, x_array=x)[1]
        found[f"sag_{initial}"] = -element.deflection_array(f"d{across.lower()}", 0, x_array=x)[1]
    return found


def converged(member, steps, closed):
    """A taper is a flight of steps, whose error falls with the square of their length. Two flights cancel it."""

    def run(per_metre):
        return {
            name: np.hstack([own[:, :, :-1].reshape(LENGTH, -1), own[:, -1, -1:]]) if own.ndim > 1 else own
            for name, own in analysed(member, per_metre, closed).items()
        }

    if not is_tapered(member):
        return run(1)
    coarse, fine = run(steps), run(2 * steps)
    return {name: (4 * fine[name] - coarse[name]) / 3 for name in fine}


def is_tapered(member):
    return any("tapers_to" in segment["section"] for segment in member["segments"])


def by_finite_elements(member, steps):
    found = converged(member, steps, closed=False)
    for support in (support for support in member["supports"] if "gap" in support):
        at = support["at"]
        closing = found["delta_v"][at] if support["direction"] == "across" else found["u"][at] * (1 if at else -1)
        if closing > support["gap"]:
            return converged(member, steps, closed=True)
    return found


def questions(member):
    """The addresses of all results that such a member should have."""
    loads, is_round = member["loads"], member["segments"][0]["section"]["shape"] != "rectangle"
    is_eccentric = any("eccentricity" in load for load in loads)
    planes = {plane for load in loads for plane in shares(load) if load.keys() & {"plane", "tilt"}}
    is_plane, initials = not planes, "vh" if planes else "v"
    asked = ["M_max", "V_max", "P_max", "sigma_ax", "delta_L", *(["T_max", "tau_T", "phi"] if is_round else [])]
    asked += [*(["M_sag", "M_hog"] if is_plane else []), *(["sigma_b"] if is_plane or is_round else [])]
    asked += [] if is_eccentric else ["delta_max"]
    for support in member["supports"]:
        names = [f"R_{initial}" for initial in initials] + ([] if is_eccentric else ["R_x"])
        if support.get("type") == "fixed":
            names += ["R_T", *(f"M_R_{initial}" for initial in initials if not is_eccentric)]
        asked += [f"S{support['at']}.{name}" for name in names]
    for at in member["stations"]:
        names = ["V_left", "V_right", "M_left", "M_right"]
        names += [] if is_eccentric else ["delta", "theta_right" if member["hinges"] else "theta"]
        names = [f"{name}_{initial}" for name in names for initial in initials]
        asked += [f"X{at}.{name}" for name in (*names, "u", "P", *(["psi", "T"] if is_round else []))]
    return asked


def unit_of(address):
    return UNIT_OF[re.sub("_[vh]$", "", address.rpartition(".")[2])]


def farthest(samples):
    """The values that may be called the farthest from zero. There are two if they differ only in sign."""
    samples = np.ravel(samples)
    return [own for own in (samples.max(), samples.min()) if abs(own) >= 0.998 * abs(samples).max()]


def expected(member, found, asked):
    """For each address, the values that are right."""
    rows = [properties(member, metre, np.linspace(metre, metre + 1, SAMPLES + 1)) for metre in range(LENGTH)]
    section = {name: np.array([row[name] for row in rows]) for name in ("A", "I_v", "c_v", "J")}
    section = {name: own.reshape(LENGTH, -1) for name, own in section.items()}
    moment = np.hypot(found["M_v"], found["M_h"])
    whole = {
        "M_max": moment,
        "V_max": np.hypot(found["V_v"], found["V_h"]),
        "delta_max": np.hypot(found["sag_v"], found["sag_h"]),
        "M_sag": np.maximum(found["M_v"], 0),
        "M_hog": np.maximum(-found["M_v"], 0),
        "P_max": abs(found["P"]),
        "T_max": abs(found["T"]),
        "sigma_b": moment * section["c_v"] / section["I_v"],
        "sigma_ax": found["P"] / section["A"],
        "tau_T": abs(found["T"]) * section["c_v"] / section["J"],
        "delta_L": found["u"][-1] - found["u"][0],
        "phi": found["psi"][-1] - found["psi"][0],
    }

    def at_place(at, name):
        stem = re.sub("_(left|right)", "", name)
        if found[stem].ndim == 1:
            return [found[stem][at]]
        left = found[stem][at - 1, -1] if at else found[stem][0, 0]
        right = found[stem][at, 0] if at < LENGTH else left
        return [left] if "left" in name else [right] if "right" in name else farthest([left, right])

    return {name: at_place(int(name[1]), name[3:]) if "." in name else farthest(whole[name]) for name in asked}


def disagreements(member, answers, steps=3):
    """Each result is compared on the scale of the largest in its unit. Samples only come near a greatest value."""
    right = expected(member, by_finite_elements(member, steps), list(answers))
    for name, answer in answers.items():
        scale = max(abs(own[0]) for other, own in right.items() if unit_of(other) == unit_of(name))
        is_sampled = "." not in name and name not in ("delta_L", "phi")
        allowed = NOISE[unit_of(name)] + scale * (1e-3 if is_tapered(member) else 1e-7)
        if not any(
            abs(answer - own) <= allowed + (3e-4 * scale + 1e-3 * abs(own) if is_sampled else 0) for own in right[name]
        ):
            yield f"{name} is {answer:.7g}, not {right[name][0]:.7g}"


def case(seed):
    """The member, and the arguments of `solved` for it."""
    chance = random.Random(seed)
    member = random_member(chance)
    fluctuates = chance.random() < 0.15 and not any("gap" in support for support in member["supports"])
    given, slots = written(member, chance, fluctuates)
    find = {f"beam.{'min.' if fluctuates else ''}{name}": unit_of(name) for name in questions(member)}
    return member, {"given": given, "find": find, "components": {"beam": slots}, "neglect": ["buckling", "yielding"]}


def answers_to(problem):
    return {re.sub(r"^beam\.(min\.)?", "", name): value for name, value in values(solved(**problem)).items()}


def test_random_features_agree_with_finite_elements():
    refused, wrong, start = Counter(), {}, time.process_time()
    for seed in range(FIRST_SEED, FIRST_SEED + CASES):
        member, problem = case(seed)
        try:
            answers = answers_to(problem)
        except solver.ProblemError as fault:
            refused[re.sub(r"\d+", "#", fault.errors[0].message)[:130]] += 1
            continue
        # A steep taper needs more steps, which are too slow for every case.
        if any(disagreements(member, answers)) and (faults := list(disagreements(member, answers, steps=12))):
            wrong[seed] = faults
            print(f"seed {seed}:", "; ".join(faults), flush=True)
    print(f"{CASES} cases, {refused.total()} refused, {len(wrong)} disagree, {time.process_time() - start:.0f} s")
    print(*(f"{count:5} {reason}" for reason, count in refused.most_common()), sep="\n")
    assert not wrong
    assert refused.total() <= 0.25 * CASES + 2
