"""The report on a whole class: how the totals are spread, and how each answer went."""

import statistics
from collections import Counter
from collections.abc import Iterator, Sequence

from solver.exams.marking.marks import Marked, MarkRow
from solver.exams.marking.outcomes import BLANK, FOLLOWS, MARKED, RIGHT
from solver.exams.marking.pages import page
from solver.exams.marking.sheet import points_of, text
from solver.explain.solution import Curve, Figure, Layer, PrintedTable, WorkedProblem
from solver.expressions.prose import Prose, joined, say
from solver.report.words import words
from solver.units.units import NO_UNIT

_WIDTHS = (0.29, 0.08, 0.09, 0.08, 0.08, 0.38)
_BANDS = 10
_MOST_FAULTS = 3


def class_report(title: str, marked: list[Marked], order: list[str], matches: Sequence[str] = ()) -> WorkedProblem:
    """`order` has the names of the exam's problems. A script without any response counts as absent.

    `matches` tell of the scripts that match another version's key.
    """
    present = [each for each in marked if not each.is_blank]
    answers: dict[tuple[str, str], list[MarkRow]] = {}
    for row in (row for each in present for row in each.rows if row.points):
        answers.setdefault((row.name, row.answer), []).append(row)
    rows = [_row(answers[key]) for key in sorted(answers, key=lambda key: order.index(key[0]))]
    header = tuple(map(text, ("problem", "right_share", "follows_share", "blank_share", "mean_mark", "commonest")))
    tables = [(text("each_answer"), PrintedTable(header, tuple(rows), widths=_WIDTHS))] if rows else []
    if matches:
        found = tuple((say("{}", each),) for each in matches)
        tables.append((text("other_keys"), PrintedTable((text("other_keys_advice"),), found, widths=(1.0,))))
    figures = [_histogram(present)] if present else []
    return page(words("report_name", title=title), joined([*_summary(marked, present)], " ", " "), tables, (), figures)


def _summary(marked: list[Marked], present: list[Marked]) -> Iterator[Prose]:
    yield text("scripts_marked", count=len(present))
    if totals := [each.total for each in present]:
        figures = {"mean": statistics.fmean(totals), "median": statistics.median(totals)}
        figures |= {"least": min(totals), "greatest": max(totals), "out_of": present[0].points}
        yield joined([text(key) + Prose(" ") + points_of(value) for key, value in figures.items()], ", ") + Prose(".")
    if absent := len(marked) - len(present):
        yield text("scripts_blank", count=absent)
    if unread := sum(each.unread for each in present):
        yield text("still_to_mark", count=unread)


def _percent(share: float) -> Prose:
    return say("{}", f"{100 * share:.0f} %")


def _outcome(row: MarkRow) -> str:
    """What the grader gave all its points is right."""
    return RIGHT if row.outcome == MARKED and (row.mark or 0) >= row.points - 1e-4 else row.outcome


def _row(rows: list[MarkRow]) -> tuple[Prose, ...]:
    first, outcomes = rows[0], Counter(map(_outcome, rows))
    shares = (_percent(outcomes[each] / len(rows)) for each in (RIGHT, FOLLOWS, BLANK))
    mean = _percent(sum(row.mark or 0 for row in rows) / sum(row.points for row in rows))
    faults = Counter(row.fault.rstrip(".") for row in rows if row.fault).most_common(_MOST_FAULTS)
    common = say("{}", "; ".join(f"{fault} ({count})" for fault, count in faults))
    number = f"{first.problem} " if len({row.problem for row in rows}) == 1 else ""
    return say("{}: **{}**", number + first.name, first.answer), *shares, mean, common


def _histogram(marked: list[Marked]) -> Figure:
    """Each band has the totals from its lower end, and the last has full marks too."""
    shares = (each.total / (each.points or 1) for each in marked)
    counts = Counter(min(int(share * _BANDS + 1e-9), _BANDS - 1) for share in shares)
    bands = tuple((100 * band / _BANDS, float(counts[band])) for band in range(_BANDS))
    titles = {"across": words("share_of_points"), "up": words("scripts")}
    layer = Layer("", {}, {"bands": Curve("", bands, (NO_UNIT, NO_UNIT))}, titles)
    return Figure("histogram", Prose(), "", lambda: [layer])
