"""What the algorithms that adjust a network by coordinates share: parameters, figures and layers."""

from __future__ import annotations

from functools import partial
from typing import Callable

from ....algorithms.adjustment.result import Adjustment
from ....algorithms.progress import Progress, Result
from ...language import tr
from ...layers import styles
from ...layers.outputs.finishing import Style
from ...report.network.adjustment import adjustment_report
from ...report.network.rows import Statuses
from ...report.page import Report, number
from ...results import adjustment as results
from ...results.sheet import Sheet
from ...tables.survey import Survey
from . import network_inputs as inputs
from . import parameters as declare
from .base import Algorithm
from .parameters import Parameter
from .run import Run

WATCHED_FROM = 1_000_000  # observations


def power() -> Parameter:
    text = tr("The probability, between 0 and 1, of finding a blunder of the minimal detectable size.")
    return declare.number("POWER", tr("Power of tests"), text, 0.8, 0.5, 0.9999)


def extra_unknowns() -> list[Parameter]:
    return [
        declare.flag(
            "ESTIMATE_SCALE",
            tr("Estimate a scale for distances"),
            tr("One unknown for each group of distances, reported in ppm."),
        ),
        declare.flag(
            "ESTIMATE_CONSTANT",
            tr("Estimate a constant for distances"),
            tr("One unknown for each group of distances, reported in mm."),
        ),
        declare.flag(
            "LINE_SCALE",
            tr("Estimate a scale for each measurement line"),
            tr("For lines whose length was measured; reported in ppm."),
        ),
    ]


def result_layers() -> list[Parameter]:
    return [
        declare.sink(
            "OUTPUT_POINTS", tr("Adjusted points"), tr("Coordinates, with shifts and precision in mm."), declare.POINTS
        ),
        declare.observations(),
        declare.ellipses(),
        declare.sink(
            "OUTPUT_RELATIVE",
            tr("Relative ellipses"),
            tr("One for each observed or derived pair of points, at its midpoint."),
            declare.POLYGONS,
            usual=False,
        ),
        declare.report(),
    ]


def fit_figures() -> list[tuple[str, str, type]]:
    return [
        ("DEGREES_OF_FREEDOM", tr("Degrees of freedom"), float),
        ("SIGMA0_RATIO", tr("Sigma0, a posteriori over a priori"), float),
        ("WEIGHT_CHECK", tr("Sum of p/P"), float),
    ]


def watched(survey: Survey, progress: Progress, work: Callable[[Progress], Result]) -> Result:
    """In a large job single steps take seconds, which a cancel should not wait for."""
    return progress.part().watch(work) if len(survey.network.observations) > WATCHED_FROM else work(progress)


def _observation_style(survey: Survey, result: Adjustment) -> Style:
    listed = survey.observations
    spellings = set(listed.table.columns[listed.headers["type"]])
    blamed = Statuses(result.observations).blamed[: len(listed.rows)]
    return partial(styles.observations, planned=result.planned, spellings=spellings, blamed_count=int(blamed.sum()))


def write_adjustment(run: Run, survey: Survey, result: Adjustment) -> Report:
    """The layers and numbers of an adjustment; returns its report."""
    frame, scale = survey.frame, results.magnification(result, run.number("ELLIPSE_SCALE"))
    run.tell(result.findings)
    run.variables |= {
        "cadastral_sigma0": number(result.sigma0_ratio, 2),
        "cadastral_confidence": result.options.confidence,
    }
    run.results |= {
        name: value for name, value in results.numbers(result).items() if run.algorithm.outputDefinition(name)
    }
    layers: dict[str, tuple[Callable[[Progress], Sheet], Style]] = {
        "OUTPUT_OBSERVATIONS": (
            lambda _: results.observation_sheet(survey, result),
            _observation_style(survey, result),
        ),
        "OUTPUT_RELATIVE": (partial(results.relative_sheet, result, frame, scale), styles.relative_ellipses),
        "OUTPUT_ELLIPSES": (lambda _: results.point_ellipse_sheet(result, frame, scale), styles.ellipses),
        "OUTPUT_POINTS": (partial(results.point_sheet, survey, result), styles.points),
    }
    for name, (build, style) in layers.items():
        run.write(name, partial(watched, survey, run.writing, build), style)
    return watched(survey, run.writing, lambda _: adjustment_report(survey, result, scale))


class AdjustingAlgorithm(Algorithm):
    section = "adjustment"

    def parameters(self) -> list[Parameter]:
        blunders = tr(
            "Flagging keeps every row in the result. Removing takes out the worst and adjusts again. "
            "Robust also lowers the weight of doubtful rows."
        )
        components = tr("Scale the standard deviations of each group to what the residuals show.")
        return [
            *inputs.main_tables(),
            declare.angle_unit(),
            inputs.free(),
            inputs.reduce(),
            declare.choice(
                "BLUNDERS",
                tr("Blunders"),
                blunders,
                [tr("Flag them"), tr("Remove them one by one"), tr("Reweight robustly")],
            ),
            *declare.advanced(inputs.control_layer(), inputs.correlations(), inputs.variance(), inputs.held_control()),
            *declare.advanced(
                declare.flag("VARIANCE_COMPONENTS", tr("Estimate variance components"), components),
                *extra_unknowns(),
                *inputs.frames(),
            ),
            *declare.advanced(declare.confidence(), declare.ellipse_scale(), declare.significance(), power()),
            *inputs.instrument(),
            *inputs.reduction_details(),
            *inputs.reading(),
            *result_layers(),
        ]

    def figures(self) -> list[tuple[str, str, type]]:
        return [
            *fit_figures(),
            ("GLOBAL_TEST_PASSED", tr("Global test passed"), bool),
            ("SUSPECT_COUNT", tr("Suspect observations"), float),
            ("REMOVED_COUNT", tr("Removed observations"), float),
            ("UNCONTROLLED_COUNT", tr("Uncontrolled observations"), float),
            ("UNDETERMINED_COUNT", tr("Undetermined points"), float),
            ("FAILED_CONDITION_COUNT", tr("Exact rows that fail their test"), float),
            ("WEIGHT_CHECK_1", tr("Sum of p/P in the first stage"), float),
            ("SIGMA0_RATIO_1", tr("Sigma0 of the first stage"), float),
            ("SIGMA0_RATIO_2", tr("Sigma0 of the second stage alone"), float),
        ]
