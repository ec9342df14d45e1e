"""One survey must give one result however it was saved, or a message that names the cause."""

import math
import re

import numpy as np
import pytest

from cadastral_adjustment import SurveyError, adjust, read_network
from cadastral_adjustment.algorithms.network.units import AngleUnit
from cadastral_adjustment.plugin.tables.cells import NumberStyle, Unreadable
from cadastral_adjustment.plugin.tables.text import delimited, files
from support.files import VILLAGE, packed, rows_of, sexagesimal, truth, write


@pytest.fixture(scope="module")
def plain():
    return read_network(VILLAGE / "points.csv", VILLAGE / "observations.csv")


def tables(change=lambda cell: cell):
    return [
        [[change(cell) for cell in row] for row in rows_of(VILLAGE / name)]
        for name in ("points.csv", "observations.csv")
    ]


def read(folder, both, options=None, **form):
    return read_network(
        *(write(folder / name, rows, **form) for name, rows in zip(("p.csv", "o.csv"), both)), **(options or {})
    )


def assert_same(network, plain):
    assert (
        np.allclose(network.points.coordinates, plain.points.coordinates, 0, 1e-8, True)
        and (network.points.roles == plain.points.roles).all()
    )
    for name in ("kind", "station", "target", "reference", "use", "value", "sd"):
        assert np.allclose(getattr(network.observations, name), getattr(plain.observations, name), 1e-9, 5e-8, True), (
            name
        )


def numbers(form):
    return lambda cell: form(cell) if re.fullmatch(r"-?\d+\.\d+", cell) else cell


def grouped(thousands, decimal):
    return numbers(lambda cell: f"{float(cell):,.{len(cell.split('.')[1])}f}".translate({44: thousands, 46: decimal}))


FORMS = {
    "byte-order mark": ({"encoding": "utf-8-sig"}, None),
    "UTF-16 with tabs": ({"encoding": "utf-16", "delimiter": "\t"}, None),
    "UTF-16 unmarked": ({"encoding": "utf-16-be"}, None),
    "old Mac line ends": ({"newline": "\r"}, None),
    "declared separator": ({"before": "sep=;\r\n", "delimiter": ";", "newline": "\r\n"}, None),
    "title and comments": (
        {"before": "Point list, type B; north part\n\n# id,east were checked\n", "newline": "\n,,\n# seen\n"},
        None,
    ),
    "decimal commas": ({"delimiter": ";"}, grouped("", ",")),
    "quoted decimal commas": ({}, grouped("", ",")),
    "Swiss thousands": ({"delimiter": ";"}, grouped("'", ".")),
    "French thousands": ({"delimiter": ";"}, grouped("\u202f", ",")),
    "German thousands": ({"delimiter": ";"}, grouped(".", ",")),
    "English thousands": ({}, grouped(",", ".")),
    "padding and capitals": ({}, lambda cell: f"  {cell.upper()}\u00a0"),
    "ids as floats": ({}, lambda cell: cell + ".0" if re.fullmatch(r"\d{3}", cell) else cell),
}


@pytest.mark.parametrize("name", FORMS)
def test_saved_forms(name, tmp_path, plain):
    form, change = FORMS[name]
    network = read(tmp_path, tables(change) if change else tables(), **form)
    assert_same(network, plain)
    assert list(network.points.ids) == list(plain.points.ids)


WORDS = {
    "German": "id:Nr east:Rechtswert north:Hochwert height:Höhe role:Rolle fixed:fest new:neu type:Typ "
    "station:Standpunkt target:Ziel "
    "reference:Anschluss value:Wert direction:Hz distance:Strecke chainage:Abszisse "
    "offset:Ordinate exact:exakt derived:abgeleitet",
    "French": "id:Numéro east:Est north:Nord height:Altitude role:Rôle fixed:fixe new:nouveau "
    "target:Visée value:Valeur sd:Écart-type "
    "chainage:abscisse offset:ordonnée derived:dérivé use:Utilisation",
}


@pytest.mark.parametrize("language", WORDS)
def test_other_languages_in_a_windows_code_page(language, tmp_path, plain):
    words = dict(pair.split(":") for pair in WORDS[language].split())
    network = read(tmp_path, tables(lambda cell: words.get(cell, cell)), encoding="cp1252", delimiter=";")
    assert_same(network, plain)
    assert "Windows-1252" in network.warnings[0]


def quadrant(degrees):
    north, east = math.cos(math.radians(degrees)) >= 0, degrees < 180
    return "{} {}°{}'{}\" {}".format("SN"[north], *sexagesimal(abs(math.remainder(degrees, 180))), "WE"[east])


ANGLES = {
    "decimal": ("degrees", repr),
    "marks": ("degrees", lambda value: "{}°{}'{}\"".format(*sexagesimal(value))),
    "typographic marks": ("degrees", lambda value: "{}º {}′ {}″".format(*sexagesimal(value)).replace(".", ",")),
    "dashes": ("degrees", lambda value: "{}-{}-{}".format(*sexagesimal(value))),
    "packed": ("packed", packed),
    "packed as a number": ("packed", lambda value: float(packed(value))),
    "bearings": ("degrees", quadrant),
}


@pytest.mark.parametrize("name", ANGLES)
def test_the_angle_unit_does_not_change_the_result(name, tmp_path, plain):
    (unit, form), (points, rows) = ANGLES[name], tables()
    for row in (row for row in rows if row[1] == "direction"):
        row[5:7] = form(float(row[5]) * 0.9), float(row[6]) * 3.24
    network = read(tmp_path, (points, rows), {"angle_unit": unit})
    assert_same(network, plain)
    assert np.allclose(adjust(network).points.coordinates, adjust(plain).points.coordinates, 0, 5e-6, True)


@pytest.mark.parametrize(
    ("text", "unit", "degrees"),
    [("10.3", 2, 10.5), ("-0-30-00", 1, -0.5), ("S 12°30' W", 1, 192.5), ("N12.30E", 2, 12.5), ("50 gon", 0, 45)],
)
def test_single_angles(text, unit, degrees):
    assert math.degrees(NumberStyle().angle(text, AngleUnit(unit))) == pytest.approx(degrees)


@pytest.mark.parametrize(
    ("text", "unit"),
    [("10.75", 2), ("10-61-00", 1), ("N 95 E", 1), ("12°30'", 0), ("nan", 0), ("1_0", 0), ("1e999", 0)],
)
def test_impossible_angles(text, unit):
    with pytest.raises(Unreadable):
        NumberStyle().angle(text, AngleUnit(unit))


def test_ids_are_text(tmp_path):
    names = ["007", "7", "1.10", "1.1", "1.0", "1", "Süd", "Söd"]
    rows = [["type", "station", "target", "value"], *(["distance", "1", name, 5] for name in names)]
    network = read(tmp_path, ([["id"], *([name] for name in names)], rows), encoding="cp1252")
    assert list(network.points.ids) == names and list(network.observations.target) == list(range(8))


def test_the_wide_form(tmp_path):
    wide = [
        ["Standpunkt", "Ziel", "Hz", "V", "SD", "hi", "ht", "sd_hz"],
        ["A", "B", 10, 99, 0, 1.5, 1.3, 2],
        ["A", "P", 20, 101, 55.5, 1.5, 1.8, ""],
    ]
    rows = read(tmp_path, ([["id"], ["A"]], wide)).observations
    assert list(rows.ids) == ["1:direction", "1:zenith", "2:direction", "2:slope_distance", "2:zenith"]
    assert rows.value[[0, 3]] == pytest.approx([math.pi / 20, 55.5]) and list(rows.target_height) == [
        1.3,
        1.3,
        1.8,
        1.8,
        1.8,
    ]
    assert rows.sd[0] == pytest.approx(math.pi / 1e5) and np.isnan(rows.sd[1:]).all()


def test_feet(tmp_path, plain):
    points, rows = tables()
    for row in (row for row in rows[1:] if row[1] != "direction" and row[5]):
        row[5] = float(row[5]) * 3937 / 1200
    assert_same(read(tmp_path, (points, rows), {"length_unit": 1200 / 3937}), plain)


@pytest.mark.parametrize("header", [["Y", "X"], ["x", "y"]])
def test_x_and_y_go_by_the_evidence(header, tmp_path, plain):
    points, rows = tables()
    points[0][1:3] = header
    network = read(tmp_path, (points, rows))
    assert_same(network, plain)
    assert f"{header[0]} was taken as east" in network.warnings[0]


def test_an_ellipse_may_stand_for_standard_deviations(tmp_path):
    points = [["id", "east", "north", "role", "ell_a", "ell_b", "ell_az"], ["A", 0, 0, "weighted", 20, 10, 50]]
    found = read(tmp_path, (points, tables()[1])).points
    assert (*found.sd[0, :2] ** 2, found.correlation[0]) == pytest.approx((250e-6, 250e-6, 0.6))


@pytest.mark.parametrize(
    ("points", "observations", "words"),
    [
        ("id,x,y\nA,1,2", None, "X and Y are ambiguous"),
        ("id,east,north\nA,1,2\nB,3,4\nA,1,3", None, r"line 4 \(A\): this id is also in line 2"),
        ("id,east,north\nA,1,two", None, r"line 2 \(A\): in column north, 'two' is not a number"),
        ("id,east,north\nA,1,5,2,5", None, "line 2: it has 5 cells"),
        ("id,east,north,role\nA,1,2,fest?!x", None, "is not a known role"),
        ("id,east,east,north\nA,1,1,2", None, "more than one column for east"),
        ("id;east;north\nA;1,25;1.234", None, "may mean 1.234 or 1234"),
        ('id,east,north\n"A,1,2\nB,3,4\nC,5,6', None, "quotation mark"),
        ("id,east,north,sd_east [m]\nA,1,2,0.01", None, "would be read in mm"),
        ("A,1.5,2.5\nB,3.5,4.5", None, "no line of column names"),
        (None, "id,type,station,target,value\no1,distanse,A,B,5", r"\(o1\): 'distanse' is not a known type"),
        (None, "type,station,target\ndistance,A,B", "no column for value"),
        (None, "type,station,target,value\ndirection,A,B,12-30-00", "Set the angle unit to degrees"),
    ],
)
def test_faults_name_their_place_and_cause(points, observations, words, tmp_path):
    (tmp_path / "p.csv").write_text(points or "id\nA")
    (tmp_path / "o.csv").write_text(observations or "type,station,target,value\ndistance,A,B,5")
    with pytest.raises(SurveyError, match=words):
        read_network(tmp_path / "p.csv", tmp_path / "o.csv")


def test_a_row_that_is_commented_out_is_reported(tmp_path):
    points, rows = tables()
    rows[3][0] = "#o3"
    network = read(tmp_path, (points, rows))
    assert "#o3" not in network.observations.ids and "skipped: 4" in network.warnings[0]


def test_limits_of_size_and_rows(tmp_path, monkeypatch):
    with pytest.raises(SurveyError, match="larger than the limit"):
        files.read_bytes(VILLAGE / "points.csv", 100)
    monkeypatch.setattr(delimited, "MOST_ROWS", 1)
    with pytest.raises(SurveyError, match="which is the limit"):
        delimited.read_delimited(VILLAGE / "observations.csv")


def test_the_example_recovers_its_truth():
    result = adjust(read_network(VILLAGE / "points.csv", VILLAGE / "observations.csv", crs="EPSG:2056"), reduce=True)
    errors = (result.points.coordinates - [truth()[name] for name in result.network.points.ids])[:, :2]
    assert (
        (np.abs(errors) <= 3.5 * result.points.sd[:, :2] + 5e-4).all()
        and result.global_test_passed
        and not result.warnings
    )
