"""Look-ups and interpolation, written as conditional equations with a case for each row."""

import itertools
from collections.abc import Callable, Iterable, Iterator, Sequence

from solver.common.messages import InputError, did_you_mean, listed, quoted
from solver.expressions.arithmetic import compare
from solver.expressions.parser import parse_expression, read_name
from solver.expressions.prose import literal
from solver.expressions.source import source
from solver.expressions.tree import (
    ONE,
    TWO,
    Amount,
    Branch,
    Call,
    Cases,
    Comparison,
    Condition,
    Expr,
    Logic,
    Name,
    Product,
    Sum,
)
from solver.files.entries import EquationEntry
from solver.library.recipe import Formula
from solver.library.staging import LookUp, StagePlacement
from solver.library.tables import Table, loose
from solver.units.quantities import Quantity, read_quantity

WordOf = Callable[[str], str | None]
Fresh = Callable[[str], str]


def _targets(entry: EquationEntry) -> Iterator[tuple[str, str]]:
    return ((read_name(name), column or name) for name, column in entry.get.items())


def _why(entry: EquationEntry, name: str) -> str:
    return entry.why if len(entry.get) == 1 and entry.why else f"{entry.why or 'Look up'} {{{{ {name} }}}}"


def look_up(entry: EquationEntry, table: Table, word_of: WordOf) -> list[Formula]:
    rows, words = list(range(len(table))), []
    conditions: dict[int, list[Condition]] = {row: [] for row in rows}
    for typed, key in entry.where.items():
        column, word = table.column(typed), word_of(key)
        if word is not None or not column.is_numeric:
            words += [] if word is None else [read_name(key)]
            rows = [row for row in rows if loose(column.typed[row]) == loose(word or key)]
            if not rows:
                hint = did_you_mean(word or key, column.typed, f"It has {listed(column.typed)}.")
                raise InputError(f"{table.title} has no row for {quoted(word or key)}.{hint}")
            continue
        cells = table.numbers(typed)
        rows = [row for row in rows if cells[row]]
        for row in rows:
            conditions[row].append(Comparison((parse_expression(key), _amount(cells[row])), ("=",)))
    sought = [source(parse_expression(key)) for key in entry.where.values() if conditions[rows[0]]] if rows else []
    missing = f"{table.title} has no row for this {listed(sought)}. Use a value that it lists, or `interpolate`"
    for typed, key in entry.at_least.items():
        cells = table.numbers(typed)
        rows = sorted((row for row in rows if cells[row]), key=lambda row: _amount(cells[row]).quantity.si)
        for row in rows:
            conditions[row].append(Comparison((parse_expression(key), _amount(cells[row])), ("<=",)))
        last = cells[rows[-1]] if rows else "its heading"
        missing = f"{table.title} ends at {last}, below {source(parse_expression(key))}"
    if len({tuple(conditions[row]) for row in rows}) < len(rows):
        raise InputError(f"more than one row of {table.title} fits. Add a column under `where` that tells them apart.")
    formulas = []
    for name, column_name in _targets(entry):
        cells, branches = table.numbers(column_name), []
        for row in rows:
            own, cell = conditions[row], cells[row]
            condition = Logic("and", tuple(own)) if len(own) > 1 else own[0] if own else None
            where = f"row {literal(table.label(row))} of {table.title}"
            why = f"take {where}" if cell else f"{where} has no value for it. State it, or use another row"
            branches.append(Branch(condition, Amount(cell) if cell else None, why, rows=(row,)))
        branches.append(Branch(None, None, missing))
        columns = (*entry.where, *entry.at_least, column_name)
        staging = _read_from(table, columns, rows=() if rows[1:] else tuple(rows))
        cases = Cases(tuple(branches))
        why = _why(entry, name)
        formulas.append(Formula(Name(name), cases, why, not entry.exact, words=tuple(words), staging=staging))
    return formulas


def _read_from(table: Table, columns: Iterable[str], *entered: Expr, rows: tuple[int, ...] = ()) -> StagePlacement:
    """A reading between four entries is brief, as one from a chart is."""
    names = tuple(dict.fromkeys(table.column(column).name for column in columns))
    return StagePlacement(look_up=LookUp(table.title, entered, bool(entered), table, names, rows))


def _amount(cell: Quantity | None) -> Amount:
    assert cell is not None
    return Amount(cell)


def _minus(first: Expr, second: Expr) -> Expr:
    return Sum(((1, first), (-1, second)))


def _over(top: Expr, bottom: Expr) -> Expr:
    return Product(((1, top), (-1, bottom)))


def _share(x: Expr, low: Expr, high: Expr, log: bool) -> Expr:
    """How far x lies from low to high."""
    if log:
        return _over(Call("ln", (_over(x, low),)), Call("ln", (_over(high, low),)))
    return _over(_minus(x, low), _minus(high, low))


def _spans(keys: Sequence[Quantity | None], table: Table) -> list[tuple[int, int]]:
    order = sorted((index for index, key in enumerate(keys) if key), key=lambda index: _amount(keys[index]).quantity.si)
    spans = list(itertools.pairwise(order))
    if not spans or any(compare(_amount(keys[a]).quantity.si, "=", _amount(keys[b]).quantity.si) for a, b in spans):
        raise InputError(f"to interpolate, {table.title} needs two or more rows, each at a different value.")
    return spans


def _within(x: Expr, keys: Sequence[Quantity | None], span: tuple[int, int]) -> Comparison:
    """A value on a row belongs to the span above it, so that spans never overlap."""
    low, high = _amount(keys[span[0]]), _amount(keys[span[1]])
    is_last = all(key.si <= high.quantity.si for key in keys if key)
    return Comparison((low, x, high), ("<=", "<=" if is_last else "<"))


def _outside(x: Expr, keys: Sequence[Quantity | None], spans: list[tuple[int, int]], table: Table) -> Branch:
    here = f"{{{{ {x.name} }}}}" if isinstance(x, Name) else source(x)
    first, last = keys[spans[0][0]], keys[spans[-1][1]]
    return Branch(None, None, f"{here} is outside {table.title}, which runs from {first} to {last}")


def interpolate(entry: EquationEntry, table: Table, fresh: Fresh) -> list[Formula]:
    ((typed, key),) = entry.at.items()
    if entry.across:
        return _interpolate_both_ways(entry, table, fresh)
    x, formulas = parse_expression(key), []
    for name, column in _targets(entry):
        cells = table.numbers(column)
        keys = [own if cell else None for own, cell in zip(table.numbers(typed), cells, strict=True)]
        spans, branches = _spans(keys, table), []
        for low, high in spans:
            first, second = _amount(cells[low]), _amount(cells[high])
            share = _share(x, _amount(keys[low]), _amount(keys[high]), entry.log)
            line = Sum(((1, first), (1, Product(((1, share), (1, _minus(second, first)))))))
            why = f"interpolate between these rows of {table.title}"
            branches.append(Branch(_within(x, keys, (low, high)), line, why, rows=(low, high)))
        cases = Cases((*branches, _outside(x, keys, spans, table)))
        formulas.append(Formula(Name(name), cases, _why(entry, name), True, staging=_read_from(table, (typed, column))))
    return formulas


def _interpolate_both_ways(entry: EquationEntry, table: Table, fresh: Fresh) -> list[Formula]:
    ((typed, key),) = entry.at.items()
    columns = [column for column in table.columns if column is not table.column(typed)]
    axes = [
        (parse_expression(key), table.numbers(typed), "rows"),
        (parse_expression(entry.across or ""), [read_quantity(column.name) for column in columns], "columns"),
    ]
    u, v = Name(fresh("u")), Name(fresh("v"))
    formulas = []
    for share, (x, keys, kind) in zip((u, v), axes, strict=True):
        spans = _spans(keys, table)
        branches = [
            Branch(_within(x, keys, (low, high)), _share(x, _amount(keys[low]), _amount(keys[high]), entry.log))
            for low, high in spans
        ]
        scale = ", on a logarithmic scale" if entry.log else ""
        why = f"Share of the way between two {kind} of {table.title}{scale}"
        formulas.append(Formula(share, Cases((*branches, _outside(x, keys, spans, table))), why, True))
    grid, cells = [table.numbers(column.name) for column in columns], []
    for rows, across in itertools.product(*(_spans(keys, table) for _, keys, _ in axes)):
        corners = [grid[column][row] for row in rows for column in across]
        weighted = list(zip(corners, itertools.product((_minus(ONE, u), u), (_minus(ONE, v), v)), strict=True))
        terms = tuple((1, Product(((1, Amount(corner)), (1, a), (1, b)))) for corner, (a, b) in weighted if corner)
        # An empty cell does no harm on the edge where its weight is zero.
        unneeded = (
            Comparison((_minus(ONE, Product(((1, a), (1, b)))), ONE), ("=",))
            for corner, (a, b) in weighted
            if not corner
        )
        # Asking for u and v first lets them explain a value that is off the table altogether.
        on_table = (Comparison((share, TWO), ("<",)) for share in (u, v))
        inside = Logic("and", (*on_table, _within(*axes[0][:2], rows), _within(*axes[1][:2], across), *unneeded))
        cells += [Branch(inside, Sum(terms), rows=rows)] if terms else []
    cases = Cases((*cells, Branch(None, None, f"{table.title} has no values there")), quiet=True)
    staging = _read_from(table, (column.name for column in table.columns), *(x for x, _, _ in axes))
    formulas += [Formula(Name(name), cases, _why(entry, name), True, staging=staging) for name, _ in _targets(entry)]
    return formulas
