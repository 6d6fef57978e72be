"""The marking of a written answer, from the letters of its rubric that the grader has ticked."""

import re

from solver.common.messages import listed, quoted
from solver.exams.marking.outcomes import BLANK, MARKED, UNREAD, Judgement
from solver.explain.solution import RubricItem
from solver.expressions.prose import Prose, say
from solver.report.words import words

_NOT_ATTEMPTED = ("-", "–", "—")
_BETWEEN = re.compile(r"\bAND\b|[\s,;+&/().]")


def judge_ticks(text: str, rubric: tuple[RubricItem, ...]) -> Judgement:
    """An empty cell still waits for the grader. A number is not read, since it could be an item or a mark."""
    letters, typed = [item.letter for item in rubric], _BETWEEN.sub("", text.upper())
    if not text.strip():
        return Judgement(UNREAD, say("{}", words("for_the_grader")))
    if typed in _NOT_ATTEMPTED:
        return Judgement(BLANK)
    ticks = {"ALL": letters, "NONE": [], "0": []}.get(typed, list(typed))
    if not typed or len(set(ticks)) < len(ticks) or not set(ticks) <= set(letters):
        advice = f"Enter those of {listed(letters)} that are earned, or `all` or `none`."
        return Judgement(UNREAD, say("{}", f"{quoted(text)} does not tick the rubric. {advice}"))
    chosen = tuple(sorted(map(letters.index, ticks)))
    share = sum(rubric[index].points for index in chosen) / (sum(item.points for item in rubric) or 1)
    return Judgement(MARKED, Prose(), chosen=chosen, share=share)
