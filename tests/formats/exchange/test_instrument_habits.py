"""What particular makers and offices do within the formats."""

import numpy as np
import pytest

from cadastral_adjustment import adjust
from cadastral_adjustment.algorithms.network.model import Kind, Role
from cadastral_adjustment.plugin.exchange.registry import import_texts
from cadastral_adjustment.plugin.exchange.source import Settings


def read(*lines):
    return import_texts({"job": "\n".join(lines)}, Settings())


def fixed(imported):
    points = imported.network.points
    return {
        name: list(place[:2])
        for name, place, role in zip(points.ids, points.coordinates, points.roles[:, 0])
        if role == Role.FIXED
    }


def zeniths(imported):
    rows, ids = imported.network.observations, imported.network.points.ids
    rows = rows[rows.of(Kind.ZENITH)]
    return list(zip(ids[rows.station], ids[rows.target], rows.station_height.round(4), rows.target_height.round(4)))


def sdr(record, *fields):
    return record + "".join(f"{field:<16}" for field in fields)


def sdr_header(options="113121", version="SDR33 V04-04.02"):
    return sdr("00NM", version) + "000001-Jan-26 08:00 " + options


def test_sdr_resection_in_notes_leaves_its_station_new():
    imported = read(
        sdr_header(version="SDR33V04-01"),
        sdr("08KI", "A", 0, 30, 0),
        sdr("08KI", "B", 40, 0, 0),
        "13NMStart of Resection",
        sdr("13F1", 0, "A", 77, 90, 0),
        "13NMStart of Resection",
        sdr("13F1", 0, "A", 30, 90, 10),
        sdr("13F1", 0, "B", 40, 90, 100),
        sdr("08KI", "S", 0.02, 0.01, 0),
        sdr("02KI", "S", 0.02, 0.01, 0, 0),
        "0000",
    )
    assert set(fixed(imported)) == {"A", "B"} and imported.skipped == 1
    station = list(imported.network.points.ids).index("S")
    assert np.allclose(adjust(imported.network).points.coordinates[station], 0, atol=1e-6)


def test_sdr_traverse_stations_are_no_control():
    imported = read(
        sdr_header(),
        sdr("02TP", "A", 0, 0, 0, 1.5),
        sdr("08TP", "B", 0, 50.03, 0),
        sdr("02TP", "B", 0, 50.03, 0, 1.5),
        sdr("09F1", "B", "A", 50, 90, 0),
    )
    assert set(fixed(imported)) == {"A"}


@pytest.mark.parametrize(("version", "level"), [("SDR33 V04-04.02", 90), ("SDR33V04-01", 1600)])
def test_sdr_options_that_differ_by_maker(version, level):
    imported = read(sdr_header("413131", version), sdr("02KI", "A", 10, 20, 0, 0), sdr("09F1", "A", "B", 50, level, 0))
    rows = imported.network.observations
    assert rows.value[rows.of(Kind.ZENITH)] == pytest.approx([np.pi / 2]) and fixed(imported) == {"A": [10, 20]}
    assert "angle unit 4" in imported.warnings[0]


def gsi_sight(target):
    return f"110009+0000000{target} 21.322+01000000 22.322+10000000 31..00+00050000"


def test_gsi_code_blocks_for_the_date_and_for_target_heights():
    imported = read(
        "410001+00000001 42....+20260101 43....+00001030",
        "410002+00000002 42....+0000000S 43....+00001500 44....+00001300",
        gsi_sight("P"),
        "410004+00000003 42....+00001546",
        gsi_sight("Q"),
    )
    assert zeniths(imported) == [("S", "P", 1.5, 1.3), ("S", "Q", 1.5, 1.546)]
    assert "no word 87" in imported.warnings[0]


def test_gsi_coordinates_with_an_instrument_height_are_no_station():
    imported = read(
        "410002+00000002 42....+0000000S 43....+00001500",
        "110002+0000000K 81..00+01050000 82..00+02000000 87..10+00001300 88..10+00001500",
        gsi_sight("P"),
    )
    assert zeniths(imported) == [("S", "P", 1.5, 1.3)] and not fixed(imported)  # K was measured


def m5(label, *blocks):
    return f"For M5|Adr 00001|{label:<31}|" + "".join(f"{block:<22}|" for block in [*blocks, "", "", ""][:3])


def m5_point(name, *blocks, code=""):
    return m5(f"PI1 {code:>11}{name:>16}", *blocks)


def test_m5_stationing_and_a_target_with_the_stations_name():
    imported = read(
        m5("TI  KN STAT"),
        m5_point("2", "Hz 0.0 grad", "V1 99.0 grad", code="A"),
        m5_point("3", "Y 0.0 m", "X 0.0 m", "Z 0.0 m", code="S"),
        m5("TI  INPUT", "th 1.6 m", "ih 1.6 m"),
        m5_point("3", "SD 5.0 m", "Hz 100.0 gon", "V1 100.0 gon"),
        m5_point("3", "Y 5.0 m", "X 0.0 m", "Z 0.0 m"),
        m5("TI  INPUT", "ih 1.7 m"),
        m5_point("9", "N 1000.0 m", "E 2000.0 m"),
    )
    assert fixed(imported) == {"3": [0, 0], "9": [2000, 1000]}
    assert zeniths(imported) == [("3", "3~2", 1.6, 1.6)]  # the backsight was aimed at no known height


def landxml(points, survey):
    units = '<Units><Metric linearUnit="meter" angularUnit="grads" directionUnit="grads"/></Units>'
    return read(f"<LandXML>{units}<CgPoints>{points}</CgPoints><Survey>\n{survey}</Survey></LandXML>")


def test_landxml_station_by_reference_and_a_second_backsight():
    sights = "".join(
        f'<Backsight circle="0" azimuth="{azimuth}"/>\n'
        f'<RawObservation horizAngle="0" horizDistance="10"><TargetPoint name="{name}"/></RawObservation>\n'
        for name, azimuth in (("A", 0), ("B", 100))
    )
    imported = landxml(
        '<CgPoint name="7">1000 2000</CgPoint>',
        f'<InstrumentSetup id="s" stationName="E1"><InstrumentPoint pntRef="7"/>\n{sights}</InstrumentSetup>',
    )
    network = imported.network
    found = dict(zip(network.points.ids, adjust(network).points.coordinates[:, :2].round(6).tolist()))
    assert found == {"7": [2000, 1000], "A": [2000, 1010], "B": [2010, 1000]}


def test_landxml_of_a_plan_has_only_reduced_observations():
    imported = landxml(
        '<CgPoint name="Q">0 0</CgPoint><CgPoint name="W">0.1 10.1</CgPoint>',
        '<InstrumentSetup id="q" stationName="Q"/><InstrumentSetup id="w" stationName="W"/>'
        '<ReducedObservation setupID="q" targetSetupID="w" azimuth="100" horizDistance="10"/>',
    )
    start, end = adjust(imported.network, free=True).points.coordinates[:, :2]
    assert not fixed(imported) and np.allclose(end - start, [10, 0], atol=1e-6)


def test_gama_angles_in_the_old_spelling():
    points = "".join(f'<point id="{name}" x="{x}" y="{y}" fix="xy"/>' for name, x, y in ("100", "210", "301"))
    network = read(
        f'<gama-local><network><points-observations>{points}<obs from="1"><angle to="2" rs="3" val="100" stdev="9"/>',
        "</obs></points-observations></network></gama-local>",
    ).network
    assert list(network.points.ids[network.observations.ends[0]]) == ["1", "3", "2"]


@pytest.mark.parametrize(("reading", "control"), [(0, {"A", "B"}), (37, {"A"})])
def test_landxml_without_a_backsight_is_oriented_on_a_zeroed_pointing(reading, control):
    imported = landxml(
        '<CgPoint name="A">0 0</CgPoint><CgPoint name="B">0 100</CgPoint>',
        '<InstrumentSetup id="s" stationName="A"/>'
        f'<RawObservation setupID="s" horizAngle="{reading}" horizDistance="100">'
        '<TargetPoint name="B"/></RawObservation>',
    )
    assert set(fixed(imported)) == control
