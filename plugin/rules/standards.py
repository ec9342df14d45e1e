"""Standards of accuracy, and a result table tested against one."""

from __future__ import annotations

import json
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from ...algorithms.arrays import group_maximum
from ...algorithms.cadastre.tolerances import at_confidence, judge
from ...algorithms.errors import SurveyError
from ..tables.cells import text_of
from ..tables.columns import Columns
from ..tables.table import Table
from ..tables.vocabulary import key

STANDARDS = json.loads(Path(__file__).with_name("standards.json").read_text(encoding="utf-8"))
SWISS, ALTA = STANDARDS["swiss-1994"], STANDARDS["alta-2011"]
CLASSES, LEVELS = list(SWISS["limits_mm"]), list(SWISS["limits_mm"]["control"])
QUANTITIES = ("ell_a", "ell_a at 95 %", "sd_point", "sd_height")
_CLASS_WORDS = {
    0: ["boundary", "welldefined", "grenzpunkt", "pointlimite"],
    1: ["otherboundary", "other", "nichtexakt"],
    2: ["control", "lfp3", "pfp3", "fixpunkt"],
}
_LEVEL_WORDS = {index: [f"ts{index + 2}", f"nt{index + 2}", str(index + 2)] for index in range(len(LEVELS))}
_READ = ("ell_a", "sd_point", "sd_height", "length", "dof", "influence", "controlled", "trusted", "status", "id")


@dataclass
class Requirement:
    standard: int = 0  # Swiss, ALTA/NSPS, or the user's own
    level: int = 0
    point_class: int = 0
    quantity: int = 0
    limit: float | None = None  # mm
    ppm: float = 0.0
    fields: dict[str, str] = field(default_factory=dict)  # the user's columns for level, class and limit

    @property
    def title(self) -> str:
        if self.standard == 2:
            return f"own limits on {QUANTITIES[self.quantity]}"
        return "{title} ({edition})".format(**(SWISS, ALTA)[self.standard])


@dataclass
class Zones:
    table: Table
    header: str
    row: np.ndarray  # of the tested table, once for each zone that holds it
    zone: np.ndarray


def _numbered(
    columns: Columns, meaning: str, words: dict[int, list[str]], default: int, names: list[str]
) -> np.ndarray:
    known = {word: number for number, alike in words.items() for word in alike} | {"": default}
    found = np.array([known.get(key(text), -2) for text in columns.texts(meaning)], int)
    for row in np.flatnonzero(found == -2).tolist():
        columns.complain(
            row, f"'{text_of(columns.cells(meaning)[row])}' is not a known {meaning}. Use one of: {', '.join(names)}"
        )
    return np.maximum(found, -1)


def _zoned(zones: Zones, count: int, levels: bool) -> np.ndarray:
    """The strictest level or limit of the zones that hold each row; NaN outside all."""
    columns = Columns(zones.table, {}, {"level" if levels else "limit": zones.header})
    values = _numbered(columns, "level", _LEVEL_WORDS, -1, LEVELS).astype(float) if levels else columns.numbers("limit")
    columns.finish()
    given = values[zones.zone] >= 0
    return -group_maximum(zones.row[given], -values[zones.zone[given]], count, np.nan)


def check_table(
    table: Table, requirement: Requirement, unit: float, zones: Zones | None = None
) -> dict[str, np.ndarray]:
    """The result columns. `unit` is that of the pairs' lengths, in metres."""
    columns = Columns(table, {name: [key(name)] for name in _READ}, requirement.fields)
    quantity = (0, 1, requirement.quantity)[requirement.standard]
    source = "ell_a" if quantity < 2 else QUANTITIES[quantity]
    columns.require(source)
    if "length" not in columns and (requirement.standard == 1 or requirement.standard == 2 and requirement.ppm):
        raise SurveyError(
            f"This limit is for pairs of points, and {table.name} has no length column. "
            "Use relative ellipses or boundaries."
        )
    if "length" in columns and requirement.standard == 0:
        raise SurveyError(f"The Swiss limits are for points, and {table.name} holds pairs. Use the adjusted points.")
    value, kilometres = columns.numbers(source), columns.numbers("length") * unit / 1000
    if quantity == 1:
        value = at_confidence(value, ALTA["confidence"], np.nan_to_num(columns.numbers("dof")))
    factor = np.full(len(table), np.nan)
    if requirement.standard == 0:
        limit, factor = _swiss_limits(columns, requirement, zones)
    elif requirement.standard == 1:
        limit = _zoned(zones, len(table), False) if zones else np.full(len(table), float(ALTA["constant_mm"]))
        limit = limit + ALTA["ppm"] * kilometres
    else:
        if requirement.limit is None and zones is None and "limit" not in columns:
            raise SurveyError("Own limits need a limit, a limit field or zones. Give one of them.")
        limit = _zoned(zones, len(table), False) if zones else np.full(len(table), np.nan)
        limit = np.where(np.isnan(limit), np.nan if requirement.limit is None else requirement.limit, limit)
        limit = limit + (requirement.ppm * kilometres if requirement.ppm else 0)
    own, influence = columns.numbers("limit"), columns.numbers("influence")
    limit = np.where(np.isnan(own), limit, own)
    columns.finish()
    unchecked, untrusted = columns.denied("controlled"), columns.denied("trusted")
    found = judge(value, limit, influence, factor * limit, unchecked, columns.texts("status"), untrusted)
    return {
        "tested": value,
        "limit": limit,
        "limit_rel": factor * limit,
        "share": found.share,
        "verdict": found.verdict,
        "reason": found.note,
    }


def _swiss_limits(columns: Columns, requirement: Requirement, zones: Zones | None) -> tuple[np.ndarray, np.ndarray]:
    point_class = _numbered(columns, "class", _CLASS_WORDS, requirement.point_class, CLASSES)
    level = _numbered(columns, "level", _LEVEL_WORDS, -1, LEVELS)
    usual = np.nan_to_num(_zoned(zones, len(level), True), nan=-1).astype(int) if zones else requirement.level
    limits = np.array([[*SWISS["limits_mm"][name].values(), np.nan] for name in CLASSES])
    factors = np.array([SWISS["reliability_factor"].get(name, np.nan) for name in CLASSES])
    return limits[point_class, np.where(level < 0, usual, level)], factors[point_class]
