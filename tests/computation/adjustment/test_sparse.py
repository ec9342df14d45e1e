import numpy as np
import pytest
from scipy import sparse, spatial

from cadastral_adjustment.algorithms.progress import Progress
from cadastral_adjustment.algorithms.sparse import ordering, structure
from cadastral_adjustment.algorithms.sparse.factor import Factor
from cadastral_adjustment.algorithms.sparse.guests import visits
from cadastral_adjustment.algorithms.sparse.inverse import SelectedInverse
from cadastral_adjustment.algorithms.sparse.structure import Structure


def graph_matrix(shape, count, random, ground=0.1):
    places = random.uniform(0, 1, (count, 2))
    nodes = np.arange(1, count)
    edges = {
        "mesh": spatial.Delaunay(places).simplices[:, :2].T,
        "hub": (0 * nodes, nodes),
        "tree": ((nodes - 1) // 2, nodes),
        "islands": (nodes[nodes % 7 > 0] - 1, nodes[nodes % 7 > 0]),
    }[shape]
    links = sparse.csr_matrix((random.uniform(0.5, 2, len(edges[0])), tuple(edges)), (count, count))
    links = links + links.T
    return (sparse.diags(links.sum(axis=1).A1 + ground) - links).tocsr(), places


def factorise(matrix, places, primal=None):
    size = matrix.shape[0]
    layout = Structure(abs(matrix), np.arange(primal or size), places, Progress())
    return Factor(layout, layout.values(matrix), np.ones(size), np.full(size, 1e-11), Progress())


@pytest.mark.parametrize("placed", [True, False])
@pytest.mark.parametrize("shape", ["mesh", "hub", "tree", "islands"])
@pytest.mark.parametrize("slice_cost", [0, 10**9])
def test_solves_and_selected_inverse_equal_the_dense_inverse(shape, placed, slice_cost, monkeypatch):
    monkeypatch.setattr(ordering, "LEAF_SIZE", 12)
    monkeypatch.setattr(structure, "SLICE_COST", slice_cost)
    random = np.random.default_rng(3)
    matrix, places = graph_matrix(shape, 300, random)
    factor, dense = factorise(matrix, places if placed else places * np.nan), np.linalg.inv(matrix.toarray())
    assert len(factor.structure.fronts) > 10
    right = random.normal(size=(300, 3))
    assert np.allclose(factor.solve(right), dense @ right) and np.allclose(
        factor.solve(right[:, 0]), dense @ right[:, 0]
    )
    inverse, (rows, columns) = SelectedInverse(factor, Progress()), matrix.nonzero()
    assert np.allclose(inverse.values[factor.structure.places(rows, columns)], dense[rows, columns])
    one, other = (sparse.random(20, 300, 0.02, "csr", random_state=seed) for seed in (1, 2))
    assert np.allclose(factor.gram(one, Progress()), one @ dense @ one.T)
    assert np.allclose(inverse.products(one, other, Progress()), (one @ dense @ other.T).diagonal())


@pytest.mark.parametrize("precision", [np.float32, np.float64])
@pytest.mark.parametrize("shape", ["mesh", "hub", "tree", "islands"])
def test_guests_get_the_entries_of_the_dense_inverse(shape, precision, monkeypatch):
    monkeypatch.setattr(ordering, "LEAF_SIZE", 12)
    matrix, places = graph_matrix(shape, 300, np.random.default_rng(4))
    node = np.arange(300) * 2 // 3  # of two unknowns and of one, in turn
    layout = Structure(abs(matrix), node, places[np.searchsorted(node, np.arange(200))], Progress())
    factor = Factor(layout, layout.values(matrix), np.ones(300), np.full(300, 1e-11), Progress())
    unknowns = np.insert(np.arange(300).reshape(-1, 3), 2, -1, axis=1).reshape(-1, 2)
    wanted = sparse.random(len(layout.fronts), 200, 0.05, "coo", random_state=1)
    dense = np.pad(np.linalg.inv(matrix.toarray()), ((0, 0), (0, 1)))
    hosts = np.flatnonzero(np.arange(len(layout.fronts)) % 3)
    seen = list(visits(factor, unknowns, hosts, wanted.tocsr(), np.dtype(precision), Progress()))
    assert sorted(number for number, *_ in seen) == hosts.tolist()
    for number, groups, entries in seen:
        own = dense[layout.order[layout.fronts[number].unknowns]]
        assert len(set(groups)) == len(groups) and np.allclose(entries, own[:, unknowns[groups]], 1e-4, 1e-6)
        assert not own[:, unknowns[np.setdiff1d(wanted.col[wanted.row == number], groups)]].any()


@pytest.mark.parametrize("shape", ["hub", "tree"])
def test_unfriendly_shapes_keep_small_fronts(shape):
    matrix, places = graph_matrix(shape, 4000, np.random.default_rng(0))
    fronts = factorise(matrix, places if shape == "hub" else places * np.nan).structure.fronts
    assert max(front.size for front in fronts) < 2 * ordering.LEAF_SIZE


def test_multipliers_stay_sparse_and_give_the_constrained_inverse(monkeypatch):
    monkeypatch.setattr(ordering, "LEAF_SIZE", 12)
    matrix, places = graph_matrix("mesh", 300, np.random.default_rng(1))
    first, second = (ends[::9] for ends in sparse.triu(matrix, 1).nonzero())
    bound = sparse.identity(300, format="csr")[first] - 2 * sparse.identity(300, format="csr")[second]
    system = sparse.bmat([[matrix, bound.T], [bound, None]], format="csr")
    factor = factorise(system, places, 300)
    assert np.allclose(SelectedInverse(factor, Progress()).diagonal(), np.linalg.inv(system.toarray()).diagonal())
    assert max(front.size for front in factor.structure.fronts) < bound.shape[0]


def test_a_singular_matrix_lifts_one_unknown_for_each_null_vector():
    matrix, places = graph_matrix("islands", 70, np.random.default_rng(2), ground=0)
    factor = factorise(matrix, places)
    assert sorted(factor.lifted // 7) == list(range(10))
    assert np.allclose(matrix @ factor.solve(np.eye(70)[:, factor.lifted]), 0)
