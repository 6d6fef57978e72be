"""The evaluation of a plan in numbers: it solves each block, chooses among roots, and checks all that it can."""

import math
from dataclasses import dataclass, field

from solver.assembly.system import Assumption, DesignCheck, Relation
from solver.common.characters import plain_name
from solver.common.records import Record
from solver.engine.display import Display
from solver.engine.faults import Ambiguous, Dependent, FaultMessages, Unsolved
from solver.engine.planning.blocks import Block
from solver.engine.planning.plan import Plan, PlanStep
from solver.engine.roots.optimum import NoOptimum, greatest_place
from solver.engine.roots.search import Allowance, AllowanceSpent, Root, Roots, RootSearch, broken
from solver.expressions.arithmetic import Undefined, Values, evaluate
from solver.expressions.tree import ZERO, Comparison, Name, Optimum

# Redundant givens are rounded, so equations that agree this closely do not contradict each other.
_AGREEMENT = 1e-5


@dataclass(slots=True)
class SolvedBlock:
    """A block's chosen root, and each other with what ruled it out: nothing, if only that it is not positive."""

    root: Root
    rejected: tuple[tuple[Root, Assumption | Relation | None], ...] = ()
    partial: bool = False


class Sizing(Record, frozen=True):
    """The sizing of one unknown: the checks that are just met, and the value that each of several `needs` alone."""

    unknown: str
    governing: list[DesignCheck]
    needs: dict[DesignCheck, float]


@dataclass
class Outcome:
    """The values that a plan gave. A name without one has its reason in `faults`, in case an answer needs it."""

    values: dict[str, float]
    solved: list[SolvedBlock] = field(default_factory=list)
    faults: dict[str, Unsolved] = field(default_factory=dict)
    sizings: list[Sizing] = field(default_factory=list)

    def fails(self, check: DesignCheck) -> bool:
        return all(check not in sizing.governing for sizing in self.sizings) and broken(check, self.values)

    def relations(self) -> list[Relation]:
        return [relation for solved in self.solved for relation in solved.root.block.relations]

    def leaves_a_range(self) -> bool:
        return any(broken(limit, self.values) for each in self.solved for limit in each.root.block.limits)

    def with_root(self, solved: SolvedBlock) -> "Outcome":
        return Outcome(self.values | solved.root.values, [*self.solved, solved], dict(self.faults))


class Evaluation:
    """A run of a plan, block by block, within an allowance of work."""

    def __init__(self, plan: Plan, display: Display, allowance: Allowance) -> None:
        self.plan, self.display, self.allowance = plan, display, allowance
        self.messages = FaultMessages(display)

    def run(self, givens: Values) -> Outcome:
        """Raises `Unsolved`."""
        outcome = Outcome(dict(givens))
        self.check(self.plan.steps[0], outcome.values)
        return self.continue_from(1, outcome)

    def continue_from(self, start: int, outcome: Outcome) -> Outcome:
        for index in range(start, len(self.plan.steps)):
            step = self.plan.steps[index]
            block = step.block
            assert block is not None
            try:
                if block.carried:
                    options = self.roots(step, block, outcome.values)
                elif isinstance(optimum := block.substitutions[0].formulas[0], Optimum):
                    options = [self.best(index, block, optimum, outcome)]
                else:
                    options = [self.substitute(block, outcome.values)]
            except KeyError as missing:
                outcome.faults.update(dict.fromkeys(block.unknowns, outcome.faults[missing.args[0]]))
                continue
            except Unsolved as fault:
                if fault.conflict:
                    raise
                outcome.faults.update(dict.fromkeys(block.unknowns, fault))
                continue
            if len(options) > 1:
                return self.choose(index, options, outcome)
            outcome.values.update(options[0].root.values)
            outcome.solved.append(options[0])
            if not block.carried and (step.assumptions or step.checks):
                self.check(step, outcome.values)
        for target in self.plan.targets:
            if target in outcome.faults:
                outcome.faults[target].values = outcome.values
                raise outcome.faults[target]
        return outcome

    def substitute(self, block: Block, values: Values) -> SolvedBlock:
        (sub,) = block.substitutions
        self.allowance.left -= block.size
        self.check_limits(block, values)
        try:
            value = sub.compiled[0](values)
        except Undefined as fault:
            raise self.messages.undefined(sub.name, sub.relation, str(fault), values) from None
        return SolvedBlock(Root(block, {sub.name: value + 0.0}, (0,)))

    def best(self, index: int, block: Block, optimum: Optimum, outcome: Outcome) -> SolvedBlock:
        """Each trial value goes through the rest of the plan. One that breaks an assumption is passed over."""
        (sub,) = block.substitutions
        faults: list[Unsolved] = []

        def solved(value: float) -> SolvedBlock:
            return SolvedBlock(Root(block, {sub.name: value}, (0,)))

        def merit(value: float) -> float | None:
            try:
                trial = outcome.with_root(solved(value))
                self.check(self.plan.steps[index], trial.values)
                aim = self.continue_from(index + 1, trial).values.get(optimum.aim)
            except Unsolved as fault:
                faults.append(fault)
                return None
            return aim if aim is None or optimum.is_greatest else -aim

        try:
            low, high = sorted(evaluate(end, outcome.values) for end in (optimum.low, optimum.high))
            place = greatest_place(merit, low, high)
        except Undefined as fault:
            raise self.messages.undefined(sub.name, sub.relation, str(fault), outcome.values) from None
        except NoOptimum as fault:
            text = f"{plain_name(sub.name)} cannot be chosen, since {plain_name(optimum.aim)} {fault}."
            cause = f" At one value, {faults[len(faults) // 2].errors[0].message}" if faults else ""
            raise Unsolved(sub.relation, f"{text} Check the equations and the range.{cause}") from None
        # Values that could not be worked out may hide a better one.
        if doubt := next((fault for fault in faults if isinstance(fault, Ambiguous)), None):
            raise doubt
        if self.allowance.left < 0:
            raise self.messages.too_hard(block)
        return solved(place)

    def check_limits(self, block: Block, values: Values) -> None:
        for limit in block.limits:
            if limit.refuses and broken(limit, values):
                raise self.messages.broken(limit, values)

    def check(self, step: PlanStep, values: Values) -> None:
        for assumption in step.assumptions:
            if broken(assumption, values):
                raise self.messages.broken(assumption, values)
        for relation in step.checks:
            try:
                if not relation.holds(values, _AGREEMENT):
                    raise self.messages.contradiction(relation, values, self.plan)
            except KeyError:
                continue
            except Undefined as fault:
                raise self.messages.undefined("a check", relation, str(fault), values) from None

    def roots(self, step: PlanStep, block: Block, values: Values) -> list[SolvedBlock]:
        """The roots that meet all that can be checked so far."""
        self.check_limits(block, values)
        limits = [limit for limit in block.limits if limit.refuses]
        try:
            roots = RootSearch(block, values, step.assumptions + limits, self.display.dimensions, self.allowance).run()
        except AllowanceSpent:
            raise self.messages.too_hard(block) from None
        if roots.flat or (roots.singular and roots.singular.consistent):
            raise self.messages.dependent(block, roots.flat)
        kept, rejected = [], []
        for root in roots.found:
            try:
                trial = {**values, **root.values}
                self.check(step, trial)
                self.check_limits(block, trial)
                kept.append(root)
            except Unsolved as fault:
                # Its traceback would keep the whole calculation in memory.
                rejected.append((root, fault.with_traceback(None)))
        if roots.more:
            raise self.messages.several(block, kept, more=True)
        if not kept:
            raise self.no_root(step, block, roots, rejected, values)
        reasons = [(root, fault.cause) for root, fault in rejected]
        # Beyond its range a fit may curve back to a second root, which counts only if there is none inside.
        ranges = [limit for limit in block.limits if not limit.is_doubt]
        beyond = [(root, each) for root in kept for each in ranges if broken(each, {**values, **root.values})]
        if inside := [root for root in kept if all(root is not other for other, _ in beyond)]:
            kept, reasons = inside, [*reasons, *beyond]
        return [SolvedBlock(root, tuple(reasons), roots.partial) for root in kept]

    def no_root(
        self, step: PlanStep, block: Block, roots: Roots, rejected: list[tuple[Root, Unsolved]], values: Values
    ) -> Unsolved:
        for _, fault in rejected:
            if isinstance(fault.cause, Relation):
                break
        else:
            fault = self.messages.no_root(block, [*step.assumptions, *block.limits], roots, rejected, values)
        stated = [each.cause for _, each in rejected if isinstance(each.cause, Relation) or not each.cause.why]
        if stated or roots.singular:
            fault.conflict, fault.cause = True, (stated or block.closing)[0]
        return fault

    def choose(self, index: int, options: list[SolvedBlock], outcome: Outcome) -> Outcome:
        """Follow each root to the end. Later assumptions and equations may rule some out."""
        block = options[0].root.block
        own = [name for name in self.plan.sought if name in block.unknowns]
        later = [] if own else [name for name in self.plan.sought if name not in outcome.values]
        positive = [each for each in options if all(each.root.values[name] > 0 for name in own or block.free)]
        others = [option for option in options if option not in positive]
        survivors: list[tuple[SolvedBlock, Outcome]] = []
        failures: list[tuple[Root, Unsolved]] = []
        # The sign of a stress on the way says nothing of the load that is sought, so then every root is followed.
        is_open = bool(later) and self.lead_to(index, later)
        for group in (positive, others):
            for option in group if is_open or not survivors else ():
                try:
                    self.allowance.spend(50 * len(self.plan.steps))
                    survivors.append((option, self.continue_from(index + 1, outcome.with_root(option))))
                except AllowanceSpent:
                    raise self.messages.too_hard(block) from None
                except (Ambiguous, Dependent):
                    raise
                except Unsolved as fault:
                    failures.append((option.root, fault))
        if not survivors:
            raise failures[0][1]
        rejected: list[tuple[Root, Assumption | Relation | None]] = [(root, fault.cause) for root, fault in failures]
        moved = [name for name in later if len({result.values.get(name) for _, result in survivors}) > 1]
        if moved:
            needs = Assumption(Comparison((Name(moved[0]), ZERO), (">",)))
            if kept := [pair for pair in survivors if not broken(needs, pair[1].values)]:
                rejected += [(pair[0].root, needs) for pair in survivors if broken(needs, pair[1].values)]
                survivors = kept
        elif any(option in positive for option, _ in survivors):
            survivors = [pair for pair in survivors if pair[0] in positive]
            rejected += [(option.root, None) for option in others if all(option.root is not r for r, _ in failures)]
        taken, result = survivors[0]
        for _, other in survivors[1:]:
            if not all(math.isclose(other.values[name], result.values[name]) for name in self.plan.targets):
                roots = [Root(block, each.values, option.root.formulas) for option, each in survivors]
                raise self.messages.several(block, roots, sought=next(iter(own or moved), ""))
        result.solved[len(outcome.solved)] = SolvedBlock(taken.root, (*taken.rejected, *rejected), taken.partial)
        return result

    def lead_to(self, index: int, names: list[str]) -> bool:
        """Whether any of these names rests on the block of that step."""
        reached: set[str] = set()
        for block in (step.block for step in self.plan.steps[index:] if step.block):
            if not reached or not reached.isdisjoint(block.inputs):
                reached.update(block.unknowns)
        return not reached.isdisjoint(names)
