import numpy as np
import pytest

from cadastral_adjustment.algorithms.errors import SurveyError
from cadastral_adjustment.algorithms.network.model import Kind
from cadastral_adjustment.algorithms.survey.adjust import adjust
from support.oracle import dense_adjustment, true_value
from support.surveys import GON, extend, lattice


def test_both_stages_and_the_test_of_a_condition():
    survey = lattice(3)
    first = dense_adjustment(survey.network(), survey.truth)
    row = survey.add("distance", "P1", "P7", use="exact")
    both, result = dense_adjustment(survey.network(), survey.truth), adjust(survey.network())
    stage = result.first_stage
    assert true_value(Kind.DISTANCE, *result.points.coordinates[[1, 7]]) == pytest.approx(
        survey.rows[row]["value"], abs=1e-8
    )
    assert np.allclose(stage.redundancy[:row], first.redundancy, atol=1e-5)
    assert np.allclose(stage.covariance[:, 0, 0], first.cofactors.diagonal()[::3], 1e-4)
    assert (stage.weight_check, result.weight_check) == pytest.approx((21, 20))
    assert stage.second_sigma0_ratio**2 == pytest.approx(both.square_sum - first.square_sum, rel=1e-3)
    assert stage.residual[row] == pytest.approx(
        true_value(Kind.DISTANCE, *first.coordinates[[1, 7]]) - survey.rows[row]["value"], abs=1e-6
    )
    assert abs(result.observations.w[row]) == pytest.approx(stage.second_sigma0_ratio, rel=1e-3)
    assert not result.failed_conditions


def house():
    survey = extend(lattice(3), A=(30, 30), B=(30, 42), C=(50, 42), D=(50, 30))
    return survey.sight("P0", "ABCD").sight("P4", "ABCD")


def test_a_wrong_right_angle_is_noticed():
    survey = house()
    survey.add("angle", "B", "A", "C", use="exact")
    wrong = survey.add("angle", "D", "C", "A", use="exact", error=0.2 * GON)
    result = adjust(survey.network())
    assert result.failed_conditions == [wrong] and any(f"o{wrong}" in text for text in result.warnings)


@pytest.mark.parametrize("start", [0.05, None])
def test_conditions_that_follow_from_others_are_accepted(start):
    survey = house()
    for corner, ahead, back in ("ADB", "BAC", "CBD", "DCA", "ADB"):
        survey.add("angle", corner, ahead, back, use="exact")
    for side in ("AB", "DC"):
        survey.add("distance", *side, use="exact")
    survey.add("distance", "P0", "P2", use="exact")
    result = adjust(survey.network(start))
    assert result.condition_count == 4 and result.degrees_of_freedom == adjust(house().network()).degrees_of_freedom + 4
    assert np.abs(result.observations.residual[-8:]).max() < 1e-7
    assert result.weight_check == pytest.approx(result.unknown_count - 4)


def test_contradicting_conditions_are_named():
    survey = house()
    rows = [survey.add("angle", *names, use="exact", error=0.01 * GON) for names in ("ADB", "BAC", "CBD", "DCA")]
    innocent = survey.add("distance", "A", "B", use="exact")
    with pytest.raises(SurveyError, match="contradicts") as error:
        adjust(survey.network())
    assert all(f"o{row}" in str(error.value) for row in rows) and f"o{innocent}" not in str(error.value)


def test_conditions_that_no_figure_can_meet_are_named():
    survey = house()
    rows = [
        survey.add("distance", *side, use="exact", error=error) for side, error in (("AB", 0), ("BC", 0), ("AC", 20))
    ]
    with pytest.raises(SurveyError) as error:
        adjust(survey.network())
    assert any(f"o{row}" in str(error.value) for row in rows)


def test_a_condition_against_fixed_points_is_named():
    survey = lattice(3)
    row = survey.add("distance", "P0", "P2", use="exact", error=0.01)
    with pytest.raises(SurveyError, match=f"o{row} contradicts the fixed points"):
        adjust(survey.network())


@pytest.mark.parametrize("start", [0.05, None])
def test_a_point_that_only_conditions_determine_has_no_first_stage(start):
    survey = extend(lattice(3), G=(60, 140), K=(130, 60))
    survey.add("chainage", "P1", "G", "P5"), survey.add("offset", "P1", "G", "P5", use="exact")
    survey.add("offset", "P3", "K", "P4", use="exact"), survey.add("offset", "P1", "K", "P6", use="exact")
    result = adjust(survey.network(start))
    assert (
        list(result.points.status[-2:]) == ["adjusted"] * 2
        and list(result.first_stage.absent) == [False] * 9 + [True] * 2
    )
    assert np.allclose(
        result.points.sd[-2:, :2].ravel(),
        np.sqrt(dense_adjustment(survey.network(), survey.truth).cofactors.diagonal())[[27, 28, 30, 31]],
        1e-4,
    )
    assert np.isnan(result.first_stage.covariance[-2:, 0, 0]).all() and any(
        "no first stage: G, K" in str(finding) for finding in result.findings
    )
    assert result.first_stage.sigma0_ratio == pytest.approx(adjust(lattice(3).network()).sigma0_ratio)


def test_an_exact_azimuth_may_be_the_datum():
    survey = lattice(3, fixed=["P0"])
    survey.add("azimuth", "P0", "P8", use="exact")
    result = adjust(survey.network())
    assert np.allclose(
        result.points.coordinates[:, :2], dense_adjustment(survey.network(), survey.truth).coordinates[:, :2], 0, 1e-6
    )
    assert result.first_stage.sigma0_ratio == pytest.approx(result.sigma0_ratio) and result.first_stage.absent[1:].all()


def test_derived_rows_of_every_plane_kind():
    survey = extend(lattice(4), Q=(900, 900))
    dense, kinds = (
        dense_adjustment(survey.network(), survey.truth),
        ["distance", "azimuth", "angle", "chainage", "offset", "delta_east"],
    )
    rows = [survey.add(kind, "P1", "P14", "P12" if kind in kinds[2:5] else None, use="derived") for kind in kinds]
    lost = survey.add("distance", "P1", "Q", use="derived")
    result = adjust(survey.network())
    assert result.degrees_of_freedom == dense.degrees_of_freedom and result.observations.status[lost] == "unused"
    for row, kind in zip(rows, (Kind[name.upper()] for name in kinds)):
        steps = 1e-3 * np.eye(dense.cofactors.shape[0]).reshape(-1, *dense.coordinates.shape)
        gradient = (
            np.array(
                [
                    true_value(kind, *(dense.coordinates + step)[[1, 14, 12]])
                    - true_value(kind, *(dense.coordinates - step)[[1, 14, 12]])
                    for step in steps
                ]
            )
            / 2e-3
        )
        assert result.observations.adjusted[row] == pytest.approx(
            true_value(kind, *dense.coordinates[[1, 14, 12]]), abs=1e-6
        )
        assert result.observations.sd_adjusted[row] == pytest.approx(
            np.sqrt(gradient @ dense.cofactors @ gradient), rel=1e-3
        )
