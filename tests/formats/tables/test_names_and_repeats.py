"""One mark under several names, and several rows for one mark."""

import numpy as np
import pytest

from cadastral_adjustment.algorithms.errors import SurveyError
from cadastral_adjustment.algorithms.findings import Action
from cadastral_adjustment.algorithms.network.model import Role
from cadastral_adjustment.plugin.results.adjustment import point_rows
from support.tables import survey_of, warned

SHOTS = "id,east,north,height,role,sd_east,sd_north,sd_height,corr_en\n"


def sights(*targets):
    return "type,station,target,value\n" + "".join(f"distance,A,{target},10\n" for target in targets)


def targets(survey):
    return survey.network.points.ids[survey.network.observations.target].tolist()


def test_other_names_lead_to_one_point_and_keep_their_rows():
    points = "id,east,north,role,same_as\nP121,10.3,0.2,,Q\nQ,,,,P21\nP21,10,0,fixed,\nX,5,5,fixed,Y\n"
    survey = survey_of(sights("P121", "Q", "P21", "X", "Y"), points)
    found = survey.network.points
    assert targets(survey) == ["P21"] * 3 + ["Y"] * 2 and not survey.warnings
    assert found.coordinates[:2, :2].tolist() == [[10, 0], [5, 5]] and (found.roles[:2, 0] == Role.FIXED).all()
    sheet = point_rows(survey, {"id": found.ids, "east": found.coordinates[:, 0]}, found.coordinates)
    assert list(sheet.columns["id"]) == ["P121", "Q", "P21", "X", "A"] and list(sheet.columns["east"][:3]) == [10] * 3


@pytest.mark.parametrize(
    ("points", "control"),
    [
        ("id,same_as\nB,K\n", "id,east,north\nK,7,8\n"),
        ("id,same_as\nK,B\n", "id,east,north\nK,7,8\n"),
        ("id\nB\n", "id,east,north,same_as\nK,7,8,\nB,,,K\n"),
    ],
)
def test_either_table_may_give_the_other_name(points, control):
    network = survey_of(sights("B"), points, control).network
    assert network.points.coordinates[network.observations.target[0], :2].tolist() == [7, 8]


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ("B,,,,C\nC,,,,B\n", "in a circle"),
        ("B,,,,C\nB,,,,D\n", "both C and D"),
        ("B,1,1,fixed,C\nC,1,2,fixed,\n", "also in line 3"),
    ],
)
def test_names_that_contradict_each_other_are_refused(rows, words):
    with pytest.raises(SurveyError, match=words):
        survey_of(sights("B"), "id,east,north,role,same_as\n" + rows)


@pytest.mark.parametrize(
    ("control", "name", "alike"),
    [
        ("K10", "K1O", True),
        ("FP 12", "fp-012", True),
        ("Kirche3", "Kirhce3", True),
        ("Höhe7", "Hohe7", True),
        ("K10", "K11", False),
        ("101", "1001", False),
        ("1.11", "11.1", False),
        ("L1", "11", False),
        ("TowerA", "TowerB", False),
    ],
)
@pytest.mark.parametrize("joined", [False, True])
def test_unused_control_is_proposed_for_a_point_of_almost_its_name(control, name, alike, joined):
    known = f"id,east,north,role\nA,0,0,fixed\n{control},10,0,fixed\n"
    survey = survey_of(sights(name), *((None, known) if joined else (known,)))
    proposals = [(finding.points, finding.remedy.action) for finding in survey.findings if finding.severity]
    assert proposals == [((control, name), Action.MERGE)] * alike


@pytest.mark.parametrize(
    ("row", "used", "kinds"),
    [
        ("77,10.03,0,", "", ["places_alike"]),
        ("77,10.3,0,", "", []),
        ("77,10,0,5", "", []),  # above it
        ("77,10.03,0,", "K10", []),
        ("77,,,\nK1O,90,0,", "K1O", []),  # the name is alike, but it lies elsewhere
    ],
)
def test_unused_control_is_proposed_for_a_point_at_its_place(row, used, kinds):
    points = f"id,east,north,height,role\nA,0,0,0,fixed\nK10,10,0,0,fixed\n{row}\n"
    assert warned(survey_of(sights("77", used or "77"), points)) == kinds


def test_ids_that_an_instrument_padded_find_their_points():
    known = "id,east,north,role\nA,0,0,fixed\n1,10,0,fixed\n2,0,10,fixed\n"
    assert targets(survey_of(sights("0001", "0002", "0003"), known)) == ["1", "2", "0003"]
    joined = survey_of(sights("0001", "0002"), None, known).network.points
    assert joined.coordinates[joined.ids == "0002", 1] == 10
    assert targets(survey_of(sights("0001", "1", "0002", "2"), known)) == ["0001", "1", "0002", "2"]
    single = survey_of(sights("0001", "2"), known)
    assert targets(single) == ["0001", "2"] and warned(single) == ["names_alike"]


def test_repeated_shots_count_by_their_weights():
    rows = "A,0,0,5,weighted,10,10,30,\nA,0.025,0.01,5.025,weighted,20,10,40,\nA,0,0,5,weighted,10,10,30,\n"
    survey = survey_of(sights("B"), SHOTS + rows)
    assert survey.network.points.coordinates[0] == pytest.approx([0.005, 0.005, 5.009])
    assert survey.network.points.sd[0] * 1000 == pytest.approx([80**0.5, 50**0.5, 24]) and not survey.warnings


def test_correlated_shots_give_the_solution_of_least_squares():
    rows = "A,0,0,,weighted,10,20,,0.6\nA,0.02,-0.01,,weighted,15,12,,-0.3\n"
    points = survey_of(sights("B"), SHOTS + rows).network.points
    whiten = np.linalg.inv(np.linalg.cholesky([[100, 120, 0, 0], [120, 400, 0, 0], [0, 0, 225, -54], [0, 0, -54, 144]]))
    solver = np.linalg.pinv(whiten @ np.vstack([np.eye(2)] * 2))
    assert points.coordinates[0, :2] == pytest.approx(solver @ whiten @ [0, 0, 0.02, -0.01])
    assert points.covariance()[0, :2, :2] * 1e6 == pytest.approx(solver @ solver.T)


def test_shots_that_disagree_are_a_fault_and_those_far_apart_are_refused():
    def shots(gap):
        return survey_of(sights("B"), SHOTS + f"A,0,0,,weighted,10,10,,\nA,{gap},0,,weighted,10,10,,\n")

    # The limit of chi-square at 0.0005 with two degrees of freedom is 15.2, so the gap's is 55 mm.
    assert warned(shots(0.054)) == [] and warned(shots(0.056)) == ["shots_disagree"]
    with pytest.raises(SurveyError, match="line 3 .A.: this id is also in line 2"):
        shots(1.0)
