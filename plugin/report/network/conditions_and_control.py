"""The reports of the adjustment by conditions and of the control check."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ....algorithms.conditions.adjust import ConditionAdjustment
from ....algorithms.ellipses import readable_scale
from ....algorithms.network.model import Observations, is_control
from ....algorithms.survey.control import ControlCheck
from ...language import tr
from ...messages.wording import listed
from ...results.checks.conditions_and_control import condition_columns, control_columns
from ...tables.survey import Survey
from ..figures import LINE_STYLES, Sketch, histogram
from ..page import BAD, DOUBTFUL, GOOD, Report, Verdict, facts, number, section, table

AGREEMENT = 0.01  # sd


def _network_sketch(survey: Survey, rows: Observations, places: np.ndarray, control: np.ndarray) -> Sketch:
    sketch = Sketch(places)
    sketch.paths(np.vstack([places, np.full(3, np.nan)])[rows.ends[:, :2]], LINE_STYLES["ok"], tr("observation"))
    sketch.points(places[~control], "adjusted", tr("new point"))
    sketch.points(places[control], "fixed", tr("control point"))
    order = np.argsort(~control, kind="stable")
    sketch.labels(places[order], survey.network.points.ids[order])
    return sketch


def conditions_report(survey: Survey, result: ConditionAdjustment, disagreement: float | None) -> Report:
    columns = condition_columns(survey, result)
    failed = ~result.passed
    if disagreement is None:
        agreement = tr("not compared: see the warnings")
    else:
        agreement = (tr("agrees, within {} sd") if disagreement < AGREEMENT else tr("differs, by {} sd")).format(
            f"{disagreement:.1g}"
        )
    if any(finding.kind == "figures_open" and finding.severity for finding in result.findings):
        headline = tr("{} of {} conditions do not close.").format(int(failed.sum()), len(failed))
        verdict = Verdict(BAD, headline, [tr("Mend the faults below, worst first.")])
    elif disagreement is not None and disagreement >= AGREEMENT:
        verdict = Verdict(
            BAD,
            tr("The two computations disagree. Do not use the result yet."),
            [tr("Look for gross errors and poor start coordinates.")],
        )
    elif not len(failed):
        verdict = Verdict(
            DOUBTFUL,
            tr("Nothing checks the observations: an error would go unnoticed."),
            [tr("Add independent observations.")],
        )
    else:
        verdict = Verdict(
            GOOD,
            tr("The conditions close as well as chance allows.") if failed.any() else tr("All conditions close."),
            [tr("Run 'Adjust network' on the tables.")],
        )
    summary = [
        (tr("Conditions"), ", ".join(f"{kind}: {count}" for kind, count in Counter(columns["kind"]).items()) or 0),
        (tr("Degrees of freedom (surplus observations)"), result.degrees_of_freedom),
        (tr("Sigma0: real over expected scatter (ideal: 1)"), number(result.sigma0_ratio, 3)),
        (tr("Check of the computation, [p/P]"), number(result.weight_check, 4)),
        (tr("Adjustment by coordinates, as an independent check"), agreement),
    ]
    layout = [
        ("id", tr("Id"), None),
        ("kind", tr("Type"), None),
        ("points", tr("Points"), None),
        ("misclosure", tr("Misclosure"), 1),
    ]
    layout += [("sd", tr("sd"), 1), ("unit", tr("Unit"), None), ("w", "w", 1), ("passed", tr("Passed"), None)]
    explanation = tr(
        "How far the measured values miss each figure, worst first. w is the misclosure over its standard deviation."
    )
    control = is_control(survey.network.points.roles[:, 0])
    sections = [
        section(tr("Summary"), facts(summary)),
        section(tr("Conditions"), table(columns, layout, np.argsort(-np.abs(columns["w"]))), explanation=explanation),
        section(tr("Network"), _network_sketch(survey, result.rows, result.coordinates, control).svg()),
        section(tr("Standardised residuals"), histogram(result.observations.w, result.limit)),
    ]
    return Report(verdict, sections)


def control_report(survey: Survey, check: ControlCheck) -> Report:
    columns, ids = control_columns(survey, check), survey.network.points.ids
    control, unchecked = check.status != "not control", check.status == "uncontrolled"
    if check.suspects:
        step = tr("Check the marks and the coordinates. If they have moved, set their role to new and adjust again.")
        verdict = Verdict(BAD, tr("These control points do not fit: {}.").format(listed(ids[check.suspects])), [step])
    elif unchecked.any():
        verdict = Verdict(
            DOUBTFUL,
            tr("Nothing checks these control points: {}.").format(listed(ids[unchecked])),
            [tr("Add independent observations.")],
        )
    else:
        verdict = Verdict(
            GOOD, tr("The control points fit the observations."), [tr("Run 'Adjust network' on the tables.")]
        )
    summary = [
        (tr("Sigma0 with all control"), number(check.sigma0_before, 3)),
        (tr("Sigma0 with the suspects released"), number(check.sigma0_after, 3)),
    ]
    layout = [
        ("id", tr("Id"), None),
        ("status", tr("Status"), None),
        ("d_east", f"{tr('East')} (mm)", 1),
        ("d_north", f"{tr('North')} (mm)", 1),
    ]
    layout += [
        ("d_height", f"{tr('Height')} (mm)", 1),
        ("test", tr("Test"), 1),
        ("critical", tr("Limit"), 1),
        ("note", tr("Note"), None),
    ]
    order = np.flatnonzero(control)[np.argsort(-np.nan_to_num(check.test / check.critical)[control], kind="stable")]
    sketch = _network_sketch(survey, survey.network.observations, check.coordinates, control)
    scale = readable_scale(check.coordinates, np.hypot(*check.shift[:, :2].T))
    arrows = np.stack([check.coordinates, check.coordinates + scale * check.shift], axis=1)
    sketch.paths(arrows, LINE_STYLES["suspect"], tr("shift, magnified {} times").format(f"{scale:g}"))
    explanation = tr("The shift is where the observations put the point, minus where it is given.")
    sections = [
        section(tr("Summary"), facts(summary)),
        section(tr("Control points"), table(columns, layout, order), explanation=explanation),
        section(tr("Network"), sketch.svg()),
    ]
    return Report(verdict, sections)
