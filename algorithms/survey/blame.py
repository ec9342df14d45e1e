"""From the causes of a misfit to findings: what each is, which points it reaches, and what mends it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..adjustment.estimate import Estimate
from ..adjustment.result import Adjustment
from ..findings import Action, Finding, Remedy, Shifts, fault, note, phrase, warning
from ..limits import chance_limit, normal_limit
from ..progress import Progress
from ..quality.causes import hypotheses as mistakes
from ..quality.causes.descriptions import advise, describe, size_of
from ..quality.causes.diagnosis import Culprits, diagnose
from ..quality.causes.hypotheses import OF_ONE_SIGHT, Hypothesis
from ..quality.causes.search import Explanation
from ..quality.causes.selection import Cause
from ..quality.reach import largest, reaches_of, shifts_of, with_points
from ..trust import reached
from .resolution import Resolution

WRONG = 2.0  # sd of error from which a row of a wrong sight counts as wrong itself
_ROWS = (*OF_ONE_SIGHT, mistakes.CONDITION)
_SWITCH_OFF = Remedy(Action.SWITCH_OFF)


def with_blame(result: Adjustment, resolution: Resolution, progress: Progress) -> Adjustment:
    """With a finding for each cause, and a remark on the rows that it concerns."""
    estimate, explanation = resolution.statistics.estimate, resolution.explanation
    ledger = _Ledger(result, estimate)
    serious = [cause for cause in explanation.causes if explanation.beyond_chance(cause)]
    slight = [cause for cause in explanation.causes if not explanation.beyond_chance(cause)]
    diagnoses = diagnose(replace(estimate, parameters=explanation.sound.parameters), _culprits(estimate, serious))
    serious = [replace(cause, rivals=()) if _is_certain(cause, diagnoses) else cause for cause in serious]
    reaches = reaches_of(estimate, serious, explanation.sound, result.points.influence, progress)
    conditions = []
    for cause, reach in zip(serious, reaches):
        if cause.hypothesis.mistake in OF_ONE_SIGHT:
            ledger.add_blunder(cause, reach, diagnoses)
        elif cause.hypothesis.mistake is mistakes.CONDITION:
            conditions.append((cause, reach))
        else:
            ledger.add_shared(cause, reach)
    for other in explanation.others:
        ledger.add_other(other)
    ledger.add_slight(slight)
    ledger.add_conditions(conditions)
    return ledger.closed()


def _is_certain(cause: Cause, diagnoses: dict[int, Finding]) -> bool:
    """No other error gives exactly half a turn by chance."""
    found = diagnoses.get(int(cause.hypothesis.rows[0])) if cause.hypothesis.mistake is mistakes.ROW else None
    return found is not None and found.kind in ("bearing_reversed", "direction_in_face_two", "zenith_in_face_two")


def _wrong_rows(estimate: Estimate, cause: Cause) -> np.ndarray:
    sizes = np.abs(cause.errors) / np.fmax(cause.sd, estimate.sd[cause.hypothesis.rows])
    return np.flatnonzero(sizes >= min(WRONG, sizes.max()))


def _culprits(estimate: Estimate, causes: list[Cause]) -> Culprits:
    """The rows of single blunders, and of a control point that one wrong sight would explain as well."""
    own = [
        next((item for item in (cause, *cause.rivals) if item.hypothesis.mistake in OF_ONE_SIGHT), None)
        for cause in causes
    ]
    parts = [(item.hypothesis.rows, item.errors, item.sd) for item in own if item]
    rows, errors, sd = (np.concatenate([part[index] for part in parts] or [np.zeros(0, int)]) for index in range(3))
    return Culprits(rows.tolist(), errors, np.maximum(sd, estimate.sd[rows]))


def _is_another(rival: Hypothesis, own: Hypothesis) -> bool:
    """Whether it reads differently: one station's centring may be weighed for each of its sets."""
    return rival.mistake is mistakes.ORIENTATION or (rival.mistake, rival.point, rival.group) != (
        own.mistake,
        own.point,
        own.group,
    )


class _Ledger:
    """Collects what the causes say about a result, on copies of its columns."""

    def __init__(self, result: Adjustment, estimate: Estimate):
        self.result, self.estimate, self.sd = result, estimate, result.points.sd
        rows = result.observations
        self.status, self.remarks, self.blunder = rows.status.copy(), rows.remarks.copy(), rows.blunder.copy()
        self.point_remarks = result.points.remarks.copy()
        self.findings: list[Finding] = []
        self.culprits: list[int] = []
        self.unresolved: list[int] = []
        self.failed: list[int] = []

    def closed(self) -> Adjustment:
        result = self.result
        return replace(
            result,
            points=replace(result.points, remarks=self.point_remarks),
            observations=replace(result.observations, status=self.status, remarks=self.remarks, blunder=self.blunder),
            findings=self.findings + result.findings,
            culprits=self.culprits,
            unresolved=self.unresolved,
            failed_conditions=self.failed,
        )

    def _own(self, cause: Cause) -> np.ndarray:
        return self.estimate.model.indices[cause.hypothesis.rows]

    def _hits(self, reach: Shifts) -> bool:
        return bool(reached(reach, self.result.network.points.ids, self.sd).any())

    def _ends(self, rows: np.ndarray) -> np.ndarray:
        ends = self.result.rows[rows].ends
        return self.result.network.points.ids[list(dict.fromkeys(ends[ends >= 0].tolist()))]

    def _rivals(self, cause: Cause) -> list[Finding]:
        """Marks the rows among them, and gives the sentence that names them all."""
        ids, named = self.result.rows.ids, list[object]()
        own = ids[self._own(cause)] if cause.hypothesis.mistake in _ROWS else [describe(self.estimate, cause)]
        for rival in cause.rivals:
            if rival.hypothesis.mistake not in _ROWS:
                named += [describe(self.estimate, rival)] * _is_another(rival.hypothesis, cause.hypothesis)
                continue
            rows = np.setdiff1d(self._own(rival)[_wrong_rows(self.estimate, rival)], self._own(cause))
            rows = rows[self.status[rows] != "removed"]
            named += ids[rows].tolist()
            rows = rows[self.status[rows] != "exact"]
            self.status[rows], self.remarks[rows] = "suspect", phrase("not_told_apart", others=own)
        return [phrase("not_told_apart", others=list(dict.fromkeys(named)))] * bool(named)

    def add_blunder(self, cause: Cause, reach: Shifts, diagnoses: dict[int, Finding]) -> None:
        wrong, all_rows = _wrong_rows(self.estimate, cause), self._own(cause)
        removed = (self.status[all_rows] == "removed").any()
        wrong = np.union1d(wrong, np.flatnonzero(self.status[all_rows] == "removed"))
        rows, errors = all_rows[wrong], cause.errors[wrong]
        likely = [diagnoses[row] for row in cause.hypothesis.rows[wrong].tolist() if row in diagnoses][:1]
        rivals, hits = self._rivals(cause), self._hits(reach)
        kept = self.status[rows] != "removed"
        self.status[rows[kept]], self.blunder[rows[kept]] = "suspect", errors[kept]
        clauses = likely + rivals or [phrase("likely_blunder")]
        self.remarks[rows] = phrase("remarks", clauses=clauses)
        self.culprits += rows.tolist()
        self.unresolved += rows.tolist() * (hits or not removed)
        remedy = next((item.remedy for item in likely if item.remedy), None if rivals else _SWITCH_OFF)
        figures = {
            "rows": self.result.rows.ids[rows],
            "points": self._ends(rows),
            "sizes": [size_of(self.estimate, *pair) for pair in zip(cause.hypothesis.rows[wrong], errors)],
            "details": [
                *(phrase("likely_cause", cause=item) for item in likely),
                *(phrase("undecided", rivals=item) for item in rivals),
            ],
        }
        make = fault if hits else warning
        self.findings.append(make("blunder_removed" if removed else "blunder", reach=reach, remedy=remedy, **figures))

    def add_shared(self, cause: Cause, reach: Shifts) -> None:
        hypothesis, rows, ids = cause.hypothesis, self._own(cause), self.result.rows.ids
        described, (advice, remedy) = describe(self.estimate, cause), advise(self.estimate, cause)
        rivals, removed, local = self._rivals(cause), rows[self.status[rows] == "removed"], hypothesis.mistake.local
        self.remarks[rows[np.isin(self.status[rows], ("suspect", "removed"))]] = described
        if hypothesis.mistake is mistakes.CONTROL:
            self.point_remarks[hypothesis.point] = described
        details = [phrase("undecided", rivals=item) for item in rivals]
        details += [phrase("rows_went_with_it", rows=ids[removed])] * bool(len(removed))
        figures = {"cause": described, "advice": advice, "details": details}
        if local:
            figures["points"] = self.result.network.points.ids[[hypothesis.point]]
            figures["rows"] = ids[rows[rows < len(self.result.network.observations)]]
        make = fault if self._hits(reach) else warning if local else note
        # A setting can be tried and taken back; an edit to the input should not rest on a guess.
        self.findings.append(make("shared_cause", reach=reach, remedy=None if rivals and local else remedy, **figures))

    def add_other(self, other: Explanation) -> None:
        estimate = self.estimate
        reach = shifts_of(estimate, (other.sound.parameters - estimate.parameters)[estimate.model.unknowns, None])
        control = [cause.hypothesis.point for cause in other.gross if cause.hypothesis.mistake is mistakes.CONTROL]
        causes = [
            phrase("wrong_rows", rows=self.result.rows.ids[self._own(cause)])
            if cause.hypothesis.mistake in _ROWS
            else describe(estimate, cause)
            for cause in other.gross
        ]
        points = self._ends(np.concatenate([self._own(cause) for cause in other.gross] or [np.zeros(0, int)]))
        self.findings.append(
            fault(
                "another_explanation",
                causes=causes,
                shift=largest(reach),
                points=points,
                reach=with_points(reach, control),
            )
        )

    def add_slight(self, causes: list[Cause]) -> None:
        """What chance gives among so many rows is said quietly, and costs no trust."""
        rows = [
            row for cause in causes if cause.hypothesis.mistake in OF_ONE_SIGHT for row in self._own(cause).tolist()
        ]
        self.culprits += [row for row in rows if self.status[row] in ("suspect", "removed")]
        removed = [row for row in rows if self.status[row] == "removed"]
        if removed:
            self.findings.append(note("removed_near_the_limit", rows=self.result.rows.ids[removed]))

    def add_conditions(self, false: list[tuple[Cause, Shifts]]) -> None:
        """Exact rows that fail their own test. Those that the search blames come first, and have a reach."""
        result, exact = self.result, self.status == "exact"
        sizes, significance = np.nan_to_num(np.abs(result.observations.w)) * exact, result.options.significance
        blamed = [row for cause, _ in false for row in self._own(cause).tolist()]
        failing = np.flatnonzero(sizes > normal_limit(significance))
        self.failed = list(dict.fromkeys(blamed + failing[np.argsort(-sizes[failing])].tolist()))
        self.remarks[self.failed] = phrase("condition_fails")
        for cause, reach in false:
            rows, details = self._own(cause), [phrase("undecided", rivals=item) for item in self._rivals(cause)]
            figures = {"rows": result.rows.ids[rows], "points": self._ends(rows), "details": details}
            self.findings.append(fault("conditions_contradicted", reach=reach, remedy=_SWITCH_OFF, **figures))
        if others := [row for row in self.failed if row not in blamed]:
            notable = sizes[others].max() > chance_limit(significance, int(exact.sum()))
            rows = np.array(others)
            make = warning if notable else note
            self.findings.append(make("conditions_strained", rows=result.rows.ids[rows], points=self._ends(rows)))
