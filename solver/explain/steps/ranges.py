"""The checks of the ranges of the equations that a solution used, and of the values stated for results."""

import math

from solver.assembly.system import Limit, Relation
from solver.common.characters import plain_name
from solver.common.messages import Findings
from solver.engine.faults import FaultMessages
from solver.engine.planning.plan import Plan
from solver.engine.roots.search import broken
from solver.explain.solution import Content, Step
from solver.explain.steps.narrator import Narrator, TracedStep
from solver.expressions.arithmetic import Values, compare, constant_value
from solver.expressions.prose import Prose, joined, say
from solver.expressions.tree import Comparison, comparisons
from solver.library.recipe import NEVER
from solver.units.quantities import significant

# A fit is smooth, so it still serves this near to its range.
_NEAR = 0.1


def _has_numbers(narrator: Narrator, names: tuple[str, ...]) -> bool:
    varying = narrator.symbols.varying if narrator.symbols else set()
    return all(name in narrator.values and name not in varying for name in names)


def _limits(relations: list[Relation]) -> list[Limit]:
    return list({(limit.condition, limit.why): limit for relation in relations for limit in relation.limits}.values())


def check_ranges(narrator: Narrator, findings: Findings) -> list[TracedStep]:
    """Reports each range that is left, and gives a step for the assumptions and remarks that are to be stated."""
    messages, values = FaultMessages(narrator.numbers.display), narrator.values
    content: list[Content] = []
    uses: list[str] = []
    for limit in narrator.shown.memo.once(_limits, _limits, narrator.shown.relations):
        if not _has_numbers(narrator, limit.names):
            if limit.stated:
                content.append(Prose("It is assumed that ") + narrator.words(limit.stated) + Prose("."))
            continue
        fails = not limit.only_screens and broken(limit, values)
        if fails and limit.refuses:
            raise messages.broken(limit, values)
        if fails and not limit.is_remark:
            _report(limit, messages.breach(limit, values), narrator, findings)
        # What a problem neglects is still said.
        if limit.stated or (fails and (limit.is_remark or _needs_neglect(limit, values)) and not limit.is_doubt):
            content.append(_sentence(limit, fails, narrator))
            uses += limit.names
    return [narrator.conclusion(Step(Prose("Check the assumptions"), tuple(content)), tuple(uses))] if content else []


def _sentence(limit: Limit, fails: bool, narrator: Narrator) -> Prose:
    if limit.condition == NEVER:
        return Prose("Note that ") + narrator.words(limit.why) + Prose(".")
    facts = joined([say("{}", fact) for fact in narrator.numbers.facts(limit.condition)])
    link, verdict = (": ", limit.why) if fails else (", so ", limit.stated)
    return Prose("Here ") + facts + Prose(link) + narrator.words(verdict) + Prose(".")


def _report(limit: Limit, breach: str, narrator: Narrator, findings: Findings) -> None:
    if _needs_neglect(limit, narrator.values):
        remedy = "Change the values, state the result yourself" if limit.word == "range" else "Change the values"
        remedy = "Correct that" if limit.is_doubt else remedy
        findings.fails_first(limit, f"{breach}. {remedy}", limit.word, narrator.system.label, limit.is_doubt)
    else:
        source = f" Source: {limit.source}." if limit.source and not limit.is_doubt else ""
        findings.warn(limit, f"{breach}.{source}")


def _needs_neglect(limit: Limit, values: Values) -> bool:
    """Whether the values, which are outside the range, are refused unless its word is neglected."""
    if limit.word != "range" or limit.is_doubt or not isinstance(limit.condition, Comparison) or not limit.names:
        return bool(limit.word)
    for left, operator, right in comparisons(limit.condition):
        low, high = (constant_value(side, values) or 0.0 for side in (left, right))
        if not compare(low, operator, high) and not math.isclose(low, high, rel_tol=_NEAR):
            return True
    return False


def compare_overrides(narrator: Narrator, plan: Plan, findings: Findings) -> None:
    """Reports each stated value that is too far from the library's."""
    display, values = narrator.numbers.display, narrator.values
    for relation, agreement in plan.comparisons.items():
        name, computed = relation.defines or "", relation.overridden_value(values, agreement.tolerance)
        if computed is None or (narrator.symbols and not _has_numbers(narrator, relation.names)):
            continue
        own, given = values[name], narrator.system.givens.get(name)
        rival = next((each for each in narrator.shown.relations if each.defines == name and each.method), None)
        if rival and rival.method != relation.method:
            text = f"{rival.method} has {plain_name(name)} = {display.text(name, own)}, and the answers rest on that,"
            text += f" but {relation.method} gives {display.text(name, computed)}."
            remedy = "Use each in a part of its own"
        else:
            share = f", {significant(100 * abs(own / computed - 1), 2)} % apart" if 0 < abs(computed) < 1e300 else ""
            text = f"{plain_name(name)} is {'given' if given else 'taken'} as {display.text(name, own)}, but "
            text += f"{relation.method} gives {display.text(name, computed)}{share}."
            remedy = "Correct it, remove it and its slot to have it worked out"
            if label := narrator.system.label:
                remedy += f" (for part {label} alone, state it there or set it to `null`)"
        if agreement.is_firm:
            findings.fails_first(
                given or relation, f"{text} {remedy}", "mismatch", narrator.system.label, is_doubt=True
            )
        elif name in plan.targets and not given:
            continue
        elif name in plan.needed:
            findings.warn(given or relation, f"{text} The first is used. Remove it to use the method's value.")
        else:
            findings.warn(given or relation, f"{text} No answer rests on the first. Correct it, or remove it.")
