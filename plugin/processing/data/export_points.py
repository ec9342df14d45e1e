"""Export points."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ....algorithms.errors import SurveyError
from ....algorithms.findings import Scope, fault, warning
from ....algorithms.network.model import PART_OF_AXIS
from ...exchange.writers.points import POINT_FORMATS, PointList
from ...language import later, tr
from ...tables.cells import text_of
from ...tables.points import PointTable, read_points
from ..shared import parameters as declare
from ..shared.base import Algorithm
from ..shared.parameters import Parameter
from ..shared.run import Run


class ExportPoints(Algorithm):
    identifier, section = "exportpoints", "data"
    judges = False
    title = later("Export points")
    summary = later(
        "Writes adjusted points for an instrument or a CAD program, in the unit of their CRS. "
        "Undetermined points are left out."
    )

    def parameters(self) -> list[Parameter]:
        formats = tr("PNEZD and PENZD are text with commas: point, north and east in that order, height, description.")
        kinds = f"{tr('Survey files')} (*.txt *.csv *.gsi *.xml)"
        return [
            declare.source("POINTS", tr("Points"), tr("The points of an adjustment, or any point table.")),
            declare.choice("FORMAT", tr("Format"), formats, [entry.name for entry in POINT_FORMATS]),
            declare.field("CODE_FIELD", tr("Field with the description"), tr("Default: the field remark."), "POINTS"),
            *declare.advanced(declare.crs(tr("Default: that of the points.")), declare.encoding()),
            declare.destination(
                "OUTPUT", tr("Point file"), tr("The points in the chosen format."), kinds, optional=False
            ),
        ]

    def figures(self) -> list[tuple[str, str, type]]:
        return [("POINT_COUNT", tr("Points"), float)]

    def execute(self, run: Run) -> None:
        space, chosen = run.workspace("POINTS"), POINT_FORMATS[run.choice("FORMAT")]
        read = read_points(run.table("POINTS", space), space.frame)
        ids, places = read.points.ids, np.where(read.rough[:, PART_OF_AXIS], np.nan, read.points.coordinates)
        kept = ~read.undetermined & (np.isfinite(places[:, 0]) | np.isfinite(places[:, 2]) & chosen.heights_alone)
        if not kept.any():
            raise SurveyError(fault("export_no_points", table=read.table.name))
        remarks = _remarks(read, run.text("CODE_FIELD") or "remark")[kept].tolist()
        text = chosen.write(PointList(ids[kept].tolist(), places[kept] / space.frame.unit, remarks, space.frame.unit))
        doubted = ids[kept & read.untrusted]
        run.tell(read.table.findings)
        run.tell([warning("export_points_left_out", points=ids[~kept])] * (not kept.all()))
        run.tell([warning("export_points_untrusted", points=doubted, reach=Scope.NAMED)] * bool(len(doubted)))
        path = run.output_path("OUTPUT")
        try:
            Path(path).write_bytes(text.encode())  # as bytes, because instruments want their line ends on any system
        except OSError as error:
            raise SurveyError(fault("file_not_written", path=path, cause=error.strerror)) from error
        run.results["POINT_COUNT"] = int(kept.sum())


def _remarks(read: PointTable, field: str) -> np.ndarray:
    remarks = np.full(len(read.points), "", object)
    if field in read.table.columns:
        remarks[read.point_of_row] = [text_of(cell) for cell in read.table.columns[field]]
    return remarks
