"""The choice of the facts that a student could not tell from a question's text, its givens and its sketch."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

from solver.assembly.system import System
from solver.common.records import replace
from solver.explain.paper.phrases import PLACES, item_phrase, noun_of, phrase_and_cue, phrase_of
from solver.explain.paper.text import QuestionText
from solver.expressions.linear import linear
from solver.expressions.prose import Prose, say
from solver.expressions.tree import ONE, ZERO, Amount, Dummy, Expr, Name, Number, names_in, walk
from solver.library.facts import Fact, wording, wording_of


def leaves(fact: Fact) -> Iterator[Fact]:
    for inner in fact.inside:
        yield from leaves(inner) if inner.inside else [inner]


@dataclass
class FactChooser:
    """The reader of one part's facts against its `text`, which holds its `own` text and that of the problem.

    `sketches` are the kinds of sketch that picture the component in hand. A student has to be told the symbols of the
    givens in `cited`. `has_places` says that a position along a member has been printed.
    """

    system: System
    text: QuestionText
    own: QuestionText
    # The options of its questions, which a fact must not decide between.
    options: QuestionText
    sketches: tuple[str, ...] = ()
    cited: set[str] = field(default_factory=set)
    has_places: bool = False

    def __post_init__(self) -> None:
        facts = [leaf for owner in self.system.presentation.facts for leaf in leaves(owner)]
        self._words = {(fact.key, fact.word) for fact in facts}
        self._uses = Counter(value for fact in facts for value in {*fact.values, *fact.least})
        relations = (each for each in self.system.relations if not each.method)
        self._worked_out = {each.defines for each in relations} - self.system.givens.keys()

    def phrases(self, fact: Fact, path: str = "", is_forced: bool = False) -> list[Prose]:
        """What must be said of one slot. One that `is_forced` is described even if its text seems to."""
        path = f"{path}.{fact.key}".lstrip(".")
        if not fact.inside:
            return [self._said(fact)] if self._is_needed(fact, path, is_forced) else []
        if fact.inside[0].is_item:
            return self._items(fact, path, is_forced)
        inner = [phrase for each in fact.inside for phrase in self.phrases(each, path)]
        if not inner or fact.key in ("section", "material"):
            return inner
        return [item_phrase(say("{}", fact.key.replace("_", " ")), [], inner)]

    def _items(self, group: Fact, path: str, is_forced: bool) -> list[Prose]:
        """Items that no sketch shows are listed together, since half a list would mislead."""
        is_drawn = self._is_drawn(path) or self._is_drawn(f"{path}.force")
        details = [[self.phrases(fact, path) for fact in item.inside] for item in group.inside]
        is_unnamed = any(not item.inside and not self.text.has_label(item.label) for item in group.inside)
        lists_all = not is_drawn and (is_forced or is_unnamed or any(map(any, details)))
        phrases = []
        for item, own in zip(group.inside, details, strict=True):
            if not any(own) and not lists_all:
                continue
            name = say("{}", f"{noun_of(group.key)} {item.label.replace('_', ' ')}".strip())
            places, others = [], []
            for fact, needed in zip(item.inside, own, strict=True):
                if fact.is_subject:
                    name = self._said(fact if self._is_data(fact) else replace(fact, values=()))
                elif fact.key in PLACES and (needed or not is_drawn or not item.label) and self._is_data(fact):
                    places.append(self._said(fact))
                    self.has_places |= len(fact.values) == 1
                elif needed or not lists_all or fact.inside:
                    others += needed
                elif self._is_needed(fact, f"{path}.{fact.key}", is_forced=True):
                    others.append(self._said(fact))
            if not item.label and [fact.is_label for fact in item.inside] == [True]:
                # A list of labels, such as a body's joints.
                phrases.append(self._said(item.inside[0]))
            elif places or others or not item.inside or any(fact.is_subject for fact in item.inside):
                phrases.append(item_phrase(name, places, others))
        return phrases

    def _said(self, fact: Fact) -> Prose:
        self.cited.update(names_in(*fact.values, *fact.least))
        return phrase_of(fact)

    def _is_drawn(self, path: str) -> bool:
        return any(
            re.fullmatch(pattern, path) for kind in self.sketches for pattern in wording("sketches").get(kind, ())
        )

    def _is_needed(self, fact: Fact, path: str, is_forced: bool) -> bool:
        if fact.is_listed or not self._is_data(fact):
            return False
        if self._is_drawn(path) or self._is_drawn(f"{path}={fact.word}"):
            # A sketch letters `2 F` or `L/2` in symbols.
            self.cited.update(names_in(*(each for each in fact.values + fact.least if not self._uses_alone(each))))
            return False
        if fact.is_label:
            return fact.key != "of" and (is_forced or not all(map(self.text.has_label, re.split(r", |\.", fact.word))))
        if fact.word or fact.is_taken:
            return self._needs_word(fact)
        return bool(fact.values) and (is_forced or not self._tells_values(fact, path))

    def _uses_alone(self, value: Expr) -> bool:
        return all(self._uses[Name(name)] for name in names_in(value))

    def _needs_word(self, fact: Fact) -> bool:
        phrase, cue = phrase_and_cue(fact, fact.word)
        if not phrase or self.own.says(cue) or self.options.says(cue):
            return False
        if (question := wording_of("questions", fact)) and self.text.says(question):
            return False
        words = (choice.split("|")[0].strip() for choice in fact.choices)
        rivals = (phrase_and_cue(fact, word) for word in words if (fact.key, word) not in self._words)
        # A text that names two choices leaves it open which one holds here.
        return not self.text.says(cue) or any(said and self.text.says_besides(rival, cue) for said, rival in rivals)

    def _is_data(self, fact: Fact) -> bool:
        """A multiple or a sum of givens describes the part. Any other formula, or a result, is working."""
        for value in fact.values + fact.least:
            if any("." in name or name in self._worked_out for name in names_in(value)):
                return False
            has_own_data = any(
                isinstance(node, Dummy) or (isinstance(node, Amount) and node.quantity.unit.powers)
                for node in walk(value)
            )
            if not has_own_data and any(names_in(term) and not isinstance(term, Name) for term in linear(value)):
                return False
        return True

    def _tells_values(self, fact: Fact, path: str) -> bool:
        if not fact.least:
            return all(
                self._tells(value, fact, "." in path and path.split(".")[0].endswith("s")) for value in fact.values
            )
        [low, *others], high = fact.least, fact.values[0]
        if others or not self._tells(high, fact, True):
            return False
        if linear(low) == linear(high, -1):
            return self.text.says(wording("cycles")["reversed"])
        return self.text.says(wording("cycles")["repeated"]) if low == ZERO else self._tells(low, fact, True)

    def _tells(self, value: Expr, fact: Fact, is_one_of_several: bool) -> bool:
        """The list of givens says what kind of thing a name is, but not which of several it belongs to."""
        is_place, cues = fact.key in PLACES and len(fact.values) == 1, wording("places")
        if isinstance(value, Name):
            if is_place and self._uses[value] > 1:
                return self.text.names(value.name) and self.text.says(cues["end"])
            given = self.system.givens.get(value.name)
            return not is_one_of_several or not given or given.in_row or self.text.names(value.name)
        if is_place and value == ZERO:
            return self.text.says(cues["start"])
        if is_place and list(linear(value).values()) == [0.5]:
            return self.text.says(cues["middle"]) and self.text.names(next(iter(names_in(value)), ""))
        if isinstance(value, Amount):
            return self.text.times_spelt(value.quantity) >= self._uses[value]
        return isinstance(value, Number) and value == ONE and fact.key in ("count", "plies", "fasteners")
