"""What there is to say about measurement lines, and which points each fault reaches."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ..adaptation.scales import cause_of_scale
from ..arrays import group_maximum
from ..findings import Action, Finding, Remedy, Scope, Shifts, fault, note, warning
from ..network.model import Kind, Network, Use
from ..network.units import to_complex
from .sketch import Line, Placing, offset_turned_off

SIGMAS = 3.0  # in a tolerance
SEEN = 0.3  # the least share of an error that a tie must show, to count as its check


def precision(result: Placing) -> np.ndarray:
    """(points, 3): the standard deviations that the tolerances of the lines stand for."""
    sd = np.full((len(result.placed), 3), np.nan)
    for line in result.lines:
        sd[list(line.feet), :2] = line.limit / SIGMAS / np.sqrt(2)
    return sd


def hanging(result: Placing, points: np.ndarray) -> np.ndarray:
    """These points, and all that are computed from them."""
    found = points.copy()
    for line in result.ordered if points.any() else ():
        if found[[line.start, line.end]].any():
            found[list(line.feet)] |= result.computed[list(line.feet)]
    return found


def unchecked(network: Network, result: Placing) -> np.ndarray:
    """The points that nothing checks: computed ones by their chainage, offset and side, and ends in doubt.

    A tie sees only what lies along it, and says nothing if its other end is wrong.
    """
    rows, places = network.observations, to_complex(result.coordinates)
    along, mirrored, limit = np.ones(len(places), complex), places.copy(), np.zeros(len(places))
    for line in result.lines:
        feet, offsets = list(line.feet), np.imag(list(line.feet.values()))
        along[feet], mirrored[feet], limit[feet] = line.factors, places[feet] - 2j * line.factors * offsets, line.limit
    ties = np.flatnonzero(rows.of(Kind.DISTANCE) & (np.nan_to_num(result.row_computed) > 0))
    own, other = np.r_[rows.station[ties], rows.target[ties]], np.r_[rows.target[ties], rows.station[ties]]
    own, other = own[~result.point_failed[other]], other[~result.point_failed[other]]
    tie = places[other] - places[own]
    turn, flip = np.angle(tie / along[own]), np.abs(np.abs(places[other] - mirrored[own]) - np.abs(tie))
    seen = [group_maximum(own, np.abs(share(turn)), len(places)) >= SEEN for share in (np.cos, np.sin)]
    seen.append((group_maximum(own, flip, len(places)) > 2 * limit) | (np.abs(mirrored - places) < 2 * limit / SEEN))
    # A line may fail for a wrong end, which a single other line there need not show.
    failing, closing = (
        np.bincount(
            [end for line in result.lines if line.passed is wanted for end in (line.start, line.end)],
            minlength=len(places),
        )
        for wanted in (False, True)
    )
    return result.computed & np.isnan(result.discrepancy) & ~np.all(seen, axis=0) | (failing > 0) & (closing < 2)


def line_findings(network: Network, result: Placing, longest: float) -> list[Finding]:
    ids, rows, lines = network.points.ids, network.observations, result.lines

    def about(chosen: Iterable[Line]) -> dict:
        own = list(chosen)
        middles = [result.coordinates[[line.start, line.end], :2].mean(axis=0) for line in own]
        return {"names": [line.name(ids) for line in own], "places": np.reshape(middles, (-1, 2))}

    def ends(chosen: np.ndarray) -> dict:
        return {"rows": rows.ids[chosen], "places": result.coordinates[rows.target[chosen], :2]}

    failed = [line for line in lines if line.passed is False]
    lengths = [row for line in failed for row in line.rows if np.isfinite(result.row_computed[row])]
    ignored, unplaced = (result.row_status == "unused") & (rows.use != Use.OFF), offset_turned_off(rows)
    ties = rows.of(Kind.DISTANCE) & (result.row_status == "suspect")
    twice = _disagreeing(result)
    found = [
        fault("lines_fail", rows=rows.ids[lengths], reach=Scope.NONE, **about(failed)),
        fault("determinations_differ", points=ids[twice], reach=Scope.NAMED),
        fault("ties_fail", reach=Scope.NONE, **ends(ties)),
        warning("lines_unchecked", **about(line for line in lines if line.passed is None)),
        warning("lines_long", longest=longest, **about(line for line in lines if line.computed > longest)),
        note("lines_blind", **about(line for line in lines if line.blind and line.passed is not None)),
        warning("offsets_off", **ends(ignored & unplaced)),
        warning("rows_in_no_line", rows=rows.ids[ignored & ~unplaced]),
    ]
    return [item for item in found if item.points or item.rows or item.figures.get("names")] + _common_scale(lines)


def _disagreeing(result: Placing) -> np.ndarray:
    limit = np.zeros(len(result.placed))
    for line in result.lines:
        limit[list(line.feet)] = np.maximum(limit[list(line.feet)], line.limit)
    return np.nan_to_num(result.discrepancy) > limit


def _common_scale(lines: list[Line]) -> list[Finding]:
    """One factor that makes the failing lines close is in every length, also in those that nothing checks."""
    measured = [line for line in lines if line.passed is not None]
    failed = sum(not line.passed for line in measured)
    if 2 * failed <= len(measured):
        return []
    scale = float(np.median([line.computed / line.measured for line in measured]))
    cause, closing = (
        cause_of_scale(scale),
        sum(abs(line.measured * scale - line.computed) <= line.limit for line in measured),
    )
    explains = closing > 0.8 * len(measured) and (len(measured) > 1 or cause.kind == "scale_of_unit")
    return [fault("lines_share_a_scale", scale=scale, cause=cause)] * bool(explains)


def missing_reduction(network: Network, plain: Placing, reduced: Placing) -> list[Finding]:
    """The size of what is assumed by taking the tape's lengths for those of the grid."""
    shifts = np.nan_to_num(np.linalg.norm((plain.coordinates - reduced.coordinates)[:, :2], axis=1))
    measured = [(one, other) for one, other in zip(plain.lines, reduced.lines) if one.passed is not None]
    before, after = np.reshape(
        [[line.misclosure / max(line.limit, 1e-3) for line in two] for two in measured], (-1, 2)
    ).T
    change = max((abs(one.misclosure - other.misclosure) for one, other in measured), default=0.0)
    figures = {"shift": float(shifts.max()), "closure": change, "remedy": Remedy(Action.SET_PARAMETER, "REDUCE", True)}
    better = float(before @ before - after @ after) * SIGMAS**2  # twice the log of the odds for the reduction
    moved = shifts > np.linalg.norm(precision(plain)[:, :2], axis=1)
    if moved.any() and better > -(SIGMAS**2) or better > SIGMAS**2:
        reach = Shifts(shifts, np.zeros(len(shifts)))
        return [warning("lines_not_reduced", points=network.points.ids[moved], reach=reach, **figures)]
    return [note("lines_not_reduced", **figures)] * bool(max(shifts.max(), change) > 1e-3)


def handed_on(network: Network, result: Placing, findings: list[Finding]) -> list[Finding]:
    """The points that a failed check, a doubted row or an untrusted point can spoil."""
    ids, rows = network.points.ids, network.observations
    named = [item for item in findings if item.reach is Scope.NAMED]
    doubted = np.isin(ids, [name for item in named for name in item.points])
    spoiled = result.point_failed.copy()
    marked = np.isin(rows.ids, [name for item in named for name in item.rows])
    for line in result.lines if marked.any() else ():
        targets = rows.target[line.rows][marked[line.rows]]
        own = list(line.feet) if np.isin(targets, (line.start, line.end)).any() else targets
        spoiled[own] |= result.computed[own]
    # A check may fail for a wrong end, unless another check at that end passes.
    checks = [(line.start, line.end, line.passed) for line in result.lines if line.passed is not None]
    ties = np.flatnonzero(rows.of(Kind.DISTANCE) & np.isfinite(result.row_computed))
    checks += [(rows.station[row], rows.target[row], result.row_status[row] == "ok") for row in ties]
    accused, cleared = (
        {end for *ends, passed in checks if passed == wanted for end in ends} for wanted in (False, True)
    )
    unsure = np.isin(np.arange(len(ids)), list(accused - cleared))
    lost = hanging(result, doubted | spoiled | unsure) & ~doubted & (result.computed | spoiled)
    return [fault("line_points_doubted", points=ids[lost], reach=Scope.NAMED)] * bool(lost.any())
