"""Match two sets of points by id, and see that the pairs can carry a fit."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np
from scipy import spatial

from ..errors import SurveyError
from ..findings import Finding, fault, note, phrase, warning
from ..network.model import PLANE, Points, Role
from .estimation import Model, Pairs, closed_form, degeneracy, spread

DEGREE = 2e4, 4e5  # a degree of longitude far north in metres, and one of latitude in feet


@dataclass
class Pairing:
    ids: np.ndarray
    in_source: np.ndarray  # the point of each pair
    in_target: np.ndarray
    given: Pairs  # with the errors that the layers state
    pairs: Pairs  # with a regular covariance for each
    usable: np.ndarray  # not a check
    weighted: bool
    findings: list[Finding]


def pair_points(
    source: Points, target: Points, model: Model, checks: frozenset[str], excluded: frozenset[str], use_weights: bool
) -> Pairing:
    size = model.dimension
    own, other, findings = _match(source, target, size, excluded)
    ids = source.ids[own]
    usable = np.array([name not in checks for name in ids], bool)
    given = Pairs(
        source.coordinates[own, :size],
        target.coordinates[other, :size],
        source.covariance()[own, :size, :size],
        target.covariance()[other, :size, :size],
    )
    if usable.sum() < model.fewest_pairs:
        raise SurveyError(
            fault(
                "too_few_pairs",
                fewest=model.fewest_pairs,
                count=int(usable.sum()),
                needed=_needed(size),
                source=source.ids[:5],
                target=target.ids[:5],
            )
        )
    findings += _check_geometry(model, given[usable], ids[usable])
    weighted = use_weights and bool(
        np.einsum("nii->n", given.source_covariance + given.target_covariance)[usable].any()
    )
    if weighted:
        fixed = (source.roles[own, PLANE] == Role.FIXED) | (target.roles[other, PLANE] == Role.FIXED)
        pairs, completed = _complete_errors(given, ids, fixed)
    else:
        nothing = np.zeros_like(given.source_covariance)
        pairs, completed = Pairs(given.source, given.target, nothing, nothing + np.eye(size)), []
    return Pairing(ids, own, other, given, pairs, usable, weighted, findings + completed)


def crowded(places: np.ndarray, within: float = 1e-3) -> list[tuple[int, int]]:
    return sorted(spatial.cKDTree(places).query_pairs(within))


def _needed(size: int) -> Finding:
    return phrase("with_height") if size == 3 else phrase("east_and_north")


def _match(
    source: Points, target: Points, size: int, excluded: frozenset[str]
) -> tuple[np.ndarray, np.ndarray, list[Finding]]:
    numbers, named = {name: number for number, name in enumerate(target.ids.tolist())}, set(source.ids.tolist())
    other = np.array([-1 if name in excluded else numbers.get(name, -1) for name in source.ids.tolist()], int)
    whole = np.isfinite(source.coordinates[:, :size]).all(axis=1)
    complete = whole & np.r_[np.isfinite(target.coordinates[:, :size]).all(axis=1), False][other]
    alone = [name for name in source.ids if name not in numbers]
    unused = [name for name in target.ids if name not in named]
    spellings = {_bare(name): name for name in alone} if unused else {}
    alike = [(spellings[_bare(name)], name) for name in unused if _bare(name) in spellings and name not in excluded]
    common = named & set(numbers)
    found = [
        warning("excluded_pairs_unknown", rows=sorted(excluded - common)),
        note("pairs_excluded", points=sorted(excluded & common), rows=sorted(excluded & common)),
        note("source_only", rows=alone),
        note("target_only", rows=unused),
        warning("ids_almost_equal", points=[own for own, _ in alike], names=[" ≈ ".join(two) for two in alike]),
        warning("source_incomplete", points=source.ids[~whole], needed=_needed(size)),
        warning("target_incomplete", points=source.ids[whole & (other >= 0) & ~complete], needed=_needed(size)),
    ]
    return np.flatnonzero(complete), other[complete], [item for item in found if item.points or item.rows]


def _bare(name: str) -> str:
    """Without what people write differently: case, separators and leading zeros."""
    return " ".join(part.lstrip("0") for part in re.findall(r"\d+|[^\W\d_]+", name.casefold())) or name


def _in_degrees(places: np.ndarray, other: np.ndarray) -> bool:
    """Whether the numbers could be longitudes and latitudes, and one of them spans as much as a degree."""
    own, span = (float(np.hypot(*np.ptp(side[:, :2], axis=0))) for side in (places, other))
    return bool(1 < np.abs(places[:, :2]).max() <= 360 and own * DEGREE[0] < span < own * DEGREE[1])


def _check_geometry(model: Model, pairs: Pairs, ids: np.ndarray) -> list[Finding]:
    sides = pairs.source, pairs.target
    for side, places, other in ((phrase("in_source"), *sides), (phrase("in_target"), *sides[::-1])):
        if _in_degrees(places, other):
            raise SurveyError(fault("pairs_in_degrees", points=ids, rows=ids, side=side))
        if shape := degeneracy(model, places):
            kind = "pairs_collinear" if shape == "collinear" else "pairs_coincident"
            raise SurveyError(fault(kind, points=ids, rows=ids, side=side))
    if len(pairs) < 3:
        return []
    similar = Model.SPATIAL if model is Model.SPATIAL else Model.SIMILARITY
    straight, mirror = (
        np.median(np.linalg.norm(closed_form(similar, places, pairs.target)(places) - pairs.target, axis=1))
        for places in (pairs.source, pairs.source[:, [1, 0, 2][: model.dimension]])
    )
    if mirror < 0.1 * straight and straight > 1e-3 * spread(pairs.target)[0]:
        if model is not Model.AFFINE:
            raise SurveyError(fault("mirror_refused", points=ids))
        return [warning("mirror_fitted")]
    upside_down = model is Model.SPATIAL and closed_form(similar, pairs.source, pairs.target).matrix[2, 2] < -0.9
    return [fault("upside_down")] * bool(upside_down)


def _complete_errors(pairs: Pairs, ids: np.ndarray, fixed: np.ndarray) -> tuple[Pairs, list[Finding]]:
    joint = pairs.source_covariance + pairs.target_covariance
    variance = np.einsum("nii->ni", joint)
    given = variance > 0
    usual, lacking = np.median(variance[given]), ids[~given.all(axis=1)]
    flat = np.linalg.eigvalsh(joint)[:, :1] < 1e-6 * usual
    added = (np.where(given, 1e-6 * flat, 1.0) * usual)[:, :, None] * np.eye(variance.shape[1])
    make = note if fixed[~given.all(axis=1)].all() else warning  # a fixed point has no error to forget
    said = [make("pairs_without_sd", points=lacking, rows=lacking, usual=usual**0.5)] * bool(len(lacking))
    return replace(pairs, target_covariance=pairs.target_covariance + added), said
