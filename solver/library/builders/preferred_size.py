"""The next size up that can be bought."""

from pydantic import Field

from solver.expressions.parser import parse_condition
from solver.expressions.tree import Amount, Branch, Cases, Comparison, Name
from solver.files.validation import Model, Several, Text
from solver.library.builders.common import structure_of
from solver.library.catalogue import built_in_table
from solver.library.expansion import Expansion
from solver.library.recipe import Formula, Range, Recipe
from solver.library.staging import LookUp, StagePlacement
from solver.library.tables import Column, Table
from solver.units.quantities import Quantity, read_quantity


class OwnSizes(Model):
    """The sizes that an author offers."""

    sizes: Several[Text] = Field([], description="Your own list of sizes, in place of a series.")


STRUCTURE = OwnSizes


def _series(name: str, system: str) -> tuple[list[Quantity], str]:
    if name == "stock":
        table = built_in_table(f"sizes_{system}")
        return [size for size in table.numbers("size") if size], table.title
    terms = [term.number for term in built_in_table("renard").numbers("term") if term][:: 40 // int(name[1:])]
    unit, decades = ("in", (0.01, 0.1, 1, 10, 100)) if system == "us" else ("mm", (0.1, 1, 10, 100, 1000))
    return [read_quantity(f"{term * decade:.6g} {unit}") for decade in decades for term in terms], f"the series {name}"


def build(expansion: Expansion) -> Recipe:
    system = expansion.setting.system
    typed = structure_of(OwnSizes, expansion).sizes
    sizes = sorted((read_quantity(size, system) for size in typed), key=lambda size: size.si)
    sizes, title = (sizes, "the sizes listed") if sizes else _series(expansion.option("series"), system)
    branches = [Branch(Comparison((Name("d"), Amount(size)), ("<=",)), Amount(size)) for size in sizes]
    branches.append(Branch(None, None, f"{{{{ d }}}} is above the largest of {title}, {sizes[-1]}"))
    why = f"the size is well below the smallest of {title}"
    listed = Range(parse_condition(f"d > 0.8*[{sizes[0]}]"), why, is_remark=True)
    why = f"Round {{{{ d }}}} up to the next of {title}"
    column = Column("size", sizes[0].unit, tuple(sizes), tuple(map(str, sizes)))
    staging = StagePlacement(look_up=LookUp(title, brief=False, table=Table(title, (column,))))
    return Recipe([Formula(Name("d_pref"), Cases(tuple(branches)), why, ranges=(listed,), staging=staging)])
