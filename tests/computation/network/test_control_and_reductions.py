import math

import numpy as np
import pyproj
import pytest

from cadastral_adjustment.algorithms.adjustment.options import Options
from cadastral_adjustment.algorithms.errors import SurveyError
from cadastral_adjustment.algorithms.network.model import Kind
from cadastral_adjustment.algorithms.network.reduction import Grid
from cadastral_adjustment.algorithms.survey.adjust import adjust
from cadastral_adjustment.algorithms.survey.control import check_control
from support.oracle import true_value
from support.surveys import GON, Survey, lattice

CONTROL = ["P0", "P3", "P12", "P15", "P6", "P9"]


@pytest.mark.parametrize("kind", ["distance", "direction", "angle", "slope_distance", "zenith"])
def test_held_control_adds_its_error_to_the_observation(kind):
    survey = lattice(3, fixed=[])
    row = survey.add(kind, "P0", "P8", "P2" if kind == "angle" else None)
    network = survey.network(weighted=["P0", "P2", "P8"])
    result, added = adjust(network, Options(hold_control=True)), 0.0
    for end in range(3):
        steps = 1e-3 * np.eye(9)[3 * end : 3 * end + 3].reshape(3, 3, 3)
        ends = survey.truth[[0, 8, 2]]
        gradient = (
            np.array(
                [
                    true_value(Kind[kind.upper()], *ends + step) - true_value(Kind[kind.upper()], *ends - step)
                    for step in steps
                ]
            )
            / 2e-3
        )
        added += gradient @ np.array([[16, 0.4 * 28, 0], [0.4 * 28, 49, 0], [0, 0, 25]]) @ gradient * 1e-6
    assert result.observations.sd[row] ** 2 == pytest.approx(survey.rows[row]["sd"] ** 2 + added, rel=1e-4)
    assert np.array_equal(result.points.coordinates[0], survey.truth[0]) and result.points.sd[0, 0] == pytest.approx(
        0.004
    )


@pytest.mark.parametrize("role", ["fixed", "weighted"])
@pytest.mark.parametrize("moved", [[], ["P6"], ["P0", "P15"]])
def test_moved_control_is_found_without_accusing_its_neighbours(moved, role):
    survey = lattice(4, fixed=[])
    survey.add("distance", "P6", "P10", use="exact")
    network = survey.network(**{role: CONTROL})
    points = [survey[name] for name in moved]
    network.points.coordinates[points, :2] += [0.06, -0.04]
    check = check_control(network)
    assert sorted(check.suspects) == points
    assert np.allclose(check.shift[points, :2], [-0.06, 0.04], atol=0.008)
    assert all(check.status[survey[name]] == "ok" for name in CONTROL if name not in moved)


def test_the_test_is_what_freeing_the_point_gains():
    survey = lattice(4, fixed=CONTROL)
    survey.add("distance", "P6", "P10", use="exact")
    held, freed = adjust(survey.network()), adjust(survey.network(new=["P6"]))
    gain = held.sigma0_ratio**2 * held.degrees_of_freedom - freed.sigma0_ratio**2 * freed.degrees_of_freedom
    check = check_control(survey.network())
    assert (check.test[6], check.critical[6]) == pytest.approx((gain / 2, 6.908), rel=1e-3)


def test_two_control_points_cannot_be_told_apart():
    network = lattice(3, fixed=["P0", "P8"]).network()
    network.points.coordinates[0, :2] += 0.05
    check = check_control(network)
    assert list(check.status[[0, 8]]) == ["ambiguous"] * 2 and any(
        "cannot be told apart" in text for text in check.warnings
    )


SITES = {
    "EPSG:2056": (8.95, 45.9),
    "EPSG:25832": (6.1, 50.8),
    "EPSG:2263": (-73.9, 40.7),  # Lambert, in US survey feet
    "EPSG:2046": (15.8, -24.0),  # west and south
    "EPSG:5513": (14.4, 50.1),  # south and west
    "EPSG:27572": (3.0, 50.0),  # from longitudes in grads
    "EPSG:2056+5728": (8.95, 45.9),
}


def on_the_ellipsoid(definition, height):
    """Sights computed in geocentric space, between points on the grid."""
    crs = pyproj.CRS(definition.split("+")[0])
    geod, grads = crs.get_geod(), 1 / 0.9 if definition == "EPSG:27572" else 1
    longitude = SITES[definition][0] + np.array([0, 0.04, 0.01, 0.025])
    latitude = SITES[definition][1] + np.array([0, 0.005, 0.03, 0.012])
    heights = height + np.array([0, 150, 60, 320.0])
    grid = np.array(
        pyproj.Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True).transform(
            longitude * grads, latitude * grads
        )
    )
    grid = (grid[::-1] if definition == "EPSG:5513" else grid) * crs.axis_info[0].unit_conversion_factor
    survey = Survey(dict(zip("ABCP", zip(*grid, heights))), "ABC", noise=0, origin=np.zeros(3))
    phi, lam = np.radians(latitude), np.radians(longitude)
    up = np.column_stack([np.cos(phi) * np.cos(lam), np.cos(phi) * np.sin(lam), np.sin(phi)])
    normal = geod.a / np.sqrt(1 - geod.es * np.sin(phi) ** 2)
    space = up * (normal + heights)[:, None] - np.outer(normal * geod.es * np.sin(phi), [0, 0, 1])
    for station in range(4):
        for target in set(range(4)) - {station}:
            chord = space[target] - space[station]
            slope = np.linalg.norm(chord)
            values = {
                "direction": math.radians(
                    geod.inv(longitude[station], latitude[station], longitude[target], latitude[target])[0]
                ),
                "slope_distance": slope,
                "zenith": math.acos(chord @ up[station] / slope) - 0.13 * slope / (2 * 6.38e6),
            }
            for kind, value in values.items():
                survey.rows[survey.add(kind, "ABCP"[station], "ABCP"[target])]["value"] = value
    return survey


@pytest.mark.parametrize("definition", SITES)
def test_error_free_sights_close_once_they_are_reduced(definition):
    survey = on_the_ellipsoid(definition, 800)
    result = adjust(survey.network(start=None), Options(reduce=True, grid=Grid(definition)))
    assert np.abs(result.points.coordinates - survey.truth).max() < 5e-4 and result.sigma0_ratio < 0.05
    unreduced = adjust(survey.network(), Options(grid=Grid(definition)))
    assert unreduced.sigma0_ratio > 3 and any(
        "reductions from the ground to the grid are off" in text for text in unreduced.warnings
    )


def test_the_mean_height_serves_where_points_have_none():
    network = lattice(3).network()
    network.points.coordinates[:, 2] = np.nan
    rows = adjust(network, Options(reduce=True, grid=Grid("EPSG:2056", mean_height=1200.0))).observations
    assert rows.reduction[1] / network.observations.value[1] == pytest.approx(-1200 / 6.38e6, rel=3e-3)
    assert abs(rows.reduction[0]) < 1e-5 * GON


def test_small_reductions_raise_no_warning():
    network = lattice(3).network()
    network.points.coordinates[:, 2] = 5
    assert not adjust(network, Options(grid=Grid("EPSG:2056"))).warnings


@pytest.mark.parametrize("definition", ["EPSG:3857", "EPSG:3035", "EPSG:3068"])
def test_a_projection_that_is_not_conformal_is_refused(definition):
    network = lattice(3).network()
    network.points.coordinates[:, :2] -= [2_560_000, 1_180_000] if definition == "EPSG:3068" else 0
    with pytest.raises(SurveyError, match="not conformal"):
        adjust(network, Options(reduce=True, grid=Grid(definition)))


def test_reducing_needs_a_crs():
    with pytest.raises(SurveyError, match="needs a projected CRS"):
        Options(reduce=True)
