"""The figures of a fit: its parameters, their precision, and that of the points."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from ..errors import SurveyError
from ..limits import normal_limit
from ..network.model import Points
from ..progress import Progress
from .distribution import FIELDS, Distribution
from .pairing import Pairing, crowded
from .screening import Solution
from .transformation import Transformation

MOST_COMPARED = 3000  # common points for which the methods not chosen are tried too


@dataclass
class Figures:
    source: Points
    pairing: Pairing
    transformation: Transformation
    solution: Solution
    significance: float

    @property
    def paired(self) -> np.ndarray:
        """The source point of each pair."""
        return self.pairing.in_source

    @property
    def weighted(self) -> bool:
        return self.pairing.weighted

    @property
    def scale(self) -> float:
        return self.transformation.mapping.scale if "scale" in self.transformation.model.generators else 1.0

    @property
    def rotation(self) -> float:
        return self.transformation.mapping.rotation

    @property
    def degrees_of_freedom(self) -> int:
        return self.solution.degrees_of_freedom

    @property
    def sigma0_ratio(self) -> float | None:
        """A posteriori over a priori, where standard deviations were given."""
        return math.sqrt(self.variance_factor) if self.weighted and self.degrees_of_freedom else None

    @property
    def sigma0(self) -> float | None:
        """Metres: sqrt([pvv] / f), with weights whose mean is one."""
        weights = np.einsum("nii->ni", self.solution.weights[self.solution.used])
        return math.sqrt(self.variance_factor / weights.mean()) if self.degrees_of_freedom else None

    @property
    def variance_factor(self) -> float:
        if self.degrees_of_freedom:
            return self.solution.square_sum / self.degrees_of_freedom
        return 1.0 if self.weighted else math.nan

    @property
    def parameter_sd(self) -> dict[str, float]:
        model = self.transformation.model
        names = [*("east", "north", "height")[: model.dimension], *model.generators]
        sd = dict(zip(names, np.sqrt(self.variance_factor * self.solution.cofactors.diagonal()).tolist()))
        return sd | ({"scale": sd["scale"] * self.scale} if "scale" in sd else {})

    @property
    def scale_significant(self) -> bool | None:
        """Whether the scale differs from 1, by Student's test."""
        sd = self.parameter_sd.get("scale", math.nan)
        if math.isnan(sd):
            return None
        limit = -special.stdtrit(self.degrees_of_freedom or 10**9, self.significance / 2)
        return bool(abs(self.scale - 1) > max(limit * sd, 1e-9))

    @property
    def limit(self) -> float:
        """Of a standardised residual."""
        return normal_limit(self.significance)

    def standardised_residuals(self) -> np.ndarray:
        """(used pairs, dimension): each coordinate's residual over its a posteriori sd."""
        variance = self.solution.residual_cofactors[self.solution.used] * self.variance_factor
        return self.solution.residuals[self.solution.used] / np.sqrt(np.where(variance > 1e-14, variance, np.nan))

    @property
    def coordinates(self) -> np.ndarray:
        """(points, 3): all source points, transformed."""
        return self.transformation(self.source.coordinates)

    @property
    def _as_declared(self) -> bool:
        """Pairs that agree better than their standard deviations say do not make the points more precise."""
        return self.weighted and self.variance_factor <= 1

    @property
    def covariance_freedom(self) -> int:
        """The degrees of freedom of the variance in `covariance`; 0 if it is the one that was given."""
        return 0 if self._as_declared else self.degrees_of_freedom

    @property
    def stated_variance(self) -> float:
        """The factor of the cofactors in `covariance`; NaN if nothing tells it."""
        return 1.0 if self._as_declared else self.variance_factor

    def scatters_more(self, level: float) -> bool:
        """The global test: whether the pairs scatter significantly more than their errors allow."""
        freedom = self.degrees_of_freedom
        return bool(freedom and (not self.weighted or self.solution.square_sum > special.chdtri(freedom, level)))

    @property
    def unexplained(self) -> tuple[float, float]:
        """Variances to add to a source point: to one that states its errors, and to one that does not.

        Scatter that the stated errors do not explain may lie in the source, and then lies in all its points.
        """
        used, mapping, size = self.solution.used, self.solution.mapping, self.transformation.model.dimension
        given = self.pairing.given[used]
        real, stated, of_target = (
            float(np.median(np.einsum("nii->n", covariance))) / size
            for covariance in (
                self.pairing.pairs[used].covariance(mapping) * np.nan_to_num(self.variance_factor),
                given.covariance(mapping),
                given.target_covariance,
            )
        )
        return max(real - stated, 0.0) * self.scatters_more(0.05), max(real - of_target, 0.0)

    def covariance(self) -> np.ndarray:
        """(points, 3, 3) of the fitted points: the error of the parameters, and their own."""
        solution, model, mapping = self.solution, self.transformation.model, self.transformation.mapping
        size, places = model.dimension, self.source.coordinates
        design = mapping.design(model, places[:, :size])
        fitted = design @ solution.cofactors @ design.transpose(0, 2, 1)
        own = mapping.matrix @ self.source.covariance()[:, :size, :size] @ mapping.matrix.T
        pull, used = np.zeros_like(own), self.paired[solution.used]  # of a common point on its own image
        pull[used] = fitted[used] @ solution.weights[solution.used] * self.weighted
        kept = np.eye(size) - pull
        added = np.where(np.isnan(self.source.sd[:, :size]), *self.unexplained[::-1])
        # A distribution hands the errors of the nearest targets on undiminished.
        added += self.transformation.handing_on(self.target_variance[:, None], places)[1]
        result = np.full((len(own), 3, 3), np.nan)
        result[:, :size, :size] = (
            kept @ own @ kept.transpose(0, 2, 1)
            + added[:, :, None] * np.eye(size)
            + self.stated_variance * (fitted - pull @ own @ pull.transpose(0, 2, 1))
        )
        return result

    @property
    def target_variance(self) -> np.ndarray:
        """Of one coordinate of each used pair's target, as stated."""
        return np.einsum("nii->ni", self.pairing.given.target_covariance[self.solution.used]).mean(axis=1)

    def left_out_errors(self, method: Distribution, progress: Progress) -> np.ndarray:
        """(used pairs, dimension): by how much each misses its target when the fit and the method lack it."""
        solution, transformation = self.solution, self.transformation
        used, size = solution.used, transformation.model.dimension
        deleted = solution.deleted[used]
        if not method:
            return deleted
        if used.sum() < 2:
            return deleted * np.nan
        # Refitting adds an affine field to the residuals, so interpolating the design gives its effect.
        design = solution.design[used]
        values = np.hstack([solution.residuals[used], design.reshape(len(design), -1)])
        missed = values - FIELDS[method](transformation.common, values).without_each(progress)
        change = np.einsum(
            "kl,nil,nij,nj->nk", solution.cofactors, design, solution.weights[used], deleted, optimize=True
        )
        return missed[:, :size] + np.einsum("nik,nk->ni", missed[:, size:].reshape(design.shape), change)

    def compare_methods(self, progress: Progress) -> dict[Distribution, np.ndarray]:
        """The leave-one-out errors of each method that can serve."""
        found = {}
        few = self.solution.used.sum() <= MOST_COMPARED
        for method in Distribution if few else dict.fromkeys([Distribution.NONE, self.transformation.distribution]):
            if method and crowded(self.transformation.common):
                continue
            try:
                found[method] = self.left_out_errors(method, progress.part())
            except SurveyError:  # too few points are left for this method
                continue
        return found
