"""Recognise a whole table that was read the wrong way: its angle unit, its axes, its length unit."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..adjustment.determination import Aside, find_start, prepare
from ..adjustment.options import Options
from ..adjustment.problem import pose
from ..errors import SurveyError
from ..network.equations import ANGULAR
from ..network.model import Kind, Network, Use
from ..network.units import DEGREE, FOOT, GON, TURN, AngleUnit
from ..progress import Progress

CLEARLY_BETTER = 0.2  # of the misfit


def _readings(network: Network, options: Options) -> Iterator[tuple[str, Network]]:
    rows, points = network.observations, network.points
    angular, unit = ANGULAR[rows.kind], options.angle_unit
    for other in AngleUnit if angular.any() else ():
        values = np.where(angular, other.to_radians(unit.from_radians(rows.value)), rows.value)
        if other is not unit and np.isfinite(values).sum() == np.isfinite(rows.value).sum():
            message = (
                f"The angles were read as {unit.label}, but they fit as {other.label}. "
                f"Set the angle unit to {other.label}."
            )
            yield message, network.with_observations(value=values)
    if np.isfinite(points.coordinates[:, 0]).sum() > 1:
        message = (
            "East and north seem swapped (or the angles run anticlockwise): the observations only fit the mirror "
            "image of the points. Exchange the two columns; in Swiss and German usage Y is east."
        )
        yield message, network.with_points(coordinates=points.coordinates[:, [1, 0, 2]])
    lengths = ~angular & ~rows.of(Kind.EAST, Kind.NORTH, Kind.HEIGHT)
    for factor, name in ((FOOT, "feet"), (1 / FOOT, "metres")) if lengths.any() else ():
        message = (
            f"The lengths do not fit the coordinates, but they do as {name}. Set the unit of the observed lengths."
        )
        yield message, network.with_observations(value=np.where(lengths, rows.value * factor, rows.value))


def _misfit(network: Network, options: Options, freedom: int, progress: Progress) -> float:
    """The sigma0 ratio after a few steps; infinite if fewer than `freedom` surplus observations show it."""
    problem = pose(network, options)
    try:
        solver = prepare(problem, find_start(problem, progress.part()), Aside.nothing(problem), None, progress.part())
        for _ in range(3):
            if solver.degrees_of_freedom < max(freedom, 1) or np.abs(solver.step).max(initial=0) > 1e7:
                return np.inf
            solver.move(solver.step)
            solver.linear_solution(progress.part())
    except SurveyError:
        return np.inf
    sizes = np.abs(solver.misclosures / solver.sd)[solver.observed]
    return float(np.sqrt(np.sum(sizes**2) / solver.degrees_of_freedom))


def refuse_misreading(network: Network, options: Options, misfit: float, freedom: int, progress: Progress) -> None:
    """For a network that fits badly or not at all: raise if another reading of its tables fits."""
    options = replace(options, reduce=False)
    trials = [
        (_misfit(other, options, freedom, progress.part()), message) for message, other in _readings(network, options)
    ]
    best, message = min(trials, default=(np.inf, ""))
    # With few surplus observations, one of the many readings may fit by chance.
    if best < min(CLEARLY_BETTER * misfit, 30) and (best / misfit) ** max(freedom, 1) < 1e-3:
        raise SurveyError(message)


def unit_warnings(network: Network, options: Options) -> list[str]:
    """Signs of a wrong angle unit in the values themselves, for networks with nothing to check them."""
    rows = network.observations[network.observations.use == Use.OBSERVED]
    circle, zenith = rows.value[rows.of(Kind.DIRECTION, Kind.AZIMUTH)], rows.value[rows.of(Kind.ZENITH)]
    if options.angle_unit is not AngleUnit.GON:
        beyond = (circle > TURN * 1.001).mean() > 0.02 if len(circle) else False
        level = len(zenith) > 5 and np.abs(np.quantile(zenith, [0.2, 0.8]) - 100 * DEGREE).max() < 4 * DEGREE
        return ["The angles were read as degrees, but look like gon. Check the angle unit."] * bool(beyond or level)
    # Of n directions around the circle, none lies in the last tenth with a chance of 0.9 ** n.
    short = len(np.unique(circle)) > 80 and 340 * GON < circle.max() <= 360 * GON
    level = len(zenith) > 5 and np.abs(np.quantile(zenith, [0.2, 0.8]) - 90 * GON).max() < 4 * GON
    return ["The angles were read as gon, but look like degrees. Check the angle unit."] * bool(short or level)
