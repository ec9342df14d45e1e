"""Input that looks meaningful and is not used."""

from __future__ import annotations

import re
from collections.abc import Collection

import numpy as np

from ....algorithms.findings import note, warning
from ....algorithms.network.model import PLANE, VERTICAL, Kind, Observations, Points, Role, Use
from ..cells import number_in, text_of
from ..columns import Columns
from ..table import Table
from ..vocabulary import COLUMN_KEYS, SECTION_LENGTH, key

SAMPLE = 200  # cells of a column
_DECIMAL = re.compile(r"[-+]?\d+[.,]\d+")
# Patterns for names as `key` spells them.
_ERRORS = re.compile(
    r"sd|sigma|std|accura|precis|genau|[hv]?rms|cq\d|weight|gewicht|poids|var(ian[cz]e?)?[enhxyz]{0,2}$"
)
_COVARIANCES = re.compile(r"[ck]ov([enhxyzu]{2}$|ar)|[ck]orr?(el|[enhxyzu]{2}$)|rho")
_CORRECTIONS = re.compile(
    r".*(const|konst|ppm|scale|massstab|echelle|eccent|exzent|excent|offset|correction|korrektur|antenn)|unite?s?$|einheit"
)


def _filled(table: Table, header: str) -> list[str]:
    cells = table.columns[header]
    sample = [*cells[:SAMPLE], *cells[SAMPLE :: len(cells) // SAMPLE + 1]]
    return [text for text in map(text_of, sample) if text]


def holds_decimals(table: Table, header: str) -> bool:
    texts = _filled(table, header)
    return 2 * sum(bool(_DECIMAL.fullmatch(text)) for text in texts) > len(texts)


def _named_like(columns: Columns, pattern: re.Pattern) -> list[str]:
    """The unread columns with such a name that hold more than zeros and ones."""
    return [
        header
        for header in columns.unread
        if pattern.match(key(header))
        and any(number_in(text) not in (0, 1) for text in set(map(text_of, set(columns.table.columns[header]))) - {""})
    ]


def warn_of_unread_measurements(table: Table, chosen: Collection[str]) -> None:
    """For the wide form, after its measurements are taken: there a name decides whether a column is used."""
    known = COLUMN_KEYS | set(SECTION_LENGTH) | set(map(key, chosen))
    unread = [header for header in table.columns if key(header) not in known and holds_decimals(table, header)]
    if unread:
        table.findings.append(warning("numbers_unused", table=table.name, headers=unread))


def warn_of_unread_in_observations(columns: Columns, rows: Observations) -> None:
    table = columns.table
    said = {header for finding in table.findings for header in finding.figures.get("headers", ())}
    errors = [] if (rows.sd > 0).any() else _named_like(columns, _ERRORS)
    corrections = [header for header in _named_like(columns, _CORRECTIONS) if _changes_values(table, header)]
    for kind, found in (
        ("errors_unused", errors),
        ("correlations_unused", _named_like(columns, _COVARIANCES)),
        ("corrections_unused", corrections),
    ):
        if headers := [header for header in found if header not in said]:
            table.findings.append(warning(kind, table=table.name, headers=headers))
    _warn_of_unused_backsights(columns, rows)


def _changes_values(table: Table, header: str) -> bool:
    """Numbers may be corrections. Words matter if they are units other than the usual ones."""
    texts = set(_filled(table, header))
    if re.fullmatch(r"unite?s?|einheit", key(header)):
        return bool(set(map(key, texts)) & {"mm", "cm", "km", "links", "link", "chains", "rad", "mil"}) or all(
            set(map(key, texts)) & side for side in ({"m"}, {"ft", "feet"})
        )
    return all(np.isfinite(number_in(text)) for text in texts)


def _warn_of_unused_backsights(columns: Columns, rows: Observations) -> None:
    """A direction has no reference. If one is named and never sighted, the value is probably an angle from it."""
    if "reference" not in columns:
        return
    chosen = np.flatnonzero(rows.of(Kind.DIRECTION) & (rows.use == Use.OBSERVED))
    stations, targets, references = (columns.texts(end)[chosen] for end in ("station", "target", "reference"))
    sighted = set(zip(stations, targets))
    lost = [row for row, *sight in zip(chosen, stations, references) if sight[1] and tuple(sight) not in sighted]
    if lost:
        table = columns.table
        table.findings.append(warning("backsight_unused", table=table.name, at=table.among(lost), rows=rows.ids[lost]))


def warn_of_unread_in_points(columns: Columns, points: Points, needed: np.ndarray, as_control: bool) -> None:
    """`needed` says whether the survey lacks all positions, and all heights, although it measures them."""
    table, has_errors = columns.table, (points.sd > 0).any()
    decimals = [header for header in columns.unread if needed.any() and holds_decimals(table, header)]
    if needed[PLANE] and len(decimals) > 1:
        table.findings.append(warning("positions_unread", table=table.name, headers=decimals))
    elif needed[VERTICAL] and decimals:
        table.findings.append(warning("heights_unread", table=table.name, headers=decimals))
    errors = _named_like(columns, _COVARIANCES) if has_errors else _named_like(columns, _ERRORS)
    if errors and (as_control or points.roles.any()):
        # Whoever writes "fixed" has said that the point has no error.
        say = warning if has_errors or not (points.roles == Role.FIXED).any() else note
        table.findings.append(say("point_errors_unused", table=table.name, headers=errors))
    if has_errors and not as_control and not any(meaning in columns for meaning in ("role", "h_role", "sd_point")):
        table.findings.append(warning("point_errors_without_role", table=table.name))
