import cmath
import math

import numpy as np
import pytest

from cadastral_adjustment.algorithms.acceptance.traverses import close_traverses
from cadastral_adjustment.algorithms.errors import SurveyError
from cadastral_adjustment.algorithms.network.reduction import Grid
from cadastral_adjustment.plugin.rules.misclosures import check_traverses
from cadastral_adjustment.plugin.rules.rule import Limit
from support.surveys import GON, Survey, lattice

PLACES = {
    "R": (-200, 150),
    "A": (0, 0),
    "1": (120, 50, 9),
    "2": (150, 200, 30),
    "3": (330, 180),
    "B": (400, 300),
    "S": (700, 250),
}


def traverse(order="RA123BS", fixed="RABS", kinds=("distance",), **errors):
    """Without noise. `errors` are angle_2=... for the angle at 2, and leg_12=... for that length."""
    survey = Survey(PLACES, list(fixed), noise=0)
    for back, here, fore in zip(order, order[1:], order[2:]):
        survey.add("direction", here, back)
        survey.add("direction", here, fore, error=errors.get(f"angle_{here}", 0))
    for start, end in dict.fromkeys(zip(order, order[1:])):
        for kind in kinds if not {start, end} & set("RS") else ():
            survey.add(kind, start, end, error=errors.get(f"leg_{start}{end}", 0), heights=(1.5, 2.1))
    return survey


def closed(survey, named=(), **options):
    network = survey.network(None)
    found = close_traverses(network, [list(route) for route in named], **options)
    return check_traverses(found, network.points.ids, Limit(15, 100), 0.01 * GON)


def vector(start, end):
    return complex(PLACES[end][1] - PLACES[start][1], PLACES[end][0] - PLACES[start][0])


@pytest.mark.parametrize("kinds", [("distance",), ("slope_distance", "zenith")])
def test_a_faultless_traverse_closes(kinds):
    check = closed(traverse(kinds=kinds))
    (closure,), length = check.closures, sum(abs(vector(*leg)) for leg in ("A1", "12", "23", "3B"))
    assert check.names.tolist() == ["A-1-2-3-B"] and abs(closure.gap) < 1e-8 and abs(closure.angular) < 1e-10
    assert (closure.angles, check.limits[0]) == (5, pytest.approx(0.015 + length * 1e-4)) and not check.findings


def test_a_long_leg_is_the_gap_and_is_named():
    check = closed(traverse(leg_12=0.3))
    assert check.closures[0].gap == pytest.approx(0.3 * vector("1", "2") / abs(vector("1", "2")))
    assert str(check.findings[0]).endswith("One wrong length would explain it: 1-2.") and check.findings[0].points == (
        "1",
        "2",
        "3",
    )


@pytest.mark.parametrize("station", "A23B")
def test_a_wrong_angle_swings_the_end_and_is_named(station):
    check = closed(traverse(**{f"angle_{station}": 0.2 * GON}))
    assert check.closures[0].angular == pytest.approx(0.2 * GON) and check.verdicts.verdict[0] == "fail"
    assert check.closures[0].gap == pytest.approx(
        vector(station, "B") * (1 - cmath.rect(1, -0.2 * GON)) * cmath.rect(1, 0.2 * GON), abs=1e-7
    )
    assert str(check.findings[0]).endswith(f"at: {station}.")


def test_balancing_undoes_an_error_that_all_angles_share():
    survey = traverse(**{f"angle_{station}": 0.004 * GON for station in "A123B"})
    assert abs(closed(survey).closures[0].gap) > 0.05 and abs(closed(survey, balance=True).closures[0].gap) < 1e-8


def test_one_backsight_orients_and_none_checks_the_length_alone():
    one = closed(traverse("A123BS", leg_12=0.3)).closures[0]
    assert one.oriented and abs(one.gap) == pytest.approx(0.3) and math.isnan(one.angular)
    none = closed(traverse("A123B", leg_12=0.3)).closures[0]
    stretched = abs(vector("A", "B") + 0.3 * vector("1", "2") / abs(vector("1", "2")))
    assert closed(traverse("A123B")).verdicts.reason[0] == "closure_length_only"
    assert not none.oriented and abs(none.gap) == pytest.approx(stretched - abs(vector("A", "B")))


@pytest.mark.parametrize(("order", "angles"), [("3A123A", 4), ("23A12", 0)])
def test_a_loop_needs_no_control_and_may_lack_an_angle(order, angles):
    closure = closed(traverse(order, fixed="", leg_12=0.3), ["A123A"] * (not angles)).closures[0]
    assert (abs(closure.gap), closure.angles, closure.oriented) == (pytest.approx(0.3), angles, False)


def test_azimuths_angles_and_further_sets_serve_too():
    survey = Survey(PLACES, ["A", "B"], noise=0)
    for start, end in ("A1", "12", "23", "3B"):
        survey.add("distance", start, end)
    survey.add("azimuth", "A", "R")
    survey.add("angle", "A", "1", "R")
    survey.sight("1", "AS", ["direction"]).sight("1", "2S", ["direction"], set=1).sight("2", "13", ["direction"])
    survey.add("direction", "2", "3", error=0.002 * GON)
    survey.add("angle", "3", "2", "B")
    survey.add("azimuth", "B", "3")
    closure = closed(survey).closures[0]
    assert (closure.angular, closure.angles) == (pytest.approx(0.001 * GON), 4)
    assert abs(closure.gap) == pytest.approx(abs(vector("2", "3")) * 0.001 * GON)


def test_every_leg_of_a_network_is_on_a_short_route():
    survey = lattice(6, noise=0, reach=135)
    check = closed(survey)
    legs = {frozenset((row["station"], row["target"])) for row in survey.rows}
    assert len(check.names) == len(legs) - 33 and max(abs(closure.gap) for closure in check.closures) < 1e-7
    assert np.median([len(closure.legs) for closure in check.closures]) <= 4
    for row in np.random.default_rng(0).choice([row for row in survey.rows if row["sd"] == 0.003], 8):
        row["value"] += 0.5
        assert "fail" in closed(survey).verdicts.verdict
        row["value"] -= 0.5


def test_an_open_traverse_is_named_and_a_side_shot_is_not():
    survey = traverse("3A123A", fixed="").sight("3", "BR").sight("B", "3S")
    assert [(finding.kind, finding.points) for finding in closed(survey).findings] == [("traverse_open", ("B",))]


def test_a_route_can_be_named_in_either_direction():
    assert closed(traverse(leg_12=0.3), ["B321A"]).closures[0].gap == pytest.approx(
        -closed(traverse(leg_12=0.3)).closures[0].gap
    )


@pytest.mark.parametrize(
    ("order", "named", "message"),
    [
        ("RA123", [], "No traverse closes"),
        ("RA123B", ["A1X"], "'X'"),
        ("RA123B", ["A12"], "does not close"),
        ("RA123B", ["A23B"], "from A to 2"),
    ],
)
def test_refusals(order, named, message):
    with pytest.raises(SurveyError, match=message):
        closed(traverse(order), named)


def test_a_loop_from_control_is_oriented_by_its_backsight():
    closure = closed(traverse("3A123A", fixed="AR", leg_12=0.3).sight("A", "R", ["direction"])).closures[0]
    assert closure.oriented and closure.gap == pytest.approx(0.3 * vector("1", "2") / abs(vector("1", "2")))


def test_ground_distances_close_on_the_grid_once_they_are_reduced():
    """On a central meridian of UTM the scale is 0.9996."""
    survey = Survey({"A": (0, 0), "B": (0, 1000)}, ["A", "B"], noise=0, origin=np.array([500_000, 5_200_000, 0]))
    survey.add("distance", "A", "B", error=1000 / 0.9996 - 1000)
    assert abs(closed(survey, grid=Grid("EPSG:32632"), reduce=True).closures[0].gap) < 5e-4
    assert "change a misclosure by 400 mm" in str(closed(survey, grid=Grid("EPSG:32632")).findings[-1])
