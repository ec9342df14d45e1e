"""Create survey tables."""

from __future__ import annotations

from ....algorithms.network.model import Network, Observations, Points
from ...language import later, tr
from ...layers.styles import forms
from ...results.geometry.wkb import POINT
from ...results.network_tables import observation_columns, point_columns
from ...results.sheet import Sheet
from ..shared import parameters as declare
from ..shared.base import Algorithm
from ..shared.parameters import Parameter
from ..shared.run import Run


class CreateTables(Algorithm):
    identifier, section = "createtables", "data"
    judges = False
    title = later("Create survey tables")
    summary = later(
        "Makes an empty point layer and an empty observation table for typing a survey in. Their forms have drop-down "
        "lists for roles, types and uses. Save them as GeoPackage to keep the forms."
    )

    def parameters(self) -> list[Parameter]:
        return [
            declare.crs(tr("A projected CRS for the points. Without any, coordinates are metres.")),
            declare.sink("OUTPUT_POINTS", tr("Points"), tr("The point table."), declare.POINTS),
            declare.sink("OUTPUT_OBSERVATIONS", tr("Observations"), tr("The observation table."), declare.ANY),
        ]

    def execute(self, run: Run) -> None:
        frame, empty = run.workspace().frame, Network(Points.named([]), Observations.build([]))
        rows: dict = observation_columns(empty, frame)
        rows["value"] = []  # text, so that it takes degrees, minutes and seconds
        run.write("OUTPUT_OBSERVATIONS", lambda: Sheet(rows), forms.observation_form)
        run.write("OUTPUT_POINTS", lambda: Sheet(point_columns(empty, frame), POINT, []), forms.point_form)
