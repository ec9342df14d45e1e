"""A rule of accuracy, and reading one from data. The shipped rules and an office's own have one format."""

from __future__ import annotations

import json
import math
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ...algorithms.errors import SurveyError, refuse
from ...algorithms.findings import Finding, fault, phrase
from ..tables.vocabulary import key

PRECISION, DIFFERENCES, MISCLOSURE = "precision", "differences", "misclosure"
QUANTITIES = ("ell_a", "ell_a_95", "sd_point", "sd_height", "circle_95", "height_95")
CAVEATS = {
    "secondary": "rule_secondary",
    "secondary_limit": "rule_secondary_limit",
    "instruction": "rule_from_instruction",
    "superseded": "rule_superseded",
    "undated": "rule_undated",
    "point_error": "rule_point_error",
}
LARGEST_FILE = 1_000_000  # bytes

# What each entry may be: a type, or one of some words.
_COMMON = {"name": str, "edition": str, "source": str, "repealed": str, "caveats": list, "limits": list}
_ENTRIES: dict[str, dict[str, Any]] = {
    PRECISION: {"quantity": QUANTITIES, "of": ("points", "pairs", "adjacent corners")},
    DIFFERENCES: {
        "method": ("each", "class", "figures"),
        "fit": ("none", "rigid", "similarity"),
        "most_scale_ppm": float,
        "plan_only": bool,
    },
    MISCLOSURE: {},
}
_BY_LENGTH = {"mm": float, "ppm": float, "mm_per_root_m": float, "most_mm": float, "class": str}
_LIMIT_ENTRIES: dict[str, dict[str, Any]] = {
    PRECISION: _BY_LENGTH | {"level": str, "reliability": float},
    DIFFERENCES: {"mm": float, "class": str},
    MISCLOSURE: _BY_LENGTH,
}


@dataclass(frozen=True)
class Limit:
    mm: float = 0.0
    ppm: float = 0.0
    mm_per_root_m: float = 0.0
    most_mm: float = math.inf
    reliability: float = math.nan  # a point's influence may reach this many limits
    level: str = ""
    point_class: str = ""

    @property
    def grows(self) -> bool:
        return bool(self.ppm or self.mm_per_root_m)

    def at(self, metres: np.ndarray) -> np.ndarray:
        """In mm, for these lengths."""
        metres = metres if self.grows else np.zeros(len(metres))
        return np.minimum(self.mm + self.ppm * metres / 1000 + self.mm_per_root_m * np.sqrt(metres), self.most_mm)

    def __str__(self) -> str:
        terms = [(self.mm, "mm"), (self.mm_per_root_m, "mm·√L"), (self.ppm, "ppm")]
        text = " + ".join(f"{value:g} {unit}" for value, unit in terms if value)
        return text + f" ≤ {self.most_mm:g} mm" * math.isfinite(self.most_mm)


@dataclass(frozen=True)
class Rule:
    tests: str
    name: str = ""  # as it is cited; empty for limits that the user gave
    edition: str = ""
    source: str = ""
    title: str = ""  # in the user's language
    repealed: str = ""  # the date
    caveats: tuple[str, ...] = ()
    limits: tuple[Limit, ...] = ()  # none, where the user gives the limit
    quantity: str = "ell_a"
    of: str = ""
    method: str = "each"
    fit: str = "none"
    most_scale_ppm: float = math.inf
    plan_only: bool = False

    @property
    def classes(self) -> list[str]:
        return list(dict.fromkeys(limit.point_class for limit in self.limits))

    @property
    def levels(self) -> list[str]:
        return list(dict.fromkeys(limit.level for limit in self.limits))

    def chosen_class(self, wanted: str) -> str:
        """A rule with several classes has no default: the wrong one would pass what should fail."""
        found = [name for name in self.classes if key(name) == key(wanted) or not wanted]
        if len(found) != 1 and (self.limits or wanted):
            kind = "rule_class_needed" if any(self.classes) else "rule_without_classes"
            raise SurveyError(fault(kind, name=self.title, classes=self.classes))
        return found[0] if found else ""

    def limit_of(self, wanted: str) -> Limit | None:
        chosen = self.chosen_class(wanted)
        return next((limit for limit in self.limits if limit.point_class == chosen), None)


def read_rule(path: Path) -> Rule:
    try:
        with path.open("rb") as file:
            data = json.loads(file.read(LARGEST_FILE))
    except json.JSONDecodeError as error:
        raise SurveyError(fault("rule_not_json", file=path.name, line=error.lineno)) from error
    except (UnicodeError, RecursionError) as error:
        raise SurveyError(fault("rule_not_json", file=path.name, line=1)) from error
    except OSError as error:
        raise SurveyError(fault("rule_not_read", file=path.name, cause=error.strerror)) from error
    return rule_of(data, path.name)


def rule_of(data: Any, file: str) -> Rule:
    refuse([fault("rule_entry_refused", file=file, cause=cause) for cause in _problems(data)])
    limits = tuple(
        Limit(**{"point_class" if name == "class" else name: value for name, value in row.items()})
        for row in data.get("limits", ())
    )
    return Rule(**data | {"title": data["name"], "limits": limits, "caveats": tuple(data.get("caveats", ()))})


def _problems(data: Any) -> list[Finding]:
    tests = data.get("tests") if isinstance(data, dict) else None
    if not isinstance(tests, str) or tests not in _ENTRIES:
        return [phrase("rule_entry_word", entry="tests", words=list(_ENTRIES))]
    needed = ("name", "edition", "source", *["quantity"] * (tests == PRECISION))
    problems = [phrase("rule_entry_missing", entry=name) for name in needed if not data.get(name)]
    problems += _misfits(data, _COMMON | {"tests": str} | _ENTRIES[tests])
    if problems:
        return problems
    rows = data.get("limits", [])
    if not all(isinstance(row, dict) for row in rows):
        return [phrase("rule_entry_list", entry="limits")]
    if any(word not in tuple(CAVEATS) for word in data.get("caveats", ())):
        problems.append(phrase("rule_entry_word", entry="caveats", words=list(CAVEATS)))
    if "most_scale_ppm" in data and data.get("fit") != "similarity":
        problems.append(phrase("rule_entry_word", entry="fit", words=["similarity"]))
    if rows and data.get("method") == "figures":
        problems.append(phrase("rule_entry_word", entry="method", words=["each", "class"]))
    problems += [problem for row in rows for problem in _misfits(row, _LIMIT_ENTRIES[tests])]
    return problems or _limit_problems(rows)


def _limit_problems(rows: list[dict]) -> list[Finding]:
    if not all(row.get("mm") or row.get("ppm") or row.get("mm_per_root_m") for row in rows):
        return [phrase("rule_entry_missing", entry="mm")]
    cases = {(key(row.get("class", "")), key(row.get("level", ""))) for row in rows}
    uneven = len({(bool(name), bool(level)) for name, level in cases}) > 1
    return [phrase("rule_limits_overlap")] * (len(cases) < len(rows) or uneven)


def _misfits(given: dict, allowed: dict[str, Any]) -> list[Finding]:
    kinds = {str: "rule_entry_text", float: "rule_entry_number", bool: "rule_entry_flag", list: "rule_entry_list"}
    found = []
    for name, value in given.items():
        wanted = allowed.get(name)
        if wanted is None:
            found.append(phrase("rule_entry_unknown", entry=name, words=list(allowed)))
        elif isinstance(wanted, tuple):
            found += [phrase("rule_entry_word", entry=name, words=wanted)] * (value not in wanted)
        elif not (type(value) in (int, float) and 0 <= value < 1e9 if wanted is float else isinstance(value, wanted)):
            found.append(phrase(kinds[wanted], entry=name))
    return found
