"""The XML input of GNU Gama's gama-local."""

from __future__ import annotations

import math
from collections import Counter

import numpy as np

from ....algorithms.errors import listed
from ....algorithms.network.equations import ANGULAR, PARTS
from ....algorithms.network.model import HEIGHT, Kind, Role, Use
from ....algorithms.network.units import ARC_SECOND, GON, MILLIMETRE, TURN
from ....algorithms.progress import Progress
from ...tables.cells import Unreadable, degrees_with_marks
from ..builder import Imported, NetworkBuilder
from ..xml_tree import Element

CENTESIMAL_SECOND = GON / 10_000
TAGS = {
    "direction": Kind.DIRECTION,
    "distance": Kind.DISTANCE,
    "angle": Kind.ANGLE,
    "s-distance": Kind.SLOPE_DISTANCE,
    "z-angle": Kind.ZENITH,
    "azimuth": Kind.AZIMUTH,
    "dh": Kind.HEIGHT_DIFFERENCE,
}
_DEFAULT_SD = {"s-distance": "distance-stdev", "z-angle": "zenith-angle-stdev"}
_COMPASS = {"e": (0, 1.0), "w": (0, -1.0), "n": (1, 1.0), "s": (1, -1.0)}  # our axis, and the sign
_CLUSTERS = ("obs", "height-differences", "coordinates", "vectors")


def read_gama(root: Element, progress: Progress) -> Imported:
    networks = list(root.descendants("network"))
    if len(networks) != 1:
        raise root.error(f"it holds {len(networks)} networks. Give a gama-local input file with exactly one")
    return _Reader(networks[0]).read(progress)


class _Reader:
    def __init__(self, network: Element):
        self.network, self.builder = network, NetworkBuilder()
        axes, sense = network.get("axes-xy", "ne").lower(), network.get("angles", "left-handed").lower()
        if len(axes) != 2 or {_COMPASS.get(letter, (None,))[0] for letter in axes} != {0, 1}:
            raise network.error(f"axes-xy is '{axes}'. Use one of ne, en, sw, ws, es, se, wn, nw")
        if sense not in ("left-handed", "right-handed"):
            raise network.error(f"angles is '{sense}'. Use left-handed or right-handed")
        self.axes = dict(zip("xyz", (_COMPASS[axes[0]], _COMPASS[axes[1]], (HEIGHT, 1.0))))
        self.sense = 1.0 if sense == "left-handed" else -1.0
        self.parameters = next(network.descendants("parameters"), Element("parameters", {}, network.file))
        self.declared: set[tuple[int, int]] = set()  # point and part that fix or adj names
        self.skipped: Counter[str] = Counter()
        self.sets = 0

    def read(self, progress: Progress) -> Imported:
        for section in self.network.descendants("points-observations"):
            for done, element in enumerate(section.children):
                progress(done / len(section.children))
                if element.tag == "point":
                    self._point(element)
                elif element.tag in _CLUSTERS:
                    self._cluster(element, section)
                else:
                    self.skipped[element.tag] += 1
        imported = Imported(self.builder.build(), "GNU Gama XML", skipped=sum(self.skipped.values()))
        self._turn_off_undeclared(imported)
        if self.skipped:
            imported.warnings.append(
                f"Elements not understood: {listed(f'<{tag}> ({count})' for tag, count in self.skipped.items())}."
            )
        if self.parameters.get("sigma-act", "aposteriori") == "aposteriori":
            imported.notes.append("Gama would scale this file's precision a posteriori; choose the same to compare.")
        return imported

    def _point(self, element: Element, observed: bool = False) -> None:
        point = self.builder.point(element.need("id"))
        coordinates = self.builder.coordinates[point]
        for letter, (axis, sign) in self.axes.items():
            value = sign * element.number(letter)
            if (
                not observed
                and abs(value - coordinates[axis]) > 1e-9
                and self.builder.roles[point][axis // 2] == Role.FIXED
            ):
                raise element.error(
                    f"the fixed point {element.get('id')} is given again with other coordinates. Keep one"
                )
            if not math.isnan(value) and (not observed or math.isnan(coordinates[axis])):
                coordinates[axis] = value
        adjust, fix = element.get("adj"), element.get("fix").lower()
        if set(adjust.lower() + fix) - set("xyz"):
            raise element.error("fix and adj may only hold the letters x, y and z. Correct them")
        for part, letter in enumerate("xz"):
            if letter in fix + adjust.lower():
                self.builder.roles[point][part] = (
                    Role.FIXED if letter in fix else Role.NEW if letter in adjust else Role.DATUM
                )
                self.declared.add((point, part))

    def _cluster(self, cluster: Element, section: Element) -> None:
        self.sets += 1
        members: list[tuple[int, float]] = []  # row, and the signed unit of its sd in the file
        for element in cluster.children:
            if element.tag in TAGS:
                members.append(self._observation(element, cluster, section))
            elif element.tag == "vec":
                members += self._components(element, "d", Kind.DELTA_EAST, element.need("from"), element.need("to"))
            elif element.tag == "point" and cluster.tag == "coordinates":
                self._point(element, observed=True)
                members += self._components(element, "", Kind.EAST, "", element.need("id"))
            elif element.tag != "cov-mat":
                self.skipped[element.tag] += 1
        for matrix in cluster.descendants("cov-mat"):
            self._covariances(matrix, members)

    def _components(
        self, element: Element, prefix: str, first: Kind, station: str, target: str
    ) -> list[tuple[int, float]]:
        members = []
        for letter, (axis, sign) in self.axes.items():
            if prefix or element.get(letter):
                element.need(prefix + letter)
                lift = element.number("from_dh", 0) - element.number("to_dh", 0) if axis == HEIGHT else 0
                value = sign * element.number(prefix + letter) + lift
                members.append((self.builder.observe(Kind(first + axis), station, target, value), sign * MILLIMETRE))
        return members

    def _observation(self, element: Element, cluster: Element, section: Element) -> tuple[int, float]:
        kind = TAGS[element.tag]
        value, unit = self._angle(element, kind) if ANGULAR[kind] else (element.number("val"), MILLIMETRE)
        element.need("val")
        sd = element.number("stdev") * abs(unit)
        if math.isnan(sd):
            sd = self._default_sd(element, section, value) * abs(unit)
        row = self.builder.observe(
            kind,
            element.get("from") or cluster.get("from") or element.need("from"),
            element.get("rs") or element.need("fs") if kind == Kind.ANGLE else element.need("to"),
            value,
            element.get("to") or element.need("bs") if kind == Kind.ANGLE else "",  # old files have to and rs
            sd=sd,
            set=self.sets if kind == Kind.DIRECTION else 0,
            station_height=element.number("from_dh", cluster.number("from_dh", 0)),
            target_height=element.number("to_dh", 0),
        )
        return row, unit

    def _angle(self, element: Element, kind: Kind) -> tuple[float, float]:
        try:
            angle = degrees_with_marks(element.need("val"))
        except Unreadable as problem:
            raise element.error(str(problem)) from problem
        angle, unit = (element.number("val") * GON, CENTESIMAL_SECOND) if angle is None else (angle, ARC_SECOND)
        if kind == Kind.ZENITH:  # Gama takes a reading in either face
            return (TURN - angle, -unit) if angle > TURN / 2 else (angle, unit)
        return self.sense * angle % TURN, self.sense * unit

    def _default_sd(self, element: Element, section: Element, value: float) -> float:
        if element.tag == "dh":
            return self.parameters.number("sigma-apr", 10) * math.sqrt(abs(element.number("dist")))
        given = section.numbers(section.get(_DEFAULT_SD.get(element.tag, element.tag + "-stdev")))
        constant, factor, power = [*given, *(math.nan, 0.0, 1.0)[len(given) :]][:3]
        with np.errstate(all="ignore"):
            return float(constant + factor * np.power(abs(value) / 1000, power))

    def _covariances(self, matrix: Element, members: list[tuple[int, float]]) -> None:
        """The upper band of the matrix, row by row."""
        size, band, entries = len(members), matrix.number("band", 0), matrix.numbers(matrix.text)
        widths = [min(int(band) + 1, size - row) for row in range(size)]
        if matrix.number("dim") != size or band < 0 or len(entries) != sum(widths):
            raise matrix.error(
                f"its dim, band and {len(entries)} entries do not fit the {size} observations before it. Correct it"
            )
        starts = [0, *np.cumsum(widths).tolist()][:size]
        if min((entries[start] for start in starts), default=1) <= 0:
            raise matrix.error("a variance is not above 0. Correct it")
        sd = [math.copysign(math.sqrt(entries[start]), unit) for start, (_, unit) in zip(starts, members)]
        for index, (row, unit) in enumerate(members):
            self.builder.rows[row]["sd"] = sd[index] * unit
            for step in range(1, widths[index]):
                if entry := entries[starts[index] + step]:
                    self.builder.correlations.append(
                        (row, members[index + step][0], entry / sd[index] / sd[index + step])
                    )

    def _turn_off_undeclared(self, imported: Imported) -> None:
        """Gama ignores observations of coordinates that are neither fixed nor adjusted."""
        rows, points = imported.network.observations, imported.network.points
        declared = np.zeros((len(points) + 1, 2), bool)
        declared[-1] = True
        for point, part in self.declared:
            declared[point, part] = True
        ignored = (~declared[rows.ends] & PARTS[rows.kind][:, None, :]).any(axis=(1, 2))
        rows.use[ignored] = Use.OFF
        if ignored.any():
            imported.warnings.append(
                "As in Gama, these observations are off, "
                f"because a point of theirs has neither fix nor adj: {listed(rows.ids[ignored])}."
            )
