"""Credit for method: what an answer that is not right still earns, by the shares under `credit` in the exam file."""

from collections.abc import Iterator, Mapping, Sequence

from solver.common.records import replace
from solver.exams.marking.asked import AskedAnswer
from solver.exams.marking.following.checkpoints import checkpoints
from solver.exams.marking.following.follow_through import FollowThrough, StudentValue
from solver.exams.marking.outcomes import BLANK, FOLLOWS, MISTAKE, RIGHT, WRONG, Judgement, credit
from solver.expressions.prose import say
from solver.expressions.tree import names_in
from solver.report.words import words

Judged = tuple[AskedAnswer, Judgement]


def with_method_credit(
    judged: Sequence[Judged], entered: Sequence[StudentValue], follow: FollowThrough, shares: Mapping[str, float]
) -> Iterator[Judgement]:
    """The judgements of one problem, given the checkpoints that were `entered`. Of several credits the best counts."""
    right = [each for each in entered if each.is_right]
    for asked, judgement in judged:
        if judgement.outcome in (BLANK, FOLLOWS, MISTAKE, WRONG) and asked.answer and asked.points:
            offers = [_for_a_slip(asked, judgement, shares), _for_options(asked, judgement, shares)]
            if shares["checkpoints"]:
                count, of = _checkpoints_reached(asked, judged, right, follow)
                offers.append((shares["checkpoints"] * count / (of or 1), words("credit_steps", count=count, of=of)))
            share, why = max(offers)
            if share > (credit(judgement.outcome, shares) or 0):
                judgement = replace(judgement, share=share, credit=say("{}", why))
        yield judgement


def _for_a_slip(asked: AskedAnswer, judgement: Judgement, shares: Mapping[str, float]) -> tuple[float, str]:
    """A wrong option shows no working. A slip on top of an earlier error earns no more than that error leaves."""
    slip = judgement.slip
    if not slip or asked.options:
        return 0.0, ""
    return shares.get(slip.kind, 0.0) * (shares[FOLLOWS] if slip.is_carried else 1), words("credit_method")


def _for_options(asked: AskedAnswer, judgement: Judgement, shares: Mapping[str, float]) -> tuple[float, str]:
    """The share of the right options that are ticked, less that of the wrong ones. So ticking all earns nothing."""
    options = asked.options
    if not options or not options.select_all or not options.right or not judgement.chosen:
        return 0.0, ""
    chosen, right = set(judgement.chosen), set(options.right)
    found, stray, wrong = len(chosen & right), len(chosen - right), len(options.options) - len(right)
    share = found / len(right) - (stray / wrong if wrong else 0)
    return shares["select_all"] * max(share, 0), words("credit_options", count=found, of=len(right), wrong=stray)


def _checkpoints_reached(
    asked: AskedAnswer, judged: Sequence[Judged], right: Sequence[StudentValue], follow: FollowThrough
) -> tuple[int, int]:
    """How many are right, and how many there are, of those on the marking sheet that the answer rests on."""
    section, order = asked.section, follow.orders[asked.section.label]
    questions = order.result.checked.system.asked
    on_the_way = order.upstream(questions[asked.position].names)
    supporting = [pair for pair in judged if pair[0].section is section and not pair[0].points]
    # One that the sheet shows as a formula has no number that a grader could enter.
    listed = {
        each.variable for each in checkpoints(section) if each.is_outcome and not names_in(each.shown.operands[-1])
    }
    listed = (listed | {each.marking.name for each, _ in supporting}) & on_the_way
    reached = {
        *follow.pins(section.label, right),
        *(each.marking.name for each, own in supporting if own.outcome == RIGHT),
    }
    return len(listed & reached), len(listed)
