"""Whatever a run has to say, as data. The sentences are in `plugin/messages`, under each finding's kind."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from enum import Enum, IntEnum
from typing import TYPE_CHECKING, Any, Callable, Union

if TYPE_CHECKING:  # the plugin loads this module before it knows that numpy is there
    import numpy as np


class Severity(IntEnum):
    NOTE = 0
    WARNING = 1
    FAULT = 2


class Scope(Enum):
    """Whose trust a finding costs, where it cannot say by how much they move."""

    NONE = "none"
    NAMED = "named"  # the finding's own points
    ALL = "all"


@dataclass(frozen=True, eq=False)
class Shifts:
    """How far a fault can move each of the run's points, in metres; inf where that has no bound."""

    plane: np.ndarray  # (n,)
    height: np.ndarray  # (n,)


Reach = Union[Scope, Shifts]


class Action(Enum):
    SWITCH_OFF = "switch_off"  # the finding's rows
    SET_CELL = "set_cell"  # the column `name` of its rows, or else of its first point, to `value` as in the table
    RELEASE = "release"  # its points are no longer control
    MERGE = "merge"  # its second point is the same as its first
    SET_PARAMETER = "set_parameter"  # the Processing parameter `name`, to `value`


@dataclass(frozen=True)
class Remedy:
    action: Action
    name: str = ""
    value: Any = None


@dataclass(frozen=True, eq=False)
class Finding:
    kind: str
    severity: Severity = Severity.NOTE
    points: tuple[str, ...] = ()  # ids
    rows: tuple[str, ...] = ()  # ids of observations, or of the pairs of a fit
    figures: Mapping[str, Any] = field(default_factory=dict)  # in metres and radians; lists and findings too
    reach: Reach = Scope.NONE
    remedy: Remedy | None = None
    places: np.ndarray | None = None  # (k, 2) east and north, where `points` do not say where it is

    def __str__(self) -> str:
        """In English."""
        return _wording[0](self)


_wording: list[Callable[[Finding], str]] = [repr]


def word_with(english: Callable[[Finding], str]) -> None:
    _wording[0] = english


def _maker(severity: Severity, usual: Scope) -> Callable[..., Finding]:
    def make(
        kind: str,
        /,
        *,
        points: Iterable[object] = (),
        rows: Iterable[object] = (),
        reach: Reach = usual,
        remedy: Remedy | None = None,
        places: np.ndarray | None = None,
        **figures: Any,
    ) -> Finding:
        return Finding(kind, severity, tuple(map(str, points)), tuple(map(str, rows)), figures, reach, remedy, places)

    return make


note = _maker(Severity.NOTE, Scope.NONE)
warning = _maker(Severity.WARNING, Scope.NONE)
fault = _maker(Severity.FAULT, Scope.ALL)  # a fault of unknown reach costs the trust of all points
phrase = note  # a piece of another finding's sentence, given as one of its figures


def worded(remarks: np.ndarray, word: Callable[[Finding], str] = str) -> np.ndarray:
    """A column of findings and None as text. Many rows share one finding, which is worded once."""
    texts = remarks.copy()
    cells = remarks.tolist()
    known = {remark: word(remark) if remark else "" for remark in set(cells)}
    texts[:] = list(map(known.__getitem__, cells))
    return texts


def english_warnings(findings: Iterable[Finding]) -> list[str]:
    """What the Python interface gives as `warnings`."""
    return [str(finding) for finding in findings if finding.severity > Severity.NOTE]


class WithWarnings:
    """For a result that has `findings`."""

    findings: Iterable[Finding]

    @property
    def warnings(self) -> list[str]:
        return english_warnings(self.findings)
