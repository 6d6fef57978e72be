"""A roster's own headings and cells, which a platform needs to take marks back."""

from collections.abc import Sequence
from pathlib import Path

from solver.files.tables.grid import read_grid
from solver.files.tables.roster_headings import find_headings, has_headings


def read_roster_table(
    path: Path,
    name_columns: Sequence[str] = (),
    id_column: str | None = None,
    sheet: str | None = None,
    encoding: str = "utf-8",
) -> list[list[str]] | None:
    """The headings and then the rows, or None for a mere list of names. The arguments are those of `read_roster`."""
    grid = read_grid(path, encoding, sheet, has_headings)
    header, rows, _ = find_headings(grid.readings, [*name_columns, *filter(None, [id_column])])
    return [list(map(str, row)) for row in (header, *rows) if row is header or row != header] if header[1:] else None
