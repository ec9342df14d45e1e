"""An improved map."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..findings import Finding
from ..trust import Trust
from .estimation.advice import Advice
from .estimation.problem import Accuracy
from .geometry.regularities import Conditions


@dataclass(frozen=True, eq=False)
class Checked:
    """Rows of evidence, in their own unit."""

    status: np.ndarray
    residual: np.ndarray  # in the delivered map, minus what the row says
    sd: np.ndarray  # as used
    redundancy: np.ndarray
    w: np.ndarray  # NaN where nothing checks it


@dataclass(frozen=True, eq=False)
class Matches:
    status: np.ndarray  # matched, doubtful, no vertex or off
    vertex: np.ndarray  # the matched one, or else the likeliest
    probability: np.ndarray
    gap: np.ndarray  # metres from the point to where all other evidence puts that vertex
    square: np.ndarray  # that gap as a chi-square

    @property
    def matched(self) -> np.ndarray:
        return self.status == "matched"


@dataclass(frozen=True, eq=False)
class Estimate:
    places: np.ndarray  # of the nodes: the vertices, then the points
    covariance: np.ndarray  # (nodes, 2, 2) about the truth, so with what holding a vertex costs
    influence: np.ndarray  # metres; the most that an unnoticed blunder in one of its own measures moves it
    withheld: np.ndarray  # metres between the delivered and the best place
    slipped: np.ndarray  # vertices that were drawn much worse than the others
    matches: Matches
    measures: Checked
    meridians: np.ndarray  # to be added to a bearing to give the azimuth on the grid
    conditions: Conditions
    condition_tests: Checked  # kept, given up, rejected or off
    area: np.ndarray  # of each polygon
    sd_area: np.ndarray
    area_tests: Checked  # of each polygon; status "" without a registered area
    accuracy: Accuracy
    sheet: np.ndarray  # of each vertex
    sheet_shift: np.ndarray  # the mean move of each sheet's vertices
    sheet_noise: np.ndarray
    advice: Advice

    @property
    def noise(self) -> float:
        """Of a vertex alone, over all sheets."""
        return float(np.sqrt(np.mean(self.sheet_noise[self.sheet] ** 2)))


@dataclass(frozen=True, eq=False)
class Improvement:
    estimate: Estimate
    findings: list[Finding]
    trust: Trust  # of the nodes
