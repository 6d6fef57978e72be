"""Well-filled problems of every kind, from `filled_kinds.yaml`, with each number as a given that a test can change."""

import math
import re
from collections.abc import Iterator
from copy import deepcopy
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from pathlib import Path

import yaml

import solver
from solver.units.quantities import read_quantity
from solver.wiring.specs import SlotSpec, group_spec, kind_spec

_NUMBER = re.compile(r"(-?[\d.]+(?:e-?\d+)?)(.*)")


@cache
def data_in(name):
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    return yaml.load(Path(__file__).with_name(name).read_text("utf-8"), loader)


@dataclass(frozen=True)
class FilledSlot:
    """One value or word in a problem. `path` leads to it from its component or check."""

    path: tuple
    spec: SlotSpec
    text: str

    @property
    def name(self):
        return ".".join(str(step + 1) if isinstance(step, int) else step for step in self.path)

    @property
    def number(self):
        return None if self.spec.choices or self.spec.word else float(_NUMBER.fullmatch(self.text)[1])

    def with_number(self, number):
        return f"{number:.12g}{_NUMBER.fullmatch(self.text)[2]}"


def _items(data):
    return data.items() if isinstance(data, dict) else enumerate(data)


def _values(spec, data, path):
    if isinstance(data, str):
        yield FilledSlot(path, spec, data)
        return
    for key, item in _items(data):
        yield from _values(spec, item, (*path, key))


def filled_slots(group, data, path=()) -> Iterator[FilledSlot]:
    """Each value and word in a group of slots, however deep."""
    if isinstance(data, dict):
        entries = [(group.slots[key], item, (*path, key)) for key, item in data.items()]
    else:
        entries = [(group.slots[group.short], data, path)]
    for spec, item, at in entries:
        if not spec.group:
            yield from _values(spec, item, at)
        elif spec.several:
            for key, member in _items(item):
                yield from filled_slots(group_spec(spec.group), member, (*at, key))
        else:
            yield from filled_slots(group_spec(spec.group), item, at)


def _put(data, path, text):
    for step in path[:-1]:
        data = data[step]
    data[path[-1]] = text


@dataclass(frozen=True)
class FilledProblem:
    """A problem about one component or check, whose kind is the first word of its `name`."""

    name: str

    @property
    def kind(self):
        return self.name.split()[0]

    @property
    def entry(self):
        return data_in("filled_kinds.yaml")[self.name]

    @property
    def results(self):
        return tuple(self.entry["ask"].split())

    @cached_property
    def slots(self):
        """A formula stays as it is. So does a plain zero, such as the place of the first support."""
        every = filled_slots(kind_spec(self.kind), self.entry["slots"])
        return [slot for slot in every if slot.text != "0" and not slot.text.startswith("[")]

    @cached_property
    def givens(self):
        return {slot.name: f"g_{index}" for index, slot in enumerate(self.slots) if slot.number is not None}

    def text(self, results, words=()):
        others, slots = self.entry.get("with", {}), deepcopy(self.entry["slots"])
        problem = {"title": self.name, "given": {}, "components": {}, "checks": {}}
        for slot in self.slots:
            if given := self.givens.get(slot.name):
                problem["given"][given] = slot.text
            _put(slots, slot.path, given or dict(words).get(slot.name, slot.text))
        for kind, own in {**others, self.kind: slots}.items():
            problem["checks" if kind_spec(kind).is_check else "components"][kind] = own
        addresses = (name if name.partition(".")[0] in others else f"{self.kind}.{name}" for name in results)
        problem["find"] = dict.fromkeys(addresses)
        dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
        return yaml.dump(problem, Dumper=dumper, sort_keys=False, allow_unicode=True, width=10_000)

    def solve(self, results, changes):
        """The answers in SI, or the refusal. `changes` has the new text of some slots, by their names."""
        words = tuple((name, text) for name, text in changes.items() if name not in self.givens)
        # A plan is reused only if the same givens are set.
        texts = {slot.name: slot.text for slot in self.slots} | changes
        numbers = {given: texts[name] for name, given in self.givens.items()}
        try:
            solution = _loaded(self, tuple(results), words).solve(set=numbers)
        except solver.ProblemError as refusal:
            return refusal
        return dict(zip(results, map(_in_si, solution.answers.values()), strict=True))


@lru_cache(64)
def _loaded(problem, results, words):
    return solver.loads(problem.text(results, words))


def _in_si(answer):
    """The unit of an answer may change with its size."""
    is_number = isinstance(answer.value, float | int) and not isinstance(answer.value, bool)
    return read_quantity(f"{answer.value!r} {answer.unit}").si if is_number and answer.unit else answer.value


def is_same(one, other):
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=1e-7, abs_tol=1e-18)
    return one == other


def filled_problems():
    return [FilledProblem(name) for name in data_in("filled_kinds.yaml")]
