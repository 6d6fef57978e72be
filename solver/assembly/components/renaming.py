"""The final names of a draft's variables."""

from typing import TypeVar

from solver.assembly.draft import Draft
from solver.assembly.system import Assumption, Choice, Find, Given, Limit, Question, Relation, Rows, Verdict
from solver.common.messages import InputError
from solver.common.records import replace
from solver.expressions.prose import placeholders
from solver.library.recipe import Renaming, renamed, renamed_text

AnyAssumption = TypeVar("AnyAssumption", bound=Assumption)


def rename_all(draft: Draft, rename: Renaming) -> None:
    """Where two givens come to have one name, the earlier stands."""
    givens: dict[str, Given] = {}
    for name, given in draft.givens.items():
        givens.setdefault(rename(name), given if rename(name) == name else replace(given, name=rename(name)))
    draft.givens = givens
    draft.relations = [_relation(relation, rename) for relation in draft.relations]
    draft.assumptions = [_condition(assumption, rename) for assumption in draft.assumptions]
    draft.checks = [_condition(check, rename) for check in draft.checks]
    draft.questions = [_question(question, rename) for question in draft.questions]
    draft.offers = {rename(name): _question(offer, rename) for name, offer in draft.offers.items()}
    draft.exports, draft.drawn = list(map(rename, draft.exports)), list(map(rename, draft.drawn))
    draft.mistakes = list(dict.fromkeys(mistake.renamed(rename) for mistake in draft.mistakes))
    draft.entered = [replace(each, value=renamed(each.value, rename)) for each in draft.entered]
    draft.lacking = {rename(name): reason for name, reason in draft.lacking.items()}
    draft.meanings = {rename(name): meaning for name, meaning in draft.meanings.items()}
    draft.tabulations = [tabulation.renamed(rename) for tabulation in draft.tabulations]
    draft.drawings = [drawing.renamed(rename) for drawing in draft.drawings]
    draft.failure_limits = [limit.renamed(rename) for limit in draft.failure_limits]
    draft.overrides = replace(draft.overrides, changed=frozenset(map(rename, draft.overrides.changed)))
    draft.facts = [fact.renamed(rename) for fact in draft.facts]
    draft.senses = {rename(name): sense for name, sense in draft.senses.items()}
    draft.notes = [renamed_text(note, rename) for note in draft.notes]


def _condition(assumption: AnyAssumption, rename: Renaming) -> AnyAssumption:
    own = replace(assumption, condition=renamed(assumption.condition, rename), why=renamed_text(assumption.why, rename))
    return replace(own, stated=renamed_text(own.stated, rename)) if isinstance(own, Limit) else own


def _relation(relation: Relation, rename: Renaming) -> Relation:
    sides = {"left": renamed(relation.left, rename), "right": renamed(relation.right, rename)}
    limits = tuple(_condition(limit, rename) for limit in relation.limits)
    if (relation.left, relation.right) == tuple(sides.values()) and not limits and "{{" not in relation.why:
        return relation
    why, staging = _text(relation.why, rename), relation.staging.changed(lambda node: renamed(node, rename))
    return replace(relation, left=sides["left"], right=sides["right"], why=why, limits=limits, staging=staging)


def _text(text: str, rename: Renaming) -> str:
    """A text with a faulty placeholder is kept, to be reported at its line."""
    try:
        return renamed_text(text, rename) if any(rename(name) != name for name in placeholders(text)) else text
    except InputError:
        return text


def _question(question: Question, rename: Renaming) -> Question:
    question = question.rewritten(lambda node: renamed(node, rename))
    match question:
        case Find():
            return replace(question, name=rename(question.name), why=_text(question.why, rename))
        case Verdict():
            return replace(question, then=_text(question.then, rename), otherwise=_text(question.otherwise, rename))
        case Choice():
            options = tuple(replace(option, why=_text(option.why, rename)) for option in question.options)
            return replace(question, options=options, why=_text(question.why, rename))
        case Rows():
            return replace(question, show=tuple(map(rename, question.show)))
    return question
