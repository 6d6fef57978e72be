"""A question bank as Moodle XML: a category for each problem, and a question for each variant."""

import base64
import math
from collections import Counter
from collections.abc import Callable, Iterator
from fractions import Fraction
from html import escape
from xml.etree.ElementTree import Element

from solver.exams.platforms.abridging import FeedbackLength
from solver.exams.platforms.bank import (
    AnswerField,
    Bank,
    BankVariant,
    ChoiceField,
    NumberField,
    add,
    decimal,
    plain,
    tell_of_drawings,
    xml_bytes,
)
from solver.exams.platforms.moodle_text import gap_feedback, gap_option, without_emoticons
from solver.report.words import words

PICTURES = "@@PLUGINFILE@@"
# Moodle refuses a whole file over one share that is not in its list. These numbers of equal shares are.
_EQUAL_SHARES = (*range(1, 11), 20)
# PHP, which Moodle runs on, takes no larger upload unless a site allows it.
_SMALL_UPLOAD = 2 * 1024**2


def moodle_xml(title: str, bank: Bank, tell: Callable[[str], None]) -> bytes:
    quiz, titles = Element("quiz"), Counter[str]()
    for name, variants in bank.items():
        own = variants[0].title
        titles[own] += 1
        levels = (title, own if titles[own] == 1 else f"{own} ({titles[own]})")
        add(add(quiz, "question", type="category"), "category/text", "/".join(["top", *map(_level, levels)]))
        tell_of_drawings(name, variants, tell)
        for number, variant in enumerate(variants, 1):
            if not variant.fields:
                continue
            first, *others = variant.fields
            if others or (isinstance(first.answer, ChoiceField) and not _has_shares(first.answer)):
                question = _cloze(quiz, variant, lambda text, name=name: tell(f"{name}: {text}"))  # type: ignore[misc]
            else:
                question = _single(quiz, variant, first)
            question.insert(0, Element("name"))
            add(question[0], "text", f"{escape(own, quote=False)} v{number:03}")
            solution = "".join(part.solutions[FeedbackLength.FULL] for part in variant.parts)
            _rich(question, "generalfeedback", solution, variant)
            add(question, "idnumber", f"{name[:90]}-v{number:03}")
    content = xml_bytes(quiz)
    if len(content) > _SMALL_UPLOAD:
        size = math.ceil(len(content) / 1024**2)
        tell(f"the file is {size} MB. If your site refuses an upload of that size, export fewer problems at a time.")
    return content


def _level(name: str) -> str:
    """A slash within a name is doubled. One at either end would run into the slash that parts the levels."""
    name = escape(" ".join(name.split()), quote=False).replace("/", "//") or words("untitled")
    return (" " if name.startswith("/") else "") + name + (" " if name.endswith("/") else "")


def _rich(parent: Element, tag: str, html: str, variant: BankVariant) -> None:
    element = add(parent, tag, format="html")
    add(element, "text", without_emoticons(html))
    for address, content in variant.pictures.items():
        if f'src="{address}"' in html:
            name = address.rpartition("/")[2]
            add(element, "file", base64.b64encode(content).decode(), name=name, path="/", encoding="base64")


def _has_shares(pick: ChoiceField) -> bool:
    return not pick.select_all or len(pick.right) in _EQUAL_SHARES


def _percent(share: Fraction | float) -> str:
    return f"{100 * float(share):.5f}".rstrip("0").rstrip(".")


def _single(quiz: Element, variant: BankVariant, field: AnswerField) -> Element:
    answer = field.answer
    question = add(quiz, "question", type="numerical" if isinstance(answer, NumberField) else "multichoice")
    if isinstance(answer, NumberField):
        prompt = f"<p>{field.prompt}{words('in_unit', unit=answer.unit) if answer.unit else ''}:</p>"
    else:
        prompt = f"<p>{field.prompt}</p>"
    _rich(question, "questiontext", "".join(part.question for part in variant.parts) + prompt, variant)
    add(question, "defaultgrade", plain(decimal(float(field.points), 7)))
    if isinstance(answer, NumberField):
        # The first answer that matches counts, so the right one leads.
        right = [(*each, "") for each in ((answer.value, answer.tolerance), *answer.also)]
        for index, (value, tolerance, feedback) in enumerate([*right, *answer.slips]):
            element = add(question, "answer", fraction="100" if index < len(right) else "0")
            add(element, "text", plain(decimal(value)))
            add(element, "tolerance", plain(decimal(tolerance, 6)))
            add(element, "feedback/text", without_emoticons(feedback), format="html")
        add(question, "unitgradingtype", "0")
        add(question, "showunits", "3")
        return question
    add(question, "single", str(not answer.select_all).lower())
    # The solution names an option by its letter, so Moodle must keep their order.
    add(question, "shuffleanswers", "false")
    add(question, "answernumbering", "ABCD")
    for option, feedback, share in zip(answer.options, answer.feedback, _shares(answer), strict=True):
        element = add(question, "answer", fraction=_percent(share), format="html")
        add(element, "text", without_emoticons(option))
        add(element, "feedback/text", without_emoticons(feedback), format="html")
    return question


def _shares(pick: ChoiceField) -> Iterator[Fraction]:
    """Ticking every box must earn nothing."""
    wrong = len(pick.options) - len(pick.right)
    loss = Fraction(-1, max(count for count in _EQUAL_SHARES if count <= max(wrong, 1)))
    for index in range(len(pick.options)):
        if pick.select_all:
            yield Fraction(1, len(pick.right)) if index in pick.right else loss
        else:
            yield Fraction(index in pick.right)


def _cloze(quiz: Element, variant: BankVariant, tell: Callable[[str], None]) -> Element:
    points = [field.points.limit_denominator(1000) for field in variant.fields]
    scale = Fraction(math.lcm(*(point.denominator for point in points)))
    if scale != 1:
        scale /= math.gcd(*(int(point * scale) for point in points))
        total = sum(points)
        tell(f"gaps take whole marks, so it is out of {total * scale}. Set its mark in the quiz to {float(total):g}.")
    weights, html = iter(int(point * scale) for point in points), ""
    for part in variant.parts:
        html += part.question + "".join(_gap(field, next(weights)) for field in part.fields)
    question = add(quiz, "question", type="cloze")
    _rich(question, "questiontext", html, variant)
    return question


def _gap(field: AnswerField, weight: int) -> str:
    answer = field.answer
    if isinstance(answer, NumberField):
        right = ((answer.value, answer.tolerance), *answer.also)
        choices = [f"={plain(decimal(value))}:{plain(decimal(tolerance, 6))}" for value, tolerance in right]
        choices += [
            f"%0%{plain(decimal(value))}:{plain(decimal(tolerance, 6))}{gap_feedback(why)}"
            for value, tolerance, why in answer.slips
        ]
        return f"<p>{field.prompt} = {{{weight}:NUMERICAL:{'~'.join(choices)}}} {answer.unit}</p>\n"
    choices = [
        ("=" if share > 0 else f"%{_percent(share)}%") + gap_option(option) + gap_feedback(why)
        for option, why, share in zip(answer.labelled, answer.feedback, _shares(answer), strict=True)
    ]
    kind = "MR" if answer.select_all else "MCV"
    return f"<p>{field.prompt}</p><div>{{{weight}:{kind}:{'~'.join(choices)}}}</div>\n"
