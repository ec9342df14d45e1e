"""In networks too large for all pairs of row and point, `influence` stays within 5 % of that."""

import numpy as np
import pytest

from cadastral_adjustment.algorithms.adjustment.options import Options
from cadastral_adjustment.algorithms.quality import reliability
from cadastral_adjustment.algorithms.quality.shifts import near, vicinity
from cadastral_adjustment.algorithms.sparse import ordering
from cadastral_adjustment.algorithms.survey.adjust import adjust
from support.surveys import ORIGIN, Survey, extend, lattice


def with_traverse(survey, first, count, heading, last=None):
    """Each leg is measured twice from both ends, so that even an open end is checked."""
    random, place, names = np.random.default_rng(count), survey.truth[survey[first]] - ORIGIN, [first]
    for k in range(count):
        heading += random.uniform(-0.15, 0.15)
        place = place + random.uniform(40, 120) * np.array([np.sin(heading), np.cos(heading), 0])
        names.append(f"{first}-{count}-{k}")
        extend(survey, **{names[-1]: place})
    for ends in zip(names, [*names[1:], *[last] * bool(last)]):
        for _ in range(2):
            survey.sight(ends[0], ends[1:]).sight(ends[1], ends[:1])
    return survey


def spurs():
    survey = lattice(9)
    for k in range(6):
        with_traverse(survey, f"P{72 + k}", 30 + 17 * k, 1.5)
    return survey


def short_spurs():
    survey, random = lattice(12, reach=125, fixed=[f"P{k}" for k in range(0, 144, 23)]), np.random.default_rng(1)
    for k in random.choice(144, 80, replace=False):
        with_traverse(survey, f"P{k}", int(random.integers(2, 7)), random.uniform(0, 6))
    return survey


def mesh_of_traverses():
    survey = Survey({f"N{i}{j}": (850 * i, 850 * j) for i in range(4) for j in range(4)}, ["N00", "N03", "N33"])
    for i, j in np.ndindex(4, 3):
        with_traverse(survey, f"N{j}{i}", 10, 1.57, f"N{j + 1}{i}")
        with_traverse(survey, f"N{i}{j}", 9, 0, f"N{i}{j + 1}")
    return survey


def boundary_points():
    """A blunder that turns a station's circle moves its boundary points more than the station."""
    survey, random = lattice(15, reach=125, fixed=[f"P{k}" for k in range(0, 225, 16)]), np.random.default_rng(2)
    for k in range(210):
        extend(survey, **{f"B{k}": survey.truth[k] - ORIGIN + random.uniform(15, 40, 3)})
        survey.sight(f"P{k}", [f"B{k}"]).sight(f"P{k + 15}", [f"B{k}"])
    return survey


def polar_points():
    survey, random = lattice(3, reach=125, fixed=["P0", "P2", "P4", "P6", "P8"]), np.random.default_rng(1)
    for k, j in np.ndindex(9, 130):
        extend(survey, **{f"D{k}-{j}": survey.truth[k] - ORIGIN + random.uniform(-70, 70, 3)})
        survey.sight(f"P{k}", [f"D{k}-{j}"] * 2)
    return survey


SHAPES = {
    "polar points": polar_points,
    "boundary points": boundary_points,
    "short spurs": short_spurs,
    "mesh of traverses": mesh_of_traverses,
    "scarce control": lambda: lattice(22, reach=125, fixed=["P0", "P1"]),
    "levelling": lambda: lattice(20, kinds=["height_difference"], reach=110),
    "town": lambda: lattice(18, reach=125, fixed=[f"P{k}" for k in range(0, 324, 47)]),
    "free": lambda: lattice(16, reach=125, fixed=[]),
    "spatial": lambda: lattice(13, kinds=["direction", "slope_distance", "zenith"], reach=125),
    "spurs": spurs,
    "loop": lambda: with_traverse(
        Survey({"A": (0, 0), "B": (-80, 0)}, "AB").sight("A", "BBB").sight("B", "AAA"), "A", 150, 0.5, "B"
    ),
}


@pytest.mark.parametrize(("shape", "thorough"), [*((shape, True) for shape in SHAPES), ("boundary points", False)])
def test_influence_falls_short_by_little(shape, thorough, monkeypatch):
    monkeypatch.setattr(vicinity, "THOROUGH_UP_TO", np.inf if thorough else 0)
    monkeypatch.setattr(ordering, "LEAF_SIZE", 40)  # so that these networks have as many fronts as larger ones
    network, options = SHAPES[shape]().network(), Options(free=shape == "free")
    monkeypatch.setattr(reliability, "EXACT_UP_TO", np.inf)
    exact = adjust(network, options)
    monkeypatch.setattr(reliability, "EXACT_UP_TO", 0)
    found = adjust(network, options)
    assert (found.points.unchecked == exact.points.unchecked).all()
    points = (found.points.influence / exact.points.influence)[exact.points.influence > 0]
    rows = (
        found.observations.influence[exact.observations.influence > 1e-9]
        / exact.observations.influence[exact.observations.influence > 1e-9]
    )
    assert points.min() > 0.99 and points.max() < 1.0402
    assert (rows < 0.95).mean() <= (0 if thorough else 0.002) and rows.max() < 1.0002


def test_the_points_around_an_uncertain_hub_do_not_all_meet_each_other(monkeypatch):
    random, asked = np.random.default_rng(0), []
    survey = Survey({f"P{k}": random.uniform(-900, 900, 3) for k in range(1200)})
    for k in range(1, 1200):
        survey.sight("P0", [f"P{k}"] * 2, ["delta_east", "delta_north"], sd=0.001)
    monkeypatch.setattr(
        near, "points_to_meet", lambda *given: asked.append(vicinity.points_to_meet(*given)) or asked[0]
    )
    adjust(survey.network(weighted=["P0"]))
    assert np.diff(asked[0].indptr).max() < 200
