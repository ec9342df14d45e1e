"""Adjust parcels."""

from __future__ import annotations

import numpy as np

from ...algorithms.cadastre import parcels as cadastre
from ...algorithms.errors import SurveyError, listed
from ...algorithms.network.units import MILLIMETRE
from ...algorithms.survey.adjust import adjust
from ..language import later, tr
from ..layers import styles
from ..layers.features import read_shapes, turned_invalid
from ..report.parcels import add_parcels
from ..results.adjustment import replaced_columns
from ..results.cadastre import boundary_sheet, feature_names, parcel_columns
from ..results.shapes import Shapes
from ..results.sheet import Sheet
from ..tables.table import Frame
from .shared import network_inputs as inputs
from .shared import parameters as declare
from .shared.adjusting import AdjustingAlgorithm, write_adjustment
from .shared.parameters import Parameter
from .shared.run import Run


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
                tr("In the square of the CRS's unit. The difference is tested."),
                "PARCELS",
            ),
            *shared[2:outputs],
            *declare.advanced(declare.number("AREA_ROUNDING", tr("Rounding of the registered areas"), rounding, None)),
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
            raise SurveyError(f"{table.name} holds no polygon. Choose the layer of parcels.")
        shapes = _with_junctions(run, shapes, frame, points.coordinates, tolerance)
        outlines, vertices = shapes.outlines(), _vertices(shapes, frame)
        together = cadastre.joint_corners(
            outlines, cadastre.match(vertices, points.coordinates, tolerance), len(points)
        )
        result = adjust(survey.network, options, run.progress.part(), together)
        parcels = cadastre.move_parcels(
            outlines, vertices, cadastre.match_adjusted(vertices, result, tolerance), result, run.progress.part()
        )
        columns = parcel_columns(
            table, parcels, frame, run.text("AREA_FIELD"), run.optional_number("AREA_ROUNDING"), options.significance
        )
        moved = shapes.moved(frame.to_map(np.column_stack([parcels.vertices.real, parcels.vertices.imag])))
        invalid, newly = turned_invalid(geometries, moved, run.progress.part())
        run.results["UNMATCHED_COUNT"] = unmatched = len(np.unique(vertices[parcels.point < 0]))
        cases = [
            (
                parcels.unmatched > 0,
                f"{unmatched:,} vertices match no determined point within {tolerance / MILLIMETRE:g} mm, "
                f"so these parcels have no sd_area: {{}}.",
            ),
            (newly, "These parcels were valid and turned invalid: {}."),
            (invalid & ~newly, "These parcels were invalid already, so their areas mean little: {}."),
        ]
        run.tell([*table.findings, *(text.format(listed(names[chosen])) for chosen, text in cases if chosen.any())])
        sheet = Sheet(dict(columns), None, moved).behind_input(table, replaced_columns(table, [], "sd_area"))
        run.write("OUTPUT_PARCELS", lambda: sheet, styles.parcels, run.source("PARCELS").wkb_type)
        if run.given("OUTPUT_BOUNDARIES"):
            sides = cadastre.boundaries(outlines, parcels, result, run.progress.part())
            run.write(
                "OUTPUT_BOUNDARIES",
                lambda: boundary_sheet(outlines, parcels, sides, names, result, frame),
                styles.boundaries,
            )
        run.conclude(add_parcels(write_adjustment(run, survey, result), names, columns, newly))


def _vertices(shapes: Shapes, frame: Frame) -> np.ndarray:
    return frame.from_map(shapes.vertices())[:, :2] @ [1, 1j]


def _with_junctions(run: Run, shapes: Shapes, frame: Frame, coordinates: np.ndarray, tolerance: float) -> Shapes:
    """A boundary point on a neighbour's straight side becomes a vertex of that side, or moving it would open a gap."""
    outlines, vertices = shapes.outlines(), _vertices(shapes, frame)
    junctions = cadastre.find_junctions(outlines, vertices)
    surveyed = cadastre.match(vertices[junctions.vertex], coordinates, tolerance) >= 0
    if not surveyed.any():
        return shapes
    run.tell(
        notes=[f"{int(surveyed.sum()):,} boundary points lie on a neighbour's side and were added to it as vertices."]
    )
    return shapes.with_vertices(
        outlines.start[junctions.edge[surveyed]], shapes.vertices()[junctions.vertex[surveyed], :2]
    )
