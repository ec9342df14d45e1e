"""Checks against a rule, as result columns."""

from __future__ import annotations

import numpy as np

from ...algorithms.acceptance.tolerances import Verdicts
from ...algorithms.findings import phrase
from ..messages.wording import sentence
from ..rules.precision import PrecisionCheck


def worded(kinds: np.ndarray) -> np.ndarray:
    """The sentences of kinds without figures."""
    texts = {kind: sentence(phrase(kind)) if kind else "" for kind in set(kinds.tolist())}
    return np.array([texts[kind] for kind in kinds.tolist()], object)


def verdict_columns(verdicts: Verdicts) -> dict[str, np.ndarray]:
    return {"share": verdicts.share, "verdict": verdicts.verdict, "reason": worded(verdicts.reason)}


def precision_check_columns(check: PrecisionCheck) -> dict[str, np.ndarray]:
    rows = check.rows
    return {
        "tested": rows.value,
        "limit": rows.limit,
        "limit_rel": rows.influence_limit,
        **verdict_columns(check.verdicts),
    }
