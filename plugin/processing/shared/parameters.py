"""Short forms for declaring parameters. Each takes a name, a label and its help."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMapLayer,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
    QgsProcessingParameterVectorLayer,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ...language import tr

ANY = QgsProcessing.SourceType.TypeVector
POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
SHAPES = QgsProcessing.SourceType.TypeVectorAnyGeometry


def explained(parameter: Parameter, text: str) -> Parameter:
    parameter.setHelp(text)
    return parameter


def advanced(*parameters: Parameter) -> list[Parameter]:
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return list(parameters)


def source(name: str, label: str, text: str, optional: bool = False, kind: Any = ANY) -> Parameter:
    return explained(QgsProcessingParameterFeatureSource(name, label, [kind], optional=optional), text)


def layer(name: str, label: str, text: str, kind: Any, optional: bool = True) -> Parameter:
    """A layer itself, with its style; of any sort if `kind` is None."""
    if kind is None:
        return explained(QgsProcessingParameterMapLayer(name, label, optional=optional), text)
    return explained(QgsProcessingParameterVectorLayer(name, label, [kind], optional=optional), text)


def file(name: str, label: str, text: str, kinds: str, optional: bool = False) -> Parameter:
    return explained(QgsProcessingParameterFile(name, label, fileFilter=kinds, optional=optional), text)


def field(name: str, label: str, text: str, parent: str) -> Parameter:
    # Of any type: the columns of a CSV file are all text.
    return explained(QgsProcessingParameterField(name, label, parentLayerParameterName=parent, optional=True), text)


def choice(name: str, label: str, text: str, options: list[str]) -> Parameter:
    return explained(QgsProcessingParameterEnum(name, label, options, defaultValue=0), text)


def flag(name: str, label: str, text: str, default: bool = False) -> Parameter:
    return explained(QgsProcessingParameterBoolean(name, label, defaultValue=default), text)


def number(name: str, label: str, text: str, default: float | None, least: float = 0.0, most: float = 1e9) -> Parameter:
    kind = QgsProcessingParameterNumber.Type.Double
    parameter = QgsProcessingParameterNumber(
        name, label, kind, default, optional=default is None, minValue=least, maxValue=most
    )
    parameter.setMetadata({"widget_wrapper": {"decimals": 6 if 0 < least < 1e-3 else 4 if most <= 1 else 2}})
    return explained(parameter, text)


def extent(name: str, label: str, text: str) -> Parameter:
    return explained(QgsProcessingParameterExtent(name, label, optional=True), text)


def words(name: str, label: str, text: str) -> Parameter:
    return explained(QgsProcessingParameterString(name, label, optional=True), text)


def sink(name: str, label: str, text: str, kind: Any, usual: bool = True, optional: bool = True) -> Parameter:
    return explained(
        QgsProcessingParameterFeatureSink(name, label, kind, optional=optional, createByDefault=usual), text
    )


def destination(name: str, label: str, text: str, kinds: str, optional: bool = True) -> Parameter:
    return explained(
        QgsProcessingParameterFileDestination(name, label, kinds, optional=optional, createByDefault=True), text
    )


def transformation() -> Parameter:
    return destination(
        "OUTPUT_TRANSFORMATION", tr("Transformation"), tr("For 'Apply transformation'."), "JSON (*.json)"
    )


def report() -> Parameter:
    return destination(
        "OUTPUT_REPORT",
        tr("Report"),
        tr("One HTML page with the verdict, the figures and the settings."),
        "HTML (*.html)",
    )


def ellipses(usual: bool = True) -> Parameter:
    text = tr("Magnified confidence ellipses, with their axes in mm.")
    return sink("OUTPUT_ELLIPSES", tr("Error ellipses"), text, POLYGONS, usual)


def observations() -> Parameter:
    text = tr("Every input row as a line, with its residual and tests.")
    return sink("OUTPUT_OBSERVATIONS", tr("Adjusted observations"), text, LINES)


def findings() -> Parameter:
    text = tr("Everything that the run has to say, worst first, and on the map where it has a place.")
    return sink("OUTPUT_FINDINGS", tr("Findings"), text, POINTS)


def exclude() -> Parameter:
    text = tr("Ids, separated by commas, of observations or of the pairs of a fit that are to stay unused.")
    return words("EXCLUDE", tr("Leave out"), text)


def crs(text: str) -> Parameter:
    return explained(QgsProcessingParameterCrs("CRS", tr("Coordinate reference system"), optional=True), text)


def working_crs() -> Parameter:
    return crs(tr("A projected CRS to work in. Default: that of the points. Without any, coordinates are metres."))


def column(name: str, label: str, meaning: str, parent: str) -> Parameter:
    """A field in place of the column `meaning`, which `label` may name in braces."""
    text = tr("The field that serves as the column '{}', if it is not found by its name.")
    return field(name, label.format(meaning), text.format(meaning), parent)


def length_unit(text: str) -> Parameter:
    units = [tr("That of the CRS"), tr("Metres"), tr("Feet"), tr("US survey feet")]
    return choice("LENGTH_UNIT", tr("Unit of observed lengths"), text, units)


def angle_unit() -> Parameter:
    text = tr(
        "The unit of the angles in the tables. Their standard deviations are in mgon for gon, else in arc seconds."
    )
    return choice(
        "ANGLE_UNIT",
        tr("Angle unit"),
        text,
        [tr("Gon"), tr("Degrees (decimal or d m s)"), tr("Packed degrees (DDD.MMSS)")],
    )


def encoding() -> Parameter:
    text = tr("For text files that are neither UTF-8 nor UTF-16, such as cp1250 or cp1251. Default: cp1252.")
    return words("ENCODING", tr("Text encoding"), text)


def confidence() -> Parameter:
    text = tr("The probability, between 0 and 1, that an ellipse holds the true point.")
    return number("CONFIDENCE", tr("Confidence level"), text, 0.95, 0.01, 0.9999)


def significance() -> Parameter:
    text = tr("The probability, between 0 and 1, that a test rejects a sound value. 0.001 is 0.1 %.")
    return number("SIGNIFICANCE", tr("Significance level of tests"), text, 0.001, 1e-6, 0.3)


def ellipse_scale() -> Parameter:
    text = tr(
        "How many times ellipses and arrows are enlarged; 0 chooses. "
        "Change it later in the layer variable 'magnification'."
    )
    return number("ELLIPSE_SCALE", tr("Magnification (0: automatic)"), text, 0.0)


def colour_tolerance() -> Parameter:
    text = tr(
        "For colours by the share of a tolerance: the largest point error in mm, or the largest standard deviation "
        "of an area. 0 takes the shares that 'Check tolerances' gave."
    )
    return number("TOLERANCE", tr("Tolerance for the colours"), text, 0.0)


def full_report() -> Parameter:
    text = tr("No table of the report is cut short, and an adjustment lists every observation and given coordinate.")
    return advanced(flag("FULL_REPORT", tr("Full listing in the report"), text))[0]
