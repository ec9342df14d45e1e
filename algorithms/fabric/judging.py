"""What an improved map has to say, and whose trust that costs."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import special

from ..arrays import members
from ..findings import Action, Finding, Remedy, Scope, Shifts, fault, note, warning
from .decisions.assumptions import check_assumptions
from .decisions.matching import NAMED_LIMIT
from .decisions.rivals import Rivals
from .decisions.screening import LIMITS
from .estimation.finish import Finish
from .estimation.measures import ends_of
from .estimation.problem import Problem
from .estimation.rows import SD_UNKNOWN
from .evidence import Source
from .geometry.edges import plane, tree_of
from .geometry.regularities import Wish
from .result import Estimate
from .rounds import Outcome

FEWEST_MATCHES = 5  # with fewer, the distortion is assumed rather than estimated
CONVINCING = 7.0  # logarithm of the odds that the matches are no accident
FALSE_ALARM = 0.01  # chance that a sound job, however large, is warned of a measure
TOO_SMALL = 1.5  # factor on the given sd of measures
MOST_WRONG = 0.25  # share of the measures; beyond it they are not blunders but misread
FAR = 3.0  # times the sd


def judge(outcome: Outcome, finish: Finish, rivals: Rivals, estimate: Estimate, ids: np.ndarray) -> list[Finding]:
    problem = outcome.solution.problem
    return [
        *[fault("map_not_settled")] * (not finish.converged),
        *_anchoring(problem, estimate, outcome.odds.evidence),
        *check_assumptions(problem, estimate),
        *_points(problem, estimate, ids),
        *_measures(problem, estimate, rivals, ids),
        *_shapes(problem, estimate, ids),
        *_vertices(problem, estimate, ids),
        *[note("vertices_kept_from_crossing", points=ids[finish.guarded])] * bool(len(finish.guarded)),
        _advice(estimate, ids),
    ]


def undetermined(estimate: Estimate) -> np.ndarray:
    return np.trace(estimate.covariance, axis1=1, axis2=2) > (SD_UNKNOWN / 10) ** 2


def _advice(estimate: Estimate, ids: np.ndarray) -> Finding:
    advice = estimate.advice
    return note("survey_next", points=ids[advice.vertices], now=advice.error[0], then=advice.error[-1])


def _anchoring(problem: Problem, estimate: Estimate, evidence: float) -> Iterator[Finding]:
    surveyed, matched = problem.evidence.points, estimate.matches.matched
    count, told = (
        len(np.unique(estimate.matches.vertex[matched])),
        matched & (np.maximum(surveyed.forced, surveyed.named) >= 0),
    )
    variance = np.trace(estimate.covariance[: len(problem.fabric)], axis1=1, axis2=2)
    # Field work can hold the map without a match, through rows that name its vertices.
    anchors = count or int((variance < estimate.accuracy.noise**2).sum())
    if not anchors:
        yield fault("map_not_anchored", search=problem.evidence.search)
    elif count and evidence < CONVINCING and 2 * told.sum() < matched.sum():
        yield fault("matches_may_be_chance", count=count, total=int(surveyed.matchable.sum()))
    elif anchors < FEWEST_MATCHES:
        yield warning("few_matches", count=anchors, distortion=estimate.accuracy.distortion, reach=Scope.ALL)


def _points(problem: Problem, estimate: Estimate, ids: np.ndarray) -> Iterator[Finding]:
    surveyed, matches = problem.evidence.points, estimate.matches
    dragged = estimate.slipped[matches.vertex] & (np.abs(matches.gap) ** 2 > NAMED_LIMIT * estimate.noise**2)
    insisted = (surveyed.forced >= 0) & (dragged | (matches.square > NAMED_LIMIT))
    misnamed = (surveyed.named >= 0) & (matches.status == "doubtful")
    for kind, chosen in (("forced_match_misfits", insisted), ("named_match_misfits", misnamed)):
        for point in np.flatnonzero(chosen).tolist():
            names = [ids[matches.vertex[point]], surveyed.ids[point]]
            yield warning(kind, points=names, point=names[1], gap=abs(matches.gap[point]), reach=Scope.NAMED)
    if (doubtful := (matches.status == "doubtful") & ~misnamed).any():
        yield note("matches_doubtful", points=surveyed.ids[doubtful])
    if (strays := matches.status == "no vertex").any():
        yield note("points_no_vertex", points=surveyed.ids[strays])
    nodes = len(problem.fabric) + np.arange(len(surveyed))
    measured = np.isin(nodes, problem.evidence.measures.rows.all_ends()[1])
    if (doubted := surveyed.doubted & (matches.matched | measured)).any():
        # Their error is unknown, and it spreads as far as the distortion is shared.
        near = tree_of(surveyed.places[doubted]).query(plane(problem.start))[0] < estimate.accuracy.reach
        shifts = Shifts(np.where(near, np.inf, 0), np.zeros(len(near)))
        yield fault("matched_points_untrusted", points=surveyed.ids[doubted], reach=shifts)
    if (loose := undetermined(estimate)[nodes]).any():
        yield warning("field_points_undetermined", points=surveyed.ids[loose])


def _beyond_chance(w: np.ndarray) -> np.ndarray:
    return np.abs(np.nan_to_num(w)) > -special.ndtri(FALSE_ALARM / 2 / max(len(w), 1))


def _measures(problem: Problem, estimate: Estimate, rivals: Rivals, ids: np.ndarray) -> Iterator[Finding]:
    measures, checked = problem.evidence.measures, estimate.measures
    rows, removed, clear = measures.rows, checked.status == "removed", _beyond_chance(checked.w)
    for source in Source:
        own, factor = measures.source == source, float(estimate.accuracy.measures[source])
        what = note(("recorded_lengths", "recorded_bearings", "field_observations")[source])
        if removed[own].sum() > max(MOST_WRONG * own.sum(), 3):
            yield fault("measures_mostly_wrong", what=what, count=int(removed[own].sum()), total=int(own.sum()))
        if factor > TOO_SMALL and not measures.guessed[own].all():
            yield warning("measures_scatter_more", what=what, factor=factor)
    contested, none = members(rivals.of), np.zeros(0, int)
    for row in np.flatnonzero(removed & clear).tolist():
        ends = ends_of(rows, np.array([row]))
        common = {"places": plane(estimate.places[ends].mean())[None], "row": rows.ids[row], "w": abs(checked.w[row])}
        common["size"] = _size(measures.source[row], checked.residual[row])
        if len(others := contested.get(row, none)):
            yield warning(
                "measure_wrong_or_rival",
                rows=rows.ids[[row, *others]],
                others=list(dict.fromkeys(rows.ids[others])),
                **common,
            )
        elif rivals.bare[ends].any():
            bare = ids[ends[rivals.bare[ends]]]
            yield warning("measure_or_vertex_wrong", rows=[rows.ids[row]], points=bare, reach=Scope.NAMED, **common)
        else:
            yield warning("measure_wrong", rows=[rows.ids[row]], remedy=Remedy(Action.SWITCH_OFF), **common)
    if (marginal := removed & ~clear).any():
        yield note("measures_marginal", rows=dict.fromkeys(rows.ids[marginal]))
    if (open_rows := (rivals.of >= 0) & clear[rivals.of]).any():
        reach = Shifts(rivals.shift, np.zeros(problem.nodes))
        yield warning(
            "blunders_not_located", rows=dict.fromkeys(rows.ids[open_rows]), shift=rivals.shift.max(), reach=reach
        )
    if (strained := (checked.status == "suspect") & (rivals.of < 0) & clear).any():
        yield warning(
            "measures_strained",
            rows=dict.fromkeys(rows.ids[strained]),
            points=ids[ends_of(rows, strained)],
            reach=Scope.NAMED,
        )


def _size(source: int, residual: float) -> Finding:
    if source == Source.LENGTH:
        return note("length_off_by", gap=abs(residual))
    return note("bearing_off_by", degrees=abs(np.degrees(residual))) if source == Source.BEARING else note("value_off")


def _shapes(problem: Problem, estimate: Estimate, ids: np.ndarray) -> Iterator[Finding]:
    conditions, tests = estimate.conditions, estimate.condition_tests
    imposed = np.flatnonzero(conditions.wish == Wish.ON)
    misfit = _beyond_chance(tests.w[imposed]) & (tests.w[imposed] ** 2 > LIMITS["measures"])
    # A false one is met by dragging a vertex away, and then fits.
    for row in imposed[misfit | estimate.slipped[conditions.vertices[imposed]].any(axis=1)].tolist():
        vertices = dict.fromkeys(ids[conditions.vertices[row]])
        yield warning("imposed_condition_misfits", points=vertices, reach=Scope.NAMED)


def _vertices(problem: Problem, estimate: Estimate, ids: np.ndarray) -> Iterator[Finding]:
    matches, count, fixed = estimate.matches, len(problem.fabric), problem.evidence.fixed
    unconfirmed = estimate.slipped & ~np.isin(np.arange(count), matches.vertex[matches.matched])
    if unconfirmed.any():
        yield warning("vertices_misdrawn", points=ids[:count][unconfirmed], reach=Scope.NAMED)
    if fixed is not None:
        variance = np.trace(estimate.covariance[:count], axis1=1, axis2=2) - estimate.withheld[:count] ** 2
        against = fixed & (estimate.withheld[:count] ** 2 > FAR**2 * variance + 0.01**2)
        if against.any():
            yield warning(
                "fixed_against_evidence", points=ids[:count][against], gap=estimate.withheld[:count][against].max()
            )
