"""The Jinja environment. Only a call that writes a reader's document imports it."""

import string
from functools import cache
from pathlib import Path
from types import FunctionType, MethodType
from typing import Any

import jinja2

from solver.report.glyphs import definition

TEMPLATES = Path(__file__).with_name("templates")


class _Context(jinja2.runtime.Context):
    def call(self, function: Any, /, *arguments: Any, **named: Any) -> Any:
        """Macros and a dialect's methods need none of Jinja's checks, which take longer than most of them do."""
        if type(function) in (MethodType, FunctionType, jinja2.runtime.Macro) and len(named) == ("_loop_vars" in named):
            return function(*arguments)
        return super().call(function, *arguments, **named)


@cache
def _environment(folder: Path | None) -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader([path for path in (folder, TEMPLATES) if path]),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=folder is not None,
        # Folding constants takes longer than it saves.
        optimized=False,
    )
    environment.context_class = _Context
    environment.filters |= {"ord": ord, "glyph": definition}
    environment.globals["letter"] = string.ascii_uppercase.__getitem__
    return environment


_built_in = cache(lambda name: _environment(None).get_template(name))


def load_template(name: str, folder: Path | None) -> jinja2.Template:
    """A user's template is read again whenever it has changed."""
    return _environment(folder).get_template(name) if folder else _built_in(name)
