"""The report of measurement lines."""

from __future__ import annotations

import numpy as np

from ...algorithms.cadastre.lines import MeasurementLines
from ...algorithms.network.model import Kind
from ..language import tr
from ..results.cadastre.lines_and_parcels import line_point_columns, line_row_columns, line_sheet
from ..tables.survey import Survey
from .figures import LINE_STYLES, Sketch
from .page import BAD, DOUBTFUL, GOOD, Report, Verdict, section, table


def lines_report(survey: Survey, result: MeasurementLines) -> Report:
    lines, points, rows = (
        line_sheet(survey, result).columns,
        line_point_columns(survey, result),
        survey.network.observations,
    )
    ties = line_row_columns(survey, result) | {
        "id": rows.ids,
        "station": points["id"][rows.station],
        "target": points["id"][rows.target],
    }
    line_layout, tie_layout, point_layout = _layouts()
    explanation = tr(
        "v is the measured minus the computed length. Sporrer's check finds it from the factors: f = φ² + ψ² − 1."
    )
    sections = [
        section(
            tr("Measurement lines"),
            table(lines, line_layout, np.argsort(lines["status"] == "ok", kind="stable")),
            explanation=explanation,
        ),
        section(tr("Network"), _sketch(result, lines, points["id"])),
        section(
            tr("Tie distances"),
            table(ties, tie_layout, np.flatnonzero(rows.of(Kind.DISTANCE) & np.isfinite(result.row_computed))),
        ),
        section(tr("Points"), table(points, point_layout, np.flatnonzero(result.line_count))),
    ]
    return Report(_verdict(result, lines), sections)


def _verdict(result: MeasurementLines, lines: dict[str, np.ndarray]) -> Verdict:
    if result.point_failed.any() or (result.row_status == "suspect").any():
        return Verdict(
            BAD,
            tr("Some checks fail. Do not use the result yet."),
            [tr("Compare the lines and points named in the warnings with the field sketch.")],
        )
    if (lines["status"] == "unchecked").any():
        return Verdict(
            DOUBTFUL,
            tr("Some lines have no measured length and are unchecked."),
            [tr("Measure them to their end, or add tie distances.")],
        )
    return Verdict(
        GOOD,
        tr("All lines close within the tolerance."),
        [tr("A line's closure does not check single offsets. Tie distances do.")],
    )


def _sketch(result: MeasurementLines, lines: dict[str, np.ndarray], ids: np.ndarray) -> str:
    sketch = Sketch(result.coordinates)
    ends = result.coordinates[np.array([[line.start, line.end] for line in result.lines], int)]
    for status, style, label in (
        ("ok", "exact", tr("passed")),
        ("unchecked", "uncontrolled", tr("unchecked")),
        ("suspect", "suspect", tr("failed")),
    ):
        sketch.paths(ends[lines["status"] == status], LINE_STYLES[style], label)
    sketch.points(result.coordinates[result.computed], "adjusted", tr("new point"))
    sketch.points(result.coordinates[~result.computed], "fixed", tr("fixed point"))
    sketch.labels(result.coordinates, ids)
    return sketch.svg()


def _layouts() -> tuple[list, list, list]:
    """The columns of the tables of lines, ties and points."""
    limit, passed = ("limit", f"{tr('Limit')} (mm)", 0), ("passed", tr("Passed"), None)
    line_layout = [
        ("id", tr("Id"), None),
        ("measured", tr("Measured"), 3),
        ("computed", tr("Computed"), 3),
        ("phi", "φ", 5),
        ("psi", "ψ", 5),
        ("f", "f", 5),
    ]
    line_layout += [("v_check", "−d·f/2 (mm)", 0), ("v", "v (mm)", 0), limit, ("decimals", tr("Decimals"), 0), passed]
    tie_layout = [
        ("id", tr("Id"), None),
        ("station", tr("Station"), None),
        ("target", tr("Target"), None),
        ("computed", tr("Computed"), 3),
        ("v", "v (mm)", 0),
        limit,
        ("status", tr("Status"), None),
    ]
    point_layout = [
        ("id", tr("Id"), None),
        ("east", tr("East"), 3),
        ("north", tr("North"), 3),
        ("lines", tr("Lines"), 0),
        ("discrep", tr("Discrepancy (mm)"), 0),
        passed,
    ]
    return line_layout, tie_layout, point_layout
