"""Observations restated in the few kinds that start coordinates are made from."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import components, distinct_rows, group_median
from ..earth import Earth, geocentric_to_geographic, geocentric_to_grid, horizon
from ..equations import FURTHER, GEODETIC
from ..geodetic import runs
from ..grid import usual_height
from ..model import GEOCENTRIC_VECTOR, GNSS_POSITION, GNSS_VECTOR, HEIGHT, LOCAL_VECTOR, Kind, Observations
from ..projection import convergence
from ..units import TURN, to_complex
from .forest import carry


def plain_rows(rows: Observations, given: np.ndarray, earth: Earth | None, meridian: np.ndarray) -> Observations:
    """`meridian` numbers the unknown rotation of each azimuth that has one, and is -1 elsewhere."""
    foreign = GEODETIC[rows.kind] | (FURTHER[rows.kind] != 0) | rows.of(Kind.VERTICAL_ANGLE) | (meridian >= 0)
    if not foreign.any():
        return rows
    tilted = rows[rows.of(Kind.VERTICAL_ANGLE)]
    plain = rows[~foreign] + _as(tilted, Kind.ZENITH, TURN / 4 - tilted.value)
    if (meridian >= 0).any():
        plain += _as_sets(rows[meridian >= 0], rows.set.max() + 1 + meridian[meridian >= 0])
    if earth is not None:
        north = rows[rows.of(Kind.TRUE_AZIMUTH)]
        places = np.where(np.isnan(given[north.station, :2]), earth.centre, given[north.station, :2])
        if len(north):
            plain += _as(north, Kind.AZIMUTH, north.value + convergence(earth.grid.crs, to_complex(places)))
        if rows.of(*GNSS_VECTOR, *GNSS_POSITION).any():
            plain += _on_the_grid(rows, given, earth)
    return plain


def _as(rows: Observations, kind: Kind, value: np.ndarray) -> Observations:
    return replace(rows, kind=np.full(len(rows), kind), value=value)


def _as_sets(bearings: Observations, sets: np.ndarray) -> Observations:
    """At each point, the bearings of one plan that meet there are a set of directions."""
    forward = replace(_as(bearings, Kind.DIRECTION, bearings.value), set=sets)
    return forward + replace(forward, station=bearings.target, target=bearings.station, value=bearings.value + TURN / 2)


def assembled(rows: Observations, kinds: tuple[Kind, ...]) -> tuple[Observations, np.ndarray]:
    """One row, and the components, of each vector or position that has them all."""
    rows = rows[rows.of(*kinds)]
    leaders, run = runs(rows)
    antennas = (rows.station, rows.target, rows.station_height, rows.target_height)
    first, same = distinct_rows(np.column_stack([column[leaders] for column in antennas]))
    cells, first = len(kinds) * same[run] + rows.kind - kinds[0], leaders[first]
    values = np.full(len(kinds) * len(first), np.nan)
    values[cells] = rows.value
    repeated = np.bincount(cells)[cells] > 1
    values[cells[repeated]] = group_median(cells[repeated], rows.value[repeated], len(values))[cells[repeated]]
    values = values.reshape(-1, len(kinds))
    whole = np.isfinite(values).all(axis=1)
    return rows[first[whole]], values[whole]


def _components(rows: Observations, first: Kind, values: np.ndarray) -> Observations:
    ends = {"station": np.repeat(rows.station, 3), "target": np.repeat(rows.target, 3)}
    kinds = np.tile(first + np.arange(3), len(rows))
    return Observations.build(np.repeat(rows.ids, 3), kind=kinds, value=values.ravel(), **ends)


def _on_the_grid(rows: Observations, given: np.ndarray, earth: Earth) -> Observations:
    """GNSS rows as grid coordinates and their differences."""
    fixes, positions = assembled(rows, GNSS_POSITION)
    rough, observed = given.copy(), geocentric_to_grid(earth.grid.crs, positions) if len(fixes) else positions
    rough[fixes.target, :2] = observed[:, :2]
    observed[:, HEIGHT] -= earth.grid.geoid(rough)[fixes.target] + fixes.target_height
    rough[fixes.target, HEIGHT] = observed[:, HEIGHT]
    (geocentric, along_axes), (local, in_horizon) = assembled(rows, GEOCENTRIC_VECTOR), assembled(rows, LOCAL_VECTOR)
    found, vectors = _components(fixes, Kind.EAST, observed), geocentric + local
    if not len(vectors):
        return found
    known = _seeds(vectors, rough, earth)
    up = np.broadcast_to(earth.axes, (len(given), 3, 3))
    for _ in range(3):  # a local vector and an antenna's height depend on the horizon, so on where the station is
        steps = np.vstack([along_axes, np.einsum("ki,kij->kj", in_horizon, up[local.station])])
        steps += vectors.station_height[:, None] * up[vectors.station, 2]
        steps -= vectors.target_height[:, None] * up[vectors.target, 2]
        carried = np.column_stack([carry(vectors.station, vectors.target, *pair) for pair in zip(steps.T, known.T)])
        up = horizon(*geocentric_to_geographic(carried, earth.ellipsoid)[:2])
        if not len(local):
            break
    places = geocentric_to_grid(earth.grid.crs, np.vstack([carried, carried[vectors.station] + steps]))
    geoid, differences = earth.grid.geoid(places[: len(given)]), places[len(given) :] - places[vectors.station]
    differences[:, HEIGHT] -= geoid[vectors.target] - geoid[vectors.station]
    return found + _components(vectors, Kind.DELTA_EAST, differences)


def _seeds(vectors: Observations, rough: np.ndarray, earth: Earth) -> np.ndarray:
    """(n, 3): the geocentric place of one point in each connected set of vectors, and NaN for the others."""
    ends, label = np.unique(vectors.ends[:, :2]), components(vectors.station, vectors.target, len(rough))
    ends = ends[np.argsort(np.isnan(rough[ends]).sum(axis=1), kind="stable")]
    seeds = ends[np.unique(label[ends], return_index=True)[1]]
    guess = np.r_[earth.centre, usual_height(earth.grid, rough[:, HEIGHT])]
    rough, known = rough.copy(), np.full(rough.shape, np.nan)
    rough[seeds] = np.where(np.isnan(rough[seeds]), guess, rough[seeds])
    known[seeds] = earth.sites(rough, seeds, np.zeros(len(seeds))).position
    return known
