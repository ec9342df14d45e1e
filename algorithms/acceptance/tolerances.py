"""Precision against limits."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import ratio
from ..ellipses import confidence_factor

PASS, FAIL, NOT_TESTABLE = "pass", "fail", "not testable"
HEIGHT_95 = 1.96  # standard deviations


@dataclass
class Candidates:
    """Points or pairs to be judged; lengths in any one unit."""

    value: np.ndarray
    limit: np.ndarray
    influence: np.ndarray
    influence_limit: np.ndarray  # NaN where reliability is not asked for
    unchecked: np.ndarray  # rests on an observation that nothing checks
    untrusted: np.ndarray
    status: np.ndarray

    @property
    def held(self) -> np.ndarray:
        return (self.status == "fixed") | (self.value == 0)

    @property
    def has_figure(self) -> np.ndarray:
        return (self.value > 0) & ~self.held & (self.status != "undetermined")


@dataclass
class Verdicts:
    verdict: np.ndarray
    share: np.ndarray  # of the limit that is used; the larger of precision and reliability
    reason: np.ndarray  # the kind of a phrase, or empty


def at_confidence(standard_axis: np.ndarray, confidence: float, degrees_of_freedom: np.ndarray) -> np.ndarray:
    """Degrees of freedom of 0 stand for a variance known beforehand."""
    distinct, same = np.unique(degrees_of_freedom, return_inverse=True)
    return standard_axis * np.array([confidence_factor(confidence, int(count)) for count in distinct], float)[same]


def circle_95(major: np.ndarray, minor: np.ndarray) -> np.ndarray:
    """Radius of the circle that holds 95 % of a standard ellipse's distribution, by Geoscience Australia's cubic."""
    return major * np.polyval([0.371625, 0.114276, 0.004071, 1.960790], ratio(minor, major, 0.0))


def first_outcome(outcomes: list[tuple[np.ndarray, str, str]], share: np.ndarray) -> Verdicts:
    """Each row gets the verdict and the reason of the first outcome that applies to it, and else passes."""
    outcomes = [*outcomes, (np.ones(len(share), bool), PASS, "")]
    first = np.argmax([applies for applies, _, _ in outcomes], axis=0)
    verdict, reason = (np.array([outcome[part] for outcome in outcomes], object)[first] for part in (1, 2))
    return Verdicts(verdict, np.where(verdict == NOT_TESTABLE, np.nan, share), reason)


def judge(rows: Candidates, pass_unchecked: bool = False) -> Verdicts:
    """What is unknown never passes."""
    asked = np.isfinite(rows.influence_limit)
    outcomes = [
        (rows.status == "undetermined", NOT_TESTABLE, "tolerance_undetermined"),
        (rows.held, NOT_TESTABLE, "tolerance_held"),
        (~(rows.value > 0), NOT_TESTABLE, "tolerance_no_figure"),
        (~(rows.limit > 0), NOT_TESTABLE, "tolerance_no_limit"),
        (rows.value > rows.limit, FAIL, "tolerance_imprecise"),
        (asked & rows.unchecked, FAIL, "tolerance_uncontrolled"),
        (rows.influence > rows.influence_limit, FAIL, "tolerance_unreliable"),
        (rows.untrusted, NOT_TESTABLE, "tolerance_untrusted"),
        (asked & np.isnan(rows.influence), NOT_TESTABLE, "tolerance_no_reliability"),
        (rows.unchecked, PASS if pass_unchecked else NOT_TESTABLE, "tolerance_unchecked"),
    ]
    return first_outcome(outcomes, np.fmax(ratio(rows.value, rows.limit), ratio(rows.influence, rows.influence_limit)))
