"""What a comparison of two surveys gives. Metres; NaN where a figure does not exist."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..adjustment.result import Adjustment
from ..ellipses import Ellipses, confidence_factor
from ..findings import Finding
from ..trust import Trust, decide_trust
from .congruence import Congruence
from .variances import Variances

STABLE, MOVED, UNCONFIRMED = "stable", "moved", "unconfirmed"
FIRST_ONLY, SECOND_ONLY, UNDETERMINED = "first only", "second only", "undetermined"


@dataclass(frozen=True, eq=False)
class Comparison:
    """Along the first survey's points, followed by those that only the second names."""

    surveys: tuple[Adjustment, Adjustment]
    ids: np.ndarray
    coordinates: np.ndarray  # (n, 3) by the first survey, or else the second
    status: np.ndarray
    shift: np.ndarray  # (n, 3) second minus first, in the datum of the stable marks
    covariance: np.ndarray  # (n, 3, 3) of the shift
    test: np.ndarray  # over its limit
    detectable: np.ndarray  # the least shift that is found with the chosen power, in the worst direction
    unchecked: np.ndarray  # rests on an observation that nothing checks, in either survey
    variances: Variances
    congruence: Congruence
    risk: float
    scale: float  # of the second survey against the first, minus 1, if it was left free
    findings: list[Finding]

    @property
    def compared(self) -> np.ndarray:
        return np.isfinite(self.test)

    @property
    def in_height(self) -> bool:
        """And in height alone."""
        return not np.isfinite(self.shift[:, 0]).any()

    @property
    def size(self) -> np.ndarray:
        return np.where(self.compared, np.linalg.norm(np.nan_to_num(self.shift), axis=1), np.nan)

    @property
    def ellipses(self) -> Ellipses:
        return Ellipses.of(self.covariance)

    @property
    def confidence(self) -> float:
        return self.surveys[0].options.confidence

    @property
    def confidence_factor(self) -> float:
        return confidence_factor(self.confidence, round(self.variances.freedom) if self.variances.estimated else None)

    @property
    def moved_ids(self) -> list[str]:
        return sorted(self.ids[self.status == MOVED])

    @cached_property
    def trust(self) -> Trust:
        return decide_trust(self.findings, self.ids, self.coordinates, determined=self.compared)
