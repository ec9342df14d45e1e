"""Several rows of one point: copies, other names for it, and repeated shots of a GNSS receiver."""

from __future__ import annotations

from dataclasses import fields

import numpy as np
from scipy import special

from ....algorithms.arrays import members
from ....algorithms.findings import Scope, fault, note, phrase
from ....algorithms.network.model import PLANE, VERTICAL, Points, Role
from ..columns import Columns

SIGNIFICANCE = 0.001  # for all repeated shots of a table together
SAME = 1e-7  # metres
OTHER_MARK = 15.0  # standard deviations between a shot and the mean
_RANK = np.array([{Role.NEW: 0, Role.DATUM: 1, Role.WEIGHTED: 2, Role.FIXED: 3}[role] for role in Role])
_AXES = (slice(0, 2), slice(2, 3))


def some_points(points: Points, chosen: np.ndarray) -> Points:
    return Points(*(getattr(points, column.name)[chosen] for column in fields(Points)))


def merge_repeats(columns: Columns, rows: Points, names: list[str]) -> tuple[Points, np.ndarray, np.ndarray]:
    """One point for each of `names`, each point's first row, and each row's point."""
    if len(set(names)) == len(names) and names == rows.ids.tolist():
        return rows, np.arange(len(rows)), np.arange(len(rows))
    numbers: dict[str, int] = {}
    point_of_row = np.array([numbers.setdefault(name, len(numbers)) for name in names], int)
    first = np.unique(point_of_row, return_index=True)[1]
    points = some_points(rows, first)
    points.ids = np.array(list(numbers), object)
    misfits, clashes = [], dict[int, int]()
    facts = np.column_stack([rows.coordinates, rows.roles, rows.sd, rows.correlation])
    copies = np.isclose(facts, facts[first[point_of_row]], rtol=0, atol=SAME, equal_nan=True).all(axis=1)
    repeated = np.flatnonzero((np.bincount(point_of_row, ~copies)[point_of_row] > 0) & (rows.ids != ""))
    for point, own in members(point_of_row[repeated]).items() if len(repeated) else ():
        columns.table.pulse()
        for part in (PLANE, VERTICAL):
            misfits += [(point, *misfit) for misfit in _merge(rows, repeated[own], points, point, part, clashes)]
    for row, other in sorted(clashes.items()):
        columns.complain(row, phrase("point_id_repeated", at=columns.table.at(other)))
    if misfits:
        _judge_shots(columns, points, *np.array(misfits).T)
    return points, first, point_of_row


def _merge(
    rows: Points, own: np.ndarray, points: Points, point: int, part: int, clashes: dict[int, int]
) -> list[tuple[int, float, int]]:
    """Set the position or the height of a point, and note the rows that clash with another.

    Returns each shot's row, squared misfit and degrees of freedom.
    """
    axes = _AXES[part]
    facts = np.column_stack([rows.coordinates[own, axes], rows.sd[own, axes], rows.correlation[own] * (part == PLANE)])
    given, rank = np.isfinite(facts[:, 0]), _RANK[rows.roles[own, part]]
    # Among the names of one mark the best known counts; a name's own rows must agree.
    order = np.lexsort((rows.ids[own] != points.ids[point], -rank, ~given))
    best = order[0]
    counting = (rows.ids[own] == rows.ids[own[best]]) | given & (rank == rank[best]) & (rank > _RANK[Role.DATUM])
    points.coordinates[point, axes], points.sd[point, axes] = (
        rows.coordinates[own[best], axes],
        rows.sd[own[best], axes],
    )
    points.roles[point, part] = rows.roles[own[best], part]
    if part == PLANE:
        points.correlation[point] = rows.correlation[own[best]]
    same = np.isclose(facts, facts[best], rtol=0, atol=SAME, equal_nan=True).all(axis=1) & (rank == rank[best])
    weighable = (rows.sd[own, axes] > 0).all(axis=1) & (np.abs(facts[:, -1]) < 1) & (rank < _RANK[Role.FIXED])
    shots = counting & given & weighable & (rank == rank[best]) & weighable[best]
    lacking = ~given & weighable[best] & (part != PLANE)  # a shot without a height
    clashes.update(dict.fromkeys(own[counting & ~same & ~shots & ~lacking].tolist(), own[best]))
    if not (shots & ~same).any():
        return []
    distinct = own[shots][np.sort(np.unique(facts[shots], axis=0, return_index=True)[1])]  # a copy is no new shot
    misfits = _weigh(some_points(rows, distinct), points, point, axes)
    if misfits.max() > OTHER_MARK**2:
        worst = len(misfits) - 1 - np.round(misfits[::-1], 3).argmax()
        clashes[distinct[worst]] = distinct[int(worst == 0)]
    return [(row, misfit, 2 - part) for row, misfit in zip(distinct.tolist(), misfits.tolist())]


def _weigh(shots: Points, points: Points, point: int, axes: slice) -> np.ndarray:
    """Give the point the weighted mean and its covariance. Returns r' (C - C_mean)^-1 r for each shot."""
    covariances, offsets = shots.covariance()[:, axes, axes], shots.coordinates[:, axes] - shots.coordinates[0, axes]
    weights = np.linalg.inv(covariances)
    joint = np.linalg.inv(weights.sum(axis=0))
    mean = joint @ np.einsum("nij,nj->i", weights, offsets)
    points.coordinates[point, axes], points.sd[point, axes] = (
        shots.coordinates[0, axes] + mean,
        np.sqrt(joint.diagonal()),
    )
    if len(joint) == 2:
        points.correlation[point] = joint[0, 1] / points.sd[point, axes].prod()
    return np.einsum("ni,nij,nj->n", offsets - mean, np.linalg.pinv(covariances - joint), offsets - mean)


def _judge_shots(
    columns: Columns, points: Points, point: np.ndarray, row: np.ndarray, misfit: np.ndarray, freedom: np.ndarray
) -> None:
    table, names = columns.table, points.ids[point.astype(int)]
    table.findings.append(note("shots_combined", table=table.name, points=dict.fromkeys(names)))
    if (wrong := special.chdtrc(freedom, misfit) < SIGNIFICANCE / len(misfit)).any():
        table.findings.append(
            fault(
                "shots_disagree",
                table=table.name,
                points=dict.fromkeys(names[wrong]),
                at=table.among(row[wrong].astype(int)),
                reach=Scope.NAMED,
            )
        )
