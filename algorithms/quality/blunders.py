"""The search for blunders: data snooping, and robust reweighting that starts from it."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..adjustment.iteration import Solver
from ..arrays import group_maximum, group_median
from ..progress import Progress
from .statistics import UNTESTABLE, Statistics, normal_limit, readjust

GROSS = 200.0  # sd; an error this large bends the network beyond the linear model
CANDIDATES = 600  # rows in one round
MOST_ROUNDS = 25
FULL_SIGNIFICANCE = 500  # rows; in larger networks the limit rises so that false alarms do not multiply
INDISTINCT = 3.84  # difference of w² that tells two rows apart (chi-square at 5 %)
FULL_WEIGHT = 2.5  # |w| up to which robust reweighting leaves a row alone
LEAST_WEIGHT = 0.05


@dataclass
class Culprits:
    """Rows of a model that explain the failed tests."""

    rows: list[int] = field(default_factory=list)
    twins: dict[int, list[int]] = field(default_factory=dict)  # others that would explain as much
    errors: np.ndarray = field(default_factory=lambda: np.zeros(0))  # observed minus true, estimated jointly
    sd: np.ndarray = field(default_factory=lambda: np.zeros(0))


def removal_limits(statistics: Statistics) -> tuple[float, np.ndarray]:
    """The limit of |w| for removal, and each row's limit once its group's real scatter is allowed for."""
    solver = statistics.solver
    count = max(int(statistics.controlled.sum()), 1)
    limit = normal_limit(solver.problem.options.significance * min(1, FULL_SIGNIFICANCE / count))
    labels, names = solver.model.rows.group_labels()
    tested = np.flatnonzero(statistics.controlled)
    redundancy = np.bincount(labels[tested], statistics.redundancy[tested], len(names))
    scatter = group_median(labels[tested], np.abs(statistics.w[tested]), len(names)) / normal_limit(0.5)
    # A median of n values is uncertain by 1.2 / sqrt(n). Scatter well beyond that raises the limit, generously.
    doubt = 1.2 / np.sqrt(redundancy + 1)
    return limit, limit * np.where((redundancy >= 10) & (scatter > 1 + 3 * doubt), scatter * (1 + doubt), 1.0)[labels]


def pick_culprits(statistics: Statistics, progress: Progress) -> Culprits:
    """Take out the worst row again and again, updating the others' w exactly, without a new factor."""
    solver, (limit, limits) = statistics.solver, removal_limits(statistics)
    sizes = np.nan_to_num(np.abs(statistics.w)) * solver.observed
    if not (sizes > limit).any():
        return Culprits()
    rows = _candidates(solver, sizes)
    whole = solver.normal.weights[rows][:, rows].toarray()
    original = whole - statistics.cofactors.gram(statistics.weighted[rows], progress)
    matrix, pull, left, picked, twins = original.copy(), statistics.pull[rows].copy(), solver.square_sum, [], {}
    while True:
        testable = matrix.diagonal() > UNTESTABLE * whole.diagonal()
        spread = np.sqrt(np.where(testable, matrix.diagonal(), np.inf))
        squares = (pull / spread) ** 2
        worst = int(np.argmax(squares))
        allowed = limit if squares[worst] > 0.25 * left else limits[rows[worst]]
        # Far below the round's largest error, what is left may be its linearisation error.
        if squares[worst] <= max(allowed, 1e-3 * sizes.max()) ** 2:
            break
        alike = (np.abs(matrix[worst]) > 0.9 * spread * spread[worst]) & (
            squares > squares[worst] * (1 - 1e-6) - INDISTINCT
        )
        twins[int(rows[worst])] = [int(row) for row in rows[alike] if row != rows[worst]]
        picked.append(worst)
        factors, left = matrix[worst] / matrix[worst, worst], left - squares[worst]
        pull, matrix = pull - factors * pull[worst], matrix - np.outer(factors, matrix[worst])
    covariance = np.linalg.inv(original[np.ix_(picked, picked)])
    errors = -covariance @ statistics.pull[rows[picked]]
    return Culprits(rows[picked].tolist(), twins, errors, np.sqrt(np.abs(covariance.diagonal())))


def _candidates(solver: Solver, sizes: np.ndarray) -> np.ndarray:
    """Rows with a large |w|; first those that stand out at their own points, which lie far apart."""
    rows = np.flatnonzero(sizes > (0 if len(sizes) <= CANDIDATES else 2.5))
    ends = solver.model.rows.ends[rows]
    ends = np.where(ends < 0, ends[:, [1]], ends)
    nearby = group_maximum(ends.ravel(), np.repeat(sizes[rows], 3), solver.problem.point_count)[ends].max(axis=1)
    stands_out = (sizes[rows] > 0.8 * nearby) & (sizes[rows] > 4)
    return rows[np.lexsort((-sizes[rows], ~stands_out))[:CANDIDATES]]


def is_gross(solver: Solver) -> bool:
    return bool((np.abs(solver.residuals) > GROSS * solver.sd)[solver.observed].any())


def _settle_despite_gross_errors(solver: Solver, progress: Progress) -> None:
    """Iterate with Cauchy weights, whose width follows the typical misclosure down."""
    for _ in range(20):
        linear, misclosures = solver.linearise()
        typical = float(np.quantile(np.abs(misclosures / linear.sensitivity), 0.6))
        width = 10 * solver.sd + 3 * typical * linear.sensitivity
        solver.inflation[solver.observed] = np.hypot(1, misclosures / width)[solver.observed]
        solver.linear_solution(progress.part())
        if np.abs(solver.move(solver.step)).max(initial=0) < 0.002:
            break
    solver.inflation[solver.observed] = 1.0


def _remove_gross_errors(solver: Solver, twins: dict[int, list[int]], progress: Progress) -> None:
    """Snoop on the linear model at sound coordinates, which the errors then cannot bend."""
    solver.linear_solution(progress.part())
    _settle_despite_gross_errors(solver, progress.part())
    for _ in range(MOST_ROUNDS):
        solver.linear_solution(progress.part())
        if not is_gross(solver):
            return
        culprits = pick_culprits(Statistics(solver, progress.part()), progress.part())
        if not culprits.rows:
            return
        solver.inflation[culprits.rows] = np.inf
        twins.update(culprits.twins)


def remove_blunders(
    solver: Solver,
    progress: Progress,
    statistics: Statistics | None = None,
    only_gross: bool = False,
    twins: dict[int, list[int]] | None = None,
) -> tuple[Statistics, Culprits]:
    """Leave blunders out until none is left, giving each removed row a second chance.

    Without `statistics` of a sound solution, gross errors are sought first. Only rows that others
    check can fail a test, so no point becomes undetermined.
    """
    twins, returns = dict(twins or {}), np.zeros(len(solver.inflation), int)
    if statistics is None:
        _remove_gross_errors(solver, twins, progress.part())
        statistics = readjust(solver, progress.part())
    for _ in range(MOST_ROUNDS):
        culprits = Culprits() if only_gross else pick_culprits(statistics, progress.part())
        removed = np.flatnonzero(~solver.observed & ~solver.model.exact)
        limits = GROSS / 4 if only_gross else removal_limits(statistics)[1][removed]
        innocent = removed[(np.abs(statistics.w[removed]) < limits) & (returns[removed] < 2)]
        if culprits.rows:
            solver.inflation[culprits.rows] = np.inf
            twins.update(culprits.twins)
        elif len(innocent):
            solver.inflation[innocent] = 1.0
            returns[innocent] += 1
        else:
            break
        statistics = readjust(solver, progress.part())
    else:
        solver.problem.warnings.append(
            "The search for blunders stopped before it was done. Check the input as a whole."
        )
    return statistics, left_out(statistics, twins)


def left_out(statistics: Statistics, twins: dict[int, list[int]]) -> Culprits:
    solver = statistics.solver
    rows = np.flatnonzero(~solver.observed & ~solver.model.exact)
    kept = {row: [twin for twin in twins.get(row, []) if solver.observed[twin]] for row in rows.tolist()}
    return Culprits(rows.tolist(), kept, statistics.blunder[rows], statistics.blunder_sd[rows])


def reweight(statistics: Statistics, culprits: Culprits, progress: Progress) -> tuple[Statistics, Culprits]:
    """Iterate the IGG III weights of the standardised residuals, from a solution without blunders."""
    solver, rows = statistics.solver, ~statistics.solver.model.exact
    limit, limits = removal_limits(statistics)
    end = 1.5 * max(limit, FULL_WEIGHT)
    for _ in range(8):
        sizes = np.maximum(np.nan_to_num(np.abs(statistics.w)) * limit / limits, FULL_WEIGHT)
        weights = FULL_WEIGHT / sizes * (np.maximum(end - sizes, 0) / (end - FULL_WEIGHT)) ** 2
        present = solver.inflation**-2.0
        # Only snooping may take a row out altogether, for it knows which rows check each other.
        weights = np.where(
            present > 0, np.maximum(weights, LEAST_WEIGHT), np.where(weights > LEAST_WEIGHT * 4, weights, 0)
        )
        if np.abs(weights - present)[rows].max(initial=0) < 0.1:
            break
        with np.errstate(divide="ignore"):
            solver.inflation[rows] = (weights**0.7 * np.where(present > 0, present, weights) ** 0.3)[rows] ** -0.5
        statistics = readjust(solver, progress.part())
    return statistics, left_out(statistics, culprits.twins)
