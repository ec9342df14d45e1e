"""One file as it is being read: its settings, its units, and the account of its records."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Callable

from ...algorithms.findings import Finding, phrase, warning
from ...algorithms.network.units import FOOT, US_SURVEY_FOOT
from ...algorithms.progress import Progress
from .values import (
    NotRead,
)

WEATHER = (-80, 150)  # ppm, from arctic cold to a hot day at 4,000 m


@dataclass(frozen=True)
class Settings:
    means: bool = True  # reduce rounds to one row a target
    vectors: bool = False  # GNSS vectors rather than the controller's coordinates, where a file has both
    encoding: str = ""
    unit: float = 1.0  # metres in the unit of the CRS
    crs: str = ""  # anything that pyproj reads


class Source:
    def __init__(self, path: Path, format_name: str, settings: Settings):
        self.path, self.name, self.format_name, self.settings = path, path.name, format_name, settings
        self.findings: list[Finding] = []
        self.skipped: list[Finding] = []
        self.records = self.irrelevant = 0
        self._said: set[tuple] = set()

    def say_once(self, finding: Finding) -> None:
        """For a setting that many records repeat."""
        key = (finding.kind, *map(repr, finding.figures.values()))
        if key not in self._said:
            self._said.add(key)
            self.findings.append(finding)

    @contextmanager
    def record(self, line: int | str) -> Iterator[None]:
        """Count a record, and list it if it raises `NotRead`."""
        self.records += 1
        try:
            yield
        except NotRead as error:
            self.skip(line, error.cause)

    def skip(self, line: int | str, cause: Finding) -> None:
        self.skipped.append(phrase("record_at_line", line=line, cause=cause))

    def pass_over(self) -> None:
        """The record is known, and changes no measurement."""
        self.irrelevant += 1

    def read_lines(self, text: str, read: Callable[[str, int], None], progress: Progress) -> None:
        lines = text.split("\n")
        for count, line in enumerate(lines, 1):
            if not count % 2000:
                progress(count / len(lines))
            if line.strip():
                with self.record(count):
                    read(line, count)

    def expect_units(self, text: str, statement: str, flags: int = 0) -> None:
        """Warn if no line states the units, by this pattern."""
        if not re.search(statement, text, re.MULTILINE | flags):
            self.findings.append(warning("file_units_assumed", file=self.name))

    def foot(self, stated: float | None = None) -> float:
        """Metres in the file's foot. One that only says "feet" means that of the CRS."""
        own = next((foot for foot in (FOOT, US_SURVEY_FOOT) if abs(self.settings.unit - foot) < 1e-9), None)
        if stated is None and own is None:
            self.say_once(warning("file_foot_assumed", file=self.name))
        elif stated and own and stated != own:
            self.say_once(warning("file_foot_differs", file=self.name))
        return stated or own or FOOT

    def scale_factor(self, factor: float) -> None:
        """The controller scales its coordinates, but records the distances as measured."""
        if factor > 0 and abs(factor - 1) > 1e-6:
            self.say_once(warning("file_scale_factor", file=self.name, factor=round(factor, 6)))

    def applied_ppm(self, ppm: float) -> None:
        """The recorded distances hold this correction."""
        if ppm < WEATHER[0] or ppm > WEATHER[1]:
            self.say_once(warning("file_scaled_distances", file=self.name, ppm=round(ppm)))
