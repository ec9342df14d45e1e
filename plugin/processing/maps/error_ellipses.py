"""Draw error ellipses."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from ....algorithms.adaptation.surface import DISTORTED, distortion, ground_to_map
from ....algorithms.ellipses import Ellipses, confidence_factor, readable_scale
from ....algorithms.findings import Finding, fault, note, phrase, warning
from ....algorithms.network.model import Points
from ....algorithms.trust import decide_trust, exactly
from ...language import later, tr
from ...layers import styles
from ...layers.crs import Workspace
from ...report.ellipses import ellipse_report
from ...results.drawn import ellipse_sheet
from ...results.sheet import Sheet
from ...tables.columns import Columns
from ...tables.habits.slips import warn_of_metres
from ...tables.points import read_coordinates, read_errors
from ...tables.table import Frame
from ...tables.vocabulary import POINT_COLUMNS
from ..shared import parameters as declare
from ..shared.base import Algorithm
from ..shared.parameters import Parameter
from ..shared.run import Run

_COLUMNS = ("id", "sd_east", "sd_north", "corr_en", "ell_a", "ell_b", "ell_az", "east", "north")
_OUTPUTS = (
    ("OUTPUT_CIRCLES", "orthoptic", styles.outlines),
    ("OUTPUT_PEDALS", "pedal", styles.relative_ellipses),
    ("OUTPUT_ELLIPSES", "ellipse", styles.ellipses),
)


class ErrorEllipses(Algorithm):
    identifier, section = "errorellipses", "maps"
    title = later("Draw error ellipses")
    summary = later(
        "Draws confidence ellipses for any points that have errors in fields. These are sd_east, sd_north and corr_en, "
        "or the standard ellipse's ell_a, ell_b and ell_az. "
        "Other field names can be chosen under the advanced parameters."
    )

    def parameters(self) -> list[Parameter]:
        freedom = tr("Of the variance, if it was estimated; 0 if it was known beforehand, or to read the field dof.")
        return [
            declare.source("INPUT", tr("Points"), tr("A point layer, or a table with east and north.")),
            declare.choice(
                "ERROR_UNIT",
                tr("Unit of the errors"),
                tr("Of the standard deviations or axes, which are 1 sigma."),
                ["mm", "cm", "m", tr("That of the CRS")],
            ),
            declare.angle_unit(),
            declare.confidence(),
            declare.ellipse_scale(),
            *declare.advanced(
                declare.number("DEGREES_OF_FREEDOM", tr("Degrees of freedom"), freedom, 0.0),
                declare.working_crs(),
                declare.encoding(),
                *(declare.column(f"{name.upper()}_FIELD", tr("Point field: {}"), name, "INPUT") for name in _COLUMNS),
            ),
            declare.ellipses(),
            declare.sink(
                "OUTPUT_PEDALS",
                tr("Pedal curves"),
                tr("The error in each direction, magnified like the ellipse."),
                declare.POLYGONS,
                usual=False,
            ),
            declare.sink(
                "OUTPUT_CIRCLES",
                tr("Orthoptic circles"),
                tr("Their radius is the point error, magnified like the ellipse."),
                declare.POLYGONS,
                usual=False,
            ),
            declare.report(),
        ]

    def execute(self, run: Run) -> None:
        space, fields = run.workspace("INPUT"), {name: run.text(f"{name.upper()}_FIELD") for name in _COLUMNS}
        table, frame, confidence = run.table("INPUT", space, fields), space.frame, run.number("CONFIDENCE")
        columns = Columns(table, POINT_COLUMNS, fields)
        points = _read_points(columns, frame, (1e-3, 1e-2, 1.0, frame.unit)[run.choice("ERROR_UNIT")])
        estimated = columns.numbers("dof")
        freedom = run.number("DEGREES_OF_FREEDOM") or min(estimated[estimated > 0], default=0)
        columns.finish()
        lacking = np.isnan(points.sd[:, :2] + points.coordinates[:, :2]).any(axis=1)
        ellipses = Ellipses.of(np.where(lacking[:, None, None], np.nan, points.covariance()))
        factor = confidence_factor(confidence, int(freedom))
        # Errors in the unit of the CRS are the map's already.
        drawn = ellipses if run.choice("ERROR_UNIT") == 3 else _on_the_map(run, space, points, ellipses)
        scale = run.number("ELLIPSE_SCALE") or readable_scale(points.coordinates, drawn.major * factor)
        if not run.choice("ERROR_UNIT") and "sd_point" not in columns:
            warn_of_metres(table, points.sd[:, :2])
        findings = table.findings + _doubts(columns, points, lacking)
        run.tell(findings)
        run.variables["cadastral_confidence"] = confidence

        def sheet(shape: str) -> Sheet:
            own, shown = (
                ellipse_sheet(points.ids, points.coordinates, item, frame, factor, confidence, scale, shape)
                for item in (ellipses, drawn)
            )
            return replace(own, geometries=shown.geometries).add_input(
                table, [columns.headers.get(name, "") for name in ("id", "ell_a", "ell_b", "ell_az")]
            )

        for name, shape, style in _OUTPUTS:
            run.write(name, partial(sheet, shape), style)
        trust = decide_trust(findings, points.ids, points.coordinates, points.sd, ~lacking)
        run.conclude(ellipse_report(points, ellipses, factor, scale), trust)


def _read_points(columns: Columns, frame: Frame, error_unit: float) -> Points:
    by_axes = "ell_a" in columns and "sd_east" not in columns
    columns.require(*(("ell_a", "ell_b") if by_axes else ("sd_east", "sd_north")))
    numbers = columns.table.row_numbers.tolist()
    points = Points.named([name or str(number) for name, number in zip(columns.texts("id"), numbers)])
    points.coordinates = read_coordinates(columns, frame)
    points.sd, points.correlation = read_errors(columns, frame, error_unit)
    impossible = (points.sd[:, :2] < 0).any(axis=1) | (np.abs(points.correlation) > 1 + 1e-9)
    for row in np.flatnonzero(impossible).tolist():
        columns.complain(row, phrase("errors_impossible"))
    return points


def _doubts(columns: Columns, points: Points, lacking: np.ndarray) -> list[Finding]:
    """About the points that are `lacking` an ellipse, and those that their own run did not trust."""
    doubted = columns.denied("trusted") & ~lacking
    expected = np.isin(columns.texts("status"), ("fixed", "undetermined")) | np.isfinite(points.sd[:, 2])
    said = [
        warning("without_ellipse", points=points.ids[lacking & ~expected]),
        note("without_ellipse", points=points.ids[lacking & expected]),
        fault("input_untrusted", points=points.ids[doubted], reach=exactly(doubted)),
    ]
    return [finding for finding in said if finding.points]


def _on_the_map(run: Run, space: Workspace, points: Points, ellipses: Ellipses) -> Ellipses:
    """Errors are lengths on the ground, which a projection such as Web Mercator draws much larger."""
    if not space.definition or not space.frame.contains(*points.coordinates[:, :2].T / space.frame.unit):
        return ellipses
    stretch = ground_to_map(space.definition, points.coordinates)
    if abs((factor := distortion(stretch)) - 1) < DISTORTED:
        return ellipses
    run.tell([note("ellipses_stretched", name=space.crs.description(), factor=factor)])
    return Ellipses.of(stretch @ ellipses.covariance() @ stretch)
