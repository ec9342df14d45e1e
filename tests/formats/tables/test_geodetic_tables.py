"""GNSS vectors, the geoid, conditions on figures and instruments, as tables hold them."""

import numpy as np
import pytest

from cadastral_adjustment.algorithms.errors import SurveyError
from cadastral_adjustment.algorithms.network.instrument import Instrument
from cadastral_adjustment.algorithms.network.model import Kind
from cadastral_adjustment.algorithms.network.units import FOOT, MILLIGON
from cadastral_adjustment.plugin.results.network_tables import observation_columns
from cadastral_adjustment.plugin.tables.measurements.instruments import with_instruments
from cadastral_adjustment.plugin.tables.survey import Tables, read_survey
from cadastral_adjustment.plugin.tables.table import Frame, Table

POINTS = "id;east;north;height;role\nA;700000;5300000;500;fixed"


def table(text):
    header, *lines = (line.split(";") for line in text.split("\n"))
    return Table.of("table", dict(zip(header, map(list, zip(*lines)))))


def read(observations, points=POINTS, frame=Frame(), **others):  # noqa: B008
    return read_survey(Tables(table(points), table(observations), **others), frame)


def coefficients(network):
    pairs = network.correlations
    return dict(zip(zip(pairs.first.tolist(), pairs.second.tolist()), pairs.coefficient.tolist()))


@pytest.mark.parametrize(
    ("headers", "cells"),
    [
        ("sd_dx;sd_dy;sd_dz;corr_xy;corr_xz;corr_yz", "6;4;5;0.5;-0.2;0.25"),
        ("Sigma X (m);Sigma Y (m);Sigma Z (m);rho XY;rho XZ;rho YZ", "0.006;0.004;0.005;0.5;-0.2;0.25"),
        ("sd_dx;sd_dy;sd_dz;cov_xy;cov_xz;cov_yz", "6;4;5;12;-6;5"),
        ("sd_dx;sd_dy;sd_dz;cov_xy;cov_xz;cov_yz", "6;4;5;12e-6;-6e-6;5e-6"),
        ("cov_xx;cov_xy;cov_xz;cov_yy;cov_yz;cov_zz", "36e-6;12e-6;-6e-6;16e-6;5e-6;25e-6"),
        ("Cxx (mm2);Cyx (mm2);Cyy (mm2);Czx (mm2);Czy (mm2);Czz (mm2)", "36;12;16;-6;5;25"),
        ("M0;Q11;Q12;Q13;Q22;Q23;Q33", "0.5;144e-6;48e-6;-24e-6;64e-6;20e-6;100e-6"),
    ],
)
def test_the_errors_of_vectors_in_every_usual_form(headers, cells):
    survey = read(f"From Point;To Point;DX (m);DY (m);DZ (m);{headers}\nA;B;1.5;2.5;3.5;{cells}\nA;B;1;2;3;{cells}")
    rows = survey.network.observations
    assert rows.kind.tolist() == [Kind.DELTA_X, Kind.DELTA_Y, Kind.DELTA_Z] * 2
    assert rows.sd == pytest.approx([0.006, 0.004, 0.005] * 2) and not survey.warnings
    expected = {(0, 1): 0.5, (0, 2): -0.2, (1, 2): 0.25, (3, 4): 0.5, (3, 5): -0.2, (4, 5): 0.25}
    assert coefficients(survey.network) == pytest.approx(expected)


def test_local_vectors_positions_and_the_long_form():
    local = read("station;target;dE;dN;dU;sd_e;sd_n;sd_u;corr_eu\nA;B;1.5;2.5;3.5;3;3;8;0.4").network
    assert local.observations.kind.tolist() == [Kind.LOCAL_EAST, Kind.LOCAL_NORTH, Kind.LOCAL_UP]
    assert coefficients(local) == {(0, 2): 0.4} and local.observations.sd[2] == 0.008
    fixes = read("point;X;Y;Z;sX;sY;sZ\nB;4177000.5;855000.5;4727000.5;9;5;9", frame=Frame(unit=FOOT)).network
    assert fixes.observations.of(Kind.GEOCENTRIC_Y)[1] and fixes.observations.value[1] == 855000.5
    text = "type;station;target;value;corr_yz;use\ndx;A;B;1;0.3;off\ndy;A;B;1;;\ndz;A;B;1;0.3;\ndy;A;C;1;0.1;"
    assert coefficients(read(text).network) == {(1, 2): 0.3}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("station;target;dx;dy\nA;B;1;2", "only a part of a GNSS vector"),
        ("station;target;dx;dy;dh\nA;B;1;2;3", "only a part of a GNSS vector"),
        ("station;target;dx;dy;dz;cov_xy\nA;B;1;2;3;1e-6", "needs both standard deviations"),
        ("station;target;dx;dy;dz;cov_xx;cov_yy;cov_xy\nA;B;1;2;3;1e-6;1e-6;2e-6", "smaller than their product"),
    ],
)
def test_a_broken_vector_is_refused(text, message):
    with pytest.raises(SurveyError, match=message):
        read(text)


def test_variances_in_square_millimetres_are_suspected():
    assert "(mm2)" in read("station;target;dx;dy;dz;cov_xx;cov_yy;cov_zz\nA;B;1;2;3;36;16;25").warnings[0]


def test_the_geoid_comes_with_points_and_with_control():
    control = table("id;east;north;geoid\nB;1;2;-100")
    survey = read("station;target;hd\nA;B;10", "id;undulation\nA;-90\nB;", Frame(unit=FOOT), control=control)
    assert survey.network.points.geoid == pytest.approx([-90 * FOOT, -100 * FOOT])


def test_further_ends_fill_on_where_the_columns_end():
    text = "type;station;target;reference;further;value;sd\nparallel;A;B;C;D;;\narea;;;;A B C D E A;1000;2\n"
    network = read(text + "area;A;B;;P 1, E;50;", frame=Frame(unit=FOOT)).network
    rows, names = network.observations, network.points.ids
    row, point = rows.all_ends()
    assert ["".join(names[point[row == own]]) for own in range(3)] == ["ABCD", "ABCDE", "ABP 1E"]
    assert rows.value[:2] == pytest.approx([0, 1000 * FOOT**2]) and rows.sd[1] == pytest.approx(2 * FOOT**2)
    assert observation_columns(network, Frame())["further"].tolist() == ["D", "D, E", "E"]


def test_each_row_takes_the_accuracy_of_its_instrument():
    text = "type;station;target;value;instrument\nhd;A;B;1000;old\nhd;A;B;1000;\nhz;A;B;0;old\nhd;A;B;1000;new"
    rows, places = read(text).network.observations, np.array([[0, 0, 0], [0, 1000, 0.0]])
    usual, instruments = Instrument(centring=0, linear=True), "instrument;sd_direction;sd_distance;sd_ppm\nold;3;5;5"
    found = with_instruments(usual, table(instruments + "\nnew;;1;"), Frame(), rows)
    assert found.sd(rows, places) == pytest.approx([0.010, 0.004, 3 * MILLIGON, 0.003])
    with pytest.raises(SurveyError, match="instruments that table lacks: new"):
        with_instruments(usual, table(instruments), Frame(), rows)
