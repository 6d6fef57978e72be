"""What a question prints for a given that has been worked out afresh."""

from collections.abc import Mapping
from dataclasses import replace

from solver.engine.display import STEP_FIGURES
from solver.engine.model import Given, Scope
from solver.engine.narration.tables import Result
from solver.language.memo import altered
from solver.language.messages import Findings
from solver.language.quantities import rounded


def with_fresh_values(scopes: dict[str, Scope], results: Mapping[str, Result], findings: Findings) -> dict[str, Scope]:
    """A paper must print the value that its key uses."""
    if not any(scope.stale for scope in scopes.values()):
        return scopes
    fresh = {label: _fresh(result) for label, result in results.items()}
    whole = scopes[""]
    for name, given in (whole.givens | whole.stale).items():
        users = [result.ready for result in results.values() if name in result.ready.plan.needed]
        if any(ready.scope.givens.get(name) and not ready.scope.givens[name].part for ready in users):
            fresh[""] = fresh[""] | ({name: given} if name in whole.stale else {})
            continue
        # A part that has sizes of its own says nothing about the problem's.
        alike = (label for label, result in results.items() if not result.ready.scope.replaced)
        if value := next(filter(None, (fresh[label].get(name) for label in alike)), None):
            fresh[""] = fresh[""] | ({} if value.part else {name: value})
    for label, own in fresh.items():
        for given in (each for each in own.values() if each.part):
            if asker := next(
                (each.label for each in scopes.values() if each.label != label and given.name in each.finds), None
            ):
                text = f"{given.typed} is worked out afresh, so part {label} gives away the answer to part {asker}."
                findings.warn(given, f"{text} To keep its value, give it a `vary` of its own, or set it too.")
    return {
        label: altered(
            scope, givens={n: each for n, each in scope.givens.items() if n not in fresh[label]}, fresh=fresh[label]
        )
        for label, scope in scopes.items()
    }


def _fresh(result: Result) -> dict[str, Given]:
    scope, values, display = result.ready.scope, result.outcome.values, result.ready.display
    if scope.freed or result.sweep:
        return {}
    return {
        name: replace(
            given, value=rounded(values[name], display.unit_for_name(name, values[name]), STEP_FIGURES, trim=True)
        )
        for name, given in scope.stale.items()
        if name in values
    }
