"""What must hold for any load case, tried on seeded random ones. Set `LOAD_CASE_SEEDS=100:400` to try others."""

import os
import random
from copy import deepcopy
from functools import cache
from math import inf

import numpy as np
import pytest

import solver
from solver.common.records import replace
from tests.helpers import flat, solved, values
from tests.mechanics import brute_force, random_cases
from tests.mechanics.random_cases import ACROSS, AMOUNTS, CARRIED, CELLS, STRESSES, library_names, written

# A part whose loads all go straight into its supports has no stress, but for rounding.
UNSTRESSED = 1e7


def seeds(*usual):
    others = os.environ.get("LOAD_CASE_SEEDS")
    return pytest.mark.parametrize("seed", range(*map(int, others.split(":"))) if others else usual)


def with_its_limit(case):
    return random_cases.in_shear(case) if brute_force.causes(case.part) == {"torsion"} else case


def case_of(seed):
    return with_its_limit(random_cases.random_case(seed))


def numbers(solution):
    found = {str(name): inf if value == "infinite" else value for name, value in values(solution).items()}
    return {
        name: inf if name.endswith((".n", ".n_y")) and value > UNSTRESSED else value for name, value in found.items()
    }


def factors(case):
    first_cycle = {"fatigue.n_y": None} if "fatigue" in case.checks and case.is_ductile else {}
    return {f"{kind}.n": None for kind in case.checks} | first_cycle


def factors_of(case):
    try:
        return numbers(solved(**written(case) | {"neglect": ["buckling", "yielding"]}, find=factors(case)))
    except solver.ProblemError as refused:
        assert "nothing loads" in str(refused)
        return dict.fromkeys(factors(case), inf)


@cache
def factors_for(seed):
    return factors_of(case_of(seed))


def by_brute_force(case):
    rate = {"static": brute_force.static_factor, "fatigue": brute_force.fatigue_factor}
    found = {f"{kind}.n": rate[kind](case.part, check) for kind, check in case.checks.items()}
    if "fatigue.n_y" in factors(case):
        found["fatigue.n_y"] = brute_force.fatigue_factor(case.part, case.checks["fatigue"], first_cycle=True)
    return found


def further_results(case):
    """Dotted results besides the safety factors, with their units."""
    part, found = case.part, {"static.sigma_1": "MPa", "static.tau_max": "MPa"}
    if case.is_member:
        found |= {"part.M_max": "N*mm", "part.T_max": "N*mm", "part.Q.M": "N*mm", "part.Q.V": "N"}
        found |= {f"part.{label}.R": "N" for label in part.get("supports", ())}
        found |= {f"static.{label}.n": None for label in ("Q", *part.get("notches", ()))}
    found |= {"frame": {"part.OA.M": "N*mm"}, "plate": {"part.sigma": "MPa"}}.get(part["is"], {})
    return found


def same(expected):
    return pytest.approx(expected, rel=1e-6, abs=1e-6)


@seeds(*range(10))
def test_safety_factors_are_those_found_by_brute_force(seed):
    case, found = case_of(seed), factors_for(seed)
    text = cache(lambda: flat(solved(**written(case), find=factors(case))))
    for name, expected in by_brute_force(case).items():
        # The grid can only miss a peak, so it leaves no room on the unsafe side.
        assert found[name] <= expected * (1 + 1e-5), name
        if found[name] < expected * (1 - 1e-3):
            assert name != "static.n" and "which is safe" in text()


@seeds(*range(1, 7))
def test_reactions_and_deflections_are_those_of_the_stiffness_method(seed):
    case = random_cases.random_case(seed, "member")
    part = case.part | {"loads": [each for each in case.part["loads"] if "bending" not in each]}
    if "supports" not in part:
        part["supports"] = {"A": {"at": 0.0, "type": "fixed"}, "B": {"at": part["length"] / 2, "type": "pin"}}
        part["loads"].append({"distributed": 3.0})
    member, state = brute_force.Member(part), brute_force.STATES[seed % 2]
    planes = {plane[0]: member.bent(state, plane) for plane in brute_force.PLANES}
    node, expected = member.node(part["stations"]["Q"]["at"]), {}
    for plane, (reactions, _, _, sag) in planes.items():
        expected |= {(f"{label}.R_{plane}", "N"): each for label, each in reactions.items()}
        expected[f"Q.delta_{plane}", "nm"] = 1e6 * (sag[node, 0] if node < CELLS else sag[-1, -1])
    for name, index, unit, scale in (("V_max", 1, "N", 1), ("M_max", 2, "N*mm", 1), ("delta_max", 3, "nm", 1e6)):
        expected[name, unit] = scale * np.hypot(planes["v"][index], planes["h"][index]).max()
    find = {f"part.{state}.{name}": unit for name, unit in expected}
    found = numbers(solved(**written(replace(case, part=part, checks={})), find=find))
    assert found == pytest.approx(dict(zip(find, expected.values(), strict=True)), rel=5e-4, abs=1e-2)


@seeds(5, 6, 7)
def test_renaming_every_given_changes_no_result(seed):
    case = case_of(seed)
    find = factors(case) | further_results(case)
    plain, renamed = (numbers(solved(**written(case, names), find=find)) for names in (None, library_names(seed)))
    assert renamed == same(plain)


@seeds(4, 5, 7)
def test_asking_for_more_changes_no_answer(seed):
    case = case_of(seed)
    further = further_results(case)
    one = random.Random(seed).choice(list(further))
    few = factors_for(seed) | numbers(solved(**written(case), find={one: further[one]}))
    many = numbers(solved(**written(case), find=further | factors(case)))
    assert {name: many[name] for name in few} == same(few)


@seeds(4, 6)
def test_an_unrelated_component_changes_no_answer(seed):
    case = case_of(seed)
    own, other = written(case), written(case_of(seed + 1), library_names(seed), "other")
    both = {key: other[key] | own[key] for key in own}
    apart = factors_for(seed) | {f"other_{name}": n for name, n in factors_for(seed + 1).items()}
    assert numbers(solved(**both, find=dict.fromkeys(apart))) == same(apart)


def made_ductile(case):
    checks = {"static": {"theory": ("distortion energy", "maximum shear")[case.seed % 2]}}
    part = case.part | {"material": {"E": 2e5, "S_y": 400.0, "S_ut": 600.0}}
    return replace(case, part=part, checks=case.checks | checks)


@seeds(20, 21, 22)
def test_mirroring_a_member_keeps_a_ductile_safety_factor(seed):
    case = made_ductile(with_its_limit(random_cases.random_case(seed, "member")))
    assert factors_of(random_cases.mirrored(case)) == same(factors_of(case))


@seeds(25, 26, 27)
def test_reversing_all_loads_keeps_a_ductile_safety_factor(seed):
    case = made_ductile(case_of(seed))
    if "axial" in brute_force.causes(case.part) or case.part["is"] == "element":
        # In fatigue a mean pull does harm, and a mean push does not.
        case = replace(case, checks={"static": case.checks["static"]})
    assert factors_of(random_cases.reversed_loads(case)) == same(factors_of(case))


def with_a_great_load(case):
    """The case with one more load, which outweighs the others. It need not suit the part."""
    rng, part = random.Random(case.seed), deepcopy(case.part)
    fluctuates = "fatigue" in case.checks and rng.random() < 0.5
    if case.is_member:
        held = [each["at"] for each in part.get("supports", {}).values()]
        free = [at for cell in range(CELLS + 1) if (at := part["length"] * cell / CELLS) not in held]
        kind = rng.choice((*ACROSS, *CARRIED, "pressure"))
        part["loads"].append(random_cases.member_load(rng, kind, free, fluctuates, planes=2, scale=1000))
    elif part["is"] == "frame":
        part["loads"].append(random_cases.frame_load(rng, list(part["points"]), fluctuates, 1000))
    elif part["is"] == "plate":
        kind = rng.choice(("tension", "compression", "stress"))
        part["loads"].append({kind: random_cases.amount(rng, kind, fluctuates, 1000)})
    else:
        key = rng.choice([each for each in STRESSES if each not in part])
        part[key] = random_cases.amount(rng, key, fluctuates, 1000)
    return replace(case, part=part)


@seeds(*range(4, 10))
def test_a_load_that_is_added_changes_the_stress_or_is_refused(seed):
    case = with_its_limit(with_a_great_load(made_ductile(random_cases.random_case(seed))))
    # A steady push can leave the factor against fatigue as it was, but not that against yield on the first cycle.
    find = dict.fromkeys(["static.n", "fatigue.n_y"][: len(case.checks)])
    loads, added = case.part.get("loads", [{}]), case.part.get("loads", [{}])[-1]
    is_unheld = case.is_member and "supports" not in case.part and added.keys() & set(ACROSS)
    try:
        after = numbers(solved(**written(case), find=find, neglect=["buckling"]))
    except solver.ProblemError as refused:
        assert is_unheld or any("pressure" in each for each in loads) or "several shear" in str(refused), refused
        return
    before = by_brute_force(made_ductile(case_of(seed)))["static.n"]
    assert not is_unheld and max(after.values()) < before / 2


def with_an_unknown(case, unknown, checks):
    """The case with `u` for one size or one load, and the unit of `u`."""
    part = deepcopy(case.part)
    if unknown == "size":
        holder = next(iter(part.get("segments", {}).values()), part).get("section", part)
        key = next(each for each in ("diameter", "outside", "depth", "thickness") if each in holder)
        unit = "mm"
    else:
        holder = part.get("loads", [part])[0]
        key = next(each for each in holder if each in AMOUNTS)
        unit = random_cases.UNIT_OF[key]
        if isinstance(holder[key], list):
            holder, key = (
                holder[key],
                max(range(3), key=lambda axis: (isinstance(holder[key][axis], dict), holder[key][axis] != 0)),
            )
        if isinstance(holder[key], dict):
            holder, key = holder[key], "max"
    usual, holder[key] = holder[key], "u"
    # More load, or less metal, brings the safety factor down to the one that is asked for.
    bound = f"u {'<' if (unknown == 'size') != (usual < 0) else '>'} [{usual} {unit}]"
    return written(replace(case, part=part, checks=checks)), unit, bound


@seeds(7)
@pytest.mark.parametrize("several", [False, True])
@pytest.mark.parametrize("unknown", ["size", "load"])
def test_sizing_and_then_checking_returns_the_factor(unknown, several, seed):
    case, rng = case_of(seed), random.Random(seed)
    present = by_brute_force(case)
    has_no_size = case.part["is"] == "element" or any("stress" in each for each in case.part["loads"])
    if inf in present.values() or (unknown == "size" and has_no_size):
        pytest.skip("nothing to size")
    kinds = list(case.checks) if several else [rng.choice(list(case.checks))]
    asked = {kind: float(f"{present[f'{kind}.n'] * rng.uniform(0.5, 0.7):.3g}") for kind in kinds}
    checks = {kind: case.checks[kind] | {"factor": factor} for kind, factor in asked.items()}
    problem, unit, bound = with_an_unknown(case, unknown, checks)
    if several:
        problem["checks"]["again"] = problem["checks"]["static"] | {"factor": asked["static"] * 0.9}
        asked["again"] = asked["static"] * 0.9
    found = values(solved(**problem, find={"u": unit, "governing": None}, assume=[bound]))
    problem["given"]["u"] = f"{found['u']!r} {unit}"
    checked = numbers(solved(**problem, find={f"{kind}.n": None for kind in asked}))
    margins = {kind: checked[f"{kind}.n"] / factor for kind, factor in asked.items()}
    assert (min(margins.values()), margins[found["governing"]]) == same((1, 1))


@seeds(0)
@pytest.mark.parametrize("several", [False, True])
def test_sizing_a_life_and_then_checking_returns_the_factor(several, seed):
    case = made_ductile(next(each for step in range(50) if "fatigue" in (each := case_of(seed + 1000 * step)).checks))
    own = case.checks["fatigue"]
    criteria = dict.fromkeys(("goodman", "gerber") if several else [own["criterion"]])
    checks = {each: own | {"criterion": each} for each in criteria}
    problem = written(replace(case, checks={}))
    limit = {key: f"{own[key]} MPa" for key in ("S_e", "S_se") if key in own}
    problem["checks"] = {
        each.replace("-", "_"): check | limit | {"is": "fatigue", "life": "u"} for each, check in checks.items()
    }
    find = {f"{name}.n": None for name in problem["checks"]}

    def at(life):
        return numbers(solved(**problem | {"given": problem["given"] | {"u": life}}, find=find))

    rng = random.Random(seed)
    lives = {name: 10 ** rng.uniform(3.5, 5.5) for name in problem["checks"]}
    asked = {name: at(life)[f"{name}.n"] for name, life in lives.items()}
    if inf in asked.values():
        pytest.skip("nothing to size")
    for name, factor in asked.items():
        problem["checks"][name]["factor"] = factor
    assert values(solved(**problem, find={"u": None}))["u"] == pytest.approx(min(lives.values()), rel=1e-5)
