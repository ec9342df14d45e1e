"""Each format gives the true point, and its special records count."""

import math

import numpy as np
import pytest

from cadastral_adjustment.algorithms.network.model import Kind
from cadastral_adjustment.algorithms.network.units import US_SURVEY_FOOT
from support import field_files, files
from support.importing import adjusted, fixed, kinds, near, read


@pytest.mark.parametrize("name", ["nikon", "fbk", "idex", "geodimeter", "jobxml", "starnet"])
def test_each_format_gives_the_true_point(name):
    imported = read(getattr(field_files, name)())
    assert (
        not imported.warnings and fixed(imported) == {"A", "B"} and set(imported.network.points.ids) == set(files.JOB)
    )
    assert near(adjusted(imported), files.JOB, 3e-4) and (imported.observation_columns["line"] > 0).all()


def test_geodimeter_without_units_goes_by_its_zenith_angles():
    imported = read(field_files.geodimeter(""))
    assert "file_angle_unit_guessed" in kinds(imported) and near(adjusted(imported), files.JOB)


@pytest.mark.parametrize(("shift", "trusted"), [(0.0, True), (0.3, False)])
@pytest.mark.parametrize("method", ["DirectReading", "DistanceOffset"])
def test_the_instruments_own_result_decides_the_doubt(method, shift, trusted):
    imported = read(field_files.jobxml(method, shift))
    to_point = imported.network.points.ids[imported.network.observations.target] == "P"
    assert set(imported.observation_columns["trusted"][to_point]) == {trusted}
    assert imported.observation_columns["trusted"][~to_point].all() and bool(imported.warnings) != trusted


@pytest.mark.parametrize("order", [("BF",), ("BFFB",), ("BBFF",), ("BFBF",), ("BF", "FB"), ("BFFB", "FBBF")])
@pytest.mark.parametrize("write", [field_files.level_gsi, field_files.level_m5])
def test_levelling_spreads_its_misclosure_by_length(write, order):
    text = write(order)
    imported = read(text)
    (loop,) = imported.loops
    assert abs(loop.misclosure) == pytest.approx(0.003) and loop.length == 200 and fixed(imported) == {"A"}
    heights = {name: place[2] for name, place in adjusted(imported).items()}
    assert heights["B"] == pytest.approx(101.25 - 0.003 * 3 / 5, abs=1e-6) and not imported.warnings
    assert heights["S"] - heights["1~2"] == pytest.approx(100.403 - 100.505) and len(heights) == 6


def test_a_loop_that_does_not_close_is_named():
    imported = read(field_files.level_gsi().replace("332.08+00110000", "332.08+00112000"))
    assert "misses by -17 mm" in imported.warnings[0]


def m5(*records):
    cells = (([*record.split("|"), "", "", ""])[:4] for record in records)
    return "\n".join(
        f"For M5|Adr 00001|{label:<31}|{one:<22}|{two:<22}|{three:<22}|" for label, one, two, three in cells
    )


def point(code, name):
    return f"PI1 {code:>11}{name:>16}"


@pytest.mark.parametrize(
    ("side", "wanted"), [("Tv", (30.5, 0)), ("Th", (29.5, 0)), ("Tl", (30, -0.5)), ("Tr", (30, 0.5))]
)
def test_m5_eccentric_shots(side, wanted):
    text = m5(
        "TI  KN STAT",
        point("A", "0") + "||Hz 7.0 gon",
        point("S", "1") + "|Y 0 m|X 0 m|Z 0 m",
        "TI  ||Om 393.0 gon",
        point("", "2") + f"|{side} 0.5 m",
        point("", "2") + f"|SD 50 m|Hz 100 gon|V1 {math.atan2(30, 40) * 200 / math.pi:.6f} gon",
    )
    assert near(adjusted(read(text)), {"2": (*wanted, 40)}, 1e-5)


def test_m5_backsight_under_another_name_and_shots_recorded_twice():
    text = m5(
        point("S", "1") + "|Y 10 m|X 10 m",
        point("", "2") + "|SD 50 m|Hz 100 gon|V1 100 gon",
        point("", "2") + "|Y 60 m|X 10 m",
        "TI  KN STAT",
        point("A", "77") + "|Y 10 m|X 10 m",
        point("A", "77") + "||Hz 5 gon",
        "TI  ||Om 295 gon",
        point("S", "2") + "|Y 60 m|X 10 m",
        "TI  POLAR",
        point("", "3") + "|SD 20 m|Hz 0 gon|V1 100 gon",
        point("", "3") + "|HD 20 m|Hz 0 gon|h 0 m",
        point("", "4") + "|Y 61 m|X 11 m",
    )
    imported = read(text)
    assert fixed(imported) == {"1"} and len(imported.network.observations) == 8
    assert near(adjusted(imported), {"3": (60, 30)})


RW5 = "MO,AD0,UN1,SF1.0,EC0,EO0.0,AU1\nSP,PNA,N 1030,E 1000\nSP,PNB,N 1000,E 1040\n"


def test_rw5_resection_deleted_point_and_placeholder():
    imported = read(
        RW5 + "RS,PNA,CR10,ZE100,SD30\nRS,PNB,CR110,ZE100,SD40\nSP,PNS,N 1000.02,E 1000\nOC,OPS,N 1000.02,E 1000\n"
        "BK,OPS,BPA,BS0,BC0\nBD,OPS,FPA,AR0,ZE100.0000,SD0.000\nSS,OPS,FPP,AR7,ZE100,SD7\nDP,PNP\n"
        "OF,AR200,ZE100,SD9\nSS,OPS,FPP,AR200,ZE100,SD10"
    )
    assert fixed(imported) == {"A", "B"} and not imported.warnings
    assert imported.network.observations.of(Kind.ZENITH).sum() == 3
    assert near(adjusted(imported), {"S": (1000, 1000), "P": (1000, 990)})


def test_a_backsight_zeroed_again_starts_another_set():
    shots = [("A", 0, 30), ("P", 200, 10), ("A", 50, 30), ("Q", 150, 5)]
    text = RW5 + "OC,OPS,N 1000,E 1000\n" + "".join(f"SS,OPS,FP{n},AR{a},ZE100,SD{d}\n" for n, a, d in shots)
    assert near(adjusted(read(text)), {"P": (1000, 990), "Q": (1005, 1000)})


def test_a_station_at_zero_is_control_only_where_it_fits():
    sights = "OC,OPS,N 0,E 0\nSS,OPS,FPA,AR10,ZE100,SD30\nSS,OPS,FPB,AR110,ZE100,SD40"
    assert near(adjusted(read(RW5 + sights)), {"S": (1000, 1000)})
    assert fixed(read(RW5.replace("1030,E 1000", "30,E 0").replace("1000,E 1040", "0,E 40") + sights)) == set("ABS")


def test_a_free_station_without_its_sights_is_held_but_not_trusted():
    imported = read(
        "110001+0000000S 84..40+00500000 85..40+00500000\n"
        "110002+0000000P 21.322+10000000 32..00+00010000 81..00+00510000 82..00+00500000"
    )
    assert "file_stations_held" in kinds(imported) and not imported.observation_columns["trusted"].all()
    assert near(adjusted(imported), {"P": (510, 500)})


def test_what_one_day_measured_is_no_control_on_the_next():
    first = RW5 + "OC,OPA,N 1030,E 1000\nSS,OPA,FPB,AR0,HD50\nSS,OPA,FPS,AR59.03345,HD30"
    second = RW5 + "SP,PNS,N 1000.05,E 1000\nOC,OPS,N 1000.05,E 1000\nSS,OPS,FPA,AR33,HD30\nSS,OPS,FPP,AR233,HD9"
    imported = read(first, second)
    assert fixed(imported) == {"A", "B"} and near(adjusted(imported), {"P": (1000, 991)})
    assert list(imported.observation_columns["file"]) == ["job"] * 4 + ["job1"] * 4


def test_gsi_feature_codes_and_computed_points():
    lines = files.gsi().replace("\r", "").split("\n")
    lines[4:4] = ["410007+00000020 42....+000FENCE 43....+00000002"]
    imported = read("\n".join(["110001+0000000P 81..40+01042530 82..40+01969250", *lines]))
    assert fixed(imported) == {"A", "B"} and not imported.warnings and near(adjusted(imported), files.JOB)


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        (RW5.replace("SF1.0", "SF0.9996"), "file_scale_factor"),
        (RW5.replace("UN1", "UN0"), "file_foot_assumed"),
        ("110002+0000000P 21.322+10000000 31..00+00010000 51....-0385+000", "file_scaled_distances"),
        (field_files.fbk().replace("BEG FENCE", "PRISM CONSTANT 30"), "file_rows_doubted"),
    ],
)
def test_what_may_change_the_values_is_said(text, kind):
    assert kind in {finding.kind for finding in read(text).findings if finding.severity}


def test_plain_feet_are_those_of_the_crs():
    imported = read(RW5.replace("UN1", "UN0"), unit=US_SURVEY_FOOT)
    assert not imported.warnings and imported.network.points.coordinates[0, 0] == pytest.approx(
        1e3 * 1200 / 3937, abs=1e-9
    )


def landxml(points, survey):
    units = '<Units><Metric linearUnit="meter" angularUnit="grads" directionUnit="grads"/></Units>'
    return read(f"<LandXML>{units}<CgPoints>{points}</CgPoints><Survey>\n{survey}</Survey></LandXML>")


def test_landxml_groups_and_offsets():
    def sight(name, direction, length, offsets=""):
        values = f'horizAngle="{direction}" horizDistance="{length}"'
        return f'<RawObservation {values}><TargetPoint name="{name}"/>{offsets}</RawObservation>\n'

    offsets = '<OffsetVals offsetInOut="1" offsetLeftRight="-2"/>'
    groups = sight("B", 0, 50) + sight("P", 100, 10, offsets), sight("Q", 170, 9) + sight("B", 70, 50)
    imported = landxml(
        '<CgPoint name="A" pntSurv="control">9 0</CgPoint><CgPoint name="B" pntSurv="control">59 0</CgPoint>',
        '<InstrumentSetup id="s" stationName="A"/>'
        + "".join(f'<ObservationGroup setupID="s">{own}</ObservationGroup>' for own in groups),
    )
    assert near(adjusted(imported), {"P": (11, 11), "Q": (9, 9)}, 1e-6)


@pytest.mark.parametrize("drawn", [0.1, 5000])
def test_a_plan_hangs_on_its_published_control_and_its_arcs(drawn):
    imported = landxml(
        f'<CgPoint name="1" pntSurv="control">{1000 + drawn} 2000</CgPoint>'
        f'<CgPoint name="2">{1000 + drawn} 2020</CgPoint>',
        '<InstrumentSetup id="a" stationName="1"/><InstrumentSetup id="b" stationName="2"/>'
        '<ReducedArcObservation setupID="a" targetSetupID="b" '
        f'chordAzimuth="100" radius="20" length="{20 * np.pi / 3}"/>'
        '<RedHorizontalPosition setupID="a" latitude="1000" longitude="2000"/>',
    )
    assert fixed(imported) == {"1"} and near(adjusted(imported), {"2": (2020, 1000)}, 1e-6)


def test_survce_free_station_in_notes_on_a_renamed_gnss_point():
    imported = read(
        "MO,AD0,UN1,AU1\nSP,PNA,N 1030,E 1000\nGS,PN7,N 1000,E 1040\n--HSDV:0.01, VSDV:0.02, STATUS:FIXED\n"
        "SP,PNB,N 1000,E 1040\nSP,PNS,N 1000.02,E 1000,--RES\n--Resection:HI1.5,PNS,N 1000.02,E 1000\n"
        "--Reading 1:FPA,AR10,ZE100,SD30\n--Reading 2:FPB,AR110,ZE100,SD40\nOC,OPS,N 1000.02,E 1000\n"
        "BK,OPS,BPA,BS0,BC0\nSS,OPS,FPP,AR200,ZE100,SD10"
    )
    assert fixed(imported) == {"A"} and near(adjusted(imported), {"S": (1000, 1000), "P": (1000, 990)})


@pytest.mark.parametrize("reading", ["0.0000", "13.1726", "90.0000"])
def test_nikon_backsight_as_read_before_the_circle_was_set(reading):
    imported = read(
        "CO,Angle Units: DDDMMSS\nMP,S,,1000,1000,5,\nMP,B,,1000,1040,5,\nST,S,,B,,1.5,90.0000,90.0000\n"
        f"F1,B,1.5,40,{reading},90.0000,\nSS,P,1.5,10,180.0000,90.0000,,"
    )
    assert near(adjusted(imported), {"P": (1000, 990)})


def test_a_local_station_that_sights_grid_points_is_no_control():
    imported = read(
        "MO,AD0,UN1,AU1\nSP,PNA,N 5000030,E 1000\nSP,PNB,N 5000000,E 1040\nSP,PNS,N 100,E 100\nOC,OPS,N 100,E 100\n"
        "SS,OPS,FPA,AR10,ZE100,SD30\nSS,OPS,FPB,AR110,ZE100,SD40"
    )
    assert "file_station_elsewhere" in kinds(imported) and near(adjusted(imported), {"S": (1000, 5e6)})


def test_an_m3_in_nikon_format_has_its_height_and_its_sets_in_comments():
    shot = "SS,{},1.5,10,{},90.0000,,\n".format
    text = "CO,Dist Units: Metres\nCO,TI  INPUT  th 1.500 m  ih 1.600 m\n" + shot("P", "10.0000") + "CO,TI  Hz=0\n"
    rows = read(text + shot("Q", "0.0000")).network.observations
    assert (rows.station_height == 1.6).all() and len(set(rows.set[rows.of(Kind.DIRECTION)])) == 2


def test_idex_lists_keyed_points_after_the_measured_ones():
    rows = '3, "A", 5.01, 5, 0, MEAS;\n4, "P", 9, 9, 0, MEAS;\n1, "A", 5, 5, 0, FIX;\n5, "P", 9, 9, 0, FIX;\n'
    assert fixed(read("POINTS(PointNo, PointID, East, North, Elevation, CLASS)\n" + rows)) == {"A"}
