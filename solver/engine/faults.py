"""The errors of a problem that has no single answer, in words that tell the author what to change."""

import math
from collections.abc import Iterable, Sequence

from solver.assembly.system import Assumption, Limit, Relation
from solver.common.characters import plain_name
from solver.common.messages import ProblemError, listed, message_at, quoted
from solver.engine.display import Display
from solver.engine.planning.blocks import Block
from solver.engine.planning.plan import Plan
from solver.engine.roots.search import Root, Roots
from solver.expressions.arithmetic import Values
from solver.expressions.prose import replace_placeholders
from solver.expressions.source import source
from solver.expressions.tree import Cases, Name, walk
from solver.library.recipe import NEVER
from solver.units.quantities import significant


class Unsolved(ProblemError):
    """The error of a system without a single answer. `cause` is the assumption or equation that cannot hold.

    A `conflict` with what the author states is an error even if no answer needs the quantity.
    """

    conflict = False
    # What had been worked out when it was met.
    values: Values | None = None

    def __init__(self, cause: Assumption | Relation, text: str) -> None:
        super().__init__(message_at(cause, text))
        self.cause = cause


class Ambiguous(Unsolved):
    """The error of a system with more than one answer."""


class Dependent(Unsolved):
    """The error of `relations` that are not independent, and so fix too few unknowns."""

    relations: tuple[Relation, ...] = ()


class FaultMessages:
    """The wording of each way in which solving can fail, with values in the author's units."""

    def __init__(self, display: Display) -> None:
        self.display = display

    def state(self, names: Iterable[str], values: Values) -> str:
        known = (name for name in names if name in values)
        return listed((f"{plain_name(name)} = {self.display.text(name, values[name])}" for name in known), most=8)

    def _of_the_author(self, names: Sequence[str], subject: str = "") -> Sequence[str]:
        """Those that the file names or gives a value, and the subject. The library's own would mean little."""
        return [name for name in names if name in (plain_name(name), subject) or name in self.display.fixed] or names

    def words(self, text: str, values: Values) -> str:
        """A method's sentence as plain text."""

        def shown(name: str) -> str:
            return self.state([name], values) or plain_name(name)

        return replace_placeholders(text, shown).strip().rstrip(".")

    def undefined(self, name: str, relation: Relation, reason: str, values: Values) -> Unsolved:
        state = self.state(relation.names, values)
        branches = (branch for part in walk(relation.right) if isinstance(part, Cases) for branch in part.branches)
        if any(branch.value is None and branch.why == reason for branch in branches):
            return Unsolved(relation, f"{plain_name(name)} cannot be worked out: {self.words(reason, values)}.")
        advice = f"Here {state}; check these." if state else "Check the formula."
        return Unsolved(relation, f"{plain_name(name)} cannot be worked out from {relation}: {reason}. {advice}")

    def breach(self, assumption: Assumption, values: Values) -> str:
        condition, state = quoted(source(assumption.condition)), self.state(assumption.names, values)
        if assumption.condition == NEVER:
            return self.words(assumption.why, values)
        if isinstance(assumption, Limit) and assumption.is_doubt:
            return f"{self.words(assumption.why, values)}. Here {state}"
        if isinstance(assumption, Limit) or assumption.is_general:
            fault, stop, advice = self.words(assumption.why, values).partition(". ")
            return f"{fault} (it needs {condition}{f', but {state}' if state else ''}){stop}{advice}"
        if ". " in assumption.why and state:
            fault, _, advice = assumption.why.partition(". ")
            state = self.state(self._of_the_author(assumption.names, assumption.names[0]), values)
            return f"{fault} (here {state}). {advice}"
        if assumption.why:
            return f"{assumption.why}, but {state}" if state else assumption.why
        return f"the assumption {condition} cannot hold, since {state or 'it is false'}"

    def broken(self, assumption: Assumption, values: Values) -> Unsolved:
        advice = " Check the givens" + ("." if assumption.why else ", or change the assumption.")
        has_advice = ". " in assumption.why
        return Unsolved(assumption, f"{self.breach(assumption, values)}.{'' if has_advice else advice}")

    def contradiction(self, relation: Relation, values: Values, plan: Plan) -> Unsolved:
        sides = [side(values) for side in relation.sides]
        figures = next((count for count in range(4, 12) if len({significant(side, count) for side in sides}) > 1), 12)
        lone = next((side.name for side in (relation.left, relation.right) if isinstance(side, Name)), None)
        if lone:
            left, right = (self.display.text(lone, side, figures) for side in sides)
            found = f"its left side is {left} but its right side is {right}"
        else:
            gap = abs(sides[0] - sides[1]) / max(map(abs, sides))
            found = f"its sides differ by {significant(100 * gap, 2)} % with {self.state(relation.names, values)}"
        blocks = [step.block for step in plan.steps if step.block]
        rivals = [each for block in blocks if set(block.unknowns) & set(relation.names) for each in block.relations]
        lines = sorted({rival.line for rival in rivals if rival.line and rival.line != relation.line})
        others = f"the givens and line{'s' if lines[1:] else ''} {listed(map(str, lines))}" if lines else "the givens"
        return Unsolved(
            relation, f"{relation} contradicts {others}: {found}. Remove or correct an equation or a given."
        )

    def too_hard(self, block: Block) -> Unsolved:
        return Ambiguous(
            block.relations[-1],
            f"solving for {listed(block.carried)} takes more work than the limit allows. Narrow the search with "
            "`assume`, or split the equations so that fewer depend on each other.",
        )

    def dependent(self, block: Block, flat: tuple[float, float] | None) -> Unsolved:
        names, span = listed(map(plain_name, block.unknowns if not flat else block.carried)), ""
        is_branched = any(relation.is_conditional for relation in block.relations)
        # The end of a branch is found only roughly, and could be taken for the answer.
        if flat and max(map(abs, flat)) < 1e20 and not is_branched:
            low, high = (self.display.text(block.carried[0], end if abs(end) > 1e-20 else 0) for end in flat)
            span = f" from {low} to {high}, and maybe further"
        advice = f"Give {listed(map(plain_name, block.carried), 'or')}, or add an equation that says something new."
        values = "a whole range of values" if is_branched else "any value"
        text = f"can hold for {values}{span}. {advice}{_if_gap(block)}"
        if flat and block.rounds:
            text = "rounds, so a whole range of values holds. Use the value before rounding."
        fault = Dependent(block.relations[-1], f"{names} cannot be determined: {_equations(block)} {text}")
        fault.relations = block.relations
        return fault

    def root_text(self, root: Root) -> str:
        free = root.block.free
        return self.state(free, root.values) if len(free) == 1 else f"({self.state(free, root.values)})"

    def several(self, block: Block, roots: Sequence[Root], more: bool = False, sought: str = "") -> Unsolved:
        """The roots are told by the name that is `sought`, if the author has one."""
        name = sought or block.carried[0]
        ordered = sorted(roots, key=lambda root: (root.values[name] <= 0, abs(root.values[name])))[:6]
        texts = [self.state([sought], root.values) if sought else self.root_text(root) for root in ordered]
        texts += ["possibly more"] if more or len(roots) > 6 else []
        ends = sorted(root.values[name] for root in ordered[:2]) or [0.0, 2.0]
        middle = self.display.text(name, math.fsum(ends) / 2 if len(ends) > 1 else 2 * ends[0], 2)
        bound = f"[{middle}]" if " " in middle else middle
        example = f"{name} > 0" if ends[0] < 0 < ends[-1] else f"{'0 < ' if ends[0] > 0 else ''}{name} < {bound}"
        count = f"has several roots: {listed(texts)}" if len(ordered) > 1 else "has too many roots to search them all"
        count += f", among them {texts[0]}" if len(ordered) == 1 else ""
        text = f"{_equations(block)} {count}. Say which is meant under `assume`, as in `{example}`."
        return Ambiguous(block.closing[0], text + _if_gap(block))

    def no_root(
        self,
        block: Block,
        assumptions: Sequence[Assumption],
        roots: Roots,
        rejected: Sequence[tuple[Root, Unsolved]],
        values: Values,
    ) -> Unsolved:
        place = block.closing[0]
        if roots.singular:
            verdict = "have no single solution" if _if_gap(block) else "contradict each other"
            return Unsolved(place, f"{_equations(block)} {verdict}. Remove or correct one of them.{_if_gap(block)}")
        stated = [quoted(source(assumption.condition)) for assumption in assumptions if not assumption.why]
        sought = listed(map(plain_name, [name for name in block.free if name == plain_name(name)] or block.carried))
        text = f"there is no real value of {sought} for which {_equations(block)} can hold"
        text += f" with {listed(stated)}." if stated else "."
        for root, fault in sorted(rejected, key=lambda pair: -pair[0].values[block.carried[0]])[:2]:
            assert isinstance(fault.cause, Assumption)
            trial = {**values, **root.values}
            reason = self.breach(fault.cause, trial) if fault.cause.why else "it breaks an assumption"
            text += f" The root {self.root_text(root)} is ruled out: {reason}."
        advised = (each.why for each in assumptions if ". " in each.why and getattr(each, "refuses", True))
        if not rejected and (why := next(advised, None)):
            text += f" Values were passed over at which {self.words(why, values)}."
        if roots.undefined and not rejected:
            text += f" In trying, {self.words(roots.undefined, values)}."
        state = self.state(self._of_the_author(block.inputs), values)
        if not any(isinstance(fault.cause, Limit) for _, fault in rejected):
            text += f" Here {state}; check these." if state else " Check the equations."
        return Unsolved(place, text + _if_gap(block))


def _if_gap(block: Block) -> str:
    """Every load on one side of a gap's closing meets the same condition, which misleads many an author."""
    cases = (node for relation in block.relations for node in relation.nodes if isinstance(node, Cases))
    if any("gap" in branch.why for each in cases for branch in each.branches):
        return " To find where a gap just closes, set its support's `u_free` or `delta_free` equal to the gap."
    return ""


def _equations(block: Block) -> str:
    if len(block.relations) > 3:
        return listed(map(str, block.closing), most=3) + " (with the equations that lead to it)"
    return listed(map(str, block.closing + tuple(sub.relation for sub in block.substitutions if sub.rearranged)))
