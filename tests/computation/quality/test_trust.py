"""Results that look right and are not: each must be noticed. Sound ones must not be doubted."""

import numpy as np
import pytest

from cadastral_adjustment.algorithms.adjustment.options import Blunders, Options
from cadastral_adjustment.algorithms.conditions.adjust import adjust_by_conditions
from cadastral_adjustment.algorithms.progress import Progress
from cadastral_adjustment.algorithms.survey.adjust import adjust
from cadastral_adjustment.algorithms.survey.control import check_control
from support.oracle import dense_adjustment
from support.surveys import GON, Survey, extend, lattice

CONTROL = ["P0", "P2", "P8"]


@pytest.mark.parametrize("blunders", [Blunders.REMOVE, Blunders.ROBUST])
@pytest.mark.parametrize(
    ("ends", "error"),
    [(("distance", "P1", "P7"), 0.1), (("offset", "P3", "P4", "P5"), 0.05), (("angle", "P4", "P1", "P3"), 0.1 * GON)],
)
def test_sound_rows_are_not_removed_to_satisfy_a_false_condition(ends, error, blunders):
    survey = lattice(3)
    wrong = survey.row("distance", "P6", "P7")
    survey.rows[wrong]["value"] += 0.08
    false = survey.add(*ends, use="exact", error=error)
    result = adjust(survey.network(), Options(blunders=blunders))
    assert result.failed_conditions == [false] and not result.precision_holds
    assert list(np.flatnonzero(result.observations.status == "removed")) == [wrong]


def test_a_blunder_that_only_true_conditions_reveal_is_removed():
    survey = extend(lattice(3), Q=(30, 40)).sight("P0", "Q")
    wrong = survey.row("distance", "P0", "Q")
    survey.rows[wrong]["value"] += 0.1
    survey.add("offset", "P1", "Q", "P3", use="exact")
    survey.add("distance", "P4", "Q", use="exact")
    result = adjust(survey.network(), Options(blunders=Blunders.REMOVE))
    assert result.observations.status[wrong] == "removed" and not result.failed_conditions


@pytest.mark.parametrize("seed", range(4))
def test_a_free_network_has_a_first_stage(seed):
    survey = lattice(3, seed, fixed=[])
    dense = dense_adjustment(survey.network(0.005, datum=survey.ids), survey.truth)
    row = survey.add("distance", "P1", "P7", use="exact")
    stage = adjust(survey.network(0.005, datum=survey.ids)).first_stage
    assert not stage.absent.any() and np.isfinite(stage.residual[row])
    assert np.allclose(stage.covariance[:, 0, 0], dense.cofactors.diagonal()[::3], 1e-3)


@pytest.mark.parametrize("held", [False, True])
def test_a_weighted_point_that_nothing_measures_keeps_its_error(held):
    survey = extend(lattice(3), U=(-500, 0))
    plain = adjust(survey.network())
    row = survey.add("delta_east", "P4", "U", use="derived")
    network, options = survey.network(weighted=["U"]), Options(hold_control=held)
    network.points.sd[-1] = 0.1
    result, wanted = adjust(network, options), np.hypot(0.1, plain.points.sd[4, 0])
    assert result.points.status[-1] == "fixed" and result.unknown_count == plain.unknown_count
    assert result.precision.relative(np.array([4]), np.array([9]), Progress())[0, 0, 0] == pytest.approx(wanted**2)
    assert result.observations.sd_adjusted[row] == pytest.approx(wanted)
    assert adjust_by_conditions(network, options).observations.sd_adjusted[row] == pytest.approx(wanted)


def test_exact_rows_hand_on_the_error_of_held_control():
    survey = Survey({"A": (0, 0), "B": (100, 0), "V": (50, 0)})
    survey.add("offset", "A", "V", "B", use="exact"), survey.add("distance", "A", "V", use="exact")
    survey.add("distance", "B", "V")
    network = survey.network(weighted="AB")
    network.points.sd[:2], network.points.correlation[:] = 0.1, 0
    result = adjust(network, Options(hold_control=True))
    # Along the line V follows A; across it, the mean of A and B.
    assert result.points.sd[:, :2] == pytest.approx(np.array([[0.1, 0.1], [0.1, 0.1], [0.1, 0.1 / np.sqrt(2)]]))
    relative = result.precision.relative(np.array([0]), np.array([2]), Progress())[0]
    assert relative.diagonal() == pytest.approx([0, 0.1**2 / 2], abs=1e-9)


@pytest.mark.parametrize(
    "options", [{}, {"a_posteriori": True}, {"variance_components": True}, {"blunders": Blunders.REMOVE}]
)
@pytest.mark.parametrize("shift", [0, 0.1])
def test_no_option_hides_a_moved_control_point(options, shift):
    network = lattice(3, fixed=[*CONTROL, "P6"]).network()
    network.points.coordinates[2, 0] += shift
    assert adjust(network, Options(**options)).precision_holds == (not shift)


def test_a_removed_row_that_another_could_replace_leaves_doubt():
    survey = extend(lattice(3), Q=(30, 40)).sight("P0", "Q")
    survey.add("distance", "P0", "Q", error=0.1)
    result = adjust(survey.network(), Options(blunders=Blunders.REMOVE))
    assert result.count("removed") == 1 and not result.precision_holds


def test_chance_seldom_spoils_the_trust_in_a_sound_network():
    results = [adjust(lattice(7, seed).network()) for seed in range(12)]
    assert any(result.culprits for result in results)
    assert all(result.precision_holds for result in results)


@pytest.mark.parametrize(
    ("kinds", "start"), [(["direction"], None), (["direction"], 0.05), (["direction", "distance"], None)]
)
def test_angles_alone_in_a_local_frame_have_no_scale(kinds, start):
    result = adjust(lattice(3, kinds=kinds, fixed=[]).network(start), Options(free=True))
    arbitrary = kinds == ["direction"] and start is None
    assert result.precision_holds != arbitrary and any("arbitrary" in text for text in result.warnings) == arbitrary


def test_a_variance_component_does_not_vanish_behind_held_control():
    survey = extend(lattice(3), Q=(40, 60))
    survey.rows.clear()
    for _ in range(6):
        survey.sight("Q", CONTROL, ["distance"])
    network = survey.network(weighted=CONTROL)
    network.points.sd[:] = 0.02
    result = adjust(network, Options(hold_control=True, variance_components=True))
    assert [group.factor for group in result.components] == [1.0]
    assert any("keep their standard deviations: distance" in text for text in result.warnings)


@pytest.mark.parametrize("use", ["observed", "exact"])
@pytest.mark.parametrize("shift", [0, 0.05])
def test_a_false_row_accuses_no_control_point(use, shift):
    survey = lattice(3, fixed=[*CONTROL, "P6"])
    row = survey.add("distance", "P0", "P4", use=use, error=0.3)
    network = survey.network()
    network.points.coordinates[2, 0] += shift
    check = check_control(network)
    assert check.suspects == [2] * bool(shift) and any(f"o{row} fits worse" in text for text in check.warnings)


@pytest.mark.parametrize("blunders", [Blunders.REMOVE, Blunders.ROBUST])
@pytest.mark.parametrize("error", [1, 5])
@pytest.mark.parametrize("corners", [2, 3])
def test_a_false_angle_that_determines_a_point_removes_no_side(corners, error, blunders):
    survey = Survey({"A": (0, 0), "B": (50, 0), "P": (10, 10), "Q": (30, 10), "R": (30, 22), "S": (10, 22)}, "AB")
    for ends in ("AP", "BP", "AQ", "BQ", "PQ", "QR", "RS", "SP"):
        survey.add("distance", *ends)
    angles = [survey.add("angle", *ends, use="exact") for ends in ("PQS", "QRP", "RSQ")[:corners]]
    survey.rows[angles[1]]["value"] += error * GON
    result = adjust(survey.network(), Options(blunders=blunders))
    assert angles[1] in result.failed_conditions and not result.count("removed") and not result.precision_holds


@pytest.mark.parametrize("rise", [-15, 15])
@pytest.mark.parametrize("slopes", [["AP"], ["AP", "BQ"]])
def test_up_and_down_are_told_apart_or_doubted(slopes, rise):
    survey = Survey({"A": (0, 0, 0), "B": (200, 0, 4), "P": (80, 70, rise), "Q": (120, 90, rise + 1)}, "AB")
    for ends in ("AB", "BA", "AP", "AQ", "BP", "BQ"):
        survey.sight(*ends, ["direction", "slope_distance" if ends in slopes else "distance"])
    survey.add("height_difference", "P", "Q")
    result = adjust(survey.network(start=None))
    assert result.ambiguous == (len(slopes) == 1) != result.precision_holds
    assert result.ambiguous or np.allclose(result.points.coordinates, survey.truth, 0, 0.1)
    assert adjust(survey.network()).precision_holds


def test_removing_the_sights_to_a_moved_control_point_does_not_mend_it():
    network = lattice(3, fixed=[]).network(weighted=[*CONTROL, "P6"])
    network.points.coordinates[2, 0] += 0.04
    result = adjust(network, Options(hold_control=True, blunders=Blunders.REMOVE))
    assert result.count("removed") and result.shared_error and not result.precision_holds


def test_one_stray_distance_does_not_stop_a_levelling():
    survey = Survey({"A": (0, 0, 0), "B": (200, 0, 2), "P": (80, 70, 5), "Q": (120, 90, 6)}, "AB")
    for ends in ("AP", "PQ", "QB"):
        survey.add("height_difference", *ends)
    stray = survey.add("distance", "A", "P")
    result = adjust(survey.network())
    assert result.observations.status[stray] == "unused"
    assert np.allclose(result.points.coordinates[:, 2], survey.truth[:, 2], 0, 0.01)


def test_directions_elsewhere_do_not_choose_between_two_arcs():
    places = {"B": (-123, -72), "Q": (0, 0), "R": (-31, 3), "P": (120, 18)}
    survey = Survey(places, "BQR").sight("B", "QR")
    survey.sight("Q", "P").sight("R", "P")
    assert adjust(survey.network(start=None)).points.status[-1] == "undetermined"


def sparse_survey(seed):
    """A few random rows between random points: many have two solutions, or none."""
    random = np.random.default_rng(seed)
    names = list("ABCPQRS"[: random.integers(5, 8)])
    survey = Survey({name: random.uniform(0, 300, 2) for name in names}, "ABC"[: random.integers(2, 4)], seed)
    choices = [["direction"]] * 2 + [["direction", "distance"]] + [["distance"]] * 2 + [["azimuth"], ["angle"]]
    for _ in range(random.integers(6, 15)):
        station, target, reference = map(str, random.choice(names, 3, False))
        for kind in choices[random.integers(len(choices))]:
            survey.add(kind, station, target, reference if kind == "angle" else None)
    return survey


@pytest.mark.parametrize("seed", [99, 255, 1051, 1317, 1377, 1487, 1831, 1841, 2349, 2685, 2723, 3069, 3151, 3233])
def test_start_coordinates_never_guess_a_side(seed):
    survey = sparse_survey(seed)
    points = adjust(survey.network(start=None)).points
    errors = np.hypot(*(points.coordinates - survey.truth)[:, :2].T)
    assert not (points.adjusted[:, 0] & (errors > 8 * np.hypot(*points.sd[:, :2].T))).any()
