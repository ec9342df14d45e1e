import math
from pathlib import Path

import numpy as np
import pyproj
import pytest
from qgis.core import QgsProcessingException
from qgis.PyQt.QtGui import QColor

from support.files import VILLAGE, rows_of, truth, write
from support.qgis_tools import REDUCED, by_id, memory_layer, rows, run

SOURCE = {"a": (0, 0, 5), "b": (100, 0, 9), "c": (100, 100, 2), "d": (0, 100, 30), "e": (40, 55, 12)}


def quarter_turn(x, y, z=0.0):
    return 2_600_000 + 2 * y, 1_200_000 - 2 * x, 2 * z


def fit(folder, noise=0.0, **parameters):
    random, header = np.random.default_rng(0), ["id", "east", "north", "height"]
    target = [[name, *(quarter_turn(*place) + random.normal(0, noise, 3))] for name, place in SOURCE.items()]
    source = [[name, *place] for name, place in (SOURCE | {"far": (300, 20, 0)}).items()]
    return run(
        "fithelmert",
        SOURCE=write(folder / "s.csv", [header, *source]),
        TARGET=write(folder / "t.csv", [header, *target]),
        CRS="EPSG:2056",
        **parameters,
    )


def test_figures_layers_and_the_hull(tmp_path):
    found = fit(tmp_path, 0.01, ELLIPSE_SCALE=500)
    assert (found["SCALE"], found["ROTATION"]) == pytest.approx((2, 100), abs=0.01)
    points, arrow = by_id(found["OUTPUT_POINTS"]), by_id(found["OUTPUT_VECTORS"])["b"]
    assert [name for name, row in points.items() if row["outside"]] == ["far"] and points["far"]["v_east"] is None
    assert points["b"]["east"] + points["b"]["v_east"] / 1e3 == pytest.approx(
        float(rows_of(tmp_path / "t.csv")[2][1]), abs=1e-7
    )
    assert arrow["geometry"].length() == pytest.approx(math.hypot(arrow["v_east"], arrow["v_north"]) / 2)
    assert len(rows(found["OUTPUT_MESHES"])) == 4 and points["far"]["ell_a"] > 1.5 * points["e"]["ell_a"]


@pytest.mark.parametrize("model", range(5))
def test_the_pipeline_reproduces_the_fit_in_pyproj(model, tmp_path):
    found = fit(tmp_path, 0.01, MODEL=model)
    point = by_id(found["OUTPUT_POINTS"])["far"]
    assert pyproj.Transformer.from_pipeline(found["PROJ_PIPELINE"]).transform(300, 20, 0) == pytest.approx(
        (point["east"], point["north"], point["height"]), abs=1e-6, rel=0
    )


def test_between_feet_and_metres(tmp_path):
    foot = 1200 / 3937
    source = memory_layer(
        "Point",
        ["id:string"],
        [(f"POINT({1e6 + x / foot} {2e5 + y / foot})", name) for name, (x, y, _) in SOURCE.items()],
        "EPSG:2263",
    )
    target = memory_layer(
        "Point",
        ["id:string"],
        [(f"POINT({587000 + x} {4507000 + y})", name) for name, (x, y, _) in SOURCE.items()],
        "EPSG:32618",
    )
    found = run("fithelmert", SOURCE=source, TARGET=target)
    moved = run("applytransformation", INPUT=source, TRANSFORMATION=found["OUTPUT_TRANSFORMATION"])["OUTPUT"]
    assert found["SCALE"] == pytest.approx(1, abs=1e-9) and moved.crs().authid() == "EPSG:32618"
    assert tuple(by_id(moved)["c"]["geometry"].asPoint()) == pytest.approx((587100, 4507100), abs=1e-6, rel=0)
    assert pyproj.Transformer.from_pipeline(found["PROJ_PIPELINE"]).transform(1e6, 2e5) == pytest.approx(
        (587000, 4507000), abs=1e-6, rel=0
    )
    with pytest.raises(QgsProcessingException, match="starts from EPSG:2263"):
        run("applytransformation", INPUT=target, TRANSFORMATION=found["OUTPUT_TRANSFORMATION"])


SHAPES = {
    "PointZM": "PointZM (1 2 3 4)",
    "MultiPoint": "MultiPoint ((1 2),(3 4))",
    "LineStringM": "LineStringM (0 0 7, 10 5 8)",
    "CompoundCurveZ": "CompoundCurveZ ((0 0 1, 10 0 2),CircularStringZ (10 0 2, 15 5 3, 10 10 4))",
    "MultiPolygon": "MultiPolygon (((0 0, 9 0, 9 9, 0 0),(5 1, 8 1, 8 4, 5 1)),((20 0, 30 0, 30 5, 20 0)))",
    "MultiSurface": "MultiSurface (CurvePolygon (CompoundCurve ((0 10, 0 0, 10 0),CircularString (10 0, "
    "15 5, 10 10),(10 10, 0 10))))",
}


@pytest.mark.parametrize("shape", SHAPES)
def test_every_kind_of_geometry_survives(shape, tmp_path):
    layer = memory_layer(shape, ["outside:string", "count:integer"], [(SHAPES[shape], "mine", 4), (None, None, None)])
    moved, empty = rows(
        run("applytransformation", INPUT=layer, TRANSFORMATION=fit(tmp_path)["OUTPUT_TRANSFORMATION"])["OUTPUT"]
    )
    before = rows(layer)[0]["geometry"]
    assert (
        moved["geometry"].wkbType() == before.wkbType()
        and (moved["outside"], moved["count"]) == ("mine", 4)
        and empty["geometry"].isNull()
    )
    for old, new in zip(before.vertices(), moved["geometry"].vertices()):
        assert (new.x(), new.y(), new.z(), new.m()) == pytest.approx(
            (*quarter_turn(old.x(), old.y())[:2], old.z(), old.m()), abs=1e-7, rel=0, nan_ok=True
        )
    area = {"MultiPolygon": 61, "MultiSurface": 100 + 12.5 * math.pi}.get(shape)
    assert (moved.get("area_old"), moved.get("area_new")) == pytest.approx((area, area and 4 * area))


def test_the_moved_layer_looks_like_its_original(tmp_path):
    layer = memory_layer("Polygon", ["id:string"], [("Polygon ((0 0, 9 0, 9 9, 0 0))", "a")])
    layer.renderer().symbol().setColor(QColor("#123456"))
    moved = run("applytransformation", INPUT=layer, TRANSFORMATION=fit(tmp_path)["OUTPUT_TRANSFORMATION"])["OUTPUT"]
    assert moved.renderer().symbol().color().name() == "#123456"


def test_a_spatial_transformation_moves_z_and_needs_it(tmp_path):
    saved = fit(tmp_path, MODEL=4)["OUTPUT_TRANSFORMATION"]
    moved = run("applytransformation", INPUT=memory_layer("PointZ", [], [("PointZ (1 2 3)",)]), TRANSFORMATION=saved)[
        "OUTPUT"
    ]
    assert rows(moved)[0]["geometry"].vertexAt(0).z() == pytest.approx(6)
    with pytest.raises(QgsProcessingException, match="needs Z values"):
        run("applytransformation", INPUT=memory_layer("Point", [], [("Point (1 2)",)]), TRANSFORMATION=saved)


def test_geometry_that_turns_invalid_is_reported(tmp_path):
    header, source = ["id", "east", "north"], [[name, *place[:2]] for name, place in SOURCE.items()]
    target = [*source[:4], ["e", 40, -30]]
    found = run(
        "fithelmert",
        SOURCE=write(tmp_path / "s.csv", [header, *source]),
        TARGET=write(tmp_path / "t.csv", [header, *target]),
        MODEL=2,
        DISTRIBUTION=1,
    )
    shapes = [
        ("Polygon ((0 0, 100 0, 100 100, 40 55, 0 100, 0 0))", "folds"),
        ("Polygon ((0 0, 9 9, 9 0, 0 9, 0 0))", "was bad"),
    ]
    moved = run(
        "applytransformation",
        INPUT=memory_layer("Polygon", ["id:string"], shapes),
        TRANSFORMATION=found["OUTPUT_TRANSFORMATION"],
    )
    assert (
        "folds these triangles" in found["warnings"]
        and moved["INVALID_COUNT"] == 1
        and "turned invalid: folds" in moved["warnings"]
    )


def test_check_points_and_repeated_ids(tmp_path):
    fit(tmp_path)
    table = [[*row, mark] for row, mark in zip(rows_of(tmp_path / "t.csv"), ["spare", "", "0", "yes", "", ""])]
    table[3][1] = float(table[3][1]) + 1
    found = run("fithelmert", SOURCE=tmp_path / "s.csv", TARGET=write(tmp_path / "t.csv", table), CHECK_FIELD="spare")
    assert found["SIGMA0"] < 1e-3 and by_id(found["OUTPUT_POINTS"])["c"]["v_east"] == pytest.approx(1000)
    with pytest.raises(QgsProcessingException, match="also in line 2"):
        run("fithelmert", SOURCE=tmp_path / "s.csv", TARGET=write(tmp_path / "t.csv", [*table, ["a", 1, 2, 3, ""]]))


@pytest.mark.parametrize("distribution", range(4))
def test_adjust_fit_and_apply_in_a_chain(distribution):
    free = run("adjustparcels", **REDUCED, PARCELS=VILLAGE / "parcels.geojson", FREE=True)
    fitted = run("fithelmert", SOURCE=free["OUTPUT_POINTS"], TARGET=VILLAGE / "control.csv", DISTRIBUTION=distribution)
    moved = run("applytransformation", INPUT=free["OUTPUT_PARCELS"], TRANSFORMATION=fitted["OUTPUT_TRANSFORMATION"])[
        "OUTPUT"
    ]
    vertices = {(point.x(), point.y()) for row in rows(moved) for point in row["geometry"].vertices()}
    true = np.array([place[:2] for place in truth().values()])
    assert len(vertices) == 32 and max(np.hypot(*(true - vertex).T).min() for vertex in vertices) < 0.02
    assert moved.crs().authid() == "EPSG:2056" and "Thin-plate spline" in Path(fitted["OUTPUT_REPORT"]).read_text()
