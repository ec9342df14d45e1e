"""Word a finding in the user's language.

A sentence names the finding's figures, and `points` and `rows`, in braces. Beside Python's formats there are
`{shift:mm}` for metres, `{scale:ppm}` for a fraction, `{rows:count}`, and `{parts:sentences}` or
`{parts:clauses}` for findings that follow each other.
Lists are cut after twenty, and findings among the figures are worded in turn.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from string import Formatter
from typing import Any, Callable

from ...algorithms.errors import LISTED, SurveyError
from ...algorithms.findings import Finding
from ..discovery import modules_in
from ..language import later, tr

_JOINED = {"sentences": " ", "clauses": "; "}
_MORE = later("and {} more")


@cache
def sentences() -> dict[str, str]:
    """The English sentence of every kind of finding."""
    topics = modules_in(str(__package__))
    return {kind: text for topic in topics for kind, text in getattr(topic, "SENTENCES", {}).items()}


def length(metres: float) -> str:
    if abs(metres) >= 10:
        return f"{metres:.1f} m"
    return f"{metres * 1000:.{0 if abs(metres) >= 0.01 else 1}f} mm"


class _Wording(Formatter):
    def __init__(self, translate: Callable[[str], str]):
        self.translate = translate

    def sentence(self, finding: Finding) -> str:
        figures = {"points": finding.points, "rows": finding.rows, **finding.figures}
        return self.vformat(self.translate(sentences()[finding.kind]), (), figures).strip()

    def listed(self, items: Iterable[Any], separator: str = ", ", spec: str = "") -> str:
        items = list(items)
        more = [self.translate(_MORE).format(f"{len(items) - LISTED:,}")] * (len(items) > LISTED)
        return separator.join([*(self.format_field(item, spec) for item in items[:LISTED]), *more])

    def format_field(self, value: Any, spec: str) -> str:
        if isinstance(value, Finding):
            return self.sentence(value)
        if spec == "count":
            return f"{len(value):,}"
        if isinstance(value, Iterable) and not isinstance(value, str):
            return self.listed(value, _JOINED[spec]) if spec in _JOINED else self.listed(value, spec=spec)
        if spec == "mm":
            return length(value)
        return f"{value * 1e6:.{0 if abs(value) >= 1e-5 else 1}f} ppm" if spec == "ppm" else format(value, spec)


def english(finding: Finding) -> str:
    return _Wording(str).sentence(finding)


def sentence(finding: Finding) -> str:
    return _Wording(tr).sentence(finding)


def listed(items: Iterable[Any], separator: str = ", ") -> str:
    """The first twenty, and a count of the others."""
    return _Wording(tr).listed(items, separator)


def error_message(error: SurveyError) -> str:
    return listed(error.findings, "\n")
