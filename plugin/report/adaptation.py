"""The report of a Helmert fit."""

from __future__ import annotations

import numpy as np

from ...algorithms.adaptation.fit import Fit
from ...algorithms.findings import Severity
from ...algorithms.network.units import MILLIMETRE
from ..language import tr
from ..messages.wording import listed
from ..results.adaptation import FitResults
from ..tables.table import Frame
from .figures import LINE_STYLES, Sketch, histogram
from .page import BAD, DOUBTFUL, GOOD, Report, Verdict, facts, number, section, table


def model_labels() -> list[str]:
    return [
        tr("Similarity (4 parameters)"),
        tr("Rigid (3)"),
        tr("Translation (2)"),
        tr("Affine (6)"),
        tr("Spatial similarity (7)"),
    ]


def distribution_labels() -> list[str]:
    return [tr("None: leave the residuals"), tr("Meshes (triangles)"), tr("Inverse distance"), tr("Thin-plate spline")]


def _verdict(results: FitResults) -> Verdict:
    fit = results.fit
    ids, outside = fit.source.ids[fit.paired], int((fit.carried.outside & np.isfinite(results.coordinates[:, 0])).sum())
    steps = [tr("{} points lie outside the common points. The fit is less certain there.").format(outside)] * bool(
        outside
    )
    kinds, warned = {item.kind for item in fit.findings}, any(item.severity > Severity.NOTE for item in fit.findings)
    steps += [tr("Read the warnings below.")] * warned
    if "triangles_folded" in kinds:
        return Verdict(
            BAD,
            tr("The distribution folds the plane over. Do not use the result yet."),
            [tr("Check the common points of the folded triangles."), *steps],
        )
    if fit.failing.any():
        return Verdict(
            BAD,
            tr("Some common points do not fit. Do not use the result yet."),
            [tr("Check these points, or drop them: {}.").format(listed(ids[fit.failing])), *steps],
        )
    if fit.carried.overshooting.any():
        return _overshoot_verdict(fit.source.ids[fit.carried.overshooting])
    if not fit.assurance.sound:
        return Verdict(BAD, tr("The fit does not hold. Do not use the result yet."), steps)
    if (gone := fit.status == "removed").any() and fit.trust.doubted.sum() == gone.sum():
        step = tr("Find out which layer is wrong at {}, then correct it or name the pair under 'Leave out'.")
        return Verdict(
            BAD, tr("The fit holds without the pairs that were left out."), [step.format(listed(ids[gone])), *steps]
        )
    if (fit.status == "uncontrolled").any():
        return Verdict(
            DOUBTFUL,
            tr("Too few common points to check the fit: an error would go unnoticed."),
            [tr("Add common points."), *steps],
        )
    steps.insert(
        0, tr("Judge whether a scatter of {} mm suits your purpose.").format(number((fit.sigma0 or 0) / MILLIMETRE))
    )
    return Verdict(DOUBTFUL if warned else GOOD, tr("No common point in use stands out from the others."), steps)


def _overshoot_verdict(names: np.ndarray) -> Verdict:
    return Verdict(
        BAD,
        tr("The spline is unreliable away from the common points. Do not use the result yet."),
        [tr("Use meshes, or add common points around: {}.").format(listed(names))],
    )


def _parameters(fit: Fit, frame: Frame) -> str:
    mapping, sd, angle = fit.transformation.mapping, fit.parameter_sd, frame.angle_unit
    shifts = zip(("east", "north", "height"), (tr("East"), tr("North"), tr("Height")), mapping.centre, mapping.image)
    rows = [
        (
            f"{tr('Translation at the centroid')}: {label} {centre / unit:.4f}",
            f"{(image - centre) / unit:.4f}",
            f"{number(sd[name] / MILLIMETRE)} mm",
        )
        for (name, label, centre, image), unit in zip(shifts, frame.units)
    ]
    matrix = mapping.matrix / mapping.scale
    turns = {"rotation": (tr("Rotation, added to azimuths"), fit.rotation)}
    if len(matrix) == 3:
        turns |= {
            "tilt about east": (tr("Tilt about east"), np.arctan2(matrix[1, 2], matrix[2, 2])),
            "tilt about north": (tr("Tilt about north"), -np.arcsin(np.clip(matrix[0, 2], -1, 1))),
        }
    rows += [
        (
            label,
            f"{angle.decimal.from_radians(value):.6f} {angle.decimal.label}",
            f"{number(sd[name] / angle.small, 2)} {angle.small_name}",
        )
        for name, (label, value) in turns.items()
        if name in sd
    ]
    if "scale" in sd:
        rows.append(
            (tr("Scale"), f"{fit.scale:.9f} ({(fit.scale - 1) * 1e6:+.1f} ppm)", f"{number(sd['scale'] * 1e6)} ppm")
        )
    if "shear" in sd:
        strain = np.linalg.svd(matrix, compute_uv=False), np.linalg.svd(matrix)[0]
        stretch = strain[1] @ np.diag(np.log(strain[0])) @ strain[1].T
        rows += [
            (label, f"{value * 1e6:.1f} ppm", f"{number(sd[name] * 1e6)} ppm")
            for name, label, value in (
                ("stretch", tr("Stretch of east against north"), stretch[0, 0]),
                ("shear", tr("Shear"), stretch[0, 1]),
            )
        ]
    return table(
        dict(zip("nvs", zip(*rows))), [("n", tr("Parameter"), None), ("v", tr("Value"), None), ("s", tr("sd"), None)]
    )


def _summary(results: FitResults) -> list[tuple[str, object]]:
    fit, found, angle = results.fit, results.fit.deformation, results.frame.angle_unit
    scale = {None: tr("not testable"), True: tr("yes"), False: tr("no")}[fit.scale_significant]
    items: list[tuple[str, object]] = [
        (tr("Common points used"), f"{int(fit.solution.used.sum()):,} / {len(fit.paired):,}"),
        (tr("Points in the source only"), f"{len(fit.source) - len(fit.paired):,}"),
        (tr("Degrees of freedom (surplus observations)"), fit.degrees_of_freedom),
        (
            tr("Sigma0 of one coordinate, √([pvv] / degrees of freedom), mean weight 1"),
            f"{number(fit.sigma0 and fit.sigma0 / MILLIMETRE)} mm",
        ),
    ]
    if fit.sigma0_ratio is not None:
        items.append((tr("Sigma0: real over expected scatter (ideal: 1)"), number(fit.sigma0_ratio, 2)))
    if "scale" in fit.parameter_sd:
        items.append((tr("The scale differs significantly from 1"), scale))
    if fit.transformation.distribution and len(found.corners):
        items.append(
            (
                tr("Largest change of scale by the distribution"),
                f"{found.scale[np.argmax(np.abs(found.scale))] * 1e6:+.0f} ppm",
            )
        )
        items.append(
            (
                tr("Largest change of an angle by the distribution"),
                f"{found.angle.max() / angle.small:.1f} {angle.small_name}",
            )
        )
        items.append((tr("Folded triangles"), int(found.folded.sum())))
    return items


def _sketch(results: FitResults) -> str:
    fit = results.fit
    sketch, common = Sketch(results.coordinates), results.coordinates[fit.paired]
    sketch.points(np.delete(results.coordinates, fit.paired, axis=0), "adjusted", tr("transformed point"))
    sketch.points(common, "fixed", tr("common point"))
    sound = np.isin(fit.status, ("ok", "uncontrolled"))
    sketch.paths(
        results.arrows()[sound], LINE_STYLES["exact"], tr("residual, magnified {} times").format(f"{results.scale:g}")
    )
    sketch.paths(results.arrows()[~sound], LINE_STYLES["suspect"], tr("suspect, removed or check"))
    sketch.labels(common, fit.source.ids[fit.paired])
    return sketch.svg()


def _distributions(results: FitResults) -> str:
    sizes = {method: np.linalg.norm(errors, axis=1) / MILLIMETRE for method, errors in results.left_out.items()}
    sizes = {method: values[np.isfinite(values)] for method, values in sizes.items() if np.isfinite(values).any()}
    methods = {
        "name": [distribution_labels()[method] for method in sizes],
        "rms": [np.sqrt(np.mean(values**2)) for values in sizes.values()],
        "worst": [values.max() for values in sizes.values()],
    }
    choice = tr(
        "Each common point is left out in turn and predicted from the others. "
        "The method with the smallest errors suits these points best."
    )
    layout = [("name", tr("Method"), None), ("rms", tr("Typical error (mm)"), 1)]
    layout.append(("worst", tr("Largest error (mm)"), 1))
    return section(tr("Which distribution to choose"), table(methods, layout), explanation=choice)


def _common_points(results: FitResults) -> str:
    pairs = results.pair_columns()
    layout = [
        ("id", tr("Id"), None),
        ("status", tr("Status"), None),
        ("v_east", f"{tr('East')} (mm)", 1),
        ("v_north", f"{tr('North')} (mm)", 1),
        ("v_height", f"{tr('Height')} (mm)", 1),
        ("redundancy", "r", 2),
        ("test", tr("Test"), 1),
        ("crit_all", tr("Limit"), 1),
        ("left_out", tr("Left out (mm)"), 1),
    ]
    return section(
        tr("Common points"),
        table(pairs, layout, np.argsort(-pairs["length"])),
        explanation=tr("Residuals are target minus fitted, before any distribution."),
    )


def fit_report(results: FitResults) -> Report:
    fit = results.fit
    sections = [
        section(tr("Summary"), facts(_summary(results))),
        section(tr("Parameters"), _parameters(fit, results.frame)),
        section(tr("Network"), _sketch(results)),
        _distributions(results),
        _common_points(results),
        section(tr("Standardised residuals"), histogram(fit.standardised_residuals().ravel(), fit.limit)),
    ]
    return Report(_verdict(results), sections)
