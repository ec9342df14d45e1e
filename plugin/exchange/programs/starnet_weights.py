"""STAR*NET's standard errors, and what it does to the values before it adjusts them."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ....algorithms.network.equations import GEODETIC
from ....algorithms.network.model import Kind, Use
from ....algorithms.network.start.coordinates import start_coordinates
from ....algorithms.network.units import to_complex
from ....algorithms.progress import Progress
from ..builder import NetworkBuilder
from ..values import NAN, given
from .starnet_options import Accuracy, Options

_ANGLES = {Kind.ANGLE: "angle", Kind.DIRECTION: "direction", Kind.AZIMUTH: "azimuth", Kind.ZENITH: "zenith"}


@dataclass
class Sight:
    forward: float  # horizontal lengths to the target, to the reference, and between those two
    backward: float
    across: float
    rise: float


def complete_rows(builder: NetworkBuilder, read_with: dict[int, Options], progress: Progress) -> None:
    """As STAR*NET does, take the lengths from the start coordinates."""
    if not any(options.instrument or options.local for options in read_with.values()):
        return
    network = builder.build()
    rows = network.observations
    used = rows[(rows.use != Use.OFF) & ~GEODETIC[rows.kind]]
    start = start_coordinates(used, network.points.coordinates, 0.0, progress).coordinates
    station, target, reference = np.r_[to_complex(start), np.nan][rows.ends].T
    rises = np.nan_to_num(start[rows.target, 2] + rows.target_height - start[rows.station, 2] - rows.station_height)
    lengths = np.column_stack([abs(target - station), abs(reference - station), abs(target - reference), rises])
    for count, options in read_with.items():
        row, sight = builder.rows[count], Sight(*lengths[count].tolist())
        if options.local and row["kind"] == Kind.ZENITH:
            row["value"] -= (1 - 2 * options.refraction) * given(sight.forward, 0.0) / (2 * options.radius)
        if options.instrument and row["use"] != Use.EXACT and (math.isnan(row["sd"]) or options.add_centring):
            own = given(row["sd"], _reading_error(row, sight, options.instrument, options.additive))
            row["sd"] = math.sqrt(own**2 + given(_centring(row["kind"], sight, options.instrument), 0.0)) or math.nan


def _reading_error(row: dict, sight: Sight, instrument: Accuracy, additive: bool) -> float:
    if row["kind"] in _ANGLES:
        return instrument.get(f"{_ANGLES[row['kind']]}_std_err", math.nan)
    if row["kind"] == Kind.HEIGHT_DIFFERENCE:
        return instrument.get("delta_elev_std_err", math.nan) + instrument.get("delta_elev_ppm", 0) * given(
            sight.forward, 0
        )
    parts = instrument["distance_std_err"], instrument.get("edm_ppm", 0.0) * row["value"]
    return sum(parts) if additive else math.hypot(*parts)


def _centring(kind: Kind, sight: Sight, instrument: Accuracy) -> float:
    """The variance that centring adds."""
    station, target, vertical = (
        instrument.get(f"{end}_centering_error", 0.0) ** 2 for end in ("instrument", "target", "vertical")
    )
    if kind in (Kind.DISTANCE, Kind.HEIGHT_DIFFERENCE):
        return station + target if kind == Kind.DISTANCE else 2 * vertical
    level, slope = sight.forward**2, sight.forward**2 + sight.rise**2
    if not level > 0 or kind == Kind.ANGLE and not sight.backward > 0:
        return station + target if kind == Kind.SLOPE_DISTANCE else 0.0
    if kind == Kind.ANGLE:
        return target / level + (target + station * sight.across**2 / level) / sight.backward**2
    if kind == Kind.SLOPE_DISTANCE:
        return ((station + target) * level + 2 * vertical * sight.rise**2) / slope
    if kind == Kind.ZENITH:
        return ((station + target) * sight.rise**2 + 2 * vertical * level) / slope**2
    return (station + target) / level


def as_adjusted(values: dict[Kind, float], options: Options, lift: float) -> list[tuple[Kind, float]]:
    """In face one, with the scale applied, and level if the job is plane. `lift` is HI less HT."""
    zenith, plane = values.get(Kind.ZENITH, NAN), options.dimension != "3D"
    sine = given(abs(math.sin(zenith)), 1.0)
    found = []
    for kind, value in values.items():
        if kind == Kind.SLOPE_DISTANCE and plane:
            kind, value = (
                Kind.DISTANCE,
                value * (sine if math.isfinite(zenith) or len(values) == 1 else NAN) * options.scale,
            )
        elif kind in (Kind.SLOPE_DISTANCE, Kind.DISTANCE):
            value *= 1 + (options.scale - 1) * sine**2
        elif kind == Kind.ZENITH:
            level, rise = abs(math.sin(value)) * options.scale, math.cos(value)
            value = NAN if plane else math.atan2(level, rise)
        elif kind == Kind.HEIGHT_DIFFERENCE:
            value = NAN if plane else value + lift
        else:
            value = (value - math.pi * (kind == Kind.DIRECTION and zenith > math.pi)) % math.tau
        found.append((kind, value))
    return found
