"""Whether two surveys are of like precision, and the variance factors to compare them with."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..adjustment.result import Adjustment
from ..limits import LEAST_LEVEL, fisher_limit
from .congruence import KNOWN_VARIANCE


@dataclass
class Variances:
    factors: tuple[float, float]  # of the given variances
    freedom: float
    ratio: float  # of the larger sigma0 to the smaller; NaN if a survey has no redundancy
    ratio_limit: float

    @property
    def estimated(self) -> bool:
        return self.freedom < KNOWN_VARIANCE

    @property
    def alike(self) -> bool | None:
        return None if math.isnan(self.ratio) else self.ratio <= self.ratio_limit


def compare_variances(first: Adjustment, second: Adjustment) -> Variances:
    """Fisher's two-sided test. The given variances serve unless either adjustment went by its residuals."""
    surveys = (first, second)
    variances = [(survey.sigma0_ratio or 0.0) ** 2 for survey in surveys]
    freedoms = [survey.degrees_of_freedom for survey in surveys]
    ratio = limit = math.nan
    if all(variances):
        worse = int(variances[1] > variances[0])
        ratio = math.sqrt(variances[worse] / variances[1 - worse])
        limit = math.sqrt(
            fisher_limit(freedoms[worse], freedoms[1 - worse], max(first.options.significance / 2, LEAST_LEVEL))
        )
    if not any(variances) or not any(survey.options.a_posteriori for survey in surveys):
        return Variances((1.0, 1.0), KNOWN_VARIANCE, ratio, limit)
    if ratio > limit:  # Satterthwaite's degrees of freedom, for equal shares in the difference
        freedom = sum(variances) ** 2 / sum(variance**2 / count for variance, count in zip(variances, freedoms))
        return Variances((variances[0], variances[1]), freedom, ratio, limit)
    pooled = sum(variance * count for variance, count in zip(variances, freedoms)) / sum(freedoms)
    return Variances((pooled, pooled), sum(freedoms), ratio, limit)
