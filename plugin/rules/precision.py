"""A result table tested against a rule of precision."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...algorithms.acceptance.tolerances import (
    HEIGHT_95,
    Candidates,
    Verdicts,
    at_confidence,
    circle_95,
    judge,
)
from ...algorithms.errors import SurveyError
from ...algorithms.findings import Finding, Scope, fault, note, phrase, warning
from ..tables.cells import text_of
from ..tables.columns import Columns
from ..tables.table import Table
from ..tables.vocabulary import key
from .rule import Rule

SWISS_CLASSES, SWISS_LEVELS = ("boundary", "other boundary", "control"), ("TS2", "TS3", "TS4", "TS5")
_ALIASES = {
    "boundary": ["welldefined", "grenzpunkt", "pointlimite"],
    "other boundary": ["other", "nichtexakt"],
    "control": ["lfp3", "pfp3", "fixpunkt"],
    **{level: [f"nt{level[2]}", level[2]] for level in SWISS_LEVELS},
}
_FIGURES = ("ell_a", "ell_b", "sd_point", "sd_height", "length", "dof", "influence")
_READ = (*_FIGURES, "controlled", "trusted", "status", "id")


@dataclass
class Requirement:
    rule: Rule
    level: str = ""  # of rows that neither a field nor a zone gives one
    point_class: str = ""
    fields: dict[str, str] = field(default_factory=dict)  # the user's columns for level, class and limit
    pass_unchecked: bool = False


@dataclass
class Zones:
    table: Table
    header: str
    row: np.ndarray  # of the tested table, once for each zone that holds it
    zone: np.ndarray


@dataclass
class PrecisionCheck:
    rows: Candidates  # in mm
    verdicts: Verdicts
    limited: bool  # false where a figure is only reported
    findings: list[Finding]


def check_table(
    table: Table, names: np.ndarray, requirement: Requirement, unit: float, zones: Zones | None = None
) -> PrecisionCheck:
    """`unit` is that of the pairs' lengths, in metres."""
    rule, columns = requirement.rule, Columns(table, {name: [key(name)] for name in _READ}, requirement.fields)
    value = _quantity(columns, rule.quantity)
    _require_shape(columns, rule)
    limited = bool(rule.limits or zones or "limit" in columns)
    if not limited and not rule.name:
        raise SurveyError(fault("own_limits_missing"))
    limit, reliability = _limits(columns, requirement, columns.numbers("length") * unit, zones)
    own, influence = columns.numbers("limit"), columns.numbers("influence")
    limit = np.where(np.isnan(own), limit, own)
    columns.finish()
    unchecked, untrusted = columns.denied("controlled"), columns.denied("trusted")
    rows = Candidates(value, limit, influence, reliability * limit, unchecked, untrusted, columns.texts("status"))
    verdicts = judge(rows, requirement.pass_unchecked)
    return PrecisionCheck(rows, verdicts, limited, _findings(columns, names, rule, rows, verdicts))


def _quantity(columns: Columns, quantity: str) -> np.ndarray:
    sources = {"ell_a_95": ("ell_a",), "circle_95": ("ell_a", "ell_b"), "height_95": ("sd_height",)}
    read = sources.get(quantity, (quantity,))
    if quantity == "sd_point" and quantity not in columns and "ell_b" in columns:
        read = ("ell_a", "ell_b")
    columns.require(*read)
    columns.expect_unit(read, {"mm"})
    first, last = columns.numbers(read[0]), columns.numbers(read[-1])
    if quantity == "ell_a_95":
        return at_confidence(first, 0.95, np.nan_to_num(columns.numbers("dof")))
    if len(read) == 2:
        return circle_95(first, last) if quantity == "circle_95" else np.hypot(first, last)
    return first * HEIGHT_95 if quantity == "height_95" else first


def _require_shape(columns: Columns, rule: Rule) -> None:
    for_pairs = rule.of not in ("", "points") or any(limit.grows for limit in rule.limits)
    if for_pairs and "length" not in columns:
        raise SurveyError(fault("limit_for_pairs", table=columns.table.name))
    if rule.of == "points" and "length" in columns:
        raise SurveyError(fault("limit_for_points", table=columns.table.name))


def _numbered(columns: Columns, meaning: str, names: list[str]) -> np.ndarray:
    """The place of each row's word among the names; -1 for an empty cell."""
    known = {word: number for number, name in enumerate(names) for word in _ALIASES.get(name, ())}
    known |= {key(name): number for number, name in enumerate(names)} | {"": -1}
    found = np.array([known.get(key(text), -2) for text in columns.texts(meaning)], int)
    for row in np.flatnonzero(found == -2).tolist():
        text = text_of(columns.cells(meaning)[row])
        columns.complain(row, phrase("rule_word_unknown", text=text, meaning=meaning, words=names))
    return np.maximum(found, -1)


def _limits(
    columns: Columns, requirement: Requirement, metres: np.ndarray, zones: Zones | None
) -> tuple[np.ndarray, np.ndarray]:
    """Each row's limit, and the factor of it that the row's influence may reach."""
    rule, count = requirement.rule, len(metres)
    if not rule.limits:
        return _zone_constants(zones, count), np.full(count, np.nan)
    # By class, level and row. The last class and level stand for none.
    limits = np.full((len(rule.classes) + 1, len(rule.levels) + 1, count), np.nan)
    factors = np.full(limits.shape[:2], np.nan)
    for limit in rule.limits:
        case = rule.classes.index(limit.point_class), rule.levels.index(limit.level)
        limits[case], factors[case] = limit.at(metres), limit.reliability
    point_class, rows = _classes(columns, requirement), np.arange(count)
    if any(rule.levels):
        level = _levels(columns, requirement, zones, limits[point_class, :, rows])
        return limits[point_class, level, rows], factors[point_class, level]
    usual = limits[point_class, 0, rows]
    if zones:  # a zone replaces the constant part
        constants = np.array([*(limit.mm for limit in rule.limits), np.nan])[point_class]
        zoned = _zone_constants(zones, count) + usual - constants
        usual = zoned if rule.name else np.where(np.isnan(zoned) & (constants > 0), usual, zoned)
    return usual, factors[point_class, 0]


def _classes(columns: Columns, requirement: Requirement) -> np.ndarray:
    rule = requirement.rule
    found = _numbered(columns, "class", rule.classes) if any(rule.classes) else np.full(len(columns.table), -1)
    if "class" in columns and len(rule.classes) > 1 and not requirement.point_class:
        return found
    return np.where(found < 0, rule.classes.index(rule.chosen_class(requirement.point_class)), found)


def _levels(columns: Columns, requirement: Requirement, zones: Zones | None, limits: np.ndarray) -> np.ndarray:
    """`limits` is (rows, levels), to tell which of a row's zones is the strictest."""
    levels = requirement.rule.levels
    own, usual = _numbered(columns, "level", levels), np.full(len(limits), -1)
    if zones:
        areas = Columns(zones.table, {}, {"level": zones.header})
        level = _numbered(areas, "level", levels)[zones.zone]
        areas.finish()
        row, level = zones.row[level >= 0], level[level >= 0]
        order = np.lexsort((limits[row, level], row))
        held, strictest = np.unique(row[order], return_index=True)
        usual[held] = level[order[strictest]]
    elif requirement.level in levels:
        usual[:] = levels.index(requirement.level)
    elif "level" not in columns:
        raise SurveyError(fault("rule_level_needed", name=requirement.rule.title, levels=levels))
    return np.where(own < 0, usual, own)


def _zone_constants(zones: Zones | None, count: int) -> np.ndarray:
    """The least limit of the zones that hold each row; NaN outside all."""
    least = np.full(count, np.nan)
    if zones:
        areas = Columns(zones.table, {}, {"limit": zones.header})
        values = areas.numbers("limit")[zones.zone]
        areas.finish()
        np.fmin.at(least, zones.row[values >= 0], values[values >= 0])
    return least


def _findings(columns: Columns, names: np.ndarray, rule: Rule, rows: Candidates, verdicts: Verdicts) -> list[Finding]:
    found, table = [], columns.table
    if (doubted := rows.untrusted & rows.has_figure).any():
        found.append(fault("tolerance_input_untrusted", points=names[doubted], reach=Scope.NAMED, table=table.name))
    if (alone := verdicts.reason == "tolerance_unchecked").any():
        found.append(warning("tolerance_unchecked_points", points=names[alone]))
    if "controlled" not in columns:
        found.append(note("tolerance_control_unknown", table=table.name))
    if rule.of == "adjacent corners" and "parcels" not in table.columns:
        found.append(warning("tolerance_not_boundaries", table=table.name))
    return found
