"""The reports of a saved transformation, and of applying it."""

from __future__ import annotations

import re

import numpy as np

from ...algorithms.network.units import ARC_SECOND, GON
from ..exchange.transformation_file import SavedTransformation
from ..language import tr
from ..messages.wording import listed
from .adaptation import distribution_labels, model_labels
from .page import BAD, GOOD, Report, Verdict, facts, number, section, table


def convention_labels() -> list[str]:
    return [
        tr("Not stated: only without rotations"),
        tr("Position vector (EPSG method 9606): turns the points anticlockwise"),
        tr("Coordinate frame (EPSG method 9607): turns the points clockwise"),
    ]


def _description(saved: SavedTransformation) -> list[tuple[str, object]]:
    names = [(re.findall(r'"([^"]*)"', side.crs) or ["–"])[0] for side in saved.sides]
    return [
        (tr("Model"), model_labels()[saved.transformation.model]),
        (tr("Distribution of residuals"), distribution_labels()[saved.transformation.distribution]),
        (tr("Source CRS"), names[0]),
        (tr("Target CRS"), names[1]),
    ]


def _angles(matrix: np.ndarray) -> tuple[float, ...]:
    """Those of a frame that is turned about X, Y and Z in this order."""
    about_y = np.arcsin(np.clip(matrix[2, 0], -1, 1))
    return np.arctan2(-matrix[2, 1], matrix[2, 2]), about_y, np.arctan2(-matrix[1, 0], matrix[0, 0])


def transformation_report(saved: SavedTransformation) -> Report:
    mapping = saved.transformation.mapping.inverse if saved.inverted else saved.transformation.mapping
    size, matrix = len(mapping.matrix), mapping.matrix / mapping.scale
    if size == 2:
        angles = [f"{turn / ARC_SECOND:.5f}″ = {turn / GON:.8f} gon" for turn in (-mapping.rotation, mapping.rotation)]
    else:
        angles = [" ".join(f"{number(turn / ARC_SECOND, 4)}″" for turn in _angles(own)) for own in (matrix.T, matrix)]
    parameters = [
        (f"{tr('Shifts')} (m)", "  ".join(number(value, 4) for value in mapping(np.zeros(size)))),
        *zip(convention_labels()[1:], angles),
        (tr("Scale"), f"{mapping.scale:.9f} ({(mapping.scale - 1) * 1e6:+.3f} ppm)"),
        (tr("PROJ pipeline"), saved.proj_pipeline()),
    ]
    explanation = tr("About the origin and without the distribution.")
    verdict = Verdict(GOOD, tr("The transformation is saved."), [tr("Try it on a point that is known on both sides.")])
    if saved.assurance and (not saved.assurance.sound or saved.assurance.bias > 0):
        verdict = Verdict(BAD, tr("Some common points do not fit. Do not use the result yet."))
    sections = (
        section(tr("Summary"), facts(_description(saved))),
        section(tr("Parameters"), facts(parameters), explanation=explanation),
    )
    return Report(verdict, list(sections))


def apply_report(
    saved: SavedTransformation,
    names: np.ndarray,
    columns: dict[str, np.ndarray],
    newly_invalid: np.ndarray,
    shifts: np.ndarray,
) -> Report:
    outside = int(columns["outside"].sum())
    steps = [tr("{} features reach outside the common points. The fit is less certain there.").format(outside)] * bool(
        outside
    )
    verdict = Verdict(GOOD, tr("All features were moved."), steps)
    if newly_invalid.any():
        verdict = Verdict(
            BAD,
            tr("Some geometries turned invalid."),
            [tr("Repair these, or choose another distribution: {}.").format(listed(names[newly_invalid])), *steps],
        )
    summary = [
        *_description(saved),
        (tr("Features"), f"{len(names):,}"),
        (tr("Shift of vertices (m)"), f"{shifts.min():.4f} … {shifts.max():.4f}" if len(shifts) else "–"),
    ]
    areas = ""
    if "area_old" in columns:
        summary += [
            (tr("Area before"), number(np.nansum(columns["area_old"]), 2)),
            (tr("Area after"), number(np.nansum(columns["area_new"]), 2)),
        ]
        shown = columns | {"name": names, "change": columns["area_new"] - columns["area_old"]}
        layout = [
            ("name", tr("Id"), None),
            ("area_old", tr("Area before"), 2),
            ("area_new", tr("Area after"), 2),
            ("change", tr("Change"), 2),
        ]
        areas = table(shown, layout, np.argsort(-np.nan_to_num(np.abs(shown["change"]))), 50)
    return Report(
        verdict,
        [
            section(tr("Summary"), facts(summary)),
            section(tr("Largest changes of area"), areas, explanation=tr("Areas are in the square of the CRS's unit.")),
        ],
    )
