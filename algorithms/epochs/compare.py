"""Compare two surveys of the same marks, without assuming that any of them stayed."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np
from scipy import sparse

from ..adjustment.options import Options
from ..errors import SurveyError
from ..findings import fault, phrase
from ..network.model import Kind, Network
from ..progress import Progress
from .adjusting import adjust_free, started_from
from .congruence import Congruence, Tests, find_stable
from .field import HEIGHT_SCALE, PLANE_SCALE, SHIFTS, Field, datum_motions
from .marks import Marks
from .result import Comparison
from .variances import Variances, compare_variances
from .verdicts import Search, judge_marks, survey_findings

LARGEST_SCALE = 1e-3
MOST_COORDINATES = 5000  # their covariance matrix is dense


class Scale(IntEnum):
    TESTED = 0
    SAME = 1
    FREE = 2


@dataclass(frozen=True)
class Settings:
    risk: float = 0.01  # that any mark is called moved when none has
    axes: tuple[bool, bool, bool] = (True, True, True)  # to compare, as far as both surveys determine them
    scale: Scale = Scale.TESTED


def compare_epochs(
    first: Network,
    second: Network,
    options: Options | None = None,
    settings: Settings | None = None,
    progress: Progress | None = None,
) -> Comparison:
    """Adjust both free and without their blunders, find the stable marks, and give all shifts in their datum."""
    options, settings = options or Options(), settings or Settings()
    stages = (progress or Progress()).split(4)
    before = adjust_free(first, options, phrase("first_survey"), stages[0])
    after = adjust_free(started_from(second, before), options, phrase("second_survey"), stages[1])
    marks, variances = Marks.of(before, after), compare_variances(before, after)
    present = _present(marks, settings)
    compared = present.any(axis=1)
    field = _field(marks, present, variances, stages[2])
    tests = Tests(settings.risk, options.significance, options.power, variances.freedom)
    search = _search(field, tests, settings.scale, _scale_motion(first, second), stages[3])
    field, best = search.field, search.best

    def along(values: np.ndarray) -> np.ndarray:
        result = np.full((len(compared), *values.shape[1:]), np.nan)
        result[compared] = values
        return result

    shift = np.where(present, along(field.shifts(best.stable)), np.nan)
    covariance = np.where(
        present[:, :, None] & present[:, None, :], along(field.shift_covariances(best.stable)), np.nan
    )
    status, findings = judge_marks(marks, settings.axes, search, shift)
    return Comparison(
        (before, after),
        marks.ids,
        marks.places,
        status,
        shift,
        covariance,
        along(best.test / best.limit),
        along(np.sqrt(tests.noncentrality(field.present.sum(axis=1)) * best.weakest)),
        marks.unchecked,
        variances,
        best,
        settings.risk,
        search.scale,
        survey_findings(marks, variances, present) + findings,
    )


def _present(marks: Marks, settings: Settings) -> np.ndarray:
    """(n, 3) the coordinates to compare. A single height or position has nothing to be compared with."""
    present = marks.determined.all(axis=0) & settings.axes
    present &= present.sum(axis=0) > 1
    if not present.any():
        raise SurveyError(fault("epochs_nothing_shared"))
    if present.sum() > MOST_COORDINATES:
        raise SurveyError(fault("epochs_too_large", count=int(present.sum()), most=MOST_COORDINATES))
    return present


def _field(marks: Marks, present: np.ndarray, variances: Variances, progress: Progress) -> Field:
    mark, axis = np.nonzero(present)
    covariance = np.zeros((len(mark), len(mark)))
    for survey, own, factor, part in zip(marks.surveys, marks.point, variances.factors, progress.split(2)):
        layout = (np.ones(len(mark)), 3 * own[mark] + axis, np.arange(len(mark) + 1))
        picks = sparse.csr_matrix(layout, shape=(len(mark), 3 * len(survey.network.points)))
        covariance += survey.precision.matrix(picks, part) * (factor / survey.precision.variance_factor)
    compared = present.any(axis=1)
    freedoms = np.concatenate([SHIFTS, *map(datum_motions, marks.surveys)])
    field = Field(
        marks.coordinates[0, compared], marks.coordinates[1, compared], present[compared], covariance, freedoms
    )
    if not field.redundancy(np.ones(compared.sum(), bool)):
        raise SurveyError(fault("epochs_nothing_shared"))
    return field


def _scale_motion(first: Network, second: Network) -> np.ndarray:
    """A distance meter's scale is in the heights too, unless they were levelled."""
    levelled = any(network.observations.of(Kind.HEIGHT_DIFFERENCE).any() for network in (first, second))
    return PLANE_SCALE if levelled else PLANE_SCALE + HEIGHT_SCALE


def _search(field: Field, tests: Tests, scale: Scale, motion: np.ndarray, progress: Progress) -> Search:
    """A change of scale, as from another instrument, is weighed against the marks that it would seem to move."""
    freed = field.freeing(motion)
    possible = field.present[:, 0].any() and freed.basis.shape[1] > field.basis.shape[1]
    if scale == Scale.FREE and possible:
        return _scaled(freed, *find_stable(freed, tests, progress))
    best, rival = find_stable(field, tests, progress.part())
    if scale == Scale.TESTED and possible and not (best.holds and best.stable.all()):
        other, its_rival = find_stable(freed, tests, progress)
        if (
            other.redundancy
            and other.cost + tests.limit(1, tests.significance) < best.cost
            and _plausible(freed, other)
        ):
            return replace(_scaled(freed, other, its_rival), scale_found=True)
    return Search(field, best, rival)


def _plausible(field: Field, found: Congruence) -> bool:
    """Three marks fit some scale too easily, so theirs must be one that an instrument or a reduction can cause."""
    return bool(found.stable.sum() > 3 or found.stable.all() and abs(field.strain(found.stable)[0, 0]) < LARGEST_SCALE)


def _scaled(field: Field, best: Congruence, rival: Congruence | None) -> Search:
    half = complex(*field.strain(best.stable)[0, :2]) / 2
    return Search(field, best, rival, abs((1 + half) / (1 - half)) - 1 if best.redundancy else math.nan)
