"""Miner's rule over any number of blocks."""

from pydantic import Field

from solver.common.messages import InputError
from solver.expressions.parser import parse_condition, parse_expression
from solver.expressions.tree import INFINITY, ZERO, Branch, Cases, Name
from solver.files.method import QuantityEntry
from solver.files.validation import Model, Several, Text
from solver.library.builders.common import labels, structure_of, written
from solver.library.expansion import Expansion
from solver.library.recipe import Formula, Range, Recipe


class LoadBlocks(Model):
    """The blocks of cycles whose damage is summed."""

    blocks: Several[Text] = Field(description="Their labels. Block 1 has `n_1` cycles at a level whose life is `N_1`.")
    remaining: Text | None = Field(
        None, description="The block that runs until the part fails. Its cycles are then worked out."
    )


STRUCTURE = LoadBlocks


def build(expansion: Expansion) -> Recipe:
    structure, recipe = structure_of(LoadBlocks, expansion), Recipe()
    blocks, last = labels(structure.blocks), structure.remaining
    if last and (last not in blocks or len(blocks) < 2):
        raise InputError("`remaining` must be one of two or more `blocks`.")
    for block in blocks:
        recipe.quantities[f"n_{block}"] = QuantityEntry(about=f"cycles of block {block}", unit="1", sign="not negative")
        recipe.quantities[f"N_{block}"] = QuantityEntry(
            about=f"life at the level of block {block}", unit="1", sign="positive"
        )
    damage = " + ".join(f"n_{block}/N_{block}" for block in blocks if block != last)
    recipe.formulas.append(written(f"damage = {damage}", "Damage done, by Miner's rule"))
    if last:
        failed = "The part has already failed before block " + last + " begins, so no cycles remain."
        branches: tuple[Branch, ...] = (
            Branch(parse_condition("damage >= 1"), ZERO, "all of the life is used up", failed),
            Branch(None, parse_expression(f"(1 - damage)*N_{last}"), "some life is left"),
        )
        intact = Range(parse_condition("damage < 1"), f"the failure of the part before block {last}", only_screens=True)
        why = f"Cycles of block {last} that remain"
        recipe.formulas.append(Formula(Name(f"n_{last}"), Cases(branches), why, ranges=(intact,)))
        return recipe
    passes = parse_expression("1/damage")
    branches = (
        Branch(parse_condition("damage = 0"), INFINITY, "no block does damage", "The life is infinite."),
        Branch(parse_condition("damage > 1"), passes, "", "The part fails within the first pass."),
        Branch(None, passes),
    )
    recipe.formulas.append(Formula(Name("repeats"), Cases(branches), "Passes through all blocks until the damage is 1"))
    return recipe
