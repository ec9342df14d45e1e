"""Tables without known names, with totals, with a declared code page, and with columns that could be passed over."""

import numpy as np
import pytest

from cadastral_adjustment.algorithms.errors import SurveyError
from cadastral_adjustment.algorithms.network.units import GON
from cadastral_adjustment.plugin.tables.points import read_points
from cadastral_adjustment.plugin.tables.table import Frame
from cadastral_adjustment.plugin.tables.text import delimited
from cadastral_adjustment.plugin.tables.text.delimited import read_delimited
from support.tables import survey_of, table_of, warned

UTM = Frame(bounds=(160_000, 3_000_000, 840_000, 9_000_000))
LONG = "type,station,target,value"


@pytest.mark.parametrize(
    "text",
    [
        "1,4582229.5,431229.25,119.5,IRON PIN\nE,4582316.5,431131.5,117.5,\n",
        "1,431229.25,4582229.5,119.5\nE,431131.5,4582316.5,117.5\n",
        "Mill lane,,,\n,,,\n1,431229.25,4582229.5,119.5\nE,431131.5,4582316.5,117.5\n",
        "Point list 2024\n1;4582229,5;431229,25;119,5\nE;4582316,5;431131,5;117,5\n",
        "  1 4582229.5 431229.25 119.5 PIN\n  E 4582316.5 431131.5 117.5 NORTH EAST CORNER\n",
    ],
)
def test_a_list_without_a_header_is_read_in_the_order_that_the_crs_shows(text):
    points = read_points(table_of(text), UTM).points
    assert points.ids.tolist() == ["1", "E"] and points.coordinates[0].tolist() == [431229.25, 4582229.5, 119.5]


def test_without_a_crs_the_order_takes_the_fields_or_the_name_of_the_file():
    text = "1,10.5,20.5,17\n2,30.5,40.5,18\n"
    with pytest.raises(SurveyError, match="whether field_2 or field_3 is east"):
        read_points(table_of(text), Frame())
    for name, fields, east in (("a", {"east": "field_3"}, 20.5), ("PNEZD.txt", {}, 20.5), ("a_penzd.txt", {}, 10.5)):
        place = read_points(table_of(text, name), Frame(), fields).points.coordinates[0]
        assert place[0] == east and place[1] == 31 - east and np.isnan(place[2])


def test_unknown_names_are_a_header():
    table = table_of("Point list\nvertice;este;norte\nA;1,5;2\nB;3;4\n")
    assert table.columns == {"vertice": ["A", "B"], "este": ["1,5", "3"], "norte": ["2", "4"]}


@pytest.mark.parametrize(
    ("last", "kept"),
    [
        ("Total,4.0,6.25", 0),
        ("Summe:,,6.3", 0),
        (",4.0,6.25", 0),
        ("Total,4.0,6.25\nMean,2.0,3.125", 0),
        ("Total,=SUM(B2:B3),", 0),
        ("Total,7.5,1.25", 1),
        ("C,4.0,6.25", 1),
    ],
)
def test_a_row_of_totals_is_no_point(last, kept):
    assert len(table_of(f"id,east,north\nA,1.5,2.0\nB,2.5,4.25\n{last}\n")) == 2 + kept


@pytest.mark.parametrize(("top", "beside"), [("# encoding: cp-1250\n", ""), ("", "1250"), ("", "ANSI 1250\r\n")])
def test_a_declared_code_page_serves(tmp_path, top, beside):
    (tmp_path / "p.csv").write_bytes(f"{top}id,east\nMůstek,1\n".encode("cp1250"))
    if beside:
        (tmp_path / "p.cpg").write_text(beside)
    table = read_delimited(tmp_path / "p.csv")
    assert table.columns["id"] == ["Můstek"] and not table.findings


@pytest.mark.parametrize(
    ("rows", "value", "kinds"),
    [
        ("height_difference,A,B,2,1.6,1.3", 2.3, ["heights_applied"]),
        ("delta_height,A,B,2,1.6,2", 1.6, ["heights_applied"]),
        ("height,,B,400,,2", 398, ["heights_applied"]),
        ("height_difference,A,B,2,1.6,1.6", 2, []),
        ("height_difference,A,B,2,1.6,", 2, ["lone_height_unused"]),
        ("height_difference,A,B,0,1.6,1.3\nzenith,A,B,100,1.6,1.3\ndistance,A,B,50,,", 0.3, []),
        ("height_difference,A,B,0.3,1.6,1.3\nzenith,A,B,100,1.6,1.3\nslope_distance,A,B,50,1.6,1.3", 0.3, []),
    ],
)
def test_heights_beside_a_height_difference_bring_it_to_the_marks(rows, value, kinds):
    survey = survey_of(f"{LONG},hi,ht\n{rows}\n")
    assert survey.network.observations.value[0] == pytest.approx(value) and warned(survey) == kinds


@pytest.mark.parametrize(
    ("readings", "values", "kinds"),
    [
        ("B,10, C,350, C,150.002, B,210.001,", [10, 350, 350.002, 10.001], []),
        ("B,10, B,210, C,150, C,350,", [10, 10, 150, 150], ["face_one_assumed"]),
        ("B,10,1 B,210,2 C,150,II C,350,I D,20,2", [10, 10, 350, 350, 220], []),
        ("B,10,1 B,10.002,2 C,150,2", [10, 10.002, 150], []),  # reduced already
    ],
)
def test_both_faces_are_told_apart_without_zenith_angles(readings, values, kinds):
    survey = survey_of(f"{LONG},face\n" + "".join(f"direction,A,{row}\n" for row in readings.split()))
    assert survey.network.observations.value / GON == pytest.approx(values) and warned(survey) == kinds


@pytest.mark.parametrize(
    ("header", "cell", "kinds"),
    [
        ("prism_constant", "-34.4", ["corrections_unused"]),
        ("prism_constant", "0", []),
        ("scale_factor", "1.0", []),
        ("unit", "cm", ["corrections_unused"]),
        ("unit", "m", []),
        ("corr_en", "0.4", ["correlations_unused"]),
        ("weight", "4", ["errors_unused"]),
        ("backsight", "C", ["backsight_unused"]),
        ("backsight", "B", []),
        ("temperature", "12.5", []),
    ],
)
def test_a_meaningful_column_of_observations_is_not_passed_over_in_silence(header, cell, kinds):
    assert warned(survey_of(f"{LONG},{header}\ndirection,A,B,1.5,{cell}\n")) == kinds


@pytest.mark.parametrize(
    ("points", "control", "kinds"),
    [
        ("id,east,north,Harbour datum\nA,0,0,4.5\n", None, ["heights_unread"]),
        ("id,east,north,RL,cost\nA,0,0,4.5,1.5\n", None, []),
        ("id,h,este,norte\nA,1,0.5,0.5\n", None, ["positions_unread"]),
        ("id,e,n,h,sd_e,sd_n\nA,0,0,0,5,5\n", None, ["point_errors_without_role"]),
        ("id,e,n,h,role,accuracy\nA,0,0,0,fixed,20\n", None, []),
        (None, "id,e,n,h,accuracy\nA,0,0,0,20\n", ["point_errors_unused"]),
        (None, "id,e,n,h,sd_e,sd_n,cov_eh\nA,0,0,0,5,5,12\n", ["point_errors_unused"]),
    ],
)
def test_a_meaningful_column_of_points_is_not_passed_over_in_silence(points, control, kinds):
    assert warned(survey_of(f"{LONG}\nslope_distance,A,B,1.5\n", points, control)) == kinds


@pytest.mark.parametrize("covariance", ["-480", "-0.00048"])
def test_a_covariance_gives_the_correlation(covariance):
    table = table_of(f"id,e,n,sd_e,sd_n,cov_en\nA,0,0,20,30,{covariance}\n")
    assert read_points(table, Frame()).points.correlation == pytest.approx([-0.8])


def test_a_year_behind_a_whole_value_is_no_split_decimal():
    rows = "distance,A,B,33.4,1931\ndistance,A,C,24.7,1958\ndistance,A,D,30,1974\n"
    assert warned(survey_of(f"{LONG},year\n{rows}")) == []


def test_control_in_degrees_is_refused():
    with pytest.raises(SurveyError, match="longitude and latitude"):
        survey_of(f"{LONG}\ndistance,A,C,150\n", "id,e,n,role\nA,8.529,47.309,fixed\nB,8.531,47.31,fixed\n")
    assert not warned(survey_of(f"{LONG}\ndistance,A,C,150\n", "id,e,n,role\nA,0,0,fixed\nB,2,0,fixed\n"))


def test_sketched_coordinates_are_no_start_values():
    table = table_of("id,e,n,h,role,h_role,source\nA,1,2,3,new,fixed,sketch\nB,4,5,6,,,sketch\n")
    assert np.nan_to_num(read_points(table, UTM).points.coordinates).tolist() == [[0, 0, 3], [0, 0, 0]]
    assert not any(finding.severity for finding in table.findings)


def test_the_heights_of_a_total_station_say_nothing_of_vectors():
    survey = survey_of(f"{LONG},hi,ht\nzenith,A,B,99,1.5,1.3\nzenith,A,C,99,,1.3\ndelta_x,A,D,5,,\n")
    assert survey.network.observations.station_height.tolist() == [1.5, 1.5, 0] and not warned(survey)


def test_a_short_line_does_not_make_up_for_a_long_one():
    with pytest.raises(SurveyError, match="line 3: it has 4 cells"):
        table_of("id,east,north\nA,1\nB,2,3,4\n")


def test_lines_keep_their_numbers_where_plain_text_turns_unusual(monkeypatch):
    monkeypatch.setattr(delimited, "BLOCK", 8)
    table = table_of('id,east\nA,1\nB,2\nC,3\nD,4\n\n"E,",5\nF,6\n')
    assert dict(zip(table.columns["id"], table.lines)) == {"A": 2, "B": 3, "C": 4, "D": 5, "E,": 7, "F": 8}
