"""What a run assumes without being told. Each assumption is a hypothesis that it is false, and has a size."""

from __future__ import annotations

from collections.abc import Collection

import numpy as np

from ..adjustment.estimate import Estimate
from ..errors import SurveyError
from ..findings import Action, Finding, Remedy, Shifts, note, phrase, warning
from ..limits import normal_limit
from ..network.equations import sight_lengths
from ..network.model import GNSS_POSITION, GNSS_VECTOR, HEIGHT, Kind
from ..network.projection import convergence
from ..network.reduction import REDUCED, SCALED, Grid, real_heights, reductions
from ..network.units import EARTH_RADIUS, to_complex
from ..progress import Progress
from ..trust import NOTICEABLE, reached
from .causes.hypotheses import Hypothesis, Mistake
from .reach import largest, reach_of
from .statistics import UNTESTABLE

LIKELY_HEIGHT = 1000.0  # metres by which a site may lie above the height 0 that stands in for it
LIKELY_GEOID = 50.0  # metres above the ellipsoid
SAMPLE = 300  # rows whose reductions show whether all are worth computing
MATTERS = 2.0  # sd, about the 95 % precision, by which an unchecked assumption must be able to move a point

# The amount is 1 if the assumption is simply false. They are more likely than a scale that happens to be as large.
UNREDUCED = Mistake("unreduced", -2.0, 0.5, 1.6, signed=True, local=False)
REDUCED_TWICE = Mistake("reduced_twice", -1.0, 0.7, 1.3, signed=True, local=False)
FLAT_EARTH = Mistake("flat_earth", 0.0, 0.5, 1.6, signed=True, local=False)
SEA_LEVEL = Mistake("sea_level", -2.0, 0.02, 5.5, signed=True, local=False)
GRID_NORTH = Mistake("grid_north", -2.0, 0.8, 1.2, signed=True, local=False)
NO_GEOID = Mistake("no_geoid", 0.0, 0.1, 2.3, local=False)
PHRASES = {  # what was assumed, the remedy, and its name as the cause of a misfit
    UNREDUCED: ("assumed_reduced", Remedy(Action.SET_PARAMETER, "REDUCE", True), "cause_unreduced"),
    REDUCED_TWICE: ("assumed_unreduced", Remedy(Action.SET_PARAMETER, "REDUCE", False), "cause_reduced_twice"),
    FLAT_EARTH: ("assumed_flat_earth", None, "cause_flat_earth"),
    SEA_LEVEL: ("assumed_sea_level", None, "cause_sea_level"),
    NO_GEOID: ("assumed_no_geoid", None, "cause_no_geoid"),
    GRID_NORTH: ("assumed_grid_north", None, "cause_grid_north"),
}


def assumptions(estimate: Estimate, progress: Progress) -> tuple[list[Hypothesis], list[Finding]]:
    """The hypotheses, and findings about those that could not be formed."""
    options, errors, findings = estimate.problem.options, {}, []
    try:
        if options.grid is None:
            errors[FLAT_EARTH] = _curvature(estimate)
        elif options.reduce:
            errors = {REDUCED_TWICE: estimate.reduction}
        else:
            errors[UNREDUCED] = -_omitted(estimate, options.grid, progress)
        if options.grid is not None:
            errors[SEA_LEVEL] = _height(estimate, options.grid)
            errors[NO_GEOID] = _geoid(estimate, options.grid) * (not errors[SEA_LEVEL].any())
            errors[GRID_NORTH] = _true_north(estimate, options.grid)
    except SurveyError as error:
        findings.append(warning("crs_unsuitable", cause=error.findings))
    except ImportError:
        findings.append(warning("pyproj_missing"))
    rows = {
        mistake: np.flatnonzero((np.nan_to_num(column) != 0) & estimate.observed) for mistake, column in errors.items()
    }
    return [Hypothesis(mistake, own, errors[mistake][own, None]) for mistake, own in rows.items() if len(own)], findings


def _curvature(estimate: Estimate) -> np.ndarray:
    rows, errors = estimate.model.rows, np.zeros(len(estimate.sd))
    zeniths = rows.of(Kind.ZENITH, Kind.VERTICAL_ANGLE)
    errors[zeniths] = (
        (1 - Grid("").refraction) * sight_lengths(rows[zeniths], estimate.coordinates) / (2 * EARTH_RADIUS)
    )
    return np.where(rows.of(Kind.ZENITH), errors, -errors)


def _height(estimate: Estimate, grid: Grid) -> np.ndarray:
    rows = estimate.model.rows
    known = grid.mean_height is not None or np.isfinite(real_heights(estimate.problem.given)).any()
    known = known or (
        estimate.model.touched[:, 1].any() and not estimate.datum.local_heights.any() and not estimate.datum.islands
    )
    lengths = rows.of(*GNSS_VECTOR) | rows.of(*SCALED, Kind.SLOPE_DISTANCE) & estimate.problem.options.reduce
    return lengths * rows.value * (0.0 if known else LIKELY_HEIGHT / EARTH_RADIUS)


def _geoid(estimate: Estimate, grid: Grid) -> np.ndarray:
    rows, known = estimate.model.rows, grid.has_geoid or grid.geoid_height != 0
    vectors = rows.of(*GNSS_VECTOR) & (not known and not rows.of(*GNSS_POSITION).any())
    return np.where(vectors, rows.value * LIKELY_GEOID / EARTH_RADIUS, 0.0)


def _omitted(estimate: Estimate, grid: Grid, progress: Progress) -> np.ndarray:
    rows, coordinates = estimate.model.rows, estimate.coordinates
    chosen = np.flatnonzero(rows.of(*REDUCED) & estimate.observed)
    if not len(chosen) or not np.isfinite(estimate.problem.given[:, :HEIGHT]).any():
        return np.zeros(len(rows))
    if len(chosen) > 10 * SAMPLE:
        leverage = (sight_lengths(rows, coordinates) * estimate.linear.sensitivity / estimate.sd)[chosen]
        sample = np.union1d(chosen[np.argpartition(-leverage, SAMPLE)[:SAMPLE]], chosen[:: len(chosen) // SAMPLE])
        if (np.abs(reductions(rows[sample], coordinates, grid, progress.part())) < 0.3 * estimate.sd[sample]).all():
            return np.zeros(len(rows))
    return reductions(rows, coordinates, grid, progress)


def _true_north(estimate: Estimate, grid: Grid) -> np.ndarray:
    rows, errors = estimate.model.rows, np.zeros(len(estimate.sd))
    chosen = np.flatnonzero(
        rows.of(Kind.AZIMUTH, Kind.DELTA_EAST, Kind.DELTA_NORTH) & estimate.observed & (estimate.model.constant < 0)
    )
    if len(chosen) and np.isfinite(estimate.problem.given[:, :HEIGHT]).any():
        rows, places = rows[chosen], to_complex(estimate.coordinates)
        turn = convergence(grid.crs, places[rows.station].mean(keepdims=True))[0]
        change = (places[rows.target] - places[rows.station]) * (np.exp(-1j * turn) - 1)
        errors[chosen] = np.select([rows.of(Kind.AZIMUTH), rows.of(Kind.DELTA_EAST)], [-turn, change.imag], change.real)
    return errors


def described(estimate: Estimate, hypothesis: Hypothesis) -> Finding:
    """What was assumed, and what to do if that is wrong."""
    sizes = np.abs(hypothesis.columns[:, 0]) / estimate.sd[hypothesis.rows]
    worst = estimate.model.rows.ids[hypothesis.rows[np.argmax(sizes)]]
    return phrase(PHRASES[hypothesis.mistake][0], size=float(sizes.max()), row=worst, height=LIKELY_HEIGHT)


def unchecked_assumptions(
    estimate: Estimate, hypotheses: Collection[Hypothesis], residuals: np.ndarray, sd: np.ndarray | None = None
) -> list[Finding]:
    """Warn of those that the `residuals` do not confirm, if they matter to points of this precision (n, 3)."""
    weights, limit, found = estimate.normal.weights, normal_limit(estimate.problem.options.significance), []
    for hypothesis in hypotheses:
        errors = np.zeros(len(residuals))
        errors[hypothesis.rows] = hypothesis.columns[:, 0]
        left = errors - estimate.linear.design @ estimate.response(errors[:, None])[:, 0]
        stiffness = max(left @ (weights @ left), UNTESTABLE)
        amount, spread = -(left @ (weights @ residuals)) / stiffness, stiffness**-0.5
        shown = amount > limit * spread
        # A height of some hundred metres is not ruled out when one of a thousand is.
        possible = min(1.0, max(amount, 0) + limit * spread)
        if not shown and (possible < 1 and hypothesis.mistake is not SEA_LEVEL or hypothesis.mistake is REDUCED_TWICE):
            continue
        shifts = reach_of(estimate, errors[:, None])
        # Heights above the ellipsoid are sound work too, and nothing could silence that warning.
        matters = (
            shown or sd is not None and hypothesis.mistake is not NO_GEOID and _matters(shifts, possible, estimate, sd)
        )
        plausible = hypothesis.mistake.least <= amount <= hypothesis.mistake.most
        if plausible if shown else sd is not None and reached(shifts, estimate.problem.ids, sd).any():
            figures = {"assumption": described(estimate, hypothesis), "shift": largest(shifts)}
            remedy = PHRASES[hypothesis.mistake][1]
            found.append((warning if matters else note)("assumption_unchecked", remedy=remedy, **figures))
    return found


def _matters(shifts: Shifts, share: float, estimate: Estimate, sd: np.ndarray) -> bool:
    return bool(reached(shifts, estimate.problem.ids, sd * MATTERS / NOTICEABLE / share).any())
