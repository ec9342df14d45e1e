"""DynAdjust's stations and measurements: what they mean, and their XML form (DynaML)."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field

import numpy as np

from ....algorithms.findings import phrase, warning
from ....algorithms.network.earth import geocentric_to_grid
from ....algorithms.network.equations import ANGULAR
from ....algorithms.network.model import Kind, Role, Use
from ....algorithms.network.units import ARC_SECOND
from ....algorithms.progress import Progress
from .. import gnss
from ..fieldbook.book import Cluster, FieldBook
from ..values import NAN, NotRead, Place, as_place, given, incomplete, number, packed, unknown
from ..xml_tree import Element

KINDS = {
    "A": Kind.ANGLE,
    "B": Kind.TRUE_AZIMUTH,
    "K": Kind.TRUE_AZIMUTH,
    "D": Kind.DIRECTION,
    "H": Kind.HEIGHT,
    "R": Kind.HEIGHT,
    "L": Kind.HEIGHT_DIFFERENCE,
    "S": Kind.SLOPE_DISTANCE,
    "V": Kind.ZENITH,
    "Z": Kind.VERTICAL_ANGLE,
}
CLUSTERS = ("G", "X", "Y")  # a vector, correlated vectors, correlated positions


@dataclass
class Station:
    line: int
    name: str
    constraints: str
    form: str  # XYZ, LLH, LLh or UTM
    values: list[str]
    zone: str
    remark: str


@dataclass
class Member:
    """A vector or position, with its covariance and those with the later members of its cluster."""

    ends: tuple[str, str]
    values: list[str]
    blocks: list[np.ndarray] = field(default_factory=list)


def add_stations(book: FieldBook, stations: list[Station]) -> None:
    crs, positions = book.settings.crs, {}
    for station in stations:
        with book.record(station.line):
            if not station.name or station.constraints not in ("CCC", "FFF", "CCF", "FFC", "CFF", "FCF", "CFC", "FCC"):
                raise incomplete()
            book.ready.point(station.name).remark = station.remark
            if station.form == "UTM" and not crs:
                _locate(book, station, as_place(map(number, station.values)))
            elif crs:
                positions[station.line] = station, position_of(station.form, station.values, station.zone)
            elif "C" in station.constraints:
                raise NotRead(phrase("record_geographic"))
    if positions:
        places = geocentric_to_grid(crs, np.array([position for _, position in positions.values()]))
        for (station, _), place in zip(positions.values(), places.tolist()):
            _locate(book, station, as_place(place))


def _locate(book: FieldBook, station: Station, place: Place) -> None:
    point, held = book.ready.point(station.name), station.constraints
    point.locate(place)
    if held[0] != held[1] or station.form == "XYZ" and held[0] != held[2]:
        book.findings.append(warning("control_partly_held", file=book.name, points=[station.name]))
    else:
        point.locate([value if letter == "C" else NAN for value, letter in zip(place, held)], Role.FIXED)


def position_of(form: str, values: list[str], zone: str = "") -> Place:
    """Geocentric. A height above the geoid passes through as it is."""
    if len(values) != 3 or not all(values):
        raise incomplete()
    if form == "XYZ":
        return as_place(map(number, values))
    if form in ("LLH", "LLh"):
        return gnss.geocentric(packed(values[0]), packed(values[1]), number(values[2]))
    found = re.fullmatch(r"([NS]?)\s*([1-5]?\d|60)", zone.upper())
    if form != "UTM" or not found or not int(found[2]):
        raise unknown(f"{form} {zone}")
    crs = f"+proj=utm +zone={found[2]} +ellps=GRS80 +type=crs" + " +south" * (found[1] != "N")
    return as_place(gnss.from_grid(crs, np.array([[number(value) for value in values]]))[0].tolist())


def add_single(
    book: FieldBook, line: int, letter: str, names: list[str], value: float, numbers: list[str], off: bool
) -> None:
    """`names` are the first, second and third station; `numbers` the sd, and the instrument's and target's height."""
    kind, (first, second, third) = KINDS[letter], names
    ends = {Kind.ANGLE: (first, third, second), Kind.HEIGHT: ("", first, "")}.get(kind, (first, second, ""))
    if math.isnan(value) or not first or not ends[1] or kind == Kind.ANGLE and not second:
        raise incomplete()
    sd, instrument, target = map(number, numbers)
    book.ready.observe(
        kind,
        *ends[:2],
        value,
        ends[2],
        sd=sd * (ARC_SECOND if ANGULAR[kind] else 1) or NAN,
        set=book.ready.sets if kind == Kind.DIRECTION else 0,
        station_height=given(instrument, 0.0),
        target_height=given(target, 0.0),
        use=Use.OFF if off else Use.OBSERVED,
        line=line,
    )


def add_cluster(book: FieldBook, line: int, members: list[Member], form: str, scales: list[str], off: bool) -> None:
    """`form` is empty for vectors. `scales` multiply the variances: all, then north, east and up."""
    count = len(members)
    if not count or any(
        len(member.blocks) != count - own or not member.ends[not form] for own, member in enumerate(members)
    ):
        raise incomplete()
    covariance = np.zeros((3 * count, 3 * count))
    for own, member in enumerate(members):
        covariance[3 * own : 3 * own + 3, 3 * own :] = np.hstack(member.blocks)
    covariance = np.triu(covariance) + np.triu(covariance, 1).T
    values = [position_of(form or "XYZ", member.values) for member in members]
    whole, north, east, up = (given(number(scale), 1.0) or 1.0 for scale in scales)
    if min(whole, north, east, up) < 0 or not all(member.ends[0] for member in members):
        raise incomplete()
    if form.startswith("LL"):  # its covariances are those of radians and metres
        change = np.zeros_like(covariance)
        for own, position in enumerate(values):
            change[3 * own : 3 * own + 3, 3 * own : 3 * own + 3] = _by_geographic(position)
        covariance = change @ covariance @ change.T
    rows = []
    for member, components in zip(members, values):
        kind, ends = (Kind.GEOCENTRIC_X, ("", member.ends[0])) if form else (Kind.DELTA_X, member.ends)
        rows += book.ready.observe_three(kind, *ends, components, line=line, use=Use.OFF if off else Use.OBSERVED)
    book.clusters.append(Cluster(line, rows, whole * covariance, (math.sqrt(east), math.sqrt(north), math.sqrt(up))))


def _by_geographic(position: Place) -> np.ndarray:
    """(3, 3): the derivatives of a position by latitude, longitude and height."""
    at, steps = np.array(gnss.geodetic(position)), np.diag([1e-6, 1e-6, 1.0])
    return np.column_stack(
        [np.subtract(gnss.geocentric(*(at + step)), gnss.geocentric(*(at - step))) / (2 * step.sum()) for step in steps]
    )


def compare_frames(book: FieldBook, frames: set[str]) -> None:
    if len(frames - {""}) > 1:
        book.findings.append(warning("gnss_frames_differ", file=book.name, frames=sorted(frames - {""})))


def read(root: Element, book: FieldBook, progress: Progress) -> None:
    stations, frames = [], {root.get("referenceframe").upper()}
    for count, element in enumerate(root.children):
        progress(count / len(root.children))
        if element.tag == "DnaStation":
            values = [element.value("StationCoord", tag) for tag in ("XAxis", "YAxis", "Height")]
            about = element.value("Name"), element.value("Constraints").upper(), element.value("Type")
            zone = element.value("StationCoord", "HemisphereZone")
            stations.append(Station(element.line, *about, values, zone, element.value("Description")))
        else:
            with book.record(element.line):
                _measurement(book, element)
                frames.add(element.value("ReferenceFrame").upper())
    add_stations(book, stations)
    compare_frames(book, frames)


def _measurement(book: FieldBook, element: Element) -> None:
    letter, off = element.value("Type"), bool(element.value("Ignore"))
    if letter in CLUSTERS:
        scales = [element.value(tag) for tag in ("Vscale", "Pscale", "Lscale", "Hscale")]
        add_cluster(
            book, element.line, _members(element), (element.value("Coords") or "XYZ") * (letter == "Y"), scales, off
        )
        return
    if letter not in KINDS:
        raise unknown(letter or element.tag)
    book.ready.new_set()
    for own in [element, *(child for child in element.children if child.tag == "Directions")]:
        value = (packed if ANGULAR[KINDS[letter]] else number)(own.value("Value"))
        names = [element.value("First"), own.value("Second") or own.value("Target"), own.value("Third")]
        numbers = [own.value(tag) for tag in ("StdDev", "InstHeight", "TargHeight")]
        add_single(book, own.line, letter, names, value, numbers, off or bool(own.value("Ignore")))


def _members(element: Element) -> list[Member]:
    members, names = [], {"First": "", "Second": ""}
    for child in element.children:
        if child.tag in names:
            names[child.tag] = child.text.strip()
        elif child.tag in ("GPSBaseline", "Clusterpoint"):
            own = gnss.symmetric(
                *(number(child.value(f"Sigma{part}")) for part in ("XX", "YY", "ZZ", "XY", "XZ", "YZ"))
            )
            later = [
                np.array([[number(block.value(f"m{row}{column}")) for column in "123"] for row in "123"])
                for block in child.descendants("GPSCovariance", "PointCovariance")
            ]
            members.append(
                Member((names["First"], names["Second"]), [child.value(tag) for tag in "XYZ"], [own, *later])
            )
    return members
