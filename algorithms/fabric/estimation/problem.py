"""What stays the same while a map is improved, and what changes from round to round."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from ...arrays import group_sum
from ..evidence import Evidence
from ..geometry.regularities import Conditions, Wish
from ..geometry.topology import Contacts, Fabric
from .distortion import Mesh

TREND = 3  # pairs of unknowns: the whole map's shift, and its change to the east and to the north


@dataclass(frozen=True, eq=False)
class Problem:
    """The unknowns are pairs of east and north, for the nodes, the mesh, the trend and the sheets; then meridians."""

    fabric: Fabric
    evidence: Evidence
    mesh: Mesh
    conditions: Conditions
    sheet: np.ndarray  # of each vertex
    astray: np.ndarray  # the chance that a vertex belongs to another sheet
    seeds: np.ndarray  # the vertex that each point seems to be at first sight, else -1
    registered: np.ndarray  # the polygons whose areas are evidence
    area: np.ndarray  # of those

    @property
    def nodes(self) -> int:
        return len(self.fabric) + len(self.evidence.points)

    @cached_property
    def sheets(self) -> int:
        """One sheet has no shift of its own."""
        return int(self.sheet.max()) + 1 if self.sheet.any() else 0

    @property
    def first_trend(self) -> int:
        return self.nodes + len(self.mesh)

    @property
    def pairs(self) -> int:
        return self.first_trend + TREND + self.sheets

    @cached_property
    def size(self) -> int:
        return 2 * self.pairs + int(self.evidence.measures.meridian.max(initial=-1)) + 1

    @cached_property
    def source(self) -> np.ndarray:
        """Vertices of one number were drawn with one accuracy: a sheet's parcels, or its buildings."""
        return 2 * self.sheet + ~self.fabric.vertex_layers[:, 0]

    @cached_property
    def start(self) -> np.ndarray:
        return np.r_[self.fabric.places, self.evidence.points.places]

    @cached_property
    def attested(self) -> np.ndarray:
        """The vertices that a measure, an area or the user's word can show to be drawn wrongly."""
        points, outlines = self.evidence.points, self.fabric.outlines
        named = [
            self.evidence.measures.rows.all_ends()[1],
            outlines.start[np.isin(outlines.polygon, self.registered)],
            self.conditions.vertices[self.conditions.wish == Wish.ON].ravel(),
        ]
        return np.isin(np.arange(len(self.fabric)), np.concatenate([*named, points.forced, points.named]))

    def by_pairs(self, matrix: sparse.spmatrix, first: int = 0) -> sparse.csr_matrix:
        """The same rows for east and north, from a matrix whose columns are the pairs from `first` on."""
        both = sparse.kron(matrix, sparse.identity(2), "csr").tocsr()  # scipy 1.5 ignores the format without entries
        return sparse.csr_matrix((both.data, both.indices + 2 * first, both.indptr), (both.shape[0], self.size))

    @cached_property
    def map_error(self) -> sparse.csr_matrix:
        """(2 n, size): a vertex's move plus the shared error there. What is left is its own error, negated."""
        count = len(self.fabric)
        sheets = sparse.csr_matrix((np.ones(count), (np.arange(count), self.sheet)))[:, : self.sheets]
        parts = [sparse.eye(count, self.nodes), self.mesh.weights, sparse.csr_matrix((count, TREND)), sheets]
        return self.by_pairs(sparse.hstack(parts))

    @cached_property
    def radius(self) -> float:
        return max(float(np.sqrt(np.var(self.fabric.places))), 1.0)

    @cached_property
    def beyond_trend(self) -> sparse.csr_matrix:
        """The mesh's values without the trend. Through this the trend meets the mesh only, and no vertex."""
        local = (self.mesh.places - self.fabric.places.mean()) / self.radius
        trend = np.column_stack([np.ones(len(local)), local.real, local.imag])
        return sparse.hstack([sparse.identity(len(local)), sparse.csr_matrix(-trend)], "csr")

    @cached_property
    def layout(self) -> tuple[np.ndarray, np.ndarray]:
        """For the solver: each unknown's group, and where the groups lie."""
        measures, vertices = self.evidence.measures, self.fabric.places
        turned = measures.meridian >= 0

        def centres(labels: np.ndarray, places: np.ndarray, count: int) -> np.ndarray:
            return (group_sum(labels, places, count) / np.maximum(np.bincount(labels, minlength=count), 1))[:count]

        meridians = self.size - 2 * self.pairs
        places = np.r_[
            self.start,
            self.mesh.places,
            np.full(TREND, vertices.mean()),
            centres(self.sheet, vertices, self.sheets),
            centres(measures.meridian[turned], self.start[measures.rows.station[turned]], meridians),
        ]
        return np.r_[np.arange(2 * self.pairs) // 2, self.pairs + np.arange(meridians)], places


@dataclass(frozen=True, eq=False)
class Accuracy:
    """Standard deviations of one coordinate, in metres."""

    noise: float  # of each vertex alone
    distortion: float  # shared by neighbours
    reach: float
    trend: float  # of the change of the shift over the map's radius
    sheets: float  # of a sheet's shift
    area: float  # of a registered area, over the root of that area
    measures: np.ndarray  # factor on the given sd, for each `Source`
    sources: np.ndarray  # factor on the noise, for each of `Problem.source`
    doubt: float = np.inf  # the sd of the logarithm of the noise


@dataclass(frozen=True, eq=False)
class State:
    values: np.ndarray  # of the unknowns; for nodes, their move from the start
    accuracy: Accuracy
    options: np.ndarray  # (points, k) the vertices that each point may be
    match: np.ndarray  # the vertex that each point is, else -1
    measures: np.ndarray  # which are used
    areas: np.ndarray
    conditions: np.ndarray
    slip: np.ndarray  # the sd of a vertex that is drawn much worse than the others, else 0
    contacts: Contacts


def pairs_of(values: np.ndarray, first: int, count: int) -> np.ndarray:
    return values[2 * first : 2 * (first + count) : 2] + 1j * values[2 * first + 1 : 2 * (first + count) : 2]


def places_of(problem: Problem, values: np.ndarray) -> np.ndarray:
    return problem.start + pairs_of(values, 0, problem.nodes)
