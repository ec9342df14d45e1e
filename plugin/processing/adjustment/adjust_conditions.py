"""Adjust by conditions."""

from __future__ import annotations

from ....algorithms.conditions.adjust import adjust_by_conditions
from ....algorithms.conditions.methods import Method
from ....algorithms.errors import SurveyError
from ....algorithms.findings import warning
from ....algorithms.survey.adjust import adjust
from ...language import later, tr
from ...layers import styles
from ...report.network.conditions_and_control import conditions_report
from ...results import adjustment as results
from ...results.checks.conditions_and_control import condition_columns
from ...results.sheet import Sheet
from ..shared import network_inputs as inputs
from ..shared import parameters as declare
from ..shared.adjusting import fit_figures
from ..shared.base import Algorithm
from ..shared.parameters import Parameter
from ..shared.run import Run


class AdjustConditions(Algorithm):
    identifier, section = "adjustconditions", "adjustment"
    title = later("Adjust by conditions")
    summary = later(
        "Finds the figures in a network and shows how well each closes. These are station sums, triangles, side "
        "conditions, traverses, loops and repeats. It then adjusts the observations by these conditions alone, "
        "and compares that with the adjustment by coordinates. For at most 5,000 observations."
    )

    def parameters(self) -> list[Parameter]:
        methods = [tr("Correlates"), tr("Angular variations"), tr("Two phases")]
        return [
            *inputs.main_tables(),
            declare.angle_unit(),
            declare.choice(
                "METHOD", tr("Method"), tr("All three give the same result by different computations."), methods
            ),
            *declare.advanced(inputs.control_layer(), inputs.correlations(), inputs.free(), inputs.reduce()),
            *declare.advanced(inputs.variance(), inputs.held_control(), declare.significance()),
            *inputs.instrument(),
            *inputs.reduction_details(),
            *inputs.reading(),
            declare.sink(
                "OUTPUT_CONDITIONS", tr("Conditions"), tr("Each condition with its misclosure and test."), declare.ANY
            ),
            declare.observations(),
            declare.report(),
        ]

    def figures(self) -> list[tuple[str, str, type]]:
        return [*fit_figures(), ("FAILED_COUNT", tr("Conditions that do not close"), float)]

    def execute(self, run: Run) -> None:
        survey, options, _ = inputs.read_inputs(run)
        result = adjust_by_conditions(survey.network, options, Method(run.choice("METHOD")), run.progress.part())
        run.tell(result.findings)
        try:
            by_coordinates = adjust(survey.network, options, run.progress.part())
            disagreement = result.disagreement(by_coordinates)
            run.tell(finding for finding in by_coordinates.findings if finding.kind == "shared_cause")
        except SurveyError as error:
            disagreement = None
            run.tell([warning("nothing_to_compare", cause=error.findings)])
        columns = results.observation_columns(result.rows, result.observations, survey.frame)
        del columns["influence"], columns["weight"]
        run.write(
            "OUTPUT_OBSERVATIONS",
            lambda: results.observation_rows(survey, columns, result.coordinates),
            styles.observations,
        )
        run.write("OUTPUT_CONDITIONS", lambda: Sheet(condition_columns(survey, result)))
        run.results |= {"DEGREES_OF_FREEDOM": result.degrees_of_freedom, "SIGMA0_RATIO": result.sigma0_ratio}
        run.results |= {"WEIGHT_CHECK": result.weight_check, "FAILED_COUNT": int((~result.passed).sum())}
        run.conclude(conditions_report(survey, result, disagreement))
