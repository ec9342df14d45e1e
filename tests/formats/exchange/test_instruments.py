import math

import numpy as np
import pytest

from cadastral_adjustment import SurveyError, adjust
from cadastral_adjustment.algorithms.network.model import Kind, Role, Use
from cadastral_adjustment.algorithms.network.units import US_SURVEY_FOOT
from cadastral_adjustment.plugin.exchange.registry import import_texts
from cadastral_adjustment.plugin.exchange.source import Settings
from support import files
from support.surveys import GON

FILES = {
    "GSI-16": files.gsi(),
    "GSI-8 by code block": files.gsi(8, lengths="0", by_code=True),
    "GSI in degrees": files.gsi(angles="3", lengths="8"),
    "GSI sexagesimal in feet": files.gsi(angles="4", lengths="7"),
    "GSI in mils": files.gsi(8, angles="5", lengths="1"),
    "RW5": files.rw5(),
    "SDR33": files.sdr(),
    "SDR33 east first": files.sdr(east_first=True),
    "SDR2x": files.sdr(4, 10),
    "M5": files.m5(),
    "M5 with no-break spaces": files.m5().replace(" ", "\u00a0"),
    "LandXML": files.landxml(),
}


def read(text, means=True):
    return import_texts(
        {"job": text.replace("\r", "")}, Settings(means, unit=US_SURVEY_FOOT if "UN2" in text else 0.3048)
    )


@pytest.mark.parametrize("means", [True, False])
@pytest.mark.parametrize("name", FILES)
def test_each_format_gives_the_true_point(name, means):
    imported = read(FILES[name], means)
    points, rows, result = imported.network.points, imported.network.observations, adjust(imported.network)
    assert not imported.warnings and len(rows) == (12 if means else 24) and len(set(rows.set)) == 2
    assert dict(zip(points.ids, points.roles[:, 0])) == {"A": Role.FIXED, "B": Role.FIXED, "P": Role.NEW}
    assert (
        np.allclose(result.points.coordinates, [files.JOB[name] for name in points.ids], 0, 6e-4)
        and result.sigma0_ratio < 0.2
    )


def shots(*rows):
    """GSI-8 lines of target, direction and zenith in gon, slope distance, and perhaps stored coordinates."""
    heads = ("21.322", "22.322", "31..00", "81..00", "82..00", "83..00")
    words = (
        [f"{head}+{round(value * (1e5 if head[0] == '2' else 1e3)):08}" for head, value in zip(heads, values)]
        for _, *values in rows
    )
    return "".join(f"110001+{row[0]:0>8} {' '.join(own)}\n" for row, own in zip(rows, words))


STATION = "410001+00000002 42....+0000000S 43....+00001500\n"


def test_faces_count_equally_and_the_spread_is_reported():
    imported = read(
        STATION + shots(("P", 399.999, 99, 50.001), ("P", 0.001, 99, 49.999), ("P", 200.004, 301.002, 50.003))
    )
    assert imported.network.observations.value == pytest.approx([0.002 * GON, 98.999 * GON, 50.001])
    assert imported.observation_columns["spread"][[0, 2]] == pytest.approx([0.001 * GON, 0.002])
    assert list(imported.observation_columns["count"]) == [3, 3, 3]


def test_a_wrong_pointing_is_kept_but_left_out_of_the_mean():
    imported = read(STATION + shots(("P", 10, 99, 50), ("P", 210, 301, 50), ("P", 10.5, 99, 50), ("P", 210, 301, 50)))
    rows = imported.network.observations
    assert rows.value[:2] == pytest.approx([10 * GON, 10.5 * GON]) and list(rows.use[:2]) == [Use.OBSERVED, Use.OFF]
    assert "P (line 4)" in imported.warnings[0]


def test_two_pointings_that_disagree_are_not_averaged():
    imported = read(STATION + shots(("P", 10, 99, 50), ("P", 210, 301, 51)))
    rows = imported.network.observations
    assert list(rows.value[rows.kind == Kind.SLOPE_DISTANCE]) == pytest.approx([50, 51]) and imported.warnings


def test_a_circle_turned_between_rounds():
    text = STATION + shots(("P", 0, 99, 50), ("Q", 70, 99, 60), ("P", 100, 99, 50), ("Q", 170.002, 99, 60))
    rows = read(text).network.observations
    assert np.diff(rows.value[rows.kind == Kind.DIRECTION]) % math.tau == pytest.approx([70.001 * GON])
    assert len(set(read(text, means=False).network.observations.set)) == 2


def test_a_zero_distance_was_not_measured_and_odd_records_are_counted():
    imported = read(STATION + shots(("P", 10, 99, 0)) + "410002+0000TREE\nnonsense\n")
    assert list(imported.network.observations.kind) == [Kind.DIRECTION, Kind.ZENITH]
    assert imported.skipped == 1 and "line 4 (the unknown record 'nonsense')" in imported.warnings[0]


def test_stored_coordinates_place_and_orient_stations_that_the_file_does_not_name():
    first = [("1", 100, 100, 20, 520, 500, 10), ("2", 0, 100, 30, 500, 530, 10), ("3", 200, 100, 5, 500, 495, 10)]
    second = [("1", 300, 100, 10, 590, 600, 12), ("5", 0, 100, 10, 600, 610, 12)]
    imported = read(shots(*first, *second))
    found = dict(zip(imported.network.points.ids, adjust(imported.network).points.coordinates.round(5).tolist()))
    assert found == {
        "STATION1": [500, 500, 10],
        "STATION2": [600, 600, 12],
        "1~2": [590, 600, 12],
        "5": [600, 610, 12],
    } | {row[0]: list(row[4:]) for row in first}
    assert "names no station" in imported.warnings[0] and "1~2" in imported.warnings[1]


def test_the_sights_of_a_free_station_come_before_its_record():
    known = "110001+0000000K 81..10+00030000 82..10+00040000\n"
    record = "110009+0000000F 84..40+00000000 85..40+00000000 86..40+00000000 88..10+00001400\n"
    network = read(
        known + STATION + shots(("P", 5, 100, 9), ("K", 77, 100, 50)) + record + shots(("Q", 5, 100, 9))
    ).network
    rows = network.observations[network.observations.of(Kind.ZENITH)]
    assert list(network.points.ids[rows.station]) == ["S", "F", "F"] and list(rows.station_height) == pytest.approx(
        [1.5, 1.4, 1.4]
    )


@pytest.mark.parametrize(
    ("text", "words"),
    [("", "not recognised"), ("<kml/>", "no survey format"), ("410002+0000TREE\n", "yields no point")],
)
def test_a_file_that_yields_nothing_is_an_error(text, words):
    with pytest.raises(SurveyError, match=words):
        read(text)
