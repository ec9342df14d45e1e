"""What an adjustment gives. Metres and radians; NaN where a figure does not exist."""

from __future__ import annotations

from dataclasses import dataclass, field, fields
from functools import cached_property

import numpy as np

from ..arrays import ratio
from ..ellipses import Ellipses, confidence_factor
from ..findings import Finding, Severity, english_warnings, worded
from ..network.model import Network, Observations
from ..trust import Trust, decide_trust
from .options import Options
from .precision import Precision

LEAST_REDUNDANCY = 10.0  # of a group whose variance can be estimated; its factor is then known to about 22 %


@dataclass
class PointResults:
    status: np.ndarray  # fixed, adjusted, undetermined, or mark for an azimuth mark
    coordinates: np.ndarray  # (n, 3); the given ones where nothing was determined
    adjusted: np.ndarray  # (n, 2): whether the position and the height were unknowns
    covariance: np.ndarray  # (n, 3, 3): the variances, and the covariance of east and north
    influence: np.ndarray
    unchecked: np.ndarray  # rests on an observation that nothing checks
    remarks: np.ndarray  # a finding or None

    @property
    def note(self) -> np.ndarray:
        return worded(self.remarks)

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
    remarks: np.ndarray  # a finding or None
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
        status = np.array(["unused"], object).repeat(count)  # `full` would make a new text for each row
        return cls(status, np.full(count, None, object), *numbers)

    @property
    def note(self) -> np.ndarray:
        return worded(self.remarks)


@dataclass
class Parameter:
    kind: str  # scale, constant, tape start, or a rotation
    name: str
    value: float
    sd: float


@dataclass
class Component:
    name: str
    count: int
    redundancy: float
    scatter: float  # of the residuals, relative to the standard deviations in use; NaN without redundancy
    factor: float  # that was applied to the given standard deviations
    sd: float  # root mean square of those in use; NaN for a group that mixes angles and lengths
    angular: bool

    @property
    def estimable(self) -> bool:
        return self.redundancy >= LEAST_REDUNDANCY


@dataclass
class FirstStage:
    """The adjustment without the exact rows."""

    covariance: np.ndarray  # (points, 3, 3); NaN where only the conditions determine a point
    absent: np.ndarray  # those points
    residual: np.ndarray  # of each row of the problem; for an exact row, its misclosure
    sd_adjusted: np.ndarray
    redundancy: np.ndarray
    misclosure_test: np.ndarray  # of exact rows: the misclosure over its a priori sd
    weight_check: float
    determined_count: int
    degrees_of_freedom: int
    sigma0_ratio: float | None
    second_sigma0_ratio: float | None  # of the second stage alone


@dataclass(frozen=True, eq=False)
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
    planned: bool = False
    findings: list[Finding] = field(default_factory=list)

    @cached_property
    def trust(self) -> Trust:
        points = self.points
        determined = (points.status != "undetermined") & (points.status != "mark")
        return decide_trust(self.findings, self.network.points.ids, points.coordinates, points.sd, determined)

    @cached_property
    def warnings(self) -> list[str]:
        return english_warnings(self.findings)

    def _has_fault(self, *kinds: str) -> bool:
        return any(finding.kind in kinds and finding.severity is Severity.FAULT for finding in self.findings)

    @property
    def shared_error(self) -> bool:
        """Whether a cause that many rows share, such as a moved control point, is in the result."""
        return self._has_fault("shared_cause")

    @property
    def arbitrary_scale(self) -> bool:
        return self._has_fault("arbitrary_scale")

    @property
    def ambiguous(self) -> bool:
        """Whether some points may fit a second place."""
        return self._has_fault("up_or_down", "mirror_image")

    @property
    def global_test_passed(self) -> bool | None:
        return (
            None if self.sigma0_ratio is None or self.sigma0_limit is None else self.sigma0_ratio <= self.sigma0_limit
        )

    @property
    def precision_holds(self) -> bool:
        """Whether every determined point is trusted."""
        return self.trust.whole

    @property
    def contradicted(self) -> bool:
        """Whether a condition fails by more than chance gives among so many."""
        return self._has_fault("conditions_contradicted")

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
