"""Rows as the cells of SQLite's table pages, from whole columns (Database File Format, "Record Format")."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .access import Unusual

INTEGER, REAL, BLOB, TEXT = 6, 7, 12, 13  # serial types; the last two grow by twice the length, and 0 is NULL
LONGEST = 4000  # bytes of a text or geometry; one much longer than the others would pad them all


class Strip(NamedTuple):
    """Some bytes for each row: those of `data` (rows, width) that are `used`, which is None where all are."""

    data: np.ndarray
    used: np.ndarray | None = None

    @property
    def sizes(self) -> np.ndarray | int:
        return self.data.shape[1] if self.used is None else np.count_nonzero(self.used, axis=1)


Field = tuple[np.ndarray, np.ndarray, Strip]  # of each row: the serial type, the length, and the content


def varints(numbers: np.ndarray) -> Strip:
    """Seven bits a byte, the highest first; each but the last has its top bit set. For numbers below 2⁵⁶."""
    if numbers.max() < 0x80:
        return Strip(numbers.astype(np.uint8)[:, None])
    shifts = np.arange(0, int(numbers.max()).bit_length(), 7)[::-1]
    parts = numbers.astype(np.int64)[:, None] >> shifts
    used = (parts > 0) | (shifts == 0)
    return Strip((parts & 0x7F | 0x80 * (shifts > 0)).astype(np.uint8), None if used.all() else used)


def nulls(count: int) -> Field:
    return np.zeros(count, int), np.zeros(count, int), Strip(np.zeros((count, 0), np.uint8))


def _numbers(values: np.ndarray, present: np.ndarray, serial: int) -> Field:
    if not present.any():
        return nulls(len(values))
    used = None if present.all() else np.repeat(present[:, None], 8, axis=1)
    return serial * present, 8 * present, Strip(values.view(np.uint8).reshape(-1, 8), used)


def reals(cells: Sequence | np.ndarray) -> Field:
    """NaN and None are NULL."""
    values = np.array(cells, ">f8")
    return _numbers(values, ~np.isnan(values), REAL)


def integers(cells: Sequence | np.ndarray) -> Field:
    if isinstance(cells, np.ndarray):
        return _numbers(cells.astype(">i8"), np.ones(len(cells), bool), INTEGER)
    present = np.array([cell is not None for cell in cells])
    return _numbers(np.array([cell or 0 for cell in cells], ">i8"), present, INTEGER)


def texts(cells: Sequence) -> Field:
    try:
        whole, present = "".join(cells), np.ones(len(cells), bool)
    except TypeError:
        cells, present = [cell or "" for cell in cells], np.array([cell is not None for cell in cells])
        whole = "".join(cells)
    lengths = np.fromiter(map(len, cells if whole.isascii() else map(str.encode, cells)), int, len(cells))
    return (TEXT + 2 * lengths) * present, lengths, _padded(np.frombuffer(whole.encode(), np.uint8), lengths)


def blobs(groups: list[tuple[np.ndarray, np.ndarray]]) -> Field:
    """From the rows of each size, with their bytes."""
    count, width = sum(len(rows) for rows, _ in groups), max(own.shape[1] for _, own in groups)
    if width > LONGEST:
        raise Unusual
    data, lengths = np.empty((count, width), np.uint8), np.empty(count, int)
    for rows, own in groups:
        data[rows, : own.shape[1]], lengths[rows] = own, own.shape[1]
    return BLOB + 2 * lengths, lengths, Strip(data, None if len(groups) == 1 else np.arange(width) < lengths[:, None])


def _padded(flat: np.ndarray, lengths: np.ndarray) -> Strip:
    width = int(lengths.max())
    if width > LONGEST:
        raise Unusual
    data, used = np.empty((len(lengths), width), np.uint8), np.arange(width) < lengths[:, None]
    data[used] = flat
    return Strip(data, used)


def cells_of(ids: np.ndarray, fields: list[Field]) -> tuple[np.ndarray, np.ndarray]:
    """The bytes of all cells, and the size of each: the record's size, the row's id, its header and its content."""
    types = [varints(serial) for serial, _, _ in fields]
    header = np.zeros(len(ids), int) + sum(strip.sizes for strip in types)
    header += 1 + (header >= 127)  # it counts its own size
    record = header + sum(lengths for _, lengths, _ in fields)
    start = [varints(record), varints(ids)]
    cells = joined([*start, varints(header), *types, *(content for _, _, content in fields)])
    return cells, record + sum(strip.sizes for strip in start)


def joined(strips: list[Strip]) -> np.ndarray:
    """The bytes of one row after another."""
    data, done = np.hstack([strip.data for strip in strips]), 0
    used = np.ones(data.shape, bool)
    for strip in strips:
        if strip.used is not None:
            used[:, done : done + strip.data.shape[1]] = strip.used
        done += strip.data.shape[1]
    return data[used]
