"""Plan network."""

from __future__ import annotations

from functools import partial

from ....algorithms.survey.plan import plan
from ...language import later
from ..shared import network_inputs as inputs
from ..shared.adjusting import AdjustingAlgorithm, watched, write_adjustment
from ..shared.parameters import Parameter
from ..shared.run import Run

_WITHOUT_RESIDUALS = (
    "SIGMA0_RATIO",
    "GLOBAL_TEST_PASSED",
    "SUSPECT_COUNT",
    "REMOVED_COUNT",
    "FAILED_CONDITION_COUNT",
    "SIGMA0_RATIO_1",
    "SIGMA0_RATIO_2",
)
_NEED_VALUES = (
    "BLUNDERS",
    "REDUCE",
    "VARIANCE",
    "VARIANCE_COMPONENTS",
    "MEAN_HEIGHT",
    "GEOID_HEIGHT",
    "REFRACTION",
    "VALUE_FIELD",
)


class PlanNetwork(AdjustingAlgorithm):
    identifier = "plannetwork"
    title = later("Plan network")
    summary = later(
        "Shows how precise and how well checked a network will be, before anything is measured. Points need rough "
        "coordinates, observations need no values. Lines drawn between the points are sights: "
        "a direction and a distance each."
    )

    def parameters(self) -> list[Parameter]:
        parameters = super().parameters()
        for parameter in parameters:  # accepted, so that one set of values serves both algorithms
            if parameter.name() in _NEED_VALUES:
                parameter.setFlags(parameter.flags() | Parameter.Flag.FlagHidden)
        return parameters

    def figures(self) -> list[tuple[str, str, type]]:
        return [figure for figure in super().figures() if figure[0] not in _WITHOUT_RESIDUALS]

    def execute(self, run: Run) -> None:
        survey, options, _ = inputs.read_inputs(run, planned=True)
        result = watched(survey, run.progress, partial(plan, survey.network, options))
        run.conclude(write_adjustment(run, survey, result), result.trust)
