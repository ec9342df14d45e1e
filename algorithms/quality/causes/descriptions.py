"""What a shared cause is, in phrases, and what to do about it."""

from __future__ import annotations

import numpy as np

from ...adjustment.estimate import Estimate
from ...findings import Action, Finding, Remedy, phrase
from ...network.equations import ANGULAR
from ...network.model import Kind
from ...network.units import AngleUnit
from .. import assumptions
from . import hypotheses as mistakes
from .selection import Cause

# For each shared cause: what it is, what to do, and the remedy that needs no more than a click.
_SHARED = {
    mistakes.CONTROL: ("control_moved", "check_control", Remedy(Action.RELEASE)),
    mistakes.INSTRUMENT_HEIGHT: ("instrument_height_wrong", "check_instrument_height", None),
    mistakes.CENTRING: ("centring_wrong", "check_centring", None),
    mistakes.ORIENTATION: ("second_set_up", "check_sets", None),
    mistakes.PRISM: ("prism_wrong", "check_prism", None),
    mistakes.SCALE: ("scale_error", "check_scale", Remedy(Action.SET_PARAMETER, "ESTIMATE_SCALE", True)),
    mistakes.CONSTANT: ("constant_error", "check_constant", Remedy(Action.SET_PARAMETER, "ESTIMATE_CONSTANT", True)),
    mistakes.ZENITH_INDEX: ("index_error", "check_index", None),
}


def size_of(estimate: Estimate, row: int, error: float) -> Finding:
    """Of an error in a row of the model, in the unit that the user knows."""
    kind, unit = estimate.model.rows.kind[row], estimate.problem.options.angle_unit
    if not ANGULAR[kind]:
        return phrase("size_of_area" if kind == Kind.AREA else "size_of_length", size=abs(error))
    return phrase("size_in_mgon" if unit is AngleUnit.GON else "size_in_seconds", size=abs(error) / unit.small)


def describe(estimate: Estimate, cause: Cause) -> Finding:
    hypothesis, mistake, rows = cause.hypothesis, cause.hypothesis.mistake, estimate.model.rows
    if mistake in assumptions.PHRASES:
        return phrase(assumptions.PHRASES[mistake][2])
    size, first, group = float(np.linalg.norm(cause.amounts)), hypothesis.rows[0], hypothesis.group
    booked, fitting = _instrument_heights(estimate, cause)
    return phrase(
        _SHARED[mistake][0],
        point=estimate.problem.ids[hypothesis.point],
        rows=rows.ids[hypothesis.rows] if mistake is mistakes.ORIENTATION else (),
        size=size_of(estimate, first, size) if mistake in (mistakes.ZENITH_INDEX, mistakes.ORIENTATION) else size,
        sense=phrase("too_long" if cause.amounts[0] > 0 else "too_short"),
        distances=phrase("distances_of_group", group=group) if group else phrase("all_distances"),
        booked=booked,
        fitting=fitting,
    )


def advise(estimate: Estimate, cause: Cause) -> tuple[Finding, Remedy | None]:
    mistake = cause.hypothesis.mistake
    if mistake in assumptions.PHRASES:
        return assumptions.described(estimate, cause.hypothesis), assumptions.PHRASES[mistake][1]
    _, advice, remedy = _SHARED[mistake]
    if mistake is mistakes.INSTRUMENT_HEIGHT:
        remedy = Remedy(Action.SET_CELL, "h_station", round(_instrument_heights(estimate, cause)[1], 3))
    return phrase(advice), remedy


def _instrument_heights(estimate: Estimate, cause: Cause) -> tuple[float, float]:
    """As booked, and changed by the cause's amount, in the table's unit."""
    booked, unit = estimate.model.rows.station_height[cause.hypothesis.rows[0]], estimate.problem.options.length_unit
    return float(booked / unit), float((booked + cause.amounts[0]) / unit)
