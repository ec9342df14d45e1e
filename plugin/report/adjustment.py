"""The report of a network adjustment or plan."""

from __future__ import annotations

import numpy as np

from ...algorithms.adjustment.result import Adjustment
from ...algorithms.network.model import PLANE, Kind
from ...algorithms.network.units import MILLIMETRE
from ..language import tr
from ..results.adjustment import adjusted_columns, point_columns
from ..results.network_tables import names_of
from ..tables.observations import END_NAMES, written_values
from ..tables.survey import Survey
from ..tables.table import Frame
from .figures import LINE_STYLES, MOST_SHAPES, Sketch, histogram
from .page import MOST_ROWS, Report, facts, number, section, table
from .verdict import adjustment_verdict

WORST = 20


def status_labels(planned: bool) -> dict[str, str]:
    return {
        "ok": tr("checked") if planned else tr("passed"),
        "uncontrolled": tr("uncontrolled"),
        "exact": tr("exact condition"),
        "removed": tr("removed"),
        "suspect": tr("suspect"),
        "derived": tr("derived"),
        "unused": tr("unused"),
        "fixed": tr("fixed point"),
        "adjusted": tr("adjusted point"),
        "undetermined": tr("undetermined point"),
        "mark": tr("azimuth mark"),
    }


def small_units_note(frame: Frame) -> str:
    return tr("Residuals and standard deviations are in mm for lengths and in {} for angles.").format(
        frame.angle_unit.small_name
    )


def row_columns(result: Adjustment, frame: Frame) -> dict[str, np.ndarray]:
    rows, names = result.rows, np.r_[result.network.points.ids, [""]]
    ends = {end: names[points] for end, points in zip(END_NAMES, rows.ends.T)}
    return {
        "id": rows.ids,
        "type": names_of(Kind, rows.kind),
        **ends,
        "value": written_values(rows.kind, rows.value, frame),
    }


def row_layout() -> list[tuple[str, str, int | None]]:
    return [
        ("id", tr("Id"), None),
        ("type", tr("Type"), None),
        ("station", tr("Station"), None),
        ("target", tr("Target"), None),
    ]


def adjustment_report(survey: Survey, result: Adjustment, scale: float) -> Report:
    frame = survey.frame
    rows = row_columns(result, frame) | adjusted_columns(result, frame)
    chart = histogram(
        getattr(result.observations, result.test_name)[~np.isin(rows["status"], ("exact", "removed"))],
        result.test_limit,
    )
    explanation = tr("Each residual divided by its own standard deviation. Sound observations follow the curve.")
    return Report(
        adjustment_verdict(result),
        [
            section(tr("Summary"), facts(_summary(result))),
            section(tr("Network"), _sketch(result, scale)),
            _worst(result, rows, frame),
            section(tr("Standardised residuals"), chart, explanation=explanation),
            _stages(result, rows, frame),
            _groups(result, frame),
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
                    np.flatnonzero(rows["status"] == "derived"),
                ),
                explanation=small_units_note(frame),
            ),
            _points(survey, result),
        ],
    )


def _summary(result: Adjustment) -> list[tuple[str, object]]:
    points, labels, ids = result.points, status_labels(result.planned), result.network.points.ids

    def tally(status: np.ndarray) -> str:
        return ", ".join(
            f"{label}: {count:,}" for name, label in labels.items() if (count := int((status == name).sum()))
        )

    expected = result.unknown_count - result.condition_count - result.defect
    estimated = result.options.a_posteriori and result.sigma0_ratio is not None
    items: list[tuple[str, object]] = [
        (tr("Points"), tally(points.status)),
        (tr("Observations"), tally(result.observations.status)),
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
            tr("all observations") if result.exact_influence else tr("each point's own observations only"),
        )
    )
    items.append((tr("Check of the computation, [p/P]"), f"{result.weight_check:.4f} ({tr('expected')} {expected})"))
    return items


def _sketch(result: Adjustment, scale: float) -> str:
    points, rows, labels = result.points, result.rows, status_labels(result.planned)
    sketch, places = Sketch(points.coordinates), np.vstack([points.coordinates[:, :2], [np.nan, np.nan]])
    for status, style in LINE_STYLES.items():
        chosen = np.flatnonzero(result.observations.status == status)
        if status != "ok" or len(chosen) < 4 * MOST_SHAPES:
            pairs = np.vstack([rows.ends[chosen][:, :2], rows.ends[chosen][rows.kind[chosen] == Kind.ANGLE][:, ::2]])
            sketch.paths(places[np.unique(np.sort(pairs), axis=0) if len(pairs) else pairs], style, labels[status])
    adjusted = np.flatnonzero(points.adjusted[:, PLANE])
    if len(adjusted) <= MOST_SHAPES / 3:
        label = tr("{} % ellipse, magnified {} times").format(f"{result.options.confidence * 100:g}", f"{scale:g}")
        sketch.ellipses(points.ellipses[adjusted].outlines(places[adjusted], result.confidence_factor * scale), label)
    for status in ("adjusted", "fixed", "undetermined"):
        sketch.points(points.coordinates[points.status == status], status, labels[status])
    order = np.argsort(points.status == "adjusted", kind="stable")
    sketch.labels(places[order], result.network.points.ids[order])
    return sketch.svg()


def _worst(result: Adjustment, rows: dict[str, np.ndarray], frame: Frame) -> str:
    tested = np.isin(rows["status"], ("ok", "suspect", "removed", "uncontrolled"))
    badness = -np.nan_to_num(rows["redundancy"]) if result.planned else np.nan_to_num(np.abs(rows["w"]))
    badness[result.culprits] += 1e9
    order = np.flatnonzero(tested)[np.argsort(-badness[tested], kind="stable")]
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
    shown = order[: max(WORST, len(result.culprits))]
    return section(heading, table(rows, layout, shown, 200), explanation=f"{small_units_note(frame)} {explanation}")


def _stages(result: Adjustment, rows: dict[str, np.ndarray], frame: Frame) -> str:
    first, exact = result.first_stage, np.flatnonzero(rows["status"] == "exact")
    layout = [
        *row_layout(),
        ("reference", tr("Reference"), None),
        ("value", tr("Value"), 4),
        ("misclosure", tr("Misclosure"), 1),
    ]
    layout += [("sd_adj_1", tr("sd"), 1), ("w", "w", 1), ("passed", tr("Passed"), None), ("note", tr("Note"), None)]
    conditions = table(rows, layout, exact[np.argsort(-np.nan_to_num(np.abs(rows["w"][exact])), kind="stable")], 200)
    explanation = tr("The misclosure is what the observations alone give, minus the required value.")
    text = section(tr("Exact conditions"), conditions, explanation=f"{explanation} {small_units_note(frame)}")
    if first is None:
        return text
    stages = {
        "stage": [tr("1: observations alone"), tr("2: the conditions alone"), tr("Both: the result")],
        "freedom": [
            first.degrees_of_freedom,
            result.degrees_of_freedom - first.degrees_of_freedom,
            result.degrees_of_freedom,
        ],
        "ratio": [None] * 3 if result.planned else [first.sigma0_ratio, first.second_sigma0_ratio, result.sigma0_ratio],
        "check": [first.weight_check, None, result.weight_check],
        "expected": [first.determined_count, None, result.unknown_count - result.condition_count - result.defect],
    }
    layout = [
        ("stage", tr("Stage"), None),
        ("freedom", tr("Degrees of freedom"), 0),
        ("ratio", "Sigma0", 3),
        ("check", "[p/P]", 4),
        ("expected", tr("expected"), 0),
    ]
    shares = rows | {"before": 1 - rows["redund_1"], "after": 1 - rows["redundancy"]}
    gain = np.nan_to_num(shares["before"] - shares["after"])
    gains = [
        *row_layout(),
        ("before", tr("p/P before"), 3),
        ("after", tr("p/P after"), 3),
        ("sd_adj_1", tr("sd before"), 2),
        ("sd_adj", tr("sd after"), 2),
    ]
    explanation = tr("The second table has the observations whose adjusted values gain most from the conditions.")
    best = np.argsort(-gain, kind="stable")[: min(10, int((gain > 5e-4).sum()))]
    return text + section(
        tr("The two stages"), table(stages, layout), "<br>", table(shares, gains, best), explanation=explanation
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


def _points(survey: Survey, result: Adjustment) -> str:
    columns = point_columns(survey, result)
    weakness = np.where(
        columns["status"] == "undetermined", np.inf, np.nan_to_num(np.fmax(columns["ell_a"], columns["sd_height"]))
    )
    order = np.argsort(-weakness, kind="stable") if len(weakness) > MOST_ROWS else None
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
    layout += [("influence", tr("Shift (mm)"), 1), ("controlled", tr("Checked"), None)]
    explanation = tr(
        "Coordinates are in the unit of the CRS. a and b are the axes of the standard ellipse, M is the point error "
        "(M₁ before exact conditions). Shift is the most that a blunder could move the point without being noticed."
    )
    return section(
        tr("Points") if order is None else tr("Least precise points"),
        table(columns, layout, order),
        explanation=explanation,
    )
