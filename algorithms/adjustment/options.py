"""What the user can choose about an adjustment."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from enum import IntEnum

from ..errors import SurveyError
from ..findings import fault
from ..network.instrument import Instrument
from ..network.reduction import Grid
from ..network.units import AngleUnit


class Blunders(IntEnum):
    FLAG = 0
    REMOVE = 1
    ROBUST = 2


@dataclass(frozen=True)
class Options:
    a_posteriori: bool = False  # scale the precision by the estimated variance factor
    hold_control: bool = False  # hold weighted points, and add their errors to the observations'
    free: bool = False  # ignore the control: every point carries the datum
    reduce: bool = False  # from the ground to `grid`
    grid: Grid | None = None  # without `reduce`, only to warn when reductions would matter
    blunders: Blunders = Blunders.FLAG
    variance_components: bool = False
    distance_scale: bool = False  # one unknown for each group of distances
    distance_constant: bool = False
    line_scale: bool = False  # one unknown for each measurement line with a measured length
    azimuth_rotation: bool = False  # one unknown for each group of grid azimuths
    vector_scale: bool = False  # one unknown for each group of GNSS vectors
    vector_rotations: bool = False  # three for each
    confidence: float = 0.95
    significance: float = 0.001
    power: float = 0.8
    instrument: Instrument = field(default_factory=Instrument)
    # The units that the values were written in. They serve messages and the search for typing errors.
    angle_unit: AngleUnit = AngleUnit.GON
    length_unit: float = 1.0  # metres

    def without_extras(self) -> Options:
        """With none of the optional unknowns."""
        names = (
            "distance_scale",
            "distance_constant",
            "line_scale",
            "azimuth_rotation",
            "vector_scale",
            "vector_rotations",
        )
        return replace(self, **dict.fromkeys(names, False))  # type: ignore[arg-type]

    def __post_init__(self) -> None:
        for name in ("confidence", "significance", "power"):
            if not 0 < getattr(self, name) < 1:
                raise SurveyError(fault("no_probability", name=name, value=getattr(self, name)))
        if self.reduce and self.grid is None:
            raise SurveyError(fault("reduction_without_crs"))
