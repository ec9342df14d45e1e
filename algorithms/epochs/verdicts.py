"""From the tests of a comparison to each mark's status, and to findings."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..adjustment.result import Adjustment
from ..findings import Finding, Scope, Severity, fault, note, phrase, warning
from ..network.model import HEIGHT, Kind
from .congruence import Congruence
from .field import Field
from .marks import Marks
from .result import FIRST_ONLY, MOVED, SECOND_ONLY, STABLE, UNCONFIRMED, UNDETERMINED
from .variances import Variances


@dataclass
class Search:
    field: Field
    best: Congruence
    rival: Congruence | None
    scale: float = math.nan
    scale_found: bool = False  # rather than asked for


def survey_findings(marks: Marks, variances: Variances, present: np.ndarray) -> list[Finding]:
    """What each adjustment found, under its survey's name. Reach and remedy do not carry over to another run."""
    names, compared = (phrase("first_survey"), phrase("second_survey")), present.any(axis=1)
    # What both surveys assume alike drops out of the shifts. Only curvature and refraction differ with the sights.
    cancels = not present[:, HEIGHT].any() or _zenith_sights(marks.surveys[0]) == _zenith_sights(marks.surveys[1])
    harmless = ("assumption_unchecked",) * cancels
    found = [
        Finding(
            "in_survey",
            Severity.NOTE if item.kind in harmless else item.severity,
            item.points,
            item.rows,
            {"survey": name, "said": item},
            places=item.places,
        )
        for name, survey in zip(names, marks.surveys)
        for item in survey.findings
        if item not in survey.network.findings and item.kind != "points_unobserved"  # their status says so
    ]
    if (doubted := marks.doubted & compared).any():
        found.append(fault("epochs_marks_doubted", points=marks.ids[doubted], reach=Scope.NAMED))
    first, second = (survey.sigma0_ratio for survey in marks.surveys)
    if variances.alike is False:
        found.append((warning if variances.estimated else note)("epochs_unlike", first=first, second=second))
    if variances.estimated:
        found.append(
            note(
                "epochs_variance_estimated",
                first=math.sqrt(variances.factors[0]),
                second=math.sqrt(variances.factors[1]),
            )
        )
    return found


def _zenith_sights(survey: Adjustment) -> set[tuple[str, str]]:
    rows, ids = survey.network.observations, survey.network.points.ids
    rows = rows[rows.of(Kind.ZENITH, Kind.VERTICAL_ANGLE)]
    return set(zip(ids[rows.station], ids[rows.target]))


def judge_marks(
    marks: Marks, axes: tuple[bool, ...], search: Search, shift: np.ndarray
) -> tuple[np.ndarray, list[Finding]]:
    """A shift is called a movement only where no error of a survey could have made it."""
    compared, best = np.isfinite(shift).any(axis=1), search.best
    shifted, size = np.zeros(len(compared), bool), np.linalg.norm(np.nan_to_num(shift), axis=1)
    shifted[compared] = ~best.stable
    findings = _set_findings(marks.ids[compared], search)
    no_datum = compared & any(finding.reach is Scope.ALL for finding in findings)
    weak = shifted & ~no_datum & ~marks.doubted & (marks.unchecked | (size < marks.influence))
    first, second = (marks.determined & axes).any(axis=2)
    cases = [
        (no_datum | weak | shifted & marks.doubted, UNCONFIRMED),
        (shifted, MOVED),
        (compared, STABLE),
        (first & ~second, FIRST_ONLY),
        (second & ~first, SECOND_ONLY),
    ]
    status = np.select([applies for applies, _ in cases], [name for _, name in cases], UNDETERMINED).astype(object)
    moved = np.flatnonzero(status == MOVED)
    findings += [
        warning("mark_moved", points=[marks.ids[own]], size=size[own]) for own in moved[np.argsort(-size[moved])]
    ]
    about = [
        fault("epochs_unconfirmed", points=marks.ids[weak], reach=Scope.NAMED),
        note("epochs_first_only", points=marks.ids[status == FIRST_ONLY]),
        note("epochs_second_only", points=marks.ids[status == SECOND_ONLY]),
        note("epochs_neither", points=marks.ids[status == UNDETERMINED]),
    ]
    return status, findings + [finding for finding in about if finding.points]


def _set_findings(ids: np.ndarray, search: Search) -> list[Finding]:
    best, rival = search.best, search.rival
    if not best.redundancy:
        return [fault("epochs_no_stable_set")]
    if rival:
        return [fault("epochs_rival_sets", first=ids[best.stable], second=ids[rival.stable])]
    found = [warning("epochs_scale_differs", scale=search.scale)] * search.scale_found
    if not best.holds:
        found.append(fault("epochs_deformed", points=ids[best.stable], reach=Scope.NAMED))
    if 2 * best.stable.sum() < len(ids):
        found.append(warning("epochs_few_stable", points=ids[best.stable], count=len(ids)))
    return found
