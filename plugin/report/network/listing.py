"""The full listing of an adjustment, as an authority files it."""

from __future__ import annotations

import numpy as np

from ....algorithms.adjustment.result import Adjustment
from ...language import tr
from ...tables.table import Frame
from ..page import section, table
from .rows import row_layout, small_units_note


def listing(result: Adjustment, rows: dict[str, np.ndarray], points: dict[str, np.ndarray], frame: Frame) -> str:
    """Every point as it was given and every row as it was used, in the order of the input."""
    given = points | {
        f"given_{name}": own for name, own in zip("enh", (result.network.points.coordinates / frame.units).T)
    }
    point_layout = [
        ("id", tr("Id"), None),
        ("role", tr("Role"), None),
        *((f"given_{name}", heading, 4) for name, heading in zip("enh", (tr("East"), tr("North"), tr("Height")))),
        *((f"d_{name}", f"d{name[0].upper()} (mm)", 1) for name in ("east", "north", "height")),
        *((f"sd_{name}", f"sd {name[0].upper()} (mm)", 1) for name in ("east", "north", "height")),
        ("ell_az", tr("Azimuth of a"), 1),
    ]
    layout = [
        *row_layout(),
        ("reference", tr("Reference"), None),
        ("value", tr("Value"), 5),
        ("sd_used", tr("sd"), 2),
        ("reduction", tr("Reduction"), 1),
        ("residual", tr("Residual"), 1),
        ("adjusted", tr("Adjusted"), 5),
        ("redundancy", "r", 2),
        (result.test_name, result.test_name, 1),
        ("mdb", tr("Detectable"), 1),
        ("status", tr("Status"), None),
    ]
    return section(tr("Given coordinates and their changes"), table(given, point_layout)) + section(
        tr("All observations"), table(rows, layout), explanation=small_units_note(frame)
    )
