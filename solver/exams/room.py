"""The room that a paper leaves to work in, in centimetres."""

from collections.abc import Iterable

from solver.exams.points import Score
from solver.explain.solution import Content, PrintedTable, SolutionSection, WorkingWithFigures, chains_in

_LEAST, _MOST = 1.5, 12.0
_PER_LINE, _PER_POINT = 1.0, 0.8
_FOR_A_TICK = 2.5


def room_for(section: SolutionSection, score: Score) -> float:
    """What the key's lines take by hand. Few points halve that at most, and a question that is ticked needs little."""
    lines = sum(_lines(step.content) for step in section.steps)
    graded = [key for key in section.answers if score.answers.get(key)]
    if graded and not section.written and {choice.key for choice in section.choices}.issuperset(graded):
        return _FOR_A_TICK if lines > 1 else 0.0
    by_points = _LEAST + _PER_POINT * (section.points or score.total)
    # A part without an answer asks for a drawing or for words, whose length the key does not tell.
    by_lines = min(_LEAST + _PER_LINE * lines if section.answers and not section.written else by_points, _MOST)
    return round(min(by_lines, max(by_points, by_lines / 2)), 1)


def _lines(content: Iterable[Content]) -> int:
    count = 0
    for item in content:
        if isinstance(item, WorkingWithFigures):
            count += _lines(item.working)
        else:
            count += len(item.rows) if isinstance(item, PrintedTable) else sum(1 for _ in chains_in([item]))
    return count
