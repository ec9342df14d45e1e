"""Each reduction and each term of the instrument model against a closed formula, or against geodesics."""

import numpy as np
import pytest

from cadastral_adjustment.algorithms.adjustment.options import Options
from cadastral_adjustment.algorithms.network.grid import Grid
from cadastral_adjustment.algorithms.network.instrument import Instrument
from cadastral_adjustment.algorithms.network.model import Kind, Observations
from cadastral_adjustment.algorithms.network.reduction import reductions
from cadastral_adjustment.algorithms.network.units import US_SURVEY_FOOT, AngleUnit, to_complex, wrap
from cadastral_adjustment.algorithms.progress import Progress
from cadastral_adjustment.algorithms.survey.adjust import adjust
from support.space import Space
from support.surveys import Survey

ACROSS, ALONG = 6_389_960.0, 6_370_780.0  # GRS80's radii of curvature at 48° north
ON_THE_MERIDIAN = np.array([[500_000.0, 5_316_300.0, 0], [501_000.0, 5_316_300.0, 0], [500_000.0, 5_317_300.0, 0]])


def row(kind, target=1, value=1000.0, **columns):
    return Observations.build(["o"], kind=kind, station=0, target=target, value=value, **columns)


def reduced(rows, places=ON_THE_MERIDIAN, **grid):
    return reductions(rows, places, Grid("EPSG:25832", **grid), Progress())[0]


@pytest.mark.parametrize(("target", "radius"), [(1, ACROSS), (2, ALONG)])
@pytest.mark.parametrize(
    "grid",
    [
        {"mean_height": 3000.0},
        {"mean_height": 2900.0, "geoid_height": 100.0},
        {"mean_height": 2900.0, "geoid_height": 7.0, "geoid_at_points": np.array([90.0, 110.0, 110.0])},
    ],
)
def test_a_distance_shrinks_by_its_height_above_the_ellipsoid(target, radius, grid):
    expected = 1000 * (0.9996 * radius / (radius + 3000) - 1)
    assert reduced(row(Kind.DISTANCE, target), **grid) == pytest.approx(expected, abs=1e-5)


def test_every_length_is_scaled_and_an_area_twice():
    places = ON_THE_MERIDIAN + [[0, 0, 1000], [0, 0, 3000], [0, 0, 0]]
    scale = 0.9996 * ACROSS / (ACROSS + 2000)
    for kind in (Kind.DISTANCE, Kind.CHAINAGE, Kind.OFFSET, Kind.WIDTH):
        assert reduced(row(kind, reference=2), places) == pytest.approx(1000 * (scale - 1), abs=1e-5)
    assert reduced(row(Kind.AREA, reference=2), places) == pytest.approx(1000 * (scale**2 - 1), abs=2e-5)


@pytest.mark.parametrize("refraction", [0.13, -0.8, 1.0])
def test_a_level_sight_drops_by_curvature_less_refraction(refraction):
    drop = (1 - refraction) * 1000 / 0.9996 / (2 * ACROSS)
    assert reduced(row(Kind.ZENITH), refraction=refraction) == pytest.approx(-drop, abs=1e-9)
    assert reduced(row(Kind.VERTICAL_ANGLE), refraction=refraction) == pytest.approx(drop, abs=1e-9)


def test_an_angle_between_geodesics_becomes_that_between_chords():
    space = Space(size=15e3)
    places = to_complex(space.truth)
    for target, reference in ((2, 4), (1, 3)):
        measured = space.geodesic(0, target)[0] - space.geodesic(0, reference)[0]
        expected = wrap(np.angle((places[target] - places[0]) / (places[reference] - places[0])) - measured)
        assert abs(expected) > 1e-6
        assert reduced(row(Kind.ANGLE, target, reference=reference), space.truth) == pytest.approx(expected, abs=1e-9)
        turns = [reduced(row(Kind.DIRECTION, end), space.truth) for end in (target, reference)]
        assert turns[0] - turns[1] == pytest.approx(expected, abs=1e-9)
        assert reduced(row(Kind.AZIMUTH, target), space.truth) == turns[0]


def test_a_steep_slope_distance_between_high_instruments():
    space = Space(size=300)
    space.truth[1, 2] += 400
    slope = np.linalg.norm(space.sight(0, 1, (1.5, 90.0)))
    on_the_grid = np.linalg.norm(space.truth[1] - space.truth[0] + [0, 0, 88.5])
    rows = row(Kind.SLOPE_DISTANCE, value=slope, station_height=1.5, target_height=90.0)
    assert reduced(rows, space.truth) == pytest.approx(on_the_grid - slope, abs=1e-5)


TRIANGLE = np.array([[0, 0, 0], [0, 30, 0], [40, 0, 0.0]])
POLE = Instrument(1e-5, 3e-5, 0.002, 100, 0.001, 0.003, target_centring=0.004)


@pytest.mark.parametrize(
    ("kind", "variance"),
    [
        (Kind.DIRECTION, 1e-10 + 17e-6 / 900),
        (Kind.TRUE_AZIMUTH, 1e-10 + 17e-6 / 900),
        (Kind.ANGLE, 2e-10 + 16e-6 * (1 / 900 + 1 / 1600) + 1e-6 * (50 / 1200) ** 2),
        (Kind.ZENITH, 9e-10 + 18e-6 / 900),
        (Kind.VERTICAL_ANGLE, 9e-10 + 18e-6 / 900),
        (Kind.SLOPE_DISTANCE, 4e-6 + 9e-6 + 17e-6),
        (Kind.HEIGHT_DIFFERENCE, 4e-6 * 0.03),
        (Kind.DELTA_X, 1e-4),
        (Kind.AREA, 0.015**2 * (30**2 + 40**2 + 50**2) / 4),
    ],
)
def test_the_instrument_model(kind, variance):
    assert POLE.sd(row(kind, value=30.0, reference=2), TRIANGLE) ** 2 == pytest.approx([variance], rel=1e-9)


def test_centring_is_added_to_a_given_sd_on_request():
    instrument = Instrument(centring=0.001, target_centring=0.004, heights=0.003, add_centring=True)
    survey = Survey({"A": (0, 0), "B": (0, 30)}, ["A"], noise=0)
    survey.add("distance", "A", "B", sd=0.002)
    survey.add("azimuth", "A", "B", sd=1e-5)
    found = adjust(survey.network(), Options(instrument=instrument)).observations.sd
    assert found**2 == pytest.approx([21e-6, 1e-10 + 17e-6 / 900], rel=1e-4)
    space = Space()
    space.vector(0, 1, local=True)
    found = adjust(space.network(), Options(grid=Grid(space.crs), instrument=instrument)).observations.sd
    assert found**2 == pytest.approx([(36 + 17) * 1e-6, (16 + 17) * 1e-6, (49 + 18) * 1e-6], rel=1e-4)


def test_the_shortest_section_and_a_single_antenna_have_their_errors():
    short = row(Kind.HEIGHT_DIFFERENCE, section_length=1.0)
    assert POLE.sd(short, TRIANGLE) == pytest.approx([0.002 * 0.01**0.5])
    fix = Observations.build(["x", "z"], kind=[Kind.GEOCENTRIC_X, Kind.GEOCENTRIC_Z], target=1)
    assert POLE.added_variance(fix, TRIANGLE, np.array([0.0, 1.0])) == pytest.approx([16e-6, 9e-6])


def test_units_by_their_definitions():
    assert pytest.approx(1200, rel=1e-12) == US_SURVEY_FOOT * 3937
    angles = AngleUnit.PACKED.to_radians(np.array([10.2959, 10.2960, 10.6000]))
    assert angles == pytest.approx(np.radians([10.5 - 1 / 3600, np.nan, np.nan]), nan_ok=True)
