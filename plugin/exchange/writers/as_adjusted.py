"""The network that we adjust, in terms that a program without reductions or a search for start values can take."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....algorithms.adjustment.common_errors import with_common_errors
from ....algorithms.adjustment.datum.determination import find_start
from ....algorithms.adjustment.options import Options
from ....algorithms.adjustment.problem import Problem, pose
from ....algorithms.adjustment.result import Adjustment
from ....algorithms.errors import SurveyError
from ....algorithms.findings import Finding, Severity, fault, note, warning
from ....algorithms.network.model import PART_OF_AXIS, Kind, Network, Role, Use
from ....algorithms.network.validation import validate
from ....algorithms.progress import Progress
from ....algorithms.survey.adjust import adjust
from ..programs.gama import TAGS
from .on_the_grid import RESTATED, on_the_grid

SHARED = ("assumption_unchecked", "shared_cause")
PLAIN = (*TAGS.values(), Kind.DELTA_EAST, Kind.DELTA_NORTH, Kind.DELTA_HEIGHT, Kind.EAST, Kind.NORTH, Kind.HEIGHT)


def as_adjusted(network: Network, options: Options, progress: Progress) -> tuple[Problem, list[Finding]]:
    """With our weights and reductions, our result as start coordinates, and the rows that we set aside turned off."""
    validate(network)
    problem = with_common_errors(pose(network, options))
    rows = problem.rows
    foreign = (rows.use == Use.EXACT) | (rows.use == Use.OBSERVED) & ~rows.of(*PLAIN, *RESTATED)
    if foreign.any():
        raise SurveyError(fault("gama_foreign_rows", rows=rows.ids[foreign]))
    try:
        result = adjust(network, options, progress.part())
    except SurveyError as error:  # that is when a second opinion is wanted most
        if (rows.of(*RESTATED) & (rows.use == Use.OBSERVED)).any():
            raise
        problem, findings = _weighted(problem, progress), [warning("gama_unadjusted", causes=error.findings)]
    else:
        problem, findings = _after(problem, result)
    off = problem.rows.ids[problem.rows.use != Use.OBSERVED]
    return problem, [*problem.findings, *findings, *[warning("gama_rows_off", rows=off)] * bool(len(off))]


def _after(problem: Problem, result: Adjustment) -> tuple[Problem, list[Finding]]:
    rows, found, points = problem.rows, result.observations, result.points
    used = (rows.use == Use.OBSERVED) & ~np.isin(found.status, ("unused", "removed"))
    rows = replace(
        rows,
        value=rows.value + np.nan_to_num(found.reduction),
        sd=np.where(np.isnan(found.sd), rows.sd, found.sd),
        use=np.where(used, Use.OBSERVED, Use.OFF),
    )
    # The given coordinates of datum points define the datum, so they stay.
    replaced = (problem.roles == Role.NEW)[:, PART_OF_AXIS] | np.isnan(problem.given)
    places = np.where(replaced & points.adjusted[:, PART_OF_AXIS], points.coordinates, problem.given)
    lost = problem.ids[points.status == "undetermined"]
    findings = [warning("gama_undetermined", points=lost)] * bool(len(lost))
    # Gama shares our assumptions, so its agreement says nothing about them.
    findings += [
        replace(item, severity=min(item.severity, Severity.WARNING)) for item in result.findings if item.kind in SHARED
    ]
    findings += [note("gama_reduced")] * bool(np.nan_to_num(found.reduction).any())
    findings += [note("gama_restated")] * bool((used & rows.of(*RESTATED)).any())
    problem = replace(problem, network=problem.network.with_points(coordinates=places), rows=rows)
    return on_the_grid(problem, points.coordinates), findings


def _weighted(problem: Problem, progress: Progress) -> Problem:
    rows = problem.rows
    modelled = problem.options.instrument.sd(rows, find_start(problem, progress).coordinates)
    return replace(problem, rows=replace(rows, sd=np.where(np.isnan(rows.sd), modelled, rows.sd)))
