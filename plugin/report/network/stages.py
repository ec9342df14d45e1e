"""The exact conditions of an adjustment, and its two stages."""

from __future__ import annotations

import numpy as np

from ....algorithms.adjustment.result import Adjustment
from ...language import tr
from ...tables.table import Frame
from ..page import section, table
from .rows import row_layout, small_units_note


def stages(result: Adjustment, rows: dict[str, np.ndarray], frame: Frame) -> str:
    first, exact = result.first_stage, np.flatnonzero(rows["status"] == "exact")
    layout = [
        *row_layout(),
        ("reference", tr("Reference"), None),
        ("value", tr("Value"), 4),
        ("misclosure", tr("Misclosure"), 1),
    ]
    layout += [("sd_adj_1", tr("sd"), 1), ("w", "w", 1), ("passed", tr("Passed"), None), ("note", tr("Note"), None)]
    conditions = table(rows, layout, exact[np.argsort(-np.nan_to_num(np.abs(rows["w"][exact])), kind="stable")], 200)
    explanation = tr("The misclosure is what the observations alone give, minus the required value.")
    text = section(tr("Exact conditions"), conditions, explanation=f"{explanation} {small_units_note(frame)}")
    if first is None:
        return text
    stages = {
        "stage": [tr("1: observations alone"), tr("2: the conditions alone"), tr("Both: the result")],
        "freedom": [
            first.degrees_of_freedom,
            result.degrees_of_freedom - first.degrees_of_freedom,
            result.degrees_of_freedom,
        ],
        "ratio": [None] * 3 if result.planned else [first.sigma0_ratio, first.second_sigma0_ratio, result.sigma0_ratio],
        "check": [first.weight_check, None, result.weight_check],
        "expected": [first.determined_count, None, result.unknown_count - result.condition_count - result.defect],
    }
    layout = [
        ("stage", tr("Stage"), None),
        ("freedom", tr("Degrees of freedom"), 0),
        ("ratio", "Sigma0", 3),
        ("check", "[p/P]", 4),
        ("expected", tr("expected"), 0),
    ]
    shares = rows | {"before": 1 - rows["redund_1"], "after": 1 - rows["redundancy"]}
    gain = np.nan_to_num(shares["before"] - shares["after"])
    gains = [
        *row_layout(),
        ("before", tr("p/P before"), 3),
        ("after", tr("p/P after"), 3),
        ("sd_adj_1", tr("sd before"), 2),
        ("sd_adj", tr("sd after"), 2),
    ]
    explanation = tr("The second table has the observations whose adjusted values gain most from the conditions.")
    best = np.argsort(-gain, kind="stable")[: min(10, int((gain > 5e-4).sum()))]
    return text + section(
        tr("The two stages"), table(stages, layout), "<br>", table(shares, gains, best), explanation=explanation
    )
