"""Staff readings as height differences, one for each set-up of the level."""

from __future__ import annotations

import math
import statistics
from collections import defaultdict
from dataclasses import dataclass, field

from ....algorithms.findings import note, phrase
from ....algorithms.network.model import Kind
from ..builder import NetworkBuilder
from ..values import Place
from .book import FieldBook, Staff
from .names import unused_name

SAME_HEIGHT = 0.03  # metres
READINGS_AGREE = 0.003  # between the two height differences of one set-up


@dataclass(eq=False)
class Stand:
    """The staff on one point, from its foresight to the next backsight."""

    name: str
    passed: bool = False  # the line came here and went on


@dataclass
class Section:
    line: int
    start: Stand
    end: Stand
    rise: float
    length: float
    spread: float = math.nan
    count: int = 1


@dataclass
class _Walk:
    """Gathers readings in any order (BF, BFFB, BBFF, and their alternating forms) into sections."""

    book: FieldBook
    sections: list[Section] = field(default_factory=list)
    open: dict[str, list[Staff]] = field(default_factory=lambda: {"back": [], "fore": []})
    ahead: Stand | None = None
    behind: tuple[Stand, float, float] | None = None  # the latest backsight: its stand, reading and length

    def take(self, staff: Staff) -> None:
        if staff.sight in ("start", "end"):
            if staff.sight == "start" or all(self.open.values()):
                self.close()
            if staff.sight == "start":
                self.ahead = self.behind = None
        elif staff.sight == "side":
            self._side(staff)
        else:
            own, other = self.open[staff.sight], self.open["fore" if staff.sight == "back" else "back"]
            if own and other and own[0].name != staff.name:
                later, other[len(own) :] = other[len(own) :], []
                self.close()
                self.open["fore" if staff.sight == "back" else "back"] = later
            elif own and own[0].name != staff.name:
                self.close()
            self.open[staff.sight].append(staff)
            if staff.sight == "back":
                self._look_back()

    def _look_back(self) -> None:
        backs = self.open["back"]
        if len(backs) > 1 and self.behind:
            stand = self.behind[0]
        elif self.ahead and self.ahead.name == backs[0].name:
            stand, self.ahead.passed = self.ahead, True
        elif self.behind and self.behind[0].name == backs[0].name:
            stand = self.behind[0]
        else:
            stand = Stand(backs[0].name)
        self.behind = stand, *_mean(backs)

    def _side(self, staff: Staff) -> None:
        if self.behind is None:
            self.book.skip(staff.line, phrase("record_lone_staff"))
            return
        stand, reading, length = self.behind
        self.sections.append(
            Section(staff.line, stand, Stand(staff.name), reading - staff.reading, length + staff.length)
        )

    def close(self) -> None:
        backs, fores = self.open.values()
        if backs and fores:
            self._look_back()
        if backs and fores and self.behind:
            (start, back, behind), (fore, ahead) = self.behind, _mean(fores)
            rises = [one.reading - other.reading for one, other in zip(backs, fores)]
            self.ahead = Stand(fores[0].name)
            spread = statistics.stdev(rises) if len(rises) > 1 else math.nan
            self.sections.append(
                Section(fores[0].line, start, self.ahead, back - fore, behind + ahead, spread, len(rises))
            )
        elif fores or backs and not (self.sections and self.sections[-1].line > backs[0].line):
            for staff in backs + fores:
                self.book.skip(staff.line, phrase("record_lone_staff"))
        self.open = {"back": [], "fore": []}


def _mean(staffs: list[Staff]) -> tuple[float, float]:
    return statistics.fmean(item.reading for item in staffs), statistics.fmean(item.length for item in staffs)


def add_levelling(book: FieldBook, builder: NetworkBuilder, known: dict[str, Place], taken: set[str]) -> None:
    """`taken` are the names of other points, which a turning point must not get; it gains this book's."""
    walk = _Walk(book)
    for staff in [*book.staffs, Staff(0, "", "start")]:
        walk.take(staff)
    _name_turning_points(book, walk.sections, taken)
    for section in walk.sections:
        if section.start.name == section.end.name:
            book.skip(section.line, phrase("record_own_station"))
            continue
        flag = phrase("flag_disagree") if section.spread * math.sqrt(2) > READINGS_AGREE else None
        columns: dict = {"file": book.name, "line": section.line, "spread": section.spread, "count": section.count}
        ends = section.start.name, section.end.name
        builder.observe(
            Kind.HEIGHT_DIFFERENCE, *ends, section.rise, section_length=section.length, flag=flag, **columns
        )
    _drop_assumed_heights(book, walk.sections, known)


def _carry(sections: list[Section], node: dict[Stand, object]) -> dict[object, tuple[int, float]]:
    """The connected part of each node, and its height there."""
    steps = defaultdict(list)
    for section in sections:
        steps[node[section.start]].append((node[section.end], section.rise))
        steps[node[section.end]].append((node[section.start], -section.rise))
    found: dict[object, tuple[int, float]] = {}
    for part, seed in enumerate(steps):
        waiting = [] if seed in found else [seed]
        found.setdefault(seed, (part, 0.0))
        for here in waiting:
            for there, rise in steps[here]:
                if there not in found:
                    found[there] = part, found[here][1] + rise
                    waiting.append(there)
    return found


def _name_turning_points(book: FieldBook, sections: list[Section], taken: set[str]) -> None:
    """Levels number their turning points anew in each line. Such a name is no sign of the same point."""
    stands = list(dict.fromkeys(stand for section in sections for stand in (section.start, section.end)))
    loose = {stand for stand in stands if stand.passed and stand.name[-1:].isdigit()}
    counted = {stand for stand in loose if stand.name.isdigit() and len(stand.name) < 4}
    heights = _carry(sections, {stand: stand if stand in loose else stand.name for stand in stands})
    marks = {stand.name for stand in stands if stand not in loose}
    places: dict[str, list[tuple[str, int, float]]] = defaultdict(list)
    for name in marks:
        places[name].append((name, *heights[name]))
    others, renamed = set(taken), []
    taken |= {stand.name for stand in stands}
    for stand in (stand for stand in stands if stand in loose):
        name, (part, height) = stand.name, heights[stand]
        fitting = [
            own
            for own, own_part, own_height in places[name]
            if (abs(own_height - height) < SAME_HEIGHT if own_part == part else stand not in counted)
            and (stand not in counted or own in marks)
        ]
        if not fitting and (places[name] or stand in counted and name in others):
            stand.name = unused_name(name, taken)
            renamed.append(stand.name)
        elif fitting:
            stand.name = fitting[0]
        if not fitting:
            places[name].append((stand.name, part, height))
    if renamed:
        book.findings.append(note("file_turning_points", file=book.name, points=renamed))


def _drop_assumed_heights(book: FieldBook, sections: list[Section], known: dict[str, Place]) -> None:
    """A line that starts at 0 had no known height. That 0 only holds a part which has no other."""
    heights = _carry(sections, {stand: stand.name for item in sections for stand in (item.start, item.end)})
    levelled = [name for name in known if name in heights and math.isfinite(known[name][2])]
    held = {heights[name][0] for name in levelled if known[name][2]}
    for name in levelled:
        if known[name][2] == 0 and math.isnan(known[name][0]):
            if heights[name][0] in held:
                del known[name]
                book.stored = [item for item in book.stored if item.name != name]
            held.add(heights[name][0])
