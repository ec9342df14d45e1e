"""What a scale between two sets of lengths says about their units."""

from __future__ import annotations

import math

from ..findings import Finding, phrase
from ..network.units import FOOT

GROUND = 2e-3  # the most by which a survey grid and the height change a length
ALIKE = 3e-3  # ground and grid may come on top of a unit
UNITS = {FOOT: "unit_feet", 3 * FOOT: "unit_yards", 0.66 * FOOT: "unit_links", 1e-2: "unit_cm", 1e-3: "unit_mm"}


def unit_behind(scale: float) -> Finding | None:
    """The unit that one side seems to be in, if the other is in metres."""
    for metres, kind in UNITS.items():
        if scale > 0 and abs(abs(math.log(scale)) + math.log(metres)) < ALIKE:
            return phrase(kind)
    return None


def cause_of_scale(scale: float) -> Finding:
    if unit := unit_behind(scale):
        return phrase("scale_of_unit", unit=unit)
    return phrase("scale_of_ground", difference=scale - 1) if abs(scale - 1) < GROUND else phrase("scale_of_nothing")
