"""The search for causes: select among hypotheses, move to where the network would be without them, and repeat.

All rows stay in the model meanwhile, so that no evidence goes before it has been weighed.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import special

from ...adjustment.estimate import Estimate, State, linear_solution
from ...adjustment.iteration import moved, step_size
from ...arrays import group_maximum, group_median
from ...limits import chance_level, normal_limit
from ...network.equations import sight_lengths
from ...progress import Progress
from ..statistics import Statistics
from .hypotheses import LENGTHS, POINTING, ROW, Hypothesis, around, everywhere
from .selection import MOST_CHOSEN, Cause, select

GROSS = 200.0  # sd; an error this large bends the network beyond the linear model
LINEAR = 0.03  # metres that points may move within the linear model; at 5 m that bends a sight by 0.1 mm
CANDIDATES = 400  # rows that a round takes up anew
MOST_STRAINED = 60  # rows around which shared causes are sought in one round
SMALL = 150  # rows up to which every one is a candidate once any is strained
NOTABLE = 2.5  # |w| of a candidate
MOST_ROUNDS = 30
MOST_MOVES = 8
FULL_SIGNIFICANCE = 500  # rows; in larger networks the limit rises so that false alarms do not multiply


@dataclass(frozen=True, eq=False)
class Explanation:
    causes: list[Cause]  # worst first
    sound: State  # where the network would be without them
    residuals: np.ndarray  # that they leave
    squares: np.ndarray  # each row's part of the weighted sum of their squares
    redundancy: np.ndarray
    freedom: int  # the degrees of freedom that they leave
    complete: bool
    others: tuple[Explanation, ...] = ()  # that fit about as well, with the points elsewhere

    @property
    def gross(self) -> list[Cause]:
        return [cause for cause in self.causes if cause.is_gross]

    @property
    def price(self) -> float:
        """Roughly that of the selection, to compare explanations from different start coordinates."""
        misfit = max(self.freedom, 1) * np.log1p(self.squares.sum() / max(self.freedom, 1))
        rows = self.sound.model.rows
        # A sight of little length fits almost any angle, which makes a false explanation cheap.
        lengths = sight_lengths(rows, self.sound.coordinates)
        collapsed = rows.of(*LENGTHS) & (lengths < 0.25 * rows.value)
        return float(
            misfit
            + 50 * collapsed.sum()
            + sum((1 + cause.rank) / 2 * np.log1p(cause.statistic) + 8 for cause in self.causes)
        )

    def beyond_chance(self, cause: Cause) -> bool:
        """Whether so many sound rows would seldom give as much."""
        level = chance_level(self.sound.problem.options.significance, len(self.residuals))
        return cause.statistic > special.chdtri(cause.rank, level) + max(cause.hypothesis.mistake.prior, 0)


def removal_level(statistics: Statistics) -> float:
    count = max(int(statistics.controlled.sum()), 1)
    return statistics.estimate.problem.options.significance * min(1, FULL_SIGNIFICANCE / count)


def raised_limits(statistics: Statistics, sizes: np.ndarray) -> np.ndarray:
    """A factor on each row's limit, for the real scatter of its group. `sizes` are the |w|."""
    labels, names = statistics.estimate.model.rows.group_labels()
    tested = np.flatnonzero(statistics.controlled)
    tested = tested[:: 1 + len(tested) // 100_000]
    redundancy = np.bincount(labels[tested], statistics.redundancy[tested], len(names))
    scatter = group_median(labels[tested], sizes[tested], len(names)) / normal_limit(0.5)
    # A median of n values is uncertain by 1.2 / sqrt(n). Scatter well beyond that raises the limit, generously.
    doubt = 1.2 / np.sqrt(redundancy + 1)
    return np.where((redundancy >= 10) & (scatter > 1 + 3 * doubt), scatter * (1 + doubt), 1.0)[labels]


def is_gross(estimate: Estimate) -> bool:
    return bool((np.abs(estimate.residuals) > GROSS * estimate.sd)[estimate.observed].any())


def despite_gross_errors(state: State, progress: Progress, suspects: np.ndarray | None = None) -> Statistics:
    """Where gross errors do not bend the network: by Cauchy weights, whose width follows the misclosures down."""
    estimate, plain = linear_solution(state, progress.part()), state.inflation
    sound = slice(None) if suspects is None or suspects.all() else ~suspects
    for _ in range(20):
        linear, misclosures = estimate.changed(parameters=state.parameters).linearise()
        typical = float(np.quantile(np.abs(misclosures / linear.sensitivity)[sound], 0.6))
        width = 10 * estimate.sd + 3 * typical * linear.sensitivity
        inflation = np.where(estimate.observed, np.hypot(1, misclosures / width), estimate.inflation)
        estimate = linear_solution(estimate.changed(parameters=state.parameters, inflation=inflation), progress.part())
        state = moved(estimate, estimate.step, estimate.basis)
        if np.abs(estimate.step).max(initial=0) < 0.002:
            break
    return _judged(state.changed(inflation=np.where(state.observed, plain, state.inflation)), progress)


def _judged(state: State, progress: Progress) -> Statistics:
    return Statistics(linear_solution(state, progress.part()), progress.part())


def search(
    statistics: Statistics, assumed: list[Hypothesis], progress: Progress, most_moves: int = MOST_MOVES
) -> Explanation:
    """`assumed` are the run's own assumptions, as hypotheses that they are false."""
    settled: list[Cause] = []  # left out for good, where there are more than one round can hold
    causes, residuals, moves, complete = list[Cause](), statistics.estimate.residuals, 0, False
    for _ in range(MOST_ROUNDS):
        estimate, earlier = statistics.estimate, causes
        causes = _explain(statistics, assumed, earlier, residuals, progress.part())
        errors = errors_of(causes, len(estimate.sd))
        correction = estimate.response(errors[:, None])[:, 0] if causes else 0 * estimate.step
        residuals = estimate.residuals - estimate.linear.design @ correction + errors
        sound = moved(estimate, estimate.step - correction, estimate.basis) if causes else estimate.changed()
        local = [
            cause for cause in causes if cause.hypothesis.mistake in (ROW, POINTING) and len(cause.errors) == cause.rank
        ]
        if len(causes) >= 0.9 * MOST_CHOSEN and local:
            settled, causes = settled + local, [cause for cause in causes if cause not in local]
            statistics = _judged(sound.without(np.concatenate([cause.hypothesis.rows for cause in local])), progress)
        elif step_size(estimate, estimate.step - correction) > LINEAR and moves < most_moves:
            statistics, moves = _judged(sound, progress), moves + 1
        elif not causes or _same(causes, earlier) or not _strained(statistics, residuals):
            complete = True
            break
    squares, freedom = residuals * (estimate.normal.weights @ residuals), estimate.degrees_of_freedom
    left = residuals, squares, np.nan_to_num(statistics.redundancy), freedom - sum(cause.rank for cause in causes)
    return Explanation(sorted(settled + causes, key=lambda cause: -cause.statistic), sound, *left, complete)


def errors_of(causes: list[Cause], count: int) -> np.ndarray:
    errors = np.zeros(count)
    for cause in causes:
        errors[cause.hypothesis.rows] += cause.errors
    return errors


def _same(causes: list[Cause], others: list[Cause]) -> bool:
    return {cause.hypothesis.key for cause in causes} == {cause.hypothesis.key for cause in others}


def _sizes(statistics: Statistics, residuals: np.ndarray | None = None) -> np.ndarray:
    """|w| of each row; with `residuals`, of those."""
    estimate = statistics.estimate
    w = statistics.w if residuals is None else estimate.normal.weights @ residuals / np.sqrt(statistics.stiffness)
    sizes = np.nan_to_num(np.abs(w)) * estimate.observed
    if residuals is None and estimate.model.exact.any():
        sizes[estimate.model.exact] = np.nan_to_num(np.abs(statistics.condition_tests()))
    return sizes


def _strained(statistics: Statistics, residuals: np.ndarray) -> bool:
    """Whether another round may find more: one round sees only the surroundings of the worst rows."""
    unseen = statistics.estimate.model.exact.any()  # the residuals do not tell which conditions are still strained
    return bool(unseen or _sizes(statistics, residuals).max() > normal_limit(removal_level(statistics)))


def _explain(
    statistics: Statistics, assumed: list[Hypothesis], earlier: list[Cause], residuals: np.ndarray, progress: Progress
) -> list[Cause]:
    estimate, level, raw = statistics.estimate, removal_level(statistics), _sizes(statistics)
    left = _sizes(statistics, residuals) if earlier else raw
    limit = normal_limit(level)
    kept = [item.hypothesis for cause in earlier for item in (cause, *cause.rivals[:20])]
    known = np.array([row for item in kept if item.mistake.local for row in item.rows[:3].tolist()], int)
    known = known[np.isfinite(estimate.inflation[known])]
    if len(raw) <= SMALL:
        strained = np.flatnonzero(raw > NOTABLE)
        singles = np.flatnonzero(np.isfinite(estimate.inflation) & (raw.max(initial=0) > limit))
    else:
        worst, further = _candidates(estimate, raw), _candidates(estimate, left)
        strained = np.unique(
            np.r_[worst[raw[worst] > limit][:MOST_STRAINED], further[left[further] > limit][:MOST_STRAINED]]
        )
        strained = np.union1d(strained, known[: 2 * MOST_STRAINED])
        singles = np.union1d(np.r_[worst, further], known) if len(strained) else strained
    hypotheses = [*around(estimate, singles, strained), *everywhere(estimate), *assumed]
    raised = raised_limits(statistics, left) if len(strained) else np.ones(len(raw))
    return select(estimate, hypotheses, level, raised, progress)


def _candidates(estimate: Estimate, sizes: np.ndarray) -> np.ndarray:
    """Rows with a large |w|; first those that stand out at their own points, which lie far apart."""
    rows = np.flatnonzero(sizes > NOTABLE)
    ends = estimate.model.rows[rows].ends
    ends = np.where(ends < 0, ends[:, [1]], ends)
    nearby = group_maximum(ends.ravel(), np.repeat(sizes[rows], ends.shape[1]), estimate.problem.point_count)[ends].max(
        axis=1
    )
    stands_out = (sizes[rows] > 0.8 * nearby) & (sizes[rows] > 4)
    return rows[np.lexsort((-sizes[rows], ~stands_out))[:CANDIDATES]]
