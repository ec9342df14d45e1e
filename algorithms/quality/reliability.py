"""External reliability: how far a blunder that just escapes the test can move the points.

A shift is the length of Q A' P e times the row's mdb. All pairs of row and point would be too many in a large network.
There each row meets the points around it, and the rows and points with the longest reach meet all.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import ratio
from ..progress import Progress
from .shifts.far import meet_far_away
from .shifts.largest import AT_ONCE, UNCHECKED_SHARE, Largest
from .shifts.near import meet_nearby
from .statistics import Statistics

EXACT_UP_TO = 2_500_000  # unknowns times observations
MARGIN = 1.04  # on a point's figure where not all rows were met


@dataclass
class Influence:
    of_rows: np.ndarray  # metres; NaN where uncontrolled
    on_points: np.ndarray
    unchecked: np.ndarray  # points that rest on an uncontrolled row
    exact: bool  # over all pairs of row and point


def influence(
    statistics: Statistics, mdb: np.ndarray, variance: np.ndarray, progress: Progress, exact: bool | None = None
) -> Influence:
    """`variance` is each point's sum of variances."""
    estimate, count, found = statistics.estimate, len(mdb), Largest(statistics, mdb, variance)
    exact = estimate.model.width * count <= EXACT_UP_TO if exact is None else exact
    if exact:
        for rows in np.array_split(np.arange(count), 1 + count * estimate.model.width // AT_ONCE):
            progress(rows[0] / count)
            found.from_unchecked += found.solve_for_rows(rows)
    else:
        meet_nearby(found, progress.part())
        meet_far_away(found, progress)
    resting = ratio(found.from_unchecked, variance, 0.0) > UNCHECKED_SHARE
    resting |= (variance > 0) & (estimate.problem.network.unchecked_control and not estimate.problem.options.free)
    of_rows, on_points = np.sqrt(found.of_rows), np.sqrt(found.on_points) * (1.0 if exact else MARGIN)
    return Influence(np.where(np.isnan(mdb), np.nan, of_rows), np.where(resting, np.nan, on_points), resting, exact)
