"""The sections of a worked problem before their steps: statement, givens, assumptions and notes."""

from collections.abc import Iterable, Iterator

from solver.assembly.system import Given, System, Verdict
from solver.common.characters import plain_name
from solver.common.memo import kept_by_owner
from solver.common.records import replace
from solver.engine.checked import CheckedProblem, CheckedSystem
from solver.engine.display import STEP_FIGURES, Display
from solver.explain.chains import chain
from solver.explain.route import Route
from solver.explain.solution import ShownGiven, SolutionSection, WorkedProblem
from solver.explain.steps.tables import as_typed
from solver.expressions.parser import read_name
from solver.expressions.prose import Prose, capitalised, fill, joined, placeholders, say
from solver.expressions.tree import ZERO, Amount, Comparison, Condition, Name, Node
from solver.files.problem import ProblemEntry
from solver.units.quantities import Quantity, rounded

# The words of `neglect` that need a sentence of their own.
_IDEALISATIONS = {
    "range": "Use each formula even outside its range.",
    "mismatch": "Use each value as it is given, even where the others would give a different one.",
}
_LONGEST_TABLE = 60


def statement_of(text: str, systems: dict[str, System], label: str = "") -> Prose:
    """A question's text. A placeholder prints a given's value, and of anything else only the symbol."""

    def lookup(address: str) -> Node | str:
        if address in systems[label].addresses:
            printed = systems[label].presentation.printed.get(address)
            return Amount(printed) if printed else Name(systems[label].addresses[address])
        part, _, name = address.rpartition(".")
        system = systems.get(part or label)
        given = system.givens.get(name) if system else None
        if given is None or given.symbol is not None:
            return Name(address)
        return Amount(given.value) if isinstance(given.value, Quantity) else str(given.value)

    return fill(text, lookup)


def _about(given: Given, system: System, systems: dict[str, System]) -> Prose:
    """The problem as a whole takes a given's meaning from any part that has one."""
    meanings = (each.presentation.meanings.get(given.name) for each in ([system] if system.label else systems.values()))
    text = given.about or next((meaning.about for meaning in meanings if meaning), "")
    return fill(text, lambda other: system.word(other) or Name(other))


@kept_by_owner
def _shown_given(display: Display, given: Given, key: str, about: Prose) -> ShownGiven:
    radians = display.radians_for(given.name) if given.name in display.in_radians else None
    name, value = Name(given.name), given.value
    if isinstance(value, Quantity):
        converted = [Amount(rounded(value.si, radians, STEP_FIGURES))] if radians else []
        shown = say("{}", chain(name, Amount(value), *converted))
        local = given.name if given.name != plain_name(given.name) else None
        return ShownGiven(key, value.number, str(value.unit), shown, about, local)
    if isinstance(value, str):
        return ShownGiven(key, value, "", say("{}: {}", given.typed.replace("_", " "), value), about)
    return ShownGiven(key, None, str(value), say("{}", name), about)


def open_section(checked: CheckedSystem, systems: dict[str, System], route: Route) -> SolutionSection:
    system, whole = checked.system, systems[""]
    own = [given for given in system.givens.values() if given.part == system.label and not given.in_row]
    if system.label:
        # A method's own value may be new here, when this part's options call for it.
        own += [given for name, given in system.givens.items() if not given.part and name not in whole.givens]
    own = [given for given in own if not given.is_hidden]

    def shown(given: Given) -> ShownGiven:
        about = route.memo.once((_about, given.name, given.about), _about, given, system, systems)
        return _shown_given(checked.display, given, system.key(given.typed), about)

    symbols = tuple([given for given in own if given.symbol is not None])
    return SolutionSection(
        system.label,
        statement_of(system.presentation.ask, systems, system.label),
        system.presentation.points,
        givens=list(map(shown, own)),
        assumptions=route.memo.once(_assumed, _assumed, system),
        notes=route.memo.once((_notes, system.presentation.notes, symbols), _notes, checked, symbols),
    )


def _assumed(system: System) -> list[Condition]:
    assumed = (each.condition for each in system.assumptions if each.part == system.label and not each.why)
    return [each for each in assumed if not _only_picks_a_sign(each)]


def _notes(checked: CheckedSystem, symbols: tuple[Given, ...]) -> list[Prose]:
    notes = [fill(note, Name) for note in dict.fromkeys(checked.system.presentation.notes)]
    if symbols:
        verb = " is kept as a symbol, and taken" if len(symbols) == 1 else " are kept as symbols, and taken"
        notes.append(joined([say("{}", Name(symbol.name)) for symbol in symbols]) + Prose(verb + " to be positive."))
    for given in (symbol for symbol in symbols if symbol.unit.offset and symbol.name in checked.temperatures.readings):
        notes.append(say("In a formula, {} is the absolute temperature.", Name(given.name)))
    return [*notes, *_temperature_notes(checked)]


def _only_picks_a_sign(condition: Condition) -> bool:
    """`W > 0` is said only where it rejects a root."""
    if not isinstance(condition, Comparison) or condition.operators not in ((">",), (">=",)):
        return False
    return isinstance(condition.operands[0], Name) and condition.operands[1] == ZERO


def describe_question(worked: WorkedProblem, problem: CheckedProblem) -> None:
    """Add what a paper needs besides the author's words: the givens and tables left out, and what to find."""
    entry, shown = problem.entry, []
    for section in worked.sections:
        label, system = section.label, problem.parts[section.label].system
        printed = problem.memo.once((_printed_for, label), _printed_for, label, entry)
        section.givens = [
            replace(given, in_statement=True) if _is_printed(given, printed, system) else given
            for given in section.givens
        ]
        section.sought = problem.memo.once((_sought, label), _sought, system)
        _say_neglected(worked, section, entry)
        for table in system.presentation.tables:
            if table not in shown and len(table) <= _LONGEST_TABLE:
                shown.append(table)
                section.tables.append((say("{}", capitalised(table.title.removeprefix("the "))), as_typed(table)))


def _say_neglected(worked: WorkedProblem, section: SolutionSection, entry: ProblemEntry) -> None:
    """An idealisation is part of the question, so that the paper has it as well as the key."""
    own = (
        [word for word in entry.parts[section.label].neglect if word not in entry.neglect]
        if section.label
        else entry.neglect
    )
    if not own:
        return
    plain = [word for word in dict.fromkeys(own) if word not in _IDEALISATIONS]
    sentences = [f"Neglect {' and '.join(plain)}."] if plain else []
    sentence = " ".join([*sentences, *(text for word, text in _IDEALISATIONS.items() if word in own)])
    if not section.label:
        worked.statement += Prose(f"\n\n{sentence}" if worked.statement else sentence)
    elif section.ask:
        section.ask += Prose(f" {sentence}")
    else:
        section.sought += Prose(f" {sentence}")
        section.notes = [*section.notes, Prose(sentence)]


def _is_printed(given: ShownGiven, printed: set[str], system: System) -> bool:
    """A value in a slot is not the given that only has the slot's name."""
    name = read_name(given.name).rpartition(".")[2]
    return name in printed and (given.local is None or name not in system.givens)


def _printed(texts: Iterable[str]) -> set[str]:
    return {name.rpartition(".")[2] for text in texts for name in placeholders(text)}


def _printed_for(label: str, entry: ProblemEntry) -> set[str]:
    """The givens that the problem's text prints, or that of this part. For the whole problem, that of any part."""
    asks = (part.ask for own, part in entry.parts.items() if label in ("", own))
    return _printed((entry.statement, entry.ask, *asks))


def _sought(system: System) -> Prose:
    names = [
        say("{}", Name(find.name)) if not system.word(find.name) else say("the {}", find.about or find.typed)
        for find in system.finds.values()
    ]
    sought = Prose("Find ") + joined(names) + Prose(".") if names else Prose()
    for verdict in (question for question in system.questions if isinstance(question, Verdict)):
        sought += say(" Does {} hold?" if sought else "Does {} hold?", verdict.condition)
    return sought


def _temperature_notes(checked: CheckedSystem) -> Iterator[Prose]:
    if not checked.temperatures.readings and not checked.temperatures.differences:
        return
    in_degrees = [
        name for name, unit in checked.display.fixed.items() if unit.has("degC", "degF") and len(unit.powers) == 1
    ]
    # A slot or a method says what its temperature is.
    in_degrees = [name for name in in_degrees if name not in checked.system.presentation.meanings]
    for taken, words in ((checked.temperatures.readings, "reading"), (checked.temperatures.differences, "difference")):
        if names := [say("{}", Name(name)) for name in in_degrees if name in taken]:
            verb = f" is taken as a temperature {words}." if len(names) == 1 else f" are taken as temperature {words}s."
            yield joined(names) + Prose(verb)
