"""Solve machine-design problems for any unknown, and write the worked solution.

`__version__` and the names in `__all__` are the whole public API. They load on first use, so that the command starts
quickly.
"""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from solver.api import Answer, Message, Problem, ProblemError, Solution, load, loads, render, save, solve
    from solver.exam_api import GradedExam, PrintedExam, Total, grade, print_exam

__version__ = "0.2.0"
__all__ = ["Answer", "Message", "Problem", "ProblemError", "Solution", "load", "loads", "render", "save", "solve"]
__all__ += ["GradedExam", "PrintedExam", "Total", "grade", "print_exam"]
_OF_EXAMS = ("GradedExam", "PrintedExam", "Total", "grade", "print_exam")


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module 'solver' has no attribute {name!r}")
    import importlib

    return getattr(importlib.import_module("solver.exam_api" if name in _OF_EXAMS else "solver.api"), name)


def __dir__() -> list[str]:
    return __all__
