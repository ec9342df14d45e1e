"""Conditions with more ends, the rotations of plans, and azimuth marks, in whole adjustments."""

import numpy as np
import pytest

from cadastral_adjustment.algorithms.adjustment.datum.determination import find_start
from cadastral_adjustment.algorithms.adjustment.options import Options
from cadastral_adjustment.algorithms.adjustment.problem import pose
from cadastral_adjustment.algorithms.conditions.adjust import adjust_by_conditions
from cadastral_adjustment.algorithms.errors import SurveyError
from cadastral_adjustment.algorithms.network.marks import azimuth_marks
from cadastral_adjustment.algorithms.network.model import Kind, Network, Observations, Points, Role, Use
from cadastral_adjustment.algorithms.progress import Progress
from cadastral_adjustment.algorithms.survey.adjust import adjust
from cadastral_adjustment.algorithms.survey.plan import plan
from support.surveys import Survey

PLOT = np.array([(0, 0), (40, 0), (40, 30), (0, 30), (-5, 15.0)])  # all on one circle
FIGURES = [
    (Kind.PARALLEL, (0, 1, 2, 3), 0.0),
    (Kind.WIDTH, (0, 1, 3, 2), 30.0),
    (Kind.EQUAL_LENGTH, (0, 1, 2, 3), 0.0),
    (Kind.ON_CIRCLE, (0, 4, 2, 3), 0.0),
    (Kind.AREA, (0, 1, 2, 3, 4), 1275.0),
]


def digitised(kind, ends, value, **columns):
    points = Points.named(list("ABCDE"))
    points.coordinates[:, :2] = PLOT + 2e6 + np.random.default_rng(4).normal(0, 0.05, PLOT.shape)
    points.roles[:, 0], points.sd[:, :2] = Role.WEIGHTED, 0.05
    named = dict(zip(("station", "target", "reference"), ends))
    return Network(points, Observations.build(["c"], kind=kind, value=value, further=[ends[3:]], **named, **columns))


@pytest.mark.parametrize(("kind", "ends", "value"), FIGURES)
def test_a_figure_holds_exactly_or_by_its_weight(kind, ends, value):
    derived = digitised(kind, ends, np.nan, use=Use.DERIVED)
    derived.observations += Observations.build(["d"], kind=Kind.DISTANCE, station=0, target=2, value=50, sd=100.0)
    free = adjust(derived).observations
    gap, sd = free.adjusted[0] - value, free.sd_adjusted[0]
    assert 0.01 * sd < abs(gap) < 4 * sd
    exact = adjust(digitised(kind, ends, value, use=Use.EXACT))
    assert exact.observations.adjusted[0] == pytest.approx(value, abs=1e-6)
    assert (exact.degrees_of_freedom, exact.sigma0_ratio) == (1, pytest.approx(abs(gap) / sd, rel=0.02))
    assert adjust_by_conditions(exact.network).disagreement(exact) < 0.01
    assert plan(exact.network).points.sd[:, :2] == pytest.approx(exact.points.sd[:, :2], rel=0.01)
    # Two equally good values meet halfway.
    weighted = adjust(digitised(kind, ends, value, sd=sd)).observations
    assert (weighted.residual[0], weighted.redundancy[0]) == pytest.approx((gap / 2, 0.5), rel=0.02)


def test_an_area_between_held_corners_takes_all_their_errors():
    network = digitised(Kind.AREA, (0, 1, 2, 3), 1200.0, sd=1.0)
    network.observations += Observations.build(["e", "n"], kind=[Kind.EAST, Kind.NORTH], target=4, value=2e6, sd=0.1)
    network.points.roles[4] = Role.NEW
    sd = adjust(network, Options(hold_control=True)).observations.sd[0]
    assert sd**2 == pytest.approx(1 + 0.05**2 * 50**2, rel=0.01)


def plans(turns, fixed="AD", start=None):
    survey = Survey(
        dict(zip("ABCDEF", [(0, 100), (60, 50), (80, -50), (0, -110), (-90, -40), (-110, 40)])), fixed, noise=0
    )
    for number, (station, target) in enumerate(zip("ABCDEF", "BCDEFA")):
        survey.add("azimuth", station, target, error=turns[number // 3], group=f"plan {number // 3}")
        survey.add("distance", station, target)
    return survey, survey.network(start)


@pytest.mark.parametrize("turns", [(0.002, -0.001), (2.5, -1.4)])
def test_each_plan_has_its_own_meridian(turns):
    survey, network = plans(turns)
    result = adjust(network, Options(azimuth_rotation=True))
    assert result.points.coordinates[:, :2] == pytest.approx(survey.truth[:, :2], abs=1e-6, rel=0)
    assert [item.value for item in result.parameters] == pytest.approx(turns) and result.degrees_of_freedom == 2


def test_turning_plans_give_no_datum():
    with pytest.raises(SurveyError, match="nothing holds its rotation"):
        adjust(plans((0.01, 0.02), "A", 0.05)[1], Options(azimuth_rotation=True))
    result = adjust(plans((0.01, 0.02), "A", 0.05)[1], Options(azimuth_rotation=True, free=True))
    first, second = (item.value for item in result.parameters)
    assert second - first == pytest.approx(0.01) and result.defect == 3


def marked(use):
    survey = Survey({"A": (0, 0), "B": (70, 20), "C": (90, -60), "M": (-300, 4000), "N": (150, -90)}, "A", noise=0)
    survey.add("azimuth", "A", "M", use=use)
    survey.add("azimuth", "C", "N", use=use)
    survey.add("angle", "A", "B", "M")
    survey.add("angle", "B", "C", "A")
    survey.sight("C", "BN", ["direction"]).sight("B", "AC", ["distance"])
    return survey


@pytest.mark.parametrize("use", ["exact", "observed"])
def test_an_azimuth_mark_orients_its_station_and_has_no_place(use):
    survey = marked(use)
    result = adjust(survey.network(None))
    assert result.points.coordinates[:3, :2] == pytest.approx(survey.truth[:3, :2], abs=1e-6, rel=0)
    assert result.points.status.tolist() == ["fixed", "adjusted", "adjusted", "mark", "mark"]
    assert np.isnan(result.points.coordinates[3:]).all() and np.isnan(result.points.ellipses.major[3:]).all()
    assert (result.degrees_of_freedom, result.undetermined_count, result.count("uncontrolled")) == (1, 0, 2)
    assert not result.warnings and result.trust.whole and np.nanmax(result.observations.influence) < 0.05
    assert adjust_by_conditions(result.network).disagreement(result) < 0.01
    sketch = result.network.with_points(coordinates=result.points.coordinates)
    assert plan(sketch).points.sd[:3, :2] == pytest.approx(result.points.sd[:3, :2], rel=1e-3)


@pytest.mark.parametrize("more", [("distance", "C", "N"), ("direction", "B", "N"), ("direction", "N", "B")])
def test_a_target_that_more_is_known_of_is_no_mark(more):
    survey = marked("observed")
    survey.add(*more)
    assert azimuth_marks(survey.network(None))[0].tolist() == [survey["M"]]


def test_a_figure_with_an_undetermined_corner_is_unused():
    network = digitised(Kind.AREA, (0, 1, 2, 3, 4), 1275.0, sd=1.0)
    network.points.roles[4] = Role.NEW
    network.observations += Observations.build(["d"], kind=Kind.DISTANCE, station=0, target=2, value=50, sd=0.1)
    result = adjust(network)
    assert result.observations.status[0] == "unused" and result.points.status[4] == "undetermined"


def test_an_area_of_nothing_is_refused():
    with pytest.raises(SurveyError, match="an area must be above 0"):
        adjust(digitised(Kind.AREA, (0, 1, 2), 0.0, sd=1.0))


def test_the_bearings_of_a_plan_give_start_coordinates_backwards_too():
    survey, network = plans((2.5, -1.4))
    problem = pose(network, Options(azimuth_rotation=True))
    assert find_start(problem, Progress()).coordinates[:, :2] == pytest.approx(survey.truth[:, :2], abs=1e-3, rel=0)
