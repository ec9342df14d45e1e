"""Check parcel misclosures."""

from __future__ import annotations

from ...language import later, tr
from ...layers import styles
from ...report.checks.misclosures import closure_report
from ...results.checks.rules import closure_sheet
from ...rules.courses import read_courses
from ...rules.misclosures import check_parcels
from ..shared import parameters as declare
from ..shared import rules
from ..shared.base import Algorithm
from ..shared.parameters import Parameter
from ..shared.run import Run

_FIELDS = {name: f"{name.upper()}_FIELD" for name in ("parcel", "bearing", "distance")}


class CheckParcelClosures(Algorithm):
    identifier, section = "checkparcelclosures", "checks"
    title = later("Check parcel misclosures")
    summary = later(
        "Tests whether parcels that are given by bearings and distances close, and gives their areas. Where one "
        "fails, it names the course that would explain it."
    )

    def parameters(self) -> list[Parameter]:
        courses = tr(
            "One row a course, in order: parcel, bearing and distance. A curve has its chord's bearing and "
            "length, and a radius that is negative to the left."
        )
        return [
            declare.source("COURSES", tr("Courses"), courses),
            declare.angle_unit(),
            declare.length_unit(tr("For distances, radii and arcs.")),
            *rules.misclosure_parameters(),
            *declare.advanced(
                *(declare.column(name, tr("Course field: {}"), column, "COURSES") for column, name in _FIELDS.items()),
                declare.working_crs(),
                declare.encoding(),
            ),
            rules.misclosure_layer(),
            declare.report(),
        ]

    def figures(self) -> list[tuple[str, str, type]]:
        return rules.verdict_figures()

    def execute(self, run: Run) -> None:
        (rule, limit), space = rules.misclosure_rule(run), run.workspace("COURSES")
        table = run.table("COURSES", space)
        courses = read_courses(table, space.frame, {column: run.text(name) for column, name in _FIELDS.items()})
        check = check_parcels(courses, limit)
        run.tell(table.findings + check.findings)
        run.write("OUTPUT", lambda: closure_sheet(check, space.frame), styles.tolerances)
        rules.conclude(run, check.verdicts.verdict, closure_report(check, rule, limit, space.frame))
