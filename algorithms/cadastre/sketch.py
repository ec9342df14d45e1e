"""The measurement lines of a field sketch, gathered from its rows."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass, field

import numpy as np

from ..errors import SurveyError, refuse
from ..findings import Action, Remedy, fault
from ..network.model import Kind, Network, Observations, Use

FOUR_DECIMALS_UP_TO = 100.0  # metres
NEAR_AXIS = 0.1  # the smaller coordinate difference over the length; an error in it shows at this share


@dataclass(frozen=True)
class Tolerance:
    """constant + root × sqrt(d) + linear × d, all in metres."""

    constant: float = 0.02
    root: float = 0.004
    linear: float = 0.0002

    def __call__(self, length: float) -> float:
        return self.constant + self.root * math.sqrt(length) + self.linear * length


@dataclass
class Line:
    start: int
    end: int
    rows: list[int] = field(default_factory=list)
    feet: dict[int, complex] = field(default_factory=dict)  # chainage + i offset of each point
    zero: float = 0.0  # the tape's reading at the start
    measured: float = math.nan
    computed: float = math.nan
    factors: complex = complex(math.nan, math.nan)
    limit: float = math.nan

    def name(self, ids: np.ndarray) -> str:
        return f"{ids[self.start]}-{ids[self.end]}"

    @property
    def f(self) -> float:
        return abs(self.factors) ** 2 - 1 if self.measured > 0 else math.nan

    @property
    def misclosure(self) -> float:
        return self.measured - self.computed

    @property
    def passed(self) -> bool | None:
        return bool(abs(self.misclosure) <= self.limit) if self.measured > 0 else None

    @property
    def decimals(self) -> int:
        return 4 if (self.measured if self.measured > 0 else self.computed) <= FOUR_DECIMALS_UP_TO else 5

    @property
    def blind(self) -> bool:
        return min(abs(self.factors.real), abs(self.factors.imag)) < NEAR_AXIS * abs(self.factors)


@dataclass
class Placing:
    lines: list[Line]
    ordered: list[Line]  # each after those that it hangs on
    coordinates: np.ndarray  # (points, 3)
    placed: np.ndarray  # which points have a position that holds
    computed: np.ndarray  # which points came from the lines
    line_count: np.ndarray  # that determine or check each point
    discrepancy: np.ndarray  # largest distance between two determinations of a point, a given place included
    point_failed: np.ndarray  # by its discrepancy, or because its line fails or hangs on one that does
    point_checked: np.ndarray  # by a second determination or a tie; a line's closure checks no single foot
    row_status: np.ndarray  # ok, suspect, uncontrolled or unused
    row_computed: np.ndarray  # for tie distances and the lengths of lines
    row_limit: np.ndarray
    row_difference: np.ndarray  # measured minus computed


def offset_turned_off(rows: Observations) -> np.ndarray:
    """The chainages whose only offsets are off. Unlike a missing offset, that does not put the point on the line."""
    off, taken = (
        set(map(tuple, rows.ends[rows.of(Kind.OFFSET) & np.isin(rows.use, uses)].tolist()))
        for uses in (Use.OFF, (Use.OBSERVED, Use.EXACT))
    )
    lacking = np.array([ends in off and ends not in taken for ends in map(tuple, rows.ends.tolist())], bool)
    return lacking & rows.of(Kind.CHAINAGE) & (rows.target != rows.station) & (rows.target != rows.reference)


def gather(network: Network, tolerance: Tolerance, unplaced: np.ndarray) -> list[Line]:
    rows, ids = network.observations, network.points.ids
    lines: dict[tuple[int, int], Line] = {}
    values: dict[tuple[int, int, int], tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
    taken = rows.of(Kind.CHAINAGE, Kind.OFFSET) & np.isin(rows.use, (Use.OBSERVED, Use.EXACT)) & ~unplaced
    feet = set(map(tuple, rows.ends[taken & rows.of(Kind.CHAINAGE)].tolist()))
    for row in np.flatnonzero(taken).tolist():
        if rows.use[row] == Use.EXACT and tuple(rows.ends[row].tolist()) not in feet:
            continue  # a condition for the adjustment, not a point of a field sketch
        start, target, end = int(rows.station[row]), int(rows.target[row]), int(rows.reference[row])
        lines.setdefault((start, end), Line(start, end)).rows.append(row)
        values[start, end, target][int(rows.kind[row] == Kind.OFFSET)].append(row)
    if not lines:
        raise SurveyError(fault("no_chainage"))
    problems = []
    for (start, end, target), (chainages, offsets) in sorted(values.items(), key=lambda item: item[0][0] != item[0][2]):
        line = lines[start, end]
        about = {"line": f"{ids[start]}-{ids[end]}", "points": [ids[target]], "rows": rows.ids[chainages + offsets]}
        foot = complex(_agreed(rows, chainages) - line.zero, _agreed(rows, offsets))
        if any(np.ptp(rows.value[part]) > tolerance(abs(foot)) for part in (chainages, offsets) if part):
            problems.append(fault("foot_disagrees", **about))
        elif target in (start, end) and foot.imag:
            problems.append(fault("end_with_offset", **about))
        elif not chainages:
            problems += [fault("offset_alone", remedy=Remedy(Action.SWITCH_OFF), **about)] * (
                target not in (start, end)
            )
        elif target == start:
            line.zero = foot.real
        elif target == end:
            line.measured = foot.real
            problems += [fault("line_not_positive", **about)] * (foot.real <= 0)
        else:
            line.feet[target] = foot
    refuse(problems)
    return list(lines.values())


def _agreed(rows: Observations, repeats: list[int]) -> float:
    """The mean of repeated readings, unless one is exact."""
    repeats = [row for row in repeats if rows.use[row] == Use.EXACT] or repeats
    return sum(float(rows.value[row]) for row in repeats) / max(len(repeats), 1)
