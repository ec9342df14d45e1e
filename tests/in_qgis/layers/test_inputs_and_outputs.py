import shutil
from pathlib import Path

import pytest
from osgeo import ogr
from qgis.core import (
    QgsField,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)
from qgis.PyQt.QtCore import QUrl

from cadastral_adjustment.plugin.layers.compat import make_field
from cadastral_adjustment.plugin.layers.outputs.destinations import tables_in
from support.files import VILLAGE, rows_of, write
from support.qgis_tools import REDUCED, TABLES, by_id, memory_layer, opened, processing, rows, run, saved

ogr.UseExceptions()


def same(found, village, tolerance=1e-6):
    one, other = by_id(found["OUTPUT_POINTS"]), by_id(village["OUTPUT_POINTS"])
    return one.keys() == other.keys() and all(
        abs(one[name][axis] - other[name][axis]) < tolerance for name in one for axis in ("east", "north")
    )


def delimited_layer(path, options="geomType=none"):
    return QgsVectorLayer(f"{QUrl.fromLocalFile(str(path)).toString()}?type=csv&{options}", "table", "delimitedtext")


def point_layer(crs="EPSG:2056"):
    features = [
        (f"POINTZ({row[1]} {row[2]} {row[3] or 'nan'})" if row[1] else None, row[0], row[4])
        for row in rows_of(TABLES["POINTS"])[1:]
    ]
    return memory_layer("PointZ", ["name:string", "role:string"], features, crs)


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "xlsx"])
def test_other_kinds_of_layers(suffix, village, tmp_path):
    points = saved(opened(TABLES["POINTS"]) if suffix == "xlsx" else village["OUTPUT_POINTS"], tmp_path / f"p.{suffix}")
    observations = saved(village["OUTPUT_OBSERVATIONS"], tmp_path / f"o.{suffix}")
    assert same(run("adjustnetwork", **REDUCED | {"POINTS": points, "OBSERVATIONS": observations}), village)


def test_a_worksheet_with_a_title_and_numeric_ids(village, tmp_path):
    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(tmp_path / "p.xlsx"))
    sheet = book.CreateLayer("points")
    for title in ("Mutation 12", " ", "  ", "   ", "    "):
        sheet.CreateField(ogr.FieldDefn(title, ogr.OFTString))
    for row in rows_of(TABLES["POINTS"]):
        feature = ogr.Feature(sheet.GetLayerDefn())
        for index, cell in enumerate(row):
            feature.SetField(index, cell + ".0" * (cell.isdigit() and not index))
        sheet.CreateFeature(feature)
    del sheet, book
    assert same(run("adjustnetwork", **REDUCED | {"POINTS": tmp_path / "p.xlsx"}), village)


def test_geometry_serves_as_coordinates_and_other_crss_are_transformed(village):
    assert same(run("adjustnetwork", **REDUCED | {"POINTS": point_layer(), "CRS": None}), village)
    for layer in (point_layer(), village["OUTPUT_POINTS"]):
        old = processing.run(
            "native:reprojectlayer", {"INPUT": layer, "TARGET_CRS": "EPSG:21781", "OUTPUT": "memory:"}
        )["OUTPUT"]
        found = run("adjustnetwork", **REDUCED | {"POINTS": old})
        assert same(found, village, 0.002)


def test_utf_16_and_field_parameters(village, tmp_path):
    table = rows_of(TABLES["POINTS"])
    table[0] = ["Bezeichnung", "Y2056", "X2056", "height", "role"]
    path = write(tmp_path / "p.txt", table, "\t", "utf-16")
    assert same(
        run(
            "adjustnetwork",
            **REDUCED | {"POINTS": path},
            ID_FIELD="Bezeichnung",
            EAST_FIELD="Y2056",
            NORTH_FIELD="X2056",
        ),
        village,
    )


@pytest.mark.parametrize("load", [delimited_layer, opened])
@pytest.mark.parametrize("how", ["selection", "filter"])
def test_a_loaded_text_layer_keeps_its_ids_and_its_restriction(load, how, project, tmp_path):
    table = [["id", "type", "station", "target", "value", "sd", "keep"]]
    table += [
        [f"00{row}", "height_difference", "007", target, value, 2, keep]
        for row, (target, value, keep) in enumerate([("1.10", 1, "y"), ("1.1", 2, "n"), ("1.1", 3, "y")])
    ]
    table.insert(2, [])
    layer = project.addMapLayer(load(write(tmp_path / "o.csv", table)))
    layer.selectByExpression("keep = 'y'") if how == "selection" else layer.setSubsetString("keep = 'y'")
    points = write(tmp_path / "p.csv", [["id", "height", "role"], ["007", 10, "fixed"]])
    found = run(
        "adjustnetwork",
        POINTS=points,
        OBSERVATIONS=QgsProcessingFeatureSourceDefinition(layer.id(), how == "selection"),
    )
    assert {name: row["height"] for name, row in by_id(found["OUTPUT_POINTS"]).items()} == {
        "007": 10,
        "1.10": pytest.approx(11),
        "1.1": pytest.approx(13),
    }
    assert list(by_id(found["OUTPUT_OBSERVATIONS"])) == ["000", "002"]


def test_a_text_layer_gives_its_crs_geometry_and_virtual_fields(village, project, tmp_path):
    table = [row[:4] for row in rows_of(TABLES["POINTS"])]
    table[0][1:3] = "Y", "X"
    layer = project.addMapLayer(delimited_layer(write(tmp_path / "p.csv", table), "xField=Y&yField=X&crs=EPSG:2056"))
    layer.addExpressionField("if(\"id\" LIKE 'FP%', 'fixed', 'new')", QgsField(make_field("role", str)))
    found = run("adjustnetwork", **REDUCED | {"POINTS": layer, "CRS": None})
    assert same(found, village) and "going by the geometry" in found["warnings"]


def test_outputs_that_share_a_geopackage_all_survive_with_their_styles(village, tmp_path):
    names = ("OUTPUT_POINTS", "OUTPUT_OBSERVATIONS", "OUTPUT_ELLIPSES")
    for _ in range(2):
        found = run("adjustnetwork", **REDUCED, **dict.fromkeys(names, tmp_path / "all.gpkg"))
    for name in names:
        layer = opened(found[name])
        assert (
            layer.featureCount() == village[name].featureCount()
            and layer.renderer().dump().split("\n")[0][:18] == village[name].renderer().dump().split("\n")[0][:18]
        )
    assert opened(found["OUTPUT_POINTS"]).labelsEnabled()


@pytest.mark.parametrize(
    ("outputs", "words"),
    [
        ({"OUTPUT_POINTS": "points.csv"}, "overwrite the input"),
        ({"OUTPUT_REPORT": "points.csv"}, "overwrite the input"),
        ({"OUTPUT_POINTS": "rows.gpkg"}, "overwrite the input"),
        ({"OUTPUT_POINTS": "a.shp", "OUTPUT_ELLIPSES": "a.shp"}, "overwrite each other"),
        ({"OUTPUT_POINTS": "nowhere/a.gpkg"}, "does not exist"),
    ],
)
def test_outputs_that_would_lose_data_are_refused_before_anything_is_written(outputs, words, tmp_path):
    inputs = {
        "POINTS": shutil.copy(TABLES["POINTS"], tmp_path),
        "OBSERVATIONS": saved(opened(TABLES["OBSERVATIONS"]), tmp_path / "rows.gpkg"),
    }
    with pytest.raises(QgsProcessingException, match=words):
        run("adjustnetwork", **inputs, **{name: tmp_path / file for name, file in outputs.items()})
    assert (
        rows_of(inputs["POINTS"]) == rows_of(TABLES["POINTS"])
        and not list(tmp_path.glob("a.*"))
        and len(rows(inputs["OBSERVATIONS"])) > 100
    )


def test_ids_stay_text_in_reports_and_spreadsheets(tmp_path):
    names = {"101": "=1+1", "102": "<script>alert(1)</script>", "103": "[% 1/0 %]'\""}
    tables = {
        name: write(
            tmp_path / f"{name}.csv", [[names.get(cell, cell) for cell in row] for row in rows_of(TABLES[name])]
        )
        for name in ("POINTS", "OBSERVATIONS")
    }
    found = run("adjustnetwork", **REDUCED | tables, OUTPUT_POINTS=tmp_path / "out.csv")
    report = Path(found["OUTPUT_REPORT"]).read_text()
    assert (
        "<script" not in report
        and "&lt;script&gt;" in report
        and "'=1+1" in [row[0] for row in rows_of(tmp_path / "out.csv")]
    )
    assert set(names.values()) <= set(
        by_id(run("adjustnetwork", **REDUCED | tables | {"POINTS": tmp_path / "out.csv"})["OUTPUT_ELLIPSES"])
    )


def test_created_tables_have_drop_downs_and_can_be_filled(tmp_path):
    made = run(
        "createtables", CRS="EPSG:2056", OUTPUT_POINTS=tmp_path / "s.gpkg", OUTPUT_OBSERVATIONS=tmp_path / "s.gpkg"
    )
    points, observations = opened(made["OUTPUT_POINTS"]), opened(made["OUTPUT_OBSERVATIONS"])
    setup = observations.editorWidgetSetup(observations.fields().indexOf("type"))
    assert (
        setup.type() == "ValueMap"
        and {"zenith": "zenith"} in setup.config()["map"]
        and points.crs().authid() == "EPSG:2056"
    )

    def add(layer, shape, **values):
        attributes = {layer.fields().indexOf(name): value for name, value in values.items()}
        layer.dataProvider().addFeatures(
            [
                QgsVectorLayerUtils.createFeature(
                    layer, QgsGeometry.fromWkt(shape), attributes, layer.createExpressionContext()
                )
            ]
        )

    add(points, "POINT(2600000 1200000)", id="A", role="fixed")
    add(observations, "", type="azimuth", station="A", target="P", value="90°00'00\"")
    add(observations, "", type="distance", station="A", target="P", value="25")
    found = run("adjustnetwork", POINTS=points, OBSERVATIONS=observations, ANGLE_UNIT=1)
    assert by_id(found["OUTPUT_POINTS"])["P"]["east"] == pytest.approx(2600025)


def test_an_output_leaves_the_other_tables_of_its_geopackage(tmp_path):
    office = tmp_path / "office.gpkg"
    processing.run(
        "native:savefeatures",
        {"INPUT": str(VILLAGE / "parcels.geojson"), "OUTPUT": str(office), "LAYER_NAME": "points"},
    )
    for _ in range(2):
        found = run("adjustnetwork", **REDUCED, OUTPUT_POINTS=office)
    assert sorted(tables_in(office)) == ["points", "points_2"] and found["OUTPUT_POINTS"].endswith("points_2")
    assert "registered" in opened(f"{office}|layername=points").fields().names()


def test_a_new_table_may_join_an_input(tmp_path):
    stored = saved(opened(TABLES["OBSERVATIONS"]), tmp_path / "rows.gpkg")
    table = f"""ogr:dbname='{stored}' table="adjusted" (geom)"""
    run("adjustnetwork", **REDUCED | {"OBSERVATIONS": f"{stored}|layername=rows"}, OUTPUT_POINTS=table)
    assert sorted(tables_in(tmp_path / "rows.gpkg")) == ["adjusted", "rows"]


def test_a_model_guards_its_inputs_and_outputs(tmp_path):
    second = shutil.copy(VILLAGE / "second_survey.csv", tmp_path)
    both = dict.fromkeys(("main:main_points", "second:points"), tmp_path / "all.gpkg")
    for _ in range(2):
        run("densification", **REDUCED, SECOND_OBSERVATIONS=second, **both)
    assert sorted(tables_in(tmp_path / "all.gpkg")) == ["main_points", "points"]
    with pytest.raises(QgsProcessingException, match="overwrite the input"):
        run("densification", **REDUCED, SECOND_OBSERVATIONS=second, **{"main:main_points": second})


def test_an_error_in_a_workbook_names_the_row_of_the_sheet(tmp_path):
    fields = ["type:string", "station:string", "target:string", "value:double"]
    layer = memory_layer("None", fields, [(None, "distance", "A", "B", 1.0), (None, "nonsense", "A", "C", 2.0)])
    with pytest.raises(QgsProcessingException, match="row 3"):
        run("adjustnetwork", OBSERVATIONS=saved(layer, tmp_path / "book.xlsx"))


def test_the_id_field_serves_the_control_when_there_are_no_points(village, tmp_path):
    control = tmp_path / "control.csv"
    control.write_text((VILLAGE / "control.csv").read_text().replace("id,", "PKT_BEZ,", 1))
    found = run("adjustnetwork", **REDUCED | {"POINTS": None}, CONTROL_POINTS=control, ID_FIELD="PKT_BEZ")
    assert found["SIGMA0_RATIO"] == pytest.approx(village["SIGMA0_RATIO"], 1e-3)


def test_a_number_out_of_range_is_told_its_range():
    with pytest.raises(QgsProcessingException, match="95. Give a number from 0"):
        run("adjustnetwork", **REDUCED, CONFIDENCE=95)


def test_only_an_algorithms_own_results_are_replaced(tmp_path):
    both = dict.fromkeys(("OUTPUT_POINTS", "OUTPUT_OBSERVATIONS"), tmp_path / "all.gpkg")
    run("createtables", CRS="EPSG:2056", **both)
    for _ in range(2):
        run("adjustnetwork", **REDUCED, **both)
    run("checkcontrol", **REDUCED, OUTPUT_POINTS=tmp_path / "all.gpkg")
    assert set(tables_in(tmp_path / "all.gpkg")) == {"points", "points_2", "points_3", "observations", "observations_2"}
