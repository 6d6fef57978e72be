"""The versions that the students of a newer roster keep, and those that the newcomers get."""

from collections.abc import Callable

from solver.common.messages import InputError, listed, quoted
from solver.common.records import Record
from solver.exams.marking.scripts import same_id, same_name
from solver.exams.record.record import Seat
from solver.files.tables.roster import Student


class Seating(Record, frozen=True):
    """A seat for each version, in their order, with `remarks` on what the roster has changed."""

    seats: list[Seat]
    newcomers: list[Student]
    remarks: list[str]


def _by_id(first: Student, second: Student) -> bool:
    return bool(first.id and second.id) and same_id(first.id, second.id)


def _by_spelling(first: Student, second: Student) -> bool:
    return bool(first.name) and first.name.casefold() == second.name.casefold()


def _by_name(first: Student, second: Student) -> bool:
    return bool(first.name) and same_name(first.name, second.name)


def seated(seats: list[Seat], students: list[Student]) -> Seating:
    """Students are known by ID, or else by name. Raises `InputError` if it is in doubt who is who."""
    free = {index: seat.student for index, seat in enumerate(seats) if seat.student}
    waiting, result, remarks = dict(enumerate(students)), list(seats), list[str]()
    for is_same in (_by_id, _by_spelling, _by_name):
        for row, student in list(waiting.items()):
            fitting = [index for index, own in free.items() if is_same(own, student)]
            if not fitting:
                continue
            _refuse_namesakes(student, [free[index] for index in fitting], [*waiting.values()], is_same)
            index = next((index for index in fitting if free[index] == student), fitting[0])
            before = free.pop(index)
            del waiting[row]
            # A roster without IDs takes none away.
            now = Student(student.name or before.name, student.id or before.id)
            if now != before:
                result[index] = Seat(now, (*(each for each in seats[index].formerly if each != now), before))
            if before.id and student.id and not _by_id(before, student):
                remarks.append(f"{now.name} had the ID {before.id}, and keeps version {index + 1} with {now.id}.")
    if free:
        names = listed(each.name or each.id for each in free.values())
        remarks.append(f"the roster no longer has {names}. Their versions are kept, and go to nobody else.")
    return Seating([*result, *map(Seat, waiting.values())], [*waiting.values()], remarks)


def _refuse_namesakes(
    student: Student, known: list[Student], waiting: list[Student], is_same: Callable[[Student, Student], bool]
) -> None:
    rivals = {each for each in waiting if is_same(each, student)}
    if is_same is not _by_id and (len(set(known)) > 1 or len(rivals) > 1) and student not in known:
        advice = "Give each the ID that their paper has, or none if it has none."
        raise InputError(
            f"several students are called {quoted(student.name)}, so their versions are in doubt. {advice}"
        )
