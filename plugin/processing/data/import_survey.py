"""Import survey."""

from __future__ import annotations

from qgis.core import QgsProcessing, QgsProcessingParameterMultipleLayers, QgsWkbTypes

from ....algorithms.network.model import Network
from ....algorithms.trust import decide_trust
from ...exchange.fieldbook.network import Imported
from ...exchange.registry import FORMATS, import_files
from ...exchange.sketch import match_zero_filled, sketch
from ...exchange.source import Settings
from ...language import later, tr
from ...layers import styles
from ...layers.crs import Workspace
from ...report.importing import import_report
from ...results import importing
from ...results.adjustment import sight_lines
from ...results.geometry.wkb import LINE
from ...results.network_tables import correlation_columns
from ...results.sheet import Sheet
from ...tables.points import read_points
from ...tables.survey import join_control
from ...tables.vocabulary import FROM_INSTRUMENT
from ..shared import network_inputs as inputs
from ..shared import parameters as declare
from ..shared.base import Algorithm
from ..shared.parameters import Parameter
from ..shared.run import Run


class ImportSurvey(Algorithm):
    identifier, section = "importsurvey", "data"
    title = later("Import survey")
    summary = later(
        "Turns the files of total stations, levels, GNSS receivers and other adjustment programs into the tables that "
        "the adjustment reads. Only points that were keyed in or published become control."
    )

    def parameters(self) -> list[Parameter]:
        means = tr(
            "Reduce both faces and repeated rounds of a set-up to one mean a target, and flag pointings that disagree."
        )
        vectors = tr(
            "Where a file has both. The controller's coordinates hold its localisation; vectors need the right CRS."
        )
        extensions = dict.fromkeys(word for entry in FORMATS for word in entry.extensions.split())
        patterns = " ".join(f"*.{word} *.{word.upper()}" for word in extensions)
        known = ", ".join(entry.name for entry in FORMATS)
        more = QgsProcessingParameterMultipleLayers(
            "MORE_FILES", tr("Further survey files"), QgsProcessing.SourceType.TypeFile, optional=True
        )
        return [
            declare.file(
                "INPUT",
                tr("Survey file"),
                f"{tr('Its format is recognised by its content.')} ({known})",
                f"{tr('All files')} (*.*);;{tr('Survey files')} ({patterns})",
            ),
            declare.explained(
                more, tr("Other days or instruments of the same job, in the order of the field work. Ids join them.")
            ),
            inputs.control_layer(),
            declare.angle_unit(),
            declare.crs(
                tr(
                    "Of the file's coordinates. Lengths are written in its unit, or in metres without one. "
                    "Default: that of the control points."
                )
            ),
            *declare.advanced(
                declare.flag("MEANS", tr("Reduce rounds to means"), means, True),
                declare.flag("VECTORS", tr("GNSS vectors instead of coordinates"), vectors),
                declare.encoding(),
            ),
            declare.sink("OUTPUT_POINTS", tr("Points"), tr("The point table."), declare.POINTS),
            declare.sink("OUTPUT_OBSERVATIONS", tr("Observations"), tr("The observation table."), declare.LINES),
            declare.sink(
                "OUTPUT_CORRELATIONS",
                tr("Correlations"),
                tr("The correlation table. Give it to the adjustment with GNSS vectors and Gama files."),
                declare.ANY,
            ),
            declare.sink(
                "OUTPUT_PARCELS",
                tr("Parcels"),
                tr("The parcels of a LandXML plan, with their arcs."),
                declare.POLYGONS,
            ),
            declare.report(),
        ]

    def figures(self) -> list[tuple[str, str, type]]:
        return [("SKIPPED_COUNT", tr("Records not understood"), float)]

    def execute(self, run: Run) -> None:
        space = run.workspace("CONTROL_POINTS")
        frame = space.frame
        more = self.parameterAsFileList(run.parameters, "MORE_FILES", run.context) if run.given("MORE_FILES") else []
        settings = Settings(run.flag("MEANS"), run.flag("VECTORS"), run.text("ENCODING"), frame.unit, space.definition)
        imported = import_files([run.text("INPUT"), *filter(None, more)], settings, run.progress.part())
        run.tell(imported.findings)
        network = _with_control(run, imported, space)
        drawing = sketch(network, space.definition, run.progress.part())
        run.tell(drawing.findings)
        rows = importing.observation_columns(imported, network, frame)
        run.write(
            "OUTPUT_OBSERVATIONS",
            lambda: Sheet(rows, LINE, sight_lines(network.observations, drawing.coordinates, frame)),
            styles.plain_lines,
        )
        run.write(
            "OUTPUT_POINTS", lambda: importing.point_sheet(imported, network, drawing, frame), styles.input_points
        )
        run.write("OUTPUT_CORRELATIONS", lambda: Sheet(correlation_columns(network)))
        run.write(
            "OUTPUT_PARCELS",
            lambda: importing.parcel_sheet(imported.parcels, network.points.ids, drawing, frame),
            styles.parcels,
            QgsWkbTypes.Type.MultiSurface,
        )
        run.results["SKIPPED_COUNT"] = imported.skipped
        trust = decide_trust(run.findings.values(), network.points.ids, drawing.coordinates)
        run.conclude(import_report(imported, network, rows, frame), trust)


def _with_control(run: Run, imported: Imported, space: Workspace) -> Network:
    table = run.optional_table("CONTROL_POINTS", space)
    if table is None:
        return imported.network
    control = read_points(table, space.frame)
    ids, findings = match_zero_filled(imported.network.points.ids, control.points.ids)
    network = imported.network.with_points(ids=ids)
    join_control(network, control, imported.point_columns["source"] == FROM_INSTRUMENT)
    run.tell([*findings, *table.findings])
    return network
