"""Make sense of a field book's coordinates: unnamed stations, reused names, orientations and control."""

from __future__ import annotations

import cmath
import math
import statistics
from collections import Counter, defaultdict

from ....algorithms.errors import listed
from .book import NAN, NOWHERE, FieldBook, Pointing, Setup, Stored, given

SAME_PLACE = 0.3  # metres
AGREES = 0.02  # with the instrument's own result, which may hold a scale factor and the Earth's curvature
Place = tuple[float, float, float]


def _flat(place: Place) -> complex:
    return complex(place[1], place[0])


def _polar(pointing: Pointing) -> complex:
    reading = given(pointing.direction, pointing.azimuth) - math.pi * pointing.reversed
    return cmath.rect(pointing.level, reading) if math.isfinite(pointing.level + reading) else complex(NAN, NAN)


def _results(setup: Setup) -> list[Pointing]:
    return [pointing for pointing in setup.pointings if cmath.isfinite(_flat(pointing.stored) + _polar(pointing))]


def settle(book: FieldBook) -> None:
    for setup in book.setups:
        if (
            setup.backsight
            and setup.pointings
            and all(item.target != setup.backsight.target for item in setup.pointings)
        ):
            setup.pointings.insert(0, setup.backsight)
    places = {item.name: item.place for item in book.stored}
    for setup in book.setups:
        if math.isnan(setup.place[0]):
            setup.place = places.get(setup.station, NOWHERE)
    _mend_axes(book)
    book.setups = [part for setup in book.setups if setup.pointings for part in _split(setup)]
    _name_stations(book)
    _rename_reused(book)
    for setup in book.setups:
        turns = [
            (_flat(item.stored) - _flat(setup.place)) * _polar(item).conjugate()
            for item in _results(setup)
            if item.direction == item.direction
        ]
        if turns and cmath.isfinite(sum(turns)):
            turn = cmath.phase(sum(turns))
            setup.orientation = 0.0 if abs(turn) * math.sqrt(max(map(abs, turns))) < 0.002 else turn


def _origin(pointing: Pointing) -> tuple[complex, float]:
    """Where the instrument stood, by its stored result, if its circle was oriented."""
    return _flat(pointing.stored) - _polar(pointing), pointing.stored[2] - pointing.rise


def _apart(one: tuple[complex, float], other: tuple[complex, float], length: float) -> bool:
    return max(abs(one[0] - other[0]), given(abs(one[1] - other[1]), 0)) > AGREES + 5e-4 * length


def _split(setup: Setup) -> list[Setup]:
    """The stored results show where the instrument stood, and when it moved without a station record."""
    results = _results(setup)
    moves = [one for before, one in zip(results, results[1:]) if _apart(_origin(one), _origin(before), one.level)]
    if not results or 2 * len(moves) > len(results) - 1 or setup.station and math.isnan(setup.place[0]):
        return [setup]
    parts, starts = [Setup("", setup.line)], {pointing.line for pointing in moves}
    for pointing in setup.pointings:
        if pointing.line in starts and _results(parts[-1]):
            parts.append(Setup("", pointing.line))
        parts[-1].pointings.append(pointing)
    setup.pointings = []
    for part in parts:
        places, heights = zip(*map(_origin, _results(part)))
        middle, height = sum(places) / len(places), statistics.median([h for h in heights if h == h] or [NAN])
        part.place = round(middle.imag, 4), round(middle.real, 4), round(height, 4)
        at_home = abs(middle - _flat(setup.place)) < AGREES + 5e-4 * _results(part)[0].level
        # One stray result at a named station is a point measured with an offset, not a new station.
        if at_home or setup.station and (len(places) == 1 or part is parts[0]):
            setup.pointings, part.pointings = setup.pointings + part.pointings, []
    return [part for part in (setup, *parts) if part.pointings]


def _mend_axes(book: FieldBook) -> None:
    """Some programs write east and north the other way round; the stored results give that away."""
    pairs = [
        (_flat(item.stored) - _flat(setup.place), _polar(item)) for setup in book.setups for item in _results(setup)
    ]
    straight = sum(abs(step - polar) < SAME_PLACE for step, polar in pairs)
    swapped = sum(abs(1j * step.conjugate() - polar) < SAME_PLACE for step, polar in pairs)
    if swapped <= max(2 * straight, 1, len(pairs) / 2):
        return
    book.warnings.append(
        "The file's coordinates only fit its angles with east and north exchanged, and were read that way."
    )
    for item in [*book.stored, *book.setups]:
        item.place = item.place[1], item.place[0], item.place[2]  # type: ignore[attr-defined]
    for pointing in (pointing for setup in book.setups for pointing in setup.pointings):
        pointing.stored = pointing.stored[1], pointing.stored[0], pointing.stored[2]


def _name_stations(book: FieldBook) -> None:
    taken = {item.name for item in book.stored} | {item.target for setup in book.setups for item in setup.pointings}
    taken |= {setup.station for setup in book.setups}
    assumed = []
    for setup in (setup for setup in book.setups if not setup.station):
        setup.station = next(name for count in range(1, len(taken) + 2) if (name := f"STATION{count}") not in taken)
        taken.add(setup.station)
        if math.isfinite(setup.place[0]):
            book.stored.append(Stored(setup.station, setup.line, setup.place, "station"))
        assumed.append(
            f"{setup.station} from line {setup.line}"
            + " (placed by the stored coordinates)" * math.isfinite(setup.place[0])
        )
    if assumed:
        book.warnings.append(
            f"The file names no station for some pointings. Assumed: {listed(assumed)}, with an instrument height of 0 "
            "unless the file gives one. If the instrument was moved in between, split these rows by hand."
        )


def _rename_reused(book: FieldBook) -> None:
    """A name stored for several places, each sighted once, stands for different points."""
    uses: dict[str, list[list[Pointing]]] = defaultdict(list)
    for pointing in (item for setup in book.setups for item in _results(setup)):
        clusters = uses[pointing.target]
        near = next(
            (group for group in clusters[-50:] if abs(_flat(group[0].stored) - _flat(pointing.stored)) < SAME_PLACE),
            None,
        )
        clusters.append([pointing]) if near is None else near.append(pointing)
    stations, renamed = {setup.station for setup in book.setups}, []
    for name, clusters in uses.items():
        if name not in stations and all(len(group) == 1 for group in clusters):
            for count, (pointing,) in enumerate(clusters[1:], 2):
                pointing.target = f"{name}~{count}"
                renamed.append(pointing.target)
    if renamed:
        book.warnings.append(
            f"Some names are used again for other places; the later points were renamed: {listed(renamed)}."
        )


def control(book: FieldBook) -> dict[str, Place]:
    """Coordinates that were keyed in, or belong to a station, before any pointing could have produced them."""
    sighted: dict[str, int] = {}
    for pointing in (item for setup in book.setups if not setup.resection for item in setup.pointings):
        sighted[pointing.target] = min(pointing.line, sighted.get(pointing.target, pointing.line))
    known: dict[str, Place] = {}
    changed, computed = [], set()
    for item in sorted(book.stored, key=lambda item: item.line):
        if item.origin == "computed":
            computed.add(item.name)
        elif item.origin == "station" and item.name in computed and known and item.name not in known:
            continue  # a traverse moves on to a point that it has just computed
        elif item.line <= sighted.get(item.name, item.line) or item.name in known:
            if item.name in known and any(abs(new - old) > 1e-3 for new, old in zip(item.place, known[item.name])):
                changed.append(item.name)
            east, north, height = (given(new, old) for new, old in zip(item.place, known.get(item.name, NOWHERE)))
            known[item.name] = east, north, height
    if changed:
        book.warnings.append(
            "The file gives these points more than one set of coordinates; the last was taken: "
            f"{listed(Counter(changed))}."
        )
    resected = _resected(book, known)
    return {name: place for name, place in known.items() if name not in resected}


def _resected(book: FieldBook, known: dict[str, Place]) -> set[str]:
    """Stations that their own sights to known points determine. The instrument's result for them is no control."""
    found = set()
    for setup in (setup for setup in book.setups if setup.resection):
        sights = [pointing for pointing in setup.pointings if pointing.target in known]
        if len({item.target for item in sights}) > 2 or len({item.target for item in sights if item.level > 0}) > 1:
            found.add(setup.station)
    return found


def polar_points(book: FieldBook) -> dict[str, Place]:
    """Our own coordinates from each oriented set-up, checked against the instrument's."""
    found: dict[str, Place] = {}
    gaps = []
    for setup in book.setups:
        for pointing in setup.pointings:
            turn = setup.orientation if pointing.direction == pointing.direction else 0.0
            place = _flat(setup.place) + _polar(pointing) * complex(math.cos(turn), math.sin(turn))
            if cmath.isfinite(place):
                own = place.imag, place.real, setup.place[2] + pointing.rise
                found.setdefault(pointing.target, own)
                if math.isfinite(pointing.stored[0]):
                    gaps.append((max(given(abs(one - other), 0) for one, other in zip(own, pointing.stored)), pointing))
    if gaps:
        far = [pointing.target for gap, pointing in gaps if gap > AGREES + 5e-4 * pointing.level]
        book.notes.append(
            f"{len(gaps)} points differ from the instrument's own coordinates by at most "
            f"{max(gap for gap, _ in gaps) * 1e3:.1f} mm."
        )
        book.warnings += [f"The measurements do not give the instrument's own coordinates for: {listed(far)}."] * bool(
            far
        )
    return found
