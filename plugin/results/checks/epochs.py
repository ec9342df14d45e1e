"""A comparison of two surveys as result layers."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....algorithms.ellipses import readable_scale
from ....algorithms.epochs.result import MOVED, STABLE, UNCONFIRMED, Comparison
from ....algorithms.network.model import Points
from ....algorithms.network.units import MILLIMETRE
from ...tables.survey import Survey
from ...tables.table import Frame
from ..adjustment import point_rows
from ..columns import coordinate_columns, ellipse_columns, verdicts
from ..drawn import arrow_sheet, drawn_shifts, ellipse_sheet
from ..sheet import Sheet


def shift_columns(found: Comparison, frame: Frame) -> dict[str, np.ndarray]:
    sd = np.sqrt(np.maximum(np.einsum("nii->ni", found.covariance), 0))
    return {
        "id": found.ids,
        "status": found.status,
        **coordinate_columns(found.shift, MILLIMETRE, "d_"),
        "shift": found.size / MILLIMETRE,
        **coordinate_columns(sd, MILLIMETRE, "sd_d"),
        "conf_a": found.ellipses.major * found.confidence_factor / MILLIMETRE,
        "conf_b": found.ellipses.minor * found.confidence_factor / MILLIMETRE,
        "ell_az": ellipse_columns(found.ellipses, frame)["ell_az"],
        "detectable": found.detectable / MILLIMETRE,
        "test": found.test,
        "controlled": verdicts(~found.unchecked, found.compared),
        "trusted": verdicts(found.trust.trusted, found.compared),
    }


def mark_sheet(survey: Survey, found: Comparison) -> Sheet:
    """`survey` is the first."""
    both = replace(survey, network=replace(survey.network, points=Points.named(found.ids)))
    return point_rows(both, shift_columns(found, survey.frame), found.coordinates, "detectable")


def magnification(found: Comparison, wanted: float) -> float:
    """The arrows of the moved marks decide it, however few they are."""
    sizes = np.linalg.norm(drawn_shifts(found.shift, found.in_height), axis=1)
    sizes = np.nan_to_num(sizes) + np.nan_to_num(found.ellipses.major * found.confidence_factor)
    shifted = np.isin(found.status, (MOVED, UNCONFIRMED)) & (sizes > 0)
    return wanted or readable_scale(found.coordinates[found.compared], sizes[shifted] if shifted.any() else 2 * sizes)


def vector_sheet(found: Comparison, frame: Frame, scale: float) -> Sheet:
    shifts = drawn_shifts(found.shift, found.in_height)
    return arrow_sheet(shift_columns(found, frame), found.coordinates[:, :2], shifts, frame, scale)


def tip_ellipse_sheet(found: Comparison, frame: Frame, scale: float) -> Sheet:
    """Each around the tip of its arrow. `mark_x` and `mark_y` let a style magnify both about the mark."""
    chosen = np.isfinite(found.shift[:, 0])
    marks, factor = found.coordinates[chosen, :2], found.confidence_factor
    tips = marks + scale * found.shift[chosen, :2]
    sheet = ellipse_sheet(found.ids[chosen], tips, found.ellipses[chosen], frame, factor, found.confidence, scale)
    sheet.columns |= {"status": found.status[chosen], **dict(zip(("mark_x", "mark_y"), frame.to_map(marks).T))}
    return sheet


def numbers(found: Comparison) -> dict[str, object]:
    return {
        "MOVED_IDS": ",".join(found.moved_ids),
        "MOVED_COUNT": len(found.moved_ids),
        "STABLE_COUNT": int((found.status == STABLE).sum()),
        "UNCONFIRMED_COUNT": int((found.status == UNCONFIRMED).sum()),
        "LIKE_PRECISION": found.variances.alike,
    }
