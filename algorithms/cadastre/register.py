"""Areas against those of a register, whose unit and surface are seldom written down."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..errors import SurveyError
from ..findings import Action, Finding, Remedy, fault, note, phrase, warning
from ..network.units import FOOT, US_SURVEY_FOOT

# Square metres, in the order of the parameter's choices after its first two.
UNITS = {
    "square_metres": 1.0,
    "ares": 1e2,
    "hectares": 1e4,
    "square_kilometres": 1e6,
    "square_feet": FOOT**2,
    "acres": 43_560 * FOOT**2,
}
ALIKE = 0.1  # the units differ by a factor of 2.4 at least; no register is wrong by a tenth in most parcels


class Surface(IntEnum):
    UNSTATED = 0
    GRID = 1
    ELLIPSOID = 2
    GROUND = 3


_SURFACES = {Surface.ELLIPSOID: "on_the_ellipsoid", Surface.GROUND: "on_the_ground"}


@dataclass
class Register:
    areas: np.ndarray  # as written; NaN where there is none
    unit: float | None  # square metres in one, if it is stated
    surface: Surface
    rounding: float | None  # square metres


@dataclass
class Comparison:
    difference: np.ndarray  # square metres on the register's surface
    w: np.ndarray
    differs: np.ndarray
    findings: list[Finding]


def area_tests(area: np.ndarray, sd: np.ndarray, registered: np.ndarray, step: float) -> np.ndarray:
    """The difference from the register over its sd. What rounding to `step` can explain does not count."""
    difference = area - registered
    beyond = np.sign(difference) * np.maximum(np.abs(difference) - step / 2, 0)
    return beyond / np.maximum(sd, 1e-4)


def compare_areas(
    area: np.ndarray, sd: np.ndarray, factors: np.ndarray, register: Register, usual: float, limit: float
) -> Comparison:
    """`factors` are those of `ground_factors`; `usual` is the square of the CRS's unit, and `limit` that of w."""
    unit, findings = _unit(area, register, usual)
    registered = register.areas * unit
    step = (
        _last_digit(register.areas, 0 if unit == usual else 8) * unit
        if register.rounding is None
        else register.rounding
    )
    surfaces = dict(zip((Surface.GRID, Surface.ELLIPSOID, Surface.GROUND), (area, *(area * factors))))

    def misfit(own: np.ndarray) -> float:
        """A parcel that truly differs must not decide."""
        return float(np.nansum(np.minimum(area_tests(own, sd, registered, step) ** 2, 2 * limit**2)))

    surface, known = register.surface or Surface.GRID, np.isfinite(factors).any()
    if surface is not Surface.GRID and not known:
        raise SurveyError(fault("surface_needs_a_grid"))
    if not register.surface and known:
        best = min(surfaces, key=lambda own: misfit(surfaces[own]))
        size = float(np.nanmax(np.abs(surfaces[Surface.GROUND if best is Surface.GRID else best] - area)))
        # One parcel may differ by just that much by chance, unless it is the only one.
        needed = limit**2 * (1 if np.isfinite(registered + sd).sum() < 3 else 2)
        if misfit(area) - misfit(surfaces[best]) > needed:
            surface, remedy = best, Remedy(Action.SET_PARAMETER, "AREA_SURFACE", int(best))
            findings.append(warning("register_surface", surface=phrase(_SURFACES[best]), size=size, remedy=remedy))
        else:
            findings.append(note("register_in_the_grid", size=size))
    own = surfaces[surface]
    w = area_tests(own, sd, registered, step)
    differs, tested = np.abs(w) > limit, np.isfinite(w) & (own > 0)
    if differs.sum() >= max(2, tested.sum() / 2):
        factor = float(np.median(registered[tested] / own[tested]))
        left = np.abs(area_tests(own * factor, sd * factor, registered, 2 * step)) > limit
        findings += [warning("register_shares_a_factor", factor=factor)] * bool(left.sum() < differs.sum() / 3)
    return Comparison(own - registered, w, differs, findings)


def _unit(area: np.ndarray, register: Register, usual: float) -> tuple[float, list[Finding]]:
    both = (register.areas > 0) & (area > 0)
    if register.unit or not both.any():
        return register.unit or usual, []
    seen = float(np.median(area[both] / register.areas[both]))
    for number, (kind, unit) in enumerate(UNITS.items() if abs(seen / usual - 1) > ALIKE else (), 2):
        if abs(seen / unit - 1) < ALIKE:
            remedy = Remedy(Action.SET_PARAMETER, "AREA_UNIT", number)
            return in_square(unit, usual), [warning("register_unit", unit=phrase(kind), remedy=remedy)]
    return usual, []


def in_square(unit: float, usual: float) -> float:
    """Feet and acres are those of the US survey where the CRS is."""
    in_feet = unit in (UNITS["square_feet"], UNITS["acres"]) and abs(usual - US_SURVEY_FOOT**2) < 1e-12
    return unit * (US_SURVEY_FOOT / FOOT) ** 2 if in_feet else unit


def _last_digit(values: np.ndarray, most: int) -> float:
    """The place of the last digit that any value has; 0 if that is beyond `most` decimals."""
    given = values[np.isfinite(values)]
    return next((10.0**-count for count in range(most + 1) if np.allclose(given, given.round(count), 1e-12, 0)), 0.0)
