"""Check control points."""

from __future__ import annotations

from functools import partial

import numpy as np

from ....algorithms.ellipses import readable_scale
from ....algorithms.survey.control import check_control
from ....algorithms.trust import decide_trust
from ...language import later, tr
from ...layers import styles
from ...report.network.conditions_and_control import control_report
from ...results.adjustment import point_rows
from ...results.checks.conditions_and_control import control_columns, intersection_sheet
from ..shared import network_inputs as inputs
from ..shared import parameters as declare
from ..shared.base import Algorithm
from ..shared.parameters import Parameter
from ..shared.run import Run


class CheckControl(Algorithm):
    identifier, section = "checkcontrol", "checks"
    title = later("Check control points")
    summary = later(
        "Finds the control point that has moved or has wrong coordinates. Each is tested as if it were set free; "
        "the worst is released and the others are tested again, so that one bad point does not accuse its neighbours."
    )

    def parameters(self) -> list[Parameter]:
        pairs = tr(
            "For new points tied to control alone: where each two observations meet. "
            "Their weighted mean is the adjusted point."
        )
        return [
            *inputs.main_tables(),
            declare.angle_unit(),
            inputs.reduce(),
            *declare.advanced(
                inputs.control_layer(), inputs.correlations(), declare.significance(), declare.ellipse_scale()
            ),
            *inputs.instrument(),
            *inputs.reduction_details(),
            *inputs.reading(),
            declare.sink(
                "OUTPUT_POINTS",
                tr("Checked control"),
                tr("Each point with its estimated shift in mm and its test."),
                declare.POINTS,
            ),
            declare.sink("OUTPUT_INTERSECTIONS", tr("Pairwise intersections"), pairs, declare.POINTS, usual=False),
            declare.report(),
        ]

    def figures(self) -> list[tuple[str, str, type]]:
        return [("SUSPECT_IDS", tr("Suspect control points"), str)]

    def execute(self, run: Run) -> None:
        survey, options, _ = inputs.read_inputs(run)
        check = check_control(survey.network, options, run.progress.part())
        run.tell(check.findings)
        scale = run.number("ELLIPSE_SCALE") or readable_scale(check.coordinates, np.hypot(*check.shift[:, :2].T))
        style = partial(styles.control, scale=scale, frame=survey.frame)
        run.write("OUTPUT_INTERSECTIONS", lambda: intersection_sheet(survey, check), styles.intersections)
        run.write(
            "OUTPUT_POINTS",
            lambda: point_rows(survey, control_columns(survey, check), check.coordinates, "critical"),
            style,
        )
        run.results["SUSPECT_IDS"] = ",".join(survey.network.points.ids[check.suspects])
        trust = decide_trust(
            check.findings, survey.network.points.ids, check.coordinates, determined=check.status != "not control"
        )
        run.conclude(control_report(survey, check), trust)
