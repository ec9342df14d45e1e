"""GNSS points as observations. They were measured, so they are no control."""

from __future__ import annotations

import math

from ....algorithms.findings import phrase
from ....algorithms.network.model import Kind
from ..builder import NetworkBuilder
from .book import FieldBook

LEAST_SD = 0.001  # metres; controllers round a smaller one to zero


def add_fixes(book: FieldBook, builder: NetworkBuilder) -> None:
    for fix in book.fixes:
        if math.isnan(fix.place[0]):
            book.skip(fix.line, phrase("record_incomplete"))
            continue
        point = builder.point(fix.name)
        point.locate(fix.place)
        point.remark = point.remark or fix.remark
        columns: dict = {"file": book.name, "line": fix.line, "flag": fix.doubt, "trusted": fix.doubt is None}
        errors = fix.horizontal / math.sqrt(2), fix.horizontal / math.sqrt(2), fix.vertical
        for kind, value, sd in zip((Kind.EAST, Kind.NORTH, Kind.HEIGHT), fix.place, errors):
            if math.isfinite(value):
                builder.observe(kind, "", fix.name, value, sd=max(sd, LEAST_SD), **columns)
