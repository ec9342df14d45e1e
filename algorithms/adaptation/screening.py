"""Tests of the pairs of a fit, and finding the bad ones."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import combinations

import numpy as np
from scipy import special

from ..limits import fisher_limit
from ..progress import Progress
from .estimation import Model, Pairs, closed_form, degeneracy, estimate

LEAST_SIGMA = 1e-4  # metres; below this, residuals are the rounding of the coordinates
TRIALS = 150  # with half of the pairs wrong, all of them miss three sound ones once in 500 million times
SAMPLED = 300  # pairs among which the core is first sought
FAMILY = 5  # a sound fit of any size has a failing pair about as often as one of so many pairs
MANY = 30  # pairs; one more does not bend their fit
RIVAL = 9.0  # a sum of squares this much larger, in variances, is a hundred times less likely


class Solution:
    """A fit to the `used` pairs, with a test of every pair against the fit of the others.

    Without standard deviations each coordinate has a cofactor of one, and the variance factor is in m².
    """

    def __init__(self, model: Model, pairs: Pairs, used: np.ndarray, weighted: bool, significance: float):
        self.used, self.weighted, dimension = used, weighted, model.dimension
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
        self.squares, self.rank = np.einsum("ni,ni->n", pull, self.residuals), real.sum(axis=1)
        self._freedom = self.degrees_of_freedom - self.rank * used  # of the other pairs
        rest, safe = np.maximum(self.square_sum - self.squares * used, 0), np.maximum(self._freedom, 1)
        # The given errors count as long as the other pairs bear them out.
        self._as_given = weighted & ((self._freedom < 1) | (rest <= special.chdtri(safe, 0.05)))
        estimated = np.where(self._freedom > 0, np.maximum(rest / safe, 0 if weighted else LEAST_SIGMA**2), np.nan)
        self._estimated = np.maximum(estimated, weighted)
        self._complete = bool(pairs.source_covariance.any())  # else the given errors are only a part
        self.variance = np.where(self._as_given, 1.0, estimated)  # that each pair is tested with
        self.test = self.squares / np.where(self.rank > 0, self.rank, np.nan) / self.variance
        self.level = significance * min(1.0, FAMILY / len(pairs))
        self.critical, self.beyond_chance = (
            self._limits(level, self._as_given) for level in (significance, self.level)
        )

    def _limits(self, level: float, as_given: np.ndarray, together: int = 1) -> np.ndarray:
        """Fisher's limit for the mean test of so many pairs, or chi-square's where the variance is given."""
        kinds, kind = np.unique(self.rank + 4 * np.maximum(self._freedom, 1), return_inverse=True)
        rank, freedom = np.maximum(kinds % 4, 1) * together, kinds // 4
        estimated, given = fisher_limit(rank, freedom, level), special.chdtri(rank, level) / rank
        return np.where(np.isnan(self.test), np.nan, np.where(as_given, given[kind], estimated[kind]))

    @property
    def failing(self) -> np.ndarray:
        return self.test > self.beyond_chance

    def excess(self, left_out: int) -> np.ndarray:
        """Test over limit, if so many pairs were left out for being the worst.

        The best pairs of a sound set scatter too little, so the limit allows for all choices of them (Bonferroni).
        """
        limit, used = self.beyond_chance, int(self.used.sum())
        if used < MANY:
            choices = math.comb(used + left_out, left_out) / (used + left_out)
            as_given = self._as_given & (self._complete or left_out == 1)
            swollen = np.where(as_given, 1.0, self._estimated / self.variance)
            limit = np.fmax(limit, swollen * self._limits(self.level / choices, as_given, left_out))
        return np.nan_to_num(self.test / limit)


@dataclass
class Screening:
    sound: Solution  # of the pairs that agree
    rivals: list[Solution]  # that leave out another pair, and fit as well


def screen(
    model: Model, pairs: Pairs, usable: np.ndarray, weighted: bool, significance: float, progress: Progress
) -> Screening:
    """Least trimmed squares find a core of half the pairs; then every pair that passes its test against it joins.

    Wrong pairs that hide each other in a fit of all cannot hide from that.
    """

    def solve(used: np.ndarray) -> Solution:
        progress.part()
        return Solution(model, pairs, used, weighted, significance)

    def serves(used: np.ndarray) -> bool:
        """The pairs determine the fit, and check it."""
        return used.sum() > model.fewest_pairs and not any(
            degeneracy(model, places[used]) for places in (pairs.source, pairs.target)
        )

    if usable.sum() <= model.fewest_pairs + 1:
        return Screening(solve(usable), [])
    order, number = np.flatnonzero(usable)[_best_first(model, pairs[usable], progress.part())], np.arange(len(pairs))
    sizes = range(_core_size(model, len(order)), len(order))
    sound = solve(next(filter(serves, (np.isin(number, order[:size]) for size in sizes)), usable))
    while (waiting := usable & ~sound.used).any():
        excess = np.where(waiting, sound.excess(int(waiting.sum())), np.inf)
        if excess.min() > 1:
            break
        sound = solve(sound.used | (excess <= (1 if sound.used.sum() >= MANY else excess.min())))
    while (sound.failing & sound.used).any():
        kept = sound.used & (number != np.argmax(sound.excess(1) * sound.used))
        if not serves(kept):
            break
        sound = solve(kept)
    gone = np.flatnonzero(usable & ~sound.used)
    if not len(gone) or sound.used.sum() >= MANY:
        return Screening(sound, [])
    mildest = gone[np.argmin(np.nan_to_num(sound.test[gone]))]
    swaps = ((sound.used | (number == mildest)) & (number != other) for other in np.flatnonzero(sound.used))
    most = sound.square_sum + RIVAL * sound.variance[mildest]
    return Screening(sound, [rival for rival in map(solve, filter(serves, swaps)) if rival.square_sum < most])


def _core_size(model: Model, count: int) -> int:
    """About half, and always one pair more than the model needs: two exchanged ids among five are found."""
    return max(model.fewest_pairs + 1, (count + model.fewest_pairs) // 2)


def _best_first(model: Model, pairs: Pairs, progress: Progress) -> np.ndarray:
    """The pairs in the order of their residuals from the fit of least trimmed squares."""

    def squares(own: Pairs, subset: np.ndarray, judged: Pairs) -> np.ndarray:
        misses = judged.target - closed_form(model, own.source[subset], own.target[subset])(judged.source)
        return (misses**2).sum(axis=1) / np.einsum("nii->n", judged.source_covariance + judged.target_covariance)

    random, fewest = np.random.default_rng(0), model.fewest_pairs
    sample = pairs[random.permutation(len(pairs))[:SAMPLED]]
    if math.comb(len(sample), fewest) <= TRIALS:
        subsets = [np.array(subset) for subset in combinations(range(len(sample)), fewest)]
    else:
        subsets = [random.choice(len(sample), fewest, replace=False) for _ in range(TRIALS)]
    size, best, least = _core_size(model, len(sample)), subsets[0], np.inf
    for done, subset in enumerate(subsets):
        progress(done / len(subsets))
        for _ in range(2):
            found = squares(sample, subset, sample)
            subset = np.argsort(found)[:size]
        if found[subset].sum() < least:
            best, least = subset, found[subset].sum()
    return np.argsort(squares(sample, best, pairs))
