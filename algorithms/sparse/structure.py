"""The symbolic part of a multifrontal factorisation, computed once for a pattern."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from scipy import sparse

from ..arrays import group_maximum, group_starts
from ..errors import SurveyError
from ..findings import fault
from ..progress import Progress
from .ordering import dissect

LARGEST_FACTOR = 1_500_000_000  # entries, 12 GB
LARGEST_FRONT = 20_000  # rows, 3.2 GB
SLICE_COST = 350  # one slice operation takes as long as indexing this many entries


@dataclass
class Front:
    """A dense block: the unknowns `start` to `end` are eliminated, those of `boundary` updated."""

    start: int
    end: int
    sign: float  # of its pivots: -1 for Lagrange multipliers
    boundary: np.ndarray
    entries: slice  # its share of the stored matrix entries
    scatter: np.ndarray  # their places in the block, counted down the columns
    children: list[int]
    in_parent: np.ndarray = field(default_factory=lambda: np.zeros(0, int))
    runs: np.ndarray | None = None  # in_parent as rows of own begin and end and the parent's, if they are few

    @property
    def size(self) -> int:
        return self.end - self.start + len(self.boundary)

    @property
    def unknowns(self) -> np.ndarray:
        return np.concatenate([np.arange(self.start, self.end), self.boundary])


class Structure:
    """Elimination order and fronts for a symmetric pattern.

    `node` groups unknowns that stay together, `places` (nodes, 2) guides the dissection. Rows of
    `pattern` beyond len(node) are Lagrange multipliers. Each is eliminated right after the last
    unknown that it binds, so constraints keep the factor sparse and need no pivoting.
    """

    def __init__(self, pattern: sparse.csr_matrix, node: np.ndarray, places: np.ndarray, progress: Progress):
        self.size = pattern.shape[0]
        entries = (pattern + sparse.identity(self.size, format="csr")).tocoo()
        rows, columns = entries.row, entries.col
        front, along = _fronts_of_unknowns(rows, columns, node, places, progress.part())
        self.order = np.lexsort((np.r_[node, np.arange(len(node), self.size)], along, front))
        self.rank = np.argsort(self.order).astype(np.int32)
        rows, columns = self.rank[rows], self.rank[columns]
        below = rows >= columns
        lower = sparse.csc_matrix((np.ones(below.sum(), bool), (rows[below], columns[below])), shape=pattern.shape)
        lower.sort_indices()
        self.entry_count = lower.nnz
        self.diagonal = lower.indptr[:-1][self.rank]
        self._places = self._index(lower)
        starts = group_starts(front[self.order])
        self.front_of = np.repeat(np.arange(len(starts)), np.diff(np.r_[starts, self.size]))
        self.fronts = self._analyse(lower, starts, self.order[starts] >= len(node), progress)

    def _index(self, lower: sparse.csc_matrix) -> sparse.csr_matrix:
        numbered = sparse.csc_matrix(
            (np.arange(1, lower.nnz + 1, dtype=np.int32), lower.indices, lower.indptr), lower.shape
        )
        both = numbered.maximum(numbered.T.tocsc())
        # Renumbering the rows unsorts them, and transposing sorts them again in linear time.
        renumbered = sparse.csc_matrix((both.data, self.order.astype(np.int32)[both.indices], both.indptr), lower.shape)
        return renumbered[:, self.rank].tocsr()

    def places(self, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        """Where the entries (row, column) are stored; -1 for those outside the pattern."""
        if not len(rows):
            return np.zeros(0, np.int32)
        if len(rows) > self._places.nnz // 10:
            return np.asarray(self._places[rows, columns]).ravel() - 1
        return self._bisect(rows, columns)

    def _bisect(self, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        """For a small request scipy scans whole rows, which is quadratic in the row of a hub."""
        index = self._places
        low, high = index.indptr[rows], index.indptr[rows + 1] - 1
        for _ in range(int((high - low).max()).bit_length()):
            middle = low + (high - low) // 2
            before = (index.indices[middle] < columns) & (low < high)
            low, high = np.where(before, middle + 1, low), np.where(before, high, middle)
        return np.where(index.indices[low] == columns, index.data[low] - 1, -1)

    def values(self, matrix: sparse.spmatrix) -> np.ndarray:
        """The stored entries of a symmetric matrix within the pattern, read from its lower triangle."""
        entries = matrix.tocoo()
        lower = entries.row >= entries.col
        values = np.zeros(self.entry_count)
        values[self.places(entries.row[lower], entries.col[lower])] = entries.data[lower]
        return values

    def _analyse(
        self, lower: sparse.csc_matrix, starts: np.ndarray, negative: np.ndarray, progress: Progress
    ) -> list[Front]:
        fronts: list[Front] = []
        children: list[list[int]] = [[] for _ in starts]
        local, stored = np.zeros(self.size, np.int64), 0
        columns = np.repeat(np.arange(self.size, dtype=np.int32), np.diff(lower.indptr))
        for number, (start, end) in enumerate(zip(starts.tolist(), [*starts[1:].tolist(), self.size])):
            progress(start / self.size)
            entries = slice(int(lower.indptr[start]), int(lower.indptr[end]))
            rows = lower.indices[entries]
            touched = np.concatenate([rows, *(fronts[child].boundary for child in children[number])])
            boundary = np.unique(touched[touched >= end]).astype(np.int64)
            size = end - start + len(boundary)
            stored += size * (end - start)
            _check_size(size, stored)
            local[start:end], local[boundary] = np.arange(end - start), np.arange(end - start, size)
            for child in children[number]:
                fronts[child].in_parent = local[fronts[child].boundary]
                fronts[child].runs = _runs(fronts[child].in_parent)
            scatter = local[rows] + size * local[columns[entries]]
            sign = -1.0 if negative[number] else 1.0
            fronts.append(Front(start, end, sign, boundary, entries, scatter, children[number]))
            if len(boundary):
                children[self.front_of[boundary[0]]].append(number)
        return fronts


def _fronts_of_unknowns(
    rows: np.ndarray, columns: np.ndarray, node: np.ndarray, places: np.ndarray, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    count, multipliers = len(node), int(rows.max(initial=-1)) + 1 - len(node)
    if not count:
        return np.zeros(multipliers, int), np.zeros(multipliers)
    used, node = np.unique(node, return_inverse=True)
    primal = (rows < count) & (columns < rows)
    first, second = node[rows[primal]], node[columns[primal]]
    ends = (np.maximum(first, second), np.minimum(first, second))
    edges = sparse.csr_matrix((np.ones(len(first), bool), ends), shape=(len(used), len(used))).tocoo()
    front, along = dissect(edges.row, edges.col, np.bincount(node), places[used], progress)
    bound = (rows >= count) & (columns < count)
    last = group_maximum(rows[bound] - count, front[node[columns[bound]]], multipliers).astype(int)
    return np.r_[2 * front[node], 2 * last + 1], np.r_[along[node], np.zeros(multipliers)]


def _runs(places: np.ndarray) -> np.ndarray | None:
    """As an array, because so many slices would set off Python's garbage collector on the input tables."""
    edges = [0, *(np.flatnonzero(places[1:] != places[:-1] + 1) + 1).tolist(), len(places)]
    if SLICE_COST * len(edges) * (len(edges) - 1) // 2 > len(places) ** 2:
        return None
    spans = zip(edges, edges[1:], places[edges[:-1]].tolist())
    return np.array([(begin, end, place, place + end - begin) for begin, end, place in spans])


def _check_size(front: int, stored: int) -> None:
    if front > LARGEST_FRONT or stored > LARGEST_FACTOR:
        raise SurveyError(fault("too_large_to_solve", gigabytes=LARGEST_FACTOR * 8 // 10**9))
