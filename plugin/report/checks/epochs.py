"""The report of a comparison of two surveys."""

from __future__ import annotations

import numpy as np

from ....algorithms.epochs.result import FIRST_ONLY, MOVED, SECOND_ONLY, STABLE, UNCONFIRMED, UNDETERMINED, Comparison
from ....algorithms.findings import Severity
from ....algorithms.network.units import MILLIMETRE
from ...language import tr
from ...messages.wording import listed
from ...palette import BLUE, ORANGE, RED
from ...results.checks.epochs import shift_columns
from ...results.drawn import drawn_shifts
from ...tables.table import Frame
from ..figures import Sketch
from ..page import BAD, DOUBTFUL, GOOD, Report, Verdict, facts, number, section, table
from .rules import shift_layout


def _status_words() -> dict[str, str]:
    return {
        MOVED: tr("moved"),
        UNCONFIRMED: tr("unconfirmed"),
        STABLE: tr("stable"),
        FIRST_ONLY: tr("only in the first survey"),
        SECOND_ONLY: tr("only in the second survey"),
        UNDETERMINED: tr("undetermined"),
    }


def epoch_report(found: Comparison, frame: Frame, scale: float) -> Report:
    words = _status_words()
    columns = shift_columns(found, frame) | {"word": [words[status] for status in found.status]}
    columns["detectable"] = np.where(np.isinf(found.detectable), np.nan, columns["detectable"])
    layout = [("id", tr("Id"), None), ("word", tr("Verdict"), None), *shift_layout()]
    layout += [
        ("conf_a", f"{tr('Ellipse')} a (mm)", 1),
        ("conf_b", "b (mm)", 1),
        ("sd_dheight", tr("sd of Δ height (mm)"), 1),
    ]
    layout += [("detectable", tr("Detectable (mm)"), 1), ("test", tr("Test over its limit"), 2)]
    explanation = tr(
        "Second survey minus first, relative to the stable marks. A shift of the detectable size is found with a "
        "probability of {} %; a smaller one may be missed."
    ).format(f"{100 * found.surveys[0].options.power:g}")
    sections = [
        section(tr("Summary"), facts(_summary(found))),
        section(
            tr("The two surveys"), _surveys(found), explanation=tr("Each was adjusted free, without its blunders.")
        ),
        section(tr("Shifts"), _sketch(found, scale), table(columns, layout, _order(found)), explanation=explanation),
    ]
    return Report(_verdict(found), sections)


def _order(found: Comparison) -> np.ndarray:
    return np.argsort(-np.nan_to_num(found.test, nan=-1), kind="stable")


def _verdict(found: Comparison) -> Verdict:
    moved, count = found.moved_ids, int(found.compared.sum())
    if not found.trust.whole:
        steps = [tr("These marks moved: {}.").format(listed(moved))] * bool(moved)
        return Verdict(BAD, tr("It cannot be told for every mark whether it moved."), steps)
    if moved:
        headline = tr("{} of {} marks moved: {}.").format(len(moved), count, listed(moved))
        return Verdict(DOUBTFUL, headline, [tr("Inspect these marks, and do not use them as control.")])
    headline, least = tr("None of the {} marks moved measurably.").format(count), np.nanmax(found.detectable)
    if np.isfinite(least):
        headline += " " + tr("A shift of {} mm would probably have shown at any of them.").format(
            number(least / MILLIMETRE)
        )
    return Verdict(DOUBTFUL if any(finding.severity > Severity.NOTE for finding in found.findings) else GOOD, headline)


def _summary(found: Comparison) -> list[tuple[str, object]]:
    shown: list[tuple[str, object]] = [
        (word, count) for status, word in _status_words().items() if (count := int((found.status == status).sum()))
    ]
    shown.append((tr("Risk of a false movement"), f"{100 * found.risk:g} %"))
    whole, variances = found.congruence, found.variances
    tests = [(tr("The stable marks kept their shape"), whole.holds, whole.misfit, whole.misfit_limit)] * bool(
        whole.redundancy
    )
    if variances.alike is not None:
        tests.append((tr("The surveys are of like precision"), variances.alike, variances.ratio, variances.ratio_limit))
    for label, passed, value, limit in tests:
        shown.append(
            (label, f"{tr('yes') if passed else tr('no')} ({number(value, 2)}; {tr('Limit')} {number(limit, 2)})")
        )
    if np.isfinite(found.scale):
        shown.append((tr("Scale between the surveys"), f"{number(found.scale * 1e6)} ppm"))
    return shown


def _surveys(found: Comparison) -> str:
    columns = {
        "name": [tr("First survey"), tr("Second survey")],
        "rows": [len(survey.network.observations) for survey in found.surveys],
        "removed": [survey.count("removed") for survey in found.surveys],
        "freedom": [survey.degrees_of_freedom for survey in found.surveys],
        "sigma0": [survey.sigma0_ratio for survey in found.surveys],
    }
    layout = [("name", "", None), ("rows", tr("Observations"), 0), ("removed", tr("Removed observations"), 0)]
    layout += [("freedom", tr("Degrees of freedom"), 0), ("sigma0", tr("Sigma0, a posteriori over a priori"), 2)]
    return table(columns, layout)


def _sketch(found: Comparison, scale: float) -> str:
    marks, words = found.coordinates[:, :2], _status_words()
    tips = marks + scale * drawn_shifts(found.shift, found.in_height)
    rings = found.ellipses.outlines(tips, scale * found.confidence_factor)
    sketch = Sketch(np.vstack([marks[found.compared], tips, rings[:, ::6].reshape(-1, 2)]))
    sketch.ellipses(rings, f"{tr('Error ellipses')} ({100 * found.confidence:g} %)")
    for status, colour, width in ((STABLE, BLUE, 1), (UNCONFIRMED, ORANGE, 1.6), (MOVED, RED, 2.4)):
        arrows = np.stack([marks, tips], axis=1)[found.status == status]
        sketch.paths(arrows, f'stroke="{colour}" stroke-width="{width}"', f"{words[status]} × {scale:g}")
    sketch.points(marks[found.compared], "adjusted", tr("Points"))
    order = _order(found)[: found.compared.sum()]
    sketch.labels(marks[order], found.ids[order])
    return sketch.svg()
