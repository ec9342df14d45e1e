import math
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
)
from qgis.PyQt.QtCore import QEventLoop

from cadastral_adjustment.algorithms.network.units import AngleUnit
from cadastral_adjustment.plugin.results.network_tables import observation_columns, point_columns
from cadastral_adjustment.plugin.tables.table import Frame
from support import files
from support.files import VILLAGE, rows_of, truth, write
from support.oracle import dense_adjustment
from support.qgis_tools import REDUCED, TABLES, Feedback, algorithm, by_id, complete, memory_layer, rows, run
from support.surveys import lattice


def tables_of(network, folder, frame):
    columns = {"POINTS": point_columns(network, frame), "OBSERVATIONS": observation_columns(network, frame)}
    return {
        name: write(
            folder / f"{name}.csv",
            [list(own), *zip(*([cell if cell == cell else "" for cell in column.tolist()] for column in own.values()))],
        )
        for name, own in columns.items()
    }


@pytest.mark.parametrize(
    ("crs", "unit", "angles"), [("EPSG:2056", 1.0, 0), ("EPSG:2263", 1200 / 3937, 1), ("EPSG:5513", 1.0, 2)]
)
def test_layers_hold_the_dense_adjustment_in_the_users_units(crs, unit, angles, tmp_path):
    survey = lattice(3)
    network = survey.network()
    dense = dense_adjustment(network, survey.truth)
    found = run(
        "adjustnetwork",
        **tables_of(network, tmp_path, Frame(AngleUnit(angles), unit)),
        CRS=crs,
        ANGLE_UNIT=angles,
        ELLIPSE_SCALE=1000,
    )
    point, ellipse, direction = (
        by_id(found["OUTPUT_POINTS"])["P4"],
        by_id(found["OUTPUT_ELLIPSES"])["P4"],
        by_id(found["OUTPUT_OBSERVATIONS"])["o0"],
    )
    place, covariance = dense.coordinates[4, :2] / unit, dense.cofactors[12:14, 12:14] * 1e6
    assert (point["east"], point["north"]) == pytest.approx(place, abs=2e-5)
    assert tuple(point["geometry"].asPoint()) == pytest.approx(place[::-1] if crs == "EPSG:5513" else place, abs=2e-5)
    assert point["d_east"] == pytest.approx((dense.coordinates - network.points.coordinates)[4, 0] * 1e3, abs=0.01)
    assert (point["ell_b"] ** 2, point["ell_a"] ** 2) == pytest.approx(np.linalg.eigvalsh(covariance), rel=1e-3)
    assert ellipse["geometry"].area() * unit**2 == pytest.approx(
        math.pi * 5.991 * np.linalg.det(covariance) ** 0.5, rel=0.005
    )
    assert direction["residual"] == pytest.approx(
        dense.residuals[0] / math.tau * (1_296_000 if angles else 400_000), abs=0.002
    )
    assert found["DEGREES_OF_FREEDOM"] == dense.degrees_of_freedom and found["GLOBAL_TEST_PASSED"] is True
    assert len(rows(found["OUTPUT_RELATIVE"])) == len(
        {frozenset(pair) for pair in network.observations.ends[:, :2].tolist()}
    )


def test_every_row_comes_out_with_its_own_attributes(tmp_path):
    points, observations = rows_of(TABLES["POINTS"]), rows_of(TABLES["OBSERVATIONS"])
    points = [
        [*row, *(("status", "fid", "geom") if not number else ("iron", "7", "x"))]
        for number, row in enumerate([*points, points[1]])
    ]
    observations[3][-1] = "off"
    observations.append(["o999", "distance", "S1", "lonely", "", "12", "3", ""])
    found = run(
        "adjustnetwork",
        **REDUCED
        | {"POINTS": write(tmp_path / "p.csv", points), "OBSERVATIONS": write(tmp_path / "o.csv", observations)},
        OUTPUT_POINTS=tmp_path / "p.gpkg",
    )
    out = rows(found["OUTPUT_POINTS"])
    assert [row["id"] for row in out] == [row[0] for row in points[1:]] + ["lonely"]
    assert (out[0]["status"], out[0]["status_in"], out[0]["fid_in"], out[0]["geom_in"]) == ("fixed", "iron", "7", "x")
    assert (out[-1]["status"], out[-1]["east"], found["UNDETERMINED_COUNT"]) == ("undetermined", None, 1)
    lines = rows(found["OUTPUT_OBSERVATIONS"])
    assert [row["id"] for row in lines] == [row[0] for row in observations[1:]] and lines[2]["status"] == lines[-1][
        "status"
    ] == "unused"
    assert (
        lines[1]["value"] == float(observations[2][5])
        and max(len(name) for row in (out[0], lines[0]) for name in row) <= 10
    )


def test_results_are_valid_inputs(village):
    again = run(
        "adjustnetwork", POINTS=village["OUTPUT_POINTS"], OBSERVATIONS=village["OUTPUT_OBSERVATIONS"], REDUCE=True
    )
    assert again["SIGMA0_RATIO"] == pytest.approx(village["SIGMA0_RATIO"], abs=1e-4) and not again["warnings"]
    for name in ("OUTPUT_POINTS", "OUTPUT_OBSERVATIONS"):
        assert sorted(again[name].fields().names()) == sorted(village[name].fields().names())


def test_one_runs_points_are_the_next_runs_control(village):
    found = run(
        "adjustnetwork",
        OBSERVATIONS=VILLAGE / "second_survey.csv",
        CONTROL_POINTS=village["OUTPUT_POINTS"],
        CONTROL=1,
        REDUCE=True,
    )
    points, before = by_id(found["OUTPUT_POINTS"]), by_id(village["OUTPUT_POINTS"])
    assert (points["S3"]["status"], points["S3"]["east"], points["S3"]["sd_east"]) == (
        "fixed",
        before["S3"]["east"],
        pytest.approx(before["S3"]["sd_east"]),
    )
    assert (points["503"]["east"], points["503"]["north"]) == pytest.approx(truth()["503"][:2], abs=0.01)


def test_a_field_file_and_a_control_layer_are_enough():
    imported = run("importsurvey", INPUT=VILLAGE / "field.gsi", ANGLE_UNIT=2)
    tables = {name: imported[f"OUTPUT_{name}"] for name in ("POINTS", "OBSERVATIONS", "CORRELATIONS")}
    found = run(
        "adjustnetwork", **tables, CONTROL_POINTS=VILLAGE / "control.csv", CRS="EPSG:2056", REDUCE=True, ANGLE_UNIT=2
    )
    errors = [
        np.array([row["east"], row["north"], row["height"]]) - truth()[row["id"]]
        for row in rows(found["OUTPUT_POINTS"])
    ]
    assert np.abs(errors).max() < 0.008 and found["GLOBAL_TEST_PASSED"] and imported["SKIPPED_COUNT"] == 0


@pytest.mark.parametrize("where", ["importsurvey", "adjustnetwork"])
def test_a_control_layer_replaces_the_instruments_frame(where, tmp_path):
    (tmp_path / "job.rw5").write_text(files.rw5())
    control = {
        "CONTROL_POINTS": write(
            tmp_path / "c.csv",
            [["id", "east", "north"], *([name, files.JOB[name][1], -files.JOB[name][0]] for name in "AP")],
        )
    }
    imported = run("importsurvey", INPUT=tmp_path / "job.rw5", **control if where == "importsurvey" else {})
    found = run(
        "adjustnetwork",
        POINTS=imported["OUTPUT_POINTS"],
        OBSERVATIONS=imported["OUTPUT_OBSERVATIONS"],
        **control if where == "adjustnetwork" else {},
    )
    point = by_id(found["OUTPUT_POINTS"])["B"]
    assert (point["east"], point["north"], point["height"]) == pytest.approx((2110, -1080, 104), abs=1e-3)


def test_gama_round_trip(tmp_path):
    survey = lattice(3)
    exported = run("exportgama", **tables_of(survey.network(), tmp_path, Frame()), OUTPUT=tmp_path / "net.gkf")
    imported = run(
        "importsurvey",
        INPUT=exported["OUTPUT"],
        OUTPUT_POINTS=tmp_path / "p.gpkg",
        OUTPUT_OBSERVATIONS=tmp_path / "o.shp",
    )
    found = run("adjustnetwork", POINTS=imported["OUTPUT_POINTS"], OBSERVATIONS=imported["OUTPUT_OBSERVATIONS"])
    assert by_id(found["OUTPUT_POINTS"])["P4"]["east"] == pytest.approx(
        dense_adjustment(survey.network(), survey.truth).coordinates[4, 0], abs=1e-6
    )


def test_the_blunder_of_the_example_is_explained():
    found = run("adjustnetwork", **REDUCED | {"OBSERVATIONS": VILLAGE / "observations_with_blunder.csv"}, BLUNDERS=1)
    (row,) = [row for row in rows(found["OUTPUT_OBSERVATIONS"]) if row["status"] == "removed"]
    assert (
        (row["station"], row["target"]) == ("S3", "S4")
        and "transposed digits" in row["note"]
        and row["note"] in Path(found["OUTPUT_REPORT"]).read_text()
    )


def test_a_drawn_line_with_a_bend_is_refused_by_its_row():
    points = memory_layer("Point", ["id:string"], [(f"POINT({2600000 + x} 1200000)", str(x)) for x in (0, 50, 100)])
    lines = ["2600000 1200000, 2600050 1200000", "2600000 1200000, 2600050 1200000, 2600100 1200000"]
    sights = memory_layer("LineString", [], [(f"LINESTRING({line})",) for line in lines])
    with pytest.raises(QgsProcessingException, match=r"row 2: .* 'Explode lines'"):
        run("plannetwork", POINTS=points, OBSERVATIONS=sights)


def test_a_plan_from_drawn_sights():
    places = {"A": (2600000, 1200000), "B": (2600100, 1200000), "P": (2600000, 1200100)}
    points = memory_layer(
        "Point",
        ["id:string", "role:string"],
        [(f"POINT({x} {y})", name, "new" if name == "P" else "fixed") for name, (x, y) in places.items()],
    )
    sights = memory_layer(
        "LineString",
        ["remark:string"],
        [
            ("LINESTRING(2600000.3 1200000, 2600100 1200000.2)", "a"),
            ("LINESTRING(2600000 1200000, 2600000.4 1200100)", "b"),
        ],
    )
    found = run(
        "plannetwork", POINTS=points, OBSERVATIONS=sights, SD_CENTRING=0, SD_PPM=0, SD_DISTANCE=5, SD_DIRECTION=2
    )
    point = by_id(found["OUTPUT_POINTS"])["P"]
    assert (point["sd_north"], point["sd_east"]) == pytest.approx((5, math.sqrt(2) * math.pi)) and point[
        "controlled"
    ] is False
    assert [(row["id"], row["remark"], row["residual"]) for row in rows(found["OUTPUT_OBSERVATIONS"])][:2] == [
        ("1:direction", "a", None),
        ("1:distance", "a", None),
    ]


def test_conditions_and_their_agreement():
    found = run("adjustconditions", **REDUCED, METHOD=2)
    conditions = rows(found["OUTPUT_CONDITIONS"])
    assert len(conditions) == found["DEGREES_OF_FREEDOM"] and {"forward and back", "traverse angle", "numeric"} <= {
        row["kind"] for row in conditions
    }
    assert "agrees, within" in Path(found["OUTPUT_REPORT"]).read_text()


def test_a_moved_control_point(tmp_path):
    points = rows_of(TABLES["POINTS"])
    points[3][1] = float(points[3][1]) + 0.05
    found = run("checkcontrol", **REDUCED | {"POINTS": write(tmp_path / "p.csv", points)})
    assert found["SUSPECT_IDS"] == "FP3" and by_id(found["OUTPUT_POINTS"])["FP3"]["d_east"] == pytest.approx(-50, abs=6)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"CRS": "EPSG:4326"}, "Choose a projected CRS"),
        ({"CRS": "EPSG:3857"}, "not conformal"),
        ({"CRS": None}, "needs a projected CRS"),
        ({"EAST_FIELD": "nope"}, "no field 'nope'"),
    ],
)
def test_errors_are_messages_and_leave_no_layers(change, words, tmp_path):
    with pytest.raises(QgsProcessingException, match=words) as error:
        run("adjustnetwork", **REDUCED | change, OUTPUT_POINTS=tmp_path / "p.gpkg")
    assert "Traceback" not in str(error.value) and not list(tmp_path.iterdir())


def test_cancel_leaves_nothing(tmp_path):
    feedback, context = Feedback(), QgsProcessingContext()
    feedback.progressChanged.connect(lambda percent: percent > 15 and feedback.cancel())
    results, _ = algorithm("adjustnetwork").run(
        complete("adjustnetwork", REDUCED | {"OUTPUT_POINTS": tmp_path / "p.gpkg"}), context, feedback
    )
    assert not results and not list(tmp_path.iterdir())


def test_reductions_survive_repeated_background_runs(project):
    """pyproj 3.7 crashed QGIS on the third run in a worker thread."""
    outcomes = []
    for _ in range(8):
        context, feedback, loop, instance = QgsProcessingContext(), Feedback(), QEventLoop(), algorithm("adjustnetwork")
        context.setProject(project)
        task = QgsProcessingAlgRunnerTask(instance, complete("adjustnetwork", REDUCED), context, feedback)
        task.executed.connect(
            lambda done, results, loop=loop: (outcomes.append(done and results["GLOBAL_TEST_PASSED"]), loop.quit())
        )
        QgsApplication.taskManager().addTask(task)
        loop.exec()
    assert outcomes == [True] * 8


def test_a_model_runs_in_the_background_into_one_geopackage(project, tmp_path):
    """Newer QGIS hands parts of each step to the main thread, which must not wait for Python's lock."""
    context, feedback, loop, outcomes = QgsProcessingContext(), Feedback(), QEventLoop(), []
    context.setProject(project)
    both = dict.fromkeys(("main:main_points", "second:points"), tmp_path / "all.gpkg")
    parameters = complete("densification", REDUCED | both | {"SECOND_OBSERVATIONS": VILLAGE / "second_survey.csv"})
    task = QgsProcessingAlgRunnerTask(algorithm("densification"), parameters, context, feedback)
    task.executed.connect(lambda done, results: (outcomes.append(done and results["second:points"]), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert "502" in by_id(outcomes[0])
