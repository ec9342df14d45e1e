"""Grouped operations on arrays, which numpy lacks."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from scipy import sparse
from scipy.linalg import lapack
from scipy.sparse import csgraph


def group_starts(sorted_labels: np.ndarray) -> np.ndarray:
    """Index of the first member of each run of equal labels."""
    return np.flatnonzero(np.r_[True, sorted_labels[1:] != sorted_labels[:-1]][: len(sorted_labels)])


def members(labels: np.ndarray) -> dict[int, np.ndarray]:
    """The indices that carry each label."""
    order = np.argsort(labels, kind="stable")
    starts = group_starts(labels[order])
    return dict(zip(labels[order[starts]].tolist(), np.split(order, starts[1:])))


def group_argmax(labels: np.ndarray, values: np.ndarray) -> np.ndarray:
    """Index of the first largest value of each label that occurs, by rising label. No NaN."""
    if not len(labels):
        return np.zeros(0, int)
    order = np.argsort(labels, kind="stable")
    starts = group_starts(labels[order])
    largest = np.maximum.reduceat(values[order], starts)
    hits = order[values[order] == np.repeat(largest, np.diff(np.r_[starts, len(order)]))]
    return hits[group_starts(labels[hits])]


def group_maximum(labels: np.ndarray, values: np.ndarray, count: int, empty: float = 0.0) -> np.ndarray:
    result = np.full(count, empty, float)
    best = group_argmax(labels, values)
    result[labels[best]] = values[best]
    return result


def group_median(labels: np.ndarray, values: np.ndarray, count: int) -> np.ndarray:
    """The lower median of each label, NaN where it has no member. It is always one of the values."""
    result = np.full(count, np.nan)
    order = np.argsort(values)
    order = order[np.argsort(labels[order], kind="stable")]
    sizes = np.bincount(labels, minlength=count)
    present = sizes > 0
    result[present] = values[order[(np.cumsum(sizes) - sizes + (sizes - 1) // 2)[present]]]
    return result


def group_sum(labels: np.ndarray, values: np.ndarray, count: int) -> np.ndarray:
    """Sums by label, of real or complex values."""
    total = np.bincount(labels, values.real, count).astype(float)
    return total + 1j * np.bincount(labels, values.imag, count) if np.iscomplexobj(values) else total


def ordered_keys(first: np.ndarray, second: np.ndarray | int, count: int) -> np.ndarray:
    """One number for each ordered pair, for `count` values of `second`.

    On Windows, numpy 1 counts in 32 bits, and the plain product would overflow unnoticed from 46,341 points on.
    """
    return first.astype(np.int64) * count + second


def pair_keys(first: np.ndarray, second: np.ndarray, count: int) -> np.ndarray:
    """One number for each pair, whichever comes first."""
    return ordered_keys(np.minimum(first, second), np.maximum(first, second), count)


def look_up(keys: np.ndarray, values: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """The median of the values stored under each wanted key, NaN where there is none."""
    if not len(keys):
        return np.full(len(wanted), np.nan)
    distinct, labels = np.unique(keys, return_inverse=True)
    place = np.minimum(np.searchsorted(distinct, wanted), len(distinct) - 1)
    return np.where(distinct[place] == wanted, group_median(labels, values, len(distinct))[place], np.nan)


def graph(first: np.ndarray, second: np.ndarray, count: int | tuple[int, int]) -> sparse.csr_matrix:
    """The edges as a matrix. Two counts are for edges between two kinds of nodes."""
    shape = count if isinstance(count, tuple) else (count, count)
    return sparse.csr_matrix((np.ones(len(first)), (first, second)), shape=shape)


def components(first: np.ndarray, second: np.ndarray, count: int) -> np.ndarray:
    """A label for each of `count` nodes, equal where edges connect them."""
    return csgraph.connected_components(graph(first, second, count), directed=False)[1].astype(np.int64)


def carved(shapes: Sequence[tuple[int, ...]], kind: type | np.dtype = float) -> list[np.ndarray]:
    """Empty arrays as parts of one. The system supplies that in large pages, sooner than many small arrays."""
    ends = np.cumsum([0, *map(math.prod, shapes)], dtype=np.int64).tolist()
    whole: np.ndarray = np.empty(ends[-1], kind)
    return [whole[begin:end].reshape(shape) for begin, end, shape in zip(ends, ends[1:], shapes)]


def root(variance: np.ndarray) -> np.ndarray:
    """Square root of variances that rounding may have made slightly negative. NaN stays."""
    return np.sqrt(np.maximum(variance, 0.0))


def ratio(numerator: np.ndarray, denominator: np.ndarray, otherwise: float = np.nan) -> np.ndarray:
    """A quotient that is `otherwise` where the denominator is zero."""
    with np.errstate(divide="ignore", invalid="ignore"):
        return np.where(denominator != 0, numerator / denominator, otherwise)


def divide_whole(values: np.ndarray, divisor: float) -> tuple[np.ndarray, np.ndarray]:
    """Quotient and remainder. NaN stays NaN, without the warning of numpy 1.20."""
    with np.errstate(invalid="ignore"):
        return np.divmod(values, divisor)


def distinct_rows(rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """One index for each distinct row, and each row's number among those."""
    order = np.lexsort(rows.T)
    new = np.r_[True, (rows[order[1:]] != rows[order[:-1]]).any(axis=1)][: len(rows)]
    same = np.empty(len(rows), int)
    same[order] = np.cumsum(new) - 1
    return order[new], same


def independent_rows(matrix: np.ndarray) -> np.ndarray:
    """The rows of a tall matrix of full rank, reordered so that the first ones form a well-conditioned square."""
    order = np.arange(len(matrix))
    for row, other in enumerate(lapack.dgetrf(matrix)[1].tolist() if matrix.size else ()):
        order[[row, other]] = order[[other, row]]
    return order
