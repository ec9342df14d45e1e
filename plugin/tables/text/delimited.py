"""Delimited text, as spreadsheets and people write it. Every cell stays text."""

from __future__ import annotations

import csv
import io
import re
from array import array
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from pathlib import Path

import numpy as np

from ....algorithms.errors import SurveyError, refuse
from ....algorithms.findings import Finding, fault, warning
from ....algorithms.progress import Progress
from ..table import MOST_ROWS, Table
from ..vocabulary import key
from .files import LARGEST_TABLE, declared_code_page, decode, read_bytes
from .margins import COMMENTS, HEADER_WITHIN, find_header, named_columns, split_line, without_totals

SUFFIXES = (".csv", ".tsv", ".txt", ".dat", ".psv", ".asc", ".pts", ".koo", ".pkt", ".pnezd", ".penzd")
SAMPLE = 60  # cells
BLOCK = 100_000  # characters that are split at once
ROWS_AT_ONCE = 400  # so few that the rows die before Python's garbage collector looks at them


def read_delimited(path: str | Path, encoding: str = "", progress: Progress | None = None) -> Table:
    name, findings = Path(path).name, list[Finding]()
    table = parse_delimited(_text(path, findings, encoding), name, progress or Progress())
    table.findings[:0] = findings
    return table


def _text(path: str | Path, findings: list[Finding], encoding: str) -> str:
    data = read_bytes(path, LARGEST_TABLE)
    return decode(data, Path(path).name, findings, encoding or declared_code_page(Path(path), data))


def parse_delimited(text: str, name: str, progress: Progress) -> Table:
    progress()
    line_count = text.count("\n") + 1
    if line_count > MOST_ROWS + HEADER_WITHIN:
        raise SurveyError(fault("too_many_lines", name=name, limit=MOST_ROWS))
    head = _first_lines(text, HEADER_WITHIN)
    start, delimiter, header = find_header(head, name)
    body = _Body(name, header, delimiter, start)
    columns: list[list[str]] = [[] for _ in header]
    for part in body.chunks(text, sum(len(line) + 1 for line in head[:start])):
        for column, cells in zip(columns, part):
            column.extend(_shared(cells))
        progress(len(body.lines) / line_count)
    refuse(body.problems)
    table = Table(
        name, named_columns(header, columns), np.array(body.lines, int), 1 + np.arange(len(body.lines)), "line"
    )
    table.delimiter, table.pulse = delimiter, progress
    if body.silenced:
        table.findings.append(warning("comments_skipped", table=name, lines=body.silenced))
    return without_totals(table)


def _first_lines(text: str, count: int) -> list[str]:
    """Without a copy of the rest, which may be large."""
    return [line[0] for line in islice(re.finditer(r"(?m)^.*", text), count)]


def _shared(cells: Sequence[str]) -> Iterable[str]:
    """Equal texts as one object, where a column repeats itself. That saves most of a table's memory."""
    if 3 * len(set(cells[:SAMPLE])) > 2 * SAMPLE:
        return cells
    seen: dict[str, str] = {}
    return map(seen.setdefault, cells, cells)


def record_lines(path: str | Path, encoding: str = "") -> np.ndarray:
    """The line on which each record begins, counted as GDAL does: empty lines are none, the first is 0."""
    starts, quoted = [], False
    for number, line in enumerate(_text(path, [], encoding).split("\n"), 1):
        if line and not quoted:
            starts.append(number)
        quoted ^= line.count('"') % 2 == 1
    return np.array(starts, int)


class _Body:
    """The rows below the header, without comments and empty rows."""

    def __init__(self, name: str, header: list[str], delimiter: str, offset: int):
        self.name, self.header, self.delimiter, self.offset = name, header, delimiter, offset
        self.lines = array("q")
        self.silenced: list[int] = []
        self.problems: list[Finding] = []

    def _source(self, text: str) -> Iterator[str]:
        if self.delimiter == " ":
            text = re.sub(r"(?m)^ +| +$", "", text.replace("\t", " "))
        hashed = text.count("\n#") > text.count("\n") / 2  # then ids begin with it
        if hashed or not any(mark in text for mark in COMMENTS):
            return io.StringIO(text)
        return self._uncommented(io.StringIO(text))

    def _uncommented(self, lines: Iterator[str]) -> Iterator[str]:
        for number, line in enumerate(lines, self.offset + 1):
            if not line.lstrip().startswith(COMMENTS):
                yield line
                continue
            if sum(bool(cell) for cell in split_line(line, self.delimiter)) > max(1, len(self.header) // 2):
                self.silenced.append(number)
            yield "\n"

    def chunks(self, text: str, begin: int) -> Iterator[Iterable[Sequence[str]]]:
        """The columns of some rows at a time: by plain splitting as far as the text is plain, then row by row."""
        end = len(text)
        while text.endswith("\n", begin, end):
            end -= 1
        while begin < end:
            stop = text.find("\n", begin + BLOCK, end)
            stop = end if stop < 0 else stop
            if (columns := self._split_plainly(text[begin:stop])) is None:
                yield from (zip(*rows) for rows in self._parse(text[begin:]))
                return
            self.lines.extend(range(self.offset + 1, self.offset + 1 + len(columns[0])))
            self.offset, begin = self.offset + len(columns[0]), stop + 1
            yield columns

    def _split_plainly(self, block: str) -> list[list[str]] | None:
        """If every line has all its cells, and nothing is quoted, padded, commented out or a repeated header."""
        delimiter, width = self.delimiter, len(self.header)
        if (
            delimiter == " "
            or any(mark in block for mark in ('"', delimiter + " ", "\n ", *COMMENTS))
            or block[:1] == " "
        ):
            return None
        # A line's end becomes a cell of its own, which shows whether the lines are equally wide.
        cells, count = block.replace("\n", f"{delimiter}\n{delimiter}").split(delimiter), block.count("\n") + 1
        if len(cells) != count * (width + 1) - 1 or cells[width :: width + 1].count("\n") != count - 1:
            return None
        columns = [cells[place :: width + 1] for place in range(width)]
        if self.header[0] in columns[0] or not all(columns[0]) and not all(map(any, zip(*columns))):
            return None
        return columns

    def _parse(self, text: str) -> Iterator[list[list[str]]]:
        reader = csv.reader(self._source(text), delimiter=self.delimiter, skipinitialspace=True)
        width, first, rows, line = len(self.header), self.header[0], [], self.offset
        try:
            for row in reader:
                begins, line = line + 1, self.offset + reader.line_num
                usual = len(row) == width and row[0] and row[0] != first and begins == line
                if usual or self._keep(row, begins):
                    rows.append(row)
                    self.lines.append(begins)
                if len(rows) == ROWS_AT_ONCE:
                    yield rows
                    rows = []
        except csv.Error as error:
            raise SurveyError(fault("line_not_split", table=self.name, line=line + 1, cause=str(error))) from error
        yield rows

    def _keep(self, row: list[str], line: int) -> bool:
        """Fit an unusual row to the header, or say that it is none."""
        width = len(self.header)
        if not any(cell.strip() for cell in row) or list(map(key, row)) == list(map(key, self.header)):
            return False
        if self.delimiter == " " and self.header[-1] == f"field_{width}":  # a description of several words
            row[width - 1 :] = [" ".join(row[width - 1 :])] * (len(row) >= width)
        if any("\n" in cell and cell.count(self.delimiter) >= width - 1 > 0 for cell in row):
            self.problems.append(fault("quotation_open", table=self.name, line=line))
        elif any(cell.strip() for cell in row[width:]):
            self.problems.append(fault("line_too_long", table=self.name, line=line, count=len(row), width=width))
        row[:] = [*row, *[""] * width][:width]
        return True
