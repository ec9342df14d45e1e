"""The report of a check against measured points."""

from __future__ import annotations

import numpy as np

from ....algorithms.acceptance.differences import ClassTest
from ....algorithms.acceptance.tolerances import FAIL
from ....algorithms.network.units import MILLIMETRE
from ...language import tr
from ...messages.wording import listed
from ...palette import BLUE, RED
from ...results.checks.rules import difference_columns, difference_numbers
from ...results.drawn import drawn_shifts
from ...rules.differences import DifferenceCheck
from ...tables.table import Frame
from ..figures import Sketch
from ..page import BAD, DOUBTFUL, GOOD, Report, Verdict, facts, number, section, table
from .rules import rule_section, shift_layout, tally, under_rule, worst_first


def difference_report(check: DifferenceCheck, frame: Frame, scale: float) -> Report:
    columns, terms = difference_columns(check), check.terms
    judged = [(tr("Quantity"), tr("Difference in height") if terms.in_height else tr("Difference in plan"))]
    if np.isfinite(terms.limit):
        judged.append((tr("Class") if check.by_class else tr("Limit"), f"{terms.limit / MILLIMETRE:g} mm"))
    layout = [("id", tr("Id"), None), *shift_layout(), ("tested", f"{tr('Value')} (mm)", 1)]
    sections = [
        rule_section(terms.rule, *judged),
        _conditions(check.by_class) if check.by_class else "",
        section(
            tr("Summary"),
            facts(_summary(check, frame) + (tally(columns) if np.isfinite(check.limit) else [])),
            _axes(check),
            explanation=tr("A difference is the check point minus the layer. RMSE is the root of their mean square."),
        ),
        section(tr("Differences"), _sketch(check, scale)),
        worst_first(columns, layout, check.distance, check.pairing.open),
    ]
    return Report(under_rule(_verdict(check), terms.rule), sections)


def _verdict(check: DifferenceCheck) -> Verdict:
    names, failed, open_ = check.checks.names, check.verdicts.verdict == FAIL, check.pairing.open
    count = int(check.pairing.compared.sum())
    steps = [tr("Match these by id, or leave them out: {}.").format(listed(names[open_]))] * bool(open_.any())
    if check.copied:
        return Verdict(DOUBTFUL, tr("This check says nothing: every difference is zero."))
    if np.isnan(check.limit):
        mean = number(np.nanmean(check.distance) / MILLIMETRE)
        headline = tr("The mean difference at {} check points is {} mm. This standard sets no limit.").format(
            count, mean
        )
        return Verdict(DOUBTFUL, headline, steps)
    faults = [tr("Check the marks and the layer at: {}.").format(listed(names[failed]))] * bool(failed.any())
    if check.by_class and not check.by_class.conditions[0]:
        faults.append(tr("The mean difference is too large for this class. Improve the layer as a whole."))
    if check.scale_fails:
        faults.append(tr("The scale of the fit exceeds its limit. Check the control points and the reductions."))
    if faults:
        return Verdict(BAD, tr("The layer does not meet the rule."), faults + steps)
    if open_.any():
        return Verdict(DOUBTFUL, tr("None fails, but not all could be tested."), steps)
    return Verdict(GOOD, tr("The layer meets the rule at {} check points.").format(count))


def _conditions(found: ClassTest) -> str:
    def millimetres(*lengths: float) -> list[str]:
        return [f"{number(length / MILLIMETRE)} mm" for length in lengths]

    mean, mean_limit, threshold = millimetres(found.mean, found.mean_limit, found.threshold)
    largest, ceiling = millimetres(found.largest, found.ceiling)
    columns = {
        "condition": [tr("Mean difference"), tr("Differences over {}").format(threshold), tr("Largest difference")],
        "value": [mean, found.beyond, largest],
        "limit": [mean_limit, found.allowed, ceiling],
        "met": [tr("pass") if met else tr("fail") for met in found.conditions],
    }
    headings = (tr("Quantity"), tr("Value"), tr("Limit"), tr("Verdict"))
    return section(
        tr("The three conditions of the class"),
        table(columns, [(name, heading, None) for name, heading in zip(columns, headings)]),
    )


def _summary(check: DifferenceCheck, frame: Frame) -> list[tuple[str, object]]:
    found, labels = difference_numbers(check), figure_labels()
    shown: list[tuple[str, object]] = [
        (labels[name], number(value, 0 if name.endswith("COUNT") else 1))
        for name, value in found.items()
        if value is not None
    ]
    if check.fit and not check.terms.in_height:
        unit = frame.angle_unit
        shown.append((tr("Rotation of the fit"), f"{number(check.fit.rotation / unit.small)} {unit.small_name}"))
    if check.fit and check.terms.rule.fit == "similarity":
        most = check.terms.rule.most_scale_ppm
        limit = f" ({tr('Limit')} {most:g} ppm)" if np.isfinite(most) else ""
        shown.append((tr("Scale of the fit"), f"{number(check.fit.scale * 1e6)} ppm{limit}"))
    return shown


def figure_labels() -> dict[str, str]:
    return {
        "MATCHED_COUNT": tr("Check points compared"),
        "UNMATCHED_COUNT": tr("Check points without a match"),
        "MEAN_DIFFERENCE": f"{tr('Mean difference')} (mm)",
        "LARGEST_DIFFERENCE": f"{tr('Largest difference')} (mm)",
        "RMSE": tr("RMSE in plan (mm)"),
        "RMSE_HEIGHT": tr("RMSE in height (mm)"),
        "NSSDA": tr("NSSDA accuracy in plan, 95 % (mm)"),
        "NSSDA_HEIGHT": tr("NSSDA accuracy in height, 95 % (mm)"),
    }


def _axes(check: DifferenceCheck) -> str:
    found = check.statistics
    columns = {name: getattr(found, name) / MILLIMETRE for name in ("mean", "rmse", "largest")}
    layout = [("axis", "", None), ("count", tr("Points"), 0), ("mean", f"{tr('Mean difference')} (mm)", 1)]
    layout += [("rmse", "RMSE (mm)", 1), ("largest", f"{tr('Largest difference')} (mm)", 1)]
    columns |= {"axis": [tr("East"), tr("North"), tr("Height")], "count": found.count}
    return table(columns, layout, np.flatnonzero(found.count))


def _sketch(check: DifferenceCheck, scale: float) -> str:
    starts, failed = check.pairing.delivered[:, :2], check.verdicts.verdict == FAIL
    arrows = np.stack([starts, starts + scale * drawn_shifts(check.differences, check.terms.in_height)], axis=1)
    sketch = Sketch(arrows.reshape(-1, 2))
    sketch.paths(arrows[~failed], f'stroke="{BLUE}" stroke-width="1.2"', f"{tr('Differences')} × {scale:g}")
    sketch.paths(arrows[failed], f'stroke="{RED}" stroke-width="2.4"', f"{tr('fail')} × {scale:g}")
    sketch.points(starts, "adjusted", tr("Points"))
    order = np.argsort(-np.nan_to_num(check.distance))
    sketch.labels(starts[order], check.checks.names[order])
    return sketch.svg()
