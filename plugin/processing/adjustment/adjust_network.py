"""Adjust network."""

from __future__ import annotations

from functools import partial

from ....algorithms.survey.adjust import adjust
from ...language import later
from ..shared import network_inputs as inputs
from ..shared.adjusting import AdjustingAlgorithm, watched, write_adjustment
from ..shared.run import Run


class AdjustNetwork(AdjustingAlgorithm):
    identifier = "adjustnetwork"
    title = later("Adjust network")
    summary = later(
        "Computes the best coordinates from redundant survey observations, by least squares. It tells how precise each "
        "point is and which observations do not fit. New points need no coordinates; plane, "
        "height and spatial networks all work."
    )

    def execute(self, run: Run) -> None:
        survey, options, _ = inputs.read_inputs(run)
        result = watched(survey, run.progress, partial(adjust, survey.network, options))
        run.conclude(write_adjustment(run, survey, result), result.trust)
