import math

import numpy as np
import pytest

from cadastral_adjustment.algorithms.adjustment.options import Blunders, Options
from cadastral_adjustment.algorithms.network.model import Kind, Use
from cadastral_adjustment.algorithms.survey.adjust import adjust
from cadastral_adjustment.algorithms.survey.plan import plan
from support.oracle import dense_adjustment
from support.surveys import GON, extend, lattice

SPATIAL = ["direction", "slope_distance", "zenith"]


def removed(result):
    return np.flatnonzero(result.observations.status == "removed").tolist()


def plant(network, seed, sizes):
    rows = network.observations
    wrong = np.sort(np.random.default_rng(seed).choice(len(rows), len(sizes), replace=False))
    rows.value[wrong] += [size * GON if kind == Kind.DIRECTION else size for size, kind in zip(sizes, rows.kind[wrong])]
    return wrong.tolist()


@pytest.mark.parametrize("start", [0.05, None])
@pytest.mark.parametrize("sizes", [(0.04, -0.05, 0.04), (1, 10, 100), (0.05, 200, -10, 100)])
@pytest.mark.parametrize("seed", range(4))
def test_removal_gives_the_adjustment_without_the_wrong_rows(seed, sizes, start):
    survey = lattice(4, seed)
    network = survey.network(start)
    wrong = plant(network, seed, sizes)
    result = adjust(network, Options(blunders=Blunders.REMOVE))
    assert set(wrong) <= set(removed(result)) and len(removed(result)) <= len(wrong) + 1
    network.observations.use[removed(result)] = Use.OFF
    assert np.allclose(
        result.points.coordinates[:, :2], dense_adjustment(network, survey.truth).coordinates[:, :2], 0, 1e-6
    )
    assert np.abs(result.observations.w[wrong]).min() > 5 and (result.observations.weight[wrong] == 0).all()


@pytest.mark.parametrize("sizes", [(0.04, -0.05, 0.04), (1, 10, 100)])
@pytest.mark.parametrize("seed", range(3))
def test_robust_weights(seed, sizes):
    survey = lattice(4, seed)
    network = survey.network()
    wrong = plant(network, seed, sizes)
    result = adjust(network, Options(blunders=Blunders.ROBUST))
    assert (result.observations.weight[wrong] == 0).all() and (result.observations.weight == 1).mean() > 0.93
    assert np.abs(result.points.coordinates - survey.truth)[:, :2].max() < 0.006


def test_robust_weights_fall_between_a_sound_row_and_a_blunder():
    survey = lattice(4, noise=0)
    row = survey.row("distance", "P5", "P6")
    survey.rows[row]["value"] += 0.0105
    weights = adjust(survey.network(), Options(blunders=Blunders.ROBUST)).observations.weight
    assert 0.1 < weights[row] < 0.7 and (np.delete(weights, row) == 1).all()


@pytest.mark.parametrize("size", [0.05, 1, 10, 100, 200])
@pytest.mark.parametrize("seed", range(4))
def test_flagging_names_the_wrong_row_first(seed, size):
    network = lattice(4, seed).network(start=None)
    (wrong,) = plant(network, seed, [size])
    result = adjust(network)
    assert result.culprits[0] == wrong and result.observations.status[wrong] in ("suspect", "removed")
    assert abs(result.observations.blunder[wrong]) == pytest.approx(
        size * (GON if network.observations.kind[wrong] == 0 else 1), rel=0.2
    )


def test_rows_that_only_check_each_other_cannot_be_told_apart():
    survey = extend(lattice(3), Q=(40, 60)).sight("P0", "Q")
    other = survey.add("distance", "P0", "Q", error=0.08)
    result = adjust(survey.network(), Options(blunders=Blunders.REMOVE))
    assert sorted(result.observations.status[[other - 1, other]]) == ["removed", "suspect"]
    assert all("cannot be told apart" in note for note in result.observations.note[[other - 1, other]])
    assert result.undetermined_count == 0 and result.points.unchecked[-1]


def test_optimistic_standard_deviations_do_not_eat_the_network():
    network = lattice(8, noise=3).network()
    (wrong,) = plant(network, 0, [0.3])
    result = adjust(network, Options(blunders=Blunders.REMOVE))
    assert wrong in removed(result) and len(removed(result)) <= 4 and result.global_test_passed is False


def test_a_wrong_correlated_row_is_removed_alone():
    survey = lattice(3, 1, kinds=["delta_east", "delta_north", "delta_height"], noise=0.5)
    survey.correlations = [(row, row + 1, 0.5) for row in range(0, len(survey.rows), 3)]
    survey.rows[30]["value"] += 0.05
    assert removed(adjust(survey.network(), Options(blunders=Blunders.REMOVE))) == [30]


def test_significance_and_power_set_the_detectable_blunder():
    rows = adjust(lattice(3).network(), Options(significance=0.05, power=0.9)).observations
    assert np.allclose(rows.mdb, (1.95996 + 1.28155) * rows.sd / np.sqrt(rows.redundancy), 1e-5)


def test_a_point_behind_an_unchecked_row_is_marked():
    survey = (
        extend(lattice(3), S=(300, 90), Q=(380, 140)).sight("P7", "S").sight("P7", "S").sight("S", "Q").sight("S", "Q")
    )
    survey.add("direction", "S", "P7")
    points = adjust(survey.network()).points
    assert list(points.unchecked) == [False] * 10 + [True]


def test_variance_components_recover_the_simulated_factors():
    survey = lattice(9, kinds=["direction", "distance"])
    survey.sight("P1", ["P2", "P10"], ["distance"], group="tape")
    network = survey.network()
    network.observations.sd[:-2] /= np.where(network.observations.kind[:-2] == Kind.DIRECTION, 2.5, 0.5)
    result = adjust(network, Options(variance_components=True))
    assert {group.name: group.factor for group in result.components} == pytest.approx(
        {"direction": 2.5, "distance": 0.5, "tape": 1}, rel=0.1
    )
    assert result.sigma0_ratio == pytest.approx(1, abs=0.02) and any("tape" in text for text in result.warnings)


def test_scale_and_constant_as_unknowns():
    network = lattice(5, reach=260).network()
    distances = network.observations.kind == Kind.DISTANCE
    network.observations.value[distances] = network.observations.value[distances] * (1 + 80e-6) - 0.017
    scale, constant = adjust(network, Options(distance_scale=True, distance_constant=True)).parameters
    assert abs(scale.value - 80e-6) < 3 * scale.sd < 20e-6 and abs(constant.value + 0.017) < 3 * constant.sd < 0.003


def test_a_scale_that_nothing_determines_is_held():
    result = adjust(lattice(3).network(), Options(free=True, distance_scale=True))
    assert (
        not result.parameters
        and result.undetermined_count == 0
        and any("held at zero" in text for text in result.warnings)
    )


def test_a_plan_has_the_precision_of_the_survey_to_come():
    survey = lattice(3, noise=0)
    network = survey.network(start=0)
    dense, result = (
        dense_adjustment(network, survey.truth),
        plan(network.with_observations(value=network.observations.value * np.nan)),
    )
    assert (
        np.allclose(result.observations.redundancy, dense.redundancy, atol=1e-5)
        and np.isnan(result.observations.residual).all()
    )
    assert (
        np.allclose(result.points.sd[:, 0], np.sqrt(dense.cofactors.diagonal()[::3]), 1e-4)
        and result.sigma0_ratio is None
    )


def spoil(cause, survey):
    rows = survey.rows
    direction, slope, zenith = (rows[survey.row(kind, "P5", "P6")] for kind in SPATIAL)
    if cause == "fits point P6":
        for row in (direction, slope, zenith):
            row["target"] = survey["P15"]
    elif cause == "exchanged":
        for row in rows:
            if row["station"] == survey["P5"]:
                row["target"] = {6: 9, 9: 6}.get(row["target"], row["target"])
    elif cause == "off by 200 gon":
        direction["value"] = (direction["value"] + math.pi) % math.tau
    elif cause == "counts from the other side":
        zenith["value"] = math.tau - zenith["value"]
    elif cause == "transposed digits":
        whole, decimals = f"{slope['value']:.3f}".split(".")
        slope["value"] = float(f"{whole[:-1]}{decimals[0]}.{whole[-1]}{decimals[1:]}")
    elif cause == "wrong target height":
        slope["target_height"] = zenith["target_height"] = 2.15
    elif cause == "second set-up":
        for target in ("P1", "P4", "P6"):
            survey.add("direction", "P5", target, error=1.234)
    elif cause == "scale error":
        for row in rows:
            row["value"] *= 1 + 1e-4 * (row["kind"] == Kind.SLOPE_DISTANCE)
    elif cause == "constant error":
        for row in rows:
            row["value"] += 0.03 * (row["kind"] == Kind.SLOPE_DISTANCE)
    network = survey.network()
    network.points.coordinates[3, 0] += 0.05 * (cause == "P3 seems to have moved")
    return network


CAUSES = [
    "fits point P6",
    "exchanged",
    "off by 200 gon",
    "counts from the other side",
    "transposed digits",
    "wrong target height",
]
CAUSES += ["second set-up", "scale error", "constant error", "P3 seems to have moved"]


def said(result):
    return " ".join([*result.observations.note, *result.warnings])


@pytest.mark.parametrize("blunders", [Blunders.FLAG, Blunders.REMOVE])
@pytest.mark.parametrize("cause", CAUSES)
def test_each_cause_is_named_and_no_other(cause, blunders):
    result = adjust(spoil(cause, lattice(4, 1, SPATIAL, ["P0", "P3", "P12", "P15"])), Options(blunders=blunders))
    assert [named for named in CAUSES if named in said(result)] == [cause]
    assert cause in " ".join(result.observations.note)


@pytest.mark.parametrize("seed", range(12))
def test_a_blunder_without_a_pattern_gets_no_diagnosis(seed):
    network, random = lattice(4, seed, SPATIAL).network(), np.random.default_rng(seed)
    row = random.integers(len(network.observations))
    network.observations.value[row] += network.observations.sd[row] * random.choice([17.3, -260.7, 4111.1])
    result = adjust(network, Options(blunders=Blunders(seed % 2)))
    assert row in result.culprits
    assert not any(word in said(result) for word in ("fits", "exchanged", "face-two", "error:", "have moved", "set-up"))


def test_a_height_difference_with_the_wrong_sign_is_named():
    survey = lattice(3, kinds=["height_difference"])
    row = survey.row("height_difference", "P4", "P5")
    survey.rows[row]["value"] *= -1
    assert "opposite sign" in adjust(survey.network()).observations.note[row]
