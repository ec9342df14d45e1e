"""The instrument's collimation and index errors, which show between its two faces."""

from __future__ import annotations

import numpy as np
from scipy import special

from ....algorithms.arrays import members, ordered_keys
from ....algorithms.network.model import Observations
from ....algorithms.network.units import MILLIGON, wrap

SIGNIFICANCE = 0.01
FEWEST = 3  # sights in both faces
SMALLEST, LARGEST = 0.05 * MILLIGON, 100 * MILLIGON  # less is rounding, more a wrong pointing


def face_errors(rows: Observations, sight: np.ndarray, chosen: np.ndarray, second: np.ndarray) -> np.ndarray:
    """What to add to the `chosen` readings, all reduced to face one; `second` marks those from face two.

    Such an error cancels in the mean of both faces, but would swell their residuals and so fail sound work.
    It is taken off in the set-ups that show it.
    """
    change = np.zeros(len(rows))
    if not (chosen & second).any():
        return change
    own = np.flatnonzero(chosen)
    setup = ordered_keys(rows.set, rows.station, rows.station.max() + 2)
    names = [""] * len(own) if rows.instrument is None else list(map(str, rows.instrument[own]))
    for group in members(np.unique(names, return_inverse=True)[1]).values():
        readings = own[group]
        _, first, number = np.unique(sight[readings], return_index=True, return_inverse=True)
        offsets, later = wrap(rows.value[readings] - rows.value[readings[first]][number]), second[readings]
        counts = [np.bincount(number, face) for face in (~later, later)]
        one, two = (
            np.bincount(number, offsets * face) / np.maximum(count, 1) for face, count in zip((~later, later), counts)
        )
        paired = (counts[0] > 0) & (counts[1] > 0) & (np.abs(one - two) < 2 * LARGEST)
        error = _shown((one - two)[paired] / 2)
        showing = np.isin(setup[readings], setup[readings[first[paired]]])
        change[readings] = np.where(later, error, -error) * showing
    return change


def _shown(halves: np.ndarray) -> float:
    """Their mean, if Student's test tells it from zero."""
    if len(halves) < FEWEST:
        return 0.0
    chance = special.stdtrit(len(halves) - 1, 1 - SIGNIFICANCE / 2) * halves.std(ddof=1) / len(halves) ** 0.5
    return float(halves.mean()) if abs(halves.mean()) > max(chance, SMALLEST) else 0.0
