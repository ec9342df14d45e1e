"""The report of an import."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ...algorithms.network.model import Network, Role
from ...algorithms.network.units import MILLIMETRE
from ..exchange.fieldbook.network import Imported
from ..exchange.loops import Loop
from ..language import tr
from ..messages.wording import listed
from ..results.network_tables import point_columns
from ..tables.table import Frame
from .network.rows import row_layout, small_units_note
from .page import DOUBTFUL, GOOD, Report, Verdict, facts, section, table


def import_report(imported: Imported, network: Network, rows: dict[str, np.ndarray], frame: Frame) -> Report:
    points = network.points
    known = np.flatnonzero((points.roles != Role.NEW).any(axis=1))
    control = len(known)
    steps = [tr("Read the warnings below.")] * bool(imported.warnings)
    if len(rows["id"]):
        steps.append(
            tr("Run 'Adjust network' on the tables.")
            if control or (network.observations.station < 0).any()
            else tr("Add control points, or adjust the tables as a free network.")
        )
    headline = tr("The file was read, with warnings.") if imported.warnings else tr("The file was read completely.")
    summary = [
        (tr("Points"), len(points)),
        (tr("Control points"), control),
        (tr("Observations"), ", ".join(f"{kind}: {count}" for kind, count in Counter(rows["type"]).items()) or 0),
        (tr("Records not understood"), imported.skipped),
    ]
    explanation = f"{tr('The spread is the standard deviation of one pointing.')} {small_units_note(frame)}"
    layout = [
        ("id", tr("Point"), None),
        ("role", tr("Role"), None),
        ("east", tr("East"), 4),
        ("north", tr("North"), 4),
        ("height", tr("Height"), 4),
    ]
    shown = point_columns(network, frame)
    shown["role"] = np.where(shown["role"] == "new", shown["h_role"], shown["role"])
    sections = [
        section(tr("Summary"), facts(summary)),
        section(tr("Survey files"), _files(imported)),
        section(tr("Control points"), table(shown, layout, known)),
        section(tr("Levelling loops"), _loops(imported.loops)),
        section(tr("Means with the largest spread"), _spreads(rows), explanation=explanation),
    ]
    return Report(Verdict(DOUBTFUL if imported.warnings else GOOD, headline, steps), sections)


def _files(imported: Imported) -> str:
    headings = tr("File"), tr("Format"), tr("Records used"), tr("Without a measurement"), tr("Records not understood")
    rows = [
        (
            book.name,
            book.format_name,
            max(book.records - book.irrelevant - len(book.skipped), 0),
            book.irrelevant,
            len(book.skipped),
        )
        for book in imported.books
    ]
    columns = {heading: np.array(column, object) for heading, column in zip(headings, zip(*rows))}
    return table(columns, [(heading, heading, 0 if count > 1 else None) for count, heading in enumerate(headings)])


def _loops(loops: list[Loop]) -> str:
    worst = sorted(loops, key=lambda loop: -abs(loop.misclosure) / loop.allowed)
    columns = {
        "points": np.array([listed(loop.points) for loop in worst], object),
        "length": np.array([loop.length for loop in worst], float),
        "misclosure": np.array([loop.misclosure for loop in worst], float) / MILLIMETRE,
        "allowed": np.array([loop.allowed for loop in worst], float) / MILLIMETRE,
    }
    layout = [
        ("points", tr("Points"), None),
        ("length", tr("Length (m)"), 0),
        ("misclosure", tr("Misclosure (mm)"), 2),
        ("allowed", tr("Usual at most (mm)"), 1),
    ]
    return table(columns, layout, most=100) if loops else ""


def _spreads(rows: dict[str, np.ndarray]) -> str:
    repeated = np.flatnonzero((rows["count"] > 1) | (rows["flag"] != ""))
    order = repeated[np.lexsort((-np.nan_to_num(rows["spread"][repeated]), rows["flag"][repeated] == ""))]
    layout = [
        *row_layout(),
        ("value", tr("Value"), 4),
        ("count", tr("Pointings"), 0),
        ("spread", tr("Spread"), 1),
        ("flag", tr("Note"), None),
    ]
    return table(rows, layout, order, 50)
