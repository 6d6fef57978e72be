"""The reader of the entries under `equations`, in a problem or a method."""

from collections.abc import Callable, Iterable

from solver.common.messages import InputError, error_at
from solver.common.records import Record, replace
from solver.expressions.parser import parse_condition, parse_equation, parse_expression, read_name
from solver.expressions.prose import placeholders
from solver.expressions.tree import INFINITY, NO_REMARK, Branch, Cases, Comparison, Expr, Name, names_in
from solver.files.entries import CaseEntry, EquationEntry, RangeCheckEntry, TabulateEntry, When
from solver.library.recipe import NEVER, Formula, Range, Tabulation
from solver.library.staging import ALWAYS, LookUp, StagePlacement
from solver.library.table_formulas import Fresh, WordOf, interpolate, look_up
from solver.library.tables import Table


def _only_in_methods(when: When) -> bool:
    if when:
        raise InputError("`when` chooses among a method's options. In a problem, use `cases`.")
    return True


class EquationReader(Record, frozen=True):
    """A reader that turns an entry under `equations` into formulas.

    `fresh` makes a name that nothing else has. `word_of` gives the value of a name that stands for a word.
    """

    table: Callable[[str], Table]
    word_of: WordOf
    fresh: Fresh
    applies: Callable[[When], bool] = _only_in_methods
    has_operators: bool = False

    def formulas(self, entry: EquationEntry) -> list[Formula]:
        if not self.applies(entry.when):
            return []
        if entry.look_up:
            formulas = look_up(entry, self.table(entry.look_up), self.word_of)
        elif entry.interpolate:
            formulas = interpolate(entry, self.table(entry.interpolate), self.fresh)
        elif entry.cases:
            formulas = [self._conditional(entry)]
        else:
            formulas = [Formula(*parse_equation(entry.equation or "", self.has_operators), entry.why, entry.fit)]
        if entry.at_most:
            formulas = [_capped(formula, parse_expression(entry.at_most)) for formula in formulas]
        formulas = [_staged(formula, entry) for formula in formulas]
        ranges = self.ranges(entry.valid)
        formulas = [replace(formula, is_fallback=True) for formula in formulas] if entry.fallback else formulas
        return [replace(formula, ranges=ranges) for formula in formulas] if ranges else formulas

    def ranges(self, entries: Iterable[RangeCheckEntry]) -> tuple[Range, ...]:
        chosen = [entry for entry in entries if self.applies(entry.when)]
        placeholders(" ".join(each.why + each.stated for each in chosen))
        return tuple(map(_range, chosen))

    def _conditional(self, entry: EquationEntry) -> Formula:
        names: dict[str, None] = {}
        branches: list[Branch] = []
        for case in entry.cases:
            if not self.applies(case.when):
                continue
            if branches and branches[-1].condition is None:
                raise InputError("only the last case can go without `if`.")
            try:
                branches.append(_branch(case, names))
            except InputError as fault:
                raise error_at(case.equation or case.condition or case.infinite, str(fault)) from None
        if len(names) != 1:
            raise InputError("each of its cases must have the same single name on the left, as in k_b = ….")
        only = branches[0]
        is_plain = only.condition is None and not only.why and not only.conclusion
        right = only.value if is_plain and only.value else Cases(tuple(branches))
        return Formula(Name(next(iter(names))), right, entry.why, entry.fit)


def _range(entry: RangeCheckEntry) -> Range:
    condition = parse_condition(entry.condition) if entry.condition else NEVER
    return Range(
        condition, entry.why, entry.refuse, entry.stated, entry.doubt, word=entry.neglect or "", is_remark=entry.remark
    )


def _staged(formula: Formula, entry: EquationEntry) -> Formula:
    look_up, chart = formula.staging.look_up, entry.chart
    if chart and look_up:
        look_up = replace(look_up, source=chart.source)
    elif chart:
        look_up = LookUp(chart.source, tuple(map(parse_expression, chart.at)))
    folds = "" if entry.fold.lower() in ("false", "no") else ALWAYS if entry.fold.lower() == "yes" else entry.fold
    return replace(formula, staging=StagePlacement(str(entry.stage), folds=folds.lower(), look_up=look_up))


def _capped(formula: Formula, cap: Expr) -> Formula:
    over = Branch(Comparison((formula.right, cap), (">",)), cap, "the value is capped")
    if isinstance(formula.right, Cases) or not isinstance(formula.left, Name):
        raise InputError("`at_most` caps a plain equation with one name on its left.")
    return replace(formula, right=Cases((over, Branch(None, formula.right, NO_REMARK))))


def _branch(case: CaseEntry, names: dict[str, None]) -> Branch:
    condition = parse_condition(case.condition) if case.condition else None
    placeholders(f"{case.why} {case.conclusion} {case.refuse}")
    if case.refuse:
        return Branch(condition, None, case.refuse)
    left, right = parse_equation(case.equation) if case.equation else (Name(read_name(case.infinite or "")), INFINITY)
    if not isinstance(left, Name) or left.name in names_in(right, *([condition] if condition else [])):
        raise InputError("a case has one name on its left, which neither its right side nor its `if` can use.")
    names[left.name] = None
    return Branch(condition, right, case.why, case.conclusion)


def read_tabulation(entry: TabulateEntry) -> Tabulation:
    placeholders(" ".join((entry.title, *entry.columns, *entry.rows)))
    rows = tuple((label, tuple(map(read_name, names))) for label, names in entry.rows.items())
    return Tabulation(entry.title, tuple(entry.columns), rows, entry.mark)
