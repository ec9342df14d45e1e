"""Fit one set of points onto another: matching by id, checks, and the figures of the result."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from enum import IntEnum

import numpy as np
from scipy import spatial, special

from ..errors import SurveyError, listed
from ..network.model import Points
from ..progress import Progress
from .distribution import FIELDS, Distribution
from .estimation import Model, Pairs, closed_form, degeneracy, spread
from .screening import Solution, drop_one_by_one, fit_robustly
from .transformation import Transformation

MOST_COMPARED = 3000  # common points for which the methods not chosen are tried too


class Outliers(IntEnum):
    FLAG = 0
    DROP = 1
    ROBUST = 2


@dataclass
class Fit:
    source: Points
    transformation: Transformation
    solution: Solution
    paired: np.ndarray  # the source point of each pair
    status: np.ndarray  # of each pair: ok, suspect, uncontrolled, removed or check
    weighted: bool
    significance: float
    warnings: list[str] = field(default_factory=list)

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
        return math.sqrt(self._variance_factor) if self.weighted and self.degrees_of_freedom else None

    @property
    def sigma0(self) -> float | None:
        """Metres: sqrt([pvv] / f), with weights whose mean is one."""
        weights = np.einsum("nii->ni", self.solution.weights[self.solution.used])
        return math.sqrt(self._variance_factor / weights.mean()) if self.degrees_of_freedom else None

    @property
    def _variance_factor(self) -> float:
        if self.degrees_of_freedom:
            return self.solution.square_sum / self.degrees_of_freedom
        return 1.0 if self.weighted else math.nan

    @property
    def parameter_sd(self) -> dict[str, float]:
        model = self.transformation.model
        names = [*("east", "north", "height")[: model.dimension], *model.generators]
        sd = dict(zip(names, np.sqrt(self._variance_factor * self.solution.cofactors.diagonal()).tolist()))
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
        return float(-special.ndtri(self.significance / 2))

    def standardised_residuals(self) -> np.ndarray:
        """(used pairs, dimension): each coordinate's residual over its a posteriori sd."""
        variance = self.solution.residual_cofactors[self.solution.used] * self._variance_factor
        return self.solution.residuals[self.solution.used] / np.sqrt(np.where(variance > 1e-14, variance, np.nan))

    @property
    def coordinates(self) -> np.ndarray:
        """(points, 3): all source points, transformed."""
        return self.transformation(self.source.coordinates)

    @property
    def _as_declared(self) -> bool:
        """Pairs that agree better than their standard deviations say do not make the points more precise."""
        return self.weighted and self._variance_factor <= 1

    @property
    def covariance_freedom(self) -> int:
        """The degrees of freedom of the variance in `covariance`; 0 if it is the one that was given."""
        return 0 if self._as_declared else self.degrees_of_freedom

    @property
    def failing(self) -> np.ndarray:
        """The pairs that fail their test and were not left out for it."""
        return self.solution.failing & (self.status != "removed")

    def covariance(self) -> np.ndarray:
        """(points, 3, 3) of the fitted points: the error of the parameters, and their own if it is given."""
        solution, model, mapping = self.solution, self.transformation.model, self.transformation.mapping
        size = model.dimension
        design = mapping.design(model, self.source.coordinates[:, :size])
        fitted = design @ solution.cofactors @ design.transpose(0, 2, 1)
        own = mapping.matrix @ self.source.covariance()[:, :size, :size] @ mapping.matrix.T
        pull, used = np.zeros_like(own), self.paired[solution.used]  # of a common point on its own image
        pull[used] = fitted[used] @ solution.weights[solution.used] * self.weighted
        kept = np.eye(size) - pull
        result = np.full((len(own), 3, 3), np.nan)
        factor = 1.0 if self._as_declared else self._variance_factor
        result[:, :size, :size] = kept @ own @ kept.transpose(0, 2, 1) + factor * (
            fitted - pull @ own @ pull.transpose(0, 2, 1)
        )
        return result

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
            if method and _crowded(self.transformation.common):
                continue
            try:
                found[method] = self.left_out_errors(method, progress.part())
            except SurveyError:  # too few points are left for this method
                continue
        return found


def fit_points(
    source: Points,
    target: Points,
    model: Model = Model.SIMILARITY,
    distribution: Distribution = Distribution.NONE,
    outliers: Outliers = Outliers.FLAG,
    checks: frozenset[str] = frozenset(),
    use_weights: bool = True,
    significance: float = 0.001,
    progress: Progress | None = None,
) -> Fit:
    """`checks` names pairs that are only compared with the fit."""
    warnings, progress, size = list[str](), progress or Progress(), model.dimension
    own, other = _match(source, target, size, warnings)
    ids = source.ids[own]
    usable = np.array([name not in checks for name in ids], bool)
    covariances = [
        points.covariance()[rows, :size, :size] * use_weights for points, rows in ((source, own), (target, other))
    ]
    pairs = Pairs(source.coordinates[own, :size], target.coordinates[other, :size], *covariances)
    _check_geometry(model, pairs[usable], ids[usable], source, target, warnings)
    weighted = _complete_errors(pairs, ids, usable, warnings)
    if outliers == Outliers.FLAG:
        solution = Solution(model, pairs, usable, weighted, significance)
    else:
        solution = (drop_one_by_one if outliers == Outliers.DROP else fit_robustly)(
            model, pairs, usable, weighted, significance, progress
        )
    classes = [~usable, ~solution.used, solution.failing, np.isfinite(solution.test)]
    status = np.select(classes, ["check", "removed", "suspect", "ok"], "uncontrolled").astype(object)
    common = pairs.source[solution.used, :2]
    if distribution and (crowded := _crowded(common)):
        names = listed(" and ".join(ids[solution.used][list(pair)]) for pair in crowded)
        raise SurveyError(
            "These common points are coincident in the source, "
            f"so they cannot land on different targets: {names}. Keep one of each."
        )
    transformation = Transformation(model, solution.mapping, distribution, common, solution.residuals[solution.used])
    for chosen, text in (
        (status == "suspect", "These pairs do not fit the others: {}. Check them, drop them, or keep them as checks."),
        (status == "removed", "These pairs do not fit the others and were left out: {}."),
        ((status == "check") & solution.failing, "These check points do not fit: {}."),
    ):
        warnings += [text.format(listed(ids[chosen]))] * bool(chosen.any())
    return Fit(source, transformation, solution, own, status, weighted, significance, warnings)


def _crowded(places: np.ndarray) -> list[tuple[int, int]]:
    return sorted(spatial.cKDTree(places).query_pairs(1e-3))


def _match(source: Points, target: Points, size: int, warnings: list[str]) -> tuple[np.ndarray, np.ndarray]:
    numbers, named = {name: number for number, name in enumerate(target.ids.tolist())}, set(source.ids.tolist())
    other = np.array([numbers.get(name, -1) for name in source.ids.tolist()], int)
    whole = np.isfinite(source.coordinates[:, :size]).all(axis=1)
    complete = whole & np.r_[np.isfinite(target.coordinates[:, :size]).all(axis=1), False][other]
    needed = "east, north and height" if size == 3 else "east and north"
    for names, text in (
        ([name for name in target.ids if name not in named], "These ids are in the target only, and take no part: {}."),
        (source.ids[~whole], f"These source points lack {needed}, and are not transformed: {{}}."),
        (source.ids[whole & (other >= 0) & ~complete], f"These target points lack {needed}, and take no part: {{}}."),
    ):
        warnings += [text.format(listed(names))] * bool(len(names))
    return np.flatnonzero(complete), other[complete]


def _check_geometry(
    model: Model, pairs: Pairs, ids: np.ndarray, source: Points, target: Points, warnings: list[str]
) -> None:
    if len(pairs) < model.fewest_pairs:
        raise SurveyError(
            "Too few common points: "
            f"the {model.name.lower()} fit needs at least {model.fewest_pairs}, and there are {len(pairs)}. "
            "Points match by id and need "
            f"{'coordinates and a height' if model is Model.SPATIAL else 'coordinates'} in both layers. "
            f"The source has {listed(source.ids[:5])}, the target {listed(target.ids[:5])}."
        )
    for name, places in (("source", pairs.source), ("target", pairs.target)):
        if fault := degeneracy(model, places):
            remedy = (
                "Add a point off their line, or use the plane similarity"
                if fault == "collinear"
                else "Check their coordinates"
            )
            raise SurveyError(
                f"The common points {listed(ids)} are {fault} in the {name}, "
                f"so they do not determine the fit. {remedy}."
            )
    if len(pairs) < 3:
        return
    similar, mirrored = (
        Model.SPATIAL if model is Model.SPATIAL else Model.SIMILARITY,
        pairs.source[:, [1, 0, 2][: model.dimension]],
    )
    straight, mirror = (
        np.median(np.linalg.norm(closed_form(similar, places, pairs.target)(places) - pairs.target, axis=1))
        for places in (pairs.source, mirrored)
    )
    upside_down = model is Model.SPATIAL and closed_form(similar, pairs.source, pairs.target).matrix[2, 2] < -0.9
    message = "The source fits the target as a mirror image: east and north seem swapped in one of them."
    if mirror < 0.1 * straight and straight > 1e-3 * spread(pairs.target)[0]:
        if model is not Model.AFFINE:
            raise SurveyError(f"{message} Exchange the two columns; in Swiss and German usage Y is east.")
        warnings.append(message)
    elif upside_down:
        warnings.append("The fit turns the source upside down: east and north may be swapped in one of the layers.")


def _complete_errors(pairs: Pairs, ids: np.ndarray, usable: np.ndarray, warnings: list[str]) -> bool:
    """Give every pair a regular covariance; returns whether any were given."""
    variance = np.einsum("nii->ni", pairs.source_covariance + pairs.target_covariance)
    given, identity = variance > 0, np.eye(variance.shape[1])
    if not given[usable].any():
        pairs.source_covariance, pairs.target_covariance = (
            pairs.source_covariance * 0,
            pairs.target_covariance * 0 + identity,
        )
        return False
    usual = np.median(variance[given])
    if not given.all():
        warnings.append(
            "These pairs lack a standard deviation above 0 and were given the usual one, "
            f"{usual**0.5 * 1e3:.1f} mm: {listed(ids[~given.all(axis=1)])}."
        )
    flat = np.linalg.eigvalsh(pairs.source_covariance + pairs.target_covariance)[:, :1] < 1e-6 * usual
    pairs.target_covariance = (
        pairs.target_covariance + (np.where(given, 1e-6 * flat, 1.0) * usual)[:, :, None] * identity
    )
    return True
