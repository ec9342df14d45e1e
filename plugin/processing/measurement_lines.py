"""Compute measurement lines."""

from __future__ import annotations

import numpy as np

from ...algorithms.cadastre.lines import Tolerance, compute_lines
from ...algorithms.network.model import PLANE, Role
from ...algorithms.network.units import MILLIMETRE
from ..language import later, tr
from ..layers import styles
from ..report.lines import lines_report
from ..results.adjustment import observation_rows, point_rows
from ..results.cadastre import line_point_columns, line_row_columns, line_sheet
from .shared import network_inputs as inputs
from .shared import parameters as declare
from .shared.base import Algorithm
from .shared.parameters import Parameter
from .shared.run import Run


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
            *declare.advanced(inputs.control_layer(), declare.angle_unit()),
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
        survey, _, _ = inputs.read_inputs(run, weights_needed=False)
        settled = survey.network.points.roles[:, PLANE] != Role.NEW
        settled[np.flatnonzero(survey.points.adjusted)] = True
        survey.network.points.coordinates[
            np.flatnonzero(survey.points.undetermined & ~settled[: len(survey.points.points)])
        ] = np.nan
        tolerance = Tolerance(*(run.number(f"TOLERANCE_{letter}") * MILLIMETRE for letter in "ABC"))
        result = compute_lines(survey.network, settled, tolerance, run.number("MAX_LENGTH"), run.progress.part())
        run.tell(result.warnings)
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
        run.conclude(lines_report(survey, result))
