"""What there is to say about a fit, and how far each fault reaches."""

from __future__ import annotations

import math
from dataclasses import replace
from itertools import combinations

import numpy as np
from scipy import spatial, special

from ..arrays import root
from ..findings import Action, Finding, Remedy, Scope, fault, note, phrase, warning
from ..limits import fisher_limit
from ..network.model import Points
from .assurance import FAR_OFF, UNBOUNDED, Assurance
from .estimation import Model, closed_form, spread
from .figures import Figures
from .pairing import Pairing, crowded
from .scales import GROUND, cause_of_scale, unit_behind
from .screening import LEAST_SIGMA, Screening, Solution

SENSELESS = 0.02, 0.1  # sigma0 as a share of the common points' extent, and in metres
SAME_PLACE, OTHER_PLACE = 0.02, 0.25  # metres
MENDED = 0.005  # share of the misfit that a right guess at its cause leaves
BEYOND_DISTORTION = 30.0  # times the stated errors; among few pairs, wrong ones are then likelier
POWER = 0.8  # of finding an error of the least detectable size


def judge_pairs(fit: Figures, screening: Screening, status: np.ndarray) -> list[Finding]:
    """The pairs that do not fit. Their source points may be wrong; what they do to others is in the assurance."""
    ids, sound, usable = fit.pairing.ids, screening.sound, fit.pairing.usable
    out, found = usable & ~sound.used, _twins(fit.pairing, sound)
    if (sound.failing & sound.used).any():
        found.append(fault("pairs_contradict", points=ids[sound.used], rows=ids[sound.used]))
    if out.any():
        about = {"points": ids[out], "rows": ids[out], "reach": Scope.NAMED}
        miss = float(np.linalg.norm(sound.residuals[out], axis=1).max())
        if (status == "removed").any():
            found.append(warning("pairs_removed", miss=miss, **about))
        else:
            found.append(fault("pairs_suspect", miss=miss, remedy=Remedy(Action.SWITCH_OFF), **about))
        found += _exchanged(fit.pairing, sound, out)
    if out.sum() > max(1, usable.sum() / 3) and not any(item.kind == "ids_exchanged" for item in found):
        found.append(fault("pairs_divided", rows=ids[out], count=int(usable.sum())))
    for rival in screening.rivals:
        one, other = ids[rival.used & ~sound.used][0], ids[sound.used & ~rival.used][0]
        found.append(fault("pairs_rival", points=[one, other], one=one, other=other, reach=Scope.NAMED))
    if (missing := ~usable & sound.failing).any():
        alone = 2 * missing.sum() < (~usable).sum() and np.isfinite(sound.test[sound.used]).all()
        reach = Scope.NAMED if alone else Scope.ALL
        found.append(fault("checks_fail", points=ids[missing], rows=ids[missing], reach=reach))
    if (chance := sound.used & (sound.test > sound.critical) & ~sound.failing).any():
        found.append(note("pairs_by_chance", rows=ids[chance], count=len(ids)))
    return found


def _twins(pairing: Pairing, sound: Solution) -> list[Finding]:
    """Pairs that share a place on one side only. One of them is wrong, however few pairs there are to show it."""
    pairs, found = pairing.pairs[pairing.usable], []
    ids, used = pairing.ids[pairing.usable], sound.used[pairing.usable]
    sides = pairs.source * spread(pairs.target)[0] / max(spread(pairs.source)[0], 1e-9), pairs.target
    for side, same, other in ((phrase("in_source"), *sides), (phrase("in_target"), *sides[::-1])):
        for both in map(list, crowded(same, SAME_PLACE)[:100]):
            if np.linalg.norm(np.subtract(*other[both])) > OTHER_PLACE:
                reach = Scope.ALL if used[both].all() else Scope.NONE
                found.append(fault("pairs_share_a_place", points=ids[both], rows=ids[both], side=side, reach=reach))
    return found


def _exchanged(pairing: Pairing, sound: Solution, out: np.ndarray) -> list[Finding]:
    """If every pair that does not fit lands on the target of another such."""
    targets, misses = pairing.pairs.target[out], np.linalg.norm(sound.residuals[out], axis=1)
    gaps, other = spatial.cKDTree(targets).query(targets - sound.residuals[out])
    ids = pairing.ids[out]
    names = [f"{own} → {meant}" for own, meant in zip(ids, ids[other])]
    return [warning("ids_exchanged", points=ids, rows=ids, names=names)] * bool((gaps < 0.05 * misses).all())


def _exchanged_among_few(sound: Figures) -> list[Finding]:
    """Where too few pairs are left to outvote two, each exchange is tried."""
    model, used = sound.transformation.model, sound.solution.used
    pairs, ids, found = sound.pairing.pairs[used], sound.pairing.ids[used], []
    if not model.fewest_pairs < len(ids) <= model.fewest_pairs + 2:
        return []
    for one, other in combinations(range(len(ids)), 2):
        targets = pairs.target.copy()
        targets[[one, other]] = targets[[other, one]]
        misses = closed_form(model, pairs.source, targets)(pairs.source) - targets
        if np.linalg.norm(misses) < MENDED * np.linalg.norm(sound.solution.residuals[used]):
            found.append(ids[[one, other]])
    return [
        warning("ids_exchanged", points=both, rows=both, names=[" → ".join(both), " → ".join(both[::-1])])
        for both in found
        if len(found) == 1
    ]


def judge_scatter(sound: Figures) -> list[Finding]:
    """Whether the pairs that agree best agree at all."""
    used, sigma0, ratio = sound.solution.used, sound.sigma0, sound.sigma0_ratio
    if sigma0 is None or not sound.scatters_more(sound.significance):
        return []
    extent, ids = float(np.linalg.norm(spread(sound.pairing.pairs.target[used]))), sound.pairing.ids[used]
    if sigma0 > max(SENSELESS[0] * extent, SENSELESS[1]):
        senseless = fault("fit_explains_nothing", points=ids, rows=ids, sigma0=sigma0, extent=extent)
        return [*_exchanged_among_few(sound), senseless]
    if ratio is None:
        return []
    # A source without errors promised nothing, and a distribution is chosen to take up such scatter.
    given = sound.pairing.given[used]
    expected = sound.transformation.distribution or not given.source_covariance.any()
    if expected and given.source_covariance.any() and ratio > BEYOND_DISTORTION:
        return [warning("pairs_scatter_more", ratio=ratio, sigma0=sigma0)]
    make = note if expected or ratio < 1.5 else fault if ratio > 3 and given.target_covariance.any() else warning
    return [make("pairs_scatter_more", ratio=ratio, sigma0=sigma0)]


def judge_model(model: Model, own: Solution, similar: Solution, significance: float) -> list[Finding]:
    """A model without a scale against the similarity of the same pairs, by Fisher's test."""
    fitted = similar.design[similar.used, :, -1]  # by the scale: the arms from the centre
    if np.linalg.norm(similar.residuals[similar.used]) > 2 * SENSELESS[0] * np.linalg.norm(fitted):
        return []  # the similarity explains nothing either
    freedom, scale = similar.degrees_of_freedom, similar.mapping.scale
    gain = (own.square_sum - similar.square_sum) / (added := own.degrees_of_freedom - freedom)
    if own.weighted and (not freedom or similar.square_sum <= special.chdtri(freedom, 0.05)):
        variance, limit = 1.0, special.chdtri(added, significance) / added
    else:
        variance = max(similar.square_sum / max(freedom, 1), 0 if own.weighted else LEAST_SIGMA**2)
        limit = float(fisher_limit(added, freedom, significance)) if freedom else math.inf
    worse = math.sqrt(own.square_sum / own.degrees_of_freedom / variance)
    if worse < 1.2 or not (
        gain > limit * variance or unit_behind(scale) or freedom and worse > 5 and abs(scale - 1) > 1e-4
    ):
        return []
    make, remedy = warning if worse < 2 else fault, Remedy(Action.SET_PARAMETER, "MODEL", 0)
    shift = float(np.linalg.norm((own.residuals - similar.residuals)[own.used], axis=1).max())
    if model is Model.TRANSLATION and abs(similar.mapping.rotation) > abs(scale - 1):
        return [make("model_lacks_rotation", shift=shift, remedy=remedy)]
    return [make("model_lacks_scale", scale=scale, shift=shift, cause=cause_of_scale(scale), remedy=remedy)]


def judge_scale(sound: Figures) -> list[Finding]:
    """A scale that the fit takes up, but that has a known cause."""
    if unit := unit_behind(sound.scale):
        return [warning("fit_converts_unit", scale=sound.scale, unit=unit)]
    of_ground = sound.scale_significant and 2e-5 < abs(sound.scale - 1) < GROUND
    return [note("fit_has_scale", cause=cause_of_scale(sound.scale))] * bool(of_ground)


def unmatched_places(sound: Figures, target: Points, moved: np.ndarray) -> list[Finding]:
    """Points that take no part, but land on a target point that takes none either."""
    named, known = set(sound.source.ids.tolist()), set(target.ids.tolist())
    own = np.flatnonzero([name not in known for name in sound.source.ids] & np.isfinite(moved[:, 0]))
    other = np.flatnonzero([name not in named for name in target.ids] & np.isfinite(target.coordinates[:, 0]))
    if not len(own) or not len(other):
        return []
    gaps, nearest = spatial.cKDTree(moved[own, :2]).query(target.coordinates[other, :2])
    near = gaps < min(max(4 * (sound.sigma0 or 0), SAME_PLACE), OTHER_PLACE)
    ids = sound.source.ids[own[nearest[near]]]
    names = [f"{one} ≈ {two}" for one, two in zip(ids, target.ids[other[near]])]
    return [warning("places_almost_equal", points=ids, names=names)] * bool(names)


def assure(fit: Figures, sound: Figures, rivals: list[Solution]) -> Assurance:
    """With the precision of the pairs that agree: a wrong pair must not excuse itself by the scatter that it causes."""
    solution, used = fit.solution, fit.solution.used
    weights, design, bias, known = solution.weights[used], solution.design[used], 0.0, np.zeros(int(used.sum()))
    for other in (sound.solution, *rivals):
        change = (solution.residuals - other.residuals)[used]
        bias = max(bias, math.sqrt(np.einsum("ni,nij,nj->", change, weights, change)))
        known = np.maximum(known, np.linalg.norm(other.residuals[used], axis=1) * ~other.used[used])
    # The share of a pair's error that the fit takes up, in its worst direction.
    whitened = np.linalg.cholesky(weights).transpose(0, 2, 1) @ design
    share = np.linalg.eigvalsh(whitened @ solution.cofactors @ whitened.transpose(0, 2, 1))[:, -1]
    unseen, missed = UNBOUNDED, np.zeros(len(known))
    if np.isfinite(solution.test[used]).all() and share.max() < 1 - 1e-6:
        # A test of estimated scatter is blunter, but an error that passes it also swells that scatter.
        size = math.sqrt(special.chdtri(design.shape[1], solution.level)) + special.ndtri(POWER)
        least = size * np.sqrt(sound.stated_variance / (1 - share))
        unseen, missed = float((least * root(share)).max()), least / np.sqrt(np.linalg.eigvalsh(weights)[:, 0])
    common = np.column_stack([known, missed, fit.target_variance])
    return Assurance(solution.cofactors, sound.stated_variance, *sound.unexplained, bias, unseen, common, True)


def doubting(assurance: Assurance, pairs: np.ndarray) -> Assurance:
    """Only what these of the used pairs could do, if they were off by any amount."""
    common = np.column_stack([FAR_OFF * pairs, assurance.common[:, 1:]])
    return replace(assurance, bias=UNBOUNDED * bool(pairs.any()), common=common)
