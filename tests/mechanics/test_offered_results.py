"""The data of the kinds, from which the reference is written, names the results that they really offer."""

import re

import pytest
import yaml

from solver.common.messages import Findings
from solver.files.access import Access
from solver.library.catalogue import Catalogue
from solver.wiring.registry import build
from solver.wiring.specs import kind_names, kind_spec
from solver.wiring.wiring import ProblemContext, Wiring

# Components with every slot that adds results, and the checks that each can take.
ROUND = "material: AISI 1050 CD, section: {shape: round, diameter: d}"
MEMBER = """material: AISI 1050 CD, supports: {P1: {at: 0, type: fixed}, P2: 2 m}, stations: {P3: 1 m},
    notches: {P4: {at: 0.5 m, K_t: 2}}"""
BENT = "[{force: F, at: 1 m}, {force: G, at: 1 m, plane: horizontal}, {torque: {min: 0, max: T}}]"
SECTIONS = ["round, diameter: d", "tube, outside: D, wall: t", "rectangle, width: b, depth: h"]
STRESSED = ["static", "fatigue"]
FULL = [
    *((f"is: beam, {MEMBER}, loads: {BENT}, section: {{shape: {each}}}", [*STRESSED, "buckling"]) for each in SECTIONS),
    (f"is: beam, {MEMBER}, loads: {BENT}, segments: {{P5: {{to: 1 m, {ROUND}}}, P6: {{to: 2 m, {ROUND}}}}}", STRESSED),
    (f"is: beam, {ROUND}, blocks: {{P1: {{cycles: 9, loads: [{{torque: T}}]}}}}", STRESSED),
    *(
        (f"is: vessel, section: {{shape: {SECTIONS[1]}}}, walls: {walls}, loads: [{{pressure: p}}]", STRESSED)
        for walls in ("thin", "thick")
    ),
    ("is: sphere, radius: r, wall: t, pressure: p", STRESSED),
    (
        f"""is: frame, {ROUND}, points: {{P1: [0, 0, 0], P2: [L, 0, 0]}}, notches: {{P3: {{at: P1, K_t: 2}}}},
        loads: [{{at: P2, force: [0, 0, F]}}]""",
        STRESSED,
    ),
    (
        "is: plate, width: w, thickness: t, loads: [{tension: P}], hole: d, crack: {is: edge, length: a}",
        [*STRESSED, "fracture", "crack_growth"],
    ),
    ("is: element, sigma_x: s, notch: {K_t: 2}", STRESSED),
    ("is: press_fit, diameter: d, interference: i, hub: {outside: D}", STRESSED),
]


def names_in(results, depth=3):
    yield from results.values
    for place in results.places.values() if depth else ():
        yield from names_in(place(), depth - 1)


def new_wiring():
    lookups = (lambda _: None, lambda *_: None, lambda name, _: name, lambda _: None, lambda _: False)
    return Wiring(ProblemContext("si", Catalogue(Access()), *lookups))


@pytest.fixture(scope="module")
def offered():
    """By the class that wires a kind, the results that it offers anywhere."""
    found = {}
    for slots, checks in FULL:
        wiring, findings = new_wiring(), Findings()
        component = build("part", yaml.load(f"{{{slots}}}", yaml.BaseLoader), wiring, findings)
        instances = [component, *(build(check, {}, wiring, findings, {"part": component}) for check in checks)]
        findings.raise_errors()
        for each in instances:
            found.setdefault(kind_spec(each.kind).code, set()).update(names_in(each.results()))
    return found


def offered_by_example(kind):
    example, wiring, findings = kind_spec(kind).example, new_wiring(), Findings()
    components = {name: build(name, slots, wiring, findings) for name, slots in example["components"].items()}
    checks = example.get("checks", {})
    components |= {kind: build(kind, checks[kind], wiring, findings, components)} if kind in checks else {}
    findings.raise_errors()
    return {name for each in components.values() if each.kind == kind for name in names_in(each.results())}


@pytest.mark.parametrize("kind", [name for name in kind_names() if not kind_spec(name).like])
def test_a_kind_names_the_results_that_it_offers(kind, offered):
    spec = kind_spec(kind)
    heads = {name for names in spec.results for name in names.split(", ")}
    in_places = set(re.findall(r"`(\w+)`", " ".join([*spec.results.values(), *spec.places.values()])))
    own = offered.get(spec.code) or offered_by_example(kind)
    assert own - heads - in_places == set(), "describe these in the kind's file"
    assert spec.code not in offered or heads - own == set(), "these are not offered"
