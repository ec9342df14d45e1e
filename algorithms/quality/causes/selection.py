"""Which hypotheses explain a misfit at the least price: a greedy path, then exchanges."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...adjustment.estimate import Estimate
from ...progress import Progress
from .hypotheses import ROW, Hypothesis
from .pricing import Contest, Selection

MOST_CHOSEN = 300  # in one round
RIVAL_MARGIN = 6.6  # of price; chi-square at 1 %, the chance that the true cause falls further behind a false one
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
    def is_gross(self) -> bool:
        return self.statistic > 100.0**2

    @property
    def errors(self) -> np.ndarray:
        """Observed minus true, along the hypothesis's rows."""
        return self.hypothesis.columns @ self.amounts


def select(
    estimate: Estimate, hypotheses: list[Hypothesis], level: float, raised: np.ndarray, progress: Progress
) -> list[Cause]:
    """The causes, worst first. `level` is the significance of one test, and `raised` a factor on each row's limit."""
    if not hypotheses:
        return []
    contest = Contest(estimate, hypotheses, level, raised, progress.part())
    nothing = seeded = Selection(contest, contest.matrix, {})
    # Gross errors mask each other, but coordinates that they did not bend show them.
    for index in np.argsort(-contest.gap)[:MOST_CHOSEN].tolist():
        if contest.gap[index] > SEEDED and hypotheses[index].mistake is ROW:
            seeded = seeded.plus(index)
    starts = [nothing, seeded] if seeded.chosen else [nothing]
    found = [_improved(_grown(start, MOST_CHOSEN, progress), nothing, progress) for start in starts]
    best = min(reversed(found), key=lambda selection: selection.price)
    return sorted((_cause(best, index, progress) for index in best.chosen), key=lambda cause: -cause.statistic)


def _grown(selection: Selection, patience: int, progress: Progress, barred: int = -1) -> Selection:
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


def _improved(selection: Selection, nothing: Selection, progress: Progress) -> Selection:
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


def _is_doubtful(selection: Selection, member: int) -> bool:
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


def _instead(selection: Selection, index: int, progress: Progress) -> Selection:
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


def _cause(selection: Selection, index: int, progress: Progress) -> Cause:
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
