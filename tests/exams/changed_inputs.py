"""Every input of a problem changed in turn, to see whether its paper tells of each that moves a marked answer.

`python -m tests.exams.changed_inputs` tries all of them in all shipped problems, and prints the counts.
"""

import copy
import json
import math
import re
from collections import Counter

import yaml

from solver.assembly.givens import Changes
from solver.common.messages import ProblemError
from solver.explain.paper.phrases import phrase_and_cue
from solver.library.facts import Fact
from solver.pipeline.problem import LoadedProblem
from solver.report.documents import piece_of
from solver.report.figures.drawing.shapes import Label
from solver.report.figures.pictures import scene_of
from solver.report.style import Style
from solver.wiring.specs import group_spec, kind_names, kind_spec
from tests.helpers import PROBLEMS

NUMBER = re.compile(r"(-?\d+\.?\d*(?:e-?\d+)?)( [^*+]*| \S+|)")
# A slot that holds a result, or a product or quotient of givens.
WORKING = re.compile(r"[A-Za-z]\.[A-Za-z]|[A-Za-z]\w*(\^\d)? ?[*/] ?\(?[A-Za-z]")


def shipped():
    return [path for path in sorted(PROBLEMS.rglob("*.yaml")) if "\nproblems:" not in path.read_text("utf-8")]


def data_of(path):
    def plain(node):
        if isinstance(node, dict):
            return {key: plain(value) for key, value in node.items()}
        return [*map(plain, node)] if isinstance(node, list) else None if node in ("", "null") else node

    return plain(yaml.load(path.read_text("utf-8"), yaml.BaseLoader))


def other_value(text, unit=""):
    if not (match := NUMBER.fullmatch(text)):
        return f"0.9*({text})"
    number = float(match[1])
    if not number:
        return f"0.01 {unit}" if unit and unit != "1" else "0.01"
    is_count = number.is_integer() and match[2] in ("", " teeth") and number < 200
    return f"{number + 1 if is_count else 0.93 * number:g}{match[2]}"


def in_values(node, path, unit):
    if isinstance(node, str):
        yield "slot value", path, other_value(node, unit), None
    for key, inner in node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ():
        yield from in_values(inner, (*path, key), unit)


def in_slots(spec, holder, node, path):
    if not isinstance(node, dict | None):
        short = spec.slots.get(spec.short)
        if short and short.choices:
            yield from (("word", path, word, None) for word in set(short.spellings.values()) - {node})
        elif short and not short.word and not short.group:
            yield from in_values(node, path, short.unit)
        return
    for key, slot in spec.slots.items():
        value, here = (node or {}).get(key), (*path, key)
        if slot.group and value is not None:
            is_several = slot.several == "labelled" or (slot.several and isinstance(value, list))
            items = (value.items() if isinstance(value, dict) else enumerate(value)) if is_several else [(None, value)]
            for label, item in items:
                yield from in_slots(group_spec(slot.group), slot.group, item, here if label is None else (*here, label))
        elif slot.choices and (value is not None or slot.default or key in ("theory", "criterion", "phase", "walls")):
            taken = slot.spellings.get(value or slot.default)
            default = Fact(holder, key, word=taken, choices=tuple(slot.choices)) if taken and value is None else None
            for word in [word for word in dict.fromkeys(slot.spellings.values()) if word != taken][:2]:
                yield "default" if value is None else "word", here, word, default
        elif value is not None and not slot.word:
            yield from in_values(value, here, slot.unit)
        elif slot.default and not slot.word and key != "gravity":
            yield "default", here, other_value(slot.default, slot.unit), None


def changes_of(data):
    """Each change as its sort, its path in the file, the new text, and any default word that it replaces."""
    for path, body in [((), data), *((("parts", label), part) for label, part in data.get("parts", {}).items())]:
        for name, given in (body.get("given") or {}).items():
            value = given.get("value") if isinstance(given, dict) else given
            here = (*path, "given", name, *(["value"] if isinstance(given, dict) else []))
            others = [each for each in given.get("vary", ()) if each != value] if isinstance(given, dict) else []
            if value and NUMBER.fullmatch(value):
                yield "given", here, other_value(value), None
            elif others and isinstance(given["vary"], list):
                yield "given", here, others[0], None
        for topic in ("components", "checks"):
            for name, slots in (body.get(topic) or {}).items():
                whole = (data.get(topic) or {}).get(name)
                kinds = (each.get("is") for each in (slots, whole) if isinstance(each, dict))
                kind = next(filter(None, kinds), name)
                if kind in kind_names() and not isinstance(slots, str):
                    yield from in_slots(kind_spec(kind), kind, slots, (*path, topic, name))
                elif isinstance(slots, dict):
                    for key in slots.keys() - {"is"}:
                        yield from in_values(slots[key], (*path, topic, name, key), "")


def changed(data, path, text):
    node = data = copy.deepcopy(data)
    for key in path[:-1]:
        node[key] = {} if node[key] is None else node[key]
        node = node[key]
    node[path[-1]] = text
    return data


class Printed:
    """A problem's marked answers, and its paper with and without pictures."""

    def __init__(self, data, path):
        problem = LoadedProblem(json.dumps(data, ensure_ascii=False, indent=1), path)
        self.answered = problem.answer(Changes())
        systems = (part.system for part in problem.prepared(Changes()).parts.values())
        marked = [system.key(each.typed) for system in systems for each in system.asked if each.points != 0]
        answers = self.answered.brief.answers
        self.answers = {
            key: answers[key].formula if answers[key].value is None else answers[key].value for key in marked
        }

    def papers(self, with_shapes):
        """A number has to be lettered in a sketch, but a word may show in its shapes."""
        worked = self.answered.explained()
        if not hasattr(self, "scenes"):
            self.in_words = piece_of(worked, "text", Style(detail="statement")).text
            sketches = [each for section in worked.sections for each in section.sketches if not each.content]
            self.scenes = [scene_of(sketch, worked.symbols) for sketch in sketches]
            for section in worked.sections:
                section.sketches, section.axes = [], []
            self.pictured = piece_of(worked, "md", Style(detail="statement", pictures="figures")).text
        shapes = [shape for scene in self.scenes for panel in scene.panels for shape in panel.shapes]
        drawn = repr(shapes) if with_shapes else [shape.text for shape in shapes if isinstance(shape, Label)]
        return self.in_words, (self.pictured, drawn)


def is_same(first, second):
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=1e-6, abs_tol=1e-12)
    return first == second


def outcome(base, data, path, change):
    sort, where, text, default = change
    try:
        other = Printed(changed(data, where, text), path)
        if all(is_same(value, other.answers.get(key)) for key, value in base.answers.items()):
            return "moves nothing"
        is_word = sort in ("word", "default")
        papers = list(zip(base.papers(is_word), other.papers(is_word), strict=True))
    except ProblemError:
        return "refused"
    if any(before == after for before, after in papers):
        if sort == "slot value" and WORKING.search(text):
            return "working, kept off"
        return (
            "itself asked for" if where[-1] in {key.rpartition(".")[2] for key in base.answers} else "not on the paper"
        )
    if default:
        phrase, cue = phrase_and_cue(default, default.word)
        if phrase and phrase not in " ".join(base.in_words.split()) and not re.search(cue, base.pictured, re.I):
            return "not on the paper"
    return "on the paper"


def outcomes(path, choose=list):
    data = data_of(path)
    base = Printed(data, path)
    return [(change, outcome(base, data, path, change)) for change in choose(sorted(changes_of(data), key=repr))]


if __name__ == "__main__":
    counts = Counter()
    for problem in shipped():
        for change, result in outcomes(problem):
            counts[change[0], result] += 1
            if result == "not on the paper":
                print(problem.name, *change[:3], flush=True)
    print(
        len(shipped()),
        "problems",
        *(f"{sort}, {result}: {n}" for (sort, result), n in sorted(counts.items())),
        sep="\n",
    )
