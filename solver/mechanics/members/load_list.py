"""The loads and supports of a straight member as they are written, sorted by what they do to it."""

from collections.abc import Callable, Iterator
from functools import cached_property

from solver.expressions.simplify import times
from solver.expressions.tree import ZERO, Call, Comparison, Expr, Name, negative
from solver.mechanics.members.segments import ACROSS, CARRIED, HOLDS_LENGTHWISE, TERMS, Load, Segment
from solver.mechanics.sections.sections import HORIZONTAL, VERTICAL
from solver.mechanics.statics.loads import in_state, level
from solver.mechanics.statics.macaulay import support_kinds
from solver.mechanics.statics.ordering import farthest
from solver.wiring.owner import Owner
from solver.wiring.slots import Slots

_LETTERS = ACROSS | CARRIED | {"power": "H", "heating": "Delta_T"}


def _loads_of(slots: Slots) -> Iterator[Load]:
    """A tilted load acts in both planes, and an eccentric one bends the member too."""
    kind, plane = next(key for key in slots.spec.one_of if key in slots), slots.word("plane") or VERTICAL
    if "at" in slots and ("from" in slots or "to" in slots):
        raise slots.refusal("at", "a load acts `at` a point, or is carried `from` one place `to` another. Keep one.")
    if ("tilt" in slots and "plane" in slots) or ("along" in slots and "rising_to" in slots):
        raise slots.refusal(None, "`tilt` takes the place of `plane`, and `along` that of `rising_to`. Keep one.")
    if kind == "axial":
        slots.get("at")
    if "eccentricity" in slots:
        arm = slots.value("eccentricity")
        yield Load("bending", slots, kind, plane, arm if kind == "compression" else negative(arm))
    if "tilt" in slots:
        shares = ((VERTICAL, "cos"), (HORIZONTAL, "sin"))
        yield from (Load(kind, slots, kind, own, Call(function, (slots.value("tilt"),))) for own, function in shares)
    else:
        yield Load(kind, slots, kind, plane)


class LoadList:
    """The loads and supports of a straight member, sorted by what they do to it.

    `positions` are all the places that the member names besides those of its loads and supports.
    """

    def __init__(
        self, owner: Owner, loads: list[Slots], positions: list[Expr], segments: Callable[[], list[Segment]]
    ) -> None:
        self.owner, self.slots, self.positions, self.segments = (owner, owner.slots, positions, segments)
        self.written = loads
        every = [load for each in loads for load in _loads_of(each)]
        supports = self.slots.labelled("supports").values()
        every += [Load(key, each, key) for each in supports for key in ("sinks", "moved", "turned") if key in each]
        self.heatings = [load for load in every if load.kind == "heating"]
        self.across = [load for load in every if load.kind in ACROSS]
        self.pressures = [load for load in every if load.is_pressure]
        self._axial = [load for load in every if CARRIED.get(load.kind) == "P" or load.is_pressure]
        is_restrained = bool(self.heatings or self.pressures) and self._is_restrained()
        if self.heatings and not is_restrained:
            self.owner.wiring.note(f"Nothing keeps {self.slots.source.name} from expanding, so heat causes no force.")
            every = [load for load in every if load not in self.heatings]
        self.carried = {symbol: [load for load in every if CARRIED.get(load.kind) == symbol] for symbol in "VMTP"}
        # Pressure changes the length, as heat does, so supports that resist that add an axial force.
        self.carried["P"] += self.pressures if is_restrained else []
        self.bending = self.across + self.carried["M"]
        self.sheared = self.across + self.carried["V"]
        planes = {load.plane for load in self.bending + self.sheared}
        self.planes = tuple(each for each in (VERTICAL, HORIZONTAL) if each in planes) or (VERTICAL,)
        causes = {
            "V": self.sheared,
            "M": self.bending,
            "T": self.carried["T"],
            "P": self.carried["P"] + self.heatings,
            "p": self.pressures,
        }
        self.fluctuating = frozenset(key for key, own in causes.items() if any(load.fluctuates for load in own))
        self.is_uniform = all(load.is_everywhere for load in every if load not in self.pressures)
        self.is_uniform = self.is_uniform and not is_restrained
        self.is_spread = any(load.kind == "distributed" or load.is_spread for load in every)

    def _is_restrained(self) -> bool:
        """Whether its supports resist a change of its length."""
        return len([kind for _, kind in self.supports.values() if kind in (*HOLDS_LENGTHWISE, "stop")]) > 1

    def acts_along(self, support: Slots) -> bool:
        """Whether its gap or spring is along the member. The loads tell, unless they leave a doubt."""
        if "direction" in support:
            return support.word("direction") == "along"
        key = "gap" if "gap" in support else "stiffness"
        if key not in support:
            return False
        if key == "gap":
            is_doubtful = bool(self.across and (self._axial or "blocks" in self.slots))
        else:
            is_doubtful = bool(self.heatings) or (not self.across and any(load.is_applied for load in self._axial))
        if is_doubtful:
            text = f"its loads do not tell which way this {'gap' if key == 'gap' else 'spring'} acts."
            raise support.refusal(key, f"{text} Add `direction: along` the member, or `direction: across` it.")
        return key == "gap" and not self.across

    def _kind_of(self, support: Slots) -> str | None:
        if "gap" in support:
            return "stop" if self.acts_along(support) else "prop"
        if self.acts_along(support) and support.word("type") == "roller":
            raise support.refusal("type", "a roller does not hold the member lengthwise. Leave `type` out.")
        return support.word("type") or ("spring" if self.acts_along(support) else None)

    @cached_property
    def supports(self) -> dict[str, tuple[Expr, str]]:
        supports = self.slots.labelled("supports")
        for each in supports.values():
            if "gap" in each and each.filled.keys() - {"at", "gap", "direction"}:
                raise each.refusal("gap", "a support with a `gap` can only push. Give it just `at` and `direction`.")
        kinds = support_kinds([self._kind_of(each) for each in supports.values()])
        for each, kind in zip(supports.values(), kinds, strict=True):
            for terms in (terms for terms in TERMS.values() if terms.offset in each and kind not in terms.holders):
                raise each.refusal(terms.offset, f"a {kind} does not hold a {terms.load}. Make it `type: fixed`.")
        first_at: dict[Expr, str] = {}
        for label, each in supports.items():
            if (other := first_at.setdefault(each.value("at"), label)) != label:
                raise each.refusal("at", f"it is at the same position as {other}. Move or remove one of them.")
        return {label: (each.value("at"), kind) for (label, each), kind in zip(supports.items(), kinds, strict=True)}

    def labels(self) -> dict[Expr, str]:
        """That of each position which has one."""
        named = (pair for key in ("mounts", "stations", "supports") for pair in self.slots.labelled(key).items())
        return {each.value("at"): label for label, each in named if "at" in each}

    def _places(self) -> Iterator[Expr]:
        yield from (at for at, _ in self.supports.values())
        yield from (each.value("at") for each in self.slots.labelled("hinges").values())
        for load in (*self.across, *self.heatings, *(each for own in self.carried.values() for each in own)):
            yield from (load.slots.value(key) for key in ("at", "from", "to") if key in load.slots)

    @cached_property
    def length(self) -> Expr:
        """By default it reaches the farthest position that is named."""
        if "length" in self.slots:
            return self.slots.value("length")
        places = [each for each in (*self._places(), *self.positions) if each != ZERO]
        if not places:
            raise self.slots.missing("length")
        self._keep_loads_on_the_span()
        return farthest(places)

    def _keep_loads_on_the_span(self) -> None:
        """A load whose position is solved for must not make an overhang that the file does not describe."""
        wiring = self.owner.wiring
        loads = (load.slots for load in self.across)
        places = [slots.value(key) for slots in loads for key in ("at", "from", "to") if key in slots]
        # A sum, as in `L + a`, says that it lies beyond.
        sought = [at for at in places if isinstance(at, Name) and wiring.problem.is_unknown(at.name)]
        fixed = [at for at in (*self._places(), *self.positions) if at != ZERO and at not in sought]
        for at in sought if len(self.supports) > 1 and fixed else ():
            why = "a load would lie beyond the last support. If the member overhangs, give its `length`"
            self.owner.require(Comparison((at, farthest(fixed)), ("<=",)), why)

    @property
    def breaks(self) -> tuple[Expr, ...]:
        return tuple(dict.fromkeys((ZERO, self.length, *self._places())))

    def span(self, load: Load) -> tuple[Expr, Expr]:
        start = load.slots.value("from") if "from" in load.slots else ZERO
        return start, load.slots.value("to") if "to" in load.slots else self.length

    def level(self, load: Load, state: str, key: str = "") -> Expr:
        """What its slot holds in that state."""
        return level(load.slots.get(key or load.key), state, self.owner, _LETTERS.get(load.key, "p"))

    def amount(self, load: Load, state: str, key: str = "") -> Expr:
        size = times(self.level(load, state, key), load.share)
        if load.kind == "power" and size != ZERO:
            owner, speed = in_state(self.owner, state, load.fluctuates), load.slots.value("speed")
            if load.is_applied:
                label = self.labels().get(load.slots.value("at"), f"H{load.slots.mark}")
                return owner.at(label).formula("loads/torque of a power", H=size, omega=speed)
            return owner.apply("shaft.power", H=size, omega=speed)["T"]
        return negative(size) if load.kind == "compression" else size
