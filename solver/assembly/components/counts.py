"""The rounding of a count that a check sizes, such as a number of bolts."""

from solver.assembly.draft import Draft
from solver.assembly.formulas import PrivateNames
from solver.assembly.matching import match
from solver.assembly.system import Assumption, Given, Relation
from solver.common.records import replace
from solver.expressions.tree import Call, Name
from solver.files.method import QuantityEntry
from solver.library.recipe import by_mapping, renamed, renamed_text
from solver.library.staging import StagePlacement
from solver.units.quantities import read_quantity


def round_counts(draft: Draft, tags: PrivateNames) -> None:
    """The checks size a trial count, on a copy of what rests on it. All else is for the next whole number."""
    counts = {each.value.name for each in draft.entered if each.is_whole and isinstance(each.value, Name)}
    for count in (name for name in draft.sizings() if name in counts):
        checks = draft.sizings()[count]
        following = _following(draft, count)
        needed = tags.name(f"{count}_req", count)
        trial = {name: tags.name(name, needed) for name in following} | {count: needed}
        rename, meanings = by_mapping(trial), draft.meanings
        meanings |= {trial[name]: meanings[name] for name in following if name in meanings}
        meanings[needed] = QuantityEntry(about="number that just suffices", unit="1")
        for relation in dict.fromkeys(following.values()):
            left, right = (renamed(side, rename) for side in (relation.left, relation.right))
            why = renamed_text(relation.why, rename)
            draft.relations.append(replace(relation, left=left, right=right, why=why, limits=()))
        draft.assumptions += [
            replace(each, condition=renamed(each.condition, rename))
            for each in draft.assumptions
            if count in each.names and following.keys().isdisjoint(each.names)
        ]
        first = checks[0]
        rounding = Relation(Name(count), Call("ceil", (Name(needed),)), "Rounded up to a whole number", first.part)
        draft.relations.append(replace(rounding, is_firm=True, staging=StagePlacement("size"), line=first.line))
        draft.checks = [
            replace(check, condition=renamed(check.condition, rename), sizes=needed) if check in checks else check
            for check in draft.checks
        ]
        for check in checks:
            why = f"the check {check.name} fails with {count} rounded up. Try each count with `for_each` and `select`"
            draft.assumptions.append(Assumption(check.condition, why, check.part, is_firm=True, line=check.line))


def _following(draft: Draft, count: str) -> dict[str, Relation]:
    """The names between the count and its checks, each with its equation."""
    others = [check for check in draft.checks if check.sizes != count]
    givens = draft.givens | {count: Given(count, count, read_quantity("1"))}
    matching = match(replace(draft, givens=givens, checks=others))
    checked = matching.upstream(name for check in draft.sizings()[count] for name in check.names)
    following = (name for name in checked if name != count and count in matching.upstream([name]))
    return {name: matching.relation_for[name] for name in following}
