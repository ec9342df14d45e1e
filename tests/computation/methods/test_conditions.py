from collections import Counter

import numpy as np
import pytest

from cadastral_adjustment.algorithms.conditions import adjust as conditions
from cadastral_adjustment.algorithms.conditions.adjust import adjust_by_conditions
from cadastral_adjustment.algorithms.conditions.methods import Method
from cadastral_adjustment.algorithms.errors import SurveyError
from cadastral_adjustment.algorithms.network.model import Use
from support.oracle import dense_adjustment
from support.surveys import GON, Survey, lattice, mixed


def traverse(closing="D", oriented=True, noise=1.0):
    places = {
        "A": (-100, 80),
        "B": (0, 0),
        "P": (110, 30),
        "Q": (200, -40),
        "R": (310, 20),
        "D": (400, -10),
        "E": (480, 90),
    }
    survey, names = Survey(places, "ABDE", noise=noise), "BPQR" + closing
    for back, at, ahead in zip(names, names[1:], names[2:]):
        survey.sight(at, back + ahead, ["direction"])
    for start, end in zip(names, names[1:]):
        survey.add("distance", start, end)
    if oriented:
        survey.sight("B", "AP" + "R" * (closing == "B"), ["direction"])
    return survey.sight("D", "RE", ["direction"]) if oriented and closing == "D" else survey


def with_exact_rows(survey):
    survey.add("distance", "P1", "P7", use="exact"), survey.add("angle", "P4", "P5", "P3", use="exact")
    return survey


SURVEYS = {
    "plane": lambda: lattice(4),
    "triangulation": lambda: lattice(4, kinds=["direction"]),
    "trilateration": lambda: lattice(4, kinds=["distance"]),
    "levelling": lambda: lattice(4, kinds=["height_difference"]),
    "mixed": lambda: mixed(0),
    "traverse": traverse,
    "exact": lambda: with_exact_rows(lattice(3)),
}


@pytest.mark.parametrize("method", Method)
@pytest.mark.parametrize("name", SURVEYS)
def test_each_method_equals_the_dense_adjustment_by_coordinates(name, method):
    survey = SURVEYS[name]()
    network = survey.network(weighted=["P0"]) if name == "mixed" else survey.network()
    result, dense = adjust_by_conditions(network, method=method), dense_adjustment(network, survey.truth)
    rows, observed = result.observations, result.rows.use == Use.OBSERVED
    assert result.degrees_of_freedom == dense.degrees_of_freedom
    assert np.allclose(rows.residual[observed] / rows.sd[observed], dense.residuals / rows.sd[observed], atol=1e-3)
    assert np.allclose(rows.redundancy[observed], dense.redundancy, atol=1e-4)
    assert result.sigma0_ratio**2 == pytest.approx(dense.square_sum / dense.degrees_of_freedom, rel=1e-4)
    assert 0.3 < np.sqrt(np.mean((result.misclosures / result.sd) ** 2)) < 2


@pytest.mark.parametrize(
    ("survey", "kinds"),
    [
        (traverse(), {"traverse angle": 1, "traverse east": 1, "traverse north": 1}),
        (traverse(oriented=False), {"traverse length": 1}),
        (traverse("B"), {"traverse angle": 1, "traverse east": 1, "traverse north": 1}),
        (lattice(2, kinds=["height_difference"], fixed=["P0"]), {"forward and back": 6, "levelling loop": 3}),
        (lattice(2, kinds=["direction"], fixed=[]), {"triangle": 3, "side": 1}),
        (lattice(2, kinds=["distance"], fixed=[]), {"forward and back": 6, "numeric": 1}),
    ],
)
def test_figures_are_named(survey, kinds):
    assert Counter(condition.kind for condition in adjust_by_conditions(survey.network()).conditions) == kinds


def test_a_misclosure_is_the_error_that_was_put_in():
    survey = traverse(noise=0)
    survey.rows[3]["value"] += 0.03 * GON
    result = adjust_by_conditions(survey.network(start=None))
    assert result.conditions[0].kind == "traverse angle" and not result.passed[0]
    assert (abs(result.misclosures[0]), result.sd[0]) == pytest.approx((0.03 * GON, 1e-3 * GON * np.sqrt(10)))


def test_the_size_limit(monkeypatch):
    assert conditions.MOST_OBSERVATIONS >= 3000
    monkeypatch.setattr(conditions, "MOST_OBSERVATIONS", 20)
    with pytest.raises(SurveyError, match="at most 20 observations"):
        adjust_by_conditions(lattice(3).network())
