"""Which points the observations leave free, beyond the datum."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...arrays import group_maximum
from ...errors import SurveyError
from ...findings import fault
from ...network.model import PART_OF_AXIS
from ...progress import Progress
from ..estimate import Estimate
from ..normal import Normal
from .defect import Body

LOST_PIVOT = 1e-11  # with equal weights
MOVED = 1e-5  # of the largest movement in a null vector
SEEDS = 40


@dataclass
class Defect:
    pins: list[int]  # unknowns whose holding makes the matrix regular
    moved: np.ndarray  # the unknowns that are not determined


def find_defect(estimate: Estimate, progress: Progress) -> Defect:
    """Analyse the geometry alone, with equal weights, so that a weak observation is not taken for none."""
    model, pins = estimate.model, list(estimate.pins)
    weights = sparse.diags(np.isfinite(estimate.inflation) / estimate.linear.sensitivity**2, format="csr")
    off = np.zeros(int(model.exact.sum()), bool)
    while True:
        normal = Normal(model, estimate.structure, estimate.linear, weights, off, pins, progress.part(), LOST_PIVOT)
        motion = normal.hidden_motion()
        pins = pins + normal.lifted.tolist()
        if motion is None:
            break
        pins.append(int(np.argmax(np.abs(motion) * np.sqrt(normal.scale[: model.width]))))
    found, moved = pins[len(estimate.pins) :], np.zeros(model.width, bool)
    if found:
        random = np.random.default_rng(0)
        loads = np.zeros((model.width, 2))
        loads[found] = (normal.scale[found] / model.lever[found])[:, None] * random.uniform(1, 2, (len(found), 2))
        motions = normal.solve(loads * random.choice([-1, 1], loads.shape)) * model.lever[:, None]
        moved = np.abs(motions).max(axis=1) > MOVED * np.abs(motions).max()
        moved[found] = True
        for body in estimate.datum.bodies:
            progress()
            own = body.unknowns[body.unknowns < model.coordinate_count]
            if moved[own].any() and (body.defect or moved[own].all() and len(own) > 6):
                astray = _astray(estimate, body, own, motions[own])
                moved[own] = astray if astray.any() else moved[own]
    return Defect(found, moved)


def _astray(estimate: Estimate, body: Body, own: np.ndarray, motions: np.ndarray) -> np.ndarray:
    """Without control, "determined" means moving as one with the largest part of the network."""
    model, random = estimate.model, np.random.default_rng(0)
    fields, ends = estimate.datum.motions(own, estimate.parameters), model.rows.ends[body.rows]
    part = 2 * model.point[own] + PART_OF_AXIS[model.axis[own]]
    best = np.ones(len(own), bool)
    for trial in range(SEEDS):
        seed = ends[random.integers(len(ends))]
        for _ in range(trial % 3):
            nearby = ends[np.isin(ends, seed[seed >= 0]).any(axis=1)]
            seed = np.r_[seed, nearby[random.integers(len(nearby))]]
        chosen = np.isin(model.point[own], seed)
        misfit = np.abs(fields @ np.linalg.lstsq(fields[chosen], motions[chosen], rcond=1e-9)[0] - motions).max(axis=1)
        astray = group_maximum(part, misfit, part.max() + 1)[part] > MOVED * np.abs(motions).max()
        best = astray if astray.sum() < best.sum() else best
        if best.mean() < 0.1 and trial > 5:
            break
    return best


def refuse_unequal_weights(estimate: Estimate) -> None:
    """For a network whose geometry is sound: a singular matrix is then the weights' doing."""
    if len(estimate.normal.lifted) or estimate.normal.hidden_motion() is not None:
        sd = np.where(estimate.observed, estimate.sd / estimate.linear.sensitivity, np.nan)
        extremes = estimate.model.rows.ids[[np.nanargmin(sd), np.nanargmax(sd)]]
        raise SurveyError(fault("weights_too_unequal", rows=extremes))
