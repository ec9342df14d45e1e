"""What reductions and GNSS need from a map projection, through pyproj."""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Callable, NamedTuple

import numpy as np

from ..errors import SurveyError
from ..findings import fault
from .units import from_complex, wrap

STEP = 10.0  # metres along a geodesic, for its tangent
ARC = 1e-5  # radians of longitude or latitude, for the derivatives of the projection
DISTORTION = 2e-6  # largest relative difference of scale between directions that counts as conformal


@dataclass
class LineFactors:
    scale: np.ndarray  # grid length over length on the ellipsoid
    arc_to_chord: np.ndarray  # radians to add to the geodesic's direction at the start
    radius: np.ndarray  # metres, of the ellipsoid along the line


class Ellipsoid(NamedTuple):
    radius: float  # metres, at the equator
    eccentricity_squared: float


class Anchors(NamedTuple):
    """The inverse projection, linearised at some places. NaN outside the CRS."""

    places: np.ndarray  # (k, 2) east and north
    angles: np.ndarray  # (k, 2) longitude from Greenwich and latitude, in radians
    rates: np.ndarray  # (k, 2, 2) derivatives of the angles by east and north


def in_own_thread(work: Callable[..., Any], *arguments: Any) -> Any:
    """Run in a thread of Python's own, and return numbers only.

    pyproj 3.7 keeps its context in thread-local state that does not survive the reuse of QGIS's
    worker threads, and then crashes the program (pyproj issues 1509 and 1541).
    """

    def guarded() -> Any:
        try:
            with np.errstate(invalid="ignore", divide="ignore"):  # places outside the CRS are infinite
                return work(*arguments)
        except SurveyError as error:  # a traceback would carry pyproj objects out
            return SurveyError(*error.findings)
        except RuntimeError as error:
            return SurveyError(fault("projection_failed", cause=str(error)))

    with ThreadPoolExecutor(1) as pool:
        result = pool.submit(guarded).result()
    if isinstance(result, SurveyError):
        raise result
    return result


class Projection:
    """A projected CRS, with places as complex numbers north + i east in metres."""

    def __init__(self, definition: str):
        import pyproj

        crs: Any = pyproj.CRS.from_user_input(definition)
        while crs.is_compound or crs.is_bound:
            crs = crs.sub_crs_list[0] if crs.is_compound else crs.source_crs
        if not crs.is_projected:
            raise SurveyError(fault("grid_not_projected", name=crs.name))
        self.name, self.geod = crs.name, crs.get_geod()
        self.unit = crs.axis_info[0].unit_conversion_factor
        self.swapped = [axis.direction for axis in crs.axis_info[:2]] == ["south", "west"]
        self.transformer = pyproj.Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True)
        self.degrees = np.degrees(crs.geodetic_crs.axis_info[0].unit_conversion_factor)
        self.meridian = crs.prime_meridian.longitude * crs.prime_meridian.unit_conversion_factor  # from Greenwich

    def project(self, longitude: np.ndarray, latitude: np.ndarray) -> np.ndarray:
        first, second = self.transformer.transform(longitude / self.degrees, latitude / self.degrees)
        return self.unit * (first + 1j * second if self.swapped else second + 1j * first)

    def invert(self, places: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        axes = (places.real, places.imag) if self.swapped else (places.imag, places.real)
        longitude, latitude = self.transformer.transform(axes[0] / self.unit, axes[1] / self.unit, direction="INVERSE")
        return longitude * self.degrees, latitude * self.degrees

    def locate(self, places: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        longitude, latitude = self.invert(places)
        if not (np.isfinite(longitude).all() and np.isfinite(latitude).all()):
            raise SurveyError(fault("outside_the_grid", name=self.name))
        return longitude, latitude

    def tangent(self, longitude: np.ndarray, latitude: np.ndarray, azimuth: np.ndarray) -> np.ndarray:
        """The image of a unit step on the ellipsoid."""
        ends = [self.geod.fwd(longitude, latitude, azimuth, np.full(len(azimuth), step))[:2] for step in (STEP, -STEP)]
        return (self.project(*ends[0]) - self.project(*ends[1])) / (2 * STEP)

    def check_conformal(self, place: complex) -> None:
        # Far probes too: Cassini and equal-area projections are conformal along one line.
        longitude, latitude = self.locate(place + 5e4 * np.array([0, 1 + 1j, 1 - 1j, -1 + 1j, -1 - 1j]))
        north, east = (self.tangent(longitude, latitude, np.full(5, azimuth)) for azimuth in (0.0, 90.0))
        if np.abs(east / north - 1j).max() > DISTORTION:
            raise SurveyError(fault("grid_not_conformal", name=self.name))


def _line_factors(definition: str, start: np.ndarray, end: np.ndarray) -> LineFactors:
    grid = Projection(definition)
    grid.check_conformal(complex(start[0]))
    one, other = grid.locate(start), grid.locate(np.where(np.abs(end - start) < STEP / 10, start + STEP, end))
    azimuth, _, length = grid.geod.inv(*one, *other)
    # Projecting again cancels the error of an iterative inverse.
    chord = grid.project(*other) - grid.project(*one)
    flattened = 1 - grid.geod.es * np.sin(np.radians(one[1])) ** 2
    across, along = grid.geod.a / np.sqrt(flattened), grid.geod.a * (1 - grid.geod.es) / flattened**1.5
    radius = 1 / (np.cos(np.radians(azimuth)) ** 2 / along + np.sin(np.radians(azimuth)) ** 2 / across)  # Euler
    return LineFactors(np.abs(chord) / length, wrap(np.angle(chord / grid.tangent(*one, azimuth))), radius)


def line_factors(definition: str, start: np.ndarray, end: np.ndarray) -> LineFactors:
    """Factors of the lines between grid places (north + i east, metres) in a conformal CRS."""
    return in_own_thread(_line_factors, definition, start, end)


def convergence(definition: str, places: np.ndarray) -> np.ndarray:
    """Radians to add to an azimuth from true north, to have it from grid north."""

    def read() -> np.ndarray:
        grid = Projection(definition)
        return np.angle(grid.tangent(*grid.locate(places), np.zeros(len(places))))

    return in_own_thread(read)


def grid_axes(definition: str) -> tuple[float, bool]:
    """Metres in the CRS's unit, and whether its first axis points south and its second west."""

    def read() -> tuple[float, bool]:
        grid = Projection(definition)
        return grid.unit, grid.swapped

    return in_own_thread(read)


@lru_cache(maxsize=16)
def ellipsoid_of(definition: str) -> Ellipsoid:
    def read() -> Ellipsoid:
        geod = Projection(definition).geod
        return Ellipsoid(geod.a, geod.es)

    return in_own_thread(read)


def project(definition: str, longitude: np.ndarray, latitude: np.ndarray) -> np.ndarray:
    """(k, 2) east and north in metres, from radians."""

    def read() -> np.ndarray:
        grid = Projection(definition)
        return from_complex(grid.project(np.degrees(longitude - grid.meridian), np.degrees(latitude)))

    return in_own_thread(read)


def _anchors(definition: str, places: np.ndarray, strict: bool) -> Anchors:
    grid = Projection(definition)
    longitude, latitude = grid.locate(places) if strict else grid.invert(places)
    step = np.degrees(ARC)
    eastward = (grid.project(longitude + step, latitude) - grid.project(longitude - step, latitude)) / (2 * ARC)
    northward = (grid.project(longitude, latitude + step) - grid.project(longitude, latitude - step)) / (2 * ARC)
    rates = np.stack([northward.real, -northward.imag, -eastward.real, eastward.imag], axis=1).reshape(-1, 2, 2)
    rates /= (eastward * np.conj(northward)).imag[:, None, None]
    # Projecting again cancels the error of an iterative inverse.
    found = (
        from_complex(grid.project(longitude, latitude)),
        np.radians([longitude, latitude]).T + [grid.meridian, 0],
    )
    return Anchors(*(np.where(np.isfinite(part), part, np.nan) for part in (*found, rates)))


def anchors(definition: str, places: np.ndarray, strict: bool = False) -> Anchors:
    """At or very near grid places (north + i east, metres). `strict` refuses places outside the CRS."""
    return in_own_thread(_anchors, definition, places, strict)
