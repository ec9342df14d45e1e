"""The one rule for control: coordinates that were keyed in or published, before the job could have produced them."""

from __future__ import annotations

import math
from collections import defaultdict

from ....algorithms.findings import note, warning
from ..values import NOWHERE, Place, as_place, given
from .book import FieldBook, Origin
from .pointing import Pointing, flat

OTHER_FRAME = 1.0  # metres by which a measured distance contradicts coordinates
LOCAL_FRAME = 1e5  # metres that no mistyped backsight explains
Moment = tuple[int, int]  # file and line
_NEVER = (2**31, 0)


def control(books: list[FieldBook]) -> dict[str, Place]:
    """Files that only list points count as read first, wherever they stand."""
    ordered = sorted(books, key=lambda book: bool(book.setups or book.staffs or book.fixes))
    plane, height = _first_results(ordered)
    known: dict[str, Place] = {}
    for count, book in enumerate(ordered):
        changed, resected = [], {setup.station: setup.line for setup in reversed(book.setups) if setup.resection}
        for item in sorted(book.stored, key=lambda item: item.line):
            published = item.origin is Origin.PUBLISHED
            moment = (count, -1 if published else item.line)
            if item.computed or not published and item.line >= resected.get(item.name, math.inf):
                continue
            old = known.get(item.name, NOWHERE)
            produced = (height if math.isnan(item.place[0]) else plane).get(item.name, _NEVER) < moment
            if produced and (item.name not in known or math.isnan(item.place[0]) or math.isnan(old[0])):
                continue
            if any(abs(new - before) > 1e-3 for new, before in zip(item.place, old)):
                changed.append(item.name)
            known[item.name] = as_place(given(new, before) for new, before in zip(item.place, old))
        if changed:
            book.findings.append(warning("file_control_changed", file=book.name, points=dict.fromkeys(changed)))
    for book in books:
        _drop_placeholders(book, known)
    return known


def _first_results(books: list[FieldBook]) -> tuple[dict[str, Moment], dict[str, Moment]]:
    """When the job first had the means to compute each position and each height."""
    found: dict[str, Moment] = defaultdict(lambda: _NEVER)
    levelled: dict[str, Moment] = defaultdict(lambda: _NEVER)
    for count, book in enumerate(books):
        events = [(item.target, item.line) for setup in book.setups if not setup.resection for item in setup.pointings]
        events += [(fix.name, fix.line) for fix in book.fixes]
        keyed = {item.name for item in book.stored if item.origin is Origin.KEYED}
        events += [(item.name, item.line) for item in book.stored if item.computed and item.name not in keyed]
        events += [(setup.station, 2**31) for setup in book.setups if setup.resection]
        for name, line in events:
            found[name] = min(found[name], (count, line))
        for staff in book.staffs:
            if staff.sight in ("fore", "side"):
                levelled[staff.name] = min(levelled[staff.name], (count, staff.line))
    return dict(found), dict(levelled)


def _drop_placeholders(book: FieldBook, known: dict[str, Place]) -> None:
    """A station at 0, 0 is the origin of a local job, unless the other control shows that it had no coordinates.

    So is a station with small coordinates that sights points on a national grid.
    """
    places = {fix.name: fix.place for fix in book.fixes} | known
    others = {name: flat(place) for name, place in places.items() if math.isfinite(place[0])}
    reached = {item.target for item in book.pointings()} & set(others)
    sights: dict[str, list[Pointing]] = defaultdict(list)
    for setup in book.setups:
        sights[setup.station] += [item for item in setup.pointings if item.target in others and item.level > 0]
    for name in [name for name in sights if name in known and name in others]:
        gaps = [abs(abs(others[item.target] - others[name]) - item.level) for item in sights[name]]
        if others[name] == 0:
            keyed = any(item.name == name and item.origin is not Origin.STATION for item in book.stored)
            if not (min(gaps) > OTHER_FRAME if gaps else len(reached - {name}) > 1 and not keyed):
                continue
            book.findings.append(note("file_zero_stations", file=book.name, points=[name]))
        elif gaps and min(gaps) > max(LOCAL_FRAME, 10 * abs(others[name])):
            book.findings.append(warning("file_station_elsewhere", file=book.name, points=[name]))
        else:
            continue
        del known[name]
        book.stored = [item for item in book.stored if item.name in known]
        for setup in book.setups:
            if setup.station not in known:
                setup.place, setup.orientation = NOWHERE, math.nan
