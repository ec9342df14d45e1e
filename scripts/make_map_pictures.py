"""Improve examples/old_map, and draw it before and after for the docs."""

from __future__ import annotations

import csv
from typing import Any

import numpy as np
import package

processing = package.start_qgis()

from qgis.core import (  # noqa: E402
    QgsFeature,
    QgsGeometry,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsRectangle,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize, Qt  # noqa: E402
from qgis.PyQt.QtGui import QColor, QFont, QImage, QPainter  # noqa: E402

from cadastral_adjustment.plugin.layers.styles.symbols import fill, marker  # noqa: E402
from cadastral_adjustment.plugin.palette import BLACK, BLUE, GREY, RED, WHITE  # noqa: E402

EXAMPLE, DOCS = package.ROOT / "examples" / "old_map", package.ROOT / "docs"
CLOSE = QgsRectangle(2_571_412, 1_188_950, 2_571_500, 1_189_028)
CAPTION, GAP = 40, 16  # pixels


def _drawn(layer: QgsVectorLayer, symbol: Any) -> QgsVectorLayer:
    copy = layer.clone()
    copy.setRenderer(QgsSingleSymbolRenderer(symbol))
    copy.setLabelsEnabled(False)
    return copy


def _table(name: str, *columns: str) -> np.ndarray:
    with open(EXAMPLE / name, newline="", encoding="utf-8") as file:
        return np.array([[float(row[column]) for column in columns] for row in csv.DictReader(file)])


def _points(places: np.ndarray, symbol: Any) -> QgsVectorLayer:
    layer, features = QgsVectorLayer("Point?crs=EPSG:2056", "points", "memory"), [QgsFeature() for _ in places]
    for feature, (east, north) in zip(features, places.tolist()):
        feature.setGeometry(QgsGeometry.fromWkt(f"POINT ({east} {north})"))
    layer.dataProvider().addFeatures(features)
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    return layer


def _picture(name: str, extent: QgsRectangle, width: int, panels: dict[str, list], footer: str) -> None:
    height = round(width * extent.height() / extent.width())
    image = QImage(len(panels) * (width + GAP) - GAP, height + 2 * CAPTION, QImage.Format.Format_RGB32)
    image.fill(QColor(WHITE))
    painter, font = QPainter(image), QFont()
    for number, (caption, layers) in enumerate(panels.items()):
        settings, left = QgsMapSettings(), number * (width + GAP)
        settings.setLayers(layers)
        settings.setDestinationCrs(layers[0].crs())
        settings.setOutputSize(QSize(width, height))
        settings.setOutputDpi(110)
        settings.setExtent(extent)
        job = QgsMapRendererSequentialJob(settings)
        job.start()
        job.waitForFinished()
        painter.drawImage(left, CAPTION, job.renderedImage())
        painter.drawRect(left, CAPTION, width - 1, height - 1)
        font.setPixelSize(20)
        painter.setFont(font)
        painter.drawText(left, CAPTION - 12, caption)
    font.setPixelSize(15)
    painter.setFont(font)
    painter.drawText(0, height + CAPTION + 26, footer)
    painter.end()
    image.convertToFormat(QImage.Format.Format_Indexed8, Qt.ImageConversionFlag.ThresholdDither).save(str(DOCS / name))


def main() -> None:
    old = {
        name: QgsVectorLayer(str(EXAMPLE / f"{name.lower()}.geojson"))
        for name in ("PARCELS", "BUILDINGS", "DIMENSIONS")
    }
    outputs = {f"OUTPUT_{name}": "TEMPORARY_OUTPUT" for name in (*old, "POINTS", "MATCHES", "CONDITIONS", "ELLIPSES")}
    inputs = {**old, "POINTS": str(EXAMPLE / "surveyed.csv")}
    new = {name[7:]: layer for name, layer in processing.run("cadastral:improvemap", inputs | outputs).items()}
    drawn, true = (_table("truth.csv", f"{age}east", f"{age}north") for age in ("old_", ""))
    moved = {(row["old_east"], row["old_north"]): (row["east"], row["north"]) for row in new["POINTS"].getFeatures()}
    before, after = (
        np.sqrt(2 * np.mean((places - true) ** 2))
        for places in (drawn, np.array([moved[east, north] for east, north in drawn.tolist()]))
    )
    marks = [
        _points(_table("surveyed.csv", "east", "north"), marker("triangle", 3.6, BLUE, WHITE)),
        _points(true, marker("circle", 1.3, RED, RED, 0)),
    ]
    plain = [
        [
            _drawn(layers["BUILDINGS"], fill(GREY, 0.35, BLACK, 0.2)),
            _drawn(layers["PARCELS"], fill(WHITE, 0, BLACK, 0.35)),
        ]
        for layers in (old, new)
    ]
    panels = {f"As digitised: {before:.2f} m off": marks + plain[0], f"Improved: {after:.2f} m off": marks + plain[1]}
    footer = (
        "A part of the simulated example. Blue: surveyed points. Red: the true corners, which the plugin is not given."
    )
    _picture("improved-map.png", CLOSE, 600, panels, footer)
    faint = _drawn(new["PARCELS"], fill(WHITE, 0, GREY, 0.1))
    panels = {
        "Conditions that were found": [new["CONDITIONS"], faint],
        "Matches, wrong dimensions and ellipses": [new["POINTS"], new["DIMENSIONS"], new["ELLIPSES"], faint],
    }
    footer = "Dark blue: right angles. Light blue: straight lines. Dashed: parallels. The curves stay curved."
    _picture("map-evidence.png", new["PARCELS"].extent().buffered(8), 680, panels, footer)


if __name__ == "__main__":
    main()
    package.leave()
