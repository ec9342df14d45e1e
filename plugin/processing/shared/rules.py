"""What the algorithms that test against a rule share: choosing the rule, and counting the verdicts."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np

from ....algorithms.acceptance.tolerances import FAIL, NOT_TESTABLE, PASS
from ....algorithms.errors import SurveyError
from ....algorithms.findings import fault, warning
from ....algorithms.trust import Trust
from ...language import tr
from ...report.page import GOOD, Report
from ...rules.catalogue import offered
from ...rules.rule import MISCLOSURE, Limit, Rule, read_rule
from . import parameters as declare
from .parameters import Parameter
from .run import Run

USUAL_MISCLOSURE = Limit(20, 100)
_COUNTS = {"PASS_COUNT": PASS, "FAIL_COUNT": FAIL, "NOT_TESTABLE_COUNT": NOT_TESTABLE}


def standard(tests: str, text: str) -> Parameter:
    return declare.choice("STANDARD", tr("Standard"), text, [rule.title for rule in offered(tests)])


def rule_file() -> Parameter:
    text = tr("Your office's own rule, as a JSON file. It takes the place of the standard.")
    return declare.file("RULE_FILE", tr("Rule file"), text, "JSON (*.json)", optional=True)


def rule_class() -> Parameter:
    return declare.words("RULE_CLASS", tr("Class in the rule file"), tr("Needed if the file has several classes."))


def chosen_rule(run: Run, tests: str) -> Rule:
    """With the user's limit in it, if it has none of its own."""
    rule = offered(tests)[run.choice("STANDARD")]
    if run.given("RULE_FILE"):
        path = Path(run.algorithm.parameterAsFile(run.parameters, "RULE_FILE", run.context))
        rule = read_rule(path)
        if rule.tests != tests:
            raise SurveyError(fault("rule_tests_other", file=path.name, found=rule.tests, wanted=tests))
    if not run.given("LIMIT") and not run.number("LIMIT_PPM"):
        return rule
    if rule.limits or rule.method == "figures":
        if run.given("LIMIT"):
            raise SurveyError(fault("own_limit_beside_standard"))
        run.tell([warning("own_limit_beside_standard")])  # stored models may give a ppm that never counted
        return rule
    return replace(rule, limits=(Limit(run.number("LIMIT"), run.number("LIMIT_PPM")),))


def misclosure_parameters() -> list[Parameter]:
    text = tr("For 'Own limits'. With both parts empty, the limit is 20 mm + 100 ppm, which is no standard's.")
    return [
        standard(MISCLOSURE, tr("Victoria's edition of 2005 allows 15 mm + 100 ppm, or 150 ppm on steep slopes.")),
        declare.number("LIMIT", tr("Own limit (mm)"), text, None),
        declare.number(
            "LIMIT_PPM", tr("Own limit (ppm)"), tr("Added in proportion to the length. 100 ppm is 1 : 10,000."), None
        ),
        rule_file(),
        *declare.advanced(rule_class()),
    ]


def misclosure_layer() -> Parameter:
    text = tr("One line each, with its misclosure in mm, its limit and its verdict.")
    return declare.sink("OUTPUT", tr("Misclosures"), text, declare.LINES)


def misclosure_rule(run: Run) -> tuple[Rule, Limit]:
    rule = chosen_rule(run, MISCLOSURE)
    limit = rule.limit_of(run.text("RULE_CLASS")) or (None if rule.name else USUAL_MISCLOSURE)
    if limit is None or not (limit.mm or limit.grows):
        raise SurveyError(fault("rule_limit_needed"))
    return rule, limit


def verdict_figures() -> list[tuple[str, str, type]]:
    return [
        ("PASS_COUNT", tr("pass"), float),
        ("FAIL_COUNT", tr("fail"), float),
        ("NOT_TESTABLE_COUNT", tr("not testable"), float),
        ("PASSED", tr("The rule is met"), bool),
    ]


def conclude(run: Run, verdicts: np.ndarray, report: Report, trust: Trust | None = None) -> None:
    run.results |= {name: int((verdicts == verdict).sum()) for name, verdict in _COUNTS.items()}
    run.results["PASSED"] = report.verdict.level == GOOD and (trust is None or trust.whole)
    run.conclude(report, trust)
