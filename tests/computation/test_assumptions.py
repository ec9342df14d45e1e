"""What a run has to assume, and cannot always check."""

import numpy as np
import pytest

from cadastral_adjustment.algorithms.network.model import Kind, Observations
from cadastral_adjustment.algorithms.network.projection import convergence
from cadastral_adjustment.algorithms.network.reduction import Grid, reductions
from cadastral_adjustment.algorithms.progress import Progress


def test_the_convergence_of_the_meridians():
    # 200 km east of the central meridian at 50.5 degrees north: x tan(latitude) / R, and true north leans west.
    found = convergence("EPSG:25832", np.array([5_600_000 + 700_000j]))
    assert found == pytest.approx(-200 / 0.9996 / 6391 * np.tan(np.radians(50.55)), rel=2e-3)


def test_the_mean_height_serves_where_all_heights_are_placeholders():
    rows = Observations.build(["d"], kind=Kind.DISTANCE, station=0, target=1, value=1000.0)
    places = np.array([[2_600_000, 1_200_000, 0.0], [2_601_000, 1_200_000, 0.0]])
    found = reductions(rows, places, Grid("EPSG:2056", 1850.0), Progress())
    assert found == pytest.approx(-1000 * 1850 / 6_390_000, abs=3e-4)
