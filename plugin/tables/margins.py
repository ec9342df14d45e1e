"""Where a table begins and ends, below its title and above its totals."""

from __future__ import annotations

import csv
import re
from itertools import islice

import numpy as np

from ...algorithms.errors import SurveyError
from ...algorithms.findings import fault
from .cells import is_empty, text_of
from .table import Table
from .vocabulary import header_score

DELIMITERS = (",", ";", "\t", "|", " ")
HEADER_WITHIN = 200  # lines
COMMENTS = ("#", "//")
_DECLARED = re.compile(r'"?sep=(.)"?[,;\s]*$', re.IGNORECASE)


def promote_header(table: Table) -> Table:
    """In a worksheet with a title, the column names arrive as a row of data. Empty rows go."""
    rows = [list(row) for row in islice(zip(*table.columns.values()), HEADER_WITHIN)]
    best = max(range(len(rows)), key=lambda row: header_score(rows[row]), default=0)
    if rows and header_score(rows[best]) > max(1, header_score(list(table.columns))):
        header = [text_of(cell) for cell in rows[best]]
        table = table.take(np.arange(best + 1, len(table)))
        table.columns, table.field_types = named_columns(header, list(table.columns.values())), {}
        table.numbers = 1 + np.arange(len(table))
    empty = np.arange(len(table))
    for cells in table.columns.values():
        empty = empty[np.array([is_empty(cells[row]) for row in empty.tolist()], bool)]
    if table.geometry is not None:
        empty = empty[np.isnan(table.geometry[empty].reshape(len(empty), table.geometry[:1].size)).all(axis=1)]
    return table.take(np.setdiff1d(np.arange(len(table)), empty)) if len(empty) else table


def named_columns(header: list[str], columns: list[list]) -> dict[str, list]:
    """Columns without a name get one, or go if they are empty; a repeated name is an error further on."""
    named: dict[str, list] = {}
    for number, (name, cells) in enumerate(zip(header, columns), 1):
        if name or any(cell not in (None, "") for cell in cells):
            name = name or f"column_{number}"
            while name in named:
                name += "_"
            named[name] = cells
    return named


def split_line(line: str, delimiter: str) -> list[str]:
    try:
        return next(csv.reader([line.strip(" ")], delimiter=delimiter, skipinitialspace=True), [])
    except csv.Error:
        return []


def find_header(lines: list[str], name: str) -> tuple[int, str]:
    """The line and the delimiter that give the most known column names."""
    declared = _DECLARED.match(lines[0])
    delimiters = (declared[1],) if declared and declared[1] in DELIMITERS else DELIMITERS
    best, best_rank = (0, ""), 0.0
    for number, line in enumerate(lines):
        for delimiter in delimiters:
            cells = split_line(line[:20_000].replace("\t", " ") if delimiter == " " else line[:20_000], delimiter)
            score = header_score(cells)
            if score and not any(re.fullmatch(r"[-+]?[\d.,]*\d[.,]\d+", cell.strip()) for cell in cells):
                # Prose in a title has known words too, but among many others.
                rank = score * (score / len(cells) if delimiter == " " else 1.01) - 0.5 * line.startswith(COMMENTS)
                if rank > best_rank:
                    best, best_rank = (number, delimiter), rank
    if not best_rank:
        raise SurveyError(fault("header_missing", table=name))
    return best
