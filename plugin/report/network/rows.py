"""What the tables of observations share."""

from __future__ import annotations

import numpy as np

from ....algorithms.adjustment.result import Adjustment, ObservationResults
from ....algorithms.network.model import Kind
from ...language import tr
from ...results.columns import names_of
from ...tables.measurements.observations import END_NAMES, written_values
from ...tables.table import Frame


def status_labels(planned: bool) -> dict[str, str]:
    return {
        "ok": tr("checked") if planned else tr("passed"),
        "uncontrolled": tr("uncontrolled"),
        "exact": tr("exact condition"),
        "removed": tr("removed"),
        "suspect": tr("suspect"),
        "derived": tr("derived"),
        "unused": tr("unused"),
        "fixed": tr("fixed point"),
        "adjusted": tr("adjusted point"),
        "undetermined": tr("undetermined point"),
        "mark": tr("azimuth mark"),
    }


class Statuses:
    """The rows of each status. Comparing texts is slow, so most rows are compared only once."""

    def __init__(self, found: ObservationResults):
        self._usual = found.status == "ok"
        self._rare = np.flatnonzero(~self._usual)
        self._names = found.status[self._rare]
        # A blunder strains many rows, and among many some fail their test by chance. Only the blamed have a note.
        self.blamed, suspect = self.of("removed"), np.flatnonzero(self.of("suspect"))
        self.blamed[suspect] = found.remarks[suspect].astype(bool)
        self.strained = self.of("suspect") & ~self.blamed

    def of(self, *names: str) -> np.ndarray:
        chosen = self._usual & ("ok" in names)
        chosen[self._rare] = np.isin(self._names, names)
        return chosen


def small_units_note(frame: Frame) -> str:
    return tr("Residuals and standard deviations are in mm for lengths and in {} for angles.").format(
        frame.angle_unit.small_name
    )


def row_columns(result: Adjustment, frame: Frame) -> dict[str, np.ndarray]:
    rows, names = result.rows, np.r_[result.network.points.ids, [""]]
    ends = {end: names[points] for end, points in zip(END_NAMES, rows.ends.T)}
    return {
        "id": rows.ids,
        "type": names_of(Kind, rows.kind),
        **ends,
        "value": written_values(rows.kind, rows.value, frame),
    }


def row_layout() -> list[tuple[str, str, int | None]]:
    return [
        ("id", tr("Id"), None),
        ("type", tr("Type"), None),
        ("station", tr("Station"), None),
        ("target", tr("Target"), None),
    ]
