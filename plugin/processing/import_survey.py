"""Import survey."""

from __future__ import annotations

import numpy as np

from ..exchange.registry import import_file
from ..language import later, tr
from ..layers import styles
from ..report.importing import import_report
from ..results import network_tables
from ..results.adjustment import sight_lines
from ..results.sheet import LINE, POINT, Sheet, encode
from ..tables.points import read_points
from ..tables.survey import join_control
from .shared import network_inputs as inputs
from .shared import parameters as declare
from .shared.base import Algorithm
from .shared.parameters import Parameter
from .shared.run import Run


class ImportSurvey(Algorithm):
    identifier, section = "importsurvey", "data"
    title = later("Import survey")
    summary = later(
        "Turns an instrument or GNU Gama file into the tables that the adjustment reads. It recognises Leica GSI-8 and "
        "GSI-16, LandXML, Carlson RW5, Sokkia SDR33, Trimble/Zeiss M5 and Gama XML."
    )

    def parameters(self) -> list[Parameter]:
        means = tr(
            "Reduce both faces and repeated rounds of a set-up to one mean a target, and flag pointings that disagree."
        )
        kinds = f"{tr('All files')} (*.*);;{tr('Survey files')} (*.gsi *.GSI *.xml *.gkf *.rw5 *.sdr *.m5 *.dat)"
        return [
            declare.file("INPUT", tr("Survey file"), tr("Its format is recognised by its content."), kinds),
            inputs.control_layer(),
            declare.angle_unit(),
            declare.crs(
                tr(
                    "Of the file's coordinates. Lengths are written in its unit, or in metres without one. "
                    "Default: that of the control points."
                )
            ),
            *declare.advanced(declare.flag("MEANS", tr("Reduce rounds to means"), means, True), declare.encoding()),
            declare.sink("OUTPUT_POINTS", tr("Points"), tr("The point table."), declare.POINTS),
            declare.sink("OUTPUT_OBSERVATIONS", tr("Observations"), tr("The observation table."), declare.LINES),
            declare.sink(
                "OUTPUT_CORRELATIONS",
                tr("Correlations"),
                tr("The correlation table; only Gama files fill it."),
                declare.ANY,
            ),
            declare.report(),
        ]

    def figures(self) -> list[tuple[str, str, type]]:
        return [("SKIPPED_COUNT", tr("Records not understood"), float)]

    def execute(self, run: Run) -> None:
        space = run.workspace("CONTROL_POINTS")
        imported = import_file(
            run.text("INPUT"), run.flag("MEANS"), run.text("ENCODING"), space.frame.unit, run.progress.part()
        )
        network, frame = imported.network, space.frame
        run.tell(imported.warnings, imported.notes)
        if (control := run.optional_table("CONTROL_POINTS", space)) is not None:
            join_control(
                network, read_points(control, frame), imported.point_columns.get("source", np.zeros(0)).astype(bool)
            )
            run.tell(control.findings)
        places = network.points.coordinates
        points = network_tables.point_columns(network, frame) | imported.point_columns
        rows = network_tables.observation_columns(network, frame) | imported.extra_columns(frame)
        run.write(
            "OUTPUT_OBSERVATIONS",
            lambda: Sheet(rows, LINE, sight_lines(network.observations, places, frame)),
            styles.plain_lines,
        )
        run.write(
            "OUTPUT_POINTS", lambda: Sheet(points, POINT, encode(POINT, frame.to_map(places))), styles.input_points
        )
        run.write("OUTPUT_CORRELATIONS", lambda: Sheet(network_tables.correlation_columns(network)))
        run.results["SKIPPED_COUNT"] = imported.skipped
        run.conclude(import_report(imported, rows, frame))
