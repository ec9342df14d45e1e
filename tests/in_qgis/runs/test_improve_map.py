import csv
import json
from pathlib import Path

import make_old_map
import numpy as np
import pytest
from package import ROOT
from qgis.core import QgsFeatureRequest, QgsGeometry, QgsProcessingException
from shapely.wkt import loads

from support.files import write
from support.qgis_tools import by_id, memory_layer, opened, painted, rows, run

EXAMPLE = ROOT / "examples" / "old_map"
MAP = {name.upper(): EXAMPLE / f"{name}.geojson" for name in ("parcels", "buildings")}
ALL = MAP | {"POINTS": EXAMPLE / "surveyed.csv", "DIMENSIONS": EXAMPLE / "dimensions.geojson"}
OLD = make_old_map.old_map()
DRAWN = OLD.drawn.round(3)


@pytest.fixture(scope="module")
def improved():
    return run("improvemap", **ALL)


def vertices(results):
    """The rows of the vertices, in the order of the simulation."""
    found = {(row["old_east"], row["old_north"]): row for row in rows(results["OUTPUT_POINTS"])}
    return [found[place.real, place.imag] for place in DRAWN.tolist()]


def places(results):
    return np.array([complex(row["east"], row["north"]) for row in vertices(results)])


def wkt(kind, points):
    text = ", ".join(f"{place.real!r} {place.imag!r}" for place in np.ravel(points).tolist())
    return f"{kind} (({text}))" if kind == "Polygon" else f"{kind} ({text})"


def box(corner, width, height):
    return wkt("Polygon", corner + np.array([0, width, width + 1j * height, 1j * height, 0]))


def copy_of(layer, **changes):
    """`changes` gives each column a function from a feature to its new cell."""
    copy = opened(layer).materialize(QgsFeatureRequest())
    index = copy.fields().indexOf
    cells = {row.id(): {index(name): new(row) for name, new in changes.items()} for row in copy.getFeatures()}
    copy.dataProvider().changeAttributeValues(cells)
    return copy


def test_the_example_is_what_its_script_writes(tmp_path):
    make_old_map.write(OLD, tmp_path)
    assert all(path.read_text() == (EXAMPLE / path.name).read_text() for path in tmp_path.iterdir())


def test_the_example_comes_near_its_truth(improved):
    assert np.sqrt(np.mean(np.abs(places(improved) - OLD.true) ** 2)) < 0.17 and improved["TRUSTED"]
    assert [vertices(improved)[vertex]["matched"] for vertex in OLD.surveyed] == [
        f"P{n + 1}" for n in range(len(OLD.surveyed))
    ]
    removed = {
        name: row["v_dist"] for name, row in by_id(improved["OUTPUT_DIMENSIONS"]).items() if row["status"] == "removed"
    }
    assert removed == pytest.approx({f"D{row + 1}": -1800 for row in OLD.wrong}, abs=150)
    parcels = [row["geometry"] for row in rows(improved["OUTPUT_PARCELS"])]
    assert all(shape.isGeosValid() for shape in parcels)
    assert QgsGeometry.unaryUnion(parcels).area() == pytest.approx(
        sum(row["area"] for row in rows(improved["OUTPUT_PARCELS"])), abs=0.2
    )
    assert improved["warnings"].count("was left out") == 2 and "surveyed.csv" not in improved["warnings"]
    report = Path(improved["OUTPUT_REPORT"]).read_text(encoding="utf-8")
    assert "Where to survey next" in report and "D18 was left out" in report
    layers = ("PARCELS", "BUILDINGS", "POINTS", "MATCHES", "DIMENSIONS", "CONDITIONS", "VECTORS")
    assert not [name for name in layers if painted(improved[f"OUTPUT_{name}"]) < 20]


def apply(results, layer, transformation=None):
    return run("applytransformation", INPUT=layer, TRANSFORMATION=transformation or results["OUTPUT_TRANSFORMATION"])


def test_what_lay_on_a_boundary_still_does_and_comes_back(improved):
    ends = DRAWN[np.array([ring[-2:] for ring in OLD.town.parcels])]
    marks = memory_layer("Point", [], [(wkt("Point", first + 0.37 * (last - first)),) for first, last in ends])
    moved = apply(improved, marks)["OUTPUT"]
    for mark, parcel in zip(rows(moved), rows(improved["OUTPUT_PARCELS"])):
        assert loads(parcel["geometry"].asWkt()).exterior.distance(loads(mark["geometry"].asWkt())) < 1e-5
    back = run("inverttransformation", TRANSFORMATION=improved["OUTPUT_TRANSFORMATION"])["OUTPUT_TRANSFORMATION"]
    returned = rows(apply(improved, moved, back)["OUTPUT"])
    assert max(old["geometry"].distance(new["geometry"]) for old, new in zip(rows(marks), returned)) < 1e-5


def test_a_line_along_a_boundary_gets_its_vertices(improved):
    first, last, _ = OLD.town.touching[0]
    (zone,) = rows(
        apply(improved, memory_layer("LineString", [], [(wkt("LineString", DRAWN[[first, last]]),)]))["OUTPUT"]
    )
    inner = places(improved)[[vertex for start, _, vertex in OLD.town.touching if start == first]]
    passed = np.array(loads(zone["geometry"].asWkt()).coords) @ [1, 1j]
    assert np.abs(passed[:, None] - inner).min(axis=0).max() < 1e-5


def test_a_damaged_list_of_edges_is_refused(improved, tmp_path):
    document = json.loads(Path(improved["OUTPUT_TRANSFORMATION"]).read_text())
    document["edges"][3][2] = 10**6
    (tmp_path / "moved.json").write_text(json.dumps(document))
    with pytest.raises(QgsProcessingException, match="damaged"):
        apply(improved, EXAMPLE / "pipes.geojson", tmp_path / "moved.json")


def test_results_that_are_given_back_change_nothing(improved):
    again = run(
        "improvemap",
        **ALL,
        CONDITIONS=improved["OUTPUT_CONDITIONS"],
        MATCHES=improved["OUTPUT_MATCHES"],
        VERTICES=improved["OUTPUT_POINTS"],
    )
    assert np.abs(places(again) - places(improved)).max() < 0.005


def test_matches_and_conditions_can_be_forced_and_forbidden(improved):
    stray = max(
        (row for row in rows(improved["OUTPUT_MATCHES"]) if row["status"] == "no vertex"), key=lambda row: row["gap"]
    )
    wishes = {"P1": "off", stray["id"]: "on"}
    matches = copy_of(improved["OUTPUT_MATCHES"], use=lambda row: wishes.get(row["id"], "test"))
    conditions = copy_of(
        improved["OUTPUT_CONDITIONS"], use=lambda row: "off" if row["kind"] == "right_angle" else "test"
    )
    results = run(
        "improvemap", **ALL, MATCHES=matches, CONDITIONS=conditions, EXCLUDE="P2,D1,nothing", FIND_CONDITIONS=False
    )
    matched = {row["matched"]: row for row in rows(results["OUTPUT_POINTS"])}
    assert matched[stray["id"]]["id"] == stray["vertex"] and not matched[stray["id"]]["trusted"]
    assert not {"P1", "P2"} & set(matched) and by_id(results["OUTPUT_DIMENSIONS"])["D1"]["status"] == "unused"
    assert {row["status"] for row in rows(results["OUTPUT_CONDITIONS"]) if row["kind"] == "right_angle"} == {"off"}
    assert "was forced onto" in results["warnings"] and "nothing" in results["warnings"]


def test_nothing_moves_outside_the_working_area_or_where_it_is_fixed():
    area = memory_layer("Polygon", [], [(box(make_old_map.ORIGIN - 60 - 60j, 230, 400),)])
    far = box(make_old_map.ORIGIN + 5000, 20, 20)
    parcels = memory_layer(
        "Polygon",
        ["id:string"],
        [(row["geometry"].asWkt(), row["id"]) for row in rows(MAP["PARCELS"])] + [(far, "far")],
    )
    fixed = memory_layer("Point", [], [(wkt("Point", DRAWN[0] + 0.1),)])
    results = run("improvemap", **ALL | {"PARCELS": parcels}, WORKING_AREA=area, FIXED=fixed)
    stays = (DRAWN.real > make_old_map.ORIGIN.real + 170) | (np.arange(len(DRAWN)) == 0)
    assert ((places(results) == DRAWN) == stays).all()
    assert by_id(results["OUTPUT_PARCELS"])["far"]["geometry"].equals(QgsGeometry.fromWkt(far))
    assert all(row["geometry"].isGeosValid() for row in rows(results["OUTPUT_PARCELS"]))


def test_sheets_are_reported_by_name():
    corner = make_old_map.ORIGIN - 100 - 100j
    sheets = memory_layer(
        "Polygon", ["id:string"], [(box(corner, 250, 500), "West"), (box(corner + 250, 400, 500), "Far east")]
    )
    assert "Far east" in Path(run("improvemap", **ALL, SHEETS=sheets)["OUTPUT_REPORT"]).read_text(encoding="utf-8")


def test_holes_parts_arcs_z_and_attributes_survive(tmp_path):
    """The second parcel's neighbour has a vertex on its arc, and the map is simply off by (0.4, -0.3)."""
    shapes = [
        "MultiSurfaceZ (CurvePolygonZ (LineStringZ (0 0 1, 40 0 2, 43 31 3, 0 30 4, 0 0 1),"
        " LineStringZ (9 9 5, 21 10 5, 12 22 5, 9 9 5)),"
        " CurvePolygonZ (LineStringZ (0 50 7, 33 52 7, 11 77 7, 0 50 7)))",
        "MultiSurfaceZ (CurvePolygonZ (CompoundCurveZ ("
        "CircularStringZ (125 0 1, 120 15 2, 100 25 3), (100 25 3, 100 0 4, 125 0 1))))",
        "MultiSurfaceZ (CurvePolygonZ (CompoundCurveZ ("
        "CircularStringZ (125 0 1, 124 7 1, 115 20 1), (115 20 1, 150 36 1, 125 0 1))))",
        None,
    ]
    parcels = memory_layer(
        "MultiSurfaceZ", ["owner:string"], [(shape, f"o{row}") for row, shape in enumerate(shapes)], ""
    )
    corners = np.array([0, 40, 43 + 31j, 30j, 33 + 52j, 125, 100 + 25j, 150 + 36j, 115 + 20j]) + 0.4 - 0.3j
    corners[-1] += 0.04j
    table = [["id", "east", "north"], *([f"P{n}", place.real, place.imag] for n, place in enumerate(corners))]
    results = run("improvemap", PARCELS=parcels, POINTS=write(tmp_path / "points.csv", table))
    found = rows(results["OUTPUT_PARCELS"])
    assert [row["owner"] for row in found] == ["o0", "o1", "o2", "o3"] and found[3]["geometry"].isNull()
    assert results["MATCHED_COUNT"] == 9 and found[1]["area"] == pytest.approx(np.pi * 625 / 4, abs=1.5)
    moved = []
    for old, new in zip(rows(parcels)[:3], found):
        assert [point.z() for point in new["geometry"].vertices()] == [
            point.z() for point in old["geometry"].vertices()
        ]
        moved.append(np.array([complex(point.x(), point.y()) for point in new["geometry"].vertices()]))
    a, b, c = moved[1][:3]
    ratios = (moved[2][1:3] - a) * (b - c) / ((moved[2][1:3] - c) * (b - a))  # real for four points on a circle
    assert np.abs(ratios.imag).max() < 1e-6 and "CircularString" in found[2]["geometry"].asWkt()


def field_work(tmp_path):
    """A free station that sights three surveyed points, a named vertex and a vertex that has no name."""
    near = np.argsort(np.abs(OLD.true - OLD.true[100]))
    named, unnamed = [vertex for vertex in near if vertex not in OLD.surveyed][:2]
    station, table = OLD.true[100] + 3 + 4j, [["type", "station", "target", "value"]]
    targets = {f"P{n + 1}": OLD.true[OLD.surveyed[n]] for n in range(3)} | {
        "N": OLD.true[named],
        "U": OLD.true[unnamed],
    }
    for name, place in targets.items():
        sight = place - station
        table += [["direction", "S", name, (np.arctan2(sight.real, sight.imag) * 200 / np.pi - 31) % 400]]
        table += [["slope_distance", "S", name, abs(sight) / np.sin(0.45 * np.pi)], ["zenith", "S", name, 90]]
    names = memory_layer("Point", ["id:string"], [(wkt("Point", DRAWN[named]), "N")])
    return {"OBSERVATIONS": write(tmp_path / "field.csv", table), "VERTICES": names}, [named, unnamed], station


def test_field_work_places_named_and_unnamed_vertices(tmp_path):
    inputs, sighted, station = field_work(tmp_path)
    results = run("improvemap", **ALL, **inputs)
    assert np.abs(places(results) - OLD.true)[sighted].max() < 0.05 and vertices(results)[sighted[1]]["matched"] == "U"
    found = by_id(results["OUTPUT_POINTS"])["S"]
    assert abs(complex(found["east"], found["north"]) - station) < 0.05 and found["old_east"] is None
    assert [row["status"] == "unused" for row in rows(results["OUTPUT_OBSERVATIONS"])] == [False, False, True] * 5


def test_an_equal_id_matches_unless_it_is_far_off():
    names = memory_layer(
        "Point",
        ["id:string"],
        [(wkt("Point", DRAWN[OLD.surveyed[0]]), name) for name in ("P1",)]
        + [(wkt("Point", DRAWN[OLD.surveyed[2]]), "P2")],
    )
    results = run("improvemap", **ALL, VERTICES=names)
    status = {name: row["status"] for name, row in by_id(results["OUTPUT_MATCHES"]).items()}
    assert (status["P1"], status["P2"], status["P3"]) == ("matched", "doubtful", "matched")
    assert "P2 has the id of a vertex" in results["warnings"]
    assert np.sqrt(np.mean(np.abs(places(results) - OLD.true) ** 2)) < 0.17


def test_dimensions_may_lack_their_sd_and_run_backwards(improved):
    turned = lambda row: (row["bearing"] + 200 * (row.id() % 2)) % 400  # noqa: E731
    lines = copy_of(ALL["DIMENSIONS"], bearing=turned, sd_dist=lambda _: None, sd_bear=lambda _: None)
    results = run("improvemap", **ALL | {"DIMENSIONS": lines})
    assert results["REMOVED_COUNT"] == len(OLD.wrong) and np.abs(places(results) - places(improved)).mean() < 0.01


def test_lengths_on_the_ground_are_reduced():
    """At 3000 m a length is 470 ppm longer than on the ellipsoid, and here the projection adds 2 ppm."""
    lines = copy_of(ALL["DIMENSIONS"], distance=lambda row: row["distance"] * 1.00047)
    plain, reduced = (
        run("improvemap", **ALL),
        run("improvemap", **ALL | {"DIMENSIONS": lines}, REDUCE=True, MEAN_HEIGHT=3000),
    )
    assert np.abs(places(plain) - places(reduced)).max() < 0.002


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda: {"ANGLE_UNIT": 1}, "Check the angle unit"),
        (lambda: {"LENGTH_UNIT": 2}, "0.30. times those in the map"),
        (lambda: {"AREA_FIELD": "id"}, "square of the CRS's unit"),
        (lambda: {"DIMENSIONS": copy_of(ALL["DIMENSIONS"], distance=lambda row: -1.0)}, r"row 1 \(D1\): a distance"),
        (lambda: {"PARCELS": memory_layer("Polygon", [], [])}, "holds no polygon"),
        (
            lambda: {"WORKING_AREA": memory_layer("Polygon", [], [(box(2_600_000 + 1_200_000j, 9, 9),)])},
            "inside the working area",
        ),
        (
            lambda: {"MATCHES": memory_layer("LineString", [], [(wkt("LineString", DRAWN[:2] + 3),)])},
            "does not join a vertex",
        ),
        (
            lambda: {
                "CONDITIONS": memory_layer("LineString", ["kind:string"], [(wkt("LineString", DRAWN[:2]), "straight")])
            },
            "three vertices",
        ),
    ],
)
def test_bad_input_is_refused_with_its_cause(change, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("improvemap", **ALL | change())


def test_points_far_from_the_map_leave_it_untrusted(tmp_path):
    with open(ALL["POINTS"], newline="") as file:
        head, *body = csv.reader(file)
    far = write(tmp_path / "far.csv", [head, *([name, float(east) + 900, *rest] for name, east, *rest in body)])
    results = run("improvemap", **MAP, POINTS=far)
    assert not results["TRUSTED"] and "nothing tells where the map belongs" in results["warnings"]
    assert not any(row["trusted"] for row in rows(apply(results, EXAMPLE / "pipes.geojson")["OUTPUT"]))
