"""One mark under two names: those that the tables declare, those that an instrument padded, and likely ones."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping

import numpy as np
from scipy import spatial

from ....algorithms.findings import Action, Finding, Remedy, note, phrase, warning
from ....algorithms.network.model import Points
from ..columns import Columns
from ..table import Table

SAME_MARK = 0.1  # metres between two given places
OTHER_MARK = 20.0  # metres; beyond the error of rough coordinates
SHORTEST_WORD = 5  # letters, for a slip of one letter to be likelier than another name
_LOOKALIKES = str.maketrans("oil", "011")


def declared_names(columns: Columns, ids: np.ndarray, others: Mapping[str, str]) -> dict[str, str]:
    """For each name that the column `same_as`, or `others`, gives another: the one at the end of that chain."""
    links, rows, targets = dict(others), {}, columns.texts("same_as")
    for row in np.flatnonzero((targets != "") & (targets != ids)).tolist():
        rows[ids[row]] = row
        if links.setdefault(ids[row], targets[row]) != targets[row]:
            columns.complain(row, phrase("same_as_twice", first=links[ids[row]], second=targets[row]))
    final: dict[str, str] = {}
    for name in links:
        seen = {name}
        while (last := links[final.get(name, name)]) in links and last not in seen:
            seen.add(last)
            final[name] = last
        final[name] = last
        if last in seen and name in rows:
            columns.complain(rows[name], phrase("same_as_circle"))
    return final


def padded_names(table: Table, strangers: Iterable[str], unused: Iterable[str], any_match: bool) -> dict[str, str]:
    """Pairs of a stranger and an unused name that differ by leading zeros, as instruments write them.

    A single pair among names that match as they stand may well be two points.
    """
    others = _by_number(unused)
    sides = _by_number(strangers if others else ()), others
    pairs = {
        names[0]: sides[1][number][0]
        for number, names in sides[0].items()
        if len(names) == len(sides[1].get(number, ())) == 1
    }
    if len(pairs) <= any_match:
        return {}
    readings = [phrase("column_as", header=name, meaning=other) for name, other in pairs.items()]
    table.findings.append(note("zeros_ignored", table=table.name, readings=readings))
    return pairs


def _by_number(names: Iterable[str]) -> dict[str, list[str]]:
    found = defaultdict(list)
    for name in names:
        if name.lstrip("0")[:1].isalnum():
            found[name.lstrip("0")].append(name)
    return found


def propose_merges(unused: Points, new: Points) -> list[Finding]:
    """Control that no observation names, beside an observed new point with almost its name or its place."""
    if not len(unused) or not len(new):
        return []
    alike = [
        pair
        for pair in _alike(unused.ids.tolist(), new.ids.tolist())
        if not np.hypot(*(unused.coordinates[pair[0], :2] - new.coordinates[pair[1], :2])) > OTHER_MARK
    ]
    remedy, near = Remedy(Action.MERGE), _near(unused.coordinates, new.coordinates)
    names = [
        warning(
            "names_alike",
            points=(unused.ids[one], new.ids[other]),
            control=unused.ids[one],
            name=new.ids[other],
            remedy=remedy,
        )
        for one, other in alike
    ]
    return names + [
        warning(
            "places_alike",
            points=(unused.ids[one], new.ids[other]),
            control=unused.ids[one],
            name=new.ids[other],
            gap=gap,
            remedy=remedy,
        )
        for (one, other), gap in near.items()
        if (one, other) not in alike
    ]


def _spellings(name: str) -> Collection[str]:
    """What names share that differ in case, punctuation, leading zeros, O for 0 or I for 1, or one letter of a word."""
    plain = unicodedata.normalize("NFKD", name.casefold())
    parts = re.findall(r"[^\W\d_]+|\d+", "".join(sign for sign in plain if not unicodedata.combining(sign)))
    # A mark between digits counts: 1.11 is not 11.1.
    joined = "".join("." * (part.isdigit() and before.isdigit()) + part for before, part in zip(["", *parts], parts))
    found = {joined, re.sub(r"(?<!\d)0+(?=\d)", "", joined)}
    for word in re.finditer(rf"[^\W\d_]{{{SHORTEST_WORD},}}", joined):
        # The last letter often counts the marks of a series, as in "Tower A".
        found |= {joined[:at] + joined[at + 1 :] for at in range(word.start(), word.end() - 1)}
    return {text[0] + text[1:].translate(_LOOKALIKES) for text in found if text}  # L1 is not 11


def _alike(first: list[str], second: list[str]) -> list[tuple[int, int]]:
    index = defaultdict(set)
    for number, name in enumerate(first):
        for spelling in _spellings(name):
            index[spelling].add(number)
    # Only names with the same digits can be alike, which spares spelling out most of a large survey.
    digits = set(map(_telling_digits, first))
    return sorted(
        {
            (one, other)
            for other, name in enumerate(second)
            if _telling_digits(name) in digits
            for spelling in _spellings(name)
            for one in index.get(spelling, ())
        }
    )


def _telling_digits(name: str) -> str:
    return "".join(filter("23456789".__contains__, name))


def _near(first: np.ndarray, second: np.ndarray) -> dict[tuple[int, int], float]:
    ones, others = (np.flatnonzero(np.isfinite(places[:, :2]).all(axis=1)) for places in (first, second))
    if not len(ones) or not len(others):
        return {}
    gaps, nearest = spatial.cKDTree(first[ones, :2]).query(second[others, :2], distance_upper_bound=SAME_MARK)
    close = np.isfinite(gaps)
    return {
        (one, other): gap
        for one, other, gap in zip(ones[nearest[close]].tolist(), others[close].tolist(), gaps[close].tolist())
        if not abs(first[one, 2] - second[other, 2]) > 5 * SAME_MARK  # one above the other
    }
