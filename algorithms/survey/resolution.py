"""From plain least squares to the final estimate: explain the misfit, and act on it as the user chose."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..adjustment.determination import find_start
from ..adjustment.estimate import Estimate, State, linear_solution
from ..adjustment.iteration import refuse_contradictions
from ..adjustment.options import Blunders
from ..errors import ConvergenceError, SurveyError
from ..findings import Finding, fault, warning
from ..network.equations import ANGULAR
from ..network.model import Kind, Use
from ..progress import Progress
from ..quality.assumptions import assumptions
from ..quality.causes.hypotheses import CONDITION, OF_ONE_SIGHT, Hypothesis
from ..quality.causes.mending import reweight, spoilt_rows
from ..quality.causes.search import GROSS, Explanation, despite_gross_errors, is_gross, search
from ..quality.statistics import Statistics, readjust
from ..quality.variance import estimate_components
from .attempts import Attempt

MANY_GROSS, MOST_GROSS = 9, 0.15  # rows, and their share of the redundancy, beyond which a network is not understood
MOST_RESTARTS, MOST_RESTARTED = 8, 3000  # trials, and rows up to which they are made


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
    outcome, options = attempt.outcome, attempt.first.problem.options
    plain = Statistics(outcome, progress.part()) if isinstance(outcome, Estimate) else None
    try:
        unbent = (
            plain if plain and not is_gross(plain.estimate) else despite_gross_errors(attempt.first, progress.part())
        )
        assumed, findings = assumptions(unbent.estimate, progress.part())
        explanation = _simplest(attempt, search(unbent, assumed, progress.part()), assumed, progress.part())
    except ConvergenceError:
        if plain is None:
            raise outcome from None  # type: ignore[misc]
        assumed, findings = assumptions(plain.estimate, progress.part())
        explanation = search(plain, assumed, progress.part(), most_moves=0)
    findings += [warning("search_incomplete")] * (not explanation.complete)
    spoilt = sum(cause.rank for cause in explanation.gross)
    if spoilt > max(MANY_GROSS, MOST_GROSS * attempt.first.degrees_of_freedom):
        findings.append(fault("too_many_gross_errors", count=spoilt))
    if plain and options.blunders == Blunders.FLAG:
        return Resolution(plain, explanation, assumed, findings)
    only_gross = options.blunders == Blunders.FLAG
    final = _mended(explanation, unbent if plain is None else plain, plain is not None, only_gross, progress)
    if plain is None and (final is None or final.estimate.degrees_of_freedom < 1):
        raise _false_conditions(explanation) or outcome  # type: ignore[misc]
    return Resolution(final or plain, explanation, assumed, findings + [warning("gross_errors_left_out")] * only_gross)  # type: ignore[arg-type]


def _simplest(attempt: Attempt, explanation: Explanation, assumed: list[Hypothesis], progress: Progress) -> Explanation:
    """One wrong angle can hinge the start coordinates, so that many sound rows look gross. Try without each."""
    first, rows = attempt.first, attempt.first.model.rows
    if len(rows) > MOST_RESTARTED or not (counts := _gross_at_points(explanation)).max() > 1:
        return explanation
    angles = ANGULAR[rows.kind] & ~rows.of(Kind.ZENITH)
    stations = np.intersect1d(np.flatnonzero(counts), rows.station[angles])
    for station in stations[np.argsort(-counts[stations], kind="stable")[:MOST_RESTARTS]]:
        try:
            state = _started_without(first, angles & (rows.station == station), progress.part())
            unbent = despite_gross_errors(state, progress.part())
            wrong = np.abs(unbent.estimate.misclosures) > GROSS / 2 * unbent.estimate.sd
            if wrong.sum() > sum(len(cause.errors) for cause in explanation.gross) + 2:
                continue
            other = search(unbent, assumed, progress.part())
        except SurveyError:
            continue
        explanation = other if other.price < explanation.price - 1 else explanation
        if _gross_at_points(explanation).max() < 2:
            break
    return explanation


def _gross_at_points(explanation: Explanation) -> np.ndarray:
    """How many gross errors meet at each point. Unrelated ones seldom do."""
    rows, counts = explanation.sound.model.rows, np.zeros(explanation.sound.problem.point_count + 1, int)
    for cause in explanation.gross:
        counts[rows[cause.hypothesis.rows].ends] += 1
    return counts[:-1]


def _started_without(first: State, rows: np.ndarray, progress: Progress) -> State:
    problem, use = first.problem, first.problem.rows.use.copy()
    use[first.model.indices[rows]] = Use.OFF
    everywhere = np.ones(problem.point_count, bool)
    known = find_start(replace(problem, rows=replace(problem.rows, use=use)), progress.part(), everywhere).coordinates
    completed = find_start(
        replace(problem, network=problem.network.with_points(coordinates=known)), progress
    ).coordinates
    return first.changed(
        parameters=first.model.start_parameters(np.where(np.isnan(completed), first.coordinates, completed))
    )


def _mended(
    explanation: Explanation, whole: Statistics, converged: bool, only_gross: bool, progress: Progress
) -> Statistics | None:
    """Without the spoilt rows; None if that does not converge. `whole` has them all."""
    gone = spoilt_rows(explanation, whole.estimate.sd, only_gross, progress.part())
    if not len(gone) and converged:
        return whole
    try:
        return readjust(explanation.sound.without(gone), progress)
    except ConvergenceError:
        return None


def _false_conditions(explanation: Explanation) -> SurveyError | None:
    rows = [cause.hypothesis.rows[0] for cause in explanation.causes if cause.hypothesis.mistake is CONDITION]
    ids = explanation.sound.model.rows.ids[rows]
    return SurveyError(fault("conditions_prevent_convergence", rows=ids)) if rows else None


def _shared(explanation: Explanation, staying: bool = False) -> list:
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
    second = replace(
        second, causes=[cause for cause in _shared(first) if cause.hypothesis.key not in keys] + second.causes
    )
    if estimate.problem.options.blunders != Blunders.FLAG:
        mended = _mended(second, whole, whole is statistics, False, progress.part())
        statistics, findings = estimate_components(mended or statistics, progress)
    return Resolution(statistics, second, resolution.assumed, resolution.findings + findings)
