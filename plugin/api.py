"""The Python interface, which needs no QGIS. Results are in metres and radians."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from pathlib import Path
from typing import Any, TypeVar, Union

import numpy as np

from ..algorithms.adaptation.distribution import Distribution
from ..algorithms.adaptation.estimation import Model
from ..algorithms.adaptation.fit import Fit, Outliers, fit_points
from ..algorithms.adjustment.options import Blunders, Options
from ..algorithms.adjustment.result import Adjustment
from ..algorithms.errors import SurveyError
from ..algorithms.findings import english_warnings, fault
from ..algorithms.network.model import Network, Points
from ..algorithms.network.projection import grid_axes
from ..algorithms.network.reduction import Grid
from ..algorithms.network.units import AngleUnit
from ..algorithms.survey import adjust as adjustment
from .exchange.registry import import_file
from .tables.pairs import untrusted_ids, usable_points
from .tables.points import read_points
from .tables.survey import Tables, read_survey
from .tables.table import Frame
from .tables.text.delimited import read_delimited

__all__ = ["SurveyError", "adjust", "fit_helmert", "read_network"]

File = Union[str, Path]
PointsLike = Union[
    File, Points, Network, Adjustment, Mapping[str, Sequence[float]], np.ndarray, Sequence[Sequence[float]]
]
Choice = TypeVar("Choice", bound=IntEnum)


@dataclass
class ReadNetwork(Network):
    """A network that remembers how it was read."""

    frame: Frame = Frame()
    crs: str = ""

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(english_warnings(self.findings))


def _choice(kind: type[Choice], value: str | int) -> Choice:
    try:
        return kind[value.upper().replace(" ", "_")] if isinstance(value, str) else kind(value)
    except (KeyError, ValueError):
        raise SurveyError(
            fault("choice_unknown", value=repr(value), options=[item.name.lower() for item in kind])
        ) from None


def read_network(
    path: File,
    observations: File | None = None,
    correlations: File | None = None,
    *,
    angle_unit: str | int = "gon",
    crs: str = "",
    length_unit: float | None = None,
    encoding: str = "",
) -> ReadNetwork:
    """Read one Gama or instrument file, or text tables of points, observations and correlations.

    `angle_unit` is gon, degrees or packed. `crs`, such as "EPSG:2056", gives the unit of coordinates and
    allows reductions. `length_unit` is the metres in the unit of observed lengths, where that differs.
    """
    frame = Frame(_choice(AngleUnit, angle_unit), grid_axes(crs)[0] if crs else 1.0, length_unit)
    if observations is None:
        found: Any = import_file(path, encoding=encoding, unit=frame.unit, crs=crs)
    else:
        pairs = None if correlations is None else read_delimited(correlations, encoding)
        found = read_survey(
            Tables(read_delimited(path, encoding), read_delimited(observations, encoding), pairs), frame
        )
    network = found.network
    return ReadNetwork(
        network.points,
        network.observations,
        network.correlations,
        network.doubtful_control,
        tuple(found.findings),
        network.common_errors,
        network.unchecked_control,
        frame=frame,
        crs=crs,
    )


def adjust(network: Network, *, blunders: str | int = "flag", **options: Any) -> Adjustment:
    """Adjust by least squares. `blunders` is flag, remove or robust; the options are the fields of `Options`."""
    chosen = dict(options)
    if isinstance(network, ReadNetwork):
        grid = Grid(network.crs) if network.crs else None
        chosen = {
            "angle_unit": network.frame.angle_unit,
            "length_unit": network.frame.length_unit,
            "grid": grid,
        } | chosen
    return adjustment.adjust(network, Options(blunders=_choice(Blunders, blunders), **chosen))


def _points(given: PointsLike) -> Points:
    if isinstance(given, (str, Path)):
        return usable_points(read_points(read_delimited(given), Frame()))
    if isinstance(given, Adjustment):
        found = given.points
        coordinates = np.where((found.status == "undetermined")[:, None], np.nan, found.coordinates)
        return replace(given.network.points, coordinates=coordinates, sd=found.sd, correlation=found.correlation)
    if isinstance(given, (Network, Points)):
        return given.points if isinstance(given, Network) else given
    rows = dict(given) if isinstance(given, Mapping) else dict(enumerate(given, 1))
    points = Points.named([str(name) for name in rows])
    for index, (name, place) in enumerate(rows.items()):
        if len(place) not in (2, 3):
            raise SurveyError(fault("coordinates_miscounted", points=[name], count=len(place)))
        points.coordinates[index, : len(place)] = place
    return points


def _untrusted(given: PointsLike) -> frozenset[str]:
    if isinstance(given, Adjustment):
        return frozenset(given.trust.ids[given.trust.doubted])
    return untrusted_ids(read_points(read_delimited(given), Frame())) if isinstance(given, (str, Path)) else frozenset()


def fit_helmert(
    source: PointsLike,
    target: PointsLike,
    model: str | int = "similarity",
    distribution: str | int = "none",
    *,
    blunders: str | int = "flag",
    checks: Iterable[str] = (),
    exclude: Iterable[str] = (),
) -> Fit:
    """Fit points onto others with the same ids.

    Each side is a text table, an adjustment, a mapping of id to coordinates, or rows of coordinates in
    the same order. `blunders` is flag, drop or robust.
    """
    choices = _choice(Model, model), _choice(Distribution, distribution), _choice(Outliers, blunders)
    named = {"excluded": frozenset(exclude), "untrusted": (_untrusted(source), _untrusted(target))}
    return fit_points(_points(source), _points(target), *choices, frozenset(checks), **named)  # type: ignore[arg-type]
