"""One name for each point, and one point for each name."""

from __future__ import annotations

import itertools
import math
from collections import defaultdict

from ....algorithms.findings import note, phrase, warning
from .book import FieldBook, Origin, Stored
from .pointing import Pointing, flat, size
from .stations import SAME_PLACE


def unused_name(name: str, taken: set[str]) -> str:
    """17~2, 17~3 and so on; it is added to `taken`."""
    found = next(free for count in itertools.count(2) if (free := f"{name}~{count}") not in taken)
    taken.add(found)
    return found


def names_in(book: FieldBook) -> set[str]:
    sighted = {item.target for item in book.pointings()} | {setup.station for setup in book.setups}
    return sighted | {item.name for item in book.stored} | {fix.name for fix in book.fixes} | set(book.ready.points)


def merge_copies(book: FieldBook) -> None:
    """A station or backsight with a new name and the very coordinates of an earlier point is that point."""
    entries = [(item.line, item.name, item.place, item.origin) for item in book.stored]
    entries += [(item.line, item.target, item.stored, Origin.COMPUTED) for item in book.pointings()]
    at: dict[tuple[float, float], str] = {}
    seen: set[str] = set()
    same: dict[str, tuple[str, int]] = {}
    for line, name, place, origin in sorted(entries, key=lambda entry: entry[0]):
        if math.isnan(place[0]):
            continue
        earlier = at.setdefault((round(place[0], 3), round(place[1], 3)), name)
        copied = origin is Origin.BACKSIGHT or origin is Origin.STATION and place[:2] != (0, 0)
        if copied and name not in seen and earlier != name:
            same[name] = earlier, line
        seen.add(name)
    if not same:
        return
    for setup in book.setups:
        setup.station = same.get(setup.station, (setup.station,))[0]
        for pointing in [*setup.pointings, *filter(None, [setup.backsight])]:
            name, line = same.get(pointing.target, ("", 0))
            elsewhere = math.isfinite(pointing.stored[0]) and not any(
                item.name == pointing.target and size(flat(item.place) - flat(pointing.stored)) < SAME_PLACE
                for item in book.stored
            )
            if name and name != setup.station and pointing.line >= line and not elsewhere:
                pointing.target = name
    book.stored = [item for item in book.stored if item.name not in same]
    pairs = [f"{name} = {earlier}" for name, (earlier, _) in same.items()]
    book.findings.append(note("file_same_coordinates", file=book.name, pairs=pairs))


def name_stations(book: FieldBook, taken: set[str]) -> None:
    assumed = []
    for setup in (setup for setup in book.setups if not setup.station):
        setup.station = next(name for count in itertools.count(1) if (name := f"STATION{count}") not in taken)
        taken.add(setup.station)
        if math.isfinite(setup.place[0]):
            book.stored.append(Stored(setup.station, setup.line, setup.place, Origin.COMPUTED))
        assumed.append(phrase("point_at_line", name=setup.station, line=setup.line))
    if assumed:
        book.findings.append(warning("file_stations_assumed", file=book.name, stations=assumed))


def rename_reused(books: list[FieldBook], taken: set[str]) -> None:
    """A name stored for several places, each sighted once, stands for different points."""
    uses: dict[str, list[list[Pointing]]] = defaultdict(list)
    setups = [setup for book in books for setup in book.setups]
    for pointing in (item for setup in setups for item in setup.results):
        clusters = uses[pointing.target]
        near = next(
            (group for group in clusters[-50:] if size(flat(group[0].stored) - flat(pointing.stored)) < SAME_PLACE),
            None,
        )
        clusters.append([pointing]) if near is None else near.append(pointing)
    stations, renamed = {setup.station for setup in setups}, []
    for name, clusters in uses.items():
        if name not in stations and all(len(group) == 1 for group in clusters):
            for (pointing,) in clusters[1:]:
                pointing.target = unused_name(name, taken)
                renamed.append(pointing.target)
    if renamed:
        books[0].findings.append(warning("file_names_reused", points=renamed))
