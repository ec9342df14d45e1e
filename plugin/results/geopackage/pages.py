"""Lay the rows of an empty table into an SQLite file as finished pages (Database File Format, "B-tree Pages")."""

from __future__ import annotations

import struct
from typing import BinaryIO

import numpy as np

from .access import Unusual
from .records import Strip, joined, varints

LEAF, INTERIOR = 13, 5  # kinds of page in a table's tree
LOCK_BYTE = 2**30  # the page at this offset holds no data
NO_OVERFLOW = 35  # bytes of a page that a record must leave, or SQLite expects its end on another page
LARGEST_BRANCH = 15  # bytes of an interior cell with its pointer


class Tree:
    """The table whose root is this page. It must be given more than one page of rows."""

    def __init__(self, file: BinaryIO, root: int):
        file.seek(0)
        header = file.read(100)
        self.size, versions, reserved = struct.unpack_from(">H2sB", header, 16)
        self.changes, self.last = struct.unpack_from(">II", header, 24)
        vacuuming, encoding = struct.unpack_from(">II", header, 52)
        plain = versions == b"\x01\x01" and not reserved and not vacuuming and encoding == 1  # a journal, and UTF-8
        if not plain or self.size < 512 or file.seek(0, 2) != self.last * self.size:
            raise Unusual
        self.file, self.root = file, root
        self.children: list[tuple[int, int]] = []  # each page's number, and its last id

    def add(self, ids: np.ndarray, cells: np.ndarray, sizes: np.ndarray) -> None:
        """The next rows by rising id, on pages of their own."""
        if sizes.max() > self.size - NO_OVERFLOW:
            raise Unusual
        starts, begin = np.r_[0, np.cumsum(sizes)], 0
        room = starts + 2 * np.arange(len(starts))  # with a pointer for each
        while begin < len(sizes):
            end = int(np.searchsorted(room, room[begin] + self.size - 8, "right")) - 1
            page = self._page(LEAF, cells[starts[begin] : starts[end]].tobytes(), starts[begin:end] - starts[begin])
            self.children.append((self._append(page), int(ids[end - 1])))
            begin = end

    def finish(self) -> None:
        """The pages above the leaves, and the file's new size."""
        level, most = self.children, (self.size - 12) // LARGEST_BRANCH
        if len(level) < 2:
            raise Unusual
        while len(level) > most:
            count = -(-len(level) // most)  # of equal size, so that none has a single child
            groups = (level[len(level) * k // count : len(level) * (k + 1) // count] for k in range(count))
            level = [(self._append(self._branch(group)), group[-1][1]) for group in groups]
        changes = struct.pack(">I", self.changes + 1)
        for offset, data in (
            ((self.root - 1) * self.size, self._branch(level)),
            (24, changes + struct.pack(">I", self.last)),
            (92, changes),
        ):
            self.file.seek(offset)
            self.file.write(data)

    def _branch(self, children: list[tuple[int, int]]) -> bytes:
        pages, last_ids = np.array(children[:-1]).T
        keys = varints(last_ids)
        cells = joined([Strip(pages.astype(">u4").view(np.uint8).reshape(-1, 4)), keys])
        sizes = np.full(len(pages), 4) + keys.sizes
        return self._page(INTERIOR, cells.tobytes(), np.cumsum(sizes) - sizes, struct.pack(">I", children[-1][0]))

    def _page(self, kind: int, cells: bytes, starts: np.ndarray, rightmost: bytes = b"") -> bytes:
        content = self.size - len(cells)
        head = struct.pack(">BHHHB", kind, 0, len(starts), content, 0) + rightmost
        return (head + (content + starts).astype(">u2").tobytes()).ljust(content, b"\0") + cells

    def _append(self, page: bytes) -> int:
        for data in [bytes(self.size)] * (self.last * self.size == LOCK_BYTE) + [page]:
            self.file.write(data)
            self.last += 1
        return self.last
