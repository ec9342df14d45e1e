import math
import re
from pathlib import Path

import pytest
from qgis.core import (
    QgsExpression,
    QgsExpressionContextUtils,
    QgsLayoutItemLabel,
    QgsPointXY,
    QgsProject,
    QgsRuleBasedRenderer,
)
from qgis.PyQt.QtGui import QImage

from cadastral_adjustment.plugin.example import write_project
from cadastral_adjustment.plugin.layers.styles.symbols import arrow
from support.files import VILLAGE, write
from support.qgis_tools import REDUCED, TABLES, by_id, complete, memory_layer, painted, processing, run


def test_ellipses_from_either_set_of_fields():
    fields = ["name:string", "sx:double", "sy:double", "ell_a:double", "ell_b:double", "ell_az:double"]
    layer = memory_layer(
        "Point",
        fields,
        [
            ("POINT(2600000 1200000)", "a", 3, 4, None, None, None),
            ("POINT(2600100 1200000)", "b", None, None, 4, 3, 100),
            ("POINT(2600000 1200100)", "c", *[None] * 5),
        ],
    )
    found = run(
        "errorellipses",
        INPUT=layer,
        SD_EAST_FIELD="sx",
        SD_NORTH_FIELD="sy",
        ERROR_UNIT=1,
        ELLIPSE_SCALE=100,
        CONFIDENCE=1 - math.exp(-0.5),
    )
    boxes = [by_id(found["OUTPUT_ELLIPSES"])[name]["geometry"].boundingBox() for name in "ab"]
    assert [size for box in boxes for size in (box.width(), box.height())] == pytest.approx(
        [6, 8, 8, 6]
    ) and "no ellipse: c" in found["warnings"]
    assert by_id(found["OUTPUT_CIRCLES"])["a"]["geometry"].area() == pytest.approx(25 * math.pi, rel=0.005)
    assert by_id(found["OUTPUT_PEDALS"])["a"]["geometry"].area() == pytest.approx(12.5 * math.pi, rel=0.005)


def test_the_magnification_changes_on_the_map(village):
    layer = run("errorellipses", INPUT=village["OUTPUT_POINTS"], ELLIPSE_SCALE=500)["OUTPUT_ELLIPSES"]
    extent = layer.extent().buffered(30)
    small = painted(layer, extent)
    QgsExpressionContextUtils.setLayerVariable(layer, "magnification", "1000")
    assert 2.5 < painted(layer, extent) / small < 4.2


def runs(village, folder):
    moved = [
        ["id", "east", "north"],
        *(
            [name, row["east"] + 0.01 * (index % 3), row["north"]]
            for index, (name, row) in enumerate(by_id(village["OUTPUT_POINTS"]).items())
            if index % 4 == 0
        ),
    ]
    return {
        "adjustparcels": REDUCED | {"PARCELS": VILLAGE / "parcels.geojson", "AREA_FIELD": "registered"},
        "plannetwork": {"POINTS": village["OUTPUT_POINTS"], "OBSERVATIONS": TABLES["OBSERVATIONS"]},
        "checkcontrol": REDUCED,
        "adjustconditions": REDUCED,
        "measurementlines": {"POINTS": village["OUTPUT_POINTS"], "OBSERVATIONS": TABLES["OBSERVATIONS"]},
        "fithelmert": {"SOURCE": village["OUTPUT_POINTS"], "TARGET": write(folder / "t.csv", moved), "DISTRIBUTION": 1},
        "checktolerances": {"INPUT": village["OUTPUT_POINTS"]},
        "importsurvey": {"INPUT": VILLAGE / "field.gsi", "CONTROL_POINTS": VILLAGE / "control.csv"},
    }


@pytest.mark.parametrize(
    "name",
    [
        "adjustparcels",
        "plannetwork",
        "checkcontrol",
        "adjustconditions",
        "measurementlines",
        "fithelmert",
        "checktolerances",
        "importsurvey",
    ],
)
def test_results_load_styled_and_reports_stand_alone(name, village, project, tmp_path):
    results = processing.runAndLoadResults(f"cadastral:{name}", complete(name, runs(village, tmp_path)[name]))
    layers = [
        layer
        for layer in project.mapLayers().values()
        if layer.name() != "Findings" and any(feature.hasGeometry() for feature in layer.getFeatures())
    ]
    assert layers
    for layer in layers:
        assert QgsExpressionContextUtils.layerScope(layer).variable("cadastral_styled") and painted(layer) > 30, (
            layer.name()
        )
        rules = layer.renderer().rootRule().children() if isinstance(layer.renderer(), QgsRuleBasedRenderer) else []
        for text in [rule.filterExpression() for rule in rules] + (
            [layer.labeling().settings().fieldName] if layer.labeling() else []
        ):
            assert not QgsExpression(text).hasParserError() and QgsExpression(text).referencedColumns() <= set(
                layer.fields().names()
            ), text
    report = Path(results["OUTPUT_REPORT"]).read_text(encoding="utf-8")
    assert not re.search(r"src=|href=(?!.#)|url\(|\bnan\b", report) and report.index('class="verdict') < report.index(
        "<table"
    ) < report.index("Inputs and settings")


def layers_of(village):
    return {name: village[f"OUTPUT_{name}"] for name in ("POINTS", "OBSERVATIONS", "ELLIPSES")}


def millimetres_on_paper(bar):
    """For one unit of its labels."""
    return (
        bar.unitsPerSegment()
        / bar.linkedMap().extent().width()
        * bar.linkedMap().rect().width()
        / (bar.unitsPerSegment() / bar.mapUnitsPerScaleBarUnit())
    )


def test_the_layout_stays_true_and_editable(village, project, tmp_path):
    found = run(
        "accuracymap",
        **layers_of(village),
        PARCELS=VILLAGE / "parcels.geojson",
        SHIFTS=True,
        TITLE="[% 1 + 1 %]",
        MAP_SCALE=2000,
        ELLIPSE_SCALE=400,
        DPI=60,
        OUTPUT=tmp_path / "map.png",
    )
    layout = project.layoutManager().layoutByName(found["LAYOUT_NAME"])
    texts = " ".join(item.currentText() for item in layout.items() if isinstance(item, QgsLayoutItemLabel))
    assert all(
        text in texts
        for text in ("95 %", f"{village['SIGMA0_RATIO']:.2f}", "can be used", "1 + 1", "1 : 2000", "400 ×")
    )
    assert (
        QImage(str(tmp_path / "map.png")).width() == pytest.approx(297 / 25.4 * 60, abs=1)
        and len(layout.itemById("map").layers()) == 5
    )
    assert [
        millimetres_on_paper(layout.itemById(f"{name} scale bar")) for name in ("map", "magnified")
    ] == pytest.approx([0.5, 0.2])
    QgsExpressionContextUtils.setLayoutVariable(layout, "print_magnification", "1000")
    layout.refresh()
    assert millimetres_on_paper(layout.itemById("magnified scale bar")) == pytest.approx(0.5)


def test_a_pdf_from_geopackages_without_a_crs(project, tmp_path):
    stored = run(
        "adjustnetwork",
        **TABLES | {"CRS": None},
        **{f"OUTPUT_{name}": tmp_path / "r.gpkg" for name in ("POINTS", "OBSERVATIONS", "ELLIPSES")},
    )
    found = run("accuracymap", **layers_of(stored), OUTPUT=tmp_path / "map.pdf")
    layout = project.layoutManager().layoutByName(found["LAYOUT_NAME"])
    assert (tmp_path / "map.pdf").read_bytes().startswith(
        b"%PDF"
    ) and f"{stored['SIGMA0_RATIO']:.2f}" in layout.itemById("facts").currentText()
    assert 1500 <= layout.itemById("map").scale() <= 2501


def test_the_example_project_opens_and_adjusts(village, tmp_path):
    example = QgsProject()
    assert example.read(str(write_project(tmp_path))) and all(layer.isValid() for layer in example.mapLayers().values())
    inputs = {name: example.mapLayersByName(name.lower())[0] for name in ("POINTS", "OBSERVATIONS")}
    assert run("adjustnetwork", **inputs, REDUCE=True)["SIGMA0_RATIO"] == pytest.approx(village["SIGMA0_RATIO"])


def test_an_arrow_has_its_head_at_the_end():
    symbol = arrow("#000000", 0.3)
    properties = symbol.symbolLayer(1).properties()
    assert properties.get("placements", properties.get("placement")).lower() == "lastvertex"


def printed(found, **parameters):
    made = run("accuracymap", **layers_of(found), **parameters, OUTPUT=None)
    return QgsProject.instance().layoutManager().layoutByName(made["LAYOUT_NAME"]), made["warnings"]


def test_layers_of_different_runs_get_no_verdict(village, project):
    failed = run("adjustnetwork", **REDUCED | {"OBSERVATIONS": VILLAGE / "observations_with_blunder.csv"})
    layout, warnings = printed(failed | {"OUTPUT_POINTS": village["OUTPUT_POINTS"]})
    assert "different runs" in warnings and "different runs" in layout.itemById("verdict").currentText()
    lines = failed["OUTPUT_OBSERVATIONS"]
    thick = lines.renderer().rootRule().children()[-1].filterExpression()
    assert [feature["id"] for feature in lines.getFeatures(thick)] == ["o40"]


def test_a_small_site_is_shown_without_its_distant_control(project, tmp_path):
    control = {"A": (-2000, 1500), "B": (2500, 900), "C": (300, -2200)}
    site = {f"P{number}": (15 * number, 20 * (number % 3)) for number in range(6)}
    points = [[name, *place, "fixed"] for name, place in (control | {"unused": (9000, 9000)}).items()]
    lengths = [[one, other, math.dist(control[one], site[other])] for one in control for other in site]
    found = run(
        "adjustnetwork",
        POINTS=write(tmp_path / "p.csv", [["id", "east", "north", "role"], *points]),
        OBSERVATIONS=write(tmp_path / "o.csv", [["station", "target", "distance"], *lengths]),
    )
    layout, warnings = printed(found)
    assert layout.itemById("map").scale() == pytest.approx(400) and not warnings
    assert found["OUTPUT_ELLIPSES"].extent().width() < 150
    assert "of 6 points lie off the sheet" in printed(found, MAP_SCALE=100)[1]
    shown = printed(found, EXTENT="-2000,2500,-2200,1500")[0].itemById("map").extent()
    assert all(shown.contains(QgsPointXY(*place)) for place in control.values())


def test_a_filter_on_a_temporary_layer_reaches_the_map(project):
    found = run("adjustnetwork", **REDUCED)
    found["OUTPUT_POINTS"].setSubsetString("status = 'fixed'")
    assert len(list(printed(found)[0].itemById("map").layers()[0].getFeatures())) == 4
