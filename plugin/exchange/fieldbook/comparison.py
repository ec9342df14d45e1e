"""Our own coordinates from each oriented set-up, checked against the instrument's: the best test of a reader."""

from __future__ import annotations

import cmath
import math
import statistics

from ....algorithms.findings import Scope, note, phrase, warning
from ..values import NAN, Place, given
from .book import FieldBook, Setup
from .pointing import Pointing, flat, size
from .stations import AGREES, SCALE

LARGEST_SCALE = 2e-3  # of a projection and a height together
EARTH_DIAMETER = 12_740_000.0


def polar_points(book: FieldBook) -> dict[str, Place]:
    """A pointing that does not give the instrument's own result is doubted, and one that gives it is not."""
    found: dict[str, Place] = {}
    gaps, far = [], []
    for setup in book.setups:
        scale = _scale(setup)
        for pointing in setup.pointings:
            step = pointing.polar * cmath.exp(1j * setup.orientation if math.isfinite(pointing.direction) else 0j)
            place, height = flat(setup.place) + step, setup.place[2] + pointing.rise
            if not cmath.isfinite(place):
                continue
            found.setdefault(pointing.target, (place.imag, place.real, height))
            if math.isfinite(pointing.stored[0]):
                plane = size(place + step * (given(scale, 1) - 1) - flat(pointing.stored))
                gaps.append(max(plane, given(abs(height - pointing.stored[2]), 0)))
                if gaps[-1] > _allowed(pointing, scale):
                    far.append(pointing.target)
                    pointing.doubt = pointing.doubt or phrase("doubt_differs", gap=gaps[-1])
                elif gaps[-1] < AGREES / 4:
                    pointing.doubt = None
    if gaps:
        book.findings.append(note("file_compared", file=book.name, count=len(gaps), gap=max(gaps)))
    if far:
        book.findings.append(warning("file_differs", file=book.name, points=dict.fromkeys(far), reach=Scope.NAMED))
    return found


def _scale(setup: Setup) -> float:
    """What the instrument multiplied its distances by; NaN if too few results tell."""
    ratios = [size(flat(item.stored) - flat(setup.place)) / item.level for item in setup.results if item.level > 20]
    scale = statistics.median(ratios) if len(ratios) > 2 else NAN
    return scale if abs(scale - 1) < LARGEST_SCALE else NAN


def _allowed(pointing: Pointing, scale: float) -> float:
    """The instrument may have allowed for the Earth's curvature, and taken the mean of both faces."""
    return AGREES + (SCALE if math.isnan(scale) else 1e-4) * pointing.level + pointing.level**2 / EARTH_DIAMETER
