"""Boundary points from chainages and offsets, by Sporrer's factors (1912).

With places as north + i east, the factors are psi + i phi = (end - start) / measured length, and a
point is start + (psi + i phi)(chainage + i offset).
"""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from ..adaptation.surface import ground_to_map
from ..errors import SurveyError
from ..findings import Finding, WithWarnings, fault, note
from ..network.grid import Grid, real_heights, usual_height
from ..network.model import Kind, Network, Observations, Use
from ..network.units import from_complex, to_complex
from ..network.validation import validate
from ..progress import Progress
from ..trust import Trust, decide_trust
from . import line_checks as checks
from .sketch import Line, Placing, Tolerance, gather, offset_turned_off


@dataclass
class MeasurementLines(Placing, WithWarnings):
    controlled: np.ndarray  # a check covers the point, and every computed point that it hangs on
    findings: list[Finding]
    trust: Trust


def compute_lines(
    network: Network,
    settled: np.ndarray,
    tolerance: Tolerance | None = None,
    longest: float = 150.0,
    progress: Progress | None = None,
    grid: Grid | None = None,
    reduce: bool = False,
    inherited: Iterable[Finding] = (),
) -> MeasurementLines:
    """`settled` marks points whose given coordinates hold even where a line measures them.

    `inherited` is what reading found, such as untrusted points and doubted rows.
    """
    validate(network)
    tolerance, progress, ids = tolerance or Tolerance(), progress or Progress(), network.points.ids
    if reduce and grid is None:
        raise SurveyError(fault("lines_need_a_grid"))
    result, of_grid = _place(network, settled, tolerance, progress.part()), []
    if grid is not None:
        reduced = _place(_on_grid(network, result.coordinates, grid), settled, tolerance, progress.part())
        if reduce:
            guessed = grid.mean_height is None and np.isnan(real_heights(network.points.coordinates)).all()
            result, of_grid = reduced, [note("lines_at_height_0")] * bool(guessed)
        else:
            of_grid = checks.missing_reduction(network, result, reduced)
    findings = [*checks.line_findings(network, result, longest), *of_grid]
    findings += checks.handed_on(network, result, [*inherited, *findings])
    trust = decide_trust([*inherited, *findings], ids, result.coordinates, checks.precision(result), result.placed)
    controlled = ~checks.hanging(result, checks.unchecked(network, result))
    return MeasurementLines(**vars(result), controlled=controlled, findings=findings, trust=trust)


def _on_grid(network: Network, coordinates: np.ndarray, grid: Grid) -> Network:
    """With the tape's lengths as the map shows them. Old cadastres' projections stretch each direction differently."""
    rows, heights = network.observations, real_heights(network.points.coordinates)
    heights = np.where(np.isnan(heights), usual_height(grid, heights), heights) + grid.geoid(coordinates)
    taped = np.flatnonzero(rows.of(Kind.CHAINAGE, Kind.OFFSET, Kind.DISTANCE) & (rows.ends[:, :2] >= 0).all(axis=1))
    points = np.stack([rows.station, np.where(rows.of(Kind.DISTANCE), rows.target, rows.reference)])[:, taped]
    ends = to_complex(coordinates)[points]
    along = from_complex((ends[1] - ends[0]) * np.where(rows.of(Kind.OFFSET)[taped], 1j, 1))
    known = np.isfinite(along[:, 0]) & along.any(axis=1)
    stretch = ground_to_map(grid.crs, from_complex(ends.mean(axis=0))[known], heights[points].mean(axis=0)[known])
    on_ground, values = np.linalg.solve(stretch, along[known, :, None])[..., 0], rows.value.copy()
    values[taped[known]] *= np.linalg.norm(along[known], axis=1) / np.linalg.norm(on_ground, axis=1)
    return network.with_observations(value=values)


def _place(network: Network, settled: np.ndarray, tolerance: Tolerance, progress: Progress) -> Placing:
    ids, rows, unplaced = network.points.ids, network.observations, offset_turned_off(network.observations)
    lines = gather(network, tolerance, unplaced)
    places = to_complex(network.points.coordinates)
    estimates: dict[int, list] = defaultdict(list)
    measured = {point for line in lines for point in line.feet} | set(rows.target[unplaced].tolist())
    computed = np.isin(np.arange(len(ids)), list(measured)) & ~(settled & np.isfinite(places))
    places[computed] = np.nan
    failed, checked = np.zeros(len(ids), bool), ~computed
    ordered = []
    for line in _in_order(lines, places, estimates, ids, progress):
        ordered.append(line)
        chord = places[line.end] - places[line.start]
        if abs(chord) < 1e-3:
            raise SurveyError(fault("line_without_length", line=line.name(ids), points=ids[[line.start, line.end]]))
        line.computed, line.limit = abs(chord), tolerance(abs(chord))
        line.factors = chord / (line.measured if line.measured > 0 else line.computed)
        for point, foot in line.feet.items():
            estimates[point].append((places[line.start] + line.factors * foot, line.limit))
    count, discrepancy = np.zeros(len(ids), int), np.full(len(ids), np.nan)
    for point, found in estimates.items():
        spots, count[point] = [place for place, _ in found] + [places[point]] * (not computed[point]), len(found)
        if len(spots) > 1:
            discrepancy[point], checked[point] = max(abs(one - other) for one in spots for other in spots), True
            failed[point] |= discrepancy[point] > max(limit for _, limit in found)
    coordinates = np.column_stack([from_complex(places), network.points.coordinates[:, 2]])
    placed = np.isfinite(places)
    coordinates[~placed] = network.points.coordinates[~placed]
    of_points = coordinates, placed, computed & placed, count, discrepancy, failed, checked
    of_rows = np.full(len(rows), "unused", object), *np.full((3, len(rows)), np.nan)
    result = Placing(lines, ordered, *of_points, *of_rows)
    _check_ties(rows, result, places, tolerance)
    _judge_lines(rows, result)
    result.row_difference[:] = rows.value - result.row_computed
    return result


def _in_order(
    lines: list[Line], places: np.ndarray, estimates: dict, ids: np.ndarray, progress: Progress
) -> Iterator[Line]:
    """Each line once its ends are final. A point is final when all its lines are done, or when no other can go on."""
    awaited, hanging = Counter(point for line in lines for point in line.feet), defaultdict(list)
    for line in lines:
        hanging[line.start].append(line)
        hanging[line.end].append(line)
    ready, done = [line for line in lines if np.isfinite(places[line.start] + places[line.end])], 0
    while True:
        for line in ready:
            progress((done := done + 1) / len(lines))
            yield line
            awaited.subtract(line.feet.keys())
        complete = {point for line in ready for point in line.feet if not awaited[point] and np.isnan(places[point])}
        complete = complete or {point for point in estimates if np.isnan(places[point])}
        if not complete:
            break
        for point in complete:
            places[point] = np.mean([place for place, _ in estimates[point]])
        waiting = {id(line): line for point in sorted(complete) for line in hanging[point]}
        ready = [line for line in waiting.values() if np.isfinite(places[line.start] + places[line.end])]
    stuck = [line for line in lines if math.isnan(line.computed)]
    lacking = {end for line in stuck for end in (line.start, line.end) if np.isnan(places[end]) and end not in awaited}
    if lacking:
        raise SurveyError(fault("line_ends_unknown", points=ids[sorted(lacking)]))
    if stuck:
        raise SurveyError(fault("lines_circular", names=[line.name(ids) for line in stuck]))


def _judge_lines(rows: Observations, result: Placing) -> None:
    """Give the lines' rows their status, and hand each failure on to the points that hang on it."""
    own_fault = result.point_failed.copy()
    for line in result.ordered:
        ends, feet, targets = [line.start, line.end], list(line.feet), rows.target[line.rows]
        if line.passed is False or (result.point_failed[ends] & result.computed[ends]).any():
            result.point_failed[feet] |= result.computed[feet]
        at_end = (targets == line.start) | (targets == line.end)
        failed = own_fault[targets] & ~at_end | (line.passed is False)
        checked = np.where(at_end, line.passed is not None, result.point_checked[targets])
        result.row_status[line.rows] = np.select([failed, checked], ["suspect", "ok"], "uncontrolled").tolist()
        length = [row for row in line.rows if rows.target[row] == line.end and rows.kind[row] == Kind.CHAINAGE]
        result.row_computed[length], result.row_limit[length] = line.computed + line.zero, line.limit


def _check_ties(rows: Observations, result: Placing, places: np.ndarray, tolerance: Tolerance) -> None:
    ties = np.flatnonzero(rows.of(Kind.DISTANCE) & np.isin(rows.use, (Use.OBSERVED, Use.EXACT)))
    lengths = np.abs(places[rows.target[ties]] - places[rows.station[ties]])
    ties, lengths = ties[np.isfinite(lengths)], lengths[np.isfinite(lengths)]
    result.row_computed[ties], result.row_limit[ties] = lengths, [tolerance(length) for length in lengths]
    missed = np.abs(rows.value[ties] - lengths) > result.row_limit[ties]
    result.row_status[ties] = np.where(missed, "suspect", "ok").tolist()
    ends = rows.ends[ties, :2]
    result.point_checked[ends] = True
    result.point_failed[ends[missed]] |= result.computed[ends[missed]]
