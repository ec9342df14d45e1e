"""Which scales and rotations of GNSS vectors a network cannot tell from a motion of its own.

Curvature and antenna heights keep the normal matrix just regular there, and would give results of no worth. So this
is decided on a flat Earth, as the datum is.
"""

from __future__ import annotations

import numpy as np
from scipy import linalg

from ...network.equations import evaluate
from ...network.model import GNSS_VECTOR
from ..unknowns import Linearisation
from .defect import Body, Datum

UNNOTICED = 1e-6  # share of a change of frame that a motion of the network may leave


def idle_frames(datum: Datum, parameters: np.ndarray) -> np.ndarray:
    """The extras to hold at zero: as few as will do, and of the largest group, to which the others then refer."""
    model, first_extra = datum.model, 3 * datum.model.problem.point_count
    idle, vectors = np.zeros(len(model.problem.extras.kind), bool), model.rows.of(*GNSS_VECTOR)
    own = np.full((len(model.rows), 4), -1)  # each row's scale and rotations, where they are unknown
    own[:, 0], own[model.rotated, 1:] = model.scale, model.rotations
    own[np.r_[model.column, -1][own] < 0] = -1
    if not (own[vectors] >= 0).any():
        return idle
    linear = model.linearise(parameters, flat=True)
    bodies = [body for body in datum.bodies if (own[body.rows[vectors[body.rows]]] >= 0).any()]
    lost = [_absorbed(datum, body, linear, parameters, own[body.rows] >= 0) for body in bodies]
    for freedom in set.intersection(*lost) if lost else ():
        extras = own[vectors & (own[:, freedom] >= 0), freedom] - first_extra
        if len(extras):
            idle[np.bincount(extras).argmax()] = True
    return idle


def _absorbed(datum: Datum, body: Body, linear: Linearisation, parameters: np.ndarray, has: np.ndarray) -> set[int]:
    """Of scale and the three rotations, common to all groups, those that motions of the body make up for."""
    rows, coordinates = datum.model.rows[body.rows], datum.model.problem.coordinates(parameters)
    along = np.nan_to_num(evaluate(rows, coordinates)[1][:, 1])
    sight = np.nan_to_num(coordinates[rows.target] - coordinates[rows.station])
    frames = np.column_stack([np.einsum("ij,ij->i", along, sight), np.cross(sight, along)]) * has
    present = np.flatnonzero(frames.any(axis=0))
    frames = frames[:, present] / np.linalg.norm(frames[:, present], axis=0)
    moved = linear.design[body.rows][:, body.unknowns] @ datum.motions(body.unknowns, parameters)
    moved /= linear.sensitivity[body.rows, None]
    left = frames - moved @ np.linalg.lstsq(moved, frames, rcond=1e-9)[0]
    triangle, order = linalg.qr(left, mode="economic", pivoting=True)[1:]
    return set(present[order[(np.abs(np.diag(triangle)) > UNNOTICED).sum() :]].tolist())
