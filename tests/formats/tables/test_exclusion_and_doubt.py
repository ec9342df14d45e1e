"""Rows that a run is told to leave out, and input that is marked as not trusted."""

import pytest

from cadastral_adjustment.algorithms.errors import SurveyError
from cadastral_adjustment.algorithms.findings import Scope, Severity
from cadastral_adjustment.algorithms.network.model import Use
from support.tables import survey_of

SIGHTS = "type,station,target,value\ndistance,A,B,10\ndistance,C,B,10\n"


def faults(survey):
    found = [finding for finding in survey.findings if finding.severity is Severity.FAULT]
    assert all(finding.reach is Scope.NAMED for finding in found)
    return [(finding.kind, finding.points + finding.rows) for finding in found]


def test_an_unreadable_row_is_named_and_can_be_excluded():
    rows = "id,type,station,target,value,use\na,distance,A,B,10,\nb,dinstance,A,B,1O,perhaps\n"
    with pytest.raises(SurveyError) as caught:
        survey_of(rows)
    survey = survey_of(rows, excluded=caught.value.findings[0].rows)
    assert survey.network.observations.use.tolist() == [Use.OBSERVED, Use.OFF] and not survey.warnings


@pytest.mark.parametrize(("name", "off"), [("1", [1, 1, 0, 0]), ("11:distance", [0, 0, 0, 1]), ("2", [0, 0, 0, 0])])
def test_the_id_of_a_pointing_excludes_all_its_measurements(name, off):
    survey = survey_of("id,station,target,hz,hd\n1,A,B,0,10\n11,A,C,100,20\n", excluded=[name])
    assert (survey.network.observations.use == Use.OFF).tolist() == off
    assert ["exclude nothing: 2." in text for text in survey.warnings] == [True] * (name == "2")


def test_rows_that_are_marked_and_used_are_a_fault():
    rows = "id,type,station,target,value,trusted\n" + "".join(
        f"{name},distance,A,B,10,{mark}\n" for name, mark in zip("abcd", ("false", "", "true", "0"))
    )
    assert faults(survey_of(rows)) == [("rows_doubted", ("a", "d"))]
    assert faults(survey_of(rows, excluded="ad")) == []


@pytest.mark.parametrize(
    ("row", "doubted"),
    [
        ("A,0,0,fixed,,false", True),
        ("A,0,0,fixed,adjusted,false", True),
        ("A,0,0,fixed,adjusted,true", False),
        ("A,0,0,new,adjusted,false", False),  # only a start value
        ("A,0,0,fixed,fixed,false", False),  # the failed run did not move it
        ("Z,0,0,fixed,adjusted,false", False),  # nothing rests on it
    ],
)
def test_a_result_that_is_given_back_doubts_only_the_control_that_it_spoilt(row, doubted):
    survey = survey_of(SIGHTS, f"id,east,north,role,status,trusted\n{row}\n")
    assert faults(survey) == [("control_untrusted", ("A",))] * doubted
    assert survey.network.doubtful_control == doubted


def test_the_control_layer_decides_the_trust_of_the_points_that_it_replaces():
    points = "id,east,north,role,trusted\nA,0,0,fixed,false\n"
    control = "id,east,north,trusted\nA,0,0,true\nC,9,9,false\n"
    assert faults(survey_of(SIGHTS, points, control)) == [("control_untrusted", ("C",))]
