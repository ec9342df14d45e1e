"""The datum defect: which motions of a whole network its observations do not notice.

Shifts, turns and changes of scale are tried on the design matrix; the combinations that change no
observation are the defect. Pins make the normal matrix regular, and an S-transformation then moves
the result to the datum points.

Rows in space notice every motion a little, through the curvature of the Earth. That is too weak to hold a
network, so the motions are tried on a flat Earth.
"""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from scipy import linalg

from ...arrays import components, members, ordered_keys
from ...errors import SurveyError
from ...findings import fault
from ...network.equations import PARTS
from ...network.model import GNSS_VECTOR, HEIGHT, PART_OF_AXIS, PLANE, VERTICAL, Kind, Role, is_control
from ..unknowns import Linearisation, Model

UNNOTICED = 1e-10  # change of the observations (as metres) by a motion of norm one
MOST_FREEDOMS = 200
TURNING = ("orientation", "rotation")  # the extras that turn with the network
MOTIONS = ("position", "position", "height", "rotation", "scale", "scale", "tilt", "tilt")


@dataclass
class Body:
    """A connected part of the network."""

    unknowns: np.ndarray
    rows: np.ndarray
    defect: int = 0


@dataclass
class Datum:
    model: Model
    carriers: np.ndarray  # unknowns whose least sum of squared shifts defines the datum
    tied: np.ndarray  # unknowns that are not heights of an island which can rise and sink
    loose: np.ndarray  # (points, 2) parts that no datum holds
    local_heights: np.ndarray  # (points,) heights that only serve to level slope distances
    height_island: np.ndarray  # (points,) a label that connected heights share
    bodies: list[Body] = field(default_factory=list)
    islands: list[np.ndarray] = field(default_factory=list)  # floating heights that datum points carry
    pins: list[int] = field(default_factory=list)
    lacking: list[str] = field(default_factory=list)  # names of the motions that nothing holds

    def basis(self, linear: Linearisation, parameters: np.ndarray) -> np.ndarray:
        """(unknowns, defect): the unnoticed motions that datum points hold."""
        blocks = [(island, np.ones((len(island), 1))) for island in self.islands]
        if any(body.defect for body in self.bodies):
            linear = _flat(self.model, linear, parameters)
        for body in self.bodies:
            if body.defect:
                motions, combinations, _ = self.rank_motions(body, linear, parameters)
                blocks.append((body.unknowns, motions @ combinations[:, : body.defect]))
        basis, done = np.zeros((self.model.width, sum(block.shape[1] for _, block in blocks))), 0
        for unknowns, block in blocks:
            basis[unknowns, done : done + block.shape[1]] = block
            done += block.shape[1]
        return self._in_space(basis, parameters)

    def _in_space(self, basis: np.ndarray, parameters: np.ndarray) -> np.ndarray:
        """A free network of GNSS vectors shifts along straight axes, not along the grid."""
        model, earth = self.model, self.model.problem.earth
        if earth is None or len(self.islands) != 1 or [body.defect for body in self.bodies] != [2]:
            return basis
        coordinates = model.problem.coordinates(parameters)
        own = np.flatnonzero(earth.wanted[model.point] & model.unknown_parts[model.point].all(axis=1))
        if not model.rows.of(*GNSS_VECTOR).any() or not len(own):
            return basis
        straight = np.zeros(basis.shape)
        straight[np.arange(model.coordinate_count), model.axis] = 1
        straight[own] = earth.translations(coordinates, model.point[own])[np.arange(len(own)), model.axis[own]]
        return straight

    def motions(self, unknowns: np.ndarray, parameters: np.ndarray) -> np.ndarray:
        """(unknowns, 8): how each moves under the motions named in MOTIONS, of about one metre."""
        model = self.model
        own = unknowns[unknowns < model.coordinate_count]
        places, axis = np.nan_to_num(model.problem.coordinates(parameters)[model.point[own]]), model.axis[own]
        places = places - places.mean(axis=0)
        size = max(float(np.sqrt((places**2).sum(axis=1).mean())), 1.0)
        east, north, height = places.T / size
        zero, one, tied = np.zeros(len(own)), np.ones(len(own)), self.tied[own]
        spatial = float((axis == HEIGHT).any() and (axis != HEIGHT).any())
        fields = [
            (one, zero, zero),
            (zero, one, zero),
            (zero, zero, one * tied),
            (north, -east, zero),
            (east, north, zero),
            (zero, zero, height * spatial),
            (zero, -height * spatial, north * spatial),
            (height * spatial, zero, -east * spatial),
        ]
        motions = np.zeros((len(unknowns), len(fields)))
        motions[: len(own)] = np.column_stack([np.choose(axis, motion) for motion in fields])
        orientation = model.problem.extras.of(*TURNING)[model.extra[unknowns[len(own) :] - model.coordinate_count]]
        motions[len(own) :, 3] = -(orientation / size)
        return motions

    def rank_motions(
        self, body: Body, linear: Linearisation, parameters: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The motions, orthonormal combinations of them, and how much each is noticed, least first."""
        motions = self.motions(body.unknowns, parameters)
        _, sizes, axes = np.linalg.svd(_triangle(motions[body.unknowns < self.model.coordinate_count]))
        real = np.flatnonzero(sizes > 1e-7 * sizes[0])
        combinations = axes[real].T / sizes[real]
        design = linear.design[body.rows][:, body.unknowns]
        effects = design @ (motions @ combinations) / linear.sensitivity[body.rows, None]
        _, noticed, axes = np.linalg.svd(_triangle(effects))
        return motions, combinations @ axes[::-1].T, noticed[::-1]


def _flat(model: Model, linear: Linearisation, parameters: np.ndarray) -> Linearisation:
    return linear if model.problem.earth is None else model.linearise(parameters, flat=True)


def _triangle(tall: np.ndarray) -> np.ndarray:
    """A square matrix with the singular values and right vectors of a tall one."""
    return np.asarray(np.linalg.qr(np.vstack([tall, np.zeros((tall.shape[1],) * 2)]), mode="r"))


def find_datum(model: Model, linear: Linearisation, parameters: np.ndarray, used: np.ndarray) -> Datum:
    """Analyse the `used` rows of a model."""
    problem, carriers = model.problem, np.zeros(model.width, bool)
    carriers[: model.coordinate_count] = problem.roles[model.point, PART_OF_AXIS[model.axis]] == Role.DATUM
    nothing = np.zeros(model.touched.shape, bool)
    datum = Datum(
        model, carriers, np.ones(model.width, bool), nothing, nothing[:, 0].copy(), np.zeros(len(nothing), int)
    )
    _float_heights(datum, used)
    linear = _flat(model, linear, parameters)
    datum.bodies, control = _bodies(model, used)
    for rank, body in enumerate(datum.bodies):
        if problem.options.free and rank:  # nothing ties it to the main part
            carriers[body.unknowns[datum.tied[body.unknowns]]] = False
        _hold(datum, body, linear, parameters, control[rank] < 2)
    if len(datum.islands) + sum(body.defect for body in datum.bodies) > MOST_FREEDOMS:
        raise SurveyError(fault("too_many_free_parts"))
    return datum


def _float_heights(datum: Datum, used: np.ndarray) -> None:
    """Find the islands of connected heights, and deal with those that no known height holds."""
    model, count = datum.model, datum.model.problem.point_count
    heights = np.flatnonzero(model.axis == HEIGHT)
    if not len(heights):
        return
    rows = model.rows[PARTS[model.rows.kind, VERTICAL] & used]
    fixed = np.flatnonzero(model.problem.roles[:, VERTICAL] == Role.FIXED)
    ground = np.where(rows.station < 0, count, rows.station)
    label = components(np.r_[ground, fixed], np.r_[rows.target, np.full(len(fixed), count)], count + 1)
    datum.height_island = label[:count]
    levelled = set(label[rows.target[rows.of(Kind.HEIGHT_DIFFERENCE, Kind.DELTA_HEIGHT)]].tolist())
    sighted = set(label[rows.target[rows.of(Kind.ZENITH, Kind.VERTICAL_ANGLE, *GNSS_VECTOR)]].tolist())
    islands = members(label[model.point[heights]])
    held = islands.pop(label[count], None) is not None or (label[rows.target] == label[count]).any()
    held = held or datum.carriers[heights].any()
    for rank, (number, island) in enumerate(sorted(islands.items(), key=lambda item: -len(item[1]))):
        island = heights[island]
        datum.tied[island] = False
        datum.pins.append(int(island[0]))
        if model.problem.options.free and rank:
            datum.carriers[island] = False
        if datum.carriers[island].any():
            datum.islands.append(island)
        elif number in sighted and (held or number not in levelled):
            datum.local_heights[model.point[island]] = True
        else:
            datum.loose[model.point[island], VERTICAL] = True
            datum.lacking += [] if held else ["height"]


def _bodies(model: Model, used: np.ndarray) -> tuple[list[Body], list[int]]:
    """The connected parts with plane unknowns, largest first, and how many control points each has."""
    problem, count = model.problem, model.problem.point_count
    chosen = np.flatnonzero(used & PARTS[model.rows.kind, PLANE])
    ends = model.rows.ends[chosen]
    ends = np.where(ends < 0, ends[:, [1]], ends)
    home, (rows, further) = np.array(problem.extras.point, int), model.rows.further_ends()
    # The bearings of a plan turn together, so they are one body, which their rotation belongs to.
    bearings = np.flatnonzero(model.rows.of(Kind.AZIMUTH) & (model.constant >= 0) & used)
    plans = model.constant[bearings] - 3 * count
    home[plans] = model.rows.target[bearings]
    first = np.r_[ends[:, [1, 1]].ravel(), model.rows.target[np.r_[rows[used[rows]], bearings]]]
    label = components(first, np.r_[ends[:, [0, 2]].ravel(), further[used[rows]], home[plans]], count)
    spatial = np.zeros(count, bool)  # levelled heights alone take no part in a tilt
    spatial[ends[PARTS[model.rows.kind[chosen], VERTICAL]]] = True
    home = home[model.extra]
    of_unknown = np.r_[np.where((model.axis != HEIGHT) | spatial[model.point], label[model.point], -1), label[home]]
    of_unknown[model.coordinate_count :][~problem.extras.of(*TURNING)[model.extra]] = -1
    pattern = model.pattern()
    entry_rows = np.repeat(np.arange(len(used)), np.diff(pattern.indptr))
    keys = ordered_keys(of_unknown[pattern.indices] + 1, entry_rows, len(used))
    keys = np.unique(keys[np.r_[True, keys[1:] != keys[:-1]][: len(keys)] & used[entry_rows]])
    rows_of = {number - 1: keys[rows] % len(used) for number, rows in members(keys // len(used)).items()}
    control = np.bincount(label, model.touched[:, PLANE] & is_control(problem.roles[:, PLANE]))
    found = [
        (Body(unknowns, rows_of.get(number, chosen[:0])), int(control[number]))
        for number, unknowns in members(of_unknown).items()
        if number >= 0 and unknowns[0] < model.coordinate_count
    ]
    found.sort(key=lambda item: -len(item[0].unknowns))
    return [body for body, _ in found], [number for _, number in found]


def _hold(datum: Datum, body: Body, linear: Linearisation, parameters: np.ndarray, lacks_control: bool) -> None:
    """Pin a body's unnoticed motions, and note the parts for which no datum point holds them."""
    motions, combinations, noticed = datum.rank_motions(body, linear, parameters)
    combinations = combinations[:, noticed < UNNOTICED]
    if not combinations.size:
        return
    model, basis = datum.model, motions @ combinations
    # Far apart, so that they hold well; and not on a floating height, which has its pin.
    candidates = (body.unknowns < model.coordinate_count) & ~np.isin(body.unknowns, datum.pins)
    order = linalg.qr(basis[candidates].T, mode="r", pivoting=True)[1]
    datum.pins += body.unknowns[candidates][order[: basis.shape[1]]].tolist()
    _, grip, axes = np.linalg.svd(_triangle(basis[datum.carriers[body.unknowns]]))
    if (grip > 1e-8).all():
        body.defect = basis.shape[1]
        return
    free = axes[grip <= 1e-8].T
    moves, moved = np.abs(basis @ free).max(axis=1), np.zeros(model.width, bool)
    moved[body.unknowns] = moves > 1e-6 * moves.max()
    datum.loose |= model.parts_of(moved)
    if lacks_control:
        datum.lacking += _names(combinations @ free)


def _names(combinations: np.ndarray) -> list[str]:
    """Name the free motions. A turn about a fixed point holds a shift, but only the turn is free."""
    combinations = np.linalg.qr(combinations)[0]
    names = [MOTIONS[index] for index in (3, 4, 6, 7) if np.abs(combinations[index]).max() > 1e-6]
    shifts = combinations.shape[1] - np.linalg.matrix_rank(combinations[3:], tol=1e-6)
    return ["position"] * bool(shifts) + names
