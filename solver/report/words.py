"""The words around a solution: headings, labels and an exam's title block."""

from functools import cache
from pathlib import Path
from typing import Any

import yaml

ENGLISH = "en"


@cache
def _read(name: str) -> Any:
    return yaml.load(Path(__file__).with_name(name).read_text("utf-8"), getattr(yaml, "CBaseLoader", yaml.BaseLoader))


_WORDS: dict[str, str] = _read("words.yaml")


def words(key: str, **fillings: object) -> str:
    """Plain text, which a dialect has yet to escape."""
    return _WORDS[key].format_map(fillings)


@cache
def translations(language: str, topic: str) -> dict[str, Any]:
    """One table of that language's file."""
    return {} if language == ENGLISH else dict(_read(f"words.{language}.yaml")[topic])


def words_in(language: str, key: str, **fillings: object) -> str:
    """The same as `words`, in a paper's language."""
    return str(translations(language, "words").get(key, _WORDS[key])).format_map(fillings)
