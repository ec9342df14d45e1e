"""A layer that a saved transformation moves: its features' trust, and the fields that must move with them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...algorithms.adaptation.assurance import Carried
from ...algorithms.arrays import group_maximum, root
from ...algorithms.ellipses import Ellipses
from ...algorithms.findings import Finding, Shifts, fault, note, warning
from ...algorithms.network.model import Points
from ...algorithms.network.units import MILLIMETRE, AngleUnit
from ...algorithms.trust import Trust, decide_trust, exactly, reached
from ..tables.columns import Columns
from ..tables.common_column import NAME as COMMON
from ..tables.table import Frame, Table
from ..tables.vocabulary import POINT_COLUMNS, key
from .columns import precision_columns
from .geometry.shapes import Shapes

_ERRORS = ("sd_east", "sd_north", "sd_height", "corr_en", "ell_a", "ell_b", "ell_az", "sd_point")
_JUDGED = (*_ERRORS, "influence", "controlled", "trusted")
_COORDINATES = {word for name in ("east", "north", "height", "x", "y") for word in POINT_COLUMNS[name]}
_PLANE = _COORDINATES - set(POINT_COLUMNS["height"])


@dataclass
class MovedFeatures:
    renewed: dict[str, np.ndarray]  # new cells for columns of the input
    added: dict[str, np.ndarray]
    findings: list[Finding]
    trust: Trust


def follow_features(
    table: Table, names: np.ndarray, shapes: Shapes, carried: Carried, frames: tuple[Frame, Frame], are_points: bool
) -> MovedFeatures:
    """`carried` has a row for each vertex of `shapes`."""
    count, headers = len(table), {header.casefold(): header for header in table.columns}
    own = Columns(table.aside(), {}, {name: headers.get(name, "") for name in _JUDGED})
    first = np.full(count, -1)
    first[shapes.feature[::-1]] = np.arange(len(shapes.feature))[::-1]

    def at_first(values: np.ndarray) -> np.ndarray:
        return np.concatenate([values, np.full((1, *values.shape[1:]), np.nan)])[first]

    def worst(values: np.ndarray) -> np.ndarray:
        return group_maximum(shapes.feature, np.where(np.isnan(values), 0, values), count)

    places, renewed, stale = at_first(carried.places), dict[str, np.ndarray](), list[str]()
    covariance = np.nan_to_num(at_first(carried.covariance)) + carried.scatter * np.eye(3)
    if are_points:
        before, after = at_first(shapes.vertices()), frames[1].to_map(places)
        renewed = _coordinates(table, before, after)
        errors, covariance = _errors(own, carried, at_first(carried.covariance), covariance, worst(carried.influence))
        renewed |= {own.headers[name]: column for name, column in errors.items() if name in own}
        stale = [own.headers[name] for name in _ERRORS if name in own and own.headers[name] not in renewed]
    stale += [header for header in table.columns if key(header) in _PLANE and header not in renewed]
    sd, shifts = (
        root(np.einsum("nii->ni", covariance)),
        Shifts(worst(carried.shifts.plane), worst(carried.shifts.height)),
    )
    doubted, wild, biased = own.denied("trusted"), worst(carried.overshooting * 1.0) > 0, reached(shifts, names, sd)
    cases = [
        (not carried.sound, fault("transformation_failed")),
        (carried.sound and biased.any(), fault("transformation_doubted", points=names[biased], reach=shifts)),
        (wild.any(), fault("spline_overshoots", points=names[wild], reach=exactly(wild))),
        (doubted.any(), fault("input_untrusted", points=names[doubted], reach=exactly(doubted))),
        (renewed, note("fields_renewed", names=list(renewed))),
        (stale, warning("fields_stale", names=stale)),
        (len(first) and np.isnan(carried.covariance).all(), note("transformation_without_errors")),
    ]
    findings = [finding for applies, finding in cases if applies]
    trust = decide_trust(findings, names, places, sd, np.isfinite(places[:, 0]))
    added = {}
    if COMMON in headers and are_points:  # it knows neither the turn nor the transformation's errors
        renewed[headers[COMMON]] = np.full(count, "", object)
    if "trusted" in own:
        renewed[own.headers["trusted"]] = trust.trusted
    else:
        added["trusted"] = trust.trusted
    unchecked = np.isinf(worst(carried.influence))
    if "controlled" in own and unchecked.any():
        renewed[own.headers["controlled"]] = ~(unchecked | own.denied("controlled"))
    elif unchecked.any():
        added["controlled"] = ~unchecked
    return MovedFeatures(renewed, added, findings, trust)


def _coordinates(table: Table, before: np.ndarray, after: np.ndarray) -> dict[str, np.ndarray]:
    """The fields that repeat the points' geometry. A later run would read them, and undo the move."""
    found: dict[str, np.ndarray] = {}
    for header in (header for header in table.columns if key(header) in _COORDINATES):
        cells = Columns(table.aside(), {}, {"value": header})
        values = cells.numbers("value")
        for axis in (0, 1) if key(header) in _PLANE else (2,):
            gaps = np.abs(values - before[:, axis])[np.isfinite(values)]
            if len(gaps) and (gaps < 0.01).all() and not cells.problems:
                found.setdefault(header, np.where(np.isfinite(values), after[:, axis], np.nan))
    return found


def _errors(
    own: Columns, carried: Carried, added: np.ndarray, otherwise: np.ndarray, influence: np.ndarray
) -> tuple[dict[str, np.ndarray], np.ndarray]:
    """The points' own errors, turned, with those of the transformation: as columns, and as covariances."""
    old, scale = (
        {name: own.numbers(name) for name in (*_ERRORS, "influence")},
        np.linalg.norm(carried.matrix[:2, :2], 2),
    )
    if own.problems:
        return {}, otherwise
    points, added = Points.named(influence.astype(str)), np.nan_to_num(added) + carried.excess * np.eye(3)
    points.sd = np.column_stack([old[name] for name in _ERRORS[:3]]) * MILLIMETRE
    points.correlation = np.nan_to_num(old["corr_en"])
    covariance = carried.matrix @ points.covariance() @ carried.matrix.T + added
    larger = np.maximum(np.nan_to_num(old["influence"]) * scale, influence / MILLIMETRE)
    new = {"influence": np.where(np.isfinite(larger) & ~own.denied("controlled"), larger, np.nan)}
    if "sd_east" not in own or "sd_north" not in own:  # the unit of ell_az is unknown, so the axes grow by the most
        most = Ellipses.of(added).major / MILLIMETRE
        return new | {name: np.hypot(old[name] * scale, most) for name in ("ell_a", "ell_b")}, otherwise
    azimuth = Ellipses.of(points.covariance()).azimuth
    unit = min(
        (AngleUnit.GON, AngleUnit.DEGREES),
        key=lambda unit: np.nansum(np.abs(unit.from_radians(azimuth) - old["ell_az"])),
    )
    new |= {
        name: np.where(np.isnan(old[name]), np.nan, column)
        for name, column in precision_columns(covariance, Frame(unit)).items()
        if name in old
    }
    if (carried.matrix[2] == [0, 0, 1]).all():
        new["sd_height"] = old["sd_height"]
    return new, np.where(np.isnan(points.sd[:, :1, None]), otherwise, covariance)
