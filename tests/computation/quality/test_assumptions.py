"""What a run has to assume, and cannot always check."""

from dataclasses import replace

import numpy as np
import pytest

from cadastral_adjustment.algorithms.adjustment.options import Options
from cadastral_adjustment.algorithms.errors import SurveyError
from cadastral_adjustment.algorithms.findings import Action, Scope, Severity, fault
from cadastral_adjustment.algorithms.network.model import Kind, Observations
from cadastral_adjustment.algorithms.network.projection import convergence
from cadastral_adjustment.algorithms.network.reduction import Grid, reductions
from cadastral_adjustment.algorithms.progress import Progress
from cadastral_adjustment.algorithms.survey.adjust import adjust
from support.space import Space
from support.surveys import ORIGIN, Survey, extend, lattice


def test_the_convergence_of_the_meridians():
    # 200 km east of the central meridian at 50.5 degrees north: x tan(latitude) / R, and true north leans west.
    found = convergence("EPSG:25832", np.array([5_600_000 + 700_000j]))
    assert found == pytest.approx(-200 / 0.9996 / 6391 * np.tan(np.radians(50.55)), rel=2e-3)


def test_the_mean_height_serves_where_all_heights_are_placeholders():
    rows = Observations.build(["d"], kind=Kind.DISTANCE, station=0, target=1, value=1000.0)
    places = np.array([[2_600_000, 1_200_000, 0.0], [2_601_000, 1_200_000, 0.0]])
    found = reductions(rows, places, Grid("EPSG:2056", 1850.0), Progress())
    assert found == pytest.approx(-1000 * 1850 / 6_390_000, abs=3e-4)


def said(result, severity=Severity.WARNING):
    return " ".join(str(finding) for finding in result.findings if finding.severity >= severity)


def in_utm(**given):
    """200 km east of the central meridian, where the scale is 1.00009 and grid north lies 2.2 degrees off."""
    places = {"A": (0, 0), "B": (900, 100), "C": (400, 800), "D": (-300, 700)}
    survey = Survey(places, origin=np.array([700_000.0, 5_600_000.0, np.nan]), **given)
    for station in places:
        survey.sight(station, [name for name in places if name != station])
    return survey


def test_reductions_that_are_off_are_quiet_where_the_control_shows_that_none_are_due():
    options = Options(grid=Grid("EPSG:25832"))
    assert not adjust(in_utm(fixed="ABC").network(), options).warnings
    (finding,) = adjust(in_utm().network(0, datum="ABCD"), options).findings
    # The scale there is 0.9996 (1 + (200 / 6381)² / 2), and B lies 715 m from the centroid.
    assert finding.figures["shift"] == pytest.approx(715 * 91.5e-6, rel=0.03) and finding.remedy.name == "REDUCE"


def test_reducing_twice_and_at_height_0_are_told_from_a_scale():
    network, options = in_utm(fixed="ABC").network(), Options(grid=Grid("EPSG:25832", 0.0), reduce=True)
    assert "reduced twice" in said(adjust(network, options), Severity.FAULT)
    rows = network.observations
    rows.value[rows.of(Kind.DISTANCE)] *= 1 - 91.5e-6 + 1500 / 6_381_000
    result = adjust(network, Options(grid=Grid("EPSG:25832"), reduce=True))
    assert "lacks the site's height" in said(result, Severity.FAULT)
    assert not adjust(network, Options(grid=Grid("EPSG:25832", 1500.0), reduce=True)).warnings


@pytest.mark.parametrize(("fixed", "warned"), [("A", True), ("ABC", False)])
def test_north_is_questioned_only_where_nothing_checks_it(fixed, warned):
    survey = in_utm(fixed=fixed)
    survey.add("azimuth", "A", "B")
    assert ("grid north" in said(adjust(survey.network(), Options(grid=Grid("EPSG:25832"))))) == warned


@pytest.mark.parametrize(("length", "warned"), [(100, False), (1500, True)])
def test_a_flat_earth_matters_on_long_sights(length, warned):
    survey = Survey({"A": (0, 0, 0), "B": (0, 50, 0), "P": (length, 0, 10)}, "AB").sight("A", "B", ["direction"])
    result = adjust(survey.sight("A", "P", ["direction", "slope_distance", "zenith"]).network())
    assert ("curvature" in said(result)) == warned
    assert not warned or result.findings[0].figures["shift"] == pytest.approx(0.87 * 1500**2 / 2 / 6_381_000, rel=0.01)


def test_a_free_network_notices_two_frames():
    network, free = (
        lattice(3, kinds=["direction", "slope_distance", "zenith"], fixed=[]).network(2.0),
        Options(free=True),
    )
    assert adjust(network, free).trust.whole
    network.points.coordinates[6:, 2] -= 400
    result = adjust(network, free)
    assert [finding.points for finding in result.findings if finding.kind == "two_height_datums"] == [
        ("P6", "P7", "P8")
    ]
    assert not result.trust.trusted.any()
    network.points.coordinates[6:, :2] -= 1e6
    with pytest.raises(SurveyError, match="of P6, P7, P8 are .* in another frame"):
        adjust(network, free)


def test_a_network_that_lies_nowhere_is_not_reduced():
    with pytest.raises(SurveyError, match="place in the grid is unknown"):
        adjust(in_utm().network(None), Options(free=True, reduce=True, grid=Grid("EPSG:25832")))


@pytest.mark.parametrize(("gap", "proposed"), [(0.0, True), (0.2, False)])
def test_a_mark_under_two_names_is_proposed(gap, proposed):
    survey = lattice(3)
    extend(survey, Q=survey.truth[2] - ORIGIN + [gap, 0, 0]).sight("P4", "Q")
    found = [finding for finding in adjust(survey.network()).findings if finding.kind == "one_mark_by_place"]
    assert [(finding.points, finding.remedy.action) for finding in found] == [(("P2", "Q"), Action.MERGE)] * proposed


@pytest.mark.parametrize(("spread", "doubted"), [(0.005, True), (6.0, False)])
def test_slope_distances_from_one_level_fit_above_and_below(spread, doubted):
    stations = {name: (20 * np.sin(k), 20 * np.cos(k), spread * (-1) ** k) for k, name in enumerate("ABCDEF")}
    survey = Survey(stations | {"P": (3, 4, -2)}, stations).sight("P", stations, ["slope_distance"])
    result = adjust(survey.network(None))
    assert list(result.trust.ids[result.trust.doubted]) == ["P"] * doubted


def test_doubt_spreads_to_what_is_computed_from_it_and_no_further():
    survey = extend(lattice(3), Q=(300, 90), R=(-80, 30)).sight("P7", "Q").sight("P0", "R")
    survey.sight("Q", ["P7"], ["direction"])
    extend(survey, S=(380, 140)).sight("Q", "S")
    doubt = fault("rows_doubted", rows=[f"o{survey.row('distance', 'P7', 'Q')}"], reach=Scope.NAMED, table="t")
    result = adjust(replace(survey.network(), findings=(doubt,)))
    assert list(result.trust.ids[result.trust.doubted]) == ["Q", "S"]


def test_untrusted_control_costs_what_hangs_on_it():
    survey = extend(lattice(3), K=(900, 0), L=(900, 200), Q=(980, 90)).sight("K", "LQ").sight("L", "KQ")
    doubt = fault("control_untrusted", points=["K"], reach=Scope.NAMED, table="t")
    result = adjust(replace(survey.network(fixed=[*survey.fixed, "K", "L"]), findings=(doubt,)))
    assert list(result.trust.ids[result.trust.doubted]) == ["K", "Q"]


@pytest.mark.parametrize("kinds", [["azimuth"], ["delta_east", "delta_north"]])
def test_true_north_is_named_where_the_control_shows_it(kinds):
    survey, turn = in_utm(fixed="AB"), convergence("EPSG:25832", np.array([5_600_000 + 700_000j]))[0]
    for end in "BCD":
        east, north = (survey.truth[survey[end]] - survey.truth[0])[:2]
        seen = (north + 1j * east) * np.exp(-1j * turn)
        errors = {"azimuth": -turn, "delta_east": seen.imag - east, "delta_north": seen.real - north}
        for kind in kinds:
            survey.add(kind, "A", end, error=errors[kind], sd=None if kind == "azimuth" else 0.05)
    assert "count from true north" in str(adjust(survey.network(), Options(grid=Grid("EPSG:25832"))).findings[0])


@pytest.mark.parametrize(("offset", "trusted"), [(0.5, True), (30, False)])
def test_a_free_network_is_not_pulled_off_its_control_unnoticed(offset, trusted):
    network = lattice(3).network()
    network.points.coordinates[network.points.roles[:, 0] == 0, :2] += offset
    assert adjust(network, Options(free=True)).trust.whole == trusted


@pytest.mark.parametrize("mean_height", [None, 400.0])
def test_vectors_between_control_without_heights_show_the_height(mean_height):
    network = Space().ring().network(fixed=(0, 3))
    network.points.coordinates[:, 2] = np.nan
    result = adjust(network, Options(grid=Grid("EPSG:25832", mean_height)))
    assert result.iterations < 8 and not result.count("removed") and not result.trust.whole
    assert ("lacks the site's height" in said(result, Severity.FAULT)) == (mean_height is None)


def test_vectors_say_what_a_missing_geoid_does():
    space, options = Space(size=9000).ring(), Options(grid=Grid("EPSG:25832"))
    one, two = space.network(), space.network(fixed=(0, 3))
    (finding,) = [finding for finding in adjust(one, options).findings if finding.kind == "assumption_unchecked"]
    reach = np.hypot(*(space.truth - space.truth[0])[:, :2].T).max()
    assert finding.severity is Severity.NOTE and finding.figures["shift"] == pytest.approx(
        reach * 50 / 6.381e6, rel=0.02
    )
    two.points.coordinates[:, 2] -= 48
    assert "geoid's height is missing" in said(adjust(two, options), Severity.FAULT)
