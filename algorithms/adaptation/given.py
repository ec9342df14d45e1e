"""A Helmert transformation from published parameters (EPSG Guidance Note 7-2 names the conventions)."""

from __future__ import annotations

from enum import IntEnum

import numpy as np
from scipy import linalg

from ..errors import SurveyError
from ..findings import fault
from .distribution import Distribution
from .estimation import Mapping, Model
from .transformation import Transformation

SMALL = 1e-3  # radians; beyond it the linear matrix distorts by more than 0.5 ppm


class Convention(IntEnum):
    UNSTATED = 0
    POSITION_VECTOR = 1  # a positive angle turns the points anticlockwise, seen from the axis's tip
    COORDINATE_FRAME = 2  # it turns the axes so, and the points clockwise


def given_transformation(
    shift: np.ndarray, angles: np.ndarray, scale: float, convention: Convention, pivot: np.ndarray, exact: bool = False
) -> Transformation:
    """target = shift + pivot + scale R (source - pivot), with one angle in the plane and three in space.

    Parameters of datums are published for the matrix of small angles; `exact` turns about X, Y and Z in turn.
    """
    size = len(shift)
    if angles.any() and not convention:
        raise SurveyError(fault("convention_unstated"))
    if scale <= 0:
        raise SurveyError(fault("scale_not_positive", scale=scale))
    turns = [np.cross(np.eye(3), axis).T for axis in np.diag(np.r_[np.zeros(3 - len(angles)), angles])]
    if exact or size == 2:
        rotation = linalg.expm(turns[2]) @ linalg.expm(turns[1]) @ linalg.expm(turns[0])
    elif np.abs(angles).max() > SMALL:
        raise SurveyError(fault("rotations_not_small"))
    else:
        rotation = np.eye(3) + sum(turns)
    matrix = scale * (rotation.T if convention is Convention.POSITION_VECTOR else rotation)[:size, :size]
    return Transformation(
        Model.SPATIAL if size == 3 else Model.SIMILARITY,
        Mapping(pivot, pivot + shift, matrix),
        Distribution.NONE,
        np.zeros((0, 2)),
        np.zeros((0, size)),
    )
