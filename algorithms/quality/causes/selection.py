"""Which hypotheses explain a misfit at the least price.

The price of a set is -2 log of its likelihood, plus a cost for each member: the limit of its test, its rarity, and
Occam's factor for each amount that it may choose freely. Standard deviations that are simply too small are a rival
explanation within the likelihood. With M = P Qvv P, a hypothesis C lowers the sum of squares by
T = g' inverse(C'MC) g, where g = -C'Pv. Sweeping C'MC gives every T in the light of the chosen ones.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse, special
from scipy.linalg import blas

from ...adjustment.estimate import Estimate
from ...progress import Progress
from ..statistics import UNCONTROLLED, UNTESTABLE, normal_parts
from .hypotheses import ROW, WIDEST, Hypothesis

MOST_CHOSEN = 300  # in one round
RIVAL_MARGIN = 6.6  # of price; chi-square at 1 %, the chance that the true cause falls further behind a false one
SCATTER_COST, SCATTER_RARITY = 4.0, 3.0  # for sd that are too small at all, and as degrees of freedom for how much
LEADING = 0.1  # share of the sum of squares above which a row stands out however its group scatters
MOST_REFINED = 80  # causes; so many lie in a large network, far apart
MUDDLED = 0.2  # causes for each degree of freedom, beyond which the coordinates are too poor to refine a choice
SEEDED = 100.0  # sd of misclosure at sound coordinates that marks a row as wrong from the start


@dataclass(frozen=True, eq=False)
class Cause:
    hypothesis: Hypothesis
    amounts: np.ndarray
    statistic: float  # T, given the other causes and over the variance that they leave
    rank: int
    sd: np.ndarray  # of each row's error
    rivals: tuple[Cause, ...] = ()  # that would explain as much in its place

    @property
    def errors(self) -> np.ndarray:
        """Observed minus true, along the hypothesis's rows."""
        return self.hypothesis.columns @ self.amounts


class _Contest:
    """The hypotheses as columns of one dense system. Each has WIDEST of them; those that it lacks are a zero one."""

    def __init__(
        self, estimate: Estimate, hypotheses: list[Hypothesis], level: float, raised: np.ndarray, progress: Progress
    ):
        self.hypotheses, self.freedom = hypotheses, estimate.degrees_of_freedom
        widths = np.array([item.columns.shape[1] for item in hypotheses])
        count, starts = int(widths.sum()), np.cumsum(widths) - widths
        self.slots = np.where(np.arange(WIDEST) < widths[:, None], starts[:, None] + np.arange(WIDEST), count)
        whole, loads, pull = normal_parts(estimate, _side_by_side(hypotheses, len(estimate.sd)))
        stiffness = np.pad(whole.toarray() - estimate.normal.factor.gram(loads, progress), (0, 1))
        # Along its own principal axes a hypothesis has no amount that the data cannot tell.
        sizes = np.sqrt(np.maximum(np.r_[whole.diagonal(), 0][self.slots].max(axis=1), 1e-300))
        blocks = stiffness[self.slots[:, :, None], self.slots[:, None, :]] / sizes[:, None, None] ** 2
        self.axes = (
            np.linalg.eigh(blocks - (self.slots == count)[:, :, None] * np.eye(WIDEST))[1][:, :, ::-1]
            / sizes[:, None, None]
        )
        real = (self.slots[:, :, None] < count) & (self.slots[:, None, :] < count)
        which, own, turned = np.nonzero(real)
        turn = sparse.csr_matrix(
            (self.axes[real], (self.slots[which, turned], self.slots[which, own])), (count + 1,) * 2
        )
        load = turn @ np.r_[-pull, 0]
        self.matrix = np.block([[turn @ (turn @ stiffness).T, load[:, None]], [load, estimate.square_sum]])
        mistakes = [item.mistake for item in hypotheses]
        self.prior, self.least, self.most, self.signed = (
            np.array([getattr(mistake, name) for mistake in mistakes]) for name in ("prior", "least", "most", "signed")
        )
        single = np.array([len(item.rows) == item.columns.shape[1] for item in hypotheses])
        self.tolerance = np.where(single, UNTESTABLE, UNCONTROLLED)
        self.limits = np.r_[np.inf, special.chdtri(np.arange(1, WIDEST + 1), level)]
        self.raised = np.array([raised[item.rows].max() ** 2 if item.mistake.local else 1.0 for item in hypotheses])
        gaps = np.abs(estimate.misclosures / estimate.sd)
        self.gap = np.array([gaps[item.rows].max() for item in hypotheses])
        self.slack = 1e-9 * estimate.square_sum  # what rounding makes of a gross error's square

    def cost(self, which: np.ndarray | slice, gain: np.ndarray, rank: np.ndarray) -> np.ndarray:
        limit = self.limits[rank]
        # The amounts of one mistake tend to be large together, so each further one pays half.
        return limit + self.prior[which] + (1 + rank) / 2 * np.log(np.maximum(gain / limit, 1))


def _side_by_side(hypotheses: list[Hypothesis], row_count: int) -> sparse.csc_matrix:
    rows = [item.rows for item in hypotheses for _ in item.columns.T]
    layout = np.concatenate([item.columns.T.ravel() for item in hypotheses]), np.concatenate(rows)
    return sparse.csc_matrix((*layout, np.r_[0, np.cumsum(list(map(len, rows)))]), (row_count, len(rows)))


@dataclass(frozen=True, eq=False)
class _Offers:
    """What each hypothesis would bring, beside those that are chosen."""

    gain: np.ndarray
    rank: np.ndarray
    amounts: np.ndarray  # (hypotheses, WIDEST)
    covariance: np.ndarray  # of the amounts
    score: np.ndarray  # gain less cost; -inf where it is untestable or implausible
    eligible: np.ndarray


@dataclass(frozen=True, eq=False)
class _Selection:
    contest: _Contest
    matrix: np.ndarray  # swept on the chosen columns; the corner is the sum of squares that is left
    chosen: dict[int, list[int]]  # the swept columns of each hypothesis

    def plus(self, index: int) -> _Selection:
        matrix, swept = self.matrix.copy(), []
        for slot in self.contest.slots[index].tolist():
            if matrix[slot, slot] > self.contest.tolerance[index]:
                _sweep(matrix, slot, 1.0)
                swept.append(slot)
        return _Selection(self.contest, matrix, self.chosen | {index: swept}) if swept else self

    def minus(self, *indices: int) -> _Selection:
        matrix = self.matrix.copy()
        for slot in (slot for index in indices for slot in self.chosen[index]):
            _sweep(matrix, slot, -1.0)
        return _Selection(self.contest, matrix, {key: own for key, own in self.chosen.items() if key not in indices})

    @property
    def left(self) -> float:
        return max(self.matrix[-1, -1] - self.contest.slack, 0.0)

    @property
    def variance(self) -> float:
        return max(self.left / (self.contest.freedom + SCATTER_RARITY), 1.0)

    @cached_property
    def price(self) -> float:
        contest, costs = self.contest, 0.0
        if self.chosen:
            slots = np.array([own + [-2] * (WIDEST - len(own)) for own in self.chosen.values()])
            amounts = self.matrix[slots, -1]
            covariance = (slots < 0)[:, :, None] * np.eye(WIDEST) - self.matrix[slots[:, :, None], slots[:, None, :]]
            gains = np.einsum(
                "ki,ki->k",
                amounts,
                np.linalg.solve(
                    covariance + 1e-9 * np.abs(covariance).max(axis=(1, 2))[:, None, None] * np.eye(WIDEST),
                    amounts[:, :, None],
                )[:, :, 0],
            )
            costs = contest.cost(np.array(list(self.chosen)), gains, (slots >= 0).sum(axis=1)).sum()
        scattered = self.left / self.variance + (contest.freedom + SCATTER_RARITY) * math.log(self.variance)
        return min(self.left, scattered + SCATTER_COST) + costs

    @cached_property
    def offers(self) -> _Offers:
        return self.offers_without(None)

    def offers_without(self, member: int | None) -> _Offers:
        """As `minus(member).offers`, from the diagonal blocks alone."""
        contest, left = self.contest, self.left
        slots = np.column_stack([contest.slots, np.full(len(contest.slots), -1)])
        blocks, swept = self.matrix[slots[:, :, None], slots[:, None, :]], np.zeros(contest.slots.shape, bool)
        blocks[:, -1, -1], blocks[list(self.chosen)] = 0.0, 0.0
        if member is not None:
            own = self.chosen[member]
            columns, stiffness = self.matrix[:, own][slots], -np.linalg.pinv(self.matrix[np.ix_(own, own)])
            columns[list(self.chosen), :-1] = 0.0
            columns[member, np.array(own) - contest.slots[member, 0], np.arange(len(own))] = 1.0
            blocks += columns @ stiffness @ columns.transpose(0, 2, 1)
            left, blocks[:, -1, -1] = left + blocks[member, -1, -1], 0.0
        for slot in range(WIDEST):
            real = swept[:, slot] = blocks[:, slot, slot] > contest.tolerance
            part = blocks[real]
            _sweep(part, slot, 1.0)
            blocks[real] = part
        gain, rank, axes = -blocks[:, -1, -1], swept.sum(axis=1), contest.axes * swept[:, None, :]
        amounts = np.einsum("kij,kj->ki", axes, blocks[:, :-1, -1])
        size = np.where(contest.signed, amounts[:, 0], np.linalg.norm(amounts, axis=1))
        plausible = (rank > 0) & (size >= contest.least) & (size <= contest.most)
        score = np.where(plausible, gain - contest.cost(slice(None), gain, rank), -np.inf)
        limit = contest.limits[rank] * np.where(gain > LEADING * left, 1.0, contest.raised)
        eligible = plausible & (gain > limit + np.maximum(contest.prior, 0) + contest.slack)
        return _Offers(gain, rank, amounts, -axes @ blocks[:, :-1, :-1] @ axes.transpose(0, 2, 1), score, eligible)


def _sweep(matrix: np.ndarray, slot: int, sign: float) -> None:
    """In place, on one symmetric matrix or a stack of them. A `sign` of -1 undoes it."""
    column = matrix[..., slot].copy()
    pivot = column[..., slot, None]
    if matrix.ndim == 2:  # without a temporary of its size
        blas.dger(-1 / pivot[0], column, column, a=matrix.T, overwrite_a=True)
    else:
        matrix -= column[..., :, None] * (column / pivot)[..., None, :]
    matrix[..., slot] = matrix[..., slot, :] = sign * column / pivot
    matrix[..., slot, slot] = -1 / pivot[..., 0]


def select(
    estimate: Estimate, hypotheses: list[Hypothesis], level: float, raised: np.ndarray, progress: Progress
) -> list[Cause]:
    """The causes, worst first. `level` is the significance of one test, and `raised` a factor on each row's limit."""
    if not hypotheses:
        return []
    contest = _Contest(estimate, hypotheses, level, raised, progress.part())
    nothing = seeded = _Selection(contest, contest.matrix, {})
    # Gross errors mask each other, but coordinates that they did not bend show them.
    for index in np.argsort(-contest.gap)[:MOST_CHOSEN].tolist():
        if contest.gap[index] > SEEDED and hypotheses[index].mistake is ROW:
            seeded = seeded.plus(index)
    starts = [nothing, seeded] if seeded.chosen else [nothing]
    found = [_improved(_grown(start, MOST_CHOSEN, progress), nothing, progress) for start in starts]
    best = min(reversed(found), key=lambda selection: selection.price)
    return sorted((_cause(best, index, progress) for index in best.chosen), key=lambda cause: -cause.statistic)


def _grown(selection: _Selection, patience: int, progress: Progress, barred: int = -1) -> _Selection:
    """Add the best offer again and again, and keep the cheapest set on the way: errors of one size hide each other."""
    best, lean = selection, np.log1p(selection.contest.gap)
    while len(selection.chosen) < min(MOST_CHOSEN, len(best.chosen) + patience):
        progress()
        offers = selection.offers
        eligible = offers.eligible & (np.arange(len(lean)) != barred)
        if not eligible.any():
            break
        # Among equals, the one that the present coordinates accuse, so that these need not jump.
        score = np.where(eligible, offers.score + lean * (0.02 + 1e-8 * offers.gain), -np.inf)
        selection = selection.plus(int(np.argmax(score)))
        best = selection if selection.price < best.price else best
    return best


def _improved(selection: _Selection, nothing: _Selection, progress: Progress) -> _Selection:
    """Try each member's absence, and each shared cause in place of the members whose rows it touches."""
    hypotheses, slack = selection.contest.hypotheses, 0.5 + selection.contest.slack
    for index in list(selection.chosen) if len(selection.chosen) >= MOST_REFINED else ():
        selection = selection if selection.offers_without(index).eligible[index] else selection.minus(index)
    for _ in range(3 if len(selection.chosen) < min(MUDDLED * selection.contest.freedom + 5, MOST_REFINED) else 0):
        before = selection
        for index in list(selection.chosen):
            if index in selection.chosen and _is_doubtful(selection, index):
                trial = _grown(selection.minus(index), 2, progress, index)
                selection = trial if trial.price < selection.price - slack else selection
        for index, shared in enumerate(hypotheses if selection.chosen else ()):
            if (
                len(shared.rows) > 1
                and index not in selection.chosen
                and nothing.offers.gain[index] > selection.contest.limits[1]
            ):
                trial = _instead(selection, index, progress)
                selection = trial if trial.price < selection.price - slack else selection
        if selection is before:
            break
    return selection


def _is_doubtful(selection: _Selection, member: int) -> bool:
    """Whether the set might do better without it: it barely pays for itself, or another comes near it."""
    offers = selection.offers_without(member)
    others = np.where(offers.eligible & (np.arange(len(offers.gain)) != member), offers.gain, 0).max()
    weak = (
        not offers.eligible[member]
        or offers.gain[member] < 3 * selection.variance * selection.contest.limits[offers.rank[member]]
    )
    return bool(
        weak
        or others > offers.gain[member] - RIVAL_MARGIN * (3 + offers.rank[member] * math.log1p(offers.gain[member]) / 6)
    )


def _instead(selection: _Selection, index: int, progress: Progress) -> _Selection:
    hypotheses = selection.contest.hypotheses
    firsts = np.array([hypotheses[member].rows[0] for member in selection.chosen], int)
    covered = np.array(list(selection.chosen), int)[np.isin(firsts, hypotheses[index].rows)].tolist()
    if len(covered) < 2:
        return selection
    trial = selection.minus(*covered)
    if not trial.offers.eligible[index]:
        return selection
    trial = _grown(trial.plus(index), 2, progress)
    return trial if trial.offers_without(index).eligible[index] else selection


def _cause(selection: _Selection, index: int, progress: Progress) -> Cause:
    progress()
    contest, offers, variance = selection.contest, selection.offers_without(index), selection.variance

    def offered(own: int, rivals: tuple[Cause, ...] = ()) -> Cause:
        item = contest.hypotheses[own]
        width = item.columns.shape[1]
        spread = np.einsum("ri,ij,rj->r", item.columns, offers.covariance[own, :width, :width], item.columns)
        figures = float(offers.gain[own] / variance), int(offers.rank[own]), np.sqrt(np.abs(spread) * variance)
        return Cause(item, offers.amounts[own, :width], *figures, rivals)

    doubt = RIVAL_MARGIN * variance + contest.slack + 1e-7 * offers.gain[index]
    own_score = offers.gain[index] - contest.cost(np.array([index]), offers.gain[index], offers.rank[index])
    # A rival leaves the cause nothing to explain; another misfit of the same size elsewhere does not.
    remainder = offers.gain[index] + selection.offers.gain - offers.gain
    rival = (offers.score > own_score - doubt) & (
        remainder < np.minimum(doubt + contest.limits[1], offers.gain[index] / 2)
    )
    rival[index] = False
    order = np.flatnonzero(rival)[np.argsort(-offers.score[rival], kind="stable")]
    return offered(index, tuple(map(offered, order.tolist())))
