"""A network made ready for adjustment: effective roles, implied rows and extra unknowns."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..findings import Finding, english_warnings, warning
from ..network.equations import ENDS, touched_parts
from ..network.model import PART_OF_AXIS, PLANE, Correlations, Kind, Network, Observations, Role, Use
from .options import Options

SIGHT_LEVER = 10.0  # metres that one unit of an orientation or scale counts for, in the test of convergence


@dataclass
class Extras:
    """Unknowns beside the coordinates. A row's value is geometry × (1 + scale) + constant."""

    constant_of: np.ndarray  # of each row: the index of its constant (or minus its orientation), or -1
    scale_of: np.ndarray
    kind: list[str] = field(default_factory=list)  # orientation, tape start, scale or constant
    name: list[str] = field(default_factory=list)
    point: list[int] = field(default_factory=list)  # where it belongs, or -1

    def add(self, kind: str, rows: np.ndarray, labels: np.ndarray, names: np.ndarray, points: np.ndarray) -> None:
        """One unknown for each distinct label among `rows`; the other arrays run along `rows`."""
        _, first, number = np.unique(labels, return_index=True, return_inverse=True)
        (self.scale_of if kind == "scale" else self.constant_of)[rows] = len(self.kind) + number
        self.kind += [kind] * len(first)
        self.name += names[first].tolist()
        self.point += points[first].tolist()

    def of(self, *kinds: str) -> np.ndarray:
        return np.array([kind in kinds for kind in self.kind], bool)


@dataclass
class Problem:
    """All parameters form one vector: east, north and height of each point, then the extras."""

    network: Network
    options: Options
    rows: Observations  # the network's, then the implied ones
    correlations: Correlations
    roles: np.ndarray  # (n, 2) in effect
    held: np.ndarray  # (n, 3, 3) covariance of the weighted points that are held; else zero
    extras: Extras
    findings: list[Finding]

    @property
    def warnings(self) -> list[str]:
        return english_warnings(self.findings)

    @property
    def point_count(self) -> int:
        return len(self.roles)

    @property
    def given(self) -> np.ndarray:
        return self.network.points.coordinates

    @property
    def ids(self) -> np.ndarray:
        return self.network.points.ids

    @property
    def measured(self) -> np.ndarray:
        return (self.rows.use == Use.OBSERVED) | (self.rows.use == Use.EXACT)

    def coordinates(self, parameters: np.ndarray) -> np.ndarray:
        return parameters[: 3 * self.point_count].reshape(-1, 3)


def pose(network: Network, options: Options) -> Problem:
    findings: list[Finding] = []
    roles, rows = _roles(network, options, findings), network.observations
    # A weighted point that nothing measures stays where it is, and keeps its error.
    unmeasured = touched_parts(rows[np.isin(rows.use, (Use.OBSERVED, Use.EXACT))], len(roles)) == 0
    holding = (roles == Role.WEIGHTED) & (unmeasured | options.hold_control)
    roles[holding], axes = Role.FIXED, holding[:, PART_OF_AXIS]
    held = network.points.covariance() * axes[:, :, None] * axes[:, None, :]
    rows = rows + _implied_offsets(network, roles, findings)
    rows.station[~ENDS[rows.kind, 0]] = rows.reference[~ENDS[rows.kind, 2]] = -1
    rows, correlations = _with_control_rows(network, rows, roles)
    return Problem(network, options, rows, correlations, roles, held, _extras(network, rows, options), findings)


def _roles(network: Network, options: Options, findings: list[Finding]) -> np.ndarray:
    points, rows = network.points, network.observations
    if options.free:
        return np.full_like(points.roles, Role.DATUM)
    roles, given = points.roles.copy(), np.isfinite(points.coordinates[:, 1:])
    touched = touched_parts(rows[rows.use != Use.OFF], len(points)) > 0
    lacking = touched[:, PLANE] & ~given[:, PLANE] & np.isin(roles[:, PLANE], (Role.FIXED, Role.WEIGHTED))
    if lacking.any():
        findings.append(warning("control_with_height_only", points=points.ids[lacking]))
    roles[~given & (roles != Role.DATUM)] = Role.NEW
    return roles


def _implied_offsets(network: Network, roles: np.ndarray, findings: list[Finding]) -> Observations:
    """A point with a chainage and no offset lies on the line, unless an instrument sighted it too."""
    rows, count = network.observations, len(roles)
    if not rows.of(Kind.CHAINAGE).any():
        return rows[:0]
    rows = rows[(rows.use != Use.DERIVED)]
    sighted = touched_parts(rows[~rows.of(Kind.CHAINAGE, Kind.OFFSET, Kind.DISTANCE) & (rows.use != Use.OFF)], count)
    placed = (sighted[:, PLANE] > 0) | np.isin(roles[:, PLANE], (Role.FIXED, Role.WEIGHTED))
    taken = set(map(tuple, rows.ends[rows.of(Kind.OFFSET)].tolist()))
    feet = rows[
        rows.of(Kind.CHAINAGE) & (rows.use != Use.OFF) & (rows.target != rows.station) & (rows.target != rows.reference)
    ]
    first = {
        ends: row
        for row, ends in enumerate(map(tuple, feet.ends.tolist()))
        if ends not in taken and not placed[ends[1]]
    }
    feet = feet[np.array(list(first.values()), int)]
    names = network.points.ids[feet.target]
    if len(feet):
        findings.append(warning("taken_on_the_line", points=names))
    ends = {"station": feet.station, "target": feet.target, "reference": feet.reference}
    return Observations.build("offset of " + names, kind=Kind.OFFSET, value=0.0, sd=feet.sd, **ends)


def _with_control_rows(network: Network, rows: Observations, roles: np.ndarray) -> tuple[Observations, Correlations]:
    """The given coordinates of weighted points are observations."""
    points, pairs = network.points, network.correlations
    point, axis = np.nonzero((roles == Role.WEIGHTED)[:, PART_OF_AXIS])
    if not len(point):
        return rows, pairs
    names = np.array(["east of ", "north of ", "height of "], object)[axis] + points.ids[point]
    columns = {"target": point, "value": points.coordinates[point, axis], "sd": points.sd[point, axis]}
    control = Observations.build(names, kind=Kind.EAST + axis, group="control", **columns)
    east = np.flatnonzero((axis == 0) & (points.correlation[point] != 0))
    first, second = np.r_[pairs.first, len(rows) + east], np.r_[pairs.second, len(rows) + east + 1]
    return rows + control, Correlations(first, second, np.r_[pairs.coefficient, points.correlation[point[east]]])


def _extras(network: Network, rows: Observations, options: Options) -> Extras:
    extras, ids = Extras(np.full(len(rows), -1), np.full(len(rows), -1)), network.points.ids
    on = rows.use != Use.OFF
    chosen = np.flatnonzero(rows.of(Kind.DIRECTION) & on)
    station = rows.station[chosen]
    extras.add("orientation", chosen, rows.set[chosen] * len(ids) + station, ids[station], station)

    line = rows.station * len(ids) + rows.reference
    chainage = rows.of(Kind.CHAINAGE) & on
    measured = chainage & (rows.use != Use.DERIVED)
    for kind, marker in (("tape start", rows.station), ("scale", rows.reference)):
        taped = rows.of(Kind.CHAINAGE, Kind.OFFSET) & on & options.line_scale if kind == "scale" else chainage
        chosen = np.flatnonzero(taped & np.isin(line, line[measured & (rows.target == marker)]))
        station = rows.station[chosen]
        extras.add(kind, chosen, line[chosen], "line " + ids[station] + "-" + ids[rows.reference[chosen]], station)

    for kind, wanted in (("scale", options.distance_scale), ("constant", options.distance_constant)):
        if wanted:
            labels, names = rows.group_labels()
            chosen = np.flatnonzero(rows.of(Kind.DISTANCE, Kind.SLOPE_DISTANCE) & (rows.use == Use.OBSERVED))
            extras.add(kind, chosen, labels[chosen], np.array(names, object)[labels[chosen]], np.full(len(chosen), -1))
    return extras
