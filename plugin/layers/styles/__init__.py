"""The style of each kind of result layer."""

from .cadastre import (
    boundaries,
    measurement_lines,
    meshes,
    parcels,
    tape_observations,
    tape_points,
    tolerances,
    transformed_points,
)
from .common import doubted, findings, like, plain_lines, plain_points
from .magnifying import (
    PRINT_MAGNIFICATION,
    control,
    ellipses,
    magnification,
    outlines,
    relative_ellipses,
    set_magnification,
    shifts,
    vectors,
)
from .network import input_points, intersections, observations, points

__all__ = [
    "PRINT_MAGNIFICATION",
    "boundaries",
    "control",
    "doubted",
    "ellipses",
    "findings",
    "input_points",
    "intersections",
    "like",
    "magnification",
    "measurement_lines",
    "meshes",
    "observations",
    "outlines",
    "parcels",
    "plain_lines",
    "plain_points",
    "points",
    "relative_ellipses",
    "set_magnification",
    "shifts",
    "tape_observations",
    "tape_points",
    "tolerances",
    "transformed_points",
    "vectors",
]
