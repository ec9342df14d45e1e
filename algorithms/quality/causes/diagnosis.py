"""Likely causes of blunders, named only where the numbers support them."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...adjustment.estimate import Estimate
from ...adjustment.options import Options
from ...findings import Action, Finding, Remedy, phrase
from ...network.equations import ANGULAR, FURTHER, difference, evaluate
from ...network.model import GNSS_POSITION, GNSS_VECTOR, HEIGHT, Kind, Observations
from ...network.units import TURN, AngleUnit, wrap

FITS = 3.5  # sd within which an explanation must reproduce a value
CHANCE = 0.02  # the most that a fit by coincidence may be expected
MOST_DIAGNOSED = 200
HIGHEST_ANTENNA = 5.0  # metres


@dataclass(frozen=True, eq=False)
class Culprits:
    """Rows of a model that are wrong each by itself."""

    rows: list[int]
    errors: np.ndarray  # observed minus true, estimated jointly
    sd: np.ndarray


def diagnose(estimate: Estimate, culprits: Culprits) -> dict[int, Finding]:
    """A phrase for those culprits that have a recognisable cause. The estimate's coordinates must be sound."""
    rows, options, causes, swaps = estimate.model.rows, estimate.problem.options, {}, {}
    order = np.argsort(-np.abs(culprits.errors / culprits.sd))[:MOST_DIAGNOSED]
    errors = dict(zip(culprits.rows, culprits.errors.tolist()))
    for index in order.tolist():
        row, error, slack = culprits.rows[index], culprits.errors[index], FITS * culprits.sd[index]
        if abs(error) < 3 * slack:
            continue
        pointing = np.flatnonzero(
            (rows.station == rows.station[row]) & (rows.target == rows.target[row]) & ~estimate.model.exact
        )
        pointing = pointing[rows.set[pointing] == rows.set[row]]
        cause = _face_two(rows[np.array([row])], error, slack, options)
        cause = cause or _wrong_sign(rows[np.array([row])], error, slack, options)
        other = None if cause else _other_target(estimate, row, pointing, slack)
        if other is not None:
            swaps[row] = int(rows.target[row]), other
        cause = cause or _target_height(estimate, row, pointing, errors)
        cause = cause or _gnss_slip(estimate, row, pointing)
        cause = cause or _transposed(rows.kind[row], rows.value[row], error, slack, options)
        if cause:
            causes[row] = cause
    ids = estimate.problem.ids
    for row, (named, meant) in swaps.items():
        kind = "targets_exchanged" if (meant, named) in swaps.values() else "wrong_target"
        causes[row] = phrase(
            kind, named=ids[named], meant=ids[meant], remedy=Remedy(Action.SET_CELL, "target", ids[meant])
        )
    return causes


def _face_two(row: Observations, error: float, slack: float, options: Options) -> Finding | None:
    if row.of(Kind.ZENITH)[0]:
        return phrase("zenith_in_face_two") if abs(wrap(2 * row.value[0] - error)) < slack else None
    if not ANGULAR[row.kind[0]] or abs(wrap(error - TURN / 2)) > slack:
        return None
    half = "200 gon" if options.angle_unit is AngleUnit.GON else "180°"
    turned = round(float(options.angle_unit.from_radians((row.value[0] + TURN / 2) % TURN)), 8)
    kind = "bearing_reversed" if row.of(Kind.AZIMUTH, Kind.TRUE_AZIMUTH)[0] else "direction_in_face_two"
    return phrase(kind, half=half, remedy=Remedy(Action.SET_CELL, "value", turned))


def _wrong_sign(row: Observations, error: float, slack: float, options: Options) -> Finding | None:
    if not row.of(Kind.HEIGHT_DIFFERENCE, Kind.OFFSET)[0] or abs(2 * row.value[0] - error) > slack:
        return None
    # Antenna and target heights may have been worked into the value, so only an offset is set for the user.
    turned = Remedy(Action.SET_CELL, "value", round(float(-row.value[0] / options.length_unit), 8))
    return phrase("wrong_sign", remedy=turned if row.of(Kind.OFFSET)[0] else None)


def _predicted(estimate: Estimate, row: int, **changes: np.ndarray) -> np.ndarray:
    """Observed minus computed for variants of one row."""
    model, count = estimate.model, len(next(iter(changes.values())))
    variants = replace(model.rows[np.full(count, row)], **changes)
    extras = np.r_[
        estimate.parameters[[model.constant[row], model.scale[row]]] * (model.constant[row] >= 0, model.scale[row] >= 0)
    ]
    values = evaluate(variants, estimate.coordinates, estimate.problem.earth)[0] * (1 + extras[1]) + extras[0]
    return difference(variants.kind, variants.value + estimate.reduction[row], values)


def _other_target(estimate: Estimate, row: int, pointing: np.ndarray, slack: float) -> int | None:
    """The one point that all rows of this pointing fit, unless chance would do as well."""
    rows = estimate.model.rows
    candidates = np.flatnonzero(np.isfinite(estimate.coordinates).any(axis=1))
    candidates = candidates[(candidates != rows.station[row]) & (candidates != rows.target[row])]
    if rows.station[row] < 0 or FURTHER[rows.kind[row]] or not len(candidates):
        return None
    misses = np.abs(_predicted(estimate, row, target=candidates))
    nearest = np.sort(misses[np.isfinite(misses)])[:10]
    chance = slack * (len(nearest) - 1) / max(nearest[-1], slack) if len(nearest) > 1 else 0.0
    candidates = candidates[misses < 3 * slack]
    for other in pointing[(rows.kind[pointing] != rows.kind[row])]:
        if len(candidates):
            fitting = np.abs(_predicted(estimate, other, target=candidates)) < 4 * FITS * estimate.sd[other]
            if fitting.any():
                candidates, chance = candidates[fitting], 0.0
            elif len(np.unique(rows.kind[pointing])) == len(pointing):
                return None
    return int(candidates[0]) if len(candidates) == 1 and chance < CHANCE else None


def _target_height(estimate: Estimate, row: int, pointing: np.ndarray, errors: dict[int, float]) -> Finding | None:
    """A height that mends the zenith, and that the slope distance or another pointing confirms."""
    rows = estimate.model.rows
    zeniths = [int(other) for other in pointing[rows.kind[pointing] == Kind.ZENITH] if other in errors]
    if not zeniths or rows.kind[row] not in (Kind.ZENITH, Kind.SLOPE_DISTANCE):
        return None
    zenith = row if row in zeniths else zeniths[0]
    level = float(np.hypot(*(estimate.coordinates[rows.target[row]] - estimate.coordinates[rows.station[row]])[:2]))
    observed = rows.value[zenith] + estimate.reduction[zenith]
    if min(abs(math.sin(observed)), abs(math.sin(observed - errors[zenith]))) < 0.1:
        return None
    change = level / math.tan(observed) - level / math.tan(observed - errors[zenith])
    height, margin = rows.target_height[row] + change, max(FITS * estimate.sd[zenith] * level * 1.5, 0.003)
    slopes = pointing[rows.kind[pointing] == Kind.SLOPE_DISTANCE]
    mended = [
        abs(_predicted(estimate, slope, target_height=np.array([height]))[0]) < 2 * FITS * estimate.sd[slope]
        for slope in slopes
    ]
    familiar = (np.abs(rows.target_height[rows.of(Kind.ZENITH)] - height) < margin).any()
    confirmed = any(abs(change * math.cos(observed)) > 2 * FITS * estimate.sd[slope] for slope in slopes)
    if not all(mended) or not (familiar or confirmed):
        return None
    unit = estimate.problem.options.length_unit
    fitting = round(float(height / unit), 3)
    remedy = Remedy(Action.SET_CELL, "h_target", fitting)
    return phrase("wrong_target_height", fitting=fitting, booked=rows.target_height[row] / unit, remedy=remedy)


def _gnss_slip(estimate: Estimate, row: int, pointing: np.ndarray) -> Finding | None:
    """A GNSS vector that runs the other way, or a vector or position that is wrong along the vertical alone."""
    rows, kinds = estimate.model.rows, (*GNSS_VECTOR, *GNSS_POSITION)
    own = pointing[rows[pointing].of(*kinds) & (np.abs(pointing - row) < 3)]
    if row not in own or len(set(rows.kind[own].tolist())) != 3 or len(own) != 3:
        return None
    values, derivatives = evaluate(rows[own], estimate.coordinates, estimate.problem.earth)
    up, misses = derivatives[:, 1, HEIGHT], rows.value[own] - values
    if np.linalg.norm(rows.value[own] + values) < 0.01 * np.linalg.norm(values):  # antennas and horizons differ
        return phrase("vector_reversed")
    change = float(up @ misses)
    if (np.abs(misses - change * up) > 1.5 * FITS * estimate.sd[own]).any() or abs(change) > HIGHEST_ANTENNA:
        return None
    unit, booked = estimate.problem.options.length_unit, rows.target_height[row]
    return phrase("wrong_antenna_height", fitting=(booked + change) / unit, booked=booked / unit)


def _transposed(kind: int, value: float, error: float, slack: float, options: Options) -> Finding | None:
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
                written = (
                    number if unit in (None, options.angle_unit) else float(options.angle_unit.from_radians(meant))
                )
                remedy = Remedy(Action.SET_CELL, "value", round(written, 8))
                return phrase("transposed_digits", fitting="".join(swapped), booked=text, remedy=remedy)
    return None
