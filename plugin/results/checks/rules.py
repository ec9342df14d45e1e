"""Checks against a rule, as result columns."""

from __future__ import annotations

import numpy as np

from ....algorithms.acceptance.tolerances import Verdicts
from ....algorithms.arrays import ratio
from ....algorithms.findings import phrase
from ....algorithms.network.units import MILLIMETRE, from_complex
from ...messages.wording import sentence
from ...rules.differences import DifferenceCheck
from ...rules.misclosures import ClosureCheck
from ...rules.precision import PrecisionCheck
from ...tables.table import Frame
from ..columns import coordinate_columns
from ..geometry.wkb import LINE, POINT, encode
from ..sheet import Sheet


def worded(kinds: np.ndarray) -> np.ndarray:
    """The sentences of kinds without figures."""
    texts = {kind: sentence(phrase(kind)) if kind else "" for kind in set(kinds.tolist())}
    return np.array([texts[kind] for kind in kinds.tolist()], object)


def verdict_columns(verdicts: Verdicts) -> dict[str, np.ndarray]:
    return {"share": verdicts.share, "verdict": verdicts.verdict, "reason": worded(verdicts.reason)}


def precision_check_columns(check: PrecisionCheck) -> dict[str, np.ndarray]:
    rows = check.rows
    return {
        "tested": rows.value,
        "limit": rows.limit,
        "limit_rel": rows.influence_limit,
        **verdict_columns(check.verdicts),
    }


def difference_columns(check: DifferenceCheck) -> dict[str, np.ndarray]:
    return {
        "id": check.checks.names,
        "matched": check.partners,
        "status": check.pairing.status,
        **coordinate_columns(check.differences, MILLIMETRE, "d_"),
        "tested": check.distance / MILLIMETRE,
        "limit": np.where(check.pairing.compared, check.limit / MILLIMETRE, np.nan),
        **verdict_columns(check.verdicts),
    }


def check_point_sheet(check: DifferenceCheck, frame: Frame) -> Sheet:
    places = np.where(np.isnan(check.checks.coordinates), check.pairing.delivered, check.checks.coordinates)
    return Sheet(difference_columns(check), POINT, encode(POINT, frame.to_map(places))).add_input(
        check.checks.table, ["id"]
    )


def difference_numbers(check: DifferenceCheck) -> dict[str, float | None]:
    found, status = check.statistics, check.pairing.status
    lengths = {
        "MEAN_DIFFERENCE": np.nanmean(check.distance),
        "LARGEST_DIFFERENCE": np.nanmax(check.distance),
        "RMSE": found.radial_rmse,
        "RMSE_HEIGHT": found.rmse[2],
        "NSSDA": np.nan if check.fit else found.nssda,
        "NSSDA_HEIGHT": np.nan if check.fit else found.nssda_height,
    }
    return {
        "MATCHED_COUNT": int((status == "compared").sum()),
        "UNMATCHED_COUNT": int((status == "unmatched").sum()),
        **{name: float(value / MILLIMETRE) if np.isfinite(value) else None for name, value in lengths.items()},
    }


def closure_columns(check: ClosureCheck, frame: Frame) -> dict[str, np.ndarray]:
    gap, length, oriented, angular, angles = (
        np.array([getattr(closure, name) for closure in check.closures])
        for name in ("gap", "length", "oriented", "angular", "angles")
    )
    columns = {
        "id": check.names,
        "legs": np.array([len(closure.legs) for closure in check.closures]),
        "length": length / frame.length_unit,
        "f_east": np.where(oriented, gap.imag, np.nan) / MILLIMETRE,
        "f_north": np.where(oriented, gap.real, np.nan) / MILLIMETRE,
        "misclosure": np.abs(gap) / MILLIMETRE,
        "ratio": np.round(ratio(length, np.round(np.abs(gap), 7))),
        "limit": check.limits / MILLIMETRE,
    }
    if check.areas is None:
        small = frame.angle_unit.small
        columns |= {"angles": angles, "f_angle": angular / small, "limit_ang": check.angle_limits / small}
    else:
        columns["area"] = check.areas / frame.length_unit**2
    return columns | verdict_columns(check.verdicts)


def closure_sheet(check: ClosureCheck, frame: Frame) -> Sheet:
    lines = [encode(LINE, frame.to_map(from_complex(outline))[None])[0] for outline in check.outlines]
    return Sheet(closure_columns(check, frame), LINE, lines)
