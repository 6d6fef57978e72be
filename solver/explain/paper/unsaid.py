"""What each section of a paper adds to the author's words: values, options, defaults, idealisations and signs."""

from collections import Counter
from collections.abc import Iterator, Mapping
from functools import partial, reduce

from solver.assembly.system import Choice, Find, System
from solver.common.records import replace
from solver.engine.checked import CheckedProblem
from solver.explain.answers.senses import stated_sense
from solver.explain.paper.choosing import FactChooser
from solver.explain.paper.phrases import filled, item_phrase
from solver.explain.paper.text import QuestionText
from solver.explain.route import Route
from solver.explain.solution import ShownGiven, Unsaid, WorkedProblem
from solver.expressions.prose import Prose, joined, say
from solver.expressions.tree import Amount, Comparison, Name, names_in
from solver.library.facts import Fact, wording


def add_unsaid(worked: WorkedProblem, problem: CheckedProblem, routes: Mapping[str, Route]) -> None:
    """Nothing is worked out until a paper asks for it."""
    for section in worked.sections:
        section.unsaid = partial(_unsaid, problem, routes, section.label)


def _unsaid(problem: CheckedProblem, routes: Mapping[str, Route], label: str, has_pictures: bool) -> Unsaid:
    """It is all in symbols, so variants that rest on the same variables share it."""
    needed = {part: route.memo.once(_rested_on, _rested_on, route) for part, route in routes.items()}
    key = (_unsaid, has_pictures, *needed.items())
    return problem.memo.once(key, lambda: _Paper(problem, needed, has_pictures).unsaid())[label]


def _rested_on(route: Route) -> frozenset[str]:
    """The variables that lead to a marked answer, here or in a later part."""
    system = route.system
    marked = [name for question in system.questions if question.points != 0 for name in question.names]
    targets = [*marked, *system.exports, *(name for check in system.checks for name in check.names)]
    return frozenset((*targets, *(name for relation in route.derivation(targets).relations for name in relation.names)))


def _pruned(fact: Fact, needed: frozenset[str], asked: set[str]) -> Fact | None:
    """Without the defaults that no marked answer rests on, or that are themselves asked for."""
    if fact.is_taken:
        is_answer = not fact.word and not asked.isdisjoint(fact.through)
        is_idle = bool(fact.through) and needed.isdisjoint(fact.through)
        return None if is_answer or is_idle else replace(fact, through=())
    inside = tuple(own for inner in fact.inside if (own := _pruned(inner, needed, asked)))
    return replace(fact, inside=inside) if inside or not fact.inside or fact.is_item else None


def _as_written(fact: Fact) -> Fact:
    """Without what differs only because another part asks for something else."""
    inside = tuple(_as_written(inner) for inner in fact.inside if not inner.is_taken)
    return replace(fact, inside=inside, is_listed=False)


class _Paper:
    """One problem's paper. What holds for all of its parts stands once, before them."""

    def __init__(self, problem: CheckedProblem, needed: Mapping[str, frozenset[str]], has_pictures: bool) -> None:
        self.problem, self.entry, self.has_pictures = problem, problem.entry, has_pictures
        self.systems = {label: part.system for label, part in problem.parts.items()}
        self.asked = {name for system in self.systems.values() for name in system.finds}
        self.facts = {label: dict(self._facts(label, needed[label])) for label in needed}
        self.cited: set[str] = set()
        choices = (each for system in self.systems.values() for each in system.questions if isinstance(each, Choice))
        self.options = QuestionText(option.text for choice in choices for option in choice.options)

    def _facts(self, label: str, needed: frozenset[str]) -> Iterator[tuple[tuple[str, str, str], Fact]]:
        for owner in self.systems[label].presentation.facts:
            for fact in filter(None, (_pruned(fact, needed, self.asked) for fact in owner.inside)):
                yield (owner.key, fact.key, fact.word), fact

    def _is_common(self, key: tuple[str, str, str]) -> bool:
        """Whether the problem has that component or check, and no part says otherwise."""
        whole = next((owner for owner in self.systems[""].presentation.facts if owner.key == key[0]), None)
        if not whole:
            return False
        own = [fact for facts in self.facts.values() for other, fact in facts.items() if other[:2] == key[:2]]
        bodies = (self.entry.parts[label] for label in self.facts if label)
        changes = ({**body.components, **body.checks}.get(key[0]) for body in bodies)
        is_changed = any(isinstance(slots, dict) and key[1] in slots for slots in changes)
        return not is_changed and len({fact.word for fact in own}) == 1

    def unsaid(self) -> dict[str, Unsaid]:
        common: dict[tuple[str, str, str], list[tuple[str, Fact]]] = {}
        own: dict[str, list[tuple[str, str, Fact]]] = {label: [] for label in self.systems}
        for label, facts in self.facts.items():
            for key, fact in facts.items():
                if self._is_common(key):
                    common.setdefault(key, []).append((label, fact))
                else:
                    own[label].append((label, key[0], fact))
        own[""] += [(uses[0][0], key[0], reduce(_merged, (fact for _, fact in uses))) for key, uses in common.items()]
        lists = {label: self._listed(label, facts) for label, facts in own.items()}
        everything = self._text(*self.systems)
        cited = frozenset(name for name in self.cited if not everything.introduces(name))
        return {label: Unsaid(lists[label], cited, self._senses(label)) for label in self.systems}

    def _text(self, *labels: str) -> QuestionText:
        """The problem's, with that of these parts."""
        asks = (self.systems[label].presentation.ask for label in labels if label)
        return QuestionText((self.entry.title, self.entry.statement, self.entry.ask, *asks))

    def _sketches(self, section: str, owner: str, fact: Fact) -> tuple[str, ...]:
        """The problem's sketch does not show what a part has changed."""
        labels = ("", section) if self._is_unchanged(owner, fact) or not section else (section,)
        figures = (figure for label in labels for figure in self.problem.parts[label].figures if figure.is_sketch)
        kinds = (drawing.kind for figure in figures for drawing in figure.drawings if drawing.suffix == owner)
        return tuple(kinds) if self.has_pictures else ()

    def _is_unchanged(self, owner: str, fact: Fact) -> bool:
        whole = (each for own in self.systems[""].presentation.facts if own.key == owner for each in own.inside)
        return _as_written(fact) in map(_as_written, whole)

    def _listed(self, section: str, facts: list[tuple[str, str, Fact]]) -> tuple[ShownGiven, ...]:
        text = self._text(section) if section else self._text(*self.systems)
        own = QuestionText([self.systems[section].presentation.ask if section else ""])
        choosers = {label: FactChooser(self.systems[label], text, own, self.options) for label, _, _ in facts}
        by_owner: dict[str, list[Prose]] = {}
        for label, owner, fact in sorted(facts, key=lambda entry: entry[2].is_taken):
            chooser = choosers[label]
            chooser.sketches = self._sketches(section, owner, fact)
            # A part that has no words of its own cannot have said what it changes.
            is_forced = bool(section) and not own.source and not self._is_unchanged(owner, fact)
            name = "" if self._is_general(label, fact) else owner
            by_owner.setdefault(name, []).extend(chooser.phrases(fact, is_forced=is_forced))
        phrases = [phrase for owner, said in by_owner.items() for phrase in self._of_owner(owner, said, section)]
        if any(chooser.has_places for chooser in choosers.values()):
            phrases.append(say("{}", wording("phrases")["origin"]))
        self.cited.update(*(chooser.cited for chooser in choosers.values()))
        phrases += self._limits(section, text)
        return tuple(ShownGiven("", "", "", phrase, Prose()) for phrase in dict.fromkeys(phrases))

    def _is_general(self, label: str, fact: Fact) -> bool:
        """Whether it is a default that nothing else of its kind departs from."""
        owners = (owner for owner in self.systems[label].presentation.facts if owner.holder == fact.holder)
        alike = (other for owner in owners for other in owner.inside if other.key == fact.key)
        return fact.is_taken and all(other.word == fact.word and not other.values for other in alike)

    def _of_owner(self, name: str, phrases: list[Prose], section: str) -> list[Prose]:
        """A component is named where there are several, and a check where there are several of its kind."""
        systems = [self.systems[section]] if section else self.systems.values()
        checks = {name for body in (self.entry, *self.entry.parts.values()) for name in body.checks}
        kinds = {
            own.key: own.holder if own.key in checks else "" for each in systems for own in each.presentation.facts
        }
        phrases = list(dict.fromkeys(phrases))
        if not phrases or not name or Counter(kinds.values())[kinds[name]] == 1:
            return phrases
        return [item_phrase(say("{}", name.replace("_", " ")), [], phrases)]

    def _limits(self, section: str, text: QuestionText) -> Iterator[Prose]:
        """The number in a check that is an inequality. A formula on its other side would be working."""
        written = (self.entry.parts[section] if section else self.entry).checks
        for check in self.systems[section].checks:
            if isinstance(written.get(check.name), str) and isinstance(check.condition, Comparison):
                sides = check.condition.operands
                for limit in (side for side in sides if not names_in(side)):
                    if isinstance(limit, Amount) and text.times_spelt(limit.quantity):
                        continue
                    is_plain = all(isinstance(side, Name) or not names_in(side) for side in sides)
                    named = filled(
                        wording("phrases")["limit"], say("{}", check.name.replace("_", " ")), say("{}", limit)
                    )
                    yield say("{}", check.condition) if is_plain else named

    def _senses(self, label: str) -> Prose:
        """They are given whatever the answer's sign is, since they would else betray it."""
        system: System = self.systems[label]
        text, phrases = self._text(label), wording("phrases")
        marked = [find for find in system.finds.values() if find.points != 0]
        groups: dict[str, list[Prose]] = {}
        for positive, what in dict.fromkeys(filter(None, (_sense_of(system, find) for find in marked))):
            direction, cue = wording("senses")[positive]
            if not text.gives_sense(cue):
                groups.setdefault(direction, []).append(say("{}", what))
        clauses = [filled(phrases["sense"], joined(own, phrases["and"]), say("{}", way)) for way, own in groups.items()]
        return filled(phrases["senses"], joined(clauses, "," + phrases["and"])) if clauses else Prose()


def _sense_of(system: System, find: Find) -> tuple[str, str | Name] | None:
    """The sense in which an answer is positive, by its kind or by the author's `about`, and what to call it."""
    if sense := system.presentation.senses.get(find.name):
        return sense.positive, sense.what
    stated = stated_sense(find.about) if "positive" in find.about.lower() else ""
    return (stated, Name(find.name)) if stated else None


def _merged(first: Fact, second: Fact) -> Fact:
    """One slot with all that either of two parts needs of it."""
    if first.inside and first.inside[0].is_item:
        return replace(first, inside=tuple(map(_merged, first.inside, second.inside)))
    inside = {(fact.key, fact.word): fact for fact in first.inside}
    for fact in second.inside:
        inside[fact.key, fact.word] = _merged(inside.get((fact.key, fact.word), fact), fact)
    return replace(first, inside=tuple(inside.values()), is_listed=first.is_listed or second.is_listed)
