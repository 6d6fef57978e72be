"""The solution as it goes on from a student's own values."""

from collections.abc import Iterator, Mapping

from solver.assembly.givens import Changes, split_address
from solver.assembly.system import Find
from solver.common.characters import plain_name
from solver.common.messages import InputError, Message, ProblemError, did_you_mean, listed
from solver.common.records import Record, replace
from solver.engine.checked import CheckedProblem, CheckedSystem
from solver.exams.marking.following.checkpoints import checkpoints
from solver.exams.marking.following.follow_through import FollowThrough, StudentValue, shared_by_rows
from solver.exams.marking.following.peaks import held_peaks, with_peaks
from solver.exams.marking.following.pinning import as_givens, pinned
from solver.exams.marking.following.solving_order import SolvingOrder
from solver.exams.marking.typed_numbers import read_response
from solver.explain.solution import WorkedProblem
from solver.explain.steps.tables import PartResult
from solver.expressions.parser import read_name
from solver.expressions.prose import literal
from solver.pipeline.answered import Answered, work_out, work_out_regardless
from solver.pipeline.problem import LoadedProblem
from solver.units.units import Unit

_ABOUT = "the student's value"


class WorkedValue(Record, frozen=True):
    """A variable that the solution works out. `value` is the right one, in `unit`."""

    label: str
    name: str
    value: float
    unit: Unit


def worked_value(address: str, worked: WorkedProblem, follow: FollowThrough) -> WorkedValue:
    """The value that a grader names: an answer, a result that the file names, or the symbol of a line of the key.

    Without the label of a part, it is that of the first part that works it out. Raises `InputError`.
    """
    label, name = split_address(address, follow.orders)
    known: list[str] = []
    for section in (section for section in worked.sections if not label or section.label == label):
        order = follow.orders[section.label]
        system, lines = order.result.checked.system, checkpoints(section)
        finds = [each for each in system.asked if isinstance(each, Find) and read_name(each.typed) == name]
        named = [find.name for find in finds] or [line.variable for line in lines if line.symbol == name]
        named = [each for each in dict.fromkeys(named or [system.variable(name)]) if each in order.block_of]
        if len({f"{order.values[each]:.9g}" for each in named}) > 1:
            raise InputError(f"the key has several values called {name}. Ask for the one meant under `find`.")
        if named:
            value = order.values[named[0]]
            unit = (finds and finds[0].unit) or order.result.checked.display.unit_for_name(named[0], value)
            unit = unit if named[0] in order.result.checked.temperatures.readings else unit.as_difference()
            return WorkedValue(section.label, named[0], unit.from_si(value), unit)
        if name in system.givens:
            raise InputError(f"{name} is given, and not worked out. To change it, use --set.")
        known += [*(line.symbol for line in lines), *(find.typed for find in system.finds.values())]
    hint = did_you_mean(name, known, f"It has {listed(dict.fromkeys(known), most=30)}." if known else "")
    where = f" in part {label}" if label else ""
    raise InputError(f"the key works out no value called {plain_name(name)}{where}.{hint}")


def student_values(texts: Mapping[str, str], worked: WorkedProblem, follow: FollowThrough) -> Iterator[StudentValue]:
    """A number without a unit is in that of the key. Raises `InputError`."""
    for address, text in texts.items():
        try:
            own = worked_value(address, worked, follow)
            response = read_response(text, own.unit, own.value)
            if not response.fits:
                raise InputError(f"it has the wrong kind of unit. The key has it in {own.unit or 'plain numbers'}.")
        except InputError as fault:
            raise InputError(f"the student's {address}: {fault}") from None
        yield StudentValue(own.label, own.name, own.unit.to_si(response.value))


def going_on_from(values: list[StudentValue], follow: FollowThrough) -> CheckedProblem:
    """The problem with those values in the place of its own, in their part and in later ones."""
    parts = dict(follow.problem.parts)
    for label, order in follow.orders.items():
        pins, sweep = follow.pins(label, values), order.result.sweep
        shown = {value.name for value in values if value.label == label}
        if pins and sweep:
            common, rows = shared_by_rows(order, pins), []
            for row, outcome in zip(parts[label].rows, sweep.outcomes, strict=True):
                own = pins if outcome is order.result.outcome else common
                rows.append(_noted(SolvingOrder(PartResult(row, outcome)), own, shown))
            parts[label] = replace(parts[label], rows=rows)
        elif pins:
            parts[label] = _noted(order, pins, shown)
    return replace(follow.problem, parts=parts, trials=[])


def _noted(order: SolvingOrder, pins: Mapping[str, float], shown: set[str]) -> CheckedSystem:
    checked = order.result.checked
    givens = as_givens(order, {name: pins[name] for name in pins if name in order.block_of}, _ABOUT)
    notes = [
        f"This goes on from the student's {{{{ {name} }}}} = {literal(str(givens[name].value))}, "
        f"where the right value is {literal(checked.display.text(name, order.values[name]))}."
        for name in givens
        if name in shown
    ]
    presentation = replace(checked.system.presentation, notes=(*notes, *checked.system.presentation.notes))
    system = with_peaks(replace(checked.system, presentation=presentation), held_peaks(order, givens))
    return pinned(order, system, givens) if givens else checked


def go_on(problem: LoadedProblem, changes: Changes, student: Mapping[str, str]) -> Answered:
    """The solution as it goes on from a student's values for some of its results."""
    with problem.placing_errors():
        prepared = problem.prepared(changes)
        right, follow = work_out(prepared, problem.name).explained(), FollowThrough(prepared)
        try:
            theirs = going_on_from(list(student_values(student, right, follow)), follow)
            answered = work_out_regardless(theirs, problem.name)
        except InputError as fault:
            raise ProblemError(Message(str(fault))) from None
        except ProblemError as fault:
            first = fault.errors[0]
            raise ProblemError(replace(first, message=f"with the student's values, {first.message}")) from None
    answered.brief.compare = lambda: (0, [])
    return problem.with_placed_warnings(answered)
