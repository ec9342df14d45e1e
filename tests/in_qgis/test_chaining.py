"""One algorithm's result as the next one's input: nothing gains a trust that it did not earn."""

import math

import numpy as np
import pytest

from support.qgis_tools import by_id, memory_layer, rows, run

POINTS = "id,east,north,height,role\nA,0,0,100,fixed\nB,100,0,,fixed\nC,0,100,,fixed\nP,100,100,107,new\n"
LENGTHS = "station,target,distance\nA,P,{}\nB,P,100.003\nC,P,99.998\nP,B,100.001\n"


def adjusted(folder, observations, points=POINTS, **parameters):
    (folder / "o.csv").write_text(observations)
    (folder / "p.csv").write_text(points)
    return run("adjustnetwork", POINTS=folder / "p.csv", OBSERVATIONS=folder / "o.csv", **parameters)


def test_a_height_that_was_never_adjusted_is_no_control(tmp_path):
    control = adjusted(tmp_path, LENGTHS.format(141.421))["OUTPUT_POINTS"]
    found = adjusted(tmp_path, "from,to,dh\nA,P,2.5\n", "id\nP\n", CONTROL_POINTS=control)
    assert by_id(found["OUTPUT_POINTS"])["P"]["height"] == pytest.approx(102.5)
    assert "did not adjust the heights of these points, so those are no control: P" in found["warnings"]


def test_a_position_that_was_never_adjusted_is_no_control(tmp_path):
    control = adjusted(tmp_path, "from,to,dh\nA,P,2.5\n", POINTS.replace("P,100,100", "P,100.4,99.7"))["OUTPUT_POINTS"]
    exact = f"station,target,distance\nA,P,{100 * math.sqrt(2)}\nB,P,100\nC,P,100\n"
    point = by_id(adjusted(tmp_path, exact, "id\nA\nB\nC\n", CONTROL_POINTS=control)["OUTPUT_POINTS"])["P"]
    assert (point["east"], point["north"]) == pytest.approx((100, 100))


def test_an_estimated_variance_keeps_its_confidence_factor(tmp_path):
    points = adjusted(tmp_path, LENGTHS.format(141.421), VARIANCE=1)["OUTPUT_POINTS"]
    wanted = by_id(points)["P"]["ell_a"] * math.sqrt(2 * 19.0)  # F(2, 2) at 95 % is 19
    checked = run("checktolerances", INPUT=points, STANDARD=2, LIMIT=50, QUANTITY=1)["OUTPUT"]
    assert by_id(checked)["P"]["tested"] == pytest.approx(wanted)
    assert by_id(run("errorellipses", INPUT=points)["OUTPUT_ELLIPSES"])["P"]["conf_a"] == pytest.approx(wanted)


@pytest.mark.parametrize(("length", "verdict"), [(141.421, "pass"), (141.721, "not testable")])
def test_a_failed_adjustment_passes_no_tolerance_and_is_doubtful_control(tmp_path, length, verdict):
    found = adjusted(tmp_path, LENGTHS.format(length))
    assert by_id(run("checktolerances", INPUT=found["OUTPUT_POINTS"])["OUTPUT"])["P"]["verdict"] == verdict
    pairs = rows(run("checktolerances", INPUT=found["OUTPUT_RELATIVE"], STANDARD=1)["OUTPUT"])
    assert {row["verdict"] for row in pairs} == {verdict}
    later = adjusted(tmp_path, LENGTHS.format(141.421), CONTROL_POINTS=found["OUTPUT_POINTS"])
    assert ("failed its tests" in later["warnings"]) == (verdict != "pass")
    assert by_id(later["OUTPUT_POINTS"])["P"]["trusted"] == (verdict == "pass")


def test_a_face_two_reading_keeps_its_value_and_shows_its_reduction(tmp_path):
    table = "station,target,Hz,V\nA,B,0,\nA,C,300,\nA,P,150,303\nB,A,0,\nB,P,100,\n"
    found = by_id(adjusted(tmp_path, table)["OUTPUT_OBSERVATIONS"])["3:zenith"]
    assert (found["value"], found["reduction"], found["adjusted"]) == pytest.approx((303, -206_000, 97))


def places(path, coordinates, extra=""):
    header = "id,east,north" + ",sd_east,sd_north" * bool(extra)
    path.write_text("\n".join([header, *(f"p{n},{e},{north}{extra}" for n, (e, north) in enumerate(coordinates))]))
    return path


def verdicts(fit):
    return [row["verdict"] for row in rows(run("checktolerances", INPUT=fit["OUTPUT_POINTS"])["OUTPUT"])]


@pytest.mark.parametrize(("error", "verdict"), [(0, "pass"), (0.2, "not testable")])
def test_a_failed_fit_passes_no_tolerance(tmp_path, error, verdict):
    random = np.random.default_rng(1)
    source = random.uniform(0, 500, (12, 2))
    target = source[:8] + random.normal(0, 0.005, (8, 2))
    target[0, 0] += error
    fit = run("fithelmert", SOURCE=places(tmp_path / "s.csv", source), TARGET=places(tmp_path / "t.csv", target))
    assert set(verdicts(fit)) == {verdict}


def test_a_fit_is_no_better_than_its_source(tmp_path):
    failed = adjusted(tmp_path, LENGTHS.format(141.721))["OUTPUT_POINTS"]
    fit = run("fithelmert", SOURCE=failed, TARGET=tmp_path / "p.csv", MODEL=2)
    assert "source points come from a run that failed" in fit["warnings"] and "pass" not in verdicts(fit)


def test_pairs_that_agree_by_luck_keep_their_given_errors(tmp_path):
    source = np.array([[0, 0], [100, 0], [0, 100], [100, 100.0]])
    target = places(tmp_path / "t.csv", source + [[0.001, 0], [0, 0], [0, 0], [0, 0.001]], ",100,100")
    fit = run("fithelmert", SOURCE=places(tmp_path / "s.csv", source), TARGET=target, MODEL=2)
    assert [row["ell_a"] for row in rows(fit["OUTPUT_POINTS"])] == pytest.approx([100 / math.sqrt(4)] * 4)


@pytest.mark.parametrize("method", [1, 2, 3])
def test_a_spline_that_overshoots_beside_a_road_is_noticed(tmp_path, method):
    source = np.array([[0, 0], [100, 0.3], [200, -0.3], [300, 0.15], [400, 0], [150, 60]])
    target = source[:5] + [[0.01, 0], [-0.02, 0.015], [0.015, -0.02], [0, 0.01], [-0.01, 0]]
    tables = {"SOURCE": places(tmp_path / "s.csv", source), "TARGET": places(tmp_path / "t.csv", target)}
    fit = run("fithelmert", **tables, DISTRIBUTION=method)
    layer = memory_layer("Point", ["id:string"], [("Point(150 60)", "far"), ("Point(100 0.3)", "near")])
    moved = run("applytransformation", INPUT=layer, TRANSFORMATION=fit["OUTPUT_TRANSFORMATION"])
    point = rows(fit["OUTPUT_POINTS"])[5]
    wild = math.hypot(point["east"] - 150, point["north"] - 60) > 0.1
    assert wild == (method == 3) == ("surround them: p5." in fit["warnings"]) == (verdicts(fit)[5] != "pass")
    assert ("surround them: far." in moved["warnings"]) == wild


@pytest.mark.parametrize("applied", [False, True])
def test_the_error_of_a_transformation_does_not_average_out_in_the_next_run(applied, tmp_path):
    """The target is 50 mm uncertain at each of four points, so all that is moved shares 25 mm in each axis."""
    ring = {f"Q{number}": 50 * np.exp(2j * np.pi * number / 12) for number in range(12)}  # north + i east
    sights = [f"{name},{number * 400 / 12},50" for number, name in enumerate(ring)]
    polar = "station,target,azimuth,distance\n" + "".join(f"S,{sight}\n" for sight in sights * 2)
    first = adjusted(tmp_path, polar, "id,east,north,role\nS,0,0,fixed\n")["OUTPUT_POINTS"]
    pairs = [f"{name},{ring[name].imag},{ring[name].real},50,50" for name in list(ring)[::3]]
    (tmp_path / "target.csv").write_text("\n".join(["id,east,north,sd_east,sd_north", *pairs]))
    fit = run("fithelmert", SOURCE=first, TARGET=tmp_path / "target.csv")
    moved = fit["OUTPUT_POINTS"]
    if applied:
        moved = run("applytransformation", INPUT=first, TRANSFORMATION=fit["OUTPUT_TRANSFORMATION"])["OUTPUT"]
    (tmp_path / "second.csv").write_text(polar.replace("S,", "N,"))
    found = by_id(run("adjustnetwork", CONTROL_POINTS=moved, OBSERVATIONS=tmp_path / "second.csv")["OUTPUT_POINTS"])
    assert 25 <= found["N"]["sd_east"] < 40
