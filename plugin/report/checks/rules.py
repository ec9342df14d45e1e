"""What the reports of checks against a rule share, and the report of a check of precision."""

from __future__ import annotations

import numpy as np

from ....algorithms.acceptance.tolerances import FAIL, NOT_TESTABLE, PASS
from ....algorithms.findings import phrase
from ...language import later, tr
from ...messages.wording import listed, sentence
from ...results.checks.rules import precision_check_columns
from ...rules.precision import PrecisionCheck
from ...rules.rule import CAVEATS, Rule
from ..page import BAD, DOUBTFUL, GOOD, Report, Verdict, bullets, facts, number, section, table

QUANTITY_LABELS = {
    "ell_a": later("Semi-major axis, 1 sigma"),
    "ell_a_95": later("Semi-major axis at 95 %"),
    "sd_point": later("Point error"),
    "sd_height": later("Standard deviation of the height"),
    "circle_95": later("Radius of the 95 % circle"),
    "height_95": later("Uncertainty of the height at 95 %"),
}


def rule_section(rule: Rule, *more: tuple[str, str]) -> str:
    named = [(tr("Cited as"), rule.name * (rule.name != rule.title)), (tr("Edition"), rule.edition)]
    named.append((tr("Source"), rule.source or tr("The settings of this run")))
    caveats = [sentence(phrase(CAVEATS[word])) for word in rule.caveats]
    shown = [(label, text) for label, text in [(tr("Standard"), rule.title), *named, *more] if text]
    return section(tr("Rule"), facts(shown), bullets([*repeal(rule), *caveats]))


def repeal(rule: Rule) -> list[str]:
    return [sentence(phrase("rule_repealed", date=rule.repealed))] * bool(rule.repealed)


def under_rule(verdict: Verdict, rule: Rule) -> Verdict:
    """The headline travels alone, to the log and onto maps, so it says when its rule is repealed."""
    return Verdict(verdict.level, " ".join([verdict.headline, *repeal(rule)]), verdict.steps)


def shift_layout() -> list[tuple[str, str, int | None]]:
    axes = {"d_east": tr("East"), "d_north": tr("North"), "d_height": tr("Height")}
    return [(name, f"Δ {label} (mm)", 1) for name, label in axes.items()]


def verdict_words() -> dict[str, str]:
    return {PASS: tr("pass"), FAIL: tr("fail"), NOT_TESTABLE: tr("not testable")}


def tally(columns: dict[str, np.ndarray]) -> list[tuple[str, object]]:
    counts: list[tuple[str, object]] = [
        (word, int((columns["verdict"] == verdict).sum())) for verdict, word in verdict_words().items()
    ]
    if np.isfinite(columns["share"]).any():
        counts.append((tr("Largest share of the limit"), f"{number(100 * np.nanmax(columns['share']), 0)} %"))
    return counts


def row_verdict(names: np.ndarray, verdicts: np.ndarray, open_: np.ndarray, remedy: str) -> Verdict:
    """For rows that are judged one by one. `open_` are those that should have been tested and were not."""
    failed = verdicts == FAIL
    steps = [tr("These could not be tested; see the reasons below: {}.").format(listed(names[open_]))] * bool(
        open_.any()
    )
    if failed.any():
        headline = tr("{} of {} exceed their limit.").format(int(failed.sum()), len(names))
        return Verdict(BAD, headline, [remedy.format(listed(names[failed])), *steps])
    if open_.any() or not (verdicts == PASS).any():
        return Verdict(DOUBTFUL, tr("None fails, but not all could be tested."), steps)
    return Verdict(GOOD, tr("All are within their limits."))


def worst_first(
    columns: dict[str, np.ndarray], layout: list[tuple[str, str, int | None]], size: np.ndarray, open_: np.ndarray
) -> str:
    """The rows in `layout`, followed by their verdicts."""
    words = verdict_words()
    shown = columns | {"percent": 100 * columns["share"], "word": [words.get(item) for item in columns["verdict"]]}
    layout = [*layout, ("limit", f"{tr('Limit')} (mm)", 1), ("percent", tr("Share (%)"), 0)]
    layout += [("word", tr("Verdict"), None), ("reason", tr("Note"), None)]
    order = np.lexsort((-np.nan_to_num(size), -np.nan_to_num(columns["share"]), ~open_, columns["verdict"] != FAIL))
    return section(tr("Results, worst first"), table(shown, layout, order))


def precision_report(rule: Rule, names: np.ndarray, check: PrecisionCheck) -> Report:
    columns, rows = precision_check_columns(check), check.rows
    open_ = (columns["verdict"] == NOT_TESTABLE) & ~rows.held
    verdict = row_verdict(names, columns["verdict"], open_, tr("Strengthen the survey at: {}."))
    summary = tally(columns) if check.limited else []
    if rows.has_figure.any():
        largest = number(rows.value[rows.has_figure].max())
        summary.append((tr("Largest value"), f"{largest} mm"))
        if not check.limited:
            headline = tr("No limit was given. The largest value is {} mm.").format(largest)
            verdict = Verdict(DOUBTFUL, headline, [tr("For a verdict, give the limit that your contract sets.")])
    limit = str(rule.limits[0]) if len(rule.limits) == 1 else ""
    layout = [("name", tr("Id"), None), ("tested", f"{tr('Value')} (mm)", 1)]
    sections = [
        rule_section(rule, (tr("Quantity"), tr(QUANTITY_LABELS[rule.quantity])), (tr("Limit"), limit)),
        section(tr("Summary"), facts(summary)),
        worst_first(columns | {"name": names}, layout, rows.value, open_),
    ]
    return Report(under_rule(verdict, rule), sections)
