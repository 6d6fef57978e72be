"""The stress at a point, and what follows from it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property, partial

from solver.expressions.simplify import added, times
from solver.expressions.tree import ZERO, Expr
from solver.library.recipe import Drawing
from solver.wiring.owner import AppliedMethod, Owner
from solver.wiring.wiring import Lazy

PLANE = ("sigma_x", "sigma_y", "tau_xy")
COMPONENTS = (*PLANE, "sigma_z", "tau_yz", "tau_xz")
PRINCIPAL = ("sigma_1", "sigma_2", "sigma_3", "tau_max")
IN_PLANE = ("sigma_A", "sigma_B", "sigma_avg", "tau_p", "theta_p")
# The causes of stress that a notch, or a check in fatigue, treats apart. `DIRECT` is a normal stress given as such.
BENDING, AXIAL, DIRECT = "bending", "axial", "direct"
TORSION, TRANSVERSE, PRESSURE = "torsion", "transverse", "pressure"

# Components that are left out are zero.
Stress = Mapping[str, Expr]


@dataclass(frozen=True, eq=False)
class Point:
    """A candidate for the worst point of a section.

    `nominal` gives its stress by cause, in one state of the loads. Bending counts as a tension there, and the check
    tries the opposite fibre too. `signed` gives the bending stress of one fibre in any state, where that is known.
    A `spare` point is never worse than another, and is worked out only if it is asked for.

    `bending` gives the signed stress of each plane on its outer fibre, and a round section has a `radius`. Angles round
    it start at the fibre that the `datum` stretches.
    """

    nominal: Callable[[str], Mapping[str, Stress]]
    name: str = ""
    subscript: str = ""
    where: str = ""
    signed: Callable[[str], Expr] | None = None
    spare: bool = False
    in_two_planes: bool = False
    bending: Callable[[str], Mapping[str, Expr]] | None = None
    radius: Lazy | None = None
    datum: str = "a positive moment in the vertical plane"


def without_zeros(causes: Mapping[str, Stress]) -> dict[str, Stress]:
    kept = {cause: {key: each for key, each in stress.items() if each != ZERO} for cause, stress in causes.items()}
    return {cause: stress for cause, stress in kept.items() if stress}


def has_other_normal(causes: Mapping[str, Stress]) -> bool:
    """Whether a normal stress acts besides that of bending, so that the two fibres differ."""
    return any(key.startswith("sigma") for cause, stress in causes.items() if cause != BENDING for key in stress)


def superposed(causes: Mapping[str, Stress], factor: Callable[[str], Expr]) -> dict[str, Expr]:
    """The sum of the stresses, each times the factor for its cause."""
    terms = [(key, times(factor(cause), each)) for cause, stress in causes.items() for key, each in stress.items()]
    return {key: added(*(each for own, each in terms if own == key)) for key in COMPONENTS}


class StressState:
    """Principal and equivalent stresses, each by the shortest way that the state allows."""

    def __init__(self, owner: Owner, stress: Stress) -> None:
        self.owner = owner
        self.stress = {
            key: owner.define(key, stress.get(key, ZERO), "Normal stress" if key[0] == "s" else "Shear stress", "Pa")
            for key in COMPONENTS
        }
        self.is_plane = all(self.stress[key] == ZERO for key in COMPONENTS[3:])
        self.is_oblique = any(self.stress[key] != ZERO for key in COMPONENTS[4:])

    def _inputs(self, keys: tuple[str, ...]) -> dict[str, Expr]:
        return {key: self.stress[key] for key in keys}

    @cached_property
    def circle(self) -> AppliedMethod:
        """Mohr's circle of the x-y plane."""
        if self.is_oblique:
            raise self.owner.slots.refusal(None, "with `tau_yz` or `tau_xz`, ask for sigma_1, sigma_2 and sigma_3.")
        return self.owner.apply("stress.principal", None, **self._inputs(PLANE))

    @cached_property
    def principal(self) -> AppliedMethod:
        owner, stress = self.owner, self.stress
        if self.is_oblique:
            return owner.apply("stress.principal", None, **stress)
        if stress["tau_xy"] != ZERO and self.is_plane:
            return self.circle
        first, second = stress["sigma_x"], stress["sigma_y"]
        if stress["tau_xy"] != ZERO:
            first, second = self.circle["sigma_A"], self.circle["sigma_B"]
        if self.is_plane:
            return owner.apply("stress.principal", sigma_A=first, sigma_B=second)
        three = {"sigma_A": first, "sigma_B": second, "sigma_z": stress["sigma_z"]}
        ends = {name: owner.formula(f"stress/ordered {name}", "", **three) for name in ("sigma_1", "sigma_3")}
        middle = owner.formula("stress/ordered sigma_2", "", **three, **ends)
        return owner.apply("stress.principal", None, sigma_2=middle, **ends)

    def von_mises(self) -> Expr:
        inputs = self._inputs(PLANE if self.is_plane else COMPONENTS)
        if self.is_plane and inputs["tau_xy"] == ZERO and ZERO not in (inputs["sigma_x"], inputs["sigma_y"]):
            inputs = {"sigma_A": inputs["sigma_x"], "sigma_B": inputs["sigma_y"]}
        return self.owner.apply("stress.von_mises", None, **inputs)["sigma_prime"]

    def results(self) -> dict[str, Lazy]:
        found: dict[str, Lazy] = {key: partial(self.stress.__getitem__, key) for key in COMPONENTS}
        found |= {name: partial(lambda name: self.principal[name], name) for name in PRINCIPAL}
        found |= {name: partial(lambda name: self.circle[name], name) for name in IN_PLANE}
        return found | {"sigma_prime": self.von_mises}


def stress_drawing(kind: str, value: Callable[[str], Expr], is_plane: bool) -> list[Drawing]:
    """A stress state's share of a figure. `value` gives the variable of any of its results."""
    roles = {
        "element": PLANE if is_plane else (),
        "mohr": (*PRINCIPAL[:3], *((*PLANE, "tau_p") if is_plane else ())),
        "envelope": (*PRINCIPAL[:3], *(IN_PLANE[:2] if is_plane else ())),
    }.get(kind)
    style = "stress" if kind == "envelope" else ""
    return [Drawing(kind, style, {role: value(role) for role in roles})] if roles else []
