"""Values carried along the edges of a spanning forest."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csgraph

from ...arrays import components, graph, look_up, ordered_keys


def carry(first: np.ndarray, second: np.ndarray, steps: np.ndarray, values: np.ndarray) -> np.ndarray:
    """Fill the NaN among `values` from the nearest known one, where second = first + step."""
    count, known = len(values), np.flatnonzero(np.isfinite(values))
    edges = graph(np.r_[first, np.full(len(known), count)], np.r_[second, known], count + 1)
    parent = csgraph.breadth_first_order(edges, count, directed=False)[1].astype(np.int64)
    child = np.flatnonzero((parent >= 0) & (parent < count))
    keys = np.r_[ordered_keys(first, second, count), ordered_keys(second, first, count)]
    total = np.r_[values, 0.0]
    total[child] = look_up(keys, np.r_[steps, -steps], ordered_keys(parent[child], child, count))
    parent[parent < 0] = count
    while (parent != count).any():  # pointer jumping halves every path
        total, parent = total + total[parent], parent[parent]
    return total[:count]


def carry_from_any(
    first: np.ndarray, second: np.ndarray, steps: np.ndarray, values: np.ndarray, seed: float
) -> np.ndarray:
    """As `carry`; where connected nodes hold no known value, the first of them gets `seed`."""
    label = components(first, second, len(values))
    leaders = np.unique(label, return_index=True)[1]
    lacking = (np.bincount(label, np.isfinite(values)) == 0) & (np.bincount(label) > 1)
    values = values.copy()
    values[leaders[lacking]] = seed
    return carry(first, second, steps, values)
