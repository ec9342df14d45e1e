import math

import numpy as np
import pytest
from shapely.geometry import Point

from cadastral_adjustment.algorithms.adjustment.options import Options
from cadastral_adjustment.algorithms.ellipses import Ellipses, confidence_factor
from cadastral_adjustment.algorithms.limits import tau_limit
from cadastral_adjustment.algorithms.survey.adjust import adjust
from support.surveys import Survey


def test_factors_equal_the_tables():
    assert confidence_factor(0.95) == pytest.approx(math.sqrt(5.991), abs=1e-3)
    assert confidence_factor(0.95, 5) == pytest.approx(math.sqrt(2 * 5.786), abs=1e-3)
    assert tau_limit(0.05, 10) == pytest.approx(2.262 * math.sqrt(10 / (9 + 2.262**2)), abs=1e-3)


def test_an_ellipse_lies_along_its_azimuth():
    ellipses = Ellipses.of(np.array([[[2.5, 1.5], [1.5, 2.5]]]))
    assert np.allclose([ellipses.major, ellipses.minor, ellipses.azimuth], [[2], [1], [math.pi / 4]])
    polygon = ellipses.polygons(np.zeros((1, 2)), 1.0)[0]
    assert polygon.is_valid and polygon.contains(Point(1.35, 1.35)) and not polygon.contains(Point(0.8, -0.8))
    assert polygon.area == pytest.approx(2 * math.pi, rel=0.004)


def test_pedal_curve_and_orthoptic_circle():
    covariance = np.array([[[3.0, -1.0], [-1.0, 1.5]]])
    pedal = Ellipses.of(covariance).outlines(np.zeros((1, 2)), 1.0, "pedal")[0]
    heading = pedal / np.linalg.norm(pedal, axis=1)[:, None]
    assert np.allclose((pedal**2).sum(axis=1), np.einsum("ni,ij,nj->n", heading, covariance[0], heading))
    assert np.allclose((Ellipses.of(covariance).outlines(np.zeros((1, 2)), 1.0, "orthoptic") ** 2).sum(axis=2), 4.5)


@pytest.mark.parametrize("a_posteriori", [False, True])
def test_95_percent_ellipses_hold_the_truth_95_percent_of_the_time(a_posteriori):
    """With three degrees of freedom, the chi-square factor on an estimated variance would give 80 %."""
    inside, runs = 0, 400
    for seed in range(runs):
        survey = Survey({"A": (0, 0), "B": (200, 20), "C": (90, 260), "P": (80, 60)}, "ABC", seed).sight("P", "ABC")
        result = adjust(survey.network(), Options(a_posteriori=a_posteriori))
        polygon = result.points.ellipses[[3]].polygons(
            result.points.coordinates[[3]] - survey.truth[3], result.confidence_factor
        )[0]
        inside += polygon.contains(Point(0, 0))
    assert abs(inside / runs - 0.95) < 3 * math.sqrt(0.95 * 0.05 / runs)
