"""RTKLIB solution files (.pos) of a receiver that stood still: one vector from the base, or one position."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

import numpy as np

from ....algorithms.errors import SurveyError
from ....algorithms.findings import fault, note, phrase
from ....algorithms.network.units import DEGREE
from ....algorithms.progress import Progress
from ..fieldbook.book import Base, FieldBook, Fix
from ..gnss import geocentric, horizon, symmetric
from ..values import NOWHERE, NotRead, Place, as_place, incomplete, number

SIGNATURE = re.compile(r"^%.*\b(x-ecef\(m\)|latitude\(d|e-baseline\(m\))", re.MULTILINE)
FIXED, PRECISE_POINT = 1, 6  # qualities of a solution
STILL = 0.15  # metres within which the fixed epochs of one mark lie


@dataclass
class _Epoch:
    line: int
    quality: float
    position: Place
    covariance: np.ndarray


def read(text: str, book: FieldBook, progress: Progress) -> None:
    if re.search(r"^%.*height=(Tokyo|\w+/geodetic)", text, re.MULTILINE):
        raise SurveyError(fault("rtklib_heights", file=book.name))
    reader = _Reader(book)
    book.read_lines(text, reader.read, progress)
    if not reader.epochs:
        return
    rover, base = [*reader.names, "", ""][:2]
    epoch = _best(book, reader.epochs, bool(re.search(r"^% *pos mode *:.*static", text, re.MULTILINE | re.IGNORECASE)))
    fix = Fix(epoch.line, rover or book.path.stem, position=epoch.position, covariance=epoch.covariance)
    fix.doubt = None if epoch.quality in (FIXED, PRECISE_POINT) else phrase("doubt_not_fixed")
    if math.isfinite(reader.base[0]) and any(reader.base):
        fix.base = base if base not in ("", fix.name) else f"{book.path.stem}_base"
        fix.vector = as_place(np.subtract(epoch.position, reader.base).tolist())
        book.bases[fix.base] = Base(0, reader.base)
    book.fixes.append(fix)
    book.findings.append(note("rtklib_solution", file=book.name, points=[fix.name], count=len(reader.epochs)))


def _best(book: FieldBook, epochs: list[_Epoch], static: bool) -> _Epoch:
    """A static filter's most precise epoch holds all the others. Kinematic epochs share their errors, so their
    median is no more precise than one of them."""
    kept = [epoch for epoch in epochs if epoch.quality == FIXED] or epochs
    if static:
        return min(reversed(kept), key=lambda epoch: np.trace(epoch.covariance))
    positions = np.array([epoch.position for epoch in kept])
    middle, covariance = np.median(positions, axis=0), np.mean([epoch.covariance for epoch in kept], axis=0)
    if np.quantile(np.linalg.norm(positions - middle, axis=1), 0.9) > STILL + 3 * math.sqrt(abs(np.trace(covariance))):
        raise SurveyError(fault("rtklib_track", file=book.name))
    return _Epoch(kept[-1].line, kept[-1].quality, as_place(middle.tolist()), covariance)


def _mark(path: str) -> str:
    """RINEX files begin with four characters for the mark."""
    name = re.split(r"[\\/]", path.strip())[-1]
    rinex = re.fullmatch(r"(\w{4})(\d{3}\w(\d\d)?\.\d\d[oOdD]|\d\d[A-Z]{3}_[RSU]_\d{11}_.*)(\.\w+)?", name)
    return rinex[1].upper() if rinex else name.rpartition(".")[0] or name


class _Reader:
    def __init__(self, book: FieldBook):
        self.book, self.form, self.base = book, "", NOWHERE
        self.names: list[str] = []
        self.epochs: list[_Epoch] = []

    def read(self, line: str, line_number: int) -> None:
        key, _, value = (part.strip() for part in line.lstrip("% ").partition(":"))
        if not line.startswith("%"):
            self._epoch(re.split(r"[\s,;]+", line.strip())[2:], line_number)
        elif heading := SIGNATURE.match(line):
            self.form = "dms" if "latitude(d'" in line else heading[1][0]
        elif key == "inp file" and not re.search(
            r"(\.(\d\d[nNgGpPlL]|nav|gnav|sp3|clk)|_\wN\.rnx)$", value, re.IGNORECASE
        ):
            self.names.append(_mark(value))
        elif key == "ref pos":
            self.base = _position([number(word) for word in re.split(r"[\s,;]+", value)], value.split())
        else:
            self.book.pass_over()

    def _epoch(self, words: list[str], line: int) -> None:
        """The six errors are roots of the covariances, with their signs: 11, 22, 33, 12, 23, 31."""
        width = 7 if self.form == "dms" else 3
        values = [number(word) for word in words[: width + 8]]
        if not self.form or len(values) < width + 8 or math.isnan(sum(values)):
            raise incomplete()
        first, second, third, one_two, two_three, three_one = (value * abs(value) for value in values[width + 2 :])
        covariance = symmetric(first, second, third, one_two, three_one, two_three)
        if self.form == "e":
            if math.isnan(self.base[0]):
                raise NotRead(phrase("record_incomplete"))
            axes = horizon(self.base)
            position = as_place((self.base + np.array(values[:3]) @ axes).tolist())
        else:
            position = _position(values[:width], words)
            axes = np.eye(3) if self.form == "x" else horizon(position)[[1, 0, 2]]
        self.epochs.append(_Epoch(line, values[width], position, axes.T @ covariance @ axes))


def _position(values: list[float], words: list[str]) -> Place:
    """From x, y, z; from latitude, longitude and height; or from those in degrees, minutes and seconds."""
    if len(values) == 7 and len(words) > 3:
        angles = [
            (abs(values[at]) + values[at + 1] / 60 + values[at + 2] / 3600) * (-1 if words[at].startswith("-") else 1)
            for at in (0, 3)
        ]
        values = [*angles, values[6]]
    if len(values) != 3:
        raise incomplete()
    if math.hypot(*values) > 1e6 or not any(values):
        return as_place(values)
    return geocentric(values[0] * DEGREE, values[1] * DEGREE, values[2])
