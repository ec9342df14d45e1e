"""Neighbours stay together, whichever of their vertices are surveyed."""

import struct

import numpy as np
import pytest

from cadastral_adjustment.algorithms.cadastre.topology import ride
from cadastral_adjustment.plugin.results.geometry.shapes import Shapes

FAR = complex(2_600_000, 1_200_000)


def polygon(*edges):
    """Each edge is two places, or three for an arc. Z is the distance east."""
    parts = [
        struct.pack("<BII", 1, 1000 + (2, 8)[len(edge) - 2], len(edge))
        + np.array([[(FAR + place).real, (FAR + place).imag, place.real] for place in map(complex, edge)]).tobytes()
        for edge in edges
    ]
    return struct.pack("<BII", 1, 1010, 1) + struct.pack("<BII", 1, 1009, len(parts)) + b"".join(parts)


def sides(*places):
    return list(zip(places, places[1:]))


def places_of(shapes):
    return shapes.vertices()[:, :2] @ [1, 1j]


def areas_after(shapes, shifts):
    """`shifts` holds the surveyed places."""
    known = {FAR + place: shift for place, shift in shifts.items()}
    noded = Shapes(shapes).noded(1.0, lambda own: np.isin(own[:, :2] @ [1, 1j], list(known)))
    before, outlines = places_of(noded), noded.outlines()
    moved = ride(outlines, before, before + [known.get(place, 0) for place in before], ~np.isin(before, list(known)))
    return outlines.areas(moved)[0], outlines.areas(before)[0]


def on_circle(angle):
    return complex(np.round(50 * np.exp(1j * np.radians(angle)), 9))


@pytest.mark.parametrize("seed", range(40))
def test_three_parcels_at_an_arc_fill_their_block(seed):
    random = np.random.default_rng(seed)
    west, east, junction, own, left, right = map(on_circle, (150, 30, 80, (80, 120, 100, 50)[seed % 4], 120, 50))
    block = [west.real - 20j, east.real - 20j, east, east.real + 70j, junction.real + 70j, west.real + 70j, west]
    shapes = [
        polygon((east, own, west), *sides(west, *block[:3])),
        polygon((west, left, junction), *sides(junction, *block[4:])),
        polygon((junction, right, east), *sides(*block[2:5], junction)),
    ]
    surveyed = block + [place for place in (junction, own, left, right) if random.random() < 0.5]
    shifts = {place: complex(*random.normal(0, 0.1, 2)) for place in surveyed}
    after, before = areas_after(shapes, shifts)
    corners = np.array([place + shifts[place] for place in block])
    assert after.sum() == pytest.approx((np.conj(corners) * np.roll(corners, -1)).imag.sum() / 2, abs=1e-5)
    original = Shapes(shapes)
    assert before == pytest.approx(original.outlines().areas(places_of(original))[0], abs=1e-5)


def test_a_pinwheel_of_junctions_follows_its_frame():
    """Each inner corner lies on a side that ends in the next, so none can be placed first."""
    boxes = [(0, 20 + 10j), (20, 30 + 20j), (10 + 20j, 30 + 30j), (10j, 10 + 30j), (10 + 10j, 20 + 20j)]
    shapes = [polygon(*sides(a, complex(b.real, a.imag), b, complex(a.real, b.imag), a)) for a, b in boxes]
    rim = [0, 20, 30, 30 + 20j, 30 + 30j, 10 + 30j, 30j, 10j]
    after, before = areas_after(shapes, {place: 0.3 + 0.01 * place.real + 0.02j * place.imag for place in rim})
    assert after == pytest.approx(before * 1.01 * 1.02, abs=1e-6)


def test_an_arc_that_is_cut_keeps_its_heights_and_a_near_miss_is_no_junction():
    shapes = [polygon((50, 50j, -50), (-50, 50)), polygon(*sides(50j, 60 + 60j, 30 + 40.004j, 50j))]
    vertices = Shapes(shapes).noded(1.0).vertices()[:5] - [FAR.real, FAR.imag, 0]
    half = 50 / 2**0.5
    assert np.allclose(vertices[:, :2], [[50, 0], [half, half], [0, 50], [-half, half], [-50, 0]], 0, 1e-8)
    assert vertices[2, 2] == 0 and 50 > vertices[1, 2] > 0 > vertices[3, 2] > -50
