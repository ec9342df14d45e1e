"""What an adjustment gives. Metres and radians; NaN where a figure does not exist."""

from __future__ import annotations

from dataclasses import dataclass, field, fields

import numpy as np

from ..arrays import ratio
from ..ellipses import Ellipses, confidence_factor
from ..network.model import Network, Observations
from ..quality.statistics import chance_limit
from ..quality.variance import Component
from ..survey.first_stage import FirstStage
from .options import Options
from .precision import Precision


@dataclass
class PointResults:
    status: np.ndarray  # fixed, adjusted or undetermined
    coordinates: np.ndarray  # (n, 3); the given ones where nothing was determined
    adjusted: np.ndarray  # (n, 2): whether the position and the height were unknowns
    covariance: np.ndarray  # (n, 3, 3): the variances, and the covariance of east and north
    influence: np.ndarray
    unchecked: np.ndarray  # rests on an observation that nothing checks
    note: np.ndarray

    @property
    def sd(self) -> np.ndarray:
        return np.sqrt(np.einsum("nii->ni", self.covariance))

    @property
    def correlation(self) -> np.ndarray:
        """Of east and north."""
        return ratio(self.covariance[:, 0, 1], self.sd[:, 0] * self.sd[:, 1], 0.0)

    @property
    def ellipses(self) -> Ellipses:
        return Ellipses.of(self.covariance)


@dataclass
class ObservationResults:
    status: np.ndarray  # ok, suspect, uncontrolled, removed, unused, exact or derived
    note: np.ndarray
    sd: np.ndarray  # a priori, as used
    reduction: np.ndarray
    adjusted: np.ndarray
    residual: np.ndarray
    sd_adjusted: np.ndarray
    redundancy: np.ndarray
    w: np.ndarray
    tau: np.ndarray
    blunder: np.ndarray
    mdb: np.ndarray
    influence: np.ndarray
    weight: np.ndarray  # share of its weight that a row kept

    @classmethod
    def unused(cls, count: int) -> ObservationResults:
        numbers = np.full((len(fields(cls)) - 2, count), np.nan)
        return cls(np.full(count, "unused", object), np.full(count, "", object), *numbers)


@dataclass
class Parameter:
    kind: str  # scale, constant or tape start
    name: str
    value: float
    sd: float


@dataclass
class Adjustment:
    network: Network
    options: Options
    rows: Observations  # the network's observations, then those that weighted points and tapes imply
    points: PointResults
    observations: ObservationResults  # along `rows`
    precision: Precision
    unknown_count: int
    condition_count: int
    defect: int
    degrees_of_freedom: int
    sigma0_ratio: float | None  # a posteriori over a priori
    sigma0_limit: float | None  # of the global test
    weight_check: float  # sum of p/P
    iterations: int
    test_name: str  # w or tau
    test_limit: float
    exact_influence: bool
    components: list[Component]
    parameters: list[Parameter]
    first_stage: FirstStage | None = None
    failed_conditions: list[int] = field(default_factory=list)
    culprits: list[int] = field(default_factory=list)  # the rows that explain the failed tests, worst first
    unresolved: list[int] = field(default_factory=list)  # culprits beyond chance whose error may be in the result
    shared_error: bool = False  # a moved control point or an error of all distances, beyond chance
    arbitrary_scale: bool = False
    ambiguous: bool = False  # some points may fit a second place
    planned: bool = False
    warnings: list[str] = field(default_factory=list)

    @property
    def global_test_passed(self) -> bool | None:
        return (
            None if self.sigma0_ratio is None or self.sigma0_limit is None else self.sigma0_ratio <= self.sigma0_limit
        )

    @property
    def precision_holds(self) -> bool:
        """False if an error or a false condition is in the result, or the variance that it assumes is too small."""
        too_small = self.global_test_passed is False and not self.options.a_posteriori
        faulty = self.unresolved or self.shared_error or self.contradicted or self.network.doubtful_control
        return not (faulty or self.arbitrary_scale or self.ambiguous or too_small)

    @property
    def contradicted(self) -> bool:
        """Whether a condition fails by more than chance gives among so many."""
        limit = chance_limit(self.options.significance, self.count("exact"))
        return bool((np.abs(self.observations.w[self.failed_conditions]) > limit).any())

    @property
    def confidence_factor(self) -> float:
        """From standard to confidence ellipses."""
        return confidence_factor(
            self.options.confidence, self.degrees_of_freedom if self.options.a_posteriori else None
        )

    def count(self, status: str) -> int:
        return int((self.observations.status == status).sum())

    @property
    def suspect_count(self) -> int:
        return self.count("suspect")

    @property
    def undetermined_count(self) -> int:
        return int((self.points.status == "undetermined").sum())
