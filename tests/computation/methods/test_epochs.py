from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from cadastral_adjustment.algorithms.adjustment.options import Options
from cadastral_adjustment.algorithms.epochs.compare import Scale, Settings, compare_epochs
from cadastral_adjustment.algorithms.epochs.congruence import Tests as Limits
from cadastral_adjustment.algorithms.epochs.congruence import find_stable
from cadastral_adjustment.algorithms.epochs.field import SHIFTS, TURNS, Field
from cadastral_adjustment.algorithms.errors import SurveyError
from cadastral_adjustment.algorithms.progress import Progress
from support.epochs import LEVELLED, PLANE, SPATIAL, epoch
from support.surveys import Survey, extend


def compare(first, second, options=None, start=0.05, **settings):
    return compare_epochs(first.network(start), second.network(start), options, Settings(**settings))


def kinds_of(found):
    return [finding.kind for finding in found.findings if finding.severity]


@pytest.mark.parametrize(
    ("kinds", "move"),
    [
        (PLANE, [0.03, -0.04, np.nan]),
        (LEVELLED, [np.nan, np.nan, -0.03]),
        (SPATIAL, [0.02, 0.01, -0.03]),
        (PLANE, [8, -5, np.nan]),
    ],
)
def test_a_moved_control_point_is_found_with_its_true_shift(kinds, move):
    found = compare(epoch(0, kinds, noise=0), epoch(1, kinds, {"P0": np.nan_to_num(move)}, noise=0))
    assert found.moved_ids == ["P0"] and found.trust.whole and kinds_of(found) == ["mark_moved"]
    assert found.shift[0] == pytest.approx(move, abs=2e-5 + 3e-4 * np.nanmax(move), nan_ok=True)
    assert np.nanmax(np.abs(found.shift[1:])) < 1e-5


@pytest.mark.parametrize("seed", range(4))
def test_seven_of_sixteen_that_slide_together_are_the_moved_ones(seed):
    sliding = [f"P{own}" for own in (0, 1, 2, 4, 5, 6, 8)]
    found = compare(epoch(seed, side=4), epoch(seed + 9, moves=dict.fromkeys(sliding, [0.02, 0.01, 0]), side=4))
    assert found.moved_ids == sliding


def test_a_stable_minority_is_found_and_said():
    random = np.random.default_rng(3)
    moves = {f"P{own}": [*random.uniform(0.05, 0.3, 2) * random.choice([-1, 1], 2), 0] for own in range(16) if own % 3}
    found = compare(epoch(0, side=4), epoch(1, moves=moves, side=4))
    assert set(found.moved_ids) == set(moves) and "epochs_few_stable" in kinds_of(found)


def test_two_equal_halves_and_no_stable_group_decide_nothing():
    halves = {f"P{own}": [0.05, 0.03, 0] for own in range(8)}
    found = compare(epoch(0, side=4), epoch(1, moves=halves, side=4))
    assert (
        kinds_of(found) == ["epochs_rival_sets"]
        and set(found.status) == {"unconfirmed"}
        and not found.trust.trusted.any()
    )
    apart = {f"P{own}": [0, 0, 0.1 * own] for own in range(9)}
    assert kinds_of(compare(epoch(0, LEVELLED), epoch(1, LEVELLED, apart))) == ["epochs_no_stable_set"]


@pytest.mark.parametrize("faulty", [0, 1])
def test_a_blunder_is_reported_and_is_no_movement(faulty):
    surveys = [epoch(0), epoch(1)]
    row = surveys[faulty].row("distance", "P4", "P5")
    surveys[faulty].rows[row]["value"] += 0.2
    found = compare(*surveys)
    said = [finding for finding in found.findings if f"o{row}" in finding.rows and finding.severity]
    assert set(found.status) == {"stable"} and str(said[0]).startswith(("First", "Second")[faulty])


def test_a_blunder_that_nothing_checks_is_no_movement_and_spoils_no_other_mark():
    first, second = (extend(survey, X=(150, 40)) for survey in (epoch(0), epoch(1, moves={"P8": [0.03, 0, 0]})))
    first.sight("P4", ["X"])
    second.add("direction", "P4", "X")
    second.add("distance", "P4", "X", error=0.1)
    found = compare(first, second)
    assert (
        found.moved_ids == ["P8"]
        and found.status[-1] == "unconfirmed"
        and found.ids[found.trust.doubted].tolist() == ["X"]
    )


def test_lost_and_new_marks_and_no_start_coordinates():
    found = compare(epoch(0, without=["P8"]), epoch(1, moves={"P4": [0.03, 0, 0]}, without=["P6"]), start=None)
    status = dict(zip(found.ids, found.status))
    assert (status["P6"], status["P8"], found.moved_ids) == ("first only", "second only", ["P4"])
    assert np.isnan(found.shift[~found.compared]).all() and np.isfinite(found.coordinates[:, :2]).all()


def test_another_scale_is_no_movement_unless_the_user_says_so():
    surveys = epoch(0, side=4), epoch(1, moves={"P5": [0.03, 0, 0]}, side=4, scale=1.0001)
    found = compare(*surveys)
    assert (
        found.moved_ids == ["P5"]
        and found.scale == pytest.approx(1e-4, abs=1e-5)
        and "epochs_scale_differs" in kinds_of(found)
    )
    assert (compare(*surveys, scale=Scale.SAME).test > 1).sum() > 4
    assert kinds_of(compare(*surveys, scale=Scale.FREE)) == ["mark_moved"]


def test_azimuths_keep_the_rotation_out_of_the_datum():
    kinds = (*PLANE, "azimuth")
    assert compare(epoch(0, kinds), epoch(1, kinds)).congruence.redundancy == 18 - 2
    assert compare(epoch(0, kinds), epoch(1)).congruence.redundancy == 18 - 3
    assert compare(epoch(0, SPATIAL), epoch(1)).congruence.redundancy == 18 - 3


def test_plan_and_height_can_be_compared_apart():
    surveys = epoch(0, SPATIAL), epoch(1, SPATIAL, {"P1": [0.03, 0, 0], "P7": [0, 0, 0.03]})
    assert compare(*surveys, axes=(True, True, False)).moved_ids == ["P1"]
    assert compare(*surveys, axes=(False, False, True)).moved_ids == ["P7"]
    with pytest.raises(SurveyError, match="too few of the same marks"):
        compare(epoch(0), epoch(1, LEVELLED))


def test_a_noisier_survey_counts_with_its_own_precision():
    found, usual = compare(epoch(0), epoch(1, noise=3)), compare(epoch(0), epoch(1))
    assert found.variances.alike is False and usual.variances.alike and not kinds_of(usual)
    assert set(found.status) == {"stable"} and "epochs_unlike" in kinds_of(found)
    assert found.detectable / usual.detectable == pytest.approx(np.sqrt(10 / 2), rel=0.25)


@pytest.mark.parametrize("estimated", [False, True])
def test_levelling_matches_its_closed_form(estimated):
    """All n (n - 1) differences observed: a mark against the mean of the others has the variance s² / (2 (n - 1))."""
    surveys = [Survey(dict.fromkeys("ABCDE", (0, 0, 0)), seed=seed) for seed in (0, 1)]
    for survey in surveys:
        for station in "ABCDE":
            survey.sight(station, "ABCDE".replace(station, ""), LEVELLED)
    found = compare(*surveys, Options(a_posteriori=estimated), risk=0.05)
    sd = 0.003 * np.sqrt(np.mean([survey.sigma0_ratio**2 for survey in found.surveys]) if estimated else 1) / 2
    freedom = 32 if estimated else 1e6
    limit = stats.t.isf((1 - 0.95**0.2) / 2, freedom)
    assert found.test == pytest.approx((found.shift[:, 2] * 5 / 4 / sd / limit) ** 2, rel=1e-4)
    assert found.covariance[:, 2, 2] == pytest.approx([(sd * 4 / 5) ** 2] * 5, rel=1e-4)
    assert stats.nct.sf(limit, freedom, found.detectable[0] / sd) == pytest.approx(0.8, abs=1e-3)


def test_a_moved_benchmark_has_the_variance_of_its_height_over_the_stable_ones():
    surveys = [Survey({name: (0, 0, sunk * (name == "A")) for name in "ABCDE"}, noise=0) for sunk in (0, -0.05)]
    for survey in surveys:
        for station in "ABCDE":
            survey.sight(station, "ABCDE".replace(station, ""), LEVELLED)
    # A height is worth ten rows; the mean of four others adds a quarter, or takes one off for a mark among them.
    assert compare(*surveys).covariance[:, 2, 2] == pytest.approx(2 * 0.003**2 / 10 * np.array([1.25, *[0.75] * 4]))


def test_false_movement_is_as_rare_as_stated():
    """The search alone, on many draws from a correlated covariance; the whole chain is in the next test."""
    random = np.random.default_rng(0)
    places, root = random.uniform(0, 300, (8, 3)), random.normal(0, 1e-3, (16, 24))
    present = np.tile([True, True, False], (8, 1))
    field, alarms = Field(places, places, present, root @ root.T, np.concatenate([SHIFTS, TURNS[:1]])), 0
    for _ in range(400):
        second = places + field.spread(root @ random.normal(size=24))
        alarms += not find_stable(replace(field, second=second), Limits(0.05, 0.001, 0.8), Progress())[0].stable.all()
    assert alarms / 400 == pytest.approx(0.05, abs=0.025)


def test_repeated_surveys_raise_the_stated_alarms_and_their_ellipses_hold():
    runs = [compare(epoch(2 * run), epoch(2 * run + 1), risk=0.25) for run in range(40)]
    assert np.mean([(found.test > 1).any() for found in runs]) == pytest.approx(0.25, abs=0.14)
    inside = [
        shift[:2] @ np.linalg.solve(covariance[:2, :2], shift[:2]) < found.confidence_factor**2
        for found in runs
        for shift, covariance in zip(found.shift, found.covariance)
    ]
    assert np.mean(inside) == pytest.approx(0.95, abs=0.025)


def test_two_marks_that_differ_cannot_tell_which_moved():
    surveys = [Survey({"A": (0, 0), "B": (east, 0)}, seed=1).sight("A", "B").sight("B", "A") for east in (100, 100.05)]
    assert kinds_of(compare(*surveys)) == ["epochs_no_stable_set"]
    assert np.isinf(compare(surveys[0], surveys[0]).detectable).all()


def test_a_shift_within_a_marks_influence_is_unconfirmed():
    """A coarse levelling checks a fine one, which may be off by 40 mm and pass."""
    first, second = (extend(epoch(0, LEVELLED, noise=0), X=(150, 40, height)) for height in (0, 0.008))
    for survey in (first, second):
        survey.add("height_difference", "P4", "X", sd=0.001)
        survey.add("height_difference", "P4", "X", sd=0.01)
    assert compare(first, second).status[-1] == "unconfirmed"


def test_a_very_weak_mark_dulls_no_other():
    first, second = (extend(epoch(seed, noise=0), X=(150, 40)) for seed in (0, 1))
    usual = compare(first, second).detectable[:9]
    for survey in (first, second):
        survey.add("direction", "P4", "X")
        survey.add("distance", "P4", "X", sd=20)
    assert (compare(first, second).detectable[:9] <= 1.01 * usual).all()


@pytest.mark.parametrize("dimensions", [1, 2, 3])
def test_the_limit_of_a_mark_holds_at_a_tiny_risk_and_many_degrees_of_freedom(dimensions):
    limit = Limits(1e-4, 1e-3, 0.8, 50_000).limit(dimensions, 1e-7)
    assert stats.f.sf(limit / dimensions, dimensions, 50_000) == pytest.approx(1e-7, rel=2e-3)
