"""Measurement lines and parcels as result layers."""

from __future__ import annotations

from collections import defaultdict

import numpy as np

from ....algorithms.adjustment.result import Adjustment
from ....algorithms.cadastre.line_checks import hanging
from ....algorithms.cadastre.lines import MeasurementLines
from ....algorithms.cadastre.outlines import Outlines
from ....algorithms.cadastre.parcels import Boundaries, Parcels
from ....algorithms.cadastre.register import Comparison
from ....algorithms.network.model import Role
from ....algorithms.network.units import MILLIMETRE
from ...tables.columns import Columns
from ...tables.survey import Survey
from ...tables.table import Frame
from ..columns import coordinate_columns, ellipse_columns, names_of, verdicts
from ..geometry.wkb import ARC, COMPOUND_CURVE, LINE, encode, joined, path
from ..sheet import Sheet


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
    listed, unchecked = survey.points, np.zeros(len(points), bool)  # by the run that made them
    own = Columns(listed.table.aside(), {"controlled": ["controlled"]})
    unchecked[listed.point_of_row[own.denied("controlled")]] = True
    unchecked = hanging(result, unchecked & ~result.computed)
    tested = result.point_failed | result.point_checked & (result.computed | np.isfinite(result.discrepancy))
    return {
        "id": points.ids,
        "role": names_of(Role, points.roles[:, 0]),
        "status": np.select([result.computed, result.placed], ["computed", "fixed"], "undetermined").astype(object),
        **coordinate_columns(result.coordinates, survey.frame.units),
        "lines": result.line_count,
        "discrep": result.discrepancy / MILLIMETRE,
        "passed": verdicts(~result.point_failed, tested),
        "controlled": verdicts(result.controlled & ~unchecked, result.computed | unchecked),
        "trusted": result.trust.trusted,
    }


def line_row_columns(survey: Survey, result: MeasurementLines) -> dict[str, np.ndarray]:
    computed = result.row_computed / survey.frame.length_unit
    return {
        "status": result.row_status,
        "computed": computed,
        "v": result.row_difference / MILLIMETRE,
        "limit": result.row_limit / MILLIMETRE,
    }


def parcel_columns(parcels: Parcels, frame: Frame, register: Comparison | None) -> dict[str, np.ndarray]:
    """Areas are in the square of the CRS's unit."""
    square = frame.unit**2
    columns = {
        "area_old": parcels.area_before / square,
        "area": parcels.area / square,
        "d_area": (parcels.area - parcels.area_before) / square,
        "sd_area": parcels.sd_area / square,
        "sd_matched": parcels.sd_matched / square,
        "unmatched": parcels.unmatched,
        "controlled": verdicts(parcels.controlled, np.isfinite(parcels.sd_matched)),
        "trusted": parcels.trusted,
    }
    if register:
        differs = verdicts(register.differs, np.isfinite(register.w))
        columns |= {"d_register": register.difference / square, "w": register.w, "differs": differs}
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
        "controlled": verdicts(found.controlled, np.isfinite(found.sd_length)),
        "dof": np.full(len(start), result.degrees_of_freedom if result.options.a_posteriori else 0),
        "trusted": found.trusted,
    }
    places = frame.to_map(np.column_stack([parcels.vertices.real, parcels.vertices.imag]))
    lines = encode(LINE, places[np.column_stack([start, end])])
    if (middle < 0).all():
        return Sheet(columns, LINE, lines)
    for row in np.flatnonzero(middle >= 0).tolist():
        lines[row] = path(ARC, places[[start[row], middle[row], end[row]]])
    return Sheet(columns, COMPOUND_CURVE, [joined(COMPOUND_CURVE, [line or b""]) for line in lines])
