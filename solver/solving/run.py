"""Solving a prepared problem and writing down its solution."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial

from solver.assembly.system import Given, Question, Relation, System
from solver.engine.checked import CheckedProblem, CheckedSystem
from solver.engine.display import Display
from solver.engine.evaluation import Evaluation, Outcome
from solver.engine.faults import Ambiguous, Dependent, Unsolved
from solver.engine.planning.plan import Plan, make_plan
from solver.engine.roots.search import Allowance
from solver.engine.signs import check_signs
from solver.engine.symbols import TRIALS_NEEDED, TRIALS_WANTED, NoClosedForm, Symbols, trial_values
from solver.explain.afresh import with_fresh_values
from solver.explain.answered_part import AnsweredPart
from solver.explain.expectations import shortfall
from solver.explain.figures import Illustrator
from solver.explain.numbering import StepCounter
from solver.explain.part import Part
from solver.explain.printed import with_printed_results
from solver.explain.sections import describe_question, statement_of
from solver.explain.solution import Answer, WorkedProblem
from solver.explain.tables import Result, Sweep
from solver.language.arithmetic import Undefined
from solver.language.messages import Findings, Message, ProblemError, error_at, listed
from solver.language.quantities import Quantity
from solver.language.tree import Expr
from solver.lint.plausible import check_plausible


def _known_values(checked: CheckedSystem, others: Mapping[str, float]) -> dict[str, float]:
    givens = checked.system.givens
    return {**others, **{name: each.value.si for name, each in givens.items() if isinstance(each.value, Quantity)}}


def evaluate_system(checked: CheckedSystem, others: Mapping[str, float], allowance: Allowance) -> Outcome:
    """`others` are the values of symbols and of earlier parts' quantities."""
    run = partial(_evaluate, _known_values(checked, others), checked.display, allowance)
    outcome = checked.sizer.outcome(run) if checked.sizer else run(checked.plan, checked.system)
    check_signs(checked.upper_limits, checked.system, outcome.values, checked.display)
    return outcome


def _evaluate(
    values: Mapping[str, float], display: Display, allowance: Allowance, plan: Plan, system: System
) -> Outcome:
    avoided: list[Relation] = []
    while True:
        try:
            return Evaluation(plan, display, allowance).run(values)
        except Dependent as fault:
            # The equations chosen repeat each other, so a spare one takes the place of each in turn.
            untried = [relation for relation in fault.relations if relation not in avoided]
            if not plan.has_spares or not untried or len(avoided) > 8:
                raise
            avoided.append(untried[-1])
            plan = make_plan(system, display.dimensions, avoided)


def _sweep(checked: CheckedSystem, others: Mapping[str, float], allowance: Allowance) -> Result:
    """A row that cannot be worked out stops the run, unless `select` could not have chosen it anyway."""
    rows, outcomes, failed = checked.system.rows, [], {}
    assert rows is not None
    for index, row in enumerate(checked.rows):
        try:
            outcomes.append(evaluate_system(row, others, allowance))
        except Unsolved as fault:
            failed[index] = type(fault)(fault.cause, f"in row {rows.table.label(index)}: {fault.errors[0].message}")
            outcomes.append(Outcome(dict(fault.values or _known_values(row, others))))
    sweep = Sweep(rows, [row.system for row in checked.rows], outcomes, frozenset(failed))
    try:
        for index in (each for each in failed if sweep.needs(each)):
            raise failed[index]
        index = sweep.chosen()[0]
    except Undefined as fault:
        raise error_at(rows, f"`select` cannot be worked out for every row: {fault}. Check the table.") from None
    return Result(checked.rows[index], outcomes[index], sweep)


def _own_symbols(checked: CheckedSystem, symbols: Mapping[str, float]) -> dict[str, float]:
    return {name: symbols[name] for name, given in checked.system.givens.items() if given.symbol is not None}


def _evaluate_part(
    checked: CheckedSystem, earlier: Mapping[str, Result], symbols: Mapping[str, float], allowance: Allowance
) -> Result:
    others = _own_symbols(checked, symbols)
    for name in checked.imports:
        part, _, own = name.rpartition(".")
        others[name] = earlier[part].outcome.values[own]
    return (
        _sweep(checked, others, allowance)
        if checked.rows
        else Result(checked, evaluate_system(checked, others, allowance))
    )


def evaluate_parts(problem: CheckedProblem, symbols: Mapping[str, float], allowance: Allowance) -> dict[str, Result]:
    results: dict[str, Result] = {}
    for label, checked in problem.parts.items():
        if checked.is_idle and (len(problem.parts) > 1 or checked.system.rows):
            results[label] = Result(checked, Outcome(_own_symbols(checked, symbols)))
        else:
            results[label] = _evaluate_part(checked, results, symbols, allowance)
    return results


def mistaken_values(mistaken: CheckedProblem, correct: CheckedProblem) -> dict[str, dict[str, float]]:
    """The values of each part that still has a solution with the mistake in it."""
    solved = trials_of(correct)[0]
    symbols = {given.name: solved[given.part].outcome.values[given.name] for given in _symbols(correct)}
    results: dict[str, Result] = {}
    for label, checked in mistaken.parts.items():
        with suppress(ProblemError, KeyError):
            if checked.is_idle:
                continue
            if checked.plan is correct.parts[label].plan and not checked.imports:
                results[label] = solved[label]
            else:
                results[label] = _evaluate_part(checked, results, symbols, Allowance())
    values = {label: dict(result.outcome.values) for label, result in results.items()}
    for label, own in values.items():
        # A student who takes a temperature for a difference writes that number down as the reading.
        checked = correct.parts[label]
        for name in checked.temperatures.readings & mistaken.parts[label].temperatures.differences & own.keys():
            own[name] += checked.display.unit_for_name(name, own[name]).offset
    return values


def departures(problem: CheckedProblem) -> frozenset[str]:
    """The givens that are too far from a method's value to be that value rounded."""
    found = set()
    for result in trials_of(problem)[0].values():
        system = result.checked.system
        for relation, tolerance in result.checked.plan.comparisons.items():
            given = system.givens.get(relation.defines or "")
            if given and relation.overridden_value(result.outcome.values, tolerance) is not None:
                found.add(system.key(given.name) if given.part else given.name)
    return frozenset(found)


def _symbols(problem: CheckedProblem) -> list[Given]:
    return [
        given
        for checked in problem.parts.values()
        for given in checked.system.givens.values()
        if given.symbol is not None
    ]


def trials_of(problem: CheckedProblem) -> list[dict[str, Result]]:
    """The result of each part; with symbols, once for each of several trial values."""
    if not problem.trials:
        problem.trials.extend(_trials(problem))
    return problem.trials


def _trials(problem: CheckedProblem) -> list[dict[str, Result]]:
    symbols, allowance = _symbols(problem), Allowance()
    if not symbols:
        return [evaluate_parts(problem, {}, allowance)]
    trials, faults = [], []
    for values in trial_values(symbols):
        try:
            trials.append(evaluate_parts(problem, values, allowance))
        except Unsolved as fault:
            faults.append(fault)
        if len(trials) == TRIALS_WANTED or (faults and isinstance(faults[-1], Ambiguous)):
            break
    if len(trials) < TRIALS_NEEDED or (faults and isinstance(faults[-1], Ambiguous)):
        names = listed(dict.fromkeys(given.name for given in symbols))
        raise error_at(faults[-1].errors[0], f"with trial values for {names}: {faults[-1].errors[0].message}")
    return trials


def work_out(problem: CheckedProblem, file: str | None, order: str = "") -> "Answered":
    """`order` is the key by which options are shuffled, if they are. Raises `ProblemError`."""
    try:
        return Answered(problem, file, order)
    except NoClosedForm:
        if not (numeric := _with_numbers_for_symbols(problem)):
            raise
    return Answered(numeric, file, order)


def _with_numbers_for_symbols(problem: CheckedProblem) -> CheckedProblem | None:
    """The problem with a round number for each symbol, if no answer depends on the symbols."""
    trials = trials_of(problem)
    for label, result in trials[0].items():
        system, outcomes = result.checked.system, [trial[label].outcome for trial in trials]
        if not result.checked.is_idle:
            varying = Symbols(system, outcomes, result.checked.display.dimensions, {}).varying
            if any(varying.intersection(question.names) for question in system.questions):
                return None
    for digits in ("1", "10", "100", "0.1"):
        parts = {label: _with_number(checked, digits) for label, checked in problem.parts.items()}
        with suppress(Unsolved):
            trials_of(numeric := replace(problem, parts=parts, trials=[]))
            return numeric
    return None


def _with_number(checked: CheckedSystem, digits: str) -> CheckedSystem:
    givens = {
        name: replace(given, value=Quantity(float(digits), given.symbol, digits))
        for name, given in checked.system.givens.items()
        if given.symbol is not None
    }
    notes = [f"{{{{ {name} }}}} cancels from the answers, so any value of it will do." for name in givens]
    presentation = replace(checked.system.presentation, notes=(*checked.system.presentation.notes, *notes))
    system = replace(checked.system, givens={**checked.system.givens, **givens}, presentation=presentation)
    return replace(checked, system=system, rows=[_with_number(row, digits) for row in checked.rows])


class Answered:
    """A problem's answers and warnings. Its steps and figures are written only when a document is wanted."""

    def __init__(self, problem: CheckedProblem, file: str | None, order: str) -> None:
        trials, findings, entry = trials_of(problem), Findings(), problem.entry
        findings.warnings += problem.warnings
        systems = {label: checked.system for label, checked in problem.parts.items()}
        if len(trials) == 1:
            systems = with_printed_results(problem, with_fresh_values(systems, trials[0], findings), trials[0])
        self._problem, self._systems, self._results = problem, systems, trials[0]
        self._parts: dict[str, AnsweredPart] = {}
        formulas: dict[str, Expr] = {}
        for label, result in trials[0].items():
            check_plausible(result.checked.system, findings)
            part = Part(result.checked, [trial[label].outcome for trial in trials], formulas, result.sweep)
            self._parts[label] = AnsweredPart(part, systems, findings, order)
            if result.sweep:
                _check_other_rows(problem.parts[label], result, part, findings)
        # Only its givens, answers and warnings are complete.
        self.brief = WorkedProblem(file, str(entry.title), symbols=problem.latex, warnings=findings.warnings)
        self.brief.sections = [each.section for each in self._parts.values() if _has_content(each)]
        if not problem.changes.values and not problem.changes.find:
            pairs = (
                zip(each.system.asked, each.section.answers.values(), strict=True) for each in self._parts.values()
            )
            expected = [pair for own in pairs for pair in own if pair[0].expect]
            self.brief.compare = partial(_compare, expected, problem.unit_system)

    def explained(self) -> WorkedProblem:
        """The same problem as `brief`, with all that a document needs."""
        worked, systems, entry = self.brief, self._systems, self._problem.entry
        parts, self._parts = self._parts, {}
        if not parts:
            return worked
        worked.heading, worked.statement = statement_of(entry.title, systems), statement_of(entry.statement, systems)
        counter, free_bodies = StepCounter(), list[object]()
        for label, part in parts.items():
            part.write_steps(counter)
            checked, result = self._problem.parts[label], self._results[label]
            illustrator = Illustrator(checked, result, part.narrator, systems, evaluate_system)
            illustrator.illustrate(part.section, free_bodies)
        worked.sections = [part.section for part in parts.values() if _has_content(part) or part.section.steps]
        describe_question(worked, self._problem)
        used = {name for part in parts.values() for name in part.names_used()}
        for section in worked.sections:
            section.givens = [given for given in section.givens if given.local is None or given.local in used]
            used -= {given.local for given in section.givens}
        return worked


def _has_content(part: AnsweredPart) -> bool:
    return bool(not part.section.label or part.section.answers or part.section.ask)


def _check_other_rows(checked: CheckedSystem, result: Result, part: Part, findings: Findings) -> None:
    """The rows that are not worked in full must not leave a range unnoticed either."""
    assert result.sweep is not None
    for index, (row, outcome) in enumerate(zip(checked.rows, result.sweep.outcomes, strict=True)):
        doubtful = row.plan.comparisons or outcome.leaves_a_range()
        if outcome is not result.outcome and index not in result.sweep.failed and doubtful and not part.symbols:
            own, label = Findings(), result.sweep.rows.table.label(index)
            Part(row, [outcome], {}, None).check(own)
            findings.warnings += [replace(each, message=f"in row {label}: {each.message}") for each in own.warnings]


def _compare(expected: list[tuple[Question, Answer]], unit_system: str) -> tuple[int, list[Message]]:
    findings = Findings()
    for question, answer in expected:
        with findings.at(question, question.typed):
            if difference := shortfall(question, answer, unit_system):
                findings.error(question, f"{question.typed}: {difference}")
    return len(expected), findings.errors
