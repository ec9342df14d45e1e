"""Enter Helmert parameters."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np
from qgis.core import QgsProcessingParameterCrs

from ....algorithms.adaptation.assurance import unassured
from ....algorithms.adaptation.estimation import Mapping
from ....algorithms.adaptation.given import Convention, given_transformation
from ....algorithms.errors import SurveyError
from ....algorithms.findings import fault, warning
from ....algorithms.network.units import ARC_SECOND, DEGREE, GON, MILLIMETRE, AngleUnit
from ...exchange.transformation_file import SavedTransformation, Side
from ...language import later, tr
from ...layers.crs import wkt_of, workspace
from ...report.transformations import convention_labels, transformation_report
from ...tables.table import Frame
from ..shared import parameters as declare
from ..shared.base import Algorithm
from ..shared.parameters import Parameter
from ..shared.run import Run

_ANGLES = (ARC_SECOND, ARC_SECOND / 1000, GON / 10_000, 1e-6, GON, DEGREE)
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d)?")


class EnterTransformation(Algorithm):
    identifier, section = "entertransformation", "adaptation"
    title = later("Enter Helmert parameters")
    summary = later(
        "Makes a saved transformation from published parameters. Two shifts give a plane transformation of east and "
        "north. Three give a spatial one of geocentric X, Y and Z; with a projected CRS on both sides it moves maps "
        "from one datum to the other."
    )

    def parameters(self) -> list[Parameter]:
        units = [tr("Arc seconds"), tr("Milliarcseconds"), "cc (0.1 mgon)", "µrad", tr("Gon"), tr("Degrees")]
        sides = {"SOURCE_CRS": tr("Source CRS"), "TARGET_CRS": tr("Target CRS")}
        text = tr("Projected or geocentric. Without any, the parameters act on the bare coordinates.")
        return [
            declare.words(
                "SHIFT",
                tr("Shifts"),
                tr("Separated by spaces: east and north in the unit of the target CRS, or X, Y and Z in metres."),
            ),
            declare.words(
                "ROTATION", tr("Rotations"), tr("One in the plane; in space those about X, Y and Z. Default: none.")
            ),
            declare.choice("ROTATION_UNIT", tr("Unit of the rotations"), tr("As the publication gives them."), units),
            declare.choice(
                "CONVENTION",
                tr("Rotation convention"),
                tr("The two differ in the sign of the rotations, often by tens of metres. The publication must say."),
                convention_labels(),
            ),
            declare.words("SCALE", tr("Scale"), tr("In the unit chosen below. Default: lengths stay as they are.")),
            declare.choice(
                "SCALE_UNIT",
                tr("Unit of the scale"),
                tr("A difference of 20 ppm is the factor 1.00002."),
                [tr("Difference in ppm"), tr("Difference in ppb"), tr("Factor")],
            ),
            *(declare.explained(QgsProcessingParameterCrs(*side, optional=True), text) for side in sides.items()),
            *declare.advanced(
                declare.words(
                    "PIVOT",
                    tr("Pivot"),
                    tr("The source point to turn and scale about, as in Molodensky-Badekas. Default: the origin."),
                ),
                declare.flag(
                    "EXACT",
                    tr("Exact rotations"),
                    tr("In space, for large angles. Parameters of datums are published for the matrix of small ones."),
                ),
                declare.number(
                    "ACCURACY",
                    tr("Accuracy (mm)"),
                    tr("The published standard deviation of a coordinate. It is added to the errors of moved points."),
                    None,
                ),
            ),
            declare.destination(
                "OUTPUT_TRANSFORMATION", tr("Transformation"), tr("For 'Apply transformation'."), "JSON (*.json)", False
            ),
            declare.report(),
        ]

    def figures(self) -> list[tuple[str, str, type]]:
        return [("PROJ_PIPELINE", tr("PROJ pipeline"), str)]

    def execute(self, run: Run) -> None:
        shift = _numbers(run, "SHIFT", (2, 3), required=True)
        spatial, convention = len(shift) == 3, Convention(run.choice("CONVENTION"))
        angles = _numbers(run, "ROTATION", (3 if spatial else 1,)) * _ANGLES[run.choice("ROTATION_UNIT")]
        pivot = _numbers(run, "PIVOT", (len(shift),))
        given = given_transformation(shift, angles, _scale(run), convention, pivot, run.flag("EXACT"))
        source, target = _side(run, "SOURCE_CRS"), _side(run, "TARGET_CRS")
        if spatial and bool(source.crs) != bool(target.crs):
            raise SurveyError(fault("one_crs_only"))
        if not spatial:  # the parameters act on the numbers of each CRS
            source = source if source.crs else replace(target, crs="")
            target = target if target.crs else replace(source, crs="")
            mapping, before, after = given.mapping, source.frame.unit, target.frame.unit
            mapping = Mapping(mapping.centre * before, mapping.image * after, mapping.matrix * after / before)
            given = replace(given, mapping=mapping)
            run.tell(
                [warning("parameters_ignore_units", scale=mapping.scale)]
                * bool(abs(np.log(mapping.scale)) > 1 and before != after)
            )
        accuracy = run.optional_number("ACCURACY")
        assurance = unassured(given, np.nan if accuracy is None else accuracy * MILLIMETRE)
        saved = SavedTransformation(given, source, target, [], assurance, geocentric=spatial)
        run.write_text("OUTPUT_TRANSFORMATION", saved.to_json)
        run.results["PROJ_PIPELINE"] = saved.proj_pipeline()
        run.conclude(transformation_report(saved))


def _numbers(run: Run, name: str, counts: tuple[int, ...], required: bool = False) -> np.ndarray:
    """Zeros if none are given. A comma is a decimal one, unless it can only separate, as in PROJ's towgs84."""
    text = run.text(name).replace("−", "-").strip()
    if not text and not required:
        return np.zeros(counts[0])
    separators = r"[\s;,]+" if "." in text or re.search(r",[^\s;]*,", text) else r",?[\s;]+"
    words = [word.replace(",", ".") for word in re.split(separators, text) if word]
    if len(words) not in counts or not all(map(_NUMBER.fullmatch, words)):
        label = run.algorithm.parameterDefinition(name).description()
        raise SurveyError(fault("numbers_expected", name=label, text=text[:80], count=" / ".join(map(str, counts))))
    return np.array(words, float)


def _scale(run: Run) -> float:
    value, unit = float(_numbers(run, "SCALE", (1,))[0]), run.choice("SCALE_UNIT")
    if unit == 2:
        return value if run.text("SCALE").strip() else 1.0
    run.tell([warning("scale_looks_like_factor", value=value)] * (0 < abs(value - 1) < 1e-3))
    return 1 + value * (1e-6, 1e-9)[unit]


def _side(run: Run, name: str) -> Side:
    crs, asked = run.algorithm.parameterAsCrs(run.parameters, name, run.context), run.parameters.get(name)
    if isinstance(asked, str) and asked.strip() and not crs.isValid():
        raise SurveyError(fault("crs_unknown", name=asked))
    side = Side(Frame(), wkt_of(crs))
    if side.projected or crs.isGeographic():
        return Side(workspace(crs, run.context.transformContext(), AngleUnit.GON).frame, side.crs)
    return side
