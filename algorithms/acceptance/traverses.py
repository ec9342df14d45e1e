"""The misclosures of a survey's traverses, from its rows as they were measured."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass, replace

import numpy as np

from ..errors import SurveyError, refuse
from ..findings import Finding, fault, warning
from ..network.model import HEIGHT, PLANE, Network, Observations, Use, is_control
from ..network.reduction import Grid, real_heights, reductions, usual_height
from ..network.start.coordinates import start_coordinates
from ..network.units import to_complex, wrap
from ..network.validation import validate
from ..progress import Progress
from ..quality.assumptions import LIKELY_HEIGHT
from .closure import Closure
from .legs import Legs
from .routes import find_routes, traverse_legs

Known = dict[int, complex]


@dataclass
class Traverses:
    routes: list[list[int]]  # of points; a loop ends where it starts
    closures: list[Closure]
    neglected: np.ndarray  # how far the reductions that were left off would move each gap
    by_height: np.ndarray  # and a likely height of the site, where none is given
    coordinates: np.ndarray  # rough ones, to draw with
    known: Known
    open_stations: list[int]  # of traverses that do not close
    findings: list[Finding]


def close_traverses(
    network: Network,
    named: list[list[str]],
    grid: Grid | None = None,
    reduce: bool = False,
    balance: bool = False,
    progress: Progress | None = None,
) -> Traverses:
    """Along the `named` routes, or else along all that can be found. `balance` first spreads the angular misclosure."""
    validate(network)
    placing, finding, closing = (progress or Progress()).split(3)
    points, rows = network.points, network.observations[network.observations.use == Use.OBSERVED]
    places = to_complex(points.coordinates)
    control = is_control(points.roles[:, PLANE]) & np.isfinite(places)
    known = {point: complex(places[point]) for point in np.flatnonzero(control).tolist()}
    height = usual_height(grid, points.coordinates[:, HEIGHT])
    rough = start_coordinates(rows, points.coordinates, height, placing).coordinates
    reduced, findings = _reduced(rows, rough, grid, reduce)
    legs = Legs.of(reduced if reduce and reduced else rows)
    edges = traverse_legs(legs, known)
    routes = _numbered(named, points.ids, legs, known) if named else find_routes(edges, known, finding)
    if not routes:
        raise SurveyError(fault("no_closed_traverse"))

    def close_all(legs: Legs, progress: Progress) -> list[Closure]:
        found = []
        for number, route in enumerate(routes):
            progress(number / len(routes))
            found.append(close_route(route, legs, known, balance))
        return found

    closures, neglected = close_all(legs, closing.part()), np.zeros(len(routes))
    by_height = np.zeros(len(routes))
    if reduced and not reduce:
        neglected = np.abs([a.gap - b.gap for a, b in zip(closures, close_all(Legs.of(reduced), closing))])
    if grid and reduced and grid.mean_height is None and np.isnan(real_heights(points.coordinates)).all():
        raised = _reduced(rows, rough + [0, 0, LIKELY_HEIGHT], replace(grid, mean_height=LIKELY_HEIGHT), False)[0]
        low, high = (close_all(Legs.of(own or rows), Progress()) for own in (reduced, raised))
        by_height = np.abs([a.gap - b.gap for a, b in zip(low, high)])
    closed = {point for route in routes for point in route}
    hanging = sorted({point for edge in edges for point in edge if point in legs.fans} - closed - set(known))
    return Traverses(routes, closures, neglected, by_height, rough, known, [] if named else hanging, findings)


def _reduced(
    rows: Observations, rough: np.ndarray, grid: Grid | None, needed: bool
) -> tuple[Observations | None, list[Finding]]:
    if grid is None:
        return None, []
    try:
        return replace(rows, value=rows.value + reductions(rows, rough, grid, Progress())), []
    except SurveyError as error:
        if needed:
            raise
        return None, [warning("closure_reductions_unknown", cause=error.findings)]


def _numbered(named: list[list[str]], ids: np.ndarray, legs: Legs, known: Known) -> list[list[int]]:
    numbers = {name: number for number, name in enumerate(ids.tolist())}
    refuse([fault("route_point_unknown", name=name) for names in named for name in names if name not in numbers])
    routes, problems = [[numbers[name] for name in names] for names in named], []
    for names, route in zip(named, routes):
        ring, tied = (
            route[0] == route[-1] and len(route) > 3,
            {route[0], route[-1]} <= set(known) and route[0] != route[-1],
        )
        problems += [fault("route_open", route=names)] * (not ring and not tied)
        missing = [ends for ends in zip(route, route[1:]) if ends not in legs.lengths]
        problems += [fault("route_leg_missing", first=ids[first], second=ids[second]) for first, second in missing]
    refuse(problems)
    return routes


def close_route(route: list[int], legs: Legs, known: Known, balance: bool = False) -> Closure:
    pairs = list(zip(route, route[1:]))
    lengths, observed = (
        np.array([given.get(ends, math.nan) for ends in pairs]) for given in (legs.lengths, legs.bearings)
    )
    turns = [legs.angle(here, back, fore) - math.pi for back, here, fore in zip(route, route[1:], route[2:])]
    if route[0] == route[-1]:
        turn = legs.angle(route[0], route[-2], route[1]) - math.pi
        return _close_loop(
            lengths, observed, np.array([*turns, turn]), _sighted(route[0], route[1], legs, known), balance
        )
    # The sights to control at both ends count as two more lines, already turned onto the first and the last leg.
    first, last = _sighted(route[0], route[1], legs, known), _sighted(route[-1], route[-2], legs, known) + math.pi
    given, wanted = np.r_[first, observed, last], known[route[-1]] - known[route[0]]
    oriented = bool(np.isfinite(given).any())
    given[0] = given[0] if oriented else 0.0
    bearings, angular, angles = _carry(given, np.r_[0, turns, 0], balance)
    vectors = lengths * np.exp(1j * bearings[1:-1])
    if not oriented:
        vectors = vectors * np.exp(1j * (cmath.phase(wanted) - cmath.phase(vectors.sum())))
    gap = complex(vectors.sum() - wanted)
    return Closure(vectors, float(lengths.sum()), gap, oriented, angular, angles, turned=not oriented)


def _sighted(station: int, target: int, legs: Legs, known: Known) -> float:
    """A sight's bearing, from the sights to other control (weighted by length) or else to azimuth marks."""
    fan = legs.fan(station, target)
    others = [(other, cmath.rect(1, fan[target] - reading)) for other, reading in fan.items() if other != target]
    votes = [(known[other] - known[station]) * turn for other, turn in others if other in known and station in known]
    votes = votes or [
        cmath.rect(1, legs.bearings[station, other]) * turn
        for other, turn in others
        if (station, other) in legs.bearings
    ]
    return cmath.phase(sum(votes)) if votes else math.nan


def _close_loop(lengths: np.ndarray, observed: np.ndarray, turns: np.ndarray, sighted: float, balance: bool) -> Closure:
    """`turns` follow each leg. The round starts at a leg with a bearing, or else behind an angle that is missing."""
    start = int(np.argmax(np.isfinite(observed) if np.isfinite(observed).any() else np.isnan(np.roll(turns, 1))))
    given = np.roll(observed, -start)
    given[0] = np.nan_to_num(given[0])
    bearings, angular, angles = _carry(np.r_[given, given[0]], np.roll(turns, -start), balance)
    bearings, has_north = np.roll(bearings[:-1], start), bool(np.isfinite(observed).any())
    if not has_north and math.isfinite(sighted):
        bearings, has_north = bearings + sighted - bearings[0], True
    vectors = lengths * np.exp(1j * bearings)
    return Closure(vectors, float(lengths.sum()), complex(vectors.sum()), has_north, angular, angles)


def _carry(given: np.ndarray, turns: np.ndarray, balance: bool) -> tuple[np.ndarray, float, int]:
    """All bearings from those given; and the worst misclosure between two given ones, with its count of angles."""
    bearings, since, found = given.copy(), 0, []
    for line in range(1, len(given)):
        carried = bearings[line - 1] + turns[line - 1]
        if math.isnan(given[line]):
            bearings[line] = carried
            continue
        if math.isfinite(carried):
            misclosure, count = float(wrap(carried - given[line])), line - since
            bearings[since:line] -= balance * misclosure * np.arange(count) / count
            found.append((misclosure, count))
        since = line
    for line in reversed(range(len(turns))):
        if math.isnan(bearings[line]):
            bearings[line] = bearings[line + 1] - turns[line]
    angular, angles = max(found, key=lambda item: item[0] ** 2 / item[1], default=(math.nan, 0))
    return bearings, angular, angles
