"""The parcels' part of a report."""

from __future__ import annotations

import numpy as np

from ..language import tr
from ..messages.wording import listed
from .page import DOUBTFUL, GOOD, Report, section, table


def add_parcels(report: Report, names: np.ndarray, columns: dict[str, np.ndarray], invalid: np.ndarray) -> Report:
    """Extend the report of an adjustment."""
    differs = np.array([value is True for value in columns.get("differs", [None] * len(names))], bool)
    findings = [
        (~columns["trusted"] & np.isfinite(columns["area"]), "", tr("These parcels rest on untrusted points: {}.")),
        (invalid, tr("Some geometries turned invalid."), tr("Repair these parcels: {}.")),
        (differs, tr("Some areas differ significantly from the register."), tr("Find out why these areas differ: {}.")),
        (
            np.isnan(columns["sd_area"]),
            tr("The precision of some areas is unknown."),
            tr("Survey the unmatched vertices of these parcels, or raise the tolerance: {}."),
        ),
    ]
    for chosen, headline, step in findings:
        if chosen.any():
            report.verdict.steps.append(step.format(listed(names[chosen])))
            if report.verdict.level == GOOD and headline:
                report.verdict.level, report.verdict.headline = DOUBTFUL, headline
    layout = [
        ("name", tr("Id"), None),
        ("area_old", tr("Area before"), 2),
        ("area", tr("Area after"), 2),
        ("d_area", tr("Change"), 2),
        ("sd_area", tr("sd"), 2),
    ]
    layout += [
        ("d_register", tr("Against the register"), 2),
        ("differs", tr("Significant"), None),
        ("unmatched", tr("Unmatched vertices"), 0),
    ]
    order = np.argsort(~(differs | invalid | np.isnan(columns["sd_area"])), kind="stable")
    report.sections.insert(
        2,
        section(
            tr("Parcels"),
            table(columns | {"name": names}, layout, order),
            explanation=tr("Areas are in the square of the CRS's unit."),
        ),
    )
    return report
