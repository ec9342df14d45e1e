"""The move of a map's vertices as a transformation of the whole plane, which keeps things on their boundaries."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..adaptation.assurance import FAR_OFF, Assurance, unassured
from ..adaptation.distribution import Distribution, Meshes
from ..adaptation.estimation import Mapping, Model
from ..adaptation.transformation import Transformation
from ..arrays import group_sum
from ..progress import Progress
from .geometry.edges import Edges, plane
from .geometry.topology import ON_EDGE, Fabric
from .result import Improvement

MOST_STEPS, DAMPING = 40, 0.7  # of the inverse; a full step can swing where thin triangles strain the plane
BAND = 2.0  # metres from an edge within which it draws things along


class AlongEdges(Meshes):
    """Triangles know nothing of the map's edges. So towards an edge, its own move takes over from theirs.

    The first two columns of the values are the moves. Further ones are their errors, which go where the moves go.
    """

    def __init__(self, places: np.ndarray, values: np.ndarray, edges: Edges):
        super().__init__(places, values)
        self.edges, self.old, self.new = edges, places @ [1, 1j], (places + values[:, :2]) @ [1, 1j]

    def __call__(self, places: np.ndarray, progress: Progress | None = None) -> np.ndarray:
        points, between = places @ [1, 1j], super().__call__(places, progress)
        point, edge = self.edges.near(self.old, points, BAND)
        edges = self.edges[edge]
        share, apart = edges.foot(self.old, points[point])
        weight, move = (BAND / (apart + 1e-9) - 1) ** 2, edges.at(self.new, share) - edges.at(self.old, share)
        errors = np.einsum("nv,nvk->nk", edges.pulls(share), self.values[edges.ends, 2:])
        along = [group_sum(point, weight * column, len(points)) for column in (move.real, move.imag, *errors.T)]
        return (between + np.column_stack(along)) / (1 + group_sum(point, weight, len(points)))[:, None]


@dataclass
class Warp(Transformation):
    edges: Edges  # between the common points

    @cached_property
    def field(self) -> AlongEdges:
        return self._interpolating(self.residuals)

    def _interpolating(self, values: np.ndarray) -> AlongEdges:
        return AlongEdges(self.common, values, self.edges)

    @cached_property
    def meshes(self) -> Meshes:
        return self.field

    def origins(self, moved: np.ndarray, progress: Progress) -> np.ndarray:
        """The same construction on the new map leads back: exactly on its edges, and nearly between them."""
        result, rows = moved.copy(), np.flatnonzero(np.isfinite(moved[:, :2]).all(axis=1))
        back = AlongEdges(self.common + self.residuals, -self.residuals, self.edges)
        result[rows, :2] += back(moved[rows, :2], progress.part())
        for _ in range(MOST_STEPS):
            miss = moved[rows, :2] - result[rows, :2] - self.field(result[rows, :2], progress.part())
            open_rows = np.abs(miss).max(axis=1) > 1e-7
            rows = rows[open_rows]
            if not len(rows):
                break
            result[rows, :2] += DAMPING * miss[open_rows]
        return result

    def passed(self, places: np.ndarray, lines: Edges, back: bool) -> tuple[np.ndarray, np.ndarray]:
        """The straight lines that run through vertices of the map, and those vertices' places in order."""
        vertices = (self.common + back * self.residuals) @ [1, 1j]
        vertex, line = lines.near(places, vertices, ON_EDGE)
        share = lines[line].share(places, vertices[vertex]).real
        inner = (
            np.abs(places[lines.ends[line][:, [0, 2]]] - vertices[vertex, None]).min(axis=1, initial=np.inf)
            > 2 * ON_EDGE
        )
        order = np.flatnonzero(inner)[np.lexsort((share[inner], line[inner]))]
        return line[order], vertices[vertex[order]]


def warp_of(fabric: Fabric, improvement: Improvement) -> tuple[Warp, Assurance]:
    estimate, count = improvement.estimate, len(fabric)
    unmoved = Mapping(np.zeros(2), np.zeros(2), np.eye(2))
    moves = plane(estimate.places[:count] - fabric.places)
    warp = Warp(Model.TRANSLATION, unmoved, Distribution.MESHES, plane(fabric.places), moves, fabric.edges)
    trusted, assurance = improvement.trust.trusted[:count], unassured(warp, 0.0)
    variance = np.trace(estimate.covariance[:count], axis1=1, axis2=2) / 2
    errors = np.column_stack([FAR_OFF * ~trusted, np.minimum(estimate.influence[:count], FAR_OFF), variance])
    return warp, replace(assurance, common=errors.round(8), sound=bool(trusted.any()))
