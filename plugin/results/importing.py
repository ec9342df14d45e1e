"""An imported job as its layers."""

from __future__ import annotations

import cmath

import numpy as np

from ...algorithms.network.model import Network
from ...algorithms.network.units import from_complex, to_complex
from ..exchange.fieldbook.book import Parcel
from ..exchange.fieldbook.network import Imported
from ..exchange.sketch import Sketch
from ..messages.wording import sentence
from ..tables.measurements.observations import small_units
from ..tables.table import Frame
from ..tables.vocabulary import SKETCHED
from . import network_tables
from .geometry.wkb import ARC, COMPOUND_CURVE, CURVE_POLYGON, LINE, MULTI_SURFACE, POINT, encode, joined, path
from .sheet import Sheet


def point_sheet(imported: Imported, network: Network, sketch: Sketch, frame: Frame) -> Sheet:
    columns = network_tables.point_columns(network.with_points(coordinates=sketch.coordinates), frame)
    columns |= imported.point_columns
    columns["source"] = np.where(sketch.drawn, SKETCHED, columns["source"]).astype(object)
    return Sheet(columns, POINT, encode(POINT, frame.to_map(sketch.coordinates)))


def observation_columns(imported: Imported, network: Network, frame: Frame) -> dict[str, np.ndarray]:
    rows = network.observations
    columns = network_tables.observation_columns(network, frame)
    if np.isfinite(rows.section_length).any():
        columns["length"] = rows.section_length / frame.length_unit
    columns |= imported.observation_columns
    columns["spread"] = columns["spread"] / small_units(rows.kind, frame)
    columns["flag"] = np.array([sentence(flag) if flag else "" for flag in columns["flag"]], object)
    return columns


def parcel_sheet(parcels: list[Parcel], ids: np.ndarray, sketch: Sketch, frame: Frame) -> Sheet:
    """The corners lie on the points of the point layer, so that 'Adjust parcels' finds them."""
    places = dict(zip(ids.tolist(), to_complex(sketch.coordinates).tolist()))
    columns = {
        "name": np.array([parcel.name for parcel in parcels], object),
        "class": np.array([parcel.kind for parcel in parcels], object),
        "plan_area": np.array([parcel.area for parcel in parcels], float) / frame.unit**2,
    }
    return Sheet(columns, MULTI_SURFACE, [_surface(parcel, places, frame) for parcel in parcels])


def _surface(parcel: Parcel, places: dict[str, complex], frame: Frame) -> bytes | None:
    """A ring inside the largest is a hole in it; any other is a part of its own."""
    from shapely.geometry import Polygon

    corners = [[places.get(name, complex(np.nan)) for name, _ in ring] for ring in parcel.rings]
    if not all(cmath.isfinite(sum(ring)) for ring in corners):
        return None
    rings = [_sides(own, [middle for _, middle in ring]) for own, ring in zip(corners, parcel.rings)]
    shapes = [Polygon([(place.real, place.imag) for side in ring for place in side]).buffer(0) for ring in rings]
    order = sorted(range(len(rings)), key=lambda ring: -shapes[ring].area)
    parts: dict[int, list[bytes]] = {}
    for ring in order:
        outer = next((other for other in parts if shapes[other].contains(shapes[ring])), ring)
        parts.setdefault(outer, []).append(_ring(rings[ring], frame))
    return joined(MULTI_SURFACE, [joined(CURVE_POLYGON, part) for part in parts.values()])


def _sides(corners: list[complex], middles: list[complex]) -> list[list[complex]]:
    return [
        [start, start + middle * (end - start), end] if cmath.isfinite(middle) else [start, end]
        for start, end, middle in zip(corners, [*corners[1:], corners[0]], middles)
    ]


def _ring(sides: list[list[complex]], frame: Frame) -> bytes:
    pieces = [path(ARC if len(side) == 3 else LINE, frame.to_map(from_complex(np.array(side)))) for side in sides]
    return joined(COMPOUND_CURVE, pieces)
