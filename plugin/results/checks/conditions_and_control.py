"""Conditions and control checks as result layers."""

from __future__ import annotations

import numpy as np

from ....algorithms.conditions.adjust import ConditionAdjustment
from ....algorithms.findings import worded
from ....algorithms.network.model import Role
from ....algorithms.network.units import MILLIMETRE
from ....algorithms.survey.control import ControlCheck
from ...messages.wording import sentence
from ...tables.survey import Survey
from ..columns import coordinate_columns, names_of
from ..geometry.wkb import POINT, encode
from ..sheet import Sheet


def condition_columns(survey: Survey, result: ConditionAdjustment) -> dict[str, np.ndarray]:
    angle, conditions, ids = survey.frame.angle_unit, result.conditions, survey.network.points.ids
    units = {"angle": (angle.small, angle.small_name), "length": (MILLIMETRE, "mm"), "ratio": (1e-6, "ppm")}
    small = np.array([units[condition.unit][0] for condition in conditions], float)
    return {
        "id": np.array([f"c{number + 1}" for number in range(len(conditions))], object),
        "kind": np.array([condition.kind for condition in conditions], object),
        "points": np.array([",".join(ids[condition.points]) for condition in conditions], object),
        "members": np.array([",".join(result.rows.ids[rows]) for rows in result.members], object),
        "misclosure": result.misclosures / small,
        "sd": result.sd / small,
        "unit": np.array([units[condition.unit][1] for condition in conditions], object),
        "w": result.misclosures / result.sd,
        "passed": result.passed,
    }


def control_columns(survey: Survey, check: ControlCheck) -> dict[str, np.ndarray]:
    points = survey.network.points
    return {
        "id": points.ids,
        "role": names_of(Role, points.roles[:, 0]),
        "status": check.status,
        **coordinate_columns(check.coordinates, survey.frame.units),
        **coordinate_columns(check.shift, MILLIMETRE, "d_"),
        **coordinate_columns(check.sd, MILLIMETRE, "sdd_"),
        "test": check.test,
        "critical": check.critical,
        "note": worded(check.remarks, sentence),
    }


def intersection_sheet(survey: Survey, check: ControlCheck) -> Sheet:
    found, frame = check.intersections, survey.frame
    columns = {
        "id": found.first + "+" + found.second,
        "point": survey.network.points.ids[found.point],
        **coordinate_columns(found.places, frame.units),
        "weight": found.weight,
    }
    return Sheet(columns, POINT, encode(POINT, frame.to_map(found.places)))
