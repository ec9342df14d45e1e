"""Simulated networks of several shapes."""

from __future__ import annotations

import csv
from pathlib import Path

import numpy as np

from cadastral_adjustment.algorithms.network.equations import ANGULAR, evaluate
from cadastral_adjustment.algorithms.network.model import Kind, Network, Observations, Points, Role
from cadastral_adjustment.algorithms.network.units import MILLIGON, TURN
from cadastral_adjustment.plugin.results.network_tables import observation_columns, point_columns
from cadastral_adjustment.plugin.tables.table import Frame

ORIGIN = np.array([2_600_000.0, 1_200_000.0, 500.0])


def survey(truth: np.ndarray, fixed: np.ndarray, pairs: np.ndarray, kinds: list[Kind], seed: int = 1) -> Network:
    """Each pair (station, target) measured in each kind, to 1 mgon or 3 mm. Start coordinates are 20 cm off."""
    random, count = np.random.default_rng(seed), len(pairs) * len(kinds)
    station, target = np.repeat(pairs, len(kinds), axis=0).T
    rows = Observations.build(
        [f"o{row}" for row in range(count)], kind=np.tile(kinds, len(pairs)), station=station, target=target
    )
    rows.sd = np.where(ANGULAR[rows.kind], MILLIGON, 0.003)
    rows.value = evaluate(rows, truth)[0] + random.normal(0, rows.sd)
    circle = rows.of(Kind.DIRECTION)
    rows.value[circle] = (rows.value + random.uniform(0, TURN, len(truth))[station])[circle] % TURN
    points = Points.named([f"P{point}" for point in range(len(truth))])
    points.coordinates = truth + random.uniform(-0.2, 0.2, truth.shape)
    points.coordinates[fixed], points.roles[fixed] = truth[fixed], Role.FIXED
    return Network(points, rows)


def _lattice(rows: int, columns: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Jittered places 100 m apart, their numbers as a grid, and pairs of neighbours."""
    random, number = np.random.default_rng(0), np.arange(rows * columns).reshape(rows, columns)
    places = np.column_stack([*np.divmod(number.ravel(), columns), 0 * number.ravel()]) * 100.0
    sides = [(number[:-1], number[1:]), (number[:, :-1], number[:, 1:]), (number[:-1:2, :-1], number[1::2, 1:])]
    pairs = np.vstack([np.column_stack([one.ravel(), other.ravel()]) for one, other in sides])
    return ORIGIN + places + random.uniform(-20, 20, places.shape), number, pairs


def town(stations: int, width: int | None = None, seed: int = 1) -> Network:
    """Stations that sight their neighbours, each with a boundary point seen from two. One in 49 is fixed."""
    width = width or round(stations**0.5)
    places, number, pairs = _lattice(round(stations / width), width)
    corners = places + np.random.default_rng(1).uniform(15, 40, places.shape)
    second = np.vstack([number[1:], number[-2]]).ravel()
    sights = [
        pairs,
        pairs[:, ::-1],
        *(np.column_stack([own, number.ravel() + len(places)]) for own in (number.ravel(), second)),
    ]
    pairs = np.vstack(sights)
    truth = np.vstack([places, corners]) * [1, 1, np.nan]
    fixed = np.r_[number[::7, ::7].ravel(), number[-1, -1]]
    return survey(truth, fixed, pairs[np.argsort(pairs[:, 0], kind="stable")], [Kind.DIRECTION, Kind.DISTANCE], seed)


def corridor(stations: int) -> Network:
    return town(stations, width=2)


def scarce_control(stations: int) -> Network:
    """A town that hangs on four points."""
    network = town(stations)
    fixed = np.flatnonzero(network.points.roles[:, 0] == Role.FIXED)
    network.points.roles[np.random.default_rng(0).permutation(fixed)[4:]] = Role.NEW
    return network


def _with_chains(places: np.ndarray, ends: np.ndarray, legs: int) -> tuple[np.ndarray, np.ndarray]:
    """The places with further ones between each two `ends`, and the legs from one end to the other."""
    shares, count = np.arange(1, legs)[:, None] / legs, len(ends) * (legs - 1)
    between = (places[ends[:, :1]] * (1 - shares) + places[ends[:, 1:]] * shares).reshape(count, 3)
    chains = np.column_stack([ends[:, 0], len(places) + np.arange(count).reshape(len(ends), -1), ends[:, 1]])
    between += np.random.default_rng(3).uniform(-10, 10, between.shape)
    return np.vstack([places, between]), np.column_stack([chains[:, :-1].ravel(), chains[:, 1:].ravel()])


def traverses(count: int, legs: int = 12) -> Network:
    """A mesh of traverses, with every fourth junction fixed in each direction."""
    places, number, pairs = _lattice(*[round((count / 2.5 / legs) ** 0.5)] * 2)
    places, pairs = _with_chains(ORIGIN + (places - ORIGIN) * legs * 0.8, pairs, legs)
    return survey(places, number[::4, ::4].ravel(), np.vstack([pairs, pairs[:, ::-1]]), [Kind.DIRECTION, Kind.DISTANCE])


def spurs(count: int, legs: int = 8) -> Network:
    """Open traverses from every third station of a mesh, with every sight measured twice."""
    places, number, pairs = _lattice(*[round((count / (1 + legs / 3)) ** 0.5)] * 2)
    roots = number.ravel()[::3]
    headings = np.random.default_rng(4).uniform(0, TURN, len(roots))
    tips = places[roots] + 60 * legs * np.column_stack([np.sin(headings), np.cos(headings), 0 * headings])
    ends = np.column_stack([roots, len(places) + np.arange(len(roots))])
    places, own = _with_chains(np.vstack([places, tips]), ends, legs)
    pairs = np.vstack([pairs, own, own])
    return survey(places, number[::7, ::7].ravel(), np.vstack([pairs, pairs[:, ::-1]]), [Kind.DIRECTION, Kind.DISTANCE])


def _star(count: int) -> tuple[np.ndarray, np.ndarray]:
    places = ORIGIN + np.random.default_rng(0).uniform(-1, 1, (count + 1, 3)) * [2000, 2000, 50]
    return places, np.column_stack([np.zeros(count, int), np.arange(1, count + 1)])


def polar(count: int) -> Network:
    """One station and its backsight, and polar points."""
    places, pairs = _star(count)
    return survey(places, np.arange(2), pairs, [Kind.DIRECTION, Kind.SLOPE_DISTANCE, Kind.ZENITH])


def vectors(count: int) -> Network:
    """GNSS vectors from one base, each measured twice."""
    places, pairs = _star(count)
    return survey(places, np.arange(1), np.tile(pairs, (2, 1)), [Kind.DELTA_EAST, Kind.DELTA_NORTH, Kind.DELTA_HEIGHT])


def levelling(count: int) -> Network:
    """Without plane coordinates, and with the points in no useful order."""
    places, _, pairs = _lattice(round(count**0.5), round(count**0.5))
    shuffle = np.random.default_rng(2).permutation(len(places))
    return survey(places * [np.nan, np.nan, 1], shuffle[:1], shuffle[pairs], [Kind.HEIGHT_DIFFERENCE])


def write_tables(network: Network, folder: Path) -> None:
    tables = {
        "points.csv": (point_columns(network, Frame()), ("id", "east", "north", "role")),
        "observations.csv": (observation_columns(network, Frame()), ("id", "type", "station", "target", "value", "sd")),
    }
    for name, (columns, wanted) in tables.items():
        cells = [columns[header] if columns[header].dtype == object else columns[header].round(5) for header in wanted]
        with open(folder / name, "w", newline="") as file:
            csv.writer(file).writerows(
                [wanted, *zip(*([cell if cell == cell else "" for cell in column.tolist()] for column in cells))]
            )
