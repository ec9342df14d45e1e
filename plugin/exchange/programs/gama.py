"""The XML input of GNU Gama's gama-local."""

from __future__ import annotations

import math

import numpy as np

from ....algorithms.findings import note, phrase, warning
from ....algorithms.network.equations import ANGULAR, PARTS
from ....algorithms.network.model import HEIGHT, Kind, Role, Use
from ....algorithms.network.units import ARC_SECOND, GON, MILLIMETRE, TURN
from ....algorithms.progress import Progress
from ..fieldbook.book import FieldBook
from ..values import NotRead, dashed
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


def read(root: Element, book: FieldBook, progress: Progress) -> None:
    networks = list(root.descendants("network"))
    if len(networks) != 1:
        raise root.error(phrase("gama_networks", count=len(networks)))
    _Reader(networks[0], book).read(progress)


class _Reader:
    def __init__(self, network: Element, book: FieldBook):
        self.network, self.book, self.builder = network, book, book.ready
        axes, sense = network.get("axes-xy", "ne").lower(), network.get("angles", "left-handed").lower()
        if len(axes) != 2 or {_COMPASS.get(letter, (None,))[0] for letter in axes} != {0, 1}:
            raise network.error(
                phrase("gama_attribute", name="axes-xy", value=axes, choices="ne, en, sw, ws, es, se, wn, nw")
            )
        if sense not in ("left-handed", "right-handed"):
            raise network.error(
                phrase("gama_attribute", name="angles", value=sense, choices="left-handed, right-handed")
            )
        self.axes = dict(zip("xyz", (_COMPASS[axes[0]], _COMPASS[axes[1]], (HEIGHT, 1.0))))
        self.sense = 1.0 if sense == "left-handed" else -1.0
        self.parameters = next(network.descendants("parameters"), Element("parameters", {}, network.file))
        self.declared: set[tuple[str, int]] = set()  # point and part that fix or adj names

    def read(self, progress: Progress) -> None:
        for section in self.network.descendants("points-observations"):
            for done, element in enumerate(section.children):
                progress(done / len(section.children))
                if element.tag == "point":
                    self.book.records += 1
                    self._point(element)
                elif element.tag in _CLUSTERS:
                    self._cluster(element, section)
                else:
                    self._skip(element)
        self._turn_off_undeclared()
        if self.parameters.get("sigma-act", "aposteriori") == "aposteriori":
            self.book.findings.append(note("gama_a_posteriori"))

    def _skip(self, element: Element) -> None:
        self.book.records += 1
        self.book.skip(element.line, phrase("record_unknown", record=f"<{element.tag}>"))

    def _point(self, element: Element, observed: bool = False) -> None:
        point = self.builder.point(element.need("id"))
        coordinates = point.place
        for letter, (axis, sign) in self.axes.items():
            value = sign * element.number(letter)
            if not observed and abs(value - coordinates[axis]) > 1e-9 and point.roles[axis // 2] == Role.FIXED:
                raise element.error(phrase("gama_fixed_twice", name=element.get("id")))
            if not math.isnan(value) and (not observed or math.isnan(coordinates[axis])):
                coordinates[axis] = value
        adjust, fix = element.get("adj"), element.get("fix").lower()
        if set(adjust.lower() + fix) - set("xyz"):
            raise element.error(phrase("gama_attribute", name="fix, adj", value=fix + adjust, choices="x, y, z"))
        for part, letter in enumerate("xz"):
            if letter in fix + adjust.lower():
                point.roles[part] = Role.FIXED if letter in fix else Role.NEW if letter in adjust else Role.DATUM
                self.declared.add((element.get("id"), part))

    def _cluster(self, cluster: Element, section: Element) -> None:
        self.builder.new_set()
        members: list[tuple[int, float]] = []  # row, and the signed unit of its sd in the file
        for element in cluster.children:
            self.book.records += element.tag in (*TAGS, "vec", "point", "cov-mat")
            if element.tag in TAGS:
                members.append(self._observation(element, cluster, section))
            elif element.tag == "vec":
                members += self._components(element, "d", Kind.DELTA_EAST, element.need("from"), element.need("to"))
            elif element.tag == "point" and cluster.tag == "coordinates":
                self._point(element, observed=True)
                members += self._components(element, "", Kind.EAST, "", element.need("id"))
            elif element.tag != "cov-mat":
                self._skip(element)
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
                row = self.builder.observe(Kind(first + axis), station, target, value, line=element.line)
                members.append((row, sign * MILLIMETRE))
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
            line=element.line,
            set=self.builder.sets if kind == Kind.DIRECTION else 0,
            station_height=element.number("from_dh", cluster.number("from_dh", 0)),
            target_height=element.number("to_dh", 0),
        )
        return row, unit

    def _angle(self, element: Element, kind: Kind) -> tuple[float, float]:
        try:
            angle = dashed(element.need("val"))
        except NotRead as problem:
            raise element.error(problem.cause) from problem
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
            raise matrix.error(phrase("gama_matrix", entries=len(entries), size=size))
        starts = [0, *np.cumsum(widths).tolist()][:size]
        if min((entries[start] for start in starts), default=1) <= 0:
            raise matrix.error(phrase("record_covariance"))
        sd = [math.copysign(math.sqrt(entries[start]), unit) for start, (_, unit) in zip(starts, members)]
        for index, (row, unit) in enumerate(members):
            self.builder.rows[row]["sd"] = sd[index] * unit
            for step in range(1, widths[index]):
                if entry := entries[starts[index] + step]:
                    self.builder.correlations.append(
                        (row, members[index + step][0], entry / sd[index] / sd[index + step])
                    )

    def _turn_off_undeclared(self) -> None:
        """Gama ignores observations of coordinates that are neither fixed nor adjusted."""
        ignored = []
        for count, row in enumerate(self.builder.rows, 1):
            ends = filter(None, (row["station"], row["target"], row["reference"]))
            if any((name, part) not in self.declared for name in ends for part in (0, 1) if PARTS[row["kind"], part]):
                row["use"] = Use.OFF
                ignored.append(count)
        if ignored:
            self.book.findings.append(warning("gama_undeclared", rows=ignored))
