"""Shorter symbols for results, where the solution has no other that they could be taken for."""

from collections.abc import Collection, Mapping
from functools import lru_cache

from solver.common.characters import plain_name
from solver.common.records import replace
from solver.explain.chains import chain
from solver.explain.solution import Content, FactorTable, PrintedTable, WorkingLine, WorkingWithFigures
from solver.explain.steps.narrator import Narrator, TracedStep
from solver.expressions.prose import Prose
from solver.expressions.tree import Amount, AnyNode, Comparison, Filled, Name, Node, names_in, with_children
from solver.library.recipe import renamed
from solver.library.staging import SOLVE, built_in_stages

Pairs = tuple[tuple[str, str], ...]


def with_short_names(
    told: list[TracedStep], narrator: Narrator, asked: Collection[str], sites: set[str]
) -> list[TracedStep]:
    """A result that is only passed on to an answer takes the answer's symbol. A lone site needs no subscript.

    `sites` gathers those that the problem has shown so far.
    """
    givers = {each.gives[0]: each for each in told if each.gives and each.lines and not each.solves}
    names: dict[str, str] = {}
    merged: dict[int, str] = {}
    conditions = {each.defines for each in narrator.shown.relations if not each.method or each.staging.stage == SOLVE}
    for name, step in givers.items():
        source = "" if name in conditions else _copied(step)
        is_free = source in givers and source not in asked and source not in names and id(givers[source]) not in merged
        if is_free and _may_merge(step, givers[source]):
            names[source], merged[id(step)] = name, source
    shown = (relation for relation in narrator.shown.relations if relation.defines in (narrator.shown.visible or ()))
    sites.update(each.staging.site for each in shown if each.staging.site)
    site = next(iter(sites)) if len(sites) == 1 else ""
    names = _without_site(told, narrator, names, asked) if site else names
    if not names and not site:
        return told
    pairs, kept = tuple(names.items()), []
    for step in (each for each in told if id(each) not in merged):
        taken_over = (new for old, new in pairs if old in step.gives and new in givers and id(givers[new]) in merged)
        kept.append(_shortened(step, pairs, site, tuple(taken_over)) if _mentions(step, names, site) else step)
    return kept


def _copied(step: TracedStep) -> str:
    line = step.lines[0]
    if not isinstance(line, WorkingLine) or len(line.chains) > 1 or step.staging.look_up:
        return ""
    # A closing equation, such as n = n_AC, gives the unknown and not its own left side.
    if line.chains[0].operands[0] != Name(step.gives[0]):
        return ""
    source = line.chains[0].operands[1:2]
    return source[0].name if source and isinstance(source[0], Name) and len(step.gives) == 1 else ""


def _may_merge(copy: TracedStep, source: TracedStep) -> bool:
    stage = built_in_stages().get(copy.staging.stage)
    return bool(stage and (not stage.copies or copy.staging.stage == source.staging.stage))


def _without_site(
    told: list[TracedStep], narrator: Narrator, names: Mapping[str, str], asked: Collection[str]
) -> dict[str, str]:
    printed = {name for each in told for name in (*each.gives, *each.uses)} | narrator.system.givens.keys()
    taken = {plain_name(names.get(name, name)): names.get(name, name) for name in printed}
    short: dict[str, str] = {}
    for staging, name in ((each.staging, each.defines) for each in narrator.shown.relations if each.staging.site):
        is_free = name and name in printed and name not in asked and name not in names
        # Two that print alike are one result, passed on.
        if name and is_free and plain_name(taken.setdefault(staging.symbol, name)) == plain_name(name):
            short[name] = f"{staging.symbol}__0"
    return short | {old: short.get(new, new) for old, new in names.items()}


def _mentions(step: TracedStep, names: Mapping[str, str], site: str) -> bool:
    """A step that is left as it is can be shared by variants, and is then typeset once."""
    own = step.step
    pending: list[Content | Node | str] = [own.heading, *(step.lines or own.content), own.result or ""]
    for item in pending:
        if isinstance(item, WorkingLine):
            pending += (*item.chains, item.note)
        elif isinstance(item, Prose):
            if site and site in item.markdown:
                return True
            pending += item.holes
        elif isinstance(item, Comparison):
            pending += item.operands
        elif isinstance(item, PrintedTable | FactorTable | WorkingWithFigures):
            return True
        elif not isinstance(item, Amount | str):
            shape = item.shape if isinstance(item, Filled) else item
            inside = (item.name,) if isinstance(item, Name) else names_in(shape)
            if not names.keys().isdisjoint(inside):
                return True
    return not names.keys().isdisjoint(step.gives)


def _shortened(step: TracedStep, pairs: Pairs, site: str, passed_on: tuple[str, ...]) -> TracedStep:
    def content(items: tuple[Content, ...]) -> tuple[Content, ...]:
        return tuple(_content(item, pairs, site) for item in items)

    own, lines = step.step, content(step.lines)
    result = own.result and _chain(own.result, pairs)
    own = replace(own, heading=_prose(own.heading, pairs, site), content=lines or content(own.content), result=result)
    return replace(step, step=own, lines=lines, gives=step.gives + passed_on)


def _content(item: Content, pairs: Pairs, site: str) -> Content:
    match item:
        case Comparison():
            return _chain(item, pairs)
        case Prose():
            return _prose(item, pairs, site)
        case WorkingLine(chains, note):
            return WorkingLine(tuple(_chain(chain, pairs) for chain in chains), _prose(note, pairs, site))
        case PrintedTable(header, rows):
            cells = [tuple(_prose(each, pairs, "") for each in row) for row in (header, *rows)]
            return replace(item, header=cells[0], rows=tuple(cells[1:]))
    return item


def _prose(prose: Prose, pairs: Pairs, site: str) -> Prose:
    holes = tuple(hole if isinstance(hole, str) else _node(hole, pairs) for hole in prose.holes)
    return Prose(prose.markdown.replace(f", {site}", "") if site else prose.markdown, holes)


def _chain(line: Comparison, pairs: Pairs) -> Comparison:
    own = _node(line, pairs)
    return chain(*own.operands) if set(own.operators) == {"="} and len(own.operands) > 2 else own


def _node(node: AnyNode, pairs: Pairs) -> AnyNode:
    if isinstance(node, Comparison):
        return with_children(node, lambda each: _node(each, pairs))
    if isinstance(node, Filled):
        return replace(node, shape=_tree(node.shape, pairs))  # type: ignore[arg-type]
    return _tree(node, pairs)  # type: ignore[return-value]


# Variants get the very same tree, which is what lets them share its typesetting.
@lru_cache(maxsize=4096)
def _tree(node: Node, pairs: Pairs) -> Node:
    names = dict(pairs)
    return renamed(node, lambda name: names.get(name, name))
