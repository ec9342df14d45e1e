"""The observation equations: one function for each kind, and their registry.

Each takes the vectors (m, 3) from the station to the target and to the reference. It returns the
value and its derivatives by the target's and the reference's coordinates. Those by the station
are minus their sum. Equations in space are in geodetic.py, and those with more ends in figures.py.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy import sparse

from ..arrays import divide_whole, ratio
from . import figures, geodetic
from .earth import Earth
from .model import EAST, GEOCENTRIC_VECTOR, GNSS_POSITION, HEIGHT, LOCAL_VECTOR, NORTH, PART_OF_AXIS, Kind, Observations
from .units import TURN, from_complex, to_complex, wrap

Linearised = tuple  # value (m,), by target (m, 3), by reference (m, 3) or 0
FLAT = np.array([1.0, 1.0, 0.0])
SPACE = (EAST, NORTH, HEIGHT)
ANY_NUMBER = -1


def _right_of(vectors: np.ndarray) -> np.ndarray:
    return vectors[:, [NORTH, EAST, HEIGHT]] * [1.0, -1.0, 0.0]


def _length(vectors: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Lengths and their reciprocals (m, 1); a sight of no length gets zero derivatives."""
    length = np.sqrt(np.einsum("ij,ij->i", vectors, vectors))
    return length, ratio(np.ones(1), length, 0.0)[:, None]


def _slope_distance(sight: np.ndarray, _: np.ndarray) -> Linearised:
    length, reciprocal = _length(sight)
    return length, sight * reciprocal, 0.0


def _distance(sight: np.ndarray, base: np.ndarray) -> Linearised:
    return _slope_distance(sight * FLAT, base)


def _azimuth(sight: np.ndarray, _: np.ndarray) -> Linearised:
    return np.arctan2(sight[:, EAST], sight[:, NORTH]), _right_of(sight) * _length(sight * FLAT)[1] ** 2, 0.0


def _angle(sight: np.ndarray, base: np.ndarray) -> Linearised:
    forward, backward = _azimuth(sight, base), _azimuth(base, base)
    return forward[0] - backward[0], forward[1], -backward[1]


def _zenith(sight: np.ndarray, base: np.ndarray) -> Linearised:
    level, derivative, _ = _distance(sight, base)
    derivative = derivative * sight[:, [HEIGHT]]
    derivative[:, HEIGHT] = -level
    return np.arctan2(level, sight[:, HEIGHT]), derivative * _length(sight)[1] ** 2, 0.0


def _vertical_angle(sight: np.ndarray, base: np.ndarray) -> Linearised:
    zenith, derivative, _ = _zenith(sight, base)
    return TURN / 4 - zenith, -derivative, 0.0


def _on_line(sight: np.ndarray, base: np.ndarray) -> tuple[np.ndarray, ...]:
    """Chainage, offset, the unit vector along the line, and the line's turn by its end point."""
    reciprocal = _length(base * FLAT)[1]
    along = base * FLAT * reciprocal
    right = _right_of(along)
    return np.einsum("ij,ij->i", sight, along), np.einsum("ij,ij->i", sight, right), along, right * reciprocal


def _chainage(sight: np.ndarray, base: np.ndarray) -> Linearised:
    chainage, offset, along, turn = _on_line(sight, base)
    return chainage, along, offset[:, None] * turn


def _offset(sight: np.ndarray, base: np.ndarray) -> Linearised:
    chainage, offset, along, turn = _on_line(sight, base)
    return offset, _right_of(along), -chainage[:, None] * turn


def _component(axis: int) -> Callable[[np.ndarray, np.ndarray], Linearised]:
    return lambda sight, _: (sight[:, axis], np.broadcast_to(np.eye(3)[axis], sight.shape), 0.0)


@dataclass(frozen=True)
class Equation:
    """With `in_space`, `linearise` is its likeness on a flat Earth, which shows what datum the row gives."""

    linearise: Callable[[np.ndarray, np.ndarray], Linearised] | None = None
    axes: tuple[int, ...] = (EAST, NORTH)
    angular: bool = False
    station: bool = True
    reference: bool = False
    raised: bool = False  # instrument and target heights apply
    signed: bool = False  # an angle about 0, not one of the full circle
    usual: float = np.nan  # the value that an empty cell means
    in_space: geodetic.InSpace | None = None
    figure: figures.OfFigure | None = None
    further: int = 0  # ends after the reference


EQUATIONS = {
    Kind.DIRECTION: Equation(_azimuth, angular=True),
    Kind.AZIMUTH: Equation(_azimuth, angular=True),
    Kind.DISTANCE: Equation(_distance),
    Kind.SLOPE_DISTANCE: Equation(_slope_distance, SPACE, raised=True),
    Kind.ZENITH: Equation(_zenith, SPACE, angular=True, raised=True),
    Kind.HEIGHT_DIFFERENCE: Equation(_component(HEIGHT), (HEIGHT,)),
    Kind.ANGLE: Equation(_angle, angular=True, reference=True),
    Kind.CHAINAGE: Equation(_chainage, reference=True),
    Kind.OFFSET: Equation(_offset, reference=True, usual=0.0),
    Kind.DELTA_EAST: Equation(_component(EAST), (EAST,)),
    Kind.DELTA_NORTH: Equation(_component(NORTH), (NORTH,)),
    Kind.DELTA_HEIGHT: Equation(_component(HEIGHT), (HEIGHT,)),
    Kind.EAST: Equation(_component(EAST), (EAST,), station=False),
    Kind.NORTH: Equation(_component(NORTH), (NORTH,), station=False),
    Kind.HEIGHT: Equation(_component(HEIGHT), (HEIGHT,), station=False),
    **{
        kind: Equation(_component(axis), SPACE, raised=True, in_space=geodetic.vector)
        for kinds in (GEOCENTRIC_VECTOR, LOCAL_VECTOR)
        for axis, kind in enumerate(kinds)
    },
    **{
        kind: Equation(_component(axis), SPACE, station=False, raised=True, in_space=geodetic.position)
        for axis, kind in enumerate(GNSS_POSITION)
    },
    Kind.TRUE_AZIMUTH: Equation(_azimuth, angular=True, in_space=geodetic.true_azimuth),
    Kind.VERTICAL_ANGLE: Equation(_vertical_angle, SPACE, angular=True, raised=True, signed=True),
    Kind.PARALLEL: Equation(figure=figures.parallel, reference=True, further=1, angular=True, signed=True, usual=0.0),
    Kind.WIDTH: Equation(figure=figures.width, reference=True, further=1),
    Kind.EQUAL_LENGTH: Equation(figure=figures.equal_length, reference=True, further=1, usual=0.0),
    Kind.ON_CIRCLE: Equation(figure=figures.on_circle, reference=True, further=1, usual=0.0),
    Kind.AREA: Equation(figure=figures.area, reference=True, further=ANY_NUMBER),
}

# Properties as tables, to be indexed by a column of kinds.
ANGULAR = np.array([EQUATIONS[kind].angular for kind in Kind])
RAISED = np.array([EQUATIONS[kind].raised for kind in Kind])
SIGNED = np.array([EQUATIONS[kind].signed for kind in Kind])
USUAL = np.array([EQUATIONS[kind].usual for kind in Kind])
GEODETIC = np.array([EQUATIONS[kind].in_space is not None for kind in Kind])
FURTHER = np.array([EQUATIONS[kind].further for kind in Kind])
_FIRST_IN_SPACE = np.array(  # the kinds of one equation in space are computed together
    [
        min(k for k in Kind if EQUATIONS[k].in_space is EQUATIONS[kind].in_space) if GEODETIC[kind] else kind
        for kind in Kind
    ]
)
ENDS = np.array([[EQUATIONS[kind].station, True, EQUATIONS[kind].reference] for kind in Kind])
PARTS = np.array([[part in PART_OF_AXIS[list(EQUATIONS[kind].axes)] for part in (0, 1)] for kind in Kind])


def evaluate(
    observations: Observations, coordinates: np.ndarray, earth: Earth | None = None
) -> tuple[np.ndarray, np.ndarray]:
    """Values (m,) and derivatives (m, end, axis) by the first three ends, without orientations.

    NaN where a coordinate lacks. Without an `earth`, a row in space has no value, and the derivatives of a flat one.
    """
    return linearise(observations, coordinates, earth)[:2]


def linearise(
    observations: Observations, coordinates: np.ndarray, earth: Earth | None, rotations: np.ndarray | None = None
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """As `evaluate`, and the derivatives (k, 2) by the `further_ends`. `rotations` (m, 3) turn the rows in space."""
    values, derivatives = np.empty(len(observations)), np.zeros((len(observations), 3, 3))
    further_rows = observations.further_ends()[0]
    by_further = np.zeros((len(further_rows), 2))
    kinds = observations.kind if earth is None else _FIRST_IN_SPACE[observations.kind]
    for kind in np.flatnonzero(np.bincount(kinds)):
        equation, rows = EQUATIONS[Kind(kind)], np.flatnonzero(kinds == kind)
        if equation.figure:
            row, point = observations[rows].all_ends()
            values[rows], gradient = equation.figure(to_complex(coordinates[point]), row)
            main = np.arange(len(row)) - np.searchsorted(row, row) < 3
            derivatives[rows, :, :2] = from_complex(gradient[main]).reshape(-1, 3, 2)
            by_further[observations.kind[further_rows] == kind] = from_complex(gradient[~main])
        elif equation.in_space and earth:
            own = observations if len(rows) == len(observations) else observations[rows]
            found = equation.in_space(own, coordinates, earth, None if rotations is None else rotations[rows])
            values[rows], derivatives[rows, 0], derivatives[rows, 1] = found
        elif equation.linearise:
            value, by_target, by_reference = equation.linearise(*_sights(equation, observations, rows, coordinates))
            values[rows], derivatives[rows, 1] = np.nan if equation.in_space else value, by_target
            if equation.reference:
                derivatives[rows, 2] = by_reference
            if equation.station:
                derivatives[rows, 0] = -by_target - by_reference
    return values, derivatives, by_further


def _sights(
    equation: Equation, observations: Observations, rows: np.ndarray, coordinates: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    origin = coordinates.take(observations.station[rows], axis=0) if equation.station else 0.0
    sight = coordinates.take(observations.target[rows], axis=0) - origin
    base = coordinates.take(observations.reference[rows], axis=0) - origin if equation.reference else sight
    for axis in set(SPACE) - set(equation.axes):  # it may be NaN
        sight[:, axis] = base[:, axis] = 0.0
    if equation.raised:
        sight[:, HEIGHT] += observations.target_height[rows] - observations.station_height[rows]
    return sight, base


def gradients(observations: Observations, coordinates: np.ndarray, earth: Earth | None) -> sparse.csr_matrix:
    """(m, 3 n): the derivatives by all coordinates."""
    _, derivatives, by_further = linearise(observations, coordinates, earth)
    ends, (more_rows, more_points) = observations.ends, observations.further_ends()
    rows, points = np.r_[np.nonzero(ends >= 0)[0], more_rows], np.r_[ends[ends >= 0], more_points]
    entries = np.vstack([derivatives[ends >= 0], np.pad(by_further, ((0, 0), (0, 1)))])
    places = np.repeat(rows, 3), (3 * points[:, None] + SPACE).ravel()
    return sparse.csr_matrix((entries.ravel(), places), shape=(len(observations), coordinates.size))


def difference(kinds: np.ndarray, first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """first minus second; for angles, the short way round."""
    return np.where(ANGULAR[kinds], wrap(first - second), first - second)


def in_usual_range(kinds: np.ndarray, values: np.ndarray) -> np.ndarray:
    """Angles within the full circle, or about 0 for the signed ones."""
    return np.select([SIGNED[kinds], ANGULAR[kinds]], [wrap(values), divide_whole(values, TURN)[1]], values)


def touched_parts(observations: Observations, count: int) -> np.ndarray:
    """(points, 2): how many rows touch each plane position and height."""
    touches = np.zeros((count, 2), int)
    for part in (0, 1):
        concerned = PARTS[:, part].take(observations.kind)
        for ends in (observations.station, observations.target, observations.reference) if concerned.any() else ():
            touches[:, part] += np.bincount((ends + 1) * concerned, minlength=count + 1)[1:]
    touches[:, 0] += np.bincount(observations.further_ends()[1], minlength=count)
    return touches


def rows_touching(observations: Observations, parts: np.ndarray) -> np.ndarray:
    """Which rows touch one of the marked parts (points, 2)."""
    if not parts.any():
        return np.zeros(len(observations), bool)
    marked = np.vstack([parts, [False, False]])
    hit = marked[observations.station] | marked[observations.target] | marked[observations.reference]
    rows, points = observations.further_ends()
    hit[rows[parts[points, 0]], 0] = True
    return (hit & PARTS[observations.kind]).any(axis=1)


def sight_lengths(observations: Observations, coordinates: np.ndarray) -> np.ndarray:
    """Horizontal length from station to target; NaN where a position lacks."""
    padded = np.vstack([coordinates[:, :2], [np.nan, np.nan]])
    return np.hypot(*(padded.take(observations.target, axis=0) - padded.take(observations.station, axis=0)).T)
