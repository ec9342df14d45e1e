"""Recorded dimensions and field observations, through the equations of `network`."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...arrays import group_maximum, group_median, group_sum
from ...network.equations import difference, evaluate, gradients
from ...network.model import Observations
from ...network.units import wrap
from ..evidence import Measures


def coordinates_of(places: np.ndarray) -> np.ndarray:
    return np.column_stack([places.real, places.imag, np.zeros(len(places))])


def misclosures(measures: Measures, places: np.ndarray, meridians: np.ndarray) -> np.ndarray:
    """Computed minus observed."""
    rows = measures.rows
    values = evaluate(rows, coordinates_of(places))[0]
    return difference(rows.kind, values - np.r_[meridians, 0.0][measures.meridian], rows.value)


def slopes(rows: Observations, places: np.ndarray) -> sparse.csr_matrix:
    """(m, nodes) complex gradients."""
    by_axis = gradients(rows, coordinates_of(places), None).tocoo()
    entries = by_axis.data * np.array([1, 1j, 0])[by_axis.col % 3]
    return sparse.csr_matrix((entries, (by_axis.row, by_axis.col // 3)), (len(rows), len(places)))


def leverage(rows: Observations, places: np.ndarray) -> np.ndarray:
    """How much a row changes when one of its ends moves by a metre, at most."""
    found = slopes(rows, places).tocoo()
    return np.maximum(group_maximum(found.row, np.abs(found.data), len(rows)), 1e-9)


def ends_of(rows: Observations, chosen: np.ndarray) -> np.ndarray:
    """The distinct nodes of the chosen rows."""
    return np.unique(rows[chosen].all_ends()[1])


def start_meridians(measures: Measures, places: np.ndarray) -> np.ndarray:
    """The median, taken about the mean direction so that it does not matter where the circle begins."""
    count, turned = int(measures.meridian.max(initial=-1)) + 1, measures.meridian >= 0
    gaps, meridian = misclosures(measures, places, np.zeros(count))[turned], measures.meridian[turned]
    mean = np.angle(group_sum(meridian, np.exp(1j * gaps), count))
    return mean + np.nan_to_num(group_median(meridian, wrap(gaps - mean[meridian]), count))
