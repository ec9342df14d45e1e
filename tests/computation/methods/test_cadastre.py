import math
from dataclasses import replace

import numpy as np
import pytest
from shapely import wkt

from cadastral_adjustment.algorithms.adjustment.options import Options
from cadastral_adjustment.algorithms.cadastre import parcels
from cadastral_adjustment.algorithms.cadastre.lines import Tolerance, compute_lines
from cadastral_adjustment.algorithms.cadastre.outlines import Outlines
from cadastral_adjustment.algorithms.errors import SurveyError
from cadastral_adjustment.algorithms.findings import Scope, fault
from cadastral_adjustment.algorithms.network.model import Kind, Use
from cadastral_adjustment.algorithms.progress import Progress
from cadastral_adjustment.algorithms.survey.adjust import adjust
from cadastral_adjustment.plugin.results.geometry.shapes import Shapes
from support.oracle import dense_adjustment
from support.surveys import Survey, lattice

PLACES = {
    "A": (0, 0),
    "B": (80, 60),
    "C": (-30, 90),
    "P": (28, 36),
    "Q": (-12, -4),
    "R": (5, 70),
    "S": (40, 30),
    "T": (96, 66),
}


def line(survey, start, end, points, length=True, on_line=""):
    for point in points:
        survey.add("chainage", start, point, end)
        if point not in on_line:
            survey.add("offset", start, point, end)
    if length:
        survey.add("chainage", start, end, end)
    return survey


def sketch():
    """A line that hangs on another comes first; Q lies before the start, T past the end, S on the line."""
    return line(line(Survey(PLACES, "ABC", noise=0), "P", "C", "R"), "A", "B", "PQST", on_line="S")


def compute(survey, **options):
    network = survey.network(start=None)
    return compute_lines(network, network.points.roles[:, 0] > 0, **options)


def test_an_offset_that_is_off_does_not_put_its_point_on_the_line():
    survey = sketch()
    survey.rows[survey.row("offset", "A", "T")]["use"] = Use.OFF
    result = compute(survey)
    assert result.placed.tolist() == [name != "T" for name in survey.ids]
    assert result.row_status[survey.row("chainage", "A", "T")] == "unused" and "are off" in " ".join(result.warnings)


def test_a_field_sketch_as_it_really_is():
    survey = sketch()
    for row in survey.rows[3:]:  # a tape that is 0.03 % long and starts at 2 m
        row["value"] = row["value"] * 1.0003 + 2 * (row["kind"] == Kind.CHAINAGE)
    survey.add("chainage", "A", "A", "B", error=2)
    result = compute(survey)
    assert np.allclose(result.coordinates[:, :2], survey.truth[:, :2], 0, 1e-8)
    assert result.lines[1].misclosure == pytest.approx(0.03) and result.lines[1].passed
    adjusted = adjust(survey.network(start=None), Options(line_scale=True))
    assert np.allclose(adjusted.points.coordinates[:, :2], survey.truth[:, :2], 0, 1e-6)
    assert {item.kind: item.value for item in adjusted.parameters if item.name == "line A-B"} == pytest.approx(
        {"tape start": 2, "scale": 3e-4}
    )


def test_a_failed_line_taints_what_hangs_on_it():
    survey = sketch()
    survey.rows[-1]["value"] += 0.05
    result = compute(survey, tolerance=Tolerance(0.01, 0.002, 0.0001))
    assert result.lines[1].limit == pytest.approx(0.04, abs=1e-6) and result.lines[1].passed is False
    assert result.point_failed[3:].all()


def test_a_failed_tie_taints_what_hangs_on_its_point():
    survey = sketch()
    survey.add("distance", "B", "P", error=0.5)
    assert [name for name, failed in zip(survey.ids, compute(survey).point_failed) if failed] == ["P", "R"]


def test_a_closed_line_checks_no_single_foot():
    survey = sketch()
    survey.add("distance", "C", "S")
    result = compute(survey)
    assert [name for name, own in zip(survey.ids, result.point_checked & result.computed) if own] == ["S"]
    rows = [survey.row("offset", "A", "T"), survey.row("chainage", "A", "S"), survey.row("chainage", "A", "B")]
    assert list(result.row_status[rows]) == ["uncontrolled", "ok", "ok"]


def test_an_exact_offset_overrules_a_measured_one():
    survey = sketch()
    survey.add("offset", "A", "S", "B", error=0.03), survey.add("offset", "A", "S", "B", use="exact")
    assert np.allclose(compute(survey).coordinates[:, :2], survey.truth[:, :2], 0, 1e-8)


def test_two_determinations_and_ties():
    survey = line(line(Survey(PLACES, "ABC", noise=0), "A", "B", "PS"), "A", "C", "P", length=False)
    survey.rows[-1]["value"] += 0.04
    good, bad = survey.add("distance", "P", "S"), survey.add("distance", "S", "C", error=0.5)
    result = compute(survey)
    assert result.discrepancy[3] == pytest.approx(0.04) and np.hypot(
        *(result.coordinates - survey.truth)[3, :2]
    ) == pytest.approx(0.02)
    assert list(result.row_status[[good, bad]]) == ["ok", "suspect"] and result.lines[1].passed is None
    assert any("unchecked: A-C" in text for text in result.warnings)


def test_long_lines_and_lines_along_an_axis_are_warned_of():
    result = compute(line(Survey({"A": (0, 0), "B": (3, 170), "P": (9, 40)}, "AB", noise=0), "A", "B", "P"))
    assert result.lines[0].decimals == 5 and "longer than 150 m" in result.warnings[0] and len(result.warnings) == 1
    assert "blind" in str(result.findings[1])


def test_circular_and_unknown_ends_are_explained():
    with pytest.raises(SurveyError, match="circular dependence: A-P, B-R"):
        compute(line(line(Survey(PLACES, "ABC"), "A", "P", "R"), "B", "R", "P"))
    with pytest.raises(SurveyError, match="no coordinates.*: P"):
        compute(line(Survey(PLACES, "ABC"), "A", "P", "R"))


def outlines_of(*texts):
    shapes = Shapes([wkt.loads(text).wkb for text in texts])
    return shapes.outlines(), shapes.vertices()[:, :2] @ [1, 1j]


def ring(places):
    return (
        "("
        + ", ".join(f"{east!r} {north!r}" for east, north in [*places[:, :2].tolist(), places[0, :2].tolist()])
        + ")"
    )


def test_areas_of_holes_and_parts_far_from_the_origin():
    text = "MULTIPOLYGON (((0 0, 0 30, 40 30, 40 0, 0 0), (5 5, 5 15, 15 5, 5 5)), ((50 0, 60 0, 60 10, 50 0)))"
    outlines, vertices = outlines_of(text)
    assert outlines.areas(vertices + complex(32_600_000.123, 5_200_000.456))[0] == pytest.approx([1200], abs=1e-6)


@pytest.mark.parametrize("half_angle", [0.001, 0.6, math.pi / 2, 2.6, -0.9])
def test_areas_and_lengths_of_arcs_with_their_gradients(half_angle):
    radius = 10 / math.sin(half_angle)
    places = np.array([-10, 10, -40j, 1j * radius * (1 - math.cos(half_angle))]) * np.exp(0.4j)
    outlines = Outlines(
        1,
        np.arange(3),
        np.array([1, 2, 0]),
        np.array([3, -1, -1]),
        np.zeros(3, int),
        np.zeros(1, int),
        np.zeros(1, bool),
    )
    assert outlines.areas(places)[0][0] == pytest.approx(400 + radius**2 * (half_angle - math.sin(2 * half_angle) / 2))
    assert outlines.lengths(places)[0][0] == pytest.approx(2 * radius * half_angle)
    step = 1e-6 * np.array([1 + 2j, -1j, 0.5, 2 - 1j])
    for measure in (outlines.areas, outlines.lengths):
        assert np.allclose(
            (measure(places)[1].conj() @ step).real,
            (measure(places + step)[0] - measure(places - step)[0]) / 2,
            1e-4,
            1e-12,
        )


def test_a_full_circle():
    outlines = Outlines(
        1, np.array([0]), np.array([2]), np.array([1]), np.zeros(1, int), np.zeros(1, int), np.zeros(1, bool)
    )
    places = np.array([0, 6 + 8j, 0])
    assert (outlines.areas(places)[0][0], outlines.lengths(places)[0][0]) == pytest.approx((25 * math.pi, 10 * math.pi))


def moved(network, outlines, vertices, hint=False):
    together = parcels.joint_corners(
        outlines, parcels.match(vertices, network.points.coordinates, 0.02), len(network.points)
    )
    result = adjust(network, together=together if hint else None)
    return parcels.move_parcels(
        outlines, vertices, parcels.match_adjusted(vertices, result, 0.02), result, Progress()
    ), result


def test_a_simulation_confirms_the_sd_of_an_area():
    survey = lattice(3, fixed=[], noise=0)
    network, random, areas = survey.network(weighted=["P0", "P8"]), np.random.default_rng(0), []
    network.points.sd[:], network.points.correlation[:] = 0.05, 0
    outlines, vertices = outlines_of(f"POLYGON ({ring(network.points.coordinates[[1, 3, 7, 5]])})")
    for _ in range(250):
        coordinates = network.points.coordinates.copy()
        coordinates[[0, 8]] += random.normal(0, 0.05, (2, 3))
        noisy = replace(network.observations, value=random.normal(network.observations.value, network.observations.sd))
        found = moved(replace(network, observations=noisy).with_points(coordinates=coordinates), outlines, vertices)[0]
        areas.append(found.area[0])
    assert (
        np.std(areas) == pytest.approx(found.sd_area[0], rel=0.12) and found.sd_area[0] < 0.5
    )  # independent corners: 7 m²


@pytest.mark.parametrize("hint", [False, True])
def test_areas_and_boundaries_take_the_full_covariance(hint):
    survey = lattice(4)
    network = survey.network()
    given, dense = network.points.coordinates, dense_adjustment(network, survey.truth)
    corners = [[1, 2, 7, 14, 8], [7, 11, 14]]
    outlines, vertices = outlines_of(*(f"POLYGON ({ring(given[own])})" for own in corners))
    found, result = moved(network, outlines, vertices, hint)
    for parcel, own in enumerate(corners):
        places, gradient = dense.coordinates[own], np.zeros((16, 3))
        gradient[own, :2] = ((np.roll(places, -1, 0) - np.roll(places, 1, 0)) / 2)[:, [1, 0]] * [1, -1]
        assert found.sd_area[parcel] == pytest.approx(
            np.sqrt(gradient.ravel() @ dense.cofactors @ gradient.ravel()), rel=1e-4
        )
        assert found.area[parcel] == pytest.approx(wkt.loads(f"POLYGON ({ring(places)})").area, abs=1e-3)
    sides = parcels.boundaries(outlines, found, result, Progress())
    shared, along = sides.of_edge[2], np.zeros((16, 3))
    along[14, :2] = (dense.coordinates[14] - dense.coordinates[7])[:2] / sides.length[shared]
    along[7] = -along[14]
    assert len(sides.edge) == 7 and sides.sd_length[shared] == pytest.approx(
        np.sqrt(along.ravel() @ dense.cofactors @ along.ravel()), rel=1e-4
    )


def test_unmatched_vertices_are_never_free_of_error_and_leave_no_gap():
    network = lattice(3).network()
    given = network.points.coordinates
    middle = (given[[1]] + given[[4]]) / 2
    outlines, vertices = outlines_of(
        f"POLYGON ({ring(given[[0, 1, 4]])})", f"POLYGON ({ring(np.vstack([given[[1, 2]], middle]))})"
    )
    found, result = moved(network, outlines, vertices)
    assert list(found.unmatched) == [0, 1] and found.sd_area[0] > 0 and np.isnan(found.sd_area[1])
    assert found.vertices[6] == pytest.approx(result.points.coordinates[[1, 4], :2].mean(axis=0) @ [1, 1j], abs=1e-8)


@pytest.mark.parametrize(("ties", "controlled"), [("A", False), ("C", False), ("AB", False), ("BC", True)])
def test_ties_control_a_point_only_if_they_see_both_directions_and_its_side(ties, controlled):
    survey = line(Survey(PLACES | {"P": (22, 54)}, "ABC", noise=0), "A", "B", "P")
    survey.truth[survey["C"], :2] = survey.truth[survey["P"], :2] + [-30, 40]  # square to the line
    for end in ties:
        survey.add("distance", end, "P")
    assert compute(survey).controlled[survey["P"]] == controlled


def test_a_failing_line_leaves_its_ends_unchecked():
    survey = line(line(Survey(PLACES, "ABC", noise=0), "A", "B", "P"), "A", "C", "R")
    for end in "ABC":
        survey.add("distance", end, "R")
    assert compute(survey).controlled[survey["R"]]
    survey.rows[survey.row("chainage", "A", "B")]["value"] += 1
    result = compute(survey)
    assert result.trust.trusted[survey["R"]] and not result.controlled[survey["R"]]


def test_a_parcel_that_rides_on_an_untrusted_side_is_untrusted():
    network = lattice(3).network()
    given = network.points.coordinates
    outlines, vertices = outlines_of(
        f"POLYGON ({ring(given[[0, 1, 4]])})",
        f"POLYGON ({ring(np.vstack([given[[1, 2]], (given[[1]] + given[[4]]) / 2]))})",
        f"POLYGON ({ring(given[[6, 7, 8]])})",
    )
    result = adjust(network)
    doubting = replace(result, findings=[fault("control_untrusted", points=["P4"], reach=Scope.NAMED)])
    found = parcels.move_parcels(
        outlines, vertices, parcels.match_adjusted(vertices, result, 0.02), doubting, Progress()
    )
    assert found.trusted.tolist() == [False, False, True]
