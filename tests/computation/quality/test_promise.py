"""No wrong point is trusted, and no sound one doubted. `benchmarks/promise.py` gives the rates over many more jobs."""

import numpy as np
import pytest

from cadastral_adjustment.algorithms.adjustment.options import Blunders, Options
from cadastral_adjustment.algorithms.errors import SurveyError
from cadastral_adjustment.algorithms.findings import Action, Severity
from cadastral_adjustment.algorithms.network.equations import evaluate
from cadastral_adjustment.algorithms.network.model import Kind
from cadastral_adjustment.algorithms.survey.adjust import adjust
from cadastral_adjustment.algorithms.survey.control import check_control
from support import mistakes
from support.surveys import GON, Survey, extend, lattice

SPATIAL = ["direction", "slope_distance", "zenith"]
CORNERS = ["P0", "P3", "P12", "P15"]


@pytest.mark.parametrize("mistake", mistakes.MISTAKES, ids=lambda mistake: mistake.__name__)
def test_no_mistake_leaves_a_wrong_point_trusted(mistake):
    for seed in range(3):  # each way to treat blunders once
        result, truth = mistakes.adjusted(mistake, seed)
        assert result is None or not mistakes.wrong_but_trusted(result, truth).any()


@pytest.mark.parametrize(
    ("mistake", "seed"),
    [
        (mistakes.exchanged_ids, 1007),
        (mistakes.disturbed_orientation, 1022),
        (mistakes.wrong_target_height, 1039),
        (mistakes.eccentric_station, 5009),
    ],
    ids=["a sight collapses", "the start is hinged", "the other sight's target height", "the target's own set-up"],
)
def test_an_explanation_that_only_fits_by_chance_is_not_trusted(mistake, seed):
    assert not mistakes.wrong_but_trusted(*mistakes.adjusted(mistake, seed)).any()


def test_sound_jobs_are_trusted_and_quiet():
    results = [mistakes.adjusted(mistakes.nothing, seed)[0] for seed in range(15)]
    assert all(result.trust.whole and not result.warnings for result in results)


def faults(result):
    return [finding for finding in result.findings if finding.severity is Severity.FAULT]


def test_a_blunder_costs_the_points_that_it_moves_and_no_others():
    survey = lattice(9, fixed=[f"P{k}" for k in range(0, 81, 8)])
    sound, row = adjust(survey.network()), survey.row("distance", "P10", "P11")
    survey.rows[row]["value"] += 0.1
    result = adjust(survey.network())
    moved = np.hypot(*(result.points.coordinates - sound.points.coordinates)[:, :2].T)
    shares = moved / np.maximum(np.hypot(*sound.points.sd[:, :2].T), 1e-9)
    assert (
        (shares > 0.6).any()
        and not result.trust.trusted[shares > 0.6].any()
        and result.trust.trusted[shares < 0.4].all()
    )
    (fault,) = faults(result)
    assert (fault.rows, fault.points, fault.remedy.action) == ((f"o{row}",), ("P10", "P11"), Action.SWITCH_OFF)


def test_a_wrong_instrument_height_is_named_and_mended():
    survey = lattice(4, 1, SPATIAL, CORNERS)
    network = survey.network()
    own = network.observations.station == 5
    network.observations.station_height[own] = 1.3
    (fault,) = faults(adjust(network))
    assert (fault.points, fault.remedy.name) == (("P5",), "h_station") and fault.remedy.value == pytest.approx(
        1.6, abs=0.003
    )
    result = adjust(network, Options(blunders=Blunders.REMOVE))
    assert result.trust.whole and own[result.observations.status == "removed"].all()
    assert np.abs(result.points.coordinates - survey.truth).max() < 0.005


@pytest.mark.parametrize("shift", [0.05, 3, 90])
def test_a_moved_fixed_point_alone_loses_its_trust_once_its_sights_are_gone(shift):
    survey = lattice(4, 1, fixed=CORNERS)
    network = survey.network()
    network.points.coordinates[3, :2] += np.array([0.6, 0.8]) * shift
    result = adjust(network, Options(blunders=Blunders.REMOVE))
    (fault,) = faults(result)
    assert fault.remedy.action is Action.RELEASE and fault.figures["cause"].figures["size"] == pytest.approx(
        shift, abs=0.006
    )
    assert list(result.trust.ids[result.trust.doubted]) == ["P3"]
    assert (network.observations.ends[result.observations.status == "removed"] == 3).any(axis=1).all()


@pytest.mark.parametrize("blunders", list(Blunders))
def test_a_scale_error_removes_nothing_but_the_blunder_beside_it(blunders):
    survey = lattice(4, 1, fixed=CORNERS)
    network, row = survey.network(), survey.row("direction", "P5", "P6")
    network.observations.value[network.observations.kind == Kind.DISTANCE] *= 1 + 200e-6
    network.observations.value[row] += 0.03 * GON
    result = adjust(network, Options(blunders=blunders))
    assert list(np.flatnonzero(result.observations.weight < 1)) == [row] * bool(blunders) and result.shared_error
    assert result.findings[0].figures["cause"].figures["size"] == pytest.approx(200e-6, abs=10e-6)


@pytest.mark.parametrize(("size", "named"), [(0.0344, True), (0.8, False)])
def test_a_prism_constant_is_named_only_if_there_is_such_a_prism(size, named):
    network = lattice(4, 1, fixed=CORNERS).network()
    rows = network.observations
    rows.value[(rows.kind == Kind.DISTANCE) & (rows.station == 5)] += size
    result = adjust(network)
    assert ("the distances from P5 are about 3" in " ".join(result.warnings)) == named
    assert ("prism" in " ".join(result.warnings)) == named and not result.trust.whole


@pytest.mark.parametrize(("excess", "trusted"), [(1.08, True), (1.3, False)])
def test_a_little_more_noise_than_stated_is_only_a_note(excess, trusted):
    result = adjust(lattice(14, 1, noise=excess).network())
    assert result.global_test_passed is False and result.trust.whole == trusted == (not result.warnings)


def test_a_group_that_scatters_costs_the_points_that_rest_on_it():
    survey = extend(lattice(8), Q=(40, 60))
    for _ in range(8):
        survey.sight("Q", ["P0", "P1", "P8", "P9"], ["distance"], group="tape", sd=0.02)
    network = survey.network()
    network.observations.sd[-32:] = 0.01
    result = adjust(network)
    assert "group_scatters" in [fault.kind for fault in faults(result)] and list(
        result.trust.ids[result.trust.doubted]
    ) == ["Q"]


def test_a_reversed_bearing_in_a_closed_figure_is_named():
    survey = Survey({"A": (0, 0), "B": (80, 10), "C": (95, 70), "D": (30, 110), "E": (-25, 55)}, "A")
    for ends in ("AB", "BC", "CD", "DE", "EA"):
        survey.sight(*ends, ["azimuth", "distance"])
    survey.rows[4]["value"] += np.pi
    first = adjust(survey.network(None)).findings[0]
    assert first.rows == ("o4",) and "a reversed bearing" in str(first)
    assert first.remedy.value == pytest.approx(np.arctan2(-65, 40) / GON + 400, abs=0.01)


def test_hundreds_of_blunders_are_all_found():
    network = lattice(26, 1).network()
    rows, random = network.observations, np.random.default_rng(0)
    wrong = np.sort(random.choice(len(rows), 340, replace=False))
    rows.value[wrong] += rows.sd[wrong] * random.choice([-1, 1], 340) * random.uniform(10, 60, 340)
    result = adjust(network, Options(blunders=Blunders.REMOVE))
    removed = np.flatnonzero(result.observations.status == "removed")
    assert set(wrong) <= set(removed) and len(removed) < 1.05 * 340 and result.global_test_passed


def test_two_rows_that_only_check_each_other_cost_their_point_alone():
    survey = extend(lattice(3, kinds=SPATIAL), Q=(30, 40, 2)).sight("P0", "Q", SPATIAL)
    for kind, error in (("slope_distance", 0.1), ("zenith", 0.1 * GON)):
        survey.add(kind, "P0", "Q", error=error)
        result = adjust(survey.network(), Options(blunders=Blunders.REMOVE))
        assert list(result.trust.ids[result.trust.doubted]) == ["Q"] and "cannot be told apart" in str(
            faults(result)[0]
        )
        survey.rows.pop()


def test_a_row_that_explains_a_little_less_is_still_a_rival():
    """Of three readings 0, 12 and 26 mm, blaming the last leaves a sum of squares of 8, and the first of 10.9."""
    survey = Survey({"A": (0, 0, 0), "Q": (50, 0, 1)}, "A", noise=0)
    for error in (0, 0.012, 0.026):
        survey.add("height_difference", "A", "Q", error=error)
    for _ in range(30):
        survey.add("height_difference", "A", "Q", sd=1.0)
    assert "cannot be told apart from: o0" in str(adjust(survey.network()).findings[0])


@pytest.mark.parametrize(
    ("mistake", "words", "size"),
    [
        ("centring", "beside P5", 0.05),
        ("index", "all zenith angles are off by about", None),
        ("control", "P3 seems", 0.1),
    ],
)
def test_further_shared_causes_are_named_with_their_size(mistake, words, size):
    survey = lattice(4, 1, SPATIAL, [])
    network = survey.network(weighted=CORNERS)
    rows, moved = network.observations, survey.truth.copy()
    moved[5, :2] += 0.03, 0.04
    if mistake == "centring":
        rows.value += (rows.station == 5) * (evaluate(rows, moved)[0] - evaluate(rows, survey.truth)[0])
    rows.value[rows.of(Kind.ZENITH)] += 0.0203 * GON * (mistake == "index")
    network.points.coordinates[3, :2] += np.array([0.06, -0.08]) * (mistake == "control")
    fault = adjust(network).findings[0]
    assert words in str(fault) and (
        size is None or fault.figures["cause"].figures["size"] == pytest.approx(size, rel=0.1)
    )


def test_the_rows_that_alone_determine_a_point_stay_and_cost_its_trust():
    survey = extend(lattice(4, 1, SPATIAL, CORNERS), Q=(130, 140, 2)).sight("P5", "Q", SPATIAL, heights=(1.6, 1.3))
    network = survey.network()
    network.observations.station_height[network.observations.station == 5] = 1.3
    result = adjust(network, Options(blunders=Blunders.REMOVE))
    assert not result.undetermined_count and list(result.trust.ids[result.trust.doubted]) == ["Q"]


@pytest.mark.parametrize("a_posteriori", [False, True])
def test_standard_deviations_that_are_all_too_small_cost_no_row(a_posteriori):
    survey = Survey({"A": (0, 0), "B": (200, 0), "C": (90, 170), "P": (80, 60)}, "ABC", 3, noise=6)
    result = adjust(
        survey.sight("P", "ABC").sight("A", "BP").sight("B", "PC").network(),
        Options(a_posteriori, blunders=Blunders.REMOVE),
    )
    assert not result.count("removed") and result.trust.whole == a_posteriori


@pytest.mark.parametrize("weighted", [False, True])
@pytest.mark.parametrize("count", [2, 3])
def test_a_control_height_that_carries_the_start_off_does_not_outvote_the_others(count, weighted):
    control = dict(list({"A": (0, 0, 0), "B": (210, 20, 4), "C": (90, 190, 9)}.items())[:count])
    survey = Survey(control | {"S": (80, 60, 3), "T": (130, 70, 5)}, control)
    for station, other in ("ST", "TS"):
        survey.sight(station, ["A", "A", "A", *list(control)[1:], other], SPATIAL)
    network = survey.network(None, **({"weighted": list(control)} if weighted else {}))
    network.points.coordinates[0, 2] += 45
    result = adjust(network, Options(blunders=Blunders.REMOVE))
    right = np.abs(result.points.coordinates - survey.truth).max(axis=1) < 0.05
    assert right[result.trust.trusted].all() and result.trust.trusted[-2:].all() == (count == 3)


def test_a_small_blunder_does_not_drown_in_a_huge_one():
    survey = lattice(4, 1, fixed=CORNERS)
    network, row = survey.network(), survey.row("distance", "P9", "P10")
    network.observations.value[row] += 0.03
    network.observations.value[survey.row("distance", "P1", "P2")] += 9000
    result = adjust(network, Options(blunders=Blunders.REMOVE))
    assert result.count("removed") == 2 and result.observations.status[row] == "removed" and result.trust.whole


def test_the_check_of_control_names_a_scale_first():
    network = lattice(4, 1, fixed=CORNERS).network()
    network.observations.value[network.observations.kind == Kind.DISTANCE] *= 1 + 280e-6
    cause = check_control(network).findings[0].figures["cause"]
    assert cause.kind == "scale_error" and cause.figures["size"] == pytest.approx(280e-6, abs=10e-6)


@pytest.mark.parametrize("blunders", list(Blunders))
def test_a_free_station_with_two_targets_exchanged_is_not_trusted(blunders):
    survey = Survey({"A": (0, 0), "B": (210, 20), "C": (90, 190), "S": (60, 70), "P": (70, 90), "T": (130, 60)}, "ABC")
    network = survey.sight("S", "ABCPP").sight("T", "ABC").network(None)
    network.observations.target[:4] = 1, 1, 0, 0
    result = adjust(network, Options(blunders=blunders))
    wrong = np.abs(result.points.coordinates - survey.truth)[:, :2].max(axis=1) > 0.05
    assert not result.trust.trusted[wrong].any() and "exchanged" in " ".join(result.warnings)


def test_lengths_that_fit_by_one_factor_are_refused_with_it():
    network = lattice(3).network(None)
    network.observations.value[network.observations.kind == Kind.DISTANCE] /= 1.37
    with pytest.raises(SurveyError, match="multiplied by 1.3700"):
        adjust(network)


def test_two_of_three_control_points_exchanged_are_named():
    network = lattice(3).network(None)
    network.points.coordinates[[0, 2]] = network.points.coordinates[[2, 0]]
    with pytest.raises(SurveyError, match="P0, P2 are exchanged"):
        adjust(network, Options(blunders=Blunders.REMOVE))
