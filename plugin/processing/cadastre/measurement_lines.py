"""Compute measurement lines."""

from __future__ import annotations

import numpy as np

from ....algorithms.cadastre.lines import Tolerance, compute_lines
from ....algorithms.findings import Finding, Scope, fault
from ....algorithms.network.model import PLANE, Kind, Role, Use
from ....algorithms.network.units import MILLIMETRE
from ...language import later, tr
from ...layers import styles
from ...report.lines import lines_report
from ...results.adjustment import observation_rows, point_rows
from ...results.cadastre.lines_and_parcels import line_point_columns, line_row_columns, line_sheet
from ...tables.survey import Survey
from ..shared import network_inputs as inputs
from ..shared import parameters as declare
from ..shared.base import Algorithm
from ..shared.parameters import Parameter
from ..shared.run import Run


class MeasurementLines(Algorithm):
    identifier, section = "measurementlines", "cadastre"
    title = later("Compute measurement lines")
    summary = later(
        "Computes boundary points from chainages and offsets, as in old field sketches. "
        "A line runs from the station to "
        "the reference; offsets to the right are positive. The chainage of the reference is the measured length, and "
        "its misclosure is spread in proportion. Distances between points serve as checks."
    )

    def parameters(self) -> list[Parameter]:
        usual, text = (
            Tolerance(),
            tr(
                "The tolerance of a length d in metres is a + b·√d + c·d. "
                "Set your own rule; the default is no standard's."
            ),
        )
        return [
            *inputs.main_tables(),
            declare.number("TOLERANCE_A", tr("Tolerance a (mm)"), text, usual.constant / MILLIMETRE),
            declare.number(
                "TOLERANCE_B",
                tr("Tolerance b (mm per √m)"),
                tr("The part that grows with the root of the length."),
                usual.root / MILLIMETRE,
            ),
            declare.number(
                "TOLERANCE_C",
                tr("Tolerance c (mm per m)"),
                tr("The part that grows with the length."),
                usual.linear / MILLIMETRE,
            ),
            *declare.advanced(
                declare.number(
                    "MAX_LENGTH",
                    tr("Warn of lines longer than (m)"),
                    tr("The Swiss instructions of Sporrer's time allowed 150 m."),
                    150.0,
                )
            ),
            declare.flag(
                "REDUCE",
                tr("Reduce from the ground to the grid"),
                tr("Scale the tape's lengths for the height and the projection. Needs a projected CRS."),
            ),
            *declare.advanced(inputs.control_layer(), declare.angle_unit()),
            *(item for item in inputs.reduction_details() if item.name() in ("MEAN_HEIGHT", "GEOID_HEIGHT")),
            *inputs.reading(),
            declare.sink(
                "OUTPUT_POINTS",
                tr("Computed points"),
                tr("All points, with the discrepancy in mm where two lines determine one."),
                declare.POINTS,
            ),
            declare.sink(
                "OUTPUT_LINES",
                tr("Measurement lines"),
                tr("Each line with its factors and its misclosure in mm."),
                declare.LINES,
            ),
            declare.sink(
                "OUTPUT_OBSERVATIONS",
                tr("Checked observations"),
                tr("Every input row; tie distances with their difference in mm."),
                declare.LINES,
            ),
            declare.report(),
        ]

    def figures(self) -> list[tuple[str, str, type]]:
        return [
            ("FAILED_COUNT", tr("Lines that fail"), float),
            ("FAILED_POINT_COUNT", tr("Points that fail a check"), float),
        ]

    def execute(self, run: Run) -> None:
        survey, options, _ = inputs.read_inputs(run, weights_needed=False)
        settled = survey.network.points.roles[:, PLANE] != Role.NEW
        settled[np.flatnonzero(survey.points.adjusted)] = True
        survey.network.points.coordinates[
            np.flatnonzero(survey.points.undetermined & ~settled[: len(survey.points.points)])
        ] = np.nan
        tolerance = Tolerance(*(run.number(f"TOLERANCE_{letter}") * MILLIMETRE for letter in "ABC"))
        inherited = _untrusted_ends(survey, settled)
        result = compute_lines(
            survey.network,
            settled,
            tolerance,
            run.number("MAX_LENGTH"),
            run.progress.part(),
            options.grid,
            options.reduce,
            [*survey.findings, *inherited],
        )
        run.tell([*inherited, *result.findings])
        run.write(
            "OUTPUT_OBSERVATIONS",
            lambda: observation_rows(survey, line_row_columns(survey, result), result.coordinates),
            styles.tape_observations,
        )
        run.write("OUTPUT_LINES", lambda: line_sheet(survey, result), styles.measurement_lines)
        run.write(
            "OUTPUT_POINTS",
            lambda: point_rows(survey, line_point_columns(survey, result), result.coordinates, "discrep"),
            styles.tape_points,
        )
        run.results |= {
            "FAILED_COUNT": sum(line.passed is False for line in result.lines),
            "FAILED_POINT_COUNT": int(result.point_failed.sum()),
        }
        run.conclude(lines_report(survey, result), result.trust)


def _untrusted_ends(survey: Survey, settled: np.ndarray) -> list[Finding]:
    """The untrusted points whose given coordinates stay, as ends of lines or beside them."""
    listed, rows = survey.points, survey.network.observations
    count, taken = len(listed.points), rows.of(Kind.CHAINAGE) & (rows.use != Use.OFF) & (rows.target != rows.reference)
    measured = np.isin(np.arange(count), rows.target[taken & (rows.target != rows.station)]) & ~settled[:count]
    said = [name for finding in survey.findings if finding.reach is Scope.NAMED for name in finding.points]
    names = np.setdiff1d(listed.points.ids[listed.untrusted & ~listed.undetermined & ~measured].astype(str), said)
    return [fault("given_points_untrusted", points=names, reach=Scope.NAMED)] * bool(len(names))
