"""An adjustment as result layers."""

from __future__ import annotations

import numpy as np

from ...algorithms.adjustment.result import Adjustment, ObservationResults
from ...algorithms.arrays import pair_keys
from ...algorithms.ellipses import FEWEST_FOR_A_SITE, Ellipses, readable_scale
from ...algorithms.findings import worded
from ...algorithms.network.equations import FURTHER, PARTS
from ...algorithms.network.model import PART_OF_AXIS, PLANE, Kind, Observations, Role, Use
from ...algorithms.network.units import MILLIMETRE, from_complex, to_complex
from ...algorithms.progress import Progress
from ...algorithms.survey.loadings import common_loadings
from ..messages.wording import sentence
from ..tables.common_column import NAME as COMMON
from ..tables.common_column import common_cells
from ..tables.measurements.observations import END_NAMES, small_units, written_values
from ..tables.survey import Survey
from ..tables.table import Frame
from .columns import coordinate_columns, names_of, precision_columns, replaced_columns, verdicts
from .drawn import ellipse_sheet
from .geometry.wkb import LINE, POINT, encode
from .sheet import Sheet

_OF_RESIDUALS = ("reduction", "residual", "w", "tau", "blunder", "weight", "residual_1", "misclosure")


def point_columns(survey: Survey, result: Adjustment) -> dict[str, np.ndarray]:
    """One row a point."""
    points, given, frame = result.points, survey.network.points, survey.frame
    known = (points.adjusted | (points.status == "fixed")[:, None])[:, PART_OF_AXIS]
    columns = {
        "id": given.ids,
        "role": names_of(Role, given.roles[:, 0]),
        "h_role": names_of(Role, given.roles[:, 1]),
        "status": points.status,
        **coordinate_columns(points.coordinates, frame.units),
        **coordinate_columns(np.where(known, points.coordinates - given.coordinates, np.nan), MILLIMETRE, "d_"),
        **precision_columns(points.covariance, frame),
        "influence": points.influence / MILLIMETRE,
        "note": worded(points.remarks, sentence),
        **trust_columns(result, np.arange(len(given))),
    }
    if np.isfinite(geoid := result.precision.model.problem.geoid(points.coordinates)).any():
        columns["geoid"] = geoid / abs(frame.units[2])
    if result.first_stage:
        columns["sd_point_1"] = Ellipses.of(result.first_stage.covariance).orthoptic_radius / MILLIMETRE
    return columns


def point_rows(survey: Survey, columns: dict[str, np.ndarray], places: np.ndarray, marker: str = "sd_point") -> Sheet:
    """Every row of the point table, then the points that only observations name."""
    listed = survey.points
    added = np.arange(len(listed.points), len(survey.network.points))
    points = np.r_[listed.point_of_row, added]
    table = (
        listed.table.take(np.r_[np.arange(len(listed.table)), np.full(len(added), -1)]) if len(added) else listed.table
    )
    sheet = Sheet(
        {name: column[points] for name, column in columns.items()}
        | {"id": np.r_[listed.row_ids, survey.network.points.ids[added]]},
        POINT,
        encode(POINT, survey.frame.to_map(places[points])),
    )
    read = [header for meaning, header in listed.headers.items() if meaning != "status"]
    return sheet.add_input(table, replaced_columns(table, read, marker))


def point_sheet(survey: Survey, result: Adjustment, progress: Progress) -> Sheet:
    common = common_cells(common_loadings(result, progress), len(result.points.status))
    return point_rows(survey, point_columns(survey, result) | {COMMON: common}, result.points.coordinates)


def observation_columns(rows: Observations, found: ObservationResults, frame: Frame) -> dict[str, np.ndarray]:
    small = small_units(rows.kind, frame)
    return {
        "status": found.status,
        "sd_used": found.sd / small,
        "reduction": found.reduction / small,
        "adjusted": written_values(rows.kind, found.adjusted, frame),
        "residual": found.residual / small,
        "sd_adj": found.sd_adjusted / small,
        "redundancy": found.redundancy,
        "w": found.w,
        "tau": found.tau,
        "blunder": found.blunder / small,
        "mdb": found.mdb / small,
        "influence": found.influence / MILLIMETRE,
        "weight": found.weight,
        "note": worded(found.remarks, sentence),
    }


def adjusted_columns(result: Adjustment, frame: Frame) -> dict[str, np.ndarray]:
    """For all rows of the adjustment, the implied ones too."""
    columns, first = observation_columns(result.rows, result.observations, frame), result.first_stage
    if first:
        small, exact = small_units(result.rows.kind, frame), result.rows.use == Use.EXACT
        columns |= {
            "residual_1": first.residual / small,
            "sd_adj_1": first.sd_adjusted / small,
            "redund_1": first.redundancy,
        }
        columns["misclosure"] = np.where(exact, first.residual / small, np.nan)
        failed = np.isin(np.arange(len(exact)), result.failed_conditions)
        columns["passed"] = verdicts(~failed, exact & np.isfinite(result.observations.w))
    for name in _OF_RESIDUALS if result.planned else ():
        if name in columns:
            columns[name] = np.full(len(result.rows), np.nan)
    if result.planned:
        columns.pop("passed", None)
    return columns


def observation_rows(survey: Survey, columns: dict[str, np.ndarray], coordinates: np.ndarray) -> Sheet:
    """Every row of the observation table as a line, with its own columns first."""
    rows, table = survey.network.observations, survey.observations.table
    results = {name: column[: len(rows)] for name, column in columns.items()}
    if "reduction" in results:
        change = survey.observations.face_change / small_units(rows.kind, survey.frame)
        results["reduction"] = results["reduction"] + change
    sheet = Sheet({"id": rows.ids, **results}, LINE, sight_lines(rows, coordinates, survey.frame))
    return sheet.behind_input(
        table, replaced_columns(table, [survey.observations.headers.get("id", "")], "sd_used"), ["id"]
    )


def observation_sheet(survey: Survey, result: Adjustment) -> Sheet:
    return observation_rows(survey, adjusted_columns(result, survey.frame), result.points.coordinates)


def sight_lines(rows: Observations, coordinates: np.ndarray, frame: Frame) -> list[bytes | None]:
    """An angle shows both legs, a chainage runs to the foot, and an offset from there to the point."""
    station, target, reference = np.r_[to_complex(coordinates), np.nan][rows.ends].T
    station = np.where(rows.station < 0, target - MILLIMETRE, station)  # a position is drawn as a marker at its end
    with np.errstate(invalid="ignore", divide="ignore"):
        foot = station + ((target - station) / (reference - station)).real * (reference - station)
    on_line = np.abs(foot - target) < 0.05  # metres; its offset would be invisible
    ends = np.column_stack(
        [np.where(rows.of(Kind.OFFSET) & ~on_line, foot, station), np.where(rows.of(Kind.CHAINAGE), foot, target)]
    )
    lines = encode(LINE, frame.to_map(from_complex(ends)))
    angles = np.flatnonzero(rows.of(Kind.ANGLE))
    legs = np.column_stack([reference, station, target])[angles]
    for row, line in zip(angles.tolist(), encode(LINE, frame.to_map(from_complex(legs)))):
        lines[row] = line
    for row in np.flatnonzero(FURTHER[rows.kind]).tolist():
        if min(rows.station[row], rows.target[row]) >= 0:
            lines[row] = encode(LINE, frame.to_map(coordinates[None, _figure_path(rows[row : row + 1])]))[0]
    return lines


def _figure_path(row: Observations) -> np.ndarray:
    """The ends in the order of drawing: an area is closed."""
    points = row.all_ends()[1]
    return np.resize(points, len(points) + row.of(Kind.AREA)[0])


def magnification(result: Adjustment, wanted: float) -> float:
    points, own = result.points, result.points.adjusted[:, PLANE]
    # The spacing that counts is that of the site; control only where the new points are too few to have one.
    shown = own if own.sum() >= FEWEST_FOR_A_SITE else result.precision.model.touched[:, PLANE]
    return wanted or readable_scale(points.coordinates[shown], points.ellipses.major[own] * result.confidence_factor)


def point_ellipse_sheet(result: Adjustment, frame: Frame, scale: float) -> Sheet:
    points = result.points
    chosen = np.flatnonzero(points.adjusted[:, PLANE] | (points.ellipses.major > 0))
    ids, level = result.network.points.ids[chosen], result.options.confidence
    sheet = ellipse_sheet(
        ids, points.coordinates[chosen], points.ellipses[chosen], frame, result.confidence_factor, level, scale
    )
    sheet.columns |= trust_columns(result, chosen)
    return sheet


def relative_sheet(result: Adjustment, frame: Frame, scale: float, progress: Progress) -> Sheet:
    """For each pair that an observed or derived row joins, unless both points are fixed."""
    rows = result.network.observations
    rows = rows[PARTS[rows.kind, PLANE] & (rows.use != Use.OFF)]
    figures, rows = rows[FURTHER[rows.kind] != 0], rows[FURTHER[rows.kind] == 0]
    row, point = figures.all_ends()
    sides = np.column_stack([point[:-1], point[1:]])[row[:-1] == row[1:]]
    pairs = np.vstack([rows.ends[:, [0, 1]], rows.ends[:, [0, 2]], sides])
    pairs = pairs[~np.isin(pairs, result.precision.model.problem.marks).any(axis=1)]
    errorless = (result.points.status == "fixed") & ~(result.points.ellipses.major > 0)
    pairs = pairs[(pairs >= 0).all(axis=1) & (pairs[:, 0] != pairs[:, 1]) & ~errorless[pairs].all(axis=1)]
    first, second = pairs[
        np.sort(np.unique(pair_keys(pairs[:, 0], pairs[:, 1], len(errorless)), return_index=True)[1])
    ].T
    ids, places = result.network.points.ids, result.points.coordinates[:, :2]
    ellipses = Ellipses.of(result.precision.relative(first, second, progress))
    middle, level = (places[first] + places[second]) / 2, result.options.confidence
    sheet = ellipse_sheet(
        ids[first] + "-" + ids[second], middle, ellipses, frame, result.confidence_factor, level, scale
    )
    sheet.columns |= dict(zip(END_NAMES, (ids[first], ids[second])))
    sheet.columns |= {
        "length": np.hypot(*(places[second] - places[first]).T) / frame.unit,
        **trust_columns(result, first, second),
    }
    return sheet


def trust_columns(result: Adjustment, *ends: np.ndarray) -> dict[str, np.ndarray]:
    """What a later algorithm must know to read the precision of these points, or pairs of points, rightly."""
    points, own = result.points, np.array(ends)
    return {
        "controlled": verdicts(~points.unchecked[own].any(axis=0), points.adjusted.any(axis=1)[own].any(axis=0)),
        "dof": np.full(own.shape[1], result.degrees_of_freedom if result.options.a_posteriori else 0),
        "trusted": result.trust.trusted[own].all(axis=0),
    }


def numbers(result: Adjustment) -> dict[str, object]:
    found: dict[str, object] = {
        "DEGREES_OF_FREEDOM": result.degrees_of_freedom,
        "SIGMA0_RATIO": result.sigma0_ratio,
        "GLOBAL_TEST_PASSED": result.global_test_passed,
        "SUSPECT_COUNT": result.suspect_count,
        "REMOVED_COUNT": result.count("removed"),
        "UNCONTROLLED_COUNT": result.count("uncontrolled"),
        "UNDETERMINED_COUNT": result.undetermined_count,
        "FAILED_CONDITION_COUNT": len(result.failed_conditions),
        "WEIGHT_CHECK": result.weight_check,
    }
    if first := result.first_stage:
        found["WEIGHT_CHECK_1"] = first.weight_check
        if not result.planned:
            found |= {"SIGMA0_RATIO_1": first.sigma0_ratio, "SIGMA0_RATIO_2": first.second_sigma0_ratio}
    return found
