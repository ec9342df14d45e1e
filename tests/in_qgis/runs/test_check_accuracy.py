import json
import math
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.files import write
from support.qgis_tools import by_id, memory_layer, painted, rows, run

CORNERS = np.array([[0, 0, 5], [40, 0, 6], [80, 0, 7], [80, 30, 8], [40, 30, 9], [0, 30, 9.5]]) + [2.6e6, 1.2e6, 400]
ERRORS = np.array([[30, 40, 10], [-30, 0, -10], [0, -30, 20], [10, 0, -20], [0, 10, 0], [-10, -20, 0]]) / 1000


def points(places, crs="EPSG:2056", prefix="p", **columns):
    fields = [
        "id:string",
        *(
            f"{name}:{type(values[0]).__name__.replace('float', 'double').replace('str', 'string')}"
            for name, values in columns.items()
        ),
    ]
    features = [
        ("POINT Z({} {} {})".format(*place), f"{prefix}{row}", *(values[row] for values in columns.values()))
        for row, place in enumerate(places.tolist())
    ]
    return memory_layer("PointZ", fields, features, crs)


def parcels():
    rings = (
        ", ".join("{} {}".format(*CORNERS[corner]) for corner in ring) for ring in ((0, 1, 4, 5, 0), (1, 2, 3, 4, 1))
    )
    return memory_layer("Polygon", ["id:string"], [(f"POLYGON(({ring}))", name) for ring, name in zip(rings, "AB")])


def check(**parameters):
    found = run("checkaccuracy", **{"INPUT": points(CORNERS), "CHECK_POINTS": points(CORNERS + ERRORS)} | parameters)
    return found | {"report": Path(found["OUTPUT_REPORT"]).read_text(encoding="utf-8")}


@pytest.mark.parametrize("layer", [lambda: points(CORNERS), lambda: points(CORNERS, prefix="q"), parcels])
def test_points_and_vertices_give_the_same_figures(layer):
    found = check(INPUT=layer(), ELLIPSE_SCALE=100)
    assert (found["MATCHED_COUNT"], found["RMSE"]) == (6, pytest.approx(math.sqrt(5000 / 6)))
    assert found["NSSDA"] == pytest.approx(2.4477 * (math.sqrt(2000 / 6) + math.sqrt(3000 / 6)) / 2)
    assert not found["warnings"] and not found["PASSED"] and "FGDC-STD-007.3-1998" in found["report"]
    first = by_id(found["OUTPUT_VECTORS"])["p0"]
    assert (first["d_east"], first["d_north"], first["length"]) == pytest.approx((30, 40, 50))
    assert list(first["geometry"].asPolyline()[1]) == pytest.approx(CORNERS[0, :2] + [3, 4], abs=1e-5)
    assert painted(found["OUTPUT_VECTORS"]) > 30 and painted(found["OUTPUT_POINTS"]) > 30


@pytest.mark.parametrize(
    ("parameters", "failures", "passed"),
    [
        ({"STANDARD": 4}, 0, True),  # exactly 5 cm is allowed
        ({"STANDARD": 6}, 4, False),
        ({"STANDARD": 7}, 4, False),
        ({"STANDARD": 8}, 1, False),
        ({"STANDARD": 8, "EXCLUDE": "p0"}, 0, True),
        ({"STANDARD": 1, "LIMIT": 15, "DIMENSION": 1}, 2, False),
        ({"STANDARD": 2, "LIMIT": 23}, 0, True),  # the mean is 25.4 mm
        ({"STANDARD": 2, "LIMIT": 22}, 0, False),
    ],
)
def test_verdicts(parameters, failures, passed):
    found = check(**parameters)
    assert (found["FAIL_COUNT"], found["PASSED"]) == (failures, passed) and len(rows(found["OUTPUT_POINTS"])) == 6
    assert bool(found["warnings"]) != passed


def test_a_shifted_map_fails_its_total_class_and_meets_its_internal_one():
    shifted = {"INPUT": parcels(), "CHECK_POINTS": points(CORNERS + ERRORS + [0.4, 0, 0]), "LIMIT": 50}
    total = check(STANDARD=2, **shifted)
    assert (
        not total["PASSED"] and "one shift: 400 mm east" in total["report"] and check(STANDARD=3, **shifted)["PASSED"]
    )


@pytest.mark.parametrize(("ppm", "passed"), [(90, True), (110, False)])
def test_the_austrian_tie_limits_the_scale(ppm, passed):
    scaled = CORNERS + (CORNERS - CORNERS[0]) * ppm * 1e-6 + 3
    assert check(CHECK_POINTS=points(scaled), STANDARD=5)["PASSED"] == passed


def test_an_error_beyond_the_search_radius_does_not_vanish():
    far = CORNERS + ERRORS * [[40], [1], [1], [1], [1], [1]]
    found = check(INPUT=parcels(), CHECK_POINTS=points(far), STANDARD=4)
    assert (found["UNMATCHED_COUNT"], found["PASSED"]) == (1, False) and "figures say: p0." in found["warnings"]
    assert check(INPUT=parcels(), CHECK_POINTS=points(far), STANDARD=4, SEARCH_RADIUS=3)["FAIL_COUNT"] == 1


def test_checks_that_prove_nothing_pass_nothing():
    copied = check(CHECK_POINTS=points(CORNERS), STANDARD=4)
    assert not copied["PASSED"] and "measured independently" in copied["warnings"]
    doubted = check(CHECK_POINTS=points(CORNERS + ERRORS, trusted=["false"] + ["true"] * 5), STANDARD=4)
    assert not doubted["PASSED"] and not doubted["TRUSTED"]
    coarse = points(CORNERS + ERRORS, sd_east=[20.0] + [5.0] * 5, sd_north=[20.0] * 6)
    assert "25 mm or better: p0." in check(CHECK_POINTS=coarse, STANDARD=4)["warnings"]


def test_the_layers_own_control_does_not_flatter_it():
    layer = points(CORNERS, status=["adjusted"] + ["fixed"] * 5)
    found = check(INPUT=layer, CHECK_POINTS=points(CORNERS + ERRORS * [[1], [0], [0], [0], [0], [0]]))
    assert (found["MATCHED_COUNT"], found["MEAN_DIFFERENCE"]) == (1, pytest.approx(50))


def test_feet_a_text_file_a_repeated_check_and_an_office_rule(tmp_path):
    layer = points(np.array([[1e6, 2e5, 0]]), "EPSG:2263")
    checks = write(
        tmp_path / "c.csv", [["name", "east", "north"], ["p0", 1e6 + 0.1, 2e5], ["p0", 1e6, 2e5 + 0.2], ["x", 1e6, 2e5]]
    )
    rule = {"name": "Ours", "edition": "1", "source": "Manual", "tests": "differences", "limits": [{"mm": 40}]}
    (tmp_path / "r.json").write_text(json.dumps(rule))
    found = check(INPUT=layer, CHECK_POINTS=checks, RULE_FILE=tmp_path / "r.json")
    assert [(row["tested"] and round(row["tested"], 2), row["verdict"]) for row in rows(found["OUTPUT_POINTS"])] == [
        (30.48, "pass"),
        (60.96, "fail"),
        (None, "not testable"),
    ]
    with pytest.raises(QgsProcessingException, match="tests 'differences', and this algorithm tests 'precision'"):
        run("checktolerances", INPUT=layer, RULE_FILE=tmp_path / "r.json")


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        (lambda: {"STANDARD": 2}, "needs a class"),
        (lambda: {"STANDARD": 1}, "needs a limit"),
        (lambda: {"STANDARD": 4, "LIMIT": 9}, "together with a standard"),
        (lambda: {"STANDARD": 4, "DIMENSION": 1}, "no limit for heights"),
        (lambda: {"INPUT": parcels(), "MATCH": 1}, "share no id"),
        (lambda: {"INPUT": parcels(), "DIMENSION": 1}, "no pair with the coordinates"),
        (lambda: {"INPUT": points(CORNERS + 5), "MATCH": 2}, "within 1 m"),
        (lambda: {"INPUT": points(CORNERS[:2]), "STANDARD": 5}, "there are 2"),
        (lambda: {"INPUT": points(CORNERS, mark=["p1"] * 6), "ID_FIELD": "mark"}, "more than once.*p1"),
    ],
)
def test_refusals(parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        check(**parameters())
