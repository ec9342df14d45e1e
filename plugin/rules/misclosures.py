"""Traverses and parcels tested against a limit of misclosure."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...algorithms.acceptance.closure import Closure, close_ring, judge_closures, ring_area
from ...algorithms.acceptance.tolerances import FAIL, Verdicts
from ...algorithms.acceptance.traverses import Traverses
from ...algorithms.findings import Action, Finding, Remedy, Scope, fault, phrase, warning
from ...algorithms.network.units import MILLIMETRE, from_complex, to_complex
from ...algorithms.quality.assumptions import LIKELY_HEIGHT
from .courses import Courses
from .rule import Limit

MOST_HINTS = 3  # more candidates than this tell nothing
MATTERS = 1 / 3  # of the limit, for reductions that were left off


@dataclass
class ClosureCheck:
    """In metres and radians."""

    names: np.ndarray
    closures: list[Closure]
    outlines: list[np.ndarray]  # north + i east; with NaN where there is no place for it
    limits: np.ndarray
    angle_limits: np.ndarray
    verdicts: Verdicts
    findings: list[Finding]
    areas: np.ndarray | None = None


def _limits(closures: list[Closure], limit: Limit) -> np.ndarray:
    return limit.at(np.array([closure.length for closure in closures])) * MILLIMETRE


def _hint(kind: str, candidates: list) -> list[Finding]:
    return [phrase(kind, candidates=list(dict.fromkeys(candidates)))] * (0 < len(candidates) <= MOST_HINTS)


def check_traverses(found: Traverses, ids: np.ndarray, limit: Limit, angle_limit: float) -> ClosureCheck:
    """`angle_limit` is for one angle, and grows with the root of their number."""
    closures, names = found.closures, np.array(["-".join(ids[route]) for route in found.routes], object)
    limits = _limits(closures, limit)
    angle_limits = angle_limit * np.sqrt([closure.angles or np.nan for closure in closures])
    verdicts, findings = judge_closures(closures, limits, angle_limits), list(found.findings)
    for own in np.flatnonzero(verdicts.verdict == FAIL).tolist():
        closure, route, gap = closures[own], ids[found.routes[own]], abs(closures[own].gap)
        new = dict.fromkeys(ids[point] for point in found.routes[own] if point not in found.known) or route
        if verdicts.reason[own] == "closure_angles_off":
            hints = _hint("closure_hint_angle", route[closure.turned_corners(limits[own])].tolist())
            findings.append(fault("traverse_angles_fail", points=new, reach=Scope.NAMED, name=names[own], hints=hints))
        else:
            hints = _hint(
                "closure_hint_leg", [f"{route[leg]}-{route[leg + 1]}" for leg in closure.long_legs(limits[own])]
            )
            figures = {"name": names[own], "gap": gap, "limit": limits[own], "hints": hints * (closure.angles > 0)}
            findings.append(fault("closure_fails", points=new, reach=Scope.NAMED, **figures))
    if (matters := (verdicts.verdict == FAIL) & (found.by_height > MATTERS * limits)).any():
        findings.append(warning("closure_at_sea_level", size=found.by_height[matters].max(), height=LIKELY_HEIGHT))
    if (matters := found.neglected > MATTERS * limits).any():
        remedy = Remedy(Action.SET_PARAMETER, "REDUCE", True)
        findings.append(warning("closure_not_reduced", size=found.neglected[matters].max(), remedy=remedy))
    if found.open_stations:
        findings.append(warning("traverse_open", points=ids[found.open_stations]))
    outlines = [to_complex(found.coordinates[route]) for route in found.routes]
    return ClosureCheck(names, closures, outlines, limits, angle_limits, verdicts, findings)


def check_parcels(courses: Courses, limit: Limit) -> ClosureCheck:
    names, rings = np.array(list(courses.parcels), object), list(courses.parcels.values())
    closures = [close_ring(courses.bearing[rows], courses.chord[rows], courses.run[rows]) for rows in rings]
    limits, no_angles = _limits(closures, limit), np.full(len(rings), np.nan)
    outlines = [courses.start[rows[0]] + closure.corners for rows, closure in zip(rings, closures)]
    verdicts, findings = judge_closures(closures, limits, no_angles), []
    for own in np.flatnonzero(verdicts.verdict == FAIL).tolist():
        closure, rows, at = closures[own], rings[own], courses.table.at
        hints = _hint("closure_hint_leg", [at(row) for row in rows[closure.long_legs(limits[own])]])
        hints += _hint("closure_hint_bearing", [at(row) for row in rows[closure.turned_legs(limits[own])]])
        figures = {"name": names[own], "gap": abs(closure.gap), "limit": limits[own], "hints": hints}
        findings.append(fault("closure_fails", reach=Scope.NAMED, places=from_complex(outlines[own][:1]), **figures))
    areas = [ring_area(closure, courses.run[rows], courses.radius[rows]) for rows, closure in zip(rings, closures)]
    areas_that_hold = np.where(verdicts.verdict == FAIL, np.nan, areas)
    return ClosureCheck(names, closures, outlines, limits, no_angles, verdicts, findings, areas_that_hold)
