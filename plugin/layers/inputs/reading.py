"""Layers and text files as tables."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from itertools import compress, islice
from pathlib import Path
from typing import Any, Callable
from urllib.parse import unquote

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....algorithms.errors import SurveyError
from ....algorithms.findings import Finding, fault, note
from ....algorithms.progress import Progress
from ...tables.cells import text_of
from ...tables.table import MOST_ROWS, Table
from ...tables.text.delimited import SUFFIXES, read_delimited, record_lines
from ...tables.text.margins import promote_header
from ...tables.vocabulary import header_score
from ..compat import without_nulls
from ..crs import defined
from .workbooks import WORKBOOKS, later_sheet

ROWS_AT_ONCE = 200  # so few that the features die before Python's garbage collector looks at them
NOWHERE = (np.nan, np.nan, np.nan)


def text_path(value: Any) -> Path | None:
    """The delimited text file that a parameter names by its path."""
    if (
        isinstance(value, (str, Path))
        and len(str(value)) < 4000
        and Path(value).suffix.lower() in SUFFIXES
        and Path(value).is_file()
    ):
        return Path(value)
    return None


@dataclass
class Source:
    """An input, looked up in the main thread and read in any."""

    name: str
    crs: QgsCoordinateReferenceSystem
    file: Path | None = None  # that holds it
    layer_name: str = ""  # within that file
    features: QgsProcessingFeatureSource | None = None
    is_text: bool = False  # then the cells are read from the file, not through QGIS
    counts_lines: bool = False  # feature ids are line numbers, not record numbers
    restricted: bool = False  # by a selection or a filter
    added_fields: list[str] = field(default_factory=list)  # joined or virtual
    encoding: str = ""  # that the layer of a text file declares
    findings: list[Finding] = field(default_factory=list)

    @classmethod
    def of(
        cls,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict,
        name: str,
        context: QgsProcessingContext,
        as_text: bool = True,
    ) -> Source | None:
        value = parameters.get(name)
        if value is None or isinstance(value, str) and not value:
            return None
        path, project = text_path(value), context.project()
        loaded = path and project and any(layer.source() == str(path) for layer in project.mapLayers().values())
        if path and as_text and not loaded:
            return cls(path.name, QgsCoordinateReferenceSystem(), path, is_text=True)
        if sheet := _sheet_meant(algorithm, parameters, name):
            source = cls.of(algorithm, {name: f"{value}|layername={sheet}"}, name, context, as_text)
            return source and replace(source, findings=[note("sheet_chosen", file=Path(value).name, sheet=sheet)])
        features = algorithm.parameterAsSource(parameters, name, context)
        if features is None:
            raise SurveyError(fault("input_not_loaded", cause=algorithm.invalidSourceError(parameters, name)))
        source = cls(features.sourceName(), defined(features.sourceCrs()), features=features)
        definition = value if isinstance(value, QgsProcessingFeatureSourceDefinition) else None
        layer = algorithm.parameterAsVectorLayer({name: definition.source if definition else value}, name, context)
        if layer is not None:
            parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
            source.file, source.layer_name = (
                Path(parts["path"]) if parts.get("path") else None,
                parts.get("layerName") or "",
            )
            source.counts_lines = layer.providerType() == "delimitedtext"
            if as_text and text_path(source.file):
                if layer.isModified():
                    raise SurveyError(fault("edits_unsaved", name=layer.name()))
                source.is_text, source.restricted = (
                    True,
                    bool(layer.subsetString()) or features.featureCount() != layer.featureCount(),
                )
                source.encoding = _declared_encoding(layer)
                own = layer.dataProvider().fields().names()
                source.added_fields = [field_name for field_name in layer.fields().names() if field_name not in own]
        return source

    def read(self, encoding: str, progress: Progress) -> Table:
        if not self.is_text or self.file is None:
            table, ids = self.read_features(progress)
            if self.file and self.file.suffix.lower() in WORKBOOKS:  # there GDAL's id is the row of the sheet
                table.numbers, table.lines = table.lines, ids
            table.findings += self.findings
            return promote_header(table)
        encoding = encoding or self.encoding
        table = read_delimited(self.file, encoding, progress)
        if self.features is None or not (self.restricted or self.added_fields or self._shape()):
            return table
        return self._merge(table, *self.read_features(progress), encoding)

    def iterate(self, request: QgsFeatureRequest | None = None) -> Any:
        """All features; an invalid geometry is for the caller to judge."""
        if self.features is None:
            return iter(())
        return self.features.getFeatures(
            request or QgsFeatureRequest(), QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        )

    @property
    def fields(self) -> QgsFields:
        return self.features.fields() if self.features is not None else QgsFields()

    @property
    def wkb_type(self) -> Any:
        return self.features.wkbType() if self.features is not None else QgsWkbTypes.Type.NoGeometry

    def _shape(self) -> int:
        """1 for points, 2 for lines, else 0."""
        kind = QgsWkbTypes.geometryType(self.wkb_type)
        return {QgsWkbTypes.GeometryType.PointGeometry: 1, QgsWkbTypes.GeometryType.LineGeometry: 2}.get(kind, 0)

    def read_features(
        self, progress: Progress, keep: Callable[[QgsGeometry], None] | None = None
    ) -> tuple[Table, np.ndarray]:
        """The table and the feature ids. With `keep`, each geometry goes there and not into the table."""
        expected, shape = self.features.featureCount() if self.features is not None else 0, 0 if keep else self._shape()
        if expected > MOST_ROWS:
            raise SurveyError(fault("too_many_rows", name=self.name, limit=MOST_ROWS))
        columns: dict[str, list] = {name: [] for name in self.fields.names()}
        features, ids, places = self.iterate(), list[int](), [np.zeros((0, shape, 3))]
        while batch := list(islice(features, ROWS_AT_ONCE)):
            progress(len(ids) / max(expected, len(ids), 1))
            for column, cells in zip(columns.values(), zip(*map(QgsFeature.attributes, batch))):
                column.extend(without_nulls(cells))
            if keep:
                for feature in batch:
                    keep(feature.geometry())
            elif shape:
                places.append(self._places(list(map(QgsFeature.geometry, batch)), shape, len(ids)))
            ids.extend(map(QgsFeature.id, batch))
        table = Table(
            self.name,
            columns,
            1 + np.arange(len(ids)),
            field_types={item.name(): QgsField(item) for item in self.fields},
            pulse=progress,
        )
        if shape:
            table.geometry = np.concatenate(places).reshape((-1, 3) if shape == 1 else (-1, 2, 3))
        return table, np.array(ids, np.int64)

    def _places(self, geometries: list[QgsGeometry], count: int, before: int) -> np.ndarray:
        """(n, count, 3): points, or both ends of lines. Those that are plain and flat are taken from their bytes."""
        head = b"\x01\x01\0\0\0" if count == 1 else b"\x01\x02\0\0\0\x02\0\0\0"
        shapes, places = (
            [geometry.asWkb().data() for geometry in geometries],
            np.full((len(geometries), count, 3), np.nan),
        )
        plain = np.array([shape.startswith(head) for shape in shapes])
        vertices = b"".join([shape[len(head) :] for shape in compress(shapes, plain)])
        places[plain, :, :2] = np.frombuffer(vertices, "<f8").reshape(-1, count, 2)
        for row in np.flatnonzero(~plain).tolist():
            places[row] = _ends(geometries[row]) if count == 2 else self._place(geometries[row], before + row + 1)
        return places

    def _place(self, geometry: QgsGeometry, row: int) -> tuple[float, float, float]:
        if geometry.isEmpty():
            return NOWHERE
        if geometry.isMultipart() and geometry.constGet().nCoordinates() > 1:
            raise SurveyError(fault("several_points_in_feature", table=self.name, row=row))
        point = geometry.vertexAt(0)
        return point.x(), point.y(), point.z()

    def _merge(self, table: Table, seen: Table, ids: np.ndarray, encoding: str) -> Table:
        """Keep the rows that the layer shows, with its geometry and its added fields."""
        if not self.counts_lines and self.file is not None:
            ids = ids - (self.fields.names()[:1] == ["field_1"])  # then the first line is a record too
            ids = np.r_[record_lines(self.file, encoding), np.zeros(ids.max(initial=0) + 1, int)][ids]
        feature_at = {line: feature for feature, line in enumerate(ids.tolist())}
        features = np.array([feature_at.get(line, -1) for line in table.lines.tolist()], int)
        if self.restricted:
            table, features = table.take(np.flatnonzero(features >= 0)), features[features >= 0]
        seen = seen.take(features)
        if not _agree(table, seen, features >= 0):
            raise SurveyError(fault("layer_unlike_file", name=self.name))
        table.geometry = seen.geometry
        for name in self.added_fields:
            table.columns[name], table.field_types[name] = seen.columns[name], seen.field_types[name]
        return table


def _sheet_meant(algorithm: QgsProcessingAlgorithm, parameters: dict, name: str) -> str:
    """For a workbook that is given by its path alone."""
    value = parameters[name]
    if not isinstance(value, (str, Path)) or not str(value).lower().endswith(WORKBOOKS) or not Path(value).is_file():
        return ""
    chosen = [
        parameters.get(item.name())
        for item in algorithm.parameterDefinitions()
        if item.type() == "field" and item.parentLayerParameterName() == name
    ]
    return later_sheet(Path(value), name, [header for header in chosen if header and isinstance(header, str)])


def _declared_encoding(layer: QgsVectorLayer) -> str:
    """UTF-8 and the system's are what QGIS assumes, and so say nothing."""
    in_address = re.search(r"[?&]encoding=([^&]+)", layer.source())
    encoding = unquote(in_address[1]) if in_address else layer.dataProvider().encoding()
    return "" if encoding.lower() in ("utf-8", "system") else encoding


def _ends(geometry: QgsGeometry) -> tuple[tuple[float, ...], ...]:
    """Both ends of a line of two vertices; of a longer one only the start."""
    if geometry.isEmpty():
        return NOWHERE, NOWHERE
    start, end = ((point.x(), point.y(), point.z()) for point in map(geometry.vertexAt, (0, 1)))
    return start, end if geometry.constGet().nCoordinates() == 2 else NOWHERE


def _agree(table: Table, seen: Table, matched: np.ndarray) -> bool:
    """Whether the two readings of a file are row for row the same, as far as plain text can tell."""
    for name in (name for name in table.columns if name in seen.columns and header_score([name])):
        for own, other, shown in zip(table.columns[name], seen.columns[name], matched.tolist()):
            if (
                shown
                and isinstance(other, str)
                and own.isascii()
                and other.isascii()
                and text_of(own) != text_of(other)
            ):
                return False
    return True
