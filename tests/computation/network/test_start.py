"""Each figure must lead to the true points without start coordinates."""

import math

import numpy as np
import pytest

from cadastral_adjustment.algorithms.adjustment.options import Options
from cadastral_adjustment.algorithms.network.start.coordinates import start_coordinates
from cadastral_adjustment.algorithms.network.start.forest import carry
from cadastral_adjustment.algorithms.progress import Progress
from cadastral_adjustment.algorithms.survey.adjust import adjust
from support.surveys import GON, Survey, lattice, mixed

PLACES = {
    "A": (0, 0, 5),
    "B": (300, 20, -10),
    "C": (140, 330, 60),
    "D": (-90, 210, -45),
    "P": (110, 90, 20),
    "Q": (215, 130, 8),
    "R": (170, 210, 30),
}
DIRECTION, DISTANCE, POLAR = ["direction"], ["distance"], ["direction", "distance"]
FIGURES = {
    "polar": [("A", "B", DIRECTION), ("A", "P", POLAR)],
    "intersection": [("A", "BP", DIRECTION), ("B", "AP", DIRECTION)],
    "resection": [("P", "ABC", DIRECTION)],
    "side intersection": [("A", "BP", DIRECTION), ("P", "AB", DIRECTION)],
    "arcs": [("P", "ABC", DISTANCE)],
    "arcs that decide each other": [("P", "AB", DISTANCE), ("Q", "BCP", DISTANCE)],
    "free station": [("P", "AB", POLAR)],
    "free station with one distance": [("P", "A", POLAR), ("P", "B", DIRECTION)],
    "Hansen": [("P", "ABQ", DIRECTION), ("Q", "ABP", DIRECTION)],
    "traverse without orientation": [("P", "AQ", POLAR), ("Q", "PR", POLAR), ("R", "QC", POLAR)],
    "traverse that ends in a ray": [("P", "AQ", POLAR), ("Q", "P", POLAR), ("Q", "C", DIRECTION)],
    "azimuths": [("A", "P", ["azimuth"]), ("P", "B", ["azimuth"])],
    "traverse with one azimuth": [("P", "AQ", POLAR), ("Q", "PR", POLAR), ("Q", "R", ["azimuth"])],
    "vectors": [
        ("A", "P", ["delta_east", "delta_north", "delta_height"]),
        ("Q", "P", ["delta_east", "delta_north", "delta_height"]),
    ],
    "spatial intersection": [("A", "BP", ["direction", "zenith"]), ("B", "AP", ["direction", "zenith"])],
    "spheres": [("P", "ABCD", ["slope_distance"])],
    "slope and levelling": [("P", "ABC", ["slope_distance"]), ("A", "P", ["height_difference"])],
    "levelling line": [("A", "P", ["height_difference"]), ("Q", "PR", ["height_difference"])],
}


def errors(survey, result):
    return np.abs(result.points.coordinates - survey.truth)[result.points.adjusted[:, [0, 0, 1]]]


@pytest.mark.parametrize("name", FIGURES)
def test_figure(name):
    survey = Survey(PLACES, "ABCD", noise=0)
    for station, targets, kinds in FIGURES[name]:
        survey.sight(station, targets, kinds)
    result = adjust(survey.network(start=None))
    assert result.count("unused") == 0 and errors(survey, result).max() < 1e-6


def test_angles_and_tape_lines():
    survey = Survey(PLACES, "ABCD", noise=0)
    survey.add("angle", "P", "B", "A"), survey.add("angle", "P", "C", "B")
    for line, point in (("AP", "Q"), ("QC", "R")):
        survey.add("chainage", line[0], point, line[1]), survey.add("offset", line[0], point, line[1])
    assert errors(survey, adjust(survey.network(start=None))).max() < 1e-6


@pytest.mark.parametrize("kinds", [POLAR, DIRECTION, DISTANCE])
@pytest.mark.parametrize("seed", range(3))
def test_a_network_whose_control_points_do_not_see_each_other(kinds, seed):
    survey = lattice(7, seed, kinds)
    with_start, without = adjust(survey.network()), adjust(survey.network(start=None))
    assert without.undetermined_count == 0
    assert np.allclose(with_start.points.coordinates[:, :2], without.points.coordinates[:, :2], 0, 1e-5)


def test_a_long_chain_of_free_stations():
    random = np.random.default_rng(0)
    places = {
        f"{name}{k}": (60 * k + along, 200 * math.sin(k / 20) + side + random.uniform(-2, 2))
        for k in range(150)
        for name, along, side in (("L", 0, 6), ("R", 0, -6), ("S", 30, 0))
    }
    survey = Survey(places, ["L0", "R149"])
    for k in range(149):
        survey.sight(f"S{k}", [f"L{k}", f"R{k}", f"L{k + 1}", f"R{k + 1}"])
    result = adjust(survey.network(start=None))
    assert result.undetermined_count == 1 and result.sigma0_ratio < 1.2  # the last station measured nothing


def test_two_distances_are_not_guessed_at():
    survey = Survey(PLACES, "ABCD").sight("P", "AB", DISTANCE).sight("Q", "ABC", DISTANCE)
    result = adjust(survey.network(start=None))
    assert result.points.status[survey["P"]] == "undetermined" and result.points.status[survey["Q"]] == "adjusted"
    assert any("Two positions fit" in text and "P" in text for text in result.warnings)
    assert errors(survey, adjust(survey.network(start=3))).max() < 0.02


def test_distances_alone_on_two_control_points_may_be_mirrored():
    held = adjust(lattice(3, kinds=DISTANCE, fixed=["P0", "P1"]).network(start=None))
    assert held.undetermined_count == 7 and "Two positions fit" in held.warnings[0]
    free = adjust(lattice(3, kinds=DISTANCE, fixed=[]).network(start=None), Options(free=True))
    assert (
        free.undetermined_count == 0
        and free.sigma0_ratio < 1.5
        and any("mirror image" in text for text in free.warnings)
    )


@pytest.mark.parametrize("seed", range(5))
def test_gross_errors_do_not_wreck_the_start(seed):
    survey = lattice(8, seed)
    network = survey.network(start=None)
    rows = network.observations
    for row in np.random.default_rng(seed).choice(len(rows), 8, replace=False):
        rows.value[row] += 100 * GON if rows.kind[row] == 0 else 10
    found = start_coordinates(rows, network.points.coordinates, 0.0, Progress()).coordinates
    assert np.abs(found - survey.truth)[:, :2].max() < 0.5


@pytest.mark.parametrize("fault", ["zeros", "far", "exchanged"])
def test_bad_start_coordinates_lead_to_the_same_result(fault):
    survey = mixed(1)
    network = survey.network()
    good, new = adjust(network), np.flatnonzero(network.points.roles[:, 0] == 0)
    given = network.points.coordinates
    given[new] = {
        "zeros": 0,
        "far": given[new] + np.random.default_rng(0).uniform(-300, 300, (6, 3)),
        "exchanged": given[new[::-1]],
    }[fault]
    assert np.allclose(adjust(network).points.coordinates, good.points.coordinates, 0, 1e-5)


def test_two_points_that_start_at_one_place():
    survey = Survey(PLACES | {"Q": (110.03, 90.04)}, "AB").sight("A", "BPQ").sight("B", "APQ").sight("P", "Q", DISTANCE)
    network = survey.network()
    network.points.coordinates[survey["Q"]] = network.points.coordinates[survey["P"]]
    assert errors(survey, adjust(network)).max() < 0.01


def test_many_points_numbered_in_32_bits():
    """As numpy 1 numbers them on Windows."""
    first = np.arange(59_999, dtype=np.int32)
    heights = carry(first, first + 1, np.ones(len(first)), np.r_[0.0, np.full(len(first), np.nan)])
    assert heights.tolist() == list(range(60_000))
