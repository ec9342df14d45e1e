"""GNSS vectors and positions, true azimuths and the geoid, against surveys simulated in space."""

import numpy as np
import pytest
from scipy import linalg
from scipy.spatial.transform import Rotation

from cadastral_adjustment.algorithms.adjustment.options import Blunders, Options
from cadastral_adjustment.algorithms.adjustment.problem import pose
from cadastral_adjustment.algorithms.conditions.adjust import adjust_by_conditions
from cadastral_adjustment.algorithms.errors import SurveyError
from cadastral_adjustment.algorithms.network.equations import evaluate
from cadastral_adjustment.algorithms.network.grid import Grid
from cadastral_adjustment.algorithms.network.model import Kind, Role, Use
from cadastral_adjustment.algorithms.network.start.coordinates import start_coordinates
from cadastral_adjustment.algorithms.progress import Progress
from cadastral_adjustment.algorithms.survey.adjust import adjust
from cadastral_adjustment.algorithms.survey.plan import plan
from support.space import SITES, Space

UTM = Grid("EPSG:25832")


def sloping(east, north):
    return 47 + 6e-5 * east - 4e-5 * north


def solved(space, network=None, **options):
    return adjust(network or space.network(), Options(**{"grid": Grid(space.crs)} | options))


def is_true(result, space, within=2e-5):
    return np.abs(result.points.coordinates - space.truth).max() < within


@pytest.mark.parametrize("local", [False, True])
@pytest.mark.parametrize("crs", [crs for crs in SITES if crs != "EPSG:27572"])
def test_vectors_of_hundreds_of_kilometres_are_exact(crs, local):
    space = Space(crs, 200e3, geoid=sloping).ring(local=local)
    result = solved(space)
    assert is_true(result, space, 1e-3 if crs in ("EPSG:2056", "EPSG:3035") else 2e-5)  # pyproj's own inverse
    assert result.degrees_of_freedom == 21


def test_longitudes_are_from_greenwich_whatever_the_crs_counts_from():
    space = Space("EPSG:27572").ring()
    assert 3.6 < space.longitude[0] < 3.8 and is_true(solved(space), space)


def test_start_coordinates_far_off_and_a_second_session_on_other_tripods():
    space = Space().ring()
    for axis, value in enumerate(space.sight(5, 1, (1.1, 2.6))):
        space.add(Kind.DELTA_X + axis, 5, 1, value, 0.005, (1.1, 2.6))
    network = space.network(sketched=True)
    network.points.coordinates[1:, :2] += 400
    assert is_true(solved(space, network), space)


@pytest.mark.parametrize("crs", ["EPSG:25832", "EPSG:27572"])
@pytest.mark.parametrize("local", [False, True])
def test_start_coordinates_follow_from_gnss_azimuths_and_vertical_angles(crs, local):
    space = Space(crs, 20e3, geoid=sloping)
    space.fix(0)
    for point in range(3):
        space.vector(point, point + 1, local=local)
    space.truth[4] = space.truth[0] + [30, 40, 10]
    space.truth[5] = space.truth[0] + [0, 60, 0]
    space.add(Kind.AZIMUTH, 0, 4, np.arctan2(30, 40), 1e-5)
    space.add(Kind.VERTICAL_ANGLE, 0, 4, np.arctan2(10, 50), 1e-5)
    space.add(Kind.SLOPE_DISTANCE, 0, 4, np.hypot(50, 10), 0.002)
    space.add(Kind.TRUE_AZIMUTH, 0, 5, space.geodesic_to(0, space.truth[5]), 1e-5)
    space.add(Kind.DISTANCE, 0, 5, 60.0, 0.002)
    space.add(Kind.HEIGHT_DIFFERENCE, 0, 5, 0.0, 0.002)
    problem = pose(space.network(fixed=(0,) if local else ()), Options(grid=Grid(crs)))
    start = start_coordinates(problem.start_rows(), problem.given, 0.0, Progress())
    assert start.coordinates == pytest.approx(space.truth, abs=0.03, rel=0)


def test_observed_positions_are_the_only_datum():
    space = Space(geoid=sloping).ring()
    space.fix(2)
    space.fix(4)
    result = solved(space, space.network(fixed=()))
    assert is_true(result, space) and (result.defect, result.degrees_of_freedom) == (0, 24)


def geocentric_normals(space, network):
    rows, pairs = network.observations, network.correlations
    design = np.zeros((len(rows), 3 * len(space.truth)))
    for end, sign in ((rows.station, -1), (rows.target, 1)):
        design[np.arange(len(rows)), 3 * end + rows.kind - Kind.DELTA_X] = sign
    correlation = np.eye(len(rows))
    correlation[pairs.first, pairs.second] = correlation[pairs.second, pairs.first] = pairs.coefficient
    return design.T @ np.linalg.inv(correlation * np.outer(rows.sd, rows.sd)) @ design


@pytest.mark.parametrize("free", [False, True])
def test_precision_is_that_of_the_linear_geocentric_adjustment(free):
    space = Space(size=150e3).ring()
    network = space.network(sketched=True)
    normals, result = geocentric_normals(space, network), solved(space, network, free=free)
    covariance = np.linalg.pinv(normals, 1e-9) if free else linalg.block_diag(np.eye(3), np.linalg.inv(normals[3:, 3:]))
    for point in range(1, 6):
        axes, own = space.horizon(point), slice(3 * point, 3 * point + 3)
        local, found = axes @ covariance[own, own] @ axes.T, result.points.covariance[point]
        assert found[2, 2] == pytest.approx(local[2, 2], rel=2e-4)
        assert np.linalg.eigvalsh(found[:2, :2]) == pytest.approx(np.linalg.eigvalsh(local[:2, :2]), rel=3e-3)
    assert is_true(result, space) and (result.defect, result.degrees_of_freedom) == (3 * free, 21)


def combined(**pointing):
    space = Space(size=400, geoid=sloping)
    space.vector(0, 2)
    space.vector(0, 4, local=True)
    for point in range(6):
        space.pointing(point, (point + 1) % 6, **pointing)
        space.pointing(point, (point - 1) % 6, **pointing)
    space.add(Kind.HEIGHT_DIFFERENCE, 1, 4, space.truth[4, 2] - space.truth[1, 2], 0.001)
    return space


@pytest.mark.parametrize("kind", [Kind.ZENITH, Kind.VERTICAL_ANGLE])
def test_gnss_total_station_and_levelling_agree_through_the_geoid(kind):
    space = combined(kind=kind)
    result = solved(space, reduce=True)
    assert is_true(result, space, 2e-4) and result.sigma0_ratio < 0.02


def test_an_instrument_levelled_by_gravity_tilts_with_the_geoid():
    space = combined(deflection=(-6e-5, 4e-5))
    assert solved(space, reduce=True).sigma0_ratio > 1
    result = solved(space, reduce=True, grid=Grid(space.crs, plumb_lines=True))
    assert np.abs(result.points.coordinates - space.truth)[:, 2].max() < 1.5e-3  # the test's slope is to grid north


def test_a_free_network_of_all_kinds_has_three_freedoms():
    space = combined()
    result = solved(space, space.network(sketched=True), reduce=True, free=True)
    assert result.defect == 3 and is_true(result, space, 2e-4)
    assert result.points.ellipses.major.max() < 0.005


def test_the_geoid_comes_from_a_model_or_from_neighbours():
    space = Space(geoid=sloping).ring()
    network = space.network()
    network.points.geoid[[1, 4]] = np.nan
    assert is_true(solved(space, network), space)
    network.points.geoid[:] = np.nan
    model = Grid(space.crs, geoid_height=5, geoid_model=lambda places: sloping(*(places - SITES[space.crs]).T))
    assert is_true(solved(space, network, grid=model), space)
    level = Space(geoid=lambda east, _: 0 * east + 47).ring()
    assert is_true(solved(level, level.network().with_points(geoid=np.zeros(0)), grid=Grid(level.crs, None, 47)), level)


@pytest.mark.parametrize("local", [False, True])
def test_each_group_has_its_scale_and_rotations(local):
    space, turns = Space(size=8000), np.array([4e-6, -7e-6, 1.2e-5])
    change = (1 + 9e-6) * Rotation.from_rotvec(turns @ space.horizon(0)).as_matrix()
    space.ring(change=change, group="old", local=local).ring(group="new")
    result = solved(space, space.network(fixed=(0, 2, 4)), vector_scale=True, vector_rotations=True)
    found = {name: [item.value for item in result.parameters if item.name == name] for name in ("old", "new")}
    assert found["old"] == pytest.approx([9e-6, *turns], abs=3e-8)
    assert found["new"] == pytest.approx([0] * 4, abs=1e-9) and is_true(result, space)


@pytest.mark.parametrize("space", [Space().ring(), combined()])
def test_rotations_that_nothing_determines_are_held(space):
    result = solved(space, reduce=True, vector_rotations=True)
    assert is_true(result, space, 3e-4) and result.points.ellipses.major.max() < 0.02
    assert "rotation about up" not in [item.kind for item in result.parameters]


def test_variance_components_keep_a_vector_together():
    space = Space(count=40)
    for point in range(120):
        error = space.random.normal(0, 3 * np.array([0.006, 0.004, 0.007]))
        space.vector(point % 40, (point + 1 + point // 40) % 40, error=error)
    space.pairs = []
    (group,) = solved(space, variance_components=True).components
    assert group.name == "gnss_vector" and group.factor == pytest.approx(3, rel=0.15)


def test_a_wrong_component_is_removed():
    space = Space(count=8).ring()
    space.rows[13]["value"] += 0.2
    result = solved(space, blunders=Blunders.REMOVE)
    assert np.flatnonzero(result.observations.status == "removed").tolist() == [13] and is_true(result, space)


def test_control_without_heights_takes_the_mean_height():
    space = Space().ring()
    network = space.network(fixed=(0, 3))
    network.points.coordinates[:, 2] = np.nan
    result = solved(space, network, grid=Grid(space.crs, space.truth[:, 2].mean()))
    assert result.points.coordinates[:, :2] == pytest.approx(space.truth[:, :2], abs=0.03, rel=0)
    assert np.isnan(result.points.coordinates[:, 2]).all()


def test_a_derived_vector_has_its_value_and_error():
    space = Space().ring()
    space.vector(0, 3, local=True, use=Use.DERIVED)
    result = solved(space)
    assert result.observations.adjusted[-3:] == pytest.approx([row["value"] for row in space.rows[-3:]], abs=1e-5)
    assert result.observations.sd_adjusted[-1] == pytest.approx(result.points.covariance[3, 2, 2] ** 0.5, rel=1e-3)


def test_held_control_adds_its_error_to_vectors():
    space = Space()
    space.vector(0, 1, local=True)
    network = space.network()
    network.points.roles[0], network.points.sd[0] = Role.WEIGHTED, (0.003, 0.003, 0.02)
    sd = solved(space, network, hold_control=True).observations.sd
    assert sd[:3] == pytest.approx(np.hypot([0.006, 0.004, 0.007], [0.003, 0.003, 0.02]), rel=1e-3)


@pytest.mark.parametrize("crs", ["EPSG:2232", "EPSG:3035", "EPSG:7855"])
def test_a_true_azimuth_is_in_the_horizon_of_its_station(crs):
    space = Space(crs, 150e3)
    for point in range(6):
        east, north, _ = space.horizon(point) @ space.sight(point, (point + 2) % 6, (0, 0))
        space.add(Kind.TRUE_AZIMUTH, point, (point + 2) % 6, np.arctan2(east, north), 1e-5)
    problem = pose(space.network(sketched=True), Options(grid=Grid(crs)))
    assert evaluate(problem.rows, space.truth, problem.earth)[0] == pytest.approx(problem.rows.value, abs=1e-8)


def test_a_true_azimuth_orients_a_network_even_if_exact_and_unreduced():
    space = Space(size=300, count=3)
    space.add(Kind.TRUE_AZIMUTH, 0, 1, space.geodesic(0, 1)[0], np.nan, use=Use.EXACT)
    space.add(Kind.DISTANCE, 0, 1, np.hypot(*(space.truth[1] - space.truth[0])[:2]), 0.002)
    assert solved(space).points.coordinates[1, :2] == pytest.approx(space.truth[1, :2], abs=1e-4, rel=0)


def test_what_cannot_be_placed_on_earth_is_refused():
    space = Space().ring()
    with pytest.raises(SurveyError, match="need a projected CRS: o0"):
        adjust(space.network())
    with pytest.raises(SurveyError, match="no point has coordinates"):
        solved(space, space.network(fixed=()), free=True)
    with pytest.raises(SurveyError, match="Point P0: its geoid height is beyond any"):
        solved(space, space.network().with_points(geoid=space.truth[:, 2]))
    space.fix(1)
    space.rows[-1]["value"] /= 0.3048
    with pytest.raises(SurveyError, match="not near the surface of the Earth: o36"):
        solved(space)
    space = combined()
    network = space.network()
    network.observations.kind[network.observations.of(Kind.ZENITH)] = Kind.VERTICAL_ANGLE
    with pytest.raises(SurveyError, match="name their type zenith"):
        solved(space, network)


def said(result):
    return {finding.kind: finding for finding in result.findings}


@pytest.mark.parametrize("blunders", [Blunders.FLAG, Blunders.REMOVE])
def test_gnss_heights_beside_levelled_ones_name_the_geoid(blunders):
    space = Space(geoid=lambda east, _: 0 * east + 47.25).ring()
    for point in (1, 2, 4):
        space.fix(point)
    result = solved(space, space.network(fixed=(0, 3)).with_points(geoid=np.zeros(0)), blunders=blunders)
    found = said(result)["geoid_left_out"]
    assert found.points == ("P1", "P2", "P4") and found.remedy.value == pytest.approx(47.25, abs=0.01)
    assert result.trust.whole == is_true(result, space, 0.03)
    assert not solved(space, space.network(fixed=(0, 3))).warnings


@pytest.mark.parametrize(("offsets", "named"), [((-31, -31.2), True), ((20, 0), False), ((1.5, 1.5), False)])
def test_control_heights_of_two_kinds_are_named_but_no_single_slip(offsets, named):
    space = Space(count=8).ring()
    network = space.network(fixed=(0, 1, 3, 5, 6))
    network.points.coordinates[[1, 5], 2] += offsets
    found = said(solved(space, network)).get("two_kinds_of_height")
    assert (found is not None and found.points == ("P1", "P5")) == named


def test_a_wrong_antenna_height_is_named():
    space = Space(count=8).ring()
    for row in space.rows[12:15]:
        row["target_height"] = 1.8
    assert "2.000 at the target fits in place of 1.800" in " ".join(solved(space, blunders=Blunders.REMOVE).warnings)


def test_a_reversed_vector_is_named():
    space = Space(count=8).ring()
    for row in space.rows[12:15]:
        row["value"] *= -1
    assert "runs the other way" in " ".join(solved(space, blunders=Blunders.REMOVE).warnings)


def test_what_is_assumed_is_said_with_its_size():
    space = combined()
    assert not solved(space, reduce=True).warnings and not solved(Space().ring()).warnings
    network = space.network()
    network.points.geoid[2] = np.nan
    assert said(solved(space, network, reduce=True))["geoid_continued"].points == ("P2",)
    assert any("slope of the geoid" in text for text in solved(space, network.with_points(geoid=np.zeros(0))).warnings)
    sighted = space.network(fixed=(0, 3))
    sighted.observations.use[~sighted.observations.of(Kind.DIRECTION, Kind.SLOPE_DISTANCE, Kind.ZENITH)] = Use.OFF
    assert any("plumb line" in text for text in solved(space, sighted, reduce=True).warnings)
    space = Space().ring()
    nowhere = Grid(space.crs, geoid_model=lambda places: np.full(len(places), np.nan))
    assert not solved(space, grid=nowhere).trust.whole
    network = space.network()
    network.points.coordinates[:, 2] = np.nan
    assert any("taken to lie" in text for text in solved(space, network).warnings)
    network.points.coordinates[0, 2] = 0
    assert "All given heights are 0" in solved(space, network).warnings[0]
    swiss = Space("EPSG:2056").ring()
    swiss.fix(1)
    assert "ellipsoid of its own" in solved(swiss).warnings[0]


def test_grid_differences_named_as_geocentric_are_not_trusted():
    space = Space().ring()
    network = space.network()
    rows = network.observations
    rows.value = (space.truth[rows.target] - space.truth[rows.station])[np.arange(len(rows)), rows.kind - Kind.DELTA_X]
    rows.station_height[:] = rows.target_height[:] = 0
    result = solved(space, network)
    assert result.global_test_passed and "vectors_not_geocentric" in said(result) and not result.trust.whole


def test_a_plan_gives_the_precision_of_the_survey():
    space = combined(kind=Kind.VERTICAL_ANGLE)
    space.fix(3)
    space.add(Kind.TRUE_AZIMUTH, 1, 2, space.geodesic(1, 2)[0], 2e-5)
    sketch = space.network(sketched=True).with_observations(value=np.full(len(space.rows), np.nan))
    planned = plan(sketch, Options(grid=UTM))
    assert planned.points.sd == pytest.approx(solved(space, reduce=True).points.sd, rel=2e-3) and not planned.warnings


@pytest.mark.parametrize("fixed", [(0,), (0, 3), ()])
def test_the_adjustment_by_conditions_agrees(fixed):
    space = combined(kind=Kind.VERTICAL_ANGLE)
    space.vector(2, 4)
    for row in space.rows:
        row["value"] += space.random.normal(0, row["sd"])
    network, options = space.network(fixed, sketched=True), Options(grid=UTM, reduce=True, free=not fixed)
    assert adjust_by_conditions(network, options).disagreement(adjust(network, options)) < 0.01
