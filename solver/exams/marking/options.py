"""The options that a response names, and those that are right for some values."""

import re
from string import ascii_uppercase

from solver.assembly.system import Choice, Find, Governing, Question, Verdict
from solver.common.characters import tidy
from solver.common.messages import Findings, InputError, listed, quoted
from solver.explain.answers.choices import Chooser
from solver.explain.solution import Options, WorkedProblem
from solver.explain.steps.checks import governing_checks
from solver.explain.steps.numbers import Numbers
from solver.explain.steps.tables import PartResult
from solver.expressions.arithmetic import holds
from solver.expressions.prose import Prose
from solver.report.documents import dialect_for
from solver.report.style import Style
from solver.report.words import ENGLISH, translations

_BETWEEN = re.compile(r"\s*(?:[;,+&/<>]|\bthen\b|\band\b|\bor\b)\s*")
_YES, _NO = ("true", "t", "y", "holds", "safe", "ok", "passes"), ("false", "f", "n", "fails", "unsafe")


def plain(text: str) -> str:
    """Without what differs between two ways of writing the same words."""
    text = re.sub(r"(?<=\d)\s*[×*·]\s*(?=\d)", "x", tidy(text))
    return re.sub(r"[\s$*·_]", "", text).casefold().rstrip(".")


def spellings_of(options: Options, question: Question, worked: WorkedProblem) -> dict[str, int]:
    """The index of the option that each text names."""
    write = dialect_for("text", Style(), worked)
    texts = [(write.inline(option), index) for index, option in enumerate(options.options)]
    if isinstance(question, Choice):
        texts += [(question.options[own].text, index) for index, own in enumerate(options.as_written)]
    if isinstance(question, Verdict):
        for index, (words, sentence) in enumerate(((_YES, question.then), (_NO, question.otherwise))):
            texts += [(word, index) for word in (sentence, *words)]
    texts += [(plain(text)[0], index) for text, index in texts if plain(text) in ("true", "false")]
    spellings = {plain(text): index for text, index in reversed(texts)}
    others = translations(worked.language or ENGLISH, "responses").items()
    return {plain(word): spellings[own] for own, same in others if own in spellings for word in same} | spellings


def how_to_enter(options: Options, question: Question, worked: WorkedProblem, is_lettered: bool) -> str:
    """Advice for a grader. It does not say which option is right, since a student may read it."""
    if isinstance(question, Verdict):
        return "Enter `yes` or `no`, as the marking sheet explains."
    write = dialect_for("text", Style(), worked)
    names = ascii_uppercase[: len(options.options)] if is_lettered else map(write.inline, options.options)
    return f"They are {listed(names)}."


def read_options(text: str, count: int, spellings: dict[str, int]) -> list[int]:
    """The options that a response names, in its order: by `count` letters, or by their own words.

    Raises `InputError` if any of it names none.
    """
    letters, words = ascii_uppercase[:count], plain(text)
    bare = re.sub(r"\b(AND|OR|THEN)\b|[\s,;+&/<>().\[\]]", "", tidy(text).upper())
    if len(bare) == 1 and bare in letters:
        return [letters.index(bare)]
    if words in spellings:
        return [spellings[words]]
    if bare and set(bare) <= set(letters) and len(set(bare)) == len(bare):
        return [letters.index(each) for each in bare]
    # The letter with its words, as the key prints them.
    both = re.fullmatch(r"\(?([a-z])[).:](.+)", words)
    if both and both[2] in spellings and letters.find(both[1].upper()) == spellings[both[2]]:
        return [spellings[both[2]]]
    for between in (re.compile(";"), _BETWEEN):
        pieces = [plain(each) for each in between.split(text) if plain(each)]
        if pieces and all(piece in spellings for piece in pieces):
            return [spellings[piece] for piece in pieces]
    if words == "none":
        return []
    raise InputError(f"{quoted(text)} is none of the options.")


def right_options(question: Question, options: Options, result: PartResult) -> list[int]:
    """As the values of `result` decide them, in the order of the answer. Raises `ProblemError` if they cannot."""
    checked, values = result.checked, result.outcome.values
    if isinstance(question, Verdict):
        return [0 if holds(question.condition, values) else 1]
    if isinstance(question, Choice):
        numbers = Numbers(values, {}, checked.display, checked.dimension_system)
        right = Chooser(question, numbers, Prose, Findings()).decide().right
        return [options.as_written.index(each) for each in right if each in options.as_written]
    if isinstance(question, Governing):
        names = [each.name for each in governing_checks(checked.system.checks, result.outcome)]
    else:
        assert isinstance(question, Find)
        names = [checked.system.word(question.name) or ""]
    return [index for index, option in enumerate(options.options) if option.holes[0] in names]
