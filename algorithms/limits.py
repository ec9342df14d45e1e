"""The critical values of statistical tests."""

from __future__ import annotations

import math

import numpy as np
from scipy import special

BARTLETT = 200  # degrees of freedom
LEAST_LEVEL = 1e-6  # down to which scipy's quantiles of F hold


def normal_limit(significance: float) -> float:
    return float(-special.ndtri(significance / 2))


def chance_level(significance: float, count: int) -> float:
    """The significance at which any of so many sound rows fails only ten times as often as a single one does."""
    return significance * min(1.0, 10 / max(count, 1))


def chance_limit(significance: float, count: int) -> float:
    return normal_limit(chance_level(significance, count))


def tau_limit(significance: float, degrees_of_freedom: int) -> float:
    """The two-sided critical value of Pope's tau, from Student's t."""
    student = special.stdtrit(degrees_of_freedom - 1, significance / 2) ** 2
    return math.sqrt(degrees_of_freedom * student / (degrees_of_freedom - 1 + student))


def chi_square_limit(significance: float, degrees_of_freedom: float) -> float:
    return float(special.chdtri(degrees_of_freedom, significance))


def detectable(significance: float, power: float) -> float:
    """Baarda's delta: the shift of w that the test notices with this power."""
    return normal_limit(significance) + float(special.ndtri(power))


def fisher_limit(rank: np.ndarray | float, freedom: np.ndarray | float, level: float) -> np.ndarray:
    """What F exceeds with this probability, however small.

    At small levels scipy 1.10 fails for many degrees of freedom. There Bartlett's approximation serves, which is exact
    for a rank of 2, and close for other small ranks.
    """
    if level >= LEAST_LEVEL:
        return special.fdtri(rank, freedom, 1 - level)
    share = special.betaincinv(np.minimum(freedom, BARTLETT) / 2, rank / 2, level)
    many = np.expm1(special.chdtri(rank, level) / (np.maximum(freedom, BARTLETT) + rank / 2 - 1))
    return freedom / rank * np.where(freedom > BARTLETT, many, (1 - share) / share)
