"""Mistakes that spoil a network beyond any linear model, found by trial: its units, its axes, a reversed bearing."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import lsqr

from ...adjustment.determination import Aside, find_start, first_estimate
from ...adjustment.estimate import linear_solution
from ...adjustment.iteration import moved
from ...adjustment.options import Options
from ...adjustment.problem import pose
from ...arrays import look_up, pair_keys
from ...errors import SurveyError
from ...findings import Action, Finding, Remedy, fault, phrase, warning
from ...network.equations import ANGULAR
from ...network.model import PLANE, Kind, Network, Role, Use
from ...network.start.coordinates import Start
from ...network.units import DEGREE, FOOT, GON, TURN, AngleUnit, to_complex
from ...progress import Progress

CLEARLY_BETTER = 0.2  # of the misfit
MOST_TURNED = 8  # bearings that are tried the other way round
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
    lengths = ~angular & (rows.station >= 0)
    for factor, kind in ((FOOT, "lengths_fit_as_feet"), (1 / FOOT, "lengths_fit_as_metres")) if lengths.any() else ():
        yield fault(kind), network.with_observations(value=np.where(lengths, rows.value * factor, rows.value))


def _misfit(network: Network, options: Options, freedom: int, progress: Progress) -> float:
    """The sigma0 ratio after a few steps; infinite if fewer than `freedom` surplus observations show it."""
    problem = pose(network, replace(options, reduce=False))
    try:
        start = find_start(problem, progress.part())
        estimate = first_estimate(problem, start, Aside.nothing(problem), None, progress.part())[0]
        for _ in range(3):
            if estimate.degrees_of_freedom < max(freedom, 1) or np.abs(estimate.step).max(initial=0) > 1e7:
                return np.inf
            estimate = linear_solution(moved(estimate, estimate.step, estimate.basis), progress.part())
    except SurveyError:
        return np.inf
    sizes = np.abs(estimate.misclosures / estimate.sd)[estimate.observed]
    return float(np.sqrt(np.sum(sizes**2) / estimate.degrees_of_freedom))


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
    known = np.isin(points.roles[:, PLANE], (Role.FIXED, Role.WEIGHTED)) & np.isfinite(places)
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
