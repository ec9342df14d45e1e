"""Standard deviations from what is known of the instruments."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

import numpy as np

from ..arrays import ratio
from .equations import FURTHER, gradients, sight_lengths
from .model import GNSS_POSITION, GNSS_VECTOR, Kind, Observations
from .units import MILLIGON, to_complex

NEAREST_SIGHT = 0.1  # metres; keeps the centring term finite while start coordinates coincide
USUAL_SECTION = 1000.0  # metres; the length of a levelled section whose ends have no position
SHORTEST_SECTION = 10.0  # metres; even a single set-up has an error
POINTED = (Kind.DIRECTION, Kind.AZIMUTH, Kind.TRUE_AZIMUTH)
TILTED = (Kind.ZENITH, Kind.VERTICAL_ANGLE)
RANGED = (Kind.DISTANCE, Kind.SLOPE_DISTANCE)


@dataclass(frozen=True)
class Instrument:
    """In metres and radians. The parts of an error add in quadrature."""

    direction: float = 1.0 * MILLIGON
    zenith: float = 1.5 * MILLIGON
    distance: float = 0.002
    ppm: float = 2.0
    centring: float = 0.001  # at each end of a sight
    heights: float = 0.001  # of the instrument and of the target
    levelling: float = 0.002  # for one kilometre
    tape: float = 0.015  # chainages and offsets, and each end of a condition on a figure
    coordinate: float = 0.010  # vector components and observed coordinates
    target_centring: float | None = None  # where it differs; `centring` is then the instrument's alone
    linear: bool = False  # `distance` and `ppm` are added as they are, as data sheets mean them
    add_centring: bool = False  # a row's own sd is of the reading alone
    others: Mapping[str, Instrument] = field(default_factory=dict, hash=False)  # for the rows that name them

    def sd(self, rows: Observations, coordinates: np.ndarray) -> np.ndarray:
        """For rows that give none."""
        variance = np.empty(len(rows))
        for instrument, chosen in self._used(rows):
            own = rows[chosen]
            variance[chosen] = instrument._reading(own, coordinates) + instrument._setting_up(own, coordinates)
        return np.sqrt(variance)

    def added_variance(self, rows: Observations, coordinates: np.ndarray, upward: np.ndarray) -> np.ndarray:
        """What setting up adds to a given sd. `upward` is the share of the vertical in a GNSS component."""
        variance = np.empty(len(rows))
        for instrument, chosen in self._used(rows):
            own, (station, target) = rows[chosen], instrument._centring
            ends, vertical = 1.0 + (own.station >= 0), upward[chosen] ** 2
            antennas = (station * (ends - 1) + target) * (1 - vertical) + ends * instrument.heights**2 * vertical
            variance[chosen] = instrument._setting_up(own, coordinates) + antennas * own.of(
                *GNSS_VECTOR, *GNSS_POSITION
            )
        return variance

    def _used(self, rows: Observations) -> Iterator[tuple[Instrument, np.ndarray | slice]]:
        if rows.instrument is None or not self.others:
            yield self, slice(None)
            return
        for name in set(rows.instrument.tolist()):
            yield self.others.get(name, self), rows.instrument == name

    @property
    def _centring(self) -> tuple[float, float]:
        """The variances at the station and at the target."""
        return self.centring**2, (self.centring if self.target_centring is None else self.target_centring) ** 2

    def _reading(self, rows: Observations, coordinates: np.ndarray) -> np.ndarray:
        length = sight_lengths(rows, coordinates)
        section = np.where(np.isnan(rows.section_length), length, rows.section_length)
        section = np.maximum(np.nan_to_num(section, nan=USUAL_SECTION), SHORTEST_SECTION)
        growing = self.ppm * 1e-6 * np.where(np.isnan(rows.value), np.fmax(length, NEAREST_SIGHT), rows.value)
        variance = np.select(
            [
                rows.of(*POINTED),
                rows.of(Kind.ANGLE),
                rows.of(*TILTED),
                rows.of(*RANGED),
                rows.of(Kind.HEIGHT_DIFFERENCE),
                rows.of(Kind.CHAINAGE, Kind.OFFSET),
            ],
            [
                self.direction**2,
                2 * self.direction**2,
                self.zenith**2,
                (self.distance + growing) ** 2 if self.linear else self.distance**2 + growing**2,
                self.levelling**2 * section / 1000,
                self.tape**2,
            ],
            self.coordinate**2,
        )
        if (figures := FURTHER[rows.kind] != 0).any():  # as if each end were off by the error of a tape
            variance[figures] = self.tape**2 * gradients(rows[figures], coordinates, None).power(2).sum(axis=1).A1
        return variance

    def _setting_up(self, rows: Observations, coordinates: np.ndarray) -> np.ndarray:
        squared, (station, target) = np.fmax(sight_lengths(rows, coordinates), NEAREST_SIGHT) ** 2, self._centring
        variance = np.select(
            [rows.of(*POINTED), rows.of(*TILTED), rows.of(*RANGED)],
            [(station + target) / squared, 2 * self.heights**2 / squared, station + target],
        )
        if (angles := rows.of(Kind.ANGLE)).any():
            variance[angles] = _angle_centring(rows[angles], coordinates, station, target)
        return variance


def _angle_centring(rows: Observations, coordinates: np.ndarray, station: float, target: float) -> np.ndarray:
    """(target (a² + b²) + station c²) / (a b)², for legs a, b and the opposite side c."""
    places = to_complex(coordinates)
    forward, backward = places[rows.target] - places[rows.station], places[rows.reference] - places[rows.station]
    first, second = (np.fmax(np.abs(leg), NEAREST_SIGHT) ** 2 for leg in (forward, backward))
    return ratio(target * (first + second) + station * np.nan_to_num(np.abs(forward - backward)) ** 2, first * second)
