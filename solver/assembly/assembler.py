"""The assembler, which puts a file's entries and the caller's changes together into one system for each part."""

from collections.abc import Collection
from functools import cache

from solver.assembly.components.front_end import LoadCase
from solver.assembly.draft import Draft
from solver.assembly.entries import read_mistakes, read_questions, read_relations
from solver.assembly.formulas import PrivateNames
from solver.assembly.givens import Changes, Givens, givens_in_row, read_givens, set_given, split_address
from solver.assembly.matching import match
from solver.assembly.mistakes import make_mistake
from solver.assembly.operators import Operators
from solver.assembly.questions import names_asked, place_of
from solver.assembly.system import Find, Given, Overrides, Relation, Rows, System
from solver.common.messages import Findings, InputError, ProblemError, did_you_mean
from solver.common.records import replace
from solver.files.access import Access
from solver.files.problem import BodyEntry, ProblemEntry
from solver.library.catalogue import Catalogue, named_table
from solver.units.units import read_unit
from solver.wiring.slots import as_name


class Assembler:
    """The builder of a file's systems. The problem as a whole has the empty label, and each part its own."""

    def __init__(
        self, entry: ProblemEntry, access: Access, unit_system: str, changes: Changes, findings: Findings
    ) -> None:
        self.unit_system, self.mistake = unit_system, changes.mistake
        self.bodies: dict[str, BodyEntry] = {"": entry, **entry.parts}
        self.catalogue, self.tags = Catalogue(access), PrivateNames()
        self.table = cache(lambda name: named_table(name, entry.tables, access, unit_system))
        for name in entry.tables:
            with findings.at(name):
                self.table(name)
        self.load_case = LoadCase(entry, changes, self.catalogue, self.tags, unit_system)
        words = self.words()
        self.givens = {
            label: read_givens(body, label, unit_system, words, findings) for label, body in self.bodies.items()
        }
        for address, text in changes.values.items():
            with findings.at(None, f"--set {address}"):
                self._check_address(address)
                set_given(self.givens, address, text, unit_system, words)
        self.requests: list[tuple[str, Find]] = []
        for address, unit in changes.find.items():
            with findings.at(None, f"--find {address}"):
                self._check_address(address)
                label, name = split_address(address, self.bodies)
                typed = address.partition(".")[2] if label else address
                self.requests.append((label, Find(name, typed, unit=read_unit(unit) if unit else None)))

    def _check_address(self, address: str) -> None:
        owner, dot, _ = split_address(address, self.bodies)[1].partition(".")
        if dot and owner not in self.load_case.owners:
            what = "part, component or check" if self.load_case.owners else "part"
            hint = did_you_mean(owner, [*self.bodies, *self.load_case.owners], "Check the labels under `parts`.")
            raise InputError(f"there is no {what} {owner}.{hint}")

    def words(self) -> set[str]:
        """The givens that a slot or a look-up takes as a word."""
        words = self.load_case.words()
        for body in self.bodies.values():
            for equation in (equation for equation in body.equations if equation.look_up):
                try:
                    table = self.table(equation.look_up)
                    words.update(key for column, key in equation.where.items() if not table.column(column).is_numeric)
                except (InputError, ProblemError):
                    continue
        return words

    def sweeping(self, label: str, swept: Given, results: list[str], findings: Findings) -> System:
        """The system for a plot: one given takes many values, and only the plotted results are asked for."""
        own = self.givens[label]
        is_new = {swept.name} - set(own.values) - set(self.givens[""].values)
        self.givens[label] = replace(
            own, values=own.values | {swept.name: swept}, changed=own.changed | {swept.name}, added=own.added | is_new
        )
        try:
            requests, self.requests = self.requests, [*(each for each in self.requests if each[1].name != swept.name)]
            self.requests += [(label, Find(name, name)) for name in results]
            system = self.assemble(label, findings)
        finally:
            self.givens[label], self.requests = own, requests
        finds = [replace(system.finds.get(name) or Find(name, name), **place_of(swept)) for name in results]
        presentation = replace(system.presentation, tabulations=())
        # A curve passes between the whole numbers of a count.
        system = replace(system, assumptions=tuple(each for each in system.assumptions if not each.wants_whole_number))
        return replace(system, questions=tuple(finds), exports=(), presentation=presentation)

    def inherited_answers(self, label: str) -> set[str]:
        """The problem's givens that a part asks for."""
        whole, own = self.givens[""], self.givens[label]
        asked = names_asked(self.bodies[label]) if label else set()
        return asked & set(whole.values) - set(own.values) - whole.added

    def assemble(self, label: str, findings: Findings, row: int = 0) -> System:
        """A given of the problem that a part asks for is unknown there, if the part can then determine it."""
        if inherited := self.inherited_answers(label):
            attempt = Findings()
            system = self._assemble(label, attempt, row, inherited)
            if not attempt.errors and not match(system).missing(inherited):
                findings.warnings += attempt.warnings
                return system
        if self.givens[label].values or self.bodies[label].equations:
            for name in (name for name in self.bodies[label].find if as_name(name) in inherited):
                text = f"part {label} does not determine {name} anew, so its answer only repeats the given."
                findings.warn(name, f"{text} Add the missing given or equation, or remove it from `find`.")
        return self._assemble(label, findings, row, ())

    def _assemble(self, label: str, findings: Findings, row: int, unknown: Collection[str]) -> System:
        draft = self.authors_draft(label, findings, row, unknown)
        operators = Operators(draft, self.table, self.tags)
        operators.expand(findings)
        self.load_case.wire(draft, self._requested(label), self._inherited_givens(label).added, findings)
        operators.check_held(draft, findings)
        system = draft.finished()
        return make_mistake(system, self.mistake) if self.mistake else system

    def authors_draft(self, label: str, findings: Findings, row: int, unknown: Collection[str]) -> Draft:
        """All that the author wrote for one part, but its components. The `unknown` givens are left out."""
        body, givens = self.bodies[label], self._inherited_givens(label)
        draft = Draft(label, ask=body.ask, points=body.points, givens=givens.values)
        read_questions(draft, body, self.bodies[""], self.table, self.unit_system, findings)
        own = self.givens[label]
        replaced = self.givens[""].values.keys() & {*own.values, *own.formulas} if label else set()
        if draft.rows:
            replaced |= self._take_row(draft, draft.rows, row, givens, findings)
        freed = _free(draft, givens.formulas, [*unknown, *sorted(self._requested(label))])
        changed = givens.changed | replaced | (freed.keys() & self._requested(label))
        draft.overrides = Overrides(freed, frozenset(replaced), frozenset(changed))
        draft.relations += givens.formulas.values()
        for owner in dict.fromkeys(("", label)):
            read_relations(draft, self.bodies[owner], owner, self.table, self.tags, findings)
            read_mistakes(draft, self.bodies[owner], self.unit_system, findings)
        return draft

    def _inherited_givens(self, label: str) -> Givens:
        """The problem's givens, with those of the part in their place."""
        whole, own = self.givens[""], self.givens[label]
        return Givens(
            {name: given for name, given in whole.values.items() if name not in own.formulas} | own.values,
            {name: formula for name, formula in whole.formulas.items() if name not in own.values} | own.formulas,
            whole.changed | own.changed,
            whole.added | own.added,
        )

    def _requested(self, label: str) -> set[str]:
        return {request.name for part, request in self.requests if part in ("", label)}

    def _take_row(self, draft: Draft, rows: Rows, row: int, givens: Givens, findings: Findings) -> set[str]:
        """Add the cells of one row of `for_each` as givens. Returns the names of the givens that they replace."""
        label = draft.label
        draft.tables.append(rows.table)
        in_row = givens_in_row(rows.table, row, label, rows)
        # An empty cell must not fall back on a symbol, whose trial value would pass for a number.
        columns = {column.name for column in rows.table.columns}
        kept = {name: given for name, given in draft.givens.items() if given.symbol is None or name not in columns}
        # Like a part's own given, a part's own table stands against a change to the problem's given.
        has_own_table = label and self.bodies[label].for_each
        overruling = givens.added | self.givens[label].changed if has_own_table else givens.changed
        from_table = {name: given for name, given in in_row.items() if name not in overruling}
        draft.givens = kept | from_table
        for name in sorted(overruling.intersection(in_row)):
            text = f"{name} is set, and replaces that column of {rows.table.title} in every row."
            findings.warn(rows, f"{text} A row's name and its other columns may no longer fit it.")
        return from_table.keys() & kept.keys()


def _free(draft: Draft, formulas: dict[str, Relation], names: list[str]) -> dict[str, Given]:
    """Take the names that are asked for out of the givens, and return what they were."""
    freed = {}
    for name in names:
        formulas.pop(name, None)
        if name in draft.givens and not draft.word(name):
            freed[name] = draft.givens.pop(name)
    return freed
