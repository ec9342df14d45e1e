"""An improved map as result layers."""

from __future__ import annotations

import numpy as np

from ....algorithms.arrays import group_argmax
from ....algorithms.ellipses import Ellipses, confidence_factor, readable_scale
from ....algorithms.fabric.evidence import Source
from ....algorithms.fabric.geometry.edges import plane
from ....algorithms.fabric.geometry.regularities import Shape, Wish
from ....algorithms.fabric.geometry.topology import polygons_with
from ....algorithms.fabric.result import Improvement
from ....algorithms.network.units import MILLIMETRE
from ...tables.measurements.observations import small_units
from ..adjustment import observation_rows
from ..columns import names_of, precision_columns, replaced_columns, verdicts
from ..drawn import ellipse_sheet
from ..geometry.wkb import LINE, POINT, encode
from ..sheet import Sheet
from .map_job import MapJob

WORST_LAST = ("", "uncontrolled", "exact", "ok", "suspect", "removed")


def _lines(job: MapJob, places: np.ndarray) -> list[bytes | None]:
    return encode(LINE, job.drawing.frame.to_map(plane(places)))


def polygon_columns(job: MapJob, result: Improvement) -> dict[str, np.ndarray]:
    """Of the parcels and the buildings. Areas are in the square of the CRS's unit."""
    fabric, estimate = job.drawing.fabric, result.estimate
    read = np.bincount(fabric.outlines.polygon, minlength=fabric.outlines.count) > 0
    square, before = np.where(read, job.drawing.frame.unit**2, np.nan), fabric.outlines.areas(fabric.places)[0]
    columns = {
        "area_old": before / square,
        "area": estimate.area / square,
        "d_area": (estimate.area - before) / square,
        "sd_area": estimate.sd_area / square,
        "trusted": verdicts(~polygons_with(fabric, ~result.trust.trusted[: len(fabric)]), read),
    }
    if job.evidence.areas is not None:
        tests = estimate.area_tests
        differs = verdicts(np.isin(tests.status, ("suspect", "removed")), tests.status != "")
        columns |= {"d_register": (estimate.area - job.evidence.areas) / square, "w": tests.w, "differs": differs}
    return columns


def polygon_sheet(job: MapJob, name: str, columns: dict[str, np.ndarray], moved: list[bytes | None]) -> Sheet:
    rows, table = job.drawing.rows(name), job.drawing.tables[name]
    own = {key: column[rows] for key, column in columns.items() if name == "PARCELS" or key == "trusted"}
    return Sheet(own, None, moved[rows]).behind_input(table, replaced_columns(table, ["trusted"], "sd_area"))


def shown_nodes(job: MapJob, result: Improvement) -> np.ndarray:
    """The vertices, and the points of the field work that are none."""
    count, observed = len(job.names), np.unique(job.evidence.measures.rows.all_ends()[1])
    observed = observed[observed >= count]
    return np.r_[np.arange(count), observed[~result.estimate.matches.matched[observed - count]]]


def point_sheet(job: MapJob, result: Improvement) -> Sheet:
    estimate, evidence, frame, count = result.estimate, job.evidence, job.drawing.frame, len(job.names)
    nodes, matches = shown_nodes(job, result), estimate.matches
    new, old = (
        estimate.places[nodes],
        np.r_[job.drawing.fabric.places, np.full(len(nodes) - count, np.nan + 1j * np.nan)],
    )
    status, matched = (
        np.where(result.trust.determined[nodes], "adjusted", "undetermined").astype(object),
        np.full(len(nodes), "", object),
    )
    for name, mask in (("outside", evidence.outside), ("fixed", evidence.fixed)):
        if mask is not None:
            status[np.flatnonzero(mask)] = name
    matched[matches.vertex[matches.matched][::-1]] = evidence.points.ids[matches.matched][::-1]
    precision = precision_columns(np.pad(estimate.covariance[nodes], ((0, 0), (0, 1), (0, 1))), frame)
    columns = {
        "id": result.trust.ids[nodes],
        "status": status,
        "matched": matched,
        **_both("old_", old / frame.unit),
        **_both("", new / frame.unit),
        **_both("d_", (new - old) / MILLIMETRE),
        **{name: column for name, column in precision.items() if name != "sd_height"},
        "influence": estimate.influence[nodes] / MILLIMETRE,
        "trusted": result.trust.trusted[nodes],
    }
    return Sheet(columns, POINT, encode(POINT, frame.to_map(plane(new))))


def _both(prefix: str, places: np.ndarray) -> dict[str, np.ndarray]:
    return {f"{prefix}east": places.real, f"{prefix}north": places.imag}


def vertex_ellipses(job: MapJob, result: Improvement, confidence: float, scale: float) -> Sheet:
    nodes = shown_nodes(job, result)
    nodes = nodes[result.trust.determined[nodes]]
    ellipses, centres = Ellipses.of(result.estimate.covariance[nodes]), plane(result.estimate.places[nodes])
    factor, frame = confidence_factor(confidence), job.drawing.frame
    sheet = ellipse_sheet(result.trust.ids[nodes], centres, ellipses, frame, factor, confidence, scale)
    sheet.columns["trusted"] = result.trust.trusted[nodes]
    return sheet


def vector_sheet(job: MapJob, result: Improvement, scale: float) -> Sheet:
    """From the old place towards the new one, magnified."""
    old = job.drawing.fabric.places
    moves = result.estimate.places[: len(old)] - old
    own, scale = np.flatnonzero(moves), scale or readable_scale(plane(old), np.abs(moves))
    columns = {
        "id": job.names[own],
        "status": np.where(result.trust.trusted[own], "ok", "suspect").astype(object),
        **_both("d_", moves[own] / MILLIMETRE),
        "length": np.abs(moves[own]) / MILLIMETRE,
        "scale": np.full(len(own), float(scale)),
    }
    return Sheet(columns, LINE, _lines(job, np.column_stack([old, old + scale * moves])[own]))


def match_sheet(job: MapJob, result: Improvement) -> Sheet:
    """From each point's likeliest vertex, on the old map, to the point. Forbidden pairs follow, so that they last."""
    points, matches, count = job.evidence.points, result.estimate.matches, len(job.names)
    point, vertex = np.r_[np.column_stack([np.arange(len(points)), matches.vertex]), points.forbidden].T
    own = np.arange(len(point)) < len(points)
    wish = np.where(own, np.where(points.forced[point] >= 0, Wish.ON, Wish.TEST), Wish.OFF)
    places = np.where(np.isnan(points.covariance[:, 0, 0]), result.estimate.places[count:], points.places)
    columns = {
        "id": points.ids[point],
        "vertex": job.names[vertex],
        "status": np.where(own, matches.status[point], "off"),
        "use": names_of(Wish, wish),
        "chance": np.where(own, matches.probability[point], np.nan),
        "gap": np.where(own, np.abs(matches.gap[point]) / MILLIMETRE, np.nan),
        "w": np.where(own, np.sqrt(np.abs(matches.square[point])), np.nan),
    }
    return Sheet(columns, LINE, _lines(job, np.column_stack([job.drawing.fabric.places[vertex], places[point]])))


def condition_sheet(job: MapJob, result: Improvement) -> Sheet:
    """On the old map, so that it can be given back. Rejected ones are listed if the user gave them."""
    conditions, tests, old = result.estimate.conditions, result.estimate.condition_tests, job.drawing.fabric.places
    own = np.flatnonzero((tests.status != "rejected") | (conditions.row >= 0))
    shown, small = conditions[own], job.drawing.frame.angle_unit.small
    columns = {
        "id": np.array([f"c{number}" for number in range(1, len(own) + 1)], object),
        "kind": names_of(Shape, shown.shape),
        "status": tests.status[own],
        "use": names_of(Wish, shown.wish),
        "vertices": np.array([",".join(dict.fromkeys(names)) for names in job.names[shown.vertices].tolist()], object),
        "off_old": shown.misclosure(old) / small,
        "off_new": tests.residual[own] / small,
        "w": tests.w[own],
    }
    corners, sides = _lines(job, old[shown.vertices[:, [0, 1, 3]]]), _lines(job, old[shown.vertices])
    lines = [side if shape == Shape.PARALLEL else corner for shape, corner, side in zip(shown.shape, corners, sides)]
    sheet = Sheet(columns, LINE, lines)
    return (
        sheet
        if job.conditions is None
        else sheet.add_input(
            job.conditions.take(shown.row), replaced_columns(job.conditions, ["kind", "use"], "off_old")
        )
    )


def dimension_columns(job: MapJob, result: Improvement) -> dict[str, np.ndarray]:
    dimensions, tests, frame = job.dimensions, result.estimate.measures, job.drawing.frame
    if dimensions is None:
        return {"id": np.zeros(0, object), "status": np.zeros(0, object)}
    status, rank = dimensions.status.copy(), [WORST_LAST.index(word) for word in tests.status[: len(dimensions.row)]]
    worst = group_argmax(dimensions.row, np.array(rank))
    status[dimensions.row[worst]] = tests.status[worst]
    columns = {"id": dimensions.ids, "status": status}
    for source, name, unit in ((Source.LENGTH, "dist", MILLIMETRE), (Source.BEARING, "bear", frame.angle_unit.small)):
        own = np.flatnonzero(dimensions.measures.source == source)
        for prefix, values in (("v", tests.residual / unit), ("w", tests.w), ("r", tests.redundancy)):
            columns[f"{prefix}_{name}"] = np.full(len(status), np.nan)
            columns[f"{prefix}_{name}"][dimensions.row[own]] = values[own]
    return columns


def dimension_sheet(job: MapJob, result: Improvement) -> Sheet:
    dimensions, columns = job.dimensions, dimension_columns(job, result)
    if dimensions is None:
        return Sheet(columns, LINE, [])
    places = np.where(dimensions.ends >= 0, result.estimate.places[dimensions.ends], dimensions.drawn)
    replaced = replaced_columns(dimensions.table, [dimensions.headers.get("id", "")], "v_dist")
    return Sheet(columns, LINE, _lines(job, places)).behind_input(dimensions.table, replaced, ["id"])


def observation_columns(job: MapJob, result: Improvement) -> dict[str, np.ndarray]:
    rows, used, tests = job.survey.network.observations, job.fieldwork.rows, result.estimate.measures
    own, small = slice(len(tests.w) - len(used), None), small_units(rows.kind[used], job.drawing.frame)
    columns = {"status": np.full(len(rows), "unused", object)}
    columns["status"][used] = tests.status[own]
    figures = {"sd_used": tests.sd[own] / small, "residual": tests.residual[own] / small}
    for name, values in (figures | {"redundancy": tests.redundancy[own], "w": tests.w[own]}).items():
        columns[name] = np.full(len(rows), np.nan)
        columns[name][used] = values
    return columns


def observation_sheet(job: MapJob, result: Improvement) -> Sheet:
    places = np.r_[result.estimate.places, np.nan + 1j * np.nan][job.fieldwork.node]
    return observation_rows(job.survey, observation_columns(job, result), np.pad(plane(places), ((0, 0), (0, 1))))
