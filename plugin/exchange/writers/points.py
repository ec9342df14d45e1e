"""Points as files for an instrument or a CAD program."""

from __future__ import annotations

import csv
import datetime
import io
import math
import re
from collections import Counter
from dataclasses import dataclass
from functools import partial
from html import escape
from typing import Callable

import numpy as np

from ....algorithms.errors import SurveyError
from ....algorithms.findings import fault
from ....algorithms.network.units import US_SURVEY_FOOT

_CONTROL = re.compile(r"[\x00-\x1f]")


@dataclass
class PointList:
    ids: list[str]
    coordinates: np.ndarray  # (n, 3) east, north and height in `unit`
    remarks: list[str]
    unit: float = 1.0  # metres

    def rows(self) -> list[tuple[str, list[float], str]]:
        return list(zip(self.ids, self.coordinates.tolist(), self.remarks))


def gsi(points: PointList, width: int) -> str:
    """Words 81 to 83 as keyed in: to 1/10 mm or 1/10,000 ft in GSI-16, and ten times coarser in GSI-8."""
    stripped = Counter(name.lstrip("0") for name in points.ids)
    unfit = [
        name for name in points.ids if not re.fullmatch(rf"[!-~]{{1,{width}}}", name) or stripped[name.lstrip("0")] > 1
    ]
    if unfit:
        raise SurveyError(fault("export_gsi_ids", width=width, points=unfit))
    scale, units = (1e4, "67") if width == 16 else (1e3, "01")
    large = (np.abs(np.nan_to_num(points.coordinates) * scale).round() >= 10.0**width).any(axis=1)
    if large.any():
        raise SurveyError(fault("export_gsi_digits", points=np.array(points.ids, object)[large]))
    lines = []
    for count, (name, place, remark) in enumerate(points.rows(), 1):
        words = [f"11{count % 10_000:04}+{name:0>{width}}"]
        words += [
            f"{index}..1{units[points.unit != 1]}{round(value * scale):+0{width + 1}}"
            for index, value in zip((81, 82, 83), place)
            if math.isfinite(value)
        ]
        words += [f"71....+{re.sub('[^!-~]', '_', remark)[:width]:0>{width}}"] * bool(remark)
        lines.append("*" * (width == 16) + " ".join(words) + " \r\n")
    return "".join(lines)


def _texts(place: list[float], order: tuple[int, ...]) -> list[str]:
    return [f"{place[axis]:.4f}" if math.isfinite(place[axis]) else "" for axis in order]


def delimited(points: PointList, order: tuple[int, ...]) -> str:
    text = io.StringIO()
    csv.writer(text).writerows([name, *_texts(place, order), remark] for name, place, remark in points.rows())
    return text.getvalue()


def landxml(points: PointList) -> str:
    if unfit := [name for name in points.ids if _CONTROL.search(name)]:
        raise SurveyError(fault("export_control_characters", names=list(map(repr, unfit))))
    foot = "USSurveyFoot" if abs(points.unit - US_SURVEY_FOOT) < 1e-9 else "foot"
    units = (
        'Metric linearUnit="meter" areaUnit="squareMeter" volumeUnit="cubicMeter" temperatureUnit="celsius" '
        'pressureUnit="milliBars"'
        if points.unit == 1
        else f'Imperial linearUnit="{foot}" areaUnit="squareFoot" volumeUnit="cubicFeet" temperatureUnit="fahrenheit" '
        'pressureUnit="inHG"'
    )
    now = datetime.datetime.now()
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        f'<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2" date="{now:%Y-%m-%d}" '
        f'time="{now:%H:%M:%S}">',
        f"<Units><{units}/></Units>",
        "<CgPoints>",
    ]
    for name, place, remark in points.rows():
        code = f' code="{escape(_CONTROL.sub(" ", remark))}"' * bool(remark)
        lines.append(f'<CgPoint name="{escape(name)}"{code}>{" ".join(_texts(place, (1, 0, 2))).strip()}</CgPoint>')
    return "\n".join([*lines, "</CgPoints>", "</LandXML>", ""])


@dataclass(frozen=True)
class PointFormat:
    name: str
    write: Callable[[PointList], str]
    heights_alone: bool = False  # it can hold a benchmark without a position


# The order is that of the Processing parameter, so new ones go last.
POINT_FORMATS = (
    PointFormat("PNEZD", partial(delimited, order=(1, 0, 2))),
    PointFormat("PENZD", partial(delimited, order=(0, 1, 2))),
    PointFormat("Leica GSI-16", partial(gsi, width=16), True),
    PointFormat("Leica GSI-8", partial(gsi, width=8), True),
    PointFormat("LandXML", landxml),
)
