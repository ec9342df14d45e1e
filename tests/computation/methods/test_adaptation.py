import numpy as np
import pytest
from scipy import optimize
from scipy.spatial.transform import Rotation

from cadastral_adjustment import SurveyError, fit_helmert
from cadastral_adjustment.algorithms.adaptation.distribution import Distribution
from cadastral_adjustment.algorithms.network.model import Points
from cadastral_adjustment.algorithms.progress import Progress

FAR = np.array([2_600_000.0, 1_200_000.0])
METHODS = ["meshes", "inverse_distance", "spline"]


def turned(angle, scale=1.0):
    return scale * np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])


def pairs(count=12, matrix=None, noise=0.02, seed=0):
    random, matrix = np.random.default_rng(seed), turned(2.0, 1.0003) if matrix is None else matrix
    local = random.uniform(-400, 400, (count, 2))
    return local + [600_000, 200_000], local @ matrix.T + FAR + random.normal(0, noise, local.shape)


def spatial(places):
    return np.column_stack([places, np.zeros(len(places))])


@pytest.mark.parametrize("angle", [0, 1e-7, 1.2, np.pi - 1e-9, -2.9])
@pytest.mark.parametrize(("model", "scale"), [("similarity", 0.3048), ("rigid", 1), ("affine", 1.01)])
def test_exact_for_any_rotation(model, scale, angle):
    source, target = pairs(matrix=turned(angle, scale), noise=0)
    fit = fit_helmert(source, target, model)
    assert (fit.scale, fit.rotation) == pytest.approx((scale, angle), abs=1e-11)
    assert np.abs(fit.coordinates[:, :2] - target).max() < 1e-8
    assert ["is in feet" in text for text in fit.warnings] == [True] * (scale == 0.3048)


def test_the_closed_formulas_of_1938():
    source, target = pairs()
    arms, images = (((places - places.mean(axis=0)) @ [1j, 1]) for places in (source, target))
    factor = np.vdot(arms, images) / np.vdot(arms, arms)
    sigma0, moment = np.sqrt((np.abs(images - factor * arms) ** 2).sum() / (2 * 12 - 4)), (np.abs(arms) ** 2).sum()
    fit = fit_helmert(source, target)
    assert (fit.scale, fit.rotation, fit.sigma0) == pytest.approx((abs(factor), np.angle(factor), sigma0), rel=1e-7)
    expected = {
        "east": sigma0 / 12**0.5,
        "north": sigma0 / 12**0.5,
        "scale": sigma0 / moment**0.5,
        "rotation": sigma0 / moment**0.5 / abs(factor),
    }
    assert fit.parameter_sd == pytest.approx(expected, rel=1e-6)
    assert np.allclose(fit.solution.redundancy, 1 - 1 / 12 - np.abs(arms) ** 2 / moment)
    assert np.allclose(fit.covariance()[:, 0, 0], sigma0**2 * (1 + 1 / 12 + np.abs(arms) ** 2 / moment), atol=0)
    assert fit.scale_significant and fit_helmert(*pairs(matrix=turned(2.0))).scale_significant is False


def test_translation_and_affine():
    source, target = pairs(matrix=np.eye(2))
    assert np.allclose(
        fit_helmert(source, target, "translation").coordinates[:, :2], source + (target - source).mean(axis=0), 0, 1e-8
    )
    shear = np.array([[1.002, 0.3], [-0.1, 0.98]])
    assert np.allclose(
        fit_helmert(*pairs(matrix=shear, noise=0), "affine").transformation.mapping.matrix, shear, 0, 1e-11
    )


@pytest.mark.parametrize("seed", range(4))
def test_seven_parameters_for_any_attitude(seed):
    rotation, source = (
        Rotation.random(random_state=seed).as_matrix(),
        np.random.default_rng(seed).uniform(-900, 900, (5, 3)) + 4e6,
    )
    target = 1.00002 * source @ rotation.T + [300, -80, 45]
    fit = fit_helmert(source, target, "spatial")
    assert (
        np.allclose(fit.transformation.mapping.matrix, 1.00002 * rotation, 0, 1e-11)
        and np.abs(fit.coordinates - target).max() < 1e-7
    )


def test_weights_from_both_layers():
    places, random = pairs(8, turned(0.7)), np.random.default_rng(1)
    source, target = Points.named(list("abcdefgh")), Points.named(list("abcdefgh"))
    for points, own in zip((source, target), places):
        points.coordinates[:, :2], points.sd[:, :2], points.correlation = (
            own,
            random.uniform(0.005, 0.05, (8, 2)),
            random.uniform(-0.6, 0.6, 8),
        )

    def whitened(parameters):
        matrix = turned(*parameters[:2])
        misses = places[1] - FAR - parameters[2:] - (places[0] - [600_000, 200_000]) @ matrix.T
        covariance = target.covariance()[:, :2, :2] + matrix @ source.covariance()[:, :2, :2] @ matrix.T
        return np.linalg.solve(np.linalg.cholesky(covariance), misses[:, :, None]).ravel()

    best, fit = (
        optimize.least_squares(whitened, [0.7, 1, 0, 0], xtol=1e-14, ftol=1e-14, x_scale="jac"),
        fit_helmert(source, target),
    )
    assert (fit.rotation, fit.scale) == pytest.approx(best.x[:2], abs=1e-8)
    assert fit.sigma0_ratio**2 == pytest.approx(2 * best.cost / 12, rel=1e-5)


def test_a_check_pair_does_not_shape_the_fit():
    source, target = pairs()
    target[0] += 1
    fit = fit_helmert(source, target, checks=["1"])
    assert fit.scale == pytest.approx(fit_helmert(source[1:], target[1:]).scale, abs=1e-12)
    assert (
        fit.status[0] == "check"
        and np.allclose(fit.solution.residuals[0], 1, atol=0.1)
        and "check points do not fit: 1" in fit.warnings[0]
    )


def test_a_bad_pair_is_flagged_or_dropped():
    source, target = pairs()
    target[4] += [0.3, -0.2]
    assert np.flatnonzero(fit_helmert(source, target).status != "ok").tolist() == [4]
    assert fit_helmert(source, target, blunders="drop").sigma0 == pytest.approx(
        fit_helmert(np.delete(source, 4, 0), np.delete(target, 4, 0)).sigma0
    )


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize(("model", "count"), [("similarity", 6), ("similarity", 30), ("affine", 12), ("rigid", 9)])
def test_the_robust_fit_survives_a_third_being_wrong(model, count, seed):
    source, target = pairs(count, turned(1.0), 0.01, seed)
    target[: count // 3] += [1.5, -2.0] if seed % 2 else np.random.default_rng(seed).uniform(1, 60, (count // 3, 2))
    gone = np.flatnonzero(fit_helmert(source, target, model, blunders="robust").status == "removed")
    assert set(range(count // 3)) <= set(gone) and len(gone) <= count // 3 + 1


@pytest.mark.parametrize(
    ("source", "target", "model", "words"),
    [
        ({"a": (0, 0)}, {"a": (1, 1), "b": (2, 2)}, "similarity", "Too few"),
        ([(5, 5), (5, 5), (5, 5)], [(0, 0), (1, 0), (0, 1)], "similarity", "coincident in the source"),
        ([(0, 0), (10, 10), (30, 30)], [(0, 0), (10, 10), (30, 30)], "affine", "collinear"),
        ([(0, 0, 0), (10, 10, 1), (30, 30, 3)], [(0, 0, 0), (10, 10, 1), (30, 30, 3)], "spatial", "collinear"),
        (pairs()[0][:, ::-1], pairs()[1], "rigid", "swapped"),
    ],
)
def test_impossible_fits_are_explained(source, target, model, words):
    with pytest.raises(SurveyError, match=words):
        fit_helmert(source, target, model)


def test_two_pairs_are_never_a_pass():
    fit = fit_helmert(*pairs(2))
    assert fit.sigma0 is None and list(fit.status) == ["uncontrolled"] * 2 and fit.scale_significant is None


@pytest.mark.parametrize("count", [2, 3, 40])
@pytest.mark.parametrize("method", METHODS)
def test_common_points_land_and_the_correction_is_continuous(method, count):
    source, target = pairs(max(count, 3) if method == "spline" else count)
    fit = fit_helmert(source, target, "translation" if count == 2 else "similarity", method)
    assert np.abs(fit.coordinates[:, :2] - target).max() < 1e-7
    for angle in np.linspace(0, np.pi, 7):  # lines through the hull and far beyond
        coarse, fine = (
            source.mean(axis=0) + np.outer(np.linspace(-1500, 1500, steps), [np.sin(angle), np.cos(angle)])
            for steps in (3001, 30001)
        )
        jumps = [np.abs(np.diff(fit.transformation.field(line), axis=0)).max() for line in (coarse, fine)]
        assert jumps[1] < 0.3 * jumps[0] + 1e-9


@pytest.mark.parametrize("method", ["none", *METHODS])
def test_leave_one_out_equals_fitting_again_without_each_point(method):
    source, target = pairs(15)
    found = fit_helmert(source, target).left_out_errors(Distribution[method.upper()], Progress())
    for point in range(15):
        without = fit_helmert(np.delete(source, point, 0), np.delete(target, point, 0), distribution=method)
        assert np.allclose(
            found[point], target[point] - without.transformation(spatial(source[[point]]))[0, :2], atol=1e-5
        )


def test_deformation_of_a_known_stretch_and_a_fold():
    source = np.array([[0.0, 0], [100, 0], [0, 100], [100, 100], [50, 45]])
    found = fit_helmert(source, source * [1.001, 1], "translation", "meshes").transformation.deformation(Progress())
    assert np.allclose(found.scale, 1e-3) and np.allclose(found.angle, 1e-3, rtol=1e-3) and not found.folded.any()
    target = source.copy()
    target[4] = [50, -10]
    assert fit_helmert(source, target, "translation", "meshes").transformation.deformation(Progress()).folded.sum() == 1
