"""Cells as numbers, angles and names."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from ...algorithms.findings import Finding, phrase
from ...algorithms.network.units import DEGREE, TURN, AngleUnit

_PLAIN = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", re.ASCII)
_SPACED = re.compile(r"[-+]?\d{1,3}(['’`´ \u00a0\u202f\u2009]\d{3})+([.,]\d*)?")
_GROUPED = {mark: re.compile(rf"[-+]?[1-9]\d{{0,2}}(\{mark}\d{{3}})+([{other}]\d*)?") for mark, other in (".,", ",.")}
_EITHER = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_PART = r"(\d+(?:[.,]\d*)?)"
_SEXAGESIMAL = re.compile(
    rf"""([-+]?)\s*{_PART}\s*(?:[°º˚d]|deg|[-:\s](?=\s*\d))\s*"""
    rf"""(?:{_PART}\s*(?:['′’´m]|[-:\s](?=\s*\d)|$)\s*(?:{_PART}\s*(?:["″”s]|''|′′|’’)?)?)?""",
    re.IGNORECASE,
)
_QUADRANT = re.compile(r"([NS])\s*(\d.*?)\s*([EW])", re.IGNORECASE)
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_GUARDED = (*_FORMULA_STARTS, "#", "//", "of:=")  # the reader would take # and // for a comment


class Unreadable(ValueError):
    """What is wrong with one cell, as a phrase without a capital or a full stop."""

    def __init__(self, finding: Finding):
        super().__init__(finding)
        self.finding = finding


def is_empty(cell: Any) -> bool:
    return cell is None or (not cell.strip() if isinstance(cell, str) else cell != cell)


def text_of(cell: Any) -> str:
    """A cell as a name. A whole number that a spreadsheet stored as 12.0 is 12."""
    if isinstance(cell, str):
        cell = cell.strip()
        if cell[:1] == "'" and cell[1:].startswith(_GUARDED):
            cell = cell[1:]
        return cell if cell.isascii() else unicodedata.normalize("NFC", cell)
    if is_empty(cell):
        return ""
    return str(int(cell)) if isinstance(cell, float) and cell.is_integer() else str(cell)


def texts_of(cells: Sequence) -> list[str]:
    """`text_of` for many cells."""
    try:
        joined = "".join(cells)
    except TypeError:
        return list(map(text_of, cells))
    return list(map(str.strip if joined.isascii() and "'" not in joined else text_of, cells))


def number_in(cell: Any) -> float:
    """The number that a cell seems to hold, or else NaN. For guesses about a column, not for its values."""
    try:
        return NumberStyle().number(cell)
    except Unreadable:
        return math.nan


def defused(cell: Any) -> Any:
    """Text that would be taken for a formula or a comment gets the apostrophe that `text_of` takes off."""
    if isinstance(cell, str) and cell.startswith(_GUARDED) and not _PLAIN.fullmatch(cell):
        return "'" + cell
    return cell


def plain_numbers(cells: Sequence) -> np.ndarray | None:
    """The fast way, for a column in which every cell is empty or a plain number."""
    if isinstance(cells, np.ndarray) and cells.dtype.kind in "fi":
        return None if np.isinf(cells).any() else cells.astype(float)
    try:
        written = "".join(cells)
    except TypeError:
        written = "".join(cell for cell in cells if isinstance(cell, str))
    if any(sign in written for sign in "_nN"):
        return None  # Python takes 1_000, nan and inf for numbers
    try:
        values = np.fromiter(map(float, cells), float, len(cells))
    except (TypeError, ValueError):
        try:
            values = np.array([math.nan if cell is None or cell == "" else float(cell) for cell in cells], float)
        except (TypeError, ValueError):
            return None
    return None if np.isinf(values).any() else values


class NumberStyle:
    """Which marks a table uses for decimals and for thousands, from the cells that leave no doubt."""

    def __init__(self, cells: Iterable = ()):
        self.decimals: set[str] = set()
        self.thousands: set[str] = set()
        for cell in cells:
            if isinstance(cell, str) and not _EITHER.fullmatch(cell := cell.strip()):
                grouped = [mark for mark in ".," if _GROUPED[mark].fullmatch(cell)]
                self.thousands.update(grouped)
                self.decimals.update(mark for mark in ".," if cell.count(mark) == 1 and mark not in grouped)

    @property
    def plain(self) -> bool:
        return "," not in self.decimals and not self.thousands

    def number(self, cell: Any) -> float:
        if is_empty(cell):
            return math.nan
        text = text_of(cell).replace("\u2212", "-") if isinstance(cell, str) else None
        if text is None:
            text = repr(float(cell)) if isinstance(cell, (int, float, np.number)) else str(cell)
        elif _SPACED.fullmatch(text):
            text = re.sub(r"[^-+\d.,]", "", text)
        elif _EITHER.fullmatch(text):
            text = self._either(text)
        else:
            text = next((text.replace(mark, "") for mark in ".," if _GROUPED[mark].fullmatch(text)), text)
        text = text.replace(",", ".")
        if not _PLAIN.fullmatch(text) or math.isinf(float(text)):
            raise Unreadable(phrase("cell_no_number", text=str(cell)[:40]))
        return float(text)

    def _either(self, text: str) -> str:
        mark, other = ",." if "," in text else ".,"
        if mark not in self.thousands and (mark in self.decimals or other not in self.decimals):
            return text
        if mark in self.thousands and mark not in self.decimals:
            return text.replace(mark, "")
        raise Unreadable(
            phrase("cell_ambiguous", text=text, small=text.replace(mark, "."), large=text.replace(mark, ""))
        )

    def angle(self, cell: Any, unit: AngleUnit) -> float:
        """Radians, from a number in `unit`, degrees with marks or dashes, or a quadrant bearing."""
        text = text_of(cell).replace("\u2212", "-").replace("\u2013", "-") if isinstance(cell, str) else ""
        if bearing := _QUADRANT.fullmatch(text):
            angle = self.angle(bearing[2], unit)
            if angle > TURN / 4 + 1e-12:
                raise Unreadable(phrase("cell_bearing_too_large", text=text))
            angle = angle if bearing[1].upper() == "N" else TURN / 2 - angle
            return (angle if bearing[3].upper() == "E" else -angle) % TURN
        if marked := _SEXAGESIMAL.fullmatch(text):
            if unit is AngleUnit.GON:
                raise Unreadable(phrase("cell_in_degrees", text=text))
            return _sexagesimal(marked)
        bare = re.sub(r"(?i)\s*(gon|gr|g)$", "", text) if unit is AngleUnit.GON and text else cell
        # No angle reaches a thousand, so its one mark is a decimal mark.
        angle = float(unit.to_radians(NumberStyle().number(bare)))
        if math.isnan(angle) and not is_empty(cell):
            raise Unreadable(phrase("cell_not_packed", text=str(cell)))
        return angle


def _sexagesimal(match: re.Match) -> float:
    parts = [float(part.replace(",", ".")) for part in match.groups()[1:] if part]
    if any(part > 60 for part in parts[1:]) or any(part % 1 for part in parts[:-1]):
        raise Unreadable(phrase("cell_impossible_minutes", text=match[0]))
    return (-1 if match[1] == "-" else 1) * sum(part / 60**place for place, part in enumerate(parts)) * DEGREE
