"""A layout, or each sheet of its atlas, as a file."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsLayoutExporter, QgsPrintLayout
from qgis.PyQt.QtCore import QSize

from ...algorithms.errors import SurveyError
from ...algorithms.findings import fault
from ...algorithms.progress import Progress


def export(layout: QgsPrintLayout, path: Path, resolution: float, progress: Progress) -> None:
    """An atlas makes one PDF of many pages, or one PNG a sheet: the overview, then its name with _1, _2 and so on."""
    exporter, atlas = QgsLayoutExporter(layout), layout.atlas()
    if path.suffix.lower() == ".pdf":
        settings = exporter.PdfExportSettings()
        if atlas.enabled():
            result = QgsLayoutExporter.exportToPdf(atlas, str(path), settings)[0]
        else:
            result = exporter.exportToPdf(str(path), settings)
        if result != exporter.ExportResult.Success:
            raise SurveyError(fault("map_not_written", path=str(path)))
    elif not atlas.enabled():
        _picture(exporter, path, resolution)
    else:
        atlas.beginRender()
        try:
            for sheet in range(atlas.count()):
                progress(sheet / atlas.count())
                atlas.seekTo(sheet)
                _picture(exporter, path.with_name(f"{path.stem}_{sheet}{path.suffix}") if sheet else path, resolution)
        finally:
            atlas.endRender()


def _picture(exporter: QgsLayoutExporter, path: Path, resolution: float) -> None:
    # exportToImage would try to georeference the PNG, and GDAL would print an error.
    if not exporter.renderPageToImage(0, QSize(), resolution).save(str(path)):
        raise SurveyError(fault("map_not_written", path=str(path)))
