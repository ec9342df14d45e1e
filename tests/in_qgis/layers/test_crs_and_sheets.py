"""Coordinate systems of every kind, datum transformations, and tables that must be found within their files."""

from dataclasses import replace

import numpy as np
import pytest
from osgeo import ogr, osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsProcessingContext,
    QgsProcessingException,
    QgsVectorLayer,
)

from cadastral_adjustment.algorithms.errors import SurveyError
from cadastral_adjustment.algorithms.network.units import AngleUnit
from cadastral_adjustment.algorithms.progress import Progress
from cadastral_adjustment.plugin.layers.crs import reproject, workspace
from cadastral_adjustment.plugin.layers.inputs.alignment import align
from cadastral_adjustment.plugin.layers.inputs.features import geometry_of, read_shapes
from cadastral_adjustment.plugin.layers.inputs.reading import Source
from cadastral_adjustment.plugin.tables.common_column import common_cells, read_common
from cadastral_adjustment.plugin.tables.points import read_points
from cadastral_adjustment.plugin.tables.table import Table
from support.qgis_tools import algorithm, by_id, memory_layer, run
from support.tables import survey_of

SITE = 'WKT:LOCAL_CS["Site",LOCAL_DATUM["Site",0],UNIT["foot",0.3048],AXIS["Easting",EAST],AXIS["Northing",NORTH]]'
SIGHTS = "type,station,target,value\nazimuth,{0},B,100\ndistance,{0},B,10\n"


def crs_of(name):
    if "+" in name:
        reference = osr.SpatialReference()
        reference.SetFromUserInput(name)
        name = "WKT:" + reference.ExportToWkt(["FORMAT=WKT2"])
    return QgsCoordinateReferenceSystem(name)


def space_of(name, transforms=None):
    return workspace(crs_of(name), transforms or QgsCoordinateTransformContext(), AngleUnit.GON)


@pytest.mark.parametrize(
    ("name", "unit", "swapped", "heights"),
    [
        ("EPSG:2056", 1, False, None),
        ("EPSG:2263", 1200 / 3937, False, None),
        ("EPSG:5513", 1, True, None),
        (SITE, 0.3048, False, None),
        ("EPSG:2263+6360", 1200 / 3937, False, None),
        ("EPSG:2263+5703", 1200 / 3937, False, 1),
    ],
)
def test_units_and_axes_come_from_the_crs(name, unit, swapped, heights):
    frame = space_of(name).frame
    assert (frame.unit, frame.swapped, frame.height_unit) == (unit, swapped, heights)


def test_a_geocentric_crs_is_refused():
    with pytest.raises(SurveyError, match="geocentric"):
        space_of("EPSG:4978")


def test_heights_in_metres_beside_a_plane_in_feet():
    """A slope of 3 to 4 over 100 ft, from 20 m."""
    zenith = np.arctan2(80, 60) * 200 / np.pi
    points = ["id:string", "height:double", "role:string"], [("POINT(1000000 200000)", "A", 20.0, "fixed")]
    fields = ["type:string", "station:string", "target:string", "value:double"]
    rows = [(None, kind, "A", "B", value) for kind, value in (("azimuth", 100.0), ("slope_distance", 100.0))]
    sights = memory_layer("None", fields, [*rows, (None, "zenith", "A", "B", float(zenith))])
    layer = memory_layer("Point", *points, "EPSG:2263")
    layer.setCrs(crs_of("EPSG:2263+5703"))
    found = by_id(run("adjustnetwork", POINTS=layer, OBSERVATIONS=sights)["OUTPUT_POINTS"])
    assert [found["B"]["east"], found["B"]["height"]] == pytest.approx([1_000_080, 20 + 60 * 1200 / 3937], abs=1e-4)


def test_height_differences_beside_two_units_are_lengths_and_say_so():
    frame, sights = space_of("EPSG:2263+5703").frame, SIGHTS.format("A") + "dh,A,B,1\n"
    assert not survey_of(SIGHTS.format("A"), frame=frame).warnings
    assert "another for heights" in survey_of(sights, frame=frame).warnings[0]
    assert not survey_of(sights, frame=replace(frame, observed_unit=1.0)).warnings


def test_errors_turn_with_the_grid():
    """On the border of two UTM zones their norths are 2 atan(tan 3° sin 60°) apart."""
    place = reproject(np.array([12.0, 60, 0]), crs_of("EPSG:4258"), space_of("EPSG:25832"), "")
    loadings = np.c_[np.diag([0.6, 0.8, 0]), np.zeros((3, 3))]
    cells = {
        "sd_east": [2],
        "sd_north": [30],
        "ell_az": [0],
        "sd_point": [30],
        "common": common_cells(loadings[None], 1),
    }
    table, space = Table.of("points", {"id": ["A"], **cells}), space_of("EPSG:25833")
    table.geometry = place[None]
    points = read_points(align(table, crs_of("EPSG:25832"), space), space.frame).points
    turn = 2 * np.arctan(np.tan(np.radians(3)) * np.sin(np.radians(60)))
    axes = np.array([[np.cos(turn), np.sin(turn)], [-np.sin(turn), np.cos(turn)]]) * [0.002, 0.030]
    assert points.covariance()[0, :2, :2] == pytest.approx(axes @ axes.T, rel=1e-3)
    assert table.columns["ell_az"][0] == pytest.approx(turn * 200 / np.pi, abs=1e-3)
    shared = read_common(table, np.arange(1))[0][1][:2, :2] * points.sd[0, :2, None]
    assert shared == pytest.approx(axes * [0.6, 0.8], rel=2e-3)


def moved(source, space, place):
    table = Table.of("points", {"id": ["A"], "east": [place[0]], "north": [place[1]], "height": [place[2]]})
    table.geometry = np.array([place], float)
    table = align(table, crs_of(source), space)
    assert [table.columns[axis][0] for axis in ("east", "north", "height")] == pytest.approx(
        table.geometry[0], abs=1e-6
    )
    return table.geometry[0], [finding.kind for finding in table.findings]


def test_points_follow_the_datum_transformation_of_the_project():
    transforms = QgsCoordinateTransformContext()
    operation = "+proj=affine +xoff=2000000.75 +yoff=999999.5"
    transforms.addCoordinateOperation(crs_of("EPSG:21781"), crs_of("EPSG:2056"), operation)
    place, kinds = moved("EPSG:21781", space_of("EPSG:2056", transforms), (620_000, 180_000, 500))
    assert place == pytest.approx([2_620_000.75, 1_179_999.5, 500], abs=1e-6) and kinds == ["datum_changed"]
    layer = memory_layer("Point", ["id:string"], [("POINT(620000 180000)", "A")], "EPSG:21781")
    source = Source.of(algorithm("adjustnetwork"), {"POINTS": layer}, "POINTS", QgsProcessingContext())
    moved_shape = geometry_of(read_shapes(source, Progress(), space_of("EPSG:2056", transforms))[1][0]).asPoint()
    assert [moved_shape.x(), moved_shape.y()] == pytest.approx(place[:2], abs=1e-6)


def test_heights_keep_their_own_unit_when_points_are_reprojected():
    place, _ = moved("EPSG:2263+5703", space_of("EPSG:32118"), (984_250, 200_000, 30))
    assert place == pytest.approx([300_000, 200_000 * 1200 / 3937, 30], abs=1e-3)
    assert moved("EPSG:2263", space_of("EPSG:32118"), (984_250, 200_000, 30))[1] == ["projection_changed"]


def workbook(path, **sheets):
    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(path))
    for name, text in sheets.items():
        header, *lines = (line.split(",") for line in text.splitlines())
        sheet = book.CreateLayer(name, geom_type=ogr.wkbNone)
        sheet.CreateFields([ogr.FieldDefn(title) for title in header])
        for cells in lines:
            row = ogr.Feature(sheet.GetLayerDefn())
            for place, cell in enumerate(cells):
                row.SetField(place, cell)
            sheet.CreateFeature(row)
    return path


def test_each_input_finds_its_sheet_of_a_workbook(tmp_path):
    sheets = {
        "Cover": "Job,Date\nMill lane,May",
        "Marks": "id,east,north,role\nA,5,7,fixed",
        "Day1": SIGHTS.format("A"),
    }
    book = workbook(tmp_path / "job.xlsx", **sheets)
    assert by_id(run("adjustnetwork", POINTS=book, OBSERVATIONS=book)["OUTPUT_POINTS"])["B"]["east"] == pytest.approx(
        15
    )
    book = workbook(tmp_path / "days.xlsx", **sheets, Day2=sheets["Day1"])
    with pytest.raises(QgsProcessingException, match="Day1, Day2"):
        run("adjustnetwork", POINTS=book, OBSERVATIONS=book)


def test_a_text_layer_is_read_in_its_own_encoding(tmp_path):
    (tmp_path / "o.csv").write_text(SIGHTS.format("Můstek"), "utf-8")
    (tmp_path / "p.csv").write_text("id,east,north,role\nMůstek,5,7,fixed\n", "cp1250")
    address = f"{(tmp_path / 'p.csv').as_uri()}?encoding=windows-1250&geomType=none"
    results = run(
        "adjustnetwork", POINTS=QgsVectorLayer(address, "p", "delimitedtext"), OBSERVATIONS=tmp_path / "o.csv"
    )
    assert set(by_id(results["OUTPUT_POINTS"])) == {"Můstek", "B"}


def test_a_filter_on_a_layer_without_a_header_keeps_the_right_lines(tmp_path):
    (tmp_path / "o.csv").write_text(SIGHTS.format("A"))
    (tmp_path / "p.csv").write_text("A,7.5,5.5,fixed\nA,9.5,9.5,new\n")
    layer = QgsVectorLayer(str(tmp_path / "p.csv"), "p", "ogr")
    layer.setSubsetString("field_4 = 'fixed'")
    results = run("adjustnetwork", POINTS=layer, OBSERVATIONS=tmp_path / "o.csv", EAST_FIELD="field_3")
    assert by_id(results["OUTPUT_POINTS"])["B"]["east"] == pytest.approx(15.5)


def test_shots_that_disagree_cost_the_trust_of_what_rests_on_them(tmp_path):
    (tmp_path / "o.csv").write_text(SIGHTS.format("A"))
    for gap, trusted in ((0.01, True), (0.1, False)):
        rows = f"A,0,0,weighted,10,10\nA,{gap},0,weighted,10,10\n"
        (tmp_path / "p.csv").write_text("id,east,north,role,sd_east,sd_north\n" + rows)
        point = by_id(
            run("adjustnetwork", POINTS=tmp_path / "p.csv", OBSERVATIONS=tmp_path / "o.csv")["OUTPUT_POINTS"]
        )["B"]
        assert point["east"] == pytest.approx(10 + gap / 2) and point["trusted"] is trusted
