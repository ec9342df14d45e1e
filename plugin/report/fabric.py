"""The report of an improved map."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ...algorithms.fabric.evidence import Source
from ...algorithms.fabric.geometry.regularities import Shape
from ...algorithms.fabric.result import Improvement
from ...algorithms.findings import Finding, Severity
from ...algorithms.network.units import MILLIMETRE, wrap
from ..language import tr
from ..messages.wording import length
from ..results.cadastre.fabric import dimension_columns, observation_columns
from ..results.cadastre.map_job import MapJob
from ..results.columns import feature_names
from .page import BAD, DOUBTFUL, GOOD, Report, Verdict, facts, section, table

FAILED = ("suspect", "removed", "unplaced")


def map_report(job: MapJob, result: Improvement, parcels: dict[str, np.ndarray], findings: list[Finding]) -> Report:
    sections = [_summary(job, result), _accuracy(job, result), _advice(job, result), _sheets(job, result)]
    sections += [_points(job, result), _measures(job, result), _plans(job, result), _conditions(result)]
    return Report(_verdict(result, findings), [*sections, _parcels(job, parcels)])


def _verdict(result: Improvement, findings: list[Finding]) -> Verdict:
    worst, estimate = max(finding.severity for finding in findings), result.estimate
    steps = [tr("Work through the warnings below. The layer of findings shows where they are.")] * bool(worst)
    if (estimate.matches.status == "doubtful").any():
        steps.append(tr("Look at the doubtful matches, set their field 'use' to on or off, and give the layer back."))
    steps.append(tr("Move the other layers of this map with 'Apply transformation'."))
    if worst is Severity.FAULT:
        return Verdict(BAD, tr("The map could not be improved with confidence. Do not use it yet."), steps[:-1])
    headline = tr("The map is improved. Its vertices are now good to about {}.").format(
        length(estimate.advice.error[0])
    )
    return Verdict(DOUBTFUL if worst else GOOD, headline, steps)


def _counted(words: np.ndarray) -> str:
    names = {
        "matched": tr("matched"),
        "doubtful": tr("doubtful"),
        "no vertex": tr("no vertex"),
        "ok": tr("passed"),
        "uncontrolled": tr("uncontrolled"),
        "suspect": tr("suspect"),
        "removed": tr("removed"),
        "exact": tr("exact condition"),
        "unplaced": tr("not on vertices"),
    }
    counts = Counter(names.get(word, tr("unused")) for word in words.tolist())
    return ", ".join(f"{name}: {count:,}" for name, count in counts.most_common())


def _summary(job: MapJob, result: Improvement) -> str:
    estimate, fabric = result.estimate, job.drawing.fabric
    moves = np.abs(estimate.places[: len(fabric)] - fabric.places)
    moved = float(np.sqrt((moves[moves > 0] ** 2).mean())) if moves.any() else 0.0
    items = [
        (tr("Vertices"), f"{len(fabric):,}"),
        (tr("Move of a vertex, typical and largest"), f"{length(moved)}, {length(float(moves.max()))}"),
        (tr("Typical error of a vertex now"), length(estimate.advice.error[0])),
        (tr("Surveyed points"), _counted(estimate.matches.status)),
        (tr("Recorded dimensions"), _counted(dimension_columns(job, result)["status"])),
        (tr("Observations"), _counted(observation_columns(job, result)["status"])),
        (tr("Registered areas"), _counted(estimate.area_tests.status[estimate.area_tests.status != ""])),
    ]
    explanation = tr("Typical figures are root mean squares of the distance.")
    return section(tr("Summary"), facts(item for item in items if item[1]), explanation=explanation)


def _accuracy(job: MapJob, result: Improvement) -> str:
    estimate, measures = result.estimate, job.evidence.measures
    accuracy, count = estimate.accuracy, len(job.names)
    shift = (estimate.places[:count] - job.drawing.fabric.places).mean()
    items = [
        (tr("Mean move to the east and to the north"), f"{length(shift.real)}, {length(shift.imag)}"),
        (tr("Distortion, shared by neighbours"), length(accuracy.distortion)),
        (tr("Distance over which the distortion changes"), f"{accuracy.reach:.0f} m"),
        (tr("Error of each vertex alone"), length(estimate.noise)),
    ]
    labels = (
        tr("Factor on the sd of lengths"),
        tr("Factor on the sd of bearings"),
        tr("Factor on the sd of observations"),
    )
    items += [(labels[own], f"{accuracy.measures[own]:.2f}") for own in Source if (measures.source == own).any()]
    if job.evidence.areas is not None:
        items.append((tr("Error of a registered area of 1000 m²"), f"{accuracy.area * np.sqrt(1000):.1f} m²"))
    explanation = tr("Estimated from the evidence. Errors are standard deviations of one coordinate.")
    return section(tr("The map as it was"), facts(items), explanation=explanation)


def _advice(job: MapJob, result: Improvement) -> str:
    advice = result.estimate.advice
    places = result.estimate.places[advice.vertices] / job.drawing.frame.unit
    columns = {"id": job.names[advice.vertices], "east": places.real, "north": places.imag}
    layout = [("id", tr("Vertex"), None), ("east", tr("East"), 1), ("north", tr("North"), 1)]
    layout.append(("error", tr("Typical error after it (mm)"), 0))
    explanation = tr("Surveyed in this order, to 20 mm, these vertices lower the error of the whole map most.")
    shown = table(columns | {"error": advice.error[1:] / MILLIMETRE}, layout)
    return section(tr("Where to survey next"), shown, explanation=explanation)


def _sheets(job: MapJob, result: Improvement) -> str:
    estimate = result.estimate
    if len(estimate.sheet_shift) < 2:
        return ""
    columns = {
        "id": job.sheets or [str(own + 1) for own in range(len(estimate.sheet_shift))],
        "count": np.bincount(estimate.sheet),
        "east": estimate.sheet_shift.real / MILLIMETRE,
        "north": estimate.sheet_shift.imag / MILLIMETRE,
        "noise": estimate.sheet_noise / MILLIMETRE,
    }
    layout = [("id", tr("Id"), None), ("count", tr("Vertices"), 0), ("east", tr("Move east (mm)"), 0)]
    layout += [("north", tr("Move north (mm)"), 0), ("noise", tr("Error of each vertex alone") + " (mm)", 0)]
    return section(tr("Map sheets"), table(columns, layout))


def _points(job: MapJob, result: Improvement) -> str:
    matches = result.estimate.matches
    columns = {"id": job.evidence.points.ids, "vertex": job.names[matches.vertex]}
    columns |= {"gap": np.abs(matches.gap) / MILLIMETRE, "chance": 100 * matches.probability}
    layout = [("id", tr("Id"), None), ("vertex", tr("Vertex"), None), ("gap", tr("Gap (mm)"), 0)]
    layout.append(("chance", tr("Chance that it is this vertex (%)"), 0))
    explanation = tr("They were left out. The gap is to where all other evidence puts the vertex.")
    return section(
        tr("Doubtful matches"),
        table(columns, layout, np.flatnonzero(matches.status == "doubtful")),
        explanation=explanation,
    )


def _measures(job: MapJob, result: Improvement) -> str:
    small, recorded = job.drawing.frame.angle_unit.small_name, dimension_columns(job, result)
    observed = observation_columns(job, result) | {"id": job.survey.network.observations.ids}
    layout = [("id", tr("Id"), None), ("status", tr("Status"), None), ("v_dist", tr("Length") + " (mm)", 0)]
    layout += [("w_dist", "w", 1), ("v_bear", f"{tr('Bearing')} ({tr(small)})", 0), ("w_bear", "w", 1)]
    layout += [("residual", tr("Residual"), 1), ("w", "w", 1)]
    tables = (
        table(columns, layout, np.flatnonzero(np.isin(columns["status"], FAILED))) for columns in (recorded, observed)
    )
    explanation = tr("The improved map minus the recorded value, and w, the gap in standard deviations.")
    return section(tr("Measures that do not fit"), *tables, explanation=explanation)


def _plans(job: MapJob, result: Improvement) -> str:
    plans, unit = job.dimensions.plans if job.dimensions else [], job.drawing.frame.angle_unit.decimal
    turns = unit.from_radians(wrap(2 * result.estimate.meridians[: len(plans)]) / 2)
    layout = [("id", tr("Plan"), None), ("turn", tr("Add to its bearings"), 4)]
    explanation = tr("The angle from grid north to each plan's own north, in gon or degrees as the bearings.")
    return section(tr("Meridians"), table({"id": plans, "turn": turns}, layout, most=100), explanation=explanation)


def _conditions(result: Improvement) -> str:
    shapes, status = result.estimate.conditions.shape, result.estimate.condition_tests.status
    columns: dict[str, object] = {"kind": [tr("right angle"), tr("straight line"), tr("parallel")]}
    columns |= {
        word: np.bincount(shapes[status == word], minlength=len(Shape)) for word in ("kept", "given up", "rejected")
    }
    layout = [
        ("kind", "", None),
        ("kept", tr("kept"), 0),
        ("given up", tr("given up"), 0),
        ("rejected", tr("only nearly so"), 0),
    ]
    return section(tr("Right angles, straight lines and parallels"), table(columns, layout) * bool(len(shapes)))


def _parcels(job: MapJob, columns: dict[str, np.ndarray]) -> str:
    rows = job.drawing.rows("PARCELS")
    shown = {name: column[rows] for name, column in columns.items()} | {
        "name": feature_names(job.drawing.tables["PARCELS"])
    }
    differs = np.array([value is True for value in shown.get("differs", [None] * rows.stop)], bool)
    layout = [("name", tr("Id"), None), ("area_old", tr("Area before"), 1), ("area", tr("Area after"), 1)]
    layout += [("d_area", tr("Change"), 1), ("sd_area", tr("sd"), 1), ("d_register", tr("Against the register"), 1)]
    order = np.lexsort((-np.nan_to_num(np.abs(shown["d_area"])), ~differs))
    areas = table(shown, [*layout, ("differs", tr("Significant"), None)], order, 30)
    return section(tr("Largest changes of area"), areas, explanation=tr("Areas are in the square of the CRS's unit."))
