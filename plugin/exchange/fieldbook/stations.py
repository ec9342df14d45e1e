"""Where a field book's set-ups stood and how they were oriented, by its stored coordinates."""

from __future__ import annotations

import cmath
import math
import statistics

from ....algorithms.findings import note, warning
from ..values import NAN, NOWHERE, given
from .book import FieldBook, Setup
from .pointing import Pointing, flat, size
from .rounds import CIRCLE_MOVED

SAME_PLACE = 0.3  # metres
AGREES = 0.02  # with the instrument's own result
SCALE = 5e-4  # which may hold a scale factor


def place_setups(book: FieldBook) -> None:
    places = {item.name: item.place for item in book.stored if math.isfinite(item.place[0])}
    for setup in book.setups:
        sighted = {item.target for item in setup.pointings if math.isfinite(item.direction)}
        if setup.backsight and sighted and setup.backsight.target not in sighted:
            setup.pointings.insert(0, setup.backsight)
        if math.isnan(setup.place[0]):
            setup.place = places.get(setup.station, NOWHERE)
    _forget_shared_origin(book)
    _mend_axes(book)
    moved = [part for setup in book.setups if setup.pointings for part in _split_stations(setup)]
    book.setups = [part for setup in moved for part in _split_sets(book, setup)]


def orient_setups(book: FieldBook) -> None:
    """By the stored results; else as the file says; else by a sight to a stored point."""
    places = {item.name: item.place for item in book.stored if math.isfinite(item.place[0])}
    for setup in book.setups:
        turns = [
            ((flat(item.stored) - flat(setup.place)) * item.polar.conjugate(), item.level)
            for item in setup.results
            if math.isfinite(item.direction)
        ]
        if turns and math.isfinite(setup.place[0]):
            longest = [turn for turn, _ in sorted(turns, key=lambda pair: -pair[1])[:15]]
            middle = statistics.median_low(cmath.phase(turn * longest[0].conjugate()) for turn in longest)
            middle += cmath.phase(longest[0])
            turn = cmath.phase(
                sum(turn for turn, length in turns if _across(cmath.phase(turn) - middle, length) < AGREES)
            )
            usual = given(setup.orientation, 0.0)
            setup.orientation = usual if _across(turn - usual, max(length for _, length in turns)) < 0.002 else turn
        for item in setup.pointings if math.isnan(setup.orientation) else ():
            step = flat(places.get(item.target, NOWHERE)) - flat(setup.place)
            if size(step) > SAME_PLACE and math.isfinite(item.direction):
                setup.orientation = cmath.phase(step) - item.reading
                break


def _across(turn: float, length: float) -> float:
    return abs(math.remainder(turn, math.tau)) * length


def _forget_shared_origin(book: FieldBook) -> None:
    """Several stations at 0, 0 were set up without coordinates, and what was computed from them means nothing."""
    at_zero = [setup for setup in book.setups if setup.place[:2] == (0, 0) and setup.pointings]
    if len(names := dict.fromkeys(setup.station for setup in at_zero)) < 2:
        return
    book.findings.append(note("file_zero_stations", file=book.name, points=names))
    lost = {pointing.target for setup in at_zero for pointing in setup.pointings if math.isfinite(pointing.stored[0])}
    book.stored = [
        item for item in book.stored if item.place[:2] != (0, 0) and (item.name not in lost or not item.computed)
    ]
    for setup in at_zero:
        setup.place, setup.orientation = NOWHERE, NAN
        for pointing in setup.pointings:
            pointing.stored = NOWHERE


def _origin(pointing: Pointing) -> tuple[complex, float]:
    """Where the instrument stood, by its stored result, if its circle was oriented."""
    return flat(pointing.stored) - pointing.polar, pointing.stored[2] - pointing.rise


def _apart(one: tuple[complex, float], other: tuple[complex, float], length: float) -> bool:
    return max(size(one[0] - other[0]), given(abs(one[1] - other[1]), 0)) > AGREES + SCALE * length


def _split_stations(setup: Setup) -> list[Setup]:
    """The stored results show where the instrument stood, and when it moved without a station record."""
    results = setup.results
    moves = [one for before, one in zip(results, results[1:]) if _apart(_origin(one), _origin(before), one.level)]
    if not results or 2 * len(moves) > len(results) - 1 or setup.station and math.isnan(setup.place[0]):
        return [setup]
    parts, starts = [Setup("", setup.line)], {pointing.line for pointing in moves}
    for pointing in setup.pointings:
        if pointing.line in starts and parts[-1].results:
            parts.append(Setup("", pointing.line))
        parts[-1].pointings.append(pointing)
    setup.pointings = []
    for part in parts:
        places, heights = zip(*map(_origin, part.results))
        middle, height = sum(places) / len(places), statistics.median([h for h in heights if h == h] or [NAN])
        part.place = round(middle.imag, 4), round(middle.real, 4), round(height, 4)
        at_home = size(middle - flat(setup.place)) < AGREES + SCALE * part.results[0].level
        # One stray result at a named station is a point measured with an offset, not a new station.
        if at_home or setup.station and (len(places) == 1 or part is parts[0]):
            setup.pointings, part.pointings = setup.pointings + part.pointings, []
    return [part for part in (setup, *parts) if part.pointings]


def _split_sets(book: FieldBook, setup: Setup) -> list[Setup]:
    """A backsight that is measured again at another reading, before new targets only, starts a second set."""
    if not setup.station:  # it may as well have moved
        return [setup]
    first, seen, pointings = setup.pointings[0], set[str](), setup.pointings
    last = {item.target: count for count, item in enumerate(pointings)}
    parts, begin, reach = [setup], 0, 0
    for count, item in enumerate(pointings):
        turned = item.target == first.target and _across(item.reading - first.reading, 1) > CIRCLE_MOVED
        follows = pointings[count + 1 : count + 3]
        if (
            turned
            and seen
            and reach < count
            and abs(item.level - first.level) < AGREES
            and any(other.target != first.target for other in follows)
        ):
            parts[-1].pointings = pointings[begin:count]
            parts.append(Setup(setup.station, item.line, pointings[count:], place=setup.place))
            book.findings.append(note("file_second_set", file=book.name, line=item.line, points=[item.target]))
            first, begin, seen = item, count, set()
        elif item.target != first.target:
            seen.add(item.target)
            reach = max(reach, last[item.target])
    return parts


def _mend_axes(book: FieldBook) -> None:
    """Some programs write east and north the other way round; the stored results give that away."""
    pairs = [(flat(item.stored) - flat(setup.place), item.polar) for setup in book.setups for item in setup.results]
    straight = sum(size(step - polar) < SAME_PLACE for step, polar in pairs)
    swapped = sum(size(1j * step.conjugate() - polar) < SAME_PLACE for step, polar in pairs)
    if swapped <= max(2 * straight, 1, len(pairs) / 2):
        return
    book.findings.append(warning("file_axes_exchanged", file=book.name))
    for item in [*book.stored, *book.setups]:
        item.place = item.place[1], item.place[0], item.place[2]  # type: ignore[attr-defined]
    for pointing in book.pointings():
        pointing.stored = pointing.stored[1], pointing.stored[0], pointing.stored[2]
