"""The linearised equations of everything that is known, block by block."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...ellipses import Ellipses
from ..geometry.edges import plane
from .measures import misclosures, slopes
from .problem import TREND, Problem, State, places_of

SD_EXACT = 1e-4  # metres; smaller ones would cost the normal equations their digits
SD_SHAPE = 0.002  # metres; how well a condition holds, and how well a mark is the vertex. It keeps both testable
SD_UNKNOWN = 1000.0  # metres; of a start value, so that a point without enough measures stops nothing
SD_SHIFT = 30.0  # metres; of the whole map, before any point is matched
SNAPPED = 30.0  # times the noise; across its edge a snapped vertex says nothing that the edge does not say


@dataclass(frozen=True, eq=False)
class Block:
    design: sparse.csr_matrix
    misclosure: np.ndarray  # computed minus observed
    sd: np.ndarray
    used: np.ndarray  # rows that are not used are still tested

    @classmethod
    def of(cls, design: sparse.csr_matrix, misclosure: np.ndarray, sd: object, used: object = True) -> Block:
        return cls(design, misclosure, np.full(len(misclosure), sd, float), np.full(len(misclosure), used, bool))

    @property
    def weight(self) -> np.ndarray:
        return self.used / self.sd**2


def gradient_rows(nodes: np.ndarray, gradients: np.ndarray, size: int) -> sparse.csr_matrix:
    """From complex gradients (m, k) by the nodes (m, k); the node -1 is none."""
    rows, there = np.indices(nodes.shape)[0], nodes >= 0
    return _real(sparse.coo_matrix((gradients[there], (rows[there], nodes[there])), (len(nodes), size // 2 + 1)), size)


def _real(gradient: sparse.spmatrix, size: int) -> sparse.csr_matrix:
    rows = gradient.tocsr()
    columns = 2 * rows.indices[:, None] + np.arange(2, dtype=rows.indices.dtype)
    return sparse.csr_matrix((plane(rows.data).ravel(), columns.ravel(), 2 * rows.indptr), (rows.shape[0], size))


def area_rows(problem: Problem, places: np.ndarray) -> tuple[np.ndarray, sparse.csr_matrix]:
    areas, gradient = problem.fabric.outlines.areas(places[: len(problem.fabric)])
    return areas, _real(gradient, problem.size)


def tie_rows(problem: Problem, points: np.ndarray, vertices: np.ndarray) -> sparse.csr_matrix:
    """Two rows for each pair: the vertex minus the point."""
    nodes = np.column_stack([vertices, len(problem.fabric) + points]).ravel()
    signs, starts = np.tile([1.0, -1.0], len(points)), np.arange(0, len(nodes) + 1, 2)
    return problem.by_pairs(sparse.csr_matrix((signs, nodes, starts), (len(points), problem.nodes)))


def snapped_rows(problem: Problem) -> np.ndarray:
    """Among the map's rows, those across the edge on which their vertex was drawn."""
    junctions = problem.fabric.junctions
    return 2 * np.unique(junctions.vertex[~junctions.edges.curved]) + 1


def noise_of(problem: Problem, state: State) -> np.ndarray:
    return state.accuracy.noise * state.accuracy.sources[problem.source]


def own_sd(problem: Problem, state: State) -> np.ndarray:
    """The noise, with what it costs not to know a vertex's sheet."""
    return np.sqrt(noise_of(problem, state) ** 2 + 2 * problem.astray * state.accuracy.sheets**2)


def blocks(problem: Problem, state: State) -> dict[str, Block]:
    places = places_of(problem, state.values)
    return {
        "map": _map(problem, state),
        "field": _field(problem, state),
        "shifts": _shifts(problem, state),
        "points": _points(problem, state),
        "ties": _ties(problem, state, places),
        "measures": _measures(problem, state, places),
        "areas": _areas(problem, state, places),
        "conditions": _conditions(problem, state, places),
        "contacts": _contacts(problem, state, places),
    }


def holding(problem: Problem, state: State, vertices: np.ndarray, targets: np.ndarray) -> Block:
    design = problem.by_pairs(sparse.identity(problem.nodes, format="csr")[vertices])
    return Block.of(design, plane(places_of(problem, state.values)[vertices] - targets).ravel(), SD_EXACT)


def joining(problem: Problem, state: State, pairs: np.ndarray) -> Block:
    """Pairs of vertices that move alike."""
    units = sparse.identity(problem.nodes, format="csr")
    design = problem.by_pairs(units[pairs[:, 0]] - units[pairs[:, 1]])
    return Block.of(design, design @ state.values, SD_EXACT)


def _map(problem: Problem, state: State) -> Block:
    fabric, design = problem.fabric, problem.map_error
    sd = np.repeat(np.maximum(own_sd(problem, state), state.slip), 2)
    straight = ~fabric.junctions.edges.curved
    if straight.any():
        start, _, end = fabric.places[fabric.junctions.edges.ends[straight]].T
        along = np.ones(len(fabric), complex)
        along[fabric.junctions.vertex[straight]] = (end - start) / np.abs(end - start)
        nodes, axes = np.repeat(np.arange(len(fabric)), 2), along[:, None] * [1, 1j]
        turn = gradient_rows(nodes[:, None], axes.reshape(-1, 1), 2 * len(fabric))
        turn.eliminate_zeros()
        design = turn @ design
        sd[snapped_rows(problem)] *= SNAPPED
    return Block.of(design, design @ state.values, sd)


def _field(problem: Problem, state: State) -> Block:
    mesh, accuracy = problem.mesh, state.accuracy
    design = problem.by_pairs(mesh.operator(accuracy.reach) @ problem.beyond_trend, problem.nodes)
    return Block.of(design, design @ state.values, mesh.innovation(accuracy.distortion, accuracy.reach))


def _shifts(problem: Problem, state: State) -> Block:
    """The trend and the sheets; and the meridians, loosely, lest one be left without a row."""
    first, accuracy = 2 * problem.first_trend, state.accuracy
    counts = [2, 2 * TREND - 2, 2 * problem.sheets, problem.size - 2 * problem.pairs]
    misclosure = np.r_[state.values[first : 2 * problem.pairs], np.zeros(counts[-1])]
    design = sparse.eye(problem.size - first, problem.size, first, format="csr")
    return Block.of(design, misclosure, np.repeat([SD_SHIFT, accuracy.trend, accuracy.sheets, 10.0], counts))


def _points(problem: Problem, state: State) -> Block:
    """Along the axes of each point's ellipse, where its errors are independent."""
    covariance = problem.evidence.points.covariance
    loose = np.isnan(covariance[:, 0, 0])
    ellipses = Ellipses.of(np.where(loose[:, None, None], SD_UNKNOWN**2 * np.eye(2), covariance))
    axes = np.exp(-1j * ellipses.azimuth)[:, None] * [1j, 1]
    nodes = len(problem.fabric) + np.repeat(np.arange(len(covariance)), 2)
    design = gradient_rows(nodes[:, None], axes.reshape(-1, 1), problem.size)
    sd = np.maximum(np.column_stack([ellipses.major, ellipses.minor]).ravel(), SD_EXACT)
    return Block.of(design, design @ state.values, sd)


def _ties(problem: Problem, state: State, places: np.ndarray) -> Block:
    points = np.flatnonzero(state.match >= 0)
    gaps = places[state.match[points]] - places[len(problem.fabric) + points]
    return Block.of(tie_rows(problem, points, state.match[points]), plane(gaps).ravel(), SD_SHAPE)


def _measures(problem: Problem, state: State, places: np.ndarray) -> Block:
    measures = problem.evidence.measures
    misclosure = misclosures(measures, places, state.values[2 * problem.pairs :])
    turned = np.flatnonzero(measures.meridian >= 0)
    meridians = sparse.csr_matrix(
        (-np.ones(len(turned)), (turned, 2 * problem.pairs + measures.meridian[turned])), (len(measures), problem.size)
    )
    design = _real(slopes(measures.rows, places), problem.size) + meridians
    return Block.of(design, misclosure, measures.rows.sd * state.accuracy.measures[measures.source], state.measures)


def _areas(problem: Problem, state: State, places: np.ndarray) -> Block:
    if not len(problem.registered):
        return Block.of(sparse.csr_matrix((0, problem.size)), np.zeros(0), 1.0)
    areas, design = area_rows(problem, places)
    sd = state.accuracy.area * np.sqrt(problem.area)
    return Block.of(design[problem.registered], areas[problem.registered] - problem.area, sd, state.areas)


def _conditions(problem: Problem, state: State, places: np.ndarray) -> Block:
    conditions = problem.conditions
    design = gradient_rows(conditions.vertices, conditions.slopes(places), problem.size)
    sd = SD_SHAPE / 2 * conditions.leverage(problem.start)
    return Block.of(design, conditions.misclosure(places), sd, state.conditions)


def _contacts(problem: Problem, state: State, places: np.ndarray) -> Block:
    vertex, edges = state.contacts.vertex, state.contacts.edges
    by_ends = edges.slopes(places, places[vertex])
    design = gradient_rows(np.column_stack([vertex, edges.ends]), 1j * by_ends.conj(), problem.size)
    misclosure = edges.share(places, places[vertex]).imag - state.contacts.share
    return Block.of(design, misclosure, SD_EXACT * np.abs(by_ends[:, 0]))
