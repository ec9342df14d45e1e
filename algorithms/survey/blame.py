"""From the causes of a misfit to findings: what each is, which points it reaches, and what mends it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..adjustment.estimate import Estimate
from ..adjustment.result import Adjustment
from ..findings import Action, Finding, Remedy, Shifts, fault, note, phrase, warning
from ..network.equations import ANGULAR
from ..network.model import Kind, Role
from ..progress import Progress
from ..quality import assumptions
from ..quality.causes import hypotheses as mistakes
from ..quality.causes.diagnosis import Culprits, diagnose
from ..quality.causes.hypotheses import OF_ONE_SIGHT
from ..quality.causes.selection import Cause
from ..quality.reach import larger, shifts_of, with_points
from ..quality.statistics import chance_limit, normal_limit
from ..quality.trust import reached
from .resolution import Resolution

MOST_REACHES = 24  # beyond so many causes, several share one; they lie far apart
MOST_RIVALS = 12  # of one cause, whose reach is computed
WRONG = 2.0  # sd of error from which a row of a wrong sight counts as wrong itself
_ROWS = (*OF_ONE_SIGHT, mistakes.CONDITION)
_SWITCH_OFF = Remedy(Action.SWITCH_OFF)


def with_blame(result: Adjustment, resolution: Resolution, progress: Progress) -> Adjustment:
    """With a finding for each cause, and a remark on the rows that it concerns."""
    estimate, explanation = resolution.statistics.estimate, resolution.explanation
    ledger = _Ledger(result, estimate)
    serious = [cause for cause in explanation.causes if explanation.beyond_chance(cause)]
    slight = [cause for cause in explanation.causes if not explanation.beyond_chance(cause)]
    reaches = list(_reaches(result, estimate, serious, explanation.sound.parameters, progress))
    diagnoses = diagnose(replace(estimate, parameters=explanation.sound.parameters), _culprits(estimate, serious))
    conditions = []
    for cause, reach in zip(serious, reaches):
        if cause.hypothesis.mistake in OF_ONE_SIGHT:
            ledger.add_blunder(cause, reach, diagnoses)
        elif cause.hypothesis.mistake is mistakes.CONDITION:
            conditions.append((cause, reach))
        else:
            ledger.add_shared(cause, reach)
    ledger.add_slight(slight)
    ledger.add_conditions(conditions)
    return ledger.closed()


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


def _reaches(
    result: Adjustment, estimate: Estimate, causes: list[Cause], sound: np.ndarray, progress: Progress
) -> Iterator[Shifts]:
    """How far each cause still moves the points, or would if one of its rivals were the truth."""
    count, found = min(len(causes), MOST_REACHES), []
    covered = np.nan_to_num(result.points.influence)
    unexplained = (estimate.parameters - sound)[estimate.model.unknowns]
    for bucket in range(count):
        progress(bucket / count)
        own = causes[bucket::count]
        errors = np.zeros((len(estimate.sd), 1 + min(MOST_RIVALS, max(len(cause.rivals) for cause in own))))
        for cause in own:
            spread = np.unique(np.linspace(0, len(cause.rivals) - 1, MOST_RIVALS).astype(int)) if cause.rivals else ()
            for column, item in enumerate([cause, *(cause.rivals[place] for place in spread)]):
                errors[item.hypothesis.rows, column] += item.errors
        moves = estimate.response(errors)
        unexplained = unexplained - moves[:, 0]
        # A rival that stays within `influence` keeps the promise as it is.
        rivals = shifts_of(estimate, moves[:, 1:])
        reach = larger(shifts_of(estimate, moves[:, :1]), Shifts(rivals.plane - covered, rivals.height - covered))
        moved = [
            item.hypothesis.point
            for cause in own
            for item in (cause, *cause.rivals)
            if _is_fixed_control(estimate, item)
        ]
        found.append(with_points(reach, moved))
    if found and any(estimate.observed[cause.hypothesis.rows].all() and cause.statistic > 1e4 for cause in causes):
        found[0] = larger(
            found[0], shifts_of(estimate, unexplained[:, None])
        )  # a gross error bends beyond the linear model
    return (found[index % count] for index in range(len(causes)))


def _is_fixed_control(estimate: Estimate, cause: Cause) -> bool:
    hypothesis = cause.hypothesis
    return hypothesis.mistake is mistakes.CONTROL and (estimate.problem.roles[hypothesis.point] == Role.FIXED).any()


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

    def _size(self, row: int, error: float) -> Finding:
        unit = self.result.options.angle_unit
        if self.result.rows.kind[row] == Kind.AREA:
            return phrase("size_of_area", size=abs(error))
        if not ANGULAR[self.result.rows.kind[row]]:
            return phrase("size_of_length", size=abs(error))
        return phrase("size_in_mgon" if unit.small_name == "mgon" else "size_in_seconds", size=abs(error) / unit.small)

    def _rivals(self, cause: Cause) -> list[Finding]:
        """Marks the rows among them, and gives the sentence that names them all."""
        ids, named = self.result.rows.ids, list[object]()
        own = ids[self._own(cause)] if cause.hypothesis.mistake in _ROWS else [self._described(cause)]
        for rival in cause.rivals:
            if rival.hypothesis.mistake not in _ROWS:
                same = (rival.hypothesis.mistake, rival.hypothesis.point) == (
                    cause.hypothesis.mistake,
                    cause.hypothesis.point,
                )
                named += [self._described(rival)] * (not same or cause.hypothesis.mistake is mistakes.ORIENTATION)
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
            "sizes": [self._size(row, error) for row, error in zip(rows, errors)],
            "details": [
                *(phrase("likely_cause", cause=item) for item in likely),
                *(phrase("undecided", rivals=item) for item in rivals),
            ],
        }
        make = fault if hits else warning
        self.findings.append(make("blunder_removed" if removed else "blunder", reach=reach, remedy=remedy, **figures))

    def _described(self, cause: Cause) -> Finding:
        hypothesis, amount = cause.hypothesis, float(cause.amounts[0])
        mistake, size = hypothesis.mistake, float(np.linalg.norm(cause.amounts))
        if mistake in assumptions.PHRASES:
            return phrase(assumptions.PHRASES[mistake][2])
        point = self.result.network.points.ids[hypothesis.point]
        figures = {"point": point, "size": size, "sense": phrase("too_long" if amount > 0 else "too_short")}
        figures["distances"] = (
            phrase("distances_of_group", group=hypothesis.group) if hypothesis.group else phrase("all_distances")
        )
        if mistake is mistakes.INSTRUMENT_HEIGHT:
            booked, unit = self.estimate.model.rows.station_height[hypothesis.rows[0]], self.result.options.length_unit
            figures |= {"fitting": (booked + amount) / unit, "booked": booked / unit}
        if mistake is mistakes.ORIENTATION:
            figures["rows"] = self.result.rows.ids[self._own(cause)]
        if mistake in (mistakes.ZENITH_INDEX, mistakes.ORIENTATION):
            figures["size"] = self._size(self._own(cause)[0], size)
        return phrase(_SHARED[mistake][0], **figures)

    def add_shared(self, cause: Cause, reach: Shifts) -> None:
        hypothesis, rows, ids = cause.hypothesis, self._own(cause), self.result.rows.ids
        described, removed = self._described(cause), rows[self.status[rows] == "removed"]
        if hypothesis.mistake in assumptions.PHRASES:
            advice, remedy = (
                assumptions.described(self.estimate, hypothesis),
                assumptions.PHRASES[hypothesis.mistake][1],
            )
        else:
            advice, remedy = phrase(_SHARED[hypothesis.mistake][1]), _SHARED[hypothesis.mistake][2]
        if hypothesis.mistake is mistakes.INSTRUMENT_HEIGHT:
            remedy = Remedy(Action.SET_CELL, "h_station", round(float(described.figures["fitting"]), 3))
        rivals = self._rivals(cause)
        self.remarks[rows[np.isin(self.status[rows], ("suspect", "removed"))]] = described
        if hypothesis.mistake is mistakes.CONTROL:
            self.point_remarks[hypothesis.point] = described
        details = [
            *(phrase("undecided", rivals=item) for item in rivals),
            *[phrase("rows_went_with_it", rows=ids[removed])] * bool(len(removed)),
        ]
        make = fault if self._hits(reach) else warning if len(removed) or hypothesis.mistake.local else note
        place = {
            "points": self.result.network.points.ids[[hypothesis.point]],
            "rows": ids[rows[rows < len(self.result.network.observations)]],
        }
        figures = {"cause": described, "advice": advice, "details": details} | (
            place if hypothesis.mistake.local else {}
        )
        self.findings.append(
            make(
                "shared_cause",
                reach=reach,
                remedy=remedy if not rivals or not hypothesis.mistake.local else None,
                **figures,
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


# For each shared cause: what it is, what to do, and the remedy that needs no more than a click.
_SHARED = {
    mistakes.CONTROL: ("control_moved", "check_control", Remedy(Action.RELEASE)),
    mistakes.INSTRUMENT_HEIGHT: ("instrument_height_wrong", "check_instrument_height", None),
    mistakes.CENTRING: ("centring_wrong", "check_centring", None),
    mistakes.ORIENTATION: ("second_set_up", "check_sets", None),
    mistakes.PRISM: ("prism_wrong", "check_prism", None),
    mistakes.SCALE: ("scale_error", "check_scale", Remedy(Action.SET_PARAMETER, "ESTIMATE_SCALE", True)),
    mistakes.CONSTANT: ("constant_error", "check_constant", Remedy(Action.SET_PARAMETER, "ESTIMATE_CONSTANT", True)),
    mistakes.ZENITH_INDEX: ("index_error", "check_index", None),
}
