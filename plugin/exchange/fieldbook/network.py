"""From the field books of a job to one network."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ....algorithms.findings import Finding, Scope, WithWarnings, note, phrase, warning
from ....algorithms.network.equations import GEODETIC
from ....algorithms.network.model import Kind, Network, Role, Use
from ....algorithms.progress import Progress
from ...tables.vocabulary import FROM_INSTRUMENT
from ..builder import NetworkBuilder
from ..loops import Loop, levelling_loops, loop_findings
from ..values import Place
from .book import FieldBook, Parcel, Setup
from .comparison import polar_points
from .control import control
from .holding import Sighting, hold_loose
from .levelling import add_levelling
from .names import merge_copies, name_stations, names_in, rename_reused
from .rounds import means, readings
from .satellites import add_fixes, place_bases, weigh_clusters
from .stations import orient_setups, place_setups


@dataclass
class Imported(WithWarnings):
    network: Network
    books: list[FieldBook]
    point_columns: dict[str, np.ndarray]  # beyond the standard ones
    observation_columns: dict[str, np.ndarray]
    loops: list[Loop]
    findings: list[Finding]

    @property
    def skipped(self) -> int:
        """Records that were not understood."""
        return sum(len(book.skipped) for book in self.books)

    @property
    def parcels(self) -> list[Parcel]:
        return [parcel for book in self.books for parcel in book.parcels]


def to_network(books: list[FieldBook], progress: Progress) -> Imported:
    _settle(books)
    builder, known, sightings = NetworkBuilder(), control(books), list[Sighting]()
    taken = {name for book in books if not book.staffs for name in names_in(book)}
    for book, part in zip(books, progress.part().split(len(books))):
        rough = {item.name: item.place for item in book.stored} | polar_points(book)
        builder.absorb(book.ready, book.name)
        for count, setup in enumerate(book.setups):
            part(count / len(book.setups))
            sightings.append(_add_setup(book, setup, builder))
        add_levelling(book, builder, known, taken)
        _add_points(book, builder, rough)
        add_fixes(book, builder)
    for name, place in known.items():
        builder.point(name).locate(place, Role.FIXED)
        builder.point(name).source = FROM_INSTRUMENT
    findings = [note("file_control", points=known)] * bool(known) + hold_loose(builder, sightings, progress.part())
    network = builder.build()
    loops = levelling_loops(network)
    if GEODETIC[network.observations.kind].any():
        findings.append(note("gnss_next_steps") if books[0].settings.crs else warning("gnss_needs_crs"))
    findings = [item for book in books for item in _account(book)] + _flagged(builder) + findings + loop_findings(loops)
    return Imported(network, books, builder.point_columns(), builder.observation_columns(), loops, findings)


def _settle(books: list[FieldBook]) -> None:
    taken = {name for book in books for name in names_in(book)}
    for book in books:
        place_bases(book)
        merge_copies(book)
        place_setups(book)
        name_stations(book, taken)
    rename_reused(books, taken)
    weigh_clusters(books)
    for book in books:
        orient_setups(book)


def _add_setup(book: FieldBook, setup: Setup, builder: NetworkBuilder) -> Sighting:
    found = means(readings(setup.pointings)) if book.settings.means else readings(setup.pointings)
    sets = {shift: builder.new_set() for shift in dict.fromkeys([0.0, *(item.shift for item in found)])}
    for reading in found:
        pointing = reading.pointing
        builder.observe(
            reading.kind,
            setup.station,
            pointing.target,
            reading.value % math.tau if reading.kind in (Kind.DIRECTION, Kind.AZIMUTH) else reading.value,
            set=sets[reading.shift],
            use=Use.OFF if reading.off else Use.OBSERVED,
            group=book.plan if reading.kind == Kind.AZIMUTH else "",
            station_height=pointing.station_height,
            target_height=pointing.target_height,
            file=book.name,
            line=pointing.line,
            count=reading.count,
            spread=reading.spread,
            flag=pointing.doubt or reading.fault,
            trusted=pointing.doubt is None,
        )
        point = builder.point(pointing.target)
        point.remark = point.remark or pointing.remark
    return Sighting(book.name, setup, found)


def _add_points(book: FieldBook, builder: NetworkBuilder, rough: dict[str, Place]) -> None:
    for name, place in rough.items():
        builder.point(name).locate(place)
    for item in book.stored:
        builder.point(item.name).remark = builder.point(item.name).remark or item.remark


def _account(book: FieldBook) -> list[Finding]:
    return [
        *book.findings,
        *[note("file_deleted", file=book.name, deleted=book.deleted)] * bool(book.deleted),
        *[warning("file_records_skipped", file=book.name, records=book.skipped)] * bool(book.skipped),
    ]


def _flagged(builder: NetworkBuilder) -> list[Finding]:
    """One finding for the pointings that disagree, and one for each reason to doubt rows."""
    groups: dict[tuple[str, str], list[int]] = {}
    for count, row in enumerate(builder.rows):
        if row.get("flag"):
            groups.setdefault((row["file"], "" if row.get("trusted", True) else row["flag"].kind), []).append(count)
    findings = []
    for (file, kind), members in groups.items():
        rows = [builder.rows[count] for count in members]
        where = dict.fromkeys((row["target"], row["line"]) for row in rows)
        figures = {"file": file, "points": dict.fromkeys(name for name, _ in where), "rows": [n + 1 for n in members]}
        sights = [phrase("point_at_line", name=name, line=line) for name, line in where]
        if not kind:
            findings.append(warning("file_pointings_disagree", sights=sights, **figures))
        elif kind not in ("doubt_differs", "doubt_held"):  # these have findings of their own
            findings.append(warning("file_rows_doubted", reach=Scope.NAMED, cause=rows[0]["flag"], **figures))
    return findings
