"""The frame of a report and its building blocks. All text is escaped here."""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Mapping, Sequence
from contextvars import ContextVar
from dataclasses import dataclass, field
from html import escape
from typing import Any

import numpy as np

from ...algorithms.findings import Finding, Severity
from ..language import tr
from ..messages.wording import sentence
from ..metadata import NAME, version

MOST_ROWS = 500
FULL = ContextVar("FULL", default=False)  # while it is set, no table or list is cut short
GOOD, DOUBTFUL, BAD = "good", "doubtful", "bad"
STYLE = """
@page { size: A4; margin: 16mm 14mm; }
body { font: 10pt/1.4 "Segoe UI", Helvetica, Arial, sans-serif; color: #111; background: #fff;
  max-width: 182mm; margin: 8mm auto; }
h1 { font-size: 17pt; margin: 0; }
h2 { font-size: 12pt; margin: 1.4em 0 .3em; border-bottom: 1px solid #999; break-after: avoid; }
p, ul, ol { margin: .35em 0; }
.small { color: #444; font-size: 8.5pt; break-after: avoid; }
.verdict { border: 1px solid; border-left-width: 4mm; padding: 2mm 4mm; margin-top: 4mm; }
.verdict h2 { border: 0; margin: 0; }
.good { border-color: #0072b2; } .doubtful { border-color: #e69f00; } .bad { border-color: #b33c00; }
table { border-collapse: collapse; width: 100%; font-size: 8.5pt; font-variant-numeric: tabular-nums; }
th, td { padding: .15em .4em; text-align: left; vertical-align: top; border-bottom: 1px solid #ddd; }
td { overflow-wrap: break-word; max-width: 62mm; }
thead th { border-bottom: 1px solid #555; vertical-align: bottom; }
tr, svg { break-inside: avoid; }
.number + :not(.number) { padding-left: 1.2em; }
.number { text-align: right; } td.number { white-space: nowrap; }
.facts th { font-weight: normal; width: 45%; } .facts td { max-width: none; overflow-wrap: anywhere; }
svg { display: block; width: 100%; height: auto; font: 11px sans-serif; }
a { color: inherit; text-decoration: none; } td a { border-bottom: 1px dotted #777; } tr:target { background: #fde9b8; }
svg a { fill: none; stroke: #e69f00; stroke-opacity: 0; stroke-width: 7; pointer-events: all; }
svg a:hover, svg a:target { stroke-opacity: .6; }
.wide { font-size: 7.5pt; } .wide th, .wide td { padding: .1em .25em; }
@media print { body { margin: 0; } }
"""


@dataclass
class Verdict:
    level: str
    headline: str
    steps: list[str] = field(default_factory=list)  # what to do next


def number(value: Any, decimals: int = 1) -> str:
    if value is None or value != value:
        return "–"
    return f"{round(float(value), decimals) + 0.0:.{decimals}f}"


def paragraph(text: str, small: bool = False) -> str:
    return f"""<p{' class="small"' * small}>{escape(text)}</p>"""


def bullets(items: Iterable[str], tag: str = "ul") -> str:
    rows = "".join(f"<li>{escape(item)}</li>" for item in items)
    return f"<{tag}>{rows}</{tag}>" if rows else ""


def section(heading: str, *blocks: str, explanation: str = "") -> str:
    """Nothing, if there is nothing to show."""
    body = "\n".join(filter(None, blocks))
    return f"<h2>{escape(heading)}</h2>\n{paragraph(explanation, True) if explanation else ''}{body}\n" if body else ""


def facts(items: Iterable[tuple[str, object]]) -> str:
    rows = "".join(f"<tr><th>{escape(name)}</th><td>{escape(str(value))}</td></tr>" for name, value in items)
    return f'<table class="facts">{rows}</table>' if rows else ""


def _text(cell: Any) -> str:
    if isinstance(cell, (bool, np.bool_)):
        return tr("yes") if cell else tr("no")
    return "–" if cell is None else escape(str(cell)[:300])


def _cells(column: Any, rows: list[int], decimals: int | None) -> list[str]:
    cells = column[rows] if isinstance(column, np.ndarray) else [column[row] for row in rows]
    if decimals is None:
        texts = {cell: _text(cell) for cell in set(cells)}
        return list(map(texts.__getitem__, cells))
    rounded = np.round(np.array(cells, float), decimals) + 0.0  # no minus before a zero
    return (f"%.{decimals}f " * len(rows) % tuple(rounded.tolist())).replace("nan", "–").split()


def table(
    columns: Mapping[str, Any],
    layout: Sequence[tuple[str, str, int | None]],
    rows: Any = None,
    most: int = MOST_ROWS,
    links: Mapping[int, str] | None = None,
) -> str:
    """`layout` gives each column's name, heading and decimals (None for text). Empty columns are left out.

    `links` has, for the rows that a sketch shows, the names that it gave them.
    """
    rows = np.arange(len(columns[layout[0][0]])) if rows is None else np.asarray(rows, int)
    most, links = len(rows) if FULL.get() else most, links or {}
    shown, head, body = rows[:most].tolist(), list[str](), list[list[str]]()
    for name, heading, decimals in layout:
        if name not in columns:
            continue
        cells = _cells(columns[name], shown, decimals)
        if any(cell not in ("", "–") for cell in cells):
            if not body:
                cells = [
                    f'<a href="#at-{links[row]}">{cell}</a>' if row in links else cell
                    for row, cell in zip(shown, cells)
                ]
            style = "" if decimals is None else ' class="number"'
            head.append(f"<th{style}>{escape(heading)}</th>")
            body.append([f"<td{style}>{cell}</td>" for cell in cells])
    if not body:
        return ""
    starts = (f'<tr id="{links[row]}">' if row in links else "<tr>" for row in shown)
    lines = "\n".join(f"{''.join(cells)}</tr>" for cells in zip(starts, *body))
    more = tr("The first {} of {} rows. The result layer has them all.").format(most, f"{len(rows):,}")
    start = '<table class="wide">' if len(head) > 11 else "<table>"
    return f"{start}<thead><tr>{''.join(head)}</tr></thead><tbody>\n{lines}</tbody></table>" + paragraph(more, True) * (
        len(rows) > most
    )


def _sentences(findings: list[Finding]) -> list[str]:
    shown = findings if FULL.get() else findings[:MOST_ROWS]
    more = tr("The first {} of {} rows. The result layer has them all.").format(len(shown), f"{len(findings):,}")
    return [*map(sentence, shown), *[more] * (len(shown) < len(findings))]


@dataclass
class Report:
    verdict: Verdict
    sections: list[str]

    def html(self, title: str, settings: list[tuple[str, str]], findings: list[Finding]) -> str:
        notes, warnings, faults = (_sentences([own for own in findings if own.severity == level]) for level in Severity)
        steps = f"<p><b>{escape(tr('What to do next'))}</b></p>{bullets(self.verdict.steps, 'ol')}" * bool(
            self.verdict.steps
        )
        made = f"{NAME} {version()} · {datetime.datetime.now().astimezone():%Y-%m-%d %H:%M %Z}"
        return "\n".join(
            [
                "<!DOCTYPE html>\n<html><head><meta "
                f'charset="utf-8"><title>{escape(title)}</title><style>{STYLE}</style></head><body>',
                f"<h1>{escape(title)}</h1>{paragraph(made, True)}",
                f'<div class="verdict {self.verdict.level}"><h2>{escape(self.verdict.headline)}</h2>{steps}</div>',
                section(tr("Faults"), bullets(faults)),
                section(tr("Warnings"), bullets(warnings)),
                *self.sections,
                section(tr("Inputs and settings"), facts(settings), bullets(notes)),
                "</body></html>\n",
            ]
        )
