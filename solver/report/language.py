"""The solver's own words on a paper, in the language that a problem or an exam asks for."""

import re
from functools import cache

from solver.common.records import replace
from solver.explain.solution import SolutionSection, Unsaid, WorkedProblem
from solver.expressions.prose import HOLE, Prose
from solver.report.words import ENGLISH, translations, words

_TRUTHS = ("True", "False")


@cache
def _phrases(language: str) -> dict[str, str]:
    """Those of words.yaml count too, for where they have become part of a question."""
    fixed = {words(key): text for key, text in translations(language, "words").items() if "{" not in text}
    return fixed | translations(language, "phrases")


def _phrase(text: str, language: str) -> str:
    phrases = _phrases(language)
    if text in phrases:
        return phrases[text]
    patterns = ((own.partition("{}"), other) for own, other in phrases.items() if "{}" in own)
    for (before, _, after), other in patterns:
        if match := re.fullmatch(rf"{re.escape(before)}(\S+){re.escape(after)}", text):
            return other.replace("{}", match[1])
    return text


def translated(prose: Prose, language: str) -> Prose:
    """For the solver's sentences, and never for an author's."""
    if language == ENGLISH or not prose:
        return prose
    if prose.markdown in _phrases(language):
        return Prose(_phrases(language)[prose.markdown])
    links = translations(language, "links")
    longest_first = map(re.escape, sorted(links, key=len, reverse=True))
    pattern = "|".join(rf"\b{link}" if link[0].isalpha() else link for link in longest_first)
    markdown = re.sub(pattern, lambda match: links[match[0]], with_sentences(prose, language).markdown)
    return Prose(markdown, tuple(_phrase(hole, language) if isinstance(hole, str) else hole for hole in prose.holes))


def with_sentences(text: Prose, language: str) -> Prose:
    """An author's text, with the sentences that `neglect` has added to it."""
    markdown = text.markdown
    for english, other in translations(language, "sentences").items():
        markdown = markdown.replace(english, other)
    return Prose(markdown, text.holes)


def whole(text: Prose, language: str) -> Prose:
    """A text that may be the author's, and so changes only if all of it is one of the solver's phrases."""
    phrase = text.holes[0] if text.markdown == HOLE else text.markdown
    return Prose(_phrases(language)[phrase]) if isinstance(phrase, str) and phrase in _phrases(language) else text


def option_in(option: Prose, language: str) -> Prose:
    return whole(option, language) if option.markdown in _TRUTHS else option


def in_language(worked: WorkedProblem, language: str) -> WorkedProblem:
    """The problem as its paper puts it."""
    if language == ENGLISH:
        return worked
    sections = [_section(section, language) for section in worked.sections]
    return replace(worked, statement=with_sentences(worked.statement, language), sections=sections)


def _section(section: SolutionSection, language: str) -> SolutionSection:
    def unsaid(has_pictures: bool) -> Unsaid:
        own = section.unsaid(has_pictures)
        givens = tuple(replace(given, shown=translated(given.shown, language)) for given in own.givens)
        return replace(own, givens=givens, senses=translated(own.senses, language))

    choices = [
        replace(choice, options=tuple(option_in(option, language) for option in choice.options))
        for choice in section.choices
    ]
    return replace(
        section,
        ask=with_sentences(section.ask, language),
        sought=translated(section.sought, language),
        givens=[replace(given, about=whole(given.about, language)) for given in section.givens],
        blanks=[label_in(blank, language) for blank in section.blanks],
        choices=choices,
        unsaid=unsaid,
    )


def label_in(label: Prose, language: str) -> Prose:
    """The label of a blank or a box. The solver's words in it are holes, and an author's prompt stays."""
    if language == ENGLISH:
        return label
    return Prose(
        label.markdown, tuple(_phrase(hole, language) if isinstance(hole, str) else hole for hole in label.holes)
    )
