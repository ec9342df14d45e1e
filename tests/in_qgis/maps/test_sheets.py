"""A printed sheet says what its layers say, whatever happens to them."""

import re

import numpy as np
import pytest
from qgis.core import (
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsMapLayerStyle,
    QgsPointXY,
    QgsPrintLayout,
    QgsProcessingException,
    QgsProject,
    QgsRasterLayer,
    QgsReadWriteContext,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QRectF

from cadastral_adjustment.plugin.layers import styles
from cadastral_adjustment.plugin.maps import outcome
from support.files import VILLAGE
from support.qgis_tools import REDUCED, memory_layer, painted, run

SHOWN = ("POINTS", "OBSERVATIONS", "ELLIPSES")
BLUNDER = REDUCED | {"OBSERVATIONS": VILLAGE / "observations_with_blunder.csv"}


def sheet(found, **parameters):
    layers = {name: found[f"OUTPUT_{name}"] for name in SHOWN}
    made = run("accuracymap", **{"OUTPUT": None} | layers | parameters)
    return QgsProject.instance().layoutManager().layoutByName(made["LAYOUT_NAME"]), made["warnings"]


def said(layout):
    return " ".join(layout.itemById(name).currentText() for name in ("verdict", "facts"))


def test_a_sheet_follows_a_geopackage_that_is_written_again(project, tmp_path):
    outputs = {f"OUTPUT_{name}": tmp_path / "r.gpkg" for name in SHOWN}
    sound = run("adjustnetwork", **REDUCED, **outputs)
    layout, _ = sheet(sound)
    assert "can be used" in said(layout) and f"Sigma0: {sound['SIGMA0_RATIO']:.2f}" in said(layout)
    project.write(str(tmp_path / "p.qgs"))
    project.clear()  # so that the run cannot tell the project, as with qgis_process
    failed = run("adjustnetwork", **BLUNDER, **outputs, CONFIDENCE=0.99)
    project.read(str(tmp_path / "p.qgs"))
    (layout,) = project.layoutManager().layouts()
    assert all(text in said(layout) for text in ("Do not use", f"Sigma0: {failed['SIGMA0_RATIO']:.2f}", "99 %"))
    outcome.unregister()
    try:
        assert "no verdict" in said(layout) and "Sigma0: ?" in said(layout)
    finally:
        outcome.register()


def test_a_sheet_on_temporary_layers_outlasts_the_project(project, tmp_path):
    found = run("adjustnetwork", **REDUCED)
    project.addMapLayer(found["OUTPUT_POINTS"])
    counts = [layer.featureCount() for layer in sheet(found)[0].itemById("map").layers()]
    project.write(str(tmp_path / "p.qgz"))
    project.clear()
    project.read(str(tmp_path / "p.qgz"))
    (layout,) = project.layoutManager().layouts()
    assert [layer.featureCount() for layer in layout.itemById("map").layers()] == counts and min(counts) > 40
    assert "can be used" in said(layout) and all(painted(layer) for layer in layout.itemById("map").layers())


def test_a_verdict_on_areas_brings_its_parcels(project, tmp_path):
    outputs = {f"OUTPUT_{name}": tmp_path / "r.gpkg" for name in (*SHOWN, "PARCELS")}
    found = run("adjustparcels", **REDUCED, PARCELS=VILLAGE / "parcels.geojson", AREA_FIELD="registered", **outputs)
    layout, _ = sheet(found)
    *others, parcels = layout.itemById("map").layers()
    assert "sd_area" in parcels.fields().names() and "not on this sheet" not in said(layout)
    layout.itemById("map").setLayers(others)
    assert "The parcels are not on this sheet" in said(layout)


def test_an_atlas_has_an_overview_and_every_point_on_a_tile(village, project, tmp_path):
    layout, _ = sheet(village, ATLAS_SCALE=500, GRID=True, OUTPUT=tmp_path / "atlas.pdf")
    atlas, item, boxes, scales = layout.atlas(), layout.itemById("map"), [], []
    atlas.beginRender()
    for number in range(atlas.count()):
        atlas.seekTo(number)
        boxes.append(QgsRectangle(item.extent()))
        scales.append(item.scale())
    assert f"Sheet {len(boxes) - 1} of {len(boxes) - 1}" in said(layout)
    atlas.endRender()
    places = [point.geometry().asPoint() for point in village["OUTPUT_POINTS"].getFeatures("status = 'adjusted'")]
    assert scales[0] > 1500 and scales[1:] == pytest.approx([500] * (len(boxes) - 1)) and item.grids().size() == 1
    assert all(any(box.contains(place) for box in boxes[1:]) for place in places)
    assert len(re.findall(rb"/Type /Page\b", (tmp_path / "atlas.pdf").read_bytes())) == len(boxes)


def test_a_template_is_filled(village, project, tmp_path):
    own = QgsPrintLayout(project)
    own.initializeDefaults()
    for item, name in ((QgsLayoutItemMap(own), "any"), (QgsLayoutItemLabel(own), "verdict")):
        own.addLayoutItem(item)
        item.setId(name)
        item.attemptSetSceneRect(QRectF(10, 10, 150, 120))
    own.itemById("any").setExtent(QgsRectangle(0, 0, 150, 120))
    own.saveAsTemplate(str(tmp_path / "office.qpt"), QgsReadWriteContext())
    layout, warnings = sheet(village, TEMPLATE=tmp_path / "office.qpt")
    assert "can be used" in layout.itemById("verdict").currentText() and "no label with the id facts" in warnings
    assert layout.itemById("map").extent().contains(village["OUTPUT_POINTS"].extent())
    (tmp_path / "office.qpt").write_text("no XML")
    with pytest.raises(QgsProcessingException, match="no layout template"):
        sheet(village, TEMPLATE=tmp_path / "office.qpt")


def graded():
    rows = [("a", 0, 2.0, True), ("b", 100, 9.0, True), ("c", 200, 12.0, True), ("d", 300, 2.0, False)]
    fields = ["id:string", "sd_point:double", "trusted:boolean"]
    return memory_layer("Point", fields, [(f"POINT({east} 0)", name, *rest) for name, east, *rest in rows])


def classes(layer):
    rules = layer.renderer().rootRule().children()
    return sorted((item["id"], rule.label()) for rule in rules for item in layer.getFeatures(rule.filterExpression()))


@pytest.mark.parametrize(
    ("theme", "labels"),
    [(0, ["≤ 2 mm", "≤ 15 mm", "≤ 15 mm"]), (1, ["≤ 25 %", "≤ 100 %", "fail"]), (2, ["trusted"] * 3)],
)
def test_colours_never_flatter_an_untrusted_point(theme, labels):
    layer = graded()
    run("colourbyaccuracy", INPUT=layer, THEME=theme, TOLERANCE=10)
    assert classes(layer) == list(zip("abcd", [*labels, "not trusted"])) and len(layer.styleManager().styles()) == 2


def test_a_surface_holds_the_points_errors_and_ends_at_its_reach(tmp_path):
    path = run("accuracysurface", INPUT=graded(), REACH=60, CELL_SIZE=1, OUTPUT=tmp_path / "s.tif")["OUTPUT"]
    layer = QgsRasterLayer(path)
    values = [layer.dataProvider().sample(QgsPointXY(*place), 1)[0] for place in ((0, 0), (100, 0), (300, 9), (50, 50))]
    assert values[:3] == pytest.approx([2, 9, -1], abs=0.01) and np.isnan(values[3])
    assert layer.renderer().opacity() < 1


def test_from_afar_only_faults_show():
    def rows(status, note):
        starts = [(n % 30 * 10, n // 30 * 10) for n in range(900)]
        lines = [(f"LINESTRING({x} {y}, {x + 9} {y})", n, "ok", None, 1) for n, (x, y) in enumerate(starts)]
        lines.append(("LINESTRING(-2000 150, 2000 150)", 900, status, note, 4))
        layer = memory_layer("LineString", ["id:string", "status:string", "note:string", "w:double"], lines)
        styles.observations(layer)
        stored = QgsMapLayerStyle()  # as a file or a project gives it back
        stored.readFromLayer(layer)
        stored.writeToLayer(layer)
        return layer

    afar = QgsRectangle(-9000, -9000, 9000, 9000)
    assert painted(rows("suspect", None), afar) == 0 < painted(rows("suspect", None), QgsRectangle(0, 0, 300, 300))
    blamed = rows("suspect", "a blunder")
    labelled = painted(blamed, afar)
    blamed.setLabelsEnabled(False)
    assert labelled > painted(blamed, afar) > 100


def test_gnss_rows_and_conditions_have_their_own_symbols_however_they_are_spelt():
    kinds = ["Richtung", "Delta X", "local_up", "ecef_x", "parallèle"]
    lines = [("LINESTRING(0 0, 9 9)", name, kind, "ok") for name, kind in zip("abcde", kinds)]
    layer = memory_layer("LineString", ["id:string", "Typ:string", "status:string"], lines)
    styles.observations(layer)
    special = [label for _, label in classes(layer) if label != "passed"]
    assert special == ["GNSS vector", "GNSS vector", "GNSS position", "condition on a figure"]
