"""The words around a solution: headings, labels and an exam's title block."""

from pathlib import Path

import yaml

_WORDS: dict[str, str] = yaml.load(
    Path(__file__).with_suffix(".yaml").read_text("utf-8"), getattr(yaml, "CBaseLoader", yaml.BaseLoader)
)


def words(key: str, **fillings: object) -> str:
    """Plain text, which a dialect has yet to escape."""
    return _WORDS[key].format_map(fillings)
