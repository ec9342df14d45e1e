"""The correlation table."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ....algorithms.findings import phrase
from ....algorithms.network.model import Correlations
from ..columns import Columns
from ..points import without_float_endings
from ..table import Table
from ..vocabulary import CORRELATION_COLUMNS


def read_correlations(table: Table, ids: np.ndarray) -> Correlations:
    if not len(table):
        return Correlations()
    columns = Columns(table, CORRELATION_COLUMNS)
    columns.require("first", "second", "corr")
    numbers, counts = {name: number for number, name in enumerate(ids.tolist())}, Counter(ids.tolist())
    found = []
    for meaning in ("first", "second"):
        names = [
            name if name in numbers else without_float_endings([name])[0] for name in columns.texts(meaning).tolist()
        ]
        for row, name in enumerate(names):
            if counts[name] != 1:
                columns.complain(row, phrase("row_id_repeated" if counts[name] else "row_id_unknown", name=name))
        found.append(np.array([numbers.get(name, 0) for name in names], int))
    coefficient = columns.numbers("corr")
    columns.finish()
    return Correlations(found[0], found[1], coefficient)
