"""Start coordinates in bulk, by fitting rigid local frames onto each other.

Each set-up with distances, each vector and each tape line is a frame. Frames that share two points
merge, many in each round, until they hang on frame 0, which holds the known points. Merges that a
third point confirms go first, so a gross error is outvoted before it can turn a part of the network.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import group_argmax, group_median, group_starts, group_sum, members, ordered_keys, ratio
from ...progress import Progress
from .sights import NORTHWARD, Sights

NEIGHBOURS = 8  # frames compared at one point; more would be quadratic at a much-sighted point
MOST_ROUNDS = 60  # beyond this the frames grow ring by ring, which goes faster point by point
TRIALS = 12
SLACK, RELATIVE_SLACK = 0.1, 0.003  # metres, and per metre: what two frames may disagree by


@dataclass
class _Matches:
    """Common points of pairs of frames, sorted by pair."""

    pair: np.ndarray
    fixed: np.ndarray  # the place in the pair's lower frame
    moved: np.ndarray  # and in its upper frame
    turn: np.ndarray  # of each pair, where both frames know north; else NaN

    def subset(self, pairs: np.ndarray) -> _Matches:
        kept = pairs[self.pair]
        return _Matches((np.cumsum(pairs) - 1)[self.pair[kept]], self.fixed[kept], self.moved[kept], self.turn[pairs])

    def total(self, values: np.ndarray) -> np.ndarray:
        return group_sum(self.pair, values, len(self.turn))

    def fit(self, used: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Turn, shift and spread (root of the moment of inertia) of each pair's rigid fit."""
        count = np.maximum(self.total(used * 1.0), 1)
        centre, moved_centre = self.total(used * self.fixed) / count, self.total(used * self.moved) / count
        moment = self.total(used * (self.fixed - centre[self.pair]) * np.conj(self.moved - moved_centre[self.pair]))
        turn = np.where(np.isnan(self.turn), ratio(moment, np.abs(moment), 1.0), self.turn)
        return turn, centre - turn * moved_centre, np.sqrt(np.abs(moment))

    def agreeing(self, used: np.ndarray) -> np.ndarray:
        turn, shift, spread = self.fit(used)
        slack = SLACK + RELATIVE_SLACK * spread / np.sqrt(np.maximum(self.total(used * 1.0), 1))
        return np.abs(turn[self.pair] * self.moved + shift[self.pair] - self.fixed) < slack[self.pair]

    def consensus(self) -> np.ndarray:
        """The matches that agree with the best of some fits to two of them."""
        best, random = np.zeros(len(self.pair), bool), np.random.default_rng(0)
        starts, sizes = group_starts(self.pair), np.bincount(self.pair)
        for trial in range(TRIALS):
            used = np.zeros(len(self.pair), bool)
            one = random.integers(0, sizes) if trial > 2 else trial % sizes
            other = (one + (random.integers(1, np.maximum(sizes, 2)) if trial > 2 else 1)) % sizes
            used[starts + one] = used[starts + other] = True
            found = self.agreeing(used)
            best = np.where((self.total(found * 1.0) > self.total(best * 1.0))[self.pair], found, best)
        return best


class Frames:
    """Places (north + i east) of points in frames. A point may have several in one frame."""

    def __init__(self, sights: Sights):
        self.count = sights.count
        rays, vectors, feet = sights.rays, sights.vectors, sights.feet
        alone = sights.bundle.max(initial=0) + 1 + np.arange(len(rays.value))
        bundles = np.where(sights.bundle == NORTHWARD, alone, sights.bundle)
        polar = sights.length_between(rays.station, rays.target) * np.exp(1j * rays.value)
        sources = [
            (rays, bundles, polar, sights.bundle == NORTHWARD),
            (vectors, np.arange(len(vectors.value)), vectors.value, np.ones(len(vectors.value), bool)),
            (
                feet,
                ordered_keys(feet.station, sights.line_end, self.count),
                feet.value,
                np.zeros(len(feet.value), bool),
            ),
        ]
        self.frame, self.point, self.place = np.zeros(0, int), np.zeros(0, int), np.zeros(0, complex)
        self.north = np.ones(1, complex)  # of each frame: the turn that orients it, NaN if unknown
        for links, label, place, oriented in sources:
            whole = np.flatnonzero(np.isfinite(place))
            _, first, number = np.unique(label[whole], return_index=True, return_inverse=True)
            self.frame = np.r_[self.frame, len(self.north) + np.r_[np.arange(len(first)), number]]
            self.point = np.r_[self.point, links.station[whole[first]], links.target[whole]]
            self.place = np.r_[self.place, np.zeros(len(first)), place[whole]]
            self.north = np.r_[self.north, np.where(oriented[whole[first]], 1, np.nan)]

    def merge(self, known: np.ndarray, progress: Progress) -> np.ndarray:
        """Merge all that can be merged; returns `known` with the points that this places."""
        for _ in range(MOST_ROUNDS):
            progress.part()
            if not self._merge_once(known):
                break
        frame, point, place = self._agreed(known)
        result = known.copy()
        result[point[frame == 0]] = place[frame == 0]
        return result

    def loose(self, known: np.ndarray) -> list[dict[int, complex]]:
        """The frames that still hold unplaced points, largest first."""
        frame, point, place = self._agreed(known)
        groups = [rows for rows in members(frame).values() if np.isnan(known[point[rows]]).any()]
        groups.sort(key=len, reverse=True)
        return [dict(zip(point[rows].tolist(), place[rows].tolist())) for rows in groups if len(rows) > 1]

    def _agreed(self, known: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """One place for each point in each frame, sorted by point: the one nearest the median."""
        given, kept = np.flatnonzero(np.isfinite(known)), (self.frame != 0) | np.isnan(known[self.point])
        keys = np.r_[
            ordered_keys(self.point[kept], self.frame[kept], len(self.north)), ordered_keys(given, 0, len(self.north))
        ]
        place = np.r_[self.place[kept], known[given]]
        keys, first, label, sizes = np.unique(keys, return_index=True, return_inverse=True, return_counts=True)
        agreed = place[first]
        disputed = np.zeros(len(keys), bool)
        disputed[label[np.abs(place - agreed[label]) > SLACK]] = True
        label, place = label[(disputed & (sizes > 2))[label]], place[(disputed & (sizes > 2))[label]]
        middle = (
            group_median(label, place.real, len(keys))[label] + 1j * group_median(label, place.imag, len(keys))[label]
        )
        nearest = group_argmax(label, -np.abs(place - middle))
        agreed[label[nearest]] = place[nearest]
        return keys % len(self.north), keys // len(self.north), agreed

    def _match(self, known: np.ndarray) -> tuple[np.ndarray, np.ndarray, _Matches]:
        frame, point, place = self._agreed(known)
        lags = [np.flatnonzero(point[lag:] == point[:-lag]) for lag in range(1, NEIGHBOURS + 1)]
        leader = np.searchsorted(point, point)
        far = np.flatnonzero((np.arange(len(point)) - leader > NEIGHBOURS) & (frame[leader] == 0))
        lower = np.concatenate([*lags, leader[far]])
        upper = np.concatenate([*(rows + lag for lag, rows in enumerate(lags, 1)), far])
        keys = ordered_keys(frame[lower], frame[upper], len(self.north))
        order = np.argsort(keys, kind="stable")
        starts = group_starts(keys[order])
        sizes = np.diff(np.r_[starts, len(keys)])
        first, second = np.divmod(keys[order[starts]], len(self.north))
        turn = self.north[second] * np.conj(self.north[first])
        matches = _Matches(np.repeat(np.arange(len(starts)), sizes), place[lower[order]], place[upper[order]], turn)
        usable = (sizes > 1) | np.isfinite(turn)
        return first[usable], second[usable], matches.subset(usable)

    def _merge_once(self, known: np.ndarray) -> bool:
        first, second, matches = self._match(known)
        if not len(first):
            return False
        good = matches.agreeing(np.ones(len(matches.pair), bool))
        disputed = matches.total(~good * 1.0) > 0
        if disputed.any():
            good[disputed[matches.pair]] = matches.subset(disputed).consensus()
        support, against = matches.total(good * 1.0) + np.isfinite(matches.turn), matches.total(~good * 1.0)
        turn, shift, spread = matches.fit(good | (support < 3)[matches.pair])
        firm = (spread > 1) | np.isfinite(matches.turn)
        trust = firm * np.select([(support >= 3) & (support > against), against == 0], [3, 2], 1)
        chosen = np.flatnonzero(trust == trust.max())
        chosen = chosen[np.argsort((spread * support)[chosen], kind="stable")]
        self._join(first[chosen], second[chosen], turn[chosen], shift[chosen])
        return True

    def _join(self, first: np.ndarray, second: np.ndarray, turn: np.ndarray, shift: np.ndarray) -> None:
        """Each frame joins the partner of its last pair (Borůvka), so the only cycles are mutual choices."""
        own, partner = np.r_[second, first], np.r_[first, second]
        best = group_argmax(own, np.tile(np.arange(len(first)), 2))
        best = best[own[best] != 0]
        index = np.arange(len(self.north))
        parent, turns, shifts = index.copy(), np.ones(len(index), complex), np.zeros(len(index), complex)
        parent[own[best]] = partner[best]
        turns[own[best]], shifts[own[best]] = (
            np.r_[turn, np.conj(turn)][best],
            np.r_[shift, -shift * np.conj(turn)][best],
        )
        roots = (parent[parent] == index) & (index < parent)
        parent[roots], turns[roots], shifts[roots] = index[roots], 1, 0
        while (parent != parent[parent]).any():
            turns, shifts, parent = turns[parent] * turns, turns[parent] * shifts + shifts[parent], parent[parent]
        learns = np.isfinite(self.north) & np.isnan(self.north[parent])
        self.north[parent[learns]] = (self.north * np.conj(turns))[learns]
        self.place, self.frame = turns[self.frame] * self.place + shifts[self.frame], parent[self.frame]
