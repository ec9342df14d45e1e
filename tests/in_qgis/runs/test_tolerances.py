import json
import math
from pathlib import Path

import pytest
from package import ROOT
from qgis.core import QgsProcessingException
from scipy import integrate

from support.qgis_tools import memory_layer, rows, run

FIELDS = [
    "id:string",
    "status:string",
    "ell_a:double",
    "influence:double",
    "controlled:boolean",
    "own:double",
    "level:string",
]
POINTS = [
    ("POINT(1 1)", "good", "adjusted", 28.0, 160.0, True, None, "TS2"),
    ("POINT(2 1)", "weak", "adjusted", 60.0, 100.0, True, 80.0, "TS4"),
    ("POINT(21 1)", "alone", "adjusted", 5.0, None, False, None, None),
    ("POINT(3 1)", "lost", "undetermined", 1.0, 1.0, None, None, None),
    ("POINT(4 1)", "held", "fixed", 0.0, None, None, None, None),
]


@pytest.mark.parametrize(
    ("parameters", "verdicts", "limit"),
    [
        ({}, "pfn", 35),
        ({"LEVEL": 1}, "ppn", 70),
        ({"POINT_CLASS": 1, "LEVEL": 3}, "ppn", 1500),
        ({"POINT_CLASS": 2}, "fff", 50),
        ({"POINT_CLASS": 2, "LEVEL_FIELD": "level"}, "fpf", 50),
        ({"LIMIT_FIELD": "own"}, "ppn", 35),
        ({"STANDARD": 2, "LIMIT": 60, "QUANTITY": 1}, "ffn", 60),
        ({"ZONE_FIELD": "zone", "PASS_UNCHECKED": True}, "ppn", 70),
        ({"PASS_UNCHECKED": True}, "pfp", 35),
    ],
)
def test_tolerances_of_points(parameters, verdicts, limit):
    zones = [("POLYGON((0 0, 9 0, 9 9, 0 9, 0 0))", "TS5"), ("POLYGON((0 0, 5 0, 5 5, 0 5, 0 0))", "TS3")]
    zoned = {"ZONES": memory_layer("Polygon", ["zone:string"], zones)} if "ZONE_FIELD" in parameters else {}
    found = rows(run("checktolerances", INPUT=memory_layer("Point", FIELDS, POINTS), **parameters, **zoned)["OUTPUT"])
    assert "".join(row["verdict"][0] for row in found) == verdicts + "nn" and found[0]["limit"] == limit
    assert found[0]["share"] == pytest.approx(
        {35: 0.8, 70: 0.4, 1500: 28 / 1500, 50: 160 / 150, 60: 28 * 2.44775 / 60}[limit], rel=1e-4
    )


@pytest.mark.parametrize(("crs", "unit"), [("EPSG:32618", 1.0), ("EPSG:2263", 1200 / 3937)])
def test_alta_is_the_same_in_metres_and_feet(crs, unit):
    pairs = [("LINESTRING(0 0, 1 1)", size / 2.44775, 400 / unit) for size in (39.9, 40.1)]
    found = rows(
        run(
            "checktolerances",
            INPUT=memory_layer("LineString", ["ell_a:double", "length:double"], pairs, crs),
            STANDARD=1,
        )["OUTPUT"]
    )
    assert [(row["verdict"], round(row["limit"], 6)) for row in found] == [("pass", 40), ("fail", 40)]


def test_a_standard_for_the_other_kind_of_layer_is_refused(village):
    assert run("checktolerances", INPUT=village["OUTPUT_RELATIVE"], STANDARD=1)["FAIL_COUNT"] == 0
    with pytest.raises(QgsProcessingException, match="for pairs of points"):
        run("checktolerances", INPUT=village["OUTPUT_POINTS"], STANDARD=1)


def check(**parameters):
    found = run("checktolerances", **{"INPUT": memory_layer("Point", FIELDS, POINTS)} | parameters)
    return found | {"report": Path(found["OUTPUT_REPORT"]).read_text(encoding="utf-8")}


def test_an_unchecked_point_is_named_and_the_repeal_is_shown():
    found = check(LEVEL=1)
    assert "nothing checks, so a blunder would go unseen: alone." in found["warnings"] and not found["PASSED"]
    assert "could be tested. This rule was repealed on 2024-01-01." in found["report"]
    assert rows(found["OUTPUT_FINDINGS"])[0]["geometry"].asWkt() == "MultiPoint ((21 1))"
    sound = check(INPUT=memory_layer("Point", FIELDS, [POINTS[0], POINTS[-1]]))
    assert sound["PASSED"] and sound["TRUSTED"] and not sound["warnings"]


def test_distrust_is_handed_on():
    fields, points = ["id:string", "ell_a:double", "trusted:boolean"], [(None, "a", 5.0, True), (None, "b", 5.0, False)]
    found = check(INPUT=memory_layer("Point", fields, points))
    assert (found["PASS_COUNT"], found["TRUSTED"]) == (1, False) and "1 of 2 points are not trusted: b" in found[
        "report"
    ]


def ellipses(*axes):
    return memory_layer("Point", ["ell_a:double", "ell_b:double"], [("POINT(0 0)", *pair) for pair in axes])


@pytest.mark.parametrize(("standard", "size"), [(4, 8.0), (5, 4.0)])
def test_austria_limits_the_point_error(standard, size):
    found = check(INPUT=ellipses((3.99 * size, 3 * size), (4.01 * size, 3 * size)), STANDARD=standard)
    assert [row["verdict"] for row in rows(found["OUTPUT"])] == ["pass", "fail"]
    assert all(
        text in found["report"] for text in ("Vermessungsverordnung", "2016", "gesetzefinden.at", "not verified")
    )


def test_the_australian_circle_holds_95_percent():
    layer = ellipses((10.0, 0.0), (10.0, 5.0), (10.0, 10.0), (0.0, 0.0))
    found = check(INPUT=layer, STANDARD=6)
    radii = [row["tested"] for row in rows(found["OUTPUT"])]
    assert radii == pytest.approx([19.608, 20.378, 24.508, 0], abs=5e-4) and "secondary" in found["report"]
    outside = integrate.quad(
        lambda turn: math.exp(-(radii[1] ** 2) / 2 / (100 * math.cos(turn) ** 2 + 25 * math.sin(turn) ** 2)),
        0,
        math.tau,
    )[0]
    assert outside / math.tau == pytest.approx(0.05, abs=0.001) and not found["PASSED"] and not found["warnings"]
    limited = check(INPUT=layer, STANDARD=6, LIMIT=20)
    assert (limited["PASS_COUNT"], limited["FAIL_COUNT"]) == (1, 2)


def test_alta_2021_asks_for_boundaries(village):
    assert "adjacent corners" in check(INPUT=village["OUTPUT_RELATIVE"], STANDARD=3)["warnings"]
    fields = ["ell_a:double", "length:double", "parcels:string"]
    found = check(INPUT=memory_layer("LineString", fields, [(None, 10.0, 100.0, "7")]), STANDARD=3)
    assert found["PASSED"] and not found["warnings"] and rows(found["OUTPUT"])[0]["limit"] == 25


def rule_file(folder, **entries):
    rule = {"name": "Office <A>", "edition": "3rd", "source": "Handbook", "tests": "precision", "quantity": "ell_a"}
    (folder / "rule.json").write_text(json.dumps(rule | entries), encoding="utf-8-sig")
    return folder / "rule.json"


def test_an_office_rule_with_classes(tmp_path):
    path = rule_file(tmp_path, limits=[{"class": "town", "mm": 20}, {"class": "field", "mm": 50}])
    found = check(RULE_FILE=path, RULE_CLASS="Field")
    assert [row["verdict"] for row in rows(found["OUTPUT"])][:2] == ["pass", "fail"]
    assert all(text in found["report"] for text in ("Office &lt;A&gt;", "3rd", "Handbook"))
    with pytest.raises(QgsProcessingException, match="has the classes town, field"):
        check(RULE_FILE=path)


def test_the_strictest_zone_counts_whatever_the_order_of_levels(tmp_path):
    path = rule_file(tmp_path, limits=[{"level": "loose", "mm": 90}, {"level": "tight", "mm": 10}])
    zones = [("POLYGON((0 0, 9 0, 9 9, 0 9, 0 0))", "loose"), ("POLYGON((0 0, 1.5 0, 1.5 5, 0 5, 0 0))", "tight")]
    found = check(RULE_FILE=path, ZONES=memory_layer("Polygon", ["zone:string"], zones), ZONE_FIELD="zone")
    assert [row["limit"] for row in rows(found["OUTPUT"])][:3] == [10, 90, None]


def test_an_office_limit_grows_with_length_up_to_its_cap(tmp_path):
    path = rule_file(tmp_path, limits=[{"mm": 25, "ppm": 50, "mm_per_root_m": 2, "most_mm": 200}])
    pairs = memory_layer("LineString", ["ell_a:double", "length:double"], [(None, 1.0, 400.0), (None, 1.0, 9e3)])
    assert [row["limit"] for row in rows(check(INPUT=pairs, RULE_FILE=path)["OUTPUT"])] == [25 + 20 + 40, 200]


@pytest.mark.parametrize(
    ("entries", "message"),
    [
        ({"edition": ""}, "'edition' is missing"),
        ({"limit": 3}, "'limit' is not known"),
        ({"tests": ["precision"]}, "'tests' must be one of"),
        ({"quantity": "a"}, "'quantity' must be one of"),
        ({"limits": [{"mm": "20"}]}, "'mm' must be a number"),
        ({"limits": [{"mm": math.nan}]}, "'mm' must be a number"),
        ({"limits": [20]}, "'limits' must be a list"),
        ({"limits": [{"class": "a"}]}, "'mm' is missing"),
        ({"limits": [{"mm": 1}, {"mm": 2}]}, "not clear which limit"),
    ],
)
def test_a_faulty_rule_file_is_refused_with_its_entry(tmp_path, entries, message):
    with pytest.raises(QgsProcessingException, match=f"rule.json: .*{message}"):
        check(RULE_FILE=rule_file(tmp_path, **entries))


def test_a_rule_file_that_is_no_json_names_its_line(tmp_path):
    (tmp_path / "rule.json").write_text('{\n"name": "a"\n"edition": "b"}')
    with pytest.raises(QgsProcessingException, match="rule.json, line 3"):
        check(RULE_FILE=tmp_path / "rule.json")


def test_the_examples_of_the_manual_work(tmp_path):
    _, courses, _, rule, _ = (ROOT / "docs" / "rules.md").read_text(encoding="utf-8").split("```")
    (tmp_path / "rule.json").write_text(rule.removeprefix("json"))
    (tmp_path / "courses.csv").write_text(courses.lstrip())
    assert check(INPUT=ellipses((30.0, 30.0)), RULE_FILE=tmp_path / "rule.json", RULE_CLASS="country")["PASSED"]
    assert run("checkparcelclosures", COURSES=tmp_path / "courses.csv", ANGLE_UNIT=1)["PASSED"]


def test_a_pair_that_nothing_checks_does_not_pass(tmp_path):
    (tmp_path / "p.csv").write_text("id,east,north,role\nA,0,0,fixed\nB,0,50,fixed\n")
    (tmp_path / "o.csv").write_text("station,target,direction,distance\nA,B,0,\nA,X,70,30\n")
    pairs = run("adjustnetwork", POINTS=tmp_path / "p.csv", OBSERVATIONS=tmp_path / "o.csv")["OUTPUT_RELATIVE"]
    found = check(INPUT=pairs, STANDARD=1)
    assert not found["PASS_COUNT"] and "unseen: A-X." in found["warnings"]


def test_an_empty_layer_passes_nothing_and_a_stray_ppm_changes_nothing():
    assert not check(INPUT=ellipses())["PASSED"]
    found = check(LIMIT_PPM=50)
    assert rows(found["OUTPUT"])[0]["limit"] == 35 and "together with a standard" in found["warnings"]
