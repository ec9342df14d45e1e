"""Fit Helmert transformation."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsCoordinateReferenceSystem

from ....algorithms.adaptation.distribution import Distribution
from ....algorithms.adaptation.estimation import Model
from ....algorithms.adaptation.fit import Fit, Outliers, fit_points
from ....algorithms.adaptation.surface import DISTORTED, distortion, ground_to_map
from ....algorithms.findings import Finding, warning
from ....algorithms.network.units import MILLIMETRE, AngleUnit
from ...exchange.transformation_file import SavedTransformation, Side
from ...language import later, tr
from ...layers import styles
from ...layers.crs import Workspace, wkt_of, workspace
from ...report.adaptation import distribution_labels, fit_report, model_labels
from ...report.page import number
from ...results.adaptation import FitResults
from ...tables.cells import text_of
from ...tables.pairs import check_ids, untrusted_ids, usable_points, with_all_names
from ...tables.points import PointTable, read_points
from ...tables.table import Frame
from ..shared import parameters as declare
from ..shared.base import Algorithm
from ..shared.parameters import Parameter
from ..shared.run import Run

_COLUMNS = ("id", "east", "north", "height")


class FitHelmert(Algorithm):
    identifier, section = "fithelmert", "adaptation"
    title = later("Fit Helmert transformation")
    summary = later(
        "Fits one set of points onto another, by the points whose id is in both. It shows what is left at each common "
        "point, and can spread these residuals so that the common points land exactly. "
        "Save the transformation to move whole layers."
    )

    def parameters(self) -> list[Parameter]:
        outliers = [tr("Flag them"), tr("Drop them one by one"), tr("Fit robustly")]
        labels = {"SOURCE": tr("Source field: {}"), "TARGET": tr("Target field: {}")}
        return [
            declare.source(
                "SOURCE",
                tr("Source points"),
                tr("The points to move: id, east, north, and for weights sd_east and sd_north in mm."),
            ),
            declare.source("TARGET", tr("Target points"), tr("Where the common points belong, with the same columns.")),
            declare.choice(
                "MODEL",
                tr("Model"),
                tr("Similarity shifts, turns and scales. Rigid keeps the scale. Affine also stretches."),
                model_labels(),
            ),
            declare.choice(
                "DISTRIBUTION",
                tr("Distribution of residuals"),
                tr("How to remove what the fit leaves. The report compares the methods."),
                distribution_labels(),
            ),
            declare.choice(
                "BLUNDERS",
                tr("Pairs that do not fit"),
                tr("They are found from the best half of the pairs. The last two choices both leave them out."),
                outliers,
            ),
            *declare.advanced(
                declare.exclude(),
                declare.field(
                    "CHECK_FIELD",
                    tr("Field that marks check points"),
                    tr("Pairs with 1 or true in it are compared with the fit but do not shape it."),
                    "TARGET",
                ),
                declare.flag(
                    "USE_WEIGHTS", tr("Weight by the standard deviations"), tr("Where either layer has them."), True
                ),
                declare.angle_unit(),
                declare.crs(tr("Of the target and the results, if the target has none.")),
                declare.confidence(),
                declare.ellipse_scale(),
                declare.significance(),
                declare.encoding(),
                *(
                    declare.column(f"{side}_{name.upper()}_FIELD", label, name, side)
                    for side, label in labels.items()
                    for name in _COLUMNS
                ),
            ),
            declare.sink(
                "OUTPUT_POINTS",
                tr("Transformed points"),
                tr("All source points; at common points the residuals in mm."),
                declare.POINTS,
            ),
            declare.sink(
                "OUTPUT_VECTORS",
                tr("Residual vectors"),
                tr("Magnified arrows from the fitted place to the target."),
                declare.LINES,
            ),
            declare.ellipses(),
            declare.sink(
                "OUTPUT_MESHES",
                tr("Meshes"),
                tr("Triangles between the common points, with the deformation in ppm."),
                declare.POLYGONS,
                usual=False,
            ),
            declare.transformation(),
            declare.report(),
        ]

    def figures(self) -> list[tuple[str, str, type]]:
        return [
            ("SCALE", tr("Scale"), float),
            ("ROTATION", tr("Rotation, added to azimuths"), float),
            ("SIGMA0", tr("Sigma0 (mm)"), float),
            ("SCALE_SIGNIFICANT", tr("The scale differs significantly from 1"), bool),
            ("DEGREES_OF_FREEDOM", tr("Degrees of freedom"), float),
            ("SUSPECT_IDS", tr("Suspect or removed pairs"), str),
            ("PROJ_PIPELINE", tr("PROJ pipeline of the fit"), str),
        ]

    def execute(self, run: Run) -> None:
        (source, origin), (target, space) = _read_sides(run)
        choices = Model(run.choice("MODEL")), Distribution(run.choice("DISTRIBUTION")), Outliers(run.choice("BLUNDERS"))
        checks = check_ids([source, target], run.text("CHECK_FIELD"))
        fit = fit_points(
            usable_points(source),
            usable_points(target),
            *choices,
            checks,
            run.flag("USE_WEIGHTS"),
            run.number("SIGNIFICANCE"),
            run.progress.part(),
            run.excluded(),
            (untrusted_ids(source), untrusted_ids(target)),
        )
        results = FitResults.of(fit, space.frame, run.number("ELLIPSE_SCALE"), run.progress.part())
        run.tell([*fit.findings, *_distorting(fit, space)])
        sides = Side(origin.frame, wkt_of(origin.crs)), Side(space.frame, wkt_of(space.crs))
        saved = SavedTransformation(
            fit.transformation, *sides, fit.pairing.ids[fit.solution.used].tolist(), fit.assurance
        )
        run.frame = space.frame
        run.variables |= {
            "cadastral_sigma0": f"{number(fit.sigma0 and fit.sigma0 / MILLIMETRE)} mm",
            "cadastral_confidence": run.number("CONFIDENCE"),
        }
        run.write("OUTPUT_MESHES", results.mesh_sheet, styles.meshes)
        run.write(
            "OUTPUT_ELLIPSES",
            lambda: results.ellipse_sheet(run.number("CONFIDENCE"), run.number("ELLIPSE_SCALE"), source),
            styles.ellipses,
        )
        run.write("OUTPUT_VECTORS", results.vector_sheet, styles.vectors)
        run.write("OUTPUT_POINTS", lambda: results.point_sheet(source, run.excluded()), styles.transformed_points)
        run.write_text("OUTPUT_TRANSFORMATION", saved.to_json)
        run.results |= _figures(fit, space) | {"PROJ_PIPELINE": saved.proj_pipeline()}
        run.conclude(fit_report(results), fit.trust)


def _distorting(fit: Fit, space: Workspace) -> list[Finding]:
    centre = fit.transformation.mapping.image[None, :2]
    if not space.definition or not space.frame.contains(*centre.T / space.frame.unit):
        return []
    factor = distortion(ground_to_map(space.definition, centre))
    return [warning("fit_in_distorted_crs", name=space.crs.description(), factor=factor)] * (
        abs(factor - 1) > DISTORTED
    )


def _geocentric(run: Run, crs: QgsCoordinateReferenceSystem) -> Workspace | None:
    """X, Y and Z make no map, but they suit the spatial model."""
    if crs.isGeographic() or not wkt_of(crs).startswith("GEODCRS"):
        return None
    return Workspace(crs, Frame(AngleUnit(run.choice("ANGLE_UNIT"))), "", run.context.transformContext())


def _read_sides(run: Run) -> list[tuple[PointTable, Workspace]]:
    """Each side stays in its own CRS: the fit is what joins them."""
    spatial = Model(run.choice("MODEL")) is Model.SPATIAL
    chosen = run.algorithm.parameterAsCrs(run.parameters, "CRS", run.context)
    wanted = chosen if chosen.isValid() else run.source("TARGET").crs
    target = _geocentric(run, wanted) if spatial else None
    if target is None:
        target = run.workspace("TARGET")
    run.crs, own = target.crs, run.source("SOURCE").crs
    origin = spatial and _geocentric(run, own) or workspace(own, target.transforms, target.frame.angle_unit)
    if not origin.crs.isValid():  # a table without a CRS is taken to have the target's unit
        origin.frame = replace(target.frame, bounds=None)
    tables = {}
    for name, space in (("SOURCE", origin), ("TARGET", target)):
        if not space.crs.isValid() and origin.crs.isValid():
            space.frame = replace(origin.frame, bounds=None)
        fields = {column: run.text(f"{name}_{column.upper()}_FIELD") for column in _COLUMNS}
        tables[name] = run.table(name, space, fields), fields, space
    sides = []
    for (table, fields, space), (other, _, _) in zip(tables.values(), list(tables.values())[::-1]):
        taken = (text_of(cell) for cells in other.columns.values() for cell in cells)
        read = read_points(with_all_names(table, fields["id"], taken), space.frame, fields)
        read.columns.table = table  # the results show its cells as they were
        sides.append((read, space))
        run.tell(table.findings)
    if not target.crs.isValid() and origin.frame.contains(*sides[1][0].points.coordinates[:, :2].T / origin.frame.unit):
        run.crs = target.crs = QgsCoordinateReferenceSystem(origin.crs)
    return sides


def _figures(fit: Fit, space: Workspace) -> dict[str, object]:
    doubtful = (fit.status == "suspect") | (fit.status == "removed")
    return {
        "SCALE": fit.scale,
        "ROTATION": float(space.frame.angle_unit.from_radians(fit.rotation)),
        "SIGMA0": None if fit.sigma0 is None else fit.sigma0 / MILLIMETRE,
        "SCALE_SIGNIFICANT": fit.scale_significant,
        "DEGREES_OF_FREEDOM": fit.degrees_of_freedom,
        "SUSPECT_IDS": ",".join(fit.source.ids[fit.paired[doubtful]]),
    }
