"""Plane start coordinates: merge frames, grow from the known points, then from local sketches."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...progress import Progress
from .frames import Frames
from .growth import Growth, Sketch
from .loci import unit
from .sights import Sights

FIRST_BUDGET = 500  # points placed one by one before the frames get another turn
ARBITRARY_BASE = 100.0  # metres, for a sketch without a distance


@dataclass
class PlaneStart:
    places: np.ndarray  # north + i east, NaN where none was found
    two_solutions: np.ndarray  # which of the unplaced points have a mirror image that fits as well
    may_be_mirrored: bool = False  # a local frame of distances alone


@dataclass
class _Local:
    sketch: Sketch
    rival: Sketch | None = None  # grown from the other side, where distances alone gave its third point


def place_points(sights: Sights, known: np.ndarray, wanted: np.ndarray, progress: Progress) -> PlaneStart:
    """Find the `wanted` places. If nothing hangs on the known ones, the largest part gets a local frame."""
    frames, two_solutions = Frames(sights), np.zeros(len(known), bool)
    places, growth, budget, mirrored = frames.merge(known, progress.part()), None, FIRST_BUDGET, False
    if not np.isfinite(known[wanted]).any() and not sights.knows_north:
        largest = next(iter(frames.loose(places)), {})
        places[list(largest)] = list(largest.values())
    while (missing := np.flatnonzero(wanted & np.isnan(places))).size:
        growth = growth or Growth(sights, progress)
        placed = np.flatnonzero(np.isfinite(places))
        sketch = Sketch(dict(zip(placed.tolist(), places[placed].tolist())))
        if not (growth.grow(sketch, missing.tolist(), budget) or growth.decide(sketch)):
            adrift = _attach_sketches(growth, sketch, frames.loose(places), missing.tolist())
            if adrift and sum(bool(wanted[point]) for point in sketch.places) < 2:
                mirrored = adrift.rival is not None
                _attach(growth, adrift, sketch, anyhow=True)
        two_solutions[list(sketch.rivals)] = True
        if len(sketch.places) == len(placed):
            break
        places[list(sketch.places)] = list(sketch.places.values())
        places, budget = frames.merge(places, progress.part()), 2 * budget
    return PlaneStart(places, two_solutions & np.isnan(places), mirrored)


def _seeds(growth: Growth, frames: list[dict[int, complex]], missing: list[int]) -> Iterator[Sketch]:
    for frame in frames:
        yield Sketch(frame, oriented=False)
    for point in missing:
        for other, length in growth.lengths[point][:3]:
            yield Sketch({point: 0j, other: length + 0j}, oriented=False)
    for point in missing:
        for _, station, _ in growth.seen_in[point][:3]:
            if growth.bundles_at[point]:
                yield Sketch({station: 0j, point: ARBITRARY_BASE + 0j}, oriented=False, scaled=False)
    for point in missing:
        if growth.azimuths[point] or growth.vectors[point]:
            yield Sketch({point: 0j})


def _attach_sketches(
    growth: Growth, main: Sketch, frames: list[dict[int, complex]], missing: list[int]
) -> _Local | None:
    """Grow local sketches and fit them onto the main one. Returns the largest that could not be fitted."""
    tried: dict[bool, set[int]] = {True: set(), False: set()}
    adrift = None
    for seed in _seeds(growth, frames, missing):
        if all(point in main.places or point in tried[seed.scaled] for point in seed.places):
            continue
        seed.known = main.places
        local = _grow_locally(growth, seed)
        if len(seed.places) > 2:
            tried[seed.scaled].update(seed.places)
        if not _attach(growth, local, main) and (adrift is None or len(seed.places) > len(adrift.sketch.places)):
            adrift = local
    return adrift


def _grow_locally(growth: Growth, sketch: Sketch) -> _Local:
    candidates = [other for point, place in list(sketch.places.items()) for other in growth.place(sketch, point, place)]
    growth.grow(sketch, candidates)
    _settle(growth, sketch)
    if len(sketch.places) > 2 or not sketch.rivals:
        return _Local(sketch)
    # Distances alone do not tell left from right. Both sides are grown; the fit onto the known points will tell.
    point = max(sketch.rivals, key=lambda point: abs(sketch.rivals[point][0] - sketch.rivals[point][1]))
    rival = replace(sketch, places=dict(sketch.places), turns=dict(sketch.turns), rivals=dict(sketch.rivals))
    for side, place in zip((sketch, rival), sketch.rivals[point]):
        growth.grow(side, growth.place(side, point, place))
        _settle(growth, side)
    return _Local(sketch, rival)


def _settle(growth: Growth, sketch: Sketch) -> None:
    while growth.decide(sketch):
        pass


def _similarity(source: np.ndarray, target: np.ndarray) -> tuple[complex, float]:
    """The turn and scale of the best fit, and its root sum of squares."""
    source, target = source - source.mean(), target - target.mean()
    factor = np.vdot(source, target) / max(np.vdot(source, source).real, 1e-12)
    return complex(factor), float(np.linalg.norm(factor * source - target))


def _north(growth: Growth, sketch: Sketch) -> complex | None:
    """The turn that orients a sketch, from an azimuth or a vector within it."""
    for point, place in sketch.places.items():
        for other, heading in growth.azimuths[point] + growth.vectors[point]:
            if other in sketch.places and np.isfinite(heading):
                return unit(heading) / unit(place - sketch.places[other])
    return None


def _common(sketch: Sketch, main: Sketch) -> tuple[np.ndarray, np.ndarray]:
    """The places of the points that both have."""
    points = [point for point in sketch.places if point in main.places]
    return np.array([sketch.places[point] for point in points]), np.array([main.places[point] for point in points])


def _right_side(local: _Local, main: Sketch) -> Sketch | None:
    """The side that fits the known points, if the other clearly does not."""
    if local.rival is None:
        return local.sketch
    own, other = (
        _similarity(*pairs)[1] if len(pairs[0]) > 1 else 0.0
        for pairs in (_common(local.sketch, main), _common(local.rival, main))
    )
    if max(own, other) < 3 * min(own, other) + 0.05:
        return None
    return local.sketch if own < other else local.rival


def _attach(growth: Growth, local: _Local, main: Sketch, anyhow: bool = False) -> bool:
    sketch = _right_side(local, main) or (local.sketch if anyhow else None)
    if sketch is None:
        return False
    source, target = _common(sketch, main)
    if len(source) > 1:
        factor = _similarity(source, target)[0]
    else:
        north = _north(growth, sketch)
        if not anyhow and not (len(source) and north and sketch.scaled):
            return False
        factor = north or 1
    origin, image = (source.mean(), target.mean()) if len(source) else (0, 0)
    for point, place in sketch.places.items():
        if point not in main.places:
            main.places[point] = complex(image + factor * (place - origin))
    return True
