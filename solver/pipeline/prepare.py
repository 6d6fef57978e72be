"""The first stages: all that can be settled about a problem before any number is worked out."""

from collections.abc import Iterator, Mapping

from solver.assembly.assembler import Assembler
from solver.assembly.figures import FigureRequest, wanted_figures
from solver.assembly.givens import Changes, givens_in_row, system_of
from solver.assembly.links import link_parts
from solver.assembly.lint.mistakes import check_mistakes
from solver.assembly.lint.stages import check_stages
from solver.assembly.lint.texts import check_texts
from solver.assembly.lint.unused import check_unused
from solver.assembly.requests import ask_instead
from solver.assembly.requirements import Requirement, check_requirements, names_required, read_requirements
from solver.assembly.system import Relation, System
from solver.assembly.vary import Axis, read_axes
from solver.common.characters import canonical_name
from solver.common.messages import Findings
from solver.common.records import replace
from solver.engine.checked import CheckedProblem, CheckedSystem
from solver.expressions.tree import Name
from solver.files.access import Access
from solver.files.problem import ProblemEntry, ProblemFile
from solver.library.staging import SETUP, StagePlacement
from solver.pipeline.checking import check_system
from solver.pipeline.plots import swept_given
from solver.pipeline.sized_once import sized_once
from solver.units.quantities import Quantity

MOST_EQUATIONS = 2000
MOST_ROWS = 2000
MOST_PARTS = 100


def prepare(file: ProblemFile, access: Access, changes: Changes) -> CheckedProblem:
    """Raises `ProblemError` with every fault that can be found without solving."""
    entry, findings = file.entry, Findings(file.errors)
    findings.warnings += file.warnings
    unit_system = system_of(entry)
    _check_size(entry, findings)
    assembler = Assembler(entry, access, unit_system, changes, findings)
    systems = _assemble_parts(assembler, entry, findings)
    # A file with an unreadable entry is still checked where that gives no false alarm.
    readable = not findings.errors
    # What is asked instead may leave a mistake, a requirement or a plot without its subject.
    lenient = Findings() if changes.find else findings
    check_texts(entry, systems, findings, readable)
    requirements: list[Requirement] = []
    axes: dict[str, Axis] = {}
    if readable:
        check_unused(entry, systems, findings)
        check_stages(entry, systems, findings)
        systems = link_parts(ask_instead(systems, assembler.requests, findings) if changes.find else systems, findings)
        check_mistakes(systems, lenient)
        requirements = read_requirements(entry.require, systems, lenient)
        axes = read_axes(assembler.bodies, assembler.givens, unit_system, findings)
    parts: dict[str, CheckedSystem] = {}
    for label, system in systems.items():
        figures: list[FigureRequest] = []
        drawn: list[str] = []
        if readable and not changes.mistake:
            body = assembler.bodies[label]
            figures, drawn = wanted_figures(body, system, access, unit_system, findings, bool(changes.find))
        system = system.drawing([*names_required(requirements, label), *drawn])
        if checked := check_system(system, unit_system, parts, findings, readable):
            checked.figures.extend(figures)
            _add_sweeps(checked, assembler, parts, lenient)
            parts[label] = checked
            _add_rows(checked, assembler, parts, findings)
    findings.raise_errors()
    check_requirements(requirements, {label: checked.dimension_system for label, checked in parts.items()}, findings)
    findings.raise_errors()
    has_choices = any(find.choices for system in systems.values() for find in system.finds.values())
    parts, latex = sized_once(entry, parts), _latex(entry, systems)
    return CheckedProblem(entry, unit_system, parts, latex, findings.warnings, changes, axes, requirements, has_choices)


def _check_size(entry: ProblemEntry, findings: Findings) -> None:
    bodies = [entry, *entry.parts.values()]
    equations = sum(max(len(equation.cases), 1) for body in bodies for equation in body.equations)
    _within(max(equations, len(entry.equations) * len(entry.parts) // 5), MOST_EQUATIONS, "equations", entry, findings)
    _within(sum(len(body.given) for body in bodies), MOST_EQUATIONS, "givens", entry, findings)
    _within(len(entry.parts), MOST_PARTS, "parts", entry, findings)


def _assemble_parts(assembler: Assembler, entry: ProblemEntry, findings: Findings) -> dict[str, System]:
    systems = {}
    for label in assembler.bodies:
        # The problem as a whole may lack a slot that each of its parts fills.
        own = Findings() if not label and entry.parts and not entry.find else findings
        system = assembler.assemble(label, own)
        if own is not findings and own.errors:
            authors = tuple(relation for relation in system.relations if not relation.method and not relation.is_firm)
            system = replace(system, relations=authors, checks=())
        _within(len(system.relations), MOST_EQUATIONS, "equations with those of its components", entry, findings)
        systems[label] = system
    return systems


def _within(count: int, limit: int, what: str, entry: ProblemEntry, findings: Findings) -> None:
    if count > limit:
        findings.error(entry.title, f"the file has more than {limit} {what}, the limit. Split it up.")
        findings.raise_errors()


def _add_sweeps(
    checked: CheckedSystem, assembler: Assembler, earlier: Mapping[str, CheckedSystem], findings: Findings
) -> None:
    for figure in checked.figures:
        with findings.at(figure.place, "the plot"):
            if swept := swept_given(figure, checked.system, checked.display, checked.dimension_system):
                system = assembler.sweeping(checked.system.label, swept, figure.results, Findings())
                attempt = Findings()
                if sweep := check_system(system, assembler.unit_system, earlier, attempt, True):
                    checked.sweeps[figure] = sweep
                findings.errors += attempt.errors


def _add_rows(
    checked: CheckedSystem, assembler: Assembler, earlier: Mapping[str, CheckedSystem], findings: Findings
) -> None:
    """Check and plan each row of `for_each`."""
    system = checked.system
    for row in range(len(system.rows.table) if system.rows and not checked.is_idle else 0):
        if not _add_like_first_row(checked, row, findings):
            in_row = assembler.assemble(system.label, findings, row)
            relations = (*in_row.relations, *_links_of_checks(system, in_row))
            in_row = replace(
                in_row, relations=relations, questions=system.questions, exports=system.exports, drawn=system.drawn
            )
            if checked_row := check_system(in_row, assembler.unit_system, earlier, findings, not findings.errors):
                checked.rows.append(checked_row)
        findings.raise_errors()


def _links_of_checks(first: System, row: System) -> Iterator[Relation]:
    """`select` names the first row's safety factors, which are other variables in a row of another material."""
    defined = {name for relation in row.relations for name in relation.names} | row.givens.keys()
    for check, own in zip(first.checks, row.checks, strict=False):
        for name, other in zip(check.names, own.names, strict=False):
            if name not in defined:
                defined.add(name)
                yield Relation(Name(name), Name(other), is_firm=True, staging=StagePlacement(SETUP), line=own.line)


def _add_like_first_row(checked: CheckedSystem, row: int, findings: Findings) -> bool:
    """Reuse the first row's plan, unless this row changes the equations, as a material or an empty cell does."""
    system, rows = checked.system, checked.system.rows
    assert rows is not None
    if len(rows.table) > MOST_ROWS:
        findings.error(rows, f"`for_each` takes up to {MOST_ROWS} rows. For more, use --cases.")
        return True
    first, own = (givens_in_row(rows.table, index, system.label, rows) for index in (0, row))
    if first.keys() != own.keys() or any(own[name].unit != first[name].unit for name in own):
        return False
    # A zero can change the equations: a load of zero is no load.
    cells = (pair for givens in (first, own) for pair in givens.items())
    zeros = {name for name, given in cells if isinstance(given.value, Quantity) and not given.value.number}
    if any(own[name].value != first[name].value for name in (checked.deciding | zeros) & own.keys()):
        return False
    kept = {name: given for name, given in own.items() if name in system.givens and system.givens[name].in_row}
    checked.rows.append(replace(checked.with_givens(kept), rows=[]))
    return True


def _latex(entry: ProblemEntry, systems: Mapping[str, System]) -> dict[str, str]:
    """A method's way to print a name stands unless it would look like one of the problem's own names."""
    own = {name for system in systems.values() for name in (*system.givens, *system.finds)}
    meanings = (pair for system in systems.values() for pair in system.presentation.meanings.items())
    latex = {name: str(each.latex) for name, each in meanings if each.latex and each.latex not in own}
    givens = (pair for body in (entry, *entry.parts.values()) for pair in body.given.items())
    return latex | {canonical_name(name): str(given.latex) for name, given in givens if given.latex}
