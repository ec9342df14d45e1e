"""Delivered coordinates against independently measured ones. Lengths in metres; differences are check minus layer."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import spatial

from ..limits import fisher_limit
from ..network.units import from_complex, to_complex
from .tolerances import HEIGHT_95

SAME_VERTEX = 1e-4  # neighbouring parcels repeat their corners
RIVAL = 2.0  # a second vertex within this many times the distance of the nearest may be the right one
LEAST_FOR_A_FIT = 3
_CLASS_FACTORS = {1: 3.23, 2: 2.42}  # k, by the number of coordinates


@dataclass
class Matches:
    partner: np.ndarray  # for each check point its point of the layer, or -1
    ambiguous: np.ndarray


def match_by_id(delivered: np.ndarray, checked: np.ndarray) -> Matches:
    numbers = {name: number for number, name in enumerate(delivered.tolist()) if name}
    return Matches(np.array([numbers.get(name, -1) for name in checked.tolist()], int), np.zeros(len(checked), bool))


def match_by_place(delivered: np.ndarray, checked: np.ndarray, names: np.ndarray, radius: float) -> Matches:
    """The nearest within the radius. Of two check points with different names, only the nearer gets a vertex."""
    partner, ambiguous = np.full(len(checked), -1), np.zeros(len(checked), bool)
    placed, asking = (np.flatnonzero(np.isfinite(places[:, :2]).all(axis=1)) for places in (delivered, checked))
    if not len(placed) or not len(asking):
        return Matches(partner, ambiguous)
    placed = placed[np.unique(np.round(to_complex(delivered[placed]) / SAME_VERTEX), return_index=True)[1]]
    distance, nearest = spatial.cKDTree(delivered[placed, :2]).query(checked[asking, :2], 2)
    owners: dict[int, str] = {}
    for own in np.argsort(distance[:, 0], kind="stable").tolist():
        row, (first, second) = asking[own], distance[own]
        if first <= radius and owners.setdefault(nearest[own, 0], names[row]) == names[row]:
            partner[row], ambiguous[row] = placed[nearest[own, 0]], second <= min(radius, RIVAL * first)
    return Matches(partner, ambiguous)


@dataclass
class BestFit:
    differences: np.ndarray  # (n, 3) that remain
    rotation: float  # clockwise
    scale: float  # minus 1


def best_fit(delivered: np.ndarray, checked: np.ndarray, with_scale: bool) -> BestFit:
    """Shift and turn the layer onto the check points, by least squares; heights are only shifted."""
    source, target = (places - places.mean() for places in map(to_complex, (delivered, checked)))
    factor = np.vdot(source, target) / np.vdot(source, source) if source.any() else 1.0
    factor = factor if with_scale else np.exp(1j * np.angle(factor))
    rise = checked[:, 2] - delivered[:, 2]
    rise = rise - (np.nanmean(rise) if np.isfinite(rise).any() else 0)
    remaining = np.column_stack([from_complex(target - factor * source), rise])
    return BestFit(remaining, float(np.angle(factor)), float(abs(factor) - 1))


@dataclass
class Statistics:
    """By axis: east, north, height. NaN where there are no differences."""

    count: np.ndarray
    mean: np.ndarray
    rmse: np.ndarray
    largest: np.ndarray

    @classmethod
    def of(cls, differences: np.ndarray) -> Statistics:
        axes = [values[np.isfinite(values)] for values in differences.T]
        figures = [
            (values.mean(), np.sqrt(np.mean(values**2)), np.abs(values).max()) if len(values) else (np.nan,) * 3
            for values in axes
        ]
        return cls(np.array([len(values) for values in axes]), *np.array(figures).T)

    @property
    def radial_rmse(self) -> float:
        return math.hypot(*self.rmse[:2])

    @property
    def nssda(self) -> float:
        """At 95 %. For equal axes this is 1.7308 times the radial RMSE; below 0.6 the standard has no formula."""
        small, large = sorted(self.rmse[:2])
        return 2.4477 * (small + large) / 2 if small >= 0.6 * large else math.nan

    @property
    def nssda_height(self) -> float:
        return HEIGHT_95 * self.rmse[2]

    def shifted(self, axes: list[int], significance: float) -> bool:
        """Whether the mean difference is beyond chance (Fisher's test), and half of the RMSE or more."""
        count, shared, whole = self.count[axes[0]], np.sum(self.mean[axes] ** 2), np.sum(self.rmse[axes] ** 2)
        if count < 2 or not shared > whole / 4:
            return False
        limit = fisher_limit(len(axes), len(axes) * (count - 1), significance)
        return bool(shared * (count - 1) > limit * (whole - shared))


@dataclass
class ClassTest:
    """The three conditions of the French arrêté of 16 September 2003, art. 5."""

    mean: float
    mean_limit: float
    threshold: float  # T
    beyond: int
    allowed: int  # N'
    largest: float

    @property
    def ceiling(self) -> float:
        return 1.5 * self.threshold

    @property
    def conditions(self) -> tuple[bool, bool, bool]:
        return self.mean < self.mean_limit, self.beyond <= self.allowed, self.largest <= self.ceiling


def class_test(distances: np.ndarray, precision_class: float, dimensions: int, check_factor: float) -> ClassTest:
    """`check_factor` says how many times better than the class the check is."""
    count, mean_limit = len(distances), precision_class * (1 + 1 / (2 * check_factor**2))
    threshold = _CLASS_FACTORS[dimensions] * mean_limit
    allowed = math.floor(0.01 * count + 0.232 * math.sqrt(count)) + 1 if count >= 5 else 0
    beyond = int((distances > threshold).sum())
    return ClassTest(float(distances.mean()), mean_limit, threshold, beyond, allowed, float(distances.max()))
