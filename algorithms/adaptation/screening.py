"""Tests of the pairs of a fit, and finding the bad ones."""

from __future__ import annotations

import math
from itertools import combinations

import numpy as np
from scipy import special

from ..progress import Progress
from .estimation import Model, Pairs, closed_form, degeneracy, estimate

LEAST_SIGMA = 1e-4  # metres; below this, residuals are the rounding of the coordinates
TRIALS = 400


class Solution:
    """A fit to the `used` pairs, with a test of every pair against the fit of the others.

    Without standard deviations each coordinate has a cofactor of one, and the variance factor is in m².
    """

    def __init__(self, model: Model, pairs: Pairs, used: np.ndarray, weighted: bool, significance: float):
        self.used, dimension = used, model.dimension
        self.mapping, self.cofactors = estimate(model, pairs[used])
        self.residuals = pairs.target - self.mapping(pairs.source)
        covariance, self.design = pairs.covariance(self.mapping), self.mapping.design(model, pairs.source)
        self.weights = np.linalg.inv(covariance)
        self.square_sum = float(np.einsum("ni,nij,nj->n", self.residuals, self.weights, self.residuals)[used].sum())
        self.degrees_of_freedom = dimension * int(used.sum()) - len(self.cofactors)
        fitted = self.design @ self.cofactors @ self.design.transpose(0, 2, 1)
        scatter = covariance + np.where(used, -1.0, 1.0)[:, None, None] * fitted
        self.redundancy = np.where(used, np.einsum("nij,nji->n", scatter, self.weights) / dimension, np.nan)
        self.residual_cofactors = np.einsum("nii->ni", scatter)
        values, vectors = np.linalg.eigh(scatter)
        real = values > 1e-6 * np.einsum("nii->n", covariance)[:, None]
        pull = np.einsum("nia,na,nja,nj->ni", vectors, real / np.where(real, values, 1), vectors, self.residuals)
        # What each pair would miss by, had it been left out.
        self.deleted = np.where(used[:, None], np.einsum("nij,nj->ni", covariance, pull), self.residuals)
        self.deleted[~real.all(axis=1)] = np.nan
        self._test(np.einsum("ni,ni->n", pull, self.residuals), real.sum(axis=1), weighted, significance)

    def _test(self, squares: np.ndarray, rank: np.ndarray, weighted: bool, significance: float) -> None:
        freedom, rest = self.degrees_of_freedom - rank * self.used, np.maximum(self.square_sum - squares * self.used, 0)
        rank, safe = np.where(rank > 0, rank, np.nan), np.maximum(freedom, 1)
        variance = np.where(freedom > 0, np.maximum(rest / safe, 0 if weighted else LEAST_SIGMA**2), np.nan)
        self.critical = special.fdtri(rank, safe, 1 - significance)
        if weighted:  # the given errors count as long as the other pairs bear them out
            trusted = (freedom < 1) | (rest <= special.chdtri(safe, 0.05))
            variance = np.where(trusted, 1.0, variance)
            self.critical = np.where(trusted, special.chdtri(rank, significance) / rank, self.critical)
        self.test = squares / rank / variance
        self.critical[np.isnan(self.test)] = np.nan

    @property
    def failing(self) -> np.ndarray:
        return self.test > self.critical


def drop_one_by_one(
    model: Model, pairs: Pairs, used: np.ndarray, weighted: bool, significance: float, progress: Progress
) -> Solution:
    used = used.copy()
    while True:
        progress.part()
        solution = Solution(model, pairs, used.copy(), weighted, significance)
        excess = np.nan_to_num(solution.test / solution.critical) * used
        used[np.argmax(excess)] = False
        if excess.max() <= 1 or used.sum() < model.fewest_pairs or degeneracy(model, pairs.source[used]):
            return solution


def fit_robustly(
    model: Model, pairs: Pairs, usable: np.ndarray, weighted: bool, significance: float, progress: Progress
) -> Solution:
    """Least trimmed squares find a sound core; then every pair that passes its test against the core joins it."""
    candidates, fewest = np.flatnonzero(usable), model.fewest_pairs
    count = len(candidates)
    core = max(fewest + 1, min(math.ceil(2 * count / 3), (count + fewest + 1) // 2))
    if count <= core:
        return drop_one_by_one(model, pairs, usable, weighted, significance, progress)
    used = np.zeros(len(pairs), bool)
    used[candidates[_core(model, pairs[candidates], core, progress.part())]] = True
    if degeneracy(model, pairs.source[used]):
        return drop_one_by_one(model, pairs, usable, weighted, significance, progress)
    while True:
        solution = Solution(model, pairs, used.copy(), weighted, significance)
        excess = np.where(usable & ~used, np.nan_to_num(solution.test / solution.critical), np.inf)
        if excess.min() > 1:
            return drop_one_by_one(model, pairs, used, weighted, significance, progress)
        used |= excess <= max(excess.min(), 0.5)


def _core(model: Model, pairs: Pairs, size: int, progress: Progress) -> np.ndarray:
    random, fewest = np.random.default_rng(0), model.fewest_pairs
    subsets = [random.choice(len(pairs), fewest, replace=False) for _ in range(TRIALS)]
    if math.comb(len(pairs), fewest) <= TRIALS:
        subsets = [np.array(subset) for subset in combinations(range(len(pairs)), fewest)]
    variance = np.einsum("nii->n", pairs.source_covariance + pairs.target_covariance)
    best, least = np.arange(size), np.inf
    for done, subset in enumerate(subsets):
        progress(done / len(subsets))
        for _ in range(2):
            squares = (
                (pairs.target - closed_form(model, pairs.source[subset], pairs.target[subset])(pairs.source)) ** 2
            ).sum(axis=1) / variance
            subset = np.argsort(squares)[:size]
        if squares[subset].sum() < least:
            best, least = subset, squares[subset].sum()
    return best
