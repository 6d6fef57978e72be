"""One part of a problem, written down as a section: first its answers, and then its steps."""

import math
from collections.abc import Iterator
from functools import partial

from solver.assembly.system import Find, Governing, Question, System
from solver.common.messages import Findings, error_at
from solver.common.records import replace
from solver.engine.faults import FaultMessages
from solver.explain.answers.answers import AnswerWriter, names_needed, without_noise
from solver.explain.answers.formulas import AnswerFormulas
from solver.explain.chains import chain
from solver.explain.part import SolvedPart
from solver.explain.sections import open_section, statement_of
from solver.explain.solution import Answer, Options, Step
from solver.explain.steps.checks import CheckNarrator, checks_shown
from solver.explain.steps.looked_up import looked_up
from solver.explain.steps.narrator import TracedStep
from solver.explain.steps.numbering import StepCounter
from solver.explain.steps.ranges import check_ranges, compare_overrides
from solver.explain.steps.short_names import with_short_names
from solver.explain.steps.sites import with_load_table, with_site_table
from solver.explain.steps.stages import StageBuilder
from solver.explain.steps.tables import Sweep, with_tabulations
from solver.explain.steps.unknowns import block_steps
from solver.expressions.prose import Prose, capitalised, joined, say
from solver.expressions.tree import Name, Optimum


class AnsweredPart:
    """A part whose `section` has its answers, and whose warnings are in `findings`. Its steps can follow.

    Options are shuffled if there is an `order`, which is the key of that shuffle.
    """

    def __init__(self, part: SolvedPart, systems: dict[str, System], findings: Findings, order: str) -> None:
        self.checked, self.outcome, self.system, self.sweep = part.checked, part.outcome, part.system, part.sweep
        self.numbers, self.systems, system = part.numbers, systems, part.system
        self.section = open_section(self.checked, systems, part.route)
        if self.checked.is_idle:
            self.narrator = part.show([])
            return
        values = self.outcome.values
        self.targets = [*(name for each in system.questions for name in names_needed(each, values)), *system.exports]
        checks = checks_shown(part.route, self.outcome, self.targets)
        self.targets += [name for check in checks for name in check.names]
        self.narrator = narrator = part.show(self.targets, self.stated())
        # An answer in symbols is what its steps come to.
        self.told = self.working() if part.symbols else None
        self.assumptions = check_ranges(narrator, findings)
        self.check_narrator = CheckNarrator(narrator, self.outcome, checks)
        formulas = AnswerFormulas(self.checked, self.outcome, part.symbols, part.route)
        as_put = partial(statement_of, systems=systems, label=system.label)
        self.writer = AnswerWriter(narrator, formulas.text, as_put, findings, order)
        self.give_answers()
        compare_overrides(narrator, self.checked.plan, findings)
        self.warn_of_searches(findings)

    def give_answers(self) -> None:
        section, check_narrator, sweep = self.section, self.check_narrator, self.sweep
        section.answers = {self.system.key(each.typed): self.answer(each) for each in self.system.asked}
        if section.answers and (failures := check_narrator.failures()) and not (sweep and not sweep.rows.selects):
            key, last = list(section.answers.items())[-1]
            section.answers[key] = replace(last, remark=last.remark + Prose(" " if last.remark else "") + failures)
        section.choices, section.unlisted = self.writer.choices, self.writer.unlisted
        section.unlisted += self.rows_as_options(sweep) if sweep else ()

    def warn_of_searches(self, findings: Findings) -> None:
        for solved in self.outcome.solved:
            if solved.partial and solved.root.block.closing[0] in self.narrator.equations:
                root = FaultMessages(self.checked.display).root_text(solved.root)
                findings.warn(
                    solved.root.block.closing[0],
                    f"{root} was found by a search from many starting points, which cannot rule out another root. "
                    "Check that it is the one meant.",
                )

    def write_steps(self, counter: StepCounter) -> None:
        system, narrator, section = self.system, self.narrator, self.section
        section.notes = counter.new_notes(section.notes)
        if self.checked.is_idle:
            return
        told = [*(self.working() if self.told is None else self.told), *self.assumptions]
        told += self.check_narrator.steps(self.sweep)
        told = self.with_rows(self.sweep, told) if self.sweep else told
        told += self.writer.steps
        if narrator.shown.visible is not None:
            told = with_short_names(told, narrator, {*system.finds, *system.exports}, counter.sites)
        counter.place(section, told, self.targets, StageBuilder(narrator))
        section.looked_up = partial(looked_up, narrator, self.systems, bool(self.sweep))

    def stated(self) -> frozenset[str]:
        """The results that the question prints, and that have that value here."""
        systems = (self.systems[label] for label in ("", self.system.label))
        printed = (pair for system in systems for pair in system.presentation.printed.items())
        values = {self.system.variable(address): quantity.si for address, quantity in printed}
        own = self.outcome.values
        return frozenset(name for name, value in values.items() if math.isclose(own.get(name, 0), value, rel_tol=1e-3))

    def working(self) -> list[TracedStep]:
        told, narrator, carried = [], self.narrator, set[str]()
        for index, later in narrator.shown.blocks:
            solved = self.outcome.solved[index]
            block = solved.root.block
            if block.carried:
                told += block_steps(narrator, solved, later)
                carried.update(block.unknowns)
            elif isinstance(block.substitutions[0].relation.right, Optimum):
                told.append(narrator.optimum(block.substitutions[0], self.outcome.solved))
            elif narrator.is_shown(block.substitutions[0]):
                told.append(narrator.substitute(block.substitutions[0]))
        told = with_site_table(with_load_table(told, carried), narrator, carried)
        return with_tabulations(told, narrator, self.outcome.solved)

    def names_used(self) -> set[str]:
        """Those that the working rests on, without the zeros that it leaves out."""
        names = {name for relation in self.narrator.shown.relations for name in relation.names}
        return names - self.narrator.shown.folded.keys()

    def answer(self, question: Question) -> Answer:
        sweep, writer, check_narrator = self.sweep, self.writer, self.check_narrator
        if isinstance(question, Governing) and (not sweep or sweep.rows.selects):
            answer, options = check_narrator.governing(self.system.key(question.typed), question)
            writer.unlisted.append(options)
            return answer
        if not sweep or sweep.rows.selects:
            return self.with_whole_count(writer.answer(question), question)
        if not isinstance(question, Find):
            raise error_at(question, f"{question.typed} is decided for one row. Add `select`, or ask in another part.")
        name, display = question.name, self.checked.display
        unit = question.unit or sweep.unit_of(name, display)
        rows = zip(sweep.systems, sweep.outcomes, strict=True)
        cells = [system.word(name) or outcome.values[name] for system, outcome in rows]
        column: list[float | str | bool] = [
            cell if isinstance(cell, str) else "infinite" if math.isinf(cell) else without_noise(unit.from_si(cell))
            for cell in cells
        ]
        if question is not self.system.asked[0]:
            return Answer(column, str(unit), say("{} is in the table.", Name(name)))
        names = [*self.inputs_in_row(sweep), *sweep.rows.show, *self.system.finds]
        figures = {name: find.digits for name, find in self.system.finds.items()}
        return Answer(column, str(unit), sweep.table(names, display, figures))

    def with_whole_count(self, answer: Answer, question: Question) -> Answer:
        """A count of 5.004 prints as 5.00, although five would not do."""
        is_count = isinstance(question, Find) and question.name in self.system.counts
        if not is_count or not isinstance(answer.value, float) or math.isclose(answer.value, round(answer.value)):
            return answer
        text = f"A count must be whole, and the next whole number is {math.ceil(answer.value)}."
        others = " The other answers are for the count before it is rounded." if len(self.system.finds) > 1 else ""
        remark = Prose(text + others)
        return replace(answer, remark=answer.remark + Prose(" " if answer.remark else "") + remark)

    def rows_as_options(self, sweep: Sweep) -> Iterator[Options]:
        """An answer that names the selected row is a choice among the rows."""
        for find in (find for find in self.system.finds.values() if sweep.rows.selects and self.system.word(find.name)):
            words = [system.word(find.name) or "" for system in sweep.systems]
            options = list(dict.fromkeys(filter(None, words)))
            right = sorted({options.index(words[index]) for index in sweep.chosen() if words[index]})
            prompt = say("{}", capitalised(find.about or find.typed.replace("_", " ")))
            yield Options(self.system.key(find.typed), prompt, tuple(say("{}", each) for each in options), tuple(right))

    def inputs_in_row(self, sweep: Sweep) -> list[str]:
        used = {name for relation in self.narrator.shown.relations for name in (*relation.names, *relation.words)}
        return [column.name for column in sweep.rows.table.columns if column.name in used]

    def with_rows(self, sweep: Sweep, told: list[TracedStep]) -> list[TracedStep]:
        """One row is worked in full: the one selected, or else the first."""
        rows, chosen = sweep.rows, sweep.chosen()
        inputs = [name for name in self.inputs_in_row(sweep) if name in self.numbers.typed]
        values = joined([say("{}", chain(Name(name), self.numbers.result(name))) for name in inputs])
        heading = say("Work through one row of {}: {}", rows.table.title, rows.table.label(chosen[0]))
        it_has = (Prose("It has ") + values + Prose("."),) if values else ()
        opening = [TracedStep(Step(heading, it_has), (), ())] if told else []
        if not rows.selects:
            return opening + told
        extreme = "least" if rows.sense > 0 else "greatest"
        rule = say("the {} {}", extreme, rows.best) if rows.best else Prose("the first")
        rule += say(" with {}", rows.where) if rows.where else Prose()
        content: list[Prose] = [say("{} is as good.", rows.table.label(index)) for index in chosen[1:4]]
        table = sweep.table(sweep.names_compared(), self.checked.display, {})
        step = Step(Prose("Do the same for every row, and take ") + rule, (table, *content))
        return [*opening, *told, TracedStep(step, (), tuple(self.targets))]
