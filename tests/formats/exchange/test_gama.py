import math

import numpy as np
import pytest

from cadastral_adjustment import SurveyError, adjust, read_network
from cadastral_adjustment.algorithms.adjustment.options import Options
from cadastral_adjustment.algorithms.network.grid import Grid
from cadastral_adjustment.algorithms.network.model import Kind, Use
from cadastral_adjustment.algorithms.progress import Progress
from cadastral_adjustment.plugin.exchange.writers.gama import gama_xml
from support.files import gama
from support.surveys import lattice, mixed


def read(folder, text, encoding="utf-8"):
    (folder / "net.gkf").write_text(text, encoding=encoding)
    return read_network(folder / "net.gkf")


@pytest.mark.parametrize("sense", ["left", "right"])
@pytest.mark.parametrize("axes", ["ne", "en", "sw", "ws", "es", "se", "wn", "nw"])
def test_every_orientation_of_axes_and_angles(axes, sense, tmp_path):
    network = read(tmp_path, gama(axes, sense))
    result = adjust(network)
    assert np.allclose(result.points.coordinates[2], [300, 1200, 12.5], 0, 1e-7) and result.sigma0_ratio < 1e-6
    assert network.correlations.coefficient == pytest.approx([0.5])
    milligon = math.pi / 2e5
    assert network.observations.sd == pytest.approx(
        [milligon, milligon, (2 + 3 * 0.25) * 1e-3, 2 * milligon, 0.002, 0.002, 0.002, 0.003]
    )


@pytest.mark.parametrize("encoding", ["utf-16", "utf-8-sig", "iso-8859-2"])
def test_encodings(encoding, tmp_path):
    text = gama().replace('"P"', '"Křížek"').replace('"1.0"', f'"1.0" encoding="{encoding.replace("-sig", "")}"')
    assert read(tmp_path, text, encoding).points.ids[2] == "Křížek"


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("<gama-local ", '<!DOCTYPE a [<!ENTITY b "c">]><gama-local ', "entity"),
        ('val="500"', 'val="5oo"', "line 8, <distance>: '5oo' is not a number"),
        ('dim="3"', 'dim="4"', "do not fit the 3 observations"),
        ("</vectors>", "", "damaged"),
        ('axes-xy="ne"', 'axes-xy="nn"', "axes-xy"),
    ],
)
def test_faults(old, new, words, tmp_path):
    with pytest.raises(SurveyError, match=words):
        read(tmp_path, gama().replace(old, new))


def test_a_point_that_is_neither_fixed_nor_adjusted_takes_no_part(tmp_path):
    network = read(tmp_path, gama().replace('adj="xyz"', 'adj="xy"'))
    assert list(network.observations.kind[network.observations.use == Use.OFF]) == [
        Kind.HEIGHT_DIFFERENCE,
        Kind.DELTA_HEIGHT,
    ]
    assert "neither fix nor adj" in network.warnings[0]


@pytest.mark.parametrize("roles", [{}, {"weighted": ["P0", "P8"]}, {"datum": ["P0", "P2", "P8"]}])
def test_a_round_trip_gives_the_same_adjustment(roles, tmp_path):
    network = (lattice(3) if "datum" in roles else mixed(0)).network(**roles)
    network.points.ids[4] = 'a <b> & "c"'
    network.observations.use[network.observations.of(Kind.CHAINAGE, Kind.OFFSET)] = Use.OFF
    network.observations.sd[5:9] = np.nan
    one, other = adjust(network), adjust(read(tmp_path, gama_xml(network, Options(), Progress())[0]))
    assert (
        list(other.network.points.ids) == list(network.points.ids)
        and one.degrees_of_freedom == other.degrees_of_freedom
    )
    assert np.allclose(one.points.coordinates, other.points.coordinates, 0, 2e-6) and np.allclose(
        one.points.sd, other.points.sd, 1e-3, equal_nan=True
    )


def test_what_gama_cannot_hold_is_refused():
    with pytest.raises(SurveyError, match="no exact rows, chainages or offsets"):
        gama_xml(mixed(0).network(), Options(), Progress())


def test_the_export_is_the_network_that_we_adjust(tmp_path):
    """Reduced to the grid, with start coordinates, and without what is undetermined."""
    sights = "M A-B-P 90-00-00 500\nD B-P 707.2\nD A-LOST 9"
    network = read(tmp_path, f".UNITS M\nC A 5200000 500000 ! !\nC B 5200500 500000 ! !\n{sights}")
    options = Options(reduce=True, grid=Grid("EPSG:25832", 0.0))
    text, findings = gama_xml(network, options, Progress())
    exported = read(tmp_path, text)
    assert list(exported.points.ids) == ["A", "B", "P"] and "LOST" in str(findings[0])
    assert exported.observations.value[exported.observations.of(Kind.DISTANCE)][0] == pytest.approx(499.8, abs=1e-4)
    assert np.allclose(exported.points.coordinates[2, :2], [500_499.8, 5_200_000], 0, 0.3)
