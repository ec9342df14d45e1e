"""Adjust a whole map to the evidence about it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import root
from ..errors import SurveyError
from ..findings import fault
from ..progress import Progress
from ..trust import decide_trust
from .decisions.rivals import find_rivals
from .decisions.seams import find_seams, spans_of
from .describe import describe
from .estimation.distortion import cover
from .estimation.finish import finish
from .estimation.problem import Problem
from .evidence import Evidence
from .geometry.regularities import candidates
from .geometry.topology import Fabric
from .judging import judge, undetermined
from .result import Improvement
from .rounds import settle_choices
from .start import first_matches

MOST_VERTICES = 1_000_000
MOST_CORNERS = 300  # of a parcel whose registered area is used; its row joins them all


def improve(fabric: Fabric, evidence: Evidence, progress: Progress, names: np.ndarray | None = None) -> Improvement:
    """`names` are those of the vertices, for the findings."""
    check_size(len(fabric))
    searching, choosing, finishing = progress.split(3)
    problem = pose(fabric, evidence, searching)
    outcome = settle_choices(problem, choosing)
    finished = finish(outcome.solution, finishing)
    rivals = find_rivals(outcome.solution)
    estimate = describe(outcome, finished, rivals)
    ids = np.r_[vertex_names(len(fabric)) if names is None else names, problem.evidence.points.ids]
    findings = [*evidence.findings, *judge(outcome, finished, rivals, estimate, ids)]
    sd = np.column_stack([root(np.einsum("nii->ni", estimate.covariance)), np.zeros(len(ids))])
    coordinates = np.column_stack([estimate.places.real, estimate.places.imag])
    finishing(1.0)
    return Improvement(estimate, findings, decide_trust(findings, ids, coordinates, sd, ~undetermined(estimate)))


def check_size(vertices: int) -> None:
    if vertices > MOST_VERTICES:
        raise SurveyError(fault("map_too_large", count=vertices, limit=MOST_VERTICES))


def vertex_names(count: int) -> np.ndarray:
    return np.array([f"v{number}" for number in range(1, count + 1)], object)


def pose(fabric: Fabric, evidence: Evidence, progress: Progress) -> Problem:
    found = candidates(fabric)
    conditions = evidence.conditions.among(found, evidence.find_conditions)
    areas = np.full(fabric.outlines.count, np.nan) if evidence.areas is None else evidence.areas
    corners = np.bincount(fabric.outlines.polygon, minlength=len(areas))
    registered = np.flatnonzero((np.nan_to_num(areas) > 0) & (corners > 0) & (corners <= MOST_CORNERS))
    sheet = np.zeros(len(fabric), int) if evidence.sheet is None else evidence.sheet
    mesh, none = cover(fabric.places, progress.part()), np.full(len(evidence.points), -1)
    problem = Problem(
        fabric, evidence, mesh, conditions, sheet, np.zeros(len(fabric)), none, registered, areas[registered]
    )
    seeds, points = first_matches(problem, progress.part())
    if evidence.sheet is None:
        spans = spans_of(fabric, found, evidence.measures, fabric.places[seeds[seeds >= 0]], points[seeds >= 0])
        if seams := find_seams(fabric.places, spans, progress):
            problem = replace(problem, sheet=seams.sheet, astray=seams.astray)
    return replace(problem, seeds=seeds)
