"""STAR*NET's records, options and weights."""

import math

import numpy as np
import pytest

from cadastral_adjustment import SurveyError
from cadastral_adjustment.algorithms.network.model import Kind, Role, Use
from cadastral_adjustment.algorithms.network.units import ARC_SECOND
from cadastral_adjustment.plugin.exchange.registry import import_file
from support.importing import adjusted, near, read

START = ".UNITS Meters\nC A 1000 2000 ! !\nC B 1100 2000 ! !\n"


@pytest.mark.parametrize(
    "records",
    [
        "M A-B-P 90-00-00 50",
        "m A-B-P, 90.0000, \\\n 50",
        ".ORDER FromAtTo\nA B-A-P 90-0-0\nD P-A 50",
        ".SEP :\nBM A:P N90-00-00E 50 3 &",
        ".UNITS GONS FeetInt\nM A-B-P 100 164.041995",
        ".MULT 2\nSS A-B-P -270-00-00 25",
        ".SCALE 0.5\nM A-B-P 90-00-00 100",
        ".3R\nM A-B-P 90-00-00 100 30-00-00 1.5/1.5",
        ".ALIAS NAME P 17\nM A-B-17 90-00-00 50\n.DATA OFF\nD A-P 60\n.UNITS Feet\n.DATA ON\nD A-P 50",
        "M A-B-P 90-00-00 50\nM A-B-P 80-00-00 ? * &",
        "TB B\nT A 90-00-00 50\nTE P 90-00-00 N0-00-00E",
        "TB S00-00-00W\nT A 270-00-00 50\nT P 90-00-00 100\nTE Q 90-00-00 B",
        "DB A\nDN B 10-00-00\nDM P 100-00-00 50\nDE",
        "C P 1000 2049 ! *\nD A-P 50",
    ],
)
def test_records_and_options(records):
    imported = read(START + records)
    assert not imported.warnings and near(adjusted(imported), {"P": (2050, 1000)}, 1e-5)


def test_errors_and_marks():
    network = read(START + "C W 5 6 0.02 0.03\nM A-B-W 1-00-00 7 4.5 !\nD A-W 7 *\nL A-B 1.5 400 0.002").network
    rows = network.observations
    assert list(rows.use) == [Use.OBSERVED, Use.EXACT, Use.OFF, Use.OBSERVED] and rows.section_length[3] == 400
    assert rows.sd[[0, 3]] == pytest.approx([4.5 * ARC_SECOND, 0.002])
    assert network.points.roles[2, 0] == Role.WEIGHTED and list(network.points.sd[2, :2]) == [0.03, 0.02]


def test_delta_mode_allows_for_the_heights():
    imported = read(".3D\n.UNITS M\n.DELTA ON\nC A 0 0 10 ! ! !\nBM A-P 90-00-00 50 2.0 1.5/1.8")
    assert near(adjusted(imported), {"P": (50, 0, 11.7)}, 1e-6)


PROJECT = """*STAR*NET 3
[Adjustment]
adjustment_type 3D
linear_units Meters
local_or_grid_adjustment 0
index_of_refraction 0.07
earth_radius_meters 6372000
[Instrument]
distance_std_err 0.002
edm_ppm 10
angle_std_err 2
zenith_std_err 5
instrument_centering_error 0.001
target_centering_error 0.002
level_std_err 0.0001
[DataFileList]
3 "job.dat"
2 "unticked.dat"
"""


@pytest.mark.parametrize("name", ["job.snproj", "job.dat"])
def test_a_project_gives_the_weights(name, tmp_path):
    (tmp_path / "job.snproj").write_text(PROJECT)
    (tmp_path / "job.dat").write_text("C A 0 0 0 ! ! !\nC B 300 0 0 ! ! !\n.INCLUDE C:\\old\\More.dat")
    (tmp_path / "more.dat").write_text("M A-B-P 90-00-00 400 90-00-00\nL A-P 0 900")
    imported = import_file(tmp_path / name)
    rows = imported.network.observations
    angle = math.hypot(2 * ARC_SECOND, 0.002 / 300, 0.002 / 400, 0.001 * 500 / (300 * 400))
    assert rows.sd == pytest.approx([angle, math.hypot(0.002 + 0.004, 0.001, 0.002), 5 * ARC_SECOND, 0.003])
    assert np.pi / 2 - rows.value[rows.of(Kind.ZENITH)] == pytest.approx([0.86 * 400 / 2 / 6372000])
    assert not imported.warnings and imported.observation_columns["file"][0] == "More.dat"


@pytest.mark.parametrize(("child", "words"), [("job.dat", "includes itself"), ("../outside.dat", "not in its folder")])
def test_includes_stay_in_the_folder_and_end(child, words, tmp_path):
    (tmp_path / "job").mkdir()
    (tmp_path / "outside.dat").write_text(START)
    (tmp_path / "job" / "job.dat").write_text(f"{START}.INCLUDE {child}")
    with pytest.raises(SurveyError, match=words):
        import_file(tmp_path / "job" / "job.dat")


def test_unknown_records_and_options_are_listed():
    imported = read(START + ".WHATEVER 3\nM A-P 1-00-00 5\nXX 1")
    assert imported.skipped == 3 and "line 5 ('A-P' is not 3 names" in imported.warnings[0]
