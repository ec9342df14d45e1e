"""Find the sheet of a workbook that an input means."""

from __future__ import annotations

from collections.abc import Collection
from itertools import islice
from pathlib import Path

from qgis.core import QgsProviderRegistry, QgsVectorLayer

from ....algorithms.errors import SurveyError
from ....algorithms.findings import fault
from ...tables.text.margins import HEADER_WITHIN
from ...tables.vocabulary import CORRELATION_COLUMNS, OBSERVATION_COLUMNS, POINT_COLUMNS, header_score, key

WORKBOOKS = (".xlsx", ".xlsm", ".ods")


def later_sheet(file: Path, parameter: str, chosen_fields: Collection[str]) -> str:
    """The one sheet that has the columns of this input, if that is not the first; else nothing."""
    fitting = []
    names = [item.name() for item in QgsProviderRegistry.instance().querySublayers(str(file))]
    for name in names if len(names) > 1 else ():
        sheet = QgsVectorLayer(f"{file}|layername={name}", name, "ogr", QgsVectorLayer.LayerOptions(False))
        rows = [sheet.fields().names(), *(row.attributes() for row in islice(sheet.getFeatures(), HEADER_WITHIN))]
        if chosen_fields and set(chosen_fields) <= set(rows[0]) or any(_heads(row, parameter) for row in rows):
            if name == names[0]:
                return ""
            fitting.append(name)
    if len(fitting) > 1:
        raise SurveyError(fault("sheets_ambiguous", file=file.name, name=parameter, sheets=fitting))
    return fitting[0] if fitting else ""


def _heads(cells: list, parameter: str) -> bool:
    """Whether a row is the header of the table that a parameter takes."""
    words = {key(cell) for cell in cells if isinstance(cell, str)}

    def has(vocabulary: dict[str, list[str]], *meanings: str) -> bool:
        return all(words.intersection(vocabulary[meaning]) for meaning in meanings)

    sights = has(OBSERVATION_COLUMNS, "station", "target") or has(OBSERVATION_COLUMNS, "type", "target", "value")
    if "OBSERVATIONS" in parameter:
        return sights and header_score(cells) > 2
    if "CORRELATIONS" in parameter:
        return has(CORRELATION_COLUMNS, "first", "second")
    if "POINTS" in parameter or parameter in ("SOURCE", "TARGET"):
        return not sights and any(has(POINT_COLUMNS, "id", axis) for axis in ("east", "x", "height", "role"))
    return header_score(cells) > 1
