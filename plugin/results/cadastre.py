"""Measurement lines and parcels as result layers."""

from __future__ import annotations

import struct
from collections import defaultdict

import numpy as np

from ...algorithms.adjustment.result import Adjustment
from ...algorithms.cadastre.lines import MeasurementLines
from ...algorithms.cadastre.outlines import Outlines
from ...algorithms.cadastre.parcels import Boundaries, Parcels, area_tests
from ...algorithms.network.model import Role
from ...algorithms.network.units import MILLIMETRE
from ...algorithms.quality.statistics import normal_limit
from ..language import tr
from ..tables.cells import text_of
from ..tables.columns import Columns
from ..tables.survey import Survey
from ..tables.table import Frame, Table
from ..tables.vocabulary import FEATURE_NAMES
from .adjustment import ellipse_columns, run_columns
from .network_tables import coordinate_columns, names_of
from .sheet import COMPOUND_CURVE, LINE, Sheet, encode, verdicts


def line_sheet(survey: Survey, result: MeasurementLines) -> Sheet:
    lines, ids, frame = result.lines, survey.network.points.ids, survey.frame

    def column(name: str, kind: type = float) -> np.ndarray:
        return np.array([getattr(line, name) for line in lines], kind)

    start, end, factors = column("start", int), column("end", int), column("factors", complex)
    columns = {
        "id": ids[start] + "-" + ids[end],
        "phi": factors.imag,
        "psi": factors.real,
        "f": column("f"),
        "v": column("misclosure") / MILLIMETRE,
        "v_check": -column("computed") * column("f") / 2 / MILLIMETRE,
        "measured": column("measured") / frame.length_unit,
        "computed": column("computed") / frame.length_unit,
        "limit": column("limit") / MILLIMETRE,
        "decimals": column("decimals", int),
        "passed": column("passed", object),
        "status": np.array([{True: "ok", False: "suspect", None: "unchecked"}[line.passed] for line in lines], object),
        "blind": column("blind", bool),
    }
    return Sheet(columns, LINE, encode(LINE, frame.to_map(result.coordinates[np.column_stack([start, end])])))


def line_point_columns(survey: Survey, result: MeasurementLines) -> dict[str, np.ndarray]:
    points = survey.network.points
    tested = result.point_failed | result.point_checked & (result.computed | np.isfinite(result.discrepancy))
    return {
        "id": points.ids,
        "role": names_of(Role, points.roles[:, 0]),
        "status": np.select([result.computed, result.placed], ["computed", "fixed"], "undetermined").astype(object),
        **coordinate_columns(result.coordinates, survey.frame.unit),
        "lines": result.line_count,
        "discrep": result.discrepancy / MILLIMETRE,
        "passed": verdicts(~result.point_failed, tested),
    }


def line_row_columns(survey: Survey, result: MeasurementLines) -> dict[str, np.ndarray]:
    difference = survey.network.observations.value - result.row_computed
    computed = result.row_computed / survey.frame.length_unit
    return {
        "status": result.row_status,
        "computed": computed,
        "v": difference / MILLIMETRE,
        "limit": result.row_limit / MILLIMETRE,
    }


def feature_names(table: Table) -> np.ndarray:
    """A name for each row in messages: its id if it has one."""
    columns = Columns(
        Table(table.name, table.columns, table.lines),
        {"id": FEATURE_NAMES},
    )
    return np.array(
        [text_of(cell) or tr("row {}").format(line) for cell, line in zip(columns.cells("id"), table.lines.tolist())],
        object,
    )


def parcel_columns(
    table: Table, parcels: Parcels, frame: Frame, area_field: str, step: float | None, significance: float
) -> dict[str, np.ndarray]:
    """Areas are in the square of the CRS's unit."""
    square = frame.unit**2
    columns = {
        "area_old": parcels.area_before / square,
        "area": parcels.area / square,
        "d_area": (parcels.area - parcels.area_before) / square,
        "sd_area": parcels.sd_area / square,
        "sd_matched": parcels.sd_matched / square,
        "unmatched": parcels.unmatched,
    }
    if area_field:
        read = Columns(table, {}, {"value": area_field})
        registered = read.numbers("value")
        read.finish()
        whole = (registered[np.isfinite(registered)] % 1 == 0).all()
        w = area_tests(columns["area"], columns["sd_area"], registered, float(whole) if step is None else step)
        columns |= {
            "d_register": columns["area"] - registered,
            "w": w,
            "differs": verdicts(np.abs(w) > normal_limit(significance), np.isfinite(w)),
        }
    return columns


def boundary_sheet(
    outlines: Outlines, parcels: Parcels, found: Boundaries, names: np.ndarray, result: Adjustment, frame: Frame
) -> Sheet:
    ids = np.r_[result.network.points.ids, [""]]
    start, middle, end = outlines.start[found.edge], outlines.middle[found.edge], outlines.end[found.edge]
    neighbours = defaultdict(list)
    for boundary, name in zip(found.of_edge.tolist(), names[outlines.polygon]):
        neighbours[boundary].append(name)
    first, second = ids[parcels.point[start]], ids[parcels.point[end]]
    columns = {
        "id": np.where(
            (first != "") & (second != ""), first + "-" + second, [f"b{number + 1}" for number in range(len(start))]
        ).astype(object),
        "station": first,
        "target": second,
        "parcels": np.array([",".join(neighbours[boundary]) for boundary in range(len(start))], object),
        "length": found.length / frame.unit,
        "sd_length": found.sd_length / MILLIMETRE,
        **ellipse_columns(found.ellipses, frame),
        "conf_a": found.ellipses.major * result.confidence_factor / MILLIMETRE,
        "conf_b": found.ellipses.minor * result.confidence_factor / MILLIMETRE,
        **run_columns(result, len(start)),
    }
    places = frame.to_map(np.column_stack([parcels.vertices.real, parcels.vertices.imag]))
    lines = encode(LINE, places[np.column_stack([start, end])])
    if (middle < 0).all():
        return Sheet(columns, LINE, lines)
    for row in np.flatnonzero(middle >= 0).tolist():
        lines[row] = struct.pack("<BII", 1, 8, 3) + places[[start[row], middle[row], end[row]]].astype("<f8").tobytes()
    return Sheet(columns, COMPOUND_CURVE, [struct.pack("<BII", 1, COMPOUND_CURVE, 1) + (line or b"") for line in lines])
