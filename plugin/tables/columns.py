"""Find a table's columns by their names, and read them, collecting what is wrong."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import chain, count, takewhile
from typing import Any, Callable

import numpy as np

from ...algorithms.errors import SurveyError, refuse
from ...algorithms.findings import Action, Finding, Remedy, fault, note, phrase
from ...algorithms.network.units import FOOT, US_SURVEY_FOOT, AngleUnit
from .cells import NumberStyle, Unreadable, is_empty, plain_numbers, text_of, texts_of
from .table import Frame, Table
from .vocabulary import key, unit_of

ROWS_AT_ONCE = 100_000  # between two looks at the cancel button
_NUMERIC = (
    "east",
    "north",
    "height",
    "x",
    "y",
    "value",
    "sd",
    "h_station",
    "h_target",
    "corr",
    "ell_a",
    "ell_b",
    "ell_az",
)
_UNIT_NAMES = {
    "m",
    "cm",
    "mm",
    "km",
    "ft",
    "feet",
    "usft",
    "gon",
    "deg",
    "°",
    "rad",
    "mgon",
    "cc",
    '"',
    "arcsec",
    "mil",
    "mrad",
    "dm",
    "in",
    "inch",
    "yd",
}


def unit_names(frame: Frame) -> dict[str, set[str]]:
    """How a header may name the units that the frame expects."""
    gon = frame.angle_unit is AngleUnit.GON

    def length(unit: float) -> set[str]:
        return {"ft", "feet", "usft"} if min(abs(unit - FOOT), abs(unit - US_SURVEY_FOOT)) < 1e-9 else {"m"}

    angles, small = ({"gon"}, {"mgon"}) if gon else ({"deg", "°"}, {'"', "arcsec"})
    lengths = {"coordinate": frame.unit, "height": abs(frame.units[2]), "length": frame.length_unit}
    return {name: length(unit) for name, unit in lengths.items()} | {"angle": angles, "small": small}


def columns_read(table: Table, headers: Mapping[str, str]) -> Finding:
    readings = [phrase("column_as", header=header, meaning=meaning) for meaning, header in headers.items()]
    return note("columns_read", table=table.name, readings=readings)


class Columns:
    def __init__(self, table: Table, vocabulary: Mapping[str, list[str]], chosen: Mapping[str, str] | None = None):
        self.table, self.problems, self.choosable = table, list[Finding](), chosen is not None
        self.headers = {meaning: self.header_named(name) for meaning, name in (chosen or {}).items() if name}
        for meaning, words in vocabulary.items():
            self.find(meaning, words)
        if renamed := {meaning: header for meaning, header in self.headers.items() if key(header) != key(meaning)}:
            table.findings.append(columns_read(table, renamed))
        self._plain = {meaning: self._plain_numbers(meaning) for meaning in self.headers if _is_numeric(meaning)}
        mixed = any(values is None for values in self._plain.values())
        self.style = NumberStyle(self._numeric_cells() if mixed else ())

    def _batches(self, meaning: str) -> Iterator[Any]:
        cells = self.cells(meaning)
        for begin in range(0, len(cells) or 1, ROWS_AT_ONCE):
            self.table.pulse()
            yield cells[begin : begin + ROWS_AT_ONCE]

    def _numeric_cells(self) -> Iterator[Any]:
        return (cell for meaning in self._plain for cells in self._batches(meaning) for cell in dict.fromkeys(cells))

    def _plain_numbers(self, meaning: str) -> np.ndarray | None:
        parts = []
        for cells in self._batches(meaning):
            if (values := plain_numbers(cells)) is None:
                return None
            parts.append(values)
        return np.concatenate(parts)

    def header_named(self, name: str) -> str:
        found = [header for header in self.table.columns if header == name or header.casefold() == name.casefold()]
        if not found:
            raise SurveyError(
                fault("field_unknown", table=self.table.name, name=name, headers=list(self.table.columns))
            )
        return name if name in found else found[0]

    def find(self, meaning: str, words: list[str]) -> bool:
        """Give a meaning the column with the first of these names, unless it has one."""
        if meaning in self:
            return True
        free = [header for header in self.table.columns if header not in self.headers.values()]
        for word in words:
            found = [header for header in free if key(header) == word]
            found = [header for header in found if not unit_of(header)] or found  # east beside east_ft
            if len(found) > 1:
                raise SurveyError(fault("column_twice", table=self.table.name, meaning=meaning, headers=found))
            if found:
                self.headers[meaning] = found[0]
                return True
        return False

    def assign(self, meaning: str, header: str) -> None:
        """Give a meaning to a column whose name does not tell it."""
        self.headers[meaning] = header
        if _is_numeric(meaning):
            self._plain[meaning] = self._plain_numbers(meaning)
            if self._plain[meaning] is None:
                self.style = NumberStyle(self._numeric_cells())

    def alias(self, meaning: str, other: str) -> None:
        self.headers[meaning], self._plain[meaning] = self.headers[other], self._plain[other]

    def __contains__(self, meaning: str) -> bool:
        return meaning in self.headers

    def require(self, *meanings: str) -> None:
        missing = [meaning for meaning in meanings if meaning not in self]
        if missing:
            if self.table.headless:
                raise SurveyError(fault("header_missing", table=self.table.name))
            kind = "column_not_chosen" if self.choosable else "column_missing"
            raise SurveyError(fault(kind, table=self.table.name, missing=missing, headers=list(self.table.columns)))

    @property
    def unread(self) -> list[str]:
        """The columns that have no meaning, without the results of an earlier run."""
        own = takewhile("sd_used".__ne__, self.table.columns) if "sd_point" not in self.table.columns else ()
        return [header for header in own if header not in self.headers.values()]

    def expect_unit(self, meanings: tuple[str, ...], allowed: set[str]) -> None:
        for header in (self.headers[meaning] for meaning in meanings if meaning in self):
            if unit_of(header) in _UNIT_NAMES - allowed:
                self.problems.append(
                    fault("column_unit_differs", table=self.table.name, header=header, unit=" / ".join(sorted(allowed)))
                )

    def cells(self, meaning: str) -> Any:
        return self.table.columns[self.headers[meaning]] if meaning in self else [None] * len(self.table)

    def complain(self, row: int, cause: Finding) -> None:
        """Note a problem for `finish` to raise. `cause` is a phrase without a capital or a full stop."""
        name = text_of(self.cells("id")[row]) if "id" in self else ""
        about: dict[str, Any] = {"points": [name] * bool(name)}
        if "type" in self and "target" in self:
            about = {"rows": [name or self.table.row_numbers[row]], "remedy": Remedy(Action.SWITCH_OFF)}
        label = f" ({name})" if name else ""
        self.problems.append(
            fault("row_refused", table=self.table.name, at=self.table.at(row), label=label, cause=cause, **about)
        )

    def finish(self) -> None:
        refuse(self.problems)

    def labels(self, meaning: str) -> tuple[np.ndarray, list[str]]:
        """For each row the number of its text, and the distinct texts."""
        if meaning not in self:
            return np.zeros(len(self.table), int), [""]
        batches = (cells.tolist() if isinstance(cells, np.ndarray) else cells for cells in self._batches(meaning))
        first_rows: dict[Any, int] = {}
        firsts = np.fromiter(map(first_rows.setdefault, chain.from_iterable(batches), count()), int, len(self.table))
        labels = (np.cumsum(firsts == np.arange(len(firsts))) - 1)[firsts]
        distinct = list(first_rows)
        if (texts := texts_of(distinct)) == distinct:
            return labels, texts
        numbers: dict[str, int] = {}
        return np.array([numbers.setdefault(text, len(numbers)) for text in texts], int)[labels], list(numbers)

    def texts(self, meaning: str) -> np.ndarray:
        if meaning == "id" and meaning in self:  # all different, so there is nothing to share
            return np.concatenate([np.array(texts_of(cells), object) for cells in self._batches(meaning)])
        labels, texts = self.labels(meaning)
        return np.array(texts, object)[labels]

    def choices(
        self, meaning: str, vocabulary: Mapping[Any, list[str]], default: int | None, rows: np.ndarray | bool = True
    ) -> np.ndarray:
        """An unknown word is a problem within the mask `rows`."""
        labels, texts = self.labels(meaning)
        known = {word: int(choice) for choice, words in vocabulary.items() for word in words}
        found = np.array([known.get(key(text), -9) if text or default is None else default for text in texts], int)[
            labels
        ]
        options = ", ".join(choice.name.lower() for choice in vocabulary)
        for row in np.flatnonzero((found == -9) & rows).tolist():
            self.complain(
                row, phrase("cell_unknown_word", text=texts[labels[row]][:40], meaning=meaning, options=options)
            )
        return np.where(found == -9, 0, found)

    def numbers(self, meaning: str, rows: np.ndarray | None = None) -> np.ndarray:
        """NaN for empty cells, and for rows outside the mask `rows`."""
        self.table.pulse()
        if meaning not in self:
            return np.full(len(self.table), np.nan)
        plain = self._plain.get(meaning)
        if plain is not None and self.style.plain:
            return plain.copy() if rows is None else np.where(rows, plain, np.nan)
        return self._each(meaning, rows, self.style.number)

    def angles(self, meaning: str, unit: AngleUnit, rows: np.ndarray) -> np.ndarray:
        plain = self._plain.get(meaning) if meaning in self else np.full(len(rows), np.nan)
        if plain is not None:
            angles = np.where(rows, unit.to_radians(plain), np.nan)
            if (np.isnan(angles) == np.isnan(plain))[rows].all():
                return angles
        return self._each(meaning, rows, lambda cell: self.style.angle(cell, unit))

    def denied(self, meaning: str) -> np.ndarray:
        """Where a column of true and false, however it was saved, says false."""
        labels, texts = self.labels(meaning)
        return np.array(
            [key(text) in ("false", "0", "f", "falsch", "faux", "no", "nein", "non") for text in texts], bool
        )[labels]

    def is_plain(self, meaning: str) -> bool:
        return self._plain.get(meaning) is not None and self.style.plain

    def _each(self, meaning: str, rows: np.ndarray | None, parse: Callable[[Any], float]) -> np.ndarray:
        values, cells = np.full(len(self.table), np.nan), self.cells(meaning)
        for row in range(len(values)) if rows is None else np.flatnonzero(rows).tolist():
            if not row % 1024:
                self.table.pulse()
            try:
                if not is_empty(cells[row]):
                    values[row] = parse(cells[row])
            except Unreadable as error:
                self.complain(row, phrase("in_column", header=self.headers[meaning], cause=error.finding))
        return values


def _is_numeric(meaning: str) -> bool:
    return meaning in _NUMERIC or meaning.startswith(("sd_", "corr_", "cov_"))
