"""STAR*NET's GNSS vectors, G0 to G3. They are in metres, whatever the job's unit."""

from __future__ import annotations

import numpy as np

from ....algorithms.network.model import Kind
from ..fieldbook.book import Cluster, FieldBook
from ..gnss import symmetric
from ..values import given, incomplete, number
from .starnet_options import Options, Record


class Vectors:
    def __init__(self, book: FieldBook):
        self.book = book
        self.rows: list[int] = []
        self.variances: list[float] = []

    def read(self, record: Record, options: Options) -> None:
        if record.code == "G0":
            self.rows = []
            return self.book.pass_over()
        values = [number(word) for word in record.words[record.code == "G1" :][:3]]
        if len(values) < 3 or record.code != "G1" and not self.rows or record.code == "G3" and not self.variances:
            raise incomplete()
        if record.code == "G1":
            self.rows, self.variances = [], []
            station, target = options.names(record.words[0], 2)
            base, rover = [*(given(number(word), 0.0) for word in record.heights), 0.0, 0.0][:2]
            columns: dict = {"file": record.file, "line": record.line, "station_height": base, "target_height": rover}
            self.rows = self.book.ready.observe_three(Kind.DELTA_X, station, target, values, **columns)
        elif record.code == "G2":
            self.variances = values
        else:
            self._weigh(record.line, values, options)

    def _weigh(self, line: int, mixed: list[float], options: Options) -> None:
        covariance = symmetric(*self.variances, *mixed)
        if options.gps_errors:
            covariance = symmetric(1, 1, 1, *mixed) * np.outer(self.variances, self.variances)
        (level, plumb), (across, upward) = options.gps_factors, (2 * size**2 for size in options.gps_centring)
        self.book.clusters.append(Cluster(line, self.rows, covariance, (level, level, plumb), (across, across, upward)))
        self.rows = []
