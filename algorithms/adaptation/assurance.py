"""How far a transformation can be relied on, at any place. It travels with the saved file."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import root
from ..ellipses import Ellipses
from ..findings import Shifts
from ..progress import Progress
from .distribution import Distribution
from .transformation import Transformation

UNBOUNDED = 1e9  # stands for an error without bound in `bias` and `unseen`; JSON has no infinity
FAR_OFF = 1e4  # metres; the same for a common point


@dataclass
class Assurance:
    """An error of the parameters with the norm b moves no place by more than b √(its cofactor) (Baarda)."""

    cofactors: np.ndarray  # of the parameters
    variance: float  # their factor; NaN if it is unknown
    excess: float  # m² to add to a point that states its errors
    scatter: float  # m² of a point that states none
    bias: float  # norm of the error that known faults cause
    unseen: float  # norm of the largest error that the tests could miss
    common: np.ndarray  # (n, 3) for each: its known error, the error that could be missed, its target's variance
    sound: bool  # no fault of unknown reach


@dataclass
class Carried:
    """Places after a transformation, with what it adds to their errors. All in metres."""

    places: np.ndarray  # (n, 3)
    matrix: np.ndarray  # (3, 3); it turns and scales their own errors
    covariance: np.ndarray  # (n, 3, 3) from the transformation; NaN if unknown
    excess: float  # as in `Assurance`
    scatter: float
    outside: np.ndarray  # of the common points
    overshooting: np.ndarray
    shifts: Shifts  # by known faults
    influence: np.ndarray  # of an error that went unseen; inf where nothing checks
    sound: bool


def unassured(transformation: Transformation, sd: float = math.nan) -> Assurance:
    """For parameters that come without tests, and with at most one error for all places."""
    model = transformation.model
    cofactors = np.diag([1.0] * model.dimension + [0.0] * len(model.generators))
    return Assurance(cofactors, sd**2, 0.0, 0.0, 0.0, 0.0, np.zeros((len(transformation.common), 3)), True)


def carry(
    transformation: Transformation, assurance: Assurance, places: np.ndarray, progress: Progress, back: bool = False
) -> Carried:
    """Move (n, 3) places; with `back`, from the target to the source."""
    model, mapping, size = transformation.model, transformation.mapping, transformation.model.dimension
    origins = transformation.origins(places, progress.part()) if back else places
    moved, handed = transformation.handing_on(assurance.common, origins, progress.part())
    outside, design = transformation.outside(origins), mapping.design(model, origins[:, :size])
    cofactors = np.zeros((len(places), 3, 3))
    cofactors[:, :size, :size] = design @ assurance.cofactors @ design.transpose(0, 2, 1)
    lever = np.column_stack([Ellipses.of(cofactors).major, root(cofactors[:, 2, 2])])
    if size == 2:  # a field that reproduces planes undoes any error of the parameters
        method = transformation.distribution
        lever[(method is Distribution.SPLINE) | (method is Distribution.MESHES) & ~outside] = 0
    known, missed, of_targets = handed.T
    shifts = assurance.bias * lever + known[:, None] * [1, size - 2]
    influence = assurance.unseen * lever.max(axis=1) + missed
    if assurance.unseen >= UNBOUNDED:
        influence[:] = np.inf
    covariance = assurance.variance * cofactors + of_targets[:, None, None] * np.diag([1, 1, size - 2])
    matrix, scale = np.eye(3), 1 / mapping.scale if back else 1.0
    matrix[:size, :size] = mapping.inverse.matrix if back else mapping.matrix
    if back:
        covariance = matrix @ covariance @ matrix.T
        shifts[np.linalg.norm((moved - places)[:, :size], axis=1) > 1e-4] = np.inf  # in a fold
    return Carried(
        origins if back else moved,
        matrix,
        covariance,
        assurance.excess * scale**2,
        assurance.scatter * scale**2,
        outside,
        transformation.overshooting(origins, moved),
        Shifts(*(shifts * scale).T),
        influence * scale,
        assurance.sound,
    )
