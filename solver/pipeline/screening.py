"""The test whether a set of values makes a fair variant, without writing its solution."""

from collections.abc import Iterator, Mapping

from solver.assembly.system import Assumption, Choice, Limit, Relation
from solver.common.characters import plain_name
from solver.common.messages import Findings, Message, message_at, quoted
from solver.common.records import Record, replace
from solver.engine.checked import CheckedProblem
from solver.engine.faults import Unsolved
from solver.engine.roots.search import broken
from solver.explain.answers.choices import Chooser
from solver.explain.part import SolvedPart
from solver.explain.steps.numbers import Numbers
from solver.explain.steps.tables import PartResult
from solver.expressions.arithmetic import Undefined, branch_taken
from solver.expressions.prose import Prose
from solver.expressions.source import source
from solver.expressions.tree import NO_REMARK, Cases
from solver.library.failures import PHASE
from solver.library.recipe import NEVER
from solver.pipeline.other_failures import failures_first
from solver.pipeline.run import trials_of
from solver.units.quantities import Quantity, is_value


class Screened(Record, frozen=True):
    """The outcome of trying one set of values.

    `objection` names the condition that rules the values out, in the same words for all values.
    """

    objection: Message | None
    results: Mapping[str, PartResult]

    def branches(self) -> Iterator[tuple[str, str, bool]]:
        """Each quantity whose case a solution would mention, the case that applied, and whether the author wrote it."""
        for result in self.results.values():
            for relation in result.outcome.relations():
                if not isinstance(cases := relation.right, Cases):
                    continue
                taken = branch_taken(cases, result.outcome.values)
                tests = [branch.condition for branch in cases.branches if branch.condition]
                if tests and len(cases.branches) > 1 and taken.why != NO_REMARK:
                    condition = source(taken.condition) if taken.condition else f"not ({source(tests[-1])})"
                    yield plain_name(relation.defines or source(relation.left)), condition, not relation.method


def screen(problem: CheckedProblem) -> Screened:
    """Raises `ProblemError` if the values meet every condition that can be tried, and still have no solution."""
    givens: dict[str, dict[str, float]] = {label: {} for label in problem.parts}
    for label, name in (pair for requirement in problem.requirements for pair in requirement.sources.values()):
        if (given := problem.parts[label].system.givens.get(name)) and isinstance(given.value, Quantity):
            givens[label][name] = given.value.si
    if objection := _unmet(problem, givens, is_solved=False):
        return Screened(objection, {})
    try:
        trials = trials_of(problem)
    except Unsolved as fault:
        if isinstance(fault.cause, Relation):
            raise
        return Screened(_objection(fault.cause), {})
    results = trials[0]
    values = {label: result.outcome.values | givens[label] for label, result in results.items()}
    objection = _unmet(problem, values, is_solved=True)
    for label, result in results.items():
        objection = (
            objection or _out_of_range(result, [trial[label] for trial in trials], problem) or _no_option(result)
        )
    if not objection and (failures := failures_first(trials)):
        first = failures[0]
        reason = (
            "which matters and is not stated" if first.word == PHASE else "which comes first and is not under `neglect`"
        )
        objection = replace(first, message=f"{first.word}, {reason}")
    return Screened(objection, results)


def _unmet(problem: CheckedProblem, values: Mapping[str, Mapping[str, float]], is_solved: bool) -> Message | None:
    for requirement in problem.requirements:
        try:
            named = {name: values[label][own] for name, (label, own) in requirement.sources.items()}
            if requirement.condition.holds(named):
                continue
        except (KeyError, Undefined):
            if not is_solved:
                continue
        return message_at(requirement.condition, f"the requirement {quoted(source(requirement.condition.condition))}")
    return None


def _objection(cause: Assumption) -> Message:
    if cause.condition == NEVER:
        return message_at(cause, f"the warning that {cause.why}")
    if isinstance(cause, Limit) and cause.only_screens:
        return message_at(cause, cause.why)
    kind = "the range" if isinstance(cause, Limit) else "the assumption"
    return message_at(cause, f"{kind} {quoted(source(cause.condition))}")


def _out_of_range(result: PartResult, trials: list[PartResult], problem: CheckedProblem) -> Message | None:
    sweep = result.sweep
    for outcome in sweep.outcomes if sweep and not sweep.rows.selects else [result.outcome]:
        if not outcome.leaves_a_range():
            continue
        # Only the steps that lead to an answer count, and only where the range has numbers.
        part = SolvedPart(result.checked, [outcome] if sweep else [trial.outcome for trial in trials], {}, None)
        varying = part.symbols.varying if part.symbols else set()
        relations = part.route.derivation(result.checked.plan.targets).relations
        for limit in (limit for relation in relations for limit in relation.limits):
            if broken(limit, outcome.values) and varying.isdisjoint(limit.names) and _rejects(limit, problem):
                return _objection(limit)
    return None


def _rejects(limit: Limit, problem: CheckedProblem) -> bool:
    """A warning that other numbers cannot avoid, as for aluminium, would leave no variant at all."""
    if limit.condition == NEVER and not limit.is_doubt:
        return any(not is_value(axis[0]) for axis in problem.axes.values())
    return not limit.is_doubt


def _no_option(result: PartResult) -> Message | None:
    for choice in (question for question in result.checked.system.questions if isinstance(question, Choice)):
        findings = Findings()
        numbers = Numbers(result.outcome.values, {}, result.checked.display, result.checked.dimension_system)
        with findings.at(choice):
            Chooser(choice, numbers, Prose, findings, False).decide()
        if choice.nearest and (findings.warnings or findings.errors):
            return message_at(choice, f"the options of `{choice.typed}`, of which one must be close")
        findings.raise_errors()
    return None
