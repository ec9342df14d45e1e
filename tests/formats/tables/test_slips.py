import pytest

from cadastral_adjustment.algorithms.errors import SurveyError
from cadastral_adjustment.plugin.tables.cells import defused, text_of
from cadastral_adjustment.plugin.tables.survey import Tables, read_survey
from cadastral_adjustment.plugin.tables.table import Frame
from cadastral_adjustment.plugin.tables.text.delimited import read_delimited

LONG = "type,station,target,value,sd\n"


def survey_of(folder, observations, points="id\nA\n"):
    (folder / "o.csv").write_text(observations)
    (folder / "p.csv").write_text(points)
    return read_survey(Tables(read_delimited(folder / "p.csv"), read_delimited(folder / "o.csv")), Frame())


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("station;target;Hz;Laser\nA;B;100;97,195\n", "are not used: Laser"),
        ("station;target;Hz;code\nA;B;100;17\n", None),
        ("type,station,target,value,accuracy\ndistance,A,B,80.6,30\n", "accuracy is not used"),
        (LONG + "distance,A,B,80.6,3\ndistance,A,C,80,623\n", "split the value in two: 3"),
        (LONG + "distance,A,B,80,3\ndistance,A,C,80.5,623\n", None),
        (LONG.replace(",", ";") + "distance;A;C;80;623\n", None),
        (LONG + "distance,A,B,80.6,0.002\n", "If they are in metres"),
        (LONG + "height_difference,A,B,0.6,0.05\n", None),
    ],
)
def test_a_slip_is_warned_of_and_a_sound_table_is_not(tmp_path, table, words):
    warnings = survey_of(tmp_path, table).warnings
    assert (len(warnings) == 1 and words in warnings[0]) if words else not warnings


def test_errors_of_control_in_metres_are_warned_of(tmp_path):
    points = "id,east,north,role,sd_east,sd_north\nA,0,0,weighted,0.02,0.02\n"
    assert "in metres" in survey_of(tmp_path, LONG + "distance,A,B,80.6,3\n", points).warnings[0]


def test_a_unit_may_end_a_header(tmp_path):
    assert list(survey_of(tmp_path, "station;target;Dist_m\nA;B;97,195\n").network.observations.value) == [97.195]
    table = "type,station,target,value,sd_mm\ndistance,A,B,80.6,30\n"
    assert list(survey_of(tmp_path, table).network.observations.sd) == [0.03]
    with pytest.raises(SurveyError, match="'sd_cm' would be read in"):
        survey_of(tmp_path, table.replace("_mm", "_cm"))


@pytest.mark.parametrize("name", ["#5", "//5", "=5"])
def test_a_written_id_is_read_again(tmp_path, name):
    (tmp_path / "p.csv").write_text(f"id,east,north\nA,1,2\nB,1,3\nC,2,2\n{defused(name)},3,4\n")
    assert text_of(read_delimited(tmp_path / "p.csv").columns["id"][-1]) == name


@pytest.mark.parametrize("header", ["sd_direction [arcsec]", "sd_distance_cm", "sd_distance [m]", "hi (in)"])
def test_a_foreign_unit_in_the_wide_form_is_refused(tmp_path, header):
    with pytest.raises(SurveyError, match="would be read in"):
        survey_of(tmp_path, f"station;target;direction;distance;{header}\nA;B;100;80.5;3\n")


def test_an_ellipse_in_a_foreign_angle_unit_is_refused(tmp_path):
    with pytest.raises(SurveyError, match="'ell_az_deg' would be read in gon"):
        survey_of(tmp_path, LONG + "distance,A,B,80.6,3\n", "id,east,north,ell_a,ell_b,ell_az_deg\nA,0,0,5,3,45\n")
