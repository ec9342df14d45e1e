"""The report of an import."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ...algorithms.network.model import Role
from ..exchange.builder import Imported
from ..language import tr
from ..tables.table import Frame
from .adjustment import row_layout, small_units_note
from .page import DOUBTFUL, GOOD, Report, Verdict, facts, section, table


def import_report(imported: Imported, rows: dict[str, np.ndarray], frame: Frame) -> Report:
    points = imported.network.points
    control = int((points.roles != Role.NEW).any(axis=1).sum())
    steps = [tr("Read the warnings below.")] * bool(imported.warnings)
    if len(rows["id"]):
        steps.append(
            tr("Run 'Adjust network' on the tables.")
            if control
            else tr("Add control points, or adjust the tables as a free network.")
        )
    headline = tr("The file was read, with warnings.") if imported.warnings else tr("The file was read completely.")
    summary = [
        (tr("Format"), imported.format_name),
        (tr("Points"), len(points)),
        (tr("Control points"), control),
        (tr("Observations"), ", ".join(f"{kind}: {count}" for kind, count in Counter(rows["type"]).items()) or 0),
        (tr("Records not understood"), imported.skipped),
    ]
    spreads = ""
    if "spread" in rows:
        repeated = np.flatnonzero((rows["count"] > 1) | (rows["flag"] != ""))
        order = repeated[np.lexsort((-np.nan_to_num(rows["spread"][repeated]), rows["flag"][repeated] == ""))]
        layout = [
            *row_layout(),
            ("value", tr("Value"), 4),
            ("count", tr("Pointings"), 0),
            ("spread", tr("Spread"), 1),
            ("flag", tr("Note"), None),
        ]
        spreads = table(rows, layout, order, 50)
    explanation = f"{tr('The spread is the standard deviation of one pointing.')} {small_units_note(frame)}"
    sections = [
        section(tr("Summary"), facts(summary)),
        section(tr("Means with the largest spread"), spreads, explanation=explanation),
    ]
    return Report(Verdict(DOUBTFUL if imported.warnings else GOOD, headline, steps), sections)
