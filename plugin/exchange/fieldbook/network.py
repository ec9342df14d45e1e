"""From a field book to a network."""

from __future__ import annotations

import math

import numpy as np

from ....algorithms.arrays import components
from ....algorithms.errors import listed
from ....algorithms.network.model import Kind, Role, Use
from ....algorithms.progress import Progress
from ...tables.vocabulary import FROM_INSTRUMENT
from ..builder import Imported, NetworkBuilder
from .book import FieldBook, Setup, given
from .placing import control, polar_points, settle
from .rounds import Reading, means, readings


def to_network(book: FieldBook, take_means: bool, progress: Progress) -> Imported:
    settle(book)
    builder, known = NetworkBuilder(), control(book)
    unoriented, rows, sets = _unoriented(book.setups, set(known)), list[Reading](), 0
    for number, setup in enumerate(book.setups):
        progress(number / len(book.setups))
        found = means(readings(setup.pointings)) if take_means else readings(setup.pointings)
        shifts = {
            shift: sets + 1 + count for count, shift in enumerate(dict.fromkeys([0.0, *(item.shift for item in found)]))
        }
        sets += len(shifts)
        azimuth = _orientation_row(setup, found) if number in unoriented else []
        for reading in found + azimuth:
            builder.observe(
                reading.kind,
                setup.station,
                reading.pointing.target,
                reading.value % math.tau if reading.kind in (Kind.DIRECTION, Kind.AZIMUTH) else reading.value,
                set=shifts[reading.shift],
                use=Use.OFF if reading.off else Use.OBSERVED,
                group=FROM_INSTRUMENT if azimuth and reading is azimuth[0] else "",
                station_height=reading.pointing.station_height,
                target_height=reading.pointing.target_height,
            )
        rows += found + azimuth
    for name, place in ({item.name: item.place for item in book.stored} | polar_points(book) | known).items():
        point = builder.point(name)
        builder.coordinates[point] = list(place)
        builder.roles[point] = [Role.FIXED * (name in known and math.isfinite(place[axis])) for axis in (0, 2)]
    return _describe(book, builder, rows, set(known))


def _unoriented(setups: list[Setup], fixed: set[str]) -> set[int]:
    """One set-up of each part that hangs on a single known point, where the file knows north."""
    nodes: dict[str, int] = {}
    names = [{setup.station, *(pointing.target for pointing in setup.pointings)} for setup in setups]
    edges = [
        (number, nodes.setdefault(name, len(setups) + len(nodes)))
        for number, own in enumerate(names)
        for name in own - fixed
    ]
    first, second = np.array(edges, int).reshape(-1, 2).T
    label = components(first, second, len(setups) + len(nodes)).tolist()
    holds: dict[int, set[str]] = {}
    for number, setup in enumerate(setups):
        holds.setdefault(label[number], set()).update(names[number] & fixed)
        if any(math.isfinite(pointing.azimuth) for pointing in setup.pointings):
            holds[label[number]].add("")
    chosen: dict[int, int] = {}
    for number, setup in enumerate(setups):
        if len(holds[label[number]]) == 1 and math.isfinite(setup.orientation):
            chosen.setdefault(label[number], number)
    return set(chosen.values())


def _orientation_row(setup: Setup, found: list[Reading]) -> list[Reading]:
    directions = [item for item in found if item.kind == Kind.DIRECTION and not item.fault and not item.shift]
    longest = sorted(directions, key=lambda item: -given(item.pointing.level, 0))[:1]
    return [Reading(Kind.AZIMUTH, item.value + setup.orientation, item.pointing) for item in longest]


def _describe(book: FieldBook, builder: NetworkBuilder, rows: list[Reading], known: set[str]) -> Imported:
    network = builder.build()
    remarks = {
        reading.pointing.target: reading.pointing.remark for reading in reversed(rows) if reading.pointing.remark
    }
    ids, faulty = (
        network.points.ids,
        [f"{item.pointing.target} (line {item.pointing.line})" for item in rows if item.fault],
    )
    points = {
        "source": np.array([FROM_INSTRUMENT * (name in known) for name in ids], object),
        "remark": np.array([remarks.get(name, "") for name in ids], object),
    }
    columns = {
        "line": np.array([reading.pointing.line for reading in rows], int),
        "count": np.array([reading.count for reading in rows], int),
        "spread": np.array([reading.spread for reading in rows], float),
        "flag": np.array([reading.fault for reading in rows], object),
    }
    warnings, notes = book.warnings, book.notes
    if book.skipped:
        warnings.append(f"{len(book.skipped):,} records were not understood and are left out: {listed(book.skipped)}.")
    if faulty:
        warnings.append(
            "These pointings disagree with the others to their target; see the column flag: "
            f"{listed(dict.fromkeys(faulty))}."
        )
    if known:
        notes.append(f"The file's own coordinates fix these points: {listed(name for name in ids if name in known)}.")
    if (network.observations.group == FROM_INSTRUMENT).any():
        notes.append("Where nothing else orients a set-up, an azimuth row holds the instrument's own orientation.")
    return Imported(network, book.format_name, points, columns, warnings, notes, len(book.skipped))
