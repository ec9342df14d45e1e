"""What a fit says and whom it trusts, and the promise of trust for fits, lines and parcels."""

import numpy as np
import pytest
from scipy import stats

from cadastral_adjustment import adjust, fit_helmert
from cadastral_adjustment.algorithms.adaptation.assurance import carry
from cadastral_adjustment.algorithms.adaptation.distribution import Distribution
from cadastral_adjustment.algorithms.adaptation.fit import fit_points
from cadastral_adjustment.algorithms.errors import SurveyError
from cadastral_adjustment.algorithms.limits import fisher_limit
from cadastral_adjustment.algorithms.network.model import Points, Role
from cadastral_adjustment.algorithms.progress import Progress
from support import fit_mistakes
from support.fit_mistakes import points_at
from support.surveys import lattice

JOBS = [(job, mistake) for job, own in fit_mistakes.MISTAKES.items() for mistake in own]
SWELLING = (fit_mistakes.stretched_source, fit_mistakes.optimistic_sd)  # may only enlarge the ellipses
RING = 100 * np.exp(2j * np.pi * np.arange(8) / 8)
GRID = np.array([x + 1j * y for x in range(0, 400, 100) for y in range(0, 400, 100)])


@pytest.mark.parametrize(("job", "mistake"), JOBS, ids=[mistake.__name__ for _, mistake in JOBS])
def test_no_mistake_leaves_a_wrong_result_trusted(job, mistake):
    outcomes = [outcome for seed in range(4) if (outcome := job(mistake, seed))]
    assert not any(wrong for wrong, _, _ in outcomes)
    assert len(outcomes) < 4 or any(warned for _, _, warned in outcomes) or mistake in SWELLING


@pytest.mark.parametrize(("job", "count"), list(zip(fit_mistakes.MISTAKES, (40, 20, 8))))
def test_sound_jobs_are_quiet(job, count):
    assert sum(any(job(fit_mistakes.nothing, seed)) for seed in range(count)) <= count // 20


def noisy(places, sd=0.01, seed=0):
    return places + np.random.default_rng(seed).normal(0, sd, (len(places), 2)) @ [1, 1j]


def fitted(source, target, sd=(np.nan, np.nan), **options):
    return fit_helmert(points_at(source, sd[0]), points_at(target, sd[1]), **options)


def said(fit, kind):
    return next(finding for finding in fit.findings if finding.kind == kind)


def test_pairs_that_fail_by_chance_raise_no_alarm():
    source = np.random.default_rng(5).uniform(0, 3000, (3000, 2)) @ [1, 1j]
    fit = fitted(source, noisy(source), (0.01, 0))
    assert said(fit, "pairs_by_chance").rows and not fit.warnings and fit.trust.whole and set(fit.status) == {"ok"}


@pytest.mark.parametrize("count", [5, 8])
@pytest.mark.parametrize("blunders", ["flag", "drop", "robust"])
def test_exchanged_ids_do_not_hide_each_other(count, blunders):
    source = np.r_[RING[:count], 20]
    fit = fitted(source, noisy(RING[np.r_[0, 2, 1, 3:count]]), blunders=blunders)
    assert said(fit, "ids_exchanged").figures["names"] == ["1 → 2", "2 → 1"]
    assert fit.trust.trusted[-1] == (abs(fit.coordinates[-1, 0] - 20) < 0.02) == (blunders != "flag")
    assert not fit.trust.trusted[1:3].any()


@pytest.mark.parametrize("order", [[2, 1, 0, 3], [1, 0, 2, 3]])
def test_a_fit_that_explains_nothing_is_not_trusted(order):
    fit = fitted(GRID[[0, 3, 14, 9]], noisy(GRID[[0, 3, 14, 9]][order]), blunders="drop")
    assert "explains nothing" in " ".join(fit.warnings) and not fit.trust.trusted.any()


def test_two_of_three_pairs_with_one_target_are_both_named():
    fit = fitted(np.array([0, 100, 100.5]), np.array([0, 100, 100 + 0j]))
    assert said(fit, "pairs_share_a_place").rows == ("1", "2") and not fit.trust.trusted.any()


def test_three_pairs_cannot_tell_the_wrong_one():
    fit = fitted(RING[:6:2], RING[:6:2] + [0.2, 0, 0], (0.005, 0.005), blunders="drop")
    assert said(fit, "pairs_contradict").rows == ("0", "1", "2") and not fit.trust.trusted.any()


def test_a_pair_is_not_dropped_on_trust_when_another_may_be_the_wrong_one():
    source = np.array([0, 5, 5j, 300, 305, 280j])
    fit = fitted(source[[0, 1, 3, 4, 5]], source[[0, 1, 3, 4]] + [0, 0, 0.1, 0], (0.005, 0.005), blunders="drop")
    assert set(said(fit, "pairs_rival").points) == {"2", "3"} and not fit.trust.trusted[2:].any()


def test_a_large_minority_in_another_frame_costs_all_trust():
    fit = fitted(GRID, noisy(GRID) + (np.arange(16) < 7), blunders="drop")
    assert said(fit, "pairs_divided").rows == tuple("0123456") and not fit.trust.trusted.any()


@pytest.mark.parametrize(
    ("factor", "model", "words"),
    [(1 / 0.3048, "rigid", "in feet"), (1.0006, "rigid", "the ground"), (np.exp(0.001j), "translation", "is turned")],
)
def test_a_model_that_lacks_a_parameter_blames_no_pair(factor, model, words):
    fit = fitted(RING * factor, noisy(RING, 0.003), model=model, blunders="drop")
    assert words in " ".join(fit.warnings) and set(fit.status) == {"ok"} and not fit.trust.trusted.any()


def test_names_and_places_that_almost_make_a_pair():
    source = {"A": (0, 0), "B": (90, 0), "C": (0, 70), "fp 07": (30, 30), "x": (50, 50)}
    target = {"A": (0, 0), "B": (90, 0), "C": (0, 70), "FP7": (40, 30), "y": (50, 50.01), "z": (9, 9)}
    assert [text.split(": ")[1].split(".")[0] for text in fit_helmert(source, target).warnings] == [
        "fp 07 ≈ FP7",
        "x ≈ y",
    ]


def test_a_wrong_pair_costs_only_the_points_that_it_can_move():
    source = np.random.default_rng(0).uniform(0, 900, (400, 2)) @ [1, 1j]
    target = noisy(source, 0.02)
    for error, whole in ((0.3, True), (30, False)):
        fit = fitted(source, target + error * (np.arange(400) == 0), (0.02, 0))
        assert fit.status[0] == "suspect" and not fit.trust.trusted[0] and fit.trust.trusted[1:].any() == whole
        assert fit.trust.trusted[1:].all() == whole


def test_the_reach_of_a_wrong_pair_bounds_what_it_does():
    source = np.r_[RING, 100, -100, 0]
    wrong, right = (fitted(source, RING + error * (np.arange(8) == 0), (0.005, 0)) for error in (0.4, 0))
    moved = np.hypot(*(wrong.coordinates - right.coordinates)[:, :2].T)
    assert (moved <= wrong.carried.shifts.plane + 1e-6).all() and wrong.carried.shifts.plane[8] == pytest.approx(
        0.1, rel=2e-3
    )


def test_an_untrusted_common_point_reaches_its_own_meshes_only():
    sides = points_at(np.r_[GRID, 20 + 30j, 250 + 260j], 0.01), points_at(noisy(GRID), 0.01)
    for method, trusted in ((Distribution.MESHES, [False, True]), (Distribution.NONE, [False, False])):
        fit = fit_points(*sides, distribution=method, untrusted=(frozenset(), frozenset("0")))
        assert fit.trust.trusted[-2:].tolist() == trusted


def test_a_fit_of_an_adjustment_inherits_its_distrust():
    survey = lattice(3)
    target = dict(zip(survey.ids, survey.truth[:, :2]))
    assert fit_helmert(adjust(survey.network(), free=True), target).trust.whole
    survey.rows[survey.row("distance", "P0", "P1")]["value"] += 0.05
    fit = fit_helmert(adjust(survey.network(), free=True), target)
    assert not fit.trust.trusted.any() and "failed its tests" in " ".join(fit.warnings)


def test_the_covariance_is_that_of_numeric_propagation():
    """Every input coordinate is moved in turn, so a common point's pull on its own image counts."""
    random, count = np.random.default_rng(2), 4
    source, target = Points.named(list("abcdef")), Points.named(list("abcd"))
    source.coordinates[:, :2] = random.uniform(0, 100, (6, 2))
    target.coordinates[:, :2] = source.coordinates[:count, :2] @ np.array([[1.2, 0.9], [-0.9, 1.2]])
    for points in (source, target):
        points.sd[:, :2], points.correlation = (
            random.uniform(0.005, 0.04, (len(points), 2)),
            random.uniform(-0.6, 0.6, len(points)),
        )
    fit, wanted = fit_points(source, target), np.zeros((6, 2, 2))
    before = fit.coordinates
    for points in (source, target):
        for row, covariance in enumerate(points.covariance()):
            for step in np.linalg.cholesky(covariance[:2, :2]).T:
                points.coordinates[row, :2] += 1e-3 * step
                change = 1e3 * (fit_points(source, target).coordinates - before)[:, :2]
                points.coordinates[row, :2] -= 1e-3 * step
                wanted += change[:, :, None] * change[:, None]
    assert np.allclose(fit.covariance()[:, :2, :2], wanted, 1e-4, 1e-9)


@pytest.mark.parametrize(("sd", "own"), [((np.nan, np.nan), 0), ((np.nan, 0.01), 1e-4), ((0.005, 0.01), 1e-4)])
def test_scatter_that_no_stated_error_explains_is_the_sources(sd, own):
    source = np.r_[np.tile(RING, 10) * np.repeat(np.linspace(1, 2, 10), 8), 0]
    fit = fitted(source, noisy(source[:-1], 0.07), sd)
    assert fit.covariance()[-1, 0, 0] == pytest.approx(fit.sigma0**2 * (1 + 1 / 80) - own, rel=1e-3)


def test_a_distribution_hands_on_the_errors_of_the_targets():
    fit = fitted(np.r_[RING, 0], RING, (0.003, 0.04), distribution="meshes")
    assert fit.covariance()[-1, 0, 0] == pytest.approx(0.003**2 + 0.04**2 + (0.003**2 + 0.04**2) / 8, rel=1e-4)


def test_the_limits_and_the_influence_of_a_ring_of_pairs():
    fit = fitted(np.r_[RING, 100, 0], RING, (0.01, 0))
    level = 0.001 * 5 / 8
    least = (stats.chi2.isf(level, 2) ** 0.5 + stats.norm.ppf(0.8)) * 0.01 / (3 / 4) ** 0.5
    assert fit.carried.influence[-2:] == pytest.approx([least / 4, least / 32**0.5], rel=1e-6)
    solution = fitted(RING, noisy(RING)).solution
    assert (solution.critical[0], solution.beyond_chance[0]) == pytest.approx(stats.f.isf([0.001, level], 2, 10))


@pytest.mark.parametrize("freedom", [2, 30, 200, 201, 5000, 10**5, 10**7])
@pytest.mark.parametrize(("rank", "level"), [(1, 1e-3), (2, 1e-7), (3, 1e-9)])
def test_fishers_limit_at_any_size(rank, freedom, level):
    assert stats.f.sf(fisher_limit(rank, freedom, level), rank, freedom) == pytest.approx(level, rel=2e-3)


def test_wrong_pairs_are_found_among_very_many():
    source = np.random.default_rng(0).uniform(0, 5000, (30_000, 2)) @ [1, 1j]
    fit = fitted(source, noisy(source) + np.r_[np.linspace(0.12, 3, 1500), np.zeros(28_500)], blunders="drop")
    assert np.flatnonzero(fit.status == "removed").tolist() == list(range(1500))


def test_scatter_within_chance_is_not_added_to_a_points_own_error():
    swing = 0.011 * np.sqrt(12 / 8) * (-1.0) ** np.arange(8)  # no parameter takes it up: sigma0 is 11 mm
    fit = fitted(np.r_[RING, 0], RING + swing, (0.01, 0))
    assert fit.covariance()[-1, 0, 0] == pytest.approx(0.01**2 + 0.011**2 / 8, rel=1e-4)


def test_a_pair_has_the_same_test_inside_the_fit_and_as_a_check():
    inside, outside = (fitted(RING, noisy(RING), checks=checks).solution.test[3] for checks in ([], ["3"]))
    assert inside == pytest.approx(outside, rel=1e-4)


def test_the_best_pairs_of_a_sound_set_do_not_accuse_the_others():
    """Five of nine pairs agree ten times better than the rest, as chance has it now and then."""
    source = np.r_[RING, 0]
    errors = np.exp(2.4j * np.arange(9) ** 2) * np.where(np.arange(9) % 2, 0.03, 0.003)
    assert set(fitted(source, source + errors).status) == {"ok"}


def test_errors_in_both_layers_do_not_shrink_the_scale():
    """With equal errors the estimate is that of orthogonal regression, whichever side is the source."""
    source, target = noisy(RING, 3, 1), noisy(RING, 3, 2)
    assert fitted(source, target, (3, 3)).scale * fitted(target, source, (3, 3)).scale == pytest.approx(1, abs=1e-9)


def test_what_a_saved_distribution_adds_there_and_back():
    fit = fitted(RING, 2 * RING, (0.015, 0.04), distribution="meshes")  # a pair's sd is 50 mm
    there, back = (carry(fit.transformation, fit.assurance, np.zeros((1, 3)), Progress(), way) for way in (False, True))
    least = (stats.chi2.isf(0.001 * 5 / 8, 2) ** 0.5 + stats.norm.ppf(0.8)) * 0.05 / (3 / 4) ** 0.5
    assert (there.covariance[0, 0, 0], there.influence[0]) == pytest.approx((0.05**2 / 8 + 0.04**2, least))
    assert (back.covariance[0, 0, 0], back.influence[0]) == pytest.approx((there.covariance[0, 0, 0] / 4, least / 2))


@pytest.mark.parametrize("count", [3, 4])
def test_exchanged_ids_are_named_among_too_few_pairs_to_outvote_them(count):
    source = np.array([0, 130, 40 + 90j, 170 + 60j])[:count]
    fit = fitted(source, noisy(source[np.r_[0, 2, 1, 3:count]]))
    assert said(fit, "ids_exchanged").points == ("1", "2") and not fit.trust.trusted.any()


@pytest.mark.parametrize("radius", [1, 30])
def test_a_side_in_degrees_is_named(radius):
    metres = RING * radius
    degrees = 46.9 + metres.real / 111_200 + 1j * (7.4 + metres.imag / 76_000)
    for sides in ((metres, degrees), (degrees, metres)):
        with pytest.raises(SurveyError, match="longitude and latitude"):
            fitted(*sides)


def test_a_fixed_point_needs_no_sd():
    source = points_at(RING, 0.01)
    source.sd[0] = np.nan
    assert fit_helmert(source, points_at(noisy(RING), np.nan)).warnings
    source.roles[0] = Role.FIXED
    assert not fit_helmert(source, points_at(noisy(RING), np.nan)).warnings


@pytest.mark.parametrize(("error", "warned"), [(0.05, False), (3, True)])
def test_a_distribution_does_not_excuse_any_scatter(error, warned):
    source = RING[::2] * 10
    fit = fitted(source, noisy(source) + np.array([error, error * 1j, 0, 0]), (0.005, 0.005), distribution="meshes")
    assert ("times" in " ".join(fit.warnings)) == warned
