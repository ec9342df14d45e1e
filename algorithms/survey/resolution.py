"""From plain least squares to the final estimate: explain the misfit, and act on it as the user chose."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..adjustment.estimate import State, linear_solution
from ..adjustment.iteration import refuse_contradictions
from ..adjustment.options import Blunders
from ..errors import ConvergenceError, SurveyError
from ..findings import Finding, fault, warning
from ..progress import Progress
from ..quality.assumptions import assumptions
from ..quality.causes.hypotheses import CONDITION, OF_ONE_SIGHT, Hypothesis
from ..quality.causes.mending import reweight, spoilt_rows
from ..quality.causes.misreading import exchanged_targets
from ..quality.causes.restarts import simplest
from ..quality.causes.search import MOST_MOVES, Explanation, despite_gross_errors, is_gross, search
from ..quality.causes.selection import Cause
from ..quality.statistics import Statistics, readjust
from ..quality.variance import estimate_components
from .attempts import Attempt

DROWNING = 1e9  # sum of squares
MANY_GROSS, MOST_GROSS = 9, 0.15  # rows, and their share of the redundancy, beyond which a network is not understood


@dataclass(frozen=True, eq=False)
class Resolution:
    statistics: Statistics  # of the final estimate
    explanation: Explanation
    assumed: list[Hypothesis]
    findings: list[Finding]


def resolve(attempt: Attempt, progress: Progress) -> Resolution:
    options = attempt.first.problem.options
    resolution = _explained(attempt, progress.part())
    if options.variance_components:
        resolution = _with_components(resolution, progress.part())
    # Lowering the weight of the rows that show a shared cause would hide it.
    if options.blunders == Blunders.ROBUST and not _shared(resolution.explanation, staying=True):
        resolution = replace(resolution, statistics=reweight(resolution.statistics, progress.part()))
    refuse_contradictions(resolution.statistics.estimate)
    return resolution


def _explained(attempt: Attempt, progress: Progress) -> Resolution:
    flagging, outcome = attempt.first.problem.options.blunders == Blunders.FLAG, attempt.outcome
    if isinstance(outcome, ConvergenceError):
        return _rescued(attempt.first, outcome, flagging, progress)
    plain = Statistics(outcome, progress.part())
    try:
        unbent = despite_gross_errors(attempt.first, progress.part()) if is_gross(outcome) else plain
        found = _searched(attempt.first, unbent, progress.part())
    except ConvergenceError:
        found = _searched(attempt.first, plain, progress.part(), most_moves=0)
    mended = None if flagging else _mended(found.explanation, plain, True, False, progress)
    return replace(found, statistics=mended or plain)


def _rescued(first: State, failure: ConvergenceError, flagging: bool, progress: Progress) -> Resolution:
    """Least squares did not converge, so gross errors must go even where rows are only to be flagged."""
    try:
        found = _searched(first, despite_gross_errors(first, progress.part()), progress.part())
    except ConvergenceError:
        raise failure from None
    final = _mended(found.explanation, found.statistics, False, flagging, progress)
    if final is None or final.estimate.degrees_of_freedom < 1:
        raise _false_conditions(found.explanation) or failure
    return replace(found, statistics=final, findings=found.findings + [warning("gross_errors_left_out")] * flagging)


def _searched(first: State, statistics: Statistics, progress: Progress, most_moves: int = MOST_MOVES) -> Resolution:
    assumed, findings = assumptions(statistics.estimate, progress.part())
    explanation = simplest(first, search(statistics, assumed, progress.part(), most_moves), assumed, progress)
    if statistics.estimate.square_sum > DROWNING and most_moves:
        explanation = _beneath(explanation, statistics.estimate.sd, assumed, progress.part())
    findings += exchanged_targets(first, explanation, progress.part())
    findings += [warning("search_incomplete")] * (not explanation.complete)
    spoilt = sum(cause.rank for cause in explanation.gross)
    if spoilt > max(MANY_GROSS, MOST_GROSS * first.degrees_of_freedom):
        findings.append(fault("too_many_gross_errors", count=spoilt))
    return Resolution(statistics, explanation, assumed, findings)


def _beneath(explanation: Explanation, sd: np.ndarray, assumed: list[Hypothesis], progress: Progress) -> Explanation:
    """Search again without the gross errors, in whose rounding small ones drown."""
    gone = spoilt_rows(explanation, sd, True, progress.part())
    try:
        second = search(readjust(explanation.sound.without(gone), progress.part()), assumed, progress)
    except ConvergenceError:
        return explanation
    left_out = [
        cause
        for cause in explanation.causes
        if cause.hypothesis.mistake.local and not second.sound.observed[cause.hypothesis.rows].all()
    ]
    keys = {cause.hypothesis.key for cause in left_out}
    causes = left_out + [cause for cause in second.causes if cause.hypothesis.key not in keys]
    return replace(second, causes=causes, others=explanation.others)


def _mended(
    explanation: Explanation, whole: Statistics, converged: bool, only_gross: bool, progress: Progress
) -> Statistics | None:
    """Without the spoilt rows; None if that does not converge. `whole` has them all."""
    gone = spoilt_rows(explanation, whole.estimate.sd, only_gross, progress.part())
    if not len(gone) and converged and np.array_equal(explanation.sound.observed, whole.estimate.observed):
        return whole
    try:
        return readjust(explanation.sound.without(gone), progress)
    except ConvergenceError:
        return None


def _false_conditions(explanation: Explanation) -> SurveyError | None:
    rows = [cause.hypothesis.rows[0] for cause in explanation.causes if cause.hypothesis.mistake is CONDITION]
    ids = explanation.sound.model.rows.ids[rows]
    return SurveyError(fault("conditions_prevent_convergence", rows=ids)) if rows else None


def _shared(explanation: Explanation, staying: bool = False) -> list[Cause]:
    """The causes that are no single row or sight; with `staying`, those that no removal mends."""
    return [
        cause
        for cause in explanation.causes
        if cause.hypothesis.mistake not in OF_ONE_SIGHT
        and not (staying and cause.hypothesis.mistake.local)
        and explanation.beyond_chance(cause)
    ]


def _with_components(resolution: Resolution, progress: Progress) -> Resolution:
    """Search again with the estimated weights. These grow around a shared cause, which must not hide it."""
    statistics, findings = estimate_components(resolution.statistics, progress.part())
    estimate, first = statistics.estimate, resolution.explanation
    restored = np.where(estimate.model.exact, estimate.inflation, 1.0)
    whole = statistics
    if not np.array_equal(restored, estimate.inflation):
        whole = Statistics(linear_solution(estimate.changed(inflation=restored), progress.part()), progress.part())
    try:
        second = search(whole, resolution.assumed, progress.part())
    except ConvergenceError:
        second = first
    keys = {cause.hypothesis.key for cause in second.causes}
    hidden = [cause for cause in _shared(first) if cause.hypothesis.key not in keys]
    second = replace(second, causes=hidden + second.causes)
    if estimate.problem.options.blunders != Blunders.FLAG:
        mended = _mended(second, whole, whole is statistics, False, progress.part())
        statistics, findings = estimate_components(mended or statistics, progress)
    return Resolution(statistics, second, resolution.assumed, resolution.findings + findings)
