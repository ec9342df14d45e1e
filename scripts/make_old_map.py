"""Write examples/old_map: a simulated old cadastral map of an invented quarter in the Swiss grid (EPSG:2056).

It uses none of the plugin's code, and its distortion follows another law than the one that the plugin assumes,
so its truth can test the plugin. Places are east + i north.
"""

from __future__ import annotations

import csv
import json
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

FOLDER = Path(__file__).resolve().parent.parent / "examples" / "old_map"
ORIGIN = 2_571_300 + 1_188_900j
LENGTH, DEPTH, STREET, BULGE = 110.0, 29.0, 14.0, 5.0  # of a block, in metres
SD_SURVEY, SD_LENGTH, SD_BEARING = 0.02, 0.02, 0.03  # metres, metres, gon


@dataclass
class Town:
    true: list = field(default_factory=list)
    parcels: list = field(default_factory=list)  # rings of vertex numbers
    buildings: list = field(default_factory=list)
    square: list = field(default_factory=list)  # (before, corner, after)
    skew: list = field(default_factory=list)
    curve: list = field(default_factory=list)  # the same, for the vertices of curves
    touching: list = field(default_factory=list)  # (from, to, a vertex that the neighbour's ring lacks)
    sides: list = field(default_factory=list)  # (from, to, block)
    fronts: list = field(default_factory=list)  # the vertices along each curved street

    def add(self, places: object) -> list[int]:
        first = len(self.true)
        self.true.extend(np.ravel(np.array(places)).tolist())
        return list(range(first, len(self.true)))


@dataclass
class OldMap:
    town: Town
    true: np.ndarray
    drawn: np.ndarray
    surveyed: np.ndarray  # the vertex of each surveyed point; the points after these are none
    points: np.ndarray
    sides: np.ndarray
    lengths: np.ndarray
    bearings: np.ndarray  # gon, each block's on its own meridian
    wrong: np.ndarray  # the rows whose length is


def _house(town: Town, centre: complex, heading: complex, dice: np.random.Generator) -> None:
    plan = np.array([0, 1, 1 + 1j, 1j] if dice.random() < 0.6 else [0, 1, 1 + 0.6j, 0.55 + 0.6j, 0.55 + 1j, 1j])
    local = (plan.real - 0.5) * dice.uniform(8, 12) + 1j * (plan.imag - 0.5) * dice.uniform(8, 12)
    lean = 0.2 * (dice.random() < 0.1)
    ring = town.add(centre + (local + lean * local.imag) * heading * np.exp(1j * dice.normal(0, 0.06)))
    town.buildings.append(ring)
    (town.skew if lean else town.square).extend(zip(np.roll(ring, 1), ring, np.roll(ring, -1)))


def _block(town: Town, number: int, corner: complex, heading: complex, dice: np.random.Generator) -> None:
    """Two rows of lots, back to back. The southern street is a curve of short sides."""
    ends, noded = town.add(corner + heading * np.array([0, LENGTH])), number % 3 > 0
    cuts = [LENGTH * (np.arange(1, lots) + dice.uniform(-0.08, 0.08, lots - 1)) / lots for lots in (4, 5)]
    backs = [[ends[0], *town.add(corner + heading * cut), ends[1]] for cut in cuts]
    line = sorted({*backs[0], *backs[1]}, key=lambda vertex: abs(town.true[vertex] - corner))
    town.touching += [] if noded else [(*ends, vertex) for vertex in line[1:-1]]
    for cut, back, steps, side in zip(cuts, backs, (6, 1), (-1j, 1j)):
        marks = np.r_[0, cut, LENGTH] + dice.uniform(-3, 3, len(back))
        along = np.interp(np.arange((len(back) - 1) * steps + 1) / steps, np.arange(len(back)), marks)
        depth = DEPTH + (steps > 1) * 4 * BULGE * along / LENGTH * (1 - along / LENGTH)
        front = town.add(corner + heading * (along + side * depth))
        if steps > 1:
            town.curve += zip(front, front[1:], front[2:])
            town.fronts.append(front)
        for lot in range(len(back) - 1):
            street = front[lot * steps : (lot + 1) * steps + 1]
            rear = line[line.index(back[lot]) : line.index(back[lot + 1]) + 1] if noded else back[lot : lot + 2]
            town.parcels.append([*street, *rear[::-1]])
            corners = [street[0], street[-1], rear[-1], rear[0]]
            pairs = list(zip(corners, [*corners[1:], corners[0]]))
            town.sides += [(*pair, number) for pair in pairs[: 3 if lot else 4]]
            if dice.random() < 0.85:
                _house(town, complex(np.mean([town.true[vertex] for vertex in corners])), heading, dice)


def _distortion(places: np.ndarray, size: float, dice: np.random.Generator) -> np.ndarray:
    """Plane waves of 300 to 1500 m, as paper that was folded and has shrunk."""
    error = np.zeros(len(places), complex)
    for _ in range(30):
        wave = 2 * np.pi / dice.uniform(300, 1500) * np.exp(2j * np.pi * dice.random())
        swing = np.cos(((places - ORIGIN) * wave).real + 2 * np.pi * dice.random())
        error += size * np.sqrt(2 / 30) * complex(*dice.normal(size=2)) * swing
    return error


def old_map(
    seed: int = 7,
    blocks: tuple[int, int] = (3, 3),
    noise: float = 0.12,
    distortion: float = 0.6,
    shift: complex = 1.9 - 1.3j,
    surveyed: float = 0.05,
) -> OldMap:
    """A third of the surveyed points are no vertex, and two of three blocks have recorded dimensions."""
    dice, town = np.random.default_rng(seed), Town()
    for number, (column, row) in enumerate(np.ndindex(*blocks)):
        corner = column * (LENGTH + STREET) + 1j * row * (2 * DEPTH + BULGE + STREET)
        _block(town, number, ORIGIN + corner * np.exp(0.12j), np.exp(1j * dice.normal(0.12, 0.015)), dice)
    true = np.array(town.true)
    drawn = true + shift + _distortion(true, distortion, dice) + dice.normal(0, noise, (len(true), 2)) @ [1, 1j]
    for first, last, vertex in town.touching:
        side = drawn[last] - drawn[first]
        drawn[vertex] = drawn[first] + side * ((drawn[vertex] - drawn[first]) / side).real
    own = dice.choice(len(true), round(surveyed * len(true)), replace=False)
    others = dice.choice(true, len(own) // 2) + 2.2 * np.exp(2j * np.pi * dice.random(len(own) // 2))
    points = np.r_[true[own] + dice.normal(0, SD_SURVEY, (len(own), 2)) @ [1, 1j], others]
    sides = np.array([side for side in town.sides if side[2] % 3 != 1])
    vectors = true[sides[:, 1]] - true[sides[:, 0]]
    wrong = np.arange(17, len(sides), 100)
    lengths = np.abs(vectors) + dice.normal(0, SD_LENGTH, len(sides)) + 1.8 * np.isin(np.arange(len(sides)), wrong)
    meridians = dice.normal(0, 2, sides[:, 2].max() + 1)[sides[:, 2]] + dice.normal(0, SD_BEARING, len(sides))
    bearings = (np.arctan2(vectors.real, vectors.imag) * 200 / np.pi + meridians) % 400
    return OldMap(town, true, drawn, own, points, sides, lengths, bearings, wrong)


def _pairs(places: np.ndarray) -> list:
    return np.column_stack([places.real, places.imag]).round(3).tolist()


def _layer(path: Path, kind: str, features: list[tuple[dict, list]]) -> None:
    crs = {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::2056"}}
    rows = (
        {"type": "Feature", "properties": row, "geometry": {"type": kind, "coordinates": shape}}
        for row, shape in features
    )
    body = ",\n".join(json.dumps(row, separators=(",", ":")) for row in rows)
    path.write_text(f'{{"type": "FeatureCollection", "crs": {json.dumps(crs)}, "features": [\n{body}\n]}}\n')


def _table(path: Path, rows: list[list]) -> None:
    with open(path, "w", newline="", encoding="utf-8") as file:
        csv.writer(file, lineterminator="\n").writerows(rows)


def write(old: OldMap, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    town, drawn = old.town, old.drawn
    for name, rings, first in (("parcels", town.parcels, 101), ("buildings", town.buildings, 1)):
        features = [({"id": str(first + own)}, [_pairs(drawn[[*ring, ring[0]]])]) for own, ring in enumerate(rings)]
        _layer(folder / f"{name}.geojson", "Polygon", features)
    lines = []
    for row, ((first, last, block), length, bearing) in enumerate(zip(old.sides.tolist(), old.lengths, old.bearings)):
        cells = {"id": f"D{row + 1}", "distance": round(length, 3), "sd_dist": 1000 * SD_LENGTH}
        cells |= {"bearing": round(bearing, 3), "sd_bear": 1000 * SD_BEARING, "plan": f"plan {block + 1}"}
        lines.append((cells, _pairs(drawn[[first, last]])))
    _layer(folder / "dimensions.geojson", "LineString", lines)
    # Each runs along a street's boundary, from the middle of one side to the middle of another.
    pipes = [np.r_[drawn[front[:2]].mean(), drawn[front[1:-1]], drawn[front[-2:]].mean()] for front in town.fronts]
    _layer(
        folder / "pipes.geojson", "LineString", [({"id": f"W{n + 1}"}, _pairs(pipe)) for n, pipe in enumerate(pipes)]
    )
    points = [[f"P{number}", *place, 20, 20] for number, place in enumerate(_pairs(old.points), 1)]
    _table(folder / "surveyed.csv", [["id", "east", "north", "sd_east", "sd_north"], *points])
    truth = [[*before, *after] for before, after in zip(_pairs(drawn), _pairs(old.true))]
    _table(folder / "truth.csv", [["old_east", "old_north", "east", "north"], *truth])


if __name__ == "__main__":
    write(old_map(), FOLDER)
