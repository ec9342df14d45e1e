"""Every equation's derivatives against numeric ones, and conditions on figures against plain geometry."""

import numpy as np
import pytest

from cadastral_adjustment.algorithms.adjustment.options import Options
from cadastral_adjustment.algorithms.adjustment.problem import pose
from cadastral_adjustment.algorithms.adjustment.unknowns import Equations
from cadastral_adjustment.algorithms.errors import SurveyError
from cadastral_adjustment.algorithms.network.equations import ANY_NUMBER, ENDS, FURTHER, evaluate, gradients
from cadastral_adjustment.algorithms.network.grid import Grid
from cadastral_adjustment.algorithms.network.model import Kind, Network, Observations, Points
from cadastral_adjustment.algorithms.network.validation import validate
from support.space import SITES, Space


def rows_of(kinds, ends):
    ends = [[*own, -1, -1][: max(len(own), 3)] for own in ends]
    main = dict(zip(("station", "target", "reference"), np.array([own[:3] for own in ends]).T))
    names = [f"o{row}" for row in range(len(kinds))]
    return Observations.build(names, kind=kinds, further=[tuple(own[3:]) for own in ends], value=1.0, **main)


def every_kind(space):
    kinds, ends = np.repeat(list(Kind), 3), []
    for kind in kinds:
        order = space.random.permutation(7)
        more = space.random.integers(0, 5) if FURTHER[kind] == ANY_NUMBER else FURTHER[kind]
        ends.append([*np.where(ENDS[kind], order[:3], -1), *order[3 : 3 + more]])
    rows = rows_of(kinds, ends)
    rows.station_height[:], rows.target_height[:] = 1.5, 2.2
    points = Points.named([f"P{point}" for point in range(7)])
    points.coordinates, points.geoid = space.truth, np.linspace(46, 48, 7)
    return Network(points, rows)


@pytest.mark.parametrize(("crs", "size"), [("EPSG:25832", 300.0), ("EPSG:3035", 30e3), ("EPSG:2232", 3e3)])
def test_derivatives_of_every_kind_and_extra(crs, size):
    network = every_kind(Space(crs, size, 7))
    extras = dict.fromkeys(("distance_scale", "azimuth_rotation", "vector_scale", "vector_rotations"), True)
    problem = pose(network, Options(grid=Grid(crs), **extras))
    parameters = np.r_[network.points.coordinates.ravel(), np.linspace(1e-3, 2e-3, len(problem.extras.kind))]
    equations = Equations(problem, np.arange(len(problem.rows)), np.arange(len(parameters)))
    design = equations.linearise(parameters).design.toarray()
    steps = np.diag(np.where(np.arange(len(parameters)) < 21, 0.03, 1e-5))
    ahead, behind = ([equations.linearise(parameters + sign * step).values for step in steps] for sign in (1, -1))
    numeric = (np.array(ahead) - behind).T / (2 * np.diag(steps))
    for part, rounding in ((slice(21), 0), (slice(21, None), 1e-5)):
        wrong = np.abs(design - numeric)[:, part].max(axis=1) > 5e-6 * np.abs(numeric[:, part]).max(axis=1) + rounding
        assert not {Kind(kind).name for kind in problem.rows.kind[wrong]}
    parameters[21:] = 0
    whole = gradients(problem.rows, network.points.coordinates, problem.earth).toarray()
    assert whole == pytest.approx(equations.linearise(parameters).design.toarray()[:, :21])


@pytest.mark.parametrize(
    ("kind", "places", "value"),
    [
        (Kind.PARALLEL, [(0, 0), (0, 10), (5, 0), (6, 10)], np.arctan(0.1)),
        (Kind.PARALLEL, [(0, 0), (0, 10), (6, 10), (5, 0)], np.arctan(0.1)),
        (Kind.WIDTH, [(0, 0), (0, 10), (5, 20), (6, 30)], 5.5),
        (Kind.WIDTH, [(0, 10), (0, 0), (5, 20), (6, 30)], 5.5),
        (Kind.EQUAL_LENGTH, [(0, 0), (3, 4), (1, 1), (6, 13)], 8),
        (Kind.ON_CIRCLE, [(5, 0), (-4.8, -3.6), (3, 4), (0, 5)], 1),
        (Kind.ON_CIRCLE, [(5, 0), (2.4, 3.2), (0, 5), (-3, 4)], -1),
        (Kind.ON_CIRCLE, [(0, 0), (7, 0), (10, 0), (20, 0)], 0),
        (Kind.AREA, [(0, 0), (4, 0), (0, 3)], 6),
        (Kind.AREA, [(0, 0), (0, 4), (2, 4), (2, 2), (6, 2), (6, 0)], 16),
    ],
)
def test_values_of_figures(kind, places, value):
    coordinates = np.column_stack([np.array(places) + SITES["EPSG:2056"], np.full(len(places), np.nan)])
    assert evaluate(rows_of([kind], [range(len(places))]), coordinates)[0] == pytest.approx([value], abs=1e-8)


@pytest.mark.parametrize(
    ("kind", "ends", "text"),
    [
        (Kind.PARALLEL, [0, 1, 2], "takes four points"),
        (Kind.PARALLEL, [0, 1, 1, 0], "names a point twice"),
        (Kind.WIDTH, [0, 1, 2, 2], "names a point twice"),
        (Kind.ON_CIRCLE, [0, 1, 2, 0], "names a point twice"),
        (Kind.AREA, [0, 1, 2, 3, 1], "names a point twice"),
    ],
)
def test_a_collapsed_figure_is_refused(kind, ends, text):
    validate(Network(Points.named(list("ABCD")), rows_of([Kind.EQUAL_LENGTH], [[0, 1, 0, 2]])))
    with pytest.raises(SurveyError, match=f"Observation o0: .*{text}"):
        validate(Network(Points.named(list("ABCD")), rows_of([kind], [ends])))
