"""Entered, inverted and older transformations, and what moves with a layer."""

import json
import math
from pathlib import Path

import numpy as np
import pyproj
import pytest
from qgis.core import QgsProcessingException

from support.files import write
from support.qgis_tools import by_id, memory_layer, rows, run

DATUM = {"SHIFT": "598.1 73.7 418.2", "ROTATION": "0,202; 0,045; −2,455", "SCALE": "6.7"}
HELMERT = "+proj=helmert +x=598.1 +y=73.7 +z=418.2 +rx=0.202 +ry=0.045 +rz=-2.455 +s=6.7"
CONVENTIONS = {1: "position_vector", 2: "coordinate_frame"}
POSITION = (4_157_222.5, 664_789.3, 4_774_952.1)


def entered(**parameters):
    return run("entertransformation", **parameters)["OUTPUT_TRANSFORMATION"]


def moved(saved, place, crs=""):
    shape = "PointZ" if len(place) == 3 else "Point"
    layer = memory_layer(shape, [], [(f"{shape} ({' '.join(map(repr, place))})",)], crs)
    layer.setCrs(type(layer.crs())(crs))
    point = rows(run("applytransformation", INPUT=layer, TRANSFORMATION=saved)["OUTPUT"])[0]["geometry"].vertexAt(0)
    return (point.x(), point.y(), point.z())[: len(place)]


def by_proj(pipeline, place):
    return pytest.approx(pyproj.Transformer.from_pipeline(pipeline).transform(*place), abs=2e-6, rel=0)


@pytest.mark.parametrize("convention", CONVENTIONS)
@pytest.mark.parametrize(
    ("parameters", "pipeline"),
    [
        (DATUM, HELMERT),
        (
            DATUM | {"PIVOT": "4100000,600000,4700000"},
            HELMERT.replace("helmert", "molobadekas") + " +px=4100000 +py=600000 +pz=4700000",
        ),
        (
            {
                "SHIFT": "1 2 3",
                "ROTATION": "10 -25 70",
                "ROTATION_UNIT": 5,
                "EXACT": True,
                "SCALE": "1500",
                "SCALE_UNIT": 1,
            },
            "+proj=helmert +x=1 +y=2 +z=3 +rx=36000 +ry=-90000 +rz=252000 +s=1.5 +exact",
        ),
    ],
)
def test_spatial_parameters_against_proj(parameters, pipeline, convention):
    found = run("entertransformation", **parameters, CONVENTION=convention)
    result = moved(found["OUTPUT_TRANSFORMATION"], POSITION)
    assert result == by_proj(f"{pipeline} +convention={CONVENTIONS[convention]}", POSITION)
    assert result == by_proj(found["PROJ_PIPELINE"], POSITION) and not found["warnings"]
    back = run("inverttransformation", TRANSFORMATION=found["OUTPUT_TRANSFORMATION"])
    assert moved(back["OUTPUT_TRANSFORMATION"], result) == by_proj(back["PROJ_PIPELINE"], result)
    assert moved(back["OUTPUT_TRANSFORMATION"], result) == pytest.approx(POSITION, abs=1e-6, rel=0)


@pytest.mark.parametrize("crs", ["", "EPSG:2263"])
@pytest.mark.parametrize(("convention", "sign"), [(1, -1), (2, 1)])
def test_plane_parameters_against_proj(convention, sign, crs):
    given = {"SHIFT": "1000.5 -200.25", "ROTATION": "30", "ROTATION_UNIT": 4, "SCALE": "0.9996", "SCALE_UNIT": 2}
    saved = entered(**given, CONVENTION=convention, SOURCE_CRS=crs, TARGET_CRS=crs)
    pipeline = f"+proj=helmert +x=1000.5 +y=-200.25 +theta={sign * 27 * 3600} +s=0.9996"
    assert moved(saved, (300.0, 4000.0), crs) == by_proj(pipeline, (300, 4000))


@pytest.mark.parametrize("place", [(3_512_000.0, 5_400_000.0), (3_512_000.0, 5_400_000.0, 900.0)])
def test_a_map_goes_from_one_datum_to_another(place):
    saved = entered(**DATUM, CONVENTION=1, SOURCE_CRS="EPSG:31467", TARGET_CRS="EPSG:25832")
    steps = [
        "+inv +proj=tmerc +lon_0=9 +x_0=3500000 +ellps=bessel",
        "+proj=push +v_3",
        "+proj=cart +ellps=bessel",
        f"{HELMERT} +convention=position_vector",
        "+inv +proj=cart +ellps=GRS80",
        "+proj=pop +v_3",
        "+proj=utm +zone=32 +ellps=GRS80",
    ]
    result = moved(saved, place, "EPSG:31467")
    assert result == by_proj(" +step ".join(["+proj=pipeline", *steps]), place)
    back = run("inverttransformation", TRANSFORMATION=saved)["OUTPUT_TRANSFORMATION"]
    assert moved(back, result, "EPSG:25832") == pytest.approx(place, abs=2e-3, rel=0)


def test_the_prime_meridian_counts():
    saved = entered(
        SHIFT="0 0 0", SOURCE_CRS="EPSG:31281", TARGET_CRS="EPSG:31254"
    )  # one grid, from Ferro and Greenwich
    assert moved(saved, (2000.0, 5_230_000.0), "EPSG:31281") == pytest.approx((2000, 230_000), abs=1e-4, rel=0)
    back = run("inverttransformation", TRANSFORMATION=saved)["OUTPUT_TRANSFORMATION"]
    assert moved(back, (2000.0, 230_000.0), "EPSG:31254") == pytest.approx((2000, 5_230_000), abs=1e-4, rel=0)


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        (DATUM, "without their convention"),
        ({"SHIFT": "1"}, "is not 2 / 3 number"),
        ({"SHIFT": "1m 2m"}, "leave out the units"),
        ({"SHIFT": "1 2", "ROTATION": "1 2 3"}, "is not 1 number"),
        (DATUM | {"CONVENTION": 1, "ROTATION_UNIT": 5}, "too large"),
        ({"SHIFT": "1 2", "SCALE": "-3", "SCALE_UNIT": 2}, "would be -3"),
        ({"SHIFT": "1 2 3", "SOURCE_CRS": "EPSG:2056"}, "or neither"),
    ],
)
def test_doubtful_parameters_are_refused(parameters, words):
    with pytest.raises(QgsProcessingException, match=words):
        entered(**parameters)


def test_geocentric_parameters_do_not_act_on_a_map():
    with pytest.raises(QgsProcessingException, match="for geocentric X, Y and Z"):
        moved(entered(SHIFT="1 2 3"), (2_600_000.0, 1_200_000.0, 500.0), "EPSG:2056")
    assert "looks like a factor" in run("entertransformation", SHIFT="1 2", SCALE="1.0000067")["warnings"]


GRID = np.array([(x, y) for x in range(0, 400, 100) for y in range(0, 400, 100)], float)


def fitted(folder, error=0.0, source=GRID, **parameters):
    target = source + np.random.default_rng(0).normal(0, 0.01, source.shape)
    target[0] += error
    tables = {
        name: write(
            folder / f"{name}.csv", [["id", "east", "north"], *([row, *place] for row, place in enumerate(places))]
        )
        for name, places in (("SOURCE", source), ("TARGET", target))
    }
    return run("fithelmert", **tables, **parameters)["OUTPUT_TRANSFORMATION"]


@pytest.mark.parametrize("distribution", range(4))
def test_the_inverse_undoes_the_distribution(tmp_path, distribution):
    saved = fitted(tmp_path, 5.0, DISTRIBUTION=distribution, CRS="EPSG:2056")
    back = run("inverttransformation", TRANSFORMATION=saved)
    for place in ((20.0, 35.0), (-50.0, 10.0)):
        assert moved(back["OUTPUT_TRANSFORMATION"], moved(saved, place)) == pytest.approx(place, abs=1e-7)
    again = run("inverttransformation", TRANSFORMATION=back["OUTPUT_TRANSFORMATION"])["OUTPUT_TRANSFORMATION"]
    assert Path(again).read_text() == Path(saved).read_text() and back["TRUSTED"] is False


def trust_after(saved):
    features = [("Point (20 30)", "near", True), ("Point (250 260)", "far", True), ("Point (250 260)", "bad", False)]
    found = run(
        "applytransformation",
        INPUT=memory_layer("Point", ["id:string", "trusted:boolean"], features),
        TRANSFORMATION=saved,
    )
    return [name for name, row in by_id(found["OUTPUT"]).items() if row["trusted"]]


@pytest.mark.parametrize("version", [1, 2])
@pytest.mark.parametrize(("error", "distribution", "trusted"), [(0, 0, ["near", "far"]), (1, 0, []), (1, 1, ["far"])])
def test_distrust_travels_with_the_file(tmp_path, error, distribution, trusted, version):
    saved = Path(fitted(tmp_path, error, DISTRIBUTION=distribution))
    if version == 1:
        document = json.loads(saved.read_text())
        kept = {name: value for name, value in document.items() if name not in ("assurance", "inverted", "geocentric")}
        saved.write_text(json.dumps(kept | {"version": 1}))
    assert trust_after(saved) == trusted


@pytest.mark.parametrize(("before", "after"), [(0, 100), (90, 0)])  # in gon, and in degrees
def test_fields_of_place_and_error_move_with_their_points(before, after):
    names = ["east", "north", "sd_east", "sd_north", "corr_en", "ell_a", "ell_b", "ell_az", "other"]
    errors = (40, 30) if before else (30, 40)
    layer = memory_layer(
        "Point", [f"{name}:double" for name in names], [("Point (1 2)", 1, 2, *errors, 0, 40, 30, before, 1)]
    )
    saved = entered(SHIFT="10 20", ROTATION="100", ROTATION_UNIT=4, CONVENTION=2, ACCURACY=120)
    found = run("applytransformation", INPUT=layer, TRANSFORMATION=saved)
    point, grown = rows(found["OUTPUT"])[0], [math.hypot(sd, 120) for sd in errors[::-1]]
    assert [point[name] for name in names[:7]] == pytest.approx([12, 19, *grown, 0, max(grown), min(grown)], abs=1e-9)
    assert (
        (point["ell_az"] + 1e-6) % 180 == pytest.approx(after, abs=1e-5)
        and point["other"] == 1
        and not found["warnings"]
    )


def test_moved_points_get_the_errors_that_the_fit_gives_them(tmp_path):
    header, noise = (
        ["id", "east", "north", "sd_east", "sd_north", "influence"],
        np.random.default_rng(1).normal(0, 0.03, (16, 2)),
    )
    source = [*([row, *place, 5, 8, 1] for row, place in enumerate(GRID)), ["new", 500, 20, 5, 8, 1]]
    target = [header[:3], *([row, *place] for row, place in enumerate(GRID[:, ::-1] * [1, -1] + noise))]
    found = run(
        "fithelmert", SOURCE=write(tmp_path / "s.csv", [header, *source]), TARGET=write(tmp_path / "t.csv", target)
    )
    layer = memory_layer("Point", [f"{name}:double" for name in header[3:]], [("Point (500 20)", 5, 8, 1)])
    point = rows(run("applytransformation", INPUT=layer, TRANSFORMATION=found["OUTPUT_TRANSFORMATION"])["OUTPUT"])[0]
    wanted = by_id(found["OUTPUT_POINTS"])["new"]
    assert [point[name] for name in header[3:]] == pytest.approx([wanted[name] for name in header[3:]])
    assert point["sd_north"] > 20 and point["influence"] > 20


def curved(*parts):
    return f"CurvePolygon (CompoundCurve ({', '.join(parts)}))"


@pytest.mark.parametrize("distribution", [1, 2, 3])
@pytest.mark.parametrize(
    "shapes",
    [
        [
            curved("(0 100, 300 100, 300 0, 0 0, 0 100)"),
            curved("(0 100, 100 100, 100 200, 0 200, 0 100)"),
            curved("(100 100, 300 100, 300 200, 100 200, 100 100)"),
        ],
        [  # on the circle of radius 250 about (150, -100), with middle points that differ
            curved("CircularString (0 100, 150 150, 300 100)", "(300 100, 300 0, 0 0, 0 100)"),
            curved("CircularString (0 100, 62 134, 80 140)", "(80 140, 80 200, 0 200, 0 100)"),
            curved("CircularString (80 140, 220 140, 300 100)", "(300 100, 300 200, 80 200, 80 140)"),
        ],
    ],
)
def test_a_distribution_opens_no_gap(tmp_path, shapes, distribution):
    saved = fitted(tmp_path, 3.0, GRID[np.r_[5, :5, 6:16]], DISTRIBUTION=distribution)
    layer = memory_layer("CurvePolygon", [], [(shape,) for shape in shapes])
    found = rows(run("applytransformation", INPUT=layer, TRANSFORMATION=saved)["OUTPUT"])
    corner = "100 200" if "Circ" not in shapes[0] else "80 200"
    block = memory_layer("Polygon", [], [(f"Polygon ((0 0, 300 0, 300 100, 300 200, {corner}, 0 200, 0 100, 0 0))",)])
    whole = rows(run("applytransformation", INPUT=block, TRANSFORMATION=saved)["OUTPUT"])[0]
    assert sum(row["area_new"] for row in found) == pytest.approx(whole["area_new"], abs=1e-6)
    assert sum(row["area_old"] for row in found) == pytest.approx(60_000)
