"""The shipped rules, in the order in which each algorithm offers them. Models store that order: only append."""

from __future__ import annotations

import json
from dataclasses import replace
from pathlib import Path

from ..language import later, tr
from .rule import DIFFERENCES, MISCLOSURE, PRECISION, Rule, rule_of

OWN = "own"
_FILE = Path(__file__).with_name("standards.json")
_RULES = {name: rule_of(data, _FILE.name) for name, data in json.loads(_FILE.read_text(encoding="utf-8")).items()}
_TITLES = {
    PRECISION: {
        "swiss-1994": later("Swiss cadastral survey (1994, as of 2008), repealed"),
        "alta-2011": later("ALTA/NSPS (2011)"),
        OWN: later("Own limits"),
        "alta-2021": later("ALTA/NSPS (2021), adjacent corners"),
        "austria-terrestrial": later("Austria (2016), terrestrial survey point"),
        "austria-gnss": later("Austria (2016), GNSS point"),
        "australia": later("Australia (SP1), positional or relative uncertainty"),
        "australia-height": later("Australia (SP1), uncertainty of the height"),
    },
    DIFFERENCES: {
        "nssda": later("NSSDA (1998), figures without a limit"),
        OWN: later("Own limits"),
        "france-total": later("France (2003), total class"),
        "france-internal": later("France (2003), internal class"),
        "austria-boundary": later("Austria (2016), boundary point"),
        "austria-tie": later("Austria (2016), GNSS tie to the control"),
        "lower-saxony-unmoved": later("Lower Saxony, unmoved control or network point"),
        "lower-saxony-connection": later("Lower Saxony, connection of a polar or GNSS survey"),
        "lower-saxony-new": later("Lower Saxony, new point measured twice or set out"),
    },
    MISCLOSURE: {
        OWN: later("Own limits"),
        "victoria-2005": later("Victoria (2005)"),
        "victoria-2005-steep": later("Victoria (2005), slopes over 10°"),
    },
}


def offered(tests: str) -> list[Rule]:
    return [
        replace(Rule(tests) if name == OWN else _RULES[name], title=tr(title)) for name, title in _TITLES[tests].items()
    ]
