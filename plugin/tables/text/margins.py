"""Where a table begins and ends, below its title and above its totals."""

from __future__ import annotations

import csv
import re
from itertools import islice

import numpy as np

from ....algorithms.errors import SurveyError
from ....algorithms.findings import fault, note
from ..cells import is_empty, number_in, plain_numbers, text_of
from ..table import Table
from ..vocabulary import header_score, key

DELIMITERS = (",", ";", "\t", "|", " ")
HEADER_WITHIN = 200  # lines
COMMENTS = ("#", "//")
FIRST_LOOK = 16  # lines; a clear header with data below it ends the search there
TOTALS_WITHIN = 3  # rows from the end
_TOTAL = re.compile(
    r"(grand|gesamt)?(totals?|totaux|sum|summe|somme|ergebnis)|gesamt|mean|average|mittel(wert)?|moyenne|count"
)
_NUMBER = re.compile(r"\s*[-+]?[\d']*[.,]?\d+\s*")
_DECIMAL = re.compile(r"\s*[-+]?[\d.,]*\d[.,]\d+\s*")
_DECLARED = re.compile(r'"?sep=(.)"?[,;\s]*$', re.IGNORECASE)


def promote_header(table: Table) -> Table:
    """In a worksheet with a title, the column names arrive as a row of data. Empty rows and totals go."""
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
    table = table.take(np.setdiff1d(np.arange(len(table)), empty)) if len(empty) else table
    return without_totals(table) if table.geometry is None else table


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


def find_header(lines: list[str], name: str) -> tuple[int, str, list[str]]:
    """The first line of data, the delimiter and the names. Without a header: field_1 and so on, as in QGIS."""
    declared = _DECLARED.match(lines[0])
    delimiters = (declared[1],) if declared and declared[1] in DELIMITERS else DELIMITERS
    for count in (FIRST_LOOK, HEADER_WITHIN):
        cells = {delimiter: [_split_start(line, delimiter) for line in lines[:count]] for delimiter in delimiters}
        rank, number, delimiter = _by_names(lines[:count], cells)
        if rank > 2 and 2 * sum(map(bool, map(_numbers, cells[delimiter][number + 1 :]))) > count:
            break
    if rank < 2 and (shaped := _by_shape(lines, cells)):
        first, delimiter, width = shaped
        above = [
            number
            for number in range(first)
            if 2 * sum(map(bool, cells[delimiter][number])) > width
            and len(cells[delimiter][number]) >= min(width, len(cells[delimiter][first]))
        ]
        if not above or delimiter == " " and len(cells[delimiter][above[-1]]) > width:
            return first, delimiter, [f"field_{place}" for place in range(1, width + 1)]
        number = above[-1]
    elif not rank:
        raise SurveyError(fault("header_missing", table=name))
    return number + 1, delimiter, [cell.strip() for cell in split_line(lines[number].lstrip("#/ "), delimiter)]


def _split_start(line: str, delimiter: str) -> list[str]:
    return split_line(line[:20_000].replace("\t", " ") if delimiter == " " else line[:20_000], delimiter)


def _numbers(cells: list[str]) -> int:
    return sum(bool(_NUMBER.fullmatch(cell)) for cell in cells)


def _by_names(lines: list[str], cells: dict[str, list[list[str]]]) -> tuple[float, int, str]:
    """The rank, the line and the delimiter that give the most known column names."""
    best = 0.0, 0, ""
    for number, line in enumerate(lines):
        for delimiter, rows in cells.items():
            row = rows[number]
            if (score := header_score(row)) > _numbers(row) and not any(map(_DECIMAL.fullmatch, row)):
                # Prose in a title has known words too, but among many others.
                rank = score * (score / len(row) if delimiter == " " else 1.01) - 0.5 * line.startswith(COMMENTS)
                if rank > best[0]:
                    best = rank, number, delimiter
    return best


def _by_shape(lines: list[str], cells: dict[str, list[list[str]]]) -> tuple[int, str, int] | None:
    """Where no names tell: the first line of data, the delimiter that gives the most numbers, and the width."""
    data = [number for number, line in enumerate(lines) if line.strip() and not line.lstrip().startswith(COMMENTS)]
    counts = {
        delimiter: {
            number: _numbers(rows[number]) for number in data if len(rows[number]) > 1 and _numbers(rows[number])
        }
        for delimiter, rows in cells.items()
    }
    delimiter = max(counts, key=lambda delimiter: sum(counts[delimiter].values()))
    found, rows = counts[delimiter], cells[delimiter]
    if not found:
        return None
    usual = sorted(found.values())[len(found) // 2]
    # A title may hold a number, such as a year, but not nearly as many as a row of data.
    first = next(number for number, count in found.items() if count >= min(usual, 2))
    return first, delimiter, max(len(rows[number]) for number in found if number >= first)


def without_totals(table: Table) -> Table:
    """Without the last rows, if they sum up, average or count those above, as a spreadsheet's do."""
    labelled = [
        row
        for row in range(max(2, len(table) - TOTALS_WITHIN), len(table))
        if any(isinstance(cells[row], str) and _TOTAL.fullmatch(key(cells[row])) for cells in table.columns.values())
    ]
    end = min(labelled, default=len(table) - 1)
    if end < 2 or not all(_sums_up(table, row, end, row in labelled) for row in range(end, len(table))):
        return table
    table.findings.append(note("totals_skipped", table=table.name, at=table.among(range(end, len(table)))))
    return table.take(np.arange(end))


def _sums_up(table: Table, row: int, end: int, labelled: bool) -> bool:
    """With a label, one cell that fits is evidence enough. Without, the first is empty and all others are sums."""
    columns = list(table.columns.values())
    if not labelled and not is_empty(columns[0][row]):
        return False
    filled = [cells for cells in columns if not is_empty(cells[row])]
    if labelled and any(str(cells[row]).startswith("=") for cells in filled):
        return True
    numeric = [cells for cells in filled if np.isfinite(number_in(cells[row]))]
    if not labelled and (not numeric or len(numeric) < len(filled)):
        return False
    return (any if labelled else all)(_is_total(cells[:end], cells[row], labelled) for cells in numeric)


def _is_total(above: list, cell: object, labelled: bool) -> bool:
    values = plain_numbers(above)
    values = np.array([number_in(other) for other in above]) if values is None else values
    values, total = values[np.isfinite(values)], number_in(cell)
    if len(values) < 2 or np.ptp(values) == 0 and total == values[0]:
        return labelled and total == len(above)
    rounding = 0.5 * 10.0 ** -len(re.split(r"[.,]", text_of(cell) + ".")[1]) * len(values) ** 0.5
    candidates = [values.sum(), *[values.mean(), len(above)] * labelled]
    return any(abs(total - candidate) <= rounding + 1e-12 * abs(total) for candidate in candidates)
