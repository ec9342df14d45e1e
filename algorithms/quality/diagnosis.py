"""Likely causes of blunders, named only where the numbers support them."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..adjustment.iteration import Solver
from ..adjustment.options import Options
from ..errors import listed
from ..network.equations import ANGULAR, difference, evaluate
from ..network.model import Kind, Observations
from ..network.units import TURN, AngleUnit, wrap
from ..progress import Progress
from .blunders import Culprits
from .hypotheses import control_points, control_tests, distance_tests
from .statistics import Statistics, chi_square_limit

FITS = 3.5  # sd within which an explanation must reproduce a value
CLEARLY = 8.0  # by how much T must exceed the largest w² for a shared error to explain better
CHANCE = 0.02  # the most that a fit by coincidence may be expected
MOST_DIAGNOSED = 200


@dataclass
class SharedError:
    sentence: str
    note: str
    rows: np.ndarray  # which rows of the model it concerns
    size: float = 0.0  # their largest |w|, relative to the scatter that is left without this error


def shared_error(statistics: Statistics, progress: Progress) -> SharedError | None:
    """A moved control point, or an error of all distances, if one explains more than any single row."""
    solver = statistics.solver
    rows, sizes = solver.model.rows, np.nan_to_num(np.abs(statistics.w)) * solver.observed
    best, found = max(sizes.max() ** 2 + CLEARLY, chi_square_limit(solver.problem.options.significance, 3)), None
    for name, (error, statistic) in distance_tests(statistics).items():
        if statistic > best:
            amount = f"{abs(error) * 1e6:.0f} ppm" if name == "scale" else f"{abs(error) * 1e3:.1f} mm"
            note = f"all distances are about {amount} too {'long' if error > 0 else 'short'}"
            remedy = "the reduction to the grid and the control's scale" if name == "scale" else "the prism constant"
            sentence = (
                f"There seems to be a {name} error: {note}. Check {remedy}, or estimate the {name} as an unknown."
            )
            best, found = (
                statistic,
                SharedError(sentence, f"{name} error: {note}", rows.of(Kind.DISTANCE, Kind.SLOPE_DISTANCE)),
            )
    strained = np.intersect1d(control_points(statistics), rows.ends[sizes >= max(0.5 * sizes.max(), 2.5)])
    if 0 < len(strained) <= 50:
        tests = control_tests(statistics, strained, progress)
        worst = int(np.argmax(tests.statistic))
        if tests.statistic[worst] > best + 1:
            alike = strained[tests.statistic > tests.statistic[worst] - 4]
            note = f"control point {' or '.join(solver.problem.ids[alike])} seems to have moved"
            sentence = (
                f"The {note}, by about {np.linalg.norm(tests.shift[worst]) * 1e3:.0f} mm. Run 'Check control points'."
            )
            best, found = tests.statistic[worst], SharedError(sentence, note, np.isin(rows.ends, alike).any(axis=1))
    if found:
        variance = (solver.square_sum - best) / max(solver.degrees_of_freedom - 3, 1)
        found.size = float(sizes[found.rows].max(initial=0)) / math.sqrt(max(variance, 1.0))
    return found


def diagnose(solver: Solver, culprits: Culprits) -> dict[int, str]:
    """A cause for those culprits that have a recognisable one. The solver's coordinates must be sound."""
    rows, causes, swaps = solver.model.rows, {}, {}
    order = np.argsort(-np.abs(culprits.errors / culprits.sd))[:MOST_DIAGNOSED]
    errors = dict(zip(culprits.rows, culprits.errors.tolist()))
    for index in order.tolist():
        row, error, slack = culprits.rows[index], culprits.errors[index], FITS * culprits.sd[index]
        if abs(error) < 3 * slack:
            continue
        pointing = np.flatnonzero(
            (rows.station == rows.station[row]) & (rows.target == rows.target[row]) & ~solver.model.exact
        )
        pointing = pointing[rows.set[pointing] == rows.set[row]]
        cause = _face_two(rows[np.array([row])], error, slack, solver.problem.options)
        cause = cause or _second_setup(rows, culprits, index)
        other = None if cause else _other_target(solver, row, pointing, slack)
        if other is not None:
            swaps[row] = int(rows.target[row]), other
        cause = cause or _target_height(solver, row, pointing, errors, slack)
        cause = cause or _transposed(rows.kind[row], rows.value[row], error, slack, solver.problem.options)
        if cause:
            causes[row] = cause
    ids = solver.problem.ids
    for row, (named, meant) in swaps.items():
        exchanged = (meant, named) in swaps.values()
        causes[row] = (
            f"the ids {ids[named]} and {ids[meant]} seem exchanged"
            if exchanged
            else f"wrong target id: the value fits point {ids[meant]}"
        )
    return causes


def _face_two(row: Observations, error: float, slack: float, options: Options) -> str | None:
    if row.of(Kind.ZENITH)[0]:
        fits = abs(wrap(2 * row.value[0] - error)) < slack
        return "a face-two reading: the zenith angle counts from the other side" if fits else None
    half = "200 gon" if options.angle_unit is AngleUnit.GON else "180 degrees"
    return (
        f"a face-two reading: it is off by {half}"
        if ANGULAR[row.kind[0]] and abs(wrap(error - TURN / 2)) < slack
        else None
    )


def _second_setup(rows: Observations, culprits: Culprits, index: int) -> str | None:
    """Directions of one set, to several targets, that are all off by one angle."""
    blamed = rows[np.array(culprits.rows)]
    fellows = blamed.of(Kind.DIRECTION) & (blamed.station == blamed.station[index]) & (blamed.set == blamed.set[index])
    fellows &= np.abs(wrap(culprits.errors - culprits.errors[index])) < FITS * np.hypot(culprits.sd, culprits.sd[index])
    if not fellows[index] or len(np.unique(blamed.target[fellows])) < 2:
        return None
    return f"a second set-up: {listed(blamed.ids[fellows])} are off by one angle, so give them a set of their own"


def _predicted(solver: Solver, row: int, **changes: np.ndarray) -> np.ndarray:
    """Observed minus computed for variants of one row."""
    model, count = solver.model, len(next(iter(changes.values())))
    variants = replace(model.rows[np.full(count, row)], **changes)
    extras = np.r_[
        solver.parameters[[model.constant[row], model.scale[row]]] * (model.constant[row] >= 0, model.scale[row] >= 0)
    ]
    values = evaluate(variants, solver.coordinates)[0] * (1 + extras[1]) + extras[0]
    return difference(variants.kind, variants.value + solver.reduction[row], values)


def _other_target(solver: Solver, row: int, pointing: np.ndarray, slack: float) -> int | None:
    """The one point that all rows of this pointing fit, unless chance would do as well."""
    rows = solver.model.rows
    candidates = np.flatnonzero(np.isfinite(solver.coordinates).any(axis=1))
    candidates = candidates[(candidates != rows.station[row]) & (candidates != rows.target[row])]
    if rows.station[row] < 0 or not len(candidates):
        return None
    misses = np.abs(_predicted(solver, row, target=candidates))
    nearest = np.sort(misses[np.isfinite(misses)])[:10]
    chance = slack * (len(nearest) - 1) / max(nearest[-1], slack) if len(nearest) > 1 else 0.0
    candidates = candidates[misses < 3 * slack]
    for other in pointing[(rows.kind[pointing] != rows.kind[row])]:
        if len(candidates):
            fitting = np.abs(_predicted(solver, other, target=candidates)) < 4 * FITS * solver.sd[other]
            if fitting.any():
                candidates, chance = candidates[fitting], 0.0
            elif len(np.unique(rows.kind[pointing])) == len(pointing):
                return None
    return int(candidates[0]) if len(candidates) == 1 and chance < CHANCE else None


def _target_height(
    solver: Solver, row: int, pointing: np.ndarray, errors: dict[int, float], slack: float
) -> str | None:
    """A height that mends the zenith, and that the slope distance or another pointing confirms."""
    rows = solver.model.rows
    zeniths = [int(other) for other in pointing[rows.kind[pointing] == Kind.ZENITH] if other in errors]
    if not zeniths or rows.kind[row] not in (Kind.ZENITH, Kind.SLOPE_DISTANCE):
        return None
    zenith = row if row in zeniths else zeniths[0]
    level = float(np.hypot(*(solver.coordinates[rows.target[row]] - solver.coordinates[rows.station[row]])[:2]))
    observed = rows.value[zenith] + solver.reduction[zenith]
    if min(abs(math.sin(observed)), abs(math.sin(observed - errors[zenith]))) < 0.1:
        return None
    change = level / math.tan(observed) - level / math.tan(observed - errors[zenith])
    height, margin = rows.target_height[row] + change, max(FITS * solver.sd[zenith] * level * 1.5, 0.003)
    slopes = pointing[rows.kind[pointing] == Kind.SLOPE_DISTANCE]
    mended = [
        abs(_predicted(solver, slope, target_height=np.array([height]))[0]) < 2 * FITS * solver.sd[slope]
        for slope in slopes
    ]
    familiar = (np.abs(rows.target_height[rows.of(Kind.ZENITH)] - height) < margin).any()
    confirmed = any(abs(change * math.cos(observed)) > 2 * FITS * solver.sd[slope] for slope in slopes)
    if not all(mended) or not (familiar or confirmed):
        return None
    unit = solver.problem.options.length_unit
    return f"wrong target height: {height / unit:.3f} fits in place of {rows.target_height[row] / unit:.3f}"


def _transposed(kind: int, value: float, error: float, slack: float, options: Options) -> str | None:
    units = (
        [options.angle_unit, *[AngleUnit.PACKED] * (options.angle_unit is AngleUnit.DEGREES)]
        if ANGULAR[kind]
        else [None]
    )
    for unit in units:
        text = f"{value / options.length_unit:.4f}" if unit is None else f"{unit.from_radians(value):.5f}"
        digits = [place for place, character in enumerate(text) if character.isdigit()]
        for first, second in zip(digits, digits[1:]):
            swapped = list(text)
            swapped[first], swapped[second] = text[second], text[first]
            number = float("".join(swapped))
            meant = number * options.length_unit if unit is None else float(unit.to_radians(number))
            miss = value - error - meant
            if abs(miss if unit is None else wrap(miss)) < slack < abs(error) / 6:
                return f"transposed digits: {''.join(swapped)} fits in place of {text}"
    return None
