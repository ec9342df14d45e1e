"""Check tolerances."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....algorithms.errors import SurveyError
from ....algorithms.findings import fault
from ....algorithms.trust import decide_trust
from ...language import later, tr
from ...layers import styles
from ...layers.crs import Workspace
from ...layers.inputs.features import geometry_of, read_shapes, zones_holding
from ...report.checks.rules import QUANTITY_LABELS, precision_report
from ...results.checks.rules import precision_check_columns
from ...results.columns import feature_names, replaced_columns
from ...results.sheet import Sheet
from ...rules.precision import SWISS_CLASSES, SWISS_LEVELS, Requirement, Zones, check_table
from ...rules.rule import PRECISION, QUANTITIES
from ..shared import parameters as declare
from ..shared import rules
from ..shared.base import Algorithm
from ..shared.parameters import Parameter
from ..shared.run import Run


class CheckTolerances(Algorithm):
    identifier, section, shape_inputs = "checktolerances", "checks", ("INPUT", "ZONES")
    title = later("Check tolerances")
    summary = later(
        "Tests the precision of adjusted points or pairs against a standard or your own limits. Each gets pass, fail "
        "or not testable, and the share of its limit that it uses. "
        "The Swiss limits are those of the 1994 ordinance, which was repealed on 2024-01-01."
    )

    def parameters(self) -> list[Parameter]:
        classes = [tr("Well-defined boundary point"), tr("Other boundary point"), tr("Control point (LFP3)")]
        quantities = [tr(QUANTITY_LABELS[name]) for name in QUANTITIES]
        return [
            declare.source(
                "INPUT",
                tr("Adjusted points or pairs"),
                tr("Points for the Swiss limits; relative ellipses or boundaries for ALTA/NSPS."),
            ),
            rules.standard(
                PRECISION,
                tr(
                    "The Swiss ordinance was repealed on 2024-01-01. ALTA/NSPS allows 20 mm + 50 ppm for "
                    "the 95 % "
                    "relative ellipse."
                ),
            ),
            declare.choice(
                "LEVEL",
                tr("Swiss tolerance level"),
                tr("TS2 is built-up land, TS5 alpine and unproductive land."),
                list(SWISS_LEVELS),
            ),
            declare.choice(
                "POINT_CLASS",
                tr("Swiss class of points"),
                tr("Control points are also tested for their reliability."),
                classes,
            ),
            declare.number(
                "LIMIT", tr("Own limit (mm)"), tr("For 'Own limits', and for a standard that sets none."), None
            ),
            rules.rule_file(),
            *declare.advanced(
                rules.rule_class(),
                declare.flag(
                    "PASS_UNCHECKED",
                    tr("Let unchecked points pass"),
                    tr("Judge by precision alone where a point rests on an observation that nothing checks."),
                ),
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
                declare.field(
                    "LEVEL_FIELD",
                    tr("Field with the level"),
                    tr("TS2 to TS5, or the levels of the rule file."),
                    "INPUT",
                ),
                declare.field(
                    "CLASS_FIELD",
                    tr("Field with the class"),
                    tr("One of: boundary, other boundary, control; or the classes of the rule file."),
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
                    tr("The level, if the rule has levels; else the limit in mm."),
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
        return rules.verdict_figures()

    def execute(self, run: Run) -> None:
        source, space, requirement = run.source("INPUT"), run.workspace("INPUT", own_first=True), _requirement(run)
        table, shapes = read_shapes(source, run.reading.part())
        names = feature_names(table)
        check = check_table(table, names, requirement, space.frame.unit, _zones(run, shapes, space))
        run.tell(check.findings)
        sheet = Sheet(precision_check_columns(check), None, shapes)
        sheet.behind_input(table, replaced_columns(table, [], "limit_rel"))
        run.write("OUTPUT", lambda: sheet, styles.tolerances, source.wkb_type)
        places = space.frame.from_map(_centres(shapes, check.rows.unchecked | check.rows.untrusted))
        trust = decide_trust(check.findings, names, places, determined=check.rows.has_figure)
        rules.conclude(run, check.verdicts.verdict, precision_report(requirement.rule, names, check), trust)


def _requirement(run: Run) -> Requirement:
    rule, point_class = rules.chosen_rule(run, PRECISION), run.text("RULE_CLASS")
    if not rule.name:
        rule = replace(rule, quantity=QUANTITIES[run.choice("QUANTITY")])
    if not point_class and set(rule.classes) == set(SWISS_CLASSES):
        point_class = SWISS_CLASSES[run.choice("POINT_CLASS")]
    fields = {name: run.text(f"{name.upper()}_FIELD") for name in ("limit", "level", "class")}
    return Requirement(rule, SWISS_LEVELS[run.choice("LEVEL")], point_class, fields, run.flag("PASS_UNCHECKED"))


def _zones(run: Run, shapes: list[bytes | None], space: Workspace) -> Zones | None:
    if "ZONES" not in run.sources:
        return None
    if not run.text("ZONE_FIELD"):
        raise SurveyError(fault("zone_field_missing"))
    areas, outlines = read_shapes(run.source("ZONES"), run.reading.part(), space)
    run.tell(areas.findings)
    return Zones(areas, run.text("ZONE_FIELD"), *zones_holding(shapes, outlines, run.progress.part()))


def _centres(shapes: list[bytes | None], wanted: np.ndarray) -> np.ndarray:
    """Map coordinates of the rows that a finding may name."""
    places = np.full((len(shapes), 2), np.nan)
    for row in np.flatnonzero(wanted).tolist():
        if not (geometry := geometry_of(shapes[row])).isEmpty():
            centre = geometry.boundingBox().center()
            places[row] = centre.x(), centre.y()
    return places
