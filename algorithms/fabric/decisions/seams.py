"""The frames of map sheets that nobody gave.

Where two sheets meet, the map's error jumps. Corners, lines, dimensions and pairs of surveyed points that span such
a seam misfit more than their like. So the seams are the lines, at right angles to each other, that cross many misfits
and few sound spans. A false seam costs little, as the size of the sheets' shifts is estimated afterwards.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ...arrays import distinct_rows
from ...network.model import Kind
from ...progress import Progress
from ..estimation.measures import misclosures
from ..evidence import Measures
from ..geometry.edges import plane, tree_of
from ..geometry.regularities import Conditions, Family
from ..geometry.topology import Fabric

STEP = 0.5  # metres between the lines that are tried
CONVINCING = 8.0  # logarithm of the odds of a seam; it pays for the many lines that are tried
LIKELY = 4.0  # the same, once the map is known to have seams
OBLIQUE = 8.0  # more, for frames that do not follow the grid
NARROWEST = 50.0  # metres, of a sheet
WINDOW, ANGLES = 3000, 240  # spans around the centre, on which so many turns of the frames are tried
FEWEST = 30  # spans of a sort, to know what is usual for them
JUMPS = np.array([3.0, 9.0])  # times the usual misfit
TORN = 0.75  # share of the spans across a seam that show it
NEIGHBOURS = 3


@dataclass(frozen=True, eq=False)
class Spans:
    ends: np.ndarray  # (m, 3) places
    odds: np.ndarray  # logarithm of how much a seam through it would explain


@dataclass(frozen=True, eq=False)
class Seams:
    sheet: np.ndarray  # of each vertex
    astray: np.ndarray  # the chance that it lies in the next sheet instead


def point_pairs(drawn: np.ndarray, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Neighbouring matches (m, 2), and by how many usual misfits (m, 2) their shifts differ."""
    if len(points) <= NEIGHBOURS:
        return np.zeros((0, 2), int), np.zeros((0, 2))
    near = tree_of(points).query(plane(points), NEIGHBOURS + 1)[1][:, 1:]
    pairs = np.sort(np.column_stack([np.repeat(np.arange(len(points)), NEIGHBOURS), near.ravel()]), axis=1)
    pairs = pairs[distinct_rows(pairs)[0]]
    trend = np.column_stack([np.ones(len(points)), plane(points - points.mean())])
    shifts = drawn - points - trend @ np.linalg.lstsq(trend, drawn - points, rcond=None)[0]
    gaps, lengths = np.diff(shifts[pairs])[:, 0], np.abs(np.diff(points[pairs])[:, 0])
    # The distortion grows with the distance, also among the longest pairs.
    return pairs, _scaled(plane(gaps / np.maximum(1, lengths / (np.quantile(lengths, 0.85) + 1e-9))), lengths, 0.03)


def _scaled(gaps: np.ndarray, lengths: np.ndarray, least: float) -> np.ndarray:
    """Over the robust sd of the spans of like length."""
    classes = min(3, 1 + len(gaps) // (2 * FEWEST))
    like = np.argsort(np.argsort(lengths)) * classes // max(len(gaps), 1)
    usual = np.full(classes, least)
    for own in range(classes if len(gaps) else 0):
        for _ in range(10):  # from below and without the misfits, of which there may be nearly as many
            sizes = np.abs(gaps[like == own])
            usual[own] = 1.48 * np.median(sizes[sizes <= max(3 * usual[own], np.quantile(sizes, 0.4))])
    return gaps / np.maximum(usual, least)[like, None]


def _odds(scores: np.ndarray) -> np.ndarray:
    square, size = np.minimum((scores**2).sum(axis=1), 500), scores.shape[1]
    sound = np.exp(-square / 2)
    torn = (np.exp(-square[:, None] / (2 * JUMPS**2)) / JUMPS**size).mean(axis=1)
    share = 0.1
    for _ in range(20):  # of the spans that misfit anyway, such as skew corners
        share = max(float((share * torn / (share * torn + (1 - share) * sound)).mean()), 0.03)
    return np.log(((1 - TORN) * sound + TORN * torn) / ((1 - share) * sound + share * torn))


def spans_of(
    fabric: Fabric, conditions: Conditions, measures: Measures, drawn: np.ndarray, points: np.ndarray
) -> Spans:
    """`drawn` are the vertices that the surveyed `points` were first matched to."""
    places, least, sorts = fabric.places, 5 * fabric.tolerance, []
    for family in (Family.BUILDING_CORNER, Family.JUNCTION):
        own = conditions[conditions.family == family]
        ends = places[own.vertices[:, [0, 1, 3]]]
        offsets = (own.misclosure(places) / own.leverage(places))[:, None]
        # A seam through a house shows at about three corners, and through a line at two vertices.
        sorts.append((ends, _scaled(offsets, np.abs(ends[:, 2] - ends[:, 0]), least), 0.5))
    rows = measures.rows[measures.rows.of(Kind.DISTANCE) & (measures.rows.ends < len(places)).all(axis=1)]
    gaps = misclosures(Measures(rows, np.full(len(rows), -1)), places, np.zeros(0))[:, None]
    sorts.append((places[rows.ends[:, [0, 1, 1]]], _scaled(gaps, rows.value, least), 1.0))
    pairs, scores = point_pairs(drawn, points)
    sorts.append((drawn[pairs[:, [0, 1, 1]]], scores, 0.8))
    known = [(ends, weight * _odds(scores)) for ends, scores, weight in sorts if len(ends) >= FEWEST]
    return Spans(*map(np.concatenate, zip(*known))) if known else Spans(np.zeros((0, 3), complex), np.zeros(0))


def find_seams(vertices: np.ndarray, spans: Spans, progress: Progress) -> Seams | None:
    if not len(spans.odds):
        return None
    centre = vertices.mean()
    spans = Spans(spans.ends - centre, spans.odds)
    turn = _turn(spans, progress)
    if not any(_lines(spans, heading, CONVINCING) for heading in (turn, 1j * turn)):
        return None
    cell, astray = np.zeros((2, len(vertices)), int), np.zeros(len(vertices))
    for axis, heading in enumerate((turn, 1j * turn)):
        across = ((vertices - centre) / heading).real
        for _, lines, chance in _lines(spans, heading, LIKELY):
            beyond = np.interp(across, lines, np.cumsum(chance) - chance / 2)
            cell[axis] += beyond > 0.5
            astray = np.maximum(astray, np.minimum(beyond, 1 - beyond))
    return Seams(distinct_rows(cell.T)[1], astray)


def _turn(spans: Spans, progress: Progress) -> complex:
    """The direction of the frames, as a number of length 1."""

    def gain(some: Spans, angle: float) -> float:
        progress()
        lines = (line for axis in (1, 1j) for line in _lines(some, axis * np.exp(1j * angle), CONVINCING))
        return sum(line[0] - CONVINCING for line in lines)

    reach = np.abs(spans.ends[:, 0] - np.median(spans.ends.real) - 1j * np.median(spans.ends.imag))
    own = np.argsort(reach)[:WINDOW]
    near, step = Spans(spans.ends[own], spans.odds[own]), np.pi / 2 / ANGLES
    best = max(np.arange(ANGLES) * step, key=lambda angle: gain(near, angle))
    if not gain(near, best):
        return 1
    while step * reach.max() > STEP:
        step /= 3
        best = max(best + step * np.array([0, -1, 1, -2, 2]), key=lambda angle: gain(spans, angle))
    return complex(np.exp(1j * best)) if gain(spans, best) > gain(spans, 0.0) + OBLIQUE else 1


def _lines(spans: Spans, heading: complex, least: float) -> list[tuple[float, np.ndarray, np.ndarray]]:
    """The seams across a heading: the odds of each, the places where it may lie, and their chances."""
    across = (spans.ends / heading).real
    step = max(STEP, float(np.ptp(across)) / 200_000)
    low, high = (np.ceil((ends - across.min()) / step).astype(int) for ends in (across.min(axis=1), across.max(axis=1)))
    count, width, odds = int(high.max()) + 1, max(int(NARROWEST / step), 1), spans.odds.copy()
    free, found = np.ones(count, bool), list[tuple[float, np.ndarray, np.ndarray]]()
    while True:
        profile = np.cumsum(np.bincount(low, odds, count) - np.bincount(high, odds, count)) * free
        best = int(profile.argmax())
        if profile[best] < least:
            return found
        near = np.arange(max(best - width, 0), min(best + width + 1, count))
        chance = ndimage.gaussian_filter1d(np.exp(profile[near] - profile[best]), 1.5)  # the map is warped too
        found.append((float(profile[best]), across.min() + step * near, chance / chance.sum()))
        odds[(low <= best) & (best < high)], free[near] = 0, False
