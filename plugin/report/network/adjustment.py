"""The report of a network adjustment or plan."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ....algorithms.adjustment.result import Adjustment
from ....algorithms.network.model import Kind, Use
from ....algorithms.network.units import MILLIMETRE
from ...language import tr
from ...results.adjustment import adjusted_columns, point_columns
from ...tables.survey import Survey
from ...tables.table import Frame
from ..figures import histogram
from ..page import FULL, MOST_ROWS, Report, facts, number, section, table
from .listing import listing
from .rows import Statuses, row_columns, row_layout, small_units_note, status_labels
from .sketch import network_sketch
from .stages import stages
from .verdict import adjustment_verdict

WORST = 20


def adjustment_report(survey: Survey, result: Adjustment, scale: float) -> Report:
    frame, statuses = survey.frame, Statuses(result.observations)
    rows = row_columns(result, frame) | adjusted_columns(result, frame)
    chart = histogram(
        getattr(result.observations, result.test_name)[~statuses.of("exact", "removed")],
        result.test_limit,
    )
    explanation = tr("Each residual divided by its own standard deviation. Sound observations follow the curve.")
    points, worst = point_columns(survey, result), _worst_rows(result, rows, statuses)
    listed = _listed_points(points)
    sketch, row_links, point_links = network_sketch(result, scale, statuses, worst, listed[:MOST_ROWS])
    return Report(
        adjustment_verdict(result),
        [
            section(tr("Summary"), facts(_summary(result, statuses))),
            section(tr("Network"), sketch),
            _worst(result, rows, statuses, frame, worst, row_links),
            section(tr("Standardised residuals"), chart, explanation=explanation),
            stages(result, rows, frame),
            _groups(result, frame),
            _instrument(result, frame),
            _parameters(result, frame),
            section(
                tr("Derived quantities"),
                table(
                    rows,
                    [
                        *row_layout(),
                        ("reference", tr("Reference"), None),
                        ("adjusted", tr("Value"), 4),
                        ("sd_adj", tr("sd"), 2),
                    ],
                    np.flatnonzero(statuses.of("derived")),
                ),
                explanation=small_units_note(frame),
            ),
            _points(points, listed, point_links),
            *([listing(result, rows, points, frame)] if FULL.get() else []),
        ],
    )


def _summary(result: Adjustment, statuses: Statuses) -> list[tuple[str, object]]:
    points, labels, ids = result.points, status_labels(result.planned), result.network.points.ids

    def tally(having: Callable[[str], np.ndarray]) -> str:
        return ", ".join(
            f"{label}: {count:,}" for name, label in labels.items() if (count := np.count_nonzero(having(name)))
        )

    expected = result.unknown_count - result.condition_count - result.defect
    estimated = result.options.a_posteriori and result.sigma0_ratio is not None
    items: list[tuple[str, object]] = [
        (tr("Points"), tally(points.status.__eq__)),
        (tr("Observations"), tally(statuses.of)),
        (
            tr("Unknowns, conditions, datum defect"),
            f"{result.unknown_count:,}; {result.condition_count:,}; {result.defect}",
        ),
        (tr("Degrees of freedom (surplus observations)"), f"{result.degrees_of_freedom:,}"),
    ]
    if result.sigma0_ratio is not None:
        outcome = tr("passed") if result.global_test_passed else tr("failed")
        items.append((tr("Sigma0: real over expected scatter (ideal: 1)"), number(result.sigma0_ratio, 3)))
        items.append((tr("Global test"), f"{outcome} ({tr('limit')} {number(result.sigma0_limit, 3)})"))
        items.append((tr("Test of single observations"), f"|{result.test_name}| ≤ {result.test_limit:.2f}"))
    items.append(
        (
            tr("Precision is scaled"),
            tr("a posteriori, by sigma0") if estimated else tr("a priori, as the standard deviations say"),
        )
    )
    for label, sizes in (
        (tr("Largest standard ellipse axis"), points.ellipses.major),
        (tr("Largest standard deviation of a height"), points.sd[:, 2]),
        (tr("Largest shift by an undetected blunder"), points.influence),
    ):
        if (sizes > 0).any():
            items.append((label, f"{np.nanmax(sizes) / MILLIMETRE:.1f} mm ({ids[np.nanargmax(sizes)]})"))
    items.append(
        (
            tr("That shift takes in"),
            tr("all observations")
            if result.exact_influence
            else tr("the observations around each point, with a margin of 4 %"),
        )
    )
    items.append((tr("Check of the computation, [p/P]"), f"{result.weight_check:.4f} ({tr('expected')} {expected})"))
    return items


def _worst_rows(result: Adjustment, rows: dict[str, np.ndarray], statuses: Statuses) -> np.ndarray:
    """The blamed rows, then those with the largest tests; of a plan, the least checked."""
    tested, named = np.flatnonzero(statuses.of("ok", "suspect", "removed", "uncontrolled")), statuses.blamed
    badness = -np.nan_to_num(rows["redundancy"]) if result.planned else np.nan_to_num(np.abs(rows["w"]))
    ranks, count = -(badness + 1e9 * named)[tested], max(WORST, named.sum())
    leading = ranks <= (np.partition(ranks, count)[count] if count < len(ranks) else np.inf)  # sorting all is slow
    return tested[leading][np.argsort(ranks[leading], kind="stable")[:count]]


def _worst(
    result: Adjustment, rows: dict[str, np.ndarray], statuses: Statuses, frame: Frame, shown: np.ndarray, links: dict
) -> str:
    unblamed = tr("strained") if statuses.blamed.any() or not result.trust.whole else tr("by chance")
    rows = rows | {"status": np.where(statuses.strained, unblamed, rows["status"])}
    layout = [
        *row_layout(),
        ("residual", tr("Residual"), 1),
        ("sd_used", tr("sd"), 1),
        ("redundancy", "r", 2),
        (result.test_name, result.test_name, 1),
        ("blunder", tr("Blunder"), 1),
        ("mdb", tr("Detectable"), 1),
        ("status", tr("Status"), None),
        ("note", tr("Note"), None),
    ]
    explanation = tr(
        "r is the share of an error that shows in the row's own residual: 0 is unchecked, above 0.3 is good. "
        "Blunder is by how much the value seems too large; detectable is the least error that the test would find."
    )
    heading = tr("Least checked observations") if result.planned else tr("Worst observations")
    return section(
        heading, table(rows, layout, shown, 200, links), explanation=f"{small_units_note(frame)} {explanation}"
    )


def _groups(result: Adjustment, frame: Frame) -> str:
    groups, estimating = result.components, result.options.variance_components
    labels, names = result.rows.group_labels()
    areas = {names[label] for label in labels[result.rows.of(Kind.AREA)].tolist()}
    length, angle = (MILLIMETRE, "mm"), (frame.angle_unit.small, frame.angle_unit.small_name)
    units = [(1.0, "m²") if group.name in areas else angle if group.angular else length for group in groups]
    sd = np.array([group.sd / unit for group, (unit, _) in zip(groups, units)])
    scatter = np.array([group.scatter if group.estimable and not result.planned else np.nan for group in groups])
    columns = {
        "name": [group.name for group in groups],
        "count": [group.count for group in groups],
        "redundancy": [group.redundancy for group in groups],
        "given": sd / [group.factor for group in groups],
        "factor": [group.factor if estimating and group.estimable else None for group in groups],
        "shown": sd * scatter,
        "unit": [name for _, name in units],
        "note": ["" if group.estimable or result.planned else tr("too little redundancy to tell") for group in groups],
    }
    layout = [
        ("name", tr("Group"), None),
        ("count", tr("Rows"), 0),
        ("redundancy", tr("Redundancy"), 1),
        ("given", tr("Given sd"), 2),
    ]
    layout += [
        ("factor", tr("Factor applied"), 2),
        ("shown", tr("sd that the data shows"), 2),
        ("unit", tr("Unit"), None),
        ("note", tr("Note"), None),
    ]
    return section(tr("Accuracy by group"), table(columns, layout, most=100))


def _parameters(result: Adjustment, frame: Frame) -> str:
    found = result.parameters
    known = {"scale": (1e-6, "ppm"), "rotation": (frame.angle_unit.small, frame.angle_unit.small_name)}
    named = [known.get(item.kind.split()[0], (MILLIMETRE, "mm")) for item in found]
    units = np.array([unit for unit, _ in named])
    columns = {
        "name": [item.name for item in found],
        "kind": [item.kind for item in found],
        "value": [item.value for item in found] / units,
        "sd": [item.sd for item in found] / units,
        "unit": [name for _, name in named],
    }
    layout = [
        ("name", tr("Group"), None),
        ("kind", tr("Type"), None),
        ("value", tr("Value"), 1),
        ("sd", tr("sd"), 1),
        ("unit", tr("Unit"), None),
    ]
    explanation = tr("A positive value means that the measured lengths are too long by that much.")
    return section(tr("Scales and constants"), table(columns, layout, most=100), explanation=explanation)


def _instrument(result: Adjustment, frame: Frame) -> str:
    """As it was applied, defaults included."""
    rows, own, unit = result.network.observations, result.options.instrument, frame.angle_unit
    modelled = int(((rows.use == Use.OBSERVED) & np.isnan(rows.sd)).sum())
    items = [
        (tr("Rows that take their sd from it"), f"{modelled:,} / {(rows.use == Use.OBSERVED).sum():,}"),
        (
            tr("Direction; zenith angle"),
            f"{own.direction / unit.small:.4g}; {own.zenith / unit.small:.4g} {unit.small_name}",
        ),
        (tr("Distance"), f"{own.distance / MILLIMETRE:.4g} mm; {own.ppm:.4g} ppm"),
    ]
    return section(tr("Accuracy of the instrument"), facts(items) * bool(modelled))


def _listed_points(columns: dict[str, np.ndarray]) -> np.ndarray:
    """Where the table cannot hold all, the untrusted and the least precise come first."""
    if FULL.get() or len(columns["id"]) <= MOST_ROWS:
        return np.arange(len(columns["id"]))
    weakness = np.nan_to_num(np.fmax(columns["ell_a"], columns["sd_height"])) + 1e9 * ~columns["trusted"].astype(bool)
    return np.argsort(-np.where(columns["status"] == "undetermined", np.inf, weakness), kind="stable")


def _points(columns: dict[str, np.ndarray], order: np.ndarray, links: dict) -> str:
    layout = [
        ("id", tr("Id"), None),
        ("status", tr("Status"), None),
        ("east", tr("East"), 4),
        ("north", tr("North"), 4),
        ("height", tr("Height"), 4),
    ]
    layout += [
        ("ell_a", "a (mm)", 1),
        ("ell_b", "b (mm)", 1),
        ("sd_height", "sd H (mm)", 1),
        ("sd_point_1", "M₁ (mm)", 1),
        ("sd_point", "M (mm)", 1),
    ]
    layout += [
        ("influence", tr("Shift (mm)"), 1),
        ("controlled", tr("Checked"), None),
        ("trusted", tr("trusted").capitalize(), None),
    ]
    explanation = tr(
        "Coordinates are in the unit of the CRS. a and b are the axes of the standard ellipse, M is the point error "
        "(M₁ before exact conditions). Shift is the most that a blunder could move the point without being noticed."
    )
    return section(
        tr("Points") if FULL.get() or len(order) <= MOST_ROWS else tr("Least precise points"),
        table(columns, layout, order, links=links),
        explanation=explanation,
    )
