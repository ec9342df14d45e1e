"""The first matches, before anything is known about the map's errors.

A point is a vertex if its neighbours, moved by the same vector, land on vertices too. That holds for a map that is
shifted, turned or warped, and for sheets that lie apart, because it asks only the neighbourhood.
"""

from __future__ import annotations

import numpy as np
from scipy import special

from ...progress import Progress
from ..geometry.edges import plane, tree_of

CANDIDATES, NEIGHBOURS = 80, 10
AT_ONCE = 500  # points
SURE = 0.9
VERTEX_SHARE = 0.6  # of the surveyed points, as a first guess
# Metres by which the errors of two vertices differ at no distance, and the growth of that with their distance.
LAWS = [(own, growth) for own in (0.07, 0.2, 0.5, 1.2) for growth in (0.0005, 0.002, 0.006, 0.02)]
SMALL_SHIFT = 0.3  # metres; beyond this, every order of magnitude of the shift is taken as equally likely


def density(vertices: np.ndarray, places: np.ndarray) -> np.ndarray:
    """Vertices to the square metre around each place: the chance of hitting one by accident."""
    count = min(12, len(vertices))
    farthest = tree_of(vertices).query(plane(places), [count])[0][:, 0]
    return (count - 1) / (np.pi * np.maximum(farthest, 1.0) ** 2)


def seed_matches(vertices: np.ndarray, points: np.ndarray, search: float, progress: Progress) -> np.ndarray:
    """For each point its vertex, or -1."""
    if not len(points):
        return np.zeros(0, int)
    tree, crowd = tree_of(vertices), density(vertices, points)
    apart, options = tree.query(
        plane(points), 1 + np.arange(min(CANDIDATES, len(vertices))), distance_upper_bound=search
    )
    spans, neighbours = tree_of(points).query(plane(points), 1 + np.arange(min(NEIGHBOURS + 1, len(points))))
    spans, neighbours = spans[:, 1:], neighbours[:, 1:]

    def log_odds(chosen: np.ndarray, laws: list[tuple[float, float]]) -> np.ndarray:
        """(laws, points, options) that a point is this vertex, against its being none."""
        row, column = np.nonzero(np.isfinite(apart[chosen]))
        point = chosen[row]
        shift = vertices[options[point, column]] - points[point]
        missed = tree.query(plane(points[neighbours[point]] + shift[:, None]).reshape(-1, 2))[0]
        missed = missed.reshape(neighbours[point].shape) ** 2
        prior = 1 / (np.pi * (np.abs(shift) ** 2 + SMALL_SHIFT**2) * np.log1p((search / SMALL_SHIFT) ** 2))
        result = np.full((len(laws), len(chosen), options.shape[1]), -np.inf)
        for index, (own, growth) in enumerate(laws):
            variance = own**2 + (growth * spans[point]) ** 2
            hit = np.exp(-missed / (2 * variance)) / (2 * np.pi * variance * crowd[neighbours[point]])
            support = np.log(1 - VERTEX_SHARE + VERTEX_SHARE * hit).sum(axis=1)
            result[index, row, column] = support + np.log(prior / crowd[point] * VERTEX_SHARE / (1 - VERTEX_SHARE))
        return result

    everyone = np.arange(len(points))
    sample = log_odds(everyone[:: 1 + len(points) // AT_ONCE], LAWS)
    law = LAWS[int(np.logaddexp(0, special.logsumexp(np.maximum(sample, -700), axis=2)).sum(axis=1).argmax())]
    match = np.full(len(points), -1)
    for chosen in np.array_split(everyone, 1 + len(points) // AT_ONCE):
        progress(chosen[0] / len(points))
        odds = np.maximum(log_odds(chosen, [law])[0], -700)
        sure = odds.max(axis=1) - np.logaddexp(0, special.logsumexp(odds, axis=1)) > np.log(SURE)
        match[chosen[sure]] = options[chosen, odds.argmax(axis=1)][sure]
    return _without_loners(match, vertices, points, neighbours, np.hypot(law[0], law[1] * spans))


def _without_loners(
    match: np.ndarray, vertices: np.ndarray, points: np.ndarray, neighbours: np.ndarray, sd: np.ndarray
) -> np.ndarray:
    """A point that is no vertex can win by a regular pattern of lots, but its neighbours' own choices then differ."""
    shift, there = vertices[match] - points, match[neighbours] >= 0
    agreeing = (there & (np.abs(shift[neighbours] - shift[:, None]) < 3 * sd)).sum(axis=1)
    return np.where(3 * agreeing >= there.sum(axis=1), match, -1)
