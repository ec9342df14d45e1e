"""Check a layer against measured points."""

from __future__ import annotations

from functools import partial

import numpy as np
from qgis.core import QgsWkbTypes

from ....algorithms.ellipses import readable_scale
from ....algorithms.trust import decide_trust
from ...language import later, tr
from ...layers.crs import Workspace
from ...layers.inputs.features import read_shapes
from ...layers.styles import comparison as comparison_styles
from ...report.checks.differences import difference_report, figure_labels
from ...results.checks import rules as results
from ...results.columns import feature_names
from ...results.drawn import arrow_sheet, drawn_shifts
from ...results.geometry.shapes import Shapes
from ...rules.differences import Terms, check_differences
from ...rules.marks import Marks, read_marks, vertex_marks
from ...rules.rule import DIFFERENCES
from ..shared import parameters as declare
from ..shared import rules
from ..shared.base import Algorithm
from ..shared.parameters import Parameter
from ..shared.run import Run


class CheckAccuracy(Algorithm):
    identifier, section = "checkaccuracy", "checks"
    title = later("Check against measured points")
    summary = later(
        "Compares any layer with points that were measured independently and better. It gives the "
        "differences as "
        "arrows, their statistics, and a verdict by a standard or your own limit. The layer need not come from an "
        "adjustment."
    )

    def parameters(self) -> list[Parameter]:
        matching = [tr("By id if any id is shared, else by place"), tr("By id"), tr("By place")]
        return [
            declare.source(
                "INPUT", tr("Layer to check"), tr("Points, or lines and polygons, whose vertices are checked.")
            ),
            declare.source(
                "CHECK_POINTS",
                tr("Check points"),
                tr("Measured independently; they must not have served to make the layer."),
            ),
            rules.standard(DIFFERENCES, tr("The statistics are the same for all; the verdict differs.")),
            declare.number(
                "LIMIT",
                tr("Own limit or French class (mm)"),
                tr("The largest difference allowed; for France the class, such as 100 for 10 cm."),
                None,
            ),
            rules.rule_file(),
            declare.choice(
                "DIMENSION", tr("Judge"), tr("Plan and height are judged apart."), [tr("In plan"), tr("In height")]
            ),
            declare.choice(
                "MATCH",
                tr("Match the points"),
                tr("By place, each check point takes the nearest point or vertex."),
                matching,
            ),
            declare.number(
                "SEARCH_RADIUS",
                tr("Search radius (m)"),
                tr("For matching by place. Make it larger than any error that you expect."),
                1.0,
            ),
            *declare.advanced(
                rules.rule_class(),
                declare.number(
                    "CHECK_FACTOR",
                    tr("The check is better by a factor of"),
                    tr("C of the French rule. A check point whose error exceeds the limit divided by this is named."),
                    2.0,
                    2.0,
                ),
                declare.exclude(),
                declare.column("ID_FIELD", tr("Id field of the layer"), "id", "INPUT"),
                declare.column("CHECK_ID_FIELD", tr("Id field of the check points"), "id", "CHECK_POINTS"),
                declare.ellipse_scale(),
                declare.working_crs(),
                declare.encoding(),
            ),
            declare.sink(
                "OUTPUT_VECTORS",
                tr("Differences"),
                tr("Magnified arrows from the layer to the check points."),
                declare.LINES,
            ),
            declare.sink(
                "OUTPUT_POINTS",
                tr("Check points"),
                tr("Every check point, with its difference in mm and its verdict."),
                declare.POINTS,
            ),
            declare.report(),
        ]

    def figures(self) -> list[tuple[str, str, type]]:
        return [*((name, label, float) for name, label in figure_labels().items()), *rules.verdict_figures()]

    def execute(self, run: Run) -> None:
        space = run.workspace(*sorted(("INPUT", "CHECK_POINTS"), key=lambda name: run.source(name).crs.isGeographic()))
        terms, frame = _terms(run), space.frame
        layer, checks = _layer(run, space), _points(run, space, "CHECK_POINTS", "CHECK_ID_FIELD")
        run.tell(layer.table.findings + checks.table.findings)
        check = check_differences(layer, checks, terms)
        run.tell(check.findings)
        starts, shifts = check.pairing.delivered[:, :2], drawn_shifts(check.differences, terms.in_height)
        scale = run.number("ELLIPSE_SCALE") or readable_scale(starts, np.nan_to_num(check.distance))
        run.write(
            "OUTPUT_VECTORS",
            lambda: arrow_sheet(results.difference_columns(check), starts, shifts, frame, scale),
            partial(comparison_styles.differences, in_height=terms.in_height),
        )
        run.write("OUTPUT_POINTS", lambda: results.check_point_sheet(check, frame), comparison_styles.check_points)
        run.results |= results.difference_numbers(check)
        trust = decide_trust(check.findings, checks.names, checks.coordinates)
        rules.conclude(run, check.verdicts.verdict, difference_report(check, frame, scale), trust)


def _terms(run: Run) -> Terms:
    return Terms(
        rules.chosen_rule(run, DIFFERENCES),
        run.text("RULE_CLASS"),
        run.choice("DIMENSION") == 1,
        run.choice("MATCH"),
        run.number("SEARCH_RADIUS"),
        run.number("CHECK_FACTOR"),
        run.excluded(),
    )


def _points(run: Run, space: Workspace, name: str, id_parameter: str) -> Marks:
    field = run.text(id_parameter)
    return read_marks(run.table(name, space, {"id": field}), space.frame, field)


def _layer(run: Run, space: Workspace) -> Marks:
    source, kinds = run.source("INPUT"), QgsWkbTypes.GeometryType
    if QgsWkbTypes.geometryType(source.wkb_type) not in (kinds.LineGeometry, kinds.PolygonGeometry):
        return _points(run, space, "INPUT", "ID_FIELD")
    table, geometries = read_shapes(source, run.reading.part(), space)
    shapes = Shapes(geometries)
    return vertex_marks(table, feature_names(table), shapes.feature, space.frame.from_map(shapes.vertices()))
