"""A layer tested against check points, by a rule of differences."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...algorithms.acceptance.differences import (
    LEAST_FOR_A_FIT,
    BestFit,
    ClassTest,
    Matches,
    Statistics,
    best_fit,
    class_test,
)
from ...algorithms.acceptance.tolerances import FAIL, NOT_TESTABLE, PASS, Verdicts, first_outcome
from ...algorithms.errors import SurveyError
from ...algorithms.findings import Finding, Scope, fault, note, warning
from ...algorithms.network.units import MILLIMETRE
from .marks import AUTOMATIC, Marks, match
from .rule import Rule

ROUNDING = 1e-7  # metres; a difference of exactly the limit must not fail by the last bit of a coordinate
SIGNIFICANCE = 0.001  # of the test for a common shift


@dataclass
class Terms:
    rule: Rule
    rule_class: str = ""
    in_height: bool = False
    matching: int = AUTOMATIC
    radius: float = 1.0  # metres, for matching by place
    check_factor: float = 2.0  # how many times better than the limit the check is
    excluded: frozenset[str] = frozenset()

    @property
    def axes(self) -> list[int]:
        return [2] if self.in_height else [0, 1]

    @property
    def limit(self) -> float:
        """In metres; NaN where there is none."""
        limit = self.rule.limit_of(self.rule_class)
        return limit.mm * MILLIMETRE if limit else np.nan


@dataclass
class Pairing:
    """Along the check points."""

    matches: Matches
    by_id: bool
    status: np.ndarray  # compared, unmatched or unused
    delivered: np.ndarray  # (n, 3) of the partner

    @property
    def compared(self) -> np.ndarray:
        return self.status == "compared"

    @property
    def open(self) -> np.ndarray:
        """By place, a point without a partner may be the map's worst error, and a rival vertex may hide one."""
        return (self.status == "unmatched") & (not self.by_id) | self.matches.ambiguous


@dataclass
class DifferenceCheck:
    """Along the check points, in metres."""

    terms: Terms
    checks: Marks
    pairing: Pairing
    partners: np.ndarray  # their names
    differences: np.ndarray  # (n, 3), after the rule's fit
    distance: np.ndarray  # in plan or in height
    limit: float  # of a single difference
    verdicts: Verdicts
    statistics: Statistics
    fit: BestFit | None
    by_class: ClassTest | None
    findings: list[Finding]

    @property
    def scale_fails(self) -> bool:
        return self.fit is not None and abs(self.fit.scale) * 1e6 > self.terms.rule.most_scale_ppm

    @property
    def copied(self) -> bool:
        return any(finding.kind == "check_not_independent" for finding in self.findings)


def check_differences(layer: Marks, checks: Marks, terms: Terms) -> DifferenceCheck:
    _refuse_terms(terms)
    pairing = _pair(layer, checks, terms)
    compared, partner = pairing.compared, pairing.matches.partner
    raw = np.where(compared[:, None], checks.coordinates - pairing.delivered, np.nan)
    differences, fit = _fitted(raw, pairing, checks, terms)
    distance = np.linalg.norm(differences[:, terms.axes], axis=1)
    by_class = None
    if terms.rule.method == "class":
        by_class = class_test(distance[compared], terms.limit, len(terms.axes), terms.check_factor)
    limit = by_class.ceiling if by_class else terms.limit
    verdicts = _judge(pairing, distance, limit, by_class)
    statistics = Statistics.of(differences)
    findings = _pairing_findings(layer, checks, pairing, terms) + _value_findings(checks, raw, statistics, terms)
    partners = np.r_[layer.names, [""]][partner]
    return DifferenceCheck(
        terms, checks, pairing, partners, differences, distance, limit, verdicts, statistics, fit, by_class, findings
    )


def _refuse_terms(terms: Terms) -> None:
    rule = terms.rule
    if terms.in_height and rule.plan_only:
        raise SurveyError(fault("check_plan_only", name=rule.title))
    if rule.method != "figures" and not terms.limit > 0:
        raise SurveyError(fault("check_class_needed" if rule.method == "class" else "rule_limit_needed"))


def _pair(layer: Marks, checks: Marks, terms: Terms) -> Pairing:
    used = np.array([name not in terms.excluded for name in checks.names], bool)
    matches, by_id = match(layer, checks, used, terms.matching, terms.radius)
    delivered = np.vstack([layer.coordinates, np.full(3, np.nan)])[matches.partner]
    gap = np.linalg.norm((checks.coordinates - delivered)[:, terms.axes], axis=1)
    own_control = np.r_[layer.held, False][matches.partner] & (gap < ROUNDING)
    status = np.select([~used | own_control, np.isnan(gap)], ["unused", "unmatched"], "compared").astype(object)
    if not (status == "compared").any():
        tables = {"table": layer.table.name, "checks": checks.table.name}
        if (matches.partner >= 0).any():
            raise SurveyError(fault("check_nothing_to_compare", **tables))
        if by_id:
            raise SurveyError(fault("check_no_common_id", **tables))
        raise SurveyError(fault("check_none_near", radius=terms.radius, **tables))
    return Pairing(matches, by_id, status, delivered)


def _fitted(raw: np.ndarray, pairing: Pairing, checks: Marks, terms: Terms) -> tuple[np.ndarray, BestFit | None]:
    if terms.rule.fit == "none":
        return raw, None
    compared, differences = pairing.compared, raw.copy()
    if (count := len(set(pairing.matches.partner[compared]))) < LEAST_FOR_A_FIT:
        raise SurveyError(fault("check_too_few_to_fit", count=count, least=LEAST_FOR_A_FIT))
    fit = best_fit(pairing.delivered[compared], checks.coordinates[compared], terms.rule.fit == "similarity")
    differences[compared] = fit.differences
    return differences, fit


def _judge(pairing: Pairing, distance: np.ndarray, limit: float, by_class: ClassTest | None) -> Verdicts:
    outcomes = [
        (pairing.status == "unused", NOT_TESTABLE, "check_unused"),
        (pairing.matches.partner < 0, NOT_TESTABLE, "check_no_partner"),
        (~pairing.compared, NOT_TESTABLE, "check_no_coordinate"),
        (np.full(len(distance), np.isnan(limit)), NOT_TESTABLE, ""),
        (distance > limit + ROUNDING, FAIL, "check_too_far"),
    ]
    if by_class:
        outcomes.append(
            (distance > by_class.threshold, PASS if by_class.conditions[1] else FAIL, "check_over_threshold")
        )
    outcomes.append((pairing.matches.ambiguous, PASS, "check_rival"))
    return first_outcome(outcomes, distance / limit)


def _pairing_findings(layer: Marks, checks: Marks, pairing: Pairing, terms: Terms) -> list[Finding]:
    names, unmatched, partner = checks.names, pairing.status == "unmatched", pairing.matches.partner
    found = [note("check_by_id") if pairing.by_id else note("check_by_place", radius=terms.radius)]
    if strangers := sorted(terms.excluded - set(names)):
        found.append(warning("check_exclude_unknown", names=strangers))
    doubted = pairing.compared & (checks.untrusted & ~checks.held | np.r_[layer.untrusted, False][partner])
    about = [
        warning("check_unmatched_id", points=names[unmatched & (partner < 0) & pairing.by_id]),
        warning("check_unmatched_place", points=names[unmatched & (partner < 0) & pairing.open], radius=terms.radius),
        warning("check_incomplete", points=names[unmatched & (partner >= 0)]),
        warning("check_ambiguous", points=names[pairing.matches.ambiguous]),
        note("check_own_control", points=names[(pairing.status == "unused") & (partner >= 0)]),
        fault("check_untrusted", points=names[doubted], reach=Scope.NAMED),
    ]
    return found + [finding for finding in about if finding.points]


def _value_findings(checks: Marks, raw: np.ndarray, statistics: Statistics, terms: Terms) -> list[Finding]:
    found, compared = [], np.isfinite(raw[:, terms.axes[0]])
    if np.abs(raw[compared][:, terms.axes]).max() < ROUNDING:
        found.append(warning("check_not_independent"))
    elif statistics.shifted(terms.axes, SIGNIFICANCE):
        east, north, height = statistics.mean
        shift = (
            note("check_height_shift", height=height)
            if terms.in_height
            else note("check_shift", east=east, north=north)
        )
        found.append(shift)
    wanted = terms.limit / terms.check_factor
    if (coarse := compared & (np.linalg.norm(checks.sd[:, terms.axes], axis=1) > wanted)).any():
        found.append(warning("check_too_coarse", points=checks.names[coarse], wanted=wanted))
    if terms.rule.method == "figures" and not terms.in_height and np.isnan(statistics.nssda):
        found.append(note("check_axes_unequal"))
    return found
