"""The report of a check of misclosures."""

from __future__ import annotations

import numpy as np

from ....algorithms.acceptance.tolerances import NOT_TESTABLE
from ...language import tr
from ...results.checks.rules import closure_columns
from ...rules.misclosures import ClosureCheck
from ...rules.rule import Limit, Rule
from ...tables.table import Frame
from ..page import DOUBTFUL, GOOD, Report, Verdict, facts, section, table
from .rules import row_verdict, rule_section, tally, under_rule, worst_first


def closure_report(check: ClosureCheck, rule: Rule, limit: Limit, frame: Frame) -> Report:
    columns, small = closure_columns(check, frame), frame.angle_unit.small_name
    open_ = columns["verdict"] == NOT_TESTABLE
    verdict = row_verdict(check.names, columns["verdict"], open_, tr("Look for the wrong value in: {}."))
    if verdict.level == GOOD and any(finding.kind == "traverse_open" for finding in check.findings):
        verdict = Verdict(DOUBTFUL, tr("None fails, but not all could be tested."))
    layout = [("id", tr("Id"), None), ("length", tr("Length"), 2), ("area", tr("Area"), 1)]
    layout += [("misclosure", f"{tr('Misclosure')} (mm)", 1), ("ratio", "1 : n", 0)]
    angles = [("id", tr("Id"), None), ("angles", tr("Angles"), 0), ("f_angle", f"{tr('Misclosure')} ({small})", 1)]
    angles.append(("limit_ang", f"{tr('Limit')} ({small})", 1))
    used = np.abs([closure.angular for closure in check.closures]) / check.angle_limits
    sections = [
        rule_section(rule, (tr("Limit"), str(limit))),
        section(tr("Summary"), facts(tally(columns))),
        worst_first(columns, layout, columns["misclosure"], open_),
        section(
            tr("Angular misclosures"),
            table(columns, angles, np.argsort(-used)[: np.isfinite(used).sum()]),
            explanation=tr("Their limit is a setting of this run, and no part of the standard."),
        ),
    ]
    return Report(under_rule(verdict, rule), sections)
