"""DynAdjust's station and measurement files in fixed columns (DNA 3)."""

from __future__ import annotations

import re
from collections.abc import Iterator

import numpy as np

from ....algorithms.errors import SurveyError
from ....algorithms.findings import fault
from ....algorithms.network.equations import ANGULAR
from ....algorithms.progress import Progress
from ..fieldbook.book import FieldBook
from ..gnss import symmetric
from ..values import dashed, incomplete, number, unknown
from .dynadjust import CLUSTERS, KINDS, Member, Station, add_cluster, add_single, add_stations, compare_frames

SIGNATURE = re.compile(r"\A\s*!#=DNA +(\S+) +(\w+)(.*)")
VALUES = 62  # the column after the three names
_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?")
Line = tuple[int, str]


def read(text: str, book: FieldBook, progress: Progress) -> None:
    header = SIGNATURE.match(text)
    if header is None or not header[1].startswith("3") or header[2] not in ("STN", "MSR"):
        raise SurveyError(fault("dynadjust_version", file=book.name))
    lines = [(count, line) for count, line in enumerate(text.split("\n"), 1) if line.strip()[:1] not in ("", "*", "!")]
    if header[2] == "STN":
        add_stations(book, [_station(count, line, 14 if header[1] == "3.00" else 20) for count, line in lines])
        return
    scale, number_width = (7, 14) if header[1] == "3.00" else (10, 20)
    frames = set(header[3].upper().split()[1:2])
    for record in _records(lines):
        (count, line), letter = record[0], record[0][1][0]
        progress(count / lines[-1][0])
        with book.record(count):
            if letter in CLUSTERS:
                scales = [line[VALUES + scale * own : VALUES + scale * (own + 1)] for own in range(4)]
                form = (_names(line)[1] or "XYZ") * (letter == "Y")
                add_cluster(book, count, _members(record, number_width), form, scales, line[1:2] == "*")
                frames.add(line[VALUES + 4 * scale : VALUES + 4 * scale + number_width].strip().upper())
            elif letter in KINDS:
                _singles(book, record)
            else:
                raise unknown(letter)
    compare_frames(book, frames)


def _station(count: int, line: str, width: int) -> Station:
    values, end = [line[27 + width * own : 27 + width * (own + 1)].strip() for own in range(3)], 27 + 3 * width
    return Station(
        count,
        line[:20].strip(),
        line[20:23].upper(),
        line[24:27],
        values,
        line[end : end + 3].strip(),
        line[end + 3 :].strip(),
    )


def _names(line: str) -> list[str]:
    return [line[begin : begin + 20].strip() for begin in (2, 22, 42)]


def _records(lines: list[Line]) -> Iterator[list[Line]]:
    """The first line of a cluster has its size; that of a set of directions has its station."""
    record: list[Line] = []
    for count, line in lines:
        first, _, third = _names(line)
        goes_on = line[0] == " " or line[0] == "D" and not first or line[0] in "XY" and not third
        if record and not goes_on:
            yield record
            record = []
        record.append((count, line))
    yield from [record] * bool(record)


def _singles(book: FieldBook, record: list[Line]) -> None:
    head = record[0][1]
    book.ready.new_set()
    for count, line in record:
        names = _names(line) if line is head else [_names(head)[0], "".join(_names(line)[1:]), ""]
        if ANGULAR[KINDS[head[0]]]:
            value = dashed("-".join(part.strip() for part in (line[76:80], line[80:82], line[82:90])))
        else:
            value = number(line[VALUES:76])
        if value is None:
            raise incomplete()
        numbers = [line[90:99], line[99:106], line[106:113]]
        add_single(book, count, head[0], names, value, numbers, "*" in head[1:2] + line[1:2])


def _members(record: list[Line], width: int) -> list[Member]:
    """Each has three lines of value and covariances, then three for each later member."""
    groups: list[tuple[list[str], list[str]]] = []
    for _, line in record:
        if line[0] != " ":
            groups.append((_names(line), []))
        elif groups:
            groups[-1][1].append(line)
    members = []
    for names, lines in groups:
        # Numbers may fill their columns, so that no blank parts them.
        cells = [
            [cell for at in range(VALUES, VALUES + 4 * width, width) for cell in _NUMBER.findall(line[at : at + width])]
            for line in lines
        ]
        if [len(row) for row in cells] != [2, 3, 4, *[3] * (len(cells) - 3)] or len(cells) % 3:
            raise incomplete()
        (xx,), (xy, yy), (xz, yz, zz) = ([number(cell) for cell in row[1:]] for row in cells[:3])
        later = np.array([[number(cell) for cell in row] for row in cells[3:]]).reshape(-1, 3, 3)
        members.append(
            Member((names[0], names[1]), [row[0] for row in cells[:3]], [symmetric(xx, yy, zz, xy, xz, yz), *later])
        )
    return members
