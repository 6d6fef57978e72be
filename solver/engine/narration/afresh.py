"""What a question prints for a given that has been worked out afresh."""

from collections.abc import Mapping
from dataclasses import replace

from solver.engine.display import STEP_FIGURES
from solver.engine.model import Scope
from solver.engine.narration.tables import Result
from solver.language.memo import altered
from solver.language.quantities import rounded


def with_fresh_values(scopes: dict[str, Scope], results: Mapping[str, Result]) -> dict[str, Scope]:
    """A paper must not print the file's value, nor a bare symbol, where its key has a new one."""
    whole = scopes[""]
    for label, result in results.items():
        scope, values = result.ready.scope, result.outcome.values
        if not scope.stale or scope.freed or result.sweep:
            continue
        is_own = any(given.part and name in whole.givens for name, given in scope.givens.items())
        for name, given in scope.stale.items():
            if name not in values:
                continue
            unit = result.ready.display.unit_for_name(name, values[name])
            fresh = replace(given, value=rounded(values[name], unit, STEP_FIGURES, trim=True))
            for owner in (label,) if given.part or is_own else (label, ""):
                old = scopes[owner]
                givens = {other: each for other, each in old.givens.items() if other != name}
                scopes = scopes | {owner: altered(old, givens=givens, fresh={name: fresh} | old.fresh)}
    return scopes
