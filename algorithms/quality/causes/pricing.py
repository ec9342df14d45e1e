"""The price of a set of hypotheses, and what each other one would bring.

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
from .hypotheses import WIDEST, Hypothesis

SCATTER_COST, SCATTER_RARITY = 4.0, 3.0  # for sd that are too small at all, and as degrees of freedom for how much
LEADING = 0.1  # share of the sum of squares above which a row stands out however its group scatters


class Contest:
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
class Offers:
    """What each hypothesis would bring, beside those that are chosen."""

    gain: np.ndarray
    rank: np.ndarray
    amounts: np.ndarray  # (hypotheses, WIDEST)
    covariance: np.ndarray  # of the amounts
    score: np.ndarray  # gain less cost; -inf where it is untestable or implausible
    eligible: np.ndarray


@dataclass(frozen=True, eq=False)
class Selection:
    contest: Contest
    matrix: np.ndarray  # swept on the chosen columns; the corner is the sum of squares that is left
    chosen: dict[int, list[int]]  # the swept columns of each hypothesis

    def plus(self, index: int) -> Selection:
        matrix, swept = self.matrix.copy(), []
        for slot in self.contest.slots[index].tolist():
            if matrix[slot, slot] > self.contest.tolerance[index]:
                _sweep(matrix, slot, 1.0)
                swept.append(slot)
        return Selection(self.contest, matrix, self.chosen | {index: swept}) if swept else self

    def minus(self, *indices: int) -> Selection:
        matrix = self.matrix.copy()
        for slot in (slot for index in indices for slot in self.chosen[index]):
            _sweep(matrix, slot, -1.0)
        return Selection(self.contest, matrix, {key: own for key, own in self.chosen.items() if key not in indices})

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
    def offers(self) -> Offers:
        return self.offers_without(None)

    def offers_without(self, member: int | None) -> Offers:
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
        return Offers(gain, rank, amounts, -axes @ blocks[:, :-1, :-1] @ axes.transpose(0, 2, 1), score, eligible)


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
