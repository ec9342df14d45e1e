"""One least-squares step on the sparse solver, and the tests that its cofactors allow."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from ...arrays import ratio
from ...errors import ConvergenceError
from ...findings import fault
from ...progress import Progress
from ...sparse.factor import Factor
from ...sparse.inverse import SelectedInverse
from ...sparse.structure import Structure
from ..geometry.edges import plane
from .problem import Problem, State, places_of
from .rows import Block

MOST_JOINED = 24  # corners of a parcel whose covariances are kept at hand; larger parcels are solved for
RUNAWAY = 1e5  # metres in one step
UNCHECKED = 1e-6  # a redundancy number below this is rounding


@dataclass(frozen=True, eq=False)
class Test:
    """Each row against all the others that are used."""

    gap: np.ndarray  # what the others say, minus what it says
    sd: np.ndarray  # of the gap; inf where nothing checks the row

    @property
    def score(self) -> np.ndarray:
        return self.gap / self.sd


class Solution:
    def __init__(
        self, problem: Problem, state: State, blocks: dict[str, Block], known: Structure | None, progress: Progress
    ):
        """`known` is the structure of an earlier solution; it serves again if no row has left it."""
        self.problem, self.state, self.blocks, self.progress = problem, state, blocks, progress
        self._variances: dict[str, np.ndarray] = {}
        used = [(block, np.flatnonzero(block.used)) for block in blocks.values()]
        design = sparse.vstack(
            [
                sparse.diags(1 / block.sd[rows], 0, (len(rows),) * 2) @ block.design[rows]
                for block, rows in used
                if len(rows)
            ],
            "csr",
        )
        normal = sparse.tril(design.T.tocsr() @ design, format="csr").tocoo()
        entries = known.places(normal.row, normal.col) if known else np.array([-1])
        if known is None or entries.min() < 0:
            known = _structure(problem, state, blocks, progress.part())
            entries = known.places(normal.row, normal.col)
        self.structure, values = known, np.zeros(known.entry_count)
        values[entries] = normal.data
        try:
            self.factor = Factor(known, values, values[known.diagonal], np.zeros(problem.size), progress.part())
        except np.linalg.LinAlgError as error:
            raise ConvergenceError(fault("map_not_settled")) from error
        self.step = -self.factor.solve(design.T @ np.concatenate([(b.misclosure / b.sd)[rows] for b, rows in used]))
        if not np.abs(self.step[: 2 * problem.nodes]).max() < RUNAWAY:
            raise ConvergenceError(fault("map_not_settled"))
        self.values = state.values + self.step
        self.places = places_of(problem, self.values)

    @cached_property
    def inverse(self) -> SelectedInverse:
        return SelectedInverse(self.factor, self.progress.part())

    def products(self, left: sparse.csr_matrix, right: sparse.csr_matrix) -> np.ndarray:
        return self.inverse.products(left, right, self.progress.part()) if left.shape[0] else np.zeros(0)

    def covariances(self, left: sparse.csr_matrix, right: sparse.csr_matrix | None = None) -> np.ndarray:
        """(m, 2, 2) between functions that come in pairs of rows."""
        first = [left[0::2], left[1::2]]
        if right is None:
            east, mixed, north = (self.products(first[i], first[j]) for i, j in ((0, 0), (0, 1), (1, 1)))
            return np.column_stack([east, mixed, mixed, north]).reshape(-1, 2, 2)
        return np.column_stack([self.products(a, right[j::2]) for a in first for j in (0, 1)]).reshape(-1, 2, 2)

    def node_covariances(self) -> np.ndarray:
        east = 2 * np.arange(self.problem.nodes)
        entries = [self.structure.places(east + i, east + j) for i in (0, 1) for j in (0, 1)]
        return self.inverse.values[np.column_stack(entries)].reshape(-1, 2, 2)

    def residuals(self, name: str) -> np.ndarray:
        return self.blocks[name].misclosure + self.blocks[name].design @ self.step

    def variances(self, name: str) -> np.ndarray:
        """Of the rows' adjusted values."""
        if name not in self._variances:
            design = self.blocks[name].design
            self._variances[name] = np.maximum(self.products(design, design), 0)
        return self._variances[name]

    def redundancy(self, name: str) -> np.ndarray:
        return np.clip(1 - self.blocks[name].weight * self.variances(name), 0, 1)

    def test(self, name: str) -> Test:
        block, redundancy = self.blocks[name], self.redundancy(name)
        redundancy = np.where(redundancy > UNCHECKED, redundancy, 0)
        variance = np.where(block.used, ratio(block.sd**2, redundancy, np.inf), block.sd**2 + self.variances(name))
        return Test(ratio(self.residuals(name), redundancy, 0.0), np.sqrt(variance))


def _structure(problem: Problem, state: State, blocks: dict[str, Block], progress: Progress) -> Structure:
    """For all rows, used or not, and for the nodes whose joint covariances will be asked for."""
    fabric, outlines, nodes = problem.fabric, problem.fabric.outlines, problem.nodes
    small = (np.bincount(outlines.polygon)[outlines.polygon] <= MOST_JOINED) & ~fabric.is_building[outlines.polygon]
    choices = np.column_stack([len(fabric) + np.arange(len(state.options)), state.options])
    group = np.r_[np.arange(nodes), nodes + np.indices(choices.shape)[0].ravel(), 2 * nodes + outlines.polygon[small]]
    member = np.r_[np.arange(nodes), choices.ravel(), outlines.start[small]]
    groups = sparse.csr_matrix((np.ones(2 * len(group)), (np.tile(group, 2), np.r_[2 * member, 2 * member + 1])))
    groups.resize(groups.shape[0], problem.size)
    rows = sparse.vstack([groups, *(block.design for block in blocks.values())], "csr")
    marks = sparse.csr_matrix((np.ones(rows.nnz, np.float32), rows.indices, rows.indptr), rows.shape)
    node, places = problem.layout
    return Structure(marks.T.tocsr() @ marks, node, plane(places), progress)
