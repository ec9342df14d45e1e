"""The verdict on an adjustment, in plain words."""

from __future__ import annotations

from ....algorithms.adjustment.result import Adjustment
from ....algorithms.findings import Severity
from ...language import later, tr
from ...messages.wording import listed
from ..page import BAD, DOUBTFUL, GOOD, Verdict

PESSIMISTIC = 0.6  # sigma0 ratio
_FAILED_CONTROL = later("The control comes from a run that failed. Do not use the result yet.")
_SECOND_SOLUTION = later("Some points may have a second solution. Do not use the result yet.")
HEADLINES = {  # by the kind of the worst fault
    "blunder": later("Some observations do not fit. Do not use the result yet."),
    "blunder_removed": later("A blunder may still be in the result. Do not use it yet."),
    "shared_cause": later("One mistake spoils several observations. Do not use the result yet."),
    "conditions_contradicted": later("The observations contradict an exact condition. Do not use the result yet."),
    "scatter_too_large": later("The network fails the global test. Do not use the result yet."),
    "arbitrary_scale": later("The network has a shape, but no size."),
    "control_untrusted": _FAILED_CONTROL,
    "control_from_a_failed_run": _FAILED_CONTROL,
    "up_or_down": _SECOND_SOLUTION,
    "mirror_image": _SECOND_SOLUTION,
}


def adjustment_verdict(result: Adjustment) -> Verdict:
    faults = [finding.kind for finding in result.findings if finding.severity is Severity.FAULT]
    doubts = _doubts(result)
    steps = [*(step for _, step in doubts), *_remarks(result)]
    if faults and not result.trust.whole:
        headline = tr(HEADLINES.get(faults[0], later("Some points cannot be trusted. Do not use them yet.")))
        return Verdict(BAD, headline, [tr("Mend the faults below, worst first."), *steps])
    if doubts:
        return Verdict(DOUBTFUL, doubts[0][0], steps)
    if result.planned:
        return Verdict(
            GOOD,
            tr("The plan determines and checks every point."),
            [tr("Compare the ellipses with the accuracy that you need."), *steps],
        )
    if any(finding.severity for finding in result.findings):
        return Verdict(DOUBTFUL, tr("The observations fit together, but there are warnings."), steps)
    return Verdict(
        GOOD,
        tr("The observations fit together. The result can be used."),
        [tr("Compare the points' precision with your tolerances."), *steps],
    )


def _remarks(result: Adjustment) -> list[str]:
    remarks, kinds = [], {finding.kind for finding in result.findings if finding.severity}
    if result.sigma0_ratio is not None and result.sigma0_ratio < PESSIMISTIC and result.degrees_of_freedom >= 20:
        remarks.append(
            tr(
                "The observations agree better than their standard deviations say, "
                "so the a priori precision is on the safe side."
            )
        )
    if result.suspect_count and result.trust.whole and not kinds & HEADLINES.keys():
        text = tr("{} observations are marked suspect, which is what chance gives in a network of this size.")
        remarks.append(text.format(result.suspect_count))
    warned = any(finding.severity is Severity.WARNING for finding in result.findings)
    return remarks + [tr("Read the warnings below.")] * warned


def _doubts(result: Adjustment) -> list[tuple[str, str]]:
    """Headlines and steps for what costs no trust, but needs a look."""
    ids, points, found = result.network.points.ids, result.points, []
    blamed = [row for finding in result.findings if finding.kind == "blunder" for row in finding.rows]
    if blamed:
        step = tr("Check these observations against the field book: {}.").format(listed(blamed))
        found.append((tr("Some observations are suspect."), step))
    if result.count("removed"):
        step = tr("Find out why these observations were wrong: {}.")
        removed = listed(result.rows.ids[result.observations.status == "removed"])
        found.append((tr("The observations fit together after blunders were removed."), step.format(removed)))
    if result.undetermined_count:
        step = tr("Add observations for the undetermined points: {}.")
        found.append(
            (tr("Some points could not be determined."), step.format(listed(ids[points.status == "undetermined"])))
        )
    if result.degrees_of_freedom < 1:
        found.append(
            (tr("Nothing checks the observations: an error would go unnoticed."), tr("Add independent observations."))
        )
    elif points.unchecked.any():
        step = tr("Measure these points a second, independent time: {}.").format(listed(ids[points.unchecked]))
        found.append((tr("Some points rest on observations that nothing checks."), step))
    return found
