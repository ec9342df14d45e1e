"""The mistakes that could be in a survey. Each adds C·a to the observed values, for unknown amounts a."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...adjustment.control_errors import by_coordinates
from ...adjustment.estimate import Estimate
from ...arrays import members, ordered_keys
from ...network.equations import PARTS, RAISED, difference
from ...network.model import EAST, HEIGHT, NORTH, PLANE, VERTICAL, Kind, Role, is_control
from ...network.units import GON

WIDEST = 3  # columns of one hypothesis
MOST_GROUPS = 8  # of distances, each with its own scale and constant
MOST_RAYS = 40  # of a set that may have been turned between any two
MOST_ROWS = 2000  # that one point or set-up may have, to be weighed as their common cause
CURVED = 30.0  # sd of misclosure from which the shift of a point may be too long for the linear model
LENGTHS = (Kind.DISTANCE, Kind.SLOPE_DISTANCE)


@dataclass(frozen=True)
class Mistake:
    name: str
    prior: float  # -2 log of how much rarer it is than a single wrong value
    least: float = 0.0  # the sizes that are physically plausible; beyond them it is never named
    most: float = np.inf
    signed: bool = False  # `least` and `most` hold for the amount itself, not for its size
    local: bool = True  # it spoils a few rows, and the network can do without them


ROW = Mistake("row", 0.0)
POINTING = Mistake("pointing", 3.0)  # all values of one sight, as by a wrong target
TARGET_HEIGHT = Mistake("target_height", 2.0, most=5.0)
OF_ONE_SIGHT = (ROW, POINTING, TARGET_HEIGHT)
CONDITION = Mistake("condition", -4.0, local=False)  # an observation must explain clearly more to be blamed instead
CONTROL = Mistake("control", 1.0)
INSTRUMENT_HEIGHT = Mistake("instrument_height", 1.0, most=2.5)
CENTRING = Mistake("centring", 2.0, most=1.0)
ORIENTATION = Mistake("orientation", 3.0)  # the circle was turned within a set
PRISM = Mistake("prism", 4.0, most=0.1)
SCALE = Mistake("scale", 2.0, most=0.005, local=False)
CONSTANT = Mistake("constant", 2.0, most=0.1, local=False)
ZENITH_INDEX = Mistake("zenith_index", 4.0, most=0.2 * GON, local=False)


@dataclass(frozen=True, eq=False)
class Hypothesis:
    mistake: Mistake
    rows: np.ndarray  # of the model
    columns: np.ndarray  # (rows, amounts): observed minus true, for one unit of each amount
    point: int = -1  # the control point or the station
    group: str = ""

    @property
    def key(self) -> tuple:
        """The same in every round of a search."""
        return self.mistake.name, int(self.rows[0]), len(self.rows), self.columns.shape[1], self.point


def around(estimate: Estimate, singles: np.ndarray, strained: np.ndarray) -> list[Hypothesis]:
    """Each of the `singles` alone, and what could be the common cause of a `strained` row and others."""
    model, own = estimate.model, estimate.problem.holding_control[estimate.model.indices]
    found = [
        Hypothesis(CONDITION if model.exact[row] else ROW, np.array([row]), np.ones((1, 1)))
        for row in singles[~own[singles]].tolist()
    ]
    if not len(strained):
        return found
    shifts = [*_control_shifts(estimate, strained, own)]
    for station, rows in _set_ups(estimate, strained):
        found += _of_a_set_up(estimate, station, rows, strained)
        shifts += _station_shifts(estimate, station, rows) + _target_shifts(estimate, rows, strained)
    return found + list(_weighted_control(estimate, strained, own)) + _shifted(estimate, shifts)


def everywhere(estimate: Estimate) -> list[Hypothesis]:
    """Errors of an instrument, which all its rows share."""
    rows, found = estimate.model.rows, []
    lengths, zeniths = (np.flatnonzero(rows.of(*kinds) & estimate.observed) for kinds in (LENGTHS, [Kind.ZENITH]))
    labels, names = rows[lengths].group_labels()
    groups = {names[label]: lengths[chosen] for label, chosen in members(labels).items()}
    for name, chosen in ({"": lengths} | (groups if 1 < len(groups) <= MOST_GROUPS else {})).items():
        if len(chosen) >= 3:
            found.append(Hypothesis(SCALE, chosen, rows.value[chosen, None], group=name))
            found.append(Hypothesis(CONSTANT, chosen, np.ones((len(chosen), 1)), group=name))
    return found + [Hypothesis(ZENITH_INDEX, zeniths, np.ones((len(zeniths), 1)))] * (len(zeniths) >= 3)


def _weighted_control(estimate: Estimate, strained: np.ndarray, own: np.ndarray) -> Iterator[Hypothesis]:
    rows = estimate.model.rows
    chosen = np.flatnonzero(own & estimate.observed & np.isin(rows.target, rows[strained].ends))
    for group in members(2 * rows.target[chosen] + PARTS[rows.kind[chosen], VERTICAL]).values():
        yield Hypothesis(CONTROL, chosen[group], -np.eye(len(group)), int(rows.target[chosen[group[0]]]))


Shift = tuple[Mistake, int, np.ndarray, list[int]]  # a point is elsewhere along some axes, as some rows see it


def _control_shifts(estimate: Estimate, strained: np.ndarray, own: np.ndarray) -> Iterator[Shift]:
    rows, fixed = estimate.model.rows, estimate.problem.roles == Role.FIXED
    points = np.intersect1d(rows[strained].ends, np.flatnonzero(fixed.any(axis=1)))
    control = is_control(estimate.problem.roles) & estimate.model.touched
    fixed &= control.sum(axis=0) + (rows.station < 0).any() > 1  # a single one takes the network along
    ends = rows.ends
    row, end = np.nonzero(np.isin(ends, points) & (np.isfinite(estimate.inflation) & ~own)[:, None])
    for point, chosen in members(ends[row, end]).items():
        touching = np.unique(row[chosen])
        for part, axes in ((PLANE, [EAST, NORTH]), (VERTICAL, [HEIGHT])):
            concerned = touching[PARTS[rows.kind[touching], part]]
            if fixed[point, part] and 0 < len(concerned) <= MOST_ROWS:
                yield CONTROL, point, concerned, axes


def _set_ups(estimate: Estimate, strained: np.ndarray) -> Iterator[tuple[int, np.ndarray]]:
    """The rows that were measured at each end of the strained rows: a wrong set-up may only strain the sights to it."""
    rows = estimate.model.rows
    measured = estimate.observed & (rows.station >= 0) & ~rows.of(Kind.CHAINAGE, Kind.OFFSET)
    chosen = np.flatnonzero(measured & np.isin(rows.station, rows[strained].ends))
    return ((station, chosen[own]) for station, own in members(rows.station[chosen]).items() if len(own) <= MOST_ROWS)


def _of_a_set_up(estimate: Estimate, station: int, own: np.ndarray, strained: np.ndarray) -> list[Hypothesis]:
    rows = estimate.model.rows[own]
    hit, found = np.isin(own, strained), []
    for sight in members(ordered_keys(rows.set, rows.target, estimate.problem.point_count)).values():
        if 1 < len(sight) == len(set(rows.kind[sight].tolist())) <= WIDEST and hit[sight].any():
            found.append(Hypothesis(POINTING, own[sight], np.eye(len(sight))))
    rays = np.flatnonzero(rows.of(Kind.DIRECTION))
    for chosen in (rays[chosen] for chosen in members(rows.set[rays]).values()):
        for cut in range(2, len(chosen) - 1) if len(chosen) <= MOST_RAYS and hit[chosen].any() else ():
            fewer = chosen[cut:] if 2 * cut >= len(chosen) else chosen[:cut]
            found.append(Hypothesis(ORIENTATION, own[fewer], np.ones((len(fewer), 1)), station))
    lengths = rows.of(*LENGTHS)
    if len(set(rows.target[lengths].tolist())) >= 3:
        found.append(Hypothesis(PRISM, own[lengths], np.ones((int(lengths.sum()), 1)), station))
    return found


def _station_shifts(estimate: Estimate, station: int, own: np.ndarray) -> list[Shift]:
    """The instrument stood beside the mark, or higher than was booked. A station may have been set up several times."""
    rows = estimate.model.rows[own]
    raised = np.flatnonzero(RAISED[rows.kind])
    sighted = np.flatnonzero(rows.of(Kind.DIRECTION, Kind.ANGLE, Kind.ZENITH, *LENGTHS))
    heights = members(np.unique(rows.station_height[raised], return_inverse=True)[1])
    sets = list(members(rows.set[sighted]).values())
    found = [(INSTRUMENT_HEIGHT, raised[chosen], [HEIGHT]) for chosen in heights.values()]
    if rows.of(Kind.DIRECTION, Kind.ANGLE).any():
        found += [(CENTRING, sighted[chosen], [EAST, NORTH]) for chosen in [slice(None), *sets * (len(sets) > 1)]]
    return [
        (mistake, station, own[chosen], axes)
        for mistake, chosen, axes in found
        if len(set(rows.target[chosen].tolist())) > 1
    ]


def _target_shifts(estimate: Estimate, own: np.ndarray, strained: np.ndarray) -> list[Shift]:
    raised = own[RAISED[estimate.model.rows.kind[own]]]
    rows, hit = estimate.model.rows[raised], np.isin(raised, strained)
    sights = members(
        ordered_keys(np.unique(rows.target_height, return_inverse=True)[1], rows.target, estimate.problem.point_count)
    )
    chosen = [sight for sight in sights.values() if len(sight) > 1 and hit[sight].any()]
    return [(TARGET_HEIGHT, int(rows.target[sight[0]]), raised[sight], [HEIGHT]) for sight in chosen]


def _shifted(estimate: Estimate, shifts: list[Shift]) -> list[Hypothesis]:
    if not shifts:
        return []
    needed, points = (
        np.unique(np.concatenate([shift[2] for shift in shifts])),
        np.unique([shift[1] for shift in shifts]),
    )
    design = by_coordinates(estimate, needed, points).linearise(estimate.parameters).design.tocsc()
    found = []
    for mistake, point, rows, axes in shifts:
        first, columns = 3 * int(np.searchsorted(points, point)), np.zeros((len(needed), len(axes)))
        for place, axis in enumerate(axes):
            entries = slice(*design.indptr[first + axis : first + axis + 2])
            np.add.at(columns[:, place], design.indices[entries], design.data[entries])
        hypothesis = Hypothesis(mistake, rows, columns[np.searchsorted(needed, rows)], point)
        curved = (np.abs(estimate.misclosures[rows]) > CURVED * estimate.sd[rows]).sum() > (
            mistake is not TARGET_HEIGHT
        )
        found.append(_along_the_chord(estimate, hypothesis, axes) if curved else hypothesis)
    return found


def _along_the_chord(estimate: Estimate, hypothesis: Hypothesis, axes: list[int]) -> Hypothesis:
    """Columns that give the exact effect of the shift which fits the misclosures best (Broyden's secant)."""
    rows, point = hypothesis.rows, hypothesis.point
    equations, parameters = by_coordinates(estimate, rows, np.array([point])), estimate.parameters.copy()
    sd, wanted = estimate.sd[rows], estimate.misclosures[rows]
    columns, effect, shift = hypothesis.columns, np.zeros(len(rows)), np.zeros(len(axes))
    for _ in range(8):
        step = np.linalg.lstsq(columns / sd[:, None], (wanted - effect) / sd, rcond=1e-3)[0]
        shift += step
        parameters[3 * point + np.array(axes)] += step
        linear = equations.linearise(parameters)
        effect = difference(equations.rows.kind, linear.values, estimate.linear.values[rows])
        columns = linear.design.toarray()[:, axes]
        if np.abs(step).max() < 1e-3:
            secant = columns + np.outer(effect - columns @ shift, shift) / max(shift @ shift, 1e-12)
            return replace(hypothesis, columns=secant)
    return hypothesis
