"""A chain of legs against where it should end. Places and vectors are north + i east, in metres."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .tolerances import FAIL, NOT_TESTABLE, PASS, Verdicts, first_outcome


@dataclass
class Closure:
    legs: np.ndarray  # as measured; NaN where a leg or its bearing is missing
    length: float
    gap: complex  # the computed end minus the true one
    oriented: bool = True  # otherwise only the gap's size has a meaning
    angular: float = math.nan  # the carried bearing minus the known one
    angles: int = 0  # that carried it
    turned: bool = False  # onto its end for want of a bearing, so that only its length is checked

    @property
    def corners(self) -> np.ndarray:
        """From the start."""
        return np.r_[0, np.cumsum(self.legs)]

    def long_legs(self, limit: float) -> np.ndarray:
        """The legs whose length alone could cause the gap."""
        along = self.gap * np.conj(self.legs) / np.abs(self.legs)
        return np.flatnonzero((np.abs(along.imag) <= limit) & (along.real < np.abs(self.legs)))

    def turned_legs(self, limit: float) -> np.ndarray:
        """The legs whose bearing alone could cause it."""
        return np.flatnonzero(np.abs(np.abs(self.legs - self.gap) - np.abs(self.legs)) <= limit)

    def turned_corners(self, limit: float) -> np.ndarray:
        """The corners about which the angular misclosure, as one wrong angle, would swing the end by the gap."""
        arms = self.corners[-1] - self.corners
        return np.flatnonzero(np.abs(arms * (1 - np.exp(-1j * self.angular)) - self.gap) <= limit)


def chord_of(arc: np.ndarray, radius: np.ndarray) -> np.ndarray:
    return 2 * np.abs(radius) * np.sin(arc / (2 * np.abs(radius)))


def arc_of(chord: np.ndarray, radius: np.ndarray) -> np.ndarray:
    """The shorter of the two arcs."""
    return 2 * np.abs(radius) * np.arcsin(np.minimum(chord / (2 * np.abs(radius)), 1))


def close_ring(bearing: np.ndarray, chord: np.ndarray, run: np.ndarray) -> Closure:
    """`run` is the length along each course, which for an arc exceeds its chord."""
    legs = chord * np.exp(1j * bearing)
    return Closure(legs, float(run.sum()), complex(legs.sum()))


def ring_area(closure: Closure, run: np.ndarray, radius: np.ndarray) -> float:
    """With the gap spread in proportion to length, so that the first corner does not matter.

    A radius is positive for a curve to the right and NaN for a straight course.
    """
    corners = np.r_[0, np.cumsum(closure.legs - closure.gap * run / run.sum())]
    clockwise = np.sum(np.conj(corners[:-1]) * corners[1:]).imag / 2
    angle = run / radius
    return float(abs(clockwise + np.nansum(radius**2 * (angle - np.sin(angle)) / 2)))


def judge_closures(closures: list[Closure], limits: np.ndarray, angle_limits: np.ndarray) -> Verdicts:
    gaps, turns = np.abs([item.gap for item in closures]), np.abs([item.angular for item in closures])
    outcomes = [
        (np.isnan(gaps), NOT_TESTABLE, "closure_incomplete"),
        (turns > angle_limits, FAIL, "closure_angles_off"),
        (gaps > limits, FAIL, "closure_too_wide"),
        (np.array([item.turned for item in closures]), PASS, "closure_length_only"),
    ]
    return first_outcome(outcomes, np.fmax(gaps / limits, turns / angle_limits))
