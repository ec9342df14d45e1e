"""Fit one set of points onto another, and judge the result."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..arrays import root
from ..errors import SurveyError
from ..findings import Finding, Scope, WithWarnings, fault, note
from ..network.model import Points
from ..progress import Progress
from ..trust import Trust, decide_trust, reached
from . import judging
from .assurance import Assurance, Carried, carry
from .distribution import Distribution
from .estimation import Model
from .figures import Figures
from .pairing import Pairing, crowded, pair_points
from .screening import Screening, Solution, screen
from .transformation import Deformation, Transformation


class Outliers(IntEnum):
    FLAG = 0
    DROP = 1  # and the next: both leave out what the high-breakdown fit rejects
    ROBUST = 2


@dataclass
class Fit(Figures, WithWarnings):
    status: np.ndarray  # of each pair: ok, suspect, uncontrolled, removed or check
    deformation: Deformation
    assurance: Assurance
    carried: Carried  # the source points
    findings: list[Finding]
    trust: Trust  # in the source points, transformed

    @property
    def unexplained(self) -> tuple[float, float]:
        """By the pairs that agree: a wrong pair says nothing about the errors of other points."""
        return self.assurance.excess, self.assurance.scatter

    @property
    def failing(self) -> np.ndarray:
        """The pairs that fail their test and were not left out for it."""
        return (self.status == "suspect") | (self.status == "check") & self.solution.failing


def fit_points(
    source: Points,
    target: Points,
    model: Model = Model.SIMILARITY,
    distribution: Distribution = Distribution.NONE,
    outliers: Outliers = Outliers.FLAG,
    checks: frozenset[str] = frozenset(),
    use_weights: bool = True,
    significance: float = 0.001,
    progress: Progress | None = None,
    excluded: frozenset[str] = frozenset(),
    untrusted: tuple[frozenset[str], frozenset[str]] = (frozenset(), frozenset()),
) -> Fit:
    """`checks` names pairs that are only compared with the fit; `untrusted` names points of source and target."""
    progress = progress or Progress()
    pairing = pair_points(source, target, model, checks, excluded, use_weights)
    screening, of_model = _screen(model, pairing, significance, progress.part())
    solution = screening.sound
    if outliers == Outliers.FLAG and (solution.used != pairing.usable).any():
        solution = Solution(model, pairing.pairs, pairing.usable, pairing.weighted, significance)
    fit, sound = (
        Figures(source, pairing, _transformation(model, distribution, pairing, own), own, significance)
        for own in (solution, screening.sound)
    )
    rejected = ~screening.sound.used | screening.sound.failing & (not of_model)
    classes = [~pairing.usable, ~solution.used, rejected, np.isfinite(solution.test)]
    status = np.select(classes, ["check", "removed", "suspect", "ok"], "uncontrolled").astype(object)
    deformation = fit.transformation.deformation(progress.part())
    of_pairs = judging.judge_pairs(fit, screening, status)
    findings = [
        *pairing.findings,
        *(item for item in of_pairs if not (of_model and item.kind == "pairs_contradict")),
        *of_model,
        *(() if any(item.reach is Scope.ALL for item in of_model) else judging.judge_scatter(sound)),
        *judging.judge_scale(sound),
    ]
    assurance = judging.assure(fit, sound, screening.rivals)
    sd = root(np.einsum("nii->ni", sound.covariance()))
    assurance, carried, findings = _trace(fit, assurance, deformation, untrusted, sd, findings, progress)
    findings += judging.unmatched_places(sound, target, carried.places)
    trust = decide_trust(findings, source.ids, carried.places, sd, np.isfinite(carried.places[:, 0]))
    return Fit(
        **vars(fit),
        status=status,
        deformation=deformation,
        assurance=assurance,
        carried=carried,
        findings=findings,
        trust=trust,
    )


def _screen(model: Model, pairing: Pairing, significance: float, progress: Progress) -> tuple[Screening, list[Finding]]:
    """A model that lacks the scale makes sound pairs look bad. Then the similarity tells which are."""
    pairs, usable, weighted = pairing.pairs, pairing.usable, pairing.weighted
    found: list[Finding] = []
    if model in (Model.RIGID, Model.TRANSLATION) and all(
        np.ptp(places[usable], axis=0).max() > 0.01 for places in (pairs.source, pairs.target)
    ):
        similar = screen(Model.SIMILARITY, pairs, usable, weighted, significance, progress.part()).sound
        own = Solution(model, pairs, similar.used, weighted, significance)
        if not (similar.failing & similar.used).any():
            found = judging.judge_model(model, own, similar, significance)
        if found:
            return Screening(own, []), found
    return screen(model, pairs, usable, weighted, significance, progress), []


def _transformation(model: Model, distribution: Distribution, pairing: Pairing, solution: Solution) -> Transformation:
    common, ids = pairing.pairs.source[solution.used, :2], pairing.ids[solution.used]
    if distribution and (together := crowded(common)):
        names = [" = ".join(ids[list(both)]) for both in together]
        raise SurveyError(fault("common_points_crowded", points=ids[np.unique(together)], names=names))
    return Transformation(model, solution.mapping, distribution, common, solution.residuals[solution.used])


def _trace(
    fit: Figures,
    assurance: Assurance,
    deformation: Deformation,
    untrusted: tuple[frozenset[str], frozenset[str]],
    sd: np.ndarray,
    findings: list[Finding],
    progress: Progress,
) -> tuple[Assurance, Carried, list[Finding]]:
    """Follow wrong pairs, untrusted inputs and folds to the points that they move."""
    transformation, source, found = fit.transformation, fit.source, list(findings)
    ids = fit.pairing.ids[fit.solution.used]
    carried = carry(transformation, assurance, source.coordinates, progress.part())
    if (moved := reached(carried.shifts, source.ids, sd)).any():
        shift = float(np.maximum(carried.shifts.plane, carried.shifts.height)[moved].max())
        found.append(fault("pairs_move_points", count=int(moved.sum()), shift=shift, reach=carried.shifts))
    if carried.overshooting.any():
        found.append(fault("spline_overshoots", points=source.ids[carried.overshooting], reach=Scope.NAMED))
    if own := [name for name in source.ids if name in untrusted[0]]:
        found.append(fault("source_untrusted", points=own, reach=Scope.NAMED))
    folds = deformation.corners[deformation.folded]
    # Noise alone folds the slivers along the hull, but by no more than itself.
    deep = folds[_thickness(transformation.common[folds]) > np.nan_to_num(assurance.common[folds, 1]).max(axis=1) / 2]
    names = ["-".join(corners) for corners in ids[deep if len(deep) else folds]]
    inherited, folded = np.isin(ids, list(untrusted[0] | untrusted[1])), np.isin(np.arange(len(ids)), deep)
    for pairs, finding in (
        (inherited, fault("pairs_untrusted", points=ids[inherited], rows=ids[inherited])),
        (folded, fault("triangles_folded", points=ids[folded], names=names)),
    ):
        if pairs.any():
            doubt = judging.doubting(assurance, pairs)
            found.append(
                replace(finding, reach=carry(transformation, doubt, source.coordinates, progress.part()).shifts)
            )
            assurance = replace(assurance, bias=doubt.bias, common=np.maximum(assurance.common, doubt.common))
    found += [note("slivers_folded", names=names)] * bool(len(folds) and not len(deep))
    found += [note("fit_unchecked")] * bool(np.isinf(carried.influence).any())
    return replace(assurance, sound=all(item.reach is not Scope.ALL for item in found)), carried, found


def _thickness(triangles: np.ndarray) -> np.ndarray:
    """The least height of each (3, 2) triangle."""
    sides = (triangles - np.roll(triangles, 1, axis=1)) @ [1, 1j]
    return np.abs((np.conj(sides[:, 0]) * sides[:, 1]).imag) / np.abs(sides).max(axis=1)
