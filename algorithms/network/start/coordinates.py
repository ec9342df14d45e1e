"""Start coordinates for a whole network."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...progress import Progress
from ..equations import touched_parts
from ..model import HEIGHT, PLANE, VERTICAL, Kind, Observations
from ..units import from_complex, to_complex
from .heights import carry_heights, intersect_spheres, seed_heights
from .plane import place_points
from .sights import gather, unlevelled

PASSES = 3  # heights help to place points, and places help to find heights


@dataclass
class Start:
    coordinates: np.ndarray  # NaN where nothing could be found
    two_solutions: np.ndarray
    two_heights: np.ndarray  # points that were given one of two heights that fit
    guessed: np.ndarray  # points placed by taking a slope distance as level
    may_be_mirrored: bool = False


def start_coordinates(rows: Observations, given: np.ndarray, usual_height: float, progress: Progress) -> Start:
    """Complete the coordinates (n, 3) that the rows touch. Heights without a known one start at `usual_height`."""
    start = Start(given.copy(), np.zeros(len(given), bool), np.zeros(len(given), bool), np.zeros(len(given), bool))
    coordinates, wanted = start.coordinates, touched_parts(rows, len(given)) > 0
    for axis, kind in enumerate((Kind.EAST, Kind.NORTH, Kind.HEIGHT)):
        observed = rows.of(kind) & np.isnan(given[rows.target, axis])
        coordinates[rows.target[observed], axis] = rows.value[observed]
    for attempt in range(PASSES):
        lacking = np.isnan(coordinates)
        if (wanted[:, VERTICAL] & lacking[:, HEIGHT]).any():
            coordinates[:, HEIGHT] = carry_heights(rows, coordinates)
            without_zenith = ~np.isin(np.arange(len(given)), rows.ends[rows.of(Kind.ZENITH)])
            coordinates[without_zenith] = intersect_spheres(rows, coordinates)[without_zenith]
        known = to_complex(coordinates)
        if (wanted[:, PLANE] & np.isnan(known)).any():
            heights = coordinates[:, HEIGHT]
            rough = unlevelled(rows, heights)
            if rough.any() and np.isfinite(known[wanted[:, PLANE]]).sum() > 1:  # first what needs no such guess
                known = place_points(gather(rows[~rough], heights), known, wanted[:, PLANE], progress.part()).places
            plane = place_points(gather(rows, heights), known, wanted[:, PLANE], progress.part())
            start.guessed |= np.isnan(known) & np.isin(np.arange(len(given)), rows.ends[rough])
            coordinates[:, :2] = np.where(np.isnan(plane.places)[:, None], np.nan, from_complex(plane.places))
            start.two_solutions, start.may_be_mirrored = (
                plane.two_solutions,
                start.may_be_mirrored or plane.may_be_mirrored,
            )
        elif attempt and (np.isnan(coordinates) == lacking).all():
            break
        if not (wanted[:, VERTICAL] & np.isnan(coordinates[:, HEIGHT])).any():
            break
    if (wanted[:, VERTICAL] & np.isnan(coordinates[:, HEIGHT])).any():
        coordinates[:, HEIGHT], start.two_heights = seed_heights(rows, coordinates, usual_height)
    return start
