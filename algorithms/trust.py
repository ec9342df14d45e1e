"""The one rule of trust. A trusted point lies within its stated precision plus its influence of the truth."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from .findings import Finding, Reach, Scope, Shifts

NOTICEABLE = 0.5  # share of a point's standard deviation; a bias of that size costs a 95 % interval 3 % of its cover
NEGLIGIBLE = 1e-4  # metres; no survey tells a smaller shift from rounding


@dataclass(frozen=True, eq=False)
class Trust:
    ids: np.ndarray  # (n,)
    coordinates: np.ndarray  # (n, 2 or 3), to say where
    determined: np.ndarray  # (n,)
    trusted: np.ndarray  # (n,) never an undetermined point

    @property
    def doubted(self) -> np.ndarray:
        return self.determined & ~self.trusted

    @property
    def whole(self) -> bool:
        return not self.doubted.any()


def decide_trust(
    findings: Iterable[Finding],
    ids: np.ndarray,
    coordinates: np.ndarray,
    sd: np.ndarray | None = None,
    determined: np.ndarray | None = None,
) -> Trust:
    """Which points keep their trust. `sd` is (n, 3) east, north and height; where it is unknown any shift counts."""
    determined = np.ones(len(ids), bool) if determined is None else determined
    lost = np.zeros(len(ids), bool)
    for finding in findings:
        lost |= reached(finding.reach, ids, sd, finding.points)
    return Trust(ids, coordinates, determined, determined & ~lost)


def reached(reach: Reach, ids: np.ndarray, sd: np.ndarray | None, named: Iterable[str] = ()) -> np.ndarray:
    """The points that a finding of this reach can move noticeably."""
    if isinstance(reach, Shifts):
        sd = np.zeros((len(ids), 3)) if sd is None else np.nan_to_num(sd)
        plane, height = np.maximum(NOTICEABLE * np.stack([np.hypot(sd[:, 0], sd[:, 1]), sd[:, 2]]), NEGLIGIBLE)
        return (np.nan_to_num(reach.plane) > plane) | (np.nan_to_num(reach.height) > height)
    if reach is Scope.NAMED:
        return np.fromiter(map(frozenset(named).__contains__, ids.tolist()), bool, len(ids))
    return np.full(len(ids), reach is Scope.ALL)


def exactly(chosen: np.ndarray) -> Shifts:
    """The reach of a fault in these rows, whose names need not differ from those of others."""
    return Shifts(np.where(chosen, np.inf, 0.0), np.zeros(len(chosen)))
