"""What looks like a right angle, a straight line or a pair of parallels. Whether it is one is tested later."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace
from enum import IntEnum

import numpy as np

from ...arrays import distinct_rows, group_argmax, group_starts
from .topology import Fabric

WINDOW = np.radians(25)  # wide enough to show how common near misses are


class Shape(IntEnum):
    RIGHT_ANGLE = 0
    STRAIGHT = 1
    PARALLEL = 2


class Wish(IntEnum):
    """What the user says of a match or a condition."""

    ON = 0
    OFF = 1
    TEST = 2


class Family(IntEnum):
    """Conditions that are about as likely to be true."""

    BUILDING_CORNER = 0
    PARCEL_CORNER = 1
    JUNCTION = 2  # a line that runs on where another ends on it
    PLAIN_VERTEX = 3
    BUILDING_SIDES = 4
    PARCEL_SIDES = 5
    DETOUR = 6  # a line that runs on beyond one vertex that is off it
    GIVEN = 7  # by the user, who would like it to be true


@dataclass(frozen=True, eq=False)
class Conditions:
    """Each says that the turn from one vector to another is a multiple of 90 degrees."""

    shape: np.ndarray
    vertices: np.ndarray  # (m, 4) the first vector's start and end, then the second's
    family: np.ndarray
    ring: np.ndarray  # of a corner or a pair of sides, else -1
    skipped: np.ndarray  # the vertex that a detour leaves out, else -1
    wish: np.ndarray
    row: np.ndarray  # among those that the user gave, else -1

    def __len__(self) -> int:
        return len(self.shape)

    def __getitem__(self, rows: np.ndarray) -> Conditions:
        return Conditions(*(getattr(self, column.name)[rows] for column in fields(self)))

    def __add__(self, other: Conditions) -> Conditions:
        return Conditions(*(np.concatenate([getattr(self, c.name), getattr(other, c.name)]) for c in fields(self)))

    @classmethod
    def of(cls, shape: object, vertices: np.ndarray, **columns: object) -> Conditions:
        usual = {"family": Family.PLAIN_VERTEX, "ring": -1, "skipped": -1, "wish": Wish.TEST, "row": -1} | columns
        filled = {name: np.full(len(vertices), value, int) for name, value in usual.items()}
        return cls(np.full(len(vertices), shape, int), vertices.reshape(-1, 4), **filled)

    def vectors(self, places: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        ends = places[self.vertices]
        return ends[:, 1] - ends[:, 0], ends[:, 3] - ends[:, 2]

    def misclosure(self, places: np.ndarray) -> np.ndarray:
        """Radians, anticlockwise."""
        first, second = self.vectors(places)
        return np.angle((second * first.conj()) ** 2 * np.where(self.shape == Shape.RIGHT_ANGLE, -1, 1)) / 2

    def slopes(self, places: np.ndarray) -> np.ndarray:
        """(m, 4) gradients of the misclosure by the four vertices."""
        first, second = (1j / vector.conj() for vector in self.vectors(places))
        return np.column_stack([first, -first, -second, second])

    def leverage(self, places: np.ndarray) -> np.ndarray:
        """The misclosure's standard deviation if each coordinate has one of a metre."""
        slopes, joined = self.slopes(places), self.vertices[:, 1] == self.vertices[:, 2]
        return np.sqrt((np.abs(slopes) ** 2).sum(axis=1) + 2 * joined * (slopes[:, 1] * slopes[:, 2].conj()).real)

    def keys(self) -> np.ndarray:
        """Rows that are equal for one condition, whichever way it was drawn."""
        pairs = np.sort(self.vertices.reshape(-1, 2, 2), axis=2) @ [1 << 31, 1]
        return np.column_stack([self.shape == Shape.RIGHT_ANGLE, np.sort(pairs, axis=1)])

    def distinct(self) -> Conditions:
        """The first of those that are equal."""
        return self[np.sort(distinct_rows(self.keys())[0])]

    def among(self, found: Conditions, add: bool) -> Conditions:
        """These, each with the family and ring of its like in `found`; with `add`, followed by the others of those."""
        like = distinct_rows((found + self).keys())[1]
        twin = np.full(len(like), -1)
        twin[like[: len(found)]] = np.arange(len(found))
        twin = twin[like[len(found) :]]
        columns = {
            name: np.where(twin >= 0, np.r_[getattr(found, name), 0][twin], getattr(self, name))
            for name in ("family", "ring", "skipped")
        }
        # A later row of the user's about the same condition is a correction of the earlier one.
        own = replace(self, **columns)[np.arange(len(self))[::-1]].distinct()
        own = own[np.arange(len(own))[::-1]]
        return (own + found).distinct() if add else own


def candidates(fabric: Fabric) -> Conditions:
    straight = _straight_lines(fabric)
    found = (_right_angles(fabric) + straight + _detours(straight, fabric) + _parallels(fabric)).distinct()
    first, second = found.vectors(fabric.places)
    return found[(np.abs(found.misclosure(fabric.places)) < WINDOW) & (first * second != 0)]


def _following(ring: np.ndarray) -> np.ndarray:
    """The next member of each one's ring."""
    following, starts = np.arange(1, len(ring) + 1), group_starts(ring)
    following[np.r_[starts[1:], len(ring)][: len(starts)] - 1] = starts
    return following


def _right_angles(fabric: Fabric) -> Conditions:
    outlines = fabric.outlines
    following, building = _following(outlines.ring), fabric.is_building[outlines.polygon]
    corners = Conditions.of(
        Shape.RIGHT_ANGLE,
        np.column_stack([outlines.start, outlines.end, outlines.end, outlines.end[following]]),
        family=np.where(building, Family.BUILDING_CORNER, Family.PARCEL_CORNER),
        ring=outlines.ring,
    )
    plain = np.flatnonzero((outlines.middle < 0) & (outlines.middle[following] < 0))
    return corners[plain[np.argsort(~building[plain], kind="stable")]]


def _straight_lines(fabric: Fabric) -> Conditions:
    """At each vertex, the pairs of edges that continue each other best."""
    ends = fabric.edges.ends[~fabric.edges.curved][:, [0, 2]]
    centre, other = np.r_[ends, ends[:, ::-1]].T
    order = np.argsort(centre, kind="stable")
    centre, other = centre[order], other[order]
    degree = np.bincount(centre, minlength=len(fabric))
    first = np.repeat(np.arange(len(centre)), degree[centre])
    within = np.arange(len(first)) - np.repeat(np.cumsum(degree[centre]) - degree[centre], degree[centre])
    second = (np.cumsum(degree) - degree)[centre[first]] + within
    vectors = fabric.places[other] - fabric.places[centre]
    bend = np.abs(np.angle(-vectors[second] * vectors[first].conj()))
    best = second[group_argmax(first, -bend)]
    own = np.flatnonzero((best[best] == np.arange(len(best))) & (best > np.arange(len(best))))
    own = own[(vectors[own] * vectors[best[own]].conj()).real < 0]
    lines = Conditions.of(
        Shape.STRAIGHT,
        np.column_stack([other[own], centre[own], centre[own], other[best[own]]]),
        family=np.where(degree[centre[own]] > 2, Family.JUNCTION, Family.PLAIN_VERTEX),
    )
    return lines[(np.abs(lines.misclosure(fabric.places)) < WINDOW) & ~_held_by_junctions(lines, fabric)]


def _held_by_junctions(lines: Conditions, fabric: Fabric) -> np.ndarray:
    """A vertex on a neighbour's edge is kept in line anyway."""
    on_edge = np.isin(lines.vertices[:, 1], fabric.junctions.vertex)
    offset = np.abs(lines.misclosure(fabric.places)) / lines.leverage(fabric.places)
    return on_edge & (offset < fabric.tolerance)


def strokes(lines: Conditions) -> list[tuple[list[int], list[int]]]:
    """Straight-line conditions that follow each other: the vertices of each chain, and the rows of the inner ones."""
    onward: dict[tuple[int, int], tuple[int, int]] = {}
    triples = lines.vertices[:, [0, 1, 3]].tolist()
    for row, (before, centre, after) in enumerate(triples):
        onward[before, centre], onward[after, centre] = (after, row), (before, row)
    seen, chains = set(), []
    for row, triple in enumerate(triples):
        if row not in seen:
            seen.add(row)
            vertices, rows = triple, [row]
            for _ in range(2):
                while (step := onward.get((vertices[-2], vertices[-1]))) and step[1] not in seen:
                    seen.add(step[1])
                    vertices.append(step[0])
                    rows.append(step[1])
                vertices, rows = vertices[::-1], rows[::-1]
            chains.append((vertices, rows))
    return chains


def _detours(lines: Conditions, fabric: Fabric) -> Conditions:
    """For four vertices in a row between junctions, the line through three of them that leaves out an inner one."""
    found = [
        row
        for vertices, _ in strokes(lines[lines.family == Family.JUNCTION])
        for a, b, c, d in zip(vertices, vertices[1:], vertices[2:], vertices[3:])
        for row in ((a, b, b, d, c), (a, c, c, d, b))
    ]
    rows = np.array(found, int).reshape(-1, 5)
    detours = Conditions.of(Shape.STRAIGHT, rows[:, :4], family=Family.DETOUR, skipped=rows[:, 4])
    bend = np.zeros(len(fabric))
    bend[lines.vertices[:, 1]] = np.abs(lines.misclosure(fabric.places))
    return detours[bend[detours.skipped] > bend[detours.vertices[:, 1]]]


def _parallels(fabric: Fabric) -> Conditions:
    """The longest edges of two sides of a ring that have one side between them."""
    outlines = fabric.outlines
    vectors, following = fabric.places[outlines.end] - fabric.places[outlines.start], _following(outlines.ring)
    opens = np.zeros(len(vectors), bool)
    opens[following] = np.abs(np.angle(vectors[following] * vectors.conj())) > WINDOW
    starts = group_starts(outlines.ring)
    continued = starts[~opens[starts]]
    opens[starts] = True
    side = np.cumsum(opens) - 1
    renamed = np.arange(len(vectors))
    renamed[side[continued]] = side[np.argsort(following)[continued]]  # the side in which its ring begins and ends
    longest = group_argmax(renamed[side], np.abs(vectors))
    beyond = _following(outlines.ring[longest])
    first, second = longest, longest[beyond[beyond]]
    facing = ((vectors[first] * vectors[second].conj()).real < 0) & (outlines.middle[first] < 0)
    facing &= (outlines.middle[second] < 0) & (outlines.end[second] != outlines.start[first])
    first, second = first[facing], second[facing]
    return Conditions.of(
        Shape.PARALLEL,
        np.column_stack([outlines.start[first], outlines.end[first], outlines.start[second], outlines.end[second]]),
        family=np.where(fabric.is_building[outlines.polygon[first]], Family.BUILDING_SIDES, Family.PARCEL_SIDES),
        ring=outlines.ring[first],
    )
