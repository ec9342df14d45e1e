"""The sparse adjustment against the dense one, and what must not change it."""

from dataclasses import replace

import numpy as np
import pytest

from cadastral_adjustment.algorithms.adjustment import iteration
from cadastral_adjustment.algorithms.adjustment.options import Options
from cadastral_adjustment.algorithms.network.model import Correlations, Network, Role, Use
from cadastral_adjustment.algorithms.progress import Progress
from cadastral_adjustment.algorithms.quality import reliability
from cadastral_adjustment.algorithms.quality.shifts import near, vicinity
from cadastral_adjustment.algorithms.sparse import ordering
from cadastral_adjustment.algorithms.survey.adjust import adjust
from support.oracle import dense_adjustment
from support.surveys import ORIGIN, lattice, mixed


@pytest.fixture(autouse=True)
def small_leaves(monkeypatch):
    """So that small networks take the paths of large ones."""
    monkeypatch.setattr(ordering, "LEAF_SIZE", 8)
    monkeypatch.setattr(iteration, "REUSE_FROM", 0)


def with_conditions(survey):
    survey.add("distance", "P1", "P7", use="exact")
    survey.add("angle", "P4", "P5", "P3", use="exact")
    survey.add("offset", "P3", "P4", "P5", use="exact")
    return survey


def scenario(name, seed):
    everyone = [f"P{index}" for index in range(9)]
    survey, roles = {
        "plane": lambda: (lattice(4, seed), {}),
        "mixed": lambda: (mixed(seed), {}),
        "levelling": lambda: (lattice(4, seed, ["height_difference"]), {}),
        "weighted": lambda: (mixed(seed), {"weighted": ["P0", "P2", "P8"]}),
        "datum points": lambda: (lattice(3, seed, fixed=[]), {"datum": ["P0", "P5", "P7"]}),
        "free directions": lambda: (lattice(3, seed, ["direction"], []), {"datum": everyone}),
        "free in space": lambda: (lattice(3, seed, ["direction", "slope_distance", "zenith"], []), {"datum": everyone}),
        "free levelling": lambda: (lattice(3, seed, ["height_difference"], []), {"datum": everyone[:4]}),
        "one fixed and datum": lambda: (lattice(3, seed, fixed=["P0"]), {"datum": ["P8", "P6"]}),
        "exact": lambda: (with_conditions(lattice(3, seed)), {}),
        "exact and free": lambda: (with_conditions(lattice(3, seed, fixed=[])), {"datum": everyone}),
    }[name]()
    return survey, survey.network(**roles)


SCENARIOS = ["plane", "mixed", "levelling", "weighted", "datum points", "free directions", "free in space"]
SCENARIOS += ["free levelling", "one fixed and datum", "exact", "exact and free"]


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("name", SCENARIOS)
def test_every_figure_equals_the_dense_adjustment(name, seed):
    survey, network = scenario(name, seed)
    result, dense = adjust(network), dense_adjustment(network, survey.truth)
    unknown = result.points.adjusted[:, [0, 0, 1]]
    assert np.abs(result.points.coordinates - dense.coordinates)[unknown].max() < 1e-6
    assert np.allclose(
        result.points.sd[unknown], np.sqrt(dense.cofactors.diagonal()).reshape(-1, 3)[unknown], 1e-4, 1e-7
    )
    assert np.allclose(np.nan_to_num(result.points.covariance[:, 0, 1]), dense.cofactors.diagonal(1)[::3], 1e-4, 1e-11)
    assert result.degrees_of_freedom == dense.degrees_of_freedom
    assert result.sigma0_ratio**2 == pytest.approx(dense.square_sum / dense.degrees_of_freedom, rel=1e-5)
    assert result.weight_check == pytest.approx(len(dense.residuals) - dense.degrees_of_freedom, abs=1e-7)
    rows, observed = result.observations, result.rows.use == Use.OBSERVED
    assert np.allclose(rows.residual[observed] / rows.sd[observed], dense.residuals / rows.sd[observed], atol=1e-4)
    assert np.allclose(rows.sd_adjusted[observed], dense.sd_adjusted, 1e-4, 1e-9)
    assert np.allclose(rows.redundancy[observed], dense.redundancy, atol=1e-5)
    assert np.allclose(rows.w[observed], dense.w, atol=1e-3)
    assert np.allclose(rows.tau[observed], dense.w / result.sigma0_ratio, atol=1e-3)
    mdb = 4.1321 * dense.blunder_sd  # Baarda's value for 0.1 % significance and 80 % power
    assert np.allclose(rows.mdb[observed], mdb, 1e-3)
    assert np.allclose(rows.blunder[observed] / mdb, -dense.w / 4.1321, atol=1e-3)
    assert np.allclose(rows.influence[observed], (dense.unit_shifts * mdb).max(axis=0), 1e-3, 1e-7)
    assert np.allclose(np.nan_to_num(result.points.influence), (dense.unit_shifts * mdb).max(axis=1), 1e-3, 1e-7)


@pytest.mark.parametrize("name", ["plane", "datum points", "exact and free"])
def test_relative_ellipses_between_any_points(name):
    survey, network = scenario(name, 0)
    cofactors = dense_adjustment(network, survey.truth).cofactors.reshape(len(survey.ids), 3, -1, 3)[:, :2, :, :2]
    first, second = np.triu_indices(len(survey.ids), 1)
    expected = (
        cofactors[first, :, first]
        + cofactors[second, :, second]
        - cofactors[first, :, second]
        - cofactors[second, :, first]
    )
    assert np.allclose(adjust(network).precision.relative(first, second, Progress()), expected, 1e-4, 1e-11)


@pytest.mark.parametrize("name", ["plane", "mixed", "datum points"])
def test_influence_by_the_blocks_of_the_inverse(name, monkeypatch):
    monkeypatch.setattr(reliability, "EXACT_UP_TO", 0)
    monkeypatch.setattr(near, "AT_ONCE", 200)
    monkeypatch.setattr(vicinity, "THOROUGH_UP_TO", 0)
    survey, network = scenario(name, 0)
    result, dense = adjust(network), dense_adjustment(network, survey.truth)
    shifts = dense.unit_shifts * 4.1321 * dense.blunder_sd
    assert not result.exact_influence
    assert np.allclose(np.nan_to_num(result.points.influence), 1.04 * shifts.max(axis=1), 1e-3, 1e-7)


@pytest.mark.parametrize("name", ["mixed", "free in space", "exact"])
def test_the_order_of_rows_and_points_does_not_matter(name):
    network, random = scenario(name, 3)[1], np.random.default_rng(5)
    rows, order = random.permutation(len(network.observations)), random.permutation(len(network.points))
    renumber, moved = np.r_[np.argsort(order), -1], network.observations[rows]
    moved = replace(
        moved, station=renumber[moved.station], target=renumber[moved.target], reference=renumber[moved.reference]
    )
    points = replace(network.points, **{name: column[order] for name, column in vars(network.points).items()})
    pairs = network.correlations
    pairs = Correlations(np.argsort(rows)[pairs.first], np.argsort(rows)[pairs.second], pairs.coefficient)
    one, other = adjust(network), adjust(Network(points, moved, pairs))
    assert np.allclose(one.points.coordinates[order], other.points.coordinates, 0, 1e-7)
    assert np.allclose(one.points.sd[order], other.points.sd, equal_nan=True)
    assert np.allclose(one.observations.w[rows], other.observations.w, atol=1e-4, equal_nan=True)


@pytest.mark.parametrize("turn", [0.0, 1.0, np.pi, 5.0])
@pytest.mark.parametrize("name", ["plane", "datum points"])
def test_a_shift_and_turn_of_the_frame_carries_the_result_along(name, turn):
    network = scenario(name, 4)[1]
    rotation = np.array([[np.cos(turn), np.sin(turn), 0], [-np.sin(turn), np.cos(turn), 0], [0, 0, 1]])

    def move(places):
        return (places - ORIGIN) @ rotation.T + [32_500_000, 5_600_000, 0]

    one, other = adjust(network), adjust(network.with_points(coordinates=move(network.points.coordinates)))
    assert np.allclose(move(one.points.coordinates), other.points.coordinates, 0, 1e-6)
    assert np.allclose(one.points.ellipses.major, other.points.ellipses.major)
    new = one.points.status == "adjusted"
    assert np.allclose(
        np.exp(2j * (one.points.ellipses.azimuth + turn))[new],
        np.exp(2j * other.points.ellipses.azimuth)[new],
        atol=1e-4,
    )


def test_free_ignores_the_control_and_needs_no_coordinates():
    survey = lattice(3)
    network = survey.network()
    dense = dense_adjustment(network.with_points(roles=np.full((9, 2), Role.DATUM)), survey.truth)
    assert np.allclose(adjust(network, Options(free=True)).points.coordinates[:, :2], dense.coordinates[:, :2], 0, 1e-6)
    local = adjust(
        network.with_points(coordinates=np.full((9, 3), np.nan), roles=np.zeros((9, 2), int)), Options(free=True)
    )
    assert np.allclose(local.observations.redundancy, dense.redundancy, atol=1e-5)
    assert np.sum(local.points.ellipses.orthoptic_radius**2) == pytest.approx(dense.cofactors.trace(), rel=1e-4)
    assert any("local frame" in text for text in local.warnings)


def test_the_input_is_not_changed():
    network = mixed(0).network(start=None, weighted=["P0"])
    parts = network.points, network.observations, network.correlations
    before = [column.copy() for part in parts for column in vars(part).values() if column is not None]
    adjust(network, Options(hold_control=True, variance_components=True))
    for old, new in zip(before, (column for part in parts for column in vars(part).values() if column is not None)):
        np.testing.assert_array_equal(old, new)


@pytest.mark.parametrize("start", [0.3, 3.0, 8.0])
def test_the_iteration_ends_at_the_minimum_from_any_start(start):
    survey = lattice(3)
    found = adjust(survey.network(start)).points.coordinates
    assert np.allclose(found[:, :2], dense_adjustment(survey.network(), survey.truth).coordinates[:, :2], 0, 2e-7)
