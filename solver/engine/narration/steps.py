"""The numbered steps of one scope."""

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import cast

from solver.engine.algebra.branches import resolve, why_taken
from solver.engine.algebra.collapse import Collapser
from solver.engine.algebra.forms import TooIntricate
from solver.engine.algebra.outlines import outline_of, outline_of_name
from solver.engine.evaluation import Solved
from solver.engine.model import Assumption, Relation, Scope
from solver.engine.narration.chains import chain
from solver.engine.narration.closing import READABLE, Closing, by_rearranging, equation
from solver.engine.narration.numbers import Numbers, typed_constant
from solver.engine.roots.search import Root
from solver.engine.setup.blocks import Block, Move
from solver.engine.solution import Content, Step
from solver.engine.symbols import Symbols
from solver.language.arithmetic import FUNCTIONS, Undefined, Values
from solver.language.prose import Prose, capitalised, fill, joined, say
from solver.language.quantities import Quantity
from solver.language.tree import (
    Amount,
    Branch,
    Call,
    Cases,
    Coefficient,
    Expr,
    Name,
    Peak,
    names_in,
)

_STEPS_KEPT = 100


@dataclass(slots=True)
class Told:
    """A step, with the names that it gives values to and the names that it uses."""

    step: Step
    gives: tuple[str, ...]
    uses: tuple[str, ...]


# By the values of a step's names: the step, the constant that it gives if any, and its conclusion.
_Kept = dict[object, tuple[Told, Quantity | None, Prose | None]]


@lru_cache(maxsize=256)
def _solving_for(names: tuple[str, ...], why: Prose, about: str | None) -> Prose:
    lead = why + Prose("; solve for ") if why else Prose("Solve for ")
    return lead + _listed(names) + (Prose() if about is None else say(", the {}", about))


@lru_cache(maxsize=256)
def _putting_back(names: tuple[str, ...], exact: bool) -> Prose:
    return Prose("Put " if exact else "Check: put ") + _listed(names) + Prose(" back")


@lru_cache(maxsize=256)
def _solved_numerically(name: str) -> Prose:
    return say("This equation in {} alone is solved numerically:", Name(name))


def _listed(names: Iterable[str]) -> Prose:
    return joined([say("{}", Name(name)) for name in names])


class Narrator:
    def __init__(self, scope: Scope, numbers: Numbers, symbols: Symbols | None) -> None:
        self.scope, self.numbers, self.symbols, self.values = scope, numbers, symbols, numbers.values
        self.word_givens = tuple([each.value for each in scope.givens.values() if isinstance(each.value, str)])
        self.relations_shown: list[Relation] = []
        self.conclusions: dict[str, Prose] = {}
        self.taken: dict[Relation, list[tuple[Cases, Branch]]] = {}
        self.sides: dict[Relation, tuple[Expr, Expr]] = {}

    def choose_steps(self, solved: list[Solved], targets: Iterable[str]) -> list[tuple[Solved, set[str]]]:
        """What leads to a target, by the branches that were taken. Each block comes with its names that are used."""
        position = {name: index for index, each in enumerate(solved) for name in each.root.values}
        used: dict[int, set[str]] = {}
        pending = list(targets)
        while pending:
            name = pending.pop()
            if name not in position:
                continue
            if position[name] not in used:
                block = solved[position[name]].root.block
                for relation in block.relations:
                    pending += [other for other in self.uses(relation) if other not in block.unknowns]
                    for limit in relation.limits:
                        if limit.stated and all(other in self.values for other in limit.names):
                            pending += limit.names
            used.setdefault(position[name], set()).add(name)
        self.relations_shown = [
            each for index in sorted(used) for each in self.needed(solved[index].root.block, used[index])
        ]
        return [(solved[index], used[index]) for index in sorted(used)]

    def needed(self, block: Block, later: Collection[str]) -> tuple[Relation, ...]:
        """The block's relations, without those that only a branch not taken would use."""
        if not block.carried or not any(each.is_conditional for each in block.relations):
            return block.relations
        names, relations = {*later, *(name for each in block.closing for name in self.uses(each))}, block.closing
        for move in reversed(block.moves):
            if move.name in names:
                names.update(self.uses(move.relation))
                relations = (move.relation, *relations)
        return relations

    def tell(self, solved: list[Solved], targets: Iterable[str]) -> list[Told]:
        told: list[Told] = []
        for each, later in self.choose_steps(solved, targets):
            told += self.solve(each, later) if each.root.block.carried else [self.substitute(each.root.block.moves[0])]
        return told

    def resolved(self, relation: Relation) -> tuple[Expr, Expr]:
        if not relation.is_conditional:
            return relation.left, relation.right
        if relation not in self.sides:
            taken = self.taken[relation] = []
            self.sides[relation] = (
                resolve(relation.left, self.values, taken),
                resolve(relation.right, self.values, taken),
            )
        return self.sides[relation]

    def uses(self, relation: Relation) -> tuple[str, ...]:
        if not relation.is_conditional:
            return relation.names
        sides = self.resolved(relation)
        return names_in(*sides, *(fact for pair in self.taken[relation] for fact in why_taken(*pair, self.values)))

    def formula(self, move: Move, index: int = 0) -> Expr:
        return resolve(move.formulas[index], self.values, []) if move.relation.is_conditional else move.formulas[index]

    def words(self, text: str) -> Prose:
        return fill(text, lambda name: self.scope.word(name) or Name(name))

    def heading(self, relation: Relation, name: str) -> Prose:
        find = self.scope.finds.get(name)
        if relation.why or (find and find.about):
            return self.words(relation.why or capitalised(find.about if find else ""))
        return say("Find {}", Name(name))

    def solving_for(self, names: tuple[str, ...], why: str) -> Prose:
        """The heading of a step whose reason does not say what the unknown is."""
        meaning = self.scope.meanings.get(names[0]) if len(names) == 1 else None
        return _solving_for(names, self.words(why.rstrip(". ")), meaning.about if meaning else None)

    def branch_remarks(self, relation: Relation, name: str) -> Iterator[Prose]:
        if not relation.is_conditional:
            return
        self.resolved(relation)
        for cases, branch in self.taken.get(relation, ()):
            facts = [say("{}", self.numbers.with_values(fact)) for fact in why_taken(cases, branch, self.values)]
            reason = self.words(branch.why.rstrip(". "))
            remark = Prose("Here ") + joined(facts) if facts else Prose()
            remark += Prose(": ") + reason if remark and reason else self.words(capitalised(branch.why.rstrip(". ")))
            if remark:
                yield remark + Prose(".")
            if branch.conclusion:
                self.conclusions[name] = self.words(branch.conclusion)

    def substitute(self, move: Move) -> Told:
        """Most steps rest on few givens, so variants share them."""
        name, numbers, relation = move.name, self.numbers, move.relation
        if self.symbols or not numbers.stand_ins.keys().isdisjoint(relation.names):
            return self._substitute(move)
        typed, values = numbers.typed, self.values
        inputs = [(values.get(each), each in typed and typed[each].digits) for each in relation.names]
        key, known = tuple(inputs), cast(_Kept, numbers.display.told.setdefault((move, self.word_givens), {}))
        if key not in known:
            told = self._substitute(move)
            if len(known) < _STEPS_KEPT:
                known[key] = told, typed.get(name), self.conclusions.get(name)
            return told
        told, constant, conclusion = known[key]
        if constant:
            typed[name] = constant
        if conclusion:
            self.conclusions[name] = conclusion
        return told

    def _substitute(self, move: Move) -> Told:
        name, numbers, formula = move.name, self.numbers, self.formula(move)
        if typed := typed_constant(formula):
            find = self.scope.finds.get(name)
            if not (find and find.unit) or find.unit == typed.unit:
                numbers.typed[name] = typed
        result = self.result(name)
        line = chain(
            move.symbol, *([result] if isinstance(formula, Peak) else [formula, *numbers.worked(formula, result)])
        )
        content: list[Content] = [*self.branch_remarks(move.relation, name), line]
        if isinstance(formula, Call) and formula.function in ("min", "max") and name not in numbers.stand_ins:
            content += self.governing(formula)
        step = Step(self.heading(move.relation, name), tuple(content), chain(move.symbol, result))
        return Told(step, (name,), self.uses(move.relation))

    def governing(self, formula: Call) -> list[Prose]:
        names = [argument.name for argument in formula.arguments if isinstance(argument, Name)]
        if len(names) < len(formula.arguments):
            return []
        extreme = FUNCTIONS[formula.function].apply(*(self.values[name] for name in names))
        winners = [say("{}", Name(name)) for name in names if self.values[name] == extreme]
        return [joined(winners) + Prose(" governs." if len(winners) == 1 else " are equal, and govern.")]

    def result(self, name: str) -> Expr:
        """The name's number or, in a symbolic problem, its formula. Either stands for it from here on."""
        self.numbers.stand_ins.pop(name, None)
        if self.symbols and name in self.symbols.varying:
            self.numbers.stand_ins[name] = self.symbols.shown(name)
            return self.numbers.printed(self.numbers.stand_ins[name])
        return self.numbers.result(name)

    def solve(self, solved: Solved, later: Collection[str]) -> list[Told]:
        root, numbers = solved.root, self.numbers
        block = root.block
        symbolic = bool(self.symbols and self.symbols.varying.intersection((*block.inputs, *block.unknowns)))
        collapser = Collapser(self.values, numbers.display.dimensions, at=self.values)
        for name in block.carried:
            collapser.carry(name, (self.values[name] > 0) - (self.values[name] < 0))
            numbers.stand_ins[name] = outline_of_name(name)
        needed, moves = self.needed(block, later), zip(block.moves, root.formulas, strict=True)
        formulas = [(move, self.formula(move, index)) for move, index in moves if move.relation in needed]
        told = [self.carry(*pair, collapser, symbolic) for pair in formulas]
        lines, exact = self.close(root, collapser, symbolic)
        heading = self.solving_for(block.carried, block.closing[0].why if len(block.closing) == 1 else "")
        content = (*lines, *([] if symbolic else self.rejections(solved)))
        uses = tuple(name for relation in block.closing for name in self.uses(relation))
        told.append(
            Told(
                Step(heading, content, chain(Name(block.carried[0]), self.result(block.carried[0]))),
                block.carried,
                uses,
            )
        )
        back: list[Content] = []
        put_back = []
        for move, formula in formulas:
            carried = numbers.stand_ins[move.name]
            is_short = exact and carried.shape.tree != move.symbol
            result = self.result(move.name)
            if move.name in later or not exact or (later and not is_short):
                put_back.append(move.name)
                if is_short:
                    members = numbers.with_coefficients(carried).worked(carried.shape.tree, result)
                else:
                    members = (result,) if isinstance(formula, Peak) else numbers.worked(formula, result)
                back.append(chain(move.symbol, *members))
        if not exact:
            back += [line for relation in block.closing for line in self.check(relation)]
        if back:
            told.append(
                Told(
                    Step(_putting_back(block.carried, exact), tuple(back)), tuple(put_back), (*block.carried, *put_back)
                )
            )
        return told

    def carry(self, move: Move, formula: Expr, collapser: Collapser, symbolic: bool) -> Told:
        name, numbers = move.name, self.numbers
        try:
            if symbolic and self.symbols:
                form = self.symbols.shown_in_carried(name)
            else:
                collapser.forms[name] = collapser.shared(formula)
                form = outline_of(collapser.forms[name])
        except (TooIntricate, Undefined):
            form = None
        content: list[Content] = list(self.branch_remarks(move.relation, name))
        content += [equation(*self.resolved(move.relation))] if move.rearranged else []
        if isinstance(formula, Peak) and form:
            line = chain(Name(name), numbers.printed(form))
            numbers.stand_ins[name] = form
        elif form is None or form.shape.size > READABLE:
            line = chain(Name(name), *([] if isinstance(formula, Peak) else [formula, numbers.filled(formula)]))
            collapser.carry(name)
            numbers.stand_ins[name] = outline_of_name(name)
        else:
            numbers.stand_ins[name] = form
            line = chain(move.symbol, formula, *numbers.worked(formula, numbers.printed(form)))
        is_definition = move.relation.left == move.symbol or not (move.rearranged or move.relation.why)
        heading = self.heading(move.relation, name) if is_definition else self.solving_for((name,), move.relation.why)
        step = Step(heading, (*content, line), chain(move.symbol, line.operands[-1]))
        return Told(step, (name,), self.uses(move.relation))

    def close(self, root: Root, collapser: Collapser, symbolic: bool) -> tuple[list[Content], bool]:
        """The lines that fix the carried unknowns, and whether they do so in closed form."""
        block, numbers = root.block, self.numbers
        lines: list[Content] = []
        self.fits_equation_shown: Callable[[Values], bool] = lambda _: True
        if len(block.carried) > 1 or symbolic:
            for relation in block.closing:
                lines += (
                    [self.words(relation.why.rstrip(". ") + ":")] if relation.why and len(block.closing) > 1 else []
                )
                lines += self.branch_remarks(relation, block.carried[0])
                left, right = self.resolved(relation)
                forms = [equation(left, right), equation(numbers.put_in(left), numbers.put_in(right))]
                lines += dict.fromkeys(forms)
            lines += [Prose("Solved together, these give")] if len(block.carried) > 1 else []
            return [
                *lines,
                *(chain(Name(name), self.result(name)) for name in block.carried),
            ], symbolic or block.is_linear
        (name,), (relation,) = block.carried, block.closing
        left, right = self.resolved(relation)
        lines = [*self.branch_remarks(relation, name), equation(left, right)]
        if not block.moves and (rearranged := by_rearranging(name, left, right, numbers)):
            return lines + rearranged, True
        reached = [other for other in names_in(left, right) if other in block.unknowns]
        if (
            len(reached) == 1
            and Name(reached[0]) not in (left, right)
            and numbers.stand_ins[reached[0]].shape.tree != Name(reached[0])
        ):
            # As on a board: first the stress that is allowed, then the size that gives it.
            form = numbers.stand_ins.pop(reached[0])
            if allowed := by_rearranging(reached[0], left, right, numbers):
                lines += allowed
                left, right = (
                    Name(reached[0]),
                    Coefficient(self.values[reached[0]], numbers.display.dimensions[reached[0]]),
                )
            numbers.stand_ins[reached[0]] = form
        closing = Closing(name, left, right, numbers, collapser)
        self.fits_equation_shown = closing.holds_for
        if closing.closed:
            return [*lines, *closing.lines], True
        self.fits_equation_shown = lambda other: other[name] * self.values[name] > 0
        return [*lines, *closing.lines, _solved_numerically(name), chain(Name(name), numbers.result(name))], False

    def check(self, relation: Relation) -> Iterator[Content]:
        numbers, sides = self.numbers, self.resolved(relation)
        lone = next((side for side in sides if isinstance(side, Name)), None)
        unit = numbers.amount(lone or sides[0]).quantity.unit
        for side in sides:
            if names_in(side) and side is not lone:
                result = numbers.amount(side, unit=unit)
                yield chain(side, *numbers.worked(side, result))
        yield (
            say("This equals {}, as it must.", chain(lone, numbers.amount(lone)))
            if lone
            else Prose("The two sides agree.")
        )

    def rejections(self, solved: Solved) -> Iterator[Prose]:
        seen = [root for root, cause in solved.rejected if not cause or self.fits_equation_shown(root.values)]
        for root, cause in [pair for pair in solved.rejected if pair[0] in seen][:3]:
            free = root.block.free
            if isinstance(cause, Assumption) and cause.why and not root.is_positive:
                continue
            values = (Amount(self.numbers.display.quantity(name, root.values[name])) for name in free)
            other = joined(
                [say("{}", chain(Name(name), value)) for name, value in zip(free, values, strict=True)], " with "
            )
            if isinstance(cause, Assumption):
                yield Prose("The root ") + other + say(" is rejected, since we need {}.", cause.condition)
            elif cause:
                yield Prose("The root ") + other + Prose(" is rejected, since it does not fit the other equations.")
            else:
                yield Prose("The positive root is taken; ") + other + Prose(" is rejected.")
