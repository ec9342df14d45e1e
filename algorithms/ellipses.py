"""Error ellipses and their relatives, from plane covariances (n, 2, 2) of east and north."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import spatial, special

from .arrays import distinct_rows, divide_whole, root

FEWEST_FOR_A_SITE = 5  # new points; fewer are drawn together with their control
CORNERS = 48  # the polygon then holds 99.7 % of the ellipse's area


@dataclass
class Ellipses:
    major: np.ndarray  # standard (1 sigma) semi-axes
    minor: np.ndarray
    azimuth: np.ndarray  # of the major axis, radians within half a turn

    def __getitem__(self, rows: np.ndarray | slice) -> Ellipses:
        return Ellipses(self.major[rows], self.minor[rows], self.azimuth[rows])

    @classmethod
    def of(cls, covariance: np.ndarray) -> Ellipses:
        east, north, mixed = covariance[:, 0, 0], covariance[:, 1, 1], covariance[:, 0, 1]
        mean, spread = (east + north) / 2, np.hypot((north - east) / 2, mixed)
        azimuth = divide_whole(np.arctan2(2 * mixed, north - east) / 2, math.pi)[1]
        return cls(root(mean + spread), root(mean - spread), azimuth)

    def covariance(self) -> np.ndarray:
        sine, cosine = np.sin(self.azimuth), np.cos(self.azimuth)
        axes = np.array([[self.major * sine, self.minor * cosine], [self.major * cosine, -self.minor * sine]])
        return np.einsum("ikn,jkn->nij", axes, axes)

    @property
    def orthoptic_radius(self) -> np.ndarray:
        """Radius of the circle on which perpendicular tangents meet: Helmert's point error."""
        return np.hypot(self.major, self.minor)

    def outlines(self, centres: np.ndarray, factor: float, shape: str = "ellipse") -> np.ndarray:
        """Closed rings (n, corners + 1, 2): the "ellipse", its "pedal" curve or its "orthoptic" circle."""
        steps = np.linspace(0, 2 * math.pi, CORNERS * (2 if shape == "pedal" else 1) + 1)
        steps[-1] = 0
        sine, cosine, unit = np.sin(self.azimuth), np.cos(self.azimuth), np.column_stack([np.cos(steps), np.sin(steps)])
        axes = factor * np.stack([sine, cosine, cosine, -sine], axis=-1).reshape(-1, 2, 2)  # along and across
        if shape == "ellipse":
            rings = unit @ (axes * np.column_stack([self.major, self.minor])[:, :, None])
        elif shape == "pedal":
            rings = np.hypot(np.outer(self.major, unit[:, 0]), np.outer(self.minor, unit[:, 1]))[:, :, None] * (
                unit @ axes
            )
        else:
            rings = unit @ (axes * self.orthoptic_radius[:, None, None])
        rings += centres[:, None, :2]
        return rings

    def polygons(self, centres: np.ndarray, factor: float) -> list:
        """The ellipses as shapely polygons."""
        from shapely.geometry import Polygon

        return [Polygon(ring) if np.isfinite(ring).all() else Polygon() for ring in self.outlines(centres, factor)]


def confidence_factor(confidence: float, degrees_of_freedom: int | None = None) -> float:
    """From the standard to the confidence ellipse: chi-square, or Fisher for an estimated variance."""
    if not degrees_of_freedom:
        return math.sqrt(-2 * math.log(1 - confidence))
    return math.sqrt(2 * special.fdtri(2, degrees_of_freedom, confidence))


def round_down(value: float) -> float:
    """The next lower of 1, 2 and 5 times a power of ten."""
    power = 10.0 ** math.floor(math.log10(value))
    return power * max(step for step in (1, 2, 5) if step * power <= value * (1 + 1e-9))


def readable_scale(places: np.ndarray, sizes: np.ndarray) -> float:
    """A round magnification at which most of the sizes stay clear of the neighbouring places."""
    places = places[np.isfinite(places[:, :2]).all(axis=1), :2]
    places = places[distinct_rows(places[:, ::-1])[0]]
    sizes = sizes[sizes > 1e-9]
    if not len(sizes) or len(places) < 2:
        return 1000.0
    sample = places[:: 1 + len(places) // 2000]
    spacing = float(np.median(spatial.cKDTree(places).query(sample, 2)[0][:, 1]))
    # Tight clusters in a small network must not shrink the ellipses to dots.
    spacing = max(spacing, 0.15 * float(np.ptp(places, axis=0).max()) / math.sqrt(len(places)))
    return max(1.0, round_down(0.8 * spacing / float(np.quantile(sizes, 0.9))))
