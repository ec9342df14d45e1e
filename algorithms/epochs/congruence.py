"""The largest set of marks that kept its shape.

Each mark is tested against the stable others, with the full covariance, so no test depends on a datum. Releasing the
worst mark again and again goes astray where many moved together. So the search also starts from the sets that agree
with a few marks drawn at random, as in RANSAC.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import linalg, special

from ..arrays import ratio
from ..limits import fisher_limit
from ..progress import Progress
from .field import Field

SEEDS = 200  # pairs; if a fifth of the marks is stable, none is a stable pair once in 3,500 searches
STARTS = 3  # of the seeds' sets are followed up, and as many that differ from the best
MOST_FOR_PLAIN_START = 300  # marks; releasing them one by one from the whole set takes cubic time
FLOOR = 1e-8  # of the usual variance, for what an exact row holds in both surveys
NO_WEIGHT = 1e-7  # of a mark's own weight; what rounding leaves of it where the datum needs the mark
SETTLED = 1e-3  # a smaller gain may be rounding
KNOWN_VARIANCE = math.inf  # degrees of freedom


@dataclass(frozen=True)
class Tests:
    risk: float  # that any mark is called moved when none has
    significance: float  # of the test of the stable set as a whole
    power: float
    freedom: float = KNOWN_VARIANCE  # of the variance factor

    def limit(self, dimensions: int, level: float) -> float:
        """Of a quadratic form: by chi-square, or by Fisher's distribution for an estimated variance."""
        if self.freedom >= KNOWN_VARIANCE:
            return float(special.chdtri(dimensions, level))
        return float(dimensions * fisher_limit(dimensions, self.freedom, level))

    def _by_dimension(self, count: int) -> np.ndarray:
        """At Šidák's level for each of so many tests."""
        return np.array([self.limit(dimensions, 1 - (1 - self.risk) ** (1 / count)) for dimensions in (1, 2, 3)])

    def mark_limits(self, dimensions: np.ndarray) -> np.ndarray:
        return self._by_dimension(len(dimensions))[dimensions - 1]

    def noncentrality(self, dimensions: np.ndarray) -> np.ndarray:
        """At which a mark's test has its power."""
        limits, each, miss = self._by_dimension(len(dimensions)), np.arange(1, 4), 1 - self.power
        if self.freedom >= KNOWN_VARIANCE:
            return special.chndtrinc(limits, each, miss)[dimensions - 1]
        return special.ncfdtrinc(each, self.freedom, miss, limits / each)[dimensions - 1]


@dataclass
class Congruence:
    stable: np.ndarray
    test: np.ndarray  # each mark's quadratic form against the other stable marks
    limit: np.ndarray
    weakest: np.ndarray  # the variance of that test's shift, in its worst direction; inf where the datum needs the mark
    misfit: float  # the quadratic form of the stable set
    redundancy: int
    misfit_limit: float

    @property
    def holds(self) -> bool:
        return self.redundancy > 0 and self.misfit <= self.misfit_limit

    @property
    def cost(self) -> float:
        """What is left unexplained, plus the price of each mark that is called moved."""
        return self.misfit + float(self.limit[~self.stable].sum())


def find_stable(field: Field, tests: Tests, progress: Progress) -> tuple[Congruence, Congruence | None]:
    """The best set, and another as large that shares too few marks with it to be the same body, if there is one."""
    form, everything = _quadratic_form(field), np.ones(len(field.present), bool)
    whole = _state(form, everything, field, tests)
    if whole.holds and (whole.test <= whole.limit).all():
        return whole, None
    starts = _agreeing_sets(field, whole.limit, progress.part())
    starts += [everything] * (len(everything) <= MOST_FOR_PLAIN_START or not starts)
    found = [_settle(form, start, field, tests, part) for start, part in zip(starts, progress.split(len(starts)))]
    best = min(
        found,
        key=lambda item: (0, -item.stable.sum(), item.misfit) if item.holds else (1, not item.redundancy, item.cost),
    )
    rivals = (
        item
        for item in found
        if item.holds and item.stable.sum() >= best.stable.sum() and not field.redundancy(item.stable & best.stable)
    )
    return best, next(rivals, None)


def _quadratic_form(field: Field) -> np.ndarray:
    """[[W, W d], [d' W, d' W d]], with the weights W of what the free motions cannot explain."""
    basis, usual = field.basis, field.usual_variance
    regular = field.covariance + usual * (basis @ basis.T + FLOOR * np.eye(len(basis)))
    weights = linalg.inv(regular, overwrite_a=True)
    loads = weights @ basis
    weights -= loads @ np.linalg.solve(basis.T @ loads, loads.T)
    differences = field.differences - basis @ (basis.T @ field.differences)
    weighted = weights @ differences
    return np.block([[(weights + weights.T) / 2, weighted[:, None]], [weighted, differences @ weighted]])


def _sweep(form: np.ndarray, own: np.ndarray, back: bool = False) -> None:
    """Give these coordinates unknown shifts, or take those back, in place.

    After Goodnight's sweep their block holds minus the shifts' covariance, and the last column the shifts.
    """
    inverse = np.linalg.inv(form[np.ix_(own, own)])
    solved = inverse @ form[own]
    form -= form[own].T @ solved
    form[own] = -solved if back else solved
    form[:, own] = form[own].T
    form[np.ix_(own, own)] = -inverse


def _state(form: np.ndarray, stable: np.ndarray, field: Field, tests: Tests) -> Congruence:
    """The tests, from a form in which the marks that are not stable are swept."""
    sizes, axes = np.linalg.eigh(field.blocks(form) * np.where(stable, 1, -1)[:, None, None])
    dimensions = field.present.sum(axis=1)
    variance = field.spread(np.diag(field.covariance)).max(axis=1, keepdims=True) + field.usual_variance
    real = (np.arange(3) >= 3 - dimensions[:, None]) & (~stable[:, None] | (sizes * variance > NO_WEIGHT))
    weights = np.where(real, ratio(np.ones(1), sizes, 0.0), 0)
    test = np.sum(np.einsum("nij,ni->nj", axes, field.spread(form[:-1, -1])) ** 2 * weights, axis=1)
    weakest = np.where(real.sum(axis=1) < dimensions, np.inf, np.where(stable, weights.max(axis=1), sizes[:, -1]))
    redundancy = field.redundancy(stable)
    misfit_limit = tests.limit(max(redundancy, 1), tests.significance)
    return Congruence(stable, test, tests.mark_limits(dimensions), weakest, form[-1, -1], redundancy, misfit_limit)


def _settle(form: np.ndarray, start: np.ndarray, field: Field, tests: Tests, progress: Progress) -> Congruence:
    """Release and take back marks, the clearest first. Each step lowers the cost, so this ends."""
    form, stable = form.copy(), start.copy()
    if not stable.all():
        _sweep(form, np.flatnonzero(~stable[field.mark]))
    while True:
        progress()
        state = _state(form, stable, field, tests)
        gain = np.where(stable, 1, -1) * (state.test - state.limit)
        mark = int(np.argmax(np.where(np.isinf(state.weakest), -np.inf, gain)))
        if gain[mark] < SETTLED or np.isinf(state.weakest[mark]):
            return state if gain.max() < SETTLED else replace(state, redundancy=0)
        _sweep(form, np.flatnonzero(field.mark == mark), back=not stable[mark])
        stable[mark] = not stable[mark]


def _agreeing_sets(field: Field, limits: np.ndarray, progress: Progress) -> list[np.ndarray]:
    """Large sets whose marks each fit one motion of the whole, judged roughly by their own covariance."""
    count, random = len(limits), np.random.default_rng(0)
    weights = np.linalg.pinv(field.shift_covariances(np.ones(count, bool)), FLOOR, hermitian=True)
    size = min(count, math.ceil(field.basis.shape[1] / field.present.sum(axis=1).mean()))
    found = {}
    for number in range(SEEDS):
        progress(number / SEEDS)
        seed = chosen = np.isin(np.arange(count), random.choice(count, size, replace=False))
        for widening in (4, 2, 1):  # the first fit carries the seed's own errors
            residuals = field.residuals(chosen)
            chosen = np.einsum("ni,nij,nj->n", residuals, weights, residuals) <= widening * limits
            chosen = chosen if chosen.any() else seed
        found[chosen.tobytes()] = chosen
    ranked = sorted(filter(field.redundancy, found.values()), key=lambda chosen: -chosen.sum())
    ranked = [chosen for chosen in ranked if 2 * chosen.sum() >= ranked[0].sum()]
    others = [chosen for chosen in ranked[STARTS:] if (chosen & ranked[0]).sum() <= chosen.sum() / 2]
    return ranked[:STARTS] + others[:STARTS]
