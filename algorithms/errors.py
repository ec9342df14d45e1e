"""The errors that users are meant to read."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from .findings import Finding

LISTED = 20


class SurveyError(ValueError):
    """The data cannot give a result. The message names the place, the cause and the remedy."""

    def __init__(self, *findings: Finding):
        self.findings = list(findings)
        super().__init__(listed(self.findings, "\n"))

    def __reduce__(self) -> tuple:
        return type(self), tuple(self.findings)


class ConvergenceError(SurveyError):
    """The iteration did not settle."""


class Cancelled(Exception):
    """The caller asked a running computation to stop."""


def listed(names: Iterable[object], separator: str = ", ") -> str:
    """Join the first twenty names and count the others."""
    items = list(names)
    more = f"{separator}and {len(items) - LISTED:,} more" if len(items) > LISTED else ""
    return separator.join(map(str, items[:LISTED])) + more


def refuse(problems: Sequence[Finding]) -> None:
    """Raise one error with a line for each problem, if there is any."""
    if problems:
        raise SurveyError(*problems)
