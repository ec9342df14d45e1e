import numpy as np
import pytest

from cadastral_adjustment.algorithms import threads
from cadastral_adjustment.algorithms.adjustment.options import Options
from cadastral_adjustment.algorithms.errors import Cancelled, SurveyError
from cadastral_adjustment.algorithms.network import validation
from cadastral_adjustment.algorithms.network.equations import ANGULAR
from cadastral_adjustment.algorithms.network.instrument import Instrument
from cadastral_adjustment.algorithms.network.model import Role
from cadastral_adjustment.algorithms.network.units import AngleUnit
from cadastral_adjustment.algorithms.progress import Progress
from cadastral_adjustment.algorithms.survey.adjust import adjust
from support.surveys import GON, Survey, extend, lattice

SPATIAL = ["direction", "slope_distance", "zenith"]


@pytest.mark.parametrize("start", [0.05, None])
@pytest.mark.parametrize(
    ("kinds", "fixed", "free"),
    [
        (["direction", "distance"], [], "position, rotation"),
        (["direction", "distance"], ["P0"], "rotation"),
        (["direction"], ["P0"], "rotation, scale"),
        (["azimuth"], ["P0"], "scale"),
        (["azimuth", "distance"], [], "position"),
        (["height_difference"], [], "height"),
    ],
)
def test_a_missing_datum_is_named(kinds, fixed, free, start):
    with pytest.raises(SurveyError, match=f"nothing holds its {free}\\. "):
        adjust(lattice(3, kinds=kinds, fixed=fixed).network(start))


def loose_parts(survey):
    extend(
        survey,
        Q=(350, 40),
        H1=(-80, 30),
        H2=(-60, 110),
        H3=(-120, 90),
        I1=(900, 0),
        I2=(960, 10),
        I3=(920, 80),
        N=(5, 500),
    )
    survey.sight("P7", ["Q"], ["distance"]).sight("P7", ["Q"], ["distance"])
    survey.sight("H1", ["P1", "H2", "H3"]).sight("H2", ["P1", "H1", "H3"])  # rigid, but hinged on P1
    return survey.sight("I1", ["I2", "I3"]).sight("I2", ["I1", "I3"])


@pytest.mark.parametrize("start", [0.05, None])
@pytest.mark.parametrize("free", [False, True])
@pytest.mark.parametrize("many", [threads.MANY, 0], ids=["one thread", "ordered meanwhile"])
def test_loose_parts_are_set_aside_and_the_rest_is_unaffected(free, start, many, monkeypatch):
    monkeypatch.setattr(threads, "MANY", many)
    sound, result = (
        adjust(survey.network(start), Options(free=free)) for survey in (lattice(3), loose_parts(lattice(3)))
    )
    assert list(result.points.status[9:]) == ["undetermined"] * 8 and np.isnan(result.points.sd[9:]).all()
    assert set(result.observations.status[len(sound.rows) :]) == {"unused"}
    assert np.allclose(result.points.coordinates[:9, :2], sound.points.coordinates[:, :2], 0, 1e-6)
    assert np.allclose(result.points.sd[:9, :2], sound.points.sd[:, :2])
    assert result.degrees_of_freedom == sound.degrees_of_freedom
    assert all(any(name in text for text in result.warnings) for name in ("Q", "H2", "I3", "N"))


def test_a_large_hinged_half_is_found():
    survey = lattice(12, fixed=["P0", "P1"], reach=150)
    left = {survey[name] for name in survey.ids[:48]}
    survey.rows = [
        row
        for row in survey.rows
        if (row["station"] in left) == (row["target"] in left) or row["target"] == 40 and row["station"] > 47
    ]
    status = adjust(survey.network()).points.status
    assert set(status[48:]) == {"undetermined"} and "undetermined" not in status[:48]


def test_a_resection_on_the_danger_circle_is_undetermined():
    places = {name: (100 * np.sin(angle), 100 * np.cos(angle)) for name, angle in zip("ABCP", (0, 1, 2.2, 4))}
    survey = Survey(places | {"Q": (10, 5)}, "ABC", noise=0).sight("P", "ABC", ["direction"]).sight("Q", "ABC")
    assert list(adjust(survey.network(start=0)).points.status[3:]) == ["undetermined", "adjusted"]


def test_a_long_open_traverse_is_weak_but_determined():
    survey = Survey({f"T{k}": (100 * k, 30 * (k % 2)) for k in range(800)}, ["T0", "T1"])
    for k in range(1, 799):
        survey.sight(f"T{k}", [f"T{k - 1}", f"T{k + 1}"])
    result, arms = adjust(survey.network(start=None)), survey.truth[-1, 0] - survey.truth[1:-1, 0]
    assert result.undetermined_count == 0
    assert result.points.sd[-1, 1] == pytest.approx(1e-3 * GON * np.sqrt(2 * (arms**2).sum()), rel=0.01)


def test_slope_distances_give_a_plane_result_without_any_height():
    survey = lattice(3, kinds=SPATIAL)
    network = survey.network(start=None)
    network.points.coordinates[:, 2] = np.nan
    result = adjust(network)
    assert np.abs(result.points.coordinates - survey.truth)[:, :2].max() < 0.006
    assert np.isnan(result.points.coordinates[:, 2]).all() and np.isnan(result.points.sd[:, 2]).all()
    assert result.undetermined_count == result.count("unused") == 0


def test_a_levelled_island_leaves_the_positions_alone():
    survey = lattice(3).sight("P0", ["P1"], ["height_difference"]).sight("P4", ["P5"], ["height_difference"])
    result = adjust(survey.network())
    assert result.undetermined_count == 0 and list(result.observations.status[-2:]) == ["uncontrolled", "unused"]
    assert np.isnan(result.points.sd[4, 2]) and result.points.sd[1, 2] == pytest.approx(0.003)


def test_a_network_of_fixed_points_alone_is_checked():
    survey = Survey({"A": (0, 0), "B": (30, 40)}, "AB", noise=0)
    survey.add("distance", "A", "B", error=0.006), survey.add("azimuth", "A", "B", use="exact")
    result = adjust(survey.network())
    assert (result.degrees_of_freedom, result.sigma0_ratio) == (1, pytest.approx(2, abs=1e-5))


def test_nothing_redundant_is_never_a_pass():
    result = adjust(
        Survey({"A": (0, 0), "B": (90, 0), "P": (30, 40)}, "AB")
        .sight("A", "B", ["direction"])
        .sight("A", "P")
        .network(),
        Options(a_posteriori=True),
    )
    assert result.sigma0_ratio is None and result.global_test_passed is None
    assert (
        set(result.observations.status) == {"uncontrolled"}
        and result.points.unchecked[2]
        and np.isnan(result.points.influence[2])
    )
    assert result.points.ellipses.major[2] == pytest.approx(0.003)


def test_distances_that_cannot_meet_name_their_point():
    survey = Survey({"A": (0, 0), "B": (100, 0), "P41": (50, 0.5)}, "AB", noise=0)
    survey.add("distance", "A", "P41", error=-0.02), survey.add("distance", "B", "P41", error=-0.02)
    with pytest.raises(SurveyError, match="P41"):
        adjust(survey.network())


@pytest.mark.parametrize("start", [0.05, None])
@pytest.mark.parametrize(("written", "read"), [(1, 0), (0, 1), (2, 1), (2, 0)])
def test_a_wrong_angle_unit_is_named(written, read, start):
    network, written, read = lattice(3).network(start), AngleUnit(written), AngleUnit(read)
    rows = network.observations
    rows.value = np.where(ANGULAR[rows.kind], read.to_radians(written.from_radians(rows.value)), rows.value)
    with pytest.raises(SurveyError, match=f"fit as {written.label}"):
        adjust(network, Options(angle_unit=read))


@pytest.mark.parametrize("start", [0.05, None])
def test_swapped_axes_are_named(start):
    network = lattice(3).network(start)
    with pytest.raises(SurveyError, match="swapped"):
        adjust(network.with_points(coordinates=network.points.coordinates[:, [1, 0, 2]]))


def test_swapped_axes_on_two_control_points_show_in_the_start_coordinates():
    network = lattice(3, fixed=["P0", "P8"]).network()
    with pytest.raises(SurveyError, match="swapped"):
        adjust(network.with_points(coordinates=network.points.coordinates[:, [1, 0, 2]]))


def test_lengths_in_feet_are_named():
    network = lattice(3).network()
    network.observations.value[network.observations.kind == 2] /= 0.3048
    with pytest.raises(SurveyError, match="as feet"):
        adjust(network)


def test_all_faulty_rows_are_listed_at_once():
    network = lattice(3).network()
    rows = network.observations
    rows.sd[4], rows.value[7], rows.target[9], rows.value[11] = 0, np.nan, rows.station[9], -5
    network.points.roles[4] = Role.WEIGHTED
    with pytest.raises(SurveyError) as error:
        adjust(network)
    assert [line.split(":")[0] for line in sorted(str(error.value).split("\n"))] == [
        *(f"Observation o{row}" for row in (11, 4, 7, 9)),
        "Point P4",
    ]


def test_impossible_correlations_are_refused():
    survey = lattice(3)
    survey.correlations = [(0, 1, 0.9), (1, 2, 0.9), (0, 2, -0.9)]
    with pytest.raises(SurveyError, match="o0, o1, o2 contradict"):
        adjust(survey.network())


def test_a_huge_weight_is_sent_to_exact_rows():
    survey = lattice(3)
    survey.add("distance", "P1", "P5", sd=1e-12)
    with pytest.raises(SurveyError, match="set its use to exact"):
        adjust(survey.network())


def test_the_size_limit(monkeypatch):
    monkeypatch.setattr(validation, "MOST_POINTS", 8)
    with pytest.raises(SurveyError, match="limits are 8 and"):
        adjust(lattice(3).network())


def test_the_instrument_model():
    survey = (
        Survey({"A": (0, 0), "B": (0, 500), "P": (300, 400)}, "AB", noise=0)
        .sight("A", "BP")
        .sight("A", "P", ["height_difference"])
    )
    network = survey.network()
    network.observations.sd[:] = np.nan
    sd = adjust(
        network, Options(instrument=Instrument(direction=2e-5, distance=0.003, ppm=4, centring=0.002, levelling=0.001))
    ).observations.sd
    assert sd[2:] == pytest.approx(
        [np.sqrt(4e-10 + 2 * (0.002 / 500) ** 2), np.sqrt(9 + 4 + 8) * 1e-3, 0.001 * np.sqrt(0.5)]
    )


def test_progress_rises_to_the_end_and_cancel_stops():
    seen = []
    adjust(lattice(5).network(start=None), progress=Progress(seen.append))
    assert len(seen) > 30 and seen[-1] == pytest.approx(1) and (np.diff(seen) > -0.1).all()
    with pytest.raises(Cancelled):
        adjust(lattice(5).network(), progress=Progress(lambda fraction: fraction > 0.3))
