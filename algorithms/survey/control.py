"""Find the control point that has moved (Ansermet 1962)."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..adjustment.iteration import refuse_contradictions
from ..adjustment.options import Options
from ..adjustment.problem import pose
from ..arrays import members, root
from ..errors import SurveyError
from ..findings import Action, Finding, Remedy, Scope, WithWarnings, fault, phrase, warning
from ..limits import chi_square_limit, normal_limit
from ..network.equations import PARTS
from ..network.model import HEIGHT, PLANE, Network, Role, Use
from ..network.validation import validate
from ..progress import Progress
from ..quality.assumptions import assumptions, unchecked_assumptions
from ..quality.causes.descriptions import advise, describe
from ..quality.causes.hypotheses import CONDITION, Hypothesis
from ..quality.causes.search import search
from ..quality.control_tests import control_points, control_tests, joint_statistic
from ..quality.reach import inherited
from ..quality.statistics import Statistics, sigma0_ratio
from .attempts import solve

INDISTINCT = 4.0  # difference of T within which two points explain the residuals equally well
MOST_RELEASED = 50
MOST_SIGHTS = 30  # of a point whose pairwise intersections are listed


@dataclass
class Intersections:
    point: np.ndarray
    first: np.ndarray  # ids of the two rows
    second: np.ndarray
    places: np.ndarray  # (n, 2)
    weight: np.ndarray


@dataclass
class ControlCheck(WithWarnings):
    """Columns along all points of the network; NaN for those that are no control."""

    status: np.ndarray  # ok, suspect, ambiguous, uncontrolled, or "not control"
    coordinates: np.ndarray  # given for control, adjusted for the others
    shift: np.ndarray  # (n, 3): where the observations put it, minus where it is given
    sd: np.ndarray  # (n, 3) of the shift
    test: np.ndarray  # T over its rank
    critical: np.ndarray
    remarks: np.ndarray  # a finding or None
    suspects: list[int]
    sigma0_before: float | None
    sigma0_after: float | None
    intersections: Intersections
    findings: list[Finding]


def check_control(network: Network, options: Options | None = None, progress: Progress | None = None) -> ControlCheck:
    """Test each control point as if freed, release the worst, and repeat, lest one accuse its neighbours."""
    options, progress = replace(options or Options(), free=False, hold_control=False), progress or Progress()
    validate(network)
    statistics, findings = _adjust(network, options, progress.part())
    assumed, unformed = assumptions(statistics.estimate, progress.part())
    findings += unformed + (
        _common_causes(statistics, assumed, progress.part())
        or unchecked_assumptions(statistics.estimate, assumed, statistics.estimate.residuals)
    )
    if not len(control_points(statistics)):
        raise SurveyError(fault("no_control_to_check"))
    count, given, sigma0 = len(network.points), network.points.coordinates, _sigma0(statistics)
    statistics = _without_false_rows(statistics, findings, progress.part())
    columns = [np.full(shape, np.nan) for shape in ((count, 3), (count, 3), count, count)]
    status, note = np.full(count, "not control", object), np.full(count, None, object)
    check = ControlCheck(
        status,
        given,
        columns[0],
        columns[1],
        columns[2],
        columns[3],
        note,
        [],
        sigma0,
        sigma0,
        intersect_pairs(statistics),
        findings,
    )
    released: list[int] = []
    while (worst := _test(check, statistics, progress.part())) is not None and len(released) < MOST_RELEASED:
        network = statistics.estimate.problem.network
        roles = network.points.roles.copy()
        roles[worst] = Role.NEW
        try:
            freed = _adjust(network.with_points(roles=roles), options, progress.part())[0]
        except SurveyError:
            break
        if not np.array_equal(freed.estimate.model.touched, statistics.estimate.model.touched):
            break
        statistics = _without_false_rows(freed, findings, progress.part())
        released.append(worst)
    coordinates = statistics.estimate.coordinates
    check.shift[released] = np.where(np.isnan(check.shift[released]), np.nan, (coordinates - given)[released])
    known = statistics.estimate.model.unknown_parts[:, [0, 0, 1]] & (check.status == "not control")[:, None]
    ids = network.points.ids
    moved = [
        fault(
            "control_point_moved",
            points=ids[[point]],
            size=np.linalg.norm(np.nan_to_num(check.shift[point])),
            reach=Scope.NAMED,
            remedy=Remedy(Action.RELEASE),
        )
        for point in check.suspects
        if check.status[point] == "suspect"
    ]
    return replace(
        check,
        coordinates=np.where(known, coordinates, given),
        sigma0_after=_sigma0(statistics),
        findings=findings + moved,
    )


def _adjust(network: Network, options: Options, progress: Progress) -> tuple[Statistics, list[Finding]]:
    attempt = solve(pose(network, options), None, progress.part())
    refuse_contradictions(attempt.estimate)
    return Statistics(attempt.estimate, progress), inherited(attempt.estimate) + attempt.findings


def _common_causes(statistics: Statistics, assumed: list[Hypothesis], progress: Progress) -> list[Finding]:
    """A scale or a missing reduction makes sound control seem to have moved."""
    explanation, estimate, found = search(statistics, assumed, progress, most_moves=0), statistics.estimate, []
    for cause in explanation.causes:
        mistake = cause.hypothesis.mistake
        if not mistake.local and mistake is not CONDITION and explanation.beyond_chance(cause):
            advice, remedy = advise(estimate, cause)
            remedy = remedy if remedy and remedy.name == "REDUCE" else None  # the check has no further unknowns
            found.append(
                fault("shared_cause", cause=describe(estimate, cause), advice=advice, details=[], remedy=remedy)
            )
    return found


def _without_false_rows(statistics: Statistics, findings: list[Finding], progress: Progress) -> Statistics:
    """Turn off each row that explains the residuals better than any control point, lest it accuse one."""
    for _ in range(MOST_RELEASED):
        problem, model = statistics.estimate.problem, statistics.estimate.model
        sizes = statistics.w.copy()
        sizes[model.exact] = statistics.condition_tests()
        squares = np.nan_to_num(sizes) ** 2 * (model.indices < len(problem.network.observations))
        if squares.max() < normal_limit(problem.options.significance) ** 2:
            break
        tests = control_tests(statistics, control_points(statistics), progress.part())
        accused = tests.statistic > _limits(problem.options, tests.rank)
        if not accused.any() or squares.max() < tests.statistic[accused].max() + INDISTINCT:
            break
        row, use = model.indices[np.argmax(squares)], problem.network.observations.use.copy()
        use[row] = Use.OFF
        statistics = _adjust(problem.network.with_observations(use=use), problem.options, progress.part())[0]
        findings.append(warning("row_fits_worse", rows=problem.rows.ids[[row]], remedy=Remedy(Action.SWITCH_OFF)))
    return statistics


def _limits(options: Options, rank: np.ndarray) -> np.ndarray:
    return np.array([np.nan, *(chi_square_limit(options.significance, count) for count in (1, 2, 3))])[rank]


def _sigma0(statistics: Statistics) -> float | None:
    return sigma0_ratio(statistics.estimate.square_sum, statistics.estimate.degrees_of_freedom)


def _test(check: ControlCheck, statistics: Statistics, progress: Progress) -> int | None:
    """Enter the tests of the points that are still control; returns the one to release."""
    problem, rows = statistics.estimate.problem, statistics.estimate.model.rows
    tests = control_tests(statistics, control_points(statistics), progress)
    rank = np.where(tests.rank > 0, tests.rank, np.nan)
    limits = _limits(problem.options, tests.rank)
    sd = root(np.einsum("kii->ki", tests.covariance))
    open_ = check.status[tests.points] != "ambiguous"
    points = tests.points[open_]
    check.shift[points], check.sd[points] = (
        np.where(sd > 0, tests.shift, np.nan)[open_],
        np.where(sd > 0, sd, np.nan)[open_],
    )
    check.test[points], check.critical[points] = (tests.statistic / rank)[open_], (limits / rank)[open_]
    check.status[points] = np.where(tests.rank > 0, "ok", "uncontrolled")[open_].tolist()
    wanted = (statistics.estimate.model.touched[tests.points] * [2, 1]).sum(axis=1)
    check.remarks[points] = None
    check.remarks[tests.points[open_ & (tests.rank > 0) & (tests.rank < wanted)]] = phrase("checked_in_part")
    excess = np.nan_to_num(tests.statistic - limits, nan=-1)
    if not len(excess) or excess.max() <= 0:
        return None
    best = int(np.argmax(excess))
    worst, sizes = (
        int(tests.points[best]),
        np.nan_to_num(np.abs(statistics.w)) * statistics.estimate.observed * (rows.group != "control"),
    )
    alike = tests.points[
        (excess > 0) & (tests.statistic > tests.statistic[best] - INDISTINCT - 1e-4 * tests.statistic[best])
    ]
    alike = np.array(
        [point for point in alike if point == worst or _explains_the_same(statistics, worst, point, progress)]
    )
    check.status[alike] = "suspect" if len(alike) == 1 else "ambiguous"
    check.suspects += [point for point in dict.fromkeys([worst, *alike.tolist()]) if point not in check.suspects]
    if len(alike) > 1:
        check.remarks[alike] = phrase("not_told_apart", others=problem.ids[alike])
        check.findings.append(fault("control_points_alike", points=problem.ids[alike], reach=Scope.NAMED))
    if (
        sizes.max() > normal_limit(problem.options.significance)
        and sizes.max() ** 2 > tests.statistic[best] - INDISTINCT
    ):
        check.findings.append(
            warning("row_explains_as_much", rows=rows.ids[[np.argmax(sizes)]], points=problem.ids[[worst]])
        )
    return worst


def _explains_the_same(statistics: Statistics, first: int, second: int, progress: Progress) -> bool:
    """Two points that have both moved can have equal tests by chance; then freeing both gains much more than one."""
    single = control_tests(statistics, np.array([first]), progress.part()).statistic[0]
    return joint_statistic(statistics, np.array([first, second]), progress.part()) < single * 1.001 + 3 * INDISTINCT


def intersect_pairs(statistics: Statistics) -> Intersections:
    """For new points tied to control alone: where each two position lines meet.

    The lines are linearised at the adjusted point, with orientations and heights at their adjusted
    values. Their mean, weighted by squared determinants, is the adjusted point (Jacobi).
    """
    estimate = statistics.estimate
    model, rows = estimate.model, estimate.model.rows
    new = np.r_[model.unknown_parts[:, PLANE] & (estimate.problem.roles[:, PLANE] != Role.WEIGHTED), False]
    flat = np.flatnonzero(PARTS[rows.kind, PLANE])
    ends = np.where(new[rows.ends[flat]], rows.ends[flat], -1)
    shared = ((ends >= 0) & (ends != ends.max(axis=1)[:, None])).any(axis=1) | model.exact[flat]
    single = ~np.isin(ends.max(axis=1), [-1, *ends[shared].ravel()])
    found = [Intersections(np.zeros(0, int), rows.ids[:0], rows.ids[:0], np.zeros((0, 2)), np.zeros(0))]
    for point, own in members(ends.max(axis=1)[single]).items():
        own = flat[single][own]
        if len(own) <= MOST_SIGHTS:
            lines = (
                estimate.linear.design[own][:, model.column[3 * point : 3 * point + HEIGHT]].toarray()
                / estimate.sd[own, None]
            )
            gaps, (one, other) = -estimate.residuals[own] / estimate.sd[own], np.triu_indices(len(own), 1)
            determinant = lines[one, 0] * lines[other, 1] - lines[one, 1] * lines[other, 0]
            meet = np.abs(determinant) > 1e-4 * np.abs(determinant).max()
            one, other, determinant = one[meet], other[meet], determinant[meet]
            steps = np.linalg.solve(
                np.stack([lines[one], lines[other]], axis=1), np.column_stack([gaps[one], gaps[other]])[:, :, None]
            )[:, :, 0]
            weight = determinant**2 / (determinant**2).sum()
            found.append(
                Intersections(
                    np.full(len(one), point),
                    rows.ids[own[one]],
                    rows.ids[own[other]],
                    estimate.coordinates[point, :2] + steps,
                    weight,
                )
            )
    return Intersections(*(np.concatenate([getattr(part, name) for part in found]) for name in vars(found[0])))
