import numpy as np
import pytest

from cadastral_adjustment.algorithms.adaptation.distribution import Distribution
from cadastral_adjustment.algorithms.adaptation.estimation import Mapping, Model
from cadastral_adjustment.algorithms.fabric.geometry.edges import Edges
from cadastral_adjustment.algorithms.fabric.warp import Warp

# A long edge from vertex 0 to 1, and the vertices 2 and 3 close to its middle: the triangles cross the edge.
VERTICES = np.array([[0, 0], [100, 0], [50, 5], [50, -5], [45, 5], [45, -5], [55, 5], [55, -5], [50, 0.5]], float)


def warp(ends, moves):
    count = 9 if ends[1] >= 0 else 8
    unmoved = Mapping(np.zeros(2), np.zeros(2), np.eye(2))
    return Warp(
        Model.TRANSLATION, unmoved, Distribution.MESHES, VERTICES[:count], moves[:count], Edges(np.array([ends]))
    )


@pytest.mark.parametrize("vertex", range(9))
@pytest.mark.parametrize("ends", [(0, -1, 1), (0, 8, 1)], ids=["straight", "arc"])
def test_a_place_on_an_edge_inherits_the_error_of_a_vertex_as_far_as_that_moves_it(ends, vertex):
    radius, east = (50**2 + 0.5**2) / (2 * 0.5), np.array([20.0, 47.0, 52.0])
    north = (np.sqrt(radius**2 - (east - 50) ** 2) - radius + 0.5) * (ends[1] >= 0)
    places, error = np.column_stack([east, north, 0 * east]), np.eye(9)[:, [vertex]] * 0.01
    moved_by_it = np.abs(warp(ends, error * [0, 1])(places) - places)[:, 1]
    sound = warp(ends, np.zeros((9, 2)))
    assert np.allclose(sound.handing_on(error[: len(sound.common)], places)[1][:, 0], moved_by_it, 0, 1e-5)
    assert (moved_by_it > 1e-4).all() == (vertex in ends and vertex < len(sound.common))
