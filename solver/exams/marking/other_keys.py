"""The scripts whose wrong numbers are the right ones of another version. Only the instructor is told of them."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress

from solver.common.messages import InputError, listed
from solver.common.records import Record
from solver.exams.marking.marks import Marked, MarkRow
from solver.report.words import words
from solver.units.units import read_unit

# The rows of `answers.csv` for each version, by its number.
PrintedKeys = Mapping[int, Sequence[Mapping[str, str]]]
# A number that is copied agrees to three figures. A wrong one falls that near a given value about once in a hundred.
_AGREEMENT, _CHANCE = 0.005, 0.01
# How many scripts of a class would be pointed out by chance, if all were as doubtful as is allowed.
_FALSE_ALARMS = 0.2


class _Key(Record, frozen=True):
    """The numbers of one version, in SI, by their problem's file and their answer. A file may be used twice."""

    version: int
    values: Mapping[tuple[str, str], list[float]]


class _WrongNumber(Record, frozen=True):
    """A number in SI that nothing explains. It is out by the `factor`, or by its inverse."""

    row: MarkRow
    file: str
    value: float
    factor: float

    def is_in(self, key: _Key) -> bool:
        rights = key.values.get((self.file, self.row.answer), ())
        return any(math.isclose(self.value, right, rel_tol=_AGREEMENT) for right in rights)


def matches_with_other_keys(marked: Sequence[Marked], printed: PrintedKeys) -> Iterator[str]:
    """A sentence for each script that matches another version too well for chance."""
    keys = [_key(version, rows) for version, rows in printed.items()]
    # Versions that have the same numbers give chance only one try.
    distinct = list({repr(sorted(key.values.items())): key for key in keys}.values())
    for each in marked:
        if not each.script or each.script.version.number not in printed:
            continue
        version, student = each.script.version, each.script.student
        wrong = list(_wrong_numbers(each.rows, printed[version.number]))
        best = max(([own for own in wrong if own.is_in(key)] for key in distinct), key=len)
        if len(best) > 1 and _chance(best, wrong, distinct) <= _FALSE_ALARMS / max(len(keys), len(marked)):
            others = [str(key.version) for key in keys if all(own.is_in(key) for own in best)]
            answers = listed(f"{own.row.answer} of problem {own.row.problem}" for own in best)
            who = ", ".join(filter(None, (student.name or student.id, f"version {version.number}")))
            yield words("other_key", who=who, count=len(best), others=listed(others, "or"), answers=answers)


def _in_si(number: float | str, unit: str) -> float:
    """Not a number, if the answer is none."""
    with suppress(ValueError, InputError):
        return read_unit(unit).to_si(float(str(number).replace(",", ".")))
    return math.nan


def _key(version: int, rows: Sequence[Mapping[str, str]]) -> _Key:
    values: dict[tuple[str, str], list[float]] = {}
    for row in rows:
        values.setdefault((row["file"], row["answer"]), []).append(_in_si(row["value"], row["unit"]))
    return _Key(version, values)


def _wrong_numbers(rows: Sequence[MarkRow], own_key: Sequence[Mapping[str, str]]) -> Iterator[_WrongNumber]:
    printed = {(each["problem"], each["answer"]): each for each in own_key}
    for row in rows:
        if row.unexplained and (own := printed.get((str(row.problem), row.answer))):
            value, right = _in_si(row.unexplained, own["unit"]), _in_si(own["value"], own["unit"])
            if 0 < abs(value) < math.inf and 0 < abs(right) < math.inf:
                yield _WrongNumber(row, own["file"], value, max(abs(value / right), abs(right / value)))


def _independent(numbers: Sequence[_WrongNumber]) -> list[_WrongNumber]:
    """One misread given puts several answers of a problem out by the same factor. Those count as one."""
    kept: list[_WrongNumber] = []
    for each in numbers:
        factors = (other.factor for other in kept if other.row.problem == each.row.problem)
        if not any(math.isclose(each.factor, factor, rel_tol=2 * _AGREEMENT) for factor in factors):
            kept.append(each)
    return kept


def _chance(matching: Sequence[_WrongNumber], wrong: Sequence[_WrongNumber], keys: Sequence[_Key]) -> float:
    """That so many of the wrong numbers would match some other key. A value that many keys share says less."""
    events = _independent(matching)
    each_one = (max(_CHANCE, (sum(map(own.is_in, keys)) - 1) / len(keys)) for own in events)
    tries = max(len(_independent(wrong)), len(events))
    return (len(keys) - 1) * math.comb(tries, len(events)) * math.prod(each_one)
