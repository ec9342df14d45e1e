"""Slips in a table that still read as valid numbers: passed-over columns, split decimals, errors in metres."""

from __future__ import annotations

import re

import numpy as np

from ....algorithms.findings import warning
from ....algorithms.network.equations import ANGULAR, PARTS
from ....algorithms.network.model import PLANE, Observations, Use
from ....algorithms.network.units import MILLIMETRE
from ..cells import text_of
from ..columns import Columns
from ..table import Table
from ..vocabulary import COLUMN_KEYS, SECTION_LENGTH, key

SAMPLE = 200  # rows
IMPLAUSIBLE = 0.06 * MILLIMETRE  # as the largest sd in the plane; typed in metres, it would be 6 cm
_DECIMAL = re.compile(r"[-+]?\d+[.,]\d+")
_ERROR_WORDS = ("sd", "sigma", "std", "accura", "precis", "genau")
_RESULTS = ("sdused", "sdadj", "sdadj1")


def _holds(table: Table, header: str, pattern: re.Pattern) -> bool:
    texts = [text for text in map(text_of, table.columns[header][:SAMPLE]) if text]
    return 2 * sum(bool(pattern.fullmatch(text)) for text in texts) > len(texts)


def warn_of_unread_measurements(table: Table) -> None:
    """For the wide form, after its measurements are taken: there a name decides whether a column is used."""
    known = COLUMN_KEYS | set(SECTION_LENGTH)
    unread = [header for header in table.columns if key(header) not in known and _holds(table, header, _DECIMAL)]
    if unread:
        table.findings.append(warning("numbers_unused", table=table.name, headers=unread))


def warn_of_slips(columns: Columns, rows: Observations) -> None:
    table, observed = columns.table, rows.use == Use.OBSERVED
    unread = [
        header
        for header in table.columns
        if key(header).startswith(_ERROR_WORDS) and key(header) not in _RESULTS and "sd" not in columns
    ]
    if unread and not any(unread[0] in str(finding) for finding in table.findings):
        table.findings.append(warning("errors_unused", table=table.name, headers=unread))
    if split := _split_decimals(columns, observed):
        table.findings.append(warning("decimals_split", table=table.name, lines=split))
    warn_of_metres(table, rows.sd[observed & ~ANGULAR[rows.kind] & PARTS[rows.kind, PLANE]])


def _split_decimals(columns: Columns, observed: np.ndarray) -> list[int]:
    """The lines of a comma-separated file in which a whole value is followed by what looks like its decimals."""
    table, headers = columns.table, list(columns.table.columns)
    if table.delimiter != "," or "value" not in columns or columns.headers["value"] == headers[-1]:
        return []
    following = headers[headers.index(columns.headers["value"]) + 1]
    if following in [columns.headers.get(name) for name in ("id", "station", "target", "reference", "set", "group")]:
        return []
    return [
        int(table.lines[row])
        for row, (value, rest) in enumerate(zip(columns.cells("value"), table.columns[following]))
        if type(rest) is str and 3 <= len(rest) <= 5 and rest.isdigit() and str(value).lstrip("-").isdigit()
        if observed[row]
    ]


def warn_of_metres(table: Table, sd: np.ndarray) -> None:
    """`sd` holds errors in the plane, in metres as they were read."""
    given = sd[sd > 0]
    if len(given) and given.max() < IMPLAUSIBLE:
        table.findings.append(warning("errors_in_metres", table=table.name, largest=given.max() / MILLIMETRE))
