import math

import numpy as np
import pytest

from cadastral_adjustment.algorithms.acceptance.differences import Statistics, best_fit, class_test, match_by_place


@pytest.mark.parametrize(
    ("centimetres", "printed"), [(5, (5.63, 13.61, 20.42)), (10, (11.25, 27.23, 40.84)), (20, (22.50, 54.45, 81.68))]
)
def test_the_french_limits_are_those_that_the_instruction_prints(centimetres, printed):
    found = class_test(np.ones(9), centimetres, 2, 2.0)
    assert (found.mean_limit, found.threshold, found.ceiling) == pytest.approx(printed, abs=0.00501)


def test_the_number_allowed_over_the_threshold_rises_where_the_instruction_says():
    allowed = [class_test(np.ones(count), 1, 2, 2.0).allowed for count in range(1, 430)]
    assert allowed[0] == 0 and (np.flatnonzero(np.diff(allowed)) + 2).tolist() == [
        5,
        14,
        45,
        86,
        133,
        185,
        241,
        299,
        360,
        423,
    ]


@pytest.mark.parametrize(
    ("distances", "conditions"),
    [
        ([1] * 9 + [40], (True, True, True)),  # the RMS is 12.7: it is the mean that counts
        ([11.3] * 10, (False, True, True)),
        ([1] * 8 + [28, 28], (True, False, True)),
        ([1] * 9 + [41], (True, True, False)),
    ],
)
def test_each_french_condition_can_fail_alone(distances, conditions):
    assert class_test(np.array(distances, float), 10, 2, 2.0).conditions == conditions


def test_heights_and_better_checks_have_other_french_limits():
    assert class_test(np.ones(9), 10, 1, 5.0).threshold == pytest.approx(3.23 * 10 * 1.02)


@pytest.mark.parametrize("north", [1.0, 0.7])
def test_nssda_holds_95_percent(north):
    differences = np.random.default_rng(0).normal(size=(100_000, 3)) * [1, north, 3]
    found = Statistics.of(differences)
    assert (np.hypot(*differences[:, :2].T) < found.nssda).mean() == pytest.approx(
        0.95, abs=0.003 if north == 1 else 0.012
    )
    assert (np.abs(differences[:, 2]) < found.nssda_height).mean() == pytest.approx(0.95, abs=0.003)
    assert math.isnan(Statistics.of(differences * [1, 0.55, 1]).nssda)


def test_a_common_shift_is_found_at_its_stated_rate():
    samples = np.random.default_rng(1).normal(size=(2000, 6, 3))
    assert np.mean([Statistics.of(sample).shifted([0, 1], 0.05) for sample in samples]) == pytest.approx(
        0.05, abs=0.015
    )
    assert Statistics.of(samples[0] + 5).shifted([2], 0.001)


def test_the_internal_fit_takes_out_shift_and_rotation_but_no_scale():
    square = np.array([[100, 0, 1], [0, 100, 2], [-100, 0, 3], [0, -100, 4.0]])
    turn = np.array([[math.cos(0.3), -math.sin(0.3), 0], [math.sin(0.3), math.cos(0.3), 0], [0, 0, 1]])
    checked = square * [1.001, 1.001, 1] @ turn + [2.6e6, 1.2e6, 7]
    rigid, similar = best_fit(square, checked, False), best_fit(square, checked, True)
    assert np.linalg.norm(rigid.differences, axis=1) == pytest.approx([0.1] * 4) and rigid.rotation == pytest.approx(
        0.3
    )
    assert np.abs(similar.differences).max() < 1e-8 and similar.scale == pytest.approx(0.001)


def test_matching_by_place():
    vertices = np.array([[0, 0], [0, 0], [10, 0], [10.5, 0], [20, 0], [np.nan, np.nan]])
    checks = np.array([[0.1, 0], [10.2, 0], [20.3, 0], [20.1, 0], [20.2, 0], [31.5, 0]])
    found = match_by_place(vertices, checks, np.array(list("abcdde")), 1.0)
    assert found.partner.tolist() == [0, 2, -1, 4, 4, -1] and np.flatnonzero(found.ambiguous).tolist() == [1]
