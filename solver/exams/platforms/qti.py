"""A question bank as a QTI 1.2 package for Canvas: a group for each answer, and an item for each variant."""

import hashlib
import io
import itertools
import math
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

from solver.exams.platforms.abridging import FeedbackLength
from solver.exams.platforms.bank import (
    AnswerField,
    Bank,
    BankPart,
    BankVariant,
    ChoiceField,
    NumberField,
    add,
    decimal,
    plain,
    tell_of_drawings,
    xml_bytes,
)
from solver.report.words import words

PICTURES = "%24IMS-CC-FILEBASE%24/images"
# Some versions of Canvas round what a student types to four decimals.
_LEAST_TOLERANCE = 0.001
_RESPONSE = "response1"
# Canvas imports longer feedback, but then saves no edit to the item.
_LONGEST_FEEDBACK = 5 * 1024
# It puts an error message in the place of a longer question.
_LONGEST_QUESTION = 16 * 1024
# What to try in turn: the length of the earlier parts, if they stay, and that of the item's own.
_ABRIDGEMENTS = (
    (FeedbackLength.FULL, FeedbackLength.FULL),
    (FeedbackLength.STEPS, FeedbackLength.STEPS),
    (FeedbackLength.FORMULAS, FeedbackLength.STEPS),
    (FeedbackLength.FORMULAS, FeedbackLength.FORMULAS),
    (FeedbackLength.RESULTS, FeedbackLength.FORMULAS),
    (None, FeedbackLength.FORMULAS),
    (FeedbackLength.RESULTS, FeedbackLength.RESULTS),
    (None, FeedbackLength.RESULTS),
    (FeedbackLength.BARE, FeedbackLength.BARE),
    (None, FeedbackLength.BARE),
)


def _ident(prefix: str, *names: str) -> str:
    return f"{prefix}_{hashlib.sha256('/'.join(names).encode(errors='replace')).hexdigest()[:16]}"


def qti_package(title: str, instructions: str, bank: Bank, tell: Callable[[str], None]) -> bytes:
    quiz = _Quiz(_ident("quiz", title), title)
    for name, variants in bank.items():
        keys = list(dict.fromkeys(field.key for variant in variants for field in variant.fields))
        if len(keys) > 1 and len(variants) > 1:
            tell(f"{name}: each answer is an item that repeats the givens, and Canvas draws each one's variant anew.")
        tell_of_drawings(name, variants, tell)
        for key in keys:
            quiz.add_group(name, key, variants, tell)
    answers = (field.answer for variants in bank.values() for field in variants[0].fields)
    if any(isinstance(answer, NumberField) and answer.slips for answer in answers):
        tell("a numerical item in Canvas has no place for typical mistakes. With `choices`, they become options.")
    pictures = {
        f"images/{address.rpartition('/')[2]}": content
        for variants in bank.values()
        for variant in variants
        for address, content in variant.pictures.items()
    }
    files = {
        "imsmanifest.xml": xml_bytes(_manifest(quiz.ident, list(pictures))),
        f"{quiz.ident}/{quiz.ident}.xml": xml_bytes(quiz.root),
        f"{quiz.ident}/assessment_meta.xml": xml_bytes(quiz.settings(instructions)),
    }
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, content in (files | pictures).items():
            entry = zipfile.ZipInfo(name)
            entry.create_system, entry.external_attr = 3, 0o644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return stream.getvalue()


def _manifest(quiz: str, pictures: list[str]) -> Element:
    manifest = Element("manifest", identifier=f"m_{quiz}", xmlns="http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1")
    metadata = add(manifest, "metadata")
    add(metadata, "schema", "IMS Content")
    add(metadata, "schemaversion", "1.1.3")
    add(manifest, "organizations")
    resources = add(manifest, "resources")
    own = add(resources, "resource", identifier=quiz, type="imsqti_xmlv1p2")
    add(own, "file", href=f"{quiz}/{quiz}.xml")
    add(own, "dependency", identifierref=f"{quiz}_meta")
    settings = "associatedcontent/imscc_xmlv1p1/learning-application-resource"
    others = [(f"{quiz}_meta", settings, f"{quiz}/assessment_meta.xml")]
    for identifier, kind, path in others + [(_ident("image", path), "webcontent", path) for path in pictures]:
        add(add(resources, "resource", identifier=identifier, type=kind, href=path), "file", href=path)
    return manifest


@dataclass
class _Quiz:
    """A Canvas quiz, as the XML to which its question groups are added."""

    ident: str
    title: str
    points: float = 0.0
    # Canvas reads words such as `wrong` in an ident, so those of options are numbers.
    numbers: Iterator[int] = field(default_factory=lambda: itertools.count(1001))

    def __post_init__(self) -> None:
        self.root = Element("questestinterop", xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2")
        assessment = add(self.root, "assessment", ident=self.ident, title=self.title)
        self.section = add(assessment, "section", ident="root_section")

    def settings(self, instructions: str) -> Element:
        quiz = Element("quiz", identifier=self.ident, xmlns="http://canvas.instructure.com/xsd/cccv1p0")
        values = {"title": self.title, "description": instructions, "quiz_type": "assignment"}
        values |= {"points_possible": plain(decimal(self.points, 7)), "shuffle_answers": "false"}
        for name, value in values.items():
            add(quiz, name, value)
        return quiz

    def add_group(self, name: str, key: str, variants: list[BankVariant], tell: Callable[[str], None]) -> None:
        members = [
            (number, variant, field)
            for number, variant in enumerate(variants, 1)
            for field in variant.fields
            if field.key == key
        ]
        points, title = plain(decimal(float(members[0][2].points), 7)), f"{variants[0].title}: {key}"
        self.points += float(members[0][2].points)
        group = add(self.section, "section", ident=_ident("group", self.ident, name, key), title=title)
        selection = add(group, "selection_ordering/selection")
        add(selection, "selection_number", "1")
        add(selection, "selection_extension/points_per_item", points)
        tolerances = [each.answer.tolerance for _, _, each in members if isinstance(each.answer, NumberField)]
        least = min(filter(None, tolerances), default=1)
        power = max(0, 3 * math.ceil(math.log10(_LEAST_TOLERANCE / least) / 3 - 1e-9))
        if power:
            tell(f"{name}: {key} is asked for as a multiple of 1e-{power}, since Canvas may round to four decimals.")
        for number, variant, own in members:
            item = add(group, "item", ident=_ident("item", self.ident, name, key, str(number)), title=title)
            parts = variant.parts[: 1 + next(index for index, part in enumerate(variant.parts) if own in part.fields)]
            question = "".join(part.question for part in parts) + _prompt(own, power, len(variant.fields) > 1)
            if _stored_length(question) > _LONGEST_QUESTION:
                tell(f"{name}: the question is too long for Canvas, which may drop its text. Shorten it or its tables.")
            self._fill(item, own.answer, question, _solution(name, parts, tell), points, power)

    def _fill(
        self, item: Element, answer: NumberField | ChoiceField, question: str, solution: str, points: str, power: int
    ) -> None:
        kind = "numerical"
        if isinstance(answer, ChoiceField):
            kind = "multiple_answers" if answer.select_all else "multiple_choice"
        metadata = add(item, "itemmetadata/qtimetadata")
        for label, value in (("question_type", f"{kind}_question"), ("points_possible", points)):
            entry = add(metadata, "qtimetadatafield")
            add(entry, "fieldlabel", label)
            add(entry, "fieldentry", value)
        presentation, processing = add(item, "presentation"), add(item, "resprocessing")
        _html(presentation, "material", question)
        add(add(processing, "outcomes"), "decvar", varname="SCORE", vartype="Decimal", minvalue="0", maxvalue="100")
        add(_feedback(item, processing, "general_fb", solution), "other")
        if isinstance(answer, NumberField):
            _number(presentation, processing, answer, power)
        else:
            self._pick(item, presentation, processing, answer)

    def _pick(self, item: Element, presentation: Element, processing: Element, pick: ChoiceField) -> None:
        cardinality = "Multiple" if pick.select_all else "Single"
        response = add(presentation, "response_lid", ident=_RESPONSE, rcardinality=cardinality)
        choices, idents = add(response, "render_choice"), [str(next(self.numbers)) for _ in pick.options]
        for ident, option, why in zip(idents, pick.labelled, pick.feedback, strict=True):
            _html(add(choices, "response_label", ident=ident), "material", option)
            if why:
                add(_feedback(item, processing, f"{ident}_fb", why), "varequal", ident, respident=_RESPONSE)
        if pick.select_all:
            every = add(_scoring(processing), "and")
            for index, ident in enumerate(idents):
                add(every if index in pick.right else add(every, "not"), "varequal", ident, respident=_RESPONSE)
        else:
            for index in pick.right:
                add(_scoring(processing), "varequal", idents[index], respident=_RESPONSE)


def _stored_length(html: str) -> int:
    """With an allowance for what Canvas and its editor add: line ends, and longer addresses for pictures."""
    return len(html) + 2 * html.count("</") + 200 * html.count("<img")


def _solution(name: str, parts: list[BankPart], tell: Callable[[str], None]) -> str:
    """The fullest form that fits. If none does, nothing is gained by cutting it."""
    *earlier, own = parts
    forms = [
        "".join(part.solutions[before] for part in earlier if before) + own.solutions[length]
        for before, length in _ABRIDGEMENTS
    ]
    fitting = next((form for form in forms if _stored_length(form) <= _LONGEST_FEEDBACK), None)
    limit = f"Canvas's {_LONGEST_FEEDBACK:,} characters"
    if fitting is None:
        tell(f"{name}: the solution cannot be cut to {limit}. It is kept whole, so Canvas will save no edit to it.")
    elif fitting != forms[0]:
        tell(f"{name}: the solution is shortened to fit {limit}.")
    return forms[0] if fitting is None else fitting


def _prompt(own: AnswerField, power: int, is_one_of_several: bool) -> str:
    text = own.prompt
    if isinstance(own.answer, NumberField):
        unit = ((words("multiples_of", power=rf"\(10^{{-{power}}}\) ") if power else "") + own.answer.unit).strip()
        text += words("in_unit", unit=unit) if unit else ""
    lead = f"<strong>{words('answer_only_this')}</strong> " if is_one_of_several else ""
    return f"<p>{lead}{text}</p>"


def _html(parent: Element, path: str, html: str) -> None:
    add(add(parent, path), "mattext", html, texttype="text/html")


def _feedback(item: Element, processing: Element, ident: str, html: str) -> Element:
    """Returns the element that is to hold the condition under which it shows."""
    condition = add(processing, "respcondition", **{"continue": "Yes"})
    variable = add(condition, "conditionvar")
    add(condition, "displayfeedback", feedbacktype="Response", linkrefid=ident)
    _html(add(item, "itemfeedback", ident=ident), "flow_mat/material", html)
    return variable


def _scoring(processing: Element) -> Element:
    condition = add(processing, "respcondition", **{"continue": "No"})
    variable = add(condition, "conditionvar")
    add(condition, "setvar", "100", action="Set", varname="SCORE")
    return variable


def _number(presentation: Element, processing: Element, number: NumberField, power: int) -> None:
    """Canvas takes every range for a right one, so the typical mistakes stay out."""
    response = add(presentation, "response_str", ident=_RESPONSE, rcardinality="Single")
    box = add(response, "render_fib", fibtype="Decimal")
    add(box, "response_label", ident="answer1")
    for right, tolerance in ((number.value, number.tolerance), *number.also):
        value, margin = decimal(right).scaleb(power), decimal(tolerance, 6).scaleb(power)
        either = add(_scoring(processing), "or")
        add(either, "varequal", plain(value), respident=_RESPONSE)
        band = add(either, "and")
        add(band, "vargte", plain(value - margin), respident=_RESPONSE)
        add(band, "varlte", plain(value + margin), respident=_RESPONSE)
