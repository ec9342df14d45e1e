"""A second survey on the points of a first must be as precise as one adjustment of both, and claim no more."""

from dataclasses import replace

import numpy as np
import pytest

from cadastral_adjustment import read_network
from cadastral_adjustment.algorithms.adjustment.options import Options
from cadastral_adjustment.algorithms.network.model import Role, Use
from cadastral_adjustment.algorithms.progress import Progress
from cadastral_adjustment.algorithms.survey.adjust import adjust
from cadastral_adjustment.algorithms.survey.loadings import common_loadings
from cadastral_adjustment.plugin.exchange.writers.gama import gama_xml
from cadastral_adjustment.plugin.tables.common_column import common_cells, read_common
from cadastral_adjustment.plugin.tables.table import Table
from support.surveys import extend, lattice

SPATIAL = ["direction", "slope_distance", "zenith"]


def two_surveys(side, kinds, fixed):
    """A lattice, and a point Q far from its control that is tied to the nine points around it."""
    survey = lattice(side, 2, kinds, fixed)
    count, middle = len(survey.rows), side - 2
    around = [f"P{side * i + j}" for i in range(middle - 1, side) for j in range(middle - 1, side)]
    extend(survey, Q=(100 * middle + 40, 100 * middle + 30, 3)).sight("Q", around, kinds)
    return survey, np.arange(len(survey.rows)) < count


def chained(survey, first, carried, held=False):
    network = survey.network()
    main = adjust(network.with_observations(use=np.where(first, Use.OBSERVED, Use.OFF)))
    cells = common_cells(common_loadings(main, Progress()) if carried else None, len(survey.ids))
    assert max(map(len, cells)) <= 254
    known = main.points.status == "adjusted"
    table = Table.of("main", {"sd_point": cells, "common": cells})
    roles = np.where(known[:, None] & main.points.adjusted, Role.WEIGHTED, network.points.roles)
    control = network.with_points(
        coordinates=main.points.coordinates,
        roles=roles,
        sd=main.points.sd,
        correlation=np.nan_to_num(main.points.correlation),
    )
    control = replace(control, common_errors=read_common(table, np.where(known, np.arange(len(known)), -1)))
    return adjust(control.with_observations(use=np.where(first, Use.OFF, Use.OBSERVED)), Options(hold_control=held))


@pytest.mark.parametrize("kinds", [["direction", "distance"], SPATIAL])
@pytest.mark.parametrize(("held", "most"), [(False, 1.03), (True, 1.15)])
def test_a_chain_has_the_precision_of_the_joint_adjustment(kinds, held, most):
    survey, first = two_surveys(4, kinds, ["P0", "P1"])
    result, axes = chained(survey, first, True, held), len(kinds)
    joint = adjust(survey.network()).points.sd[-1]  # one adjustment is tested against the dense oracle
    ratio = result.points.sd[-1, :axes] / joint[:axes]
    assert (ratio > 0.97).all() and (ratio < most).all() and result.precision_holds


@pytest.mark.parametrize("held", [False, True])
@pytest.mark.parametrize(
    ("side", "every", "carried", "most"), [(4, 0, False, 1.3), (16, 0, True, 1.15), (16, 37, True, 1.4)]
)
def test_what_is_not_carried_is_bounded(side, every, carried, most, held):
    fixed = [f"P{k}" for k in range(0, side * (side - 3), every)] if every else ["P0", "P1"]
    survey, first = two_surveys(side, ["direction", "distance"], fixed)
    ratio = chained(survey, first, carried, held).points.sd[-1, :2] / adjust(survey.network()).points.sd[-1, :2]
    assert (ratio > 0.93).all() and (ratio < most).all()


@pytest.mark.parametrize("cell", ["", "r1p:", "r1p:###", "r1q:AAAA", "r1p:AAAA", "r1h:/3//f/9/", 12.5])
def test_a_damaged_cell_gives_the_safe_bound(cell):
    ((run, loadings),) = read_common(Table.of("main", {"sd_point": [1], "common": [cell]}), np.array([4])).values()
    assert run == "main" and (loadings == np.eye(3)).all()


def test_the_export_to_gama_keeps_what_the_control_has_in_common(tmp_path):
    result = chained(*two_surveys(4, SPATIAL, ["P0", "P1"]), True)
    (tmp_path / "net.gkf").write_text(gama_xml(result.network, Options(), Progress())[0], encoding="utf-8")
    again = adjust(read_network(tmp_path / "net.gkf"))
    assert again.sigma0_ratio == pytest.approx(result.sigma0_ratio, rel=1e-4)
    assert again.points.sd[again.network.points.ids == "Q"][0] == pytest.approx(result.points.sd[-1], rel=0.05)


def test_a_new_point_moves_with_the_control_that_is_held():
    survey, first = two_surveys(4, ["direction", "distance"], ["P0", "P1"])
    pair = np.array([15]), np.array([16]), Progress()
    held, joint = (
        result.precision.relative(*pair)[0] for result in (chained(survey, first, True, True), adjust(survey.network()))
    )
    assert np.sqrt(held.diagonal()) == pytest.approx(np.sqrt(joint.diagonal()), rel=0.25)
