"""Vectors and positions as office programs export them: the names of their columns, and their covariances."""

from __future__ import annotations

import numpy as np

from ....algorithms.arrays import group_median, ratio, root
from ....algorithms.errors import SurveyError
from ....algorithms.findings import fault, phrase, warning
from ....algorithms.network.model import (
    GEOCENTRIC_VECTOR,
    GNSS_POSITION,
    LOCAL_VECTOR,
    Correlations,
    Kind,
    Observations,
    Use,
)
from ....algorithms.network.units import MILLIMETRE
from ..columns import Columns
from ..table import Frame, Table
from ..vocabulary import OBSERVATION_COLUMNS, key, unit_of

GRID_VECTOR = (Kind.DELTA_EAST, Kind.DELTA_NORTH, Kind.DELTA_HEIGHT)
LETTERS = {GEOCENTRIC_VECTOR: "xyz", GNSS_POSITION: "xyz", LOCAL_VECTOR: "enu", GRID_VECTOR: "enh"}
LETTER_OF = {kind: letter for kinds, letters in LETTERS.items() for kind, letter in zip(kinds, letters)}
PAIRS = ((0, 1), (0, 2), (1, 2))
VAGUE_ERROR = 0.3  # metres; a typical sd above this suggests that covariances in mm² were read as m²


def _names(prefixes: str, letters: str, first: int, second: int) -> list[str]:
    one, other = letters[first], letters[second]
    endings = (one + other, other + one, f"d{one}d{other}", f"{first + 1}{second + 1}")
    return [prefix + ending for prefix in prefixes.split() for ending in endings]


def _correlation_names(letters: str, first: int, second: int) -> list[str]:
    return _names("corr rho korr correlation", letters, first, second)


def _covariance_names(letters: str, first: int, second: int) -> list[str]:
    variances = [prefix + letters[first] for prefix in ("var", "vard", "variance")] * (first == second)
    return _names("cov covariance kov c q", letters, first, second) + variances


COFACTOR_SCALE = ["m0", "s0", "sigma0"]
ERROR_KEYS = {
    name
    for letters in LETTERS.values()
    for first in range(3)
    for second in range(first, 3)
    for name in _correlation_names(letters, first, second) + _covariance_names(letters, first, second)
} | set(COFACTOR_SCALE)


def sd_names(kind: Kind) -> set[str]:
    """Beside sd_ and the type's own names."""
    prefixes = ("s", "sd", "sigma", "std", "stdev", "stddev", "sdev")
    return (
        {prefix + middle + LETTER_OF[kind] for prefix in prefixes for middle in ("", "d")}
        if kind in LETTER_OF
        else set()
    )


def whole_vectors(table: Table, measured: dict[Kind, str]) -> dict[Kind, str]:
    """The columns of a wide table, with those that only mean something as three."""
    keys, measured = {key(header): header for header in table.columns}, dict(measured)
    if Kind.LOCAL_UP in measured:
        for kind, grid, short in zip(LOCAL_VECTOR, GRID_VECTOR, ("de", "dn")):
            if header := measured.get(kind) or measured.pop(grid, "") or keys.get(short):
                measured[kind] = header
    if not measured and set("xyz") <= set(keys) and not set(keys) & set(OBSERVATION_COLUMNS["station"]):
        measured = {kind: keys[letter] for kind, letter in zip(GNSS_POSITION, "xyz")}
    for kinds in (GEOCENTRIC_VECTOR, LOCAL_VECTOR, GNSS_POSITION):
        present = [kind for kind in kinds if kind in measured]
        if 0 < len(present) < 3 and len(measured) > len(present) and Kind.HEIGHT_DIFFERENCE not in measured:
            measured = {kind: header for kind, header in measured.items() if kind not in present}  # reported as unused
        elif 0 < len(present) < 3:
            raise SurveyError(
                fault("vector_incomplete", table=table.name, headers=[measured[kind] for kind in present])
            )
    return dict(sorted(measured.items()))


def read_covariances(columns: Columns, rows: Observations, frame: Frame) -> Correlations:
    """Fill in the sd that variances give, and return the correlations within each vector or position."""
    found = [
        _read_family(
            columns, rows, _gathered(rows, kinds), letters, 1.0 if kinds is GNSS_POSITION else frame.length_unit
        )
        for kinds, letters in LETTERS.items()
        if rows.of(*kinds).any() and ERROR_KEYS & set(map(key, columns.table.columns))
    ]
    return together(Correlations(), *found)


def together(*parts: Correlations) -> Correlations:
    return Correlations(*(np.concatenate(column) for column in zip(*(vars(part).values() for part in parts))))


def _gathered(rows: Observations, kinds: tuple[Kind, ...]) -> np.ndarray:
    """(k, 3) the rows of each measurement, -1 for one that is missing or off. Its components follow each other."""
    own = np.flatnonzero(rows.of(*kinds))
    axis, ends = rows.kind[own] - kinds[0], rows.ends[own]
    number = np.cumsum(np.r_[False, (axis[1:] <= axis[:-1]) | (ends[1:] != ends[:-1]).any(axis=1)])
    members = np.full((number[-1] + 1, 3), -1)
    members[number, axis] = np.where(rows.use[own] == Use.OFF, -1, own)
    return members


def _column(columns: Columns, meaning: str, names: list[str], members: np.ndarray) -> np.ndarray:
    """One number for each measurement, from whichever of its rows has it."""
    if meaning not in columns:
        header = next((header for header in columns.table.columns if key(header) in names), "")
        if not header:
            return np.full(len(members), np.nan)
        columns.assign(meaning, header)
    numbers = np.r_[columns.numbers(meaning, np.isin(np.arange(len(columns.table)), members)), np.nan][members]
    given = np.isfinite(numbers)
    return group_median(np.nonzero(given)[0], numbers[given], len(members))


def _covariance(columns: Columns, members: np.ndarray, letters: str, pair: tuple[int, int], unit: float) -> np.ndarray:
    """In m²."""
    meaning = "cov_" + letters[pair[0]] + letters[pair[1]]
    values, header = (
        _column(columns, meaning, _covariance_names(letters, *pair), members),
        columns.headers.get(meaning, ""),
    )
    if key(header).startswith("q"):  # cofactors
        values *= np.nan_to_num(_column(columns, "sd_unit_weight", COFACTOR_SCALE, members), nan=1.0) ** 2
    named = {"mm": MILLIMETRE, "cm": 0.01, "m": 1.0}.get(unit_of(header).rstrip("^2²"), unit)
    return values * named**2


def _read_family(columns: Columns, rows: Observations, members: np.ndarray, letters: str, unit: float) -> Correlations:
    given = np.r_[rows.sd, np.nan][members]
    variances = np.column_stack([_covariance(columns, members, letters, (axis, axis), unit) for axis in range(3)])
    sd, filled = np.where(np.isnan(given), root(variances), given), np.isnan(given) & np.isfinite(variances)
    rows.sd[members[filled]] = sd[filled]
    if filled.any() and (typical := np.median(sd[filled])) > VAGUE_ERROR:
        columns.table.findings.append(warning("variances_in_square_metres", table=columns.table.name, typical=typical))
    parts = []
    for first, second in PAIRS:
        meaning = letters[first] + letters[second]
        covariance = _covariance(columns, members, letters, (first, second), unit)
        implied = ratio(covariance, sd[:, first] * sd[:, second], 0.0)
        if not filled.any() and np.median(np.r_[np.abs(implied[np.abs(implied) > 0]), 1e3]) > 1:
            implied *= (MILLIMETRE / unit) ** 2  # in the square of the errors' own unit
        stated = _column(columns, "corr_" + meaning, _correlation_names(letters, first, second), members)
        whole = (members[:, [first, second]] >= 0).all(axis=1)
        unusable = whole & np.isnan(stated) & np.isfinite(covariance) & ~(np.abs(implied) < 1)
        for row in members[unusable, first].tolist():
            columns.complain(row, phrase("covariance_unlike_errors", header=columns.headers["cov_" + meaning]))
        coefficient = np.nan_to_num(np.where(np.isnan(stated), implied, stated))
        kept = whole & (coefficient != 0)
        parts.append(Correlations(members[kept, first], members[kept, second], coefficient[kept]))
    return together(*parts)
