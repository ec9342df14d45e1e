"""The misclosures of levelling loops."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from ...algorithms.findings import Finding, note, warning
from ...algorithms.network.model import Kind, Network, Use

ALLOWED = 0.010  # metres for one kilometre: five times the sd of the instrument model
LEAST_ALLOWED = 0.002


@dataclass
class Loop:
    points: list[str]
    length: float
    misclosure: float

    @property
    def allowed(self) -> float:
        return max(ALLOWED * math.sqrt(self.length / 1000), LEAST_ALLOWED)


def levelling_loops(network: Network) -> list[Loop]:
    """One loop for each section that reaches a point which earlier sections have tied to its start."""
    rows = network.observations
    rows = rows[rows.of(Kind.HEIGHT_DIFFERENCE) & np.isfinite(rows.section_length) & (rows.use != Use.OFF)]
    steps: dict[int, list[tuple[int, float, float]]] = defaultdict(list)
    part: dict[int, list[int]] = {}
    loops = []
    for start, end, rise, length in zip(
        *(column.tolist() for column in (rows.station, rows.target, rows.value, rows.section_length))
    ):
        one, other = sorted((part.setdefault(start, [start]), part.setdefault(end, [end])), key=len)
        if one is other:
            path, back, way = _way(steps, end, start)
            loops.append(Loop(network.points.ids[path].tolist(), length + way, rise + back))
        else:
            other += one
            part.update(dict.fromkeys(one, other))
        steps[start].append((end, rise, length))
        steps[end].append((start, -rise, length))
    return loops


def _way(steps: dict[int, list[tuple[int, float, float]]], start: int, end: int) -> tuple[list[int], float, float]:
    """The path with the fewest sections, its rise and its length."""
    reached, waiting = {start: (start, 0.0, 0.0)}, [start]
    for here in waiting:
        if end in reached:
            break
        for there, rise, length in steps[here]:
            if there not in reached:
                reached[there] = here, reached[here][1] + rise, reached[here][2] + length
                waiting.append(there)
    path = [end]
    while path[-1] != start:
        path.append(reached[path[-1]][0])
    return path[::-1], *reached[end][1:]


def loop_findings(loops: list[Loop]) -> list[Finding]:
    largest = max((abs(loop.misclosure) for loop in loops), default=0)
    return [note("loops_closed", count=len(loops), gap=largest)] * bool(loops) + [
        warning("loop_misclosed", points=loop.points, gap=loop.misclosure, length=loop.length, allowed=loop.allowed)
        for loop in loops
        if abs(loop.misclosure) > loop.allowed
    ]
