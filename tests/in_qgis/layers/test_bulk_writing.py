"""A GeoPackage that is filled in bulk equals one that QGIS writes row by row."""

import sqlite3
from contextlib import closing

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsField,
    QgsGeometry,
    QgsProcessingContext,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QDate, QVariant

from cadastral_adjustment.algorithms.errors import Cancelled
from cadastral_adjustment.algorithms.progress import Progress
from cadastral_adjustment.plugin.layers.compat import make_field
from cadastral_adjustment.plugin.layers.outputs import finishing, writing
from cadastral_adjustment.plugin.results.columns import verdicts
from cadastral_adjustment.plugin.results.geometry.wkb import LINE, POINT, POLYGON, encode
from cadastral_adjustment.plugin.results.geopackage import access, pages
from cadastral_adjustment.plugin.results.geopackage import bulk as bulk_writing
from cadastral_adjustment.plugin.results.sheet import Sheet
from support.qgis_tools import algorithm, opened, rows

COUNT = 4500  # more than one batch, and three levels of the index
CRS = QgsCoordinateReferenceSystem("EPSG:2056")


def sheet_of(shape, count=COUNT):
    random = np.random.default_rng(5)
    places = random.uniform(-1000, 1000, (count, 1, 2)) + random.uniform(-9, 9, (count, 4, 2)) + [2.6e6, 0]
    places[:, 3], places[7] = places[:, 0], np.nan
    shapes = shape and encode(shape, {POINT: places[:, 0], LINE: places[:, :2], POLYGON: places}[shape])
    if shape == LINE:
        shapes[3] = encode(LINE, places[3:4])[0]
    columns = {
        "id": np.array([f"Pü'{row}" for row in range(count)], object),
        'odd "name"': np.resize([1.5, np.nan, np.inf, -2.0], count),
        "whole": np.arange(count) - 9,
        "passed": verdicts(np.arange(count) % 2, np.arange(count) % 3 > 0),
        "flag": np.arange(count) % 2 == 0,
        "note": np.resize(np.array(["", "=text", None, 12.0], object), count),
        "nothing": np.full(count, np.nan),
        "own": ["", "a", None] * (count // 3),
    }
    return Sheet(columns, shape, shapes, {"own": make_field("own", str)})


@pytest.fixture
def write(monkeypatch):
    def write(sheet, destination, bulk=True, progress=None):
        """Returns the layer's address, and whether the bulk path took it."""
        ordinary = []
        with monkeypatch.context() as patch:
            add = writing.add_features
            patch.setattr(writing, "add_features", lambda *given: ordinary.append(add(*given)))
            patch.setattr(writing, "FEWEST_IN_BULK", 1 if bulk else np.inf)
            parameters = {"OUTPUT_POINTS": str(destination)}
            output = writing.Output(algorithm("adjustnetwork"), parameters, "OUTPUT_POINTS", QgsProcessingContext())
            return output.write(sheet, CRS, None, progress or Progress())[0], not ordinary

    return write


def query(file, statement):
    with closing(sqlite3.connect(file)) as database:
        return database.execute(statement).fetchall()


def contents(file):
    tables = ("a", "gpkg_ogr_contents", "gpkg_geometry_columns", "gpkg_extensions", "sqlite_sequence")
    found = [query(file, f"SELECT * FROM {table}") for table in tables]
    return found, sorted(query(file, "SELECT name, sql FROM sqlite_master"), key=str)


@pytest.mark.parametrize("shape", [None, POINT, LINE, POLYGON])
def test_both_ways_give_the_same_file(tmp_path, write, shape):
    sheet = sheet_of(shape)
    (tmp_path / "bulk").mkdir()
    bulk, ordinary = tmp_path / "bulk" / "a.gpkg", tmp_path / "a.gpkg"
    assert write(sheet, bulk)[1] and not write(sheet, ordinary, False)[1]
    if shape:
        assert contents(bulk) == contents(ordinary)
        extent, index = "SELECT min_x, min_y, max_x, max_y FROM gpkg_contents", "SELECT * FROM rtree_a_geom ORDER BY id"
        assert np.allclose(query(bulk, extent), query(ordinary, extent), rtol=0, atol=1e-6)
        assert np.allclose(query(bulk, index), query(ordinary, index), rtol=3e-7, atol=0)
        assert query(bulk, "SELECT rtreecheck('rtree_a_geom')") == [("ok",)]
    assert query(bulk, "SELECT * FROM a") == query(ordinary, "SELECT * FROM a")
    assert query(bulk, "PRAGMA integrity_check") == [("ok",)]


@pytest.mark.parametrize("shape", [None, POINT, LINE, POLYGON])
def test_gdal_finds_the_file_valid(tmp_path, write, shape):
    validator, sheet = pytest.importorskip("osgeo_utils.samples.validate_gpkg"), sheet_of(shape, 300)
    if shape:  # the validator of GDAL 3.6 looks for the flag of an empty geometry in the wrong bit
        sheet.geometries[7] = sheet.geometries[8]
    address, bulk = write(sheet, tmp_path / "a.gpkg")
    assert bulk and not validator.check(address, abort_at_first_error=False, extra_checks=True, warning_as_error=True)


@pytest.mark.parametrize("count", [9, 51, 54, 2604])
def test_the_index_finds_every_feature_and_takes_edits(tmp_path, write, count):
    sheet = sheet_of(POINT, count)
    sheet.columns["fid"] = list(range(3 * count, 0, -3))
    sheet.field_types["fid"] = make_field("fid", int)
    address, bulk = write(sheet, tmp_path / "a.gpkg")
    layer = opened(address)
    places = {
        feature.id(): feature.geometry().asPoint()
        for feature in layer.getFeatures()
        if not feature.geometry().isEmpty()
    }
    assert bulk and len(places) == count - 1
    index = {number: box for number, *box in query(tmp_path / "a.gpkg", "SELECT * FROM rtree_a_geom")}
    for number, place in places.items():
        assert index[number][0] <= place.x() <= index[number][1] and index[number][2] <= place.y() <= index[number][3]
    added = QgsFeature(layer.fields())
    added.setGeometry(QgsGeometry.fromWkt("POINT(5 5)"))
    assert layer.dataProvider().deleteFeatures(list(places)[::2]) and layer.dataProvider().addFeatures([added])[0]
    assert len(list(layer.getFeatures(QgsFeatureRequest(QgsRectangle(0, 0, 9, 9))))) == 1
    assert query(tmp_path / "a.gpkg", "SELECT rtreecheck('rtree_a_geom')") == [("ok",)]


def test_tables_share_a_file(tmp_path, write):
    for table, shape in (("a", POINT), ("b", LINE), ("a", POLYGON)):
        address, bulk = write(sheet_of(shape, 30), f"ogr:dbname='{tmp_path / 'x.gpkg'}' table=\"{table}\" (geom)")
        assert bulk and address.endswith(table)
    assert [len(rows(f"{tmp_path / 'x.gpkg'}|layername={table}")) for table in "ab"] == [30, 30]


def test_what_only_gdal_can_store_takes_the_ordinary_way(tmp_path, write):
    sheet = sheet_of(POINT, 30)
    sheet.columns["day"], sheet.field_types["day"] = [QDate(2024, 5, 6)] * 30, QgsField("day", QVariant.Date)
    address, bulk = write(sheet, tmp_path / "a.gpkg")
    assert not bulk and [row["day"] for row in rows(address)] == [QDate(2024, 5, 6)] * 30


def test_a_cancel_leaves_a_sound_empty_table(tmp_path, write):
    with pytest.raises(Cancelled):
        write(sheet_of(POINT), tmp_path / "a.gpkg", progress=Progress(lambda fraction: fraction > 0))
    assert query(tmp_path / "a.gpkg", "SELECT count(*) FROM a") == [(0,)]
    assert query(tmp_path / "a.gpkg", "SELECT name FROM sqlite_master WHERE name = 'rtree_a_geom_insert'")


def test_a_style_is_stored_as_qgis_stores_it(tmp_path, write, monkeypatch):
    def stored(folder):
        folder.mkdir()
        address = write(sheet_of(POINT, 30), folder / "a.gpkg")[0]
        for size in (5, 7):  # the second replaces the first
            style = lambda layer, size=size: layer.renderer().symbol().setSize(size)  # noqa: E731
            finishing.Finish(address, style).store(QgsProcessingContext())
        assert opened(address).renderer().symbol().size() == 7
        columns = "f_table_catalog, f_table_schema, f_table_name, f_geometry_column, styleName, useAsDefault, owner"
        statements = (
            f"SELECT {columns}, styleSLD LIKE '%<se:Size>%' FROM layer_styles",
            "SELECT table_name, data_type, identifier, srs_id FROM gpkg_contents",
            "PRAGMA table_info(layer_styles)",
        )
        return [query(address, statement) for statement in statements]

    with monkeypatch.context() as patch:
        patch.setattr(finishing, "insert_style", lambda *_: False)
        ordinary = stored(tmp_path / "ordinary")
    direct = stored(tmp_path / "direct")
    assert direct[:2] == ordinary[:2] and [row[1:3] for row in direct[2]] == [row[1:3] for row in ordinary[2]]
    assert opened(tmp_path / "direct" / "a.gpkg|layername=layer_styles").featureCount() == 1


@pytest.mark.parametrize("bulk", [False, True])
@pytest.mark.parametrize("key", ["fid", "FID"])
@pytest.mark.parametrize("destination", ["{}", "ogr:dbname='{}' table=\"b\" (geom)"])
def test_a_key_among_the_columns_shifts_no_value(tmp_path, write, bulk, key, destination):
    columns = {"id": ["A", "B"], "east": np.array([1.5, 2.5]), key: [8, 3], "code": ["x", "y"]}
    sheet = Sheet(columns, POINT, encode(POINT, np.eye(2)), {key: make_field(key, int)})
    found = rows(write(sheet, destination.format(tmp_path / "a.gpkg"), bulk)[0])
    assert [list(row.values())[:4] for row in found] == [[3, "B", 2.5, "y"], [8, "A", 1.5, "x"]]


@pytest.fixture
def by_pages(monkeypatch):
    """The tables whose pages were written directly."""
    finished, finish = [], pages.Tree.finish
    monkeypatch.setattr(bulk_writing, "MANY_ROWS", 1)
    monkeypatch.setattr(pages.Tree, "finish", lambda tree: finish(tree) or finished.append(tree))
    return finished


@pytest.mark.parametrize("page_size", [1024, 32_768])  # the small one makes three levels
@pytest.mark.parametrize("shape", [POINT, LINE, POLYGON])
def test_pages_written_directly_equal_what_qgis_writes(tmp_path, write, by_pages, monkeypatch, shape, page_size):
    monkeypatch.setattr(access, "LARGE_PAGE", page_size)
    sheet, new, usual = sheet_of(shape, 18_000), tmp_path / "new" / "a.gpkg", tmp_path / "a.gpkg"
    sheet.columns |= {"long": np.array(["é" * (row % 70) + "x" * (row % 2) for row in range(18_000)], object)}
    sheet.columns |= {f"wide{k}": np.where(np.arange(18_000) % 999, np.nan, k) for k in range(115 * (shape == POINT))}
    sheet.columns["whole"][:2] = -(2**62), 2**62
    new.parent.mkdir()
    write(sheet, usual, False)
    assert write(sheet, new)[1] and contents(new) == contents(usual)
    # The table and its index's list of rows; a row wider than a page is left to SQL.
    assert len(by_pages) == 2 * (shape != POINT or page_size > 1024)
    assert query(new, "PRAGMA integrity_check") == query(new, "SELECT rtreecheck('rtree_a_geom')") == [("ok",)]
    assert query(new, "SELECT id FROM a WHERE fid = 16385") == [("Pü'16384",)]
    for mark in ("application_id", "user_version"):
        assert query(new, f"PRAGMA {mark}") == query(usual, f"PRAGMA {mark}")
    layer = opened(str(new))
    assert layer.dataProvider().deleteFeatures(list(range(100, 9000)))
    assert layer.dataProvider().addFeatures([QgsFeature(layer.fields())])[1][0].id() == 18_001
    del layer
    assert query(new, "PRAGMA integrity_check") == [("ok",)]


@pytest.mark.parametrize("placed", [0, 1, 4000, 4001])
def test_the_index_of_a_large_table_holds_just_the_rows_with_a_geometry(tmp_path, write, by_pages, placed):
    sheet, file = sheet_of(POINT, 9000), tmp_path / "a.gpkg"
    due = list(range(101, 101 + 2 * placed, 2))
    sheet.geometries[:] = [shape if number in due else None for number, shape in enumerate(sheet.geometries, 1)]
    assert write(sheet, file)[1] and len(by_pages) == 1 + (placed > 4000)
    assert [number for (number,) in query(file, "SELECT id FROM rtree_a_geom ORDER BY id")] == due
    assert all(query(file, f"SELECT id FROM rtree_a_geom WHERE id = {number}") for number in due[-2:])
    assert query(file, "PRAGMA integrity_check") == query(file, "SELECT rtreecheck('rtree_a_geom')") == [("ok",)]


def test_pages_are_never_written_beside_other_tables(tmp_path, write, by_pages):
    write(sheet_of(LINE, 9), tmp_path / "a.gpkg", False)
    assert write(sheet_of(LINE), f"ogr:dbname='{tmp_path / 'a.gpkg'}' table=\"b\" (geom)")[1] and not by_pages


def test_a_cancel_among_the_pages_leaves_an_empty_sound_file(tmp_path, write, by_pages):
    with pytest.raises(Cancelled):
        write(sheet_of(LINE), tmp_path / "a.gpkg", progress=Progress(lambda done: done > 0.85))
    assert query(tmp_path / "a.gpkg", "SELECT count(*) FROM a") == [(0,)] and by_pages
    assert query(tmp_path / "a.gpkg", "PRAGMA integrity_check") == [("ok",)]
