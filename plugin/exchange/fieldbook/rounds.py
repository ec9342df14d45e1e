"""Both faces and repeated rounds of one set-up, reduced to means."""

from __future__ import annotations

import math
import statistics
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from ....algorithms.findings import Finding, phrase
from ....algorithms.network.equations import ANGULAR, RAISED
from ....algorithms.network.model import Kind
from ....algorithms.network.units import MILLIGON
from ..values import given
from .pointing import Pointing

ANGLE_LIMIT = 8 * MILLIGON  # by which a pointing may differ from the others of its target
AIMING = 0.003  # metres across the sight, on top of that
LENGTH_LIMIT = 0.01
LARGEST_FACE_ERROR = 100 * MILLIGON  # of collimation or index; more is a wrong pointing, unless most targets show it
CIRCLE_MOVED = 100 * MILLIGON


@dataclass
class Reading:
    kind: Kind
    value: float  # as in face one
    pointing: Pointing
    shift: float = 0.0  # of the circle in its round
    count: int = 1
    spread: float = math.nan  # sd of one pointing
    fault: Finding | None = None
    off: bool = False


def _short(angle: float) -> float:
    return math.remainder(angle, math.tau)


def readings(pointings: list[Pointing]) -> list[Reading]:
    """Each independent value once: a horizontal distance beside slope and zenith is only computed from them."""
    found = []
    for pointing, shift in zip(pointings, _circle_shifts(pointings)):
        spatial = math.isfinite(pointing.slope_distance + pointing.zenith)
        values = {
            Kind.DIRECTION: (pointing.direction - math.pi * pointing.reversed) % math.tau,
            Kind.AZIMUTH: (pointing.azimuth - math.pi * pointing.reversed) % math.tau,
            Kind.ZENITH: abs(_short(pointing.zenith)) or math.nan,
            Kind.SLOPE_DISTANCE: pointing.slope_distance if spatial or math.isnan(pointing.distance) else math.nan,
            Kind.DISTANCE: math.nan if spatial else pointing.distance,
            Kind.HEIGHT_DIFFERENCE: pointing.height_difference if math.isnan(pointing.zenith) else math.nan,
        }
        found += [
            Reading(kind, value, pointing, shift * (kind == Kind.DIRECTION))
            for kind, value in values.items()
            if value == value
        ]
    return found


def _circle_shifts(pointings: list[Pointing]) -> Iterator[float]:
    """Between rounds the circle may be turned on purpose; then all of a round's targets move alike."""
    rounds: list[dict[tuple[str, bool], Pointing]] = [{}]
    for pointing in pointings:
        if (pointing.target, pointing.reversed) in rounds[-1]:
            rounds.append({})
        rounds[-1][pointing.target, pointing.reversed] = pointing
    first: dict[str, float] = {}
    shift = 0.0
    for members in rounds:
        directions = {
            target: item.direction - math.pi * turned
            for (target, turned), item in members.items()
            if item.direction == item.direction
        }
        moves = [
            _short(direction - first[target] - shift) for target, direction in directions.items() if target in first
        ]
        if (
            len(moves) > 1
            and abs(moves[0]) > CIRCLE_MOVED
            and max(abs(_short(move - moves[0])) for move in moves) < CIRCLE_MOVED / 2
        ):
            shift += moves[0] + statistics.fmean(_short(move - moves[0]) for move in moves)
        for target, direction in directions.items():
            first.setdefault(target, direction - shift)
        yield from [shift] * len(members)


def _deviations(group: list[Reading]) -> tuple[float, list[float]]:
    origin = group[0].value - group[0].shift
    gaps = [reading.value - reading.shift - origin for reading in group]
    return origin, list(map(_short, gaps)) if ANGULAR[group[0].kind] else gaps


def _face_difference(group: list[Reading]) -> float:
    gaps = _deviations(group)[1]
    faces = [
        [gap for gap, reading in zip(gaps, group) if reading.pointing.reversed == turned] for turned in (False, True)
    ]
    return statistics.median(faces[1]) - statistics.median(faces[0]) if all(faces) else math.nan


def means(single: list[Reading]) -> list[Reading]:
    """One reading for each target and kind. A pointing that disagrees stays a row of its own."""
    groups: dict[tuple, list[Reading]] = defaultdict(list)
    for reading in single:
        lift = reading.pointing.target_height - reading.pointing.station_height
        groups[reading.pointing.target, reading.kind, round(lift, 5) if RAISED[reading.kind] else 0].append(reading)
    differences = defaultdict(list)
    for (_, kind, _), group in groups.items():
        if ANGULAR[kind] and abs(difference := _face_difference(group)) < 10 * LARGEST_FACE_ERROR:
            differences[kind].append(difference)
    usual = {
        kind: statistics.median(values)
        for kind, values in differences.items()
        if len(values) > 2 or abs(statistics.median(values)) < LARGEST_FACE_ERROR
    }
    return [reading for (_, kind, _), group in groups.items() for reading in _mean(group, usual.get(kind, 0.0))]


def _mean(group: list[Reading], face_difference: float) -> list[Reading]:
    kind, (origin, gaps) = group[0].kind, _deviations(group)
    length = max(given(group[0].pointing.level, 50.0), 1.0)
    limit = ANGLE_LIMIT + AIMING / length if ANGULAR[kind] else LENGTH_LIMIT + 1e-5 * length
    levelled = [gap - face_difference * (reading.pointing.reversed - 0.5) for gap, reading in zip(gaps, group)]
    middle = statistics.median_low(levelled)
    sound = [abs(gap - middle) <= limit for gap in levelled]
    if 2 * sum(sound) <= len(group):
        return [
            Reading(kind, origin + gap, reading.pointing, fault=phrase("flag_disagree"))
            for gap, reading in zip(gaps, group)
        ]
    kept = [(gap, level, reading.pointing) for gap, level, reading, fits in zip(gaps, levelled, group, sound) if fits]
    faces = [[gap for gap, _, pointing in kept if pointing.reversed == turned] for turned in (False, True)]
    # Each face counts half, however many pointings it has, so that the instrument's errors cancel.
    if all(faces) and ANGULAR[kind]:
        value = statistics.fmean(map(statistics.fmean, faces))
    else:
        value = statistics.fmean(gap for gap, _, _ in kept)
    spread = statistics.stdev(level for _, level, _ in kept) if len(kept) > 1 else math.nan
    wrong = [
        Reading(kind, origin + gap, reading.pointing, fault=phrase("flag_wrong"), off=True)
        for gap, reading, fits in zip(gaps, group, sound)
        if not fits
    ]
    doubted = next((pointing for _, _, pointing in kept if pointing.doubt), kept[0][2])
    return [Reading(kind, origin + value, doubted, count=len(kept), spread=spread), *wrong]
