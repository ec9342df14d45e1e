"""The unknowns of a set of rows, and the rows' linearised equations."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..arrays import group_median, group_sum
from ..network.earth import Earth
from ..network.equations import PARTS, evaluate, linearise, touched_parts
from ..network.geodetic import by_rotations
from ..network.model import PART_OF_AXIS, Kind, Role, Use
from ..network.units import wrap
from .problem import SIGHT_LEVER, Problem

ROWS_AT_ONCE = 8000  # few enough to stay in the processor's cache


@dataclass
class Linearisation:
    values: np.ndarray
    design: sparse.csr_matrix
    sensitivity: np.ndarray  # change of each value when its target moves one metre the worst way


class Equations:
    """Some rows of a problem as functions of the parameters. `column` maps these to the design's columns."""

    def __init__(self, problem: Problem, indices: np.ndarray, column: np.ndarray):
        whole = np.array_equal(indices, np.arange(len(problem.rows)))  # then a copy would only cost memory
        self.problem, self.indices, self.rows = problem, indices, problem.rows if whole else problem.rows[indices]
        self.width = int(column.max(initial=-1)) + 1
        first_extra, ends = 3 * problem.point_count, self.rows.ends
        self.constant, self.scale = (
            np.where(extra[indices] < 0, -1, first_extra + extra[indices])
            for extra in (problem.extras.constant_of, problem.extras.scale_of)
        )
        column = np.r_[column, -1].astype(np.int32)
        involved = (ends >= 0)[:, :, None] & PARTS[:, PART_OF_AXIS][self.rows.kind][:, None, :]
        slots = np.where(involved, column[:first_extra].reshape(-1, 3).take(ends, axis=0), -1).reshape(-1, 9)
        slots = np.column_stack([slots, column[self.constant], column[self.scale]])
        self._filled = slots >= 0
        self._columns, self._starts = slots[self._filled], np.r_[0, np.cumsum(self._filled.sum(axis=1))]
        self._slot_starts = self._starts
        self._order: np.ndarray | None = None
        rotations = problem.extras.rotations_of
        self.rotated = np.flatnonzero(rotations[indices] >= 0) if rotations is not None else indices[:0]
        self.rotations = np.zeros((0, 3), int)  # the parameters of the rows in `rotated`
        if rotations is not None:
            self.rotations = first_extra + rotations[indices[self.rotated], None] + np.arange(3)
        self._add_rare_entries(column)

    def _add_rare_entries(self, column: np.ndarray) -> None:
        """Further ends and rotations have no slot in every row. Their entries are appended, and sorted in."""
        rows, points = self.rows.further_ends()
        rows = np.r_[np.repeat(rows, 2), np.repeat(self.rotated, 3)]
        columns = column[np.r_[(3 * points[:, None] + np.arange(2)).ravel(), self.rotations.ravel()]]
        self._rare = columns >= 0
        if self._rare.any():
            rows = np.r_[np.repeat(np.arange(len(self.rows)), np.diff(self._starts)), rows[self._rare]]
            self._order = np.argsort(rows, kind="stable")
            self._columns = np.r_[self._columns, columns[self._rare]][self._order]
            self._starts = np.r_[0, np.cumsum(np.bincount(rows, minlength=len(self.rows)))]

    def matrix(self, entries: np.ndarray) -> sparse.csr_matrix:
        # Copies, because scipy sorts and merges the indices of a matrix in place.
        return sparse.csr_matrix(
            (entries, self._columns.copy(), self._starts.copy()), shape=(len(self.rows), self.width)
        )

    def pattern(self) -> sparse.csr_matrix:
        return self.matrix(np.ones(len(self._columns), np.float32))

    def linearise(self, parameters: np.ndarray, flat: bool = False) -> Linearisation:
        """`flat` gives the derivatives on a flat Earth, and no values for rows in space."""
        count, padded, coordinates = len(self.rows), np.r_[parameters, 0.0], self.problem.coordinates(parameters)
        values, sensitivity, entries = np.empty(count), np.empty(count), np.empty(self._slot_starts[-1])
        earth, rotations, rare = None if flat else self.problem.earth, None, []
        if len(self.rotated):
            rotations = np.zeros((count, 3))
            rotations[self.rotated] = parameters[self.rotations]
        for begin in range(0, count, ROWS_AT_ONCE):
            part = slice(begin, min(begin + ROWS_AT_ONCE, count))
            turned = None if rotations is None else rotations[part]
            geometry, derivatives, by_further = linearise(self.rows[part], coordinates, earth, turned)
            scale = 1 + padded[self.scale[part]]
            values[part] = geometry * scale + padded[self.constant[part]]
            sensitivity[part] = np.sqrt(np.einsum("ij,ij->i", derivatives[:, 1], derivatives[:, 1]))
            slots = np.column_stack([derivatives.reshape(-1, 9) * scale[:, None], np.ones(len(scale)), geometry])
            entries[self._slot_starts[begin] : self._slot_starts[part.stop]] = slots[self._filled[part]]
            rare.append(by_further.ravel())
        if self._order is not None:
            rare.append(self._by_rotations(coordinates, earth, padded).ravel())
            entries = np.r_[entries, np.concatenate(rare)[self._rare]][self._order]
        return Linearisation(values, self.matrix(entries), np.where(sensitivity > 0, sensitivity, 1.0))

    def _by_rotations(self, coordinates: np.ndarray, earth: Earth | None, padded: np.ndarray) -> np.ndarray:
        if earth is None or not len(self.rotated):
            return np.zeros(self.rotations.shape)
        rows, scale = self.rows[self.rotated], 1 + padded[self.scale[self.rotated]]
        return by_rotations(rows, coordinates, earth) * scale[:, None]


class Model(Equations):
    """The rows in the adjustment. Whatever they touch and is not fixed is unknown."""

    def __init__(self, problem: Problem, active: np.ndarray, frozen_extras: np.ndarray):
        extras, first_extra = problem.extras, 3 * problem.point_count
        self.touched = touched_parts(problem.rows.only(active), problem.point_count) > 0
        self.unknown_parts = self.touched & (problem.roles != Role.FIXED)
        used = np.zeros(len(extras.kind) + 1, bool)
        used[extras.constant_of[active]] = used[extras.scale_of[active]] = True
        if extras.rotations_of is not None:
            first = extras.rotations_of[active & (extras.rotations_of >= 0)]
            used[first] = used[first + 1] = used[first + 2] = True
        self.unknowns = np.flatnonzero(np.r_[self.unknown_parts[:, PART_OF_AXIS].ravel(), used[:-1] & ~frozen_extras])
        self.column = np.full(first_extra + len(extras.kind), -1)
        self.column[self.unknowns] = np.arange(len(self.unknowns))
        super().__init__(problem, np.flatnonzero(active), self.column)
        self.exact = self.rows.use == Use.EXACT
        self.coordinate_count = int((self.unknowns < first_extra).sum())
        self.point, self.axis = np.divmod(self.unknowns[: self.coordinate_count], 3)
        self.extra = self.unknowns[self.coordinate_count :] - first_extra
        self.lever = np.r_[np.ones(self.coordinate_count), np.full(len(self.extra), SIGHT_LEVER)]

    def nodes(self, coordinates: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """For the ordering: the node of each unknown, and the nodes' places."""
        count, home = len(coordinates), np.array(self.problem.extras.point, int)[self.extra]
        # A station with very many sets would be one dense block; its orientations are nodes of their own.
        alone = (home < 0) | (np.bincount(home + 1, minlength=count + 1)[home + 1] > 4)
        places = np.vstack([coordinates[:, :2], coordinates[np.where(home < 0, self.rows.target[0], home), :2]])
        return np.r_[self.point, np.where(alone, count + np.arange(len(home)), home)], places

    def parts_of(self, unknowns: np.ndarray) -> np.ndarray:
        """(points, 2): the parts to which the marked unknowns belong."""
        parts, marked = np.zeros(self.touched.shape, bool), unknowns[: self.coordinate_count]
        parts[self.point[marked], PART_OF_AXIS[self.axis[marked]]] = True
        return parts

    def start_parameters(self, coordinates: np.ndarray) -> np.ndarray:
        """The coordinates, with each set and plan oriented by its median ray and each tape by its first reading."""
        count = len(self.problem.extras.kind)
        parameters = np.r_[coordinates.ravel(), np.zeros(count)]
        turned = self.rows.of(Kind.DIRECTION, Kind.AZIMUTH) & (self.constant >= 0)
        rays, sets = self.rows[turned], self.constant[turned] - coordinates.size
        turns = rays.value - evaluate(rays, coordinates)[0]
        mean = np.angle(group_sum(sets, np.exp(1j * turns), count))
        parameters[coordinates.size :] = np.nan_to_num(mean + group_median(sets, wrap(turns - mean[sets]), count))
        tape = self.rows.of(Kind.CHAINAGE) & (self.rows.station == self.rows.target)
        parameters[self.constant[tape]] = self.rows.value[tape]
        return parameters
