"""Columns that the results of several algorithms share."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ..language import tr
from ..tables.cells import text_of
from ..tables.columns import Columns
from ..tables.table import Table
from ..tables.vocabulary import FEATURE_NAMES


def names_of(choices: type[IntEnum], values: np.ndarray) -> np.ndarray:
    return np.array([choice.name.lower() for choice in choices], object)[values]


def coordinate_columns(coordinates: np.ndarray, unit: float | np.ndarray, prefix: str = "") -> dict[str, np.ndarray]:
    axes = zip(("east", "north", "height"), coordinates.T, np.broadcast_to(unit, 3))
    return {prefix + name: column / size for name, column, size in axes}


def verdicts(passed: np.ndarray, testable: np.ndarray) -> np.ndarray:
    """A column of true, false and null."""
    column = np.full(len(passed), None, object)
    column[testable] = passed[testable].astype(bool).tolist()
    return column


def feature_names(table: Table) -> np.ndarray:
    """A name for each row in messages: its id if it has one."""
    columns = Columns(table.aside(), {"id": FEATURE_NAMES})
    return np.array(
        [text_of(cell) or tr("row {}").format(line) for cell, line in zip(columns.cells("id"), table.lines.tolist())],
        object,
    )
