"""The figures printed by Ansermet (1953, 1956, 1962) and Sporrer (1912)."""

import math

import numpy as np
import pytest

from cadastral_adjustment.algorithms.adjustment.options import Options
from cadastral_adjustment.algorithms.cadastre.lines import compute_lines
from cadastral_adjustment.algorithms.conditions.adjust import adjust_by_conditions
from cadastral_adjustment.algorithms.conditions.methods import Method
from cadastral_adjustment.algorithms.network.projection import line_factors
from cadastral_adjustment.algorithms.survey.adjust import adjust
from cadastral_adjustment.algorithms.survey.control import check_control
from support.surveys import GON, Survey

SECOND, CENTESIMAL = math.radians(1 / 3600), GON / 1e4


def around(directions, length, centre=(0, 0)):
    return {name: (centre[0] - length * east, centre[1] - length * north) for name, (east, north) in directions.items()}


def test_1953_one_point():
    survey = Survey(
        around({"A": (0.8, 0.6), "B": (0.6, -0.8), "C": (-1, 0), "D": (0, 1)}, 6366) | {"P": (0, 0)}, "ABCD"
    )
    for name, weight in zip("ABCD", (2, 2, 3, 4)):
        survey.add("azimuth", name, "P", sd=math.sqrt(10 / weight) * CENTESIMAL)
    result = adjust(survey.network())
    ellipse = result.points.ellipses[4]
    assert np.array([ellipse.major, ellipse.minor, ellipse.orthoptic_radius]) ** 2 * 1e4 == pytest.approx(
        [2.00, 1.67, 3.67], abs=0.005
    )
    assert (1 - result.observations.redundancy[:2]) / 2 == pytest.approx([0.188, 0.179], abs=5e-4)
    assert result.weight_check == pytest.approx(2)


def test_1953_two_stages():
    places = around({"A": (0.8, 0.6), "B": (0.8, -0.6)}, 2063) | around(
        {"C": (-0.8, -0.6), "D": (-0.8, 0.6)}, 2063, (900, 0)
    )
    survey = Survey(places | {"P": (0, 0), "Q": (900, 0)}, "ABCD")
    for first, second, point in ("ABP", "CDQ"):
        survey.sight(first, point, ["azimuth"], sd=2 * SECOND / math.sqrt(2)).sight(
            second, point, ["azimuth"], sd=2 * SECOND / math.sqrt(2)
        )
        survey.add("angle", point, second, first, sd=2 * SECOND)
    survey.add("distance", "P", "Q", use="exact")
    result = adjust(survey.network())
    assert 1 - result.first_stage.redundancy[:6] == pytest.approx([0.75, 0.75, 0.5] * 2, abs=1e-3)
    assert 1 - result.observations.redundancy[:6] == pytest.approx([0.625, 0.625, 0.25] * 2, abs=1e-3)
    assert (result.first_stage.weight_check, result.weight_check) == pytest.approx((4, 3))
    assert np.sqrt(result.first_stage.covariance[4].diagonal()[:2]) * 100 == pytest.approx([1.17, 1.25], abs=0.01)
    assert result.points.sd[4, :2] * 100 == pytest.approx([0.83, 1.25], abs=0.005)
    assert result.points.ellipses.orthoptic_radius[4] * 100 == pytest.approx(1.50, abs=0.005)


def test_1953_arc_to_chord_in_the_south_of_ticino():
    start = np.array([1_076_000 + 2_720_000j])
    assert abs(line_factors("EPSG:2056", start, start + 4000j).arc_to_chord[0]) / CENTESIMAL == pytest.approx(
        4, abs=0.2
    )


def fan():
    survey = Survey(
        {"A": (0, 0), "B": (-744.52, -1473.07), "C": (1204.47, -1129.14), "P": (-1103.4, 559.1), "Q": (845.2, 903.3)},
        "ABC",
    )
    for station, target, reference in ("PBA", "PAQ", "QPA", "QAC", "APB", "AQP", "ACQ"):
        survey.add("angle", station, target, reference, sd=2 * SECOND)
    survey.add("angle", "C", "Q", "A", use="derived")
    return survey


@pytest.mark.parametrize("method", [None, *Method])
def test_1956_weights_of_the_fan(method):
    result = adjust(fan().network()) if method is None else adjust_by_conditions(fan().network(), method=method)
    expected = [0.726, 0.512, 0.512, 0.726, 0.512, 0.500, 0.512, 0.886]
    assert (result.observations.sd_adjusted / (2 * SECOND)) ** 2 == pytest.approx(expected, abs=0.0015)
    assert result.weight_check == pytest.approx(4)


def test_1956_the_fan_has_a_station_a_triangle_and_a_side_condition():
    result = adjust_by_conditions(fan().network())
    found = {condition.kind: rows.tolist() for condition, rows in zip(result.conditions, result.members)}
    assert len(result.conditions) == 3 and found == {
        "station": [4, 5, 6],
        "triangle": [1, 2, 5],
        "side": [0, 1, 2, 3, 4, 6],
    }


def test_1956_tangent_pairs_of_the_ellipse():
    """The paper cuts the cofactor 0.886 to 0.88 and the product 18.77 to 18.7; unrounded it is 18.83."""
    survey = fan()
    covariance = adjust(survey.network()).points.covariance[4, :2, :2]
    a, c, p = survey.truth[[0, 2, 4], :2] @ [1, 1j] - survey.truth[0, :2] @ [1, 1j]
    centre = (abs(c) ** 2 * p - abs(p) ** 2 * c) / (
        np.conj(c) * p - np.conj(p) * c
    )  # of the circle through A, C and P'
    normals = [np.array([value.real, value.imag]) / abs(value) for value in (1j * (p - a), 1j * (p - c), p - centre)]
    assert [math.sqrt(normal @ covariance @ normal) * 1e3 for normal in normals] == pytest.approx(
        [8.6, 18.7, 12.7], abs=0.15
    )


def test_1962_pair_of_points_on_control_with_errors():
    near = {"1": (0.966, 0.259), "2": (0.5, 0.866), "3": (-0.259, 0.966), "4": (-0.866, 0.5)}
    far = {"5": (0.766, 0.643), "6": (-0.94, 0.342), "7": (0.174, -0.985)}
    survey = Survey(around(near, 1000) | around(far, 1000, (0, -800)) | {"P": (0, 0), "Q": (0, -800)})
    survey.sight("P", near, ["distance"], sd=0.006).sight("Q", far, ["distance"], sd=0.006).add(
        "distance", "P", "Q", sd=0.01
    )
    network, weights = survey.network(weighted=list("1234567")), np.array([1.25, 1.4, 1.25, 1.4, 1.2, 1.2, 1.2])
    network.points.sd[:7], network.points.correlation[:] = np.sqrt(1e-4 / weights - 0.006**2)[:, None], 0
    result = adjust(network, Options(hold_control=True))
    assert (0.01 / result.observations.sd[:7]) ** 2 == pytest.approx(weights)
    assert (result.points.sd[7:, 1::-1].ravel() / 0.01) ** 2 == pytest.approx([0.304, 0.377, 0.397, 0.556], abs=0.0015)


def test_1962_binary_combinations():
    survey = Survey(
        around({"1": (-0.8, 0.6), "2": (0.6, 0.8), "3": (0.6, -0.8), "4": (-0.8, -0.6)}, 1000) | {"P": (0, 0)}, "1234"
    )
    for first, second in ("12", "13", "14", "23", "24", "34"):
        survey.add("angle", "P", second, first)
    assert 1 - adjust(survey.network()).observations.redundancy == pytest.approx(
        [0.255, 0.495, 0.18, 0.32, 0.495, 0.255], abs=0.001
    )


def test_1962_pairwise_intersections_point_to_the_faulty_control():
    survey = Survey(
        around({"1": (0.6, 0.8), "2": (0.99, 0.141), "3": (0.8, -0.6), "4": (0.141, -0.99)}, 1000) | {"P": (0, 0)},
        "1234",
        noise=0,
    )
    network = survey.sight("P", "1234", ["distance"]).network()
    network.points.coordinates[3, 1] += 0.06
    check = check_control(network)
    found = check.intersections
    assert check.suspects == [3] and found.weight * 4 == pytest.approx([0.5, 1, 0.5, 0.5, 1, 0.5], abs=0.002)
    assert np.allclose(found.weight @ found.places, adjust(network).points.coordinates[4, :2], 0, 1e-6)
    assert np.allclose(found.places[found.second != "o3"], survey.truth[4, :2], 0, 1e-5)


def test_sporrer_1912():
    survey = Survey({"48": (-96812.82, -61129.71), "48b": (-96797.70, -61220.07)}, ["48", "48b"], origin=np.zeros(3))
    survey.add("chainage", "48", "48b", "48b")
    network = survey.network()
    network.observations.value[0] = 91.59
    (line,) = compute_lines(network, np.ones(2, bool)).lines
    assert (line.factors.imag, line.factors.real, line.f) == pytest.approx((0.16508, -0.98657, 0.00057), abs=5e-6)
    assert (line.misclosure, line.computed) == pytest.approx((-0.026, 91.616), abs=5e-4)
    assert line.decimals == 4 and line.passed and not line.blind
