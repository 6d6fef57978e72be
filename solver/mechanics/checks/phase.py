"""The test whether an answer rests on loads being in phase, where the file does not say that they are."""

from collections.abc import Collection, Iterator
from contextlib import suppress

from solver.common.messages import listed
from solver.expressions.simplify import added
from solver.expressions.tree import ZERO, Call, Expr, negative
from solver.library.failures import PHASE, FailureLimit
from solver.library.recipe import OfferedQuestion
from solver.mechanics.checks.buckling import Buckling
from solver.mechanics.checks.fatigue import Fatigue
from solver.mechanics.checks.fracture import CrackCheck, CrackGrowth
from solver.mechanics.checks.limits import Asked, limit_of
from solver.mechanics.checks.static import Static
from solver.mechanics.sites.check import Check
from solver.mechanics.sites.component import Component
from solver.mechanics.statics.loads import MAX, MIN
from solver.mechanics.statics.phase import loads_acting_together, reversals, with_reversed
from solver.wiring.instance import Instance
from solver.wiring.wiring import Missing

# A smaller change does not show in an answer's digits.
_SAME = 1.001
# These are worse where they are less, and all other results where they are farther from zero.
_MARGINS = ("n", "n_y", "n_f", "N", "repeats", "remaining")
# A mean is the same in any phase, and only the place at which it is reported can move.
_MEANS = ("sigma_m", "tau_m")
_CRACK_STRESS, _CRACK_RANGE = "the greatest stress", "the range of the stress"


def phase_limits(instances: Collection[Instance], asked: Asked) -> None:
    """Say how the loads of each component move together, and wire the test where the file leaves that open."""
    for part in (each for each in instances if PHASE in each.slots.spec.slots and loads_acting_together(each.slots)):
        wiring, phase = part.owner.wiring, part.slots.word(PHASE)
        if phase == "independent":
            wiring.note(f"The loads on {part.name} fluctuate independently, so the worst combination counts.")
            wiring.note("A load that is out of phase is at its minimum when the others are at their maximum.")
            continue
        part.slots.take(PHASE, "together")
        wiring.note(f"The loads on {part.name} fluctuate in phase: all are at their maximum together.")
        if not phase:
            checks = [each for each in instances if isinstance(each, Check) and each.component is part]
            with wiring.unseen():
                limits = list(_limits(part, checks, asked))
            wiring.failure_limits += limits


def _limits(part: Instance, checks: list[Check], asked: Asked) -> Iterator[FailureLimit]:
    is_modelled = isinstance(part, Component) and not part.blocks
    remedy = "Give it `phase: together` if all are at `max` at once, or " + (
        "`phase: independent` for the worst combination" if is_modelled else "write the worst combination as its loads"
    )
    for loads in reversals(part.slots, part.tied_loads if isinstance(part, Component) else ()):
        other = type(part)(part.kind, with_reversed(part.slots, loads))
        pairs = [(part, other), *((each, type(each)(each.kind, each.slots, {part.name: other})) for each in checks)]
        for in_phase, opposed in pairs:
            for path in _rated(in_phase, asked):
                with suppress(Missing):
                    before, after = _result(in_phase, path), _result(opposed, path)
                    if after in (before, ZERO):
                        continue
                    is_margin = path.rpartition(".")[2] in _MARGINS
                    sizes = [Call("abs", (each,)) for each in ((before, after) if is_margin else (after, before))]
                    first, second = ("{demand}", "{capacity}") if is_margin else ("{capacity}", "{demand}")
                    what = path if " " in path else f"{in_phase.name}.{path}"
                    text = (
                        f"has loads that fluctuate, and their phase changes the answer: {what} is {first} if they are "
                        f"in phase, and {second} with {listed(loads)} out of phase"
                    )
                    yield limit_of(part, PHASE, sizes[0], sizes[1], None, text=text, remedy=remedy, share=_SAME)


def _rated(instance: Instance, asked: Asked) -> list[str]:
    """The results that show whether another phase is worse for what is asked of it."""
    paths = [path for path in asked.get(instance.name, ()) if {MAX, MIN}.isdisjoint(path.split("."))]
    if "factor" in instance.slots:
        paths += ["n", "damage"] if isinstance(instance, Fatigue) and instance.component.blocks else ["n"]
    if isinstance(instance, CrackCheck) and paths:
        return [_CRACK_STRESS, _CRACK_RANGE] if isinstance(instance, CrackGrowth) else [_CRACK_STRESS]
    if isinstance(instance, Buckling):
        return [path for path in paths if path in ("n", "sigma_max", "delta_max")]
    if isinstance(instance, Static):
        # Its other results are those of the point and the extreme at which this one is worst.
        merit = "n" if instance.merit == "n" else "sigma_prime"
        places = (path.split(".")[:-1] for path in paths if path != "theory")
        return list(dict.fromkeys(".".join([*place, merit]) for place in places))
    if not isinstance(instance, Component | Check):
        # A weld's moment is that at the maximum of its loads.
        paths = [path for path in paths if path != "M"]
    return [path for path in dict.fromkeys(paths) if not path.endswith(_MEANS)]


def _result(instance: Instance, path: str) -> Expr:
    """It is zero for a verdict or a choice, which follows from other results."""
    if isinstance(instance, CrackCheck):
        high = instance.extreme("max")
        return high if path == _CRACK_STRESS else added(high, negative(instance.extreme("min")))
    *places, symbol = path.split(".")
    found = instance.results()
    for label in places:
        found = found.places[label]()
    value = found.values[symbol]() if symbol in found.values else ZERO
    return ZERO if isinstance(value, OfferedQuestion) else value
