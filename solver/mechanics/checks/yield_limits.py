"""The limits at which a part yields before what a problem asks about."""

from collections.abc import Iterator

from solver.expressions.simplify import simplified, times
from solver.expressions.tree import ONE, TWO, Call, Comparison, Expr
from solver.library.failures import FailureLimit
from solver.library.recipe import OfferedQuestion
from solver.mechanics.checks.fatigue import Fatigue
from solver.mechanics.checks.fracture import CrackGrowth, Fracture
from solver.mechanics.checks.limits import Asked, is_asked, limit_of
from solver.mechanics.checks.static import Static
from solver.mechanics.formula_component import FormulaComponent
from solver.mechanics.materials import Material
from solver.mechanics.sites.check import Check
from solver.mechanics.sites.combined import greatest_von_mises
from solver.mechanics.sites.component import Component

# The stress in each kind of spring, and what it may bear.
_SPRING_STRESSES = {
    "compression_spring": ("tau", "S_sy"),
    "extension_spring": ("tau", "S_sy"),
    "torsion_spring": ("sigma", "S_y"),
}


def _strength(material: Material) -> tuple[str, Expr] | None:
    """The stress beyond which it is elastic neither in tension nor in compression, with its name."""
    for name, symbols in (("yield strength", ("S_y", "S_yc")), ("ultimate strength", ("S_ut", "S_uc"))):
        if material.has(symbols[0]):
            return name, simplified(Call("max", tuple(material[each] for each in symbols if material.has(each))))
    return None


def _factors(check: Check, asked: Asked) -> list[Expr]:
    """The safety factors of a check that the answers rest on."""
    if isinstance(check, Fatigue):
        return [check.asked[symbol] for symbol in ("n", "n_y") if symbol in check.asked]
    named = (value for path, value in asked.get(check.name, {}).items() if path.rpartition(".")[2] == "n")
    return [value for value in named if not isinstance(value, OfferedQuestion)]


def _lost_rating(checks: list[Check], asked: Asked) -> str:
    """The words for a rating that holds only below yield, if one is needed."""
    if any(isinstance(check, Fatigue) and check.asked.keys() & {"n", "N", "N_d"} for check in checks):
        return "its rating in fatigue"
    # Without a `static` check, a `fracture` check tests the section beside its crack itself.
    is_cracked = any(
        isinstance(check, Fracture) and ("factor" in check.slots or _factors(check, asked)) for check in checks
    )
    return "its rating against fracture" if is_cracked and any(isinstance(each, Static) for each in checks) else ""


def yielding(
    component: Component, checks: list[Check], asked: Asked, is_elastic: bool, blow: Expr = ONE
) -> Iterator[FailureLimit]:
    """Only nominal stresses count, since a notch that yields leaves the rest of the part elastic."""
    if not (lost := "its elastic analysis" if is_elastic else _lost_rating(checks, asked)):
        return
    rating = [check for check in checks if isinstance(check, Static | Fatigue | Fracture)]
    unless = tuple(Comparison((factor, ONE), ("<",)) for check in rating for factor in _factors(check, asked))
    own_sites = list(component.own_sites())
    for material in dict.fromkeys(site.material for site in own_sites):
        if not (strength := _strength(material)):
            continue
        sites = [site for site in own_sites if site.material is material]
        when = "" if blow == ONE else " by the impact"
        values = f"is stressed to {{demand}}{when}, past its {strength[0]} of {{capacity}}"
        verb = "yields" if material.has("S_y") else "breaks"
        sentence = f"Note that {component.name} {verb}: it {values}. The elastic results are therefore only nominal."
        is_rated = (material.has("S_y") or material.has("S_uc")) and blow == ONE
        terms = {
            "text": f"{values}, so {lost} does not hold",
            "remedy": "Add a `static` check with a `factor`, ask for the `n` of one" if is_rated else "Lower the load",
            "sentence": sentence if is_elastic else "",
            "checks": tuple(check.name for check in rating),
            "unless": unless,
        }
        for state in component.extremes:
            stress = times(blow, greatest_von_mises(sites, state))
            yield limit_of(component, "yielding", stress, strength[1], "Pa", **terms)


def ligament(checks: list[Check], asked: Asked) -> Iterator[FailureLimit]:
    """A crack stops growing by Paris's law once the section beside it yields."""
    for check in (each for each in checks if isinstance(each, CrackGrowth)):
        is_grown = "factor" in check.slots or set(asked.get(check.name, ())) - {"Delta_K", "rate"}
        size = check.final() if is_grown else check.plate.crack_size()
        if is_asked(check, asked) and check.plate.material.has("S_y"):
            stress, strength = check.net_stress(size, check.extreme("max")), check.plate.material["S_y"]
            when = " as it grows" if is_grown else ""
            text = f"yields first: the section beside the crack reaches {{demand}}{when}, past {{capacity}}"
            remedy = "Lower the load, give the check a `final` length that is shorter"
            yield limit_of(check.plate, "yielding", stress, strength, "Pa", text=text, remedy=remedy)


def element_yielding(element: FormulaComponent, asked: Asked) -> Iterator[FailureLimit]:
    """A spring's deflection and life, and all of Hertz's theory, hold only while the part is elastic."""
    own = asked.get(element.name, {})
    if element.kind == "contact" and own:
        for body in ("first", "second"):
            material = Material(element.owner.at(slots=element.slots.group(body).group("material")))
            if material.has("S_y"):
                text = f"has a Tresca stress of {{demand}}, and the {body} body yields at {{capacity}}"
                stress = times(TWO, element.value("tau_max"))
                yield limit_of(element, "yielding", stress, material["S_y"], "Pa", text=text, remedy="Lower the load")
    elif element.kind in _SPRING_STRESSES and own.keys() & {"y", "theta", "n_f"}:
        stress, strength = map(element.value, _SPRING_STRESSES[element.kind])
        values = "is stressed to {demand}, past the {capacity} at which it takes a set"
        terms = {
            "remedy": f"Lower the load, ask for {element.name}.n",
            "sentence": f"Note that {element.name} {values}.",
        }
        yield limit_of(element, "yielding", stress, strength, "Pa", text="" if "n" in own else values, **terms)
