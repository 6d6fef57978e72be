"""The data of one problem, from format 1 to format 2, with what its author should know of the change."""

import math
from typing import Any

from solver.assembly.givens import Changes, system_of
from solver.common.characters import plain_name
from solver.common.messages import Findings, ProblemError, error_at
from solver.files.access import Access
from solver.files.problem import ProblemEntry, ProblemFile
from solver.files.validation import validate
from solver.pipeline.answered import work_out_regardless
from solver.pipeline.prepare import prepare
from solver.upgrade.connections import Connections
from solver.upgrade.methods import BindingHints
from solver.upgrade.problem import OldProblem, bodies_in
from solver.upgrade.renewal import Renewal, renewals
from solver.upgrade.rewriting import Rewriter
from solver.upgrade.structure_components import with_kinds_for_structures
from solver.upgrade.supports import with_all_supports
from solver.upgrade.texts import copied, texts_at
from solver.upgrade.words import with_slots_for_every_word


class Converter:
    """The conversion of problems that share a folder. `notes` gathers what to tell the author.

    Where format 1 doubted a number, it is refused, or with `as_before` written as format 1 read it.
    """

    def __init__(self, access: Access, hints: BindingHints, as_before: bool) -> None:
        self.access, self.hints, self.as_before = access, hints, as_before
        self.notes: list[str] = []

    def converted(self, data: dict[str, Any], has_choices: bool = False) -> dict[str, Any]:
        """An exam may put its answers as `choices`, which the problem itself does not show."""
        data = with_all_supports(with_kinds_for_structures(data, self.access), self.notes)
        if not any("use" in body for body in bodies_in(data).values()):
            return data
        problem = OldProblem(data, self.access, self.hints)
        inner_values = _inner_values(problem.connected({}))
        new, parts, values = self._with_components(problem)
        new = with_slots_for_every_word(
            new, problem, lambda old: self._with_components(OldProblem(old, self.access, self.hints))[0]
        )
        departing = [each for each, value in values.items() if _departs(each, value)]
        if departing and not self.as_before:
            raise _doubt_about(departing[0], values[departing[0]])
        if has_choices or texts_at(data, ("find.*.choices", "parts.*.find.*.choices")):
            new["choices_seed"] = inner_values
        for label in problem.asking:
            for use, name, about in parts[label].links_by_spelling():
                meaning = f"is the {about}," if about else "is"
                self.notes.append(f"{name} {meaning} in `{use.component}` ({use.place}).")
            self.notes += self.hints.cautions({use.place for use in parts[label].uses})
        for each in values:
            where = "" if each.varies else f" in part {each.label}"
            now = "" if values.get(each) is None else f", which is {values[each]:.5g} {each.stated.unit}".rstrip()
            self.notes.append(f"{each.typed} = {each.stated} becomes the result {each.output.address}{where}{now}.")
        return new

    def _with_components(
        self, problem: OldProblem
    ) -> tuple[dict[str, Any], dict[str, Connections], dict[Renewal, float | None]]:
        """The new data, its parts, and the givens that become results, each with its new value if it varies."""
        stated, standing = {label: problem.connect(label, ()) for label in problem.asking}, set[str]()
        while True:
            renewed = renewals(problem, stated, standing)
            names = {label: [each.output.name for each in renewed if each.label == label] for label in stated}
            parts = problem.connected(names)
            new = with_all_supports(Rewriter(problem, parts, renewed).rewritten(), [])
            if system_of(_entry(new)) != problem.unit_system:
                new["units"] = problem.unit_system
            values = {each: self._value_of(each, new) if each.varies else None for each in renewed}
            # A part's own value that is no rounding was meant, as for another section.
            meant = {
                f"{each.owner}.{each.output.name}" for each in renewed if each.owner and _departs(each, values[each])
            }
            if not meant:
                return new, parts, values
            standing |= meant

    def _value_of(self, renewal: Renewal, data: dict[str, Any]) -> float | None:
        """The result for the file's own values, in the unit that was stated."""
        address = ".".join(filter(None, (renewal.label, renewal.output.address)))
        changes = Changes(find={address: str(renewal.stated.unit) or None})
        try:
            prepared = prepare(ProblemFile(_entry(data), None, (), ()), self.access, changes)
            answers = work_out_regardless(prepared, None).brief.answers
        except ProblemError:
            return None
        value = next(iter(answers.values())).value
        return value if isinstance(value, float | int) else None


def _inner_values(parts: dict[str, Connections]) -> list[str]:
    """The defaults and values under `use`, which had a share in drawing the wrong options of a multiple choice."""
    givens = (given for part in parts.values() for given in part.draft.givens.values())
    return [f"{given.name}={given.value}" for given in givens if given.name != plain_name(given.name)]


def _entry(data: dict[str, Any]) -> ProblemEntry:
    return validate(ProblemEntry, copied(data), Findings())


def _departs(renewal: Renewal, value: float | None) -> bool:
    return value is not None and not math.isclose(renewal.stated.number, value, rel_tol=renewal.tolerance)


def _doubt_about(renewal: Renewal, value: float | None) -> ProblemError:
    typed, stated, output = renewal.typed, renewal.stated, renewal.output
    return error_at(
        typed,
        f"{typed} is given as {stated}, but {output.use.place} gives {value:.4g} {stated.unit}".rstrip()
        + ". To keep it in every variant, write "
        f"`{typed}: {{value: {stated}, vary: [{stated}]}}`. To have it worked out, remove it, or add --as-before.",
    )
