"""Improve a cadastral map."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from ....algorithms.fabric.evidence import Evidence
from ....algorithms.fabric.geometry.topology import vertices_of
from ....algorithms.fabric.improve import improve
from ....algorithms.fabric.result import Improvement
from ....algorithms.fabric.warp import warp_of
from ....algorithms.findings import Scope, fault, warning
from ....algorithms.network.units import MILLIMETRE
from ....algorithms.trust import reached
from ...exchange.transformation_file import SavedTransformation, Side
from ...language import later, tr
from ...layers import styles
from ...layers.crs import wkt_of
from ...layers.inputs.features import turned_invalid
from ...layers.styles import fabric as fabric_styles
from ...report.fabric import map_report
from ...results.cadastre import fabric as results
from ...results.cadastre.map_job import MapJob
from ...results.columns import feature_names
from ..shared import parameters as declare
from ..shared.base import Algorithm
from ..shared.map_inputs import read_map
from ..shared.parameters import Parameter
from ..shared.run import Run


class ImproveMap(Algorithm):
    identifier, section = "improvemap", "cadastre"
    shape_inputs = ("PARCELS", "BUILDINGS", "SHEETS", "FIXED", "WORKING_AREA", "CONDITIONS")
    title = later("Improve a cadastral map")
    summary = later(
        "Moves a digitised parcel map onto surveyed points and recorded dimensions. It estimates how wrong the map "
        "is, finds which point is which vertex, keeps true right angles and straight lines, and names wrong "
        "dimensions. Every vertex gets its error, and neighbours stay free of gaps."
    )

    def parameters(self) -> list[Parameter]:
        return [*_main_inputs(), *declare.advanced(*_further_inputs(), *_settings()), *_outputs()]

    def figures(self) -> list[tuple[str, str, type]]:
        return [
            ("MATCHED_COUNT", tr("Matched points"), float),
            ("DOUBTFUL_COUNT", tr("Doubtful matches"), float),
            ("REMOVED_COUNT", tr("Removed observations"), float),
            ("MAP_NOISE", tr("Error of each vertex alone") + " (mm)", float),
            ("MAP_DISTORTION", tr("Distortion, shared by neighbours") + " (mm)", float),
            ("SD_POINT", tr("Typical error of a vertex now") + " (mm)", float),
        ]

    def execute(self, run: Run) -> None:
        job = read_map(run)
        result = improve(job.drawing.fabric, job.evidence, run.progress, job.names)
        run.tell(result.findings)
        moved, estimate = job.drawing.moved(result.estimate.places), result.estimate
        result = _with_validity(run, job, result, moved)
        columns = results.polygon_columns(job, result)
        if "differs" in columns:
            differing = np.flatnonzero(np.isin(estimate.area_tests.status, ("suspect", "removed")))
            names = feature_names(job.drawing.tables["PARCELS"])[differing]
            run.tell([warning("registered_areas_left_out", names=names)] * bool(len(names)))
        _write_layers(run, job, result, columns, moved)
        run.write_text("OUTPUT_TRANSFORMATION", lambda: _saved(run, job, result).to_json())
        run.results |= {
            "MATCHED_COUNT": int(estimate.matches.matched.sum()),
            "DOUBTFUL_COUNT": int((estimate.matches.status == "doubtful").sum()),
            "REMOVED_COUNT": int((estimate.measures.status == "removed").sum()),
            "MAP_NOISE": estimate.noise / MILLIMETRE,
            "MAP_DISTORTION": estimate.accuracy.distortion / MILLIMETRE,
            "SD_POINT": float(estimate.advice.error[0]) / MILLIMETRE,
        }
        run.conclude(map_report(job, result, columns, list(run.findings.values())), result.trust)


def _with_validity(run: Run, job: MapJob, result: Improvement, moved: list[bytes | None]) -> Improvement:
    drawing, trust = job.drawing, result.trust
    invalid, newly = turned_invalid(drawing.geometries, moved, run.writing.part())
    if not invalid.any():
        return result
    names = np.concatenate([feature_names(table) for table in drawing.tables.values()])
    broken = job.names[vertices_of(drawing.fabric, newly)]
    run.tell([warning("map_invalid_before", names=names[invalid & ~newly])] * bool((invalid & ~newly).any()))
    run.tell([fault("map_turned_invalid", names=names[newly], points=broken, reach=Scope.NAMED)] * bool(newly.any()))
    return replace(result, trust=replace(trust, trusted=trust.trusted & ~reached(Scope.NAMED, trust.ids, None, broken)))


def _write_layers(
    run: Run, job: MapJob, result: Improvement, columns: dict[str, np.ndarray], moved: list[bytes | None]
) -> None:
    confidence, scale = run.number("CONFIDENCE"), run.number("ELLIPSE_SCALE")
    run.variables["cadastral_confidence"] = confidence
    for name, style in (("PARCELS", styles.parcels), ("BUILDINGS", fabric_styles.buildings)):
        if name in job.drawing.tables:
            build = partial(results.polygon_sheet, job, name, columns, moved)
            run.write(f"OUTPUT_{name}", build, style, run.source(name).wkb_type)
    if job.dimensions:
        run.write("OUTPUT_DIMENSIONS", lambda: results.dimension_sheet(job, result), fabric_styles.dimensions)
    if "OBSERVATIONS" in run.sources:
        run.write("OUTPUT_OBSERVATIONS", lambda: results.observation_sheet(job, result), styles.observations)
    run.write("OUTPUT_CONDITIONS", lambda: results.condition_sheet(job, result), fabric_styles.conditions)
    run.write("OUTPUT_MATCHES", lambda: results.match_sheet(job, result), fabric_styles.matches)
    run.write("OUTPUT_VECTORS", lambda: results.vector_sheet(job, result, scale), fabric_styles.moves)
    run.write("OUTPUT_ELLIPSES", lambda: results.vertex_ellipses(job, result, confidence, scale), styles.ellipses)
    run.write("OUTPUT_POINTS", lambda: results.point_sheet(job, result), fabric_styles.vertices)


def _saved(run: Run, job: MapJob, result: Improvement) -> SavedTransformation:
    (warp, assurance), side = warp_of(job.drawing.fabric, result), Side(job.drawing.frame, wkt_of(run.crs))
    return SavedTransformation(warp, side, side, job.names.tolist(), assurance)


def _main_inputs() -> list[Parameter]:
    points = tr(
        "Columns id, east, north, sd_east and sd_north (mm), or a point layer. They are matched to vertices by place; "
        "points that are no vertex do no harm."
    )
    dimensions = tr(
        "Lines from vertex to vertex, with the columns distance and sd_dist (mm), bearing and sd_bear, and plan. "
        "Each plan has its own north. A missing sd is estimated."
    )
    sheets = tr("Polygons of the sheets or sources that the map was made from. Each gets its own shift and accuracy.")
    fixed = tr("Vertices that must not move: points on them, lines through them, or polygons around them.")
    area = tr("Nothing moves outside these polygons, or on their border.")
    return [
        declare.source("PARCELS", tr("Parcels"), tr("The map as it was digitised."), kind=declare.POLYGONS),
        declare.source("BUILDINGS", tr("Buildings"), tr("They move with the parcels."), True, declare.POLYGONS),
        declare.source("POINTS", tr("Surveyed points"), points, True),
        declare.source("DIMENSIONS", tr("Recorded dimensions"), dimensions, True, declare.LINES),
        declare.angle_unit(),
        declare.source("SHEETS", tr("Map sheets"), sheets, True, declare.POLYGONS),
        declare.source("FIXED", tr("Fixed vertices"), fixed, True, declare.SHAPES),
        declare.source("WORKING_AREA", tr("Working area"), area, True, declare.POLYGONS),
    ]


def _further_inputs() -> list[Parameter]:
    observations = tr("The usual table. It names surveyed points, named vertices, and new points such as stations.")
    names = tr("Points on vertices, with an id. A surveyed point of the same id is that vertex.")
    matches = tr("Lines between a vertex and a surveyed point. The field 'use' forces (on) or forbids (off) the match.")
    conditions = tr(
        "Lines through vertices, with the fields 'kind' (right_angle, straight or parallel) and 'use' "
        "(on, off or test). The layer of an earlier run can be edited and given back."
    )
    areas = tr("In the square of the CRS's unit. The areas count as evidence, with an accuracy that is estimated.")
    return [
        declare.source("OBSERVATIONS", tr("Observations"), observations, True),
        declare.source("VERTICES", tr("Named vertices"), names, True, declare.POINTS),
        declare.source("MATCHES", tr("Matches to force or forbid"), matches, True, declare.LINES),
        declare.source("CONDITIONS", tr("Conditions to impose or forbid"), conditions, True, declare.LINES),
        declare.field("AREA_FIELD", tr("Field with the registered area"), areas, "PARCELS"),
    ]


def _settings() -> list[Parameter]:
    find = tr("Without this, only the conditions that you give are used.")
    search = tr("How far from a surveyed point its vertex is looked for.")
    reduce = tr("For dimensions and observations that were measured on the ground. Needs a conformal CRS.")
    height = tr("For the reduction, in the unit of the CRS. Default: the mean height of the surveyed points, else 0.")
    return [
        declare.flag("FIND_CONDITIONS", tr("Find right angles, straight lines and parallels"), find, True),
        declare.number(
            "SD_POINTS",
            tr("Error of surveyed points (mm)"),
            tr("A standard deviation, for rows that give no sd."),
            20.0,
            0.1,
            1e4,
        ),
        declare.number("SEARCH", tr("Largest error of the map (m)"), search, Evidence.search, 1.0, 200.0),
        declare.flag("REDUCE", tr("Reduce from the ground to the grid"), reduce),
        declare.number("MEAN_HEIGHT", tr("Mean height"), height, None, -2e4, 4e4),
        declare.length_unit(tr("For dimensions and observations.")),
        declare.exclude(),
        declare.confidence(),
        declare.ellipse_scale(),
        declare.crs(tr("A projected CRS to work in. Default: that of the parcels.")),
        declare.encoding(),
    ]


def _outputs() -> list[Parameter]:
    old = tr("Drawn on the old map, so that it can be edited and given back.")
    rows = tr("Every input row as a line, with its residual and tests.")
    vertices = tr("Each vertex with its old and new place, its precision in mm and its surveyed point.")
    return [
        declare.sink(
            "OUTPUT_PARCELS",
            tr("Improved parcels"),
            tr("With areas in the square of the CRS's unit."),
            declare.POLYGONS,
        ),
        declare.sink("OUTPUT_BUILDINGS", tr("Improved buildings"), tr("With their own attributes."), declare.POLYGONS),
        declare.sink("OUTPUT_POINTS", tr("Vertices"), vertices, declare.POINTS),
        declare.sink("OUTPUT_MATCHES", tr("Matches"), old, declare.LINES),
        declare.sink("OUTPUT_DIMENSIONS", tr("Tested dimensions"), rows, declare.LINES),
        declare.observations(),
        declare.sink("OUTPUT_CONDITIONS", tr("Right angles, straight lines and parallels"), old, declare.LINES),
        declare.ellipses(usual=False),
        declare.sink(
            "OUTPUT_VECTORS",
            tr("Moves of the vertices"),
            tr("Magnified arrows from the old places."),
            declare.LINES,
            usual=False,
        ),
        declare.transformation(),
        declare.report(),
    ]
