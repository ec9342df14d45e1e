"""Notes and warnings that tell the user what an adjustment has found."""

from __future__ import annotations

import numpy as np

from ..adjustment.iteration import Solver
from ..adjustment.result import Adjustment
from ..errors import SurveyError, listed
from ..network.equations import ANGULAR, PARTS, sight_lengths
from ..network.model import PLANE, VERTICAL, Kind, Role
from ..network.reduction import REDUCED, reductions
from ..network.start.coordinates import Start
from ..progress import Progress
from ..quality.blunders import Culprits
from ..quality.diagnosis import SharedError
from ..quality.statistics import chance_limit, normal_limit
from ..quality.variance import LEAST_REDUNDANCY

SAMPLE = 300  # rows whose reductions are computed for the warning
WEAK_POINT = 1.0  # metres of standard ellipse


def note_culprits(
    result: Adjustment, solver: Solver, culprits: Culprits, causes: dict[int, str], shared: SharedError | None
) -> None:
    rows, own, ids = result.observations, solver.model.indices, solver.model.rows.ids
    beyond_chance = chance_limit(result.options.significance, len(own))
    if shared:
        # Removing a weighted point's own coordinates mends its move; removing the sights to it only hides it.
        gone = shared.rows & (rows.status[own] == "removed")
        mended = gone.any() and (solver.model.rows.group[gone] == "control").all()
        result.shared_error = bool((shared.size > beyond_chance or gone.any()) and not mended)
        result.warnings.append(shared.sentence)
        rows.note[own[shared.rows & np.isin(rows.status[own], ("suspect", "removed"))]] = shared.note
    undecided = []
    for index in np.argsort(-np.abs(culprits.errors / culprits.sd)).tolist():
        row = culprits.rows[index]
        twins, notes = culprits.twins.get(row, []), [causes[row]] if row in causes else []
        if shared and shared.rows[row] and not notes:
            continue
        if twins:
            notes.append(f"cannot be told apart from {listed(ids[twins])}")
            rows.note[own[twins]], rows.status[own[twins]] = f"cannot be told apart from {ids[row]}", "suspect"
            undecided.append(" or ".join(ids[[row, *twins[:5]]]))
        if rows.status[own[row]] != "removed":
            rows.status[own[row]], rows.blunder[own[row]] = "suspect", culprits.errors[index]
            notes = notes or ["likely a blunder; it also strains the rows around it"]
        rows.note[own[row]] = "; ".join(notes)
        result.culprits.append(int(own[row]))
        if (twins or rows.status[own[row]] != "removed") and abs(culprits.errors / culprits.sd)[index] > beyond_chance:
            result.unresolved.append(int(own[row]))
    removed = rows.status == "removed"
    if removed.any():
        result.warnings.append(f"Removed as blunders: {listed(result.rows.ids[removed])}.")
    if undecided:
        result.warnings.append(
            f"These observations cannot be told apart; the blunder is in one of each group: {listed(undecided, '; ')}. "
            "Measure them again: the points that rest on them may be wrong."
        )
    if causes:
        result.warnings.append(
            "Likely causes: " + listed((f"{ids[row]}: {cause}" for row, cause in causes.items()), "; ") + "."
        )
    for row in range(len(result.network.observations), len(result.rows)):
        if rows.status[row] in ("suspect", "removed"):
            result.points.note[result.rows.target[row]] = f"the given {result.rows.ids[row]} is {rows.status[row]}"


def note_conditions(result: Adjustment) -> None:
    """Test each exact row by its misclosure in the first stage, or else by its multiplier."""
    rows, first = result.observations, result.first_stage
    exact = rows.status == "exact"
    if first is None:
        result.warnings.append("Without the exact rows the adjustment does not converge, so there is no first stage.")
    else:
        rows.w[exact] = np.where(np.isnan(first.misclosure_test), rows.w, first.misclosure_test)[exact]
        if first.absent.any():
            result.points.note[first.absent] = "only the exact rows determine it, so it has no first stage"
            result.warnings.append(
                "Only the exact rows determine these points, so they have no first stage: "
                f"{listed(result.network.points.ids[first.absent])}."
            )
    rows.note[exact & np.isnan(rows.w) & (rows.note == "")] = "nothing checks this condition"
    failed = np.flatnonzero(exact & (np.abs(rows.w) > normal_limit(result.options.significance)))
    result.failed_conditions = failed[np.argsort(-np.abs(rows.w[failed]))].tolist()
    if len(failed):
        rows.note[failed] = "the observations contradict this condition"
        result.warnings.append(
            f"The observations contradict these exact rows, which were enforced all the same: "
            f"{listed(result.rows.ids[result.failed_conditions])}. Check that they really hold."
        )


def _free_and_local(solver: Solver) -> tuple[list[bool], list[bool]]:
    """For the plane and the heights: whether datum points carry them, and whether too few of those have coordinates."""
    problem = solver.problem
    control = solver.model.touched & np.isin(problem.roles, (Role.FIXED, Role.WEIGHTED))
    placed = (solver.model.parts_of(solver.datum.carriers) | control) & np.isfinite(problem.given[:, 1:])
    free = [any(body.defect for body in solver.datum.bodies), bool(solver.datum.islands)]
    return free, [free[part] and placed[:, part].sum() < 2 - part for part in (PLANE, VERTICAL)]


def note_scale(result: Adjustment, solver: Solver) -> None:
    """Angles alone, in a local frame, give a shape without a size."""
    rows = solver.model.rows
    lengths = ~ANGULAR[rows.kind] & (PARTS[rows.kind, PLANE] | rows.of(Kind.ZENITH).any())
    result.arbitrary_scale = bool(_free_and_local(solver)[1][PLANE] and not lengths.any())
    if result.arbitrary_scale:
        result.warnings.append(
            "Neither a length nor coordinates give the network its size, so all lengths and their precision have "
            "an arbitrary scale. Add a distance, or give two points their coordinates."
        )


def note_second_solution(result: Adjustment, solver: Solver, start: Start) -> None:
    doubted = start.two_heights | start.guessed & result.points.unchecked
    names = result.network.points.ids[doubted & result.points.adjusted[:, VERTICAL]]
    result.ambiguous = bool(len(names)) or start.may_be_mirrored and not _free_and_local(solver)[1][PLANE]
    if len(names):
        result.warnings.append(
            "Slope distances without a zenith angle do not tell up from down, so these points may fit another place "
            f"as well: {listed(names)}. Give them rough coordinates and heights, or add a zenith angle."
        )


def general_warnings(result: Adjustment, solver: Solver, frozen: np.ndarray) -> list[str]:
    problem, points, ids = solver.problem, result.points, result.network.points.ids
    unobserved, (free, local) = points.note == "no observation in use", _free_and_local(solver)
    idle = (result.network.points.roles == Role.DATUM).any() and not any(free) and not result.options.free
    thin = [group.name for group in result.components if not group.estimable and result.options.variance_components]
    expected = solver.determined_count
    extras = [f"{problem.extras.kind[extra]} of {problem.extras.name[extra]}" for extra in np.flatnonzero(frozen)]
    cases = [
        (unobserved.any(), f"No observation in use determines these points: {listed(ids[unobserved])}."),
        (
            solver.datum.local_heights.any(),
            "No known height is tied to these points, so only their plane position is given: "
            f"{listed(ids[solver.datum.local_heights])}.",
        ),
        (local[PLANE], "Too few points have coordinates to place the network, so the result is in a local frame."),
        (local[VERTICAL], "No point has a height, so the heights are in a local frame."),
        (idle, "The control holds the network, so the datum points are adjusted like new points."),
        (bool(extras), f"The network does not determine these unknowns, so they are held at zero: {listed(extras)}."),
        (
            bool(thin),
            f"These groups have a redundancy below {LEAST_REDUNDANCY:.0f} and keep their standard "
            f"deviations: {listed(thin)}.",
        ),
        (
            (points.ellipses.major > WEAK_POINT).any(),
            f"These points are uncertain by more than a metre: {listed(ids[points.ellipses.major > WEAK_POINT])}.",
        ),
        (
            abs(result.weight_check - expected) > 1e-3 + 1e-7 * expected,
            f"The check [p/P] gives {result.weight_check:.4f} in place of {expected}: "
            "rounding has spoilt the precision "
            "figures. Look for extreme standard deviations or a barely determined part.",
        ),
    ]
    return [text for applies, text in cases if applies]


def reduction_warnings(solver: Solver) -> list[str]:
    """Say so if the reductions, which are off, would matter."""
    options, rows = solver.problem.options, solver.model.rows
    chosen = np.flatnonzero(rows.of(*REDUCED) & solver.observed)
    if options.grid is None or options.reduce or not len(chosen):
        return []
    leverage = (sight_lengths(rows, solver.coordinates) * solver.linear.sensitivity / solver.sd)[chosen]
    longest = np.argpartition(-leverage, min(SAMPLE, len(chosen) - 1))[:SAMPLE]
    chosen = np.union1d(chosen[longest], chosen[:: 1 + len(chosen) // SAMPLE])
    try:
        sizes = np.abs(reductions(rows[chosen], solver.coordinates, options.grid, Progress())) / solver.sd[chosen]
    except SurveyError as error:
        return [f"The observations may not suit the CRS. {error}"]
    except ImportError:
        return ["pyproj is missing, so it was not checked whether the observations need reducing to the grid."]
    if sizes.max() < 1:
        return []
    return [
        f"The reductions from the ground to the grid are off, but reach {sizes.max():.1f} standard deviations "
        f"(observation {rows.ids[chosen[np.argmax(sizes)]]}). Turn them on, "
        "unless the observations are reduced already."
    ]
