"""Adjust parcels."""

from __future__ import annotations

import numpy as np

from ....algorithms.adjustment.result import Adjustment
from ....algorithms.cadastre import parcels as cadastre
from ....algorithms.cadastre.outlines import Outlines
from ....algorithms.cadastre.register import UNITS, Comparison, Register, Surface, compare_areas, in_square
from ....algorithms.cadastre.topology import plane
from ....algorithms.errors import SurveyError
from ....algorithms.findings import Finding, fault, note, warning
from ....algorithms.limits import normal_limit
from ....algorithms.network.units import MILLIMETRE
from ....algorithms.survey.adjust import adjust
from ...language import later, tr
from ...layers import styles
from ...layers.inputs.features import read_shapes, turned_invalid
from ...report.parcels import add_parcels
from ...results.cadastre.lines_and_parcels import boundary_sheet, parcel_columns
from ...results.columns import feature_names, replaced_columns
from ...results.geometry.shapes import Shapes
from ...results.sheet import Sheet
from ...tables.columns import Columns
from ...tables.table import Frame, Table
from ..shared import network_inputs as inputs
from ..shared import parameters as declare
from ..shared.adjusting import AdjustingAlgorithm, write_adjustment
from ..shared.parameters import Parameter
from ..shared.run import Run


class AdjustParcels(AdjustingAlgorithm):
    identifier, section, shape_inputs = "adjustparcels", "cadastre", ("PARCELS",)
    title = later("Adjust parcels")
    summary = later(
        "Adjusts a network and moves the parcels' vertices with their points. Each parcel gets its area before and "
        "after with a standard deviation, and each boundary its length and relative ellipse. "
        "Neighbours stay free of gaps."
    )

    def parameters(self) -> list[Parameter]:
        shared = super().parameters()
        outputs = next(index for index, parameter in enumerate(shared) if parameter.isDestination())
        rounding = tr("In the square of the CRS's unit. Default: 1 if all registered areas are whole numbers, else 0.")
        return [
            *shared[:2],
            declare.source(
                "PARCELS",
                tr("Parcels"),
                tr("Polygons whose vertices lie at the points' given coordinates."),
                kind=declare.POLYGONS,
            ),
            declare.number(
                "TOLERANCE",
                tr("Matching tolerance (mm)"),
                tr("How far a vertex may be from its point's given coordinates."),
                20.0,
            ),
            declare.field(
                "AREA_FIELD",
                tr("Field with the registered area"),
                tr("The difference is tested. Its unit and surface are recognised, unless they are set."),
                "PARCELS",
            ),
            *shared[2:outputs],
            *declare.advanced(
                declare.number("AREA_ROUNDING", tr("Rounding of the registered areas"), rounding, None),
                declare.choice(
                    "AREA_UNIT",
                    tr("Unit of the registered areas"),
                    tr("The results stay in the square of the CRS's unit."),
                    [tr("Recognise it"), tr("That of the CRS"), "m²", "a", "ha", "km²", "ft²", "acre"],
                ),
                declare.choice(
                    "AREA_SURFACE",
                    tr("Surface of the registered areas"),
                    tr("An area in the grid differs from that on the ground by up to a thousandth."),
                    [tr("Recognise it"), tr("The grid"), tr("The ellipsoid"), tr("The ground")],
                ),
            ),
            declare.sink(
                "OUTPUT_PARCELS",
                tr("Adjusted parcels"),
                tr("With areas in the square of the CRS's unit."),
                declare.POLYGONS,
            ),
            declare.sink(
                "OUTPUT_BOUNDARIES",
                tr("Boundaries"),
                tr("Each side once, with its length, and its precision in mm."),
                declare.LINES,
            ),
            *shared[outputs:],
        ]

    def figures(self) -> list[tuple[str, str, type]]:
        return [*super().figures(), ("UNMATCHED_COUNT", tr("Unmatched vertices"), float)]

    def execute(self, run: Run) -> None:
        survey, options, space = inputs.read_inputs(run)
        frame, points, tolerance = survey.frame, survey.network.points, run.number("TOLERANCE") * MILLIMETRE
        table, geometries = read_shapes(run.source("PARCELS"), run.reading.part(), space)
        shapes, names = Shapes(geometries), feature_names(table)
        if not len(shapes.outlines().start):
            raise SurveyError(fault("no_polygon", name=table.name))
        register = _read_register(run, table, frame)
        corners = cadastre.match(_places(shapes.vertices(), frame), points.coordinates, tolerance)
        result = adjust(
            survey.network,
            options,
            run.progress.part(),
            cadastre.joint_corners(shapes.outlines(), corners, len(points)),
        )
        shapes = _with_junctions(run, shapes, frame, result, tolerance)
        outlines, vertices = shapes.outlines(), _places(shapes.vertices(), frame)
        point = cadastre.match_adjusted(vertices, result, tolerance)
        parcels = cadastre.move_parcels(outlines, vertices, point, result, run.progress.part())
        compared = _compared(register, outlines, parcels, result, frame) if register else None
        columns = parcel_columns(parcels, frame, compared)
        moved = shapes.moved(frame.to_map(np.column_stack([parcels.vertices.real, parcels.vertices.imag])))
        invalid, newly = turned_invalid(geometries, moved, run.progress.part())
        run.results["UNMATCHED_COUNT"] = len(np.unique(vertices[parcels.point < 0]))
        loose = plane(np.unique(vertices[point < 0]))
        run.tell(table.findings)
        run.tell(_unmatched(names[parcels.unmatched > 0], run.results["UNMATCHED_COUNT"], tolerance, loose))
        run.tell(_invalid(names, shapes, frame, newly, invalid & ~newly))
        run.tell(compared.findings if compared else ())
        sheet = Sheet(dict(columns), None, moved).behind_input(table, replaced_columns(table, [], "sd_area"))
        run.write("OUTPUT_PARCELS", lambda: sheet, styles.parcels, run.source("PARCELS").wkb_type)
        if run.given("OUTPUT_BOUNDARIES"):
            sides = cadastre.boundaries(outlines, parcels, result, run.progress.part())
            run.write(
                "OUTPUT_BOUNDARIES",
                lambda: boundary_sheet(outlines, parcels, sides, names, result, frame),
                styles.boundaries,
            )
        run.conclude(add_parcels(write_adjustment(run, survey, result), names, columns, newly), result.trust)


def _places(vertices: np.ndarray, frame: Frame) -> np.ndarray:
    return frame.from_map(vertices)[:, :2] @ [1, 1j]


def _compared(
    register: Register, outlines: Outlines, parcels: cadastre.Parcels, result: Adjustment, frame: Frame
) -> Comparison:
    factors, limit = cadastre.ground_factors(outlines, parcels, result), normal_limit(result.options.significance)
    return compare_areas(parcels.area, parcels.sd_area, factors, register, frame.unit**2, limit)


def _unmatched(names: np.ndarray, count: int, tolerance: float, places: np.ndarray) -> list[Finding]:
    said = warning("vertices_unmatched", points=names, count=count, tolerance=tolerance, places=places)
    return [said] if said.points else []


def _invalid(names: np.ndarray, shapes: Shapes, frame: Frame, newly: np.ndarray, before: np.ndarray) -> list[Finding]:
    said = [
        warning("turned_invalid", points=names[newly], places=_corners(shapes, frame, newly)),
        warning("invalid_before", points=names[before], places=_corners(shapes, frame, before)),
    ]
    return [finding for finding in said if finding.points]


def _corners(shapes: Shapes, frame: Frame, chosen: np.ndarray) -> np.ndarray:
    """A vertex of each chosen feature."""
    features, first = np.unique(shapes.feature, return_index=True)
    return frame.from_map(shapes.vertices()[first[chosen[features]], :2])


def _read_register(run: Run, table: Table, frame: Frame) -> Register | None:
    if not run.text("AREA_FIELD"):
        return None
    columns, square = Columns(table, {}, {"value": run.text("AREA_FIELD")}), frame.unit**2
    areas, rounding = columns.numbers("value"), run.optional_number("AREA_ROUNDING")
    columns.finish()
    unit = [None, square, *(in_square(own, square) for own in UNITS.values())][run.choice("AREA_UNIT")]
    return Register(areas, unit, Surface(run.choice("AREA_SURFACE")), rounding and rounding * square)


def _with_junctions(run: Run, shapes: Shapes, frame: Frame, result: Adjustment, tolerance: float) -> Shapes:
    """A boundary point on a neighbour's side becomes a vertex of that side, or moving it would open a gap."""
    noded = shapes.noded(frame.unit, lambda own: cadastre.match_adjusted(_places(own, frame), result, tolerance) >= 0)
    added = len(noded.feature) - len(shapes.feature)
    run.tell([note("vertices_added", count=added)] * bool(added))
    return noded
