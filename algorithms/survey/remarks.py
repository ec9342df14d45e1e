"""What an adjustment has to say beside the causes of its misfit."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..adjustment.estimate import Estimate
from ..adjustment.result import LEAST_REDUNDANCY, Adjustment
from ..findings import Finding, Scope, fault, phrase, warning
from ..network.equations import ANGULAR, PARTS
from ..network.model import HEIGHT, PLANE, VERTICAL, Kind, Role, is_control
from ..network.start.coordinates import Start
from ..quality.assumptions import unchecked_assumptions
from ..quality.geodesy import geodetic_findings, geoid_offset
from ..quality.reach import inherited, spread
from ..quality.same_marks import same_marks
from ..quality.scatter import scatter_findings
from ..quality.second_solutions import mirrored_in_height
from .attempts import Attempt
from .outcome import UNOBSERVED
from .resolution import Resolution

WEAK_POINT = 1.0  # metres of standard ellipse
CARRIED_OFF = 2.0  # metres by which the other points' coordinates may pull a free network off its control
ROUGH = 10.0  # metres; a datum point that moves less is only rough


def with_remarks(result: Adjustment, attempt: Attempt, resolution: Resolution) -> Adjustment:
    estimate, explanation = resolution.statistics.estimate, resolution.explanation
    named = {cause.hypothesis.mistake for cause in explanation.causes if explanation.beyond_chance(cause)}
    assumed = [hypothesis for hypothesis in resolution.assumed if hypothesis.mistake not in named]
    findings = [
        *inherited(estimate),
        *attempt.findings,
        *(spread(estimate, finding) for finding in resolution.findings),
        *result.findings,
        *scatter_findings(resolution.statistics, explanation),
        *unchecked_assumptions(estimate, assumed, explanation.residuals, result.points.sd),
        *_about_the_datum(result, estimate),
        *_second_solutions(result, estimate, attempt.start),
        *_about_precision(result, estimate, attempt.aside.extras),
        *geodetic_findings(estimate.problem, estimate.coordinates, estimate.datum.local_heights),
        *(geoid_offset(estimate.problem, estimate.coordinates) if named or result.global_test_passed is False else ()),
        *same_marks(result),
    ]
    return replace(result, findings=findings)


def _free_and_local(estimate: Estimate) -> tuple[list[bool], list[bool]]:
    """For the plane and the heights: whether datum points carry them, and whether too few of those have coordinates."""
    problem = estimate.problem
    control = estimate.model.touched & is_control(problem.roles)
    placed = (estimate.model.parts_of(estimate.datum.carriers) | control) & np.isfinite(problem.given[:, 1:])
    free = [any(body.defect for body in estimate.datum.bodies), bool(estimate.datum.islands)]
    return free, [free[part] and placed[:, part].sum() < 2 - part for part in (PLANE, VERTICAL)]


def _about_the_datum(result: Adjustment, estimate: Estimate) -> list[Finding]:
    rows, ids, (free, local) = estimate.model.rows, result.network.points.ids, _free_and_local(estimate)
    lengths = ~ANGULAR[rows.kind] & (PARTS[rows.kind, PLANE] | rows.of(Kind.ZENITH, Kind.VERTICAL_ANGLE).any())
    idle = (result.network.points.roles == Role.DATUM).any() and not any(free) and not result.options.free
    unobserved, levelled = result.points.remarks == UNOBSERVED, estimate.datum.local_heights
    cases = [
        (local[PLANE] and not lengths.any(), fault("arbitrary_scale")),
        (unobserved.any(), warning("points_unobserved", points=ids[unobserved])),
        (levelled.any(), warning("no_height_tied", points=ids[levelled])),
        (local[PLANE], warning("local_frame")),
        (local[VERTICAL], warning("local_heights")),
        (idle, warning("datum_points_idle")),
    ]
    return [finding for applies, finding in cases if applies] + (_two_frames(result, estimate) if any(free) else [])


def _two_frames(result: Adjustment, estimate: Estimate) -> list[Finding]:
    """Datum points in two frames put a free network between them, far from most."""
    places, found = result.points.coordinates, []
    carrying, shifts = estimate.model.parts_of(estimate.datum.carriers), places - estimate.problem.given
    for part, axes, kind in (
        (PLANE, slice(HEIGHT), "two_frames"),
        (VERTICAL, slice(HEIGHT, None), "two_height_datums"),
    ):
        own = np.flatnonzero(carrying[:, part] & np.isfinite(shifts[:, axes]).all(axis=1))
        if len(own) < 2:
            continue
        size = np.linalg.norm(places[own, axes] - places[own, axes].mean(axis=0), axis=1).max()
        apart = np.linalg.norm(shifts[own, axes] - shifts[own[0], axes], axis=1)
        control = own[is_control(result.network.points.roles[own, part])]
        if 0 < len(control) < len(own) and np.linalg.norm(shifts[control, axes], axis=1).min() > CARRIED_OFF:
            found.append(fault(kind, points=estimate.problem.ids[control], gap=apart.max()))
        elif apart.max() > max(ROUGH, size) and np.median(np.linalg.norm(shifts[own, axes], axis=1)) > ROUGH / 10:
            far = apart > apart.max() / 2
            fewer = own[far if 2 * far.sum() <= len(own) else ~far]
            found.append(fault(kind, points=estimate.problem.ids[fewer], gap=apart.max()))
    return found


def _second_solutions(result: Adjustment, estimate: Estimate, start: Start) -> list[Finding]:
    doubted = start.two_heights | start.guessed & result.points.unchecked | mirrored_in_height(estimate)
    names = result.network.points.ids[doubted & result.points.adjusted[:, VERTICAL]]
    found = [fault("up_or_down", points=names, reach=_with_dependants(estimate, doubted))] if len(names) else []
    if start.may_be_mirrored:
        found.append((warning if _free_and_local(estimate)[1][PLANE] else fault)("mirror_image"))
    return found


def _with_dependants(estimate: Estimate, doubted: np.ndarray) -> Scope:
    """The points alone, if they are tied to nothing but control."""
    ends, unknown = estimate.model.rows.ends, np.r_[estimate.model.unknown_parts.any(axis=1) & ~doubted, False]
    return Scope.ALL if unknown[ends[np.r_[doubted, False][ends].any(axis=1)]].any() else Scope.NAMED


def _about_precision(result: Adjustment, estimate: Estimate, frozen: np.ndarray) -> list[Finding]:
    extras, expected = estimate.problem.extras, estimate.determined_count
    held = [
        phrase("extra_unknown", what=extras.kind[extra], name=extras.name[extra]) for extra in np.flatnonzero(frozen)
    ]
    thin = [group.name for group in result.components if not group.estimable and result.options.variance_components]
    weak = result.network.points.ids[result.points.ellipses.major > WEAK_POINT]
    spoilt = abs(result.weight_check - expected) > 1e-3 + 1e-7 * expected
    cases = [
        (held, warning("unknowns_held_at_zero", unknowns=held)),
        (thin, warning("groups_too_thin", least=LEAST_REDUNDANCY, groups=thin)),
        (len(weak), warning("points_weak", points=weak)),
        (spoilt, warning("weight_check_fails", found=result.weight_check, expected=expected)),
    ]
    return [finding for applies, finding in cases if applies]
