"""Mistakes that spoil a network beyond any linear model, found by trial: its units, its axes, a reversed bearing."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import lsqr

from ...adjustment.datum.determination import Aside, find_start, first_estimate
from ...adjustment.estimate import Estimate, State, linear_solution
from ...adjustment.iteration import moved
from ...adjustment.options import Options
from ...adjustment.problem import pose
from ...arrays import look_up, pair_keys
from ...errors import SurveyError
from ...findings import Action, Finding, Remedy, Scope, fault, phrase, warning
from ...network.equations import ANGULAR, touched_parts
from ...network.model import PLANE, Kind, Network, Use, is_control
from ...network.start.coordinates import Start
from ...network.units import DEGREE, FOOT, GON, TURN, AngleUnit, to_complex
from ...progress import Progress
from .hypotheses import SCALE
from .search import Explanation

CLEARLY_BETTER = 0.2  # of the misfit
MOST_TURNED = 8  # bearings that are tried the other way round
MOST_EXCHANGED = 3000  # rows of a network in which targets are tried the other way round
UNITS = {
    AngleUnit.GON: "angle_unit_gon",
    AngleUnit.DEGREES: "angle_unit_degrees",
    AngleUnit.PACKED: "angle_unit_packed",
}


def _readings(network: Network, options: Options) -> Iterator[tuple[Finding, Network]]:
    rows, points = network.observations, network.points
    angular, unit = ANGULAR[rows.kind], options.angle_unit
    for other in AngleUnit if angular.any() else ():
        values = np.where(angular, other.to_radians(unit.from_radians(rows.value)), rows.value)
        if other is not unit and np.isfinite(values).sum() == np.isfinite(rows.value).sum():
            remedy = Remedy(Action.SET_PARAMETER, "ANGLE_UNIT", list(AngleUnit).index(other))
            finding = fault(
                "angles_fit_another_unit", read=phrase(UNITS[unit]), fit=phrase(UNITS[other]), remedy=remedy
            )
            yield finding, network.with_observations(value=values)
    if np.isfinite(points.coordinates[:, 0]).sum() > 1:
        yield fault("axes_swapped"), network.with_points(coordinates=points.coordinates[:, [1, 0, 2]])
    # Two exchanged control points fit a network that is turned round, and a sound third one then looks wrong.
    control = np.flatnonzero(is_control(points.roles[:, PLANE]) & (touched_parts(rows, len(points))[:, PLANE] > 0))
    for pair in (
        map(list, combinations(control, 2))
        if 2 < len(control) <= 4 and len(rows) <= MOST_EXCHANGED and not options.free
        else ()
    ):
        coordinates = points.coordinates.copy()
        coordinates[pair] = coordinates[pair[::-1]]
        yield fault("control_ids_exchanged", points=points.ids[pair]), network.with_points(coordinates=coordinates)
    lengths = ~angular & (rows.station >= 0)
    for factor, kind in ((FOOT, "lengths_fit_as_feet"), (1 / FOOT, "lengths_fit_as_metres")) if lengths.any() else ():
        yield fault(kind), network.with_observations(value=np.where(lengths, rows.value * factor, rows.value))


def _after_a_few_steps(network: Network, options: Options, freedom: int, progress: Progress) -> Estimate | None:
    """None if it runs away, or if fewer than `freedom` surplus observations show how it fits."""
    problem = pose(network, replace(options, reduce=False))
    try:
        start = find_start(problem, progress.part())
        estimate = first_estimate(problem, start, Aside.nothing(problem), None, progress.part())[0]
        for _ in range(5 if options.distance_scale else 3):
            if estimate.degrees_of_freedom < max(freedom, 1) or np.abs(estimate.step).max(initial=0) > 1e7:
                return None
            estimate = linear_solution(moved(estimate, estimate.step, estimate.basis), progress.part())
    except SurveyError:
        return None
    return estimate


def _ratio(estimate: Estimate) -> float:
    sizes = np.abs(estimate.misclosures / estimate.sd)[estimate.observed]
    return float(np.sqrt(np.sum(sizes**2) / estimate.degrees_of_freedom))


def _misfit(network: Network, options: Options, freedom: int, progress: Progress) -> float:
    estimate = _after_a_few_steps(network, options, freedom, progress)
    return _ratio(estimate) if estimate else np.inf


def _fits(trial: float, misfit: float, freedom: int) -> bool:
    """With few surplus observations, one of many trials may fit by chance."""
    return trial < min(CLEARLY_BETTER * misfit, 30) and (trial / misfit) ** max(freedom, 1) < 1e-3


def refuse_misreading(network: Network, options: Options, misfit: float, freedom: int, progress: Progress) -> None:
    """For a network that fits badly or not at all: raise if another reading of its tables fits."""
    trials = [
        (_misfit(other, options, freedom, progress.part()), finding) for finding, other in _readings(network, options)
    ]
    if trials and _fits((best := min(trials, key=lambda trial: trial[0]))[0], misfit, freedom):
        raise SurveyError(best[1])
    # Any other factor on the lengths; between two control points it would fit whatever was wrong.
    control = is_control(network.points.roles[:, PLANE]).sum()
    if (
        control > 2
        and not options.free
        and (estimate := _after_a_few_steps(network, replace(options, distance_scale=True), freedom - 1, progress))
    ):
        scales = estimate.parameters[3 * len(network.points) :][estimate.problem.extras.of("scale")]
        if len(scales) == 1 and abs(scales[0]) > SCALE.most and _fits(_ratio(estimate), misfit, freedom - 1):
            raise SurveyError(fault("lengths_fit_by_a_factor", factor=1 / (1 + scales[0])))


def exchanged_targets(first: State, explanation: Explanation, progress: Progress) -> list[Finding]:
    """Two exchanged targets fit a station on their other side. With few more sights, that wrong place may win."""
    rows, network, found = first.model.rows, first.problem.network, []
    if not explanation.gross or len(rows) > MOST_EXCHANGED:
        return []
    stations = np.unique(np.concatenate([rows.station[cause.hypothesis.rows] for cause in explanation.gross]))
    for station in stations[stations >= 0][:MOST_TURNED]:
        own, targets, elsewhere = (
            network.observations.station == station,
            network.observations.target,
            rows.station != station,
        )
        checking = [
            point
            for point in np.unique(rows.target[~elsewhere])
            if first.problem.roles[point].any() or point in rows.ends[elsewhere]
        ]
        for pair in combinations(checking, 2) if len(checking) <= 4 and station not in rows.target else ():
            trial = network.with_observations(
                target=np.where(own & np.isin(targets, pair), sum(pair) - targets, targets)
            )
            if _misfit(trial, first.problem.options, first.degrees_of_freedom, progress.part()) < 3:
                names = {"station": network.points.ids[station], "targets": network.points.ids[list(pair)]}
                found.append(
                    fault("targets_may_be_exchanged", rows=network.observations.ids[own], reach=Scope.NAMED, **names)
                )
    return found


def start_with_a_bearing_turned(
    network: Network, options: Options, misfit: float, freedom: int, progress: Progress
) -> Start | None:
    """If exactly one bearing makes the network fit when it is reversed. From there it shows as the blunder."""
    fitting = []
    for row in _maybe_reversed(network).tolist():
        values = network.observations.value.copy()
        values[row] += TURN / 2
        turned = network.with_observations(value=values)
        fitting += [turned] * _fits(_misfit(turned, options, freedom, progress.part()), misfit, freedom)
    return find_start(pose(fitting[0], options), progress) if len(fitting) == 1 else None


def _maybe_reversed(network: Network) -> np.ndarray:
    """As vectors, bearings with their distances are a linear problem. A reversed one has its residual along itself."""
    rows, points = network.observations, network.points
    pairs = pair_keys(rows.station, rows.target, len(points))
    bearings, distances = (
        np.flatnonzero(rows.of(kind) & (rows.use == Use.OBSERVED)) for kind in (Kind.AZIMUTH, Kind.DISTANCE)
    )
    vectors = look_up(pairs[distances], rows.value[distances], pairs[bearings]) * np.exp(1j * rows.value[bearings])
    bearings, vectors = bearings[np.isfinite(vectors)], vectors[np.isfinite(vectors)]
    if not len(bearings):
        return bearings
    places = to_complex(points.coordinates)
    known = is_control(points.roles[:, PLANE]) & np.isfinite(places)
    layout = np.tile([-1.0, 1.0], len(bearings)), rows.ends[bearings, :2].ravel(), 2 * np.arange(len(bearings) + 1)
    design = sparse.csr_matrix(layout, (len(bearings), len(points)))
    gaps = vectors - design[:, known] @ (places[known] - places[known][:1])
    free = design[:, ~known]
    fitted = [free @ lsqr(free, part, atol=1e-10, btol=1e-10)[0] if free.nnz else 0 for part in (gaps.real, gaps.imag)]
    excess = (gaps - fitted[0] - 1j * fitted[1]) * np.exp(-1j * np.angle(vectors))
    along = np.flatnonzero(excess.real > 10 * np.abs(excess.imag))
    return bearings[along[np.argsort(-excess.real[along] + 10 * np.abs(excess.imag[along]))[:MOST_TURNED]]]


def unit_findings(network: Network, options: Options) -> list[Finding]:
    """Signs of a wrong angle unit in the values themselves, for networks with nothing to check them."""
    rows = network.observations
    circle, zenith = (
        rows.value[rows.of(*kinds) & (rows.use == Use.OBSERVED)]
        for kinds in ((Kind.DIRECTION, Kind.AZIMUTH), [Kind.ZENITH])
    )
    if options.angle_unit is not AngleUnit.GON:
        beyond = (circle > TURN * 1.001).mean() > 0.02 if len(circle) else False
        level = len(zenith) > 5 and np.abs(np.quantile(zenith, [0.2, 0.8]) - 100 * DEGREE).max() < 4 * DEGREE
        return [warning("angles_look_like_gon")] * bool(beyond or level)
    # Of n directions around the circle, none lies in the last tenth with a chance of 0.9 ** n.
    short = len(circle) > 80 and 340 * GON < circle.max() <= 360 * GON and len(np.unique(circle)) > 80
    level = len(zenith) > 5 and np.abs(np.quantile(zenith, [0.2, 0.8]) - 90 * GON).max() < 4 * GON
    return [warning("angles_look_like_degrees")] * bool(short or level)
