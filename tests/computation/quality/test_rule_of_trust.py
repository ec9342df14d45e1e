import numpy as np
import pytest

from cadastral_adjustment.algorithms.findings import Scope, Shifts, fault, note, warning
from cadastral_adjustment.algorithms.trust import decide_trust

IDS = np.array(["A", "B", "C"], object)
SD = np.array([[0.003, 0.004, 0.010]] * 3)  # 5 mm in the plane


@pytest.mark.parametrize(
    ("finding", "expected"),
    [
        (note("x", points="A"), [True, True, True]),
        (warning("x", points="A"), [True, True, True]),
        (fault("x", points="A"), [False, False, False]),
        (fault("x", points="B", reach=Scope.NAMED), [True, False, True]),
        (fault("x", reach=Shifts(np.array([0.0024, 0.0026, np.inf]), np.zeros(3))), [True, False, False]),
        (fault("x", reach=Shifts(np.zeros(3), np.array([0.0049, 0.0051, np.nan]))), [True, False, True]),
    ],
)
def test_a_finding_costs_the_points_within_its_reach(finding, expected):
    trust = decide_trust([finding], IDS, np.zeros((3, 2)), SD)
    assert trust.trusted.tolist() == expected and trust.whole == all(expected)


def test_an_undetermined_point_is_not_trusted_and_costs_the_others_nothing():
    trust = decide_trust([], IDS, np.zeros((3, 2)), SD, np.array([True, False, True]))
    assert trust.trusted.tolist() == [True, False, True] and trust.whole
