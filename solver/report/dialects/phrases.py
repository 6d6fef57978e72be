"""The short runs of text that templates ask a dialect for: labels, lists and an exam's title block."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import groupby
from string import ascii_uppercase
from typing import Any

from solver.common.memo import by_identity
from solver.explain.solution import ShownGiven, SolutionSection, Step
from solver.expressions.prose import Prose
from solver.expressions.tree import Node, size
from solver.report.markup import Markup
from solver.report.style import Style
from solver.report.words import words_in

# In widths of a digit.
_LONGEST_SHORT_OPTION = 36


def length_of(prose: Prose) -> int:
    """A rough width, in digits."""
    return len(prose.markdown) + sum(len(hole) if isinstance(hole, str) else 4 * size(hole) for hole in prose.holes)


class Phrases(Markup):
    """The labels, lists and title block of a dialect. All that it returns is escaped for its format."""

    def __init__(self, style: Style) -> None:
        self.style = style
        self._condition: Callable[[Node], str] = by_identity(self.maths)

    def words(self, key: str, **fillings: object) -> str:
        return self.text(words_in(self.style.language, key, **fillings))

    def strong(self, inner: str) -> str:
        return self.styled("strong", inner)

    def aside(self, inner: str) -> str:
        """What only comments on the maths, in a quieter type where the format has one."""
        return inner

    def each(self, texts: Iterable[Prose]) -> list[str]:
        return list(map(self.inline, texts))

    def message(self, text: str) -> str:
        """An error or warning, in which only `code` is marked up."""
        pieces = enumerate(text.split("`"))
        return "".join(self.code(piece) if index % 2 else self.text(piece) for index, piece in pieces)

    def listed(self, conditions: Sequence[Node]) -> str:
        return ", ".join(map(self._condition, conditions))

    def part_label(self, section: SolutionSection) -> str:
        if section.points is None:
            return self.words("part", label=section.label)
        return self.words("part_with_points", label=section.label, points=self.points(section.points))

    def step_heading(self, step: Step) -> str:
        stop = "." if step.reason and not step.heading.markdown.endswith((".", "?", "!", ":")) else ""
        return self.text(f"{step.number}. ") + self.inline(step.heading) + stop

    def givens(self, givens: Iterable[ShownGiven]) -> str:
        """Run in, each with its meaning in brackets."""
        pieces = (
            self.inline(given.shown) + (" " + self.aside(f"({self.inline(given.about)})") if given.about else "")
            for given in givens
        )
        return self.list_separator().join(pieces) + "."

    def list_separator(self) -> str:
        return ", " if self.style.decimal == "." else "; "

    def recalled(self, steps: Iterable[Step]) -> str:
        sentences = []
        for number, group in groupby(steps, lambda step: step.number):
            results = self.list_separator().join(self.maths(step.result) for step in group if step.result)
            sentences.append(self.words("from_step", number=number) + (f": {results}." if results else "."))
        return " ".join(sentences)

    def lettered(self, options: Iterable[Prose]) -> list[str]:
        return [
            f"({letter})\N{NO-BREAK SPACE}{text}"
            for letter, text in zip(ascii_uppercase, self.each(options), strict=False)
        ]

    def are_short(self, options: Iterable[Prose]) -> bool:
        """Whether they can stand side by side."""
        return all(length_of(option) <= _LONGEST_SHORT_OPTION for option in options)

    def number(self, points: float) -> str:
        return f"{round(points, 3):g}".replace(".", self.style.decimal)

    def points(self, points: float) -> str:
        return words_in(self.style.language, "point" if points == 1 else "points", number=self.number(points))

    def exam_lines(self, exam: Mapping[str, Any]) -> list[str]:
        """The lines under an exam's title."""
        rows = (("institution", "course", "term"), ("instructor", "date", "duration"))
        lines = [[exam[name] for name in names] for names in rows]
        lines.append([self.words("version", code=exam["code"]), self.text(self.points(exam["total"]))])
        return [self.text(" · ").join(filter(None, line)) for line in lines if any(line)]

    def score_grid(self, header: list[str], rows: list[list[str]]) -> str:
        return self.grid(header, rows)

    def points_tables(self, exam: Mapping[str, Any]) -> list[str]:
        """Each problem's points above a cell for its score, in as many tables as the width of a page needs."""
        columns = [*enumerate(exam["points"], 1), (self.words("total"), exam["total"])]
        width = math.ceil(len(columns) / math.ceil(len(columns) / 15))
        tables = []
        for start in range(0, len(columns), width):
            names, points = zip(*columns[start : start + width], strict=True)
            rows = [
                [self.words("points_row"), *map(self.number, points)],
                [self.words("score_row"), *[""] * len(names)],
            ]
            tables.append(self.score_grid([self.words("problem"), *map(str, names)], rows))
        return tables
