"""Repeated surveys of one set of marks."""

from itertools import permutations

import numpy as np

from .surveys import Survey

PLANE, LEVELLED = ("direction", "distance"), ("height_difference",)
SPATIAL = ("direction", "slope_distance", "zenith")


def epoch(seed, kinds=PLANE, moves=None, side=3, noise=1.0, scale=1.0, without=()):
    """Marks P0, P1, ... on a jittered 100 m grid, each sighting its neighbours. `moves` are shifts in metres."""
    jitter = np.random.default_rng(7).uniform(-15, 15, (side * side, 3))
    grid = {f"P{own}": jitter[own] + [100 * (own // side), 100 * (own % side), 0] for own in range(side * side)}
    places = {name: scale * place + (moves or {}).get(name, 0) for name, place in grid.items() if name not in without}
    survey = Survey(places, [name for name in ("P0", f"P{side - 1}") if name in places], seed, noise)
    for station, target in permutations(places, 2):
        if np.hypot(*(grid[station] - grid[target])[:2]) < 175:
            survey.sight(station, [target], kinds)
    return survey
