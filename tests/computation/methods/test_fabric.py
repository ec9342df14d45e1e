"""Improving a map, against the truth of simulations and against dense algebra."""

from dataclasses import replace

import numpy as np
import pytest
from make_old_map import ORIGIN, old_map
from shapely.geometry import Polygon

from cadastral_adjustment.algorithms.errors import Cancelled, SurveyError
from cadastral_adjustment.algorithms.fabric import improve as improving
from cadastral_adjustment.algorithms.fabric.estimation import accuracy
from cadastral_adjustment.algorithms.fabric.estimation.rows import blocks
from cadastral_adjustment.algorithms.fabric.estimation.solution import Solution
from cadastral_adjustment.algorithms.fabric.evidence import Evidence, Measures
from cadastral_adjustment.algorithms.fabric.geometry.edges import Edges, plane
from cadastral_adjustment.algorithms.fabric.geometry.regularities import Conditions, Shape, Wish
from cadastral_adjustment.algorithms.fabric.start import first_state
from cadastral_adjustment.algorithms.progress import Progress
from support.maps import Trial, points_at, recorded, woven

SMALL = (2, 2)


@pytest.fixture(scope="module")
def trials():
    return [Trial(old_map(seed)) for seed in (1, 2, 3)]


def test_the_errors_are_small_and_honest(trials):
    assert all(trial.error < 0.2 for trial in trials)
    assert 0.9 < np.mean(np.concatenate([trial.squares for trial in trials]) < 5.991) < 0.99
    assert [trial.estimate.noise for trial in trials] == pytest.approx([0.12] * 3, rel=0.12)


def test_points_find_their_vertices_and_strays_none(trials):
    for trial in trials:
        matches, count = trial.estimate.matches, len(trial.old.surveyed)
        assert matches.matched[:count].mean() > 0.95 and matches.matched[count:].sum() <= 1
        assert (matches.vertex[:count] == trial.number[trial.old.surveyed])[matches.matched[:count]].all()


def test_the_wrong_lengths_are_named_and_no_others(trials):
    for trial in trials:
        assert np.flatnonzero(trial.estimate.measures.status == "removed").tolist() == trial.old.wrong.tolist()
        assert trial.estimate.measures.residual[trial.old.wrong] == pytest.approx(-1.8, abs=0.25)


def test_square_corners_are_squared_but_skew_ones_and_curves_stay(trials):
    for trial in trials:
        town = trial.old.town
        assert (np.abs(trial.turns(town.square) - np.pi / 2) < 1e-3).mean() > 0.93
        assert (np.abs(trial.turns(town.skew) - np.pi / 2) > 0.05).all()
        assert (trial.turns(town.curve) < 5e-4).mean() < 0.05


def test_a_vertex_on_a_neighbours_edge_stays_on_it(trials):
    first, last, vertex = trials[0].places[np.array(trials[0].old.town.touching)].T
    assert np.abs(((vertex - first) / (last - first)).imag * np.abs(last - first)).max() < 1e-6


def test_areas_have_honest_errors(trials):
    scores = []
    for trial in trials:
        true = [Polygon(plane(trial.old.true[ring] - ORIGIN)).area for ring in trial.old.town.parcels]
        scores += list((trial.estimate.area[: len(true)] - true) / trial.estimate.sd_area[: len(true)])
    assert 0.75 < np.std(scores) < 1.25


def sound(seed, **settings):
    old = old_map(seed, **settings)
    old.lengths[old.wrong] -= 1.8
    return old


def test_sound_work_is_quiet_and_trusted():
    trial = Trial(sound(4, shift=14 + 9j))
    assert not trial.warned and trial.trusted.all() and trial.error < 0.2


def test_the_advised_points_bring_what_they_promise():
    old = sound(5, surveyed=0.02)
    first = Trial(old)
    advice = first.estimate.advice
    more = old.true[np.argsort(first.number)[advice.vertices]]
    second = Trial(old, points=points_at(np.r_[old.points, more]))
    assert second.estimate.advice.error[0] == pytest.approx(advice.error[-1], rel=0.2)
    assert advice.error[-1] < 0.95 * advice.error[0]


@pytest.mark.parametrize(("turn", "given"), [(0.0, False), (0.5, False), (0.5, True)])
def test_a_sheet_that_lies_apart_is_put_back(turn, given):
    old = sound(6, surveyed=0.07)
    beyond = ((old.true - ORIGIN) * np.exp(-1j * turn)).real > 215
    old.town.touching.clear()
    old.drawn[beyond] += 0.9 + 0.7j
    trial = Trial(old, sheet=(lambda trial: 1 * beyond[np.argsort(trial.number)]) if given else None)
    assert ("seams_found" in trial.said) != given and trial.error < (0.17 if given else 0.2)
    assert (trial.squares < 5.991).mean() > 0.88


def test_a_patch_that_no_frame_explains_is_not_trusted():
    old = sound(6, blocks=(4, 4), surveyed=0.15)
    patch = np.abs(old.true - old.true.mean()) < 55
    old.drawn[patch] += 2.4 + 1.8j
    trial = Trial(old, measures=Measures(), sheet=np.zeros(len(old.true), int))
    assert "map_torn" in trial.warned and trial.trusted[trial.squares > 16].mean() < 0.1 and trial.trusted.mean() > 0.7


def test_a_map_that_was_fitted_to_its_points_before_is_not_believed(trials):
    again = Trial(replace(trials[0].old, drawn=trials[0].places))
    assert "map_made_from_points" in again.warned and not again.trusted.any()


def test_each_given_sheet_has_its_own_accuracy():
    old = sound(7, noise=0.04)
    beyond = (old.true.real > ORIGIN.real + 235) & ~np.isin(np.arange(len(old.true)), old.town.touching)
    old.drawn[beyond] += np.random.default_rng(0).normal(0, 0.15, (beyond.sum(), 2)) @ [1, 1j]
    trial = Trial(old, sheet=lambda trial: 1 * beyond[np.argsort(trial.number)])
    assert trial.estimate.sheet_noise == pytest.approx([0.04, 0.155], rel=0.3)


def test_held_vertices_stay_and_their_errors_say_so():
    old = sound(8, shift=0)
    outside, fixed = old.true.real > ORIGIN.real + 200, np.arange(len(old.true)) == old.surveyed[0]
    trial = Trial(
        old,
        **{
            name: lambda trial, mask=mask: mask[np.argsort(trial.number)]
            for name, mask in (("outside", outside), ("fixed", fixed))
        },
    )
    assert (trial.places == old.drawn)[outside | fixed].all() and (trial.places != old.drawn)[~outside & ~fixed].all()
    assert (trial.squares < 5.991).mean() > 0.9 and trial.warned == {"fixed_against_evidence"}


def test_registered_areas_help_and_a_wrong_one_is_left_out():
    old = sound(9)
    true = np.array([Polygon(plane(old.true[ring] - ORIGIN)).area for ring in old.town.parcels])
    areas = np.r_[true.round() + 90 * (np.arange(len(true)) == 5), np.full(len(old.town.buildings), np.nan)]
    plain, helped = (Trial(old, measures=Measures(), areas=given).estimate for given in (None, areas))
    assert np.flatnonzero(helped.area_tests.status == "removed").tolist() == [5]
    assert np.std(helped.area[: len(true)] - true) < 0.5 * np.std(plain.area[: len(true)] - true)


@pytest.mark.parametrize(("keep", "kind"), [(0, "map_not_anchored"), (3, "few_matches")])
def test_too_few_points_cost_all_trust(keep, kind):
    old = sound(10, blocks=SMALL, shift=0, distortion=0.2)
    trial = Trial(old, points=points_at(old.points[:keep]))
    assert kind in trial.warned and not trial.trusted.any()


@pytest.mark.parametrize("seed", range(3))
def test_points_of_another_town_are_not_believed(seed):
    old = sound(11, blocks=SMALL)
    anywhere = old.true.mean() + np.random.default_rng(seed).uniform(-90, 90, (40, 2)) @ [1, 1j]
    assert not Trial(old, points=points_at(anywhere)).trusted.any()


def test_a_vertex_that_is_drawn_wrongly_follows_its_dimensions():
    old = sound(12)
    vertex = old.sides[55, 1]
    old.drawn[vertex] += 1.5 + 1j
    trial = Trial(old, points=points_at(old.points[: len(old.surveyed)][old.surveyed != vertex]))
    assert abs(trial.places[vertex] - old.true[vertex]) < 0.3 and "removed" not in trial.estimate.measures.status
    assert np.flatnonzero(~trial.trusted).tolist() == [vertex]


def test_a_false_imposed_condition_holds_and_is_said():
    old = sound(1)
    corner = np.array(old.town.skew[0])
    trial = Trial(
        old,
        conditions=lambda trial: Conditions.of(
            Shape.RIGHT_ANGLE, trial.number[corner[None, [0, 1, 1, 2]]], wish=Wish.ON
        ),
    )
    assert trial.turns([corner]) == pytest.approx(np.pi / 2, abs=1e-3)
    assert "imposed_condition_misfits" in trial.warned and not trial.trusted[corner].any()


def test_an_untrusted_point_costs_the_trust_around_it():
    old = sound(13, blocks=SMALL, surveyed=0.1)
    points = points_at(old.points)
    trial = Trial(old, points=replace(points, doubted=points.ids == "P1"))
    assert not trial.trusted[old.surveyed[0]] and "matched_points_untrusted" in trial.warned


def test_a_surveyed_corner_does_not_cross_a_sliver():
    """The third vertex is 3 cm from the long side of its own parcel, and its point 6 cm beyond that side."""
    old = sound(14, blocks=SMALL, surveyed=0.1, shift=0, distortion=0.05)
    sliver = ORIGIN - 60j + np.array([0, 40, 20 + 0.03j])
    fabric, _ = woven(np.r_[old.drawn, sliver], [*old.town.parcels, len(old.drawn) + np.arange(3)])
    points = points_at(np.r_[old.points, sliver - [0, 0, 0.09j]])
    result = improving.improve(fabric, Evidence(points, find_conditions=False), Progress())
    first, last, tip = result.estimate.places[len(fabric) - 3 : len(fabric)]
    assert ((tip - first) / (last - first)).imag * 40 == pytest.approx(0.03, abs=1e-3)


def test_rough_curves_of_very_short_sides_stay_valid():
    """Edges shorter than the noise cannot be linearised, and their ends swap places easily."""
    old, dice = sound(16, noise=0.2), np.random.default_rng(0)
    turns = np.cumsum(dice.choice([0.002, 0.01, 0.08], 150))
    ring = ORIGIN - 90j + 30 * np.exp(2j * np.pi * turns / turns[-1])
    drawn = ring + (old.drawn - old.true)[0] + dice.normal(0, 0.02, (150, 2)) @ [1, 1j]
    fabric, number = woven(
        np.r_[old.drawn, drawn], [*old.town.parcels, len(old.drawn) + np.arange(150)], old.town.buildings
    )
    result = improving.improve(fabric, Evidence(points_at(np.r_[old.points, ring[::9]])), Progress())
    moved = result.estimate.places[number[-150:]]
    assert Polygon(plane(drawn)).is_valid and Polygon(plane(moved)).is_valid and np.abs(moved - ring).max() < 1


def test_right_angles_that_were_drawn_exactly_are_kept_among_rough_ones():
    old = sound(17, distortion=0.2)
    exact = [ring for ring in old.town.buildings if ring[0] in np.array(old.town.square)[:, 1]][:12]
    for ring in old.town.buildings:
        rough = np.random.default_rng(ring).normal(0, 0.25, (len(ring), 2)) @ [1, 1j]
        old.true[ring] += 0 if ring in exact else rough
        old.drawn[ring] += (
            rough if ring not in exact else old.true[ring] - old.drawn[ring] + np.mean((old.drawn - old.true)[ring])
        )
    trial = Trial(old, points=points_at(old.true[old.surveyed]))
    corners = [corner for corner in old.town.square if corner[1] in np.concatenate(exact)]
    assert (np.abs(trial.turns(corners) - np.pi / 2) < 1e-3).mean() > 0.95


def small_solution(change=None):
    old = old_map(15, blocks=(1, 1), surveyed=0.2)
    old.drawn += 0.05j * np.cos(np.arange(len(old.drawn)))  # off their edges: snapped rows estimate no noise
    fabric, number = woven(old.drawn, old.town.parcels, old.town.buildings)
    evidence = Evidence(points_at(old.points), recorded(number[old.sides[:, :2]], old.lengths, 0.02))
    problem = improving.pose(fabric, evidence, Progress())
    state = first_state(problem, accuracy.Prior.of(None), Progress())
    if change:
        state = replace(
            state, accuracy=replace(state.accuracy, **{change[0]: getattr(state.accuracy, change[0]) * change[1]})
        )
    return Solution(problem, state, blocks(problem, state), None, Progress())


def log_likelihood(solution):
    """Of the restricted model, by dense algebra."""
    rows = list(solution.blocks.values())
    design = np.vstack([(block.design.toarray() / block.sd[:, None])[block.used] for block in rows])
    gaps = np.concatenate([(block.misclosure / block.sd)[block.used] for block in rows])
    upper = np.linalg.qr(np.column_stack([design, gaps]), "r").diagonal()
    field = np.linalg.slogdet(solution.problem.mesh.operator(solution.state.accuracy.reach).toarray())[1]
    spread = sum(np.log(block.sd[block.used]).sum() for block in rows)
    return 2 * field - spread - np.log(np.abs(upper[:-1])).sum() - upper[-1] ** 2 / 2


@pytest.mark.parametrize("name", ["noise", "distortion", "reach"])
def test_the_gradient_is_that_of_the_dense_likelihood(name):
    lower, upper = (log_likelihood(small_solution((name, np.exp(step)))) for step in (-0.01, 0.01))
    gradient = accuracy._derivatives(small_solution())[0][accuracy.NAMES.index(name)]
    assert gradient == pytest.approx((upper - lower) / 0.02, abs=0.02)


@pytest.mark.parametrize("middle", [-1, 1])
def test_the_coordinate_of_an_edge_and_its_derivatives(middle):
    places, edge = np.array([10, 10 * np.exp(0.4j), 10j, 3 + 8j]), Edges(np.array([[0, middle, 2]]))
    on = edge.at(places, np.array([0.8]))
    assert (np.abs(on) if middle > 0 else on.real + on.imag) == pytest.approx(10)
    for column, vertex in enumerate((3, 0, 1, 2)):
        moved = places + 1e-6j * (np.arange(4) == vertex)
        change = (edge.share(moved, moved[3:]) - edge.share(places, places[3:])) / 1e-6j
        assert edge.slopes(places, places[3:])[:, column] == pytest.approx(change, abs=1e-5)


def test_a_run_can_be_cancelled_and_a_huge_map_is_refused(monkeypatch):
    old, seen = old_map(1, blocks=SMALL), []
    fabric, evidence = woven(old.drawn, old.town.parcels)[0], Evidence(points_at(old.points))
    with pytest.raises(Cancelled):
        improving.improve(fabric, evidence, Progress(lambda share: seen.append(share) or share > 0.5))
    assert 0.5 < max(seen) < 0.7
    monkeypatch.setattr(improving, "MOST_VERTICES", 100)
    with pytest.raises(SurveyError, match="working area"):
        improving.improve(fabric, evidence, Progress())
