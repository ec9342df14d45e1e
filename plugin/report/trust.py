"""How many points a run's faults affect, and where, for any verdict."""

from __future__ import annotations

import numpy as np

from ...algorithms.trust import Trust
from ..language import tr
from ..messages.wording import listed
from ..tables.table import Frame
from .page import BAD, Verdict


def with_trust(verdict: Verdict, trust: Trust, frame: Frame) -> Verdict:
    """A verdict is never better than the trust in its points."""
    if trust.whole:
        return verdict
    headline = verdict.headline if verdict.level == BAD else tr("Some points cannot be trusted. Do not use them yet.")
    return Verdict(BAD, headline, [_affected(trust, frame), *verdict.steps])


def _affected(trust: Trust, frame: Frame) -> str:
    doubted, count = trust.doubted, int(trust.determined.sum())
    if not trust.trusted.any():
        return tr("None of the {} points is trusted.").format(f"{count:,}")
    text = tr("{} of {} points are not trusted: {}.").format(
        f"{doubted.sum():,}", f"{count:,}", listed(trust.ids[doubted])
    )
    places = trust.coordinates[doubted, :2] / frame.unit
    places = places[np.isfinite(places).all(axis=1)]
    if len(places):
        edges = np.column_stack([np.floor(places.min(axis=0)), np.ceil(places.max(axis=0))]).ravel()
        text += " " + tr("They lie within east {} to {} and north {} to {}.").format(*(f"{edge:.0f}" for edge in edges))
    return f"{text} {tr('The other points are not affected.')}"
