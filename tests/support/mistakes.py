"""Simulated jobs with the mistakes that people make, and the promise of trust to hold them against."""

import math

import numpy as np

from cadastral_adjustment.algorithms.adjustment.options import Blunders, Options
from cadastral_adjustment.algorithms.errors import SurveyError
from cadastral_adjustment.algorithms.network.equations import ANGULAR, difference, evaluate
from cadastral_adjustment.algorithms.network.model import Kind, Use
from cadastral_adjustment.algorithms.survey.adjust import adjust

from .surveys import GON, Survey

SPATIAL, PLANE = ["direction", "slope_distance", "zenith"], ["direction", "distance"]


def site(random, spatial):
    """A traverse or ring of stations, control beside it, and boundary points seen once to three times."""
    count, closed = int(random.integers(4, 9)), random.random() < 0.6
    turns = (np.arange(count) + random.uniform(-0.25, 0.25, count)) * math.tau / count * (1 if closed else 0.6)
    stations = {f"S{k}": random.uniform(70, 110) * np.exp(1j * turn) for k, turn in enumerate(turns)}
    names = list(stations)
    near = [names[0], names[-1], *random.choice(names, random.integers(1, 4))]
    control = {
        f"C{k}": stations[name] * random.uniform(1.5, 2.2) * np.exp(1j * random.uniform(-0.5, 0.5))
        for k, name in enumerate(near)
    }
    corners = {
        f"B{k}": stations[random.choice(names)] + random.uniform(12, 60) * np.exp(1j * random.uniform(0, math.tau))
        for k in range(2 * count)
    }
    places = stations | control | corners
    survey = Survey(
        {name: (z.real, z.imag, random.uniform(0, 12)) for name, z in places.items()}, control, random.integers(2**31)
    )
    sights = {
        name: [names[k - 1]] * (closed or k > 0) + [names[(k + 1) % count]] * (closed or k + 1 < count)
        for k, name in enumerate(names)
    }
    for name in (*control, *corners):
        order = sorted(
            (station for station in names if abs(stations[station] - places[name]) > 8),
            key=lambda station: abs(stations[station] - places[name]),
        )
        for station in order[: random.choice([1, 2, 2, 3])]:
            sights[station].append(name)
    for station, targets in sights.items():
        survey.sight(station, targets, SPATIAL if spatial else PLANE, heights=(round(random.uniform(1.4, 1.7), 3), 1.3))
    for row in survey.rows:  # angles that are as good as distances
        if ANGULAR[row["kind"]]:
            row["value"] += random.normal(0, math.sqrt(3) * 1e-3 * GON)
            row["sd"] *= 2
    return survey


class Job:
    def __init__(self, random, spatial):
        self.random, self.survey = random, site(random, spatial)
        weighted = random.random() < 0.5
        self.network = self.survey.network(None, **({"weighted": self.survey.fixed} if weighted else {}))
        self.rows, points = self.network.observations, self.network.points
        self.control = [self.survey[name] for name in self.survey.fixed]
        if weighted:
            points.correlation[:] = 0
            points.coordinates[self.control] += random.normal(0, points.sd[self.control])
        self.station = random.choice(self.rows.station)
        self.set_up = self.rows.station == self.station
        self.lengths = self.rows.of(Kind.DISTANCE, Kind.SLOPE_DISTANCE)
        self.sight = self.set_up & (self.rows.target == random.choice(self.rows.target[self.set_up]))

    def size(self, least, most):
        return self.random.choice([-1, 1]) * math.exp(self.random.uniform(math.log(least), math.log(most)))

    def shift(self, least, most):
        turn = self.random.uniform(0, math.tau)
        return self.size(least, most) * np.array([math.sin(turn), math.cos(turn), 0])

    def measure_as_if(self, chosen, point, shift):
        """These rows saw the point elsewhere."""
        moved, rows = self.survey.truth.copy(), self.rows[chosen]
        moved[point] += shift
        self.rows.value[chosen] += difference(rows.kind, evaluate(rows, moved)[0], evaluate(rows, self.survey.truth)[0])


def blunder(job, least=5, most=1000):
    row = job.random.integers(len(job.rows))
    job.rows.value[row] = abs(job.rows.value[row] + job.size(least, most) * job.rows.sd[row])


def gross_blunder(job):
    blunder(job, 1000, 30_000)


def three_blunders(job):
    for _ in range(3):
        blunder(job)


def exchanged_ids(job):
    one, other = job.random.choice(np.unique(job.rows.target[job.set_up]), 2, replace=False)
    targets = job.rows.target[job.set_up]
    job.rows.target[job.set_up] = np.select([targets == one, targets == other], [other, one], targets)


def wrong_target(job):
    job.rows.target[job.sight] = job.random.choice(
        np.setdiff1d(job.rows.target, [*job.rows.target[job.set_up], job.station])
    )


def moved_control(job):
    job.network.points.coordinates[job.random.choice(job.control)] += job.shift(0.03, 2)


def mistyped_control(job):
    job.network.points.coordinates[job.random.choice(job.control), job.random.integers(2)] += job.random.choice(
        [-90, 9, 100, 1000]
    )


def wrong_control_height(job):
    job.network.points.coordinates[job.random.choice(job.control), 2] += job.size(0.03, 2)


def wrong_instrument_height(job):
    job.rows.station_height[job.set_up] += job.size(0.02, 1.3)


def wrong_target_height(job):
    job.rows.target_height[job.sight] += job.size(0.03, 1)


def eccentric_station(job):
    job.measure_as_if(job.set_up, job.station, job.shift(0.02, 0.5))


def eccentric_target(job):
    job.measure_as_if(job.sight, job.rows.target[job.sight][0], job.shift(0.02, 0.5))


def wrong_prism_at_a_station(job):
    job.rows.value[job.set_up & job.lengths] += job.random.choice([-0.0344, 0.0175, 0.03])


def wrong_prism(job):
    job.rows.value[job.lengths] += job.random.choice([-0.0344, 0.0175, 0.03])


def scale_error(job):
    job.rows.value[job.lengths] *= 1 + job.size(50e-6, 1500e-6)


def disturbed_orientation(job):
    rays = np.flatnonzero(job.set_up & job.rows.of(Kind.DIRECTION))
    job.rows.value[rays[len(rays) // 2 :]] += job.size(0.02, 100) * GON


def face_two_direction(job):
    job.rows.value[job.sight & job.rows.of(Kind.DIRECTION)] += math.pi


def index_error(job):
    job.rows.value[job.rows.of(Kind.ZENITH)] += job.size(0.005, 0.1) * GON


def optimistic_sd(job):
    job.rows.sd /= job.random.uniform(2, 6)


def false_condition(job):
    row = job.random.choice(np.flatnonzero(job.lengths))
    job.rows.use[row] = Use.EXACT
    job.rows.value[row] += job.size(0.03, 1)


def scale_error_and_blunder(job):
    scale_error(job)
    blunder(job)


def moved_control_and_blunder(job):
    moved_control(job)
    blunder(job)


def nothing(job):
    pass


IN_SPACE = [wrong_control_height, wrong_instrument_height, wrong_target_height, index_error]
MISTAKES = [
    *(blunder, gross_blunder, three_blunders, exchanged_ids, wrong_target, moved_control, mistyped_control),
    *(eccentric_station, eccentric_target, wrong_prism_at_a_station, wrong_prism, scale_error, disturbed_orientation),
    *(
        face_two_direction,
        optimistic_sd,
        false_condition,
        scale_error_and_blunder,
        moved_control_and_blunder,
        *IN_SPACE,
    ),
]


def adjusted(mistake, seed):
    """The result, or None if the job was refused, and the truth."""
    random = np.random.default_rng([seed, *mistake.__name__.encode()])
    job = Job(random, mistake in IN_SPACE or random.random() < 0.5)
    mistake(job)
    try:
        return adjust(job.network, Options(blunders=Blunders(seed % 3))), job.survey.truth
    except SurveyError:
        return None, job.survey.truth


def wrong_but_trusted(result, truth):
    """The checked and trusted points that lie further from the truth than 5 sd plus their influence."""
    points, errors = result.points, np.nan_to_num(result.points.coordinates - truth)
    plane = np.hypot(errors[:, 0], errors[:, 1]) > 5 * points.ellipses.major + points.influence
    height = np.abs(errors[:, 2]) > 5 * points.sd[:, 2] + points.influence
    return (plane | height) & result.trust.trusted & ~points.unchecked & (points.status == "adjusted")
