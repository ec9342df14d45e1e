"""What the instrument knew of a set-up's place and orientation, for those that the measurements leave loose."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from ....algorithms.arrays import components
from ....algorithms.findings import Finding, Scope, note, phrase, warning
from ....algorithms.network.equations import GEODETIC
from ....algorithms.network.model import Kind, Role, Use
from ....algorithms.network.start.coordinates import start_coordinates
from ....algorithms.progress import Progress
from ...tables.vocabulary import FROM_INSTRUMENT
from ..builder import NetworkBuilder
from ..values import given
from .book import Setup
from .rounds import Reading

MOST_ROUNDS = 40


@dataclass(eq=False)
class Sighting:
    """A set-up with its rows."""

    file: str
    setup: Setup
    readings: list[Reading]
    has_azimuth: bool = False

    @property
    def names(self) -> set[str]:
        return {self.setup.station, *(pointing.target for pointing in self.setup.pointings)}

    @property
    def longest(self) -> Reading | None:
        """The direction that best carries the instrument's orientation, if that is known."""
        own = [item for item in self.readings if item.kind == Kind.DIRECTION and not item.fault and not item.shift]
        usable = own if math.isfinite(self.setup.orientation) and not self.has_azimuth else []
        return max(usable, key=lambda item: given(item.pointing.level, 0), default=None)

    def lacks(self, placed: set[str]) -> bool:
        return any(item.level > 0 and item.target not in placed for item in self.setup.pointings) or (
            self.setup.station not in placed
        )


def hold_loose(builder: NetworkBuilder, sightings: list[Sighting], progress: Progress) -> list[Finding]:
    """First a datum for each part that has none, then whatever set-ups still cannot be placed."""
    anchors = {name for name, point in builder.points.items() if point.roles[0]}
    anchors |= {row["target"] for row in builder.rows if row["kind"] in (Kind.EAST, Kind.DELTA_X, Kind.GEOCENTRIC_X)}
    held: list[str] = []
    for part in _parts(sightings, anchors):
        own = set.union(*(item.names for item in part)) & anchors
        oriented = any(reading.kind == Kind.AZIMUTH for item in part for reading in item.readings)
        usable = (item for item in part if item.longest and (own or math.isfinite(item.setup.place[0])))
        first = min(usable, key=lambda item: not item.names & own, default=None)
        if first and len(own) < 2 and not oriented:
            held += _hold(builder, first, bool(own))
    anchors |= set(held)
    for _ in range(MOST_ROUNDS):
        placed = _carried(sightings, anchors)
        if not anchors or not any(item.longest and item.lacks(placed) for item in sightings):
            break
        placed |= _placeable(builder, progress.part())
        loose = [
            item
            for item in sightings
            if item.longest
            and item.lacks(placed)
            and (item.setup.station in placed or math.isfinite(item.setup.place[0]))
        ]
        for first, *_ in _parts(loose, placed):
            tied = any(item.level > 0 and item.target in placed for item in first.setup.pointings)
            held += _hold(builder, first, first.setup.station in placed, tied)
        anchors = placed | set(held)
        if not loose:
            break
    oriented_here = dict.fromkeys(item.setup.station for item in sightings if item.has_azimuth)
    return [note("file_own_orientation", points=oriented_here)] * bool(oriented_here) + [
        warning("file_stations_held", points=held, reach=Scope.NAMED)
    ] * bool(held)


def _hold(builder: NetworkBuilder, sighting: Sighting, placed: bool, tied: bool = False) -> list[str]:
    """Add the azimuth. A station that is not `placed` costs its points' trust, and is fixed unless a sight ties it."""
    setup, reading = sighting.setup, sighting.longest
    if reading is None:
        return []
    sighting.has_azimuth = True
    builder.observe(
        Kind.AZIMUTH,
        setup.station,
        reading.pointing.target,
        (reading.value + setup.orientation) % math.tau,
        group=FROM_INSTRUMENT,
        file=sighting.file,
        line=setup.line,
        trusted=placed,
        flag=None if placed else phrase("doubt_held"),
    )
    if not placed and not tied:
        builder.point(setup.station).locate(setup.place, Role.FIXED)
        builder.point(setup.station).source = FROM_INSTRUMENT
    return [] if placed else [setup.station]


def _parts(sightings: list[Sighting], firm: set[str]) -> list[list[Sighting]]:
    """Set-ups that hang together through points which are not firm."""
    nodes: dict[str, int] = {}
    edges = [
        (count, nodes.setdefault(name, len(sightings) + len(nodes)))
        for count, item in enumerate(sightings)
        for name in item.names - firm
    ]
    first, second = np.array(edges, int).reshape(-1, 2).T
    parts = defaultdict(list)
    for label, item in zip(components(first, second, len(sightings) + len(nodes)).tolist(), sightings):
        parts[label].append(item)
    return list(parts.values())


def _carried(sightings: list[Sighting], anchors: set[str]) -> set[str]:
    """The points that follow in the file's order, as they did in the field. This spares most jobs a search."""
    placed = set(anchors)
    for item in sightings:
        sights = [pointing for pointing in item.setup.pointings if math.isfinite(pointing.direction)]
        known = {pointing.target for pointing in sights} & placed
        ranged = {pointing.target for pointing in sights if pointing.level > 0}
        if item.setup.station in placed and (known or item.has_azimuth) or len(known & ranged) > 1:
            placed |= ranged | {item.setup.station}
    return placed


def _placeable(builder: NetworkBuilder, progress: Progress) -> set[str]:
    network = builder.build()
    points, rows = network.points, network.observations
    known = np.where(points.roles[:, [0, 0, 1]] != Role.NEW, points.coordinates, np.nan)
    firm = np.isin(np.arange(len(points)), rows.target[rows.of(Kind.DELTA_X)])
    known[firm] = points.coordinates[firm]
    found = start_coordinates(rows[(rows.use != Use.OFF) & ~GEODETIC[rows.kind]], known, 0.0, progress).coordinates
    return set(points.ids[np.isfinite(found[:, 0])].tolist())
