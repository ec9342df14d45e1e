"""Compare two surveys."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from ....algorithms.epochs.compare import Scale, Settings, compare_epochs
from ...language import later, tr
from ...layers.crs import Workspace
from ...layers.styles import comparison as comparison_styles
from ...report.checks.epochs import epoch_report
from ...report.page import number
from ...results.checks import epochs as results
from ...tables.survey import Survey, Tables, read_survey
from ..shared import network_inputs as inputs
from ..shared import parameters as declare
from ..shared.adjusting import extra_unknowns, power
from ..shared.base import Algorithm
from ..shared.parameters import Parameter
from ..shared.run import Run

_AXES = ((True, True, True), (True, True, False), (False, False, True))


class CompareEpochs(Algorithm):
    identifier, section = "compareepochs", "checks"
    title = later("Compare two surveys")
    summary = later(
        "Tells which marks moved between two surveys, in the plane, in height or in space. No point is assumed to "
        "have stayed, not even the control: shifts refer to the largest group that kept its shape. Blunders are "
        "left out and reported, so that they do not pass for movement."
    )

    def parameters(self) -> list[Parameter]:
        dimensions = [tr("All that both surveys determine"), tr("In plan"), tr("In height")]
        scales = [tr("Free if it explains the shifts better"), tr("The same in both"), tr("Free")]
        risk = tr("The probability, between 0 and 1, that any mark is called moved when none has.")
        return [
            *inputs.main_tables(),
            declare.source(
                "OBSERVATIONS_2",
                tr("Observations of the second survey"),
                tr("The later survey, with the same ids for the same marks. Its sights may differ."),
            ),
            declare.angle_unit(),
            inputs.reduce(),
            declare.choice(
                "DIMENSION", tr("Compare"), tr("A mark is tested in all these coordinates at once."), dimensions
            ),
            declare.number("RISK", tr("Risk of a false movement"), risk, Settings.risk, 1e-6, 0.3),
            *declare.advanced(
                declare.choice(
                    "SCALE",
                    tr("Scale between the surveys"),
                    tr("Another distance meter can make distant marks seem to move."),
                    scales,
                ),
                *(item for item in extra_unknowns() if item.name() == "ESTIMATE_CONSTANT"),
                inputs.variance(),
                declare.confidence(),
                declare.ellipse_scale(),
                declare.significance(),
                power(),
                declare.words(
                    "EXCLUDE_2",
                    tr("Leave out of the second survey"),
                    tr("Ids of its observations, separated by commas."),
                ),
            ),
            *inputs.instrument(),
            *inputs.reduction_details(),
            *inputs.reading(),
            declare.sink(
                "OUTPUT_ELLIPSES",
                tr("Ellipses of the shifts"),
                tr("Magnified confidence ellipses, at the tips of the arrows."),
                declare.POLYGONS,
            ),
            declare.sink(
                "OUTPUT_VECTORS",
                tr("Shifts"),
                tr("Magnified arrows; up or down the sheet if only heights are compared."),
                declare.LINES,
            ),
            declare.sink(
                "OUTPUT_POINTS",
                tr("Compared marks"),
                tr("Each mark with its status, its shift, and the least shift that could be found, in mm."),
                declare.POINTS,
            ),
            declare.report(),
        ]

    def figures(self) -> list[tuple[str, str, type]]:
        return [
            ("MOVED_IDS", tr("Marks that moved"), str),
            ("MOVED_COUNT", tr("moved"), float),
            ("STABLE_COUNT", tr("stable"), float),
            ("UNCONFIRMED_COUNT", tr("unconfirmed"), float),
            ("LIKE_PRECISION", tr("The surveys are of like precision"), bool),
        ]

    def execute(self, run: Run) -> None:
        first, options, space = inputs.read_inputs(run)
        second, frame = _second_survey(run, space), space.frame
        settings = Settings(run.number("RISK"), _AXES[run.choice("DIMENSION")], Scale(run.choice("SCALE")))
        found = compare_epochs(first.network, second.network, options, settings, run.progress.part())
        run.tell(found.findings)
        scale = results.magnification(found, run.number("ELLIPSE_SCALE"))
        run.variables |= {
            "cadastral_sigma0": " / ".join(number(survey.sigma0_ratio, 2) for survey in found.surveys),
            "cadastral_confidence": found.confidence,
        }
        run.results |= results.numbers(found)
        arrows = partial(comparison_styles.movements, in_height=found.in_height)
        run.write(
            "OUTPUT_ELLIPSES", lambda: results.tip_ellipse_sheet(found, frame, scale), comparison_styles.tip_ellipses
        )
        run.write("OUTPUT_VECTORS", lambda: results.vector_sheet(found, frame, scale), arrows)
        run.write("OUTPUT_POINTS", lambda: results.mark_sheet(first, found), comparison_styles.marks)
        run.conclude(epoch_report(found, frame, scale), found.trust)


def _second_survey(run: Run, space: Workspace) -> Survey:
    """With the same points, and the same choice of fields."""
    point_fields, observation_fields = (
        {column: run.text(name) for column, name in names.items()}
        for names in (inputs.POINT_FIELDS, inputs.OBSERVATION_FIELDS)
    )
    tables = Tables(
        run.optional_table("POINTS", space, point_fields),
        run.table("OBSERVATIONS_2"),
        point_fields=point_fields,
        observation_fields=observation_fields,
        excluded=frozenset(filter(None, map(str.strip, run.text("EXCLUDE_2").split(",")))),
    )
    survey = read_survey(tables, space.frame, False, run.reading.part())
    run.tell(survey.findings)
    return replace(survey, network=replace(survey.network, findings=tuple(survey.findings)))
