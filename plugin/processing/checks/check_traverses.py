"""Check traverses."""

from __future__ import annotations

import re

from ....algorithms.acceptance.traverses import close_traverses
from ....algorithms.network.units import MILLIGON
from ....algorithms.trust import decide_trust
from ...language import later, tr
from ...layers import styles
from ...report.checks.misclosures import closure_report
from ...results.checks.rules import closure_sheet
from ...rules.misclosures import check_traverses
from ..shared import network_inputs as inputs
from ..shared import parameters as declare
from ..shared import rules
from ..shared.base import Algorithm
from ..shared.parameters import Parameter
from ..shared.run import Run

USUAL_ANGLE_LIMIT = 10 * MILLIGON


class CheckTraverses(Algorithm):
    identifier, section = "checktraverses", "checks"
    title = later("Check traverse misclosures")
    summary = later(
        "Finds the traverses and loops of a survey and tests how they close, before any adjustment. Where one "
        "fails, it names the angle or the leg that would explain it."
    )

    def parameters(self) -> list[Parameter]:
        routes = tr("Points in order, such as A,1,2,B; separate routes by semicolons. Empty: all that can be found.")
        angles = tr("For one angle; it grows with the root of their number. Default: 10 mgon, or 32.4 arc seconds.")
        return [
            *inputs.main_tables(),
            declare.angle_unit(),
            inputs.reduce(),
            *rules.misclosure_parameters(),
            declare.words("ROUTES", tr("Routes"), routes),
            *declare.advanced(
                declare.number("ANGLE_LIMIT", tr("Angular limit (mgon or arc seconds)"), angles, None, 0.01),
                declare.flag(
                    "BALANCE",
                    tr("Balance the angles first"),
                    tr("Spread the angular misclosure evenly before the linear one is computed."),
                ),
                inputs.control_layer(),
            ),
            *inputs.reduction_details(),
            *inputs.reading(),
            rules.misclosure_layer(),
            declare.report(),
        ]

    def figures(self) -> list[tuple[str, str, type]]:
        return rules.verdict_figures()

    def execute(self, run: Run) -> None:
        rule, limit = rules.misclosure_rule(run)
        survey, options, _ = inputs.read_inputs(run, weights_needed=False)
        frame, ids = survey.frame, survey.network.points.ids
        routes = [
            [name.strip() for name in route.split(",")]
            for route in re.split("[;\n]", run.text("ROUTES"))
            if route.strip()
        ]
        found = close_traverses(
            survey.network, routes, options.grid, options.reduce, run.flag("BALANCE"), run.progress.part()
        )
        check = check_traverses(
            found, ids, limit, run.number("ANGLE_LIMIT") * frame.angle_unit.small or USUAL_ANGLE_LIMIT
        )
        run.tell(check.findings)
        run.write("OUTPUT", lambda: closure_sheet(check, frame), styles.tolerances)
        trust = decide_trust([*survey.findings, *check.findings], ids, found.coordinates)
        rules.conclude(run, check.verdicts.verdict, closure_report(check, rule, limit, frame), trust)
