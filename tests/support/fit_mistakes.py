"""Simulated fits, saved transformations, measurement lines and parcels, each with one mistake and a known truth.

A job returns whether a trusted and controlled result is wrong, whether any is untrusted, and whether it warned.
"""

import json
from dataclasses import dataclass

import numpy as np

from cadastral_adjustment.algorithms.adaptation.distribution import Distribution
from cadastral_adjustment.algorithms.adaptation.estimation import Model
from cadastral_adjustment.algorithms.adaptation.fit import Outliers, fit_points
from cadastral_adjustment.algorithms.adjustment.options import Blunders, Options
from cadastral_adjustment.algorithms.arrays import root
from cadastral_adjustment.algorithms.cadastre import parcels
from cadastral_adjustment.algorithms.cadastre.lines import Tolerance, compute_lines
from cadastral_adjustment.algorithms.cadastre.outlines import Outlines
from cadastral_adjustment.algorithms.ellipses import Ellipses
from cadastral_adjustment.algorithms.errors import SurveyError
from cadastral_adjustment.algorithms.network.model import Kind, Points
from cadastral_adjustment.algorithms.progress import Progress
from cadastral_adjustment.algorithms.survey.adjust import adjust
from cadastral_adjustment.algorithms.trust import reached
from cadastral_adjustment.plugin.exchange import transformation_file
from cadastral_adjustment.plugin.tables.table import Frame

from .surveys import Survey, lattice

OTHERS = 20  # source points without a target


def size(random, least, most):
    """A vector of any direction, with a length spread evenly over the orders of magnitude."""
    return np.exp(random.uniform(np.log(least), np.log(most)) + 1j * random.uniform(0, 2 * np.pi))


@dataclass
class Sides:
    """The common points come first. Places are complex."""

    random: np.random.Generator
    source: np.ndarray
    target: np.ndarray
    model: Model
    stated: float = 1.0  # times the real errors

    def some(self, count):
        return self.random.choice(len(self.target), min(count, len(self.target)), replace=False)


def nothing(job):
    pass


def small_error(job):
    job.target[job.some(1)] += size(job.random, 0.03, 0.3)


def gross_error(job):
    job.target[job.some(1)] += size(job.random, 0.3, 1000)


def wrong_source_point(job):
    job.source[job.some(1)] += size(job.random, 0.1, 10)


def two_errors(job):
    job.target[job.some(2)] += [size(job.random, 0.1, 10) for _ in range(2)]


def a_third_wrong(job):
    chosen = job.some(len(job.target) // 3)
    job.target[chosen] += [size(job.random, 0.1, 10) for _ in chosen]


def two_frames(job):
    job.target[job.some(max(1, round(len(job.target) * job.random.uniform(0.2, 0.45))))] += size(job.random, 0.2, 3)


def exchanged_ids(job):
    chosen = job.some(2)
    job.target[chosen] = job.target[chosen[::-1]]


def ids_shifted_by_a_row(job):
    job.target[:] = np.roll(job.target, 1)


def copied_target(job):
    one, other = job.some(2)
    job.target[one] = job.target[other]


def placeholder_zeros(job):
    job.target[job.some(2)] = 0


def axes_swapped_at_a_point(job):
    chosen = job.some(1)
    job.target[chosen] = 1j * np.conj(job.target[chosen])


def axes_swapped(job):
    job.source[:] = 1j * np.conj(job.source)


def rigid_fit_of_feet(job):
    job.source, job.model = job.source / 0.3048, Model.RIGID


def rigid_fit_of_ground(job):
    job.source, job.model = job.source * (1 + job.random.uniform(1e-4, 1e-3)), Model.RIGID


def translation_of_a_turned_source(job):
    job.model = Model.TRANSLATION


def stretched_source(job):
    job.source += job.source.real * job.random.uniform(1e-4, 3e-3)


def optimistic_sd(job):
    job.stated = job.random.uniform(0.1, 0.5)


def points_at(places, sd):
    points = Points.named([str(number) for number in range(len(places))])
    points.coordinates[:, :2], points.sd[:, :2] = np.column_stack([places.real, places.imag]), sd
    return points


def fitted(mistake, seed):
    """The fit itself, and the further points moved by its saved file."""
    random = np.random.default_rng(seed)
    count, sd = random.choice([3, 4, 5, 6, 8, 12, 25, 60]), random.choice([0.004, 0.01, 0.02], 2)
    states = random.random(2) < 0.6
    sd[1] *= not states[0] or states[1]  # beside a source with errors, a target without any is taken as exact
    local = random.uniform(-200, 200, (count + OTHERS, 2)) @ [1, 1j]
    true = local * np.exp(1j * random.uniform(0, 6)) + 2_600_000 + 1_200_000j
    noise = [random.normal(0, own, (len(local), 2)) @ [1, 1j] for own in sd]
    model = Model(random.choice([0, 0, 1, 3] if count > 3 else [0, 1]))
    job = Sides(random, local + noise[0], (true + noise[1])[:count], model)
    mistake(job)
    stated = [own * job.stated if said else np.nan for own, said in zip(sd, states)]
    sides = points_at(job.source, stated[0]), points_at(job.target, stated[1])
    try:
        fit = fit_points(
            *sides,
            job.model,
            Distribution(random.choice([0, 0, 0, 1, 2, 3 * (count >= 8)])),
            Outliers(random.integers(3)),
        )
    except SurveyError:
        return None
    error = np.abs(fit.coordinates[:, :2] @ [1, 1j] - true)
    wrong = fit.trust.trusted & (error > 5 * Ellipses.of(fit.covariance()).major + fit.carried.influence)
    side = transformation_file.Side(Frame(), "")
    text = transformation_file.SavedTransformation(
        fit.transformation, side, side, ["id"] * len(fit.transformation.common), fit.assurance
    ).to_json()
    moved = transformation_file._parse(json.loads(text)).carry(sides[0].coordinates[count:], Progress())
    own = moved.scatter if np.isnan(stated[0]) else stated[0] ** 2 + moved.excess
    covariance = moved.covariance + own * np.eye(3)
    kept = ~reached(moved.shifts, sides[0].ids[count:], root(np.einsum("nii->ni", covariance))) & ~moved.overshooting
    far = np.abs(moved.places[:, :2] @ [1, 1j] - true[count:]) > 5 * Ellipses.of(covariance).major + moved.influence
    return wrong.any() or moved.sound and (kept & far).any(), not fit.trust.whole, bool(fit.warnings)


def rows_of(survey, *kinds):
    return [row for row in survey.rows if row["kind"] in kinds]


def any_of(survey, *kinds):
    rows = rows_of(survey, *kinds)
    return rows[survey.random.integers(len(rows))]


def wrong_chainage(survey):
    any_of(survey, Kind.CHAINAGE)["value"] += abs(size(survey.random, 0.2, 10))


def wrong_offset(survey):
    any_of(survey, Kind.OFFSET)["value"] += size(survey.random, 0.2, 10).real


def offset_on_the_wrong_side(survey):
    any_of(survey, Kind.OFFSET)["value"] *= -1


def tape_in_feet(survey):
    for row in survey.rows:
        row["value"] /= 0.3048


def stretched_tape(survey):
    factor = 1 + survey.random.uniform(1e-3, 1e-2)
    for row in survey.rows:
        row["value"] *= factor


def exchanged_feet(survey):
    one, other = survey.random.choice(np.arange(4, len(survey.ids)), 2, replace=False)
    for row in rows_of(survey, Kind.CHAINAGE, Kind.OFFSET):
        row["target"] = {one: other, other: one}.get(row["target"], row["target"])


def wrong_end(survey):
    shift = size(survey.random, 0.2, 10)
    survey.truth[survey.random.integers(4), :2] += shift.real, shift.imag


def taped(mistake, seed):
    """Four lines around a block and one across it, with ties between neighbours. Wrong is four tolerances off."""
    random = np.random.default_rng(seed)
    corners = 60 * np.exp(1j * (np.pi / 2 * np.arange(4) + random.uniform(-0.2, 0.2, 4) + random.uniform(0, 6)))
    places, lines = dict(zip("ABCD", corners)), [*zip("ABCD", "BCDA"), ("A1", "C1")]
    for start, end in lines:
        for number, share in enumerate((0.25, 0.5, 0.75)):
            foot = share + random.uniform(-0.08, 0.08) + 1j * random.uniform(0.03, 0.15) * (-1) ** number
            places[f"{start}{number}"] = places[start] + (places[end] - places[start]) * foot
    survey = Survey({name: (place.real, place.imag) for name, place in places.items()}, "ABCD", seed)
    for start, end in lines:
        feet = [f"{start}{number}" for number in range(3)]
        for point, before in zip(feet, [start, *feet]):
            survey.add("chainage", start, point, end, 0.007), survey.add("offset", start, point, end, 0.007)
            if random.random() < 0.8:
                survey.add("distance", before, point, sd=0.007)
        survey.add("chainage", start, end, end, 0.007)
    true = survey.truth.copy()
    mistake(survey)
    network = survey.network(start=None)
    try:
        result = compute_lines(network, network.points.roles[:, 0] > 0)
    except SurveyError:
        return None
    far = np.hypot(*(result.coordinates - true)[:, :2].T) > 4 * Tolerance()(85)
    wrong = far & result.computed & result.trust.trusted & result.controlled
    return wrong.any(), not result.trust.whole, bool(result.warnings)


def wrong_distance(survey):
    any_of(survey, Kind.DISTANCE)["value"] += size(survey.random, 0.02, 2).real


def wrong_direction(survey):
    any_of(survey, Kind.DIRECTION)["value"] += size(survey.random, 1e-4, 1e-2).real


def scaled_distances(survey):
    factor = 1 + survey.random.uniform(1e-4, 1e-3)
    for row in rows_of(survey, Kind.DISTANCE):
        row["value"] *= factor


def moved_control(survey):
    shift = size(survey.random, 0.03, 1)
    survey.truth[survey[survey.random.choice(survey.fixed)], :2] += shift.real, shift.imag


def surveyed(mistake, seed):
    """Four parcels on a lattice. Wrong is an area beyond 5 sd plus what its corners' influence allows."""
    survey = lattice(3, seed)
    point = np.array([corner + step for corner in (0, 1, 3, 4) for step in (0, 3, 4, 1)])
    start = np.arange(16)
    outlines = Outlines(
        4, start, start // 4 * 4 + (start + 1) % 4, np.full(16, -1), start // 4, np.arange(4), np.zeros(4, bool)
    )
    true, gradient = outlines.areas(survey.truth[point, :2] @ [1, 1j])
    mistake(survey)
    network = survey.network()
    try:
        result = adjust(network, Options(blunders=Blunders(seed % 3)))
    except SurveyError:
        return None
    found = parcels.move_parcels(outlines, network.points.coordinates[point, :2] @ [1, 1j], point, result, Progress())
    allowed = 5 * found.sd_area + abs(gradient) @ np.nan_to_num(result.points.influence[point])
    wrong = found.trusted & found.controlled & (np.abs(found.area - true) > allowed)
    return wrong.any(), not found.trusted.all(), bool(result.warnings)


MISTAKES = {
    fitted: [
        small_error,
        gross_error,
        wrong_source_point,
        two_errors,
        a_third_wrong,
        two_frames,
        exchanged_ids,
        ids_shifted_by_a_row,
        copied_target,
        placeholder_zeros,
        axes_swapped_at_a_point,
        axes_swapped,
        rigid_fit_of_feet,
        rigid_fit_of_ground,
        translation_of_a_turned_source,
        stretched_source,
        optimistic_sd,
    ],
    taped: [
        wrong_chainage,
        wrong_offset,
        offset_on_the_wrong_side,
        tape_in_feet,
        stretched_tape,
        exchanged_feet,
        wrong_end,
    ],
    surveyed: [wrong_distance, wrong_direction, scaled_distances, moved_control],
}
