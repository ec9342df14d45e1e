"""Units, surfaces and projections in lines, fits, parcels and ellipses, against values worked out by hand."""

import math

import pytest

from support.files import write
from support.qgis_tools import by_id, memory_layer, rows, run

FOOT = 1200 / 3937
SQUARES = {"a": 0, "b": 200, "c": 400}  # the west side of each; they are 100 by 100
UTM = (500_000, 5_300_000)  # on the central meridian, where the scale is 0.9996
GRID = 0.9996 * 6_381_000 / 6_381_900  # at a height of 900 m


def parcels(folder, registered, crs="EPSG:25832", origin=UTM, doubted="", **parameters):
    """Every corner is observed twice, with an error of 10 mm in the mean."""
    points, table, shapes = [["id", "east", "north", "height"]], [["id", "type", "target", "value", "sd"]], []
    for (name, west), area in zip(SQUARES.items(), registered):
        corners = [(origin[0] + west + x, origin[1] + y) for x, y in ((0, 0), (100, 0), (100, 100), (0, 100))]
        shapes.append((f"Polygon (({', '.join(f'{x} {y}' for x, y in corners + corners[:1])}))", name, area))
        for number, place in enumerate(corners):
            points.append([f"{name}{number}", *place, 900])
            for axis, value in (*zip(("east", "north"), place),) * 2:
                error = 0.5 * (len(table) == doubted)
                table.append([len(table), axis, points[-1][0], value + error, 10 * math.sqrt(2)])
    found = run(
        "adjustparcels",
        POINTS=write(folder / "p.csv", points),
        OBSERVATIONS=write(folder / "o.csv", table),
        PARCELS=memory_layer("Polygon", ["id:string", "register:double"], shapes, crs),
        AREA_FIELD="register",
        **parameters,
    )
    return by_id(found["OUTPUT_PARCELS"]), found


def test_areas_and_their_errors_are_in_square_feet(tmp_path):
    found, results = parcels(tmp_path, [10_000, 10_000, 10_020], "EPSG:2263", (1_000_000, 200_000), AREA_SURFACE=1)
    sd = 0.01 / FOOT * 100 * math.sqrt(2)  # each corner moves the area by half a diagonal
    assert (found["a"]["area"], found["a"]["sd_area"], found["a"]["sd_matched"]) == pytest.approx((10_000, sd, sd))
    assert (found["c"]["d_register"], found["c"]["w"]) == pytest.approx((-20, -19.5 / sd), abs=1e-5)
    side = rows(results["OUTPUT_BOUNDARIES"])[0]
    assert (side["length"], side["sd_length"]) == pytest.approx((100, 10 * math.sqrt(2)))


@pytest.mark.parametrize(
    ("unit", "words", "choice"), [(1e4, "hectares", 4), (100, "ares", 3), (4046.8564224, "acres", 7)]
)
def test_the_unit_of_a_register_is_recognised(tmp_path, unit, words, choice):
    registered = [round(area / unit, 4) for area in (10_000, 10_001, 10_050)]
    for parameters in ({}, {"AREA_UNIT": choice}):
        found, results = parcels(tmp_path, registered, **parameters)
        assert [row["differs"] for row in found.values()] == [False, False, True]
        assert found["c"]["d_register"] == pytest.approx(-50, abs=0.21)
        assert (f"in {words}," in results["warnings"]) == (not parameters)


@pytest.mark.parametrize(("scale", "words"), [(1, ""), (0.9996, "on the ellipsoid"), (GRID, "on the ground")])
def test_the_surface_of_a_register_is_recognised(tmp_path, scale, words):
    found, results = parcels(tmp_path, [round(10_000 / scale**2, 2)] * 3)
    assert [row["d_register"] for row in found.values()] == pytest.approx([0] * 3, abs=0.02)
    assert words in results["warnings"] and bool(words) == bool(results["warnings"])


def test_the_ground_lies_above_the_geoid(tmp_path):
    found = parcels(tmp_path, [10_000] * 3, AREA_SURFACE=3, GEOID_HEIGHT=100)[0]
    assert found["a"]["d_register"] == pytest.approx(10_000 * ((6_382_000 / 6_381_000 / 0.9996) ** 2 - 1), abs=0.01)


def test_acres_are_those_of_the_survey_foot_where_the_crs_is(tmp_path):
    found = parcels(tmp_path, [10_000 / 43_560] * 3, "EPSG:2263", (1_000_000, 200_000), AREA_UNIT=7, AREA_SURFACE=1)[0]
    assert found["a"]["d_register"] == pytest.approx(0, abs=1e-4)


def test_one_parcel_does_not_decide_the_surface_and_a_common_factor_is_named(tmp_path):
    found, results = parcels(tmp_path, [10_000, 10_000, 10_011])
    assert found["c"]["differs"] is True and not results["warnings"]
    assert "1.005 times the computed" in parcels(tmp_path, [10_050] * 3)[1]["warnings"]


def test_a_parcel_is_trusted_by_its_own_corners(tmp_path):
    found, results = parcels(tmp_path, [10_000] * 3, doubted=1)
    assert [row["trusted"] for row in found.values()] == [False, True, True] and results["TRUSTED"] is False
    assert {row["id"] for row in rows(results["OUTPUT_BOUNDARIES"]) if not row["trusted"]} == {"a0-a1", "a3-a0"}
    assert parcels(tmp_path, [10_000] * 3, doubted=1, EXCLUDE="1")[1]["TRUSTED"] is True


def taped(folder, table, trusted=True, **parameters):
    points = [
        ["id", "east", "north", "height", "role", "trusted"],
        ["A", *UTM, 900, "fixed", trusted],
        ["B", UTM[0] + 84, UTM[1] + 112, 900, "fixed", True],
        ["C", UTM[0] + 168, UTM[1], 900, "fixed", True],
    ]
    table = [["id", "type", "station", "target", "reference", "value"], *([n, *row] for n, row in enumerate(table, 1))]
    tables = {"POINTS": write(folder / "p.csv", points), "OBSERVATIONS": write(folder / "o.csv", table)}
    found = run("measurementlines", **tables, **parameters)
    return by_id(found["OUTPUT_POINTS"]), found


def test_a_line_without_a_length_needs_the_reduction(tmp_path):
    table = [["chainage", "A", "P", "B", 130], ["offset", "A", "P", "B", 20]]
    points, found = taped(tmp_path, table, CRS="EPSG:25832")
    assert "move points by up to 71 mm" in found["warnings"] and points["P"]["trusted"] is False
    points, found = taped(tmp_path, table, CRS="EPSG:25832", REDUCE=True)
    wanted = UTM[0] + GRID * (130 * 0.6 + 20 * 0.8), UTM[1] + GRID * (130 * 0.8 - 20 * 0.6)
    assert (points["P"]["east"], points["P"]["north"]) == pytest.approx(wanted, abs=1e-4, rel=0)
    assert (points["P"]["trusted"], points["P"]["controlled"]) == (True, False)


@pytest.mark.parametrize("scale", [1, GRID])
def test_closures_tell_whether_lengths_are_reduced_already(tmp_path, scale):
    table = [
        ["chainage", start, point, "B", value / scale]
        for start in "AC"
        for point, value in ((start * 2, 50), ("B", 140))
    ]
    assert ("not reduced" in taped(tmp_path, table, CRS="EPSG:25832")[1]["warnings"]) == (scale != 1)


def test_each_direction_has_its_own_scale_in_a_cassini_grid(tmp_path):
    """127 km from Soldner Berlin's meridian, lengths northwards are stretched by 200 ppm, and eastwards not at all."""
    points = [["id", "east", "north", "role"], ["A", 167_600, 10_000, "fixed"], ["B", 167_600, 10_120, "fixed"]]
    table = [
        ["type", "station", "target", "reference", "value"],
        ["chainage", "A", "P", "B", 100],
        ["offset", "A", "P", "B", 30],
    ]
    tables = {"POINTS": write(tmp_path / "p.csv", points), "OBSERVATIONS": write(tmp_path / "o.csv", table)}
    found = run("measurementlines", **tables, CRS="EPSG:3068", REDUCE=True, MEAN_HEIGHT=538, GEOID_HEIGHT=100)
    point = by_id(found["OUTPUT_POINTS"])["P"]
    wanted = 167_600 + 30 * (1 - 1e-4), 10_000 + 100 * (1 - 1e-4 + 127.6**2 / 2 / 6382**2)
    assert (point["east"], point["north"]) == pytest.approx(wanted, abs=1e-4, rel=0)


LINES = [
    ["chainage", "A", "P", "B", 50],
    ["chainage", "A", "B", "B", 140],
    ["chainage", "C", "Q", "B", 50],
    ["chainage", "C", "B", "B", 140],
    ["chainage", "P", "R", "C", 20],
]


def test_distrust_runs_along_the_lines(tmp_path):
    points, found = taped(tmp_path, LINES, trusted=False)
    assert [name for name, row in points.items() if not row["trusted"]] == ["A", "P", "R"] and not found["TRUSTED"]
    wrong = [*LINES[:3], ["chainage", "C", "B", "B", 141], LINES[4]]
    assert [name for name, row in taped(tmp_path, wrong)[0].items() if not row["trusted"]] == ["Q", "R"]
    assert taped(tmp_path, wrong, EXCLUDE="4")[1]["TRUSTED"] is True


def test_a_tape_in_feet_is_named(tmp_path):
    found = taped(tmp_path, [[*row[:4], row[4] / 0.3048] for row in LINES])[1]
    assert "in feet" in found["warnings"] and not found["TRUSTED"]


def test_ellipses_in_web_mercator_have_their_size_on_the_ground():
    place = "Point (1113194.9 8399737.9)"  # at 60° north
    fields = ["id:string", "sd_east:double", "sd_north:double", "trusted:boolean"]
    found = run(
        "errorellipses",
        INPUT=memory_layer("Point", fields, [(place, "a", 30, 20, False)], "EPSG:3857"),
        ELLIPSE_SCALE=100,
    )
    ellipse, flattened = rows(found["OUTPUT_ELLIPSES"])[0], 1 - 0.00669438 * 0.75
    box, factor = ellipse["geometry"].boundingBox(), 2 * 2 * 2.44775
    wanted = 3 * factor * flattened**0.5, 2 * factor * flattened**1.5 / (1 - 0.00669438)
    assert (box.width(), box.height()) == pytest.approx(wanted, rel=1e-5)
    assert ellipse["ell_a"] == pytest.approx(30) and found["TRUSTED"] is False


def test_a_match_column_need_not_be_full(tmp_path):
    source = [
        ["id", "east", "north", "match"],
        [1, 0, 0, "A"],
        [2, 100, 0, "B"],
        [3, 0, 80, "C"],
        ["D", 5, 5, ""],
        [5, 9, 9, ""],
    ]
    target = [["id", "east", "north"], ["A", 10, 0], ["B", 110, 0], ["C", 10, 80], ["D", 900, 900]]
    tables = {"SOURCE": write(tmp_path / "s.csv", source), "TARGET": write(tmp_path / "t.csv", target)}
    found = run("fithelmert", **tables, SOURCE_ID_FIELD="match", EXCLUDE="C, X")
    points = by_id(found["OUTPUT_POINTS"])
    assert list(points) == ["A", "B", "C", "D#5", "5"] and points["5"]["east"] == pytest.approx(19)
    assert (
        points["C"]["status"] == "unused"
        and found["DEGREES_OF_FREEDOM"] == 0
        and "both layers: X." in found["warnings"]
    )
    assert not points["5"]["match"] and points["5"]["controlled"] is False


def test_a_spatial_fit_takes_geocentric_layers():
    places = {"a": (4e6, 6e5, 4.9e6), "b": (4.001e6, 6e5, 4.899e6), "c": (4e6, 6.01e5, 4.9e6)}
    source, target = (
        memory_layer(
            "PointZ",
            ["id:string"],
            [(f"PointZ ({x + shift} {y} {z})", name) for name, (x, y, z) in places.items()],
            crs,
        )
        for shift, crs in ((0, "EPSG:4978"), (2, "EPSG:4936"))
    )
    found = run("fithelmert", SOURCE=source, TARGET=target, MODEL=4)["OUTPUT_POINTS"]
    assert by_id(found)["a"]["east"] == pytest.approx(4e6 + 2, abs=1e-6, rel=0) and found.crs().authid() == "EPSG:4936"
