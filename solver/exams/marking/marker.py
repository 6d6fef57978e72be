"""The marking of one script: from its entries in the table to its marks and its page of feedback."""

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial

from solver.common.messages import Findings, InputError, LocatedText, did_you_mean, listed, quoted
from solver.common.records import Record, replace
from solver.exams.answer_table import answer_rows
from solver.exams.exam import Version
from solver.exams.marking.amendments import Amendments
from solver.exams.marking.asked import AskedAnswer, asked_in
from solver.exams.marking.feedback import feedback_page
from solver.exams.marking.following.follow_through import FollowThrough, StudentValue
from solver.exams.marking.following.student import worked_value
from solver.exams.marking.formulas.judging import FormulaJudge
from solver.exams.marking.marks import Mark, Marked
from solver.exams.marking.method_credit import with_method_credit
from solver.exams.marking.new_key import fit_to_paper
from solver.exams.marking.outcomes import BLANK, MARKED, UNREAD, Judge, Judgement, credit
from solver.exams.marking.pages import page_of
from solver.exams.marking.printed import PrintedRow, changes_since, moved_letters, moved_values, rows_where
from solver.exams.marking.rubric import judge_ticks
from solver.exams.marking.scripts import Script, require_columns
from solver.exams.marking.typed_numbers import read_response, with_unit
from solver.exams.points import Score
from solver.explain.solution import WorkedProblem
from solver.expressions.parser import read_name
from solver.expressions.prose import say
from solver.files.names import composed
from solver.files.tables.responses import Entry, as_typed, is_not_as_typed
from solver.pipeline.problem import ProblemFiles
from solver.report.style import Style
from solver.report.words import words
from solver.units.quantities import read_quantity


@dataclass
class _ScriptProblem:
    """One problem of a script. Its `responses` and `marks` are by the keys of what it asks."""

    number: int
    name: str
    judge: Judge
    asked: dict[str, AskedAnswer]
    responses: dict[str, Entry] = field(default_factory=dict)
    marks: dict[str, Entry] = field(default_factory=dict)
    checkpoints: dict[str, StudentValue] = field(default_factory=dict)

    def key_of(self, name: str) -> str:
        """Without its part, a name will do where just one answer has it."""
        if name in self.asked:
            return name
        own = [key for key in self.asked if _canonical(name) in (_canonical(key), _canonical(key.partition(".")[2]))]
        if len(own) > 1:
            raise InputError(f"problem {self.number} asks for {listed(own)}. Say which is meant.")
        return own[0] if own else name


def _canonical(name: str) -> str:
    try:
        return read_name(name)
    except InputError:
        return name


class ScriptMarker(Record, frozen=True):
    """A marker of scripts. Each outcome earns one of the `shares`; `names` are those of all the exam's problems."""

    title: str
    shares: Mapping[str, float]
    tolerance: float
    names: frozenset[str]
    has_decimal_commas: bool | None
    format: str
    style: Style
    problems: ProblemFiles
    amendments: Amendments = Amendments()

    def mark(self, task: tuple[Script, list[PrintedRow] | None]) -> Marked:
        """The task has the rows of `answers.csv` for the script's version, if there is one. Raises `ProblemError`."""
        script, printed = task
        version, findings = script.version, Findings()
        solved = [question.solved(self.problems) for question in version.questions]
        rows = list(answer_rows(version, solved)) if printed else []
        printed, rows = rows_where(partial(self.amendments.needs_printed_key, version), printed or [], rows)
        if printed and (change := changes_since(printed, rows)):
            return Marked(script, errors=[change], is_out_of_date=True)
        problems = [self._problem(version, number, *pair) for number, pair in enumerate(solved, 1)]
        for (number, key), letter in moved_letters(printed or [], rows).items():
            problem = problems[number - 1]
            problem.asked[key] = problem.asked[key].printed_as(letter)
            text = f"{key} of {problem.name} is marked by its printed letter, since its other options have changed."
            findings.warn(None, f"{text} A wrong letter earns nothing for following from an earlier error.")
        for (number, key), value in moved_values(printed or [], rows).items():
            problems[number - 1].asked[key] = replace(problems[number - 1].asked[key], printed_value=value)
        for entry in script.entries:
            with findings.at(entry.answer):
                self._enter(entry, problems, findings)
        for problem in problems:
            entered = {*problem.responses, *problem.marks}
            require_columns(script, problem.number, problem.asked.values(), entered, findings)
        marks = [mark for problem in problems for mark in self._marks(problem, findings)]
        dropped = self.amendments.points_dropped(marks)
        marks = self.amendments.applied(marks, [] if findings.errors else self._by_new_key(script, marks))
        marked = Marked(script, errors=findings.errors, warnings=findings.warnings, is_blank=script.is_blank)
        if not findings.errors:
            marked.rows = [self.amendments.noted(mark.row(self.style)) for mark in marks]
            marked.total = sum(mark.mark or 0 for mark in marks)
            marked.points = max(round(sum(score.total for _, score in solved) - dropped, 5), 0.0)
            if self.format != "csv" and not marked.is_blank:
                page = feedback_page(self.title, marked, marks)
                page.statement += self.amendments.for_student(version)
                marked.page = page_of(page, self.format, self.style)[0]
        return replace(marked, script=replace(script, entries=[]))

    def _by_new_key(self, script: Script, printed: list[Mark]) -> list[Mark]:
        """The marks of the amended problems by their files as they are now."""
        questions = script.version.questions
        version = replace(
            script.version, questions=tuple(self.amendments.corrected(each) or each for each in questions)
        )
        marks = []
        for number, question in enumerate(version.questions, 1):
            if question is questions[number - 1]:
                continue
            problem = self._problem(version, number, *question.solved(self.problems))
            for entry in script.entries:
                # Those of other problems do not fit, and any fault in the table has been reported.
                with suppress(InputError):
                    self._enter(entry, [problem], Findings())
            own = {mark.asked.key: mark for mark in printed if mark.problem == number}
            fit_to_paper(problem.asked, problem.responses, problem.judge.worked, [*own.values()], self.amendments)
            anew = (mark for mark in self._marks(problem, Findings()) if mark.asked.key in own)
            marks += [replace(mark, response=own[mark.asked.key].response) for mark in anew]
        return marks

    def _problem(self, version: Version, number: int, worked: WorkedProblem, score: Score) -> _ScriptProblem:
        question = version.questions[number - 1]
        prepared = self.problems.load(question.item.path, question.allowed).prepared(question.changes)
        judge = Judge(worked, FollowThrough(prepared), self.has_decimal_commas)
        return _ScriptProblem(number, question.item.name, judge, {each.key: each for each in asked_in(worked, score)})

    def _enter(self, entry: Entry, problems: list[_ScriptProblem], findings: Findings) -> None:
        is_empty, name = not entry.response and not entry.mark, composed(entry.problem.strip())
        stem = name.removesuffix(".yaml").removesuffix(".yml")
        own = [problem for problem in problems if name in (str(problem.number), f"{problem.number}.0")]
        own = own or [problem for problem in problems if stem == problem.name]
        if not own:
            if is_empty and stem in self.names:
                return
            hint = f"Write its number on the paper, from 1 to {len(problems)}."
            raise InputError(f"this version has no problem {quoted(name)}. {hint}")
        problem = own[0]
        key = problem.key_of(entry.answer)
        for table, cell in ((problem.responses, entry.response), (problem.marks, entry.mark)):
            if cell is not None and (other := table.setdefault(key, entry)) is not entry:
                where = f"on line {other.answer.line}" if other.answer.line != cell.line else "in this row"
                advice = "Keep one, or name the students if they share a version."
                raise InputError(f"{key} of problem {problem.number} is entered {where} too. {advice}")
        if key not in problem.asked:
            self._enter_checkpoint(entry, problem, findings)

    def _enter_checkpoint(self, entry: Entry, problem: _ScriptProblem, findings: Findings) -> None:
        try:
            worked = worked_value(entry.answer, problem.judge.worked, problem.judge.follow)
        except InputError as fault:
            if not entry.response and not entry.mark:
                return
            hint = did_you_mean(entry.answer, problem.asked, f"It asks for {listed(problem.asked)}. Besides, {fault}")
            raise InputError(f"problem {problem.number} has no answer {quoted(entry.answer)}.{hint}") from None
        if entry.mark:
            raise InputError(f"{entry.answer} is a checkpoint, and has no points. Put the mark at an answer.")
        try:
            if entry.response:
                read = read_response(_text(entry), worked.unit, worked.value, self.has_decimal_commas)
                if not read.fits:
                    raise InputError(f"its unit does not fit {worked.unit or 'a plain number'}.")
                is_right = math.isclose(read.value, worked.value, rel_tol=self.tolerance)
                own = StudentValue(worked.label, worked.name, worked.unit.to_si(read.value), is_right=is_right)
                problem.checkpoints[entry.answer] = own
        except InputError as fault:
            findings.warn(entry.answer, f"the checkpoint {entry.answer} is passed over: {fault}")

    def _marks(self, problem: _ScriptProblem, findings: Findings) -> list[Mark]:
        entries = problem.responses
        typed = {key: _text(entry) for key, entry in entries.items() if not is_not_as_typed(entry.response or "")}
        responses = [(asked, typed.get(key, "")) for key, asked in problem.asked.items()]
        judgements = problem.judge.judge(responses, [*problem.checkpoints.values()])
        formulas, judged = FormulaJudge(problem.judge.follow.problem), []
        for (asked, text), judgement in zip(responses, judgements, strict=True):
            if asked.rubric:
                judgement = judge_ticks(text, asked.rubric)
            elif asked.is_formula and judgement.outcome == UNREAD:
                judgement = formulas.judge(asked, text)
            judged.append((asked, judgement))
        judgements = list(
            with_method_credit(judged, [*problem.checkpoints.values()], problem.judge.follow, self.shares)
        )
        marks = []
        for asked, judgement in zip(problem.asked.values(), judgements, strict=True):
            entry, own = entries.get(asked.key), problem.marks.get(asked.key)
            if entry and asked.key not in typed:
                judgement = Judgement(UNREAD, say("{}", words("not_as_typed")))
            share, response = credit(judgement.outcome, self.shares), str(entry.response) if entry else ""
            share = share if judgement.share is None else judgement.share
            if own and own.mark and judgement.outcome == UNREAD:
                judgement = Judgement(MARKED)
            response = typed.get(asked.key, response) if entry and entry.unit and not entry.heading else response
            mark = Mark(problem.number, problem.name, problem.judge.worked, asked, response, judgement)
            mark = replace(mark, mark=None if share is None else share * asked.points, place=entry and entry.answer)
            if own and own.mark:
                with findings.at(own.mark):
                    mark = replace(mark, mark=_graders_mark(own.mark, asked), is_graders=True)
            if asked.points or judgement.outcome != BLANK or mark.is_graders:
                marks.append(mark)
        return marks


def _text(entry: Entry) -> str:
    """The response, with the unit of its heading or its row if it is a bare number."""
    return with_unit(as_typed(entry.response or ""), entry.unit)


def _graders_mark(cell: LocatedText, asked: AskedAnswer) -> float:
    try:
        mark = read_quantity(cell, commas="decimal" if "," in cell else "") if not is_not_as_typed(cell) else None
    except InputError:
        mark = None
    if not mark or (mark.unit.powers and not mark.unit.has("%")):
        raise InputError(f"the mark {quoted(cell)} is no number. Write points, such as 1.5, or a share, such as 50 %.")
    points = mark.si * (asked.points if mark.unit.powers else 1)
    # A table of marks rounds the points to four places.
    if not 0 <= points <= asked.points + 1e-4:
        raise InputError(f"the mark {quoted(cell)} is beyond the {asked.points:.4g} points of {asked.key}. Correct it.")
    return min(points, asked.points)
