"""The steps about the checks: which one governs, what each alone would need, and which fail."""

import math
from collections.abc import Iterable, Iterator

from solver.assembly.system import DesignCheck, Governing
from solver.common.messages import error_at
from solver.engine.evaluation import Outcome, Sizing
from solver.explain.route import Route
from solver.explain.solution import Answer, Content, Options, PrintedTable, Step
from solver.explain.steps.narrator import Narrator, TracedStep
from solver.explain.steps.tables import Sweep
from solver.expressions.arithmetic import Values, evaluate
from solver.expressions.prose import Prose, capitalised, joined, say
from solver.expressions.tree import Amount, Name, comparisons


def checks_shown(route: Route, outcome: Outcome, targets: list[str]) -> list[DesignCheck]:
    """The checks that a section speaks of: those that fail, that size what it works out, or that its steps decide."""
    always, if_failing = route.memo.once((_bearing, tuple(targets)), _bearing, route, targets)
    return [each for each in if_failing if each in always or outcome.fails(each)]


def _bearing(route: Route, targets: list[str]) -> tuple[list[DesignCheck], list[DesignCheck]]:
    """The checks that bear on the targets, and all that may be spoken of."""
    system, checks = route.system, _with_numbers(route)
    if not checks or any(isinstance(question, Governing) for question in system.questions):
        return checks, checks
    known = {name for relation in route.derivation(targets).relations for name in relation.names} | system.givens.keys()
    answered = [node for question in system.questions for node in question.nodes()]
    checks = [check for check in checks if check.condition not in answered]
    return [check for check in checks if check.sizes in known or known.issuperset(check.names)], checks


def _with_numbers(route: Route) -> list[DesignCheck]:
    return [check for check in route.system.checks if not route.varying or route.varying.isdisjoint(check.names)]


class CheckNarrator:
    """A writer of the steps and remarks about the checks that are `shown`."""

    def __init__(self, narrator: Narrator, outcome: Outcome, shown: list[DesignCheck]) -> None:
        self.narrator, self.outcome, self.shown = narrator, outcome, shown
        self.checks = _with_numbers(narrator.shown.route)

    @property
    def names(self) -> list[str]:
        return [name for check in self.shown for name in check.names]

    def failures(self) -> Prose:
        names = list(dict.fromkeys(check.name for check in self.shown if self.outcome.fails(check)))
        opening, ending = ("The check ", " fails.") if len(names) == 1 else ("The checks ", " fail.")
        return Prose(opening) + _listed(names) + Prose(ending) if names else Prose()

    def steps(self, sweep: Sweep | None) -> Iterator[TracedStep]:
        governing = [check for sizing in self.outcome.sizings for check in sizing.governing]
        compared: list[DesignCheck] = []
        for sizing in self.outcome.sizings:
            if sizing.needs and sizing.governing[0] in self.shown:
                compared += sizing.needs
                yield TracedStep(self._comparison(sizing), (), (sizing.unknown, *self.names))
        content: list[Content] = [self._verdict(check) for check in self.shown if check not in (*governing, *compared)]
        for index, outcome in enumerate(sweep.outcomes if sweep and not sweep.rows.selects else ()):
            if index and (failing := [check.name for check in self.checks if outcome.fails(check)]):
                assert sweep is not None
                content.append(say("Row {} fails ", sweep.rows.table.label(index)) + _listed(failing) + Prose("."))
        if content:
            heading = "The other checks" if governing and content[1:] else "The other check" if governing else "Check"
            yield self.narrator.conclusion(Step(Prose(heading), tuple(content)), tuple(self.names))

    def _verdict(self, check: DesignCheck) -> Prose:
        facts = joined([say("{}", fact) for fact in self.narrator.numbers.facts(check.condition)])
        verb = "fails" if self.outcome.fails(check) else "holds"
        return Prose("Here ") + facts + say(f", so the check {{}} {verb}.", check.name)

    def _comparison(self, sizing: Sizing) -> Step:
        display, unknown = self.narrator.numbers.display, sizing.unknown
        checks = [check for check in self.narrator.system.checks if check.sizes == unknown]

        def needed(check: DesignCheck) -> Prose:
            value = sizing.needs.get(check)
            if value is None:
                return Prose("none in the range allowed")
            return say("{}", Amount(display.quantity(unknown, value)))

        rows = tuple((say("{}", check.name), say("{}", check.condition), needed(check)) for check in checks)
        header = (Prose("Check"), Prose("Condition"), say("{} that just meets it", Name(unknown)))
        marked = tuple(index for index, check in enumerate(checks) if check in sizing.governing)
        names = list(dict.fromkeys(each.name for each in sizing.governing))
        remark = Prose("The check ") + _listed(names) + Prose(" governs, since the others hold at its value.")
        if names[1:]:
            remark = Prose("The checks ") + _listed(names) + Prose(" govern together.")
        return Step(Prose("Each check alone, solved in the same way"), (PrintedTable(header, rows, marked), remark))

    def governing(self, key: str, question: Governing) -> tuple[Answer, Options]:
        checks = self.narrator.system.checks
        chosen = governing_checks(checks, self.outcome)
        if not chosen or (self.narrator.symbols and not self.outcome.sizings and len(self.checks) < len(checks)):
            raise error_at(question, "which check governs cannot be decided here. Give numbers for what it needs.")
        names, options = (list(dict.fromkeys(each.name for each in own)) for own in (chosen, checks))
        prompt = say("{}", capitalised(question.about) or "Governing check")
        shown, right = tuple(say("{}", option) for option in options), tuple(map(options.index, names))
        put = Options(key, prompt, shown, right, select_all=len(self.outcome.sizings) > 1)
        return Answer(" and ".join(names), shown=prompt + Prose(": ") + _listed(names)), put


def governing_checks(checks: Iterable[DesignCheck], outcome: Outcome) -> list[DesignCheck]:
    """Those that set a size or, where nothing is sized, those that are nearest to failing."""
    if outcome.sizings:
        return [check for sizing in outcome.sizings for check in sizing.governing]
    margins = {check: _margin(check, outcome.values) for check in checks}
    return [check for check, margin in margins.items() if margin <= min(margins.values()) + 1e-9]


def _listed(names: Iterable[str]) -> Prose:
    return joined([say("{}", name) for name in names])


def _margin(check: DesignCheck, values: Values) -> float:
    """How far it is from failing, as a share of its larger side."""
    margins = []
    for left, operator, right in comparisons(check.condition):
        high, low = (evaluate(side, values) for side in ((left, right) if operator[0] == ">" else (right, left)))
        margins.append(1.0 if math.isinf(high) else (high - low) / (max(abs(high), abs(low)) or 1))
    return min(margins)
