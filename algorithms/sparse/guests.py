"""The inverse between each front and chosen groups of unknowns, such as points, even where they lie outside it.

A group outside is the front's guest. From its own front it rises to the lowest that lies above both, written in the
unknowns of each front on the way. From there it falls to its host, as further columns of Takahashi's recurrence.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import sparse
from scipy.linalg import blas

from ..arrays import carved, members, ordered_keys
from ..progress import Progress
from .factor import Factor
from .inverse import inverse_blocks
from .structure import Structure

NOBODY = np.zeros(0, np.int64)
Columns = tuple[np.ndarray, np.ndarray]  # some groups, and entries (unknowns of a front, group, member)


def visits(
    factor: Factor,
    unknowns: np.ndarray,
    hosts: np.ndarray,
    wanted: sparse.csr_matrix,
    precision: np.dtype,
    progress: Progress,
) -> Iterator[tuple[int, np.ndarray, np.ndarray]]:
    """For each front of `hosts`: its number, its own groups and its guests, and their columns of the inverse.

    `unknowns` is (groups, members), with -1 where a group has fewer; those of a group are one node of the structure.
    `wanted` (fronts, groups) marks the guests, and `precision` is the type of the entries.
    """
    fronts, asked = factor.structure.fronts, wanted[hosts].tocoo()
    routes = _Routes(factor.structure, unknowns, hosts[asked.row], asked.col)
    is_host = np.isin(np.arange(len(fronts)), hosts)
    risen, handed = _rise(factor, routes, precision, progress.part()), dict[int, Columns]()
    nobody, needed = (NOBODY, np.zeros((0, 0, 0))), _with_ancestors(factor.structure, is_host)
    for number, block, multiplier in inverse_blocks(factor, progress, needed, precision):
        within, places = routes.within(number)
        (fallen, outer), (arrived, loads) = handed.pop(number, nobody), risen.pop(number, nobody)
        groups, count = np.concatenate([within, fallen, arrived]), multiplier.shape[1]
        entries = np.empty((len(block), len(groups), unknowns.shape[1]), precision)
        flat, first, second = _flat(entries), places.size, places.size + len(fallen) * unknowns.shape[1]
        flat[:, :first] = block.take(places.ravel(), axis=1)
        if not routes.complete:
            flat[:, np.flatnonzero(places.ravel() < 0)] = 0
        if len(fallen):
            flat[count:, first:second] = _flat(outer)
            np.matmul(-multiplier.T, _flat(outer), out=flat[:count, first:second])
        if len(arrived):
            np.matmul(block, _flat(loads), out=flat[:, second:])
        for child in fronts[number].children:
            if child in routes.falling:
                chosen = routes.among(groups, routes.falling[child])
                handed[child] = groups[chosen], entries.take(fronts[child].in_parent, axis=0).take(chosen, axis=1)
        if is_host[number]:
            yield number, groups, entries


def _with_ancestors(structure: Structure, marked: np.ndarray) -> np.ndarray:
    found = marked.tolist()
    for number, front in enumerate(structure.fronts):
        found[number] = found[number] or any(found[child] for child in front.children)
    return np.array(found)


def _flat(entries: np.ndarray) -> np.ndarray:
    return entries.reshape(len(entries), -1)


class _Routes:
    """The groups that lie within each front, that have risen to it, and that fall to it."""

    def __init__(self, structure: Structure, unknowns: np.ndarray, hosts: np.ndarray, guests: np.ndarray):
        self.ranks = np.where(unknowns >= 0, structure.rank[unknowns], -1)
        self.complete, self.count = bool((unknowns >= 0).all()), len(unknowns)
        self.home, self._place = structure.front_of[self.ranks.max(axis=1)], np.zeros(self.count, np.int64)
        within = self._find_within(structure)
        parent, root, first, end = _family(structure)
        related = root[hosts] == root[self.home[guests]]  # otherwise the entries are zero
        keys, falling, arriving = np.unique(ordered_keys(hosts, guests, self.count)[related]), [NOBODY], [NOBODY]
        while len(keys := keys[np.r_[within, -1][np.searchsorted(within, keys)] != keys]):
            hosts, guests = np.divmod(keys, self.count)
            position = first[self.home[guests]]
            below = (first[hosts] <= position) & (position < end[hosts])
            arriving.append(keys[below])
            falling.append(keys[~below])
            keys = np.unique(ordered_keys(parent[hosts], guests, self.count)[~below])
        self.falling, self.arriving = self._by_front(falling), self._by_front(arriving)
        self.top = np.full(self.count, -1)  # the highest front that each group rises to
        for number, groups in self.arriving.items():
            self.top[groups] = number
        self.leaving = self._by_front([ordered_keys(self.home, np.arange(self.count), self.count)[self.top >= 0]])

    def _by_front(self, parts: list[np.ndarray]) -> dict[int, np.ndarray]:
        fronts, groups = np.divmod(np.unique(np.concatenate(parts)), self.count)
        return {number: groups[own] for number, own in members(fronts).items()}

    def _find_within(self, structure: Structure) -> np.ndarray:
        """The keys of front and group, in rising order, where all of a group's unknowns are among the front's."""
        group, member = np.full((2, structure.size + 1), -1)
        group[self.ranks], member[self.ranks] = np.indices(self.ranks.shape)
        sizes = np.array([front.size for front in structure.fronts])
        ranks = np.concatenate([front.unknowns for front in structure.fronts])
        numbers = np.repeat(np.arange(len(sizes)), sizes)
        own = np.flatnonzero(group[ranks] >= 0)
        keys, label = np.unique(ordered_keys(numbers[own], group[ranks[own]], self.count), return_inverse=True)
        places = np.full((len(keys), self.ranks.shape[1]), -1)
        places[label, member[ranks[own]]] = own - (np.cumsum(sizes) - sizes)[numbers[own]]
        whole = ((places >= 0) == (self.ranks[keys % self.count] >= 0)).all(axis=1)
        keys, self._places = keys[whole], places[whole]
        self._groups = keys % self.count
        self._starts = np.searchsorted(keys // self.count, np.arange(len(sizes) + 1)).tolist()
        return keys

    def within(self, number: int) -> tuple[np.ndarray, np.ndarray]:
        """The groups, and the places (group, member) of their unknowns in the front."""
        own = slice(self._starts[number], self._starts[number + 1])
        return self._groups[own], self._places[own]

    def among(self, groups: np.ndarray, some: np.ndarray) -> np.ndarray:
        """Where in `groups` these stand."""
        self._place[groups] = np.arange(len(groups))
        return self._place[some]


def _family(structure: Structure) -> tuple[np.ndarray, ...]:
    """Each front's parent and root, and the stretch that it and its descendants take in a depth-first order."""
    count = len(structure.fronts)
    parent, root, first, size = [-1] * count, list(range(count)), [0] * count, [1] * count
    for number, front in enumerate(structure.fronts):
        size[number] += sum(size[child] for child in front.children)
    for number in reversed(range(count)):
        free = first[number] + 1
        for child in structure.fronts[number].children:
            parent[child], root[child], first[child], free = number, root[number], free, free + size[child]
    return np.array(parent), np.array(root), np.array(first), np.add(first, size)


def _rise(factor: Factor, routes: _Routes, precision: np.dtype, progress: Progress) -> dict[int, Columns]:
    """For each front, the loads on it that stand for unit loads on the groups that arrive from below."""
    fronts, pending = factor.structure.fronts, dict[int, Columns]()
    divide = blas.get_blas_funcs("trsm", dtype=precision)
    shapes = [(fronts[number].size, len(own), routes.ranks.shape[1]) for number, own in routes.arriving.items()]
    risen = dict(zip(routes.arriving, zip(routes.arriving.values(), carved(shapes, precision))))
    for number, (front, (diagonal, below)) in enumerate(zip(fronts, factor.blocks)):
        progress(number / len(fronts))
        handed = [(fronts[child].in_parent, *pending.pop(child)) for child in front.children if child in pending]
        own = routes.leaving.get(number, NOBODY)
        groups = np.concatenate([own, *(part[1] for part in handed)])
        if not len(groups):
            continue
        loads, done = np.zeros((front.size, len(groups), routes.ranks.shape[1]), precision), len(own)
        column, member = np.nonzero(routes.ranks[own] >= 0)
        loads[routes.ranks[own[column], member] - front.start, column, member] = 1
        for rows, some, entries in handed:
            loads[rows, done : done + len(some)] = entries
            done += len(some)
        if number in risen:
            arrived, kept = risen[number]
            loads.take(routes.among(groups, arrived), axis=1, out=kept, mode="clip")  # only this mode has no buffer
        if len(onward := np.flatnonzero(routes.top[groups] > number)):
            loads, count = loads if len(onward) == len(groups) else loads.take(onward, axis=1), len(diagonal)
            multiplier = divide(1.0, diagonal, below, side=1, lower=1)
            _flat(loads)[count:] -= multiplier @ _flat(loads)[:count]
            pending[number] = groups[onward], loads[count:]
    return risen
