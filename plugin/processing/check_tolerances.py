"""Check tolerances."""

from __future__ import annotations

from ...algorithms.cadastre.tolerances import FAIL, NOT_TESTABLE, PASS
from ...algorithms.errors import SurveyError
from ..language import later, tr
from ..layers import styles
from ..layers.features import read_shapes, zones_holding
from ..report.tolerances import tolerance_report
from ..results.adjustment import replaced_columns
from ..results.cadastre import feature_names
from ..results.sheet import Sheet
from ..rules.standards import LEVELS, Requirement, Zones, check_table
from .shared import parameters as declare
from .shared.base import Algorithm
from .shared.parameters import Parameter
from .shared.run import Run

_COUNTS = {"PASS_COUNT": PASS, "FAIL_COUNT": FAIL, "NOT_TESTABLE_COUNT": NOT_TESTABLE}


class CheckTolerances(Algorithm):
    identifier, section, shape_inputs = "checktolerances", "cadastre", ("INPUT", "ZONES")
    title = later("Check tolerances")
    summary = later(
        "Tests the precision of adjusted points or pairs against a standard or your own limits. Each gets pass, fail "
        "or not testable, and the share of its limit that it uses. "
        "The Swiss limits are those of the 1994 ordinance as of 2008; later rules may differ."
    )

    def parameters(self) -> list[Parameter]:
        standards = [tr("Swiss cadastral survey (1994, as of 2008)"), "ALTA/NSPS (2011)", tr("Own limits")]
        classes = [tr("Well-defined boundary point"), tr("Other boundary point"), tr("Control point (LFP3)")]
        quantities = [
            tr("Semi-major axis, 1 sigma"),
            tr("Semi-major axis at 95 %"),
            tr("Point error"),
            tr("Standard deviation of the height"),
        ]
        return [
            declare.source(
                "INPUT",
                tr("Adjusted points or pairs"),
                tr("Points for the Swiss limits; relative ellipses or boundaries for ALTA/NSPS."),
            ),
            declare.choice(
                "STANDARD",
                tr("Standard"),
                tr("ALTA/NSPS allows 20 mm + 50 ppm for the 95 % relative ellipse."),
                standards,
            ),
            declare.choice(
                "LEVEL",
                tr("Swiss tolerance level"),
                tr("TS2 is built-up land, TS5 alpine and unproductive land."),
                LEVELS,
            ),
            declare.choice(
                "POINT_CLASS",
                tr("Swiss class of points"),
                tr("Control points are also tested for their reliability."),
                classes,
            ),
            declare.number("LIMIT", tr("Own limit (mm)"), tr("Used with the standard 'Own limits'."), None),
            *declare.advanced(
                declare.number(
                    "LIMIT_PPM",
                    tr("Own limit for pairs (ppm)"),
                    tr("Added to the limit, in proportion to the pair's length."),
                    0.0,
                ),
                declare.choice(
                    "QUANTITY", tr("Quantity for own limits"), tr("What is compared with the limit, in mm."), quantities
                ),
                declare.field(
                    "LIMIT_FIELD",
                    tr("Field with the limit (mm)"),
                    tr("Where it is filled in, it overrides every other limit."),
                    "INPUT",
                ),
                declare.field("LEVEL_FIELD", tr("Field with the Swiss level"), tr("TS2 to TS5."), "INPUT"),
                declare.field(
                    "CLASS_FIELD",
                    tr("Field with the Swiss class"),
                    tr("One of: boundary, other boundary, control."),
                    "INPUT",
                ),
                declare.source(
                    "ZONES",
                    tr("Zones"),
                    tr("Polygons that set the level or the limit. The strictest one counts."),
                    True,
                    declare.POLYGONS,
                ),
                declare.field(
                    "ZONE_FIELD",
                    tr("Zone field"),
                    tr("TS2 to TS5 for the Swiss standard, else the limit in mm."),
                    "ZONES",
                ),
                declare.crs(tr("Gives the unit of the pairs' lengths, if the layer has no CRS.")),
            ),
            declare.sink(
                "OUTPUT",
                tr("Tolerance check"),
                tr("The input with limit, share and verdict."),
                declare.SHAPES,
                optional=False,
            ),
            declare.report(),
        ]

    def figures(self) -> list[tuple[str, str, type]]:
        return [
            ("PASS_COUNT", tr("pass"), float),
            ("FAIL_COUNT", tr("fail"), float),
            ("NOT_TESTABLE_COUNT", tr("not testable"), float),
        ]

    def execute(self, run: Run) -> None:
        source = run.source("INPUT")
        space = run.workspace("INPUT", own_first=True)
        table, shapes = read_shapes(source, run.reading.part())
        fields = {name: run.text(f"{name.upper()}_FIELD") for name in ("limit", "level", "class")}
        choices = (run.choice(name) for name in ("STANDARD", "LEVEL", "POINT_CLASS", "QUANTITY"))
        requirement = Requirement(
            next(choices),
            next(choices),
            next(choices),
            next(choices),
            run.optional_number("LIMIT"),
            run.number("LIMIT_PPM"),
            fields,
        )
        if requirement.limit is not None and requirement.standard != 2:
            raise SurveyError(
                "An own limit is given together with a standard. "
                "Choose the standard 'Own limits', or leave the limit empty."
            )
        zones = None
        if "ZONES" in run.sources:
            if not run.text("ZONE_FIELD"):
                raise SurveyError("The zones need a zone field. Choose the field that holds their level or limit.")
            areas, outlines = read_shapes(run.source("ZONES"), run.reading.part(), space)
            zones = Zones(areas, run.text("ZONE_FIELD"), *zones_holding(shapes, outlines, run.progress.part()))
            run.tell(areas.findings)
        columns = check_table(table, requirement, space.frame.unit, zones)
        sheet = Sheet(dict(columns), None, shapes).behind_input(table, replaced_columns(table, [], "limit_rel"))
        run.write("OUTPUT", lambda: sheet, styles.tolerances, source.wkb_type)
        run.results |= {name: int((columns["verdict"] == verdict).sum()) for name, verdict in _COUNTS.items()}
        run.conclude(tolerance_report(requirement.title, feature_names(table), columns))
