"""Checks of a problem's texts against its quantities."""

import re
from collections.abc import Iterator, Mapping

from solver.assembly.system import Choice, System
from solver.common.messages import Findings, did_you_mean, located
from solver.expressions.prose import placeholders
from solver.files.problem import ProblemEntry


def texts_of(entry: ProblemEntry, systems: Mapping[str, System]) -> Iterator[tuple[str, str]]:
    """Each text that may hold placeholders, with the label of its system."""
    yield from (("", entry.title), ("", entry.statement))
    for label, system in systems.items():
        texts = [system.presentation.ask]
        texts += [relation.why for relation in system.relations if relation.part == label and not relation.method]
        body = entry.parts.get(label, entry)
        texts += [text for figure in (*body.sketch, *body.figures) for text in (figure.caption, figure.alt)]
        texts += [given.about for given in system.givens.values() if given.part == label]
        texts += [option.text for each in system.questions if isinstance(each, Choice) for option in each.options]
        yield from ((label, text) for text in (*texts, *(question.about for question in system.questions)))


def check_texts(entry: ProblemEntry, systems: Mapping[str, System], findings: Findings, readable: bool) -> None:
    names = {name for system in systems.values() for name in (*system.givens, *system.overrides.freed, *system.used())}
    names |= {f"{label}.{name}" for label in systems for name in names} | systems[""].addresses.keys()
    written = [text for body in (entry, *entry.parts.values()) for text in (body.model_answer, *body.rubric)]
    for text in (*(text for _, text in texts_of(entry, systems)), *written):
        with findings.at(text):
            for name in placeholders(text):
                if name not in names and readable:
                    hint = did_you_mean(name, names, "Add it under `given`, or remove the braces.")
                    line = getattr(text, "line", None)
                    offset = text[: max(text.find(name), 0)].count("\n")
                    findings.error(located("", line and line + offset), f"{{{{ {name} }}}} names no quantity.{hint}")
    is_asked = any(system.questions for system in systems.values()) or any(written)
    if readable and not is_asked and any(system.relations for system in systems.values()):
        findings.warn(entry.title, "nothing is asked. List the answers under `find`.")


def spells_out(text: str, value: str) -> bool:
    words = r"\s*".join(map(re.escape, value.split()))
    return bool(re.search(rf"(?<![\w.]){words}(?![\w^]|\.\d)", text, re.I))
