"""Columns that the results of several algorithms share."""

from __future__ import annotations

from collections.abc import Collection
from enum import IntEnum

import numpy as np

from ...algorithms.arrays import ratio
from ...algorithms.ellipses import Ellipses
from ...algorithms.network.model import EAST, NORTH
from ...algorithms.network.units import MILLIMETRE
from ..language import tr
from ..tables.cells import text_of
from ..tables.columns import Columns
from ..tables.table import Frame, Table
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


def replaced_columns(table: Table, read: Collection[str], marker: str) -> list[str]:
    """The input columns that results take the place of: those that were read, and all of an earlier result."""
    return list(table.columns if marker in table.columns else read)


def ellipse_columns(ellipses: Ellipses, frame: Frame) -> dict[str, np.ndarray]:
    azimuth = frame.angle_unit.decimal.from_radians(ellipses.azimuth)
    return {"ell_a": ellipses.major / MILLIMETRE, "ell_b": ellipses.minor / MILLIMETRE, "ell_az": azimuth}


def precision_columns(covariance: np.ndarray, frame: Frame) -> dict[str, np.ndarray]:
    sd, ellipses = np.sqrt(np.einsum("nii->ni", covariance)), Ellipses.of(covariance)
    return {
        **coordinate_columns(sd, MILLIMETRE, "sd_"),
        "corr_en": ratio(covariance[:, EAST, NORTH], sd[:, EAST] * sd[:, NORTH], 0.0),
        **ellipse_columns(ellipses, frame),
        "sd_point": ellipses.orthoptic_radius / MILLIMETRE,
    }
