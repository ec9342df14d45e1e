"""The error that neighbours share: a Matérn field of order 1, as values at the nodes of a square mesh.

After Lindgren, Rue and Lindström, (kappa² + L) w is white noise, where L is the mesh's Laplacian.
That makes the field's prior a set of sparse rows like any other observation.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...progress import Progress
from ...sparse.factor import Factor
from ...sparse.inverse import SelectedInverse
from ...sparse.structure import Structure
from ..geometry.edges import plane

MARGIN = 5  # cells around the vertices, so that the mesh's border hardly shows
VERTICES_A_NODE = 10  # in large maps; finer meshes cost time and gain nothing that the vertices could show
FEWEST_NODES, USUAL_NODES = 400, 4000
_ROW = 1 << 31


@dataclass(frozen=True, eq=False)
class Mesh:
    spacing: float
    places: np.ndarray  # of the nodes
    weights: sparse.csr_matrix  # (vertices, nodes), bilinear
    laplacian: sparse.csr_matrix
    structure: Structure

    def __len__(self) -> int:
        return len(self.places)

    def kappa(self, reach: float) -> float:
        """Per cell. At the distance `reach` the correlation has fallen to 0.14."""
        return math.sqrt(8) * self.spacing / reach

    def innovation(self, distortion: float, reach: float) -> float:
        """The sd of the white noise that gives the field the sd `distortion`."""
        return distortion * self.kappa(reach) * math.sqrt(4 * math.pi)

    def operator(self, reach: float) -> sparse.csr_matrix:
        return self.laplacian + self.kappa(reach) ** 2 * sparse.identity(len(self), format="csr")

    def inverse_trace(self, reach: float, progress: Progress) -> float:
        values, ones = self.structure.values(self.operator(reach)), np.ones(len(self))
        factor = Factor(self.structure, values, ones, 0 * ones, progress.part())
        return float(SelectedInverse(factor, progress).diagonal().sum())


def cover(vertices: np.ndarray, progress: Progress) -> Mesh:
    """The finest mesh of about the number of nodes that a map of this size can afford."""
    allowed = max(len(vertices) / VERTICES_A_NODE, min(FEWEST_NODES + len(vertices), USUAL_NODES))
    origin = vertices.real.min() + 1j * vertices.imag.min()
    spacing = max(float(np.abs(vertices - origin).max()), 1.0) / 4
    while spacing > 2 and len(_nodes((vertices - origin) / (spacing / 1.15))) <= allowed:
        progress()
        spacing /= 1.15
    local = (vertices - origin) / spacing
    keys = _nodes(local)
    east, north = local.real % 1, local.imag % 1
    corners = np.searchsorted(keys, _cells(local)[:, None] + [0, 1, _ROW, _ROW + 1])
    shares = np.column_stack([(1 - east) * (1 - north), (1 - east) * north, east * (1 - north), east * north])
    weights = sparse.csr_matrix(
        (shares.ravel(), corners.ravel(), np.arange(0, shares.size + 1, 4)), (len(vertices), len(keys))
    )
    places = origin + spacing * (keys // _ROW - MARGIN + 1j * (keys % _ROW - MARGIN))
    laplacian = _laplacian(keys)
    return Mesh(
        spacing, places, weights, laplacian, Structure(laplacian, np.arange(len(keys)), plane(places), progress)
    )


def _cells(local: np.ndarray) -> np.ndarray:
    return (local.real.astype(np.int64) + MARGIN) * _ROW + local.imag.astype(np.int64) + MARGIN


def _nodes(local: np.ndarray) -> np.ndarray:
    keys, steps = np.unique(_cells(local)), np.arange(-MARGIN, MARGIN + 2)
    return np.unique(np.unique(keys[:, None] + steps)[:, None] + steps * _ROW)


def _laplacian(keys: np.ndarray) -> sparse.csr_matrix:
    wanted = np.r_[keys + 1, keys + _ROW]
    found = np.minimum(np.searchsorted(keys, wanted), len(keys) - 1)
    there = np.flatnonzero(keys[found] == wanted)
    links = sparse.csr_matrix((np.ones(len(there)), (there % len(keys), found[there])), (len(keys),) * 2)
    links = links + links.T
    return (sparse.diags(links.sum(axis=1).A1) - links).tocsr()
