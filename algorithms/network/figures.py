"""Equations with more than three ends: conditions on a figure in the plane.

Each takes the places (north + i east) of all ends, row after row, and the row of each. It returns the rows' values,
and the gradient by each end as a complex number of the same kind.
"""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..arrays import group_starts, group_sum, ratio
from .units import wrap

OfFigure = Callable[[np.ndarray, np.ndarray], tuple]


def _over(numerator: np.ndarray | complex, denominator: np.ndarray) -> np.ndarray:
    """Coincident start coordinates get zero derivatives."""
    return ratio(np.asarray(numerator), denominator, 0.0)


def _unit(vectors: np.ndarray) -> np.ndarray:
    return _over(vectors, np.abs(vectors))


def _lines(places: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    return places[1::4] - places[::4], places[3::4] - places[2::4]


def _by_lines(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return np.column_stack([-first, first, -second, second]).ravel()


def parallel(places: np.ndarray, _: np.ndarray) -> tuple:
    """The clockwise angle from the first line to the second, whichever way they run."""
    first, second = _lines(places)
    angle = wrap(2 * np.angle(second * np.conj(first))) / 2
    return angle, _by_lines(_over(-1j, np.conj(first)), _over(1j, np.conj(second)))


def equal_length(places: np.ndarray, _: np.ndarray) -> tuple:
    """By how much the second line is longer than the first."""
    first, second = _lines(places)
    return np.abs(second) - np.abs(first), _by_lines(-_unit(first), _unit(second))


def width(places: np.ndarray, _: np.ndarray) -> tuple:
    """The distance of the second line's middle from the first line, on whichever side."""
    first, _ = _lines(places)
    foot = _over((places[2::4] + places[3::4]) / 2 - places[::4], first)  # in lengths of the first line
    away = np.where(foot.imag < 0, -1j, 1j) * _unit(first)
    gradient = np.column_stack([(foot.real - 1) * away, -foot.real * away, away / 2, away / 2])
    return np.abs(foot.imag * first), gradient.ravel()


def on_circle(places: np.ndarray, _: np.ndarray) -> tuple:
    """The target's distance outside the circle through the other three ends, which may be straight."""
    ends = places.reshape(-1, 4) - places[::4, None]
    _, target, second, third = ends.T
    # The circle is bend |p|² + normal · p = 0, with the unit normal outwards at the station, and bend = 1 / 2 r.
    normal = 1j * (np.abs(third) ** 2 * second - np.abs(second) ** 2 * third)
    bend = _over((second * np.conj(third)).imag, np.abs(normal))
    normal, bend = np.where(bend < 0, -1, 1) * _unit(normal), np.abs(bend)
    outward = normal[:, None] + 2 * bend[:, None] * ends
    distance = 2 * (bend * np.abs(target) ** 2 + (target * np.conj(normal)).real) / (1 + np.abs(outward[:, 1]))
    # Each end pushes the circle out at the target's foot by its Lagrange weight, which is a ratio of chords.
    outward = _unit(outward)
    foot, shares = target - distance * outward[:, 1], np.ones(ends.shape)
    for own, one, other in ((0, 2, 3), (2, 3, 0), (3, 0, 2)):
        chords = _over((foot - ends[:, one]) * (foot - ends[:, other]), ends[:, own] - ends[:, one])
        shares[:, own] = -(_over(chords, ends[:, own] - ends[:, other]) * outward[:, own] * np.conj(outward[:, 1])).real
    return distance, (shares * outward).ravel()


def area(places: np.ndarray, row: np.ndarray) -> tuple:
    """Of the polygon with these corners, whichever way round."""
    first = group_starts(row)
    last, own = np.r_[first[1:], len(row)] - 1, np.arange(len(row))
    following, previous = own + 1, own - 1
    following[last], previous[first] = first, last
    places = places - places[first][row]
    signed = group_sum(row, (np.conj(places) * places[following]).imag, len(first)) / 2
    return np.abs(signed), np.where(signed < 0, -0.5j, 0.5j)[row] * (places[previous] - places[following])
