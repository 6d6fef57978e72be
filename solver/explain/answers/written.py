"""The model answer and the rubric of a question that is answered in words or with a sketch."""

from collections.abc import Mapping
from string import ascii_uppercase

from solver.assembly.system import System
from solver.explain.answers.answers import ANSWER_FIGURES
from solver.explain.sections import statement_of
from solver.explain.solution import RubricItem, WrittenAnswer
from solver.explain.steps.tables import PartResult
from solver.expressions.prose import Prose, fill
from solver.expressions.tree import Amount, Node
from solver.files.problem import BodyEntry


def written_answer(
    body: BodyEntry, label: str, systems: dict[str, System], results: Mapping[str, PartResult]
) -> WrittenAnswer | None:
    """A placeholder prints the value of any of the `results`, since no student sees it before handing in."""
    if not body.model_answer and not body.rubric:
        return None

    def value(address: str) -> Node | str:
        part, _, name = systems[label].addresses.get(address, address).rpartition(".")
        result = results.get(part or label)
        if not result or name not in result.outcome.values or name in result.checked.system.givens:
            return statement_of(f"{{{{ {address} }}}}", systems, label).holes[0]
        find = result.checked.system.finds.get(name)
        figures = find.digits if find else ANSWER_FIGURES
        return Amount(result.checked.display.quantity(name, result.outcome.values[name], figures))

    def filled(text: str) -> Prose:
        return fill(text, value)

    lettered = zip(ascii_uppercase, body.rubric.items(), strict=False)
    rubric = tuple(RubricItem(letter, filled(text), points) for letter, (text, points) in lettered)
    return WrittenAnswer(filled(body.model_answer), rubric, next(iter(body.rubric), None))
