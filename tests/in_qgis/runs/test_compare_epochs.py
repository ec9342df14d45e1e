from pathlib import Path

import pytest
from qgis.core import QgsExpression, QgsExpressionContextUtils

from cadastral_adjustment.algorithms.network.model import Kind
from support.epochs import LEVELLED, PLANE, SPATIAL, epoch
from support.files import write
from support.oracle import ANGLES
from support.qgis_tools import TABLES, by_id, painted, rows, run
from support.surveys import GON


def table(path, survey):
    lines = [["id", "type", "station", "target", "value", "sd"]]
    for number, row in enumerate(survey.rows):
        unit, ends = GON if row["kind"] in ANGLES else 1, (survey.ids[row[end]] for end in ("station", "target"))
        lines.append(
            [f"o{number}", Kind(row["kind"]).name.lower(), *ends, row["value"] / unit, 1000 * row["sd"] / unit]
        )
    return write(path, lines)


def compare(folder, first, second, **parameters):
    points = [
        ["id", "east", "north", "height", "kind of mark"],
        *([name, *place, "bolt"] for name, place in zip(first.ids, first.truth)),
    ]
    tables = {"OBSERVATIONS": table(folder / "a.csv", first), "OBSERVATIONS_2": table(folder / "b.csv", second)}
    return run("compareepochs", POINTS=write(folder / "p.csv", points), **tables, **parameters)


def test_the_village_has_not_moved_against_itself_and_needs_no_reductions():
    found = run("compareepochs", **TABLES, OBSERVATIONS_2=TABLES["OBSERVATIONS"])
    assert (found["MOVED_IDS"], found["TRUSTED"], found["LIKE_PRECISION"], found["warnings"]) == ("", True, True, "")
    assert max(row["shift"] or 0 for row in rows(found["OUTPUT_POINTS"])) < 0.02 and found["STABLE_COUNT"] > 40


@pytest.mark.parametrize("kinds", [PLANE, SPATIAL])
def test_each_ellipse_stays_at_the_tip_of_its_arrow(tmp_path, kinds):
    second = epoch(1, kinds, {"P4": [0.03, -0.04, 0]}, noise=0)
    found = compare(tmp_path, epoch(0, kinds, noise=0, without=["P8"]), second, ELLIPSE_SCALE=1000)
    marks, arrow = by_id(found["OUTPUT_POINTS"]), by_id(found["OUTPUT_VECTORS"])["P4"]["geometry"].asPolyline()
    assert (marks["P4"]["d_east"], marks["P4"]["d_north"], marks["P4"]["kind of mark"]) == (
        pytest.approx(30, abs=0.01),
        pytest.approx(-40, abs=0.01),
        "bolt",
    )
    assert (marks["P8"]["status"], marks["P8"]["d_east"], found["MOVED_IDS"]) == ("second only", None, "P4")
    assert "P4 moved by 50 mm" in found["warnings"] and "P8" not in found["warnings"] and found["TRUSTED"]
    layer = found["OUTPUT_ELLIPSES"]
    feature = next(item for item in layer.getFeatures() if item["id"] == "P4")
    assert feature.geometry().centroid().asPoint().distance(arrow[1]) < 1e-3
    QgsExpressionContextUtils.setLayerVariable(layer, "magnification", 500)
    context = layer.createExpressionContext()
    context.setFeature(feature)
    drawn = QgsExpression(layer.renderer().symbol().symbolLayer(0).geometryExpression()).evaluate(context)
    assert list(drawn.centroid().asPoint()) == pytest.approx([arrow[0].x() + 15, arrow[0].y() - 20], abs=0.01)
    assert all(painted(found[f"OUTPUT_{name}"]) > 50 for name in ("POINTS", "VECTORS", "ELLIPSES"))


def test_a_sunken_benchmark_points_down_the_accuracy_map(tmp_path, project):
    found = compare(tmp_path, epoch(0, LEVELLED), epoch(1, LEVELLED, {"P0": [0, 0, -0.03]}))
    start, tip = by_id(found["OUTPUT_VECTORS"])["P0"]["geometry"].asPolyline()
    assert tip.x() == start.x() and tip.y() < start.y() - 10 and not rows(found["OUTPUT_ELLIPSES"])
    layers = {name: found[f"OUTPUT_{name}"] for name in ("POINTS", "VECTORS", "ELLIPSES")}
    assert Path(run("accuracymap", **layers, OUTPUT=tmp_path / "map.pdf")["OUTPUT"]).stat().st_size > 5000
    assert "1 of 9 marks moved: P0." in Path(found["OUTPUT_REPORT"]).read_text(encoding="utf-8")


def test_rows_are_left_out_of_one_survey_only(tmp_path):
    second = epoch(1)
    second.rows[1]["value"] += 0.2
    assert "Second survey: " in compare(tmp_path, epoch(0), second, EXCLUDE="o1")["warnings"]
    assert not compare(tmp_path, epoch(0), second, EXCLUDE_2="o1")["warnings"]
