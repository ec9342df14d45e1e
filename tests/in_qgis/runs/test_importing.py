"""Field files as layers, and points on their way back."""

import math

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support import field_files, files, gnss_files
from support.qgis_tools import by_id, memory_layer, painted, rows, run


def written(folder, name, text):
    (folder / name).write_text(text, encoding="utf-8")
    return str(folder / name)


def adjusted(imported, **more):
    tables = {name: imported[f"OUTPUT_{name}"] for name in ("POINTS", "OBSERVATIONS", "CORRELATIONS")}
    return by_id(run("adjustnetwork", **tables, **more)["OUTPUT_POINTS"])


def place(row):
    return [row["east"], row["north"], row["height"]]


def test_a_job_without_coordinates_is_drawn_and_still_adjusts_to_real_control(tmp_path):
    text = "\n".join(line for line in field_files.fbk().split("\n") if not line.startswith("NEZ"))
    imported = run("importsurvey", INPUT=written(tmp_path, "job.fbk", text))
    points = by_id(imported["OUTPUT_POINTS"])
    assert {(row["role"], row["source"]) for row in points.values()} == {("new", "sketch")}
    length = points["A"]["geometry"].distance(points["P"]["geometry"])
    assert length == pytest.approx(math.hypot(42.5, 30.75), abs=1e-3) and painted(imported["OUTPUT_OBSERVATIONS"]) > 200
    control = files.write(
        tmp_path / "control.csv", [["id", "east", "north", "height"], *([n, *files.JOB[n]] for n in "AB")]
    )
    assert np.allclose(place(adjusted(imported, CONTROL_POINTS=control)["P"]), files.JOB["P"], 0, 1e-3)


def test_several_files_and_control_with_other_zeros(tmp_path):
    first = written(tmp_path, "one.rw5", "MO,AD0,UN1,AU1\nSS,OP001,FP002,AR0,HD100\nSS,OP001,FPP,AR100,HD20")
    second = written(tmp_path, "two.dat", ".UNITS M\nM P-001-Q 90-00-00 7")
    control = files.write(tmp_path / "control.csv", [["id", "east", "north"], [1, 500, 500], [2, 500, 600]])
    imported = run("importsurvey", INPUT=first, MORE_FILES=[second], CONTROL_POINTS=control)
    assert np.allclose(place(adjusted(imported)["Q"])[:2], [520, 507], 0, 1e-5) and not imported["warnings"]
    assert [(row["file"], row["line"]) for row in rows(imported["OUTPUT_OBSERVATIONS"])][-1] == ("two.dat", 2)


def test_levelled_lengths_reach_the_adjustment_and_the_report_has_the_loop(tmp_path):
    imported = run("importsurvey", INPUT=written(tmp_path, "level.gsi", field_files.level_gsi()))
    assert {row["length"] for row in rows(imported["OUTPUT_OBSERVATIONS"])} == {40, 25}
    with open(imported["OUTPUT_REPORT"], encoding="utf-8") as report:
        assert ">3.00<" in report.read().partition("Levelling loops")[2]


def test_a_doubted_shot_costs_the_trust_of_its_point_alone(tmp_path):
    imported = run("importsurvey", INPUT=written(tmp_path, "job.jxl", field_files.jobxml(shift=0.3)))
    assert not imported["TRUSTED"] and not adjusted(imported)["P"]["trusted"]


def test_vectors_keep_the_controllers_heights(tmp_path):
    job = written(tmp_path, "job.rw5", gnss_files.rw5(geoid=48.0))
    found = adjusted(run("importsurvey", INPUT=job, VECTORS=True, CRS=gnss_files.CRS))["ROVR"]
    assert np.allclose(place(found), np.subtract(gnss_files.MARKS["ROVR"], (0, 0, 48)), 0, 1e-4)


@pytest.mark.parametrize(("sense", "segment"), [("cw", 1), ("ccw", -1)])
def test_a_plans_parcel_has_its_arc_and_its_hole(sense, segment, tmp_path):
    places = {1: "0 0", 2: "40 0", 3: "40 20", 4: "0 20", 9: f"{40 - 10 * segment} 10", 5: "1 1", 6: "3 1", 7: "1 3"}
    points = "".join(f'<CgPoint name="{name}">{text}</CgPoint>' for name, text in places.items())
    sides = [
        f'<Line><Start pntRef="{one}"/><End pntRef="{other}"/></Line>'
        for one, other in ("12", "34", "41", "56", "67", "75")
    ]
    sides.insert(1, f'<Curve rot="{sense}"><Start pntRef="2"/><Center pntRef="9"/><End pntRef="3"/></Curve>')
    parcel = f'<Parcel name="7/DP1" class="Lot" area="855"><CoordGeom>{"".join(sides)}</CoordGeom></Parcel>'
    plan = f'<LandXML><Units><Metric linearUnit="meter"/></Units>{points}{parcel}</LandXML>'
    (found,) = rows(run("importsurvey", INPUT=written(tmp_path, "plan.xml", plan))["OUTPUT_PARCELS"])
    assert found["geometry"].constGet().area() == pytest.approx(800 - 2 + segment * 100 * (math.pi / 2 - 1))
    assert (found["name"], found["plan_area"]) == ("7/DP1", 855)


def result_layer(crs):
    fields = ["id:string", "height:double", "status:string", "trusted:string", "remark:string"]
    features = [
        ("Point(1012345.6789 201234.5678)", "7", -1.25, "adjusted", "true", "iron, pin"),
        ("Point(1012300 201200)", "A<8", None, "adjusted", "false", ""),
        ("Point(1012301 201201)", "LOST", None, "undetermined", "false", ""),
    ]
    return memory_layer("Point", fields, features, crs)


@pytest.mark.parametrize("crs", ["EPSG:2263", "EPSG:32118"])
@pytest.mark.parametrize("kind", [2, 4], ids=["GSI-16", "LandXML"])
def test_exported_points_come_back(kind, crs, tmp_path):
    exported = run("exportpoints", POINTS=result_layer(crs), FORMAT=kind, OUTPUT=tmp_path / "points.txt")
    assert "not exported: LOST" in exported["warnings"] and "cannot say so: A<8" in exported["warnings"]
    points = by_id(run("importsurvey", INPUT=exported["OUTPUT"], CRS=crs)["OUTPUT_POINTS"])
    assert set(points) == {"7", "A<8"} and points["A<8"]["height"] is None
    assert np.allclose(place(points["7"]), [1012345.6789, 201234.5678, -1.25], 0, 1e-6)


def test_pnezd_and_what_gsi_cannot_hold(tmp_path):
    run("exportpoints", POINTS=result_layer("EPSG:2263"), OUTPUT=tmp_path / "points.txt")
    assert (tmp_path / "points.txt").read_bytes().startswith(b'7,201234.5678,1012345.6789,-1.2500,"iron, pin"\r\n')
    with pytest.raises(QgsProcessingException, match="Choose GSI-16"):
        run("exportpoints", POINTS=result_layer("EPSG:2263"), FORMAT=3, OUTPUT=tmp_path / "points.gsi")
