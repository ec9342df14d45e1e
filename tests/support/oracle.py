"""A plain dense adjustment with numeric derivatives. It shares no computation with the product."""

import math
from types import SimpleNamespace

import numpy as np

from cadastral_adjustment.algorithms.network.model import Kind, Role, Use

ANGLES = (Kind.DIRECTION, Kind.AZIMUTH, Kind.ANGLE, Kind.ZENITH)
VERTICAL = (Kind.HEIGHT_DIFFERENCE, Kind.DELTA_HEIGHT, Kind.HEIGHT)


def true_value(kind, station, target, reference=None, lift=0.0):
    if kind >= Kind.EAST:
        return target[kind - Kind.EAST]
    east, north, up = (b - a for a, b in zip(station, target))
    azimuth, level = math.atan2(east, north), math.hypot(east, north)
    if kind in (Kind.ANGLE, Kind.CHAINAGE, Kind.OFFSET):
        turn = azimuth - math.atan2(reference[0] - station[0], reference[1] - station[1])
        return {
            Kind.ANGLE: turn % math.tau,
            Kind.CHAINAGE: level * math.cos(turn),
            Kind.OFFSET: level * math.sin(turn),
        }[kind]
    spatial = {
        Kind.SLOPE_DISTANCE: math.hypot(level, up + lift),
        Kind.ZENITH: math.pi / 2 - math.atan2(up + lift, level),
    }
    others = {
        Kind.DISTANCE: level,
        Kind.DELTA_EAST: east,
        Kind.DELTA_NORTH: north,
        Kind.HEIGHT_DIFFERENCE: up,
        Kind.DELTA_HEIGHT: up,
    }
    return (spatial | others).get(kind, azimuth % math.tau)


def dense_adjustment(network, start):
    """Rows are those in use, then the coordinates of weighted points. The cofactors run over all coordinates."""
    points, table = network.points, network.observations
    origin = (
        np.nan_to_num(np.nanmean(np.vstack([start, [0, 0, 0]])[:-1, :2], axis=0))
        if np.isfinite(start[:, 0]).any()
        else np.zeros(2)
    )
    origin = np.r_[origin.round(), 0]
    used = np.flatnonzero((table.use == Use.OBSERVED) | (table.use == Use.EXACT))
    rows = [SimpleNamespace(**{name: table.filled(name)[row] for name in vars(table)}) for row in used]
    touched = set()
    for row in rows:
        axes = (2,) if row.kind in VERTICAL else (0, 1, 2) if row.kind in (Kind.ZENITH, Kind.SLOPE_DISTANCE) else (0, 1)
        touched |= {(point, axis) for point in (row.station, row.target, row.reference) if point >= 0 for axis in axes}
    place = {row: index for index, row in enumerate(used)}
    pairs = [
        (place[a], place[b], c) for a, b, c in zip(*vars(network.correlations).values()) if a in place and b in place
    ]
    for point, axis in sorted(touched):
        if points.roles[point, axis // 2] == Role.WEIGHTED:
            own = {"value": points.coordinates[point, axis], "sd": points.sd[point, axis], "use": Use.OBSERVED}
            rows.append(
                SimpleNamespace(
                    kind=Kind.EAST + axis,
                    station=-1,
                    target=point,
                    reference=-1,
                    station_height=0,
                    target_height=0,
                    **own,
                )
            )
            pairs += [(len(rows) - 2, len(rows) - 1, points.correlation[point])] * (axis == 1)
    free = [3 * point + axis for point, axis in sorted(touched) if points.roles[point, axis // 2] != Role.FIXED]
    sets = sorted({(row.station, row.set) for row in rows if row.kind == Kind.DIRECTION})
    given = (points.coordinates - origin).ravel()
    flat = np.where(
        np.repeat(points.roles == Role.FIXED, [2, 1], axis=1).ravel() & np.isfinite(given),
        given,
        (start - origin).ravel(),
    )

    def residuals(unknowns):
        flat[free] = unknowns[: len(free)]
        at, found = flat.reshape(-1, 3).tolist(), []
        for row in rows:
            value = true_value(
                row.kind, at[row.station], at[row.target], at[row.reference], row.target_height - row.station_height
            )
            value += origin[row.kind - Kind.EAST] - row.value if row.kind >= Kind.EAST else -row.value
            value -= unknowns[len(free) + sets.index((row.station, row.set))] if row.kind == Kind.DIRECTION else 0
            found.append(math.remainder(value, math.tau) if row.kind in ANGLES else value)
        return np.array(found)

    unknowns = np.r_[flat[free], np.zeros(len(sets))]
    for row, miss in zip(rows, residuals(unknowns)):
        if row.kind == Kind.DIRECTION:
            unknowns[len(free) + sets.index((row.station, row.set))] = miss
    exact = np.array([row.use == Use.EXACT for row in rows])
    covariance = np.eye(len(rows))
    for first, second, coefficient in pairs:
        covariance[first, second] = covariance[second, first] = coefficient
    sd = np.array([row.sd for row in rows])
    covariance = (covariance * np.outer(sd, sd))[np.ix_(~exact, ~exact)]
    weights = np.linalg.inv(covariance)
    carriers = np.r_[[points.roles[index // 3, index % 3 // 2] == Role.DATUM for index in free], np.zeros(len(sets))]
    for _ in range(5):
        whole = np.column_stack(
            [(residuals(unknowns + step) - residuals(unknowns - step)) / 2e-4 for step in 1e-4 * np.eye(len(unknowns))]
        )
        misses, design = residuals(unknowns), whole[~exact]
        _, sizes, axes = np.linalg.svd(whole)
        null = axes[(sizes > 1e-7 * sizes[0]).sum() :] * carriers
        bound = 1e3 * np.vstack([whole[exact], null])
        gaps = 1e3 * np.r_[misses[exact], null[:, : len(free)] @ np.nan_to_num(flat[free] - given[free])]
        inverse = np.linalg.inv(
            np.block([[design.T @ weights @ design, bound.T], [bound, np.zeros((len(bound),) * 2)]])
        )
        unknowns = unknowns - (inverse @ np.r_[design.T @ weights @ misses[~exact], gaps])[: len(unknowns)]
    misses, cofactors = residuals(unknowns)[~exact], inverse[: len(unknowns), : len(unknowns)]
    everything = np.zeros((flat.size, flat.size))
    everything[np.ix_(free, free)] = cofactors[: len(free), : len(free)]
    adjusted = design @ cofactors @ design.T
    stiffness = (weights @ (covariance - adjusted) @ weights).diagonal()
    shifts = np.zeros((flat.size, len(misses)))
    shifts[free] = (cofactors @ design.T @ weights)[: len(free)]
    freedom = len(misses) - len(unknowns) + len(bound)
    return SimpleNamespace(
        coordinates=flat.reshape(-1, 3) + origin,
        cofactors=everything,
        residuals=misses,
        sd_adjusted=np.sqrt(np.abs(adjusted.diagonal())),
        redundancy=1 - (adjusted @ weights).diagonal(),
        w=weights @ misses / np.sqrt(np.maximum(stiffness, 1e-30)),
        blunder_sd=1 / np.sqrt(np.maximum(stiffness, 1e-30)),
        unit_shifts=np.linalg.norm(shifts.reshape(len(points), 3, -1), axis=1),  # (points, rows)
        degrees_of_freedom=freedom,
        square_sum=misses @ weights @ misses,
    )
