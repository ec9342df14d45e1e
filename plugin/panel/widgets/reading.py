"""Read the columns of the panel's table from a result layer, in the background."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing
from pathlib import Path

import numpy as np
from qgis.core import QgsExpression, QgsFeatureRequest, QgsTask, QgsVectorLayer, QgsVectorLayerFeatureSource

from ...language import later, tr
from ...layers.compat import without_nulls
from ...layers.facts import file_of
from ...layers.outputs.keeping import is_temporary
from ...tables.cells import text_of
from ...tables.vocabulary import OBSERVATION_COLUMNS
from ..locating import header

COLUMNS = {  # heading, and decimals for numbers
    "id": (later("Id"), None),
    "w": ("w", 1),
    "w_dist": ("w_dist", 1),
    "w_bear": ("w_bear", 1),
    "v_dist": ("v_dist", 1),
    "v_bear": ("v_bear", 1),
    "test": (later("Test"), 1),
    "residual": (later("Residual"), 1),
    "v": ("v", 1),
    "length": (later("Length"), 1),
    "station": (later("Station"), None),
    "target": (later("Target"), None),
    "type": (later("Type"), None),
    "redundancy": ("r", 2),
    "status": (later("Status"), None),
    "note": (later("Note"), None),
}


def _own_file(layer: QgsVectorLayer) -> Path | None:
    """The GeoPackage of one table that the panel has just had written, if nothing has changed it since."""
    file = file_of(layer)
    if file is None or not is_temporary(file) or layer.subsetString() or layer.isEditable():
        return None
    journal = file.with_name(file.name + "-wal")
    return None if journal.exists() and journal.stat().st_size else file


class Reading(QgsTask):
    def __init__(self, layer: QgsVectorLayer):
        super().__init__(tr("Observations"))
        names = layer.fields().names()
        found = {name: name if name in names else header(layer, OBSERVATION_COLUMNS.get(name, ())) for name in COLUMNS}
        self.headers = {
            name: own
            for name, own in found.items()
            if own and not (name == "length" and (found["w"] or found["w_dist"]))
        }
        self.indices = [names.index(own) for own in self.headers.values()]
        self.file, self.source = _own_file(layer), QgsVectorLayerFeatureSource(layer)
        self.columns, self.features = dict[str, np.ndarray](), np.zeros(0, int)

    def _from_file(self, file: Path) -> Iterator[tuple]:
        """Six times as quick as through QGIS. `immutable` takes no locks, so those of QGIS do not matter."""
        with closing(sqlite3.connect(f"{file.as_uri()}?immutable=1", uri=True)) as database:
            (table,) = database.execute("SELECT table_name FROM gpkg_contents ORDER BY rowid").fetchone()
            *columns, table = map(QgsExpression.quotedColumnRef, (*self.headers.values(), table))
            yield from database.execute(f"SELECT rowid, {', '.join(columns)} FROM {table}")  # nosec: quoted names

    def _from_layer(self) -> Iterator[tuple]:
        request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setSubsetOfAttributes(self.indices)
        for feature in self.source.getFeatures(request):
            yield feature.id(), *without_nulls(tuple(map(feature.attribute, self.indices)))

    def _all(self, rows: Iterator[tuple]) -> list[tuple]:
        found = []
        for row in rows:
            found.append(row)
            if not len(found) % 2000 and self.isCanceled():
                return []
        return found

    def run(self) -> bool:
        try:
            rows = self._all(self._from_file(self.file) if self.file else self._from_layer())
        except sqlite3.Error:
            rows = self._all(self._from_layer())
        if rows:
            cells = np.array(rows, object).T
            self.features = cells[0].astype(np.int64)
            self.columns = {name: _typed(own, COLUMNS[name][1] is None) for name, own in zip(self.headers, cells[1:])}
        return not self.isCanceled()


def _typed(cells: Sequence, as_text: bool) -> np.ndarray:
    if as_text:
        return np.array([cell if type(cell) is str else text_of(cell) for cell in cells], object)
    return np.array([cell if isinstance(cell, (int, float)) else np.nan for cell in cells], float)
