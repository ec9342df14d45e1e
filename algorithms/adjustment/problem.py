"""A network made ready for adjustment: effective roles, implied rows and extra unknowns."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ..arrays import ordered_keys
from ..errors import SurveyError
from ..findings import Finding, fault, warning
from ..network.earth import Earth, geocentric_to_grid
from ..network.equations import ENDS, GEODETIC, touched_parts
from ..network.marks import MARK_DISTANCE, azimuth_marks
from ..network.model import (
    GNSS_POSITION,
    GNSS_VECTOR,
    PART_OF_AXIS,
    PLANE,
    Correlations,
    Kind,
    Network,
    Observations,
    Role,
    Use,
    is_control,
)
from ..network.start.plain import assembled, plain_rows
from .options import Options

SIGHT_LEVER = 10.0  # metres that one unit of an orientation or scale counts for, in the test of convergence
ROTATIONS = ("rotation about east", "rotation about north", "rotation about up")


@dataclass
class Extras:
    """Unknowns beside the coordinates. A row's value is geometry × (1 + scale) + constant."""

    constant_of: np.ndarray  # of each row: the index of its constant (or minus its orientation), or -1
    scale_of: np.ndarray
    kind: list[str] = field(default_factory=list)  # orientation, tape start, scale, constant, rotation, or in ROTATIONS
    name: list[str] = field(default_factory=list)
    point: list[int] = field(default_factory=list)  # where it belongs, or -1
    rotations_of: np.ndarray | None = None  # of each GNSS vector: the first of its three, or -1

    def add(self, kind: str, rows: np.ndarray, labels: np.ndarray, names: np.ndarray, points: np.ndarray) -> None:
        """One unknown for each distinct label among `rows`; the other arrays run along `rows`."""
        _, first, number = np.unique(labels, return_index=True, return_inverse=True)
        (self.scale_of if kind == "scale" else self.constant_of)[rows] = len(self.kind) + number
        self.kind += [kind] * len(first)
        self.name += names[first].tolist()
        self.point += points[first].tolist()

    def add_rotations(self, rows: np.ndarray, labels: np.ndarray, names: np.ndarray) -> None:
        """Three unknowns for each distinct label."""
        _, first, number = np.unique(labels, return_index=True, return_inverse=True)
        self.rotations_of = np.full(len(self.scale_of), -1)
        self.rotations_of[rows] = len(self.kind) + 3 * number
        self.kind += ROTATIONS * len(first)
        self.name += np.repeat(names[first], 3).tolist()
        self.point += [-1] * (3 * len(first))

    @property
    def optional(self) -> np.ndarray:
        """Those that are held at zero where the network does not determine them."""
        return self.of("scale", "constant", "rotation", *ROTATIONS)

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
    earth: Earth | None  # for rows in space
    marks: np.ndarray  # indices of azimuth marks, whose coordinates mean nothing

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

    @property
    def holding_control(self) -> np.ndarray:
        """The rows that hold the given coordinates of weighted points."""
        return (np.arange(len(self.rows)) >= len(self.network.observations)) & (self.rows.station < 0)

    def coordinates(self, parameters: np.ndarray) -> np.ndarray:
        return parameters[: 3 * self.point_count].reshape(-1, 3)

    def geoid(self, coordinates: np.ndarray) -> np.ndarray:
        """At each point, from its own value or the model; else NaN."""
        grid = self.options.grid
        return self.network.points.geoid if grid is None else grid.given_geoid(coordinates)

    def start_rows(self) -> Observations:
        """The measured rows, in the kinds that start coordinates are made from."""
        measured, constant = self.measured, self.extras.constant_of
        meridian = np.where(np.r_[self.extras.of("rotation"), False][constant], constant, -1)
        return plain_rows(self.rows.only(measured), self.given, self.earth, meridian[measured])


def pose(network: Network, options: Options) -> Problem:
    findings: list[Finding] = []
    if options.grid is not None:
        geoid = network.points.geoid if np.isfinite(network.points.geoid).any() else None
        options = replace(options, grid=replace(options.grid, geoid_at_points=geoid))
    roles, rows = _roles(network, options, findings), network.observations
    # A weighted point that nothing measures stays where it is, and keeps its error.
    unmeasured = touched_parts(rows.only(np.isin(rows.use, (Use.OBSERVED, Use.EXACT))), len(roles)) == 0
    holding = (roles == Role.WEIGHTED) & (unmeasured | options.hold_control)
    roles[holding], axes = Role.FIXED, holding[:, PART_OF_AXIS]
    held = network.points.covariance() * axes[:, :, None] * axes[:, None, :]
    marks, stations = azimuth_marks(network)
    rows = rows + (_implied_offsets(network, roles, findings) + _mark_distances(network, marks, stations))
    rows.station[~ENDS[rows.kind, 0]] = rows.reference[~ENDS[rows.kind, 2]] = -1
    rows, correlations = _with_control_rows(network, rows, roles)
    extras, earth = _extras(network, rows, options), earth_of(network, options)
    return Problem(network, options, rows, correlations, roles, held, extras, findings, earth, marks)


def earth_of(network: Network, options: Options) -> Earth | None:
    """For a network with rows in space."""
    rows, given = network.observations, network.points.coordinates
    rows = rows[GEODETIC[rows.kind] & (rows.use != Use.OFF)]
    if not len(rows):
        return None
    if options.grid is None:
        raise SurveyError(fault("space_without_crs", rows=rows.ids))
    wanted = touched_parts(rows, len(given))[:, PLANE] > 0
    places = given[wanted & np.isfinite(given[:, 0]), :2]
    if not len(places) and len(positions := assembled(rows, GNSS_POSITION)[1]):
        places = geocentric_to_grid(options.grid.crs, positions)[:, :2]
    if not len(places):
        places = given[np.isfinite(given[:, 0]), :2]
    if not len(places):
        places = assembled(network.observations, (Kind.EAST, Kind.NORTH))[1]
    if not len(places):
        raise SurveyError(fault("space_without_place"))
    return Earth(options.grid, wanted, np.median(places, axis=0), given)


def _mark_distances(network: Network, marks: np.ndarray, stations: np.ndarray) -> Observations:
    """A made-up distance gives each azimuth mark a place, and adds nothing to the degrees of freedom."""
    names, ends = "distance of " + network.points.ids[marks], {"station": stations, "target": marks}
    return Observations.build(names, kind=Kind.DISTANCE, value=MARK_DISTANCE, sd=0.01, **ends)


def _roles(network: Network, options: Options, findings: list[Finding]) -> np.ndarray:
    points, rows = network.points, network.observations
    if options.free:
        return np.full_like(points.roles, Role.DATUM)
    roles, given = points.roles.copy(), np.isfinite(points.coordinates[:, 1:])
    touched = touched_parts(rows.only(rows.use != Use.OFF), len(points)) > 0
    lacking = touched[:, PLANE] & ~given[:, PLANE] & is_control(roles[:, PLANE])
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
    placed = (sighted[:, PLANE] > 0) | is_control(roles[:, PLANE])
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
    extras.add("orientation", chosen, ordered_keys(rows.set[chosen], station, len(ids)), ids[station], station)

    line = ordered_keys(rows.station, rows.reference, len(ids))
    chainage = rows.of(Kind.CHAINAGE) & on
    measured = chainage & (rows.use != Use.DERIVED)
    for kind, marker in (("tape start", rows.station), ("scale", rows.reference)):
        taped = rows.of(Kind.CHAINAGE, Kind.OFFSET) & on & options.line_scale if kind == "scale" else chainage
        chosen = np.flatnonzero(taped & np.isin(line, line[measured & (rows.target == marker)]))
        station = rows.station[chosen]
        extras.add(kind, chosen, line[chosen], "line " + ids[station] + "-" + ids[rows.reference[chosen]], station)

    observed, lengths = rows.use == Use.OBSERVED, (Kind.DISTANCE, Kind.SLOPE_DISTANCE)
    observed[len(network.observations) :] = False
    for kind, wanted, kinds in (
        ("scale", options.distance_scale, lengths),
        ("constant", options.distance_constant, lengths),
        ("rotation", options.azimuth_rotation, (Kind.AZIMUTH,)),
        ("scale", options.vector_scale, GNSS_VECTOR),
        ("rotations", options.vector_rotations, GNSS_VECTOR),
    ):
        if not wanted:
            continue
        (labels, names), own = rows.group_labels(), rows.of(*kinds) & observed
        if kind == "rotation":  # an exact or derived bearing that names its plan is on that plan's meridian
            named = rows.of(*kinds) & on & (rows.group != "")
            own |= named & np.isin(labels, labels[named & (rows.use != Use.DERIVED)])
        chosen = np.flatnonzero(own)
        groups = labels[chosen], np.array(names, object)[labels[chosen]]
        if kind == "rotations":
            extras.add_rotations(chosen, *groups)
        else:
            extras.add(kind, chosen, *groups, np.full(len(chosen), -1))
    return extras
