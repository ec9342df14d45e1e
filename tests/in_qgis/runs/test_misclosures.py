import math
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException

from support.files import write
from support.qgis_tools import REDUCED, TABLES, by_id, memory_layer, painted, rows, run

HEAD = ["parcel", "bearing", "distance", "radius", "arc"]
TRIANGLE = [["7", "N 0 00 00 E", 300], ["", "S 53°07'48.4\" E", 500], ["", "N 90 00 00 W", 400]]


def closures(folder, courses, **parameters):
    table = write(folder / "courses.csv", [HEAD, *(course + [""] * (5 - len(course)) for course in courses)])
    return run("checkparcelclosures", **{"COURSES": table, "ANGLE_UNIT": 1} | parameters)


def test_the_village_closes_once_it_is_reduced():
    found = run("checktraverses", **REDUCED)
    assert found["PASS_COUNT"] > 5 and not found["FAIL_COUNT"] and found["PASSED"] and not found["warnings"]
    assert painted(found["OUTPUT"]) > 100
    assert "reductions from the ground to the grid are off" in run("checktraverses", **TABLES)["warnings"]


def test_a_named_route_and_a_row_left_out(tmp_path):
    points = write(
        tmp_path / "p.csv", [["id", "east", "north", "role"], ["A", 0, 0, "fixed"], ["B", 100, 100, "fixed"]]
    )
    table = [
        ["id", "type", "station", "target", "value"],
        ["a", "azimuth", "A", "P", 0],
        ["b", "azimuth", "P", "B", 100],
    ]
    table += [["c", "distance", "A", "P", 100.01], ["d", "distance", "P", "B", 100], ["e", "distance", "B", "P", 101]]
    given = {"POINTS": points, "OBSERVATIONS": write(tmp_path / "o.csv", table), "ROUTES": "A, P, B;", "STANDARD": 1}
    failed = run("checktraverses", **given)
    assert rows(failed["OUTPUT"])[0]["f_east"] == pytest.approx(500) and not failed["TRUSTED"]
    route = by_id(run("checktraverses", **given, EXCLUDE="e")["OUTPUT"])["A-P-B"]
    assert (route["f_north"], route["limit"], route["ratio"]) == pytest.approx((10, 35.001, 20_001))


@pytest.mark.parametrize(("error", "passed"), [(0.134, True), (0.136, False)])
def test_victoria_allows_15_mm_and_100_ppm(tmp_path, error, passed):
    found = closures(tmp_path, [*TRIANGLE[:2], ["", 270, 400 + error]], STANDARD=1)
    parcel = by_id(found["OUTPUT"])["7"]
    assert parcel["f_east"] == pytest.approx(-1000 * error, abs=0.1) and found["PASSED"] == found["TRUSTED"] == passed
    assert "A later edition exists" in Path(found["OUTPUT_REPORT"]).read_text(encoding="utf-8")


def test_feet_give_a_misclosure_in_mm_and_an_area_in_square_feet(tmp_path):
    parcel = rows(closures(tmp_path, [*TRIANGLE[:2], ["", 270, 400.1]], LENGTH_UNIT=2, LIMIT_PPM=200)["OUTPUT"])[0]
    assert (parcel["misclosure"], parcel["limit"], parcel["area"]) == pytest.approx((30.48, 73.16, 60_000), rel=1e-3)


@pytest.mark.parametrize(
    ("course", "hint"),
    [
        (["", "N 53°07'48.4\" E", 500], "bearing would explain it: line 2, line 3."),
        (["", "S 53°07'48.4\" E", 509], "length would explain it: line 3."),
    ],
)
def test_the_wrong_course_is_named(tmp_path, course, hint):
    found = closures(tmp_path, [TRIANGLE[0], course, TRIANGLE[2]])
    assert hint in found["warnings"] and rows(found["OUTPUT"])[0]["area"] is None


def test_curves_count_with_their_arcs(tmp_path):
    quarter = 50 * math.pi
    courses = [["right", 0, 100], ["", 135, 100 * math.sqrt(2), 100], ["", 270, 100]]
    courses += [["left", 0, 100], ["", 135, "", -100, quarter], ["", 270, 100]]
    found = by_id(closures(tmp_path, courses)["OUTPUT"])
    assert [found[name]["area"] for name in ("right", "left")] == pytest.approx([50 * quarter, 1e4 - 50 * quarter])
    assert all(row["length"] == pytest.approx(200 + quarter) and row["misclosure"] < 1e-6 for row in found.values())


def test_lines_in_any_order_are_drawn_where_they_start():
    lines = [
        ("LINESTRING(9 9, 0 0)", 3, 300.0, 40.0),
        ("LINESTRING(5 7, 0 0)", 1, 0.0, 30.0),
        (None, 2, 159.0334 - 18.0668, 50.0),
    ]
    found = run(
        "checkparcelclosures",
        COURSES=memory_layer("LineString", ["order:int", "bearing:double", "distance:double"], lines),
    )
    assert found["PASSED"] and rows(found["OUTPUT"])[0]["geometry"].asWkt(2) == "LineString (5 7, 5 37, 45 7, 5 7)"


@pytest.mark.parametrize(
    ("course", "message"),
    [
        (["", "", 5], "no bearing"),
        (["", 9, -5], "no distance"),
        (["", 9, "", "", 5], "no radius"),
        (["", 9, 50, 20], "too small"),
        (["", 9, 50, 40, 50], "not the chord"),
    ],
)
def test_a_faulty_course_is_refused_with_its_line(tmp_path, course, message):
    with pytest.raises(QgsProcessingException, match=f"line 5: .*{message}"):
        closures(tmp_path, [*TRIANGLE, course])


@pytest.mark.parametrize("name", ["checktraverses", "exportgama"])
def test_a_reduction_at_height_zero_is_named(name, tmp_path):
    """Two legs of 500 m at a height of 1800 m, where the Swiss grid has the scale 1."""
    points = [["id", "east", "north", "role"], ["A", 2.6e6, 1.2e6, "fixed"], ["B", 2_600_500, 1_200_500, "fixed"]]
    length = 500 * (1 + 1800 / 6_379_000)
    table = [["station", "target", "azimuth", "distance"], ["A", "P", 0, length], ["P", "B", 100, length]]
    given = {"POINTS": write(tmp_path / "p.csv", points), "OBSERVATIONS": write(tmp_path / "o.csv", table)}
    given |= {"CRS": "EPSG:2056", "REDUCE": True}
    assert "No real height is given" in run(name, **given)["warnings"]
    assert not run(name, **given, MEAN_HEIGHT=1800)["warnings"]
