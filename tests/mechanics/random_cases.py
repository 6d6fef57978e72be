"""Seeded load cases, as plain numbers in N, mm and MPa, and the problem files that state them."""

import random
from copy import deepcopy
from dataclasses import dataclass

from solver.common.records import replace

# Every position on a member is a whole number of these shares of its length, so that many coincide.
CELLS = 20
ACROSS = ("force", "moment", "distributed")
CARRIED = ("bending", "torque", "tension", "compression")
STRESSES = ("sigma_x", "sigma_y", "tau_xy", "sigma_z", "tau_yz", "tau_xz")
# A usual size for each kind of load.
AMOUNTS = {
    **{"force": 2000, "moment": 2e5, "distributed": 8, "rising_to": 8, "bending": 2e5, "torque": 3e5},
    **{"tension": 3e4, "compression": 3e4, "pressure": 6, "stress": 50, **dict.fromkeys(STRESSES, 70)},
}
_UNITS = {
    "mm": "at from to length diameter outside inside width depth thickness smaller",
    "N": "force tension compression",
    "N*mm": "moment bending torque",
    "N/mm": "distributed rising_to",
    "MPa": "E S_y S_yc S_ut S_uc S_e S_se pressure stress " + " ".join(STRESSES),
}
UNIT_OF = {key: unit for unit, keys in _UNITS.items() for key in keys.split()}
LIBRARY_LETTERS = (
    "n N M T P V R E G I J A c Z d D L F w x r t b h q f k K_t K_f K_fs S_y S_ut S_e k_a k_b k_c M_max R_A R_B delta "
    "sigma_x sigma_a sigma_m tau_xy sigma_b tau_T n_f n_y n_d EI C_y C_theta x_M M_A d_i theta phi sigma_1 a l p H"
)


@dataclass(frozen=True)
class Case:
    """A component with its checks. Each float becomes a given, or is written in its slot."""

    seed: int
    part: dict
    checks: dict

    @property
    def is_member(self):
        return self.part["is"] in ("beam", "shaft")

    @property
    def is_ductile(self):
        return "S_y" in self.part["material"]


def _about(rng, size):
    return float(f"{size * rng.uniform(0.3, 1.7):.3g}")


def amount(rng, key, fluctuates, scale=1):
    def one():
        return _about(rng, AMOUNTS[key] * scale) * (1 if key == "pressure" else rng.choice((1, 1, -1)))

    high = one()
    if not fluctuates:
        return high
    return {"min": rng.choice((0.0, one(), one(), 0.0 if key == "pressure" else -high)), "max": high}


def _material(rng):
    ductile = {"E": 2e5, "S_y": 400.0, "S_ut": 600.0}
    brittle = {"E": 1e5, "S_ut": 250.0, "S_uc": 800.0}
    return dict(rng.choice((ductile, ductile, ductile, brittle, brittle, ductile | {"S_yc": 520.0})))


def _section(rng, shape):
    size = float(rng.randint(30, 50))
    if shape == "rectangle":
        return {"shape": shape, "width": float(rng.randint(20, 50)), "depth": size}
    if shape == "tube":
        return {"shape": shape, "outside": size + 10, "inside": round((size + 10) * rng.choice((0.6, 0.93)), 1)}
    return {"shape": shape, "diameter": size}


def _factors(rng):
    return {key: round(rng.uniform(1.1, 2.6), 2) for key in ("K_t", "K_ts", "K_f", "K_fs")}


def member_load(rng, kind, places, fluctuates, planes=1, scale=1):
    load = {kind: amount(rng, kind, fluctuates, scale)}
    if kind in ("force", "moment"):
        load["at"] = rng.choice(places)
    elif kind != "pressure" and rng.random() < 0.5:
        start, end = sorted(rng.sample(sorted(set(places)), 2))
        load |= rng.choice(({"from": start, "to": end}, {"from": start, "to": end}, {"from": start}, {"to": end}))
    if kind == "distributed" and rng.random() < 0.4:
        load["rising_to"] = rng.choice((0.0, amount(rng, kind, fluctuates, scale)))
    if kind in (*ACROSS, "bending") and planes > 1 and rng.random() < 0.5:
        load["plane"] = "horizontal"
    return load


def _supports(rng, places):
    spots = sorted(set(places))
    ends = [spots[0], spots[-1]]
    layouts = [(ends, "pp"), (ends, "pp"), (rng.sample(spots, 2), "pp"), ([rng.choice(ends)], "f")]
    layouts += [([rng.choice(spots)], "f"), (ends, "fp"), (rng.sample(spots, 2), "ff"), (rng.sample(spots, 3), "ppp")]
    positions, types = rng.choice(layouts)
    return {
        label: {"at": at, "type": "fixed" if letter == "f" else "pin"}
        for label, at, letter in zip("ABC", positions, types, strict=False)
    }


def _member(rng, cyclic):
    # A short member makes transverse shear matter.
    length = rng.choice((40.0, 200.0, 400.0, 600.0))
    inner = [length * cell / CELLS for cell in rng.sample(range(1, CELLS), 4)]
    places = [0.0, length, *inner, *inner]
    shape = rng.choice(("round", "round", "tube", "rectangle"))
    part = {"is": rng.choice(("beam", "shaft")), "material": _material(rng), "length": length}
    part["rotating"] = shape != "rectangle" and rng.random() < 0.3
    if rng.random() < 0.3:
        ends = [*sorted(rng.sample(inner, rng.randint(1, 2))), length]
        part["segments"] = {f"S{i}": {"to": end, "section": _section(rng, shape)} for i, end in enumerate(ends)}
    else:
        part["section"] = _section(rng, shape)
    kinds = ["force", "force", *ACROSS, "distributed", "torque", *CARRIED] + ["pressure"] * 3 * (shape == "tube")
    kinds, planes = rng.choices(kinds, k=rng.randint(1, 4)), rng.choice((1, 1, 2))
    moving = [cyclic and rng.random() < 0.5 for _ in kinds]
    moving[0] |= cyclic and not (part["rotating"] and {*ACROSS, "bending"} & set(kinds))
    part["loads"] = [member_load(rng, kind, places, each, planes) for kind, each in zip(kinds, moving, strict=True)]
    if set(kinds) & set(ACROSS):
        part["supports"] = _supports(rng, places)
    part["stations"] = {"Q": {"at": rng.choice(places)}}
    if "pressure" in kinds:
        part |= {"walls": rng.choice(("thin", "thick")), "ends": rng.choice(("open", "closed"))}
    elif rng.random() < 0.5:
        part["notches"] = {label: {"at": rng.choice(places), **_factors(rng)} for label in "GH"[: rng.randint(1, 2)]}
        if shape == "round" and rng.random() < 0.3:
            part["notches"]["G"]["smaller"] = 27.0
    return part


def frame_load(rng, labels, fluctuates, scale=1):
    key = rng.choice(("force", "force", "moment"))
    parts = [amount(rng, key, fluctuates, scale / 2)]
    parts += [rng.choice((0.0, amount(rng, key, fluctuates and rng.random() < 0.5, scale / 2))) for _ in "yz"]
    return {"at": rng.choice(labels[1:]), key: rng.sample(parts, 3)}


def _frame(rng, cyclic):
    at, points = [0.0, 0.0, 0.0], {}
    for label in "OABC"[: rng.randint(2, 4)]:
        points[label] = {"at": list(at)}
        for axis in rng.sample(range(3), rng.choice((1, 1, 1, 2))):
            at[axis] += rng.choice((1, 1, -1)) * rng.randint(2, 30) * 10.0
    loads = [frame_load(rng, list(points), cyclic and not index) for index in range(rng.randint(1, 2))]
    part = {"is": "frame", "material": _material(rng), "section": _section(rng, rng.choice(("round", "tube")))}
    notches = {"notches": {"G": {"at": rng.choice(list(points)), **_factors(rng)}}} if rng.random() < 0.4 else {}
    return part | {"points": points, "loads": loads} | notches


def _plate(rng, cyclic):
    kinds = rng.choices(("tension", "compression", "stress"), k=rng.randint(1, 3))
    loads = [{kind: amount(rng, kind, cyclic and not index)} for index, kind in enumerate(kinds)]
    part = {"is": "plate", "material": _material(rng), "width": _about(rng, 90), "thickness": _about(rng, 10)}
    return part | {"loads": loads} | rng.choice(({}, {"hole": {"diameter": 12.0, "K_t": 2.4, "K_f": 2.1}}))


def _element(rng, cyclic):
    keys = rng.sample(STRESSES[: rng.choice((3, 3, 6))], rng.randint(1, 3))
    # Shigley has no rule in fatigue for several shear stresses alone.
    keys += ["sigma_x"] * (len(keys) > 1 and all(key.startswith("tau") for key in keys))
    part = {key: amount(rng, key, cyclic and (not index or rng.random() < 0.5)) for index, key in enumerate(keys)}
    return {"is": "element", "material": _material(rng), **part} | rng.choice(({}, {"notch": _factors(rng)}))


def random_case(seed, kind=None):
    """It always has a static check, and a fatigue check too if its stress has a cycle."""
    rng = random.Random(seed)
    kind = kind or rng.choice(["member"] * 7 + ["frame", "frame", "plate", "element"])
    cyclic = rng.random() < 0.65
    part = {"member": _member, "frame": _frame, "plate": _plate, "element": _element}[kind](rng, cyclic)
    material = part["material"]
    theories = ["maximum normal", "coulomb-mohr", "modified mohr"]
    if "S_y" in material:
        theories = ["coulomb-mohr"] if "S_yc" in material else ["distortion energy", "maximum shear", "maximum normal"]
    checks = {"static": rng.choice(({}, {"theory": rng.choice(theories)}))}
    if cyclic:
        criteria = ["goodman", "gerber"] + ["soderberg", "asme-elliptic"] * ("S_y" in material)
        checks["fatigue"] = {"criterion": rng.choice(criteria), "S_e": _about(rng, 110)}
    return Case(seed, part, checks)


def in_shear(case):
    """The same case for a part in torsion alone, whose endurance limit is a shear stress."""
    checks = deepcopy(case.checks)
    if "S_e" in checks.get("fatigue", {}):
        checks["fatigue"]["S_se"] = checks["fatigue"].pop("S_e")
    return replace(case, checks=checks)


def negated(value):
    if isinstance(value, dict):
        return {key: negated(each) for key, each in value.items()}
    return [negated(each) for each in value] if isinstance(value, list) else -value + 0.0


def reversed_loads(case):
    part = deepcopy(case.part)
    for holder in (part, *part.get("loads", ())):
        holder |= {key: negated(holder[key]) for key in AMOUNTS if key in holder}
    return replace(case, part=part)


def mirrored(case):
    """The member turned end for end."""
    part = deepcopy(case.part)
    length = part["length"]
    places = (each for key in ("supports", "stations", "notches") for each in part.get(key, {}).values())
    for each in (*places, *part["loads"]):
        each |= {"at": length - each["at"]} if "at" in each else {}
        each |= {"moment": negated(each["moment"])} if "moment" in each else {}
        each |= {"distributed": each["rising_to"], "rising_to": each["distributed"]} if "rising_to" in each else {}
        each |= {new: length - each.pop(old) for old, new in (("from", "to"), ("to", "from")) if old in each}
    if segments := part.get("segments"):
        starts = [0.0, *(each["to"] for each in segments.values())]
        turned = [(label, segments[label] | {"to": length - at}) for label, at in zip(segments, starts, strict=False)]
        part["segments"] = dict(reversed(turned))
    return replace(case, part=part)


def plain_names():
    return (f"g_{index}" for index in range(1000))


def library_names(seed):
    letters = LIBRARY_LETTERS.split()
    random.Random(seed).shuffle(letters)
    return iter([*letters, *plain_names()])


def written(case, names=None, name="part"):
    """The `given`, `components` and `checks` of a problem file.

    As in a real file, equal values may or may not share a given, and a position may be a share of the length.
    """
    rng, names, given, known = random.Random(case.seed), names or plain_names(), {}, {}

    # What a frame carries follows from how it is written, so its zeros are plain and its equal values alike.
    is_loose = case.part["is"] != "frame"

    def named(text):
        if text not in known or (is_loose and rng.random() < 0.3):
            known[text] = next(names)
            given[known[text]] = text
        return known[text]

    def write(value, key):
        if isinstance(value, dict):
            return {own: write(each, key if own in ("min", "max") else own) for own, each in value.items()}
        if isinstance(value, list):
            return [write(each, key) for each in value]
        if not isinstance(value, float):
            return value
        text, style = f"{value!r} {UNIT_OF[key]}" if key in UNIT_OF else value, rng.random()
        if (style < (0.7 if value == 0 else 0.15)) if is_loose else value == 0:
            return text if value else 0
        if case.is_member and key in ("at", "from", "to") and style > 0.7:
            length = case.part["length"]
            return f"{round(value / length * CELLS)}*{named(f'{length!r} mm')}/{CELLS}"
        return named(text)

    part = {"phase": "together"} | write(case.part, "")
    prefix = "" if name == "part" else f"{name}_"
    checks = {prefix + kind: {"is": kind, "of": name, **write(each, "")} for kind, each in case.checks.items()}
    return {"given": given, "components": {name: part}, "checks": checks}
