"""The last stages: from the results of a problem to its answers, and on to its written solution."""

from contextlib import suppress
from functools import partial

from solver.assembly.lint.plausible import check_plausible
from solver.assembly.system import Question
from solver.common.messages import FailsFirst, Findings, Message, ProblemError
from solver.common.records import replace
from solver.engine.checked import CheckedProblem, CheckedSystem
from solver.engine.faults import Unsolved
from solver.engine.symbols import NoClosedForm, Symbols
from solver.explain.answered_part import AnsweredPart
from solver.explain.answers.expectations import shortfall
from solver.explain.answers.printed import with_printed_results
from solver.explain.answers.written import written_answer
from solver.explain.figures.figures import Illustrator
from solver.explain.paper.unsaid import add_unsaid
from solver.explain.part import SolvedPart
from solver.explain.sections import describe_question, statement_of
from solver.explain.solution import Answer, WorkedProblem
from solver.explain.steps.numbering import StepCounter
from solver.explain.steps.tables import PartResult
from solver.expressions.tree import Expr
from solver.pipeline.other_failures import failures_first, failures_shown
from solver.pipeline.run import evaluate_system, trials_of
from solver.pipeline.stale_values import compare_parts
from solver.units.quantities import Quantity


def work_out(problem: CheckedProblem, file: str | None, order: str = "") -> "Answered":
    """`order` is the key by which options are shuffled, if they are. Raises `ProblemError`."""
    if failures := failures_first(trials_of(problem)):
        raise ProblemError(*failures)
    answered = work_out_regardless(problem, file, order)
    if answered.refusals:
        raise ProblemError(*answered.refusals)
    return answered


def work_out_regardless(problem: CheckedProblem, file: str | None, order: str = "") -> "Answered":
    """The same, past any limit that could be neglected, as when going on from a student's values."""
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
            systems = with_printed_results(problem, systems, trials[0])
        self._problem, self._systems, self._results = problem, systems, trials[0]
        self._parts: dict[str, AnsweredPart] = {}
        self._is_explained = False
        formulas: dict[str, Expr] = {}
        for label, result in trials[0].items():
            check_plausible(result.checked.system, findings)
            part = SolvedPart(result.checked, [trial[label].outcome for trial in trials], formulas, result.sweep)
            self._parts[label] = AnsweredPart(part, systems, findings, order)
            if result.sweep:
                _check_other_rows(problem.parts[label], result, part, findings)
        compare_parts(trials[0] if len(trials) == 1 else {}, findings)
        passed = [each for each in findings.warnings if isinstance(each, FailsFirst)]
        self.refusals = [each for each in passed if each.word not in entry.neglected(each.part)]
        warnings = [each for each in findings.warnings if each not in passed]
        # Only its givens, answers and warnings are complete.
        self.brief = WorkedProblem(file, str(entry.title), symbols=problem.latex, warnings=warnings)
        self.brief.sections = [part.section for part in self._parts.values() if _has_content(part)]
        if not problem.changes.values and not problem.changes.find:
            parts = self._parts.values()
            pairs = (zip(part.system.asked, part.section.answers.values(), strict=True) for part in parts)
            expected = [pair for own in pairs for pair in own if pair[0].expect]
            self.brief.compare = partial(_compare, expected, problem.unit_system)

    def explained(self) -> WorkedProblem:
        """The same problem as `brief`, with all that a document needs."""
        if not self._is_explained:
            parts, self._parts = self._parts, {}
            if not parts:
                raise RuntimeError("writing this solution was interrupted, so it lacks steps. Solve the problem again.")
            self._explain(parts)
            self._is_explained = True
        return self.brief

    def _explain(self, parts: dict[str, AnsweredPart]) -> None:
        worked, systems, entry = self.brief, self._systems, self._problem.entry
        worked.heading, worked.statement = statement_of(entry.title, systems), statement_of(entry.statement, systems)
        worked.language = entry.language or ""
        counter, free_bodies = StepCounter(), list[object]()
        # With symbols, the results are only those of a trial.
        numeric = self._results if len(trials_of(self._problem)) == 1 else {}
        for label, part in parts.items():
            part.section.written = written_answer(entry.parts.get(label, entry), label, systems, numeric)
            shown = failures_shown([trial[label] for trial in trials_of(self._problem)])
            part.section.notes = [*part.section.notes, *shown]
            part.write_steps(counter)
            checked, result = self._problem.parts[label], self._results[label]
            illustrator = Illustrator(checked, result, part.narrator, systems, evaluate_system)
            illustrator.illustrate(part.section, free_bodies)
        worked.sections = [part.section for part in parts.values() if _has_content(part) or part.section.steps]
        describe_question(worked, self._problem)
        asking = (label for label, part in parts.items() if not part.checked.is_idle)
        add_unsaid(worked, self._problem, {label: parts[label].narrator.shown.route for label in asking})
        used = {name for part in parts.values() for name in part.names_used()}
        for section in worked.sections:
            section.givens = [given for given in section.givens if given.local is None or given.local in used]
            used -= {given.local for given in section.givens}


def _has_content(part: AnsweredPart) -> bool:
    return bool(not part.section.label or part.section.answers or part.section.ask)


def _check_other_rows(checked: CheckedSystem, result: PartResult, part: SolvedPart, findings: Findings) -> None:
    """The rows that are not worked in full must not leave a range unnoticed either."""
    assert result.sweep is not None
    for index, (row, outcome) in enumerate(zip(checked.rows, result.sweep.outcomes, strict=True)):
        doubtful = row.plan.comparisons or outcome.leaves_a_range()
        if outcome is not result.outcome and index not in result.sweep.failed and doubtful and not part.symbols:
            own, label = Findings(), result.sweep.rows.table.label(index)
            SolvedPart(row, [outcome], {}, None).check(own)
            for each in own.warnings:
                # A row that is not selected gives no answer, but its values must still be its own.
                if not result.sweep.rows.selects or (isinstance(each, FailsFirst) and each.word == "mismatch"):
                    findings.warnings.append(replace(each, message=f"in row {label}: {each.message}"))


def _compare(expected: list[tuple[Question, Answer]], unit_system: str) -> tuple[int, list[Message]]:
    findings = Findings()
    for question, answer in expected:
        with findings.at(question, question.typed):
            if difference := shortfall(question, answer, unit_system):
                findings.error(question, f"{question.typed}: {difference}")
    return len(expected), findings.errors
