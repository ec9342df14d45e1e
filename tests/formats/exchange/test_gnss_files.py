"""GNSS vectors and positions, in and out."""

from functools import partial

import numpy as np
import pytest

from cadastral_adjustment import SurveyError
from cadastral_adjustment.algorithms.adjustment.options import Options
from cadastral_adjustment.algorithms.network.grid import Grid
from cadastral_adjustment.algorithms.network.model import Kind
from cadastral_adjustment.algorithms.network.units import ARC_SECOND, DEGREE
from cadastral_adjustment.algorithms.progress import Progress
from cadastral_adjustment.algorithms.survey.adjust import adjust
from cadastral_adjustment.plugin.exchange.sketch import sketch
from cadastral_adjustment.plugin.exchange.writers.gama import gama_xml
from support import gnss_files as given
from support.gnss_files import COVARIANCE, CRS, MARKS
from support.importing import adjusted, fixed, kinds, near, read

WRITERS = {name: getattr(given, name) for name in ("rw5", "jobxml", "landxml", "starnet", "dynaml", "rtklib")}
WRITERS |= {form: partial(given.rtklib, form) for form in ("latitude(deg)", "e-baseline(m)")}


def covariance(network):
    pairs, sd = network.correlations, network.observations.sd
    matrix = np.eye(len(sd))
    matrix[pairs.first, pairs.second] = matrix[pairs.second, pairs.first] = pairs.coefficient
    return matrix * np.outer(sd, sd)


@pytest.mark.parametrize("name", WRITERS)
def test_a_vector_gives_the_true_point_and_keeps_its_covariance(name):
    imported = read(WRITERS[name](), crs=CRS, vectors=True)
    assert fixed(imported) == {"BASE"} and not imported.warnings and near(adjusted(imported, CRS), MARKS, 1e-4)
    assert np.allclose(covariance(imported.network), COVARIANCE, 1e-6, 0)
    drawn = dict(zip(imported.network.points.ids, sketch(imported.network, CRS, Progress()).coordinates))
    assert near(drawn, {"ROVR": MARKS["ROVR"][:2]}, 0.01)


def test_the_controllers_coordinates_are_observations_and_bring_its_geoid():
    text, wanted = given.rw5(geoid=48.0), {"ROVR": np.subtract(MARKS["ROVR"], (0, 0, 48))}
    imported = read(text)
    assert imported.network.observations.sd == pytest.approx([0.014 / 2**0.5, 0.014 / 2**0.5, 0.02])
    assert "ROVR" not in fixed(imported) and near(adjusted(imported), wanted, 1e-6)
    assert read(text, crs=CRS, vectors=True).network.points.geoid == pytest.approx([48, 48], abs=1e-5)


def test_a_float_solution_is_not_trusted():
    assert not read(given.rw5(status="FLOAT")).observation_columns["trusted"].any()


def test_vectors_ask_for_a_crs():
    assert "gnss_needs_crs" in kinds(read(given.rtklib()))


def test_a_track_is_refused():
    with pytest.raises(SurveyError, match="moving receiver"):
        read(given.rtklib().replace("static", "kinematic").replace(" 2 7 1 1 1", " 1 7 .01 .01 .01"))


def test_starnet_factors_act_in_the_horizon():
    network = read(given.starnet().replace("G0", ".GPS FACTOR 2 VERT 3\nG0"), crs=CRS).network
    axes = given.horizon("BASE")
    ratios = np.diag(axes @ covariance(network) @ axes.T) / np.diag(axes @ COVARIANCE @ axes.T)
    assert ratios == pytest.approx([4, 4, 9])


def test_dynadjust_station_and_measurement_files_with_a_cluster():
    imported = read(given.dna_stations(), given.dna_cluster(), crs=CRS)
    assert fixed(imported) == {"BASE"} and not imported.warnings and near(adjusted(imported, CRS), MARKS, 1e-4)
    assert np.allclose(covariance(imported.network), np.kron([[1, 0.5], [0.5, 1]], COVARIANCE), 1e-9, 0)


def test_dynadjust_terrestrial_records():
    def line(kind, names, linear="", angle=("", "", ""), rest=""):
        return "{:<2}{:<20}{:<20}{:<20}{:>14}{:>4}{:>2}{:>8}".format(kind, *names, linear, *angle) + rest

    lines = [
        "!#=DNA 3.01 MSR",
        line("S", "AB ", "50.5", rest="    0.003  1.500  1.600"),
        line("D", "AB1", angle=("10", "00", "00.0"), rest="    2.000"),
        line("D", "  C", angle=("40", "30", "36.0"), rest="    2.000"),
        line("Z*", "AB ", angle=("-0", "30", "00.0"), rest="    5.000"),
        line("M", "AB ", "50"),
    ]
    imported = read("\n".join(lines))
    rows = imported.network.observations
    assert list(rows.kind) == [Kind.SLOPE_DISTANCE, Kind.DIRECTION, Kind.DIRECTION, Kind.VERTICAL_ANGLE]
    assert rows.value == pytest.approx([50.5, 10 * DEGREE, 40.51 * DEGREE, -0.5 * DEGREE]) and imported.skipped == 1
    assert rows.sd[:2] == pytest.approx([0.003, 2 * ARC_SECOND]) and list(rows.use) == [0, 0, 0, 1]
    assert list(imported.network.points.ids[rows.target]) == list("BBCB") and rows.target_height[0] == 1.6


def test_vectors_go_out_to_gama_as_grid_differences_with_the_same_result():
    network = read(given.dna_stations(), given.dna_cluster(), crs=CRS).network
    network.observations.value += [0.004, -0.003, 0.002, 0, 0, -0.006]
    options = Options(grid=Grid(CRS))
    ours, theirs = adjust(network, options), adjust(read(gama_xml(network, options, Progress())[0]).network)
    assert np.allclose(ours.points.coordinates, theirs.points.coordinates, 0, 1e-6)
    assert np.allclose(ours.points.sd[1], theirs.points.sd[1], 1e-5) and ours.sigma0_ratio > 1
    assert theirs.sigma0_ratio == pytest.approx(ours.sigma0_ratio, rel=1e-4)
